"""A trace as an execution."""

from collections.abc import Mapping, Sequence
from typing import TypeAlias

from sailmem.core.execution import Event, Execution
from sailmem.models.gam.instructions import Operation, Result, Semantics
from sailmem.models.gam.tables import LOAD

Place: TypeAlias = tuple[int, int]
"""A thread, and a position in its program order."""


def execution(
    semantics: Semantics,
    threads: Sequence[Sequence[tuple[Operation, Result | None]]],
    sources: Mapping[Place, Place | None],
    stores: Sequence[Place],
) -> Execution:
    """`sources` has the store that each load read, or `None`; `stores` are in memory order.

    What is not done has no result. Such a store shows if a load has taken its value.
    """
    results = {
        (n, at): result for n, each in enumerate(threads) for at, (_, result) in enumerate(each) if result
    }
    # A load that was killed may have left a source for a place that is gone, or holds another instruction.
    loads = [place for place in results if threads[place[0]][place[1]][0].kind == LOAD]
    results = {source: results[load] for load in loads if (source := sources[load])} | results
    events: list[Event] = []
    number: dict[Place, int] = {}
    for thread, executed in enumerate(threads):
        for index, (operation, _) in enumerate(executed):
            *_, address, value = results.get((thread, index), (None, None))
            footprint, pc = operation.instruction.footprint, operation.pc
            number[thread, index] = len(events)
            if address is not None:
                where = footprint.accesses[0].kind, pc, address, semantics.cells.sizes[address]
                events.append(
                    Event(thread, "read", *where, value)
                    if operation.kind == LOAD
                    else Event(thread, "write", *where, None, value)
                )
            elif footprint.barriers and operation is semantics.at(operation.thread, pc)[0]:
                events.append(Event(thread, "barrier", footprint.barriers[0], pc))
    rf = {number[load]: number[source] for load in loads if (source := sources[load])}
    writes = [number[store] for store in stores]
    buffered = [at for at, event in enumerate(events) if event.action == "write" and at not in writes]
    return Execution.of(semantics.program.memory, events, rf, writes, pending=buffered)
