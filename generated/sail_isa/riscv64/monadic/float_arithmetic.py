# Written by sailc from a Sail specification. Do not edit.
"""The functions with effects, as generators of those effects, of float_arithmetic.sail."""

from __future__ import annotations

from typing import cast

from sailrt.effects import Extern, M
from sailrt.errors import Failure

from .. import datatypes
from ..datatypes import Bits, Bits3, Bits5, Bits32, Bits64, float_operation, fusion, injection
from ..pure.float_arithmetic import negated_if, negations_forwards
from ..pure.float_formats import sign, with_sign
from .float_registers import read_f, write_f
from .float_status import make_dirty, require_float, require_rounding, write_result


def float_compute(n: int, op: float_operation, mode: Bits3, a: Bits, b: Bits) -> M[tuple[Bits5, Bits]]:
    """float_arithmetic.sail:17"""
    match op:
        case datatypes.FADD:
            if n == 32:
                return cast("tuple[Bits5, Bits32]", (yield Extern("softfloat_f32add", (mode, a, b))))
            return cast("tuple[Bits5, Bits64]", (yield Extern("softfloat_f64add", (mode, a, b))))
        case datatypes.FSUB:
            if n == 32:
                return cast("tuple[Bits5, Bits32]", (yield Extern("softfloat_f32sub", (mode, a, b))))
            return cast("tuple[Bits5, Bits64]", (yield Extern("softfloat_f64sub", (mode, a, b))))
        case datatypes.FMUL:
            if n == 32:
                return cast("tuple[Bits5, Bits32]", (yield Extern("softfloat_f32mul", (mode, a, b))))
            return cast("tuple[Bits5, Bits64]", (yield Extern("softfloat_f64mul", (mode, a, b))))
        case datatypes.FDIV:
            if n == 32:
                return cast("tuple[Bits5, Bits32]", (yield Extern("softfloat_f32div", (mode, a, b))))
            return cast("tuple[Bits5, Bits64]", (yield Extern("softfloat_f64div", (mode, a, b))))
        case _:
            raise Failure("float_arithmetic.sail:17", "no pattern matches")


def execute_FloatOp(op: float_operation, width: int, rd: Bits5, rs1: Bits5, rs2: Bits5, rm: Bits3) -> M[None]:
    """float_arithmetic.sail:25"""
    mode = yield from require_rounding(rm)
    f_rs1 = yield from read_f(width, rs1)
    f_rs2 = yield from read_f(width, rs2)
    flags, result = yield from float_compute(width, op, mode, f_rs1, f_rs2)
    yield from write_result(width, rd, flags, result)


def square_root(n: int, mode: Bits3, a: Bits) -> M[tuple[Bits5, Bits]]:
    """float_arithmetic.sail:46"""
    if n == 32:
        return cast("tuple[Bits5, Bits32]", (yield Extern("softfloat_f32sqrt", (mode, a))))
    return cast("tuple[Bits5, Bits64]", (yield Extern("softfloat_f64sqrt", (mode, a))))


def execute_FloatSquareRoot(width: int, rd: Bits5, rs1: Bits5, rm: Bits3) -> M[None]:
    """float_arithmetic.sail:48"""
    mode = yield from require_rounding(rm)
    f_rs1 = yield from read_f(width, rs1)
    flags, result = yield from square_root(width, mode, f_rs1)
    yield from write_result(width, rd, flags, result)


def multiply_add(n: int, mode: Bits3, a: Bits, b: Bits, c: Bits) -> M[tuple[Bits5, Bits]]:
    """float_arithmetic.sail:72"""
    if n == 32:
        return cast("tuple[Bits5, Bits32]", (yield Extern("softfloat_f32muladd", (mode, a, b, c))))
    return cast("tuple[Bits5, Bits64]", (yield Extern("softfloat_f64muladd", (mode, a, b, c))))


def execute_FloatMultiplyAdd(
    op: fusion,
    width: int,
    rd: Bits5,
    rs1: Bits5,
    rs2: Bits5,
    rs3: Bits5,
    rm: Bits3,
) -> M[None]:
    """float_arithmetic.sail:74"""
    mode = yield from require_rounding(rm)
    flips = negations_forwards(op)
    f_rs1 = yield from read_f(width, rs1)
    a = negated_if(width, flips >> 1 & 1, f_rs1)
    b = yield from read_f(width, rs2)
    f_rs3 = yield from read_f(width, rs3)
    c = negated_if(width, flips & 1, f_rs3)
    flags, result = yield from multiply_add(width, mode, a, b, c)
    yield from write_result(width, rd, flags, result)


def execute_FloatInjectSign(op: injection, width: int, rd: Bits5, rs1: Bits5, rs2: Bits5) -> M[None]:
    """float_arithmetic.sail:101"""
    yield from require_float()
    a = yield from read_f(width, rs1)
    b = yield from read_f(width, rs2)
    match op:
        case datatypes.FSGNJ:
            new_sign = sign(width, b)
        case datatypes.FSGNJN:
            new_sign = sign(width, b) ^ 1
        case datatypes.FSGNJX:
            new_sign = sign(width, a) ^ sign(width, b)
    yield from write_f(width, rd, with_sign(width, new_sign, a))
    yield from make_dirty()
