"""An export under a names file. All entries are outlined and matched before the first is named."""

import pickle
import re
from collections.abc import Callable, Iterable, Iterator
from tempfile import TemporaryFile
from typing import TYPE_CHECKING

from .._errors import Error, MappingError
from .._mapping.engine import placeholder
from .._names.exported import DEPRECATED, REPLACED_BY
from .._names.file import Contents, NamesFile
from .._names.keeping import Keeper
from .._names.outlines import Nodes, Outliner
from .._names.things import PERHAPS, REPLACED, BadLine, Thing, Unit
from .._problems import Tally
from .._syntax import XSD, Syntax, is_iri, quoted
from .converter import Name, Record
from .names import Naming, moved
from .options import PLACEHOLDER_BASE, Settings

if TYPE_CHECKING:
    from .pipeline import Batch

# For each name of a record: its step, whether that is an id, and the outline with a placeholder for it.
Outlines = list[tuple[str, bool, bytes]]

_LABEL, _IDENTIFIER = "http://www.w3.org/2000/01/rdf-schema#label", "http://purl.org/dc/terms/identifier"


def folder_of(settings: Settings, must_follow: bool = True) -> str:
    """What the mapping puts between the base and a name. Each node of an entry must be named beneath that."""
    folder = None
    for rule in settings.mapping._contents.rules:
        for template in (each.source for each in (rule.statement, *rule.further) if each and each.kind == "node"):
            own = re.fullmatch(r"\{base\}([^{}]*)\{name\}(?:/.*)?", template)
            folder = own[1] if own and folder is None else folder
            if own[1] != folder if own else re.search(r"\{name\}|^\{(?!base)[^}]*\}[^/]", template):
                if not must_follow:
                    return ""
                raise MappingError(
                    f"{rule.place}: a names file cannot follow nodes that are named '{template}'. Name all entries "
                    "and articles alike, as in '{base}word/{name}', and their parts as in '{parent}/sense{n}'."
                )
    return folder or ""


class Outlining:
    def __init__(self, settings: Settings, syntax: Syntax) -> None:
        self._outliner = Outliner(syntax)
        self._home = "\n" + ("" if syntax.relative else syntax.base) + folder_of(settings)

    def of(self, nodes: Nodes, names: list[Name]) -> Outlines:
        lines = self._outliner.lines(nodes)
        text = "\n".join(["", *lines, ""])
        text = text[1:] if self._home == "\n" else text.replace(self._home, "\n")[1:]
        outlines = []
        for number, (identifier, _, step, _, _) in enumerate(names):
            own = text
            if number or text.count("\0") != len(lines):
                mark = placeholder(number)
                own = "".join([f"\0{line[len(mark) :]}\n" for line in text.split("\n") if line.startswith(mark)])
            own = own.replace("\n", f' #"{step}"\n', 1) if identifier else own
            outlines.append((step, bool(identifier), own.encode()))
        return outlines


