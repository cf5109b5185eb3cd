"""Which values of attributes shaping understands, so that they need not be kept as written."""

from .._labels.conventions import fold
from .scope import Scope

_VALUES = ("valueDatcat", "norm", "value", "expand")


def is_interpreted(scope: Scope, tag: str, name: str, value: str) -> bool:
    """Whether a table says what a @type means, and that meaning is all that it says."""
    if name != "type" or not value:
        return False
    if tag in scope.elements.inflected_by_type and not scope.form_kinds[value]:
        return bool(scope.grammar.inflection(value))
    if tag == "form":
        return scope.form_kinds[value] != "phrase"
    if tag == "cit":
        return fold(value) in scope.words.plain_examples or scope.cit_kinds[value] not in ("", "example")
    return tag in ("usg", "gram") and bool(scope.conventions.types[tag].one(value))


def terms_of(scope: Scope, tag: str, kind: str, name: str, value: str) -> list[str]:
    """The terms that an attribute of a grammatical element gives, if all of it is understood."""
    if name not in _VALUES or tag not in scope.elements.grammar:
        return []
    terms = [flags.get("term", "") for _, _, flags in scope.grammar.read(tag, "", (("type", kind), (name, value)))]
    return terms if all(terms) else []
