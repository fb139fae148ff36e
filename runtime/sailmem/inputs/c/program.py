"""A C test, ready to run: all that a model of C is given."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property

from sailmem.core.condition import FinalState
from sailmem.core.execution import Event
from sailmem.core.litmus import Test
from sailmem.core.source_program import SourceProgram
from sailmem.inputs.c.loops import unrolled
from sailmem.inputs.c.parser import check_names
from sailmem.inputs.c.parser import parse_c as parse
from sailmem.inputs.c.tree import Block, CTest, Location, Value, wrapped
from sailmem.inputs.litmus.named_states import named_condition, named_memory

__all__ = ["CProgram", "load", "parse"]

_LETTERS = {"read": "R", "write": "W", "update": "RMW", "barrier": "F"}


@dataclass(frozen=True, eq=False)
class CProgram(SourceProgram):
    """In its executions, the `kind` of an event is its `Order`."""

    language = "C"
    drawn = ("sw",)

    test: CTest

    @cached_property
    def threads(self) -> tuple[Block, ...]:
        """Without loops."""
        return tuple(unrolled(body, self.unroll) for body in self.test.bodies)

    @cached_property
    def _pointers(self) -> dict[int, Location]:
        return {location.address: Location(name) for name, location in self.memory.locations.items()}

    def number(self, value: Value) -> int:
        """As `memory` and events hold it."""
        return value & 0xFFFF_FFFF if isinstance(value, int) else self.memory.locations[value.name].address

    def value(self, number: int) -> Value:
        return self._pointers.get(number) or wrapped(number)

    def final_state(self, locals_: Sequence[Mapping[str, Value]], memory: Mapping[str, Value]) -> FinalState:
        """Given the locals of each thread, and the last value of each location that was written."""

        def last(address: int, _: int) -> int:
            name = self._pointers[address].name
            return self.number(memory.get(name, self.test.memory[name]))

        return self.observe(lambda thread, name: self.number(locals_[thread].get(name, 0)), last)

    def label(self, event: Event) -> str:
        kind = _LETTERS[event.action] + (f".{event.kind}" if event.kind else "")
        if event.address is None:
            return kind
        values = (self.memory.show(wrapped(each)) for each in (event.read, event.written) if each is not None)
        return f"{kind} {self.memory.name(event.address)}={'→'.join(values)}"


def load(test: Test, unroll: int, variants: frozenset[str]) -> CProgram:
    assert isinstance(test, CTest)
    check_names(test)
    first = {name: value if isinstance(value, int) else value.name for name, value in test.memory.items()}
    memory = named_memory(first)
    return CProgram(test, memory, named_condition(test, memory), unroll, variants)
