# Written by sailc from a Sail specification. Do not edit.
"""The functions with effects, acting on a `State`, of condition.sail."""

from __future__ import annotations

from .. import datatypes
from ..datatypes import Bits3, Bits5, cr_op
from ..state import State
from .registers import read_CR_bit, read_CR_field, write_CR_bit, write_CR_field


def execute_CR_LOGICAL(state: State, op: cr_op, BT: Bits5, BA: Bits5, BB: Bits5) -> None:
    """condition.sail:22"""
    a = read_CR_bit(state, BA)
    b = read_CR_bit(state, BB)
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
    write_CR_bit(state, BT, value)


def execute_MCRF(state: State, BF: Bits3, BFA: Bits3) -> None:
    """condition.sail:73"""
    write_CR_field(state, BF, read_CR_field(state, BFA))
