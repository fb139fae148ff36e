# Written by sailc from a Sail specification. Do not edit.
"""The functions with effects, as generators of those effects, of machine.sail."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

from sailrt.effects import M, ReadReg, WriteReg

from .. import monadic
from ..datatypes import Add, AddCarry, BranchNonZero, Fence, Halt, Load, Set, Store, instruction
from ..pure.instructions import execute_Halt
from ..pure.machine import general


def get_register(n: int) -> M[int]:
    """machine.sail:23"""
    result: int = yield ReadReg(general[n])
    return result


def set_register(n: int, value: int) -> M[None]:
    """machine.sail:24"""
    yield WriteReg(general[n], value)


def execute(value: instruction) -> M[None]:
    """machine.sail:44"""
    yield from _EXECUTE[type(value)](value)


def _execute_Halt(value: Halt) -> M[None]:
    """instructions.sail:51"""
    yield from ()
    execute_Halt()


_EXECUTE: dict[type, Callable[[Any], M[None]]] = {
    Set: lambda value: monadic.instructions.execute_Set(value.rd, value.value),
    Add: lambda value: monadic.instructions.execute_Add(value.rd, value.rs),
    AddCarry: lambda value: monadic.instructions.execute_AddCarry(value.rd, value.rs),
    Load: lambda value: monadic.instructions.execute_Load(value.rd, value.base, value.n),
    Store: lambda value: monadic.instructions.execute_Store(value.rs, value.base, value.n),
    BranchNonZero: lambda value: monadic.instructions.execute_BranchNonZero(value.rs, value.n),
    Fence: lambda value: monadic.instructions.execute_Fence(),
    Halt: _execute_Halt,
}
