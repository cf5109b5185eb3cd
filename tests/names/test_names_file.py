"""The names file, as an editor meets it."""

import shutil
import subprocess
from pathlib import Path

import pytest
from conftest import needs
from dictionaries import BASE, EXAMPLE, ROOT, Exported, mapping, tei, write

import tei2lemon

NAMES = Path("d.names")
RIVER, MONEY, ROW = "the land beside a river", "a business that keeps and lends money", "a row of oars or keys"
MEANINGS = "?s skos:definition ?d BIND (CONCAT(STRAFTER(STR(?s), '/d/'), ' ', ?d) AS ?x)"


def word(headword, *senses, id="", more=""):
    senses = "".join(each if each.startswith("<") else f"<sense><def>{each}</def></sense>" for each in senses)
    attribute = f'xml:id="{id}"' if id else ""
    return f'<entry {attribute} xml:lang="en"><form><orth>{headword}</orth></form>{more}{senses}</entry>\n'


def after(*states, **options):
    for state in states:
        exported = Exported(state, names=NAMES, **options)
    assert Exported(states[-1], names=NAMES, frozen=True, **options).turtle == exported.turtle
    return exported


def meanings(exported):
    return dict(line.split(" ", 1) for line in exported.values(MEANINGS))


def deprecated(exported):
    return exported.values(
        "?x owl:deprecated true".replace("owl:deprecated", "<http://www.w3.org/2002/07/owl#deprecated>")
    )


def settle(old, new):
    assert old in NAMES.read_text(encoding="utf-8")
    write(NAMES, NAMES.read_text(encoding="utf-8").replace(old, new))


@pytest.mark.parametrize("shipped", ["default", "skos", "vartrans"])
def test_the_first_export_gives_what_it_would_without_the_file(shipped):
    twins = write("twins.xml", tei(word("a", "x", id="night") + word("bat", "y") + word("day", "z", id="day-1")))
    assert after([EXAMPLE, twins], mapping=shipped).turtle == Exported([EXAMPLE, twins], mapping=shipped).turtle


@pytest.mark.parametrize("base", [BASE, "urn:x:d:", "https://example.org/d#"])
def test_the_file_is_the_same_for_every_format_and_number_of_processes(base):
    for name, jobs in (("a.ttl", 1), ("a.nt", 2), ("a.trig", 1)):
        tei2lemon.export(EXAMPLE, name, base=base, names=f"{name}.names", jobs=jobs)
    assert len({path.read_bytes() for path in Path().glob("*.names")}) == 1


def test_senses_keep_their_iris_through_insertion_reordering_and_rewording():
    exported = after(word("bank", RIVER, MONEY), word("bank", ROW, MONEY, "the sloping land beside a river"))
    assert meanings(exported) == {
        "bank~1/sense1": "the sloping land beside a river",
        "bank~1/sense2": MONEY,
        "bank~1/sense3": ROW,
    }
    assert exported.values("?x t2l:position 1") == ["bank~1/sense3"] and not exported.report.warnings


def test_homographs_keep_theirs_through_respelling_and_a_move_to_another_file():
    Exported(word("bank", RIVER) + word("bank", MONEY), names=NAMES)
    files = [write("a.xml", tei(word("bank", ROW) + word("banck", MONEY))), write("b.xml", tei(word("bank", RIVER)))]
    assert meanings(after(files)) == {"bank~1/sense1": RIVER, "bank~2/sense1": MONEY, "bank~3/sense1": ROW}


def test_forms_of_one_spelling_are_told_apart_by_their_grammar():
    def forms(*cases):
        return word(
            "rosa", "rose", more="".join(f'<form type="infl"><orth>rosae</orth><case>{c}</case></form>' for c in cases)
        )

    exported = after(forms("gen", "dat"), forms("nom", "dat"))
    assert exported.values("?x lexinfo:case lexinfo:dativeCase") == ["rosa~1/form3"]
    assert deprecated(exported) == ["rosa~1/form2"]


