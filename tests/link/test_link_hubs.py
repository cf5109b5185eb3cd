"""Each kind of hub, profiles, and the RDF that is written."""

import gzip
import json
import re
import shutil
from importlib.metadata import version
from pathlib import Path
from random import Random

import fault_proxy
import httpx
import pyoxigraph as ox
import pytest
from dictionaries import BASE, EXAMPLE, ROOT, tei, write
from hubs import HUB, PREFIXES, codes, files, lemma, lexeme, linked, links, offered, word

import tei2lemon
from tei2lemon._link.profile import load_profile, shipped_profiles

VOID, ONTOLEX = "http://rdfs.org/ns/void#", "http://www.w3.org/ns/lemon/ontolex#"
PAGE = (ROOT / "docs/reference/linking.md").read_text(encoding="utf-8")
WORDS = [word("a", "Vīnum", "noun"), word("b", "malum"), word("c", "amo", "verb"), word("d", "coelum")]
WORDS += [word("e", 'a"b\\u0041 100%'), word("f", "nusquam")]
LEXEMES = [lexeme("wein", "uinum", "noun", tag="@la"), lexeme("süß", "mālum", tag="@la-x-late")]
LEXEMES += [lexeme("evil", "malum", tag="@la"), lexeme("amo", "amo", "verb", tag="@la"), lexeme("it", "amo", tag="@it")]
LEXEMES += [lexeme("hook", "amo", "noun", tag="@la"), lexeme("sky", "caelum", tag="@la")]
LEXEMES += [lexeme("odd%25", 'a\\"b\\\\u0041 100%', tag="@la")]
EXPECTED = {"a": "wein", "c": "amo", "e": "odd%25"}


def triples(path):
    return {(q.subject.value, q.predicate.value, q.object.value) for q in ox.parse(path=path)}


def ntriples(lemmas):
    return ox.serialize(ox.parse(PREFIXES + "".join(lemmas), ox.RdfFormat.TURTLE), format=ox.RdfFormat.N_QUADS).decode()


def outcome(hub, **options):
    """All that is written."""
    result = tei2lemon.link("in.xml", hub, "links.ttl", base=BASE, review="ties.csv", **options)
    return links(result), Path("links.ttl").read_bytes(), Path("ties.csv").read_bytes()


def loaded(server, lemmas):
    server.insert(graph := server.new_graph(), ntriples(lemmas).replace("\\\\u", "\\\\\\U00000075"))
    return graph


def test_the_links_are_a_described_linkset_of_their_own():
    linked([word("a", "rosa"), word("b", "x")], [lemma("1", "rosa")], output="links.ttl")
    linkset, bank = BASE + "~links/lila/entries", "http://lila-erc.eu/data/id/lemma/LemmaBank"
    assert {t for t in triples("links.ttl") if t[0] != bank} == {
        (BASE + "a", ONTOLEX + "canonicalForm", HUB + "1"),
        (linkset, "http://www.w3.org/1999/02/22-rdf-syntax-ns#type", VOID + "Linkset"),
        (linkset, VOID + "linkPredicate", ONTOLEX + "canonicalForm"),
        (linkset, VOID + "triples", "1"),
        (linkset, VOID + "subjectsTarget", BASE + "~lexicon/la"),
        (linkset, VOID + "objectsTarget", bank),
    }


@pytest.mark.parametrize("name", ["links.nt", "links.nq", "links.trig", "links.rdf", "links.jsonld"])
def test_every_format_holds_the_same_links(name):
    for output in ("links.ttl", name):
        linked(WORDS, LEXEMES, profile="ontolex", output=output)
    assert triples(name) == triples("links.ttl")
    assert (BASE + "a", "http://www.w3.org/2004/02/skos/core#closeMatch", HUB + "wein") in triples(name)


def test_a_hub_gives_the_same_in_any_order_packing_and_place(cli):
    files(WORDS, LEXEMES)
    expected = outcome("hub.ttl")
    assert expected[0] == EXPECTED
    lines = ntriples(LEXEMES).splitlines(True)
    for seed, name in enumerate(("mixed.nt", "mixed.nt.gz", "dump.gz")):
        Random(seed).shuffle(lines)
        data = "".join(lines).encode()
        assert outcome(write(name, gzip.compress(data) if name.endswith(".gz") else data)) == expected
    assert cli("query", "ASK {}", "hub.ttl", "--store", "saved").code == 0
    assert outcome("saved") == expected


