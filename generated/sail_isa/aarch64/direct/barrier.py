# Written by sailc from a Sail specification. Do not edit.
"""The functions with effects, acting on a `State`, of barrier.sail."""

from __future__ import annotations

from ..datatypes import CLREX, ISB
from ..pure.barrier import memory_barrier_kind, synchronization_barrier_kind
from ..state import State


def execute_DataMemoryBarrier(state: State, CRm: int) -> None:
    """barrier.sail:49"""
    state.bus.barrier(memory_barrier_kind(CRm))


def execute_DataSynchronizationBarrier(state: State, CRm: int) -> None:
    """barrier.sail:74"""
    if CRm != 0 and CRm != 4:
        state.bus.barrier(synchronization_barrier_kind(CRm))


def execute_InstructionSynchronizationBarrier(state: State, field: int) -> None:
    """barrier.sail:87"""
    state.bus.barrier(ISB)


def execute_ClearExclusive(state: State, field: int) -> None:
    """barrier.sail:99"""
    state.bus.barrier(CLREX)
