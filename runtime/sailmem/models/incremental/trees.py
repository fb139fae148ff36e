"""The ways of each thread, as a tree that forks at each read. It grows on demand, for all executions."""

from __future__ import annotations

from collections.abc import Callable, Hashable, Iterator
from functools import cached_property
from itertools import pairwise
from typing import Literal

from sailmem.models.axiomatic.pieces import part as piece_of
from sailmem.models.axiomatic.pieces import shift
from sailmem.models.axiomatic.shapes import Cell
from sailmem.models.incremental.order import Order
from sailmem.models.incremental.runs import OPEN, Finished, Role, Run, Setting, Stalled
from sailmem.models.incremental.spins import differences

SUCCEEDS = 1
"""The answer to a choice."""
ANYWHERE: Cell = (0, 0)
"""Among a node's `early_writes`."""

_MOST_NODES = 100_000
"""Beyond these the trees are dropped, and grow again."""


class Node:
    """A thread at an access of shared memory, at the choice of a store-exclusive, or at its end."""

    def __init__(self, forest: Forest, parent: Node | None, answer: int, run: Run) -> None:
        self.forest, self.parent, self.answer, self.run = forest, parent, answer, run
        self.thread, self.ending = run.index, run.ending
        self.children: dict[int, Node] = {}
        self.kind: Literal["read", "write", "choice", "end"] = "end"
        self.bit = self.before = self.causes = self.pair = self._live = 0
        """`before` is what its thread orders before it, and `causes` those that it would with any values.
        `pair` is the read of a write's update."""
        self.floors: tuple[int, int] = parent.floors if parent else (0, 0)
        """What is ordered before all later reads, and before all later writes."""
        self.is_first: bool = parent is None or (parent.is_first and parent.role == "start")
        self.role: Role = run.parts[0].role if run.parts else ""
        self.cells: tuple[Cell, ...] = ()
        self.site: Hashable = None
        """Of the first read of an instruction."""
        self.turn: Node | None = None
        """If it spins, where the turn began."""
        if run.ways:
            self.kind, self.bit = "choice", run.bit(run.count)
        elif run.parts:
            self.kind = "read" if run.parts[0].value is None else "write"
            self.bit = run.parts[0].bit
            is_begun = parent and parent.kind == "read" and len(parent.run.parts) > 1
            self.site = run.site if self.kind == "read" and not (self.role or is_begun) else None

    def describe(self) -> None:
        """Works out what the search needs to place the access."""
        run, order = self.run, self.run.setting.program.memory.byte_order
        part, steps = run.parts[0], run.state.steps
        self.cells = run.setting.assumptions.cells(part.access)
        self.shifts = [shift(part.access, cell, order) for cell in self.cells]
        self.values = [piece_of(part.value or 0, part.access, cell, order) for cell in self.cells]
        unknown = [at for at in range(part.step + 1) if run.is_unknown(at)] if run.open else []
        self.is_unknown = self.kind == "write" and part.step in unknown
        found = self.forest.order.preceding(steps[: part.step + 1], run.bits, unknown)
        if self.kind == "write":
            paired = [source for name, source in steps[part.step].edges if name == "rmw"]
            is_update = steps[part.step].action == "update"
            self.pair = run.bits[part.step] ^ self.bit if is_update else sum(run.bits[at] for at in paired)
        own_read = self.pair & run.bits[part.step]
        self.before = self.causes = found.access | self.floors[self.kind == "write"] | own_read
        if swapped := [step for step in run.swapped if step < part.step]:
            # With other values those would not write, and what they order would be free (LB+cas-wsi).
            sure = self.forest.order.preceding(steps[: part.step + 1], run.bits, [*unknown, *swapped])
            self.causes = sure.access & ~sum([run.bits[step] for step in swapped]) | own_read
        if part.step == len(steps) - 1 and len(run.parts) == 1:
            self.floors = self.floors[0] | found.reads, self.floors[1] | found.writes

    @property
    def pc(self) -> int:
        run = self.run
        return run.state.steps[run.parts[0].step].pc if run.parts and self.kind != "end" else run.last_pc

    def after(self, answer: int = 0) -> Node:
        return self.children.get(answer) or self.forest.grow(self, answer)

    def path(self) -> list[Node]:
        """From the root, without itself."""
        nodes, node = [], self.parent
        while node:
            nodes.append(node)
            node = node.parent
        return nodes[::-1]

    def answers(self) -> list[int]:
        return [node.answer for node in (*self.path(), self)][1:]

    def note_live(self, places: int) -> None:
        """Some way on from here uses them before it overwrites them."""
        node: Node | None = self
        while node and (places := places & ~node._live):
            node._live |= places
            if node.site is not None:
                node.run.setting.assumptions.note_live(node.site, places)
            places &= ~node.run.overwritten
            node = node.parent

    @cached_property
    def repeats(self) -> bool:
        """Of a write: whether the thread's last one there had the same instruction and the same value."""
        writes = (node for node in reversed(self.path()) if node.kind == "write")
        last = next((node for node in writes if not set(node.cells).isdisjoint(self.cells)), None)
        if not last or self.pair or self.is_unknown or last.is_unknown:
            return False
        return (last.pc, last.cells, last.values) == (self.pc, self.cells, self.values)

    @cached_property
    def is_futile(self) -> bool:
        """Whether it can only end a turn that changes nothing, with no further read."""
        if self.kind == "write":
            return (bool(self.pair) or self.repeats) and self.after().is_futile
        if self.kind == "choice":
            return all(self.after(way).is_futile for way in range(len(self.run.ways)))
        return self.ending in ("spins", "impossible")

    @cached_property
    def early_writes(self) -> frozenset[Cell]:
        """Of a read: the cells that its thread may write before it has a value."""
        found, pending = set[Cell](), [] if self.role or self.floors[1] & self.bit else [self.after(OPEN)]
        while pending:
            node = pending.pop()
            if node.parent and node.parent.floors[1] & self.bit:
                continue
            if node.kind == "choice":
                pending += [node.after(way) for way in range(len(node.run.ways))]
            elif node.kind != "end":
                is_swap = node.kind == "read" and "ATOMIC" in node.run.state.steps[-1].sets
                if (is_swap and not node.floors[1] & self.bit) or (
                    node.kind == "write" and not self._precedes(node)
                ):
                    found.update(node.cells)
                pending.append(node.after(OPEN if node.kind == "read" else 0))
            elif isinstance(node.ending, Stalled) and not node.ending.reads & self.bit:
                return frozenset([ANYWHERE])
        return frozenset(found)

    def _precedes(self, write: Node) -> bool:
        run, index = write.run, write.run.parts[0].step
        sources = [index, *(source for name, source in run.state.steps[index].edges if name.endswith("data"))]
        return bool(write.before & self.bit) or any(run.bits[source] & self.bit for source in sources)

    @cached_property
    def appearance(self) -> Hashable:
        """What symmetric threads have in common."""
        run, first = self.run, len(self.parent.run.state.steps) if self.parent else 0
        steps = tuple([(step.sets, step.edges) for step in run.state.steps[first:]])
        if isinstance(self.ending, Finished):
            return self.thread if self.ending.registers or run.local.written(run.stack) else steps
        if self.kind in ("read", "write") and self.role not in ("start", "end"):
            return steps, run.parts[0].access, run.parts[0].value, self.role
        ending = self.ending if isinstance(self.ending, str) else type(self.ending).__name__
        return steps, self.kind, self.role, ending


