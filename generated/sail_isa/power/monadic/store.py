# Written by sailc from a Sail specification. Do not edit.
"""The functions with effects, as generators of those effects, of store.sail."""

from __future__ import annotations

from sailrt.effects import M, WriteEA

from ..datatypes import Bits1, Bits5, Bits16, Bits64, Plain
from ..pure.notation import EXTS
from ..pure.storage import low_bytes
from ..pure.store import check_store_form
from .registers import GPR_or_zero, read_GPR, write_GPR
from .storage import indexed_address, write_plain


def store(n: int, U: Bits1, RS: Bits5, RA: Bits5, EA: Bits64) -> M[None]:
    """store.sail:3"""
    yield WriteEA(Plain, EA, n)
    if U == 1 and RA != RS:
        yield from write_GPR(RA, EA)
    data = yield from read_GPR(RS)
    if U == 1 and RA == RS:
        yield from write_GPR(RA, EA)
    yield from write_plain(EA, n, low_bytes(n, data))


def execute_STORE(n: int, U: Bits1, RS: Bits5, RA: Bits5, D: Bits16) -> M[None]:
    """store.sail:23"""
    check_store_form(U, RA)
    gpr_or_zero_ra = yield from GPR_or_zero(RA)
    yield from store(n, U, RS, RA, (gpr_or_zero_ra + EXTS(16, D)) & 0xFFFFFFFFFFFFFFFF)


def execute_STORE_INDEXED(n: int, U: Bits1, RS: Bits5, RA: Bits5, RB: Bits5) -> M[None]:
    """store.sail:41"""
    check_store_form(U, RA)
    EA = yield from indexed_address(RA, RB)
    yield from store(n, U, RS, RA, EA)
