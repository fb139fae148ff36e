# Written by sailc from a Sail specification. Do not edit.
"""The functions with effects, acting on a `State`, of float_convert.sail."""

from __future__ import annotations

from sailrt.errors import Failure
from sailrt.primitives import mask

from .. import datatypes
from ..datatypes import Bits, Bits3, Bits5, Bits64, integer_format
from ..pure.prelude import sign_extend
from ..state import State
from .float_registers import raw_f, read_f, write_f
from .float_status import accrue, make_dirty, require_float, require_rounding, write_result
from .registers import read_x, write_x


def to_integer(state: State, n: int, format: integer_format, mode: Bits3, a: Bits) -> tuple[Bits5, Bits64]:
    """float_convert.sail:21"""
    match format:
        case datatypes.Word:
            if n == 32:
                flags, word = state.host.softfloat_f32toi32(mode, a)
            else:
                flags, word = state.host.softfloat_f64toi32(mode, a)
            return flags, sign_extend(32, 64, word)
        case datatypes.UnsignedWord:
            if n == 32:
                flags, word = state.host.softfloat_f32toui32(mode, a)
            else:
                flags, word = state.host.softfloat_f64toui32(mode, a)
            return flags, sign_extend(32, 64, word)
        case datatypes.Long:
            if n == 32:
                return state.host.softfloat_f32toi64(mode, a)
            return state.host.softfloat_f64toi64(mode, a)
        case datatypes.UnsignedLong:
            if n == 32:
                return state.host.softfloat_f32toui64(mode, a)
            return state.host.softfloat_f64toui64(mode, a)
        case _:
            raise Failure("float_convert.sail:21", "no pattern matches")


def execute_FloatToInteger(
    state: State,
    format: integer_format,
    width: int,
    rd: Bits5,
    rs1: Bits5,
    rm: Bits3,
) -> None:
    """float_convert.sail:35"""
    mode = require_rounding(state, rm)
    flags, result = to_integer(state, width, format, mode, read_f(state, width, rs1))
    write_x(state, rd, result)
    accrue(state, flags)


def from_integer(
    state: State,
    width: int,
    format: integer_format,
    mode: Bits3,
    a: Bits64,
) -> tuple[Bits5, Bits]:
    """float_convert.sail:53"""
    match format:
        case datatypes.Word:
            if width == 32:
                return state.host.softfloat_i32tof32(mode, a & 0xFFFFFFFF)
            return state.host.softfloat_i32tof64(mode, a & 0xFFFFFFFF)
        case datatypes.UnsignedWord:
            if width == 32:
                return state.host.softfloat_ui32tof32(mode, a & 0xFFFFFFFF)
            return state.host.softfloat_ui32tof64(mode, a & 0xFFFFFFFF)
        case datatypes.Long:
            if width == 32:
                return state.host.softfloat_i64tof32(mode, a)
            return state.host.softfloat_i64tof64(mode, a)
        case datatypes.UnsignedLong:
            if width == 32:
                return state.host.softfloat_ui64tof32(mode, a)
            return state.host.softfloat_ui64tof64(mode, a)
        case _:
            raise Failure("float_convert.sail:53", "no pattern matches")


def execute_FloatFromInteger(
    state: State,
    width: int,
    format: integer_format,
    rd: Bits5,
    rs1: Bits5,
    rm: Bits3,
) -> None:
    """float_convert.sail:61"""
    mode = require_rounding(state, rm)
    flags, result = from_integer(state, width, format, mode, read_x(state, rs1))
    write_result(state, width, rd, flags, result)


def execute_FloatNarrow(state: State, rd: Bits5, rs1: Bits5, rm: Bits3) -> None:
    """float_convert.sail:80"""
    mode = require_rounding(state, rm)
    flags, result = state.host.softfloat_f64tof32(mode, read_f(state, 64, rs1))
    write_result(state, 32, rd, flags, result)


def execute_FloatWiden(state: State, rd: Bits5, rs1: Bits5, rm: Bits3) -> None:
    """float_convert.sail:94"""
    mode = require_rounding(state, rm)
    flags, result = state.host.softfloat_f32tof64(mode, read_f(state, 32, rs1))
    write_result(state, 64, rd, flags, result)


def execute_FloatMoveToInteger(state: State, width: int, rd: Bits5, rs1: Bits5) -> None:
    """float_convert.sail:113"""
    require_float(state)
    write_x(state, rd, sign_extend(width, 64, raw_f(state, width, rs1)))


def execute_FloatMoveFromInteger(state: State, width: int, rd: Bits5, rs1: Bits5) -> None:
    """float_convert.sail:128"""
    require_float(state)
    write_f(state, width, rd, read_x(state, rs1) & mask(width))
    make_dirty(state)
