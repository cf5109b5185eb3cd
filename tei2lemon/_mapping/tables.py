"""Builds the normaliser's label tables from the files of a mapping, each file overruling those before it."""

import re
from collections.abc import Callable, Iterable
from dataclasses import replace
from functools import cache, partial
from sys import intern
from typing import Any

from .._errors import nearest
from .._labels.conventions import KEEP, NO_TERM, Conventions, Table, fold
from .._labels.languages import canonical_tag
from . import switches
from .endings import EndingTables
from .vocabulary import Vocabulary
from .yaml_file import fault

OFF = "off"
_CUES = (
    "descent via becomes compare same forward aside deny doubt unclear statement form both join alternative reset "
    "neutral derived of preposition parallel term"
).split()
_ORDER = "newest-first"


def _table(layers: Iterable[dict[str, Any]], meaning_of: Callable[[str], str]) -> Table:
    """Lines read 'label: meaning', or 'meaning: [label, ...]' for many labels at once."""
    table = Table()
    for layer in layers:
        given: dict[str, tuple[str, ...]] = {}
        for key, value in layer.items():
            if not value:
                # A starter mapping leaves its labels blank, to be filled in.
                continue
            written, labels = (key, value) if isinstance(value, list) else (value, [key])
            meaning = OFF if written == OFF else meaning_of(written)
            for label in map(fold, map(str, labels)):
                if meaning not in (meanings := given.get(label, ())):
                    given[label] = (*meanings, meaning)
        table.meanings |= {label: () if OFF in meanings else meanings for label, meanings in given.items()}
    return table


def _tables(files: list[Any], section: str, meaning_of: Callable[[str, str], str]) -> dict[str, Table]:
    names = dict.fromkeys(name for file in files for name in file.get(section) or ())
    sections = [file.get(section) or {} for file in files]
    return {str(name): _table((each.get(name) or {} for each in sections), partial(meaning_of, name)) for name in names}


def _one_of(word: str, known: Iterable[str], what: str, where: object = None) -> str:
    known = list(known)
    if word not in known:
        advice = nearest(word, known) or f" Use one of: {', '.join(known)}."
        raise fault(word if where is None else where, f"'{word}' is not {what}.{advice}")
    return str(word)


def setting(files: list[Any], name: str, section: str = "", default: Any = "") -> Any:
    """The last value that any file gives."""
    blocks = [(file.get(section) or {}) if section else file for file in files]
    return next((block[name] for block in reversed(blocks) if name in block), default)


def conventions(
    files: list[Any], shipped: list[Any], vocabulary: Vocabulary, own_files: tuple[str, ...]
) -> Conventions:
    features = list(dict.fromkeys(name for file in files for name in file.get("values") or ()))
    known_features = {name for file in shipped for name in file.get("values") or ()}
    gram_types = _table(((file.get("types") or {}).get("gram") or {} for file in files), str)
    for name in (name for name in features if name not in known_features):
        # A table named as TEI names the feature, such as 'gen', would never be read.
        if (advice := nearest(gram_types.one(name) or name, known_features)) and _is_typo(name, files):
            raise fault(name, f"'{name}' is not a table of values.{advice}")

    without = {vocabulary.expand(term) for term in setting(files, "without", default=[])}

    # Only a user's own values need it.
    homes = cache(lambda: _homes(shipped))

    def value(table: str, written: str) -> str:
        items = []
        for item in written.split():
            named = re.fullmatch(r"(\w+)=(.+)", item) if "=" in item else None
            feature = _one_of(named[1], features, "a table of values", written) + "=" if named else ""
            term = named[2] if named else item
            if getattr(written, "place", "").startswith(own_files):
                _check_is_value(term, named[1] if named else table, homes(), written)
            term = term if term in (KEEP, NO_TERM) else vocabulary.expand(term, written)
            items.append(feature + (NO_TERM if term in without else term))
        return " ".join(items)

    def language(_table: str, written: str) -> str:
        return _tag(written) if getattr(written, "place", "").startswith(own_files) else str(written)

    def kind(element: str, written: str) -> str:
        kinds = [key for file in shipped for key in (file.get("types") or {}).get(element) or ()]
        if element == "gram" or not kinds:
            return str(written)
        return intern(_one_of(written, dict.fromkeys(kinds), f"a kind of {element}"))

    def grammar(name: str) -> list[str]:
        return [str(item) for item in setting(files, name, "grammar", [])]

    broader = setting(files, "broader", "grammar", {})
    return Conventions(
        readings=switches.readings(files, shipped),
        elements=switches.element_sets(files, shipped),
        words=switches.word_lists(files, shipped),
        thresholds=switches.thresholds(files, shipped),
        values=(values := _tables(files, "values", value)),
        inflection=EndingTables(files, values),
        types=_tables(files, "types", kind),
        languages=_table((file.get("languages") or {} for file in files), lambda tag: language("", tag)),
        traditions=_tables(files, "traditions", language),
        cues=_table((file.get("cues") or {} for file in files), lambda cue: _one_of(cue, _CUES, "a kind of cue")),
        endings=frozenset(fold(str(item)) for file in files for item in file.get("endings") or ()),
        form_features=frozenset(grammar("of_forms")),
        untyped_features=tuple(grammar("untyped")),
        nouns=frozenset(vocabulary.expand(term) for term in setting(files, "nouns", "grammar", [])),
        broader={vocabulary.expand(n): vocabulary.expand(term) for term, narrow in broader.items() for n in narrow},
        etymology_order=str(setting(files, "order", "etymology", _ORDER)),
        stages=tuple(tuple(map(str, stages)) for stages in setting(files, "stages", "etymology", [])),
        families=tuple(frozenset(map(str, family)) for family in setting(files, "families", "etymology", [])),
        ancient=frozenset(map(str, setting(files, "ancient", "etymology", []))),
        beta_code=frozenset(map(str, setting(files, "beta_code", default=[]))),
        lang=language("", tag) if (tag := setting(files, "lang")) else "",
        target_lang=language("", tag) if (tag := setting(files, "target_lang")) else "",
        prose_lang=language("", tag) if (tag := setting(files, "prose_lang")) else "",
        file_languages=_file_pattern(setting(files, "file_languages")),
    )