def test_a_word_that_only_means_the_same_is_no_respelling():
    assert meanings(after(word("begin", "to set out"), word("start", "to set out"))) == {"start~1/sense1": "to set out"}


def pos(name, gender=""):
    return f"<gramGrp><pos>{name}</pos>{f'<gen>{gender}</gen>' * bool(gender)}</gramGrp>"


@pytest.mark.parametrize(
    ("old", "new"),
    [
        (word("caedo", "fällen", id="caedo"), word("cado", "fallen", id="cado")),
        (word("caedo", "fällen"), word("cado", "fallen")),
        (word("ante", "vor", id="ante_adv"), word("ante", "vor", "vorher", id="ante_prep")),
        (word("ante", "vor", id="n1700"), word("anti", "vor", id="n1701")),
        (word("ante", "vor", more=pos("adv")), word("ante", "vor", more=pos("prep"))),
        (word("ante", "vor", id="e1", more=pos("adv")), word("ante", "vor", id="e1", more=pos("prep"))),
        (word("canis", "Hund", more=pos("n", "f")), word("canis", "Hund", more=pos("n", "m"))),
        (word("aprilis", "im April"), word("Aprilis", "April")),
        (word("canis", "Hündin"), word("canis", "Hund")),
        (word("amor", "Liebe"), word("amor tui", "Liebe zu dir")),
        (word("abavus", "Urahn", "Vorfahre"), word("atavus", "Vorfahre")),
        (word("amo", "lieben", "gern tun"), word("amor", "gern lieben", "gern tun")),
        (word("abdo", "verbergen"), word("abscondo", "verbergen")),
    ],
)
def test_a_near_neighbour_gets_a_new_iri_and_a_doubt(old, new):
    before = after(old).values("?x a ontolex:LexicalEntry")
    exported = after(new)
    assert before[0] in deprecated(exported) and f"\n{before[0]} perhaps " in NAMES.read_text(encoding="utf-8")
    assert not exported.says("?s dct:isReplacedBy ?o")
    settle(f"{before[0]} perhaps", f"{before[0]} same-as")
    assert before[0] not in deprecated(after(new))


@pytest.mark.parametrize(("old", "new"), [("unreif", "reif"), ("fällen", "fallen"), ("Leiter", "Leider")])
def test_a_translation_in_other_letters_is_another_and_so_is_a_sense_that_has_no_more(old, new):
    sense = f'<sense><cit type="trans" xml:lang="de"><quote>%s</quote></cit></sense><sense><def>{RIVER}</def></sense>'
    assert {"a~1/sense1", "a~1/sense1/translation1"} < {
        *deprecated(after(word("a", sense % old), word("a", sense % new)))
    }


def test_its_own_id_carries_an_entry_through_a_correction_of_its_grammar_with_a_warning():
    exported = after(*(word("Asia", "Asien", id="asia", more=pos("n", gender)) for gender in "nf"))
    assert not deprecated(exported) and "unsteady-id" in exported.problems


def test_renumbered_ids_are_warned_of_and_the_iris_follow_the_content():
    before = word("bat", "a flying mammal", id="bat.1") + word("bat", "a wooden club", id="bat.2")
    now = "".join(
        word("bat", said, id=f"bat.{n}") for n, said in enumerate(["to blink", "a flying mammal", "a wooden club"], 1)
    )
    exported = after(before, now + word("club", "<sense><xr><ref target='#bat.3'>bat</ref></xr></sense>"))
    assert meanings(exported) == {
        "bat.1/sense1": "a flying mammal",
        "bat.2/sense1": "a wooden club",
        "bat.1~id2/sense1": "to blink",
    }
    assert exported.values("?s rdfs:seeAlso ?x") == ["bat.2"] == exported.values("?x dct:identifier 'bat.3'")
    assert [each.value for each in exported.problems["unsteady-id"].occurrences] == ["bat.2"]


