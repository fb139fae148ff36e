# Written by sailc from a Sail specification. Do not edit.
"""The functions with effects, acting on a `State`, of compressed_memory.sail."""

from __future__ import annotations

from .. import direct
from ..datatypes import Load, Store
from ..pure.registers import sp
from ..state import State


def execute_C_LoadWordStack(state: State, rd: int, offset: int) -> None:
    """compressed_memory.sail:16"""
    direct.instructions.execute(state, Load(4, rd, sp, offset))


def execute_C_LoadDoubleStack(state: State, rd: int, offset: int) -> None:
    """compressed_memory.sail:29"""
    direct.instructions.execute(state, Load(8, rd, sp, offset))


def execute_C_StoreWordStack(state: State, rs2: int, offset: int) -> None:
    """compressed_memory.sail:41"""
    direct.instructions.execute(state, Store(4, rs2, sp, offset))


def execute_C_StoreDoubleStack(state: State, rs2: int, offset: int) -> None:
    """compressed_memory.sail:53"""
    direct.instructions.execute(state, Store(8, rs2, sp, offset))


def execute_C_LoadWord(state: State, rd: int, rs1: int, offset: int) -> None:
    """compressed_memory.sail:65"""
    direct.instructions.execute(state, Load(4, rd, rs1, offset))


def execute_C_LoadDouble(state: State, rd: int, rs1: int, offset: int) -> None:
    """compressed_memory.sail:77"""
    direct.instructions.execute(state, Load(8, rd, rs1, offset))


def execute_C_StoreWord(state: State, rs2: int, rs1: int, offset: int) -> None:
    """compressed_memory.sail:89"""
    direct.instructions.execute(state, Store(4, rs2, rs1, offset))


def execute_C_StoreDouble(state: State, rs2: int, rs1: int, offset: int) -> None:
    """compressed_memory.sail:101"""
    direct.instructions.execute(state, Store(8, rs2, rs1, offset))
