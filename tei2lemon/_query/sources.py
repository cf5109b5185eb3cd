"""Opens the source of a query: files, or a store that is kept in a folder with a record of what it was loaded from."""

import json
import os
import secrets
import shutil
from collections.abc import Callable, Iterator, Sequence
from contextlib import ExitStack, contextmanager
from hashlib import file_digest, sha256
from importlib.metadata import version
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

import pyoxigraph as ox

from .._errors import InputError, OptionError
from .._export.options import PLACEHOLDER_BASE, Settings, settle
from .._export.pipeline import Progress
from .._mapping.loading import shipped_mappings
from .._output import complete_file
from .._read.inputs import Input, dictionary_files
from .._shipped import shipped
from .loading import Loaded, load

# A store in memory is filled three times as fast, but needs 0.5 kB a triple.
_TRIPLES_IN_MEMORY = 400_000
# More input than this seldom has so few triples, so memory is not tried.
_FITS_IN_MEMORY = 40_000_000
STORE_FORMAT = 1
_RECORD = "tei2lemon-store.json"


@contextmanager
def local_store(
    sources: Sequence[Input],
    settings: Settings,
    saved: Path | None,
    say: Callable[[str], None],
    progress: Progress | None,
    on_disk: bool = False,
) -> Iterator[Loaded]:
    """The store is closed when the block ends."""
    paths = [Path(given) for given in sources if isinstance(given, str | os.PathLike)]
    with ExitStack() as stack:
        if any(map(is_saved_store, paths)):
            if len(sources) > 1 or saved:
                raise OptionError("A saved store cannot be combined with other sources or with --store. Give it alone.")
            loaded = open_saved(paths[0], settings, say, progress)
        elif saved:
            loaded = keep(saved, sources, settings, say, progress)
        else:
            on_disk = on_disk or sum(path.stat().st_size for path in paths if path.is_file()) > _FITS_IN_MEMORY
            folder = stack.enter_context(TemporaryDirectory(prefix="tei2lemon-", ignore_cleanup_errors=True))
            loaded = load(sources, settings, progress, Path(folder, "data"), 0 if on_disk else _TRIPLES_IN_MEMORY)
        stack.callback(loaded.close)
        yield loaded


def is_saved_store(given: Input) -> bool:
    return isinstance(given, str | os.PathLike) and Path(given, _RECORD).is_file()


def digest(path: Path) -> str:
    """Of a folder, that of the names in it."""
    if path.is_dir():
        return sha256(ascii(sorted(map(str, path.rglob("*")))).encode()).hexdigest()
    try:
        with path.open("rb") as file:
            return file_digest(file, "sha256").hexdigest()
    except OSError:
        return ""


def recipe_of(inputs: Sequence[str], settings: Settings) -> dict[str, Any]:
    """All that decides what is loaded, but for the content of the dictionary's files."""
    name, folder = settings.mapping.name, shipped("mappings").resolve()
    paths = [Path(given).resolve() for given in inputs]
    return {
        "version": version("tei2lemon"),
        "inputs": [str(path) for path in paths],
        "listed": [str(file) for path in paths if path.is_dir() for file in dictionary_files(path)],
        "options": {
            "base": settings.base,
            "lang": settings.lang or None,
            "target_lang": settings.target_lang or None,
            "prose_lang": settings.prose_lang or None,
            "mapping": name if name in shipped_mappings() else str(Path(name).resolve()),
            "allow_folders": [str(Path(allowed).resolve()) for allowed in settings.allow_folders],
            "header": settings.header or None,
            "corrections": settings.corrections and str(settings.corrections.path),
            "names": settings.names and str(settings.names.path.resolve()),
        },
        "mapping": {
            str(path.relative_to(folder) if path.is_relative_to(folder) else path.resolve()): digest(path)
            for path in settings.files
        },
    }


def _record(folder: Path) -> dict[str, Any]:
    try:
        record = json.loads((folder / _RECORD).read_text(encoding="utf-8"))
        is_newer = record["format"] > STORE_FORMAT
    except (OSError, ValueError, KeyError, TypeError):
        return {}
    if is_newer:
        raise InputError(f"{folder}: this store was saved by a later release. Upgrade tei2lemon.")
    return dict(record)


