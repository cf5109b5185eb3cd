"""The arguments and options that several commands share."""

from __future__ import annotations

from pathlib import Path
from typing import TYPE_CHECKING, Annotated

from typer import Argument, Option

if TYPE_CHECKING:
    from .._export.options import Settings

Inputs = Annotated[
    list[str], Argument(metavar="INPUT...", help="TEI files, folders, .gz files, or - for standard input.")
]
Base = Annotated[str | None, Option("--base", metavar="IRI", help="What every IRI of the dictionary begins with.")]
Lang = Annotated[
    str | None, Option("--lang", metavar="TAG", help="Language of headwords for which the entry gives none.")
]
TargetLang = Annotated[
    str | None,
    Option("--target-lang", metavar="TAG", help="Language of translations for which the entry gives none."),
]
MappingName = Annotated[
    str | None, Option("--mapping", metavar="NAME|FILE", help="A shipped mapping or a YAML file of your own.")
]
AllowFolders = Annotated[
    list[Path] | None,
    Option("--allow-folder", metavar="DIR", help="A further folder from which files may be included. Repeatable."),
]
Jobs = Annotated[
    int | None,
    Option(
        "--jobs",
        "-j",
        metavar="N",
        help="Number of processes. By default it follows the input's size and the cores.",
    ),
]
ReportPath = Annotated[Path | None, Option("--report", metavar="FILE.json", help="Write the full report as JSON.")]


def settings_of(
    base: str | None,
    lang: str | None,
    target_lang: str | None,
    mapping: str | None,
    allow_folders: list[Path] | None,
    jobs: int | None,
) -> Settings:
    from .._export.options import settle

    return settle(
        {
            "base": base,
            "lang": lang,
            "target_lang": target_lang,
            "mapping": mapping,
            "allow_folders": allow_folders,
            "jobs": jobs or 0,
        }
    )
