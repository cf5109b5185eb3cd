"""The text of an element, as a reader of the printed dictionary would take it."""

import re
from collections.abc import Collection, Sequence
from itertools import pairwise

from .._tree import Source, clean
from .scope import Scope

_LINE_END_HYPHENS = "¬\xad⸗"
# XML cannot hold these characters, so they are free to mark a word boundary and two kinds of line end.
_BOUNDARY, _JOIN = "\x01", "\x02"
_LINE_BREAK = "\x03"
_SILENT = _BOUNDARY + " \t\r\n\x85\xa0\u1680\u2028\u2029\u202f\u205f\u3000" + "".join(map(chr, range(0x2000, 0x200B)))
_LINE_END = re.compile(r"[\x02\x03][\s\x01-\x03]*+")
# No space stands after what opens or before what closes.
_TIGHT = re.compile(r"\x01(?:(?<![^(\[‘“«„/\xa0-]\x01)\x01*|\x01*+(?![^)\]’”».,;:!?/\xa0]))")
_SEPARATORS = ",;:،؛，、；： \xa0"
_BRACKETS = {"(": ")", "[": "]", "/": "/", "\\": "\\", "⟨": "⟩", "|": "|"}
_IDEOGRAPHS = r"[\u3040-\u30ff\u3400-\u9fff\uf900-\ufaff\U00020000-\U0003ffff]+"
_WORD = re.compile(r"[^\W_]")


def has_words(text: str | None) -> bool:
    return text is not None and (text[:1].isalnum() or (not text.isspace() and _WORD.search(text) is not None))


def text_of(scope: Scope, element: Source, without: Collection[str] = ()) -> str:
    """Inline markup flattened, leaving out the descendants named in ``without``."""
    if not element.children:
        text = element.text
        return clean(text) if text else ""
    pieces: list[str] = []
    _gather(scope, element, without, pieces)
    return join(pieces)


def join(pieces: list[str]) -> str:
    text = "".join(pieces)
    if _JOIN in text or _LINE_BREAK in text:
        text = _join_lines(text)
    if _BOUNDARY in text:
        text = _TIGHT.sub("", text).replace(_BOUNDARY, " ")
    return clean(text)


def piece_of(scope: Scope, element: Source) -> str:
    """One element of a running text, for ``join``."""
    pieces: list[str] = []
    _gather_child(scope, element, (), pieces)
    return "".join(pieces)


def _gather(scope: Scope, element: Source, without: Collection[str], pieces: list[str]) -> None:
    children, elements = element.children, scope.elements
    if element.tag in elements.alternatives and children:
        chosen = next((child for child in children if child.tag in elements.preferred), children[0])
        # A variant reading is the text only where there is no other.
        if chosen.tag not in elements.kept_apart or not (has_words(element.tail) or any(map(has_words, pieces))):
            _gather_child(scope, chosen, without, pieces)
        return
    if element.tag == "ruby":
        pieces.append((element.text or "").strip())
        for child in children:
            pieces += ["" if child.tag in ("rt", "rp") else text_of(scope, child, without), (child.tail or "").strip()]
        return
    if element.text:
        pieces.append(element.text)
    touching = None
    numbered: dict[Source, str] = {}
    for child in children:
        tag = child.tag
        is_plain = tag == "oRef" and "n" in child.attrs and "value" not in child.attrs
        if is_plain and child in (numbered := numbered or _pieces(scope, children)):
            pieces.append(numbered[child])
            touching = None
        elif tag in elements.furniture:
            _gather_child(scope, child, without, pieces)
            touching = None
        else:
            apart = tag in elements.apart or tag in without
            if apart or (touching and not (touching in elements.within_words and tag in elements.within_words)):
                pieces.append(_BOUNDARY)
            if tag in without:
                pass
            elif child.children or tag in elements.not_as_written or not child.text:
                _gather_child(scope, child, without, pieces)
            else:
                pieces.append(child.text)
            if apart:
                pieces.append(_BOUNDARY)
            touching = None if child.tail else tag
        if child.tail:
            pieces.append(child.tail)


def _pieces(scope: Scope, children: Sequence[Source]) -> dict[Source, str]:
    """What numbered oRefs read as. A row of them is the word once, and apart they are its words or characters."""
    numbered = [child for child in children if "n" in child.attrs and stands_for_the_headword(scope, child)]
    word, read = scope.referred, dict[Source, str]()
    parts = list(word) if re.fullmatch(_IDEOGRAPHS, word) else word.split()
    starts = [at for at, each in enumerate(numbered) if not at or each.attrs["n"] == numbered[0].attrs["n"]]
    for row in (numbered[start:end] for start, end in pairwise([*starts, len(numbered)])):
        if not any(has_words(each.tail) for each in row[:-1]):
            read |= dict.fromkeys(row, "") | {row[0]: _referred_word(scope, row[0])}
        elif len(parts) == len(row):
            read |= dict(zip(row, parts, strict=True))
    return read


