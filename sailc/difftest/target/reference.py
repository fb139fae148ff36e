"""Run a case in the spec's monadic form, which is its definition."""

from __future__ import annotations

import random
import sys
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, field
from functools import partial
from typing import Any, NamedTuple

from sailc.difftest.case import MEMORY, TRAP, Case, Expected
from sailc.difftest.target.subject import Subject
from sailrt import (
    Choose,
    DecodeError,
    Effect,
    Extern,
    Failure,
    Isa,
    ReadMem,
    ReadReg,
    Thrown,
    WriteMemValue,
    WriteReg,
)
from sailrt.manifest import constructor_name
from sailrt.processor.bus import ReservingBus
from sailrt.spec.drive import answer
from sailrt.spec.host import is_constant, is_pure
from sailrt.values import SailEnum

_RANDOM_CHOICES = 8
_LONG_RUN = 16
"""In reads of registers. To repeat such a run for each answer to `Choose` would take most of the time."""


class Access(NamedTuple):
    address: int
    size: int
    operands: list[tuple[str, int, int]]
    """The registers read before it: name, value and width."""


class Strayed(Exception):
    """The case reaches memory outside its own."""

    def __init__(self, access: Access) -> None:
        self.access = access


class Unpredictable(Exception):
    """The architecture does not say what the case does."""


@dataclass
class Trace:
    """What one run did."""

    reads: list[tuple[str, int, int]] = field(default_factory=list)
    """Name, value and width."""
    written: list[str] = field(default_factory=list)
    accesses: list[int] = field(default_factory=list)
    """Their addresses."""
    loads: bool = False
    stores: bool = False
    chose: bool = False
    completed: bool = False

    @property
    def read(self) -> list[str]:
        return list(dict.fromkeys(name for name, _, _ in self.reads))


