# Written by sailc from a Sail specification. Do not edit.
"""The functions with effects, acting on a `State`, of move.sail."""

from __future__ import annotations

from sailrt.primitives import deposit

from .. import datatypes
from ..datatypes import Bits5, Bits8, Bits64, spr
from ..pure.notation import count_ones
from ..state import State
from .registers import read_GPR, write_GPR


def execute_MTSPR(state: State, n: spr, RS: Bits5) -> None:
    """move.sail:22"""
    match n:
        case datatypes.SPR_XER:
            state.XER = read_GPR(state, RS)
        case datatypes.SPR_LR:
            state.LR = read_GPR(state, RS)
        case datatypes.SPR_CTR:
            state.CTR = read_GPR(state, RS)


def execute_MFSPR(state: State, n: spr, RT: Bits5) -> None:
    """move.sail:37"""
    match n:
        case datatypes.SPR_XER:
            value = state.XER
        case datatypes.SPR_LR:
            value = state.LR
        case datatypes.SPR_CTR:
            value = state.CTR
    write_GPR(state, RT, value)


def move_to_fields(state: State, FXM: Bits8, s: Bits64) -> None:
    """move.sail:52"""
    for i in range(8):
        if FXM >> (7 - i) & 1 == 1:
            state.CR = deposit(state.CR, 28 - 4 * i, 4, s >> (63 - (35 + 4 * i)) & 0xF)


def execute_MTCRF(state: State, FXM: Bits8, RS: Bits5) -> None:
    """move.sail:56"""
    move_to_fields(state, FXM, read_GPR(state, RS))


def execute_MTOCRF(state: State, FXM: Bits8, RS: Bits5) -> None:
    """move.sail:67"""
    if count_ones(8, FXM) == 1:
        move_to_fields(state, FXM, read_GPR(state, RS))
    else:
        undefined = state.bus.choose(0, 32)
        state.CR = (state.CR & ~0xFFFFFFFF) | undefined


def execute_MFCR(state: State, RT: Bits5) -> None:
    """move.sail:78"""
    write_GPR(state, RT, state.CR & 0xFFFFFFFF)


def execute_MFOCRF(state: State, RT: Bits5, FXM: Bits8) -> None:
    """move.sail:88"""
    result = state.bus.choose(0, 64)
    if count_ones(8, FXM) == 1:
        for i in range(8):
            if FXM >> (7 - i) & 1 == 1:
                result = deposit(result, 28 - 4 * i, 4, state.CR >> (63 - (35 + 4 * i)) & 0xF)
    write_GPR(state, RT, result)
