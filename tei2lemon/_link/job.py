"""What the user asks for, and the checks that come before any work."""

import os
import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from itertools import combinations
from pathlib import Path
from typing import IO

from .._errors import InputError, OptionError, nearest
from .._export.options import PLACEHOLDER_BASE, Options, Settings, settle
from .._mapping.loading import shipped_mappings
from .._output import check_output
from .._query.sources import is_saved_store
from .._rdf.files import is_rdf, is_unnamed_turtle
from .._read.inputs import Input, StrPath
from .._store.endpoint import Endpoint, is_endpoint, shown
from .profile import Profile
from .review import check_replaceable, is_replaceable

WHAT = ("entries", "etymons", "translations")
_HUB_PLACEHOLDER = "https://example.org/hub/"


@dataclass(frozen=True)
class Job:
    """The arguments of :func:`link`, and the report that the caller will write."""

    inputs: Sequence[Input]
    hub: StrPath | Endpoint
    output: StrPath | IO[bytes] | None
    profile: Profile
    settings: Settings
    what: str = "entries"
    review: Path | None = None
    decisions: Sequence[Path] = ()
    merge: bool = False
    format: str | None = None
    graph: str | None = None
    hub_base: str | None = None
    hub_lang: str | None = None
    hub_mapping: StrPath | None = None
    report: Path | None = None
    # The files of the dictionary and the hub, as far as they are known.
    read: set[Path] = field(default_factory=set)

    @property
    def hub_name(self) -> str:
        place = self.hub.url if isinstance(self.hub, Endpoint) else str(self.hub)
        return shown(place) if is_endpoint(self.hub) else place


def is_rdf_file(given: Input) -> bool:
    return is_rdf(given) or (isinstance(given, str | os.PathLike) and is_unnamed_turtle(Path(given)))


def is_tei(given: StrPath | Endpoint) -> bool:
    return not (isinstance(given, Endpoint) or is_endpoint(given) or is_saved_store(str(given)) or is_rdf_file(given))


def check_call(job: Job) -> None:
    if job.what not in WHAT:
        raise OptionError(f"--what: '{job.what}' is not one of {', '.join(WHAT)}.{nearest(job.what, WHAT)}")
    if job.graph is not None and not is_endpoint(job.hub):
        raise OptionError("--graph is for a hub that is an endpoint. All the graphs of a file are read as one.")
    if (job.hub_base or job.hub_mapping) and not is_tei(job.hub):
        raise OptionError("--hub-base and --hub-mapping are for a hub that is TEI. This one has its IRIs already.")
    if not is_endpoint(job.hub) and not Path(job.hub_name).exists() and job.hub_name != "-":
        beside = [str(other) for other in Path(job.hub_name).parent.glob("*")]
        raise InputError(f"--to: there is no file {job.hub_name}.{nearest(job.hub_name, beside) or ' Check the path.'}")
    if job.merge and job.output is None:
        raise OptionError("'merge' writes the dictionary with its links, so it needs an output.")
    if job.review and not is_also_decisions(job):
        check_replaceable(job.review)


def is_also_decisions(job: Job) -> bool:
    return any(_is_review(job, path) for path in job.decisions)


def _is_review(job: Job, path: Path) -> bool:
    if job.review and job.review.exists() and path.exists():
        return job.review.samefile(path)
    return bool(job.review and job.review.resolve() == path.resolve())


def decision_files(job: Job) -> list[Path]:
    """One command may serve every round, so the review file need not exist yet, or be marked."""
    return [path for path in job.decisions if not (_is_review(job, path) and is_replaceable(path))]


def check_outputs(job: Job, read: Iterable[Path]) -> None:
    """Before the work starts, and again when it is known which files the dictionaries include."""
    others = [*([Path(job.output)] if isinstance(job.output, str | os.PathLike) else []), *filter(None, [job.report])]
    job.read.update(read)
    inputs = [*job.read, *job.profile.files, *job.settings.files]
    for path in others:
        check_output(path, [*inputs, *job.decisions])
        if path.suffix.lower() in (".csv", ".tsv") and not is_replaceable(path):
            raise OptionError(f"{path}: this may hold decisions, and would be overwritten. Choose another name.")
    if job.review:
        check_output(job.review, inputs)
    for one, other in combinations([*others, *filter(None, [job.review])], 2):
        if one.resolve() == other.resolve():
            raise OptionError(f"{one}: this is named for two outputs. Choose another name for one.")


def is_own_hub(job: Job) -> bool:
    """As when a dictionary's etymons are linked to its own entries."""
    places = [Path(given).resolve() for given in (*job.inputs, job.hub) if isinstance(given, str | os.PathLike)]
    return is_tei(job.hub) and len(places) == 2 and places[0] == places[1]


def hub_settings(job: Job) -> Settings:
    own = job.settings
    if is_own_hub(job) and not (job.hub_base or job.hub_lang or job.hub_mapping):
        return own
    options: Options = {"lang": job.hub_lang, "allow_folders": own.allow_folders, "jobs": own.jobs}
    if is_tei(job.hub):
        # Two dictionaries must not share names. A mapping of the user's own is made for one of them.
        options["base"] = job.hub_base or (_HUB_PLACEHOLDER if own.base == PLACEHOLDER_BASE else PLACEHOLDER_BASE)
        options["mapping"] = job.hub_mapping or (own.mapping if own.mapping.name in shipped_mappings() else None)
        if job.hub_base == own.base and not is_own_hub(job):
            raise OptionError("--hub-base: the dictionary has this base too, so their IRIs would collide. Change one.")
    try:
        return settle(options)
    except OptionError as error:
        raise OptionError(re.sub(r"^--(?=base|lang)", "--hub-", str(error))) from None
