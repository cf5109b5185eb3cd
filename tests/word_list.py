"""The dictionary that the tests of query and serve ask, and a way to serve one."""

import re
import subprocess
from contextlib import contextmanager

from dictionaries import BASE, COMMAND, tei

MARKUP = """<img src=x onerror="document.title='run'"><script>document.title='run'</script>&amp;{{7*7}}"""
_ESCAPED = MARKUP.replace("&", "&amp;").replace("<", "&lt;").replace('"', "&quot;")


def _header(title):
    return f"<teiHeader><fileDesc><titleStmt><title>{title}</title></titleStmt></fileDesc></teiHeader>"


WORDS = tei(
    """
<entry xml:id="night">
  <form><orth>night</orth><pron>naɪt</pron>
    <form type="variant"><orth>nite</orth><usg type="register">informal</usg></form></form>
  <pos>noun</pos>
  <etym type="inheritance"><lang>ME.</lang> <mentioned>nyght</mentioned>,
    <lang>OE.</lang> <mentioned>niht</mentioned>, from <lang>PGmc.</lang>
    <mentioned>*nahts</mentioned>; akin to <lang>G.</lang> <mentioned>Nacht</mentioned> and <lang>L.</lang>
    <mentioned>nox</mentioned>, <gloss>darkness</gloss>.</etym>
  <sense><def>the dark hours</def>
    <cit type="translationEquivalent" xml:lang="fr"><form><orth>nuit</orth></form></cit>
    <cit type="example"><quote>It rained all night.</quote></cit>
    <xr><ref target="#day">day</ref></xr></sense>
  <sense><def>an evening out</def>
    <cit type="translationEquivalent" xml:lang="fr"><form><orth>soirée</orth></form></cit></sense>
</entry>
<entry xml:id="nightmare">
  <form><orth>nightmare</orth></form><pos>noun</pos>
  <etym type="compounding">
    <cit type="etymon" xml:lang="en" corresp="#night"><form><orth>night</orth></form></cit>
    <cit type="etymon" xml:lang="enm"><form><orth>mare</orth></form><gloss>evil spirit</gloss></cit>
  </etym>
  <sense><def>a bad dream</def><xr><ref target="#night">night</ref></xr></sense>
</entry>
<entry xml:id="colour">
  <form><orth>colour</orth><form type="variant"><orth>color</orth><usg type="geographic">US</usg></form></form>
  <pos>noun</pos>
  <etym type="borrowing"><cit type="etymon" xml:lang="fro"><form><orth>colur</orth></form>
    <etym type="inheritance"><cit type="etymon" xml:lang="la"><form><orth>colōrem</orth></form></cit></etym>
  </cit></etym>
  <sense><def>a hue</def></sense>
</entry>
<entry xml:id="cafe" xml:lang="en-GB">
  <form><orth>café</orth></form><pos>noun</pos>
  <etym type="borrowing"><cit type="etymon" xml:lang="fr"><form><orth>café</orth></form></cit></etym>
  <sense><def>a small restaurant</def></sense>
</entry>
<entry xml:id="yacht">
  <form><orth>yacht</orth></form><pos>noun</pos>
  <etym type="borrowing">From <lang>Dutch</lang>.</etym>
  <sense><def>a sailing boat</def></sense>
</entry>
<entry xml:id="bat">
  <form><orth>bat</orth></form><pos>noun</pos>
  <etym>From <lang>ME.</lang> <mentioned>bakke</mentioned>, perhaps from <lang>ON.</lang>
    <mentioned>leðrblaka</mentioned>, <gloss>leather flapper</gloss>.</etym>
  <sense><def>a flying mammal</def></sense>
</entry>
<entry xml:id="hand-en"><form><orth>hand</orth></form><pos>noun</pos>
  <sense><def>the end of the arm</def></sense></entry>
<entry xml:id="hand-nl" xml:lang="nl"><form><orth>hand</orth></form><pos>noun</pos>
  <sense><cit type="translationEquivalent" xml:lang="en"><form><orth>hand</orth></form></cit></sense></entry>
<entry xml:id="Haus" xml:lang="de">
  <form><orth>Haus</orth><gramGrp><case>nominative</case><number>singular</number></gramGrp></form>
  <pos>noun</pos>
  <form type="inflected"><orth>Hauses</orth><case>genitive</case><number>singular</number></form>
  <form type="inflected"><orth>Häuser</orth><case>nominative</case><number>plural</number></form>
  <form type="inflected"><orth>Häusern</orth><case>dative</case><number>plural</number></form>
  <sense><cit type="translationEquivalent" xml:lang="en"><form><orth>house</orth></form></cit></sense>
</entry>
<entry xml:id="kitab" xml:lang="ar">
  <form><orth>كِتَاب</orth></form><pos>noun</pos>
  <sense><def>صفحات مكتوبة.</def>
    <cit type="translationEquivalent" xml:lang="en"><form><orth>book</orth></form></cit></sense>
</entry>
<entry xml:id="ish"><form><orth>-ish</orth></form><pos>thingy</pos><sense><def>=somewhat</def></sense></entry>
<entry xml:id="nite"><form><orth>nite</orth></form><pos>thingy</pos><gen>odd</gen>
  <xr><ref target="#night">night</ref></xr></entry>
""",
    _header("A Word List"),
    'xml:lang="en"',
)

# Markup in each place whose text a page shows.
MARKED_UP = tei(
    """
<entry xml:id="marked">
  <form><orth>a$</orth><pron>$</pron><form type="variant"><orth>b$</orth><usg>$</usg></form></form><pos>$</pos>
  <form type="inflected"><orth>c$</orth><case>genitive</case></form>
  <etym type="$"><cit type="etymon" xml:lang="la"><form><orth>$</orth></form><gloss>$</gloss></cit>
    <cit type="cognate" xml:lang="de"><form><orth>$</orth></form></cit></etym>
  <sense n="$"><def>$</def><note>$</note><xr><ref target="javascript:void(0)">$</ref></xr>
    <cit type="translationEquivalent" xml:lang="fr"><form><orth>$</orth></form></cit>
    <cit type="example"><quote>$</quote><bibl>$</bibl></cit></sense>
</entry>
""",
    _header("$"),
    'xml:lang="en"',
).replace("$", _ESCAPED)


@contextmanager
def serving(*arguments, **how):
    """The command as a process, and its URL once it listens."""
    command = [*COMMAND, "serve", *map(str, arguments), "--port", "0"]
    with subprocess.Popen(command, stderr=subprocess.PIPE, encoding="utf-8", **how) as process:
        try:
            said = ""
            while not (found := re.search(r"Serving at (\S+)/", said)):
                line = process.stderr.readline()
                assert line, f"serve stopped: {said}"
                said += line
            yield process, found[1]
        finally:
            process.terminate()
            process.communicate()


@contextmanager
def site_of(xml, folder, *options):
    path = folder / "words.xml"
    path.write_text(xml, encoding="utf-8")
    with serving(path, "--base", BASE, *options) as (_, url):
        yield url
