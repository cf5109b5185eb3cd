"""Pushes a dictionary to a store so that the graph is either the old one or, checked, the new one."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import Unpack

from .._errors import InputError, OptionError, StoreError
from .._export.options import Options, Settings, check_iri, settle
from .._rdf.difference import Fingerprints
from .._rdf.files import is_rdf
from .._read.inputs import Input, Inputs, as_list
from .._store.endpoint import Endpoint, shown
from .._store.ledger import unfinished_swap
from .._store.read_back import fingerprints
from .._store.sparql import Store, connect
from .._verify.expectation import Expectation, empty_expectation, fill
from .background import Say
from .claim import Claimant, Held
from .comparing import Comparison
from .proof import Proof, Steps
from .report import Changes, Push
from .swap import in_words
from .transfer import Transfer

METHODS = ("auto", "gsp", "update")


@dataclass(frozen=True)
class Plan:
    graph: str
    replace: bool
    append: bool
    dry_run: bool
    method: str
    verify: bool
    sync: bool


def push(
    inputs: Inputs,
    endpoint: str | Endpoint,
    graph: str,
    *,
    replace: bool = False,
    append: bool = False,
    sync: bool = False,
    dry_run: bool = False,
    method: str = "auto",
    verify: bool = True,
    **options: Unpack[Options],
) -> Push:
    """Loads a TEI dictionary or RDF files into a named graph, and reads it back.

    A graph that holds data is touched only with ``replace``, ``append`` or ``sync``, which sends only the
    difference. Raises :class:`StoreError` if the store refuses or loses anything, or another push has the graph.
    A signal that arrives during the swap takes effect after it.
    """
    plan = Plan(graph, replace, append, dry_run, method, verify, sync)
    return carry_out(plan, inputs, endpoint, settle(options), lambda _step: lambda *_: None, lambda _text: None)


def carry_out(plan: Plan, inputs: Inputs, endpoint: str | Endpoint, settings: Settings, steps: Steps, say: Say) -> Push:
    check_iri(plan.graph, "--graph")
    flags = [f"--{name}" for name in ("replace", "append", "sync") if getattr(plan, name)]
    if len(flags) > 1:
        raise OptionError(f"{flags[0]} and {flags[1]} contradict each other. Pass one of them.")
    if plan.method not in METHODS:
        raise OptionError(f"--method: '{plan.method}' is not known. Use one of: {', '.join(METHODS)}.")
    with connect(endpoint) as store, empty_expectation(settings) as expectation:
        job = _Job(plan, as_list(inputs), settings, store, expectation, steps, say)
        if plan.dry_run:
            return job.rehearse()
        result = job.run()
    settings.record_names()
    return result


@dataclass
class _Job:
    _plan: Plan
    _inputs: Sequence[Input]
    _settings: Settings
    _store: Store
    _expectation: Expectation
    _steps: Steps
    _say: Say

    def __post_init__(self) -> None:
        self._graph, self._claimant = self._plan.graph, Claimant(self._store, self._plan.graph)
        self._may_touch = self._plan.replace or self._plan.append or self._plan.sync

    def rehearse(self) -> Push:
        try:
            self._claimant.look()
        except Held as held:
            self._say(f"A push would be refused just now: {held}")
        if waiting := unfinished_swap(self._store, self._graph):
            self._say(f"A swap is unfinished. A push would first put <{waiting}> in place of <{self._graph}>.")
        if self._plan.sync:
            comparison = self._compare(waiting or self._graph)
            return self._report(comparison.before, comparison.expected, comparison.changes)
        if not waiting:
            self._refuse_if_filled()
        return self._report(self._store.size(waiting or self._graph), self._convert(), None)

    def run(self) -> Push:
        claimant = self._claimant
        if not claimant.look().swaps:
            self._refuse_if_filled()
        try:
            try:
                ledger = claimant.take()
            except StoreError as error:
                raise StoreError(f"{error}\n<{self._graph}> was not touched.") from None
            proof = Proof(self._store, self._expectation, self._plan.verify, self._steps)
            transfer = Transfer(claimant, self._expectation.path, proof, self._steps, self._say)
            with transfer.explaining():
                result = self._write(transfer, proof, transfer.take_over(ledger))
            transfer.finish()
            return result
        finally:
            claimant.release()

    def _write(self, transfer: Transfer, proof: Proof, has_resumed: bool) -> Push:
        plan = self._plan
        if plan.sync:
            comparison = self._compare(self._graph)
            transfer.sync(comparison, plan.method)
            return self._report(comparison.before, comparison.expected, comparison.changes, has_resumed)
        before = self._store.size(self._graph)
        if has_resumed and not self._may_touch:
            # The same command again has nothing left to do.
            if not proof.holds(self._graph, expected := self._convert()):
                self._refuse_if_filled()
        elif plan.append:
            # All of the input is converted before anything is sent, so bad input changes nothing.
            expected = self._convert()
            transfer.append(expected, plan.method)
        else:
            self._refuse_if_filled()
            self._claimant.uploader.choose_method(self._claimant.staging, plan.method)
            # RDF may have blank nodes, which shows only at its end.
            ready = self._convert() if any(map(is_rdf, self._inputs)) else None
            expected = transfer.stage_while(lambda watch: ready or self._convert(watch))
            transfer.replace(expected, self._refuse_if_filled)
        return self._report(before, expected, None, has_resumed)

    def _refuse_if_filled(self) -> None:
        if not self._may_touch and (size := self._store.size(self._graph)):
            raise StoreError(
                f"<{self._graph}> already holds {in_words(size)} and was not touched. "
                "Pass --replace or --append. --sync sends only what has changed."
            )

    def _convert(self, watch: Callable[[], None] = lambda: None) -> Fingerprints:
        show = self._steps("Converting")
        self._expectation.path.touch()
        expected = fingerprints(self._store, self._expectation.path)

        def progress(done: int, total: int) -> None:
            watch()
            # Now, and not when the other processes have nothing left to do.
            expected.catch_up()
            show(done, total)

        fill(self._expectation, self._inputs, self._settings, False, progress)
        expected.catch_up()
        if not expected.lines:
            raise InputError("The input has no triples, so there is nothing to push.")
        return expected

    def _compare(self, graph: str) -> Comparison:
        return Comparison(self._store, graph, self._expectation, self._convert, self._steps("Reading the graph"))

    def _report(self, before: int, expected: Fingerprints, changes: Changes | None, resumed: bool = False) -> Push:
        plan, export = self._plan, self._expectation.export
        method, url = "", self._store.layout.updates[0]
        if not plan.dry_run:
            uploader = self._claimant.uploader
            method, url = ("gsp", uploader.store_url) if uploader.store_url else ("update", uploader.update_url)
        # RDF files may repeat a triple.
        triples = expected.lines if export else expected.distinct()
        verified = plan.verify and not plan.dry_run
        product = self._store.layout.product
        return Push(self._graph, product, method, shown(url), before, triples, verified, export, changes, resumed)
