"""Converts a project's dictionary once, checks that, and only then replaces its outputs."""

import filecmp
import json
import shutil
from collections.abc import Callable
from contextlib import ExitStack, suppress
from dataclasses import dataclass, field, fields
from functools import partial
from pathlib import Path
from tempfile import mkdtemp
from typing import Any, Unpack

import pyoxigraph as ox

from .._diff.diffing import compare
from .._diff.report import Diff
from .._errors import Error, InputError
from .._export.options import Options, check_keywords, options_among, settle
from .._export.pipeline import Progress
from .._export.report import Report, as_json
from .._formats import choose_format
from .._link.job import Job
from .._link.linking import run
from .._link.profile import load_profile
from .._link.report import Linking
from .._link.review import is_replaceable
from .._output import check_output, complete_file
from .._project.reading import Project
from .._publish.dataset import DUMP
from .._publish.folder import files_of
from .._publish.hosting import Hosting, check_base
from .._publish.publishing import Publication, publish_in_steps
from .._publish.sources import Provenance, read_tei
from .._publish.void import VOID
from .._push.pushing import Plan, carry_out
from .._push.report import Push
from .._query.sources import digest, recipe_of
from .._rdf.files import FORMATS, parsed
from .._rdf.spool import Spool, temporary_spool
from .._read.inputs import StrPath, documents
from .._store.endpoint import Endpoint, is_endpoint
from .._validate.validating import Validation, validate_file
from .._verify.expectation import Expectation, Noting, empty_expectation
from .._verify.report import Verification
from .._verify.verifying import verify_written
from . import deposit
from .record import Record

_RECORD = ".tei2lemon-build.json"
# On what is written. The recipe has the mapping.
_NO_EFFECT = ("jobs", "frozen", "names_from", "mapping")
_STOPPED = "so the build has stopped, and the last outputs are as they were."
_FAILED = f"{_STOPPED} Correct the mapping or the source."


@dataclass
class Build:
    """The report of each step, or None where it was skipped or not asked for.

    ``skipped`` names the steps that had nothing new to do, and ``written`` the files that changed, but for the site's.
    ``changes`` are those since the last build, if its dump is there.
    """

    export: Report | None = None
    verification: Verification | None = None
    validation: Validation | None = None
    linking: Linking | None = None
    publication: Publication | None = None
    push: Push | None = None
    changes: Diff | None = None
    skipped: list[str] = field(default_factory=list)
    written: list[str] = field(default_factory=list)

    def as_json(self) -> dict[str, Any]:
        """What ``--report`` writes."""
        reports = {name: each.as_json() for name, each in vars(self).items() if hasattr(each, "as_json")}
        return as_json("build", Build(skipped=self.skipped, written=self.written)) | reports


def build(project: StrPath = ".", *, push: bool = False, force: bool = False, **options: Unpack[Options]) -> Build:
    """Exports, verifies, validates, links and publishes the project in a folder, and fills its deposit.

    An option wins over the project file. Raises :class:`Error` at the first failure. ``force`` skips no step, and
    goes on although a correction has lapsed or an IRI would change its meaning.
    """
    check_keywords(options)
    builder = Builder(Project(Path(project), options), force, lambda _step: lambda *_: None)
    builder.run(builder.project.store() if push else None, lambda _note: None)
    return builder.done


