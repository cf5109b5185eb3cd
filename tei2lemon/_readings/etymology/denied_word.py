from itertools import takewhile

from . import MENTION, STOPS, Account, Cue, Decided, Scope, Word, kinds, reading, understand, unread


@reading(
    "A word that is denied, before or after it, is only named. 'But' takes up the line again.",
    example="""<form><orth>wall</orth></form> <etym>not from <lang>L.</lang> <mentioned>murus</mentioned>, but
        from <lang>L.</lang> <mentioned>vallum</mentioned></etym>""",
    gives=':e ^ety:etyTarget/ety:etySource/rdfs:label "vallum"@la',
    at="account",
    needs=("deny",),
)
def read(scope: Scope, account: Account) -> Decided:
    is_denying = False
    for word in account.words:
        said = unread(word.clause, "deny", "reset")
        if said and said[-1].kind == "deny" and not _denies_another_thing(scope, word, said[-1]):
            understand(word.clause)
            word.role, is_denying = MENTION, True
            yield word.source
        elif is_denying and (said or (not kinds(word.gap).isdisjoint(STOPS) and unread(word.clause, "descent"))):
            understand(said)
            word.resumes, is_denying = True, False
        elif is_denying and kinds(word.gap).isdisjoint(STOPS):
            word.role = MENTION
    joined = account.joined()
    for word, clause, is_next in account.afterthoughts():
        # "not from Latin" speaks of some other source, but "is not its source" of this one.
        of_another = "reference" in kinds(clause) or any(cue.kind == "descent" for cue in clause[:-1])
        of_another |= "descent" in kinds(word.clause) and _names_its_object(clause)
        if (
            unread(clause, "deny")
            and not of_another
            and word.role != MENTION
            and _is_of_the_word(scope, clause, is_next)
        ):
            word.role = MENTION
            yield word.source
            while word in joined:
                word = joined.pop(word)
                word.role = MENTION


def _denies_another_thing(scope: Scope, word: Word, denial: Cue) -> bool:
    """In 'not found in any text before x' and 'from a non-classical x' the gate decides."""
    at = word.clause.index(denial)
    phrase = takewhile(lambda cue: cue.kind not in ("comma", "join"), reversed(word.clause[:at]))
    is_inside = any(cue.kind == "descent" for cue in phrase)
    return not word.marked and (
        is_inside or len(unread(word.clause[at:], "unknown")) > scope.thresholds.words_beside_a_denial
    )


def _names_its_object(clause: list[Cue]) -> bool:
    """As 'not related to x' does, also where x was not taken for a word."""
    said = " ".join(cue.kind for cue in clause)
    return "statement" not in said and (
        "deny compare preposition unknown" in said or "deny preposition unknown" in said
    )


def _is_of_the_word(scope: Scope, clause: list[Cue], is_next: bool) -> bool:
    """A denial that comes after much unknown prose, or in a long later clause, denies something else."""
    before = clause[: clause.index(unread(clause, "deny")[0])]
    if "reset" in kinds(before):
        return True
    return len(unread(before if is_next else clause, "unknown")) <= scope.thresholds.words_beside_a_denial
