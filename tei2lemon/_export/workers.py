"""Spreads the entries of a dictionary over processes, and gives the results back in order.

Every process parses all the input, which is cheap, and converts only the batches that it is the first
to reach. So no XML is sent, line numbers stay exact, and batches are the same for any number of
processes. The parent is one of them.
"""

from __future__ import annotations

import gc
import os
import pickle
import sys
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from typing import TYPE_CHECKING, Any, Generic, Protocol, TypeVar

from .._errors import Error
from .._problems import Tally
from .._read.document import Origin, Reader, Wanted, XmlElement
from .._read.inputs import Documents

if TYPE_CHECKING:
    from multiprocessing.connection import Connection
    from multiprocessing.process import BaseProcess

Result = TypeVar("Result")
Result_co = TypeVar("Result_co", covariant=True)

_BATCH_ENTRIES = 250
_BATCH_CHARACTERS = 500_000
# Finished batches that may wait for an earlier one.
_WAITING = 16
# Below this much input for each process, starting it costs more than it saves.
_BYTES_FOR_A_JOB = 1_500_000
# Each process parses everything, so more than this gain little.
_MOST_JOBS = 8


class Task(Protocol[Result_co]):
    """Work on entries. It is made anew in each process."""

    wanted: Wanted

    def add(self, xml: XmlElement, origin: Origin) -> None: ...

    def finish_batch(self) -> Result_co: ...


