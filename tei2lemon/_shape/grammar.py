"""The grammar elements of an entry, as values."""

from collections.abc import Iterable, Sequence

from .._labels.grammar import UNASSERTED, Value
from .._tree import Node, Source, copy_of, implied
from .scope import Scope
from .text import has_words, text_of

# A gramGrp whose words between the labels must be kept.
JOINED_LABELS = "(joined-labels)"


def read_grammar(scope: Scope, element: Source, grams: list[Node], others: list[Source]) -> None:
    """Adds the values of a grammar element to ``grams``, and what else a gramGrp holds to ``others``."""
    if element.attrs and (owner := _possessor(scope, element)):
        grams.append(Node("gram", element, text_of(scope, element) or _values_in(element), "", {"type": owner}))
        return
    if element.tag != "gramGrp":
        text = text_of(scope, element) if element.children else element.text or ""
        _add(scope, element, element.tag, text, grams)
        return
    if not element.children or element.mixed:
        loose = " ".join(filter(None, (element.text, *(child.tail for child in element.children))))
        words = [word for word in loose.split() if has_words(word)]
        if not all(map(scope.grammar.joins, words)):
            _add(scope, implied("gram", element), "gram", loose.strip(" \n\t,;()"), grams)
            if len(words) == 1 and not scope.record.governed.isdisjoint(element.children):
                # It is the 'with' before a case, and has been understood.
                grams[-1].flags = {name: flag for name, flag in grams[-1].flags.items() if name != "problem"}
        elif words:
            others.append(copy_of(element, JOINED_LABELS))
    for child in element.children:
        if child.tag == "num":
            _add(scope, child, "number", text_of(scope, child), grams)
        elif child.tag in scope.elements.grammar:
            read_grammar(scope, child, grams, others)
        else:
            others.append(child)


def _possessor(scope: Scope, element: Source) -> str:
    """The type by which labels are those of a possessor, and so not the form's."""
    written = element.attrs.get("type" if element.tag == "gramGrp" else "subtype", "")
    return written if written and scope.grammar.is_of_possessor(written) else ""


def _values_in(element: Source) -> str:
    return " ".join(filter(None, (each.attrs.get("value") for each in (element, *element.descendants()))))


def _add(scope: Scope, element: Source, tag: str, text: str, grams: list[Node]) -> None:
    attributes = tuple(element.attrs.items()) if element.attrs else ()
    governed = ""
    if element in scope.record.unasserted:
        if element in scope.record.governed:
            cases = scope.grammar.read(tag, text, attributes)
            governed = " ".join(flags["term"] for _, _, flags in cases if "term" in flags)
        attributes += (("subtype", UNASSERTED),)
    for label, attrs, flags in scope.grammar.read(tag, text, attributes, scope.record.tradition):
        grams.append(Node("gram", element, label, "", attrs, (), flags | {"governed": governed} if governed else flags))


def gram_of(value: Value, source: Source) -> Node:
    return Node("gram", source, value.label, "", value.attrs, (), value.flags)


def grams_of(scope: Scope, labels: Iterable[Source]) -> list[Node]:
    """The values of those of some elements that are grammar."""
    grams: list[Node] = []
    for label in labels:
        if label.tag in scope.elements.grammar:
            read_grammar(scope, label, grams, [])
    return grams


def inflects(scope: Scope, labels: Iterable[Source]) -> bool:
    """Whether labels say nothing but how a form is inflected."""
    grams = grams_of(scope, labels)
    return bool(grams) and all(feature_of(gram) in scope.conventions.form_features for gram in grams)


def printed_label(scope: Scope, text: str, like: Source) -> list[Source]:
    """A label of an inflected form, such as 'pl.', that is not marked up as grammar."""
    label = implied("gram", like, (), text := text.strip(" \n\t,;:()[]"))
    return [label] if 1 < len(text) < 40 and inflects(scope, [label]) else []


def names_class(scope: Scope, labels: Iterable[Source]) -> bool:
    return any(map(is_part_of_speech, grams_of(scope, labels)))


def inflection_of(scope: Scope, label: str | None, source: Source) -> list[Node]:
    return [gram_of(value, source) for value in scope.grammar.inflection(label)] if label else []


def feature_of(gram: Node) -> str:
    return gram.attrs.get("type", "")


def identity(gram: Node) -> tuple[str, str]:
    """Equal for two grams that say the same."""
    return feature_of(gram), gram.flags.get("term") or gram.value.casefold()


def is_part_of_speech(gram: Node) -> bool:
    """True also of an unknown one, but not of a label that is kept beside its value."""
    return gram.attrs.get("type") == "pos" and ("term" in gram.flags or "problem" in gram.flags)


def without_governed_cases(scope: Scope, grams: Sequence[Node], of_word: Sequence[Node]) -> Sequence[Node]:
    """The grams, with cases and moods as text if ``of_word``, the word's own grammar, shows that it governs them."""
    features = [gram.attrs.get("type") for gram in grams]
    kept: tuple[str, ...] = ()
    if "case" in features and any(map(scope.grammar.governs, of_word)):
        # In 'Präp. m. Dat.' the m. is no gender.
        kept = ("case", "gender")
    elif "case" in features and "collocate" in features[: features.index("case")]:
        kept = ("case",)
    if "mood" in features and (classes := [gram for gram in of_word if is_part_of_speech(gram)]):
        kept += ("mood",) * all(map(scope.grammar.lacks_moods, classes))
    if not kept:
        return grams
    texts = [as_text(gram) if feature_of(gram) in kept and "term" in gram.flags else gram for gram in grams]
    # Beside a number or a participle the case may be the verb's own.
    for gram, text in zip(grams, texts, strict=True) if {"number", "verbForm"}.isdisjoint(features) else ():
        if text is not gram and feature_of(gram) == "case":
            text.flag("governed", gram.flags["term"])
    return texts


def as_text(gram: Node) -> Node:
    """The label alone, for a place where its value may not be asserted."""
    return Node("gram", gram.source, gram.value, "", {"type": feature_of(gram)})
