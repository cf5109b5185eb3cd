"""Divides an article's senses by part of speech, since a lexical entry has only one."""

from collections.abc import Sequence

from .._tree import Node, implied
from .drafts import Draft
from .grammar import feature_of, identity, is_part_of_speech, names_class
from .scope import Scope
from .senses import Sense


class WordClass:
    """The grammar and the senses of one lexical entry."""

    __slots__ = ("grams", "is_withheld", "senses")

    def __init__(self, grams: list[Node], senses: list[Sense]) -> None:
        self.grams = grams
        self.senses = senses
        # Its senses have joined another class, and it only keeps its number.
        self.is_withheld = False


_Classes = dict[object, WordClass]
# One list of grams for each part of speech.
_Grammars = list[list[Node]]


def divide(scope: Scope, grams: list[Node], senses: list[Sense]) -> list[WordClass]:
    if sum(map(is_part_of_speech, grams)) < 2 and not any(map(_has_part_of_speech, senses)):
        return [WordClass(_with_gender(scope, grams, senses), senses)]
    classes: _Classes = {}
    defaults = _by_part_of_speech(scope, grams)
    if any(map(is_part_of_speech, grams)):
        for own in defaults:
            classes[_key(own)] = WordClass(own, [])

    last = defaults
    for sense in senses:
        if last is not defaults and not any(map(is_part_of_speech, grams)) and _is_unlabelled(scope, sense):
            sense.is_late = classes.setdefault(_key(defaults[0]), WordClass(defaults[0], [])).is_withheld = True
            _place(scope, classes, defaults, sense, last)
        else:
            last = _place(scope, classes, defaults, sense, defaults)
    found = [c for c in classes.values() if c.senses or c.is_withheld or any(map(is_part_of_speech, c.grams))]
    for word_class in found:
        word_class.is_withheld &= not word_class.senses
        word_class.grams = _with_gender(scope, word_class.grams, word_class.senses)
    return found or [WordClass(grams, [])]


def _place(
    scope: Scope, classes: _Classes, defaults: _Grammars, sense: Sense, outer: _Grammars, parent: Sense | None = None
) -> _Grammars:
    readings = outer
    if any(map(is_part_of_speech, sense.grams)):
        lexical = [g for g in sense.grams if feature_of(g) not in scope.conventions.form_features]
        sense.grams = [gram for gram in sense.grams if gram not in lexical]
        readings = [_completed(own, outer + defaults) for own in _by_part_of_speech(scope, lexical)]
        # What else it says of the word class (transitive, say) holds for this sense alone.
        sense.grams += [gram for gram in lexical if "term" not in gram.flags and not _is_key(gram)]
        readings = [[g for g in own if g not in sense.grams] for own in readings]
    if parent and list(map(_key, readings)) == list(map(_key, outer)):
        parent.senses.append(sense)
        kept = []
    else:
        kept = [classes.setdefault(_key(own), WordClass(own, [])) for own in readings]
        for word_class in kept:
            word_class.senses.append(sense)
    inner, sense.senses = sense.senses, []
    for child in inner:
        child.is_late = sense.is_late
        _place(scope, classes, defaults, child, readings, sense)
    if inner and not (sense.senses or sense.parts or sense.grams):
        # It was only a heading for senses that now stand elsewhere.
        for word_class in kept:
            word_class.senses.remove(sense)
    return readings


def _is_unlabelled(scope: Scope, sense: Sense) -> bool:
    """Such a sense goes on with the part of speech of the one before it, unless it is a main division, as 'II' is."""
    if sense.attrs.get("n", "").isupper() and (sense.senses or "level" in sense.attrs):
        return False
    # Its prose may open with a label, as in 'As adv.'.
    words = [word.rstrip(",;:") for word in (sense.source.text or "").split()[:4] if len(word) > 3 and "." in word]
    labels = [*sense.source.children, *(implied("gram", sense.source, (), word) for word in words)]
    is_silent = all(feature_of(gram) in scope.conventions.form_features for gram in sense.grams)
    return is_silent and not (_has_part_of_speech(sense) or names_class(scope, labels))


