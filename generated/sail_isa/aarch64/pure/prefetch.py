# Written by sailc from a Sail specification. Do not edit.
"""Constants, and the functions without effects, of prefetch.sail."""

from __future__ import annotations

from sailrt.errors import Failure
from sailrt.primitives import concat, eq

from ..datatypes import (
    Bits1,
    Bits2,
    Bits5,
    Bits32,
    Offset,
    PrefetchLiteral,
    PrefetchOffset,
    PrefetchRegister,
    PrefetchUnscaled,
    extend_type,
    instruction,
)
from .fields import (
    flag_backwards,
    flag_forwards,
    simm9_forwards,
    simm9_forwards_matches,
    simm21_forwards,
    simm21_forwards_matches,
    uimm5_forwards,
    uimm5_forwards_matches,
    uimm15_forwards,
    uimm15_forwards_matches,
)
from .load_store import is_scaled_offset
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
    written_scale,
)
from .operands import (
    imm_backwards,
    imm_backwards_matches,
    imm_forwards,
    label_backwards,
    label_backwards_matches,
    label_forwards,
)


def prefetch_type_forwards(bits: Bits2) -> str:
    """prefetch.sail:3"""
    match bits:
        case 0b00:
            return "pld"
        case 0b01:
            return "pli"
        case 0b10:
            return "pst"
        case _:
            raise Failure("prefetch.sail:3", "no pattern matches")


def prefetch_type_forwards_matches(bits: Bits2) -> bool:
    """prefetch.sail:3"""
    match bits:
        case 0b00:
            return True
        case 0b01:
            return True
        case 0b10:
            return True
        case _:
            return False


def prefetch_type_backwards(text: str) -> Bits2:
    """prefetch.sail:3"""
    match text:
        case "pld":
            return 0b00
        case "pli":
            return 0b01
        case "pst":
            return 0b10
        case _:
            raise Failure("prefetch.sail:3", "no pattern matches")


def prefetch_type_backwards_matches(text: str) -> bool:
    """prefetch.sail:3"""
    match text:
        case "pld":
            return True
        case "pli":
            return True
        case "pst":
            return True
        case _:
            return False


def prefetch_target_forwards(bits: Bits2) -> str:
    """prefetch.sail:4"""
    match bits:
        case 0b00:
            return "l1"
        case 0b01:
            return "l2"
        case 0b10:
            return "l3"
        case _:
            raise Failure("prefetch.sail:4", "no pattern matches")


def prefetch_target_forwards_matches(bits: Bits2) -> bool:
    """prefetch.sail:4"""
    match bits:
        case 0b00:
            return True
        case 0b01:
            return True
        case 0b10:
            return True
        case _:
            return False


def prefetch_target_backwards(text: str) -> Bits2:
    """prefetch.sail:4"""
    match text:
        case "l1":
            return 0b00
        case "l2":
            return 0b01
        case "l3":
            return 0b10
        case _:
            raise Failure("prefetch.sail:4", "no pattern matches")


def prefetch_target_backwards_matches(text: str) -> bool:
    """prefetch.sail:4"""
    match text:
        case "l1":
            return True
        case "l2":
            return True
        case "l3":
            return True
        case _:
            return False


def prefetch_policy_forwards(bits: Bits1) -> str:
    """prefetch.sail:5"""
    match bits:
        case 0:
            return "keep"
        case 1:
            return "strm"
        case _:
            raise Failure("prefetch.sail:5", "no pattern matches")


def prefetch_policy_forwards_matches(bits: Bits1) -> bool:
    """prefetch.sail:5"""
    return True


def prefetch_policy_backwards(text: str) -> Bits1:
    """prefetch.sail:5"""
    match text:
        case "keep":
            return 0
        case "strm":
            return 1
        case _:
            raise Failure("prefetch.sail:5", "no pattern matches")


def prefetch_policy_backwards_matches(text: str) -> bool:
    """prefetch.sail:5"""
    match text:
        case "keep":
            return True
        case "strm":
            return True
        case _:
            return False


