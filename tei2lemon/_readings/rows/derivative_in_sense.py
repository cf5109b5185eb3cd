import re
from itertools import pairwise, takewhile

from . import UNSTATED, Decided, Row, Scope, Source, feature_of, grams_of, has_words, implied, reading, text_of

_WORDS = re.compile(r"[^\W\d_]+")


@reading(
    "In a sense, a further word with its own grammar or meaning is a related entry, with all that follows it.",
    example="""<orth>fen</orth> <sense>low land.—Hence, <orth>fenny</orth>, <pos>adj.</pos>, <hi>boggy</hi>:
    <cit><quote>a fenny field</quote></cit></sense>""",
    gives='?word rdfs:label "fenny"@en ; ontolex:sense/lexicog:usageExample/rdf:value "a fenny field"@en',
    at="sense",
    needs=("form",),
)
def read(scope: Scope, row: Row) -> Decided:
    printed, related, forms = list(row.parent.children), list[Source](), list[Source]()
    for form in reversed(row.children):
        if form.tag != "form" or (word := form.children[0] if form in row.bare else form) not in printed:
            continue
        at = printed.index(word)
        run = takewhile(
            lambda p: p[1].tag in scope.elements.labels and not has_words(p[0].tail), pairwise(printed[at:])
        )
        labels = [_as_grammar(scope, label) for _, label in run]
        rest = printed[at + len(labels) + 1 :]
        if not (at and _names_a_form(scope, printed[at - 1])) and _is_derivative(scope, row, form, labels, rest):
            sense = implied("sense", row.parent, rest, printed[at + len(labels)].tail)
            head, sense.mixed = implied("form", form, form.children, form.text, type="lemma"), row.parent.mixed
            related, forms = [implied("re", row.parent, [head, *labels, sense]), *related], [form, *forms]
            del printed[at:]
    if related:
        scope.record.made_up.update(related)
        # The words stay forms that the sense names.
        row.children[row.children.index(forms[0]) :] = forms + related
        yield from related


def _names_a_form(scope: Scope, label: Source) -> bool:
    """As in 'also in the sing.: scissor'."""
    is_label = label.tag in scope.elements.labels and not re.search(r"[\w—;]", label.tail or "")
    grams = grams_of(scope, [_as_grammar(scope, label)]) if is_label else []
    return any(feature_of(gram) in ("number", "case") for gram in grams)


def _is_derivative(scope: Scope, row: Row, form: Source, labels: list[Source], rest: list[Source]) -> bool:
    at, written, word = row.children.index(form), form.attrs.get("type"), text_of(scope, form).strip(",: ")
    has_class = any(feature_of(gram) in ("pos", "gender") for gram in grams_of(scope, labels))
    if written != UNSTATED:
        return has_class and at > 0 and scope.form_kinds[written] == "phrase"
    gaps = "".join(map(row.gap, row.children[: at + 1]))
    lead = _WORDS.findall(re.split("[—;]", row.gap(form))[-1].casefold())
    is_opening = gaps.count("(") <= gaps.count(")") and scope.words.leading_to_a_derivative.issuperset(lead)
    # In 'also a; and b' the second is what the first is.
    is_opening &= not (lead and scope.words.joining_headwords.issuperset(lead) and "also" in gaps.casefold())
    # Without a class of its own, it may be another spelling, or the form that a label before it names.
    is_explained = any(each.tag in (*scope.elements.pieces_of_prose, "def", "tr", "trans") for each in rest[:1])
    is_another = is_explained and (bool(lead) or not at) and word[-2:] != scope.headword[-2:]
    return (
        is_opening
        and bool(at or lead or word != scope.headword)
        and word.strip("-") == word
        and (has_class or is_another)
    )


def _as_grammar(scope: Scope, label: Source) -> Source:
    """Here a plain label is grammar, if the tables know it. One letter is a gender."""
    text = text_of(scope, label)
    gram = implied("pos" if len(text) > 2 else "gen", label, (), text)
    return gram if label.tag == "lbl" and all("term" in each.flags for each in grams_of(scope, [gram])) else label
