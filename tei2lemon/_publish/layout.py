"""Which pages a site has, and where each node is found in it."""

import re
from urllib.parse import quote

import pyoxigraph as ox

from .._pages.belonging import names_above, page_of, place_of
from .._rdf.lexicon import Graph
from .._rdf.spool import Spool, resource_of
from .file_names import FILES, INNER_STEP, SHARED, file_names

_SHARED = re.compile(SHARED)


def in_url(path: str) -> str:
    return quote(path, safe="/=")


class Layout:
    """Works out the pages, and writes them into the spool's database for ``Places``."""

    def __init__(self, graph: Graph, spool: Spool, gone: set[str]) -> None:
        self.base = base = graph.base
        pages = dict.fromkeys(spool.entries())
        articles = graph.subjects("rdf:type", graph.term("lexicog:Entry"))
        for iri in sorted(article.value for article in articles if isinstance(article, ox.NamedNode)):
            if not any(above in pages for above in names_above(iri)):
                pages[iri] = None
        pages |= {name[1:-1]: None for name in spool.lexicons() if name.startswith(f"<{base}") and name != f"<{base}>"}
        # What is deprecated keeps its page, or its place on another.
        for iri in sorted(gone):
            is_whole = re.search(f"/{INNER_STEP}$", iri) or not any(above in pages for above in names_above(iri))
            if is_whole and iri.startswith(base) and iri != base and not _SHARED.fullmatch(iri, len(base)):
                pages[iri] = None
        # The nodes that no page has by their names. Writing a page takes out those that it holds.
        self.loose: dict[str, None] = {}
        # The page of each part that is named in the base, but not beneath that page.
        self.strays: dict[str, str] = {}
        for subject in spool.subjects():
            iri = subject[1:-1] if subject[0] == "<" else ""
            if iri in pages:
                continue
            if iri.startswith(base) and (shared := _SHARED.fullmatch(iri, len(base))):
                if not (shared[2] and base + shared[1] in pages):
                    pages[iri] = None
            elif not any(above in pages for above in names_above(iri)):
                if iri.startswith(base) and iri != base:
                    graph.forget()
                    spool.turn_to(node := resource_of(subject))
                    if (page := page_of(graph, node)) == node or not isinstance(page, ox.NamedNode):
                        pages[iri] = None
                        continue
                    self.strays[iri] = page.value
                self.loose[subject] = None
        self.names = file_names(map(self.name_of, pages))
        self.strays = {iri: page for iri, page in self.strays.items() if page in pages}
        self.size = len(pages)
        spool.database.execute("CREATE TABLE places (iri TEXT PRIMARY KEY, page TEXT, stem TEXT)")
        rows = (
            (iri, page or iri, self.stem_of(page or iri)) for each in (pages, self.strays) for iri, page in each.items()
        )
        spool.database.executemany("INSERT INTO places VALUES (?, ?, ?)", rows)
        spool.database.commit()

    def name_of(self, iri: str) -> str:
        """An IRI outside the base is its own name, and holds '//', which makes it no path."""
        return iri[len(self.base) :] if iri.startswith(self.base) else f"//{iri}"

    def stem_of(self, page: str) -> str:
        return self.names.stems[self.name_of(page)]


class Places:
    def __init__(self, spool: Spool) -> None:
        self._database = spool.database

    def pages(self, start: int, count: int) -> list[tuple[str, str]]:
        """The IRI and stem of some of them. They are the first rows, in the dictionary's order."""
        # From here on the spool is only read. Outside a transaction each query would lock and unlock its file.
        if not self._database.in_transaction:
            self._database.execute("BEGIN")
        query = "SELECT iri, stem FROM places WHERE rowid > ? AND rowid <= ? AND iri = page ORDER BY rowid"
        return self._database.execute(query, (start, start + count)).fetchall()

    def page_for(self, iri: str) -> tuple[str, str]:
        """The IRI and stem of the page on which a node stands, or two empty texts."""
        for name in (iri, *names_above(iri)):
            if found := self._database.execute("SELECT page, stem FROM places WHERE iri = ?", (name,)).fetchone():
                return found[0], found[1]
        return "", ""

    def path_of(self, iri: str) -> str:
        """From the top of the site to a node's place, or "" if it has none."""
        page, stem = self.page_for(iri)
        place = "" if page == iri else f"#{quote(place_of(page, iri), safe='/:')}"
        return page and f"{in_url(stem)}.html{place}"


class Relative:
    """The addresses of a site as seen from one of its files."""

    def __init__(self, places: Places, path: str) -> None:
        # ``top`` leads from the file to the top of the site.
        self.places, self.top = places, "../" * path.count("/")

    def of(self, iri: str) -> str:
        return (path := self.places.path_of(iri)) and self.top + path

    def file(self, name: str) -> str:
        return f"{self.top}{FILES}/{name}"