def prfop_forwards(n: int) -> str:
    """prefetch.sail:7"""
    if prefetch_type_forwards_matches(n >> 3 & 0x3) and prefetch_target_forwards_matches(n >> 1 & 0x3):
        kind = n >> 3 & 0x3
        target = n >> 1 & 0x3
        policy = n & 1
        return (
            prefetch_type_forwards(kind) + prefetch_target_forwards(target) + prefetch_policy_forwards(policy)
        )
    return imm_forwards(n)


def prfop_forwards_matches(bits: Bits5) -> bool:
    """prefetch.sail:7"""
    return True


def prfop_backwards(text: str) -> Bits5:
    """prefetch.sail:7"""
    for end in range(len(text), -1, -1):
        if prefetch_type_backwards_matches(text[:end]):
            kind = prefetch_type_backwards(text[:end])
            for end_2 in range(len(text), end - 1, -1):
                if prefetch_target_backwards_matches(text[end:end_2]):
                    target = prefetch_target_backwards(text[end:end_2])
                    if prefetch_policy_backwards_matches(text[end_2:]):
                        policy = prefetch_policy_backwards(text[end_2:])
                        return (kind << 2 | target) << 1 | policy
    if imm_backwards_matches(text):
        n = imm_backwards(text)
        if uimm5_forwards_matches(n):
            return uimm5_forwards(n)
    raise Failure("prefetch.sail:7", "no pattern matches")


def prfop_backwards_matches(text: str) -> bool:
    """prefetch.sail:7"""
    for end in range(len(text), -1, -1):
        if prefetch_type_backwards_matches(text[:end]):
            prefetch_type_backwards(text[:end])
            for end_2 in range(len(text), end - 1, -1):
                if prefetch_target_backwards_matches(text[end:end_2]):
                    prefetch_target_backwards(text[end:end_2])
                    if prefetch_policy_backwards_matches(text[end_2:]):
                        prefetch_policy_backwards(text[end_2:])
                        return True
    if imm_backwards_matches(text):
        n = imm_backwards(text)
        if uimm5_forwards_matches(n):
            return True
    return False


def encoding_forwards_PrefetchOffset(hint: Bits5, n: Bits5, number: int) -> Bits32:
    """prefetch.sail:17"""
    if uimm15_forwards_matches(number):
        bits = uimm15_forwards(number)
        if bits & 0x7 == 0:
            imm12 = bits >> 3 & 0xFFF
            return ((0x3E6 << 12 | imm12) << 5 | n) << 5 | hint
    raise Failure("instruction.sail:7", "no pattern matches")


def encoding_forwards_matches_PrefetchOffset(hint: Bits5, n: Bits5, number: int) -> bool:
    """prefetch.sail:17"""
    return uimm15_forwards_matches(number) and uimm15_forwards(number) & 0x7 == 0


def encoding_backwards_PrefetchOffset(bits: Bits32) -> instruction | None:
    """prefetch.sail:17"""
    if bits & 0xFFC00000 == 0xF9800000:
        imm12 = bits >> 10 & 0xFFF
        n = bits >> 5 & 0x1F
        hint = bits & 0x1F
        return PrefetchOffset(hint, n, imm12 << 3)
    return None


def execute_PrefetchOffset(field: Bits5, field_2: Bits5, field_3: int) -> None:
    """prefetch.sail:20"""


def assembly_forwards_PrefetchOffset(hint: Bits5, n: Bits5, offset: int) -> str:
    """prefetch.sail:22"""
    if is_scaled_offset(64, offset) and address_operand_forwards_matches(Offset, n, offset):
        return "prfm " + prfop_forwards(hint) + ", " + address_operand_forwards(Offset, n, offset)
    raise Failure("instruction.sail:14", "no pattern matches")


def assembly_forwards_matches_PrefetchOffset(hint: Bits5, n: Bits5, offset: int) -> bool:
    """prefetch.sail:22"""
    return is_scaled_offset(64, offset) and address_operand_forwards_matches(Offset, n, offset)


