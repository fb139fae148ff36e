"""The registers of a full system model that rarely change, and the code that was specialised to their values.

Nothing says which they are. Every register starts as one, and stops once it has been seen to vary. A block
never changes one: an instruction that would is run by the spec's own code, after which they are compared.
"""

from __future__ import annotations

from collections import Counter, defaultdict
from operator import attrgetter
from typing import Any

from sailrt.effects import Register
from sailrt.processor import Processor
from sailrt.specialiser.cache import Cache

_MOST_MODES = 16
_MOST_VALUES = 8
"""A register that has held more is a counter, or data."""
_MOST_PHASES = 4
_RAREST_CHANGE = 8
"""In instructions."""


class Mode:
    def __init__(self, modes: Modes) -> None:
        self._modes, self.general = modes, modes.general
        self.assumed: dict[Register[Any], Any] = {}
        self.cache = Cache(modes.processor.memory)

    def holds(self, register: Register[Any]) -> bool:
        return register in self._modes.steady

    def assume(self, register: Register[Any]) -> Any:
        """Its present value, on which all the code of this mode now rests."""
        return self.assumed.setdefault(register, self._modes.processor.state.read(register))


class Modes:
    def __init__(self, processor: Processor) -> None:
        self.processor, isa = processor, processor.isa
        names = isa.manifest.registers
        self.general = {isa.register(name) for name in names.general}
        self._pinned = {isa.register(name) for name in names.assumed}
        varying = {*self.general, isa.pc, isa.next_pc}
        self._observe([each for each in isa.model.registers.values() if each not in varying])
        self._changes: Counter[Register[Any]] = Counter()
        self._values: dict[Register[Any], set[Any]] = defaultdict(set)
        self._modes = [Mode(self)]
        self.phases: tuple[Register[Any], list[int]] | None = None
        """A register that keeps going round a few values, as a clock's divider does, and those values."""

    def _observe(self, registers: list[Register[Any]]) -> None:
        self.steady = dict.fromkeys(registers)
        # Two more, since `attrgetter` gives a tuple only for several.
        self._read = attrgetter(*(each.attribute for each in registers), "bus", "host")
        self._last = self._read(self.processor.state)

    def present(self) -> Mode:
        """The mode that fits the registers as they are now."""
        now = self._read(self.processor.state)
        if now != self._last:
            pairs = zip(self.steady, self._last, now, strict=False)
            changed = {register: new for register, old, new in pairs if old is not new and old != new}
            self._last = now
            if restless := {
                register for register, new in changed.items() if self._is_restless(register, new)
            }:
                self._observe([register for register in self.steady if register not in restless])
                self._retain([mode for mode in self._modes if restless.isdisjoint(mode.assumed)])
                self.phases = self.phases or self._find_phases(restless)
            self._choose()
        if self.phases and self.processor.state.read(self.phases[0]) not in self.phases[1]:
            self.phases = None
            self._retain([Mode(self)])
        return self._modes[0]

    def _find_phases(self, restless: set[Register[Any]]) -> tuple[Register[Any], list[int]] | None:
        for register in sorted(restless, key=attrgetter("name")):
            values = self._values[register]
            if 0 < len(values) <= _MOST_PHASES:
                return register, sorted(values)
        return None

    def _is_restless(self, register: Register[Any], value: Any) -> bool:
        if register in self._pinned:
            return False
        self._changes[register] += 1
        if type(value) is int:  # A table such as a TLB takes many values, but may rest at one for long.
            self._values[register].add(value)
        too_often = self._changes[register] > _MOST_VALUES + self.processor.count // _RAREST_CHANGE
        return too_often or len(self._values[register]) > _MOST_VALUES

    def _choose(self) -> None:
        read = self.processor.state.read
        fitting = (
            m for m in self._modes if all((now := read(r)) is v or now == v for r, v in m.assumed.items())
        )
        first = next(fitting, None) or Mode(self)
        self._retain([first, *(mode for mode in self._modes if mode is not first)][:_MOST_MODES])

    def _retain(self, modes: list[Mode]) -> None:
        for mode in self._modes:
            if mode not in modes:
                mode.cache.close()
        self._modes = modes
