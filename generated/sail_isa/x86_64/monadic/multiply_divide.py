# Written by sailc from a Sail specification. Do not edit.
"""The functions with effects, as generators of those effects, of multiply_divide.sail."""

from __future__ import annotations

from typing import cast

from sailrt.effects import Choose, M, WriteReg
from sailrt.errors import Thrown
from sailrt.primitives import divided_by_zero, mask, signed, tdiv

from ..datatypes import Bits1, Bits5, Bits64, DivideError, None_, Signed, Some, operand, option, signedness
from ..pure.move import value_of
from ..pure.multiply_divide import upper_register
from ..pure.prelude import to_bit
from ..pure.registers import AX
from ..registers import rflags
from .flags import leave_lesser_flags_undefined
from .operands import read
from .registers import read_register, write_register


def set_product_flags(sign: signedness, size: int, product: int) -> M[None]:
    """multiply_divide.sail:6"""
    is_cut = to_bit(value_of(size, sign, product & mask(size)) != product)
    yield WriteReg(rflags, is_cut, (0, 0))
    yield WriteReg(rflags, is_cut, (11, 11))
    undefined: Bits1 = yield Choose(0, 1)
    yield WriteReg(rflags, undefined, (7, 7))
    undefined = cast(Bits1, (yield Choose(0, 1)))
    yield WriteReg(rflags, undefined, (6, 6))
    undefined = cast(Bits1, (yield Choose(0, 1)))
    yield WriteReg(rflags, undefined, (4, 4))
    undefined = cast(Bits1, (yield Choose(0, 1)))
    yield WriteReg(rflags, undefined, (2, 2))


def execute_MultiplyWide(sign: signedness, size: int, source: operand) -> M[None]:
    """multiply_divide.sail:25"""
    read_result = yield from read(size, source)
    register_size = yield from read_register(size, AX)
    product = value_of(size, sign, read_result) * value_of(size, sign, register_size)
    yield from write_register(size, AX, product & mask(size))
    yield from write_register(size, upper_register(size), product >> abs(size) & mask(size))
    yield from set_product_flags(sign, size, product)


def execute_Multiply(size: int, r: Bits5, source: operand, constant: option[Bits64]) -> M[None]:
    """multiply_divide.sail:41"""
    match constant:
        case Some(i):
            factor = i & mask(size)
        case None_():
            factor = yield from read_register(size, r)
    read_result = yield from read(size, source)
    product = signed(size, read_result) * signed(size, factor)
    yield from write_register(size, r, product & mask(size))
    yield from set_product_flags(Signed, size, product)


def execute_Divide(sign: signedness, size: int, source: operand) -> M[None]:
    """multiply_divide.sail:64"""
    read_result = yield from read(size, source)
    divisor = value_of(size, sign, read_result)
    register_size = yield from read_register(size, upper_register(size))
    register_size_2 = yield from read_register(size, AX)
    dividend = value_of(2 * size, sign, register_size << size | register_size_2)
    if divisor == 0:
        raise Thrown(DivideError(), "multiply_divide.sail:67")
    quotient = tdiv(dividend, divisor or divided_by_zero("multiply_divide.sail:68"))
    if value_of(size, sign, quotient & mask(size)) != quotient:
        raise Thrown(DivideError(), "multiply_divide.sail:69")
    yield from write_register(size, AX, quotient & mask(size))
    yield from write_register(size, upper_register(size), (dividend - quotient * divisor) & mask(size))
    undefined: Bits1 = yield Choose(0, 1)
    yield WriteReg(rflags, undefined, (0, 0))
    undefined = cast(Bits1, (yield Choose(0, 1)))
    yield WriteReg(rflags, undefined, (6, 6))
    yield from leave_lesser_flags_undefined()
