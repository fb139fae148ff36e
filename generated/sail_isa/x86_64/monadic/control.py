# Written by sailc from a Sail specification. Do not edit.
"""The functions with effects, as generators of those effects, of control.sail."""

from __future__ import annotations

from typing import cast

from sailrt.effects import M, ReadReg, WriteReg
from sailrt.errors import Failure

from ..datatypes import Bits4, Bits64, Immediate, Indirect, Plain, Register_, Relative, operand, target
from ..registers import next_rip, rbp, rip, rsp
from .flags import holds
from .operands import announce, load, place_of, read, store, write_place


def push(source: operand) -> M[None]:
    """control.sail:3"""
    rsp_value: Bits64 = yield ReadReg(rsp)
    top = (rsp_value + -8) & 0xFFFFFFFFFFFFFFFF
    yield from announce(Plain, top, 64)
    read_result = yield from read(64, source)
    yield from store(64, Plain, top, read_result)
    yield WriteReg(rsp, top)


def pop_from(top: Bits64) -> M[Bits64]:
    """control.sail:10"""
    value = yield from load(Plain, top, 64)
    yield WriteReg(rsp, (top + 8) & 0xFFFFFFFFFFFFFFFF)
    return value


def execute_Push(source: operand) -> M[None]:
    """control.sail:23"""
    yield from push(source)


def execute_Pop(destination: operand) -> M[None]:
    """control.sail:33"""
    match destination:
        case Register_(0b00100):
            rsp_value: Bits64 = yield ReadReg(rsp)
            new_rsp = yield from load(Plain, rsp_value, 64)
            yield WriteReg(rsp, new_rsp)
        case _:
            rsp_value = cast(Bits64, (yield ReadReg(rsp)))
            value = yield from pop_from(rsp_value)
            place = yield from place_of(Plain, 64, destination)
            yield from write_place(64, place, value)


def execute_Leave() -> M[None]:
    """control.sail:50"""
    rbp_value: Bits64 = yield ReadReg(rbp)
    new_rbp = yield from pop_from(rbp_value)
    yield WriteReg(rbp, new_rbp)


def execute_JumpIf(cc: Bits4, target: Bits64) -> M[None]:
    """control.sail:60"""
    if (yield from holds(cc)):
        rip_value: Bits64 = yield ReadReg(rip)
        yield WriteReg(next_rip, (rip_value + target) & 0xFFFFFFFFFFFFFFFF)


def address_of(target: target) -> M[Bits64]:
    """control.sail:68"""
    match target:
        case Relative(distance):
            rip_value: Bits64 = yield ReadReg(rip)
            return (rip_value + distance) & 0xFFFFFFFFFFFFFFFF
        case Indirect(x):
            return (yield from read(64, x))
        case _:
            raise Failure("control.sail:68", "no pattern matches")


def execute_Jump(target: target) -> M[None]:
    """control.sail:85"""
    address_of_target = yield from address_of(target)
    yield WriteReg(next_rip, address_of_target)


def execute_Call(target: target) -> M[None]:
    """control.sail:94"""
    callee = yield from address_of(target)
    next_rip_value: Bits64 = yield ReadReg(next_rip)
    yield from push(Immediate(next_rip_value))
    yield WriteReg(next_rip, callee)


def execute_Return() -> M[None]:
    """control.sail:109"""
    rsp_value: Bits64 = yield ReadReg(rsp)
    new_next_rip = yield from pop_from(rsp_value)
    yield WriteReg(next_rip, new_next_rip)
