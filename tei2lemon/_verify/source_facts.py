"""Reads an entry's facts straight from its XML.

It shares no code with the normaliser or the rules, so that their mistakes are not made twice. It names
a fact only where the markup leaves no doubt; all else is checked as text.
"""

import re
from collections.abc import Callable, Collection
from functools import lru_cache
from itertools import accumulate

from .._read.document import XmlElement

_ENTRIES = {"entry", "entryFree", "superEntry", "hom", "re"}
_FEATURES = {
    "pos": "pos", "gen": "gender", "gender": "gender", "number": "number", "num": "number", "case": "case",
    "per": "person", "person": "person", "tns": "tense", "tense": "tense", "mood": "mood", "degree": "degree",
    "voice": "voice", "aspect": "aspect",
}  # fmt: skip
_GRAMMAR = {"gramGrp", "gram", "pos", "gen", "number", "case", "per", "tns", "mood"}
VALUE_ATTRIBUTES = ("valueDatcat", "norm", "value", "expand")
_TRANSLATIONS = ("trans", "translation", "translationEquivalent")
_ASIDES = {"note", "bibl", "rdg", "rt", "rp"}
_NOT_THE_WORD = _ASIDES | _GRAMMAR | {"usg", "lbl", "lang", "pron", "subc", "colloc", "iType", "itype", "sense", "def"}
# TEI allows nothing in these. What a file has there is no part of the text around them, and is sought apart.
_EMPTY = {"lb", "pb", "cb", "gb", "milestone", "anchor"}
_HEDGES = ("lbl", "usg", "colloc", "subc")
_GOVERNING = ("p", "v", "adp", "aux", "mod", "cop", "circ", "п", "гл")
_PREFERRED = ("corr", "reg", "expan", "add", "lem")

# A feature, its labels in order of preference, and its element.
Label = tuple[str, list[str], XmlElement]


_local_name: Callable[[object], str] = lru_cache(lambda tag: str(tag).rpartition("}")[2])


def read_parts(element: XmlElement) -> list[XmlElement]:
    """The children that a reader reads: no running heads or deletions, and one of each choice."""
    children = [child for child in element if name_of(child) not in ("fw", "del")]
    if children and name_of(element) in ("choice", "subst", "app"):
        return [next((child for child in children if name_of(child) in _PREFERRED), children[0])]
    return children


def name_of(element: XmlElement) -> str:
    return _local_name(element.tag)


def pieces(element: XmlElement, without: Collection[str] = _ASIDES) -> list[str]:
    if not len(element):
        return [element.text or ""]
    found, read = [element.text or ""], set(read_parts(element))
    for child in element:
        if child in read and name_of(child) not in without and name_of(child) not in _EMPTY:
            found += pieces(child, without)
        found.append(child.tail or "")
    return found


def _is_running_text(element: XmlElement) -> bool:
    return _has_loose_text(element) or any(name_of(child) in ("orth", "foreign") for child in element)