def choose_jobs(asked: int, size: int) -> int:
    if asked:
        return asked
    cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1
    return max(1, min(cores, _MOST_JOBS, size // _BYTES_FOR_A_JOB))


@contextmanager
def room_to_work() -> Iterator[None]:
    """Room for the deepest nesting allowed, and fewer searches for cycles, of which the trees have none."""
    limit, thresholds = sys.getrecursionlimit(), gc.get_threshold()
    sys.setrecursionlimit(max(limit, 5000))
    gc.set_threshold(max(thresholds[0], 50_000), *thresholds[1:])
    try:
        yield
    finally:
        sys.setrecursionlimit(limit)
        gc.set_threshold(*thresholds)


def _batches(
    documents: Documents, reader: Reader, problems: Tally, task: Task[Result], claim: Callable[[int], bool]
) -> Iterator[tuple[int, Result | None]]:
    """Each batch's number, with its result if this process claimed it."""
    number, size, start, mine = 0, 0, 0, False
    for xml, origin in documents.entries(reader, problems):
        if not size:
            mine, start = claim(number), reader.characters
        if mine:
            task.add(xml, origin)
        size += 1
        if size == _BATCH_ENTRIES or reader.characters - start > _BATCH_CHARACTERS:
            yield number, task.finish_batch() if mine else None
            number, size = number + 1, 0
    if size:
        yield number, task.finish_batch() if mine else None


class Spread(Generic[Result]):
    """Iterate inside a ``with`` block, which ends the processes whatever happens."""

    def __init__(self, documents: Documents, make_task: Callable[[], Task[Result]], jobs: int) -> None:
        self._documents, self._make_task, self._jobs = documents, make_task, jobs
        self._workers: dict[Connection, BaseProcess] = {}
        self._processes: list[BaseProcess] = []
        self._next_batch: Any = None
        self._done: dict[int, Result] = {}
        self.problems = Tally()

    def __enter__(self) -> Spread[Result]:
        try:
            if self._jobs > 1:
                self._start()
            self.task = self._make_task()
            self.reader = Reader(self.task.wanted, self._documents.folders, self.problems)
        except BaseException:
            self.__exit__()
            raise
        return self

    def _start(self) -> None:
        import multiprocessing

        context = multiprocessing.get_context("spawn")
        self._next_batch = context.Value("q", 0)
        orders = []
        with interrupts_held():
            for _ in range(self._jobs - 1):
                here, there = context.Pipe()
                process = context.Process(target=_work, args=(there, self._next_batch), daemon=True)
                process.start()
                self._processes.append(process)
                there.close()
                self._workers[here] = process
                orders.append(here)
        from threading import Thread

        # A large order fills the pipe until the worker has started, and the parent has work to do.
        order = pickle.dumps((self._documents, self._make_task))
        Thread(target=_send_orders, args=(orders, order), daemon=True).start()

    def __exit__(self, *_: object) -> None:
        for process in self._processes:
            process.kill()
        for process in self._processes:
            process.join()
        self._next_batch = None

    def __iter__(self) -> Iterator[Result]:
        wanted = total = 0
        with room_to_work():
            for number, result in _batches(self._documents, self.reader, self.problems, self.task, self._claim):
                total = number + 1
                if result is not None:
                    self._done[number] = result
                self._receive(wait=False)
                while wanted in self._done or len(self._done) > _WAITING:
                    yield self._take(wanted)
                    wanted += 1
            for number in range(wanted, total):
                yield self._take(number)

    def _claim(self, number: int) -> bool:
        return self._next_batch is None or _claim(self._next_batch, number, lambda: self._receive(wait=False))

    def _take(self, number: int) -> Result:
        while number not in self._done:
            if not self._workers:
                raise Error("The input changed while it was being read. Run the command again.")
            self._receive(wait=True)
        return self._done.pop(number)

    def _receive(self, wait: bool) -> None:
        if not self._workers:
            return
        from multiprocessing.connection import wait as ready

        readable = ready(list(self._workers), None if wait else 0)
        for pipe in [pipe for pipe in self._workers if pipe in readable]:
            try:
                while pipe in self._workers and pipe.poll():
                    message = pickle.loads(pipe.recv_bytes())
                    if message is None:
                        del self._workers[pipe]
                    else:
                        self._done[message[0]] = message[1]
                        if len(self._done) > _WAITING:
                            break
            except (EOFError, OSError):
                process = self._workers[pipe]
                process.join(1)
                raise Error(
                    f"A worker process died (exit code {process.exitcode}), perhaps for lack of memory. "
                    "Run the command again with --jobs 1."
                ) from None


@contextmanager
def interrupts_held() -> Iterator[None]:
    """Workers inherit the mask, so Ctrl-C reaches only the parent, which then ends them."""
    import signal

    if not hasattr(signal, "pthread_sigmask"):
        yield
        return
    from multiprocessing import resource_tracker

    # Starting it lifts the mask, so it must run already.
    resource_tracker.ensure_running()
    before = signal.pthread_sigmask(signal.SIG_BLOCK, {signal.SIGINT})
    try:
        yield
    finally:
        signal.pthread_sigmask(signal.SIG_SETMASK, before)


def _send_orders(pipes: list[Connection], order: bytes) -> None:
    for pipe in pipes:
        try:
            pipe.send_bytes(order)
        except OSError:
            # The parent learns of a dead worker when it reads.
            continue


def _claim(next_batch: Any, number: int, check_others: Callable[[], None]) -> bool:
    lock = next_batch.get_lock()
    # A process that dies while it holds the lock must not hang the rest.
    while not lock.acquire(timeout=1):
        check_others()
    try:
        mine = bool(next_batch.value == number)
        next_batch.value += mine
        return mine
    finally:
        lock.release()


def _work(pipe: Connection, next_batch: Any) -> None:
    import signal
    from multiprocessing import parent_process
    from queue import Queue
    from threading import Thread

    signal.signal(signal.SIGINT, signal.SIG_IGN)
    outbox: Queue[bytes] = Queue(_WAITING // 2)

    def check_parent() -> None:
        if not (parent := parent_process()) or not parent.is_alive():
            os._exit(1)

    def send() -> None:
        try:
            while True:
                pipe.send_bytes(outbox.get())
                outbox.task_done()
        except OSError:
            os._exit(1)

    try:
        documents, make_task = pickle.loads(pipe.recv_bytes())
    except (EOFError, OSError):
        os._exit(1)
    # The sender needs the interpreter only briefly, and should not have to wait long for it.
    sys.setswitchinterval(0.0005)
    Thread(target=send, daemon=True).start()
    task = make_task()
    reader = Reader(task.wanted, documents.folders, Tally())
    try:
        with room_to_work():
            for message in _batches(documents, reader, Tally(), task, lambda n: _claim(next_batch, n, check_parent)):
                if message[1] is not None:
                    outbox.put(pickle.dumps(message, pickle.HIGHEST_PROTOCOL))
    except Error:
        # The parent meets the same fault in the input, and reports it.
        pass
    outbox.put(pickle.dumps(None))
    outbox.join()
