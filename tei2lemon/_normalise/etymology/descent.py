"""Reads the cues between the words of an etymology, and links each ancestor to the word that it gave.

A false ancestor is worse than a missing one: wherever a reading is unsafe, the word is left unlinked.
"""

import re
from dataclasses import dataclass, field
from itertools import pairwise

from ..._tree import Element, clean
from ..context import Context
from ..languages import primary
from ..text import text_of
from .governing import govern
from .scanning import COGNATE, ETYMON, MENTION, Cue, Findings, Item, Word, pointer_of, scan

_CHAIN = "chain"
# Cues after which words are not ancestors, until a new sentence says otherwise.
_DETOURS = ("compare", "same", "aside", "forward", "deny")
# More prose than this between two words says something that no cue explains.
_UNEXPLAINED = 3


@dataclass
class _Step:
    """One generation: a word, the parts of a compound, or rival candidates."""

    words: list[Word]
    # The word that the next older step is a source of.
    oldest: Word | None
    # 'descent', 'becomes' or 'nesting' if something other than order places it.
    cue: str = ""
    nested: bool = False


@dataclass
class _Gap:
    """What the prose has said since the last word."""

    descent: bool = False
    becomes: bool = False
    join: bool = False
    alternative: bool = False
    detour: bool = False
    stop: bool = False
    doubt: str = ""
    fillers: int = 0
    kinds: list[str] = field(default_factory=list)


def read_account(context: Context, etym: Element, findings: Findings, types: tuple[str, ...] = ()) -> _Step:
    """Links the words of one etym. Returns its newest words, which are sources of whatever holds it."""
    written = clean(etym.attrs.get("type") or etym.attrs.get("subtype", ""))
    line = _Line(context, findings, (written,) if written else types, etym.attrs.get("cert", ""))
    line.has_parts = context.etym_kinds[written] == "parts"
    return line.read(govern(context, scan(context, etym, findings), findings))


