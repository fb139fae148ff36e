"""Flat as an operational model: a read or a write meets the memory in one step."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from functools import reduce

from sailmem.core.bounds import Budget
from sailmem.core.condition import FinalState
from sailmem.core.execution import Execution
from sailmem.core.program import Program
from sailmem.core.protocol import Transition
from sailmem.models.flat.rules import FlatRules, admits
from sailmem.models.flat.search import Search
from sailmem.models.out_of_order.machine import Machine, State
from sailmem.models.out_of_order.memory import Memory, Write
from sailmem.models.out_of_order.state import ThreadState


class Flat(Machine):
    def __init__(self, program: Program) -> None:
        super().__init__(program, FlatRules(program))

    def final_states(self, budget: Budget) -> Iterator[FinalState]:
        return (self._observe(*final) for final in Search(self._actions, budget).run(self._memory))

    def initial_state(self) -> State:
        return State(tuple(map(ThreadState, self._program.threads)), self._memory)

    def _exchanges(self, state: State) -> Iterator[Transition]:
        for thread in state.threads:
            for step in self._actions.rules.choices(thread):
                if admits(state.storage, thread, step):
                    yield self._transition(state, thread, step, slices=state.storage.read(step.reads))

    def _storage_after(self, storage: Memory, thread: ThreadState, writes: Sequence[Write]) -> Memory:
        return reduce(Memory.after, writes, storage)

    def final_state(self, state: State) -> FinalState | None:
        return self._observe(*state) if all(thread.is_finished for thread in state.threads) else None

    def storage(self, state: State) -> Iterable[str]:
        return self._describe_memory(state, state.storage)

    def execution(self, steps: Sequence[Transition]) -> Execution:
        labels = [step.label for step in steps]
        writes = [write for label in labels for write in label.writes]
        return self._graph(steps[-1].state if steps else self.initial_state(), labels, writes)

    execution_so_far = execution
