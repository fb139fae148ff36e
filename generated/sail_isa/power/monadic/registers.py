# Written by sailc from a Sail specification. Do not edit.
"""The functions with effects, as generators of those effects, of registers.sail."""

from __future__ import annotations

from collections.abc import Callable
from typing import cast

from sailrt.effects import M, ReadReg, WriteReg
from sailrt.primitives import signed

from ..datatypes import Bits1, Bits3, Bits4, Bits5, Bits64
from ..pure.notation import bit_of
from ..pure.registers import CR0, compare
from ..registers import (
    CR,
    XER,
    r0,
    r1,
    r2,
    r3,
    r4,
    r5,
    r6,
    r7,
    r8,
    r9,
    r10,
    r11,
    r12,
    r13,
    r14,
    r15,
    r16,
    r17,
    r18,
    r19,
    r20,
    r21,
    r22,
    r23,
    r24,
    r25,
    r26,
    r27,
    r28,
    r29,
    r30,
    r31,
)


def read_CR_bit(n: Bits5) -> M[Bits1]:
    """registers.sail:28"""
    return cast(Bits1, (yield ReadReg(CR, (63 - (32 + n), 63 - (32 + n)))))


def write_CR_bit(n: Bits5, value: Bits1) -> M[None]:
    """registers.sail:29"""
    yield WriteReg(CR, value, (31 - n, 31 - n))


def read_CR_field(n: Bits3) -> M[Bits4]:
    """registers.sail:32"""
    first = 32 + 4 * n
    return cast(Bits4, (yield ReadReg(CR, (63 - (first + 3) + 3, 63 - (first + 3)))))


def write_CR_field(n: Bits3, value: Bits4) -> M[None]:
    """registers.sail:36"""
    yield WriteReg(CR, value, (28 - 4 * n + 3, 28 - 4 * n))


def read_GPR(n: Bits5) -> M[Bits64]:
    """registers.sail:84"""
    if (arm := _READ_GPR.get(n)) is not None:
        return (yield from arm(n))
    return cast(Bits64, (yield ReadReg(r31)))


def _read_GPR_0(n: Bits5) -> M[Bits64]:
    """registers.sail:84"""
    return cast(Bits64, (yield ReadReg(r0)))


def _read_GPR_1(n: Bits5) -> M[Bits64]:
    """registers.sail:84"""
    return cast(Bits64, (yield ReadReg(r1)))


def _read_GPR_2(n: Bits5) -> M[Bits64]:
    """registers.sail:84"""
    return cast(Bits64, (yield ReadReg(r2)))


def _read_GPR_3(n: Bits5) -> M[Bits64]:
    """registers.sail:84"""
    return cast(Bits64, (yield ReadReg(r3)))


def _read_GPR_4(n: Bits5) -> M[Bits64]:
    """registers.sail:84"""
    return cast(Bits64, (yield ReadReg(r4)))


def _read_GPR_5(n: Bits5) -> M[Bits64]:
    """registers.sail:84"""
    return cast(Bits64, (yield ReadReg(r5)))


def _read_GPR_6(n: Bits5) -> M[Bits64]:
    """registers.sail:84"""
    return cast(Bits64, (yield ReadReg(r6)))


def _read_GPR_7(n: Bits5) -> M[Bits64]:
    """registers.sail:84"""
    return cast(Bits64, (yield ReadReg(r7)))


def _read_GPR_8(n: Bits5) -> M[Bits64]:
    """registers.sail:84"""
    return cast(Bits64, (yield ReadReg(r8)))


def _read_GPR_9(n: Bits5) -> M[Bits64]:
    """registers.sail:84"""
    return cast(Bits64, (yield ReadReg(r9)))


def _read_GPR_10(n: Bits5) -> M[Bits64]:
    """registers.sail:84"""
    return cast(Bits64, (yield ReadReg(r10)))


def _read_GPR_11(n: Bits5) -> M[Bits64]:
    """registers.sail:84"""
    return cast(Bits64, (yield ReadReg(r11)))


def _read_GPR_12(n: Bits5) -> M[Bits64]:
    """registers.sail:84"""
    return cast(Bits64, (yield ReadReg(r12)))


def _read_GPR_13(n: Bits5) -> M[Bits64]:
    """registers.sail:84"""
    return cast(Bits64, (yield ReadReg(r13)))


def _read_GPR_14(n: Bits5) -> M[Bits64]:
    """registers.sail:84"""
    return cast(Bits64, (yield ReadReg(r14)))


def _read_GPR_15(n: Bits5) -> M[Bits64]:
    """registers.sail:84"""
    return cast(Bits64, (yield ReadReg(r15)))


def _read_GPR_16(n: Bits5) -> M[Bits64]:
    """registers.sail:84"""
    return cast(Bits64, (yield ReadReg(r16)))


