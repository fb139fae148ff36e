# Written by sailc from a Sail specification. Do not edit.
"""The functions with effects, as generators of those effects, of move.sail."""

from __future__ import annotations

from sailrt.effects import M
from sailrt.primitives import mask, signed

from ..datatypes import Bits4, Bits5, Plain, address, operand, signedness
from ..pure.move import value_of
from ..pure.prelude import sign_extend, to_bit
from ..pure.registers import AX, DX
from .flags import holds
from .operands import effective_address, place_of, read, write_place
from .registers import read_register, write_register


def execute_Move(size: int, destination: operand, source: operand) -> M[None]:
    """move.sail:12"""
    place = yield from place_of(Plain, size, destination)
    read_result = yield from read(size, source)
    yield from write_place(size, place, read_result)


def execute_Extend(sign: signedness, size: int, r: Bits5, narrow: int, source: operand) -> M[None]:
    """move.sail:38"""
    read_result = yield from read(narrow, source)
    yield from write_register(size, r, value_of(narrow, sign, read_result) & mask(size))


def execute_ExtendAccumulator(size: int) -> M[None]:
    """move.sail:58"""
    match size:
        case 16:
            register = yield from read_register(8, AX)
            yield from write_register(16, AX, sign_extend(8, 16, register))
        case 32:
            register = yield from read_register(16, AX)
            yield from write_register(32, AX, sign_extend(16, 32, register))
        case _:
            register = yield from read_register(32, AX)
            yield from write_register(64, AX, sign_extend(32, 64, register))


def execute_SpreadSign(size: int) -> M[None]:
    """move.sail:76"""
    register_size = yield from read_register(size, AX)
    yield from write_register(size, DX, signed(size, register_size) >> abs(size - 1) & mask(size))


def execute_LoadAddress(size: int, r: Bits5, a: address) -> M[None]:
    """move.sail:89"""
    effective_address_a = yield from effective_address(a)
    yield from write_register(size, r, effective_address_a & mask(size))


def execute_MoveIf(cc: Bits4, size: int, r: Bits5, source: operand) -> M[None]:
    """move.sail:99"""
    value = yield from read(size, source)
    old = yield from read_register(size, r)
    holds_cc = yield from holds(cc)
    yield from write_register(size, r, value if holds_cc else old)


def execute_SetIf(cc: Bits4, destination: operand) -> M[None]:
    """move.sail:114"""
    place = yield from place_of(Plain, 8, destination)
    holds_cc = yield from holds(cc)
    yield from write_place(8, place, to_bit(holds_cc))
