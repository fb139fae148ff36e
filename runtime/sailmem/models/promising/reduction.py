"""Partial-order reduction of the promise-first search, which section 9.6 of Pulte 2018 suggests.

The rules compare timestamps of different locations in one way only: a view must stay below a write to the
location being accessed. Say that x *precedes* y if a view from x may ever bound an access to y. If it does
not, then in any memory a write to y can move ahead of a write to x just before it, and every execution
stays possible. The search skips each memory that such moves turn into one that sorts earlier.

To find what precedes what, each thread is run by the same rules with sets of locations for views, and with
every value that any thread may write. That can cost more than a small search, so it starts late and advances
a little for each memory that the search meets. Until it has ended nothing is skipped.
"""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Generator, Iterator, Sequence
from itertools import islice
from operator import attrgetter

from sailmem.models.promising import rules
from sailmem.models.promising.actions import Load, Store
from sailmem.models.promising.points import Code, Point
from sailmem.models.promising.state import Memory, ThreadState

_STEPS_FOR_EACH_MEMORY = 64
_MOST_STEPS = 50_000


class Reduction:
    def __init__(self, starts: Sequence[Point], delay: int) -> None:
        """The analysis starts after `delay` memories."""
        self._delay = delay
        self._written: defaultdict[int, set[int]] = defaultdict(set)
        self._bits: dict[int, int] = {}
        """The view that stands for each location."""
        self._preceding: defaultdict[int, int] = defaultdict(int)
        """The locations that precede each, as a view."""
        self._rank: dict[int, int] | None = None
        """The order by which memories sort, once the analysis has ended."""
        self._analysis = islice(self._analyse(starts), _MOST_STEPS)

    def is_redundant(self, memory: Memory) -> bool:
        """Whether its last write can move ahead of some others, to give a memory that sorts earlier."""
        self._delay -= 1
        if self._rank is None and self._delay < 0:
            for _ in islice(self._analysis, _STEPS_FOR_EACH_MEMORY):
                pass
        if self._rank is None or not memory:
            return False
        last = memory[-1].location
        for earlier, _, _ in reversed(memory[:-1]):
            if earlier == last or self._bits[earlier] & self._preceding[last]:
                return False
            if self._rank[earlier] > self._rank[last]:
                return True
        return False

    def _analyse(self, starts: Sequence[Point]) -> Iterator[None]:
        # Round n finds every message that can have timestamp n. So even the values of a counter need no
        # more rounds than an execution has writes.
        rounds, most_writes, values = 0, 0, -1
        while rounds <= most_writes and values != (values := sum(map(len, self._written.values()))):
            rounds, most_writes = rounds + 1, 0
            for start in starts:
                most_writes += yield from self._run(start)
        # A location with little before it can move furthest ahead, so it sorts first.
        order = sorted(self._bits, key=lambda location: (self._preceding[location].bit_count(), location))
        self._rank = {location: rank for rank, location in enumerate(order)}

    def _run(self, start: Point) -> Generator[None, None, int]:
        """Follows every path of one thread, pausing at each step. Gives the most writes on a path."""
        pending: list[tuple[ThreadState, tuple[int, ...]]] = [(ThreadState(start), ())]
        seen = set(pending)
        while pending:
            thread, written = pending.pop()
            if isinstance(store := thread.point.action, Store):
                written = (
                    *written,
                    store.value,
                )  # Paths that wrote differently may go on to read differently.
            for following in self._steps(thread):
                if (following, written) not in seen:
                    seen.add((following, written))
                    pending.append((following, written))
                yield
        return max(len(written) for _, written in seen)

    def _steps(self, thread: ThreadState) -> Iterator[ThreadState]:
        action = thread.point.action
        if not isinstance(action, Load | Store) or action.is_local:
            yield from (following for _, _, following in rules.local_steps(thread, ()))
            return
        thread, location = rules.with_bank(thread, action), action.location
        own = self._bits.setdefault(location, 1 << len(self._bits))
        if isinstance(action, Store):
            self._preceding[location] |= rules.write_pre_view(thread, action)
            self._written[location].add(action.value)
            yield from (rules.after_write(thread, action, own, choice) for choice in action.choices)
        else:
            pre_view, forward = rules.read_pre_view(thread, action), thread.fwdb[action.bank]
            self._preceding[location] |= pre_view | thread.coh[action.bank]
            view, picked = forward.seen_by(action)
            post = (pre_view | own | view, pre_view | own | picked)
            for value in sorted({action.initial, *self._written[location]}):
                yield rules.after_read(thread, action, 0, value, post)


class Merging:
    """For threads that cannot see the order of others' writes: each only writes, or makes one plain read.

    Two memories then go on alike if they have the same last values, and each thread's writes in one order.
    """

    def __init__(self) -> None:
        self._seen: set[tuple[Memory, frozenset[tuple[int, int]]]] = set()

    @staticmethod
    def applies(codes: Sequence[Code]) -> bool:
        for code in codes:
            instructions = code.thread.code.values()
            writes = [access.is_write for each in instructions for access in each.footprint.accesses]
            if not all(writes) and (len(writes) > 1 or any(each.may_jump for each in instructions)):
                return False
        return True

    def is_redundant(self, memory: Memory) -> bool:
        count, last = len(self._seen), {location: value for location, value, _ in memory}
        self._seen.add((tuple(sorted(memory, key=attrgetter("thread"))), frozenset(last.items())))
        return len(self._seen) == count
