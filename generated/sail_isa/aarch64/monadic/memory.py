# Written by sailc from a Sail specification. Do not edit.
"""The functions with effects, as generators of those effects, of memory.sail."""

from __future__ import annotations

from typing import cast

from sailrt.effects import M, ReadMem, WriteEA, WriteMemValue

from ..datatypes import Bits, Bits5, Bits64, Offset, access_kind, extend_type, indexing
from ..pure.memory import aligned, in_bytes, scale
from .registers import read_X_or_SP, write_X_or_SP
from .shift_extend import ExtendReg


def load(kind: access_kind, address: Bits64, size: int) -> M[Bits]:
    """memory.sail:35"""
    count = in_bytes(size)
    return cast(Bits, (yield ReadMem(kind, address, count)))


def announce(kind: access_kind, address: Bits64, size: int) -> M[None]:
    """memory.sail:41"""
    count = in_bytes(size)
    yield WriteEA(kind, address, count)


def store(n: int, kind: access_kind, address: Bits64, data: Bits) -> M[None]:
    """No store fails here: a store-exclusive has learnt beforehand that it will succeed.

    memory.sail:48
    """
    count = in_bytes(n)
    yield WriteMemValue(kind, address, count, data)


def aligned_address(n: Bits5, size: int) -> M[Bits64]:
    """memory.sail:62"""
    x_or_sp_n = yield from read_X_or_SP(64, n)
    return aligned(x_or_sp_n, size)


def write_back(mode: indexing, n: Bits5, base: Bits64, offset: int) -> M[None]:
    """This precedes the transfer, so that what uses the new base waits for neither memory nor data.

    memory.sail:72
    """
    if mode is not Offset:
        yield from write_X_or_SP(64, n, (base + offset) & 0xFFFFFFFFFFFFFFFF)


def register_address(size: int, n: Bits5, m: Bits5, extend: extend_type, scaled: bool) -> M[Bits64]:
    """memory.sail:97"""
    x_or_sp_n = yield from read_X_or_SP(64, n)
    extend_reg_result = yield from ExtendReg(64, m, extend, scale(size) if scaled else 0)
    return (x_or_sp_n + extend_reg_result) & 0xFFFFFFFFFFFFFFFF
