"""Final states: what they hold, how they print, and what a test asks of them."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any, NamedTuple, TypeAlias

from sailmem.core.layout import Layout
from sailmem.core.litmus import Place, Quantifier
from sailrt import Register

__all__ = ["Condition", "FinalState", "Slot"]

FinalState: TypeAlias = tuple[int, ...]
"""A value for each of a condition's `slots`. `Program.observe` makes one."""


class Slot(NamedTuple):
    """A register, a location or an element of an array."""

    place: Place
    """Spelled as herd7 prints it."""
    register: Register[Any] | None
    """`None` for memory, and for the zero register."""
    address: int | None
    size: int
    """The bytes to read at `address`."""
    bits: int
    signed: bool

    def mask(self, value: int) -> int:
        """The value as one of this slot's type."""
        value &= (1 << self.bits) - 1
        return value - (1 << self.bits) if self.signed and value >> self.bits - 1 else value


class Formula(NamedTuple):
    """`is` and `below` compare a slot with a value, `same` and `less` two slots. The others take formulas."""

    operator: str
    operands: tuple[Any, ...]
    text: str = ""
    """Of one of the test's comparisons, as herd7 prints it."""

    def holds(self, state: FinalState) -> bool:
        operator, operands, _ = self
        if operator == "is":
            return bool(state[operands[0]] == operands[1])
        if operator in ("and", "or"):
            decisive = operator == "or"
            operand: Formula
            for operand in operands:
                if operand.holds(state) is decisive:
                    return operator == "or"
            return not decisive
        if operator == "same":
            return bool(state[operands[0]] == state[operands[1]])
        if operator in ("below", "less"):
            return bool(state[operands[0]] < (operands[1] if operator == "below" else state[operands[1]]))
        return bool(not operands[0].holds(state) or (operator == "implies" and operands[1].holds(state)))


_SYMBOLS = {"or": " \\/ ", "and": " /\\ ", "implies": " => "}


@dataclass(frozen=True, eq=False)
class Condition:
    memory: Layout
    slots: Sequence[Slot]
    shown: Mapping[Place, Sequence[int]]
    """The slots of each place that a state prints, in order. What only `filter` names is not among them."""
    quantifier: Quantifier
    formula: Formula
    filter: Formula | None

    def observe(
        self, register: Callable[[int, Register[Any]], int], memory: Callable[[int, int], int]
    ) -> FinalState:
        values = []
        for slot in self.slots:
            if slot.address is not None:
                values.append(slot.mask(memory(slot.address, slot.size)))
            elif slot.register is not None and slot.place.thread is not None:
                values.append(slot.mask(register(slot.place.thread, slot.register)))
            else:
                values.append(0)
        return tuple(values)

    def keeps(self, state: FinalState) -> bool:
        """Whether the state passes the test's `filter`."""
        return self.filter is None or self.filter.holds(state)

    def holds(self, state: FinalState) -> bool:
        """Whether the state satisfies the proposition after the quantifier."""
        return self.formula.holds(state)

    def is_sought(self, state: FinalState) -> bool:
        """Whether it is the outcome that the test asks about: what `exists` names, or `forall` rules out."""
        return self.keeps(state) and self.holds(state) != (self.quantifier == "forall")

    def show(self, state: FinalState) -> str:
        """As herd7 prints it: `0:x5=1; [x]=2;`."""
        template, indices = self._template
        return template.format(*[self.memory.show(state[index]) for index in indices])

    @cached_property
    def _template(self) -> tuple[str, list[int]]:
        """With a `{}` for each of these slots."""
        items = []
        for place, indices in self.shown.items():
            if self.slots[indices[0]].place == place:
                items.append(_spelled(place) + "={};")
            else:
                items.append(f"{place}=" + "{{" + ",".join(["{}"] * len(indices)) + "}};")
        return " ".join(items), [index for indices in self.shown.values() for index in indices]

    def __str__(self) -> str:
        return f"{self.quantifier} ({_written(self.formula)})"


def _written(formula: Formula, within: str | None = None) -> str:
    operator, operands, text = formula
    if text:
        return text
    if operator == "not":
        return f"not ({_written(operands[0])})"
    if not operands:
        return "true" if operator == "and" else "false"
    text = _SYMBOLS[operator].join([_written(operand, operator) for operand in operands])
    return text if within in (None, operator) or (within, operator) == ("or", "and") else f"({text})"


def _spelled(place: Place) -> str:
    return f"[{place}]" if place.in_memory and place.element is None else str(place)
