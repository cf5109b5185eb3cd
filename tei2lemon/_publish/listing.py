"""An entry as the index and the search have it, and its neighbours in the order of the index."""

import re
from collections import Counter
from collections.abc import Iterator
from functools import cached_property
from html import escape

from markupsafe import Markup

from .._labels.languages import primary
from .._pages import rendering, wording
from .._pages.belonging import is_head
from .._pages.entry_page import entries_of, etymologies_of, gist_of
from .._pages.etymology_graph import origins_of
from .._pages.searching import INFLECTED, LEMMA, meaning_keys, meanings_among, spelling_keys
from .._pages.senses import translated
from .._pages.spellings import Folding
from .._rdf.lexicon import Graph, Node, Text, headword
from .._rdf.spool import Spool, resource_of
from .alphabet import OTHER, Alphabet, script_of
from .dataset import Imprint
from .layout import in_url
from .word_lists import Listing, letter_path

_SHOWN_MEANING = 70
_KINDS = {-1: 'rel="prev"', 0: 'class="letter" title="Index of this letter"', 1: 'rel="next"'}
_DEPRECATED = re.compile(r'(?m)^\S+ <http://www.w3.org/2002/07/owl#deprecated> "(?:true|1)"')
_LABEL = re.compile(r'#label> "([^"\\]+)"@(\S+) \.\n')


