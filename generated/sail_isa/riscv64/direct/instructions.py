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


def execute(state: State, instruction: instruction) -> None:
    """instructions.sail:13"""
    _EXECUTE[type(instruction)](state, instruction)


_EXECUTE: dict[type, Callable[[State, Any], None]] = {
    OpImmediate: lambda state, it: execute_OpImmediate(state, it.op, it.rd, it.rs1, it.imm),
    ShiftImmediate: lambda state, it: execute_ShiftImmediate(state, it.op, it.rd, it.rs1, it.shamt),
    LoadUpper: lambda state, it: execute_LoadUpper(state, it.rd, it.imm),
    AddUpperToPC: lambda state, it: execute_AddUpperToPC(state, it.rd, it.imm),
    Op: lambda state, it: execute_Op(state, it.op, it.rd, it.rs1, it.rs2),
    Shift: lambda state, it: execute_Shift(state, it.op, it.rd, it.rs1, it.rs2),
    AddImmediateWord: lambda state, it: execute_AddImmediateWord(state, it.rd, it.rs1, it.imm),
    ShiftImmediateWord: lambda state, it: execute_ShiftImmediateWord(state, it.op, it.rd, it.rs1, it.shamt),
    AddWord: lambda state, it: execute_AddWord(state, it.rd, it.rs1, it.rs2),
    SubtractWord: lambda state, it: execute_SubtractWord(state, it.rd, it.rs1, it.rs2),
    ShiftWord: lambda state, it: execute_ShiftWord(state, it.op, it.rd, it.rs1, it.rs2),
    JumpAndLink: lambda state, it: execute_JumpAndLink(state, it.rd, it.offset),
    JumpAndLinkRegister: lambda state, it: execute_JumpAndLinkRegister(state, it.rd, it.rs1, it.offset),
    Branch: lambda state, it: execute_Branch(state, it.cond, it.rs1, it.rs2, it.offset),
    Load: lambda state, it: execute_Load(state, it.size, it.rd, it.rs1, it.offset),
    LoadUnsigned: lambda state, it: execute_LoadUnsigned(state, it.size, it.rd, it.rs1, it.offset),
    Store: lambda state, it: execute_Store(state, it.size, it.rs2, it.rs1, it.offset),
    LoadAcquire: lambda state, it: execute_LoadAcquire(state, it.size, it.aq_rl, it.rd, it.rs1),
    StoreRelease: lambda state, it: execute_StoreRelease(state, it.size, it.aq_rl, it.rs2, it.rs1),
    Fence: lambda state, it: execute_Fence(state, it.pred, it.succ),
    FenceTSO: lambda state, it: execute_FenceTSO(state),
    FenceInstructions: lambda state, it: execute_FenceInstructions(state),
    ReservedFence: lambda state, it: execute_ReservedFence(state, it.rd, it.rs1, it.fm, it.pred, it.succ),
    ReservedFenceInstructions: lambda state, it: execute_ReservedFenceInstructions(
        state, it.rd, it.rs1, it.imm
    ),
    Multiply: lambda state, it: execute_Multiply(state, it.op, it.rd, it.rs1, it.rs2),
    MultiplyWord: lambda state, it: execute_MultiplyWord(state, it.rd, it.rs1, it.rs2),
    Divide: lambda state, it: execute_Divide(state, it.op, it.rd, it.rs1, it.rs2),
    DivideWord: lambda state, it: execute_DivideWord(state, it.op, it.rd, it.rs1, it.rs2),
    LoadReserved: lambda state, it: execute_LoadReserved(state, it.size, it.aq_rl, it.rd, it.rs1),
    StoreConditional: lambda state, it: execute_StoreConditional(
        state, it.size, it.aq_rl, it.rd, it.rs2, it.rs1
    ),
    AtomicOp: lambda state, it: execute_AtomicOp(state, it.op, it.size, it.aq_rl, it.rd, it.rs2, it.rs1),
    Ecall: lambda state, it: execute_Ecall(),
    Ebreak: lambda state, it: execute_Ebreak(),
    MachineReturn: lambda state, it: execute_MachineReturn(state),
    WaitForInterrupt: lambda state, it: execute_WaitForInterrupt(state),
    Csr: lambda state, it: execute_Csr(state, it.op, it.rd, it.number, it.rs1),
    CsrImmediate: lambda state, it: execute_CsrImmediate(state, it.op, it.rd, it.number, it.imm),
    C_LoadWordStack: lambda state, it: execute_C_LoadWordStack(state, it.rd, it.offset),
    C_StoreWordStack: lambda state, it: execute_C_StoreWordStack(state, it.rs2, it.offset),
    C_LoadWord: lambda state, it: execute_C_LoadWord(state, it.rd, it.rs1, it.offset),
    C_StoreWord: lambda state, it: execute_C_StoreWord(state, it.rs2, it.rs1, it.offset),
    C_LoadDoubleStack: lambda state, it: execute_C_LoadDoubleStack(state, it.rd, it.offset),
    C_StoreDoubleStack: lambda state, it: execute_C_StoreDoubleStack(state, it.rs2, it.offset),
    C_LoadDouble: lambda state, it: execute_C_LoadDouble(state, it.rd, it.rs1, it.offset),
    C_StoreDouble: lambda state, it: execute_C_StoreDouble(state, it.rs2, it.rs1, it.offset),
    C_Jump: lambda state, it: execute_C_Jump(state, it.value),
    C_JumpRegister: lambda state, it: execute_C_JumpRegister(state, it.value),
    C_JumpAndLinkRegister: lambda state, it: execute_C_JumpAndLinkRegister(state, it.value),
    C_Branch: lambda state, it: execute_C_Branch(state, it.cond, it.rs1, it.offset),
    C_Ebreak: lambda state, it: execute_C_Ebreak(state),
    C_LoadImmediate: lambda state, it: execute_C_LoadImmediate(state, it.rd, it.imm),
    C_LoadUpper: lambda state, it: execute_C_LoadUpper(state, it.rd, it.imm),
    C_AddImmediate: lambda state, it: execute_C_AddImmediate(state, it.rd, it.imm),
    C_AddImmediateWord: lambda state, it: execute_C_AddImmediateWord(state, it.rd, it.imm),
    C_AdjustStack: lambda state, it: execute_C_AdjustStack(state, it.value),
    C_StackAddress: lambda state, it: execute_C_StackAddress(state, it.rd, it.imm),
    C_Shift: lambda state, it: execute_C_Shift(state, it.op, it.rd, it.shamt),
    C_AndImmediate: lambda state, it: execute_C_AndImmediate(state, it.rd, it.imm),
    C_Move: lambda state, it: execute_C_Move(state, it.rd, it.rs2),
    C_Op: lambda state, it: execute_C_Op(state, it.op, it.rd, it.rs2),
    C_AddWord: lambda state, it: execute_C_AddWord(state, it.rd, it.rs2),
    C_SubtractWord: lambda state, it: execute_C_SubtractWord(state, it.rd, it.rs2),
}
