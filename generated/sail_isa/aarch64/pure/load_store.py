# Written by sailc from a Sail specification. Do not edit.
"""Constants, and the functions without effects, of load_store.sail."""

from __future__ import annotations

from sailrt.errors import Failure
from sailrt.primitives import concat

from ..datatypes import (
    LOAD,
    LOAD_SIGNED_W,
    LOAD_SIGNED_X,
    STORE,
    Offset,
    Ordinary,
    PostIndex,
    PreIndex,
    Unprivileged,
    Unscaled,
    extend_type,
    indexing,
    transfer_family,
    transfer_op,
)
from .fields import (
    flag_forwards,
    simm9_forwards,
    simm9_forwards_matches,
    simm21_forwards,
    simm21_forwards_matches,
    size_field_forwards,
    uimm15_forwards,
    uimm15_forwards_matches,
)
from .memory import (
    address_operand_forwards,
    address_operand_forwards_matches,
    index_extend_field_forwards,
    index_extend_field_forwards_matches,
    register_operand_forwards,
    sized_reg_backwards,
    sized_reg_backwards_matches,
    sized_reg_forwards,
    sized_reg_forwards_matches,
    written_scale,
)
from .notation import is_multiple
from .operands import (
    label_forwards,
    wreg_backwards,
    wreg_backwards_matches,
    wreg_forwards,
    wreg_forwards_matches,
    xreg_backwards,
    xreg_backwards_matches,
    xreg_forwards,
    xreg_forwards_matches,
)


def opc_forwards(value: transfer_op) -> int:
    """load_store.sail:6"""
    if value is STORE:
        return 0b00
    if value is LOAD:
        return 0b01
    if value is LOAD_SIGNED_X:
        return 0b10
    return 0b11


def opc_forwards_matches(value: transfer_op) -> bool:
    """load_store.sail:6"""
    return True


def opc_backwards(bits: int) -> transfer_op:
    """load_store.sail:6"""
    match bits:
        case 0b00:
            return STORE
        case 0b01:
            return LOAD
        case 0b10:
            return LOAD_SIGNED_X
        case _:
            return LOAD_SIGNED_W


def opc_backwards_matches(bits: int) -> bool:
    """load_store.sail:6"""
    return True


def is_transfer(op: transfer_op, size: int) -> bool:
    """load_store.sail:13"""
    if op is LOAD_SIGNED_X:
        return size < 64
    if op is LOAD_SIGNED_W:
        return size < 32
    return True


def family_letters_forwards(value: transfer_family) -> str:
    """load_store.sail:40"""
    if value is Ordinary:
        return "r"
    if value is Unscaled:
        return "ur"
    return "tr"


def family_letters_forwards_matches(value: transfer_family) -> bool:
    """load_store.sail:40"""
    return True


def family_letters_backwards(text: str) -> transfer_family:
    """load_store.sail:40"""
    match text:
        case "r":
            return Ordinary
        case "ur":
            return Unscaled
        case "tr":
            return Unprivileged
        case _:
            raise Failure("load_store.sail:40", "no pattern matches")


def family_letters_backwards_matches(text: str) -> bool:
    """load_store.sail:40"""
    match text:
        case "r":
            return True
        case "ur":
            return True
        case "tr":
            return True
        case _:
            return False


def transfer_head_forwards(family: transfer_family, value: transfer_op, number: int, t: int) -> str:
    """The mnemonic and Rt.

    load_store.sail:43
    """
    if value is STORE and sized_reg_forwards_matches(number, t):
        size = number
        return "st" + family_letters_forwards(family) + sized_reg_forwards(size, t)
    if value is LOAD and sized_reg_forwards_matches(number, t):
        size = number
        return "ld" + family_letters_forwards(family) + sized_reg_forwards(size, t)
    if value is LOAD_SIGNED_X and number == 8 and xreg_forwards_matches(t):
        return "ld" + family_letters_forwards(family) + "sb " + xreg_forwards(t)
    if value is LOAD_SIGNED_X and number == 16 and xreg_forwards_matches(t):
        return "ld" + family_letters_forwards(family) + "sh " + xreg_forwards(t)
    if value is LOAD_SIGNED_X and number == 32 and xreg_forwards_matches(t):
        return "ld" + family_letters_forwards(family) + "sw " + xreg_forwards(t)
    if value is LOAD_SIGNED_W and number == 8 and wreg_forwards_matches(t):
        return "ld" + family_letters_forwards(family) + "sb " + wreg_forwards(t)
    if value is LOAD_SIGNED_W and number == 16 and wreg_forwards_matches(t):
        return "ld" + family_letters_forwards(family) + "sh " + wreg_forwards(t)
    raise Failure("load_store.sail:43", "no pattern matches")


