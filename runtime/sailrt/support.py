"""The few helpers that generated code calls besides the primitives."""

from __future__ import annotations

from collections.abc import Callable
from typing import TypeVar, TypeVarTuple

from sailrt.effects import M

__all__ = ["apply", "done"]

_T = TypeVar("_T")
_Args = TypeVarTuple("_Args")


def done(value: _T) -> M[_T]:
    """The computation that has no effect and gives `value`."""
    yield from ()
    return value


def apply(function: Callable[[*_Args], _T], *args: *_Args) -> _T:
    """Calls a function whose result is unit, where a type checker would not have that result used."""
    return function(*args)
