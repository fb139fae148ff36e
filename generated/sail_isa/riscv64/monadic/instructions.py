# Written by sailc from a Sail specification. Do not edit.
"""The functions with effects, as generators of those effects, of instructions.sail."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

from sailrt.effects import M

from ..datatypes import (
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
from ..pure.system import execute_Ebreak, execute_Ecall
from .atomic import execute_AtomicOp, execute_LoadReserved, execute_StoreConditional
from .compressed_control import (
    execute_C_Branch,
    execute_C_Ebreak,
    execute_C_Jump,
    execute_C_JumpAndLinkRegister,
    execute_C_JumpRegister,
)
from .compressed_integer import (
    execute_C_AddImmediate,
    execute_C_AddImmediateWord,
    execute_C_AddWord,
    execute_C_AdjustStack,
    execute_C_AndImmediate,
    execute_C_LoadImmediate,
    execute_C_LoadUpper,
    execute_C_Move,
    execute_C_Op,
    execute_C_Shift,
    execute_C_StackAddress,
    execute_C_SubtractWord,
)
from .compressed_memory import (
    execute_C_LoadDouble,
    execute_C_LoadDoubleStack,
    execute_C_LoadWord,
    execute_C_LoadWordStack,
    execute_C_StoreDouble,
    execute_C_StoreDoubleStack,
    execute_C_StoreWord,
    execute_C_StoreWordStack,
)
from .control import execute_Branch, execute_JumpAndLink, execute_JumpAndLinkRegister
from .csr import execute_Csr, execute_CsrImmediate
from .fence import (
    execute_Fence,
    execute_FenceInstructions,
    execute_FenceTSO,
    execute_ReservedFence,
    execute_ReservedFenceInstructions,
)
from .float_arithmetic import (
    execute_FloatInjectSign,
    execute_FloatMultiplyAdd,
    execute_FloatOp,
    execute_FloatSquareRoot,
)
from .float_compare import execute_FloatClassify, execute_FloatCompare, execute_FloatMinMax
from .float_convert import (
    execute_FloatFromInteger,
    execute_FloatMoveFromInteger,
    execute_FloatMoveToInteger,
    execute_FloatNarrow,
    execute_FloatToInteger,
    execute_FloatWiden,
)
from .float_memory import (
    execute_C_FloatLoad,
    execute_C_FloatLoadStack,
    execute_C_FloatStore,
    execute_C_FloatStoreStack,
    execute_FloatLoad,
    execute_FloatStore,
)
from .integer import (
    execute_AddImmediateWord,
    execute_AddUpperToPC,
    execute_AddWord,
    execute_LoadUpper,
    execute_Op,
    execute_OpImmediate,
    execute_Shift,
    execute_ShiftImmediate,
    execute_ShiftImmediateWord,
    execute_ShiftWord,
    execute_SubtractWord,
)
from .load_store import (
    execute_Load,
    execute_LoadAcquire,
    execute_LoadUnsigned,
    execute_Store,
    execute_StoreRelease,
)
from .multiply import execute_Divide, execute_DivideWord, execute_Multiply, execute_MultiplyWord
from .system import execute_MachineReturn, execute_WaitForInterrupt


def execute(instruction: instruction) -> M[None]:
    """instructions.sail:13"""
    yield from _EXECUTE[type(instruction)](instruction)


def _execute_Ecall(instruction: Ecall) -> M[None]:
    """instructions.sail:13"""
    yield from ()
    execute_Ecall()


def _execute_Ebreak(instruction: Ebreak) -> M[None]:
    """instructions.sail:13"""
    yield from ()
    execute_Ebreak()


_EXECUTE: dict[type, Callable[[Any], M[None]]] = {
    OpImmediate: lambda it: execute_OpImmediate(it.op, it.rd, it.rs1, it.imm),
    ShiftImmediate: lambda it: execute_ShiftImmediate(it.op, it.rd, it.rs1, it.shamt),
    LoadUpper: lambda it: execute_LoadUpper(it.rd, it.imm),
    AddUpperToPC: lambda it: execute_AddUpperToPC(it.rd, it.imm),
    Op: lambda it: execute_Op(it.op, it.rd, it.rs1, it.rs2),
    Shift: lambda it: execute_Shift(it.op, it.rd, it.rs1, it.rs2),
    AddImmediateWord: lambda it: execute_AddImmediateWord(it.rd, it.rs1, it.imm),
    ShiftImmediateWord: lambda it: execute_ShiftImmediateWord(it.op, it.rd, it.rs1, it.shamt),
    AddWord: lambda it: execute_AddWord(it.rd, it.rs1, it.rs2),
    SubtractWord: lambda it: execute_SubtractWord(it.rd, it.rs1, it.rs2),
    ShiftWord: lambda it: execute_ShiftWord(it.op, it.rd, it.rs1, it.rs2),
    JumpAndLink: lambda it: execute_JumpAndLink(it.rd, it.offset),
    JumpAndLinkRegister: lambda it: execute_JumpAndLinkRegister(it.rd, it.rs1, it.offset),
    Branch: lambda it: execute_Branch(it.cond, it.rs1, it.rs2, it.offset),
    Load: lambda it: execute_Load(it.size, it.rd, it.rs1, it.offset),
    LoadUnsigned: lambda it: execute_LoadUnsigned(it.size, it.rd, it.rs1, it.offset),
    Store: lambda it: execute_Store(it.size, it.rs2, it.rs1, it.offset),
    LoadAcquire: lambda it: execute_LoadAcquire(it.size, it.aq_rl, it.rd, it.rs1),
    StoreRelease: lambda it: execute_StoreRelease(it.size, it.aq_rl, it.rs2, it.rs1),
    Fence: lambda it: execute_Fence(it.pred, it.succ),
    FenceTSO: lambda it: execute_FenceTSO(),
    FenceInstructions: lambda it: execute_FenceInstructions(),
    ReservedFence: lambda it: execute_ReservedFence(it.rd, it.rs1, it.fm, it.pred, it.succ),
    ReservedFenceInstructions: lambda it: execute_ReservedFenceInstructions(it.rd, it.rs1, it.imm),
    Multiply: lambda it: execute_Multiply(it.op, it.rd, it.rs1, it.rs2),
    MultiplyWord: lambda it: execute_MultiplyWord(it.rd, it.rs1, it.rs2),
    Divide: lambda it: execute_Divide(it.op, it.rd, it.rs1, it.rs2),
    DivideWord: lambda it: execute_DivideWord(it.op, it.rd, it.rs1, it.rs2),
    LoadReserved: lambda it: execute_LoadReserved(it.size, it.aq_rl, it.rd, it.rs1),
    StoreConditional: lambda it: execute_StoreConditional(it.size, it.aq_rl, it.rd, it.rs2, it.rs1),
    AtomicOp: lambda it: execute_AtomicOp(it.op, it.size, it.aq_rl, it.rd, it.rs2, it.rs1),
    Ecall: _execute_Ecall,
    Ebreak: _execute_Ebreak,
    MachineReturn: lambda it: execute_MachineReturn(),
    WaitForInterrupt: lambda it: execute_WaitForInterrupt(),
    Csr: lambda it: execute_Csr(it.op, it.rd, it.number, it.rs1),
    CsrImmediate: lambda it: execute_CsrImmediate(it.op, it.rd, it.number, it.imm),
    C_LoadWordStack: lambda it: execute_C_LoadWordStack(it.rd, it.offset),
    C_LoadDoubleStack: lambda it: execute_C_LoadDoubleStack(it.rd, it.offset),
    C_StoreWordStack: lambda it: execute_C_StoreWordStack(it.rs2, it.offset),
    C_StoreDoubleStack: lambda it: execute_C_StoreDoubleStack(it.rs2, it.offset),
    C_LoadWord: lambda it: execute_C_LoadWord(it.rd, it.rs1, it.offset),
    C_LoadDouble: lambda it: execute_C_LoadDouble(it.rd, it.rs1, it.offset),
    C_StoreWord: lambda it: execute_C_StoreWord(it.rs2, it.rs1, it.offset),
    C_StoreDouble: lambda it: execute_C_StoreDouble(it.rs2, it.rs1, it.offset),
    C_Jump: lambda it: execute_C_Jump(it.value),
    C_JumpRegister: lambda it: execute_C_JumpRegister(it.value),
    C_JumpAndLinkRegister: lambda it: execute_C_JumpAndLinkRegister(it.value),
    C_Branch: lambda it: execute_C_Branch(it.cond, it.rs1, it.offset),
    C_Ebreak: lambda it: execute_C_Ebreak(),
    C_LoadImmediate: lambda it: execute_C_LoadImmediate(it.rd, it.imm),
    C_LoadUpper: lambda it: execute_C_LoadUpper(it.rd, it.imm),
    C_AddImmediate: lambda it: execute_C_AddImmediate(it.rd, it.imm),
    C_AddImmediateWord: lambda it: execute_C_AddImmediateWord(it.rd, it.imm),
    C_AdjustStack: lambda it: execute_C_AdjustStack(it.value),
    C_StackAddress: lambda it: execute_C_StackAddress(it.rd, it.imm),
    C_Shift: lambda it: execute_C_Shift(it.op, it.rd, it.shamt),
    C_AndImmediate: lambda it: execute_C_AndImmediate(it.rd, it.imm),
    C_Move: lambda it: execute_C_Move(it.rd, it.rs2),
    C_Op: lambda it: execute_C_Op(it.op, it.rd, it.rs2),
    C_AddWord: lambda it: execute_C_AddWord(it.rd, it.rs2),
    C_SubtractWord: lambda it: execute_C_SubtractWord(it.rd, it.rs2),
    FloatLoad: lambda it: execute_FloatLoad(it.width, it.rd, it.rs1, it.offset),
    FloatStore: lambda it: execute_FloatStore(it.width, it.rs2, it.rs1, it.offset),
    C_FloatLoadStack: lambda it: execute_C_FloatLoadStack(it.rd, it.offset),
    C_FloatStoreStack: lambda it: execute_C_FloatStoreStack(it.rs2, it.offset),
    C_FloatLoad: lambda it: execute_C_FloatLoad(it.rd, it.rs1, it.offset),
    C_FloatStore: lambda it: execute_C_FloatStore(it.rs2, it.rs1, it.offset),
    FloatOp: lambda it: execute_FloatOp(it.op, it.width, it.rd, it.rs1, it.rs2, it.rm),
    FloatSquareRoot: lambda it: execute_FloatSquareRoot(it.width, it.rd, it.rs1, it.rm),
    FloatMultiplyAdd: lambda it: execute_FloatMultiplyAdd(
        it.op, it.width, it.rd, it.rs1, it.rs2, it.rs3, it.rm
    ),
    FloatInjectSign: lambda it: execute_FloatInjectSign(it.op, it.width, it.rd, it.rs1, it.rs2),
    FloatCompare: lambda it: execute_FloatCompare(it.op, it.width, it.rd, it.rs1, it.rs2),
    FloatMinMax: lambda it: execute_FloatMinMax(it.op, it.width, it.rd, it.rs1, it.rs2),
    FloatClassify: lambda it: execute_FloatClassify(it.width, it.rd, it.rs1),
    FloatToInteger: lambda it: execute_FloatToInteger(it.format, it.width, it.rd, it.rs1, it.rm),
    FloatFromInteger: lambda it: execute_FloatFromInteger(it.width, it.format, it.rd, it.rs1, it.rm),
    FloatNarrow: lambda it: execute_FloatNarrow(it.rd, it.rs1, it.rm),
    FloatWiden: lambda it: execute_FloatWiden(it.rd, it.rs1, it.rm),
    FloatMoveToInteger: lambda it: execute_FloatMoveToInteger(it.width, it.rd, it.rs1),
    FloatMoveFromInteger: lambda it: execute_FloatMoveFromInteger(it.width, it.rd, it.rs1),
}