def _opened(folder: Path, record: dict[str, Any]) -> Loaded | None:
    data = folder / Path(record.get("data", "none")).name
    try:
        store = ox.Store.read_only(str(data))
        files = set(map(Path, record.get("files", ())))
        return Loaded(store, data, record["export"], record["tags"], files, record.get("prefixes", {}))
    except (OSError, RuntimeError, KeyError):
        return None


def open_saved(folder: Path, settings: Settings, say: Callable[[str], None], progress: Progress | None) -> Loaded:
    """A store that is named as the source. It is loaded again if its own sources have changed."""
    record = _record(folder)
    recipe = record.get("recipe")
    if recipe:
        _check_options(folder, recipe["options"], settings)
    if recipe and "-" not in record["given"] and any(Path(given).exists() for given in recipe["inputs"]):
        return keep(folder, recipe["inputs"], settle(recipe["options"] | {"jobs": settings.jobs}), say, progress)
    if not recipe or not (loaded := _opened(folder, record)):
        raise InputError(f"{folder}: this saved store is damaged. Load it again: give the dictionary, and --store.")
    say(f"note: the sources of {folder} are not here, so it answers as it was saved.")
    return loaded


def _check_options(folder: Path, saved: dict[str, Any], settings: Settings) -> None:
    """An option that the store was not loaded with would silently have no effect."""
    defaults = {"base": PLACEHOLDER_BASE, "mapping": "default"}
    asked = recipe_of([], settings)["options"]
    for name in ("base", "lang", "target_lang", "prose_lang", "mapping", "corrections", "names"):
        if asked[name] not in (defaults.get(name), saved.get(name)):
            raise OptionError(
                f"--{name.replace('_', '-')}: {folder} was loaded with other options. "
                f"To load it again, give the dictionary, and --store {folder}."
            )


def keep(
    folder: Path, inputs: Sequence[Input], settings: Settings, say: Callable[[str], None], progress: Progress | None
) -> Loaded:
    """Opens the store if it was loaded from exactly these inputs, and else loads them into it."""
    if folder.exists() and not is_saved_store(folder) and (folder.is_file() or any(folder.iterdir())):
        raise OptionError(f"--store: {folder} holds other files. Name a new or empty folder.")
    names = [os.fspath(given) if isinstance(given, str | os.PathLike) else "-" for given in inputs]
    record, recipe = _record(folder), recipe_of(names, settings)
    # Standard input and pipes can differ every time.
    is_repeatable = all(Path(given).is_file() or Path(given).is_dir() for given in names)
    if is_repeatable and record.get("recipe") == recipe:
        is_current = all(digest(Path(name)) == held for name, held in record["files"].items())
        if is_current and (loaded := _opened(folder, record)):
            return loaded
    if "recipe" in record:
        say(f"note: {folder} is out of date and is loaded again.")
    folder.mkdir(parents=True, exist_ok=True)
    _write(folder, {"format": STORE_FORMAT} | record)
    data = folder / f"data-{secrets.token_hex(4)}"
    # Taken before the load, so that a file that is saved meanwhile counts as changed next time.
    before = {name: digest(Path(name)) for name in (*recipe["inputs"], *recipe["listed"], *record.get("files", ()))}
    try:
        loaded = load(inputs, settings, progress, data)
        files = {str(path): before.get(str(path)) or digest(path) for path in sorted(loaded.files)}
        given = [name if is_repeatable else "-" for name in names]
        record = {"format": STORE_FORMAT, "data": data.name, "given": given, "recipe": recipe, "files": files}
        _write(folder, record | {"export": loaded.export, "tags": loaded.tags, "prefixes": loaded.prefixes})
    except BaseException:
        shutil.rmtree(data, ignore_errors=True)
        raise
    for old in folder.glob("data-????????"):
        if old != data:
            shutil.rmtree(old, ignore_errors=True)
    return loaded


def _write(folder: Path, record: dict[str, Any]) -> None:
    with complete_file(folder / _RECORD) as file:
        file.write(json.dumps(record, indent=1).encode())
