"""Publishes a dictionary: checks the call, reads the inputs, and writes the site."""

import os
from collections.abc import Callable, Sequence
from contextlib import closing, nullcontext
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any, Unpack, cast

import pyoxigraph as ox

from .._errors import InputError, OptionError
from .._export.options import Options, settle
from .._export.pipeline import Progress
from .._export.report import Report, as_json
from .._mapping.loading import load_mapping
from .._pages.belonging import names_above
from .._rdf.files import check_readable, is_rdf
from .._rdf.foreign import exported_base
from .._rdf.lexicon import Graph
from .._rdf.spool import Spool, scratch_database, temporary_spool
from .._read.inputs import Inputs, StrPath, as_list, documents
from .alphabet import check_alphabet
from .folder import files_of, site_folder
from .hosting import Hosting, check_base, check_site_url, conditions, over_limits
from .page_files import Design, PageWriter
from .site import Site
from .sources import Provenance, check_links, file_of, read_tei

Steps = Callable[[str], Progress]


@dataclass(frozen=True)
class Publication:
    """What a publication did. ``written``, ``unchanged`` and ``removed`` count files.

    ``met`` and ``unmet`` hold the LOD cloud's conditions (resolvable, size, links, dump), each with its reason or
    remedy. ``export`` is the report of the conversion, if there was TEI. ``over_limits`` says, for each known host,
    which of its limits the site passes, and how to get below.
    """

    base: str
    entries: int
    triples: int
    written: int
    unchanged: int
    removed: int
    has_licence: bool
    met: dict[str, str]
    unmet: dict[str, str]
    export: Report | None
    over_limits: dict[str, str] = field(default_factory=dict)

    def as_json(self) -> dict[str, Any]:
        """What ``--report`` writes."""
        return as_json("publish", self)


def publish(
    inputs: Inputs,
    output: StrPath,
    *,
    links: StrPath | Sequence[StrPath] | None = None,
    site_url: str | None = None,
    alphabet: str | None = None,
    pages_only: bool = False,
    **options: Unpack[Options],
) -> Publication:
    """Writes a dictionary, from TEI or RDF, as a static site in the folder ``output``."""
    linking = [links] if isinstance(links, str | os.PathLike) else links or ()
    return publish_in_steps(
        inputs, Path(output), linking, site_url, alphabet, options, lambda _: lambda *_: None, pages_only
    )


def publish_in_steps(
    inputs: Inputs,
    output: Path,
    links: Sequence[StrPath],
    site_url: str | None,
    alphabet: str | None,
    options: Options,
    step: Steps,
    pages_only: bool = False,
    converted: tuple[Spool, Provenance] | None = None,
) -> Publication:
    """``converted`` has the TEI among the inputs, if that has been read already."""
    given = as_list(inputs)
    tei = [each for each in given if not is_rdf(each)]
    rdf = list(dict.fromkeys(Path(cast(StrPath, each)) for each in (*filter(is_rdf, given), *links)))
    if not given:
        raise OptionError("No input is given. Name a TEI file, a folder or an RDF file.")
    if (base := options.get("base")) is not None:
        check_base(base, is_exported=not tei)
    elif tei:
        raise OptionError(
            "--base is needed: it is the address at which the entries will be found, for good. "
            "Give one such as https://w3id.org/my-dictionary/ or https://me.github.io/my-dictionary/."
        )
    if site_url is not None:
        check_site_url(site_url)
    if alphabet is not None:
        check_alphabet(alphabet)
    settings = settle(options)
    for path in rdf:
        check_readable(path)
    files_of(output)
    with nullcontext(converted[0]) if converted else temporary_spool() as spool:
        provenance = converted[1] if converted else Provenance()
        if tei and not converted:
            with documents(tei, settings.allow_folders) as found:
                provenance = read_tei(spool, found, settings, step("Converting"))
        marks = {}
        for path in rdf:
            start = spool.mark()
            spool.add_file(path, step("Reading"))
            provenance.sources.append(file_of(path))
            marks[path] = start, spool.mark()
        step("Sorting")(0, 0)
        spool.finish()
        spool.list_unlisted(Graph(cast(ox.Store, spool), load_mapping()._contents))
        base = _settled_base(spool, base, provenance)
        for path in map(Path, links):
            check_links(path, spool.subjects_between(*marks[path]), base)
            spool.make_way_for_lemmas(*marks[path])
        prefixes = load_mapping()._contents.prefixes | settings.mapping._contents.prefixes
        writer = PageWriter(spool, Design(Hosting(base, site_url, not pages_only), prefixes, alphabet or ""))
        with site_folder(output) as folder, closing(scratch_database(spool.path.with_name("words"))) as words:
            site = Site(writer, folder, words)
            counts = site.write(provenance, settings.jobs, step)
            step("Moving into place")(0, 0)
        settings.record_names()
        judged = conditions(writer.design.hosting, counts, writer.graph.datasets, site.rules.unreachable)
        return Publication(
            base=base,
            entries=sum(lexicon.entries for lexicon in writer.imprint.lexicons),
            triples=counts.triples,
            written=folder.written,
            unchanged=folder.unchanged,
            removed=folder.removed,
            has_licence=writer.imprint.has_licence,
            met={name: reason for name, (is_met, reason) in judged.items() if is_met},
            unmet={name: remedy for name, (is_met, remedy) in judged.items() if not is_met},
            export=provenance.export,
            over_limits=over_limits(writer.design.hosting, folder.sizes),
        )


def _settled_base(spool: Spool, base: str | None, provenance: Provenance) -> str:
    where = provenance.sources[0].name
    entries = list(spool.entries())
    if not entries:
        raise InputError(
            f"{where}: there are no entries to publish, since no IRI is listed with lime:entry or is a LexicalEntry. "
            "Give a dictionary in OntoLex-Lemon, or TEI with a mapping that writes that."
        )
    exported = exported_base(name[1:] for name in spool.lexicons())
    last = max(entries)
    own = exported or next((f"{above}/" for above in names_above(min(entries)) if last.startswith(f"{above}/")), "")
    if base is None and not exported:
        such = f", such as {own}" if own else ""
        raise OptionError(f"{where}: --base is needed. Give what the IRIs of its entries begin with{such}.")
    if base is None:
        check_base(own, is_exported=True)
    elif not any(entry.startswith(base) for entry in entries):
        raise OptionError(
            f"--base: no entry of {where} begins with {base}; the first is {entries[0]}. Publishing renames nothing: "
            "give the base that the RDF has, or export it again with this one."
        )
    return base or own
