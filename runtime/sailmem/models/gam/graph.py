"""A finished trace as an execution."""

from collections.abc import Mapping, Sequence
from itertools import combinations
from typing import TypeAlias

from sailmem.core.execution import Event, Execution
from sailmem.models.gam.instructions import Operation, Result, Semantics
from sailmem.models.gam.tables import LOAD

Place: TypeAlias = tuple[int, int]
"""A thread, and a position in its program order."""


def execution(
    semantics: Semantics,
    threads: Sequence[Sequence[tuple[Operation, Result]]],
    sources: Mapping[Place, Place | None],
    stores: Sequence[Place],
) -> Execution:
    """`sources` has the store that each load read, or `None`; `stores` are in memory order."""
    addresses = sorted(
        {result.address for each in threads for _, result in each if result.address is not None}
    )
    events = [
        Event(None, "write", address=at, size=semantics.sizes[at], written=semantics.initial_memory(at))
        for at in addresses
    ]
    number: dict[Place, int] = {}
    for thread, executed in enumerate(threads):
        for index, (operation, (_, _, address, value)) in enumerate(executed):
            footprint, pc = operation.instruction.footprint, operation.pc
            number[thread, index] = len(events)
            if address is not None:
                where = footprint.accesses[0].kind, pc, address, semantics.sizes[address]
                is_load = operation.kind == LOAD
                events.append(
                    Event(thread, "read", *where, value)
                    if is_load
                    else Event(thread, "write", *where, None, value)
                )
            elif footprint.barriers and operation is semantics.at(operation.thread, pc)[0]:
                events.append(Event(thread, "barrier", footprint.barriers[0], pc))
    initial = {events[at].address: at for at in range(len(addresses))}
    loads = (place for place in number if threads[place[0]][place[1]][0].kind == LOAD)
    rf = {
        (number[source] if (source := sources[load]) else initial[events[number[load]].address], number[load])
        for load in loads
    }
    order = [*initial.values(), *(number[store] for store in stores)]
    co = {(a, b) for a, b in combinations(order, 2) if events[a].address == events[b].address}
    return Execution(tuple(events), frozenset(rf), frozenset(co))
