"""Run a case in the spec's monadic form, which is its definition."""

from __future__ import annotations

import random
import sys
from collections.abc import Callable, Sequence
from typing import Any, NamedTuple

from sailc.difftest.case import MEMORY, Case, Expected
from sailc.difftest.target.subject import Subject
from sailrt import (
    Choose,
    Effect,
    Failure,
    Isa,
    Memory,
    ReadMem,
    ReadReg,
    Session,
    Thrown,
    WriteMemValue,
    WriteReg,
)
from sailrt.manifest import constructor_name
from sailrt.primitives import deposit
from sailrt.processor.bus import ReservingBus
from sailrt.spec.drive import answer
from sailrt.values import SailEnum

_RANDOM_CHOICES = 8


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


def reset_session(isa: Isa) -> Session:
    bus = ReservingBus(Memory(isa.manifest.byte_order), isa)
    session = Session(isa.model, *isa.hosts(sys.stderr, sys.stderr), bus=bus)
    if isa.manifest.entry.reset:
        session.call(isa.manifest.entry.reset)
    return session


class Reference:
    def __init__(self, subject: Subject, isa: Isa | None = None) -> None:
        """`isa` is another build of the subject's spec."""
        self._subject, self.isa = subject, isa or subject.isa
        self._session = session = reset_session(self.isa)
        self._reset = dict(session.registers)
        self._execute = self.isa.model.monadic[self.isa.manifest.entry.execute]
        self._address_mask = (1 << subject.layout.address_bits) - 1
        self._chose = False

    def expect(self, case: Case, instructions: Sequence[Any] | None = None) -> Expected:
        """Raises `Strayed` or `Unpredictable`. `instructions` are the case's, if they are decoded already."""
        instructions = instructions or [self.isa.decode(code) for code in case.instructions]
        self._chose = False
        expected = self._run(case, instructions, lambda choice: choice.default)
        if expected.exception in self._subject.facts.unpredictable:
            self._check_unpredictable(case, expected)
        if self._chose:
            self._mask_undefined(case, instructions, expected)
        return expected

    def _check_unpredictable(self, case: Case, expected: Expected) -> None:
        """A spec that threw too readily would have its own faults skipped."""
        subject, listed = self._subject, self._subject.facts.unpredictable_cases
        if not listed:
            raise Unpredictable
        if entry := subject.excuse(listed, case, subject.isa.decode(case.instructions[-1]), expected):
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

    def _run(self, case: Case, instructions: Sequence[Any], choose: Callable[[Choose], Any]) -> Expected:
        isa, bus, memory = self.isa, self._session.bus, self._session.memory
        assert isinstance(bus, ReservingBus)
        bus.reserved = None
        if case.memory:
            memory.write(case.memory_address, case.memory)
        registers, written, exception = self._reset | case.registers, list[str](), None
        pc, retired = case.address, isa.manifest.entry.retired
        for code, instruction in zip(case.instructions, instructions, strict=True):
            registers[isa.pc.name], registers[isa.next_pc.name] = pc, pc + len(code) & self._address_mask
            try:
                result = self._drive(case, instruction, registers, written, choose)
                if retired and constructor_name(result) != retired:
                    raise Thrown(result)
            except Thrown as thrown:
                exception = constructor_name(thrown.value)
                if pc != case.tested_address:  # The reservation was never made.
                    raise Unpredictable from None
                break
            except (Failure, ArithmeticError, ValueError, IndexError, MemoryError) as fault:
                return Expected(
                    case.registers,
                    case.address + len(case.code),
                    case.memory,
                    failure=str(fault) or repr(fault),
                )
            pc = registers[isa.next_pc.name]
        after, masks = case.registers.copy(), self._subject.masks
        for name in written:
            if name in masks:
                after[name] = registers[name] & masks[name]
        window = memory.read(case.memory_address, len(case.memory)) if case.memory else b""
        return Expected(after, pc, window, exception)

    def _drive(
        self,
        case: Case,
        instruction: Any,
        registers: dict[str, Any],
        written: list[str],
        choose: Callable[[Choose], Any],
    ) -> Any:
        send, operands = self._execute(instruction).send, []
        reply: Any = None
        while True:
            try:
                effect = send(reply)
            except StopIteration as stop:
                return stop.value
            if type(effect) is ReadReg:
                name, width = effect.register.name, effect.register.width or 0
                reply = registers[name]
                if effect.bits:
                    width = effect.bits[0] - effect.bits[1] + 1
                    reply = reply >> effect.bits[1] & (1 << width) - 1
                operands.append((name, reply, width))
            elif type(effect) is WriteReg:
                name, value, reply = effect.register.name, effect.value, None
                if effect.bits:
                    high, low = effect.bits
                    value = deposit(registers[name], low, high - low + 1, value)
                registers[name] = value
                written.append(name)
            elif type(effect) is Choose:
                self._chose, reply = True, choose(effect)
            else:
                if isinstance(effect, ReadMem | WriteMemValue) and not (
                    0 <= effect.address - case.memory_address <= len(case.memory) - effect.size
                ):
                    raise Strayed(Access(effect.address, effect.size, operands))
                reply = self.answer(effect)

    def answer(self, effect: Effect) -> object:
        """To the effects that reach memory or the host."""
        return answer(effect, self._session.state)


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
