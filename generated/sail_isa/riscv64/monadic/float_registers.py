# Written by sailc from a Sail specification. Do not edit.
"""The functions with effects, as generators of those effects, of float_registers.sail."""

from __future__ import annotations

from sailrt.effects import M, ReadReg, WriteReg
from sailrt.primitives import mask

from ..datatypes import Bits, Bits5, Bits64
from ..pure.float_formats import canonical_nan
from ..pure.float_registers import boxed, float_registers


def raw_f(width: int, r: Bits5) -> M[Bits]:
    """The low bits of a register, however they are boxed. Moves and stores take these.

    float_registers.sail:49
    """
    value: Bits64 = yield ReadReg(float_registers[r])
    return value & mask(width)


def read_f(width: int, r: Bits5) -> M[Bits]:
    """A single that is not boxed reads as a NaN.

    float_registers.sail:53
    """
    whole = yield from raw_f(64, r)
    return (
        whole & mask(width) if width == 64 or whole >> 32 & 0xFFFFFFFF == 0xFFFFFFFF else canonical_nan(width)
    )


def write_f(n: int, r: Bits5, value: Bits) -> M[None]:
    """float_registers.sail:59"""
    yield WriteReg(float_registers[r], boxed(n, value))
