"""Which files a dictionary may pull in: those in its own folder tree, and never any on the network."""

import re
from dataclasses import dataclass, field
from os.path import normpath
from pathlib import Path, PurePath, PureWindowsPath
from urllib.parse import unquote

from .._errors import InputError
from .decoding import InputFile
from .faults import fault

# Two letters at least, so that a Windows drive is not taken for a scheme.
_SCHEME = re.compile(r"[A-Za-z][A-Za-z0-9+.-]+:")
_FILE_URL = re.compile(r"file:(?://(?:localhost)?(?=/))?([^?#]*)", re.I)
_DRIVE = re.compile(r"/*([A-Za-z])[:|](?=/)")


class Refused(InputError):
    """A reference that may not be followed. ``cause`` says why in a few words."""

    cause = ""


def _refused(cause: str, place: str, **fields: object) -> Refused:
    refusal = Refused(*fault(cause, place, **fields).args)
    refusal.cause = cause
    return refusal


def written_path(reference: str, folder: PurePath, allowed: tuple[PurePath, ...], place: str) -> str:
    """A URL or path as a path to join to ``folder``, whose type says which system this is. Touches no file."""
    is_windows = isinstance(folder, PureWindowsPath)
    url = _FILE_URL.match(reference.replace("\\", "/"))
    path = unquote(url[1] if url else reference, errors="surrogateescape").replace("\\", "/")
    if url and (drive := _DRIVE.match(path)):
        if not is_windows:
            raise _refused("on a Windows drive", place, reference=reference)
        return f"{drive[1]}:{path[drive.end() :]}"
    if path.startswith("//") and is_windows:
        # A dictionary may itself be on a share. Even to look at another would send the user's login there.
        path = "//" + path.lstrip("/")
        if any(PureWindowsPath(path).drive.lower() == tree.drive.lower() for tree in allowed):
            return path
    if path.startswith("//") or (not url and _SCHEME.match(reference)):
        raise _refused("on the network", place, reference=reference)
    return path


@dataclass(eq=False, repr=False, frozen=True)
class Folders:
    allowed: tuple[Path, ...]
    # Every file that was sought, found or not, since a change to any could change the dictionary.
    sought: set[Path] = field(default_factory=set, compare=False)

    def locate(self, reference: str, origin: InputFile, line: int) -> InputFile:
        """The file that ``reference`` names. It need not exist, but must be allowed."""
        place = f"{origin.name}:{line}"
        written = written_path(reference, origin.path.parent, self.allowed, place)
        try:
            path = (origin.path.parent / written).resolve()
        except (OSError, RuntimeError, ValueError) as error:
            raise _refused("not a usable path", place, reference=reference, error=error) from error
        if not any(path.is_relative_to(folder) for folder in self.allowed):
            raise _refused("outside the dictionary's folder", place, reference=reference, folder=path.parent)
        self.sought.add(path)
        return InputFile(path, normpath(Path(origin.name).parent / written))
