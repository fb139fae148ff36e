"""The variables of one call, with the IR's lexical scoping."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from typing import Any

from sailrt import ir

_UNBOUND = object()


class Scope:
    """Bindings are undone in reverse, so leaving a branch brings back whatever it shadowed.

    An exception leaves no branch: the `Try` that catches it finds the bindings of where it arose.
    """

    def __init__(self, bindings: Iterable[tuple[ir.Local, Any]] = ()) -> None:
        self.values = dict(bindings)
        self._shadowed: list[tuple[ir.Local, Any]] = []

    def bind(self, local: ir.Local, value: Any) -> None:
        self._shadowed.append((local, self.values.get(local, _UNBOUND)))
        self.values[local] = value

    def enter(self) -> int:
        """Starts a branch, and gives the mark that `leave` takes."""
        return len(self._shadowed)

    def leave(self, mark: int, keep: Sequence[ir.Local] = ()) -> None:
        """Undoes all bindings since the mark, but for the latest of each variable in `keep`."""
        kept = [(local, self.values[local]) for local in keep]
        while len(self._shadowed) > mark:
            local, value = self._shadowed.pop()
            if value is _UNBOUND:
                del self.values[local]
            else:
                self.values[local] = value
        for local, value in kept:
            self.bind(local, value)

    def pack(self, state: Sequence[ir.Local]) -> Any:
        """The value of a loop's state: unit, that of its one variable, or a tuple."""
        values = tuple(self.values[local] for local in state)
        return values[0] if len(values) == 1 else values or None

    def unpack(self, state: Sequence[ir.Local], packed: Any) -> None:
        for local, value in zip(state, (packed,) if len(state) == 1 else packed or (), strict=True):
            self.bind(local, value)
