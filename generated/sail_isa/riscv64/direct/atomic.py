# Written by sailc from a Sail specification. Do not edit.
"""The functions with effects, acting on a `State`, of atomic.sail."""

from __future__ import annotations

from sailrt.errors import Thrown
from sailrt.primitives import mask

from ..datatypes import Bits2, Bits5, MisalignedLoad, MisalignedStore, amo
from ..pure.atomic import combine, of_load, of_store
from ..pure.memory import atomic_kind, is_misaligned, reserved_kind
from ..pure.prelude import sign_extend
from ..state import State
from .memory import store_register
from .registers import read_x, write_x


def execute_LoadReserved(state: State, size: int, aq_rl: Bits2, rd: Bits5, rs1: Bits5) -> None:
    """atomic.sail:25"""
    address = read_x(state, rs1)
    if is_misaligned(address, size):
        raise Thrown(MisalignedLoad(address), "atomic.sail:27")
    read_mem = state.bus.read_mem(reserved_kind(of_load(aq_rl)), address, size)
    write_x(state, rd, sign_extend(8 * size, 64, read_mem))


def execute_StoreConditional(
    state: State,
    size: int,
    aq_rl: Bits2,
    rd: Bits5,
    rs2: Bits5,
    rs1: Bits5,
) -> None:
    """atomic.sail:41"""
    if state.bus.exclusive_result():
        address = read_x(state, rs1)
        if is_misaligned(address, size):
            raise Thrown(MisalignedStore(address), "atomic.sail:44")
        stored = store_register(state, reserved_kind(of_store(aq_rl)), address, size, rs2)
    else:
        stored = False
    write_x(state, rd, 0 if stored else 1)


def execute_AtomicOp(
    state: State,
    op: amo,
    size: int,
    aq_rl: Bits2,
    rd: Bits5,
    rs2: Bits5,
    rs1: Bits5,
) -> None:
    """atomic.sail:81"""
    kind = atomic_kind(aq_rl)
    address = read_x(state, rs1)
    if is_misaligned(address, size):
        raise Thrown(MisalignedStore(address), "atomic.sail:84")
    state.bus.write_ea(kind, address, size)
    operand = read_x(state, rs2) & mask(8 * size)
    loaded = state.bus.read_mem(kind, address, size)
    state.bus.write_mem_value(kind, address, size, combine(8 * size, op, loaded, operand))
    write_x(state, rd, sign_extend(8 * size, 64, loaded))
