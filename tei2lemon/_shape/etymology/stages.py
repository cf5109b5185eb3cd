"""Takes one outermost etym through the stages."""

from functools import lru_cache

from ..._labels.keys import OTHER_ACCOUNT
from ..._labels.languages import primary
from ..._problems import Tally
from ..._tree import Node, Source
from ..languages import only_cites, prose_language
from ..readings import Readings
from ..scope import Scope
from ..text import has_words, text_of
from .account import Findings
from .building import etymology_parts
from .linking import settle
from .marking import marked
from .naming import SERIES, in_place_of
from .nesting import account_of
from .pointers import follow_pointers
from .scanning import scan


def etymology(scope: Scope, etym: Source, within: str) -> Node | None:
    # Where the structure was worked out from prose, as by to-tei, a note holds that prose.
    printed = [c for c in etym.children if c.tag == "note" and c.attrs.get("type") == "asPrinted"]
    text = text_of(scope, printed[0] if printed else etym)
    findings = _findings(scope, etym, text)
    readings = scope.context.readings
    before = len(readings.uses)
    full = marked(scope, etym, findings)
    parts = _parts(scope, full, findings, within)
    adding = _adding(readings)
    # An etym that the file only implies has no plain reading.
    is_implied = etym.like is not None and etym.like.tag != "etym"
    if full is not etym or is_implied or any(name in adding for name, _ in readings.uses[before:]):
        has_markup = etym.children and not is_implied
        parts = in_place_of(_plain_parts(scope, etym, findings.lang, within, adding) if has_markup else [], parts)
    if not (parts or has_words(text) or "type" in etym.attrs or "subtype" in etym.attrs):
        return None
    lang = "" if only_cites(text, parts) else findings.lang
    node = Node("etym", etym, text, lang, etym.attrs | {"series": SERIES} if is_implied else etym.attrs, parts)
    if not any("anchor" in part.flags for part in parts):
        node.attrs = {"key": scope.record.new_key()} | node.attrs
        node.flag("anchor", OTHER_ACCOUNT)
    return node


def _findings(scope: Scope, etym: Source, text: str) -> Findings:
    """'from Heb.' is too short for the gate of prose, but it is no Latin."""
    lang = prose_language(scope, etym, text)
    home = _tellers(scope.words.telling_the_language).get(text[:12].lstrip("([").partition(" ")[0].lower(), "")
    if (
        home in ("", primary(lang))
        or lang not in ("", scope.head_lang)
        or "xml:lang" in etym.attrs
        or scope.context.prose_lang
    ):
        return Findings(lang)
    if lang:
        scope.warn("no-prose-language", "", etym)
    return Findings("", home)


@lru_cache(maxsize=16)
def _tellers(items: frozenset[str]) -> dict[str, str]:
    return dict(item.partition("@")[::2] for item in items)


@lru_cache(maxsize=16)
def _adding(readings: Readings) -> frozenset[str]:
    return frozenset(reading.name for reading in readings.of_etymologies if "adding" in reading.at)


def _parts(scope: Scope, etym: Source, findings: Findings, within: str) -> list[Node]:
    if etym.children and (row := scan(scope, etym, findings)):
        settle(scope, account_of(scope, row, findings, etym))
        follow_pointers(scope, findings.words, etym)
    return etymology_parts(scope, findings, within)


def _plain_parts(scope: Scope, etym: Source, lang: str, within: str, adding: frozenset[str]) -> list[Node]:
    """Only their names matter, so nothing is counted or reported of them."""
    context, readings = scope.context, scope.context.readings
    kept = context.problems, context.warned, readings.uses, readings.muted
    context.problems, context.warned, readings.uses, readings.muted = Tally(), None, [], {*readings.muted, *adding}
    try:
        return _parts(scope, etym, Findings(lang), within)
    finally:
        context.problems, context.warned, readings.uses, readings.muted = kept
