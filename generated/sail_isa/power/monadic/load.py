# Written by sailc from a Sail specification. Do not edit.
"""The functions with effects, as generators of those effects, of load.sail."""

from __future__ import annotations

from typing import cast

from sailrt.effects import M, ReadMem

from ..datatypes import LBZ, LHA, LHZ, LWA, LWZ, Plain, load_op
from ..pure.load import check_load_form
from ..pure.notation import EXTS
from .registers import GPR_or_zero, write_GPR
from .storage import indexed_address


def load(op: load_op, U: int, RT: int, RA: int, EA: int) -> M[None]:
    """load.sail:5"""
    if U == 1:
        yield from write_GPR(RA, EA)
    if op is LBZ:
        matched: int = yield ReadMem(Plain, EA, 1)
    elif op is LHZ:
        matched = cast(int, (yield ReadMem(Plain, EA, 2)))
    elif op is LHA:
        read_mem: int = yield ReadMem(Plain, EA, 2)
        matched = EXTS(16, read_mem)
    elif op is LWZ:
        matched = cast(int, (yield ReadMem(Plain, EA, 4)))
    elif op is LWA:
        read_mem = cast(int, (yield ReadMem(Plain, EA, 4)))
        matched = EXTS(32, read_mem)
    else:
        matched = cast(int, (yield ReadMem(Plain, EA, 8)))
    yield from write_GPR(RT, matched)


def execute_LOAD(op: load_op, U: int, RT: int, RA: int, D: int) -> M[None]:
    """load.sail:41"""
    check_load_form(U, RT, RA)
    GPR_or_zero_result = yield from GPR_or_zero(RA)
    yield from load(op, U, RT, RA, (GPR_or_zero_result + EXTS(16, D)) & 0xFFFFFFFFFFFFFFFF)


def execute_LOAD_INDEXED(op: load_op, U: int, RT: int, RA: int, RB: int) -> M[None]:
    """load.sail:68"""
    check_load_form(U, RT, RA)
    indexed_address_result = yield from indexed_address(RA, RB)
    yield from load(op, U, RT, RA, indexed_address_result)
