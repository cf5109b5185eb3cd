"""What each piece of TEI becomes under the default mapping."""

import re

import pyoxigraph as ox
import pytest
from dictionaries import BASE, EXAMPLE, PREFIXES, ROOT, Exported, entry, tei, write

import tei2lemon


def lemma(inside, rest=""):
    return f'<entry xml:id="e" xml:lang="en"><form type="lemma">{inside}</form>{rest}</entry>'


def inflected(inside):
    return entry(f'<form type="inflected">{inside}</form>')


# name: (TEI, what the RDF says, what it must not say)
CASES = {
    "variants spell one form": (
        lemma('<orth>grey</orth><form type="variant"><orth>gray</orth><usg type="geo">US</usg></form>'),
        ':e rdfs:label "grey"@en ; ontolex:canonicalForm [ ontolex:writtenRep "grey"@en, "gray"@en ;'
        ' t2l:spelling [ rdf:value "gray"@en ; t2l:usage/rdf:value "US"@en ] ]',
        "?e ontolex:otherForm|t2l:usage/^t2l:usage/ontolex:writtenRep ?x",
    ),
    "a label between spellings goes with its neighbour": (
        lemma('<orth>tyre</orth><usg type="geo">UK</usg><orth>tire</orth><usg type="geo">US</usg>'),
        '?s rdf:value "tire"@en ; t2l:usage/rdf:value "US"@en',
        '?s rdf:value "tire"@en ; t2l:usage/rdf:value "UK"@en',
    ),
    "a form with other grammar is no spelling": (
        entry("<form><orth>mice</orth><number>pl.</number></form>", "mouse"),
        ':e ontolex:otherForm [ ontolex:writtenRep "mice"@en ; lexinfo:number lexinfo:plural ]',
        ':e %lemma% "mice"@en',
    ),
    "inflected orths are separate forms": (
        inflected("<orth>went</orth><tns>past</tns><orth>goes</orth><tns>pres.</tns>"),
        '?a ontolex:writtenRep "went"@en ; lexinfo:tense lexinfo:past . ?b ontolex:writtenRep "goes"@en',
        '?a ontolex:writtenRep "goes"@en ; lexinfo:tense lexinfo:past',
    ),
    "scripts of an inflected form are one form": (
        inflected('<orth xml:lang="sr-Cyrl">куће</orth><orth xml:lang="sr-Latn">kuće</orth>'),
        ':e ontolex:otherForm [ ontolex:writtenRep "куће"@sr-Cyrl, "kuće"@sr-Latn ]',
        ":e ontolex:otherForm ?a, ?b FILTER(?a != ?b)",
    ),
    "a paradigm passes its grammar on, and the lemma does not": (
        lemma(
            '<orth>rosa</orth><case>nom.</case><form type="paradigm"><number>pl.</number>'
            '<form type="inflected"><orth>rosarum</orth><gram type="case">genitivus</gram></form></form>'
        ),
        '?f ontolex:writtenRep "rosarum"@en ; lexinfo:number lexinfo:plural ; lexinfo:case lexinfo:genitiveCase',
        '?f ontolex:writtenRep "rosarum"@en ; lexinfo:case lexinfo:nominativeCase',
    ),
    "a determiner is no spelling": (
        lemma('<form type="determiner"><orth>die</orth></form><orth>Tür</orth>'),
        ':e rdfs:label "Tür"@en ; ontolex:canonicalForm/t2l:determiner "die"@en',
        '?f ontolex:writtenRep "die"@en',
    ),
    "an ending is expanded or stays partial": (
        inflected('<orth extent="suff" expand="ws">-s</orth><orth extent="suff">-ed</orth><orth>-ing</orth>'),
        ':e %inflected% "ws"@en ; t2l:partialForm/rdf:value "-ed"@en, "-ing"@en',
        '?f ontolex:writtenRep ?w FILTER(STRSTARTS(?w, "-"))',
    ),
    "endings after a headword are not part of it": (
        entry("", "λόγος, ου, ὁ"),
        ':e %lemma% "λόγος"@en ; ontolex:canonicalForm/t2l:label "λόγος, ου, ὁ"@en',
        '?f ontolex:writtenRep "λόγος, ου, ὁ"@en',
    ),
    "punctuation is trimmed, but not what belongs to a word": (
        lemma("<orth> etc.,</orth><orth>'tis;</orth><orth>*wed-</orth><orth>end<pc>.</pc></orth><pron>[et]</pron>"),
        ':e %lemma% "etc."@en, "\'tis"@en, "*wed-"@en, "end"@en ; ontolex:canonicalForm/ontolex:phoneticRep "et"@en',
        '?f ontolex:phoneticRep ?p FILTER(LANG(?p) != "en")',
    ),
    "a word may stand in the form itself": (
        lemma('<foreign xml:lang="la">aqua</foreign> <pron notation="IPA">/ˈakʷa/</pron>'),
        ':e %lemma% "aqua"@la ; ontolex:canonicalForm/ontolex:phoneticRep "ˈakʷa"@la-fonipa',
        "?s t2l:text ?t",
    ),
    "a part of a pronunciation is not the word's": (
        lemma('<orth>nation</orth><pron extent="part">shun</pron>'),
        '?f t2l:partialPronunciation "shun"@en',
        "?f ontolex:phoneticRep ?p",
    ),
    "a noun's gender is the entry's": (
        lemma("<orth>Tor</orth><gramGrp><pos>n.</pos><gen>n.</gen></gramGrp>", "<number>sg.</number>"),
        ":e lexinfo:partOfSpeech lexinfo:noun ; lexinfo:gender lexinfo:neuter ;"
        " ontolex:canonicalForm/lexinfo:number lexinfo:singular",
        ":e ontolex:canonicalForm/lexinfo:gender|lexinfo:number ?x",
    ),
    "an adjective's gender is the form's": (
        entry("<gramGrp><pos>adj.</pos><gen>m.</gen></gramGrp>"),
        ":e ontolex:canonicalForm/lexinfo:gender lexinfo:masculine",
        ":e lexinfo:gender ?x",
    ),
    "an attribute beats the text, unless it is junk": (
        inflected('<orth>x</orth><case norm="Case=Dat">gen.</case><number value="??">pl.</number>'),
        "?f lexinfo:case lexinfo:dativeCase ; lexinfo:number lexinfo:plural",
        "?f lexinfo:case lexinfo:genitiveCase",
    ),
    "labels in a row": (
        entry("<pos>n. f. pl.</pos>"),
        ":e lexinfo:partOfSpeech lexinfo:noun ; lexinfo:gender lexinfo:feminine ;"
        " ontolex:canonicalForm/lexinfo:number lexinfo:plural",
        "?x t2l:grammar ?y",
    ),
    "an ambiguous label is not guessed": (
        entry("<gramGrp><gram>n.</gram></gramGrp>"),
        ':e t2l:grammar/rdf:value "n."',
        "?x lexinfo:partOfSpeech|lexinfo:gender|lexinfo:case ?y",
    ),
    "two parts of speech make two entries with senses of their own": (
        entry("<gramGrp><pos>adj.</pos><pos>n.</pos><gen>m.</gen></gramGrp><def>d</def>"),
        ":e a lexicog:Entry ; lexicog:describes ?a, ?n . ?a lexinfo:partOfSpeech lexinfo:adjective ; %means% ?d ."
        " ?n lexinfo:partOfSpeech lexinfo:noun ; lexinfo:gender lexinfo:masculine ; %means% ?d",
        "?a ontolex:sense ?s . ?b ontolex:sense ?s FILTER(?a != ?b)",
    ),
    "grammar between senses opens the next": (
        entry("<pos>n.</pos><def>a thing</def><pos>v.</pos><def>to do</def>"),
        '?v lexinfo:partOfSpeech lexinfo:verb ; %means% "to do"@en',
        '?n lexinfo:partOfSpeech lexinfo:noun ; %means% "to do"@en',
    ),
    "one part of speech on the senses needs no article": (
        entry("<sense><pos>n.</pos><def>a</def></sense><sense><pos>noun</pos><def>b</def></sense>"),
        ":e a ontolex:LexicalEntry ; lexinfo:partOfSpeech lexinfo:noun",
        "?a a lexicog:Entry",
    ),
    "homographs inherit what they do not restate": (
        lemma(
            "<orth>lead</orth><pron>leed</pron>",
            "<hom><pos>v.</pos><def>to guide</def></hom>"
            "<hom><form><pron>led</pron></form><pos>n.</pos><def>a metal</def></hom>",
        ),
        '?v %means% "to guide"@en ; %lemma% "lead"@en ; ontolex:canonicalForm/ontolex:phoneticRep "leed"@en .'
        ' ?n %means% "a metal"@en ; %lemma% "lead"@en ; ontolex:canonicalForm/ontolex:phoneticRep "led"@en',
        '?f ontolex:phoneticRep "leed"@en, "led"@en',
    ),
    "a related entry leaves the main one its name": (
        entry("<def>d</def><re><form><orth>w up</orth></form><def>r</def></re>"),
        ':e %means% "d"@en . ?a a lexicog:Entry ; lexicog:describes :e, ?r . ?r %lemma% "w up"@en ; %means% "r"@en',
        ':e %means% "r"@en',
    ),
    "a super entry holds entries": (
        "<superEntry>" + entry("", "a") + entry("", "b", "") + "</superEntry>",
        "?a a lexicog:Entry ; lexicog:describes :e, <b~1>",
        "?l lime:entry/^rdf:type/rdf:type lexicog:Entry",
    ),
    "a phrase under a sense is no spelling": (
        entry("<sense><def>d</def></sense><sense><form><orth>w out</orth></form><def>p</def></sense>"),
        '?r %lemma% "w out"@en ; %means% "p"@en',
        ':e %means% "p"@en',
    ),
    "flat senses nest by level": (
        entry('<sense level="1" n="I"><def>a</def></sense><sense level="2"><def>b</def></sense>'),
        '?c lexicog:describes [ t2l:position 1 ; t2l:number "I" ] ;'
        " lexicog:subComponent/lexicog:describes/t2l:position 2",
        ":e a lexicog:Entry",
    ),
    "an empty level is no sense": (
        entry('<sense><sense n="1"><sense><def>a</def></sense></sense></sense>'),
        ':e ontolex:sense [ t2l:position 1 ; t2l:number "1" ; skos:definition "a"@en ]',
        "?s t2l:position 2",
    ),
    "grammar on a sense restricts it": (
        entry("<sense><number>pl.</number><def>d</def></sense>"),
        ":e ontolex:sense/lexicog:restrictedTo/lexinfo:number lexinfo:plural",
        ":e ontolex:canonicalForm/lexinfo:number ?n",
    ),
    "usage on an entry holds for each sense": (
        entry(
            '<usg type="dom">law</usg><usg type="odd">rare</usg><sense><def>a</def></sense><sense><def>b</def></sense>'
        ),
        '?s t2l:position 2 ; lexinfo:domain/rdf:value "law"@en ; t2l:usage [ rdf:value "rare"@en ; dct:type "odd" ]',
        ":e lexinfo:domain ?x",
    ),
    "notes and sources leave a definition": (
        entry("<def>a tool <note>rare</note>, or a trick (<bibl>Plato</bibl>)</def>"),
        '?s skos:definition "a tool, or a trick"@en ; skos:note "rare"@en ; dct:source "Plato"',
        "?s t2l:text ?t",
    ),
    "P4 translations and examples": (
        entry(
            '<trans lang="de"><tr>Tür</tr><gen>f</gen><tr>Tor</tr></trans>'
            '<eg><q>a <oRef/></q><trans lang="de"><tr>eine Tür</tr></trans></eg>'
        ),
        ':e %translates% "Tür"@de, "Tor"@de ; %example% "a w"@en, "eine Tür"@de .'
        ' ?t rdfs:label "Tür"@de ; lexinfo:gender ?g',
        '{ :e %translates% "eine Tür"@de } UNION { ?t rdfs:label "Tor"@de ; lexinfo:gender ?g }',
    ),
    "a translation never inherits the headword's language": (
        entry('<cit type="trans"><quote>Tür</quote></cit><cit type="trans"><quote/></cit>'),
        ':e %translates% "Tür"@und',
        ":e ontolex:sense/vartrans:translation ?a, ?b FILTER(?a != ?b)",
    ),
    "an untyped citation is told by its content": (
        entry(
            '<sense><cit><quote xml:lang="fr">mot</quote></cit>'
            "<cit><quote>a w</quote><bibl>B</bibl></cit><cit><bibl>C</bibl></cit></sense>"
        ),
        ':e %translates% "mot"@fr ; %example% "a w"@en ; ontolex:sense/dct:source "C"',
        ':e %example% "mot"@fr',
    ),
    "only a typed oVar gives a form": (
        entry('<eg><q>she <oVar type="prp"><oRef/>ing</oVar>, <oVar>wed</oVar></q></eg>'),
        ':e %example% "she wing, wed"@en ;'
        ' ontolex:otherForm [ ontolex:writtenRep "wing"@en ; lexinfo:verbFormMood lexinfo:participle ]',
        ':e %inflected% "wed"@en',
    ),
    "markup neither glues nor splits words": (
        entry(
            '<def>un<hi>ti</hi>ed<lb/>sal-\n<pb/><fw>12</fw><lb break="no"/>mon '
            "<name>A</name><name>B</name> <choice><abbr>Dr</abbr><expan>doctor</expan></choice></def>"
        ),
        ':e %means% "untied salmon A B doctor"@en',
        '?s ?p "12"@en',
    ),
    "a reference by headword needs a single holder": (
        entry("<xr><ref>one</ref>, <ref>two</ref></xr>") + entry("", "one", "") + entry("", "two", "") * 2,
        ':e rdfs:seeAlso <one~1> ; t2l:reference/rdf:value "two"',
        ":e rdfs:seeAlso <two~1>",
    ),
    "a sense relation needs a sense at both ends": (
        entry('<sense><xr type="syn"><ref target="#s">a</ref></xr><xr type="ant"><ptr target="f"/></xr></sense>')
        + entry('<sense xml:id="s"><def>d</def></sense>', "a", 'xml:id="f"'),
        ":e ontolex:sense [ lexinfo:synonym <f/sense1> ; rdfs:seeAlso :f ]",
        "?s lexinfo:antonym ?o",
    ),
    "a pointer into another file is not to this one": (
        entry('<xr><ref target="other.xml#f">a</ref></xr>') + entry("", "a", 'xml:id="f"'),
        ':e t2l:reference/t2l:pointer "other.xml#f"',
        "?s rdfs:seeAlso ?o",
    ),
    "running text is kept whole, and its labels stay with their words": (
        '<entryFree xml:id="e" xml:lang="la"><orth>mus</orth>, <gen>m.</gen>, <number>pl.</number> <orth>mures</orth>;'
        " in old use <case>gen.</case> <foreign>muris</foreign>, <def>mouse</def></entryFree>",
        ':e lexinfo:gender lexinfo:masculine ; t2l:text "mus, m., pl. mures; in old use gen. muris, mouse"@la ;'
        ' ontolex:otherForm [ ontolex:writtenRep "mures"@la ; lexinfo:number lexinfo:plural ]',
        "{ ?f lexinfo:case ?c } UNION { :e ontolex:canonicalForm/lexinfo:number ?n }",
    ),
    "dictScrap is transparent": (
        '<entry xml:id="e" xml:lang="fr">'
        "<dictScrap><orth>clé</orth> ou <orth>clef</orth> <def>outil</def></dictScrap></entry>",
        ':e %lemma% "clé"@fr, "clef"@fr ; %means% "outil"@fr',
        ":e t2l:form ?f",
    ),
    "a label before a later form is that form's": (
        entry("<pos>n.</pos>; <number>pl.</number> <form><orth>mice</orth></form><def>d</def>", "mouse"),
        ':e ontolex:otherForm [ ontolex:writtenRep "mice"@en ; lexinfo:number lexinfo:plural ]',
        ":e ontolex:canonicalForm/lexinfo:number ?n",
    ),
    "gender after an inflected form is still the word's": (
        lemma("<orth>Tag</orth><number>Pl.</number><orth>Tage</orth><gen>m.</gen>"),
        ':e lexinfo:gender ?g ; ontolex:otherForm [ ontolex:writtenRep "Tage"@en ; lexinfo:number lexinfo:plural ]',
        ":e ontolex:canonicalForm/lexinfo:number ?n",
    ),
    "a label before plain words is not the headword's": (
        lemma("<orth>Buch</orth>, <case>Gen.</case> -es, <number>Pl.</number> Bücher"),
        '?f t2l:grammar/rdf:value "Gen.", "Pl."',
        "?f lexinfo:case|lexinfo:number ?x",
    ),
    "a label of inflection need not be marked as grammar": (
        lemma(
            "<orth>w</orth>, pl. <orth>a</orth>",
            '<lbl>pl.</lbl><form><orth>b</orth></form><form><usg type="gram">pl.</usg><orth>c</orth></form>',
        ),
        '?a ontolex:writtenRep "a"@en ; lexinfo:number ?n . ?b ontolex:writtenRep "b"@en ; lexinfo:number ?n .'
        ' ?c ontolex:writtenRep "c"@en ; lexinfo:number ?n',
        ':e %lemma% ?x FILTER(?x != "w"@en)',
    ),
    "a governed case is not the form's": (
        entry("<gramGrp><pos>prep.</pos> + <case>dat.</case>, <case>acc.</case></gramGrp>")
        + entry("<gramGrp><gram>prep. + dat.</gram><case>+ gen.</case></gramGrp>", attributes=""),
        ':e lexinfo:partOfSpeech lexinfo:preposition . ?f t2l:grammar/rdf:value "dat.", "acc."',
        "?f lexinfo:case ?c",
    ),
    "a hedged number is not the form's": (
        entry("<gramGrp><pos>n.</pos><lbl>no</lbl><number>pl.</number></gramGrp>"),
        '?f t2l:grammar/rdf:value "pl."',
        "?f lexinfo:number ?n",
    ),
    "an initial is not taken for a plural": (
        entry("<gram>p. p.</gram>") + entry("<pos>n. p.</pos><gram>p.</gram>", attributes=""),
        ":e ontolex:canonicalForm/lexinfo:verbFormMood lexinfo:participle",
        "?f lexinfo:number ?n",
    ),
    "a derivative after the senses is no spelling": (
        entry("<pos>adj.</pos><def>d</def><form><orth>wness</orth></form><form><orth>wly</orth></form><pos>adv.</pos>"),
        ':e t2l:form/ontolex:writtenRep "wness"@en . ?r %lemma% "wly"@en ; lexinfo:partOfSpeech lexinfo:adverb',
        '{ :e %lemma% ?x FILTER(?x != "w"@en) } UNION { ?r lexinfo:partOfSpeech lexinfo:adverb ; %means% ?d }',
    ),
    "forms and usage after a part of speech are its own": (
        entry(
            '<pos>n.</pos><usg type="dom">law</usg><def>a</def>'
            '<pos>v.</pos><form type="inflected"><orth>wed</orth></form><def>b</def>'
        ),
        '?v lexinfo:partOfSpeech lexinfo:verb ; %lemma% "w"@en ; %inflected% "wed"@en . ?s lexinfo:domain ?d',
        '{ ?n %means% "a"@en ; %inflected% ?f } UNION { ?s skos:definition "b"@en ; lexinfo:domain ?d }',
    ),
    "what follows a phrase in mid-sense is the phrase's": (
        entry('<sense><def>a</def><form type="phrase"><orth>w out</orth></form><def>b</def></sense>'),
        ':e %means% "a"@en . ?r %lemma% "w out"@en ; %means% "b"@en',
        ':e %means% "b"@en',
    ),
    "a phrase after an example translates the example": (
        entry('<sense><eg><q>a w</q></eg><trans lang="fr"><tr>un mot</tr></trans></sense>'),
        ':e %example% "a w"@en, "un mot"@fr',
        ":e %translates% ?x",
    ),
    "gender in or after a translation is the translation's": (
        entry(
            '<cit type="trans" xml:lang="fr"><quote><usg>fam.</usg> cheval <gen>m</gen></quote></cit>'
            '<tr lang="fr">gens</tr><gen>f</gen><number>pl</number>'
        ),
        '?a rdfs:label "cheval"@fr ; lexinfo:gender lexinfo:masculine . ?b rdfs:label "gens"@fr ; lexinfo:gender ?g',
        ":e lexinfo:gender|ontolex:canonicalForm/lexinfo:number ?x",
    ),
    "a number between translations is neither's": (
        entry('<sense><tr lang="fr">x</tr><number>pl.</number><tr lang="fr">y</tr></sense>'),
        ':e ontolex:sense/t2l:grammar/rdf:value "pl."',
        "?f lexinfo:number ?n",
    ),
    "numbers, deletions and rejected readings are no part of a spelling": (
        lemma(
            '<orth>a<hi rend="sup">2</hi></orth><orth>b<lbl type="homNum">1</lbl></orth>'
            "<orth>c<del>x</del><add>d</add></orth><orth>e<app><rdg>y</rdg><lem>f</lem></app></orth>"
        ),
        ':e %lemma% "a"@en, "b"@en, "cd"@en, "ef"@en . ?s t2l:printedAs "a2"',
        ":e %lemma% ?x FILTER(REGEX(?x, '[0-9xy]'))",
    ),
    "an ending is no spelling": (
        lemma("<orth>danseur</orth><orth>-euse</orth>", "<etym><mentioned>ordo, -inis</mentioned></etym>"),
        ':e t2l:partialForm/rdf:value "-euse"@en',
        '?f ontolex:writtenRep ?w FILTER(STRSTARTS(?w, "-"))',
    ),
    "a notation that is not IPA is not tagged so": (
        lemma('<orth>w</orth><pron notation="non-IPA">dub</pron>'),
        '?f ontolex:phoneticRep "dub"@en',
        '?f ontolex:phoneticRep "dub"@en-fonipa',
    ),
    "an article without a headword keeps its text": (
        '<entry xml:id="e"><form><orth/></form><def>stray</def></entry>' + entry("", attributes=""),
        ':e a lexicog:Entry ; t2l:text "stray"',
        "?l lime:entry :e",
    ),
    **{
        f"a form after {label} is another word": (
            entry(f"{label}<form><orth>man</orth></form>", "men"),
            ':e t2l:form/ontolex:writtenRep "man"@en',
            ':e (ontolex:canonicalForm|ontolex:otherForm)/ontolex:writtenRep "man"@en',
        )
        for label in ("<lbl>pl. of</lbl>", "<number>pl.</number> of ", "<lbl>not to be confused with</lbl>")
    },
    "an orth after a relating label is another word": (
        lemma("<orth>Haus</orth><lbl>dim.</lbl><orth>Häuschen</orth>"),
        ':e t2l:form/ontolex:writtenRep "Häuschen"@en',
        ':e %lemma% "Häuschen"@en',
    ),
    "an orth after another label is a spelling": (
        lemma("<orth>colour</orth><lbl>also spelt with</lbl><orth>color</orth>"),
        ':e %lemma% "color"@en',
        ":e t2l:form ?x",
    ),
    "a printed label goes with its inflected form": (
        lemma("<orth>ox</orth><lbl>pl.</lbl><orth>oxen</orth><lbl>also</lbl><orth>oxe</orth>"),
        '?f ontolex:writtenRep "oxen"@en ; lexinfo:number lexinfo:plural ; t2l:label "pl."@en',
        ':e ontolex:canonicalForm/t2l:spelling?/t2l:label "pl."@en',
    ),
    "labels in an inflected form are its grammar": (
        inflected("<lbl>compar.</lbl><orth>better</orth><lbl>superl.</lbl><orth>best</orth>"),
        '?a ontolex:writtenRep "better"@en ; lexinfo:degree lexinfo:comparative .'
        ' ?b ontolex:writtenRep "best"@en ; lexinfo:degree lexinfo:superlative',
        '?b ontolex:writtenRep "best"@en ; t2l:spelling?/t2l:label "compar."@en',
    ),
    "forms in a sense are of its part of speech": (
        entry(
            '<sense><pos>n.</pos><form type="inflected"><orth>leaves</orth><number>pl.</number></form><def>a</def>'
            '</sense><sense><pos>v.</pos><def>b</def><eg><q>it <oVar type="pt">leafed</oVar></q></eg></sense>',
            "leaf",
        ),
        '?n lexinfo:partOfSpeech lexinfo:noun ; ontolex:otherForm/ontolex:writtenRep "leaves"@en .'
        ' ?v lexinfo:partOfSpeech lexinfo:verb ; ontolex:otherForm/ontolex:writtenRep "leafed"@en',
        "?e ontolex:otherForm ?a, ?b FILTER(?a != ?b)",
    ),
    "a sense with its own sound and part of speech is a homograph": (
        entry(
            "<sense><form><pron>ˈrekɔːd</pron></form><pos>n.</pos><def>a</def></sense>"
            "<sense><form><pron>rɪˈkɔːd</pron></form><pos>v.</pos><def>b</def></sense>",
            "record",
        ),
        '?v lexinfo:partOfSpeech lexinfo:verb ; ontolex:canonicalForm/ontolex:phoneticRep "rɪˈkɔːd"@en',
        '?v lexinfo:partOfSpeech lexinfo:verb ; ontolex:canonicalForm/ontolex:phoneticRep "ˈrekɔːd"@en',
    ),
    **{
        f"a label of one pronunciation, {name}": (
            source,
            ':e ontolex:canonicalForm [ ontolex:phoneticRep "a"@en, "b"@en ;'
            ' t2l:pronunciation [ rdf:value "b"@en ; t2l:usage/rdf:value "US"@en ] ]',
            '?f ontolex:writtenRep|rdf:value ?x ; t2l:usage/rdf:value "US"@en FILTER(?x != "b"@en)',
        )
        for name, source in {
            "between two": lemma("<orth>w</orth><pron>a</pron><usg>US</usg><pron>b</pron>"),
            "after each": lemma("<orth>w</orth><pron>a</pron><usg>UK</usg><pron>b</pron><usg>US</usg>"),
            "in a nested form": lemma("<orth>w</orth><pron>a</pron><form><usg>US</usg><pron>b</pron></form>"),
            "in a further form": lemma("<orth>w</orth><pron>a</pron>", "<form><usg>US</usg><pron>b</pron></form>"),
        }.items()
    },
    "a list of pronunciations is several": (
        lemma("<orth>either</orth><pron>[ˈaɪðə]; [ˈiːðə]</pron>"),
        '?f ontolex:phoneticRep "ˈaɪðə"@en, "ˈiːðə"@en',
        '?f ontolex:phoneticRep ?x FILTER(CONTAINS(?x, "["))',
    ),
    "each gramGrp speaks of its own part of speech": (
        entry("<gramGrp><pos>n.</pos><number>pl.</number></gramGrp><gramGrp><pos>adv.</pos></gramGrp><def>a</def>"),
        "?n lexinfo:partOfSpeech lexinfo:noun ; ontolex:canonicalForm/lexinfo:number lexinfo:plural",
        "?a lexinfo:partOfSpeech lexinfo:adverb ; ontolex:canonicalForm/lexinfo:number ?x",
    ),
    "a row of quotes shares out a row of translations and sources": (
        entry(
            '<cit type="example"><quote>a a</quote><quote>b b</quote><cit type="translation" xml:lang="fr">'
            "<quote>x x</quote><quote>y y</quote></cit><bibl>A</bibl><bibl>B</bibl></cit>"
        ),
        '?x rdf:value "a a"@en, "x x"@fr ; dct:source "A" . ?y rdf:value "b b"@en, "y y"@fr ; dct:source "B"',
        '?y rdf:value "b b"@en ; rdf:value|dct:source ?x FILTER(STR(?x) IN ("x x", "A"))',
    ),
    "a translation of a translation glosses it": (
        entry(
            '<cit type="translation" xml:lang="fr"><quote>matou</quote>'
            '<cit type="translation" xml:lang="en"><quote>tomcat</quote></cit></cit>'
        ),
        '?t rdfs:label "matou"@fr ; t2l:gloss "tomcat"@en',
        '?t rdfs:label "tomcat"@en',
    ),
    **{
        f"a governed case {name}": (entry(body), '?x t2l:grammar/rdf:value "dat."', "?x lexinfo:case ?case")
        for name, body in {
            "before its preposition": "<gramGrp><case>dat.</case><pos>prep.</pos></gramGrp>",
            "after an aspect": '<gramGrp><gram type="aspect">pf.</gram><case>dat.</case></gramGrp>',
            "on a sense": "<pos>prep.</pos><sense><case>dat.</case><def>at</def></sense>",
        }.items()
    },
    "a variant's part of speech is not the word's": (
        entry('<pos>n.</pos><form type="variant"><orth>worde</orth><pos>adj.</pos></form>'),
        '?s rdf:value "worde"@en ; t2l:grammar/rdf:value "adj."',
        "?e lexinfo:partOfSpeech lexinfo:adjective",
    ),
    "an etymon in a set of cognates is a cognate": (
        entry('<etym type="cognateSet"><cit type="etymon" xml:lang="de"><form><orth>Wort</orth></form></cit></etym>'),
        ':e ety:cognate/rdfs:label "Wort"@de',
        "?link ety:etySource ?x",
    ),
}


