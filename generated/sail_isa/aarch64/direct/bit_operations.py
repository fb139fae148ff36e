# Written by sailc from a Sail specification. Do not edit.
"""The functions with effects, acting on a `State`, of bit_operations.sail."""

from __future__ import annotations

from sailrt.primitives import leading_zeros, mask, signed

from .. import datatypes
from ..datatypes import Bits5, count_op
from ..pure.bit_operations import Reverse
from ..pure.notation import SignExtend
from ..state import State
from .registers import read_X, write_X


def execute_ReverseBits(state: State, datasize: int, d: Bits5, n: Bits5) -> None:
    """bit_operations.sail:22"""
    x_n = read_X(state, datasize, n)
    write_X(state, datasize, d, Reverse(datasize, x_n, datasize, 1))


def execute_ReverseBytes(state: State, container: int, datasize: int, d: Bits5, n: Bits5) -> None:
    """bit_operations.sail:34"""
    x_n = read_X(state, datasize, n)
    write_X(state, datasize, d, Reverse(datasize, x_n, container, 8))


def execute_Absolute(state: State, datasize: int, d: Bits5, n: Bits5) -> None:
    """bit_operations.sail:49"""
    x_n = read_X(state, datasize, n)
    write_X(state, datasize, d, abs(signed(datasize, x_n)) & mask(datasize))


def execute_CountLeading(state: State, op: count_op, datasize: int, d: Bits5, n: Bits5) -> None:
    """bit_operations.sail:64"""
    operand = read_X(state, datasize, n)
    match op:
        case datatypes.CLZ:
            count = leading_zeros(datasize, operand)
        case datatypes.CLS:
            count = leading_zeros(
                datasize - 1, (operand >> 1 & mask(datasize - 1)) ^ (operand & mask(datasize - 1))
            )
    write_X(state, datasize, d, count & mask(datasize))


def execute_Checksum(state: State, castagnoli: bool, size: int, d: Bits5, n: Bits5, m: Bits5) -> None:
    """bit_operations.sail:87"""
    polynomial = 0x82F63B78 if castagnoli else 0xEDB88320
    remainder = read_X(state, 32, n) ^ read_X(state, size, m)
    for _ in range(1, size + 1):
        remainder = remainder >> 1 ^ (polynomial & SignExtend(1, 64, remainder & 1))
    write_X(state, 32, d, remainder & 0xFFFFFFFF)
