"""The sources that an entry cites: their works, their passages, and the quotations that they stand with."""

import re
from collections.abc import Sequence

from .._labels.conventions import fold
from .._tree import Source, clean
from .scope import Scope
from .text import has_words, text_of

_WORDS = ("orth", "form")
_CANONICAL = ("osisRef", "cRef")
_MAY_HOLD_URN = ("n", "target", "ref", "corresp", "source", "sameAs", "key")
# Set by the reader on a source that points into a bibliography.
POINTED_WORK = "t2l.work"
_CTS = re.compile(r"(urn:cts:[^\s:]+:[^\s:]+):(\S.*)", re.I)
_NUMBER = re.compile(r"\d|urn:|\b[ivxlc]+\b")
# Perseus's older names: 'Perseus:abo:phi,0474,050:2:47' is 'urn:cts:latinLit:phi0474.phi050:2:47'.
_ABO = re.compile(r"Perseus:abo:([a-z]+),(\w+),(\w+)(:.+)?")
_NAMESPACES = {"phi": "latinLit", "stoa": "latinLit", "tlg": "greekLit"}
_IRI = re.compile(r"(?:https?://|urn:)[^\s<>\"{}|\\^`\[\]]+")


class Cited:
    """One bibl, or a ref that stands for one. ``before`` is the source that the entry cites before it."""

    __slots__ = (
        "authors", "before", "cit", "element", "is_barred", "is_withheld", "loci", "nearer", "of_word", "passage",
        "pointing", "quote", "quotes", "reference", "same_author", "same_work", "titles", "work_urn",
    )  # fmt: skip

    def __init__(self, element: Source, before: "Cited | None", is_barred: bool) -> None:
        self.element, self.before = element, before
        # It stands where nothing is said of the headword's use, as in an etymology.
        self.is_barred = is_barred
        # It would attest, but stands in a comment, a parallel or a remark on synonyms.
        self.is_withheld = False
        self.cit: Source | None = None
        # Those of its cit, and the one that is its own.
        self.quotes: Sequence[Source] = ()
        self.quote: Source | None = None
        self.authors: list[str] = []
        self.titles: list[str] = []
        # The element whose pointer into a bibliography gives its work.
        self.pointing = element if POINTED_WORK in element.attrs else None
        # Whether it says 'id.' and 'ib.', which name nothing.
        self.same_author = self.same_work = False
        self.passage = self.reference = self.loci = self.work_urn = ""
        # A further word shortly before it in running text, and the elements between them.
        self.nearer: Sequence[Source] = ()
        # The word that it is taken to attest instead of the sense.
        self.of_word: Source | None = None

    @property
    def attests(self) -> bool:
        """Whether it has a quotation, or names a passage canonically."""
        return bool(self.quotes or self.reference) and not self.is_barred

    @property
    def text_group(self) -> str:
        """The author, as its CTS URN gives it."""
        return self.work_urn.partition(".")[0]

    def take_work_of(self, other: "Cited") -> None:
        self.authors, self.titles, self.pointing = other.authors, other.titles, other.pointing


def cited_sources(scope: Scope) -> list[Cited]:
    """All of an entry's, if any of them attests."""
    citing, sources = scope.elements.citing, scope.elements.sources
    for element in scope.record.elements:
        if element.tag in citing and (element.tag in sources or is_source(scope, element)):
            break
    else:
        return []
    finder = _Finder(scope)
    finder.search(scope.record.root, False)
    scope.record.cited = finder.sources
    if not any(source.attests for source in finder.sources):
        return []
    for source in finder.sources:
        _describe(scope, source)
    return finder.sources


def is_source(scope: Scope, pointer: Source) -> bool:
    attrs = pointer.attrs
    if not attrs or attrs.get("type", "").lower() in scope.words.types_of_inner_references:
        return False
    reference = _canonical_reference(pointer)
    # A @cRef without a number, there or in the text, is the key of an entry and no passage.
    is_key = "cRef" in attrs and not _NUMBER.search(reference + text_of(scope, pointer))
    return POINTED_WORK in attrs or (bool(reference) and not is_key)


def _canonical_reference(element: Source) -> str:
    attrs = element.attrs
    for name in _MAY_HOLD_URN:
        if name in attrs and (_CTS.match(attrs[name].lstrip()) or _ABO.match(attrs[name])):
            return clean(attrs[name])
    for name in _CANONICAL:
        if name in attrs and (reference := clean(attrs[name])):
            return reference
    return ""


