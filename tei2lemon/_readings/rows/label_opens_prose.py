import re
from collections.abc import Iterator, Sequence

from . import (
    PROSE_SENSE,
    Decided,
    Row,
    Scope,
    Source,
    clean,
    copy_of,
    feature_of,
    first_word,
    fold,
    grams_of,
    has_words,
    identity,
    implied,
    is_headword_reference,
    reading,
    text_of,
    withheld_sense,
)

# "S. m." or "Adj.", perhaps after the phrase that it labels. One letter alone may be an initial or a reference.
_OPENING = re.compile(r"\s*(?:([^,.:;()]{3,40}), )?(\w{1,4}\. ?\w{1,5}\.|\w{3,6}\.)(?=\s|$)")
_Key = tuple[str, frozenset[tuple[str, str]]]


@reading(
    "A sense whose prose opens with another part of speech, or with a phrase and its label, is a sense of that.",
    example="""<form><orth>yellow</orth></form><pos>adj.</pos><sense>Of the colour of gold.</sense>
    <sense>Subst. The colour of gold.</sense>""",
    gives='?noun lexinfo:partOfSpeech lexinfo:noun ; ontolex:sense/skos:definition "Subst. The colour of gold."@en',
    at="entry",
    needs=("form", PROSE_SENSE),
)
def read(scope: Scope, row: Row) -> Decided:
    openings = {sense: found for sense in _prose_senses(row.children) if (found := _opening(scope, sense))}
    if not openings:
        return
    form = next(child for child in row.children if child.tag == "form")
    headword = fold(first_word(scope, form))
    stem = headword.partition(",")[0].partition(" ")[0]
    stem = stem[: max(4, len(stem) - 1)]
    own = _class_of(scope, [*form.children, *row.children])
    first = next(child for child in row.children if child.tag == "sense")
    if not own and first in openings and not openings[first][0]:
        # The entry has no part of speech but that of its first sense.
        own = _class_of(scope, [label := openings[first][1]])
        row.children.insert(row.children.index(first), label)
        yield label
    parts: dict[_Key, Source] = {}
    moved: set[Source] = set()
    for sense, (phrase, label) in openings.items():
        said = _class_of(scope, [label])
        is_new = stem in fold(phrase) and fold(phrase) != headword if phrase else _differs(scope, said, own, form)
        if is_new and not any(sense in outer.descendants() for outer in moved):
            moved.add(sense)
            if (phrase, said) not in parts:
                parts[phrase, said] = _part(phrase, label)
            parts[phrase, said].children = [*parts[phrase, said].children, sense]
            yield sense
    row.children = [_without(child, moved) for child in row.children] + list(parts.values())


def _prose_senses(children: Sequence[Source]) -> Iterator[Source]:
    """Senses within one that has no prose are not searched."""
    for sense in children:
        if sense.tag == "sense" and (sense.mixed or not sense.children or sense.children[0].tag == "dictScrap"):
            yield sense
            yield from _prose_senses(sense.children)


def _opening(scope: Scope, sense: Source) -> tuple[str, Source] | None:
    holder = sense if has_words(sense.text) else next(iter(sense.children), sense)
    if holder.tag not in ("sense", "dictScrap"):
        return None
    text = holder.text or ""
    if holder.children and is_headword_reference(scope, word := holder.children[0]):
        text += text_of(scope, word) + (word.tail or "")
    if not (found := _OPENING.match(text)):
        return None
    label = implied("gram", sense, (), found[2])
    return (clean(found[1] or ""), label) if _class_of(scope, [label]) else None


def _class_of(scope: Scope, labels: Sequence[Source]) -> frozenset[tuple[str, str]]:
    """The part of speech and gender that some labels give, if they give a part of speech."""
    grams = [gram for gram in grams_of(scope, labels) if "term" in gram.flags]
    said = frozenset(identity(gram) for gram in grams if feature_of(gram) in ("pos", "gender"))
    return said if "pos" in dict(said) else frozenset()


def _differs(scope: Scope, said: frozenset[tuple[str, str]], own: frozenset[tuple[str, str]], form: Source) -> bool:
    # Where the headword lists a feminine ending, a sense of one gender alone may have that other form.
    is_other_form = "," in first_word(scope, form) and any(term.endswith("feminine") for _, term in said)
    return bool(own) and not said <= own and not is_other_form


def _part(phrase: str, label: Source) -> Source:
    if not phrase:
        return implied("hom", label, [label])
    return implied("re", label, [implied("form", label, (), phrase), label])


def _without(element: Source, moved: set[Source]) -> Source:
    if element in moved:
        return withheld_sense(element)
    children = [_without(child, moved) for child in element.children] if element.tag == "sense" else ()
    return copy_of(element, "", children) if children and children != list(element.children) else element
