# Written by sailc from a Sail specification. Do not edit.
"""The functions with effects, acting on a `State`, of add.sail."""

from __future__ import annotations

from .. import datatypes
from ..datatypes import Bits1, Bits5, Bits16, Bits64, add_op, add_unary_op
from ..pure.notation import EXTS
from ..pure.registers import compare
from ..state import State
from .registers import GPR_or_zero, read_GPR, set_status, write_GPR


def add(state: State, RT: Bits5, a: Bits64, b: Bits64, carry: Bits1, OE: Bits1, Rc: Bits1) -> None:
    """add.sail:3"""
    result = (((a + b) & 0xFFFFFFFFFFFFFFFF) + carry) & 0xFFFFFFFFFFFFFFFF
    write_GPR(state, RT, result)
    set_status(
        state,
        compare((result ^ 0x8000000000000000) - 0x8000000000000000, 0),
        (result ^ 0x8000000000000000) - 0x8000000000000000
        != (a ^ 0x8000000000000000)
        - 0x8000000000000000
        + ((b ^ 0x8000000000000000) - 0x8000000000000000)
        + carry,
        OE,
        Rc,
    )


def add_carrying(state: State, RT: Bits5, a: Bits64, b: Bits64, carry: Bits1, OE: Bits1, Rc: Bits1) -> None:
    """add.sail:9"""
    state.XER = (state.XER & ~0x20000000) | ((a + b + carry) >> 64 & 1) << 29
    add(state, RT, a, b, carry, OE, Rc)


def execute_ADDI(state: State, RT: Bits5, RA: Bits5, SI: Bits16) -> None:
    """add.sail:26"""
    gpr_or_zero_ra = GPR_or_zero(state, RA)
    write_GPR(state, RT, (gpr_or_zero_ra + EXTS(16, SI)) & 0xFFFFFFFFFFFFFFFF)


def execute_ADDIS(state: State, RT: Bits5, RA: Bits5, SI: Bits16) -> None:
    """add.sail:39"""
    gpr_or_zero_ra = GPR_or_zero(state, RA)
    write_GPR(state, RT, (gpr_or_zero_ra + EXTS(32, SI << 16)) & 0xFFFFFFFFFFFFFFFF)


def execute_ADDIC(state: State, RT: Bits5, RA: Bits5, SI: Bits16, Rc: Bits1) -> None:
    """add.sail:51"""
    add_carrying(state, RT, read_GPR(state, RA), EXTS(16, SI), 0, 0, Rc)


def execute_SUBFIC(state: State, RT: Bits5, RA: Bits5, SI: Bits16) -> None:
    """add.sail:64"""
    gpr_ra = read_GPR(state, RA)
    add_carrying(state, RT, gpr_ra ^ 0xFFFFFFFFFFFFFFFF, EXTS(16, SI), 1, 0, 0)


def execute_ADD_BINARY(
    state: State,
    op: add_op,
    RT: Bits5,
    RA: Bits5,
    RB: Bits5,
    OE: Bits1,
    Rc: Bits1,
) -> None:
    """add.sail:85"""
    a = read_GPR(state, RA)
    b = read_GPR(state, RB)
    match op:
        case datatypes.ADD:
            add(state, RT, a, b, 0, OE, Rc)
        case datatypes.SUBF:
            add(state, RT, a ^ 0xFFFFFFFFFFFFFFFF, b, 1, OE, Rc)
        case datatypes.ADDC:
            add_carrying(state, RT, a, b, 0, OE, Rc)
        case datatypes.SUBFC:
            add_carrying(state, RT, a ^ 0xFFFFFFFFFFFFFFFF, b, 1, OE, Rc)
        case datatypes.ADDE:
            add_carrying(state, RT, a, b, state.XER >> 29 & 1, OE, Rc)
        case datatypes.SUBFE:
            add_carrying(state, RT, a ^ 0xFFFFFFFFFFFFFFFF, b, state.XER >> 29 & 1, OE, Rc)


def execute_ADD_UNARY(state: State, op: add_unary_op, RT: Bits5, RA: Bits5, OE: Bits1, Rc: Bits1) -> None:
    """add.sail:131"""
    a = read_GPR(state, RA)
    match op:
        case datatypes.ADDME:
            add_carrying(state, RT, a, 0xFFFFFFFFFFFFFFFF, state.XER >> 29 & 1, OE, Rc)
        case datatypes.SUBFME:
            xer = state.XER >> 29 & 1
            add_carrying(state, RT, a ^ 0xFFFFFFFFFFFFFFFF, 0xFFFFFFFFFFFFFFFF, xer, OE, Rc)
        case datatypes.ADDZE:
            add_carrying(state, RT, a, 0, state.XER >> 29 & 1, OE, Rc)
        case datatypes.SUBFZE:
            add_carrying(state, RT, a ^ 0xFFFFFFFFFFFFFFFF, 0, state.XER >> 29 & 1, OE, Rc)
        case datatypes.NEG:
            add(state, RT, a ^ 0xFFFFFFFFFFFFFFFF, 0, 1, OE, Rc)