def _with_gender(scope: Scope, grams: list[Node], senses: list[Sense]) -> list[Node]:
    """The gender that opens a word's first sense is the word's, unless another sense gives another."""
    if not (senses and senses[0].grams) or any(_is_key(gram) and not _is_noun(scope, gram) for gram in grams):
        return grams
    first, *others = ([gram for gram in sense.grams if feature_of(gram) == "gender"] for sense in senses)
    opening = next((child for child in senses[0].source.children if child.tag not in ("usg", "lbl", "num")), None)
    if opening is None or opening.tag not in scope.elements.grammar or any("term" not in gram.flags for gram in first):
        return grams
    return grams + first if all(_key(other) in (_key(first), frozenset()) for other in others) else grams


def tie_to_their_classes(groups: Sequence[Sequence[Node]]) -> None:
    """What one of several gramGrps says beside a part of speech, it says of that one alone."""
    for group in groups:
        terms = " ".join(gram.flags["term"] for gram in group if feature_of(gram) == "pos" and "term" in gram.flags)
        for gram in group if terms else ():
            gram.flag("beside", terms)


def forms_named_in(senses: Sequence[Sense]) -> set[Draft]:
    return {draft for sense in senses for draft in (*sense.drafts, *forms_named_in(sense.senses))}


def _has_part_of_speech(sense: Sense) -> bool:
    return bool(sense.grams or sense.senses) and (
        any(map(is_part_of_speech, sense.grams)) or any(map(_has_part_of_speech, sense.senses))
    )


def _is_key(gram: Node) -> bool:
    return is_part_of_speech(gram) or feature_of(gram) == "gender"


def _key(grams: Sequence[Node]) -> frozenset[tuple[str, str]]:
    return frozenset(identity(gram) for gram in grams if _is_key(gram))


def _completed(own: list[Node], candidates: list[list[Node]]) -> list[Node]:
    """A sense's grammar, with what the article says of the same part of speech or of any."""
    part = {identity(gram) for gram in own if is_part_of_speech(gram)}
    for outer in candidates:
        if {identity(gram) for gram in outer if is_part_of_speech(gram)} in (part, set()):
            stated = {feature_of(gram) for gram in own}
            return own + [gram for gram in outer if feature_of(gram) not in stated]
    return own


def _by_part_of_speech(scope: Scope, grams: list[Node]) -> list[list[Node]]:
    """One list of grams for each part of speech among them."""
    if len(grams) < 2:
        return [list(grams)]
    conventions = scope.conventions
    parts = list({identity(gram): gram for gram in grams if is_part_of_speech(gram)}.values())
    terms = {gram.flags["term"] for gram in parts if "term" in gram.flags}
    # 'noun' beside 'proper noun' is one part of speech, and an unknown label beside a known one qualifies it.
    implied = {conventions.broader.get(term) for term in terms}
    heads = [gram for gram in parts if gram.flags.get("term", "") in terms - implied] or parts[:1]
    rest = [g for g in grams if not is_part_of_speech(g) or ("term" not in g.flags and g not in heads)]
    if len(heads) < 2:
        return [heads + rest]
    has_noun = bool(terms & conventions.nouns)

    def holds_for(head: Node, gram: Node) -> bool:
        group = gram.flags.get("beside", "").split()
        if group and head.flags["term"] not in group and conventions.broader.get(head.flags["term"]) not in group:
            return False
        return feature_of(gram) != "gender" or not has_noun or _is_noun(scope, head)

    return [[head, *(gram for gram in rest if holds_for(head, gram))] for head in heads]


def _is_noun(scope: Scope, gram: Node) -> bool:
    return gram.flags.get("term") in scope.conventions.nouns