class Lister:
    def __init__(self, spool: Spool, graph: Graph, imprint: Imprint, alphabet: str) -> None:
        """``alphabet`` is the user's own for the largest lexicon, or empty."""
        self._spool, self._database, self._graph = spool, spool.database, graph
        self._lexicons = {str(lexicon.node.resource): lexicon.language for lexicon in imprint.lexicons}
        self.languages = languages = list(dict.fromkeys(self._lexicons.values()))
        self._alphabets = {each: Alphabet(each, alphabet if each == languages[0] else "") for each in languages}
        self.folding = Folding(languages)

    @cached_property
    def gone(self) -> set[str]:
        """The IRIs that are deprecated."""
        rows = self._database.execute("SELECT subject, lines FROM said WHERE lines GLOB '*/owl#deprecated> *'")
        return {subject[1:-1] for subject, lines in rows if subject[0] == "<" and _DEPRECATED.search(lines)}

    @cached_property
    def _indexes(self) -> dict[tuple[str, str], str]:
        """Of the lexicons of one language, such as a romanised one and another, that with most words in each script."""
        counts = Counter[tuple[str, str]]()
        query = "SELECT language, letter, COUNT(*) FROM heads GROUP BY language, letter"
        for language, letter, count in self._database.execute(query):
            counts[language, script_of(letter)] += count
        return {(primary(language), script): language for (language, script), _ in reversed(counts.most_common())}

    def put_in_order(self, homes: dict[str, str]) -> None:
        """Before any page is written, since each names its neighbours. ``homes`` has the page of each run-on."""
        self._database.execute("CREATE TABLE heads (page, iri, headword, tag, language, place, letter)")
        rows = ((homes.get(head[0], head[0]), *head) for head in self._heads())
        self._database.executemany("INSERT INTO heads VALUES (?, ?, ?, ?, ?, ?, ?)", rows)
        # A page stands under its own headword, or else under its first.
        self._database.executescript("""
            CREATE TABLE sequence AS SELECT page, headword, tag, language, letter, MIN(rowid + (iri != page) * 1e9) AS n
                FROM heads GROUP BY page ORDER BY language, place = x'', place, n;
            CREATE INDEX of_heads ON heads (iri);
            CREATE INDEX in_sequence ON sequence (page);
        """)

    def _heads(self) -> Iterator[tuple[str, str, str, str, bytes, str]]:
        query = "SELECT entry, lexicon, (SELECT lines FROM said WHERE subject = entry) FROM listed ORDER BY rowid"
        for entry, lexicon, lines in self._database.execute(query):
            if entry[0] != "<" or entry[1:-1] in self.gone:
                continue
            # Parsing each entry for its headword would add a tenth to the time.
            if label := not self._graph.is_foreign and _LABEL.search(lines or ""):
                head: Text | None = Text(label[1], label[2])
            else:
                self._graph.forget()
                self._spool.forget()
                head = headword(self._graph.node(resource_of(entry)))
            language = self._lexicons[lexicon]
            place = self._alphabets[language].place(head.value) if head else (b"", OTHER)
            yield entry[1:-1], *(head or Text(OTHER, "")), language, *place

    def turning(self, page: str, top: str) -> Markup:
        """Links to the page before, the letter and the page after. In a template they took a twentieth of the time."""
        query = """SELECT near.rowid - own.rowid, stem, near.headword, near.tag, near.language, near.letter
            FROM sequence AS own CROSS JOIN sequence AS near CROSS JOIN places ON places.iri = near.page
            WHERE own.page = ? AND near.rowid BETWEEN own.rowid - 1 AND own.rowid + 1
            AND +near.language = own.language"""
        links = ""
        for step, stem, word, tag, language, letter in sorted(self._database.execute(query, (page,))):
            path = in_url(stem) if step else letter_path(self.languages, language, letter)
            shown = rendering.text(Text(word, tag)) if step else escape(letter)
            links += f'<a {_KINDS[step]} href="{top}{path}.html">{shown}</a>'
        return Markup(links)

    def listings(self, page: Node, url: str) -> list[Listing]:
        iri = page.resource.value
        query = "SELECT language, place, letter FROM heads WHERE iri = ?"
        places = {language: place for language, *place in self._database.execute(query, (iri,))}
        # An article without a headword is in no lexicon, and nothing else would lead to it.
        if not places and iri not in self.gone and is_head(self._graph, page.resource) and not entries_of(page):
            places = {self.languages[0]: [b"", OTHER]}
        return [self._listing(page, url, language, *place) for language, place in places.items()]

    def _listing(self, entry: Node, url: str, language: str, place: bytes, letter: str) -> Listing:
        word, spellings = gist_of(entry, url), _spellings(entry)
        places = [(language, self._alphabets[language].script_of(letter), word.headword, word.language, place, letter)]
        # The first spelling in each script stands in the index that the language has for that script.
        firsts = {script_of(text.value): text for text in reversed([Text(word.headword, word.language), *spellings])}
        for script, text in sorted(firsts.items()) if place else ():
            home = self._indexes.get((primary(language), script), language)
            if script and (home, text.value) != (language, word.headword):
                at, under = self._alphabets[home].place(text.value)
                places.append((home, self._alphabets[home].script_of(under), *text, at, under))
        keys = [key for text, kind in spellings.items() for key in spelling_keys(self.folding, text.value, kind)]
        keys += [key for meaning in _meanings(entry) for key in meaning_keys(self.folding, meaning)]
        return Listing(
            entry.resource.value,
            word._replace(meaning=wording.shortened(word.meaning, _SHOWN_MEANING)),
            places,
            list(dict.fromkeys(keys)),
            origins_of(etymologies_of(entry), head) if (head := headword(entry)) else {},
        )


def _spellings(entry: Node) -> dict[Text, int]:
    lemmas = entry.nodes("ontolex:canonicalForm")
    found = dict.fromkeys(entry.texts("rdfs:label") if not lemmas else (), LEMMA)
    for form in (*lemmas, *entry.nodes("ontolex:otherForm", "ontolex:lexicalForm", "t2l:form")):
        for text in form.texts("ontolex:writtenRep"):
            found.setdefault(text, LEMMA if form in lemmas else INFLECTED)
    return found


def _meanings(entry: Node) -> list[str]:
    senses = entry.nodes("ontolex:sense")
    stated = [text for sense in senses for text in sense.texts("skos:definition")]
    stated += [text for node in (entry, *senses) for _, text in translated(node)]
    prose = (text.value for sense in senses for text in sense.texts("t2l:text"))
    return meanings_among((text.value for text in stated), prose)
