# Written by sailc from a Sail specification. Do not edit.
"""The functions with effects, as generators of those effects, of arithmetic.sail."""

from __future__ import annotations

from typing import cast

from sailrt.effects import M, ReadReg, WriteReg
from sailrt.primitives import mask, signed

from .. import datatypes
from ..datatypes import Bits1, access_kind, binary, flag_change, operand, unary
from ..pure.operands import refuse_two_addresses
from ..registers import rflags
from .flags import add, logical, signed_result, subtract
from .operands import place_of, read, read_place, write_place


def execute_Binary(
    op: binary,
    kind: access_kind,
    size: int,
    destination: operand,
    source: operand,
) -> M[None]:
    """arithmetic.sail:19"""
    refuse_two_addresses(destination, source)
    place = yield from place_of(kind, size, destination)
    b = yield from read(size, source)
    a = yield from read_place(size, place)
    match op:
        case datatypes.ADD:
            value = yield from add(size, a, b, 0)
        case datatypes.ADC:
            rflags_value: Bits1 = yield ReadReg(rflags, (0, 0))
            value = yield from add(size, a, b, rflags_value)
        case datatypes.SUB:
            value = yield from subtract(size, a, b, 0)
        case datatypes.SBB:
            rflags_value = cast(Bits1, (yield ReadReg(rflags, (0, 0))))
            value = yield from subtract(size, a, b, rflags_value)
        case datatypes.AND:
            value = yield from logical(size, a & b)
        case datatypes.OR:
            value = yield from logical(size, a | b)
        case datatypes.XOR:
            value = yield from logical(size, a ^ b)
    yield from write_place(size, place, value)


def execute_Compare(size: int, a: operand, b: operand) -> M[None]:
    """arithmetic.sail:49"""
    refuse_two_addresses(a, b)
    read_result = yield from read(size, a)
    read_result_2 = yield from read(size, b)
    yield from subtract(size, read_result, read_result_2, 0)


def execute_Test(size: int, a: operand, b: operand) -> M[None]:
    """arithmetic.sail:63"""
    refuse_two_addresses(a, b)
    read_result = yield from read(size, a)
    read_result_2 = yield from read(size, b)
    yield from logical(size, read_result & read_result_2)


def execute_Unary(op: unary, kind: access_kind, size: int, destination: operand) -> M[None]:
    """arithmetic.sail:82"""
    place = yield from place_of(kind, size, destination)
    a = yield from read_place(size, place)
    match op:
        case datatypes.INC:
            value = yield from signed_result(size, a, 1 & mask(size), signed(size, a) + 1)
        case datatypes.DEC:
            value = yield from signed_result(size, a, 1 & mask(size), signed(size, a) - 1)
        case datatypes.NOT:
            value = a ^ mask(size)
        case datatypes.NEG:
            value = yield from subtract(size, 0, a, 0)
    yield from write_place(size, place, value)


def execute_ChangeFlag(op: flag_change) -> M[None]:
    """arithmetic.sail:107"""
    match op:
        case datatypes.CMC:
            rflags_value: Bits1 = yield ReadReg(rflags, (0, 0))
            yield WriteReg(rflags, rflags_value ^ 1, (0, 0))
        case datatypes.CLC:
            yield WriteReg(rflags, 0, (0, 0))
        case datatypes.STC:
            yield WriteReg(rflags, 1, (0, 0))
        case datatypes.CLD:
            yield WriteReg(rflags, 0, (10, 10))
        case datatypes.STD:
            yield WriteReg(rflags, 1, (10, 10))
