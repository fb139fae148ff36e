# Written by sailc from a Sail specification. Do not edit.
"""The functions with effects, as generators of those effects, of strings.sail."""

from __future__ import annotations

from typing import cast

from sailrt.effects import M, ReadReg, WriteReg

from .. import datatypes
from ..datatypes import MOVS, Bits1, Bits64, Plain, string_op
from ..pure.operands import bytes_in
from ..pure.registers import AX
from ..registers import next_rip, rcx, rdi, rflags, rip, rsi
from .operands import announce, load, store
from .registers import read_register


def execute_StringOp(op: string_op, repeats: bool, size: int) -> M[None]:
    """strings.sail:11"""
    if repeats:
        left: Bits64 = yield ReadReg(rcx)
    else:
        left = 1
    is_done = left == 0
    destination: Bits64 = yield ReadReg(rdi)
    if not is_done:
        yield from announce(Plain, destination, size)
        match op:
            case datatypes.MOVS:
                rsi_value: Bits64 = yield ReadReg(rsi)
                value = yield from load(Plain, rsi_value, size)
            case datatypes.STOS:
                value = yield from read_register(size, AX)
        yield from store(size, Plain, destination, value)
    if is_done:
        stride = 0
    else:
        rflags_value: Bits1 = yield ReadReg(rflags, (10, 10))
        stride = bytes_in(size) if rflags_value == 0 else -bytes_in(size)
    yield WriteReg(rdi, (destination + stride) & 0xFFFFFFFFFFFFFFFF)
    if op is MOVS:
        rsi_value = cast(Bits64, (yield ReadReg(rsi)))
        yield WriteReg(rsi, (rsi_value + stride) & 0xFFFFFFFFFFFFFFFF)
    if repeats:
        yield WriteReg(rcx, left if is_done else (left + -1) & 0xFFFFFFFFFFFFFFFF)
        if left > 1:
            rip_value: Bits64 = yield ReadReg(rip)
            yield WriteReg(next_rip, rip_value)
