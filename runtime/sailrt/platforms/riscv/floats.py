"""The model's floating-point externs, on Berkeley SoftFloat.

Each takes bit patterns and gives (flags, result). SoftFloat numbers its rounding modes and its flags as
RISC-V does, and softfloatpy builds it with RISC-V's NaNs and out-of-range conversions.
"""

from __future__ import annotations

from collections.abc import Callable, Iterator
from itertools import permutations
from typing import Any

import softfloatpy

__all__ = ["OPERATIONS"]

_Operation = Callable[..., tuple[int, Any]]

_FLOATS = {"f16": softfloatpy.Float16, "f32": softfloatpy.Float32, "f64": softfloatpy.Float64}
_INTEGERS = {
    "i32": softfloatpy.Int32,
    "ui32": softfloatpy.UInt32,
    "i64": softfloatpy.Int64,
    "ui64": softfloatpy.UInt64,
}


def _run(function: str, kind: Any, operands: tuple[int, ...], *options: object) -> tuple[int, Any]:
    values = [kind.from_bytes(bits.to_bytes(kind.size() // 8, "big")) for bits in operands]
    softfloatpy.set_exception_flags(0)
    result = getattr(softfloatpy, function)(*values, *options)
    flags = softfloatpy.get_exception_flags()
    return flags, result if isinstance(result, bool) else int.from_bytes(result.to_bytes(), "big")


def _comparison(function: str, kind: Any) -> _Operation:
    return lambda *operands: _run(function, kind, operands)


def _rounded(function: str, kind: Any) -> _Operation:
    def operation(mode: int, *operands: int) -> tuple[int, Any]:
        softfloatpy.set_rounding_mode(softfloatpy.RoundingMode(mode))
        return _run(function, kind, operands)

    return operation


def _to_whole_number(function: str, kind: Any) -> _Operation:
    """With `exact`, a result that differs from the operand raises the inexact flag."""
    return lambda mode, bits, exact=True: _run(function, kind, (bits,), softfloatpy.RoundingMode(mode), exact)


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


OPERATIONS = dict(_operations())
"""By the extern's name, without its prefix."""
