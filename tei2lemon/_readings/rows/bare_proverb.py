import re

from . import Decided, Row, Scope, implied, is_headword_reference, reading, text_of

_SENTENCE = re.compile(r"[^.;:!?()]{10,100}[.!]?")


@reading(
    "A related entry that is typed as a proverb or phrase, and holds one plain sentence, has that for its headword.",
    example='<form><orth>wall</orth></form><re type="proverb">Walls have ears.</re>',
    gives='?proverb rdfs:label "Walls have ears"@en',
    at="addendum",
)
def read(scope: Scope, row: Row) -> Decided:
    is_phrase = scope.form_kinds[row.attrs.get("type")] == "phrase"
    is_phrase = is_phrase and all(is_headword_reference(scope, child) for child in row.children)
    if is_phrase and _SENTENCE.fullmatch(text := text_of(scope, row.parent)):
        row.within, row.children = "entry", [implied("form", row.parent, (), text.removesuffix("."), type="phrase")]
        yield row.parent
