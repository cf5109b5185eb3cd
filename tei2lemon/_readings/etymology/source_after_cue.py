from itertools import takewhile

from . import COGNATE, ETYMON, SOURCE, STOPS, Account, Cue, Decided, Scope, Word, kinds, reading, understand, unread

_OF_DESCENT = ("descent", "derived", "of", "preposition", "statement")
_LONGEST_PARTICLE = 4


@reading(
    "A word directly after 'from', 'aus' or 'diminutive of' is the source of the word before it.",
    example="<form><orth>wall</orth></form> <etym>from <lang>L.</lang> <mentioned>vallum</mentioned></etym>",
    gives=':e ^ety:etyTarget/ety:etySource/rdfs:label "vallum"@la',
    at="account",
    needs=("descent", "of"),
)
def read(scope: Scope, account: Account) -> Decided:
    for before, word, _ in account.in_context():
        said = [cue for cue in unread(word.clause) if cue.kind in _OF_DESCENT]
        if word.role != ETYMON or not _says_from(scope, word, said, before is None):
            continue
        understand(said)
        word.tie = SOURCE
        # After cognates, 'from' returns to the line only in a clause of its own.
        is_free = before is not None and (before.role == COGNATE or bool(word.marked) or "period" in kinds(word.gap))
        word.resumes |= is_free and not kinds(word.gap).isdisjoint(STOPS)
        yield word.source


def _says_from(scope: Scope, word: Word, said: list[Cue], is_first: bool) -> bool:
    if not said:
        return False
    last, earlier = said[-1], word.clause[: word.clause.index(said[-1])]
    if any(cue.text == "," for cue in word.clause[len(earlier) :]) and not (word.doubt or word.marked):
        return False
    phrase = [*takewhile(lambda cue: cue.kind != "comma", reversed(earlier))][::-1]
    if (
        phrase != earlier
        and word.clause == word.gap
        and " ".join(cue.text for cue in phrase[:2]).lower() in scope.words.in_apposition
    ):
        phrase = phrase[2:]
    if any(cue.kind == "term" for cue in phrase) and (not is_first or "statement" in kinds(said)):
        return False
    if last.kind == "of":
        # 'of' alone says nothing, save in 'of Latin origin'.
        is_derived = not kinds(said).isdisjoint(("derived", "descent")) or "detail" in kinds(earlier[-1:])
        return is_derived or (word.is_label and is_first)
    if last.kind == "preposition":
        # 'emprunté à', but not the end of 'from x to y'.
        return len(said) > 1 and said[-2].kind == "descent" and len(said[-2].text) > _LONGEST_PARTICLE
    return last.kind == "descent" or (last.kind != "statement" and "descent" in kinds(said) and is_first)
