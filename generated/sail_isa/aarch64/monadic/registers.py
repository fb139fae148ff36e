# Written by sailc from a Sail specification. Do not edit.
"""The functions with effects, as generators of those effects, of registers.sail."""

from __future__ import annotations

from typing import cast

from sailrt.effects import M, ReadReg, WriteReg

from ..datatypes import Bits, Bits4, Bits5
from ..pure.registers import general_registers
from ..registers import NZCV, SP


def read_X(width: int, n: Bits5) -> M[Bits]:
    """registers.sail:65"""
    number = n
    if number == 31:
        return 0
    return cast(Bits, (yield ReadReg(general_registers[number], (width - 1, 0))))


def write_X(w: int, n: Bits5, value: Bits) -> M[None]:
    """registers.sail:71"""
    number = n
    if number != 31:
        yield WriteReg(general_registers[number], value)


def read_X_or_SP(width: int, n: Bits5) -> M[Bits]:
    """registers.sail:81"""
    if n == 0b11111:
        return cast(Bits, (yield ReadReg(SP, (width - 1, 0))))
    return (yield from read_X(width, n))


def write_X_or_SP(width: int, n: Bits5, value: Bits) -> M[None]:
    """registers.sail:84"""
    if n == 0b11111:
        yield WriteReg(SP, value)
    else:
        yield from write_X(width, n, value)


def set_flags(nzcv: Bits4) -> M[None]:
    """registers.sail:89"""
    yield WriteReg(NZCV, nzcv)
