"""A file that is being read, and the setting of the entries in it."""

from dataclasses import dataclass
from itertools import islice
from pathlib import Path

from .decoding import InputFile
from .entities import EXTERNAL_ENTITY
from .parsing import declarations, serialise
from .runs import Ancestor, Setting
from .tags import RUN, WRAPPER, XmlElement, local_name, nearest_language

_XINCLUDE = ("{http://www.w3.org/2001/XInclude}", "{http://www.w3.org/2003/XInclude}")


@dataclass(eq=False, repr=False)
class OpenFile:
    """A file that is being read, and what it inherits from the files that include it."""

    source: InputFile
    top: InputFile
    header: int = -1
    lang: str = ""
    ancestors: tuple[Ancestor, ...] = ()
    includers: tuple[Path, ...] = ()
    _last: tuple[object, Setting] | None = None

    def setting(self, parent: XmlElement) -> Setting:
        key = (parent, self.header, _heading(parent))
        if self._last and self._last[0] == key:
            return self._last[1]
        outer = [e for e in (parent, *parent.iterancestors()) if local_name(e.tag) != WRAPPER and not is_include(e)]
        ancestors = (*self.ancestors, *map(_as_ancestor, reversed(outer)))
        # Namespaces are ignored, and names without one are quicker to read.
        prefixes = declarations(binding for binding in parent.nsmap.items() if binding[0])
        setting = Setting(self.source, self.top, self.header, nearest_language(parent, self.lang), ancestors, prefixes)
        self._last = key, setting
        return setting


def _heading(element: XmlElement) -> XmlElement | None:
    """The heading that opens an element, perhaps after a page break or the like."""
    for child in islice(element, 8):
        if (name := local_name(child.tag)) in ("head", RUN):
            return child if name == "head" else None
    return None


def _as_ancestor(element: XmlElement) -> Ancestor:
    heading = _heading(element)
    return Ancestor(local_name(element.tag), tuple(element.items()), b"" if heading is None else serialise(heading))


def is_include(element: XmlElement) -> bool:
    name = local_name(element.tag)
    return name == EXTERNAL_ENTITY or (name == "include" and str(element.tag).startswith(_XINCLUDE))
