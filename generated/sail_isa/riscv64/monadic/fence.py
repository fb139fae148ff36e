# Written by sailc from a Sail specification. Do not edit.
"""The functions with effects, as generators of those effects, of fence.sail."""

from __future__ import annotations

from sailrt.effects import Barrier, M

from .. import monadic
from ..datatypes import (
    Bits4,
    Bits5,
    Bits12,
    Fence,
    Fence_i,
    Fence_r_r,
    Fence_r_rw,
    Fence_r_w,
    Fence_rw_r,
    Fence_rw_rw,
    Fence_rw_w,
    Fence_tso,
    Fence_w_r,
    Fence_w_rw,
    Fence_w_w,
)


def execute_Fence(pred: Bits4, succ: Bits4) -> M[None]:
    """fence.sail:27"""
    match pred & 0x3, succ & 0x3:
        case 0b10, 0b10:
            yield Barrier(Fence_r_r)
        case 0b10, 0b01:
            yield Barrier(Fence_r_w)
        case 0b10, 0b11:
            yield Barrier(Fence_r_rw)
        case 0b01, 0b10:
            yield Barrier(Fence_w_r)
        case 0b01, 0b01:
            yield Barrier(Fence_w_w)
        case 0b01, 0b11:
            yield Barrier(Fence_w_rw)
        case 0b11, 0b10:
            yield Barrier(Fence_rw_r)
        case 0b11, 0b01:
            yield Barrier(Fence_rw_w)
        case 0b11, 0b11:
            yield Barrier(Fence_rw_rw)


def execute_FenceTSO() -> M[None]:
    """fence.sail:52"""
    yield Barrier(Fence_tso)


def execute_FenceInstructions() -> M[None]:
    """fence.sail:62"""
    yield Barrier(Fence_i)


def execute_ReservedFence(field: Bits5, field_2: Bits5, field_3: Bits4, pred: Bits4, succ: Bits4) -> M[None]:
    """fence.sail:74"""
    yield from monadic.instructions.execute(Fence(pred, succ))


def execute_ReservedFenceInstructions(field: Bits5, field_2: Bits5, field_3: Bits12) -> M[None]:
    """fence.sail:84"""
    yield Barrier(Fence_i)
