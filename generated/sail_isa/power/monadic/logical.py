# Written by sailc from a Sail specification. Do not edit.
"""The functions with effects, as generators of those effects, of logical.sail."""

from __future__ import annotations

from sailrt.effects import M
from sailrt.primitives import deposit, leading_zeros

from .. import datatypes
from ..datatypes import Bits1, Bits5, Bits16, Bits64, count_op, immediate_op, logical_op, unary_op
from ..pure.logical import parity, population
from ..pure.notation import EXTS
from .registers import read_GPR, set_result, write_GPR


def execute_LOGICAL_IMMEDIATE(op: immediate_op, RA: Bits5, RS: Bits5, UI: Bits16) -> M[None]:
    """logical.sail:16"""
    s = yield from read_GPR(RS)
    match op:
        case datatypes.ANDI:
            yield from set_result(RA, s & UI, 1)
        case datatypes.ANDIS:
            yield from set_result(RA, s & UI << 16, 1)
        case datatypes.ORI:
            yield from write_GPR(RA, s | UI)
        case datatypes.ORIS:
            yield from write_GPR(RA, s | UI << 16)
        case datatypes.XORI:
            yield from write_GPR(RA, s ^ UI)
        case datatypes.XORIS:
            yield from write_GPR(RA, s ^ UI << 16)


def execute_LOGICAL(op: logical_op, RA: Bits5, RS: Bits5, RB: Bits5, Rc: Bits1) -> M[None]:
    """logical.sail:61"""
    s = yield from read_GPR(RS)
    b = yield from read_GPR(RB)
    match op:
        case datatypes.AND:
            result = s & b
        case datatypes.OR:
            result = s | b
        case datatypes.XOR:
            result = s ^ b
        case datatypes.NAND:
            result = (s & b) ^ 0xFFFFFFFFFFFFFFFF
        case datatypes.NOR:
            result = (s | b) ^ 0xFFFFFFFFFFFFFFFF
        case datatypes.EQV:
            result = s ^ b ^ 0xFFFFFFFFFFFFFFFF
        case datatypes.ANDC:
            result = s & (b ^ 0xFFFFFFFFFFFFFFFF)
        case datatypes.ORC:
            result = s | (b ^ 0xFFFFFFFFFFFFFFFF)
    yield from set_result(RA, result, Rc)


def execute_LOGICAL_UNARY(op: unary_op, RA: Bits5, RS: Bits5, Rc: Bits1) -> M[None]:
    """logical.sail:111"""
    s = yield from read_GPR(RS)
    match op:
        case datatypes.EXTSB:
            result = EXTS(8, s & 0xFF)
        case datatypes.EXTSH:
            result = EXTS(16, s & 0xFFFF)
        case datatypes.EXTSW:
            result = EXTS(32, s & 0xFFFFFFFF)
        case datatypes.CNTLZW:
            result = leading_zeros(32, s & 0xFFFFFFFF) & 0xFFFFFFFFFFFFFFFF
        case datatypes.CNTLZD:
            result = leading_zeros(64, s) & 0xFFFFFFFFFFFFFFFF
    yield from set_result(RA, result, Rc)


def execute_COUNT(op: count_op, RA: Bits5, RS: Bits5) -> M[None]:
    """logical.sail:156"""
    s = yield from read_GPR(RS)
    match op:
        case datatypes.POPCNTB:
            counts = 0
            for i in range(8):
                counts = deposit(counts, 56 - 8 * i, 8, population(8, s >> (63 - (8 * i + 7)) & 0xFF))
            value: Bits64 = counts
        case datatypes.POPCNTW:
            value = population(32, s >> 32 & 0xFFFFFFFF) << 32 | population(32, s & 0xFFFFFFFF)
        case datatypes.POPCNTD:
            value = population(64, s)
        case datatypes.PRTYW:
            value = parity(s >> 32 & 0xFFFFFFFF) << 32 | parity(s & 0xFFFFFFFF)
        case datatypes.PRTYD:
            value = parity(s >> 32 & 0xFFFFFFFF) ^ parity(s & 0xFFFFFFFF)
    yield from write_GPR(RA, value)


def execute_CMPB(RA: Bits5, RS: Bits5, RB: Bits5) -> M[None]:
    """logical.sail:187"""
    gpr_rs = yield from read_GPR(RS)
    gpr_rb = yield from read_GPR(RB)
    difference = gpr_rs ^ gpr_rb
    result = 0
    for i in range(8):
        result = deposit(result, 56 - 8 * i, 8, 0xFF if difference >> (63 - (8 * i + 7)) & 0xFF == 0 else 0)
    yield from write_GPR(RA, result)


def execute_BPERMD(RA: Bits5, RS: Bits5, RB: Bits5) -> M[None]:
    """logical.sail:203"""
    s = yield from read_GPR(RS)
    b = yield from read_GPR(RB)
    permuted = 0
    for i in range(8):
        index = s >> (63 - (8 * i + 7)) & 0xFF
        permuted = deposit(permuted, 7 - i, 1, b >> (63 - index) & 1 if index < 64 else 0)
    yield from write_GPR(RA, permuted)
