"""Finds a mapping's files, follows ``extends``, and joins them."""

import os
from dataclasses import dataclass, replace
from functools import cache
from pathlib import Path
from typing import Any

from .._errors import MappingError, nearest
from .._labels.conventions import Conventions
from .._labels.transliteration import Transliteration
from .._read.document import Wanted
from .._shipped import shipped
from .._syntax import is_iri
from .._tree import Withheld
from . import switches, tables
from .attribute_lines import AttributeLines, attribute_lines
from .entry_patterns import wanted_entries
from .habits import HabitSwitches, habit_switches, lines_of
from .rewrites import Rewrite, read_rewrite
from .rules import Rule, RuleReader, layered
from .schema import check_structure
from .schemes import transliteration
from .vocabulary import Vocabulary
from .word_patterns import WordPattern
from .xpath.impossible_paths import PathCheck
from .xpath.patterns import Path as PatternPath
from .xpath.patterns import parse_pattern
from .xpath.reach import watched
from .yaml_file import Block, fault, listed, read_shipped, read_yaml

# Shaping cannot do without these, so no mapping needs to name them.
_ALWAYS = (
    "tables/readings.yaml",
    "tables/elements.yaml",
    "tables/words.yaml",
    "tables/thresholds.yaml",
    "tables/attributes.yaml",
    "tables/answers.yaml",
    "tables/doubts.yaml",
)


@dataclass(eq=False, repr=False, frozen=True)
class Contents:
    prefixes: dict[str, str]
    entries: tuple[PatternPath, ...]
    rewrites: tuple[Rewrite, ...]
    rules: tuple[Rule, ...]
    conventions: Conventions
    files: tuple[Path, ...]
    attributes: AttributeLines
    accepted: dict[str, frozenset[str] | None]
    scripts: dict[str, frozenset[str]]
    steps: tuple[Rewrite, ...]
    transliteration: Transliteration | None
    patterns: dict[str, WordPattern]
    habits: HabitSwitches

    def wanted(self) -> Wanted:
        return wanted_entries(self.entries, self.conventions.elements)

    @property
    def expected(self) -> list[tuple[str, str, str]]:
        """What the user wrote and should hear of if it is never used: its key among the used, place and name."""
        rules: list[Rewrite | Rule] = [*self.rewrites, *self.steps, *self.rules]
        own = [rule for rule in rules if rule.own and any(path[-1].name != Withheld.TAG for path in rule.paths)]
        found = [(rule.place, rule.place, rule.name) for rule in own]
        for expression in (expression for rule in own for expression in rule.expressions()):
            if key := watched(expression):
                found.append((key, getattr(expression, "place", ""), f"XPath {expression}"))
        return list(dict.fromkeys(found))


class Mapping:
    """A checked mapping, from :func:`load_mapping`."""

    def __init__(self, name: str, description: str, contents: Contents) -> None:
        self.name = name
        self.description = description
        self._contents = contents

    def __repr__(self) -> str:
        return f"<Mapping {self.name!r}>"


def shipped_mappings() -> dict[str, Path]:
    return {path.stem: path for path in sorted(shipped("mappings").glob("*.yaml"))}


def load_mapping(source: str | os.PathLike[str] = "default") -> Mapping:
    """Loads and checks a shipped mapping by its name, or a YAML file by its path.

    >>> load_mapping("skos")
    <Mapping 'skos'>
    """
    if isinstance(source, str) and source in shipped_mappings():
        return _load_shipped(source)
    path = Path(source)
    if not path.is_file():
        advice = nearest(str(source), shipped_mappings()) or " 'tei2lemon mappings' lists the shipped ones."
        raise MappingError(f"{source}: there is no such mapping or file.{advice}")
    return _load(path, str(source))


@cache
def _load_shipped(name: str) -> Mapping:
    return _load(shipped_mappings()[name], name)


@cache
def _shipped_folder() -> str:
    return f"{shipped('mappings').resolve()}{os.sep}"


def _is_shipped(resolved: Path) -> bool:
    return str(resolved).startswith(_shipped_folder())


@cache
def _read_shipped(path: Path, name: str) -> Any:
    """The test suite checks these against the schema. Loading changes no document, so they are read once."""
    return read_shipped(path, name)


def _collect(path: Path, name: str, within: tuple[Path, ...], files: dict[Path, Any]) -> None:
    """Adds a file after all that it extends. One that is reached twice counts once."""
    resolved = path.resolve()
    document = _read_shipped(resolved, name) if _is_shipped(resolved) else read_yaml(path, name)
    if not _is_shipped(resolved):
        # A starter mapping has these with all their lines commented out.
        for section in ("rewrite", "steps"):
            if isinstance(document, dict) and document.get(section) == "":
                del document[section]
        check_structure(document)
    parents = document.get("extends") or []
    by_name = shipped_mappings() if parents else {}
    for parent in listed(parents):
        found = by_name.get(parent) or path.parent / parent
        if not found.is_file() and (shipped("mappings") / parent).is_file():
            found = shipped("mappings") / parent
        if not found.is_file():
            advice = nearest(parent, by_name) or " Name a shipped mapping, or a file beside this one."
            raise fault(parent, f"there is no mapping '{parent}'.{advice}")
        target = found.resolve()
        if target in (*within, resolved) or len(within) > 50:
            raise fault(parent, f"'{parent}' extends this file in turn. Remove one 'extends'.")
        if target not in files:
            called = parent if _is_shipped(target) else os.path.normpath(Path(name).parent / parent)
            _collect(found, str(called), (*within, resolved), files)
    files[resolved] = document


