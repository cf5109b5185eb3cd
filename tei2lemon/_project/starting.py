"""Looks at a dictionary, and writes the files with which its project begins."""

import os
from dataclasses import replace
from itertools import count
from pathlib import Path
from typing import Any

from .._errors import OptionError
from .._export.options import options_among, settle
from .._export.pipeline import Progress
from .._inspect.starter import quoted, starter_mapping
from .._inspect.survey import Survey, survey
from .._output import complete_file
from .._rdf.files import is_rdf
from .._read.inputs import documents
from .._store.endpoint import is_endpoint
from . import FILE
from .reading import FORMAT, check_no_secret, table

_CORRECTIONS = "format: 1\ncorrections: []\n"


def start(given: dict[str, Any], progress: Progress) -> tuple[Survey, list[Path]]:
    """``given`` has settings of the project by their names. Gives what was found, and the files that were written."""
    known = table()["settings"]
    values = {name: value for name, value in given.items() if value and name in known}
    _check(values)
    values = {name: str(known[name]["example"]) for name in ("corrections", "names")} | values
    header = {name: values[name] for name in values if "header" in known[name]}
    corrections = values["corrections"] if Path(values["corrections"]).exists() else None
    names = values["names"] if given["names_from"] else None
    options = options_among(given | {"header": header, "corrections": corrections, "names": names})
    settings = settle(options)
    with documents(values["inputs"], settings.allow_folders) as found:
        seen = survey(found, settings, progress)
        if seen.shipped_mapping and not options["mapping"]:
            # Habits are pinned as they are under the mapping that will be used.
            settings = settle(options | {"mapping": seen.shipped_mapping})
            seen = survey(found, settings, progress)
    free = (Path(f"mapping{f'-{number}' * (number > 1)}.yaml") for number in count(1))
    mapping = next(path for path in free if not os.path.lexists(path))
    values |= {"base": settings.base, "mapping": mapping}
    if "hub" in values:
        values |= {"review": "decisions.csv", "decisions": ["decisions.csv"]}
    texts = {
        # The languages stand once, in the project file.
        mapping: starter_mapping(seen, replace(settings, lang="", target_lang="", prose_lang=""), mapping),
        Path(values["corrections"]): _CORRECTIONS,
        Path(FILE): _project_file(values),
    }
    written = [path for path in texts if not os.path.lexists(path)]
    for path in written:
        with complete_file(path) as file:
            file.write(texts[path].encode())
    if names:
        settings.record_names()
        written.append(Path(names))
    return seen, written


def _check(values: dict[str, Any]) -> None:
    if os.path.lexists(FILE):
        raise OptionError(f"{FILE}: this folder has a project already, and nothing was changed. Edit that file.")
    for name, value in values.items():
        check_no_secret(name, str(value), "init")
    for each in values["inputs"]:
        if each == "-" or is_endpoint(each) or is_rdf(each):
            raise OptionError(f"{each}: a project is made from TEI files or folders. Name those.")


def _project_file(values: dict[str, Any]) -> str:
    lines = [f"format: {FORMAT}"]
    for name, kind in table()["settings"].items():
        lines += ["", f"# {kind['note']}"] if "note" in kind else []
        if value := values.get(name, kind.get("default") if kind.keys() & {"note", "example"} else None):
            items = [quoted(_portable(each) if "path" in kind else each) for each in _each(value)]
            lines.append(f"{name}: [{', '.join(items)}]" if "list" in kind else f"{name}: {items[0]}")
        elif "example" in kind:
            lines.append(f"# {name}: {kind['example']}")
    return "\n".join(lines) + "\n"


def _each(value: Any) -> Any:
    return value if isinstance(value, list | tuple) else [value]


def _portable(given: str | Path) -> str:
    """So that the project works in any checkout, on any system."""
    path = Path(given)
    is_within = path.is_relative_to(Path.cwd())
    return str(given) if is_endpoint(given) else (path.relative_to(Path.cwd()) if is_within else path).as_posix()