@pytest.mark.parametrize(("id", "kept"), [("bat", True), ("n1234", True), ("bat.1", False), ("", False)])
def test_only_an_id_that_is_no_homograph_number_vouches_for_a_rewritten_entry(id, kept):
    exported = after(word("bat", "a flying mammal", id=id), word("bat", "wooden club", id=id))
    assert ((id or "bat~1") not in deprecated(exported)) == kept
    assert f"{id or 'bat~1'}/sense1" in deprecated(exported) and "doubtful-name" in exported.problems


@pytest.mark.parametrize(
    ("id", "name", "code"), [("ripa", "b/sense1", "unsteady-id"), ("s1", "b/sense2", "doubtful-name")]
)
def test_a_rewritten_sense_goes_by_its_id_unless_that_only_counts(id, name, code):
    states = [word("bank", f'<sense xml:id="{id}"><def>{said}</def></sense>', id="b") for said in (RIVER, "shore")]
    exported = after(*states)
    assert meanings(exported) == {name: "shore"} and {each.code for each in exported.report.warnings} == {
        code,
        "unsteady-id",
    }


def test_an_entry_keeps_its_iri_when_its_article_is_divided_and_joined_again():
    noun, verb = (f"<sense><pos>{pos}</pos><def>{said}</def></sense>" for pos, said in (("n", RIVER), ("v", "to tilt")))
    exported = after(word("bank", noun, id="bank"), word("bank", verb, noun, id="bank"))
    assert meanings(exported) == {"bank/sense1": RIVER, "bank/entry1/sense1": "to tilt"}
    assert exported.values("?x a lexicog:Entry ; lexicog:describes :bank") == ["bank/article1"]
    exported = after(word("bank", verb, id="bank") + word("tip", "<xr>bank</xr>"))
    assert meanings(exported) == {"bank/entry1/sense1": "to tilt"}
    assert exported.values("?s rdfs:seeAlso ?x") == exported.values("?s dct:isReplacedBy ?x") == ["bank/entry1"]
    assert tei2lemon.verify("in.xml", write("out.ttl", exported.turtle), base=BASE, names=NAMES).ok
    assert tei2lemon.publish("in.xml", "site", base=BASE, names=NAMES).entries == 2


def test_what_is_gone_is_deprecated_with_its_label_and_its_iri_is_never_used_again():
    exported = after(word("bank", RIVER, id="bank") + word("a", "x"), word("a", "x"), word("bank", MONEY, id="bank"))
    assert meanings(exported) == {"bank~id2/sense1": MONEY}
    assert {"bank", "bank/form1", "bank/sense1"} < {*deprecated(exported)}
    assert exported.values(f"<{BASE}bank/sense1> rdfs:label ?x") == [f"{RIVER}@en"]
    assert {each.value: each.count for each in exported.problems["changed-names"].occurrences} == {"new": 1, "gone": 1}
    assert exported.headwords() == ["bank@en"] and exported.report.triples == len(exported.store)


def test_a_sense_that_moves_to_another_entry_leads_to_its_successor_and_so_does_a_merged_entry():
    exported = after(word("bank", RIVER) + word("bank", MONEY), word("bank", RIVER, MONEY))
    pairs = exported.values(
        "?s dct:isReplacedBy ?o BIND (REPLACE(CONCAT(STR(?s), ' ', STR(?o)), 'http[^ ]*/d/', '') AS ?x)"
    )
    assert pairs in (
        ["bank~2 bank~1", "bank~2/sense1 bank~1/sense2"],
        ["bank~1 bank~2", "bank~1/sense1 bank~2/sense2"],
    )


def test_a_short_meaning_under_another_headword_is_no_successor():
    exported = after(word("a", "one", "house") + word("b", "two"), word("a", "one") + word("b", "two", "house"))
    assert deprecated(exported) == ["a~1/sense2"] and not exported.says("?s dct:isReplacedBy ?o")


