"""Which files a dictionary may pull in: those in its own folder tree, and never any on the network."""

import re
from dataclasses import dataclass, field
from os.path import normpath
from pathlib import Path
from urllib.parse import unquote, urlsplit

from .._errors import InputError
from .decoding import Source

# Two letters at least, so that a Windows drive is not taken for a scheme.
_SCHEME = re.compile(r"[A-Za-z][A-Za-z0-9+.-]+:|//|\\\\")


@dataclass(frozen=True)
class Folders:
    allowed: tuple[Path, ...]
    # Every file that was sought, found or not, since a change to any could change the dictionary.
    sought: set[Path] = field(default_factory=set, compare=False)

    def locate(self, reference: str, origin: Source, line: int) -> Source:
        """The file that ``reference`` names. It need not exist, but must be allowed."""
        place = f"{origin.name}:{line}"
        relative = reference
        if reference.startswith("file:") and urlsplit(reference).netloc in ("", "localhost"):
            relative = urlsplit(reference).path
        elif _SCHEME.match(reference):
            raise InputError(
                f"{place}: '{reference}' is not a local file, and tei2lemon never reads from the network. "
                "Save it beside the dictionary and point to the copy."
            )
        relative = unquote(relative).replace("\\", "/")
        try:
            path = (origin.path.parent / relative).resolve()
        except (OSError, RuntimeError, ValueError) as error:
            raise InputError(f"{place}: '{reference}' is not a usable path ({error}). Correct it.") from error
        if not any(path.is_relative_to(folder) for folder in self.allowed):
            raise InputError(
                f"{place}: '{reference}' lies outside the dictionary's folder. "
                f"If you trust it, pass --allow-folder {path.parent}"
            )
        self.sought.add(path)
        return Source(path, normpath(Path(origin.name).parent / relative))
