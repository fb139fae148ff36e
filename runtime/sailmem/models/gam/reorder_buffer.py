"""The operational definition of GAM (4.2): a reorder buffer for each processor, over one memory.

A store's data is computed when it is needed, so Compute-Store-Data is no transition of its own.
"""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from functools import cache, partial
from typing import Any, NamedTuple

from sailmem.core.condition import FinalState
from sailmem.core.errors import OutsideModel
from sailmem.core.execution import Execution
from sailmem.core.program import Program, Thread
from sailmem.core.protocol import CUT, InstructionView, Transition
from sailmem.models.gam import graph
from sailmem.models.gam.graph import Place
from sailmem.models.gam.instructions import BRANCH, Operation, Result, Semantics
from sailmem.models.gam.tables import GAM, LOAD, STORE, Table
from sailrt import Register


class Entry(NamedTuple):
    operation: Operation
    loops: tuple[int, ...]
    address: int | None = None
    """Set once it is available."""
    result: Result | None = None
    """Set once it is done."""


class Buffer(NamedTuple):
    thread: Thread
    entries: tuple[Entry, ...] = ()
    pc: int | None = None
    """Where the next fetch goes; `None` until the last entry's target has been predicted."""

    def with_entry(self, index: int, entry: Entry) -> Buffer:
        return self._replace(entries=(*self.entries[:index], entry, *self.entries[index + 1 :]))

    def killed_from(self, index: int, pc: int) -> Buffer:
        return Buffer(self.thread, self.entries[:index], pc)


class Step(NamedTuple):
    rule: str
    thread: int
    position: int
    what: Operation | str
    after: Buffer
    """For a load from memory, still without its value."""
    eager: bool = True
    loads: int | None = None
    stores: tuple[int, int] | None = None
    source: Place | None = None

    def __str__(self) -> str:
        return f"P{self.thread}:{self.position} {self.rule} {self.what}"


class State(NamedTuple):
    buffers: tuple[int, ...]
    """Each by its number, which is cheaper to hash."""
    memory: frozenset[tuple[int, int]]


