# Written by sailc from a Sail specification. Do not edit.
"""The functions with effects, acting on a `State`, of add.sail."""

from __future__ import annotations

from ..datatypes import ADD, ADDC, ADDE, ADDME, ADDZE, SUBF, SUBFC, SUBFME, SUBFZE, add_op, add_unary_op
from ..pure.notation import EXTS
from ..pure.registers import compare
from ..state import State
from .registers import GPR_or_zero, read_GPR, set_status, write_GPR


def add(state: State, RT: int, a: int, b: int, carry: int, OE: int, Rc: int) -> None:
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


def add_carrying(state: State, RT: int, a: int, b: int, carry: int, OE: int, Rc: int) -> None:
    """add.sail:9"""
    state.XER = (state.XER & ~0x20000000) | ((a + b + carry) >> 64 & 1) << 29
    add(state, RT, a, b, carry, OE, Rc)


def execute_ADDI(state: State, RT: int, RA: int, SI: int) -> None:
    """add.sail:26"""
    GPR_or_zero_result = GPR_or_zero(state, RA)
    write_GPR(state, RT, (GPR_or_zero_result + EXTS(16, SI)) & 0xFFFFFFFFFFFFFFFF)


def execute_ADDIS(state: State, RT: int, RA: int, SI: int) -> None:
    """add.sail:39"""
    GPR_or_zero_result = GPR_or_zero(state, RA)
    write_GPR(state, RT, (GPR_or_zero_result + EXTS(32, SI << 16)) & 0xFFFFFFFFFFFFFFFF)


def execute_ADDIC(state: State, RT: int, RA: int, SI: int, Rc: int) -> None:
    """add.sail:51"""
    add_carrying(state, RT, read_GPR(state, RA), EXTS(16, SI), 0, 0, Rc)


def execute_SUBFIC(state: State, RT: int, RA: int, SI: int) -> None:
    """add.sail:64"""
    read_GPR_result = read_GPR(state, RA)
    add_carrying(state, RT, read_GPR_result ^ 0xFFFFFFFFFFFFFFFF, EXTS(16, SI), 1, 0, 0)


def execute_ADD_BINARY(state: State, op: add_op, RT: int, RA: int, RB: int, OE: int, Rc: int) -> None:
    """add.sail:85"""
    a = read_GPR(state, RA)
    b = read_GPR(state, RB)
    if op is ADD:
        add(state, RT, a, b, 0, OE, Rc)
    elif op is SUBF:
        add(state, RT, a ^ 0xFFFFFFFFFFFFFFFF, b, 1, OE, Rc)
    elif op is ADDC:
        add_carrying(state, RT, a, b, 0, OE, Rc)
    elif op is SUBFC:
        add_carrying(state, RT, a ^ 0xFFFFFFFFFFFFFFFF, b, 1, OE, Rc)
    elif op is ADDE:
        add_carrying(state, RT, a, b, state.XER >> 29 & 1, OE, Rc)
    else:
        add_carrying(state, RT, a ^ 0xFFFFFFFFFFFFFFFF, b, state.XER >> 29 & 1, OE, Rc)


def execute_ADD_UNARY(state: State, op: add_unary_op, RT: int, RA: int, OE: int, Rc: int) -> None:
    """add.sail:131"""
    a = read_GPR(state, RA)
    if op is ADDME:
        add_carrying(state, RT, a, 0xFFFFFFFFFFFFFFFF, state.XER >> 29 & 1, OE, Rc)
    elif op is SUBFME:
        xer_value = state.XER >> 29 & 1
        add_carrying(state, RT, a ^ 0xFFFFFFFFFFFFFFFF, 0xFFFFFFFFFFFFFFFF, xer_value, OE, Rc)
    elif op is ADDZE:
        add_carrying(state, RT, a, 0, state.XER >> 29 & 1, OE, Rc)
    elif op is SUBFZE:
        add_carrying(state, RT, a ^ 0xFFFFFFFFFFFFFFFF, 0, state.XER >> 29 & 1, OE, Rc)
    else:
        add(state, RT, a ^ 0xFFFFFFFFFFFFFFFF, 0, 1, OE, Rc)
