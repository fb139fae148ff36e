"""POP, with a search that first propagates only what each read needs.

It tries that with no request making way for another, and then with. Those are true traces, but may not be all
that matter: two requests can be ordered by meeting at a third thread, long before either is needed (Figure
B.1). So if some of NOP's states are still missing, a last search propagates in every order.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from functools import partial, reduce
from itertools import chain
from operator import and_

from sailmem.core.program import Program
from sailmem.models.non_mca.bounded import WithinNop, straight_to_memory
from sailmem.models.non_mca.order import Order, bits
from sailmem.models.non_mca.pop import Constraints
from sailmem.models.non_mca.requests import Request
from sailmem.models.non_mca.search import Shortcuts
from sailmem.models.non_mca.storage import Run
from sailmem.models.non_mca.threads import PopThreads

_Run = Run[Constraints]
_EVERYTHING = -1


class Pop(WithinNop[Constraints]):
    def __init__(self, program: Program) -> None:
        super().__init__(program, PopThreads(program, ()))

    def empty_storage(self) -> Constraints:
        return Constraints(Order(), (0,) * len(self._program.threads), self._memory)

    def attempts(self) -> Sequence[Shortcuts]:
        return [partial(_on_demand, _EVERYTHING), straight_to_memory, partial(_on_demand, 0), self.shortcuts]


def _on_demand(held: int, storage: Constraints) -> Iterator[_Run]:
    """A read goes to all threads, or it and a write go to each other's."""
    order, everyone, start = storage.order, range(len(storage.seen)), Run(storage)
    for read in filter(lambda each: each.is_waiting, order.requests):
        ways = [_spread(read, everyone, held, start)]
        for write in order.requests:
            if write.write and write.bytes & read.bytes and not order.before(write) & read.bit:
                threads = [thread for thread in everyone if storage.seen[thread] & (read.bit | write.bit)]
                ways += [_spread(read, threads, held, run) for run in _spread(write, threads, held, start)]
        for run in chain(*ways):
            yield from map(run.then, run.storage.satisfactions(read))


def _spread(request: Request, threads: Sequence[int], held: int, start: _Run) -> Iterator[_Run]:
    """Until these threads have it, and all that are before it.

    Whatever one of those would pass on arrival may go first, unless it is `held`.
    """
    seen, runs = set(), [start]
    while runs:
        storage = (run := runs.pop()).storage
        if storage in seen:
            continue
        seen.add(storage)
        order, everywhere = storage.order, reduce(and_, [storage.seen[thread] for thread in threads])
        if not (due := bits(order.among(order.down_from(request.bit))) & ~everywhere):
            yield run
        for first in [each for each in order.among(due) if not order.before(each) & due][:1]:
            thread = next(thread for thread in threads if not storage.seen[thread] & first.bit)
            runs.append(run.then(storage.propagate(first, thread)))
            for rival in storage.passed(first, thread):
                if not (rival.bit | order.before(rival)) & (held | first.bit):
                    runs += _spread(rival, [first.thread], held | first.bit, run)
