from . import PROSE_SENSE, Decided, Row, Scope, Source, copy_of, reading, withheld_sense

_FIRST = ("1", "A", "a", "I", "α")


@reading(
    "After a sense that ends in a related entry, senses of a deeper @level, or numbered anew, are that entry's.",
    example="""<form><orth>glim</orth></form><sense level="1">a light: <re><orth>glimly</orth></re></sense>
    <sense level="2"><def>faintly</def></sense>""",
    gives='?other rdfs:label "glimly"@en ; ontolex:sense/skos:definition "faintly"@en',
    at="entry",
    needs=(PROSE_SENSE, "sense", "sense"),
)
def read(scope: Scope, row: Row) -> Decided:
    children, count = row.children, len(row.children)
    for at, sense in enumerate(children):
        if (level := _level(sense)) and sense.children and (related := sense.children[-1]).tag == "re":
            if at + 1 < count and _level(children[at + 1]) == level and children[at + 1].attrs.get("n") in _FIRST:
                level -= 1
            deeper = children[at + 1 : next((n for n in range(at + 1, count) if _level(children[n]) <= level), count)]
            children[at] = row.copy(sense)
            children[at].children = [*sense.children[:-1], copy_of(related, "", [*related.children, *deeper])]
            for place, moved in enumerate(deeper, at + 1):
                children[place] = withheld_sense(moved)
                children[place].set("level", moved.attrs["level"])
                yield moved


def _level(sense: Source) -> int:
    level = sense.attrs.get("level", "")
    return int(level) if sense.tag == "sense" and level.isdecimal() and len(level) < 3 else 0
