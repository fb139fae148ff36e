"""The operations without effects that Sail programs are built from.

A bit vector is an unsigned `int`, so an operation that needs a width takes it first. The interpreter
calls these functions; the emitter writes the common ones out as Python operators.
"""

from __future__ import annotations

from fractions import Fraction
from typing import TypeVar

_T = TypeVar("_T")
_Number = TypeVar("_Number", int, Fraction)

# Any values


def eq(a: object, b: object) -> bool:
    return a == b


def ne(a: object, b: object) -> bool:
    return a != b


def not_(a: bool) -> bool:
    return not a


# Integers and reals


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


# Bit vectors


def mask(width: int) -> int:
    return (1 << width) - 1


def wrap(width: int, value: int) -> int:
    """The low bits of any integer, in two's complement."""
    return value & mask(width)


def signed(width: int, value: int) -> int:
    return value - (value >> (width - 1) << width) if width else 0


def and_(a: int, b: int) -> int:
    return a & b


def or_(a: int, b: int) -> int:
    return a | b


def xor(a: int, b: int) -> int:
    return a ^ b


def extract(value: int, low: int, width: int) -> int:
    return value >> low & mask(width)


def deposit(value: int, low: int, width: int, part: int) -> int:
    """`value` with `part`, which fits the width, in place of one range of bits."""
    return value & ~(mask(width) << low) | part << low


def concat(low_width: int, high: int, low: int) -> int:
    return high << low_width | low


def shift_left(width: int, value: int, amount: int) -> int:
    return wrap(width, value << amount) if amount < width else 0


# Vectors, lists and strings


def length(items: tuple[object, ...] | str) -> int:
    return len(items)


def element(items: tuple[_T, ...], index: int) -> _T:
    return items[index]


def with_element(items: tuple[_T, ...], index: int, item: _T) -> tuple[_T, ...]:
    return (*items[:index], item, *items[index + 1 :])


def repeat(count: int, item: _T) -> tuple[_T, ...]:
    return (item,) * count


def join(first: tuple[_T, ...], second: tuple[_T, ...]) -> tuple[_T, ...]:
    return first + second


def concat_str(a: str, b: str) -> str:
    return a + b


def substring(text: str, start: int, stop: int) -> str:
    return text[start:stop]


def starts_at(text: str, start: int, prefix: str) -> bool:
    return text.startswith(prefix, start)
