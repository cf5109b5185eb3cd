import csv
import io

import httpx
import pytest
from dictionaries import BASE, ROOT
from word_list import WORDS

import tei2lemon

GRAPH = "urn:test:shipped-queries"
SHIPPED = sorted(path.stem for path in (ROOT / "queries").glob("*.rq"))
COLUMNS = {
    "broken-references": "headword,text,pointer,reference",
    "cited-words": "headword,citation,quotation,locus,attested",
    "citing-senses": "headword,number,definition,citation,quotation,attested",
    "cognates": "headword,cognate,language,gloss,entry",
    "descendants": "ancestor,headword,language,entry",
    "etymology": "newer,older,language,gloss,type,inferred,certainty,entry,link",
    "family": "relation,relative,language,entry",
    "first-attested": "inCentury,year,notAfter,headword,entry",
    "forms-by-case": "caseName,spelling,number,headword,entry",
    "loanwords": "sourceLanguage,source,borrowedAs,headword,entry,inferred",
    "lookup": "headword,language,partOfSpeech,role,definition,entry",
    "no-part-of-speech": "headword,entry",
    "no-sense": "headword,entry",
    "paradigm": "headword,spelling,case,number,gender,person,tense,mood,verbForm,degree,entry",
    "senses": "headword,language,partOfSpeech,position,number,definitions,translations,usage,examples,entry,sense",
    "shared-ancestor": "ancestor,headword,language,entry",
    "stats": "what,count",
    "translations": "headword,sense,translation,language,entry",
    "unknown-grammar": "type,label,count",
    "variants": "headword,spelling,type,usage,entry",
    "words-from": "headword,sourceLanguage,source,entry",
}
CITED = """
<entry xml:id="glim" xml:lang="en"><form><orth>glim</orth></form><pos>n.</pos><sense n="1"><def>a faint light</def>
  <cit><quote>douse the glim</quote><bibl n="urn:cts:engLit:harrow.tales.first:4:1"><author>Harrow</author>
  <title>Tales</title> <biblScope>4.1</biblScope></bibl></cit></sense>
  <note><cit><quote>by glim</quote><bibl><author>Penn</author> <title>Letters</title> 9</bibl></cit></note></entry>
<entry xml:id="sedge" xml:lang="en"><form><orth>sedge</orth></form><pos>n.</pos>
  <etym>First recorded in 1300.</etym><sense><def>a rush</def>
  <cit><quote>in sedge</quote><bibl><author>Harrow</author> <title>Odes</title></bibl></cit>
  <bibl n="urn:cts:engLit:harrow.tales.first:4:10"><author>Id.</author> <title>Tales</title> 4.10</bibl>
  <ref osisRef="Matt.11.7">Mt 11:7</ref></sense></entry>
"""
GLIM = "glim,Harrow Tales 4.1,douse the glim,urn:cts:engLit:harrow.tales.first:4.1,glim/sense1"
SEDGE = "sedge,Id. Tales 4.10,,urn:cts:engLit:harrow.tales.first:4.10,sedge/sense1"
HAUS = [
    "Haus,Hauses,genitive,singular,,,,,,,Haus",
    "Haus,Haus,nominative,singular,,,,,,,Haus",
    "Haus,Häusern,dative,plural,,,,,,,Haus",
    "Haus,Häuser,nominative,plural,,,,,,,Haus",
]
# A query and its parameter, with the rows in order. IRIs are without the base. The first call of each query is
# the one that its own VALUES line makes.
ANSWERS = {
    "broken-references": ["night,day,#day,night/sense1/reference1"],
    "cited-words passage=urn:cts:engLit:harrow.tales:4": [GLIM, SEDGE],
    "cited-words passage=urn:cts:engLit:harrow.tales.first:4.1": [GLIM],
    "cited-words passage=urn:cts:engLit:harrow.tales:4:10": [SEDGE],
    "cited-words passage=urn:cts:engLit:harrow.tales.first": [GLIM, SEDGE],
    "cited-words passage=Matt.11": ["sedge,Mt 11:7,,,sedge/sense1"],
    "cited-words passage=Matt.1": [],
    "cited-words passage=Penn": ["glim,Penn Letters 9,by glim,,glim"],
    "citing-senses source=Harrow": [
        "glim,1,a faint light,Harrow Tales 4.1,douse the glim,glim/sense1",
        "sedge,,a rush,Harrow Odes,in sedge,sedge/sense1",
        "sedge,,a rush,Id. Tales 4.10,,sedge/sense1",
    ],
    "citing-senses source=letters": ["glim,,,Penn Letters 9,by glim,glim"],
    "citing-senses source=Tales": [
        "glim,1,a faint light,Harrow Tales 4.1,douse the glim,glim/sense1",
        "sedge,,a rush,Id. Tales 4.10,,sedge/sense1",
    ],
    "citing-senses source=Nobody": [],
    "cognates word=night@en": ["night,Nacht,de,,night", "night,nox,la,darkness,night"],
    "cognates word=Nacht": [],
    "descendants word=night@en": ["night,nightmare,en,nightmare"],
    "descendants word=*nahts": ["*nahts,night,en,night", "*nahts,nightmare,en,nightmare"],
    "descendants word=colōrem@la": ["colōrem,colour,en,colour"],
    "descendants word=leðrblaka": [],
    "descendants word=nox": [],
    "etymology word=night@en": [
        "night,nyght,enm,,inheritance,yes,,night,night/link1",
        "nyght,niht,ang,,inheritance,yes,,night,night/link2",
        "niht,*nahts,gem-x-proto,,inheritance,,,night,night/link3",
    ],
    "etymology word=nightmare": [
        "nightmare,night,en,,compounding,,,nightmare,nightmare/link1",
        "nightmare,mare,enm,evil spirit,compounding,,,nightmare,nightmare/link2",
        "night,nyght,enm,,inheritance,yes,,nightmare,night/link1",
        "nyght,niht,ang,,inheritance,yes,,nightmare,night/link2",
        "niht,*nahts,gem-x-proto,,inheritance,,,nightmare,night/link3",
    ],
    "etymology word=bat": [
        "bat,bakke,enm,,,,,bat,bat/link1",
        "bakke,leðrblaka,non,leather flapper,,,perhaps,bat,bat/link2",
    ],
    "etymology word=yacht": ["yacht,,nl,,borrowing,,,yacht,yacht/link1"],
    "etymology word=Haus": [],
    "family word=night@en": [
        "ancestor,*nahts,gem-x-proto,",
        "ancestor,niht,ang,",
        "ancestor,nyght,enm,",
        "cognate,Nacht,de,",
        "cognate,nox,la,",
        "descendant,nightmare,en,nightmare",
    ],
    "family word=colour": ["ancestor,colur,fro,", "ancestor,colōrem,la,"],
    "family word=niht": [
        "ancestor,*nahts,gem-x-proto,",
        "descendant,night,en,night",
        "descendant,nightmare,en,nightmare",
        "descendant,nyght,enm,",
    ],
    "family word=Haus": [],
    "first-attested": ["13,1300,,sedge,sedge"],
    "first-attested century=13": ["13,1300,,sedge,sedge"],
    "first-attested century=14": [],
    "forms-by-case": [
        "dative,Häusern,plural,Haus,Haus",
        "genitive,Hauses,singular,Haus,Haus",
        "nominative,Haus,singular,Haus,Haus",
        "nominative,Häuser,plural,Haus,Haus",
    ],
    "forms-by-case case=Genitive": ["genitive,Hauses,singular,Haus,Haus"],
    "forms-by-case case=dativeCase": ["dative,Häusern,plural,Haus,Haus"],
    "forms-by-case case=ablative": [],
    "loanwords": ["fr,café,café,café,cafe,", "fro,colur,colour,colour,colour,", "nl,,yacht,yacht,yacht,"],
    "loanwords language=fr": ["fr,café,café,café,cafe,"],
    "loanwords language=NL": ["nl,,yacht,yacht,yacht,"],
    "loanwords language=la": [],
    "lookup word=night@en": ["night,en,noun,lemma,the dark hours,night"],
    "lookup word=Häusern": ["Haus,de,noun,inflected form,house,Haus"],
    "lookup word=nite": ["night,en,noun,lemma,the dark hours,night", "nite,en,,lemma,,nite"],
    "lookup word=hand": ["hand,en,noun,lemma,the end of the arm,hand-en", "hand,nl,noun,lemma,hand,hand-nl"],
    "lookup word=hand@nl": ["hand,nl,noun,lemma,hand,hand-nl"],
    "lookup word=hand@de": [],
    "lookup word=café@en": ["café,en-GB,noun,lemma,a small restaurant,cafe"],
    "lookup word=café@en-GB": ["café,en-GB,noun,lemma,a small restaurant,cafe"],
    "lookup word=كِتَاب": ["كِتَاب,ar,noun,lemma,صفحات مكتوبة.,kitab"],
    "lookup word=niht": [],
    "no-part-of-speech": ["-ish,ish", "nite,nite"],
    "no-sense": ["nite,nite"],
    "paradigm word=Haus@de": HAUS,
    "paradigm word=Häusern": HAUS,
    "senses": [
        "-ish,en,,1,,'=somewhat,,,,ish,ish/sense1",
        "bat,en,noun,1,,a flying mammal,,,,bat,bat/sense1",
        "café,en-GB,noun,1,,a small restaurant,,,,cafe,cafe/sense1",
        "colour,en,noun,1,,a hue,,,,colour,colour/sense1",
        "glim,en,noun,1,1,a faint light,,,douse the glim,glim,glim/sense1",
        "hand,en,noun,1,,the end of the arm,,,,hand-en,hand-en/sense1",
        "hand,nl,noun,1,,,hand,,,hand-nl,hand-nl/sense1",
        "Haus,de,noun,1,,,house,,,Haus,Haus/sense1",
        "night,en,noun,1,,the dark hours,nuit,,It rained all night.,night,night/sense1",
        "night,en,noun,2,,an evening out,soirée,,,night,night/sense2",
        "nightmare,en,noun,1,,a bad dream,,,,nightmare,nightmare/sense1",
        "sedge,en,noun,1,,a rush,,,in sedge,sedge,sedge/sense1",
        "yacht,en,noun,1,,a sailing boat,,,,yacht,yacht/sense1",
        "كِتَاب,ar,noun,1,,صفحات مكتوبة.,book,,,kitab,kitab/sense1",
    ],
    "shared-ancestor word=night@en": [
        "ang:niht,night,en,night",
        "ang:niht,nightmare,en,nightmare",
        "en:night,nightmare,en,nightmare",
        "enm:nyght,night,en,night",
        "enm:nyght,nightmare,en,nightmare",
        "gem:nahts,night,en,night",
        "gem:nahts,nightmare,en,nightmare",
    ],
    "shared-ancestor word=colōrem": ["la:colorem,colour,en,colour"],
    "shared-ancestor word=Haus": [],
    "stats": [
        "definitions,12",
        "entries,14",
        "etymologies,7",
        "etymons,10",
        "examples,3",
        "inflected forms,3",
        "senses,14",
        "translations,5",
    ],
    "translations word=night@en": ["night,1,nuit,fr,night", "night,2,soirée,fr,night"],
    "translations word=soirée": ["night,2,soirée,fr,night"],
    "translations word=Häuser": ["Haus,1,house,en,Haus"],
    "unknown-grammar": ["pos,thingy,2", "gender,odd,1"],
    "variants word=colour@en": ["colour,color,variant,US,colour", "colour,colour,,,colour"],
    "variants word=color": ["colour,color,variant,US,colour", "colour,colour,,,colour"],
    "words-from language=la": ["colour,la,colōrem,colour"],
    "words-from language=ang": ["night,ang,niht,night", "nightmare,ang,niht,nightmare"],
    "words-from language=Dutch": ["yacht,nl,,yacht"],
    "words-from language=non": [],
}


