# Written by sailc from a Sail specification. Do not edit.
"""The functions with effects, as generators of those effects, of move.sail."""

from __future__ import annotations

from sailrt.effects import M, ReadReg
from sailrt.primitives import mask, shift_left

from .. import datatypes
from ..datatypes import Bits5, Bits52, Bits64, move_op
from ..pure.notation import low_ones
from ..registers import PC
from .registers import read_X, write_X


def execute_MoveWide(op: move_op, datasize: int, d: Bits5, value: int, position: int) -> M[None]:
    """move.sail:16"""
    placed = shift_left(datasize, value & mask(datasize), abs(position))
    match op:
        case datatypes.MOVN:
            new_value = placed ^ mask(datasize)
        case datatypes.MOVZ:
            new_value = placed
        case datatypes.MOVK:
            x_d = yield from read_X(datasize, d)
            new_value = (
                (x_d & (shift_left(datasize, low_ones(datasize, 16), abs(position)) ^ mask(datasize)))
                | placed
            )
    yield from write_X(datasize, d, new_value)


def execute_Address(d: Bits5, offset: int) -> M[None]:
    """move.sail:68"""
    pc: Bits64 = yield ReadReg(PC)
    yield from write_X(64, d, (pc + offset) & 0xFFFFFFFFFFFFFFFF)


def execute_PageAddress(d: Bits5, offset: int) -> M[None]:
    """move.sail:79"""
    pc: Bits52 = yield ReadReg(PC, (63, 12))
    yield from write_X(64, d, ((pc << 12) + offset) & 0xFFFFFFFFFFFFFFFF)
