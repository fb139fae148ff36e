# Written by sailc from a Sail specification. Do not edit.
"""The functions with effects, acting on a `State`, of load_store.sail."""

from __future__ import annotations

from sailrt.errors import Thrown

from ..datatypes import Bits2, Bits5, Bits12, MisalignedLoad, MisalignedStore, Plain
from ..pure.memory import is_misaligned, plain_kind
from ..pure.prelude import sign_extend
from ..state import State
from .memory import store_register
from .registers import read_x, write_x


def execute_Load(state: State, size: int, rd: Bits5, rs1: Bits5, offset: Bits12) -> None:
    """load_store.sail:9"""
    x_rs1 = read_x(state, rs1)
    read_mem = state.bus.read_mem(Plain, (x_rs1 + sign_extend(12, 64, offset)) & 0xFFFFFFFFFFFFFFFF, size)
    write_x(state, rd, sign_extend(8 * size, 64, read_mem))


def execute_LoadUnsigned(state: State, size: int, rd: Bits5, rs1: Bits5, offset: Bits12) -> None:
    """load_store.sail:23"""
    x_rs1 = read_x(state, rs1)
    read_mem = state.bus.read_mem(Plain, (x_rs1 + sign_extend(12, 64, offset)) & 0xFFFFFFFFFFFFFFFF, size)
    write_x(state, rd, read_mem)


def execute_Store(state: State, size: int, rs2: Bits5, rs1: Bits5, offset: Bits12) -> None:
    """load_store.sail:36"""
    x_rs1 = read_x(state, rs1)
    store_register(state, Plain, (x_rs1 + sign_extend(12, 64, offset)) & 0xFFFFFFFFFFFFFFFF, size, rs2)


def execute_LoadAcquire(state: State, size: int, aq_rl: Bits2, rd: Bits5, rs1: Bits5) -> None:
    """load_store.sail:50"""
    address = read_x(state, rs1)
    if is_misaligned(address, size):
        raise Thrown(MisalignedLoad(address), "load_store.sail:52")
    read_mem = state.bus.read_mem(plain_kind(aq_rl), address, size)
    write_x(state, rd, sign_extend(8 * size, 64, read_mem))


def execute_StoreRelease(state: State, size: int, aq_rl: Bits2, rs2: Bits5, rs1: Bits5) -> None:
    """load_store.sail:66"""
    address = read_x(state, rs1)
    if is_misaligned(address, size):
        raise Thrown(MisalignedStore(address), "load_store.sail:68")
    store_register(state, plain_kind(aq_rl), address, size, rs2)
