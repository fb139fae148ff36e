# Written by sailc from a Sail specification. Do not edit.
"""The functions with effects, as generators of those effects, of flags.sail."""

from __future__ import annotations

from typing import cast

from sailrt.effects import Choose, M, ReadReg, WriteReg
from sailrt.primitives import mask, signed

from ..datatypes import Bits, Bits1, Bits4
from ..pure.flags import even_parity
from ..pure.prelude import to_bit, top_bit
from ..registers import rflags


def set_result_flags(n: int, result: Bits) -> M[None]:
    """flags.sail:15"""
    yield WriteReg(rflags, top_bit(n, result), (7, 7))
    yield WriteReg(rflags, to_bit(result == 0), (6, 6))
    yield WriteReg(rflags, even_parity(result & 0xFF), (2, 2))


def leave_lesser_flags_undefined() -> M[None]:
    """All but CF and ZF, which many instructions do define.

    flags.sail:22
    """
    undefined: Bits1 = yield Choose(0, 1)
    yield WriteReg(rflags, undefined, (11, 11))
    undefined = cast(Bits1, (yield Choose(0, 1)))
    yield WriteReg(rflags, undefined, (7, 7))
    undefined = cast(Bits1, (yield Choose(0, 1)))
    yield WriteReg(rflags, undefined, (4, 4))
    undefined = cast(Bits1, (yield Choose(0, 1)))
    yield WriteReg(rflags, undefined, (2, 2))


def signed_result(n: int, a: Bits, b: Bits, exact: int) -> M[Bits]:
    """Sets all flags but CF, for a sum or difference of `a` and `b` whose true signed value is `exact`.

    flags.sail:31
    """
    result = exact & mask(n)
    yield WriteReg(rflags, to_bit(signed(n, result) != exact), (11, 11))
    yield WriteReg(rflags, (a ^ b ^ result) >> 4 & 1, (4, 4))
    yield from set_result_flags(n, result)
    return result


def add(n: int, a: Bits, b: Bits, carry: Bits1) -> M[Bits]:
    """flags.sail:40"""
    yield WriteReg(rflags, to_bit(a + b + carry >= 1 << n), (0, 0))
    return (yield from signed_result(n, a, b, signed(n, a) + signed(n, b) + carry))


def subtract(n: int, a: Bits, b: Bits, borrow: Bits1) -> M[Bits]:
    """flags.sail:46"""
    yield WriteReg(rflags, to_bit(a < b + borrow), (0, 0))
    return (yield from signed_result(n, a, b, signed(n, a) - signed(n, b) - borrow))


def logical(n: int, result: Bits) -> M[Bits]:
    """flags.sail:52"""
    yield WriteReg(rflags, 0, (0, 0))
    yield WriteReg(rflags, 0, (11, 11))
    undefined: Bits1 = yield Choose(0, 1)
    yield WriteReg(rflags, undefined, (4, 4))
    yield from set_result_flags(n, result)
    return result


def holds(cc: Bits4) -> M[bool]:
    """An odd condition is the opposite of the one before it.

    flags.sail:63
    """
    match cc >> 1 & 0x7:
        case 0b000:
            tested: Bits1 = yield ReadReg(rflags, (11, 11))
        case 0b001:
            tested = cast(Bits1, (yield ReadReg(rflags, (0, 0))))
        case 0b010:
            tested = cast(Bits1, (yield ReadReg(rflags, (6, 6))))
        case 0b011:
            rflags_value: Bits1 = yield ReadReg(rflags, (0, 0))
            rflags_value_2: Bits1 = yield ReadReg(rflags, (6, 6))
            tested = rflags_value | rflags_value_2
        case 0b100:
            tested = cast(Bits1, (yield ReadReg(rflags, (7, 7))))
        case 0b101:
            tested = cast(Bits1, (yield ReadReg(rflags, (2, 2))))
        case 0b110:
            rflags_value = cast(Bits1, (yield ReadReg(rflags, (7, 7))))
            rflags_value_2 = cast(Bits1, (yield ReadReg(rflags, (11, 11))))
            tested = rflags_value ^ rflags_value_2
        case _:
            rflags_value = cast(Bits1, (yield ReadReg(rflags, (7, 7))))
            rflags_value_2 = cast(Bits1, (yield ReadReg(rflags, (11, 11))))
            rflags_value_3: Bits1 = yield ReadReg(rflags, (6, 6))
            tested = (rflags_value ^ rflags_value_2) | rflags_value_3
    return tested != cc & 1
