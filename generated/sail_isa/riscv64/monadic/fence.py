# Written by sailc from a Sail specification. Do not edit.
"""The functions with effects, as generators of those effects, of fence.sail."""

from __future__ import annotations

from sailrt.effects import Barrier, M

from .. import monadic
from ..datatypes import (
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


def execute_Fence(pred: int, succ: int) -> M[None]:
    """fence.sail:27"""
    subject = pred & 0x3
    subject_ = succ & 0x3
    if subject == 0b10 and subject_ == 0b10:
        yield Barrier(Fence_r_r)
    elif subject == 0b10 and subject_ == 0b01:
        yield Barrier(Fence_r_w)
    elif subject == 0b10 and subject_ == 0b11:
        yield Barrier(Fence_r_rw)
    elif subject == 0b01 and subject_ == 0b10:
        yield Barrier(Fence_w_r)
    elif subject == 0b01 and subject_ == 0b01:
        yield Barrier(Fence_w_w)
    elif subject == 0b01 and subject_ == 0b11:
        yield Barrier(Fence_w_rw)
    elif subject == 0b11 and subject_ == 0b10:
        yield Barrier(Fence_rw_r)
    elif subject == 0b11 and subject_ == 0b01:
        yield Barrier(Fence_rw_w)
    elif subject == 0b11 and subject_ == 0b11:
        yield Barrier(Fence_rw_rw)


def execute_FenceTSO() -> M[None]:
    """fence.sail:52"""
    yield Barrier(Fence_tso)


def execute_FenceInstructions() -> M[None]:
    """fence.sail:62"""
    yield Barrier(Fence_i)


def execute_ReservedFence(field: int, field_: int, field_2: int, pred: int, succ: int) -> M[None]:
    """fence.sail:74"""
    yield from monadic.instructions.execute(Fence(pred, succ))


def execute_ReservedFenceInstructions(field: int, field_: int, field_2: int) -> M[None]:
    """fence.sail:84"""
    yield Barrier(Fence_i)