@pytest.mark.parametrize("name", CASES)
def test_case(name):
    source, wanted, unwanted = CASES[name]
    exported = Exported(source)
    assert exported.says(wanted.replace("<", f"<{BASE}")), exported.turtle.decode()
    assert not exported.says(unwanted.replace("<", f"<{BASE}")), exported.turtle.decode()
    assert "entry-failed" not in exported.problems
    assert tei2lemon.verify("in.xml", write("out.ttl", exported.turtle), base=BASE).findings == ()


@pytest.mark.parametrize(
    ("outside", "inside", "option", "tag"),
    [
        ("de", "la", "fr", "la"),
        ("de", "", "fr", "fr"),
        ("ger", "", None, "de"),
        ("", "greek", None, "grc"),
        ("", "zh_hant", None, "zh-hant"),
        ("", "tl", None, "tl"),
        ("", "la-medievallatin", None, "la"),
        ("", "cz", None, "und"),
        ("", "", None, "und"),
    ],
)
def test_language_of_a_headword(outside, inside, option, tag):
    source = tei(entry("", attributes=inside and f'xml:lang="{inside}"'), text=outside and f'xml:lang="{outside}"')
    assert Exported(write("in.xml", source), lang=option).headwords() == [f"w@{tag}"]


def test_a_p4_language_id_means_what_the_header_says():
    header = '<teiHeader><language id="lt">Latin</language><language id="el">Greek</language></teiHeader>'
    source = tei(entry("", "a", 'lang="lt"') + entry("", "b", 'lang="el"'), header)
    assert Exported(write("in.xml", source)).headwords() == ["a@la", "b@el"]


