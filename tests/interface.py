"""What programs and mappings can rely on, one line each. Run it to record a release."""

import dataclasses
import inspect

import click
import yaml

import tei2lemon
from tei2lemon._cli.app import app
from tei2lemon._export.options import Options
from tei2lemon._mapping.loading import shipped_mappings
from tei2lemon._mapping.rules import RETIRED
from tei2lemon._mapping.switches import RETIRED_READINGS
from tei2lemon._problems import KINDS
from tei2lemon._query.queries import shipped_queries
from tei2lemon._shipped import shipped


def _parameters(name, function):
    for place, parameter in enumerate(inspect.signature(function).parameters.values()):
        default = "" if parameter.default is parameter.empty else f"={parameter.default!r}"
        if parameter.kind is parameter.VAR_KEYWORD:
            yield from (f"parameter {name} {option}=None" for option in Options.__annotations__)
        elif parameter.kind is parameter.KEYWORD_ONLY:
            yield f"parameter {name} {parameter.name}{default}"
        else:
            yield f"parameter {name} {parameter.name}{default} at {place}"


def _library():
    for name in tei2lemon.__all__:
        value = getattr(tei2lemon, name)
        if inspect.isfunction(value) or name == "Endpoint":
            yield from _parameters(name, value)
        if inspect.isclass(value):
            yield f"class {name}({value.__base__.__name__})"
            fields = [field.name for field in dataclasses.fields(value)] if dataclasses.is_dataclass(value) else []
            yield from (f"attribute {name}.{each}" for each in {*fields, *vars(value)} if not each.startswith("_"))


def _commands():
    for name in app.list_commands(None):
        command = app.get_command(None, name)
        for option in command.params:
            if isinstance(option, click.Option):
                yield from (f"flag {name} {flag}" for flag in option.opts)


def _shipped():
    for name, path in shipped_mappings().items():
        yield f"mapping {name}"
        document = yaml.load(path.read_text(encoding="utf-8"), yaml.BaseLoader)
        for kind in ("rules", "rewrite"):
            yield from (f"{kind} {name} {rule['name']}" for rule in document.get(kind, ()) if "name" in rule)
    yield from (f"rules default {name}" for name in RETIRED)
    yield from (
        f"reading {name}" for name in (*tei2lemon.load_mapping()._contents.conventions.readings, *RETIRED_READINGS)
    )
    yield from (f"profile {path.stem}" for path in shipped("mappings").glob("profiles/*.yaml"))
    for table in ("elements", "words"):
        document = yaml.load(shipped("mappings").joinpath(f"tables/{table}.yaml").read_bytes(), yaml.BaseLoader)
        yield from (f"{table} {name}" for name in document[table])
    for name, query in shipped_queries().items():
        yield f"query {name}"
        yield from (f"query {name} --param {parameter}" for parameter in query.parameters)
    yield from (f"code {code}" for code in KINDS)


def interface():
    return {*_library(), *_commands(), *_shipped()}


if __name__ == "__main__":
    print(*sorted(interface()), sep="\n")
