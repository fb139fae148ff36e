# Written by sailc from a Sail specification. Do not edit.
"""The functions with effects, as generators of those effects, of load_store.sail."""

from __future__ import annotations

from sailrt.effects import M, ReadMem
from sailrt.errors import Thrown

from ..datatypes import MisalignedLoad, MisalignedStore, Plain
from ..pure.memory import is_misaligned, plain_kind
from ..pure.prelude import sign_extend
from .memory import store_register
from .registers import read_x, write_x


def execute_Load(size: int, rd: int, rs1: int, offset: int) -> M[None]:
    """load_store.sail:9"""
    read_x_result = yield from read_x(rs1)
    read_mem: int = yield ReadMem(
        Plain, (read_x_result + sign_extend(12, 64, offset)) & 0xFFFFFFFFFFFFFFFF, size
    )
    yield from write_x(rd, sign_extend(8 * size, 64, read_mem))


def execute_LoadUnsigned(size: int, rd: int, rs1: int, offset: int) -> M[None]:
    """load_store.sail:23"""
    read_x_result = yield from read_x(rs1)
    read_mem: int = yield ReadMem(
        Plain, (read_x_result + sign_extend(12, 64, offset)) & 0xFFFFFFFFFFFFFFFF, size
    )
    yield from write_x(rd, read_mem)


def execute_Store(size: int, rs2: int, rs1: int, offset: int) -> M[None]:
    """load_store.sail:36"""
    read_x_result = yield from read_x(rs1)
    yield from store_register(
        Plain, (read_x_result + sign_extend(12, 64, offset)) & 0xFFFFFFFFFFFFFFFF, size, rs2
    )


def execute_LoadAcquire(size: int, aq_rl: int, rd: int, rs1: int) -> M[None]:
    """load_store.sail:50"""
    address = yield from read_x(rs1)
    if is_misaligned(address, size):
        raise Thrown(MisalignedLoad(address), "load_store.sail:52")
    read_mem: int = yield ReadMem(plain_kind(aq_rl), address, size)
    yield from write_x(rd, sign_extend(8 * size, 64, read_mem))


def execute_StoreRelease(size: int, aq_rl: int, rs2: int, rs1: int) -> M[None]:
    """load_store.sail:66"""
    address = yield from read_x(rs1)
    if is_misaligned(address, size):
        raise Thrown(MisalignedStore(address), "load_store.sail:68")
    yield from store_register(plain_kind(aq_rl), address, size, rs2)
