"""The PLDI11 storage subsystem (3.2.2): coherence is decided by fiat, and each thread has a list of events.

The thesis has no guards; these are the facts of rmem's definition. One relation holds both coherence and the
pairs of writes that a barrier separates, which coherence may never contradict. So a commitment that those
force is made at once.
"""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from typing import NamedTuple

from sailmem.models.non_mca.order import Order, bits
from sailmem.models.non_mca.requests import Kind, Request
from sailmem.models.non_mca.storage import Act, Reply, is_atomic, listed
from sailmem.models.out_of_order.memory import Bytes, Memory, Slices

Entry = tuple[Request, Bytes]
"""A barrier, or a write with those of its bytes that were not superseded when it arrived."""


class Lists(NamedTuple):
    order: Order
    """Of all writes."""
    lists: tuple[tuple[Entry, ...], ...]
    """What has propagated to each thread, the oldest first."""
    memory: Memory
    settled: int = 0
    """The writes that have reached their coherence point."""
    unacknowledged: frozenset[Request] = frozenset()

    # Requests

    def accept(self, request: Request) -> Act | None:
        if request.kind is Kind.READ:
            return Act("answer {}", Lists._answer, (request,), Reply(request, self.read(request)))
        if request.reserved is not None and (
            self.prefix(request) & ~self.settled or not is_atomic(request, self.memory)
        ):
            return None
        return Act("accept {}", Lists._accept, (request,))

    def read(self, request: Request) -> Slices:
        """Reply to a read request: from the writes that were last propagated to its thread."""
        slices, wanted = [], request.bytes
        for each, bytes_ in reversed(self.lists[request.thread]):
            if shared := bytes_ & wanted:
                slices.append((shared, each.write))
                wanted ^= shared
        return (*slices, (wanted, None)) if wanted else tuple(slices)

    def _answer(self, _: Request) -> Lists:
        return self

    def prefix(self, write: Request) -> int:
        """What a new write follows: its thread's writes there, settled ones, and all before a barrier."""
        entries = [each for each, _ in self.lists[write.thread]]
        fence = max((place for place, each in enumerate(entries) if not each.write), default=0)
        known = self.order.among(bits(entries) | self.settled)
        return bits(each for each in known if each.bytes & write.bytes or each in entries[:fence])

    def _accept(self, request: Request) -> Lists:
        """Accept a write or a barrier. A write-conditional reaches its coherence point at once."""
        state = self._arrive(request, request.thread, request.bytes)
        if request.kind is Kind.FULL:
            return state._replace(unacknowledged=self.unacknowledged | {request})
        if request.write:
            state = state._replace(order=self.order.adding(request, self.prefix(request)))
        return state if request.reserved is None else state._settle(request)

    # Its own transitions

    def acts(self, is_over: bool) -> Iterator[Act]:
        """Once the threads have finished, only coherence is left to decide."""
        writes, threads = self.order.requests, range(len(self.lists))
        yield from filter(None, map(self.settle, writes))
        if not is_over:
            yield from (self.commit(write, other) for write in writes for other in self.rivals(write, writes))
            for request in (*writes, *self.barriers()):
                yield from filter(None, (self.propagate(request, thread) for thread in threads))
            yield from filter(None, map(self.acknowledge, self.barriers()))

    def rivals(self, write: Request, among: Sequence[Request]) -> list[Request]:
        """The writes that overlap it, and that coherence does not yet relate to it."""
        related = self.order.before(write) | write.bit
        overlapping = (each for each in among if each.bytes & write.bytes and not each.bit & related)
        return [each for each in overlapping if not self.order.before(each) & write.bit]

    def commit(self, first: Request, second: Request) -> Act:
        """Partial coherence commitment, of two rivals."""
        return Act("{} is put coherence-before {}", Lists._commit, (first, second))

    def _commit(self, first: Request, second: Request) -> Lists:
        return self._replace(order=self.order.linking(first.bit, second.bit))

    def settle(self, write: Request) -> Act | None:
        """A write reaches its coherence point, after all that are before it."""
        if (write.bit & self.settled) or self.order.before(write) & ~self.settled:
            return None
        return Act("{} reaches its coherence point", Lists._settle, (write,))

    def _settle(self, write: Request) -> Lists:
        assert write.write
        order = self.order.linking(write.bit, bits(self.rivals(write, self.order.requests)))
        return self._replace(
            order=order, memory=self.memory.after(write.write), settled=self.settled | write.bit
        )

    def propagate(self, request: Request, thread: int) -> Act | None:
        """Propagate a write, but not ahead of its thread's barriers; or a barrier, after its group A."""
        if request.write:
            fresh = self.lacks(thread, request)
            is_ready = (
                fresh and not self.rivals(request, self.at(thread)) and not self.barriers_due(request, thread)
            )
        else:
            fresh, is_ready = 0, request not in self.at(thread) and not self.writes_due(request, thread)
        return Act("{} propagates to P{}", Lists._arrive, (request, thread, fresh)) if is_ready else None

    def _arrive(self, request: Request, thread: int, bytes_: Bytes) -> Lists:
        lists = self.lists
        return self._replace(
            lists=(*lists[:thread], (*lists[thread], (request, bytes_)), *lists[thread + 1 :])
        )

    def acknowledge(self, barrier: Request) -> Act | None:
        """Acknowledge a full barrier that all threads have, once its group A is settled."""
        if barrier not in self.unacknowledged or self.group_a(barrier) & ~self.settled:
            return None
        if any((barrier, 0) not in entries for entries in self.lists):
            return None
        return Act("{} is acknowledged", Lists._acknowledge, (barrier,), Reply(barrier))

    def _acknowledge(self, barrier: Request) -> Lists:
        return self._replace(unacknowledged=self.unacknowledged - {barrier})

    # What the lists say

    def at(self, thread: int) -> list[Request]:
        return [each for each, _ in self.lists[thread]]

    def barriers(self) -> list[Request]:
        threads = range(len(self.lists))
        return [
            each for thread in threads for each in self.at(thread) if each.thread == thread and not each.write
        ]

    def _preceding(self, request: Request) -> list[Request]:
        own = self.at(request.thread)
        return own[: own.index(request)]

    def group_a(self, barrier: Request) -> int:
        """The writes that its thread had when it was accepted."""
        return bits(each for each in self._preceding(barrier) if each.write)

    def lacks(self, thread: int, write: Request) -> Bytes:
        """The bytes of the write for which the thread has neither it nor a coherence successor."""
        missing = write.bytes
        for each, bytes_ in self.lists[thread]:
            if bytes_ & missing and (each is write or self.order.before(each) & write.bit):
                missing &= ~bytes_
        return missing

    def barriers_due(self, write: Request, thread: int) -> list[Request]:
        return [
            each for each in self._preceding(write) if not each.write and (each, 0) not in self.lists[thread]
        ]

    def writes_due(self, barrier: Request, thread: int) -> list[Request]:
        return [each for each in self._preceding(barrier) if each.write and self.lacks(thread, each)]

    def without(self, is_gone: Callable[[Request], bool]) -> Lists:
        return self

    def pending(self) -> dict[Request, int]:
        return {
            each: earlier & ~self.settled
            for each, earlier in self.order.items()
            if not each.bit & self.settled
        }

    def lines(self) -> Iterator[str]:
        yield from (
            f"propagated to P{thread}: {listed(self.at(thread))}" for thread in range(len(self.lists))
        )
        yield from (f"coherence and barriers: {edge}" for edge in self.order.edges())
        yield f"past the coherence point: {listed(self.order.among(self.settled))}"
        yield f"unacknowledged: {listed(each for each in self.barriers() if each in self.unacknowledged)}"
