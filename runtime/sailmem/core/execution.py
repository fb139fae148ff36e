"""One execution as a graph: what axiomatic models judge, and what pictures show."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from itertools import combinations
from typing import Any, Literal, NamedTuple, TypeAlias

from sailmem.core.layout import Layout

__all__ = ["Edges", "Event", "Execution", "chain"]

Edges: TypeAlias = frozenset[tuple[int, int]]
"""A relation, as pairs of indices into `Execution.events`."""


class Event(NamedTuple):
    thread: int | None
    """`None` for an initial write."""
    action: Literal["read", "write", "update", "barrier"]
    """An update is an atomic that reads and writes in one event."""
    kind: Any = None
    """That of its effect, which `Isa.access` or `Isa.barrier` explains."""
    pc: int | None = None
    """The address of its instruction."""
    address: int | None = None
    size: int = 0
    read: int | None = None
    written: int | None = None


@dataclass(frozen=True)
class Execution:
    events: tuple[Event, ...]
    """Those of one thread stand in program order."""
    rf: Edges
    co: Edges
    """Transitive."""
    others: Mapping[str, Edges] = field(default_factory=dict, hash=False)
    """Those of `addr`, `data`, `ctrl` and `rmw` that the model knows."""
    pending: frozenset[int] = frozenset()
    """While it is unfinished: writes that are promised or not yet in memory, and reads that may restart."""

    @staticmethod
    def of(
        memory: Layout,
        events: Sequence[Event],
        sources: Mapping[int, int],
        writes: Sequence[int],
        rmw: Iterable[tuple[int, int]] = (),
        pending: Iterable[int] = (),
    ) -> Execution:
        """Without mixed sizes. It adds the initial writes, from which a read that has no source reads.

        The indices are into `events`, and `writes` are in the order in which they reached memory.
        """
        cells = sorted({(event.address, event.size) for event in events if event.address is not None})
        initial = [Event(None, "write", None, None, *cell, None, memory.initial(*cell)) for cell in cells]
        orders: dict[int | None, list[int]] = {address: [at] for at, (address, _) in enumerate(cells)}
        first = len(cells)
        for write in writes:
            orders[events[write].address].append(first + write)
        rf = frozenset(
            (first + sources[at] if at in sources else orders[event.address][0], first + at)
            for at, event in enumerate(events)
            if event.read is not None
        )
        pairs = frozenset((first + read, first + write) for read, write in rmw)
        open_ = frozenset(first + event for event in pending)
        return Execution((*initial, *events), rf, chain(orders.values()), {"rmw": pairs}, open_)

    @cached_property
    def po(self) -> Edges:
        """Transitive."""
        threads = [event.thread for event in self.events]
        pairs = combinations(range(len(threads)), 2)
        return frozenset((a, b) for a, b in pairs if threads[a] == threads[b] is not None)

    @cached_property
    def fr(self) -> Edges:
        return frozenset(
            (read, later)
            for write, read in self.rf
            for earlier, later in self.co
            if earlier == write and later != read and _overlap(self.events[read], self.events[later])
            if (later, read) not in self.rf  # A wide read may take its other bytes from it.
        )


def chain(orders: Iterable[Sequence[int]]) -> Edges:
    """The union of these total orders: `co`, from the writes of each location."""
    return frozenset(pair for order in orders for pair in combinations(order, 2))


def _overlap(a: Event, b: Event) -> bool:
    assert a.address is not None and b.address is not None
    return a.address < b.address + b.size and b.address < a.address + a.size
