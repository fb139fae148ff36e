"""The logic of preconditions, in z3: a value is 32 bits, as C's `int`."""

from __future__ import annotations

import operator
import threading
from collections.abc import Callable, Iterable, Mapping
from typing import Any, TypeAlias

import z3

from sailmem.inputs.c.tree import OPERATORS, Binary, Expression, Local, Location

Term: TypeAlias = Any
Formula: TypeAlias = Any

_OPERATORS: Mapping[str, Callable[[Term, Term], Term]] = {
    **OPERATORS,  # But for those that look at their numbers:
    "/": operator.truediv,
    "%": z3.SRem,
    "<<": operator.lshift,
    ">>": operator.rshift,
}

_FIRST_ADDRESS, _BETWEEN_ADDRESSES = 0x5A5A_5A5C, 0x10_0004
"""Far from the numbers that tests use, and from each other."""


class _Z3(threading.local):
    """No two of Python's threads may use one context, though any may collect its garbage."""

    def __init__(self) -> None:
        self.context = z3.Context()
        z3.Z3_enable_concurrent_dec_ref(self.context.ref())
        self.int = z3.BitVecSort(32, self.context)


_z3 = _Z3()


def truth(holds: bool) -> Formula:
    return z3.BoolVal(holds, _z3.context)


def proposition(name: str) -> Formula:
    return z3.Bool(name, _z3.context)


def variable(name: str) -> Term:
    return z3.Const(name, _z3.int)


def local_value(location: str) -> Term:
    """The paper's `x`: what the thread itself last wrote there."""
    return variable(f"[{location}]")


def quiescent(location: str) -> Formula:
    """The paper's `Qx`: the thread's last write there is in the pomset."""
    return proposition(f"Q[{location}]")


def term(expression: Expression, locations: Iterable[str]) -> Term:
    match expression:
        case Local(name):
            return variable(name)
        case Location(name):
            return term(_FIRST_ADDRESS + _BETWEEN_ADDRESSES * list(locations).index(name), locations)
        case Binary(symbol, left, right):
            result = _OPERATORS[symbol](term(left, locations), term(right, locations))
            return z3.If(result, term(1, locations), term(0, locations)) if z3.is_bool(result) else result
        case _:
            return z3.BitVecVal(expression, _z3.int)
