# Written by sailc from a Sail specification. Do not edit.
"""Constants, and the functions without effects, of instructions.sail."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

from sailrt.errors import Failure

from ..datatypes import (
    AddImmediateWord,
    AddUpperToPC,
    AddWord,
    AtomicOp,
    Bits16,
    Bits32,
    Branch,
    C_AddImmediate,
    C_AddImmediateWord,
    C_AddWord,
    C_AdjustStack,
    C_AndImmediate,
    C_Branch,
    C_Ebreak,
    C_FloatLoad,
    C_FloatLoadStack,
    C_FloatStore,
    C_FloatStoreStack,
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
    FloatClassify,
    FloatCompare,
    FloatFromInteger,
    FloatInjectSign,
    FloatLoad,
    FloatMinMax,
    FloatMoveFromInteger,
    FloatMoveToInteger,
    FloatMultiplyAdd,
    FloatNarrow,
    FloatOp,
    FloatSquareRoot,
    FloatStore,
    FloatToInteger,
    FloatWiden,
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
    assembly_backwards_AtomicOp,
    assembly_backwards_LoadReserved,
    assembly_backwards_StoreConditional,
    assembly_forwards_AtomicOp,
    assembly_forwards_LoadReserved,
    assembly_forwards_StoreConditional,
    encoding_backwards_AtomicOp,
    encoding_backwards_LoadReserved,
    encoding_backwards_matches_AtomicOp,
    encoding_backwards_matches_LoadReserved,
    encoding_backwards_matches_StoreConditional,
    encoding_backwards_StoreConditional,
    encoding_forwards_AtomicOp,
    encoding_forwards_LoadReserved,
    encoding_forwards_StoreConditional,
)
from .compressed_control import (
    assembly_backwards_C_Branch,
    assembly_backwards_C_Jump,
    assembly_backwards_C_JumpAndLinkRegister,
    assembly_backwards_C_JumpRegister,
    assembly_forwards_C_Branch,
    assembly_forwards_C_Ebreak,
    assembly_forwards_C_Jump,
    assembly_forwards_C_JumpAndLinkRegister,
    assembly_forwards_C_JumpRegister,
    assembly_forwards_matches_C_Branch,
    assembly_forwards_matches_C_Jump,
    compressed_encoding_backwards_C_Branch,
    compressed_encoding_backwards_C_Jump,
    compressed_encoding_backwards_C_JumpAndLinkRegister,
    compressed_encoding_backwards_C_JumpRegister,
    compressed_encoding_forwards_C_Branch,
    compressed_encoding_forwards_C_Ebreak,
    compressed_encoding_forwards_C_Jump,
    compressed_encoding_forwards_C_JumpAndLinkRegister,
    compressed_encoding_forwards_C_JumpRegister,
    compressed_encoding_forwards_matches_C_Branch,
    compressed_encoding_forwards_matches_C_Jump,
    compressed_encoding_forwards_matches_C_JumpAndLinkRegister,
    compressed_encoding_forwards_matches_C_JumpRegister,
)
from .compressed_integer import (
    assembly_backwards_C_AddImmediate,
    assembly_backwards_C_AddImmediate_2,
    assembly_backwards_C_AddImmediateWord,
    assembly_backwards_C_AddWord,
    assembly_backwards_C_AdjustStack,
    assembly_backwards_C_AndImmediate,
    assembly_backwards_C_LoadImmediate,
    assembly_backwards_C_LoadUpper,
    assembly_backwards_C_Move,
    assembly_backwards_C_Op,
    assembly_backwards_C_Shift,
    assembly_backwards_C_StackAddress,
    assembly_backwards_C_SubtractWord,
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
    assembly_forwards_matches_C_AddImmediate,
    assembly_forwards_matches_C_AddImmediateWord,
    assembly_forwards_matches_C_AdjustStack,
    assembly_forwards_matches_C_AndImmediate,
    assembly_forwards_matches_C_LoadImmediate,
    assembly_forwards_matches_C_LoadUpper,
    assembly_forwards_matches_C_Shift,
    assembly_forwards_matches_C_StackAddress,
    compressed_encoding_backwards_C_AddImmediate,
    compressed_encoding_backwards_C_AddImmediateWord,
    compressed_encoding_backwards_C_AddWord,
    compressed_encoding_backwards_C_AdjustStack,
    compressed_encoding_backwards_C_AndImmediate,
    compressed_encoding_backwards_C_LoadImmediate,
    compressed_encoding_backwards_C_LoadUpper,
    compressed_encoding_backwards_C_Move,
    compressed_encoding_backwards_C_Op,
    compressed_encoding_backwards_C_Op_ADD,
    compressed_encoding_backwards_C_Shift_SLL,
    compressed_encoding_backwards_C_Shift_SRA,
    compressed_encoding_backwards_C_Shift_SRL,
    compressed_encoding_backwards_C_StackAddress,
    compressed_encoding_backwards_C_SubtractWord,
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
    compressed_encoding_forwards_matches_C_AddImmediateWord,
    compressed_encoding_forwards_matches_C_AddWord,
    compressed_encoding_forwards_matches_C_AdjustStack,
    compressed_encoding_forwards_matches_C_AndImmediate,
    compressed_encoding_forwards_matches_C_LoadUpper,
    compressed_encoding_forwards_matches_C_Move,
    compressed_encoding_forwards_matches_C_Op,
    compressed_encoding_forwards_matches_C_Shift,
    compressed_encoding_forwards_matches_C_StackAddress,
    compressed_encoding_forwards_matches_C_SubtractWord,
)
from .compressed_memory import (
    assembly_backwards_C_LoadDouble,
    assembly_backwards_C_LoadDoubleStack,
    assembly_backwards_C_LoadWord,
    assembly_backwards_C_LoadWordStack,
    assembly_backwards_C_StoreDouble,
    assembly_backwards_C_StoreDoubleStack,
    assembly_backwards_C_StoreWord,
    assembly_backwards_C_StoreWordStack,
    assembly_forwards_C_LoadDouble,
    assembly_forwards_C_LoadDoubleStack,
    assembly_forwards_C_LoadWord,
    assembly_forwards_C_LoadWordStack,
    assembly_forwards_C_StoreDouble,
    assembly_forwards_C_StoreDoubleStack,
    assembly_forwards_C_StoreWord,
    assembly_forwards_C_StoreWordStack,
    assembly_forwards_matches_C_LoadDouble,
    assembly_forwards_matches_C_LoadDoubleStack,
    assembly_forwards_matches_C_LoadWord,
    assembly_forwards_matches_C_LoadWordStack,
    assembly_forwards_matches_C_StoreDouble,
    assembly_forwards_matches_C_StoreDoubleStack,
    assembly_forwards_matches_C_StoreWord,
    assembly_forwards_matches_C_StoreWordStack,
    compressed_encoding_backwards_C_LoadDouble,
    compressed_encoding_backwards_C_LoadDoubleStack,
    compressed_encoding_backwards_C_LoadWord,
    compressed_encoding_backwards_C_LoadWordStack,
    compressed_encoding_backwards_C_StoreDouble,
    compressed_encoding_backwards_C_StoreDoubleStack,
    compressed_encoding_backwards_C_StoreWord,
    compressed_encoding_backwards_C_StoreWordStack,
    compressed_encoding_forwards_C_LoadDouble,
    compressed_encoding_forwards_C_LoadDoubleStack,
    compressed_encoding_forwards_C_LoadWord,
    compressed_encoding_forwards_C_LoadWordStack,
    compressed_encoding_forwards_C_StoreDouble,
    compressed_encoding_forwards_C_StoreDoubleStack,
    compressed_encoding_forwards_C_StoreWord,
    compressed_encoding_forwards_C_StoreWordStack,
    compressed_encoding_forwards_matches_C_LoadDouble,
    compressed_encoding_forwards_matches_C_LoadDoubleStack,
    compressed_encoding_forwards_matches_C_LoadWord,
    compressed_encoding_forwards_matches_C_LoadWordStack,
    compressed_encoding_forwards_matches_C_StoreDouble,
    compressed_encoding_forwards_matches_C_StoreDoubleStack,
    compressed_encoding_forwards_matches_C_StoreWord,
    compressed_encoding_forwards_matches_C_StoreWordStack,
)
from .control import (
    assembly_backwards_Branch,
    assembly_backwards_Branch_2,
    assembly_backwards_Branch_3,
    assembly_backwards_Branch_4,
    assembly_backwards_JumpAndLink,
    assembly_backwards_JumpAndLink_2,
    assembly_backwards_JumpAndLink_3,
    assembly_backwards_JumpAndLinkRegister,
    assembly_backwards_JumpAndLinkRegister_2,
    assembly_backwards_JumpAndLinkRegister_3,
    assembly_backwards_JumpAndLinkRegister_4,
    assembly_backwards_JumpAndLinkRegister_5,
    assembly_backwards_JumpAndLinkRegister_6,
    assembly_backwards_JumpAndLinkRegister_7,
    assembly_backwards_JumpAndLinkRegister_8,
    assembly_forwards_Branch,
    assembly_forwards_JumpAndLink,
    assembly_forwards_JumpAndLinkRegister,
    assembly_forwards_matches_Branch,
    assembly_forwards_matches_JumpAndLink,
    assembly_forwards_matches_JumpAndLinkRegister,
    encoding_backwards_Branch,
    encoding_backwards_JumpAndLink,
    encoding_backwards_JumpAndLinkRegister,
    encoding_backwards_matches_Branch,
    encoding_forwards_Branch,
    encoding_forwards_JumpAndLink,
    encoding_forwards_JumpAndLinkRegister,
    encoding_forwards_matches_Branch,
    encoding_forwards_matches_JumpAndLink,
)
from .csr import (
    assembly_backwards_Csr,
    assembly_backwards_Csr_2,
    assembly_backwards_Csr_CSRRS,
    assembly_backwards_Csr_CSRRW,
    assembly_backwards_CsrImmediate,
    assembly_backwards_CsrImmediate_2,
    assembly_forwards_Csr,
    assembly_forwards_CsrImmediate,
    assembly_forwards_matches_Csr,
    assembly_forwards_matches_CsrImmediate,
    encoding_backwards_Csr,
    encoding_backwards_CsrImmediate,
    encoding_backwards_matches_Csr,
    encoding_backwards_matches_CsrImmediate,
    encoding_forwards_Csr,
    encoding_forwards_CsrImmediate,
)
from .fence import (
    assembly_backwards_Fence,
    assembly_backwards_ReservedFence,
    assembly_backwards_ReservedFenceInstructions,
    assembly_forwards_Fence,
    assembly_forwards_FenceInstructions,
    assembly_forwards_FenceTSO,
    assembly_forwards_matches_ReservedFence,
    assembly_forwards_matches_ReservedFenceInstructions,
    assembly_forwards_ReservedFence,
    assembly_forwards_ReservedFenceInstructions,
    encoding_backwards_Fence,
    encoding_backwards_ReservedFence,
    encoding_backwards_ReservedFenceInstructions,
    encoding_forwards_Fence,
    encoding_forwards_FenceInstructions,
    encoding_forwards_FenceTSO,
    encoding_forwards_ReservedFence,
    encoding_forwards_ReservedFenceInstructions,
)
from .float_arithmetic import (
    assembly_backwards_FloatInjectSign,
    assembly_backwards_FloatInjectSign_2,
    assembly_backwards_FloatMultiplyAdd,
    assembly_backwards_FloatOp,
    assembly_backwards_FloatSquareRoot,
    assembly_forwards_FloatInjectSign,
    assembly_forwards_FloatMultiplyAdd,
    assembly_forwards_FloatOp,
    assembly_forwards_FloatSquareRoot,
    assembly_forwards_matches_FloatMultiplyAdd,
    assembly_forwards_matches_FloatOp,
    assembly_forwards_matches_FloatSquareRoot,
    encoding_backwards_FloatInjectSign,
    encoding_backwards_FloatMultiplyAdd,
    encoding_backwards_FloatOp,
    encoding_backwards_FloatSquareRoot,
    encoding_backwards_matches_FloatInjectSign,
    encoding_backwards_matches_FloatMultiplyAdd,
    encoding_backwards_matches_FloatOp,
    encoding_backwards_matches_FloatSquareRoot,
    encoding_forwards_FloatInjectSign,
    encoding_forwards_FloatMultiplyAdd,
    encoding_forwards_FloatOp,
    encoding_forwards_FloatSquareRoot,
    encoding_forwards_matches_FloatMultiplyAdd,
    encoding_forwards_matches_FloatOp,
    encoding_forwards_matches_FloatSquareRoot,
)
from .float_compare import (
    assembly_backwards_FloatClassify,
    assembly_backwards_FloatCompare,
    assembly_backwards_FloatCompare_2,
    assembly_backwards_FloatMinMax,
    assembly_forwards_FloatClassify,
    assembly_forwards_FloatCompare,
    assembly_forwards_FloatMinMax,
    encoding_backwards_FloatClassify,
    encoding_backwards_FloatCompare,
    encoding_backwards_FloatMinMax,
    encoding_backwards_matches_FloatClassify,
    encoding_backwards_matches_FloatCompare,
    encoding_backwards_matches_FloatMinMax,
    encoding_forwards_FloatClassify,
    encoding_forwards_FloatCompare,
    encoding_forwards_FloatMinMax,
)
from .float_convert import (
    assembly_backwards_FloatFromInteger,
    assembly_backwards_FloatFromInteger_UnsignedWord,
    assembly_backwards_FloatFromInteger_Word,
    assembly_backwards_FloatMoveFromInteger,
    assembly_backwards_FloatMoveToInteger,
    assembly_backwards_FloatNarrow,
    assembly_backwards_FloatToInteger,
    assembly_backwards_FloatWiden,
    assembly_forwards_FloatFromInteger,
    assembly_forwards_FloatMoveFromInteger,
    assembly_forwards_FloatMoveToInteger,
    assembly_forwards_FloatNarrow,
    assembly_forwards_FloatToInteger,
    assembly_forwards_FloatWiden,
    assembly_forwards_matches_FloatFromInteger,
    assembly_forwards_matches_FloatNarrow,
    assembly_forwards_matches_FloatToInteger,
    assembly_forwards_matches_FloatWiden,
    encoding_backwards_FloatFromInteger,
    encoding_backwards_FloatMoveFromInteger,
    encoding_backwards_FloatMoveToInteger,
    encoding_backwards_FloatNarrow,
    encoding_backwards_FloatToInteger,
    encoding_backwards_FloatWiden,
    encoding_backwards_matches_FloatFromInteger,
    encoding_backwards_matches_FloatMoveFromInteger,
    encoding_backwards_matches_FloatMoveToInteger,
    encoding_backwards_matches_FloatNarrow,
    encoding_backwards_matches_FloatToInteger,
    encoding_backwards_matches_FloatWiden,
    encoding_forwards_FloatFromInteger,
    encoding_forwards_FloatMoveFromInteger,
    encoding_forwards_FloatMoveToInteger,
    encoding_forwards_FloatNarrow,
    encoding_forwards_FloatToInteger,
    encoding_forwards_FloatWiden,
    encoding_forwards_matches_FloatFromInteger,
    encoding_forwards_matches_FloatNarrow,
    encoding_forwards_matches_FloatToInteger,
    encoding_forwards_matches_FloatWiden,
)
from .float_memory import (
    assembly_backwards_C_FloatLoad,
    assembly_backwards_C_FloatLoadStack,
    assembly_backwards_C_FloatStore,
    assembly_backwards_C_FloatStoreStack,
    assembly_backwards_FloatLoad,
    assembly_backwards_FloatStore,
    assembly_forwards_C_FloatLoad,
    assembly_forwards_C_FloatLoadStack,
    assembly_forwards_C_FloatStore,
    assembly_forwards_C_FloatStoreStack,
    assembly_forwards_FloatLoad,
    assembly_forwards_FloatStore,
    assembly_forwards_matches_C_FloatLoad,
    assembly_forwards_matches_C_FloatLoadStack,
    assembly_forwards_matches_C_FloatStore,
    assembly_forwards_matches_C_FloatStoreStack,
    assembly_forwards_matches_FloatLoad,
    assembly_forwards_matches_FloatStore,
    compressed_encoding_backwards_C_FloatLoad,
    compressed_encoding_backwards_C_FloatLoadStack,
    compressed_encoding_backwards_C_FloatStore,
    compressed_encoding_backwards_C_FloatStoreStack,
    compressed_encoding_forwards_C_FloatLoad,
    compressed_encoding_forwards_C_FloatLoadStack,
    compressed_encoding_forwards_C_FloatStore,
    compressed_encoding_forwards_C_FloatStoreStack,
    compressed_encoding_forwards_matches_C_FloatLoad,
    compressed_encoding_forwards_matches_C_FloatLoadStack,
    compressed_encoding_forwards_matches_C_FloatStore,
    compressed_encoding_forwards_matches_C_FloatStoreStack,
    encoding_backwards_FloatLoad,
    encoding_backwards_FloatStore,
    encoding_backwards_matches_FloatLoad,
    encoding_backwards_matches_FloatStore,
    encoding_forwards_FloatLoad,
    encoding_forwards_FloatStore,
)
from .float_status import (
    assembly_backwards_Csr_CSRRS_2,
    assembly_backwards_Csr_CSRRW_2,
    assembly_backwards_Csr_CSRRW_3,
    assembly_backwards_CsrImmediate_CSRRW,
    assembly_backwards_CsrImmediate_CSRRW_2,
)
from .integer import (
    assembly_backwards_AddImmediateWord,
    assembly_backwards_AddImmediateWord_2,
    assembly_backwards_AddUpperToPC,
    assembly_backwards_AddWord,
    assembly_backwards_LoadUpper,
    assembly_backwards_LoadUpper_2,
    assembly_backwards_Op,
    assembly_backwards_Op_SLT,
    assembly_backwards_Op_SLT_2,
    assembly_backwards_Op_SLT_3,
    assembly_backwards_Op_SLTU,
    assembly_backwards_Op_SLTU_2,
    assembly_backwards_Op_SUB,
    assembly_backwards_OpImmediate,
    assembly_backwards_OpImmediate_ADD,
    assembly_backwards_OpImmediate_ADD_2,
    assembly_backwards_OpImmediate_ADD_3,
    assembly_backwards_OpImmediate_AND,
    assembly_backwards_OpImmediate_SLTU,
    assembly_backwards_OpImmediate_XOR,
    assembly_backwards_Shift,
    assembly_backwards_ShiftImmediate,
    assembly_backwards_ShiftImmediateWord,
    assembly_backwards_ShiftWord,
    assembly_backwards_SubtractWord,
    assembly_backwards_SubtractWord_2,
    assembly_forwards_AddImmediateWord,
    assembly_forwards_AddUpperToPC,
    assembly_forwards_AddWord,
    assembly_forwards_LoadUpper,
    assembly_forwards_matches_AddImmediateWord,
    assembly_forwards_matches_AddUpperToPC,
    assembly_forwards_matches_LoadUpper,
    assembly_forwards_matches_OpImmediate,
    assembly_forwards_matches_ShiftImmediate,
    assembly_forwards_matches_ShiftImmediateWord,
    assembly_forwards_Op,
    assembly_forwards_OpImmediate,
    assembly_forwards_Shift,
    assembly_forwards_ShiftImmediate,
    assembly_forwards_ShiftImmediateWord,
    assembly_forwards_ShiftWord,
    assembly_forwards_SubtractWord,
    encoding_backwards_AddImmediateWord,
    encoding_backwards_AddUpperToPC,
    encoding_backwards_AddWord,
    encoding_backwards_LoadUpper,
    encoding_backwards_matches_Op,
    encoding_backwards_matches_OpImmediate,
    encoding_backwards_matches_Shift,
    encoding_backwards_matches_ShiftImmediate,
    encoding_backwards_matches_ShiftImmediateWord,
    encoding_backwards_matches_ShiftWord,
    encoding_backwards_Op,
    encoding_backwards_Op_SUB,
    encoding_backwards_OpImmediate,
    encoding_backwards_Shift,
    encoding_backwards_ShiftImmediate,
    encoding_backwards_ShiftImmediateWord,
    encoding_backwards_ShiftWord,
    encoding_backwards_SubtractWord,
    encoding_forwards_AddImmediateWord,
    encoding_forwards_AddUpperToPC,
    encoding_forwards_AddWord,
    encoding_forwards_LoadUpper,
    encoding_forwards_matches_Op,
    encoding_forwards_matches_OpImmediate,
    encoding_forwards_Op,
    encoding_forwards_OpImmediate,
    encoding_forwards_Shift,
    encoding_forwards_ShiftImmediate,
    encoding_forwards_ShiftImmediateWord,
    encoding_forwards_ShiftWord,
    encoding_forwards_SubtractWord,
)
from .load_store import (
    assembly_backwards_Load,
    assembly_backwards_LoadAcquire,
    assembly_backwards_LoadUnsigned,
    assembly_backwards_Store,
    assembly_backwards_StoreRelease,
    assembly_forwards_Load,
    assembly_forwards_LoadAcquire,
    assembly_forwards_LoadUnsigned,
    assembly_forwards_matches_Load,
    assembly_forwards_matches_LoadUnsigned,
    assembly_forwards_matches_Store,
    assembly_forwards_Store,
    assembly_forwards_StoreRelease,
    encoding_backwards_Load,
    encoding_backwards_LoadAcquire,
    encoding_backwards_LoadUnsigned,
    encoding_backwards_matches_LoadUnsigned,
    encoding_backwards_Store,
    encoding_backwards_StoreRelease,
    encoding_forwards_Load,
    encoding_forwards_LoadAcquire,
    encoding_forwards_LoadUnsigned,
    encoding_forwards_matches_LoadAcquire,
    encoding_forwards_matches_LoadUnsigned,
    encoding_forwards_matches_StoreRelease,
    encoding_forwards_Store,
    encoding_forwards_StoreRelease,
)
from .multiply import (
    assembly_backwards_Divide,
    assembly_backwards_DivideWord,
    assembly_backwards_Multiply,
    assembly_backwards_MultiplyWord,
    assembly_forwards_Divide,
    assembly_forwards_DivideWord,
    assembly_forwards_Multiply,
    assembly_forwards_MultiplyWord,
    encoding_backwards_Divide,
    encoding_backwards_DivideWord,
    encoding_backwards_Multiply,
    encoding_backwards_MultiplyWord,
    encoding_forwards_Divide,
    encoding_forwards_DivideWord,
    encoding_forwards_Multiply,
    encoding_forwards_MultiplyWord,
)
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


def encoding_forwards(instruction: instruction) -> Bits32:
    """instructions.sail:7"""
    if (arm := _ENCODING_FORWARDS.get(type(instruction))) is not None:
        return arm(instruction)
    raise Failure("instructions.sail:7", "no pattern matches")


_ENCODING_FORWARDS: dict[type, Callable[[Any], Bits32]] = {
    OpImmediate: lambda it: encoding_forwards_OpImmediate(it.op, it.rd, it.rs1, it.imm),
    ShiftImmediate: lambda it: encoding_forwards_ShiftImmediate(it.op, it.rd, it.rs1, it.shamt),
    LoadUpper: lambda it: encoding_forwards_LoadUpper(it.rd, it.imm),
    AddUpperToPC: lambda it: encoding_forwards_AddUpperToPC(it.rd, it.imm),
    Op: lambda it: encoding_forwards_Op(it.op, it.rd, it.rs1, it.rs2),
    Shift: lambda it: encoding_forwards_Shift(it.op, it.rd, it.rs1, it.rs2),
    AddImmediateWord: lambda it: encoding_forwards_AddImmediateWord(it.rd, it.rs1, it.imm),
    ShiftImmediateWord: lambda it: encoding_forwards_ShiftImmediateWord(it.op, it.rd, it.rs1, it.shamt),
    AddWord: lambda it: encoding_forwards_AddWord(it.rd, it.rs1, it.rs2),
    SubtractWord: lambda it: encoding_forwards_SubtractWord(it.rd, it.rs1, it.rs2),
    ShiftWord: lambda it: encoding_forwards_ShiftWord(it.op, it.rd, it.rs1, it.rs2),
    JumpAndLink: lambda it: encoding_forwards_JumpAndLink(it.rd, it.offset),
    JumpAndLinkRegister: lambda it: encoding_forwards_JumpAndLinkRegister(it.rd, it.rs1, it.offset),
    Branch: lambda it: encoding_forwards_Branch(it.cond, it.rs1, it.rs2, it.offset),
    Load: lambda it: encoding_forwards_Load(it.size, it.rd, it.rs1, it.offset),
    LoadUnsigned: lambda it: encoding_forwards_LoadUnsigned(it.size, it.rd, it.rs1, it.offset),
    Store: lambda it: encoding_forwards_Store(it.size, it.rs2, it.rs1, it.offset),
    LoadAcquire: lambda it: encoding_forwards_LoadAcquire(it.size, it.aq_rl, it.rd, it.rs1),
    StoreRelease: lambda it: encoding_forwards_StoreRelease(it.size, it.aq_rl, it.rs2, it.rs1),
    Fence: lambda it: encoding_forwards_Fence(it.pred, it.succ),
    FenceTSO: lambda it: encoding_forwards_FenceTSO(),
    FenceInstructions: lambda it: encoding_forwards_FenceInstructions(),
    ReservedFence: lambda it: encoding_forwards_ReservedFence(it.rd, it.rs1, it.fm, it.pred, it.succ),
    ReservedFenceInstructions: lambda it: encoding_forwards_ReservedFenceInstructions(it.rd, it.rs1, it.imm),
    Multiply: lambda it: encoding_forwards_Multiply(it.op, it.rd, it.rs1, it.rs2),
    MultiplyWord: lambda it: encoding_forwards_MultiplyWord(it.rd, it.rs1, it.rs2),
    Divide: lambda it: encoding_forwards_Divide(it.op, it.rd, it.rs1, it.rs2),
    DivideWord: lambda it: encoding_forwards_DivideWord(it.op, it.rd, it.rs1, it.rs2),
    LoadReserved: lambda it: encoding_forwards_LoadReserved(it.size, it.aq_rl, it.rd, it.rs1),
    StoreConditional: lambda it: encoding_forwards_StoreConditional(it.size, it.aq_rl, it.rd, it.rs2, it.rs1),
    AtomicOp: lambda it: encoding_forwards_AtomicOp(it.op, it.size, it.aq_rl, it.rd, it.rs2, it.rs1),
    Ecall: lambda it: encoding_forwards_Ecall(),
    Ebreak: lambda it: encoding_forwards_Ebreak(),
    MachineReturn: lambda it: encoding_forwards_MachineReturn(),
    WaitForInterrupt: lambda it: encoding_forwards_WaitForInterrupt(),
    Csr: lambda it: encoding_forwards_Csr(it.op, it.rd, it.number, it.rs1),
    CsrImmediate: lambda it: encoding_forwards_CsrImmediate(it.op, it.rd, it.number, it.imm),
    FloatLoad: lambda it: encoding_forwards_FloatLoad(it.width, it.rd, it.rs1, it.offset),
    FloatStore: lambda it: encoding_forwards_FloatStore(it.width, it.rs2, it.rs1, it.offset),
    FloatOp: lambda it: encoding_forwards_FloatOp(it.op, it.width, it.rd, it.rs1, it.rs2, it.rm),
    FloatSquareRoot: lambda it: encoding_forwards_FloatSquareRoot(it.width, it.rd, it.rs1, it.rm),
    FloatMultiplyAdd: lambda it: encoding_forwards_FloatMultiplyAdd(
        it.op, it.width, it.rd, it.rs1, it.rs2, it.rs3, it.rm
    ),
    FloatInjectSign: lambda it: encoding_forwards_FloatInjectSign(it.op, it.width, it.rd, it.rs1, it.rs2),
    FloatCompare: lambda it: encoding_forwards_FloatCompare(it.op, it.width, it.rd, it.rs1, it.rs2),
    FloatMinMax: lambda it: encoding_forwards_FloatMinMax(it.op, it.width, it.rd, it.rs1, it.rs2),
    FloatClassify: lambda it: encoding_forwards_FloatClassify(it.width, it.rd, it.rs1),
    FloatToInteger: lambda it: encoding_forwards_FloatToInteger(it.format, it.width, it.rd, it.rs1, it.rm),
    FloatFromInteger: lambda it: encoding_forwards_FloatFromInteger(
        it.width, it.format, it.rd, it.rs1, it.rm
    ),
    FloatNarrow: lambda it: encoding_forwards_FloatNarrow(it.rd, it.rs1, it.rm),
    FloatWiden: lambda it: encoding_forwards_FloatWiden(it.rd, it.rs1, it.rm),
    FloatMoveToInteger: lambda it: encoding_forwards_FloatMoveToInteger(it.width, it.rd, it.rs1),
    FloatMoveFromInteger: lambda it: encoding_forwards_FloatMoveFromInteger(it.width, it.rd, it.rs1),
}


def encoding_forwards_matches(instruction: instruction) -> bool:
    """instructions.sail:7"""
    arm = _ENCODING_FORWARDS_MATCHES.get(type(instruction))
    return arm is not None and arm(instruction)


_ENCODING_FORWARDS_MATCHES: dict[type, Callable[[Any], bool]] = {
    OpImmediate: lambda it: encoding_forwards_matches_OpImmediate(it.op, it.rd, it.rs1, it.imm),
    ShiftImmediate: lambda it: True,
    LoadUpper: lambda it: True,
    AddUpperToPC: lambda it: True,
    Op: lambda it: encoding_forwards_matches_Op(it.op, it.rd, it.rs1, it.rs2),
    Shift: lambda it: True,
    AddImmediateWord: lambda it: True,
    ShiftImmediateWord: lambda it: True,
    AddWord: lambda it: True,
    SubtractWord: lambda it: True,
    ShiftWord: lambda it: True,
    JumpAndLink: lambda it: encoding_forwards_matches_JumpAndLink(it.rd, it.offset),
    JumpAndLinkRegister: lambda it: True,
    Branch: lambda it: encoding_forwards_matches_Branch(it.cond, it.rs1, it.rs2, it.offset),
    Load: lambda it: True,
    LoadUnsigned: lambda it: encoding_forwards_matches_LoadUnsigned(it.size, it.rd, it.rs1, it.offset),
    Store: lambda it: True,
    LoadAcquire: lambda it: encoding_forwards_matches_LoadAcquire(it.size, it.aq_rl, it.rd, it.rs1),
    StoreRelease: lambda it: encoding_forwards_matches_StoreRelease(it.size, it.aq_rl, it.rs2, it.rs1),
    Fence: lambda it: True,
    FenceTSO: lambda it: True,
    FenceInstructions: lambda it: True,
    ReservedFence: lambda it: True,
    ReservedFenceInstructions: lambda it: True,
    Multiply: lambda it: True,
    MultiplyWord: lambda it: True,
    Divide: lambda it: True,
    DivideWord: lambda it: True,
    LoadReserved: lambda it: True,
    StoreConditional: lambda it: True,
    AtomicOp: lambda it: True,
    Ecall: lambda it: True,
    Ebreak: lambda it: True,
    MachineReturn: lambda it: True,
    WaitForInterrupt: lambda it: True,
    Csr: lambda it: True,
    CsrImmediate: lambda it: True,
    FloatLoad: lambda it: True,
    FloatStore: lambda it: True,
    FloatOp: lambda it: encoding_forwards_matches_FloatOp(it.op, it.width, it.rd, it.rs1, it.rs2, it.rm),
    FloatSquareRoot: lambda it: encoding_forwards_matches_FloatSquareRoot(it.width, it.rd, it.rs1, it.rm),
    FloatMultiplyAdd: lambda it: encoding_forwards_matches_FloatMultiplyAdd(
        it.op, it.width, it.rd, it.rs1, it.rs2, it.rs3, it.rm
    ),
    FloatInjectSign: lambda it: True,
    FloatCompare: lambda it: True,
    FloatMinMax: lambda it: True,
    FloatClassify: lambda it: True,
    FloatToInteger: lambda it: encoding_forwards_matches_FloatToInteger(
        it.format, it.width, it.rd, it.rs1, it.rm
    ),
    FloatFromInteger: lambda it: encoding_forwards_matches_FloatFromInteger(
        it.width, it.format, it.rd, it.rs1, it.rm
    ),
    FloatNarrow: lambda it: encoding_forwards_matches_FloatNarrow(it.rd, it.rs1, it.rm),
    FloatWiden: lambda it: encoding_forwards_matches_FloatWiden(it.rd, it.rs1, it.rm),
    FloatMoveToInteger: lambda it: True,
    FloatMoveFromInteger: lambda it: True,
}


def encoding_backwards(bits: Bits32) -> instruction:
    """instructions.sail:7"""
    if (arm := _ENCODING_BACKWARDS.get(bits & 0x7C)) is not None:
        return arm(bits)
    if found := encoding_backwards_FloatMultiplyAdd(bits):
        return found
    raise Failure("instructions.sail:7", "no pattern matches")


def _encoding_backwards_Load_or_LoadUnsigned(bits: Bits32) -> instruction:
    """instructions.sail:7"""
    if found := encoding_backwards_Load(bits) or encoding_backwards_LoadUnsigned(bits):
        return found
    raise Failure("instructions.sail:7", "no pattern matches")


def _encoding_backwards_FloatLoad(bits: Bits32) -> instruction:
    """instructions.sail:7"""
    if found := encoding_backwards_FloatLoad(bits):
        return found
    raise Failure("instructions.sail:7", "no pattern matches")


def _encoding_backwards_Fence_to_ReservedFenceInstructions(bits: Bits32) -> instruction:
    """instructions.sail:7"""
    if found := encoding_backwards_Fence(bits):
        return found
    if bits == 0x8330000F:
        return FenceTSO()
    if bits == 0x100F:
        return FenceInstructions()
    if found := encoding_backwards_ReservedFence(bits) or encoding_backwards_ReservedFenceInstructions(bits):
        return found
    raise Failure("instructions.sail:7", "no pattern matches")


def _encoding_backwards_OpImmediate_or_ShiftImmediate(bits: Bits32) -> instruction:
    """instructions.sail:7"""
    if found := encoding_backwards_OpImmediate(bits) or encoding_backwards_ShiftImmediate(bits):
        return found
    raise Failure("instructions.sail:7", "no pattern matches")


def _encoding_backwards_AddUpperToPC(bits: Bits32) -> instruction:
    """instructions.sail:7"""
    if found := encoding_backwards_AddUpperToPC(bits):
        return found
    raise Failure("instructions.sail:7", "no pattern matches")


def _encoding_backwards_AddImmediateWord_or_ShiftImmediateWord(bits: Bits32) -> instruction:
    """instructions.sail:7"""
    if found := encoding_backwards_AddImmediateWord(bits) or encoding_backwards_ShiftImmediateWord(bits):
        return found
    raise Failure("instructions.sail:7", "no pattern matches")


def _encoding_backwards_Store(bits: Bits32) -> instruction:
    """instructions.sail:7"""
    if found := encoding_backwards_Store(bits):
        return found
    raise Failure("instructions.sail:7", "no pattern matches")


def _encoding_backwards_FloatStore(bits: Bits32) -> instruction:
    """instructions.sail:7"""
    if found := encoding_backwards_FloatStore(bits):
        return found
    raise Failure("instructions.sail:7", "no pattern matches")


def _encoding_backwards_LoadAcquire_to_AtomicOp(bits: Bits32) -> instruction:
    """instructions.sail:7"""
    if (
        found := encoding_backwards_LoadAcquire(bits)
        or encoding_backwards_StoreRelease(bits)
        or encoding_backwards_LoadReserved(bits)
        or encoding_backwards_StoreConditional(bits)
        or encoding_backwards_AtomicOp(bits)
    ):
        return found
    raise Failure("instructions.sail:7", "no pattern matches")


def _encoding_backwards_Op_to_Divide(bits: Bits32) -> instruction:
    """instructions.sail:7"""
    if (
        found := encoding_backwards_Op(bits)
        or encoding_backwards_Op_SUB(bits)
        or encoding_backwards_Shift(bits)
        or encoding_backwards_Multiply(bits)
        or encoding_backwards_Divide(bits)
    ):
        return found
    raise Failure("instructions.sail:7", "no pattern matches")


def _encoding_backwards_LoadUpper(bits: Bits32) -> instruction:
    """instructions.sail:7"""
    if found := encoding_backwards_LoadUpper(bits):
        return found
    raise Failure("instructions.sail:7", "no pattern matches")


def _encoding_backwards_AddWord_to_DivideWord(bits: Bits32) -> instruction:
    """instructions.sail:7"""
    if (
        found := encoding_backwards_AddWord(bits)
        or encoding_backwards_SubtractWord(bits)
        or encoding_backwards_ShiftWord(bits)
        or encoding_backwards_MultiplyWord(bits)
        or encoding_backwards_DivideWord(bits)
    ):
        return found
    raise Failure("instructions.sail:7", "no pattern matches")


def _encoding_backwards_FloatInjectSign(bits: Bits32) -> instruction:
    """instructions.sail:7"""
    if found := encoding_backwards_FloatInjectSign(bits):
        return found
    raise Failure("instructions.sail:7", "no pattern matches")


def _encoding_backwards_FloatMinMax(bits: Bits32) -> instruction:
    """instructions.sail:7"""
    if found := encoding_backwards_FloatMinMax(bits):
        return found
    raise Failure("instructions.sail:7", "no pattern matches")


def _encoding_backwards_FloatNarrow_or_FloatWiden(bits: Bits32) -> instruction:
    """instructions.sail:7"""
    if found := encoding_backwards_FloatNarrow(bits) or encoding_backwards_FloatWiden(bits):
        return found
    raise Failure("instructions.sail:7", "no pattern matches")


def _encoding_backwards_FloatSquareRoot(bits: Bits32) -> instruction:
    """instructions.sail:7"""
    if found := encoding_backwards_FloatSquareRoot(bits):
        return found
    raise Failure("instructions.sail:7", "no pattern matches")


def _encoding_backwards_FloatCompare(bits: Bits32) -> instruction:
    """instructions.sail:7"""
    if found := encoding_backwards_FloatCompare(bits):
        return found
    raise Failure("instructions.sail:7", "no pattern matches")


def _encoding_backwards_FloatToInteger(bits: Bits32) -> instruction:
    """instructions.sail:7"""
    if found := encoding_backwards_FloatToInteger(bits):
        return found
    raise Failure("instructions.sail:7", "no pattern matches")


def _encoding_backwards_FloatFromInteger(bits: Bits32) -> instruction:
    """instructions.sail:7"""
    if found := encoding_backwards_FloatFromInteger(bits):
        return found
    raise Failure("instructions.sail:7", "no pattern matches")


def _encoding_backwards_FloatClassify_or_FloatMoveToInteger(bits: Bits32) -> instruction:
    """instructions.sail:7"""
    if found := encoding_backwards_FloatClassify(bits) or encoding_backwards_FloatMoveToInteger(bits):
        return found
    raise Failure("instructions.sail:7", "no pattern matches")


def _encoding_backwards_FloatMoveFromInteger(bits: Bits32) -> instruction:
    """instructions.sail:7"""
    if found := encoding_backwards_FloatMoveFromInteger(bits):
        return found
    raise Failure("instructions.sail:7", "no pattern matches")


_ENCODING_BACKWARDS_FLOAT_OP_TO_FLOAT_MOVE_FROM_INTEGER: dict[Bits32, Callable[[Bits32], instruction]] = {
    0x20000000: _encoding_backwards_FloatInjectSign,
    0x28000000: _encoding_backwards_FloatMinMax,
    0x40000000: _encoding_backwards_FloatNarrow_or_FloatWiden,
    0x58000000: _encoding_backwards_FloatSquareRoot,
    0xA0000000: _encoding_backwards_FloatCompare,
    0xC0000000: _encoding_backwards_FloatToInteger,
    0xD0000000: _encoding_backwards_FloatFromInteger,
    0xE0000000: _encoding_backwards_FloatClassify_or_FloatMoveToInteger,
    0xF0000000: _encoding_backwards_FloatMoveFromInteger,
}


def _encoding_backwards_FloatOp_to_FloatMoveFromInteger(bits: Bits32) -> instruction:
    """instructions.sail:7"""
    if (arm := _ENCODING_BACKWARDS_FLOAT_OP_TO_FLOAT_MOVE_FROM_INTEGER.get(bits & 0xF8000000)) is not None:
        return arm(bits)
    if found := encoding_backwards_FloatOp(bits):
        return found
    raise Failure("instructions.sail:7", "no pattern matches")


def _encoding_backwards_Branch(bits: Bits32) -> instruction:
    """instructions.sail:7"""
    if found := encoding_backwards_Branch(bits):
        return found
    raise Failure("instructions.sail:7", "no pattern matches")


def _encoding_backwards_JumpAndLinkRegister(bits: Bits32) -> instruction:
    """instructions.sail:7"""
    if found := encoding_backwards_JumpAndLinkRegister(bits):
        return found
    raise Failure("instructions.sail:7", "no pattern matches")


def _encoding_backwards_JumpAndLink(bits: Bits32) -> instruction:
    """instructions.sail:7"""
    if found := encoding_backwards_JumpAndLink(bits):
        return found
    raise Failure("instructions.sail:7", "no pattern matches")


def _encoding_backwards_Ecall_to_CsrImmediate(bits: Bits32) -> instruction:
    """instructions.sail:7"""
    if bits == 0x73:
        return Ecall()
    if bits == 0x100073:
        return Ebreak()
    if bits == 0x30200073:
        return MachineReturn()
    if bits == 0x10500073:
        return WaitForInterrupt()
    if found := encoding_backwards_Csr(bits) or encoding_backwards_CsrImmediate(bits):
        return found
    raise Failure("instructions.sail:7", "no pattern matches")


_ENCODING_BACKWARDS: dict[Bits32, Callable[[Bits32], instruction]] = {
    0: _encoding_backwards_Load_or_LoadUnsigned,
    0x4: _encoding_backwards_FloatLoad,
    0xC: _encoding_backwards_Fence_to_ReservedFenceInstructions,
    0x10: _encoding_backwards_OpImmediate_or_ShiftImmediate,
    0x14: _encoding_backwards_AddUpperToPC,
    0x18: _encoding_backwards_AddImmediateWord_or_ShiftImmediateWord,
    0x20: _encoding_backwards_Store,
    0x24: _encoding_backwards_FloatStore,
    0x2C: _encoding_backwards_LoadAcquire_to_AtomicOp,
    0x30: _encoding_backwards_Op_to_Divide,
    0x34: _encoding_backwards_LoadUpper,
    0x38: _encoding_backwards_AddWord_to_DivideWord,
    0x50: _encoding_backwards_FloatOp_to_FloatMoveFromInteger,
    0x60: _encoding_backwards_Branch,
    0x64: _encoding_backwards_JumpAndLinkRegister,
    0x6C: _encoding_backwards_JumpAndLink,
    0x70: _encoding_backwards_Ecall_to_CsrImmediate,
}


def encoding_backwards_matches(bits: Bits32) -> bool:
    """instructions.sail:7"""
    if (arm := _ENCODING_BACKWARDS_MATCHES.get(bits & 0x7C)) is not None:
        return arm(bits)
    found = encoding_backwards_matches_FloatMultiplyAdd(bits)
    return found is not None and found


def _encoding_backwards_matches_Load_or_LoadUnsigned(bits: Bits32) -> bool:
    """instructions.sail:7"""
    if bits & 0x407F == 0x3:
        return True
    return bits & 0x407F == 0x4003 and encoding_backwards_matches_LoadUnsigned(bits)


def _encoding_backwards_matches_FloatLoad(bits: Bits32) -> bool:
    """instructions.sail:7"""
    found = encoding_backwards_matches_FloatLoad(bits)
    return found is not None and found


def _encoding_backwards_matches_Fence_to_ReservedFenceInstructions(bits: Bits32) -> bool:
    """instructions.sail:7"""
    if bits & 0xF00FFFFF == 0xF:
        return True
    if bits == 0x8330000F:
        return True
    if bits == 0x100F:
        return True
    if bits & 0x707F == 0xF:
        return True
    return bits & 0x707F == 0x100F


def _encoding_backwards_matches_OpImmediate_or_ShiftImmediate(bits: Bits32) -> bool:
    """instructions.sail:7"""
    if (found := encoding_backwards_matches_OpImmediate(bits)) is not None:
        return found
    return bits & 0xBC00007F == 0x13 and encoding_backwards_matches_ShiftImmediate(bits)


def _encoding_backwards_matches_AddImmediateWord_or_ShiftImmediateWord(bits: Bits32) -> bool:
    """instructions.sail:7"""
    if bits & 0x707F == 0x1B:
        return True
    return bits & 0xBE00007F == 0x1B and encoding_backwards_matches_ShiftImmediateWord(bits)


def _encoding_backwards_matches_FloatStore(bits: Bits32) -> bool:
    """instructions.sail:7"""
    found = encoding_backwards_matches_FloatStore(bits)
    return found is not None and found


def _encoding_backwards_matches_LoadAcquire_to_AtomicOp(bits: Bits32) -> bool:
    """instructions.sail:7"""
    if bits & 0xFDF0407F == 0x3400002F:
        return True
    if bits & 0xFA004FFF == 0x3A00002F:
        return True
    if (found := encoding_backwards_matches_LoadReserved(bits)) is not None:
        return found
    if (found := encoding_backwards_matches_StoreConditional(bits)) is not None:
        return found
    found = encoding_backwards_matches_AtomicOp(bits)
    return found is not None and found


def _encoding_backwards_matches_Op_to_Divide(bits: Bits32) -> bool:
    """instructions.sail:7"""
    if (found := encoding_backwards_matches_Op(bits)) is not None:
        return found
    if bits & 0xFE00707F == 0x40000033:
        return True
    if bits & 0xBE00007F == 0x33 and encoding_backwards_matches_Shift(bits):
        return True
    if bits & 0xFE00407F == 0x2000033:
        return True
    return bits & 0xFE00407F == 0x2004033


def _encoding_backwards_matches_AddWord_to_DivideWord(bits: Bits32) -> bool:
    """instructions.sail:7"""
    if bits & 0xFE00707F == 0x3B:
        return True
    if bits & 0xFE00707F == 0x4000003B:
        return True
    if bits & 0xBE00007F == 0x3B and encoding_backwards_matches_ShiftWord(bits):
        return True
    if bits & 0xFE00707F == 0x200003B:
        return True
    return bits & 0xFE00407F == 0x200403B


def _encoding_backwards_matches_FloatInjectSign(bits: Bits32) -> bool:
    """instructions.sail:7"""
    found = encoding_backwards_matches_FloatInjectSign(bits)
    return found is not None and found


def _encoding_backwards_matches_FloatMinMax(bits: Bits32) -> bool:
    """instructions.sail:7"""
    found = encoding_backwards_matches_FloatMinMax(bits)
    return found is not None and found


def _encoding_backwards_matches_FloatNarrow_or_FloatWiden(bits: Bits32) -> bool:
    """instructions.sail:7"""
    if (found := encoding_backwards_matches_FloatNarrow(bits)) is not None:
        return found
    found = encoding_backwards_matches_FloatWiden(bits)
    return found is not None and found


def _encoding_backwards_matches_FloatSquareRoot(bits: Bits32) -> bool:
    """instructions.sail:7"""
    found = encoding_backwards_matches_FloatSquareRoot(bits)
    return found is not None and found


def _encoding_backwards_matches_FloatCompare(bits: Bits32) -> bool:
    """instructions.sail:7"""
    found = encoding_backwards_matches_FloatCompare(bits)
    return found is not None and found


def _encoding_backwards_matches_FloatToInteger(bits: Bits32) -> bool:
    """instructions.sail:7"""
    found = encoding_backwards_matches_FloatToInteger(bits)
    return found is not None and found


def _encoding_backwards_matches_FloatFromInteger(bits: Bits32) -> bool:
    """instructions.sail:7"""
    found = encoding_backwards_matches_FloatFromInteger(bits)
    return found is not None and found


def _encoding_backwards_matches_FloatClassify_or_FloatMoveToInteger(bits: Bits32) -> bool:
    """instructions.sail:7"""
    if (found := encoding_backwards_matches_FloatClassify(bits)) is not None:
        return found
    found = encoding_backwards_matches_FloatMoveToInteger(bits)
    return found is not None and found


def _encoding_backwards_matches_FloatMoveFromInteger(bits: Bits32) -> bool:
    """instructions.sail:7"""
    found = encoding_backwards_matches_FloatMoveFromInteger(bits)
    return found is not None and found


_ENCODING_BACKWARDS_MATCHES_FLOAT_OP_TO_FLOAT_MOVE_FROM_INTEGER: dict[Bits32, Callable[[Bits32], bool]] = {
    0x20000000: _encoding_backwards_matches_FloatInjectSign,
    0x28000000: _encoding_backwards_matches_FloatMinMax,
    0x40000000: _encoding_backwards_matches_FloatNarrow_or_FloatWiden,
    0x58000000: _encoding_backwards_matches_FloatSquareRoot,
    0xA0000000: _encoding_backwards_matches_FloatCompare,
    0xC0000000: _encoding_backwards_matches_FloatToInteger,
    0xD0000000: _encoding_backwards_matches_FloatFromInteger,
    0xE0000000: _encoding_backwards_matches_FloatClassify_or_FloatMoveToInteger,
    0xF0000000: _encoding_backwards_matches_FloatMoveFromInteger,
}


def _encoding_backwards_matches_FloatOp_to_FloatMoveFromInteger(bits: Bits32) -> bool:
    """instructions.sail:7"""
    if (
        (arm := _ENCODING_BACKWARDS_MATCHES_FLOAT_OP_TO_FLOAT_MOVE_FROM_INTEGER.get(bits & 0xF8000000))
        is not None
    ):
        return arm(bits)
    found = encoding_backwards_matches_FloatOp(bits)
    return found is not None and found


def _encoding_backwards_matches_Branch(bits: Bits32) -> bool:
    """instructions.sail:7"""
    found = encoding_backwards_matches_Branch(bits)
    return found is not None and found


def _encoding_backwards_matches_Ecall_to_CsrImmediate(bits: Bits32) -> bool:
    """instructions.sail:7"""
    if bits == 0x73:
        return True
    if bits == 0x100073:
        return True
    if bits == 0x30200073:
        return True
    if bits == 0x10500073:
        return True
    if (found := encoding_backwards_matches_Csr(bits)) is not None:
        return found
    found = encoding_backwards_matches_CsrImmediate(bits)
    return found is not None and found


_ENCODING_BACKWARDS_MATCHES: dict[Bits32, Callable[[Bits32], bool]] = {
    0: _encoding_backwards_matches_Load_or_LoadUnsigned,
    0x4: _encoding_backwards_matches_FloatLoad,
    0xC: _encoding_backwards_matches_Fence_to_ReservedFenceInstructions,
    0x10: _encoding_backwards_matches_OpImmediate_or_ShiftImmediate,
    0x14: lambda bits: bits & 0x7F == 0x17,
    0x18: _encoding_backwards_matches_AddImmediateWord_or_ShiftImmediateWord,
    0x20: lambda bits: bits & 0x407F == 0x23,
    0x24: _encoding_backwards_matches_FloatStore,
    0x2C: _encoding_backwards_matches_LoadAcquire_to_AtomicOp,
    0x30: _encoding_backwards_matches_Op_to_Divide,
    0x34: lambda bits: bits & 0x7F == 0x37,
    0x38: _encoding_backwards_matches_AddWord_to_DivideWord,
    0x50: _encoding_backwards_matches_FloatOp_to_FloatMoveFromInteger,
    0x60: _encoding_backwards_matches_Branch,
    0x64: lambda bits: bits & 0x707F == 0x67,
    0x6C: lambda bits: bits & 0x7F == 0x6F,
    0x70: _encoding_backwards_matches_Ecall_to_CsrImmediate,
}


def compressed_encoding_forwards(instruction: instruction) -> Bits16:
    """instructions.sail:10"""
    if (arm := _COMPRESSED_ENCODING_FORWARDS.get(type(instruction))) is not None:
        return arm(instruction)
    raise Failure("instructions.sail:10", "no pattern matches")


_COMPRESSED_ENCODING_FORWARDS: dict[type, Callable[[Any], Bits16]] = {
    C_LoadWordStack: lambda it: compressed_encoding_forwards_C_LoadWordStack(it.rd, it.offset),
    C_LoadDoubleStack: lambda it: compressed_encoding_forwards_C_LoadDoubleStack(it.rd, it.offset),
    C_StoreWordStack: lambda it: compressed_encoding_forwards_C_StoreWordStack(it.rs2, it.offset),
    C_StoreDoubleStack: lambda it: compressed_encoding_forwards_C_StoreDoubleStack(it.rs2, it.offset),
    C_LoadWord: lambda it: compressed_encoding_forwards_C_LoadWord(it.rd, it.rs1, it.offset),
    C_LoadDouble: lambda it: compressed_encoding_forwards_C_LoadDouble(it.rd, it.rs1, it.offset),
    C_StoreWord: lambda it: compressed_encoding_forwards_C_StoreWord(it.rs2, it.rs1, it.offset),
    C_StoreDouble: lambda it: compressed_encoding_forwards_C_StoreDouble(it.rs2, it.rs1, it.offset),
    C_Jump: lambda it: compressed_encoding_forwards_C_Jump(it.value),
    C_JumpRegister: lambda it: compressed_encoding_forwards_C_JumpRegister(it.value),
    C_JumpAndLinkRegister: lambda it: compressed_encoding_forwards_C_JumpAndLinkRegister(it.value),
    C_Branch: lambda it: compressed_encoding_forwards_C_Branch(it.cond, it.rs1, it.offset),
    C_Ebreak: lambda it: compressed_encoding_forwards_C_Ebreak(),
    C_LoadImmediate: lambda it: compressed_encoding_forwards_C_LoadImmediate(it.rd, it.imm),
    C_LoadUpper: lambda it: compressed_encoding_forwards_C_LoadUpper(it.rd, it.imm),
    C_AddImmediate: lambda it: compressed_encoding_forwards_C_AddImmediate(it.rd, it.imm),
    C_AddImmediateWord: lambda it: compressed_encoding_forwards_C_AddImmediateWord(it.rd, it.imm),
    C_AdjustStack: lambda it: compressed_encoding_forwards_C_AdjustStack(it.value),
    C_StackAddress: lambda it: compressed_encoding_forwards_C_StackAddress(it.rd, it.imm),
    C_Shift: lambda it: compressed_encoding_forwards_C_Shift(it.op, it.rd, it.shamt),
    C_AndImmediate: lambda it: compressed_encoding_forwards_C_AndImmediate(it.rd, it.imm),
    C_Move: lambda it: compressed_encoding_forwards_C_Move(it.rd, it.rs2),
    C_Op: lambda it: compressed_encoding_forwards_C_Op(it.op, it.rd, it.rs2),
    C_AddWord: lambda it: compressed_encoding_forwards_C_AddWord(it.rd, it.rs2),
    C_SubtractWord: lambda it: compressed_encoding_forwards_C_SubtractWord(it.rd, it.rs2),
    C_FloatLoadStack: lambda it: compressed_encoding_forwards_C_FloatLoadStack(it.rd, it.offset),
    C_FloatStoreStack: lambda it: compressed_encoding_forwards_C_FloatStoreStack(it.rs2, it.offset),
    C_FloatLoad: lambda it: compressed_encoding_forwards_C_FloatLoad(it.rd, it.rs1, it.offset),
    C_FloatStore: lambda it: compressed_encoding_forwards_C_FloatStore(it.rs2, it.rs1, it.offset),
}


def compressed_encoding_forwards_matches(instruction: instruction) -> bool:
    """instructions.sail:10"""
    arm = _COMPRESSED_ENCODING_FORWARDS_MATCHES.get(type(instruction))
    return arm is not None and arm(instruction)


_COMPRESSED_ENCODING_FORWARDS_MATCHES: dict[type, Callable[[Any], bool]] = {
    C_LoadWordStack: lambda it: compressed_encoding_forwards_matches_C_LoadWordStack(it.rd, it.offset),
    C_LoadDoubleStack: lambda it: compressed_encoding_forwards_matches_C_LoadDoubleStack(it.rd, it.offset),
    C_StoreWordStack: lambda it: compressed_encoding_forwards_matches_C_StoreWordStack(it.rs2, it.offset),
    C_StoreDoubleStack: lambda it: compressed_encoding_forwards_matches_C_StoreDoubleStack(it.rs2, it.offset),
    C_LoadWord: lambda it: compressed_encoding_forwards_matches_C_LoadWord(it.rd, it.rs1, it.offset),
    C_LoadDouble: lambda it: compressed_encoding_forwards_matches_C_LoadDouble(it.rd, it.rs1, it.offset),
    C_StoreWord: lambda it: compressed_encoding_forwards_matches_C_StoreWord(it.rs2, it.rs1, it.offset),
    C_StoreDouble: lambda it: compressed_encoding_forwards_matches_C_StoreDouble(it.rs2, it.rs1, it.offset),
    C_Jump: lambda it: compressed_encoding_forwards_matches_C_Jump(it.value),
    C_JumpRegister: lambda it: compressed_encoding_forwards_matches_C_JumpRegister(it.value),
    C_JumpAndLinkRegister: lambda it: compressed_encoding_forwards_matches_C_JumpAndLinkRegister(it.value),
    C_Branch: lambda it: compressed_encoding_forwards_matches_C_Branch(it.cond, it.rs1, it.offset),
    C_Ebreak: lambda it: True,
    C_LoadImmediate: lambda it: True,
    C_LoadUpper: lambda it: compressed_encoding_forwards_matches_C_LoadUpper(it.rd, it.imm),
    C_AddImmediate: lambda it: True,
    C_AddImmediateWord: lambda it: compressed_encoding_forwards_matches_C_AddImmediateWord(it.rd, it.imm),
    C_AdjustStack: lambda it: compressed_encoding_forwards_matches_C_AdjustStack(it.value),
    C_StackAddress: lambda it: compressed_encoding_forwards_matches_C_StackAddress(it.rd, it.imm),
    C_Shift: lambda it: compressed_encoding_forwards_matches_C_Shift(it.op, it.rd, it.shamt),
    C_AndImmediate: lambda it: compressed_encoding_forwards_matches_C_AndImmediate(it.rd, it.imm),
    C_Move: lambda it: compressed_encoding_forwards_matches_C_Move(it.rd, it.rs2),
    C_Op: lambda it: compressed_encoding_forwards_matches_C_Op(it.op, it.rd, it.rs2),
    C_AddWord: lambda it: compressed_encoding_forwards_matches_C_AddWord(it.rd, it.rs2),
    C_SubtractWord: lambda it: compressed_encoding_forwards_matches_C_SubtractWord(it.rd, it.rs2),
    C_FloatLoadStack: lambda it: compressed_encoding_forwards_matches_C_FloatLoadStack(it.rd, it.offset),
    C_FloatStoreStack: lambda it: compressed_encoding_forwards_matches_C_FloatStoreStack(it.rs2, it.offset),
    C_FloatLoad: lambda it: compressed_encoding_forwards_matches_C_FloatLoad(it.rd, it.rs1, it.offset),
    C_FloatStore: lambda it: compressed_encoding_forwards_matches_C_FloatStore(it.rs2, it.rs1, it.offset),
}


def compressed_encoding_backwards(bits: Bits16) -> instruction:
    """instructions.sail:10"""
    if found := try_compressed_encoding_backwards(bits):
        return found
    raise Failure("instructions.sail:10", "no pattern matches")


def compressed_encoding_backwards_matches(bits: Bits16) -> bool:
    """instructions.sail:10"""
    return try_compressed_encoding_backwards(bits) is not None


def try_compressed_encoding_backwards(bits: Bits16) -> instruction | None:
    """instructions.sail:10"""
    if (arm := _TRY_COMPRESSED_ENCODING_BACKWARDS.get(bits & 0xE003)) is not None:
        return arm(bits)
    return compressed_encoding_backwards_C_Branch(bits)


def _try_compressed_encoding_backwards_C_LoadUpper_or_C_AdjustStack(bits: Bits16) -> instruction | None:
    """instructions.sail:10"""
    return (
        compressed_encoding_backwards_C_LoadUpper(bits) or compressed_encoding_backwards_C_AdjustStack(bits)
    )


def _try_compressed_encoding_backwards_C_Shift_SRL_to_C_SubtractWord(bits: Bits16) -> instruction | None:
    """instructions.sail:10"""
    return (
        compressed_encoding_backwards_C_Shift_SRL(bits)
        or compressed_encoding_backwards_C_Shift_SRA(bits)
        or compressed_encoding_backwards_C_AndImmediate(bits)
        or compressed_encoding_backwards_C_Op(bits)
        or compressed_encoding_backwards_C_AddWord(bits)
        or compressed_encoding_backwards_C_SubtractWord(bits)
    )


def _try_compressed_encoding_backwards_C_JumpRegister_to_C_Op_ADD(bits: Bits16) -> instruction | None:
    """instructions.sail:10"""
    if (
        found := compressed_encoding_backwards_C_JumpRegister(bits)
        or compressed_encoding_backwards_C_JumpAndLinkRegister(bits)
    ):
        return found
    if bits == 0x9002:
        return C_Ebreak()
    return compressed_encoding_backwards_C_Move(bits) or compressed_encoding_backwards_C_Op_ADD(bits)


_TRY_COMPRESSED_ENCODING_BACKWARDS: dict[Bits16, Callable[[Bits16], instruction | None]] = {
    0: compressed_encoding_backwards_C_StackAddress,
    1: compressed_encoding_backwards_C_AddImmediate,
    0x2: compressed_encoding_backwards_C_Shift_SLL,
    0x2000: compressed_encoding_backwards_C_FloatLoad,
    0x2001: compressed_encoding_backwards_C_AddImmediateWord,
    0x2002: compressed_encoding_backwards_C_FloatLoadStack,
    0x4000: compressed_encoding_backwards_C_LoadWord,
    0x4001: compressed_encoding_backwards_C_LoadImmediate,
    0x4002: compressed_encoding_backwards_C_LoadWordStack,
    0x6000: compressed_encoding_backwards_C_LoadDouble,
    0x6001: _try_compressed_encoding_backwards_C_LoadUpper_or_C_AdjustStack,
    0x6002: compressed_encoding_backwards_C_LoadDoubleStack,
    0x8001: _try_compressed_encoding_backwards_C_Shift_SRL_to_C_SubtractWord,
    0x8002: _try_compressed_encoding_backwards_C_JumpRegister_to_C_Op_ADD,
    0xA000: compressed_encoding_backwards_C_FloatStore,
    0xA001: compressed_encoding_backwards_C_Jump,
    0xA002: compressed_encoding_backwards_C_FloatStoreStack,
    0xC000: compressed_encoding_backwards_C_StoreWord,
    0xC002: compressed_encoding_backwards_C_StoreWordStack,
    0xE000: compressed_encoding_backwards_C_StoreDouble,
    0xE002: compressed_encoding_backwards_C_StoreDoubleStack,
}


def assembly_forwards(instruction: instruction) -> str:
    """instructions.sail:16"""
    return _ASSEMBLY_FORWARDS[type(instruction)](instruction)


_ASSEMBLY_FORWARDS: dict[type, Callable[[Any], str]] = {
    OpImmediate: lambda it: assembly_forwards_OpImmediate(it.op, it.rd, it.rs1, it.imm),
    ShiftImmediate: lambda it: assembly_forwards_ShiftImmediate(it.op, it.rd, it.rs1, it.shamt),
    LoadUpper: lambda it: assembly_forwards_LoadUpper(it.rd, it.imm),
    AddUpperToPC: lambda it: assembly_forwards_AddUpperToPC(it.rd, it.imm),
    Op: lambda it: assembly_forwards_Op(it.op, it.rd, it.rs1, it.rs2),
    Shift: lambda it: assembly_forwards_Shift(it.op, it.rd, it.rs1, it.rs2),
    AddImmediateWord: lambda it: assembly_forwards_AddImmediateWord(it.rd, it.rs1, it.imm),
    ShiftImmediateWord: lambda it: assembly_forwards_ShiftImmediateWord(it.op, it.rd, it.rs1, it.shamt),
    AddWord: lambda it: assembly_forwards_AddWord(it.rd, it.rs1, it.rs2),
    SubtractWord: lambda it: assembly_forwards_SubtractWord(it.rd, it.rs1, it.rs2),
    ShiftWord: lambda it: assembly_forwards_ShiftWord(it.op, it.rd, it.rs1, it.rs2),
    JumpAndLink: lambda it: assembly_forwards_JumpAndLink(it.rd, it.offset),
    JumpAndLinkRegister: lambda it: assembly_forwards_JumpAndLinkRegister(it.rd, it.rs1, it.offset),
    Branch: lambda it: assembly_forwards_Branch(it.cond, it.rs1, it.rs2, it.offset),
    Load: lambda it: assembly_forwards_Load(it.size, it.rd, it.rs1, it.offset),
    LoadUnsigned: lambda it: assembly_forwards_LoadUnsigned(it.size, it.rd, it.rs1, it.offset),
    Store: lambda it: assembly_forwards_Store(it.size, it.rs2, it.rs1, it.offset),
    LoadAcquire: lambda it: assembly_forwards_LoadAcquire(it.size, it.aq_rl, it.rd, it.rs1),
    StoreRelease: lambda it: assembly_forwards_StoreRelease(it.size, it.aq_rl, it.rs2, it.rs1),
    Fence: lambda it: assembly_forwards_Fence(it.pred, it.succ),
    FenceTSO: lambda it: assembly_forwards_FenceTSO(),
    FenceInstructions: lambda it: assembly_forwards_FenceInstructions(),
    ReservedFence: lambda it: assembly_forwards_ReservedFence(it.rd, it.rs1, it.fm, it.pred, it.succ),
    ReservedFenceInstructions: lambda it: assembly_forwards_ReservedFenceInstructions(it.rd, it.rs1, it.imm),
    Multiply: lambda it: assembly_forwards_Multiply(it.op, it.rd, it.rs1, it.rs2),
    MultiplyWord: lambda it: assembly_forwards_MultiplyWord(it.rd, it.rs1, it.rs2),
    Divide: lambda it: assembly_forwards_Divide(it.op, it.rd, it.rs1, it.rs2),
    DivideWord: lambda it: assembly_forwards_DivideWord(it.op, it.rd, it.rs1, it.rs2),
    LoadReserved: lambda it: assembly_forwards_LoadReserved(it.size, it.aq_rl, it.rd, it.rs1),
    StoreConditional: lambda it: assembly_forwards_StoreConditional(it.size, it.aq_rl, it.rd, it.rs2, it.rs1),
    AtomicOp: lambda it: assembly_forwards_AtomicOp(it.op, it.size, it.aq_rl, it.rd, it.rs2, it.rs1),
    Ecall: lambda it: assembly_forwards_Ecall(),
    Ebreak: lambda it: assembly_forwards_Ebreak(),
    MachineReturn: lambda it: assembly_forwards_MachineReturn(),
    WaitForInterrupt: lambda it: assembly_forwards_WaitForInterrupt(),
    Csr: lambda it: assembly_forwards_Csr(it.op, it.rd, it.number, it.rs1),
    CsrImmediate: lambda it: assembly_forwards_CsrImmediate(it.op, it.rd, it.number, it.imm),
    C_LoadWordStack: lambda it: assembly_forwards_C_LoadWordStack(it.rd, it.offset),
    C_LoadDoubleStack: lambda it: assembly_forwards_C_LoadDoubleStack(it.rd, it.offset),
    C_StoreWordStack: lambda it: assembly_forwards_C_StoreWordStack(it.rs2, it.offset),
    C_StoreDoubleStack: lambda it: assembly_forwards_C_StoreDoubleStack(it.rs2, it.offset),
    C_LoadWord: lambda it: assembly_forwards_C_LoadWord(it.rd, it.rs1, it.offset),
    C_LoadDouble: lambda it: assembly_forwards_C_LoadDouble(it.rd, it.rs1, it.offset),
    C_StoreWord: lambda it: assembly_forwards_C_StoreWord(it.rs2, it.rs1, it.offset),
    C_StoreDouble: lambda it: assembly_forwards_C_StoreDouble(it.rs2, it.rs1, it.offset),
    C_Jump: lambda it: assembly_forwards_C_Jump(it.value),
    C_JumpRegister: lambda it: assembly_forwards_C_JumpRegister(it.value),
    C_JumpAndLinkRegister: lambda it: assembly_forwards_C_JumpAndLinkRegister(it.value),
    C_Branch: lambda it: assembly_forwards_C_Branch(it.cond, it.rs1, it.offset),
    C_Ebreak: lambda it: assembly_forwards_C_Ebreak(),
    C_LoadImmediate: lambda it: assembly_forwards_C_LoadImmediate(it.rd, it.imm),
    C_LoadUpper: lambda it: assembly_forwards_C_LoadUpper(it.rd, it.imm),
    C_AddImmediate: lambda it: assembly_forwards_C_AddImmediate(it.rd, it.imm),
    C_AddImmediateWord: lambda it: assembly_forwards_C_AddImmediateWord(it.rd, it.imm),
    C_AdjustStack: lambda it: assembly_forwards_C_AdjustStack(it.value),
    C_StackAddress: lambda it: assembly_forwards_C_StackAddress(it.rd, it.imm),
    C_Shift: lambda it: assembly_forwards_C_Shift(it.op, it.rd, it.shamt),
    C_AndImmediate: lambda it: assembly_forwards_C_AndImmediate(it.rd, it.imm),
    C_Move: lambda it: assembly_forwards_C_Move(it.rd, it.rs2),
    C_Op: lambda it: assembly_forwards_C_Op(it.op, it.rd, it.rs2),
    C_AddWord: lambda it: assembly_forwards_C_AddWord(it.rd, it.rs2),
    C_SubtractWord: lambda it: assembly_forwards_C_SubtractWord(it.rd, it.rs2),
    FloatLoad: lambda it: assembly_forwards_FloatLoad(it.width, it.rd, it.rs1, it.offset),
    FloatStore: lambda it: assembly_forwards_FloatStore(it.width, it.rs2, it.rs1, it.offset),
    C_FloatLoadStack: lambda it: assembly_forwards_C_FloatLoadStack(it.rd, it.offset),
    C_FloatStoreStack: lambda it: assembly_forwards_C_FloatStoreStack(it.rs2, it.offset),
    C_FloatLoad: lambda it: assembly_forwards_C_FloatLoad(it.rd, it.rs1, it.offset),
    C_FloatStore: lambda it: assembly_forwards_C_FloatStore(it.rs2, it.rs1, it.offset),
    FloatOp: lambda it: assembly_forwards_FloatOp(it.op, it.width, it.rd, it.rs1, it.rs2, it.rm),
    FloatSquareRoot: lambda it: assembly_forwards_FloatSquareRoot(it.width, it.rd, it.rs1, it.rm),
    FloatMultiplyAdd: lambda it: assembly_forwards_FloatMultiplyAdd(
        it.op, it.width, it.rd, it.rs1, it.rs2, it.rs3, it.rm
    ),
    FloatInjectSign: lambda it: assembly_forwards_FloatInjectSign(it.op, it.width, it.rd, it.rs1, it.rs2),
    FloatCompare: lambda it: assembly_forwards_FloatCompare(it.op, it.width, it.rd, it.rs1, it.rs2),
    FloatMinMax: lambda it: assembly_forwards_FloatMinMax(it.op, it.width, it.rd, it.rs1, it.rs2),
    FloatClassify: lambda it: assembly_forwards_FloatClassify(it.width, it.rd, it.rs1),
    FloatToInteger: lambda it: assembly_forwards_FloatToInteger(it.format, it.width, it.rd, it.rs1, it.rm),
    FloatFromInteger: lambda it: assembly_forwards_FloatFromInteger(
        it.width, it.format, it.rd, it.rs1, it.rm
    ),
    FloatNarrow: lambda it: assembly_forwards_FloatNarrow(it.rd, it.rs1, it.rm),
    FloatWiden: lambda it: assembly_forwards_FloatWiden(it.rd, it.rs1, it.rm),
    FloatMoveToInteger: lambda it: assembly_forwards_FloatMoveToInteger(it.width, it.rd, it.rs1),
    FloatMoveFromInteger: lambda it: assembly_forwards_FloatMoveFromInteger(it.width, it.rd, it.rs1),
}


def assembly_forwards_matches(instruction: instruction) -> bool:
    """instructions.sail:16"""
    return _ASSEMBLY_FORWARDS_MATCHES[type(instruction)](instruction)


_ASSEMBLY_FORWARDS_MATCHES: dict[type, Callable[[Any], bool]] = {
    OpImmediate: lambda it: assembly_forwards_matches_OpImmediate(it.op, it.rd, it.rs1, it.imm),
    ShiftImmediate: lambda it: assembly_forwards_matches_ShiftImmediate(it.op, it.rd, it.rs1, it.shamt),
    LoadUpper: lambda it: assembly_forwards_matches_LoadUpper(it.rd, it.imm),
    AddUpperToPC: lambda it: assembly_forwards_matches_AddUpperToPC(it.rd, it.imm),
    Op: lambda it: True,
    Shift: lambda it: True,
    AddImmediateWord: lambda it: assembly_forwards_matches_AddImmediateWord(it.rd, it.rs1, it.imm),
    ShiftImmediateWord: lambda it: assembly_forwards_matches_ShiftImmediateWord(
        it.op, it.rd, it.rs1, it.shamt
    ),
    AddWord: lambda it: True,
    SubtractWord: lambda it: True,
    ShiftWord: lambda it: True,
    JumpAndLink: lambda it: assembly_forwards_matches_JumpAndLink(it.rd, it.offset),
    JumpAndLinkRegister: lambda it: assembly_forwards_matches_JumpAndLinkRegister(it.rd, it.rs1, it.offset),
    Branch: lambda it: assembly_forwards_matches_Branch(it.cond, it.rs1, it.rs2, it.offset),
    Load: lambda it: assembly_forwards_matches_Load(it.size, it.rd, it.rs1, it.offset),
    LoadUnsigned: lambda it: assembly_forwards_matches_LoadUnsigned(it.size, it.rd, it.rs1, it.offset),
    Store: lambda it: assembly_forwards_matches_Store(it.size, it.rs2, it.rs1, it.offset),
    LoadAcquire: lambda it: True,
    StoreRelease: lambda it: True,
    Fence: lambda it: True,
    FenceTSO: lambda it: True,
    FenceInstructions: lambda it: True,
    ReservedFence: lambda it: assembly_forwards_matches_ReservedFence(it.rd, it.rs1, it.fm, it.pred, it.succ),
    ReservedFenceInstructions: lambda it: assembly_forwards_matches_ReservedFenceInstructions(
        it.rd, it.rs1, it.imm
    ),
    Multiply: lambda it: True,
    MultiplyWord: lambda it: True,
    Divide: lambda it: True,
    DivideWord: lambda it: True,
    LoadReserved: lambda it: True,
    StoreConditional: lambda it: True,
    AtomicOp: lambda it: True,
    Ecall: lambda it: True,
    Ebreak: lambda it: True,
    MachineReturn: lambda it: True,
    WaitForInterrupt: lambda it: True,
    Csr: lambda it: assembly_forwards_matches_Csr(it.op, it.rd, it.number, it.rs1),
    CsrImmediate: lambda it: assembly_forwards_matches_CsrImmediate(it.op, it.rd, it.number, it.imm),
    C_LoadWordStack: lambda it: assembly_forwards_matches_C_LoadWordStack(it.rd, it.offset),
    C_LoadDoubleStack: lambda it: assembly_forwards_matches_C_LoadDoubleStack(it.rd, it.offset),
    C_StoreWordStack: lambda it: assembly_forwards_matches_C_StoreWordStack(it.rs2, it.offset),
    C_StoreDoubleStack: lambda it: assembly_forwards_matches_C_StoreDoubleStack(it.rs2, it.offset),
    C_LoadWord: lambda it: assembly_forwards_matches_C_LoadWord(it.rd, it.rs1, it.offset),
    C_LoadDouble: lambda it: assembly_forwards_matches_C_LoadDouble(it.rd, it.rs1, it.offset),
    C_StoreWord: lambda it: assembly_forwards_matches_C_StoreWord(it.rs2, it.rs1, it.offset),
    C_StoreDouble: lambda it: assembly_forwards_matches_C_StoreDouble(it.rs2, it.rs1, it.offset),
    C_Jump: lambda it: assembly_forwards_matches_C_Jump(it.value),
    C_JumpRegister: lambda it: True,
    C_JumpAndLinkRegister: lambda it: True,
    C_Branch: lambda it: assembly_forwards_matches_C_Branch(it.cond, it.rs1, it.offset),
    C_Ebreak: lambda it: True,
    C_LoadImmediate: lambda it: assembly_forwards_matches_C_LoadImmediate(it.rd, it.imm),
    C_LoadUpper: lambda it: assembly_forwards_matches_C_LoadUpper(it.rd, it.imm),
    C_AddImmediate: lambda it: assembly_forwards_matches_C_AddImmediate(it.rd, it.imm),
    C_AddImmediateWord: lambda it: assembly_forwards_matches_C_AddImmediateWord(it.rd, it.imm),
    C_AdjustStack: lambda it: assembly_forwards_matches_C_AdjustStack(it.value),
    C_StackAddress: lambda it: assembly_forwards_matches_C_StackAddress(it.rd, it.imm),
    C_Shift: lambda it: assembly_forwards_matches_C_Shift(it.op, it.rd, it.shamt),
    C_AndImmediate: lambda it: assembly_forwards_matches_C_AndImmediate(it.rd, it.imm),
    C_Move: lambda it: True,
    C_Op: lambda it: True,
    C_AddWord: lambda it: True,
    C_SubtractWord: lambda it: True,
    FloatLoad: lambda it: assembly_forwards_matches_FloatLoad(it.width, it.rd, it.rs1, it.offset),
    FloatStore: lambda it: assembly_forwards_matches_FloatStore(it.width, it.rs2, it.rs1, it.offset),
    C_FloatLoadStack: lambda it: assembly_forwards_matches_C_FloatLoadStack(it.rd, it.offset),
    C_FloatStoreStack: lambda it: assembly_forwards_matches_C_FloatStoreStack(it.rs2, it.offset),
    C_FloatLoad: lambda it: assembly_forwards_matches_C_FloatLoad(it.rd, it.rs1, it.offset),
    C_FloatStore: lambda it: assembly_forwards_matches_C_FloatStore(it.rs2, it.rs1, it.offset),
    FloatOp: lambda it: assembly_forwards_matches_FloatOp(it.op, it.width, it.rd, it.rs1, it.rs2, it.rm),
    FloatSquareRoot: lambda it: assembly_forwards_matches_FloatSquareRoot(it.width, it.rd, it.rs1, it.rm),
    FloatMultiplyAdd: lambda it: assembly_forwards_matches_FloatMultiplyAdd(
        it.op, it.width, it.rd, it.rs1, it.rs2, it.rs3, it.rm
    ),
    FloatInjectSign: lambda it: True,
    FloatCompare: lambda it: True,
    FloatMinMax: lambda it: True,
    FloatClassify: lambda it: True,
    FloatToInteger: lambda it: assembly_forwards_matches_FloatToInteger(
        it.format, it.width, it.rd, it.rs1, it.rm
    ),
    FloatFromInteger: lambda it: assembly_forwards_matches_FloatFromInteger(
        it.width, it.format, it.rd, it.rs1, it.rm
    ),
    FloatNarrow: lambda it: assembly_forwards_matches_FloatNarrow(it.rd, it.rs1, it.rm),
    FloatWiden: lambda it: assembly_forwards_matches_FloatWiden(it.rd, it.rs1, it.rm),
    FloatMoveToInteger: lambda it: True,
    FloatMoveFromInteger: lambda it: True,
}


def assembly_backwards(text: str) -> instruction:
    """instructions.sail:16"""
    if found := try_assembly_backwards(text):
        return found
    raise Failure("instructions.sail:16", "no pattern matches")


def assembly_backwards_matches(text: str) -> bool:
    """instructions.sail:16"""
    return try_assembly_backwards(text) is not None


def try_assembly_backwards(text: str) -> instruction | None:
    """instructions.sail:16"""
    if found := assembly_backwards_OpImmediate(text):
        return found
    if text == "nop":
        return assembly_backwards_OpImmediate_ADD()
    if (
        found := assembly_backwards_OpImmediate_ADD_2(text)
        or assembly_backwards_OpImmediate_ADD_3(text)
        or assembly_backwards_OpImmediate_XOR(text)
        or assembly_backwards_OpImmediate_SLTU(text)
        or assembly_backwards_OpImmediate_AND(text)
        or assembly_backwards_ShiftImmediate(text)
        or assembly_backwards_LoadUpper(text)
        or assembly_backwards_LoadUpper_2(text)
        or assembly_backwards_AddUpperToPC(text)
        or assembly_backwards_Op(text)
        or assembly_backwards_Op_SUB(text)
        or assembly_backwards_Op_SLTU(text)
        or assembly_backwards_Op_SLT(text)
        or assembly_backwards_Op_SLT_2(text)
        or assembly_backwards_Op_SLT_3(text)
        or assembly_backwards_Op_SLTU_2(text)
        or assembly_backwards_Shift(text)
        or assembly_backwards_AddImmediateWord(text)
        or assembly_backwards_AddImmediateWord_2(text)
        or assembly_backwards_ShiftImmediateWord(text)
        or assembly_backwards_AddWord(text)
        or assembly_backwards_SubtractWord(text)
        or assembly_backwards_SubtractWord_2(text)
        or assembly_backwards_ShiftWord(text)
        or assembly_backwards_JumpAndLink(text)
        or assembly_backwards_JumpAndLink_2(text)
        or assembly_backwards_JumpAndLink_3(text)
        or assembly_backwards_JumpAndLinkRegister(text)
        or assembly_backwards_JumpAndLinkRegister_2(text)
        or assembly_backwards_JumpAndLinkRegister_3(text)
        or assembly_backwards_JumpAndLinkRegister_4(text)
        or assembly_backwards_JumpAndLinkRegister_5(text)
        or assembly_backwards_JumpAndLinkRegister_6(text)
        or assembly_backwards_JumpAndLinkRegister_7(text)
    ):
        return found
    if text == "ret":
        return assembly_backwards_JumpAndLinkRegister_8()
    if (
        found := assembly_backwards_Branch(text)
        or assembly_backwards_Branch_2(text)
        or assembly_backwards_Branch_3(text)
        or assembly_backwards_Branch_4(text)
        or assembly_backwards_Load(text)
        or assembly_backwards_LoadUnsigned(text)
        or assembly_backwards_Store(text)
        or assembly_backwards_LoadAcquire(text)
        or assembly_backwards_StoreRelease(text)
        or assembly_backwards_Fence(text)
    ):
        return found
    if text == "fence":
        return Fence(0xF, 0xF)
    if text == "pause":
        return Fence(1, 0)
    if text == "fence.tso":
        return FenceTSO()
    if text == "fence.i":
        return FenceInstructions()
    if (
        found := assembly_backwards_ReservedFence(text)
        or assembly_backwards_ReservedFenceInstructions(text)
        or assembly_backwards_Multiply(text)
        or assembly_backwards_MultiplyWord(text)
        or assembly_backwards_Divide(text)
        or assembly_backwards_DivideWord(text)
        or assembly_backwards_LoadReserved(text)
        or assembly_backwards_StoreConditional(text)
        or assembly_backwards_AtomicOp(text)
    ):
        return found
    if text == "ecall":
        return Ecall()
    if text == "ebreak":
        return Ebreak()
    if text == "mret":
        return MachineReturn()
    if text == "wfi":
        return WaitForInterrupt()
    if (
        found := assembly_backwards_Csr(text)
        or assembly_backwards_Csr_CSRRS(text)
        or assembly_backwards_Csr_2(text)
    ):
        return found
    if text == "unimp":
        return assembly_backwards_Csr_CSRRW()
    if (
        found := assembly_backwards_CsrImmediate(text)
        or assembly_backwards_CsrImmediate_2(text)
        or assembly_backwards_C_LoadWordStack(text)
        or assembly_backwards_C_LoadDoubleStack(text)
        or assembly_backwards_C_StoreWordStack(text)
        or assembly_backwards_C_StoreDoubleStack(text)
        or assembly_backwards_C_LoadWord(text)
        or assembly_backwards_C_LoadDouble(text)
        or assembly_backwards_C_StoreWord(text)
        or assembly_backwards_C_StoreDouble(text)
        or assembly_backwards_C_Jump(text)
        or assembly_backwards_C_JumpRegister(text)
        or assembly_backwards_C_JumpAndLinkRegister(text)
        or assembly_backwards_C_Branch(text)
    ):
        return found
    if text == "c.ebreak":
        return C_Ebreak()
    if found := assembly_backwards_C_LoadImmediate(text) or assembly_backwards_C_LoadUpper(text):
        return found
    if text == "c.nop":
        return C_AddImmediate(0b00000, 0b000000)
    return (
        assembly_backwards_C_AddImmediate(text)
        or assembly_backwards_C_AddImmediate_2(text)
        or assembly_backwards_C_AddImmediateWord(text)
        or assembly_backwards_C_AdjustStack(text)
        or assembly_backwards_C_StackAddress(text)
        or assembly_backwards_C_Shift(text)
        or assembly_backwards_C_AndImmediate(text)
        or assembly_backwards_C_Move(text)
        or assembly_backwards_C_Op(text)
        or assembly_backwards_C_AddWord(text)
        or assembly_backwards_C_SubtractWord(text)
        or assembly_backwards_Csr_CSRRS_2(text)
        or assembly_backwards_Csr_CSRRW_2(text)
        or assembly_backwards_Csr_CSRRW_3(text)
        or assembly_backwards_CsrImmediate_CSRRW(text)
        or assembly_backwards_CsrImmediate_CSRRW_2(text)
        or assembly_backwards_FloatLoad(text)
        or assembly_backwards_FloatStore(text)
        or assembly_backwards_C_FloatLoadStack(text)
        or assembly_backwards_C_FloatStoreStack(text)
        or assembly_backwards_C_FloatLoad(text)
        or assembly_backwards_C_FloatStore(text)
        or assembly_backwards_FloatOp(text)
        or assembly_backwards_FloatSquareRoot(text)
        or assembly_backwards_FloatMultiplyAdd(text)
        or assembly_backwards_FloatInjectSign(text)
        or assembly_backwards_FloatInjectSign_2(text)
        or assembly_backwards_FloatCompare(text)
        or assembly_backwards_FloatCompare_2(text)
        or assembly_backwards_FloatMinMax(text)
        or assembly_backwards_FloatClassify(text)
        or assembly_backwards_FloatToInteger(text)
        or assembly_backwards_FloatFromInteger_Word(text)
        or assembly_backwards_FloatFromInteger_UnsignedWord(text)
        or assembly_backwards_FloatFromInteger(text)
        or assembly_backwards_FloatNarrow(text)
        or assembly_backwards_FloatWiden(text)
        or assembly_backwards_FloatMoveToInteger(text)
        or assembly_backwards_FloatMoveFromInteger(text)
    )
