"""What attests a word, and what must not."""

import re

import pyoxigraph as ox
import pytest
from dictionaries import BASE, PREFIXES, ROOT, Exported, entry, mapping

HARROW = "<bibl><author>Harrow</author>, <title>Tales</title>, <biblScope>p. 4</biblScope></bibl>"
QUOTED = f"<cit><quote>by the fen</quote>{HARROW}</cit>"
OF_SENSE, OF_ENTRY = ":e ontolex:sense/frac:attestation", ":e frac:attestation"


def sense(content):
    return entry(f"<sense><def>low land</def>{content}</sense>", "fen")


def cited(*sources):
    return sense("".join(f"<cit><quote>q{n}</quote>{source}</cit>" for n, source in enumerate(sources)))


def works(exported):
    """The author and title for each quotation."""
    return exported.values(
        "?a frac:quotedText ?q OPTIONAL { ?a frac:observedIn/dct:creator ?c }"
        " OPTIONAL { ?a frac:observedIn/dct:title ?t }"
        ' BIND(CONCAT(STR(?q), ":", COALESCE(?c, ""), "/", COALESCE(?t, "")) AS ?x)'
    )


def test_a_quotation_with_its_source_attests_the_sense_beside_the_example():
    found = Exported(sense(QUOTED))
    assert found.says(
        f'{OF_SENSE} [ a frac:Attestation ; frac:quotedText "by the fen"@en ; t2l:citation "Harrow, Tales, p. 4" ;'
        ' t2l:passage "p. 4" ; frac:observedIn [ dct:creator "Harrow" ; dct:title "Tales" ] ]'
    )
    assert found.values(":e ontolex:sense/lexicog:usageExample/dct:source ?x") == ["Harrow, Tales, p. 4"]


@pytest.mark.parametrize("jobs", [1, 2])
def test_a_work_is_written_once_for_the_whole_dictionary(jobs):
    found = Exported("\n".join(entry(f"<def>d</def>{QUOTED}", f"w{n}", "") for n in range(1500)), lang="en", jobs=jobs)
    assert set(found.values("?a frac:observedIn ?x")) == {"~work/Harrow/Tales"}
    assert (found.turtle.count(b'dct:creator "Harrow"'), found.report.triples) == (1, len(found.store))


def test_works_with_different_names_have_different_nodes():
    names = ["<author>a b</author>", "<author>a_b</author>", "<title>a b</title>", "<author>a</author><title>b</title>"]
    found = Exported(cited(*(f"<bibl>{name}</bibl>" for name in (*names, "<author>(a b)</author>"))))
    assert len(set(found.values("?a frac:observedIn ?x"))) == len(names)


@pytest.mark.parametrize(
    ("content", "owner"),
    [
        (f"<sense><def>d</def></sense><note xml:lang='de'>Alt: {QUOTED}</note>", OF_ENTRY),
        (f"<sense><def>d</def><note><p>{QUOTED}</p></note></sense>", OF_SENSE),
        (f"<sense><def>d</def></sense><re>16th c. {QUOTED}</re>", "?any frac:attestation"),
        (f"<sense><def>d</def><eg><q>by the <oRef/></q>{HARROW}</eg></sense>", OF_SENSE),
        (f"<sense><def>d</def><cit type='example'>by the fen {HARROW}</cit></sense>", OF_SENSE),
        (f"<sense><def>d</def><cit><quote>by the fen {HARROW}</quote></cit></sense>", OF_SENSE),
        (f"<sense><def>d</def></sense><note><cit><quote>by the <oRef/></quote>{HARROW}</cit></note>", OF_ENTRY),
        (
            f"<sense><cit><quote>by the fen</quote><quote xml:lang='fr'>au marais</quote>{HARROW}</cit></sense>",
            OF_SENSE,
        ),
    ],
)
def test_a_quotation_counts_wherever_it_shows_the_word(content, owner):
    found = Exported(entry(content, "fen"))
    assert found.values(f"{owner}/frac:quotedText ?x") == found.values("?a frac:quotedText ?x") == ["by the fen@en"]


@pytest.mark.parametrize(
    "content",
    [
        HARROW,
        f"<cit>{HARROW}</cit>",
        f"<note>See {HARROW}.</note>",
        f"<etym>{QUOTED}</etym>",
        "<etym><bibl n='urn:cts:x:a.b:4'>A 4</bibl> <ref osisRef='Matt.1.1'>Mt 1:1</ref></etym>",
        f"<cit type='translation' xml:lang='fr'><quote>marais</quote>{HARROW}</cit>",
        f"<cit type='definition'><quote>a wet place</quote>{HARROW}</cit>",
        f"<cit type='example'><quote>by the fen</quote><note>See {HARROW}</note></cit>",
        f"<cit type='example'><quote>a fen</quote><cit type='translation'><quote>un marais</quote>{HARROW}</cit></cit>",
        "<cit type='example'><quote>by the fen</quote><bibl/></cit>",
        "<note><hi>Syn.</hi>: marsh, <ref osisRef='Job.8.11'>Job 8:11</ref></note>",
        "<xr type='antonym'><ref>hill</ref> <bibl cRef='Odes.1'>Odes 1</bibl></xr>",
        "<bibl n='urn:cts:x:a.b'>the whole work</bibl>",
        "<ref type='entry' cRef='marsh'>marsh</ref>",
    ],
)
def test_these_attest_nothing(content):
    assert not Exported(sense(content)).says("?word frac:attestation ?any")


