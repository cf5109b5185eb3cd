"""Sets out what a sense or entry says, so that nothing is said twice.

The RDF keeps running prose whole, and its definitions, quotations and references beside it. A page shows the
prose, marks those in it where they stand, and lists only the rest.
"""

import re
from collections.abc import Callable
from dataclasses import dataclass
from typing import NamedTuple

from .._rdf.lexicon import Node, Text, headword
from .citations import Citation, citations_of
from .outward import web_address
from .resource_page import title_of
from .wording import SHOWN, letters, set_close, term_name

_WORD = re.compile(r"\w+")
# A shorter quotation reads better within its sentence.
_SET_OFF = 36
_BARE = frozenset(SHOWN["bare links"])
ASSERTED = {"skos:definition": "meaning", "t2l:gloss": "note", "skos:note": "note"}
WITH_PROSE = {"t2l:text": "prose"} | ASSERTED


class Stretch(NamedTuple):
    """``kind`` is its class in the style sheet, such as meaning or quotation, or empty for plain prose."""

    text: Text
    kind: str = ""
    citation: Citation | None = None
    reference: Node | None = None


@dataclass
class Block:
    """A paragraph of prose, or a quotation that is set off with its source."""

    stretches: list[Stretch]
    is_quotation: bool = False


class Passage:
    """One text of a node, in which shorter ones can be found whatever their spacing."""

    def __init__(self, text: Text, kind: str) -> None:
        self.text, self.kind = Text(set_close(text.value, text.lang), text.lang), kind
        self._free = letters(self.text.value)
        self._at: list[int] = []
        self._marks: dict[int, tuple[int, Stretch]] = {}

    def mark(self, stretch: Stretch, start: int = 0) -> int:
        """Marks the first free occurrence, and gives its end, or 0 if there is none."""
        wanted, whole = letters(stretch.text.value), self.text.value
        while wanted and (start := self._free.find(wanted, start)) >= 0:
            self._at = self._at or [at for at, character in enumerate(whole) if character.isalnum()]
            end = start + len(wanted)
            first, last = self._at[start], self._at[end - 1] + 1
            if len(wanted) > 12 or not (whole[first - 1 : first].isalnum() or whole[last : last + 1].isalnum()):
                first, last = self._with_edges(first, last, stretch.text.value)
                self._free = self._free[:start] + " " * len(wanted) + self._free[end:]
                self._marks[first] = last, stretch._replace(text=Text(whole[first:last], stretch.text.lang))
                return end
            start += 1
        return 0

    def _with_edges(self, first: int, last: int, value: str) -> tuple[int, int]:
        """Takes in the punctuation and combining marks at the ends of a stretch."""
        whole, inner = self.text.value, [at for at, character in enumerate(value) if character.isalnum()]
        before, after = value[: inner[0]], value[inner[-1] + 1 :]
        floor = max((end for end, _ in self._marks.values() if end <= first), default=0)
        ceiling = min((start for start in self._marks if start >= last), default=len(whole))
        for edge in (before, before.replace(" ", "")):
            if edge and whole.endswith(edge, floor, first):
                first -= len(edge)
                break
        for edge in (after, after.replace(" ", "")):
            if edge and whole.startswith(edge, last, ceiling):
                last += len(edge)
                break
        return first, last

    def cite(self, citation: Citation) -> bool:
        """Marks a citation only if all of it stands here."""
        stretches = [Stretch(text, "note" if n else "quotation", citation) for n, text in enumerate(citation.words)]
        stretches += [Stretch(text, "source", citation) for text in citation.sources]
        stretches += [Stretch(text, "note", citation) for text in citation.notes]
        if not stretches or any(letters(each.text.value) not in self._free for each in stretches):
            return False
        before, end = (self._free, dict(self._marks)), 0
        for stretch in stretches:
            if not (end := self.mark(stretch, end) or (end and self.mark(stretch))):
                self._free, self._marks = before
                return False
        return True

    def holds_in_order(self, text: Text) -> bool:
        """Whether this is that text with more between its words, such as the citations in a definition."""
        words = iter(_WORD.findall(self.text.value))
        return all(word in words for word in _WORD.findall(text.value))

    def blocks(self) -> list[Block]:
        whole, lang, at = self.text.value, self.text.lang, 0
        stretches = []
        for start in sorted(self._marks):
            stretches.append(Stretch(Text(whole[at:start], lang)))
            at, marked = self._marks[start]
            stretches.append(marked)
        stretches.append(Stretch(Text(whole[at:], lang)))
        return _divided([stretch for stretch in stretches if stretch.text.value])


def _divided(stretches: list[Stretch]) -> list[Block]:
    blocks, quoted = [Block([])], None
    for n, stretch in enumerate(stretches):
        if stretch.kind == "quotation" and _stands_alone(stretch, stretches[n - 1] if n else None):
            blocks.append(Block([stretch], is_quotation=True))
            quoted = stretch.citation
        elif quoted and stretch.citation is not quoted and letters(stretch.text.value):
            # The stop that closes a quotation stays with it.
            value = stretch.text.value
            rest = value if stretch.kind else value.lstrip(" .,;:)]")
            blocks[-1].stretches.append(Stretch(Text(value[: len(value) - len(rest)], stretch.text.lang)))
            blocks.append(Block([stretch._replace(text=Text(rest, stretch.text.lang))]))
            quoted = None
        else:
            blocks[-1].stretches.append(stretch)
    return [block for block in blocks if any(stretch.text.value.strip() for stretch in block.stretches)]


