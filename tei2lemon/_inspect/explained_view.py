"""Shows the triples of entries as Turtle, each with its line, rule and readings in a comment."""

from collections import Counter
from collections.abc import Iterator
from contextlib import closing
from itertools import groupby

from .._errors import InputError
from .._explain.catalogue import Catalogue
from .._explain.entry_index import EntryIndex
from .._explain.explaining import Explained, Explainer, Explanation
from .._explain.spelling import Speller
from .._export.options import Settings
from .._read.inputs import Documents
from .._tree import clean

# Comments stand in this column, unless a triple is longer.
_COLUMN = 64


def show_explained(documents: Documents, settings: Settings, catalogue: Catalogue, wanted: str) -> str:
    """The whole dictionary is converted, since it decides an entry's IRI and where its links lead."""
    explanations = _explained(documents, settings, catalogue, clean(wanted).casefold())
    if not explanations:
        raise InputError(
            f"{documents.sources[0].name}: no entry has the headword or id '{clean(wanted)}'. Check its spelling."
        )
    speller, own = Speller(settings), {rule.place for rule in settings.mapping._contents.rules if rule.own}
    body = "\n".join(line for explanation in explanations for line in _entry(explanation, speller, own))
    prefixes = settings.mapping._contents.prefixes
    head = [f"@base <{speller.base}> ."] if speller.base else []
    head += [f"@prefix {prefix}: <{iri}> ." for prefix, iri in prefixes.items() if f"{prefix}:" in body]
    return "\n".join([*head, body, *_legend(explanations), ""])


def _explained(documents: Documents, settings: Settings, catalogue: Catalogue, word: str) -> list[Explanation]:
    if not word or not (numbers := catalogue.numbers_of(lambda name: name.casefold() == word)):
        return []
    explainer = Explainer(settings)
    with closing(EntryIndex(documents, settings.mapping._contents.wanted())) as entry_index:
        return [explainer.explain(entry_index.take(number), catalogue) for number in numbers]


def _entry(explanation: Explanation, speller: Speller, own: set[str]) -> Iterator[str]:
    yield "\n" + _comment(f"{explanation.headword or 'No headword'}, {explanation.file}:{explanation.line}")
    for problem in explanation.warnings:
        for found in problem.occurrences:
            yield _comment(f"warning [{problem.code}] line {found.line}: {found.value or problem.message}")
    for subject, group in groupby(explanation.statements, lambda statement: statement.subject):
        yield "\n" + speller.term(subject)
        statements = list(group)
        for statement in statements:
            end = "." if statement is statements[-1] else ";"
            said = f"    {speller.predicate(statement.predicate)} {speller.term(statement.object)} {end}"
            yield f"{said:<{_COLUMN}} {_comment(_cause(statement, own))}"


def _cause(statement: Explained, own: set[str]) -> str:
    """``own`` are the places of the user's rules, which need have no name."""
    cause = f"line {statement.line} <{statement.element}>, rule {statement.rule}"
    cause += f" ({statement.written_at})" * (statement.written_at in own or statement.rule == "correction")
    if readings := statement.readings:
        return f"{cause}, reading{'s' * (len(readings) > 1)} {', '.join(readings)}"
    return cause


def _legend(explanations: list[Explanation]) -> Iterator[str]:
    counts = Counter(name for each in explanations for statement in each.statements for name in statement.readings)
    descriptions = {name: text for each in explanations for name, text in each.readings.items()}
    if counts:
        yield "\n# Readings are guesses. A mapping switches one off with 'readings: {NAME: off}'."
    for name, count in counts.items():
        yield _comment(f"  {name} ({count:,} triple{'s' * (count > 1)}): {descriptions[name]}")


def _comment(text: str) -> str:
    return "# " + " ".join(text.splitlines())
