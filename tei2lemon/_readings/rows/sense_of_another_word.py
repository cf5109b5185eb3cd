from . import ENDING_MARKS, Decided, Row, Scope, Source, first_word, holds_only_sounds, implied, reading


@reading(
    "A sense that opens with a phrase, or with a form and a part of speech of its own, is a sense of that.",
    example="""<form><orth>wall</orth></form>
    <sense><form><orth>off the wall</orth></form><def>odd</def></sense>""",
    gives='?phrase rdfs:label "off the wall"@en ; ontolex:sense/skos:definition "odd"@en',
    at="sense",
    needs=("form",),
)
def read(scope: Scope, row: Row) -> Decided:
    sense, elements = row.parent, scope.elements
    form = next(c for c in row.children if c.tag not in elements.grammar and c.tag not in ("num", "sense"))
    if form.tag != "form" or row.is_prose or row.loose or not _is_own_entry(scope, sense, form):
        return
    head = [child for child in sense.children if child.tag in ("form", "orth", *elements.grammar)]
    rest = implied("sense", sense, [child for child in sense.children if child not in head])
    rest.attrs, row.attrs = sense.attrs, {}
    is_homograph = holds_only_sounds(scope, form) or first_word(scope, form) == scope.headword
    row.children = [implied("hom" if is_homograph else "re", sense, [*head, rest])]
    yield row.children[0]


def _is_own_entry(scope: Scope, sense: Source, form: Source) -> bool:
    if scope.form_kinds[form.attrs.get("type")] not in ("", "lemma", "phrase"):
        return False
    if not any(child.tag in scope.elements.meanings for child in sense.children):
        return False
    word = first_word(scope, form)
    is_typed = scope.form_kinds[form.attrs.get("type")] == "phrase" and not word.startswith(ENDING_MARKS)
    if (" " in word or (word and is_typed)) and word != scope.headword:
        return True
    labels = [child for child in sense.children if child.tag in scope.elements.grammar]
    is_said = bool(word) or holds_only_sounds(scope, form)
    return is_said and any(
        "pos" in (inner.tag, inner.attrs.get("type")) for label in labels for inner in (label, *label.descendants())
    )
