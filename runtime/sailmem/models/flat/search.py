"""All final states, found faster than by taking the model's transitions one at a time.

A load that is restarted, or a path that is discarded, has affected no other thread. So every final state is
reached by a trace without either, and only those are searched. Each thread then chooses its whole path
first. Its states are closed under eager steps and shared, so its rules run once for each, however many
interleavings reach it.

Nothing after a branch bears on its target. So a path also stops at a computed branch, to see where that may
go, and the search is repeated with the paths that go on from there.
"""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator
from itertools import product
from typing import Any

from sailmem.core.bounds import Budget
from sailmem.core.program import Thread
from sailmem.models.flat import guards
from sailmem.models.flat.actions import Actions, incoherent
from sailmem.models.flat.fetcher import Fetched
from sailmem.models.flat.memory import Memory, Slices, Write
from sailmem.models.flat.stages import FINISHED
from sailmem.models.flat.state import Rule, Step, ThreadState


class _Node:
    """A thread's state, and what is known so far of where it leads."""

    __slots__ = ("is_cut", "is_finished", "moves", "state")

    def __init__(self, state: ThreadState) -> None:
        self.state = state
        self.is_finished, self.is_cut = is_finished(state), is_cut(state)
        self.moves: list[_Move] | None = None


_Successor = tuple[_Node | None, tuple[Write, ...]]


class _Move:
    __slots__ = ("intact", "reads", "step", "successors")

    def __init__(self, step: Step) -> None:
        self.step = step
        self.reads = step.reads
        self.intact = step.slices if step.rule is Rule.PROPAGATE else ()
        self.successors: dict[Slices, _Successor] = {}


def is_finished(state: ThreadState) -> bool:
    return state.stop == state.thread.end and all(state.has(each.stage(FINISHED)) for each in state.path)


def is_cut(state: ThreadState) -> bool:
    """Whether it has certainly jumped back too often."""
    return state.stop not in (None, state.thread.end) and state.has(state.path[-1].stage(FINISHED))


class Search:
    def __init__(self, actions: Actions, budget: Budget) -> None:
        self._actions, self._program, self._budget = actions, actions.program, budget
        self._nodes: dict[ThreadState, _Node] = {}
        self._targets: dict[Fetched, set[int]] = defaultdict(set)
        """Those seen so far, of each computed branch."""
        self._has_new_targets = True

    def run(self, memory: Memory) -> Iterator[tuple[list[ThreadState], Memory]]:
        searched: list[set[_Node]] = [set() for _ in self._program.threads]
        while self._has_new_targets:
            self._has_new_targets = False
            paths = [list(self._paths(thread)) for thread in self._program.threads]
            for nodes in product(*paths):
                if not all(map(set.__contains__, searched, nodes)):
                    yield from self._interleave((memory, *nodes))
            searched = [*map(set, paths)]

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

    def _paths(self, thread: Thread) -> Iterator[_Node]:
        pending = [ThreadState(thread)]
        while pending:
            state = pending.pop()
            self._budget.spend()
            steps = guards.fetches(self._program, self._actions.fetcher, state, self._guesses)
            pending += [self._actions.local(state, step) for step in steps]
            is_open = state.stop is None and state.path and state.path[-1] in self._targets
            if (is_open or not steps) and (node := self._node(state, 0)):
                yield node

    def _guesses(self, branch: Fetched) -> list[int]:
        return branch.thread.among(self._targets[branch])

    def _note_target(self, branch: Fetched, target: int | None) -> None:
        if target is not None and target not in self._targets[branch]:
            self._targets[branch].add(target)
            self._has_new_targets = True

    def _node(self, state: ThreadState, start: int) -> _Node | None:
        """Takes the eager steps from this index on. `None` if the thread is on the wrong path."""
        for index in range(start, len(state.path)):
            if state.instances[index].progress.target not in (None, state.after(index)) and (
                state.after(index) is not None
            ):
                return None
        if state.stop is None and state.path[-1] in self._targets:
            self._note_target(state.path[-1], state.instances[-1].progress.target)
        while step := next(guards.eager_steps(self._program, state, start), None):
            state, start = self._actions.local(state, step), step.instance
        return self._nodes.get(state) or self._nodes.setdefault(state, _Node(state))

    def _moves(self, node: _Node) -> list[_Move]:
        steps = guards.choices(self._program, node.state)
        node.moves = [_Move(step) for step in steps if not _is_detour(node.state, step)]
        return node.moves

    def _take(self, node: _Node, move: _Move, slices: Slices) -> _Successor:
        state, writes = self._actions.take(node.state, move.step, slices)
        index, own = move.step.instance, tuple((write.bytes, write) for write in writes)
        news = own or slices or move.step.slices
        restarts = any(incoherent(node.state, index, news)) or any(incoherent(node.state, index, slices))
        is_lost = restarts or not guards.respects_pins(node.state, index, slices)
        successor = move.successors[slices] = None if is_lost else self._node(state, index), writes
        return successor


def _is_detour(state: ThreadState, step: Step) -> bool:
    """A store-exclusive can fail early instead. A read that overtakes a write to its bytes will restart."""
    if step.rule is not Rule.SATISFY:
        return step.rule is Rule.FAIL
    reads_again = step.bytes & state.instances[step.instance].early
    return bool(reads_again or guards.overtaken(state, step.instance, step.bytes))
