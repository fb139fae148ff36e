# Written by sailc from a Sail specification. Do not edit.
"""The functions with effects, as generators of those effects, of instructions.sail."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

from sailrt.effects import M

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


def execute(instruction: instruction) -> M[None]:
    """instructions.sail:10"""
    yield from _EXECUTE[type(instruction)](instruction)


def _execute_Hint(instruction: Hint) -> M[None]:
    """instructions.sail:10"""
    yield from ()
    execute_Hint(instruction.value)


def _execute_LongNop(instruction: LongNop) -> M[None]:
    """instructions.sail:10"""
    yield from ()
    execute_LongNop(instruction.size, instruction.x)


def _execute_Prefetch(instruction: Prefetch) -> M[None]:
    """instructions.sail:10"""
    yield from ()
    execute_Prefetch(instruction.level, instruction.a)


def _execute_Trap(instruction: Trap) -> M[None]:
    """instructions.sail:10"""
    yield from ()
    execute_Trap(instruction.value)


_EXECUTE: dict[type, Callable[[Any], M[None]]] = {
    Move: lambda it: execute_Move(it.size, it.x, it.source),
    Extend: lambda it: execute_Extend(it.sign, it.size, it.r, it.narrow, it.source),
    ExtendAccumulator: lambda it: execute_ExtendAccumulator(it.value),
    SpreadSign: lambda it: execute_SpreadSign(it.value),
    LoadAddress: lambda it: execute_LoadAddress(it.size, it.r, it.a),
    MoveIf: lambda it: execute_MoveIf(it.cc, it.size, it.r, it.source),
    SetIf: lambda it: execute_SetIf(it.cc, it.destination),
    Binary: lambda it: execute_Binary(it.op, it.kind, it.size, it.destination, it.source),
    Compare: lambda it: execute_Compare(it.size, it.a, it.b),
    Test: lambda it: execute_Test(it.size, it.a, it.b),
    Unary: lambda it: execute_Unary(it.op, it.kind, it.size, it.destination),
    ChangeFlag: lambda it: execute_ChangeFlag(it.value),
    MultiplyWide: lambda it: execute_MultiplyWide(it.sign, it.size, it.x),
    Multiply: lambda it: execute_Multiply(it.size, it.r, it.source, it.constant),
    Divide: lambda it: execute_Divide(it.sign, it.size, it.x),
    Shift: lambda it: execute_Shift(it.op, it.size, it.destination, it.count_),
    ShiftDouble: lambda it: execute_ShiftDouble(it.way, it.size, it.destination, it.r, it.count_),
    TestBit: lambda it: execute_TestBit(it.op, it.kind, it.size, it.x, it.offset),
    ScanBits: lambda it: execute_ScanBits(it.way, it.size, it.r, it.x),
    CountZeros: lambda it: execute_CountZeros(it.way, it.size, it.r, it.x),
    CountOnes: lambda it: execute_CountOnes(it.size, it.r, it.x),
    SwapBytes: lambda it: execute_SwapBytes(it.size, it.r),
    Push: lambda it: execute_Push(it.value),
    Pop: lambda it: execute_Pop(it.value),
    Leave: lambda it: execute_Leave(),
    JumpIf: lambda it: execute_JumpIf(it.cc, it.target),
    Jump: lambda it: execute_Jump(it.value),
    Call: lambda it: execute_Call(it.value),
    Return: lambda it: execute_Return(),
    StringOp: lambda it: execute_StringOp(it.op, it.repeats, it.size),
    Hint: _execute_Hint,
    LongNop: _execute_LongNop,
    Prefetch: _execute_Prefetch,
    Syscall: lambda it: execute_Syscall(),
    Trap: _execute_Trap,
    Exchange: lambda it: execute_Exchange(it.size, it.x, it.r),
    ExchangeAdd: lambda it: execute_ExchangeAdd(it.kind, it.size, it.x, it.r),
    CompareExchange: lambda it: execute_CompareExchange(it.kind, it.size, it.x, it.r),
    CompareExchangePair: lambda it: execute_CompareExchangePair(it.kind, it.half, it.a),
    Fence: lambda it: execute_Fence(it.value),
}
