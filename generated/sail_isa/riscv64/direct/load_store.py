# Written by sailc from a Sail specification. Do not edit.
"""The functions with effects, acting on a `State`, of load_store.sail."""

from __future__ import annotations

from sailrt.errors import Thrown

from ..datatypes import MisalignedLoad, MisalignedStore, Plain
from ..pure.memory import is_misaligned, plain_kind
from ..pure.prelude import sign_extend
from ..state import State
from .memory import store_register
from .registers import read_x, write_x


def execute_Load(state: State, size: int, rd: int, rs1: int, offset: int) -> None:
    """load_store.sail:9"""
    read_x_result = read_x(state, rs1)
    read_mem = state.bus.read_mem(
        Plain, (read_x_result + sign_extend(12, 64, offset)) & 0xFFFFFFFFFFFFFFFF, size
    )
    write_x(state, rd, sign_extend(8 * size, 64, read_mem))


def execute_LoadUnsigned(state: State, size: int, rd: int, rs1: int, offset: int) -> None:
    """load_store.sail:23"""
    read_x_result = read_x(state, rs1)
    read_mem = state.bus.read_mem(
        Plain, (read_x_result + sign_extend(12, 64, offset)) & 0xFFFFFFFFFFFFFFFF, size
    )
    write_x(state, rd, read_mem)


def execute_Store(state: State, size: int, rs2: int, rs1: int, offset: int) -> None:
    """load_store.sail:36"""
    read_x_result = read_x(state, rs1)
    store_register(
        state, Plain, (read_x_result + sign_extend(12, 64, offset)) & 0xFFFFFFFFFFFFFFFF, size, rs2
    )


def execute_LoadAcquire(state: State, size: int, aq_rl: int, rd: int, rs1: int) -> None:
    """load_store.sail:50"""
    address = read_x(state, rs1)
    if is_misaligned(address, size):
        raise Thrown(MisalignedLoad(address), "load_store.sail:52")
    read_mem = state.bus.read_mem(plain_kind(aq_rl), address, size)
    write_x(state, rd, sign_extend(8 * size, 64, read_mem))


def execute_StoreRelease(state: State, size: int, aq_rl: int, rs2: int, rs1: int) -> None:
    """load_store.sail:66"""
    address = read_x(state, rs1)
    if is_misaligned(address, size):
        raise Thrown(MisalignedStore(address), "load_store.sail:68")
    store_register(state, plain_kind(aq_rl), address, size, rs2)