def _read_GPR_17(n: Bits5) -> M[Bits64]:
    """registers.sail:84"""
    return cast(Bits64, (yield ReadReg(r17)))


def _read_GPR_18(n: Bits5) -> M[Bits64]:
    """registers.sail:84"""
    return cast(Bits64, (yield ReadReg(r18)))


def _read_GPR_19(n: Bits5) -> M[Bits64]:
    """registers.sail:84"""
    return cast(Bits64, (yield ReadReg(r19)))


def _read_GPR_20(n: Bits5) -> M[Bits64]:
    """registers.sail:84"""
    return cast(Bits64, (yield ReadReg(r20)))


def _read_GPR_21(n: Bits5) -> M[Bits64]:
    """registers.sail:84"""
    return cast(Bits64, (yield ReadReg(r21)))


def _read_GPR_22(n: Bits5) -> M[Bits64]:
    """registers.sail:84"""
    return cast(Bits64, (yield ReadReg(r22)))


def _read_GPR_23(n: Bits5) -> M[Bits64]:
    """registers.sail:84"""
    return cast(Bits64, (yield ReadReg(r23)))


def _read_GPR_24(n: Bits5) -> M[Bits64]:
    """registers.sail:84"""
    return cast(Bits64, (yield ReadReg(r24)))


def _read_GPR_25(n: Bits5) -> M[Bits64]:
    """registers.sail:84"""
    return cast(Bits64, (yield ReadReg(r25)))


def _read_GPR_26(n: Bits5) -> M[Bits64]:
    """registers.sail:84"""
    return cast(Bits64, (yield ReadReg(r26)))


def _read_GPR_27(n: Bits5) -> M[Bits64]:
    """registers.sail:84"""
    return cast(Bits64, (yield ReadReg(r27)))


def _read_GPR_28(n: Bits5) -> M[Bits64]:
    """registers.sail:84"""
    return cast(Bits64, (yield ReadReg(r28)))


def _read_GPR_29(n: Bits5) -> M[Bits64]:
    """registers.sail:84"""
    return cast(Bits64, (yield ReadReg(r29)))


def _read_GPR_30(n: Bits5) -> M[Bits64]:
    """registers.sail:84"""
    return cast(Bits64, (yield ReadReg(r30)))


_READ_GPR: dict[Bits5, Callable[[Bits5], M[Bits64]]] = {
    0: _read_GPR_0,
    1: _read_GPR_1,
    2: _read_GPR_2,
    3: _read_GPR_3,
    4: _read_GPR_4,
    5: _read_GPR_5,
    6: _read_GPR_6,
    7: _read_GPR_7,
    8: _read_GPR_8,
    9: _read_GPR_9,
    10: _read_GPR_10,
    11: _read_GPR_11,
    12: _read_GPR_12,
    13: _read_GPR_13,
    14: _read_GPR_14,
    15: _read_GPR_15,
    16: _read_GPR_16,
    17: _read_GPR_17,
    18: _read_GPR_18,
    19: _read_GPR_19,
    20: _read_GPR_20,
    21: _read_GPR_21,
    22: _read_GPR_22,
    23: _read_GPR_23,
    24: _read_GPR_24,
    25: _read_GPR_25,
    26: _read_GPR_26,
    27: _read_GPR_27,
    28: _read_GPR_28,
    29: _read_GPR_29,
    30: _read_GPR_30,
}


def write_GPR(n: Bits5, value: Bits64) -> M[None]:
    """registers.sail:91"""
    if (arm := _WRITE_GPR.get(n)) is not None:
        yield from arm(n, value)
    else:
        yield WriteReg(r31, value)


def _write_GPR_0(n: Bits5, value: Bits64) -> M[None]:
    """registers.sail:91"""
    yield WriteReg(r0, value)


def _write_GPR_1(n: Bits5, value: Bits64) -> M[None]:
    """registers.sail:91"""
    yield WriteReg(r1, value)


def _write_GPR_2(n: Bits5, value: Bits64) -> M[None]:
    """registers.sail:91"""
    yield WriteReg(r2, value)


def _write_GPR_3(n: Bits5, value: Bits64) -> M[None]:
    """registers.sail:91"""
    yield WriteReg(r3, value)


def _write_GPR_4(n: Bits5, value: Bits64) -> M[None]:
    """registers.sail:91"""
    yield WriteReg(r4, value)


def _write_GPR_5(n: Bits5, value: Bits64) -> M[None]:
    """registers.sail:91"""
    yield WriteReg(r5, value)


def _write_GPR_6(n: Bits5, value: Bits64) -> M[None]:
    """registers.sail:91"""
    yield WriteReg(r6, value)


def _write_GPR_7(n: Bits5, value: Bits64) -> M[None]:
    """registers.sail:91"""
    yield WriteReg(r7, value)


def _write_GPR_8(n: Bits5, value: Bits64) -> M[None]:
    """registers.sail:91"""
    yield WriteReg(r8, value)


