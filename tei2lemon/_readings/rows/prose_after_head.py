from . import LOOSE, Decided, Row, Scope, implied, kind_of, reading
from ._unmarked import prose_meaning


@reading(
    "In an entry without senses, the sentence after the head is the definition, unless it only refers, labels or "
    "remarks. The head may repeat the headword. A habit switches this on.",
    example="<orth>glim</orth>, <pos>n.</pos> a faint light",
    gives=':e ontolex:sense/skos:definition "a faint light"@en',
    at="entry",
    needs=("form",),
)
def read(scope: Scope, row: Row) -> Decided:
    if not row.is_prose or any(
        kind_of(scope, each) in ("def", "translation", "gloss", "sense") for each in row.children
    ):
        return
    if text := prose_meaning(scope, row.parent):
        head = scope.elements.in_the_head | {LOOSE}
        at = next((at for at, child in enumerate(row.children) if child.tag not in head), len(row.children))
        row.children.insert(at, definition := row.define(implied("def", row.parent), text))
        yield definition
