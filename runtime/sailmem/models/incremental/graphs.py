"""An execution so far, and the ways to add an access to it.

Accesses are bits, and a set of them is an `int`. Each thread has a *front*: its first access that is not yet
placed. Nearly always that is where the thread goes on. But a front may be a read that waits for a write which
the thread's own later writes bring about (LB), so accesses can also be placed *ahead* of it.
"""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from itertools import product
from typing import NamedTuple, TypeAlias

from sailmem.models.axiomatic.shapes import Cell
from sailmem.models.incremental.runs import OPEN
from sailmem.models.incremental.trees import Forest, Node

INITIAL = 1
"""The bit of every initial write."""


class History(NamedTuple):
    """Of one cell. The first three are in the order of coherence."""

    writes: tuple[int, ...]
    values: tuple[int, ...]
    readers: tuple[int, ...]
    glued: int = 0
    """The writes of updates. No other thread's may come just before one."""


class Move(NamedTuple):
    node: Node
    answer: int
    positions: tuple[int, ...] = ()
    """In the history of each cell: the write that it reads, or that it follows."""
    earlier: int = 0
    """All that is ordered before it."""
    later: int = 0
    """What it is directly ordered before."""
    is_latest: bool = True

    @property
    def key(self) -> tuple[int, int, tuple[int, ...]]:
        """The same in every search with the same shared memory."""
        return self.node.bit, self.answer, self.positions


Moves: TypeAlias = tuple["Moves | None", Move]
"""Those before the last, and the last."""


class Space:
    """What all graphs of one search share."""

    def __init__(self, forest: Forest) -> None:
        self.forest, self.setting = forest, forest.setting
        order, count = forest.order, len(forest.roots)
        self.prunes = self.setting.reductions.order
        is_whole = (
            not (order.is_global and self.setting.assumptions.mixes_sizes) or order.keeps_accesses_whole
        )
        self.is_global = order.is_global and is_whole
        """If so, a graph keeps the model's order, and has no cycle. If not, it keeps `po | rf | co | fr`."""
        self._count, self._first, self._initial = count, 0, dict[Cell, History]()

    def of_thread(self, node: Node) -> tuple[int, int]:
        """The bits of its thread: those before it, and all."""
        while self._first < (node.bit or 2 << node.run.count * self._count) << 64 * self._count:
            self._first = self._first << self._count | 2
        own = self._first << node.thread
        return own & node.bit - 1, own

    def initial(self, cell: Cell) -> History:
        if cell not in self._initial:
            self._initial[cell] = History((INITIAL,), (self.setting.program.memory.initial(*cell),), (0,))
        return self._initial[cell]


