"""POP, with a search that first propagates only what each read needs.

Those are true traces, but may not be all that matter: two requests can be ordered by meeting at a third
thread, long before either is needed (Figure B.1). So if some of NOP's states are then still missing,
a second search propagates in every order.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from functools import partial, reduce
from operator import and_

from sailmem.core.program import Program
from sailmem.models.non_mca.bounded import WithinNop
from sailmem.models.non_mca.order import Order, bits
from sailmem.models.non_mca.pop import Constraints
from sailmem.models.non_mca.requests import Request
from sailmem.models.non_mca.search import Shortcuts
from sailmem.models.non_mca.storage import Run, extended
from sailmem.models.non_mca.threads import PopThreads

_Run = Run[Constraints]


class Pop(WithinNop[Constraints]):
    def __init__(self, program: Program) -> None:
        super().__init__(program, PopThreads(program, ()))

    def empty_storage(self) -> Constraints:
        return Constraints(Order(), (0,) * len(self._program.threads), self._memory)

    def attempts(self) -> Sequence[Shortcuts]:
        return [_on_demand, self.shortcuts]


def _on_demand(storage: Constraints) -> Iterator[_Run]:
    """A read goes to all threads, or it and a write go to each other's."""
    order, everyone = storage.order, range(len(storage.seen))
    for read in filter(lambda each: each.is_waiting, order.requests):
        runs = _spread(read, everyone, 0, Run(storage))
        for write in order.requests:
            if write.write and write.bytes & read.bytes and not order.before(write) & read.bit:
                threads = [thread for thread in everyone if storage.seen[thread] & (read.bit | write.bit)]
                runs += extended(_spread(write, threads, 0, Run(storage)), partial(_spread, read, threads, 0))
        for run in runs:
            yield from map(run.then, run.storage.satisfactions(read))


def _spread(request: Request, threads: Sequence[int], waiting: int, start: _Run) -> list[_Run]:
    """Until these threads have it, and all that are before it.

    Whatever one of those would pass on arrival may go first, unless it is `waiting` for this.
    """
    done, seen, runs = [], set(), [start]
    while runs:
        storage = (run := runs.pop()).storage
        if storage in seen:
            continue
        seen.add(storage)
        order, everywhere = storage.order, reduce(and_, [storage.seen[thread] for thread in threads])
        if not (due := bits(order.among(order.down_from(request.bit))) & ~everywhere):
            done.append(run)
        for first in [each for each in order.among(due) if not order.before(each) & due][:1]:
            thread = next(thread for thread in threads if not storage.seen[thread] & first.bit)
            runs.append(run.then(storage.propagate(first, thread)))
            for rival in storage.passed(first, thread):
                if not (rival.bit | order.before(rival)) & (waiting | first.bit):
                    runs += _spread(rival, [first.thread], waiting | first.bit, run)
    return done
