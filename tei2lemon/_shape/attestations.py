"""Gives each sense or entry the attestations that its sources make."""

from collections.abc import Sequence
from itertools import chain, takewhile

from .._tree import Named, Node, Source, Withheld
from .languages import inherited_language
from .scope import Scope
from .sources import Cited
from .text import has_words, text_of

_ATTESTED = ("sense", "entry", "article")
_TARGETS = frozenset({"target", "corresp", "url"})
_OF_POINTED_WORK = ("t2l.work", "t2l.attached")
_SPACE_FOR_UNDERSCORE = str.maketrans(" _", "_ ")

# For a source element, each node that was made of it, followed by that node's ancestors.
_Outcomes = dict[Source, list[list[Node]]]


class Attestation(Node):
    """``holders`` are the nodes that its source and quotation stand in, below the one that it attests."""

    __slots__ = ("holders",)
    holders: list[Node]


def attest(root: Named, sources: Sequence[Cited]) -> None:
    made, parents = outcomes(root), root.scope.record.parents()
    gains: dict[Node, list[Node]] = {}
    quoted: set[Source | None] = set()
    # Those that only one of Perseus's older names makes are numbered last.
    attesting = (source for source in sources if source.attests)
    for source in sorted(attesting, key=lambda each: not each.quotes and each.reference.startswith("Perseus:")):
        element, lines = source.element, lines_of(source.element, made, parents)
        is_repeated = source.quote is not None and source.quote in quoted
        for host, line in _hosts(lines, _form_of(source.of_word, made)).items():
            if attestation := _attestation(source, made, host, line):
                quoted.add(source.quote)
                if is_repeated:
                    # One quotation is one attestation. A further source attests only by the passage that it names.
                    attestation.parts = [part for part in attestation.parts if part.tag != "quotedText"]
                is_withheld = source.is_withheld or (is_repeated and not source.reference)
                gains.setdefault(host, []).append(Withheld(attestation) if is_withheld else attestation)
        if element in made and _TARGETS.isdisjoint(element.attrs):
            for node, holder, *_ in (line for line in lines if line[0].tag == "xr"):
                # A ref that cites a passage is a source, and no cross-reference.
                cited = Node("bibl", node.source, node.value, node.lang, node.attrs, node.parts)
                holder.parts = [
                    new for part in holder.parts for new in ((Withheld(node), cited) if part is node else (part,))
                ]
    for host, attestations in gains.items():
        host.parts = [*host.parts, *attestations]


def outcomes(root: Node) -> _Outcomes:
    made: _Outcomes = {}
    lines = [[root]]
    for line in lines:
        source = line[0].source
        made.setdefault(source.like or source, []).append(line)
        for part in line[0].parts:
            lines.append([part, *line])
    return made


def lines_of(element: Source, made: _Outcomes, parents: dict[Source, Source]) -> list[list[Node]]:
    """What was made of an element, or else of the nearest one around it."""
    while element not in made and element in parents:
        element = parents[element]
    return made.get(element, [])


def _form_of(word: Source | None, made: _Outcomes) -> Node | None:
    """The Form that a word became, if it is not said to spell or inflect the headword."""
    return (
        next((node for line in made.get(word, ()) for node in line if _is_another_word(node)), None) if word else None
    )


def _is_another_word(element: Node) -> bool:
    return element.tag == "form" and element.attrs.get("type") == "other"


def _hosts(lines: list[list[Node]], form: Node | None) -> dict[Node, list[Node]]:
    """What is attested, each with the line of elements from the source up to the record."""
    for part in chain(*lines):
        if part.tag == "etym" or (part.tag == "cit" and part.attrs.get("type") == "translation"):
            return {}
    if len(lines) > 1 and isinstance(lines[0][0], Named):
        # Of all that an entry became, the one that has its name.
        lines = [line for line in lines if isinstance(line[0], Named) and line[0].own][:1] or lines[:1]
    hosts: dict[Node, list[Node]] = {}
    for line in lines:
        hosts[form or next((part for part in line if part.tag in _ATTESTED or _is_another_word(part)), line[-1])] = line
    if len(hosts) > 1:
        # It stands in something that several senses share, such as the entry's usage label.
        hosts = {next(part for part in line if isinstance(part, Named)): line for line in hosts.values()}
    return {host: line for host, line in hosts.items() if host.value or host.tag != "article"}


def _attestation(source: Cited, made: _Outcomes, host: Node, line: list[Node]) -> Attestation | None:
    element, word = source.element, next(part for part in line if isinstance(part, Named))
    scope = word.scope
    printed = line[0].value if line[0].tag == "bibl" else text_of(scope, element)
    if not (has_words(printed) or source.reference or source.passage or source.pointing):
        return None
    flags = {
        "attests": host.tag,
        "passage": source.passage,
        "canonicalReference": source.reference,
        "locus": source.loci,
    }
    parts: list[Node] = []
    attestation = Attestation("attestation", element, printed, "", element.attrs, parts, flags)
    attestation.holders = list(takewhile(lambda part: part is not host and not isinstance(part, Named), line))
    if source.quote is not None:
        shaped = next((each for each, *_ in made.get(source.quote, ()) if each.tag == "quote"), None)
        if shaped is not None:
            attestation.holders = [shaped, *attestation.holders]
            parts.append(Node("quotedText", shaped.source, shaped.value, shaped.lang))
        else:
            parts.append(_quotation(scope, source.quote, source.cit, word))
    if source.pointing is not None:
        pointed = source.pointing.attrs
        attestation.attrs = element.attrs | {name: pointed[name] for name in _OF_POINTED_WORK if name in pointed}
    elif source.authors or (source.titles and not source.same_author):
        parts.append(_work(source))
    return attestation


def _quotation(scope: Scope, quote: Source, cit: Source | None, word: Node) -> Node:
    """One that is no example, as in a note."""
    elements = scope.elements
    text = text_of(scope, quote, {"listBibl", *(elements.beside_a_bare_example if quote is cit else elements.asides)})
    is_declared = "xml:lang" in quote.attrs or (cit is not None and "xml:lang" in cit.attrs)
    # The language of the note around it is that of the note's own prose.
    return Node("quotedText", quote, text, quote.lang if is_declared else inherited_language(scope, word.lang, text))


def _work(source: Cited) -> Node:
    """@by and @of tell it from every other work, and no name is '-'."""
    by, of = ("|".join(names).translate(_SPACE_FOR_UNDERSCORE) or "-" for names in (source.authors, source.titles))
    attrs = {"by": by, "of": of, "title": source.titles[0] if source.titles else ""}
    authors = [Node("workAuthor", source.element, name) for name in source.authors]
    return Node("namedWork", source.element, "", "", attrs, authors)
