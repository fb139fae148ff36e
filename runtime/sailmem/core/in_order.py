"""A thread that runs its instructions in order: the part of a simple model that is not about memory."""

from __future__ import annotations

from collections.abc import Hashable
from typing import Any, NamedTuple

from sailmem.core.bits import bit_mask, read_bits, write_bits
from sailmem.core.program import Loops, Program, Thread
from sailmem.core.stepper import Fault, Stepper
from sailrt import Effect, ExclusiveResult, Outcome, ReadMem, Register, WriteMemValue

__all__ = ["InOrder", "bit_mask", "read_bits", "write_bits"]


class InOrder(NamedTuple):
    """A thread, paused where it needs memory. It is immutable and hashable."""

    program: Program
    thread: Thread
    pc: int
    outcome: Outcome | None
    """`None` once it has finished, or has been cut."""
    written: frozenset[tuple[Register[Any], Any]]
    loops: Loops

    @staticmethod
    def start(program: Program, thread: Thread) -> InOrder:
        return _paused(Stepper(program, thread, thread.entry))

    @property
    def effect(self) -> Effect | None:
        """A `ReadMem`, a `WriteMemValue`, a `Barrier` or an `ExclusiveResult`."""
        return self.outcome.effect if self.outcome else None

    @property
    def finished(self) -> bool:
        return self.outcome is None and self.pc == self.thread.end

    @property
    def cut(self) -> bool:
        """Whether it has stopped at the bound on loops."""
        return self.outcome is None and self.pc != self.thread.end

    def register(self, register: Register[Any]) -> Any:
        return dict(self.written).get(register, self.thread.registers[register])

    def resume(self, answer: Hashable = None) -> InOrder:
        """Answers `effect`, and runs to the next one."""
        if self.outcome is None:
            raise ValueError(f"P{self.thread.index} has stopped")
        effect = self.outcome.effect
        if isinstance(effect, ReadMem) and not (isinstance(answer, int) and answer >> 8 * effect.size == 0):
            raise ValueError(
                f"a `ReadMem` of {effect.size} bytes takes an unsigned `int`, and not {answer!r}"
            )
        if isinstance(effect, WriteMemValue | ExclusiveResult) and not isinstance(answer, bool):
            raise ValueError(f"`{type(effect).__name__}` takes `True` or `False`, and not {answer!r}")
        program, thread, pc, outcome, written, loops = self
        stepper = Stepper(program, thread, pc, None, dict(written), loops, outcome)
        stepper.step(answer)
        return _paused(stepper)


def _paused(stepper: Stepper) -> InOrder:
    program, thread = stepper.program, stepper.thread
    if isinstance(stop := stepper.run(), Fault):
        raise program.fault(thread, *stop)
    return InOrder(
        program, thread, stepper.pc, stepper.outcome, frozenset(stepper.written.items()), stepper.loops
    )
