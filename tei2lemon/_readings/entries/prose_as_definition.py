import re
from collections.abc import Sequence
from itertools import takewhile

from . import (
    LOOSE,
    Decided,
    Entry,
    Node,
    Scope,
    Source,
    Withheld,
    copy_of,
    has_words,
    means,
    own_prose,
    prose_language,
    reading,
    text_of,
)
from ._wording import WORDS, defines, is_label

# What is left where sources and quotations are taken out.
_GAPS = re.compile(
    r" ?\([ ,;:.]*(?:cf\.[ ,;:.]*)?\)|[,;:]? ?\bcf\.(?= ?(?:[,;:.]|$))|(?: ?[,;:])+(?= ?[,;:.](?: |$))| (?=[,.](?: |$))"
)
_STOPS = re.compile(r"\.(?: +\.)+")
_BRACKETS = re.compile(r"\([^()]*\)")
_SCOPE = re.compile(r"\s*of(?: \w+){1,2},\s*")
_HEADING = re.compile(r"(\w+) [\w.]+(?:, etc)?\W*")
_ABBREVIATION = re.compile(r"\b(?:[a-z]{1,6}|C)\.")
_EDGES = " ,;:—–"


@reading(
    "The prose of a sense with no definition or translation is its definition, "
    "unless it only refers, labels, remarks on grammar, explains a phrase or shows the word in use.",
    example="<form><orth>glim</orth></form><sense>a <hi>faint</hi> light <bibl>Penn</bibl></sense>",
    gives=':e ontolex:sense/skos:definition "a faint light"@en',
    needs=("prose $pieces-of-prose",),
)
def read(scope: Scope, entry: Entry) -> Decided:
    for scope, sense in entry.each("sense"):
        if sense.source.tag == "sense" and scope.headword and not any(map(means, sense.parts)):
            lang = sense.source.lang
            yield from _define(scope if lang == scope.entry_lang else scope.in_sense(lang), sense)


def _define(scope: Scope, sense: Node) -> Decided:
    source, elements = sense.source, scope.elements
    children = scope.record.rows.get(source, source.children)
    is_prose = any(part.tag == "prose" or part.tag in elements.pieces_of_prose for part in sense.parts)
    if not is_prose or _is_of_another(scope, sense, children):
        return
    opening = takewhile(lambda child: _is_label(scope, child) and not has_words(scope.record.gaps.get(child)), children)
    labels = [child.children[0] if child.tag == LOOSE else child for child in opening]
    printed = _without_closing_references(scope, source)
    whole = next((part for part in sense.parts if part.tag == "prose" and part.attrs.get("in") == source.tag), None)
    if own_words := own_prose(scope, printed, labels):
        text, is_whole = own_words
    else:
        text = text_of(scope, printed, elements.not_a_definition | {label.tag for label in labels})
        is_whole = "cf." not in text or (whole is not None and text == whole.value)
        if whole is None or text != whole.value:
            text = _GAPS.sub("", _GAPS.sub("", _STOPS.sub(".", text.rstrip(_EDGES))))
    if " ) " in text and "(" not in text.partition(" ) ")[0]:
        # The bracket opened in the head, and what it holds is not the sense's.
        text, is_whole = text.partition(" ) ")[2], False
    text = text.lstrip(_EDGES + ".").rstrip(_EDGES)
    if not (_has_own_words(scope, sense, children, text) and defines(scope, text, _forms_in(scope, source))):
        return
    is_styled = any(child.tag in elements.pieces_of_prose and (child.text or "~") in text for child in children)
    heading = (labels or own_words) and not is_styled and _HEADING.fullmatch(_BRACKETS.sub("", text).casefold())
    if heading and heading[1] in scope.words.leading_to_a_source | scope.words.opening_a_setting:
        # 'Transf., of time.' only heads a section.
        return
    definition = Node("def", source, text, prose_language(scope, source, text))
    yield definition
    for part in sense.parts:
        if part is whole or "inProse" in part.flags:
            part.flag("unmapped", "0")
    is_said = whole and is_whole and text in whole.value and not any(child.tag == LOOSE for child in children)
    parts = [part for part in sense.parts if not (is_said and part is whole)]
    # The labels that the sense has from around it come first.
    own = {source, *source.descendants()} if parts and parts[0].tag in ("usg", "lbl", "form", Withheld.TAG) else None
    at = next((at for at, part in enumerate(parts) if not own or (part.source.like or part.source) in own), len(parts))
    sense.parts = [*parts[:at], definition, *parts[at:]]


