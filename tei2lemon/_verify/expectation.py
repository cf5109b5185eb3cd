"""The triples that an input gives, in a temporary file, and which entry each came from."""

import re
from array import array
from bisect import bisect
from collections import deque
from collections.abc import Generator, Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field
from functools import partial
from itertools import zip_longest
from pathlib import Path
from tempfile import TemporaryDirectory

from .._errors import InputError, OptionError
from .._export.options import Settings, with_habits
from .._export.pipeline import Pipeline, Progress
from .._export.report import Report
from .._rdf.difference import Difference, canonical, has_blank_node, lines_of
from .._rdf.files import is_rdf, write_ntriples
from .._read.inputs import Documents, Inputs, as_list, documents
from .._syntax import Syntax
from .fact_check import FactCheck
from .outcome import DROPPED, LOST, MOVED, Outcome
from .report import Finding, Verification

_SUBJECTS = re.compile(rb"^\S+", re.M)


@dataclass
class Expectation:
    path: Path
    prefixes: dict[str, str]
    export: Report | None = None
    facts: Outcome = field(default_factory=Outcome)
    # For each entry: where its triples end in the file, and its headword, file and line.
    ends: array = field(default_factory=partial(array, "q"))  # type: ignore[type-arg]
    entries: list[tuple[str, str, int]] = field(default_factory=list)

    def of_tei(self, found: Documents, settings: Settings, check_facts: bool, progress: Progress | None) -> None:
        deque(Noting(self, check_facts, found, settings, Syntax(False, settings.base), progress).chunks(), maxlen=0)

    def origin(self, place: int) -> tuple[str, int]:
        """The file and line of the entry whose triples are at this place, if any."""
        number = bisect(self.ends, place)
        return self.entries[number][1:] if number < len(self.entries) else ("", 0)

    def verdict(self, difference: Difference) -> Verification:
        facts, triples = self.facts, Outcome()
        for finding in self._findings(difference):
            triples.add(finding)
        findings = [finding for finding in (*triples.findings, *facts.findings) if finding.kind != MOVED]
        changed, (outside, file, line) = triples.counts["changed"], facts.left_out
        return Verification(
            ok=not (difference.missing_count or difference.extra_count or facts.counts[LOST]),
            triples=difference.expected,
            missing=difference.missing_count - changed,
            extra=difference.extra_count - changed,
            changed=changed,
            facts=dict(sorted(facts.checked.items())),
            lost=facts.counts[LOST],
            dropped=facts.counts[DROPPED] + facts.dropped_attributes.total(),
            dropped_attributes=dict(sorted(facts.dropped_attributes.items())),
            moved=facts.counts[MOVED],
            moves=tuple(finding for finding in facts.findings if finding.kind == MOVED),
            outside=outside,
            outside_at=f"{file}:{line}" if outside else "",
            findings=tuple(sorted(findings, key=lambda f: (not f.file, f.file, f.line, f.what))),
        )

    def _findings(self, difference: Difference) -> Iterator[Finding]:
        """A missing and an extra triple with one subject and predicate are a changed one."""
        sides: dict[tuple[bytes, bytes], tuple[list[bytes], list[bytes]]] = {}
        for side, lines in enumerate((difference.missing, difference.extra)):
            for line in lines:
                subject, predicate, rest = line.split(b" ", 2)
                sides.setdefault((subject, predicate), ([], []))[side].append(rest.removesuffix(b" .\n"))
        owners = self._owners({step for subject, _ in sides for step in _upwards(subject)})
        for (subject, predicate), (missing, extra) in sides.items():
            owner = next((owners[step] for step in _upwards(subject) if step in owners), ("", "", 0))
            what = f"{subject.decode()} {self._short(predicate)}"
            for ours, theirs in zip_longest(map(self._short, missing), map(self._short, extra), fillvalue=""):
                yield Finding(
                    "changed" if ours and theirs else "missing" if ours else "extra", *owner, what, ours, theirs
                )

    def _owners(self, subjects: set[bytes]) -> dict[bytes, tuple[str, str, int]]:
        owners: dict[bytes, tuple[str, str, int]] = {}
        with self.path.open("rb") as file:
            for end, entry in zip(self.ends, self.entries, strict=True) if subjects else ():
                for subject in subjects.intersection(_SUBJECTS.findall(file.read(end - file.tell()))):
                    owners.setdefault(subject, entry)
        return owners

    def _short(self, term: bytes) -> str:
        text = term.decode(errors="replace")
        return Syntax(True, "", self.prefixes).term(text[1:-1]) if text.startswith("<") else text[:500]


class Noting(Pipeline):
    """Fills an expectation with the N-Triples that it gives."""

    def __init__(
        self,
        expectation: Expectation,
        check_facts: bool,
        found: Documents,
        settings: Settings,
        syntax: Syntax,
        progress: Progress | None,
    ) -> None:
        self._expectation, settings = expectation, with_habits(settings, found)
        observer = (partial(FactCheck, settings), expectation.facts.merge) if check_facts else None
        super().__init__(found, settings, syntax, progress, observer)

    def chunks(self) -> Generator[bytes, None, None]:
        expectation, end = self._expectation, 0
        with expectation.path.open("wb", buffering=1 << 20) as file:
            for piece in self.pieces():
                end += file.write(canonical(piece.text))
                if piece.file:
                    expectation.ends.append(end)
                    expectation.entries.append((piece.headword, piece.file, piece.line))
                yield piece.text
        expectation.export, expectation.facts.left_out = self.report(), self.left_out


def _upwards(subject: bytes) -> list[bytes]:
    """A subject and those that it is named beneath."""
    steps = subject[:-1].split(b"/")
    return [b"/".join(steps[:length]) + b">" for length in range(len(steps), 0, -1)][:10]


@contextmanager
def empty_expectation(settings: Settings) -> Iterator[Expectation]:
    with TemporaryDirectory(prefix="tei2lemon-", ignore_cleanup_errors=True) as folder:
        yield Expectation(Path(folder, "expected.nt"), settings.mapping._contents.prefixes)


def fill(
    expectation: Expectation, inputs: Inputs, settings: Settings, check_facts: bool, progress: Progress | None
) -> None:
    """From TEI, or from RDF files."""
    given = as_list(inputs)
    rdf = [Path(str(item)) for item in given if is_rdf(item)]
    if not rdf:
        with documents(given, settings.allow_folders) as found:
            expectation.of_tei(found, settings, check_facts, progress)
        return
    if len(rdf) < len(given):
        raise OptionError(f"{rdf[0]}: RDF and TEI cannot be given together. Export the TEI first.")
    with expectation.path.open("wb") as file:
        for path in rdf:
            write_ntriples(path, file)
    if any(has_blank_node(b"".join(lines)) for lines in lines_of(expectation.path)):
        raise InputError(
            f"{rdf[0]}: the RDF has blank nodes, which cannot be sent in batches or recognised when read back. "
            "Give them IRIs first, for example with rdflib's Graph.skolemize()."
        )
