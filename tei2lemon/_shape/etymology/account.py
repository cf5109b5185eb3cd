"""What an etymology is made of."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, field
from itertools import pairwise

from ..._tree import Node, Source

ETYMON, COGNATE, MENTION = "etymon", "cognate", "mention"
# How a word stands to the one before it. ORDER says that nothing but its place makes it a source.
SOURCE, NESTED, ORDER, PART, RIVAL = "source", "nested", "order", "part", "rival"
STOPS = ("semicolon", "period")
# Punctuation, and the elements that describe a word. These need no reading to be understood.
MARKS = frozenset({"comma", "open", "close", "number", "bibl", "date", "gloss", "detail", "quoted", *STOPS})


@dataclass(eq=False, slots=True)
class Cue:
    """A piece of the text between two words. Its kind is one of MARKS, a kind of the mapping's cues, or 'unknown'."""

    kind: str
    text: str = ""
    element: Source | None = None
    understood: bool = False


@dataclass(eq=False, slots=True)
class Word:
    """A word that an etymology names, a language named without one, or a nested etym."""

    source: Source
    # What the markup calls it; "" in running prose.
    marked: str = ""
    forms: list[Source] = field(default_factory=list)
    # Those of its forms that nothing but a comma joins to the first.
    listed: set[Source] = field(default_factory=set)
    details: list[Source] = field(default_factory=list)
    labels: list[Source] = field(default_factory=list)
    # The text since the word before.
    gap: list[Cue] = field(default_factory=list)
    # What is said of it in brackets or inside its citation, and the content of a nested etym.
    asides: list[Account] = field(default_factory=list)
    inner: Account | None = None
    spelling: str = ""
    lang: str = "und"
    label: str = ""
    # Whether a language was given for this very word, not carried on from an earlier one.
    introduced: bool = False
    role: str = ETYMON
    tie: str = ""
    # Whether it stands beside the line of descent, and whether it takes up that line again after other words.
    is_parallel: bool = False
    resumes: bool = False
    # Whether it is a source of the headword itself, though other etymons stand before it.
    restarts: bool = False
    # Whether it stands where an etymon would, but the evidence is lacking.
    is_withheld: bool = False
    # Whether it shares the citation of the word before, and so is numbered after all others.
    is_added: bool = False
    doubt: str = ""
    # Whether it is the source of ``newer``, which is the entry's own word if None.
    linked: bool = False
    newer: Word | None = None
    inferred: bool = False
    # Whether it explains one part of a compound, so that the type of the compound is not its own.
    is_history: bool = False
    # Whether it is one of the parts that the newer word is made of.
    is_part: bool = False
    types: list[str] = field(default_factory=list)
    certainty: str = ""
    # The language and number with which it is sought among the entries.
    sought: str = ""

    @property
    def is_label(self) -> bool:
        return self.source.tag == "lang"

    @property
    def clause(self) -> list[Cue]:
        """The text before it, back to the last semicolon or full stop."""
        return clauses(self.gap)[-1]


@dataclass(eq=False, slots=True)
class Account:
    """The words at one level of an etym or of its brackets."""

    findings: Findings
    words: list[Word] = field(default_factory=list)
    # The text after the last word.
    closing: list[Cue] = field(default_factory=list)
    # The word that an aside speaks of.
    head: Word | None = None
    etym: Source | None = None
    # Whether its @type says that its words are parts of one.
    has_parts: bool = False
    # Once the gate has been passed: the steps, which are linked in this order, newest first, and the language of the
    # word that they explain.
    steps: list[Step] = field(default_factory=list)
    lang: str = ""

    def in_context(self) -> Iterator[tuple[Word | None, Word, list[Cue]]]:
        """Each word, between the word before it and the text after it."""
        words = self.words
        for at, word in enumerate(words):
            yield words[at - 1] if at else None, word, words[at + 1].gap if at + 1 < len(words) else self.closing

    def afterthoughts(self) -> Iterator[tuple[Word, list[Cue], bool]]:
        """Each clause that names no further word, with the word before it, and whether it follows that directly."""
        for _, word, after in self.in_context():
            for at, clause in enumerate(clauses(after)[: None if after is self.closing else -1]):
                yield word, clause, not at

    def joined(self) -> dict[Word, Word]:
        """For each word that only 'and' or a plus parts from the one before it, that word."""
        return {word: before for before, word in pairwise(self.words) if kinds(unread(word.gap)) == {"join"}}


@dataclass(eq=False, slots=True)
class Step:
    """One generation: a word, the parts of a compound, or rival candidates."""

    words: list[Word]
    # The word that the next older step is a source of.
    oldest: Word | None
    gap: list[Cue] = field(default_factory=list)
    # The text up to the next word of the account, if there is one.
    after: list[Cue] = field(default_factory=list)
    tie: str = ""
    is_parallel: bool = False
    # Whether it is cut off from the step before, though the markup makes it an etymon.
    is_detached: bool = False

    @property
    def first(self) -> Word:
        return self.words[0]


@dataclass(slots=True)
class Findings:
    """All that one outermost etym holds."""

    lang: str
    # The language that its opening word shows it to be in, if that is not the one that it inherits.
    home: str = ""
    words: list[Word] = field(default_factory=list)
    remarks: list[Node] = field(default_factory=list)
    # The first and last year of each date that it gives for the headword.
    attested: list[tuple[int, int]] = field(default_factory=list)
    # Whether its source is that of the etymology before it.
    is_as_before: bool = False


def clauses(cues: list[Cue]) -> list[list[Cue]]:
    found: list[list[Cue]] = [[]]
    for cue in cues:
        if cue.kind in STOPS:
            found.append([])
        else:
            found[-1].append(cue)
    return found


def kinds(cues: list[Cue]) -> set[str]:
    return {cue.kind for cue in cues}


def unread(cues: list[Cue], *wanted: str) -> list[Cue]:
    """The cues that no reading has explained: all, or those of the wanted kinds."""
    return [cue for cue in cues if not cue.understood and (not wanted or cue.kind in wanted)]


def understand(cues: list[Cue]) -> None:
    for cue in cues:
        cue.understood = True
