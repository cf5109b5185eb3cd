"""What the page of an entry shows, and the triples that belong to it."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass

import pyoxigraph as ox

from .._rdf.lexicon import Graph, Node, Resource, Text, headword, senses_of
from .wording import grammar, values

_CASE_ORDER = "nominative vocative genitive dative accusative ablative instrumental locative".split()
_NUMBER_ORDER = ("singular", "dual", "plural")
_USAGES = (
    "domain geographic temporalQualifier register socioCultural frequencyUsage attitude normativity meaningType "
    "textType hint"
).split()
# These lead to other entries, whose triples are their own.
_LEADING_AWAY = ("#seeAlso", ":target", "#type", "#entry", "nym", "nymTerm", "#relatedTerm", "#isSenseOf")
_MOST_NODES = 20_000


def is_entry(graph: Graph, resource: Resource) -> bool:
    return bool(graph.subjects("lime:entry", resource))


def page_of(graph: Graph, resource: Resource) -> Resource | None:
    """The entry or article on whose page a node is shown."""
    for _ in range(50):
        if is_entry(graph, resource) or graph.peek(resource).is_a("lexicog:Entry"):
            return resource
        above = graph.subjects("vartrans:translation", resource) + [
            quad.subject
            for quad in graph.store.quads_for_pattern(None, None, resource)
            if not quad.predicate.value.endswith((*_LEADING_AWAY, "#etySource", "#etyTarget", "#etySubTarget"))
            and isinstance(quad.subject, Resource)
        ]
        above = above or graph.peek(resource).resources("ontolex:sense")
        if not above:
            return None
        resource = above[0]
    return None


def entries_of(page: Node) -> list[Node]:
    """The entry itself, or all that an article holds."""
    found, waiting = {}, [page]
    for node in waiting:
        if is_entry(node.graph, node.resource):
            found[node.resource] = node
        elif len(waiting) < 2000:
            waiting += [part for part in node.nodes("lexicog:describes", "lexicog:subComponent") if part not in waiting]
    return list(found.values())


def articles_of(entry: Node) -> list[Node]:
    return [entry.graph.node(article) for article in entry.graph.subjects("lexicog:describes", entry.resource)]


def usages(node: Node) -> list[Text]:
    labels = node.nodes(*(f"lexinfo:{name}" for name in _USAGES), "t2l:usage", "ontolex:usage")
    return [text for label in labels for text in label.texts("rdf:value")]


def variants(entry: Node) -> list[tuple[Text, list[Text]]]:
    """The lemma's other spellings, each with its labels."""
    head, found = headword(entry), []
    for form in entry.nodes("ontolex:canonicalForm"):
        described = form.by_value("t2l:spelling")
        for text in form.texts("ontolex:writtenRep"):
            labels = [label for node in described.get(text, ()) for label in usages(node) + node.texts("t2l:label")]
            if text != head or labels:
                found.append((text, list(dict.fromkeys(labels))))
    return found


def sounds(form: Node) -> list[tuple[Text, list[Text]]]:
    """A form's pronunciations, each with its labels."""
    described = form.by_value("t2l:pronunciation")
    return [
        (text, [label for node in described.get(text, ()) for label in node.texts("t2l:label") + usages(node)])
        for text in form.texts("ontolex:phoneticRep")
    ]


@dataclass
class Inflection:
    numbers: list[str]
    # For each case, the spellings in each number.
    rows: dict[str, dict[str, list[Text]]]
    others: list[tuple[list[Text], list[str]]]
    has_lemma: bool


def inflection(entry: Node) -> Inflection:
    rows: dict[str, dict[str, list[Text]]] = {}
    others = []
    lemmas = entry.nodes("ontolex:canonicalForm")
    forms = entry.nodes("ontolex:otherForm", "t2l:partialForm", "t2l:form")
    has_table = any(values(form, "case") for form in forms)
    for form in lemmas + forms:
        spellings = form.texts("ontolex:writtenRep") or form.texts("rdf:value")
        cases, rest = values(form, "case"), grammar(form, without=("case", "number"))
        for case in cases if has_table and not rest else ():
            for number in values(form, "number") or [""]:
                rows.setdefault(case, {}).setdefault(number, []).extend(spellings)
        if form not in lemmas and (rest or not cases):
            kinds = [text.value for node in (form, *form.nodes("t2l:spelling")) for text in node.texts("dct:type")]
            labels = [text.value for text in usages(form) + form.texts("t2l:label")]
            others.append((spellings, list(dict.fromkeys(grammar(form) + kinds + labels))))
    numbers = sorted({number for row in rows.values() for number in row}, key=_ranked(_NUMBER_ORDER))
    has_lemma = has_table and any(values(f, "case") and not grammar(f, without=("case", "number")) for f in lemmas)
    return Inflection(numbers, {case: rows[case] for case in sorted(rows, key=_ranked(_CASE_ORDER))}, others, has_lemma)


def _ranked(order: Sequence[str]) -> Callable[[str], tuple[int, str]]:
    return lambda name: (order.index(name) if name in order else len(order), name)


def sense_tree(entry: Node) -> list[tuple[Node, list[object]]]:
    """Each outermost sense with the senses in it, and so on."""
    branches: dict[Resource | None, list[object]] = {None: []}
    for sense, outer in senses_of(entry):
        branches[sense.resource] = []
        branches[outer].append((sense, branches[sense.resource]))
    return branches[None]  # type: ignore[return-value]


def translations(sense: Node) -> dict[str, list[tuple[Text, list[str]]]]:
    graph, by_language = sense.graph, dict[str, list[tuple[Text, list[str]]]]()
    for target in sense.resources("vartrans:translation"):
        for word in map(graph.node, graph.subjects("ontolex:sense", target)):
            if text := headword(word):
                by_language.setdefault(text.lang, []).append((text, grammar(word) + [u.value for u in usages(word)]))
    return by_language


def triples_of(graph: Graph, page: Resource) -> list[ox.Triple]:
    triples: list[ox.Triple] = []
    waiting, seen = [page], {page}
    for resource in waiting:
        for quad in graph.store.quads_for_pattern(resource, None, None):
            triples.append(quad.triple)
            value, predicate = quad.object, quad.predicate.value
            if not isinstance(value, Resource) or predicate.endswith(_LEADING_AWAY) or len(seen) > _MOST_NODES:
                continue
            owners = graph.subjects("ontolex:sense", value) if predicate.endswith("#translation") else []
            for part in (*owners, value):
                if part not in seen and (predicate.endswith("#describes") or not is_entry(graph, part)):
                    seen.add(part)
                    waiting.append(part)
    return triples


def first_meaning(entry: Node) -> str:
    """Enough to tell homographs apart in a list."""
    for sense in entry.nodes("ontolex:sense")[:3]:
        meanings = [text.value for text in sense.texts("skos:definition")]
        meanings = meanings or [text.value for words in translations(sense).values() for text, _ in words]
        if meanings:
            return ", ".join(meanings)[:120]
    return ""


def etymologies(entry: Node) -> list[Node]:
    owners = [entry, *entry.nodes("ontolex:canonicalForm", "ontolex:otherForm", "ontolex:sense")]
    return [account for owner in owners for account in owner.nodes("ety:etymology")] if headword(entry) else []


def in_reading_order(example: Node, owner: Node) -> list[Text]:
    """The example in the headword's language first, then its translations."""
    graph = owner.graph
    words = [graph.node(word) for word in graph.subjects("ontolex:sense", owner.resource)] or [owner]
    head = headword(words[0])
    return sorted(example.texts("rdf:value"), key=lambda text: not head or text.lang != head.lang)
