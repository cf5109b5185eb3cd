"""What script and wording say of a language. In one text they can only veto a tag; a habit rests on many."""

import re
from functools import lru_cache

from .._tree import Lists
from .languages import primary
from .letters import latin_share, main_script, words_in

# DOUBTS is enough against a language that is only inherited. One that was declared yields to CONTRADICTS alone.
CONFIRMS, SILENT, DOUBTS, CONTRADICTS = 1, 0, -1, -2
_PREFIX = "wording_"
_SCRIPT = re.compile(r"-([A-Z][a-z]{3})(?:-|$)")
# The start of a long text is evidence enough.
_SAMPLE = 300
# A word of one or two letters is in many languages, and counts 1. One of three or four counts 2, a longer one 3.
_DOUBTING_LEAD, _CONTRADICTING_LEAD = 3, 5


class Wording:
    def __init__(self, words: Lists) -> None:
        self._not_latin = words.not_in_latin_letters
        self._lists = {name.removeprefix(_PREFIX): of for name, of in vars(words).items() if name.startswith(_PREFIX)}
        self.known = frozenset().union(*self._lists.values())
        # Of a text in other letters the script says enough.
        self._latin = self.known.difference(*(of for lang, of in self._lists.items() if lang in self._not_latin))
        self.kin = [of for name, of in vars(words).items() if name.startswith("kindred_")]
        scripts = {name.removeprefix("written_in_"): of for name, of in vars(words).items() if "written_in_" in name}
        self._scripts = {lang: script.upper() for script, languages in scripts.items() for lang in languages}
        self._rivals = lru_cache(maxsize=1 << 8)(self._find_rivals)
        self._of_label = lru_cache(maxsize=1 << 12)(self._verdict)
        self._of_words = lru_cache(maxsize=1 << 12)(self._weigh)
        self.has_own_script = lru_cache(maxsize=1 << 8)(self._has_own_script)

    def knows(self, lang: str) -> bool:
        return primary(lang) in self._lists

    def _find_rivals(self, language: str) -> list[frozenset[str]]:
        """A language without a list of its own cannot be told from its kin."""
        kin = {other for group in self.kin if language in group and not self.knows(language) for other in group}
        return [words for other, words in self._lists.items() if other not in kin]

    def _has_own_script(self, lang: str) -> bool:
        """Whether a tag promises other letters than Latin ones."""
        script = _SCRIPT.search(lang)
        return script[1] not in ("Latn", "Latf", "Latg") if script else primary(lang) in self._not_latin

    def weights(self, words: frozenset[str]) -> dict[str, int]:
        """How much these words speak for each language."""
        found = self.known & words
        return {lang: _weight(own) for lang, of in self._lists.items() if (own := found & of)} if found else {}

    def verdict(self, lang: str, text: str) -> int:
        return self._of_label(lang, text) if len(text) < 30 else self._verdict(lang, text[:_SAMPLE])

    def _verdict(self, lang: str, text: str) -> int:
        if self.has_own_script(lang):
            share = latin_share(text)
            script = "" if share is None or _SCRIPT.search(lang) else self._scripts.get(primary(lang))
            is_other = bool(script) and main_script(text) not in (script, "LATIN")
            return SILENT if share is None else CONTRADICTS if share > 0.4 or is_other else CONFIRMS
        own = self._lists.get(primary(lang), frozenset())
        found = self._latin.intersection(words_in(text.lower()))
        if not found:
            return CONTRADICTS if own and latin_share(text) == 0 else SILENT
        return self._of_words(lang, found)

    def _weigh(self, lang: str, found: frozenset[str]) -> int:
        own = self._lists.get(primary(lang), frozenset())
        if found <= own:
            return CONFIRMS if _weight(found) > 1 else SILENT
        support = _weight(found & own)
        lead = max(map(_weight, map(found.__and__, self._rivals(primary(lang)))), default=0) - support
        if lead >= _DOUBTING_LEAD:
            return CONTRADICTS if lead >= _CONTRADICTING_LEAD + support else DOUBTS
        return CONFIRMS if lead == 0 and support > 1 else SILENT


def words_of(text: str) -> frozenset[str]:
    return frozenset(words_in(text.lower()))


@lru_cache(maxsize=1 << 12)
def _weight(words: frozenset[str]) -> int:
    return sum([1 if len(word) < 3 else 2 if len(word) < 5 else 3 for word in words])
