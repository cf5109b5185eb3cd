"""The text of a query: the shipped ones, prefixes, and parameters bound as RDF terms, which cannot change it."""

import math
import os
import re
import sys
from collections.abc import Callable, Iterable, Iterator, Mapping
from itertools import pairwise
from numbers import Integral, Real
from pathlib import Path
from typing import NamedTuple

from .._errors import InputError, OptionError, nearest
from .._labels.conventions import Conventions
from .._labels.languages import Languages, canonical_tag
from .._shipped import shipped
from .._syntax import XSD, for_sparql, is_iri, quoted
from .._tree import clean
from .adapting import adapted
from .results import Answer

KINDS = ("SELECT", "ASK", "CONSTRUCT", "DESCRIBE")
_UPDATES = ("INSERT", "DELETE", "LOAD", "CLEAR", "DROP", "CREATE", "ADD", "MOVE", "COPY", "WITH")
_WITHOUT_BRACES = re.compile(r"(?i)\s*(?:describe|prefix|load|clear|drop|create|add|move|copy)\s")
_LEXINFO_3 = "http://www.lexinfo.net/ontology/3.0/lexinfo#"
_TOKEN = re.compile(
    r"""(?P<skip>\s+|\#[^\r\n]*)|\"\"\"(?:\\.|[^\\])*?\"\"\"|'''(?:\\.|[^\\])*?'''|"(?:\\.|[^"\\\n])*+"|"""
    r"""'(?:\\.|[^'\\\n])*+'|<[^<>"{}|^`\x00-\x20]*+>|[?$](?:\w|[·\u0300-\u036f])++|(?:[\w:%-]|\\.|\.(?=[\w:-]))++|.""",
    re.S,
)


class ShippedQuery:
    def __init__(self, path: Path) -> None:
        self.name, self.text = path.stem, path.read_text(encoding="utf-8")
        self.description = self.text.partition("\n")[0][2:]
        # Each parameter, and whether it is required.
        found = re.findall(r"^# Parameter (\w+)(, optional)?: (.*)", self.text, re.M)
        self.parameters = {name: not optional for name, optional, _ in found}
        self.help = {name: text.partition(" In another tool")[0] for name, _, text in found}


def shipped_queries() -> dict[str, ShippedQuery]:
    return {path.stem: ShippedQuery(path) for path in sorted(shipped("queries").glob("*.rq"))}


def query_text(given: str | os.PathLike[str], parameters: Mapping[str, object]) -> tuple[str, str]:
    """The text of a shipped query, of a file, or as it is given; and what messages call it."""
    queries = shipped_queries()
    is_path, given = not isinstance(given, str), os.fspath(given)
    if not is_path and (query := queries.get(given)):
        for name, is_required in query.parameters.items():
            if is_required and name not in parameters:
                raise OptionError(f"The query {given} needs a {name}. Pass --param {name}=…")
        for name in sorted(parameters.keys() - query.parameters.keys()):
            advice = nearest(name, query.parameters) or f" It takes: {', '.join(query.parameters) or 'none'}."
            raise OptionError(f"The query {given} has no parameter '{name}'.{advice}")
        return query.text, given
    if not is_path and ("{" in given or _WITHOUT_BRACES.match(given)):
        return given, "query"
    # Unlike Path.is_file, this does not raise for text that is too long to be a name.
    if not os.path.isfile(given):  # noqa: PTH113
        advice = nearest(given, queries) or " 'tei2lemon query --list' shows the shipped ones."
        raise OptionError(f"'{given}' is no shipped query, file or SPARQL text.{advice}")
    try:
        data = Path(given).read_bytes()
        return data.decode("utf-16" if data[:2] in (b"\xff\xfe", b"\xfe\xff") else "utf-8-sig"), given
    except UnicodeDecodeError as error:
        line = data.count(b"\n", 0, error.start) + 1
        raise InputError(f"{given}:{line}: the file is not UTF-8. Save it as UTF-8.") from None


def for_vocabulary(text: str, prefixes: dict[str, str], run: Callable[[str], Answer]) -> str:
    """A shipped query, for the shapes of the data that ``run`` asks and the LexInfo that the mapping writes."""
    return adapted(text.replace(_LEXINFO_3, prefixes.get("lexinfo", _LEXINFO_3)), run)


def with_language_tags(parameters: Mapping[str, object], conventions: Conventions) -> dict[str, object]:
    """A shipped query's language may be given by its name or label. What is not known is left as it is."""
    languages = Languages(conventions)

    def tagged(given: object) -> object:
        if not isinstance(given, str):
            return given
        return languages.exactly(given) or languages.of_label(given, "en") or given

    return {name: [*map(tagged, _each(given))] if name == "language" else given for name, given in parameters.items()}


def tokens(text: str) -> Iterator[re.Match[str]]:
    return (token for token in _TOKEN.finditer(text) if not token["skip"])


def kind_of(text: str) -> tuple[str, int]:
    """The query's first keyword, or 'UPDATE', or ""; and where it stands."""
    for token in tokens(text):
        word = token[0].upper()
        if word in KINDS or word in _UPDATES:
            return word if word in KINDS else "UPDATE", token.start()
        if word.isalpha() and word not in ("BASE", "PREFIX", "VERSION"):
            break
    return "", 0


