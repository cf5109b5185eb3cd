from . import Decided, Row, Scope, fold, kind_of, reading, says_something


@reading(
    "The glosses that open a sense, or follow the headword of an entry without senses, are its definitions. So "
    "are those that open a later clause of the sense.",
    example="<orth>glim</orth>: <gloss>a faint light</gloss>, as in <foreign>douse the glim</foreign>",
    gives=':e ontolex:sense/skos:definition "a faint light"@en',
    at="entry sense",
    needs=("gloss",),
)
def read(scope: Scope, row: Row) -> Decided:
    stated = ("def", "translation", "sense") if row.within == "entry" else ("def", "translation")
    if any(kind_of(scope, child) in stated for child in row.children):
        return
    children, elements = list(row.children), scope.elements
    depth, has_begun, is_past = 0, False, False
    for child in children:
        gap = row.gap(child)
        depth = max(0, depth + gap.count("(") + gap.count("[") - gap.count(")") - gap.count("]"))
        if ":" in gap and fold(gap.partition(":")[0].rpartition(". ")[2]) in scope.words.of_compounds:
            return
        if depth:
            continue
        if child in scope.record.unasserted:
            continue
        if child.tag == "gloss" and (
            _resumes(scope, gap) if is_past else not (has_begun and says_something(scope, gap))
        ):
            # The gloss stays too. Whose meaning it is, is for the gate to say.
            definition, has_begun, is_past = row.define(child, child.text, child.children), True, False
            row.children.insert(row.children.index(child), definition)
            yield definition
        elif has_begun and row.within == "sense":
            is_past = True
        elif has_begun or (child.tag in elements.other_words and not row.is_running) or child.tag in elements.citations:
            return


def _resumes(scope: Scope, gap: str) -> bool:
    """As in '; hence, metaph.,'. After any other word, the gloss may be of a form or a phrase."""
    _, semicolon, lead = gap.rpartition(";")
    return bool(semicolon) and scope.words.before_a_further_meaning.issuperset(
        map(fold, lead.replace(",", " ").split())
    )
