# Written by sailc from a Sail specification. Do not edit.
"""The functions with effects, as generators of those effects, of storage.sail."""

from __future__ import annotations

from sailrt.effects import M, WriteMemValue

from ..datatypes import Plain
from .registers import GPR_or_zero, read_GPR


def indexed_address(RA: int, RB: int) -> M[int]:
    """storage.sail:14"""
    GPR_or_zero_result = yield from GPR_or_zero(RA)
    read_GPR_result = yield from read_GPR(RB)
    return (GPR_or_zero_result + read_GPR_result) & 0xFFFFFFFFFFFFFFFF


def write_plain(EA: int, n: int, data: int) -> M[None]:
    """Completes a store that has been announced.

    storage.sail:21
    """
    yield WriteMemValue(Plain, EA, n, data)