def calls_of(name):
    return {call: rows for call, rows in ANSWERS.items() if call.split()[0] == name}


def as_written(name):
    """Without the mark that keeps a spreadsheet from running a cell."""
    return [row.replace(",'=", ",=") for row in next(iter(calls_of(name).values()))]


def text_of(name):
    return (ROOT / "queries" / f"{name}.rq").read_text(encoding="utf-8")


def lines(rows):
    return [",".join(cell.removeprefix(BASE) for cell in row) for row in rows]


def lines_of_json(document):
    names = document["head"]["vars"]
    return lines(
        [row[name]["value"] if name in row else "" for name in names] for row in document["results"]["bindings"]
    )


@pytest.fixture(scope="module")
def turtle(tmp_path_factory):
    source = tmp_path_factory.mktemp("words") / "words.xml"
    source.write_text(WORDS.replace("</body>", CITED + "</body>"), encoding="utf-8")
    tei2lemon.export(source, source.with_suffix(".ttl"), base=BASE)
    return source.with_suffix(".ttl")


@pytest.fixture(scope="module", params=["oxigraph", "virtuoso"])
def endpoint(request, turtle):
    server = request.getfixturevalue(request.param)
    tei2lemon.push(turtle, tei2lemon.Endpoint(server.url, user=server.user, password=server.password), GRAPH)
    yield server.url
    server.update(f"DROP SILENT GRAPH <{GRAPH}>")


