from . import WORD, Decided, Passage, Scope, is_echoed, reading


@reading(
    "A word that opens an etym with no label, stands alone and looks like the headword is a word of the headword's "
    "language. It may have a homograph number.",
    example="<form><orth>walling</orth></form> <etym>wall 2.</etym>",
    gives=':e ^ety:etyTarget/ety:etySource/rdfs:label "wall"@en',
    at="prose",
)
def read(scope: Scope, passage: Passage) -> Decided:
    word, tradition = passage.first, passage.tradition
    word = word.after if word.text in ("(", "[") else word
    word = word.after if word.text[:-1].isdigit() and word.after.kind == WORD else word
    if passage.has_citations or not (tradition.is_citable(word) and tradition.ends_phrase(word)):
        return
    if word.after.text == "," and word.text.casefold() == scope.headword.casefold():
        # The headword is the subject of a sentence.
        return
    if word.text[-1] == "-" and word.after.is_bound and word.bare.casefold()[:2] != scope.headword.casefold()[:2]:
        # In 'fut. tied (un-)' the prefix says in which compound a form is found.
        return
    is_alone = all(token.kind != WORD and token.element is None for token in word.after.onwards(4))
    is_alone &= word.text[0].casefold() == scope.headword[:1].casefold() or word.text.islower()
    if is_echoed(word.bare, scope.headword) or is_alone or tradition.stands_out(word, scope.headword):
        yield passage.cite(word, word, passage.language_of(word, scope.headword, scope.head_lang)).source
