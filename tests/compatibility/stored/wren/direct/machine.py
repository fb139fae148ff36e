# Written by sailc from a Sail specification. Do not edit.
"""The functions with effects, acting on a `State`, of machine.sail."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

from .. import direct
from ..datatypes import Add, AddCarry, BranchNonZero, Fence, Halt, Load, Set, Store, instruction
from ..pure.instructions import execute_Halt
from ..pure.machine import general
from ..state import State


def get_register(state: State, n: int) -> int:
    """machine.sail:23"""
    return state.read(general[n])


def set_register(state: State, n: int, value: int) -> None:
    """machine.sail:24"""
    state.write(general[n], value)


def execute(state: State, value: instruction) -> None:
    """machine.sail:44"""
    _EXECUTE[type(value)](state, value)


_EXECUTE: dict[type, Callable[[State, Any], None]] = {
    Set: lambda state, value: direct.instructions.execute_Set(state, value.rd, value.value),
    Add: lambda state, value: direct.instructions.execute_Add(state, value.rd, value.rs),
    AddCarry: lambda state, value: direct.instructions.execute_AddCarry(state, value.rd, value.rs),
    Load: lambda state, value: direct.instructions.execute_Load(state, value.rd, value.base, value.n),
    Store: lambda state, value: direct.instructions.execute_Store(state, value.rs, value.base, value.n),
    BranchNonZero: lambda state, value: direct.instructions.execute_BranchNonZero(state, value.rs, value.n),
    Fence: lambda state, value: direct.instructions.execute_Fence(state),
    Halt: lambda state, value: execute_Halt(),
}
