"""Checks a mapping file against the published JSON Schema, and words what is wrong."""

import json
from functools import cache
from typing import Any

from .._errors import nearest
from .._shipped import shipped
from .yaml_file import fault

FORMAT = 1
_SHAPES = {"object": "a block of 'name: value' lines", "array": "a list", "string": "one line of text"}


@cache
def _schema() -> Any:
    return json.loads((shipped("mappings") / "mapping.schema.json").read_text(encoding="utf-8"))


def check_structure(document: Any) -> None:
    from jsonschema import Draft202012Validator

    written = document.get("format", "1") if isinstance(document, dict) else "1"
    if isinstance(written, str) and written.isdecimal() and int(written) > FORMAT:
        raise fault(written, f"this mapping has format {written}, and only {FORMAT} is known. Upgrade tei2lemon.")
    for error in Draft202012Validator(_schema()).iter_errors(document):
        # YAML also spells its booleans True and TRUE.
        if error.validator != "enum" or str(error.instance).lower() not in _switch_words(error.validator_value):
            raise _worded(error)


def _switch_words(allowed: list[Any]) -> list[Any]:
    return allowed if "true" in allowed else []


def _worded(error: Any) -> Exception:
    value = error.instance
    name = next((step for step in reversed(error.absolute_path) if isinstance(step, str)), "the file")
    if error.validator == "additionalProperties":
        known = list(error.schema["properties"])
        key = next(key for key in value if key not in known)
        advice = nearest(key, known) or f" Use one of: {', '.join(known)}."
        return fault(key, f"'{key}' is not a known setting here.{advice}")
    if error.validator == "enum":
        known = [word for word in error.validator_value if isinstance(word, str)]
        advice = nearest(str(value), known) or f" Use one of: {', '.join(known)}."
        return fault(value, f"'{value}' is not a value of '{name}'.{advice}")
    if error.validator == "type":
        wanted = error.validator_value if isinstance(error.validator_value, list) else [error.validator_value]
        shapes = " or ".join(_SHAPES[kind] for kind in wanted if kind in _SHAPES)
        quoting = " Put quotes around text that begins with '{' or '['." if "string" in wanted else ""
        return fault(value, f"'{name}' must be {shapes}.{quoting}")
    if error.validator == "pattern":
        return fault(value, f"'{value}' is not allowed for '{name}'. {error.schema.get('description', '')}")
    return fault(value, f"{error.message}. See docs/mappings.md.")
