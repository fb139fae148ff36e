# Written by sailc from a Sail specification. Do not edit.
"""The functions with effects, acting on a `State`, of move.sail."""

from __future__ import annotations

from sailrt.primitives import mask, shift_left

from .. import datatypes
from ..datatypes import Bits5, move_op
from ..pure.notation import low_ones
from ..state import State
from .registers import read_X, write_X


def execute_MoveWide(state: State, op: move_op, datasize: int, d: Bits5, value: int, position: int) -> None:
    """move.sail:16"""
    placed = shift_left(datasize, value & mask(datasize), abs(position))
    match op:
        case datatypes.MOVN:
            new_value = placed ^ mask(datasize)
        case datatypes.MOVZ:
            new_value = placed
        case datatypes.MOVK:
            x_d = read_X(state, datasize, d)
            new_value = (
                (x_d & (shift_left(datasize, low_ones(datasize, 16), abs(position)) ^ mask(datasize)))
                | placed
            )
    write_X(state, datasize, d, new_value)


def execute_Address(state: State, d: Bits5, offset: int) -> None:
    """move.sail:68"""
    write_X(state, 64, d, (state.PC + offset) & 0xFFFFFFFFFFFFFFFF)


def execute_PageAddress(state: State, d: Bits5, offset: int) -> None:
    """move.sail:79"""
    pc = state.PC >> 12 & 0xFFFFFFFFFFFFF
    write_X(state, 64, d, ((pc << 12) + offset) & 0xFFFFFFFFFFFFFFFF)
