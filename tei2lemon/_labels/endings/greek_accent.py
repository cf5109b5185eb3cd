"""Where the accent of a Greek form stands, given that of its headword."""

import re
from collections.abc import Sequence

from .table import is_vowel, without

_ACUTE, _CIRCUMFLEX, _MACRON, _BREVE = "\u0301", "\u0342", "\u0304", "\u0306"
_ACCENTS = "\u0300" + _ACUTE + _CIRCUMFLEX
_IS_ACCENTED = re.compile(f"[{_ACCENTS}]").search
_DIPHTHONGS = frozenset("αι ει οι υι αυ ευ ηυ ου".split())


def with_accent(head: Sequence[str], ruled: list[str], form: list[str], recedes: bool, is_genitive: bool) -> list[str]:
    """``ruled`` is the form as the table spells it, and ``form`` as the dictionary does.

    Neither has the headword's accent. The result is empty if the accent is in doubt.
    """
    old, new = _syllables(head), _syllables(form)
    by_rule = new if ruled == form else _syllables(ruled)
    was, given, printed = _accented(head, old), _accented(ruled, by_rule), _accented(form, new)
    bare = unaccented(form)
    if was is None or not new:
        return bare
    if len(old) == 1 and len(new) > 1:
        # The accent of a monosyllable may or may not move to the ending.
        return form if printed is not None else []
    last = len(new) - 1
    # In πόλεως and ἵλεως the last syllable counts as short.
    is_attic = len(old) - was > 2 and _is_long(head, old[-1], is_last=True)
    is_long = not is_attic and _is_long(ruled, by_rule[-1], is_last=True)
    # An accent on the last syllable never recedes.
    recedes = recedes and (was < len(old) - 1 or len(new) > len(old))
    place = given if given is not None else min(last, max(0 if recedes else was, last - (1 if is_long else 2)))
    if printed is not None:
        return form if printed == place else []
    had_circumflex = place == was and _CIRCUMFLEX in head[old[was][-1]]
    if place == last:
        is_circumflex = had_circumflex or (is_long and (is_genitive or given is not None))
    else:
        is_circumflex = place == last - 1 and not is_long and (had_circumflex or _is_long(form, new[place]))
    at = new[place][-1]
    letter, subscript, _ = bare[at].partition("\u0345")
    bare[at] = (without(_MACRON, letter) + _CIRCUMFLEX if is_circumflex else letter + _ACUTE) + subscript
    return bare


def unaccented(word: Sequence[str]) -> list[str]:
    return [without(_ACCENTS, letter) if letter[1:] else letter for letter in word]


def _syllables(word: Sequence[str]) -> list[list[int]]:
    """The places of the vowels of each."""
    found: list[list[int]] = []
    for at, letter in enumerate(word):
        if not is_vowel(letter):
            continue
        follows = bool(found) and found[-1] == [at - 1] and "\u0308" not in letter
        if follows and (word[at - 1] + letter[0]).lower() in _DIPHTHONGS:
            found[-1].append(at)
        else:
            found.append([at])
    return found


def _accented(word: Sequence[str], syllables: list[list[int]]) -> int | None:
    for number, places in enumerate(syllables):
        if _IS_ACCENTED(word[places[-1]]):
            return number
    return None


def _is_long(word: Sequence[str], places: list[int], is_last: bool = False) -> bool:
    letter = word[places[-1]].lower()
    if len(places) > 1:
        return not (is_last and places[-1] == len(word) - 1 and letter[0] == "ι" and word[places[0]] in "αο")
    return _BREVE not in letter and (letter[0] in "ηω" or _MACRON in letter or "\u0345" in letter)
