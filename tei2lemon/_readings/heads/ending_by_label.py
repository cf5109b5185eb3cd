from . import Decided, Head, Scope, choices, feature_of, joined, overlapping, reading


@reading(
    "An ending with a label gives its full form, if the language's table joins them or it plainly overlaps the word.",
    example='<orth xml:lang="cs">domek</orth>, gen. -mku',
    gives=':e ontolex:otherForm [ ontolex:writtenRep "domku"@cs ; lexinfo:case lexinfo:genitiveCase ]',
)
def read(scope: Scope, head: Head) -> Decided:
    table = head.table
    for ending in head.printed.labelled:
        said = {feature_of(gram): gram.flags.get("term") for gram in ending.grams}
        slots = []
        for slot, grammar in table.slots.items():
            agreed = [said[name] in head.terms_for(name, label) for name, label in grammar.items() if name in said]
            if agreed and all(agreed):
                slots.append(slot)
        slots = slots or [slot for slot, grammar in table.slots.items() if not grammar]
        for each in choices(ending.printed):
            _, forms = joined(table, slots, head.word, each)
            if not forms and ending.is_marked and table.overlap:
                forms = overlapping(table, head.word, each)
            yield from head.add_forms(ending, forms, ending.grams)
