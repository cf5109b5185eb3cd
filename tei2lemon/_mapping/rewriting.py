"""Applies a mapping's rewrites to the source of an entry: all of ``rewrite`` at once, and then each of ``steps``."""

from collections.abc import Callable, Iterable, Sequence
from typing import Any, NamedTuple

from .._read.light_tree import refresh
from .._tree import Ancestry, Lists, Marked, Source
from .loading import Contents
from .markup.content import Content, Piece, fill, nodes_of, source_text
from .markup.dividing import Dividing
from .markup.grouping import Grouping
from .rewrites import Rewrite
from .xpath.mirror import Mirror, Outside
from .xpath.patterns import Path
from .xpath.program import Program

Dropped = Callable[[str, Source, str], None]
# Gives the tag for an xml:lang as it is written on some line.
Language = Callable[[str, int], str]


class _Match(NamedTuple):
    rewrite: Rewrite
    element: Source
    up: Ancestry
    # Of 'copy' and 'text', or for each pattern of children those that fit it.
    values: list[Any]


class Rewriter:
    def __init__(self, contents: Contents, dropped: Dropped, outside: Outside, language: Language) -> None:
        self._mirror = Mirror(outside)
        self.used = self._mirror.used
        self._transliteration, self._language = contents.transliteration, language
        stages, elements = (contents.rewrites, *((step,) for step in contents.steps)), contents.conventions.elements
        self._stages = [Stage(rewrites, dropped, self._mirror, elements) for rewrites in stages if rewrites]
        self.is_needed = bool(self._stages or self._transliteration)

    def __call__(self, root: Source, lang: str) -> bool:
        """Whether any element was changed. ``lang`` is that of a headword for which the entry declares none."""
        changed = False
        for stage in self._stages:
            if root.tag and stage(root):
                changed = True
        if self._transliteration:
            if changed:
                refresh(root, self._language)
            return self._transliteration.convert(root, lang) or changed
        return changed


class Stage:
    """Every rewrite is matched first and applied afterwards, so that none sees what another did."""

    def __init__(self, rewrites: Sequence[Rewrite], dropped: Dropped, mirror: Mirror, sets: Lists) -> None:
        self._dropped, self._mirror, self._sets = dropped, mirror, sets
        self._matches: list[_Match] = []
        self._made: dict[Source, Rewrite] = {}
        program = Program(mirror, source_text, normalised=False)
        program.namespace |= {"found": self._matches.append, "Match": _Match}
        # Those that take the element out of the tree come last, or the others would be lost on it.
        in_order = sorted(rewrites, key=lambda r: (r.drop and not r.markup, _replaces(r)))
        tags = {path[-1].name for rewrite in rewrites for path in rewrite.paths}
        self._tests = {tag: _compile(program, tag, in_order) for tag in tags}
        copied = {r.place: _values(program, dict(r.copy).values()) for r in rewrites if r.markup and r.copy}
        self._copiers = {place: program.function(f"return [{values}]") for place, values in copied.items()}
        self._any = self._tests.get("*")

    def __call__(self, root: Source) -> bool:
        self._mirror.reset(root)
        self._matches.clear()
        self._made.clear()
        self._match(root, None)
        changed = False
        # Inner elements first, so that a parent is still in place when its child is changed.
        for match in self._matches:
            if self._mark_up(match) if match.rewrite.markup else self._change(match):
                self._mirror.used.add(match.rewrite.place)
                changed = True
        if self._made:
            self._mirror.reset(root)
            self._copy_to_made(root, None)
        return changed

    def _match(self, element: Source, up: Ancestry) -> None:
        tests, otherwise = self._tests, self._any
        if element.children:
            below = (element, up)
            for child in element.children:
                if child.children:
                    self._match(child, below)
                elif test := tests.get(child.tag, otherwise):
                    test(child, below)
        if test := tests.get(element.tag, otherwise):
            test(element, up)

    def _change(self, match: _Match) -> bool:
        rewrite, element, up, values = match
        parent = up[0] if up else None
        if rewrite.drop:
            self._dropped(rewrite.name, element, source_text(element))
            element.text, element.children = None, ()
            if parent is None:
                element.tag = ""
            _replace(parent, element, [])
            return True
        element.tag = rewrite.rename or element.tag
        _set(element, rewrite, values)
        if rewrite.text:
            if source_text(element) != values[-1]:
                self._dropped(rewrite.name, element, source_text(element))
            element.text, element.children = values[-1], ()
        if rewrite.wrap:
            inner = Marked(rewrite.wrap, element)
            inner.text, inner.children = element.text, element.children
            element.text, element.children = None, [inner]
        if rewrite.unwrap:
            _replace(parent, element, nodes_of(element))
        elif rewrite.split and not element.children and rewrite.split in (element.text or ""):
            _replace(parent, element, _pieces(element, rewrite.split))
        return True

    def _mark_up(self, match: _Match) -> bool:
        rewrite, element, up, fitting = match
        markup, content = rewrite.markup, Content(element, self._sets)
        assert markup
        if isinstance(markup, Grouping):
            made = markup.apply(content, fitting)
        elif not isinstance(markup, Dividing):
            made = markup.apply(content)
        elif markup.tag or (up and element in up[0].children):
            made, instead = markup.apply(content, *fitting)
            if up and instead:
                _replace(up[0], element, instead)
                # It may have held nothing but the elements that it was cut at.
                if not made and element not in instead:
                    return True
        else:
            made = []
        if rewrite.drop and made:
            for new in made:
                self._dropped(rewrite.name, new, source_text(new))
            gone = set(made)
            fill(element, [node for node in nodes_of(element) if node not in gone])
        for new in made:
            _set(new, rewrite, [])
        if rewrite.copy:
            self._made |= dict.fromkeys(made, rewrite)
        return bool(made)

    def _copy_to_made(self, element: Source, up: Ancestry) -> None:
        if rewrite := self._made.get(element):
            _set(element, rewrite, self._copiers[rewrite.place](element, up))
        for child in element.children:
            self._copy_to_made(child, (element, up))


