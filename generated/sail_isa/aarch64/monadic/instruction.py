# Written by sailc from a Sail specification. Do not edit.
"""The functions with effects, as generators of those effects, of instruction.sail."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

from sailrt.effects import M

from .. import monadic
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


def execute(instruction: instruction) -> M[None]:
    """instruction.sail:10"""
    yield from _EXECUTE[type(instruction)](instruction)


def _execute_PrefetchOffset(instruction: PrefetchOffset) -> M[None]:
    """instruction.sail:10"""
    yield from ()
    execute_PrefetchOffset(instruction.hint, instruction.n, instruction.offset)


def _execute_PrefetchUnscaled(instruction: PrefetchUnscaled) -> M[None]:
    """instruction.sail:10"""
    yield from ()
    execute_PrefetchUnscaled(instruction.hint, instruction.n, instruction.offset)


def _execute_PrefetchRegister(instruction: PrefetchRegister) -> M[None]:
    """instruction.sail:10"""
    yield from ()
    execute_PrefetchRegister(
        instruction.hint, instruction.n, instruction.m, instruction.extend, instruction.scaled
    )


def _execute_PrefetchLiteral(instruction: PrefetchLiteral) -> M[None]:
    """instruction.sail:10"""
    yield from ()
    execute_PrefetchLiteral(instruction.hint, instruction.offset)


def _execute_Supervisor(instruction: Supervisor) -> M[None]:
    """instruction.sail:10"""
    yield from ()
    execute_Supervisor(instruction.value)


def _execute_Break(instruction: Break) -> M[None]:
    """instruction.sail:10"""
    yield from ()
    execute_Break(instruction.value)


def _execute_Hint(instruction: Hint) -> M[None]:
    """instruction.sail:10"""
    yield from ()
    execute_Hint(instruction.value)


_EXECUTE: dict[type, Callable[[Any], M[None]]] = {
    AddSubImmediate: lambda it: monadic.add_subtract.execute_AddSubImmediate(
        it.op, it.setflags, it.datasize, it.d, it.n, it.value, it.shift
    ),
    AddSubShifted: lambda it: monadic.add_subtract.execute_AddSubShifted(
        it.op, it.setflags, it.datasize, it.d, it.n, it.m, it.shift, it.amount
    ),
    AddSubExtended: lambda it: monadic.add_subtract.execute_AddSubExtended(
        it.op, it.setflags, it.datasize, it.d, it.n, it.m, it.extend, it.amount
    ),
    AddSubCarry: lambda it: monadic.add_subtract.execute_AddSubCarry(
        it.op, it.setflags, it.datasize, it.d, it.n, it.m
    ),
    MoveWide: lambda it: monadic.move.execute_MoveWide(it.op, it.datasize, it.d, it.value, it.position),
    Address: lambda it: monadic.move.execute_Address(it.d, it.offset),
    PageAddress: lambda it: monadic.move.execute_PageAddress(it.d, it.offset),
    LogicalImmediate: lambda it: monadic.logical.execute_LogicalImmediate(
        it.op, it.datasize, it.d, it.n, it.mask
    ),
    LogicalShifted: lambda it: monadic.logical.execute_LogicalShifted(
        it.op, it.invert, it.datasize, it.d, it.n, it.m, it.shift, it.amount
    ),
    BitfieldMove: lambda it: monadic.bitfield.execute_BitfieldMove(
        it.op, it.datasize, it.d, it.n, it.immr, it.imms
    ),
    Extract: lambda it: monadic.bitfield.execute_Extract(it.datasize, it.d, it.n, it.m, it.lsb),
    ShiftVariable: lambda it: monadic.bitfield.execute_ShiftVariable(it.shift, it.datasize, it.d, it.n, it.m),
    ReverseBits: lambda it: monadic.bit_operations.execute_ReverseBits(it.datasize, it.d, it.n),
    ReverseBytes: lambda it: monadic.bit_operations.execute_ReverseBytes(
        it.container, it.datasize, it.d, it.n
    ),
    Absolute: lambda it: monadic.bit_operations.execute_Absolute(it.datasize, it.d, it.n),
    CountLeading: lambda it: monadic.bit_operations.execute_CountLeading(it.op, it.datasize, it.d, it.n),
    Checksum: lambda it: monadic.bit_operations.execute_Checksum(it.castagnoli, it.size, it.d, it.n, it.m),
    MultiplyAdd: lambda it: monadic.multiply_divide.execute_MultiplyAdd(
        it.op, it.datasize, it.d, it.n, it.m, it.a
    ),
    MultiplyAddLong: lambda it: monadic.multiply_divide.execute_MultiplyAddLong(
        it.op, it.is_unsigned, it.d, it.n, it.m, it.a
    ),
    MultiplyHigh: lambda it: monadic.multiply_divide.execute_MultiplyHigh(it.is_unsigned, it.d, it.n, it.m),
    Divide: lambda it: monadic.multiply_divide.execute_Divide(it.is_unsigned, it.datasize, it.d, it.n, it.m),
    ConditionalSelect: lambda it: monadic.conditional.execute_ConditionalSelect(
        it.op, it.datasize, it.d, it.n, it.m, it.cond
    ),
    ConditionalCompareImmediate: lambda it: monadic.conditional.execute_ConditionalCompareImmediate(
        it.op, it.datasize, it.n, it.value, it.nzcv, it.cond
    ),
    ConditionalCompareRegister: lambda it: monadic.conditional.execute_ConditionalCompareRegister(
        it.op, it.datasize, it.n, it.m, it.nzcv, it.cond
    ),
    Branch: lambda it: monadic.branch.execute_Branch(it.link, it.offset),
    BranchConditional: lambda it: monadic.branch.execute_BranchConditional(it.cond, it.offset),
    CompareAndBranch: lambda it: monadic.branch.execute_CompareAndBranch(
        it.if_nonzero, it.datasize, it.t, it.offset
    ),
    TestAndBranch: lambda it: monadic.branch.execute_TestAndBranch(
        it.if_nonzero, it.t, it.position, it.offset
    ),
    BranchRegister: lambda it: monadic.branch.execute_BranchRegister(it.op, it.n),
    LoadStoreOffset: lambda it: monadic.load_store.execute_LoadStoreOffset(
        it.op, it.size, it.t, it.n, it.offset
    ),
    LoadStoreIndexed: lambda it: monadic.load_store.execute_LoadStoreIndexed(
        it.op, it.size, it.t, it.mode, it.n, it.offset
    ),
    LoadStoreUnscaled: lambda it: monadic.load_store.execute_LoadStoreUnscaled(
        it.family, it.op, it.size, it.t, it.n, it.offset
    ),
    LoadStoreRegister: lambda it: monadic.load_store.execute_LoadStoreRegister(
        it.op, it.size, it.t, it.n, it.m, it.extend, it.scaled
    ),
    LoadLiteral: lambda it: monadic.load_store.execute_LoadLiteral(it.op, it.size, it.t, it.offset),
    LoadStorePair: lambda it: monadic.pair.execute_LoadStorePair(
        it.op, it.nontemporal, it.size, it.t, it.t2, it.mode, it.n, it.offset
    ),
    StoreReleasePair: lambda it: monadic.pair.execute_StoreReleasePair(it.size, it.t, it.t2, it.pushes, it.n),
    LoadAcquirePair: lambda it: monadic.pair.execute_LoadAcquirePair(it.size, it.t, it.t2, it.pops, it.n),
    PrefetchOffset: _execute_PrefetchOffset,
    PrefetchUnscaled: _execute_PrefetchUnscaled,
    PrefetchRegister: _execute_PrefetchRegister,
    PrefetchLiteral: _execute_PrefetchLiteral,
    LoadAcquire: lambda it: monadic.acquire_release.execute_LoadAcquire(it.size, it.t, it.n),
    LoadAcquirePC: lambda it: monadic.acquire_release.execute_LoadAcquirePC(it.size, it.t, it.n),
    StoreRelease: lambda it: monadic.acquire_release.execute_StoreRelease(it.size, it.t, it.n),
    LoadStoreOrdered: lambda it: monadic.acquire_release.execute_LoadStoreOrdered(
        it.op, it.size, it.t, it.n, it.offset
    ),
    LoadExclusive: lambda it: monadic.exclusive.execute_LoadExclusive(it.acquire, it.size, it.t, it.n),
    LoadExclusivePair: lambda it: monadic.exclusive.execute_LoadExclusivePair(
        it.acquire, it.size, it.t, it.t2, it.n
    ),
    StoreExclusive: lambda it: monadic.exclusive.execute_StoreExclusive(
        it.release, it.size, it.s, it.t, it.n
    ),
    StoreExclusivePair: lambda it: monadic.exclusive.execute_StoreExclusivePair(
        it.release, it.size, it.s, it.t, it.t2, it.n
    ),
    AtomicMemory: lambda it: monadic.atomic.execute_AtomicMemory(
        it.op, it.acquire, it.release, it.size, it.s, it.t, it.n
    ),
    CompareAndSwap: lambda it: monadic.atomic.execute_CompareAndSwap(
        it.acquire, it.release, it.size, it.s, it.t, it.n
    ),
    CompareAndSwapPair: lambda it: monadic.atomic.execute_CompareAndSwapPair(
        it.acquire, it.release, it.size, it.s, it.t, it.n
    ),
    DataMemoryBarrier: lambda it: monadic.barrier.execute_DataMemoryBarrier(it.value),
    DataSynchronizationBarrier: lambda it: monadic.barrier.execute_DataSynchronizationBarrier(it.value),
    InstructionSynchronizationBarrier: lambda it: monadic.barrier.execute_InstructionSynchronizationBarrier(
        it.value
    ),
    ClearExclusive: lambda it: monadic.barrier.execute_ClearExclusive(it.value),
    Supervisor: _execute_Supervisor,
    Break: _execute_Break,
    Hint: _execute_Hint,
    ReadSystem: lambda it: monadic.system.execute_ReadSystem(it.source, it.t),
    WriteSystem: lambda it: monadic.system.execute_WriteSystem(it.target, it.t),
}