def transfer_head_forwards_matches(value: transfer_family, value_: transfer_op, number: int, t: int) -> bool:
    """load_store.sail:43"""
    if value_ is STORE and sized_reg_forwards_matches(number, t):
        return True
    if value_ is LOAD and sized_reg_forwards_matches(number, t):
        return True
    if value_ is LOAD_SIGNED_X and number == 8 and xreg_forwards_matches(t):
        return True
    if value_ is LOAD_SIGNED_X and number == 16 and xreg_forwards_matches(t):
        return True
    if value_ is LOAD_SIGNED_X and number == 32 and xreg_forwards_matches(t):
        return True
    if value_ is LOAD_SIGNED_W and number == 8 and wreg_forwards_matches(t):
        return True
    return value_ is LOAD_SIGNED_W and number == 16 and wreg_forwards_matches(t)


def transfer_head_backwards(text: str) -> tuple[transfer_family, transfer_op, int, int]:
    """The mnemonic and Rt.

    load_store.sail:43
    """
    if text.startswith("st"):
        for end in range(len(text), 1, -1):
            if family_letters_backwards_matches(text[2:end]):
                family = family_letters_backwards(text[2:end])
                if sized_reg_backwards_matches(text[end:]):
                    size, t = sized_reg_backwards(text[end:])
                    return family, STORE, size, t
    if text.startswith("ld"):
        for end in range(len(text), 1, -1):
            if family_letters_backwards_matches(text[2:end]):
                family = family_letters_backwards(text[2:end])
                if sized_reg_backwards_matches(text[end:]):
                    size, t = sized_reg_backwards(text[end:])
                    return family, LOAD, size, t
    if text.startswith("ld"):
        for end in range(len(text), 1, -1):
            if text.startswith("sb ", end) and family_letters_backwards_matches(text[2:end]):
                family = family_letters_backwards(text[2:end])
                value = text[end + 3:]
                if xreg_backwards_matches(value):
                    t = xreg_backwards(value)
                    return family, LOAD_SIGNED_X, 8, t
    if text.startswith("ld"):
        for end in range(len(text), 1, -1):
            if text.startswith("sh ", end) and family_letters_backwards_matches(text[2:end]):
                family = family_letters_backwards(text[2:end])
                value = text[end + 3:]
                if xreg_backwards_matches(value):
                    t = xreg_backwards(value)
                    return family, LOAD_SIGNED_X, 16, t
    if text.startswith("ld"):
        for end in range(len(text), 1, -1):
            if text.startswith("sw ", end) and family_letters_backwards_matches(text[2:end]):
                family = family_letters_backwards(text[2:end])
                value = text[end + 3:]
                if xreg_backwards_matches(value):
                    t = xreg_backwards(value)
                    return family, LOAD_SIGNED_X, 32, t
    if text.startswith("ld"):
        for end in range(len(text), 1, -1):
            if text.startswith("sb ", end) and family_letters_backwards_matches(text[2:end]):
                family = family_letters_backwards(text[2:end])
                value = text[end + 3:]
                if wreg_backwards_matches(value):
                    t = wreg_backwards(value)
                    return family, LOAD_SIGNED_W, 8, t
    if text.startswith("ld"):
        for end in range(len(text), 1, -1):
            if text.startswith("sh ", end) and family_letters_backwards_matches(text[2:end]):
                family = family_letters_backwards(text[2:end])
                value = text[end + 3:]
                if wreg_backwards_matches(value):
                    t = wreg_backwards(value)
                    return family, LOAD_SIGNED_W, 16, t
    raise Failure("load_store.sail:43", "no pattern matches")


