# Written by sailc from a Sail specification. Do not edit.
"""The functions with effects, acting on a `State`, of synchronise.sail."""

from __future__ import annotations

from sailrt.errors import Thrown

from ..datatypes import Alignment, Bits1, Bits5, Bits64, Reserved, barrier_kind
from ..pure.notation import bit_of
from ..pure.registers import CR0
from ..pure.storage import low_bytes
from ..state import State
from .registers import read_GPR, write_CR_field, write_GPR
from .storage import indexed_address


def execute_BARRIER(state: State, kind: barrier_kind) -> None:
    """synchronise.sail:14"""
    state.bus.barrier(kind)


def aligned_address(state: State, RA: Bits5, RB: Bits5, n: int) -> Bits64:
    """synchronise.sail:26"""
    EA = indexed_address(state, RA, RB)
    if EA & (n - 1) & 0xFFFFFFFFFFFFFFFF != 0:
        raise Thrown(Alignment(EA), "synchronise.sail:28")
    return EA


def execute_LOAD_RESERVE(state: State, n: int, RT: Bits5, RA: Bits5, RB: Bits5, field: Bits1) -> None:
    """synchronise.sail:39"""
    read_mem = state.bus.read_mem(Reserved, aligned_address(state, RA, RB, n), n)
    write_GPR(state, RT, read_mem)


def execute_STORE_CONDITIONAL(state: State, n: int, RS: Bits5, RA: Bits5, RB: Bits5) -> None:
    """synchronise.sail:56"""
    EA = aligned_address(state, RA, RB, n)
    if state.bus.exclusive_result():
        state.bus.write_ea(Reserved, EA, n)
        stored = state.bus.write_mem_value(Reserved, EA, n, low_bytes(n, read_GPR(state, RS)))
    else:
        stored = False
    xer = state.XER >> 31 & 1
    write_CR_field(state, CR0, bit_of(stored) << 1 | xer)
