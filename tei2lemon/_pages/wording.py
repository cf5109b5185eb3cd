"""Terms and language tags in plain words, the labels of a node, and the short remarks that stand by a word."""

import re
import unicodedata
from functools import cache, lru_cache
from pathlib import Path

import yaml

from .._rdf.lexicon import Node, Text

SHOWN = yaml.load(Path(__file__).with_name("shown.yaml").read_bytes(), getattr(yaml, "CBaseLoader", yaml.BaseLoader))
# Not before an ellipsis that is set with spaces, or a stop that begins a word or number.
_LOOSE = re.compile(r"(?<=[(\[]) +| +(?=[)\]])| +(?=,(?!\w))|(?<!\.) +(?=\.(?![\w.]| \.))")
_BEFORE_HIGH = re.compile(r" +(?=[;:!?](?![\w-]))")
_NO_LETTER = re.compile(r"[\W_]+")
_ASIDES = frozenset((*SHOWN["remarks"], *SHOWN["worded"], "t2l:example"))


@cache
def _subtag_names() -> dict[tuple[str, str], str]:
    """In English, and without a remark such as '(to 1453)'."""
    from langcodes.registry_parser import parse_registry

    records = (record for record in parse_registry() if "Subtag" in record)  # type: ignore[no-untyped-call]
    return {(each["Type"], each["Subtag"].lower()): each["Description"][0].partition(" (")[0] for each in records}


@lru_cache(maxsize=1024)
def language_name(tag: str) -> str:
    """By the registry of tags. The library's own table of names takes seconds and 300 MB to load the first time."""
    plain, _, private = tag.partition("-x-")
    language, *rest = plain.lower().split("-")
    if language in ("", "und"):
        return ""
    if not (name := _subtag_names().get(("language", language))):
        return tag
    name = name.removesuffix(" languages")
    details = [_subtag_names().get((kind, subtag)) for subtag in rest for kind in ("script", "region", "variant")]
    said = ", ".join(filter(None, (*details, private * (private != "proto"))))
    return ("Proto-" if private == "proto" else "") + name + (f" ({said})" if said else "")


@lru_cache(maxsize=1024)
def term_name(iri: str) -> str:
    """'genitiveCase' as 'genitive', and 'properNoun' as 'proper noun'."""
    local = re.sub(r"(?<=.)(?:Case|Voice)$", "", re.split("[#/]", iri)[-1])
    return re.sub(r"(?<=[a-z])(?=[A-Z])", " ", local).lower()


def values(node: Node, feature: str) -> list[str]:
    return [term_name(value.value) for value in node.resources(f"lexinfo:{feature}")]


def grammar(node: Node, without: tuple[str, ...] = ()) -> list[str]:
    stated = {name[8:] for name, _, _ in node.statements() if name.startswith("lexinfo:")}
    features = (
        [feature for feature in SHOWN["features"] if feature in stated and feature not in without] if stated else []
    )
    known = [name for feature in features for name in values(node, feature)]
    known += [f"with {term_name(case.value)}" for case in node.resources("t2l:governs")]
    return known + [kept.text("rdf:value") for kept in node.nodes("t2l:grammar")]


def set_close(text: str, lang: str = "") -> str:
    """Indented XML leaves spaces around punctuation that no printed page has. French keeps its own, unbroken."""
    text = _LOOSE.sub("", text)
    if lang.partition("-")[0] == "fr":
        return _BEFORE_HIGH.sub("\u00a0", text).replace("« ", "«\u00a0").replace(" »", "\u00a0»")
    return _BEFORE_HIGH.sub("", text)


def shortened(text: str, length: int) -> str:
    return text if len(text) <= length else text[: length - 1].rsplit(" ", 1)[0].rstrip(",;:") + "…"


def letters(text: str) -> str:
    """What two texts share if they differ only in spacing and punctuation."""
    return _NO_LETTER.sub("", text)


def direction(text: str) -> str:
    strong = next((kind for kind in map(unicodedata.bidirectional, text) if kind in ("L", "R", "AL")), "L")
    return "ltr" if strong == "L" else "rtl"


def usage_nodes(node: Node) -> list[Node]:
    return node.nodes(*SHOWN["usages"])


def usages(node: Node) -> list[Text]:
    return [text for label in usage_nodes(node) for text in label.texts("rdf:value")]


def labels_of(node: Node) -> list[Text]:
    return usages(node) + node.texts("t2l:label")


def asides(nodes: list[Node]) -> list[Text]:
    """What is said of a form, a spelling or a translation, which have no paragraphs of their own."""
    found, worded = list[Text](), SHOWN["worded"].items()
    for node in nodes:
        if node.graph.is_foreign or node.has_one_of(_ASIDES):
            found += [Text(form.format(text.value), "") for name, form in worded for text in node.texts(name)]
            # A corrected word keeps its old spelling as text.
            names = (name for name in SHOWN["remarks"] if name != "t2l:text" or not node.text("t2l:corrected"))
            found += [text for name in names for text in node.texts(name)]
            found += [text for example in node.nodes("t2l:example") for text in example.texts("rdf:value")]
    return list(dict.fromkeys(Text(set_close(text.value, text.lang), text.lang) for text in found))
