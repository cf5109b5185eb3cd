"""Small dictionaries for tests, and ways to ask what they gave."""

import io
import re
import sys
from pathlib import Path

import pyoxigraph as ox

import tei2lemon

ROOT = Path(__file__).resolve().parent.parent
EXAMPLE = ROOT / "examples" / "dictionary.xml"
BASE = "https://example.org/d/"
COMMAND = [sys.executable, "-m", "tei2lemon"]
PREFIXES = tei2lemon.load_mapping()._contents.prefixes | {"": BASE}
# Short names for the paths that tests follow most.
PATHS = {
    "lemma": "ontolex:canonicalForm/ontolex:writtenRep",
    "inflected": "ontolex:otherForm/ontolex:writtenRep",
    "means": "ontolex:sense/skos:definition",
    "example": "ontolex:sense/lexicog:usageExample/rdf:value",
    "translates": "ontolex:sense/vartrans:translation/^ontolex:sense/rdfs:label",
}


def tei(body, header="", text=""):
    return f'<TEI xmlns="http://www.tei-c.org/ns/1.0">{header}<text {text}><body>\n{body}\n</body></text></TEI>'


def entry(content, word="w", attributes='xml:id="e" xml:lang="en"'):
    return f"<entry {attributes}><form><orth>{word}</orth></form>{content}</entry>"


def many_entries(count):
    return tei(
        "\n".join(
            entry(
                f"<pos>n.</pos><def>sense {n}</def>" + f"<odd>{n}</odd><xr>w{n + 700}</xr>" * (n % 50 == 0),
                f"w{n % 900}",
                "",
            )
            for n in range(count)
        ),
        text='xml:lang="en"',
    )


def write(name, content, encoding="utf-8"):
    path = Path(name)
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_bytes(content if isinstance(content, bytes) else content.encode(encoding))
    return path


def mapping(text):
    return write("mapping.yaml", text if "extends" in text else f"extends: default\n{text}")


class Exported:
    def __init__(self, source, **options):
        """``source`` is XML, or the inputs themselves."""
        output = io.BytesIO()
        inputs = write("in.xml", tei(source)) if isinstance(source, str) else source
        self.report = tei2lemon.export(inputs, output, **{"base": BASE} | options)
        self.turtle = output.getvalue()
        self.store = ox.Store()
        self.store.load(self.turtle, ox.RdfFormat.TURTLE)
        self.problems = {problem.code: problem for problem in self.report.problems}

    def _query(self, text):
        return self.store.query(re.sub(r"%(\w+)%", lambda name: f"({PATHS[name[1]]})", text), prefixes=PREFIXES)

    def says(self, pattern):
        return bool(self._query(f"ASK {{ {pattern} }}"))

    def values(self, pattern):
        """The sorted values of ?x, with their language tags."""
        terms = (row["x"] for row in self._query(f"SELECT ?x {{ {pattern} }}"))
        return sorted(
            term.value.removeprefix(BASE) + (f"@{term.language}" if getattr(term, "language", None) else "")
            for term in terms
        )

    def headwords(self):
        return self.values("?lexicon lime:entry/rdfs:label ?x")
