# Written by sailc from a Sail specification. Do not edit.
"""The functions with effects, as generators of those effects, of instruction.sail."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

from sailrt.effects import M

from .. import monadic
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


def execute(value: instruction) -> M[None]:
    """instruction.sail:10"""
    yield from _EXECUTE[type(value)](value)


def _execute_PrefetchOffset(value: PrefetchOffset) -> M[None]:
    """prefetch.sail:20"""
    yield from ()
    execute_PrefetchOffset(value.hint, value.n, value.offset)


def _execute_PrefetchUnscaled(value: PrefetchUnscaled) -> M[None]:
    """prefetch.sail:32"""
    yield from ()
    execute_PrefetchUnscaled(value.hint, value.n, value.offset)


def _execute_PrefetchRegister(value: PrefetchRegister) -> M[None]:
    """prefetch.sail:46"""
    yield from ()
    execute_PrefetchRegister(value.hint, value.n, value.m, value.extend, value.scaled)


def _execute_PrefetchLiteral(value: PrefetchLiteral) -> M[None]:
    """prefetch.sail:61"""
    yield from ()
    execute_PrefetchLiteral(value.hint, value.offset)


def _execute_Supervisor(value: Supervisor) -> M[None]:
    """system.sail:9"""
    yield from ()
    execute_Supervisor(value.value)


def _execute_Break(value: Break) -> M[None]:
    """system.sail:19"""
    yield from ()
    execute_Break(value.value)


def _execute_Hint(value: Hint) -> M[None]:
    """system.sail:29"""
    yield from ()
    execute_Hint(value.value)


_EXECUTE: dict[type, Callable[[Any], M[None]]] = {
    AddSubImmediate: lambda value: monadic.add_subtract.execute_AddSubImmediate(
        value.op, value.setflags, value.datasize, value.d, value.n, value.value, value.shift
    ),
    AddSubShifted: lambda value: monadic.add_subtract.execute_AddSubShifted(
        value.op, value.setflags, value.datasize, value.d, value.n, value.m, value.shift, value.amount
    ),
    AddSubExtended: lambda value: monadic.add_subtract.execute_AddSubExtended(
        value.op, value.setflags, value.datasize, value.d, value.n, value.m, value.extend, value.amount
    ),
    AddSubCarry: lambda value: monadic.add_subtract.execute_AddSubCarry(
        value.op, value.setflags, value.datasize, value.d, value.n, value.m
    ),
    MoveWide: lambda value: monadic.move.execute_MoveWide(
        value.op, value.datasize, value.d, value.value, value.position
    ),
    Address: lambda value: monadic.move.execute_Address(value.d, value.offset),
    PageAddress: lambda value: monadic.move.execute_PageAddress(value.d, value.offset),
    LogicalImmediate: lambda value: monadic.logical.execute_LogicalImmediate(
        value.op, value.datasize, value.d, value.n, value.mask
    ),
    LogicalShifted: lambda value: monadic.logical.execute_LogicalShifted(
        value.op, value.invert, value.datasize, value.d, value.n, value.m, value.shift, value.amount
    ),
    BitfieldMove: lambda value: monadic.bitfield.execute_BitfieldMove(
        value.op, value.datasize, value.d, value.n, value.immr, value.imms
    ),
    Extract: lambda value: monadic.bitfield.execute_Extract(
        value.datasize, value.d, value.n, value.m, value.lsb
    ),
    ShiftVariable: lambda value: monadic.bitfield.execute_ShiftVariable(
        value.shift, value.datasize, value.d, value.n, value.m
    ),
    ReverseBits: lambda value: monadic.bit_operations.execute_ReverseBits(value.datasize, value.d, value.n),
    ReverseBytes: lambda value: monadic.bit_operations.execute_ReverseBytes(
        value.container, value.datasize, value.d, value.n
    ),
    CountLeading: lambda value: monadic.bit_operations.execute_CountLeading(
        value.op, value.datasize, value.d, value.n
    ),
    Checksum: lambda value: monadic.bit_operations.execute_Checksum(
        value.castagnoli, value.size, value.d, value.n, value.m
    ),
    MultiplyAdd: lambda value: monadic.multiply_divide.execute_MultiplyAdd(
        value.op, value.datasize, value.d, value.n, value.m, value.a
    ),
    MultiplyAddLong: lambda value: monadic.multiply_divide.execute_MultiplyAddLong(
        value.op, value.is_unsigned, value.d, value.n, value.m, value.a
    ),
    MultiplyHigh: lambda value: monadic.multiply_divide.execute_MultiplyHigh(
        value.is_unsigned, value.d, value.n, value.m
    ),
    Divide: lambda value: monadic.multiply_divide.execute_Divide(
        value.is_unsigned, value.datasize, value.d, value.n, value.m
    ),
    ConditionalSelect: lambda value: monadic.conditional.execute_ConditionalSelect(
        value.op, value.datasize, value.d, value.n, value.m, value.cond
    ),
    ConditionalCompareImmediate: lambda value: monadic.conditional.execute_ConditionalCompareImmediate(
        value.op, value.datasize, value.n, value.value, value.nzcv, value.cond
    ),
    ConditionalCompareRegister: lambda value: monadic.conditional.execute_ConditionalCompareRegister(
        value.op, value.datasize, value.n, value.m, value.nzcv, value.cond
    ),
    Branch: lambda value: monadic.branch.execute_Branch(value.link, value.offset),
    BranchConditional: lambda value: monadic.branch.execute_BranchConditional(value.cond, value.offset),
    CompareAndBranch: lambda value: monadic.branch.execute_CompareAndBranch(
        value.if_nonzero, value.datasize, value.t, value.offset
    ),
    TestAndBranch: lambda value: monadic.branch.execute_TestAndBranch(
        value.if_nonzero, value.t, value.position, value.offset
    ),
    BranchRegister: lambda value: monadic.branch.execute_BranchRegister(value.op, value.n),
    LoadStoreOffset: lambda value: monadic.load_store.execute_LoadStoreOffset(
        value.op, value.size, value.t, value.n, value.offset
    ),
    LoadStoreIndexed: lambda value: monadic.load_store.execute_LoadStoreIndexed(
        value.op, value.size, value.t, value.mode, value.n, value.offset
    ),
    LoadStoreUnscaled: lambda value: monadic.load_store.execute_LoadStoreUnscaled(
        value.family, value.op, value.size, value.t, value.n, value.offset
    ),
    LoadStoreRegister: lambda value: monadic.load_store.execute_LoadStoreRegister(
        value.op, value.size, value.t, value.n, value.m, value.extend, value.scaled
    ),
    LoadLiteral: lambda value: monadic.load_store.execute_LoadLiteral(
        value.op, value.size, value.t, value.offset
    ),
    LoadStorePair: lambda value: monadic.pair.execute_LoadStorePair(
        value.op, value.nontemporal, value.size, value.t, value.t2, value.mode, value.n, value.offset
    ),
    PrefetchOffset: _execute_PrefetchOffset,
    PrefetchUnscaled: _execute_PrefetchUnscaled,
    PrefetchRegister: _execute_PrefetchRegister,
    PrefetchLiteral: _execute_PrefetchLiteral,
    LoadAcquire: lambda value: monadic.acquire_release.execute_LoadAcquire(value.size, value.t, value.n),
    LoadAcquirePC: lambda value: monadic.acquire_release.execute_LoadAcquirePC(value.size, value.t, value.n),
    StoreRelease: lambda value: monadic.acquire_release.execute_StoreRelease(value.size, value.t, value.n),
    LoadExclusive: lambda value: monadic.exclusive.execute_LoadExclusive(
        value.acquire, value.size, value.t, value.n
    ),
    LoadExclusivePair: lambda value: monadic.exclusive.execute_LoadExclusivePair(
        value.acquire, value.size, value.t, value.t2, value.n
    ),
    StoreExclusive: lambda value: monadic.exclusive.execute_StoreExclusive(
        value.release, value.size, value.s, value.t, value.n
    ),
    StoreExclusivePair: lambda value: monadic.exclusive.execute_StoreExclusivePair(
        value.release, value.size, value.s, value.t, value.t2, value.n
    ),
    AtomicMemory: lambda value: monadic.atomic.execute_AtomicMemory(
        value.op, value.acquire, value.release, value.size, value.s, value.t, value.n
    ),
    CompareAndSwap: lambda value: monadic.atomic.execute_CompareAndSwap(
        value.acquire, value.release, value.size, value.s, value.t, value.n
    ),
    CompareAndSwapPair: lambda value: monadic.atomic.execute_CompareAndSwapPair(
        value.acquire, value.release, value.size, value.s, value.t, value.n
    ),
    DataMemoryBarrier: lambda value: monadic.barrier.execute_DataMemoryBarrier(value.value),
    DataSynchronizationBarrier: lambda value: monadic.barrier.execute_DataSynchronizationBarrier(value.value),
    InstructionSynchronizationBarrier: lambda value: monadic.barrier.execute_InstructionSynchronizationBarrier(
        value.value
    ),
    ClearExclusive: lambda value: monadic.barrier.execute_ClearExclusive(value.value),
    Supervisor: _execute_Supervisor,
    Break: _execute_Break,
    Hint: _execute_Hint,
    ReadSystem: lambda value: monadic.system.execute_ReadSystem(value.source, value.t),
    WriteSystem: lambda value: monadic.system.execute_WriteSystem(value.target, value.t),
}
