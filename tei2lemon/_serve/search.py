"""Finds entries by the start of any spelling, and by the words of their meanings.

A published site has the same keys, and ranks them as this does, in find.js. Its lists describe every entry
beforehand, which would make the server seven times as long in building its index, at each start and after each change.
"""

from bisect import bisect_left
from collections import defaultdict
from functools import cached_property, partial
from typing import Any
from unicodedata import normalize

import pyoxigraph as ox

from .._pages import searching
from .._pages.searching import INFLECTED, LATER_WORD, LEMMA, meaning_keys, meanings_among, spelling_keys
from .._pages.spellings import Folding
from .._query.adapting import adapted
from .._query.answering import local_answer
from .._rdf.foreign import PREFIXES

_SPELLINGS = "{ ?entry ?relation ?form . ?form ontolex:writtenRep ?text } UNION { ?entry rdfs:label ?text }"
_MEANINGS = """{ ?entry vartrans:translatableAs ?word . ?word rdfs:label ?text } UNION {
  ?entry ontolex:sense ?sense . LATERAL {
    { ?sense skos:definition ?text } UNION { ?sense t2l:text ?text . BIND (true AS ?relation) }
    UNION { ?sense vartrans:translation/^ontolex:sense ?word . ?word rdfs:label ?text }
  }
}"""
_GONE = "SELECT ?entry { ?entry <http://www.w3.org/2002/07/owl#deprecated> true }"
# A key, its rank, its text and its entry.
_Row = tuple[str, int, str, str]


class SearchIndex:
    def __init__(self, store: ox.Store) -> None:
        self._store = store
        self._gone = {entry for (entry,) in self._asked(_GONE)}
        spelt = self._texts(_SPELLINGS)
        self._headwords = {entry: text.value for entry, text, relation in spelt if relation is None}
        stated = self._asked("SELECT ?tag { ?lexicon a lime:Lexicon . ?lexicon lime:language ?tag }")
        tags = {tag.value for (tag,) in stated} or {text.language or "" for _, text, _ in spelt}
        self._folding, rows = Folding(tags), set[_Row]()
        for entry, text, relation in spelt:
            is_lemma = relation is None or relation.value.endswith(("#canonicalForm", ":ownForm"))
            kind = LEMMA if is_lemma else INFLECTED
            rows |= {(*key, entry) for key in spelling_keys(self._folding, text.value, kind)}
        self._spellings, self.entries = sorted(rows), len(self._headwords)

    def _asked(self, query: str) -> Any:
        return self._store.query(adapted(query, partial(local_answer, self._store)), prefixes=PREFIXES)

    def _texts(self, pattern: str) -> list[tuple[str, ox.Literal, Any]]:
        query = f"SELECT DISTINCT ?entry ?text ?relation {{ ?lexicon lime:entry ?entry . LATERAL {{ {pattern} }} }}"
        return [
            (entry.value, text, relation)
            for entry, text, relation in self._asked(query)
            if isinstance(entry, ox.NamedNode) and isinstance(text, ox.Literal) and entry not in self._gone
        ]

    @cached_property
    def _meanings(self) -> list[_Row]:
        """Made at the first search, so that neither a start nor a save waits for it."""
        said: dict[str, tuple[list[str], list[str]]] = defaultdict(lambda: ([], []))
        for entry, text, is_prose in self._texts(_MEANINGS):
            said[entry][is_prose is not None].append(text.value)
        meant = ((entry, meaning) for entry, texts in said.items() for meaning in meanings_among(*texts))
        return sorted({(*key, entry) for entry, meaning in meant for key in meaning_keys(self._folding, meaning)})

    def find(self, text: str, limit: int) -> list[tuple[str, dict[str, Any]]]:
        """The entries, best first, each with what is shown as the match. Meanings get a third of the places or more."""
        typed = normalize("NFC", text)
        spelt, meant = self._by_spelling(typed), self._by_meaning(typed)
        others = [each for each in meant.items() if each[0] not in spelt][: max(limit // 3, limit - len(spelt))]
        return list(spelt.items())[: limit - len(others)] + others

    def _by_spelling(self, typed: str) -> dict[str, dict[str, Any]]:
        ranked, best = [], dict[str, dict[str, Any]]()
        wanted = next((each for each in self._folding.wholes(typed) if _beginning(self._spellings, each)), typed)
        for key, kind, text, entry in _beginning(self._spellings, wanted):
            head = self._headwords.get(entry, text)
            matched = head if key != wanted and "".join(self._folding.words(head)).startswith(wanted) else text
            ranked.append(((text != typed, kind == LATER_WORD, key != wanted, matched != head, kind), entry, matched))
        for _, entry, matched in sorted(ranked, key=lambda each: each[0]):
            best.setdefault(entry, {"matched": matched})
        return best

    def _by_meaning(self, typed: str) -> dict[str, dict[str, Any]]:
        words, best = self._folding.words(typed), dict[str, dict[str, Any]]()
        wanted = searching.OF_A_MEANING + max(words, key=len, default="")
        rows = _beginning(self._meanings, wanted) if words else []
        # One or two letters begin too many words.
        rows = [row for row in rows if len(wanted) > 3 or row[0] == wanted]
        for _, _, text, entry in sorted(rows, key=lambda row: (row[0] != wanted, row[1])):
            if all(any(each.startswith(word) for each in self._folding.words(text)) for word in words):
                best.setdefault(entry, {"matched": self._headwords.get(entry, ""), "meaning": text, "by_meaning": True})
        return best


def _beginning(rows: list[_Row], key: str) -> list[_Row]:
    start = bisect_left(rows, (key,))
    return [row for row in rows[start : start + searching.CANDIDATES] if row[0].startswith(key)]
