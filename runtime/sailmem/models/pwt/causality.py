"""The order of a whole execution, given pomsets for some of its threads. It must have no cycle."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from itertools import product
from typing import NamedTuple, TypeAlias

from sailmem.cat.relations import universe
from sailmem.core.execution import Execution
from sailmem.models.pwt.commands import Site
from sailmem.models.pwt.pomsets import Pairs, Pomset

Pair: TypeAlias = tuple[int, int]
Order: TypeAlias = dict[Pair, str]
"""The pairs that generate an order, each with the rule that asks for it."""


class Part(NamedTuple):
    """One thread of an execution."""

    pomset: Pomset
    nodes: Mapping[Site, int]
    """The index in the execution of each site on its path. The second half of a fence is past them all."""

    def placed(self, pairs: Pairs) -> set[Pair]:
        return {(self.nodes[d], self.nodes[e]) for d, e in pairs}

    def events(self) -> dict[int, int | None]:
        """The paper's π, from each site on the path to its event."""
        events = self.pomset.events
        return {
            node: self.nodes[events[site]] if site in events else None for site, node in self.nodes.items()
        }


def mca1(execution: Execution, parts: Sequence[Part]) -> Order:
    """Every read is after the write that it reads (m7c)."""
    return _fulfilled(execution, parts, forwards=False)


def mca2(execution: Execution, parts: Sequence[Part]) -> Order:
    """A read need not be after an earlier write of its own thread that it reads (s6a')."""
    return _fulfilled(execution, parts, forwards=True)


def c11(execution: Execution, parts: Sequence[Part]) -> Order:
    """Dependency and `rf`. Each site on a path stays an event, with all the dependencies of its real one."""
    order = dict.fromkeys(execution.rf, "rf")
    for part in parts:
        events = part.events()
        own = _atomic(dict.fromkeys(part.placed(part.pomset.dependencies), "dep"), [part], execution)
        order |= {
            (a, b): own[pair] for a, b in product(events, repeat=2) if (pair := (events[a], events[b])) in own
        }
    return order


def _fulfilled(execution: Execution, parts: Sequence[Part], forwards: bool) -> Order:
    """`co` and `fr` say, for each write that blocks a read, which half of (m7b) holds."""
    events = {node: event for part in parts for node, event in part.events().items()}

    def among_events(pairs: Iterable[Pair]) -> set[Pair]:
        renamed = ((events.get(a, a), events.get(b, b)) for a, b in pairs)
        return {(a, b) for a, b in renamed if a is not None and b is not None and a != b}

    # Whether a thread's own `rf` is order is not known until the thread has a pomset.
    rf = among_events(pair for pair in execution.rf if pair[1] in events or pair not in execution.po)
    delays = {pair for part in parts for pair in part.placed(part.pomset.delays)}
    forwarded = rf & delays if forwards else set()
    order = dict.fromkeys(among_events(execution.co), "co") | dict.fromkeys(among_events(execution.fr), "fr")
    order |= dict.fromkeys(delays - forwarded, "delay") | dict.fromkeys(rf - forwarded, "rf")
    order |= {pair: "dep" for part in parts for pair in part.placed(part.pomset.dependencies)}
    return _atomic(order, parts, execution)


def _atomic(order: Order, parts: Sequence[Part], execution: Execution) -> Order:
    """(m10): another access of its location stands alike to both halves of a read-modify-write."""
    rmw = [pair for part in parts for pair in part.placed(part.pomset.rmw)]
    order |= dict.fromkeys(rmw, "rmw")
    addresses = [event.address for event in execution.events]
    others = [
        (c, d, e)
        for d, e in rmw
        for c, its in enumerate(addresses)
        if its == addresses[d] and c not in (d, e)
    ]
    space = universe(2 * len(addresses))
    while others:
        before = set(space.pairs(space.closure(space.relation(order))))
        needed = {(c, d) for c, d, e in others if (c, e) in before} | {
            (e, c) for c, d, e in others if (d, c) in before
        }
        if needed <= before or any(a == b for a, b in before):
            break
        order |= dict.fromkeys(needed - before, "atomicity")
    return order


def is_acyclic(pairs: Iterable[Pair], execution: Execution) -> bool:
    space = universe(2 * len(execution.events))
    return space.passes("acyclic", space.relation(pairs))


def shortest_cycle(order: Order) -> list[Pair]:
    """Of an order that has one."""
    ways = {pair: [pair] for pair in sorted(order)}
    while not (cycles := [way for (start, end), way in ways.items() if start == end]):
        ways = {
            (start, b): [*way, (a, b)]
            for (start, end), way in ways.items()
            for a, b in sorted(order)
            if a == end
        }
    return cycles[0]
