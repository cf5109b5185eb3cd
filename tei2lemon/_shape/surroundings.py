"""Adds to a normalised entry what belongs to it and is no part of its text: pages, works and concepts."""

from collections.abc import Collection, Mapping, Sequence

from .._read.light_tree import from_xml
from .._read.runs import ATTACHED, Attached
from .._read.targets import ABSOLUTE
from .._syntax import is_iri
from .._tree import Marked, Named, Node, Source, clean
from .roots import add_roots
from .scope import Scope
from .text import text_of

# Tells these parts from elements of the source that have their names.
_MARK = {"attached": "true"}
_PAGES = ("page", "facsimile")
_UNPLACED = Source("fact", 0)
# In these stands what is said of the work itself. Other parts, such as a series, are other things.
_LEVELS = ("analytic", "monogr", "imprint", "titleStmt", "publicationStmt", "msIdentifier", "msContents", "msItem")


class Surroundings:
    """Only the ``kinds`` of part that some rule names are added, so a mapping that predates them meets none."""

    def __init__(self, scope: Scope, kinds: Collection[str]) -> None:
        self._scope, self._kinds = scope, kinds
        self._wants_roots = "root" in kinds
        self._attached: Mapping[str, Attached] = {}
        self._is_only_pages = True
        # The parts of each work and concept of the batch.
        self._described: dict[str, Node] = {}

    def attach(self, entry: Named, attached: Mapping[str, Attached]) -> None:
        if attached:
            _add_unplaced(entry, attached)
        if self._wants_roots:
            add_roots(entry.scope, entry)
        if not attached:
            return
        if attached is not self._attached:
            self._attached, self._described = attached, {}
            # Pages are attached entry by entry, and all else before the first.
            self._is_only_pages = all(each.kind in _PAGES for each in attached.values())
        self._attach(entry, (), set())

    def _attach(self, element: Node, pages: Sequence[str], seen: set[Node]) -> None:
        """The parts of a divided article have its ``pages``, and may share elements."""
        keys = list(dict.fromkeys(element.attrs[ATTACHED].split())) if ATTACHED in element.attrs else []
        keys = [key for key in keys if key in self._attached and self._attached[key].kind in self._kinds]
        if isinstance(element, Named):
            own = [key for key in keys if self._attached[key].kind in _PAGES]
            keys, pages = keys + list(() if own else pages), own or pages
        else:
            keys = [key for key in keys if self._attached[key].kind not in _PAGES]
        if element.tag == "article" or not self._is_only_pages:
            for part in element.parts:
                if part not in seen and (part.parts or ATTACHED in part.attrs or isinstance(part, Named)):
                    seen.add(part)
                    self._attach(part, pages, seen)
        if keys:
            element.parts = [*element.parts, *[self._part(key, element.source) for key in keys]]

    def _part(self, key: str, holder: Source) -> Node:
        kind, text, xml = self._attached[key]
        if kind == "facsimile" and ABSOLUTE.match(text) and is_iri(text) and "./" not in text:
            return Node(kind, holder, text, attrs={"url": text}, flags=_MARK)
        if kind == "correspondence":
            return Node(kind, holder, attrs={"target": text}, flags=_MARK)
        if xml is None:
            return Node(kind, holder, text, flags=_MARK)
        if key not in self._described:
            source = from_xml(xml, lambda written, _line: self._scope.context.languages.of_attribute(written))
            self._described[key] = self._work(source, text) if kind == "work" else self._concept(source, text)
        return _placed(self._described[key], Marked(kind, holder))

    def _work(self, source: Source, name: str) -> Node:
        facts: list[Node] = []
        self._facts(source, facts)
        text = text_of(self._scope, source)
        facts.append(_fact("citation", text))
        addresses = [inner.attrs.get("target", "") for inner in source.descendants() if inner.tag in ("ptr", "ref")]
        addresses += [source.attrs.get(key, "") for key in ("corresp", "sameAs", "ref")]
        attrs = {"name": name, "corresp": " ".join(filter(None, addresses))}
        return Node("work", source, text, "", attrs, [fact for fact in facts if fact.value], _MARK)

    def _facts(self, source: Source, facts: list[Node]) -> None:
        # The journal or book around an article has a title and editors of its own.
        has_article = any(child.tag == "analytic" for child in source.children)
        is_part = any(child.tag == "title" and child.attrs.get("level") == "a" for child in source.children)
        for child in source.children:
            tag, text = child.tag, text_of(self._scope, child, ("note", "idno")).strip(",;: ")
            if tag == "monogr" and has_article:
                of_whole: list[Node] = []
                self._facts(child, of_whole)
                facts += [fact for fact in of_whole if fact.attrs["of"] in ("date", "publisher")]
            elif tag in _LEVELS:
                self._facts(child, facts)
            elif tag == "title":
                if child.attrs.get("level") != "s" and (not is_part or child.attrs.get("level") == "a"):
                    is_other = child.attrs.get("type") in ("sub", "alt", "short", "abbrev", "abbr")
                    facts.append(_fact("alternative" if is_other else tag, text, child.lang))
            elif tag == "date":
                facts.append(_fact(tag, text or clean(child.attrs.get("when", ""))))
            elif tag in ("author", "publisher", "idno") or (tag == "editor" and not is_part):
                facts.append(_fact(tag, text))

    def _concept(self, source: Source, name: str) -> Node:
        parts: list[Node] = []
        if source.tag != "category":
            parts.append(_fact("label", text_of(self._scope, source), source.lang))
        for child in source.children if source.tag == "category" else ():
            if child.tag == "category":
                parts += self._broader(child)
            elif child.tag != "equiv":
                parts += self._labels(child, parts)
        terms = [source.attrs.get(key, "") for key in ("valueDatcat", "datcat", "sameAs")]
        terms += [child.attrs.get("uri", "") for child in source.children if child.tag == "equiv"]
        attrs = {"name": name, "corresp": source.attrs.get("corresp", "")}
        parts = [part for part in parts if part.value or part.tag == "concept"]
        return Node("concept", source, "", "", attrs, parts, _MARK | {"term": " ".join(filter(None, terms))})

    def _broader(self, category: Source) -> list[Node]:
        """One without an id is named for its description."""
        labels = (text_of(self._scope, child) for child in category.children if child.tag != "category")
        name = clean(category.attrs.get("xml:id", "")) or next(filter(None, labels), "")
        if name:
            return [self._concept(category, name)]
        return [found for child in category.children if child.tag == "category" for found in self._broader(child)]

    def _labels(self, description: Source, earlier: list[Node]) -> list[Node]:
        """A concept has one preferred label in a language. Where a description has terms, they are the labels."""
        terms = [child for child in description.children if child.tag == "term"]
        whole = text_of(self._scope, description)
        labels: list[Node] = []
        if description.tag != "desc":
            for each in terms or [description]:
                is_first = all(
                    other.attrs.get("of") != "label" or other.lang != each.lang for other in (*earlier, *labels)
                )
                labels.append(_fact("label" if is_first else "alternative", text_of(self._scope, each), each.lang))
        if not labels or (terms and any(c.isalnum() for c in text_of(self._scope, description, ("term",)))):
            labels.append(_fact("description", whole, description.lang))
        return labels


def _add_unplaced(entry: Named, attached: Mapping[str, Attached]) -> None:
    """The entry as a whole refers to a work or category whose pointer ends as no more than a piece of some text."""
    keys = [
        key for each in entry.scope.record.elements if ATTACHED in each.attrs for key in each.attrs[ATTACHED].split()
    ]
    waiting = {key: None for key in keys if key in attached and attached[key].element is not None}
    for node in entry.walk() if waiting else ():
        for key in node.attrs.get(ATTACHED, "").split():
            waiting.pop(key, None)
    if waiting:
        entry.parts = [*entry.parts, Node("unplaced", entry.source, attrs={ATTACHED: " ".join(waiting)})]


def _placed(node: Node, place: Source) -> Node:
    """A copy that is traced to the element which points to it."""
    return Node(
        node.tag, place, node.value, node.lang, node.attrs, [_placed(part, place) for part in node.parts], node.flags
    )


def _fact(of: str, text: str, lang: str = "") -> Node:
    return Node("fact", _UNPLACED, text, lang, {"of": of})
