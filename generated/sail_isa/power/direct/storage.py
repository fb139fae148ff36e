# Written by sailc from a Sail specification. Do not edit.
"""The functions with effects, acting on a `State`, of storage.sail."""

from __future__ import annotations

from ..datatypes import Plain
from ..state import State
from .registers import GPR_or_zero, read_GPR


def indexed_address(state: State, RA: int, RB: int) -> int:
    """storage.sail:14"""
    return (GPR_or_zero(state, RA) + read_GPR(state, RB)) & 0xFFFFFFFFFFFFFFFF


def write_plain(state: State, EA: int, n: int, data: int) -> None:
    """Completes a store that has been announced.

    storage.sail:21
    """
    state.bus.write_mem_value(Plain, EA, n, data)