def transfer_head_backwards_matches(text: str) -> bool:
    """load_store.sail:43"""
    if text.startswith("st"):
        for end in range(len(text), 1, -1):
            if family_letters_backwards_matches(text[2:end]):
                family_letters_backwards(text[2:end])
                if sized_reg_backwards_matches(text[end:]):
                    sized_reg_backwards(text[end:])
                    return True
    if text.startswith("ld"):
        for end in range(len(text), 1, -1):
            if family_letters_backwards_matches(text[2:end]):
                family_letters_backwards(text[2:end])
                if sized_reg_backwards_matches(text[end:]):
                    sized_reg_backwards(text[end:])
                    return True
    if text.startswith("ld"):
        for end in range(len(text), 1, -1):
            if text.startswith("sb ", end) and family_letters_backwards_matches(text[2:end]):
                family_letters_backwards(text[2:end])
                value = text[end + 3:]
                if xreg_backwards_matches(value):
                    xreg_backwards(value)
                    return True
    if text.startswith("ld"):
        for end in range(len(text), 1, -1):
            if text.startswith("sh ", end) and family_letters_backwards_matches(text[2:end]):
                family_letters_backwards(text[2:end])
                value = text[end + 3:]
                if xreg_backwards_matches(value):
                    xreg_backwards(value)
                    return True
    if text.startswith("ld"):
        for end in range(len(text), 1, -1):
            if text.startswith("sw ", end) and family_letters_backwards_matches(text[2:end]):
                family_letters_backwards(text[2:end])
                value = text[end + 3:]
                if xreg_backwards_matches(value):
                    xreg_backwards(value)
                    return True
    if text.startswith("ld"):
        for end in range(len(text), 1, -1):
            if text.startswith("sb ", end) and family_letters_backwards_matches(text[2:end]):
                family_letters_backwards(text[2:end])
                value = text[end + 3:]
                if wreg_backwards_matches(value):
                    wreg_backwards(value)
                    return True
    if text.startswith("ld"):
        for end in range(len(text), 1, -1):
            if text.startswith("sh ", end) and family_letters_backwards_matches(text[2:end]):
                family_letters_backwards(text[2:end])
                value = text[end + 3:]
                if wreg_backwards_matches(value):
                    wreg_backwards(value)
                    return True
    return False


def encoding_forwards_LoadStoreOffset(op: transfer_op, field: int, t: int, n: int, field_: int) -> int:
    """load_store.sail:57"""
    if field == 8 and uimm15_forwards_matches(field_):
        bits = uimm15_forwards(field_)
        if bits & 0x7000 == 0:
            imm12 = bits & 0xFFF
            return (((0x39 << 2 | opc_forwards(op)) << 12 | imm12) << 5 | n) << 5 | t
    if field == 16 and uimm15_forwards_matches(field_):
        bits = uimm15_forwards(field_)
        if bits & 0x6001 == 0:
            imm12 = bits >> 1 & 0xFFF
            return (((0x79 << 2 | opc_forwards(op)) << 12 | imm12) << 5 | n) << 5 | t
    if field == 32 and uimm15_forwards_matches(field_):
        bits = uimm15_forwards(field_)
        if bits & 0x4003 == 0 and is_transfer(op, 32):
            imm12 = bits >> 2 & 0xFFF
            return (((0xB9 << 2 | opc_forwards(op)) << 12 | imm12) << 5 | n) << 5 | t
    if field == 64 and uimm15_forwards_matches(field_):
        bits = uimm15_forwards(field_)
        if bits & 0x7 == 0 and is_transfer(op, 64):
            imm12 = bits >> 3 & 0xFFF
            return (((0xF9 << 2 | opc_forwards(op)) << 12 | imm12) << 5 | n) << 5 | t
    raise Failure("instruction.sail:7", "no pattern matches")


