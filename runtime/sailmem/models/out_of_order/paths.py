"""The states of threads that a search for all final states needs.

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
from sailmem.models.out_of_order import guards
from sailmem.models.out_of_order.actions import Actions
from sailmem.models.out_of_order.fetcher import Fetched
from sailmem.models.out_of_order.memory import Slices, Write
from sailmem.models.out_of_order.state import Rule, Step, ThreadState


class Node:
    """A thread's state, and what is known so far of where it leads."""

    __slots__ = ("is_cut", "is_finished", "moves", "state")

    def __init__(self, state: ThreadState) -> None:
        self.state, self.is_finished, self.is_cut = state, state.is_finished, state.is_cut
        self.moves: list[Any] | None = None
        """The search's own record of its choices."""


class Paths:
    def __init__(self, actions: Actions, budget: Budget) -> None:
        self._actions, self._program, self._budget = actions, actions.program, budget
        self._nodes: dict[ThreadState, Node] = {}
        self._targets: dict[Fetched, set[int]] = defaultdict(set)
        """Those seen so far, of each computed branch."""
        self._has_new_targets = True

    def starts(self) -> Iterator[tuple[Node, ...]]:
        """A path for each thread, in every combination. Search from one before asking for the next."""
        searched: list[set[Node]] = [set() for _ in self._program.threads]
        while self._has_new_targets:
            self._has_new_targets = False
            paths = [list(self._paths(thread)) for thread in self._program.threads]
            yield from (nodes for nodes in product(*paths) if not all(map(set.__contains__, searched, nodes)))
            searched = [*map(set, paths)]

    def choices(self, node: Node) -> list[Step]:
        return [step for step in self._actions.rules.choices(node.state) if not _is_detour(node.state, step)]

    def after(self, node: Node, step: Step, slices: Slices) -> tuple[Node | None, tuple[Write, ...]]:
        """With the writes that go to storage. `None` if the step restarts a load, or leaves the path."""
        before, index = node.state, step.instance
        state, writes = self._actions.take(before, step, slices)
        news = tuple((write.bytes, write) for write in writes) or step.slices
        is_lost = (
            any(any(guards.incoherent(before, index, each)) for each in (news, slices) if each)
            or guards.is_stale(before, index, slices)
            or not guards.respects_pins(before, index, slices)
        )
        return None if is_lost else self._node(state, index), writes

    def _paths(self, thread: Thread) -> Iterator[Node]:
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

    def _node(self, state: ThreadState, start: int) -> Node | None:
        """Takes the eager steps from this index on. `None` if the thread is on the wrong path."""
        for index in range(start, len(state.path)):
            if state.instances[index].progress.target not in (None, state.after(index)) and (
                state.after(index) is not None
            ):
                return None
        if state.stop is None and state.path[-1] in self._targets:
            self._note_target(state.path[-1], state.instances[-1].progress.target)
        while step := next(guards.eager_steps(self._program, self._actions.rules, state, start), None):
            state, start = self._actions.local(state, step), step.instance
        return self._nodes.get(state) or self._nodes.setdefault(state, Node(state))


def _is_detour(state: ThreadState, step: Step) -> bool:
    """A store-exclusive can fail early instead. A read that overtakes a write to its bytes will restart."""
    if step.rule not in (Rule.SATISFY, Rule.ISSUE):
        return step.rule is Rule.FAIL
    instance = state.instances[step.instance]
    reads_again = step.bytes & instance.early
    return bool(reads_again or guards.overtaken(state, step.instance, step.bytes & ~instance.satisfied))
