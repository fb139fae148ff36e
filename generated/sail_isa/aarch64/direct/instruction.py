# Written by sailc from a Sail specification. Do not edit.
"""The functions with effects, acting on a `State`, of instruction.sail."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

from .. import direct
from ..datatypes import (
    Address,
    AddSubCarry,
    AddSubExtended,
    AddSubImmediate,
    AddSubShifted,
    AtomicMemory,
    BitfieldMove,
    Branch,
    BranchConditional,
    BranchRegister,
    Break,
    Checksum,
    ClearExclusive,
    CompareAndBranch,
    CompareAndSwap,
    CompareAndSwapPair,
    ConditionalCompareImmediate,
    ConditionalCompareRegister,
    ConditionalSelect,
    CountLeading,
    DataMemoryBarrier,
    DataSynchronizationBarrier,
    Divide,
    Extract,
    Hint,
    InstructionSynchronizationBarrier,
    LoadAcquire,
    LoadAcquirePC,
    LoadExclusive,
    LoadExclusivePair,
    LoadLiteral,
    LoadStoreIndexed,
    LoadStoreOffset,
    LoadStorePair,
    LoadStoreRegister,
    LoadStoreUnscaled,
    LogicalImmediate,
    LogicalShifted,
    MoveWide,
    MultiplyAdd,
    MultiplyAddLong,
    MultiplyHigh,
    PageAddress,
    PrefetchLiteral,
    PrefetchOffset,
    PrefetchRegister,
    PrefetchUnscaled,
    ReadSystem,
    ReverseBits,
    ReverseBytes,
    ShiftVariable,
    StoreExclusive,
    StoreExclusivePair,
    StoreRelease,
    Supervisor,
    TestAndBranch,
    WriteSystem,
    instruction,
)
from ..pure.prefetch import (
    execute_PrefetchLiteral,
    execute_PrefetchOffset,
    execute_PrefetchRegister,
    execute_PrefetchUnscaled,
)
from ..pure.system import execute_Break, execute_Hint, execute_Supervisor
from ..state import State


def execute(state: State, value: instruction) -> None:
    """instruction.sail:10"""
    _EXECUTE[type(value)](state, value)


_EXECUTE: dict[type, Callable[[State, Any], None]] = {
    AddSubImmediate: lambda state, value: direct.add_subtract.execute_AddSubImmediate(
        state, value.op, value.setflags, value.datasize, value.d, value.n, value.value, value.shift
    ),
    AddSubShifted: lambda state, value: direct.add_subtract.execute_AddSubShifted(
        state, value.op, value.setflags, value.datasize, value.d, value.n, value.m, value.shift, value.amount
    ),
    AddSubExtended: lambda state, value: direct.add_subtract.execute_AddSubExtended(
        state,
        value.op,
        value.setflags,
        value.datasize,
        value.d,
        value.n,
        value.m,
        value.extend,
        value.amount,
    ),
    AddSubCarry: lambda state, value: direct.add_subtract.execute_AddSubCarry(
        state, value.op, value.setflags, value.datasize, value.d, value.n, value.m
    ),
    MoveWide: lambda state, value: direct.move.execute_MoveWide(
        state, value.op, value.datasize, value.d, value.value, value.position
    ),
    Address: lambda state, value: direct.move.execute_Address(state, value.d, value.offset),
    PageAddress: lambda state, value: direct.move.execute_PageAddress(state, value.d, value.offset),
    LogicalImmediate: lambda state, value: direct.logical.execute_LogicalImmediate(
        state, value.op, value.datasize, value.d, value.n, value.mask
    ),
    LogicalShifted: lambda state, value: direct.logical.execute_LogicalShifted(
        state, value.op, value.invert, value.datasize, value.d, value.n, value.m, value.shift, value.amount
    ),
    BitfieldMove: lambda state, value: direct.bitfield.execute_BitfieldMove(
        state, value.op, value.datasize, value.d, value.n, value.immr, value.imms
    ),
    Extract: lambda state, value: direct.bitfield.execute_Extract(
        state, value.datasize, value.d, value.n, value.m, value.lsb
    ),
    ShiftVariable: lambda state, value: direct.bitfield.execute_ShiftVariable(
        state, value.shift, value.datasize, value.d, value.n, value.m
    ),
    ReverseBits: lambda state, value: direct.bit_operations.execute_ReverseBits(
        state, value.datasize, value.d, value.n
    ),
    ReverseBytes: lambda state, value: direct.bit_operations.execute_ReverseBytes(
        state, value.container, value.datasize, value.d, value.n
    ),
    CountLeading: lambda state, value: direct.bit_operations.execute_CountLeading(
        state, value.op, value.datasize, value.d, value.n
    ),
    Checksum: lambda state, value: direct.bit_operations.execute_Checksum(
        state, value.castagnoli, value.size, value.d, value.n, value.m
    ),
    MultiplyAdd: lambda state, value: direct.multiply_divide.execute_MultiplyAdd(
        state, value.op, value.datasize, value.d, value.n, value.m, value.a
    ),
    MultiplyAddLong: lambda state, value: direct.multiply_divide.execute_MultiplyAddLong(
        state, value.op, value.is_unsigned, value.d, value.n, value.m, value.a
    ),
    MultiplyHigh: lambda state, value: direct.multiply_divide.execute_MultiplyHigh(
        state, value.is_unsigned, value.d, value.n, value.m
    ),
    Divide: lambda state, value: direct.multiply_divide.execute_Divide(
        state, value.is_unsigned, value.datasize, value.d, value.n, value.m
    ),
    ConditionalSelect: lambda state, value: direct.conditional.execute_ConditionalSelect(
        state, value.op, value.datasize, value.d, value.n, value.m, value.cond
    ),
    ConditionalCompareImmediate: lambda state, value: direct.conditional.execute_ConditionalCompareImmediate(
        state, value.op, value.datasize, value.n, value.value, value.nzcv, value.cond
    ),
    ConditionalCompareRegister: lambda state, value: direct.conditional.execute_ConditionalCompareRegister(
        state, value.op, value.datasize, value.n, value.m, value.nzcv, value.cond
    ),
    Branch: lambda state, value: direct.branch.execute_Branch(state, value.link, value.offset),
    BranchConditional: lambda state, value: direct.branch.execute_BranchConditional(
        state, value.cond, value.offset
    ),
    CompareAndBranch: lambda state, value: direct.branch.execute_CompareAndBranch(
        state, value.if_nonzero, value.datasize, value.t, value.offset
    ),
    TestAndBranch: lambda state, value: direct.branch.execute_TestAndBranch(
        state, value.if_nonzero, value.t, value.position, value.offset
    ),
    BranchRegister: lambda state, value: direct.branch.execute_BranchRegister(state, value.op, value.n),
    LoadStoreOffset: lambda state, value: direct.load_store.execute_LoadStoreOffset(
        state, value.op, value.size, value.t, value.n, value.offset
    ),
    LoadStoreIndexed: lambda state, value: direct.load_store.execute_LoadStoreIndexed(
        state, value.op, value.size, value.t, value.mode, value.n, value.offset
    ),
    LoadStoreUnscaled: lambda state, value: direct.load_store.execute_LoadStoreUnscaled(
        state, value.family, value.op, value.size, value.t, value.n, value.offset
    ),
    LoadStoreRegister: lambda state, value: direct.load_store.execute_LoadStoreRegister(
        state, value.op, value.size, value.t, value.n, value.m, value.extend, value.scaled
    ),
    LoadLiteral: lambda state, value: direct.load_store.execute_LoadLiteral(
        state, value.op, value.size, value.t, value.offset
    ),
    LoadStorePair: lambda state, value: direct.pair.execute_LoadStorePair(
        state, value.op, value.nontemporal, value.size, value.t, value.t2, value.mode, value.n, value.offset
    ),
    PrefetchOffset: lambda state, value: execute_PrefetchOffset(value.hint, value.n, value.offset),
    PrefetchUnscaled: lambda state, value: execute_PrefetchUnscaled(value.hint, value.n, value.offset),
    PrefetchRegister: lambda state, value: execute_PrefetchRegister(
        value.hint, value.n, value.m, value.extend, value.scaled
    ),
    PrefetchLiteral: lambda state, value: execute_PrefetchLiteral(value.hint, value.offset),
    LoadAcquire: lambda state, value: direct.acquire_release.execute_LoadAcquire(
        state, value.size, value.t, value.n
    ),
    LoadAcquirePC: lambda state, value: direct.acquire_release.execute_LoadAcquirePC(
        state, value.size, value.t, value.n
    ),
    StoreRelease: lambda state, value: direct.acquire_release.execute_StoreRelease(
        state, value.size, value.t, value.n
    ),
    LoadExclusive: lambda state, value: direct.exclusive.execute_LoadExclusive(
        state, value.acquire, value.size, value.t, value.n
    ),
    LoadExclusivePair: lambda state, value: direct.exclusive.execute_LoadExclusivePair(
        state, value.acquire, value.size, value.t, value.t2, value.n
    ),
    StoreExclusive: lambda state, value: direct.exclusive.execute_StoreExclusive(
        state, value.release, value.size, value.s, value.t, value.n
    ),
    StoreExclusivePair: lambda state, value: direct.exclusive.execute_StoreExclusivePair(
        state, value.release, value.size, value.s, value.t, value.t2, value.n
    ),
    AtomicMemory: lambda state, value: direct.atomic.execute_AtomicMemory(
        state, value.op, value.acquire, value.release, value.size, value.s, value.t, value.n
    ),
    CompareAndSwap: lambda state, value: direct.atomic.execute_CompareAndSwap(
        state, value.acquire, value.release, value.size, value.s, value.t, value.n
    ),
    CompareAndSwapPair: lambda state, value: direct.atomic.execute_CompareAndSwapPair(
        state, value.acquire, value.release, value.size, value.s, value.t, value.n
    ),
    DataMemoryBarrier: lambda state, value: direct.barrier.execute_DataMemoryBarrier(state, value.value),
    DataSynchronizationBarrier: lambda state, value: direct.barrier.execute_DataSynchronizationBarrier(
        state, value.value
    ),
    InstructionSynchronizationBarrier: lambda state, value: direct.barrier.execute_InstructionSynchronizationBarrier(
        state, value.value
    ),
    ClearExclusive: lambda state, value: direct.barrier.execute_ClearExclusive(state, value.value),
    Supervisor: lambda state, value: execute_Supervisor(value.value),
    Break: lambda state, value: execute_Break(value.value),
    Hint: lambda state, value: execute_Hint(value.value),
    ReadSystem: lambda state, value: direct.system.execute_ReadSystem(state, value.source, value.t),
    WriteSystem: lambda state, value: direct.system.execute_WriteSystem(state, value.target, value.t),
}