def test_lang_is_not_given_to_definitions_in_another_script():
    exported = Exported(entry("<def>word</def><def>ῥῆμα</def>", "λόγος", ""), lang="grc")
    assert exported.values("?s skos:definition ?x") == ["word", "ῥῆμα@grc"]


def test_each_headword_language_has_a_lexicon_with_the_header():
    exported = Exported(EXAMPLE)
    assert exported.values("?l a lime:Lexicon ; lime:language ?x ; dct:license ?licence ; dct:date '2026'") == [
        "de",
        "en",
        "la",
    ]
    assert exported.values("?l lime:language 'en' ; lime:lexicalEntries ?x") == ["10"]
    assert exported.values("?l lime:language 'la' ; dct:creator|lime:entry ?x") == ["The tei2lemon contributors", "nox"]


def test_a_creator_is_a_name_without_its_address():
    author = "<author>Word Society, <affiliation>Lexis</affiliation> <email>a@example.org</email></author>"
    source = tei(entry(""), f"<teiHeader><fileDesc><titleStmt>{author}</titleStmt></fileDesc></teiHeader>")
    assert Exported(write("in.xml", source)).values("?l dct:creator ?x") == ["Word Society"]


def test_all_33_cases_are_reachable_by_their_english_names():
    terms = (ROOT / "mappings/tables/terms.yaml").read_text()
    cases = re.findall(r"\b([a-z]+)Case\b", terms)
    assert len(cases) == 33
    exported = Exported(
        entry("".join(f'<form type="infl"><orth>{c}</orth><case>{c.title()}.</case></form>' for c in cases))
    )
    for case in cases:
        assert exported.says(f'?f ontolex:writtenRep "{case}"@en ; lexinfo:case lexinfo:{case}Case')


