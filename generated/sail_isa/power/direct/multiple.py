# Written by sailc from a Sail specification. Do not edit.
"""The functions with effects, acting on a `State`, of multiple.sail."""

from __future__ import annotations

from sailrt.primitives import deposit, shift_left

from ..datatypes import Bits5, Bits16, Bits64, Plain
from ..pure.instruction import invalid_if
from ..pure.multiple import bytes_up_to_r31, immediate_length, is_loaded
from ..pure.notation import EXTS
from ..state import State
from .registers import GPR_or_zero, read_GPR, write_GPR
from .storage import indexed_address, write_plain


def load_string(state: State, RT: Bits5, EA: Bits64, n: int) -> None:
    """multiple.sail:6"""
    words = shift_left(1024, state.bus.read_mem(Plain, EA, n), abs(1024 - 8 * n))
    for i in range(32):
        if 4 * i < n:
            write_GPR(state, (RT + i) & 0x1F, words >> (1023 - (32 * i + 31)) & 0xFFFFFFFF)


def store_string(state: State, RS: Bits5, EA: Bits64, n: int) -> None:
    """multiple.sail:12"""
    state.bus.write_ea(Plain, EA, n)
    words = 0
    for i in range(32):
        if 4 * i < n:
            words = deposit(words, 992 - 32 * i, 32, read_GPR(state, (RS + i) & 0x1F) & 0xFFFFFFFF)
    write_plain(state, EA, n, words >> (1024 - 8 * n))


def execute_LMW(state: State, RT: Bits5, RA: Bits5, D: Bits16) -> None:
    """multiple.sail:38"""
    n = bytes_up_to_r31(RT)
    invalid_if(is_loaded(RA, RT, n))
    gpr_or_zero_ra = GPR_or_zero(state, RA)
    load_string(state, RT, (gpr_or_zero_ra + EXTS(16, D)) & 0xFFFFFFFFFFFFFFFF, n)


def execute_STMW(state: State, RS: Bits5, RA: Bits5, D: Bits16) -> None:
    """multiple.sail:52"""
    gpr_or_zero_ra = GPR_or_zero(state, RA)
    store_string(state, RS, (gpr_or_zero_ra + EXTS(16, D)) & 0xFFFFFFFFFFFFFFFF, bytes_up_to_r31(RS))


def execute_LSWI(state: State, RT: Bits5, RA: Bits5, NB: Bits5) -> None:
    """multiple.sail:62"""
    n = immediate_length(NB)
    invalid_if(is_loaded(RA, RT, n))
    load_string(state, RT, GPR_or_zero(state, RA), n)


def execute_LSWX(state: State, RT: Bits5, RA: Bits5, RB: Bits5) -> None:
    """multiple.sail:76"""
    invalid_if(RT == RA or RT == RB)
    n = state.XER & 0x7F
    state.bus.recalculate_footprint()
    if n == 0:
        write_GPR(state, RT, state.bus.choose(0, 64))
    else:
        invalid_if(is_loaded(RA, RT, n) or is_loaded(RB, RT, n))
        load_string(state, RT, indexed_address(state, RA, RB), n)


def execute_STSWI(state: State, RS: Bits5, RA: Bits5, NB: Bits5) -> None:
    """multiple.sail:94"""
    store_string(state, RS, GPR_or_zero(state, RA), immediate_length(NB))


def execute_STSWX(state: State, RS: Bits5, RA: Bits5, RB: Bits5) -> None:
    """multiple.sail:104"""
    n = state.XER & 0x7F
    state.bus.recalculate_footprint()
    if n > 0:
        store_string(state, RS, indexed_address(state, RA, RB), n)
