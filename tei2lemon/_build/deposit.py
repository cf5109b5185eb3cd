"""The files that an archive wants beside the dump: a citation, a spreadsheet and checksums."""

import re
import shutil
from collections import defaultdict
from contextlib import suppress
from datetime import date
from pathlib import Path
from typing import Any

import pyoxigraph as ox
import yaml

from .._errors import OptionError
from .._export.licences import identifier_of
from .._export.options import Settings
from .._export.pipeline import Progress
from .._publish.dataset import DUMP, people
from .._publish.hosting import Hosting
from .._publish.void import VOID
from .._query.asking import Question
from .._query.results import written
from .._query.sources import digest
from .._rdf.files import parsed
from .._rdf.lexicon import Text

CITATION, TABLE, SUMS = "CITATION.cff", "senses.csv", "SHA256SUMS"
FILES = (CITATION, DUMP, TABLE, VOID, SUMS)
_DAY = re.compile(r"\d{4}-\d\d-\d\d")


def check_deposit(folder: Path, others: list[Path]) -> None:
    if len({path.resolve() for path in (*others, *(folder / name for name in FILES))}) < len(others) + len(FILES):
        raise OptionError("'rdf:', 'links:' and the deposit name one file twice. Choose another name for one.")
    if folder.is_file() or not folder.resolve().parent.is_dir():
        raise OptionError(f"{folder}: the deposit cannot be made here. Name a new folder within one that exists.")
    for path in (folder / name for name in FILES):
        if path.exists() and not (folder / SUMS).exists():
            raise OptionError(f"{path}: no build made this, and it would be overwritten. Name another 'deposit:'.")


def write_table(rdf: Path, folder: Path, settings: Settings, progress: Progress) -> None:
    answer = Question("senses", {}).ask_files([rdf], None, settings, lambda _note: None, progress)
    # Without the byte-order mark, Excel takes the file for a local code page.
    (folder / TABLE).write_bytes(written(answer, "csv").encode("utf-8-sig"))


def complete(folder: Path, site: Path, hosting: Hosting) -> None:
    """Adds all else to a folder that has the table."""
    for name in (DUMP, VOID):
        shutil.copyfile(site / name, folder / name)
    # Values are quoted, since YAML 1.2 takes more for a number than this library does. cffconvert needs bare keys.
    said = yaml.safe_dump(_citation(site / VOID, hosting), allow_unicode=True, sort_keys=False, default_style='"')
    (folder / CITATION).write_bytes(re.sub(r'(?m)^(- )?"([\w-]+)":', r"\1\2:", said).encode())
    (folder / SUMS).write_bytes("".join(f"{digest(folder / name)}  {name}\n" for name in FILES[:-1]).encode())


def _citation(void: Path, hosting: Hosting) -> dict[str, Any]:
    """What the VoID says. Which part of a name is the family's is not guessed, so each is given whole."""
    stated: dict[str, list[str]] = defaultdict(list)
    with parsed(void) as quads:
        for quad in quads:
            if str(quad.subject) == f"<{hosting.base}>" and isinstance(quad.object, ox.Literal | ox.NamedNode):
                stated[re.split("[#/]", quad.predicate.value)[-1]].append(quad.object.value)
    names = people([Text(name, "") for name in stated["creator"] or stated["publisher"] or ["anonymous"]])
    said: dict[str, Any] = {
        "cff-version": "1.2.0",
        "message": "If you use this dictionary, please cite it as follows.",
        "type": "dataset",
        "title": next(iter(stated["title"]), "Dictionary"),
        "authors": [{"name": name} for name in names],
        "url": hosting.url,
    }
    said |= {"version": version for version in stated["version"]}
    for day in filter(_DAY.fullmatch, stated["date"]):
        with suppress(ValueError):
            said["date-released"] = date.fromisoformat(day).isoformat()
    links = [link for link in stated["license"] if re.fullmatch(r"https?://\S+", link)]
    # Several would be read as a choice, which the header may not mean.
    if len(links) == 1:
        said |= {"license": name} if (name := identifier_of(links[0])) else {"license-url": links[0]}
    return said
