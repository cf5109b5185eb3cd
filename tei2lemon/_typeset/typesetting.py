"""Walks the source of an entry once, and sets all its text in order. `typography.yaml` says how."""

import re
from collections.abc import Iterator
from functools import lru_cache
from html import escape
from itertools import groupby
from pathlib import Path

import yaml

from .._labels.beta_code import decode
from .._labels.languages import primary
from .._mapping.engine import Engine
from .._problems import Tally
from .._shape.text import is_headword_reference, join, piece_of
from .._tree import Named, Source, clean, implied
from .galley import Galley, Piece
from .overlay import Overlay
from .shelf import Article

_SET = yaml.load(
    Path(__file__).with_name("typography.yaml").read_bytes(), getattr(yaml, "CBaseLoader", yaml.BaseLoader)
)
_STYLES = {tag: style for style, tags in _SET["styles"].items() for tag in tags} | {"translations": "translations"}
# They read as plain text, or as none.
_UNSTYLED = frozenset({"del", "g", "gaiji", "gap", "space", "pRef"})
_SIGNS = frozenset({"pc", "metamark"})
_LONGEST_HEADWORD = 200


def typeset(entry: Named, engine: Engine, by_rewrites: int, base: str) -> Article | None:
    """None if the source cannot be shown without something that a rule drops. ``engine`` has just mapped it."""
    overlay, context = Overlay(entry, engine, _SET["linking"]), entry.scope.context
    if not overlay.heads or (engine.dropped and not overlay.hides_exactly(engine, by_rewrites)):
        return None
    # Reading a text again would warn again.
    problems, context.problems = context.problems, Tally()
    try:
        return _Typesetter(entry, overlay, base).article()
    finally:
        context.problems = problems


@lru_cache(maxsize=1024)
def _rendered(written: str) -> str:
    return " ".join(style for style, pattern in _SET["renditions"].items() if re.search(pattern, written, re.I))


def _is_running(element: Source) -> bool:
    """Whether the source has its own words or punctuation between the children."""
    return element.mixed or any(child.tag in _SIGNS for child in element.children)


