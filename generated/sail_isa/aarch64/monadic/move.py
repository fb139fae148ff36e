# Written by sailc from a Sail specification. Do not edit.
"""The functions with effects, as generators of those effects, of move.sail."""

from __future__ import annotations

from sailrt.effects import M, ReadReg
from sailrt.primitives import mask, shift_left

from ..datatypes import MOVN, MOVZ, move_op
from ..pure.notation import low_ones
from ..registers import PC
from .registers import read_X, write_X


def execute_MoveWide(op: move_op, datasize: int, d: int, value: int, position: int) -> M[None]:
    """move.sail:16"""
    placed = shift_left(datasize, value & mask(datasize), abs(position))
    if op is MOVN:
        matched = placed ^ mask(datasize)
    elif op is MOVZ:
        matched = placed
    else:
        read_X_result = yield from read_X(datasize, d)
        matched = (
            (read_X_result & (shift_left(datasize, low_ones(datasize, 16), abs(position)) ^ mask(datasize)))
            | placed
        )
    yield from write_X(datasize, d, matched)


def execute_Address(d: int, offset: int) -> M[None]:
    """move.sail:68"""
    pc_value: int = yield ReadReg(PC)
    yield from write_X(64, d, (pc_value + offset) & 0xFFFFFFFFFFFFFFFF)


def execute_PageAddress(d: int, offset: int) -> M[None]:
    """move.sail:79"""
    pc_value: int = yield ReadReg(PC, (63, 12))
    yield from write_X(64, d, ((pc_value << 12) + offset) & 0xFFFFFFFFFFFFFFFF)
