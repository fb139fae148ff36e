# Written by sailc from a Sail specification. Do not edit.
"""The functions with effects, acting on a `State`, of load.sail."""

from __future__ import annotations

from .. import datatypes
from ..datatypes import Bits1, Bits5, Bits16, Bits64, Plain, load_op
from ..pure.load import check_load_form
from ..pure.notation import EXTS
from ..state import State
from .registers import GPR_or_zero, write_GPR
from .storage import indexed_address


def load(state: State, op: load_op, U: Bits1, RT: Bits5, RA: Bits5, EA: Bits64) -> None:
    """load.sail:5"""
    if U == 1:
        write_GPR(state, RA, EA)
    match op:
        case datatypes.LBZ:
            value = state.bus.read_mem(Plain, EA, 1)
        case datatypes.LHZ:
            value = state.bus.read_mem(Plain, EA, 2)
        case datatypes.LHA:
            value = EXTS(16, state.bus.read_mem(Plain, EA, 2))
        case datatypes.LWZ:
            value = state.bus.read_mem(Plain, EA, 4)
        case datatypes.LWA:
            value = EXTS(32, state.bus.read_mem(Plain, EA, 4))
        case datatypes.LD:
            value = state.bus.read_mem(Plain, EA, 8)
    write_GPR(state, RT, value)


def execute_LOAD(state: State, op: load_op, U: Bits1, RT: Bits5, RA: Bits5, D: Bits16) -> None:
    """load.sail:41"""
    check_load_form(U, RT, RA)
    gpr_or_zero_ra = GPR_or_zero(state, RA)
    load(state, op, U, RT, RA, (gpr_or_zero_ra + EXTS(16, D)) & 0xFFFFFFFFFFFFFFFF)


def execute_LOAD_INDEXED(state: State, op: load_op, U: Bits1, RT: Bits5, RA: Bits5, RB: Bits5) -> None:
    """load.sail:68"""
    check_load_form(U, RT, RA)
    load(state, op, U, RT, RA, indexed_address(state, RA, RB))