def test_a_dictionary_in_rdf_gives_what_its_tei_gives():
    files(WORDS, LEXEMES)
    expected = outcome("hub.ttl")[1]
    for mapping in ("default", "lexinfo2"):
        tei2lemon.export("in.xml", "in.ttl.gz", base=BASE, mapping=mapping)
        tei2lemon.link("in.ttl.gz", "hub.ttl", "again.ttl")
        assert Path("again.ttl").read_bytes() == expected


def test_foreign_rdf_needs_no_lexicon_and_its_blank_entries_are_reported():
    own = lexeme(f"{BASE}x", "amo", "verb", tag="@la") + '[] ontolex:canonicalForm [ ontolex:writtenRep "amo"@la ] .'
    result = tei2lemon.link(write("own.ttl", PREFIXES + own), files([], LEXEMES)[1], "links.ttl")
    assert links(result) == {"x": "amo"} and codes(result)["not-linkable"].count == 1


def test_a_bad_iri_in_the_hub_is_passed_over():
    bad = ntriples([lexeme("BAD", "nusquam", tag="@la")]).replace("BAD", "100%")
    files(WORDS, [])
    assert outcome(write("bad.nt", bad + ntriples(LEXEMES)))[0] == EXPECTED


def test_links_to_a_hub_without_a_base_are_pointed_out():
    files(WORDS, [])
    hub = write("bare.ttl", PREFIXES.partition("\n")[2] + "".join(LEXEMES))
    assert codes(tei2lemon.link("in.xml", hub))["local-iri"].count == 3


def test_translations_reach_the_headwords_of_a_tei_dictionary():
    def entry(spelling, translated):
        return word("", spelling, more=f'<sense><cit type="trans"><quote>{translated}</quote></cit></sense>', lang="")

    write("eng-fra.tei", tei(entry("dog", "chien") + entry("bread", "pain") + entry("cat", "chat")))
    write("fra-eng.tei", tei(entry("chien", "dog") + entry("douleur", "pain") + entry("chat", "x") * 2))
    call = {"what": "translations", "mapping": "freedict", "base": BASE}
    result = tei2lemon.link("eng-fra.tei", "fra-eng.tei", hub_base=HUB, **call)
    assert (links(result), result.tied, result.not_found) == ({"dog~1/sense1/translation1": "chien~1"}, 1, 1)
    tei2lemon.export("fra-eng.tei", "fra-eng.ttl", mapping="freedict", base=HUB)
    assert tei2lemon.link("eng-fra.tei", "fra-eng.ttl", **call).links == result.links
    assert "hub-base" not in codes(result) and "hub-base" in codes(tei2lemon.link("eng-fra.tei", "fra-eng.tei", **call))


def test_a_dictionary_may_be_its_own_hub():
    result = tei2lemon.link(EXAMPLE, EXAMPLE, what="translations", base=BASE)
    assert result.links[BASE + "nox/sense1/translation1"] == BASE + "night" and not result.warnings
    assert not tei2lemon.link(EXAMPLE, EXAMPLE, base=BASE).links


def wikidata(name, spelling, language, category, more=""):
    grammar = f"wikibase:lexicalCategory wd:{category}{more}"
    return f"<{name}> wikibase:lemma {spelling} ; dct:language wd:{language} ; {grammar} .\n"


LEXICON = [
    wikidata("L1", '"hard"@en', "Q1860", "Q34698"),
    wikidata("L2", '"hard"@en', "Q1860", "Q380057"),
    wikidata("L3", '"See"@de', "Q188", "Q1084", " ; wdt:P5185 wd:Q499327"),
    wikidata("L4", '"See"@de', "Q188", "Q1084", " ; wdt:P5185 wd:Q1775415"),
    wikidata("L5", '"colour"@en-gb', "Q1860", "Q1084"),
    wikidata("L6", '"thorp"@en', "Q999999999", "Q1084"),
    wikidata("L7", '"ish"@en', "Q1860", "Q999999998"),
    wikidata("L8", '"vīnum"@la', "Q397", "Q1084"),
]
MODERN = [word("a", "HARD", "adj", lang="en"), word("b", "See", "noun", "f", lang="de"), word("c", "colour", lang="en")]
MODERN += [word("d", "thorp", lang="en"), word("e", "ish", "adv", lang="en"), word("f", "uinum")]