class _Line:
    """One line of descent: the words at one level of nesting."""

    def __init__(self, context: Context, findings: Findings, types: tuple[str, ...], certainty: str) -> None:
        self._context, self._findings, self._types, self._certainty = context, findings, types, certainty
        self.has_parts = False
        self._steps: list[_Step] = []
        self._mode = _CHAIN
        self._gap = _Gap()
        self._last: Word | None = None

    def read(self, items: list[Item]) -> _Step:
        self._read(items, 0)
        self._close_clause()
        return self._thread()

    def _read(self, items: list[Item], depth: int) -> None:
        index = 0
        while index < len(items):
            item = items[index]
            index += 1
            if isinstance(item, Word):
                self._word(item)
            elif isinstance(item, Element):
                self._nested(item)
            elif item.kind != "open":
                self._cue(item)
            elif depth < 10:
                end = _closing(items, index)
                self._brackets(items[index:end], depth + 1)
                index = end + 1

    def _brackets(self, items: list[Item], depth: int) -> None:
        words = [item for item in items if isinstance(item, Word)]
        if not words:
            self._read([item for item in items if not isinstance(item, Cue) or item.kind == "doubt"], depth)
            return
        opening = {item.kind for item in items[: items.index(words[0])] if isinstance(item, Cue)}
        last, mode = self._last, self._mode
        if last and "descent" in opening and opening.isdisjoint(("join", "alternative", *_DETOURS)):
            self._history(last, items, depth)
            return
        # A word in bare brackets may be a source, a relative or a modern form.
        if last and mode == _CHAIN and opening <= {"filler", "comma"} and not words[0].marked:
            if _is_older(self._context, words[0].lang, last.lang):
                self._history(last, items, depth)
                return
            self._mode = "aside"
        self._read(items, depth)
        self._close_clause()
        self._mode = mode
        if last and self._last and self._last.role != ETYMON:
            self._last = last

    def _history(self, word: Word, items: list[Item], depth: int = 0) -> None:
        """What is said of the origin of one word, in brackets or inside its citation."""
        before = len(self._findings.words)
        line = _Line(self._context, self._findings, (), self._certainty)
        line._read(items, depth)
        line._close_clause()
        for source in line._thread(word).words:
            source.newer = word
        if word.role != ETYMON:
            for other in self._findings.words[before:]:
                other.linked = False
                other.role = MENTION if other.role == ETYMON else other.role

    def _cue(self, cue: Cue) -> None:
        gap, kind = self._gap, cue.kind
        # "not" alone between two words is a gloss, as in "in-, not, and ...".
        if kind in ("comma", "join") and gap.kinds[-1:] == ["deny"] and self._is_lone_denial():
            self._mode, gap.detour = _CHAIN, False
        if kind == "descent":
            gap.descent = True
            if self._mode != _CHAIN and not gap.detour:
                self._mode = _CHAIN if gap.stop else "aside"
        elif kind == "becomes" and not any(step.cue == "descent" for step in self._steps[1:]):
            gap.becomes = True
        elif kind in _DETOURS or kind == "becomes":
            if not (self._mode == "deny" and gap.detour):
                self._mode = "forward" if kind == "becomes" else kind
            gap.detour = True
        elif kind == "reset":
            self._close_clause()
            self._gap.stop = True
            self._mode = _CHAIN if self._mode == "deny" else self._mode
        elif kind == "stop":
            self._close_clause()
            self._gap.stop = True
        elif kind == "reference":
            self._gap = _Gap(stop=gap.stop, kinds=["reference"])
        elif kind == "comma":
            gap.fillers = 0
            if gap.kinds[-1:] == ["filler"]:
                gap.join = gap.alternative = False
        elif kind == "doubt":
            gap.doubt = cue.text
        elif kind == "filler":
            gap.fillers += 1
        gap.join |= kind == "join"
        gap.alternative |= kind == "alternative"
        self._gap.kinds.append(kind)

    def _is_lone_denial(self) -> bool:
        return bool(self._last) and not self._gap.stop and set(self._gap.kinds[:-1]) <= {"comma", "detail"}

    def _close_clause(self) -> None:
        """Doubt or denial with no word after it speaks of the step before it."""
        gap, last = self._gap, self._last
        denied = self._mode == "deny" and gap.detour
        # "not from Latin" speaks of some other source, but "is not its source" of this one.
        of_another = gap.descent and not (denied and gap.kinds[-1] == "descent" and "comma" not in gap.kinds)
        if last and last.role == ETYMON and self._steps and "reference" not in gap.kinds and not of_another:
            if denied and not (gap.kinds[-1:] == ["deny"] and self._is_lone_denial()):
                for word in self._steps.pop().words:
                    word.role = MENTION
            elif gap.doubt:
                for word in self._steps[-1].words:
                    word.doubt = gap.doubt
        if gap.detour and self._mode != "compare":
            self._mode = _CHAIN if last is None or last.role == ETYMON else self._mode
        self._gap = _Gap(stop=gap.stop, descent=gap.descent and not gap.detour, kinds=["stop"])

    def _role(self, word: Word) -> str:
        gap, mode = self._gap, self._mode
        if word.marked == MENTION or (mode == "deny" and (gap.detour or not word.marked or not gap.stop)):
            return MENTION
        if word.marked == COGNATE:
            return MENTION if gap.doubt else COGNATE
        if word.marked == ETYMON and (mode == "same" or (gap.stop and not gap.detour)):
            mode = self._mode = _CHAIN
        if mode == _CHAIN:
            return ETYMON
        return COGNATE if mode in ("compare", "same") and not gap.doubt else MENTION

    def _word(self, word: Word) -> None:
        gap, last = self._gap, self._last
        if last and self._is_further_form(last, word):
            last.forms += word.forms
            last.details += [detail for detail in word.details if detail.tag in ("gloss", "def", "cit")]
            self._gap = _Gap()
            return
        word.role, word.doubt = self._role(word), gap.doubt
        word.types, word.certainty = list(self._types), word.source.attrs.get("cert") or self._certainty
        self._findings.words.append(word)
        explained = word.marked or gap.descent or gap.join or gap.fillers <= (_UNEXPLAINED if word.forms else 0)
        word.inferred = word.source.attrs.get("subtype") == "inferred"
        if word.role == ETYMON and explained and word.source.attrs.get("subtype") != "unlinked":
            self._place(_Step([word], word))
        self._gap, self._last = _Gap(), word
        if word.history:
            self._history(word, govern(self._context, word.history, self._findings))

    def _is_further_form(self, last: Word, word: Word) -> bool:
        return (
            self._gap.kinds == ["comma"]
            and not (self.has_parts or word.marked or last.marked or word.labels)
            and bool(last.forms and word.forms)
            and word.lang == last.lang
        )

    def _nested(self, etym: Element) -> None:
        gap, before = self._gap, len(self._findings.words)
        step = read_account(self._context, etym, self._findings, self._types)
        found = self._findings.words[before:]
        is_part = self.has_parts or gap.join
        if self._mode != _CHAIN and (gap.detour or not gap.stop):
            for word in found:
                word.linked = False
                word.role = word.role if word.role != ETYMON else COGNATE if self._mode == "compare" else MENTION
        elif step.words:
            for word in step.words:
                if is_part or not self._steps:
                    word.types = list(dict.fromkeys([*self._types, *word.types]))
                word.certainty, word.doubt = word.certainty or self._certainty, word.doubt or gap.doubt
            step.nested = True
            step.cue = "nesting" if self._steps and not self._steps[-1].nested else ""
            self._place(step)
        elif not found and self._last and (kind := clean(etym.attrs.get("type", ""))) and self.has_parts:
            self._last.types.append(kind)
        self._gap, self._last = _Gap(), step.oldest or self._last

    def _place(self, step: _Step) -> None:
        gap = self._gap
        step.cue = "descent" if gap.descent else "becomes" if gap.becomes else step.cue
        current = self._steps[-1] if self._steps else None
        if current is None or not (gap.join or gap.alternative or self.has_parts):
            self._steps.append(step)
        elif gap.descent and not (gap.join or gap.alternative) and current.oldest:
            # In a compound, "from" tells the history of the part before it.
            for word in step.words:
                word.linked, word.newer = True, current.oldest
                word.types = word.types if step.nested else []
            current.oldest = step.oldest
        else:
            doubt = gap.doubt or ("or" if gap.alternative else current.words[0].doubt)
            for word in (current.words if gap.alternative else []) + step.words:
                word.doubt = word.doubt or doubt
            current.words += step.words
            current.oldest = step.oldest

    def _thread(self, target: Word | None = None) -> _Step:
        """Links the steps. The returned words are sources of ``target``, or of the caller's word."""
        steps, decided = self._in_order()
        newest = _Step([], None)
        newer: Word | None = None
        is_compound = False
        ordered = [step for step in steps[1:] if not step.cue]
        for number, step in enumerate(steps):
            inferred = not (decided or step.cue) and bool(number or ordered)
            lang = newer.lang if newer else target.lang if target else self._context.head_lang
            if inferred and _is_older(self._context, lang, step.words[0].lang):
                self._context.problems.add("etymology-order", "", step.words[0].source.line)
                continue
            unsafe = inferred and (is_compound or self._context.conventions.etymology_order == "none")
            for word in step.words if not unsafe else ():
                word.linked, word.newer = True, newer
                word.inferred |= inferred or is_compound
                newest.words += [] if newer else [word]
            if step.oldest and step.oldest.forms and _is_written(self._context, step.oldest):
                newer, is_compound = step.oldest, len(step.words) > 1
                newest.oldest = newer
        return newest

    def _in_order(self) -> tuple[list[_Step], bool]:
        """The steps, newest first, and whether something other than their order settles that."""
        steps, context = self._steps, self._context
        if len(steps) < 2:
            return steps, False
        if any(step.cue == "becomes" for step in steps):
            last = steps[-1].words[0]
            if last.lang == context.head_lang and _spelling(context, last) == context.headword.casefold():
                last.role, steps = MENTION, steps[:-1]
            return steps[::-1], all(step.cue == "becomes" for step in steps[1:])
        if any(step.cue in ("descent", "nesting") for step in steps[1:]):
            return steps, False
        years = [_year(context, step.words[0]) for step in steps]
        if None not in years and len(set(years)) == len(years):
            return [step for _, step in sorted(zip(years, steps, strict=True), key=lambda p: -(p[0] or 0))], True
        if _are_parts(context, steps):
            words = [word for step in steps for word in step.words]
            for word in words:
                word.inferred = True
            return [_Step(words, None)], False
        if context.conventions.etymology_order == "oldest-first":
            for step in steps:
                step.cue = ""
            return steps[::-1], False
        return steps, False


