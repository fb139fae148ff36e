# Written by sailc from a Sail specification. Do not edit.
"""The functions with effects, as generators of those effects, of bitfield.sail."""

from __future__ import annotations

from sailrt.effects import M
from sailrt.primitives import divided_by_zero, mask, shift_left, signed

from .. import datatypes
from ..datatypes import Bits5, bitfield_op, shift_type
from ..pure.notation import ROR, low_ones
from .registers import read_X, write_X
from .shift_extend import ShiftReg


def execute_BitfieldMove(op: bitfield_op, datasize: int, d: Bits5, n: Bits5, immr: int, imms: int) -> M[None]:
    """bitfield.sail:16"""
    width = imms - immr + 1 if imms >= immr else imms + 1
    position = 0 if imms >= immr else datasize - immr
    mask_ = shift_left(datasize, low_ones(datasize, width), abs(position))
    x_n = yield from read_X(datasize, n)
    field = ROR(datasize, x_n, immr) & mask_
    above = datasize - position - width
    match op:
        case datatypes.SBFM:
            value = signed(datasize, shift_left(datasize, field, abs(above))) >> abs(above) & mask(datasize)
        case datatypes.BFM:
            x_d = yield from read_X(datasize, d)
            value = (x_d & (mask_ ^ mask(datasize))) | field
        case datatypes.UBFM:
            value = field
    yield from write_X(datasize, d, value)


def execute_Extract(datasize: int, d: Bits5, n: Bits5, m: Bits5, lsb: int) -> M[None]:
    """bitfield.sail:89"""
    x_n = yield from read_X(datasize, n)
    x_m = yield from read_X(datasize, m)
    both = x_n << datasize | x_m
    yield from write_X(datasize, d, both >> abs(lsb) & mask(datasize))


def execute_ShiftVariable(shift: shift_type, datasize: int, d: Bits5, n: Bits5, m: Bits5) -> M[None]:
    """bitfield.sail:106"""
    x_m = yield from read_X(datasize, m)
    shift_reg_result = yield from ShiftReg(
        datasize, n, shift, x_m % (datasize or divided_by_zero("bitfield.sail:107"))
    )
    yield from write_X(datasize, d, shift_reg_result)
