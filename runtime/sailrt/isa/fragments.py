"""Run a part of a function, such as one clause of a mapping. What the part calls runs as compiled code."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from typing import Any, NoReturn

from sailrt import ir, primitives
from sailrt.model import State
from sailrt.partial.evaluator import Evaluator, Range
from sailrt.partial.library import Library
from sailrt.partial.logic import TooHard
from sailrt.partial.paths import Frame
from sailrt.partial.patterns import matches
from sailrt.partial.terms import Terms

__all__ = ["Fragment", "constructor_of"]

_TERMS = Terms()


class Fragment(Evaluator):
    """All values are known. It raises `TooHard` at what a mapping has no need of, such as a write."""

    def __init__(self, library: Library, state: State, variables: dict[ir.Local, Any]) -> None:
        super().__init__(library, _TERMS)
        self.state, self.frame = state, Frame(variables)

    def bind(self, pattern: ir.Pattern, value: Any) -> bool:
        if type(pattern) is ir.Bind and pattern.pattern is None:
            self.frame.values[pattern.local] = value
            return True
        return bool(matches(self.library, self.terms, self.frame.values, pattern, value))

    def takes(self, arm: ir.Arm, subject: Any) -> bool:
        """If so, the arm's variables are bound."""
        return self.bind(arm.pattern, subject) and self._hold(arm.guards, 0)

    def choices(self, each: ir.Each) -> Iterable[int]:
        return range(self.evaluate(each.start), self.evaluate(each.stop) - 1, -1)

    def _hold(self, guards: Sequence[ir.Guard], first: int) -> bool:
        for index in range(first, len(guards)):
            guard = guards[index]
            if isinstance(guard, ir.Each):
                for position in self.choices(guard):
                    self.frame.values[guard.local] = position
                    if self._hold(guards, index + 1):
                        return True
                return False
            if isinstance(guard, ir.Test):
                if not self.evaluate(guard.condition):
                    return False
            elif not self.bind(guard.pattern, self.evaluate(guard.value)):
                return False
        return True

    def call(self, name: str, args: Sequence[Any]) -> Any:
        return self.library.model.direct[name](self.state, *args)

    def extern(self, extern: ir.Extern, args: Sequence[Any]) -> Any:
        return getattr(self.state.host, extern.host_name)(*args)

    def read(self, register: Any, bits: Range) -> Any:
        value = self.state.read(register)
        return primitives.extract(value, *bits) if bits else value

    def _refuse(self, *_: Any, **__: Any) -> NoReturn:
        raise TooHard("it does more than give a value")

    write = perform = escape = unbounded = _refuse


def constructor_of(arm: ir.Arm) -> str | None:
    """The one that the arm gives; `None` if it computes which."""
    result = arm.body
    while isinstance(result, ir.Block):
        result = result.result
    return result.variant if isinstance(result, ir.Construct) else None
