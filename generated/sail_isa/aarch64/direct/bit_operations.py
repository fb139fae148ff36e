# Written by sailc from a Sail specification. Do not edit.
"""The functions with effects, acting on a `State`, of bit_operations.sail."""

from __future__ import annotations

from sailrt.primitives import leading_zeros, mask

from ..datatypes import CLZ, count_op
from ..pure.bit_operations import Reverse
from ..pure.notation import SignExtend
from ..state import State
from .registers import read_X, write_X


def execute_ReverseBits(state: State, datasize: int, d: int, n: int) -> None:
    """bit_operations.sail:22"""
    read_X_result = read_X(state, datasize, n)
    write_X(state, datasize, d, Reverse(datasize, read_X_result, datasize, 1))


def execute_ReverseBytes(state: State, container: int, datasize: int, d: int, n: int) -> None:
    """bit_operations.sail:34"""
    read_X_result = read_X(state, datasize, n)
    write_X(state, datasize, d, Reverse(datasize, read_X_result, container, 8))


def execute_CountLeading(state: State, op: count_op, datasize: int, d: int, n: int) -> None:
    """bit_operations.sail:54"""
    operand = read_X(state, datasize, n)
    if op is CLZ:
        count = leading_zeros(datasize, operand)
    else:
        count = leading_zeros(
            datasize - 1, (operand >> 1 & mask(datasize - 1)) ^ (operand & mask(datasize - 1))
        )
    write_X(state, datasize, d, count & mask(datasize))


def execute_Checksum(state: State, castagnoli: bool, size: int, d: int, n: int, m: int) -> None:
    """bit_operations.sail:77"""
    polynomial = 0x82F63B78 if castagnoli else 0xEDB88320
    remainder = read_X(state, 32, n) ^ read_X(state, size, m)
    for _ in range(1, size + 1):
        remainder = remainder >> 1 ^ (polynomial & SignExtend(1, 64, remainder & 1))
    write_X(state, 32, d, remainder & 0xFFFFFFFF)