def _gather_child(scope: Scope, child: Source, without: Collection[str], pieces: list[str]) -> None:
    tag = child.tag
    if tag in scope.elements.furniture:
        if child.attrs.get("break") == "no" or child.attrs.get("type") in ("inWord", "worddiv"):
            pieces.append(_JOIN)
        elif tag == "lb" or child.attrs.get("break") == "yes":
            pieces.append(_LINE_BREAK)
    elif tag == "del":
        return
    elif child.children or (child.text and not child.text.isspace()):
        if is_headword_reference(scope, child) and (child.text or "").strip() in ("~", "⁓"):
            pieces.append(_referred_word(scope, child))
        else:
            _gather(scope, child, without, pieces)
    elif is_headword_reference(scope, child):
        pieces.append(_referred_word(scope, child))
    elif tag == "pRef":
        pron = next((e for e in scope.record.root.descendants() if e.tag == "pron" and not e.children), None)
        pieces.append(bare_pronunciation(clean(pron.text or "")) if pron else "")
    elif tag in ("g", "gaiji"):
        pieces.append(_glyph(scope, child))
    elif tag == "gap":
        pieces.append("[…]")
    else:
        pieces.append(" " if tag == "space" else child.text or "")


def is_headword_reference(scope: Scope, element: Source) -> bool:
    if element.tag == "ref":
        return element.attrs.get("type") in ("oRef", "form") or element.attrs.get("scope") == "currentEntry"
    return element.tag in scope.elements.for_the_headword


def stands_for_the_headword(scope: Scope, element: Source) -> bool:
    """Whether it is a reference to the headword that does not spell it, and so reads as that or as its @value."""
    is_unspelt = not element.children and (element.text or "").strip() in ("", "~", "⁓")
    return is_unspelt and is_headword_reference(scope, element)


def _referred_word(scope: Scope, reference: Source) -> str:
    word = reference.attrs.get("value") or scope.referred
    if target := reference.attrs.get("target", "").lstrip("#"):
        for element in scope.record.root.descendants():
            if element.attrs.get("xml:id") == target:
                orth = next((e for e in (element, *element.descendants()) if e.tag == "orth"), None)
                word = clean(orth.text) if orth and orth.text and not orth.children else word
                break
        else:
            # It points to another entry, whose word is not known here.
            word = reference.attrs.get("value") or "[…]"
    kind = reference.attrs.get("type")
    if kind == "cap":
        return word[:1].title() + word[1:]
    return word.replace("-", "") if kind == "noHyph" else word


def _glyph(scope: Scope, glyph: Source) -> str:
    attrs = glyph.attrs
    name = (attrs.get("ref") or attrs.get("n") or attrs.get("cb") or attrs.get("name") or "").rpartition("#")[2]
    if name in scope.context.glyphs:
        return scope.context.glyphs[name]
    for written in (attrs.get("unicode"), attrs.get("uni"), attrs.get("value")):
        if written:
            return character_of(written, bare_hex=True)
    if (character := character_of(name)) != name:
        return character
    scope.warn("unknown-glyph", name, glyph)
    return f"[{name or '?'}]"


def character_of(written: str, bare_hex: bool = False) -> str:
    """The character that 'U+0113' names; any other text as it is."""
    code = re.fullmatch(rf"(?:[Uu]\+?|0x){'?' if bare_hex else ''}([0-9A-Fa-f]{{4,6}})", written.strip())
    if code and int(code[1], 16) <= 0x10FFFF:
        point = int(code[1], 16)
        if point >= 0x20 and not 0xD800 <= point <= 0xDFFF and point not in (0xFFFE, 0xFFFF):
            return chr(point)
    return written


def _join_lines(text: str) -> str:
    out: list[str] = []
    done = 0
    for gap in _LINE_END.finditer(text):
        before, following = text[done : gap.start()].rstrip(_SILENT), text[gap.end() : gap.end() + 1]
        last, done = before[-1:], gap.end()
        if last and last in _LINE_END_HYPHENS:
            out.append(before[:-1])
        elif _JOIN in gap[0]:
            # Before a capital the hyphen belongs to the word, as in Anglo-Saxon.
            out.append(before[:-1] if last in ("-", "‐") and not following.isupper() else before)
        elif last in ("-", "‐") and before[-2:-1].isalpha() and following.isalpha():
            out.append(before)
        else:
            out.append(before + " ")
    return "".join(out) + text[done:]


def bare_word(scope: Scope, element: Source, without: Collection[str] = ()) -> str:
    """The text of a form, less the punctuation that only separates it from its neighbours."""
    text = text_of(scope, element, without)
    if children := element.children:
        for child in reversed(children):
            mark = (child.text or "").strip()
            if child.tag != "pc" or has_words(child.tail) or mark not in tuple(".,;:)]"):
                break
            if mark not in ")]" or text.count("(") + text.count("[") < text.count(")") + text.count("]"):
                text = text.removesuffix(mark).rstrip()
    return trimmed(text)


def trimmed(word: str) -> str:
    # A dictionary of punctuation has "," as a headword.
    word = word.strip(_SEPARATORS) or word
    return _unbracketed(word) if word[:1] in ("(", "[") else word


def bare_pronunciation(text: str) -> str:
    # A colon may mark a long vowel.
    text = text.strip(",; ")
    if text[-2:-1] in _BRACKETS.values() and text[-1:] in ".:":
        text = text[:-1]
    return _unbracketed(text) if text[:1] in _BRACKETS else text


def _unbracketed(text: str) -> str:
    closer, inside = _BRACKETS[text[0]], text[1:-1].strip()
    return inside if inside and text.endswith(closer) and closer not in inside else text
