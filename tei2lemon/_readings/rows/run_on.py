from . import Decided, Row, Scope, Source, bare_word, names_class, reading, sections


@reading(
    "A new headword in mid-entry, with an etymology, senses or a part of speech of its own, is a related entry.",
    example="""<form><orth>glim</orth></form><def>a light</def>
    <form><orth>glimmer</orth></form><def>a faint light</def>""",
    gives='?other rdfs:label "glimmer"@en ; ontolex:sense/skos:definition "a faint light"@en',
    at="entry",
    needs=("form", "etym $meanings", "form"),
)
def read(scope: Scope, row: Row) -> Decided:
    children, meanings = row.children, scope.elements.meanings
    last_etym, last_meaning = (
        max((index for index, child in enumerate(children) if child.tag in wanted), default=-1)
        for wanted in (("etym",), meanings)
    )
    starts: list[int] = []
    seen: set[str] = set()
    for index, child in enumerate(children):
        if child.tag == "form" and "form" in seen:
            has_meaning = not seen.isdisjoint(meanings)
            repeats = ("etym" in seen and index < last_etym) or (has_meaning and index < last_meaning)
            # After the last meaning, each form that has a part of speech is a word of its own.
            is_derived = (has_meaning or bool(starts)) and index > last_meaning
            is_derived = is_derived and names_class(scope, [*child.children, *children[index + 1 : index + 2]])
            # In 'Gaius, m., and Gaia, f.' both words head the article.
            is_joined = row.gap(child).rstrip().rpartition(" ")[2] in scope.words.joining_headwords
            is_joined &= seen.isdisjoint(("etym", "sense", "def"))
            if (repeats or is_derived) and not is_joined and _is_headword(scope, child):
                starts.append(index)
                seen = set()
        seen.add(child.tag)
    # One that is printed in a paragraph ends with it.
    paragraph = {child: scrap for scrap in row.parent.children if scrap.tag == "dictScrap" for child in scrap.children}
    end = len(children)
    for start in reversed(starts):
        own = paragraph.get(children[start])
        later = (at for at in range(start, end) if own and paragraph.get(children[at], own) is not own)
        yield from sections(row, [start], next(later, end), "re")
        end = start


def _is_headword(scope: Scope, form: Source) -> bool:
    is_plain = scope.form_kinds[form.attrs.get("type")] in ("", "lemma", "phrase")
    return is_plain and bool(bare_word(scope, form, scope.elements.not_the_word - {"form"}))
