"""Turn TEI dictionaries into OntoLex-Lemon RDF.

The names in ``__all__`` are the whole public API.
"""

from importlib import import_module as _import_module
from typing import TYPE_CHECKING as _TYPE_CHECKING

if _TYPE_CHECKING:
    from ._build.building import Build as Build
    from ._build.building import build as build
    from ._diff.diffing import diff as diff
    from ._diff.report import Diff as Diff
    from ._diff.report import Edit as Edit
    from ._errors import Error as Error
    from ._errors import InputError as InputError
    from ._errors import MappingError as MappingError
    from ._errors import OptionError as OptionError
    from ._errors import StoreError as StoreError
    from ._export.exporting import export as export
    from ._export.exporting import to_graph as to_graph
    from ._export.exporting import triples as triples
    from ._export.report import Report as Report
    from ._export.uses import AttributeUse as AttributeUse
    from ._export.uses import ReadingUse as ReadingUse
    from ._habits.settling import Habit as Habit
    from ._link.linking import link as link
    from ._link.report import Linking as Linking
    from ._mapping.loading import Mapping as Mapping
    from ._mapping.loading import load_mapping as load_mapping
    from ._problems import Occurrence as Occurrence
    from ._problems import Problem as Problem
    from ._publish.publishing import Publication as Publication
    from ._publish.publishing import publish as publish
    from ._push.pushing import push as push
    from ._push.report import Change as Change
    from ._push.report import Changes as Changes
    from ._push.report import Push as Push
    from ._query.asking import query as query
    from ._query.results import Rows as Rows
    from ._store.endpoint import Endpoint as Endpoint
    from ._to_tei.document import to_tei as to_tei
    from ._validate.validating import Validation as Validation
    from ._validate.validating import Violation as Violation
    from ._validate.validating import validate as validate
    from ._verify.report import Finding as Finding
    from ._verify.report import Verification as Verification
    from ._verify.verifying import verify as verify

# Loaded on first use, so that the command starts quickly.
_HOMES = {
    "._build.building": ("Build", "build"),
    "._diff.diffing": ("diff",),
    "._diff.report": ("Diff", "Edit"),
    "._errors": ("Error", "InputError", "MappingError", "OptionError", "StoreError"),
    "._export.exporting": ("export", "to_graph", "triples"),
    "._export.report": ("Report",),
    "._export.uses": ("AttributeUse", "ReadingUse"),
    "._link.linking": ("link",),
    "._link.report": ("Linking",),
    "._habits.settling": ("Habit",),
    "._mapping.loading": ("Mapping", "load_mapping"),
    "._problems": ("Occurrence", "Problem"),
    "._store.endpoint": ("Endpoint",),
    "._publish.publishing": ("Publication", "publish"),
    "._push.pushing": ("push",),
    "._push.report": ("Change", "Changes", "Push"),
    "._query.asking": ("query",),
    "._query.results": ("Rows",),
    "._to_tei.document": ("to_tei",),
    "._validate.validating": ("Validation", "Violation", "validate"),
    "._verify.report": ("Finding", "Verification"),
    "._verify.verifying": ("verify",),
}

if not _TYPE_CHECKING:
    __all__ = sorted(name for names in _HOMES.values() for name in names)

    def __getattr__(name: str) -> object:
        for home, names in _HOMES.items():
            if name in names:
                return getattr(_import_module(home, __name__), name)
        raise AttributeError(f"module 'tei2lemon' has no attribute '{name}'")

    def __dir__() -> list[str]:
        return __all__
