# Written by sailc from a Sail specification. Do not edit.
"""The functions with effects, as generators of those effects, of storage.sail."""

from __future__ import annotations

from sailrt.effects import M, WriteMemValue

from ..datatypes import Bits, Bits5, Bits64, Plain
from .registers import GPR_or_zero, read_GPR


def indexed_address(RA: Bits5, RB: Bits5) -> M[Bits64]:
    """storage.sail:14"""
    gpr_or_zero_ra = yield from GPR_or_zero(RA)
    gpr_rb = yield from read_GPR(RB)
    return (gpr_or_zero_ra + gpr_rb) & 0xFFFFFFFFFFFFFFFF


def write_plain(EA: Bits64, n: int, data: Bits) -> M[None]:
    """Completes a store that has been announced.

    storage.sail:21
    """
    yield WriteMemValue(Plain, EA, n, data)
