"""Limits on a search, and the record of which of them cut it."""

from __future__ import annotations

import time
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from typing import Literal, TypeAlias

__all__ = ["Bound", "Bounds", "Budget", "Exhausted"]

Bound: TypeAlias = Literal["unroll", "time", "states", "memory", "sampling", "values", "solver"]

_STATES_BETWEEN_CLOCK_READS = 64

UNDEFINED = "*undef*"
"""Before the name of a flag that leaves the whole test undefined, as cat's `undefined_unless` does."""
OTHER_VALUES = "other-values"
"""The flag of a test in which a read could return a value that `Bounds.values` leaves out."""


@dataclass(frozen=True)
class Bounds:
    unroll: int = 2
    """How often a thread may jump back to any one address."""
    seconds: float | None = None
    """Of CPU time, for one test."""
    states: int | None = None
    values: tuple[int, ...] | None = None
    """What a read may return, in a model that enumerates it. By default, what the test mentions, and 0."""


class Exhausted(Exception):
    """`Budget.spend` raises this to end a search. What was found until then is kept."""


class Budget:
    """What one search may still spend. A search that leaves `cuts` empty claims to be complete."""

    def __init__(self, bounds: Bounds | None = None) -> None:
        self.bounds = bounds or Bounds()
        self.cuts: set[Bound] = set()
        self.spent = 0
        self.flags: set[str] = set()
        """Remarks of the model on the test, such as those of cat's `flag`."""
        self.warnings: Sequence[str] = ()
        """Doubts about the model itself."""
        self.values: tuple[int, ...] | None = None
        """Those that the model enumerated, if it did."""
        self._start = time.thread_time()
        self._next_check = 0

    def spend(self, states: int = 1) -> None:
        """Call it for each state, or each step of like cost."""
        self.spent += states
        if self.spent > self._next_check:
            self._check()

    def cut(self) -> None:
        """Notes that an execution which the model allows was dropped at the bound on loops."""
        self.cuts.add("unroll")

    def choose_values(self, mentioned: Iterable[int]) -> tuple[int, ...]:
        """What a read may return, given the numbers in the test. The result will name them."""
        given = self.bounds.values
        self.values = tuple(sorted({0, *mentioned} if given is None else set(given)))
        return self.values

    def miss_value(self) -> None:
        """Notes that a read could return another value. Where the user chose them, nothing is missing."""
        if self.bounds.values is None:
            self.cuts.add("values")
        else:
            self.flags.add(OTHER_VALUES)

    def watch_clock(self) -> None:
        """For work that is not counted in states."""
        if self.bounds.seconds is not None and time.thread_time() - self._start > self.bounds.seconds:
            self.cuts.add("time")
            raise Exhausted

    def _check(self) -> None:
        most = self.bounds.states
        if most is not None and self.spent > most:
            self.cuts.add("states")
            raise Exhausted
        self.watch_clock()
        self._next_check = self.spent + _STATES_BETWEEN_CLOCK_READS
        if most is not None:
            self._next_check = min(self._next_check, most)
