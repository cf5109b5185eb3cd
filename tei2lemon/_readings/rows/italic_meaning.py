import re
from itertools import takewhile

from . import LOOSE, Decided, Row, Scope, Source, clean, grams_of, has_words, implied, kind_of, reading, text_of
from ._unmarked import is_italic, is_label

# After these come examples, or another use.
_PAUSE = re.compile(r"[:;—]|\.\s*$")
# The words in roman type that complete a meaning, as in '<i>to speak among</i> others'.
_OBJECT = re.compile(r"(?: [^\W\d]+){1,5}(?=\s*(?:[,;:(]|\.\s*(?:—|$)))")
_WORDS = re.compile(r"\w+")
_MOST_WORDS = 8
_OPEN_BRACKET = re.compile(r"\([^()]*$")


@reading(
    "The italics that open a sense or follow the head of an entry are its definition. A habit or `perseus` switches "
    "this on.",
    example="<orth>glim</orth> <sense><i>a faint</i> or <i>distant light</i>: douse the glim</sense>",
    gives=':e ontolex:sense/skos:definition "a faint or distant light"@en',
    at="entry sense",
    needs=("i hi emph translation",),
)
def read(scope: Scope, row: Row) -> Decided:
    children = row.children
    at = _opening(scope, row)
    if at is None or any(child.tag in ("def", "gloss") for child in children):
        return
    first, text = children[at], text_of(scope, children[at])
    used = [first]
    for child in [*children[at + 1 :], None]:
        gap = row.gap(child)
        if child and _is_italic(child) and not _PAUSE.search(text[-1] + gap) and _is_short(gap):
            text = clean(f"{text}{gap or ' '}{text_of(scope, child)}")
            used.append(child)
            continue
        if gap.startswith(")"):
            text += ")"
        elif text[-1].isalpha() and (more := _OBJECT.match(gap)):
            text += more[0]
        break
    if not _is_meaning(scope, first, text := _OPEN_BRACKET.sub("", text).rstrip(",;: ")):
        return
    definition = row.define(first, text)
    scope.record.defining += used
    row.is_prose, definition.attrs = True, {}
    if row.parent is scope.record.root and any(child.tag == "sense" for child in children):
        # The senses that are marked keep their numbers.
        children.append(implied("sense", first, [definition]))
    else:
        children.insert(at, definition)
    yield definition


def _is_italic(element: Source) -> bool:
    if element.tag == "trans" and element.children and not has_words(element.text):
        return all(child.tag == "i" and not has_words(child.tail) for child in element.children)
    return is_italic(element) and (has_words(element.text) or bool(element.children))


def _is_short(gap: str) -> bool:
    return len(_WORDS.findall(gap)) <= _MOST_WORDS


def _opening(scope: Scope, row: Row) -> int | None:
    """The place of the first italics, if only the head, labels, brackets or a few words stand before them."""
    elements, before = scope.elements, ""
    # A bracket may have opened before the row did, or between two spellings that are one form by now.
    lead = list(takewhile(lambda child: not _is_italic(child), row.children))
    gaps = "".join(map(row.gap, row.children[: len(lead) + 1]))
    depth = max(0, gaps.count(")") - gaps.count("("))
    stem = scope.headword[:4].casefold() if row.within == "sense" and not depth else ""
    for at, child in enumerate(row.children):
        for piece in re.split(r"([][()])", gap := row.gap(child)):
            depth = max(0, depth + (piece in ("(", "[")) - (piece in (")", "]")))
            before += piece if not depth and piece not in (")", "]") else ""
        if depth:
            continue
        if _is_italic(child) and not (child.tag != "i" and is_label(text_of(scope, child))):
            # They may as well translate a phrase that stands before them in roman type.
            is_free = not has_words(before) or before.rstrip().endswith((",", "."))
            is_own = not (stem and stem in before.casefold()) and not re.search(r"\w.*:|\w\w\.—", before.strip(": "))
            return at if is_free and is_own and _is_short(before) and text_of(scope, child) else None
        is_equated = child.tag == "foreign" and not stem and (not has_words(gap) or row.parent.tag == "re")
        if kind_of(scope, child) not in (*elements.in_the_head, LOOSE, "abbr") and not (
            is_equated or _is_italic(child)
        ):
            return None
        before = "" if child.tag in ("form", "foreign") or not has_words(before) else before + " ."
    return None


def _is_meaning(scope: Scope, first: Source, text: str) -> bool:
    """Labels are in italics too, and so is a word that only begins a phrase."""
    grams = grams_of(scope, [implied("gram", first, (), text)]) if text.endswith(".") and len(text) < 20 else []
    is_label = bool(grams) and all("term" in gram.flags or gram.flags.get("problem") == "ambiguous" for gram in grams)
    return len(text) > 2 and not is_label and text.rpartition(" ")[2] not in scope.words.breaking_off
