# Written by sailc from a Sail specification. Do not edit.
"""The functions with effects, acting on a `State`, of float_memory.sail."""

from __future__ import annotations

from .. import direct
from ..datatypes import Bits5, Bits8, Bits9, Bits12, FloatLoad, FloatStore, Plain
from ..pure.prelude import sign_extend
from ..pure.registers import sp
from ..state import State
from .float_registers import raw_f, write_f
from .float_status import make_dirty, require_float
from .registers import read_x


def execute_FloatLoad(state: State, width: int, rd: Bits5, rs1: Bits5, offset: Bits12) -> None:
    """float_memory.sail:12"""
    require_float(state)
    address = (read_x(state, rs1) + sign_extend(12, 64, offset)) & 0xFFFFFFFFFFFFFFFF
    if width == 32:
        write_f(state, 32, rd, state.bus.read_mem(Plain, address, 4))
    else:
        write_f(state, 64, rd, state.bus.read_mem(Plain, address, 8))
    make_dirty(state)


def execute_FloatStore(state: State, width: int, rs2: Bits5, rs1: Bits5, offset: Bits12) -> None:
    """float_memory.sail:29"""
    require_float(state)
    address = (read_x(state, rs1) + sign_extend(12, 64, offset)) & 0xFFFFFFFFFFFFFFFF
    size = 4 if width == 32 else 8
    state.bus.write_ea(Plain, address, size)
    state.bus.write_mem_value(Plain, address, size, raw_f(state, 8 * size, rs2))


def execute_C_FloatLoadStack(state: State, rd: Bits5, offset: Bits9) -> None:
    """float_memory.sail:47"""
    direct.instructions.execute(state, FloatLoad(64, rd, sp, offset))


def execute_C_FloatStoreStack(state: State, rs2: Bits5, offset: Bits9) -> None:
    """float_memory.sail:59"""
    direct.instructions.execute(state, FloatStore(64, rs2, sp, offset))


def execute_C_FloatLoad(state: State, rd: Bits5, rs1: Bits5, offset: Bits8) -> None:
    """float_memory.sail:71"""
    direct.instructions.execute(state, FloatLoad(64, rd, rs1, offset))


def execute_C_FloatStore(state: State, rs2: Bits5, rs1: Bits5, offset: Bits8) -> None:
    """float_memory.sail:83"""
    direct.instructions.execute(state, FloatStore(64, rs2, rs1, offset))
