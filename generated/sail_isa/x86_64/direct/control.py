# Written by sailc from a Sail specification. Do not edit.
"""The functions with effects, acting on a `State`, of control.sail."""

from __future__ import annotations

from ..datatypes import Bits4, Bits64, Immediate, Indirect, Plain, Register_, Relative, operand, target
from ..state import State
from .flags import holds
from .operands import announce, load, place_of, read, store, write_place


def push(state: State, source: operand) -> None:
    """control.sail:3"""
    top = (state.rsp + -8) & 0xFFFFFFFFFFFFFFFF
    announce(state, Plain, top, 64)
    store(state, 64, Plain, top, read(state, 64, source))
    state.rsp = top


def pop_from(state: State, top: Bits64) -> Bits64:
    """control.sail:10"""
    value = load(state, Plain, top, 64)
    state.rsp = (top + 8) & 0xFFFFFFFFFFFFFFFF
    return value


def execute_Push(state: State, source: operand) -> None:
    """control.sail:23"""
    push(state, source)


def execute_Pop(state: State, destination: operand) -> None:
    """control.sail:33"""
    if isinstance(destination, Register_) and destination.value == 0b00100:
        state.rsp = load(state, Plain, state.rsp, 64)
    else:
        value = pop_from(state, state.rsp)
        write_place(state, 64, place_of(state, Plain, 64, destination), value)


def execute_Leave(state: State) -> None:
    """control.sail:50"""
    state.rbp = pop_from(state, state.rbp)


def execute_JumpIf(state: State, cc: Bits4, target: Bits64) -> None:
    """control.sail:60"""
    if holds(state, cc):
        state.next_rip = (state.rip + target) & 0xFFFFFFFFFFFFFFFF


def address_of(state: State, target: target) -> Bits64:
    """control.sail:68"""
    if isinstance(target, Relative):
        distance = target.value
        return (state.rip + distance) & 0xFFFFFFFFFFFFFFFF
    assert isinstance(target, Indirect)
    x: operand = target.value
    return read(state, 64, x)


def execute_Jump(state: State, target: target) -> None:
    """control.sail:85"""
    state.next_rip = address_of(state, target)


def execute_Call(state: State, target: target) -> None:
    """control.sail:94"""
    callee = address_of(state, target)
    push(state, Immediate(state.next_rip))
    state.next_rip = callee


def execute_Return(state: State) -> None:
    """control.sail:109"""
    state.next_rip = pop_from(state, state.rsp)
