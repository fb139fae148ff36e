"""The operational definition of GAM-I2E (7.2): processors run in order, and loads join the past.

The list of the memory system is kept as its stores, with each load marked by how many lie before it. A load
takes the earliest place that gives it its value, since a later one would only constrain its successors.
"""

from __future__ import annotations

from collections.abc import Hashable, Iterator, Sequence
from functools import partial
from itertools import islice
from typing import NamedTuple

from sailmem.core.bits import members
from sailmem.core.bounds import Budget
from sailmem.core.condition import FinalState
from sailmem.core.errors import OutsideModel
from sailmem.core.execution import Execution
from sailmem.core.program import Program
from sailmem.core.protocol import CUT, InstructionView, Transition
from sailmem.models.gam import graph
from sailmem.models.gam.graph import Place
from sailmem.models.gam.instructions import Operation, Semantics
from sailmem.models.gam.program_order import Run
from sailmem.models.gam.tables import I2E, LOAD, STORE, Table


class Processor(NamedTuple):
    run: Run
    buffer: int = 0
    """The stores and fences in its local buffer, as bits of their positions."""
    loads: tuple[tuple[int, int], ...] = ()
    """The position of each load, and how many stores are before it in the memory order."""


class State(NamedTuple):
    processors: tuple[Processor, ...]
    stores: tuple[Place, ...]


class Label(NamedTuple):
    rule: str
    place: Place
    operation: Operation
    source: Place | None = None

    def __str__(self) -> str:
        text = "P{}:{} {} {}".format(*self.place, self.rule, self.operation)
        if self.operation.kind != LOAD:
            return text
        return text + (" from P{}:{}".format(*self.source) if self.source else " from the initial state")


