"""Reads tei2lemon.yaml, and says what it gives each command."""

import re
from collections.abc import Collection, Mapping
from functools import cache
from pathlib import Path
from typing import Any

from .._errors import InputError, MappingError, OptionError, nearest
from .._export.licences import address_of
from .._mapping.yaml_file import read_yaml
from .._shipped import shipped
from .._store.endpoint import Endpoint, is_endpoint, shown
from . import FILE

FORMAT = 1
_SECRETS = "It may hold a secret, and the project file must not. Use TEI2LEMON_PASSWORD or TEI2LEMON_TOKEN"
_ENDPOINTS = ("endpoint", "update_url", "store_url", "hub")


@cache
def table() -> Any:
    return read_yaml(Path(__file__).with_name("settings.yaml"), "settings")


def check_no_secret(name: str, value: str, place: str) -> None:
    """Which parameter of an endpoint's URL is its key cannot be known, so it may have none."""
    is_url = name in _ENDPOINTS and (name != "hub" or is_endpoint(value))
    if re.match(r"\s*\w+://[^/]*@", value) or (is_url and shown(value) != value):
        raise OptionError(f"{place}: the URL of '{name}' has a user or parameters. {_SECRETS}, or give it as a flag.")


class Project:
    """``settings`` has paths that can be opened from the working folder, and under 'header' what that may lack."""

    def __init__(self, place: Path, flags: Mapping[str, Any] | None = None) -> None:
        self.file = place / FILE if place.is_dir() else place
        if not self.file.is_file():
            raise OptionError(f"{self.file}: there is no project file. Make one with 'tei2lemon init FILES'.")
        known = table()["settings"]
        self.settings: dict[str, Any] = {}
        defaults = {name: kind["default"] for name, kind in known.items() if "default" in kind}
        for name, value in (defaults | self._written(known)).items():
            holder = self.settings.setdefault("header", {}) if "header" in known[name] else self.settings
            holder[str(name)] = self._value(name, value, known[name])
        self.settings |= {name: value for name, value in (flags or {}).items() if value not in (None, ())}

    def _written(self, known: Collection[str]) -> dict[Any, Any]:
        try:
            document = read_yaml(self.file, str(self.file))
        except MappingError as error:
            raise InputError(str(error).replace("mapping, such as 'extends: default'", "project")) from None
        written = document.pop("format", "") if isinstance(document, dict) else ""
        if written != str(FORMAT):
            remedy = "Upgrade tei2lemon" if str(written).isdecimal() else f"Begin it with 'format: {FORMAT}'"
            raise InputError(f"{self.file}:1: this is not a project file of format {FORMAT}. {remedy}.")
        for name in document:
            if name not in known:
                is_secret = re.search("(?i)passw|token|secret|key", name)
                advice = f" {_SECRETS}." if is_secret else nearest(name, known) or f" Use one of: {', '.join(known)}."
                raise InputError(f"{name.place}: '{name}' is not a setting of a project.{advice}")
        if not document.get("inputs"):
            raise InputError(f"{self.file}:1: the project names no dictionary. Add 'inputs: [dictionary.xml]'.")
        return {name: value for name, value in document.items() if value}

    def _value(self, name: Any, value: Any, kind: Any) -> Any:
        values: Any = value if isinstance(value, list) and "list" in kind else [value]
        for each in values:
            if not isinstance(each, str):
                wanted = "text or a list of texts" if "list" in kind else "one text"
                raise InputError(f"{name.place}: '{name}' must be {wanted}. Put quotes around text with [, {{ or ': '.")
            check_no_secret(name, each, name.place)
        if name == "licence":
            address_of(value)
        if "switch" in kind:
            if value.lower() not in ("true", "false"):
                raise InputError(f"{name.place}: '{name}' must be true or false.")
            return value.lower() == "true"
        values = [self._path(each, kind) if "path" in kind else str(each) for each in values]
        return values if "list" in kind else values[0]

    def _path(self, written: str, kind: Any) -> str:
        names = [path.stem for path in shipped("mappings").glob(str(kind["shipped"]))] if "shipped" in kind else []
        return str(written if written in names or is_endpoint(written) else self.file.parent / str(written))

    def store(self) -> Endpoint:
        if not {"endpoint", "graph"} <= self.settings.keys():
            raise OptionError(f"{self.file}: there is nowhere to push to. Give 'endpoint:' and 'graph:'.")
        access: Any = {name: self.settings.get(name) for name in ("user", "update_url", "store_url")}
        return Endpoint(self.settings["endpoint"], **access)

    def defaults(self, command: str, flags: Mapping[str, Any]) -> dict[str, Any]:
        """By the names of the command's parameters. ``flags`` are those that the call gives."""
        settings = dict(self.settings)
        if "hub" in settings and Path(settings["links"]).is_file():
            settings["written_links"] = [settings["links"]]
        if command == "verify":
            # It checks either the file or the store.
            settings.pop("rdf" if "endpoint" in flags else "graph", None)
        differing = [flag for flag, value in flags.items() if value != settings.get(flag)]
        holding = settings.keys() - {name for flag in differing for name in table()["set_aside"].get(flag, ())}
        filled = {name: name for name in table()["tei"]} | table()["commands"][command]
        choices = ((str(key), name) for key, names in filled.items() for name in reversed(names.split()))
        return {key: settings[name] for key, name in choices if name in holding}
