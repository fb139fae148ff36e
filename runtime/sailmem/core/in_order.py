"""A thread that runs its instructions in order: the part of a simple model that is not about memory."""

from __future__ import annotations

from collections.abc import Hashable
from typing import Any, NamedTuple

from sailmem.core.program import Loops, Program, Thread
from sailrt import (
    Barrier,
    Choose,
    Done,
    Effect,
    ExclusiveResult,
    Internal,
    Outcome,
    ReadMem,
    ReadReg,
    RecalculateFootprint,
    Register,
    WriteEA,
    WriteMemValue,
    WriteReg,
)

__all__ = ["InOrder", "bit_mask", "read_bits", "write_bits"]


def bit_mask(bits: tuple[int, int] | None) -> int:
    """The bits of a register that an effect names."""
    return -1 if bits is None else (2 << bits[0]) - (1 << bits[1])


def read_bits(value: Any, bits: tuple[int, int] | None) -> Any:
    """The answer to a `ReadReg` of these bits, when the whole register holds `value`."""
    return value if bits is None else value >> bits[1] & (2 << bits[0] - bits[1]) - 1


def write_bits(old: Any, bits: tuple[int, int] | None, value: Any) -> Any:
    """The whole register after a `WriteReg`."""
    return value if bits is None else old & ~bit_mask(bits) | value << bits[1]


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
        return InOrder(program, thread, thread.entry, None, frozenset(), ())._run(None)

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
        return self._run(self.outcome.resume(answer))

    def _run(self, outcome: Outcome | None) -> InOrder:
        program, thread, pc, _, written, loops = self
        isa, registers = program.isa, dict(written)
        while pc != thread.end:
            if outcome is None:
                outcome = thread.code[pc].start
                registers[isa.pc], registers[isa.next_pc] = pc, pc + thread.code[pc].size
            match effect := outcome.effect:
                case ReadReg(register, bits):
                    outcome = outcome.resume(
                        read_bits(registers.get(register, thread.registers[register]), bits)
                    )
                case WriteReg(register, value, bits):
                    registers[register] = write_bits(
                        registers.get(register, thread.registers[register]), bits, value
                    )
                    outcome = outcome.resume()
                case Done():
                    outcome, target = None, registers[isa.next_pc]
                    if target != thread.end and target not in thread.code:
                        raise program.fault(thread, pc, target)
                    if (taken := program.jump(loops, pc, target)) is None:
                        break
                    pc, loops = target, taken
                case Choose(default):
                    outcome = outcome.resume(default)
                case WriteEA() | RecalculateFootprint() | Internal():
                    outcome = outcome.resume()
                case ReadMem() | WriteMemValue() | Barrier() | ExclusiveResult():
                    break
                case _:
                    raise program.fault(thread, pc, effect)
        return InOrder(program, thread, pc, outcome, frozenset(registers.items()), loops)
