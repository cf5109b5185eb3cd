"""Parses a batch of entries, and gives each with all that it needs from outside itself."""

import re
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from lxml import etree

from .._problems import Tally
from .._tree import Lists
from .light_tree import LAST_EXACT_LINE
from .pages import may_break
from .parsing import malformed, parse
from .pointers.following import Follower
from .pointers.kinds import pointer_attributes
from .pointers.paging import Pager
from .pointers.prefixes import Prefix, Prefixes
from .pointers.seeking import Seeker
from .runs import Attached, Origin, Run
from .tags import LINE_OFFSET, RUN, WRAPPER, XmlElement
from .targets import Find

_DEFAULT_NAMESPACE = re.compile(' xmlns="[^"]*"')


class Survey(NamedTuple):
    """What the first pass found that every process must know."""

    prefixes: list[Prefix]
    # The names of the elements outside the entries that have an id.
    outside: frozenset[str]
    # Whether any element out there points at an entry or sense that it belongs to.
    has_belonging: bool
    elements: Lists


class Batch(NamedTuple):
    runs: list[Run]
    headers: dict[int, bytes]


def parse_runs(runs: Sequence[Run]) -> XmlElement:
    """One element for each run, around its entries."""
    pieces, line = [f"<{WRAPPER}>".encode()], 1
    for run in runs:
        offset = run.line - (1 if run.lines else line)
        # Namespaces are ignored, and a name without one is quicker to read.
        prefixes = _DEFAULT_NAMESPACE.sub("", run.setting.namespaces)
        pieces += (f'<{RUN}{prefixes} {LINE_OFFSET}="{offset}">'.encode(), run.text, f"</{RUN}>".encode())
        line += run.text.count(b"\n") if run is not runs[-1] else 0
    try:
        root = parse(b"".join(pieces) + f"</{WRAPPER}>".encode())
    except etree.XMLSyntaxError as error:
        for run in runs if len(runs) > 1 else ():
            parse_runs([run])
        raise malformed(error, runs[0].setting.source.name, runs[0].line - 1) from error
    for run, holder in zip(runs, root, strict=True):
        for element, line in zip(holder.iterdescendants(), run.lines, strict=False) if run.lines else ():
            element.sourceline = min(max(line - run.line + 1, 1), LAST_EXACT_LINE)  # type: ignore[misc]
    return root


class BatchReader:
    """One for each process. ``taken`` gains the numbers of the elements outside the entries that reach one."""

    def __init__(self, survey: Survey, find: Find) -> None:
        self._survey, self._find = survey, find
        self._prefixes = Prefixes(survey.prefixes)
        self._headers: dict[int, XmlElement] = {}
        self.taken: set[int] = set()

    def entries(self, batch: Batch, problems: Tally) -> Iterator[tuple[XmlElement, Origin]]:
        root = parse_runs(batch.runs)
        known = self._headers
        self._headers = {n: known[n] if n in known else parse(text) for n, text in batch.headers.items()}
        attached: dict[str, Attached] = {}
        origins = {}
        for run, holder in zip(batch.runs, root, strict=True):
            source, top, header, lang, ancestors, _ = run.setting
            origins[holder] = Origin(source, top, lang, self._headers.get(header), ancestors, None, attached), header
        text = b"".join([run.text for run in batch.runs])
        names = pointer_attributes(text)
        seeker = Seeker(
            self._find, self._prefixes, self._survey.outside, self._survey.elements, origins, problems, self.taken
        )
        if names or self._prefixes or self._survey.has_belonging:
            Follower(seeker).follow(root, names, self._survey.has_belonging)
        has_pages = "facs" in names or may_break(text)
        for run, (holder, (origin, _)) in zip(batch.runs, origins.items(), strict=True):
            pager = Pager(seeker, run, holder, origin, "facs" in names) if has_pages or run.pages else None
            for entry in holder:
                if pager:
                    pager.mark(entry)
                yield entry, origin
