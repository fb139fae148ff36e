# Written by sailc from a Sail specification. Do not edit.
"""Constants, and the functions without effects, of load_store.sail."""

from __future__ import annotations

from sailrt.errors import Failure
from sailrt.primitives import concat, eq

from .. import datatypes
from ..datatypes import (
    LOAD,
    LOAD_SIGNED_W,
    LOAD_SIGNED_X,
    STORE,
    Acquiring,
    Bits2,
    Bits5,
    Bits32,
    LoadLiteral,
    LoadStoreIndexed,
    LoadStoreOffset,
    LoadStoreRegister,
    LoadStoreUnscaled,
    Offset,
    Ordinary,
    PostIndex,
    PreIndex,
    Releasing,
    Unprivileged,
    Unscaled,
    extend_type,
    indexing,
    instruction,
    transfer_family,
    transfer_op,
)
from .fields import (
    flag_backwards,
    flag_forwards,
    simm9_forwards,
    simm9_forwards_matches,
    simm21_forwards,
    simm21_forwards_matches,
    size_field_backwards,
    size_field_forwards,
    uimm15_forwards,
    uimm15_forwards_matches,
)
from .memory import (
    address_operand_backwards,
    address_operand_backwards_matches,
    address_operand_forwards,
    address_operand_forwards_matches,
    index_extend_field_backwards,
    index_extend_field_backwards_matches,
    index_extend_field_forwards,
    index_extend_field_forwards_matches,
    is_scale,
    register_operand_backwards,
    register_operand_backwards_matches,
    register_operand_forwards,
    sized_reg_backwards,
    sized_reg_backwards_matches,
    sized_reg_forwards,
    sized_reg_forwards_matches,
    written_scale,
)
from .notation import is_multiple
from .operands import (
    label_backwards,
    label_backwards_matches,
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


def opc_forwards(transfer_op: transfer_op) -> Bits2:
    """load_store.sail:6"""
    match transfer_op:
        case datatypes.STORE:
            return 0b00
        case datatypes.LOAD:
            return 0b01
        case datatypes.LOAD_SIGNED_X:
            return 0b10
        case datatypes.LOAD_SIGNED_W:
            return 0b11
        case _:
            raise Failure("load_store.sail:7", "no pattern matches")


def opc_forwards_matches(transfer_op: transfer_op) -> bool:
    """load_store.sail:6"""
    return True


def opc_backwards(bits: Bits2) -> transfer_op:
    """load_store.sail:6"""
    match bits:
        case 0b00:
            return STORE
        case 0b01:
            return LOAD
        case 0b10:
            return LOAD_SIGNED_X
        case 0b11:
            return LOAD_SIGNED_W
        case _:
            raise Failure("load_store.sail:7", "no pattern matches")


def opc_backwards_matches(bits: Bits2) -> bool:
    """load_store.sail:6"""
    return True


def is_transfer(op: transfer_op, size: int) -> bool:
    """load_store.sail:13"""
    match op:
        case datatypes.LOAD_SIGNED_X:
            return size < 64
        case datatypes.LOAD_SIGNED_W:
            return size < 32
        case _:
            return True


def family_letters_forwards(transfer_family: transfer_family) -> str:
    """load_store.sail:41"""
    return _FAMILY_LETTERS_FORWARDS[transfer_family]


_FAMILY_LETTERS_FORWARDS: dict[transfer_family, str] = {
    Ordinary: "r",
    Unscaled: "ur",
    Unprivileged: "tr",
    Acquiring: "apur",
    Releasing: "lur",
}


def family_letters_forwards_matches(transfer_family: transfer_family) -> bool:
    """load_store.sail:41"""
    return True


def family_letters_backwards(text: str) -> transfer_family:
    """load_store.sail:41"""
    if text in _FAMILY_LETTERS_BACKWARDS:
        return _FAMILY_LETTERS_BACKWARDS[text]
    raise Failure("load_store.sail:41", "no pattern matches")


_FAMILY_LETTERS_BACKWARDS: dict[str, transfer_family] = {
    "r": Ordinary,
    "ur": Unscaled,
    "tr": Unprivileged,
    "apur": Acquiring,
    "lur": Releasing,
}


def family_letters_backwards_matches(text: str) -> bool:
    """load_store.sail:41"""
    return _FAMILY_LETTERS_BACKWARDS_MATCHES.get(text, False)


_FAMILY_LETTERS_BACKWARDS_MATCHES: dict[str, bool] = {
    "r": True,
    "ur": True,
    "tr": True,
    "apur": True,
    "lur": True,
}


def transfer_head_forwards(family: transfer_family, transfer_op: transfer_op, number: int, t: Bits5) -> str:
    """The mnemonic and Rt.

    load_store.sail:50
    """
    match transfer_op, number:
        case datatypes.STORE, size if sized_reg_forwards_matches(size, t):
            return "st" + family_letters_forwards(family) + sized_reg_forwards(size, t)
        case datatypes.LOAD, size if sized_reg_forwards_matches(size, t):
            return "ld" + family_letters_forwards(family) + sized_reg_forwards(size, t)
        case datatypes.LOAD_SIGNED_X, 8 if xreg_forwards_matches(t):
            return "ld" + family_letters_forwards(family) + "sb " + xreg_forwards(t)
        case datatypes.LOAD_SIGNED_X, 16 if xreg_forwards_matches(t):
            return "ld" + family_letters_forwards(family) + "sh " + xreg_forwards(t)
        case datatypes.LOAD_SIGNED_X, 32 if xreg_forwards_matches(t):
            return "ld" + family_letters_forwards(family) + "sw " + xreg_forwards(t)
        case datatypes.LOAD_SIGNED_W, 8 if wreg_forwards_matches(t):
            return "ld" + family_letters_forwards(family) + "sb " + wreg_forwards(t)
        case datatypes.LOAD_SIGNED_W, 16 if wreg_forwards_matches(t):
            return "ld" + family_letters_forwards(family) + "sh " + wreg_forwards(t)
        case _:
            raise Failure("load_store.sail:50", "no pattern matches")


def transfer_head_forwards_matches(
    transfer_family: transfer_family,
    transfer_op: transfer_op,
    number: int,
    t: Bits5,
) -> bool:
    """load_store.sail:50"""
    match transfer_op, number:
        case datatypes.STORE, size if sized_reg_forwards_matches(size, t):
            return True
        case datatypes.LOAD, size if sized_reg_forwards_matches(size, t):
            return True
        case datatypes.LOAD_SIGNED_X, 8 if xreg_forwards_matches(t):
            return True
        case datatypes.LOAD_SIGNED_X, 16 if xreg_forwards_matches(t):
            return True
        case datatypes.LOAD_SIGNED_X, 32 if xreg_forwards_matches(t):
            return True
        case datatypes.LOAD_SIGNED_W, 8 if wreg_forwards_matches(t):
            return True
        case datatypes.LOAD_SIGNED_W, 16 if wreg_forwards_matches(t):
            return True
        case _:
            return False


def transfer_head_backwards(text: str) -> tuple[transfer_family, transfer_op, int, Bits5]:
    """The mnemonic and Rt.

    load_store.sail:50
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
    raise Failure("load_store.sail:50", "no pattern matches")


def transfer_head_backwards_matches(text: str) -> bool:
    """load_store.sail:50"""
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


def encoding_forwards_LoadStoreOffset(op: transfer_op, field: int, t: Bits5, n: Bits5, number: int) -> Bits32:
    """load_store.sail:64"""
    if field == 8 and uimm15_forwards_matches(number):
        bits = uimm15_forwards(number)
        if bits & 0x7000 == 0:
            imm12 = bits & 0xFFF
            return (((0x39 << 2 | opc_forwards(op)) << 12 | imm12) << 5 | n) << 5 | t
    if field == 16 and uimm15_forwards_matches(number):
        bits = uimm15_forwards(number)
        if bits & 0x6001 == 0:
            imm12 = bits >> 1 & 0xFFF
            return (((0x79 << 2 | opc_forwards(op)) << 12 | imm12) << 5 | n) << 5 | t
    if field == 32 and uimm15_forwards_matches(number):
        bits = uimm15_forwards(number)
        if bits & 0x4003 == 0 and is_transfer(op, 32):
            imm12 = bits >> 2 & 0xFFF
            return (((0xB9 << 2 | opc_forwards(op)) << 12 | imm12) << 5 | n) << 5 | t
    if field == 64 and uimm15_forwards_matches(number):
        bits = uimm15_forwards(number)
        if bits & 0x7 == 0 and is_transfer(op, 64):
            imm12 = bits >> 3 & 0xFFF
            return (((0xF9 << 2 | opc_forwards(op)) << 12 | imm12) << 5 | n) << 5 | t
    raise Failure("instruction.sail:7", "no pattern matches")


def encoding_forwards_matches_LoadStoreOffset(
    op: transfer_op,
    field: int,
    t: Bits5,
    n: Bits5,
    number: int,
) -> bool:
    """load_store.sail:64"""
    match field:
        case 8 if uimm15_forwards_matches(number) and uimm15_forwards(number) & 0x7000 == 0:
            return True
        case 16 if uimm15_forwards_matches(number) and uimm15_forwards(number) & 0x6001 == 0:
            return True
        case 32 if (
            uimm15_forwards_matches(number) and uimm15_forwards(number) & 0x4003 == 0 and is_transfer(op, 32)
        ):
            return True
        case 64 if (
            uimm15_forwards_matches(number) and uimm15_forwards(number) & 0x7 == 0 and is_transfer(op, 64)
        ):
            return True
        case _:
            return False


def encoding_backwards_LoadStoreOffset(bits: Bits32) -> instruction | None:
    """load_store.sail:64"""
    if bits & 0xFF000000 == 0x39000000:
        imm12 = bits >> 10 & 0xFFF
        n = bits >> 5 & 0x1F
        t = bits & 0x1F
        op = opc_backwards(bits >> 22 & 0x3)
        return LoadStoreOffset(op, 8, t, n, imm12)
    return None


def encoding_backwards_LoadStoreOffset_2(bits: Bits32) -> instruction | None:
    """load_store.sail:66"""
    if bits & 0xFF000000 == 0x79000000:
        imm12 = bits >> 10 & 0xFFF
        n = bits >> 5 & 0x1F
        t = bits & 0x1F
        op = opc_backwards(bits >> 22 & 0x3)
        return LoadStoreOffset(op, 16, t, n, imm12 << 1)
    return None


def encoding_backwards_LoadStoreOffset_3(bits: Bits32) -> instruction | None:
    """load_store.sail:68"""
    if bits & 0xFF000000 == 0xB9000000:
        imm12 = bits >> 10 & 0xFFF
        n = bits >> 5 & 0x1F
        t = bits & 0x1F
        op = opc_backwards(bits >> 22 & 0x3)
        if is_transfer(op, 32):
            return LoadStoreOffset(op, 32, t, n, imm12 << 2)
    return None


def encoding_backwards_LoadStoreOffset_4(bits: Bits32) -> instruction | None:
    """load_store.sail:71"""
    if bits & 0xFF000000 == 0xF9000000:
        imm12 = bits >> 10 & 0xFFF
        n = bits >> 5 & 0x1F
        t = bits & 0x1F
        op = opc_backwards(bits >> 22 & 0x3)
        if is_transfer(op, 64):
            return LoadStoreOffset(op, 64, t, n, imm12 << 3)
    return None


def is_scaled_offset(size: int, offset: int) -> bool:
    """load_store.sail:77"""
    return offset >= 0 and is_multiple(8 * offset, size)


def assembly_forwards_LoadStoreOffset(op: transfer_op, size: int, t: Bits5, n: Bits5, offset: int) -> str:
    """load_store.sail:79"""
    if (
        is_scaled_offset(size, offset)
        and transfer_head_forwards_matches(Ordinary, op, size, t)
        and address_operand_forwards_matches(Offset, n, offset)
    ):
        return (
            transfer_head_forwards(Ordinary, op, size, t) + ", " + address_operand_forwards(Offset, n, offset)
        )
    raise Failure("instruction.sail:14", "no pattern matches")


def assembly_forwards_matches_LoadStoreOffset(
    op: transfer_op,
    size: int,
    t: Bits5,
    n: Bits5,
    offset: int,
) -> bool:
    """load_store.sail:79"""
    return (
        is_scaled_offset(size, offset)
        and transfer_head_forwards_matches(Ordinary, op, size, t)
        and address_operand_forwards_matches(Offset, n, offset)
    )


def assembly_backwards_LoadStoreOffset(text: str) -> instruction | None:
    """load_store.sail:79"""
    for end in range(len(text), -1, -1):
        if text.startswith(", ", end) and transfer_head_backwards_matches(text[:end]):
            transfer_head_result = transfer_head_backwards(text[:end])
            if transfer_head_result[0] is Ordinary:
                op = transfer_head_result[1]
                size = transfer_head_result[2]
                t = transfer_head_result[3]
                value = text[end + 2:]
                if address_operand_backwards_matches(value):
                    address_operand_result = address_operand_backwards(value)
                    if (
                        address_operand_result[0] is Offset
                        and is_scaled_offset(size, address_operand_result[2])
                    ):
                        n = address_operand_result[1]
                        offset = address_operand_result[2]
                        return LoadStoreOffset(op, size, t, n, offset)
    return None


def index_field_forwards(indexing: indexing) -> Bits2:
    """load_store.sail:87"""
    match indexing:
        case datatypes.PostIndex:
            return 0b01
        case datatypes.PreIndex:
            return 0b11
        case _:
            raise Failure("load_store.sail:87", "no pattern matches")


def index_field_forwards_matches(indexing: indexing) -> bool:
    """load_store.sail:87"""
    match indexing:
        case datatypes.PostIndex:
            return True
        case datatypes.PreIndex:
            return True
        case _:
            return False


def index_field_backwards(bits: Bits2) -> indexing:
    """load_store.sail:87"""
    match bits:
        case 0b01:
            return PostIndex
        case 0b11:
            return PreIndex
        case _:
            raise Failure("load_store.sail:87", "no pattern matches")


def index_field_backwards_matches(bits: Bits2) -> bool:
    """load_store.sail:87"""
    match bits:
        case 0b01:
            return True
        case 0b11:
            return True
        case _:
            return False


def encoding_forwards_LoadStoreIndexed(
    op: transfer_op,
    size: int,
    t: Bits5,
    mode: indexing,
    n: Bits5,
    offset: int,
) -> Bits32:
    """load_store.sail:89"""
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


def encoding_forwards_matches_LoadStoreIndexed(
    op: transfer_op,
    size: int,
    t: Bits5,
    mode: indexing,
    n: Bits5,
    offset: int,
) -> bool:
    """load_store.sail:89"""
    return is_transfer(op, size) and simm9_forwards_matches(offset) and index_field_forwards_matches(mode)


def encoding_backwards_LoadStoreIndexed(bits: Bits32) -> instruction | None:
    """load_store.sail:89"""
    if bits & 0x3F200000 == 0x38000000:
        n = bits >> 5 & 0x1F
        t = bits & 0x1F
        size = size_field_backwards(bits >> 30 & 0x3)
        op = opc_backwards(bits >> 22 & 0x3)
        if index_field_backwards_matches(bits >> 10 & 0x3):
            offset = ((bits >> 12 & 0x1FF) ^ 0x100) - 0x100
            mode = index_field_backwards(bits >> 10 & 0x3)
            if is_transfer(op, size):
                return LoadStoreIndexed(op, size, t, mode, n, offset)
    return None


def assembly_forwards_LoadStoreIndexed(
    op: transfer_op,
    size: int,
    t: Bits5,
    mode: indexing,
    n: Bits5,
    offset: int,
) -> str:
    """load_store.sail:95"""
    if (
        mode is not Offset
        and transfer_head_forwards_matches(Ordinary, op, size, t)
        and address_operand_forwards_matches(mode, n, offset)
    ):
        return (
            transfer_head_forwards(Ordinary, op, size, t) + ", " + address_operand_forwards(mode, n, offset)
        )
    raise Failure("instruction.sail:14", "no pattern matches")


def assembly_forwards_matches_LoadStoreIndexed(
    op: transfer_op,
    size: int,
    t: Bits5,
    mode: indexing,
    n: Bits5,
    offset: int,
) -> bool:
    """load_store.sail:95"""
    return (
        mode is not Offset
        and transfer_head_forwards_matches(Ordinary, op, size, t)
        and address_operand_forwards_matches(mode, n, offset)
    )


def assembly_backwards_LoadStoreIndexed(text: str) -> instruction | None:
    """load_store.sail:95"""
    for end in range(len(text), -1, -1):
        if text.startswith(", ", end) and transfer_head_backwards_matches(text[:end]):
            transfer_head_result = transfer_head_backwards(text[:end])
            if transfer_head_result[0] is Ordinary:
                op = transfer_head_result[1]
                size = transfer_head_result[2]
                t = transfer_head_result[3]
                value = text[end + 2:]
                if address_operand_backwards_matches(value):
                    mode, n, offset = address_operand_backwards(value)
                    if mode is not Offset:
                        return LoadStoreIndexed(op, size, t, mode, n, offset)
    return None


def family_field_forwards(transfer_family: transfer_family) -> Bits2:
    """load_store.sail:103"""
    match transfer_family:
        case datatypes.Unscaled:
            return 0b00
        case datatypes.Unprivileged:
            return 0b10
        case _:
            raise Failure("load_store.sail:103", "no pattern matches")


def family_field_forwards_matches(transfer_family: transfer_family) -> bool:
    """load_store.sail:103"""
    match transfer_family:
        case datatypes.Unscaled:
            return True
        case datatypes.Unprivileged:
            return True
        case _:
            return False


def family_field_backwards(bits: Bits2) -> transfer_family:
    """load_store.sail:103"""
    match bits:
        case 0b00:
            return Unscaled
        case 0b10:
            return Unprivileged
        case _:
            raise Failure("load_store.sail:103", "no pattern matches")


def family_field_backwards_matches(bits: Bits2) -> bool:
    """load_store.sail:103"""
    match bits:
        case 0b00:
            return True
        case 0b10:
            return True
        case _:
            return False


def encoding_forwards_LoadStoreUnscaled(
    family: transfer_family,
    op: transfer_op,
    size: int,
    t: Bits5,
    n: Bits5,
    offset: int,
) -> Bits32:
    """load_store.sail:105"""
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


def encoding_forwards_matches_LoadStoreUnscaled(
    family: transfer_family,
    op: transfer_op,
    size: int,
    t: Bits5,
    n: Bits5,
    offset: int,
) -> bool:
    """load_store.sail:105"""
    return is_transfer(op, size) and simm9_forwards_matches(offset) and family_field_forwards_matches(family)


def encoding_backwards_LoadStoreUnscaled(bits: Bits32) -> instruction | None:
    """load_store.sail:105"""
    if bits & 0x3F200000 == 0x38000000:
        n = bits >> 5 & 0x1F
        t = bits & 0x1F
        size = size_field_backwards(bits >> 30 & 0x3)
        op = opc_backwards(bits >> 22 & 0x3)
        if family_field_backwards_matches(bits >> 10 & 0x3):
            offset = ((bits >> 12 & 0x1FF) ^ 0x100) - 0x100
            family = family_field_backwards(bits >> 10 & 0x3)
            if is_transfer(op, size):
                return LoadStoreUnscaled(family, op, size, t, n, offset)
    return None


def assembly_backwards_LoadStoreUnscaled_Unscaled(text: str) -> instruction | None:
    """load_store.sail:112"""
    for end in range(len(text), -1, -1):
        if text.startswith(", ", end) and transfer_head_backwards_matches(text[:end]):
            transfer_head_result = transfer_head_backwards(text[:end])
            if transfer_head_result[0] is Ordinary:
                op = transfer_head_result[1]
                size = transfer_head_result[2]
                t = transfer_head_result[3]
                value = text[end + 2:]
                if address_operand_backwards_matches(value):
                    address_operand_result = address_operand_backwards(value)
                    if address_operand_result[0] is Offset:
                        n = address_operand_result[1]
                        offset = address_operand_result[2]
                        return LoadStoreUnscaled(Unscaled, op, size, t, n, offset)
    return None


def assembly_forwards_LoadStoreUnscaled(
    family: transfer_family,
    op: transfer_op,
    size: int,
    t: Bits5,
    n: Bits5,
    offset: int,
) -> str:
    """load_store.sail:114"""
    if (
        family is not Acquiring
        and family is not Releasing
        and transfer_head_forwards_matches(family, op, size, t)
        and address_operand_forwards_matches(Offset, n, offset)
    ):
        return (
            transfer_head_forwards(family, op, size, t) + ", " + address_operand_forwards(Offset, n, offset)
        )
    raise Failure("instruction.sail:14", "no pattern matches")


def assembly_forwards_matches_LoadStoreUnscaled(
    family: transfer_family,
    op: transfer_op,
    size: int,
    t: Bits5,
    n: Bits5,
    offset: int,
) -> bool:
    """load_store.sail:114"""
    return (
        family is not Acquiring
        and family is not Releasing
        and transfer_head_forwards_matches(family, op, size, t)
        and address_operand_forwards_matches(Offset, n, offset)
    )


def assembly_backwards_LoadStoreUnscaled(text: str) -> instruction | None:
    """load_store.sail:114"""
    for end in range(len(text), -1, -1):
        if text.startswith(", ", end) and transfer_head_backwards_matches(text[:end]):
            family, op, size, t = transfer_head_backwards(text[:end])
            value = text[end + 2:]
            if address_operand_backwards_matches(value):
                address_operand_result = address_operand_backwards(value)
                if (
                    address_operand_result[0] is Offset
                    and family is not Acquiring
                    and family is not Releasing
                ):
                    n = address_operand_result[1]
                    offset = address_operand_result[2]
                    return LoadStoreUnscaled(family, op, size, t, n, offset)
    return None


def encoding_forwards_LoadStoreRegister(
    op: transfer_op,
    size: int,
    t: Bits5,
    n: Bits5,
    m: Bits5,
    extend: extend_type,
    scaled: bool,
) -> Bits32:
    """load_store.sail:122"""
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


def encoding_forwards_matches_LoadStoreRegister(
    op: transfer_op,
    size: int,
    t: Bits5,
    n: Bits5,
    m: Bits5,
    extend: extend_type,
    scaled: bool,
) -> bool:
    """load_store.sail:122"""
    return is_transfer(op, size) and index_extend_field_forwards_matches(extend)


def encoding_backwards_LoadStoreRegister(bits: Bits32) -> instruction | None:
    """load_store.sail:122"""
    if bits & 0x3F200C00 == 0x38200800:
        m = bits >> 16 & 0x1F
        n = bits >> 5 & 0x1F
        t = bits & 0x1F
        size = size_field_backwards(bits >> 30 & 0x3)
        op = opc_backwards(bits >> 22 & 0x3)
        if index_extend_field_backwards_matches(bits >> 13 & 0x7):
            extend = index_extend_field_backwards(bits >> 13 & 0x7)
            scaled = flag_backwards(bits >> 12 & 1)
            if is_transfer(op, size):
                return LoadStoreRegister(op, size, t, n, m, extend, scaled)
    return None


def assembly_forwards_LoadStoreRegister(
    op: transfer_op,
    size: int,
    t: Bits5,
    n: Bits5,
    m: Bits5,
    extend: extend_type,
    scaled: bool,
) -> str:
    """load_store.sail:132"""
    return (
        transfer_head_forwards(Ordinary, op, size, t)
        + ", "
        + register_operand_forwards(n, m, extend, written_scale(size, scaled))
    )


def assembly_backwards_LoadStoreRegister(text: str) -> instruction | None:
    """load_store.sail:134"""
    for end in range(len(text), -1, -1):
        if text.startswith(", ", end) and transfer_head_backwards_matches(text[:end]):
            transfer_head_result = transfer_head_backwards(text[:end])
            if transfer_head_result[0] is Ordinary:
                op = transfer_head_result[1]
                size = transfer_head_result[2]
                t = transfer_head_result[3]
                value = text[end + 2:]
                if register_operand_backwards_matches(value):
                    n, m, extend, written = register_operand_backwards(value)
                    if is_scale(size, written):
                        return LoadStoreRegister(
                            op, size, t, n, m, extend, eq(written, written_scale(size, True))
                        )
    return None


def literal_opc_forwards(transfer_op: transfer_op, number: int) -> Bits2:
    """load_store.sail:143"""
    match transfer_op, number:
        case datatypes.LOAD, 32:
            return 0b00
        case datatypes.LOAD, 64:
            return 0b01
        case datatypes.LOAD_SIGNED_X, 32:
            return 0b10
        case _:
            raise Failure("load_store.sail:143", "no pattern matches")


def literal_opc_forwards_matches(transfer_op: transfer_op, number: int) -> bool:
    """load_store.sail:143"""
    match transfer_op, number:
        case datatypes.LOAD, 32:
            return True
        case datatypes.LOAD, 64:
            return True
        case datatypes.LOAD_SIGNED_X, 32:
            return True
        case _:
            return False


def literal_opc_backwards(bits: Bits2) -> tuple[transfer_op, int]:
    """load_store.sail:143"""
    match bits:
        case 0b00:
            return LOAD, 32
        case 0b01:
            return LOAD, 64
        case 0b10:
            return LOAD_SIGNED_X, 32
        case _:
            raise Failure("load_store.sail:143", "no pattern matches")


def literal_opc_backwards_matches(bits: Bits2) -> bool:
    """load_store.sail:143"""
    match bits:
        case 0b00:
            return True
        case 0b01:
            return True
        case 0b10:
            return True
        case _:
            return False


def encoding_forwards_LoadLiteral(op: transfer_op, size: int, t: Bits5, number: int) -> Bits32:
    """load_store.sail:149"""
    if simm21_forwards_matches(number):
        bits = simm21_forwards(number)
        if bits & 0x3 == 0 and literal_opc_forwards_matches(op, size):
            imm19 = bits >> 2 & 0x7FFFF
            return concat(5, concat(19, concat(6, literal_opc_forwards(op, size), 0b011000), imm19), t)
    raise Failure("instruction.sail:7", "no pattern matches")


def encoding_forwards_matches_LoadLiteral(op: transfer_op, size: int, t: Bits5, number: int) -> bool:
    """load_store.sail:149"""
    return (
        simm21_forwards_matches(number)
        and simm21_forwards(number) & 0x3 == 0
        and literal_opc_forwards_matches(op, size)
    )


def encoding_backwards_LoadLiteral(bits: Bits32) -> instruction | None:
    """load_store.sail:149"""
    if bits & 0x3F000000 == 0x18000000 and literal_opc_backwards_matches(bits >> 30 & 0x3):
        imm19 = bits >> 5 & 0x7FFFF
        t = bits & 0x1F
        op, size = literal_opc_backwards(bits >> 30 & 0x3)
        return LoadLiteral(op, size, t, (imm19 << 2 ^ 0x100000) - 0x100000)
    return None


def assembly_forwards_LoadLiteral(op: transfer_op, size: int, t: Bits5, offset: int) -> str:
    """load_store.sail:154"""
    if transfer_head_forwards_matches(Ordinary, op, size, t):
        return transfer_head_forwards(Ordinary, op, size, t) + ", " + label_forwards(offset)
    raise Failure("instruction.sail:14", "no pattern matches")


def assembly_forwards_matches_LoadLiteral(op: transfer_op, size: int, t: Bits5, offset: int) -> bool:
    """load_store.sail:154"""
    return transfer_head_forwards_matches(Ordinary, op, size, t)


def assembly_backwards_LoadLiteral(text: str) -> instruction | None:
    """load_store.sail:154"""
    for end in range(len(text), -1, -1):
        if text.startswith(", ", end) and transfer_head_backwards_matches(text[:end]):
            transfer_head_result = transfer_head_backwards(text[:end])
            if transfer_head_result[0] is Ordinary:
                op = transfer_head_result[1]
                size = transfer_head_result[2]
                t = transfer_head_result[3]
                value = text[end + 2:]
                if label_backwards_matches(value):
                    offset = label_backwards(value)
                    return LoadLiteral(op, size, t, offset)
    return None
