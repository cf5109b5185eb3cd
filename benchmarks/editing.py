"""Edits a TEI dictionary at random as an editor might, and tells what became of the IRIs of its elements.

Each element that is followed has a serial in an attribute. The export keeps it, and a names file never looks at it.
"""

import re
from collections import Counter, defaultdict
from copy import deepcopy
from itertools import count
from pathlib import Path
from random import Random

import pyoxigraph as ox
from lxml import etree

ID = "{http://www.w3.org/XML/1998/namespace}id"
FOLLOWED = ("{*}entry", "{*}sense", "{*}form", "{*}cit", "{*}mentioned")
Element = etree._Element


class Editor:
    """``ids`` is 'kept', 'none', 'homographs' (bat.1, bat.1.2) or 'running' (e1, e2). The last two are renumbered."""

    def __init__(self, source: Path, seed: int, ids: str) -> None:
        self.tree = etree.parse(source, etree.XMLParser(recover=True, resolve_entities=False, remove_comments=True))
        self._random, self._serials, self._ids = Random(seed), count(), ids
        self.entries = [
            each for each in self.tree.iter("{*}entry") if next(each.iterancestors("{*}entry"), None) is None
        ]
        for entry in self.entries:
            self._mark(entry, keep_ids=ids == "kept")
        self._senses = [deepcopy(sense) for sense in self.tree.iter("{*}sense")]
        self._words = re.findall(r"\w{4,}", " ".join(str(text) for sense in self._senses for text in sense.itertext()))

    def _mark(self, element: Element, keep_ids: bool = False) -> Element:
        for each in element.iter(*FOLLOWED):
            each.set("serial", str(next(self._serials)))
        if not keep_ids:
            etree.strip_attributes(element, ID)
        return element

    def edit(self, times: int) -> None:
        edits = [getattr(self, name) for name in sorted(vars(Editor)) if name.startswith("_edit_")]
        for _ in range(times):
            self._random.choice(edits)(self._random.choice(self.entries))

    def write(self, path: Path) -> Path:
        uses: Counter[str] = Counter()
        for entry in self.tree.iter("{*}entry") if self._ids in ("homographs", "running") else ():
            stem = "e" if self._ids == "running" else "w" + re.sub(r"\W", "", entry.findtext(".//{*}orth") or "") + "."
            uses[stem] += 1
            entry.set(ID, name := f"{stem}{uses[stem]}")
            for number, sense in enumerate(entry.iter("{*}sense"), 1):
                sense.set(ID, f"{name}.{number}")
        path.write_bytes(etree.tostring(self.tree.getroot(), encoding="utf-8"))
        return path

    def _any(self, entry: Element, *tags: str) -> list[Element]:
        found = list(entry.iter(*(f"{{*}}{tag}" for tag in tags)))
        return [self._random.choice(found)] if found else []

    def _other_sense(self) -> Element:
        """One that another entry has, so that its wording is no help."""
        return self._mark(deepcopy(self._random.choice(self._senses)))

    def _edit_insert_sense(self, entry: Element) -> None:
        for sense in self._any(entry, "sense"):
            sense.addprevious(self._other_sense())

    def _edit_insert_word(self, entry: Element) -> None:
        """An inflected form, a translation, an example or an etymon."""
        for part in self._any(entry, "form", "cit", "mentioned"):
            if part.getparent() is not entry or part.getprevious() is not None:
                part.addprevious(copy := self._mark(deepcopy(part)))
                for word in copy.iter("{*}orth", "{*}quote", "{*}mentioned"):
                    word.text = self._random.choice(self._words)

    def _edit_delete_sense(self, entry: Element) -> None:
        if len(senses := entry.findall("{*}sense")) > 1:
            entry.remove(self._random.choice(senses))

    def _edit_reorder_senses(self, entry: Element) -> None:
        if len(senses := entry.findall("{*}sense")) > 1:
            senses[0].addprevious(self._random.choice(senses[1:]))

    def _edit_reword(self, entry: Element) -> None:
        """Adds a word, or in a longer text exchanges one."""
        for text in self._any(entry, "def", "dictScrap", "quote"):
            words = (text.text or "").split()
            place = self._random.randint(0, len(words))
            words[place : place + (len(words) > 3)] = [self._random.choice(self._words)]
            text.text = " ".join(words) + " " * len(text)

    def _edit_respell(self, entry: Element) -> None:
        """Adds or exchanges a letter."""
        if (orth := entry.find(".//{*}orth")) is not None and len(word := orth.text or "") > 2:
            place, letter = self._random.randrange(1, len(word)), self._random.choice(word[1:].replace(" ", "h"))
            orth.text = word[:place] + letter + word[place + self._random.randint(0, 1) :]

    def _edit_insert_homograph(self, entry: Element) -> None:
        entry.addprevious(copy := self._mark(deepcopy(entry)))
        copy[1:] = [part for part in copy[1:] if str(part.tag).endswith(("gramGrp", "form"))] + [self._other_sense()]
        self.entries.append(copy)

    def _edit_replace_by_neighbour(self, entry: Element) -> None:
        """Deletes an entry, and adds one that differs a little in both headword and meaning."""
        copy = self._mark(deepcopy(entry))
        etree.strip_elements(copy, "{*}re", "{*}entry")
        orth, texts = copy.find(".//{*}orth"), self._any(copy, "def", "dictScrap", "quote")
        if orth is not None and orth.text and texts and (parent := entry.getparent()) is not None:
            orth.text += self._random.choice(["a", "us", " tui"])
            texts[0].text = self._random.choice(["un", f"{self._random.choice(self._words)} "]) + (texts[0].text or "")
            if entry.get(ID):
                copy.set(ID, f"new{copy.get('serial')}")
            parent.replace(entry, copy)
            self.entries[self.entries.index(entry)] = copy

    def _edit_delete_entry(self, entry: Element) -> None:
        if len(self.entries) > 2:
            self.delete(entry)

    def delete(self, entry: Element) -> None:
        if (parent := entry.getparent()) is not None:
            parent.remove(entry)
            self.entries.remove(entry)

    def _edit_move_entry(self, entry: Element) -> None:
        if (other := self._random.choice(self.entries)) is not entry:
            other.addprevious(entry)