@pytest.mark.parametrize(
    ("source", "reference", "loci"),
    [
        ("<bibl n='urn:cts:x:a.b.ed1:4:103'>A</bibl>", "urn:cts:x:a.b.ed1:4:103", ["urn:cts:x:a.b.ed1:4.103"]),
        ("<bibl n='urn:cts:x:a.b:4:1-4:9'>A</bibl>", "urn:cts:x:a.b:4:1-4:9", ["urn:cts:x:a.b:4.1-4.9"]),
        ("<bibl n='urn:cts:x:a.b:pr 4'>A</bibl>", "urn:cts:x:a.b:pr 4", []),
        ("<bibl><ref target='urn:cts:x:a.b:4'>A</ref></bibl>", "urn:cts:x:a.b:4", ["urn:cts:x:a.b:4"]),
        ("<ref osisRef='Matt.11.7'>A</ref>", "Matt.11.7", []),
        ("<ref cRef='Gen 1:1' target='https://e.org/gen/1'>A</ref>", "Gen 1:1", ["https://e.org/gen/1"]),
    ],
)
def test_a_canonical_reference_attests_and_only_an_iri_is_a_locus(source, reference, loci):
    found = Exported(sense(source))
    assert found.values(f"{OF_SENSE} [ t2l:citation 'A' ; t2l:canonicalReference ?x ]") == [reference]
    assert (found.values("?a frac:locus ?x"), [use for use in found.report.attributes if use.kept]) == (loci, [])


def test_a_cited_passage_is_no_cross_reference_and_the_true_ones_keep_their_iris():
    found = Exported(sense("<ref osisRef='Matt.11.7'>Mt 11:7</ref><xr><ref>marsh</ref></xr>"))
    assert found.values("?s t2l:reference ?x") == ["e/sense1/reference2"]
    assert found.values(":e ontolex:sense/dct:source ?x") == ["Mt 11:7"]


BACKWARDS = (
    HARROW,
    "<bibl><author>Id.</author> <title>Odes</title></bibl>",
    "<bibl><author>id.</author> ib. 5</bibl>",
    "<bibl><author>Penn</author> <title>ibid.</title></bibl>",
    "<bibl><title>op. cit.</title></bibl>",
    "<bibl><author>ID.</author></bibl>",
)


def test_id_and_ib_stand_for_the_source_before_them():
    expected = ["q0:Harrow/Tales", "q1:Harrow/Odes", "q2:Harrow/Odes", "q3:Penn/", "q4:/", "q5:/"]
    assert works(Exported(cited(*BACKWARDS))) == expected


def test_without_readings_id_and_ib_name_nothing():
    expected = ["q0:Harrow/Tales", "q1:/", "q2:/", "q3:Penn/", "q4:/", "q5:/"]
    assert works(Exported(cited(*BACKWARDS), mapping="literal")) == expected


def test_id_is_not_resolved_against_its_urn_or_across_entries():
    first = "<bibl n='urn:cts:x:harrow.tales:1'><author>Harrow</author></bibl>"
    other = "<bibl n='urn:cts:x:penn.odes:1'><author>Id.</author> <title>Odes</title></bibl>"
    assert works(Exported(cited(first, other))) == ["q0:Harrow/", "q1:/"]
    assert works(Exported(cited(first) + cited("<bibl><author>Id.</author></bibl>"))) == ["q0:/", "q0:Harrow/"]


@pytest.mark.parametrize(
    "name", ["<title>Ibid., loc. cit.</title>", "<title>ib. V</title>", "<author>Id., Odes</author>"]
)
def test_a_name_that_opens_with_ibid_or_idem_names_nothing(name):
    assert works(Exported(cited(f"<bibl>{name}</bibl>"))) == ["q0:/"]


@pytest.mark.parametrize("order", ["a A b B", "A a B b", "a b A B"])
def test_no_example_has_the_source_of_its_neighbour(order):
    parts = (f"<quote>{x}</quote>" if x.islower() else f"<bibl>{x}</bibl>" for x in order.split())
    exported = Exported(sense(f'<cit type="example">{"".join(parts)}</cit>'))
    assert exported.values("?e rdf:value ?q ; dct:source ?s BIND (CONCAT(STR(?q), ?s) AS ?x)") == ["aA", "bB"]


@pytest.mark.parametrize("rule", ["match: note", "name: example", "match: quote", "match: bibl", "name: attestation"])
def test_what_a_mapping_drops_does_not_return_as_an_attestation(rule):
    source = sense(f"<note>{QUOTED}</note>" if "note" in rule else QUOTED)
    assert not Exported(source, mapping=mapping(f"rules: [{{{rule}, drop: true}}]")).says("?s frac:attestation ?a")


def test_a_mapping_without_a_rule_for_attestations_does_not_meet_them():
    assert Exported(sense(QUOTED), mapping="skos").problems["dropped"].count == 1


def test_a_work_that_is_pointed_to_from_inside_a_text_is_still_named():
    back = "<listBibl><bibl xml:id='t'><title>Tales</title></bibl></listBibl>"
    found = Exported(
        entry(
            "<note><usg corresp='#wet'>wet</usg></note><etym><cit type='cognate'><ref target='#t'>T.</ref></cit></etym>"
        )
        + back
        + "<interp xml:id='wet'>Wetlands</interp>"
    )
    assert found.values("?s dct:references/dct:title ?x") == ["Tales"]
    assert not found.says("?s t2l:category ?c")


def test_the_manual_shows_what_its_example_gives():
    page = (ROOT / "docs/reference/rdf-model.md").read_text(encoding="utf-8").partition("## Attestations")[2]
    source, turtle = (re.search(f"(?s)```{language}\n(.*?)```", page)[1] for language in ("xml", "turtle"))
    declared = "".join(f"@prefix {prefix}: <{iri}> .\n" for prefix, iri in PREFIXES.items())
    shown = set(ox.parse(declared + turtle, ox.RdfFormat.TURTLE, base_iri=BASE))
    assert shown
    assert shown <= set(Exported(source).store)
