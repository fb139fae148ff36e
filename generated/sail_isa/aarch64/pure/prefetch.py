# Written by sailc from a Sail specification. Do not edit.
"""Constants, and the functions without effects, of prefetch.sail."""

from __future__ import annotations

from sailrt.errors import Failure
from sailrt.primitives import concat

from ..datatypes import Offset, extend_type
from .fields import (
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
    address_operand_forwards,
    address_operand_forwards_matches,
    index_extend_field_forwards,
    index_extend_field_forwards_matches,
    register_operand_forwards,
    written_scale,
)
from .operands import imm_backwards, imm_backwards_matches, imm_forwards, label_forwards


def prefetch_type_forwards(bits: int) -> str:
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


def prefetch_type_forwards_matches(bits: int) -> bool:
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


def prefetch_type_backwards(text: str) -> int:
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


def prefetch_target_forwards(bits: int) -> str:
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


def prefetch_target_forwards_matches(bits: int) -> bool:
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


def prefetch_target_backwards(text: str) -> int:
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


def prefetch_policy_forwards(bits: int) -> str:
    """prefetch.sail:5"""
    if bits == 0:
        return "keep"
    return "strm"


def prefetch_policy_forwards_matches(bits: int) -> bool:
    """prefetch.sail:5"""
    return True


def prefetch_policy_backwards(text: str) -> int:
    """prefetch.sail:5"""
    if text == "keep":
        return 0
    if text == "strm":
        return 1
    raise Failure("prefetch.sail:5", "no pattern matches")


def prefetch_policy_backwards_matches(text: str) -> bool:
    """prefetch.sail:5"""
    if text == "keep":
        return True
    return text == "strm"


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


def prfop_forwards_matches(bits: int) -> bool:
    """prefetch.sail:7"""
    return True


def prfop_backwards(text: str) -> int:
    """prefetch.sail:7"""
    for end in range(len(text), -1, -1):
        if prefetch_type_backwards_matches(text[:end]):
            kind = prefetch_type_backwards(text[:end])
            for end_ in range(len(text), end - 1, -1):
                if prefetch_target_backwards_matches(text[end:end_]):
                    target = prefetch_target_backwards(text[end:end_])
                    if prefetch_policy_backwards_matches(text[end_:]):
                        policy = prefetch_policy_backwards(text[end_:])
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
            for end_ in range(len(text), end - 1, -1):
                if prefetch_target_backwards_matches(text[end:end_]):
                    prefetch_target_backwards(text[end:end_])
                    if prefetch_policy_backwards_matches(text[end_:]):
                        prefetch_policy_backwards(text[end_:])
                        return True
    if imm_backwards_matches(text):
        n = imm_backwards(text)
        if uimm5_forwards_matches(n):
            return True
    return False


def encoding_forwards_PrefetchOffset(hint: int, n: int, field: int) -> int:
    """prefetch.sail:17"""
    if uimm15_forwards_matches(field):
        bits = uimm15_forwards(field)
        if bits & 0x7 == 0:
            imm12 = bits >> 3 & 0xFFF
            return ((0x3E6 << 12 | imm12) << 5 | n) << 5 | hint
    raise Failure("instruction.sail:7", "no pattern matches")


def execute_PrefetchOffset(field: int, field_: int, field_2: int) -> None:
    """prefetch.sail:20"""


def assembly_forwards_PrefetchOffset(hint: int, n: int, offset: int) -> str:
    """prefetch.sail:22"""
    if is_scaled_offset(64, offset) and address_operand_forwards_matches(Offset, n, offset):
        return "prfm " + prfop_forwards(hint) + ", " + address_operand_forwards(Offset, n, offset)
    raise Failure("instruction.sail:14", "no pattern matches")


def encoding_forwards_PrefetchUnscaled(hint: int, n: int, offset: int) -> int:
    """prefetch.sail:30"""
    if simm9_forwards_matches(offset):
        return concat(5, concat(5, concat(2, 0x7C4 << 9 | simm9_forwards(offset), 0b00), n), hint)
    raise Failure("instruction.sail:7", "no pattern matches")


def execute_PrefetchUnscaled(field: int, field_: int, field_2: int) -> None:
    """prefetch.sail:32"""


def assembly_forwards_PrefetchUnscaled(hint: int, n: int, offset: int) -> str:
    """prefetch.sail:34"""
    if address_operand_forwards_matches(Offset, n, offset):
        return "prfum " + prfop_forwards(hint) + ", " + address_operand_forwards(Offset, n, offset)
    if address_operand_forwards_matches(Offset, n, offset):
        return "prfm " + prfop_forwards(hint) + ", " + address_operand_forwards(Offset, n, offset)
    raise Failure("instruction.sail:14", "no pattern matches")


def encoding_forwards_PrefetchRegister(hint: int, n: int, m: int, extend: extend_type, scaled: bool) -> int:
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


def execute_PrefetchRegister(
    field: int,
    field_: int,
    field_2: int,
    field_3: extend_type,
    field_4: bool,
) -> None:
    """prefetch.sail:46"""


def assembly_forwards_PrefetchRegister(hint: int, n: int, m: int, extend: extend_type, scaled: bool) -> str:
    """prefetch.sail:48"""
    return (
        "prfm "
        + prfop_forwards(hint)
        + ", "
        + register_operand_forwards(n, m, extend, written_scale(64, scaled))
    )


def encoding_forwards_PrefetchLiteral(hint: int, field: int) -> int:
    """prefetch.sail:58"""
    if simm21_forwards_matches(field):
        bits = simm21_forwards(field)
        if bits & 0x3 == 0:
            imm19 = bits >> 2 & 0x7FFFF
            return (0xD8 << 19 | imm19) << 5 | hint
    raise Failure("instruction.sail:7", "no pattern matches")


def execute_PrefetchLiteral(field: int, field_: int) -> None:
    """prefetch.sail:61"""


def assembly_forwards_PrefetchLiteral(hint: int, offset: int) -> str:
    """prefetch.sail:63"""
    return "prfm " + prfop_forwards(hint) + ", " + label_forwards(offset)
