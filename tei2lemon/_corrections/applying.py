"""Applies a corrections file to one mapped entry at a time."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Callable
from contextlib import suppress
from functools import partial
from typing import Any, NamedTuple

from .._mapping.engine import Engine
from .._syntax import Syntax
from .._tree import Named, Node, Source
from .adding import add
from .editing import Editor, UnfitError
from .faults import WAITS, Outcome, Step
from .finding import found, naming, words_named
from .kinds import Decisions, Kinds, decisions
from .moving import Parcel, pack, unpack
from .reading import RIGHT, WRONG, Address, Correction, Corrections, Known
from .rejecting import reject
from .replacing import replace
from .statements import EntryStatements, Statement, Terms


class Listed(NamedTuple):
    """A statement as the review shows it. One that a correction removed or changed is listed too."""

    headword: str
    sort: str
    value: str
    language: str
    # Empty for one that a correction made, and for one that asserts nothing by itself.
    kind: str
    is_counted: bool
    is_doubted: bool
    stands: bool
    # The line of the corrections file that made, changed or removed it, or 0.
    by: int
    # The subject that has it, its predicate and object, and its own node, all with placeholders for names.
    subject: str
    pair: str
    node: str
    # The number of the statement that it is said of, or -1.
    holder: int


class Corrector:
    def __init__(
        self, corrections: Corrections | None, prefixes: dict[str, str], engine: Engine, syntax: Syntax, lists: bool
    ) -> None:
        self._engine, self._terms, self._lists = engine, Terms(prefixes, syntax), lists
        self.known = corrections.known if corrections else Known()
        self._file = corrections.name if corrections else ""
        self._corrections = corrections.corrections if corrections else ()
        verdicts = corrections.verdicts.items() if corrections else ()
        self._verdicts = {kind: verdict for kind, verdict in verdicts if verdict.says != RIGHT}
        self._judged_sorts = {kind.partition(" ")[0] for kind in self._verdicts}
        self._steps: dict[str, list[Step]] = defaultdict(list)
        for number, correction in enumerate(self._corrections):
            self._steps[correction.address.entry].append((number, False))
            if correction.to:
                self._steps[correction.to.entry].append((number, True))
        self.outcome = Outcome()
        self._decided: Decisions = {}
        self._languages: dict[str, str] = {}
        self._entry: EntryStatements | None = None
        self._kinds: dict[Statement, str] = {}
        self._standing: set[Statement] = set()

    def begin(self, uses: list[tuple[str, Source | Node]], prose_lang: str, target_lang: str) -> None:
        """Takes what the readings decided in the next entries, and their languages."""
        self._decided = decisions(uses) if self._verdicts or self._lists else {}
        self._forget()
        self._languages = {"prose": prose_lang, "translations": target_lang}

    def _forget(self) -> None:
        """Statements point to one another, and would otherwise be left to the garbage collector."""
        for each in self._entry.statements if self._entry else ():
            each.holder = None
        self._entry = None

    def take_outcome(self) -> Outcome:
        outcome, self.outcome = self.outcome, Outcome()
        return outcome

    def correct(self, root: Named) -> Editor | None:
        """Gives the editor that changed the entry's triples, if any did."""
        self._forget()
        steps = self._steps
        is_named = steps and any(name in steps or word in steps for name, word in root.scope.record.names)
        if steps and not is_named and len(self._engine.members) > 1:
            is_named = any(isinstance(node, Named) and node.value in steps for node, _, _ in self._engine.placements)
        if not (is_named or self._verdicts or self._lists):
            return None
        entry = self._entry = EntryStatements(self._engine, self._terms)
        kinds = Kinds(entry, root.scope, self._decided) if self._verdicts or self._lists else None
        wanted = (each for each in entry.all() if self._lists or each.sort.name in self._judged_sorts) if kinds else ()
        self._kinds = {each: kinds.of(each) for each in wanted if kinds}
        judged = [
            (each, kind) for each, kind in self._kinds.items() if kind in self._verdicts and not each.sort.is_detail
        ]
        editor = Editor(entry, self._languages, self._file)
        if is_named:
            self._take_steps(entry, editor)
        self._standing = {each for each in entry.all() if each.stands} if self._lists else set()
        for statement, kind in judged:
            self.outcome.judged.add(kind)
            line, says = self._verdicts[kind]
            if statement.stands and not statement.by:
                editor.begin(line, statement)
                # Where it cannot be what the verdict says, it stays as text.
                with suppress(UnfitError):
                    if says == WRONG:
                        reject(editor, statement)
                    else:
                        replace(editor, statement, (says, ""))
        if not editor.line:
            return None
        for (iri, counter), change in _changes(entry).items():
            self._engine.recount(iri, counter, change)
        return editor

    def _take_steps(self, entry: EntryStatements, editor: Editor) -> None:
        """In the order of the file, so that a line may name what an earlier one made."""
        names, parcels = {identifier for identifier, _ in entry.ids.values()}, dict[int, Parcel]()
        done: Step = (-1, False)
        while True:
            names.update(word.value for word in entry.words)
            if not (waiting := [step for name in names for step in self._steps.get(name, ()) if step > done]):
                self.outcome.parcels |= parcels
                return
            done = number, is_arrival = min(waiting)
            correction = self._corrections[number]
            address = correction.to if correction.to and is_arrival else correction.address
            words = words_named(entry, address.entry, address.entry not in self.known.ids)
            if words and number not in self.known.void:
                places = self._places(entry, words, address, None if is_arrival else correction)
                fitting, reason = len(places), ""
                if fitting == address.which[1]:
                    editor.begin(correction.line, place := places[address.which[0] - 1])
                    fitting, reason = 1, self._do(editor, done, place, parcels)
                elif fitting == 1:
                    fitting = 0
                by_id = (address.entry, True) in entry.ids.values()
                self.outcome.tries.setdefault(done, []).append((by_id, fitting, reason))

    def _places(
        self, entry: EntryStatements, words: list[Statement], address: Address, correction: Correction | None
    ) -> list[Statement]:
        old = correction.old if correction else None
        places = found(entry, words, address, old)
        if not places and old and old[0] == "spelling" and correction and correction.action == "replace":
            return [each for name in ("headword", "form") for each in found(entry, words, address, (name, old[1]))]
        return places

    def _do(self, editor: Editor, step: Step, place: Statement, parcels: dict[int, Parcel]) -> str:
        """Gives the reason if it cannot be done."""
        _, action, _, old, new, language, _ = self._corrections[step[0]]
        try:
            if step[1]:
                if not (parcel := parcels.get(step[0]) or self.known.parcels.get(step[0])):
                    return WAITS
                unpack(editor, parcel, place)
            elif action == "move":
                parcels[step[0]] = pack(editor, place)
            elif action == "reject":
                reject(editor, place)
            elif old:
                replace(editor, place, (place.sort.name if new[0][0] == old[0] else new[0][0], new[0][1]), language)
            else:
                add(editor, place, new, language)
        except UnfitError as error:
            return str(error)
        return ""

    def listed(self, doubted: set[Node]) -> list[Listed]:
        """The statements of the entry that was corrected last, in its order."""
        entry = self._entry
        numbers = {each: number for number, each in enumerate(entry.all())} if entry else {}
        return [
            Listed(
                each.word.value,
                each.sort.name,
                each.value,
                each.lang,
                self._kinds.get(each, "") if not each.sort.is_uncounted or each.sort.name == "text" else "",
                not each.sort.is_uncounted,
                bool(entry and doubted and entry.made_of(each) in doubted),
                each.stands,
                each.by,
                each.subject,
                each.pair,
                each.node,
                numbers[each.holder] if each.holder else -1,
            )
            for each in numbers
        ]

    def namings(self, is_shared: Callable[[str], bool]) -> list[Callable[[], dict[str, Any]]]:
        """Each gives the keys by which a correction finds a listed statement, or none if a verdict made it.

        Naming one searches the whole entry. ``is_shared`` says whether several entries have a headword.
        """
        # They outlive this entry's turn, so it must not be forgotten with the next.
        entry, standing, self._entry = self._entry, self._standing, None

        def name(statement: Statement) -> dict[str, Any]:
            assert entry
            # A verdict comes after the corrections, so these name a statement as it was before any verdict.
            for each in entry.all():
                each.stands = each in standing
            return naming(entry, statement, is_shared(statement.word.value)) if statement.stands else {}

        return [partial(name, each) for each in entry.all()] if entry else []


def _changes(entry: EntryStatements) -> dict[tuple[str, str], int]:
    """By the IRI of each entry, how what an export's summary counts has changed."""
    changes: dict[tuple[str, str], int] = defaultdict(int)
    before, after = set[tuple[str, str]](), set[tuple[str, str]]()
    for number, each in enumerate(entry.statements):
        sort, holder, was = each.sort, each.holder, number < entry.given
        if sort.counts and was != each.stands and not (holder and holder.holder):
            changes[each.word.node, sort.counts] += each.stands - was
        if sort.answers and not (holder and holder.holder and holder.sort.is_word):
            key = each.word.node, f"with-{sort.answers}"
            before.update([key] * was)
            after.update([key] * each.stands)
    return changes | {key: 1 if key in after else -1 for key in before ^ after}
