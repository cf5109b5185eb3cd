"""Reads a mapping's ``transliteration``: for each language a scheme by its name, or a table of the user's own."""

from typing import Any

from .._errors import nearest
from .._labels.conventions import Conventions
from .._labels.languages import Languages
from .._labels.scripts import SCHEMES, LetterTable, Scheme
from .._labels.transliteration import Transliteration
from .yaml_file import fault


def transliteration(files: list[Any], conventions: Conventions) -> Transliteration | None:
    schemes: dict[str, Scheme] = {}
    for file in files:
        for language, written in (file.get("transliteration") or {}).items():
            if not (tag := Languages(conventions).exactly(str(language))):
                raise fault(language, f"'{language}' is not a BCP 47 language tag. Use one such as ar, sa or grc.")
            if written == "off":
                schemes.pop(tag, None)
            else:
                schemes[tag] = _scheme(written)
    return Transliteration(schemes, conventions.elements) if schemes else None


def _scheme(written: Any) -> Scheme:
    if isinstance(written, dict):
        if not written or "" in written:
            raise fault(written, "this table of letters is empty, or has an empty key. Write lines such as 'sh: ш'.")
        return Scheme("", LetterTable({str(typed): str(meant) for typed, meant in written.items()}))
    name = written.lower().replace("_", "-").replace(" ", "-")
    if name not in SCHEMES:
        advice = nearest(name, SCHEMES) or f" Use one of: {', '.join(SCHEMES)}; or give a table of letters."
        raise fault(written, f"'{written}' is not a known transliteration.{advice}")
    return SCHEMES[name]
