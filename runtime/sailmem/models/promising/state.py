"""Memory and the state of a thread (Pulte 2018, 9.3).

A view is kept as the set of all timestamps up to it, with timestamp t as bit t - 1. So `|` is the thesis's
join, views compare as numbers, and `view & prom` holds the promises that a view has overtaken.
"""

from __future__ import annotations

from typing import NamedTuple, TypeAlias

from sailmem.models.promising.actions import Load
from sailmem.models.promising.points import Point

View: TypeAlias = int
Views: TypeAlias = tuple[View, View]
"""A view, and its `picked` one."""


class Message(NamedTuple):
    location: int
    value: int
    thread: int


Memory: TypeAlias = tuple[Message, ...]
"""The message with timestamp t is at index t - 1. Timestamp 0 is the initial state."""


class Forward(NamedTuple):
    """The thread's last write to a location (R13)."""

    time: View = 0
    view: View = 0
    picked: View = 0
    paired: Views | None = None
    """If the write is exclusive or atomic, the post-view of its read."""

    def seen_by(self, load: Load) -> Views:
        """R15 and R35. As in herd7, an acquire on Arm waits for the paired read, and not for the write."""
        if self.paired and not load.forwards_exclusive:
            return self.time, self.time
        if self.paired and load.acquire:
            return self.view | self.paired[0], self.picked | self.paired[1]
        return self.view, self.picked


UNWRITTEN = Forward()  # R14


class Reservation(NamedTuple):
    """The last load-exclusive (R30)."""

    location: int
    time: int
    view: Views


class ThreadState(NamedTuple):
    point: Point
    prom: int = 0
    """The timestamps of its outstanding promises, as bits."""
    results: tuple[Views, ...] = ()
    """The post-views of the accesses on which its registers depend."""
    coh: tuple[View, ...] = ()
    fwdb: tuple[Forward, ...] = ()
    xclb: Reservation | None = None
    old: View = 0
    """`r_old | w_old`, and also the reads that return nothing."""
    r_old: View = 0
    w_old: View = 0
    r_new: View = 0
    w_new: View = 0
    cap: View = 0
    rel: View = 0


def view_of(time: int) -> View:
    return (1 << time) - 1
