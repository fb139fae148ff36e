# Written by sailc from a Sail specification. Do not edit.
"""The functions with effects, as generators of those effects, of registers.sail."""

from __future__ import annotations

from typing import cast

from sailrt.effects import M, ReadReg, Register, WriteReg

from ..datatypes import Bits, Bits5, Bits8, Bits64
from ..pure.registers import general_registers, is_high_byte


def read_register(size: int, r: Bits5) -> M[Bits]:
    """registers.sail:46"""
    whole: Register[Bits64] = general_registers[r & 0xF]
    if size == 8 and is_high_byte(r):
        return cast(Bits8, (yield ReadReg(whole, (15, 8))))
    return cast(Bits, (yield ReadReg(whole, (size - 1, 0))))


def write_register(size: int, r: Bits5, value: Bits) -> M[None]:
    """A write of 32 bits clears the upper half, and a narrower one leaves the rest as it is.

    registers.sail:53
    """
    whole: Register[Bits64] = general_registers[r & 0xF]
    if size >= 32:
        yield WriteReg(whole, value)
    elif size == 8 and is_high_byte(r):
        yield WriteReg(whole, value, (15, 8))
    else:
        yield WriteReg(whole, value, (size - 1, 0))


def write_register_if(condition: bool, size: int, r: Bits5, value: Bits) -> M[None]:
    """Where it does not write, even the upper half stays.

    registers.sail:64
    """
    if size == 32:
        if condition:
            new_value: Bits64 = value
        else:
            new_value = yield from read_register(64, r)
        yield from write_register(64, r, new_value)
    else:
        if condition:
            new_value_2: Bits = value
        else:
            new_value_2 = yield from read_register(size, r)
        yield from write_register(size, r, new_value_2)
