# Written by sailc from a Sail specification. Do not edit.
"""The functions with effects, as generators of those effects, of system.sail."""

from __future__ import annotations

from typing import cast

from sailrt.effects import M, ReadReg, WriteReg

from ..datatypes import Flags, system_register
from ..registers import NZCV, TPIDR_EL0
from .registers import read_X, set_flags, write_X


def execute_ReadSystem(source: system_register, t: int) -> M[None]:
    """system.sail:81"""
    if source is Flags:
        nzcv_value: int = yield ReadReg(NZCV)
        matched = nzcv_value << 28
    else:
        matched = cast(int, (yield ReadReg(TPIDR_EL0)))
    yield from write_X(64, t, matched)


def execute_WriteSystem(target: system_register, t: int) -> M[None]:
    """system.sail:92"""
    if target is Flags:
        read_X_result = yield from read_X(32, t)
        yield from set_flags(read_X_result >> 28 & 0xF)
    else:
        read_X_result = yield from read_X(64, t)
        yield WriteReg(TPIDR_EL0, read_X_result)
