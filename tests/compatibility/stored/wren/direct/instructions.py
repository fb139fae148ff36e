# Written by sailc from a Sail specification. Do not edit.
"""The functions with effects, acting on a `State`, of instructions.sail."""

from __future__ import annotations

from ..datatypes import Full, Plain
from ..state import State
from .machine import get_register, set_register


def execute_Set(state: State, rd: int, value: int) -> None:
    """instructions.sail:6"""
    set_register(state, rd, value)


def add_into(state: State, rd: int, addend: int, carry_in: int) -> None:
    """instructions.sail:8"""
    sum = get_register(state, rd) + addend + carry_in
    set_register(state, rd, sum & 0xFFFF)
    state.carry = sum >> 16 & 1


def execute_Add(state: State, rd: int, rs: int) -> None:
    """instructions.sail:17"""
    add_into(state, rd, get_register(state, rs), 0)


def execute_AddCarry(state: State, rd: int, rs: int) -> None:
    """instructions.sail:22"""
    add_into(state, rd, get_register(state, rs), state.carry)


def execute_Load(state: State, rd: int, base: int, n: int) -> None:
    """instructions.sail:27"""
    get_register_result = get_register(state, base)
    read_mem = state.bus.read_mem(Plain, (get_register_result + ((n ^ 0x80) - 0x80)) & 0xFFFF, 2)
    set_register(state, rd, read_mem)


def execute_Store(state: State, rs: int, base: int, n: int) -> None:
    """instructions.sail:32"""
    address = (get_register(state, base) + ((n ^ 0x80) - 0x80)) & 0xFFFF
    state.bus.write_ea(Plain, address, 2)
    state.bus.write_mem_value(Plain, address, 2, get_register(state, rs))


def execute_BranchNonZero(state: State, rs: int, n: int) -> None:
    """instructions.sail:41"""
    if get_register(state, rs) != 0:
        state.nextPC = (state.PC + ((n ^ 0x80) - 0x80)) & 0xFFFF


def execute_Fence(state: State) -> None:
    """instructions.sail:46"""
    state.bus.barrier(Full)
