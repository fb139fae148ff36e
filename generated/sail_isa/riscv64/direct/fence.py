# Written by sailc from a Sail specification. Do not edit.
"""The functions with effects, acting on a `State`, of fence.sail."""

from __future__ import annotations

from .. import direct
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
from ..state import State


def execute_Fence(state: State, pred: Bits4, succ: Bits4) -> None:
    """fence.sail:27"""
    match pred & 0x3, succ & 0x3:
        case 0b10, 0b10:
            state.bus.barrier(Fence_r_r)
        case 0b10, 0b01:
            state.bus.barrier(Fence_r_w)
        case 0b10, 0b11:
            state.bus.barrier(Fence_r_rw)
        case 0b01, 0b10:
            state.bus.barrier(Fence_w_r)
        case 0b01, 0b01:
            state.bus.barrier(Fence_w_w)
        case 0b01, 0b11:
            state.bus.barrier(Fence_w_rw)
        case 0b11, 0b10:
            state.bus.barrier(Fence_rw_r)
        case 0b11, 0b01:
            state.bus.barrier(Fence_rw_w)
        case 0b11, 0b11:
            state.bus.barrier(Fence_rw_rw)


def execute_FenceTSO(state: State) -> None:
    """fence.sail:52"""
    state.bus.barrier(Fence_tso)


def execute_FenceInstructions(state: State) -> None:
    """fence.sail:62"""
    state.bus.barrier(Fence_i)


def execute_ReservedFence(
    state: State,
    field: Bits5,
    field_2: Bits5,
    field_3: Bits4,
    pred: Bits4,
    succ: Bits4,
) -> None:
    """fence.sail:74"""
    direct.instructions.execute(state, Fence(pred, succ))


def execute_ReservedFenceInstructions(state: State, field: Bits5, field_2: Bits5, field_3: Bits12) -> None:
    """fence.sail:84"""
    state.bus.barrier(Fence_i)
