"""Map a function over many items: in this process, in worker processes, or on a Dask cluster.

The function and the items must pickle. Results are delivered in the order of the items, as they come.
"""

from __future__ import annotations

import os
import signal
import sys
import threading
from argparse import ArgumentParser, ArgumentTypeError, _ActionsContainer
from collections import deque
from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import FIRST_COMPLETED, BrokenExecutor, Executor, Future, wait
from contextlib import AbstractContextManager, contextmanager
from dataclasses import dataclass
from functools import partial
from importlib import import_module
from typing import Any, Generic, NamedTuple, TypeVar

from sailc.diagnostics import error

__all__ = ["Lost", "add_arguments", "add_jobs", "for_each"]

_Item = TypeVar("_Item")
_Result = TypeVar("_Result")

_MOST_WAITING = 4096
"""Results that may pile up behind a slow item."""
_POLL_SECONDS = 0.1
"""Ctrl-C does not reach a thread while it waits."""
_CONNECT_SECONDS = 10
_MOST_JOBS = 1024


class Lost(NamedTuple):
    """In place of the result of an item that kills its worker."""

    reason: str = "its worker died, perhaps for lack of memory"


def add_arguments(parser: ArgumentParser) -> None:
    """Gives `args.jobs` and `args.scheduler`."""
    where = parser.add_mutually_exclusive_group()
    add_jobs(where)
    where.add_argument("--scheduler", metavar="ADDRESS", help="run on this Dask cluster (the dask extra)")


def add_jobs(parser: _ActionsContainer) -> None:
    parser.add_argument(
        "-j", "--jobs", metavar="N", type=_jobs, default=1, help="worker processes; 0 for one a core"
    )


def _jobs(text: str) -> int:
    if not (text.isascii() and text.isdigit() and len(text) < 5 and int(text) <= _MOST_JOBS):
        raise ArgumentTypeError(f"expected a number of workers up to {_MOST_JOBS}, found `{text}`")
    return int(text) or os.cpu_count() or 1


def for_each(
    function: Callable[[_Item], _Result],
    items: Iterable[_Item],
    deliver: Callable[[_Item, _Result | Lost], None],
    *,
    jobs: int = 1,
    scheduler: str | None = None,
    total: int | None = None,
    inherit: bool = False,
) -> None:
    """Calls `deliver` here with each result. Ctrl-C first delivers all that have finished.

    With `total`, the number of items, a terminal shows a progress bar. With `inherit` the workers are
    copies of this process, so the function need not pickle; it must take no lock that another thread uses.
    Where there is no `fork`, every item is then `Lost`.
    """
    with _progress(deliver, total) as counted:
        if inherit and not hasattr(os, "fork"):
            for item in items:
                counted(item, Lost("this system cannot copy a process"))
        elif inherit:
            _Batch(_call_inherited, enumerate(items), counted).run(partial(_processes, jobs, function))
        elif scheduler is None and jobs == 1:
            for item in items:
                counted(item, function(item))
        else:
            workers = partial(_cluster, scheduler) if scheduler is not None else partial(_processes, jobs)
            _Batch(function, enumerate(items), counted).run(workers)


@dataclass(frozen=True)
class _Workers:
    executor: Executor
    count: int
    deaths: tuple[type[BaseException], ...] = ()
    """How a future says that its item killed workers, if the executor lives on."""


