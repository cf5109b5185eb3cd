"""Finished RDF by unit, read from a file of N-Triples."""

import re
from collections import defaultdict
from pathlib import Path

from .._errors import InputError
from .._labels.languages import canonical_tag
from .._rdf.difference import blocks_of, has_blank_node
from .._syntax import Syntax
from .outlines import Outliner
from .things import GONE, REPLACED

DEPRECATED = "http://www.w3.org/2002/07/owl#deprecated"
REPLACED_BY = "http://purl.org/dc/terms/isReplacedBy"
Statements = dict[str, dict[str, None]]

_LEXICON = re.compile(rb"(?m)^<([^>~]*(?:/~[^>~]*)*?)~(?:lexicon|scheme)/[^/>]*> ")
_TAG = re.compile(r'(?m)(?<="@)[a-z]+-[a-z0-9-]+(?= \.$)')


class Exported:
    """Names and IRIs are given without ``home``, which is the base and the ``folder`` that a mapping puts after it."""

    def __init__(self, path: Path, source: str, folder: str = "") -> None:
        self._path, self._outliner = path, Outliner(Syntax(False, ""))
        self.base = self._base(source)
        self.home = self.base + folder
        # Where the lines of each unit are. A subject that is no entry's is a unit by itself, named by its IRI.
        self.units: dict[str, list[tuple[int, int]]] = defaultdict(list)
        self.others: dict[str, list[tuple[int, int]]] = defaultdict(list)
        home = re.escape(self.home.encode())
        run = re.compile(rb"(<%b([^/>~][^/>]*))[/>].*\n(?:\1[/>].*\n)*|(<[^>]*>) .*\n(?:\3 .*\n)*" % home)
        for start, block in blocks_of(path):
            for found in run.finditer(block):
                index, name = (self.units, found[2]) if found[2] else (self.others, found[3])
                index[self._short(name.decode()).strip("<>")].append((start + found.start(), len(found[0])))

    def _base(self, source: str) -> str:
        """That of the lexicon, or else what all subjects begin with."""
        base, common = b"", None
        for _, block in blocks_of(self._path):
            if has_blank_node(block):
                raise InputError(f"{source}: the RDF has blank nodes, so it is no export. Give one, or the TEI.")
            if not base and (b"~lexicon/" in block or b"~scheme/" in block) and (found := _LEXICON.search(block)):
                base = found[1]
            common = block[1 : block.find(b">")] if common is None else common
            while common and (common[-1] not in b"/#:" or (b"\n" + block).count(b"\n<" + common) < block.count(b"\n")):
                common = common[:-1]
        return (base or common or b"").decode()

    def _short(self, text: str) -> str:
        return text.replace(f"<{self.home}", "<").replace(f"<{self.base}", "<") if self.base else text

    def iri(self, name: str) -> str:
        return name if not name or ":" in name else (self.base if name[0] == "~" else self.home) + name

    def text(self, name: str) -> str:
        parts = []
        with self._path.open("rb", buffering=0) as file:
            for start, size in self.units.get(name) or self.others.get(name) or ():
                file.seek(start)
                parts.append(file.read(size))
        # Parsers put tags in lower case.
        return _TAG.sub(lambda tag: canonical_tag(tag[0]) or tag[0], self._short(b"".join(parts).decode()))

    def statements(self, name: str) -> Statements:
        said: Statements = defaultdict(dict)
        for line in self.text(name).split(" .\n")[:-1]:
            subject, pair = line.split(" ", 1)
            said[subject[1:-1]][pair] = None
        return said

    def outline(self, name: str) -> bytes:
        """As a names file has it. The name of an entry tells its id."""
        said, lines = self.statements(name), list[str]()
        identifier = re.fullmatch(r"([^~]+)(?:~id\d+)?", name)
        for line in self._outliner.lines(list(said.items())):
            subject = line.partition(" ")[0]
            after = [pair.split(" ")[1][1:-1] for pair in said[subject] if pair.startswith(f"<{REPLACED_BY}> <")]
            if any(pair.startswith(f'<{DEPRECATED}> "true"') for pair in said[subject]):
                line = f"{subject} {f'{REPLACED} {after[0]}' if after else GONE}{line[len(subject) :]}"
            lines.append(f'{line} #"{identifier[1]}"' if identifier and not lines else line)
        return "".join(f"{line}\n" for line in lines).encode()
