# Written by sailc from a Sail specification. Do not edit.
"""The functions with effects, as generators of those effects, of compressed_memory.sail."""

from __future__ import annotations

from sailrt.effects import M

from .. import monadic
from ..datatypes import Bits5, Bits7, Bits8, Bits9, Load, Store
from ..pure.registers import sp


def execute_C_LoadWordStack(rd: Bits5, offset: Bits8) -> M[None]:
    """compressed_memory.sail:16"""
    yield from monadic.instructions.execute(Load(4, rd, sp, offset))


def execute_C_LoadDoubleStack(rd: Bits5, offset: Bits9) -> M[None]:
    """compressed_memory.sail:30"""
    yield from monadic.instructions.execute(Load(8, rd, sp, offset))


def execute_C_StoreWordStack(rs2: Bits5, offset: Bits8) -> M[None]:
    """compressed_memory.sail:43"""
    yield from monadic.instructions.execute(Store(4, rs2, sp, offset))


def execute_C_StoreDoubleStack(rs2: Bits5, offset: Bits9) -> M[None]:
    """compressed_memory.sail:56"""
    yield from monadic.instructions.execute(Store(8, rs2, sp, offset))


def execute_C_LoadWord(rd: Bits5, rs1: Bits5, offset: Bits7) -> M[None]:
    """compressed_memory.sail:69"""
    yield from monadic.instructions.execute(Load(4, rd, rs1, offset))


def execute_C_LoadDouble(rd: Bits5, rs1: Bits5, offset: Bits8) -> M[None]:
    """compressed_memory.sail:82"""
    yield from monadic.instructions.execute(Load(8, rd, rs1, offset))


def execute_C_StoreWord(rs2: Bits5, rs1: Bits5, offset: Bits7) -> M[None]:
    """compressed_memory.sail:95"""
    yield from monadic.instructions.execute(Store(4, rs2, rs1, offset))


def execute_C_StoreDouble(rs2: Bits5, rs1: Bits5, offset: Bits8) -> M[None]:
    """compressed_memory.sail:108"""
    yield from monadic.instructions.execute(Store(8, rs2, rs1, offset))
