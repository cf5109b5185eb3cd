"""Evidence from where things stand in entries that do not mark them."""

import re
from collections import Counter
from collections.abc import Iterator
from typing import Any

from .._labels.languages import primary
from .._labels.letters import bare_letters
from .._labels.wording import words_of
from .._mapping.habits import ON
from .._mapping.markup.numbering import counting_up
from .._readings.rows._unmarked import after_head, first_italics, prose_meaning
from .._shape.rows import loose_texts
from .._shape.text import has_words
from .._tree import Source
from .sample import Evidence, Sample, counted

_STYLED = ("hi", "emph", "i", "b")
# Fewer entries than this do not show that a list of languages is fixed.
_ENOUGH = 10


def meanings_in_italics(sample: Sample, _habit: Any) -> Evidence | None:
    """Italics also set off labels, which recur, examples, which hold the headword, and transliterations."""
    stems = {word.entry: bare_letters(word.text)[:5] for word in sample.headwords}
    texts = {}
    for entry in (entry for entry in sample.without_meaning if not sample.tags[entry].isdisjoint(_STYLED)):
        sense = next((child for child in entry.children if child.tag == "sense"), entry)
        texts[entry] = first_italics(sample.scope, entry) or first_italics(sample.scope, sense)
    times = Counter(texts.values())
    meanings = [t if times[t] < 4 and stems.get(e, "") not in bare_letters(t) else "" for e, t in texts.items()]
    worded = sum(bool(sample.context.wording.known & words_of(text)) for text in meanings)
    return counted(((ON * bool(text), text) for text in meanings), doubtful=5 * worded < len(meanings))


def meanings_after_the_head(sample: Sample, _habit: Any) -> Evidence | None:
    entries = [entry for entry in sample.without_meaning if "sense" not in sample.tags[entry]]
    texts = [prose_meaning(sample.scope, entry) for entry in entries]
    return counted((ON * (" " in text or (len(entries) >= _ENOUGH and bool(text))), text) for text in texts)


def foreign_equivalents(sample: Sample, _habit: Any) -> Evidence | None:
    """Cognates are listed alike, but each word has them in other languages, and mostly with some prose."""
    lists = {}
    for entry in (entry for entry in sample.without_meaning if "foreign" in sample.tags[entry]):
        words = [c for c in entry.children if c.tag == "foreign" and "xml:lang" in c.attrs]
        prose = " ".join(loose_texts(entry))
        if len(sample.entries) >= _ENOUGH:
            prose = re.sub(r"\b[A-Z]\w{0,6}[.:]|\[\w+\]", "", prose)
        is_list = not has_words(prose) and sample.tags[entry].isdisjoint(("sense", "etym", "lang", "lbl", "xr"))
        lists[entry] = {primary(word.lang) for word in words} if is_list else set()
    times = Counter(lang for langs in lists.values() for lang in langs)
    usual = {lang for lang, count in times.items() if 2 * count > len(lists)}
    return counted(
        (ON * (len(langs & usual) > 1 and sample.lang not in langs), sample.text(entry))
        for entry, langs in lists.items()
    )


def styled_headwords(sample: Sample, _habit: Any) -> Evidence | None:
    entries = (entry for entry, tags in sample.tags.items() if tags.isdisjoint(("orth", "form", "head")))
    firsts = ((entry, next(iter(after_head(sample.scope, entry, False)), "")) for entry in entries)
    return counted(
        (_path(entry, first), sample.text(first)) if isinstance(first, Source) and first.tag in _STYLED else ("", "")
        for entry, first in firsts
    )


def styled_grammar(sample: Sample, _habit: Any) -> Evidence | None:
    table = sample.conventions.values.get("pos")
    votes = []
    for entry in (entry for entry, tags in sample.tags.items() if tags.isdisjoint(sample.elements.grammar)):
        styled = ((child, sample.text(child)) for child in entry.children[:3] if child.tag in _STYLED)
        labels = [
            (_path(entry, child), text) for child, text in styled if text.endswith(".") and table and table.all(text)
        ]
        votes += labels[:1] or [("", "")]
    return counted(votes)


def head_in_paragraph(sample: Sample, _habit: Any) -> Evidence | None:
    firsts = [entry.children[0] for entry in sample.entries if entry.children]
    words = (next((c for c in p.children if p.tag == "p" and c.tag in ("orth", "form")), None) for p in firsts)
    return counted((ON, sample.text(word)) if word else ("", "") for word in words)


def paragraphs_as_senses(sample: Sample, _habit: Any) -> Evidence | None:
    texts = ((e, next((sample.text(c) for c in e.children if c.tag == "p"), "")) for e in _undivided(sample))
    return counted((entry.tag * bool(text), text) for entry, text in texts)


def numbers_in_text(sample: Sample, habit: Any) -> Evidence | None:
    texts = ((entry, " ".join(loose_texts(entry))) for entry in _undivided(sample) if entry.mixed or not entry.children)
    numbers = ((entry, re.findall(habit["number"], text)) for entry, text in texts)
    return counted((entry.tag, "… ".join(found)) for entry, found in numbers if _count_up(found))


def styled_numbers(sample: Sample, _habit: Any) -> Evidence | None:
    votes = []
    for entry in _undivided(sample):
        marks = [(_path(entry, c), c.text or "") for c in entry.children if c.tag in (*_STYLED, "num", "lbl")]
        for path in dict(marks) if marks[1:] else ():
            if _count_up(found := [text for each, text in marks if each == path]):
                votes.append((path, " … ".join(found)))
    return counted(votes)


def _undivided(sample: Sample) -> Iterator[Source]:
    return (entry for entry in sample.without_meaning if "sense" not in sample.tags[entry])


def _count_up(numbers: list[str]) -> bool:
    return len(counting_up([number.strip("().° ") for number in numbers])) > 1


def _path(entry: Source, element: Source) -> str:
    for name in ("rend", "rendition", "style"):
        if re.fullmatch(r"[\w #:;().-]+", value := element.attrs.get(name, "")):
            return f"{entry.tag}/{element.tag}[@{name}='{value}']"
    return f"{entry.tag}/{element.tag}"
