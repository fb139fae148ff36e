# Written by sailc from a Sail specification. Do not edit.
"""The functions with effects, acting on a `State`, of registers.sail."""

from __future__ import annotations

from collections.abc import Callable

from sailrt.primitives import deposit

from ..datatypes import Bits1, Bits3, Bits4, Bits5, Bits64
from ..pure.notation import bit_of
from ..pure.registers import CR0, compare
from ..state import State


def read_CR_bit(state: State, n: Bits5) -> Bits1:
    """registers.sail:28"""
    return state.CR >> (63 - (32 + n)) & 1


def write_CR_bit(state: State, n: Bits5, value: Bits1) -> None:
    """registers.sail:29"""
    state.CR = deposit(state.CR, 31 - n, 1, value)


def read_CR_field(state: State, n: Bits3) -> Bits4:
    """registers.sail:32"""
    first = 32 + 4 * n
    return state.CR >> (63 - (first + 3)) & 0xF


def write_CR_field(state: State, n: Bits3, value: Bits4) -> None:
    """registers.sail:36"""
    state.CR = deposit(state.CR, 28 - 4 * n, 4, value)


def read_GPR(state: State, n: Bits5) -> Bits64:
    """registers.sail:84"""
    if (arm := _READ_GPR.get(n)) is not None:
        return arm(state, n)
    return state.r31


_READ_GPR: dict[Bits5, Callable[[State, Bits5], Bits64]] = {
    0: lambda state, n: state.r0,
    1: lambda state, n: state.r1,
    2: lambda state, n: state.r2,
    3: lambda state, n: state.r3,
    4: lambda state, n: state.r4,
    5: lambda state, n: state.r5,
    6: lambda state, n: state.r6,
    7: lambda state, n: state.r7,
    8: lambda state, n: state.r8,
    9: lambda state, n: state.r9,
    10: lambda state, n: state.r10,
    11: lambda state, n: state.r11,
    12: lambda state, n: state.r12,
    13: lambda state, n: state.r13,
    14: lambda state, n: state.r14,
    15: lambda state, n: state.r15,
    16: lambda state, n: state.r16,
    17: lambda state, n: state.r17,
    18: lambda state, n: state.r18,
    19: lambda state, n: state.r19,
    20: lambda state, n: state.r20,
    21: lambda state, n: state.r21,
    22: lambda state, n: state.r22,
    23: lambda state, n: state.r23,
    24: lambda state, n: state.r24,
    25: lambda state, n: state.r25,
    26: lambda state, n: state.r26,
    27: lambda state, n: state.r27,
    28: lambda state, n: state.r28,
    29: lambda state, n: state.r29,
    30: lambda state, n: state.r30,
}


def write_GPR(state: State, n: Bits5, value: Bits64) -> None:
    """registers.sail:91"""
    if (arm := _WRITE_GPR.get(n)) is not None:
        arm(state, n, value)
    else:
        state.r31 = value


def _write_GPR_0(state: State, n: Bits5, value: Bits64) -> None:
    """registers.sail:91"""
    state.r0 = value


def _write_GPR_1(state: State, n: Bits5, value: Bits64) -> None:
    """registers.sail:91"""
    state.r1 = value


def _write_GPR_2(state: State, n: Bits5, value: Bits64) -> None:
    """registers.sail:91"""
    state.r2 = value


def _write_GPR_3(state: State, n: Bits5, value: Bits64) -> None:
    """registers.sail:91"""
    state.r3 = value


def _write_GPR_4(state: State, n: Bits5, value: Bits64) -> None:
    """registers.sail:91"""
    state.r4 = value


def _write_GPR_5(state: State, n: Bits5, value: Bits64) -> None:
    """registers.sail:91"""
    state.r5 = value


def _write_GPR_6(state: State, n: Bits5, value: Bits64) -> None:
    """registers.sail:91"""
    state.r6 = value


def _write_GPR_7(state: State, n: Bits5, value: Bits64) -> None:
    """registers.sail:91"""
    state.r7 = value


def _write_GPR_8(state: State, n: Bits5, value: Bits64) -> None:
    """registers.sail:91"""
    state.r8 = value


def _write_GPR_9(state: State, n: Bits5, value: Bits64) -> None:
    """registers.sail:91"""
    state.r9 = value


def _write_GPR_10(state: State, n: Bits5, value: Bits64) -> None:
    """registers.sail:91"""
    state.r10 = value


def _write_GPR_11(state: State, n: Bits5, value: Bits64) -> None:
    """registers.sail:91"""
    state.r11 = value


def _write_GPR_12(state: State, n: Bits5, value: Bits64) -> None:
    """registers.sail:91"""
    state.r12 = value


def _write_GPR_13(state: State, n: Bits5, value: Bits64) -> None:
    """registers.sail:91"""
    state.r13 = value


