"""Walks the source of an entry once, and sets all its text in order. `typography.yaml` says how."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from functools import lru_cache
from html import escape
from itertools import groupby
from pathlib import Path

import yaml

from .._labels.beta_code import decode
from .._labels.languages import primary
from .._mapping.engine import Engine
from .._problems import Tally
from .._read.runs import FOLLOWED
from .._shape.text import has_words, is_headword_reference, join, piece_of
from .._tree import Named, Source, clean, implied
from .galley import Galley
from .overlay import Overlay
from .shelf import Article, Citation, Heading

_SET = yaml.load(Path(__file__).with_name("typography.yaml").read_bytes(), yaml.BaseLoader)
_SET |= {name: dict.fromkeys(words) for name, words in _SET.items() if isinstance(words, list)}
_STYLES = {tag: style for style, tags in _SET["styles"].items() for tag in tags} | {"translations": "translations"}
# They read as plain text, or as none.
_UNSTYLED = frozenset({"del", "g", "gaiji", "gap", "space", "pRef"})
_SIGNS = frozenset({"pc", "metamark"})
_LONGEST_HEADWORD = 200
_SCHEME = re.compile(r"[A-Za-z][\w+.-]*:")
# Marks a group of translations that has a line of its own.
_LINE = "t2l.line"


def typeset(entry: Named, engine: Engine, by_rewrites: int, base: str) -> Article | None:
    """None if the source cannot be shown without something that a rule drops. ``engine`` has just mapped it."""
    context = entry.scope.context
    # Reading a text again would warn again.
    problems, context.problems = context.problems, Tally()
    try:
        overlay = Overlay(entry, engine, _SET["linking"], base)
        is_safe = not engine.dropped or overlay.hides_exactly(engine, by_rewrites)
        return _Typesetter(entry, overlay).article(base) if overlay.heads and is_safe else None
    finally:
        context.problems = problems


@lru_cache(maxsize=1024)
def _rendered(written: str) -> str:
    return " ".join(style for style, pattern in _SET["renditions"].items() if re.search(pattern, written, re.I))


def _classes(element: Source, style: str, is_bare: bool) -> str:
    if (attrs := element.attrs) and (said := attrs.get("rend") or attrs.get("rendition") or attrs.get("style")):
        return f"{'' if element.tag == 'hi' else style} {_rendered(said)}".strip()
    # A pronunciation is given brackets unless it has its own.
    return "sound bare" if is_bare and style == "sound" and (element.text or "").lstrip()[:1] not in "([/\\" else style


def _is_running(element: Source) -> bool:
    """Whether the source has its own words or punctuation between the children."""
    return element.mixed or not _SIGNS.isdisjoint([child.tag for child in element.children])


@dataclass(slots=True)
class _Setting:
    """Where an element stands. ``gap`` comes before it, and ``is_bare`` says that no text does."""

    parent: Source | None = None
    lang: str = "?"
    depth: int = 0
    is_bare: bool = False
    gap: str = ""


class _Typesetter:
    def __init__(self, entry: Named, overlay: Overlay) -> None:
        self._scope, self._overlay, self._galley = entry.scope, overlay, Galley()
        self._elements = entry.scope.elements
        self._cited: list[Citation] = []
        self._outline: list[Heading] = []
        # The words that are links and have no element of their own, until they are found.
        self._sought: dict[int, str] = {}
        # The printed numbers of the sense at hand and of those above it, by their depth.
        self._numbers: dict[int, str] = {}
        # These have their number after their headword.
        self._worded = set(overlay.headwords.values())
        self._has_heading = False
        parents = overlay.parents.items()
        self._translated = {parent for each, parent in parents if each.tag in _SET["translating"]}
        # The type of the last section, and where it ended.
        self._before = "", 0

    def article(self, base: str) -> Article:
        self._set(self._scope.record.root, "entry", _Setting())
        outline = [line for line in self._outline if line[3]]
        # Turtle is written with IRIs that are relative to the base.
        iris = [iri if _SCHEME.match(iri) else base + iri for iri in self._overlay.iris]
        return Article(self._galley.joined(), iris, self._overlay.heads, self._has_heading, outline, self._cited)

    def _style_of(self, element: Source) -> str:
        if element.tag == "cit" and (kind := self._scope.cit_kinds[element.attrs.get("type")]) not in ("example", ""):
            return kind if kind == "translation" else "cited" if kind else "cit"
        return "itself" if is_headword_reference(self._scope, element) else _STYLES.get(element.tag, "")

    def _set(self, element: Source, style: str, at: _Setting) -> None:
        galley, overlay, around = self._galley, self._overlay, self._scope
        parts, parent = overlay.parts.get(element, ()), at.parent
        holder = "entry" if parent in (None, around.record.root) else parent and _STYLES.get(parent.tag)
        is_set_off = at.is_bare and style in _SET["set off"] and holder in ("entry", "sense", "note")
        heading = parent and style in _SET["labelled"] and self._heading(element, style, is_set_off or style == "entry")
        is_section = bool(heading and heading.startswith("<h2"))
        number, depth = "", at.depth
        if parent and style in ("sense", "entry", "item"):
            depth = max(depth + 1, int(level) if (level := element.attrs.get("level", "")[:1]).isdecimal() else 0)
            number = self._number(element, parent, style, depth)
        # The only sense of a run-on, or of an article in running text, follows its word.
        runs_on = style == "sense" and not number and not (at.is_bare and (at.depth == 0 or holder == "sense"))
        is_block = is_set_off or is_section or (style in _SET["blocks"] and not runs_on) or _LINE in element.attrs
        opened, classes, line = galley.open(is_block, at.gap), _classes(element, style, at.is_bare), len(self._outline)
        galley.pieces.append(heading or "")
        ranked = sorted(parts, key=lambda each: each[0].tag != style) if len(parts) > 1 else parts
        places = [index for _, index in ranked] if parts else []
        if style == "entry":
            self._scope = next((node.scope for node, _ in parts if isinstance(node, Named)), around)
        if number:
            cited = " ".join(filter(None, self._numbers.values())) if self._numbers[depth] else ""
            galley.pieces.append(("number", places[:1] * (style != "item"), number, cited))
            classes += f" numbered level{min(depth, 6)}"
        elif parent and style in ("form", "word", "translations", "grammar") and at.is_bare:
            self._label(element, parent, style)
        name = f"section{line + 1}" * (is_section and not places)
        if is_listed := is_section or (places and parent and (style == "entry" or (style == "sense" and number))):
            self._outline.append(("", 0, "", ""))
        lang = self._language(element, style, at.lang)
        targets = self._content_with_links(element, style, _Setting(element, lang, depth))
        for work, attestation, passage in overlay.works.get(element, ()):
            if attestation is None:
                name, targets = f"source{len(self._cited) + 1}", [work]
            self._cited.append((work, name if attestation is None else attestation, passage, around.headword))
        word = overlay.headwords.get(element) if style in _SET["headwords"] else None
        text = " ".join(galley.texts[opened.texts : opened.texts + 20]) if word or is_listed else ""
        tag = "div" if is_block else "span"
        if word := word if 0 < len(text) < _LONGEST_HEADWORD else None:
            tag, classes, self._has_heading = "span" if self._has_heading else "h1", f"{classes} headword", True
        attributes = f' lang="{escape(lang)}"' * (lang != at.lang) + f' class="{classes.strip()}"' * bool(classes)
        link = ("link", targets) if targets and not is_block else ""
        galley.close(opened, tag, attributes, ("place", places, name) if places or name else "", link)
        if word:
            self._after_headword(element, word)
        if is_listed:
            label = element.attrs["type"] if is_section else number
            self._outline[line] = (name or places[0], max(depth, 1), label, text[:150])
        self._scope = around
        if style in _SET["labelled"]:
            self._before = element.attrs.get("type", ""), len(galley.texts)

    def _language(self, element: Source, style: str, outer: str) -> str:
        """As the RDF has it, where that has the text. What an entry declares is the language of its word alone."""
        declared = element.lang if "xml:lang" in element.attrs and style != "entry" else outer.strip("?")
        return self._overlay.languages.get(element) or ("" if declared == "und" else declared)

    def _content_with_links(self, element: Source, style: str, inside: _Setting) -> list[int]:
        """Gives the links that are left for the element as a whole."""
        galley, links, known = self._galley, self._overlay.links.get(element, ()), len(self._galley.texts)
        if not links:
            self._content(element, inside)
            return []
        sought = {index: word for word, index in links if word and element.tag not in _SET["linked whole"]}
        self._sought |= sought
        self._content(element, inside)
        left = [index for _, index in links if index not in sought or self._sought.pop(index, "")]
        if left and len(galley.texts) == known and style in ("reference", "xr") and FOLLOWED not in element.attrs:
            galley.hole("target", left[0])
            return []
        return left

    def _heading(self, element: Source, style: str, is_labelled: bool) -> str:
        """A type such as 'HIST.' is the printed heading of a section. Any other is a label where there is none."""
        kind = element.attrs.get("type", "")
        if kind.isupper() and len(kind) > 2:
            is_repeated = self._before == (kind, len(self._galley.texts))
            return "" if is_repeated else f'<h2 class="section">{escape(kind)}</h2> '
        if not is_labelled or any(child.tag in _SET["own labels"] for child in element.children[:1]):
            return ""
        kind = re.sub(r"(?<=[a-z])(?=[A-Z])", " ", "" if kind in _SET["plain types"] else kind).lower()
        label = ", ".join(filter(None, (_SET["labelled"][style], kind)))
        has_text = any(has_words(each.text) for each in (element, *element.descendants()))
        return f'<span class="supplied" lang="en">{escape(label)}</span> ' if label and has_text else ""

    def _number(self, element: Source, parent: Source, style: str, depth: int) -> str:
        """A number that the dictionary does not print could be cited in error, so such a sense has a bullet."""
        hidden = self._overlay.hidden
        number, first = clean(element.attrs.get("n", "")), next(iter(element.children), None)
        if first and first.tag == "num" and not (first.children or has_words(element.text) or first in hidden):
            number = clean(first.text or "") or number
            hidden.add(first)
        elif number == "0" or len(number) > 8 or (style == "entry" and element in self._worded):
            number = ""
        self._numbers = {above: each for above, each in self._numbers.items() if above < depth} | {depth: number}
        if number and not (element.text or "").lstrip().startswith((f"{number}.", f"{number})")):
            return number
        return "•" * (style == "sense" and sum(1 for each in parent.children[:50] if each.tag == "sense") > 1)

    def _label(self, element: Source, parent: Source, style: str) -> None:
        """Says what a part is, where the source says so only in an attribute."""
        kind, pieces = element.attrs.get("type", ""), self._galley.pieces
        if style == "translations":
            pieces += [("language", element.lang)] * (_LINE in element.attrs)
        elif style == "grammar":
            pieces += [("label", [], kind)] * (kind in _SET["typed grammar"])
        elif not any(each.tag in self._elements.labels or "type" in each.attrs for each in element.children):
            is_plain = self._scope.form_kinds[kind] == "lemma" or element in self._overlay.headwords
            # A label in @ana, such as '#adj_pl', says more than 'inflected'.
            if (said := re.sub(r"\S*#|_", " ", element.attrs.get("ana", "")).strip() or kind) and not is_plain:
                near = (element, *element.children, *[parent] * (len(parent.children) == 1))
                parts = (part for each in near for part in self._overlay.parts.get(each, ()))
                pieces.append(("label", [index for node, index in parts if node.tag == "form"], said))

    def _after_headword(self, element: Source, entry: Source) -> None:
        """Its homograph number, and the spelling with marks of length that some sources keep in an attribute."""
        pieces, number = self._galley.pieces, entry.attrs.get("n", "").strip()
        marked = (each.text or "" for each in entry.descendants() if each.tag in ("lbl", "num"))
        if 0 < len(number) < 4 and not any(number in text for text in marked):
            pieces.append(f' <sup class="homograph">{escape(number)}</sup>')
        printed = next((clean(element.attrs[name]) for name in _SET["printed"] if name in element.attrs), "")
        if primary(element.lang) in self._scope.conventions.beta_code:
            printed = clean(decode(printed))
        if printed and printed != self._galley.texts[-1]:
            pieces.append(f' <bdi class="word" lang="{escape(element.lang)}">{escape(printed)}</bdi>')

    def _content(self, element: Source, inside: _Setting) -> None:
        galley, sets, children = self._galley, self._elements, element.children
        if not children:
            text = element.text or ""
            self._write(text if text.strip() else text + self._implied_text(element))
            return
        if element.tag in ("choice", "subst", "app"):
            chosen = next((child for child in children if child.tag in sets.preferred), children[0])
            if chosen not in self._overlay.hidden:
                self._set(chosen, self._style_of(chosen), inside)
            return
        is_bare = not _is_running(element)
        # The text since the last child that is set, and that child.
        run, before, was = [element.text or ""], "", ""
        for child in self._grouped(element) if is_bare and element in self._translated else children:
            tag = child.tag
            if child in self._overlay.hidden:
                run.append(" " * (tag in sets.apart))
            elif tag in sets.furniture or tag in _UNSTYLED or (tag in _SIGNS and not child.children):
                run.append(piece_of(self._scope, child))
            else:
                style, has_text = self._style_of(child), any(run)
                if has_text:
                    self._write_run(run)
                touches = before and not has_text and not (before in sets.within_words and tag in sets.within_words)
                separator = _SET["separators"].get(f"{was} {style}") if is_bare else None
                gap = separator or ("\n" if tag in sets.apart or touches else "")
                known = len(galley.texts)
                if child.children or child.attrs or child in self._overlay.marked or style not in _SET["plain"]:
                    self._set(child, style, _Setting(element, inside.lang, inside.depth, is_bare, gap))
                else:
                    # Most elements are such, and need none of the rest.
                    opened = galley.open(False, gap)
                    self._content(child, inside)
                    galley.close(opened, "span", f' class="{style}"' * bool(style))
                if tag in sets.apart:
                    galley.space()
                run, before = [], tag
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
                group = implied("translations", element, run, **{_LINE: ""} if has_several and lang else {})
                group.lang = lang
                yield group

    def _implied_text(self, element: Source) -> str:
        if is_headword_reference(self._scope, element):
            return "~" if "n" in element.attrs else piece_of(self._scope, element)
        values = (element.attrs.get(name) for name in _SET["values"] if element.tag in self._elements.labels)
        return next(filter(None, values), "")

    def _write_run(self, run: list[str]) -> None:
        """``join`` mends the words that a line's end has broken, but takes the spaces off both ends."""
        text = "".join(run)
        if text[1:2].isspace() and text.isspace():
            return self._galley.space()
        if len(run) > 1 and ("\x01" in text or "\x02" in text or "\x03" in text):
            text = join(["\0", text, "\0"]).strip("\0")
        return self._write(text)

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
