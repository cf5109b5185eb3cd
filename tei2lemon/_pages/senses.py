"""The senses of an entry as a page shows them."""

from typing import NamedTuple

from .._rdf.lexicon import Node, Resource, Text, headword, remembered, senses_of, translations_of
from .outward import Outward, links_of
from .running_text import Reading
from .wording import asides, grammar, language_name, usage_nodes, usages


class Translation(NamedTuple):
    node: Node
    word: Text
    said: str
    asides: list[Text]
    links: list[Outward]


# By the name of their language.
Translations = dict[str, list[Translation]]


class Label(NamedTuple):
    node: Node | None
    text: Text
    # The concept of this dictionary that it stands for.
    concept: str = ""


class Sense:
    """The labels, forms and translations are those that its prose does not already give."""

    def __init__(self, sense: Node, kinds: dict[str, str]) -> None:
        self.node, self.number = sense, sense.text("t2l:number")
        self.reading = reading = Reading(sense, kinds)
        self.meanings, self.prose = reading.of_kind("meaning"), reading.of_kind("prose")
        limits = grammar(sense) + [said for limit in sense.nodes("lexicog:restrictedTo") for said in grammar(limit)]
        self.limits = ", ".join(limits)
        labels = [Label(node, text, _concept(node)) for node in usage_nodes(sense) for text in node.texts("rdf:value")]
        labels += [Label(None, text) for text in sense.texts("t2l:label") + sense.texts("dct:date")]
        self.labels = [label for label in labels if label.concept or not reading.says(label.text, "label")]
        forms = [(form, text) for form in sense.nodes("t2l:form") for text in form.texts("ontolex:writtenRep")]
        self.forms = [(form, text) for form, text in forms if not reading.says(text, "word")]
        self.translations = translations_shown(sense, reading)
        self.links = links_of(sense)
        self.inner: list[Sense] = []
        self.is_brief = False


@remembered
def translated(sense: Node) -> list[tuple[Node, Text]]:
    return [(word, _as_printed(word, text)) for word in translations_of(sense) if (text := headword(word))]


def _as_printed(word: Node, text: Text) -> Text:
    """'to look (for)', of which 'to look' is the spelling."""
    spelt = (
        node for form in word.nodes("ontolex:canonicalForm") for node in form.by_value("t2l:spelling").get(text, ())
    )
    return text._replace(value=next(filter(None, (node.text("t2l:printedAs") for node in spelt)), text.value))


def senses_shown(entry: Node, kinds: dict[str, str]) -> list[Sense]:
    """The outermost senses."""
    branches: dict[Resource | None, list[Sense]] = {None: []}
    for node, outer in senses_of(entry):
        sense = Sense(node, kinds)
        # A number that the dictionary does not print could be cited in error, but outer senses need some handle.
        sense.number = sense.number or ("•" if outer else str(len(branches[None]) + 1))
        branches[outer].append(sense)
        branches[node.resource] = sense.inner
    if len(outermost := branches[None]) == 1 and not outermost[0].node.text("t2l:number"):
        outermost[0].number = ""
    return outermost


def translations_shown(sense: Node, reading: Reading) -> Translations:
    listed: Translations = {}
    targets = sense.resources("vartrans:translation")
    for word, text in translated(sense):
        senses = [each for each in word.nodes("ontolex:sense") if each.resource in targets]
        aside = asides([word, *senses]) + [each for meant in senses for each in meant.texts("skos:definition")]
        if (links := links_of(word)) or aside or not reading.says(text, "meaning"):
            said = ", ".join(grammar(word) + [usage.value for node in (word, *senses) for usage in usages(node)])
            listed.setdefault(language_name(text.lang), []).append(Translation(word, text, said, aside, links))
    return listed


def _concept(label: Node) -> str:
    return next((each.value for each in label.resources("skos:exactMatch") if label.graph.describes(each)), "")