class ReorderBuffer:
    def __init__(self, program: Program, table: Table = GAM) -> None:
        if not table.orders_dependencies:
            raise OutsideModel("a reorder buffer keeps dependencies in order; use `Instantaneous`")
        self._program, self._table, self._semantics = program, table, Semantics(program, table)
        self._buffers: list[Buffer] = []
        self._number: Callable[[Buffer], int] = cache(self._add)
        self._steps: Callable[[int], list[Step]] = cache(
            lambda number: list(self._rules(self._buffers[number]))
        )

    def _add(self, buffer: Buffer) -> int:
        self._buffers.append(buffer)
        return len(self._buffers) - 1

    def axioms(self) -> str:
        return self._semantics.table.cat()

    def initial_state(self) -> State:
        return State(
            tuple(self._number(Buffer(each, pc=each.entry)) for each in self._program.threads), frozenset()
        )

    def transitions(self, state: State) -> Iterator[Transition]:
        steps = [step for number in state.buffers for step in self._steps(number)]
        for step in sorted(steps, key=lambda step: not step.eager):
            buffer, memory = step.after, state.memory
            if step.rule == "loop":
                yield Transition(step, CUT)
                continue
            if step.loads is not None:
                value = dict(memory).get(step.loads, self._semantics.cells.initial(step.loads))
                buffer = self._done(buffer, step.position, value)
            if step.stores:
                memory = frozenset((dict(memory) | dict([step.stores])).items())
            buffers = (*state.buffers[: step.thread], self._number(buffer), *state.buffers[step.thread + 1 :])
            yield Transition(step, State(buffers, memory), step.eager)

    def final_state(self, state: State) -> FinalState | None:
        if any(map(self._steps, state.buffers)):
            return None

        def register(thread: int, wanted: Register[Any]) -> Any:
            buffer = self._buffers[state.buffers[thread]]
            return self._operand(buffer, len(buffer.entries), wanted.name)

        memory = dict(state.memory)
        return self._program.observe(register, partial(self._semantics.cells.final, memory))

    # The rules

    def _rules(self, buffer: Buffer) -> Iterator[Step]:
        yield from self._fetch(buffer)
        for index, (operation, _, address, result) in enumerate(buffer.entries):
            if result is not None:
                continue
            if not operation.accesses_memory:
                yield from self._execute_locally(buffer, index)
            elif address is None:
                yield from self._compute_address(buffer, index)
            elif self._ordered_ones_are_done(buffer, index):
                yield from (self._execute_load if operation.kind == LOAD else self._execute_store)(
                    buffer, index
                )

    def _fetch(self, buffer: Buffer) -> Iterator[Step]:
        thread, entries, pc = buffer
        at = thread.index, len(entries)
        if pc is None:
            last = entries[-1].operation
            guesses = thread.among(last.instruction.targets(last.pc))
            for guess in guesses:
                yield Step(
                    "Predict", *at, f"+{guess - thread.entry}", buffer._replace(pc=guess), len(guesses) == 1
                )
        elif pc != thread.end:
            loops = self._program.jump(entries[-1].loops, entries[-1].operation.pc, pc) if entries else ()
            if loops is not None and (pc in thread.code or all(entry.result for entry in entries)):
                fetched = tuple(Entry(each, loops) for each in self._semantics.at(thread, pc))
                operation = fetched[0].operation
                yield Step(
                    "Fetch", *at, operation, Buffer(thread, entries + fetched, _only_successor(operation))
                )
            elif all(entry.result for entry in entries):
                yield Step("loop", *at, "beyond the bound", buffer, eager=False)

    def _execute_locally(self, buffer: Buffer, index: int) -> Iterator[Step]:
        operation = buffer.entries[index].operation
        if self._operands(buffer, index, operation.reads) is None or not self._ordered_ones_are_done(
            buffer, index
        ):
            return
        after = self._done(buffer, index)
        rule = "Execute-Fence" if operation.is_fence else "Execute-Reg-to-Reg"
        if operation.kind == BRANCH and (result := after.entries[index].result):
            rule, younger = "Execute-Branch", buffer.entries[index + 1 :]
            if result.target != (younger[0].operation.pc if younger else buffer.pc):
                after = after.killed_from(index + 1, result.target)
        yield Step(rule, buffer.thread.index, index, operation, after)

    def _compute_address(self, buffer: Buffer, index: int) -> Iterator[Step]:
        entry = buffer.entries[index]
        operation = entry.operation
        if (inputs := self._operands(buffer, index, operation.address)) is None:
            return
        address = self._semantics.execute(operation, inputs).address
        after = buffer.with_entry(index, entry._replace(address=address))
        if operation.kind == STORE or self._table.orders_same_address_loads:
            # The paper stops at the first access to the address. Under RMO a done load may lie beyond it.
            for position, younger in enumerate(buffer.entries[index + 1 :], index + 1):
                if younger.address == address and (younger.operation.kind == STORE or younger.result):
                    if younger.operation.kind == LOAD:
                        after = after.killed_from(position, younger.operation.pc)
                    break
        yield Step("Compute-Mem-Addr", buffer.thread.index, index, operation, after)

    def _execute_load(self, buffer: Buffer, index: int) -> Iterator[Step]:
        operation, _, address, _ = buffer.entries[index]
        step = Step("Execute-Load", buffer.thread.index, index, operation, buffer, eager=False)
        if self._operands(buffer, index, operation.reads) is None:
            return
        for position in reversed(range(index)):
            older = buffer.entries[position]
            if older.address != address or older.result:
                continue
            if older.operation.kind == STORE:
                if (inputs := self._operands(buffer, position, older.operation.reads)) is not None:
                    data = self._semantics.execute(older.operation, inputs).value or 0
                    yield step._replace(after=self._done(buffer, index, data), source=(step.thread, position))
                return
            if self._table.orders_same_address_loads:
                return
        yield step._replace(loads=address)

    def _execute_store(self, buffer: Buffer, index: int) -> Iterator[Step]:
        operation, _, address, _ = buffer.entries[index]
        waiting = [older for older in buffer.entries[:index] if older.result is None]
        if (
            self._operands(buffer, index, operation.reads) is not None
            and not any(older.operation.kind == BRANCH for older in waiting)
            and not any(
                older.operation.accesses_memory and older.address in (None, address) for older in waiting
            )
        ):
            after = self._done(buffer, index)
            result = after.entries[index].result
            assert result and address is not None and result.value is not None
            yield Step(
                "Execute-Store",
                buffer.thread.index,
                index,
                operation,
                after,
                False,
                None,
                (address, result.value),
            )

    # What the rules share

    def _ordered_ones_are_done(self, buffer: Buffer, index: int) -> bool:
        kind = buffer.entries[index].operation.kind
        return all(
            old.result or not self._table.ordered(old.operation.kind, kind) for old in buffer.entries[:index]
        )

    def _operand(self, buffer: Buffer, index: int, name: str) -> Any:
        """`None` unless it is ready."""
        for operation, _, _, result in reversed(buffer.entries[:index]):
            if name in operation.writes:
                return result and result.registers[operation.writes.index(name)]
        return self._semantics.initial(buffer.thread, name)

    def _operands(self, buffer: Buffer, index: int, needed: Sequence[str]) -> tuple[Any, ...] | None:
        """All inputs, with zero for those that are not needed; `None` unless the needed ones are ready."""
        names = buffer.entries[index].operation.reads
        values = tuple(self._operand(buffer, index, name) if name in needed else 0 for name in names)
        return None if None in values else values

    def _done(self, buffer: Buffer, index: int, loaded: int = 0) -> Buffer:
        entry = buffer.entries[index]
        inputs = self._operands(buffer, index, entry.operation.reads)
        assert inputs is not None
        return buffer.with_entry(
            index, entry._replace(result=self._semantics.execute(entry.operation, inputs, loaded))
        )

    # For explorers

    def instructions(self, state: State) -> Iterator[InstructionView]:
        for thread, number in enumerate(state.buffers):
            for at, (operation, _, address, result) in enumerate(self._buffers[number].entries):
                status = "not done" if address is None else f"address {self._program.memory.name(address)}"
                if result:
                    status = (
                        "done"
                        if address is None
                        else f"done, {self._semantics.show(address, result.value or 0)}"
                    )
                status = f"{operation.kind}, {status}" if operation.is_fence else status
                yield InstructionView(
                    thread, operation.pc, status, None if result else operation.instruction.start, number=at
                )

    def storage(self, state: State) -> list[str]:
        return [self._semantics.show(*cell) for cell in sorted(state.memory)]

    def execution(self, steps: Sequence[Transition]) -> Execution:
        sources: dict[Place, Place | None] = {}
        stores: list[Place] = []
        latest: dict[int | None, Place] = {}
        for step in (each.label for each in steps):
            if step.stores:
                stores.append((step.thread, step.position))
                latest[step.stores[0]] = stores[-1]
            elif step.rule == "Execute-Load":
                sources[step.thread, step.position] = step.source or latest.get(step.loads)
        final = steps[-1].state if steps else self.initial_state()
        threads = [
            [(entry.operation, entry.result) for entry in self._buffers[number].entries]
            for number in final.buffers
        ]
        return graph.execution(self._semantics, threads, sources, stores)

    execution_so_far = execution


def _only_successor(operation: Operation) -> int | None:
    targets = operation.instruction.targets(operation.pc) or {operation.pc + operation.instruction.size}
    target = targets.pop()
    return None if operation.kind == BRANCH or target is None else operation.thread.landing(target)
