"""The shipped queries on what is read from plain prose and from printed endings, and their reasons for no rows."""

import re
from itertools import pairwise

import pytest
import yaml
from dictionaries import ROOT, tei

import tei2lemon


def entry(word, more):
    return f"<entry><form><orth>{word}</orth></form>{more}<sense><def>x</def></sense></entry>"


DICTIONARIES = {
    "fr": [
        entry("MUR", '<etym>Esp. muro ; du lat. murus.</etym><note type="hist"><label>XIIe s.</label> haut mur</note>'),
        entry("MURAILLE", "<etym>Mur.</etym>"),
        entry("SUCRE", "<etym>Ital. zucchero, de l'arabe sukkar.</etym>"),
        entry("BALCON", "<etym>De l'ital. balcone.</etym>"),
    ],
    "en": [
        entry("mure", "<etym>From OF. mur, from L. mūrus.</etym>"),
        entry("wall", "<etym>From OE. weall.</etym>"),
        entry("glad", '<re type="derivative"><form><orth>gladly</orth></form></re>'),
    ],
    "gl": [entry("muro", '<etym>from <lang>Latin</lang> <mentioned xml:lang="la">murus</mentioned></etym>')],
    "la": ["<entry><form><orth>rosa</orth>, <iType>ae</iType>, <gen>f.</gen></form><def>a rose</def></entry>"],
}


@pytest.fixture(scope="module")
def files(tmp_path_factory):
    folder = tmp_path_factory.mktemp("origins")
    for lang, entries in DICTIONARIES.items():
        (source := folder / f"{lang}.xml").write_text(tei("".join(entries)), encoding="utf-8")
        tei2lemon.export(source, source.with_suffix(".nt"), base=f"https://example.org/{lang}/", lang=lang)
    return {lang: folder / f"{lang}.nt" for lang in DICTIONARIES}


@pytest.fixture
def ask(files):
    def rows(name, columns, **parameters):
        found = tei2lemon.query(name, list(files.values()), parameters)
        return [" ".join(str(row[column]) for column in columns.split()) for row in found]

    return rows


@pytest.mark.parametrize("language", ["fro", "FRO", "Old French", "old french", "ancien français", "OF."])
def test_a_language_is_named_by_tag_name_or_label(ask, language):
    assert ask("words-from", "headword source", language=language) == ["mure mur"]
    assert ask("loanwords", "headword source", language=language) == ["mure mur"]


def test_words_from_a_language_are_found_at_any_depth_and_through_other_entries(ask):
    assert ask("words-from", "headword", language="Latin") == ["MUR", "MURAILLE", "mure", "muro"]
    assert ask("words-from", "headword", language=["Arabic", "ang"]) == ["SUCRE", "wall"]


def test_a_query_of_the_users_own_gets_the_language_as_it_is_given(files):
    assert tei2lemon.query("SELECT ?language {}", files["la"], {"language": "Latin"}) == [{"language": "Latin"}]


def test_a_step_without_a_type_is_a_loan_only_if_it_cannot_be_inherited(ask):
    found = ask("loanwords", "headword sourceLanguage inferred")
    assert found == ["SUCRE ar yes", "mure fro yes", "BALCON it yes", "SUCRE it yes"]


def test_loanwords_knows_every_stage_that_the_tables_know():
    lines = re.findall(r'[|"] ([a-z ]+)(?= \|)', (ROOT / "queries/loanwords.rq").read_text(encoding="utf-8"))
    known = {(new, old) for line in lines for at, new in enumerate(line.split()) for old in line.split()[at:]}
    table = yaml.safe_load((ROOT / "mappings/tables/etymology.yaml").read_text(encoding="utf-8"))
    stages = [[tag.partition("-")[0] for tag in line] for line in table["etymology"]["stages"]]
    assert {(new, old) for line in stages for old, new in pairwise(line)} <= known


def test_words_of_several_dictionaries_share_an_ancestor_however_it_is_marked(ask):
    found = ask("shared-ancestor", "ancestor headword", word="mure")
    assert found == ["fro:mur mure", *(f"la:murus {word}" for word in ("MUR", "MURAILLE", "mure", "muro"))]


def test_a_family_goes_up_and_down_and_names_each_word_once(ask):
    assert ask("family", "relation relative", word="MUR") == ["ancestor murus", "cognate muro", "descendant MURAILLE"]
    assert ask("family", "relation relative", word="MURAILLE") == ["ancestor MUR", "ancestor murus"]
    assert ask("family", "relation relative", word="glad") == ["descendant gladly"]
    assert ask("family", "relation relative", word="gladly") == ["ancestor glad"]


def test_a_century_of_attestation_keeps_both_its_ends(ask):
    assert ask("first-attested", "inCentury year notAfter headword", century=12) == ["12 1101 1200 MUR"]


def test_a_form_made_of_an_ending_is_found(ask):
    assert ask("lookup", "headword role", word="rosae") == ["rosa inflected form"]
    assert ask("paradigm", "spelling case number", word="rosae") == ["rosae genitive singular", "rosa None None"]
    assert ask("forms-by-case", "spelling headword", case="genitive") == ["rosae rosa"]


@pytest.mark.parametrize(
    ("lang", "call", "reason"),
    [
        ("fr", "etymology word=sucre", "has the spelling SUCRE."),
        ("fr", "family word=sel", "No word is spelt so"),
        ("la", "family word=rosa", "No etymology in the source leads"),
        ("la", "loanwords", "No etymology in the source leads"),
        ("gl", "loanwords", "Words come from la, but none is marked as borrowed"),
        ("fr", "loanwords language=Latin", "Words come from la, but"),
        ("en", "words-from language=Elvish", "these languages: ang, fro, la."),
        ("en", "cognates word=wall", "No entry of the source has a cognate."),
        ("en", "first-attested", "dates its headword"),
        ("fr", "first-attested century=XII", "as a number"),
        ("en", "forms-by-case", "No form in the source has a case."),
        ("la", "forms-by-case case=dative", "these cases: genitive."),
    ],
)
def test_an_empty_answer_says_why(cli, files, lang, call, reason):
    name, *pairs = call.split()
    run = cli("query", name, files[lang], "--format=csv", *(f"--param={pair}" for pair in pairs))
    assert (run.code, len(run.out.splitlines())) == (0, 1)
    assert run.err.startswith("No results. ")
    assert reason in run.err


def test_no_reason_is_made_up(files):
    assert tei2lemon.query("family", files["fr"], {"word": "BALCON"}).notes == ()
    assert tei2lemon.query("cognates", files["fr"], {"word": "BALCON"}).notes == ()
    assert tei2lemon.query("first-attested", files["fr"], {"century": 19}).notes == ()


def test_an_export_without_keys_is_told_from_one_without_kin(files, tmp_path):
    lines = files["en"].read_text(encoding="utf-8").splitlines(keepends=True)
    (older := tmp_path / "older.nt").write_text("".join(x for x in lines if ":key>" not in x), encoding="utf-8")
    assert "Export the dictionary again" in tei2lemon.query("shared-ancestor", older, {"word": "wall"}).notes[0]
    assert tei2lemon.query("shared-ancestor", files["en"], {"word": "glad"}).notes == ()
