# Written by sailc from a Sail specification. Do not edit.
"""The functions with effects, as generators of those effects, of barrier.sail."""

from __future__ import annotations

from sailrt.effects import Barrier, M

from ..datatypes import CLREX, ISB
from ..pure.barrier import memory_barrier_kind, synchronization_barrier_kind


def execute_DataMemoryBarrier(CRm: int) -> M[None]:
    """barrier.sail:49"""
    yield Barrier(memory_barrier_kind(CRm))


def execute_DataSynchronizationBarrier(CRm: int) -> M[None]:
    """barrier.sail:74"""
    if CRm != 0 and CRm != 4:
        yield Barrier(synchronization_barrier_kind(CRm))


def execute_InstructionSynchronizationBarrier(field: int) -> M[None]:
    """barrier.sail:87"""
    yield Barrier(ISB)


def execute_ClearExclusive(field: int) -> M[None]:
    """barrier.sail:99"""
    yield Barrier(CLREX)
