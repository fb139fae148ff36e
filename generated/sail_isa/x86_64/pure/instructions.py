# Written by sailc from a Sail specification. Do not edit.
"""Constants, and the functions without effects, of instructions.sail."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

from sailrt.errors import Failure

from ..datatypes import (
    BT,
    DEC,
    ENDBR64,
    INC,
    M_,
    MI,
    NEG,
    NOP,
    NOT,
    OI,
    PAUSE,
    RM,
    RMI,
    ZO,
    Binary,
    Bits16,
    By,
    ByCL,
    Byte,
    Call,
    ChangeFlag,
    Compare,
    CompareExchange,
    CompareExchangePair,
    CountOnes,
    CountZeros,
    D,
    Default,
    Divide,
    Exchange,
    ExchangeAdd,
    Extend,
    ExtendAccumulator,
    Fence,
    Hint,
    I,
    Immediate,
    Indirect,
    Jump,
    JumpIf,
    Leave,
    LoadAddress,
    Lock,
    LongNop,
    Memory,
    Move,
    MoveIf,
    Multiply,
    MultiplyWide,
    None_,
    NoPrefix,
    O,
    Plain,
    Pop,
    Prefetch,
    Push,
    Register_,
    Relative,
    Repeat,
    Return,
    ScanBits,
    SetIf,
    Shift,
    ShiftDouble,
    Some,
    SpreadSign,
    StringOp,
    SwapBytes,
    Syscall,
    Test,
    TestBit,
    Trap,
    Unary,
    Word,
    instruction,
    operand,
    operands,
    prefix,
    width,
)
from .arithmetic import (
    assembly_backwards_Binary,
    assembly_backwards_ChangeFlag,
    assembly_backwards_Compare,
    assembly_backwards_Test,
    assembly_backwards_Test_2,
    assembly_backwards_Unary,
    assembly_forwards_Binary,
    assembly_forwards_ChangeFlag,
    assembly_forwards_Compare,
    assembly_forwards_Test,
    assembly_forwards_Unary,
    encoding_backwards_Binary,
    encoding_backwards_Compare,
    encoding_backwards_Compare_2,
    encoding_backwards_Compare_3,
    encoding_backwards_NoPrefix_Default_ZO,
    encoding_backwards_NoPrefix_RM_3,
    encoding_backwards_RM,
    encoding_backwards_Test,
    encoding_backwards_Test_2,
    encoding_backwards_Unary_DEC,
    encoding_backwards_Unary_INC,
    encoding_backwards_Unary_NEG,
    encoding_backwards_Unary_NOT,
    encoding_forwards_Binary,
    encoding_forwards_ChangeFlag,
    encoding_forwards_Compare,
    encoding_forwards_Test,
    encoding_forwards_Unary,
)
from .atomic import (
    assembly_backwards_CompareExchange,
    assembly_backwards_CompareExchangePair,
    assembly_backwards_Exchange,
    assembly_backwards_Exchange_2,
    assembly_backwards_Exchange_3,
    assembly_backwards_ExchangeAdd,
    assembly_backwards_Fence,
    assembly_forwards_CompareExchange,
    assembly_forwards_CompareExchangePair,
    assembly_forwards_Exchange,
    assembly_forwards_ExchangeAdd,
    assembly_forwards_Fence,
    assembly_forwards_matches_CompareExchangePair,
    encoding_backwards_CompareExchange,
    encoding_backwards_CompareExchangePair,
    encoding_backwards_Exchange,
    encoding_backwards_Exchange_2,
    encoding_backwards_ExchangeAdd,
    encoding_backwards_Fence,
    encoding_forwards_CompareExchange,
    encoding_forwards_CompareExchangePair,
    encoding_forwards_Exchange,
    encoding_forwards_ExchangeAdd,
    encoding_forwards_Fence,
)
from .bits import (
    assembly_backwards_CountOnes,
    assembly_backwards_CountZeros,
    assembly_backwards_ScanBits,
    assembly_backwards_SwapBytes,
    assembly_backwards_TestBit,
    assembly_forwards_CountOnes,
    assembly_forwards_CountZeros,
    assembly_forwards_ScanBits,
    assembly_forwards_SwapBytes,
    assembly_forwards_TestBit,
    encoding_backwards_CountOnes,
    encoding_backwards_NoPrefix_RM_5,
    encoding_backwards_Repeat_RM,
    encoding_backwards_RM_2,
    encoding_backwards_SwapBytes,
    encoding_backwards_TestBit,
    encoding_forwards_CountOnes,
    encoding_forwards_CountZeros,
    encoding_forwards_ScanBits,
    encoding_forwards_SwapBytes,
    encoding_forwards_TestBit,
)
from .control import (
    assembly_backwards_Call,
    assembly_backwards_Jump,
    assembly_backwards_JumpIf,
    assembly_backwards_Leave,
    assembly_backwards_Pop,
    assembly_backwards_Push,
    assembly_backwards_Return,
    assembly_backwards_Return_2,
    assembly_forwards_Call,
    assembly_forwards_Jump,
    assembly_forwards_JumpIf,
    assembly_forwards_Leave,
    assembly_forwards_matches_Call,
    assembly_forwards_matches_Jump,
    assembly_forwards_matches_JumpIf,
    assembly_forwards_Pop,
    assembly_forwards_Push,
    assembly_forwards_Return,
    encoding_backwards_Call,
    encoding_backwards_Call_2,
    encoding_backwards_Jump,
    encoding_backwards_Jump_2,
    encoding_backwards_NoPrefix_Default_D,
    encoding_backwards_Pop,
    encoding_backwards_Push,
    encoding_backwards_Push_2,
    encoding_forwards_Call,
    encoding_forwards_Jump,
    encoding_forwards_JumpIf,
    encoding_forwards_Leave,
    encoding_forwards_Pop,
    encoding_forwards_Push,
    encoding_forwards_Return,
)
from .move import (
    assembly_backwards_Extend,
    assembly_backwards_ExtendAccumulator,
    assembly_backwards_LoadAddress,
    assembly_backwards_Move,
    assembly_backwards_Move_2,
    assembly_backwards_MoveIf,
    assembly_backwards_SetIf,
    assembly_backwards_SpreadSign,
    assembly_forwards_Extend,
    assembly_forwards_ExtendAccumulator,
    assembly_forwards_LoadAddress,
    assembly_forwards_matches_ExtendAccumulator,
    assembly_forwards_matches_Move,
    assembly_forwards_matches_SpreadSign,
    assembly_forwards_Move,
    assembly_forwards_MoveIf,
    assembly_forwards_SetIf,
    assembly_forwards_SpreadSign,
    encoding_backwards_ExtendAccumulator,
    encoding_backwards_LoadAddress,
    encoding_backwards_Move,
    encoding_backwards_Move_2,
    encoding_backwards_Move_3,
    encoding_backwards_Move_4,
    encoding_backwards_NoPrefix_Byte_M_0x0,
    encoding_backwards_NoPrefix_RM,
    encoding_backwards_NoPrefix_RM_2,
    encoding_backwards_SpreadSign,
    encoding_forwards_Extend,
    encoding_forwards_ExtendAccumulator,
    encoding_forwards_LoadAddress,
    encoding_forwards_matches_Extend,
    encoding_forwards_Move,
    encoding_forwards_MoveIf,
    encoding_forwards_SetIf,
    encoding_forwards_SpreadSign,
)
from .multiply_divide import (
    assembly_backwards_Divide,
    assembly_backwards_Multiply,
    assembly_backwards_Multiply_2,
    assembly_backwards_Multiply_3,
    assembly_backwards_MultiplyWide,
    assembly_forwards_Divide,
    assembly_forwards_matches_Multiply,
    assembly_forwards_Multiply,
    assembly_forwards_MultiplyWide,
    encoding_backwards_Divide,
    encoding_backwards_Multiply,
    encoding_backwards_Multiply_2,
    encoding_backwards_MultiplyWide,
    encoding_forwards_Divide,
    encoding_forwards_Multiply,
    encoding_forwards_MultiplyWide,
)
from .shift import (
    assembly_backwards_Shift,
    assembly_backwards_Shift_2,
    assembly_backwards_ShiftDouble,
    assembly_backwards_ShiftDouble_2,
    assembly_forwards_Shift,
    assembly_forwards_ShiftDouble,
    encoding_backwards_NoPrefix_RM_4,
    encoding_backwards_NoPrefix_RMI,
    encoding_backwards_Shift,
    encoding_backwards_Shift_2,
    encoding_forwards_Shift,
    encoding_forwards_ShiftDouble,
)
from .strings import (
    assembly_backwards_StringOp,
    assembly_backwards_StringOp_2,
    assembly_forwards_StringOp,
    encoding_backwards_ZO,
    encoding_forwards_StringOp,
)
from .system import (
    assembly_backwards_Hint,
    assembly_backwards_LongNop,
    assembly_backwards_Prefetch,
    assembly_backwards_Trap,
    assembly_forwards_Hint,
    assembly_forwards_LongNop,
    assembly_forwards_matches_Prefetch,
    assembly_forwards_Prefetch,
    assembly_forwards_Syscall,
    assembly_forwards_Trap,
    encoding_backwards_LongNop,
    encoding_backwards_NoPrefix_Default_ZO_2,
    encoding_backwards_Prefetch,
    encoding_forwards_Hint,
    encoding_forwards_LongNop,
    encoding_forwards_Prefetch,
    encoding_forwards_Syscall,
    encoding_forwards_Trap,
)


def encoding_forwards(instruction: instruction) -> tuple[Bits16, prefix, width, operands]:
    """instructions.sail:7"""
    return _ENCODING_FORWARDS[type(instruction)](instruction)


_ENCODING_FORWARDS: dict[type, Callable[[Any], tuple[Bits16, prefix, width, operands]]] = {
    Move: lambda it: encoding_forwards_Move(it.size, it.x, it.source),
    Extend: lambda it: encoding_forwards_Extend(it.sign, it.size, it.r, it.narrow, it.source),
    ExtendAccumulator: lambda it: encoding_forwards_ExtendAccumulator(it.value),
    SpreadSign: lambda it: encoding_forwards_SpreadSign(it.value),
    LoadAddress: lambda it: encoding_forwards_LoadAddress(it.size, it.r, it.a),
    MoveIf: lambda it: encoding_forwards_MoveIf(it.cc, it.size, it.r, it.source),
    SetIf: lambda it: encoding_forwards_SetIf(it.cc, it.destination),
    Binary: lambda it: encoding_forwards_Binary(it.op, it.kind, it.size, it.destination, it.source),
    Compare: lambda it: encoding_forwards_Compare(it.size, it.a, it.b),
    Test: lambda it: encoding_forwards_Test(it.size, it.a, it.b),
    Unary: lambda it: encoding_forwards_Unary(it.op, it.kind, it.size, it.destination),
    ChangeFlag: lambda it: encoding_forwards_ChangeFlag(it.value),
    MultiplyWide: lambda it: encoding_forwards_MultiplyWide(it.sign, it.size, it.x),
    Multiply: lambda it: encoding_forwards_Multiply(it.size, it.r, it.source, it.constant),
    Divide: lambda it: encoding_forwards_Divide(it.sign, it.size, it.x),
    Shift: lambda it: encoding_forwards_Shift(it.op, it.size, it.destination, it.count_),
    ShiftDouble: lambda it: encoding_forwards_ShiftDouble(it.way, it.size, it.destination, it.r, it.count_),
    TestBit: lambda it: encoding_forwards_TestBit(it.op, it.kind, it.size, it.x, it.offset),
    ScanBits: lambda it: encoding_forwards_ScanBits(it.way, it.size, it.r, it.x),
    CountZeros: lambda it: encoding_forwards_CountZeros(it.way, it.size, it.r, it.x),
    CountOnes: lambda it: encoding_forwards_CountOnes(it.size, it.r, it.x),
    SwapBytes: lambda it: encoding_forwards_SwapBytes(it.size, it.r),
    Push: lambda it: encoding_forwards_Push(it.value),
    Pop: lambda it: encoding_forwards_Pop(it.value),
    Leave: lambda it: encoding_forwards_Leave(),
    JumpIf: lambda it: encoding_forwards_JumpIf(it.cc, it.target),
    Jump: lambda it: encoding_forwards_Jump(it.value),
    Call: lambda it: encoding_forwards_Call(it.value),
    Return: lambda it: encoding_forwards_Return(),
    StringOp: lambda it: encoding_forwards_StringOp(it.op, it.repeats, it.size),
    Hint: lambda it: encoding_forwards_Hint(it.value),
    LongNop: lambda it: encoding_forwards_LongNop(it.size, it.x),
    Prefetch: lambda it: encoding_forwards_Prefetch(it.level, it.a),
    Syscall: lambda it: encoding_forwards_Syscall(),
    Trap: lambda it: encoding_forwards_Trap(it.value),
    Exchange: lambda it: encoding_forwards_Exchange(it.size, it.x, it.r),
    ExchangeAdd: lambda it: encoding_forwards_ExchangeAdd(it.kind, it.size, it.x, it.r),
    CompareExchange: lambda it: encoding_forwards_CompareExchange(it.kind, it.size, it.x, it.r),
    CompareExchangePair: lambda it: encoding_forwards_CompareExchangePair(it.kind, it.half, it.a),
    Fence: lambda it: encoding_forwards_Fence(it.value),
}


def encoding_forwards_matches(instruction: instruction) -> bool:
    """instructions.sail:7"""
    arm = _ENCODING_FORWARDS_MATCHES.get(type(instruction))
    return arm is not None and arm(instruction)


def _encoding_forwards_matches_Move(instruction: Move) -> bool:
    """instructions.sail:7"""
    if isinstance(instruction.source, Register_):
        return True
    if isinstance(instruction.x, Register_) and isinstance(instruction.source, Immediate):
        return True
    if isinstance(instruction.source, Immediate):
        return True
    return isinstance(instruction.x, Register_)


def _encoding_forwards_matches_Extend(instruction: Extend) -> bool:
    """instructions.sail:7"""
    if instruction.narrow < instruction.size:
        sign = instruction.sign
        size = instruction.size
        narrow = instruction.narrow
        if encoding_forwards_matches_Extend(sign, size, narrow):
            return True
    return False


def _encoding_forwards_matches_Binary(instruction: Binary) -> bool:
    """instructions.sail:7"""
    if isinstance(instruction.source, Register_):
        return True
    if isinstance(instruction.source, Immediate):
        return True
    return instruction.kind is Plain and isinstance(instruction.destination, Register_)


def _encoding_forwards_matches_Compare(instruction: Compare) -> bool:
    """instructions.sail:7"""
    if isinstance(instruction.b, Register_):
        return True
    if isinstance(instruction.b, Immediate):
        return True
    return isinstance(instruction.a, Register_)


def _encoding_forwards_matches_Test(instruction: Test) -> bool:
    """instructions.sail:7"""
    if isinstance(instruction.b, Register_):
        return True
    return isinstance(instruction.b, Immediate)


def _encoding_forwards_matches_Unary(instruction: Unary) -> bool:
    """instructions.sail:7"""
    if instruction.op is INC:
        return True
    if instruction.op is DEC:
        return True
    if instruction.op is NOT:
        return True
    return instruction.op is NEG


def _encoding_forwards_matches_Multiply(instruction: Multiply) -> bool:
    """instructions.sail:7"""
    if isinstance(instruction.constant, None_):
        return True
    return isinstance(instruction.constant, Some)


def _encoding_forwards_matches_Shift(instruction: Shift) -> bool:
    """instructions.sail:7"""
    if isinstance(instruction.count_, By):
        return True
    return isinstance(instruction.count_, ByCL)


def _encoding_forwards_matches_ShiftDouble(instruction: ShiftDouble) -> bool:
    """instructions.sail:7"""
    if isinstance(instruction.count_, By) and instruction.size >= 32:
        return True
    return isinstance(instruction.count_, ByCL) and instruction.size >= 32


def _encoding_forwards_matches_TestBit(instruction: TestBit) -> bool:
    """instructions.sail:7"""
    if isinstance(instruction.offset, Register_) and (instruction.op is not BT or instruction.kind is Plain):
        return True
    return (
        isinstance(instruction.offset, Immediate) and (instruction.op is not BT or instruction.kind is Plain)
    )


def _encoding_forwards_matches_Push(instruction: Push) -> bool:
    """instructions.sail:7"""
    if isinstance(instruction.value, Immediate):
        return True
    return True


def _encoding_forwards_matches_Jump(instruction: Jump) -> bool:
    """instructions.sail:7"""
    if isinstance(instruction.value, Relative):
        return True
    return isinstance(instruction.value, Indirect)


def _encoding_forwards_matches_Call(instruction: Call) -> bool:
    """instructions.sail:7"""
    if isinstance(instruction.value, Relative):
        return True
    return isinstance(instruction.value, Indirect)


def _encoding_forwards_matches_Hint(instruction: Hint) -> bool:
    """instructions.sail:7"""
    if instruction.value is NOP:
        return True
    if instruction.value is NOP:
        return True
    if instruction.value is PAUSE:
        return True
    return instruction.value is ENDBR64


_ENCODING_FORWARDS_MATCHES: dict[type, Callable[[Any], bool]] = {
    Move: _encoding_forwards_matches_Move,
    Extend: _encoding_forwards_matches_Extend,
    ExtendAccumulator: lambda it: True,
    SpreadSign: lambda it: True,
    LoadAddress: lambda it: True,
    MoveIf: lambda it: True,
    SetIf: lambda it: True,
    Binary: _encoding_forwards_matches_Binary,
    Compare: _encoding_forwards_matches_Compare,
    Test: _encoding_forwards_matches_Test,
    Unary: _encoding_forwards_matches_Unary,
    ChangeFlag: lambda it: True,
    MultiplyWide: lambda it: True,
    Multiply: _encoding_forwards_matches_Multiply,
    Divide: lambda it: True,
    Shift: _encoding_forwards_matches_Shift,
    ShiftDouble: _encoding_forwards_matches_ShiftDouble,
    TestBit: _encoding_forwards_matches_TestBit,
    ScanBits: lambda it: True,
    CountZeros: lambda it: True,
    CountOnes: lambda it: True,
    SwapBytes: lambda it: it.size >= 32,
    Push: _encoding_forwards_matches_Push,
    Pop: lambda it: True,
    Leave: lambda it: True,
    JumpIf: lambda it: True,
    Jump: _encoding_forwards_matches_Jump,
    Call: _encoding_forwards_matches_Call,
    Return: lambda it: True,
    StringOp: lambda it: True,
    Hint: _encoding_forwards_matches_Hint,
    LongNop: lambda it: True,
    Prefetch: lambda it: True,
    Syscall: lambda it: True,
    Trap: lambda it: True,
    Exchange: lambda it: True,
    ExchangeAdd: lambda it: True,
    CompareExchange: lambda it: True,
    CompareExchangePair: lambda it: True,
    Fence: lambda it: True,
}


def encoding_backwards(bits: Bits16, prefix: prefix, width: width, operands: operands) -> instruction:
    """instructions.sail:7"""
    if found := try_encoding_backwards(bits, prefix, width, operands):
        return found
    raise Failure("instructions.sail:7", "no pattern matches")


def encoding_backwards_matches(bits: Bits16, prefix: prefix, width: width, operands: operands) -> bool:
    """instructions.sail:7"""
    return try_encoding_backwards(bits, prefix, width, operands) is not None


def try_encoding_backwards(
    bits: Bits16,
    prefix_: prefix,
    width_: width,
    operands: operands,
) -> instruction | None:
    """instructions.sail:7"""
    if (arm := _TRY_ENCODING_BACKWARDS.get(bits & 0xFF6)) is not None:
        return arm(bits, prefix_, width_, operands)
    if prefix_ is NoPrefix and isinstance(operands, RM):
        value = bits
        width_2: width = width_
        r = operands.r
        source: operand = operands.x
        if found := encoding_backwards_NoPrefix_RM(value, width_2, r, source):
            return found
    if prefix_ is NoPrefix and isinstance(operands, RM):
        bits_2: Bits16 = bits
        width_2 = width_
        r = operands.r
        source = operands.x
        if found := encoding_backwards_NoPrefix_RM_2(bits_2, width_2, r, source):
            return found
    if prefix_ is NoPrefix and width_ is Byte and isinstance(operands, M_) and operands.digit == 0b000:
        bits_2 = bits
        destination: operand = operands.x
        if found := encoding_backwards_NoPrefix_Byte_M_0x0(bits_2, destination):
            return found
    if isinstance(operands, RM):
        bits_2 = bits
        prefix_2: prefix = prefix_
        width_2 = width_
        r = operands.r
        x: operand = operands.x
        if found := encoding_backwards_RM(bits_2, prefix_2, width_2, r, x):
            return found
    if prefix_ is NoPrefix and isinstance(operands, RM):
        bits_2 = bits
        width_2 = width_
        r = operands.r
        x = operands.x
        if found := encoding_backwards_NoPrefix_RM_3(bits_2, width_2, r, x):
            return found
    if prefix_ is NoPrefix and width_ is Default and isinstance(operands, ZO):
        if found := encoding_backwards_NoPrefix_Default_ZO(bits):
            return found
    if isinstance(operands, RM):
        bits_2 = bits
        prefix_2 = prefix_
        width_2 = width_
        r = operands.r
        x = operands.x
        if found := encoding_backwards_RM_2(bits_2, prefix_2, width_2, r, x):
            return found
    if prefix_ is NoPrefix and width_ is Default and isinstance(operands, D):
        bits_2 = bits
        target = operands.value
        if found := encoding_backwards_NoPrefix_Default_D(bits_2, target):
            return found
    if isinstance(operands, ZO):
        if found := encoding_backwards_ZO(bits, prefix_, width_):
            return found
    if prefix_ is NoPrefix and width_ is Default and isinstance(operands, ZO):
        if found := encoding_backwards_NoPrefix_Default_ZO_2(bits):
            return found
    return None


def _try_encoding_backwards_Compare(
    bits: Bits16,
    prefix_: prefix,
    width_: width,
    operands: operands,
) -> instruction | None:
    """instructions.sail:7"""
    if prefix_ is NoPrefix and isinstance(operands, RM):
        value = bits
        width_2: width = width_
        r = operands.r
        source: operand = operands.x
        if found := encoding_backwards_NoPrefix_RM(value, width_2, r, source):
            return found
    if isinstance(operands, RM):
        bits_2 = bits
        prefix_2 = prefix_
        width_2 = width_
        r = operands.r
        x: operand = operands.x
        if found := encoding_backwards_RM(bits_2, prefix_2, width_2, r, x):
            return found
    if bits == 0x39 and prefix_ is NoPrefix and isinstance(operands, RM):
        return encoding_backwards_Compare(width_, operands.r, operands.x)
    if prefix_ is NoPrefix and width_ is Default and isinstance(operands, ZO):
        if found := encoding_backwards_NoPrefix_Default_ZO(bits):
            return found
    if isinstance(operands, ZO):
        if found := encoding_backwards_ZO(bits, prefix_, width_):
            return found
    if prefix_ is NoPrefix and width_ is Default and isinstance(operands, ZO):
        if found := encoding_backwards_NoPrefix_Default_ZO_2(bits):
            return found
    return None


def _try_encoding_backwards_Compare_2(
    bits: Bits16,
    prefix: prefix,
    width_: width,
    operands: operands,
) -> instruction | None:
    """instructions.sail:7"""
    if prefix is NoPrefix and isinstance(operands, RM):
        value = bits
        width_2: width = width_
        r = operands.r
        source: operand = operands.x
        if found := encoding_backwards_NoPrefix_RM(value, width_2, r, source):
            return found
    if prefix is NoPrefix and isinstance(operands, RM):
        bits_2 = bits
        width_2 = width_
        r = operands.r
        x: operand = operands.x
        if found := encoding_backwards_NoPrefix_RM_3(bits_2, width_2, r, x):
            return found
    if bits == 0x3B and prefix is NoPrefix and isinstance(operands, RM):
        return encoding_backwards_Compare_3(width_, operands.r, operands.x)
    if prefix is NoPrefix and width_ is Default and isinstance(operands, ZO):
        if found := encoding_backwards_NoPrefix_Default_ZO(bits):
            return found
    if isinstance(operands, ZO):
        if found := encoding_backwards_ZO(bits, prefix, width_):
            return found
    if prefix is NoPrefix and width_ is Default and isinstance(operands, ZO):
        if found := encoding_backwards_NoPrefix_Default_ZO_2(bits):
            return found
    return None


def _try_encoding_backwards_Multiply_or_Push(
    bits: Bits16,
    prefix: prefix,
    width_: width,
    operands: operands,
) -> instruction | None:
    """instructions.sail:7"""
    if prefix is NoPrefix and isinstance(operands, RM):
        value = bits
        width_2 = width_
        r = operands.r
        source: operand = operands.x
        if found := encoding_backwards_NoPrefix_RM(value, width_2, r, source):
            return found
    if prefix is NoPrefix and width_ is Default and isinstance(operands, ZO):
        if found := encoding_backwards_NoPrefix_Default_ZO(bits):
            return found
    if bits == 0x69 and prefix is NoPrefix and isinstance(operands, RMI):
        return encoding_backwards_Multiply_2(width_, operands.r, operands.x, operands.i)
    if bits == 0x68 and prefix is NoPrefix and width_ is Default and isinstance(operands, I):
        return encoding_backwards_Push(operands.value)
    if isinstance(operands, ZO):
        if found := encoding_backwards_ZO(bits, prefix, width_):
            return found
    if prefix is NoPrefix and width_ is Default and isinstance(operands, ZO):
        if found := encoding_backwards_NoPrefix_Default_ZO_2(bits):
            return found
    return None


def _try_encoding_backwards_Move_to_Compare(
    bits: Bits16,
    prefix_: prefix,
    width_: width,
    operands: operands,
) -> instruction | None:
    """instructions.sail:7"""
    if bits == 0x89 and prefix_ is NoPrefix and isinstance(operands, RM):
        return encoding_backwards_Move(width_, operands.r, operands.x)
    if prefix_ is NoPrefix and isinstance(operands, RM):
        value = bits
        width_2: width = width_
        r = operands.r
        source: operand = operands.x
        if found := encoding_backwards_NoPrefix_RM(value, width_2, r, source):
            return found
    if bits == 0x81 and isinstance(operands, MI):
        prefix_2 = prefix_
        width_2 = width_
        value_2 = operands.digit
        x: operand = operands.x
        i = operands.i
        if found := encoding_backwards_Binary(prefix_2, width_2, value_2, x, i):
            return found
    if bits == 0x81 and prefix_ is NoPrefix and isinstance(operands, MI) and operands.digit == 0b111:
        return encoding_backwards_Compare_2(width_, operands.x, operands.i)
    if prefix_ is NoPrefix and width_ is Default and isinstance(operands, ZO):
        if found := encoding_backwards_NoPrefix_Default_ZO(bits):
            return found
    if isinstance(operands, ZO):
        if found := encoding_backwards_ZO(bits, prefix_, width_):
            return found
    if prefix_ is NoPrefix and width_ is Default and isinstance(operands, ZO):
        if found := encoding_backwards_NoPrefix_Default_ZO_2(bits):
            return found
    return None


def _try_encoding_backwards_Move(
    bits: Bits16,
    prefix: prefix,
    width_: width,
    operands: operands,
) -> instruction | None:
    """instructions.sail:7"""
    if bits == 0x8B and prefix is NoPrefix and isinstance(operands, RM):
        return encoding_backwards_Move_4(width_, operands.r, operands.x)
    if prefix is NoPrefix and isinstance(operands, RM):
        value = bits
        width_2 = width_
        r = operands.r
        source: operand = operands.x
        if found := encoding_backwards_NoPrefix_RM(value, width_2, r, source):
            return found
    if prefix is NoPrefix and width_ is Default and isinstance(operands, ZO):
        if found := encoding_backwards_NoPrefix_Default_ZO(bits):
            return found
    if isinstance(operands, ZO):
        if found := encoding_backwards_ZO(bits, prefix, width_):
            return found
    if prefix is NoPrefix and width_ is Default and isinstance(operands, ZO):
        if found := encoding_backwards_NoPrefix_Default_ZO_2(bits):
            return found
    return None


def _try_encoding_backwards_LoadAddress_or_Test(
    bits: Bits16,
    prefix: prefix,
    width_: width,
    operands: operands,
) -> instruction | None:
    """instructions.sail:7"""
    if prefix is NoPrefix and isinstance(operands, RM):
        value = bits
        width_2 = width_
        r = operands.r
        source: operand = operands.x
        if found := encoding_backwards_NoPrefix_RM(value, width_2, r, source):
            return found
    if bits == 0x8D and prefix is NoPrefix and isinstance(operands, RM) and isinstance(operands.x, Memory):
        return encoding_backwards_LoadAddress(width_, operands.r, operands.x.value)
    if bits == 0x85 and prefix is NoPrefix and isinstance(operands, RM):
        return encoding_backwards_Test(width_, operands.r, operands.x)
    if prefix is NoPrefix and width_ is Default and isinstance(operands, ZO):
        if found := encoding_backwards_NoPrefix_Default_ZO(bits):
            return found
    if isinstance(operands, ZO):
        if found := encoding_backwards_ZO(bits, prefix, width_):
            return found
    if prefix is NoPrefix and width_ is Default and isinstance(operands, ZO):
        if found := encoding_backwards_NoPrefix_Default_ZO_2(bits):
            return found
    return None


def _try_encoding_backwards_Pop_or_Exchange(
    bits: Bits16,
    prefix: prefix,
    width_: width,
    operands: operands,
) -> instruction | None:
    """instructions.sail:7"""
    if prefix is NoPrefix and isinstance(operands, RM):
        value = bits
        width_2 = width_
        r = operands.r
        source: operand = operands.x
        if found := encoding_backwards_NoPrefix_RM(value, width_2, r, source):
            return found
    if prefix is NoPrefix and width_ is Default and isinstance(operands, ZO):
        if found := encoding_backwards_NoPrefix_Default_ZO(bits):
            return found
    if (
        bits == 0x8F
        and prefix is NoPrefix
        and width_ is Default
        and isinstance(operands, M_)
        and operands.digit == 0b000
    ):
        return encoding_backwards_Pop(operands.x)
    if isinstance(operands, ZO):
        if found := encoding_backwards_ZO(bits, prefix, width_):
            return found
    if prefix is NoPrefix and width_ is Default and isinstance(operands, ZO):
        if found := encoding_backwards_NoPrefix_Default_ZO_2(bits):
            return found
    if bits == 0x87 and prefix is NoPrefix and isinstance(operands, RM):
        return encoding_backwards_Exchange(width_, operands.r, operands.x)
    if bits == 0x87 and prefix is Lock and isinstance(operands, RM):
        return encoding_backwards_Exchange_2(width_, operands.r, operands.x)
    return None


def _try_encoding_backwards_ExtendAccumulator_to_Hint_PAUSE(
    bits: Bits16,
    prefix: prefix,
    width_: width,
    operands: operands,
) -> instruction | None:
    """instructions.sail:7"""
    if prefix is NoPrefix and isinstance(operands, RM):
        value = bits
        width_2 = width_
        r = operands.r
        source: operand = operands.x
        if found := encoding_backwards_NoPrefix_RM(value, width_2, r, source):
            return found
    if bits == 0x98 and prefix is NoPrefix and isinstance(operands, ZO):
        return encoding_backwards_ExtendAccumulator(width_)
    if bits == 0x99 and prefix is NoPrefix and isinstance(operands, ZO):
        return encoding_backwards_SpreadSign(width_)
    if prefix is NoPrefix and width_ is Default and isinstance(operands, ZO):
        if found := encoding_backwards_NoPrefix_Default_ZO(bits):
            return found
    if isinstance(operands, ZO):
        if found := encoding_backwards_ZO(bits, prefix, width_):
            return found
    if (
        bits == 0x90
        and prefix is NoPrefix
        and width_ is Default
        and isinstance(operands, O)
        and operands.value == 0b00000
    ):
        return Hint(NOP)
    if (
        bits == 0x90
        and prefix is NoPrefix
        and width_ is Word
        and isinstance(operands, O)
        and operands.value == 0b00000
    ):
        return Hint(NOP)
    if (
        bits == 0x90
        and prefix is Repeat
        and width_ is Default
        and isinstance(operands, O)
        and operands.value == 0b00000
    ):
        return Hint(PAUSE)
    if prefix is NoPrefix and width_ is Default and isinstance(operands, ZO):
        if found := encoding_backwards_NoPrefix_Default_ZO_2(bits):
            return found
    return None


def _try_encoding_backwards_Move_2(
    bits: Bits16,
    prefix: prefix,
    width_: width,
    operands: operands,
) -> instruction | None:
    """instructions.sail:7"""
    if bits == 0xB8 and prefix is NoPrefix and isinstance(operands, OI):
        return encoding_backwards_Move_2(width_, operands.r, operands.i)
    if prefix is NoPrefix and isinstance(operands, RM):
        value = bits
        width_2 = width_
        r = operands.r
        source: operand = operands.x
        if found := encoding_backwards_NoPrefix_RM(value, width_2, r, source):
            return found
    if prefix is NoPrefix and width_ is Default and isinstance(operands, ZO):
        if found := encoding_backwards_NoPrefix_Default_ZO(bits):
            return found
    if isinstance(operands, ZO):
        if found := encoding_backwards_ZO(bits, prefix, width_):
            return found
    if prefix is NoPrefix and width_ is Default and isinstance(operands, ZO):
        if found := encoding_backwards_NoPrefix_Default_ZO_2(bits):
            return found
    return None


def _try_encoding_backwards_Shift_or_Leave(
    bits: Bits16,
    prefix: prefix,
    width_: width,
    operands: operands,
) -> instruction | None:
    """instructions.sail:7"""
    if prefix is NoPrefix and isinstance(operands, RM):
        value = bits
        width_2: width = width_
        r = operands.r
        source: operand = operands.x
        if found := encoding_backwards_NoPrefix_RM(value, width_2, r, source):
            return found
    if prefix is NoPrefix and width_ is Default and isinstance(operands, ZO):
        if found := encoding_backwards_NoPrefix_Default_ZO(bits):
            return found
    if bits == 0xC1 and prefix is NoPrefix and isinstance(operands, MI):
        width_2 = width_
        value_2 = operands.digit
        x: operand = operands.x
        if found := encoding_backwards_Shift(width_2, value_2, x, operands.i):
            return found
    if bits == 0xC9 and prefix is NoPrefix and width_ is Default and isinstance(operands, ZO):
        return Leave()
    if isinstance(operands, ZO):
        if found := encoding_backwards_ZO(bits, prefix, width_):
            return found
    if prefix is NoPrefix and width_ is Default and isinstance(operands, ZO):
        if found := encoding_backwards_NoPrefix_Default_ZO_2(bits):
            return found
    return None


def _try_encoding_backwards_Return(
    bits: Bits16,
    prefix: prefix,
    width_: width,
    operands: operands,
) -> instruction | None:
    """instructions.sail:7"""
    if prefix is NoPrefix and isinstance(operands, RM):
        value = bits
        width_2 = width_
        r = operands.r
        source: operand = operands.x
        if found := encoding_backwards_NoPrefix_RM(value, width_2, r, source):
            return found
    if prefix is NoPrefix and width_ is Default and isinstance(operands, ZO):
        if found := encoding_backwards_NoPrefix_Default_ZO(bits):
            return found
    if bits == 0xC3 and prefix is NoPrefix and width_ is Default and isinstance(operands, ZO):
        return Return()
    if bits == 0xC3 and prefix is Repeat and width_ is Default and isinstance(operands, ZO):
        return Return()
    if isinstance(operands, ZO):
        if found := encoding_backwards_ZO(bits, prefix, width_):
            return found
    if prefix is NoPrefix and width_ is Default and isinstance(operands, ZO):
        if found := encoding_backwards_NoPrefix_Default_ZO_2(bits):
            return found
    return None


def _try_encoding_backwards_Move_3(
    bits: Bits16,
    prefix: prefix,
    width_: width,
    operands: operands,
) -> instruction | None:
    """instructions.sail:7"""
    if bits == 0xC7 and prefix is NoPrefix and isinstance(operands, MI) and operands.digit == 0b000:
        return encoding_backwards_Move_3(width_, operands.x, operands.i)
    if prefix is NoPrefix and isinstance(operands, RM):
        value = bits
        width_2 = width_
        r = operands.r
        source: operand = operands.x
        if found := encoding_backwards_NoPrefix_RM(value, width_2, r, source):
            return found
    if prefix is NoPrefix and width_ is Default and isinstance(operands, ZO):
        if found := encoding_backwards_NoPrefix_Default_ZO(bits):
            return found
    if isinstance(operands, ZO):
        if found := encoding_backwards_ZO(bits, prefix, width_):
            return found
    if prefix is NoPrefix and width_ is Default and isinstance(operands, ZO):
        if found := encoding_backwards_NoPrefix_Default_ZO_2(bits):
            return found
    return None


def _try_encoding_backwards_Shift(
    bits: Bits16,
    prefix: prefix,
    width_: width,
    operands: operands,
) -> instruction | None:
    """instructions.sail:7"""
    if prefix is NoPrefix and isinstance(operands, RM):
        value = bits
        width_2: width = width_
        r = operands.r
        source: operand = operands.x
        if found := encoding_backwards_NoPrefix_RM(value, width_2, r, source):
            return found
    if prefix is NoPrefix and width_ is Default and isinstance(operands, ZO):
        if found := encoding_backwards_NoPrefix_Default_ZO(bits):
            return found
    if bits == 0xD3 and prefix is NoPrefix and isinstance(operands, M_):
        width_2 = width_
        value_2 = operands.digit
        x: operand = operands.x
        if found := encoding_backwards_Shift_2(width_2, value_2, x):
            return found
    if isinstance(operands, ZO):
        if found := encoding_backwards_ZO(bits, prefix, width_):
            return found
    if prefix is NoPrefix and width_ is Default and isinstance(operands, ZO):
        if found := encoding_backwards_NoPrefix_Default_ZO_2(bits):
            return found
    return None


def _try_encoding_backwards_Jump_or_Call(
    bits: Bits16,
    prefix: prefix,
    width_: width,
    operands: operands,
) -> instruction | None:
    """instructions.sail:7"""
    if prefix is NoPrefix and isinstance(operands, RM):
        value = bits
        width_2 = width_
        r = operands.r
        source: operand = operands.x
        if found := encoding_backwards_NoPrefix_RM(value, width_2, r, source):
            return found
    if prefix is NoPrefix and width_ is Default and isinstance(operands, ZO):
        if found := encoding_backwards_NoPrefix_Default_ZO(bits):
            return found
    if bits == 0xE9 and prefix is NoPrefix and width_ is Default and isinstance(operands, D):
        return encoding_backwards_Jump(operands.value)
    if bits == 0xE8 and prefix is NoPrefix and width_ is Default and isinstance(operands, D):
        return encoding_backwards_Call(operands.value)
    if isinstance(operands, ZO):
        if found := encoding_backwards_ZO(bits, prefix, width_):
            return found
    if prefix is NoPrefix and width_ is Default and isinstance(operands, ZO):
        if found := encoding_backwards_NoPrefix_Default_ZO_2(bits):
            return found
    return None


def _try_encoding_backwards_Test_to_Call(
    bits: Bits16,
    prefix_: prefix,
    width_: width,
    operands: operands,
) -> instruction | None:
    """instructions.sail:7"""
    if prefix_ is NoPrefix and isinstance(operands, RM):
        value = bits
        width_2: width = width_
        r = operands.r
        source: operand = operands.x
        if found := encoding_backwards_NoPrefix_RM(value, width_2, r, source):
            return found
    if bits == 0xF7 and prefix_ is NoPrefix and isinstance(operands, MI) and operands.digit == 0b000:
        return encoding_backwards_Test_2(width_, operands.x, operands.i)
    if bits == 0xFF and isinstance(operands, M_) and operands.digit == 0b000:
        prefix_2: prefix = prefix_
        width_2 = width_
        x: operand = operands.x
        if found := encoding_backwards_Unary_INC(prefix_2, width_2, x):
            return found
    if bits == 0xFF and isinstance(operands, M_) and operands.digit == 0b001:
        prefix_2 = prefix_
        width_2 = width_
        x = operands.x
        if found := encoding_backwards_Unary_DEC(prefix_2, width_2, x):
            return found
    if bits == 0xF7 and isinstance(operands, M_) and operands.digit == 0b010:
        prefix_2 = prefix_
        width_2 = width_
        x = operands.x
        if found := encoding_backwards_Unary_NOT(prefix_2, width_2, x):
            return found
    if bits == 0xF7 and isinstance(operands, M_) and operands.digit == 0b011:
        prefix_2 = prefix_
        width_2 = width_
        x = operands.x
        if found := encoding_backwards_Unary_NEG(prefix_2, width_2, x):
            return found
    if prefix_ is NoPrefix and width_ is Default and isinstance(operands, ZO):
        if found := encoding_backwards_NoPrefix_Default_ZO(bits):
            return found
    if bits == 0xF7 and prefix_ is NoPrefix and isinstance(operands, M_):
        width_2 = width_
        bits_2 = operands.digit
        x = operands.x
        if found := encoding_backwards_MultiplyWide(width_2, bits_2, x):
            return found
    if bits == 0xF7 and prefix_ is NoPrefix and isinstance(operands, M_):
        width_2 = width_
        bits_2 = operands.digit
        x = operands.x
        if found := encoding_backwards_Divide(width_2, bits_2, x):
            return found
    if (
        bits == 0xFF
        and prefix_ is NoPrefix
        and width_ is Default
        and isinstance(operands, M_)
        and operands.digit == 0b110
    ):
        return encoding_backwards_Push_2(operands.x)
    if (
        bits == 0xFF
        and prefix_ is NoPrefix
        and width_ is Default
        and isinstance(operands, M_)
        and operands.digit == 0b100
    ):
        return encoding_backwards_Jump_2(operands.x)
    if (
        bits == 0xFF
        and prefix_ is NoPrefix
        and width_ is Default
        and isinstance(operands, M_)
        and operands.digit == 0b010
    ):
        return encoding_backwards_Call_2(operands.x)
    if isinstance(operands, ZO):
        if found := encoding_backwards_ZO(bits, prefix_, width_):
            return found
    if prefix_ is NoPrefix and width_ is Default and isinstance(operands, ZO):
        if found := encoding_backwards_NoPrefix_Default_ZO_2(bits):
            return found
    return None


def _try_encoding_backwards_Syscall(
    bits: Bits16,
    prefix: prefix,
    width_: width,
    operands: operands,
) -> instruction | None:
    """instructions.sail:7"""
    if prefix is NoPrefix and isinstance(operands, RM):
        value = bits
        width_2 = width_
        r = operands.r
        source: operand = operands.x
        if found := encoding_backwards_NoPrefix_RM(value, width_2, r, source):
            return found
    if prefix is NoPrefix and width_ is Default and isinstance(operands, ZO):
        if found := encoding_backwards_NoPrefix_Default_ZO(bits):
            return found
    if isinstance(operands, ZO):
        if found := encoding_backwards_ZO(bits, prefix, width_):
            return found
    if bits == 0xF05 and prefix is NoPrefix and width_ is Default and isinstance(operands, ZO):
        return Syscall()
    if prefix is NoPrefix and width_ is Default and isinstance(operands, ZO):
        if found := encoding_backwards_NoPrefix_Default_ZO_2(bits):
            return found
    return None


def _try_encoding_backwards_Prefetch(
    bits: Bits16,
    prefix: prefix,
    width_: width,
    operands: operands,
) -> instruction | None:
    """instructions.sail:7"""
    if prefix is NoPrefix and isinstance(operands, RM):
        value = bits
        width_2 = width_
        r = operands.r
        source: operand = operands.x
        if found := encoding_backwards_NoPrefix_RM(value, width_2, r, source):
            return found
    if prefix is NoPrefix and width_ is Default and isinstance(operands, ZO):
        if found := encoding_backwards_NoPrefix_Default_ZO(bits):
            return found
    if isinstance(operands, ZO):
        if found := encoding_backwards_ZO(bits, prefix, width_):
            return found
    if (
        bits == 0xF18
        and prefix is NoPrefix
        and width_ is Default
        and isinstance(operands, M_)
        and isinstance(operands.x, Memory)
    ):
        bits_2 = operands.digit
        a = operands.x.value
        if found := encoding_backwards_Prefetch(bits_2, a):
            return found
    if prefix is NoPrefix and width_ is Default and isinstance(operands, ZO):
        if found := encoding_backwards_NoPrefix_Default_ZO_2(bits):
            return found
    return None


def _try_encoding_backwards_Hint_ENDBR64_or_LongNop(
    bits: Bits16,
    prefix: prefix,
    width_: width,
    operands: operands,
) -> instruction | None:
    """instructions.sail:7"""
    if prefix is NoPrefix and isinstance(operands, RM):
        value = bits
        width_2 = width_
        r = operands.r
        source: operand = operands.x
        if found := encoding_backwards_NoPrefix_RM(value, width_2, r, source):
            return found
    if prefix is NoPrefix and width_ is Default and isinstance(operands, ZO):
        if found := encoding_backwards_NoPrefix_Default_ZO(bits):
            return found
    if isinstance(operands, ZO):
        if found := encoding_backwards_ZO(bits, prefix, width_):
            return found
    if (
        bits == 0xF1E
        and prefix is Repeat
        and width_ is Default
        and isinstance(operands, M_)
        and operands.digit == 0b111
        and isinstance(operands.x, Register_)
        and operands.x.value == 0b00010
    ):
        return Hint(ENDBR64)
    if bits == 0xF1F and prefix is NoPrefix and isinstance(operands, M_) and operands.digit == 0b000:
        return encoding_backwards_LongNop(width_, operands.x)
    if prefix is NoPrefix and width_ is Default and isinstance(operands, ZO):
        if found := encoding_backwards_NoPrefix_Default_ZO_2(bits):
            return found
    return None


def _try_encoding_backwards_NoPrefix_RMI_or_NoPrefix_RM(
    bits: Bits16,
    prefix: prefix,
    width_: width,
    operands: operands,
) -> instruction | None:
    """instructions.sail:7"""
    if prefix is NoPrefix and isinstance(operands, RM):
        value = bits
        width_2: width = width_
        r = operands.r
        source: operand = operands.x
        if found := encoding_backwards_NoPrefix_RM(value, width_2, r, source):
            return found
    if prefix is NoPrefix and width_ is Default and isinstance(operands, ZO):
        if found := encoding_backwards_NoPrefix_Default_ZO(bits):
            return found
    if prefix is NoPrefix and isinstance(operands, RMI):
        bits_2: Bits16 = bits
        width_2 = width_
        r = operands.r
        x: operand = operands.x
        if found := encoding_backwards_NoPrefix_RMI(bits_2, width_2, r, x, operands.i):
            return found
    if prefix is NoPrefix and isinstance(operands, RM):
        bits_2 = bits
        width_2 = width_
        r = operands.r
        x = operands.x
        if found := encoding_backwards_NoPrefix_RM_4(bits_2, width_2, r, x):
            return found
    if isinstance(operands, ZO):
        if found := encoding_backwards_ZO(bits, prefix, width_):
            return found
    if prefix is NoPrefix and width_ is Default and isinstance(operands, ZO):
        if found := encoding_backwards_NoPrefix_Default_ZO_2(bits):
            return found
    return None


def _try_encoding_backwards_Multiply_or_Fence(
    bits: Bits16,
    prefix: prefix,
    width_: width,
    operands: operands,
) -> instruction | None:
    """instructions.sail:7"""
    if prefix is NoPrefix and isinstance(operands, RM):
        value = bits
        width_2 = width_
        r = operands.r
        source: operand = operands.x
        if found := encoding_backwards_NoPrefix_RM(value, width_2, r, source):
            return found
    if prefix is NoPrefix and width_ is Default and isinstance(operands, ZO):
        if found := encoding_backwards_NoPrefix_Default_ZO(bits):
            return found
    if bits == 0xFAF and prefix is NoPrefix and isinstance(operands, RM):
        return encoding_backwards_Multiply(width_, operands.r, operands.x)
    if isinstance(operands, ZO):
        if found := encoding_backwards_ZO(bits, prefix, width_):
            return found
    if prefix is NoPrefix and width_ is Default and isinstance(operands, ZO):
        if found := encoding_backwards_NoPrefix_Default_ZO_2(bits):
            return found
    if (
        bits == 0xFAE
        and prefix is NoPrefix
        and width_ is Default
        and isinstance(operands, M_)
        and isinstance(operands.x, Register_)
        and operands.x.value == 0b00000
    ):
        if found := encoding_backwards_Fence(operands.digit):
            return found
    return None


def _try_encoding_backwards_CountOnes_or_CompareExchange(
    bits: Bits16,
    prefix_: prefix,
    width_: width,
    operands: operands,
) -> instruction | None:
    """instructions.sail:7"""
    if prefix_ is NoPrefix and isinstance(operands, RM):
        value = bits
        width_2 = width_
        r = operands.r
        source: operand = operands.x
        if found := encoding_backwards_NoPrefix_RM(value, width_2, r, source):
            return found
    if prefix_ is NoPrefix and width_ is Default and isinstance(operands, ZO):
        if found := encoding_backwards_NoPrefix_Default_ZO(bits):
            return found
    if bits == 0xFB8 and prefix_ is Repeat and isinstance(operands, RM):
        return encoding_backwards_CountOnes(width_, operands.r, operands.x)
    if isinstance(operands, ZO):
        if found := encoding_backwards_ZO(bits, prefix_, width_):
            return found
    if prefix_ is NoPrefix and width_ is Default and isinstance(operands, ZO):
        if found := encoding_backwards_NoPrefix_Default_ZO_2(bits):
            return found
    if bits == 0xFB1 and isinstance(operands, RM):
        r = operands.r
        x: operand = operands.x
        if found := encoding_backwards_CompareExchange(prefix_, width_, r, x):
            return found
    return None


def _try_encoding_backwards_TestBit(
    bits: Bits16,
    prefix_: prefix,
    width_: width,
    operands: operands,
) -> instruction | None:
    """instructions.sail:7"""
    if prefix_ is NoPrefix and isinstance(operands, RM):
        value = bits
        width_2: width = width_
        r = operands.r
        source: operand = operands.x
        if found := encoding_backwards_NoPrefix_RM(value, width_2, r, source):
            return found
    if prefix_ is NoPrefix and width_ is Default and isinstance(operands, ZO):
        if found := encoding_backwards_NoPrefix_Default_ZO(bits):
            return found
    if isinstance(operands, RM):
        bits_2 = bits
        prefix_2: prefix = prefix_
        width_2 = width_
        r = operands.r
        x: operand = operands.x
        if found := encoding_backwards_RM_2(bits_2, prefix_2, width_2, r, x):
            return found
    if bits == 0xFBA and isinstance(operands, MI):
        prefix_2 = prefix_
        width_2 = width_
        bits_3 = operands.digit
        x = operands.x
        i = operands.i
        if found := encoding_backwards_TestBit(prefix_2, width_2, bits_3, x, i):
            return found
    if isinstance(operands, ZO):
        if found := encoding_backwards_ZO(bits, prefix_, width_):
            return found
    if prefix_ is NoPrefix and width_ is Default and isinstance(operands, ZO):
        if found := encoding_backwards_NoPrefix_Default_ZO_2(bits):
            return found
    return None


def _try_encoding_backwards_NoPrefix_RM_or_Repeat_RM(
    bits: Bits16,
    prefix: prefix,
    width_: width,
    operands: operands,
) -> instruction | None:
    """instructions.sail:7"""
    if prefix is NoPrefix and isinstance(operands, RM):
        value = bits
        width_2: width = width_
        r = operands.r
        source: operand = operands.x
        if found := encoding_backwards_NoPrefix_RM(value, width_2, r, source):
            return found
    if prefix is NoPrefix and width_ is Default and isinstance(operands, ZO):
        if found := encoding_backwards_NoPrefix_Default_ZO(bits):
            return found
    if prefix is NoPrefix and isinstance(operands, RM):
        bits_2: Bits16 = bits
        width_2 = width_
        r = operands.r
        x: operand = operands.x
        if found := encoding_backwards_NoPrefix_RM_5(bits_2, width_2, r, x):
            return found
    if prefix is Repeat and isinstance(operands, RM):
        bits_2 = bits
        width_2 = width_
        r = operands.r
        x = operands.x
        if found := encoding_backwards_Repeat_RM(bits_2, width_2, r, x):
            return found
    if isinstance(operands, ZO):
        if found := encoding_backwards_ZO(bits, prefix, width_):
            return found
    if prefix is NoPrefix and width_ is Default and isinstance(operands, ZO):
        if found := encoding_backwards_NoPrefix_Default_ZO_2(bits):
            return found
    return None


def _try_encoding_backwards_SwapBytes_or_ExchangeAdd(
    bits: Bits16,
    prefix_: prefix,
    width_: width,
    operands: operands,
) -> instruction | None:
    """instructions.sail:7"""
    if prefix_ is NoPrefix and isinstance(operands, RM):
        value = bits
        width_2: width = width_
        r = operands.r
        source: operand = operands.x
        if found := encoding_backwards_NoPrefix_RM(value, width_2, r, source):
            return found
    if prefix_ is NoPrefix and width_ is Default and isinstance(operands, ZO):
        if found := encoding_backwards_NoPrefix_Default_ZO(bits):
            return found
    if bits == 0xFC8 and prefix_ is NoPrefix and isinstance(operands, O):
        width_2 = width_
        r = operands.value
        if found := encoding_backwards_SwapBytes(width_2, r):
            return found
    if isinstance(operands, ZO):
        if found := encoding_backwards_ZO(bits, prefix_, width_):
            return found
    if prefix_ is NoPrefix and width_ is Default and isinstance(operands, ZO):
        if found := encoding_backwards_NoPrefix_Default_ZO_2(bits):
            return found
    if bits == 0xFC1 and isinstance(operands, RM):
        r = operands.r
        x: operand = operands.x
        if found := encoding_backwards_ExchangeAdd(prefix_, width_, r, x):
            return found
    return None


def _try_encoding_backwards_CompareExchangePair(
    bits: Bits16,
    prefix_: prefix,
    width_: width,
    operands: operands,
) -> instruction | None:
    """instructions.sail:7"""
    if prefix_ is NoPrefix and isinstance(operands, RM):
        value = bits
        width_2 = width_
        r = operands.r
        source: operand = operands.x
        if found := encoding_backwards_NoPrefix_RM(value, width_2, r, source):
            return found
    if prefix_ is NoPrefix and width_ is Default and isinstance(operands, ZO):
        if found := encoding_backwards_NoPrefix_Default_ZO(bits):
            return found
    if isinstance(operands, ZO):
        if found := encoding_backwards_ZO(bits, prefix_, width_):
            return found
    if prefix_ is NoPrefix and width_ is Default and isinstance(operands, ZO):
        if found := encoding_backwards_NoPrefix_Default_ZO_2(bits):
            return found
    if (
        bits == 0xFC7
        and isinstance(operands, M_)
        and operands.digit == 0b001
        and isinstance(operands.x, Memory)
    ):
        a = operands.x.value
        if found := encoding_backwards_CompareExchangePair(prefix_, width_, a):
            return found
    return None


_TRY_ENCODING_BACKWARDS: dict[Bits16, Callable[[Bits16, prefix, width, operands], instruction | None]] = {
    0x30: _try_encoding_backwards_Compare,
    0x32: _try_encoding_backwards_Compare_2,
    0x60: _try_encoding_backwards_Multiply_or_Push,
    0x80: _try_encoding_backwards_Move_to_Compare,
    0x82: _try_encoding_backwards_Move,
    0x84: _try_encoding_backwards_LoadAddress_or_Test,
    0x86: _try_encoding_backwards_Pop_or_Exchange,
    0x90: _try_encoding_backwards_ExtendAccumulator_to_Hint_PAUSE,
    0xB0: _try_encoding_backwards_Move_2,
    0xC0: _try_encoding_backwards_Shift_or_Leave,
    0xC2: _try_encoding_backwards_Return,
    0xC6: _try_encoding_backwards_Move_3,
    0xD2: _try_encoding_backwards_Shift,
    0xE0: _try_encoding_backwards_Jump_or_Call,
    0xF6: _try_encoding_backwards_Test_to_Call,
    0xF04: _try_encoding_backwards_Syscall,
    0xF10: _try_encoding_backwards_Prefetch,
    0xF16: _try_encoding_backwards_Hint_ENDBR64_or_LongNop,
    0xFA4: _try_encoding_backwards_NoPrefix_RMI_or_NoPrefix_RM,
    0xFA6: _try_encoding_backwards_Multiply_or_Fence,
    0xFB0: _try_encoding_backwards_CountOnes_or_CompareExchange,
    0xFB2: _try_encoding_backwards_TestBit,
    0xFB4: _try_encoding_backwards_NoPrefix_RM_or_Repeat_RM,
    0xFC0: _try_encoding_backwards_SwapBytes_or_ExchangeAdd,
    0xFC6: _try_encoding_backwards_CompareExchangePair,
}


def assembly_forwards(instruction: instruction) -> str:
    """instructions.sail:13"""
    return _ASSEMBLY_FORWARDS[type(instruction)](instruction)


_ASSEMBLY_FORWARDS: dict[type, Callable[[Any], str]] = {
    Move: lambda it: assembly_forwards_Move(it.size, it.x, it.source),
    Extend: lambda it: assembly_forwards_Extend(it.sign, it.size, it.r, it.narrow, it.source),
    ExtendAccumulator: lambda it: assembly_forwards_ExtendAccumulator(it.value),
    SpreadSign: lambda it: assembly_forwards_SpreadSign(it.value),
    LoadAddress: lambda it: assembly_forwards_LoadAddress(it.size, it.r, it.a),
    MoveIf: lambda it: assembly_forwards_MoveIf(it.cc, it.size, it.r, it.source),
    SetIf: lambda it: assembly_forwards_SetIf(it.cc, it.destination),
    Binary: lambda it: assembly_forwards_Binary(it.op, it.kind, it.size, it.destination, it.source),
    Compare: lambda it: assembly_forwards_Compare(it.size, it.a, it.b),
    Test: lambda it: assembly_forwards_Test(it.size, it.a, it.b),
    Unary: lambda it: assembly_forwards_Unary(it.op, it.kind, it.size, it.destination),
    ChangeFlag: lambda it: assembly_forwards_ChangeFlag(it.value),
    MultiplyWide: lambda it: assembly_forwards_MultiplyWide(it.sign, it.size, it.x),
    Multiply: lambda it: assembly_forwards_Multiply(it.size, it.r, it.source, it.constant),
    Divide: lambda it: assembly_forwards_Divide(it.sign, it.size, it.x),
    Shift: lambda it: assembly_forwards_Shift(it.op, it.size, it.destination, it.count_),
    ShiftDouble: lambda it: assembly_forwards_ShiftDouble(it.way, it.size, it.destination, it.r, it.count_),
    TestBit: lambda it: assembly_forwards_TestBit(it.op, it.kind, it.size, it.x, it.offset),
    ScanBits: lambda it: assembly_forwards_ScanBits(it.way, it.size, it.r, it.x),
    CountZeros: lambda it: assembly_forwards_CountZeros(it.way, it.size, it.r, it.x),
    CountOnes: lambda it: assembly_forwards_CountOnes(it.size, it.r, it.x),
    SwapBytes: lambda it: assembly_forwards_SwapBytes(it.size, it.r),
    Push: lambda it: assembly_forwards_Push(it.value),
    Pop: lambda it: assembly_forwards_Pop(it.value),
    Leave: lambda it: assembly_forwards_Leave(),
    JumpIf: lambda it: assembly_forwards_JumpIf(it.cc, it.target),
    Jump: lambda it: assembly_forwards_Jump(it.value),
    Call: lambda it: assembly_forwards_Call(it.value),
    Return: lambda it: assembly_forwards_Return(),
    StringOp: lambda it: assembly_forwards_StringOp(it.op, it.repeats, it.size),
    Hint: lambda it: assembly_forwards_Hint(it.value),
    LongNop: lambda it: assembly_forwards_LongNop(it.size, it.x),
    Prefetch: lambda it: assembly_forwards_Prefetch(it.level, it.a),
    Syscall: lambda it: assembly_forwards_Syscall(),
    Trap: lambda it: assembly_forwards_Trap(it.value),
    Exchange: lambda it: assembly_forwards_Exchange(it.size, it.x, it.r),
    ExchangeAdd: lambda it: assembly_forwards_ExchangeAdd(it.kind, it.size, it.x, it.r),
    CompareExchange: lambda it: assembly_forwards_CompareExchange(it.kind, it.size, it.x, it.r),
    CompareExchangePair: lambda it: assembly_forwards_CompareExchangePair(it.kind, it.half, it.a),
    Fence: lambda it: assembly_forwards_Fence(it.value),
}


def assembly_forwards_matches(instruction: instruction) -> bool:
    """instructions.sail:13"""
    return _ASSEMBLY_FORWARDS_MATCHES[type(instruction)](instruction)


_ASSEMBLY_FORWARDS_MATCHES: dict[type, Callable[[Any], bool]] = {
    Move: lambda it: assembly_forwards_matches_Move(it.size, it.x, it.source),
    Extend: lambda it: True,
    ExtendAccumulator: lambda it: assembly_forwards_matches_ExtendAccumulator(it.value),
    SpreadSign: lambda it: assembly_forwards_matches_SpreadSign(it.value),
    LoadAddress: lambda it: True,
    MoveIf: lambda it: True,
    SetIf: lambda it: True,
    Binary: lambda it: True,
    Compare: lambda it: True,
    Test: lambda it: True,
    Unary: lambda it: True,
    ChangeFlag: lambda it: True,
    MultiplyWide: lambda it: True,
    Multiply: lambda it: assembly_forwards_matches_Multiply(it.size, it.r, it.source, it.constant),
    Divide: lambda it: True,
    Shift: lambda it: True,
    ShiftDouble: lambda it: True,
    TestBit: lambda it: True,
    ScanBits: lambda it: True,
    CountZeros: lambda it: True,
    CountOnes: lambda it: True,
    SwapBytes: lambda it: True,
    Push: lambda it: True,
    Pop: lambda it: True,
    Leave: lambda it: True,
    JumpIf: lambda it: assembly_forwards_matches_JumpIf(it.cc, it.target),
    Jump: lambda it: assembly_forwards_matches_Jump(it.value),
    Call: lambda it: assembly_forwards_matches_Call(it.value),
    Return: lambda it: True,
    StringOp: lambda it: True,
    Hint: lambda it: True,
    LongNop: lambda it: True,
    Prefetch: lambda it: assembly_forwards_matches_Prefetch(it.level, it.a),
    Syscall: lambda it: True,
    Trap: lambda it: True,
    Exchange: lambda it: True,
    ExchangeAdd: lambda it: True,
    CompareExchange: lambda it: True,
    CompareExchangePair: lambda it: assembly_forwards_matches_CompareExchangePair(it.kind, it.half, it.a),
    Fence: lambda it: True,
}


def assembly_backwards(text: str) -> instruction:
    """instructions.sail:13"""
    if found := try_assembly_backwards(text):
        return found
    raise Failure("instructions.sail:13", "no pattern matches")


def assembly_backwards_matches(text: str) -> bool:
    """instructions.sail:13"""
    return try_assembly_backwards(text) is not None


def try_assembly_backwards(text: str) -> instruction | None:
    """instructions.sail:13"""
    if (
        found := assembly_backwards_Move(text)
        or assembly_backwards_Move_2(text)
        or assembly_backwards_Extend(text)
        or assembly_backwards_ExtendAccumulator(text)
        or assembly_backwards_SpreadSign(text)
        or assembly_backwards_LoadAddress(text)
        or assembly_backwards_MoveIf(text)
        or assembly_backwards_SetIf(text)
        or assembly_backwards_Binary(text)
        or assembly_backwards_Compare(text)
        or assembly_backwards_Test(text)
        or assembly_backwards_Test_2(text)
        or assembly_backwards_Unary(text)
        or assembly_backwards_ChangeFlag(text)
        or assembly_backwards_MultiplyWide(text)
        or assembly_backwards_Multiply(text)
        or assembly_backwards_Multiply_2(text)
        or assembly_backwards_Multiply_3(text)
        or assembly_backwards_Divide(text)
        or assembly_backwards_Shift(text)
        or assembly_backwards_Shift_2(text)
        or assembly_backwards_ShiftDouble(text)
        or assembly_backwards_ShiftDouble_2(text)
        or assembly_backwards_TestBit(text)
        or assembly_backwards_ScanBits(text)
        or assembly_backwards_CountZeros(text)
        or assembly_backwards_CountOnes(text)
        or assembly_backwards_SwapBytes(text)
        or assembly_backwards_Push(text)
        or assembly_backwards_Pop(text)
        or assembly_backwards_Leave(text)
        or assembly_backwards_JumpIf(text)
        or assembly_backwards_Jump(text)
        or assembly_backwards_Call(text)
        or assembly_backwards_Return(text)
        or assembly_backwards_Return_2(text)
        or assembly_backwards_StringOp(text)
        or assembly_backwards_StringOp_2(text)
        or assembly_backwards_Hint(text)
        or assembly_backwards_LongNop(text)
        or assembly_backwards_Prefetch(text)
    ):
        return found
    if text == "syscall":
        return Syscall()
    return (
        assembly_backwards_Trap(text)
        or assembly_backwards_Exchange(text)
        or assembly_backwards_Exchange_2(text)
        or assembly_backwards_Exchange_3(text)
        or assembly_backwards_ExchangeAdd(text)
        or assembly_backwards_CompareExchange(text)
        or assembly_backwards_CompareExchangePair(text)
        or assembly_backwards_Fence(text)
    )
