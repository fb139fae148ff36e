# Written by sailc from a Sail specification. Do not edit.
"""The functions with effects, as generators of those effects, of multiple.sail."""

from __future__ import annotations

from sailrt.effects import Choose, M, ReadMem, ReadReg, RecalculateFootprint, WriteEA
from sailrt.primitives import deposit, shift_left

from ..datatypes import Bits, Bits5, Bits16, Bits64, Plain
from ..pure.instruction import invalid_if
from ..pure.multiple import bytes_up_to_r31, immediate_length, is_loaded
from ..pure.notation import EXTS
from ..registers import XER
from .registers import GPR_or_zero, read_GPR, write_GPR
from .storage import indexed_address, write_plain


def load_string(RT: Bits5, EA: Bits64, n: int) -> M[None]:
    """multiple.sail:6"""
    read_mem: Bits = yield ReadMem(Plain, EA, n)
    words = shift_left(1024, read_mem, abs(1024 - 8 * n))
    for i in range(32):
        if 4 * i < n:
            yield from write_GPR((RT + i) & 0x1F, words >> (1023 - (32 * i + 31)) & 0xFFFFFFFF)


def store_string(RS: Bits5, EA: Bits64, n: int) -> M[None]:
    """multiple.sail:12"""
    yield WriteEA(Plain, EA, n)
    words = 0
    for i in range(32):
        if 4 * i < n:
            gpr = yield from read_GPR((RS + i) & 0x1F)
            words = deposit(words, 992 - 32 * i, 32, gpr & 0xFFFFFFFF)
    yield from write_plain(EA, n, words >> (1024 - 8 * n))


def execute_LMW(RT: Bits5, RA: Bits5, D: Bits16) -> M[None]:
    """multiple.sail:38"""
    n = bytes_up_to_r31(RT)
    invalid_if(is_loaded(RA, RT, n))
    gpr_or_zero_ra = yield from GPR_or_zero(RA)
    yield from load_string(RT, (gpr_or_zero_ra + EXTS(16, D)) & 0xFFFFFFFFFFFFFFFF, n)


def execute_STMW(RS: Bits5, RA: Bits5, D: Bits16) -> M[None]:
    """multiple.sail:52"""
    gpr_or_zero_ra = yield from GPR_or_zero(RA)
    yield from store_string(RS, (gpr_or_zero_ra + EXTS(16, D)) & 0xFFFFFFFFFFFFFFFF, bytes_up_to_r31(RS))


def execute_LSWI(RT: Bits5, RA: Bits5, NB: Bits5) -> M[None]:
    """multiple.sail:62"""
    n = immediate_length(NB)
    invalid_if(is_loaded(RA, RT, n))
    gpr_or_zero_ra = yield from GPR_or_zero(RA)
    yield from load_string(RT, gpr_or_zero_ra, n)


def execute_LSWX(RT: Bits5, RA: Bits5, RB: Bits5) -> M[None]:
    """multiple.sail:76"""
    invalid_if(RT == RA or RT == RB)
    n: int = yield ReadReg(XER, (6, 0))
    yield RecalculateFootprint()
    if n == 0:
        undefined: Bits64 = yield Choose(0, 64)
        yield from write_GPR(RT, undefined)
    else:
        invalid_if(is_loaded(RA, RT, n) or is_loaded(RB, RT, n))
        EA = yield from indexed_address(RA, RB)
        yield from load_string(RT, EA, n)


def execute_STSWI(RS: Bits5, RA: Bits5, NB: Bits5) -> M[None]:
    """multiple.sail:94"""
    gpr_or_zero_ra = yield from GPR_or_zero(RA)
    yield from store_string(RS, gpr_or_zero_ra, immediate_length(NB))


def execute_STSWX(RS: Bits5, RA: Bits5, RB: Bits5) -> M[None]:
    """multiple.sail:104"""
    n: int = yield ReadReg(XER, (6, 0))
    yield RecalculateFootprint()
    if n > 0:
        EA = yield from indexed_address(RA, RB)
        yield from store_string(RS, EA, n)
