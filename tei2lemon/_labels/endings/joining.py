"""The table says what the end of a headword may become, and the printed ending must show all of that change."""

import re
import unicodedata
from collections.abc import Collection, Iterator, Sequence
from functools import lru_cache

from .greek_accent import unaccented, with_accent
from .table import ANY, CONSONANT, LENGTH, MARKS, RECESSIVE, STRESS, UMLAUT, Endings, is_vowel, letters, without

DASHES = "-~–‐‑−⁓…"
_UMLAUTS = re.compile(r'[¨⸚"]|(?<!\w)\u0308|(?<=[-–])\u0308')
_OPTIONAL = re.compile(r"[(\[](\w+)[)\]]")
# The last vowel but for the e of a weak syllable, as in Stuhl, Haus, Saal and Vater.
_STEM_VOWEL = re.compile(r"(?<![aeiou])(aa|oo|a(?=u)|[aou])(?=u?[^aeiouäöüy]*(?:e[lnr]?)?$)", re.I)
_BREATHINGS = "\u0313\u0314"


@lru_cache(maxsize=1 << 8)
def choices(printed: str) -> list[str]:
    """'-(e)s' is two endings."""
    return list(dict.fromkeys((_OPTIONAL.sub(r"\1", printed), _OPTIONAL.sub("", printed))))


def joined(table: Endings, slots: Collection[str], headword: str, printed: str) -> tuple[int, frozenset[str]]:
    """The forms that the longest fitting end of the headword gives, and its length. Several are a doubt."""
    for size, found in joinings(table, headword, printed):
        if forms := [form for slot, form in found if slot in slots]:
            return size, frozenset(forms)
    return 0, frozenset()


@lru_cache(maxsize=1 << 8)
def joinings(table: Endings, headword: str, printed: str) -> list[tuple[int, list[tuple[str, str]]]]:
    """For each fitting end of the headword, the longest first: its length, and each slot with its form."""
    bare, umlauts = _UMLAUTS.subn("", printed)
    ending, shown = table.read(bare.strip(DASHES + ". "))
    head, key = table.read(_with_umlaut(headword) if umlauts else headword)
    if not _is_one_word(table, head):
        return []
    ends = [(len(key) - at, key[at:]) for at in range(len(key)) if key[at:] in table.ends]
    ends += [(0, (ANY,))] if is_vowel(key[-1]) else [(0, (CONSONANT,)), (0, (ANY,))]
    fitting = []
    for size, end in ends:
        forms, kept = [], key[: len(key) - size]
        for slot, new, added in table.ends.get(end, ()) if shown or not size else ():
            whole = (table.read(_with_umlaut("".join(head)))[1] if new[0] == UMLAUT else kept) + added
            fits = whole[len(whole) - len(shown) :] == shown
            if fits and (form := _by_rule(table, table.slots[slot], head, size, new, ending)):
                forms.append((slot, form))
        if forms:
            fitting.append((size, forms))
    return fitting


def _is_one_word(table: Endings, head: Sequence[str]) -> bool:
    """In a phrase, and in most compounds with a hyphen, any of the words may change."""
    signs = {letter[0] for letter in head if not letter[0].isalpha()}
    return len(head) > 1 and head[0][0].isalpha() and head[-1][0].isalpha() and signs <= set("-" * table.hyphens)


def _with_umlaut(word: str) -> str:
    found = _STEM_VOWEL.search(word)
    return word[: found.start() + 1] + "\u0308" + word[found.end() :] if found else ""


def _by_rule(table: Endings, grammar: dict[str, str], head: list[str], size: int, new: str, ending: list[str]) -> str:
    """The form, if the ending holds every letter that is not the headword's."""
    end = table.added(new)[0]
    stem = letters(_with_umlaut("".join(head))) if new[0] == UMLAUT else head[: len(head) - size]
    start = len(stem) + len(end) - len(ending)
    if table.marks == "greek":
        stem = unaccented(stem)
    # The accent of 'alemán' goes without saying in 'alemana', but an umlaut does not.
    kept = [letter[0].lower() for letter in head[len(stem) : start]]
    if kept != [letter[0] for letter in end[: max(0, start - len(stem))]] or (
        new[0] == UMLAUT and (not stem or stem[:start] != head[:start])
    ):
        return ""
    ruled = stem + end
    if table.marks != "greek":
        return _spelt(table, head, ruled[:start], ending)
    if start:
        ending = [without(_BREATHINGS, letter) for letter in ending]
    form = [*stem[:start], *unaccented(head[len(stem) : start]), *ending]
    form = with_accent(head, ruled, form, new[0] == RECESSIVE, grammar.get("case") == "genitive")
    return _spelt(table, head, form, [])


def overlapping(table: Endings, headword: str, printed: str) -> frozenset[str]:
    """The forms of an ending that begins by repeating some of the headword, as '-mku' does of 'domek'."""
    (head, key), (ending, shown) = table.read(headword), table.read(printed.strip(DASHES + ". "))
    if len(ending) < 2 or not _is_one_word(table, head) or not all(letter[0].isalpha() for letter in ending):
        return frozenset()
    found = dict(_overlaps(key, shown, bool(table.slots)))
    return frozenset(_spelt(table, head, head[:at], ending) for at in found if found[at] == max(found.values()))


def _overlaps(head: tuple[str, ...], ending: tuple[str, ...], is_known: bool) -> Iterator[tuple[int, int]]:
    """Each place, with how much the two share there."""

    def consonants(word: Sequence[str]) -> str:
        return "".join(letter for letter in word if not is_vowel(letter))

    for at in range(max(1, len(head) - len(ending) - 1), len(head)):
        tail = head[at:]
        shared = max(size for size in range(len(tail) + 1) if tail[:size] == ending[:size])
        if not shared or shared == len(ending) or (is_vowel(ending[0]) and shared < 3):
            continue
        if len(tail) == 1:
            # Where no table says otherwise, 'kat, -ten' may as well double the letter.
            is_plain = is_known
        elif shared > 1 or consonants(ending).startswith(consonants(tail)):
            is_plain, shared = True, max(shared, len(consonants(tail)))
        else:
            is_plain = len(tail) < 4 and head[-1] != ending[0] and is_vowel(tail[1])
        if is_plain:
            yield at, shared


def _spelt(table: Endings, head: Sequence[str], stem: list[str], ending: list[str]) -> str:
    """With the headword's capitals, and with marks of length or stress only if that has some."""
    printed = "".join(head)
    marks = LENGTH if table.marks == "greek" else MARKS[table.marks]
    if set(marks).isdisjoint(printed):
        if not set(marks).isdisjoint("".join(stem + ending)):
            stem, ending = ([without(marks, letter) for letter in part] for part in (stem, ending))
    elif table.marks == "stress" and any(mark in "".join(ending) for mark in STRESS):
        stem = [without(STRESS, letter) for letter in stem]
    form = "".join(stem) + "".join(ending).lower()
    form = form.upper() if printed.isupper() else form[:1].upper() + form[1:] if printed[0].isupper() else form
    return unicodedata.normalize("NFC", form)
