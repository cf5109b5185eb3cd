"""The folder of a site: it changes all at once, and only where it must.

The manifest lists the files that are ours. New and changed files are written to a work folder first, and moved in at
the end; if that fails, all that was moved is moved back. No signal to stop cuts that short.
"""

import filecmp
import json
import os
import shutil
import signal
import sqlite3
import threading
from collections.abc import Iterable, Iterator
from contextlib import ExitStack, closing, contextmanager, suppress
from pathlib import Path
from typing import IO

from .._errors import Error, InputError, OptionError
from .._output import replace
from .file_names import alike

SITE_FORMAT = 1
MANIFEST = "tei2lemon-site.json"
_WORK = ".tei2lemon-work"
_STOPS = ("SIGINT", "SIGTERM", "SIGHUP", "SIGQUIT", "SIGXCPU", "SIGBREAK")


def _is_within(path: object) -> bool:
    if not isinstance(path, str) or any(character in path for character in "\\:\0"):
        return False
    return all(step.strip(". ") and alike(step) not in (".git", _WORK) for step in path.split("/"))


def files_of(root: Path) -> set[str]:
    """The files of an earlier publication. Any other folder is refused, unless it is new or empty."""
    if not root.exists():
        if not root.parent.is_dir():
            raise OptionError(f"{root}: the folder {root.parent} does not exist. Make it first.")
        return set()
    if not root.is_dir():
        raise OptionError(f"{root}: this is a file, and a site is a folder. Name a new or empty folder.")
    if not (root / MANIFEST).exists():
        if any(path.name not in (_WORK, ".DS_Store") for path in root.iterdir()):
            raise OptionError(
                f"{root}: this folder holds files, and 'publish' did not make it (there is no {MANIFEST}). "
                "Name a new or empty folder; files that you add to it afterwards are left alone."
            )
        return set()
    try:
        manifest = json.loads((root / MANIFEST).read_bytes())
        if manifest["format"] > SITE_FORMAT:
            raise InputError(f"{root}: this site was published by a later release. Upgrade tei2lemon.")
        if isinstance(manifest["files"], list) and all(map(_is_within, manifest["files"])):
            return set(manifest["files"])
    except (ValueError, KeyError, TypeError):
        pass
    raise InputError(
        f"{root / MANIFEST}: this list of the site's files is damaged. Restore it, or publish to a new folder."
    )


def _manifest(files: Iterable[str]) -> bytes:
    return (json.dumps({"format": SITE_FORMAT, "files": sorted(files)}, indent=0) + "\n").encode()


