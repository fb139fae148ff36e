# Written by sailc from a Sail specification. Do not edit.
"""The functions with effects, as generators of those effects, of condition.sail."""

from __future__ import annotations

from typing import cast

from sailrt.effects import M, ReadReg

from ..registers import NZCV


def ConditionHolds(cond: int) -> M[bool]:
    """Reads the flags that the condition names, all of them and no others.

    condition.sail:6
    """
    subject = cond >> 1 & 0x7
    match subject:
        case 0b000:
            holds: int = yield ReadReg(NZCV, (2, 2))
        case 0b001:
            holds = cast(int, (yield ReadReg(NZCV, (1, 1))))
        case 0b010:
            holds = cast(int, (yield ReadReg(NZCV, (3, 3))))
        case 0b011:
            holds = cast(int, (yield ReadReg(NZCV, (0, 0))))
        case 0b100:
            nzcv_value: int = yield ReadReg(NZCV, (1, 1))
            nzcv_value_: int = yield ReadReg(NZCV, (2, 2))
            holds = nzcv_value & (nzcv_value_ ^ 1)
        case 0b101:
            nzcv_value = cast(int, (yield ReadReg(NZCV, (3, 3))))
            nzcv_value_ = cast(int, (yield ReadReg(NZCV, (0, 0))))
            holds = nzcv_value ^ nzcv_value_ ^ 1
        case 0b110:
            nzcv_value = cast(int, (yield ReadReg(NZCV, (3, 3))))
            nzcv_value_ = cast(int, (yield ReadReg(NZCV, (0, 0))))
            nzcv_value_2: int = yield ReadReg(NZCV, (2, 2))
            holds = ((nzcv_value ^ nzcv_value_) | nzcv_value_2) ^ 1
        case _:
            return True
    return holds != cond & 1
