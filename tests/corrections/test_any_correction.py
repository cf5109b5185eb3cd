"""Whatever is corrected in whatever entry, the text stays and the neighbours keep their IRIs."""

import json
from contextlib import closing

from dictionaries import BASE, Exported, tei, write
from generated import entries
from hypothesis import assume, given, settings
from hypothesis import strategies as st

import tei2lemon
from tei2lemon._explain.cataloguing import catalogued
from tei2lemon._explain.entry_index import EntryIndex
from tei2lemon._explain.explaining import Explainer
from tei2lemon._export.options import settle, with_habits
from tei2lemon._read.inputs import documents

WORDS = st.sampled_from(["glim", "a dim light", "brel, brelot", "wick"])


def statements_of_the_first_entry():
    with documents(["in.xml"], ()) as found:
        chosen = with_habits(settle({"base": BASE}), found)
        with (
            catalogued(found, chosen) as catalogue,
            closing(EntryIndex(found, chosen.mapping._contents.wanted())) as index,
        ):
            statements = Explainer(chosen).explain(index.take(0), catalogue, patience=0).lexical
            return statements, [each.naming for each in statements]


@settings(max_examples=40)
@given(entries(WORDS, WORDS), st.data())
def test_each_statement_can_be_named_and_rejected_alone(source, data):
    before = Exported(source)
    statements, namings = statements_of_the_first_entry()
    assume(statements)
    chosen, naming = data.draw(st.sampled_from(list(zip(statements, namings, strict=True))))
    correction = {"reject" if key == "statement" else key: value for key, value in naming.items()}
    path = write("fix.yaml", json.dumps({"format": 1, "corrections": [correction]}))
    after = Exported(source, corrections=path)
    assert after.report.corrections == 1
    assert tei2lemon.verify(
        write("in.xml", tei(source)), write("out.ttl", after.turtle), base=BASE, corrections=path
    ).ok

    old, new = ({f"{quad.triple} ." for quad in each.store} for each in (before, after))
    beneath = [chosen]
    for each in statements:
        beneath += [each] * any(each.listed.holder == statements.index(holder) for holder in beneath)
    # A step of a history falls with either of its words.
    is_apart = [each for each in statements if each not in beneath and not each.listed.sort.startswith("origin")]
    said = {triple.triple for each in is_apart for triple in each.triples if triple.object.startswith('"')}
    assert said & old <= new or chosen.listed.sort == "spelling"
    gained = {line.split(" ")[1].rstrip(">").rpartition(":")[2].rpartition("#")[2] for line in new - old}
    assert gained <= {"text", "corrected", "startingLink", "type", "subComponent", "lexicalEntries"}
    assert chosen.listed.sort == "target" or old != new
