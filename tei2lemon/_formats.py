"""The RDF formats, by name and by file extension."""

from pathlib import PurePath

from ._errors import OptionError, nearest

EXTENSIONS = {
    "turtle": (".ttl", ".turtle"),
    "ntriples": (".nt", ".ntriples"),
    "nquads": (".nq", ".nquads"),
    "trig": (".trig",),
    "jsonld": (".jsonld", ".json"),
    "rdfxml": (".rdf", ".owl", ".xml"),
}
_BY_WORD = {word.lstrip("."): name for name, words in EXTENSIONS.items() for word in (name, *words)}


def extension_of(path: PurePath) -> str:
    return PurePath(path.name.lower().removesuffix(".gz")).suffix


def format_of(path: PurePath) -> str:
    """The format that a file's name says, or ""."""
    return _BY_WORD.get(extension_of(path)[1:], "")


def choose_format(asked: str | None, path: PurePath | None) -> str:
    if asked is not None:
        if name := _BY_WORD.get(asked.lower().replace("-", "").replace("/", "")):
            return name
        advice = nearest(asked, EXTENSIONS) or f" Use one of: {', '.join(EXTENSIONS)}."
        raise OptionError(f"--format: '{asked}' is not a known format.{advice}")
    if path is None or not extension_of(path):
        return "turtle"
    if name := format_of(path):
        return name
    known = ", ".join(words[0] for words in EXTENSIONS.values())
    raise OptionError(f"{path}: the extension names no RDF format. Use one of {known}, or pass --format.")
