"""What holds where an element stands: the word that is being described, and the languages around it."""

from collections.abc import Sequence
from typing import TYPE_CHECKING, Final

from .._labels.conventions import Thresholds
from .._labels.languages import primary
from .._tree import Node, Source
from .context import Context

if TYPE_CHECKING:
    from .sources import Cited


class Record:
    """What belongs to one outermost entry as a whole, and is filled in while that is shaped."""

    __slots__ = (
        "cited", "defining", "elements", "entry_verdict", "gaps", "governed", "keys", "late", "made_up", "names",
        "of_sounds", "outer_lang", "paragraphs", "root", "rows", "stems", "tradition", "unasserted",
    )  # fmt: skip

    def __init__(self, context: Context, root: Source, outer_lang: str = "") -> None:
        self.root, self.outer_lang = root, outer_lang
        # All of them, the outer ones first.
        self.elements = elements = [root]
        for element in elements:
            if element.children:
                elements += element.children
        of_words = root.lang or context.lang or outer_lang
        is_monolingual = (context.prose_lang or context.target_lang or of_words) == of_words
        # The language whose dictionaries' labels apply.
        self.tradition = primary(of_words) if is_monolingual else ""
        self.names: list[tuple[str, str]] = []
        # The id of each paragraph, and the index of the name that it leads to.
        self.paragraphs: list[tuple[str, int]] = []
        self.keys = 0
        # Its sources, which are described only if one of them attests.
        self.cited: Sequence[Cited] = ()
        # The text and punctuation that stand before each child of a row.
        self.gaps: dict[Source, str] = {}
        # The children of each sense as they were read, where that is not as they stand.
        self.rows: dict[Source, list[Source]] = {}
        # By the index of a name, the text that its IRI is made from where that is not the headword.
        self.stems: dict[int, str] = {}
        # The nodes that are numbered after their siblings, and the definitions that readings made.
        self.late: set[Node] = set()
        self.made_up: set[Source] = set()
        # The italics that a definition was made of.
        self.defining: list[Source] = []
        # The labels that do not describe the word, and those that describe one pronunciation alone.
        self.unasserted: set[Source] = set()
        self.governed: set[Source] = set()
        self.of_sounds: dict[Source, list[Node]] = {}
        # What its prose as a whole shows of its language, once that has been asked.
        self.entry_verdict: int | None = None

    def parents(self) -> dict[Source, Source]:
        return {child: element for element in self.elements for child in element.children}

    def new_key(self) -> str:
        """A handle by which one node points to another."""
        self.keys += 1
        return f"k{self.keys}"


class Scope:
    """It is never changed: an entry or a sense hands down a new one. Final says so at no cost in time."""

    __slots__ = (
        "cit_kinds", "context", "conventions", "elements", "entry_lang", "form_kinds", "grammar", "has_word",
        "head_lang", "headword", "record", "referred", "sense_lang", "words",
    )  # fmt: skip

    def __init__(
        self,
        context: Context,
        record: Record,
        entry_lang: str = "",
        headword: str = "",
        head_lang: str = "",
        referred: str = "",
        has_word: bool = False,
        sense_lang: str = "",
    ) -> None:
        self.context: Final = context
        self.record: Final = record
        self.headword: Final = headword
        self.head_lang: Final = head_lang
        # Whether the headword is the entry's own yet. Until then it is that of the entry around it.
        self.has_word: Final = has_word
        # The word that an oRef stands for. Under a phrase it is not the headword.
        self.referred: Final = referred
        # The languages that the entry and the sense declare.
        self.entry_lang: Final = entry_lang
        self.sense_lang: Final = sense_lang
        # The tables that nearly every step consults.
        self.conventions: Final = context.conventions
        self.elements: Final = context.elements
        self.words: Final = context.words
        self.grammar: Final = context.grammar
        self.form_kinds: Final = context.form_kinds
        self.cit_kinds: Final = context.cit_kinds

    @property
    def thresholds(self) -> Thresholds:
        return self.conventions.thresholds

    def in_entry(self, lang: str) -> "Scope":
        return Scope(self.context, self.record, lang, self.headword, self.head_lang, self.referred)

    def with_word(self, headword: str, head_lang: str, referred: str) -> "Scope":
        return Scope(self.context, self.record, self.entry_lang, headword, head_lang, referred, True)

    def in_sense(self, lang: str) -> "Scope":
        return Scope(
            self.context, self.record, self.entry_lang, self.headword, self.head_lang, self.referred, True, lang
        )

    def warn(self, code: str, detail: str, about: Source | Node) -> None:
        self.context.problems.add(code, detail, about.line)
        if (warned := self.context.warned) is not None:
            warned.setdefault((code, detail), about.source if isinstance(about, Node) else about)


def outside_entries(context: Context) -> Scope:
    """For the header, and for works and concepts that are pointed to."""
    return Scope(context, Record(context, Source("entry", 0)))
