"""Room for deep recursion, which the main thread's stack does not have."""

from __future__ import annotations

import ctypes
import sys
import threading
from collections.abc import Callable
from concurrent.futures import Future, wait
from typing import TypeVar

from sailc.limits import MAX_CALL_DEPTH

__all__ = ["call_with_deep_stack"]

_T = TypeVar("_T")

_STACK_BYTES_PER_CALL = 2560
"""Several times what a generator, or a call through C, takes. It is only address space until used."""
_SECONDS_TO_CLEAN_UP = 2


def call_with_deep_stack(function: Callable[[], _T], timeout: float | None = None) -> _T:
    """Calls it on a thread of its own. Ctrl-C reaches it there, and so does the end of `timeout`."""
    result = Future[_T]()

    def work() -> None:
        try:
            result.set_result(function())
        except BaseException as fault:
            result.set_exception(fault)

    limit = sys.getrecursionlimit()
    thread = _start(work)
    try:
        if not wait([result], timeout).done:
            raise TimeoutError
        return result.result()
    finally:
        if not result.done():
            _interrupt(thread)
            wait([result], _SECONDS_TO_CLEAN_UP)
        if result.done():
            sys.setrecursionlimit(limit)


def _start(work: Callable[[], None]) -> threading.Thread:
    """Settles for less depth where the address space is limited."""
    depth, usual_size = MAX_CALL_DEPTH, threading.stack_size()
    while True:
        thread = threading.Thread(target=work, daemon=True)
        sys.setrecursionlimit(depth)
        try:
            threading.stack_size(depth * _STACK_BYTES_PER_CALL >> 20 << 20)
            thread.start()
            return thread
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
