# Written by sailc from a Sail specification. Do not edit.
"""The functions with effects, as generators of those effects, of memory.sail."""

from __future__ import annotations

from typing import cast

from sailrt.effects import M, WriteEA, WriteMemValue
from sailrt.primitives import mask

from ..datatypes import Bits5, Bits64, access_kind
from .registers import read_x


def store_register(kind: access_kind, address: Bits64, size: int, rs2: Bits5) -> M[bool]:
    """Stores the low bytes of a register, and gives whether that took place.

    memory.sail:47
    """
    yield WriteEA(kind, address, size)
    x_rs2 = yield from read_x(rs2)
    return cast(bool, (yield WriteMemValue(kind, address, size, x_rs2 & mask(8 * size))))