def heads_other_words(scope: Scope, text: str | None) -> bool:
    """Whether a text is a heading such as 'SYN.', after which the prose is of other words."""
    return text is not None and text[:1].isupper() and text.rstrip(".: ").lower() in scope.words.of_other_words


class _Finder:
    def __init__(self, scope: Scope) -> None:
        self._scope, self._elements = scope, scope.elements
        self.sources: list[Cited] = []
        self._quoted: dict[Source, list[Source]] = {}
        # The quotation that is being searched.
        self._within: Source | None = None

    def search(self, parent: Source, is_barred: bool, cit: Source | None = None) -> None:
        """``cit`` is the citation whose sources the children would be."""
        elements, quotations = self._elements, self._elements.quotations
        if parent.tag == "cit" or parent.tag in elements.examples or (parent.tag in quotations and cit is None):
            cit = parent
        since_word: list[Source] = []
        has_head, of_others = parent.tag == "sense", False
        for child in parent.children:
            tag, known = child.tag, len(self.sources)
            if tag in elements.citing and self._is_source(child):
                self._add(child, is_barred, cit)
            elif child.children:
                passes_on = tag in quotations or tag in elements.citing or tag in ("listBibl", "hi", "seg")
                outer, self._within = self._within, child if tag in quotations else self._within
                self.search(child, is_barred or self._bars(child), cit if passes_on else None)
                self._within = outer
            elif tag in elements.pieces_of_prose and not of_others:
                of_others = heads_other_words(self._scope, child.text)
            if len(self.sources) > known:
                is_of_others, is_aside = self._is_of_other_words(child), child in self._scope.record.unasserted
                for source in self.sources[known:]:
                    source.is_barred |= is_of_others and not source.quotes
                    source.is_withheld |= (is_aside and tag != "form") or (of_others and tag != "sense")
            if tag in _WORDS:
                since_word, has_head = [child] if has_head and parent.mixed else [], True
            elif (
                0 < len(since_word) < self._scope.thresholds.elements_near_a_word
                and tag not in elements.entries
                and tag != "sense"
            ):
                for source in self.sources[known:]:
                    source.nearer = source.nearer or tuple(since_word)
                since_word.append(child)

    def _is_source(self, element: Source) -> bool:
        if element.tag in self._elements.pointers:
            return is_source(self._scope, element)
        # One that only holds others is a list.
        inner = [child.tag in self._elements.sources for child in element.children if child.tag != "pc"]
        return not (inner and all(inner)) or bool(_canonical_reference(element))

    def _bars(self, element: Source) -> bool:
        if element.tag in ("etym", "del") or element.tag in self._elements.translations:
            return True
        if element.tag not in ("cit", "note") or "type" not in element.attrs:
            return False
        written = element.attrs["type"]
        kind = self._scope.cit_kinds[written] if element.tag == "cit" else ""
        return kind != "example" and (bool(kind) or fold(written) in self._scope.words.types_without_attestations)

    def _is_of_other_words(self, element: Source) -> bool:
        """A passage that a remark on synonyms only names may as well be one of theirs."""
        if element.tag not in ("note", "re", "xr") or not element.children:
            return False
        opening = (element.text or "").strip() or element.children[0].text or ""
        labels = (element.attrs.get("type", ""), *opening.split(None, 1)[:1])
        return any(fold(label) in self._scope.words.of_other_words for label in labels if label)

    def _add(self, element: Source, is_barred: bool, cit: Source | None) -> None:
        source = Cited(element, self.sources[-1] if self.sources else None, is_barred)
        self.sources.append(source)
        source.reference = _canonical_reference(element) if element.attrs else ""
        if not source.reference:
            inner = (_canonical_reference(child) for child in element.children if child.attrs)
            source.reference = next(filter(None, inner), "")
        if cit is not None:
            if cit not in self._quoted:
                self._quoted[cit] = self._quotes(cit)
            source.cit, source.quotes = cit, self._quoted[cit]
            if self._within is not None and self._within in source.quotes:
                source.quotes = [self._within]
            source.quote = source.quotes[0] if len(source.quotes) == 1 else None

    def _quotes(self, cit: Source) -> list[Source]:
        """Without those that translate the first."""
        quotations = self._elements.quotations
        is_example = cit.tag in self._elements.examples or self._scope.cit_kinds[cit.attrs.get("type")] == "example"
        quotes = [c for c in cit.children if c.tag in quotations or (is_example and c.tag == "form")]
        if cit.tag in quotations or (not quotes and is_example and cit.mixed):
            texts = (cit.text, *(child.tail for child in cit.children))
            return [cit] if any(map(has_words, texts)) else quotes
        quotes = [quote for quote in quotes if quote not in self._scope.record.unasserted]
        quotes = [quote for quote in quotes if quote.children or has_words(quote.text)]
        quotes = [quote for quote in quotes if self._scope.cit_kinds[quote.attrs.get("type")] != "translation"]
        return [quote for quote in quotes if quote.lang == quotes[0].lang]


