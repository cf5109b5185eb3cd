"""Builds a language's table of endings from the shipped file and the mapping's own lines, when it is first needed."""

from itertools import product
from typing import Any

from .._errors import nearest
from .._labels.conventions import Table
from .._labels.endings.table import ANY, CONSONANT, Endings
from .._shipped import shipped
from .yaml_file import fault, is_on, read_shipped

_MOST_OPTIONAL = 6


class EndingTables(dict[str, Endings]):
    """By language. Those that a mapping writes of are built at once, so that their faults are told."""

    def __init__(self, files: list[Any], values: dict[str, Table]) -> None:
        self._own = [file["inflection"] for file in files if file.get("inflection")]
        self._shipped = {path.stem: path for path in shipped("mappings").glob("endings/*.yaml")}
        for lang, block in (item for own in self._own for item in own.items()):
            if "-" in lang or not lang.islower():
                raise fault(lang, f"'{lang}' is not a bare language code. Use one such as la or nl.")
            for slot in (block.get("forms") or {}).values():
                for feature, label in (slot.get("grammar") or {}).items():
                    if not values.get(feature, Table()).all(label):
                        raise fault(label, f"'{label}' is no {feature} that the tables know. Add it under 'values:'.")
            self[str(lang)] = self._table(lang)

    def __missing__(self, lang: str) -> Endings:
        return self.setdefault(lang, self._table(lang))

    def _blocks(self, lang: str, within: tuple[str, ...] = ()) -> list[Any]:
        """Those of the language that it is like come first."""
        path = self._shipped.get(lang)
        documents = [read_shipped(path, f"endings/{path.name}")["inflection"]] if path else []
        blocks = [document[lang] for document in documents + self._own if lang in document]
        like = next((block["like"] for block in reversed(blocks) if "like" in block), None)
        if like is None:
            return blocks
        if like in (*within, lang) or not (inherited := self._blocks(like, (*within, lang))):
            raise fault(like, f"'{like}' has no table of its own. Use one of: {', '.join(sorted(self._shipped))}.")
        return inherited + blocks

    def _table(self, lang: str) -> Endings:
        blocks = self._blocks(lang)
        settings = {"overlap": "yes"} | {name: value for block in blocks for name, value in block.items()}
        table = Endings(
            marks=str(settings.get("marks", "")),
            overlap=is_on(settings, "overlap"),
            hyphens=is_on(settings, "hyphens"),
            genders=settings.get("genders", ()),
            telling=settings.get("telling", ()),
            passed=settings.get("passed", ()),
        )
        for name, lines in (item for block in blocks for item in (block.get("forms") or {}).items()):
            table.slots.setdefault(name, {}).update(lines.get("grammar") or {})
            for ends, new in (lines.get("ends") or {}).items():
                changes = [(name, each, table.added(each)[1]) for each in new.split()]
                for end in ends.split():
                    key = (end,) if end in (ANY, CONSONANT) else table.read(end)[1]
                    table.ends.setdefault(key, []).extend(changes)
        for name, rows in (item for block in blocks for item in (block.get("places") or {}).items()):
            table.places.setdefault(str(name), []).extend(row for written in rows for row in _rows(table, written))
        return table


def _rows(table: Endings, written: str) -> list[tuple[str, ...]]:
    """A form with a question mark may be left out."""
    if written.count("?") > _MOST_OPTIONAL:
        raise fault(written, f"only {_MOST_OPTIONAL} forms of a row may have a '?'. Write several rows.")
    for name in written.replace("?", " ").split():
        if name not in table.slots:
            raise fault(written, f"'{name}' is not a form.{nearest(name, table.slots) or ' Add it under forms.'}")
    options = ((name.rstrip("?"), "") if name[-1] == "?" else (name,) for name in written.split())
    return [row for chosen in product(*options) if (row := tuple(filter(None, chosen)))]