@pytest.mark.parametrize(
    ("line", "name", "successors"),
    [
        ("same-as bank~1/sense3", "bank~1/sense2", ["bank~1/sense2"]),
        ("replaced-by bank~1/sense3", "bank~1/sense3", ["bank~1/sense3"]),
        ("replaced-by https://example.com/x", "bank~1/sense3", ["https://example.com/x"]),
        ("gone", "bank~1/sense3", []),
    ],
)
def test_a_doubt_is_said_with_its_line_until_the_editor_settles_it(line, name, successors):
    exported = after(word("bank", MONEY, RIVER), now := word("bank", MONEY, "shore"))
    doubt = exported.problems["doubtful-name"]
    assert NAMES.read_text().splitlines()[doubt.line - 1].startswith("bank~1/sense2 perhaps bank~1/sense3 ")
    assert not exported.says("?s dct:isReplacedBy ?o")
    settle("perhaps bank~1/sense3", line)
    exported = after(now)
    assert meanings(exported)[name] == "shore" and not exported.report.warnings
    assert exported.values("?s dct:isReplacedBy ?x") == successors


def test_an_entry_that_comes_back_can_be_given_its_iris_again():
    both = word("bank", RIVER, MONEY, id="bank") + word("a", "x")
    assert "bank~id2/sense1" in meanings(after(both, word("a", "x"), both))
    settle("bank perhaps", "bank\tsame-as  ")
    exported = after(both)
    assert meanings(exported) == {"bank/sense1": RIVER, "bank/sense2": MONEY, "a~1/sense1": "x"}
    assert exported.says(":bank\\~id2 dct:isReplacedBy :bank")


@pytest.mark.parametrize("meanwhile", ["", word("banks", RIVER + " or lake")])
def test_an_entry_that_comes_back_is_asked_about_whatever_it_lost_before_and_whatever_came_between(meanwhile):
    bank, other = word("bank", RIVER), word("a", "x")
    after(word("bank", RIVER, MONEY), bank, other + meanwhile, bank + other + meanwhile)
    settle("bank~1 perhaps bank~2", "bank~1 same-as bank~2")
    assert meanings(after(bank))["bank~1/sense1"] == RIVER


def test_a_sense_that_comes_back_is_asked_about():
    after(both := word("bank", RIVER, MONEY), word("bank", RIVER), both)
    settle("sense2 perhaps", "sense2 same-as")
    assert meanings(after(both))["bank~1/sense2"] == MONEY and "=deleted" not in NAMES.read_text().split("sense3")[0]


@pytest.mark.parametrize("example", ["", '<cit type="example"><quote>rob a bank</quote></cit>'])
def test_gone_written_by_hand_stands_and_takes_the_parts_along(example):
    after(bank := word("bank", RIVER, f"<sense><def>{MONEY}</def>{example}</sense>"))
    settle("bank~1/sense2 ", "bank~1/sense2 gone ")
    exported = after(bank)
    assert len(deprecated(exported)) == 1 + bool(example) and meanings(exported)["bank~1/sense3"] == MONEY
    assert not exported.report.warnings


def test_what_a_correction_took_away_was_never_given_out_and_is_not_deprecated():
    moves = f"format: 1\ncorrections: [{{entry: bank, move: {{sense: {ROW}}}, to: {{entry: tier}}}}]"
    bank = word("bank", RIVER, ROW)
    exported = after(bank + word("tier", "a layer"), bank, corrections=write("corrections.yaml", moves))
    assert meanings(exported)["bank~1/sense2"] == ROW and all(name.startswith("tier") for name in deprecated(exported))


@pytest.mark.parametrize(
    ("old", "new", "line", "said"),
    [
        ("@format 1", "@format 2", None, "later release"),
        ("\nb~1 ", "\n=======\nb~1 ", 10, "cannot be read"),
        ("@format 1", "", 1, "no names file"),
        ("\nb~1 ", "\n<<<<<<< HEAD\nb~1 ", 10, "a merge left a conflict"),
        ('a~1/sense1 "x"@en', 'a~1/sense1 "x"@en\na~1/sense1 "z"@en', 9, "two lines"),
        ('a~1/sense1 "x"', 'a~1/sense1 maybe "x"', 8, "cannot be read"),
        ('a~1/sense1 "x"', 'a~1/sense1 same-as a~1/sense7 "x"', 8, "no line of this file"),
        ('a~1/sense1 "x"', 'a~1/sense1 same-as b~1/sense1 "x"', 8, "another entry"),
    ],
)
def test_a_faulty_file_is_named_with_its_line_and_left_alone(cli, old, new, line, said):
    after(word("a", "x") + word("b", "y"))
    settle(old, new)
    before = NAMES.read_bytes()
    run = cli("export", "in.xml", "--names", NAMES, "-o", "out.ttl")
    assert run.code == 1 and said in run.err and (line is None or f"d.names:{line}:" in run.err)
    assert NAMES.read_bytes() == before and not Path("out.ttl").exists()


