# Written by sailc from a Sail specification. Do not edit.
"""The functions with effects, as generators of those effects, of condition.sail."""

from __future__ import annotations

from sailrt.effects import M

from ..datatypes import CRAND, CRANDC, CREQV, CRNAND, CRNOR, CROR, CRXOR, cr_op
from .registers import read_CR_bit, read_CR_field, write_CR_bit, write_CR_field


def execute_CR_LOGICAL(op: cr_op, BT: int, BA: int, BB: int) -> M[None]:
    """condition.sail:22"""
    a = yield from read_CR_bit(BA)
    b = yield from read_CR_bit(BB)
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
    yield from write_CR_bit(BT, matched)


def execute_MCRF(BF: int, BFA: int) -> M[None]:
    """condition.sail:73"""
    read_CR_field_result = yield from read_CR_field(BFA)
    yield from write_CR_field(BF, read_CR_field_result)
