# Written by sailc from a Sail specification. Do not edit.
"""The functions with effects, acting on a `State`, of arithmetic.sail."""

from __future__ import annotations

from sailrt.primitives import mask, signed

from .. import datatypes
from ..datatypes import access_kind, binary, flag_change, operand, unary
from ..pure.operands import refuse_two_addresses
from ..state import State
from .flags import add, logical, signed_result, subtract
from .operands import place_of, read, read_place, write_place


def execute_Binary(
    state: State,
    op: binary,
    kind: access_kind,
    size: int,
    destination: operand,
    source: operand,
) -> None:
    """arithmetic.sail:19"""
    refuse_two_addresses(destination, source)
    place = place_of(state, kind, size, destination)
    b = read(state, size, source)
    a = read_place(state, size, place)
    match op:
        case datatypes.ADD:
            value = add(state, size, a, b, 0)
        case datatypes.ADC:
            value = add(state, size, a, b, state.rflags & 1)
        case datatypes.SUB:
            value = subtract(state, size, a, b, 0)
        case datatypes.SBB:
            value = subtract(state, size, a, b, state.rflags & 1)
        case datatypes.AND:
            value = logical(state, size, a & b)
        case datatypes.OR:
            value = logical(state, size, a | b)
        case datatypes.XOR:
            value = logical(state, size, a ^ b)
    write_place(state, size, place, value)


def execute_Compare(state: State, size: int, a: operand, b: operand) -> None:
    """arithmetic.sail:49"""
    refuse_two_addresses(a, b)
    subtract(state, size, read(state, size, a), read(state, size, b), 0)


def execute_Test(state: State, size: int, a: operand, b: operand) -> None:
    """arithmetic.sail:63"""
    refuse_two_addresses(a, b)
    logical(state, size, read(state, size, a) & read(state, size, b))


def execute_Unary(state: State, op: unary, kind: access_kind, size: int, destination: operand) -> None:
    """arithmetic.sail:82"""
    place = place_of(state, kind, size, destination)
    a = read_place(state, size, place)
    match op:
        case datatypes.INC:
            value = signed_result(state, size, a, 1 & mask(size), signed(size, a) + 1)
        case datatypes.DEC:
            value = signed_result(state, size, a, 1 & mask(size), signed(size, a) - 1)
        case datatypes.NOT:
            value = a ^ mask(size)
        case datatypes.NEG:
            value = subtract(state, size, 0, a, 0)
    write_place(state, size, place, value)


def execute_ChangeFlag(state: State, op: flag_change) -> None:
    """arithmetic.sail:107"""
    match op:
        case datatypes.CMC:
            rflags = state.rflags & 1
            state.rflags = (state.rflags & ~1) | (rflags ^ 1)
        case datatypes.CLC:
            state.rflags &= ~1
        case datatypes.STC:
            state.rflags = (state.rflags & ~1) | 1
        case datatypes.CLD:
            state.rflags &= ~0x400
        case datatypes.STD:
            state.rflags = (state.rflags & ~0x400) | 1 << 10
