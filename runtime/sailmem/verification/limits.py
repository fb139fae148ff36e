"""What a verification may spend."""

from __future__ import annotations

import os
import sys
import time
from collections.abc import Callable
from contextlib import suppress
from typing import NamedTuple

from sailmem.core.bounds import Bound, Bounds, Budget, Exhausted

_SECONDS_BETWEEN_LOOKS = 0.1


class Limits(NamedTuple):
    seconds: float | None
    states: int | None
    megabytes: int | None
    once_cut: int | None = None
    """The states after which to give up, if a loop has gone past its bound."""

    @property
    def spent(self) -> set[Bound]:
        left: dict[Bound, float | None] = {"time": self.seconds, "states": self.states}
        return {bound for bound, each in left.items() if each is not None and each <= 0}


class Watchful(Budget):
    """It also watches the process's memory, and tells of progress."""

    def __init__(self, limits: Limits, look: Callable[[], None] = lambda: None) -> None:
        super().__init__(Bounds(seconds=limits.seconds, states=limits.states))
        self._limits, self._look, self._last_look = limits, look, 0.0

    def watch_clock(self) -> None:
        super().watch_clock()
        _, _, megabytes, once_cut = self._limits
        if once_cut is not None and self.spent > once_cut and "unroll" in self.cuts:
            raise TooDeep
        if (now := time.monotonic()) - self._last_look > _SECONDS_BETWEEN_LOOKS:
            self._last_look = now
            self._look()
            if megabytes is not None and _resident_megabytes() > megabytes:
                self.cuts.add("memory")
                raise Exhausted


class TooDeep(Exhausted):
    """A looser bound on loops takes long, and still cuts one."""


def _resident_megabytes() -> float:
    """Or the most that it has been, where the system does not tell."""
    with suppress(OSError), open("/proc/self/statm", encoding="ascii") as file:
        return int(file.read().split()[1]) * os.sysconf("SC_PAGE_SIZE") / (1 << 20)
    with suppress(ImportError):
        import resource

        return resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / (
            1 << (20 if sys.platform == "darwin" else 10)
        )
    return 0
