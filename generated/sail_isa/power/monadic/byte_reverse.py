# Written by sailc from a Sail specification. Do not edit.
"""The functions with effects, as generators of those effects, of byte_reverse.sail."""

from __future__ import annotations

from sailrt.effects import M, ReadMem, WriteEA

from ..datatypes import Bits, Bits5, Plain
from ..pure.byte_reverse import reverse_bytes
from ..pure.storage import low_bytes
from .registers import read_GPR, write_GPR
from .storage import indexed_address, write_plain


def execute_LOAD_REVERSED(n: int, RT: Bits5, RA: Bits5, RB: Bits5) -> M[None]:
    """byte_reverse.sail:20"""
    indexed_address_result = yield from indexed_address(RA, RB)
    read_mem: Bits = yield ReadMem(Plain, indexed_address_result, n)
    yield from write_GPR(RT, reverse_bytes(n, read_mem))


def execute_STORE_REVERSED(n: int, RS: Bits5, RA: Bits5, RB: Bits5) -> M[None]:
    """byte_reverse.sail:36"""
    EA = yield from indexed_address(RA, RB)
    yield WriteEA(Plain, EA, n)
    gpr_rs = yield from read_GPR(RS)
    yield from write_plain(EA, n, low_bytes(n, reverse_bytes(n, gpr_rs)))
