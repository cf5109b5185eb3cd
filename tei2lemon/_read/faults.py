"""Words what is wrong with the input."""

from functools import cache
from pathlib import Path
from typing import Any

import yaml

from .. import _limits
from .._errors import InputError


@cache
def _wordings() -> Any:
    return yaml.safe_load(Path(__file__).with_suffix(".yaml").read_bytes())


def fault(kind: str, place: object, /, **fields: object) -> InputError:
    return InputError(f"{place}: {_wordings()[kind].format_map(vars(_limits) | fields)}")
