# Written by sailc from a Sail specification. Do not edit.
"""The functions with effects, as generators of those effects, of instructions.sail."""

from __future__ import annotations

from sailrt.effects import Barrier, M, ReadMem, ReadReg, WriteEA, WriteMemValue, WriteReg
from sailrt.primitives import signed

from ..datatypes import Full, Plain
from ..registers import PC, carry, nextPC
from .machine import get_register, set_register


def execute_Set(rd: int, value: int) -> M[None]:
    """instructions.sail:6"""
    yield from set_register(rd, value)


def add_into(rd: int, addend: int, carry_in: int) -> M[None]:
    """instructions.sail:8"""
    get_register_result = yield from get_register(rd)
    sum = get_register_result + addend + carry_in
    yield from set_register(rd, sum & 0xFFFF)
    yield WriteReg(carry, sum >> 16 & 1)


def execute_Add(rd: int, rs: int) -> M[None]:
    """instructions.sail:17"""
    get_register_result = yield from get_register(rs)
    yield from add_into(rd, get_register_result, 0)


def execute_AddCarry(rd: int, rs: int) -> M[None]:
    """instructions.sail:22"""
    get_register_result = yield from get_register(rs)
    carry_value: int = yield ReadReg(carry)
    yield from add_into(rd, get_register_result, carry_value)


def execute_Load(rd: int, base: int, n: int) -> M[None]:
    """instructions.sail:27"""
    get_register_result = yield from get_register(base)
    read_mem: int = yield ReadMem(Plain, (get_register_result + signed(8, n)) & 0xFFFF, 2)
    yield from set_register(rd, read_mem)


def execute_Store(rs: int, base: int, n: int) -> M[None]:
    """instructions.sail:32"""
    get_register_result = yield from get_register(base)
    address = (get_register_result + signed(8, n)) & 0xFFFF
    yield WriteEA(Plain, address, 2)
    get_register_result = yield from get_register(rs)
    yield WriteMemValue(Plain, address, 2, get_register_result)


def execute_BranchNonZero(rs: int, n: int) -> M[None]:
    """instructions.sail:41"""
    get_register_result = yield from get_register(rs)
    if get_register_result != 0:
        pc_value: int = yield ReadReg(PC)
        yield WriteReg(nextPC, (pc_value + signed(8, n)) & 0xFFFF)


def execute_Fence() -> M[None]:
    """instructions.sail:46"""
    yield Barrier(Full)
