"""What is left of one instruction at one address, once all that is known about it has been evaluated."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from sailrt.effects import Register
from sailrt.partial.logic import Condition, Term, Value
from sailrt.specialiser.slices import Slice


class Store(NamedTuple):
    when: Condition
    address: Value
    size: int
    value: Value


class HostCall(NamedTuple):
    when: Condition
    function: Callable[..., None]
    args: tuple[Value, ...]


@dataclass(slots=True)
class Template:
    """A transaction. Its terms are over `register(register, slice)` and `load(address, size)`.

    If `applies` is false, nothing has changed yet, and the spec's own code runs the instruction instead.
    """

    loads: list[Term] = field(default_factory=list)
    applies: Condition = True
    stores: list[Store] = field(default_factory=list)
    calls: list[HostCall] = field(default_factory=list)
    writes: list[tuple[Register[Any], Slice, Value]] = field(default_factory=list)
    next_pc: Value = 0
    code: list[tuple[int, int]] = field(default_factory=list)
    """The address and size of each piece of memory that it takes as fixed."""
    reads: dict[Register[Any], int] = field(default_factory=dict)
    """A mask for each register."""

    @property
    def always_completes(self) -> bool:
        return self.applies is True and not self.stores and not self.calls

    def values(self) -> Iterator[Value]:
        yield from (self.applies, self.next_pc, *self.loads)
        yield from (value for store in self.stores for value in store)
        yield from (value for call in self.calls for value in (call.when, *call.args))
        yield from (value for _, _, value in self.writes)
