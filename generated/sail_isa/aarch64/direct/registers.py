# Written by sailc from a Sail specification. Do not edit.
"""The functions with effects, acting on a `State`, of registers.sail."""

from __future__ import annotations

from sailrt.primitives import mask

from ..datatypes import Bits, Bits4, Bits5
from ..pure.registers import general_registers
from ..state import State


def read_X(state: State, width: int, n: Bits5) -> Bits:
    """registers.sail:65"""
    number = n
    if number == 31:
        return 0
    return state.read(general_registers[number]) & mask(width)


def write_X(state: State, w: int, n: Bits5, value: Bits) -> None:
    """registers.sail:71"""
    number = n
    if number != 31:
        state.write(general_registers[number], value)


def read_X_or_SP(state: State, width: int, n: Bits5) -> Bits:
    """registers.sail:81"""
    if n == 0b11111:
        return state.SP & mask(width)
    return read_X(state, width, n)


def write_X_or_SP(state: State, width: int, n: Bits5, value: Bits) -> None:
    """registers.sail:84"""
    if n == 0b11111:
        state.SP = value
    else:
        write_X(state, width, n, value)


def set_flags(state: State, nzcv: Bits4) -> None:
    """registers.sail:89"""
    state.NZCV = nzcv
