# Written by sailc from a Sail specification. Do not edit.
"""The functions with effects, as generators of those effects, of registers.sail."""

from __future__ import annotations

from typing import cast

from sailrt.effects import M, ReadReg, WriteReg

from ..pure.registers import integer_registers


def read_x(r: int) -> M[int]:
    """registers.sail:56"""
    n = r
    if n == 0:
        return 0
    return cast(int, (yield ReadReg(integer_registers[n - 1])))


def write_x(r: int, value: int) -> M[None]:
    """registers.sail:61"""
    n = r
    if n != 0:
        yield WriteReg(integer_registers[n - 1], value)
