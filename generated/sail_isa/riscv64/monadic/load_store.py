# Written by sailc from a Sail specification. Do not edit.
"""The functions with effects, as generators of those effects, of load_store.sail."""

from __future__ import annotations

from sailrt.effects import M, ReadMem
from sailrt.errors import Thrown

from ..datatypes import Bits, Bits2, Bits5, Bits12, MisalignedLoad, MisalignedStore, Plain
from ..pure.memory import is_misaligned, plain_kind
from ..pure.prelude import sign_extend
from .memory import store_register
from .registers import read_x, write_x


def execute_Load(size: int, rd: Bits5, rs1: Bits5, offset: Bits12) -> M[None]:
    """load_store.sail:9"""
    x_rs1 = yield from read_x(rs1)
    read_mem: Bits = yield ReadMem(Plain, (x_rs1 + sign_extend(12, 64, offset)) & 0xFFFFFFFFFFFFFFFF, size)
    yield from write_x(rd, sign_extend(8 * size, 64, read_mem))


def execute_LoadUnsigned(size: int, rd: Bits5, rs1: Bits5, offset: Bits12) -> M[None]:
    """load_store.sail:23"""
    x_rs1 = yield from read_x(rs1)
    read_mem: Bits = yield ReadMem(Plain, (x_rs1 + sign_extend(12, 64, offset)) & 0xFFFFFFFFFFFFFFFF, size)
    yield from write_x(rd, read_mem)


def execute_Store(size: int, rs2: Bits5, rs1: Bits5, offset: Bits12) -> M[None]:
    """load_store.sail:36"""
    x_rs1 = yield from read_x(rs1)
    yield from store_register(Plain, (x_rs1 + sign_extend(12, 64, offset)) & 0xFFFFFFFFFFFFFFFF, size, rs2)


def execute_LoadAcquire(size: int, aq_rl: Bits2, rd: Bits5, rs1: Bits5) -> M[None]:
    """load_store.sail:50"""
    address = yield from read_x(rs1)
    if is_misaligned(address, size):
        raise Thrown(MisalignedLoad(address), "load_store.sail:52")
    read_mem: Bits = yield ReadMem(plain_kind(aq_rl), address, size)
    yield from write_x(rd, sign_extend(8 * size, 64, read_mem))


def execute_StoreRelease(size: int, aq_rl: Bits2, rs2: Bits5, rs1: Bits5) -> M[None]:
    """load_store.sail:66"""
    address = yield from read_x(rs1)
    if is_misaligned(address, size):
        raise Thrown(MisalignedStore(address), "load_store.sail:68")
    yield from store_register(plain_kind(aq_rl), address, size, rs2)
