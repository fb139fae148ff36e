# Written by sailc from a Sail specification. Do not edit.
"""The functions with effects, acting on a `State`, of flags.sail."""

from __future__ import annotations

from sailrt.primitives import mask, signed

from ..datatypes import Bits, Bits1, Bits4
from ..pure.flags import even_parity
from ..pure.prelude import to_bit, top_bit
from ..state import State


def set_result_flags(state: State, n: int, result: Bits) -> None:
    """flags.sail:15"""
    state.rflags = (state.rflags & ~0x80) | top_bit(n, result) << 7
    state.rflags = (state.rflags & ~0x40) | to_bit(result == 0) << 6
    state.rflags = (state.rflags & ~0x4) | even_parity(result & 0xFF) << 2


def leave_lesser_flags_undefined(state: State) -> None:
    """All but CF and ZF, which many instructions do define.

    flags.sail:22
    """
    undefined = state.bus.choose(0, 1)
    state.rflags = (state.rflags & ~0x800) | undefined << 11
    undefined = state.bus.choose(0, 1)
    state.rflags = (state.rflags & ~0x80) | undefined << 7
    undefined = state.bus.choose(0, 1)
    state.rflags = (state.rflags & ~0x10) | undefined << 4
    undefined = state.bus.choose(0, 1)
    state.rflags = (state.rflags & ~0x4) | undefined << 2


def signed_result(state: State, n: int, a: Bits, b: Bits, exact: int) -> Bits:
    """Sets all flags but CF, for a sum or difference of `a` and `b` whose true signed value is `exact`.

    flags.sail:31
    """
    result = exact & mask(n)
    state.rflags = (state.rflags & ~0x800) | to_bit(signed(n, result) != exact) << 11
    state.rflags = (state.rflags & ~0x10) | ((a ^ b ^ result) >> 4 & 1) << 4
    set_result_flags(state, n, result)
    return result


def add(state: State, n: int, a: Bits, b: Bits, carry: Bits1) -> Bits:
    """flags.sail:40"""
    state.rflags = (state.rflags & ~1) | to_bit(a + b + carry >= 1 << n)
    return signed_result(state, n, a, b, signed(n, a) + signed(n, b) + carry)


def subtract(state: State, n: int, a: Bits, b: Bits, borrow: Bits1) -> Bits:
    """flags.sail:46"""
    state.rflags = (state.rflags & ~1) | to_bit(a < b + borrow)
    return signed_result(state, n, a, b, signed(n, a) - signed(n, b) - borrow)


def logical(state: State, n: int, result: Bits) -> Bits:
    """flags.sail:52"""
    state.rflags &= ~1
    state.rflags &= ~0x800
    undefined = state.bus.choose(0, 1)
    state.rflags = (state.rflags & ~0x10) | undefined << 4
    set_result_flags(state, n, result)
    return result


def holds(state: State, cc: Bits4) -> bool:
    """An odd condition is the opposite of the one before it.

    flags.sail:63
    """
    match cc >> 1 & 0x7:
        case 0b000:
            tested = state.rflags >> 11 & 1
        case 0b001:
            tested = state.rflags & 1
        case 0b010:
            tested = state.rflags >> 6 & 1
        case 0b011:
            tested = (state.rflags & 1) | (state.rflags >> 6 & 1)
        case 0b100:
            tested = state.rflags >> 7 & 1
        case 0b101:
            tested = state.rflags >> 2 & 1
        case 0b110:
            tested = (state.rflags >> 7 & 1) ^ (state.rflags >> 11 & 1)
        case _:
            tested = ((state.rflags >> 7 & 1) ^ (state.rflags >> 11 & 1)) | (state.rflags >> 6 & 1)
    return tested != cc & 1
