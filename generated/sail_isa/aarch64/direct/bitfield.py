# Written by sailc from a Sail specification. Do not edit.
"""The functions with effects, acting on a `State`, of bitfield.sail."""

from __future__ import annotations

from sailrt.primitives import divided_by_zero, mask, shift_left, signed

from ..datatypes import BFM, SBFM, bitfield_op, shift_type
from ..pure.notation import ROR, low_ones
from ..state import State
from .registers import read_X, write_X
from .shift_extend import ShiftReg


def execute_BitfieldMove(
    state: State,
    op: bitfield_op,
    datasize: int,
    d: int,
    n: int,
    immr: int,
    imms: int,
) -> None:
    """bitfield.sail:16"""
    width = imms - immr + 1 if imms >= immr else imms + 1
    position = 0 if imms >= immr else datasize - immr
    mask_ = shift_left(datasize, low_ones(datasize, width), abs(position))
    field = ROR(datasize, read_X(state, datasize, n), immr) & mask_
    above = datasize - position - width
    if op is SBFM:
        matched = signed(datasize, shift_left(datasize, field, abs(above))) >> abs(above) & mask(datasize)
    elif op is BFM:
        matched = (read_X(state, datasize, d) & (mask_ ^ mask(datasize))) | field
    else:
        matched = field
    write_X(state, datasize, d, matched)


def execute_Extract(state: State, datasize: int, d: int, n: int, m: int, lsb: int) -> None:
    """bitfield.sail:89"""
    both = read_X(state, datasize, n) << datasize | read_X(state, datasize, m)
    write_X(state, datasize, d, both >> abs(lsb) & mask(datasize))


def execute_ShiftVariable(state: State, shift: shift_type, datasize: int, d: int, n: int, m: int) -> None:
    """bitfield.sail:106"""
    read_X_result = read_X(state, datasize, m)
    ShiftReg_result = ShiftReg(
        state, datasize, n, shift, read_X_result % (datasize or divided_by_zero("bitfield.sail:107"))
    )
    write_X(state, datasize, d, ShiftReg_result)
