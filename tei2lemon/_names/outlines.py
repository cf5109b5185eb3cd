"""An entry's outline: a line for each node, with what tells it from others. It is the same in every syntax.

In a line, "…" is wording, +"…" a detail, #"…" an id, :noun a grammatical value, and =1f2e the checksum of a cut text.
"""

import re
from collections.abc import Sequence
from functools import lru_cache
from operator import itemgetter
from pathlib import Path
from zlib import crc32

import yaml

from .._syntax import RDF_TYPE, Syntax

TABLE: dict[str, list[str]] = yaml.safe_load(Path(__file__).with_name("things.yaml").read_bytes())
LITERAL = r'"(?:[^"\\\n]|\\.)*+"(?:@[\w-]+)?'
ARTICLE = ":article"
Nodes = Sequence[tuple[str, dict[str, None]]]

_SIGNS = {"wording": " ", "identifiers": " #", "incidental": ""}
_LONGEST = 200
_REMEMBERED = 50_000
_POINTER = re.compile("\x02([^\x02]*)\x02")
_TEXT = re.compile(f" ([+#]?)({LITERAL})")


@lru_cache(maxsize=1 << 12)
def last_step(iri: str) -> str:
    return re.split("[/#:]", iri)[-1]


class Outliner(dict[str, str]):
    """What each pair of predicate and object adds to a line. Most pairs recur, and are remembered."""

    def __init__(self, syntax: Syntax) -> None:
        self._prefixes = syntax.prefixes
        self._signs: dict[str, str] = {}

    def lines(self, nodes: Nodes) -> list[str]:
        token, said = self.__getitem__, dict[str, str]()
        # A node that a correction has emptied is not in the RDF.
        for subject, pairs in filter(itemgetter(1), nodes):
            tokens = "".join(map(token, pairs))
            said[subject] = said[subject] + tokens if subject in said else tokens

        def pointed(pointer: re.Match[str]) -> str:
            texts = [found for found in _TEXT.findall(said.get(pointer[1], "")) if found[0] != "#"]
            return f" +{min(texts)[1]}" if texts else ""

        return sorted([name + (_POINTER.sub(pointed, text) if "\x02" in text else text) for name, text in said.items()])

    def __missing__(self, pair: str) -> str:
        predicate, _, value = pair.partition(" ")
        if value[0] != '"':
            token = self._of_iri(last_step(self._iri(predicate)), value)
        elif (sign := self._signs.get(predicate)) == " " and len(value) <= _LONGEST and '"^^' not in value:
            return " " + value
        else:
            sign = self._signs[predicate] = self._sign(self._iri(predicate)) if sign is None else sign
            token = sign + _shortened(value) if sign and re.fullmatch(LITERAL, value) else ""
        if len(self) < _REMEMBERED and len(pair) < _LONGEST:
            self[pair] = token
        return token

    def _iri(self, term: str) -> str:
        prefix, _, local = term.partition(":")
        return RDF_TYPE if term == "a" else term[1:-1] if term[0] == "<" else self._prefixes.get(prefix, "") + local

    def _sign(self, predicate: str) -> str:
        if predicate.startswith("urn:tei2lemon:attribute:"):
            return ""
        return next((sign for role, sign in _SIGNS.items() if last_step(predicate) in TABLE[role]), " +")

    def _of_iri(self, predicate: str, value: str) -> str:
        iri = self._iri(value)
        if predicate == "type":
            return f" {ARTICLE}" if last_step(iri) in TABLE["article-classes"] else ""
        if predicate in TABLE["pointers"]:
            return f"\x02{iri}\x02"
        return f" :{last_step(iri)}" if iri.startswith("http://www.lexinfo.net/") else ""


def _shortened(literal: str) -> str:
    text, _, tag = literal.rpartition('"')
    if len(text) <= _LONGEST:
        return literal
    start = text[:_LONGEST].partition("\\u")[0].rstrip("\\")
    return f'{start}…"{tag} ={crc32(text.encode()):x}'
