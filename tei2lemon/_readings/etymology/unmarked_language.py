from . import CITED, LABEL, TAG, WORD, Decided, Passage, Scope, Token, begin_alike, reading

_BEFORE_A_SOURCE = ("descent", "via", "of", "preposition")


@reading(
    "A known name or abbreviation of a language is a label, if it opens a phrase and a word follows it. After a cue "
    "of descent, or as the whole opening phrase, it needs no word. An initial before a surname is none.",
    example="<form><orth>wall</orth></form> <etym>from Lat. <mentioned>vallum</mentioned></etym>",
    gives=':e ^ety:etyTarget/ety:etySource/rdfs:label "vallum"@la',
    at="prose",
)
def read(scope: Scope, passage: Passage) -> Decided:
    tradition, has_label = passage.tradition, False
    for first in passage:
        before = first.before
        if first.kind != WORD or first.is_italic or before.kind == LABEL:
            has_label |= first.kind == LABEL
            continue
        if not (before.is_bound or before.cue or first.opens_clause):
            continue
        last, tag = tradition.label_at(first) or (first, "")
        if _is_label(scope, passage, first, last, tag, has_label) if tag else _is_unknown_label(first):
            has_stop = bool(tradition.name(last.bare))
            label = passage.mark(LABEL, first, last, has_stop, **({TAG: tag} if tag else {}))
            label.lang, has_label = tag, True
            yield label.source
        elif not tag and before.cue == "descent" and _may_be_a_label(first):
            scope.warn("etymology-unread", first.text, passage.source)


def _is_label(scope: Scope, passage: Passage, first: Token, last: Token, tag: str, has_label: bool) -> bool:
    tradition, after = passage.tradition, last.after
    following = after.after if after.cue in ("join", "alternative") or after.text == "," else after
    if following.kind == LABEL or (following.kind == WORD and tradition.label_at(following)):
        # Webster's 'Fr. L. x' is from Latin.
        return following is not after or not first.cue
    if first.cue == "derived" or (first.cue and first.text.islower() and tradition.home == "en"):
        return False
    if (len(last.text) == 2 or first.cue) and last is first and after.kind == WORD and after.text[0].isupper():
        return after.is_italic or (tag == "de" and has_label and len(after.text) > 2)
    if after.kind == CITED or tradition.word_after(last, tag, scope.headword):
        return True
    if first is last and first.before is passage.edge and begin_alike(first.text, scope.headword):
        # As 'Latin' under 'Latinist', it is the base itself.
        return False
    lead = first.before
    while lead.cue == "term" or (lead.cue == "neutral" and lead.before.cue):
        lead = lead.before
    is_source = lead.cue in _BEFORE_A_SOURCE or (lead.before is passage.edge and lead.kind != WORD)
    is_source |= lead is passage.edge
    is_closed = after.is_bound or last.ends_sentence or (after.cue in ("descent", "derived") and after.after.is_bound)
    return is_source and (is_closed or after.text.rstrip(".") in tradition.listed("origins"))


def _is_unknown_label(token: Token) -> bool:
    """An abbreviation between 'from' and a word in italics keeps that word from passing for a native one."""
    is_abbreviated = token.text.endswith(".") and not token.cue
    return is_abbreviated and token.before.cue == "descent" and token.after.is_italic


def _may_be_a_label(token: Token) -> bool:
    """Before a plain word it may as well be 'St.', so it is only reported."""
    is_followed = token.after.kind == WORD and not (token.after.cue or token.after.text[0].isupper())
    return is_followed and token.text.endswith(".") and token.text[0].isupper() and not token.cue
