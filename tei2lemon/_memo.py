"""A dictionary that fills itself. Looking into it takes half the time of calling a cached function."""

from collections.abc import Callable
from typing import TypeVar

_Key = TypeVar("_Key")
_Value = TypeVar("_Value")


class Memo(dict[_Key, _Value]):
    """It remembers no more than ``most`` values."""

    def __init__(self, make: Callable[[_Key], _Value], most: int | None = None) -> None:
        self._make, self._most = make, most

    def __missing__(self, key: _Key) -> _Value:
        value = self._make(key)
        if self._most is None or len(self) < self._most:
            self[key] = value
        return value