def answers(cli, name, *source):
    found = {}
    for call in calls_of(name):
        run = cli("query", name, *source, "--format=csv", *(f"--param={pair}" for pair in call.split()[1:]))
        assert run.code == 0, run.err
        columns, *found[call] = lines(csv.reader(io.StringIO(run.out)))
        assert columns == COLUMNS[name]
    return found


def test_every_shipped_query_has_an_expected_answer_with_rows():
    assert sorted({call.split()[0] for call, rows in ANSWERS.items() if rows}) == sorted(COLUMNS) == SHIPPED


@pytest.mark.parametrize("name", SHIPPED)
def test_the_answers_of_the_embedded_store(cli, turtle, name):
    assert answers(cli, name, turtle) == calls_of(name)


@pytest.mark.parametrize("name", SHIPPED)
def test_the_answers_of_a_real_store(cli, endpoint, name):
    assert answers(cli, name, endpoint, "--graph", GRAPH) == calls_of(name)


def test_a_real_store_is_asked_why_an_answer_is_empty(cli, endpoint):
    def said(name, pair):
        return cli("query", name, endpoint, "--graph", GRAPH, "--param", pair).err

    assert "has the spelling Haus." in said("family", "word=haus")
    assert "No word is spelt so" in said("family", "word=Maus")
    assert "these languages: ang, en, enm, fr, fro, gem-x-proto, la, nl." in said("words-from", "language=Greek")


