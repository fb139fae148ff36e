# Written by sailc from a Sail specification. Do not edit.
"""The functions with effects, as generators of those effects, of synchronise.sail."""

from __future__ import annotations

from sailrt.effects import Barrier, ExclusiveResult, M, ReadMem, ReadReg, WriteEA, WriteMemValue
from sailrt.errors import Thrown

from ..datatypes import Alignment, Bits, Bits1, Bits5, Bits64, Reserved, barrier_kind
from ..pure.notation import bit_of
from ..pure.registers import CR0
from ..pure.storage import low_bytes
from ..registers import XER
from .registers import read_GPR, write_CR_field, write_GPR
from .storage import indexed_address


def execute_BARRIER(kind: barrier_kind) -> M[None]:
    """synchronise.sail:14"""
    yield Barrier(kind)


def aligned_address(RA: Bits5, RB: Bits5, n: int) -> M[Bits64]:
    """synchronise.sail:26"""
    EA = yield from indexed_address(RA, RB)
    if EA & (n - 1) & 0xFFFFFFFFFFFFFFFF != 0:
        raise Thrown(Alignment(EA), "synchronise.sail:28")
    return EA


def execute_LOAD_RESERVE(n: int, RT: Bits5, RA: Bits5, RB: Bits5, field: Bits1) -> M[None]:
    """synchronise.sail:39"""
    aligned_address_result = yield from aligned_address(RA, RB, n)
    read_mem: Bits = yield ReadMem(Reserved, aligned_address_result, n)
    yield from write_GPR(RT, read_mem)


def execute_STORE_CONDITIONAL(n: int, RS: Bits5, RA: Bits5, RB: Bits5) -> M[None]:
    """synchronise.sail:56"""
    EA = yield from aligned_address(RA, RB, n)
    exclusive_result: bool = yield ExclusiveResult()
    if exclusive_result:
        yield WriteEA(Reserved, EA, n)
        gpr_rs = yield from read_GPR(RS)
        stored: bool = yield WriteMemValue(Reserved, EA, n, low_bytes(n, gpr_rs))
    else:
        stored = False
    xer: Bits1 = yield ReadReg(XER, (31, 31))
    yield from write_CR_field(CR0, bit_of(stored) << 1 | xer)