@dataclass(slots=True, eq=False)
class Graph:
    """Only a new copy is ever changed."""

    space: Space
    fronts: list[Node]
    histories: dict[Cell, History]
    before: dict[int, int]
    """For each access, all that is ordered before it."""
    causes: dict[int, int]
    """The same by the threads' own orders and `rfe` alone."""
    ahead: dict[int, int]
    """The answers of the accesses that are placed ahead of their fronts."""
    declined: dict[int, int]
    """For each read that waits, the writes that it has let pass."""
    hidden: int = 0
    """Writes that are ahead of a front, but ordered after it. No other thread can read them yet."""
    frees: int = 0
    moves: Moves | None = None

    @staticmethod
    def start(forest: Forest) -> Graph:
        return Graph(Space(forest), list(forest.roots), {}, {}, {}, {}, {})

    def _copy(self) -> Graph:
        return Graph(
            self.space,
            self.fronts.copy(),
            self.histories.copy(),
            self.before.copy(),
            self.causes.copy(),
            self.ahead.copy(),
            self.declined,
            self.hidden,
            self.frees,
            self.moves,
        )

    def history(self, cell: Cell) -> History:
        return self.histories.get(cell) or self.space.initial(cell)

    def latest(self, read: Node) -> int:
        return sum(
            [self.history(cell).values[-1] << at for cell, at in zip(read.cells, read.shifts, strict=True)]
        )

    def trace(self) -> list[Move]:
        moves, link = [], self.moves
        while link:
            link, last = link
            moves.append(last)
        return moves[::-1]

    # Reads that wait

    def offered(self, read: Node) -> int:
        """The writes at its cells that it may see."""
        writes = 0
        for cell in read.cells:
            writes |= sum(self.history(cell).writes)
        return writes & ~(self.hidden & ~self.space.of_thread(read)[1]) if self.hidden else writes

    def has_news(self, read: Node) -> bool:
        return read.bit not in self.declined or bool(self.offered(read) & ~self.declined[read.bit])

    def waiting(self, read: Node) -> Graph:
        graph = self._copy()
        graph.declined = {**self.declined, read.bit: self.offered(read) | self.declined.get(read.bit, 0)}
        return graph

    def beyond(self, front: Node) -> Iterator[Node]:
        """The accesses after a front that are known, and not placed, while it and later reads stay open."""
        node = front.after(OPEN)
        while node.kind != "end" and node.parent and not node.parent.floors[1] & front.bit:
            if (answer := self.ahead.get(node.bit)) is None:
                if node.kind != "write" or not node.is_unknown:
                    yield node
                if node.kind == "choice":
                    return
            node = node.after(OPEN if answer is None and node.kind == "read" else answer or 0)

    # The ways to place an access

    def options(self, node: Node) -> list[Move]:
        """They keep cells coherent, updates atomic, and a global order acyclic. The latest is last."""
        if node.kind == "choice":
            return [Move(node, way) for way in range(len(node.run.ways))]
        space, is_read = self.space, node.kind == "read"
        earlier_own, own = space.of_thread(node)
        base = self.closure(self.before, node.before if space.is_global else earlier_own)
        is_pruned = space.is_global and space.prunes
        seen, later_own = earlier_own | (base if is_pruned else 0), own & ~earlier_own if self.ahead else 0
        choices = [
            self._positions(node, self.history(cell), earlier_own, seen, later_own, own)
            for cell in node.cells
        ]
        moves, declined = [], self.declined.get(node.bit, 0)
        for positions in product(*choices):
            direct = later = answer = sources = 0
            for cell, at, shift in zip(node.cells, positions, node.shifts, strict=True):
                writes, values, readers, _ = self.history(cell)
                later |= sum(writes[at + 1 :])
                if is_read:
                    answer, sources = answer | values[at] << shift, sources | writes[at]
                else:
                    direct |= sum(writes[: at + 1]) | sum(readers[: at + 1])
            if is_read and not sources & ~declined:
                continue
            earlier = base | self.closure(self.before, (direct | sources & ~own) & ~INITIAL & ~base)
            if not (is_pruned and earlier & (later | node.bit)):
                moves.append(Move(node, answer, positions, earlier, later, not later))
        return moves

    def _positions(
        self, node: Node, history: History, past: int, seen: int, future: int, own: int
    ) -> list[int]:
        """`past` and `future` are of its thread, and it is ordered after the writes that are `seen`."""
        writes, _, readers, glued = history
        low, high = len(writes) - 1, len(writes)
        while low and not (writes[low] & seen or readers[low] & past):
            low -= 1
        for at in range(high - 1, -1, -1) if future else ():
            if writes[at] & future or readers[at] & future:
                high = at + (node.kind == "read" and not writes[at] & future)
        if node.kind == "read":
            return [at for at in range(low, high) if not writes[at] & self.hidden & ~own]
        if source := [at for at, each in enumerate(readers) if each & node.pair]:
            high = min(high, next((at for at in range(source[0] + 1, high) if not writes[at] & own), high))
        return [at for at in range(low, high) if at + 1 == len(writes) or not writes[at + 1] & glued & ~own]

    @staticmethod
    def closure(relation: dict[int, int], accesses: int) -> int:
        """These, and all before them."""
        found = 0
        while accesses:
            last = 1 << accesses.bit_length() - 1
            found |= last | relation.get(last, 0)
            accesses &= ~found
        return found

    # Placing one

    def placing(self, move: Move) -> Graph:
        """Its thread stays where it is, until `settle`."""
        graph, node = self._copy(), move.node
        bit, sources = node.bit, 0
        graph.ahead[bit], graph.moves = move.answer, (self.moves, move)
        if node.kind == "choice":
            return graph
        for cell, at, value in zip(node.cells, move.positions, node.values, strict=True):
            writes, values, readers, glued = self.history(cell)
            if node.kind == "read":
                readers, sources = (
                    (*readers[:at], readers[at] | bit, *readers[at + 1 :]),
                    sources | writes[at],
                )
            else:
                at += 1
                writes, values = (*writes[:at], bit, *writes[at:]), (*values[:at], value, *values[at:])
                readers = (*readers[:at], 0, *readers[at:])
            graph.histories[cell] = History(writes, values, readers, glued)
        own = self.space.of_thread(node)[1]
        graph.causes[bit] = self.closure(self.causes, node.causes | sources & ~own & ~INITIAL)
        graph._order(bit, move.earlier, move.later, bool(self.ahead))
        front = self.fronts[node.thread]
        if node is front:
            graph.hidden &= ~own
        elif node.kind == "write" and graph.causes[bit] & front.bit:
            graph.hidden |= bit
        if node.role == "free":
            graph.frees |= bit
        return graph

    def _order(self, bit: int, earlier: int, later: int, has_successors: bool) -> None:
        before = self.before
        before[bit] = before.get(bit, 0) | earlier
        if later or has_successors:
            later, earlier = later | bit * has_successors, before[bit] | bit
            for other, preceding in before.items():
                if preceding & later or (other & later and other != bit):
                    before[other] = preceding | earlier

    def settle(self, thread: int) -> bool:
        """Moves a front past all that is placed. Gives whether the graph may still be allowed."""
        node, is_first = self.fronts[thread], True
        while node.kind != "end" and (answer := self.ahead.pop(node.bit, None)) is not None:
            if node.pair and not self._glue(node):
                return False
            if not is_first and node.kind != "choice":  # It was placed while less was known of it.
                own = node.before if self.space.is_global else self.space.of_thread(node)[0]
                earlier = self.closure(self.before, own)
                if earlier & node.bit and self.space.is_global and self.space.prunes:
                    return False
                self._order(node.bit, earlier, 0, True)
            node, is_first = node.after(answer), False
        self.fronts[thread] = node
        # If it has ended before what was placed ahead, a turn of it has proved to change nothing.
        return node.kind != "end" or not self.ahead or not sum(self.ahead) & self.space.of_thread(node)[1]

    def _glue(self, write: Node) -> bool:
        own = self.space.of_thread(write)[1]
        for cell in write.cells:
            history = self.histories[cell]
            source = next(at for at, readers in enumerate(history.readers) if readers & write.pair)
            between = sum(history.writes[source + 1 : history.writes.index(write.bit) + 1])
            if between & ~own:
                return False
            self.histories[cell] = History(*history[:3], history.glued | between)
        return True

    # What it shows

    def after_free(self) -> Iterable[tuple[Cell, int]]:
        """Each cell that is accessed after it is freed, with those accesses."""
        for cell, (writes, _, readers, _) in self.histories.items() if self.frees else ():
            first = next((at for at, write in enumerate(writes) if write & self.frees), len(writes))
            if late := sum(writes[first + 1 :]) | sum(readers[first:]):
                yield cell, late

    def final_value(self, address: int, size: int) -> int:
        if history := self.histories.get((address, size)):
            return history.values[-1]
        if not any(at < address + size and address < at + length for at, length in self.histories):
            writers = [front.run.local for front in self.fronts if front.run.local.has_written(address, size)]
            if len(writers) < 2:
                data, _ = (writers[0] if writers else self.fronts[0].run.local).load(address, size)
                return int.from_bytes(data, self.space.setting.program.memory.byte_order)
        cells = {(at, 1): byte for at, byte in self.final_bytes().items()}
        return self.space.setting.program.memory.final(cells, address, size)

    def final_bytes(self) -> dict[int, int]:
        """All that the threads have written, but for their stacks' local parts."""
        found, order = dict[int, int](), self.space.setting.program.memory.byte_order
        for front in self.fronts:
            found |= front.run.local.written(front.run.stack)
        for (address, size), history in self.histories.items():
            found.update(enumerate(history.values[-1].to_bytes(size, order), address))
        return found