class FactReader:
    def __init__(self, skipped: Collection[XmlElement]) -> None:
        self._skipped = skipped
        # A kind, the pieces of its text in order, and its element.
        self.words: list[tuple[str, list[str], XmlElement]] = []
        # The spellings of a form (none for the entry itself), whether it is inflected, and its grammar.
        self.grammar: list[tuple[list[list[str]], bool, list[Label]]] = []
        # So that an element with many labels is searched only once.
        self._governors: dict[XmlElement, bool] = {}
        self._neighbours: dict[XmlElement, tuple[str, str, bool]] = {}

    def _children(self, element: XmlElement) -> list[tuple[str, XmlElement]]:
        return [(name_of(child), child) for child in element if child not in self._skipped]

    def entry(self, entry: XmlElement) -> None:
        children = self._children(entry)
        names = [name for name, _ in children]
        # The head of an article may be only its title.
        is_title = not _ENTRIES.isdisjoint(names) and "sense" not in names and "def" not in names
        labels: list[Label] = []
        for name, child in children:
            if name in _ENTRIES or name == "dictScrap":
                self.entry(child)
            elif is_title:
                continue
            elif name == "form":
                self._form(child, "")
            elif name == "orth":
                self._word("spelling", child)
            elif name in _GRAMMAR:
                self._labels(child, labels)
            else:
                self._meaning(name, child)
        # A related entry may only hold the grammar of the inflected forms in it.
        if labels and (name_of(entry) != "re" or "sense" in names) and not _is_running_text(entry):
            self.grammar.append(([], False, labels))

    def attestations(self, entry: XmlElement) -> None:
        """The one quotation of a cit that names its source, unless it stands in an etymology or translation."""
        for cit in dict.fromkeys(bibl.getparent() for bibl in entry.iter("{*}bibl") if "".join(pieces(bibl)).strip()):
            if cit is None or name_of(cit) != "cit" or len(quotes := cit.findall("{*}quote")) != 1:
                continue
            if all(_may_hold_attestations(each) and each not in self._skipped for each in (cit, *cit.iterancestors())):
                self._word("attestation", quotes[0])

    def _word(self, kind: str, element: XmlElement) -> None:
        if element not in self._skipped:
            without = _NOT_THE_WORD if kind in ("translation", "spelling", "etymon", "cited word") else _ASIDES
            if (element.text or "").strip() and any(
                name_of(c) == "cit" and c.get("type") in _TRANSLATIONS for c in element
            ):
                # An editor's gloss is no part of the words that it stands among.
                without = without | {"cit"}
            self.words.append((kind, pieces(element, without), element))

    def _sounds(self, pron: XmlElement) -> None:
        if not len(pron) and len(listed := re.split(r"(?<=[]/])[,; ]+(?=[\[/])", pron.text or "")) > 1:
            self.words += [("pronunciation", [text], pron) for text in listed]
        else:
            self._word("pronunciation", pron)

    def _form(self, form: XmlElement, outer: str) -> None:
        kind = form.get("type") or outer
        kind = "inflected" if kind in ("inflected", "infl") or outer == "inflected" else kind
        if form.get("type") in ("determiner", "article", "det"):
            return
        spellings: list[list[str]] = []
        labels: list[Label] = []
        fact = "inflected form" if kind == "inflected" else "spelling"
        for name, child in self._children(form):
            if name == "orth":
                in_full = child.get("extent") and (child.get("expand") or child.get("value"))
                spellings.append([in_full] if in_full else pieces(child, _NOT_THE_WORD))
                self.words.append((fact, spellings[-1], child))
            elif name == "form":
                self._form(child, kind)
            elif name in _GRAMMAR:
                self._labels(child, labels)
            elif name == "pron" and (spellings or kind in ("", "lemma")):
                self._sounds(child)
        if not len(form):
            spellings.append([form.text or ""])
            self.words.append((fact, spellings[-1], form))
        spellings = [spelling for spelling in spellings if "".join(spelling).strip()]
        if labels and spellings:
            self.grammar.append((spellings, kind == "inflected", labels))

    def _labels(self, element: XmlElement, labels: list[Label]) -> None:
        name = name_of(element)
        if name == "gramGrp":
            for _, child in self._children(element):
                self._labels(child, labels)
        elif element.get("subtype") == "unasserted":
            return
        elif (feature := _FEATURES.get(element.get("type", "") if name == "gram" else name)) and (
            feature == "pos" or not self._may_be_anothers(element, feature)
        ):
            written = [element.get(attribute, "") for attribute in VALUE_ATTRIBUTES] if element.keys() else []
            labels.append((feature, [*written, "".join(pieces(element))], element))

    def _may_be_anothers(self, label: XmlElement, feature: str) -> bool:
        """Whether a label may describe the translation before it or the form after it, or be hedged by words."""
        outer = parent if (parent := label.getparent()) is not None and name_of(parent) == "gramGrp" else label
        holder = outer.getparent()
        if holder is None or parent is None or holder.get("type") in ("inflected", "infl"):
            return False
        for child, around in ((outer, holder), (label, parent)):
            if child not in self._neighbours:
                self._neighbours |= _neighbours(around)
        (before, after, _), (_, _, is_hedged) = self._neighbours[outer], self._neighbours[label]
        if before in ("tr", "trans", "cit"):
            return True
        is_doubtful = is_hedged or before in _HEDGES or after == "form"
        return feature != "gender" and (is_doubtful or (feature == "case" and self._may_be_governed(label, holder)))

    def _may_be_governed(self, case: XmlElement, holder: XmlElement) -> bool:
        entry = next((e for e in (holder, *holder.iterancestors()) if name_of(e) in _ENTRIES), holder)
        if entry not in self._governors:
            self._governors[entry] = any(map(_may_govern, entry.iter("{*}pos", "{*}gram")))
        return self._governors[entry] or "+" in (case.text or "")

    def _meaning(self, name: str, element: XmlElement) -> None:
        if name == "sense":
            labels: list[Label] = []
            for inner, child in self._children(element):
                if inner in _ENTRIES:
                    self.entry(child)
                elif inner in _GRAMMAR:
                    self._labels(child, labels)
                else:
                    self._meaning(inner, child)
            if labels and not _is_running_text(element):
                self.grammar.append(([], False, labels))
        elif name == "def":
            self._word("definition", element)
        elif _may_render_an_example(element):
            return
        elif name == "tr":
            self._word("translation", element)
        elif name == "etym":
            self._etymons(element, True)
        elif name in ("cit", "trans", "eg"):
            written = element.get("type") if name == "cit" else name
            kind = "translation" if written in _TRANSLATIONS else "example" if written in ("example", "eg") else ""
            for child in element if kind else ():
                if name_of(child) in ("quote", "tr", "q", "orth"):
                    self._word(kind, child)
                elif name_of(child) == "form" and kind == "translation":
                    for orth in child.iterchildren("{*}orth"):
                        self._word(kind, orth)

    def _etymons(self, etym: XmlElement, is_outermost: bool) -> None:
        # With nothing else in the etym, no reading could deny that the word is an ancestor.
        is_sole = len(etym) == 1 and is_outermost and not _has_loose_text(etym)
        is_sole = is_sole and not etym.get("type", "").lower().startswith("cogna")
        for name, child in self._children(etym):
            if name == "etym":
                self._etymons(child, False)
            elif name in ("mentioned", "foreign") and not len(child):
                for word in (child.text or "").replace("+", ", ").replace("; ", ", ").split(", "):
                    self.words.append(("cited word", [word], child))
            elif name == "cit" and child.get("type") in ("etymon", "cognate"):
                plain = all(name_of(part) in ("form", "orth", "lang", "def", "gloss", "gramGrp") for part in child)
                is_source = is_sole and plain and child.get("type") == "etymon" and not _has_loose_text(child)
                for orth in [*child.iterchildren("{*}orth"), *child.iterfind("{*}form/{*}orth")]:
                    if "+" not in "".join(pieces(orth)):
                        self._word("etymon" if is_source else "cited word", orth)
                for inner in child.iterchildren("{*}etym"):
                    self._etymons(inner, False)


