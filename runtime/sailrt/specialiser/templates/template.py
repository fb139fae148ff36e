"""What is left of one form of instruction, once all but its operands, its address and its data are known."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any, NamedTuple

from sailrt.effects import Register
from sailrt.partial.logic import Condition, Term, Value
from sailrt.specialiser.templates.assumptions import Assumptions
from sailrt.specialiser.templates.clock import Clock
from sailrt.specialiser.templates.site import Site
from sailrt.specialiser.terms.slices import Slice
from sailrt.specialiser.terms.substitution import subterms


class Store(NamedTuple):
    when: Condition
    address: Value
    site: Site
    value: Value


class HostCall(NamedTuple):
    when: Condition
    function: Callable[..., None]
    args: tuple[Value, ...]


@dataclass(eq=False)
class Template:
    """A transaction over `pc`, `parameters`, `register(register, slice)` and `load(address, site)`.

    If `applies` is false, nothing has changed yet, and the spec's own code runs the instruction instead.
    """

    size: int
    assumptions: Assumptions
    clock: Clock
    pc: Term
    parameters: list[Term]
    """The values that the opcode alone decides."""
    match: Callable[[Any, Any, int], tuple[Any, ...] | None]
    """Gives them, if an instruction is of this form. Takes a `Reader`, the instruction and its opcode."""
    placed: Condition
    """What it needs of its address."""
    is_placed: Callable[..., object]
    """The same, given the address and the parameters."""
    loads: list[Term] = field(default_factory=list)
    applies: Condition = True
    keeps_mode: Condition = True
    """It changes no bit that other derived code takes for granted."""
    stores: list[Store] = field(default_factory=list)
    calls: list[HostCall] = field(default_factory=list)
    writes: list[tuple[Register[Any], Slice, Value]] = field(default_factory=list)
    next_pc: Value = 0
    falls_through: bool = False
    is_literal: bool = True
    """Its loads and stores are just those of the spec, and it writes no register by number."""
    unsure: frozenset[Register[Any]] = frozenset()
    """The registers of which `writes` does not tell whether the spec writes them."""

    @cached_property
    def always_completes(self) -> bool:
        is_plain = not any(load.args[1].may_refuse for load in self.loads)
        return (
            self.applies is True and self.keeps_mode is True and is_plain and not (self.stores or self.calls)
        )

    @cached_property
    def is_decided_first(self) -> bool:
        """Whether nothing can refuse it once its only access has been made, which may then have effects."""
        tests = subterms([self.applies, self.keeps_mode])
        return len(self.loads) + len(self.stores) <= 1 and not any(term.op == "load" for term in tests)

    def values(self) -> Iterator[Value]:
        yield from (self.applies, self.keeps_mode, self.next_pc, *self.loads)
        yield from (value for store in self.stores for value in (store.when, store.address, store.value))
        yield from (value for call in self.calls for value in (call.when, *call.args))
        yield from (value for _, _, value in self.writes)


class Binding(NamedTuple):
    """One opcode."""

    template: Template
    arguments: tuple[Any, ...]
    """The values of its template's parameters."""
    opcode: int
    instruction: Any