class _Batch(Generic[_Item, _Result]):
    def __init__(
        self,
        function: Callable[[_Item], _Result],
        items: Iterator[tuple[int, _Item]],
        deliver: Callable[[_Item, _Result | Lost], None],
    ) -> None:
        self._function, self._items, self._deliver = function, items, deliver
        self._running: dict[Future[_Result], tuple[int, _Item]] = {}
        self._suspects: deque[tuple[int, _Item]] = deque()
        """What was running when a worker died. Each runs again alone, which finds the culprit."""
        self._finished: dict[int, tuple[_Item, _Result | Lost]] = {}
        self._delivered = 0

    def run(self, start: Callable[[], AbstractContextManager[_Workers]]) -> None:
        try:
            while True:
                with start() as workers:
                    try:
                        return self._drain(workers)
                    except BrokenExecutor:
                        self._collect(workers)
                        self._suspects += self._running.values()
                        self._running.clear()
                    except KeyboardInterrupt:
                        self._collect(workers)
                        raise
        except BrokenPipeError:
            raise
        except BaseException:
            for index in sorted(self._finished):
                self._deliver(*self._finished.pop(index))
            raise

    def _drain(self, workers: _Workers) -> None:
        while self._suspects:
            index, item = self._suspects.popleft()
            try:
                self._submit(workers, index, item)
                while self._running:
                    self._await(workers)
            except BrokenExecutor:
                self._running.clear()
                self._finished[index] = item, Lost()
                raise
        while True:
            while len(self._running) < 4 * workers.count and len(self._finished) < _MOST_WAITING:
                if (following := next(self._items, None)) is None:
                    break
                try:
                    self._submit(workers, *following)
                except BrokenExecutor:
                    self._suspects.append(following)
                    raise
            idle = not self._running and not self._finished
            self._await(workers)
            if idle:
                return

    def _submit(self, workers: _Workers, index: int, item: _Item) -> None:
        with _interrupts_held():
            self._running[workers.executor.submit(self._function, item)] = index, item

    def _await(self, workers: _Workers) -> None:
        done, _ = wait(self._running, _POLL_SECONDS, FIRST_COMPLETED)
        self._collect(workers)
        while self._delivered in self._finished:
            self._delivered += 1
            self._deliver(*self._finished.pop(self._delivered - 1))
        for future in done & self._running.keys():
            if future.cancelled():
                raise error(None, "the cluster went away")
            future.result()

    def _collect(self, workers: _Workers) -> None:
        """Leaves among the running those that raised."""
        for future in [future for future in self._running if future.done() and not future.cancelled()]:
            fault = future.exception()
            if fault is None or isinstance(fault, workers.deaths):
                index, item = self._running.pop(future)
                self._finished[index] = item, future.result() if fault is None else Lost()


@contextmanager
def _processes(jobs: int, inherited: Callable[[Any], object] | None = None) -> Iterator[_Workers]:
    import multiprocessing
    from concurrent.futures import ProcessPoolExecutor

    others = set(multiprocessing.active_children())
    # Not `fork` unless we must, for this process has threads.
    context = multiprocessing.get_context("fork" if inherited else "spawn")
    executor = ProcessPoolExecutor(jobs, context, _become_worker, (inherited,))
    try:
        yield _Workers(executor, jobs)
    except BaseException:
        for worker in set(multiprocessing.active_children()) - others:
            worker.terminate()
        raise
    finally:
        executor.shutdown()


_inherited: Any = None
"""In a worker, the function that it has from its parent."""


def _call_inherited(item: object) -> Any:
    return _inherited(item)


def _become_worker(inherited: Callable[[Any], object] | None) -> None:
    """A worker leaves Ctrl-C to its parent, and does not outlive it."""
    from multiprocessing import parent_process

    global _inherited
    _inherited = inherited

    def follow_parent() -> None:
        if parent := parent_process():
            parent.join()
            os._exit(1)

    signal.signal(signal.SIGINT, signal.SIG_IGN)
    threading.Thread(target=follow_parent, daemon=True).start()


@contextmanager
def _interrupts_held() -> Iterator[None]:
    """A worker that starts meanwhile inherits the mask, and so prints no traceback at an early Ctrl-C."""
    if sys.platform == "win32":
        yield
        return
    mask = signal.pthread_sigmask(signal.SIG_BLOCK, {signal.SIGINT})
    try:
        yield
    finally:
        signal.pthread_sigmask(signal.SIG_SETMASK, mask)


@contextmanager
def _cluster(address: str) -> Iterator[_Workers]:
    try:
        distributed = import_module("distributed")  # An extra, and untyped.
    except ImportError:
        raise error(None, "--scheduler needs Dask: pip install distributed") from None
    try:
        client = distributed.Client(address, timeout=_CONNECT_SECONDS, set_as_default=False)
    except (OSError, ValueError) as fault:
        raise error(None, f"there is no Dask scheduler at `{address}`: {fault}") from None
    with client:
        threads = sum(client.nthreads().values())
        if not threads:
            print(f"sailc: waiting for `{address}` to get a worker", file=sys.stderr)
        # Further ahead than for processes: the way there is longer, and the cluster may grow.
        yield _Workers(client.get_executor(pure=False), 4 * max(threads, 4), (distributed.KilledWorker,))


@contextmanager
def _progress(
    deliver: Callable[[_Item, _Result], None], total: int | None
) -> Iterator[Callable[[_Item, _Result], None]]:
    if total is None or total < 2 or not sys.stderr.isatty():
        yield deliver
        return
    from tqdm import tqdm

    with tqdm(total=total, unit="", leave=False) as bar:

        def counted(item: _Item, result: _Result) -> None:
            with tqdm.external_write_mode():
                deliver(item, result)
                sys.stdout.flush()
            bar.update()

        yield counted
