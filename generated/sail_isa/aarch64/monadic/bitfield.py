# Written by sailc from a Sail specification. Do not edit.
"""The functions with effects, as generators of those effects, of bitfield.sail."""

from __future__ import annotations

from sailrt.effects import M
from sailrt.primitives import divided_by_zero, mask, shift_left, signed

from ..datatypes import BFM, SBFM, bitfield_op, shift_type
from ..pure.notation import ROR, low_ones
from .registers import read_X, write_X
from .shift_extend import ShiftReg


def execute_BitfieldMove(op: bitfield_op, datasize: int, d: int, n: int, immr: int, imms: int) -> M[None]:
    """bitfield.sail:16"""
    width = imms - immr + 1 if imms >= immr else imms + 1
    position = 0 if imms >= immr else datasize - immr
    mask_ = shift_left(datasize, low_ones(datasize, width), abs(position))
    read_X_result = yield from read_X(datasize, n)
    field = ROR(datasize, read_X_result, immr) & mask_
    above = datasize - position - width
    if op is SBFM:
        matched = signed(datasize, shift_left(datasize, field, abs(above))) >> abs(above) & mask(datasize)
    elif op is BFM:
        read_X_result = yield from read_X(datasize, d)
        matched = (read_X_result & (mask_ ^ mask(datasize))) | field
    else:
        matched = field
    yield from write_X(datasize, d, matched)


def execute_Extract(datasize: int, d: int, n: int, m: int, lsb: int) -> M[None]:
    """bitfield.sail:89"""
    read_X_result = yield from read_X(datasize, n)
    read_X_result_ = yield from read_X(datasize, m)
    both = read_X_result << datasize | read_X_result_
    yield from write_X(datasize, d, both >> abs(lsb) & mask(datasize))


def execute_ShiftVariable(shift: shift_type, datasize: int, d: int, n: int, m: int) -> M[None]:
    """bitfield.sail:106"""
    read_X_result = yield from read_X(datasize, m)
    ShiftReg_result = yield from ShiftReg(
        datasize, n, shift, read_X_result % (datasize or divided_by_zero("bitfield.sail:107"))
    )
    yield from write_X(datasize, d, ShiftReg_result)
