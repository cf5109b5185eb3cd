"""Tries what the editor asks for on the dictionary, writes it into the corrections file, and takes it back."""

import time
from collections.abc import Iterator
from dataclasses import replace

from ..._corrections import writing
from ..._corrections.faults import Outcome, report_faults
from ..._corrections.reading import Corrections, Verdict, load_corrections
from ..._errors import InputError
from ..._export.converter import Converter
from ..._export.workers import room_to_work
from ..._problems import Tally
from ..._read.document import Origin, XmlElement
from ..._syntax import Syntax
from .changes import Change, Changes, Said
from .session import Edit, Session, in_turn

# For so many seconds at a time a preview keeps other requests waiting.
_TURN = 0.4


@in_turn
def save(session: Session, edit: Edit | None, number: int = -1) -> None:
    """Without an ``edit``, undoes the last. ``number`` is that of the open entry."""
    corrections = session.settings.corrections
    assert corrections
    if not edit and not session.edits:
        raise InputError("There is nothing to undo.")
    section, old, new = edit or session.edits.pop().undone()

    def check(text: str) -> None:
        (draft := session.folder / "draft.yaml").write_bytes(text.encode())
        try:
            tried = load_corrections(draft, session.settings.mapping._contents)
        except InputError as error:
            raise InputError(str(error).replace(f"{draft}:", f"{corrections.name}:")) from error
        if edit and new and section == "corrections":
            _try_last(session, tried, number)

    writing.change(corrections.path, section, old, new, check)
    session.edits += [edit] if edit else []
    session.take_on_saves(is_sure=True)


def _converter(session: Session, corrections: Corrections | None) -> Converter:
    return Converter(
        replace(session.settings, corrections=corrections), Syntax(False, session.settings.base), lists=True
    )


def _try_last(session: Session, tried: Corrections, number: int) -> None:
    """Raises unless the last correction fits exactly one place among all the entries that it could mean."""
    last, problems = tried.corrections[-1], Tally()
    names = {last.address.entry, (last.to or last.address).entry}
    named = map(session.number_now, session.catalogue.numbers_of(names.__contains__) if session.catalogue else ())
    entries = [
        session.entry_index.take(n) for n in {number, *named} if n is not None and n in range(session.entry_index.size)
    ]
    # What is moved can arrive only once it is known.
    for _ in range(2 if last.to else 1):
        converter = _converter(session, tried)
        with room_to_work():
            for entry in entries:
                converter.convert([entry.xml], entry.origin)
        outcome = converter.take_totals().corrected or Outcome()
        tried = replace(tried, known=replace(tried.known, parcels=outcome.parcels))
    # The others were not given their entries.
    outcome.tries = {(0, end): tries for (at, end), tries in outcome.tries.items() if at == len(tried.corrections) - 1}
    report_faults(replace(tried, corrections=(last,), verdicts={}), outcome, problems)
    for problem in problems.problems():
        raise InputError(f"Not saved, because {problem.occurrences[0].value.rpartition(f'{last.address.entry}: ')[2]}.")


@in_turn
def preview(session: Session, kind: str, says: str) -> float | list[Change]:
    """What a verdict would change, or the share of the work that is done. Ask until it is."""
    key, end = (kind, says, session.status.edition), time.monotonic() + _TURN
    steps = session.previews.pop(key, None) or _previewing(session, kind, says)
    with room_to_work():
        while isinstance(found := next(steps), float) and time.monotonic() < end:
            pass
    session.previews = {key: steps} if isinstance(found, float) else {}
    return found


def _previewing(session: Session, kind: str, says: str) -> Iterator[float | list[Change]]:
    now, catalogue, changes = session.settings.corrections, session.catalogue, Changes()
    assert now and catalogue
    judged = replace(now, verdicts=now.verdicts | {kind: Verdict(1, says)})
    converters = _converter(session, now), _converter(session, judged)
    # A verdict changes only the entries that have its kind. After a save of the mapping, any may have it.
    wanted = catalogue.census.entries_with(kind)
    is_known = session.catalogued_mapping is session.settings.mapping
    for number, (xml, origin) in enumerate(session.entry_index.entries()):
        if number in wanted or not is_known:
            changes.add(*(_asserted(converter, xml, origin) for converter in converters))
        yield number / session.entry_index.size
    yield changes.by_sort((session.catalogue or catalogue).census)


def _asserted(converter: Converter, xml: XmlElement, origin: Origin) -> list[Said]:
    converter.convert([xml], origin)
    return [each[:4] for each in converter.statements() if each.stands and each.is_counted]
