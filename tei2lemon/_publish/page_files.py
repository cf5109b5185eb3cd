"""The page and the Turtle of each node, in order. They depend on the spool alone, so that any process can make them."""

import os
import signal
from collections import deque
from collections.abc import Generator
from concurrent.futures import Future, ProcessPoolExecutor
from concurrent.futures.process import BrokenProcessPool
from contextlib import ExitStack
from dataclasses import dataclass
from functools import partial
from multiprocessing import get_context, parent_process
from pathlib import Path
from threading import Thread
from typing import NamedTuple, cast

import pyoxigraph as ox

from .._errors import Error
from .._export.workers import choose_jobs, interrupts_held, room_to_work
from .._mapping.loading import load_mapping
from .._pages.belonging import about_the_file, belongings_of, is_head, json_ld_of, source_ids, turtle_of
from .._pages.entry_page import title_of
from .._pages.rendering import Pages, address_in_article
from .._rdf.lexicon import Graph
from .._rdf.spool import Spool
from .._typeset.shelf import Shelf
from . import file_names
from .dataset import Imprint
from .hosting import Hosting
from .layout import Places, Relative, in_url
from .listing import Lister
from .sources import shelf_beside
from .word_lists import Listing

_BATCH = 50
# Each takes about 80 MB.
_USUAL_JOBS = 3
# A page is about as much work as converting this many bytes of TEI.
_PAGE_BYTES = 1000
_writer: "PageWriter"
_lasting = ExitStack()


@dataclass(frozen=True)
class Design:
    """What the call says of the site. ``alphabet`` is the user's own for the largest lexicon, or empty."""

    hosting: Hosting
    prefixes: dict[str, str]
    alphabet: str


class PageFiles(NamedTuple):
    stem: str
    html: bytes
    turtle: bytes
    listings: list[Listing]
    # The address of each sense by the id that it has in the source.
    ids: dict[str, str]
    # The nodes in its Turtle that are not named beneath it.
    held: list[str]


class PageWriter:
    def __init__(self, spool: Spool, design: Design) -> None:
        self.spool, self.design, self.places = spool, design, Places(spool)
        # The spool answers all that a graph asks of a store.
        self.graph = Graph(cast(ox.Store, spool), load_mapping()._contents, keeps_order=True)
        self.graph.base = design.hosting.base
        self.imprint = imprint = Imprint(self.graph, spool)
        self.lister = Lister(spool, self.graph, imprint, design.alphabet)
        shared = {"imprint": imprint, "hosting": design.hosting, "names": file_names, "q": "", "lister": self.lister}
        self.pages = Pages([Path(__file__).with_name("templates")], imprint.title, Shelf(shelf_beside(spool)), **shared)
        # Outside a transaction each query would lock and unlock the file.
        self.pages.shelf.database.execute("BEGIN")

    def batch(self, start: int, count: int) -> list[PageFiles]:
        return [self._files(ox.NamedNode(iri), stem) for iri, stem in self.places.pages(start, count)]

    def _files(self, page: ox.NamedNode, stem: str) -> PageFiles:
        graph, places, hosting = self.graph, self.places, self.design.hosting
        graph.forget()
        beneath = self.spool.turn_to(page)
        belongings = belongings_of(graph, page, beneath, lambda node: places.page_for(node.value)[0] == page.value)
        html, turtle = f"{in_url(stem)}.html", in_url(file_names.turtle_file(stem))
        about = about_the_file(hosting.url + turtle, hosting.url + html, page.value, hosting.base)
        template = "published_entry.html" if is_head(graph, page) else "published_resource.html"
        addresses, linked = Relative(places, stem), turtle.rpartition("/")[2] if hosting.has_turtle else ""
        address_of = partial(address_in_article, addresses=Relative(places, ""), graph=graph, shelf=self.pages.shelf)
        if (url := address_of(page.value)) == html or (page.value in self.lister.gone and not graph.is_entry(page)):
            written = self.pages.describe(graph, belongings, addresses, linked, template)
        else:
            # Earlier sites had a page here, and a host without rules finds the IRI by it.
            said = {"iri": page.value, "title": title_of(graph.node(page)), "json_ld": json_ld_of(belongings.triples)}
            written = self.pages.render("run_on.html", addresses, url=addresses.top + url, turtle=linked, **said)
        senses = graph.node(page).nodes("ontolex:sense")
        return PageFiles(
            stem,
            written.encode(),
            turtle_of(belongings.triples + about, self.design.prefixes),
            self.lister.listings(graph.node(page), url),
            {own: address_of(sense.resource.value) for sense in senses for own in source_ids(sense)},
            [str(node) for node in belongings.nodes.keys() - beneath],
        )


def written_pages(writer: PageWriter, size: int, asked: int) -> Generator[PageFiles, None, None]:
    jobs = asked or min(choose_jobs(0, size * _PAGE_BYTES), _USUAL_JOBS)
    starts = range(0, size, _BATCH)
    if jobs == 1 or len(starts) == 1:
        with room_to_work():
            for start in starts:
                yield from writer.batch(start, _BATCH)
        return
    pool = ProcessPoolExecutor(
        min(jobs, len(starts), 60), get_context("spawn"), _start, (writer.spool.path, writer.design)
    )
    try:
        waiting: deque[Future[list[PageFiles]]] = deque()
        for start in starts:
            # The pool starts its processes as work comes.
            with interrupts_held():
                waiting.append(pool.submit(_batch, start))
            if len(waiting) > 2 * jobs:
                yield from waiting.popleft().result()
        for future in waiting:
            yield from future.result()
    except BrokenProcessPool:
        raise Error(
            "A process that wrote pages has died, perhaps for lack of memory. Any earlier site is as it was; "
            "run the command again with --jobs 1."
        ) from None
    finally:
        pool.shutdown(cancel_futures=True)


def _start(path: Path, design: Design) -> None:
    global _writer
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    Thread(target=_end_with_the_parent, daemon=True).start()
    _lasting.enter_context(room_to_work())
    _writer = PageWriter(Spool(path), design)


def _end_with_the_parent() -> None:
    if parent := parent_process():
        parent.join()
        os._exit(1)


def _batch(start: int) -> list[PageFiles]:
    return _writer.batch(start, _BATCH)
