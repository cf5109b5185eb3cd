"""Exports a dictionary without keeping the RDF, and counts what it is made of."""

import re
from collections import Counter
from dataclasses import dataclass, field, replace

from lxml import etree

from .._export.options import Settings, with_habits
from .._export.pipeline import Pipeline, Progress
from .._export.report import Report
from .._habits.settling import ENTRIES, SUGGESTED, Habit, described, lexical_elements
from .._habits.unmarked_entries import unmarked_entries
from .._mapping.loading import Mapping, with_habit
from .._problems import Tally
from .._read.document import XML, Reader, XmlElement
from .._read.inputs import Documents
from .._read.light_tree import line_of
from .._read.tags import local_name
from .._syntax import Syntax
from .._tree import clean

# The problems that an editor mends in a mapping, each of which is shown with an example.
FITTABLE = ("unknown-value", "ambiguous-value", "unknown-language", "unmapped-element", "unmapped-text", "lost-text")
_BETA_CODE = re.compile(r"[a-z][()/\\=|]")
_EXAMPLE_LENGTH = 90
_FREE_TEXT = ("orth", "quote", "pron", "def", "note", "tr", "q", "bibl", "gloss")


@dataclass
class Survey:
    report: Report
    files: int = 0
    title: str = ""
    elements: Counter[str] = field(default_factory=Counter)
    # By problem code and detail: the source of the first occurrence.
    examples: dict[tuple[str, str], str] = field(default_factory=dict)
    # Languages that the header lists, and those declared around the entries.
    header_languages: list[str] = field(default_factory=list)
    inherited: Counter[str] = field(default_factory=Counter)
    shipped_mapping: str = ""
    # What might be entries, if the mapping finds none or leaves lexical markup outside them.
    unmarked: Habit | None = None
    # Whether it finds none, so that all else was counted with those for entries.
    is_provisional: bool = False

    @property
    def habits(self) -> list[Habit]:
        is_new = self.unmarked and all(habit.name != ENTRIES for habit in self.report.habits)
        return [self.unmarked, *self.report.habits] if self.unmarked and is_new else list(self.report.habits)


def survey(documents: Documents, settings: Settings, progress: Progress) -> Survey:
    if _has_entries(documents, settings) or not (unmarked := _unmarked(documents, settings)):
        found = _survey(documents, settings, progress)
        if any(problem.code == "outside-entry" for problem in found.report.problems):
            found.unmarked = _unmarked(documents, settings)
        return found
    given = settings.mapping
    mapping = Mapping(given.name, given.description, with_habit(given._contents, ENTRIES, unmarked.value))
    found = _survey(documents, with_habits(replace(settings, mapping=mapping, habits=None), documents), progress)
    found.unmarked, found.is_provisional = unmarked, True
    return found


def _unmarked(documents: Documents, settings: Settings) -> Habit | None:
    found = unmarked_entries(documents, lexical_elements(settings.mapping._contents.conventions.elements))
    return found and described(ENTRIES, SUGGESTED, found)


def _reader(documents: Documents, settings: Settings) -> Reader:
    return Reader(settings.mapping._contents.wanted(), documents.folders, Tally())


def _has_entries(documents: Documents, settings: Settings) -> bool:
    return any(True for _ in documents.entries(_reader(documents, settings), Tally()))


def _survey(documents: Documents, settings: Settings, progress: Progress) -> Survey:
    pipeline = Pipeline(documents, settings, Syntax(False, settings.base), progress)
    for _ in pipeline.chunks():
        pass
    found = Survey(pipeline.report())
    wanted: dict[tuple[str, int], list[tuple[str, str]]] = {}
    for problem in found.report.problems:
        for occurrence in problem.occurrences if problem.code in FITTABLE else ():
            wanted.setdefault((occurrence.file, occurrence.line), []).append((problem.code, occurrence.value))
    reader = _reader(documents, settings)
    fits: Counter[tuple[str, str]] = Counter()
    typed = 0
    for xml, origin in documents.entries(reader, Tally()):
        declares = False
        for element in xml.iter():
            name = local_name(element.tag)
            found.elements[name] += 1
            if name == "orth" and not declares:
                declares = any(
                    _language(e) for e in (element, *element.iterancestors()) if xml in (e, *e.iterancestors())
                )
                typed += _is_typed_as_at_perseus(element)
            elif name == "head" and element.getparent() is xml:
                typed += "key" in xml.attrib
            for key in wanted.get((origin.source.name, line_of(element)), ()) if wanted else ():
                if (fit := _fit(element, name, *key)) > fits[key]:
                    fits[key], found.examples[key] = fit, _source(element)
        if not declares and (outer := origin.language_around(xml)):
            found.inherited[outer] += 1
    found.files = len(reader.files)
    _read_header(found, reader.headers[:1])
    if 2 * typed > max(found.report.entries, 1):
        found.shipped_mapping = "perseus"
    return found


def _is_typed_as_at_perseus(orth: XmlElement) -> bool:
    text, language = orth.text or "", _language(orth)
    if language == "ar":
        return "orig" in orth.attrib and text.isascii()
    # Its Latin has a key, and either TEI P4's @lang or references in its own manner.
    if language == "la" and "key" in (entry := next(orth.iterancestors(), orth)).attrib:
        return "lang" in orth.attrib or any(e.get("n", "").startswith("Perseus:") for e in entry.iter("{*}bibl"))
    return language in ("greek", "grc") and bool(_BETA_CODE.search(text))


def _language(element: XmlElement) -> str:
    return element.get(XML + "lang") or element.get("lang") or ""


def _fit(element: XmlElement, name: str, code: str, detail: str) -> int:
    """Several elements may begin on the line of a problem. The one that it is about scores highest."""
    if code in ("unmapped-element", "unmapped-text", "lost-text"):
        return name == detail
    label, text = detail.partition(": ")[2] or detail, clean(element.text or "")
    if label == text or label in element.values():
        return 2 if name in _FREE_TEXT else 4
    return (1 if name in _FREE_TEXT else 3) if label in text else 0


def _source(element: XmlElement) -> str:
    text = clean(re.sub(r' xmlns(?::\w+)?="[^"]*"', "", etree.tostring(element, encoding="unicode", with_tail=False)))
    text = re.sub(r' (?:TEIform|opt|default)="[^"]*"', "", text)
    return text if len(text) <= _EXAMPLE_LENGTH else text[: _EXAMPLE_LENGTH - 1] + "…"


def _read_header(found: Survey, headers: list[XmlElement]) -> None:
    for header in headers:
        texts = {
            name: clean("".join(e.itertext()))
            for name in ("title", "publisher")
            for e in header.findall(f".//{{*}}{name}")[:1]
        }
        found.title = texts.get("title", "")
        found.header_languages = [e.get("ident") or e.get("id") or "" for e in header.iter("{*}language")]
        if "freedict" in texts.get("publisher", "").casefold():
            found.shipped_mapping = "freedict"
