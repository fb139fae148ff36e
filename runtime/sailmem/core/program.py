"""A litmus test, ready to run: all that a memory model is given."""

from __future__ import annotations

from collections.abc import Callable, Collection, Hashable, Mapping
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any, TypeAlias

from sailmem.core.condition import Condition, FinalState
from sailmem.core.errors import CODE_AS_DATA, FAULTS, LitmusError, OutsideModel, Unsupported
from sailmem.core.facts import LitmusFacts, OperationalFacts, facts_of
from sailmem.core.layout import Layout
from sailmem.core.litmus import Test
from sailrt import Effect, Extern, Footprint, Isa, Outcome, Raised, ReadMem, Register, WriteMemValue

__all__ = ["Instruction", "Loops", "Program", "Thread"]

Loops: TypeAlias = tuple[int, ...]
"""A mark for each backward jump that a thread has taken, sorted. It starts as `()`."""


@dataclass(frozen=True, slots=True)
class Unseen(Effect):
    """An instruction does something that no memory model can see. Nothing answers it."""

    reason: str


@dataclass(frozen=True, eq=False, repr=False)
class Instruction:
    """One opcode. Tests share the object, so a model may cache what it derives from it, by identity."""

    isa: Isa
    opcode: int
    size: int
    decoded: Hashable
    """The spec's own value."""
    written: str | None = None
    """The test's own text, where that has a location's name in place of its address."""

    @cached_property
    def start(self) -> Outcome:
        return self.isa.start(self.decoded)

    @cached_property
    def footprint(self) -> Footprint:
        return self.isa.footprint(self.decoded)

    @cached_property
    def text(self) -> str:
        return self.written or self.isa.disassemble(self.decoded)

    @property
    def is_branch(self) -> bool:
        """Whether its inputs decide where it goes."""
        return len(self.footprint.successors) > 1 or bool(self.footprint.branch)

    @cached_property
    def may_jump(self) -> bool:
        return any(successor.kind != "next" for successor in self.footprint.successors)

    def targets(self, pc: int) -> set[int | None]:
        """Where it may go from this address; `None` is anywhere."""
        return {successor.address(pc, self.size) for successor in self.footprint.successors}

    def __repr__(self) -> str:
        return self.text


@dataclass(frozen=True, eq=False)
class Thread:
    index: int
    entry: int
    end: int
    """The thread has finished when it gets here."""
    code: Mapping[int, Instruction]
    """By address: its own column in order, and then the others if it may jump into them."""
    lines: Mapping[int, int]
    """The line of the test on which each instruction stands, by address."""
    registers: Mapping[Register[Any], Any]
    """The first value of every register of the ISA. The PC's means nothing: that is `entry`."""
    observed: tuple[Register[Any], ...]
    """The registers that `Program.observe` asks for."""
    exits: frozenset[int] = frozenset()
    """To get to one of these is to get to `end`: another column's end, or a return from the test."""

    def owns(self, address: int) -> bool:
        """Whether it is in the thread's own column."""
        return self.entry <= address <= self.end

    def landing(self, target: int) -> int:
        """Where an instruction that goes to `target` leaves the thread."""
        return self.end if target in self.exits else target

    def among(self, targets: Collection[int | None]) -> list[int]:
        """Those of an instruction's targets at which the thread can go on, or finish."""
        if None in targets:
            return [*self.code, self.end]
        landings = {self.landing(target) for target in targets if target is not None}
        return sorted(pc for pc in landings if pc in self.code or pc == self.end)


@dataclass(frozen=True, eq=False)
class Program:
    test: Test
    isa: Isa
    threads: tuple[Thread, ...]
    memory: Layout
    """The locations, their first values and their names."""
    condition: Condition
    """What final states hold, and what the test asks of them."""
    unroll: int
    """How often a thread may jump back to any one address."""
    variants: frozenset[str] = frozenset()
    """herd's, in lower case: those of the test's `Variant=` and of the command line."""
    turns: Mapping[int, int] = field(default_factory=dict)
    """In place of `unroll` for each branch, by its address, that closes a loop whose count is known."""

    @cached_property
    def code_span(self) -> range:
        """The addresses at which there may be instructions."""
        return range(self.memory.code.start, self.memory.code.address(len(self.threads)))

    @cached_property
    def facts(self) -> LitmusFacts:
        """The `[litmus]` table of the ISA's manifest."""
        return facts_of(self.isa)

    def observe(
        self, register: Callable[[int, Register[Any]], int], memory: Callable[[int, int], int]
    ) -> FinalState:
        """The final state, given `register(thread index, register)` and `memory(address, size)`.

        A location is asked for whole, and an array by its elements.
        """
        return self.condition.observe(register, memory)

    def operational_facts(self) -> OperationalFacts:
        """For a model of Armv8 and RVWMO. Any other ISA is outside it."""
        if self.facts.operational is None:
            raise OutsideModel(
                f"{self.isa.name} is not multicopy atomic in the way of Armv8 and RVWMO"
                " (its isa.toml has no `[litmus.operational]`)"
            )
        return self.facts.operational

    def jump(self, loops: Loops, source: int, target: int) -> Loops | None:
        """A thread's `loops` once it has gone from one address to another; `None` if `unroll` cuts it."""
        if target > source:
            return loops
        mark, most = (~source, self.turns[source]) if source in self.turns else (target, self.unroll)
        return tuple(sorted((*loops, mark))) if loops.count(mark) < most else None

    def fault(self, thread: Thread, address: int, cause: Effect | int) -> Exception:
        """What to raise when the instruction at `address` really runs, and no model can go on.

        `cause` is its `Raised` or `Extern` effect, its access to code, or the address to which it strays.
        """
        culprit = f"P{thread.index}'s `{thread.code[address].text}`"
        where = self.test.file, thread.lines[address]
        if isinstance(cause, Raised):
            return Unsupported(*where, FAULTS, f"{culprit} raises {cause.exception!r}, and has no handlers")
        if isinstance(cause, ReadMem | WriteMemValue) and cause.address in self.code_span:
            verb = "loads from" if isinstance(cause, ReadMem) else "stores into"
            place = self.memory.name(cause.address)
            return Unsupported(*where, CODE_AS_DATA, f"{culprit} {verb} code, at {place}")
        if isinstance(cause, Extern):
            reason = f"{culprit} calls `{cause.name}`, and a litmus test has no host"
        elif isinstance(cause, Unseen):
            reason = f"{culprit} {cause.reason}"
        elif isinstance(cause, int):
            reason = f"{culprit} jumps out of its thread, to {cause:#x}"
        else:
            return OutsideModel(f"{culprit} has the effect {cause}")
        return LitmusError(*where, reason)
