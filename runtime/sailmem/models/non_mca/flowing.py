"""The Flowing storage subsystem (3.3.2): requests flow down a tree of queues to memory, and may overtake.

Unless a topology is given, the first transitions join the threads' queues in pairs, and so choose one. A
request can pass straight through an empty queue, so a binary tree allows all that a flatter one does.
"""

from __future__ import annotations

from collections.abc import Callable, Iterator
from itertools import combinations
from typing import NamedTuple

from sailmem.models.non_mca.order import bits
from sailmem.models.non_mca.requests import Request, must_reach_memory
from sailmem.models.non_mca.storage import Act, Reply, is_atomic, listed
from sailmem.models.non_mca.topology import Group, Topology
from sailmem.models.out_of_order.memory import Memory

Queue = tuple[Request, ...]
"""From the bottom, where the oldest is."""


class Queues(NamedTuple):
    topology: Topology
    queues: tuple[Queue, ...]
    memory: Memory

    @staticmethod
    def empty(topology: Topology, memory: Memory) -> Queues:
        return Queues(topology, ((),) * len(topology.groups), memory)

    def _with(self, index: int, queue: Queue) -> Queues:
        return Queues(self.topology, (*self.queues[:index], queue, *self.queues[index + 1 :]), self.memory)

    def accept(self, request: Request) -> Act:
        return Act("accept {}", Queues._accept, (request,))

    def _accept(self, request: Request) -> Queues:
        """Accept event."""
        return self._with(request.thread, (*self.queues[request.thread], request))

    def acts(self, is_over: bool) -> Iterator[Act]:
        if len(roots := self.topology.roots) > 1:
            for pair in combinations(roots, 2):
                yield Act("join the queues of {} and {}", Queues._join, pair, is_eager=len(roots) == 2)
            return
        for index, queue in enumerate(self.queues):
            if queue and (act := self.flow(index)):
                yield act
            for place in range(1, len(queue)):
                yield from filter(None, [self.satisfy(index, place), self.reorder(index, place)])

    def _join(self, first: Group, second: Group) -> Queues:
        return Queues(Topology.of([*self.topology.groups, first | second]), (*self.queues, ()), self.memory)

    def reorder(self, index: int, place: int) -> Act | None:
        """Re-order event: with the one below it."""
        old, new = self.queues[index][place - 1 : place + 1]
        if new.stays_behind(old):
            return None
        return Act("{} overtakes {}", Queues._swap, (new, old, index, place))

    def _swap(self, new: Request, old: Request, index: int, place: int) -> Queues:
        queue = self.queues[index]
        return self._with(index, (*queue[: place - 1], new, old, *queue[place + 1 :]))

    def flow(self, index: int) -> Act | None:
        """The request at the bottom of a queue. All threads see the root's, so it need not wait there."""
        request, parent = self.queues[index][0], self.topology.parents[index]
        if parent is not None:
            arguments = request, self.topology.groups[parent], index, parent
            return Act("{} flows to the queue of {}", Queues._flow, arguments)
        if request.is_waiting:
            reply = Reply(request, (*request.taken, *self.memory.read(request.bytes)))
            return Act("{} reads from memory", Queues._land, (request,), reply, True)
        is_welcome = is_atomic(request, self.memory)
        return Act("{} flows to memory", Queues._land, (request,), None, True) if is_welcome else None

    def _flow(self, request: Request, _: Group, index: int, parent: int) -> Queues:
        """Flow event."""
        return self._with(index, self.queues[index][1:])._with(parent, (*self.queues[parent], request))

    def _land(self, request: Request) -> Queues:
        """Flow barrier or write to memory; satisfy read from memory."""
        memory = self.memory.after(request.write) if request.write else self.memory
        return Queues(self.topology, (*self.queues[:-1], self.queues[-1][1:]), memory)

    def satisfy(self, index: int, place: int) -> Act | None:
        """Satisfy read: from the write just below it."""
        write, read = self.queues[index][place - 1 : place + 1]
        if not can_read(read, write):
            return None
        rest, answer = read.reading(write, [each for queue in self.queues for each in queue])
        reply = Reply(read, answer) if answer else None
        return Act("{} reads from {}", Queues._satisfy, (read, write, rest, index, place), reply)

    def _satisfy(self, read: Request, write: Request, rest: Request | None, index: int, place: int) -> Queues:
        """What is left of the read goes below the write."""
        queue = self.queues[index]
        return self._with(index, (*queue[: place - 1], *filter(None, [rest]), write, *queue[place + 1 :]))

    def without(self, is_gone: Callable[[Request], bool]) -> Queues:
        return self._replace(
            queues=tuple(tuple(each for each in queue if not is_gone(each)) for queue in self.queues)
        )

    def pending(self) -> dict[Request, int]:
        before, queues = {}, dict(zip(self.topology.groups, self.queues, strict=True))
        for group, queue in queues.items():
            below = [each for other in queues if other != group == other & group for each in queues[other]]
            for place, request in enumerate(queue):
                before[request] = bits(filter(request.stays_behind, (*below, *queue[:place])))
        return before

    def lines(self) -> Iterator[str]:
        for group, queue in zip(self.topology.groups, self.queues, strict=True):
            yield f"queue of {group}, from the top: {listed(reversed(queue))}"


def can_read(read: Request, write: Request) -> bool:
    return bool(read.is_waiting and write.write and read.bytes & write.bytes) and not must_reach_memory(
        read, write
    )
