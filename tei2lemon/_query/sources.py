"""Opens what a user names as the source of a query."""

from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path
from tempfile import TemporaryDirectory

import pyoxigraph as ox

from .._errors import OptionError
from .._export.options import Settings
from .._export.pipeline import Progress
from .loading import Loaded, load
from .saved import is_saved_store, keep, load_on_disk, open_saved

# Above this much input a store on disk takes less memory, and no more time.
_FITS_IN_MEMORY = 15_000_000


def is_endpoint(sources: Sequence[str]) -> bool:
    return len(sources) == 1 and sources[0].lower().startswith(("http://", "https://"))


@contextmanager
def local_store(
    sources: Sequence[str],
    settings: Settings,
    saved: Path | None,
    say: Callable[[str], None],
    progress: Progress | None,
    on_disk: bool = False,
) -> Iterator[Loaded]:
    if any(map(is_saved_store, sources)):
        if len(sources) > 1 or saved:
            raise OptionError("A saved store cannot be combined with other sources or with --store. Give it alone.")
        yield open_saved(Path(sources[0]), settings, say, progress)
    elif saved:
        yield keep(saved, sources, settings, say, progress)
    elif on_disk or sum(Path(given).stat().st_size for given in sources if Path(given).is_file()) > _FITS_IN_MEMORY:
        with TemporaryDirectory(prefix="tei2lemon-", ignore_cleanup_errors=True) as folder:
            yield load_on_disk(Path(folder, "data"), sources, settings, progress)
    else:
        yield load(ox.Store(), sources, settings, progress)
