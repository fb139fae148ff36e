"""Comparisons, and the arithmetic of integers and reals."""

from __future__ import annotations

import math
from fractions import Fraction
from typing import TypeVar

from sailrt.errors import Error

_Number = TypeVar("_Number", int, Fraction)

_ROOT_TOLERANCE = Fraction(1, 10**30)


def eq(a: object, b: object) -> bool:
    return a == b


def ne(a: object, b: object) -> bool:
    return a != b


def not_(a: bool) -> bool:
    return not a


def lt(a: _Number, b: _Number) -> bool:
    return a < b


def le(a: _Number, b: _Number) -> bool:
    return a <= b


def gt(a: _Number, b: _Number) -> bool:
    return a > b


def ge(a: _Number, b: _Number) -> bool:
    return a >= b


def add(a: _Number, b: _Number) -> _Number:
    return a + b


def sub(a: _Number, b: _Number) -> _Number:
    return a - b


def mul(a: _Number, b: _Number) -> _Number:
    return a * b


def neg(a: _Number) -> _Number:
    return -a


def absolute(a: _Number) -> _Number:
    return abs(a)


def minimum(a: int, b: int) -> int:
    return min(a, b)


def maximum(a: int, b: int) -> int:
    return max(a, b)


def pow2(exponent: int) -> int:
    if exponent < 0:
        raise ValueError("an integer has no negative powers")
    return 1 << exponent


def fdiv(a: int, b: int) -> int:
    """Rounds down."""
    return a // b


def fmod(a: int, b: int) -> int:
    return a % b


def tdiv(a: int, b: int) -> int:
    """Rounds towards zero."""
    return a // b if (a < 0) == (b < 0) else -(-a // b)


def tmod(a: int, b: int) -> int:
    return a - b * tdiv(a, b)


def ediv(a: int, b: int) -> int:
    """Leaves a remainder that is never negative."""
    return a // b if b > 0 else -(a // -b)


def emod(a: int, b: int) -> int:
    return a % abs(b)


def shl(a: int, amount: int) -> int:
    return a << amount


def shr(a: int, amount: int) -> int:
    return a >> amount


def power(base: int, exponent: int) -> int:
    if exponent < 0:
        raise Error("an integer has no negative powers")
    result: int = base**exponent
    return result


def to_real(a: int) -> Fraction:
    return Fraction(a)


def floor(a: Fraction) -> int:
    return math.floor(a)


def ceiling(a: Fraction) -> int:
    return math.ceil(a)


def real_div(a: Fraction, b: Fraction) -> Fraction:
    return a / b


def real_power(base: Fraction, exponent: int) -> Fraction:
    return base**exponent


def real_sqrt(a: Fraction) -> Fraction:
    """Exact where the root is rational; otherwise its absolute and relative errors are under 10**-30.

    Programs can print the fraction, so Newton's method starts and stops where Sail's emulators have it do.
    """
    if a < 0:
        raise Error("a negative real has no square root")
    root = Fraction(math.isqrt(a.numerator), math.isqrt(a.denominator))
    tolerance = _ROOT_TOLERANCE * min(a, Fraction(1))
    while root * root != a:
        step = (a / root - root) / 2
        root += step
        if abs(step) < tolerance:
            break
    return root
