# Written by sailc from a Sail specification. Do not edit.
"""Constants, and the functions without effects, of acquire_release.sail."""

from __future__ import annotations

from sailrt.errors import Failure
from sailrt.primitives import concat

from .. import datatypes
from ..datatypes import (
    STORE,
    Acquiring,
    Bits5,
    Bits32,
    LoadAcquire,
    LoadAcquirePC,
    LoadStoreOrdered,
    Offset,
    Releasing,
    StoreRelease,
    instruction,
    transfer_op,
)
from .fields import simm9_forwards, simm9_forwards_matches, size_field_backwards, size_field_forwards
from .load_store import (
    is_transfer,
    opc_backwards,
    opc_forwards,
    transfer_head_backwards,
    transfer_head_backwards_matches,
    transfer_head_forwards,
    transfer_head_forwards_matches,
)
from .memory import (
    address_operand_backwards,
    address_operand_backwards_matches,
    address_operand_forwards,
    address_operand_forwards_matches,
    base_operand_backwards,
    base_operand_backwards_matches,
    base_operand_forwards,
    base_operand_forwards_matches,
    sized_reg_backwards,
    sized_reg_backwards_matches,
    sized_reg_forwards,
    sized_reg_forwards_matches,
)


def encoding_forwards_LoadAcquire(size: int, t: Bits5, n: Bits5) -> Bits32:
    """acquire_release.sail:7"""
    return (
        (
            (
                ((((size_field_forwards(size) << 6 | 0b001000) << 3 | 0b110) << 5 | 0b11111) << 1 | 1) << 5
                | 0b11111
            )
            << 5
            | n
        )
        << 5
        | t
    )


def encoding_backwards_LoadAcquire(bits: Bits32) -> instruction | None:
    """acquire_release.sail:7"""
    if bits & 0x3FFFFC00 == 0x8DFFC00:
        n = bits >> 5 & 0x1F
        t = bits & 0x1F
        size = size_field_backwards(bits >> 30 & 0x3)
        return LoadAcquire(size, t, n)
    return None


def assembly_forwards_LoadAcquire(size: int, t: Bits5, n: Bits5) -> str:
    """acquire_release.sail:12"""
    if sized_reg_forwards_matches(size, t) and base_operand_forwards_matches(n):
        return "ldar" + sized_reg_forwards(size, t) + ", " + base_operand_forwards(n)
    raise Failure("instruction.sail:14", "no pattern matches")


def assembly_forwards_matches_LoadAcquire(size: int, t: Bits5, n: Bits5) -> bool:
    """acquire_release.sail:12"""
    return sized_reg_forwards_matches(size, t) and base_operand_forwards_matches(n)


def assembly_backwards_LoadAcquire(text: str) -> instruction | None:
    """acquire_release.sail:12"""
    if text.startswith("ldar"):
        for end in range(len(text), 3, -1):
            if text.startswith(", ", end) and sized_reg_backwards_matches(text[4:end]):
                size, t = sized_reg_backwards(text[4:end])
                value = text[end + 2:]
                if base_operand_backwards_matches(value):
                    n = base_operand_backwards(value)
                    return LoadAcquire(size, t, n)
    return None


def encoding_forwards_LoadAcquirePC(size: int, t: Bits5, n: Bits5) -> Bits32:
    """acquire_release.sail:18"""
    return ((((size_field_forwards(size) << 9 | 0x1C5) << 5 | 0b11111) << 6 | 0b110000) << 5 | n) << 5 | t


def encoding_backwards_LoadAcquirePC(bits: Bits32) -> instruction | None:
    """acquire_release.sail:18"""
    if bits & 0x3FFFFC00 == 0x38BFC000:
        n = bits >> 5 & 0x1F
        t = bits & 0x1F
        size = size_field_backwards(bits >> 30 & 0x3)
        return LoadAcquirePC(size, t, n)
    return None


def assembly_forwards_LoadAcquirePC(size: int, t: Bits5, n: Bits5) -> str:
    """acquire_release.sail:22"""
    if sized_reg_forwards_matches(size, t) and base_operand_forwards_matches(n):
        return "ldapr" + sized_reg_forwards(size, t) + ", " + base_operand_forwards(n)
    raise Failure("instruction.sail:14", "no pattern matches")


def assembly_forwards_matches_LoadAcquirePC(size: int, t: Bits5, n: Bits5) -> bool:
    """acquire_release.sail:22"""
    return sized_reg_forwards_matches(size, t) and base_operand_forwards_matches(n)


def assembly_backwards_LoadAcquirePC(text: str) -> instruction | None:
    """acquire_release.sail:22"""
    if text.startswith("ldapr"):
        for end in range(len(text), 4, -1):
            if text.startswith(", ", end) and sized_reg_backwards_matches(text[5:end]):
                size, t = sized_reg_backwards(text[5:end])
                value = text[end + 2:]
                if base_operand_backwards_matches(value):
                    n = base_operand_backwards(value)
                    return LoadAcquirePC(size, t, n)
    return None


def encoding_forwards_StoreRelease(size: int, t: Bits5, n: Bits5) -> Bits32:
    """acquire_release.sail:28"""
    return (
        (
            (
                ((((size_field_forwards(size) << 6 | 0b001000) << 3 | 0b100) << 5 | 0b11111) << 1 | 1) << 5
                | 0b11111
            )
            << 5
            | n
        )
        << 5
        | t
    )


def encoding_backwards_StoreRelease(bits: Bits32) -> instruction | None:
    """acquire_release.sail:28"""
    if bits & 0x3FFFFC00 == 0x89FFC00:
        n = bits >> 5 & 0x1F
        t = bits & 0x1F
        size = size_field_backwards(bits >> 30 & 0x3)
        return StoreRelease(size, t, n)
    return None


