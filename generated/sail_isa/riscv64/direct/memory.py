# Written by sailc from a Sail specification. Do not edit.
"""The functions with effects, acting on a `State`, of memory.sail."""

from __future__ import annotations

from sailrt.primitives import mask

from ..datatypes import Bits5, Bits64, access_kind
from ..state import State
from .registers import read_x


def store_register(state: State, kind: access_kind, address: Bits64, size: int, rs2: Bits5) -> bool:
    """Stores the low bytes of a register, and gives whether that took place.

    memory.sail:47
    """
    state.bus.write_ea(kind, address, size)
    x_rs2 = read_x(state, rs2)
    return state.bus.write_mem_value(kind, address, size, x_rs2 & mask(8 * size))
