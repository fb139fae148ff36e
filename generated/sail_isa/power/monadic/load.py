# Written by sailc from a Sail specification. Do not edit.
"""The functions with effects, as generators of those effects, of load.sail."""

from __future__ import annotations

from typing import cast

from sailrt.effects import M, ReadMem

from .. import datatypes
from ..datatypes import Bits1, Bits5, Bits16, Bits32, Bits64, Plain, load_op
from ..pure.load import check_load_form
from ..pure.notation import EXTS
from .registers import GPR_or_zero, write_GPR
from .storage import indexed_address


def load(op: load_op, U: Bits1, RT: Bits5, RA: Bits5, EA: Bits64) -> M[None]:
    """load.sail:5"""
    if U == 1:
        yield from write_GPR(RA, EA)
    match op:
        case datatypes.LBZ:
            value: Bits64 = yield ReadMem(Plain, EA, 1)
        case datatypes.LHZ:
            value = cast(Bits64, (yield ReadMem(Plain, EA, 2)))
        case datatypes.LHA:
            read_mem: Bits16 = yield ReadMem(Plain, EA, 2)
            value = EXTS(16, read_mem)
        case datatypes.LWZ:
            value = cast(Bits64, (yield ReadMem(Plain, EA, 4)))
        case datatypes.LWA:
            read_mem_2: Bits32 = yield ReadMem(Plain, EA, 4)
            value = EXTS(32, read_mem_2)
        case datatypes.LD:
            value = cast(Bits64, (yield ReadMem(Plain, EA, 8)))
    yield from write_GPR(RT, value)


def execute_LOAD(op: load_op, U: Bits1, RT: Bits5, RA: Bits5, D: Bits16) -> M[None]:
    """load.sail:41"""
    check_load_form(U, RT, RA)
    gpr_or_zero_ra = yield from GPR_or_zero(RA)
    yield from load(op, U, RT, RA, (gpr_or_zero_ra + EXTS(16, D)) & 0xFFFFFFFFFFFFFFFF)


def execute_LOAD_INDEXED(op: load_op, U: Bits1, RT: Bits5, RA: Bits5, RB: Bits5) -> M[None]:
    """load.sail:68"""
    check_load_form(U, RT, RA)
    EA = yield from indexed_address(RA, RB)
    yield from load(op, U, RT, RA, EA)