@pytest.mark.parametrize(
    ("element", "labels", "term"),
    [
        ("pos", "noun|substantif|Subst.|substantivum|sustantivo|sost.|substantivo|сущ.|NOUN", "noun"),
        ("pos", "PART|Partikel|частица", "particle"),
        ("case", "acc.|accusatif|Akk.|accusativus|acusativo|вин. п.|ACC", "accusativeCase"),
        ("gen", "f.|fém.|weiblich|femininum|femenino|femm.|feminino|ж.|Fem", "feminine"),
        ("number", "pl.|pluriel|Mz.|pluralis|plurale|мн. ч.|Plur", "plural"),
        ("per", "3|3rd|troisième|dritte|tertia|3ª|3 л.", "thirdPerson"),
        ("tns", "fut.|futur|Zukunft|futuro|буд.|FUT", "future"),
        ("mood", "subj.|subjonctif|Konj.|coniunctivus|congiuntivo|SBJV", "subjunctive"),
        ('gram type="degree"', "superl.|Superlativ|превосх.|Sup", "superlative"),
        ('gram type="voice"', "pass.|passif|pasiva|страд.", "passiveVoice"),
        ('gram type="aspect"', "IPFV|imperfectif|несов.|Imp", "imperfective"),
    ],
)
def test_labels_of_many_traditions(element, labels, term):
    labels = labels.split("|")
    body = "".join(entry(f"<{element}>{label}</{element.split()[0]}>", attributes="") for label in labels)
    assert len(Exported(body).values(f"?x ?p lexinfo:{term}")) == len(labels)


def test_the_projects_own_terms_are_all_defined():
    quads = list(ox.parse(path=ROOT / "vocabulary/t2l.ttl"))
    described = [
        {q.subject.value for q in quads if q.predicate.value == PREFIXES["rdfs"] + p} for p in ("label", "comment")
    ]
    writing = (ROOT / name for name in ("mappings/default.yaml", "tei2lemon/_corrections/sorts.yaml"))
    used = {PREFIXES["t2l"] + name for path in writing for name in re.findall(r"t2l:(\w+)", path.read_text("utf-8"))}
    used |= set(re.findall(r"urn:tei2lemon:\w+", (ROOT / "tei2lemon/_link/linkset.py").read_text()))
    assert used == (described[0] & described[1]) - {PREFIXES["t2l"]}
