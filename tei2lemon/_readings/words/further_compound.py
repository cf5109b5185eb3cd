from . import LEMMA, OTHER, Decided, Scope, Word, reading


@reading(
    "A further lemma that is marked as a compound or phrase is another word, unless only case or spacing differs.",
    example="""<form type="lemma"><orth>wall rue</orth></form>
    <form type="lemma" subtype="compound"><orth>wall fern</orth></form>""",
    gives=':e t2l:form/ontolex:writtenRep "wall fern"@en',
    at="further",
)
def read(scope: Scope, word: Word) -> Decided:
    draft, head = word.draft, word.head
    if draft.kind == LEMMA and head and scope.form_kinds[draft.source.attrs.get("subtype")] == "phrase":
        letters = {"".join(filter(str.isalpha, text.casefold())) for text in (word.text, head.value)}
        if len(letters) > 1 and word.orth.lang == head.lang and head.source not in draft.source.children:
            draft.kind = OTHER
            yield word.orth
