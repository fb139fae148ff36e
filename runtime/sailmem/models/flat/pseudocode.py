"""How far an instruction gets with the registers and the memory that it knows so far.

The thesis steps through the pseudocode, and relies on its being written in the most liberal order (6.3.4).
No order suits an atomic whose destination is also its source. So here the pseudocode runs to its end, with
zero for whatever is unknown, and the footprint tells which of the results do not rest on those zeros. This
folds in the eager transitions that read and write registers, initiate accesses and complete them.
"""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any

from sailmem.core.in_order import bit_mask, read_bits, write_bits
from sailmem.models.flat.fetcher import Fetched, Part
from sailmem.models.flat.memory import AddressSpace, Span, Write
from sailrt import (
    Barrier,
    Choose,
    Done,
    Effect,
    ExclusiveResult,
    Internal,
    Isa,
    Outcome,
    ReadMem,
    ReadReg,
    Register,
    WriteEA,
    WriteMemValue,
    WriteReg,
)
from sailrt.footprints import RegisterBits, Sources


@dataclass(eq=False, slots=True)
class Progress:
    """What is not known yet is `None`."""

    loaded: int | None
    outputs: tuple[int | None, ...] = ()
    read: Span | None = None
    write: Span | None = None
    writes: tuple[Write, ...] | None = None
    """With their values. A compare-and-swap that fails has none."""
    target: int | None = None
    paused: Outcome | None = None
    """At the first effect that has no answer yet."""
    fault: Effect | None = None
    """An exception or a host call that it comes to with the values that it has now."""


@dataclass
class _Run:
    isa: Isa
    fetched: Fetched
    inputs: Mapping[RegisterBits, Any]
    loaded: int | None
    written: bool
    own: dict[Register[Any], tuple[int, int]] = field(default_factory=dict)
    """The bits of each register that it has written itself, and their value."""
    outputs: dict[RegisterBits, int] = field(default_factory=dict)
    read: ReadMem | None = None
    write: WriteEA | WriteMemValue | None = None
    paused: Outcome | None = None
    has_guessed: bool = False

    def to_end(self) -> Effect:
        outcome = self.fetched.instruction.start
        while True:
            answer: Any = None
            match effect := outcome.effect:
                case ReadReg():
                    answer = self._or_zero(self._register(effect), outcome)
                case WriteReg(register, value, bits):
                    mask, old = self.own.get(register, (0, 0))
                    self.own[register] = mask | bit_mask(bits), write_bits(old, bits, value)
                    self.outputs[RegisterBits.of(effect)] = value
                case ReadMem():
                    self.read, answer = effect, self._or_zero(self.loaded, outcome)
                case WriteEA():
                    self.write = effect
                case WriteMemValue():
                    self.write, answer = effect, True
                    self.paused = self.paused or (None if self.written else outcome)
                case ExclusiveResult():
                    answer = bool(self.fetched.succeeds)
                case Choose(default):
                    answer = default
                case Barrier():
                    self.paused = self.paused or outcome
                case Internal():
                    pass
                case _:
                    return effect
            outcome = outcome.resume(answer)

    def _or_zero(self, value: Any, outcome: Outcome) -> Any:
        if value is None:
            self.paused, self.has_guessed = self.paused or outcome, True
            return 0
        return value

    def _register(self, effect: ReadReg) -> Any:
        register, bits, fetched = effect.register, effect.bits, self.fetched
        if register is self.isa.pc or register is self.isa.next_pc:
            value = read_bits(fetched.pc + fetched.instruction.size * (register is self.isa.next_pc), bits)
        else:
            # What the footprint leaves out is read only on the way to a trap.
            value = self.inputs.get(
                RegisterBits.of(effect), read_bits(fetched.thread.registers[register], bits)
            )
        if register not in self.own:
            return value
        mask, own = (read_bits(each, bits) for each in self.own[register])
        return (value or 0) & ~mask | own

    def knows(self, sources: Sources) -> bool:
        return (self.loaded is not None or not sources.loaded) and all(
            self.inputs.get(bits, 0) is not None for bits in sources.inputs | sources.selectors
        )


def advance(
    isa: Isa,
    space: AddressSpace,
    fetched: Fetched,
    inputs: tuple[Any, ...],
    loaded: int | None,
    written: bool,
) -> Progress:
    """`inputs` has a value or `None` for each of `fetched.inputs`."""
    key = inputs, loaded, written
    if (progress := fetched.progress.get(key)) is None:
        run = _Run(isa, fetched, dict(zip(fetched.inputs, inputs, strict=True)), loaded, written)
        progress = fetched.progress[key] = _progress(run, space)
    return progress


def _progress(run: _Run, space: AddressSpace) -> Progress:
    def span(part: Part | None, effect: ReadMem | WriteEA | WriteMemValue | None) -> Span | None:
        if part and effect and run.knows(part.access.address):
            return space.span(effect.address, effect.size, 2 if "pair" in part.properties else 1)
        return None

    end, fetched, footprint = run.to_end(), run.fetched, run.fetched.instruction.footprint
    awaits_status = fetched.succeeds and not run.written and fetched.facts.status_carries_dependency
    outputs = tuple(
        run.outputs.get(output.target)
        if run.knows(output.sources) and not (awaits_status and output.sources.store_result)
        else None
        for output in footprint.outputs
    )
    progress = Progress(run.loaded, outputs, span(fetched.read, run.read), span(fetched.write, run.write))
    progress.paused = run.paused
    if not isinstance(end, Done):
        progress.fault = None if run.has_guessed else end
        return progress
    if run.knows(Sources(footprint.branch)):
        progress.target = run.own.get(run.isa.next_pc, (0, fetched.pc + fetched.instruction.size))[1]
    if (part := fetched.write) and run.knows(part.access.condition):
        if not isinstance(run.write, WriteMemValue):
            progress.write, progress.writes = None, ()
        elif (where := progress.write) and run.knows(part.access.data):
            progress.writes = tuple(
                Write(
                    fetched.thread.index, fetched.index, request, where.address, where.size, run.write.value
                )
                for request in where.requests
            )
    return progress