def test_the_file_may_be_saved_on_windows_out_of_order_and_with_comments():
    before = after([EXAMPLE]).turtle
    write(NAMES, "\r\n".join(["# mine", *reversed(NAMES.read_text(encoding="utf-8").split("\n"))]), "utf-8-sig")
    assert Exported([EXAMPLE], names=NAMES).turtle == before and "# mine" in NAMES.read_text(encoding="utf-8")


def merged(first, ours, theirs, *how):
    for name, state in (("base", first), ("ours", ours), ("theirs", theirs)):
        Exported(state, names=NAMES)
        shutil.copy(NAMES, name)
        shutil.copy("base", NAMES)
    code = subprocess.run([needs("git", "git"), "merge-file", *how, "ours", "base", "theirs"]).returncode
    shutil.copy("ours", NAMES)
    return code


def test_git_merges_edits_of_neighbouring_entries():
    a, b, new_a, new_b = word("a", RIVER), word("b", MONEY), word("a", ROW, RIVER), word("bb", MONEY, "a store")
    assert merged(a + b, new_a + b, a + new_b) == 0
    assert len(meanings(Exported(new_a + new_b, names=NAMES, frozen=True))) == 4


@pytest.mark.parametrize("how", [[], ["--union"]])
def test_an_iri_that_two_branches_gave_out_is_never_merged_silently(how):
    merged(word("a", RIVER), word("a", RIVER, ROW), word("a", RIVER, MONEY), *how)
    with pytest.raises(tei2lemon.InputError, match="published"):
        Exported(word("a", RIVER, ROW, MONEY), names=NAMES)


def test_another_base_keeps_the_names_and_is_warned_of():
    Exported(word("a", RIVER), names=NAMES, base=None)
    assert "other-base" not in after(word("a", ROW, RIVER)).problems
    exported = after(word("a", ROW, RIVER), base="https://example.com/d/")
    assert meanings(exported)["a~1/sense1"] == RIVER
    assert exported.problems["other-base"].occurrences[0].value == BASE


@pytest.mark.parametrize("earlier", ["old.ttl", "old.jsonld", "old.nq.gz"])
def test_it_starts_from_earlier_rdf(cli, earlier):
    tei2lemon.export(write("old.xml", tei(word("bank", RIVER) + word("bank", MONEY, ROW))), earlier, base=BASE)
    exported = Exported(word("bank", ROW, MONEY), names=NAMES, names_from=earlier)
    assert meanings(exported) == {"bank~2/sense1": MONEY, "bank~2/sense2": ROW} and "bank~1" in deprecated(exported)
    assert cli("export", "in.xml", "--names", NAMES, "--names-from", earlier).code == 2
    write("new.ttl", exported.turtle)
    assert Exported([Path("in.xml")], names="again", names_from="new.ttl").turtle == exported.turtle


@pytest.mark.parametrize("release", ["1.0.0", "1.1.0"])
def test_it_starts_from_what_a_release_exported(release):
    folder = ROOT / "tests/released" / release
    source, own = [folder / "dictionary.xml"], folder / "mapping.yaml"
    exported = Exported(source, mapping=own, names=NAMES, names_from=folder / "dictionary.ttl")
    assert exported.turtle == Exported(source, mapping=own).turtle and NAMES.is_file()


