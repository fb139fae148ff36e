"""Which arrivals at barriers meet, and which wait for ever.

Within a CTA, the n-th arrivals of each thread at one instance and resource make a meeting. It waits for each
thread whose code names that barrier, or with a quorum for any so many.
"""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from itertools import combinations, product
from typing import NamedTuple

from sailmem.inputs.ptx.instructions import Barrier
from sailmem.inputs.ptx.parser import Thread
from sailmem.models.axiomatic.skeleton import Skeleton


class _Arrival(NamedTuple):
    event: int
    thread: int
    barrier: Barrier
    """Its operands are numbers."""


def meetings(skeleton: Skeleton, columns: Sequence[Thread]) -> Iterator[dict[str, int]]:
    """`syncbar` and `STUCK`, for each choice of the arrivals that make up the quorums."""
    # A thread that was cut, or went wrong, might have come later.
    finished = {index for index, bundle in enumerate(skeleton.bundles) if bundle.shape.ending == "finished"}
    unfinished = set(range(len(columns))) - finished
    stuck, choices = 0, []
    for arrivals in _grouped(skeleton, columns):
        absent = _expected(arrivals[0], columns) - {each.thread for each in arrivals}
        waiting = [each for each in arrivals if each.barrier.waits]
        for event, _, barrier in waiting:
            if isinstance(barrier.quorum, int):
                stuck |= (barrier.quorum > len(arrivals) + len(absent & unfinished)) << event
            else:
                stuck |= bool(absent & finished) << event
        quorums = [each.barrier.quorum for each in waiting]
        needed = max([each if isinstance(each, int) else len(arrivals) for each in quorums], default=0)
        choices.append(
            [
                skeleton.universe.relation((a.event, b.event) for a in first for b in waiting if a is not b)
                for first in combinations(arrivals, min(max(needed, 0), len(arrivals)))
            ]
        )
    return ({"syncbar": sum(chosen), "STUCK": stuck} for chosen in product(*choices))


def _grouped(skeleton: Skeleton, columns: Sequence[Thread]) -> list[list[_Arrival]]:
    groups: dict[object, list[_Arrival]] = defaultdict(list)
    for thread, (bundle, offset) in enumerate(zip(skeleton.bundles, skeleton.offsets, strict=True)):
        turns = Counter[object]()
        for event, step in enumerate(bundle.shape.steps, offset):
            if isinstance(barrier := step.kind.instruction, Barrier):
                key = columns[thread].place, barrier.instance, barrier.resource
                groups[key, turns[key]].append(_Arrival(event, thread, barrier))
                turns[key] += 1
    return list(groups.values())


def _expected(arrival: _Arrival, columns: Sequence[Thread]) -> set[int]:
    """A thread that has the resource in a register takes part only if it comes."""
    name, place = (arrival.barrier.instance, arrival.barrier.resource), columns[arrival.thread].place
    return {
        thread
        for thread, column in enumerate(columns)
        for instruction, _, _ in column.lines
        if isinstance(instruction, Barrier)
        and (instruction.instance, instruction.resource) == name
        and column.place == place
    }