def _closing(items: list[Item], start: int) -> int:
    depth = 1
    for index in range(start, min(len(items), start + 500)):
        if isinstance(cue := items[index], Cue):
            depth += {"open": 1, "close": -1}.get(cue.kind, 0)
            if not depth:
                return index
    return min(len(items), start + 500)


def _spelling(context: Context, word: Word) -> str:
    return text_of(context, word.forms[0], ("pron", "pc", "gramGrp")).casefold() if word.forms else ""


def _is_written(context: Context, word: Word) -> bool:
    carriers = (e for form in word.forms for e in (form, *form.children))
    return bool(_spelling(context, word)) or any("expand" in e.attrs or "value" in e.attrs for e in carriers)


def _are_parts(context: Context, steps: list[_Step]) -> bool:
    """Unrelated words of the dictionary's own language, side by side, do not descend from one another."""
    words = [word for step in steps for word in step.words]
    own = [word for word in words if word.lang == context.head_lang != "und"]
    if not own or any(word not in own and not (word.lang == "und" and pointer_of(word)) for word in words):
        return False
    spellings = [_spelling(context, word) for word in words]
    return not all(older and older[:4] in newer for newer, older in pairwise(spellings))


def _is_older(context: Context, first: str, second: str) -> bool:
    """Whether the mapping lists ``first`` as an earlier stage of ``second``."""
    for stages in context.conventions.stages:
        at = [next((stages.index(t) for t in (tag, primary(tag)) if t in stages), -1) for tag in (first, second)]
        if 0 <= at[0] < at[1]:
            return True
    return False


def _year(context: Context, word: Word) -> int | None:
    for carrier in (word.source, *(detail for detail in word.details if detail.tag == "date")):
        for name in ("when", "notBefore", "from", "notAfter", "to"):
            if year := re.match(r"-?\d{1,4}", carrier.attrs.get(name, "")):
                return int(year[0])
        if carrier.tag == "date" and (year := re.fullmatch(r"(?:ca?\. ?)?(\d{3,4})", text_of(context, carrier))):
            return int(year[1])
    return None
