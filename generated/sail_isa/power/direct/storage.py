# Written by sailc from a Sail specification. Do not edit.
"""The functions with effects, acting on a `State`, of storage.sail."""

from __future__ import annotations

from ..datatypes import Bits, Bits5, Bits64, Plain
from ..state import State
from .registers import GPR_or_zero, read_GPR


def indexed_address(state: State, RA: Bits5, RB: Bits5) -> Bits64:
    """storage.sail:14"""
    return (GPR_or_zero(state, RA) + read_GPR(state, RB)) & 0xFFFFFFFFFFFFFFFF


def write_plain(state: State, EA: Bits64, n: int, data: Bits) -> None:
    """Completes a store that has been announced.

    storage.sail:21
    """
    state.bus.write_mem_value(Plain, EA, n, data)
