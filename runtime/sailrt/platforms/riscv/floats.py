"""The model's floating-point externs, on Berkeley SoftFloat.

Each takes bit patterns and gives (flags, result). SoftFloat numbers its rounding modes and its flags as
RISC-V does, and softfloatpy builds it with RISC-V's NaNs and out-of-range conversions.
"""

from __future__ import annotations

from collections.abc import Callable, Iterator
from itertools import permutations
from typing import Any

import softfloatpy
from softfloatpy import get_exception_flags, set_exception_flags, set_rounding_mode

from sailrt.spec.host import pure

__all__ = ["OPERATIONS"]

_Operation = Callable[..., tuple[int, Any]]

_FLOATS = {"f16": softfloatpy.Float16, "f32": softfloatpy.Float32, "f64": softfloatpy.Float64}
_INTEGERS = {
    "i32": softfloatpy.Int32,
    "ui32": softfloatpy.UInt32,
    "i64": softfloatpy.Int64,
    "ui64": softfloatpy.UInt64,
}


_TO_ZERO, _TO_ODD, _INEXACT = 1, 6, 1
_MODES = [softfloatpy.RoundingMode(number if number <= 4 else _TO_ZERO) for number in range(8)]
"""softfloatpy cannot round to odd. That is to round to zero, and set the last bit of an inexact result."""


def _parser(kind: Any) -> Callable[[int], Any]:
    parse, size = kind.from_bytes, kind.size() // 8
    return lambda bits: parse(bits.to_bytes(size))


def _comparison(function: str, kind: Any) -> _Operation:
    compare, parse = getattr(softfloatpy, function), _parser(kind)

    def operation(one: int, other: int) -> tuple[int, bool]:
        set_exception_flags(0)
        holds = compare(parse(one), parse(other))
        return get_exception_flags(), holds

    return operation


def _rounded(function: str, kind: Any) -> _Operation:
    compute, parse = getattr(softfloatpy, function), _parser(kind)

    def operation(mode: int, *operands: int) -> tuple[int, int]:
        set_rounding_mode(_MODES[mode])
        set_exception_flags(0)
        result = int.from_bytes(compute(*map(parse, operands)).to_bytes())
        flags = get_exception_flags()
        return flags, result | 1 if mode == _TO_ODD and flags & _INEXACT else result

    return operation


def _to_whole_number(function: str, kind: Any) -> _Operation:
    """With `exact`, a result that differs from the operand raises the inexact flag."""
    convert, parse = getattr(softfloatpy, function), _parser(kind)

    def operation(mode: int, bits: int, exact: bool = True) -> tuple[int, int]:
        set_exception_flags(0)
        result = convert(parse(bits), _MODES[mode], exact)
        return get_exception_flags(), int.from_bytes(result.to_bytes())

    return operation


def _operations() -> Iterator[tuple[str, _Operation]]:
    for name, kind in _FLOATS.items():
        for operation in ("add", "sub", "mul", "div", "sqrt", "mul_add"):
            yield name + operation.replace("_", ""), _rounded(f"{name}_{operation}", kind)
        for relation in ("lt", "lt_quiet", "le", "le_quiet", "eq"):
            yield name + relation, _comparison(f"{name}_{relation}", kind)
        yield f"{name}roundToInt", _to_whole_number(f"{name}_round_to_int", kind)
        for integer, integer_kind in _INTEGERS.items():
            yield f"{name}to{integer}", _to_whole_number(f"{name}_to_{integer}", kind)
            yield f"{integer}to{name}", _rounded(f"{integer}_to_{name}", integer_kind)
    for source, target in [*permutations(_FLOATS, 2), ("f32", "bf16")]:
        yield f"{source}to{target}", _rounded(f"{source}_to_{target}", _FLOATS[source])


OPERATIONS = {name: pure(operation) for name, operation in _operations()}
"""By the extern's name, without its prefix. Derived code may also call one where the spec would not, with a
rounding mode that is reserved, and then drops the result."""