def _without_closing_references(scope: Scope, source: Source) -> Source:
    """References that follow a dictScrap's finished sentence are no part of it."""
    children = list(source.children)
    while children and children[-1].tag == "xr" and not has_words(children[-1].tail):
        children.pop()
    if len(children) in (0, len(source.children)) or children[-1].tag != "dictScrap" or has_words(children[-1].tail):
        return source
    if not text_of(scope, children[-1]).endswith((".", ";")):
        return source
    return copy_of(source, "", children)


def _forms_in(scope: Scope, source: Source) -> set[str]:
    """Of each marked form of the headword, the longest word."""
    holders = (source, *(child for child in source.children if child.tag == "dictScrap"))
    marked = (child for holder in holders for child in holder.children if child.tag in scope.elements.for_the_headword)
    return {max(WORDS.findall(text_of(scope, child).casefold()), key=len, default="") for child in marked}


def _is_label(scope: Scope, child: Source) -> bool:
    return child.tag == LOOSE or child.tag in scope.elements.labels


def _is_of_another(scope: Scope, sense: Node, children: Sequence[Source]) -> bool:
    """Whether another word, a reference or a quotation opens the sense, or another word has a meaning in it."""
    elements = scope.elements
    if any(isinstance(part, Withheld) and part.node.tag != "usg" for part in sense.parts):
        return True
    for child in children:
        gap = scope.record.gaps.get(child, "")
        # After 'pl.,' or 'of persons,' a quoted word still opens the sense.
        only_labels = child.tag in elements.other_words and (
            _SCOPE.fullmatch(gap) or is_label(scope, WORDS.findall(gap.casefold()))
        )
        if "=" in gap or (has_words(gap) and not only_labels):
            return False
        if not _is_label(scope, child):
            return (
                child.tag in ("form", "xr") or child.tag in elements.other_words | elements.citations | elements.sources
            )
    return False


def _has_own_words(scope: Scope, sense: Node, children: Sequence[Source], text: str) -> bool:
    lists, elements = scope.words, scope.elements
    words = WORDS.findall(text[:200].casefold())
    if not words or " ".join(words[:2]) in lists.referring or " ".join(words) in lists.same_author:
        return False
    # 'c. subjc. aor.' is a label, but one short word with a stop may as well end a sentence.
    rest, abbreviations = _ABBREVIATION.subn("", bare := _BRACKETS.sub("", text)[:100])
    bare = rest if abbreviations > 1 else bare
    if len(bare) < 80 and is_label(scope, WORDS.findall(bare.casefold())):
        return False
    refers = any(child.tag == "xr" or child.tag in elements.pointers for child in children)
    if words[0] in lists.referring and (refers or len(words) < 5 or (len(words[0]) > 1 and text[len(words[0])] == ".")):
        return False
    phrase, _, rest = text.partition(", ")
    if rest.partition(". ")[0] in lists.referring and phrase.count(" ") < 4 and scope.headword.casefold() in words[:4]:
        # As in 'Glim stick, see CANDLE.'
        return False
    if refers or any(child.tag in elements.other_words for child in children):
        # A sense that is all reference or quoted word has no prose.
        without = elements.not_a_definition | elements.pointers | elements.other_words | elements.grammar | {"xr"}
        own = _BRACKETS.sub("", text_of(scope, sense.source, without))
        words = WORDS.findall(own[:200].casefold()) + ["="] * (not refers and "=" in own)
    return not is_label(scope, words)
