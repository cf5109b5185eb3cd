<body>
  <!-- A dictionary of the 19th century, with sections, a sense of another class, and proverbs -->
  <entry xml:id="grelin" xml:lang="fr"><form><orth>GRELIN, INE</orth><pron>gre-lin</pron><gram>s. m.</gram></form>
      <sense n="1" xml:id="g-1"><dictScrap>Terme de marine. Petit câble ; voy. <ref target="#amarre">AMARRE</ref>.</dictScrap>
        <cit><quote>On fila le <oVar>grelin</oVar></quote> <bibl><author>MOREL</author> <title>Voyages</title> <biblScope>II, 4</biblScope></bibl></cit>
        <sense n="a"><dictScrap>Par extension, toute corde.</dictScrap></sense></sense>
      <sense n="2"><dictScrap>Adj. Qui tient au câble. Une ancre greline.</dictScrap></sense>
      <sense n="3"><dictScrap>Poisson des côtes.</dictScrap></sense>
      <re type="PROV."><form>Tenir le grelin</form>, c'est-à-dire commander.</re>
      <note type="REM.">On a écrit guerlin.</note>
      <note type="HIST."><label>XVIe s.</label><cit><quote>Ung guerlin neuf</quote> <bibl><author>MOREL</author> <title>Voyages</title> <biblScope>9</biblScope></bibl></cit></note>
      <etym>Dérivé du fr. amarre.</etym></entry>
  <entry xml:id="amarre" xml:lang="fr" n="2"><form><orth>AMARRE</orth></form>
      <sense><def>Cordage</def> <pc>:</pc> <cit type="example"><quote>larguer l'<oRef/></quote></cit><pc>.</pc></sense>
      <note>Cité par <bibl><author>MOREL</author> <title>Voyages</title> <biblScope>77</biblScope></bibl>.</note></entry>
  <!-- Running prose, whose senses follow each other with levels -->
  <entryFree xml:id="rastrum" xml:lang="la"><orth orig="rāstrum">rastrum</orth>, <itype>i</itype>,
      <gen>n.</gen> [<etym>rado</etym>], <sense n="I" level="1"><hi rend="ital">a rake</hi>, <bibl>
        <author>Col.</author>
        <biblScope>2, 11</biblScope>
      </bibl>; also <hi rend="sc">plur.</hi></sense>.—<sense n="B" level="2">Transf., <hi rend="ital">a comb</hi></sense>.</entryFree>
  <!-- Born digital, with no punctuation at all -->
  <entry xml:id="lego"><form xml:lang="la"><orth>lego</orth>
        <form type="infl"><orth type="perf">legi</orth></form><form type="infl"><orth>lectum</orth></form></form>
      <gramGrp><pos>v</pos><gram type="mood" value="ind"/></gramGrp>
      <sense><cit type="trans"><quote>lesen</quote></cit><cit type="trans"><quote/></cit><cit type="trans"><quote>(auf)sammeln</quote></cit></sense>
      <sense><cit type="trans"><quote>wählen</quote></cit><xr type="synonym"><ptr target="#rastrum"/></xr><ptr target="#no_such_id"/></sense></entry>
  <entry xml:id="qabad"><form type="lemma"><orth xml:lang="ar">قبض على الراتب كله</orth></form>
      <sense><cit type="translation" xml:lang="en"><quote>to cash</quote></cit>
        <cit type="translation" xml:lang="en"><quote>to be paid (for)</quote></cit>
        <cit type="translation" xml:lang="de"><quote>kassieren</quote></cit></sense></entry>
  <!-- A transcription, line by line -->
  <entry xml:id="alembic" xml:lang="en"><dictScrap><form type="lemma">Alembic</form> , <sense>a ves¬<lb/>sel
      <pb n="4"/><fw>ALCHEMY</fw>for <choice><sic>distiling</sic><corr>distilling</corr></choice><del>it</del>, of H<hi rend="sub">2</hi>O
      <list><item n="1">glass</item><item>copper</item></list></sense></dictScrap></entry>
  <superEntry xml:id="bark"><entry n="1" xml:id="bark1" xml:lang="en"><form><orth>bark</orth></form><def>rind</def></entry>
      <entry n="2" xml:id="bark2" xml:lang="en"><form><orth>bark</orth></form><hom n="I"><pos>n.</pos><def>a cry</def></hom>
      <hom n="II"><pos>v.</pos><def>to cry</def></hom></entry></superEntry>
  <entry xml:id="headless"><note>A leaf is <gap/> here &amp; &lt;b&gt;lost.</note></entry>
</body>
