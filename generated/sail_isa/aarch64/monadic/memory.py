# Written by sailc from a Sail specification. Do not edit.
"""The functions with effects, as generators of those effects, of memory.sail."""

from __future__ import annotations

from typing import cast

from sailrt.effects import M, ReadMem, WriteEA, WriteMemValue
from sailrt.errors import Thrown

from ..datatypes import AlignmentFault, Offset, access_kind, extend_type, indexing
from ..pure.memory import in_bytes, scale
from ..pure.notation import is_multiple
from .registers import read_X_or_SP, write_X_or_SP
from .shift_extend import ExtendReg


def load(kind: access_kind, address: int, size: int) -> M[int]:
    """memory.sail:28"""
    count = in_bytes(size)
    return cast(int, (yield ReadMem(kind, address, count)))


def announce(kind: access_kind, address: int, size: int) -> M[None]:
    """memory.sail:34"""
    count = in_bytes(size)
    yield WriteEA(kind, address, count)


def store(n: int, kind: access_kind, address: int, data: int) -> M[None]:
    """No store fails here: a store-exclusive has learnt beforehand that it will succeed.

    memory.sail:41
    """
    count = in_bytes(n)
    yield WriteMemValue(kind, address, count, data)


def aligned_address(n: int, size: int) -> M[int]:
    """The address of an ordered, exclusive or atomic access, which must be a multiple of its size.

    memory.sail:49
    """
    address = yield from read_X_or_SP(64, n)
    if not is_multiple(address, in_bytes(size)):
        raise Thrown(AlignmentFault(address), "memory.sail:51")
    return address


def write_back(mode: indexing, n: int, base: int, offset: int) -> M[None]:
    """This precedes the transfer, so that what uses the new base waits for neither memory nor data.

    memory.sail:63
    """
    if mode is not Offset:
        yield from write_X_or_SP(64, n, (base + offset) & 0xFFFFFFFFFFFFFFFF)


def register_address(size: int, n: int, m: int, extend: extend_type, scaled: bool) -> M[int]:
    """memory.sail:88"""
    read_X_or_SP_result = yield from read_X_or_SP(64, n)
    ExtendReg_result = yield from ExtendReg(64, m, extend, scale(size) if scaled else 0)
    return (read_X_or_SP_result + ExtendReg_result) & 0xFFFFFFFFFFFFFFFF