def _replaces(rewrite: Rewrite) -> bool:
    return bool(rewrite.split or rewrite.unwrap or (rewrite.markup and not rewrite.markup.tag and rewrite.of_children))


def _compile(program: Program, tag: str, rewrites: Sequence[Rewrite]) -> Callable[[Source, Ancestry], None]:
    lines = []
    for rewrite in rewrites:
        if tests := [f"({program.test(path, rewrite.own)})" for path in rewrite.paths if path[-1].name in (tag, "*")]:
            if rewrite.markup:
                values = ", ".join(_fitting(program, paths) for paths in rewrite.of_children)
            else:
                values = _values(program, [*dict(rewrite.copy).values(), rewrite.text or "''"])
            lines.append(f"if {' or '.join(tests)}: found(Match({program.constant(rewrite)}, el, up, [{values}]))")
    return program.function(*lines)


def _fitting(program: Program, paths: Sequence[Path]) -> str:
    """Source for the set of the children that match."""
    tests = [f"({program.test(path, named=False)})" for path in paths]
    fits = program.constant(program.function(f"return {' or '.join(tests) or 'False'}"))
    return f"{{child for child in el.children if {fits}(child, (el, up))}}"


def _values(program: Program, expressions: Iterable[str]) -> str:
    return ", ".join(f"' '.join({source})" if many else source for source, many in map(program.value, expressions))


def _set(element: Source, rewrite: Rewrite, copied: list[str]) -> None:
    for name, value in (*rewrite.set, *zip(dict(rewrite.copy), copied, strict=False)):
        element.set(name, value)
        if not value:
            del element.attrs[name]


def _pieces(element: Source, separator: str) -> list[Piece]:
    pieces: list[Piece] = []
    for text in filter(str.strip, (element.text or "").split(separator)):
        attrs = {name: value for name, value in element.attrs.items() if name != "xml:id" or not pieces}
        pieces += [fill(Marked(element.tag, element, attrs), [text]), " "]
    return pieces


def _replace(parent: Source | None, old: Source, new: list[Piece]) -> None:
    if parent is not None and old in parent.children:
        tail, old.tail = old.tail or "", None
        nodes = nodes_of(parent)
        at = nodes.index(old)
        fill(parent, [*nodes[:at], *new, tail, *nodes[at + 1 :]])
