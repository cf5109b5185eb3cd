"""The gate of descent: a word is from another only when all the text between them is understood.

The first word that fails it ends the line. What the markup itself calls an etymon stays one.
"""

from itertools import takewhile

from ..scope import Scope
from .account import (
    COGNATE,
    ETYMON,
    MARKS,
    MENTION,
    NESTED,
    PART,
    RIVAL,
    SOURCE,
    STOPS,
    Account,
    Cue,
    Step,
    Word,
    kinds,
    unread,
)

# Readings of the line may still explain these.
_OF_ORDER = ("via", "becomes", "form")


def admitted(scope: Scope, account: Account, nested: dict[Word, Step]) -> list[Step]:
    """The steps of an account. ``nested`` has the newest step of each nested etym."""
    steps: list[Step] = []
    is_closed = False
    # The last word since the last step that is no etymon.
    other: Word | None = None
    after_etym = False
    # Whether the sentence has left the headword, so that a comparison is with something else.
    is_astray = False
    for _, word, after in account.in_context():
        is_astray &= "period" not in kinds(word.gap) and not (word.resumes and word.role == COGNATE)
        if word.role != ETYMON:
            # In 'a + b, akin to c' the comparison is with one part.
            is_astray |= bool(steps and not other and steps[-1].words[-1].tie == PART) and _runs_on(word)
            word.role = MENTION if is_astray and not word.marked else word.role
            is_closed |= not word.marked and word.role == MENTION and bool(unread(word.gap, "unknown"))
            other = word if not word.marked or other is None or other.marked else other
            continue
        step = nested[word] if word.inner else Step([word], word)
        if not step.words or word.source.attrs.get("subtype") == "unlinked":
            continue
        step.gap, step.tie, step.is_parallel = word.gap, word.tie, word.is_parallel
        step.after = after if after is not account.closing else []
        if word.inner and steps and not (after_etym or word.tie):
            step.tie = NESTED
        after_etym = word.inner is not None
        is_given = bool(word.marked) and (account.has_parts or not (steps or (other and not other.marked)))
        if is_given:
            step.gap = [cue for cue in word.gap if cue.understood or (steps and cue.kind in _OF_ORDER)]
        elif (is_closed and (steps or not word.resumes)) or not _passes(
            scope, account, word, after, other, bool(steps)
        ):
            _refuse(scope, account, word, is_closed, other is not None)
            is_closed = is_astray = not word.marked
            if not word.marked:
                continue
            step.is_detached = True
        is_closed, is_astray, other = False, False, None
        _place(step, steps, account.has_parts)
    return steps


def _passes(scope: Scope, account: Account, word: Word, after: list[Cue], other: Word | None, follows: bool) -> bool:
    if unknown_text(word) or (word.inner and unknown_text(word.inner.words[0])):
        return False
    if other and not word.resumes and (not (other.marked and word.marked) or word.tie == SOURCE):
        # After a cognate, 'from' tells the history of that cognate.
        return False
    if word.marked:
        return True
    # In 'from a Latin translation' or 'French writers say' the label names no source.
    is_adjective = word.is_label and bool(unread(after[:1], "unknown", "statement", "aside"))
    if is_adjective or word.spelling.count(" ") >= scope.thresholds.words_of_an_etymon:
        return False
    is_cued = bool(word.tie or word.is_parallel or unread(word.gap))
    return is_cued or not ("period" in kinds(word.gap) or (account.head and not follows))


def _runs_on(word: Word) -> bool:
    return kinds(word.gap).isdisjoint(STOPS) and not any(cue.text == ":" for cue in word.gap)


def unknown_text(word: Word) -> list[Cue]:
    return [cue for cue in word.gap if not cue.understood and cue.kind not in _OF_ORDER]


def _refuse(scope: Scope, account: Account, word: Word, is_closed: bool, follows_another: bool) -> None:
    text = unknown_text(word)
    if text and not (is_closed or follows_another or account.head):
        scope.warn("etymology-unread", _phrase(word.gap, text[-4:]), word.source)
    opens = (
        word is account.words[0]
        and word.labels
        and not account.head
        and 0 < len(text) <= scope.thresholds.words_before_an_etymon
    )
    if not (word.marked or (opens and kinds(word.gap).isdisjoint(("comma", *STOPS)))):
        word.role, word.is_withheld = MENTION, not follows_another


def _phrase(gap: list[Cue], text: list[Cue]) -> str:
    """What would have to be a cue: the unread text with the small words in it, from a 'suffix' or the like on."""
    start = gap.index(text[0])
    before = takewhile(lambda at: gap[at].kind in ("neutral", "term"), reversed(range(start)))
    start = min((at for at in before if gap[at].kind == "term"), default=start)
    return " ".join(
        cue.text for cue in gap[start : gap.index(text[-1]) + 1] if cue in text or cue.kind not in MARKS
    ).strip()


def _place(step: Step, steps: list[Step], has_parts: bool) -> None:
    if not steps or step.is_detached or not (has_parts or step.tie in (PART, RIVAL)):
        steps.append(step)
        return
    current = steps[-1]
    if step.tie == SOURCE and current.oldest:
        # In a compound, "from" tells the history of the part before it.
        for word in step.words:
            word.linked, word.newer = True, current.oldest
            word.is_history = True
    elif step.tie == PART and unread(current.gap, "via"):
        # "via b and c" does not say which came first.
        return
    else:
        for word in step.words:
            word.doubt = word.doubt or current.first.doubt
        current.words += step.words
        current.after = step.after
    current.oldest = step.oldest
