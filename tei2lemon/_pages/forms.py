"""The spellings, sounds and inflected forms of an entry."""

from collections.abc import Callable, Sequence

from .._rdf.lexicon import Node, Text, headword
from .wording import SHOWN, asides, grammar, labels_of, term_name, usages, values


def variants(entry: Node) -> list[tuple[Text, list[Text], list[Text]]]:
    """The lemma's other spellings, each with its labels and asides."""
    head, found = headword(entry), []
    for form in entry.nodes("ontolex:canonicalForm"):
        described = form.by_value("t2l:spelling")
        for text in form.texts("ontolex:writtenRep"):
            labels = [label for node in described.get(text, ()) for label in labels_of(node)]
            if text != head:
                found.append((text, list(dict.fromkeys(labels)), asides(described.get(text, []))))
    return found


def form_asides(form: Node) -> list[Text]:
    return asides([form, *form.nodes("t2l:spelling", "t2l:pronunciation")])


def sounds(form: Node) -> list[tuple[Text, list[Text]]]:
    """A form's pronunciations, each with its labels."""
    described = form.by_value("t2l:pronunciation")
    # One that gives only a part of the word is marked, lest it be taken for the whole.
    parts = [(text, text._replace(value=f"…{text.value}…")) for text in form.texts("t2l:partialPronunciation")]
    return [
        (shown, [label for node in described.get(text, ()) for label in node.texts("t2l:label") + usages(node)])
        for text, shown in [(text, text) for text in form.texts("ontolex:phoneticRep")] + parts
    ]


class Inflection:
    def __init__(self, entry: Node) -> None:
        # For each case, the spellings in each number.
        rows: dict[str, dict[str, list[tuple[Node, Text]]]] = {}
        self.others: list[tuple[Node, list[Text], list[str]]] = []
        self.has_lemma = False
        lemmas = entry.nodes("ontolex:canonicalForm")
        forms = entry.nodes("ontolex:otherForm", "ontolex:lexicalForm", "t2l:partialForm", "t2l:form")
        has_table = any(values(form, "case") for form in forms)
        for form in lemmas + forms if forms else ():
            spellings = form.texts("ontolex:writtenRep") or form.texts("rdf:value")
            cases, rest = values(form, "case"), grammar(form, without=("case", "number"))
            for case in cases if has_table and not rest else ():
                self.has_lemma |= form in lemmas
                for number in values(form, "number") or [""]:
                    rows.setdefault(case, {}).setdefault(number, []).extend((form, text) for text in spellings)
            if form not in lemmas and (rest or not cases):
                described = (form, *form.nodes("t2l:spelling"))
                kinds = [term_name(text.value) for node in described for text in node.texts("dct:type")]
                labels = [text.value for text in labels_of(form)]
                self.others.append((form, spellings, list(dict.fromkeys(grammar(form) + kinds + labels))))
        self.numbers = sorted({number for row in rows.values() for number in row}, key=_ranked(SHOWN["numbers"]))
        self.rows = {case: rows[case] for case in sorted(rows, key=_ranked(SHOWN["cases"]))}


def _ranked(order: Sequence[str]) -> Callable[[str], tuple[int, str]]:
    return lambda name: (order.index(name) if name in order else len(order), name)
