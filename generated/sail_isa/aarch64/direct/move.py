# Written by sailc from a Sail specification. Do not edit.
"""The functions with effects, acting on a `State`, of move.sail."""

from __future__ import annotations

from sailrt.primitives import mask, shift_left

from ..datatypes import MOVN, MOVZ, move_op
from ..pure.notation import low_ones
from ..state import State
from .registers import read_X, write_X


def execute_MoveWide(state: State, op: move_op, datasize: int, d: int, value: int, position: int) -> None:
    """move.sail:16"""
    placed = shift_left(datasize, value & mask(datasize), abs(position))
    if op is MOVN:
        matched = placed ^ mask(datasize)
    elif op is MOVZ:
        matched = placed
    else:
        read_X_result = read_X(state, datasize, d)
        matched = (
            (read_X_result & (shift_left(datasize, low_ones(datasize, 16), abs(position)) ^ mask(datasize)))
            | placed
        )
    write_X(state, datasize, d, matched)


def execute_Address(state: State, d: int, offset: int) -> None:
    """move.sail:68"""
    write_X(state, 64, d, (state.PC + offset) & 0xFFFFFFFFFFFFFFFF)


def execute_PageAddress(state: State, d: int, offset: int) -> None:
    """move.sail:79"""
    pc_value = state.PC >> 12 & 0xFFFFFFFFFFFFF
    write_X(state, 64, d, ((pc_value << 12) + offset) & 0xFFFFFFFFFFFFFFFF)
