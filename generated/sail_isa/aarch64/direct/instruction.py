# Written by sailc from a Sail specification. Do not edit.
"""The functions with effects, acting on a `State`, of instruction.sail."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

from .. import direct
from ..datatypes import (
    Absolute,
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
    LoadAcquirePair,
    LoadAcquirePC,
    LoadExclusive,
    LoadExclusivePair,
    LoadLiteral,
    LoadStoreIndexed,
    LoadStoreOffset,
    LoadStoreOrdered,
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
    StoreReleasePair,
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


def execute(state: State, instruction: instruction) -> None:
    """instruction.sail:10"""
    _EXECUTE[type(instruction)](state, instruction)


_EXECUTE: dict[type, Callable[[State, Any], None]] = {
    AddSubImmediate: lambda state, it: direct.add_subtract.execute_AddSubImmediate(
        state, it.op, it.setflags, it.datasize, it.d, it.n, it.value, it.shift
    ),
    AddSubShifted: lambda state, it: direct.add_subtract.execute_AddSubShifted(
        state, it.op, it.setflags, it.datasize, it.d, it.n, it.m, it.shift, it.amount
    ),
    AddSubExtended: lambda state, it: direct.add_subtract.execute_AddSubExtended(
        state, it.op, it.setflags, it.datasize, it.d, it.n, it.m, it.extend, it.amount
    ),
    AddSubCarry: lambda state, it: direct.add_subtract.execute_AddSubCarry(
        state, it.op, it.setflags, it.datasize, it.d, it.n, it.m
    ),
    MoveWide: lambda state, it: direct.move.execute_MoveWide(
        state, it.op, it.datasize, it.d, it.value, it.position
    ),
    Address: lambda state, it: direct.move.execute_Address(state, it.d, it.offset),
    PageAddress: lambda state, it: direct.move.execute_PageAddress(state, it.d, it.offset),
    LogicalImmediate: lambda state, it: direct.logical.execute_LogicalImmediate(
        state, it.op, it.datasize, it.d, it.n, it.mask
    ),
    LogicalShifted: lambda state, it: direct.logical.execute_LogicalShifted(
        state, it.op, it.invert, it.datasize, it.d, it.n, it.m, it.shift, it.amount
    ),
    BitfieldMove: lambda state, it: direct.bitfield.execute_BitfieldMove(
        state, it.op, it.datasize, it.d, it.n, it.immr, it.imms
    ),
    Extract: lambda state, it: direct.bitfield.execute_Extract(state, it.datasize, it.d, it.n, it.m, it.lsb),
    ShiftVariable: lambda state, it: direct.bitfield.execute_ShiftVariable(
        state, it.shift, it.datasize, it.d, it.n, it.m
    ),
    ReverseBits: lambda state, it: direct.bit_operations.execute_ReverseBits(state, it.datasize, it.d, it.n),
    ReverseBytes: lambda state, it: direct.bit_operations.execute_ReverseBytes(
        state, it.container, it.datasize, it.d, it.n
    ),
    Absolute: lambda state, it: direct.bit_operations.execute_Absolute(state, it.datasize, it.d, it.n),
    CountLeading: lambda state, it: direct.bit_operations.execute_CountLeading(
        state, it.op, it.datasize, it.d, it.n
    ),
    Checksum: lambda state, it: direct.bit_operations.execute_Checksum(
        state, it.castagnoli, it.size, it.d, it.n, it.m
    ),
    MultiplyAdd: lambda state, it: direct.multiply_divide.execute_MultiplyAdd(
        state, it.op, it.datasize, it.d, it.n, it.m, it.a
    ),
    MultiplyAddLong: lambda state, it: direct.multiply_divide.execute_MultiplyAddLong(
        state, it.op, it.is_unsigned, it.d, it.n, it.m, it.a
    ),
    MultiplyHigh: lambda state, it: direct.multiply_divide.execute_MultiplyHigh(
        state, it.is_unsigned, it.d, it.n, it.m
    ),
    Divide: lambda state, it: direct.multiply_divide.execute_Divide(
        state, it.is_unsigned, it.datasize, it.d, it.n, it.m
    ),
    ConditionalSelect: lambda state, it: direct.conditional.execute_ConditionalSelect(
        state, it.op, it.datasize, it.d, it.n, it.m, it.cond
    ),
    ConditionalCompareImmediate: lambda state, it: direct.conditional.execute_ConditionalCompareImmediate(
        state, it.op, it.datasize, it.n, it.value, it.nzcv, it.cond
    ),
    ConditionalCompareRegister: lambda state, it: direct.conditional.execute_ConditionalCompareRegister(
        state, it.op, it.datasize, it.n, it.m, it.nzcv, it.cond
    ),
    Branch: lambda state, it: direct.branch.execute_Branch(state, it.link, it.offset),
    BranchConditional: lambda state, it: direct.branch.execute_BranchConditional(state, it.cond, it.offset),
    CompareAndBranch: lambda state, it: direct.branch.execute_CompareAndBranch(
        state, it.if_nonzero, it.datasize, it.t, it.offset
    ),
    TestAndBranch: lambda state, it: direct.branch.execute_TestAndBranch(
        state, it.if_nonzero, it.t, it.position, it.offset
    ),
    BranchRegister: lambda state, it: direct.branch.execute_BranchRegister(state, it.op, it.n),
    LoadStoreOffset: lambda state, it: direct.load_store.execute_LoadStoreOffset(
        state, it.op, it.size, it.t, it.n, it.offset
    ),
    LoadStoreIndexed: lambda state, it: direct.load_store.execute_LoadStoreIndexed(
        state, it.op, it.size, it.t, it.mode, it.n, it.offset
    ),
    LoadStoreUnscaled: lambda state, it: direct.load_store.execute_LoadStoreUnscaled(
        state, it.family, it.op, it.size, it.t, it.n, it.offset
    ),
    LoadStoreRegister: lambda state, it: direct.load_store.execute_LoadStoreRegister(
        state, it.op, it.size, it.t, it.n, it.m, it.extend, it.scaled
    ),
    LoadLiteral: lambda state, it: direct.load_store.execute_LoadLiteral(
        state, it.op, it.size, it.t, it.offset
    ),
    LoadStorePair: lambda state, it: direct.pair.execute_LoadStorePair(
        state, it.op, it.nontemporal, it.size, it.t, it.t2, it.mode, it.n, it.offset
    ),
    StoreReleasePair: lambda state, it: direct.pair.execute_StoreReleasePair(
        state, it.size, it.t, it.t2, it.pushes, it.n
    ),
    LoadAcquirePair: lambda state, it: direct.pair.execute_LoadAcquirePair(
        state, it.size, it.t, it.t2, it.pops, it.n
    ),
    PrefetchOffset: lambda state, it: execute_PrefetchOffset(it.hint, it.n, it.offset),
    PrefetchUnscaled: lambda state, it: execute_PrefetchUnscaled(it.hint, it.n, it.offset),
    PrefetchRegister: lambda state, it: execute_PrefetchRegister(it.hint, it.n, it.m, it.extend, it.scaled),
    PrefetchLiteral: lambda state, it: execute_PrefetchLiteral(it.hint, it.offset),
    LoadAcquire: lambda state, it: direct.acquire_release.execute_LoadAcquire(state, it.size, it.t, it.n),
    LoadAcquirePC: lambda state, it: direct.acquire_release.execute_LoadAcquirePC(state, it.size, it.t, it.n),
    StoreRelease: lambda state, it: direct.acquire_release.execute_StoreRelease(state, it.size, it.t, it.n),
    LoadStoreOrdered: lambda state, it: direct.acquire_release.execute_LoadStoreOrdered(
        state, it.op, it.size, it.t, it.n, it.offset
    ),
    LoadExclusive: lambda state, it: direct.exclusive.execute_LoadExclusive(
        state, it.acquire, it.size, it.t, it.n
    ),
    LoadExclusivePair: lambda state, it: direct.exclusive.execute_LoadExclusivePair(
        state, it.acquire, it.size, it.t, it.t2, it.n
    ),
    StoreExclusive: lambda state, it: direct.exclusive.execute_StoreExclusive(
        state, it.release, it.size, it.s, it.t, it.n
    ),
    StoreExclusivePair: lambda state, it: direct.exclusive.execute_StoreExclusivePair(
        state, it.release, it.size, it.s, it.t, it.t2, it.n
    ),
    AtomicMemory: lambda state, it: direct.atomic.execute_AtomicMemory(
        state, it.op, it.acquire, it.release, it.size, it.s, it.t, it.n
    ),
    CompareAndSwap: lambda state, it: direct.atomic.execute_CompareAndSwap(
        state, it.acquire, it.release, it.size, it.s, it.t, it.n
    ),
    CompareAndSwapPair: lambda state, it: direct.atomic.execute_CompareAndSwapPair(
        state, it.acquire, it.release, it.size, it.s, it.t, it.n
    ),
    DataMemoryBarrier: lambda state, it: direct.barrier.execute_DataMemoryBarrier(state, it.value),
    DataSynchronizationBarrier: lambda state, it: direct.barrier.execute_DataSynchronizationBarrier(
        state, it.value
    ),
    InstructionSynchronizationBarrier: lambda state, it: direct.barrier.execute_InstructionSynchronizationBarrier(
        state, it.value
    ),
    ClearExclusive: lambda state, it: direct.barrier.execute_ClearExclusive(state, it.value),
    Supervisor: lambda state, it: execute_Supervisor(it.value),
    Break: lambda state, it: execute_Break(it.value),
    Hint: lambda state, it: execute_Hint(it.value),
    ReadSystem: lambda state, it: direct.system.execute_ReadSystem(state, it.source, it.t),
    WriteSystem: lambda state, it: direct.system.execute_WriteSystem(state, it.target, it.t),
}
