"""The few helpers that generated code calls besides the primitives."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from typing import Any, TypeVar, TypeVarTuple

from sailrt.effects import M

__all__ = ["cases", "done", "on"]

_T = TypeVar("_T")
_Result = TypeVar("_Result")
_Others = TypeVarTuple("_Others")


def done(value: _T) -> M[_T]:
    """The computation that has no effect and gives `value`."""
    yield from ()
    return value


def on(
    constructor: type[_T], arm: Callable[[_T, *_Others], _Result]
) -> tuple[type, Callable[[Any, *_Others], _Result]]:
    """One row of a dispatch table. It lets a type checker see which constructor the arm receives."""
    return constructor, arm


def cases(*rows: tuple[type, _T]) -> Mapping[type, _T]:
    """A `match` on constructors as a table, which takes the same time for any number of them."""
    return dict(rows)
