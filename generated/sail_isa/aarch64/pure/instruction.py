# Written by sailc from a Sail specification. Do not edit.
"""Constants, and the functions without effects, of instruction.sail."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

from sailrt.errors import Failure, Thrown

from .. import pure
from ..datatypes import (
    RET,
    Absolute,
    Address,
    AddSubCarry,
    AddSubExtended,
    AddSubImmediate,
    AddSubShifted,
    AtomicMemory,
    BitfieldMove,
    Bits32,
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
    Unpredictable,
    WriteSystem,
    instruction,
)


def encoding_forwards(instruction: instruction) -> Bits32:
    """instruction.sail:7"""
    return _ENCODING_FORWARDS[type(instruction)](instruction)


_ENCODING_FORWARDS: dict[type, Callable[[Any], Bits32]] = {
    AddSubImmediate: lambda it: pure.add_subtract.encoding_forwards_AddSubImmediate(
        it.op, it.setflags, it.datasize, it.d, it.n, it.value, it.shift
    ),
    AddSubShifted: lambda it: pure.add_subtract.encoding_forwards_AddSubShifted(
        it.op, it.setflags, it.datasize, it.d, it.n, it.m, it.shift, it.amount
    ),
    AddSubExtended: lambda it: pure.add_subtract.encoding_forwards_AddSubExtended(
        it.op, it.setflags, it.datasize, it.d, it.n, it.m, it.extend, it.amount
    ),
    AddSubCarry: lambda it: pure.add_subtract.encoding_forwards_AddSubCarry(
        it.op, it.setflags, it.datasize, it.d, it.n, it.m
    ),
    MoveWide: lambda it: pure.move.encoding_forwards_MoveWide(
        it.op, it.datasize, it.d, it.value, it.position
    ),
    Address: lambda it: pure.move.encoding_forwards_Address(it.d, it.offset),
    PageAddress: lambda it: pure.move.encoding_forwards_PageAddress(it.d, it.offset),
    LogicalImmediate: lambda it: pure.logical.encoding_forwards_LogicalImmediate(
        it.op, it.datasize, it.d, it.n, it.mask
    ),
    LogicalShifted: lambda it: pure.logical.encoding_forwards_LogicalShifted(
        it.op, it.invert, it.datasize, it.d, it.n, it.m, it.shift, it.amount
    ),
    BitfieldMove: lambda it: pure.bitfield.encoding_forwards_BitfieldMove(
        it.op, it.datasize, it.d, it.n, it.immr, it.imms
    ),
    Extract: lambda it: pure.bitfield.encoding_forwards_Extract(it.datasize, it.d, it.n, it.m, it.lsb),
    ShiftVariable: lambda it: pure.bitfield.encoding_forwards_ShiftVariable(
        it.shift, it.datasize, it.d, it.n, it.m
    ),
    ReverseBits: lambda it: pure.bit_operations.encoding_forwards_ReverseBits(it.datasize, it.d, it.n),
    ReverseBytes: lambda it: pure.bit_operations.encoding_forwards_ReverseBytes(
        it.container, it.datasize, it.d, it.n
    ),
    Absolute: lambda it: pure.bit_operations.encoding_forwards_Absolute(it.datasize, it.d, it.n),
    CountLeading: lambda it: pure.bit_operations.encoding_forwards_CountLeading(
        it.op, it.datasize, it.d, it.n
    ),
    Checksum: lambda it: pure.bit_operations.encoding_forwards_Checksum(
        it.castagnoli, it.size, it.d, it.n, it.m
    ),
    MultiplyAdd: lambda it: pure.multiply_divide.encoding_forwards_MultiplyAdd(
        it.op, it.datasize, it.d, it.n, it.m, it.a
    ),
    MultiplyAddLong: lambda it: pure.multiply_divide.encoding_forwards_MultiplyAddLong(
        it.op, it.is_unsigned, it.d, it.n, it.m, it.a
    ),
    MultiplyHigh: lambda it: pure.multiply_divide.encoding_forwards_MultiplyHigh(
        it.is_unsigned, it.d, it.n, it.m
    ),
    Divide: lambda it: pure.multiply_divide.encoding_forwards_Divide(
        it.is_unsigned, it.datasize, it.d, it.n, it.m
    ),
    ConditionalSelect: lambda it: pure.conditional.encoding_forwards_ConditionalSelect(
        it.op, it.datasize, it.d, it.n, it.m, it.cond
    ),
    ConditionalCompareImmediate: lambda it: pure.conditional.encoding_forwards_ConditionalCompareImmediate(
        it.op, it.datasize, it.n, it.value, it.nzcv, it.cond
    ),
    ConditionalCompareRegister: lambda it: pure.conditional.encoding_forwards_ConditionalCompareRegister(
        it.op, it.datasize, it.n, it.m, it.nzcv, it.cond
    ),
    Branch: lambda it: pure.branch.encoding_forwards_Branch(it.link, it.offset),
    BranchConditional: lambda it: pure.branch.encoding_forwards_BranchConditional(it.cond, it.offset),
    CompareAndBranch: lambda it: pure.branch.encoding_forwards_CompareAndBranch(
        it.if_nonzero, it.datasize, it.t, it.offset
    ),
    TestAndBranch: lambda it: pure.branch.encoding_forwards_TestAndBranch(
        it.if_nonzero, it.t, it.position, it.offset
    ),
    BranchRegister: lambda it: pure.branch.encoding_forwards_BranchRegister(it.op, it.n),
    LoadStoreOffset: lambda it: pure.load_store.encoding_forwards_LoadStoreOffset(
        it.op, it.size, it.t, it.n, it.offset
    ),
    LoadStoreIndexed: lambda it: pure.load_store.encoding_forwards_LoadStoreIndexed(
        it.op, it.size, it.t, it.mode, it.n, it.offset
    ),
    LoadStoreUnscaled: lambda it: pure.load_store.encoding_forwards_LoadStoreUnscaled(
        it.family, it.op, it.size, it.t, it.n, it.offset
    ),
    LoadStoreRegister: lambda it: pure.load_store.encoding_forwards_LoadStoreRegister(
        it.op, it.size, it.t, it.n, it.m, it.extend, it.scaled
    ),
    LoadLiteral: lambda it: pure.load_store.encoding_forwards_LoadLiteral(it.op, it.size, it.t, it.offset),
    LoadStorePair: lambda it: pure.pair.encoding_forwards_LoadStorePair(
        it.op, it.nontemporal, it.size, it.t, it.t2, it.mode, it.n, it.offset
    ),
    StoreReleasePair: lambda it: pure.pair.encoding_forwards_StoreReleasePair(
        it.size, it.t, it.t2, it.pushes, it.n
    ),
    LoadAcquirePair: lambda it: pure.pair.encoding_forwards_LoadAcquirePair(
        it.size, it.t, it.t2, it.pops, it.n
    ),
    PrefetchOffset: lambda it: pure.prefetch.encoding_forwards_PrefetchOffset(it.hint, it.n, it.offset),
    PrefetchUnscaled: lambda it: pure.prefetch.encoding_forwards_PrefetchUnscaled(it.hint, it.n, it.offset),
    PrefetchRegister: lambda it: pure.prefetch.encoding_forwards_PrefetchRegister(
        it.hint, it.n, it.m, it.extend, it.scaled
    ),
    PrefetchLiteral: lambda it: pure.prefetch.encoding_forwards_PrefetchLiteral(it.hint, it.offset),
    LoadAcquire: lambda it: pure.acquire_release.encoding_forwards_LoadAcquire(it.size, it.t, it.n),
    LoadAcquirePC: lambda it: pure.acquire_release.encoding_forwards_LoadAcquirePC(it.size, it.t, it.n),
    StoreRelease: lambda it: pure.acquire_release.encoding_forwards_StoreRelease(it.size, it.t, it.n),
    LoadStoreOrdered: lambda it: pure.acquire_release.encoding_forwards_LoadStoreOrdered(
        it.op, it.size, it.t, it.n, it.offset
    ),
    LoadExclusive: lambda it: pure.exclusive.encoding_forwards_LoadExclusive(it.acquire, it.size, it.t, it.n),
    LoadExclusivePair: lambda it: pure.exclusive.encoding_forwards_LoadExclusivePair(
        it.acquire, it.size, it.t, it.t2, it.n
    ),
    StoreExclusive: lambda it: pure.exclusive.encoding_forwards_StoreExclusive(
        it.release, it.size, it.s, it.t, it.n
    ),
    StoreExclusivePair: lambda it: pure.exclusive.encoding_forwards_StoreExclusivePair(
        it.release, it.size, it.s, it.t, it.t2, it.n
    ),
    AtomicMemory: lambda it: pure.atomic.encoding_forwards_AtomicMemory(
        it.op, it.acquire, it.release, it.size, it.s, it.t, it.n
    ),
    CompareAndSwap: lambda it: pure.atomic.encoding_forwards_CompareAndSwap(
        it.acquire, it.release, it.size, it.s, it.t, it.n
    ),
    CompareAndSwapPair: lambda it: pure.atomic.encoding_forwards_CompareAndSwapPair(
        it.acquire, it.release, it.size, it.s, it.t, it.n
    ),
    DataMemoryBarrier: lambda it: pure.barrier.encoding_forwards_DataMemoryBarrier(it.value),
    DataSynchronizationBarrier: lambda it: pure.barrier.encoding_forwards_DataSynchronizationBarrier(
        it.value
    ),
    InstructionSynchronizationBarrier: lambda it: pure.barrier.encoding_forwards_InstructionSynchronizationBarrier(
        it.value
    ),
    ClearExclusive: lambda it: pure.barrier.encoding_forwards_ClearExclusive(it.value),
    Supervisor: lambda it: pure.system.encoding_forwards_Supervisor(it.value),
    Break: lambda it: pure.system.encoding_forwards_Break(it.value),
    Hint: lambda it: pure.system.encoding_forwards_Hint(it.value),
    ReadSystem: lambda it: pure.system.encoding_forwards_ReadSystem(it.source, it.t),
    WriteSystem: lambda it: pure.system.encoding_forwards_WriteSystem(it.target, it.t),
}


def encoding_forwards_matches(instruction: instruction) -> bool:
    """instruction.sail:7"""
    return _ENCODING_FORWARDS_MATCHES[type(instruction)](instruction)


_ENCODING_FORWARDS_MATCHES: dict[type, Callable[[Any], bool]] = {
    AddSubImmediate: lambda it: pure.add_subtract.encoding_forwards_matches_AddSubImmediate(
        it.op, it.setflags, it.datasize, it.d, it.n, it.value, it.shift
    ),
    AddSubShifted: lambda it: pure.add_subtract.encoding_forwards_matches_AddSubShifted(
        it.op, it.setflags, it.datasize, it.d, it.n, it.m, it.shift, it.amount
    ),
    AddSubExtended: lambda it: pure.add_subtract.encoding_forwards_matches_AddSubExtended(
        it.op, it.setflags, it.datasize, it.d, it.n, it.m, it.extend, it.amount
    ),
    AddSubCarry: lambda it: True,
    MoveWide: lambda it: pure.move.encoding_forwards_matches_MoveWide(
        it.op, it.datasize, it.d, it.value, it.position
    ),
    Address: lambda it: pure.move.encoding_forwards_matches_Address(it.d, it.offset),
    PageAddress: lambda it: pure.move.encoding_forwards_matches_PageAddress(it.d, it.offset),
    LogicalImmediate: lambda it: pure.logical.encoding_forwards_matches_LogicalImmediate(
        it.op, it.datasize, it.d, it.n, it.mask
    ),
    LogicalShifted: lambda it: pure.logical.encoding_forwards_matches_LogicalShifted(
        it.op, it.invert, it.datasize, it.d, it.n, it.m, it.shift, it.amount
    ),
    BitfieldMove: lambda it: pure.bitfield.encoding_forwards_matches_BitfieldMove(
        it.op, it.datasize, it.d, it.n, it.immr, it.imms
    ),
    Extract: lambda it: pure.bitfield.encoding_forwards_matches_Extract(
        it.datasize, it.d, it.n, it.m, it.lsb
    ),
    ShiftVariable: lambda it: True,
    ReverseBits: lambda it: True,
    ReverseBytes: lambda it: pure.bit_operations.encoding_forwards_matches_ReverseBytes(
        it.container, it.datasize, it.d, it.n
    ),
    Absolute: lambda it: True,
    CountLeading: lambda it: True,
    Checksum: lambda it: pure.bit_operations.encoding_forwards_matches_Checksum(
        it.castagnoli, it.size, it.d, it.n, it.m
    ),
    MultiplyAdd: lambda it: True,
    MultiplyAddLong: lambda it: True,
    MultiplyHigh: lambda it: True,
    Divide: lambda it: pure.multiply_divide.encoding_forwards_matches_Divide(
        it.is_unsigned, it.datasize, it.d, it.n, it.m
    ),
    ConditionalSelect: lambda it: True,
    ConditionalCompareImmediate: lambda it: pure.conditional.encoding_forwards_matches_ConditionalCompareImmediate(
        it.op, it.datasize, it.n, it.value, it.nzcv, it.cond
    ),
    ConditionalCompareRegister: lambda it: pure.conditional.encoding_forwards_matches_ConditionalCompareRegister(
        it.op, it.datasize, it.n, it.m, it.nzcv, it.cond
    ),
    Branch: lambda it: pure.branch.encoding_forwards_matches_Branch(it.link, it.offset),
    BranchConditional: lambda it: pure.branch.encoding_forwards_matches_BranchConditional(it.cond, it.offset),
    CompareAndBranch: lambda it: pure.branch.encoding_forwards_matches_CompareAndBranch(
        it.if_nonzero, it.datasize, it.t, it.offset
    ),
    TestAndBranch: lambda it: pure.branch.encoding_forwards_matches_TestAndBranch(
        it.if_nonzero, it.t, it.position, it.offset
    ),
    BranchRegister: lambda it: True,
    LoadStoreOffset: lambda it: pure.load_store.encoding_forwards_matches_LoadStoreOffset(
        it.op, it.size, it.t, it.n, it.offset
    ),
    LoadStoreIndexed: lambda it: pure.load_store.encoding_forwards_matches_LoadStoreIndexed(
        it.op, it.size, it.t, it.mode, it.n, it.offset
    ),
    LoadStoreUnscaled: lambda it: pure.load_store.encoding_forwards_matches_LoadStoreUnscaled(
        it.family, it.op, it.size, it.t, it.n, it.offset
    ),
    LoadStoreRegister: lambda it: pure.load_store.encoding_forwards_matches_LoadStoreRegister(
        it.op, it.size, it.t, it.n, it.m, it.extend, it.scaled
    ),
    LoadLiteral: lambda it: pure.load_store.encoding_forwards_matches_LoadLiteral(
        it.op, it.size, it.t, it.offset
    ),
    LoadStorePair: lambda it: pure.pair.encoding_forwards_matches_LoadStorePair(
        it.op, it.nontemporal, it.size, it.t, it.t2, it.mode, it.n, it.offset
    ),
    StoreReleasePair: lambda it: True,
    LoadAcquirePair: lambda it: True,
    PrefetchOffset: lambda it: pure.prefetch.encoding_forwards_matches_PrefetchOffset(
        it.hint, it.n, it.offset
    ),
    PrefetchUnscaled: lambda it: pure.prefetch.encoding_forwards_matches_PrefetchUnscaled(
        it.hint, it.n, it.offset
    ),
    PrefetchRegister: lambda it: pure.prefetch.encoding_forwards_matches_PrefetchRegister(
        it.hint, it.n, it.m, it.extend, it.scaled
    ),
    PrefetchLiteral: lambda it: pure.prefetch.encoding_forwards_matches_PrefetchLiteral(it.hint, it.offset),
    LoadAcquire: lambda it: True,
    LoadAcquirePC: lambda it: True,
    StoreRelease: lambda it: True,
    LoadStoreOrdered: lambda it: pure.acquire_release.encoding_forwards_matches_LoadStoreOrdered(
        it.op, it.size, it.t, it.n, it.offset
    ),
    LoadExclusive: lambda it: True,
    LoadExclusivePair: lambda it: True,
    StoreExclusive: lambda it: True,
    StoreExclusivePair: lambda it: True,
    AtomicMemory: lambda it: True,
    CompareAndSwap: lambda it: True,
    CompareAndSwapPair: lambda it: pure.atomic.encoding_forwards_matches_CompareAndSwapPair(
        it.acquire, it.release, it.size, it.s, it.t, it.n
    ),
    DataMemoryBarrier: lambda it: pure.barrier.encoding_forwards_matches_DataMemoryBarrier(it.value),
    DataSynchronizationBarrier: lambda it: pure.barrier.encoding_forwards_matches_DataSynchronizationBarrier(
        it.value
    ),
    InstructionSynchronizationBarrier: lambda it: pure.barrier.encoding_forwards_matches_InstructionSynchronizationBarrier(
        it.value
    ),
    ClearExclusive: lambda it: pure.barrier.encoding_forwards_matches_ClearExclusive(it.value),
    Supervisor: lambda it: pure.system.encoding_forwards_matches_Supervisor(it.value),
    Break: lambda it: pure.system.encoding_forwards_matches_Break(it.value),
    Hint: lambda it: pure.system.encoding_forwards_matches_Hint(it.value),
    ReadSystem: lambda it: True,
    WriteSystem: lambda it: True,
}


def encoding_backwards(bits: Bits32) -> instruction:
    """instruction.sail:7"""
    if found := try_encoding_backwards(bits):
        return found
    raise Failure("instruction.sail:7", "no pattern matches")


def encoding_backwards_matches(bits: Bits32) -> bool:
    """instruction.sail:7"""
    return try_encoding_backwards(bits) is not None


def try_encoding_backwards(bits: Bits32) -> instruction | None:
    """instruction.sail:7"""
    if (arm := _TRY_ENCODING_BACKWARDS.get(bits & 0x1F000000)) is not None:
        return arm(bits)
    return (
        pure.branch.encoding_backwards_Branch(bits)
        or pure.branch.encoding_backwards_CompareAndBranch(bits)
        or pure.branch.encoding_backwards_TestAndBranch(bits)
        or pure.pair.encoding_backwards_LoadStorePair(bits)
        or pure.pair.encoding_backwards_LoadStorePair_2(bits)
        or pure.pair.encoding_backwards_LoadStorePair_LDPSW(bits)
    )


def _try_encoding_backwards_LoadAcquire_to_CompareAndSwapPair(bits: Bits32) -> instruction | None:
    """instruction.sail:7"""
    return (
        pure.pair.encoding_backwards_LoadStorePair(bits)
        or pure.pair.encoding_backwards_LoadStorePair_2(bits)
        or pure.pair.encoding_backwards_LoadStorePair_LDPSW(bits)
        or pure.acquire_release.encoding_backwards_LoadAcquire(bits)
        or pure.acquire_release.encoding_backwards_StoreRelease(bits)
        or pure.exclusive.encoding_backwards_LoadExclusive(bits)
        or pure.exclusive.encoding_backwards_LoadExclusivePair(bits)
        or pure.exclusive.encoding_backwards_StoreExclusive(bits)
        or pure.exclusive.encoding_backwards_StoreExclusivePair(bits)
        or pure.atomic.encoding_backwards_CompareAndSwap(bits)
        or pure.atomic.encoding_backwards_CompareAndSwapPair(bits)
    )


def _try_encoding_backwards_AddSubShifted_or_AddSubExtended(bits: Bits32) -> instruction | None:
    """instruction.sail:7"""
    return (
        pure.add_subtract.encoding_backwards_AddSubShifted(bits)
        or pure.add_subtract.encoding_backwards_AddSubExtended(bits)
    )


def _try_encoding_backwards_Address_or_PageAddress(bits: Bits32) -> instruction | None:
    """instruction.sail:7"""
    return pure.move.encoding_backwards_Address(bits) or pure.move.encoding_backwards_PageAddress(bits)


def _try_encoding_backwards_MoveWide_or_LogicalImmediate(bits: Bits32) -> instruction | None:
    """instruction.sail:7"""
    return (
        pure.move.encoding_backwards_MoveWide(bits) or pure.logical.encoding_backwards_LogicalImmediate(bits)
    )


def _try_encoding_backwards_BitfieldMove_or_Extract(bits: Bits32) -> instruction | None:
    """instruction.sail:7"""
    return (
        pure.bitfield.encoding_backwards_BitfieldMove(bits)
        or pure.bitfield.encoding_backwards_BitfieldMove_2(bits)
        or pure.bitfield.encoding_backwards_Extract(bits)
        or pure.bitfield.encoding_backwards_Extract_2(bits)
    )


def _try_encoding_backwards_BranchConditional_to_Break(bits: Bits32) -> instruction | None:
    """instruction.sail:7"""
    return (
        pure.branch.encoding_backwards_Branch(bits)
        or pure.branch.encoding_backwards_BranchConditional(bits)
        or pure.branch.encoding_backwards_CompareAndBranch(bits)
        or pure.system.encoding_backwards_Supervisor(bits)
        or pure.system.encoding_backwards_Break(bits)
    )


def _try_encoding_backwards_DataMemoryBarrier_to_WriteSystem(bits: Bits32) -> instruction | None:
    """instruction.sail:7"""
    return (
        pure.branch.encoding_backwards_Branch(bits)
        or pure.branch.encoding_backwards_CompareAndBranch(bits)
        or pure.barrier.encoding_backwards_DataMemoryBarrier(bits)
        or pure.barrier.encoding_backwards_DataSynchronizationBarrier(bits)
        or pure.barrier.encoding_backwards_InstructionSynchronizationBarrier(bits)
        or pure.barrier.encoding_backwards_ClearExclusive(bits)
        or pure.system.encoding_backwards_Hint(bits)
        or pure.system.encoding_backwards_ReadSystem(bits)
        or pure.system.encoding_backwards_WriteSystem(bits)
    )


def _try_encoding_backwards_BranchRegister(bits: Bits32) -> instruction | None:
    """instruction.sail:7"""
    return (
        pure.branch.encoding_backwards_Branch(bits)
        or pure.branch.encoding_backwards_TestAndBranch(bits)
        or pure.branch.encoding_backwards_BranchRegister(bits)
    )


def _try_encoding_backwards_LoadStoreIndexed_to_AtomicMemory(bits: Bits32) -> instruction | None:
    """instruction.sail:7"""
    return (
        pure.load_store.encoding_backwards_LoadStoreIndexed(bits)
        or pure.load_store.encoding_backwards_LoadStoreUnscaled(bits)
        or pure.load_store.encoding_backwards_LoadStoreRegister(bits)
        or pure.load_store.encoding_backwards_LoadLiteral(bits)
        or pure.prefetch.encoding_backwards_PrefetchUnscaled(bits)
        or pure.prefetch.encoding_backwards_PrefetchRegister(bits)
        or pure.prefetch.encoding_backwards_PrefetchLiteral(bits)
        or pure.acquire_release.encoding_backwards_LoadAcquirePC(bits)
        or pure.atomic.encoding_backwards_AtomicMemory(bits)
    )


def _try_encoding_backwards_LoadStoreOffset_to_LoadStoreOrdered(bits: Bits32) -> instruction | None:
    """instruction.sail:7"""
    return (
        pure.load_store.encoding_backwards_LoadStoreOffset(bits)
        or pure.load_store.encoding_backwards_LoadStoreOffset_2(bits)
        or pure.load_store.encoding_backwards_LoadStoreOffset_3(bits)
        or pure.load_store.encoding_backwards_LoadStoreOffset_4(bits)
        or pure.pair.encoding_backwards_StoreReleasePair(bits)
        or pure.pair.encoding_backwards_LoadAcquirePair(bits)
        or pure.prefetch.encoding_backwards_PrefetchOffset(bits)
        or pure.acquire_release.encoding_backwards_LoadStoreOrdered(bits)
    )


def _try_encoding_backwards_Divide(bits: Bits32) -> instruction | None:
    """instruction.sail:7"""
    return (
        pure.multiply_divide.encoding_backwards_Divide(bits)
        or pure.multiply_divide.encoding_backwards_Divide_2(bits)
    )


def _try_encoding_backwards_Checksum(bits: Bits32) -> instruction | None:
    """instruction.sail:7"""
    return (
        pure.bit_operations.encoding_backwards_Checksum(bits)
        or pure.bit_operations.encoding_backwards_Checksum_2(bits)
    )


def _try_encoding_backwards_ReverseBits_or_CountLeading(bits: Bits32) -> instruction | None:
    """instruction.sail:7"""
    return (
        pure.bit_operations.encoding_backwards_ReverseBits(bits)
        or pure.bit_operations.encoding_backwards_ReverseBytes(bits)
        or pure.bit_operations.encoding_backwards_CountLeading(bits)
    )


_TRY_ENCODING_BACKWARDS_ADD_SUB_CARRY_TO_CONDITIONAL_COMPARE_REGISTER: dict[Bits32, Callable[[Bits32], instruction | None]] = {
    0xC00800: _try_encoding_backwards_Divide,
    0xC04800: _try_encoding_backwards_Checksum,
    0x40C00000: _try_encoding_backwards_ReverseBits_or_CountLeading,
    0x40C02000: lambda bits: pure.bit_operations.encoding_backwards_Absolute(bits),
}


def _try_encoding_backwards_AddSubCarry_to_ConditionalCompareRegister(bits: Bits32) -> instruction | None:
    """instruction.sail:7"""
    if (
        (arm := _TRY_ENCODING_BACKWARDS_ADD_SUB_CARRY_TO_CONDITIONAL_COMPARE_REGISTER.get(bits & 0x60C06800))
        is not None
    ):
        return arm(bits)
    return (
        pure.add_subtract.encoding_backwards_AddSubCarry(bits)
        or pure.bitfield.encoding_backwards_ShiftVariable(bits)
        or pure.bit_operations.encoding_backwards_ReverseBytes(bits)
        or pure.bit_operations.encoding_backwards_Checksum(bits)
        or pure.conditional.encoding_backwards_ConditionalSelect(bits)
        or pure.conditional.encoding_backwards_ConditionalCompareImmediate(bits)
        or pure.conditional.encoding_backwards_ConditionalCompareRegister(bits)
    )


def _try_encoding_backwards_MultiplyAdd_to_MultiplyHigh(bits: Bits32) -> instruction | None:
    """instruction.sail:7"""
    return (
        pure.multiply_divide.encoding_backwards_MultiplyAdd(bits)
        or pure.multiply_divide.encoding_backwards_MultiplyAddLong(bits)
        or pure.multiply_divide.encoding_backwards_MultiplyHigh(bits)
    )


_TRY_ENCODING_BACKWARDS: dict[Bits32, Callable[[Bits32], instruction | None]] = {
    0x8000000: _try_encoding_backwards_LoadAcquire_to_CompareAndSwapPair,
    0xA000000: lambda bits: pure.logical.encoding_backwards_LogicalShifted(bits),
    0xB000000: _try_encoding_backwards_AddSubShifted_or_AddSubExtended,
    0x10000000: _try_encoding_backwards_Address_or_PageAddress,
    0x11000000: lambda bits: pure.add_subtract.encoding_backwards_AddSubImmediate(bits),
    0x12000000: _try_encoding_backwards_MoveWide_or_LogicalImmediate,
    0x13000000: _try_encoding_backwards_BitfieldMove_or_Extract,
    0x14000000: _try_encoding_backwards_BranchConditional_to_Break,
    0x15000000: _try_encoding_backwards_DataMemoryBarrier_to_WriteSystem,
    0x16000000: _try_encoding_backwards_BranchRegister,
    0x18000000: _try_encoding_backwards_LoadStoreIndexed_to_AtomicMemory,
    0x19000000: _try_encoding_backwards_LoadStoreOffset_to_LoadStoreOrdered,
    0x1A000000: _try_encoding_backwards_AddSubCarry_to_ConditionalCompareRegister,
    0x1B000000: _try_encoding_backwards_MultiplyAdd_to_MultiplyHigh,
}


def assembly_forwards(instruction: instruction) -> str:
    """An alias comes before its instruction, and so is printed where the manual prefers it.

    instruction.sail:14
    """
    return _ASSEMBLY_FORWARDS[type(instruction)](instruction)


_ASSEMBLY_FORWARDS: dict[type, Callable[[Any], str]] = {
    AddSubImmediate: lambda it: pure.add_subtract.assembly_forwards_AddSubImmediate(
        it.op, it.setflags, it.datasize, it.d, it.n, it.value, it.shift
    ),
    AddSubShifted: lambda it: pure.add_subtract.assembly_forwards_AddSubShifted(
        it.op, it.setflags, it.datasize, it.d, it.n, it.m, it.shift, it.amount
    ),
    AddSubExtended: lambda it: pure.add_subtract.assembly_forwards_AddSubExtended(
        it.op, it.setflags, it.datasize, it.d, it.n, it.m, it.extend, it.amount
    ),
    AddSubCarry: lambda it: pure.add_subtract.assembly_forwards_AddSubCarry(
        it.op, it.setflags, it.datasize, it.d, it.n, it.m
    ),
    MoveWide: lambda it: pure.move.assembly_forwards_MoveWide(
        it.op, it.datasize, it.d, it.value, it.position
    ),
    Address: lambda it: pure.move.assembly_forwards_Address(it.d, it.offset),
    PageAddress: lambda it: pure.move.assembly_forwards_PageAddress(it.d, it.offset),
    LogicalImmediate: lambda it: pure.logical.assembly_forwards_LogicalImmediate(
        it.op, it.datasize, it.d, it.n, it.mask
    ),
    LogicalShifted: lambda it: pure.logical.assembly_forwards_LogicalShifted(
        it.op, it.invert, it.datasize, it.d, it.n, it.m, it.shift, it.amount
    ),
    BitfieldMove: lambda it: pure.bitfield.assembly_forwards_BitfieldMove(
        it.op, it.datasize, it.d, it.n, it.immr, it.imms
    ),
    Extract: lambda it: pure.bitfield.assembly_forwards_Extract(it.datasize, it.d, it.n, it.m, it.lsb),
    ShiftVariable: lambda it: pure.bitfield.assembly_forwards_ShiftVariable(
        it.shift, it.datasize, it.d, it.n, it.m
    ),
    ReverseBits: lambda it: pure.bit_operations.assembly_forwards_ReverseBits(it.datasize, it.d, it.n),
    ReverseBytes: lambda it: pure.bit_operations.assembly_forwards_ReverseBytes(
        it.container, it.datasize, it.d, it.n
    ),
    Absolute: lambda it: pure.bit_operations.assembly_forwards_Absolute(it.datasize, it.d, it.n),
    CountLeading: lambda it: pure.bit_operations.assembly_forwards_CountLeading(
        it.op, it.datasize, it.d, it.n
    ),
    Checksum: lambda it: pure.bit_operations.assembly_forwards_Checksum(
        it.castagnoli, it.size, it.d, it.n, it.m
    ),
    MultiplyAdd: lambda it: pure.multiply_divide.assembly_forwards_MultiplyAdd(
        it.op, it.datasize, it.d, it.n, it.m, it.a
    ),
    MultiplyAddLong: lambda it: pure.multiply_divide.assembly_forwards_MultiplyAddLong(
        it.op, it.is_unsigned, it.d, it.n, it.m, it.a
    ),
    MultiplyHigh: lambda it: pure.multiply_divide.assembly_forwards_MultiplyHigh(
        it.is_unsigned, it.d, it.n, it.m
    ),
    Divide: lambda it: pure.multiply_divide.assembly_forwards_Divide(
        it.is_unsigned, it.datasize, it.d, it.n, it.m
    ),
    ConditionalSelect: lambda it: pure.conditional.assembly_forwards_ConditionalSelect(
        it.op, it.datasize, it.d, it.n, it.m, it.cond
    ),
    ConditionalCompareImmediate: lambda it: pure.conditional.assembly_forwards_ConditionalCompareImmediate(
        it.op, it.datasize, it.n, it.value, it.nzcv, it.cond
    ),
    ConditionalCompareRegister: lambda it: pure.conditional.assembly_forwards_ConditionalCompareRegister(
        it.op, it.datasize, it.n, it.m, it.nzcv, it.cond
    ),
    Branch: lambda it: pure.branch.assembly_forwards_Branch(it.link, it.offset),
    BranchConditional: lambda it: pure.branch.assembly_forwards_BranchConditional(it.cond, it.offset),
    CompareAndBranch: lambda it: pure.branch.assembly_forwards_CompareAndBranch(
        it.if_nonzero, it.datasize, it.t, it.offset
    ),
    TestAndBranch: lambda it: pure.branch.assembly_forwards_TestAndBranch(
        it.if_nonzero, it.t, it.position, it.offset
    ),
    BranchRegister: lambda it: pure.branch.assembly_forwards_BranchRegister(it.op, it.n),
    LoadStoreOffset: lambda it: pure.load_store.assembly_forwards_LoadStoreOffset(
        it.op, it.size, it.t, it.n, it.offset
    ),
    LoadStoreIndexed: lambda it: pure.load_store.assembly_forwards_LoadStoreIndexed(
        it.op, it.size, it.t, it.mode, it.n, it.offset
    ),
    LoadStoreUnscaled: lambda it: pure.load_store.assembly_forwards_LoadStoreUnscaled(
        it.family, it.op, it.size, it.t, it.n, it.offset
    ),
    LoadStoreRegister: lambda it: pure.load_store.assembly_forwards_LoadStoreRegister(
        it.op, it.size, it.t, it.n, it.m, it.extend, it.scaled
    ),
    LoadLiteral: lambda it: pure.load_store.assembly_forwards_LoadLiteral(it.op, it.size, it.t, it.offset),
    LoadStorePair: lambda it: pure.pair.assembly_forwards_LoadStorePair(
        it.op, it.nontemporal, it.size, it.t, it.t2, it.mode, it.n, it.offset
    ),
    StoreReleasePair: lambda it: pure.pair.assembly_forwards_StoreReleasePair(
        it.size, it.t, it.t2, it.pushes, it.n
    ),
    LoadAcquirePair: lambda it: pure.pair.assembly_forwards_LoadAcquirePair(
        it.size, it.t, it.t2, it.pops, it.n
    ),
    PrefetchOffset: lambda it: pure.prefetch.assembly_forwards_PrefetchOffset(it.hint, it.n, it.offset),
    PrefetchUnscaled: lambda it: pure.prefetch.assembly_forwards_PrefetchUnscaled(it.hint, it.n, it.offset),
    PrefetchRegister: lambda it: pure.prefetch.assembly_forwards_PrefetchRegister(
        it.hint, it.n, it.m, it.extend, it.scaled
    ),
    PrefetchLiteral: lambda it: pure.prefetch.assembly_forwards_PrefetchLiteral(it.hint, it.offset),
    LoadAcquire: lambda it: pure.acquire_release.assembly_forwards_LoadAcquire(it.size, it.t, it.n),
    LoadAcquirePC: lambda it: pure.acquire_release.assembly_forwards_LoadAcquirePC(it.size, it.t, it.n),
    StoreRelease: lambda it: pure.acquire_release.assembly_forwards_StoreRelease(it.size, it.t, it.n),
    LoadStoreOrdered: lambda it: pure.acquire_release.assembly_forwards_LoadStoreOrdered(
        it.op, it.size, it.t, it.n, it.offset
    ),
    LoadExclusive: lambda it: pure.exclusive.assembly_forwards_LoadExclusive(it.acquire, it.size, it.t, it.n),
    LoadExclusivePair: lambda it: pure.exclusive.assembly_forwards_LoadExclusivePair(
        it.acquire, it.size, it.t, it.t2, it.n
    ),
    StoreExclusive: lambda it: pure.exclusive.assembly_forwards_StoreExclusive(
        it.release, it.size, it.s, it.t, it.n
    ),
    StoreExclusivePair: lambda it: pure.exclusive.assembly_forwards_StoreExclusivePair(
        it.release, it.size, it.s, it.t, it.t2, it.n
    ),
    AtomicMemory: lambda it: pure.atomic.assembly_forwards_AtomicMemory(
        it.op, it.acquire, it.release, it.size, it.s, it.t, it.n
    ),
    CompareAndSwap: lambda it: pure.atomic.assembly_forwards_CompareAndSwap(
        it.acquire, it.release, it.size, it.s, it.t, it.n
    ),
    CompareAndSwapPair: lambda it: pure.atomic.assembly_forwards_CompareAndSwapPair(
        it.acquire, it.release, it.size, it.s, it.t, it.n
    ),
    DataMemoryBarrier: lambda it: pure.barrier.assembly_forwards_DataMemoryBarrier(it.value),
    DataSynchronizationBarrier: lambda it: pure.barrier.assembly_forwards_DataSynchronizationBarrier(
        it.value
    ),
    InstructionSynchronizationBarrier: lambda it: pure.barrier.assembly_forwards_InstructionSynchronizationBarrier(
        it.value
    ),
    ClearExclusive: lambda it: pure.barrier.assembly_forwards_ClearExclusive(it.value),
    Supervisor: lambda it: pure.system.assembly_forwards_Supervisor(it.value),
    Break: lambda it: pure.system.assembly_forwards_Break(it.value),
    Hint: lambda it: pure.system.assembly_forwards_Hint(it.value),
    ReadSystem: lambda it: pure.system.assembly_forwards_ReadSystem(it.source, it.t),
    WriteSystem: lambda it: pure.system.assembly_forwards_WriteSystem(it.target, it.t),
}


def assembly_forwards_matches(instruction: instruction) -> bool:
    """instruction.sail:14"""
    return _ASSEMBLY_FORWARDS_MATCHES[type(instruction)](instruction)


_ASSEMBLY_FORWARDS_MATCHES: dict[type, Callable[[Any], bool]] = {
    AddSubImmediate: lambda it: pure.add_subtract.assembly_forwards_matches_AddSubImmediate(
        it.op, it.setflags, it.datasize, it.d, it.n, it.value, it.shift
    ),
    AddSubShifted: lambda it: pure.add_subtract.assembly_forwards_matches_AddSubShifted(
        it.op, it.setflags, it.datasize, it.d, it.n, it.m, it.shift, it.amount
    ),
    AddSubExtended: lambda it: True,
    AddSubCarry: lambda it: pure.add_subtract.assembly_forwards_matches_AddSubCarry(
        it.op, it.setflags, it.datasize, it.d, it.n, it.m
    ),
    MoveWide: lambda it: pure.move.assembly_forwards_matches_MoveWide(
        it.op, it.datasize, it.d, it.value, it.position
    ),
    Address: lambda it: pure.move.assembly_forwards_matches_Address(it.d, it.offset),
    PageAddress: lambda it: pure.move.assembly_forwards_matches_PageAddress(it.d, it.offset),
    LogicalImmediate: lambda it: pure.logical.assembly_forwards_matches_LogicalImmediate(
        it.op, it.datasize, it.d, it.n, it.mask
    ),
    LogicalShifted: lambda it: pure.logical.assembly_forwards_matches_LogicalShifted(
        it.op, it.invert, it.datasize, it.d, it.n, it.m, it.shift, it.amount
    ),
    BitfieldMove: lambda it: pure.bitfield.assembly_forwards_matches_BitfieldMove(
        it.op, it.datasize, it.d, it.n, it.immr, it.imms
    ),
    Extract: lambda it: pure.bitfield.assembly_forwards_matches_Extract(
        it.datasize, it.d, it.n, it.m, it.lsb
    ),
    ShiftVariable: lambda it: pure.bitfield.assembly_forwards_matches_ShiftVariable(
        it.shift, it.datasize, it.d, it.n, it.m
    ),
    ReverseBits: lambda it: pure.bit_operations.assembly_forwards_matches_ReverseBits(
        it.datasize, it.d, it.n
    ),
    ReverseBytes: lambda it: pure.bit_operations.assembly_forwards_matches_ReverseBytes(
        it.container, it.datasize, it.d, it.n
    ),
    Absolute: lambda it: pure.bit_operations.assembly_forwards_matches_Absolute(it.datasize, it.d, it.n),
    CountLeading: lambda it: pure.bit_operations.assembly_forwards_matches_CountLeading(
        it.op, it.datasize, it.d, it.n
    ),
    Checksum: lambda it: pure.bit_operations.assembly_forwards_matches_Checksum(
        it.castagnoli, it.size, it.d, it.n, it.m
    ),
    MultiplyAdd: lambda it: pure.multiply_divide.assembly_forwards_matches_MultiplyAdd(
        it.op, it.datasize, it.d, it.n, it.m, it.a
    ),
    MultiplyAddLong: lambda it: pure.multiply_divide.assembly_forwards_matches_MultiplyAddLong(
        it.op, it.is_unsigned, it.d, it.n, it.m, it.a
    ),
    MultiplyHigh: lambda it: pure.multiply_divide.assembly_forwards_matches_MultiplyHigh(
        it.is_unsigned, it.d, it.n, it.m
    ),
    Divide: lambda it: pure.multiply_divide.assembly_forwards_matches_Divide(
        it.is_unsigned, it.datasize, it.d, it.n, it.m
    ),
    ConditionalSelect: lambda it: pure.conditional.assembly_forwards_matches_ConditionalSelect(
        it.op, it.datasize, it.d, it.n, it.m, it.cond
    ),
    ConditionalCompareImmediate: lambda it: pure.conditional.assembly_forwards_matches_ConditionalCompareImmediate(
        it.op, it.datasize, it.n, it.value, it.nzcv, it.cond
    ),
    ConditionalCompareRegister: lambda it: pure.conditional.assembly_forwards_matches_ConditionalCompareRegister(
        it.op, it.datasize, it.n, it.m, it.nzcv, it.cond
    ),
    Branch: lambda it: pure.branch.assembly_forwards_matches_Branch(it.link, it.offset),
    BranchConditional: lambda it: True,
    CompareAndBranch: lambda it: pure.branch.assembly_forwards_matches_CompareAndBranch(
        it.if_nonzero, it.datasize, it.t, it.offset
    ),
    TestAndBranch: lambda it: True,
    BranchRegister: lambda it: pure.branch.assembly_forwards_matches_BranchRegister(it.op, it.n),
    LoadStoreOffset: lambda it: pure.load_store.assembly_forwards_matches_LoadStoreOffset(
        it.op, it.size, it.t, it.n, it.offset
    ),
    LoadStoreIndexed: lambda it: pure.load_store.assembly_forwards_matches_LoadStoreIndexed(
        it.op, it.size, it.t, it.mode, it.n, it.offset
    ),
    LoadStoreUnscaled: lambda it: pure.load_store.assembly_forwards_matches_LoadStoreUnscaled(
        it.family, it.op, it.size, it.t, it.n, it.offset
    ),
    LoadStoreRegister: lambda it: True,
    LoadLiteral: lambda it: pure.load_store.assembly_forwards_matches_LoadLiteral(
        it.op, it.size, it.t, it.offset
    ),
    LoadStorePair: lambda it: pure.pair.assembly_forwards_matches_LoadStorePair(
        it.op, it.nontemporal, it.size, it.t, it.t2, it.mode, it.n, it.offset
    ),
    StoreReleasePair: lambda it: pure.pair.assembly_forwards_matches_StoreReleasePair(
        it.size, it.t, it.t2, it.pushes, it.n
    ),
    LoadAcquirePair: lambda it: pure.pair.assembly_forwards_matches_LoadAcquirePair(
        it.size, it.t, it.t2, it.pops, it.n
    ),
    PrefetchOffset: lambda it: pure.prefetch.assembly_forwards_matches_PrefetchOffset(
        it.hint, it.n, it.offset
    ),
    PrefetchUnscaled: lambda it: pure.prefetch.assembly_forwards_matches_PrefetchUnscaled(
        it.hint, it.n, it.offset
    ),
    PrefetchRegister: lambda it: True,
    PrefetchLiteral: lambda it: True,
    LoadAcquire: lambda it: pure.acquire_release.assembly_forwards_matches_LoadAcquire(it.size, it.t, it.n),
    LoadAcquirePC: lambda it: pure.acquire_release.assembly_forwards_matches_LoadAcquirePC(
        it.size, it.t, it.n
    ),
    StoreRelease: lambda it: pure.acquire_release.assembly_forwards_matches_StoreRelease(it.size, it.t, it.n),
    LoadStoreOrdered: lambda it: pure.acquire_release.assembly_forwards_matches_LoadStoreOrdered(
        it.op, it.size, it.t, it.n, it.offset
    ),
    LoadExclusive: lambda it: pure.exclusive.assembly_forwards_matches_LoadExclusive(
        it.acquire, it.size, it.t, it.n
    ),
    LoadExclusivePair: lambda it: pure.exclusive.assembly_forwards_matches_LoadExclusivePair(
        it.acquire, it.size, it.t, it.t2, it.n
    ),
    StoreExclusive: lambda it: pure.exclusive.assembly_forwards_matches_StoreExclusive(
        it.release, it.size, it.s, it.t, it.n
    ),
    StoreExclusivePair: lambda it: pure.exclusive.assembly_forwards_matches_StoreExclusivePair(
        it.release, it.size, it.s, it.t, it.t2, it.n
    ),
    AtomicMemory: lambda it: pure.atomic.assembly_forwards_matches_AtomicMemory(
        it.op, it.acquire, it.release, it.size, it.s, it.t, it.n
    ),
    CompareAndSwap: lambda it: pure.atomic.assembly_forwards_matches_CompareAndSwap(
        it.acquire, it.release, it.size, it.s, it.t, it.n
    ),
    CompareAndSwapPair: lambda it: pure.atomic.assembly_forwards_matches_CompareAndSwapPair(
        it.acquire, it.release, it.size, it.s, it.t, it.n
    ),
    DataMemoryBarrier: lambda it: True,
    DataSynchronizationBarrier: lambda it: pure.barrier.assembly_forwards_matches_DataSynchronizationBarrier(
        it.value
    ),
    InstructionSynchronizationBarrier: lambda it: pure.barrier.assembly_forwards_matches_InstructionSynchronizationBarrier(
        it.value
    ),
    ClearExclusive: lambda it: pure.barrier.assembly_forwards_matches_ClearExclusive(it.value),
    Supervisor: lambda it: True,
    Break: lambda it: True,
    Hint: lambda it: pure.system.assembly_forwards_matches_Hint(it.value),
    ReadSystem: lambda it: pure.system.assembly_forwards_matches_ReadSystem(it.source, it.t),
    WriteSystem: lambda it: pure.system.assembly_forwards_matches_WriteSystem(it.target, it.t),
}


def assembly_backwards(text: str) -> instruction:
    """An alias comes before its instruction, and so is printed where the manual prefers it.

    instruction.sail:14
    """
    if found := try_assembly_backwards(text):
        return found
    raise Failure("instruction.sail:14", "no pattern matches")


def assembly_backwards_matches(text: str) -> bool:
    """instruction.sail:14"""
    return try_assembly_backwards(text) is not None


def try_assembly_backwards(text: str) -> instruction | None:
    """instruction.sail:14"""
    if (
        found := pure.add_subtract.assembly_backwards_AddSubImmediate_ADD(text)
        or pure.add_subtract.assembly_backwards_add_immediate(text)
        or pure.add_subtract.assembly_backwards_AddSubImmediate(text)
        or pure.add_subtract.assembly_backwards_AddSubShifted(text)
        or pure.add_subtract.assembly_backwards_AddSubShifted_SUB(text)
        or pure.add_subtract.assembly_backwards_AddSubShifted_2(text)
        or pure.add_subtract.assembly_backwards_AddSubExtended(text)
        or pure.add_subtract.assembly_backwards_AddSubExtended_2(text)
        or pure.add_subtract.assembly_backwards_AddSubCarry_SUB(text)
        or pure.add_subtract.assembly_backwards_AddSubCarry(text)
        or pure.move.assembly_backwards_preferred_move(text)
        or pure.move.assembly_backwards_MoveWide(text)
        or pure.move.assembly_backwards_Address(text)
        or pure.move.assembly_backwards_PageAddress(text)
        or pure.logical.assembly_backwards_LogicalImmediate_ORR(text)
        or pure.logical.assembly_backwards_LogicalImmediate(text)
        or pure.logical.assembly_backwards_LogicalShifted_ORR_Shift_LSL(text)
        or pure.logical.assembly_backwards_LogicalShifted_ORR(text)
        or pure.logical.assembly_backwards_LogicalShifted_ANDS(text)
        or pure.logical.assembly_backwards_LogicalShifted(text)
        or pure.bitfield.assembly_backwards_BitfieldMove(text)
        or pure.bitfield.assembly_backwards_BitfieldMove_2(text)
        or pure.bitfield.assembly_backwards_BitfieldMove_UBFM(text)
        or pure.bitfield.assembly_backwards_BitfieldMove_SBFM(text)
        or pure.bitfield.assembly_backwards_BitfieldMove_SBFM_2(text)
        or pure.bitfield.assembly_backwards_BitfieldMove_SBFM_3(text)
        or pure.bitfield.assembly_backwards_BitfieldMove_UBFM_2(text)
        or pure.bitfield.assembly_backwards_BitfieldMove_UBFM_3(text)
        or pure.bitfield.assembly_backwards_BitfieldMove_3(text)
        or pure.bitfield.assembly_backwards_BitfieldMove_4(text)
        or pure.bitfield.assembly_backwards_BitfieldMove_5(text)
        or pure.bitfield.assembly_backwards_Extract(text)
        or pure.bitfield.assembly_backwards_Extract_2(text)
        or pure.bitfield.assembly_backwards_ShiftVariable(text)
        or pure.bitfield.assembly_backwards_ShiftVariable_2(text)
        or pure.bit_operations.assembly_backwards_ReverseBits(text)
        or pure.bit_operations.assembly_backwards_ReverseBytes(text)
        or pure.bit_operations.assembly_backwards_ReverseBytes_2(text)
        or pure.bit_operations.assembly_backwards_ReverseBytes_3(text)
        or pure.bit_operations.assembly_backwards_ReverseBytes_4(text)
        or pure.bit_operations.assembly_backwards_ReverseBytes_5(text)
        or pure.bit_operations.assembly_backwards_Absolute(text)
        or pure.bit_operations.assembly_backwards_CountLeading(text)
        or pure.bit_operations.assembly_backwards_Checksum(text)
        or pure.multiply_divide.assembly_backwards_MultiplyAdd(text)
        or pure.multiply_divide.assembly_backwards_MultiplyAdd_2(text)
        or pure.multiply_divide.assembly_backwards_MultiplyAddLong(text)
        or pure.multiply_divide.assembly_backwards_MultiplyAddLong_2(text)
        or pure.multiply_divide.assembly_backwards_MultiplyHigh(text)
        or pure.multiply_divide.assembly_backwards_Divide(text)
        or pure.conditional.assembly_backwards_ConditionalSelect(text)
    ):
        return found
    if (
        found := pure.conditional.assembly_backwards_ConditionalSelect_2(text)
        or pure.conditional.assembly_backwards_ConditionalSelect_3(text)
        or pure.conditional.assembly_backwards_ConditionalCompareImmediate(text)
        or pure.conditional.assembly_backwards_ConditionalCompareRegister(text)
        or pure.branch.assembly_backwards_Branch(text)
        or pure.branch.assembly_backwards_Branch_2(text)
        or pure.branch.assembly_backwards_BranchConditional(text)
        or pure.branch.assembly_backwards_BranchConditional_2(text)
        or pure.branch.assembly_backwards_CompareAndBranch(text)
        or pure.branch.assembly_backwards_TestAndBranch(text)
    ):
        return found
    if text == "ret":
        return BranchRegister(RET, 0b11110)
    if (
        found := pure.branch.assembly_backwards_BranchRegister(text)
        or pure.load_store.assembly_backwards_LoadStoreOffset(text)
        or pure.load_store.assembly_backwards_LoadStoreIndexed(text)
        or pure.load_store.assembly_backwards_LoadStoreUnscaled_Unscaled(text)
        or pure.load_store.assembly_backwards_LoadStoreUnscaled(text)
        or pure.load_store.assembly_backwards_LoadStoreRegister(text)
        or pure.load_store.assembly_backwards_LoadLiteral(text)
        or pure.pair.assembly_backwards_LoadStorePair(text)
        or pure.pair.assembly_backwards_StoreReleasePair(text)
        or pure.pair.assembly_backwards_StoreReleasePair_2(text)
        or pure.pair.assembly_backwards_StoreReleasePair_3(text)
        or pure.pair.assembly_backwards_LoadAcquirePair(text)
        or pure.pair.assembly_backwards_LoadAcquirePair_2(text)
        or pure.pair.assembly_backwards_LoadAcquirePair_3(text)
        or pure.prefetch.assembly_backwards_PrefetchOffset(text)
        or pure.prefetch.assembly_backwards_PrefetchUnscaled(text)
        or pure.prefetch.assembly_backwards_PrefetchUnscaled_2(text)
        or pure.prefetch.assembly_backwards_PrefetchRegister(text)
        or pure.prefetch.assembly_backwards_PrefetchLiteral(text)
        or pure.acquire_release.assembly_backwards_LoadAcquire(text)
        or pure.acquire_release.assembly_backwards_LoadAcquirePC(text)
        or pure.acquire_release.assembly_backwards_StoreRelease(text)
        or pure.acquire_release.assembly_backwards_LoadStoreOrdered_STORE(text)
        or pure.acquire_release.assembly_backwards_LoadStoreOrdered(text)
        or pure.exclusive.assembly_backwards_LoadExclusive(text)
        or pure.exclusive.assembly_backwards_LoadExclusivePair(text)
        or pure.exclusive.assembly_backwards_StoreExclusive(text)
        or pure.exclusive.assembly_backwards_StoreExclusivePair(text)
        or pure.atomic.assembly_backwards_AtomicMemory(text)
        or pure.atomic.assembly_backwards_AtomicMemory_2(text)
        or pure.atomic.assembly_backwards_AtomicMemory_SWP(text)
        or pure.atomic.assembly_backwards_CompareAndSwap(text)
        or pure.atomic.assembly_backwards_CompareAndSwapPair(text)
        or pure.barrier.assembly_backwards_DataMemoryBarrier(text)
    ):
        return found
    if text == "ssbb":
        return DataSynchronizationBarrier(0)
    if text == "pssbb":
        return DataSynchronizationBarrier(4)
    if found := pure.barrier.assembly_backwards_DataSynchronizationBarrier(text):
        return found
    if text == "isb":
        return InstructionSynchronizationBarrier(15)
    if text == "isb sy":
        return InstructionSynchronizationBarrier(15)
    if found := pure.barrier.assembly_backwards_InstructionSynchronizationBarrier(text):
        return found
    if text == "clrex":
        return ClearExclusive(15)
    return (
        pure.barrier.assembly_backwards_ClearExclusive(text)
        or pure.system.assembly_backwards_Supervisor(text)
        or pure.system.assembly_backwards_Break(text)
        or pure.system.assembly_backwards_Hint(text)
        or pure.system.assembly_backwards_Hint_2(text)
        or pure.system.assembly_backwards_ReadSystem(text)
        or pure.system.assembly_backwards_WriteSystem(text)
    )


def unpredictable_if(condition: bool) -> None:
    """The manual lets a CONSTRAINED UNPREDICTABLE encoding do one of several things. Here it traps, which
    is always among them, before it changes any state.

    instruction.sail:26
    """
    if condition:
        raise Thrown(Unpredictable(), "instruction.sail:26")