def with_lines(old: Conventions, lines: Any, vocabulary: Vocabulary) -> Conventions:
    """Adds the few lines of a habit, which is much quicker than building all tables again."""

    def value(_table: str, written: str) -> str:
        feature, sign, term = written.rpartition("=")
        return feature + sign + (vocabulary.expand(term) if term.partition(":")[0] in vocabulary.prefixes else NO_TERM)

    labels = _tables([lines], "values", value)
    readings = {str(name): written for name, written in lines.get("readings", {}).items()}
    # What frames a word comes off before any other reading looks at it.
    first = [name for name, written in readings.items() if isinstance(written, dict)]
    return replace(
        old,
        values=old.values
        | {n: Table(old.values[n].meanings | t.meanings) for n, t in labels.items() if n in old.values},
        readings=dict.fromkeys(first, True) | old.readings | dict.fromkeys(readings, True),
        etymology_order=str(setting([lines], "order", "etymology", old.etymology_order)),
        target_lang=_tag(lines["target_lang"]) if "target_lang" in lines else old.target_lang,
        prose_lang=_tag(lines["prose_lang"]) if "prose_lang" in lines else old.prose_lang,
    )


def _tag(written: str) -> str:
    if tag := canonical_tag(str(written)):
        return tag
    raise fault(written, f"'{written}' is not a BCP 47 language tag. Use one such as la, fro or la-x-vulgar.")


def _homes(shipped: list[Any]) -> dict[str, set[str]]:
    """For each term of the shipped tables, the features that it is a value of."""
    homes: dict[str, set[str]] = {}
    for file in shipped:
        for table, lines in (file.get("values") or {}).items():
            for key, value in lines.items():
                for item in str(key if isinstance(value, list) else value).split():
                    feature, _, term = item.rpartition("=")
                    if ":" in term:
                        homes.setdefault(term, set()).add(feature or table)
    return homes


def _check_is_value(term: str, feature: str, homes: dict[str, set[str]], where: str) -> None:
    """A plural as a part of speech, or the class Noun for the value noun, would make a false triple."""
    if feature in homes.get(term, ()) or all(feature not in features for features in homes.values()):
        return
    if term in homes:
        other = min(homes[term])
        raise fault(where, f"'{term}' is a value of {other}, not of {feature}. Write '{other}={term}'.")
    if value := next((known for known in homes if known.lower() == term.lower()), ""):
        raise fault(where, f"'{term}' is not a value. Did you mean '{value}'?")


def _is_typo(name: str, files: list[Any]) -> bool:
    """A new table is meant if a rule looks it up or a type of gram leads to it."""
    kinds = [item for file in files for pair in ((file.get("types") or {}).get("gram") or {}).items() for item in pair]
    return name not in kinds and f"'lookup': '{name}'" not in repr([file.get("rules") for file in files])


def _file_pattern(written: str) -> re.Pattern[str] | None:
    if not written or written == OFF:
        return None
    steps = re.split(r"\{(lang|target_lang)\}", written)
    if len(steps) == 1 or len(set(steps[1::2])) != len(steps[1::2]):
        raise fault(written, "'file_languages' needs {lang}, {target_lang} or both, once each.")
    pattern = "".join(f"(?P<{s}>[A-Za-z]{{2,3}})" if n % 2 else re.escape(s) for n, s in enumerate(steps))
    return re.compile(rf"^{pattern}(?![A-Za-z])")
