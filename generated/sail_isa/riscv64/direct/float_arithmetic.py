# Written by sailc from a Sail specification. Do not edit.
"""The functions with effects, acting on a `State`, of float_arithmetic.sail."""

from __future__ import annotations

from sailrt.errors import Failure

from .. import datatypes
from ..datatypes import Bits, Bits3, Bits5, float_operation, fusion, injection
from ..pure.float_arithmetic import negated_if, negations_forwards
from ..pure.float_formats import sign, with_sign
from ..state import State
from .float_registers import read_f, write_f
from .float_status import make_dirty, require_float, require_rounding, write_result


def float_compute(
    state: State,
    n: int,
    op: float_operation,
    mode: Bits3,
    a: Bits,
    b: Bits,
) -> tuple[Bits5, Bits]:
    """float_arithmetic.sail:17"""
    match op:
        case datatypes.FADD:
            if n == 32:
                return state.host.softfloat_f32add(mode, a, b)
            return state.host.softfloat_f64add(mode, a, b)
        case datatypes.FSUB:
            if n == 32:
                return state.host.softfloat_f32sub(mode, a, b)
            return state.host.softfloat_f64sub(mode, a, b)
        case datatypes.FMUL:
            if n == 32:
                return state.host.softfloat_f32mul(mode, a, b)
            return state.host.softfloat_f64mul(mode, a, b)
        case datatypes.FDIV:
            if n == 32:
                return state.host.softfloat_f32div(mode, a, b)
            return state.host.softfloat_f64div(mode, a, b)
        case _:
            raise Failure("float_arithmetic.sail:17", "no pattern matches")


def execute_FloatOp(
    state: State,
    op: float_operation,
    width: int,
    rd: Bits5,
    rs1: Bits5,
    rs2: Bits5,
    rm: Bits3,
) -> None:
    """float_arithmetic.sail:25"""
    mode = require_rounding(state, rm)
    f_rs1 = read_f(state, width, rs1)
    flags, result = float_compute(state, width, op, mode, f_rs1, read_f(state, width, rs2))
    write_result(state, width, rd, flags, result)


def square_root(state: State, n: int, mode: Bits3, a: Bits) -> tuple[Bits5, Bits]:
    """float_arithmetic.sail:46"""
    if n == 32:
        return state.host.softfloat_f32sqrt(mode, a)
    return state.host.softfloat_f64sqrt(mode, a)


def execute_FloatSquareRoot(state: State, width: int, rd: Bits5, rs1: Bits5, rm: Bits3) -> None:
    """float_arithmetic.sail:48"""
    mode = require_rounding(state, rm)
    flags, result = square_root(state, width, mode, read_f(state, width, rs1))
    write_result(state, width, rd, flags, result)


def multiply_add(state: State, n: int, mode: Bits3, a: Bits, b: Bits, c: Bits) -> tuple[Bits5, Bits]:
    """float_arithmetic.sail:72"""
    if n == 32:
        return state.host.softfloat_f32muladd(mode, a, b, c)
    return state.host.softfloat_f64muladd(mode, a, b, c)


def execute_FloatMultiplyAdd(
    state: State,
    op: fusion,
    width: int,
    rd: Bits5,
    rs1: Bits5,
    rs2: Bits5,
    rs3: Bits5,
    rm: Bits3,
) -> None:
    """float_arithmetic.sail:74"""
    mode = require_rounding(state, rm)
    flips = negations_forwards(op)
    a = negated_if(width, flips >> 1 & 1, read_f(state, width, rs1))
    b = read_f(state, width, rs2)
    c = negated_if(width, flips & 1, read_f(state, width, rs3))
    flags, result = multiply_add(state, width, mode, a, b, c)
    write_result(state, width, rd, flags, result)


def execute_FloatInjectSign(
    state: State,
    op: injection,
    width: int,
    rd: Bits5,
    rs1: Bits5,
    rs2: Bits5,
) -> None:
    """float_arithmetic.sail:101"""
    require_float(state)
    a = read_f(state, width, rs1)
    b = read_f(state, width, rs2)
    match op:
        case datatypes.FSGNJ:
            new_sign = sign(width, b)
        case datatypes.FSGNJN:
            new_sign = sign(width, b) ^ 1
        case datatypes.FSGNJX:
            new_sign = sign(width, a) ^ sign(width, b)
    write_f(state, width, rd, with_sign(width, new_sign, a))
    make_dirty(state)
