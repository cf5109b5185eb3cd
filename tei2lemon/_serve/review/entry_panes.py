"""What stands beneath an entry: its source, its statements, and their rules and readings."""

from dataclasses import dataclass, field
from functools import lru_cache
from itertools import groupby
from typing import Any

import pyoxigraph as ox

from ..._corrections.statements import literal_of
from ..._errors import Error
from ..._explain.catalogue import WARNING, Finding
from ..._explain.census import Drawn, Kind
from ..._explain.entry_index import Taken
from ..._explain.explaining import Explained, Explanation, Lexical
from ..._explain.spelling import Speller
from ..._export.workers import room_to_work
from ..._read.light_tree import line_of
from ..._typeset.shelf import Article
from .mapping_lines import rule_at
from .session import Session, in_turn
from .source_view import SourceView, element_at

# A page does not wait for the readings if weighing them would make more triples than this. They follow it.
PATIENCE = 4000
_BOOKKEEPING = ("t2l:position", "lime:language", "ety:hasEtyLink", "ety:startingLink", "t2l:mentions")


class Row:
    def __init__(self, statement: Explained, speller: Speller, own: set[str]) -> None:
        """``own`` are the subjects of the entry's statements."""
        self.statement, self.predicate, term = statement, speller.predicate(statement.predicate), statement.object
        self.is_literal = not term.startswith("<")
        self.lang = self.datatype = self.elsewhere = ""
        # Whether it only gives a node its type, its position or a part.
        self.is_structure = self.predicate in _BOOKKEEPING
        if self.is_literal:
            literal = next(ox.parse(statement.triple, ox.RdfFormat.N_TRIPLES, lenient=True)).object
            assert isinstance(literal, ox.Literal)
            self.value = literal.value
            self.datatype = speller.term(str(literal.datatype)) if term.endswith(">") else ""
            self.lang = term.rpartition("@")[2] if literal.language else ""
        else:
            self.value = speller.term(term)
            # The IRI of an object that is described elsewhere in this dictionary.
            self.elsewhere = term[1:-1] * (term not in own and term[1:].startswith(speller.dictionary))
            self.is_structure |= self.predicate == "a" or term.startswith(statement.subject[:-1] + "/")


@dataclass
class Panes:
    number: int
    of: int
    file: str
    line: int
    source: SourceView
    # Where pointers brought something into the entry: its XML without that.
    as_filed: str
    headword: str = ""
    iris: list[str] = field(default_factory=list)
    members: list[str] = field(default_factory=list)
    triples: list[ox.Quad] = field(default_factory=list)
    subjects: list[tuple[str, list[Row]]] = field(default_factory=list)
    # In an editor's terms, each with the triple that shows best where it came from.
    lexical: list[tuple[Lexical, Explained | None]] = field(default_factory=list)
    kinds: list[Kind] = field(default_factory=list)
    # By name and place, each rule's YAML.
    rules: dict[tuple[str, str], str] = field(default_factory=dict)
    # By name, each reading's description and how many statements rest on it.
    readings: dict[str, tuple[str, int]] = field(default_factory=dict)
    is_weighed: bool = True
    # Each warning, with the element that it most likely means.
    flags: list[tuple[Finding, int]] = field(default_factory=list)
    # Why there are no statements, if the mapping failed on this entry.
    mistake: str = ""
    article: Article | None = None


def taken(session: Session, number: int) -> Taken:
    """With the number that the catalogue knows it by. One that is new to it comes after all."""
    numberings = session.numberings
    then = numberings[session.catalogued_numbering]
    known = numberings[-1].number_in(then, number)
    return session.entry_index.take(number)._replace(number=len(then.heads) if known is None else known)


@in_turn
def panes_of(session: Session, number: int, patience: int = PATIENCE, warning: str = "") -> Panes | None:
    """``warning`` is flagged even if it is only a note."""
    return _panes(session, session.state, number, patience, warning)


