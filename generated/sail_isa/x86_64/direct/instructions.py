# Written by sailc from a Sail specification. Do not edit.
"""The functions with effects, acting on a `State`, of instructions.sail."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

from ..datatypes import (
    Binary,
    Call,
    ChangeFlag,
    Compare,
    CompareExchange,
    CompareExchangePair,
    CountOnes,
    CountZeros,
    Divide,
    Exchange,
    ExchangeAdd,
    Extend,
    ExtendAccumulator,
    Fence,
    Hint,
    Jump,
    JumpIf,
    Leave,
    LoadAddress,
    LongNop,
    Move,
    MoveIf,
    Multiply,
    MultiplyWide,
    Pop,
    Prefetch,
    Push,
    Return,
    ScanBits,
    SetIf,
    Shift,
    ShiftDouble,
    SpreadSign,
    StringOp,
    SwapBytes,
    Syscall,
    Test,
    TestBit,
    Trap,
    Unary,
    instruction,
)
from ..pure.system import execute_Hint, execute_LongNop, execute_Prefetch, execute_Trap
from ..state import State
from .arithmetic import execute_Binary, execute_ChangeFlag, execute_Compare, execute_Test, execute_Unary
from .atomic import (
    execute_CompareExchange,
    execute_CompareExchangePair,
    execute_Exchange,
    execute_ExchangeAdd,
    execute_Fence,
)
from .bits import execute_CountOnes, execute_CountZeros, execute_ScanBits, execute_SwapBytes, execute_TestBit
from .control import (
    execute_Call,
    execute_Jump,
    execute_JumpIf,
    execute_Leave,
    execute_Pop,
    execute_Push,
    execute_Return,
)
from .move import (
    execute_Extend,
    execute_ExtendAccumulator,
    execute_LoadAddress,
    execute_Move,
    execute_MoveIf,
    execute_SetIf,
    execute_SpreadSign,
)
from .multiply_divide import execute_Divide, execute_Multiply, execute_MultiplyWide
from .shift import execute_Shift, execute_ShiftDouble
from .strings import execute_StringOp
from .system import execute_Syscall


def execute(state: State, instruction: instruction) -> None:
    """instructions.sail:10"""
    _EXECUTE[type(instruction)](state, instruction)


_EXECUTE: dict[type, Callable[[State, Any], None]] = {
    Move: lambda state, it: execute_Move(state, it.size, it.x, it.source),
    Extend: lambda state, it: execute_Extend(state, it.sign, it.size, it.r, it.narrow, it.source),
    ExtendAccumulator: lambda state, it: execute_ExtendAccumulator(state, it.value),
    SpreadSign: lambda state, it: execute_SpreadSign(state, it.value),
    LoadAddress: lambda state, it: execute_LoadAddress(state, it.size, it.r, it.a),
    MoveIf: lambda state, it: execute_MoveIf(state, it.cc, it.size, it.r, it.source),
    SetIf: lambda state, it: execute_SetIf(state, it.cc, it.destination),
    Binary: lambda state, it: execute_Binary(state, it.op, it.kind, it.size, it.destination, it.source),
    Compare: lambda state, it: execute_Compare(state, it.size, it.a, it.b),
    Test: lambda state, it: execute_Test(state, it.size, it.a, it.b),
    Unary: lambda state, it: execute_Unary(state, it.op, it.kind, it.size, it.destination),
    ChangeFlag: lambda state, it: execute_ChangeFlag(state, it.value),
    MultiplyWide: lambda state, it: execute_MultiplyWide(state, it.sign, it.size, it.x),
    Multiply: lambda state, it: execute_Multiply(state, it.size, it.r, it.source, it.constant),
    Divide: lambda state, it: execute_Divide(state, it.sign, it.size, it.x),
    Shift: lambda state, it: execute_Shift(state, it.op, it.size, it.destination, it.count_),
    ShiftDouble: lambda state, it: execute_ShiftDouble(
        state, it.way, it.size, it.destination, it.r, it.count_
    ),
    TestBit: lambda state, it: execute_TestBit(state, it.op, it.kind, it.size, it.x, it.offset),
    ScanBits: lambda state, it: execute_ScanBits(state, it.way, it.size, it.r, it.x),
    CountZeros: lambda state, it: execute_CountZeros(state, it.way, it.size, it.r, it.x),
    CountOnes: lambda state, it: execute_CountOnes(state, it.size, it.r, it.x),
    SwapBytes: lambda state, it: execute_SwapBytes(state, it.size, it.r),
    Push: lambda state, it: execute_Push(state, it.value),
    Pop: lambda state, it: execute_Pop(state, it.value),
    Leave: lambda state, it: execute_Leave(state),
    JumpIf: lambda state, it: execute_JumpIf(state, it.cc, it.target),
    Jump: lambda state, it: execute_Jump(state, it.value),
    Call: lambda state, it: execute_Call(state, it.value),
    Return: lambda state, it: execute_Return(state),
    StringOp: lambda state, it: execute_StringOp(state, it.op, it.repeats, it.size),
    Hint: lambda state, it: execute_Hint(it.value),
    LongNop: lambda state, it: execute_LongNop(it.size, it.x),
    Prefetch: lambda state, it: execute_Prefetch(it.level, it.a),
    Syscall: lambda state, it: execute_Syscall(state),
    Trap: lambda state, it: execute_Trap(it.value),
    Exchange: lambda state, it: execute_Exchange(state, it.size, it.x, it.r),
    ExchangeAdd: lambda state, it: execute_ExchangeAdd(state, it.kind, it.size, it.x, it.r),
    CompareExchange: lambda state, it: execute_CompareExchange(state, it.kind, it.size, it.x, it.r),
    CompareExchangePair: lambda state, it: execute_CompareExchangePair(state, it.kind, it.half, it.a),
    Fence: lambda state, it: execute_Fence(state, it.value),
}
