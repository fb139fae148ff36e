"""The user's terminal while a guest runs: its keys go to the guest, and a line shows that the run goes on."""

from __future__ import annotations

import atexit
import io
import sys
import threading
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from functools import partial
from typing import Any

from sailrt.spec.console import Console

_QUIET_SECONDS = 2
_ERASE = "\r\x1b[K"


@contextmanager
def passing_keys() -> Iterator[None]:
    """Each at once, and with no echo, as a serial line does. Ctrl-C still stops the run."""
    if sys.platform == "win32" or not (sys.stdin and sys.stdin.isatty()):
        yield
        return
    import termios
    import tty

    restore = partial(termios.tcsetattr, sys.stdin, termios.TCSAFLUSH, termios.tcgetattr(sys.stdin))
    atexit.register(restore)  # Ctrl-C may end the process before this thread.
    tty.setcbreak(sys.stdin)
    try:
        yield
    finally:
        restore()
        atexit.unregister(restore)


class Progress(io.BytesIO):
    """Stands in for standard output, to show the line only while the guest is quiet between lines."""

    def __init__(self) -> None:
        super().__init__()
        self._console = Console(sys.stdout)
        self._lock, self._is_over = threading.Lock(), threading.Event()
        self._last_output, self._is_mid_line, self._is_shown = time.monotonic(), False, False

    def isatty(self) -> bool:
        return self._console.isatty()

    def write(self, data: Any, /) -> int:
        with self._lock:
            self._erase()
            self._last_output, self._is_mid_line = time.monotonic(), not data.endswith(b"\n")
            self._console.write_bytes(data)
        return len(data)

    @contextmanager
    def showing(self, instructions: Callable[[], int]) -> Iterator[None]:
        thread = threading.Thread(target=self._show, args=(instructions,), daemon=True)
        thread.start()
        try:
            yield
        finally:
            self._is_over.set()
            thread.join()
            self._erase()

    def _show(self, instructions: Callable[[], int]) -> None:
        start, before = time.monotonic(), 0
        while not self._is_over.wait(1):
            now, count = time.monotonic(), instructions()
            with self._lock:
                # A guest that does not move is waiting for someone to type.
                if now - self._last_output >= _QUIET_SECONDS and not self._is_mid_line and count != before:
                    line = f"{count:,} instructions in {now - start:.0f} s, now {count - before:,} a second"
                    print(_ERASE + line, end="", file=sys.stderr, flush=True)
                    self._is_shown = True
            before = count

    def _erase(self) -> None:
        if self._is_shown:
            print(_ERASE, end="", file=sys.stderr, flush=True)
            self._is_shown = False