def test_wikidatas_lexemes_from_a_dump_and_by_lookup(oxigraph):
    result = linked(MODERN, LEXICON, profile="wikidata")
    assert links(result) == {"a": "L1", "b": "L4", "c": "L5", "f": "L8"} and "hub-value" in codes(result)
    assert offered() == {"L6": "language not confirmed", "L7": "part of speech not confirmed"}
    from_file = outcome("hub.ttl", profile="wikidata")
    assert outcome(oxigraph.url, graph=loaded(oxigraph, LEXICON), profile="wikidata") == from_file


@pytest.mark.parametrize("kind", ["Q52943434", "Q54020116", "Q27918551"])
def test_each_kind_of_masculine_is_masculine(kind):
    hub = [wikidata(name, '"kat"@pl', "Q809", "Q1084", f" ; wdt:P5185 wd:{name}") for name in (kind, "Q1775415")]
    words = [word(gender, "kat", "noun", gender, lang="pl") for gender in "mf"]
    assert links(linked(words, hub, profile="wikidata")) == {"m": kind, "f": "Q1775415"}


def test_a_lookup_reads_no_more_than_the_dictionarys_languages(store):
    # The profile has no term for Serbian, so the lexeme that is found shows it.
    serbian = [wikidata("L9", '"kosa"@sr', "Q9299", "Q1084"), wikidata("L10", '"kosa"@sr-el', "Q9299", "Q24905")]
    files([*MODERN, word("g", "kosa", lang="sr")], LEXICON + serbian)
    with fault_proxy.in_front_of(store) as proxy:
        found = outcome(proxy.url, graph=loaded(store, LEXICON + serbian), profile="wikidata")
    assert found == outcome("hub.ttl", profile="wikidata") and {"L9", "L10"} <= offered().keys()
    asked = [request.text for request in proxy.requests if "ontology#lemma" in request.text]
    assert asked and all(re.search(r"VALUES|terms/language> <|LIMIT 1$", text) for text in asked)


@pytest.mark.parametrize("more", ["hub: {language: }", "folding: {sr: {same: {đ: dj}}}"])
def test_a_lookup_that_has_no_term_for_a_language_still_finds_its_words(oxigraph, more):
    hub = [*LEXICON, wikidata("L9", '"đak"@sr-latn', "Q9299", "Q1084")]
    files([*MODERN, word("g", "đak", lang="sr")], hub)
    profile = write("own.yaml", f"extends: wikidata\n{more}")
    found = outcome(oxigraph.url, graph=loaded(oxigraph, hub), profile=profile)
    assert found == outcome("hub.ttl", profile=profile) and found[0]["g"] == "L9"


@pytest.mark.parametrize(
    ("contact", "sent"),
    [("", ""), ("ed@example.org\n", " (ed@example.org)"), ("Zoë (x)\r\nA: b", " (Zo%C3%AB %28x%29%0D%0AA: b)")],
)
def test_a_hub_is_told_the_version_and_the_users_contact(cli, oxigraph, monkeypatch, contact, sent):
    files(MODERN, [])
    monkeypatch.setenv("TEI2LEMON_CONTACT", contact)
    with fault_proxy.in_front_of(oxigraph) as proxy:
        run = cli("link", "in.xml", "--to", proxy.url, "--graph", loaded(oxigraph, LEXICON), "--profile", "wikidata")
    assert {request.headers["user-agent"] for request in proxy.requests} == {f"tei2lemon/{version('tei2lemon')}{sent}"}
    assert (run.code, "Set TEI2LEMON_CONTACT" in run.err) == (0, not contact)


