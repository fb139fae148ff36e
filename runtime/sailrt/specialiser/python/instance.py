"""One instruction at one address, as blocks are made of them."""

from __future__ import annotations

from collections.abc import Iterator
from functools import cached_property
from typing import Any

from sailrt.effects import Register
from sailrt.partial.logic import Term, Value
from sailrt.specialiser.templates.slots import Indexed, Slots
from sailrt.specialiser.templates.template import Binding
from sailrt.specialiser.terms.algebra import Algebra
from sailrt.specialiser.terms.slices import slice_mask
from sailrt.specialiser.terms.substitution import Substitution, subterms


class Instance:
    def __init__(self, slots: Slots, binding: Binding, address: int) -> None:
        self._slots, self.template = slots, binding.template
        self.given: dict[Term, Value] = dict(zip(self.template.parameters, binding.arguments, strict=True))
        self.given[self.template.pc] = address

    def register(self, register: Register[Any]) -> Register[Any]:
        return self._slots.registers[self.given[register.slot]] if isinstance(register, Indexed) else register

    @cached_property
    def reads(self) -> dict[Register[Any], int]:
        """A mask for each register."""
        masks: dict[Register[Any], int] = {}
        for term in subterms(self.template.values()):
            if term.op == "register":
                register = self.register(term.args[0])
                masks[register] = masks.get(register, 0) | slice_mask(term.args[1])
        return masks

    @cached_property
    def successors(self) -> list[int | None]:
        """`None` stands for an address that is not known."""
        algebra = Algebra()
        value = Substitution(algebra, lambda leaf: algebra.leaf("unknown", width=None, is_bool=leaf.is_bool))
        value.known.update(self.given)
        return list(targets(value(self.template.next_pc)))


def targets(address: Value) -> Iterator[int | None]:
    if type(address) is Term and address.op == "select":
        yield from (*targets(address.args[1]), *targets(address.args[2]))
    else:
        yield address if type(address) is int else None
