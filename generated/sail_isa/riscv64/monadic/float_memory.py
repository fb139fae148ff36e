# Written by sailc from a Sail specification. Do not edit.
"""The functions with effects, as generators of those effects, of float_memory.sail."""

from __future__ import annotations

from sailrt.effects import M, ReadMem, WriteEA, WriteMemValue

from .. import monadic
from ..datatypes import Bits5, Bits8, Bits9, Bits12, Bits32, Bits64, FloatLoad, FloatStore, Plain
from ..pure.prelude import sign_extend
from ..pure.registers import sp
from .float_registers import raw_f, write_f
from .float_status import make_dirty, require_float
from .registers import read_x


def execute_FloatLoad(width: int, rd: Bits5, rs1: Bits5, offset: Bits12) -> M[None]:
    """float_memory.sail:12"""
    yield from require_float()
    x_rs1 = yield from read_x(rs1)
    address = (x_rs1 + sign_extend(12, 64, offset)) & 0xFFFFFFFFFFFFFFFF
    if width == 32:
        read_mem: Bits32 = yield ReadMem(Plain, address, 4)
        yield from write_f(32, rd, read_mem)
    else:
        read_mem_2: Bits64 = yield ReadMem(Plain, address, 8)
        yield from write_f(64, rd, read_mem_2)
    yield from make_dirty()


def execute_FloatStore(width: int, rs2: Bits5, rs1: Bits5, offset: Bits12) -> M[None]:
    """float_memory.sail:29"""
    yield from require_float()
    x_rs1 = yield from read_x(rs1)
    address = (x_rs1 + sign_extend(12, 64, offset)) & 0xFFFFFFFFFFFFFFFF
    size = 4 if width == 32 else 8
    yield WriteEA(Plain, address, size)
    raw_f_result = yield from raw_f(8 * size, rs2)
    yield WriteMemValue(Plain, address, size, raw_f_result)


def execute_C_FloatLoadStack(rd: Bits5, offset: Bits9) -> M[None]:
    """float_memory.sail:47"""
    yield from monadic.instructions.execute(FloatLoad(64, rd, sp, offset))


def execute_C_FloatStoreStack(rs2: Bits5, offset: Bits9) -> M[None]:
    """float_memory.sail:59"""
    yield from monadic.instructions.execute(FloatStore(64, rs2, sp, offset))


def execute_C_FloatLoad(rd: Bits5, rs1: Bits5, offset: Bits8) -> M[None]:
    """float_memory.sail:71"""
    yield from monadic.instructions.execute(FloatLoad(64, rd, rs1, offset))


def execute_C_FloatStore(rs2: Bits5, rs1: Bits5, offset: Bits8) -> M[None]:
    """float_memory.sail:83"""
    yield from monadic.instructions.execute(FloatStore(64, rs2, rs1, offset))
