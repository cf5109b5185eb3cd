from . import (
    COGNATE,
    ETYMON,
    MENTION,
    Account,
    Cue,
    Decided,
    Scope,
    Word,
    are_sisters,
    is_older,
    is_own_stage,
    kinds,
    primary,
    reading,
    spell_alike,
    tradition_of,
    understand,
    unread,
)

_OF_A_VIEW = {"deny", "doubt", "aside", "forward", "statement", "alternative", "compare", "same"}


@reading(
    "Words of sister languages that are listed with semicolons before the source, or after a native base, are "
    "cognates.",
    example="<form><orth>wall</orth></form> <etym>Du. wal; G. Wall; from L. vallum</etym>",
    gives=':e ety:cognate/rdfs:label "wal"@nl, "Wall"@de ; ^ety:etyTarget/ety:etySource/rdfs:label "vallum"@la',
    at="account adding",
)
def read(scope: Scope, account: Account) -> Decided:
    if account.head or account.has_parts or not any(word.labels for word in account.words):
        return
    clauses = _first_sentence(account.words)
    seldom = tradition_of(scope.context, primary(scope.head_lang)).listed("seldom-sources")
    listed: Word | None = None
    for at, clause in enumerate(clauses):
        first = clause[0]
        if not _is_sister(scope, first, listed, seldom):
            if listed and first.role == ETYMON and _takes_up_the_line(scope, first):
                understand(first.gap[: len(first.gap) - len(first.clause)])
                first.resumes = first.restarts = True
            if listed or first.labels:
                return
            continue
        following = clauses[at + 1][0] if clauses[at + 1 :] else None
        goes_on = following and (_is_sister(scope, following, first, seldom) or _takes_up_the_line(scope, following))
        if not (at or goes_on or primary(first.lang) in seldom or "reference" in kinds(first.gap)):
            return
        listed, is_listing = first, True
        for word in clause:
            is_listing &= word is first or kinds(unread(word.gap)) <= {"join"}
            is_cognate = is_listing and (word is first or _is_akin(scope, word, first))
            if word.marked or not (is_cognate or at or following):
                # In 'Prov. a, from Lat. b' alone the source is the headword's too.
                word.resumes = word.restarts = True
                break
            word.role = COGNATE if is_cognate else MENTION
            if is_cognate and word.forms:
                yield word.source


def _first_sentence(words: list[Word]) -> list[list[Word]]:
    clauses: list[list[Word]] = []
    for word in words:
        said = kinds(word.gap)
        if clauses and "period" in said:
            break
        if not clauses or "semicolon" in said:
            clauses.append([])
        clauses[-1].append(word)
    return clauses


def _is_akin(scope: Scope, word: Word, listed: Word | None) -> bool:
    own = scope.head_lang
    is_related = are_sisters(scope, word.lang, own) or bool(listed and are_sisters(scope, word.lang, listed.lang))
    # Latin is listed beside Sanskrit as its sister, but is the source of French.
    return is_related and not is_own_stage(scope, word.lang, own)


def _is_sister(scope: Scope, word: Word, listed: Word | None, seldom: frozenset[str]) -> bool:
    is_bare = word.role == ETYMON and not (word.marked or word.inner or unread(word.clause))
    # A word that looks just like the headword may be a loan after all.
    is_unlikely = primary(word.lang) in seldom and not spell_alike(word.spelling, scope.headword)
    return is_bare and bool(word.labels) and (is_unlikely or _is_akin(scope, word, listed))


def _takes_up_the_line(scope: Scope, word: Word) -> bool:
    said: list[Cue] = unread(word.clause)
    if kinds(said) - {"doubt"} & _OF_A_VIEW or "unknown" in kinds(said):
        return False
    return "descent" in kinds(said) or (not said and is_older(scope, word.lang, scope.head_lang))