class _Typesetter:
    def __init__(self, entry: Named, overlay: Overlay, base: str) -> None:
        self._scope, self._overlay, self._galley = entry.scope, overlay, Galley()
        self._elements = entry.scope.elements
        self._works = {element: (work, passage) for element, work, passage in overlay.unattested(base)}
        self._cited: list[tuple[int, str, str]] = []
        self._outline: list[tuple[str | int, int, str, str]] = []
        # The words that are links and have no element of their own, until they are found.
        self._sought: dict[int, str] = {}
        # The printed numbers of the sense at hand and of those above it, by their depth.
        self._numbers: dict[int, str] = {}
        # These have their number after their headword.
        self._worded = {word.source for word in overlay.headwords.values()}
        self._has_heading = False
        self._section = ""

    def article(self) -> Article:
        self._set(self._scope.record.root, None, "entry", "?", 0, False)
        outline, overlay = [line for line in self._outline if line[3]], self._overlay
        return Article(
            self._galley.joined(), list(overlay.iris), overlay.heads, self._has_heading, outline, self._cited
        )

    def _style_of(self, element: Source) -> str:
        if element.tag == "cit" and (kind := self._scope.cit_kinds[element.attrs.get("type")]) not in ("example", ""):
            return kind if kind == "translation" else "cited" if kind else "cit"
        return "itself" if element.tag == "ref" and is_headword_reference(element) else _STYLES.get(element.tag, "")

    def _set(self, element: Source, parent: Source | None, style: str, lang: str, depth: int, is_bare: bool) -> None:
        """``is_bare`` says that no text stands between the element and its neighbours."""
        galley, overlay, attrs, outer_scope = self._galley, self._overlay, element.attrs, self._scope
        parts = overlay.parts.get(element, ())
        holder = "entry" if parent is None or parent is outer_scope.record.root else _STYLES.get(parent.tag, "")
        is_set_off = is_bare and style in _SET["set off"] and holder in ("entry", "sense", "note")
        heading = self._heading(element, style, is_set_off or (is_bare and style == "entry"))
        is_block = is_set_off or style in _SET["blocks"] or "t2l.line" in attrs or heading.startswith("<h2")
        classes = [style, "bare" * (is_bare and style == "sound" and (element.text or "(").lstrip()[:1] not in "([/\\")]
        if attrs and (rendition := attrs.get("rend") or attrs.get("rendition") or attrs.get("style")):
            classes = ["" if element.tag == "hi" else style, _rendered(rendition)]
        declared = element.lang if "xml:lang" in attrs and style != "entry" else "" if parent is None else lang
        own = overlay.languages.get(element) or declared.replace("und", "", declared == "und")
        attributes = f' lang="{escape(own)}"' if own != lang else ""
        places = [index for node, index in sorted(parts, key=lambda each: each[0].tag != style)]
        place: Piece = ("place", places) if places else ""
        opened, line = galley.open(is_block), len(self._outline)
        galley.pieces.append(heading)
        self._scope = next((node.scope for node, _ in parts if isinstance(node, Named)), outer_scope)
        number = ""
        if style in ("sense", "entry", "item") and parent is not None:
            depth = max(depth + 1, int(level) if (level := attrs.get("level", "")[:1]).isdecimal() else 0)
            number = self._number(element, parent, style, places, depth)
            classes.append(f"numbered level{min(depth, 6)}" if number else "")
        elif style in ("form", "word", "translations", "grammar") and (is_bare or not element.text):
            self._label(element, style, places)
        if heading.startswith("<h2") and not place:
            place = f' id="section{line + 1}"'
        if is_listed := place and parent and (style in ("sense", "entry") or heading.startswith("<h2")):
            self._outline.append(("", 0, "", ""))
        links = overlay.links.get(element, ())
        sought = {} if element.tag in _SET["linked whole"] else {index: word for word, index in links if word}
        self._sought |= sought
        self._content(element, own, depth if style != "entry" or number else 0)
        targets = [index for _, index in links if index not in sought or self._sought.pop(index, "")]
        if element in self._works:
            work, passage = self._works[element]
            self._cited.append((work, name := f"source{len(self._cited) + 1}", passage))
            place, targets = ("place", places, name), [work]
        text = " ".join(galley.texts[opened.texts : opened.texts + 20])
        if targets and not text and style in ("reference", "xr") and "t2l.followed" not in attrs:
            galley.hole("target", targets[0])
            targets = []
        tag, word = "div" if is_block else "span", overlay.headwords.get(element)
        if word and not is_block and 0 < len(text) < _LONGEST_HEADWORD:
            tag, self._has_heading = "span" if self._has_heading else "h1", True
            classes.append("headword")
        else:
            word = None
        attributes += f' class="{name}"' if (name := " ".join(filter(None, classes))) else ""
        link = ("link", targets) if targets and not is_block else ""
        if galley.close(opened, tag, attributes, place, link) and word:
            self._after_headword(element, word)
        if is_listed and text:
            label = attrs["type"] if heading.startswith("<h2") else number
            self._outline[line] = (places[0] if places else f"section{line + 1}", max(depth, 1), label, text[:150])
        self._scope = outer_scope

    def _heading(self, element: Source, style: str, is_labelled: bool) -> str:
        """A type such as 'HIST.' is the printed heading of a section. Any other is a label where there is none."""
        if style not in _SET["labelled"]:
            return ""
        kind = element.attrs.get("type", "")
        if kind.isupper() and len(kind) > 2:
            is_repeated, self._section = kind == self._section, kind
            return "" if is_repeated else f'<h2 class="section">{escape(kind)}</h2> '
        if not is_labelled or any(child.tag in _SET["own labels"] for child in element.children[:1]):
            return ""
        kind = re.sub(r"(?<=[a-z])(?=[A-Z])", " ", "" if kind in _SET["plain types"] else kind)
        label = ", ".join(filter(None, (_SET["labelled"][style], kind)))
        has_words = any((each.text or "").strip() for each in (element, *element.descendants()))
        return f'<span class="supplied" lang="en">{escape(label)}</span> ' if label and has_words else ""

    def _number(self, element: Source, parent: Source, style: str, places: list[int], depth: int) -> str:
        """A number that the dictionary does not print could be cited in error, so such a sense has a bullet."""
        number, first = clean(element.attrs.get("n", "")), next(iter(element.children), None)
        if first is not None and first.tag == "num" and not first.children and not (element.text or "").strip():
            number = clean(first.text or "") or number
            self._overlay.hidden.add(first)
        elif number == "0" or len(number) > 8 or (style == "entry" and element in self._worded):
            number = ""
        self._numbers = {above: each for above, each in self._numbers.items() if above < depth} | {depth: number}
        is_one_of_several = style == "sense" and sum(1 for each in parent.children[:50] if each.tag == "sense") > 1
        if number or is_one_of_several:
            cited = " ".join(filter(None, self._numbers.values())) if number else ""
            is_in_text = (element.text or "").lstrip().startswith((f"{number}.", f"{number})"))
            self._galley.pieces.append(("number", places[:1] * (style != "item"), "" if is_in_text else number, cited))
        return number or "•" * is_one_of_several

    def _label(self, element: Source, style: str, places: list[int]) -> None:
        """Says what a part is, where the source says so only in an attribute."""
        kind, pieces = element.attrs.get("type", ""), self._galley.pieces
        if style == "translations":
            pieces += [("language", element.lang)] * ("t2l.line" in element.attrs)
        elif style == "grammar":
            pieces += [("label", [], kind)] * (kind in _SET["typed grammar"])
        elif not any(each.tag in self._elements.labels or "type" in each.attrs for each in element.children):
            is_plain = self._scope.form_kinds[kind] == "lemma" or element in self._overlay.headwords
            if (kind or "ana" in element.attrs) and not is_plain:
                forms = self._overlay.parts.get(element.like or element, ())
                pieces.append(("label", [index for node, index in forms if node.tag == "form"], kind))

    def _after_headword(self, element: Source, word: Named) -> None:
        """Its homograph number, and the spelling with marks of length that some sources keep in an attribute."""
        pieces, number = self._galley.pieces, word.source.attrs.get("n", "").strip()
        has_own = any(each.tag in ("lbl", "num") and number in (each.text or "") for each in word.source.descendants())
        if 0 < len(number) < 4 and not has_own:
            pieces.append(f'<sup class="homograph">{escape(number)}</sup>')
        printed = next((clean(element.attrs[name]) for name in _SET["printed"] if name in element.attrs), "")
        if primary(element.lang) in self._scope.conventions.beta_code:
            printed = clean(decode(printed))
        if printed and printed != self._galley.texts[-1]:
            pieces.append(f' <bdi class="word" lang="{escape(element.lang)}">{escape(printed)}</bdi>')

    def _content(self, element: Source, lang: str, depth: int) -> None:
        galley, sets, children = self._galley, self._elements, element.children
        if not children:
            self._write(element.text or "")
            if not (element.text or "").strip():
                self._write(self._implied_text(element))
            return
        if element.tag in ("choice", "subst", "app"):
            chosen = next((child for child in children if child.tag in sets.preferred), children[0])
            if chosen not in self._overlay.hidden:
                self._set(chosen, element, self._style_of(chosen), lang, depth, False)
            return
        is_bare = not _is_running(element)
        # The text since the last child that is set, and that child.
        run, before, was = [element.text or ""], "", ""
        for child in self._grouped(element) if is_bare and element.tag != "translations" else children:
            tag = child.tag
            if child in self._overlay.hidden:
                run.append(" " * (tag in sets.apart))
            elif tag in sets.furniture or tag in _UNSTYLED or (tag in _SIGNS and not child.children):
                run.append(piece_of(self._scope, child))
            else:
                style, has_text = self._style_of(child), any(run)
                self._write_run(run)
                touches = before and not has_text and not (before in sets.within_words and tag in sets.within_words)
                if is_bare and (separator := _SET["separators"].get(f"{was} {style}")):
                    galley.space(separator)
                elif tag in sets.apart or touches:
                    galley.space()
                known = len(galley.texts)
                self._set(child, element, style, lang, depth, is_bare)
                run, before = ["\n" * (tag in sets.apart)], tag
                was = style if len(galley.texts) > known else was
            run.append(child.tail or "")
        self._write_run(run)

    def _grouped(self, element: Source) -> Iterator[Source]:
        """The translations into one language stand together, and on a line of their own if there are others."""

        def language(child: Source) -> str | None:
            if self._style_of(child) != "translation" or child in self._overlay.hidden:
                return None
            return next((each.lang for each in (child, *child.descendants()) if "xml:lang" in each.attrs), "")

        runs = [(lang, list(run)) for lang, run in groupby(element.children, language)]
        has_several = len({lang for lang, _ in runs if lang}) > 1
        for lang, run in runs:
            if lang is None:
                yield from run
            else:
                group = implied("translations", element, run, **{"t2l.line": ""} if has_several and lang else {})
                group.lang = lang
                yield group

    def _implied_text(self, element: Source) -> str:
        if is_headword_reference(element):
            return "~" if "n" in element.attrs else piece_of(self._scope, element)
        values = (element.attrs.get(name) for name in _SET["values"] if element.tag in self._elements.labels)
        return next(filter(None, values), "")

    def _write_run(self, run: list[str]) -> None:
        """``join`` mends the words that a line's end has broken, but takes the spaces off both ends."""
        text = "".join(run)
        if "\x01" in text or "\x02" in text or "\x03" in text:
            text = join(["\0", text, "\0"]).strip("\0")
        self._write(text)

    def _write(self, text: str) -> None:
        galley = self._galley
        if self._sought and text.strip():
            text = clean(f"\0{text}\0").strip("\0")
            there = (each for each in self._sought.items() if each[1] in text)
            found = [(at, n) for n, word in there if (at := re.search(rf"(?<!\w){re.escape(word)}(?!\w)", text))]
            done = 0
            for at, index in sorted(found, key=lambda each: each[0].start()):
                if at.start() >= done:
                    galley.write(text[done : at.start()])
                    opened, done = galley.open(False), at.end()
                    galley.write(self._sought.pop(index))
                    galley.close(opened, "span", "", "", ("link", [index]))
            text = text[done:]
        if text:
            galley.write(text)