def assembly_backwards_PrefetchOffset(text: str) -> instruction | None:
    """prefetch.sail:22"""
    if text.startswith("prfm "):
        for end in range(len(text), 4, -1):
            if text.startswith(", ", end) and prfop_backwards_matches(text[5:end]):
                hint = prfop_backwards(text[5:end])
                value = text[end + 2:]
                if address_operand_backwards_matches(value):
                    address_operand_result = address_operand_backwards(value)
                    if (
                        address_operand_result[0] is Offset
                        and is_scaled_offset(64, address_operand_result[2])
                    ):
                        n = address_operand_result[1]
                        offset = address_operand_result[2]
                        return PrefetchOffset(hint, n, offset)
    return None


def encoding_forwards_PrefetchUnscaled(hint: Bits5, n: Bits5, offset: int) -> Bits32:
    """prefetch.sail:30"""
    if simm9_forwards_matches(offset):
        return concat(5, concat(5, concat(2, 0x7C4 << 9 | simm9_forwards(offset), 0b00), n), hint)
    raise Failure("instruction.sail:7", "no pattern matches")


def encoding_forwards_matches_PrefetchUnscaled(hint: Bits5, n: Bits5, offset: int) -> bool:
    """prefetch.sail:30"""
    return simm9_forwards_matches(offset)


def encoding_backwards_PrefetchUnscaled(bits: Bits32) -> instruction | None:
    """prefetch.sail:30"""
    if bits & 0xFFE00C00 == 0xF8800000:
        n = bits >> 5 & 0x1F
        hint = bits & 0x1F
        offset = ((bits >> 12 & 0x1FF) ^ 0x100) - 0x100
        return PrefetchUnscaled(hint, n, offset)
    return None


def execute_PrefetchUnscaled(field: Bits5, field_2: Bits5, field_3: int) -> None:
    """prefetch.sail:32"""


def assembly_forwards_PrefetchUnscaled(hint: Bits5, n: Bits5, offset: int) -> str:
    """prefetch.sail:34"""
    if address_operand_forwards_matches(Offset, n, offset):
        return "prfum " + prfop_forwards(hint) + ", " + address_operand_forwards(Offset, n, offset)
    if address_operand_forwards_matches(Offset, n, offset):
        return "prfm " + prfop_forwards(hint) + ", " + address_operand_forwards(Offset, n, offset)
    raise Failure("instruction.sail:14", "no pattern matches")


def assembly_forwards_matches_PrefetchUnscaled(hint: Bits5, n: Bits5, offset: int) -> bool:
    """prefetch.sail:34"""
    if address_operand_forwards_matches(Offset, n, offset):
        return True
    return address_operand_forwards_matches(Offset, n, offset)


def assembly_backwards_PrefetchUnscaled(text: str) -> instruction | None:
    """prefetch.sail:34"""
    if text.startswith("prfum "):
        for end in range(len(text), 5, -1):
            if text.startswith(", ", end) and prfop_backwards_matches(text[6:end]):
                hint = prfop_backwards(text[6:end])
                value = text[end + 2:]
                if address_operand_backwards_matches(value):
                    address_operand_result = address_operand_backwards(value)
                    if address_operand_result[0] is Offset:
                        n = address_operand_result[1]
                        offset = address_operand_result[2]
                        return PrefetchUnscaled(hint, n, offset)
    return None


def assembly_backwards_PrefetchUnscaled_2(text: str) -> instruction | None:
    """prefetch.sail:36"""
    if text.startswith("prfm "):
        for end in range(len(text), 4, -1):
            if text.startswith(", ", end) and prfop_backwards_matches(text[5:end]):
                hint = prfop_backwards(text[5:end])
                value = text[end + 2:]
                if address_operand_backwards_matches(value):
                    address_operand_result = address_operand_backwards(value)
                    if address_operand_result[0] is Offset:
                        n = address_operand_result[1]
                        offset = address_operand_result[2]
                        return PrefetchUnscaled(hint, n, offset)
    return None


def encoding_forwards_PrefetchRegister(
    hint: Bits5,
    n: Bits5,
    m: Bits5,
    extend: extend_type,
    scaled: bool,
) -> Bits32:
    """prefetch.sail:43"""
    if index_extend_field_forwards_matches(extend):
        return concat(
            5,
            concat(
                5,
                concat(
                    2,
                    concat(
                        1, (0x7C5 << 5 | m) << 3 | index_extend_field_forwards(extend), flag_forwards(scaled)
                    ),
                    0b10,
                ),
                n,
            ),
            hint,
        )
    raise Failure("instruction.sail:7", "no pattern matches")


