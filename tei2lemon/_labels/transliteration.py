"""Decides which text of an entry is typed in a transliteration, and puts it into its own script."""

import re

from .._tree import Lists, Source
from .languages import primary
from .scripts import Scheme

_NAMES_A_SPELLING = re.compile(r"-(?:[A-Z][a-z]{3}|fonipa)\b")


class Transliteration:
    """An element's own language says what its text is. One that it only inherits says so for words alone.

    Otherwise the English definition in an entry marked as Sanskrit would be spelt in Devanagari.
    """

    def __init__(self, schemes: dict[str, Scheme], elements: Lists) -> None:
        self.schemes, self._words, self._typography = schemes, elements.transliterated, elements.typography
        self._spellings = {"orth", *elements.for_the_headword}
        self._chosen: dict[str, tuple[Scheme | None, str]] = {}

    def convert(self, entry: Source, headword_language: str) -> bool:
        """Whether any element was given another language tag."""
        retagged = False
        for child in entry.children:
            retagged |= self._convert(child, entry.lang or headword_language, False, entry.tag)
        return retagged

    def _convert(self, element: Source, lang: str, is_typed: bool, holder: str) -> bool:
        tag, attrs = element.tag, element.attrs
        if "xml:lang" in attrs:
            lang, is_typed = element.lang, tag not in ("entry", "entryFree", "hom", "re", "sense", "dictScrap")
        elif tag in ("trans", "etym") or (tag == "cit" and not attrs.get("type", "example").startswith("ex")):
            # These hold the words of other languages.
            lang, is_typed = "", False
        elif tag == "head":
            is_typed = holder != "sense"
        elif tag not in self._typography:
            is_typed = tag in self._words and (tag in self._spellings or holder in ("cit", "eg") or is_typed)
        scheme, result = self._chosen.get(lang) or self._choose(lang)
        retagged = False
        if scheme and is_typed:
            element.text = element.text and scheme.decode(element.text)
            for child in element.children:
                child.tail = child.tail and scheme.decode(child.tail)
            for name in ("expand", "value") if tag in self._words else ():
                if name in attrs:
                    element.set(name, scheme.decode(attrs[name]))
            if retagged := result != lang:
                element.set("xml:lang", result)
        for child in element.children:
            retagged |= self._convert(child, lang, is_typed, tag)
        return retagged

    def _choose(self, lang: str) -> tuple[Scheme | None, str]:
        """The scheme for a tag, and the tag of what it gives. sa-Latn is not SLP1, but sa-Latn-x-slp1 is."""
        scheme = self.schemes.get(lang)
        if not scheme and (scheme := self.schemes.get(primary(lang))) and _NAMES_A_SPELLING.search(lang):
            scheme = scheme if scheme.name and lang.lower().endswith("-" + scheme.name.partition("-")[0][:8]) else None
        names_the_scheme = scheme and scheme.name and f"-x-{scheme.name[:4]}" in lang
        result = primary(lang) if "-Latn" in lang or names_the_scheme else lang
        if scheme and scheme.script:
            result = f"{primary(lang)}-{scheme.script}"
        self._chosen[lang] = scheme, result
        return scheme, result
