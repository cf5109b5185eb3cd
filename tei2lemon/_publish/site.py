"""Writes every file of a site."""

import json
import sqlite3
from collections.abc import Callable, Iterator
from contextlib import closing
from pathlib import Path
from urllib.parse import urlsplit

import pyoxigraph as ox
from markupsafe import Markup

from .._export.pipeline import Progress
from .._pages.belonging import belongings_of, json_ld_of, turtle_of
from .._pages.rendering import STATIC
from .._rdf.spool import resource_of
from . import file_names, void
from .dataset import DUMP, Dump
from .folder import SiteFolder
from .front_matter import front_matter
from .layout import Layout, Relative, in_url
from .origins import Origin, Origins
from .page_files import PageWriter, written_pages
from .rewrite_rules import Rules
from .sources import Provenance
from .word_lists import Index, WordLists

_HERE = Path(__file__).parent
_IN_A_SITEMAP = 50_000
# As in lead_on.js
_FILES_OF_IDS = 16
_IN_A_FILE = 2000


class Site:
    def __init__(self, writer: PageWriter, folder: SiteFolder, words: sqlite3.Connection) -> None:
        self._writer, self._folder = writer, folder
        self._graph, self._spool = writer.graph, writer.spool
        self._hosting, self._prefixes = writer.design.hosting, writer.design.prefixes
        self._layout = Layout(self._graph, self._spool, writer.lister.gone)
        self.rules = Rules(self._layout, self._hosting)
        writer.lister.put_in_order(writer.pages.shelf.homes())
        self._words = WordLists(words, writer.lister.languages)
        self._origins = Origins(words)
        self._in_sitemap = ["index.html"]

    def write(self, provenance: Provenance, jobs: int, step: Callable[[str], Progress]) -> Dump:
        self._write_pages(jobs, step("Writing pages"))
        rest = list(self._write_rest())
        with self._folder.opened(DUMP) as file:
            counts = Dump(self._graph, self._spool, file, step("Writing the dump"))
        described = void.description(self._writer, counts, provenance, rest)
        self._folder.write(void.VOID, turtle_of(described, self._prefixes | void.PREFIXES))
        indexes = self._write_lists(step("Writing the index"))
        values = {"counts": counts, "titles": self._graph.datasets, "json_ld": Markup(json_ld_of(void.gist(described)))}
        values |= {"export": provenance.export, "header": front_matter(provenance.header)}
        self._render("front.html", "index.html", indexes=indexes, origins=self._write_origins(), **values)
        self._write_sitemap()
        self._write_for_hosts()
        return counts

    def _write_pages(self, jobs: int, progress: Progress) -> None:
        gone = {self._layout.names.stems.get(self._layout.name_of(iri)) for iri in self._writer.lister.gone}
        ids: dict[int, dict[str, str]] = {}
        with closing(written_pages(self._writer, self._layout.size, jobs)) as pages:
            for done, page in enumerate(pages):
                self._folder.write(f"{page.stem}.html", page.html)
                if self._hosting.has_turtle:
                    self._folder.write(file_names.turtle_file(page.stem), page.turtle)
                if page.stem not in gone:
                    self._in_sitemap.append(f"{in_url(page.stem)}.html")
                for own, address in page.ids.items():
                    ids.setdefault(ord(own[-1]) % _FILES_OF_IDS, {}).setdefault(own, address)
                for name in page.held:
                    self._layout.loose.pop(name, None)
                for listing in page.listings:
                    self._origins.add(self._words.add(listing), listing.origins)
                if done % 100 == 0:
                    progress(done, self._layout.size)
        for number, addresses in ids.items():
            self._folder.write(f"{file_names.FILES}/ids-{number}.json", json.dumps(addresses) + "\n")

    def _write_rest(self) -> Iterator[str]:
        """The triples that belong to no page, such as those about another dataset."""
        loose, number = self._layout.loose, 0
        triples: dict[ox.Triple, None] = {}
        # A blank node goes with what points to it, where something does.
        for name in sorted(loose, key=lambda name: name[0] == "_"):
            if name in loose:
                self._graph.forget()
                self._spool.turn_to(node := resource_of(name))
                belongings = belongings_of(self._graph, node)
                triples |= dict.fromkeys(belongings.triples)
                for each in belongings.nodes:
                    loose.pop(str(each), None)
            if len(triples) >= _IN_A_FILE or (triples and not loose):
                path = f"{file_names.REST}/{(number := number + 1)}.ttl"
                self._folder.write(path, turtle_of(list(triples), self._prefixes))
                triples = {}
                yield path

    def _write_lists(self, progress: Progress) -> list[Index]:
        indexes = list(self._words.indexes())
        for index in indexes:
            pages = [(letter, page) for letter in index.letters for page in letter.pages]
            near = [None, *(page for _, page in pages), None]
            for done, (letter, page) in enumerate(pages):
                place = {"index": index, "letter": letter, "part": page, "before": near[done], "after": near[done + 2]}
                self._render("letter.html", page.path, indexes=indexes, words=self._words.words_on(page), **place)
                self._in_sitemap.append(page.path)
                progress(done, len(pages))
        for path, script in self._words.search_files(self._writer.lister.folding):
            self._folder.write(path, script)
        self._render("find.html", f"{file_names.SEARCH}/index.html", indexes=indexes)
        return indexes

    def _write_origins(self) -> list[Origin]:
        origins = self._origins.languages()
        for origin in origins:
            for page in origin.pages:
                words = zip(self._words.words_on(page), self._origins.sources_on(origin, page), strict=True)
                self._render("origin.html", page.path, origin=origin, part=page, words=words)
                self._in_sitemap.append(page.path)
        return origins

    def _render(self, template: str, path: str, **values: object) -> None:
        self._folder.write(path, self._writer.pages.render(template, Relative(self._writer.places, path), **values))

    def _write_sitemap(self) -> None:
        paths, is_index = self._in_sitemap, len(self._in_sitemap) > _IN_A_SITEMAP
        if is_index:
            parts = [paths[start : start + _IN_A_SITEMAP] for start in range(0, len(paths), _IN_A_SITEMAP)]
            paths = [f"sitemap-{number}.xml" for number in range(1, len(parts) + 1)]
            for path, part in zip(paths, parts, strict=True):
                self._render("sitemap.xml", path, paths=part, is_index=False)
        self._render("sitemap.xml", "sitemap.xml", paths=paths, is_index=is_index)

    def _write_for_hosts(self) -> None:
        for path in sorted((*STATIC.iterdir(), *(_HERE / "static").iterdir())):
            self._folder.write(f"{file_names.FILES}/{path.name}", path.read_text(encoding="utf-8"))
        self._folder.write(".htaccess", self.rules.htaccess())
        self._folder.write(f"{file_names.FILES}/names.json", json.dumps(self.rules.for_scripts()) + "\n")
        self._render("404.html", "404.html", folder=urlsplit(self._hosting.url).path)
        # Without it GitHub Pages leaves out whatever begins with '~' or '_'.
        self._folder.write(".nojekyll", "")
