# Written by sailc from a Sail specification. Do not edit.
"""The functions with effects, as generators of those effects, of atomic.sail."""

from __future__ import annotations

from sailrt.effects import ExclusiveResult, M, ReadMem, WriteEA, WriteMemValue
from sailrt.errors import Thrown
from sailrt.primitives import mask

from ..datatypes import Bits, Bits2, Bits5, MisalignedLoad, MisalignedStore, amo
from ..pure.atomic import combine, of_load, of_store
from ..pure.memory import atomic_kind, is_misaligned, reserved_kind
from ..pure.prelude import sign_extend
from .memory import store_register
from .registers import read_x, write_x


def execute_LoadReserved(size: int, aq_rl: Bits2, rd: Bits5, rs1: Bits5) -> M[None]:
    """atomic.sail:25"""
    address = yield from read_x(rs1)
    if is_misaligned(address, size):
        raise Thrown(MisalignedLoad(address), "atomic.sail:27")
    read_mem: Bits = yield ReadMem(reserved_kind(of_load(aq_rl)), address, size)
    yield from write_x(rd, sign_extend(8 * size, 64, read_mem))


def execute_StoreConditional(size: int, aq_rl: Bits2, rd: Bits5, rs2: Bits5, rs1: Bits5) -> M[None]:
    """atomic.sail:41"""
    exclusive_result: bool = yield ExclusiveResult()
    if exclusive_result:
        address = yield from read_x(rs1)
        if is_misaligned(address, size):
            raise Thrown(MisalignedStore(address), "atomic.sail:44")
        stored = yield from store_register(reserved_kind(of_store(aq_rl)), address, size, rs2)
    else:
        stored = False
    yield from write_x(rd, 0 if stored else 1)


def execute_AtomicOp(op: amo, size: int, aq_rl: Bits2, rd: Bits5, rs2: Bits5, rs1: Bits5) -> M[None]:
    """atomic.sail:81"""
    kind = atomic_kind(aq_rl)
    address = yield from read_x(rs1)
    if is_misaligned(address, size):
        raise Thrown(MisalignedStore(address), "atomic.sail:84")
    yield WriteEA(kind, address, size)
    x_rs2 = yield from read_x(rs2)
    operand = x_rs2 & mask(8 * size)
    loaded: Bits = yield ReadMem(kind, address, size)
    yield WriteMemValue(kind, address, size, combine(8 * size, op, loaded, operand))
    yield from write_x(rd, sign_extend(8 * size, 64, loaded))
