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
