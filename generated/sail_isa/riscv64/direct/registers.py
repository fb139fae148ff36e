# Written by sailc from a Sail specification. Do not edit.
"""The functions with effects, acting on a `State`, of registers.sail."""

from __future__ import annotations

from ..datatypes import Bits5, Bits64
from ..pure.registers import integer_registers
from ..state import State


def read_x(state: State, r: Bits5) -> Bits64:
    """registers.sail:56"""
    n = r
    if n == 0:
        return 0
    return state.read(integer_registers[n - 1])


def write_x(state: State, r: Bits5, value: Bits64) -> None:
    """registers.sail:61"""
    n = r
    if n != 0:
        state.write(integer_registers[n - 1], value)
