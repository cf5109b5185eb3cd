"""A correction must fit one place in the whole dictionary, which no single entry can tell.

So the converted entries wait on disk until the last is done. If a correction was applied where it must not be, or has
moved something to an entry that was converted without it, the dictionary is converted again with that knowledge.
"""

import pickle
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from dataclasses import replace
from functools import partial
from tempfile import TemporaryFile
from typing import Any

from .._read.inputs import Documents
from .converter import Totals
from .options import Settings
from .workers import Spread


@contextmanager
def spread_out(
    documents: Documents, settings: Settings, make_task: Callable[..., Any], progress: Callable[[int, int], None] | None
) -> Iterator[tuple[Spread[Any], Iterable[Any], Settings]]:
    """Gives the processes, their batches, and the settings under which those were converted."""
    while (corrections := settings.corrections) and corrections.corrections:
        from .._corrections.faults import Outcome, learnt

        with Spread(documents, partial(make_task, settings), settings.jobs) as spread, TemporaryFile() as spool:
            outcome, count = Outcome(), 0
            for batch in spread:
                pickle.dump(batch, spool, pickle.HIGHEST_PROTOCOL)
                outcome.merge(batch[1].corrected)
                count += 1
                if progress:
                    progress(int(spread.done * documents.size), documents.size)
            if not (known := learnt(corrections, outcome)):
                spool.seek(0)
                yield spread, (pickle.load(spool) for _ in range(count)), settings
                return
        settings = replace(settings, corrections=replace(corrections, known=known))
    with Spread(documents, partial(make_task, settings), settings.jobs) as spread:
        yield spread, spread, settings


def corrections_held(settings: Settings, totals: Totals) -> dict[str, Any]:
    """Warns of each line that does not hold, and gives what a report says of the others."""
    if not (corrections := settings.corrections) or not totals.corrected:
        return {}
    from .._corrections.faults import report_faults

    held, judged = report_faults(corrections, totals.corrected, totals.problems)
    return {"corrections": held, "verdicts": judged, "sample": corrections.sample}
