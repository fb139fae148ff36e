# Written by sailc from a Sail specification. Do not edit.
"""The functions with effects, acting on a `State`, of compressed_memory.sail."""

from __future__ import annotations

from .. import direct
from ..datatypes import Bits5, Bits7, Bits8, Bits9, Load, Store
from ..pure.registers import sp
from ..state import State


def execute_C_LoadWordStack(state: State, rd: Bits5, offset: Bits8) -> None:
    """compressed_memory.sail:16"""
    direct.instructions.execute(state, Load(4, rd, sp, offset))


def execute_C_LoadDoubleStack(state: State, rd: Bits5, offset: Bits9) -> None:
    """compressed_memory.sail:30"""
    direct.instructions.execute(state, Load(8, rd, sp, offset))


def execute_C_StoreWordStack(state: State, rs2: Bits5, offset: Bits8) -> None:
    """compressed_memory.sail:43"""
    direct.instructions.execute(state, Store(4, rs2, sp, offset))


def execute_C_StoreDoubleStack(state: State, rs2: Bits5, offset: Bits9) -> None:
    """compressed_memory.sail:56"""
    direct.instructions.execute(state, Store(8, rs2, sp, offset))


def execute_C_LoadWord(state: State, rd: Bits5, rs1: Bits5, offset: Bits7) -> None:
    """compressed_memory.sail:69"""
    direct.instructions.execute(state, Load(4, rd, rs1, offset))


def execute_C_LoadDouble(state: State, rd: Bits5, rs1: Bits5, offset: Bits8) -> None:
    """compressed_memory.sail:82"""
    direct.instructions.execute(state, Load(8, rd, rs1, offset))


def execute_C_StoreWord(state: State, rs2: Bits5, rs1: Bits5, offset: Bits7) -> None:
    """compressed_memory.sail:95"""
    direct.instructions.execute(state, Store(4, rs2, rs1, offset))


def execute_C_StoreDouble(state: State, rs2: Bits5, rs1: Bits5, offset: Bits8) -> None:
    """compressed_memory.sail:108"""
    direct.instructions.execute(state, Store(8, rs2, rs1, offset))
