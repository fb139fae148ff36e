"""The machine: threads and memory, with certified steps (Pulte 2018, figure 9.3, MACHINE-STEP)."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from contextlib import suppress
from functools import lru_cache, partial
from typing import NamedTuple

from sailmem.core.bounds import Budget
from sailmem.core.condition import FinalState
from sailmem.core.execution import Execution
from sailmem.core.layout import Cells
from sailmem.core.program import Program
from sailmem.core.protocol import CUT, InstructionView, Transition
from sailmem.core.stepper import Fault
from sailmem.models.promising import history, rules, search
from sailmem.models.promising.actions import Fence, Finished, Store
from sailmem.models.promising.certification import Certificate, find_and_certify
from sailmem.models.promising.history import Executed, Promised, Taken
from sailmem.models.promising.points import Code, Owners, Shared
from sailmem.models.promising.state import Memory, ThreadState

_MOST_CERTIFICATES = 1 << 14


class State(NamedTuple):
    threads: tuple[ThreadState, ...]
    memory: Memory


class Promising:
    """No reduction changes a result. The partial-order one starts after `reduce_after` memories, or never.

    Memory may be local in a test of more than `local_above` instructions.
    """

    def __init__(self, program: Program, *, reduce_after: int | None = 32, local_above: int = 40) -> None:
        self._program, self._reduce_after = program, reduce_after
        self._cells = Cells(program.memory)
        self._codes = [Code(program, thread, self._cells) for thread in program.threads]
        self._owners = Owners() if sum(len(each.code) for each in program.threads) > local_above else None
        self._certify = lru_cache(_MOST_CERTIFICATES)(_certify)

    # The fast search

    def final_states(self, budget: Budget) -> Iterator[FinalState]:
        program, owners, seen = self._program, self._owners, set()
        while True:
            codes = (
                [Code(program, each, self._cells, owners) for each in program.threads]
                if owners
                else self._codes
            )
            with suppress(Shared):
                for memory, threads in search.endings(codes, budget, self._reduce_after):
                    written = {location: value for location, value, _ in memory}
                    if (key := (frozenset(written.items()), *threads)) not in seen:
                        seen.add(key)
                        yield self._observe(written, threads)
                return

    def _observe(self, written: dict[int, int], endings: Sequence[Finished]) -> FinalState:
        threads = self._program.threads
        return self._program.observe(
            lambda index, register: endings[index].registers[threads[index].observed.index(register)],
            partial(self._cells.final, written | dict(cell for each in endings for cell in each.local)),
        )

    # Single transitions

    def initial_state(self) -> State:
        return State(tuple(ThreadState(code.start) for code in self._codes), ())

    def final_state(self, state: State) -> FinalState | None:
        endings = []
        for thread in state.threads:
            if thread.prom or not isinstance(thread.point.action, Finished):
                return None
            endings.append(thread.point.action)
        return self._observe({location: value for location, value, _ in state.memory}, endings)

    def transitions(self, state: State) -> Iterator[Transition]:
        program, (threads, memory) = self._program, state
        for index, thread in enumerate(threads):
            before, after = threads[:index], threads[index + 1 :]
            pc, action = thread.point.stepper.pc, thread.point.action
            if isinstance(action, Fault) and not thread.prom:
                raise program.fault(program.threads[index], *action)
            if action == "cut" and not thread.prom:
                yield Transition(Executed(program, index, pc, memory, (Taken(action, 0, False),)), CUT)
            for steps, following in _whole_instructions(thread, memory):
                if not following.prom or self._certify(index, following, memory).certified:
                    label = Executed(program, index, pc, memory, steps)
                    yield Transition(
                        label, State((*before, following, *after), memory), isinstance(action, Fence)
                    )
            for message in sorted(self._certify(index, thread, memory).promises):
                following, extended = rules.promise(thread, memory, message)
                yield Transition(
                    Promised(program, message, len(extended)), State((*before, following, *after), extended)
                )

    # For explorers

    def instructions(self, state: State) -> Iterator[InstructionView]:
        for index, thread in enumerate(state.threads):
            point = thread.point
            if not isinstance(point.action, Finished):
                status = "at the bound on loops" if point.action == "cut" else "next"
                yield InstructionView(index, point.stepper.pc, status, point.stepper.outcome)

    def storage(self, state: State) -> Iterator[str]:
        for time, message in enumerate(state.memory, 1):
            status = "promised" if state.threads[message.thread].prom >> time - 1 & 1 else "written"
            yield f"@{time} {history.describe(self._program, message)}, {status} by P{message.thread}"
        for index, thread in enumerate(state.threads):
            views = {
                "rOld": thread.r_old,
                "wOld": thread.w_old,
                "rNew": thread.r_new,
                "wNew": thread.w_new,
                "CAP": thread.cap,
                "Rel": thread.rel,
            }
            yield f"P{index}: " + " ".join(f"{name}={view.bit_length()}" for name, view in views.items())

    def execution(self, steps: Sequence[Transition]) -> Execution:
        return history.execution(self._program, [step.label for step in steps], self._cells.sizes)

    execution_so_far = execution


def _certify(index: int, thread: ThreadState, memory: Memory) -> Certificate:
    return find_and_certify(index, thread, memory, Budget())


def _whole_instructions(
    thread: ThreadState, memory: Memory
) -> Iterator[tuple[tuple[Taken, ...], ThreadState]]:
    """An atomic or a store-exclusive is one transition, so that no thread is left unable to complete it."""
    for time, choice, following in rules.local_steps(thread, memory):
        taken, action = Taken(thread.point.action, time, choice), following.point.action
        if isinstance(action, Store) and (action.atomic or action.exclusive):
            yield from (((taken, *rest), last) for rest, last in _whole_instructions(following, memory))
        else:
            yield (taken,), following
