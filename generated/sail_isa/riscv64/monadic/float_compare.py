# Written by sailc from a Sail specification. Do not edit.
"""The functions with effects, as generators of those effects, of float_compare.sail."""

from __future__ import annotations

from sailrt.effects import M
from sailrt.primitives import shift_left

from .. import datatypes
from ..datatypes import Bits5, extreme, relation
from ..pure.float_compare import float_class, float_extreme
from ..pure.float_formats import is_nan, is_signalling, rank
from ..pure.float_status import invalid_if
from .float_registers import read_f
from .float_status import accrue, require_float, write_result
from .registers import write_x


def execute_FloatCompare(op: relation, width: int, rd: Bits5, rs1: Bits5, rs2: Bits5) -> M[None]:
    """float_compare.sail:13"""
    yield from require_float()
    a = yield from read_f(width, rs1)
    b = yield from read_f(width, rs2)
    unordered = is_nan(width, a) or is_nan(width, b)
    match op:
        case datatypes.FEQ:
            holds = rank(width, a) == rank(width, b)
        case datatypes.FLT:
            holds = rank(width, a) < rank(width, b)
        case datatypes.FLE:
            holds = rank(width, a) <= rank(width, b)
    yield from write_x(rd, 1 if holds and not unordered else 0)
    match op:
        case datatypes.FEQ:
            is_invalid: bool = is_signalling(width, a) or is_signalling(width, b)
        case _:
            is_invalid = unordered
    yield from accrue(invalid_if(is_invalid))


def execute_FloatMinMax(op: extreme, width: int, rd: Bits5, rs1: Bits5, rs2: Bits5) -> M[None]:
    """float_compare.sail:51"""
    yield from require_float()
    a = yield from read_f(width, rs1)
    b = yield from read_f(width, rs2)
    yield from write_result(
        width,
        rd,
        invalid_if(is_signalling(width, a) or is_signalling(width, b)),
        float_extreme(width, op, a, b),
    )


def execute_FloatClassify(width: int, rd: Bits5, rs1: Bits5) -> M[None]:
    """float_compare.sail:84"""
    yield from require_float()
    f_rs1 = yield from read_f(width, rs1)
    yield from write_x(rd, shift_left(10, 1, abs(float_class(width, f_rs1))))