def _write_GPR_14(state: State, n: Bits5, value: Bits64) -> None:
    """registers.sail:91"""
    state.r14 = value


def _write_GPR_15(state: State, n: Bits5, value: Bits64) -> None:
    """registers.sail:91"""
    state.r15 = value


def _write_GPR_16(state: State, n: Bits5, value: Bits64) -> None:
    """registers.sail:91"""
    state.r16 = value


def _write_GPR_17(state: State, n: Bits5, value: Bits64) -> None:
    """registers.sail:91"""
    state.r17 = value


def _write_GPR_18(state: State, n: Bits5, value: Bits64) -> None:
    """registers.sail:91"""
    state.r18 = value


def _write_GPR_19(state: State, n: Bits5, value: Bits64) -> None:
    """registers.sail:91"""
    state.r19 = value


def _write_GPR_20(state: State, n: Bits5, value: Bits64) -> None:
    """registers.sail:91"""
    state.r20 = value


def _write_GPR_21(state: State, n: Bits5, value: Bits64) -> None:
    """registers.sail:91"""
    state.r21 = value


def _write_GPR_22(state: State, n: Bits5, value: Bits64) -> None:
    """registers.sail:91"""
    state.r22 = value


def _write_GPR_23(state: State, n: Bits5, value: Bits64) -> None:
    """registers.sail:91"""
    state.r23 = value


def _write_GPR_24(state: State, n: Bits5, value: Bits64) -> None:
    """registers.sail:91"""
    state.r24 = value


def _write_GPR_25(state: State, n: Bits5, value: Bits64) -> None:
    """registers.sail:91"""
    state.r25 = value


def _write_GPR_26(state: State, n: Bits5, value: Bits64) -> None:
    """registers.sail:91"""
    state.r26 = value


def _write_GPR_27(state: State, n: Bits5, value: Bits64) -> None:
    """registers.sail:91"""
    state.r27 = value


def _write_GPR_28(state: State, n: Bits5, value: Bits64) -> None:
    """registers.sail:91"""
    state.r28 = value


def _write_GPR_29(state: State, n: Bits5, value: Bits64) -> None:
    """registers.sail:91"""
    state.r29 = value


def _write_GPR_30(state: State, n: Bits5, value: Bits64) -> None:
    """registers.sail:91"""
    state.r30 = value


_WRITE_GPR: dict[Bits5, Callable[[State, Bits5, Bits64], None]] = {
    0: _write_GPR_0,
    1: _write_GPR_1,
    2: _write_GPR_2,
    3: _write_GPR_3,
    4: _write_GPR_4,
    5: _write_GPR_5,
    6: _write_GPR_6,
    7: _write_GPR_7,
    8: _write_GPR_8,
    9: _write_GPR_9,
    10: _write_GPR_10,
    11: _write_GPR_11,
    12: _write_GPR_12,
    13: _write_GPR_13,
    14: _write_GPR_14,
    15: _write_GPR_15,
    16: _write_GPR_16,
    17: _write_GPR_17,
    18: _write_GPR_18,
    19: _write_GPR_19,
    20: _write_GPR_20,
    21: _write_GPR_21,
    22: _write_GPR_22,
    23: _write_GPR_23,
    24: _write_GPR_24,
    25: _write_GPR_25,
    26: _write_GPR_26,
    27: _write_GPR_27,
    28: _write_GPR_28,
    29: _write_GPR_29,
    30: _write_GPR_30,
}


def GPR_or_zero(state: State, RA: Bits5) -> Bits64:
    """The manual's `(RA|0)`.

    registers.sail:105
    """
    if RA == 0b00000:
        return 0
    return read_GPR(state, RA)


def set_result(state: State, RT: Bits5, result: Bits64, Rc: Bits1) -> None:
    """Writes a result. The `.` form, with Rc = 1, also records in CR0 how it compares with zero.

    registers.sail:108
    """
    write_GPR(state, RT, result)
    if Rc == 1:
        xer = state.XER >> 31 & 1
        write_CR_field(state, CR0, compare((result ^ 0x8000000000000000) - 0x8000000000000000, 0) << 1 | xer)


def set_status(state: State, comparison: Bits3, overflow: bool, OE: Bits1, Rc: Bits1) -> None:
    """Sets OV and SO for an `o` form, and CR0 for a `.` form. SO is never read after it is written.

    registers.sail:114
    """
    if OE == 1:
        state.XER = (state.XER & ~0x40000000) | bit_of(overflow) << 30
        summary = (state.XER >> 31 & 1) | bit_of(overflow)
        state.XER = (state.XER & ~0x80000000) | summary << 31
        if Rc == 1:
            write_CR_field(state, CR0, comparison << 1 | summary)
    elif Rc == 1:
        write_CR_field(state, CR0, comparison << 1 | (state.XER >> 31 & 1))