def _describe(scope: Scope, source: Cited) -> None:
    elements, element, passages, loci = scope.elements, source.element, [], []
    parts = list(element.children)
    for part in parts:
        tag = part.tag
        if tag in ("author", "title"):
            name = _bare_name(text_of(scope, part))
            if not _refers_back(scope, source, name, tag == "author") and has_words(name):
                (source.authors if tag == "author" else source.titles).append(name)
        elif tag in elements.passages:
            passages.append(text_of(scope, part).strip(",;: ") or _range_of(part))
            loci += part.attrs.get("target", "").split()
        elif (
            part.children
            and tag not in ("note", "relatedItem")
            and (tag not in elements.sources or element.tag in elements.pointers)
        ):
            parts += part.children
    source.passage = ", ".join(filter(None, passages))
    # 'id.' and 'ib.' are as often left unmarked, at the start of what follows the author.
    loose = (element.text, element.children[0].tail if element.children else None, source.passage)
    for text in loose:
        if text and not text.isspace():
            for word in text.split(None, 2)[:2]:
                if word[0].isdigit() or not _refers_back(scope, source, word, not source.authors):
                    break
    if source.reference:
        loci += element.attrs.get("target", "").split() if element.tag in elements.pointers else ()
        loci = _loci(source) + loci
    source.loci = " ".join([locus for locus in map(_with_dots, loci) if _IRI.fullmatch(locus)])


def _bare_name(text: str) -> str:
    """Without the punctuation around it. The brackets of 'Letters (Second Series)' are its own."""
    name = text.strip(",;: ")
    if name.startswith("(") and name.count("(") == 1 and ")" not in name.rstrip(".")[:-1]:
        name = name[1:]
    if name.rstrip(".").endswith(")") and "(" not in name:
        name = name.rstrip(".")[:-1]
    return name.strip(",;: ")


def _is_id_or_ibid(scope: Scope, folded: str) -> bool:
    return folded in scope.words.same_author or folded in scope.words.same_work


def _refers_back(scope: Scope, source: Cited, text: str, may_be_author: bool) -> bool:
    """Whether a text is, or opens with, a word such as 'id.' or 'ib.'."""
    words, folded = scope.words, fold(text)
    if folded in words.cited_earlier:
        # Of some work before, though not of which. So what else the source says is no whole name.
        return True
    items = [folded] if _is_id_or_ibid(scope, folded) else folded.split()
    if not items or not all(_is_id_or_ibid(scope, item) for item in items):
        # 'Ibid., p. 4' is no title, though the rest may tell it from the work before.
        first = text.split()[0] if items else ""
        return first.endswith((".", ",")) and _is_id_or_ibid(scope, fold(first.rstrip(",")))
    source.same_author |= may_be_author and any(item in words.same_author for item in items)
    source.same_work |= any(item in words.same_work for item in items)
    return True


def _range_of(scope: Source) -> str:
    ends = [clean(scope.attrs[name]) for name in ("from", "to") if name in scope.attrs]
    return "-".join(dict.fromkeys(ends))


def _loci(source: Cited) -> list[str]:
    """A value with a space in it is one reference and no IRI, unless it is a list of IRIs."""
    items = source.reference.split()
    if (old := _ABO.fullmatch(source.reference)) and old[1] in _NAMESPACES:
        source.work_urn = f"urn:cts:{_NAMESPACES[old[1]]}:{old[1]}{old[2]}.{old[1]}{old[3]}"
        return [source.work_urn + old[4]] if re.fullmatch(r"(:\w+)+", old[4] or "") else []
    if urn := _CTS.match(items[0]):
        source.work_urn = ".".join(urn[1].split(".")[:2])
    return items if all(map(_IRI.match, items)) else []


def _with_dots(locus: str) -> str:
    """Perseus writes colons between the levels of a passage."""
    urn = _CTS.fullmatch(locus)
    return f"{urn[1]}:{urn[2].strip(':').replace(':', '.')}" if urn else locus
