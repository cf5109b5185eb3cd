"""The N-Triples of the one conversion, in the format that the project's RDF file has."""

from functools import lru_cache
from itertools import groupby
from operator import itemgetter
from pathlib import Path

import pyoxigraph as ox

from .._formats import choose_format
from .._output import complete_file
from .._rdf.difference import lines_of
from .._rdf.files import FORMATS
from .._syntax import Syntax


def write_as(ntriples: Path, path: Path, prefixes: dict[str, str]) -> None:
    format, syntax = choose_format(None, path), Syntax(True, "", prefixes)
    short = lru_cache(1000)(lambda term: syntax.term(term[1:-1]) if term[0] == "<" else term)
    with complete_file(path) as file:
        if format != "turtle":
            ox.serialize(ox.parse(path=ntriples, format=ox.RdfFormat.N_TRIPLES), file, FORMATS[format])
            return
        # Oxigraph would declare the prefixes in another order each time.
        file.write(syntax.opening().encode())
        for lines in lines_of(ntriples):
            subjects = groupby((line.decode().removesuffix(" .\n").split(" ", 2) for line in lines), itemgetter(0))
            nodes = [(s[1:-1], {f"{short(p)} {short(o)}": None for _, p, o in said}) for s, said in subjects]
            file.write(syntax.blocks(nodes).encode())