def test_a_hub_that_limits_requests_is_waited_for_but_not_for_long(oxigraph, monkeypatch):
    files(WORDS, LEXEMES)
    clock, graph = fault_proxy.Clock(monkeypatch), loaded(oxigraph, LEXEMES)
    with fault_proxy.in_front_of(oxigraph) as proxy:
        for step in ("greeting", "count", "reading"):
            proxy.on(step, fault_proxy.refuse(429, Retry_After="60"), times=1)
        assert (outcome(proxy.url, graph=graph), clock.pauses) == (outcome("hub.ttl"), [60] * 3)
        proxy.mend()
        proxy.on("count", fault_proxy.refuse(429, Retry_After="3600"))
        with pytest.raises(tei2lemon.StoreError, match=r"429.*Try again in 3600 s.*Set TEI2LEMON_CONTACT"):
            outcome(proxy.url, graph=graph)
        assert len(proxy.seen("count")) == 1


@pytest.mark.filterwarnings("error::RuntimeWarning")
def test_the_standard_format_is_asked_for_above_any_other(cli, oxigraph):
    def own_json_on_a_tie(request):
        weights = {
            kind.strip(): float(q or 1)
            for kind, q in re.findall(r"([^,;]+)(?:;q=([\d.]+))?", request.headers["accept"])
        }
        if weights.get("application/json", 0) >= max(weights.values()):
            return fault_proxy.Answer(200, b"[]", {"Content-Type": "application/json"})
        return request.forward()

    files(WORDS, LEXEMES)
    with fault_proxy.in_front_of(oxigraph) as proxy:
        proxy.on(fault_proxy.every, own_json_on_a_tie)
        assert outcome(proxy.url, graph=loaded(oxigraph, LEXEMES))[0] == EXPECTED
        assert "urn:o" in cli("query", "CONSTRUCT { <urn:s> <urn:p> <urn:o> } {}", proxy.url).out


def test_an_endpoint_gives_what_its_dump_gives(store):
    files(WORDS, LEXEMES)
    assert outcome(store.url, graph=loaded(store, LEXEMES)) == outcome("hub.ttl")


@pytest.mark.parametrize("cap", [1, 40])
def test_an_endpoint_is_asked_in_batches_and_past_a_silent_row_cap(oxigraph, cap):
    spellings = [f"w{number}" for number in range(3 if cap == 1 else 510)]
    bank = [lemma(w, w) for w in spellings] + [lemma(f"{w}-twin", w) for w in spellings[::3]]
    files([word(w, w) for w in spellings], bank)
    graph = loaded(oxigraph, bank)
    with fault_proxy.in_front_of(oxigraph) as proxy:
        expected = outcome("hub.ttl", profile="lila")
        assert outcome(proxy.url, graph=graph, profile="lila") == expected and len(proxy.requests) < 40
        proxy.on(fault_proxy.every, fault_proxy.row_cap(cap))
        assert outcome(tei2lemon.Endpoint(proxy.url), graph=graph, profile="lila") == expected
    assert len(expected[0]) == len(spellings) * 2 // 3


def test_virtuosos_own_row_cap_is_passed(virtuoso):
    bank = [lemma(f"l{number}", " ".join(f"w{number}x{n}" for n in range(103))) for number in range(100)]
    files([word(f"e{number}", f"w{number}x7") for number in range(100)], [])
    graph, auth = virtuoso.new_graph(), httpx.DigestAuth(virtuoso.user, virtuoso.password)
    for start in range(0, 100, 20):
        update = f"INSERT DATA {{ GRAPH <{graph}> {{ {ntriples(bank[start : start + 20])} }} }}"
        httpx.post(virtuoso.update_url, data={"update": update}, auth=auth, timeout=120).raise_for_status()
    assert len(outcome(virtuoso.url, graph=graph, profile="lila")[0]) == 100


def test_rows_that_an_endpoint_keeps_back_stop_the_job(oxigraph):
    def lossy(request):
        answer = request.forward()
        document = json.loads(answer.body)
        document["results"]["bindings"] = [row for row in document["results"]["bindings"] if "evil" not in str(row)]
        return fault_proxy.Answer(200, json.dumps(document).encode(), answer.headers)

    files(WORDS, LEXEMES)
    with fault_proxy.in_front_of(oxigraph) as proxy:
        proxy.on(lambda request: request.text.startswith("SELECT ?s ?o"), lossy)
        with pytest.raises(tei2lemon.StoreError, match="counted 7 rows and sent 6"):
            outcome(proxy.url, graph=loaded(oxigraph, LEXEMES))
    assert not Path("links.ttl").exists()


