"""All final states: the interleavings of the threads' `Paths` over one memory."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

from sailmem.core.bounds import Budget
from sailmem.models.out_of_order.actions import Actions
from sailmem.models.out_of_order.memory import Memory, Slices, Write
from sailmem.models.out_of_order.paths import Node, Paths
from sailmem.models.out_of_order.state import Rule, Step, ThreadState

_Successor = tuple[Node | None, tuple[Write, ...]]


class _Move:
    __slots__ = ("intact", "reads", "step", "successors")

    def __init__(self, step: Step) -> None:
        self.step = step
        self.reads = step.reads
        self.intact = step.slices if step.rule is Rule.PROPAGATE else ()
        self.successors: dict[Slices, _Successor] = {}


class Search:
    def __init__(self, actions: Actions, budget: Budget) -> None:
        self._paths, self._budget = Paths(actions, budget), budget

    def run(self, memory: Memory) -> Iterator[tuple[list[ThreadState], Memory]]:
        for nodes in self._paths.starts():
            yield from self._interleave((memory, *nodes))

    def _interleave(self, start: tuple[Any, ...]) -> Iterator[tuple[list[ThreadState], Memory]]:
        """A state is the memory, and then each thread's node."""
        seen, pending, budget = {start}, [start], self._budget
        while pending:
            state = pending.pop()
            budget.spend()
            memory, is_final = state[0], True
            for position in range(1, len(state)):
                node = state[position]
                if node.is_finished:
                    continue
                is_final = False
                if node.is_cut:
                    budget.cut()
                    break
                for move in self._moves(node) if node.moves is None else node.moves:
                    if move.intact and not memory.is_intact(move.intact, position - 1):
                        continue
                    slices = memory.read(move.reads) if move.reads else ()
                    following, writes = move.successors.get(slices) or self._take(node, move, slices)
                    if following is not None:
                        changed = list(state)
                        changed[position] = following
                        for write in writes:
                            changed[0] = changed[0].after(write)
                        if (successor := tuple(changed)) not in seen:
                            seen.add(successor)
                            pending.append(successor)
            if is_final:
                yield [node.state for node in state[1:]], memory

    def _moves(self, node: Node) -> list[_Move]:
        node.moves = moves = [*map(_Move, self._paths.choices(node))]
        return moves

    def _take(self, node: Node, move: _Move, slices: Slices) -> _Successor:
        successor = move.successors[slices] = self._paths.after(node, move.step, slices)
        return successor
