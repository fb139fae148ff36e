# Written by sailc from a Sail specification. Do not edit.
"""The functions with effects, acting on a `State`, of logical.sail."""

from __future__ import annotations

from sailrt.primitives import deposit, leading_zeros

from ..datatypes import (
    AND,
    ANDC,
    ANDI,
    ANDIS,
    CNTLZW,
    EQV,
    EXTSB,
    EXTSH,
    EXTSW,
    NAND,
    NOR,
    OR,
    ORI,
    ORIS,
    POPCNTB,
    POPCNTD,
    POPCNTW,
    PRTYW,
    XOR,
    XORI,
    count_op,
    immediate_op,
    logical_op,
    unary_op,
)
from ..pure.logical import parity, population
from ..pure.notation import EXTS
from ..state import State
from .registers import read_GPR, set_result, write_GPR


def execute_LOGICAL_IMMEDIATE(state: State, op: immediate_op, RA: int, RS: int, UI: int) -> None:
    """logical.sail:16"""
    s = read_GPR(state, RS)
    if op is ANDI:
        set_result(state, RA, s & UI, 1)
    elif op is ANDIS:
        set_result(state, RA, s & UI << 16, 1)
    elif op is ORI:
        write_GPR(state, RA, s | UI)
    elif op is ORIS:
        write_GPR(state, RA, s | UI << 16)
    elif op is XORI:
        write_GPR(state, RA, s ^ UI)
    else:
        write_GPR(state, RA, s ^ UI << 16)


def execute_LOGICAL(state: State, op: logical_op, RA: int, RS: int, RB: int, Rc: int) -> None:
    """logical.sail:61"""
    s = read_GPR(state, RS)
    b = read_GPR(state, RB)
    if op is AND:
        result = s & b
    elif op is OR:
        result = s | b
    elif op is XOR:
        result = s ^ b
    elif op is NAND:
        result = (s & b) ^ 0xFFFFFFFFFFFFFFFF
    elif op is NOR:
        result = (s | b) ^ 0xFFFFFFFFFFFFFFFF
    elif op is EQV:
        result = s ^ b ^ 0xFFFFFFFFFFFFFFFF
    elif op is ANDC:
        result = s & (b ^ 0xFFFFFFFFFFFFFFFF)
    else:
        result = s | (b ^ 0xFFFFFFFFFFFFFFFF)
    set_result(state, RA, result, Rc)


def execute_LOGICAL_UNARY(state: State, op: unary_op, RA: int, RS: int, Rc: int) -> None:
    """logical.sail:111"""
    s = read_GPR(state, RS)
    if op is EXTSB:
        result = EXTS(8, s & 0xFF)
    elif op is EXTSH:
        result = EXTS(16, s & 0xFFFF)
    elif op is EXTSW:
        result = EXTS(32, s & 0xFFFFFFFF)
    elif op is CNTLZW:
        result = leading_zeros(32, s & 0xFFFFFFFF) & 0xFFFFFFFFFFFFFFFF
    else:
        result = leading_zeros(64, s) & 0xFFFFFFFFFFFFFFFF
    set_result(state, RA, result, Rc)


def execute_COUNT(state: State, op: count_op, RA: int, RS: int) -> None:
    """logical.sail:156"""
    s = read_GPR(state, RS)
    if op is POPCNTB:
        counts = 0
        for i in range(8):
            counts = deposit(counts, 56 - 8 * i, 8, population(8, s >> (63 - (8 * i + 7)) & 0xFF))
        matched = counts
    elif op is POPCNTW:
        matched = population(32, s >> 32 & 0xFFFFFFFF) << 32 | population(32, s & 0xFFFFFFFF)
    elif op is POPCNTD:
        matched = population(64, s)
    elif op is PRTYW:
        matched = parity(s >> 32 & 0xFFFFFFFF) << 32 | parity(s & 0xFFFFFFFF)
    else:
        matched = parity(s >> 32 & 0xFFFFFFFF) ^ parity(s & 0xFFFFFFFF)
    write_GPR(state, RA, matched)


def execute_CMPB(state: State, RA: int, RS: int, RB: int) -> None:
    """logical.sail:187"""
    difference = read_GPR(state, RS) ^ read_GPR(state, RB)
    result = 0
    for i in range(8):
        result = deposit(result, 56 - 8 * i, 8, 0xFF if difference >> (63 - (8 * i + 7)) & 0xFF == 0 else 0)
    write_GPR(state, RA, result)


def execute_BPERMD(state: State, RA: int, RS: int, RB: int) -> None:
    """logical.sail:203"""
    s = read_GPR(state, RS)
    b = read_GPR(state, RB)
    permuted = 0
    for i in range(8):
        index = s >> (63 - (8 * i + 7)) & 0xFF
        permuted = deposit(permuted, 7 - i, 1, b >> (63 - index) & 1 if index < 64 else 0)
    write_GPR(state, RA, permuted)
