# Written by sailc from a Sail specification. Do not edit.
"""The functions with effects, as generators of those effects, of system.sail."""

from __future__ import annotations

from typing import cast

from sailrt.effects import M, ReadReg, WriteReg

from .. import datatypes
from ..datatypes import Bits4, Bits5, Bits64, system_register
from ..registers import NZCV, TPIDR_EL0
from .registers import read_X, set_flags, write_X


def execute_ReadSystem(source: system_register, t: Bits5) -> M[None]:
    """system.sail:81"""
    match source:
        case datatypes.Flags:
            nzcv: Bits4 = yield ReadReg(NZCV)
            value = nzcv << 28
        case datatypes.ThreadPointer:
            value = cast(Bits64, (yield ReadReg(TPIDR_EL0)))
    yield from write_X(64, t, value)


def execute_WriteSystem(target: system_register, t: Bits5) -> M[None]:
    """system.sail:92"""
    match target:
        case datatypes.Flags:
            x_t = yield from read_X(32, t)
            yield from set_flags(x_t >> 28 & 0xF)
        case datatypes.ThreadPointer:
            x_t = yield from read_X(64, t)
            yield WriteReg(TPIDR_EL0, x_t)