def is_scaled_offset(size: int, offset: int) -> bool:
    """load_store.sail:70"""
    return offset >= 0 and is_multiple(8 * offset, size)


def assembly_forwards_LoadStoreOffset(op: transfer_op, size: int, t: int, n: int, offset: int) -> str:
    """load_store.sail:72"""
    if (
        is_scaled_offset(size, offset)
        and transfer_head_forwards_matches(Ordinary, op, size, t)
        and address_operand_forwards_matches(Offset, n, offset)
    ):
        return (
            transfer_head_forwards(Ordinary, op, size, t) + ", " + address_operand_forwards(Offset, n, offset)
        )
    raise Failure("instruction.sail:14", "no pattern matches")


def index_field_forwards(value: indexing) -> int:
    """load_store.sail:80"""
    if value is PostIndex:
        return 0b01
    if value is PreIndex:
        return 0b11
    raise Failure("load_store.sail:80", "no pattern matches")


def index_field_forwards_matches(value: indexing) -> bool:
    """load_store.sail:80"""
    if value is PostIndex:
        return True
    return value is PreIndex


def index_field_backwards(bits: int) -> indexing:
    """load_store.sail:80"""
    if bits == 0b01:
        return PostIndex
    if bits == 0b11:
        return PreIndex
    raise Failure("load_store.sail:80", "no pattern matches")


def index_field_backwards_matches(bits: int) -> bool:
    """load_store.sail:80"""
    if bits == 0b01:
        return True
    return bits == 0b11


def encoding_forwards_LoadStoreIndexed(
    op: transfer_op,
    size: int,
    t: int,
    mode: indexing,
    n: int,
    offset: int,
) -> int:
    """load_store.sail:82"""
    if is_transfer(op, size) and simm9_forwards_matches(offset) and index_field_forwards_matches(mode):
        return concat(
            5,
            concat(
                5,
                concat(
                    2,
                    (((size_field_forwards(size) << 6 | 0b111000) << 2 | opc_forwards(op)) << 1) << 9
                    | simm9_forwards(offset),
                    index_field_forwards(mode),
                ),
                n,
            ),
            t,
        )
    raise Failure("instruction.sail:7", "no pattern matches")


def assembly_forwards_LoadStoreIndexed(
    op: transfer_op,
    size: int,
    t: int,
    mode: indexing,
    n: int,
    offset: int,
) -> str:
    """load_store.sail:88"""
    if (
        mode is not Offset
        and transfer_head_forwards_matches(Ordinary, op, size, t)
        and address_operand_forwards_matches(mode, n, offset)
    ):
        return (
            transfer_head_forwards(Ordinary, op, size, t) + ", " + address_operand_forwards(mode, n, offset)
        )
    raise Failure("instruction.sail:14", "no pattern matches")


def family_field_forwards(value: transfer_family) -> int:
    """load_store.sail:96"""
    if value is Unscaled:
        return 0b00
    if value is Unprivileged:
        return 0b10
    raise Failure("load_store.sail:96", "no pattern matches")


def family_field_forwards_matches(value: transfer_family) -> bool:
    """load_store.sail:96"""
    if value is Unscaled:
        return True
    return value is Unprivileged


def family_field_backwards(bits: int) -> transfer_family:
    """load_store.sail:96"""
    if bits == 0b00:
        return Unscaled
    if bits == 0b10:
        return Unprivileged
    raise Failure("load_store.sail:96", "no pattern matches")


def family_field_backwards_matches(bits: int) -> bool:
    """load_store.sail:96"""
    if bits == 0b00:
        return True
    return bits == 0b10


def encoding_forwards_LoadStoreUnscaled(
    family: transfer_family,
    op: transfer_op,
    size: int,
    t: int,
    n: int,
    offset: int,
) -> int:
    """load_store.sail:98"""
    if is_transfer(op, size) and simm9_forwards_matches(offset) and family_field_forwards_matches(family):
        return concat(
            5,
            concat(
                5,
                concat(
                    2,
                    (((size_field_forwards(size) << 6 | 0b111000) << 2 | opc_forwards(op)) << 1) << 9
                    | simm9_forwards(offset),
                    family_field_forwards(family),
                ),
                n,
            ),
            t,
        )
    raise Failure("instruction.sail:7", "no pattern matches")


