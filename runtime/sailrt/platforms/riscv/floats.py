"""The model's floating-point externs, on Berkeley SoftFloat.

Each takes bit patterns and gives (flags, result). SoftFloat numbers its rounding modes and its flags as
RISC-V does, and softfloatpy builds it with RISC-V's NaNs and out-of-range conversions.
"""

from __future__ import annotations

from collections.abc import Callable, Iterator
from itertools import permutations
from typing import Any

import softfloatpy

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


_MODES = {mode.value: mode for mode in softfloatpy.RoundingMode}


def _runner(function: str, kind: Any) -> Callable[..., tuple[int, Any]]:
    """Takes the operands as a tuple, and then SoftFloat's other arguments."""
    compute, parse, size = getattr(softfloatpy, function), kind.from_bytes, kind.size() // 8
    set_flags, flags = softfloatpy.set_exception_flags, softfloatpy.get_exception_flags

    def run(operands: tuple[int, ...], *options: object) -> tuple[int, Any]:
        set_flags(0)
        result = compute(*[parse(bits.to_bytes(size)) for bits in operands], *options)
        return flags(), result if type(result) is bool else int.from_bytes(result.to_bytes())

    return run


def _comparison(function: str, kind: Any) -> _Operation:
    run = _runner(function, kind)
    return lambda *operands: run(operands)


def _rounded(function: str, kind: Any) -> _Operation:
    run, set_mode = _runner(function, kind), softfloatpy.set_rounding_mode

    def operation(mode: int, *operands: int) -> tuple[int, Any]:
        set_mode(_MODES.get(mode, _MODES[0]))
        return run(operands)

    return operation


def _to_whole_number(function: str, kind: Any) -> _Operation:
    """With `exact`, a result that differs from the operand raises the inexact flag."""
    run = _runner(function, kind)
    return lambda mode, bits, exact=True: run((bits,), _MODES.get(mode, _MODES[0]), exact)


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
