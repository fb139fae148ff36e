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


def execute(value: instruction) -> M[None]:
    """instructions.sail:13"""
    yield from _EXECUTE[type(value)](value)


def _execute_Ecall(value: Ecall) -> M[None]:
    """system.sail:9"""
    yield from ()
    execute_Ecall()


def _execute_Ebreak(value: Ebreak) -> M[None]:
    """system.sail:19"""
    yield from ()
    execute_Ebreak()


_EXECUTE: dict[type, Callable[[Any], M[None]]] = {
    OpImmediate: lambda value: execute_OpImmediate(value.op, value.rd, value.rs1, value.imm),
    ShiftImmediate: lambda value: execute_ShiftImmediate(value.op, value.rd, value.rs1, value.shamt),
    LoadUpper: lambda value: execute_LoadUpper(value.rd, value.imm),
    AddUpperToPC: lambda value: execute_AddUpperToPC(value.rd, value.imm),
    Op: lambda value: execute_Op(value.op, value.rd, value.rs1, value.rs2),
    Shift: lambda value: execute_Shift(value.op, value.rd, value.rs1, value.rs2),
    AddImmediateWord: lambda value: execute_AddImmediateWord(value.rd, value.rs1, value.imm),
    ShiftImmediateWord: lambda value: execute_ShiftImmediateWord(value.op, value.rd, value.rs1, value.shamt),
    AddWord: lambda value: execute_AddWord(value.rd, value.rs1, value.rs2),
    SubtractWord: lambda value: execute_SubtractWord(value.rd, value.rs1, value.rs2),
    ShiftWord: lambda value: execute_ShiftWord(value.op, value.rd, value.rs1, value.rs2),
    JumpAndLink: lambda value: execute_JumpAndLink(value.rd, value.offset),
    JumpAndLinkRegister: lambda value: execute_JumpAndLinkRegister(value.rd, value.rs1, value.offset),
    Branch: lambda value: execute_Branch(value.cond, value.rs1, value.rs2, value.offset),
    Load: lambda value: execute_Load(value.size, value.rd, value.rs1, value.offset),
    LoadUnsigned: lambda value: execute_LoadUnsigned(value.size, value.rd, value.rs1, value.offset),
    Store: lambda value: execute_Store(value.size, value.rs2, value.rs1, value.offset),
    LoadAcquire: lambda value: execute_LoadAcquire(value.size, value.aq_rl, value.rd, value.rs1),
    StoreRelease: lambda value: execute_StoreRelease(value.size, value.aq_rl, value.rs2, value.rs1),
    Fence: lambda value: execute_Fence(value.pred, value.succ),
    FenceTSO: lambda value: execute_FenceTSO(),
    FenceInstructions: lambda value: execute_FenceInstructions(),
    ReservedFence: lambda value: execute_ReservedFence(value.rd, value.rs1, value.fm, value.pred, value.succ),
    ReservedFenceInstructions: lambda value: execute_ReservedFenceInstructions(
        value.rd, value.rs1, value.imm
    ),
    Multiply: lambda value: execute_Multiply(value.op, value.rd, value.rs1, value.rs2),
    MultiplyWord: lambda value: execute_MultiplyWord(value.rd, value.rs1, value.rs2),
    Divide: lambda value: execute_Divide(value.op, value.rd, value.rs1, value.rs2),
    DivideWord: lambda value: execute_DivideWord(value.op, value.rd, value.rs1, value.rs2),
    LoadReserved: lambda value: execute_LoadReserved(value.size, value.aq_rl, value.rd, value.rs1),
    StoreConditional: lambda value: execute_StoreConditional(
        value.size, value.aq_rl, value.rd, value.rs2, value.rs1
    ),
    AtomicOp: lambda value: execute_AtomicOp(
        value.op, value.size, value.aq_rl, value.rd, value.rs2, value.rs1
    ),
    Ecall: _execute_Ecall,
    Ebreak: _execute_Ebreak,
    MachineReturn: lambda value: execute_MachineReturn(),
    WaitForInterrupt: lambda value: execute_WaitForInterrupt(),
    Csr: lambda value: execute_Csr(value.op, value.rd, value.number, value.rs1),
    CsrImmediate: lambda value: execute_CsrImmediate(value.op, value.rd, value.number, value.imm),
    C_LoadWordStack: lambda value: execute_C_LoadWordStack(value.rd, value.offset),
    C_LoadDoubleStack: lambda value: execute_C_LoadDoubleStack(value.rd, value.offset),
    C_StoreWordStack: lambda value: execute_C_StoreWordStack(value.rs2, value.offset),
    C_StoreDoubleStack: lambda value: execute_C_StoreDoubleStack(value.rs2, value.offset),
    C_LoadWord: lambda value: execute_C_LoadWord(value.rd, value.rs1, value.offset),
    C_LoadDouble: lambda value: execute_C_LoadDouble(value.rd, value.rs1, value.offset),
    C_StoreWord: lambda value: execute_C_StoreWord(value.rs2, value.rs1, value.offset),
    C_StoreDouble: lambda value: execute_C_StoreDouble(value.rs2, value.rs1, value.offset),
    C_Jump: lambda value: execute_C_Jump(value.value),
    C_JumpRegister: lambda value: execute_C_JumpRegister(value.value),
    C_JumpAndLinkRegister: lambda value: execute_C_JumpAndLinkRegister(value.value),
    C_Branch: lambda value: execute_C_Branch(value.cond, value.rs1, value.offset),
    C_Ebreak: lambda value: execute_C_Ebreak(),
    C_LoadImmediate: lambda value: execute_C_LoadImmediate(value.rd, value.imm),
    C_LoadUpper: lambda value: execute_C_LoadUpper(value.rd, value.imm),
    C_AddImmediate: lambda value: execute_C_AddImmediate(value.rd, value.imm),
    C_AddImmediateWord: lambda value: execute_C_AddImmediateWord(value.rd, value.imm),
    C_AdjustStack: lambda value: execute_C_AdjustStack(value.value),
    C_StackAddress: lambda value: execute_C_StackAddress(value.rd, value.imm),
    C_Shift: lambda value: execute_C_Shift(value.op, value.rd, value.shamt),
    C_AndImmediate: lambda value: execute_C_AndImmediate(value.rd, value.imm),
    C_Move: lambda value: execute_C_Move(value.rd, value.rs2),
    C_Op: lambda value: execute_C_Op(value.op, value.rd, value.rs2),
    C_AddWord: lambda value: execute_C_AddWord(value.rd, value.rs2),
    C_SubtractWord: lambda value: execute_C_SubtractWord(value.rd, value.rs2),
}