def _load(path: Path, name: str) -> Mapping:
    by_path: dict[Path, Any] = {}
    for table in _ALWAYS:
        _collect(shipped("mappings") / table, table, (), by_path)
    _collect(path, name, (), by_path)
    files = list(by_path.values())
    ours = [document for found, document in by_path.items() if _is_shipped(found)]
    own_files = tuple(d.place.rpartition(":")[0] + ":" for found, d in by_path.items() if not _is_shipped(found))
    entries = tables.setting(files, "entries", default=[])
    # Said first, since without 'extends' every prefix and rule name is unknown as well.
    if not entries or not (blocks := layered(files, "rules")):
        raise fault(files[-1], "this mapping has no rules or no entries. Begin it with 'extends: default'.")
    vocabulary = _vocabulary(files, own_files)
    conventions = tables.conventions(files, ours, vocabulary, own_files)
    reader = RuleReader(blocks, vocabulary, list(conventions.values), _answers(files, vocabulary, own_files))
    contents = Contents(
        prefixes=vocabulary.prefixes,
        entries=tuple(path for pattern in listed(entries) for path in _entry_paths(pattern)),
        rewrites=tuple(read_rewrite(b, b.place.startswith(own_files)) for b in layered(files, "rewrite")),
        rules=tuple(reader.rule(block, block.place.startswith(own_files)) for block in blocks),
        conventions=conventions,
        files=tuple(by_path),
        attributes=attribute_lines(files, vocabulary, own_files),
        accepted=switches.accepted(files),
        scripts=switches.scripts(files),
        steps=tuple(read_rewrite(b, b.place.startswith(own_files)) for b in layered(files, "steps")),
        transliteration=transliteration(files, conventions),
        patterns={
            str(name): WordPattern(block, conventions.words, block.place.startswith(own_files))
            for file in files
            for name, block in (file.get("readings") or {}).items()
            if isinstance(block, Block)
        },
        habits=habit_switches([d for found, d in by_path.items() if not _is_basic(found)]),
    )
    for habit, value in contents.habits.pinned().items():
        contents = with_habit(contents, habit, value)
    if own_files:
        _refuse_impossible(contents)
    return Mapping(name, str(files[-1].get("description", "")), contents)


def _is_basic(resolved: Path) -> bool:
    """Whether a file is one that a user gets without asking, and so yields to a habit."""
    return _is_shipped(resolved) and (resolved.stem == "default" or resolved.parent.name == "tables")


def with_habit(contents: Contents, name: str, value: str) -> Contents:
    """With the lines that a habit stands for. Its steps come after the mapping's own."""
    lines, words = lines_of(name, value), contents.conventions.words
    blocks = {str(key): block for key, block in lines.get("readings", {}).items() if isinstance(block, Block)}
    return replace(
        contents,
        entries=(*contents.entries, *(path for pattern in lines.get("entries", ()) for path in _entry_paths(pattern))),
        steps=(*contents.steps, *(read_rewrite(block, False) for block in lines.get("steps", ()))),
        patterns=contents.patterns | {key: WordPattern(block, words, False) for key, block in blocks.items()},
        conventions=tables.with_lines(contents.conventions, lines, Vocabulary(contents.prefixes, {})),
    )


def _answers(files: list[Any], vocabulary: Vocabulary, own_files: tuple[str, ...]) -> dict[str, str]:
    """The question that each property answers. A mapping need not know the shipped ones' vocabularies."""
    return {
        vocabulary.expand(name): str(question)
        for file in files
        for question, names in (file.get("answers") or {}).items()
        for name in names
        if name.place.startswith(own_files) or name.partition(":")[0] in vocabulary.prefixes
    }


def _refuse_impossible(contents: Contents) -> None:
    checker = PathCheck({path[-1].name for path in contents.entries})
    checker.check(contents.entries)
    for rewrite in (*contents.rewrites, *contents.steps):
        if rewrite.own:
            checker.check(rewrite.paths, () if rewrite.markup else rewrite.expressions())
    for rule in contents.rules:
        if rule.own:
            PathCheck(("entry", "article")).check(rule.paths, rule.expressions())


def _entry_paths(pattern: str) -> list[PatternPath]:
    paths = parse_pattern(pattern)
    if any(path[-1].name == "*" for path in paths):
        raise fault(pattern, "an entry pattern must end in an element's name, not in '*'.")
    return paths


def _vocabulary(files: list[Any], own_files: tuple[str, ...]) -> Vocabulary:
    prefixes: dict[str, str] = {}
    terms: dict[str, frozenset[str]] = {}
    for file in files:
        for prefix, iri in (file.get("prefixes") or {}).items():
            if iri.place.startswith(own_files) and not is_iri(iri):
                raise fault(iri, f"'{iri}' is not a valid IRI. Write the namespace in full, with no spaces.")
            prefixes[str(prefix)] = str(iri)
        for prefix, names in (file.get("terms") or {}).items():
            terms[str(prefix)] = terms.get(prefix, frozenset()) | frozenset(names.split())
    return Vocabulary(prefixes, terms)
