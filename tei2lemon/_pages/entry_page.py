"""What the page of an entry or article shows."""

from collections.abc import Sequence
from typing import NamedTuple

from .._rdf.lexicon import Node, Resource, Text, headword
from . import citations
from .belonging import belongings_of
from .family import Family
from .forms import Inflection, sounds, variants
from .outward import Outward, links_of, media_of
from .running_text import ASSERTED, WITH_PROSE, Reading, bare_links
from .searching import meanings_among
from .senses import Sense, senses_shown, translated, translations_shown
from .wording import asides, direction, grammar, labels_of, language_name, set_close, shortened, values

_OF_MERE_TEXT = frozenset(["rdf:value", "t2l:citation"])
_CORRECTED = frozenset(["t2l:corrected"])


def entries_of(page: Node) -> list[Node]:
    """The entry itself, or all that an article holds."""
    waiting, seen = [page], {page}
    for node in waiting:
        if not node.graph.is_entry(node.resource):
            waiting += (
                new := [each for each in node.nodes("lexicog:describes", "lexicog:subComponent") if each not in seen]
            )
            seen.update(new)
    return [node for node in dict.fromkeys(waiting) if node.graph.is_entry(node.resource)]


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


def first_words(part: Node) -> str:
    texts = [headword(part), *part.texts("skos:definition"), *(text for _, text in translated(part))]
    return next((text.value for text in (*texts, *part.texts("t2l:text"), *part.texts("rdf:value")) if text), "…")


def links_among(parts: list[Node]) -> list[tuple[Node, dict[str, list[tuple[str, Text]]], list[Outward]]]:
    """Each part that is linked, without words of the dictionary's own, to something in it or outside it."""
    words = (node for node in parts if not node.has_one_of(_OF_MERE_TEXT))
    found = ((node, bare_links(node) if not node.resources("t2l:target") else {}, links_of(node)) for node in words)
    return [each for each in found if each[1] or each[2]]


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
    """What stands beside its text."""

    def __init__(self, entry: Node) -> None:
        self.node, self.head = entry, headword(entry)
        self.forms = Inflection(entry)
        self.etymologies = etymologies_of(entry) if self.head else []
        self.family = Family(entry) if self.head else None
        self.cognates = [cognate for cognate in entry.nodes("ety:cognate") if headword(cognate)]


class Rebuilt(Entry):
    """And its text, where there is no source to show."""

    def __init__(self, entry: Node, kinds: dict[str, str] = WITH_PROSE) -> None:
        super().__init__(entry)
        lemmas, head = entry.nodes("ontolex:canonicalForm"), self.head
        self.lemma, self.number = next(iter(lemmas), None), homograph_number(entry)
        self.links = sorted({link for node in (entry, *lemmas) for link in links_of(node)})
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
        self.reading = Reading(entry, kinds)
        self.senses = senses_shown(entry, kinds)
        # Of the word as a whole.
        self.translations = translations_shown(entry, self.reading)

    def outline(self, placed: dict[Resource, str]) -> list[tuple[str, int, str, str]]:
        senses = [sense for sense in self.senses if sense.node.resource in placed]
        return [(placed[sense.node.resource], 1, sense.number, first_words(sense.node)) for sense in senses]


class Corrected(Rebuilt):
    """Beside the printed article: the senses that an editor changed, without the prose that keeps the old words."""

    def __init__(self, entry: Node) -> None:
        super().__init__(entry, ASSERTED)
        self.senses = _changed(self.senses, entry)


def _has_corrections(whole: Node) -> bool:
    return any(
        whole.graph.node(part).has_one_of(_CORRECTED) for part in belongings_of(whole.graph, whole.resource).nodes
    )


def _changed(senses: list[Sense], whole: Node) -> list[Sense]:
    """A sense that was taken out leaves only a mark on the whole, and so all its neighbours are listed in brief."""
    for sense in senses:
        sense.number, sense.inner = sense.node.text("t2l:number") or "•", _changed(sense.inner, sense.node)
        sense.is_brief = not _has_corrections(sense.node)
    return [sense for sense in senses if sense.inner or not sense.is_brief or whole.has_one_of(_CORRECTED)]


class Page:
    def __init__(self, page: Node, parts: list[Node], printed: Sequence[Resource]) -> None:
        """``printed`` are the entries and articles whose source the page shows."""
        graph, entries = page.graph, [page.graph.node(each) for each in printed if page.graph.is_entry(each)]
        articles, self.title = [node for node in parts if node.is_a("lexicog:Entry")], title_of(page)
        # The articles that have this entry among others, and are shown on another page.
        self.wholes: list[Resource] = []
        if not printed and (entries := entries_of(page)) == [page]:
            around = graph.subjects("lexicog:describes", page.resource)
            self.wholes = [each for each in around if graph.open.get(each) not in articles]
        is_marked = printed and any(part.has_one_of(_CORRECTED) for part in parts)
        self.corrected = [Corrected(each) for each in entries if is_marked and _has_corrections(each)]
        # An entry whose headword was rejected is left as an article.
        self.rejected = [
            each for each in articles if is_marked and each.has_one_of(_CORRECTED) and not entries_of(each)
        ]
        entries = [each for each in entries if all(each is not other.node for other in self.corrected)]
        self.entries = _without_repeats(list(map(Entry if printed else Rebuilt, entries)))
        # What the articles around them say, and the other entries of one that has no page of its own.
        self.articles = [] if printed else [Reading(each) for each in articles]
        others = (each for whole in articles if not printed for each in entries_of(whole))
        self.others = [each for each in dict.fromkeys(others) if each not in entries and headword(each)]
        self.works = citations.works_cited(parts)
        self.printed = citations.printed_pages(entries + articles)
        self.facsimiles = citations.facsimiles(entries + articles)
        self.media = media_of(parts)


def _without_repeats(entries: list[Entry]) -> list[Entry]:
    """The entries of an article each inherit its etymology and its forms, which the page gives once."""
    told = set()
    for entry in entries if len(entries) > 1 else ():
        prose = (entry.head, *(text for account in entry.etymologies for text in account.texts("rdfs:comment")))
        if prose in told and len(prose) > 1:
            entry.etymologies = []
        forms = (entry.head, *(text for _, words, _ in entry.forms.others for text in words))
        if forms in told and not isinstance(entry, Rebuilt):
            entry.forms.others = []
        told |= {prose, forms}
    return entries
