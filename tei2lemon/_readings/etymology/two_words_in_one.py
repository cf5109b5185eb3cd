import re

from . import CITED, SIGN, Decided, Passage, Scope, Token, begin_alike, copy_of, is_later_part, primary, reading


@reading(
    "A cited text is divided where it holds 'or', a spelling in brackets, or a hyphen between two Greek or Latin "
    "words that the headword is made of.",
    example="<form><orth>wall</orth></form> <etym>from L. <mentioned>vallum, or vallus</mentioned></etym>",
    gives='?link t2l:possibleSource/rdfs:label "vallus"@la',
    at="prose",
)
def read(scope: Scope, passage: Passage) -> Decided:
    for word in passage:
        if word.kind != CITED or word.source.children or not (pieces := _pieces(scope, passage, word)):
            continue
        passage.take(word, word)
        for number, text in enumerate(pieces):
            element = None if number % 2 else copy_of(word.source)
            if element:
                element.text = text
                element.attrs = {k: v for k, v in element.attrs.items() if not number or k != "xml:id"}
            passage.put(CITED if element else SIGN, text, word.after, element).lang = word.lang
        yield word.source


def _pieces(scope: Scope, passage: Passage, word: Token) -> list[str]:
    """Words, and the text between them, by turns."""
    text = word.text[:200]
    if found := re.fullmatch(r"([^\s()]+(?:-| ))(\([^()]+\))", text):
        return [found[1].strip(), found[2]]
    if (found := re.fullmatch(r"([^\s,]+),? (\S+) (\S+)", text)) and found[2] in scope.words.between:
        return list(found.groups())
    if len(parts := re.split(r" (\+) ", text)) > 1 and any(re.match(r"[1-9]\.? ", part) for part in parts):
        return parts
    found = re.fullmatch(r"(\w{4,})-(\w{3,})", text)
    lang = primary(word.source.lang or word.lang)
    if found and lang in passage.tradition.listed("without-hyphens") and "-" not in scope.headword:
        is_made = begin_alike(found[1], scope.headword) and is_later_part(found[2], scope.headword)
        return [found[1], "+", found[2]] if is_made else []
    return []
