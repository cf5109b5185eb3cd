import re
from difflib import SequenceMatcher

from . import Decided, Scope, Word, fold, has_words, is_ending_of, is_plain, primary, reading

# As in "abogado/a".
_SLASHED_ENDING = re.compile(r"([^\W\d]{5,})/(-?[^\W\d]{1,2})")
# The halves of a saying may be alike too.
_MOST_WORDS = 3
_SEPARATOR = re.compile(r" ?[,;،，、] ?| / ")


@reading(
    "Of a list in an orth, the first word is the spelling. Whole words like it are forms that go with it.",
    example="<form><orth>grey, gray</orth></form>",
    gives=':e rdfs:label "grey"@en ; t2l:form/ontolex:writtenRep "gray"@en',
    at="spelling",
    signs=",;،，、/ ",
    needs=(r"[,;،，、/]|^\S+ $between \S+$|^\S+ \w+ \S*[A-ZÀ-ÞΑ-ΩА-Я]$",),
)
def read(scope: Scope, word: Word) -> Decided:
    first, *rest = _SEPARATOR.split(word.text)
    found = None if rest else _SLASHED_ENDING.fullmatch(first)
    if found and primary(word.orth.lang) in scope.words.with_genders:
        first, rest = found[1], [found[2]]
    elif len(three := first.split()) == 3 and scope.grammar.joins(three[1]):
        # In "GREY or GRAY" the small letters show that the middle word is the editor's, and so does likeness.
        is_list = three[0].isupper() and three[1].islower()
        likeness = 0.5 if rest else 0.75
        is_list |= three[1] in scope.words.between and SequenceMatcher(None, three[0], three[2]).ratio() >= likeness
        first, rest = (three[0], three[2:] + rest) if is_list and _is_alike(three[0], three[2]) else (first, rest)
    if not rest or not has_words(first) or scope.form_kinds[word.draft.source.attrs.get("type")] == "phrase":
        return
    words, following = scope.words, fold(rest[0])
    opening = following.partition(" ")[0]
    is_announced = following in words.alternatives or opening in words.alternatives
    alike = [item for item in rest if _is_alike(first, item)]
    is_of_words = all(" " not in item for item in (first, *rest))
    # A phrase goes on after its comma, as in "so far, so good" and "contingit, ut".
    goes_on = rest[0].islower() and (opening in words.conjunctions or opening in words.continuing)
    goes_on = goes_on and not is_ending_of(scope, word.orth.lang, first, rest[0])
    if is_announced or (
        (is_of_words or (0 < first.count(" ") < _MOST_WORDS and alike == rest)) and not goes_on and not first.isdigit()
    ):
        word.trim(first)
        word.others = [] if "partial" in word.orth.flags else alike
        yield word.orth


def _is_alike(first: str, item: str) -> bool:
    one, other = first.casefold(), item.casefold()
    is_whole = one[0] == other[:1] and one != other and len(other) >= len(one) - 2 and is_plain(item)
    return is_whole and SequenceMatcher(None, one, other).ratio() > (0.8 if " " in one else 0.5)
