"""The few helpers that generated code calls besides the primitives."""

from __future__ import annotations

import sys
from collections.abc import Callable
from typing import TypeVar, TypeVarTuple

from sailrt.effects import M

__all__ = ["apply", "attach", "done"]

_T = TypeVar("_T")
_Args = TypeVarTuple("_Args")


def done(value: _T) -> M[_T]:
    """The computation that has no effect and gives `value`."""
    yield from ()
    return value


def attach(module: str) -> None:
    """Makes a module an attribute of its package now, which Python would do only at its end.

    Its constants are about to be computed, perhaps by earlier modules that call back into it.
    """
    package, _, name = module.rpartition(".")
    setattr(sys.modules[package], name, sys.modules[module])


def apply(function: Callable[[*_Args], _T], *args: *_Args) -> _T:
    """Calls a function whose result is unit, where a type checker would not have that result used."""
    return function(*args)
