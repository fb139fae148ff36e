# Written by sailc from a Sail specification. Do not edit.
"""The functions with effects, as generators of those effects, of bit_operations.sail."""

from __future__ import annotations

from sailrt.effects import M
from sailrt.primitives import leading_zeros, mask, signed

from .. import datatypes
from ..datatypes import Bits5, count_op
from ..pure.bit_operations import Reverse
from ..pure.notation import SignExtend
from .registers import read_X, write_X


def execute_ReverseBits(datasize: int, d: Bits5, n: Bits5) -> M[None]:
    """bit_operations.sail:22"""
    x_n = yield from read_X(datasize, n)
    yield from write_X(datasize, d, Reverse(datasize, x_n, datasize, 1))


def execute_ReverseBytes(container: int, datasize: int, d: Bits5, n: Bits5) -> M[None]:
    """bit_operations.sail:34"""
    x_n = yield from read_X(datasize, n)
    yield from write_X(datasize, d, Reverse(datasize, x_n, container, 8))


def execute_Absolute(datasize: int, d: Bits5, n: Bits5) -> M[None]:
    """bit_operations.sail:49"""
    x_n = yield from read_X(datasize, n)
    yield from write_X(datasize, d, abs(signed(datasize, x_n)) & mask(datasize))


def execute_CountLeading(op: count_op, datasize: int, d: Bits5, n: Bits5) -> M[None]:
    """bit_operations.sail:64"""
    operand = yield from read_X(datasize, n)
    match op:
        case datatypes.CLZ:
            count = leading_zeros(datasize, operand)
        case datatypes.CLS:
            count = leading_zeros(
                datasize - 1, (operand >> 1 & mask(datasize - 1)) ^ (operand & mask(datasize - 1))
            )
    yield from write_X(datasize, d, count & mask(datasize))


def execute_Checksum(castagnoli: bool, size: int, d: Bits5, n: Bits5, m: Bits5) -> M[None]:
    """bit_operations.sail:87"""
    polynomial = 0x82F63B78 if castagnoli else 0xEDB88320
    x_n = yield from read_X(32, n)
    x_m = yield from read_X(size, m)
    remainder = x_n ^ x_m
    for _ in range(1, size + 1):
        remainder = remainder >> 1 ^ (polynomial & SignExtend(1, 64, remainder & 1))
    yield from write_X(32, d, remainder & 0xFFFFFFFF)