def assembly_forwards_LoadStoreUnscaled(
    family: transfer_family,
    op: transfer_op,
    size: int,
    t: int,
    n: int,
    offset: int,
) -> str:
    """load_store.sail:107"""
    if (
        transfer_head_forwards_matches(family, op, size, t)
        and address_operand_forwards_matches(Offset, n, offset)
    ):
        return (
            transfer_head_forwards(family, op, size, t) + ", " + address_operand_forwards(Offset, n, offset)
        )
    raise Failure("instruction.sail:14", "no pattern matches")


def encoding_forwards_LoadStoreRegister(
    op: transfer_op,
    size: int,
    t: int,
    n: int,
    m: int,
    extend: extend_type,
    scaled: bool,
) -> int:
    """load_store.sail:114"""
    if is_transfer(op, size) and index_extend_field_forwards_matches(extend):
        return concat(
            5,
            concat(
                5,
                concat(
                    2,
                    concat(
                        1,
                        (
                            (((size_field_forwards(size) << 6 | 0b111000) << 2 | opc_forwards(op)) << 1 | 1)
                            << 5
                            | m
                        )
                        << 3
                        | index_extend_field_forwards(extend),
                        flag_forwards(scaled),
                    ),
                    0b10,
                ),
                n,
            ),
            t,
        )
    raise Failure("instruction.sail:7", "no pattern matches")


def assembly_forwards_LoadStoreRegister(
    op: transfer_op,
    size: int,
    t: int,
    n: int,
    m: int,
    extend: extend_type,
    scaled: bool,
) -> str:
    """load_store.sail:124"""
    return (
        transfer_head_forwards(Ordinary, op, size, t)
        + ", "
        + register_operand_forwards(n, m, extend, written_scale(size, scaled))
    )


def literal_opc_forwards(value: transfer_op, number: int) -> int:
    """load_store.sail:135"""
    if value is LOAD and number == 32:
        return 0b00
    if value is LOAD and number == 64:
        return 0b01
    if value is LOAD_SIGNED_X and number == 32:
        return 0b10
    raise Failure("load_store.sail:135", "no pattern matches")


def literal_opc_forwards_matches(value: transfer_op, number: int) -> bool:
    """load_store.sail:135"""
    if value is LOAD and number == 32:
        return True
    if value is LOAD and number == 64:
        return True
    return value is LOAD_SIGNED_X and number == 32


def literal_opc_backwards(bits: int) -> tuple[transfer_op, int]:
    """load_store.sail:135"""
    match bits:
        case 0b00:
            return LOAD, 32
        case 0b01:
            return LOAD, 64
        case 0b10:
            return LOAD_SIGNED_X, 32
        case _:
            raise Failure("load_store.sail:135", "no pattern matches")


def literal_opc_backwards_matches(bits: int) -> bool:
    """load_store.sail:135"""
    match bits:
        case 0b00:
            return True
        case 0b01:
            return True
        case 0b10:
            return True
        case _:
            return False


def encoding_forwards_LoadLiteral(op: transfer_op, size: int, t: int, field: int) -> int:
    """load_store.sail:141"""
    if simm21_forwards_matches(field):
        bits = simm21_forwards(field)
        if bits & 0x3 == 0 and literal_opc_forwards_matches(op, size):
            imm19 = bits >> 2 & 0x7FFFF
            return concat(5, concat(19, concat(6, literal_opc_forwards(op, size), 0b011000), imm19), t)
    raise Failure("instruction.sail:7", "no pattern matches")


def assembly_forwards_LoadLiteral(op: transfer_op, size: int, t: int, offset: int) -> str:
    """load_store.sail:146"""
    if transfer_head_forwards_matches(Ordinary, op, size, t):
        return transfer_head_forwards(Ordinary, op, size, t) + ", " + label_forwards(offset)
    raise Failure("instruction.sail:14", "no pattern matches")
