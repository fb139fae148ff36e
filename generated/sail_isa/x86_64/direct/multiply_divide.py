# Written by sailc from a Sail specification. Do not edit.
"""The functions with effects, acting on a `State`, of multiply_divide.sail."""

from __future__ import annotations

from sailrt.errors import Thrown
from sailrt.primitives import divided_by_zero, mask, signed, tdiv

from ..datatypes import Bits5, Bits64, DivideError, Signed, Some, operand, option, signedness
from ..pure.move import value_of
from ..pure.multiply_divide import upper_register
from ..pure.prelude import to_bit
from ..pure.registers import AX
from ..state import State
from .flags import leave_lesser_flags_undefined
from .operands import read
from .registers import read_register, write_register


def set_product_flags(state: State, sign: signedness, size: int, product: int) -> None:
    """multiply_divide.sail:6"""
    is_cut = to_bit(value_of(size, sign, product & mask(size)) != product)
    state.rflags = (state.rflags & ~1) | is_cut
    state.rflags = (state.rflags & ~0x800) | is_cut << 11
    undefined = state.bus.choose(0, 1)
    state.rflags = (state.rflags & ~0x80) | undefined << 7
    undefined = state.bus.choose(0, 1)
    state.rflags = (state.rflags & ~0x40) | undefined << 6
    undefined = state.bus.choose(0, 1)
    state.rflags = (state.rflags & ~0x10) | undefined << 4
    undefined = state.bus.choose(0, 1)
    state.rflags = (state.rflags & ~0x4) | undefined << 2


def execute_MultiplyWide(state: State, sign: signedness, size: int, source: operand) -> None:
    """multiply_divide.sail:25"""
    read_result = read(state, size, source)
    register_size = read_register(state, size, AX)
    product = value_of(size, sign, read_result) * value_of(size, sign, register_size)
    write_register(state, size, AX, product & mask(size))
    write_register(state, size, upper_register(size), product >> abs(size) & mask(size))
    set_product_flags(state, sign, size, product)


def execute_Multiply(state: State, size: int, r: Bits5, source: operand, constant: option[Bits64]) -> None:
    """multiply_divide.sail:41"""
    if isinstance(constant, Some):
        i = constant.value
        factor = i & mask(size)
    else:
        factor = read_register(state, size, r)
    product = signed(size, read(state, size, source)) * signed(size, factor)
    write_register(state, size, r, product & mask(size))
    set_product_flags(state, Signed, size, product)


def execute_Divide(state: State, sign: signedness, size: int, source: operand) -> None:
    """multiply_divide.sail:64"""
    divisor = value_of(size, sign, read(state, size, source))
    register_size = read_register(state, size, upper_register(size))
    dividend = value_of(2 * size, sign, register_size << size | read_register(state, size, AX))
    if divisor == 0:
        raise Thrown(DivideError(), "multiply_divide.sail:67")
    quotient = tdiv(dividend, divisor or divided_by_zero("multiply_divide.sail:68"))
    if value_of(size, sign, quotient & mask(size)) != quotient:
        raise Thrown(DivideError(), "multiply_divide.sail:69")
    write_register(state, size, AX, quotient & mask(size))
    write_register(state, size, upper_register(size), (dividend - quotient * divisor) & mask(size))
    undefined = state.bus.choose(0, 1)
    state.rflags = (state.rflags & ~1) | undefined
    undefined = state.bus.choose(0, 1)
    state.rflags = (state.rflags & ~0x40) | undefined << 6
    leave_lesser_flags_undefined(state)
