# Written by sailc from a Sail specification. Do not edit.
"""The functions with effects, acting on a `State`, of float_registers.sail."""

from __future__ import annotations

from sailrt.primitives import mask

from ..datatypes import Bits, Bits5
from ..pure.float_formats import canonical_nan
from ..pure.float_registers import boxed, float_registers
from ..state import State


def raw_f(state: State, width: int, r: Bits5) -> Bits:
    """The low bits of a register, however they are boxed. Moves and stores take these.

    float_registers.sail:49
    """
    return state.read(float_registers[r]) & mask(width)


def read_f(state: State, width: int, r: Bits5) -> Bits:
    """A single that is not boxed reads as a NaN.

    float_registers.sail:53
    """
    whole = raw_f(state, 64, r)
    return (
        whole & mask(width) if width == 64 or whole >> 32 & 0xFFFFFFFF == 0xFFFFFFFF else canonical_nan(width)
    )


def write_f(state: State, n: int, r: Bits5, value: Bits) -> None:
    """float_registers.sail:59"""
    state.write(float_registers[r], boxed(n, value))