class History:
    """Follows the IRIs through a row of exports."""

    def __init__(self) -> None:
        self._meant: dict[str, tuple[set[str], list[str]]] = {}
        self._said: dict[str, list[str]] = {}
        self._last: dict[str, set[str]] = {}
        self._deprecated: set[str] = set()
        # Of the IRIs whose element is in the next export too, how many there were and how many are still its.
        self.surviving = self.kept = 0
        self.repurposed: list[str] = []
        # Those that went over to another element that has or had the very same wording, as among repeated senses.
        self.to_twin: list[str] = []
        self.dangling: list[str] = []

    def see(self, rdf: Path) -> None:
        serials, wording, subjects, deprecated = defaultdict(set), defaultdict(list), set(), set()
        for quad in ox.parse(path=rdf):
            iri, predicate = str(quad.subject)[1:-1], quad.predicate.value
            subjects.add(iri)
            if predicate.endswith(".serial"):
                serials[iri].add(str(quad.object))
            elif predicate.endswith("#deprecated"):
                deprecated.add(iri)
            elif predicate.endswith(("#label", "#definition", "#writtenRep", "#value", ":text")):
                for owner in {iri, re.sub(r"(/sense\d+)/.*", r"\1", iri), re.sub(r"/sense\d+.*", "", iri)}:
                    wording[owner].append(str(quad.object))
        present = {serial for each in serials.values() for serial in each}
        for iri, before in self._last.items():
            self.surviving += before <= present
            self.kept += before <= present and not before.isdisjoint(serials.get(iri, ()))
        for iri, now in serials.items():
            before, said = self._meant.get(iri, (now, []))
            if iri in self._deprecated or before.isdisjoint(now):
                is_twin = said in (sorted(wording[iri]), self._said.get(min(now))) and iri not in self._deprecated
                (self.to_twin if is_twin else self.repurposed).append(iri)
            self._meant[iri] = now, sorted(wording[iri])
        self._said = {serial: self._meant[iri][1] for iri, each in serials.items() for serial in each}
        self.dangling += sorted(self._meant.keys() - subjects)
        self._last, self._deprecated = dict(serials), self._deprecated | deprecated
