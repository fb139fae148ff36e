"""The instruction stepper: the part of running a thread that is the same under every memory model.

It answers an instruction's effects on registers, follows branches, bounds loops, and tells the dependency
tracker of all that. It pauses at each request of memory, for the model to answer:

    while isinstance(request := stepper.run(), Effect):
        stepper.step(answer(request))

A model that runs instructions out of order gives each a stepper of its own, and has it `rehearse`.
"""

from __future__ import annotations

from collections.abc import Hashable
from dataclasses import dataclass, field
from typing import Any, Literal, NamedTuple, TypeAlias

from sailmem.core.bits import read_bits, write_bits
from sailmem.core.dependencies import Dependencies
from sailmem.core.program import Instruction, Loops, Program, Thread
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
    RegisterBits,
    WriteEA,
    WriteMemValue,
    WriteReg,
)

REQUESTS = (ReadMem, WriteMemValue, Barrier, ExclusiveResult)
_NOTICES = (WriteEA, RecalculateFootprint, Internal)


class Fault(NamedTuple):
    """The arguments of `Program.fault`, to be raised if an execution really gets here."""

    pc: int
    cause: Effect | int


Ending: TypeAlias = Literal["finished", "cut"] | Fault
"""A thread is cut if it would go on beyond the bound on loops."""


@dataclass(slots=True)
class Stepper:
    """A thread, at one effect of one instruction. It changes in place, so `copy` it to try two answers."""

    program: Program
    thread: Thread
    pc: int
    dependencies: Dependencies | None = None
    written: dict[Register[Any], Any] = field(default_factory=dict)
    """The other registers have their first values."""
    loops: Loops = ()
    outcome: Outcome | None = None
    """`None` between instructions."""
    ending: Ending | None = None

    def copy(self) -> Stepper:
        tracker, written = self.dependencies and self.dependencies.copy(), self.written.copy()
        return Stepper(
            self.program, self.thread, self.pc, tracker, written, self.loops, self.outcome, self.ending
        )

    @property
    def instruction(self) -> Instruction:
        return self.thread.code[self.pc]

    def get(self, register: Register[Any]) -> Any:
        return self.written.get(register, self.thread.registers[register])

    def assume(self, place: RegisterBits, value: Any) -> None:
        """Gives an instruction one of its inputs, before a rehearsal."""
        register = self.program.isa.model.registers[place.register]
        self.written[register] = write_bits(self.get(register), place.bits, value)

    def run(self, until: tuple[type[Effect], ...] = REQUESTS) -> Effect | Ending:
        """Goes on to an effect of one of these kinds, and leaves it for `step`."""
        while self.ending is None:
            if self.outcome is None:
                self._begin()
            elif type(self.outcome.effect) in until and not self._accesses_code(self.outcome.effect):
                return self.outcome.effect
            else:
                self.step()
        return self.ending

    def step(self, answer: Hashable = None) -> None:
        """Performs one effect. Only a request takes `answer`."""
        assert self.outcome
        effect, tracker = self.outcome.effect, self.dependencies
        if type(effect) is ReadReg:
            answer = read_bits(self.get(effect.register), effect.bits)
            if tracker and effect.register.name in tracker.registers:
                tracker.read(RegisterBits.of(effect))
        elif type(effect) is WriteReg:
            self.written[effect.register] = write_bits(self.get(effect.register), effect.bits, effect.value)
            if tracker:
                tracker.write(RegisterBits.of(effect), self.instruction.footprint)
        elif type(effect) is Done:
            return self._retire()
        elif type(effect) is Choose:
            answer = effect.default
        elif (type(effect) not in REQUESTS and type(effect) not in _NOTICES) or self._accesses_code(effect):
            self.ending = Fault(self.pc, effect)
            return
        self.outcome = self.outcome.resume(answer)

    def rehearse(self, loaded: int = 0, succeeds: bool = False) -> list[Outcome]:
        """Runs one instruction with memory's answers given beforehand, and gives where it was at each effect.

        The last is at `Done`, unless the instruction faults.
        """
        answers: dict[type, Hashable] = {ReadMem: loaded, ExclusiveResult: succeeds, WriteMemValue: True}
        outcomes = []
        self._begin()
        while self.outcome and not self.ending:
            outcomes.append(self.outcome)
            if (kind := type(self.outcome.effect)) is Done:
                break
            self.step(answers.get(kind))
        return outcomes

    def _accesses_code(self, effect: Effect) -> bool:
        return isinstance(effect, (ReadMem, WriteMemValue)) and effect.address in self.program.code_span

    def _begin(self) -> None:
        if self.pc == self.thread.end:
            self.ending = "finished"
            return
        isa, instruction = self.program.isa, self.instruction
        self.written[isa.pc], self.written[isa.next_pc] = self.pc, self.pc + instruction.size
        self.outcome = instruction.start

    def _retire(self) -> None:
        if self.dependencies:
            self.dependencies.retire(self.instruction.footprint)
        self.outcome, target = None, self.thread.landing(self.written[self.program.isa.next_pc])
        if target not in self.thread.code and target != self.thread.end:
            self.ending = Fault(self.pc, target)
        elif (loops := self.program.jump(self.loops, self.pc, target)) is None:
            self.ending = "cut"
        else:
            self.pc, self.loops = target, loops
