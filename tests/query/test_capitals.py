import pytest
from dictionaries import BASE, entry, tei, write

import tei2lemon

WORDS = tei("".join(entry("", word, 'xml:lang="fr"') for word in ("ZÉRO", "Pierre", "pierre")))


@pytest.mark.parametrize(
    ("word", "found"),
    [("zéro", ["ZÉRO"]), ("zéro@de", []), ("zero", []), ("pierre", ["pierre"]), ("PIERRE@fr", ["Pierre", "pierre"])],
)
def test_lookup_ignores_capitals_unless_they_tell_words_apart(word, found):
    rows = tei2lemon.query("lookup", write("in.xml", WORDS), {"word": word})
    assert sorted(row["headword"] for row in rows) == found


def test_it_does_so_on_a_store_too(store, cli):
    graph = ("--graph", f"{BASE}capitals")
    assert cli("push", write("in.xml", WORDS), "--endpoint", store.url, "--base", BASE, *graph).code == 0
    assert "ZÉRO" in cli("query", "lookup", store.url, "-p", "word=zéro", *graph).out


def test_lookup_shows_a_translation_where_the_first_sense_has_no_definition():
    cit = '<cit type="translation" xml:lang="en"><quote>{}</quote></cit>'.format
    senses = f"<sense>{cit('sea')}</sense><sense>{cit('flood')}</sense>", f"<sense><def>eau</def>{cit('sea')}</sense>"
    source = write("in.xml", tei("".join(entry(each, "mer", 'xml:lang="fr"') for each in senses)))
    assert [str(row["definition"]) for row in tei2lemon.query("lookup", source, {"word": "mer"})] == ["sea", "eau"]
