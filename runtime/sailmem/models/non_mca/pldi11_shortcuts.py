"""PLDI11, with a search in which storage acts only on demand.

To propagate a write, or to commit to some coherence, only constrains what comes later. So each waits until a
read, a write-conditional or an acknowledgement needs it, and is then done in every way that serves.
"""

from __future__ import annotations

from collections.abc import Hashable, Iterable, Iterator, Sequence
from functools import partial, reduce
from operator import and_

from sailmem.core.program import Program
from sailmem.models.non_mca.model import NonMca
from sailmem.models.non_mca.order import Order, bits
from sailmem.models.non_mca.pldi11 import Lists
from sailmem.models.non_mca.requests import Request
from sailmem.models.non_mca.storage import Act, Run, extended
from sailmem.models.non_mca.threads import Pldi11Threads, may_write_next
from sailmem.models.out_of_order.state import Rule, Step, ThreadState

_Run = Run[Lists]


class Pldi11(NonMca[Lists]):
    def __init__(self, program: Program) -> None:
        super().__init__(program, Pldi11Threads(program))

    def empty_storage(self) -> Lists:
        return Lists(Order(), ((),) * len(self._program.threads), self._memory)

    def essence(self, storage: Lists) -> Hashable:
        """Without the order of the lists, but for what it still holds up.

        A barrier that every thread has is forgotten, and so is what it put before a settled write.
        """
        order, unsettled = storage.order, ~storage.settled
        threads = [storage.at(thread) for thread in range(len(storage.lists))]
        spent = reduce(and_, map(bits, threads)) & ~bits(order.requests) & ~bits(storage.unacknowledged)
        waits: list[tuple[Request | None, int]] = []
        for thread, requests in enumerate(threads):
            writes = barriers = fenced = 0
            for each in requests:
                if each.thread == thread and not each.bit & spent:
                    waits.append((each, barriers & ~spent if each.write else writes))
                if each.write:
                    writes |= each.bit
                else:
                    barriers, fenced = barriers | each.bit, writes
            waits.append((None, fenced & unsettled))
        coherence = [
            earlier & (unsettled | bits(other for other in order.requests if other.bytes & write.bytes))
            for write, earlier in order.items()
        ]
        lists = tuple(map(frozenset, storage.lists))
        return tuple(waits), tuple(coherence), lists, storage.settled, storage.unacknowledged

    def shortcuts(self, storage: Lists) -> Iterable[_Run]:
        for barrier in filter(storage.unacknowledged.__contains__, storage.barriers()):
            runs = _settled([Run(storage)], storage.group_a(barrier))
            for thread in range(len(storage.lists)):
                runs = extended(runs, partial(_with_barrier, barrier, thread))
            yield from (_taking(run, run.storage.acknowledge(barrier)) for run in runs)

    def foresight(self, thread: ThreadState, step: Step) -> bool:
        return step.rule is not Rule.SEND and may_write_next(thread, step)

    def preparations(self, storage: Lists, request: Request, foresight: Hashable) -> Iterable[_Run]:
        """Any thread's barrier orders this thread's next write after what is in its list by then.

        So if there is to be such a write, a barrier may do better to arrive before the list grows.
        """
        runs = [Run(storage)]
        for barrier in storage.barriers() if foresight else ():
            if barrier not in storage.at(request.thread):
                runs += extended(runs, partial(_with_barrier, barrier, request.thread))
        if request.is_waiting:
            writes = [each for each in storage.order.requests if each.bytes & request.bytes]
            return extended(runs, partial(_views, request, writes, ()))
        if request.reserved is not None:
            return extended(runs, lambda run: _settled([run], run.storage.prefix(request)))
        return runs


def _taking(run: _Run, act: Act | None) -> _Run:
    assert act
    return run.then(act)


def _views(read: Request, writes: Sequence[Request], chosen: Sequence[Request], run: _Run) -> Iterator[_Run]:
    """With each set of these writes that the read would then take something from."""
    yield run
    for place, write in enumerate(writes):
        if run.storage.lacks(read.thread, write) & read.bytes:
            for longer in _with_write(write, read.thread, run):
                sources = [source for _, source in longer.storage.read(read)]
                if all(each.write in sources for each in (*chosen, write)):
                    yield from _views(read, writes[place + 1 :], (*chosen, write), longer)


def _with_write(write: Request, thread: int, run: _Run) -> Iterator[_Run]:
    """Until the thread has the write, or what supersedes it."""
    storage = run.storage
    if not storage.lacks(thread, write):
        yield run
        return
    if rivals := storage.rivals(write, storage.at(thread)):
        runs: Iterable[_Run] = map(
            run.then, [storage.commit(rivals[0], write), storage.commit(write, rivals[0])]
        )
    elif barriers := storage.barriers_due(write, thread):
        runs = _with_barrier(barriers[0], thread, run)
    else:
        runs = [_taking(run, storage.propagate(write, thread))]
    for longer in runs:
        yield from _with_write(write, thread, longer)


def _with_barrier(barrier: Request, thread: int, run: _Run) -> Iterator[_Run]:
    """The newest of its group A go first, since they may supersede the others."""
    if barrier in run.storage.at(thread):
        yield run
    elif writes := run.storage.writes_due(barrier, thread):
        for longer in _with_write(writes[-1], thread, run):
            yield from _with_barrier(barrier, thread, longer)
    else:
        yield _taking(run, run.storage.propagate(barrier, thread))


def _settled(runs: list[_Run], writes: int) -> list[_Run]:
    """Until these are past their coherence points. A rival may get there first."""
    done = []
    while runs:
        done += [run for run in runs if not writes & ~run.storage.settled]
        runs = extended((run for run in runs if writes & ~run.storage.settled), partial(_nearer, writes))
    return done


def _nearer(writes: int, run: _Run) -> Iterator[_Run]:
    storage, order = run.storage, run.storage.order
    write = next(each for each in order.among(order.down_from(writes)) if storage.settle(each))
    yield _taking(run, storage.settle(write))
    yield from (run.then(storage.commit(rival, write)) for rival in storage.rivals(write, order.requests))
