# Written by sailc from a Sail specification. Do not edit.
"""The functions with effects, acting on a `State`, of load.sail."""

from __future__ import annotations

from ..datatypes import LBZ, LHA, LHZ, LWA, LWZ, Plain, load_op
from ..pure.load import check_load_form
from ..pure.notation import EXTS
from ..state import State
from .registers import GPR_or_zero, write_GPR
from .storage import indexed_address


def load(state: State, op: load_op, U: int, RT: int, RA: int, EA: int) -> None:
    """load.sail:5"""
    if U == 1:
        write_GPR(state, RA, EA)
    if op is LBZ:
        matched = state.bus.read_mem(Plain, EA, 1)
    elif op is LHZ:
        matched = state.bus.read_mem(Plain, EA, 2)
    elif op is LHA:
        matched = EXTS(16, state.bus.read_mem(Plain, EA, 2))
    elif op is LWZ:
        matched = state.bus.read_mem(Plain, EA, 4)
    elif op is LWA:
        matched = EXTS(32, state.bus.read_mem(Plain, EA, 4))
    else:
        matched = state.bus.read_mem(Plain, EA, 8)
    write_GPR(state, RT, matched)


def execute_LOAD(state: State, op: load_op, U: int, RT: int, RA: int, D: int) -> None:
    """load.sail:41"""
    check_load_form(U, RT, RA)
    GPR_or_zero_result = GPR_or_zero(state, RA)
    load(state, op, U, RT, RA, (GPR_or_zero_result + EXTS(16, D)) & 0xFFFFFFFFFFFFFFFF)


def execute_LOAD_INDEXED(state: State, op: load_op, U: int, RT: int, RA: int, RB: int) -> None:
    """load.sail:68"""
    check_load_form(U, RT, RA)
    load(state, op, U, RT, RA, indexed_address(state, RA, RB))
