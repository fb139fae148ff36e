# Written by sailc from a Sail specification. Do not edit.
"""The functions with effects, acting on a `State`, of store.sail."""

from __future__ import annotations

from ..datatypes import Bits1, Bits5, Bits16, Bits64, Plain
from ..pure.notation import EXTS
from ..pure.storage import low_bytes
from ..pure.store import check_store_form
from ..state import State
from .registers import GPR_or_zero, read_GPR, write_GPR
from .storage import indexed_address, write_plain


def store(state: State, n: int, U: Bits1, RS: Bits5, RA: Bits5, EA: Bits64) -> None:
    """store.sail:3"""
    state.bus.write_ea(Plain, EA, n)
    if U == 1 and RA != RS:
        write_GPR(state, RA, EA)
    data = read_GPR(state, RS)
    if U == 1 and RA == RS:
        write_GPR(state, RA, EA)
    write_plain(state, EA, n, low_bytes(n, data))


def execute_STORE(state: State, n: int, U: Bits1, RS: Bits5, RA: Bits5, D: Bits16) -> None:
    """store.sail:23"""
    check_store_form(U, RA)
    gpr_or_zero_ra = GPR_or_zero(state, RA)
    store(state, n, U, RS, RA, (gpr_or_zero_ra + EXTS(16, D)) & 0xFFFFFFFFFFFFFFFF)


def execute_STORE_INDEXED(state: State, n: int, U: Bits1, RS: Bits5, RA: Bits5, RB: Bits5) -> None:
    """store.sail:41"""
    check_store_form(U, RA)
    store(state, n, U, RS, RA, indexed_address(state, RA, RB))
