"""Converts one entry with a trace, and gives each of its triples with its cause."""

from collections.abc import Callable, Collection, Iterator
from dataclasses import dataclass
from math import inf
from typing import Any, NamedTuple

from .. import _readings
from .._corrections.applying import Listed
from .._export.converter import Converter, Record
from .._export.options import Settings
from .._export.pipeline import _filled
from .._export.workers import room_to_work
from .._mapping.tracing import Trace
from .._problems import Problem, Tally
from .._read.tags import local_name
from .._syntax import Syntax
from .._typeset.shelf import Article
from .catalogue import Catalogue, headword_among
from .entry_index import Taken
from .readings_used import Stated, readings_of

# No term begins so.
_LINK = "?"


class Explained(NamedTuple):
    """A triple as N-Triples spells it. ``order`` counts the entry's elements in file order, from 0."""

    subject: str
    predicate: str
    object: str
    rule: str
    written_at: str
    readings: tuple[str, ...]
    line: int
    order: int
    element: str

    @property
    def triple(self) -> str:
        return f"{self.subject} {self.predicate} {self.object} ."


class Lexical(NamedTuple):
    """A statement in an editor's terms. ``listed`` has its sort, value and kind, and what became of it."""

    listed: Listed
    name: Callable[[], dict[str, Any]]
    # Those that say it: its own, and those of its node that are no statement themselves.
    triples: list[Explained]

    @property
    def naming(self) -> dict[str, Any]:
        """The keys of a correction that finds only this statement, which is under 'statement'. Empty if none can."""
        return self.name()


@dataclass(frozen=True)
class Explanation:
    entry: Taken
    file: str
    line: int
    headword: str
    # Of its entries and articles, the outermost first.
    iris: list[str]
    # The IRIs of its lexical entries.
    members: list[str]
    # Those about one subject stand together.
    statements: list[Explained]
    # All that applied, also where no triple rests on one, each with its description.
    readings: dict[str, str]
    # Whether the statements name theirs.
    is_weighed: bool
    warnings: list[Problem]
    # By code and detail, the order of the element that a warning is about, where that is known.
    warned: dict[tuple[str, str], int]
    # In the order of the entry, and so numbered as in the census.
    lexical: list[Lexical]
    article: Article | None


class Explainer:
    def __init__(self, settings: Settings) -> None:
        self._trace = Trace()
        self._converter = Converter(settings, Syntax(False, settings.base), self._trace, lists=True)
        self._contents = settings.mapping._contents

    def explain(self, entry: Taken, catalogue: Catalogue, only: str = "", patience: float = inf) -> Explanation:
        """The catalogue gives the names and the targets of links.

        Each reading costs a conversion. So one may ask about ``only`` one, or about none if that would make more
        triples than ``patience``.
        """
        corrector = self._converter.corrector
        assert corrector
        corrector.known = catalogue.corrections.known if catalogue.corrections else corrector.known
        with room_to_work():
            self._converter.typesets = True
            record, stated, problems = self._convert(entry, ())
            lexical = list(zip(self._converter.statements(), corrector.namings(catalogue.is_shared), strict=True))
            self._converter.typesets = False
            applied = list(self._trace.applied)
            warned = {warning: self._trace.order_of(about) for warning, about in self._trace.warned.items()}
            is_weighed = not applied or len(stated) * (2 if only else len(applied) + 1) <= patience
            weighed = applied if is_weighed else []
            readings = readings_of(stated, weighed, lambda muted: self._convert(entry, muted)[1], only)
        _, claims, members, _, file, line = record
        names = catalogue.names_for(entry.number, claims)
        targets = dict(_targets(record, names, catalogue, problems))
        tags = [local_name(element.tag) for element in entry.xml.iter()]
        by_subject: dict[str, dict[tuple[str, str], Explained]] = {}
        for each, resting in zip(stated, readings, strict=True):
            if value := targets.get(each[:3]) if each.object.startswith(_LINK) else _filled(each.object, names):
                subject = f"<{_filled(each.subject, names)}>"
                why = (each.cause.rule, each.cause.written_at, resting)
                where = (each.cause.source.line or line, each.order, tags[each.order])
                statement = Explained(subject, each.predicate, value, *why, *where)
                by_subject.setdefault(subject, {}).setdefault((each.predicate, value), statement)
        return Explanation(
            entry,
            file,
            line,
            headword_among(claims),
            [_filled(claim[3], names) for claim in claims if claim[3]],
            [_filled(iri, names) for _, iri in members],
            [statement for said in by_subject.values() for statement in said.values()],
            {name: _readings.load(name, self._contents).description for name in applied},
            is_weighed,
            [problem for problem in problems.problems() if problem.severity == "warning"],
            warned,
            _with_triples(lexical, by_subject, names),
            record[3] and record[3][4] and record[3][4].named(lambda iri: _filled(iri, names)),
        )

    def _convert(self, entry: Taken, muted: Collection[str] | None) -> tuple[Record, list[Stated], Tally]:
        trace = self._trace
        self._converter.normaliser.context.readings.muted = (
            self._contents.conventions.readings if muted is None else muted
        )
        (record,) = self._converter.convert([entry.xml], entry.origin)
        caused = []
        for line in record[0].decode().split(" .\n")[:-1]:
            subject, predicate, value = line.split(" ", 2)
            caused.append((subject[1:-1], predicate, value, trace.causes[subject[1:-1], f"{predicate} {value}"]))
        caused += [(subject, predicate, _LINK + to, cause) for (subject, predicate, to), cause in trace.links.items()]
        stated = [Stated(*each, trace.order_of(each[3].source), trace.readings_of(each[3])) for each in caused]
        return record, stated, self._converter.take_totals().problems


def _with_triples(
    lexical: list[tuple[Listed, Callable[[], dict[str, Any]]]],
    by_subject: dict[str, dict[tuple[str, str], Explained]],
    names: list[str],
) -> list[Lexical]:
    found = [Lexical(listed, naming, []) for listed, naming in lexical]
    standing = [each for each in found if each.listed.stands]
    pairs = {(f"<{_filled(e.listed.subject, names)}>", _filled(e.listed.pair, names)): e for e in standing}
    nodes = {_filled(each.listed.node, names): each for each in standing if each.listed.node}
    for subject, said in by_subject.items():
        node = subject[1:-1]
        while node not in nodes and "/" in node:
            node = node.rpartition("/")[0]
        for triple in said.values():
            if owner := pairs.get((subject, f"{triple.predicate} {triple.object}")) or nodes.get(node):
                owner.triples.append(triple)
    return found


def _targets(
    record: Record, names: list[str], catalogue: Catalogue, problems: Tally
) -> Iterator[tuple[tuple[str, str, str], str]]:
    """Each triple that waits for a link and is written, with the term that the link leads to."""
    for link in record[3][1] if record[3] else ():
        target, word, _, waiting = link
        filled = [(_filled(subject, names), predicate, kind) for subject, predicate, kind in waiting]
        if found := catalogue.resolve((*link[:3], filled), record[4], problems):
            iri, tag, _ = found
            # A word that names its own entry refers to some other entry, which is not here.
            if not target and any(f"{_filled(each[0], names)}/".startswith(f"{iri}/") for each in waiting):
                continue
            for subject, predicate, kind in waiting:
                if kind in ("", tag) and _filled(subject, names) != iri:
                    yield (subject, predicate, _LINK + (target or word)), f"<{iri}>"
