"""A thread run in order, with the preserved program order of what it has executed (4.1.1)."""

from __future__ import annotations

from collections.abc import Mapping
from functools import cached_property
from math import inf
from typing import Any, NamedTuple

from sailmem.core.bits import members
from sailmem.core.program import Thread
from sailmem.models.gam.instructions import BRANCH, Operation, Result, Semantics
from sailmem.models.gam.tables import LOAD, STORE


class Executed(NamedTuple):
    """Sets of older instructions have a bit for each position in program order."""

    operation: Operation
    result: Result
    preserved: int
    """All that is before it in ppo."""
    data: int
    """Definitions 5 and 6."""
    address: int


class Run:
    """A prefix of one thread's program order. Its continuations are made once, so it hashes by identity."""

    def __init__(
        self,
        semantics: Semantics,
        thread: Thread,
        executed: tuple[Executed, ...] = (),
        registers: Mapping[str, tuple[Any, int]] | None = None,
        loops: tuple[int, ...] | None = (),
        upcoming: tuple[Operation, ...] | None = None,
    ) -> None:
        self._semantics, self.thread, self.executed, self._loops = semantics, thread, executed, loops
        self._registers = registers or {}
        """The value of each that was written, and the position of its writer."""
        self._upcoming = semantics.code[thread].get(thread.entry, ()) if upcoming is None else upcoming
        self.next = self._upcoming[0] if self._upcoming else None
        self.is_cut = loops is None
        self._continuations: dict[int, Run] = {}

    def register(self, name: str) -> Any:
        return (
            self._registers[name][0]
            if name in self._registers
            else self._semantics.initial(self.thread, name)
        )

    @cached_property
    def loads_to_come(self) -> float:
        """At most."""
        if self.next is None:
            return 0
        if any(instruction.may_jump for instruction in self.thread.code.values()):
            return inf
        code = self._semantics.code[self.thread]
        return sum(each.kind == LOAD for pc in code if pc >= self.next.pc for each in code[pc])

    @cached_property
    def has_stored(self) -> bool:
        return any(each.operation.kind == STORE for each in self.executed)

    @cached_property
    def preview(self) -> Executed:
        """The next instruction, as if it loaded zero. Its place in ppo does not depend on what it loads."""
        operation = self.next
        assert operation
        result = self._semantics.execute(operation, tuple(map(self.register, operation.reads)))
        data, address = (
            sum({1 << self._registers[name][1] for name in names if name in self._registers})
            for names in (operation.reads, operation.address)
        )
        preserved = self._ordered(operation) | self._same_address(operation, result.address)
        if self._semantics.table.orders_dependencies:
            preserved |= data | self._dependencies(operation, result.address)
        for index in members(preserved):
            preserved |= self.executed[index].preserved  # Definition 9
        return Executed(operation, result, preserved, data, address)

    def _ordered(self, new: Operation) -> int:
        """Definition 1."""
        ordered = self._semantics.table.ordered
        return sum(
            1 << index for index, old in enumerate(self.executed) if ordered(old.operation.kind, new.kind)
        )

    def _dependencies(self, new: Operation, address: int | None) -> int:
        """Definition 7, cases 2 to 4."""
        found = 0
        for index, old in enumerate(self.executed):
            if new.kind == STORE:
                found |= 1 << index if old.operation.kind == BRANCH else old.address
            elif new.kind == LOAD and old.operation.kind == STORE and old.result.address == address:
                found = old.data
        return found

    def _same_address(self, new: Operation, address: int | None) -> int:
        """Definition 8."""
        found = 0
        for index, old in enumerate(self.executed):
            if address is None or old.result.address != address:
                continue
            if new.kind == LOAD and old.operation.kind == STORE:
                found = 0
            elif new.kind == STORE or self._semantics.table.orders_same_address_loads:
                found |= 1 << index
        return found

    def after(self, loaded: int = 0) -> Run:
        if loaded not in self._continuations:
            self._continuations[loaded] = self._execute(loaded)
        return self._continuations[loaded]

    def _execute(self, loaded: int) -> Run:
        semantics, thread, operation = self._semantics, self.thread, self.preview.operation
        result = semantics.execute(operation, tuple(map(self.register, operation.reads)), loaded)
        written = {
            name: (value, len(self.executed))
            for name, value in zip(operation.writes, result.registers, strict=True)
        }
        loops, upcoming = self._loops, self._upcoming[1:]
        if not upcoming and loops is not None and result.target != thread.end:
            loops = semantics.program.jump(loops, operation.pc, result.target)
            upcoming = () if loops is None else semantics.at(thread, result.target)
        executed = (*self.executed, self.preview._replace(result=result))
        return Run(semantics, thread, executed, {**self._registers, **written}, loops, upcoming)
