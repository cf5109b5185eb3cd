"""The kinds of statement in a dictionary, each with the line that would judge it."""

import json
from pathlib import PurePath
from textwrap import shorten

from .._explain.catalogue import Catalogue

_LISTED = 40
_WIDTH = 100


def show_kinds(catalogue: Catalogue, show_all: bool) -> str:
    census = catalogue.census
    judged, total = census.judged()
    kinds = census.kinds if show_all else census.kinds[:_LISTED]
    covered = sum(kind.size for kind in kinds if kind.is_counted)
    lines = [
        f"There are {total:,} statements of {len(census.kinds):,} kinds. Verdicts cover {judged / max(total, 1):.1%}.",
        f"The {len(kinds):,} kinds below hold {covered / max(total, 1):.1%}. --all lists every kind.",
        "To judge one, copy its line under 'verdicts:' in the corrections file. In place of 'right' you can write",
        "'wrong', which keeps only the text, or what it rather is, such as 'note' or 'example'.",
    ]
    for kind in kinds:
        doubts = f", {kind.doubted:,} in doubt" if kind.doubted else ""
        verdict = f", judged in line {kind.verdict.line}" if kind.verdict else ""
        says = kind.verdict.says if kind.verdict else "right"
        lines += ["", f"{kind.size:,} × {kind.sort}{doubts}{verdict}"]
        lines.append(f"  - {{kind: {json.dumps(kind.name, ensure_ascii=False)}, is: {says}}}")
        for each in census.examples(kind.name):
            entry = catalogue.listed(each.record)
            place = f"{PurePath(entry.file).name}:{entry.line}"
            lines.append(f"      {each.headword} ({place}): {shorten(each.value, _WIDTH, placeholder=' …')}")
    return "\n".join([*lines, ""])
