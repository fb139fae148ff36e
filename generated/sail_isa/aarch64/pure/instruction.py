# Written by sailc from a Sail specification. Do not edit.
"""Constants, and the functions without effects, of instruction.sail."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

from sailrt.errors import Failure, Thrown
from sailrt.primitives import eq, mask

from .. import pure
from ..datatypes import (
    ADD,
    ANDS,
    LDPSW,
    ORR,
    RET,
    SBFM,
    SUB,
    SWP,
    UBFM,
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
    Offset,
    Ordinary,
    PageAddress,
    PrefetchLiteral,
    PrefetchOffset,
    PrefetchRegister,
    PrefetchUnscaled,
    ReadSystem,
    ReverseBits,
    ReverseBytes,
    Shift_LSL,
    Shift_ROR,
    ShiftVariable,
    StoreExclusive,
    StoreExclusivePair,
    StoreRelease,
    Supervisor,
    TestAndBranch,
    Unpredictable,
    Unscaled,
    WriteSystem,
    instruction,
)
from .fields import (
    flag_backwards,
    sf_backwards,
    simm9_forwards,
    simm9_forwards_matches,
    simm10_forwards,
    simm10_forwards_matches,
    simm16_forwards,
    simm16_forwards_matches,
    simm21_forwards,
    simm21_forwards_matches,
    simm28_forwards,
    simm28_forwards_matches,
    simm33_forwards,
    simm33_forwards_matches,
    size_field_backwards,
    uimm3_forwards_matches,
    uimm4_forwards_matches,
    uimm5_forwards_matches,
    uimm6_forwards,
    uimm6_forwards_matches,
    uimm7_forwards_matches,
    uimm12_forwards_matches,
    uimm15_forwards,
    uimm15_forwards_matches,
    uimm16_forwards_matches,
)
from .operands import (
    fits_register,
    four_regs_backwards,
    four_regs_backwards_matches,
    four_regs_forwards_matches,
    imm_backwards,
    imm_backwards_matches,
    label_backwards,
    label_backwards_matches,
    one_reg_backwards,
    one_reg_backwards_matches,
    one_reg_forwards_matches,
    one_reg_sp_backwards,
    one_reg_sp_backwards_matches,
    optional_lsl_backwards,
    optional_lsl_backwards_matches,
    second_reg_twice_backwards,
    second_reg_twice_backwards_matches,
    second_reg_twice_forwards_matches,
    three_regs_backwards,
    three_regs_backwards_matches,
    three_regs_forwards_matches,
    two_regs_backwards,
    two_regs_backwards_matches,
    two_regs_forwards_matches,
    two_regs_sp_backwards,
    two_regs_sp_backwards_matches,
    two_regs_sp_forwards_matches,
    wreg_backwards,
    wreg_backwards_matches,
    wreg_forwards_matches,
    xreg_backwards,
    xreg_backwards_matches,
    xreg_forwards_matches,
)
from .registers import ZR


def encoding_forwards(value: instruction) -> int:
    """instruction.sail:7"""
    return _ENCODING_FORWARDS[type(value)](value)


_ENCODING_FORWARDS: dict[type, Callable[[Any], int]] = {
    AddSubImmediate: lambda value: pure.add_subtract.encoding_forwards_AddSubImmediate(
        value.op, value.setflags, value.datasize, value.d, value.n, value.value, value.shift
    ),
    AddSubShifted: lambda value: pure.add_subtract.encoding_forwards_AddSubShifted(
        value.op, value.setflags, value.datasize, value.d, value.n, value.m, value.shift, value.amount
    ),
    AddSubExtended: lambda value: pure.add_subtract.encoding_forwards_AddSubExtended(
        value.op, value.setflags, value.datasize, value.d, value.n, value.m, value.extend, value.amount
    ),
    AddSubCarry: lambda value: pure.add_subtract.encoding_forwards_AddSubCarry(
        value.op, value.setflags, value.datasize, value.d, value.n, value.m
    ),
    MoveWide: lambda value: pure.move.encoding_forwards_MoveWide(
        value.op, value.datasize, value.d, value.value, value.position
    ),
    Address: lambda value: pure.move.encoding_forwards_Address(value.d, value.offset),
    PageAddress: lambda value: pure.move.encoding_forwards_PageAddress(value.d, value.offset),
    LogicalImmediate: lambda value: pure.logical.encoding_forwards_LogicalImmediate(
        value.op, value.datasize, value.d, value.n, value.mask
    ),
    LogicalShifted: lambda value: pure.logical.encoding_forwards_LogicalShifted(
        value.op, value.invert, value.datasize, value.d, value.n, value.m, value.shift, value.amount
    ),
    BitfieldMove: lambda value: pure.bitfield.encoding_forwards_BitfieldMove(
        value.op, value.datasize, value.d, value.n, value.immr, value.imms
    ),
    Extract: lambda value: pure.bitfield.encoding_forwards_Extract(
        value.datasize, value.d, value.n, value.m, value.lsb
    ),
    ShiftVariable: lambda value: pure.bitfield.encoding_forwards_ShiftVariable(
        value.shift, value.datasize, value.d, value.n, value.m
    ),
    ReverseBits: lambda value: pure.bit_operations.encoding_forwards_ReverseBits(
        value.datasize, value.d, value.n
    ),
    ReverseBytes: lambda value: pure.bit_operations.encoding_forwards_ReverseBytes(
        value.container, value.datasize, value.d, value.n
    ),
    CountLeading: lambda value: pure.bit_operations.encoding_forwards_CountLeading(
        value.op, value.datasize, value.d, value.n
    ),
    Checksum: lambda value: pure.bit_operations.encoding_forwards_Checksum(
        value.castagnoli, value.size, value.d, value.n, value.m
    ),
    MultiplyAdd: lambda value: pure.multiply_divide.encoding_forwards_MultiplyAdd(
        value.op, value.datasize, value.d, value.n, value.m, value.a
    ),
    MultiplyAddLong: lambda value: pure.multiply_divide.encoding_forwards_MultiplyAddLong(
        value.op, value.is_unsigned, value.d, value.n, value.m, value.a
    ),
    MultiplyHigh: lambda value: pure.multiply_divide.encoding_forwards_MultiplyHigh(
        value.is_unsigned, value.d, value.n, value.m
    ),
    Divide: lambda value: pure.multiply_divide.encoding_forwards_Divide(
        value.is_unsigned, value.datasize, value.d, value.n, value.m
    ),
    ConditionalSelect: lambda value: pure.conditional.encoding_forwards_ConditionalSelect(
        value.op, value.datasize, value.d, value.n, value.m, value.cond
    ),
    ConditionalCompareImmediate: lambda value: pure.conditional.encoding_forwards_ConditionalCompareImmediate(
        value.op, value.datasize, value.n, value.value, value.nzcv, value.cond
    ),
    ConditionalCompareRegister: lambda value: pure.conditional.encoding_forwards_ConditionalCompareRegister(
        value.op, value.datasize, value.n, value.m, value.nzcv, value.cond
    ),
    Branch: lambda value: pure.branch.encoding_forwards_Branch(value.link, value.offset),
    BranchConditional: lambda value: pure.branch.encoding_forwards_BranchConditional(
        value.cond, value.offset
    ),
    CompareAndBranch: lambda value: pure.branch.encoding_forwards_CompareAndBranch(
        value.if_nonzero, value.datasize, value.t, value.offset
    ),
    TestAndBranch: lambda value: pure.branch.encoding_forwards_TestAndBranch(
        value.if_nonzero, value.t, value.position, value.offset
    ),
    BranchRegister: lambda value: pure.branch.encoding_forwards_BranchRegister(value.op, value.n),
    LoadStoreOffset: lambda value: pure.load_store.encoding_forwards_LoadStoreOffset(
        value.op, value.size, value.t, value.n, value.offset
    ),
    LoadStoreIndexed: lambda value: pure.load_store.encoding_forwards_LoadStoreIndexed(
        value.op, value.size, value.t, value.mode, value.n, value.offset
    ),
    LoadStoreUnscaled: lambda value: pure.load_store.encoding_forwards_LoadStoreUnscaled(
        value.family, value.op, value.size, value.t, value.n, value.offset
    ),
    LoadStoreRegister: lambda value: pure.load_store.encoding_forwards_LoadStoreRegister(
        value.op, value.size, value.t, value.n, value.m, value.extend, value.scaled
    ),
    LoadLiteral: lambda value: pure.load_store.encoding_forwards_LoadLiteral(
        value.op, value.size, value.t, value.offset
    ),
    LoadStorePair: lambda value: pure.pair.encoding_forwards_LoadStorePair(
        value.op, value.nontemporal, value.size, value.t, value.t2, value.mode, value.n, value.offset
    ),
    PrefetchOffset: lambda value: pure.prefetch.encoding_forwards_PrefetchOffset(
        value.hint, value.n, value.offset
    ),
    PrefetchUnscaled: lambda value: pure.prefetch.encoding_forwards_PrefetchUnscaled(
        value.hint, value.n, value.offset
    ),
    PrefetchRegister: lambda value: pure.prefetch.encoding_forwards_PrefetchRegister(
        value.hint, value.n, value.m, value.extend, value.scaled
    ),
    PrefetchLiteral: lambda value: pure.prefetch.encoding_forwards_PrefetchLiteral(value.hint, value.offset),
    LoadAcquire: lambda value: pure.acquire_release.encoding_forwards_LoadAcquire(
        value.size, value.t, value.n
    ),
    LoadAcquirePC: lambda value: pure.acquire_release.encoding_forwards_LoadAcquirePC(
        value.size, value.t, value.n
    ),
    StoreRelease: lambda value: pure.acquire_release.encoding_forwards_StoreRelease(
        value.size, value.t, value.n
    ),
    LoadExclusive: lambda value: pure.exclusive.encoding_forwards_LoadExclusive(
        value.acquire, value.size, value.t, value.n
    ),
    LoadExclusivePair: lambda value: pure.exclusive.encoding_forwards_LoadExclusivePair(
        value.acquire, value.size, value.t, value.t2, value.n
    ),
    StoreExclusive: lambda value: pure.exclusive.encoding_forwards_StoreExclusive(
        value.release, value.size, value.s, value.t, value.n
    ),
    StoreExclusivePair: lambda value: pure.exclusive.encoding_forwards_StoreExclusivePair(
        value.release, value.size, value.s, value.t, value.t2, value.n
    ),
    AtomicMemory: lambda value: pure.atomic.encoding_forwards_AtomicMemory(
        value.op, value.acquire, value.release, value.size, value.s, value.t, value.n
    ),
    CompareAndSwap: lambda value: pure.atomic.encoding_forwards_CompareAndSwap(
        value.acquire, value.release, value.size, value.s, value.t, value.n
    ),
    CompareAndSwapPair: lambda value: pure.atomic.encoding_forwards_CompareAndSwapPair(
        value.acquire, value.release, value.size, value.s, value.t, value.n
    ),
    DataMemoryBarrier: lambda value: pure.barrier.encoding_forwards_DataMemoryBarrier(value.value),
    DataSynchronizationBarrier: lambda value: pure.barrier.encoding_forwards_DataSynchronizationBarrier(
        value.value
    ),
    InstructionSynchronizationBarrier: lambda value: pure.barrier.encoding_forwards_InstructionSynchronizationBarrier(
        value.value
    ),
    ClearExclusive: lambda value: pure.barrier.encoding_forwards_ClearExclusive(value.value),
    Supervisor: lambda value: pure.system.encoding_forwards_Supervisor(value.value),
    Break: lambda value: pure.system.encoding_forwards_Break(value.value),
    Hint: lambda value: pure.system.encoding_forwards_Hint(value.value),
    ReadSystem: lambda value: pure.system.encoding_forwards_ReadSystem(value.source, value.t),
    WriteSystem: lambda value: pure.system.encoding_forwards_WriteSystem(value.target, value.t),
}


def encoding_forwards_matches(value: instruction) -> bool:
    """instruction.sail:7"""
    arm = _ENCODING_FORWARDS_MATCHES.get(type(value))
    if arm is not None:
        return arm(value)
    return False


def _encoding_forwards_matches_Address(value: Address) -> bool:
    """move.sail:65"""
    if simm21_forwards_matches(value.offset):
        simm21_forwards(value.offset)
        return True
    return False


def _encoding_forwards_matches_BitfieldMove(value: BitfieldMove) -> bool:
    """bitfield.sail:11"""
    if value.datasize == 32 and uimm5_forwards_matches(value.immr) and uimm5_forwards_matches(value.imms):
        return True
    return value.datasize == 64 and uimm6_forwards_matches(value.immr) and uimm6_forwards_matches(value.imms)


def _encoding_forwards_matches_Extract(value: Extract) -> bool:
    """bitfield.sail:86"""
    if value.datasize == 32 and uimm5_forwards_matches(value.lsb):
        return True
    return value.datasize == 64 and uimm6_forwards_matches(value.lsb)


def _encoding_forwards_matches_Checksum(value: Checksum) -> bool:
    """bit_operations.sail:71"""
    if value.size != 64:
        return True
    return value.size == 64


def _encoding_forwards_matches_Divide(value: Divide) -> bool:
    """multiply_divide.sail:63"""
    if value.is_unsigned:
        return True
    return not value.is_unsigned


def _encoding_forwards_matches_TestAndBranch(value: TestAndBranch) -> bool:
    """branch.sail:51"""
    if uimm6_forwards_matches(value.position):
        value_ = value.position
        value_2 = value.offset
        uimm6_forwards(value_)
        if simm16_forwards_matches(value_2) and simm16_forwards(value_2) & 0x3 == 0:
            return True
    return False


def _encoding_forwards_matches_LoadStoreOffset(value: LoadStoreOffset) -> bool:
    """load_store.sail:57"""
    if (
        value.size == 8
        and uimm15_forwards_matches(value.offset)
        and uimm15_forwards(value.offset) & 0x7000 == 0
    ):
        return True
    if (
        value.size == 16
        and uimm15_forwards_matches(value.offset)
        and uimm15_forwards(value.offset) & 0x6001 == 0
    ):
        return True
    if (
        value.size == 32
        and uimm15_forwards_matches(value.offset)
        and uimm15_forwards(value.offset) & 0x4003 == 0
        and pure.load_store.is_transfer(value.op, 32)
    ):
        return True
    return (
        value.size == 64
        and uimm15_forwards_matches(value.offset)
        and uimm15_forwards(value.offset) & 0x7 == 0
        and pure.load_store.is_transfer(value.op, 64)
    )


def _encoding_forwards_matches_LoadStorePair(value: LoadStorePair) -> bool:
    """pair.sail:32"""
    if (
        value.size == 32
        and simm9_forwards_matches(value.offset)
        and simm9_forwards(value.offset) & 0x3 == 0
        and pure.pair.pair_mode_field_forwards_matches(value.nontemporal, value.mode)
        and pure.pair.pair_op_field_forwards_matches(value.op)
    ):
        return True
    if (
        value.size == 64
        and simm10_forwards_matches(value.offset)
        and simm10_forwards(value.offset) & 0x7 == 0
        and pure.pair.pair_mode_field_forwards_matches(value.nontemporal, value.mode)
        and pure.pair.pair_op_field_forwards_matches(value.op)
    ):
        return True
    return (
        value.op is LDPSW
        and not value.nontemporal
        and value.size == 32
        and simm9_forwards_matches(value.offset)
        and simm9_forwards(value.offset) & 0x3 == 0
        and pure.pair.pair_mode_field_forwards_matches(False, value.mode)
    )


_ENCODING_FORWARDS_MATCHES: dict[type, Callable[[Any], bool]] = {
    AddSubImmediate: lambda value: (
        pure.add_subtract.twelve_if_set_forwards_matches(value.shift) and uimm12_forwards_matches(value.value)
    ),
    AddSubShifted: lambda value: (
        value.shift is not Shift_ROR
        and value.amount < value.datasize
        and uimm6_forwards_matches(value.amount)
    ),
    AddSubExtended: lambda value: value.amount <= 4 and uimm3_forwards_matches(value.amount),
    AddSubCarry: lambda value: True,
    MoveWide: lambda value: (
        value.position < value.datasize
        and pure.move.hw_forwards_matches(value.position)
        and uimm16_forwards_matches(value.value)
    ),
    Address: _encoding_forwards_matches_Address,
    PageAddress: lambda value: (
        simm33_forwards_matches(value.offset) and simm33_forwards(value.offset) & 0xFFF == 0
    ),
    LogicalImmediate: lambda value: (
        (value.datasize == 64 or value.mask >> 32 & 0xFFFFFFFF == value.mask & 0xFFFFFFFF)
        and pure.bitmask.bitmask_forwards_matches(value.mask)
    ),
    LogicalShifted: lambda value: value.amount < value.datasize and uimm6_forwards_matches(value.amount),
    BitfieldMove: _encoding_forwards_matches_BitfieldMove,
    Extract: _encoding_forwards_matches_Extract,
    ShiftVariable: lambda value: True,
    ReverseBits: lambda value: True,
    ReverseBytes: lambda value: 8 < value.container and value.container <= value.datasize,
    CountLeading: lambda value: True,
    Checksum: _encoding_forwards_matches_Checksum,
    MultiplyAdd: lambda value: True,
    MultiplyAddLong: lambda value: True,
    MultiplyHigh: lambda value: True,
    Divide: _encoding_forwards_matches_Divide,
    ConditionalSelect: lambda value: True,
    ConditionalCompareImmediate: lambda value: (
        uimm5_forwards_matches(value.value) and uimm4_forwards_matches(value.nzcv)
    ),
    ConditionalCompareRegister: lambda value: uimm4_forwards_matches(value.nzcv),
    Branch: lambda value: simm28_forwards_matches(value.offset) and simm28_forwards(value.offset) & 0x3 == 0,
    BranchConditional: lambda value: (
        simm21_forwards_matches(value.offset) and simm21_forwards(value.offset) & 0x3 == 0
    ),
    CompareAndBranch: lambda value: (
        simm21_forwards_matches(value.offset) and simm21_forwards(value.offset) & 0x3 == 0
    ),
    TestAndBranch: _encoding_forwards_matches_TestAndBranch,
    BranchRegister: lambda value: True,
    LoadStoreOffset: _encoding_forwards_matches_LoadStoreOffset,
    LoadStoreIndexed: lambda value: (
        pure.load_store.is_transfer(value.op, value.size)
        and simm9_forwards_matches(value.offset)
        and pure.load_store.index_field_forwards_matches(value.mode)
    ),
    LoadStoreUnscaled: lambda value: (
        pure.load_store.is_transfer(value.op, value.size)
        and simm9_forwards_matches(value.offset)
        and pure.load_store.family_field_forwards_matches(value.family)
    ),
    LoadStoreRegister: lambda value: (
        pure.load_store.is_transfer(value.op, value.size)
        and pure.memory.index_extend_field_forwards_matches(value.extend)
    ),
    LoadLiteral: lambda value: (
        simm21_forwards_matches(value.offset)
        and simm21_forwards(value.offset) & 0x3 == 0
        and pure.load_store.literal_opc_forwards_matches(value.op, value.size)
    ),
    LoadStorePair: _encoding_forwards_matches_LoadStorePair,
    PrefetchOffset: lambda value: (
        uimm15_forwards_matches(value.offset) and uimm15_forwards(value.offset) & 0x7 == 0
    ),
    PrefetchUnscaled: lambda value: simm9_forwards_matches(value.offset),
    PrefetchRegister: lambda value: pure.memory.index_extend_field_forwards_matches(value.extend),
    PrefetchLiteral: lambda value: (
        simm21_forwards_matches(value.offset) and simm21_forwards(value.offset) & 0x3 == 0
    ),
    LoadAcquire: lambda value: True,
    LoadAcquirePC: lambda value: True,
    StoreRelease: lambda value: True,
    LoadExclusive: lambda value: True,
    LoadExclusivePair: lambda value: True,
    StoreExclusive: lambda value: True,
    StoreExclusivePair: lambda value: True,
    AtomicMemory: lambda value: True,
    CompareAndSwap: lambda value: True,
    CompareAndSwapPair: lambda value: value.s & 1 == 0 and value.t & 1 == 0,
    DataMemoryBarrier: lambda value: uimm4_forwards_matches(value.value),
    DataSynchronizationBarrier: lambda value: uimm4_forwards_matches(value.value),
    InstructionSynchronizationBarrier: lambda value: uimm4_forwards_matches(value.value),
    ClearExclusive: lambda value: uimm4_forwards_matches(value.value),
    Supervisor: lambda value: uimm16_forwards_matches(value.value),
    Break: lambda value: uimm16_forwards_matches(value.value),
    Hint: lambda value: uimm7_forwards_matches(value.value),
    ReadSystem: lambda value: True,
    WriteSystem: lambda value: True,
}


def encoding_backwards(bits: int) -> instruction:
    """instruction.sail:7"""
    arm = _ENCODING_BACKWARDS.get(bits & 0x1F000000)
    if arm is not None:
        return arm(bits)
    if bits & 0x7C000000 == 0x14000000:
        imm26 = bits & 0x3FFFFFF
        link = flag_backwards(bits >> 31 & 1)
        return Branch(link, (imm26 << 2 ^ 0x8000000) - 0x8000000)
    if bits & 0x7E000000 == 0x34000000:
        imm19 = bits >> 5 & 0x7FFFF
        t = bits & 0x1F
        datasize = sf_backwards(bits >> 31 & 1)
        if_nonzero = flag_backwards(bits >> 24 & 1)
        return CompareAndBranch(if_nonzero, datasize, t, (imm19 << 2 ^ 0x100000) - 0x100000)
    if bits & 0x7E000000 == 0x36000000:
        b5 = bits >> 31 & 1
        b40 = bits >> 19 & 0x1F
        imm14 = bits >> 5 & 0x3FFF
        t = bits & 0x1F
        if_nonzero = flag_backwards(bits >> 24 & 1)
        return TestAndBranch(if_nonzero, t, b5 << 5 | b40, (imm14 << 2 ^ 0x8000) - 0x8000)
    if bits & 0xFE000000 == 0x28000000:
        imm7 = bits >> 15 & 0x7F
        t2 = bits >> 10 & 0x1F
        n = bits >> 5 & 0x1F
        t = bits & 0x1F
        nontemporal, mode = pure.pair.pair_mode_field_backwards(bits >> 23 & 0x3)
        op = pure.pair.pair_op_field_backwards(bits >> 22 & 1)
        return LoadStorePair(op, nontemporal, 32, t, t2, mode, n, (imm7 << 2 ^ 0x100) - 0x100)
    if bits & 0xFE000000 == 0xA8000000:
        imm7 = bits >> 15 & 0x7F
        t2 = bits >> 10 & 0x1F
        n = bits >> 5 & 0x1F
        t = bits & 0x1F
        nontemporal, mode = pure.pair.pair_mode_field_backwards(bits >> 23 & 0x3)
        op = pure.pair.pair_op_field_backwards(bits >> 22 & 1)
        return LoadStorePair(op, nontemporal, 64, t, t2, mode, n, (imm7 << 3 ^ 0x200) - 0x200)
    if bits & 0xFE400000 == 0x68400000:
        imm7 = bits >> 15 & 0x7F
        t2 = bits >> 10 & 0x1F
        n = bits >> 5 & 0x1F
        t = bits & 0x1F
        subject = pure.pair.pair_mode_field_backwards(bits >> 23 & 0x3)
        if not subject[0]:
            mode = subject[1]
            return LoadStorePair(LDPSW, False, 32, t, t2, mode, n, (imm7 << 2 ^ 0x100) - 0x100)
    raise Failure("instruction.sail:7", "no pattern matches")


def _encoding_backwards_0x8000000(bits: int) -> instruction:
    """pair.sail:32"""
    if bits & 0xFE000000 == 0x28000000:
        imm7 = bits >> 15 & 0x7F
        t2 = bits >> 10 & 0x1F
        n = bits >> 5 & 0x1F
        t = bits & 0x1F
        nontemporal, mode = pure.pair.pair_mode_field_backwards(bits >> 23 & 0x3)
        op = pure.pair.pair_op_field_backwards(bits >> 22 & 1)
        return LoadStorePair(op, nontemporal, 32, t, t2, mode, n, (imm7 << 2 ^ 0x100) - 0x100)
    if bits & 0xFE000000 == 0xA8000000:
        imm7 = bits >> 15 & 0x7F
        t2 = bits >> 10 & 0x1F
        n = bits >> 5 & 0x1F
        t = bits & 0x1F
        nontemporal, mode = pure.pair.pair_mode_field_backwards(bits >> 23 & 0x3)
        op = pure.pair.pair_op_field_backwards(bits >> 22 & 1)
        return LoadStorePair(op, nontemporal, 64, t, t2, mode, n, (imm7 << 3 ^ 0x200) - 0x200)
    if bits & 0xFE400000 == 0x68400000:
        imm7 = bits >> 15 & 0x7F
        t2 = bits >> 10 & 0x1F
        n = bits >> 5 & 0x1F
        t = bits & 0x1F
        subject = pure.pair.pair_mode_field_backwards(bits >> 23 & 0x3)
        if not subject[0]:
            mode = subject[1]
            return LoadStorePair(LDPSW, False, 32, t, t2, mode, n, (imm7 << 2 ^ 0x100) - 0x100)
    if bits & 0x3FFFFC00 == 0x8DFFC00:
        n = bits >> 5 & 0x1F
        t = bits & 0x1F
        size = size_field_backwards(bits >> 30 & 0x3)
        return LoadAcquire(size, t, n)
    if bits & 0x3FFFFC00 == 0x89FFC00:
        n = bits >> 5 & 0x1F
        t = bits & 0x1F
        size = size_field_backwards(bits >> 30 & 0x3)
        return StoreRelease(size, t, n)
    if bits & 0x3FFF7C00 == 0x85F7C00:
        n = bits >> 5 & 0x1F
        t = bits & 0x1F
        size = size_field_backwards(bits >> 30 & 0x3)
        acquire = flag_backwards(bits >> 15 & 1)
        return LoadExclusive(acquire, size, t, n)
    if bits & 0xBFFF0000 == 0x887F0000:
        t2 = bits >> 10 & 0x1F
        n = bits >> 5 & 0x1F
        t = bits & 0x1F
        size = sf_backwards(bits >> 30 & 1)
        acquire = flag_backwards(bits >> 15 & 1)
        return LoadExclusivePair(acquire, size, t, t2, n)
    if bits & 0x3FE07C00 == 0x8007C00:
        s = bits >> 16 & 0x1F
        n = bits >> 5 & 0x1F
        t = bits & 0x1F
        size = size_field_backwards(bits >> 30 & 0x3)
        release = flag_backwards(bits >> 15 & 1)
        return StoreExclusive(release, size, s, t, n)
    if bits & 0xBFE00000 == 0x88200000:
        s = bits >> 16 & 0x1F
        t2 = bits >> 10 & 0x1F
        n = bits >> 5 & 0x1F
        t = bits & 0x1F
        size = sf_backwards(bits >> 30 & 1)
        release = flag_backwards(bits >> 15 & 1)
        return StoreExclusivePair(release, size, s, t, t2, n)
    if bits & 0x3FA07C00 == 0x8A07C00:
        s = bits >> 16 & 0x1F
        n = bits >> 5 & 0x1F
        t = bits & 0x1F
        size = size_field_backwards(bits >> 30 & 0x3)
        acquire = flag_backwards(bits >> 22 & 1)
        release = flag_backwards(bits >> 15 & 1)
        return CompareAndSwap(acquire, release, size, s, t, n)
    if bits & 0xBFA07C00 == 0x8207C00:
        s = bits >> 16 & 0x1F
        n = bits >> 5 & 0x1F
        t = bits & 0x1F
        size = sf_backwards(bits >> 30 & 1)
        acquire = flag_backwards(bits >> 22 & 1)
        release = flag_backwards(bits >> 15 & 1)
        if s & 1 == 0 and t & 1 == 0:
            return CompareAndSwapPair(acquire, release, size, s, t, n)
    raise Failure("instruction.sail:7", "no pattern matches")


def _encoding_backwards_0xa000000(bits: int) -> instruction:
    """logical.sail:66"""
    if bits & 0x1F000000 == 0xA000000:
        m = bits >> 16 & 0x1F
        amount = bits >> 10 & 0x3F
        n = bits >> 5 & 0x1F
        d = bits & 0x1F
        datasize = sf_backwards(bits >> 31 & 1)
        op = pure.logical.logical_op_field_backwards(bits >> 29 & 0x3)
        shift = pure.shift_extend.shift_field_backwards(bits >> 22 & 0x3)
        invert = flag_backwards(bits >> 21 & 1)
        if amount < datasize:
            return LogicalShifted(op, invert, datasize, d, n, m, shift, amount)
    raise Failure("instruction.sail:7", "no pattern matches")


def _encoding_backwards_0xb000000(bits: int) -> instruction:
    """add_subtract.sail:87"""
    if bits & 0x1F200000 == 0xB000000:
        m = bits >> 16 & 0x1F
        amount = bits >> 10 & 0x3F
        n = bits >> 5 & 0x1F
        d = bits & 0x1F
        datasize = sf_backwards(bits >> 31 & 1)
        op = pure.add_subtract.add_op_field_backwards(bits >> 30 & 1)
        setflags = flag_backwards(bits >> 29 & 1)
        shift = pure.shift_extend.shift_field_backwards(bits >> 22 & 0x3)
        if shift is not Shift_ROR and amount < datasize:
            return AddSubShifted(op, setflags, datasize, d, n, m, shift, amount)
    if bits & 0x1FE00000 == 0xB200000:
        m = bits >> 16 & 0x1F
        amount = bits >> 10 & 0x7
        n = bits >> 5 & 0x1F
        d = bits & 0x1F
        datasize = sf_backwards(bits >> 31 & 1)
        op = pure.add_subtract.add_op_field_backwards(bits >> 30 & 1)
        setflags = flag_backwards(bits >> 29 & 1)
        extend = pure.shift_extend.extend_field_backwards(bits >> 13 & 0x7)
        if amount <= 4:
            return AddSubExtended(op, setflags, datasize, d, n, m, extend, amount)
    raise Failure("instruction.sail:7", "no pattern matches")


def _encoding_backwards_0x10000000(bits: int) -> instruction:
    """move.sail:65"""
    if bits & 0x9F000000 == 0x10000000:
        immlo = bits >> 29 & 0x3
        immhi = bits >> 5 & 0x7FFFF
        d = bits & 0x1F
        return Address(d, ((immhi << 2 | immlo) ^ 0x100000) - 0x100000)
    if bits & 0x9F000000 == 0x90000000:
        immlo = bits >> 29 & 0x3
        immhi = bits >> 5 & 0x7FFFF
        d = bits & 0x1F
        return PageAddress(d, ((immhi << 2 | immlo) << 12 ^ 0x100000000) - 0x100000000)
    raise Failure("instruction.sail:7", "no pattern matches")


def _encoding_backwards_0x11000000(bits: int) -> instruction:
    """add_subtract.sail:55"""
    if bits & 0x1F800000 == 0x11000000:
        value = bits >> 10 & 0xFFF
        n = bits >> 5 & 0x1F
        d = bits & 0x1F
        datasize = sf_backwards(bits >> 31 & 1)
        op = pure.add_subtract.add_op_field_backwards(bits >> 30 & 1)
        setflags = flag_backwards(bits >> 29 & 1)
        shift = pure.add_subtract.twelve_if_set_backwards(bits >> 22 & 1)
        return AddSubImmediate(op, setflags, datasize, d, n, value, shift)
    raise Failure("instruction.sail:7", "no pattern matches")


def _encoding_backwards_0x12000000(bits: int) -> instruction:
    """move.sail:12"""
    if bits & 0x1F800000 == 0x12800000:
        value = bits >> 5 & 0xFFFF
        d = bits & 0x1F
        datasize = sf_backwards(bits >> 31 & 1)
        if pure.move.move_op_field_backwards_matches(bits >> 29 & 0x3):
            op = pure.move.move_op_field_backwards(bits >> 29 & 0x3)
            position = pure.move.hw_backwards(bits >> 21 & 0x3)
            if position < datasize:
                return MoveWide(op, datasize, d, value, position)
    if bits & 0x1F800000 == 0x12000000:
        n = bits >> 5 & 0x1F
        d = bits & 0x1F
        datasize = sf_backwards(bits >> 31 & 1)
        op_ = pure.logical.logical_op_field_backwards(bits >> 29 & 0x3)
        if pure.bitmask.bitmask_backwards_matches(bits >> 10 & 0x1FFF):
            mask = pure.bitmask.bitmask_backwards(bits >> 10 & 0x1FFF)
            if datasize == 64 or mask >> 32 & 0xFFFFFFFF == mask & 0xFFFFFFFF:
                return LogicalImmediate(op_, datasize, d, n, mask)
    raise Failure("instruction.sail:7", "no pattern matches")


def _encoding_backwards_0x13000000(bits: int) -> instruction:
    """bitfield.sail:11"""
    if (
        bits & 0x9FE08000 == 0x13000000
        and pure.bitfield.bitfield_op_field_backwards_matches(bits >> 29 & 0x3)
    ):
        immr = bits >> 16 & 0x1F
        imms = bits >> 10 & 0x1F
        n = bits >> 5 & 0x1F
        d = bits & 0x1F
        op = pure.bitfield.bitfield_op_field_backwards(bits >> 29 & 0x3)
        return BitfieldMove(op, 32, d, n, immr, imms)
    if (
        bits & 0x9FC00000 == 0x93400000
        and pure.bitfield.bitfield_op_field_backwards_matches(bits >> 29 & 0x3)
    ):
        immr = bits >> 16 & 0x3F
        imms = bits >> 10 & 0x3F
        n = bits >> 5 & 0x1F
        d = bits & 0x1F
        op = pure.bitfield.bitfield_op_field_backwards(bits >> 29 & 0x3)
        return BitfieldMove(op, 64, d, n, immr, imms)
    if bits & 0xFFE08000 == 0x13800000:
        m = bits >> 16 & 0x1F
        lsb = bits >> 10 & 0x1F
        n = bits >> 5 & 0x1F
        d = bits & 0x1F
        return Extract(32, d, n, m, lsb)
    if bits & 0xFFE00000 == 0x93C00000:
        m = bits >> 16 & 0x1F
        lsb = bits >> 10 & 0x3F
        n = bits >> 5 & 0x1F
        d = bits & 0x1F
        return Extract(64, d, n, m, lsb)
    raise Failure("instruction.sail:7", "no pattern matches")


def _encoding_backwards_0x14000000(bits: int) -> instruction:
    """branch.sail:9"""
    if bits & 0x7C000000 == 0x14000000:
        imm26 = bits & 0x3FFFFFF
        link = flag_backwards(bits >> 31 & 1)
        return Branch(link, (imm26 << 2 ^ 0x8000000) - 0x8000000)
    if bits & 0xFF000010 == 0x54000000:
        imm19 = bits >> 5 & 0x7FFFF
        cond = bits & 0xF
        return BranchConditional(cond, (imm19 << 2 ^ 0x100000) - 0x100000)
    if bits & 0x7E000000 == 0x34000000:
        imm19 = bits >> 5 & 0x7FFFF
        t = bits & 0x1F
        datasize = sf_backwards(bits >> 31 & 1)
        if_nonzero = flag_backwards(bits >> 24 & 1)
        return CompareAndBranch(if_nonzero, datasize, t, (imm19 << 2 ^ 0x100000) - 0x100000)
    if bits & 0xFFE0001F == 0xD4000001:
        value = bits >> 5 & 0xFFFF
        return Supervisor(value)
    if bits & 0xFFE0001F == 0xD4200000:
        value = bits >> 5 & 0xFFFF
        return Break(value)
    raise Failure("instruction.sail:7", "no pattern matches")


def _encoding_backwards_0x15000000(bits: int) -> instruction:
    """branch.sail:9"""
    if bits & 0x7C000000 == 0x14000000:
        imm26 = bits & 0x3FFFFFF
        link = flag_backwards(bits >> 31 & 1)
        return Branch(link, (imm26 << 2 ^ 0x8000000) - 0x8000000)
    if bits & 0x7E000000 == 0x34000000:
        imm19 = bits >> 5 & 0x7FFFF
        t = bits & 0x1F
        datasize = sf_backwards(bits >> 31 & 1)
        if_nonzero = flag_backwards(bits >> 24 & 1)
        return CompareAndBranch(if_nonzero, datasize, t, (imm19 << 2 ^ 0x100000) - 0x100000)
    if bits & 0xFFFFF0FF == 0xD50330BF:
        CRm = bits >> 8 & 0xF
        return DataMemoryBarrier(CRm)
    if bits & 0xFFFFF0FF == 0xD503309F:
        CRm = bits >> 8 & 0xF
        return DataSynchronizationBarrier(CRm)
    if bits & 0xFFFFF0FF == 0xD50330DF:
        CRm = bits >> 8 & 0xF
        return InstructionSynchronizationBarrier(CRm)
    if bits & 0xFFFFF0FF == 0xD503305F:
        CRm = bits >> 8 & 0xF
        return ClearExclusive(CRm)
    if bits & 0xFFFFF01F == 0xD503201F:
        which = bits >> 5 & 0x7F
        return Hint(which)
    if (
        bits & 0xFFF00000 == 0xD5300000
        and pure.system.system_register_field_backwards_matches(bits >> 5 & 0x7FFF)
    ):
        t = bits & 0x1F
        source = pure.system.system_register_field_backwards(bits >> 5 & 0x7FFF)
        return ReadSystem(source, t)
    if (
        bits & 0xFFF00000 == 0xD5100000
        and pure.system.system_register_field_backwards_matches(bits >> 5 & 0x7FFF)
    ):
        t = bits & 0x1F
        target = pure.system.system_register_field_backwards(bits >> 5 & 0x7FFF)
        return WriteSystem(target, t)
    raise Failure("instruction.sail:7", "no pattern matches")


def _encoding_backwards_0x16000000(bits: int) -> instruction:
    """branch.sail:9"""
    if bits & 0x7C000000 == 0x14000000:
        imm26 = bits & 0x3FFFFFF
        link = flag_backwards(bits >> 31 & 1)
        return Branch(link, (imm26 << 2 ^ 0x8000000) - 0x8000000)
    if bits & 0x7E000000 == 0x36000000:
        b5 = bits >> 31 & 1
        b40 = bits >> 19 & 0x1F
        imm14 = bits >> 5 & 0x3FFF
        t = bits & 0x1F
        if_nonzero = flag_backwards(bits >> 24 & 1)
        return TestAndBranch(if_nonzero, t, b5 << 5 | b40, (imm14 << 2 ^ 0x8000) - 0x8000)
    if bits & 0xFF9FFC1F == 0xD61F0000 and pure.branch.jump_op_field_backwards_matches(bits >> 21 & 0x3):
        n = bits >> 5 & 0x1F
        op = pure.branch.jump_op_field_backwards(bits >> 21 & 0x3)
        return BranchRegister(op, n)
    raise Failure("instruction.sail:7", "no pattern matches")


def _encoding_backwards_0x18000000(bits: int) -> instruction:
    """load_store.sail:82"""
    if bits & 0x3F200000 == 0x38000000:
        n = bits >> 5 & 0x1F
        t = bits & 0x1F
        size = size_field_backwards(bits >> 30 & 0x3)
        op = pure.load_store.opc_backwards(bits >> 22 & 0x3)
        if pure.load_store.index_field_backwards_matches(bits >> 10 & 0x3):
            offset = ((bits >> 12 & 0x1FF) ^ 0x100) - 0x100
            mode = pure.load_store.index_field_backwards(bits >> 10 & 0x3)
            if pure.load_store.is_transfer(op, size):
                return LoadStoreIndexed(op, size, t, mode, n, offset)
    if bits & 0x3F200000 == 0x38000000:
        n = bits >> 5 & 0x1F
        t = bits & 0x1F
        size = size_field_backwards(bits >> 30 & 0x3)
        op = pure.load_store.opc_backwards(bits >> 22 & 0x3)
        if pure.load_store.family_field_backwards_matches(bits >> 10 & 0x3):
            offset = ((bits >> 12 & 0x1FF) ^ 0x100) - 0x100
            family = pure.load_store.family_field_backwards(bits >> 10 & 0x3)
            if pure.load_store.is_transfer(op, size):
                return LoadStoreUnscaled(family, op, size, t, n, offset)
    if bits & 0x3F200C00 == 0x38200800:
        m = bits >> 16 & 0x1F
        n = bits >> 5 & 0x1F
        t = bits & 0x1F
        size = size_field_backwards(bits >> 30 & 0x3)
        op = pure.load_store.opc_backwards(bits >> 22 & 0x3)
        if pure.memory.index_extend_field_backwards_matches(bits >> 13 & 0x7):
            extend = pure.memory.index_extend_field_backwards(bits >> 13 & 0x7)
            scaled = flag_backwards(bits >> 12 & 1)
            if pure.load_store.is_transfer(op, size):
                return LoadStoreRegister(op, size, t, n, m, extend, scaled)
    if bits & 0x3F000000 == 0x18000000 and pure.load_store.literal_opc_backwards_matches(bits >> 30 & 0x3):
        imm19 = bits >> 5 & 0x7FFFF
        t = bits & 0x1F
        op, size = pure.load_store.literal_opc_backwards(bits >> 30 & 0x3)
        return LoadLiteral(op, size, t, (imm19 << 2 ^ 0x100000) - 0x100000)
    if bits & 0xFFE00C00 == 0xF8800000:
        n = bits >> 5 & 0x1F
        hint = bits & 0x1F
        offset = ((bits >> 12 & 0x1FF) ^ 0x100) - 0x100
        return PrefetchUnscaled(hint, n, offset)
    if bits & 0xFFE00C00 == 0xF8A00800 and pure.memory.index_extend_field_backwards_matches(bits >> 13 & 0x7):
        m = bits >> 16 & 0x1F
        n = bits >> 5 & 0x1F
        hint = bits & 0x1F
        extend = pure.memory.index_extend_field_backwards(bits >> 13 & 0x7)
        scaled = flag_backwards(bits >> 12 & 1)
        return PrefetchRegister(hint, n, m, extend, scaled)
    if bits & 0xFF000000 == 0xD8000000:
        imm19 = bits >> 5 & 0x7FFFF
        hint = bits & 0x1F
        return PrefetchLiteral(hint, (imm19 << 2 ^ 0x100000) - 0x100000)
    if bits & 0x3FFFFC00 == 0x38BFC000:
        n = bits >> 5 & 0x1F
        t = bits & 0x1F
        size = size_field_backwards(bits >> 30 & 0x3)
        return LoadAcquirePC(size, t, n)
    if bits & 0x3F200C00 == 0x38200000:
        s = bits >> 16 & 0x1F
        n = bits >> 5 & 0x1F
        t = bits & 0x1F
        size = size_field_backwards(bits >> 30 & 0x3)
        acquire = flag_backwards(bits >> 23 & 1)
        release = flag_backwards(bits >> 22 & 1)
        if pure.atomic.atomic_op_field_backwards_matches(bits >> 12 & 0xF):
            op_ = pure.atomic.atomic_op_field_backwards(bits >> 12 & 0xF)
            return AtomicMemory(op_, acquire, release, size, s, t, n)
    raise Failure("instruction.sail:7", "no pattern matches")


def _encoding_backwards_0x19000000(bits: int) -> instruction:
    """load_store.sail:57"""
    if bits & 0xFF000000 == 0x39000000:
        imm12 = bits >> 10 & 0xFFF
        n = bits >> 5 & 0x1F
        t = bits & 0x1F
        op = pure.load_store.opc_backwards(bits >> 22 & 0x3)
        return LoadStoreOffset(op, 8, t, n, imm12)
    if bits & 0xFF000000 == 0x79000000:
        imm12 = bits >> 10 & 0xFFF
        n = bits >> 5 & 0x1F
        t = bits & 0x1F
        op = pure.load_store.opc_backwards(bits >> 22 & 0x3)
        return LoadStoreOffset(op, 16, t, n, imm12 << 1)
    if bits & 0xFF000000 == 0xB9000000:
        imm12 = bits >> 10 & 0xFFF
        n = bits >> 5 & 0x1F
        t = bits & 0x1F
        op = pure.load_store.opc_backwards(bits >> 22 & 0x3)
        if pure.load_store.is_transfer(op, 32):
            return LoadStoreOffset(op, 32, t, n, imm12 << 2)
    if bits & 0xFF000000 == 0xF9000000:
        imm12 = bits >> 10 & 0xFFF
        n = bits >> 5 & 0x1F
        t = bits & 0x1F
        op = pure.load_store.opc_backwards(bits >> 22 & 0x3)
        if pure.load_store.is_transfer(op, 64):
            return LoadStoreOffset(op, 64, t, n, imm12 << 3)
    if bits & 0xFFC00000 == 0xF9800000:
        imm12 = bits >> 10 & 0xFFF
        n = bits >> 5 & 0x1F
        hint = bits & 0x1F
        return PrefetchOffset(hint, n, imm12 << 3)
    raise Failure("instruction.sail:7", "no pattern matches")


def _encoding_backwards_0x1a000000_0xc00800(bits: int) -> instruction:
    """multiply_divide.sail:63"""
    if bits & 0x7FE0FC00 == 0x1AC00800:
        m = bits >> 16 & 0x1F
        n = bits >> 5 & 0x1F
        d = bits & 0x1F
        datasize = sf_backwards(bits >> 31 & 1)
        return Divide(True, datasize, d, n, m)
    if bits & 0x7FE0FC00 == 0x1AC00C00:
        m = bits >> 16 & 0x1F
        n = bits >> 5 & 0x1F
        d = bits & 0x1F
        datasize = sf_backwards(bits >> 31 & 1)
        return Divide(False, datasize, d, n, m)
    raise Failure("instruction.sail:7", "no pattern matches")


def _encoding_backwards_0x1a000000_0xc04800(bits: int) -> instruction:
    """bit_operations.sail:71"""
    if bits & 0xFFE0E000 == 0x1AC04000:
        m = bits >> 16 & 0x1F
        n = bits >> 5 & 0x1F
        d = bits & 0x1F
        castagnoli = flag_backwards(bits >> 12 & 1)
        size = size_field_backwards(bits >> 10 & 0x3)
        if size != 64:
            return Checksum(castagnoli, size, d, n, m)
    if bits & 0xFFE0EC00 == 0x9AC04C00:
        m = bits >> 16 & 0x1F
        n = bits >> 5 & 0x1F
        d = bits & 0x1F
        castagnoli = flag_backwards(bits >> 12 & 1)
        return Checksum(castagnoli, 64, d, n, m)
    raise Failure("instruction.sail:7", "no pattern matches")


def _encoding_backwards_0x1a000000_0x40c00000(bits: int) -> instruction:
    """bit_operations.sail:20"""
    if bits & 0x7FFFFC00 == 0x5AC00000:
        n = bits >> 5 & 0x1F
        d = bits & 0x1F
        datasize = sf_backwards(bits >> 31 & 1)
        return ReverseBits(datasize, d, n)
    if bits & 0x7FFFF000 == 0x5AC00000:
        n = bits >> 5 & 0x1F
        d = bits & 0x1F
        datasize = sf_backwards(bits >> 31 & 1)
        container = size_field_backwards(bits >> 10 & 0x3)
        if 8 < container and container <= datasize:
            return ReverseBytes(container, datasize, d, n)
    if bits & 0x7FFFF800 == 0x5AC01000:
        n = bits >> 5 & 0x1F
        d = bits & 0x1F
        datasize = sf_backwards(bits >> 31 & 1)
        op = pure.bit_operations.count_op_field_backwards(bits >> 10 & 1)
        return CountLeading(op, datasize, d, n)
    raise Failure("instruction.sail:7", "no pattern matches")


_ENCODING_BACKWARDS_0X1A000000: dict[int, Callable[[int], instruction]] = {
    0xC00800: _encoding_backwards_0x1a000000_0xc00800,
    0xC04800: _encoding_backwards_0x1a000000_0xc04800,
    0x40C00000: _encoding_backwards_0x1a000000_0x40c00000,
}


def _encoding_backwards_0x1a000000(bits: int) -> instruction:
    """add_subtract.sail:148"""
    arm = _ENCODING_BACKWARDS_0X1A000000.get(bits & 0x60C06800)
    if arm is not None:
        return arm(bits)
    if bits & 0x1FE0FC00 == 0x1A000000:
        m = bits >> 16 & 0x1F
        n = bits >> 5 & 0x1F
        d = bits & 0x1F
        datasize = sf_backwards(bits >> 31 & 1)
        op = pure.add_subtract.add_op_field_backwards(bits >> 30 & 1)
        setflags = flag_backwards(bits >> 29 & 1)
        return AddSubCarry(op, setflags, datasize, d, n, m)
    if bits & 0x7FE0F000 == 0x1AC02000:
        m = bits >> 16 & 0x1F
        n = bits >> 5 & 0x1F
        d = bits & 0x1F
        datasize = sf_backwards(bits >> 31 & 1)
        shift = pure.shift_extend.shift_field_backwards(bits >> 10 & 0x3)
        return ShiftVariable(shift, datasize, d, n, m)
    if bits & 0x7FFFF000 == 0x5AC00000:
        n = bits >> 5 & 0x1F
        d = bits & 0x1F
        datasize = sf_backwards(bits >> 31 & 1)
        container = size_field_backwards(bits >> 10 & 0x3)
        if 8 < container and container <= datasize:
            return ReverseBytes(container, datasize, d, n)
    if bits & 0xFFE0E000 == 0x1AC04000:
        m = bits >> 16 & 0x1F
        n = bits >> 5 & 0x1F
        d = bits & 0x1F
        castagnoli = flag_backwards(bits >> 12 & 1)
        size = size_field_backwards(bits >> 10 & 0x3)
        if size != 64:
            return Checksum(castagnoli, size, d, n, m)
    if bits & 0x3FE00800 == 0x1A800000:
        op_ = bits >> 30 & 1
        m = bits >> 16 & 0x1F
        cond = bits >> 12 & 0xF
        o2 = bits >> 10 & 1
        n = bits >> 5 & 0x1F
        d = bits & 0x1F
        datasize = sf_backwards(bits >> 31 & 1)
        return ConditionalSelect(
            pure.conditional.select_op_field_backwards(op_ << 1 | o2), datasize, d, n, m, cond
        )
    if bits & 0x3FE00C10 == 0x3A400800:
        value = bits >> 16 & 0x1F
        cond = bits >> 12 & 0xF
        n = bits >> 5 & 0x1F
        nzcv = bits & 0xF
        datasize = sf_backwards(bits >> 31 & 1)
        op = pure.add_subtract.add_op_field_backwards(bits >> 30 & 1)
        return ConditionalCompareImmediate(op, datasize, n, value, nzcv, cond)
    if bits & 0x3FE00C10 == 0x3A400000:
        m = bits >> 16 & 0x1F
        cond = bits >> 12 & 0xF
        n = bits >> 5 & 0x1F
        nzcv = bits & 0xF
        datasize = sf_backwards(bits >> 31 & 1)
        op = pure.add_subtract.add_op_field_backwards(bits >> 30 & 1)
        return ConditionalCompareRegister(op, datasize, n, m, nzcv, cond)
    raise Failure("instruction.sail:7", "no pattern matches")


def _encoding_backwards_0x1b000000(bits: int) -> instruction:
    """multiply_divide.sail:14"""
    if bits & 0x7FE00000 == 0x1B000000:
        m = bits >> 16 & 0x1F
        a = bits >> 10 & 0x1F
        n = bits >> 5 & 0x1F
        d = bits & 0x1F
        datasize = sf_backwards(bits >> 31 & 1)
        op = pure.add_subtract.add_op_field_backwards(bits >> 15 & 1)
        return MultiplyAdd(op, datasize, d, n, m, a)
    if bits & 0xFF600000 == 0x9B200000:
        m = bits >> 16 & 0x1F
        a = bits >> 10 & 0x1F
        n = bits >> 5 & 0x1F
        d = bits & 0x1F
        is_unsigned = flag_backwards(bits >> 23 & 1)
        op = pure.add_subtract.add_op_field_backwards(bits >> 15 & 1)
        return MultiplyAddLong(op, is_unsigned, d, n, m, a)
    if bits & 0xFF60FC00 == 0x9B407C00:
        m = bits >> 16 & 0x1F
        n = bits >> 5 & 0x1F
        d = bits & 0x1F
        is_unsigned = flag_backwards(bits >> 23 & 1)
        return MultiplyHigh(is_unsigned, d, n, m)
    raise Failure("instruction.sail:7", "no pattern matches")


_ENCODING_BACKWARDS: dict[int, Callable[[int], instruction]] = {
    0x8000000: _encoding_backwards_0x8000000,
    0xA000000: _encoding_backwards_0xa000000,
    0xB000000: _encoding_backwards_0xb000000,
    0x10000000: _encoding_backwards_0x10000000,
    0x11000000: _encoding_backwards_0x11000000,
    0x12000000: _encoding_backwards_0x12000000,
    0x13000000: _encoding_backwards_0x13000000,
    0x14000000: _encoding_backwards_0x14000000,
    0x15000000: _encoding_backwards_0x15000000,
    0x16000000: _encoding_backwards_0x16000000,
    0x18000000: _encoding_backwards_0x18000000,
    0x19000000: _encoding_backwards_0x19000000,
    0x1A000000: _encoding_backwards_0x1a000000,
    0x1B000000: _encoding_backwards_0x1b000000,
}


def encoding_backwards_matches(bits: int) -> bool:
    """instruction.sail:7"""
    arm = _ENCODING_BACKWARDS_MATCHES.get(bits & 0x1F000000)
    if arm is not None:
        return arm(bits)
    if bits & 0x7C000000 == 0x14000000:
        return True
    if bits & 0x7E000000 == 0x34000000:
        return True
    if bits & 0x7E000000 == 0x36000000:
        return True
    if bits & 0xFE000000 == 0x28000000:
        return True
    if bits & 0xFE000000 == 0xA8000000:
        return True
    return bits & 0xFE400000 == 0x68400000 and not pure.pair.pair_mode_field_backwards(bits >> 23 & 0x3)[0]


def _encoding_backwards_matches_0x8000000(bits: int) -> bool:
    """pair.sail:32"""
    if bits & 0xFE000000 == 0x28000000:
        return True
    if bits & 0xFE000000 == 0xA8000000:
        return True
    if bits & 0xFE400000 == 0x68400000 and not pure.pair.pair_mode_field_backwards(bits >> 23 & 0x3)[0]:
        return True
    if bits & 0x3FFFFC00 == 0x8DFFC00:
        return True
    if bits & 0x3FFFFC00 == 0x89FFC00:
        return True
    if bits & 0x3FFF7C00 == 0x85F7C00:
        return True
    if bits & 0xBFFF0000 == 0x887F0000:
        return True
    if bits & 0x3FE07C00 == 0x8007C00:
        return True
    if bits & 0xBFE00000 == 0x88200000:
        return True
    if bits & 0x3FA07C00 == 0x8A07C00:
        return True
    return bits & 0xBFA07C00 == 0x8207C00 and bits >> 16 & 0x1F & 1 == 0 and bits & 0x1F & 1 == 0


def _encoding_backwards_matches_0xa000000(bits: int) -> bool:
    """logical.sail:66"""
    if bits & 0x1F000000 == 0xA000000:
        amount = bits >> 10 & 0x3F
        datasize = sf_backwards(bits >> 31 & 1)
        if amount < datasize:
            return True
    return False


def _encoding_backwards_matches_0xb000000(bits: int) -> bool:
    """add_subtract.sail:87"""
    if bits & 0x1F200000 == 0xB000000:
        amount = bits >> 10 & 0x3F
        datasize = sf_backwards(bits >> 31 & 1)
        shift = pure.shift_extend.shift_field_backwards(bits >> 22 & 0x3)
        if shift is not Shift_ROR and amount < datasize:
            return True
    return bits & 0x1FE00000 == 0xB200000 and bits >> 10 & 0x7 <= 4


def _encoding_backwards_matches_0x10000000(bits: int) -> bool:
    """move.sail:65"""
    if bits & 0x9F000000 == 0x10000000:
        return True
    return bits & 0x9F000000 == 0x90000000


def _encoding_backwards_matches_0x12000000(bits: int) -> bool:
    """move.sail:12"""
    if bits & 0x1F800000 == 0x12800000:
        datasize = sf_backwards(bits >> 31 & 1)
        if pure.move.move_op_field_backwards_matches(bits >> 29 & 0x3):
            pure.move.move_op_field_backwards(bits >> 29 & 0x3)
            position = pure.move.hw_backwards(bits >> 21 & 0x3)
            if position < datasize:
                return True
    if bits & 0x1F800000 == 0x12000000:
        datasize = sf_backwards(bits >> 31 & 1)
        if pure.bitmask.bitmask_backwards_matches(bits >> 10 & 0x1FFF):
            mask = pure.bitmask.bitmask_backwards(bits >> 10 & 0x1FFF)
            if datasize == 64 or mask >> 32 & 0xFFFFFFFF == mask & 0xFFFFFFFF:
                return True
    return False


def _encoding_backwards_matches_0x13000000(bits: int) -> bool:
    """bitfield.sail:11"""
    if (
        bits & 0x9FE08000 == 0x13000000
        and pure.bitfield.bitfield_op_field_backwards_matches(bits >> 29 & 0x3)
    ):
        pure.bitfield.bitfield_op_field_backwards(bits >> 29 & 0x3)
        return True
    if (
        bits & 0x9FC00000 == 0x93400000
        and pure.bitfield.bitfield_op_field_backwards_matches(bits >> 29 & 0x3)
    ):
        pure.bitfield.bitfield_op_field_backwards(bits >> 29 & 0x3)
        return True
    if bits & 0xFFE08000 == 0x13800000:
        return True
    return bits & 0xFFE00000 == 0x93C00000


def _encoding_backwards_matches_0x14000000(bits: int) -> bool:
    """branch.sail:9"""
    if bits & 0x7C000000 == 0x14000000:
        return True
    if bits & 0xFF000010 == 0x54000000:
        return True
    if bits & 0x7E000000 == 0x34000000:
        return True
    if bits & 0xFFE0001F == 0xD4000001:
        return True
    return bits & 0xFFE0001F == 0xD4200000


def _encoding_backwards_matches_0x15000000(bits: int) -> bool:
    """branch.sail:9"""
    if bits & 0x7C000000 == 0x14000000:
        return True
    if bits & 0x7E000000 == 0x34000000:
        return True
    if bits & 0xFFFFF0FF == 0xD50330BF:
        return True
    if bits & 0xFFFFF0FF == 0xD503309F:
        return True
    if bits & 0xFFFFF0FF == 0xD50330DF:
        return True
    if bits & 0xFFFFF0FF == 0xD503305F:
        return True
    if bits & 0xFFFFF01F == 0xD503201F:
        return True
    if (
        bits & 0xFFF00000 == 0xD5300000
        and pure.system.system_register_field_backwards_matches(bits >> 5 & 0x7FFF)
    ):
        pure.system.system_register_field_backwards(bits >> 5 & 0x7FFF)
        return True
    if (
        bits & 0xFFF00000 == 0xD5100000
        and pure.system.system_register_field_backwards_matches(bits >> 5 & 0x7FFF)
    ):
        pure.system.system_register_field_backwards(bits >> 5 & 0x7FFF)
        return True
    return False


def _encoding_backwards_matches_0x16000000(bits: int) -> bool:
    """branch.sail:9"""
    if bits & 0x7C000000 == 0x14000000:
        return True
    if bits & 0x7E000000 == 0x36000000:
        return True
    if bits & 0xFF9FFC1F == 0xD61F0000 and pure.branch.jump_op_field_backwards_matches(bits >> 21 & 0x3):
        pure.branch.jump_op_field_backwards(bits >> 21 & 0x3)
        return True
    return False


def _encoding_backwards_matches_0x18000000(bits: int) -> bool:
    """load_store.sail:82"""
    if bits & 0x3F200000 == 0x38000000:
        size = size_field_backwards(bits >> 30 & 0x3)
        op = pure.load_store.opc_backwards(bits >> 22 & 0x3)
        if pure.load_store.index_field_backwards_matches(bits >> 10 & 0x3):
            pure.load_store.index_field_backwards(bits >> 10 & 0x3)
            if pure.load_store.is_transfer(op, size):
                return True
    if bits & 0x3F200000 == 0x38000000:
        size = size_field_backwards(bits >> 30 & 0x3)
        op = pure.load_store.opc_backwards(bits >> 22 & 0x3)
        if pure.load_store.family_field_backwards_matches(bits >> 10 & 0x3):
            pure.load_store.family_field_backwards(bits >> 10 & 0x3)
            if pure.load_store.is_transfer(op, size):
                return True
    if bits & 0x3F200C00 == 0x38200800:
        size = size_field_backwards(bits >> 30 & 0x3)
        op = pure.load_store.opc_backwards(bits >> 22 & 0x3)
        if pure.memory.index_extend_field_backwards_matches(bits >> 13 & 0x7):
            pure.memory.index_extend_field_backwards(bits >> 13 & 0x7)
            if pure.load_store.is_transfer(op, size):
                return True
    if bits & 0x3F000000 == 0x18000000 and pure.load_store.literal_opc_backwards_matches(bits >> 30 & 0x3):
        pure.load_store.literal_opc_backwards(bits >> 30 & 0x3)
        return True
    if bits & 0xFFE00C00 == 0xF8800000:
        return True
    if bits & 0xFFE00C00 == 0xF8A00800 and pure.memory.index_extend_field_backwards_matches(bits >> 13 & 0x7):
        pure.memory.index_extend_field_backwards(bits >> 13 & 0x7)
        return True
    if bits & 0xFF000000 == 0xD8000000:
        return True
    if bits & 0x3FFFFC00 == 0x38BFC000:
        return True
    if bits & 0x3F200C00 == 0x38200000 and pure.atomic.atomic_op_field_backwards_matches(bits >> 12 & 0xF):
        pure.atomic.atomic_op_field_backwards(bits >> 12 & 0xF)
        return True
    return False


def _encoding_backwards_matches_0x19000000(bits: int) -> bool:
    """load_store.sail:57"""
    if bits & 0xFF000000 == 0x39000000:
        return True
    if bits & 0xFF000000 == 0x79000000:
        return True
    if bits & 0xFF000000 == 0xB9000000:
        op = pure.load_store.opc_backwards(bits >> 22 & 0x3)
        if pure.load_store.is_transfer(op, 32):
            return True
    if bits & 0xFF000000 == 0xF9000000:
        op = pure.load_store.opc_backwards(bits >> 22 & 0x3)
        if pure.load_store.is_transfer(op, 64):
            return True
    return bits & 0xFFC00000 == 0xF9800000


def _encoding_backwards_matches_0x1a000000_0xc00800(bits: int) -> bool:
    """multiply_divide.sail:63"""
    if bits & 0x7FE0FC00 == 0x1AC00800:
        return True
    return bits & 0x7FE0FC00 == 0x1AC00C00


def _encoding_backwards_matches_0x1a000000_0xc04800(bits: int) -> bool:
    """bit_operations.sail:71"""
    if bits & 0xFFE0E000 == 0x1AC04000:
        size = size_field_backwards(bits >> 10 & 0x3)
        if size != 64:
            return True
    return bits & 0xFFE0EC00 == 0x9AC04C00


def _encoding_backwards_matches_0x1a000000_0x40c00000(bits: int) -> bool:
    """bit_operations.sail:20"""
    if bits & 0x7FFFFC00 == 0x5AC00000:
        return True
    if bits & 0x7FFFF000 == 0x5AC00000:
        datasize = sf_backwards(bits >> 31 & 1)
        container = size_field_backwards(bits >> 10 & 0x3)
        if 8 < container and container <= datasize:
            return True
    return bits & 0x7FFFF800 == 0x5AC01000


_ENCODING_BACKWARDS_MATCHES_0X1A000000: dict[int, Callable[[int], bool]] = {
    0xC00800: _encoding_backwards_matches_0x1a000000_0xc00800,
    0xC04800: _encoding_backwards_matches_0x1a000000_0xc04800,
    0x40C00000: _encoding_backwards_matches_0x1a000000_0x40c00000,
}


def _encoding_backwards_matches_0x1a000000(bits: int) -> bool:
    """add_subtract.sail:148"""
    arm = _ENCODING_BACKWARDS_MATCHES_0X1A000000.get(bits & 0x60C06800)
    if arm is not None:
        return arm(bits)
    if bits & 0x1FE0FC00 == 0x1A000000:
        return True
    if bits & 0x7FE0F000 == 0x1AC02000:
        return True
    if bits & 0x7FFFF000 == 0x5AC00000:
        datasize = sf_backwards(bits >> 31 & 1)
        container = size_field_backwards(bits >> 10 & 0x3)
        if 8 < container and container <= datasize:
            return True
    if bits & 0xFFE0E000 == 0x1AC04000:
        size = size_field_backwards(bits >> 10 & 0x3)
        if size != 64:
            return True
    if bits & 0x3FE00800 == 0x1A800000:
        return True
    if bits & 0x3FE00C10 == 0x3A400800:
        return True
    return bits & 0x3FE00C10 == 0x3A400000


def _encoding_backwards_matches_0x1b000000(bits: int) -> bool:
    """multiply_divide.sail:14"""
    if bits & 0x7FE00000 == 0x1B000000:
        return True
    if bits & 0xFF600000 == 0x9B200000:
        return True
    return bits & 0xFF60FC00 == 0x9B407C00


_ENCODING_BACKWARDS_MATCHES: dict[int, Callable[[int], bool]] = {
    0x8000000: _encoding_backwards_matches_0x8000000,
    0xA000000: _encoding_backwards_matches_0xa000000,
    0xB000000: _encoding_backwards_matches_0xb000000,
    0x10000000: _encoding_backwards_matches_0x10000000,
    0x11000000: lambda bits: bits & 0x1F800000 == 0x11000000,
    0x12000000: _encoding_backwards_matches_0x12000000,
    0x13000000: _encoding_backwards_matches_0x13000000,
    0x14000000: _encoding_backwards_matches_0x14000000,
    0x15000000: _encoding_backwards_matches_0x15000000,
    0x16000000: _encoding_backwards_matches_0x16000000,
    0x18000000: _encoding_backwards_matches_0x18000000,
    0x19000000: _encoding_backwards_matches_0x19000000,
    0x1A000000: _encoding_backwards_matches_0x1a000000,
    0x1B000000: _encoding_backwards_matches_0x1b000000,
}


def assembly_forwards(value: instruction) -> str:
    """An alias comes before its instruction, and so is printed where the manual prefers it.

    instruction.sail:14
    """
    return _ASSEMBLY_FORWARDS[type(value)](value)


_ASSEMBLY_FORWARDS: dict[type, Callable[[Any], str]] = {
    AddSubImmediate: lambda value: pure.add_subtract.assembly_forwards_AddSubImmediate(
        value.op, value.setflags, value.datasize, value.d, value.n, value.value, value.shift
    ),
    AddSubShifted: lambda value: pure.add_subtract.assembly_forwards_AddSubShifted(
        value.op, value.setflags, value.datasize, value.d, value.n, value.m, value.shift, value.amount
    ),
    AddSubExtended: lambda value: pure.add_subtract.assembly_forwards_AddSubExtended(
        value.op, value.setflags, value.datasize, value.d, value.n, value.m, value.extend, value.amount
    ),
    AddSubCarry: lambda value: pure.add_subtract.assembly_forwards_AddSubCarry(
        value.op, value.setflags, value.datasize, value.d, value.n, value.m
    ),
    MoveWide: lambda value: pure.move.assembly_forwards_MoveWide(
        value.op, value.datasize, value.d, value.value, value.position
    ),
    Address: lambda value: pure.move.assembly_forwards_Address(value.d, value.offset),
    PageAddress: lambda value: pure.move.assembly_forwards_PageAddress(value.d, value.offset),
    LogicalImmediate: lambda value: pure.logical.assembly_forwards_LogicalImmediate(
        value.op, value.datasize, value.d, value.n, value.mask
    ),
    LogicalShifted: lambda value: pure.logical.assembly_forwards_LogicalShifted(
        value.op, value.invert, value.datasize, value.d, value.n, value.m, value.shift, value.amount
    ),
    BitfieldMove: lambda value: pure.bitfield.assembly_forwards_BitfieldMove(
        value.op, value.datasize, value.d, value.n, value.immr, value.imms
    ),
    Extract: lambda value: pure.bitfield.assembly_forwards_Extract(
        value.datasize, value.d, value.n, value.m, value.lsb
    ),
    ShiftVariable: lambda value: pure.bitfield.assembly_forwards_ShiftVariable(
        value.shift, value.datasize, value.d, value.n, value.m
    ),
    ReverseBits: lambda value: pure.bit_operations.assembly_forwards_ReverseBits(
        value.datasize, value.d, value.n
    ),
    ReverseBytes: lambda value: pure.bit_operations.assembly_forwards_ReverseBytes(
        value.container, value.datasize, value.d, value.n
    ),
    CountLeading: lambda value: pure.bit_operations.assembly_forwards_CountLeading(
        value.op, value.datasize, value.d, value.n
    ),
    Checksum: lambda value: pure.bit_operations.assembly_forwards_Checksum(
        value.castagnoli, value.size, value.d, value.n, value.m
    ),
    MultiplyAdd: lambda value: pure.multiply_divide.assembly_forwards_MultiplyAdd(
        value.op, value.datasize, value.d, value.n, value.m, value.a
    ),
    MultiplyAddLong: lambda value: pure.multiply_divide.assembly_forwards_MultiplyAddLong(
        value.op, value.is_unsigned, value.d, value.n, value.m, value.a
    ),
    MultiplyHigh: lambda value: pure.multiply_divide.assembly_forwards_MultiplyHigh(
        value.is_unsigned, value.d, value.n, value.m
    ),
    Divide: lambda value: pure.multiply_divide.assembly_forwards_Divide(
        value.is_unsigned, value.datasize, value.d, value.n, value.m
    ),
    ConditionalSelect: lambda value: pure.conditional.assembly_forwards_ConditionalSelect(
        value.op, value.datasize, value.d, value.n, value.m, value.cond
    ),
    ConditionalCompareImmediate: lambda value: pure.conditional.assembly_forwards_ConditionalCompareImmediate(
        value.op, value.datasize, value.n, value.value, value.nzcv, value.cond
    ),
    ConditionalCompareRegister: lambda value: pure.conditional.assembly_forwards_ConditionalCompareRegister(
        value.op, value.datasize, value.n, value.m, value.nzcv, value.cond
    ),
    Branch: lambda value: pure.branch.assembly_forwards_Branch(value.link, value.offset),
    BranchConditional: lambda value: pure.branch.assembly_forwards_BranchConditional(
        value.cond, value.offset
    ),
    CompareAndBranch: lambda value: pure.branch.assembly_forwards_CompareAndBranch(
        value.if_nonzero, value.datasize, value.t, value.offset
    ),
    TestAndBranch: lambda value: pure.branch.assembly_forwards_TestAndBranch(
        value.if_nonzero, value.t, value.position, value.offset
    ),
    BranchRegister: lambda value: pure.branch.assembly_forwards_BranchRegister(value.op, value.n),
    LoadStoreOffset: lambda value: pure.load_store.assembly_forwards_LoadStoreOffset(
        value.op, value.size, value.t, value.n, value.offset
    ),
    LoadStoreIndexed: lambda value: pure.load_store.assembly_forwards_LoadStoreIndexed(
        value.op, value.size, value.t, value.mode, value.n, value.offset
    ),
    LoadStoreUnscaled: lambda value: pure.load_store.assembly_forwards_LoadStoreUnscaled(
        value.family, value.op, value.size, value.t, value.n, value.offset
    ),
    LoadStoreRegister: lambda value: pure.load_store.assembly_forwards_LoadStoreRegister(
        value.op, value.size, value.t, value.n, value.m, value.extend, value.scaled
    ),
    LoadLiteral: lambda value: pure.load_store.assembly_forwards_LoadLiteral(
        value.op, value.size, value.t, value.offset
    ),
    LoadStorePair: lambda value: pure.pair.assembly_forwards_LoadStorePair(
        value.op, value.nontemporal, value.size, value.t, value.t2, value.mode, value.n, value.offset
    ),
    PrefetchOffset: lambda value: pure.prefetch.assembly_forwards_PrefetchOffset(
        value.hint, value.n, value.offset
    ),
    PrefetchUnscaled: lambda value: pure.prefetch.assembly_forwards_PrefetchUnscaled(
        value.hint, value.n, value.offset
    ),
    PrefetchRegister: lambda value: pure.prefetch.assembly_forwards_PrefetchRegister(
        value.hint, value.n, value.m, value.extend, value.scaled
    ),
    PrefetchLiteral: lambda value: pure.prefetch.assembly_forwards_PrefetchLiteral(value.hint, value.offset),
    LoadAcquire: lambda value: pure.acquire_release.assembly_forwards_LoadAcquire(
        value.size, value.t, value.n
    ),
    LoadAcquirePC: lambda value: pure.acquire_release.assembly_forwards_LoadAcquirePC(
        value.size, value.t, value.n
    ),
    StoreRelease: lambda value: pure.acquire_release.assembly_forwards_StoreRelease(
        value.size, value.t, value.n
    ),
    LoadExclusive: lambda value: pure.exclusive.assembly_forwards_LoadExclusive(
        value.acquire, value.size, value.t, value.n
    ),
    LoadExclusivePair: lambda value: pure.exclusive.assembly_forwards_LoadExclusivePair(
        value.acquire, value.size, value.t, value.t2, value.n
    ),
    StoreExclusive: lambda value: pure.exclusive.assembly_forwards_StoreExclusive(
        value.release, value.size, value.s, value.t, value.n
    ),
    StoreExclusivePair: lambda value: pure.exclusive.assembly_forwards_StoreExclusivePair(
        value.release, value.size, value.s, value.t, value.t2, value.n
    ),
    AtomicMemory: lambda value: pure.atomic.assembly_forwards_AtomicMemory(
        value.op, value.acquire, value.release, value.size, value.s, value.t, value.n
    ),
    CompareAndSwap: lambda value: pure.atomic.assembly_forwards_CompareAndSwap(
        value.acquire, value.release, value.size, value.s, value.t, value.n
    ),
    CompareAndSwapPair: lambda value: pure.atomic.assembly_forwards_CompareAndSwapPair(
        value.acquire, value.release, value.size, value.s, value.t, value.n
    ),
    DataMemoryBarrier: lambda value: pure.barrier.assembly_forwards_DataMemoryBarrier(value.value),
    DataSynchronizationBarrier: lambda value: pure.barrier.assembly_forwards_DataSynchronizationBarrier(
        value.value
    ),
    InstructionSynchronizationBarrier: lambda value: pure.barrier.assembly_forwards_InstructionSynchronizationBarrier(
        value.value
    ),
    ClearExclusive: lambda value: pure.barrier.assembly_forwards_ClearExclusive(value.value),
    Supervisor: lambda value: pure.system.assembly_forwards_Supervisor(value.value),
    Break: lambda value: pure.system.assembly_forwards_Break(value.value),
    Hint: lambda value: pure.system.assembly_forwards_Hint(value.value),
    ReadSystem: lambda value: pure.system.assembly_forwards_ReadSystem(value.source, value.t),
    WriteSystem: lambda value: pure.system.assembly_forwards_WriteSystem(value.target, value.t),
}


def assembly_forwards_matches(value: instruction) -> bool:
    """instruction.sail:14"""
    arm = _ASSEMBLY_FORWARDS_MATCHES.get(type(value))
    if arm is not None:
        return arm(value)
    return False


def _assembly_forwards_matches_AddSubImmediate(value: AddSubImmediate) -> bool:
    """add_subtract.sail:75"""
    if (
        value.op is ADD
        and not value.setflags
        and value.value == 0
        and value.shift == 0
        and (value.d == 0b11111 or value.n == 0b11111)
        and two_regs_sp_forwards_matches(value.datasize, value.d, value.n)
    ):
        return True
    return pure.add_subtract.add_head_forwards_matches(
        value.op, value.setflags, value.datasize, value.d, value.n
    )


def _assembly_forwards_matches_AddSubShifted(value: AddSubShifted) -> bool:
    """add_subtract.sail:98"""
    if value.setflags and value.d == 0b11111 and two_regs_forwards_matches(value.datasize, value.n, value.m):
        return True
    if value.op is SUB and value.n == 0b11111 and two_regs_forwards_matches(value.datasize, value.d, value.m):
        return True
    return three_regs_forwards_matches(value.datasize, value.d, value.n, value.m)


def _assembly_forwards_matches_AddSubCarry(value: AddSubCarry) -> bool:
    """add_subtract.sail:161"""
    if value.op is SUB and value.n == 0b11111 and two_regs_forwards_matches(value.datasize, value.d, value.m):
        return True
    return three_regs_forwards_matches(value.datasize, value.d, value.n, value.m)


def _assembly_forwards_matches_MoveWide(value: MoveWide) -> bool:
    """move.sail:52"""
    if eq(
        pure.move.preferred_move(
            value.datasize,
            value.d,
            pure.move.moved_value(value.op, value.datasize, value.value, value.position),
        ),
        MoveWide(value.op, value.datasize, value.d, value.value, value.position),
    ):
        return True
    return one_reg_forwards_matches(value.datasize, value.d)


def _assembly_forwards_matches_LogicalImmediate(value: LogicalImmediate) -> bool:
    """logical.sail:50"""
    if (
        value.op is ORR
        and value.n == 0b11111
        and (
            value.d == 0b11111
            or not pure.move.MoveWidePreferred(value.datasize, value.mask & mask(value.datasize))
        )
    ):
        return True
    return True


def _assembly_forwards_matches_LogicalShifted(value: LogicalShifted) -> bool:
    """logical.sail:76"""
    if (
        value.op is ORR
        and not value.invert
        and value.n == 0b11111
        and value.shift is Shift_LSL
        and value.amount == 0
        and two_regs_forwards_matches(value.datasize, value.d, value.m)
    ):
        return True
    if (
        value.op is ORR
        and value.invert
        and value.n == 0b11111
        and two_regs_forwards_matches(value.datasize, value.d, value.m)
    ):
        return True
    if (
        value.op is ANDS
        and not value.invert
        and value.d == 0b11111
        and two_regs_forwards_matches(value.datasize, value.n, value.m)
    ):
        return True
    return three_regs_forwards_matches(value.datasize, value.d, value.n, value.m)


def _assembly_forwards_matches_BitfieldMove(value: BitfieldMove) -> bool:
    """bitfield.sail:48"""
    if (
        value.datasize == 32
        and value.imms == 31
        and pure.bitfield.right_shift_name_forwards_matches(value.op)
        and two_regs_forwards_matches(32, value.d, value.n)
    ):
        return True
    if (
        value.datasize == 64
        and value.imms == 63
        and pure.bitfield.right_shift_name_forwards_matches(value.op)
        and two_regs_forwards_matches(64, value.d, value.n)
    ):
        return True
    if value.op is UBFM and value.imms + 1 == value.immr:
        return True
    if (
        value.op is SBFM
        and value.immr == 0
        and value.imms == 7
        and one_reg_forwards_matches(value.datasize, value.d)
        and wreg_forwards_matches(value.n)
    ):
        return True
    if (
        value.op is SBFM
        and value.immr == 0
        and value.imms == 15
        and one_reg_forwards_matches(value.datasize, value.d)
        and wreg_forwards_matches(value.n)
    ):
        return True
    if (
        value.op is SBFM
        and value.datasize == 64
        and value.immr == 0
        and value.imms == 31
        and xreg_forwards_matches(value.d)
        and wreg_forwards_matches(value.n)
    ):
        return True
    if (
        value.op is UBFM
        and value.datasize == 32
        and value.immr == 0
        and value.imms == 7
        and two_regs_forwards_matches(32, value.d, value.n)
    ):
        return True
    if (
        value.op is UBFM
        and value.datasize == 32
        and value.immr == 0
        and value.imms == 15
        and two_regs_forwards_matches(32, value.d, value.n)
    ):
        return True
    if value.imms < value.immr:
        return True
    return True


def _assembly_forwards_matches_Extract(value: Extract) -> bool:
    """bitfield.sail:94"""
    if second_reg_twice_forwards_matches(value.datasize, value.d, value.n, value.m):
        return True
    return three_regs_forwards_matches(value.datasize, value.d, value.n, value.m)


def _assembly_forwards_matches_ShiftVariable(value: ShiftVariable) -> bool:
    """bitfield.sail:109"""
    if three_regs_forwards_matches(value.datasize, value.d, value.n, value.m):
        return True
    return three_regs_forwards_matches(value.datasize, value.d, value.n, value.m)


def _assembly_forwards_matches_ReverseBytes(value: ReverseBytes) -> bool:
    """bit_operations.sail:37"""
    if value.container == 16 and two_regs_forwards_matches(value.datasize, value.d, value.n):
        return True
    if value.container == 32 and value.datasize == 32 and two_regs_forwards_matches(32, value.d, value.n):
        return True
    if value.container == 32 and value.datasize == 64 and two_regs_forwards_matches(64, value.d, value.n):
        return True
    if value.container == 64 and value.datasize == 64 and two_regs_forwards_matches(64, value.d, value.n):
        return True
    return value.container == 64 and value.datasize == 64 and two_regs_forwards_matches(64, value.d, value.n)


def _assembly_forwards_matches_MultiplyAdd(value: MultiplyAdd) -> bool:
    """multiply_divide.sail:22"""
    if value.a == 0b11111 and three_regs_forwards_matches(value.datasize, value.d, value.n, value.m):
        return True
    return four_regs_forwards_matches(value.datasize, value.d, value.n, value.m, value.a)


def _assembly_forwards_matches_MultiplyAddLong(value: MultiplyAddLong) -> bool:
    """multiply_divide.sail:39"""
    if (
        value.a == 0b11111
        and xreg_forwards_matches(value.d)
        and two_regs_forwards_matches(32, value.n, value.m)
    ):
        return True
    return (
        xreg_forwards_matches(value.d)
        and two_regs_forwards_matches(32, value.n, value.m)
        and xreg_forwards_matches(value.a)
    )


def _assembly_forwards_matches_ConditionalSelect(value: ConditionalSelect) -> bool:
    """conditional.sail:33"""
    if (
        value.n == 0b11111
        and value.m == 0b11111
        and pure.conditional.set_name_forwards_matches(value.op)
        and one_reg_forwards_matches(value.datasize, value.d)
        and pure.condition.opposite_name_forwards_matches(value.cond)
    ):
        return True
    if (
        pure.conditional.change_name_forwards_matches(value.op)
        and second_reg_twice_forwards_matches(value.datasize, value.d, value.n, value.m)
        and pure.condition.opposite_name_forwards_matches(value.cond)
    ):
        return True
    return three_regs_forwards_matches(value.datasize, value.d, value.n, value.m)


def _assembly_forwards_matches_Branch(value: Branch) -> bool:
    """branch.sail:16"""
    if not value.link:
        return True
    return value.link


def _assembly_forwards_matches_BranchRegister(value: BranchRegister) -> bool:
    """branch.sail:90"""
    if value.op is RET and value.n == 0b11110:
        return True
    return xreg_forwards_matches(value.n)


def _assembly_forwards_matches_PrefetchUnscaled(value: PrefetchUnscaled) -> bool:
    """prefetch.sail:34"""
    if pure.memory.address_operand_forwards_matches(Offset, value.n, value.offset):
        return True
    return pure.memory.address_operand_forwards_matches(Offset, value.n, value.offset)


def _assembly_forwards_matches_AtomicMemory(value: AtomicMemory) -> bool:
    """atomic.sail:68"""
    if (
        not value.acquire
        and value.t == 0b11111
        and pure.atomic.atomic_name_forwards_matches(value.op)
        and pure.memory.sized_reg_forwards_matches(value.size, value.s)
        and pure.memory.base_operand_forwards_matches(value.n)
    ):
        return True
    if (
        pure.atomic.atomic_name_forwards_matches(value.op)
        and pure.memory.two_sized_regs_forwards_matches(value.size, value.s, value.t)
        and pure.memory.base_operand_forwards_matches(value.n)
    ):
        return True
    return (
        value.op is SWP
        and pure.memory.two_sized_regs_forwards_matches(value.size, value.s, value.t)
        and pure.memory.base_operand_forwards_matches(value.n)
    )


def _assembly_forwards_matches_DataSynchronizationBarrier(value: DataSynchronizationBarrier) -> bool:
    """barrier.sail:77"""
    if value.value == 0:
        return True
    if value.value == 4:
        return True
    return True


def _assembly_forwards_matches_InstructionSynchronizationBarrier(
    value: InstructionSynchronizationBarrier,
) -> bool:
    """barrier.sail:89"""
    if value.value == 15:
        return True
    if value.value == 15:
        return True
    return True


def _assembly_forwards_matches_ClearExclusive(value: ClearExclusive) -> bool:
    """barrier.sail:101"""
    if value.value == 15:
        return True
    return True


def _assembly_forwards_matches_Hint(value: Hint) -> bool:
    """system.sail:62"""
    if pure.system.hint_name_forwards_matches(value.value):
        return True
    return True


_ASSEMBLY_FORWARDS_MATCHES: dict[type, Callable[[Any], bool]] = {
    AddSubImmediate: _assembly_forwards_matches_AddSubImmediate,
    AddSubShifted: _assembly_forwards_matches_AddSubShifted,
    AddSubExtended: lambda value: True,
    AddSubCarry: _assembly_forwards_matches_AddSubCarry,
    MoveWide: _assembly_forwards_matches_MoveWide,
    Address: lambda value: xreg_forwards_matches(value.d),
    PageAddress: lambda value: xreg_forwards_matches(value.d),
    LogicalImmediate: _assembly_forwards_matches_LogicalImmediate,
    LogicalShifted: _assembly_forwards_matches_LogicalShifted,
    BitfieldMove: _assembly_forwards_matches_BitfieldMove,
    Extract: _assembly_forwards_matches_Extract,
    ShiftVariable: _assembly_forwards_matches_ShiftVariable,
    ReverseBits: lambda value: two_regs_forwards_matches(value.datasize, value.d, value.n),
    ReverseBytes: _assembly_forwards_matches_ReverseBytes,
    CountLeading: lambda value: two_regs_forwards_matches(value.datasize, value.d, value.n),
    Checksum: lambda value: pure.bit_operations.checksum_operands_forwards_matches(
        value.size, value.d, value.n, value.m
    ),
    MultiplyAdd: _assembly_forwards_matches_MultiplyAdd,
    MultiplyAddLong: _assembly_forwards_matches_MultiplyAddLong,
    MultiplyHigh: lambda value: three_regs_forwards_matches(64, value.d, value.n, value.m),
    Divide: lambda value: three_regs_forwards_matches(value.datasize, value.d, value.n, value.m),
    ConditionalSelect: _assembly_forwards_matches_ConditionalSelect,
    ConditionalCompareImmediate: lambda value: one_reg_forwards_matches(value.datasize, value.n),
    ConditionalCompareRegister: lambda value: two_regs_forwards_matches(value.datasize, value.n, value.m),
    Branch: _assembly_forwards_matches_Branch,
    BranchConditional: lambda value: True,
    CompareAndBranch: lambda value: one_reg_forwards_matches(value.datasize, value.t),
    TestAndBranch: lambda value: True,
    BranchRegister: _assembly_forwards_matches_BranchRegister,
    LoadStoreOffset: lambda value: (
        pure.load_store.is_scaled_offset(value.size, value.offset)
        and pure.load_store.transfer_head_forwards_matches(Ordinary, value.op, value.size, value.t)
        and pure.memory.address_operand_forwards_matches(Offset, value.n, value.offset)
    ),
    LoadStoreIndexed: lambda value: (
        value.mode is not Offset
        and pure.load_store.transfer_head_forwards_matches(Ordinary, value.op, value.size, value.t)
        and pure.memory.address_operand_forwards_matches(value.mode, value.n, value.offset)
    ),
    LoadStoreUnscaled: lambda value: (
        pure.load_store.transfer_head_forwards_matches(value.family, value.op, value.size, value.t)
        and pure.memory.address_operand_forwards_matches(Offset, value.n, value.offset)
    ),
    LoadStoreRegister: lambda value: True,
    LoadLiteral: lambda value: pure.load_store.transfer_head_forwards_matches(
        Ordinary, value.op, value.size, value.t
    ),
    LoadStorePair: lambda value: (
        pure.pair.pair_head_forwards_matches(value.op, value.nontemporal, value.size, value.t, value.t2)
        and pure.memory.address_operand_forwards_matches(value.mode, value.n, value.offset)
    ),
    PrefetchOffset: lambda value: (
        pure.load_store.is_scaled_offset(64, value.offset)
        and pure.memory.address_operand_forwards_matches(Offset, value.n, value.offset)
    ),
    PrefetchUnscaled: _assembly_forwards_matches_PrefetchUnscaled,
    PrefetchRegister: lambda value: True,
    PrefetchLiteral: lambda value: True,
    LoadAcquire: lambda value: (
        pure.memory.sized_reg_forwards_matches(value.size, value.t)
        and pure.memory.base_operand_forwards_matches(value.n)
    ),
    LoadAcquirePC: lambda value: (
        pure.memory.sized_reg_forwards_matches(value.size, value.t)
        and pure.memory.base_operand_forwards_matches(value.n)
    ),
    StoreRelease: lambda value: (
        pure.memory.sized_reg_forwards_matches(value.size, value.t)
        and pure.memory.base_operand_forwards_matches(value.n)
    ),
    LoadExclusive: lambda value: (
        pure.memory.sized_reg_forwards_matches(value.size, value.t)
        and pure.memory.base_operand_forwards_matches(value.n)
    ),
    LoadExclusivePair: lambda value: (
        two_regs_forwards_matches(value.size, value.t, value.t2)
        and pure.memory.base_operand_forwards_matches(value.n)
    ),
    StoreExclusive: lambda value: (
        pure.exclusive.status_and_data_forwards_matches(value.size, value.s, value.t)
        and pure.memory.base_operand_forwards_matches(value.n)
    ),
    StoreExclusivePair: lambda value: (
        wreg_forwards_matches(value.s)
        and two_regs_forwards_matches(value.size, value.t, value.t2)
        and pure.memory.base_operand_forwards_matches(value.n)
    ),
    AtomicMemory: _assembly_forwards_matches_AtomicMemory,
    CompareAndSwap: lambda value: (
        pure.memory.two_sized_regs_forwards_matches(value.size, value.s, value.t)
        and pure.memory.base_operand_forwards_matches(value.n)
    ),
    CompareAndSwapPair: lambda value: pure.memory.base_operand_forwards_matches(value.n),
    DataMemoryBarrier: lambda value: True,
    DataSynchronizationBarrier: _assembly_forwards_matches_DataSynchronizationBarrier,
    InstructionSynchronizationBarrier: _assembly_forwards_matches_InstructionSynchronizationBarrier,
    ClearExclusive: _assembly_forwards_matches_ClearExclusive,
    Supervisor: lambda value: True,
    Break: lambda value: True,
    Hint: _assembly_forwards_matches_Hint,
    ReadSystem: lambda value: xreg_forwards_matches(value.t),
    WriteSystem: lambda value: xreg_forwards_matches(value.t),
}


def assembly_backwards(text: str) -> instruction:
    """An alias comes before its instruction, and so is printed where the manual prefers it.

    instruction.sail:14
    """
    if text.startswith("mov ") and two_regs_sp_backwards_matches(text[4:]):
        datasize, d, n = two_regs_sp_backwards(text[4:])
        if d == 0b11111 or n == 0b11111:
            return AddSubImmediate(ADD, False, datasize, d, n, 0, 0)
    for end in range(len(text), -1, -1):
        if text.startswith(", ", end) and pure.add_subtract.add_head_backwards_matches(text[:end]):
            op, setflags, datasize, d, n = pure.add_subtract.add_head_backwards(text[:end])
            value = text[end + 2:]
            if imm_backwards_matches(value):
                value_ = imm_backwards(value)
                return pure.add_subtract.add_immediate(op, setflags, datasize, d, n, value_)
    for end in range(len(text), -1, -1):
        if text.startswith(", ", end) and pure.add_subtract.add_head_backwards_matches(text[:end]):
            op, setflags, datasize, d, n = pure.add_subtract.add_head_backwards(text[:end])
            for end_ in range(len(text), end + 1, -1):
                if imm_backwards_matches(text[end + 2:end_]):
                    value_ = imm_backwards(text[end + 2:end_])
                    if optional_lsl_backwards_matches(text[end_:]):
                        shift = optional_lsl_backwards(text[end_:])
                        return AddSubImmediate(op, setflags, datasize, d, n, value_, shift)
    for end in range(len(text), -1, -1):
        if text.startswith(" ", end) and pure.add_subtract.compare_name_backwards_matches(text[:end]):
            op = pure.add_subtract.compare_name_backwards(text[:end])
            for end_ in range(len(text), end, -1):
                if two_regs_backwards_matches(text[end + 1:end_]):
                    datasize, n, m = two_regs_backwards(text[end + 1:end_])
                    if pure.shift_extend.optional_shift_backwards_matches(text[end_:]):
                        shift_, amount = pure.shift_extend.optional_shift_backwards(text[end_:])
                        return AddSubShifted(op, True, datasize, 0b11111, n, m, shift_, amount)
    if text.startswith("neg"):
        for end in range(len(text), 2, -1):
            if pure.add_subtract.flags_suffix_backwards_matches(text[3:end]):
                setflags = pure.add_subtract.flags_suffix_backwards(text[3:end])
                for end_ in range(len(text), end - 1, -1):
                    if two_regs_backwards_matches(text[end:end_]):
                        datasize, d, m = two_regs_backwards(text[end:end_])
                        if pure.shift_extend.optional_shift_backwards_matches(text[end_:]):
                            shift_, amount = pure.shift_extend.optional_shift_backwards(text[end_:])
                            return AddSubShifted(SUB, setflags, datasize, d, 0b11111, m, shift_, amount)
    for end in range(len(text), -1, -1):
        if pure.add_subtract.add_name_backwards_matches(text[:end]):
            op = pure.add_subtract.add_name_backwards(text[:end])
            for end_ in range(len(text), end - 1, -1):
                if pure.add_subtract.flags_suffix_backwards_matches(text[end:end_]):
                    setflags = pure.add_subtract.flags_suffix_backwards(text[end:end_])
                    for end_2 in range(len(text), end_ - 1, -1):
                        if three_regs_backwards_matches(text[end_:end_2]):
                            datasize, d, n, m = three_regs_backwards(text[end_:end_2])
                            if pure.shift_extend.optional_shift_backwards_matches(text[end_2:]):
                                shift_, amount = pure.shift_extend.optional_shift_backwards(text[end_2:])
                                return AddSubShifted(op, setflags, datasize, d, n, m, shift_, amount)
    for end in range(len(text), -1, -1):
        if text.startswith(", ", end) and pure.add_subtract.add_head_backwards_matches(text[:end]):
            op, setflags, datasize, d, n = pure.add_subtract.add_head_backwards(text[:end])
            for end_ in range(len(text), end + 1, -1):
                if one_reg_backwards_matches(text[end + 2:end_]):
                    size, m = one_reg_backwards(text[end + 2:end_])
                    if optional_lsl_backwards_matches(text[end_:]):
                        amount = optional_lsl_backwards(text[end_:])
                        if pure.add_subtract.uses_sp(setflags, d, n) and size == datasize:
                            return AddSubExtended(
                                op,
                                setflags,
                                datasize,
                                d,
                                n,
                                m,
                                pure.add_subtract.no_extension(datasize),
                                amount,
                            )
    for end in range(len(text), -1, -1):
        if text.startswith(", ", end) and pure.add_subtract.add_head_backwards_matches(text[:end]):
            op, setflags, datasize, d, n = pure.add_subtract.add_head_backwards(text[:end])
            for end_ in range(len(text), end + 1, -1):
                if text.startswith(", ", end_) and one_reg_backwards_matches(text[end + 2:end_]):
                    size, m = one_reg_backwards(text[end + 2:end_])
                    value = text[end_ + 2:]
                    if pure.add_subtract.extension_backwards_matches(value):
                        extend, amount = pure.add_subtract.extension_backwards(value)
                        if size == pure.shift_extend.extended_size(datasize, extend):
                            return AddSubExtended(op, setflags, datasize, d, n, m, extend, amount)
    if text.startswith("ngc"):
        for end in range(len(text), 2, -1):
            if pure.add_subtract.flags_suffix_backwards_matches(text[3:end]):
                setflags = pure.add_subtract.flags_suffix_backwards(text[3:end])
                if two_regs_backwards_matches(text[end:]):
                    datasize, d, m = two_regs_backwards(text[end:])
                    return AddSubCarry(SUB, setflags, datasize, d, 0b11111, m)
    for end in range(len(text), -1, -1):
        if pure.add_subtract.carry_name_backwards_matches(text[:end]):
            op = pure.add_subtract.carry_name_backwards(text[:end])
            for end_ in range(len(text), end - 1, -1):
                if pure.add_subtract.flags_suffix_backwards_matches(text[end:end_]):
                    setflags = pure.add_subtract.flags_suffix_backwards(text[end:end_])
                    if three_regs_backwards_matches(text[end_:]):
                        datasize, d, n, m = three_regs_backwards(text[end_:])
                        return AddSubCarry(op, setflags, datasize, d, n, m)
    if text.startswith("mov "):
        for end in range(len(text), 3, -1):
            if text.startswith(", ", end) and one_reg_backwards_matches(text[4:end]):
                datasize, d = one_reg_backwards(text[4:end])
                value = text[end + 2:]
                if imm_backwards_matches(value):
                    value_ = imm_backwards(value)
                    if (
                        fits_register(value_, datasize)
                        and pure.move.MoveWidePreferred(datasize, value_ & mask(datasize))
                    ):
                        return pure.move.preferred_move(datasize, d, value_ & mask(datasize))
    for end in range(len(text), -1, -1):
        if text.startswith(" ", end) and pure.move.move_name_backwards_matches(text[:end]):
            op_ = pure.move.move_name_backwards(text[:end])
            for end_ in range(len(text), end, -1):
                if text.startswith(", ", end_) and one_reg_backwards_matches(text[end + 1:end_]):
                    datasize, d = one_reg_backwards(text[end + 1:end_])
                    for end_2 in range(len(text), end_ + 1, -1):
                        if imm_backwards_matches(text[end_ + 2:end_2]):
                            value_ = imm_backwards(text[end_ + 2:end_2])
                            if optional_lsl_backwards_matches(text[end_2:]):
                                position = optional_lsl_backwards(text[end_2:])
                                return MoveWide(op_, datasize, d, value_, position)
    if text.startswith("adr "):
        for end in range(len(text), 3, -1):
            if text.startswith(", ", end) and xreg_backwards_matches(text[4:end]):
                d = xreg_backwards(text[4:end])
                value = text[end + 2:]
                if label_backwards_matches(value):
                    offset = label_backwards(value)
                    return Address(d, offset)
    if text.startswith("adrp "):
        for end in range(len(text), 4, -1):
            if text.startswith(", ", end) and xreg_backwards_matches(text[5:end]):
                d = xreg_backwards(text[5:end])
                value = text[end + 2:]
                if label_backwards_matches(value):
                    offset = label_backwards(value)
                    return PageAddress(d, offset)
    if text.startswith("mov "):
        for end in range(len(text), 3, -1):
            if text.startswith(", ", end) and one_reg_sp_backwards_matches(text[4:end]):
                datasize, d = one_reg_sp_backwards(text[4:end])
                value = text[end + 2:]
                if imm_backwards_matches(value):
                    value_ = imm_backwards(value)
                    if fits_register(value_, datasize):
                        return LogicalImmediate(
                            ORR, datasize, d, ZR, pure.bitmask.written_mask(datasize, value_)
                        )
    for end in range(len(text), -1, -1):
        if text.startswith(", ", end) and pure.logical.logical_head_backwards_matches(text[:end]):
            op_2, invert, datasize, d, n = pure.logical.logical_head_backwards(text[:end])
            value = text[end + 2:]
            if imm_backwards_matches(value):
                value_ = imm_backwards(value)
                if fits_register(value_, datasize):
                    return LogicalImmediate(
                        op_2,
                        datasize,
                        d,
                        n,
                        pure.bitmask.written_mask(datasize, -1 - value_ if invert else value_),
                    )
    if text.startswith("mov ") and two_regs_backwards_matches(text[4:]):
        datasize, d, m = two_regs_backwards(text[4:])
        return LogicalShifted(ORR, False, datasize, d, 0b11111, m, Shift_LSL, 0)
    if text.startswith("mvn "):
        for end in range(len(text), 3, -1):
            if two_regs_backwards_matches(text[4:end]):
                datasize, d, m = two_regs_backwards(text[4:end])
                if pure.shift_extend.optional_shift_backwards_matches(text[end:]):
                    shift_, amount = pure.shift_extend.optional_shift_backwards(text[end:])
                    return LogicalShifted(ORR, True, datasize, d, 0b11111, m, shift_, amount)
    if text.startswith("tst "):
        for end in range(len(text), 3, -1):
            if two_regs_backwards_matches(text[4:end]):
                datasize, n, m = two_regs_backwards(text[4:end])
                if pure.shift_extend.optional_shift_backwards_matches(text[end:]):
                    shift_, amount = pure.shift_extend.optional_shift_backwards(text[end:])
                    return LogicalShifted(ANDS, False, datasize, 0b11111, n, m, shift_, amount)
    for end in range(len(text), -1, -1):
        if text.startswith(" ", end) and pure.logical.logical_name_backwards_matches(text[:end]):
            op_2, invert = pure.logical.logical_name_backwards(text[:end])
            for end_ in range(len(text), end, -1):
                if three_regs_backwards_matches(text[end + 1:end_]):
                    datasize, d, n, m = three_regs_backwards(text[end + 1:end_])
                    if pure.shift_extend.optional_shift_backwards_matches(text[end_:]):
                        shift_, amount = pure.shift_extend.optional_shift_backwards(text[end_:])
                        return LogicalShifted(op_2, invert, datasize, d, n, m, shift_, amount)
    for end in range(len(text), -1, -1):
        if text.startswith(" ", end) and pure.bitfield.right_shift_name_backwards_matches(text[:end]):
            op_3 = pure.bitfield.right_shift_name_backwards(text[:end])
            for end_ in range(len(text), end, -1):
                if text.startswith(", ", end_) and two_regs_backwards_matches(text[end + 1:end_]):
                    subject = two_regs_backwards(text[end + 1:end_])
                    if subject[0] == 32:
                        d = subject[1]
                        n = subject[2]
                        value = text[end_ + 2:]
                        if imm_backwards_matches(value):
                            amount = imm_backwards(value)
                            return BitfieldMove(op_3, 32, d, n, amount, 31)
    for end in range(len(text), -1, -1):
        if text.startswith(" ", end) and pure.bitfield.right_shift_name_backwards_matches(text[:end]):
            op_3 = pure.bitfield.right_shift_name_backwards(text[:end])
            for end_ in range(len(text), end, -1):
                if text.startswith(", ", end_) and two_regs_backwards_matches(text[end + 1:end_]):
                    subject = two_regs_backwards(text[end + 1:end_])
                    if subject[0] == 64:
                        d = subject[1]
                        n = subject[2]
                        value = text[end_ + 2:]
                        if imm_backwards_matches(value):
                            amount = imm_backwards(value)
                            return BitfieldMove(op_3, 64, d, n, amount, 63)
    if text.startswith("lsl "):
        for end in range(len(text), 3, -1):
            if text.startswith(", ", end) and two_regs_backwards_matches(text[4:end]):
                datasize, d, n = two_regs_backwards(text[4:end])
                value = text[end + 2:]
                if imm_backwards_matches(value):
                    amount = imm_backwards(value)
                    if pure.bitfield.is_field(datasize, amount, 1):
                        return BitfieldMove(
                            UBFM,
                            datasize,
                            d,
                            n,
                            pure.bitfield.leftwards(datasize, amount),
                            datasize - 1 - amount,
                        )
    if text.startswith("sxtb "):
        for end in range(len(text), 4, -1):
            if text.startswith(", ", end) and one_reg_backwards_matches(text[5:end]):
                datasize, d = one_reg_backwards(text[5:end])
                value = text[end + 2:]
                if wreg_backwards_matches(value):
                    n = wreg_backwards(value)
                    return BitfieldMove(SBFM, datasize, d, n, 0, 7)
    if text.startswith("sxth "):
        for end in range(len(text), 4, -1):
            if text.startswith(", ", end) and one_reg_backwards_matches(text[5:end]):
                datasize, d = one_reg_backwards(text[5:end])
                value = text[end + 2:]
                if wreg_backwards_matches(value):
                    n = wreg_backwards(value)
                    return BitfieldMove(SBFM, datasize, d, n, 0, 15)
    if text.startswith("sxtw "):
        for end in range(len(text), 4, -1):
            if text.startswith(", ", end) and xreg_backwards_matches(text[5:end]):
                d = xreg_backwards(text[5:end])
                value = text[end + 2:]
                if wreg_backwards_matches(value):
                    n = wreg_backwards(value)
                    return BitfieldMove(SBFM, 64, d, n, 0, 31)
    if text.startswith("uxtb ") and two_regs_backwards_matches(text[5:]):
        subject = two_regs_backwards(text[5:])
        if subject[0] == 32:
            d = subject[1]
            n = subject[2]
            return BitfieldMove(UBFM, 32, d, n, 0, 7)
    if text.startswith("uxth ") and two_regs_backwards_matches(text[5:]):
        subject = two_regs_backwards(text[5:])
        if subject[0] == 32:
            d = subject[1]
            n = subject[2]
            return BitfieldMove(UBFM, 32, d, n, 0, 15)
    for end in range(len(text), -1, -1):
        if text.startswith(", ", end) and pure.bitfield.insert_head_backwards_matches(text[:end]):
            op_3, datasize, d, n = pure.bitfield.insert_head_backwards(text[:end])
            for end_ in range(len(text), end + 1, -1):
                if text.startswith(", ", end_) and imm_backwards_matches(text[end + 2:end_]):
                    lsb = imm_backwards(text[end + 2:end_])
                    value = text[end_ + 2:]
                    if imm_backwards_matches(value):
                        width = imm_backwards(value)
                        if pure.bitfield.is_field(datasize, lsb, width):
                            return BitfieldMove(
                                op_3, datasize, d, n, pure.bitfield.leftwards(datasize, lsb), width - 1
                            )
    for end in range(len(text), -1, -1):
        if text.startswith(" ", end) and pure.bitfield.extract_name_backwards_matches(text[:end]):
            op_3 = pure.bitfield.extract_name_backwards(text[:end])
            for end_ in range(len(text), end, -1):
                if text.startswith(", ", end_) and two_regs_backwards_matches(text[end + 1:end_]):
                    datasize, d, n = two_regs_backwards(text[end + 1:end_])
                    for end_2 in range(len(text), end_ + 1, -1):
                        if text.startswith(", ", end_2) and imm_backwards_matches(text[end_ + 2:end_2]):
                            lsb = imm_backwards(text[end_ + 2:end_2])
                            value = text[end_2 + 2:]
                            if imm_backwards_matches(value):
                                width = imm_backwards(value)
                                if pure.bitfield.is_field(datasize, lsb, width):
                                    return BitfieldMove(op_3, datasize, d, n, lsb, lsb + width - 1)
    for end in range(len(text), -1, -1):
        if text.startswith(" ", end) and pure.bitfield.bitfield_name_backwards_matches(text[:end]):
            op_3 = pure.bitfield.bitfield_name_backwards(text[:end])
            for end_ in range(len(text), end, -1):
                if text.startswith(", ", end_) and two_regs_backwards_matches(text[end + 1:end_]):
                    datasize, d, n = two_regs_backwards(text[end + 1:end_])
                    for end_2 in range(len(text), end_ + 1, -1):
                        if text.startswith(", ", end_2) and imm_backwards_matches(text[end_ + 2:end_2]):
                            immr = imm_backwards(text[end_ + 2:end_2])
                            value = text[end_2 + 2:]
                            if imm_backwards_matches(value):
                                imms = imm_backwards(value)
                                return BitfieldMove(op_3, datasize, d, n, immr, imms)
    if text.startswith("ror "):
        for end in range(len(text), 3, -1):
            if text.startswith(", ", end) and second_reg_twice_backwards_matches(text[4:end]):
                datasize, d, n, m = second_reg_twice_backwards(text[4:end])
                value = text[end + 2:]
                if imm_backwards_matches(value):
                    lsb = imm_backwards(value)
                    return Extract(datasize, d, n, m, lsb)
    if text.startswith("extr "):
        for end in range(len(text), 4, -1):
            if text.startswith(", ", end) and three_regs_backwards_matches(text[5:end]):
                datasize, d, n, m = three_regs_backwards(text[5:end])
                value = text[end + 2:]
                if imm_backwards_matches(value):
                    lsb = imm_backwards(value)
                    return Extract(datasize, d, n, m, lsb)
    for end in range(len(text), -1, -1):
        if text.startswith(" ", end) and pure.shift_extend.shift_name_backwards_matches(text[:end]):
            shift_ = pure.shift_extend.shift_name_backwards(text[:end])
            value = text[end + 1:]
            if three_regs_backwards_matches(value):
                datasize, d, n, m = three_regs_backwards(value)
                return ShiftVariable(shift_, datasize, d, n, m)
    for end in range(len(text), -1, -1):
        if text.startswith("v ", end) and pure.shift_extend.shift_name_backwards_matches(text[:end]):
            shift_ = pure.shift_extend.shift_name_backwards(text[:end])
            value = text[end + 2:]
            if three_regs_backwards_matches(value):
                datasize, d, n, m = three_regs_backwards(value)
                return ShiftVariable(shift_, datasize, d, n, m)
    if text.startswith("rbit ") and two_regs_backwards_matches(text[5:]):
        datasize, d, n = two_regs_backwards(text[5:])
        return ReverseBits(datasize, d, n)
    if text.startswith("rev16 ") and two_regs_backwards_matches(text[6:]):
        datasize, d, n = two_regs_backwards(text[6:])
        return ReverseBytes(16, datasize, d, n)
    if text.startswith("rev ") and two_regs_backwards_matches(text[4:]):
        subject = two_regs_backwards(text[4:])
        if subject[0] == 32:
            d = subject[1]
            n = subject[2]
            return ReverseBytes(32, 32, d, n)
    if text.startswith("rev32 ") and two_regs_backwards_matches(text[6:]):
        subject = two_regs_backwards(text[6:])
        if subject[0] == 64:
            d = subject[1]
            n = subject[2]
            return ReverseBytes(32, 64, d, n)
    if text.startswith("rev ") and two_regs_backwards_matches(text[4:]):
        subject = two_regs_backwards(text[4:])
        if subject[0] == 64:
            d = subject[1]
            n = subject[2]
            return ReverseBytes(64, 64, d, n)
    if text.startswith("rev64 ") and two_regs_backwards_matches(text[6:]):
        subject = two_regs_backwards(text[6:])
        if subject[0] == 64:
            d = subject[1]
            n = subject[2]
            return ReverseBytes(64, 64, d, n)
    for end in range(len(text), -1, -1):
        if text.startswith(" ", end) and pure.bit_operations.count_name_backwards_matches(text[:end]):
            op_4 = pure.bit_operations.count_name_backwards(text[:end])
            value = text[end + 1:]
            if two_regs_backwards_matches(value):
                datasize, d, n = two_regs_backwards(value)
                return CountLeading(op_4, datasize, d, n)
    for end in range(len(text), -1, -1):
        if pure.bit_operations.checksum_name_backwards_matches(text[:end]):
            castagnoli = pure.bit_operations.checksum_name_backwards(text[:end])
            if pure.bit_operations.checksum_operands_backwards_matches(text[end:]):
                size, d, n, m = pure.bit_operations.checksum_operands_backwards(text[end:])
                return Checksum(castagnoli, size, d, n, m)
    for end in range(len(text), -1, -1):
        if text.startswith(" ", end) and pure.multiply_divide.product_name_backwards_matches(text[:end]):
            op = pure.multiply_divide.product_name_backwards(text[:end])
            value = text[end + 1:]
            if three_regs_backwards_matches(value):
                datasize, d, n, m = three_regs_backwards(value)
                return MultiplyAdd(op, datasize, d, n, m, 0b11111)
    for end in range(len(text), -1, -1):
        if text.startswith(" ", end) and pure.multiply_divide.accumulate_name_backwards_matches(text[:end]):
            op = pure.multiply_divide.accumulate_name_backwards(text[:end])
            value = text[end + 1:]
            if four_regs_backwards_matches(value):
                datasize, d, n, m, a = four_regs_backwards(value)
                return MultiplyAdd(op, datasize, d, n, m, a)
    for end in range(len(text), -1, -1):
        if pure.multiply_divide.sign_prefix_backwards_matches(text[:end]):
            is_unsigned = pure.multiply_divide.sign_prefix_backwards(text[:end])
            for end_ in range(len(text), end - 1, -1):
                if (
                    text.startswith("l ", end_)
                    and pure.multiply_divide.product_name_backwards_matches(text[end:end_])
                ):
                    op = pure.multiply_divide.product_name_backwards(text[end:end_])
                    for end_2 in range(len(text), end_ + 1, -1):
                        if text.startswith(", ", end_2) and xreg_backwards_matches(text[end_ + 2:end_2]):
                            d = xreg_backwards(text[end_ + 2:end_2])
                            value = text[end_2 + 2:]
                            if two_regs_backwards_matches(value):
                                subject = two_regs_backwards(value)
                                if subject[0] == 32:
                                    n = subject[1]
                                    m = subject[2]
                                    return MultiplyAddLong(op, is_unsigned, d, n, m, 0b11111)
    for end in range(len(text), -1, -1):
        if pure.multiply_divide.sign_prefix_backwards_matches(text[:end]):
            is_unsigned = pure.multiply_divide.sign_prefix_backwards(text[:end])
            for end_ in range(len(text), end - 1, -1):
                if (
                    text.startswith("l ", end_)
                    and pure.multiply_divide.accumulate_name_backwards_matches(text[end:end_])
                ):
                    op = pure.multiply_divide.accumulate_name_backwards(text[end:end_])
                    for end_2 in range(len(text), end_ + 1, -1):
                        if text.startswith(", ", end_2) and xreg_backwards_matches(text[end_ + 2:end_2]):
                            d = xreg_backwards(text[end_ + 2:end_2])
                            for end_3 in range(len(text), end_2 + 1, -1):
                                if (
                                    text.startswith(", ", end_3)
                                    and two_regs_backwards_matches(text[end_2 + 2:end_3])
                                ):
                                    subject = two_regs_backwards(text[end_2 + 2:end_3])
                                    if subject[0] == 32:
                                        n = subject[1]
                                        m = subject[2]
                                        value = text[end_3 + 2:]
                                        if xreg_backwards_matches(value):
                                            a = xreg_backwards(value)
                                            return MultiplyAddLong(op, is_unsigned, d, n, m, a)
    for end in range(len(text), -1, -1):
        if text.startswith("mulh ", end) and pure.multiply_divide.sign_prefix_backwards_matches(text[:end]):
            is_unsigned = pure.multiply_divide.sign_prefix_backwards(text[:end])
            value = text[end + 5:]
            if three_regs_backwards_matches(value):
                subject_ = three_regs_backwards(value)
                if subject_[0] == 64:
                    d = subject_[1]
                    n = subject_[2]
                    m = subject_[3]
                    return MultiplyHigh(is_unsigned, d, n, m)
    for end in range(len(text), -1, -1):
        if text.startswith("div ", end) and pure.multiply_divide.sign_prefix_backwards_matches(text[:end]):
            is_unsigned = pure.multiply_divide.sign_prefix_backwards(text[:end])
            value = text[end + 4:]
            if three_regs_backwards_matches(value):
                datasize, d, n, m = three_regs_backwards(value)
                return Divide(is_unsigned, datasize, d, n, m)
    for end in range(len(text), -1, -1):
        if text.startswith(" ", end) and pure.conditional.set_name_backwards_matches(text[:end]):
            op_5 = pure.conditional.set_name_backwards(text[:end])
            for end_ in range(len(text), end, -1):
                if text.startswith(", ", end_) and one_reg_backwards_matches(text[end + 1:end_]):
                    datasize, d = one_reg_backwards(text[end + 1:end_])
                    value = text[end_ + 2:]
                    if pure.condition.opposite_name_backwards_matches(value):
                        cond = pure.condition.opposite_name_backwards(value)
                        return ConditionalSelect(op_5, datasize, d, 0b11111, 0b11111, cond)
    for end in range(len(text), -1, -1):
        if text.startswith(" ", end) and pure.conditional.change_name_backwards_matches(text[:end]):
            op_5 = pure.conditional.change_name_backwards(text[:end])
            for end_ in range(len(text), end, -1):
                if text.startswith(", ", end_) and second_reg_twice_backwards_matches(text[end + 1:end_]):
                    datasize, d, n, m = second_reg_twice_backwards(text[end + 1:end_])
                    value = text[end_ + 2:]
                    if pure.condition.opposite_name_backwards_matches(value):
                        cond = pure.condition.opposite_name_backwards(value)
                        return ConditionalSelect(op_5, datasize, d, n, m, cond)
    for end in range(len(text), -1, -1):
        if text.startswith(" ", end) and pure.conditional.select_name_backwards_matches(text[:end]):
            op_5 = pure.conditional.select_name_backwards(text[:end])
            for end_ in range(len(text), end, -1):
                if text.startswith(", ", end_) and three_regs_backwards_matches(text[end + 1:end_]):
                    datasize, d, n, m = three_regs_backwards(text[end + 1:end_])
                    value = text[end_ + 2:]
                    if pure.condition.condition_name_backwards_matches(value):
                        cond = pure.condition.condition_name_backwards(value)
                        return ConditionalSelect(op_5, datasize, d, n, m, cond)
    if text.startswith("c"):
        for end in range(len(text), 0, -1):
            if text.startswith(" ", end) and pure.add_subtract.compare_name_backwards_matches(text[1:end]):
                op = pure.add_subtract.compare_name_backwards(text[1:end])
                for end_ in range(len(text), end, -1):
                    if text.startswith(", ", end_) and one_reg_backwards_matches(text[end + 1:end_]):
                        datasize, n = one_reg_backwards(text[end + 1:end_])
                        for end_2 in range(len(text), end_ + 1, -1):
                            if text.startswith(", ", end_2) and imm_backwards_matches(text[end_ + 2:end_2]):
                                value_ = imm_backwards(text[end_ + 2:end_2])
                                for end_3 in range(len(text), end_2 + 1, -1):
                                    if (
                                        text.startswith(", ", end_3)
                                        and imm_backwards_matches(text[end_2 + 2:end_3])
                                    ):
                                        nzcv = imm_backwards(text[end_2 + 2:end_3])
                                        value = text[end_3 + 2:]
                                        if pure.condition.condition_name_backwards_matches(value):
                                            cond = pure.condition.condition_name_backwards(value)
                                            return ConditionalCompareImmediate(
                                                op, datasize, n, value_, nzcv, cond
                                            )
    if text.startswith("c"):
        for end in range(len(text), 0, -1):
            if text.startswith(" ", end) and pure.add_subtract.compare_name_backwards_matches(text[1:end]):
                op = pure.add_subtract.compare_name_backwards(text[1:end])
                for end_ in range(len(text), end, -1):
                    if text.startswith(", ", end_) and two_regs_backwards_matches(text[end + 1:end_]):
                        datasize, n, m = two_regs_backwards(text[end + 1:end_])
                        for end_2 in range(len(text), end_ + 1, -1):
                            if text.startswith(", ", end_2) and imm_backwards_matches(text[end_ + 2:end_2]):
                                nzcv = imm_backwards(text[end_ + 2:end_2])
                                value = text[end_2 + 2:]
                                if pure.condition.condition_name_backwards_matches(value):
                                    cond = pure.condition.condition_name_backwards(value)
                                    return ConditionalCompareRegister(op, datasize, n, m, nzcv, cond)
    if text.startswith("b ") and label_backwards_matches(text[2:]):
        offset = label_backwards(text[2:])
        return Branch(False, offset)
    if text.startswith("bl ") and label_backwards_matches(text[3:]):
        offset = label_backwards(text[3:])
        return Branch(True, offset)
    if text.startswith("b."):
        for end in range(len(text), 1, -1):
            if text.startswith(" ", end) and pure.condition.condition_name_backwards_matches(text[2:end]):
                cond = pure.condition.condition_name_backwards(text[2:end])
                value = text[end + 1:]
                if label_backwards_matches(value):
                    offset = label_backwards(value)
                    return BranchConditional(cond, offset)
    if text.startswith("b"):
        for end in range(len(text), 0, -1):
            if text.startswith(" ", end) and pure.condition.condition_name_backwards_matches(text[1:end]):
                cond = pure.condition.condition_name_backwards(text[1:end])
                value = text[end + 1:]
                if label_backwards_matches(value):
                    offset = label_backwards(value)
                    return BranchConditional(cond, offset)
    if text.startswith("cb"):
        for end in range(len(text), 1, -1):
            if text.startswith(" ", end) and pure.branch.zero_suffix_backwards_matches(text[2:end]):
                if_nonzero = pure.branch.zero_suffix_backwards(text[2:end])
                for end_ in range(len(text), end, -1):
                    if text.startswith(", ", end_) and one_reg_backwards_matches(text[end + 1:end_]):
                        datasize, t = one_reg_backwards(text[end + 1:end_])
                        value = text[end_ + 2:]
                        if label_backwards_matches(value):
                            offset = label_backwards(value)
                            return CompareAndBranch(if_nonzero, datasize, t, offset)
    if text.startswith("tb"):
        for end in range(len(text), 1, -1):
            if text.startswith(" ", end) and pure.branch.zero_suffix_backwards_matches(text[2:end]):
                if_nonzero = pure.branch.zero_suffix_backwards(text[2:end])
                for end_ in range(len(text), end, -1):
                    if (
                        text.startswith(", ", end_)
                        and pure.branch.tested_bit_backwards_matches(text[end + 1:end_])
                    ):
                        t, position = pure.branch.tested_bit_backwards(text[end + 1:end_])
                        value = text[end_ + 2:]
                        if label_backwards_matches(value):
                            offset = label_backwards(value)
                            return TestAndBranch(if_nonzero, t, position, offset)
    if text == "ret":
        return BranchRegister(RET, 0b11110)
    for end in range(len(text), -1, -1):
        if text.startswith(" ", end) and pure.branch.jump_name_backwards_matches(text[:end]):
            op_6 = pure.branch.jump_name_backwards(text[:end])
            value = text[end + 1:]
            if xreg_backwards_matches(value):
                n = xreg_backwards(value)
                return BranchRegister(op_6, n)
    for end in range(len(text), -1, -1):
        if text.startswith(", ", end) and pure.load_store.transfer_head_backwards_matches(text[:end]):
            subject_2 = pure.load_store.transfer_head_backwards(text[:end])
            if subject_2[0] is Ordinary:
                op_7 = subject_2[1]
                size = subject_2[2]
                t = subject_2[3]
                value = text[end + 2:]
                if pure.memory.address_operand_backwards_matches(value):
                    subject_3 = pure.memory.address_operand_backwards(value)
                    if subject_3[0] is Offset and pure.load_store.is_scaled_offset(size, subject_3[2]):
                        n = subject_3[1]
                        offset = subject_3[2]
                        return LoadStoreOffset(op_7, size, t, n, offset)
    for end in range(len(text), -1, -1):
        if text.startswith(", ", end) and pure.load_store.transfer_head_backwards_matches(text[:end]):
            subject_2 = pure.load_store.transfer_head_backwards(text[:end])
            if subject_2[0] is Ordinary:
                op_7 = subject_2[1]
                size = subject_2[2]
                t = subject_2[3]
                value = text[end + 2:]
                if pure.memory.address_operand_backwards_matches(value):
                    mode, n, offset = pure.memory.address_operand_backwards(value)
                    if mode is not Offset:
                        return LoadStoreIndexed(op_7, size, t, mode, n, offset)
    for end in range(len(text), -1, -1):
        if text.startswith(", ", end) and pure.load_store.transfer_head_backwards_matches(text[:end]):
            subject_2 = pure.load_store.transfer_head_backwards(text[:end])
            if subject_2[0] is Ordinary:
                op_7 = subject_2[1]
                size = subject_2[2]
                t = subject_2[3]
                value = text[end + 2:]
                if pure.memory.address_operand_backwards_matches(value):
                    subject_3 = pure.memory.address_operand_backwards(value)
                    if subject_3[0] is Offset:
                        n = subject_3[1]
                        offset = subject_3[2]
                        return LoadStoreUnscaled(Unscaled, op_7, size, t, n, offset)
    for end in range(len(text), -1, -1):
        if text.startswith(", ", end) and pure.load_store.transfer_head_backwards_matches(text[:end]):
            family, op_7, size, t = pure.load_store.transfer_head_backwards(text[:end])
            value = text[end + 2:]
            if pure.memory.address_operand_backwards_matches(value):
                subject_3 = pure.memory.address_operand_backwards(value)
                if subject_3[0] is Offset:
                    n = subject_3[1]
                    offset = subject_3[2]
                    return LoadStoreUnscaled(family, op_7, size, t, n, offset)
    for end in range(len(text), -1, -1):
        if text.startswith(", ", end) and pure.load_store.transfer_head_backwards_matches(text[:end]):
            subject_2 = pure.load_store.transfer_head_backwards(text[:end])
            if subject_2[0] is Ordinary:
                op_7 = subject_2[1]
                size = subject_2[2]
                t = subject_2[3]
                value = text[end + 2:]
                if pure.memory.register_operand_backwards_matches(value):
                    n, m, extend, written = pure.memory.register_operand_backwards(value)
                    if pure.memory.is_scale(size, written):
                        return LoadStoreRegister(
                            op_7, size, t, n, m, extend, eq(written, pure.memory.written_scale(size, True))
                        )
    for end in range(len(text), -1, -1):
        if text.startswith(", ", end) and pure.load_store.transfer_head_backwards_matches(text[:end]):
            subject_2 = pure.load_store.transfer_head_backwards(text[:end])
            if subject_2[0] is Ordinary:
                op_7 = subject_2[1]
                size = subject_2[2]
                t = subject_2[3]
                value = text[end + 2:]
                if label_backwards_matches(value):
                    offset = label_backwards(value)
                    return LoadLiteral(op_7, size, t, offset)
    for end in range(len(text), -1, -1):
        if text.startswith(", ", end) and pure.pair.pair_head_backwards_matches(text[:end]):
            op_8, nontemporal, size, t, t2 = pure.pair.pair_head_backwards(text[:end])
            value = text[end + 2:]
            if pure.memory.address_operand_backwards_matches(value):
                mode, n, offset = pure.memory.address_operand_backwards(value)
                return LoadStorePair(op_8, nontemporal, size, t, t2, mode, n, offset)
    if text.startswith("prfm "):
        for end in range(len(text), 4, -1):
            if text.startswith(", ", end) and pure.prefetch.prfop_backwards_matches(text[5:end]):
                hint = pure.prefetch.prfop_backwards(text[5:end])
                value = text[end + 2:]
                if pure.memory.address_operand_backwards_matches(value):
                    subject_3 = pure.memory.address_operand_backwards(value)
                    if subject_3[0] is Offset and pure.load_store.is_scaled_offset(64, subject_3[2]):
                        n = subject_3[1]
                        offset = subject_3[2]
                        return PrefetchOffset(hint, n, offset)
    if text.startswith("prfum "):
        for end in range(len(text), 5, -1):
            if text.startswith(", ", end) and pure.prefetch.prfop_backwards_matches(text[6:end]):
                hint = pure.prefetch.prfop_backwards(text[6:end])
                value = text[end + 2:]
                if pure.memory.address_operand_backwards_matches(value):
                    subject_3 = pure.memory.address_operand_backwards(value)
                    if subject_3[0] is Offset:
                        n = subject_3[1]
                        offset = subject_3[2]
                        return PrefetchUnscaled(hint, n, offset)
    if text.startswith("prfm "):
        for end in range(len(text), 4, -1):
            if text.startswith(", ", end) and pure.prefetch.prfop_backwards_matches(text[5:end]):
                hint = pure.prefetch.prfop_backwards(text[5:end])
                value = text[end + 2:]
                if pure.memory.address_operand_backwards_matches(value):
                    subject_3 = pure.memory.address_operand_backwards(value)
                    if subject_3[0] is Offset:
                        n = subject_3[1]
                        offset = subject_3[2]
                        return PrefetchUnscaled(hint, n, offset)
    if text.startswith("prfm "):
        for end in range(len(text), 4, -1):
            if text.startswith(", ", end) and pure.prefetch.prfop_backwards_matches(text[5:end]):
                hint = pure.prefetch.prfop_backwards(text[5:end])
                value = text[end + 2:]
                if pure.memory.register_operand_backwards_matches(value):
                    n, m, extend, written = pure.memory.register_operand_backwards(value)
                    if pure.memory.is_scale(64, written):
                        return PrefetchRegister(
                            hint, n, m, extend, eq(written, pure.memory.written_scale(64, True))
                        )
    if text.startswith("prfm "):
        for end in range(len(text), 4, -1):
            if text.startswith(", ", end) and pure.prefetch.prfop_backwards_matches(text[5:end]):
                hint = pure.prefetch.prfop_backwards(text[5:end])
                value = text[end + 2:]
                if label_backwards_matches(value):
                    offset = label_backwards(value)
                    return PrefetchLiteral(hint, offset)
    if text.startswith("ldar"):
        for end in range(len(text), 3, -1):
            if text.startswith(", ", end) and pure.memory.sized_reg_backwards_matches(text[4:end]):
                size, t = pure.memory.sized_reg_backwards(text[4:end])
                value = text[end + 2:]
                if pure.memory.base_operand_backwards_matches(value):
                    n = pure.memory.base_operand_backwards(value)
                    return LoadAcquire(size, t, n)
    if text.startswith("ldapr"):
        for end in range(len(text), 4, -1):
            if text.startswith(", ", end) and pure.memory.sized_reg_backwards_matches(text[5:end]):
                size, t = pure.memory.sized_reg_backwards(text[5:end])
                value = text[end + 2:]
                if pure.memory.base_operand_backwards_matches(value):
                    n = pure.memory.base_operand_backwards(value)
                    return LoadAcquirePC(size, t, n)
    if text.startswith("stlr"):
        for end in range(len(text), 3, -1):
            if text.startswith(", ", end) and pure.memory.sized_reg_backwards_matches(text[4:end]):
                size, t = pure.memory.sized_reg_backwards(text[4:end])
                value = text[end + 2:]
                if pure.memory.base_operand_backwards_matches(value):
                    n = pure.memory.base_operand_backwards(value)
                    return StoreRelease(size, t, n)
    if text.startswith("ld"):
        for end in range(len(text), 1, -1):
            if text.startswith("xr", end) and pure.memory.acquire_letter_backwards_matches(text[2:end]):
                acquire = pure.memory.acquire_letter_backwards(text[2:end])
                for end_ in range(len(text), end + 1, -1):
                    if (
                        text.startswith(", ", end_)
                        and pure.memory.sized_reg_backwards_matches(text[end + 2:end_])
                    ):
                        size, t = pure.memory.sized_reg_backwards(text[end + 2:end_])
                        value = text[end_ + 2:]
                        if pure.memory.base_operand_backwards_matches(value):
                            n = pure.memory.base_operand_backwards(value)
                            return LoadExclusive(acquire, size, t, n)
    if text.startswith("ld"):
        for end in range(len(text), 1, -1):
            if text.startswith("xp ", end) and pure.memory.acquire_letter_backwards_matches(text[2:end]):
                acquire = pure.memory.acquire_letter_backwards(text[2:end])
                for end_ in range(len(text), end + 2, -1):
                    if text.startswith(", ", end_) and two_regs_backwards_matches(text[end + 3:end_]):
                        size, t, t2 = two_regs_backwards(text[end + 3:end_])
                        value = text[end_ + 2:]
                        if pure.memory.base_operand_backwards_matches(value):
                            n = pure.memory.base_operand_backwards(value)
                            return LoadExclusivePair(acquire, size, t, t2, n)
    if text.startswith("st"):
        for end in range(len(text), 1, -1):
            if text.startswith("xr", end) and pure.memory.release_letter_backwards_matches(text[2:end]):
                release = pure.memory.release_letter_backwards(text[2:end])
                for end_ in range(len(text), end + 1, -1):
                    if (
                        text.startswith(", ", end_)
                        and pure.exclusive.status_and_data_backwards_matches(text[end + 2:end_])
                    ):
                        size, s, t = pure.exclusive.status_and_data_backwards(text[end + 2:end_])
                        value = text[end_ + 2:]
                        if pure.memory.base_operand_backwards_matches(value):
                            n = pure.memory.base_operand_backwards(value)
                            return StoreExclusive(release, size, s, t, n)
    if text.startswith("st"):
        for end in range(len(text), 1, -1):
            if text.startswith("xp ", end) and pure.memory.release_letter_backwards_matches(text[2:end]):
                release = pure.memory.release_letter_backwards(text[2:end])
                for end_ in range(len(text), end + 2, -1):
                    if text.startswith(", ", end_) and wreg_backwards_matches(text[end + 3:end_]):
                        s = wreg_backwards(text[end + 3:end_])
                        for end_2 in range(len(text), end_ + 1, -1):
                            if (
                                text.startswith(", ", end_2)
                                and two_regs_backwards_matches(text[end_ + 2:end_2])
                            ):
                                size, t, t2 = two_regs_backwards(text[end_ + 2:end_2])
                                value = text[end_2 + 2:]
                                if pure.memory.base_operand_backwards_matches(value):
                                    n = pure.memory.base_operand_backwards(value)
                                    return StoreExclusivePair(release, size, s, t, t2, n)
    if text.startswith("st"):
        for end in range(len(text), 1, -1):
            if pure.atomic.atomic_name_backwards_matches(text[2:end]):
                op_9 = pure.atomic.atomic_name_backwards(text[2:end])
                for end_ in range(len(text), end - 1, -1):
                    if pure.memory.release_letter_backwards_matches(text[end:end_]):
                        release = pure.memory.release_letter_backwards(text[end:end_])
                        for end_2 in range(len(text), end_ - 1, -1):
                            if (
                                text.startswith(", ", end_2)
                                and pure.memory.sized_reg_backwards_matches(text[end_:end_2])
                            ):
                                size, s = pure.memory.sized_reg_backwards(text[end_:end_2])
                                value = text[end_2 + 2:]
                                if pure.memory.base_operand_backwards_matches(value):
                                    n = pure.memory.base_operand_backwards(value)
                                    return AtomicMemory(op_9, False, release, size, s, 0b11111, n)
    if text.startswith("ld"):
        for end in range(len(text), 1, -1):
            if pure.atomic.atomic_name_backwards_matches(text[2:end]):
                op_9 = pure.atomic.atomic_name_backwards(text[2:end])
                for end_ in range(len(text), end - 1, -1):
                    if pure.atomic.ordering_backwards_matches(text[end:end_]):
                        acquire, release = pure.atomic.ordering_backwards(text[end:end_])
                        for end_2 in range(len(text), end_ - 1, -1):
                            if (
                                text.startswith(", ", end_2)
                                and pure.memory.two_sized_regs_backwards_matches(text[end_:end_2])
                            ):
                                size, s, t = pure.memory.two_sized_regs_backwards(text[end_:end_2])
                                value = text[end_2 + 2:]
                                if pure.memory.base_operand_backwards_matches(value):
                                    n = pure.memory.base_operand_backwards(value)
                                    return AtomicMemory(op_9, acquire, release, size, s, t, n)
    if text.startswith("swp"):
        for end in range(len(text), 2, -1):
            if pure.atomic.ordering_backwards_matches(text[3:end]):
                acquire, release = pure.atomic.ordering_backwards(text[3:end])
                for end_ in range(len(text), end - 1, -1):
                    if (
                        text.startswith(", ", end_)
                        and pure.memory.two_sized_regs_backwards_matches(text[end:end_])
                    ):
                        size, s, t = pure.memory.two_sized_regs_backwards(text[end:end_])
                        value = text[end_ + 2:]
                        if pure.memory.base_operand_backwards_matches(value):
                            n = pure.memory.base_operand_backwards(value)
                            return AtomicMemory(SWP, acquire, release, size, s, t, n)
    if text.startswith("cas"):
        for end in range(len(text), 2, -1):
            if pure.atomic.ordering_backwards_matches(text[3:end]):
                acquire, release = pure.atomic.ordering_backwards(text[3:end])
                for end_ in range(len(text), end - 1, -1):
                    if (
                        text.startswith(", ", end_)
                        and pure.memory.two_sized_regs_backwards_matches(text[end:end_])
                    ):
                        size, s, t = pure.memory.two_sized_regs_backwards(text[end:end_])
                        value = text[end_ + 2:]
                        if pure.memory.base_operand_backwards_matches(value):
                            n = pure.memory.base_operand_backwards(value)
                            return CompareAndSwap(acquire, release, size, s, t, n)
    if text.startswith("casp"):
        for end in range(len(text), 3, -1):
            if text.startswith(" ", end) and pure.atomic.ordering_backwards_matches(text[4:end]):
                acquire, release = pure.atomic.ordering_backwards(text[4:end])
                for end_ in range(len(text), end, -1):
                    if (
                        text.startswith(", ", end_)
                        and pure.atomic.two_pairs_backwards_matches(text[end + 1:end_])
                    ):
                        size, s, t = pure.atomic.two_pairs_backwards(text[end + 1:end_])
                        value = text[end_ + 2:]
                        if pure.memory.base_operand_backwards_matches(value):
                            n = pure.memory.base_operand_backwards(value)
                            return CompareAndSwapPair(acquire, release, size, s, t, n)
    if text.startswith("dmb ") and pure.barrier.barrier_option_backwards_matches(text[4:]):
        CRm = pure.barrier.barrier_option_backwards(text[4:])
        return DataMemoryBarrier(CRm)
    if text == "ssbb":
        return DataSynchronizationBarrier(0)
    if text == "pssbb":
        return DataSynchronizationBarrier(4)
    if text.startswith("dsb ") and pure.barrier.barrier_option_backwards_matches(text[4:]):
        CRm = pure.barrier.barrier_option_backwards(text[4:])
        return DataSynchronizationBarrier(CRm)
    if text == "isb":
        return InstructionSynchronizationBarrier(15)
    if text == "isb sy":
        return InstructionSynchronizationBarrier(15)
    if text.startswith("isb ") and imm_backwards_matches(text[4:]):
        CRm = imm_backwards(text[4:])
        return InstructionSynchronizationBarrier(CRm)
    if text == "clrex":
        return ClearExclusive(15)
    if text.startswith("clrex ") and imm_backwards_matches(text[6:]):
        CRm = imm_backwards(text[6:])
        return ClearExclusive(CRm)
    if text.startswith("svc ") and imm_backwards_matches(text[4:]):
        value_ = imm_backwards(text[4:])
        return Supervisor(value_)
    if text.startswith("brk ") and imm_backwards_matches(text[4:]):
        value_ = imm_backwards(text[4:])
        return Break(value_)
    if pure.system.hint_name_backwards_matches(text):
        which = pure.system.hint_name_backwards(text)
        return Hint(which)
    if text.startswith("hint ") and imm_backwards_matches(text[5:]):
        which = imm_backwards(text[5:])
        return Hint(which)
    if text.startswith("mrs "):
        for end in range(len(text), 3, -1):
            if text.startswith(", ", end) and xreg_backwards_matches(text[4:end]):
                t = xreg_backwards(text[4:end])
                value = text[end + 2:]
                if pure.system.system_register_name_backwards_matches(value):
                    source = pure.system.system_register_name_backwards(value)
                    return ReadSystem(source, t)
    if text.startswith("msr "):
        for end in range(len(text), 3, -1):
            if text.startswith(", ", end) and pure.system.system_register_name_backwards_matches(text[4:end]):
                target = pure.system.system_register_name_backwards(text[4:end])
                value = text[end + 2:]
                if xreg_backwards_matches(value):
                    t = xreg_backwards(value)
                    return WriteSystem(target, t)
    raise Failure("instruction.sail:14", "no pattern matches")


def assembly_backwards_matches(text: str) -> bool:
    """instruction.sail:14"""
    if text.startswith("mov ") and two_regs_sp_backwards_matches(text[4:]):
        _, d, n = two_regs_sp_backwards(text[4:])
        if d == 0b11111 or n == 0b11111:
            return True
    for end in range(len(text), -1, -1):
        if text.startswith(", ", end) and pure.add_subtract.add_head_backwards_matches(text[:end]):
            pure.add_subtract.add_head_backwards(text[:end])
            value = text[end + 2:]
            if imm_backwards_matches(value):
                imm_backwards(value)
                return True
    for end in range(len(text), -1, -1):
        if text.startswith(", ", end) and pure.add_subtract.add_head_backwards_matches(text[:end]):
            pure.add_subtract.add_head_backwards(text[:end])
            for end_ in range(len(text), end + 1, -1):
                if imm_backwards_matches(text[end + 2:end_]):
                    imm_backwards(text[end + 2:end_])
                    if optional_lsl_backwards_matches(text[end_:]):
                        optional_lsl_backwards(text[end_:])
                        return True
    for end in range(len(text), -1, -1):
        if text.startswith(" ", end) and pure.add_subtract.compare_name_backwards_matches(text[:end]):
            pure.add_subtract.compare_name_backwards(text[:end])
            for end_ in range(len(text), end, -1):
                if two_regs_backwards_matches(text[end + 1:end_]):
                    two_regs_backwards(text[end + 1:end_])
                    if pure.shift_extend.optional_shift_backwards_matches(text[end_:]):
                        pure.shift_extend.optional_shift_backwards(text[end_:])
                        return True
    if text.startswith("neg"):
        for end in range(len(text), 2, -1):
            if pure.add_subtract.flags_suffix_backwards_matches(text[3:end]):
                pure.add_subtract.flags_suffix_backwards(text[3:end])
                for end_ in range(len(text), end - 1, -1):
                    if two_regs_backwards_matches(text[end:end_]):
                        two_regs_backwards(text[end:end_])
                        if pure.shift_extend.optional_shift_backwards_matches(text[end_:]):
                            pure.shift_extend.optional_shift_backwards(text[end_:])
                            return True
    for end in range(len(text), -1, -1):
        if pure.add_subtract.add_name_backwards_matches(text[:end]):
            pure.add_subtract.add_name_backwards(text[:end])
            for end_ in range(len(text), end - 1, -1):
                if pure.add_subtract.flags_suffix_backwards_matches(text[end:end_]):
                    pure.add_subtract.flags_suffix_backwards(text[end:end_])
                    for end_2 in range(len(text), end_ - 1, -1):
                        if three_regs_backwards_matches(text[end_:end_2]):
                            three_regs_backwards(text[end_:end_2])
                            if pure.shift_extend.optional_shift_backwards_matches(text[end_2:]):
                                pure.shift_extend.optional_shift_backwards(text[end_2:])
                                return True
    for end in range(len(text), -1, -1):
        if text.startswith(", ", end) and pure.add_subtract.add_head_backwards_matches(text[:end]):
            _, setflags, datasize, d, n = pure.add_subtract.add_head_backwards(text[:end])
            for end_ in range(len(text), end + 1, -1):
                if one_reg_backwards_matches(text[end + 2:end_]):
                    size, _ = one_reg_backwards(text[end + 2:end_])
                    if optional_lsl_backwards_matches(text[end_:]):
                        optional_lsl_backwards(text[end_:])
                        if pure.add_subtract.uses_sp(setflags, d, n) and size == datasize:
                            return True
    for end in range(len(text), -1, -1):
        if text.startswith(", ", end) and pure.add_subtract.add_head_backwards_matches(text[:end]):
            _, _, datasize, _, _ = pure.add_subtract.add_head_backwards(text[:end])
            for end_ in range(len(text), end + 1, -1):
                if text.startswith(", ", end_) and one_reg_backwards_matches(text[end + 2:end_]):
                    size, _ = one_reg_backwards(text[end + 2:end_])
                    value = text[end_ + 2:]
                    if pure.add_subtract.extension_backwards_matches(value):
                        extend, _ = pure.add_subtract.extension_backwards(value)
                        if size == pure.shift_extend.extended_size(datasize, extend):
                            return True
    if text.startswith("ngc"):
        for end in range(len(text), 2, -1):
            if pure.add_subtract.flags_suffix_backwards_matches(text[3:end]):
                pure.add_subtract.flags_suffix_backwards(text[3:end])
                if two_regs_backwards_matches(text[end:]):
                    two_regs_backwards(text[end:])
                    return True
    for end in range(len(text), -1, -1):
        if pure.add_subtract.carry_name_backwards_matches(text[:end]):
            pure.add_subtract.carry_name_backwards(text[:end])
            for end_ in range(len(text), end - 1, -1):
                if pure.add_subtract.flags_suffix_backwards_matches(text[end:end_]):
                    pure.add_subtract.flags_suffix_backwards(text[end:end_])
                    if three_regs_backwards_matches(text[end_:]):
                        three_regs_backwards(text[end_:])
                        return True
    if text.startswith("mov "):
        for end in range(len(text), 3, -1):
            if text.startswith(", ", end) and one_reg_backwards_matches(text[4:end]):
                datasize, _ = one_reg_backwards(text[4:end])
                value = text[end + 2:]
                if imm_backwards_matches(value):
                    value_ = imm_backwards(value)
                    if (
                        fits_register(value_, datasize)
                        and pure.move.MoveWidePreferred(datasize, value_ & mask(datasize))
                    ):
                        return True
    for end in range(len(text), -1, -1):
        if text.startswith(" ", end) and pure.move.move_name_backwards_matches(text[:end]):
            pure.move.move_name_backwards(text[:end])
            for end_ in range(len(text), end, -1):
                if text.startswith(", ", end_) and one_reg_backwards_matches(text[end + 1:end_]):
                    one_reg_backwards(text[end + 1:end_])
                    for end_2 in range(len(text), end_ + 1, -1):
                        if imm_backwards_matches(text[end_ + 2:end_2]):
                            imm_backwards(text[end_ + 2:end_2])
                            if optional_lsl_backwards_matches(text[end_2:]):
                                optional_lsl_backwards(text[end_2:])
                                return True
    if text.startswith("adr "):
        for end in range(len(text), 3, -1):
            if text.startswith(", ", end) and xreg_backwards_matches(text[4:end]):
                xreg_backwards(text[4:end])
                value = text[end + 2:]
                if label_backwards_matches(value):
                    label_backwards(value)
                    return True
    if text.startswith("adrp "):
        for end in range(len(text), 4, -1):
            if text.startswith(", ", end) and xreg_backwards_matches(text[5:end]):
                xreg_backwards(text[5:end])
                value = text[end + 2:]
                if label_backwards_matches(value):
                    label_backwards(value)
                    return True
    if text.startswith("mov "):
        for end in range(len(text), 3, -1):
            if text.startswith(", ", end) and one_reg_sp_backwards_matches(text[4:end]):
                datasize, _ = one_reg_sp_backwards(text[4:end])
                value = text[end + 2:]
                if imm_backwards_matches(value):
                    value_ = imm_backwards(value)
                    if fits_register(value_, datasize):
                        return True
    for end in range(len(text), -1, -1):
        if text.startswith(", ", end) and pure.logical.logical_head_backwards_matches(text[:end]):
            _, _, datasize, _, _ = pure.logical.logical_head_backwards(text[:end])
            value = text[end + 2:]
            if imm_backwards_matches(value):
                value_ = imm_backwards(value)
                if fits_register(value_, datasize):
                    return True
    if text.startswith("mov ") and two_regs_backwards_matches(text[4:]):
        two_regs_backwards(text[4:])
        return True
    if text.startswith("mvn "):
        for end in range(len(text), 3, -1):
            if two_regs_backwards_matches(text[4:end]):
                two_regs_backwards(text[4:end])
                if pure.shift_extend.optional_shift_backwards_matches(text[end:]):
                    pure.shift_extend.optional_shift_backwards(text[end:])
                    return True
    if text.startswith("tst "):
        for end in range(len(text), 3, -1):
            if two_regs_backwards_matches(text[4:end]):
                two_regs_backwards(text[4:end])
                if pure.shift_extend.optional_shift_backwards_matches(text[end:]):
                    pure.shift_extend.optional_shift_backwards(text[end:])
                    return True
    for end in range(len(text), -1, -1):
        if text.startswith(" ", end) and pure.logical.logical_name_backwards_matches(text[:end]):
            pure.logical.logical_name_backwards(text[:end])
            for end_ in range(len(text), end, -1):
                if three_regs_backwards_matches(text[end + 1:end_]):
                    three_regs_backwards(text[end + 1:end_])
                    if pure.shift_extend.optional_shift_backwards_matches(text[end_:]):
                        pure.shift_extend.optional_shift_backwards(text[end_:])
                        return True
    for end in range(len(text), -1, -1):
        if text.startswith(" ", end) and pure.bitfield.right_shift_name_backwards_matches(text[:end]):
            pure.bitfield.right_shift_name_backwards(text[:end])
            for end_ in range(len(text), end, -1):
                if (
                    text.startswith(", ", end_)
                    and two_regs_backwards_matches(text[end + 1:end_])
                    and two_regs_backwards(text[end + 1:end_])[0] == 32
                ):
                    value = text[end_ + 2:]
                    if imm_backwards_matches(value):
                        imm_backwards(value)
                        return True
    for end in range(len(text), -1, -1):
        if text.startswith(" ", end) and pure.bitfield.right_shift_name_backwards_matches(text[:end]):
            pure.bitfield.right_shift_name_backwards(text[:end])
            for end_ in range(len(text), end, -1):
                if (
                    text.startswith(", ", end_)
                    and two_regs_backwards_matches(text[end + 1:end_])
                    and two_regs_backwards(text[end + 1:end_])[0] == 64
                ):
                    value = text[end_ + 2:]
                    if imm_backwards_matches(value):
                        imm_backwards(value)
                        return True
    if text.startswith("lsl "):
        for end in range(len(text), 3, -1):
            if text.startswith(", ", end) and two_regs_backwards_matches(text[4:end]):
                datasize, _, _ = two_regs_backwards(text[4:end])
                value = text[end + 2:]
                if imm_backwards_matches(value):
                    amount = imm_backwards(value)
                    if pure.bitfield.is_field(datasize, amount, 1):
                        return True
    if text.startswith("sxtb "):
        for end in range(len(text), 4, -1):
            if text.startswith(", ", end) and one_reg_backwards_matches(text[5:end]):
                one_reg_backwards(text[5:end])
                value = text[end + 2:]
                if wreg_backwards_matches(value):
                    wreg_backwards(value)
                    return True
    if text.startswith("sxth "):
        for end in range(len(text), 4, -1):
            if text.startswith(", ", end) and one_reg_backwards_matches(text[5:end]):
                one_reg_backwards(text[5:end])
                value = text[end + 2:]
                if wreg_backwards_matches(value):
                    wreg_backwards(value)
                    return True
    if text.startswith("sxtw "):
        for end in range(len(text), 4, -1):
            if text.startswith(", ", end) and xreg_backwards_matches(text[5:end]):
                xreg_backwards(text[5:end])
                value = text[end + 2:]
                if wreg_backwards_matches(value):
                    wreg_backwards(value)
                    return True
    if (
        text.startswith("uxtb ")
        and two_regs_backwards_matches(text[5:])
        and two_regs_backwards(text[5:])[0] == 32
    ):
        return True
    if (
        text.startswith("uxth ")
        and two_regs_backwards_matches(text[5:])
        and two_regs_backwards(text[5:])[0] == 32
    ):
        return True
    for end in range(len(text), -1, -1):
        if text.startswith(", ", end) and pure.bitfield.insert_head_backwards_matches(text[:end]):
            _, datasize, _, _ = pure.bitfield.insert_head_backwards(text[:end])
            for end_ in range(len(text), end + 1, -1):
                if text.startswith(", ", end_) and imm_backwards_matches(text[end + 2:end_]):
                    lsb = imm_backwards(text[end + 2:end_])
                    value = text[end_ + 2:]
                    if imm_backwards_matches(value):
                        width = imm_backwards(value)
                        if pure.bitfield.is_field(datasize, lsb, width):
                            return True
    for end in range(len(text), -1, -1):
        if text.startswith(" ", end) and pure.bitfield.extract_name_backwards_matches(text[:end]):
            pure.bitfield.extract_name_backwards(text[:end])
            for end_ in range(len(text), end, -1):
                if text.startswith(", ", end_) and two_regs_backwards_matches(text[end + 1:end_]):
                    datasize, _, _ = two_regs_backwards(text[end + 1:end_])
                    for end_2 in range(len(text), end_ + 1, -1):
                        if text.startswith(", ", end_2) and imm_backwards_matches(text[end_ + 2:end_2]):
                            lsb = imm_backwards(text[end_ + 2:end_2])
                            value = text[end_2 + 2:]
                            if imm_backwards_matches(value):
                                width = imm_backwards(value)
                                if pure.bitfield.is_field(datasize, lsb, width):
                                    return True
    for end in range(len(text), -1, -1):
        if text.startswith(" ", end) and pure.bitfield.bitfield_name_backwards_matches(text[:end]):
            pure.bitfield.bitfield_name_backwards(text[:end])
            for end_ in range(len(text), end, -1):
                if text.startswith(", ", end_) and two_regs_backwards_matches(text[end + 1:end_]):
                    two_regs_backwards(text[end + 1:end_])
                    for end_2 in range(len(text), end_ + 1, -1):
                        if text.startswith(", ", end_2) and imm_backwards_matches(text[end_ + 2:end_2]):
                            imm_backwards(text[end_ + 2:end_2])
                            value = text[end_2 + 2:]
                            if imm_backwards_matches(value):
                                imm_backwards(value)
                                return True
    if text.startswith("ror "):
        for end in range(len(text), 3, -1):
            if text.startswith(", ", end) and second_reg_twice_backwards_matches(text[4:end]):
                second_reg_twice_backwards(text[4:end])
                value = text[end + 2:]
                if imm_backwards_matches(value):
                    imm_backwards(value)
                    return True
    if text.startswith("extr "):
        for end in range(len(text), 4, -1):
            if text.startswith(", ", end) and three_regs_backwards_matches(text[5:end]):
                three_regs_backwards(text[5:end])
                value = text[end + 2:]
                if imm_backwards_matches(value):
                    imm_backwards(value)
                    return True
    for end in range(len(text), -1, -1):
        if text.startswith(" ", end) and pure.shift_extend.shift_name_backwards_matches(text[:end]):
            pure.shift_extend.shift_name_backwards(text[:end])
            value = text[end + 1:]
            if three_regs_backwards_matches(value):
                three_regs_backwards(value)
                return True
    for end in range(len(text), -1, -1):
        if text.startswith("v ", end) and pure.shift_extend.shift_name_backwards_matches(text[:end]):
            pure.shift_extend.shift_name_backwards(text[:end])
            value = text[end + 2:]
            if three_regs_backwards_matches(value):
                three_regs_backwards(value)
                return True
    if text.startswith("rbit ") and two_regs_backwards_matches(text[5:]):
        two_regs_backwards(text[5:])
        return True
    if text.startswith("rev16 ") and two_regs_backwards_matches(text[6:]):
        two_regs_backwards(text[6:])
        return True
    if (
        text.startswith("rev ")
        and two_regs_backwards_matches(text[4:])
        and two_regs_backwards(text[4:])[0] == 32
    ):
        return True
    if (
        text.startswith("rev32 ")
        and two_regs_backwards_matches(text[6:])
        and two_regs_backwards(text[6:])[0] == 64
    ):
        return True
    if (
        text.startswith("rev ")
        and two_regs_backwards_matches(text[4:])
        and two_regs_backwards(text[4:])[0] == 64
    ):
        return True
    if (
        text.startswith("rev64 ")
        and two_regs_backwards_matches(text[6:])
        and two_regs_backwards(text[6:])[0] == 64
    ):
        return True
    for end in range(len(text), -1, -1):
        if text.startswith(" ", end) and pure.bit_operations.count_name_backwards_matches(text[:end]):
            pure.bit_operations.count_name_backwards(text[:end])
            value = text[end + 1:]
            if two_regs_backwards_matches(value):
                two_regs_backwards(value)
                return True
    for end in range(len(text), -1, -1):
        if pure.bit_operations.checksum_name_backwards_matches(text[:end]):
            pure.bit_operations.checksum_name_backwards(text[:end])
            if pure.bit_operations.checksum_operands_backwards_matches(text[end:]):
                pure.bit_operations.checksum_operands_backwards(text[end:])
                return True
    for end in range(len(text), -1, -1):
        if text.startswith(" ", end) and pure.multiply_divide.product_name_backwards_matches(text[:end]):
            pure.multiply_divide.product_name_backwards(text[:end])
            value = text[end + 1:]
            if three_regs_backwards_matches(value):
                three_regs_backwards(value)
                return True
    for end in range(len(text), -1, -1):
        if text.startswith(" ", end) and pure.multiply_divide.accumulate_name_backwards_matches(text[:end]):
            pure.multiply_divide.accumulate_name_backwards(text[:end])
            value = text[end + 1:]
            if four_regs_backwards_matches(value):
                four_regs_backwards(value)
                return True
    for end in range(len(text), -1, -1):
        if pure.multiply_divide.sign_prefix_backwards_matches(text[:end]):
            pure.multiply_divide.sign_prefix_backwards(text[:end])
            for end_ in range(len(text), end - 1, -1):
                if (
                    text.startswith("l ", end_)
                    and pure.multiply_divide.product_name_backwards_matches(text[end:end_])
                ):
                    pure.multiply_divide.product_name_backwards(text[end:end_])
                    for end_2 in range(len(text), end_ + 1, -1):
                        if text.startswith(", ", end_2) and xreg_backwards_matches(text[end_ + 2:end_2]):
                            xreg_backwards(text[end_ + 2:end_2])
                            value = text[end_2 + 2:]
                            if two_regs_backwards_matches(value) and two_regs_backwards(value)[0] == 32:
                                return True
    for end in range(len(text), -1, -1):
        if pure.multiply_divide.sign_prefix_backwards_matches(text[:end]):
            pure.multiply_divide.sign_prefix_backwards(text[:end])
            for end_ in range(len(text), end - 1, -1):
                if (
                    text.startswith("l ", end_)
                    and pure.multiply_divide.accumulate_name_backwards_matches(text[end:end_])
                ):
                    pure.multiply_divide.accumulate_name_backwards(text[end:end_])
                    for end_2 in range(len(text), end_ + 1, -1):
                        if text.startswith(", ", end_2) and xreg_backwards_matches(text[end_ + 2:end_2]):
                            xreg_backwards(text[end_ + 2:end_2])
                            for end_3 in range(len(text), end_2 + 1, -1):
                                if (
                                    text.startswith(", ", end_3)
                                    and two_regs_backwards_matches(text[end_2 + 2:end_3])
                                    and two_regs_backwards(text[end_2 + 2:end_3])[0] == 32
                                ):
                                    value = text[end_3 + 2:]
                                    if xreg_backwards_matches(value):
                                        xreg_backwards(value)
                                        return True
    for end in range(len(text), -1, -1):
        if text.startswith("mulh ", end) and pure.multiply_divide.sign_prefix_backwards_matches(text[:end]):
            pure.multiply_divide.sign_prefix_backwards(text[:end])
            value = text[end + 5:]
            if three_regs_backwards_matches(value) and three_regs_backwards(value)[0] == 64:
                return True
    for end in range(len(text), -1, -1):
        if text.startswith("div ", end) and pure.multiply_divide.sign_prefix_backwards_matches(text[:end]):
            pure.multiply_divide.sign_prefix_backwards(text[:end])
            value = text[end + 4:]
            if three_regs_backwards_matches(value):
                three_regs_backwards(value)
                return True
    for end in range(len(text), -1, -1):
        if text.startswith(" ", end) and pure.conditional.set_name_backwards_matches(text[:end]):
            pure.conditional.set_name_backwards(text[:end])
            for end_ in range(len(text), end, -1):
                if text.startswith(", ", end_) and one_reg_backwards_matches(text[end + 1:end_]):
                    one_reg_backwards(text[end + 1:end_])
                    value = text[end_ + 2:]
                    if pure.condition.opposite_name_backwards_matches(value):
                        pure.condition.opposite_name_backwards(value)
                        return True
    for end in range(len(text), -1, -1):
        if text.startswith(" ", end) and pure.conditional.change_name_backwards_matches(text[:end]):
            pure.conditional.change_name_backwards(text[:end])
            for end_ in range(len(text), end, -1):
                if text.startswith(", ", end_) and second_reg_twice_backwards_matches(text[end + 1:end_]):
                    second_reg_twice_backwards(text[end + 1:end_])
                    value = text[end_ + 2:]
                    if pure.condition.opposite_name_backwards_matches(value):
                        pure.condition.opposite_name_backwards(value)
                        return True
    for end in range(len(text), -1, -1):
        if text.startswith(" ", end) and pure.conditional.select_name_backwards_matches(text[:end]):
            pure.conditional.select_name_backwards(text[:end])
            for end_ in range(len(text), end, -1):
                if text.startswith(", ", end_) and three_regs_backwards_matches(text[end + 1:end_]):
                    three_regs_backwards(text[end + 1:end_])
                    value = text[end_ + 2:]
                    if pure.condition.condition_name_backwards_matches(value):
                        pure.condition.condition_name_backwards(value)
                        return True
    if text.startswith("c"):
        for end in range(len(text), 0, -1):
            if text.startswith(" ", end) and pure.add_subtract.compare_name_backwards_matches(text[1:end]):
                pure.add_subtract.compare_name_backwards(text[1:end])
                for end_ in range(len(text), end, -1):
                    if text.startswith(", ", end_) and one_reg_backwards_matches(text[end + 1:end_]):
                        one_reg_backwards(text[end + 1:end_])
                        for end_2 in range(len(text), end_ + 1, -1):
                            if text.startswith(", ", end_2) and imm_backwards_matches(text[end_ + 2:end_2]):
                                imm_backwards(text[end_ + 2:end_2])
                                for end_3 in range(len(text), end_2 + 1, -1):
                                    if (
                                        text.startswith(", ", end_3)
                                        and imm_backwards_matches(text[end_2 + 2:end_3])
                                    ):
                                        imm_backwards(text[end_2 + 2:end_3])
                                        value = text[end_3 + 2:]
                                        if pure.condition.condition_name_backwards_matches(value):
                                            pure.condition.condition_name_backwards(value)
                                            return True
    if text.startswith("c"):
        for end in range(len(text), 0, -1):
            if text.startswith(" ", end) and pure.add_subtract.compare_name_backwards_matches(text[1:end]):
                pure.add_subtract.compare_name_backwards(text[1:end])
                for end_ in range(len(text), end, -1):
                    if text.startswith(", ", end_) and two_regs_backwards_matches(text[end + 1:end_]):
                        two_regs_backwards(text[end + 1:end_])
                        for end_2 in range(len(text), end_ + 1, -1):
                            if text.startswith(", ", end_2) and imm_backwards_matches(text[end_ + 2:end_2]):
                                imm_backwards(text[end_ + 2:end_2])
                                value = text[end_2 + 2:]
                                if pure.condition.condition_name_backwards_matches(value):
                                    pure.condition.condition_name_backwards(value)
                                    return True
    if text.startswith("b ") and label_backwards_matches(text[2:]):
        label_backwards(text[2:])
        return True
    if text.startswith("bl ") and label_backwards_matches(text[3:]):
        label_backwards(text[3:])
        return True
    if text.startswith("b."):
        for end in range(len(text), 1, -1):
            if text.startswith(" ", end) and pure.condition.condition_name_backwards_matches(text[2:end]):
                pure.condition.condition_name_backwards(text[2:end])
                value = text[end + 1:]
                if label_backwards_matches(value):
                    label_backwards(value)
                    return True
    if text.startswith("b"):
        for end in range(len(text), 0, -1):
            if text.startswith(" ", end) and pure.condition.condition_name_backwards_matches(text[1:end]):
                pure.condition.condition_name_backwards(text[1:end])
                value = text[end + 1:]
                if label_backwards_matches(value):
                    label_backwards(value)
                    return True
    if text.startswith("cb"):
        for end in range(len(text), 1, -1):
            if text.startswith(" ", end) and pure.branch.zero_suffix_backwards_matches(text[2:end]):
                pure.branch.zero_suffix_backwards(text[2:end])
                for end_ in range(len(text), end, -1):
                    if text.startswith(", ", end_) and one_reg_backwards_matches(text[end + 1:end_]):
                        one_reg_backwards(text[end + 1:end_])
                        value = text[end_ + 2:]
                        if label_backwards_matches(value):
                            label_backwards(value)
                            return True
    if text.startswith("tb"):
        for end in range(len(text), 1, -1):
            if text.startswith(" ", end) and pure.branch.zero_suffix_backwards_matches(text[2:end]):
                pure.branch.zero_suffix_backwards(text[2:end])
                for end_ in range(len(text), end, -1):
                    if (
                        text.startswith(", ", end_)
                        and pure.branch.tested_bit_backwards_matches(text[end + 1:end_])
                    ):
                        pure.branch.tested_bit_backwards(text[end + 1:end_])
                        value = text[end_ + 2:]
                        if label_backwards_matches(value):
                            label_backwards(value)
                            return True
    if text == "ret":
        return True
    for end in range(len(text), -1, -1):
        if text.startswith(" ", end) and pure.branch.jump_name_backwards_matches(text[:end]):
            pure.branch.jump_name_backwards(text[:end])
            value = text[end + 1:]
            if xreg_backwards_matches(value):
                xreg_backwards(value)
                return True
    for end in range(len(text), -1, -1):
        if text.startswith(", ", end) and pure.load_store.transfer_head_backwards_matches(text[:end]):
            subject = pure.load_store.transfer_head_backwards(text[:end])
            if subject[0] is Ordinary:
                size = subject[2]
                value = text[end + 2:]
                if pure.memory.address_operand_backwards_matches(value):
                    subject_ = pure.memory.address_operand_backwards(value)
                    if subject_[0] is Offset and pure.load_store.is_scaled_offset(size, subject_[2]):
                        return True
    for end in range(len(text), -1, -1):
        if (
            text.startswith(", ", end)
            and pure.load_store.transfer_head_backwards_matches(text[:end])
            and pure.load_store.transfer_head_backwards(text[:end])[0] is Ordinary
        ):
            value = text[end + 2:]
            if pure.memory.address_operand_backwards_matches(value):
                mode, _, _ = pure.memory.address_operand_backwards(value)
                if mode is not Offset:
                    return True
    for end in range(len(text), -1, -1):
        if (
            text.startswith(", ", end)
            and pure.load_store.transfer_head_backwards_matches(text[:end])
            and pure.load_store.transfer_head_backwards(text[:end])[0] is Ordinary
        ):
            value = text[end + 2:]
            if (
                pure.memory.address_operand_backwards_matches(value)
                and pure.memory.address_operand_backwards(value)[0] is Offset
            ):
                return True
    for end in range(len(text), -1, -1):
        if text.startswith(", ", end) and pure.load_store.transfer_head_backwards_matches(text[:end]):
            pure.load_store.transfer_head_backwards(text[:end])
            value = text[end + 2:]
            if (
                pure.memory.address_operand_backwards_matches(value)
                and pure.memory.address_operand_backwards(value)[0] is Offset
            ):
                return True
    for end in range(len(text), -1, -1):
        if text.startswith(", ", end) and pure.load_store.transfer_head_backwards_matches(text[:end]):
            subject = pure.load_store.transfer_head_backwards(text[:end])
            if subject[0] is Ordinary:
                size = subject[2]
                value = text[end + 2:]
                if pure.memory.register_operand_backwards_matches(value):
                    _, _, _, written = pure.memory.register_operand_backwards(value)
                    if pure.memory.is_scale(size, written):
                        return True
    for end in range(len(text), -1, -1):
        if (
            text.startswith(", ", end)
            and pure.load_store.transfer_head_backwards_matches(text[:end])
            and pure.load_store.transfer_head_backwards(text[:end])[0] is Ordinary
        ):
            value = text[end + 2:]
            if label_backwards_matches(value):
                label_backwards(value)
                return True
    for end in range(len(text), -1, -1):
        if text.startswith(", ", end) and pure.pair.pair_head_backwards_matches(text[:end]):
            pure.pair.pair_head_backwards(text[:end])
            value = text[end + 2:]
            if pure.memory.address_operand_backwards_matches(value):
                pure.memory.address_operand_backwards(value)
                return True
    if text.startswith("prfm "):
        for end in range(len(text), 4, -1):
            if text.startswith(", ", end) and pure.prefetch.prfop_backwards_matches(text[5:end]):
                pure.prefetch.prfop_backwards(text[5:end])
                value = text[end + 2:]
                if pure.memory.address_operand_backwards_matches(value):
                    subject_ = pure.memory.address_operand_backwards(value)
                    if subject_[0] is Offset and pure.load_store.is_scaled_offset(64, subject_[2]):
                        return True
    if text.startswith("prfum "):
        for end in range(len(text), 5, -1):
            if text.startswith(", ", end) and pure.prefetch.prfop_backwards_matches(text[6:end]):
                pure.prefetch.prfop_backwards(text[6:end])
                value = text[end + 2:]
                if (
                    pure.memory.address_operand_backwards_matches(value)
                    and pure.memory.address_operand_backwards(value)[0] is Offset
                ):
                    return True
    if text.startswith("prfm "):
        for end in range(len(text), 4, -1):
            if text.startswith(", ", end) and pure.prefetch.prfop_backwards_matches(text[5:end]):
                pure.prefetch.prfop_backwards(text[5:end])
                value = text[end + 2:]
                if (
                    pure.memory.address_operand_backwards_matches(value)
                    and pure.memory.address_operand_backwards(value)[0] is Offset
                ):
                    return True
    if text.startswith("prfm "):
        for end in range(len(text), 4, -1):
            if text.startswith(", ", end) and pure.prefetch.prfop_backwards_matches(text[5:end]):
                pure.prefetch.prfop_backwards(text[5:end])
                value = text[end + 2:]
                if pure.memory.register_operand_backwards_matches(value):
                    _, _, _, written = pure.memory.register_operand_backwards(value)
                    if pure.memory.is_scale(64, written):
                        return True
    if text.startswith("prfm "):
        for end in range(len(text), 4, -1):
            if text.startswith(", ", end) and pure.prefetch.prfop_backwards_matches(text[5:end]):
                pure.prefetch.prfop_backwards(text[5:end])
                value = text[end + 2:]
                if label_backwards_matches(value):
                    label_backwards(value)
                    return True
    if text.startswith("ldar"):
        for end in range(len(text), 3, -1):
            if text.startswith(", ", end) and pure.memory.sized_reg_backwards_matches(text[4:end]):
                pure.memory.sized_reg_backwards(text[4:end])
                value = text[end + 2:]
                if pure.memory.base_operand_backwards_matches(value):
                    pure.memory.base_operand_backwards(value)
                    return True
    if text.startswith("ldapr"):
        for end in range(len(text), 4, -1):
            if text.startswith(", ", end) and pure.memory.sized_reg_backwards_matches(text[5:end]):
                pure.memory.sized_reg_backwards(text[5:end])
                value = text[end + 2:]
                if pure.memory.base_operand_backwards_matches(value):
                    pure.memory.base_operand_backwards(value)
                    return True
    if text.startswith("stlr"):
        for end in range(len(text), 3, -1):
            if text.startswith(", ", end) and pure.memory.sized_reg_backwards_matches(text[4:end]):
                pure.memory.sized_reg_backwards(text[4:end])
                value = text[end + 2:]
                if pure.memory.base_operand_backwards_matches(value):
                    pure.memory.base_operand_backwards(value)
                    return True
    if text.startswith("ld"):
        for end in range(len(text), 1, -1):
            if text.startswith("xr", end) and pure.memory.acquire_letter_backwards_matches(text[2:end]):
                pure.memory.acquire_letter_backwards(text[2:end])
                for end_ in range(len(text), end + 1, -1):
                    if (
                        text.startswith(", ", end_)
                        and pure.memory.sized_reg_backwards_matches(text[end + 2:end_])
                    ):
                        pure.memory.sized_reg_backwards(text[end + 2:end_])
                        value = text[end_ + 2:]
                        if pure.memory.base_operand_backwards_matches(value):
                            pure.memory.base_operand_backwards(value)
                            return True
    if text.startswith("ld"):
        for end in range(len(text), 1, -1):
            if text.startswith("xp ", end) and pure.memory.acquire_letter_backwards_matches(text[2:end]):
                pure.memory.acquire_letter_backwards(text[2:end])
                for end_ in range(len(text), end + 2, -1):
                    if text.startswith(", ", end_) and two_regs_backwards_matches(text[end + 3:end_]):
                        two_regs_backwards(text[end + 3:end_])
                        value = text[end_ + 2:]
                        if pure.memory.base_operand_backwards_matches(value):
                            pure.memory.base_operand_backwards(value)
                            return True
    if text.startswith("st"):
        for end in range(len(text), 1, -1):
            if text.startswith("xr", end) and pure.memory.release_letter_backwards_matches(text[2:end]):
                pure.memory.release_letter_backwards(text[2:end])
                for end_ in range(len(text), end + 1, -1):
                    if (
                        text.startswith(", ", end_)
                        and pure.exclusive.status_and_data_backwards_matches(text[end + 2:end_])
                    ):
                        pure.exclusive.status_and_data_backwards(text[end + 2:end_])
                        value = text[end_ + 2:]
                        if pure.memory.base_operand_backwards_matches(value):
                            pure.memory.base_operand_backwards(value)
                            return True
    if text.startswith("st"):
        for end in range(len(text), 1, -1):
            if text.startswith("xp ", end) and pure.memory.release_letter_backwards_matches(text[2:end]):
                pure.memory.release_letter_backwards(text[2:end])
                for end_ in range(len(text), end + 2, -1):
                    if text.startswith(", ", end_) and wreg_backwards_matches(text[end + 3:end_]):
                        wreg_backwards(text[end + 3:end_])
                        for end_2 in range(len(text), end_ + 1, -1):
                            if (
                                text.startswith(", ", end_2)
                                and two_regs_backwards_matches(text[end_ + 2:end_2])
                            ):
                                two_regs_backwards(text[end_ + 2:end_2])
                                value = text[end_2 + 2:]
                                if pure.memory.base_operand_backwards_matches(value):
                                    pure.memory.base_operand_backwards(value)
                                    return True
    if text.startswith("st"):
        for end in range(len(text), 1, -1):
            if pure.atomic.atomic_name_backwards_matches(text[2:end]):
                pure.atomic.atomic_name_backwards(text[2:end])
                for end_ in range(len(text), end - 1, -1):
                    if pure.memory.release_letter_backwards_matches(text[end:end_]):
                        pure.memory.release_letter_backwards(text[end:end_])
                        for end_2 in range(len(text), end_ - 1, -1):
                            if (
                                text.startswith(", ", end_2)
                                and pure.memory.sized_reg_backwards_matches(text[end_:end_2])
                            ):
                                pure.memory.sized_reg_backwards(text[end_:end_2])
                                value = text[end_2 + 2:]
                                if pure.memory.base_operand_backwards_matches(value):
                                    pure.memory.base_operand_backwards(value)
                                    return True
    if text.startswith("ld"):
        for end in range(len(text), 1, -1):
            if pure.atomic.atomic_name_backwards_matches(text[2:end]):
                pure.atomic.atomic_name_backwards(text[2:end])
                for end_ in range(len(text), end - 1, -1):
                    if pure.atomic.ordering_backwards_matches(text[end:end_]):
                        pure.atomic.ordering_backwards(text[end:end_])
                        for end_2 in range(len(text), end_ - 1, -1):
                            if (
                                text.startswith(", ", end_2)
                                and pure.memory.two_sized_regs_backwards_matches(text[end_:end_2])
                            ):
                                pure.memory.two_sized_regs_backwards(text[end_:end_2])
                                value = text[end_2 + 2:]
                                if pure.memory.base_operand_backwards_matches(value):
                                    pure.memory.base_operand_backwards(value)
                                    return True
    if text.startswith("swp"):
        for end in range(len(text), 2, -1):
            if pure.atomic.ordering_backwards_matches(text[3:end]):
                pure.atomic.ordering_backwards(text[3:end])
                for end_ in range(len(text), end - 1, -1):
                    if (
                        text.startswith(", ", end_)
                        and pure.memory.two_sized_regs_backwards_matches(text[end:end_])
                    ):
                        pure.memory.two_sized_regs_backwards(text[end:end_])
                        value = text[end_ + 2:]
                        if pure.memory.base_operand_backwards_matches(value):
                            pure.memory.base_operand_backwards(value)
                            return True
    if text.startswith("cas"):
        for end in range(len(text), 2, -1):
            if pure.atomic.ordering_backwards_matches(text[3:end]):
                pure.atomic.ordering_backwards(text[3:end])
                for end_ in range(len(text), end - 1, -1):
                    if (
                        text.startswith(", ", end_)
                        and pure.memory.two_sized_regs_backwards_matches(text[end:end_])
                    ):
                        pure.memory.two_sized_regs_backwards(text[end:end_])
                        value = text[end_ + 2:]
                        if pure.memory.base_operand_backwards_matches(value):
                            pure.memory.base_operand_backwards(value)
                            return True
    if text.startswith("casp"):
        for end in range(len(text), 3, -1):
            if text.startswith(" ", end) and pure.atomic.ordering_backwards_matches(text[4:end]):
                pure.atomic.ordering_backwards(text[4:end])
                for end_ in range(len(text), end, -1):
                    if (
                        text.startswith(", ", end_)
                        and pure.atomic.two_pairs_backwards_matches(text[end + 1:end_])
                    ):
                        pure.atomic.two_pairs_backwards(text[end + 1:end_])
                        value = text[end_ + 2:]
                        if pure.memory.base_operand_backwards_matches(value):
                            pure.memory.base_operand_backwards(value)
                            return True
    if text.startswith("dmb ") and pure.barrier.barrier_option_backwards_matches(text[4:]):
        pure.barrier.barrier_option_backwards(text[4:])
        return True
    if text == "ssbb":
        return True
    if text == "pssbb":
        return True
    if text.startswith("dsb ") and pure.barrier.barrier_option_backwards_matches(text[4:]):
        pure.barrier.barrier_option_backwards(text[4:])
        return True
    if text == "isb":
        return True
    if text == "isb sy":
        return True
    if text.startswith("isb ") and imm_backwards_matches(text[4:]):
        imm_backwards(text[4:])
        return True
    if text == "clrex":
        return True
    if text.startswith("clrex ") and imm_backwards_matches(text[6:]):
        imm_backwards(text[6:])
        return True
    if text.startswith("svc ") and imm_backwards_matches(text[4:]):
        imm_backwards(text[4:])
        return True
    if text.startswith("brk ") and imm_backwards_matches(text[4:]):
        imm_backwards(text[4:])
        return True
    if pure.system.hint_name_backwards_matches(text):
        pure.system.hint_name_backwards(text)
        return True
    if text.startswith("hint ") and imm_backwards_matches(text[5:]):
        imm_backwards(text[5:])
        return True
    if text.startswith("mrs "):
        for end in range(len(text), 3, -1):
            if text.startswith(", ", end) and xreg_backwards_matches(text[4:end]):
                xreg_backwards(text[4:end])
                value = text[end + 2:]
                if pure.system.system_register_name_backwards_matches(value):
                    pure.system.system_register_name_backwards(value)
                    return True
    if text.startswith("msr "):
        for end in range(len(text), 3, -1):
            if text.startswith(", ", end) and pure.system.system_register_name_backwards_matches(text[4:end]):
                pure.system.system_register_name_backwards(text[4:end])
                value = text[end + 2:]
                if xreg_backwards_matches(value):
                    xreg_backwards(value)
                    return True
    return False


def unpredictable_if(condition: bool) -> None:
    """The manual lets a CONSTRAINED UNPREDICTABLE encoding do one of several things. Here it traps, which
    is always among them, before it changes any state.

    instruction.sail:26
    """
    if condition:
        raise Thrown(Unpredictable(), "instruction.sail:26")
