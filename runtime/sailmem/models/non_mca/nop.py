"""The NOP storage subsystem (4.2): POP's state, but a request propagates only as far as a read needs it to.

It is adapted to the POP of 3.4, as 4.1 says that it can be: an acquire leaves a token, and is not merged into
its write.
"""

from __future__ import annotations

from collections.abc import Callable, Collection, Iterable, Iterator
from itertools import combinations
from typing import NamedTuple

from sailmem.core.program import Program
from sailmem.models.non_mca.model import NonMca
from sailmem.models.non_mca.order import Order, bits
from sailmem.models.non_mca.pop import accepted, described
from sailmem.models.non_mca.requests import Request, must_reach_memory
from sailmem.models.non_mca.storage import Act, Reply, Run, is_atomic, listed
from sailmem.models.non_mca.threads import PopThreads
from sailmem.models.out_of_order.memory import Memory


class Nop(NonMca["LowerBounds"]):
    def __init__(self, program: Program, lacks: Collection[str] = ("exclusive",)) -> None:
        super().__init__(program, PopThreads(program, lacks), mixes_sizes=False)

    def empty_storage(self) -> LowerBounds:
        return LowerBounds(Order(), (0,) * len(self._program.threads), self._memory)

    def shortcuts(self, storage: LowerBounds) -> Iterable[Run[LowerBounds]]:
        """Less order and less propagation forbid less, and where rf-segment is free it adds the least."""
        for read in storage.order.requests:
            for source in storage.sources(read):
                acts = list(storage.from_segment(read, source))
                if not (acts and source and storage.is_free(read, source)):
                    acts += storage.from_memory(read, source)
                yield from map(Run(storage).then, acts)


class _Writes(tuple[Request, ...]):
    def __str__(self) -> str:
        return listed(self)


class LowerBounds(NamedTuple):
    order: Order
    seen: tuple[int, ...]
    """The requests that must have propagated to each thread."""
    memory: Memory
    """The initial one, until the threads have finished."""

    def accept(self, request: Request) -> Act:
        return Act("accept {}", LowerBounds._accept, (request,))

    def _accept(self, request: Request) -> LowerBounds:
        return LowerBounds(*accepted(self.order, self.seen, request), self.memory)

    def acts(self, is_over: bool) -> Iterator[Act]:
        for request, earlier in self.order.items():
            for source in self.sources(request):
                yield from self.from_segment(request, source)
                yield from self.from_memory(request, source)
            if is_over and not earlier and is_atomic(request, self.memory):
                yield Act("{} reaches memory", LowerBounds._land, (request,), is_eager=not request.write)

    def sources(self, read: Request) -> list[Request | None]:
        """`None` is the initial state."""
        return [None, *self._writes(read)] if read.is_waiting else []

    def _writes(self, read: Request) -> list[Request]:
        return [each for each in self.order.requests if each.write and each.bytes == read.bytes]

    def from_segment(self, read: Request, write: Request | None) -> Iterator[Act]:
        """rf-segment: the write can be put just before the read."""
        if write and not must_reach_memory(read, write) and self._adjacent(read, write).is_acyclic:
            reply = Reply(read, ((read.bytes, write.write),))
            yield Act("{} reads from {} in a segment", LowerBounds._read_segment, (read, write), reply)

    def is_free(self, read: Request, write: Request) -> bool:
        """Whether rf-segment leaves no token, and puts nothing new before the write."""
        return not read.is_acquire and not self.order.before(read) & ~(self.order.before(write) | write.bit)

    def _adjacent(self, read: Request, write: Request) -> Order:
        inherited = self.order.before(read) & ~write.bit
        return self.order.linking(inherited, write.bit).linking(write.bit, read.bit)

    def _read_segment(self, read: Request, write: Request) -> LowerBounds:
        order, both = self._adjacent(read, write), read.bit | write.bit
        needed = order.down_from(both)
        seen = [each | needed if each & both else each for each in self.seen]
        token, _ = read.reading(write, order.requests)
        if token is None:
            return LowerBounds(order, tuple(seen), self.memory)._without(read.bit)
        later = bits(each for each, earlier in order.items() if earlier & write.bit) & ~read.bit
        after = bits(filter(token.stays_behind, order.among(order.before(write))))
        order = order.dropping(read.bit).adding(token, after).linking(token.bit, write.bit | later)
        return LowerBounds(order, tuple(seen), self.memory)

    def from_memory(self, read: Request, write: Request | None) -> Iterator[Act]:
        """rf-memory: each other write to the location can be put before this one, or after the read."""
        order, others = self.order, [each for each in self._writes(read) if each is not write]
        if write is None:
            if self._apart(read, None, ()).is_acyclic:
                reply = Reply(read, self.memory.read(read.bytes))
                yield Act("{} reads the initial value", LowerBounds._read_memory, (read, None, ()), reply)
            return
        first = order.among(bits(others) & (order.before(write) | order.before(read)))
        free = [
            each for each in others if each not in first and not order.before(each) & (write.bit | read.bit)
        ]
        reply = Reply(read, ((read.bytes, write.write),))
        for count in range(len(free) + 1):
            for chosen in combinations(free, count):
                earlier = _Writes(order.among(bits((*first, *chosen))))
                if self._apart(read, write, earlier).is_acyclic:
                    template = "{} reads from {} in memory" + ", which follows {}" * bool(earlier)
                    yield Act(template, LowerBounds._read_memory, (read, write, earlier), reply)

    def _apart(self, read: Request, write: Request | None, earlier: Iterable[Request]) -> Order:
        first, source = bits(earlier), write.bit if write else 0
        later = bits(self._writes(read)) & ~(first | source)
        return self.order.linking(first, source).linking(source, read.bit).linking(read.bit, later)

    def _read_memory(self, read: Request, write: Request | None, earlier: Iterable[Request]) -> LowerBounds:
        order = self._apart(read, write, earlier)
        seen = tuple([each | order.before(read) for each in self.seen])
        return LowerBounds(order, seen, self.memory)._without(read.bit)

    def _land(self, request: Request) -> LowerBounds:
        """Coherence is any total order that extends the constraints (4.3)."""
        memory = self.memory.after(request.write) if request.write else self.memory
        return self._without(request.bit)._replace(memory=memory)

    def without(self, is_gone: Callable[[Request], bool]) -> LowerBounds:
        return self._without(bits(filter(is_gone, self.order.requests)))

    def _without(self, gone: int) -> LowerBounds:
        return LowerBounds(
            self.order.dropping(gone), tuple([each & ~gone for each in self.seen]), self.memory
        )

    def pending(self) -> dict[Request, int]:
        return dict(self.order.items())

    def lines(self) -> Iterator[str]:
        return described(self.order, self.seen)
