"""The sorts of statement that an editor can name, from ``sorts.yaml``."""

from dataclasses import dataclass
from functools import cache
from pathlib import Path
from typing import Any

from .._mapping.yaml_file import read_yaml


@dataclass(frozen=True, eq=False)
class Sort:
    """The fields are explained in ``sorts.yaml``."""

    name: str
    properties: tuple[str, ...] = ()
    of: tuple[str, ...] = ()
    value: str = ""
    language: str = ""
    table: str = ""
    datatype: str = ""
    adds: tuple[tuple[str, ...], ...] = ()
    is_word: bool = False
    is_single: bool = False
    is_uncounted: bool = False
    is_step: bool = False
    is_detail: bool = False
    is_made_up: bool = False
    answers: str = ""
    counts: str = ""

    @property
    def can_be_added(self) -> bool:
        return bool(self.adds) or not self.value

    @property
    def is_text(self) -> bool:
        """Whether any text can be one, so that a verdict may say that a whole kind rather is."""
        return self.can_be_added and not (
            self.table or self.datatype or self.is_single or self.is_step or self.is_uncounted
        )


@cache
def table() -> Any:
    return read_yaml(Path(__file__).with_name("sorts.yaml"), "sorts.yaml")


@cache
def sorts() -> dict[str, Sort]:
    found = {}
    for name, block in table()["sorts"].items():
        written = block.get("property", [])
        fields: dict[str, Any] = {key: str(value) for key, value in block.items() if key not in ("property", "is")}
        fields |= {f"is_{trait.replace('-', '_')}": True for trait in block.get("is", ())}
        fields["of"] = tuple(map(str, block.get("of", ())))
        fields["adds"] = tuple(tuple(line.split()) for line in block.get("adds", ()))
        found[str(name)] = Sort(
            str(name), tuple(map(str, [written] if isinstance(written, str) else written)), **fields
        )
    return found


@cache
def sort_named(name: str) -> Sort:
    """A property that only the user's rules write is a sort of its own, under its prefixed name."""
    return sorts().get(name) or Sort(name, (name,))
