# Written by sailc from a Sail specification. Do not edit.
"""The functions with effects, as generators of those effects, of registers.sail."""

from __future__ import annotations

from typing import cast

from sailrt.effects import M, ReadReg, WriteReg

from ..datatypes import Bits5, Bits64
from ..pure.registers import integer_registers


def read_x(r: Bits5) -> M[Bits64]:
    """registers.sail:56"""
    n = r
    if n == 0:
        return 0
    return cast(Bits64, (yield ReadReg(integer_registers[n - 1])))


def write_x(r: Bits5, value: Bits64) -> M[None]:
    """registers.sail:61"""
    n = r
    if n != 0:
        yield WriteReg(integer_registers[n - 1], value)
