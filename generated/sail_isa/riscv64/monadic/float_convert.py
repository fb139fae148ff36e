# Written by sailc from a Sail specification. Do not edit.
"""The functions with effects, as generators of those effects, of float_convert.sail."""

from __future__ import annotations

from typing import cast

from sailrt.effects import Extern, M
from sailrt.errors import Failure
from sailrt.primitives import mask

from .. import datatypes
from ..datatypes import Bits, Bits3, Bits5, Bits32, Bits64, integer_format
from ..pure.prelude import sign_extend
from .float_registers import raw_f, read_f, write_f
from .float_status import accrue, make_dirty, require_float, require_rounding, write_result
from .registers import read_x, write_x


def to_integer(n: int, format: integer_format, mode: Bits3, a: Bits) -> M[tuple[Bits5, Bits64]]:
    """float_convert.sail:21"""
    match format:
        case datatypes.Word:
            if n == 32:
                flags: Bits5
                word: Bits32
                flags, word = cast("tuple[Bits5, Bits32]", (yield Extern("softfloat_f32toi32", (mode, a))))
            else:
                flags, word = cast("tuple[Bits5, Bits32]", (yield Extern("softfloat_f64toi32", (mode, a))))
            return flags, sign_extend(32, 64, word)
        case datatypes.UnsignedWord:
            if n == 32:
                flags, word = cast("tuple[Bits5, Bits32]", (yield Extern("softfloat_f32toui32", (mode, a))))
            else:
                flags, word = cast("tuple[Bits5, Bits32]", (yield Extern("softfloat_f64toui32", (mode, a))))
            return flags, sign_extend(32, 64, word)
        case datatypes.Long:
            if n == 32:
                return cast("tuple[Bits5, Bits64]", (yield Extern("softfloat_f32toi64", (mode, a))))
            return cast("tuple[Bits5, Bits64]", (yield Extern("softfloat_f64toi64", (mode, a))))
        case datatypes.UnsignedLong:
            if n == 32:
                return cast("tuple[Bits5, Bits64]", (yield Extern("softfloat_f32toui64", (mode, a))))
            return cast("tuple[Bits5, Bits64]", (yield Extern("softfloat_f64toui64", (mode, a))))
        case _:
            raise Failure("float_convert.sail:21", "no pattern matches")


def execute_FloatToInteger(format: integer_format, width: int, rd: Bits5, rs1: Bits5, rm: Bits3) -> M[None]:
    """float_convert.sail:35"""
    mode = yield from require_rounding(rm)
    f_rs1 = yield from read_f(width, rs1)
    flags, result = yield from to_integer(width, format, mode, f_rs1)
    yield from write_x(rd, result)
    yield from accrue(flags)


def from_integer(width: int, format: integer_format, mode: Bits3, a: Bits64) -> M[tuple[Bits5, Bits]]:
    """float_convert.sail:53"""
    match format:
        case datatypes.Word:
            if width == 32:
                return cast(
                    "tuple[Bits5, Bits32]", (yield Extern("softfloat_i32tof32", (mode, a & 0xFFFFFFFF)))
                )
            return cast("tuple[Bits5, Bits64]", (yield Extern("softfloat_i32tof64", (mode, a & 0xFFFFFFFF))))
        case datatypes.UnsignedWord:
            if width == 32:
                return cast(
                    "tuple[Bits5, Bits32]", (yield Extern("softfloat_ui32tof32", (mode, a & 0xFFFFFFFF)))
                )
            return cast("tuple[Bits5, Bits64]", (yield Extern("softfloat_ui32tof64", (mode, a & 0xFFFFFFFF))))
        case datatypes.Long:
            if width == 32:
                return cast("tuple[Bits5, Bits32]", (yield Extern("softfloat_i64tof32", (mode, a))))
            return cast("tuple[Bits5, Bits64]", (yield Extern("softfloat_i64tof64", (mode, a))))
        case datatypes.UnsignedLong:
            if width == 32:
                return cast("tuple[Bits5, Bits32]", (yield Extern("softfloat_ui64tof32", (mode, a))))
            return cast("tuple[Bits5, Bits64]", (yield Extern("softfloat_ui64tof64", (mode, a))))
        case _:
            raise Failure("float_convert.sail:53", "no pattern matches")


def execute_FloatFromInteger(width: int, format: integer_format, rd: Bits5, rs1: Bits5, rm: Bits3) -> M[None]:
    """float_convert.sail:61"""
    mode = yield from require_rounding(rm)
    x_rs1 = yield from read_x(rs1)
    flags, result = yield from from_integer(width, format, mode, x_rs1)
    yield from write_result(width, rd, flags, result)


def execute_FloatNarrow(rd: Bits5, rs1: Bits5, rm: Bits3) -> M[None]:
    """float_convert.sail:80"""
    mode = yield from require_rounding(rm)
    f_rs1 = yield from read_f(64, rs1)
    flags: Bits5
    result: Bits32
    flags, result = cast("tuple[Bits5, Bits32]", (yield Extern("softfloat_f64tof32", (mode, f_rs1))))
    yield from write_result(32, rd, flags, result)


def execute_FloatWiden(rd: Bits5, rs1: Bits5, rm: Bits3) -> M[None]:
    """float_convert.sail:94"""
    mode = yield from require_rounding(rm)
    f_rs1 = yield from read_f(32, rs1)
    flags: Bits5
    result: Bits64
    flags, result = cast("tuple[Bits5, Bits64]", (yield Extern("softfloat_f32tof64", (mode, f_rs1))))
    yield from write_result(64, rd, flags, result)


def execute_FloatMoveToInteger(width: int, rd: Bits5, rs1: Bits5) -> M[None]:
    """float_convert.sail:113"""
    yield from require_float()
    raw_f_result = yield from raw_f(width, rs1)
    yield from write_x(rd, sign_extend(width, 64, raw_f_result))


def execute_FloatMoveFromInteger(width: int, rd: Bits5, rs1: Bits5) -> M[None]:
    """float_convert.sail:128"""
    yield from require_float()
    x_rs1 = yield from read_x(rs1)
    yield from write_f(width, rd, x_rs1 & mask(width))
    yield from make_dirty()
