"""A finished trace as an execution."""

from collections.abc import Mapping, Sequence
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
    events: list[Event] = []
    number: dict[Place, int] = {}
    for thread, executed in enumerate(threads):
        for index, (operation, (_, _, address, value)) in enumerate(executed):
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
    # A load that was killed may have left a source for a place that is gone, or holds another instruction.
    loads = [place for place in number if threads[place[0]][place[1]][0].kind == LOAD]
    rf = {number[load]: number[source] for load in loads if (source := sources[load])}
    return Execution.of(semantics.program.memory, events, rf, [number[store] for store in stores])
