"""Flowing, with a search in which a request overtakes only in order to flow, or to let a read meet a write.

To overtake sooner would gain nothing, as it can still be done later. The exception is an acquire that is
about to become a token, which nothing overtakes.
"""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import partial
from itertools import combinations

from sailmem.core.errors import OutsideModel
from sailmem.core.program import Program
from sailmem.models.non_mca.bounded import WithinNop
from sailmem.models.non_mca.flowing import Queues, can_read
from sailmem.models.non_mca.requests import Request
from sailmem.models.non_mca.storage import Run
from sailmem.models.non_mca.threads import PopThreads
from sailmem.models.non_mca.topology import Topology


class Flowing(WithinNop[Queues]):
    def __init__(self, program: Program, topology: Topology | None = None) -> None:
        """Without a topology, it allows what any does."""
        super().__init__(program, PopThreads(program, ()))
        self._topology = topology or Topology.apart(len(program.threads))
        if self._topology.threads != len(program.threads):
            raise OutsideModel(
                f"it has {len(program.threads)} threads, and the topology has {self._topology.threads}"
            )

    @staticmethod
    def given(text: str) -> Callable[[Program], Flowing]:
        """The model `flowing:TEXT`."""
        return partial(Flowing, topology=Topology.parse(text))

    def empty_storage(self) -> Queues:
        return Queues.empty(self._topology, self._memory)

    def shortcuts(self, storage: Queues) -> Iterable[Run[Queues]]:
        if len(storage.topology.roots) > 1 or storage.queues[-1]:
            yield from super().shortcuts(storage)
            return
        start = Run(storage)
        for index, queue in enumerate(storage.queues):
            for place, request in enumerate(queue):
                if not any(map(request.stays_behind, queue[:place])):
                    yield from _flowed(_rearranged(start, index, [request]), index)
                for source in range(place) if request.is_waiting else ():
                    if can_read(request, queue[source]):
                        yield from _satisfied(start, index, source, place)


def _flowed(run: Run[Queues] | None, index: int) -> Iterator[Run[Queues]]:
    """Through the root to memory; or else to a canonical place among those that it commutes with."""
    assert run
    act, parent = run.storage.flow(index), run.storage.topology.parents[index]
    if act is None:
        return
    run = run.then(act)
    if parent is None:
        yield run
    elif run.storage.topology.parents[parent] is None:
        yield from _flowed(run, parent)
    else:
        *others, request = run.storage.queues[parent]
        lowest = place = len(others)
        while place and not (
            request.stays_behind(others[place - 1]) or others[place - 1].stays_behind(request)
        ):
            place -= 1
            lowest = place if request.key < others[place].key else lowest
        yield from filter(None, [_rearranged(run, parent, [*others[:lowest], request])])


def _satisfied(run: Run[Queues], index: int, source: int, place: int) -> Iterator[Run[Queues]]:
    """What the read cannot overtake has to overtake the write. Before a token is left, anything else may."""
    queue = run.storage.queues[index]
    write, read = queue[source], queue[place]
    held = [read]
    for each in reversed(queue[source + 1 : place]):
        if any(later.stays_behind(each) for later in held):
            held.append(each)
    free = [
        each
        for each in queue[source + 1 :]
        if read.is_acquire and each not in held and not each.stays_behind(write)
    ]
    for count in range(len(free) + 1):
        for chosen in combinations(free, count):
            lowered = [each for each in queue if each is not read and (each in held or each in chosen)]
            ready = _rearranged(run, index, [*queue[:source], *lowered, write, read])
            if ready and (act := ready.storage.satisfy(index, source + len(lowered) + 1)):
                yield ready.then(act)


def _rearranged(run: Run[Queues], index: int, bottom: Sequence[Request]) -> Run[Queues] | None:
    """So that a queue starts with these, if they may overtake the others."""
    for goal, request in enumerate(bottom):
        for place in range(run.storage.queues[index].index(request), goal, -1):
            if (act := run.storage.reorder(index, place)) is None:
                return None
            run = run.then(act)
    return run