def _write_GPR_9(n: Bits5, value: Bits64) -> M[None]:
    """registers.sail:91"""
    yield WriteReg(r9, value)


def _write_GPR_10(n: Bits5, value: Bits64) -> M[None]:
    """registers.sail:91"""
    yield WriteReg(r10, value)


def _write_GPR_11(n: Bits5, value: Bits64) -> M[None]:
    """registers.sail:91"""
    yield WriteReg(r11, value)


def _write_GPR_12(n: Bits5, value: Bits64) -> M[None]:
    """registers.sail:91"""
    yield WriteReg(r12, value)


def _write_GPR_13(n: Bits5, value: Bits64) -> M[None]:
    """registers.sail:91"""
    yield WriteReg(r13, value)


def _write_GPR_14(n: Bits5, value: Bits64) -> M[None]:
    """registers.sail:91"""
    yield WriteReg(r14, value)


def _write_GPR_15(n: Bits5, value: Bits64) -> M[None]:
    """registers.sail:91"""
    yield WriteReg(r15, value)


def _write_GPR_16(n: Bits5, value: Bits64) -> M[None]:
    """registers.sail:91"""
    yield WriteReg(r16, value)


def _write_GPR_17(n: Bits5, value: Bits64) -> M[None]:
    """registers.sail:91"""
    yield WriteReg(r17, value)


def _write_GPR_18(n: Bits5, value: Bits64) -> M[None]:
    """registers.sail:91"""
    yield WriteReg(r18, value)


def _write_GPR_19(n: Bits5, value: Bits64) -> M[None]:
    """registers.sail:91"""
    yield WriteReg(r19, value)


def _write_GPR_20(n: Bits5, value: Bits64) -> M[None]:
    """registers.sail:91"""
    yield WriteReg(r20, value)


def _write_GPR_21(n: Bits5, value: Bits64) -> M[None]:
    """registers.sail:91"""
    yield WriteReg(r21, value)


def _write_GPR_22(n: Bits5, value: Bits64) -> M[None]:
    """registers.sail:91"""
    yield WriteReg(r22, value)


def _write_GPR_23(n: Bits5, value: Bits64) -> M[None]:
    """registers.sail:91"""
    yield WriteReg(r23, value)


def _write_GPR_24(n: Bits5, value: Bits64) -> M[None]:
    """registers.sail:91"""
    yield WriteReg(r24, value)


def _write_GPR_25(n: Bits5, value: Bits64) -> M[None]:
    """registers.sail:91"""
    yield WriteReg(r25, value)


def _write_GPR_26(n: Bits5, value: Bits64) -> M[None]:
    """registers.sail:91"""
    yield WriteReg(r26, value)


def _write_GPR_27(n: Bits5, value: Bits64) -> M[None]:
    """registers.sail:91"""
    yield WriteReg(r27, value)


def _write_GPR_28(n: Bits5, value: Bits64) -> M[None]:
    """registers.sail:91"""
    yield WriteReg(r28, value)


def _write_GPR_29(n: Bits5, value: Bits64) -> M[None]:
    """registers.sail:91"""
    yield WriteReg(r29, value)


def _write_GPR_30(n: Bits5, value: Bits64) -> M[None]:
    """registers.sail:91"""
    yield WriteReg(r30, value)


_WRITE_GPR: dict[Bits5, Callable[[Bits5, Bits64], M[None]]] = {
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


def GPR_or_zero(RA: Bits5) -> M[Bits64]:
    """The manual's `(RA|0)`.

    registers.sail:105
    """
    if RA == 0b00000:
        return 0
    return (yield from read_GPR(RA))


def set_result(RT: Bits5, result: Bits64, Rc: Bits1) -> M[None]:
    """Writes a result. The `.` form, with Rc = 1, also records in CR0 how it compares with zero.

    registers.sail:108
    """
    yield from write_GPR(RT, result)
    if Rc == 1:
        xer: Bits1 = yield ReadReg(XER, (31, 31))
        yield from write_CR_field(CR0, compare(signed(64, result), 0) << 1 | xer)


def set_status(comparison: Bits3, overflow: bool, OE: Bits1, Rc: Bits1) -> M[None]:
    """Sets OV and SO for an `o` form, and CR0 for a `.` form. SO is never read after it is written.

    registers.sail:114
    """
    if OE == 1:
        yield WriteReg(XER, bit_of(overflow), (30, 30))
        xer: Bits1 = yield ReadReg(XER, (31, 31))
        summary = xer | bit_of(overflow)
        yield WriteReg(XER, summary, (31, 31))
        if Rc == 1:
            yield from write_CR_field(CR0, comparison << 1 | summary)
    elif Rc == 1:
        xer = cast(Bits1, (yield ReadReg(XER, (31, 31))))
        yield from write_CR_field(CR0, comparison << 1 | xer)
