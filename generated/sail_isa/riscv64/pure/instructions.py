# Written by sailc from a Sail specification. Do not edit.
"""Constants, and the functions without effects, of instructions.sail."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

from sailrt.errors import Failure

from ..datatypes import (
    ADD,
    AND,
    CSRRS,
    CSRRW,
    SLL,
    SLT,
    SLTU,
    SRA,
    SRL,
    SUB,
    XOR,
    AddImmediateWord,
    AddUpperToPC,
    AddWord,
    AtomicOp,
    Branch,
    C_AddImmediate,
    C_AddImmediateWord,
    C_AddWord,
    C_AdjustStack,
    C_AndImmediate,
    C_Branch,
    C_Ebreak,
    C_Jump,
    C_JumpAndLinkRegister,
    C_JumpRegister,
    C_LoadDouble,
    C_LoadDoubleStack,
    C_LoadImmediate,
    C_LoadUpper,
    C_LoadWord,
    C_LoadWordStack,
    C_Move,
    C_Op,
    C_Shift,
    C_StackAddress,
    C_StoreDouble,
    C_StoreDoubleStack,
    C_StoreWord,
    C_StoreWordStack,
    C_SubtractWord,
    Csr,
    CsrImmediate,
    Divide,
    DivideWord,
    Ebreak,
    Ecall,
    Fence,
    FenceInstructions,
    FenceTSO,
    JumpAndLink,
    JumpAndLinkRegister,
    Load,
    LoadAcquire,
    LoadReserved,
    LoadUnsigned,
    LoadUpper,
    MachineReturn,
    Multiply,
    MultiplyWord,
    Op,
    OpImmediate,
    ReservedFence,
    ReservedFenceInstructions,
    Shift,
    ShiftImmediate,
    ShiftImmediateWord,
    ShiftWord,
    Store,
    StoreConditional,
    StoreRelease,
    SubtractWord,
    WaitForInterrupt,
    instruction,
)
from .atomic import (
    amo_bits_backwards,
    amo_bits_backwards_matches,
    amo_name_backwards,
    amo_name_backwards_matches,
    assembly_forwards_AtomicOp,
    assembly_forwards_LoadReserved,
    assembly_forwards_StoreConditional,
    atomic_size_bits_backwards,
    atomic_size_bits_backwards_matches,
    atomic_size_suffix_backwards,
    atomic_size_suffix_backwards_matches,
    encoding_forwards_AtomicOp,
    encoding_forwards_LoadReserved,
    encoding_forwards_StoreConditional,
)
from .compressed_control import (
    assembly_forwards_C_Branch,
    assembly_forwards_C_Ebreak,
    assembly_forwards_C_Jump,
    assembly_forwards_C_JumpAndLinkRegister,
    assembly_forwards_C_JumpRegister,
    compressed_condition_backwards,
    compressed_condition_forwards_matches,
    compressed_encoding_forwards_C_Branch,
    compressed_encoding_forwards_C_Ebreak,
    compressed_encoding_forwards_C_Jump,
    compressed_encoding_forwards_C_JumpAndLinkRegister,
    compressed_encoding_forwards_C_JumpRegister,
)
from .compressed_integer import (
    assembly_forwards_C_AddImmediate,
    assembly_forwards_C_AddImmediateWord,
    assembly_forwards_C_AddWord,
    assembly_forwards_C_AdjustStack,
    assembly_forwards_C_AndImmediate,
    assembly_forwards_C_LoadImmediate,
    assembly_forwards_C_LoadUpper,
    assembly_forwards_C_Move,
    assembly_forwards_C_Op,
    assembly_forwards_C_Shift,
    assembly_forwards_C_StackAddress,
    assembly_forwards_C_SubtractWord,
    compressed_encoding_forwards_C_AddImmediate,
    compressed_encoding_forwards_C_AddImmediateWord,
    compressed_encoding_forwards_C_AddWord,
    compressed_encoding_forwards_C_AdjustStack,
    compressed_encoding_forwards_C_AndImmediate,
    compressed_encoding_forwards_C_LoadImmediate,
    compressed_encoding_forwards_C_LoadUpper,
    compressed_encoding_forwards_C_Move,
    compressed_encoding_forwards_C_Op,
    compressed_encoding_forwards_C_Shift,
    compressed_encoding_forwards_C_StackAddress,
    compressed_encoding_forwards_C_SubtractWord,
    compressed_operation_backwards,
    compressed_operation_forwards_matches,
    upper6_backwards,
    upper6_backwards_matches,
    upper6_forwards_matches,
)
from .compressed_memory import (
    assembly_forwards_C_LoadDouble,
    assembly_forwards_C_LoadDoubleStack,
    assembly_forwards_C_LoadWord,
    assembly_forwards_C_LoadWordStack,
    assembly_forwards_C_StoreDouble,
    assembly_forwards_C_StoreDoubleStack,
    assembly_forwards_C_StoreWord,
    assembly_forwards_C_StoreWordStack,
    compressed_encoding_forwards_C_LoadDouble,
    compressed_encoding_forwards_C_LoadDoubleStack,
    compressed_encoding_forwards_C_LoadWord,
    compressed_encoding_forwards_C_LoadWordStack,
    compressed_encoding_forwards_C_StoreDouble,
    compressed_encoding_forwards_C_StoreDoubleStack,
    compressed_encoding_forwards_C_StoreWord,
    compressed_encoding_forwards_C_StoreWordStack,
    popular_forwards_matches,
    stack_pointer_backwards,
    stack_pointer_backwards_matches,
)
from .control import (
    assembly_forwards_Branch,
    assembly_forwards_JumpAndLink,
    assembly_forwards_JumpAndLinkRegister,
    branch_mnemonic_backwards,
    branch_mnemonic_backwards_matches,
    condition_bits_backwards,
    condition_bits_backwards_matches,
    encoding_forwards_Branch,
    encoding_forwards_JumpAndLink,
    encoding_forwards_JumpAndLinkRegister,
    swapped_mnemonic_backwards,
    swapped_mnemonic_backwards_matches,
    swapped_mnemonic_forwards_matches,
)
from .csr import (
    assembly_forwards_Csr,
    assembly_forwards_CsrImmediate,
    csr_backwards,
    csr_backwards_matches,
    csr_forwards_matches,
    csr_letter_backwards,
    csr_letter_backwards_matches,
    csr_operation_bits_backwards,
    csr_operation_bits_backwards_matches,
    encoding_forwards_Csr,
    encoding_forwards_CsrImmediate,
)
from .fence import (
    assembly_forwards_Fence,
    assembly_forwards_FenceInstructions,
    assembly_forwards_FenceTSO,
    assembly_forwards_ReservedFence,
    assembly_forwards_ReservedFenceInstructions,
    encoding_forwards_Fence,
    encoding_forwards_FenceInstructions,
    encoding_forwards_FenceTSO,
    encoding_forwards_ReservedFence,
    encoding_forwards_ReservedFenceInstructions,
    fence_set_name_backwards,
    fence_set_name_backwards_matches,
)
from .integer import (
    assembly_forwards_AddImmediateWord,
    assembly_forwards_AddUpperToPC,
    assembly_forwards_AddWord,
    assembly_forwards_LoadUpper,
    assembly_forwards_Op,
    assembly_forwards_OpImmediate,
    assembly_forwards_Shift,
    assembly_forwards_ShiftImmediate,
    assembly_forwards_ShiftImmediateWord,
    assembly_forwards_ShiftWord,
    assembly_forwards_SubtractWord,
    encoding_forwards_AddImmediateWord,
    encoding_forwards_AddUpperToPC,
    encoding_forwards_AddWord,
    encoding_forwards_LoadUpper,
    encoding_forwards_Op,
    encoding_forwards_OpImmediate,
    encoding_forwards_Shift,
    encoding_forwards_ShiftImmediate,
    encoding_forwards_ShiftImmediateWord,
    encoding_forwards_ShiftWord,
    encoding_forwards_SubtractWord,
    immediate_mnemonic_backwards,
    immediate_mnemonic_backwards_matches,
    immediate_mnemonic_forwards_matches,
    operation_bits_backwards,
    operation_bits_backwards_matches,
    operation_bits_forwards_matches,
    operation_name_backwards,
    operation_name_backwards_matches,
    shift_bits_backwards,
    shift_bits_backwards_matches,
    shift_name_backwards,
    shift_name_backwards_matches,
)
from .load_store import (
    assembly_forwards_Load,
    assembly_forwards_LoadAcquire,
    assembly_forwards_LoadUnsigned,
    assembly_forwards_Store,
    assembly_forwards_StoreRelease,
    encoding_forwards_Load,
    encoding_forwards_LoadAcquire,
    encoding_forwards_LoadUnsigned,
    encoding_forwards_Store,
    encoding_forwards_StoreRelease,
)
from .memory import (
    ordering_suffix_backwards,
    ordering_suffix_backwards_matches,
    size_bits_backwards,
    size_letter_backwards,
    size_letter_backwards_matches,
)
from .multiply import (
    assembly_forwards_Divide,
    assembly_forwards_DivideWord,
    assembly_forwards_Multiply,
    assembly_forwards_MultiplyWord,
    division_bits_backwards,
    division_name_backwards,
    division_name_backwards_matches,
    encoding_forwards_Divide,
    encoding_forwards_DivideWord,
    encoding_forwards_Multiply,
    encoding_forwards_MultiplyWord,
    multiplication_bits_backwards,
    multiplication_name_backwards,
    multiplication_name_backwards_matches,
)
from .operands import (
    base_only_backwards,
    base_only_backwards_matches,
    hex12_backwards,
    hex12_backwards_matches,
    hex12_forwards_matches,
    hex20_backwards,
    hex20_backwards_matches,
    hex20_forwards_matches,
    offset_base_backwards,
    offset_base_backwards_matches,
    offset_base_forwards_matches,
    simm6_backwards,
    simm6_backwards_matches,
    simm6_forwards_matches,
    simm9_backwards,
    simm9_backwards_matches,
    simm9_forwards_matches,
    simm10_backwards,
    simm10_backwards_matches,
    simm10_forwards_matches,
    simm12_backwards,
    simm12_backwards_matches,
    simm12_forwards_matches,
    simm13_backwards,
    simm13_backwards_matches,
    simm13_forwards_matches,
    simm21_backwards,
    simm21_backwards_matches,
    simm21_forwards_matches,
    simm32_backwards,
    simm32_backwards_matches,
    uimm4_backwards,
    uimm4_backwards_matches,
    uimm4_forwards_matches,
    uimm5_backwards,
    uimm5_backwards_matches,
    uimm5_forwards_matches,
    uimm6_backwards,
    uimm6_backwards_matches,
    uimm6_forwards_matches,
    uimm7_backwards,
    uimm7_backwards_matches,
    uimm7_forwards_matches,
    uimm8_backwards,
    uimm8_backwards_matches,
    uimm8_forwards_matches,
    uimm9_backwards,
    uimm9_backwards_matches,
    uimm9_forwards_matches,
    uimm10_backwards,
    uimm10_backwards_matches,
    uimm10_forwards_matches,
)
from .registers import ra, reg_backwards, reg_backwards_matches, sp, zero
from .system import (
    assembly_forwards_Ebreak,
    assembly_forwards_Ecall,
    assembly_forwards_MachineReturn,
    assembly_forwards_WaitForInterrupt,
    encoding_forwards_Ebreak,
    encoding_forwards_Ecall,
    encoding_forwards_MachineReturn,
    encoding_forwards_WaitForInterrupt,
)


def encoding_forwards(value: instruction) -> int:
    """instructions.sail:7"""
    arm = _ENCODING_FORWARDS.get(type(value))
    if arm is not None:
        return arm(value)
    raise Failure("instructions.sail:7", "no pattern matches")


_ENCODING_FORWARDS: dict[type, Callable[[Any], int]] = {
    OpImmediate: lambda value: encoding_forwards_OpImmediate(value.op, value.rd, value.rs1, value.imm),
    ShiftImmediate: lambda value: encoding_forwards_ShiftImmediate(
        value.op, value.rd, value.rs1, value.shamt
    ),
    LoadUpper: lambda value: encoding_forwards_LoadUpper(value.rd, value.imm),
    AddUpperToPC: lambda value: encoding_forwards_AddUpperToPC(value.rd, value.imm),
    Op: lambda value: encoding_forwards_Op(value.op, value.rd, value.rs1, value.rs2),
    Shift: lambda value: encoding_forwards_Shift(value.op, value.rd, value.rs1, value.rs2),
    AddImmediateWord: lambda value: encoding_forwards_AddImmediateWord(value.rd, value.rs1, value.imm),
    ShiftImmediateWord: lambda value: encoding_forwards_ShiftImmediateWord(
        value.op, value.rd, value.rs1, value.shamt
    ),
    AddWord: lambda value: encoding_forwards_AddWord(value.rd, value.rs1, value.rs2),
    SubtractWord: lambda value: encoding_forwards_SubtractWord(value.rd, value.rs1, value.rs2),
    ShiftWord: lambda value: encoding_forwards_ShiftWord(value.op, value.rd, value.rs1, value.rs2),
    JumpAndLink: lambda value: encoding_forwards_JumpAndLink(value.rd, value.offset),
    JumpAndLinkRegister: lambda value: encoding_forwards_JumpAndLinkRegister(
        value.rd, value.rs1, value.offset
    ),
    Branch: lambda value: encoding_forwards_Branch(value.cond, value.rs1, value.rs2, value.offset),
    Load: lambda value: encoding_forwards_Load(value.size, value.rd, value.rs1, value.offset),
    LoadUnsigned: lambda value: encoding_forwards_LoadUnsigned(value.size, value.rd, value.rs1, value.offset),
    Store: lambda value: encoding_forwards_Store(value.size, value.rs2, value.rs1, value.offset),
    LoadAcquire: lambda value: encoding_forwards_LoadAcquire(value.size, value.aq_rl, value.rd, value.rs1),
    StoreRelease: lambda value: encoding_forwards_StoreRelease(value.size, value.aq_rl, value.rs2, value.rs1),
    Fence: lambda value: encoding_forwards_Fence(value.pred, value.succ),
    FenceTSO: lambda value: encoding_forwards_FenceTSO(),
    FenceInstructions: lambda value: encoding_forwards_FenceInstructions(),
    ReservedFence: lambda value: encoding_forwards_ReservedFence(
        value.rd, value.rs1, value.fm, value.pred, value.succ
    ),
    ReservedFenceInstructions: lambda value: encoding_forwards_ReservedFenceInstructions(
        value.rd, value.rs1, value.imm
    ),
    Multiply: lambda value: encoding_forwards_Multiply(value.op, value.rd, value.rs1, value.rs2),
    MultiplyWord: lambda value: encoding_forwards_MultiplyWord(value.rd, value.rs1, value.rs2),
    Divide: lambda value: encoding_forwards_Divide(value.op, value.rd, value.rs1, value.rs2),
    DivideWord: lambda value: encoding_forwards_DivideWord(value.op, value.rd, value.rs1, value.rs2),
    LoadReserved: lambda value: encoding_forwards_LoadReserved(value.size, value.aq_rl, value.rd, value.rs1),
    StoreConditional: lambda value: encoding_forwards_StoreConditional(
        value.size, value.aq_rl, value.rd, value.rs2, value.rs1
    ),
    AtomicOp: lambda value: encoding_forwards_AtomicOp(
        value.op, value.size, value.aq_rl, value.rd, value.rs2, value.rs1
    ),
    Ecall: lambda value: encoding_forwards_Ecall(),
    Ebreak: lambda value: encoding_forwards_Ebreak(),
    MachineReturn: lambda value: encoding_forwards_MachineReturn(),
    WaitForInterrupt: lambda value: encoding_forwards_WaitForInterrupt(),
    Csr: lambda value: encoding_forwards_Csr(value.op, value.rd, value.number, value.rs1),
    CsrImmediate: lambda value: encoding_forwards_CsrImmediate(value.op, value.rd, value.number, value.imm),
}


def encoding_forwards_matches(value: instruction) -> bool:
    """instructions.sail:7"""
    arm = _ENCODING_FORWARDS_MATCHES.get(type(value))
    if arm is not None:
        return arm(value)
    return False


def _encoding_forwards_matches_Op(value: Op) -> bool:
    """integer.sail:91"""
    if operation_bits_forwards_matches(value.op):
        return True
    return value.op is SUB


_ENCODING_FORWARDS_MATCHES: dict[type, Callable[[Any], bool]] = {
    OpImmediate: lambda value: operation_bits_forwards_matches(value.op),
    ShiftImmediate: lambda value: True,
    LoadUpper: lambda value: True,
    AddUpperToPC: lambda value: True,
    Op: _encoding_forwards_matches_Op,
    Shift: lambda value: True,
    AddImmediateWord: lambda value: True,
    ShiftImmediateWord: lambda value: True,
    AddWord: lambda value: True,
    SubtractWord: lambda value: True,
    ShiftWord: lambda value: True,
    JumpAndLink: lambda value: value.offset & 1 == 0,
    JumpAndLinkRegister: lambda value: True,
    Branch: lambda value: value.offset & 1 == 0,
    Load: lambda value: True,
    LoadUnsigned: lambda value: value.size != 8,
    Store: lambda value: True,
    LoadAcquire: lambda value: value.aq_rl & 0b10 == 0b10,
    StoreRelease: lambda value: value.aq_rl & 0b01 == 0b01,
    Fence: lambda value: True,
    FenceTSO: lambda value: True,
    FenceInstructions: lambda value: True,
    ReservedFence: lambda value: True,
    ReservedFenceInstructions: lambda value: True,
    Multiply: lambda value: True,
    MultiplyWord: lambda value: True,
    Divide: lambda value: True,
    DivideWord: lambda value: True,
    LoadReserved: lambda value: True,
    StoreConditional: lambda value: True,
    AtomicOp: lambda value: True,
    Ecall: lambda value: True,
    Ebreak: lambda value: True,
    MachineReturn: lambda value: True,
    WaitForInterrupt: lambda value: True,
    Csr: lambda value: True,
    CsrImmediate: lambda value: True,
}


def encoding_backwards(bits: int) -> instruction:
    """instructions.sail:7"""
    arm = _ENCODING_BACKWARDS.get(bits & 0x7C)
    if arm is not None:
        return arm(bits)
    raise Failure("instructions.sail:7", "no pattern matches")


def _encoding_backwards_0x0(bits: int) -> instruction:
    """load_store.sail:7"""
    if bits & 0x407F == 0x3:
        offset = bits >> 20 & 0xFFF
        rs1 = bits >> 15 & 0x1F
        rd = bits >> 7 & 0x1F
        size = size_bits_backwards(bits >> 12 & 0x3)
        return Load(size, rd, rs1, offset)
    if bits & 0x407F == 0x4003:
        offset = bits >> 20 & 0xFFF
        rs1 = bits >> 15 & 0x1F
        rd = bits >> 7 & 0x1F
        size = size_bits_backwards(bits >> 12 & 0x3)
        if size != 8:
            return LoadUnsigned(size, rd, rs1, offset)
    raise Failure("instructions.sail:7", "no pattern matches")


def _encoding_backwards_0xc(bits: int) -> instruction:
    """fence.sail:25"""
    if bits & 0xF00FFFFF == 0xF:
        pred = bits >> 24 & 0xF
        succ = bits >> 20 & 0xF
        return Fence(pred, succ)
    if bits == 0x8330000F:
        return FenceTSO()
    if bits == 0x100F:
        return FenceInstructions()
    if bits & 0x707F == 0xF:
        fm = bits >> 28 & 0xF
        pred = bits >> 24 & 0xF
        succ = bits >> 20 & 0xF
        rs1 = bits >> 15 & 0x1F
        rd = bits >> 7 & 0x1F
        return ReservedFence(rd, rs1, fm, pred, succ)
    if bits & 0x707F == 0x100F:
        imm = bits >> 20 & 0xFFF
        rs1 = bits >> 15 & 0x1F
        rd = bits >> 7 & 0x1F
        return ReservedFenceInstructions(rd, rs1, imm)
    raise Failure("instructions.sail:7", "no pattern matches")


def _encoding_backwards_0x10(bits: int) -> instruction:
    """integer.sail:35"""
    if bits & 0x7F == 0x13 and operation_bits_backwards_matches(bits >> 12 & 0x7):
        imm = bits >> 20 & 0xFFF
        rs1 = bits >> 15 & 0x1F
        rd = bits >> 7 & 0x1F
        op = operation_bits_backwards(bits >> 12 & 0x7)
        return OpImmediate(op, rd, rs1, imm)
    if bits & 0xBC00007F == 0x13:
        bit30 = bits >> 30 & 1
        shamt = bits >> 20 & 0x3F
        rs1 = bits >> 15 & 0x1F
        funct3 = bits >> 12 & 0x7
        rd = bits >> 7 & 0x1F
        value = bit30 << 3 | funct3
        if shift_bits_backwards_matches(value):
            return ShiftImmediate(shift_bits_backwards(value), rd, rs1, shamt)
    raise Failure("instructions.sail:7", "no pattern matches")


def _encoding_backwards_0x14(bits: int) -> instruction:
    """integer.sail:81"""
    if bits & 0x7F == 0x17:
        imm = bits >> 12 & 0xFFFFF
        rd = bits >> 7 & 0x1F
        return AddUpperToPC(rd, imm)
    raise Failure("instructions.sail:7", "no pattern matches")


def _encoding_backwards_0x18(bits: int) -> instruction:
    """integer.sail:129"""
    if bits & 0x707F == 0x1B:
        imm = bits >> 20 & 0xFFF
        rs1 = bits >> 15 & 0x1F
        rd = bits >> 7 & 0x1F
        return AddImmediateWord(rd, rs1, imm)
    if bits & 0xBE00007F == 0x1B:
        bit30 = bits >> 30 & 1
        shamt = bits >> 20 & 0x1F
        rs1 = bits >> 15 & 0x1F
        funct3 = bits >> 12 & 0x7
        rd = bits >> 7 & 0x1F
        value = bit30 << 3 | funct3
        if shift_bits_backwards_matches(value):
            return ShiftImmediateWord(shift_bits_backwards(value), rd, rs1, shamt)
    raise Failure("instructions.sail:7", "no pattern matches")


def _encoding_backwards_0x20(bits: int) -> instruction:
    """load_store.sail:33"""
    if bits & 0x407F == 0x23:
        i11_5 = bits >> 25 & 0x7F
        rs2 = bits >> 20 & 0x1F
        rs1 = bits >> 15 & 0x1F
        i4_0 = bits >> 7 & 0x1F
        size = size_bits_backwards(bits >> 12 & 0x3)
        return Store(size, rs2, rs1, i11_5 << 5 | i4_0)
    raise Failure("instructions.sail:7", "no pattern matches")


def _encoding_backwards_0x2c(bits: int) -> instruction:
    """load_store.sail:47"""
    if bits & 0xFDF0407F == 0x3400002F:
        rl = bits >> 25 & 1
        rs1 = bits >> 15 & 0x1F
        rd = bits >> 7 & 0x1F
        size = size_bits_backwards(bits >> 12 & 0x3)
        return LoadAcquire(size, 1 << 1 | rl, rd, rs1)
    if bits & 0xFA004FFF == 0x3A00002F:
        aq = bits >> 26 & 1
        rs2 = bits >> 20 & 0x1F
        rs1 = bits >> 15 & 0x1F
        size = size_bits_backwards(bits >> 12 & 0x3)
        return StoreRelease(size, aq << 1 | 1, rs2, rs1)
    if bits & 0xF9F0007F == 0x1000002F and atomic_size_bits_backwards_matches(bits >> 12 & 0x7):
        aq_rl = bits >> 25 & 0x3
        rs1 = bits >> 15 & 0x1F
        rd = bits >> 7 & 0x1F
        size = atomic_size_bits_backwards(bits >> 12 & 0x7)
        return LoadReserved(size, aq_rl, rd, rs1)
    if bits & 0xF800007F == 0x1800002F and atomic_size_bits_backwards_matches(bits >> 12 & 0x7):
        aq_rl = bits >> 25 & 0x3
        rs2 = bits >> 20 & 0x1F
        rs1 = bits >> 15 & 0x1F
        rd = bits >> 7 & 0x1F
        size = atomic_size_bits_backwards(bits >> 12 & 0x7)
        return StoreConditional(size, aq_rl, rd, rs2, rs1)
    if bits & 0x7F == 0x2F and amo_bits_backwards_matches(bits >> 27 & 0x1F):
        aq_rl = bits >> 25 & 0x3
        rs2 = bits >> 20 & 0x1F
        rs1 = bits >> 15 & 0x1F
        rd = bits >> 7 & 0x1F
        op = amo_bits_backwards(bits >> 27 & 0x1F)
        if atomic_size_bits_backwards_matches(bits >> 12 & 0x7):
            size = atomic_size_bits_backwards(bits >> 12 & 0x7)
            return AtomicOp(op, size, aq_rl, rd, rs2, rs1)
    raise Failure("instructions.sail:7", "no pattern matches")


def _encoding_backwards_0x30(bits: int) -> instruction:
    """integer.sail:91"""
    if bits & 0xFE00007F == 0x33 and operation_bits_backwards_matches(bits >> 12 & 0x7):
        rs2 = bits >> 20 & 0x1F
        rs1 = bits >> 15 & 0x1F
        rd = bits >> 7 & 0x1F
        op = operation_bits_backwards(bits >> 12 & 0x7)
        return Op(op, rd, rs1, rs2)
    if bits & 0xFE00707F == 0x40000033:
        rs2 = bits >> 20 & 0x1F
        rs1 = bits >> 15 & 0x1F
        rd = bits >> 7 & 0x1F
        return Op(SUB, rd, rs1, rs2)
    if bits & 0xBE00007F == 0x33:
        bit30 = bits >> 30 & 1
        rs2 = bits >> 20 & 0x1F
        rs1 = bits >> 15 & 0x1F
        funct3 = bits >> 12 & 0x7
        rd = bits >> 7 & 0x1F
        value = bit30 << 3 | funct3
        if shift_bits_backwards_matches(value):
            return Shift(shift_bits_backwards(value), rd, rs1, rs2)
    if bits & 0xFE00407F == 0x2000033:
        rs2 = bits >> 20 & 0x1F
        rs1 = bits >> 15 & 0x1F
        rd = bits >> 7 & 0x1F
        op_ = multiplication_bits_backwards(bits >> 12 & 0x3)
        return Multiply(op_, rd, rs1, rs2)
    if bits & 0xFE00407F == 0x2004033:
        rs2 = bits >> 20 & 0x1F
        rs1 = bits >> 15 & 0x1F
        rd = bits >> 7 & 0x1F
        op_2 = division_bits_backwards(bits >> 12 & 0x3)
        return Divide(op_2, rd, rs1, rs2)
    raise Failure("instructions.sail:7", "no pattern matches")


def _encoding_backwards_0x34(bits: int) -> instruction:
    """integer.sail:68"""
    if bits & 0x7F == 0x37:
        imm = bits >> 12 & 0xFFFFF
        rd = bits >> 7 & 0x1F
        return LoadUpper(rd, imm)
    raise Failure("instructions.sail:7", "no pattern matches")


def _encoding_backwards_0x38(bits: int) -> instruction:
    """integer.sail:155"""
    if bits & 0xFE00707F == 0x3B:
        rs2 = bits >> 20 & 0x1F
        rs1 = bits >> 15 & 0x1F
        rd = bits >> 7 & 0x1F
        return AddWord(rd, rs1, rs2)
    if bits & 0xFE00707F == 0x4000003B:
        rs2 = bits >> 20 & 0x1F
        rs1 = bits >> 15 & 0x1F
        rd = bits >> 7 & 0x1F
        return SubtractWord(rd, rs1, rs2)
    if bits & 0xBE00007F == 0x3B:
        bit30 = bits >> 30 & 1
        rs2 = bits >> 20 & 0x1F
        rs1 = bits >> 15 & 0x1F
        funct3 = bits >> 12 & 0x7
        rd = bits >> 7 & 0x1F
        value = bit30 << 3 | funct3
        if shift_bits_backwards_matches(value):
            return ShiftWord(shift_bits_backwards(value), rd, rs1, rs2)
    if bits & 0xFE00707F == 0x200003B:
        rs2 = bits >> 20 & 0x1F
        rs1 = bits >> 15 & 0x1F
        rd = bits >> 7 & 0x1F
        return MultiplyWord(rd, rs1, rs2)
    if bits & 0xFE00407F == 0x200403B:
        rs2 = bits >> 20 & 0x1F
        rs1 = bits >> 15 & 0x1F
        rd = bits >> 7 & 0x1F
        op = division_bits_backwards(bits >> 12 & 0x3)
        return DivideWord(op, rd, rs1, rs2)
    raise Failure("instructions.sail:7", "no pattern matches")


def _encoding_backwards_0x60(bits: int) -> instruction:
    """control.sail:54"""
    if bits & 0x7F == 0x63 and condition_bits_backwards_matches(bits >> 12 & 0x7):
        i12 = bits >> 31 & 1
        i10_5 = bits >> 25 & 0x3F
        rs2 = bits >> 20 & 0x1F
        rs1 = bits >> 15 & 0x1F
        i4_1 = bits >> 8 & 0xF
        i11 = bits >> 7 & 1
        cond = condition_bits_backwards(bits >> 12 & 0x7)
        return Branch(cond, rs1, rs2, (((i12 << 1 | i11) << 6 | i10_5) << 4 | i4_1) << 1)
    raise Failure("instructions.sail:7", "no pattern matches")


def _encoding_backwards_0x64(bits: int) -> instruction:
    """control.sail:25"""
    if bits & 0x707F == 0x67:
        offset = bits >> 20 & 0xFFF
        rs1 = bits >> 15 & 0x1F
        rd = bits >> 7 & 0x1F
        return JumpAndLinkRegister(rd, rs1, offset)
    raise Failure("instructions.sail:7", "no pattern matches")


def _encoding_backwards_0x6c(bits: int) -> instruction:
    """control.sail:8"""
    if bits & 0x7F == 0x6F:
        i20 = bits >> 31 & 1
        i10_1 = bits >> 21 & 0x3FF
        i11 = bits >> 20 & 1
        i19_12 = bits >> 12 & 0xFF
        rd = bits >> 7 & 0x1F
        return JumpAndLink(rd, (((i20 << 8 | i19_12) << 1 | i11) << 10 | i10_1) << 1)
    raise Failure("instructions.sail:7", "no pattern matches")


def _encoding_backwards_0x70(bits: int) -> instruction:
    """system.sail:7"""
    if bits == 0x73:
        return Ecall()
    if bits == 0x100073:
        return Ebreak()
    if bits == 0x30200073:
        return MachineReturn()
    if bits == 0x10500073:
        return WaitForInterrupt()
    if bits & 0x407F == 0x73 and csr_operation_bits_backwards_matches(bits >> 12 & 0x3):
        number = bits >> 20 & 0xFFF
        rs1 = bits >> 15 & 0x1F
        rd = bits >> 7 & 0x1F
        op = csr_operation_bits_backwards(bits >> 12 & 0x3)
        return Csr(op, rd, number, rs1)
    if bits & 0x407F == 0x4073 and csr_operation_bits_backwards_matches(bits >> 12 & 0x3):
        number = bits >> 20 & 0xFFF
        imm = bits >> 15 & 0x1F
        rd = bits >> 7 & 0x1F
        op = csr_operation_bits_backwards(bits >> 12 & 0x3)
        return CsrImmediate(op, rd, number, imm)
    raise Failure("instructions.sail:7", "no pattern matches")


_ENCODING_BACKWARDS: dict[int, Callable[[int], instruction]] = {
    0: _encoding_backwards_0x0,
    0xC: _encoding_backwards_0xc,
    0x10: _encoding_backwards_0x10,
    0x14: _encoding_backwards_0x14,
    0x18: _encoding_backwards_0x18,
    0x20: _encoding_backwards_0x20,
    0x2C: _encoding_backwards_0x2c,
    0x30: _encoding_backwards_0x30,
    0x34: _encoding_backwards_0x34,
    0x38: _encoding_backwards_0x38,
    0x60: _encoding_backwards_0x60,
    0x64: _encoding_backwards_0x64,
    0x6C: _encoding_backwards_0x6c,
    0x70: _encoding_backwards_0x70,
}


def encoding_backwards_matches(bits: int) -> bool:
    """instructions.sail:7"""
    arm = _ENCODING_BACKWARDS_MATCHES.get(bits & 0x7C)
    if arm is not None:
        return arm(bits)
    return False


def _encoding_backwards_matches_0x0(bits: int) -> bool:
    """load_store.sail:7"""
    if bits & 0x407F == 0x3:
        return True
    if bits & 0x407F == 0x4003:
        size = size_bits_backwards(bits >> 12 & 0x3)
        if size != 8:
            return True
    return False


def _encoding_backwards_matches_0xc(bits: int) -> bool:
    """fence.sail:25"""
    if bits & 0xF00FFFFF == 0xF:
        return True
    if bits == 0x8330000F:
        return True
    if bits == 0x100F:
        return True
    if bits & 0x707F == 0xF:
        return True
    return bits & 0x707F == 0x100F


def _encoding_backwards_matches_0x10(bits: int) -> bool:
    """integer.sail:35"""
    if bits & 0x7F == 0x13 and operation_bits_backwards_matches(bits >> 12 & 0x7):
        operation_bits_backwards(bits >> 12 & 0x7)
        return True
    return (
        bits & 0xBC00007F == 0x13 and shift_bits_backwards_matches((bits >> 30 & 1) << 3 | (bits >> 12 & 0x7))
    )


def _encoding_backwards_matches_0x18(bits: int) -> bool:
    """integer.sail:129"""
    if bits & 0x707F == 0x1B:
        return True
    return (
        bits & 0xBE00007F == 0x1B and shift_bits_backwards_matches((bits >> 30 & 1) << 3 | (bits >> 12 & 0x7))
    )


def _encoding_backwards_matches_0x2c(bits: int) -> bool:
    """load_store.sail:47"""
    if bits & 0xFDF0407F == 0x3400002F:
        return True
    if bits & 0xFA004FFF == 0x3A00002F:
        return True
    if bits & 0xF9F0007F == 0x1000002F and atomic_size_bits_backwards_matches(bits >> 12 & 0x7):
        atomic_size_bits_backwards(bits >> 12 & 0x7)
        return True
    if bits & 0xF800007F == 0x1800002F and atomic_size_bits_backwards_matches(bits >> 12 & 0x7):
        atomic_size_bits_backwards(bits >> 12 & 0x7)
        return True
    if bits & 0x7F == 0x2F and amo_bits_backwards_matches(bits >> 27 & 0x1F):
        amo_bits_backwards(bits >> 27 & 0x1F)
        if atomic_size_bits_backwards_matches(bits >> 12 & 0x7):
            atomic_size_bits_backwards(bits >> 12 & 0x7)
            return True
    return False


def _encoding_backwards_matches_0x30(bits: int) -> bool:
    """integer.sail:91"""
    if bits & 0xFE00007F == 0x33 and operation_bits_backwards_matches(bits >> 12 & 0x7):
        operation_bits_backwards(bits >> 12 & 0x7)
        return True
    if bits & 0xFE00707F == 0x40000033:
        return True
    if bits & 0xBE00007F == 0x33 and shift_bits_backwards_matches((bits >> 30 & 1) << 3 | (bits >> 12 & 0x7)):
        return True
    if bits & 0xFE00407F == 0x2000033:
        return True
    return bits & 0xFE00407F == 0x2004033


def _encoding_backwards_matches_0x38(bits: int) -> bool:
    """integer.sail:155"""
    if bits & 0xFE00707F == 0x3B:
        return True
    if bits & 0xFE00707F == 0x4000003B:
        return True
    if bits & 0xBE00007F == 0x3B and shift_bits_backwards_matches((bits >> 30 & 1) << 3 | (bits >> 12 & 0x7)):
        return True
    if bits & 0xFE00707F == 0x200003B:
        return True
    return bits & 0xFE00407F == 0x200403B


def _encoding_backwards_matches_0x60(bits: int) -> bool:
    """control.sail:54"""
    if bits & 0x7F == 0x63 and condition_bits_backwards_matches(bits >> 12 & 0x7):
        condition_bits_backwards(bits >> 12 & 0x7)
        return True
    return False


def _encoding_backwards_matches_0x70(bits: int) -> bool:
    """system.sail:7"""
    if bits == 0x73:
        return True
    if bits == 0x100073:
        return True
    if bits == 0x30200073:
        return True
    if bits == 0x10500073:
        return True
    if bits & 0x407F == 0x73 and csr_operation_bits_backwards_matches(bits >> 12 & 0x3):
        csr_operation_bits_backwards(bits >> 12 & 0x3)
        return True
    if bits & 0x407F == 0x4073 and csr_operation_bits_backwards_matches(bits >> 12 & 0x3):
        csr_operation_bits_backwards(bits >> 12 & 0x3)
        return True
    return False


_ENCODING_BACKWARDS_MATCHES: dict[int, Callable[[int], bool]] = {
    0: _encoding_backwards_matches_0x0,
    0xC: _encoding_backwards_matches_0xc,
    0x10: _encoding_backwards_matches_0x10,
    0x14: lambda bits: bits & 0x7F == 0x17,
    0x18: _encoding_backwards_matches_0x18,
    0x20: lambda bits: bits & 0x407F == 0x23,
    0x2C: _encoding_backwards_matches_0x2c,
    0x30: _encoding_backwards_matches_0x30,
    0x34: lambda bits: bits & 0x7F == 0x37,
    0x38: _encoding_backwards_matches_0x38,
    0x60: _encoding_backwards_matches_0x60,
    0x64: lambda bits: bits & 0x707F == 0x67,
    0x6C: lambda bits: bits & 0x7F == 0x6F,
    0x70: _encoding_backwards_matches_0x70,
}


def compressed_encoding_forwards(value: instruction) -> int:
    """instructions.sail:10"""
    arm = _COMPRESSED_ENCODING_FORWARDS.get(type(value))
    if arm is not None:
        return arm(value)
    raise Failure("instructions.sail:10", "no pattern matches")


_COMPRESSED_ENCODING_FORWARDS: dict[type, Callable[[Any], int]] = {
    C_LoadWordStack: lambda value: compressed_encoding_forwards_C_LoadWordStack(value.rd, value.offset),
    C_LoadDoubleStack: lambda value: compressed_encoding_forwards_C_LoadDoubleStack(value.rd, value.offset),
    C_StoreWordStack: lambda value: compressed_encoding_forwards_C_StoreWordStack(value.rs2, value.offset),
    C_StoreDoubleStack: lambda value: compressed_encoding_forwards_C_StoreDoubleStack(
        value.rs2, value.offset
    ),
    C_LoadWord: lambda value: compressed_encoding_forwards_C_LoadWord(value.rd, value.rs1, value.offset),
    C_LoadDouble: lambda value: compressed_encoding_forwards_C_LoadDouble(value.rd, value.rs1, value.offset),
    C_StoreWord: lambda value: compressed_encoding_forwards_C_StoreWord(value.rs2, value.rs1, value.offset),
    C_StoreDouble: lambda value: compressed_encoding_forwards_C_StoreDouble(
        value.rs2, value.rs1, value.offset
    ),
    C_Jump: lambda value: compressed_encoding_forwards_C_Jump(value.value),
    C_JumpRegister: lambda value: compressed_encoding_forwards_C_JumpRegister(value.value),
    C_JumpAndLinkRegister: lambda value: compressed_encoding_forwards_C_JumpAndLinkRegister(value.value),
    C_Branch: lambda value: compressed_encoding_forwards_C_Branch(value.cond, value.rs1, value.offset),
    C_Ebreak: lambda value: compressed_encoding_forwards_C_Ebreak(),
    C_LoadImmediate: lambda value: compressed_encoding_forwards_C_LoadImmediate(value.rd, value.imm),
    C_LoadUpper: lambda value: compressed_encoding_forwards_C_LoadUpper(value.rd, value.imm),
    C_AddImmediate: lambda value: compressed_encoding_forwards_C_AddImmediate(value.rd, value.imm),
    C_AddImmediateWord: lambda value: compressed_encoding_forwards_C_AddImmediateWord(value.rd, value.imm),
    C_AdjustStack: lambda value: compressed_encoding_forwards_C_AdjustStack(value.value),
    C_StackAddress: lambda value: compressed_encoding_forwards_C_StackAddress(value.rd, value.imm),
    C_Shift: lambda value: compressed_encoding_forwards_C_Shift(value.op, value.rd, value.shamt),
    C_AndImmediate: lambda value: compressed_encoding_forwards_C_AndImmediate(value.rd, value.imm),
    C_Move: lambda value: compressed_encoding_forwards_C_Move(value.rd, value.rs2),
    C_Op: lambda value: compressed_encoding_forwards_C_Op(value.op, value.rd, value.rs2),
    C_AddWord: lambda value: compressed_encoding_forwards_C_AddWord(value.rd, value.rs2),
    C_SubtractWord: lambda value: compressed_encoding_forwards_C_SubtractWord(value.rd, value.rs2),
}


def compressed_encoding_forwards_matches(value: instruction) -> bool:
    """instructions.sail:10"""
    arm = _COMPRESSED_ENCODING_FORWARDS_MATCHES.get(type(value))
    if arm is not None:
        return arm(value)
    return False


def _compressed_encoding_forwards_matches_C_Shift(value: C_Shift) -> bool:
    """compressed_integer.sail:82"""
    if value.op is SLL:
        return True
    if value.op is SRL and popular_forwards_matches(value.rd):
        return True
    return value.op is SRA and popular_forwards_matches(value.rd)


def _compressed_encoding_forwards_matches_C_Op(value: C_Op) -> bool:
    """compressed_integer.sail:118"""
    if value.op is ADD and value.rs2 != zero:
        return True
    return (
        popular_forwards_matches(value.rd)
        and compressed_operation_forwards_matches(value.op)
        and popular_forwards_matches(value.rs2)
    )


_COMPRESSED_ENCODING_FORWARDS_MATCHES: dict[type, Callable[[Any], bool]] = {
    C_LoadWordStack: lambda value: value.offset & 0x3 == 0 and value.rd != zero,
    C_LoadDoubleStack: lambda value: value.offset & 0x7 == 0 and value.rd != zero,
    C_StoreWordStack: lambda value: value.offset & 0x3 == 0,
    C_StoreDoubleStack: lambda value: value.offset & 0x7 == 0,
    C_LoadWord: lambda value: (
        value.offset & 0b0000011 == 0b0000000
        and popular_forwards_matches(value.rs1)
        and popular_forwards_matches(value.rd)
    ),
    C_LoadDouble: lambda value: (
        value.offset & 0x7 == 0 and popular_forwards_matches(value.rs1) and popular_forwards_matches(value.rd)
    ),
    C_StoreWord: lambda value: (
        value.offset & 0b0000011 == 0b0000000
        and popular_forwards_matches(value.rs1)
        and popular_forwards_matches(value.rs2)
    ),
    C_StoreDouble: lambda value: (
        value.offset & 0x7 == 0
        and popular_forwards_matches(value.rs1)
        and popular_forwards_matches(value.rs2)
    ),
    C_Jump: lambda value: value.value & 1 == 0,
    C_JumpRegister: lambda value: value.value != zero,
    C_JumpAndLinkRegister: lambda value: value.value != zero,
    C_Branch: lambda value: (
        value.offset & 1 == 0
        and compressed_condition_forwards_matches(value.cond)
        and popular_forwards_matches(value.rs1)
    ),
    C_Ebreak: lambda value: True,
    C_LoadImmediate: lambda value: True,
    C_LoadUpper: lambda value: value.rd != sp and value.imm != 0b000000,
    C_AddImmediate: lambda value: True,
    C_AddImmediateWord: lambda value: value.rd != zero,
    C_AdjustStack: lambda value: (
        value.value & 0xF == 0
        and (value.value >> 9 & 1) << 5
        | (value.value >> 7 & 0x3) << 3
        | (value.value >> 6 & 1) << 2
        | (value.value >> 5 & 1) << 1
        | (value.value >> 4 & 1)
        != 0b000000
    ),
    C_StackAddress: lambda value: (
        value.imm & 0x3 == 0
        and (value.imm >> 6 & 0xF) << 4
        | (value.imm >> 4 & 0x3) << 2
        | (value.imm >> 3 & 1) << 1
        | (value.imm >> 2 & 1)
        != 0
        and popular_forwards_matches(value.rd)
    ),
    C_Shift: _compressed_encoding_forwards_matches_C_Shift,
    C_AndImmediate: lambda value: popular_forwards_matches(value.rd),
    C_Move: lambda value: value.rs2 != zero,
    C_Op: _compressed_encoding_forwards_matches_C_Op,
    C_AddWord: lambda value: popular_forwards_matches(value.rd) and popular_forwards_matches(value.rs2),
    C_SubtractWord: lambda value: popular_forwards_matches(value.rd) and popular_forwards_matches(value.rs2),
}


def compressed_encoding_backwards(bits: int) -> instruction:
    """instructions.sail:10"""
    arm = _COMPRESSED_ENCODING_BACKWARDS.get(bits & 0xE003)
    if arm is not None:
        return arm(bits)
    if bits & 0xC003 == 0xC001:
        i8 = bits >> 12 & 1
        i4_3 = bits >> 10 & 0x3
        i7_6 = bits >> 5 & 0x3
        i2_1 = bits >> 3 & 0x3
        i5 = bits >> 2 & 1
        cond = compressed_condition_backwards(bits >> 13 & 1)
        rs1 = 0b01 << 3 | (bits >> 7 & 0x7)
        return C_Branch(cond, rs1, ((((i8 << 2 | i7_6) << 1 | i5) << 2 | i4_3) << 2 | i2_1) << 1)
    raise Failure("instructions.sail:10", "no pattern matches")


def _compressed_encoding_backwards_0x0(bits: int) -> instruction:
    """compressed_integer.sail:69"""
    if bits & 0xE003 == 0:
        i5_4 = bits >> 11 & 0x3
        i9_6 = bits >> 7 & 0xF
        i2 = bits >> 6 & 1
        i3 = bits >> 5 & 1
        rd = 0b01 << 3 | (bits >> 2 & 0x7)
        if i9_6 << 4 | i5_4 << 2 | i3 << 1 | i2 != 0:
            return C_StackAddress(rd, (((i9_6 << 2 | i5_4) << 1 | i3) << 1 | i2) << 2)
    raise Failure("instructions.sail:10", "no pattern matches")


def _compressed_encoding_backwards_0x1(bits: int) -> instruction:
    """compressed_integer.sail:33"""
    if bits & 0xE003 == 1:
        rd = bits >> 7 & 0x1F
        imm = (bits >> 12 & 1) << 5 | (bits >> 2 & 0x1F)
        return C_AddImmediate(rd, imm)
    raise Failure("instructions.sail:10", "no pattern matches")


def _compressed_encoding_backwards_0x2(bits: int) -> instruction:
    """compressed_integer.sail:82"""
    if bits & 0xE003 == 0x2:
        rd = bits >> 7 & 0x1F
        shamt = (bits >> 12 & 1) << 5 | (bits >> 2 & 0x1F)
        return C_Shift(SLL, rd, shamt)
    raise Failure("instructions.sail:10", "no pattern matches")


def _compressed_encoding_backwards_0x2001(bits: int) -> instruction:
    """compressed_integer.sail:46"""
    if bits & 0xE003 == 0x2001:
        rd = bits >> 7 & 0x1F
        imm = (bits >> 12 & 1) << 5 | (bits >> 2 & 0x1F)
        if rd != zero:
            return C_AddImmediateWord(rd, imm)
    raise Failure("instructions.sail:10", "no pattern matches")


def _compressed_encoding_backwards_0x4000(bits: int) -> instruction:
    """compressed_memory.sail:62"""
    if bits & 0xE003 == 0x4000:
        i5_3 = bits >> 10 & 0x7
        i2 = bits >> 6 & 1
        i6 = bits >> 5 & 1
        rs1 = 0b01 << 3 | (bits >> 7 & 0x7)
        rd = 0b01 << 3 | (bits >> 2 & 0x7)
        return C_LoadWord(rd, rs1, ((i6 << 3 | i5_3) << 1 | i2) << 2)
    raise Failure("instructions.sail:10", "no pattern matches")


def _compressed_encoding_backwards_0x4001(bits: int) -> instruction:
    """compressed_integer.sail:7"""
    if bits & 0xE003 == 0x4001:
        rd = bits >> 7 & 0x1F
        imm = (bits >> 12 & 1) << 5 | (bits >> 2 & 0x1F)
        return C_LoadImmediate(rd, imm)
    raise Failure("instructions.sail:10", "no pattern matches")


def _compressed_encoding_backwards_0x4002(bits: int) -> instruction:
    """compressed_memory.sail:12"""
    if bits & 0xE003 == 0x4002 and bits >> 7 & 0x1F != zero:
        i5 = bits >> 12 & 1
        rd = bits >> 7 & 0x1F
        i4_2 = bits >> 4 & 0x7
        i7_6 = bits >> 2 & 0x3
        return C_LoadWordStack(rd, ((i7_6 << 1 | i5) << 3 | i4_2) << 2)
    raise Failure("instructions.sail:10", "no pattern matches")


def _compressed_encoding_backwards_0x6000(bits: int) -> instruction:
    """compressed_memory.sail:74"""
    if bits & 0xE003 == 0x6000:
        i5_3 = bits >> 10 & 0x7
        i7_6 = bits >> 5 & 0x3
        rs1 = 0b01 << 3 | (bits >> 7 & 0x7)
        rd = 0b01 << 3 | (bits >> 2 & 0x7)
        return C_LoadDouble(rd, rs1, (i7_6 << 3 | i5_3) << 3)
    raise Failure("instructions.sail:10", "no pattern matches")


def _compressed_encoding_backwards_0x6001(bits: int) -> instruction:
    """compressed_integer.sail:17"""
    if bits & 0xE003 == 0x6001:
        rd = bits >> 7 & 0x1F
        imm = (bits >> 12 & 1) << 5 | (bits >> 2 & 0x1F)
        if rd != sp and imm != 0b000000:
            return C_LoadUpper(rd, imm)
    if (
        bits & 0xEF83 == 0x6101
        and (bits >> 12 & 1) << 5
        | (bits >> 3 & 0x3) << 3
        | (bits >> 5 & 1) << 2
        | (bits >> 2 & 1) << 1
        | (bits >> 6 & 1)
        != 0b000000
    ):
        i9 = bits >> 12 & 1
        i4 = bits >> 6 & 1
        i6 = bits >> 5 & 1
        i8_7 = bits >> 3 & 0x3
        i5 = bits >> 2 & 1
        return C_AdjustStack(((((i9 << 2 | i8_7) << 1 | i6) << 1 | i5) << 1 | i4) << 4)
    raise Failure("instructions.sail:10", "no pattern matches")


def _compressed_encoding_backwards_0x6002(bits: int) -> instruction:
    """compressed_memory.sail:25"""
    if bits & 0xE003 == 0x6002 and bits >> 7 & 0x1F != zero:
        i5 = bits >> 12 & 1
        rd = bits >> 7 & 0x1F
        i4_3 = bits >> 5 & 0x3
        i8_6 = bits >> 2 & 0x7
        return C_LoadDoubleStack(rd, ((i8_6 << 1 | i5) << 2 | i4_3) << 3)
    raise Failure("instructions.sail:10", "no pattern matches")


def _compressed_encoding_backwards_0x8001(bits: int) -> instruction:
    """compressed_integer.sail:83"""
    if bits & 0xEC03 == 0x8001:
        rd = 0b01 << 3 | (bits >> 7 & 0x7)
        shamt = (bits >> 12 & 1) << 5 | (bits >> 2 & 0x1F)
        return C_Shift(SRL, rd, shamt)
    if bits & 0xEC03 == 0x8401:
        rd = 0b01 << 3 | (bits >> 7 & 0x7)
        shamt = (bits >> 12 & 1) << 5 | (bits >> 2 & 0x1F)
        return C_Shift(SRA, rd, shamt)
    if bits & 0xEC03 == 0x8801:
        rd = 0b01 << 3 | (bits >> 7 & 0x7)
        imm = (bits >> 12 & 1) << 5 | (bits >> 2 & 0x1F)
        return C_AndImmediate(rd, imm)
    if bits & 0xFC03 == 0x8C01:
        rd = 0b01 << 3 | (bits >> 7 & 0x7)
        op = compressed_operation_backwards(bits >> 5 & 0x3)
        rs2 = 0b01 << 3 | (bits >> 2 & 0x7)
        return C_Op(op, rd, rs2)
    if bits & 0xFC63 == 0x9C21:
        rd = 0b01 << 3 | (bits >> 7 & 0x7)
        rs2 = 0b01 << 3 | (bits >> 2 & 0x7)
        return C_AddWord(rd, rs2)
    if bits & 0xFC63 == 0x9C01:
        rd = 0b01 << 3 | (bits >> 7 & 0x7)
        rs2 = 0b01 << 3 | (bits >> 2 & 0x7)
        return C_SubtractWord(rd, rs2)
    raise Failure("instructions.sail:10", "no pattern matches")


def _compressed_encoding_backwards_0x8002(bits: int) -> instruction:
    """compressed_control.sail:19"""
    if bits & 0xF07F == 0x8002 and bits >> 7 & 0x1F != zero:
        rs1 = bits >> 7 & 0x1F
        return C_JumpRegister(rs1)
    if bits & 0xF07F == 0x9002 and bits >> 7 & 0x1F != zero:
        rs1 = bits >> 7 & 0x1F
        return C_JumpAndLinkRegister(rs1)
    if bits == 0x9002:
        return C_Ebreak()
    if bits & 0xF003 == 0x8002 and bits >> 2 & 0x1F != zero:
        rd = bits >> 7 & 0x1F
        rs2 = bits >> 2 & 0x1F
        return C_Move(rd, rs2)
    if bits & 0xF003 == 0x9002 and bits >> 2 & 0x1F != zero:
        rd = bits >> 7 & 0x1F
        rs2 = bits >> 2 & 0x1F
        return C_Op(ADD, rd, rs2)
    raise Failure("instructions.sail:10", "no pattern matches")


def _compressed_encoding_backwards_0xa001(bits: int) -> instruction:
    """compressed_control.sail:7"""
    if bits & 0xE003 == 0xA001:
        i11 = bits >> 12 & 1
        i4 = bits >> 11 & 1
        i9_8 = bits >> 9 & 0x3
        i10 = bits >> 8 & 1
        i6 = bits >> 7 & 1
        i7 = bits >> 6 & 1
        i3_1 = bits >> 3 & 0x7
        i5 = bits >> 2 & 1
        return C_Jump(
            (((((((i11 << 1 | i10) << 2 | i9_8) << 1 | i7) << 1 | i6) << 1 | i5) << 1 | i4) << 3 | i3_1) << 1
        )
    raise Failure("instructions.sail:10", "no pattern matches")


def _compressed_encoding_backwards_0xc000(bits: int) -> instruction:
    """compressed_memory.sail:86"""
    if bits & 0xE003 == 0xC000:
        i5_3 = bits >> 10 & 0x7
        i2 = bits >> 6 & 1
        i6 = bits >> 5 & 1
        rs1 = 0b01 << 3 | (bits >> 7 & 0x7)
        rs2 = 0b01 << 3 | (bits >> 2 & 0x7)
        return C_StoreWord(rs2, rs1, ((i6 << 3 | i5_3) << 1 | i2) << 2)
    raise Failure("instructions.sail:10", "no pattern matches")


def _compressed_encoding_backwards_0xc002(bits: int) -> instruction:
    """compressed_memory.sail:38"""
    if bits & 0xE003 == 0xC002:
        i5_2 = bits >> 9 & 0xF
        i7_6 = bits >> 7 & 0x3
        rs2 = bits >> 2 & 0x1F
        return C_StoreWordStack(rs2, (i7_6 << 4 | i5_2) << 2)
    raise Failure("instructions.sail:10", "no pattern matches")


def _compressed_encoding_backwards_0xe000(bits: int) -> instruction:
    """compressed_memory.sail:98"""
    if bits & 0xE003 == 0xE000:
        i5_3 = bits >> 10 & 0x7
        i7_6 = bits >> 5 & 0x3
        rs1 = 0b01 << 3 | (bits >> 7 & 0x7)
        rs2 = 0b01 << 3 | (bits >> 2 & 0x7)
        return C_StoreDouble(rs2, rs1, (i7_6 << 3 | i5_3) << 3)
    raise Failure("instructions.sail:10", "no pattern matches")


def _compressed_encoding_backwards_0xe002(bits: int) -> instruction:
    """compressed_memory.sail:50"""
    if bits & 0xE003 == 0xE002:
        i5_3 = bits >> 10 & 0x7
        i8_6 = bits >> 7 & 0x7
        rs2 = bits >> 2 & 0x1F
        return C_StoreDoubleStack(rs2, (i8_6 << 3 | i5_3) << 3)
    raise Failure("instructions.sail:10", "no pattern matches")


_COMPRESSED_ENCODING_BACKWARDS: dict[int, Callable[[int], instruction]] = {
    0: _compressed_encoding_backwards_0x0,
    1: _compressed_encoding_backwards_0x1,
    0x2: _compressed_encoding_backwards_0x2,
    0x2001: _compressed_encoding_backwards_0x2001,
    0x4000: _compressed_encoding_backwards_0x4000,
    0x4001: _compressed_encoding_backwards_0x4001,
    0x4002: _compressed_encoding_backwards_0x4002,
    0x6000: _compressed_encoding_backwards_0x6000,
    0x6001: _compressed_encoding_backwards_0x6001,
    0x6002: _compressed_encoding_backwards_0x6002,
    0x8001: _compressed_encoding_backwards_0x8001,
    0x8002: _compressed_encoding_backwards_0x8002,
    0xA001: _compressed_encoding_backwards_0xa001,
    0xC000: _compressed_encoding_backwards_0xc000,
    0xC002: _compressed_encoding_backwards_0xc002,
    0xE000: _compressed_encoding_backwards_0xe000,
    0xE002: _compressed_encoding_backwards_0xe002,
}


def compressed_encoding_backwards_matches(bits: int) -> bool:
    """instructions.sail:10"""
    arm = _COMPRESSED_ENCODING_BACKWARDS_MATCHES.get(bits & 0xE003)
    if arm is not None:
        return arm(bits)
    return bits & 0xC003 == 0xC001


def _compressed_encoding_backwards_matches_0x6001(bits: int) -> bool:
    """compressed_integer.sail:17"""
    if bits & 0xE003 == 0x6001:
        rd = bits >> 7 & 0x1F
        imm = (bits >> 12 & 1) << 5 | (bits >> 2 & 0x1F)
        if rd != sp and imm != 0b000000:
            return True
    return (
        bits & 0xEF83 == 0x6101
        and (bits >> 12 & 1) << 5
        | (bits >> 3 & 0x3) << 3
        | (bits >> 5 & 1) << 2
        | (bits >> 2 & 1) << 1
        | (bits >> 6 & 1)
        != 0b000000
    )


def _compressed_encoding_backwards_matches_0x8001(bits: int) -> bool:
    """compressed_integer.sail:83"""
    if bits & 0xEC03 == 0x8001:
        return True
    if bits & 0xEC03 == 0x8401:
        return True
    if bits & 0xEC03 == 0x8801:
        return True
    if bits & 0xFC03 == 0x8C01:
        return True
    if bits & 0xFC63 == 0x9C21:
        return True
    return bits & 0xFC63 == 0x9C01


def _compressed_encoding_backwards_matches_0x8002(bits: int) -> bool:
    """compressed_control.sail:19"""
    if bits & 0xF07F == 0x8002 and bits >> 7 & 0x1F != zero:
        return True
    if bits & 0xF07F == 0x9002 and bits >> 7 & 0x1F != zero:
        return True
    if bits == 0x9002:
        return True
    if bits & 0xF003 == 0x8002 and bits >> 2 & 0x1F != zero:
        return True
    return bits & 0xF003 == 0x9002 and bits >> 2 & 0x1F != zero


_COMPRESSED_ENCODING_BACKWARDS_MATCHES: dict[int, Callable[[int], bool]] = {
    0: lambda bits: (
        bits & 0xE003 == 0
        and (bits >> 7 & 0xF) << 4 | (bits >> 11 & 0x3) << 2 | (bits >> 5 & 1) << 1 | (bits >> 6 & 1) != 0
    ),
    1: lambda bits: bits & 0xE003 == 1,
    0x2: lambda bits: bits & 0xE003 == 0x2,
    0x2001: lambda bits: bits & 0xE003 == 0x2001 and bits >> 7 & 0x1F != zero,
    0x4000: lambda bits: bits & 0xE003 == 0x4000,
    0x4001: lambda bits: bits & 0xE003 == 0x4001,
    0x4002: lambda bits: bits & 0xE003 == 0x4002 and bits >> 7 & 0x1F != zero,
    0x6000: lambda bits: bits & 0xE003 == 0x6000,
    0x6001: _compressed_encoding_backwards_matches_0x6001,
    0x6002: lambda bits: bits & 0xE003 == 0x6002 and bits >> 7 & 0x1F != zero,
    0x8001: _compressed_encoding_backwards_matches_0x8001,
    0x8002: _compressed_encoding_backwards_matches_0x8002,
    0xA001: lambda bits: bits & 0xE003 == 0xA001,
    0xC000: lambda bits: bits & 0xE003 == 0xC000,
    0xC002: lambda bits: bits & 0xE003 == 0xC002,
    0xE000: lambda bits: bits & 0xE003 == 0xE000,
    0xE002: lambda bits: bits & 0xE003 == 0xE002,
}


def assembly_forwards(value: instruction) -> str:
    """instructions.sail:16"""
    return _ASSEMBLY_FORWARDS[type(value)](value)


_ASSEMBLY_FORWARDS: dict[type, Callable[[Any], str]] = {
    OpImmediate: lambda value: assembly_forwards_OpImmediate(value.op, value.rd, value.rs1, value.imm),
    ShiftImmediate: lambda value: assembly_forwards_ShiftImmediate(
        value.op, value.rd, value.rs1, value.shamt
    ),
    LoadUpper: lambda value: assembly_forwards_LoadUpper(value.rd, value.imm),
    AddUpperToPC: lambda value: assembly_forwards_AddUpperToPC(value.rd, value.imm),
    Op: lambda value: assembly_forwards_Op(value.op, value.rd, value.rs1, value.rs2),
    Shift: lambda value: assembly_forwards_Shift(value.op, value.rd, value.rs1, value.rs2),
    AddImmediateWord: lambda value: assembly_forwards_AddImmediateWord(value.rd, value.rs1, value.imm),
    ShiftImmediateWord: lambda value: assembly_forwards_ShiftImmediateWord(
        value.op, value.rd, value.rs1, value.shamt
    ),
    AddWord: lambda value: assembly_forwards_AddWord(value.rd, value.rs1, value.rs2),
    SubtractWord: lambda value: assembly_forwards_SubtractWord(value.rd, value.rs1, value.rs2),
    ShiftWord: lambda value: assembly_forwards_ShiftWord(value.op, value.rd, value.rs1, value.rs2),
    JumpAndLink: lambda value: assembly_forwards_JumpAndLink(value.rd, value.offset),
    JumpAndLinkRegister: lambda value: assembly_forwards_JumpAndLinkRegister(
        value.rd, value.rs1, value.offset
    ),
    Branch: lambda value: assembly_forwards_Branch(value.cond, value.rs1, value.rs2, value.offset),
    Load: lambda value: assembly_forwards_Load(value.size, value.rd, value.rs1, value.offset),
    LoadUnsigned: lambda value: assembly_forwards_LoadUnsigned(value.size, value.rd, value.rs1, value.offset),
    Store: lambda value: assembly_forwards_Store(value.size, value.rs2, value.rs1, value.offset),
    LoadAcquire: lambda value: assembly_forwards_LoadAcquire(value.size, value.aq_rl, value.rd, value.rs1),
    StoreRelease: lambda value: assembly_forwards_StoreRelease(value.size, value.aq_rl, value.rs2, value.rs1),
    Fence: lambda value: assembly_forwards_Fence(value.pred, value.succ),
    FenceTSO: lambda value: assembly_forwards_FenceTSO(),
    FenceInstructions: lambda value: assembly_forwards_FenceInstructions(),
    ReservedFence: lambda value: assembly_forwards_ReservedFence(
        value.rd, value.rs1, value.fm, value.pred, value.succ
    ),
    ReservedFenceInstructions: lambda value: assembly_forwards_ReservedFenceInstructions(
        value.rd, value.rs1, value.imm
    ),
    Multiply: lambda value: assembly_forwards_Multiply(value.op, value.rd, value.rs1, value.rs2),
    MultiplyWord: lambda value: assembly_forwards_MultiplyWord(value.rd, value.rs1, value.rs2),
    Divide: lambda value: assembly_forwards_Divide(value.op, value.rd, value.rs1, value.rs2),
    DivideWord: lambda value: assembly_forwards_DivideWord(value.op, value.rd, value.rs1, value.rs2),
    LoadReserved: lambda value: assembly_forwards_LoadReserved(value.size, value.aq_rl, value.rd, value.rs1),
    StoreConditional: lambda value: assembly_forwards_StoreConditional(
        value.size, value.aq_rl, value.rd, value.rs2, value.rs1
    ),
    AtomicOp: lambda value: assembly_forwards_AtomicOp(
        value.op, value.size, value.aq_rl, value.rd, value.rs2, value.rs1
    ),
    Ecall: lambda value: assembly_forwards_Ecall(),
    Ebreak: lambda value: assembly_forwards_Ebreak(),
    MachineReturn: lambda value: assembly_forwards_MachineReturn(),
    WaitForInterrupt: lambda value: assembly_forwards_WaitForInterrupt(),
    Csr: lambda value: assembly_forwards_Csr(value.op, value.rd, value.number, value.rs1),
    CsrImmediate: lambda value: assembly_forwards_CsrImmediate(value.op, value.rd, value.number, value.imm),
    C_LoadWordStack: lambda value: assembly_forwards_C_LoadWordStack(value.rd, value.offset),
    C_LoadDoubleStack: lambda value: assembly_forwards_C_LoadDoubleStack(value.rd, value.offset),
    C_StoreWordStack: lambda value: assembly_forwards_C_StoreWordStack(value.rs2, value.offset),
    C_StoreDoubleStack: lambda value: assembly_forwards_C_StoreDoubleStack(value.rs2, value.offset),
    C_LoadWord: lambda value: assembly_forwards_C_LoadWord(value.rd, value.rs1, value.offset),
    C_LoadDouble: lambda value: assembly_forwards_C_LoadDouble(value.rd, value.rs1, value.offset),
    C_StoreWord: lambda value: assembly_forwards_C_StoreWord(value.rs2, value.rs1, value.offset),
    C_StoreDouble: lambda value: assembly_forwards_C_StoreDouble(value.rs2, value.rs1, value.offset),
    C_Jump: lambda value: assembly_forwards_C_Jump(value.value),
    C_JumpRegister: lambda value: assembly_forwards_C_JumpRegister(value.value),
    C_JumpAndLinkRegister: lambda value: assembly_forwards_C_JumpAndLinkRegister(value.value),
    C_Branch: lambda value: assembly_forwards_C_Branch(value.cond, value.rs1, value.offset),
    C_Ebreak: lambda value: assembly_forwards_C_Ebreak(),
    C_LoadImmediate: lambda value: assembly_forwards_C_LoadImmediate(value.rd, value.imm),
    C_LoadUpper: lambda value: assembly_forwards_C_LoadUpper(value.rd, value.imm),
    C_AddImmediate: lambda value: assembly_forwards_C_AddImmediate(value.rd, value.imm),
    C_AddImmediateWord: lambda value: assembly_forwards_C_AddImmediateWord(value.rd, value.imm),
    C_AdjustStack: lambda value: assembly_forwards_C_AdjustStack(value.value),
    C_StackAddress: lambda value: assembly_forwards_C_StackAddress(value.rd, value.imm),
    C_Shift: lambda value: assembly_forwards_C_Shift(value.op, value.rd, value.shamt),
    C_AndImmediate: lambda value: assembly_forwards_C_AndImmediate(value.rd, value.imm),
    C_Move: lambda value: assembly_forwards_C_Move(value.rd, value.rs2),
    C_Op: lambda value: assembly_forwards_C_Op(value.op, value.rd, value.rs2),
    C_AddWord: lambda value: assembly_forwards_C_AddWord(value.rd, value.rs2),
    C_SubtractWord: lambda value: assembly_forwards_C_SubtractWord(value.rd, value.rs2),
}


def assembly_forwards_matches(value: instruction) -> bool:
    """instructions.sail:16"""
    arm = _ASSEMBLY_FORWARDS_MATCHES.get(type(value))
    if arm is not None:
        return arm(value)
    return False


def _assembly_forwards_matches_JumpAndLinkRegister(value: JumpAndLinkRegister) -> bool:
    """control.sail:33"""
    if offset_base_forwards_matches(value.offset, value.rs1):
        return True
    return simm12_forwards_matches(value.offset)


def _assembly_forwards_matches_Branch(value: Branch) -> bool:
    """control.sail:75"""
    if simm13_forwards_matches(value.offset):
        return True
    return swapped_mnemonic_forwards_matches(value.cond) and simm13_forwards_matches(value.offset)


def _assembly_forwards_matches_C_AddImmediate(value: C_AddImmediate) -> bool:
    """compressed_integer.sail:37"""
    if value.rd == 0b00000 and value.imm == 0b000000:
        return True
    return simm6_forwards_matches(value.imm)


_ASSEMBLY_FORWARDS_MATCHES: dict[type, Callable[[Any], bool]] = {
    OpImmediate: lambda value: (
        immediate_mnemonic_forwards_matches(value.op) and simm12_forwards_matches(value.imm)
    ),
    ShiftImmediate: lambda value: uimm6_forwards_matches(value.shamt),
    LoadUpper: lambda value: hex20_forwards_matches(value.imm),
    AddUpperToPC: lambda value: hex20_forwards_matches(value.imm),
    Op: lambda value: True,
    Shift: lambda value: True,
    AddImmediateWord: lambda value: simm12_forwards_matches(value.imm),
    ShiftImmediateWord: lambda value: uimm5_forwards_matches(value.shamt),
    AddWord: lambda value: True,
    SubtractWord: lambda value: True,
    ShiftWord: lambda value: True,
    JumpAndLink: lambda value: simm21_forwards_matches(value.offset),
    JumpAndLinkRegister: _assembly_forwards_matches_JumpAndLinkRegister,
    Branch: _assembly_forwards_matches_Branch,
    Load: lambda value: offset_base_forwards_matches(value.offset, value.rs1),
    LoadUnsigned: lambda value: offset_base_forwards_matches(value.offset, value.rs1),
    Store: lambda value: offset_base_forwards_matches(value.offset, value.rs1),
    LoadAcquire: lambda value: True,
    StoreRelease: lambda value: True,
    Fence: lambda value: True,
    FenceTSO: lambda value: True,
    FenceInstructions: lambda value: True,
    ReservedFence: lambda value: uimm4_forwards_matches(value.fm),
    ReservedFenceInstructions: lambda value: hex12_forwards_matches(value.imm),
    Multiply: lambda value: True,
    MultiplyWord: lambda value: True,
    Divide: lambda value: True,
    DivideWord: lambda value: True,
    LoadReserved: lambda value: True,
    StoreConditional: lambda value: True,
    AtomicOp: lambda value: True,
    Ecall: lambda value: True,
    Ebreak: lambda value: True,
    MachineReturn: lambda value: True,
    WaitForInterrupt: lambda value: True,
    Csr: lambda value: csr_forwards_matches(value.number),
    CsrImmediate: lambda value: csr_forwards_matches(value.number) and uimm5_forwards_matches(value.imm),
    C_LoadWordStack: lambda value: uimm8_forwards_matches(value.offset),
    C_LoadDoubleStack: lambda value: uimm9_forwards_matches(value.offset),
    C_StoreWordStack: lambda value: uimm8_forwards_matches(value.offset),
    C_StoreDoubleStack: lambda value: uimm9_forwards_matches(value.offset),
    C_LoadWord: lambda value: uimm7_forwards_matches(value.offset),
    C_LoadDouble: lambda value: uimm8_forwards_matches(value.offset),
    C_StoreWord: lambda value: uimm7_forwards_matches(value.offset),
    C_StoreDouble: lambda value: uimm8_forwards_matches(value.offset),
    C_Jump: lambda value: simm12_forwards_matches(value.value),
    C_JumpRegister: lambda value: True,
    C_JumpAndLinkRegister: lambda value: True,
    C_Branch: lambda value: simm9_forwards_matches(value.offset),
    C_Ebreak: lambda value: True,
    C_LoadImmediate: lambda value: simm6_forwards_matches(value.imm),
    C_LoadUpper: lambda value: upper6_forwards_matches(value.imm),
    C_AddImmediate: _assembly_forwards_matches_C_AddImmediate,
    C_AddImmediateWord: lambda value: simm6_forwards_matches(value.imm),
    C_AdjustStack: lambda value: simm10_forwards_matches(value.value),
    C_StackAddress: lambda value: uimm10_forwards_matches(value.imm),
    C_Shift: lambda value: uimm6_forwards_matches(value.shamt),
    C_AndImmediate: lambda value: simm6_forwards_matches(value.imm),
    C_Move: lambda value: True,
    C_Op: lambda value: True,
    C_AddWord: lambda value: True,
    C_SubtractWord: lambda value: True,
}


def assembly_backwards(text: str) -> instruction:
    """instructions.sail:16"""
    for end in range(len(text), -1, -1):
        if text.startswith(" ", end) and immediate_mnemonic_backwards_matches(text[:end]):
            op = immediate_mnemonic_backwards(text[:end])
            for end_ in range(len(text), end, -1):
                if text.startswith(", ", end_) and reg_backwards_matches(text[end + 1:end_]):
                    rd = reg_backwards(text[end + 1:end_])
                    for end_2 in range(len(text), end_ + 1, -1):
                        if text.startswith(", ", end_2) and reg_backwards_matches(text[end_ + 2:end_2]):
                            rs1 = reg_backwards(text[end_ + 2:end_2])
                            value = text[end_2 + 2:]
                            if simm12_backwards_matches(value):
                                imm = simm12_backwards(value)
                                return OpImmediate(op, rd, rs1, imm)
    if text == "nop":
        return OpImmediate(ADD, zero, zero, 0)
    if text.startswith("li "):
        for end in range(len(text), 2, -1):
            if text.startswith(", ", end) and reg_backwards_matches(text[3:end]):
                rd = reg_backwards(text[3:end])
                value = text[end + 2:]
                if simm12_backwards_matches(value):
                    imm = simm12_backwards(value)
                    return OpImmediate(ADD, rd, zero, imm)
    if text.startswith("mv "):
        for end in range(len(text), 2, -1):
            if text.startswith(", ", end) and reg_backwards_matches(text[3:end]):
                rd = reg_backwards(text[3:end])
                value = text[end + 2:]
                if reg_backwards_matches(value):
                    rs = reg_backwards(value)
                    return OpImmediate(ADD, rd, rs, 0)
    if text.startswith("not "):
        for end in range(len(text), 3, -1):
            if text.startswith(", ", end) and reg_backwards_matches(text[4:end]):
                rd = reg_backwards(text[4:end])
                value = text[end + 2:]
                if reg_backwards_matches(value):
                    rs = reg_backwards(value)
                    return OpImmediate(XOR, rd, rs, 0xFFF)
    if text.startswith("seqz "):
        for end in range(len(text), 4, -1):
            if text.startswith(", ", end) and reg_backwards_matches(text[5:end]):
                rd = reg_backwards(text[5:end])
                value = text[end + 2:]
                if reg_backwards_matches(value):
                    rs = reg_backwards(value)
                    return OpImmediate(SLTU, rd, rs, 1)
    if text.startswith("zext.b "):
        for end in range(len(text), 6, -1):
            if text.startswith(", ", end) and reg_backwards_matches(text[7:end]):
                rd = reg_backwards(text[7:end])
                value = text[end + 2:]
                if reg_backwards_matches(value):
                    rs = reg_backwards(value)
                    return OpImmediate(AND, rd, rs, 0xFF)
    for end in range(len(text), -1, -1):
        if text.startswith("i ", end) and shift_name_backwards_matches(text[:end]):
            op_ = shift_name_backwards(text[:end])
            for end_ in range(len(text), end + 1, -1):
                if text.startswith(", ", end_) and reg_backwards_matches(text[end + 2:end_]):
                    rd = reg_backwards(text[end + 2:end_])
                    for end_2 in range(len(text), end_ + 1, -1):
                        if text.startswith(", ", end_2) and reg_backwards_matches(text[end_ + 2:end_2]):
                            rs1 = reg_backwards(text[end_ + 2:end_2])
                            value = text[end_2 + 2:]
                            if uimm6_backwards_matches(value):
                                shamt = uimm6_backwards(value)
                                return ShiftImmediate(op_, rd, rs1, shamt)
    if text.startswith("lui "):
        for end in range(len(text), 3, -1):
            if text.startswith(", ", end) and reg_backwards_matches(text[4:end]):
                rd = reg_backwards(text[4:end])
                value = text[end + 2:]
                if hex20_backwards_matches(value):
                    imm = hex20_backwards(value)
                    return LoadUpper(rd, imm)
    if text.startswith("li "):
        for end in range(len(text), 2, -1):
            if text.startswith(", ", end) and reg_backwards_matches(text[3:end]):
                rd = reg_backwards(text[3:end])
                value = text[end + 2:]
                if simm32_backwards_matches(value):
                    imm = simm32_backwards(value)
                    if imm & 0xFFF == 0:
                        return LoadUpper(rd, imm >> 12 & 0xFFFFF)
    if text.startswith("auipc "):
        for end in range(len(text), 5, -1):
            if text.startswith(", ", end) and reg_backwards_matches(text[6:end]):
                rd = reg_backwards(text[6:end])
                value = text[end + 2:]
                if hex20_backwards_matches(value):
                    imm = hex20_backwards(value)
                    return AddUpperToPC(rd, imm)
    for end in range(len(text), -1, -1):
        if text.startswith(" ", end) and operation_name_backwards_matches(text[:end]):
            op = operation_name_backwards(text[:end])
            for end_ in range(len(text), end, -1):
                if text.startswith(", ", end_) and reg_backwards_matches(text[end + 1:end_]):
                    rd = reg_backwards(text[end + 1:end_])
                    for end_2 in range(len(text), end_ + 1, -1):
                        if text.startswith(", ", end_2) and reg_backwards_matches(text[end_ + 2:end_2]):
                            rs1 = reg_backwards(text[end_ + 2:end_2])
                            value = text[end_2 + 2:]
                            if reg_backwards_matches(value):
                                rs2 = reg_backwards(value)
                                return Op(op, rd, rs1, rs2)
    if text.startswith("neg "):
        for end in range(len(text), 3, -1):
            if text.startswith(", ", end) and reg_backwards_matches(text[4:end]):
                rd = reg_backwards(text[4:end])
                value = text[end + 2:]
                if reg_backwards_matches(value):
                    rs = reg_backwards(value)
                    return Op(SUB, rd, zero, rs)
    if text.startswith("snez "):
        for end in range(len(text), 4, -1):
            if text.startswith(", ", end) and reg_backwards_matches(text[5:end]):
                rd = reg_backwards(text[5:end])
                value = text[end + 2:]
                if reg_backwards_matches(value):
                    rs = reg_backwards(value)
                    return Op(SLTU, rd, zero, rs)
    if text.startswith("sltz "):
        for end in range(len(text), 4, -1):
            if text.startswith(", ", end) and reg_backwards_matches(text[5:end]):
                rd = reg_backwards(text[5:end])
                value = text[end + 2:]
                if reg_backwards_matches(value):
                    rs = reg_backwards(value)
                    return Op(SLT, rd, rs, zero)
    if text.startswith("sgtz "):
        for end in range(len(text), 4, -1):
            if text.startswith(", ", end) and reg_backwards_matches(text[5:end]):
                rd = reg_backwards(text[5:end])
                value = text[end + 2:]
                if reg_backwards_matches(value):
                    rs = reg_backwards(value)
                    return Op(SLT, rd, zero, rs)
    if text.startswith("sgt "):
        for end in range(len(text), 3, -1):
            if text.startswith(", ", end) and reg_backwards_matches(text[4:end]):
                rd = reg_backwards(text[4:end])
                for end_ in range(len(text), end + 1, -1):
                    if text.startswith(", ", end_) and reg_backwards_matches(text[end + 2:end_]):
                        a = reg_backwards(text[end + 2:end_])
                        value = text[end_ + 2:]
                        if reg_backwards_matches(value):
                            b = reg_backwards(value)
                            return Op(SLT, rd, b, a)
    if text.startswith("sgtu "):
        for end in range(len(text), 4, -1):
            if text.startswith(", ", end) and reg_backwards_matches(text[5:end]):
                rd = reg_backwards(text[5:end])
                for end_ in range(len(text), end + 1, -1):
                    if text.startswith(", ", end_) and reg_backwards_matches(text[end + 2:end_]):
                        a = reg_backwards(text[end + 2:end_])
                        value = text[end_ + 2:]
                        if reg_backwards_matches(value):
                            b = reg_backwards(value)
                            return Op(SLTU, rd, b, a)
    for end in range(len(text), -1, -1):
        if text.startswith(" ", end) and shift_name_backwards_matches(text[:end]):
            op_ = shift_name_backwards(text[:end])
            for end_ in range(len(text), end, -1):
                if text.startswith(", ", end_) and reg_backwards_matches(text[end + 1:end_]):
                    rd = reg_backwards(text[end + 1:end_])
                    for end_2 in range(len(text), end_ + 1, -1):
                        if text.startswith(", ", end_2) and reg_backwards_matches(text[end_ + 2:end_2]):
                            rs1 = reg_backwards(text[end_ + 2:end_2])
                            value = text[end_2 + 2:]
                            if reg_backwards_matches(value):
                                rs2 = reg_backwards(value)
                                return Shift(op_, rd, rs1, rs2)
    if text.startswith("addiw "):
        for end in range(len(text), 5, -1):
            if text.startswith(", ", end) and reg_backwards_matches(text[6:end]):
                rd = reg_backwards(text[6:end])
                for end_ in range(len(text), end + 1, -1):
                    if text.startswith(", ", end_) and reg_backwards_matches(text[end + 2:end_]):
                        rs1 = reg_backwards(text[end + 2:end_])
                        value = text[end_ + 2:]
                        if simm12_backwards_matches(value):
                            imm = simm12_backwards(value)
                            return AddImmediateWord(rd, rs1, imm)
    if text.startswith("sext.w "):
        for end in range(len(text), 6, -1):
            if text.startswith(", ", end) and reg_backwards_matches(text[7:end]):
                rd = reg_backwards(text[7:end])
                value = text[end + 2:]
                if reg_backwards_matches(value):
                    rs = reg_backwards(value)
                    return AddImmediateWord(rd, rs, 0)
    for end in range(len(text), -1, -1):
        if text.startswith("iw ", end) and shift_name_backwards_matches(text[:end]):
            op_ = shift_name_backwards(text[:end])
            for end_ in range(len(text), end + 2, -1):
                if text.startswith(", ", end_) and reg_backwards_matches(text[end + 3:end_]):
                    rd = reg_backwards(text[end + 3:end_])
                    for end_2 in range(len(text), end_ + 1, -1):
                        if text.startswith(", ", end_2) and reg_backwards_matches(text[end_ + 2:end_2]):
                            rs1 = reg_backwards(text[end_ + 2:end_2])
                            value = text[end_2 + 2:]
                            if uimm5_backwards_matches(value):
                                shamt = uimm5_backwards(value)
                                return ShiftImmediateWord(op_, rd, rs1, shamt)
    if text.startswith("addw "):
        for end in range(len(text), 4, -1):
            if text.startswith(", ", end) and reg_backwards_matches(text[5:end]):
                rd = reg_backwards(text[5:end])
                for end_ in range(len(text), end + 1, -1):
                    if text.startswith(", ", end_) and reg_backwards_matches(text[end + 2:end_]):
                        rs1 = reg_backwards(text[end + 2:end_])
                        value = text[end_ + 2:]
                        if reg_backwards_matches(value):
                            rs2 = reg_backwards(value)
                            return AddWord(rd, rs1, rs2)
    if text.startswith("subw "):
        for end in range(len(text), 4, -1):
            if text.startswith(", ", end) and reg_backwards_matches(text[5:end]):
                rd = reg_backwards(text[5:end])
                for end_ in range(len(text), end + 1, -1):
                    if text.startswith(", ", end_) and reg_backwards_matches(text[end + 2:end_]):
                        rs1 = reg_backwards(text[end + 2:end_])
                        value = text[end_ + 2:]
                        if reg_backwards_matches(value):
                            rs2 = reg_backwards(value)
                            return SubtractWord(rd, rs1, rs2)
    if text.startswith("negw "):
        for end in range(len(text), 4, -1):
            if text.startswith(", ", end) and reg_backwards_matches(text[5:end]):
                rd = reg_backwards(text[5:end])
                value = text[end + 2:]
                if reg_backwards_matches(value):
                    rs = reg_backwards(value)
                    return SubtractWord(rd, zero, rs)
    for end in range(len(text), -1, -1):
        if text.startswith("w ", end) and shift_name_backwards_matches(text[:end]):
            op_ = shift_name_backwards(text[:end])
            for end_ in range(len(text), end + 1, -1):
                if text.startswith(", ", end_) and reg_backwards_matches(text[end + 2:end_]):
                    rd = reg_backwards(text[end + 2:end_])
                    for end_2 in range(len(text), end_ + 1, -1):
                        if text.startswith(", ", end_2) and reg_backwards_matches(text[end_ + 2:end_2]):
                            rs1 = reg_backwards(text[end_ + 2:end_2])
                            value = text[end_2 + 2:]
                            if reg_backwards_matches(value):
                                rs2 = reg_backwards(value)
                                return ShiftWord(op_, rd, rs1, rs2)
    if text.startswith("jal "):
        for end in range(len(text), 3, -1):
            if text.startswith(", ", end) and reg_backwards_matches(text[4:end]):
                rd = reg_backwards(text[4:end])
                value = text[end + 2:]
                if simm21_backwards_matches(value):
                    offset = simm21_backwards(value)
                    return JumpAndLink(rd, offset)
    if text.startswith("j ") and simm21_backwards_matches(text[2:]):
        offset = simm21_backwards(text[2:])
        return JumpAndLink(zero, offset)
    if text.startswith("jal ") and simm21_backwards_matches(text[4:]):
        offset = simm21_backwards(text[4:])
        return JumpAndLink(ra, offset)
    if text.startswith("jalr "):
        for end in range(len(text), 4, -1):
            if text.startswith(", ", end) and reg_backwards_matches(text[5:end]):
                rd = reg_backwards(text[5:end])
                value = text[end + 2:]
                if offset_base_backwards_matches(value):
                    offset, rs1 = offset_base_backwards(value)
                    return JumpAndLinkRegister(rd, rs1, offset)
    if text.startswith("jalr "):
        for end in range(len(text), 4, -1):
            if text.startswith(", ", end) and reg_backwards_matches(text[5:end]):
                rd = reg_backwards(text[5:end])
                for end_ in range(len(text), end + 1, -1):
                    if text.startswith(", ", end_) and reg_backwards_matches(text[end + 2:end_]):
                        rs1 = reg_backwards(text[end + 2:end_])
                        value = text[end_ + 2:]
                        if simm12_backwards_matches(value):
                            offset = simm12_backwards(value)
                            return JumpAndLinkRegister(rd, rs1, offset)
    if text.startswith("jalr "):
        for end in range(len(text), 4, -1):
            if text.startswith(", ", end) and reg_backwards_matches(text[5:end]):
                rd = reg_backwards(text[5:end])
                value = text[end + 2:]
                if reg_backwards_matches(value):
                    rs = reg_backwards(value)
                    return JumpAndLinkRegister(rd, rs, 0)
    if text.startswith("jalr ") and reg_backwards_matches(text[5:]):
        rs = reg_backwards(text[5:])
        return JumpAndLinkRegister(ra, rs, 0)
    if text.startswith("jalr ") and offset_base_backwards_matches(text[5:]):
        offset, rs = offset_base_backwards(text[5:])
        return JumpAndLinkRegister(ra, rs, offset)
    if text.startswith("jr ") and reg_backwards_matches(text[3:]):
        rs = reg_backwards(text[3:])
        return JumpAndLinkRegister(zero, rs, 0)
    if text.startswith("jr ") and offset_base_backwards_matches(text[3:]):
        offset, rs = offset_base_backwards(text[3:])
        return JumpAndLinkRegister(zero, rs, offset)
    if text == "ret":
        return JumpAndLinkRegister(zero, ra, 0)
    for end in range(len(text), -1, -1):
        if text.startswith(" ", end) and branch_mnemonic_backwards_matches(text[:end]):
            cond = branch_mnemonic_backwards(text[:end])
            for end_ in range(len(text), end, -1):
                if text.startswith(", ", end_) and reg_backwards_matches(text[end + 1:end_]):
                    rs1 = reg_backwards(text[end + 1:end_])
                    for end_2 in range(len(text), end_ + 1, -1):
                        if text.startswith(", ", end_2) and reg_backwards_matches(text[end_ + 2:end_2]):
                            rs2 = reg_backwards(text[end_ + 2:end_2])
                            value = text[end_2 + 2:]
                            if simm13_backwards_matches(value):
                                offset = simm13_backwards(value)
                                return Branch(cond, rs1, rs2, offset)
    for end in range(len(text), -1, -1):
        if text.startswith(" ", end) and swapped_mnemonic_backwards_matches(text[:end]):
            cond = swapped_mnemonic_backwards(text[:end])
            for end_ in range(len(text), end, -1):
                if text.startswith(", ", end_) and reg_backwards_matches(text[end + 1:end_]):
                    rs2 = reg_backwards(text[end + 1:end_])
                    for end_2 in range(len(text), end_ + 1, -1):
                        if text.startswith(", ", end_2) and reg_backwards_matches(text[end_ + 2:end_2]):
                            rs1 = reg_backwards(text[end_ + 2:end_2])
                            value = text[end_2 + 2:]
                            if simm13_backwards_matches(value):
                                offset = simm13_backwards(value)
                                return Branch(cond, rs1, rs2, offset)
    for end in range(len(text), -1, -1):
        if text.startswith("z ", end) and branch_mnemonic_backwards_matches(text[:end]):
            cond = branch_mnemonic_backwards(text[:end])
            for end_ in range(len(text), end + 1, -1):
                if text.startswith(", ", end_) and reg_backwards_matches(text[end + 2:end_]):
                    rs = reg_backwards(text[end + 2:end_])
                    value = text[end_ + 2:]
                    if simm13_backwards_matches(value):
                        offset = simm13_backwards(value)
                        return Branch(cond, rs, zero, offset)
    for end in range(len(text), -1, -1):
        if text.startswith("z ", end) and swapped_mnemonic_backwards_matches(text[:end]):
            cond = swapped_mnemonic_backwards(text[:end])
            for end_ in range(len(text), end + 1, -1):
                if text.startswith(", ", end_) and reg_backwards_matches(text[end + 2:end_]):
                    rs = reg_backwards(text[end + 2:end_])
                    value = text[end_ + 2:]
                    if simm13_backwards_matches(value):
                        offset = simm13_backwards(value)
                        return Branch(cond, zero, rs, offset)
    if text.startswith("l"):
        for end in range(len(text), 0, -1):
            if text.startswith(" ", end) and size_letter_backwards_matches(text[1:end]):
                size = size_letter_backwards(text[1:end])
                for end_ in range(len(text), end, -1):
                    if text.startswith(", ", end_) and reg_backwards_matches(text[end + 1:end_]):
                        rd = reg_backwards(text[end + 1:end_])
                        value = text[end_ + 2:]
                        if offset_base_backwards_matches(value):
                            offset, rs1 = offset_base_backwards(value)
                            return Load(size, rd, rs1, offset)
    if text.startswith("l"):
        for end in range(len(text), 0, -1):
            if text.startswith("u ", end) and size_letter_backwards_matches(text[1:end]):
                size = size_letter_backwards(text[1:end])
                for end_ in range(len(text), end + 1, -1):
                    if text.startswith(", ", end_) and reg_backwards_matches(text[end + 2:end_]):
                        rd = reg_backwards(text[end + 2:end_])
                        value = text[end_ + 2:]
                        if offset_base_backwards_matches(value):
                            offset, rs1 = offset_base_backwards(value)
                            return LoadUnsigned(size, rd, rs1, offset)
    if text.startswith("s"):
        for end in range(len(text), 0, -1):
            if text.startswith(" ", end) and size_letter_backwards_matches(text[1:end]):
                size = size_letter_backwards(text[1:end])
                for end_ in range(len(text), end, -1):
                    if text.startswith(", ", end_) and reg_backwards_matches(text[end + 1:end_]):
                        rs2 = reg_backwards(text[end + 1:end_])
                        value = text[end_ + 2:]
                        if offset_base_backwards_matches(value):
                            offset, rs1 = offset_base_backwards(value)
                            return Store(size, rs2, rs1, offset)
    if text.startswith("l"):
        for end in range(len(text), 0, -1):
            if size_letter_backwards_matches(text[1:end]):
                size = size_letter_backwards(text[1:end])
                for end_ in range(len(text), end - 1, -1):
                    if text.startswith(" ", end_) and ordering_suffix_backwards_matches(text[end:end_]):
                        aq_rl = ordering_suffix_backwards(text[end:end_])
                        for end_2 in range(len(text), end_, -1):
                            if text.startswith(", ", end_2) and reg_backwards_matches(text[end_ + 1:end_2]):
                                rd = reg_backwards(text[end_ + 1:end_2])
                                value = text[end_2 + 2:]
                                if base_only_backwards_matches(value):
                                    rs1 = base_only_backwards(value)
                                    return LoadAcquire(size, aq_rl, rd, rs1)
    if text.startswith("s"):
        for end in range(len(text), 0, -1):
            if size_letter_backwards_matches(text[1:end]):
                size = size_letter_backwards(text[1:end])
                for end_ in range(len(text), end - 1, -1):
                    if text.startswith(" ", end_) and ordering_suffix_backwards_matches(text[end:end_]):
                        aq_rl = ordering_suffix_backwards(text[end:end_])
                        for end_2 in range(len(text), end_, -1):
                            if text.startswith(", ", end_2) and reg_backwards_matches(text[end_ + 1:end_2]):
                                rs2 = reg_backwards(text[end_ + 1:end_2])
                                value = text[end_2 + 2:]
                                if base_only_backwards_matches(value):
                                    rs1 = base_only_backwards(value)
                                    return StoreRelease(size, aq_rl, rs2, rs1)
    if text.startswith("fence "):
        for end in range(len(text), 5, -1):
            if text.startswith(", ", end) and fence_set_name_backwards_matches(text[6:end]):
                pred = fence_set_name_backwards(text[6:end])
                value = text[end + 2:]
                if fence_set_name_backwards_matches(value):
                    succ = fence_set_name_backwards(value)
                    return Fence(pred, succ)
    if text == "fence":
        return Fence(0xF, 0xF)
    if text == "pause":
        return Fence(1, 0)
    if text == "fence.tso":
        return FenceTSO()
    if text == "fence.i":
        return FenceInstructions()
    if text.startswith("fence.reserved "):
        for end in range(len(text), 14, -1):
            if text.startswith(", ", end) and reg_backwards_matches(text[15:end]):
                rd = reg_backwards(text[15:end])
                for end_ in range(len(text), end + 1, -1):
                    if text.startswith(", ", end_) and reg_backwards_matches(text[end + 2:end_]):
                        rs1 = reg_backwards(text[end + 2:end_])
                        for end_2 in range(len(text), end_ + 1, -1):
                            if text.startswith(", ", end_2) and uimm4_backwards_matches(text[end_ + 2:end_2]):
                                fm = uimm4_backwards(text[end_ + 2:end_2])
                                for end_3 in range(len(text), end_2 + 1, -1):
                                    if (
                                        text.startswith(", ", end_3)
                                        and fence_set_name_backwards_matches(text[end_2 + 2:end_3])
                                    ):
                                        pred = fence_set_name_backwards(text[end_2 + 2:end_3])
                                        value = text[end_3 + 2:]
                                        if fence_set_name_backwards_matches(value):
                                            succ = fence_set_name_backwards(value)
                                            return ReservedFence(rd, rs1, fm, pred, succ)
    if text.startswith("fence.i.reserved "):
        for end in range(len(text), 16, -1):
            if text.startswith(", ", end) and reg_backwards_matches(text[17:end]):
                rd = reg_backwards(text[17:end])
                for end_ in range(len(text), end + 1, -1):
                    if text.startswith(", ", end_) and reg_backwards_matches(text[end + 2:end_]):
                        rs1 = reg_backwards(text[end + 2:end_])
                        value = text[end_ + 2:]
                        if hex12_backwards_matches(value):
                            imm = hex12_backwards(value)
                            return ReservedFenceInstructions(rd, rs1, imm)
    for end in range(len(text), -1, -1):
        if text.startswith(" ", end) and multiplication_name_backwards_matches(text[:end]):
            op_2 = multiplication_name_backwards(text[:end])
            for end_ in range(len(text), end, -1):
                if text.startswith(", ", end_) and reg_backwards_matches(text[end + 1:end_]):
                    rd = reg_backwards(text[end + 1:end_])
                    for end_2 in range(len(text), end_ + 1, -1):
                        if text.startswith(", ", end_2) and reg_backwards_matches(text[end_ + 2:end_2]):
                            rs1 = reg_backwards(text[end_ + 2:end_2])
                            value = text[end_2 + 2:]
                            if reg_backwards_matches(value):
                                rs2 = reg_backwards(value)
                                return Multiply(op_2, rd, rs1, rs2)
    if text.startswith("mulw "):
        for end in range(len(text), 4, -1):
            if text.startswith(", ", end) and reg_backwards_matches(text[5:end]):
                rd = reg_backwards(text[5:end])
                for end_ in range(len(text), end + 1, -1):
                    if text.startswith(", ", end_) and reg_backwards_matches(text[end + 2:end_]):
                        rs1 = reg_backwards(text[end + 2:end_])
                        value = text[end_ + 2:]
                        if reg_backwards_matches(value):
                            rs2 = reg_backwards(value)
                            return MultiplyWord(rd, rs1, rs2)
    for end in range(len(text), -1, -1):
        if text.startswith(" ", end) and division_name_backwards_matches(text[:end]):
            op_3 = division_name_backwards(text[:end])
            for end_ in range(len(text), end, -1):
                if text.startswith(", ", end_) and reg_backwards_matches(text[end + 1:end_]):
                    rd = reg_backwards(text[end + 1:end_])
                    for end_2 in range(len(text), end_ + 1, -1):
                        if text.startswith(", ", end_2) and reg_backwards_matches(text[end_ + 2:end_2]):
                            rs1 = reg_backwards(text[end_ + 2:end_2])
                            value = text[end_2 + 2:]
                            if reg_backwards_matches(value):
                                rs2 = reg_backwards(value)
                                return Divide(op_3, rd, rs1, rs2)
    for end in range(len(text), -1, -1):
        if text.startswith("w ", end) and division_name_backwards_matches(text[:end]):
            op_3 = division_name_backwards(text[:end])
            for end_ in range(len(text), end + 1, -1):
                if text.startswith(", ", end_) and reg_backwards_matches(text[end + 2:end_]):
                    rd = reg_backwards(text[end + 2:end_])
                    for end_2 in range(len(text), end_ + 1, -1):
                        if text.startswith(", ", end_2) and reg_backwards_matches(text[end_ + 2:end_2]):
                            rs1 = reg_backwards(text[end_ + 2:end_2])
                            value = text[end_2 + 2:]
                            if reg_backwards_matches(value):
                                rs2 = reg_backwards(value)
                                return DivideWord(op_3, rd, rs1, rs2)
    if text.startswith("lr"):
        for end in range(len(text), 1, -1):
            if atomic_size_suffix_backwards_matches(text[2:end]):
                size = atomic_size_suffix_backwards(text[2:end])
                for end_ in range(len(text), end - 1, -1):
                    if text.startswith(" ", end_) and ordering_suffix_backwards_matches(text[end:end_]):
                        aq_rl = ordering_suffix_backwards(text[end:end_])
                        for end_2 in range(len(text), end_, -1):
                            if text.startswith(", ", end_2) and reg_backwards_matches(text[end_ + 1:end_2]):
                                rd = reg_backwards(text[end_ + 1:end_2])
                                value = text[end_2 + 2:]
                                if base_only_backwards_matches(value):
                                    rs1 = base_only_backwards(value)
                                    return LoadReserved(size, aq_rl, rd, rs1)
    if text.startswith("sc"):
        for end in range(len(text), 1, -1):
            if atomic_size_suffix_backwards_matches(text[2:end]):
                size = atomic_size_suffix_backwards(text[2:end])
                for end_ in range(len(text), end - 1, -1):
                    if text.startswith(" ", end_) and ordering_suffix_backwards_matches(text[end:end_]):
                        aq_rl = ordering_suffix_backwards(text[end:end_])
                        for end_2 in range(len(text), end_, -1):
                            if text.startswith(", ", end_2) and reg_backwards_matches(text[end_ + 1:end_2]):
                                rd = reg_backwards(text[end_ + 1:end_2])
                                for end_3 in range(len(text), end_2 + 1, -1):
                                    if (
                                        text.startswith(", ", end_3)
                                        and reg_backwards_matches(text[end_2 + 2:end_3])
                                    ):
                                        rs2 = reg_backwards(text[end_2 + 2:end_3])
                                        value = text[end_3 + 2:]
                                        if base_only_backwards_matches(value):
                                            rs1 = base_only_backwards(value)
                                            return StoreConditional(size, aq_rl, rd, rs2, rs1)
    if text.startswith("amo"):
        for end in range(len(text), 2, -1):
            if amo_name_backwards_matches(text[3:end]):
                op_4 = amo_name_backwards(text[3:end])
                for end_ in range(len(text), end - 1, -1):
                    if atomic_size_suffix_backwards_matches(text[end:end_]):
                        size = atomic_size_suffix_backwards(text[end:end_])
                        for end_2 in range(len(text), end_ - 1, -1):
                            if (
                                text.startswith(" ", end_2)
                                and ordering_suffix_backwards_matches(text[end_:end_2])
                            ):
                                aq_rl = ordering_suffix_backwards(text[end_:end_2])
                                for end_3 in range(len(text), end_2, -1):
                                    if (
                                        text.startswith(", ", end_3)
                                        and reg_backwards_matches(text[end_2 + 1:end_3])
                                    ):
                                        rd = reg_backwards(text[end_2 + 1:end_3])
                                        for end_4 in range(len(text), end_3 + 1, -1):
                                            if (
                                                text.startswith(", ", end_4)
                                                and reg_backwards_matches(text[end_3 + 2:end_4])
                                            ):
                                                rs2 = reg_backwards(text[end_3 + 2:end_4])
                                                value = text[end_4 + 2:]
                                                if base_only_backwards_matches(value):
                                                    rs1 = base_only_backwards(value)
                                                    return AtomicOp(op_4, size, aq_rl, rd, rs2, rs1)
    if text == "ecall":
        return Ecall()
    if text == "ebreak":
        return Ebreak()
    if text == "mret":
        return MachineReturn()
    if text == "wfi":
        return WaitForInterrupt()
    if text.startswith("csrr"):
        for end in range(len(text), 3, -1):
            if text.startswith(" ", end) and csr_letter_backwards_matches(text[4:end]):
                op_5 = csr_letter_backwards(text[4:end])
                for end_ in range(len(text), end, -1):
                    if text.startswith(", ", end_) and reg_backwards_matches(text[end + 1:end_]):
                        rd = reg_backwards(text[end + 1:end_])
                        for end_2 in range(len(text), end_ + 1, -1):
                            if text.startswith(", ", end_2) and csr_backwards_matches(text[end_ + 2:end_2]):
                                number = csr_backwards(text[end_ + 2:end_2])
                                value = text[end_2 + 2:]
                                if reg_backwards_matches(value):
                                    rs1 = reg_backwards(value)
                                    return Csr(op_5, rd, number, rs1)
    if text.startswith("csrr "):
        for end in range(len(text), 4, -1):
            if text.startswith(", ", end) and reg_backwards_matches(text[5:end]):
                rd = reg_backwards(text[5:end])
                value = text[end + 2:]
                if csr_backwards_matches(value):
                    number = csr_backwards(value)
                    return Csr(CSRRS, rd, number, zero)
    if text.startswith("csr"):
        for end in range(len(text), 2, -1):
            if text.startswith(" ", end) and csr_letter_backwards_matches(text[3:end]):
                op_5 = csr_letter_backwards(text[3:end])
                for end_ in range(len(text), end, -1):
                    if text.startswith(", ", end_) and csr_backwards_matches(text[end + 1:end_]):
                        number = csr_backwards(text[end + 1:end_])
                        value = text[end_ + 2:]
                        if reg_backwards_matches(value):
                            rs = reg_backwards(value)
                            return Csr(op_5, zero, number, rs)
    if text == "unimp":
        return Csr(CSRRW, zero, 0xC00, zero)
    if text.startswith("csrr"):
        for end in range(len(text), 3, -1):
            if text.startswith("i ", end) and csr_letter_backwards_matches(text[4:end]):
                op_5 = csr_letter_backwards(text[4:end])
                for end_ in range(len(text), end + 1, -1):
                    if text.startswith(", ", end_) and reg_backwards_matches(text[end + 2:end_]):
                        rd = reg_backwards(text[end + 2:end_])
                        for end_2 in range(len(text), end_ + 1, -1):
                            if text.startswith(", ", end_2) and csr_backwards_matches(text[end_ + 2:end_2]):
                                number = csr_backwards(text[end_ + 2:end_2])
                                value = text[end_2 + 2:]
                                if uimm5_backwards_matches(value):
                                    imm = uimm5_backwards(value)
                                    return CsrImmediate(op_5, rd, number, imm)
    if text.startswith("csr"):
        for end in range(len(text), 2, -1):
            if text.startswith("i ", end) and csr_letter_backwards_matches(text[3:end]):
                op_5 = csr_letter_backwards(text[3:end])
                for end_ in range(len(text), end + 1, -1):
                    if text.startswith(", ", end_) and csr_backwards_matches(text[end + 2:end_]):
                        number = csr_backwards(text[end + 2:end_])
                        value = text[end_ + 2:]
                        if uimm5_backwards_matches(value):
                            imm = uimm5_backwards(value)
                            return CsrImmediate(op_5, zero, number, imm)
    if text.startswith("c.lwsp "):
        for end in range(len(text), 6, -1):
            if text.startswith(", ", end) and reg_backwards_matches(text[7:end]):
                rd = reg_backwards(text[7:end])
                for end_ in range(len(text), end + 1, -1):
                    if text.startswith("(", end_) and uimm8_backwards_matches(text[end + 2:end_]):
                        offset = uimm8_backwards(text[end + 2:end_])
                        for end_2 in range(len(text), end_, -1):
                            if (
                                text.startswith(")", end_2)
                                and stack_pointer_backwards_matches(text[end_ + 1:end_2])
                            ):
                                stack_pointer_backwards(text[end_ + 1:end_2])
                                if end_2 + 1 == len(text):
                                    return C_LoadWordStack(rd, offset)
    if text.startswith("c.ldsp "):
        for end in range(len(text), 6, -1):
            if text.startswith(", ", end) and reg_backwards_matches(text[7:end]):
                rd = reg_backwards(text[7:end])
                for end_ in range(len(text), end + 1, -1):
                    if text.startswith("(", end_) and uimm9_backwards_matches(text[end + 2:end_]):
                        offset = uimm9_backwards(text[end + 2:end_])
                        for end_2 in range(len(text), end_, -1):
                            if (
                                text.startswith(")", end_2)
                                and stack_pointer_backwards_matches(text[end_ + 1:end_2])
                            ):
                                stack_pointer_backwards(text[end_ + 1:end_2])
                                if end_2 + 1 == len(text):
                                    return C_LoadDoubleStack(rd, offset)
    if text.startswith("c.swsp "):
        for end in range(len(text), 6, -1):
            if text.startswith(", ", end) and reg_backwards_matches(text[7:end]):
                rs2 = reg_backwards(text[7:end])
                for end_ in range(len(text), end + 1, -1):
                    if text.startswith("(", end_) and uimm8_backwards_matches(text[end + 2:end_]):
                        offset = uimm8_backwards(text[end + 2:end_])
                        for end_2 in range(len(text), end_, -1):
                            if (
                                text.startswith(")", end_2)
                                and stack_pointer_backwards_matches(text[end_ + 1:end_2])
                            ):
                                stack_pointer_backwards(text[end_ + 1:end_2])
                                if end_2 + 1 == len(text):
                                    return C_StoreWordStack(rs2, offset)
    if text.startswith("c.sdsp "):
        for end in range(len(text), 6, -1):
            if text.startswith(", ", end) and reg_backwards_matches(text[7:end]):
                rs2 = reg_backwards(text[7:end])
                for end_ in range(len(text), end + 1, -1):
                    if text.startswith("(", end_) and uimm9_backwards_matches(text[end + 2:end_]):
                        offset = uimm9_backwards(text[end + 2:end_])
                        for end_2 in range(len(text), end_, -1):
                            if (
                                text.startswith(")", end_2)
                                and stack_pointer_backwards_matches(text[end_ + 1:end_2])
                            ):
                                stack_pointer_backwards(text[end_ + 1:end_2])
                                if end_2 + 1 == len(text):
                                    return C_StoreDoubleStack(rs2, offset)
    if text.startswith("c.lw "):
        for end in range(len(text), 4, -1):
            if text.startswith(", ", end) and reg_backwards_matches(text[5:end]):
                rd = reg_backwards(text[5:end])
                for end_ in range(len(text), end + 1, -1):
                    if text.startswith("(", end_) and uimm7_backwards_matches(text[end + 2:end_]):
                        offset = uimm7_backwards(text[end + 2:end_])
                        for end_2 in range(len(text), end_, -1):
                            if text.startswith(")", end_2) and reg_backwards_matches(text[end_ + 1:end_2]):
                                rs1 = reg_backwards(text[end_ + 1:end_2])
                                if end_2 + 1 == len(text):
                                    return C_LoadWord(rd, rs1, offset)
    if text.startswith("c.ld "):
        for end in range(len(text), 4, -1):
            if text.startswith(", ", end) and reg_backwards_matches(text[5:end]):
                rd = reg_backwards(text[5:end])
                for end_ in range(len(text), end + 1, -1):
                    if text.startswith("(", end_) and uimm8_backwards_matches(text[end + 2:end_]):
                        offset = uimm8_backwards(text[end + 2:end_])
                        for end_2 in range(len(text), end_, -1):
                            if text.startswith(")", end_2) and reg_backwards_matches(text[end_ + 1:end_2]):
                                rs1 = reg_backwards(text[end_ + 1:end_2])
                                if end_2 + 1 == len(text):
                                    return C_LoadDouble(rd, rs1, offset)
    if text.startswith("c.sw "):
        for end in range(len(text), 4, -1):
            if text.startswith(", ", end) and reg_backwards_matches(text[5:end]):
                rs2 = reg_backwards(text[5:end])
                for end_ in range(len(text), end + 1, -1):
                    if text.startswith("(", end_) and uimm7_backwards_matches(text[end + 2:end_]):
                        offset = uimm7_backwards(text[end + 2:end_])
                        for end_2 in range(len(text), end_, -1):
                            if text.startswith(")", end_2) and reg_backwards_matches(text[end_ + 1:end_2]):
                                rs1 = reg_backwards(text[end_ + 1:end_2])
                                if end_2 + 1 == len(text):
                                    return C_StoreWord(rs2, rs1, offset)
    if text.startswith("c.sd "):
        for end in range(len(text), 4, -1):
            if text.startswith(", ", end) and reg_backwards_matches(text[5:end]):
                rs2 = reg_backwards(text[5:end])
                for end_ in range(len(text), end + 1, -1):
                    if text.startswith("(", end_) and uimm8_backwards_matches(text[end + 2:end_]):
                        offset = uimm8_backwards(text[end + 2:end_])
                        for end_2 in range(len(text), end_, -1):
                            if text.startswith(")", end_2) and reg_backwards_matches(text[end_ + 1:end_2]):
                                rs1 = reg_backwards(text[end_ + 1:end_2])
                                if end_2 + 1 == len(text):
                                    return C_StoreDouble(rs2, rs1, offset)
    if text.startswith("c.j ") and simm12_backwards_matches(text[4:]):
        offset = simm12_backwards(text[4:])
        return C_Jump(offset)
    if text.startswith("c.jr ") and reg_backwards_matches(text[5:]):
        rs1 = reg_backwards(text[5:])
        return C_JumpRegister(rs1)
    if text.startswith("c.jalr ") and reg_backwards_matches(text[7:]):
        rs1 = reg_backwards(text[7:])
        return C_JumpAndLinkRegister(rs1)
    if text.startswith("c."):
        for end in range(len(text), 1, -1):
            if text.startswith("z ", end) and branch_mnemonic_backwards_matches(text[2:end]):
                cond = branch_mnemonic_backwards(text[2:end])
                for end_ in range(len(text), end + 1, -1):
                    if text.startswith(", ", end_) and reg_backwards_matches(text[end + 2:end_]):
                        rs1 = reg_backwards(text[end + 2:end_])
                        value = text[end_ + 2:]
                        if simm9_backwards_matches(value):
                            offset = simm9_backwards(value)
                            return C_Branch(cond, rs1, offset)
    if text == "c.ebreak":
        return C_Ebreak()
    if text.startswith("c.li "):
        for end in range(len(text), 4, -1):
            if text.startswith(", ", end) and reg_backwards_matches(text[5:end]):
                rd = reg_backwards(text[5:end])
                value = text[end + 2:]
                if simm6_backwards_matches(value):
                    imm = simm6_backwards(value)
                    return C_LoadImmediate(rd, imm)
    if text.startswith("c.lui "):
        for end in range(len(text), 5, -1):
            if text.startswith(", ", end) and reg_backwards_matches(text[6:end]):
                rd = reg_backwards(text[6:end])
                value = text[end + 2:]
                if upper6_backwards_matches(value):
                    imm = upper6_backwards(value)
                    return C_LoadUpper(rd, imm)
    if text == "c.nop":
        return C_AddImmediate(0b00000, 0b000000)
    if text.startswith("c.addi "):
        for end in range(len(text), 6, -1):
            if text.startswith(", ", end) and reg_backwards_matches(text[7:end]):
                rd = reg_backwards(text[7:end])
                value = text[end + 2:]
                if simm6_backwards_matches(value):
                    imm = simm6_backwards(value)
                    return C_AddImmediate(rd, imm)
    if text.startswith("c.nop ") and simm6_backwards_matches(text[6:]):
        imm = simm6_backwards(text[6:])
        return C_AddImmediate(zero, imm)
    if text.startswith("c.addiw "):
        for end in range(len(text), 7, -1):
            if text.startswith(", ", end) and reg_backwards_matches(text[8:end]):
                rd = reg_backwards(text[8:end])
                value = text[end + 2:]
                if simm6_backwards_matches(value):
                    imm = simm6_backwards(value)
                    return C_AddImmediateWord(rd, imm)
    if text.startswith("c.addi16sp "):
        for end in range(len(text), 10, -1):
            if text.startswith(", ", end) and stack_pointer_backwards_matches(text[11:end]):
                stack_pointer_backwards(text[11:end])
                value = text[end + 2:]
                if simm10_backwards_matches(value):
                    imm = simm10_backwards(value)
                    return C_AdjustStack(imm)
    if text.startswith("c.addi4spn "):
        for end in range(len(text), 10, -1):
            if text.startswith(", ", end) and reg_backwards_matches(text[11:end]):
                rd = reg_backwards(text[11:end])
                for end_ in range(len(text), end + 1, -1):
                    if text.startswith(", ", end_) and stack_pointer_backwards_matches(text[end + 2:end_]):
                        stack_pointer_backwards(text[end + 2:end_])
                        value = text[end_ + 2:]
                        if uimm10_backwards_matches(value):
                            imm = uimm10_backwards(value)
                            return C_StackAddress(rd, imm)
    if text.startswith("c."):
        for end in range(len(text), 1, -1):
            if text.startswith("i ", end) and shift_name_backwards_matches(text[2:end]):
                op_ = shift_name_backwards(text[2:end])
                for end_ in range(len(text), end + 1, -1):
                    if text.startswith(", ", end_) and reg_backwards_matches(text[end + 2:end_]):
                        rd = reg_backwards(text[end + 2:end_])
                        value = text[end_ + 2:]
                        if uimm6_backwards_matches(value):
                            shamt = uimm6_backwards(value)
                            return C_Shift(op_, rd, shamt)
    if text.startswith("c.andi "):
        for end in range(len(text), 6, -1):
            if text.startswith(", ", end) and reg_backwards_matches(text[7:end]):
                rd = reg_backwards(text[7:end])
                value = text[end + 2:]
                if simm6_backwards_matches(value):
                    imm = simm6_backwards(value)
                    return C_AndImmediate(rd, imm)
    if text.startswith("c.mv "):
        for end in range(len(text), 4, -1):
            if text.startswith(", ", end) and reg_backwards_matches(text[5:end]):
                rd = reg_backwards(text[5:end])
                value = text[end + 2:]
                if reg_backwards_matches(value):
                    rs2 = reg_backwards(value)
                    return C_Move(rd, rs2)
    if text.startswith("c."):
        for end in range(len(text), 1, -1):
            if text.startswith(" ", end) and operation_name_backwards_matches(text[2:end]):
                op = operation_name_backwards(text[2:end])
                for end_ in range(len(text), end, -1):
                    if text.startswith(", ", end_) and reg_backwards_matches(text[end + 1:end_]):
                        rd = reg_backwards(text[end + 1:end_])
                        value = text[end_ + 2:]
                        if reg_backwards_matches(value):
                            rs2 = reg_backwards(value)
                            return C_Op(op, rd, rs2)
    if text.startswith("c.addw "):
        for end in range(len(text), 6, -1):
            if text.startswith(", ", end) and reg_backwards_matches(text[7:end]):
                rd = reg_backwards(text[7:end])
                value = text[end + 2:]
                if reg_backwards_matches(value):
                    rs2 = reg_backwards(value)
                    return C_AddWord(rd, rs2)
    if text.startswith("c.subw "):
        for end in range(len(text), 6, -1):
            if text.startswith(", ", end) and reg_backwards_matches(text[7:end]):
                rd = reg_backwards(text[7:end])
                value = text[end + 2:]
                if reg_backwards_matches(value):
                    rs2 = reg_backwards(value)
                    return C_SubtractWord(rd, rs2)
    raise Failure("instructions.sail:16", "no pattern matches")


def assembly_backwards_matches(text: str) -> bool:
    """instructions.sail:16"""
    for end in range(len(text), -1, -1):
        if text.startswith(" ", end) and immediate_mnemonic_backwards_matches(text[:end]):
            immediate_mnemonic_backwards(text[:end])
            for end_ in range(len(text), end, -1):
                if text.startswith(", ", end_) and reg_backwards_matches(text[end + 1:end_]):
                    reg_backwards(text[end + 1:end_])
                    for end_2 in range(len(text), end_ + 1, -1):
                        if text.startswith(", ", end_2) and reg_backwards_matches(text[end_ + 2:end_2]):
                            reg_backwards(text[end_ + 2:end_2])
                            value = text[end_2 + 2:]
                            if simm12_backwards_matches(value):
                                simm12_backwards(value)
                                return True
    if text == "nop":
        return True
    if text.startswith("li "):
        for end in range(len(text), 2, -1):
            if text.startswith(", ", end) and reg_backwards_matches(text[3:end]):
                reg_backwards(text[3:end])
                value = text[end + 2:]
                if simm12_backwards_matches(value):
                    simm12_backwards(value)
                    return True
    if text.startswith("mv "):
        for end in range(len(text), 2, -1):
            if text.startswith(", ", end) and reg_backwards_matches(text[3:end]):
                reg_backwards(text[3:end])
                value = text[end + 2:]
                if reg_backwards_matches(value):
                    reg_backwards(value)
                    return True
    if text.startswith("not "):
        for end in range(len(text), 3, -1):
            if text.startswith(", ", end) and reg_backwards_matches(text[4:end]):
                reg_backwards(text[4:end])
                value = text[end + 2:]
                if reg_backwards_matches(value):
                    reg_backwards(value)
                    return True
    if text.startswith("seqz "):
        for end in range(len(text), 4, -1):
            if text.startswith(", ", end) and reg_backwards_matches(text[5:end]):
                reg_backwards(text[5:end])
                value = text[end + 2:]
                if reg_backwards_matches(value):
                    reg_backwards(value)
                    return True
    if text.startswith("zext.b "):
        for end in range(len(text), 6, -1):
            if text.startswith(", ", end) and reg_backwards_matches(text[7:end]):
                reg_backwards(text[7:end])
                value = text[end + 2:]
                if reg_backwards_matches(value):
                    reg_backwards(value)
                    return True
    for end in range(len(text), -1, -1):
        if text.startswith("i ", end) and shift_name_backwards_matches(text[:end]):
            shift_name_backwards(text[:end])
            for end_ in range(len(text), end + 1, -1):
                if text.startswith(", ", end_) and reg_backwards_matches(text[end + 2:end_]):
                    reg_backwards(text[end + 2:end_])
                    for end_2 in range(len(text), end_ + 1, -1):
                        if text.startswith(", ", end_2) and reg_backwards_matches(text[end_ + 2:end_2]):
                            reg_backwards(text[end_ + 2:end_2])
                            value = text[end_2 + 2:]
                            if uimm6_backwards_matches(value):
                                uimm6_backwards(value)
                                return True
    if text.startswith("lui "):
        for end in range(len(text), 3, -1):
            if text.startswith(", ", end) and reg_backwards_matches(text[4:end]):
                reg_backwards(text[4:end])
                value = text[end + 2:]
                if hex20_backwards_matches(value):
                    hex20_backwards(value)
                    return True
    if text.startswith("li "):
        for end in range(len(text), 2, -1):
            if text.startswith(", ", end) and reg_backwards_matches(text[3:end]):
                reg_backwards(text[3:end])
                value = text[end + 2:]
                if simm32_backwards_matches(value):
                    imm = simm32_backwards(value)
                    if imm & 0xFFF == 0:
                        return True
    if text.startswith("auipc "):
        for end in range(len(text), 5, -1):
            if text.startswith(", ", end) and reg_backwards_matches(text[6:end]):
                reg_backwards(text[6:end])
                value = text[end + 2:]
                if hex20_backwards_matches(value):
                    hex20_backwards(value)
                    return True
    for end in range(len(text), -1, -1):
        if text.startswith(" ", end) and operation_name_backwards_matches(text[:end]):
            operation_name_backwards(text[:end])
            for end_ in range(len(text), end, -1):
                if text.startswith(", ", end_) and reg_backwards_matches(text[end + 1:end_]):
                    reg_backwards(text[end + 1:end_])
                    for end_2 in range(len(text), end_ + 1, -1):
                        if text.startswith(", ", end_2) and reg_backwards_matches(text[end_ + 2:end_2]):
                            reg_backwards(text[end_ + 2:end_2])
                            value = text[end_2 + 2:]
                            if reg_backwards_matches(value):
                                reg_backwards(value)
                                return True
    if text.startswith("neg "):
        for end in range(len(text), 3, -1):
            if text.startswith(", ", end) and reg_backwards_matches(text[4:end]):
                reg_backwards(text[4:end])
                value = text[end + 2:]
                if reg_backwards_matches(value):
                    reg_backwards(value)
                    return True
    if text.startswith("snez "):
        for end in range(len(text), 4, -1):
            if text.startswith(", ", end) and reg_backwards_matches(text[5:end]):
                reg_backwards(text[5:end])
                value = text[end + 2:]
                if reg_backwards_matches(value):
                    reg_backwards(value)
                    return True
    if text.startswith("sltz "):
        for end in range(len(text), 4, -1):
            if text.startswith(", ", end) and reg_backwards_matches(text[5:end]):
                reg_backwards(text[5:end])
                value = text[end + 2:]
                if reg_backwards_matches(value):
                    reg_backwards(value)
                    return True
    if text.startswith("sgtz "):
        for end in range(len(text), 4, -1):
            if text.startswith(", ", end) and reg_backwards_matches(text[5:end]):
                reg_backwards(text[5:end])
                value = text[end + 2:]
                if reg_backwards_matches(value):
                    reg_backwards(value)
                    return True
    if text.startswith("sgt "):
        for end in range(len(text), 3, -1):
            if text.startswith(", ", end) and reg_backwards_matches(text[4:end]):
                reg_backwards(text[4:end])
                for end_ in range(len(text), end + 1, -1):
                    if text.startswith(", ", end_) and reg_backwards_matches(text[end + 2:end_]):
                        reg_backwards(text[end + 2:end_])
                        value = text[end_ + 2:]
                        if reg_backwards_matches(value):
                            reg_backwards(value)
                            return True
    if text.startswith("sgtu "):
        for end in range(len(text), 4, -1):
            if text.startswith(", ", end) and reg_backwards_matches(text[5:end]):
                reg_backwards(text[5:end])
                for end_ in range(len(text), end + 1, -1):
                    if text.startswith(", ", end_) and reg_backwards_matches(text[end + 2:end_]):
                        reg_backwards(text[end + 2:end_])
                        value = text[end_ + 2:]
                        if reg_backwards_matches(value):
                            reg_backwards(value)
                            return True
    for end in range(len(text), -1, -1):
        if text.startswith(" ", end) and shift_name_backwards_matches(text[:end]):
            shift_name_backwards(text[:end])
            for end_ in range(len(text), end, -1):
                if text.startswith(", ", end_) and reg_backwards_matches(text[end + 1:end_]):
                    reg_backwards(text[end + 1:end_])
                    for end_2 in range(len(text), end_ + 1, -1):
                        if text.startswith(", ", end_2) and reg_backwards_matches(text[end_ + 2:end_2]):
                            reg_backwards(text[end_ + 2:end_2])
                            value = text[end_2 + 2:]
                            if reg_backwards_matches(value):
                                reg_backwards(value)
                                return True
    if text.startswith("addiw "):
        for end in range(len(text), 5, -1):
            if text.startswith(", ", end) and reg_backwards_matches(text[6:end]):
                reg_backwards(text[6:end])
                for end_ in range(len(text), end + 1, -1):
                    if text.startswith(", ", end_) and reg_backwards_matches(text[end + 2:end_]):
                        reg_backwards(text[end + 2:end_])
                        value = text[end_ + 2:]
                        if simm12_backwards_matches(value):
                            simm12_backwards(value)
                            return True
    if text.startswith("sext.w "):
        for end in range(len(text), 6, -1):
            if text.startswith(", ", end) and reg_backwards_matches(text[7:end]):
                reg_backwards(text[7:end])
                value = text[end + 2:]
                if reg_backwards_matches(value):
                    reg_backwards(value)
                    return True
    for end in range(len(text), -1, -1):
        if text.startswith("iw ", end) and shift_name_backwards_matches(text[:end]):
            shift_name_backwards(text[:end])
            for end_ in range(len(text), end + 2, -1):
                if text.startswith(", ", end_) and reg_backwards_matches(text[end + 3:end_]):
                    reg_backwards(text[end + 3:end_])
                    for end_2 in range(len(text), end_ + 1, -1):
                        if text.startswith(", ", end_2) and reg_backwards_matches(text[end_ + 2:end_2]):
                            reg_backwards(text[end_ + 2:end_2])
                            value = text[end_2 + 2:]
                            if uimm5_backwards_matches(value):
                                uimm5_backwards(value)
                                return True
    if text.startswith("addw "):
        for end in range(len(text), 4, -1):
            if text.startswith(", ", end) and reg_backwards_matches(text[5:end]):
                reg_backwards(text[5:end])
                for end_ in range(len(text), end + 1, -1):
                    if text.startswith(", ", end_) and reg_backwards_matches(text[end + 2:end_]):
                        reg_backwards(text[end + 2:end_])
                        value = text[end_ + 2:]
                        if reg_backwards_matches(value):
                            reg_backwards(value)
                            return True
    if text.startswith("subw "):
        for end in range(len(text), 4, -1):
            if text.startswith(", ", end) and reg_backwards_matches(text[5:end]):
                reg_backwards(text[5:end])
                for end_ in range(len(text), end + 1, -1):
                    if text.startswith(", ", end_) and reg_backwards_matches(text[end + 2:end_]):
                        reg_backwards(text[end + 2:end_])
                        value = text[end_ + 2:]
                        if reg_backwards_matches(value):
                            reg_backwards(value)
                            return True
    if text.startswith("negw "):
        for end in range(len(text), 4, -1):
            if text.startswith(", ", end) and reg_backwards_matches(text[5:end]):
                reg_backwards(text[5:end])
                value = text[end + 2:]
                if reg_backwards_matches(value):
                    reg_backwards(value)
                    return True
    for end in range(len(text), -1, -1):
        if text.startswith("w ", end) and shift_name_backwards_matches(text[:end]):
            shift_name_backwards(text[:end])
            for end_ in range(len(text), end + 1, -1):
                if text.startswith(", ", end_) and reg_backwards_matches(text[end + 2:end_]):
                    reg_backwards(text[end + 2:end_])
                    for end_2 in range(len(text), end_ + 1, -1):
                        if text.startswith(", ", end_2) and reg_backwards_matches(text[end_ + 2:end_2]):
                            reg_backwards(text[end_ + 2:end_2])
                            value = text[end_2 + 2:]
                            if reg_backwards_matches(value):
                                reg_backwards(value)
                                return True
    if text.startswith("jal "):
        for end in range(len(text), 3, -1):
            if text.startswith(", ", end) and reg_backwards_matches(text[4:end]):
                reg_backwards(text[4:end])
                value = text[end + 2:]
                if simm21_backwards_matches(value):
                    simm21_backwards(value)
                    return True
    if text.startswith("j ") and simm21_backwards_matches(text[2:]):
        simm21_backwards(text[2:])
        return True
    if text.startswith("jal ") and simm21_backwards_matches(text[4:]):
        simm21_backwards(text[4:])
        return True
    if text.startswith("jalr "):
        for end in range(len(text), 4, -1):
            if text.startswith(", ", end) and reg_backwards_matches(text[5:end]):
                reg_backwards(text[5:end])
                value = text[end + 2:]
                if offset_base_backwards_matches(value):
                    offset_base_backwards(value)
                    return True
    if text.startswith("jalr "):
        for end in range(len(text), 4, -1):
            if text.startswith(", ", end) and reg_backwards_matches(text[5:end]):
                reg_backwards(text[5:end])
                for end_ in range(len(text), end + 1, -1):
                    if text.startswith(", ", end_) and reg_backwards_matches(text[end + 2:end_]):
                        reg_backwards(text[end + 2:end_])
                        value = text[end_ + 2:]
                        if simm12_backwards_matches(value):
                            simm12_backwards(value)
                            return True
    if text.startswith("jalr "):
        for end in range(len(text), 4, -1):
            if text.startswith(", ", end) and reg_backwards_matches(text[5:end]):
                reg_backwards(text[5:end])
                value = text[end + 2:]
                if reg_backwards_matches(value):
                    reg_backwards(value)
                    return True
    if text.startswith("jalr ") and reg_backwards_matches(text[5:]):
        reg_backwards(text[5:])
        return True
    if text.startswith("jalr ") and offset_base_backwards_matches(text[5:]):
        offset_base_backwards(text[5:])
        return True
    if text.startswith("jr ") and reg_backwards_matches(text[3:]):
        reg_backwards(text[3:])
        return True
    if text.startswith("jr ") and offset_base_backwards_matches(text[3:]):
        offset_base_backwards(text[3:])
        return True
    if text == "ret":
        return True
    for end in range(len(text), -1, -1):
        if text.startswith(" ", end) and branch_mnemonic_backwards_matches(text[:end]):
            branch_mnemonic_backwards(text[:end])
            for end_ in range(len(text), end, -1):
                if text.startswith(", ", end_) and reg_backwards_matches(text[end + 1:end_]):
                    reg_backwards(text[end + 1:end_])
                    for end_2 in range(len(text), end_ + 1, -1):
                        if text.startswith(", ", end_2) and reg_backwards_matches(text[end_ + 2:end_2]):
                            reg_backwards(text[end_ + 2:end_2])
                            value = text[end_2 + 2:]
                            if simm13_backwards_matches(value):
                                simm13_backwards(value)
                                return True
    for end in range(len(text), -1, -1):
        if text.startswith(" ", end) and swapped_mnemonic_backwards_matches(text[:end]):
            swapped_mnemonic_backwards(text[:end])
            for end_ in range(len(text), end, -1):
                if text.startswith(", ", end_) and reg_backwards_matches(text[end + 1:end_]):
                    reg_backwards(text[end + 1:end_])
                    for end_2 in range(len(text), end_ + 1, -1):
                        if text.startswith(", ", end_2) and reg_backwards_matches(text[end_ + 2:end_2]):
                            reg_backwards(text[end_ + 2:end_2])
                            value = text[end_2 + 2:]
                            if simm13_backwards_matches(value):
                                simm13_backwards(value)
                                return True
    for end in range(len(text), -1, -1):
        if text.startswith("z ", end) and branch_mnemonic_backwards_matches(text[:end]):
            branch_mnemonic_backwards(text[:end])
            for end_ in range(len(text), end + 1, -1):
                if text.startswith(", ", end_) and reg_backwards_matches(text[end + 2:end_]):
                    reg_backwards(text[end + 2:end_])
                    value = text[end_ + 2:]
                    if simm13_backwards_matches(value):
                        simm13_backwards(value)
                        return True
    for end in range(len(text), -1, -1):
        if text.startswith("z ", end) and swapped_mnemonic_backwards_matches(text[:end]):
            swapped_mnemonic_backwards(text[:end])
            for end_ in range(len(text), end + 1, -1):
                if text.startswith(", ", end_) and reg_backwards_matches(text[end + 2:end_]):
                    reg_backwards(text[end + 2:end_])
                    value = text[end_ + 2:]
                    if simm13_backwards_matches(value):
                        simm13_backwards(value)
                        return True
    if text.startswith("l"):
        for end in range(len(text), 0, -1):
            if text.startswith(" ", end) and size_letter_backwards_matches(text[1:end]):
                size_letter_backwards(text[1:end])
                for end_ in range(len(text), end, -1):
                    if text.startswith(", ", end_) and reg_backwards_matches(text[end + 1:end_]):
                        reg_backwards(text[end + 1:end_])
                        value = text[end_ + 2:]
                        if offset_base_backwards_matches(value):
                            offset_base_backwards(value)
                            return True
    if text.startswith("l"):
        for end in range(len(text), 0, -1):
            if text.startswith("u ", end) and size_letter_backwards_matches(text[1:end]):
                size_letter_backwards(text[1:end])
                for end_ in range(len(text), end + 1, -1):
                    if text.startswith(", ", end_) and reg_backwards_matches(text[end + 2:end_]):
                        reg_backwards(text[end + 2:end_])
                        value = text[end_ + 2:]
                        if offset_base_backwards_matches(value):
                            offset_base_backwards(value)
                            return True
    if text.startswith("s"):
        for end in range(len(text), 0, -1):
            if text.startswith(" ", end) and size_letter_backwards_matches(text[1:end]):
                size_letter_backwards(text[1:end])
                for end_ in range(len(text), end, -1):
                    if text.startswith(", ", end_) and reg_backwards_matches(text[end + 1:end_]):
                        reg_backwards(text[end + 1:end_])
                        value = text[end_ + 2:]
                        if offset_base_backwards_matches(value):
                            offset_base_backwards(value)
                            return True
    if text.startswith("l"):
        for end in range(len(text), 0, -1):
            if size_letter_backwards_matches(text[1:end]):
                size_letter_backwards(text[1:end])
                for end_ in range(len(text), end - 1, -1):
                    if text.startswith(" ", end_) and ordering_suffix_backwards_matches(text[end:end_]):
                        ordering_suffix_backwards(text[end:end_])
                        for end_2 in range(len(text), end_, -1):
                            if text.startswith(", ", end_2) and reg_backwards_matches(text[end_ + 1:end_2]):
                                reg_backwards(text[end_ + 1:end_2])
                                value = text[end_2 + 2:]
                                if base_only_backwards_matches(value):
                                    base_only_backwards(value)
                                    return True
    if text.startswith("s"):
        for end in range(len(text), 0, -1):
            if size_letter_backwards_matches(text[1:end]):
                size_letter_backwards(text[1:end])
                for end_ in range(len(text), end - 1, -1):
                    if text.startswith(" ", end_) and ordering_suffix_backwards_matches(text[end:end_]):
                        ordering_suffix_backwards(text[end:end_])
                        for end_2 in range(len(text), end_, -1):
                            if text.startswith(", ", end_2) and reg_backwards_matches(text[end_ + 1:end_2]):
                                reg_backwards(text[end_ + 1:end_2])
                                value = text[end_2 + 2:]
                                if base_only_backwards_matches(value):
                                    base_only_backwards(value)
                                    return True
    if text.startswith("fence "):
        for end in range(len(text), 5, -1):
            if text.startswith(", ", end) and fence_set_name_backwards_matches(text[6:end]):
                fence_set_name_backwards(text[6:end])
                value = text[end + 2:]
                if fence_set_name_backwards_matches(value):
                    fence_set_name_backwards(value)
                    return True
    if text == "fence":
        return True
    if text == "pause":
        return True
    if text == "fence.tso":
        return True
    if text == "fence.i":
        return True
    if text.startswith("fence.reserved "):
        for end in range(len(text), 14, -1):
            if text.startswith(", ", end) and reg_backwards_matches(text[15:end]):
                reg_backwards(text[15:end])
                for end_ in range(len(text), end + 1, -1):
                    if text.startswith(", ", end_) and reg_backwards_matches(text[end + 2:end_]):
                        reg_backwards(text[end + 2:end_])
                        for end_2 in range(len(text), end_ + 1, -1):
                            if text.startswith(", ", end_2) and uimm4_backwards_matches(text[end_ + 2:end_2]):
                                uimm4_backwards(text[end_ + 2:end_2])
                                for end_3 in range(len(text), end_2 + 1, -1):
                                    if (
                                        text.startswith(", ", end_3)
                                        and fence_set_name_backwards_matches(text[end_2 + 2:end_3])
                                    ):
                                        fence_set_name_backwards(text[end_2 + 2:end_3])
                                        value = text[end_3 + 2:]
                                        if fence_set_name_backwards_matches(value):
                                            fence_set_name_backwards(value)
                                            return True
    if text.startswith("fence.i.reserved "):
        for end in range(len(text), 16, -1):
            if text.startswith(", ", end) and reg_backwards_matches(text[17:end]):
                reg_backwards(text[17:end])
                for end_ in range(len(text), end + 1, -1):
                    if text.startswith(", ", end_) and reg_backwards_matches(text[end + 2:end_]):
                        reg_backwards(text[end + 2:end_])
                        value = text[end_ + 2:]
                        if hex12_backwards_matches(value):
                            hex12_backwards(value)
                            return True
    for end in range(len(text), -1, -1):
        if text.startswith(" ", end) and multiplication_name_backwards_matches(text[:end]):
            multiplication_name_backwards(text[:end])
            for end_ in range(len(text), end, -1):
                if text.startswith(", ", end_) and reg_backwards_matches(text[end + 1:end_]):
                    reg_backwards(text[end + 1:end_])
                    for end_2 in range(len(text), end_ + 1, -1):
                        if text.startswith(", ", end_2) and reg_backwards_matches(text[end_ + 2:end_2]):
                            reg_backwards(text[end_ + 2:end_2])
                            value = text[end_2 + 2:]
                            if reg_backwards_matches(value):
                                reg_backwards(value)
                                return True
    if text.startswith("mulw "):
        for end in range(len(text), 4, -1):
            if text.startswith(", ", end) and reg_backwards_matches(text[5:end]):
                reg_backwards(text[5:end])
                for end_ in range(len(text), end + 1, -1):
                    if text.startswith(", ", end_) and reg_backwards_matches(text[end + 2:end_]):
                        reg_backwards(text[end + 2:end_])
                        value = text[end_ + 2:]
                        if reg_backwards_matches(value):
                            reg_backwards(value)
                            return True
    for end in range(len(text), -1, -1):
        if text.startswith(" ", end) and division_name_backwards_matches(text[:end]):
            division_name_backwards(text[:end])
            for end_ in range(len(text), end, -1):
                if text.startswith(", ", end_) and reg_backwards_matches(text[end + 1:end_]):
                    reg_backwards(text[end + 1:end_])
                    for end_2 in range(len(text), end_ + 1, -1):
                        if text.startswith(", ", end_2) and reg_backwards_matches(text[end_ + 2:end_2]):
                            reg_backwards(text[end_ + 2:end_2])
                            value = text[end_2 + 2:]
                            if reg_backwards_matches(value):
                                reg_backwards(value)
                                return True
    for end in range(len(text), -1, -1):
        if text.startswith("w ", end) and division_name_backwards_matches(text[:end]):
            division_name_backwards(text[:end])
            for end_ in range(len(text), end + 1, -1):
                if text.startswith(", ", end_) and reg_backwards_matches(text[end + 2:end_]):
                    reg_backwards(text[end + 2:end_])
                    for end_2 in range(len(text), end_ + 1, -1):
                        if text.startswith(", ", end_2) and reg_backwards_matches(text[end_ + 2:end_2]):
                            reg_backwards(text[end_ + 2:end_2])
                            value = text[end_2 + 2:]
                            if reg_backwards_matches(value):
                                reg_backwards(value)
                                return True
    if text.startswith("lr"):
        for end in range(len(text), 1, -1):
            if atomic_size_suffix_backwards_matches(text[2:end]):
                atomic_size_suffix_backwards(text[2:end])
                for end_ in range(len(text), end - 1, -1):
                    if text.startswith(" ", end_) and ordering_suffix_backwards_matches(text[end:end_]):
                        ordering_suffix_backwards(text[end:end_])
                        for end_2 in range(len(text), end_, -1):
                            if text.startswith(", ", end_2) and reg_backwards_matches(text[end_ + 1:end_2]):
                                reg_backwards(text[end_ + 1:end_2])
                                value = text[end_2 + 2:]
                                if base_only_backwards_matches(value):
                                    base_only_backwards(value)
                                    return True
    if text.startswith("sc"):
        for end in range(len(text), 1, -1):
            if atomic_size_suffix_backwards_matches(text[2:end]):
                atomic_size_suffix_backwards(text[2:end])
                for end_ in range(len(text), end - 1, -1):
                    if text.startswith(" ", end_) and ordering_suffix_backwards_matches(text[end:end_]):
                        ordering_suffix_backwards(text[end:end_])
                        for end_2 in range(len(text), end_, -1):
                            if text.startswith(", ", end_2) and reg_backwards_matches(text[end_ + 1:end_2]):
                                reg_backwards(text[end_ + 1:end_2])
                                for end_3 in range(len(text), end_2 + 1, -1):
                                    if (
                                        text.startswith(", ", end_3)
                                        and reg_backwards_matches(text[end_2 + 2:end_3])
                                    ):
                                        reg_backwards(text[end_2 + 2:end_3])
                                        value = text[end_3 + 2:]
                                        if base_only_backwards_matches(value):
                                            base_only_backwards(value)
                                            return True
    if text.startswith("amo"):
        for end in range(len(text), 2, -1):
            if amo_name_backwards_matches(text[3:end]):
                amo_name_backwards(text[3:end])
                for end_ in range(len(text), end - 1, -1):
                    if atomic_size_suffix_backwards_matches(text[end:end_]):
                        atomic_size_suffix_backwards(text[end:end_])
                        for end_2 in range(len(text), end_ - 1, -1):
                            if (
                                text.startswith(" ", end_2)
                                and ordering_suffix_backwards_matches(text[end_:end_2])
                            ):
                                ordering_suffix_backwards(text[end_:end_2])
                                for end_3 in range(len(text), end_2, -1):
                                    if (
                                        text.startswith(", ", end_3)
                                        and reg_backwards_matches(text[end_2 + 1:end_3])
                                    ):
                                        reg_backwards(text[end_2 + 1:end_3])
                                        for end_4 in range(len(text), end_3 + 1, -1):
                                            if (
                                                text.startswith(", ", end_4)
                                                and reg_backwards_matches(text[end_3 + 2:end_4])
                                            ):
                                                reg_backwards(text[end_3 + 2:end_4])
                                                value = text[end_4 + 2:]
                                                if base_only_backwards_matches(value):
                                                    base_only_backwards(value)
                                                    return True
    if text == "ecall":
        return True
    if text == "ebreak":
        return True
    if text == "mret":
        return True
    if text == "wfi":
        return True
    if text.startswith("csrr"):
        for end in range(len(text), 3, -1):
            if text.startswith(" ", end) and csr_letter_backwards_matches(text[4:end]):
                csr_letter_backwards(text[4:end])
                for end_ in range(len(text), end, -1):
                    if text.startswith(", ", end_) and reg_backwards_matches(text[end + 1:end_]):
                        reg_backwards(text[end + 1:end_])
                        for end_2 in range(len(text), end_ + 1, -1):
                            if text.startswith(", ", end_2) and csr_backwards_matches(text[end_ + 2:end_2]):
                                csr_backwards(text[end_ + 2:end_2])
                                value = text[end_2 + 2:]
                                if reg_backwards_matches(value):
                                    reg_backwards(value)
                                    return True
    if text.startswith("csrr "):
        for end in range(len(text), 4, -1):
            if text.startswith(", ", end) and reg_backwards_matches(text[5:end]):
                reg_backwards(text[5:end])
                value = text[end + 2:]
                if csr_backwards_matches(value):
                    csr_backwards(value)
                    return True
    if text.startswith("csr"):
        for end in range(len(text), 2, -1):
            if text.startswith(" ", end) and csr_letter_backwards_matches(text[3:end]):
                csr_letter_backwards(text[3:end])
                for end_ in range(len(text), end, -1):
                    if text.startswith(", ", end_) and csr_backwards_matches(text[end + 1:end_]):
                        csr_backwards(text[end + 1:end_])
                        value = text[end_ + 2:]
                        if reg_backwards_matches(value):
                            reg_backwards(value)
                            return True
    if text == "unimp":
        return True
    if text.startswith("csrr"):
        for end in range(len(text), 3, -1):
            if text.startswith("i ", end) and csr_letter_backwards_matches(text[4:end]):
                csr_letter_backwards(text[4:end])
                for end_ in range(len(text), end + 1, -1):
                    if text.startswith(", ", end_) and reg_backwards_matches(text[end + 2:end_]):
                        reg_backwards(text[end + 2:end_])
                        for end_2 in range(len(text), end_ + 1, -1):
                            if text.startswith(", ", end_2) and csr_backwards_matches(text[end_ + 2:end_2]):
                                csr_backwards(text[end_ + 2:end_2])
                                value = text[end_2 + 2:]
                                if uimm5_backwards_matches(value):
                                    uimm5_backwards(value)
                                    return True
    if text.startswith("csr"):
        for end in range(len(text), 2, -1):
            if text.startswith("i ", end) and csr_letter_backwards_matches(text[3:end]):
                csr_letter_backwards(text[3:end])
                for end_ in range(len(text), end + 1, -1):
                    if text.startswith(", ", end_) and csr_backwards_matches(text[end + 2:end_]):
                        csr_backwards(text[end + 2:end_])
                        value = text[end_ + 2:]
                        if uimm5_backwards_matches(value):
                            uimm5_backwards(value)
                            return True
    if text.startswith("c.lwsp "):
        for end in range(len(text), 6, -1):
            if text.startswith(", ", end) and reg_backwards_matches(text[7:end]):
                reg_backwards(text[7:end])
                for end_ in range(len(text), end + 1, -1):
                    if text.startswith("(", end_) and uimm8_backwards_matches(text[end + 2:end_]):
                        uimm8_backwards(text[end + 2:end_])
                        for end_2 in range(len(text), end_, -1):
                            if (
                                text.startswith(")", end_2)
                                and stack_pointer_backwards_matches(text[end_ + 1:end_2])
                            ):
                                stack_pointer_backwards(text[end_ + 1:end_2])
                                if end_2 + 1 == len(text):
                                    return True
    if text.startswith("c.ldsp "):
        for end in range(len(text), 6, -1):
            if text.startswith(", ", end) and reg_backwards_matches(text[7:end]):
                reg_backwards(text[7:end])
                for end_ in range(len(text), end + 1, -1):
                    if text.startswith("(", end_) and uimm9_backwards_matches(text[end + 2:end_]):
                        uimm9_backwards(text[end + 2:end_])
                        for end_2 in range(len(text), end_, -1):
                            if (
                                text.startswith(")", end_2)
                                and stack_pointer_backwards_matches(text[end_ + 1:end_2])
                            ):
                                stack_pointer_backwards(text[end_ + 1:end_2])
                                if end_2 + 1 == len(text):
                                    return True
    if text.startswith("c.swsp "):
        for end in range(len(text), 6, -1):
            if text.startswith(", ", end) and reg_backwards_matches(text[7:end]):
                reg_backwards(text[7:end])
                for end_ in range(len(text), end + 1, -1):
                    if text.startswith("(", end_) and uimm8_backwards_matches(text[end + 2:end_]):
                        uimm8_backwards(text[end + 2:end_])
                        for end_2 in range(len(text), end_, -1):
                            if (
                                text.startswith(")", end_2)
                                and stack_pointer_backwards_matches(text[end_ + 1:end_2])
                            ):
                                stack_pointer_backwards(text[end_ + 1:end_2])
                                if end_2 + 1 == len(text):
                                    return True
    if text.startswith("c.sdsp "):
        for end in range(len(text), 6, -1):
            if text.startswith(", ", end) and reg_backwards_matches(text[7:end]):
                reg_backwards(text[7:end])
                for end_ in range(len(text), end + 1, -1):
                    if text.startswith("(", end_) and uimm9_backwards_matches(text[end + 2:end_]):
                        uimm9_backwards(text[end + 2:end_])
                        for end_2 in range(len(text), end_, -1):
                            if (
                                text.startswith(")", end_2)
                                and stack_pointer_backwards_matches(text[end_ + 1:end_2])
                            ):
                                stack_pointer_backwards(text[end_ + 1:end_2])
                                if end_2 + 1 == len(text):
                                    return True
    if text.startswith("c.lw "):
        for end in range(len(text), 4, -1):
            if text.startswith(", ", end) and reg_backwards_matches(text[5:end]):
                reg_backwards(text[5:end])
                for end_ in range(len(text), end + 1, -1):
                    if text.startswith("(", end_) and uimm7_backwards_matches(text[end + 2:end_]):
                        uimm7_backwards(text[end + 2:end_])
                        for end_2 in range(len(text), end_, -1):
                            if text.startswith(")", end_2) and reg_backwards_matches(text[end_ + 1:end_2]):
                                reg_backwards(text[end_ + 1:end_2])
                                if end_2 + 1 == len(text):
                                    return True
    if text.startswith("c.ld "):
        for end in range(len(text), 4, -1):
            if text.startswith(", ", end) and reg_backwards_matches(text[5:end]):
                reg_backwards(text[5:end])
                for end_ in range(len(text), end + 1, -1):
                    if text.startswith("(", end_) and uimm8_backwards_matches(text[end + 2:end_]):
                        uimm8_backwards(text[end + 2:end_])
                        for end_2 in range(len(text), end_, -1):
                            if text.startswith(")", end_2) and reg_backwards_matches(text[end_ + 1:end_2]):
                                reg_backwards(text[end_ + 1:end_2])
                                if end_2 + 1 == len(text):
                                    return True
    if text.startswith("c.sw "):
        for end in range(len(text), 4, -1):
            if text.startswith(", ", end) and reg_backwards_matches(text[5:end]):
                reg_backwards(text[5:end])
                for end_ in range(len(text), end + 1, -1):
                    if text.startswith("(", end_) and uimm7_backwards_matches(text[end + 2:end_]):
                        uimm7_backwards(text[end + 2:end_])
                        for end_2 in range(len(text), end_, -1):
                            if text.startswith(")", end_2) and reg_backwards_matches(text[end_ + 1:end_2]):
                                reg_backwards(text[end_ + 1:end_2])
                                if end_2 + 1 == len(text):
                                    return True
    if text.startswith("c.sd "):
        for end in range(len(text), 4, -1):
            if text.startswith(", ", end) and reg_backwards_matches(text[5:end]):
                reg_backwards(text[5:end])
                for end_ in range(len(text), end + 1, -1):
                    if text.startswith("(", end_) and uimm8_backwards_matches(text[end + 2:end_]):
                        uimm8_backwards(text[end + 2:end_])
                        for end_2 in range(len(text), end_, -1):
                            if text.startswith(")", end_2) and reg_backwards_matches(text[end_ + 1:end_2]):
                                reg_backwards(text[end_ + 1:end_2])
                                if end_2 + 1 == len(text):
                                    return True
    if text.startswith("c.j ") and simm12_backwards_matches(text[4:]):
        simm12_backwards(text[4:])
        return True
    if text.startswith("c.jr ") and reg_backwards_matches(text[5:]):
        reg_backwards(text[5:])
        return True
    if text.startswith("c.jalr ") and reg_backwards_matches(text[7:]):
        reg_backwards(text[7:])
        return True
    if text.startswith("c."):
        for end in range(len(text), 1, -1):
            if text.startswith("z ", end) and branch_mnemonic_backwards_matches(text[2:end]):
                branch_mnemonic_backwards(text[2:end])
                for end_ in range(len(text), end + 1, -1):
                    if text.startswith(", ", end_) and reg_backwards_matches(text[end + 2:end_]):
                        reg_backwards(text[end + 2:end_])
                        value = text[end_ + 2:]
                        if simm9_backwards_matches(value):
                            simm9_backwards(value)
                            return True
    if text == "c.ebreak":
        return True
    if text.startswith("c.li "):
        for end in range(len(text), 4, -1):
            if text.startswith(", ", end) and reg_backwards_matches(text[5:end]):
                reg_backwards(text[5:end])
                value = text[end + 2:]
                if simm6_backwards_matches(value):
                    simm6_backwards(value)
                    return True
    if text.startswith("c.lui "):
        for end in range(len(text), 5, -1):
            if text.startswith(", ", end) and reg_backwards_matches(text[6:end]):
                reg_backwards(text[6:end])
                value = text[end + 2:]
                if upper6_backwards_matches(value):
                    upper6_backwards(value)
                    return True
    if text == "c.nop":
        return True
    if text.startswith("c.addi "):
        for end in range(len(text), 6, -1):
            if text.startswith(", ", end) and reg_backwards_matches(text[7:end]):
                reg_backwards(text[7:end])
                value = text[end + 2:]
                if simm6_backwards_matches(value):
                    simm6_backwards(value)
                    return True
    if text.startswith("c.nop ") and simm6_backwards_matches(text[6:]):
        simm6_backwards(text[6:])
        return True
    if text.startswith("c.addiw "):
        for end in range(len(text), 7, -1):
            if text.startswith(", ", end) and reg_backwards_matches(text[8:end]):
                reg_backwards(text[8:end])
                value = text[end + 2:]
                if simm6_backwards_matches(value):
                    simm6_backwards(value)
                    return True
    if text.startswith("c.addi16sp "):
        for end in range(len(text), 10, -1):
            if text.startswith(", ", end) and stack_pointer_backwards_matches(text[11:end]):
                stack_pointer_backwards(text[11:end])
                value = text[end + 2:]
                if simm10_backwards_matches(value):
                    simm10_backwards(value)
                    return True
    if text.startswith("c.addi4spn "):
        for end in range(len(text), 10, -1):
            if text.startswith(", ", end) and reg_backwards_matches(text[11:end]):
                reg_backwards(text[11:end])
                for end_ in range(len(text), end + 1, -1):
                    if text.startswith(", ", end_) and stack_pointer_backwards_matches(text[end + 2:end_]):
                        stack_pointer_backwards(text[end + 2:end_])
                        value = text[end_ + 2:]
                        if uimm10_backwards_matches(value):
                            uimm10_backwards(value)
                            return True
    if text.startswith("c."):
        for end in range(len(text), 1, -1):
            if text.startswith("i ", end) and shift_name_backwards_matches(text[2:end]):
                shift_name_backwards(text[2:end])
                for end_ in range(len(text), end + 1, -1):
                    if text.startswith(", ", end_) and reg_backwards_matches(text[end + 2:end_]):
                        reg_backwards(text[end + 2:end_])
                        value = text[end_ + 2:]
                        if uimm6_backwards_matches(value):
                            uimm6_backwards(value)
                            return True
    if text.startswith("c.andi "):
        for end in range(len(text), 6, -1):
            if text.startswith(", ", end) and reg_backwards_matches(text[7:end]):
                reg_backwards(text[7:end])
                value = text[end + 2:]
                if simm6_backwards_matches(value):
                    simm6_backwards(value)
                    return True
    if text.startswith("c.mv "):
        for end in range(len(text), 4, -1):
            if text.startswith(", ", end) and reg_backwards_matches(text[5:end]):
                reg_backwards(text[5:end])
                value = text[end + 2:]
                if reg_backwards_matches(value):
                    reg_backwards(value)
                    return True
    if text.startswith("c."):
        for end in range(len(text), 1, -1):
            if text.startswith(" ", end) and operation_name_backwards_matches(text[2:end]):
                operation_name_backwards(text[2:end])
                for end_ in range(len(text), end, -1):
                    if text.startswith(", ", end_) and reg_backwards_matches(text[end + 1:end_]):
                        reg_backwards(text[end + 1:end_])
                        value = text[end_ + 2:]
                        if reg_backwards_matches(value):
                            reg_backwards(value)
                            return True
    if text.startswith("c.addw "):
        for end in range(len(text), 6, -1):
            if text.startswith(", ", end) and reg_backwards_matches(text[7:end]):
                reg_backwards(text[7:end])
                value = text[end + 2:]
                if reg_backwards_matches(value):
                    reg_backwards(value)
                    return True
    if text.startswith("c.subw "):
        for end in range(len(text), 6, -1):
            if text.startswith(", ", end) and reg_backwards_matches(text[7:end]):
                reg_backwards(text[7:end])
                value = text[end + 2:]
                if reg_backwards_matches(value):
                    reg_backwards(value)
                    return True
    return False
