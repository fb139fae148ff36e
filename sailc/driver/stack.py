"""Run a command on a thread with room for deep recursion, and bring Ctrl-C to it there."""

from __future__ import annotations

import ctypes
import gc
import sys
import threading
import time
from collections.abc import Callable
from concurrent.futures import Future, wait
from contextlib import suppress
from typing import TypeVar

from sailc.limits import MAX_CALL_DEPTH

__all__ = ["SECONDS_TO_CLEAN_UP", "call_with_deep_stack", "pass_point_of_no_return"]

_T = TypeVar("_T")

_STACK_BYTES_PER_CALL = 2560
"""Several times what a generator, or a call through C, takes. It is only address space until used."""
SECONDS_TO_CLEAN_UP = 0.4
_POLL_SECONDS = 0.05
"""A wait goes on through a signal that another thread takes, or whose handler a library has reinstalled."""


class _Worker(threading.Thread):
    def __init__(self, work: Callable[[], None]) -> None:
        super().__init__(target=work, daemon=True)
        self.decision = threading.Lock()
        """Taken once: by the worker to finish whatever comes, or by its caller to stop it."""


def call_with_deep_stack(
    function: Callable[[], _T], timeout: float | None = None, clean_up: float = SECONDS_TO_CLEAN_UP
) -> _T:
    """Ctrl-C, or the end of `timeout`, interrupts the function, which then has `clean_up` seconds to end."""
    result = Future[_T]()

    def work() -> None:
        with suppress(KeyboardInterrupt):  # One that comes just too late.
            try:
                result.set_result(function())
            except BaseException as fault:
                if not result.done():
                    result.set_exception(fault)

    limit, start = sys.getrecursionlimit(), time.monotonic()
    worker = _start(work)
    try:
        while not wait([result], _POLL_SECONDS).done:
            if timeout is not None and time.monotonic() - start > timeout:
                raise TimeoutError
    except (KeyboardInterrupt, TimeoutError):
        if worker.decision.acquire(blocking=False):
            gc.freeze()  # Or a stage that held the collector off would set it going as it unwinds.
            _interrupt(worker)
            worker.join(clean_up)
            gc.unfreeze()
            raise
        wait([result])
    finally:
        if result.done():
            sys.setrecursionlimit(limit)
    return result.result()


def pass_point_of_no_return() -> None:
    """From here the work is finished in spite of Ctrl-C. Raises if that has come already."""
    worker = threading.current_thread()
    # The interrupt itself may have been lost, as it is in a finaliser.
    if isinstance(worker, _Worker) and not worker.decision.acquire(blocking=False):
        raise KeyboardInterrupt


def _start(work: Callable[[], None]) -> _Worker:
    """Settles for less depth where the address space is limited."""
    depth, usual_size = MAX_CALL_DEPTH, threading.stack_size()
    while True:
        worker = _Worker(work)
        sys.setrecursionlimit(depth)
        try:
            threading.stack_size(depth * _STACK_BYTES_PER_CALL >> 20 << 20)
            worker.start()
            return worker
        except RuntimeError:
            depth //= 2
            if depth < 1000:
                raise MemoryError from None
        finally:
            threading.stack_size(usual_size)


def _interrupt(thread: threading.Thread) -> None:
    """Signals reach only the main thread."""
    ctypes.pythonapi.PyThreadState_SetAsyncExc(
        ctypes.c_ulong(thread.ident or 0), ctypes.py_object(KeyboardInterrupt)
    )
