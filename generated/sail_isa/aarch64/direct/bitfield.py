# Written by sailc from a Sail specification. Do not edit.
"""The functions with effects, acting on a `State`, of bitfield.sail."""

from __future__ import annotations

from sailrt.primitives import divided_by_zero, mask, shift_left, signed

from .. import datatypes
from ..datatypes import Bits5, bitfield_op, shift_type
from ..pure.notation import ROR, low_ones
from ..state import State
from .registers import read_X, write_X
from .shift_extend import ShiftReg


def execute_BitfieldMove(
    state: State,
    op: bitfield_op,
    datasize: int,
    d: Bits5,
    n: Bits5,
    immr: int,
    imms: int,
) -> None:
    """bitfield.sail:16"""
    width = imms - immr + 1 if imms >= immr else imms + 1
    position = 0 if imms >= immr else datasize - immr
    mask_ = shift_left(datasize, low_ones(datasize, width), abs(position))
    field = ROR(datasize, read_X(state, datasize, n), immr) & mask_
    above = datasize - position - width
    match op:
        case datatypes.SBFM:
            value = signed(datasize, shift_left(datasize, field, abs(above))) >> abs(above) & mask(datasize)
        case datatypes.BFM:
            value = (read_X(state, datasize, d) & (mask_ ^ mask(datasize))) | field
        case datatypes.UBFM:
            value = field
    write_X(state, datasize, d, value)


def execute_Extract(state: State, datasize: int, d: Bits5, n: Bits5, m: Bits5, lsb: int) -> None:
    """bitfield.sail:89"""
    both = read_X(state, datasize, n) << datasize | read_X(state, datasize, m)
    write_X(state, datasize, d, both >> abs(lsb) & mask(datasize))


def execute_ShiftVariable(
    state: State,
    shift: shift_type,
    datasize: int,
    d: Bits5,
    n: Bits5,
    m: Bits5,
) -> None:
    """bitfield.sail:106"""
    x_m = read_X(state, datasize, m)
    shift_reg_result = ShiftReg(
        state, datasize, n, shift, x_m % (datasize or divided_by_zero("bitfield.sail:107"))
    )
    write_X(state, datasize, d, shift_reg_result)
