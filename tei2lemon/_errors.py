"""The exceptions that a caller can expect. Each message names the place, the cause and the remedy."""

from collections.abc import Iterable


class Error(Exception):
    """A job failed."""


class OptionError(Error):
    """The call itself is wrong: a bad base IRI, language tag, format or path."""


class InputError(Error):
    """A dictionary, RDF file or query cannot be read."""


class MappingError(Error):
    """A mapping is not valid."""


class StoreError(Error):
    """A triple store refused a request, could not be reached, or lost data."""


def nearest(word: str, known: Iterable[str]) -> str:
    """A sentence that offers the known word nearest to a misspelt one, or nothing."""
    from difflib import get_close_matches

    folded = {candidate.casefold(): candidate for candidate in known}
    close = get_close_matches(word.casefold(), folded, n=1, cutoff=0.6)
    return f" Did you mean '{folded[close[0]]}'?" if close else ""