def test_merging_adds_the_links_and_changes_nothing():
    linked(WORDS, LEXEMES, profile="ontolex", output="links.ttl")
    linked(WORDS, LEXEMES, profile="ontolex", output="merged.ttl", merge=True)
    tei2lemon.export("in.xml", "plain.ttl", base=BASE)
    assert triples("merged.ttl") == triples("plain.ttl") | triples("links.ttl")
    assert tei2lemon.validate("merged.ttl").ok


@pytest.fixture
def merged():
    _, bank = files([], [lemma("nox", "nox nocs"), lemma("colorem", "colorem")])
    tei2lemon.export(EXAMPLE, "plain.ttl", base=BASE)
    assert tei2lemon.link("plain.ttl", bank, "half.ttl", profile="lila", merge=True).linked == 1
    assert tei2lemon.link("half.ttl", bank, "merged.ttl", profile="lila", merge=True, what="etymons").linked


def test_a_banks_lemma_becomes_the_one_canonical_form(merged):
    before, after = triples("plain.ttl"), triples("merged.ttl")
    assert {value for s, p, value in after if (s, p) == (BASE + "nox", ONTOLEX + "canonicalForm")} == {HUB + "nox"}
    assert {predicate for _, predicate, _ in before - after} == {ONTOLEX + "canonicalForm"}
    for subject, _, form in before - after:
        assert {(subject, "urn:tei2lemon:ownForm", form), (subject, ONTOLEX + "lexicalForm", form)} <= after
    with pytest.raises(tei2lemon.InputError, match="merged into it already"):
        tei2lemon.link("merged.ttl", "hub.ttl", "twice.ttl", profile="lila", merge=True)


def test_a_merged_dictionary_is_valid_and_answers_the_shipped_queries_as_before(merged, cli):
    assert not tei2lemon.validate("merged.ttl").results
    for path in sorted((ROOT / "queries").glob("*.rq")):
        needed = re.findall(r"(?m)^# Parameter (\w+):", path.read_text(encoding="utf-8"))
        if set(needed) <= {"word"}:
            for spelling in ("nox", "colōrem", "colour") if needed else [""]:
                options = ["--param", f"word={spelling}"] * bool(needed)
                plain, linked_ = (cli("query", path.stem, name, *options) for name in ("plain.ttl", "merged.ttl"))
                assert (linked_.code, linked_.out) == (0, plain.out), path.stem


def test_a_profile_describes_a_hub_of_any_shape():
    profile = write(
        "own.yaml",
        """\
prefixes: {h: "https://hub.example/id/"}
dataset: {language: nl}
link: {property: owl:sameAs}
hub: {spelling: ^h:of/<https://hub.example/id/text>, part_of_speech: h:class, meaning: h:gloss}
values: {N: noun, V: verb}
folding: {nl: {same: {ij: y}}}
""",
    )
    hub = ['[] <of> <1>, <2> ; <text> "zyn" . <1> <class> "V" . <2> <class> "N" .']
    linked([word("a", "zijn", "verb", lang="nl")], hub, profile=profile, output="links.ttl")
    assert (BASE + "a", "http://www.w3.org/2002/07/owl#sameAs", HUB + "1") in triples("links.ttl")


