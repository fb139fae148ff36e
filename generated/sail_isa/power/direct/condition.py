# Written by sailc from a Sail specification. Do not edit.
"""The functions with effects, acting on a `State`, of condition.sail."""

from __future__ import annotations

from ..datatypes import CRAND, CRANDC, CREQV, CRNAND, CRNOR, CROR, CRXOR, cr_op
from ..state import State
from .registers import read_CR_bit, read_CR_field, write_CR_bit, write_CR_field


def execute_CR_LOGICAL(state: State, op: cr_op, BT: int, BA: int, BB: int) -> None:
    """condition.sail:22"""
    a = read_CR_bit(state, BA)
    b = read_CR_bit(state, BB)
    if op is CRAND:
        matched = a & b
    elif op is CRNAND:
        matched = (a & b) ^ 1
    elif op is CROR:
        matched = a | b
    elif op is CRXOR:
        matched = a ^ b
    elif op is CRNOR:
        matched = (a | b) ^ 1
    elif op is CREQV:
        matched = a ^ b ^ 1
    elif op is CRANDC:
        matched = a & (b ^ 1)
    else:
        matched = a | (b ^ 1)
    write_CR_bit(state, BT, matched)


def execute_MCRF(state: State, BF: int, BFA: int) -> None:
    """condition.sail:73"""
    write_CR_field(state, BF, read_CR_field(state, BFA))