class Lasting:
    def __init__(self, file: NamesFile, settings: Settings, problems: Tally, namings: dict[int, Naming]) -> None:
        """``namings`` gains what differs from an export without the file."""
        self._file, self._problems, self._namings = file, problems, namings
        self._base, self._folder = settings.base, folder_of(settings)
        file.pending = None
        self._contents = file.read(self._folder) or Contents(settings.base)
        self._units, self._is_first = self._contents.units, not self._contents.units
        # The units that no entry has been found to equal, as the file has them.
        self._open = dict(self._units)
        self._keeper = Keeper(self._units)
        self._uses: dict[str, int] = {}
        self._records = 0
        self._changed: list[tuple[Unit, int, Name, int, str, int]] = []
        self._gone: list[Thing] = []
        self._identifiers: dict[str, str] = {}

    def named(self, batches: Iterable["Batch"], progress: Callable[[], None]) -> Iterator["Batch"]:
        """The batches again, once the names of their entries are known."""
        try:
            self._keeper.obey()
            with TemporaryFile() as spool:
                waiting = 0
                for batch in batches:
                    self._add(batch[0], batch[1].outlines)
                    batch[1].outlines = []
                    if self._is_first and not self._file.is_frozen:
                        yield batch
                    else:
                        pickle.dump(batch, spool, pickle.HIGHEST_PROTOCOL)
                        waiting += 1
                        progress()
                self._settle()
                spool.seek(0)
                yield from (pickle.load(spool) for _ in range(waiting))
        except BadLine as fault:
            raise self._file.fault(*fault.args) from None

    def _add(self, records: list[Record], outlined: list[Outlines]) -> None:
        units, uses, is_open = self._units, self._uses, self._open
        for number, (record, outlines) in enumerate(zip(records, outlined, strict=True), self._records):
            for index, (step, is_id, outline) in enumerate(outlines):
                # As an export without the file names it.
                series = step if is_id else f"{step}~"
                use = uses[series] = uses.get(series, 0) + 1
                name = f"{series}{use}" if not is_id else f"{step}~id{use}" if use > 1 else step
                text = outline.replace(b"\0", name.encode())
                if text and self._is_first:
                    units[name] = text
                elif units.get(name) == text and is_open[name] == text:
                    del is_open[name]
                elif text:
                    self._changed.append((Unit(name, text), number, record[1][index], index, record[4], record[5]))
        self._records += len(records)

    def _settle(self) -> None:
        self._uses.clear()
        news, units = [unit for unit, *_ in self._changed], self._units
        named = self._keeper.update([*self._open], news)
        touched = {*self._open, *(name for name, _ in named.values())}
        changed = sorted(name for name in touched if units[name] != self._open.get(name))
        if changed:
            # Things that are alike in all are told apart by their order, and must be so in the next run too.
            named = Keeper(units).update([*touched], news)
        self._gone = list(self._keeper.gone(touched))
        for unit, number, (identifier, _, step, iri, _), index, file, line in self._changed:
            (name, moves), mark = named[unit.name], placeholder(index)
            moves = {mark + old[len(unit.name) :]: mark + new[len(name) :] for old, new in moves.items()}
            naming = self._namings.setdefault(number, Naming({}, {}))
            naming.names[index] = name
            naming.moves.update(moves if [*moves] != [*moves.values()] else {})
            if identifier and iri and name.partition("~")[0] != step:
                self._identifiers[moved(iri, moves).replace(mark, name)] = identifier
            for unsteady in self._keeper.unsteady.get(unit.name, ()):
                self._problems.add("unsteady-id", unsteady, line, file)
        self._conclude(list(units) if self._is_first else changed, self._open)
        self._changed, self._open = [], {}

    def _conclude(self, changed: list[str], before: dict[str, bytes]) -> None:
        contents, problems, file = self._contents, self._problems, self._file
        is_rebased = contents.base == PLACEHOLDER_BASE != self._base
        contents.base = self._base if is_rebased else contents.base
        file.pending = contents if changed or is_rebased or file.start else None
        if file.pending and file.is_frozen:
            such = f" in {len(changed):,} entries, such as {changed[0]}" if changed else ""
            raise Error(
                f"{file.path}: the names file would change{such}, and --frozen is set. "
                "Export once without --frozen, and commit the file."
            )
        path = str(file.path)
        for name in () if self._is_first else changed:
            was, now = before.get(name), self._units[name]
            what = "new" if not was else "edited" if Unit(name, now).is_live else "gone"
            problems.add("changed-names", what, 1, path)
        if contents.base != self._base:
            problems.add("other-base", contents.base, contents.comments.count(b"\n") + 2, path)
        doubts = {thing.name: thing.fate for thing in self._gone if thing.fate.startswith(PERHAPS)}
        for name, line in contents.lines_of(doubts).items():
            problems.add("doubtful-name", f"{name} {doubts[name]}", line, path)

    def closing(self, syntax: Syntax) -> Iterator[tuple[str, dict[str, None]]]:
        """The ids that are in no IRI, and the things that are gone."""
        home, term = ("" if syntax.relative else syntax.base) + self._folder, syntax.predicate
        for iri, identifier in self._identifiers.items():
            yield iri, {f"{term(_IDENTIFIER)} {quoted(identifier)}": None}
        for thing in self._gone:
            word, _, other = thing.fate.partition(" ")
            pairs = [f"{term(DEPRECATED)} {syntax.typed('true', XSD + 'boolean')}"]
            pairs += [f"{term(_LABEL)} {label}" for label in [thing.label] if label]
            pairs += [f"{term(REPLACED_BY)} <{other if is_iri(other) else home + other}>"] if word == REPLACED else []
            yield home + thing.name, dict.fromkeys(pairs)