def _may_hold_attestations(element: XmlElement) -> bool:
    name, kind = name_of(element), element.get("type", "").lower()
    if name == "cit":
        return kind in ("", "example")
    return name not in ("etym", "trans", "del") and not (name == "note" and kind.startswith(("ety", "éty", "def")))


def _may_render_an_example(element: XmlElement) -> bool:
    before = element.getprevious()
    if before is None or not (name_of(before) == "eg" or before.get("type") == "example"):
        return False
    is_translation = name_of(element) in ("tr", "trans") or element.get("type") in _TRANSLATIONS
    return is_translation and len("".join(pieces(element)).split()) > 1


def _neighbours(parent: XmlElement) -> dict[XmlElement, tuple[str, str, bool]]:
    """For each child the nearest names before and after it that are not grammar, and whether words may hedge it."""

    def nearest(last: str, name: str) -> str:
        return last if name in _GRAMMAR else name

    names = [name_of(child) for child in parent]
    before, after = accumulate(names, nearest, initial=""), [*accumulate(names[:0:-1], nearest, initial="")][::-1]
    hedged = accumulate((name in _HEDGES for name in names), max, initial=_has_loose_text(parent))
    return dict(zip(parent, zip(before, after, hedged, strict=False), strict=False))


def _may_govern(label: XmlElement) -> bool:
    """Whether a label may be that of a preposition or a verb."""
    if (feature := label.get("type", "pos")) != "pos":
        return feature == "aspect"
    written = [label.text or "", *(last_step(label.get(name, "")) for name in VALUE_ATTRIBUTES)]
    return any(text.strip().lower().startswith(_GOVERNING) for text in written)


def last_step(value: str) -> str:
    return re.split("[#/:=]", value)[-1]


def _has_loose_text(element: XmlElement) -> bool:
    return any(text and not text.isspace() for text in (element.text, *(child.tail for child in element)))
