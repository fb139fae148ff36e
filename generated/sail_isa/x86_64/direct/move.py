# Written by sailc from a Sail specification. Do not edit.
"""The functions with effects, acting on a `State`, of move.sail."""

from __future__ import annotations

from sailrt.primitives import mask, signed

from ..datatypes import Bits4, Bits5, Plain, address, operand, signedness
from ..pure.move import value_of
from ..pure.prelude import sign_extend, to_bit
from ..pure.registers import AX, DX
from ..state import State
from .flags import holds
from .operands import effective_address, place_of, read, write_place
from .registers import read_register, write_register


def execute_Move(state: State, size: int, destination: operand, source: operand) -> None:
    """move.sail:12"""
    place = place_of(state, Plain, size, destination)
    write_place(state, size, place, read(state, size, source))


def execute_Extend(state: State, sign: signedness, size: int, r: Bits5, narrow: int, source: operand) -> None:
    """move.sail:38"""
    read_result = read(state, narrow, source)
    write_register(state, size, r, value_of(narrow, sign, read_result) & mask(size))


def execute_ExtendAccumulator(state: State, size: int) -> None:
    """move.sail:58"""
    match size:
        case 16:
            write_register(state, 16, AX, sign_extend(8, 16, read_register(state, 8, AX)))
        case 32:
            write_register(state, 32, AX, sign_extend(16, 32, read_register(state, 16, AX)))
        case _:
            write_register(state, 64, AX, sign_extend(32, 64, read_register(state, 32, AX)))


def execute_SpreadSign(state: State, size: int) -> None:
    """move.sail:76"""
    register_size = read_register(state, size, AX)
    write_register(state, size, DX, signed(size, register_size) >> abs(size - 1) & mask(size))


def execute_LoadAddress(state: State, size: int, r: Bits5, a: address) -> None:
    """move.sail:89"""
    write_register(state, size, r, effective_address(state, a) & mask(size))


def execute_MoveIf(state: State, cc: Bits4, size: int, r: Bits5, source: operand) -> None:
    """move.sail:99"""
    value = read(state, size, source)
    old = read_register(state, size, r)
    holds_cc = holds(state, cc)
    write_register(state, size, r, value if holds_cc else old)


def execute_SetIf(state: State, cc: Bits4, destination: operand) -> None:
    """move.sail:114"""
    place = place_of(state, Plain, 8, destination)
    write_place(state, 8, place, to_bit(holds(state, cc)))