def test_a_profile_changes_single_lines_of_what_it_extends():
    profile = write("own.yaml", "extends: lila\nfolding:\n  la:\n    rivals: {noun: {um: us}}\nhub: {gender: }\n")
    words, bank = [word("a", "Vinum", "noun", "f")], [lemma("1", "uinum", "noun", "neuter")]
    assert (linked(words, bank).linked, linked(words, bank, profile=profile).linked) == (0, 1)


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("format: 2", r"own.yaml:2: .*format 2.*Upgrade"),
        ("hubs: {}", r"own.yaml:2: 'hubs' .* Did you mean 'hub'"),
        ("hub: {speling: rdfs:label}", "Did you mean 'spelling'"),
        ("hub: [a]", "own.yaml:2: 'hub' must be a block"),
        ("hub: {spelling: ontolex:writenRep}", "own.yaml:2: .*Did you mean 'writtenRep'"),
        ("hub: {spelling: my:text}", "own.yaml:2: 'my:text' has no known prefix"),
        ("hub: {spelling: 'rdfs:label|skos:prefLabel'}", "not a path"),
        ("hub: {spelling: '<urn:a b>'}", "not a valid IRI"),
        ("hub: {spelling: }", "does not say where the hub keeps spellings"),
        ("values: {lila:noun: nuon}", "own.yaml:2: .*Did you mean 'noun'"),
        ("link: {property: [a, b]}", "own.yaml:2: .* one line of text"),
        ("dataset: {language: latn-x}", "not a language"),
        ("dataset: {capitals: perhaps}", "Use one of: true, false"),
        ("folding: {la: {ignore: makron}}", "Did you mean 'macron'"),
        ("folding: {la: {same: {v: [u]}}}", "own.yaml:2: write the letters"),
        ("prefixes: {a: no iri}", "not a valid IRI"),
    ],
)
def test_a_faulty_profile_is_explained(text, message):
    with pytest.raises(tei2lemon.MappingError, match=message):
        load_profile(write("own.yaml", f"extends: lila\n{text}\n"))


def test_a_profile_that_extends_itself_or_nothing_is_refused():
    for parent, message in (("own.yaml", "extends this file in turn"), ("lilla", "Did you mean 'lila'")):
        with pytest.raises(tei2lemon.MappingError, match=message):
            load_profile(write("own.yaml", f"extends: {parent}\n"))


@pytest.mark.parametrize(
    ("call", "code", "message"),
    [
        ("--to hub.tll", 1, "Did you mean 'hub.ttl'"),
        ("--to hub.ttl --profile lila", 1, "no lemmas where the profile 'lila' looks"),
        ("--to hub.ttl --profile wikidata", 1, "no lemmas where the profile 'wikidata' looks"),
        ("--to hub.ttl --profile lilla", 1, "Did you mean 'lila'"),
        ("--to hub.ttl --what etymons", 1, "there are no etymons"),
        ("--to broken.ttl", 1, "broken.ttl:2: this is not valid Turtle"),
        ("--to hub.ttl --decisions none.csv", 1, "none.csv: cannot be read"),
        ("--to hub.ttl -o hub.ttl", 2, "also an input"),
        ("--to hub.ttl -o in.xml", 2, "also an input"),
        ("--to hub.ttl -o a.ttl --review a.ttl", 2, "two outputs"),
        ("--to hub.ttl --graph urn:g", 2, "--graph is for"),
        ("--to hub.ttl --hub-base urn:b:", 2, "for a hub that is TEI"),
        ("--to hub.ttl --hub-lang nonsense", 2, "--hub-lang: 'nonsense'"),
        ("--to other.xml --base urn:b: --hub-base urn:b:", 2, "would collide"),
    ],
)
def test_a_wrong_call_is_explained(cli, call, code, message):
    shutil.copy(files(WORDS, LEXEMES)[0], "other.xml")
    write("broken.ttl", "<urn:a> <urn:b> <urn:c> .\n<urn:a> oops")
    run = cli("link", "in.xml", *call.split())
    assert (run.code, run.out) == (code, "") and message in run.err


def test_the_command_writes_links_to_standard_output_and_a_report(cli):
    files(WORDS, LEXEMES)
    run = cli("link", "in.xml", "--to", "hub.ttl", "--base", BASE, "--report", "report.json")
    assert run.err.startswith("6 entries: 3 linked (50%), 1 tied, 1 near miss, 1 not found\n")
    assert f"<{BASE}a> skos:closeMatch <{HUB}wein>" in run.out
    report = json.loads(Path("report.json").read_text(encoding="utf-8"))
    assert (report["format"], report["report"], report["tied"], len(report["links"])) == (1, "link", 1, 3)


def test_no_hub_is_named_in_code():
    code = "".join(path.read_text(encoding="utf-8") for path in ROOT.glob("tei2lemon/_link/*.py")).lower()
    assert list(shipped_profiles()) == ["lila", "ontolex", "wikidata"] and not re.search("lila|wikidata|wikiba", code)


def test_the_profiles_of_the_manual_load():
    shown = re.findall(r"(?ms)^```yml\n(.*?)^```", PAGE)
    assert shown and all(load_profile(write("shown.yaml", text)).hub.spelling for text in shown)