def assembly_forwards_StoreRelease(size: int, t: Bits5, n: Bits5) -> str:
    """acquire_release.sail:37"""
    if sized_reg_forwards_matches(size, t) and base_operand_forwards_matches(n):
        return "stlr" + sized_reg_forwards(size, t) + ", " + base_operand_forwards(n)
    raise Failure("instruction.sail:14", "no pattern matches")


def assembly_forwards_matches_StoreRelease(size: int, t: Bits5, n: Bits5) -> bool:
    """acquire_release.sail:37"""
    return sized_reg_forwards_matches(size, t) and base_operand_forwards_matches(n)


def assembly_backwards_StoreRelease(text: str) -> instruction | None:
    """acquire_release.sail:37"""
    if text.startswith("stlr"):
        for end in range(len(text), 3, -1):
            if text.startswith(", ", end) and sized_reg_backwards_matches(text[4:end]):
                size, t = sized_reg_backwards(text[4:end])
                value = text[end + 2:]
                if base_operand_backwards_matches(value):
                    n = base_operand_backwards(value)
                    return StoreRelease(size, t, n)
    return None


def encoding_forwards_LoadStoreOrdered(op: transfer_op, size: int, t: Bits5, n: Bits5, offset: int) -> Bits32:
    """acquire_release.sail:43"""
    if is_transfer(op, size) and simm9_forwards_matches(offset):
        return concat(
            5,
            concat(
                5,
                concat(
                    2,
                    (((size_field_forwards(size) << 6 | 0b011001) << 2 | opc_forwards(op)) << 1) << 9
                    | simm9_forwards(offset),
                    0b00,
                ),
                n,
            ),
            t,
        )
    raise Failure("instruction.sail:7", "no pattern matches")


def encoding_forwards_matches_LoadStoreOrdered(
    op: transfer_op,
    size: int,
    t: Bits5,
    n: Bits5,
    offset: int,
) -> bool:
    """acquire_release.sail:43"""
    return is_transfer(op, size) and simm9_forwards_matches(offset)


def encoding_backwards_LoadStoreOrdered(bits: Bits32) -> instruction | None:
    """acquire_release.sail:43"""
    if bits & 0x3F200C00 == 0x19000000:
        n = bits >> 5 & 0x1F
        t = bits & 0x1F
        size = size_field_backwards(bits >> 30 & 0x3)
        op = opc_backwards(bits >> 22 & 0x3)
        if is_transfer(op, size):
            offset = ((bits >> 12 & 0x1FF) ^ 0x100) - 0x100
            return LoadStoreOrdered(op, size, t, n, offset)
    return None


def assembly_forwards_LoadStoreOrdered(op: transfer_op, size: int, t: Bits5, n: Bits5, offset: int) -> str:
    """acquire_release.sail:53"""
    match op:
        case datatypes.STORE if (
            transfer_head_forwards_matches(Releasing, STORE, size, t)
            and address_operand_forwards_matches(Offset, n, offset)
        ):
            return (
                transfer_head_forwards(Releasing, STORE, size, t)
                + ", "
                + address_operand_forwards(Offset, n, offset)
            )
        case _ if (
            op is not STORE
            and transfer_head_forwards_matches(Acquiring, op, size, t)
            and address_operand_forwards_matches(Offset, n, offset)
        ):
            return (
                transfer_head_forwards(Acquiring, op, size, t)
                + ", "
                + address_operand_forwards(Offset, n, offset)
            )
        case _:
            raise Failure("instruction.sail:14", "no pattern matches")


def assembly_forwards_matches_LoadStoreOrdered(
    op: transfer_op,
    size: int,
    t: Bits5,
    n: Bits5,
    offset: int,
) -> bool:
    """acquire_release.sail:53"""
    match op:
        case datatypes.STORE if (
            transfer_head_forwards_matches(Releasing, STORE, size, t)
            and address_operand_forwards_matches(Offset, n, offset)
        ):
            return True
        case _ if (
            op is not STORE
            and transfer_head_forwards_matches(Acquiring, op, size, t)
            and address_operand_forwards_matches(Offset, n, offset)
        ):
            return True
        case _:
            return False


def assembly_backwards_LoadStoreOrdered_STORE(text: str) -> instruction | None:
    """acquire_release.sail:53"""
    for end in range(len(text), -1, -1):
        if text.startswith(", ", end) and transfer_head_backwards_matches(text[:end]):
            transfer_head_result = transfer_head_backwards(text[:end])
            if transfer_head_result[0] is Releasing and transfer_head_result[1] is STORE:
                size = transfer_head_result[2]
                t = transfer_head_result[3]
                value = text[end + 2:]
                if address_operand_backwards_matches(value):
                    address_operand_result = address_operand_backwards(value)
                    if address_operand_result[0] is Offset:
                        n = address_operand_result[1]
                        offset = address_operand_result[2]
                        return LoadStoreOrdered(STORE, size, t, n, offset)
    return None


def assembly_backwards_LoadStoreOrdered(text: str) -> instruction | None:
    """acquire_release.sail:55"""
    for end in range(len(text), -1, -1):
        if text.startswith(", ", end) and transfer_head_backwards_matches(text[:end]):
            transfer_head_result = transfer_head_backwards(text[:end])
            if transfer_head_result[0] is Acquiring:
                op = transfer_head_result[1]
                size = transfer_head_result[2]
                t = transfer_head_result[3]
                value = text[end + 2:]
                if address_operand_backwards_matches(value):
                    address_operand_result = address_operand_backwards(value)
                    if address_operand_result[0] is Offset and op is not STORE:
                        n = address_operand_result[1]
                        offset = address_operand_result[2]
                        return LoadStoreOrdered(op, size, t, n, offset)
    return None