def _stands_alone(quotation: Stretch, before: Stretch | None) -> bool:
    """A quotation is set off if it is long, or begins a sentence."""
    value = quotation.text.value
    follows_a_stop = before is None or before.text.value.rstrip().endswith(".") or before.text.value.isspace()
    return len(value) > _SET_OFF or (follows_a_stop and value[0].isupper() and " " in value)


class Reading:
    """What is left to list has been found in none of the passages."""

    def __init__(self, node: Node, kinds: dict[str, str] = WITH_PROSE) -> None:
        passages = [Passage(text, kind) for name, kind in kinds.items() for text in node.texts(name)]
        kept: list[Passage] = []
        swallowed: list[tuple[Passage, Passage]] = []
        # Of two texts with the same letters, prose gives way, as it says least about itself.
        for passage in sorted(passages, key=lambda each: (-len(letters(each.text.value)), each.kind == "prose")):
            if host := next((longer for longer in kept if _repeats(longer, passage)), None):
                swallowed.append((host, passage))
            else:
                kept.append(passage)
        self.passages = [passage for passage in passages if passage in kept]
        self.citations = [each for each in citations_of(node) if not any(passage.cite(each) for passage in kept)]
        self.references = [each for each in node.nodes("t2l:reference") if not (kept and _refers(kept, each))]
        self.bare_links = bare_links(node)
        for host, passage in swallowed:
            if passage.kind != "prose":
                host.mark(Stretch(passage.text, passage.kind))

    @property
    def has_remarks(self) -> bool:
        return bool(self.citations or self.references or self.bare_links or self.of_kind("note"))

    def of_kind(self, kind: str) -> list[Passage]:
        return [passage for passage in self.passages if passage.kind == kind]

    def says(self, text: Text, kind: str) -> bool:
        """Marks a translation or label in the prose, if it stands there."""
        return any(passage.mark(Stretch(text, kind)) for passage in self.passages if passage.kind == "prose")


def _repeats(longer: Passage, shorter: Passage) -> bool:
    inner, outer = letters(shorter.text.value), letters(longer.text.value)
    if not inner or inner == outer:
        return inner == outer and (shorter.kind == "prose" or shorter.text == longer.text)
    if longer.kind != "prose" and shorter.kind != "prose":
        return False
    words = f" {' '.join(_WORD.findall(shorter.text.value))} "
    is_within = words in f" {' '.join(_WORD.findall(longer.text.value))} " or (len(inner) > 12 and inner in outer)
    return is_within or (longer.kind == "prose" and shorter.kind == "meaning" and longer.holds_in_order(shorter.text))


def _refers(passages: list[Passage], reference: Node) -> bool:
    words = reference.texts("rdf:value")
    stretch = Stretch(words[0], "reference", reference=reference) if words else None
    return bool(stretch and any(passage.mark(stretch) for passage in passages if passage.kind != "meaning"))


def etymology_reading(account: Node) -> Reading:
    """The words that it names are marked with their glosses, as print would set them apart."""
    reading = Reading(account, {"rdfs:comment": "prose", "skos:note": "note"})
    for word in account.nodes("ety:etymon", "t2l:mentions"):
        glosses = [text for sense in word.nodes("ontolex:sense") for text in sense.texts("skos:definition")]
        for passage in reading.of_kind("prose"):
            if (text := headword(word)) and (end := passage.mark(Stretch(text, "mention"))):
                for gloss in glosses:
                    passage.mark(Stretch(gloss, "gloss"), end)
    return reading


def target_of(reference: Node, url_of: Callable[[str], str]) -> tuple[str, bool]:
    """Where a reference leads, and whether that is another site."""
    for target in reference.resources("t2l:target"):
        if reference.graph.describes(target) and (url := url_of(target.value)):
            return url, False
    written = [target.value for target in reference.resources("t2l:target")] + [reference.text("t2l:pointer")]
    return next(filter(None, map(web_address, written)), ""), True


def grouped(references: list[Node]) -> dict[str, list[tuple[Node, Text]]]:
    """References under their labels, each with its words or else its target's."""
    groups: dict[str, list[tuple[Node, Text]]] = {}
    for reference in references:
        targets = filter(None, map(headword, reference.peek("t2l:target")))
        # An id is no word, and a pointer is shown only if a reader can follow it.
        pointer = reference.text("t2l:pointer")
        words = [text for text in reference.texts("rdf:value") if text.value != pointer or "#" not in pointer]
        words = words or list(targets) or [text for text in reference.texts("t2l:pointer") if web_address(pointer)]
        label = reference.text("t2l:label") or term_name(reference.text("dct:type"))
        groups.setdefault(label, []).extend((reference, text) for text in words[:1])
    return {label: group for label, group in groups.items() if group}


def bare_links(node: Node) -> dict[str, list[tuple[str, Text]]]:
    """The IRI and name of each root, concept, work or entry that a node points to, but for those of its references."""
    found: dict[str, list[tuple[str, Text]]] = {}
    for name, label in SHOWN["bare links"].items() if node.has_one_of(_BARE) or node.graph.is_foreign else ():
        if targets := node.resources(name):
            worded = {target for each in node.nodes("t2l:reference") for target in each.resources("t2l:target")}
            for target in (each for each in targets if each not in worded and node.graph.describes(each)):
                words = node.graph.subjects("ontolex:sense", target)
                found.setdefault(label, []).append((target.value, title_of(node.graph.peek(next(iter(words), target)))))
    return found