def encoding_forwards_matches_PrefetchRegister(
    hint: Bits5,
    n: Bits5,
    m: Bits5,
    extend: extend_type,
    scaled: bool,
) -> bool:
    """prefetch.sail:43"""
    return index_extend_field_forwards_matches(extend)


def encoding_backwards_PrefetchRegister(bits: Bits32) -> instruction | None:
    """prefetch.sail:43"""
    if bits & 0xFFE00C00 == 0xF8A00800 and index_extend_field_backwards_matches(bits >> 13 & 0x7):
        m = bits >> 16 & 0x1F
        n = bits >> 5 & 0x1F
        hint = bits & 0x1F
        extend = index_extend_field_backwards(bits >> 13 & 0x7)
        scaled = flag_backwards(bits >> 12 & 1)
        return PrefetchRegister(hint, n, m, extend, scaled)
    return None


def execute_PrefetchRegister(
    field: Bits5,
    field_2: Bits5,
    field_3: Bits5,
    extend_type: extend_type,
    holds: bool,
) -> None:
    """prefetch.sail:46"""


def assembly_forwards_PrefetchRegister(
    hint: Bits5,
    n: Bits5,
    m: Bits5,
    extend: extend_type,
    scaled: bool,
) -> str:
    """prefetch.sail:48"""
    return (
        "prfm "
        + prfop_forwards(hint)
        + ", "
        + register_operand_forwards(n, m, extend, written_scale(64, scaled))
    )


def assembly_backwards_PrefetchRegister(text: str) -> instruction | None:
    """prefetch.sail:50"""
    if text.startswith("prfm "):
        for end in range(len(text), 4, -1):
            if text.startswith(", ", end) and prfop_backwards_matches(text[5:end]):
                hint = prfop_backwards(text[5:end])
                value = text[end + 2:]
                if register_operand_backwards_matches(value):
                    n, m, extend, written = register_operand_backwards(value)
                    if is_scale(64, written):
                        return PrefetchRegister(hint, n, m, extend, eq(written, written_scale(64, True)))
    return None


def encoding_forwards_PrefetchLiteral(hint: Bits5, number: int) -> Bits32:
    """prefetch.sail:58"""
    if simm21_forwards_matches(number):
        bits = simm21_forwards(number)
        if bits & 0x3 == 0:
            imm19 = bits >> 2 & 0x7FFFF
            return (0xD8 << 19 | imm19) << 5 | hint
    raise Failure("instruction.sail:7", "no pattern matches")


def encoding_forwards_matches_PrefetchLiteral(hint: Bits5, number: int) -> bool:
    """prefetch.sail:58"""
    return simm21_forwards_matches(number) and simm21_forwards(number) & 0x3 == 0


def encoding_backwards_PrefetchLiteral(bits: Bits32) -> instruction | None:
    """prefetch.sail:58"""
    if bits & 0xFF000000 == 0xD8000000:
        imm19 = bits >> 5 & 0x7FFFF
        hint = bits & 0x1F
        return PrefetchLiteral(hint, (imm19 << 2 ^ 0x100000) - 0x100000)
    return None


def execute_PrefetchLiteral(field: Bits5, field_2: int) -> None:
    """prefetch.sail:61"""


def assembly_forwards_PrefetchLiteral(hint: Bits5, offset: int) -> str:
    """prefetch.sail:63"""
    return "prfm " + prfop_forwards(hint) + ", " + label_forwards(offset)


def assembly_backwards_PrefetchLiteral(text: str) -> instruction | None:
    """prefetch.sail:63"""
    if text.startswith("prfm "):
        for end in range(len(text), 4, -1):
            if text.startswith(", ", end) and prfop_backwards_matches(text[5:end]):
                hint = prfop_backwards(text[5:end])
                value = text[end + 2:]
                if label_backwards_matches(value):
                    offset = label_backwards(value)
                    return PrefetchLiteral(hint, offset)
    return None
