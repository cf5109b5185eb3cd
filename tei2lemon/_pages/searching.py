"""The keys under which an entry is found by its spellings and its meanings, in `serve` and on a published site."""

from collections.abc import Iterable, Iterator
from functools import lru_cache

import regex

from .spellings import TABLE, WORD, Folding

# A search looks at no more rows than these, so no key needs more.
CANDIDATES = 400
LEMMA, INFLECTED, LATER_WORD = range(3)
# No key of a spelling begins so.
OF_A_MEANING = " "
# The key, its rank and the text to show. A meaning's rank is its length, since the shortest is most likely sought.
Key = tuple[str, int, str]
_SCRAPS = [(regex.compile(pattern), instead) for pattern, instead in TABLE["scraps"]]
_CITATIONS = regex.compile(TABLE["citations"])
_OPTIONAL, _BEFORE_A_WORD = regex.compile(r"\([^()]*\)|\[[^][]*\]"), regex.compile(r"[\s'’-]+(?=\S{3})")
_WORDS_AROUND = 5


def spelling_keys(folding: Folding, spelling: str, kind: int) -> list[Key]:
    keys = dict.fromkeys(folding.wholes(spelling.strip()), kind)
    if not (spelling.isascii() and spelling.isalpha()):
        # Without what is in brackets, and with an iota subscript written out.
        keys.setdefault("".join(folding.words(_OPTIONAL.sub("", spelling).casefold())), kind)
        for gap in list(_BEFORE_A_WORD.finditer(spelling))[:_WORDS_AROUND]:
            keys.setdefault("".join(folding.words(spelling[gap.end() :])), LATER_WORD)
    return [(key, rank, spelling) for key, rank in keys.items() if key]


def meaning_keys(folding: Folding, meaning: str) -> Iterator[Key]:
    """Each word, with those around it."""
    pieces = list(WORD.finditer(meaning))
    for at, piece in enumerate(pieces):
        near = pieces[max(at - _WORDS_AROUND, 0) : at + _WORDS_AROUND + 1]
        start, end = near[0].start(), near[-1].end()
        around = "…" * (start > 0) + meaning[start:end] + "…" * (end < len(meaning))
        for word in folding.words(piece[0]):
            if len(word) > 1 or not word.isascii():
                yield OF_A_MEANING + word, len(meaning), around


def meanings_among(stated: Iterable[str], prose: Iterable[str]) -> list[str]:
    """An entry's definitions and translations without their labels. Only where none is left does its prose count."""
    found = list(filter(None, map(without_scraps, stated)))
    return found or list(filter(None, (without_scraps(_CITATIONS.sub("", text[:200])) for text in prose)))


@lru_cache(maxsize=256)
def without_scraps(meaning: str) -> str:
    for scrap, instead in _SCRAPS if "." in meaning or "—" in meaning else ():
        meaning = scrap.sub(instead, meaning)
    return meaning.strip()
