"""The POP storage subsystem (3.4.8): order constraints on requests, and the threads that each has got to.

A request that is fully propagated can gain no predecessor (Lemma 4), so it leaves the state, and a write
leaves its value in memory. Only a read stays, until it is answered.
"""

from __future__ import annotations

from collections.abc import Callable, Iterator
from functools import reduce
from operator import and_
from typing import NamedTuple

from sailmem.models.non_mca.order import Order, bits
from sailmem.models.non_mca.requests import Request, must_reach_memory
from sailmem.models.non_mca.storage import Act, Reply, is_atomic, listed
from sailmem.models.out_of_order.memory import Memory


class Constraints(NamedTuple):
    order: Order
    seen: tuple[int, ...]
    """The requests that have propagated to each thread."""
    memory: Memory

    def accept(self, request: Request) -> Act:
        return Act("accept {}", Constraints._accept, (request,))

    def _accept(self, request: Request) -> Constraints:
        """Accept request."""
        return Constraints(*accepted(self.order, self.seen, request), self.memory)._tidied()

    def acts(self, is_over: bool) -> Iterator[Act]:
        for request, earlier in self.order.items():
            if request.is_waiting:
                yield from self.satisfactions(request)
            for thread, seen in enumerate(self.seen):
                if not seen & request.bit and not earlier & ~seen:
                    yield self.propagate(request, thread)

    def propagate(self, request: Request, thread: int) -> Act:
        """Propagate request to another thread, which has all that are before it."""
        return Act("{} propagates to P{}", Constraints._propagate, (request, thread))

    def passed(self, request: Request, thread: int) -> list[Request]:
        """Those that it would be put before, as it arrives there."""
        strangers = self.seen[thread] & ~self.seen[request.thread] & ~self.order.before(request)
        return [each for each in self.order.among(strangers) if each.stays_behind(request)]

    def _propagate(self, request: Request, thread: int) -> Constraints:
        order, seen, memory = self
        order = order.linking(request.bit, bits(self.passed(request, thread)))
        seen = (*seen[:thread], seen[thread] | request.bit, *seen[thread + 1 :])
        state = Constraints(order, seen, memory)
        return state._tidied() if request.bit & reduce(and_, seen) else state

    def satisfactions(self, read: Request) -> Iterator[Act]:
        """Partially or entirely satisfy read request. What a fully propagated read takes is settled."""
        order, earlier, everywhere = self.order, self.order.before(read), reduce(and_, self.seen)
        is_full = not (read.bit | earlier) & ~everywhere
        overlapping = [each for each in order.among(earlier) if each.bytes & read.bytes]
        reply: Reply | None
        if is_full and not overlapping:
            reply = Reply(read, (*read.taken, *self.memory.read(read.bytes)))
            yield Act("{} reads from memory", Constraints._read_memory, (read,), reply, True)
        for write in overlapping:
            if write.write and self._can_satisfy(read, write, is_full, everywhere):
                _, answer = read.reading(write, order.requests)
                reply = Reply(read, answer) if answer else None
                yield Act("{} reads from {}", Constraints._satisfy, (read, write, is_full), reply, is_full)

    def _can_satisfy(self, read: Request, write: Request, is_full: bool, everywhere: int) -> bool:
        order, near = self.order, 0
        for seen in self.seen:
            if bool(seen & read.bit) != bool(seen & write.bit):
                return False
            near |= seen if seen & read.bit else 0
        between = [each for each in order.among(order.before(read) & near) if order.before(each) & write.bit]
        if is_full:
            return not any(each.bytes & read.bytes for each in between)
        is_write_full = not (write.bit | order.before(write)) & ~everywhere
        return not (between or is_write_full or must_reach_memory(read, write))

    def _satisfy(self, read: Request, write: Request, is_full: bool) -> Constraints:
        order, (rest, _) = self.order, read.reading(write, self.order.requests)
        if rest is None:
            return self._without(read.bit)
        order = order.replacing(read, rest, order.before(read) & ~(0 if is_full else write.bit))
        if not is_full:  # The two switch places.
            order = order.replacing(write, write, order.before(write) | read.bit)
        return Constraints(order.cleaned(), self.seen, self.memory)._tidied()

    def _read_memory(self, read: Request) -> Constraints:
        return self._without(read.bit)

    def without(self, is_gone: Callable[[Request], bool]) -> Constraints:
        gone = bits(filter(is_gone, self.order.requests))
        return self._without(gone) if gone else self

    def _without(self, gone: int) -> Constraints:
        """Removing read request (3.4.9)."""
        seen = tuple([each & ~gone for each in self.seen])
        return Constraints(self.order.dropping(gone).cleaned(), seen, self.memory)._tidied()

    def _tidied(self) -> Constraints:
        order, seen, memory = self
        everywhere = reduce(and_, seen)
        for each, earlier in order.items():
            if each.bit & everywhere and not (earlier or each.is_waiting) and is_atomic(each, memory):
                seen = tuple([others ^ each.bit for others in seen])
                memory = memory.after(each.write) if each.write else memory
                return Constraints(order.dropping(each.bit), seen, memory)._tidied()
        return self

    def pending(self) -> dict[Request, int]:
        return dict(self.order.items())

    def lines(self) -> Iterator[str]:
        return described(self.order, self.seen)


def accepted(order: Order, seen: tuple[int, ...], request: Request) -> tuple[Order, tuple[int, ...]]:
    """A new request follows all that its thread has seen and that it may not overtake."""
    own = request.thread
    after = bits(filter(request.stays_behind, order.among(seen[own])))
    return order.adding(request, after), (*seen[:own], seen[own] | request.bit, *seen[own + 1 :])


def described(order: Order, seen: tuple[int, ...]) -> Iterator[str]:
    yield from (f"order: {edge}" for edge in order.edges())
    yield from (f"propagated to P{thread}: {listed(order.among(each))}" for thread, each in enumerate(seen))
