# Written by sailc from a Sail specification. Do not edit.
"""The functions with effects, acting on a `State`, of fence.sail."""

from __future__ import annotations

from .. import direct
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
from ..state import State


def execute_Fence(state: State, pred: int, succ: int) -> None:
    """fence.sail:27"""
    subject = pred & 0x3
    subject_ = succ & 0x3
    if subject == 0b10 and subject_ == 0b10:
        state.bus.barrier(Fence_r_r)
    elif subject == 0b10 and subject_ == 0b01:
        state.bus.barrier(Fence_r_w)
    elif subject == 0b10 and subject_ == 0b11:
        state.bus.barrier(Fence_r_rw)
    elif subject == 0b01 and subject_ == 0b10:
        state.bus.barrier(Fence_w_r)
    elif subject == 0b01 and subject_ == 0b01:
        state.bus.barrier(Fence_w_w)
    elif subject == 0b01 and subject_ == 0b11:
        state.bus.barrier(Fence_w_rw)
    elif subject == 0b11 and subject_ == 0b10:
        state.bus.barrier(Fence_rw_r)
    elif subject == 0b11 and subject_ == 0b01:
        state.bus.barrier(Fence_rw_w)
    elif subject == 0b11 and subject_ == 0b11:
        state.bus.barrier(Fence_rw_rw)


def execute_FenceTSO(state: State) -> None:
    """fence.sail:52"""
    state.bus.barrier(Fence_tso)


def execute_FenceInstructions(state: State) -> None:
    """fence.sail:62"""
    state.bus.barrier(Fence_i)


def execute_ReservedFence(state: State, field: int, field_: int, field_2: int, pred: int, succ: int) -> None:
    """fence.sail:74"""
    direct.instructions.execute(state, Fence(pred, succ))


def execute_ReservedFenceInstructions(state: State, field: int, field_: int, field_2: int) -> None:
    """fence.sail:84"""
    state.bus.barrier(Fence_i)