def test_a_mapping_may_put_entries_in_a_folder_but_must_name_parts_beneath_them():
    rules = "rules: [{name: entry, node: '{base}w/{name}'}, {name: article, node: '{base}w/{name}'}]"
    exported = after(word("a", RIVER, MONEY), word("a", MONEY), mapping=mapping(rules))
    assert meanings(exported) == {"w/a~1/sense2": MONEY} and deprecated(exported) == ["w/a~1/sense1"]
    with pytest.raises(tei2lemon.MappingError, match=r"mapping.yaml:2: .*cannot follow"):
        after(word("a", RIVER), mapping=mapping("rules: [{name: sense, node: '{parent}-s{n}'}]"))


@pytest.fixture
def edited():
    """With a names file that is out of date."""
    Exported(word("bank", RIVER, MONEY) + word("oar", "a pole with a blade"), names=NAMES)
    write("in.xml", tei(word("bank", ROW, MONEY, RIVER)))
    return ["in.xml", "--base", BASE, "--names", NAMES], NAMES.read_bytes()


def test_a_run_that_fails_or_is_frozen_leaves_the_file(cli, edited):
    call, before = edited
    run = cli("export", *call, "--frozen")
    assert run.code == 1 and "--frozen" in run.err and not run.out
    assert cli("export", *call, write("broken.xml", "<TEI><entry>")).code == 1
    assert cli("export", *call, write("odd.xml", tei("<entry><orth>x</orth></entry>")), "--strict").code == 1
    assert cli("export", *call, "-o", NAMES).code == cli("export", "in.xml", "--frozen").code == 2
    assert NAMES.read_bytes() == before
    assert cli("export", "in.xml", "--names", "new", "-o", "new").code == 2
    assert cli("export", "in.xml", "--names", "new", "--frozen").code == 1 and not Path("new").exists()


def test_commands_that_only_read_give_the_same_iris_and_leave_the_file(cli, edited):
    call, before = edited
    shutil.copy(NAMES, "copy")
    assert cli("export", *call[:-1], "copy", "-o", "out.ttl").code == 0
    assert cli("verify", *call, "--rdf", "out.ttl").code == cli("validate", "out.ttl").code == 0
    assert cli("verify", *call[:-2], "--rdf", "out.ttl").code == 1
    assert cli("diff", "out.ttl", *call).code == 0
    query = "SELECT ?s { ?s t2l:position 1 }"
    for source in (call, [*call, "--store", "saved"], ["saved"]):
        assert f"{BASE}bank~1/sense3" in cli("query", query, *source, "--format", "csv").out
    explained = cli("inspect", *call, "--entry", "bank", "--explain").out
    assert ROW in explained.partition("\n<bank~1/sense3>")[2].partition("\n<")[0]
    hub = write("hub.xml", tei(word("bank", "x") + word("oar", "y")))
    assert cli("link", *call, "--to", hub, "-o", "links.ttl").code == 0 and "oar" not in Path("links.ttl").read_text()
    assert NAMES.read_bytes() == before
    back = cli("to-tei", "out.ttl")
    assert back.code == 0 and back.out.index(ROW) < back.out.index(RIVER) and "oar<" not in back.out
    run = cli("query", "lookup", "out.ttl", "--param", "word=oar")
    assert run.code == 0 and "oar~1" not in run.out


def test_publish_records_the_names(cli, edited):
    call, before = edited
    assert cli("publish", *call, "-o", "site").code == 0 and NAMES.read_bytes() != before
    assert cli("export", *call, "--frozen").code == 0


def test_push_records_them_but_not_in_a_dry_run(cli, edited, oxigraph):
    (call, before), graph = edited, oxigraph.new_graph()
    store = ["--endpoint", oxigraph.url, "--graph", graph]
    assert cli("push", *call, *store, "--dry-run").code == 0 and NAMES.read_bytes() == before
    assert cli("push", *call, *store).code == 0 and NAMES.read_bytes() != before
    write("in.xml", tei(word("bank", MONEY, RIVER)))
    assert cli("push", *call, *store, "--sync").code == cli("verify", *call, *store, "--frozen").code == 0
