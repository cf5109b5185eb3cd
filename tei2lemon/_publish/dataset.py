"""What the dictionary says of itself, and what its triples add up to."""

import re
from collections import Counter
from dataclasses import dataclass
from gzip import GzipFile
from itertools import islice
from typing import IO, Any

import pyoxigraph as ox

from .._export.pipeline import Progress
from .._labels.language_iris import language_iri
from .._pages.outward import web_address
from .._pages.wording import language_name
from .._rdf.lexicon import Graph, Node, Text
from .._rdf.spool import UNLISTED, Spool, resource_of
from .._syntax import RDF_TYPE

DUMP = "dump.nt.gz"
# A pattern that begins with fixed text is sought twice as fast.
_PREDICATE = re.compile(r"\n[^ \n]+ <([^>]+)>")
_CLASS = re.compile(rf" <{re.escape(RDF_TYPE)}> <([^<>]+)> \.\n")
# Their values are terms of a vocabulary, documents or repeats, and no links to a dataset.
_NO_LINKS = ("rdf:", "lexinfo:", "dct:", "void:", "t2l:", "att:", "frac:locus")


@dataclass
class Lexicon:
    node: Node
    language: str
    entries: int

    @property
    def name(self) -> str:
        return language_name(self.language) or "no stated language"

    def language_iris(self) -> list[ox.NamedNode]:
        stated = [each for each in values_of(self.node, "dct:language") if isinstance(each, ox.NamedNode)]
        return stated or [ox.NamedNode(iri) for iri in [language_iri(self.language)] if iri]


class Imprint:
    """The header as the lexicons carry it. The largest lexicon speaks for all."""

    def __init__(self, graph: Graph, spool: Spool) -> None:
        lexicons = []
        for name, count in spool.lexicons().items():
            node = graph.peek(resource_of(name))
            language = name.removeprefix(UNLISTED) if name.startswith(UNLISTED) else node.text("lime:language")
            lexicons.append(Lexicon(node, language.lower() or "und", count))
        self.lexicons = sorted(lexicons, key=lambda lexicon: -lexicon.entries)
        speaks_for_unlisted = graph.lexicons and not graph.lists_entries
        self.main = main = graph.peek(graph.lexicons[0]) if speaks_for_unlisted else self.lexicons[0].node
        titles = main.texts("dct:title") or main.texts("rdfs:label")
        self.title = titles[0] if titles else Text("Dictionary", "en")
        self.subtitles = titles[1:] + main.texts("dct:alternative")
        self.descriptions = main.texts("dct:description")
        self.creators = people(main.texts("dct:creator"))
        self.contributors = [name for name in people(main.texts("dct:contributor")) if name not in self.creators]
        self.publishers = people(main.texts("dct:publisher"))
        self.edition, self.date = main.text("t2l:edition"), main.text("dct:date")
        written = [each.value for each in (*main.resources("dct:license"), *main.texts("dct:license"))]
        self.licence_links = [each for each in written if web_address(each)]
        self.terms = [text for text in main.texts("dct:license") if not web_address(text.value)]
        self.terms += main.texts("dct:rights")
        self.is_numbered = bool(re.fullmatch(r"[\d.]+", self.edition))
        self.year = re.sub(r"^(\d{4})-.*", r"\1", self.date)
        self.has_licence = bool(self.licence_links or self.terms)


def people(names: list[Text]) -> list[str]:
    """Without their mail addresses, which are no part of a name."""
    return list(
        dict.fromkeys(re.sub(r"\s*<[^<>]*(?:@|\bat\b)[^<>]*>$", "", name.value) or name.value for name in names)
    )


class Dump:
    def __init__(self, graph: Graph, spool: Spool, file: IO[bytes], progress: Progress) -> None:
        """Writes the dump, and counts on the way."""
        self.triples, self.classes, self.properties = 0, Counter[str](), Counter[str]()
        # By property, and by what the IRIs of the other dataset begin with.
        self.links = Counter[tuple[str, str]]()
        base, groups = re.escape(graph.base), spool.lines()
        spaces = "".join(f"{re.escape(space)}|" for space in sorted(graph.datasets, key=len, reverse=True) if space)
        link = re.compile(rf"\n<{base}[^ ]* <([^>]+)> <(?!{base})({spaces}https?://[^/>#?]+/?)")
        # No name and no time in the header: the same input gives the same bytes.
        with GzipFile("", "wb", 6, file, mtime=0) as dump:
            while lines := [line for group in islice(groups, 5000) for line in group]:
                text = "\n".join(lines) + "\n"
                dump.write(text.encode())
                text = f"\n{text}"
                self.triples += len(lines)
                self.properties.update(_PREDICATE.findall(text))
                self.classes.update(_CLASS.findall(text))
                self.links.update(link.findall(text))
                progress(self.triples, spool.size)
        for key in [key for key in self.links if graph.short(key[0]).startswith(_NO_LINKS)]:
            del self.links[key]
        self.dump_bytes = file.tell()

    def links_by_dataset(self) -> list[tuple[str, int]]:
        totals = Counter[str]()
        for (_, space), count in sorted(self.links.items()):
            totals[space] += count
        return totals.most_common()


def values_of(node: Node, name: str) -> list[Any]:
    """As they are stated, whether text or IRI."""
    stated = [value for short, _, values in node.statements() if short == name for value in values]
    return [value for value in stated if not isinstance(value, ox.BlankNode)]