class SiteFolder:
    """Paths are relative to the site, with '/' between their steps."""

    def __init__(self, root: Path) -> None:
        self._root, self._work = root, root / _WORK
        self._old = files_of(root)
        self.sizes: dict[str, int] = {}
        self._files = self.sizes.keys()
        self._changed: list[str] = []
        self._folders: set[str] = set()
        self.written = self.unchanged = self.removed = 0

    def write(self, path: str, content: bytes | str) -> None:
        content = content.encode() if isinstance(content, str) else content
        self._claim(path, len(content))
        with suppress(OSError):
            if path in self._old and (self._root / path).read_bytes() == content:
                return
        self._draft(len(self._changed)).write_bytes(content)
        self._changed.append(path)

    @contextmanager
    def opened(self, path: str) -> Iterator[IO[bytes]]:
        """For a file that is too large to hold. Nothing else may be written meanwhile."""
        draft, target = self._draft(len(self._changed)), self._root / path
        with draft.open("wb") as file:
            yield file
            self._claim(path, file.tell())
        if not (path in self._old and target.is_file() and filecmp.cmp(draft, target, shallow=False)):
            self._changed.append(path)

    def _draft(self, number: int) -> Path:
        return self._work / f"new{number}"

    def _claim(self, path: str, size: int) -> None:
        assert path not in self._files and _is_within(path), path
        self.sizes[path] = size
        self._check_folder(path)

    def _check_folder(self, path: str) -> None:
        """Through a link, a file would be written or removed outside the site."""
        while (path := path.rpartition("/")[0]) and path not in self._folders:
            self._folders.add(path)
            if (folder := self._root / path).is_symlink() or folder.is_file():
                raise Error(f"{folder}: the site needs a real folder here. Move this out of the way.")

    def commit(self) -> None:
        stale = sorted(self._old - self._files)
        self._check_nothing_is_lost(stale)
        moves: list[tuple[Path, Path]] = []
        made: list[Path] = []

        def put_aside(path: str) -> None:
            if os.path.lexists(target := self._root / path):
                move(target, self._work / f"old{len(moves)}")

        def move(source: Path, target: Path) -> None:
            moves.append((source, target))
            replace(source, target)

        manifest = self._root / MANIFEST
        before = manifest.read_bytes() if manifest.exists() else None
        try:
            # If we are killed on the way, the next publication knows every file for ours, and finishes.
            self._set_manifest(_manifest(self._old | self._files))
            for folder in sorted(self._folders):
                if not (self._root / folder).exists():
                    made.append(self._root / folder)
                    made[-1].mkdir()
            for path in stale:
                put_aside(path)
            for number, path in enumerate(self._changed):
                if path in self._old:
                    put_aside(path)
                    move(self._draft(number), self._root / path)
                else:
                    replace(self._draft(number), self._root / path)
            self._set_manifest(_manifest(self._files))
        except BaseException:
            self._undo(moves, made, before)
            raise
        for folder in sorted(self._folders, reverse=True):
            with suppress(OSError):
                (self._root / folder).rmdir()
        self.written, self.removed = len(self._changed), len(stale)
        self.unchanged = len(self._files) - self.written

    def _undo(self, moves: list[tuple[Path, Path]], made: list[Path], manifest: bytes | None) -> None:
        for number, path in enumerate(self._changed):
            if path not in self._old and not self._draft(number).exists():
                (self._root / path).unlink(missing_ok=True)
        for source, target in reversed(moves):
            if not os.path.lexists(source):
                replace(target, source)
        for folder in reversed(made):
            with suppress(OSError):
                folder.rmdir()
        if manifest is None:
            (self._root / MANIFEST).unlink(missing_ok=True)
        else:
            self._set_manifest(manifest)

    def _check_nothing_is_lost(self, stale: list[str]) -> None:
        # Where the disk folds letter case, a stale 'Haus.html' answers to the name of a new 'haus.html'.
        leaving = {alike(path): self._root / path for path in stale}
        for path in stale:
            self._check_folder(path)
        for path in (*stale, *self._changed):
            if not os.path.lexists(target := self._root / path):
                continue
            twin = leaving.get(alike(path))
            is_ours = path in self._old or (twin and twin.exists() and target.exists() and twin.samefile(target))
            if not is_ours or (target.is_dir() and not target.is_symlink()):
                raise Error(f"{target}: 'publish' did not make this, and needs its name. Move it out of the way.")

    def _set_manifest(self, content: bytes) -> None:
        manifest, draft = self._root / MANIFEST, self._work / "manifest"
        if not manifest.exists() or manifest.read_bytes() != content:
            draft.write_bytes(content)
            replace(draft, manifest)


@contextmanager
def site_folder(root: Path) -> Iterator[SiteFolder]:
    """What is written appears when the block ends without an exception."""
    files_of(root)
    is_new, work = not root.exists(), root / _WORK
    try:
        with ExitStack() as ending, _held(root):
            site = SiteFolder(root)
            yield site
            ending.enter_context(_signals_put_off())
            site.commit()
    except OSError as error:
        place = f" ({error.filename})" if error.filename and not str(error.filename).startswith(str(work)) else ""
        raise Error(
            f"{root}: the site cannot be written: {error.strerror or error}{place}. Any earlier site is as it was; "
            "make room or choose another place, and run the command again."
        ) from error
    finally:
        if is_new:
            with suppress(OSError):
                root.rmdir()


@contextmanager
def _signals_put_off() -> Iterator[None]:
    """Ctrl-C or a closed terminal takes effect after the block. Only the main thread hears them."""
    heard: list[int] = []
    stops = [getattr(signal, name) for name in _STOPS if hasattr(signal, name)]
    try:
        with ExitStack() as handlers:
            for number in stops if threading.current_thread() is threading.main_thread() else ():
                if signal.getsignal(number) not in (signal.SIG_IGN, None):
                    handlers.callback(signal.signal, number, signal.signal(number, lambda stop, _: heard.append(stop)))
            yield
    finally:
        if heard:
            signal.raise_signal(heard[0])


@contextmanager
def _held(root: Path) -> Iterator[None]:
    """An empty work folder that only this process uses. SQLite's lock ends with its process on every system."""
    work = root / _WORK
    if work.is_symlink():
        work.unlink()
    work.mkdir(parents=True, exist_ok=True)
    try:
        lock = sqlite3.connect(work / "lock", timeout=0, isolation_level=None)
        lock.executescript("PRAGMA journal_mode = OFF; BEGIN EXCLUSIVE")
    except sqlite3.OperationalError as error:
        if error.sqlite_errorcode != sqlite3.SQLITE_BUSY:
            raise OSError(str(error)) from error
        raise Error(f"{root}: another 'publish' is writing this site. Wait until it has ended.") from None
    try:
        with closing(lock):
            _empty(work)
            (work / ".gitignore").write_bytes(b"*\n")
            try:
                yield
            finally:
                _empty(work)
    finally:
        shutil.rmtree(work, ignore_errors=True)


def _empty(work: Path) -> None:
    for path in work.iterdir():
        if path.name != "lock":
            with suppress(OSError):
                path.unlink()