def with_prefixes(text: str, prefixes: dict[str, str]) -> str:
    """Declares those that are used and not declared, on the first line, so that line numbers hold."""
    words = [token[0] for token in tokens(text)]
    declared = {name for keyword, name in pairwise(words) if keyword.upper() == "PREFIX"}
    used = {word.partition(":")[0] + ":" for word in words if ":" in word} - declared
    return "".join(f"PREFIX {prefix}: <{iri}> " for prefix, iri in prefixes.items() if f"{prefix}:" in used) + text


def bind(text: str, name: str, terms: list[str]) -> str:
    """Puts terms in the query's own VALUES blocks for a variable, or else in a new one."""
    found = list(tokens(text))
    words = [token[0] for token in found]
    variable = (f"?{name}", f"${name}")
    if not any(word in variable for word in words):
        known = [word[1:] for word in words if word[0] in "?$" and word[1:]]
        raise OptionError(f"--param {name}: the query has no variable ?{name}.{nearest(name, known)}")
    values = " ".join(terms)
    openings = [opening for each in variable for opening in ([each, "{"], ["(", each, ")", "{"])]
    blocks = [
        (found[at].end(), found[words.index("}", at)].start())
        for at, word in enumerate(words)
        if word.upper() == "VALUES"
        and any(words[at + 1 : at + 1 + len(opening)] == opening for opening in openings)
        and "}" in words[at:]
    ]
    for start, end in reversed(blocks):
        # The same number of lines, so that a syntax error further down is placed rightly.
        breaks = "\n" * text.count("\n", start, end)
        text = f"{text[:start]} ?{name} {{ {values} {breaks}{text[end:]}"
    if blocks:
        return text
    at = _pattern_start(words)
    if at is None or words[at + 1 : at + 2] == ["SELECT"]:
        return f"{text}\nVALUES ?{name} {{ {values} }}"
    return f"{text[: found[at].end()]} VALUES ?{name} {{ {values} }} {text[found[at].end() :]}"


def _pattern_start(words: list[str]) -> int | None:
    """The brace that opens the WHERE clause, which is not CONSTRUCT's template or an EXISTS in brackets."""
    depth = 0
    for at, word in enumerate(words):
        before = [each.upper() for each in words[max(0, at - 2) : at]]
        if word == "{" and not depth and before[-1:] != ["CONSTRUCT"]:
            return None if before == ["CONSTRUCT", "WHERE"] else at
        depth += (word in "({") - (word in ")}")
    return None


class Value(NamedTuple):
    term: str
    # Its text and language tag, if it is text.
    word: tuple[str, str] | None = None


def literal(text: str, tag: str = "") -> str:
    return for_sparql(quoted(text)) + (f"@{tag.lower()}" if tag else "")


def values_of(name: str, given: object) -> list[Value]:
    return [_value(name, each) for each in _each(given)]


def _each(given: object) -> Iterable[object]:
    """One value, or those of a list or column."""
    return given if isinstance(given, Iterable) and not isinstance(given, str | bytes | Mapping) else [given]


def _value(name: str, given: object) -> Value:
    if isinstance(given, bool):
        return _typed(str(given).lower(), XSD + "boolean")
    if isinstance(given, Integral):
        return _typed(str(int(given)), XSD + "integer")
    if isinstance(given, Real) and math.isfinite(given):
        return _typed(repr(float(given)), XSD + "double")
    if not isinstance(given, str):
        raise OptionError(f"The parameter {name} cannot be {given!r}. Give text, a number, or a list of them.")
    if not given.isprintable() and re.search("[\ud800-\udfff]", given):
        raise OptionError(f"--param {name}: the value is not valid UTF-8. Check the terminal's encoding.")
    # Whoever passes a term of rdflib has imported it.
    if (rdflib := sys.modules.get("rdflib")) and isinstance(given, rdflib.term.Identifier):
        if isinstance(given, rdflib.URIRef):
            return Value(_iri(name, str(given)))
        if not isinstance(given, rdflib.Literal):
            raise OptionError(f"The parameter {name} cannot be {given!r}, which no store would know. Give an IRI.")
        if given.datatype:
            return _typed(str(given), _iri(name, str(given.datatype))[1:-1])
        # rdflib lets a line feed follow a tag.
        return _text(name, str(given), (given.language or "").strip())
    if re.fullmatch(r"<\w[\w+.-]*:.*>", given, re.S):
        return Value(_iri(name, given[1:-1]))
    if typed := re.fullmatch(r'"?(.*?)"?\^\^xsd:([A-Za-z]+)', given, re.S):
        return _typed(typed[1], XSD + typed[2])
    return _text(name, *_split_tag(given))


def _iri(name: str, iri: str) -> str:
    if not is_iri(iri):
        raise OptionError(f"--param {name}: <{iri}> is not a valid IRI. For text, put it in double quotes.")
    return f"<{iri}>"


def _typed(text: str, datatype: str) -> Value:
    return Value(f"{literal(text)}^^<{datatype}>")


def _text(name: str, text: str, tag: str) -> Value:
    text = clean(text) if name == "word" else text
    return Value(literal(text, tag), (text, tag))


def _split_tag(value: str) -> tuple[str, str]:
    """'Haus@de' as its text and tag. Quotes around the text keep an '@' in it."""
    if in_quotes := re.fullmatch(r'"(.*)"(?:@([\w-]+))?', value, re.S):
        return in_quotes[1], canonical_tag(in_quotes[2] or "")
    text, _, written = value.rpartition("@")
    tag = canonical_tag(written) if text else ""
    return (text, tag) if tag else (value, "")
