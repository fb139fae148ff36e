# Written by sailc from a Sail specification. Do not edit.
"""The functions with effects, acting on a `State`, of registers.sail."""

from __future__ import annotations

from sailrt.effects import Register
from sailrt.primitives import deposit, mask

from ..datatypes import Bits, Bits5, Bits64
from ..pure.registers import general_registers, is_high_byte
from ..state import State


def read_register(state: State, size: int, r: Bits5) -> Bits:
    """registers.sail:46"""
    whole: Register[Bits64] = general_registers[r & 0xF]
    if size == 8 and is_high_byte(r):
        return state.read(whole) >> 8 & 0xFF
    return state.read(whole) & mask(size)


def write_register(state: State, size: int, r: Bits5, value: Bits) -> None:
    """A write of 32 bits clears the upper half, and a narrower one leaves the rest as it is.

    registers.sail:53
    """
    whole: Register[Bits64] = general_registers[r & 0xF]
    if size >= 32:
        state.write(whole, value)
    elif size == 8 and is_high_byte(r):
        state.write(whole, (state.read(whole) & ~0xFF00) | value << 8)
    else:
        state.write(whole, deposit(state.read(whole), 0, size, value))


def write_register_if(state: State, condition: bool, size: int, r: Bits5, value: Bits) -> None:
    """Where it does not write, even the upper half stays.

    registers.sail:64
    """
    if size == 32:
        if condition:
            new_value: Bits64 = value
        else:
            new_value = read_register(state, 64, r)
        write_register(state, 64, r, new_value)
    else:
        if condition:
            new_value_2: Bits = value
        else:
            new_value_2 = read_register(state, size, r)
        write_register(state, size, r, new_value_2)
