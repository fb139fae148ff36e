"""Put Ctrl-C off until the machine is between two instructions."""

from __future__ import annotations

import signal
import threading


class DeferredInterrupt:
    """Raises `KeyboardInterrupt` on the way out. A second Ctrl-C does not wait: a step may never end."""

    def __enter__(self) -> DeferredInterrupt:
        self.is_pending = False
        is_ours = threading.current_thread() is threading.main_thread()
        self._defers = is_ours and signal.getsignal(signal.SIGINT) is signal.default_int_handler
        if self._defers:
            signal.signal(signal.SIGINT, self._note)
        return self

    def _note(self, *_: object) -> None:
        if self.is_pending:
            raise KeyboardInterrupt
        self.is_pending = True

    def __exit__(self, failure: object, *_: object) -> None:
        if self._defers:
            signal.signal(signal.SIGINT, signal.default_int_handler)
        if self.is_pending and failure is None:
            raise KeyboardInterrupt
