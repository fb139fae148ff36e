# Written by sailc from a Sail specification. Do not edit.
"""The functions with effects, as generators of those effects, of memory.sail."""

from __future__ import annotations

from typing import cast

from sailrt.effects import M, WriteEA, WriteMemValue
from sailrt.primitives import mask

from ..datatypes import access_kind
from .registers import read_x


def store_register(kind: access_kind, address: int, size: int, rs2: int) -> M[bool]:
    """Stores the low bytes of a register, and gives whether that took place.

    memory.sail:41
    """
    yield WriteEA(kind, address, size)
    read_x_result = yield from read_x(rs2)
    return cast(bool, (yield WriteMemValue(kind, address, size, read_x_result & mask(8 * size))))
