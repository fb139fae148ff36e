"""Find a step's fetch: the outermost call that reads memory and returns before anything is decoded."""

from __future__ import annotations

from collections.abc import Sequence
from contextlib import suppress
from typing import Any

from sailrt import ir, primitives
from sailrt.effects import Register
from sailrt.partial.evaluator import Range
from sailrt.partial.logic import TooHard, Value
from sailrt.partial.paths import Dead
from sailrt.specialiser.derive.knowledge import Knowledge
from sailrt.specialiser.derive.speculator import ADDRESS, Speculator
from sailrt.specialiser.templates.site import Route


def find_fetch(knowledge: Knowledge, address: int) -> Route | None:
    """`None` if the step that is due decodes nothing, as when it takes an interrupt."""
    probe = _Probe(knowledge, address)
    assert knowledge.processor.isa.manifest.entry.step
    with suppress(Dead, TooHard):
        probe.run(knowledge.processor.isa.manifest.entry.step, [])
    return probe.route


class _Probe(Speculator):
    """Runs on the present values, and changes nothing."""

    def __init__(self, knowledge: Knowledge, address: int) -> None:
        super().__init__(knowledge)
        self.route: Route | None = None
        self._address = address
        self._registers: dict[Register[Any], Any] = {self.processor.isa.pc: address}
        self._stack: list[tuple[str, Sequence[Value]]] = []
        self._at_load: list[tuple[str, Sequence[Value]]] | None = None

    def may_guess(self, origins: int) -> bool:
        return True

    def call(self, name: str, args: Sequence[Value]) -> Value:
        if self._at_load is not None and self.knowledge.is_decoder(name):
            over = (call for call in self._at_load if not any(call is each for each in self._stack))
            function, given = next(over, (None, ()))
            hole = self.unknown("address", ADDRESS, 0, self.processor.isa.pc.width)
            holed = [hole if type(arg) is int and arg == self._address else arg for arg in given]
            self.route = self.knowledge.route(function, holed, is_fetch=True)
            raise Dead
        self._stack.append((name, args))
        try:
            return super().call(name, args)
        finally:
            self._stack.pop()

    def read(self, register: Value, bits: Range) -> Value:
        value = self._registers[register] if register in self._registers else self.slots.value(register)
        return primitives.extract(value, *bits) if bits else value

    def write(self, register: Value, bits: Range, value: Value) -> None:
        self._registers[register] = (
            primitives.deposit(self.read(register, None), *bits, value) if bits else value
        )

    def perform(self, request: ir.Request, args: Sequence[Value]) -> Value:
        if request is not ir.Request.READ_MEM:
            return args[0] if request is ir.Request.CHOOSE else True
        if self._at_load is None:
            self._at_load = self._stack.copy()
        return self.processor.memory.load(*args[1:])
