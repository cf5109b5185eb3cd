"""The names file: after its header, the sorted outlines of all units, with a blank line before each."""

import re
from collections.abc import Collection
from dataclasses import dataclass, field
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

from .._errors import InputError, OptionError
from .._output import check_output, complete_file

FORMAT = 1
_COMMENT = """\
# The names of a dictionary's entries, forms, senses and etymons. tei2lemon writes this file. Keep it in git.
# To settle a doubt, change 'perhaps' to 'same-as' or 'replaced-by', or change it and the name after it to 'gone'.
"""
_UNIT = re.compile(rb"(?m)^(([^/\s]++)[^\n]*+\n(?:\2[/ ][^\n]*+\n)*+)")
_CONFLICT = b"<<<<<<<"


@dataclass
class Contents:
    base: str
    units: dict[str, bytes] = field(default_factory=dict)
    comments: bytes = _COMMENT.encode()

    def lines_of(self, names: Collection[str]) -> dict[str, int]:
        """The number of the line that each has when the file is written."""
        wanted, lines = {name.partition("/")[0] for name in names}, dict[str, int]()
        above = self.comments.count(b"\n") + 3
        for unit in sorted(self.units) if names else ():
            if unit in wanted:
                starts = (line.partition(" ")[0] for line in self.units[unit].decode().split("\n"))
                lines |= {name: number for number, name in enumerate(starts, above + 1) if name in names}
            above += self.units[unit].count(b"\n") + 1
        return lines


@dataclass(eq=False)
class NamesFile:
    """``start`` is earlier RDF to begin from. A conversion leaves in ``pending`` what the file should become."""

    path: Path
    is_frozen: bool = False
    start: Path | None = None
    pending: Contents | None = None

    def __reduce__(self) -> tuple[Any, ...]:
        """No other process saves."""
        return NamesFile, (self.path, self.is_frozen, self.start)

    def read(self, folder: str) -> Contents | None:
        check_output(self.path, ())
        if self.start:
            return self._started(self.start, folder)
        if not self.path.exists():
            return None
        found: dict[str, bytes] = {}
        with self.path.open("rb") as file:
            while block := file.read(1 << 20) + file.readline():
                block = block.removeprefix(b"\xef\xbb\xbf").replace(b"\r\n", b"\n") + b"\n"
                for text, start in _UNIT.findall(re.sub(rb"\n[ \t]+", b"\n", block)):
                    name = "#" if start[0] in b"#" else start.decode(errors="replace")
                    found[name] = found[name] + text if name in found else text
        return self._checked(found)

    def _checked(self, found: dict[str, bytes]) -> Contents:
        if _CONFLICT.decode() in found:
            remedy = "Keep the side that was published, and export again: that names what the other side added."
            raise self.fault(_CONFLICT.decode(), f"a merge left a conflict here. {remedy}")
        version = re.match(rb"@format\s+(\d+)\s", found.pop("@format", b""))
        base = re.match(rb"@base\s+<?([^\s<>]+)", found.pop("@base", b""))
        if version and int(version[1]) > FORMAT:
            raise InputError(f"{self.path}: this names file was written by a later release. Upgrade tei2lemon.")
        if not version or not base:
            raise InputError(
                f"{self.path}:1: this is no names file, since it lacks the lines '@format 1' and '@base <IRI>'. "
                "Take it from git again, or name a file that does not exist yet."
            )
        return Contents(base[1].decode(errors="replace"), comments=found.pop("#", b""), units=found)

    def _started(self, start: Path, folder: str) -> Contents:
        from .._rdf.files import write_ntriples
        from .exported import Exported

        if self.path.exists():
            raise OptionError(f"--names-from starts a names file, but {self.path} exists. Leave the option out.")
        with TemporaryDirectory(prefix="tei2lemon-") as scratch:
            with (lines := Path(scratch, "start.nt")).open("wb") as file:
                write_ntriples(start, file)
            exported = Exported(lines, str(start), folder)
            if not exported.units:
                raise InputError(f"{start}: there are no entries in this RDF. Give an export of the dictionary.")
            return Contents(exported.base, {name: exported.outline(name) for name in exported.units})

    def fault(self, line: str, cause: str) -> InputError:
        """About the line that begins so."""
        with self.path.open(encoding="utf-8", errors="replace") as file:
            number = next((n for n, each in enumerate(file, 1) if each.strip().startswith(line.strip())), 1)
        return InputError(f"{self.path}:{number}: {cause}")

    def save(self) -> None:
        if contents := self.pending:
            with complete_file(self.path) as file:
                file.write(contents.comments + f"@format {FORMAT}\n@base <{contents.base}>\n".encode())
                file.writelines(b"\n" + contents.units[name] for name in sorted(contents.units))
            self.pending = self.start = None
