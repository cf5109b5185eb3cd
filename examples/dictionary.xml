<?xml version="1.0" encoding="UTF-8"?>
<TEI xmlns="http://www.tei-c.org/ns/1.0">
  <teiHeader xml:lang="en">
    <fileDesc>
      <titleStmt>
        <title>A Pocket Dictionary of English, German and Latin</title>
        <author>The tei2lemon contributors</author>
      </titleStmt>
      <publicationStmt>
        <publisher>tei2lemon</publisher>
        <date when="2026">2026</date>
        <availability>
          <licence target="https://creativecommons.org/publicdomain/zero/1.0/">CC0 1.0</licence>
        </availability>
      </publicationStmt>
      <sourceDesc><p>Written to show each feature of tei2lemon.</p></sourceDesc>
    </fileDesc>
  </teiHeader>
  <text xml:lang="en">
    <body>

      <!-- An etymology in running prose, with cognates; translations; an example that names a form. -->
      <entry xml:id="night">
        <form type="lemma">
          <orth>night</orth>
          <pron notation="ipa">/naɪt/</pron>
          <form type="variant"><orth>nite</orth><usg type="register">informal</usg></form>
        </form>
        <gramGrp><pos>n.</pos></gramGrp>
        <etym type="inheritance"><lang>ME.</lang> <mentioned>night</mentioned>, <lang>OE.</lang>
          <mentioned>niht</mentioned>, from <lang>PGmc.</lang> <mentioned>*nahts</mentioned>; akin to
          <lang>G.</lang> <mentioned>Nacht</mentioned> and <lang>L.</lang> <mentioned>nox</mentioned>.</etym>
        <sense xml:id="night-1">
          <def>the dark hours between sunset and sunrise</def>
          <cit type="translationEquivalent" xml:lang="de">
            <form><orth>Nacht</orth></form><gramGrp><gen>f.</gen></gramGrp>
          </cit>
          <cit type="translationEquivalent" xml:lang="fr">
            <form><orth>nuit</orth></form><gramGrp><gen>f.</gen></gramGrp>
          </cit>
          <cit type="example">
            <quote>The <oVar type="pl">nights</oVar> are long in winter.</quote>
            <cit type="translation" xml:lang="de"><quote>Im Winter sind die Nächte lang.</quote></cit>
          </cit>
          <xr type="antonymy"><ref target="#day-1">day</ref></xr>
        </sense>
      </entry>

      <!-- Nested senses, and a related entry. -->
      <entry xml:id="day">
        <form><orth>day</orth><pron notation="ipa">/deɪ/</pron></form>
        <gramGrp><pos>n.</pos></gramGrp>
        <etym><lang>OE.</lang> <mentioned>dæg</mentioned>; not related to <lang>L.</lang>
          <mentioned>diēs</mentioned>.</etym>
        <sense xml:id="day-1" n="1"><def>the hours of light between sunrise and sunset</def></sense>
        <sense n="2">
          <def>a period of twenty-four hours</def>
          <sense n="a">
            <usg type="domain">astronomy</usg>
            <def>the time that a planet takes to turn once on its axis</def>
          </sense>
        </sense>
        <re>
          <form type="phrase"><orth>call it a day</orth></form>
          <gramGrp><pos>v.</pos></gramGrp>
          <sense><usg type="register">informal</usg><def>to stop working</def></sense>
        </re>
      </entry>

      <!-- TEI Lex-0: a history inside an etymon, with the etymon's own case. Regional spellings. -->
      <entry xml:id="colour">
        <form type="lemma">
          <orth>colour</orth>
          <pron notation="ipa">/ˈkʌlə/</pron>
          <form type="variant"><orth>color</orth><usg type="geographic">US</usg></form>
        </form>
        <gramGrp><gram type="pos">noun</gram></gramGrp>
        <etym type="borrowing">
          <lbl>from</lbl>
          <cit type="etymon" xml:lang="fro">
            <lang>Old French</lang> <form><orth>colour</orth></form>
            <etym type="inheritance">
              <lbl>from</lbl>
              <cit type="etymon" xml:lang="la">
                <lang>Latin</lang> <form><orth>colōrem</orth></form>
                <gramGrp><gram type="case">acc.</gram></gramGrp> <gloss xml:lang="en">hue</gloss>
              </cit>
            </etym>
          </cit>
        </etym>
        <sense><def>the look that a thing has from the light that it reflects, such as red or blue</def></sense>
      </entry>

      <!-- One article, two parts of speech. -->
      <entry xml:id="hand">
        <form><orth>hand</orth><pron notation="ipa">/hænd/</pron></form>
        <sense n="1">
          <gramGrp><pos>n.</pos></gramGrp>
          <def>the end of the arm, with its fingers and thumb</def>
        </sense>
        <sense n="2">
          <gramGrp><pos>v.</pos></gramGrp>
          <def>to pass something to someone</def>
          <cit type="example"><quote><oRef type="cap"/> me the salt, please.</quote></cit>
        </sense>
      </entry>

      <!-- A compound, one of whose parts is an entry of this dictionary. -->
      <entry xml:id="nightmare">
        <form><orth>nightmare</orth><pron notation="ipa">/ˈnaɪtmeə/</pron></form>
        <gramGrp><pos>n.</pos></gramGrp>
        <etym type="compounding">
          <cit type="etymon" xml:lang="en" corresp="#night"><form><orth>night</orth></form></cit>
          <pc>+</pc>
          <cit type="etymon" xml:lang="enm">
            <lang>ME.</lang> <form><orth>mare</orth></form> <gloss xml:lang="en">evil spirit</gloss>
          </cit>
        </etym>
        <sense>
          <def>a frightening dream</def>
          <cit type="translationEquivalent" xml:lang="de">
            <form><orth>Albtraum</orth></form><gramGrp><gen>m.</gen></gramGrp>
          </cit>
          <note>The second part has nothing to do with horses.</note>
        </sense>
      </entry>

      <!-- Homographs without ids. Prose that doubts a source. -->
      <entry>
        <form><orth>bat</orth></form>
        <gramGrp><pos>n.</pos></gramGrp>
        <def>a shaped piece of wood for hitting a ball</def>
      </entry>
      <entry>
        <form><orth>bat</orth></form>
        <gramGrp><pos>n.</pos></gramGrp>
        <etym>From <lang>ME.</lang> <mentioned>bakke</mentioned>, perhaps from <lang>ON.</lang>
          <mentioned>leðrblaka</mentioned>, <gloss>leather flapper</gloss>.</etym>
        <def>a small flying mammal that is active at night</def>
      </entry>

      <!-- An entry that is only a cross-reference. -->
      <entry xml:id="nite">
        <form><orth>nite</orth></form>
        <xr><lbl>see</lbl> <ref>night</ref></xr>
      </entry>

      <!-- A paradigm whose forms inherit their number. A determiner. Labels in German. -->
      <entry xml:id="Haus" xml:lang="de">
        <form type="lemma">
          <form type="determiner"><orth>das</orth></form>
          <orth>Haus</orth>
          <pron notation="ipa">[haʊ̯s]</pron>
          <gramGrp><pos>Subst.</pos><gen>n.</gen><case>Nom., Akk.</case><number>Sg.</number></gramGrp>
        </form>
        <form type="paradigm">
          <gramGrp><number>Sg.</number></gramGrp>
          <form type="inflected"><orth>Hauses</orth><case>Gen.</case></form>
          <form type="inflected"><orth>Haus</orth><case>Dat.</case></form>
        </form>
        <form type="paradigm">
          <gramGrp><number>Pl.</number></gramGrp>
          <form type="inflected"><orth>Häuser</orth><case>Nom., Gen., Akk.</case></form>
          <form type="inflected"><orth>Häusern</orth><case>Dat.</case></form>
        </form>
        <etym type="inheritance"><lang>mhd.</lang> <mentioned>hūs</mentioned>, <lang>ahd.</lang>
          <mentioned>hūs</mentioned>, aus <lang>urgerm.</lang> <mentioned>*hūsą</mentioned>; vgl.
          <lang>engl.</lang> <mentioned>house</mentioned>, <lang>nl.</lang> <mentioned>huis</mentioned></etym>
        <sense>
          <def>Gebäude, in dem Menschen wohnen</def>
          <cit type="translationEquivalent" xml:lang="en"><form><orth>house</orth></form></cit>
          <cit type="example">
            <quote>Wir bauen ein <oRef/>.</quote>
            <cit type="translation" xml:lang="en"><quote>We are building a house.</quote></cit>
          </cit>
        </sense>
      </entry>

      <!-- Forms printed as endings, and a quotation with its source. -->
      <entry xml:id="nox">
        <form type="lemma" xml:lang="la"><orth>nox</orth></form>
        <form type="inflected" xml:lang="la">
          <orth extent="suff" expand="noctis">-ctis</orth><case>gen.</case><number>sg.</number>
        </form>
        <form type="inflected" xml:lang="la">
          <orth extent="suff">-ium</orth><case>gen.</case><number>pl.</number>
        </form>
        <gramGrp><pos>n.</pos><gen>f.</gen><case>nom.</case><number>sg.</number></gramGrp>
        <sense>
          <cit type="translationEquivalent" xml:lang="en"><form><orth>night</orth></form></cit>
          <cit type="example">
            <quote>nox est perpetua una dormienda</quote>
            <bibl>Catullus 5.6</bibl>
          </cit>
        </sense>
      </entry>

    </body>
  </text>
</TEI>