class Builder:
    """``done`` holds the reports as far as it came, also after a failure."""

    def __init__(self, project: Project, force: bool, steps: Callable[[str], Progress]) -> None:
        self.project, self._given, self._steps, self.done = project, project.settings, steps, Build()
        self._record, self._force = Record(project.file.with_name(_RECORD), force), force
        self._settings = settle(options_among(self._given))
        self._rdf, self._site, self._deposit = (Path(self._given[name]) for name in ("rdf", "site", "deposit"))
        self._links = [Path(self._given["links"])] if "hub" in self._given else []
        self._recipe = recipe_of(self._given["inputs"], self._settings)
        check_base(self._settings.base, is_exported=False)
        self._hosting = Hosting(self._settings.base, self._given.get("site_url"))
        deposit.check_deposit(self._deposit, [self._rdf, *self._links])
        names, last = self._settings.names, self._deposit / DUMP
        if names and not (names.start or names.path.exists()) and last.exists():
            raise InputError(
                f"{names.path}: the names file is missing, so the IRIs of the last build could change their meaning. "
                f"Take it from git again, or start it with --names-from {last}."
            )

    def run(self, store: Endpoint | None, say: Callable[[str], None]) -> None:
        # Through JSON, as the record has it.
        settings = {name: value for name, value in self._given.items() if name not in _NO_EFFECT}
        key = json.loads(json.dumps([settings, *map(self._recipe.get, ("version", "listed", "options"))], default=str))
        is_site_whole = all((self._site / name).is_file() for name in files_of(self._site))
        if is_site_whole and self._record.holds("build", key):
            self.done.skipped += ["export", "verify", "validate", *["link"] * len(self._links), "publish"]
            self.done.changes = Diff(())
        else:
            with empty_expectation(self._settings) as expectation, temporary_spool() as spool:
                self._make(expectation, spool, key)
        if store:
            plan = Plan(self._given["graph"], False, False, False, "auto", verify=True, sync=True)
            self.done.push = carry_out(plan, self._deposit / DUMP, store, self._settings, self._steps, say)

    def _make(self, expectation: Expectation, spool: Spool, key: Any) -> None:
        """Each output is first a draft of the same name."""
        drafts = {path: Path(mkdtemp(dir=expectation.path.parent), path.name) for path in (self._rdf, *self._links)}
        folder = Path(mkdtemp(dir=expectation.path.parent))
        drafts |= {self._deposit / name: folder / name for name in deposit.FILES}
        with documents(self._given["inputs"], self._settings.allow_folders) as found:
            begin = partial(Noting, expectation, True)
            provenance = read_tei(spool, found, self._settings, self._steps("Converting"), begin)
        self.done.export = expectation.export
        self._check_corrections()
        read = {*(source.path for source in found.sources), *found.folders.sought, *self._settings.files}
        self._verify(expectation, drafts[self._rdf])
        state = [self._recipe["version"], digest(expectation.path)]
        self._validate(expectation.path, state)
        for path in self._links:
            read |= self._link(expectation.path, drafts[path], state)
        for path in (self._rdf, *self._links):
            check_output(path, [self.project.file, *read])
        self._compare([expectation.path, *(drafts[path] for path in self._links)])
        deposit.write_table(expectation.path, folder, self._settings, self._steps("Making the table"))
        self._publish([drafts[path] for path in self._links], spool, provenance)
        deposit.complete(folder, self._site, self._hosting)
        self._put_in_place(drafts)
        self._record.note("build", key, read, drafts | {self._site / name: folder / name for name in (VOID, DUMP)})
        self._record.save()

    def _check_corrections(self) -> None:
        """A line that has lapsed may have kept a false statement out of the last release."""
        problems = self.done.export.problems if self.done.export else ()
        if not self._force and any(problem.code.startswith("correction-") for problem in problems):
            raise Error(f"Some corrections no longer apply, {_STOPPED} Mend or delete their lines, or pass --force.")

    def _compare(self, new: list[Path]) -> None:
        # A last dump that is missing or damaged is no fault of this build.
        with suppress(InputError):
            self.done.changes = compare(self._deposit / DUMP, new, None, {}, self._steps)
        if self._settings.names and not self._force and self.done.changes and (lost := self.done.changes.repurposed):
            raise Error(
                f"{lost[0]}\nIRIs of the last build ({len(lost):,}) would mean something else, {_STOPPED} Perhaps "
                f"{self._settings.names.path} is older than that build: take it from git again, or pass --force."
            )

    def _verify(self, expectation: Expectation, draft: Path) -> None:
        with parsed(expectation.path) as quads, complete_file(draft) as file:
            ox.serialize(quads, file, FORMATS[choose_format(None, self._rdf)], prefixes=expectation.prefixes)
        self.done.verification = verify_written(expectation, draft)
        if not self.done.verification.ok:
            raise Error(f"The RDF does not hold all that the source says, {_FAILED}")

    def _validate(self, rdf: Path, state: list[str]) -> None:
        if self._record.holds("validate", state):
            self.done.skipped.append("validate")
            return
        self.done.validation = validate_file(rdf, self._steps("Validating"))
        if not self.done.validation.ok:
            raise Error(f"The RDF is not valid OntoLex, {_FAILED}")
        self._record.note("validate", state)

    def _link(self, rdf: Path, draft: Path, state: list[str]) -> set[Path]:
        given = self.project.defaults("link", {})
        hub, review = given["hub"], given.get("review") and Path(given["review"])
        decisions = [*map(Path, given.get("decisions", ()))]
        key = [*state, {name: given.get(name) for name in (each.name for each in fields(Job))}]
        if self._record.holds("link", key):
            self.done.skipped.append("link")
            shutil.copyfile(self._links[0], draft)
            return self._record.files_of("link") - {self._links[0].resolve()}
        # A dictionary that is its own hub is not converted again.
        given |= {"hub": rdf} if [hub] == self._given["inputs"] else {}
        given |= {"inputs": [rdf], "output": draft, "review": review, "decisions": decisions}
        given |= {"profile": load_profile(given.get("profile", "ontolex")), "settings": self._settings}
        job = Job(**{each.name: given[each.name] for each in fields(Job) if each.name in given})
        self.done.linking = run(job, self._steps)
        read = {*job.read, *job.profile.files, *decisions, *([] if is_endpoint(hub) else [Path(hub)])} - {rdf}
        if review and is_replaceable(review):
            self._record.look_again(review)
            read.add(review)
        self._record.note("link", key, read, {self._links[0]: draft})
        return read

    def _publish(self, links: list[Path], spool: Spool, provenance: Provenance) -> None:
        given, names = self._given, self._settings.names
        call = (given["inputs"], self._site, links, given.get("site_url"), given.get("alphabet"), options_among(given))
        self.done.publication = publish_in_steps(*call, self._steps, given.get("pages_only", False), (spool, provenance))
        # At once, since the site has given the IRIs out.
        if names and names.pending:
            names.save()
            self._record.look_again(names.path)
            self.done.written.append(str(names.path))

    def _put_in_place(self, outputs: dict[Path, Path]) -> None:
        """None is replaced until all have been written out."""
        self._deposit.mkdir(exist_ok=True)
        with ExitStack() as stack:
            for target, draft in outputs.items():
                if not (target.is_file() and filecmp.cmp(draft, target, shallow=False)):
                    file = stack.enter_context(complete_file(target, compress=False))
                    shutil.copyfileobj(stack.enter_context(draft.open("rb")), file)
                    file.flush()
                    self.done.written.append(str(target))
