"""Licences by identifier, address and wording."""

import re
from functools import cache
from pathlib import Path
from typing import Any

from .._errors import OptionError, nearest
from .._mapping.yaml_file import read_yaml
from .._syntax import is_iri


@cache
def _table() -> Any:
    return read_yaml(Path(__file__).with_suffix(".yaml"), "licences")


def _bare(address: str) -> str:
    """Without what differs between the addresses of one licence."""
    return re.sub(r"^\w+://(www\.)?|/((deed|legalcode)[\w.-]*)?$|\.(html|txt)$", "", address.casefold())


def address_of(licence: str) -> str:
    """``licence`` is an SPDX identifier or an address."""
    known = _table()["addresses"]
    address = next((str(known[name]) for name in known if name.casefold() == licence.casefold()), licence)
    if not (is_iri(address) and address.startswith(("http://", "https://"))):
        advice = nearest(licence, known) or " Give its address, or an identifier such as CC-BY-4.0."
        raise OptionError(f"{getattr(licence, 'place', 'licence')}: '{licence}' is not a known licence.{advice}")
    return address


def identifier_of(address: str) -> str:
    return next((str(name) for name, known in _table()["addresses"].items() if _bare(known) == _bare(address)), "")


def kind_of(wording: str) -> tuple[str, str]:
    """The kind of licence that an address or a sentence names, and its version, as far as it does."""
    for kind, pattern in _table()["wordings"].items():
        if found := re.search(pattern, wording, re.I):
            version = re.search(r"(?<![\d.])\d(?:\.[1-9])?(?!\d)", wording[found.end() :].partition(";")[0][:30])
            return kind, version[0] if version else ""
    return "", ""


def agrees(address: str, wording: str) -> bool:
    (kind, version), (other_kind, other_version) = kind_of(address), kind_of(wording)
    is_same_version = version == other_version or not (version and other_version)
    return _bare(address) in wording.casefold() or (bool(kind) and kind == other_kind and is_same_version)