class Instantaneous:
    def __init__(self, program: Program, table: Table = I2E) -> None:
        if not table.ordered(LOAD, STORE):
            raise OutsideModel("instantaneous execution needs loads ordered before stores")
        self._program, self._semantics = program, Semantics(program, table)
        self._start = State(tuple(Processor(Run(self._semantics, each)) for each in program.threads), ())

    def axioms(self) -> str:
        return self._semantics.table.cat()

    def initial_state(self) -> State:
        return self._start

    def final_states(self, budget: Budget) -> Iterator[FinalState]:
        seen, pending = set[Hashable](), [self._start]
        while pending:
            budget.spend()
            if (final := self.final_state(state := pending.pop())) is not None:
                yield final
            transitions = self.transitions(state)
            first = list(islice(transitions, 1))  # An eager one comes first.
            for transition in first if first and first[0].eager else (*first, *transitions):
                if transition.state is CUT:
                    budget.cut()
                elif (key := self._key(transition.state)) not in seen:
                    seen.add(key)
                    pending.append(transition.state)

    def _key(self, state: State) -> Hashable:
        """The order of past stores is forgotten, but for the last, if no load to come can tell it."""
        for run, _, loads in state.processors:
            if run.loads_to_come > 1 or (run.loads_to_come and (loads or run.has_stored)):
                return state
        memory = frozenset(dict(self._cell(state, store) for store in state.stores).items())
        return memory, tuple([processor[:2] for processor in state.processors])

    def transitions(self, state: State) -> Iterator[Transition]:
        for rule in (self._execute, self._dequeue_fences, self._dequeue_stores, self._execute_load):
            for thread, processor in enumerate(state.processors):
                for label, after in rule(state, thread, processor):
                    processors = (*state.processors[:thread], after, *state.processors[thread + 1 :])
                    stores = (*state.stores, label.place) if label.rule == "Dequeue-Store" else state.stores
                    yield Transition(
                        label, State(processors, stores), label.rule not in ("Dequeue-Store", "Execute-Load")
                    )
        if any(processor.run.is_cut for processor in state.processors):
            yield Transition("loop beyond the bound", CUT)

    def _execute(self, _: State, thread: int, processor: Processor) -> Iterator[tuple[Label, Processor]]:
        run, buffer, loads = processor
        if (operation := run.next) and operation.kind != LOAD:
            position, is_buffered = len(run.executed), operation.kind == STORE or operation.is_fence
            rule = "Execute-Store-Fence" if is_buffered else "Execute-Reg-Branch"
            yield (
                Label(rule, (thread, position), operation),
                Processor(run.after(), buffer | is_buffered << position, loads),
            )

    def _dequeue_fences(
        self, _: State, thread: int, processor: Processor
    ) -> Iterator[tuple[Label, Processor]]:
        return _dequeue("Dequeue-Fence", thread, processor, stores=False)

    def _dequeue_stores(
        self, _: State, thread: int, processor: Processor
    ) -> Iterator[tuple[Label, Processor]]:
        return _dequeue("Dequeue-Store", thread, processor, stores=True)

    def _execute_load(
        self, state: State, thread: int, processor: Processor
    ) -> Iterator[tuple[Label, Processor]]:
        run, buffer, loads = processor
        if not run.next or run.next.kind != LOAD or run.preview.preserved & buffer:
            return
        position, preserved, address = len(run.executed), run.preview.preserved, run.preview.result.address
        assert address is not None
        own = [(index, time) for time, (owner, index) in enumerate(state.stores, 1) if owner == thread]
        earliest = max((time for index, time in (*loads, *own) if preserved >> index & 1), default=0)
        visible: list[tuple[int, Place | None]] = [(earliest, None)]
        for time, store in enumerate(state.stores, 1):
            if self._cell(state, store)[0] == address:
                if time <= earliest or store[0] == thread:
                    visible = [(earliest, store)]
                else:
                    visible.append((time, store))
        for index in members(buffer):
            if run.executed[index].result.address == address:
                visible = [(earliest, (thread, index))]
        for time, source in visible:
            value = self._cell(state, source)[1] if source else self._semantics.cells.initial(address)
            after = Processor(run.after(value), buffer, (*loads, (position, time)))
            yield Label("Execute-Load", (thread, position), run.next, source), after

    def _cell(self, state: State, store: Place) -> tuple[int, int]:
        *_, address, value = state.processors[store[0]].run.executed[store[1]].result
        assert address is not None and value is not None
        return address, value

    def final_state(self, state: State) -> FinalState | None:
        if any(run.next or run.is_cut or buffer for run, buffer, _ in state.processors):
            return None
        memory = dict(self._cell(state, store) for store in state.stores)
        return self._program.observe(
            lambda thread, register: state.processors[thread].run.register(register.name),
            partial(self._semantics.cells.final, memory),
        )

    def instructions(self, state: State) -> Iterator[InstructionView]:
        for thread, (run, buffer, _) in enumerate(state.processors):
            for index, (operation, (*_, address, value), *_) in enumerate(run.executed):
                status = "in the buffer" if buffer >> index & 1 else "executed"
                access = "" if address is None else f", {self._semantics.show(address, value or 0)}"
                yield InstructionView(thread, operation.pc, status + access, number=index)
            if run.next:
                yield InstructionView(
                    thread, run.next.pc, "next", run.next.instruction.start, number=len(run.executed)
                )

    def storage(self, state: State) -> list[str]:
        return [
            "{}, from P{}:{}".format(self._semantics.show(*self._cell(state, s)), *s) for s in state.stores
        ]

    def execution(self, steps: Sequence[Transition]) -> Execution:
        final = steps[-1].state if steps else self._start
        threads = [[each[:2] for each in processor.run.executed] for processor in final.processors]
        sources = {step.label.place: step.label.source for step in steps if step.label.rule == "Execute-Load"}
        return graph.execution(self._semantics, threads, sources, final.stores)

    execution_so_far = execution


def _dequeue(
    rule: str, thread: int, processor: Processor, *, stores: bool
) -> Iterator[tuple[Label, Processor]]:
    run, buffer, loads = processor
    for index in members(buffer):
        operation, _, preserved, *_ = run.executed[index]
        if (operation.kind == STORE) == stores and not preserved & buffer:
            yield Label(rule, (thread, index), operation), Processor(run, buffer ^ 1 << index, loads)
