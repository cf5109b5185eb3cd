"""What the page of an entry or article shows."""

from typing import NamedTuple

from .._rdf.lexicon import Node, Text, headword
from . import citations
from .family import Family
from .forms import Inflection, sounds, variants
from .outward import links_of, media_of
from .running_text import Reading
from .searching import meanings_among
from .senses import senses_shown, translated, translations_shown
from .wording import asides, direction, grammar, labels_of, language_name, set_close, shortened, values

_MOST_NEIGHBOURS = 200


def entries_of(page: Node) -> list[Node]:
    """The entry itself, or all that an article holds."""
    found, waiting = {}, [page]
    for node in waiting:
        if node.graph.is_entry(node.resource):
            found[node.resource] = node
        elif len(waiting) < 2000:
            waiting += [part for part in node.nodes("lexicog:describes", "lexicog:subComponent") if part not in waiting]
    return list(found.values())


def title_of(page: Node) -> Text:
    word = headword(page) or next(filter(None, map(headword, entries_of(page))), None)
    return word or Text("An article without a headword", "en")


def first_meaning(entry: Node) -> str:
    """Enough to tell homographs apart in a list."""
    for sense in entry.nodes("ontolex:sense")[:3]:
        stated = sense.texts("skos:definition") or [text for _, text in translated(sense)]
        prose = sense.texts("t2l:text")
        if meanings := meanings_among((text.value for text in stated), (text.value for text in prose)):
            return shortened(set_close(", ".join(meanings)[:400], (stated or prose)[0].lang), 120)
    return shortened(", ".join(text.value for _, text in translated(entry)), 120)


def part_of_speech(entry: Node) -> str:
    return ", ".join(values(entry, "partOfSpeech"))


def homograph_number(entry: Node) -> str:
    """A longer @n is some key of the project's."""
    return number if len(number := entry.text("t2l:number")) < 4 else ""


def etymologies_of(entry: Node) -> list[Node]:
    owners = [entry, *entry.nodes("ontolex:canonicalForm", "ontolex:otherForm", "ontolex:sense")]
    return [account for owner in owners for account in owner.nodes("ety:etymology")]


class Gist(NamedTuple):
    """An entry in a list of matches or in the index."""

    headword: str
    language: str
    grammar: str
    meaning: str
    url: str


def gist_of(entry: Node, url: str) -> Gist:
    return Gist(*title_of(entry), part_of_speech(entry), first_meaning(entry), url)


class Entry:
    def __init__(self, entry: Node) -> None:
        lemmas = entry.nodes("ontolex:canonicalForm")
        self.node, self.lemma = entry, next(iter(lemmas), None)
        self.head = head = headword(entry)
        self.forms = Inflection(entry)
        self.number = homograph_number(entry)
        self.direction = direction(head.value if head else "")
        self.language = language_name(head.lang) if head else ""
        self.determiners = [text for lemma in lemmas for text in lemma.texts("t2l:determiner")]
        self.sounds = [sound for lemma in lemmas for sound in sounds(lemma)]
        in_table = ("case", "number") if self.forms.has_lemma else ()
        self.grammar = ", ".join(grammar(entry) + [said for lemma in lemmas for said in grammar(lemma, in_table)])
        # The nodes that describe the headword's own spelling.
        spelt = [node for form in lemmas for node in form.by_value("t2l:spelling").get(head, ())] if head else []
        self.labels = list(dict.fromkeys(label for node in (entry, *lemmas, *spelt) for label in labels_of(node)))
        self.asides = asides(
            [*lemmas, *spelt, *(sound for form in lemmas for sound in form.nodes("t2l:pronunciation"))]
        )
        self.variants = variants(entry)
        self.reading = Reading(entry)
        self.senses = senses_shown(entry)
        # Of the word as a whole.
        self.translations = translations_shown(entry, self.reading)
        self.etymologies = etymologies_of(entry) if head else []
        self.family = Family(entry) if head else None
        self.links = sorted({link for node in (entry, *lemmas) for link in links_of(node)})


class Page:
    def __init__(self, page: Node, parts: list[Node]) -> None:
        graph, entries = page.graph, entries_of(page)
        if entries == [page]:
            articles = [graph.node(article) for article in graph.subjects("lexicog:describes", page.resource)]
            others = [[each for each in entries_of(whole) if each != page and headword(each)] for whole in articles]
        else:
            articles = [node for node in parts if node.is_a("lexicog:Entry")]
            others = [[] for _ in articles]
        self.title = title_of(page)
        self.entries = _without_repeats(list(map(Entry, entries)))
        # What the articles around them say, each with its other entries.
        self.articles = [(Reading(each), rest[:_MOST_NEIGHBOURS]) for each, rest in zip(articles, others, strict=True)]
        self.works = citations.works_cited(parts)
        self.printed = citations.printed_pages(entries + articles)
        self.facsimiles = citations.facsimiles(entries + articles)
        self.media = media_of(parts)


def _without_repeats(entries: list[Entry]) -> list[Entry]:
    """The entries of an article each inherit its etymology, which the page gives once."""
    told = set()
    for entry in entries if len(entries) > 1 else ():
        prose = (entry.head, *(text for account in entry.etymologies for text in account.texts("rdfs:comment")))
        if prose in told and len(prose) > 1:
            entry.etymologies = []
        told.add(prose)
    return entries
