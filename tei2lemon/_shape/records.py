"""Normalises outermost entries one by one, each with what its file and header declare."""

from collections.abc import Callable, Collection
from pathlib import Path

from .._labels.beta_code import decode_tree
from .._read.document import Origin, XmlElement
from .._read.light_tree import from_xml, line_of, line_offset, refresh
from .._tree import Named, Source
from .articles import normalise_entry, unanalysed
from .asides import keep_apart, set_aside
from .attestations import attest
from .context import Context
from .finishing import finish
from .header import declarations, working_language
from .scope import Record, Scope, outside_entries
from .sources import cited_sources
from .strays import keep_strays
from .surroundings import Surroundings
from .text import text_of


class Normaliser:
    """For each entry call ``enter``, ``source``, ``rewrite`` and ``entry``, in that order."""

    def __init__(
        self,
        context: Context,
        rewrite: Callable[[Source, str], bool] | None,
        lang: str,
        target_lang: str,
        prose_lang: str,
        kinds: Collection[str] = (),
    ) -> None:
        self.context, conventions = context, context.conventions
        self._prose_lang = prose_lang or conventions.prose_lang
        context.prose_lang = self._prose_lang
        self._rewrite = rewrite
        self._given = (lang or conventions.lang, target_lang or conventions.target_lang)
        self._origin: Origin | None = None
        self._offset: int | None = None
        self._file: tuple[str, XmlElement | None] | None = None
        self.around = outside_entries(context)
        self._surroundings = Surroundings(self.around, kinds)
        # The language that the entry at hand inherits from outside itself.
        self.outer_lang = ""

    def languages_of_file(self, name: str) -> tuple[str, str]:
        """The headword and target languages that a file's name gives, where no option does."""
        pattern = self.context.conventions.file_languages
        found = pattern.search(Path(name).name) if pattern else None
        written = [found.groupdict().get(group) or "" for group in ("lang", "target_lang")] if found else ["", ""]
        lang, target = (self.context.languages.of_attribute(code) if code else "" for code in written)
        return "" if self._given[0] else lang, "" if self._given[1] else target

    def enter(self, xml: XmlElement, origin: Origin) -> None:
        """Takes on an entry's surroundings."""
        context = self.context
        if origin is not self._origin:
            self._origin, context.problems.file, self.outer_lang = origin, origin.source.name, ""
            self._offset = line_offset(xml)
            self._enter_file(origin)
        if origin.lang and self.outer_lang in ("", "und"):
            self.outer_lang = context.declared_language(origin.lang, line_of(xml))

    def _enter_file(self, origin: Origin) -> None:
        context = self.context
        if self._file != (origin.top.name, origin.header):
            self._file = origin.top.name, origin.header
            named = self.languages_of_file(origin.top.name)
            context.lang, context.target_lang = self._given[0] or named[0], self._given[1] or named[1]
            declared = declarations(self.around, origin.header) if origin.header is not None else ({}, {})
            context.glyphs, context.language_names = declared
            context.prose_lang = self._prose_lang or working_language(self.around, origin.header)

    def source(self, xml: XmlElement) -> Source:
        return from_xml(xml, self.context.declared_language, self._offset)

    def rewrite(self, source: Source) -> bool:
        """Applies the mapping's rewrite rules. False if they drop the whole entry."""
        context = self.context
        if self._rewrite and self._rewrite(source, context.lang or self.outer_lang):
            refresh(source, context.declared_language)
        if source.children and (source.tag not in context.elements.entries or source.children[0].tag == "head"):
            _name_by_head(self.around, source)
        if context.conventions.beta_code:
            decode_tree(source, context.conventions.beta_code)
        return bool(source.tag)

    def entry(self, source: Source) -> Named:
        origin, scope = self._origin, Scope(self.context, Record(self.context, source, self.outer_lang), source.lang)
        apart = set_aside(scope)
        entry, sources = normalise_entry(scope, source), cited_sources(scope)
        finish(entry, sources)
        if sources:
            attest(entry, sources)
        if apart:
            keep_apart(entry, apart)
        keep_strays(entry)
        self._surroundings.attach(entry, origin.attached if origin else {})
        return entry

    def text_only(self, xml: XmlElement) -> Named:
        """What is left of an entry that could not be analysed."""
        element = from_xml(xml, lambda _written, _line: "")
        scope = Scope(self.context, Record(self.context, element))
        return unanalysed(scope, element, text_of(scope, element))


def _name_by_head(scope: Scope, entry: Source) -> None:
    """Makes a division's head an orth, unless the headword is stated as entries do and the head is only a title."""
    children = [child for child in entry.children if child.tag not in scope.elements.furniture]
    at = next((place for place, child in enumerate(children) if child.tag == "head"), None)
    if at is None:
        return
    head, following = children[at], children[at + 1 : at + 2]
    has_form = any(scope.form_kinds[c.attrs.get("type", "lemma")] == "lemma" for c in children if c.tag == "form")
    is_title = not (head.tail or "").strip() and any(child.tag == "orth" for child in following)
    if has_form or is_title or any(child.tag == "orth" for child in children[:at]):
        return
    if any(child.tag == "form" for child in head.children):
        head.tag = "dictScrap"
    else:
        head.tag = "form" if any(child.tag == "orth" for child in head.children) else "orth"
