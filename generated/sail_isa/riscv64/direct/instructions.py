# Written by sailc from a Sail specification. Do not edit.
"""The functions with effects, acting on a `State`, of instructions.sail."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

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
from ..state import State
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


def execute(state: State, value: instruction) -> None:
    """instructions.sail:13"""
    _EXECUTE[type(value)](state, value)


_EXECUTE: dict[type, Callable[[State, Any], None]] = {
    OpImmediate: lambda state, value: execute_OpImmediate(state, value.op, value.rd, value.rs1, value.imm),
    ShiftImmediate: lambda state, value: execute_ShiftImmediate(
        state, value.op, value.rd, value.rs1, value.shamt
    ),
    LoadUpper: lambda state, value: execute_LoadUpper(state, value.rd, value.imm),
    AddUpperToPC: lambda state, value: execute_AddUpperToPC(state, value.rd, value.imm),
    Op: lambda state, value: execute_Op(state, value.op, value.rd, value.rs1, value.rs2),
    Shift: lambda state, value: execute_Shift(state, value.op, value.rd, value.rs1, value.rs2),
    AddImmediateWord: lambda state, value: execute_AddImmediateWord(state, value.rd, value.rs1, value.imm),
    ShiftImmediateWord: lambda state, value: execute_ShiftImmediateWord(
        state, value.op, value.rd, value.rs1, value.shamt
    ),
    AddWord: lambda state, value: execute_AddWord(state, value.rd, value.rs1, value.rs2),
    SubtractWord: lambda state, value: execute_SubtractWord(state, value.rd, value.rs1, value.rs2),
    ShiftWord: lambda state, value: execute_ShiftWord(state, value.op, value.rd, value.rs1, value.rs2),
    JumpAndLink: lambda state, value: execute_JumpAndLink(state, value.rd, value.offset),
    JumpAndLinkRegister: lambda state, value: execute_JumpAndLinkRegister(
        state, value.rd, value.rs1, value.offset
    ),
    Branch: lambda state, value: execute_Branch(state, value.cond, value.rs1, value.rs2, value.offset),
    Load: lambda state, value: execute_Load(state, value.size, value.rd, value.rs1, value.offset),
    LoadUnsigned: lambda state, value: execute_LoadUnsigned(
        state, value.size, value.rd, value.rs1, value.offset
    ),
    Store: lambda state, value: execute_Store(state, value.size, value.rs2, value.rs1, value.offset),
    LoadAcquire: lambda state, value: execute_LoadAcquire(
        state, value.size, value.aq_rl, value.rd, value.rs1
    ),
    StoreRelease: lambda state, value: execute_StoreRelease(
        state, value.size, value.aq_rl, value.rs2, value.rs1
    ),
    Fence: lambda state, value: execute_Fence(state, value.pred, value.succ),
    FenceTSO: lambda state, value: execute_FenceTSO(state),
    FenceInstructions: lambda state, value: execute_FenceInstructions(state),
    ReservedFence: lambda state, value: execute_ReservedFence(
        state, value.rd, value.rs1, value.fm, value.pred, value.succ
    ),
    ReservedFenceInstructions: lambda state, value: execute_ReservedFenceInstructions(
        state, value.rd, value.rs1, value.imm
    ),
    Multiply: lambda state, value: execute_Multiply(state, value.op, value.rd, value.rs1, value.rs2),
    MultiplyWord: lambda state, value: execute_MultiplyWord(state, value.rd, value.rs1, value.rs2),
    Divide: lambda state, value: execute_Divide(state, value.op, value.rd, value.rs1, value.rs2),
    DivideWord: lambda state, value: execute_DivideWord(state, value.op, value.rd, value.rs1, value.rs2),
    LoadReserved: lambda state, value: execute_LoadReserved(
        state, value.size, value.aq_rl, value.rd, value.rs1
    ),
    StoreConditional: lambda state, value: execute_StoreConditional(
        state, value.size, value.aq_rl, value.rd, value.rs2, value.rs1
    ),
    AtomicOp: lambda state, value: execute_AtomicOp(
        state, value.op, value.size, value.aq_rl, value.rd, value.rs2, value.rs1
    ),
    Ecall: lambda state, value: execute_Ecall(),
    Ebreak: lambda state, value: execute_Ebreak(),
    MachineReturn: lambda state, value: execute_MachineReturn(state),
    WaitForInterrupt: lambda state, value: execute_WaitForInterrupt(state),
    Csr: lambda state, value: execute_Csr(state, value.op, value.rd, value.number, value.rs1),
    CsrImmediate: lambda state, value: execute_CsrImmediate(
        state, value.op, value.rd, value.number, value.imm
    ),
    C_LoadWordStack: lambda state, value: execute_C_LoadWordStack(state, value.rd, value.offset),
    C_LoadDoubleStack: lambda state, value: execute_C_LoadDoubleStack(state, value.rd, value.offset),
    C_StoreWordStack: lambda state, value: execute_C_StoreWordStack(state, value.rs2, value.offset),
    C_StoreDoubleStack: lambda state, value: execute_C_StoreDoubleStack(state, value.rs2, value.offset),
    C_LoadWord: lambda state, value: execute_C_LoadWord(state, value.rd, value.rs1, value.offset),
    C_LoadDouble: lambda state, value: execute_C_LoadDouble(state, value.rd, value.rs1, value.offset),
    C_StoreWord: lambda state, value: execute_C_StoreWord(state, value.rs2, value.rs1, value.offset),
    C_StoreDouble: lambda state, value: execute_C_StoreDouble(state, value.rs2, value.rs1, value.offset),
    C_Jump: lambda state, value: execute_C_Jump(state, value.value),
    C_JumpRegister: lambda state, value: execute_C_JumpRegister(state, value.value),
    C_JumpAndLinkRegister: lambda state, value: execute_C_JumpAndLinkRegister(state, value.value),
    C_Branch: lambda state, value: execute_C_Branch(state, value.cond, value.rs1, value.offset),
    C_Ebreak: lambda state, value: execute_C_Ebreak(state),
    C_LoadImmediate: lambda state, value: execute_C_LoadImmediate(state, value.rd, value.imm),
    C_LoadUpper: lambda state, value: execute_C_LoadUpper(state, value.rd, value.imm),
    C_AddImmediate: lambda state, value: execute_C_AddImmediate(state, value.rd, value.imm),
    C_AddImmediateWord: lambda state, value: execute_C_AddImmediateWord(state, value.rd, value.imm),
    C_AdjustStack: lambda state, value: execute_C_AdjustStack(state, value.value),
    C_StackAddress: lambda state, value: execute_C_StackAddress(state, value.rd, value.imm),
    C_Shift: lambda state, value: execute_C_Shift(state, value.op, value.rd, value.shamt),
    C_AndImmediate: lambda state, value: execute_C_AndImmediate(state, value.rd, value.imm),
    C_Move: lambda state, value: execute_C_Move(state, value.rd, value.rs2),
    C_Op: lambda state, value: execute_C_Op(state, value.op, value.rd, value.rs2),
    C_AddWord: lambda state, value: execute_C_AddWord(state, value.rd, value.rs2),
    C_SubtractWord: lambda state, value: execute_C_SubtractWord(state, value.rd, value.rs2),
}