class Forest:
    """The trees of all threads, under one set of assumptions."""

    def __init__(self, setting: Setting, order: Order, start: Callable[[int], Run]) -> None:
        """`start` gives a new run of a thread."""
        self.setting, self.order, self.start, self._size = setting, order, start, 0
        threads = range(len(setting.program.threads))
        self.roots = [self._node(None, 0, start(thread)) for thread in threads]
        self.twins: list[list[int]] = [[thread] for thread in threads]
        """For each thread, all that are taken to be symmetric with it."""
        if setting.reductions.symmetry and not any(each.observed for each in setting.program.threads):
            for thread in threads:
                self._find_twins(thread)

    def _find_twins(self, thread: int) -> None:
        for twins in self.twins[:thread]:
            is_like = self.roots[twins[0]].appearance == self.roots[thread].appearance
            if is_like and all((other, thread) not in self.setting.assumptions.unlike for other in twins):
                twins.append(thread)
                self.twins[thread] = twins
                return

    def grow(self, parent: Node, answer: int) -> Node:
        self._size += 1
        if self._size > _MOST_NODES:
            self._drop()
        run = parent.run.copy()
        run.answer(answer)
        node = parent.children[answer] = self._node(parent, answer, run)
        if len(self.twins[node.thread]) > 1:
            self._mirror(node)
        return node

    def _drop(self) -> None:
        pending, self._size = list(self.roots), 0
        while pending:
            node = pending.pop()
            pending += node.children.values()
            node.children = {}

    def _node(self, parent: Node | None, answer: int, run: Run) -> Node:
        self.setting.budget.spend()
        run.advance()
        node = Node(self, parent, answer, run)
        if node.kind in ("read", "write"):
            node.describe()
        if parent and self.setting.reductions.spin_loops:
            parent.note_live(run.used)
            node.turn = self._idle_turn(node) if node.site is not None else None
        if node.turn or run.ending == "spins":
            node.kind, node.ending, node.turn = "end", "spins", node.turn or parent
        elif run.is_overdue:
            node.kind, node.ending = "end", "cut"
            run.count_turns(
                {before.run.stand: after.answer for before, after in pairwise([*node.path(), node])}
            )
        return node

    def _mirror(self, node: Node) -> None:
        """Takes the same way in its twins."""
        for thread in self.twins[node.thread]:
            twin = self.roots[thread]
            for answer in node.answers() if thread != node.thread else ():
                twin = twin.after(answer)
            if thread != node.thread and twin.appearance != node.appearance:
                self.setting.assumptions.tell_apart([(thread, node.thread)])

    # Loops

    def _idle_turn(self, node: Node) -> Node | None:
        """An earlier visit of the same read, since which nothing has changed."""
        assumptions = self.setting.assumptions
        for earlier, repeated in _quiet_since(node):
            places = differences(earlier.run, node.run) if earlier.site == node.site else None
            is_idle = places is not None and assumptions.assume_dead(node.site, places)
            if is_idle and assumptions.assume_undisturbed(repeated, node.thread):
                return earlier
        return None


def _quiet_since(node: Node) -> Iterator[tuple[Node, tuple[Cell, ...]]]:
    """The reads since which the thread has written nothing new, with the cells that it has written again.

    An update may write back what it has read, if no later read can take that early: since the model orders
    them, or since the turn begins with the update, so that the next turn's covers it.
    """
    facts, ordered = node.run.setting.program.facts.operational, node.floors[0]
    forwards = facts is None or facts.forwards_exclusives
    update: Node | None = None
    repeated: tuple[Cell, ...] = ()
    while (earlier := node.parent) and not earlier.role:
        if earlier.kind == "write" and earlier.repeats:
            repeated += earlier.cells
        elif earlier.kind == "write":
            if update or not earlier.pair:
                return
            update = earlier
        elif update and earlier.bit == update.pair:
            if node.answer != update.run.parts[0].value:
                return
            yield earlier, repeated
            if forwards and not earlier.bit & ordered:
                return
            update = None
        elif earlier.kind == "read" and not update:
            yield earlier, repeated
        node = earlier
