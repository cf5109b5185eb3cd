"""Checks a mapping file against the published JSON Schema, and words what is wrong."""

import json
import re
from functools import cache
from typing import Any

from .._errors import nearest
from .._shipped import shipped
from .yaml_file import fault, listed

FORMAT = 1
_SHAPES = {"object": "a block of 'name: value' lines", "array": "a list", "string": "one line of text"}


@cache
def _schema() -> Any:
    return json.loads((shipped("mappings") / "mapping.schema.json").read_text(encoding="utf-8"))


def check_structure(document: Any) -> None:
    written = document.get("format", "1") if isinstance(document, dict) else "1"
    if isinstance(written, str) and written.isdecimal() and int(written) > FORMAT:
        raise fault(written, f"this mapping has format {written}, and only {FORMAT} is known. Upgrade tei2lemon.")
    if plainly_fits(document, _schema()):
        return
    from jsonschema import Draft202012Validator

    for error in Draft202012Validator(_schema()).iter_errors(document):
        # YAML also spells its booleans True and TRUE.
        if error.validator != "enum" or str(error.instance).lower() not in _switch_words(error.validator_value):
            raise _worded(error)


def plainly_fits(value: Any, schema: Any) -> bool:
    """Spares a sound file the import of jsonschema, which takes longer than all the rest of loading.

    It says no to any keyword that it does not know, and then the library decides.
    """
    return all(_satisfies(value, keyword, wanted, schema) for keyword, wanted in schema.items())


def _satisfies(value: Any, keyword: str, wanted: Any, schema: Any) -> bool:
    block = value if isinstance(value, dict) else {}
    match keyword:
        case "description" | "title" | "$schema" | "$defs":
            return True
        case "$ref":
            return plainly_fits(value, _schema()["$defs"][wanted.rpartition("/")[2]])
        case "type":
            kind = "object" if isinstance(value, dict) else "array" if isinstance(value, list) else "string"
            return kind in listed(wanted)
        case "enum":
            return value in wanted
        case "pattern":
            return not isinstance(value, str) or bool(re.search(wanted, value))
        case "minLength":
            return not isinstance(value, str) or len(value) >= wanted
        case "items":
            return not isinstance(value, list) or all(plainly_fits(item, wanted) for item in value)
        case "propertyNames":
            return all(plainly_fits(key, wanted) for key in block)
        case "properties":
            return all(plainly_fits(item, wanted[key]) for key, item in block.items() if key in wanted)
        case "additionalProperties":
            others = [item for key, item in block.items() if key not in schema.get("properties", ())]
            return all(isinstance(wanted, dict) and plainly_fits(item, wanted) for item in others)
    return False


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
        wanted = listed(error.validator_value)
        shapes = " or ".join(_SHAPES[kind] for kind in wanted if kind in _SHAPES)
        quoting = " Put quotes around text that begins with '{' or '['." if "string" in wanted else ""
        return fault(value, f"'{name}' must be {shapes}.{quoting}")
    if error.validator == "minLength":
        return fault(value, f"'{name}' is empty. Put quotes around text that holds ' #' or is only a space.")
    if error.validator == "pattern":
        return fault(value, f"'{value}' is not allowed for '{name}'. {error.schema.get('description', '')}")
    return fault(value, f"{error.message}. See docs/reference/mappings.md.")
