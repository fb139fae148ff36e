# Written by sailc from a Sail specification. Do not edit.
"""The functions with effects, acting on a `State`, of memory.sail."""

from __future__ import annotations

from ..datatypes import Bits, Bits5, Bits64, Offset, access_kind, extend_type, indexing
from ..pure.memory import aligned, in_bytes, scale
from ..state import State
from .registers import read_X_or_SP, write_X_or_SP
from .shift_extend import ExtendReg


def load(state: State, kind: access_kind, address: Bits64, size: int) -> Bits:
    """memory.sail:35"""
    count = in_bytes(size)
    return state.bus.read_mem(kind, address, count)


def announce(state: State, kind: access_kind, address: Bits64, size: int) -> None:
    """memory.sail:41"""
    count = in_bytes(size)
    state.bus.write_ea(kind, address, count)


def store(state: State, n: int, kind: access_kind, address: Bits64, data: Bits) -> None:
    """No store fails here: a store-exclusive has learnt beforehand that it will succeed.

    memory.sail:48
    """
    count = in_bytes(n)
    state.bus.write_mem_value(kind, address, count, data)


def aligned_address(state: State, n: Bits5, size: int) -> Bits64:
    """memory.sail:62"""
    return aligned(read_X_or_SP(state, 64, n), size)


def write_back(state: State, mode: indexing, n: Bits5, base: Bits64, offset: int) -> None:
    """This precedes the transfer, so that what uses the new base waits for neither memory nor data.

    memory.sail:72
    """
    if mode is not Offset:
        write_X_or_SP(state, 64, n, (base + offset) & 0xFFFFFFFFFFFFFFFF)


def register_address(
    state: State,
    size: int,
    n: Bits5,
    m: Bits5,
    extend: extend_type,
    scaled: bool,
) -> Bits64:
    """memory.sail:97"""
    x_or_sp_n = read_X_or_SP(state, 64, n)
    extend_reg_result = ExtendReg(state, 64, m, extend, scale(size) if scaled else 0)
    return (x_or_sp_n + extend_reg_result) & 0xFFFFFFFFFFFFFFFF
