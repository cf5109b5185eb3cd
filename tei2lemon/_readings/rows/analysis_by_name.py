import re

from . import FOLLOWED, INFLECTED, Decided, Row, Scope, implied, reading


@reading(
    "An inflected form whose @ana leads nowhere has the grammar that the id spells out, if all of that is understood.",
    example='<form><orth>ox</orth></form><form type="inflected" ana="#n_pl"><orth>oxen</orth></form>',
    gives=":e ontolex:otherForm/lexinfo:number lexinfo:plural",
    at="form",
    needs=("@ana",),
)
def read(scope: Scope, row: Row) -> Decided:
    form = row.parent
    if scope.form_kinds[form.attrs.get("type")] != INFLECTED or "ana" in form.attrs.get(FOLLOWED, "").split():
        return
    if not form.children or any(inner.tag in scope.elements.grammar for inner in form.descendants()):
        return
    pointers = form.attrs["ana"].split()
    words = [word for pointer in pointers for word in re.split(r"[_.-]+", pointer.removeprefix("#")) if word]
    if any("-".join(words[:end]).lower() in scope.words.ambiguous_in_ids for end in (1, 2)):
        return
    # Such ids begin with the word's class, which is the entry's and not the form's to say.
    if len(words) > 1 and _terms(scope, "pos", words[0]) and set(_terms(scope, "gram", words[0])) <= {"pos"}:
        del words[0]
    labels = [("per", word[1:]) if word in ("p1", "p2", "p3") else ("gram", word) for word in words]
    features = [_terms(scope, *label) for label in labels]
    named = [feature for found in features for feature in found]
    if words and all(features) and "pos" not in named and len(named) == len(set(named)):
        row.children.append(implied("gramGrp", form, [implied(tag, form, (), word) for tag, word in labels]))
        yield form


def _terms(scope: Scope, tag: str, label: str) -> list[str]:
    """The features that a label gives, if it is understood whole."""
    found = [attrs | flags for _, attrs, flags in scope.grammar.read(tag, label, ())]
    return [attrs.get("type", "") for attrs in found] if all("term" in attrs for attrs in found) else []
