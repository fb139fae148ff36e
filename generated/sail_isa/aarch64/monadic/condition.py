# Written by sailc from a Sail specification. Do not edit.
"""The functions with effects, as generators of those effects, of condition.sail."""

from __future__ import annotations

from typing import cast

from sailrt.effects import M, ReadReg

from ..datatypes import Bits1, Bits4
from ..registers import NZCV


def ConditionHolds(cond: Bits4) -> M[bool]:
    """Reads the flags that the condition names, all of them and no others.

    condition.sail:6
    """
    match cond >> 1 & 0x7:
        case 0b000:
            holds: Bits1 = yield ReadReg(NZCV, (2, 2))
        case 0b001:
            holds = cast(Bits1, (yield ReadReg(NZCV, (1, 1))))
        case 0b010:
            holds = cast(Bits1, (yield ReadReg(NZCV, (3, 3))))
        case 0b011:
            holds = cast(Bits1, (yield ReadReg(NZCV, (0, 0))))
        case 0b100:
            nzcv: Bits1 = yield ReadReg(NZCV, (1, 1))
            nzcv_2: Bits1 = yield ReadReg(NZCV, (2, 2))
            holds = nzcv & (nzcv_2 ^ 1)
        case 0b101:
            nzcv = cast(Bits1, (yield ReadReg(NZCV, (3, 3))))
            nzcv_2 = cast(Bits1, (yield ReadReg(NZCV, (0, 0))))
            holds = nzcv ^ nzcv_2 ^ 1
        case 0b110:
            nzcv = cast(Bits1, (yield ReadReg(NZCV, (3, 3))))
            nzcv_2 = cast(Bits1, (yield ReadReg(NZCV, (0, 0))))
            nzcv_3: Bits1 = yield ReadReg(NZCV, (2, 2))
            holds = ((nzcv ^ nzcv_2) | nzcv_3) ^ 1
        case _:
            return True
    return holds != cond & 1
