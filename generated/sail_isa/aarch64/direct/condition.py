# Written by sailc from a Sail specification. Do not edit.
"""The functions with effects, acting on a `State`, of condition.sail."""

from __future__ import annotations

from ..datatypes import Bits4
from ..state import State


def ConditionHolds(state: State, cond: Bits4) -> bool:
    """Reads the flags that the condition names, all of them and no others.

    condition.sail:6
    """
    match cond >> 1 & 0x7:
        case 0b000:
            holds = state.NZCV >> 2 & 1
        case 0b001:
            holds = state.NZCV >> 1 & 1
        case 0b010:
            holds = state.NZCV >> 3 & 1
        case 0b011:
            holds = state.NZCV & 1
        case 0b100:
            holds = state.NZCV >> 1 & 1 & ((state.NZCV >> 2 & 1) ^ 1)
        case 0b101:
            holds = (state.NZCV >> 3 & 1) ^ (state.NZCV & 1) ^ 1
        case 0b110:
            holds = (((state.NZCV >> 3 & 1) ^ (state.NZCV & 1)) | (state.NZCV >> 2 & 1)) ^ 1
        case _:
            return True
    return holds != cond & 1