class Reference:
    def __init__(self, subject: Subject, isa: Isa | None = None) -> None:
        """`isa` is another build of the subject's spec."""
        self._subject, self._package = subject, isa or subject.package
        self._session = subject.start(self._package)
        self._registers = self._package.model.registers
        self._attributes = {name: each.attribute for name, each in self._registers.items()}
        self._start = {name: self._session.state.read(each) for name, each in self._registers.items()}
        self._execute = self._package.model.monadic[self._package.manifest.entry.execute]
        self._address_mask = (1 << subject.layout.address_bits) - 1
        self._trace, self._host_may_have_changed = Trace(), False

    def decode(self, case: Case) -> list[Any]:
        if self._package is self._subject.package:
            return self._subject.decode(case)
        self._set_up(case)
        return list(map(self._package.in_state_of(self._session).decode, case.instructions))

    def expect(self, case: Case, instructions: Sequence[Any] | None = None) -> Expected:
        """Raises `Strayed` or `Unpredictable`. `instructions` are the case's, if they are decoded already."""
        instructions = instructions or self.decode(case)
        expected = self._run(case, instructions, _default)
        if expected.exception in self._subject.facts.unpredictable:
            self._check_unpredictable(case, expected)
        if self._trace.chose and len(self._trace.reads) > _LONG_RUN:
            expected.find_undefined = partial(self._mask_undefined, case, instructions, expected)
        elif self._trace.chose:
            self._mask_undefined(case, instructions, expected)
        return expected

    def trace(self, case: Case, most_accesses: int = sys.maxsize) -> Trace:
        """As far as the case goes. One that is stopped at its `most_accesses` counts as completed."""
        try:
            instructions = self.decode(case)
        except DecodeError:
            return Trace()
        try:
            expected = self._run(case, instructions, _default, most_accesses)
            self._trace.completed = not (expected.exception or expected.failure)
        except (Strayed, Unpredictable):
            self._trace.completed = len(self._trace.accesses) > most_accesses
        return self._trace

    def _check_unpredictable(self, case: Case, expected: Expected) -> None:
        """A spec that threw too readily would have its own faults skipped."""
        subject, listed = self._subject, self._subject.facts.unpredictable_cases
        if not listed:
            raise Unpredictable
        if entry := subject.excuse(listed, case, subject.decode(case)[-1], expected):
            raise Unpredictable(f"unpredictable: {entry.reason}")
        expected.failure = "it calls this case unpredictable, and `unpredictable_cases` does not list it"

    def _mask_undefined(self, case: Case, instructions: Sequence[Any], expected: Expected) -> None:
        """A bit comes from `undefined` if some other answer to `Choose` changes it."""
        rng, undefined = random.Random(0), expected.undefined
        choosers = [_ones, *[lambda choice: _anything(rng, choice)] * _RANDOM_CHOICES]
        for choose in choosers:
            try:
                other = self._run(case, instructions, choose)
            except Strayed:
                raise Unpredictable from None
            if (other.pc, other.exception) != (expected.pc, expected.exception):
                raise Unpredictable
            changes = [(name, value ^ expected.registers[name]) for name, value in other.registers.items()]
            for name, bits in (
                *changes,
                (MEMORY, int.from_bytes(other.memory) ^ int.from_bytes(expected.memory)),
            ):
                if bits:
                    undefined[name] = undefined.get(name, 0) | bits

    def _set_up(self, case: Case) -> None:
        """Undoes the last run."""
        stale: Iterable[str] = set(self._trace.written)
        if self._host_may_have_changed:  # It may keep a reservation, say.
            self._session, self._host_may_have_changed = self._subject.reset(self._package), False
            stale = self._start
        state, attributes = self._session.state, self._attributes
        for name in stale:
            setattr(state, attributes[name], self._start[name])
        for name, value in case.registers.items():
            setattr(state, attributes[name], value)
        self._trace = Trace()

    def _run(
        self,
        case: Case,
        instructions: Sequence[Any],
        choose: Callable[[Choose], Any],
        most_accesses: int = sys.maxsize,
    ) -> Expected:
        self._set_up(case)
        isa, state, bus, memory = self._package, self._session.state, self._session.bus, self._session.memory
        assert isinstance(bus, ReservingBus)
        bus.reservation.release()
        if case.memory:
            memory.write(case.memory_address, case.memory)
        exception, facts = None, self._subject.facts
        pc, retired = case.address, isa.manifest.entry.retired
        for code, instruction in zip(case.instructions, instructions, strict=True):
            state.write(isa.pc, pc)
            state.write(isa.next_pc, pc + len(code) & self._address_mask)
            try:
                result = constructor_name(self._drive(case, instruction, choose, most_accesses))
                if retired and result != retired and result not in facts.state.completes:
                    exception = result
                elif facts.state.trap_register in self._trace.written:
                    exception = TRAP
            except Thrown as thrown:
                exception = constructor_name(thrown.value)
                if retired and exception not in facts.unpredictable:  # Its traps are results.
                    return _failed(case, thrown)
            except (Failure, ArithmeticError, ValueError, IndexError, MemoryError) as fault:
                return _failed(case, fault)
            if exception:
                if pc != case.tested_address:  # The reservation was never made.
                    raise Unpredictable
                break
            pc = state.read(isa.next_pc)
        after, masks = case.registers.copy(), self._subject.masks
        for name in self._trace.written:
            if name in masks:
                after[name] = state.read(self._registers[name]) & masks[name]
        window = memory.read(case.memory_address, len(case.memory)) if case.memory else b""
        return Expected(after, pc, window, exception)

    def _drive(
        self,
        case: Case,
        instruction: Any,
        choose: Callable[[Choose], Any],
        most_accesses: int,
    ) -> Any:
        send, trace, state = self._execute(instruction).send, self._trace, self._session.state
        operands, first = trace.reads, len(trace.reads)
        reply: Any = None
        while True:
            try:
                effect = send(reply)
            except StopIteration as stop:
                return stop.value
            if type(effect) is ReadReg:
                name, width = effect.register.name, effect.register.width or 0
                reply = state.read(effect.register)
                if effect.bits:
                    width = effect.bits[0] - effect.bits[1] + 1
                    reply = reply >> effect.bits[1] & (1 << width) - 1
                operands.append((name, reply, width))
            elif type(effect) is WriteReg:
                reply = answer(effect, state)
                trace.written.append(effect.register.name)
            elif type(effect) is Choose:
                trace.chose, reply = True, choose(effect)
            else:
                if isinstance(effect, ReadMem | WriteMemValue):
                    trace.accesses.append(effect.address)
                    trace.loads |= type(effect) is ReadMem
                    trace.stores |= type(effect) is WriteMemValue
                    is_inside = 0 <= effect.address - case.memory_address <= len(case.memory) - effect.size
                    if not is_inside or len(trace.accesses) > most_accesses:
                        raise Strayed(Access(effect.address, effect.size, operands[first:]))
                elif type(effect) is Extern:
                    function = getattr(state.host, effect.name)
                    self._host_may_have_changed |= not (is_pure(function) or is_constant(function))
                reply = self.answer(effect)

    def answer(self, effect: Effect) -> object:
        """To the effects that reach memory or the host."""
        return answer(effect, self._session.state)


def _failed(case: Case, fault: Exception) -> Expected:
    return Expected(
        case.registers, case.address + len(case.code), case.memory, failure=str(fault) or repr(fault)
    )


def _default(choice: Choose) -> Any:
    return choice.default


def _ones(choice: Choose) -> Any:
    if choice.width is not None:
        return (1 << choice.width) - 1
    return not choice.default if isinstance(choice.default, bool) else choice.default


def _anything(rng: random.Random, choice: Choose) -> Any:
    """The type of an integer may allow no other value, so only bits, booleans and enums vary."""
    if choice.width is not None:
        return rng.getrandbits(choice.width)
    if isinstance(choice.default, SailEnum):
        return rng.choice(list(type(choice.default)))
    return rng.random() < 0.5 if isinstance(choice.default, bool) else choice.default