@in_turn
def naming_of(session: Session, number: int, at: int) -> dict[str, Any] | None:
    """How a correction finds one statement, with its sort and value, by which a page knows that it is up to date."""
    panes = _panes(session, session.state, number, 0, "")
    for each, _ in panes.lexical[at : at + 1] if panes else ():
        return {"sort": each.listed.sort, "value": each.listed.value, "naming": each.naming}
    return None


def example_of(session: Session, drawn: Drawn) -> tuple[Drawn, Panes | None, int | None]:
    """With its entry and its number in that, unless a save has just taken it away."""
    number = session.number_now(drawn.record)
    panes = None if number is None else _panes(session, session.state, number, 0, "")
    alike = [at for at, (each, _) in enumerate(panes.lexical if panes else ()) if each.listed[:3] == drawn[2:5]]
    return drawn, panes, min(alike, key=lambda at: abs(at - drawn.number), default=None)


# Random statements often fall in the same few long entries.
@lru_cache(maxsize=16)
def _panes(session: Session, _state: object, number: int, patience: int, warning: str) -> Panes | None:
    if not session.catalogue or not 0 <= number < session.entry_index.size:
        return None
    entry = taken(session, number)
    with room_to_work():
        source, as_filed = SourceView(entry.xml), SourceView(entry.as_filed).text()
    as_filed = "" if as_filed == source.text() else as_filed
    panes = Panes(number, session.entry_index.size, entry.origin.source.name, line_of(entry.xml), source, as_filed)
    try:
        explanation = session.explainer.explain(entry, session.catalogue, patience=patience)
        _fill(panes, explanation, Speller(session.settings))
        panes.flags, panes.kinds = _flags(session, explanation, warning), session.catalogue.census.kinds
    except Error as error:
        panes.mistake = str(error)
    return panes


@in_turn
def readings_by_statement(session: Session, number: int, version: int) -> list[tuple[str, ...]] | None:
    """For the page of that version, unless it is out of date."""
    if not session.catalogue or not 0 <= number < session.entry_index.size or version != session.status.version:
        return None
    try:
        explanation = session.explainer.explain(taken(session, number), session.catalogue)
        return [each.readings for each in explanation.statements]
    except Error:
        return None


def _fill(panes: Panes, explanation: Explanation, speller: Speller) -> None:
    statements, panes.is_weighed = explanation.statements, explanation.is_weighed
    panes.headword, panes.iris, panes.members = explanation.headword, explanation.iris, explanation.members
    panes.article = explanation.article
    text = "\n".join(statement.triple for statement in statements)
    panes.triples = list(ox.parse(text, ox.RdfFormat.N_TRIPLES, lenient=True))
    own = {statement.subject for statement in statements}
    for subject, group in groupby(statements, lambda statement: statement.subject):
        panes.subjects.append((speller.term(subject), [Row(statement, speller, own) for statement in group]))
    for each in explanation.lexical:
        spelling = (triple for triple in each.triples if literal_of(triple.object)[0] == each.listed.value)
        panes.lexical.append((each, next(spelling, each.triples[0] if each.triples else None)))
    for rule in dict.fromkeys((statement.rule, statement.written_at) for statement in statements):
        panes.rules[rule] = rule_at(rule[1])
    for name, description in explanation.readings.items():
        panes.readings[name] = description, sum(name in each.readings for each in statements)


def _flags(session: Session, explanation: Explanation, warning: str) -> list[tuple[Finding, int]]:
    """Only the whole dictionary shows some warnings, and which doubts count. Until then the entry's own serve."""
    entry, catalogue = explanation.entry, session.catalogue
    if catalogue and session.status.catalogued == session.status.edition:
        codes = {warning} | {each["code"] for each in catalogue.report["problems"] if each["severity"] == WARNING}
        findings = [each for code in codes for each in catalogue.findings(entry.number, WARNING, code)]
    else:
        findings = [Finding(p.code, o.value, o.count, o.line, "") for p in explanation.warnings for o in p.occurrences]
    found = {each[:2]: each for each in findings}
    return [(each, explanation.warned.get(key) or element_at(entry.xml, each)) for key, each in sorted(found.items())]
