# Written by sailc from a Sail specification. Do not edit.
"""The functions with effects, as generators of those effects, of condition.sail."""

from __future__ import annotations

from sailrt.effects import M

from .. import datatypes
from ..datatypes import Bits3, Bits5, cr_op
from .registers import read_CR_bit, read_CR_field, write_CR_bit, write_CR_field


def execute_CR_LOGICAL(op: cr_op, BT: Bits5, BA: Bits5, BB: Bits5) -> M[None]:
    """condition.sail:22"""
    a = yield from read_CR_bit(BA)
    b = yield from read_CR_bit(BB)
    match op:
        case datatypes.CRAND:
            value = a & b
        case datatypes.CRNAND:
            value = (a & b) ^ 1
        case datatypes.CROR:
            value = a | b
        case datatypes.CRXOR:
            value = a ^ b
        case datatypes.CRNOR:
            value = (a | b) ^ 1
        case datatypes.CREQV:
            value = a ^ b ^ 1
        case datatypes.CRANDC:
            value = a & (b ^ 1)
        case datatypes.CRORC:
            value = a | (b ^ 1)
    yield from write_CR_bit(BT, value)


def execute_MCRF(BF: Bits3, BFA: Bits3) -> M[None]:
    """condition.sail:73"""
    cr_field_bfa = yield from read_CR_field(BFA)
    yield from write_CR_field(BF, cr_field_bfa)