@pytest.mark.parametrize("name", SHIPPED)
def test_a_query_runs_when_pasted_into_a_real_store(endpoint, name):
    answer = httpx.post(
        endpoint,
        params={"default-graph-uri": GRAPH},
        data={"query": text_of(name)},
        headers={"Accept": "application/sparql-results+json"},
        timeout=120,
    )
    assert answer.status_code == 200, answer.text
    assert lines_of_json(answer.json()) == as_written(name)


@pytest.fixture(scope="module")
def graph(turtle):
    return tei2lemon.to_graph(turtle.with_suffix(".xml"), base=BASE)


@pytest.mark.parametrize("name", SHIPPED)
def test_a_query_runs_in_rdflib_on_the_graph_of_the_python_api(graph, name):
    assert lines(
        ["" if cell is None else str(cell) for cell in row] for row in graph.query(text_of(name))
    ) == as_written(name)


def test_the_list_describes_each_query_and_its_parameter(cli):
    listed = {line.split()[0]: " ".join(line.split()[1:]) for line in cli("query", "--list").out.splitlines()}
    assert list(listed) == SHIPPED
    assert listed["cognates"] == "word=… The cognates of a word."
    assert listed["loanwords"].startswith("[language=…] Words")
    assert all(description.endswith(".") for description in listed.values())


def test_the_list_prints_a_named_query_as_it_is_shipped(cli):
    assert cli("query", "--list", "paradigm").out == text_of("paradigm")
