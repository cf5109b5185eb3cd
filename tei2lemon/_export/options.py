"""The options that every job on a TEI dictionary shares."""

import os
from collections.abc import Sequence
from dataclasses import dataclass, replace
from pathlib import Path
from typing import TYPE_CHECKING, Any, TypedDict, cast

from .._errors import OptionError, nearest
from .._habits.settling import Habit, settled
from .._labels.languages import Languages
from .._mapping.loading import Mapping, load_mapping
from .._read.inputs import Documents, StrPath
from .._syntax import is_iri
from .header_gaps import Header, checked
from .workers import room_to_work

if TYPE_CHECKING:
    from .._corrections.reading import Corrections
    from .._names.file import NamesFile

PLACEHOLDER_BASE = "https://example.org/dictionary/"


class Options(TypedDict, total=False):
    """Keyword arguments of every function that reads TEI. Each may be left out or be None."""

    base: str | None
    lang: str | None
    target_lang: str | None
    prose_lang: str | None
    mapping: Mapping | StrPath | None
    corrections: StrPath | None
    names: StrPath | None
    names_from: StrPath | None
    frozen: bool | None
    allow_folders: Sequence[StrPath] | None
    jobs: int | None
    header: Header | None


@dataclass(eq=False, repr=False, frozen=True)
class Settings:
    base: str
    lang: str
    target_lang: str
    prose_lang: str
    mapping: Mapping
    allow_folders: Sequence[StrPath]
    # 0 leaves the number to the size of the input.
    jobs: int
    header: Header
    # None until a dictionary has been looked at. From then on the mapping has the lines of those that apply.
    habits: tuple[Habit, ...] | None = None
    corrections: "Corrections | None" = None
    names: "NamesFile | None" = None
    # The file in which each article is also kept as it is printed, for its page.
    shelf: Path | None = None

    @property
    def files(self) -> tuple[Path, ...]:
        """Those beside the dictionary that decide its RDF, and that no output may overwrite."""
        return self.mapping._contents.files + tuple(own.path for own in (self.corrections, self.names) if own)

    def record_names(self) -> None:
        """For a command that gives IRIs out, once it has succeeded."""
        if self.names:
            self.names.save()


def check_iri(iri: str, option: str) -> str:
    if not is_iri(iri):
        raise OptionError(
            f"{option}: '{iri}' is not an absolute IRI. Give one such as https://example.org/my-dictionary/, "
            "with no spaces."
        )
    return iri


def options_among(given: dict[str, Any]) -> Options:
    return cast(Options, {name: value for name, value in given.items() if name in Options.__annotations__})


def check_keywords(options: Options) -> None:
    for name in options.keys() - Options.__annotations__.keys():
        raise TypeError(f"'{name}' is not an option.{nearest(name, Options.__annotations__)}")


def settle(options: Options) -> Settings:
    check_keywords(options)
    base = options.get("base")
    if base is not None:
        check_iri(base, "--base")
        if not base.endswith(("/", "#", ":", "_", "-", "=")):
            raise OptionError(f"--base: '{base}' would run into the names that follow it. End it with / or #: {base}/")
        if not is_iri(base + "a/b%20") or "/../" in base or "/./" in base:
            raise OptionError(f"--base: names cannot follow '{base}'. Give one that ends in a path and /.")
    given = options.get("mapping") or "default"
    mapping = given if isinstance(given, Mapping) else load_mapping(given)
    jobs = options.get("jobs")
    if jobs is not None and jobs < 0:
        raise OptionError(f"--jobs: {jobs} is not a number of processes. Give 1 or more, or 0 to choose for you.")
    folders = options.get("allow_folders") or ()
    return Settings(
        base=base or PLACEHOLDER_BASE,
        lang=_language(options.get("lang"), "--lang", mapping),
        target_lang=_language(options.get("target_lang"), "--target-lang", mapping),
        prose_lang=_language(options.get("prose_lang"), "--prose-lang", mapping),
        mapping=mapping,
        allow_folders=[folders] if isinstance(folders, str | os.PathLike) else folders,
        jobs=1 if jobs is None else jobs,
        header=checked(options.get("header") or {}),
        corrections=_corrections(options.get("corrections"), mapping),
        names=_names(options.get("names"), bool(options.get("frozen")), options.get("names_from")),
    )


def with_habits(settings: Settings, documents: Documents) -> Settings:
    """The settings for one dictionary. Whatever converts or shows entries gets its habits here."""
    if settings.habits is not None:
        return settings
    given = settings.mapping
    with room_to_work():
        contents, habits = settled(
            documents, given._contents, (settings.lang, settings.target_lang, settings.prose_lang)
        )
    return replace(settings, mapping=Mapping(given.name, given.description, contents), habits=tuple(habits))


def _corrections(path: StrPath | None, mapping: Mapping) -> "Corrections | None":
    if path is None:
        return None
    from .._corrections.reading import load_corrections

    with room_to_work():
        return load_corrections(Path(path), mapping._contents)


def _names(path: StrPath | None, is_frozen: bool, start: StrPath | None) -> "NamesFile | None":
    if path is None:
        if is_frozen or start:
            raise OptionError(f"--{'frozen' if is_frozen else 'names-from'} is about a names file. Pass --names FILE.")
        return None
    from .._names.file import NamesFile

    return NamesFile(Path(path), is_frozen, Path(start) if start else None)


def _language(written: str | None, option: str, mapping: Mapping) -> str:
    if written is None:
        return ""
    if tag := Languages(mapping._contents.conventions).exactly(written):
        return tag
    raise OptionError(f"{option}: '{written}' is not a known language. Give a BCP 47 tag such as la, grc or en-GB.")
