"""Where an evaluation stands: the condition under which it gets there, and its calls."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import TypeAlias

from sailrt import ir
from sailrt.partial.logic import Condition, Value
from sailrt.partial.terms import Terms

Ending: TypeAlias = tuple[Condition, Value]
"""A value, and the condition under which it is reached."""


class Dead(Exception):
    """No path goes on from here: each has returned, thrown or failed."""


@dataclass(slots=True)
class Frame:
    values: dict[ir.Local, Value]
    returns: list[Ending] = field(default_factory=list)


@dataclass(slots=True)
class Catcher:
    """A `try` whose body is being evaluated."""

    frame: Frame
    state: Sequence[ir.Local]
    caught: list[Ending] = field(default_factory=list)
    """Each value is a tuple of the exception and the state."""


class Paths:
    def __init__(self, terms: Terms) -> None:
        self.terms = terms
        self.path: Condition = True
        self.frame = Frame({})

    def split(self, condition: Condition) -> tuple[Condition, Condition]:
        """The present path where the condition holds, and where it does not."""
        return self.terms.both(self.path, condition), self.terms.without(self.path, condition)

    def join(self, endings: Sequence[Ending]) -> Value:
        """Goes on with all of these paths, which exclude each other, as one."""
        if not endings:
            raise Dead
        self.path, value = endings[-1]
        for path, other in reversed(endings[:-1]):
            self.path = self.terms.either(path, self.path)
            value = self.terms.select(self.terms.restrict(path, self.path), other, value)
        return value

    def pack(self, state: Sequence[ir.Local], frame: Frame | None = None) -> Value:
        """Some variables as one value: unit, that of the only one, or a tuple."""
        values = [(frame or self.frame).values[local] for local in state]
        return values[0] if len(values) == 1 else self.terms.record(tuple, values) if values else None

    def unpack(self, state: Sequence[ir.Local], packed: Value) -> None:
        for index, local in enumerate(state):
            self.frame.values[local] = packed if len(state) == 1 else self.terms.part(packed, tuple, index)
