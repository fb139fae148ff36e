# Written by sailc from a Sail specification. Do not edit.
"""Constants, and the functions without effects, of syntax.sail."""

from __future__ import annotations

from sailrt.errors import Failure
from sailrt.primitives import mask, ne, parse_integer

from .. import datatypes
from ..datatypes import (
    FS,
    GS,
    Base,
    Bits2,
    Bits32,
    Bits64,
    Flat,
    Immediate,
    Index,
    Locked,
    Memory,
    NextInstruction,
    NoBase,
    NoIndex,
    Plain,
    Register_,
    access_kind,
    address,
    base,
    index,
    operand,
    segment,
)
from .prelude import sign_extend
from .registers import (
    register_name_backwards,
    register_name_backwards_matches,
    register_name_forwards,
    register_name_forwards_matches,
)
from .sailc_assembly import (
    signed_number_backwards_matches,
    signed_number_forwards,
    unsigned_number_backwards_matches,
)


def number_forwards(bits: Bits64) -> str:
    """syntax.sail:3"""
    signed_number_result = signed_number_forwards(64, bits)
    if signed_number_result[0] == 64:
        text = signed_number_result[1]
        return text
    raise Failure("syntax.sail:3", "no pattern matches")


def number_forwards_matches(bits: Bits64) -> bool:
    """syntax.sail:3"""
    return signed_number_forwards(64, bits)[0] == 64


def number_backwards(text_value: str) -> Bits64:
    """syntax.sail:3"""
    if signed_number_backwards_matches(64, text_value):
        text: str = text_value
        return parse_integer(text) & 0xFFFFFFFFFFFFFFFF
    if unsigned_number_backwards_matches(64, text_value):
        text = text_value
        return parse_integer(text) & 0xFFFFFFFFFFFFFFFF
    raise Failure("syntax.sail:3", "no pattern matches")


def number_backwards_matches(text: str) -> bool:
    """syntax.sail:3"""
    if signed_number_backwards_matches(64, text):
        return True
    return unsigned_number_backwards_matches(64, text)


def displacement_forwards(bits: Bits32) -> str:
    """syntax.sail:8"""
    if bits == 0:
        return ""
    signed_number_result = signed_number_forwards(32, bits)
    if signed_number_result[0] == 32:
        text = signed_number_result[1]
        return text
    raise Failure("syntax.sail:8", "no pattern matches")


def displacement_forwards_matches(bits: Bits32) -> bool:
    """syntax.sail:8"""
    if bits == 0:
        return True
    return signed_number_forwards(32, bits)[0] == 32


def displacement_backwards(text_value: str) -> Bits32:
    """syntax.sail:8"""
    match text_value:
        case "":
            return 0
        case _ if signed_number_backwards_matches(32, text_value):
            text = text_value
            return parse_integer(text) & 0xFFFFFFFF
        case _:
            raise Failure("syntax.sail:8", "no pattern matches")


def displacement_backwards_matches(text: str) -> bool:
    """syntax.sail:8"""
    match text:
        case "":
            return True
        case _ if signed_number_backwards_matches(32, text):
            return True
        case _:
            return False


def segment_prefix_forwards(segment: segment) -> str:
    """syntax.sail:13"""
    return _SEGMENT_PREFIX_FORWARDS[segment]


_SEGMENT_PREFIX_FORWARDS: dict[segment, str] = {Flat: "", FS: "%fs:", GS: "%gs:"}


def segment_prefix_forwards_matches(segment: segment) -> bool:
    """syntax.sail:13"""
    return True


def segment_prefix_backwards(text: str) -> segment:
    """syntax.sail:13"""
    if text in _SEGMENT_PREFIX_BACKWARDS:
        return _SEGMENT_PREFIX_BACKWARDS[text]
    raise Failure("syntax.sail:13", "no pattern matches")


_SEGMENT_PREFIX_BACKWARDS: dict[str, segment] = {
    "": Flat,
    "%fs:": FS,
    "%gs:": GS,
    "%cs:": Flat,
    "%ds:": Flat,
    "%es:": Flat,
    "%ss:": Flat,
}


def segment_prefix_backwards_matches(text: str) -> bool:
    """syntax.sail:13"""
    return _SEGMENT_PREFIX_BACKWARDS_MATCHES.get(text, False)


_SEGMENT_PREFIX_BACKWARDS_MATCHES: dict[str, bool] = {
    "": True,
    "%fs:": True,
    "%gs:": True,
    "%cs:": True,
    "%ds:": True,
    "%es:": True,
    "%ss:": True,
}


def base_text_forwards(base: base) -> str:
    """syntax.sail:18"""
    match base:
        case NoBase():
            return ""
        case NextInstruction():
            return "%rip"
        case Base(value=r) if register_name_forwards_matches(64, r):
            return "%" + register_name_forwards(64, r)
        case _:
            raise Failure("syntax.sail:18", "no pattern matches")


def base_text_forwards_matches(base: base) -> bool:
    """syntax.sail:18"""
    match base:
        case NoBase():
            return True
        case NextInstruction():
            return True
        case Base(value=r) if register_name_forwards_matches(64, r):
            return True
        case _:
            return False


def base_text_backwards(text: str) -> base:
    """syntax.sail:18"""
    if text == "":
        return NoBase()
    if text == "%rip":
        return NextInstruction()
    if text.startswith("%") and register_name_backwards_matches(text[1:]):
        register_name_result = register_name_backwards(text[1:])
        if register_name_result[0] == 64 and register_name_result[1] & 0b10000 == 0b00000:
            r = register_name_result[1] & 0xF
            return Base(r)
    raise Failure("syntax.sail:18", "no pattern matches")


def base_text_backwards_matches(text: str) -> bool:
    """syntax.sail:18"""
    if text == "":
        return True
    if text == "%rip":
        return True
    if text.startswith("%") and register_name_backwards_matches(text[1:]):
        register_name_result = register_name_backwards(text[1:])
        if register_name_result[0] == 64 and register_name_result[1] & 0b10000 == 0b00000:
            return True
    return False


def scale_text_forwards(bits: Bits2) -> str:
    """syntax.sail:24"""
    return _SCALE_TEXT_FORWARDS[bits]


_SCALE_TEXT_FORWARDS: dict[Bits2, str] = {0b00: ", 1", 0b01: ", 2", 0b10: ", 4", 0b11: ", 8"}


def scale_text_forwards_matches(bits: Bits2) -> bool:
    """syntax.sail:24"""
    return True


def scale_text_backwards(text: str) -> Bits2:
    """syntax.sail:24"""
    if text in _SCALE_TEXT_BACKWARDS:
        return _SCALE_TEXT_BACKWARDS[text]
    raise Failure("syntax.sail:24", "no pattern matches")


_SCALE_TEXT_BACKWARDS: dict[str, Bits2] = {", 1": 0b00, ", 2": 0b01, ", 4": 0b10, ", 8": 0b11, "": 0b00}


def scale_text_backwards_matches(text: str) -> bool:
    """syntax.sail:24"""
    return _SCALE_TEXT_BACKWARDS_MATCHES.get(text, False)


_SCALE_TEXT_BACKWARDS_MATCHES: dict[str, bool] = {
    ", 1": True,
    ", 2": True,
    ", 4": True,
    ", 8": True,
    "": True,
}


def base_and_index_forwards(base: base, index: index) -> str:
    """syntax.sail:28"""
    match index:
        case NoIndex() if base_text_forwards_matches(base):
            return base_text_forwards(base)
        case Index(r=r, scale=scale) if (
            base_text_forwards_matches(base) and register_name_forwards_matches(64, r)
        ):
            return (
                base_text_forwards(base) + ", %" + register_name_forwards(64, r) + scale_text_forwards(scale)
            )
        case _:
            raise Failure("syntax.sail:28", "no pattern matches")


def base_and_index_forwards_matches(base: base, index: index) -> bool:
    """syntax.sail:28"""
    match index:
        case NoIndex() if base_text_forwards_matches(base):
            return True
        case Index(r=r) if base_text_forwards_matches(base) and register_name_forwards_matches(64, r):
            return True
        case _:
            return False


def base_and_index_backwards(text: str) -> tuple[base, index]:
    """syntax.sail:28"""
    if base_text_backwards_matches(text):
        base = base_text_backwards(text)
        return base, NoIndex()
    for end in range(len(text), -1, -1):
        if text.startswith(", %", end) and base_text_backwards_matches(text[:end]):
            base = base_text_backwards(text[:end])
            for end_2 in range(len(text), end + 2, -1):
                if register_name_backwards_matches(text[end + 3:end_2]):
                    register_name_result = register_name_backwards(text[end + 3:end_2])
                    if (
                        register_name_result[0] == 64
                        and register_name_result[1] & 0b10000 == 0b00000
                        and scale_text_backwards_matches(text[end_2:])
                    ):
                        r = register_name_result[1] & 0xF
                        scale = scale_text_backwards(text[end_2:])
                        return base, Index(r, scale)
    raise Failure("syntax.sail:28", "no pattern matches")


def base_and_index_backwards_matches(text: str) -> bool:
    """syntax.sail:28"""
    if base_text_backwards_matches(text):
        base_text_backwards(text)
        return True
    for end in range(len(text), -1, -1):
        if text.startswith(", %", end) and base_text_backwards_matches(text[:end]):
            base_text_backwards(text[:end])
            for end_2 in range(len(text), end + 2, -1):
                if register_name_backwards_matches(text[end + 3:end_2]):
                    register_name_result = register_name_backwards(text[end + 3:end_2])
                    if (
                        register_name_result[0] == 64
                        and register_name_result[1] & 0b10000 == 0b00000
                        and scale_text_backwards_matches(text[end_2:])
                    ):
                        scale_text_backwards(text[end_2:])
                        return True
    return False


def within_segment_forwards(base_value: base, index_value: index, offset: Bits32) -> str:
    """syntax.sail:33"""
    if isinstance(base_value, NoBase) and isinstance(index_value, NoIndex):
        signed_number_result = signed_number_forwards(32, offset)
        if signed_number_result[0] == 32:
            text = signed_number_result[1]
            return text
    if (
        (ne(base_value, NoBase()) or ne(index_value, NoIndex()))
        and displacement_forwards_matches(offset)
        and base_and_index_forwards_matches(base_value, index_value)
    ):
        base_: base = base_value
        index_: index = index_value
        return displacement_forwards(offset) + "(" + base_and_index_forwards(base_, index_) + ")"
    raise Failure("syntax.sail:33", "no pattern matches")


def within_segment_forwards_matches(base: base, index: index, offset: Bits32) -> bool:
    """syntax.sail:33"""
    if (
        isinstance(base, NoBase)
        and isinstance(index, NoIndex)
        and signed_number_forwards(32, offset)[0] == 32
    ):
        return True
    return (
        (ne(base, NoBase()) or ne(index, NoIndex()))
        and displacement_forwards_matches(offset)
        and base_and_index_forwards_matches(base, index)
    )


def within_segment_backwards(text_value: str) -> tuple[base, index, Bits32]:
    """syntax.sail:33"""
    if signed_number_backwards_matches(32, text_value):
        text = text_value
        return NoBase(), NoIndex(), parse_integer(text) & 0xFFFFFFFF
    for end in range(len(text_value), -1, -1):
        if text_value.startswith("(", end) and displacement_backwards_matches(text_value[:end]):
            offset = displacement_backwards(text_value[:end])
            for end_2 in range(len(text_value), end, -1):
                if (
                    text_value.startswith(")", end_2)
                    and base_and_index_backwards_matches(text_value[end + 1:end_2])
                ):
                    base, index = base_and_index_backwards(text_value[end + 1:end_2])
                    if end_2 + 1 == len(text_value) and (ne(base, NoBase()) or ne(index, NoIndex())):
                        return base, index, offset
    raise Failure("syntax.sail:33", "no pattern matches")


def within_segment_backwards_matches(text: str) -> bool:
    """syntax.sail:33"""
    if signed_number_backwards_matches(32, text):
        return True
    for end in range(len(text), -1, -1):
        if text.startswith("(", end) and displacement_backwards_matches(text[:end]):
            displacement_backwards(text[:end])
            for end_2 in range(len(text), end, -1):
                if text.startswith(")", end_2) and base_and_index_backwards_matches(text[end + 1:end_2]):
                    base, index = base_and_index_backwards(text[end + 1:end_2])
                    if end_2 + 1 == len(text) and (ne(base, NoBase()) or ne(index, NoIndex())):
                        return True
    return False


def address_text_forwards(address: address) -> str:
    """syntax.sail:39"""
    if within_segment_forwards_matches(address.base_, address.index_, address.displacement):
        segment = address.segment_
        base_: base = address.base_
        index_: index = address.index_
        offset = address.displacement
        return segment_prefix_forwards(segment) + within_segment_forwards(base_, index_, offset)
    raise Failure("syntax.sail:39", "no pattern matches")


def address_text_forwards_matches(address: address) -> bool:
    """syntax.sail:39"""
    return within_segment_forwards_matches(address.base_, address.index_, address.displacement)


def address_text_backwards(text: str) -> address:
    """syntax.sail:39"""
    for end in range(len(text), -1, -1):
        if segment_prefix_backwards_matches(text[:end]):
            segment = segment_prefix_backwards(text[:end])
            if within_segment_backwards_matches(text[end:]):
                base, index, offset = within_segment_backwards(text[end:])
                return address(segment_=segment, base_=base, index_=index, displacement=offset)
    raise Failure("syntax.sail:39", "no pattern matches")


def address_text_backwards_matches(text: str) -> bool:
    """syntax.sail:39"""
    for end in range(len(text), -1, -1):
        if segment_prefix_backwards_matches(text[:end]):
            segment_prefix_backwards(text[:end])
            if within_segment_backwards_matches(text[end:]):
                within_segment_backwards(text[end:])
                return True
    return False


def suffix_forwards(number: int) -> str:
    """syntax.sail:47"""
    return _SUFFIX_FORWARDS[number]


_SUFFIX_FORWARDS: dict[int, str] = {8: "b", 16: "w", 32: "l", 64: "q", 0: ""}


def suffix_forwards_matches(number: int) -> bool:
    """syntax.sail:47"""
    return True


def suffix_backwards(text: str) -> int:
    """syntax.sail:47"""
    if text in _SUFFIX_BACKWARDS:
        return _SUFFIX_BACKWARDS[text]
    raise Failure("syntax.sail:47", "no pattern matches")


_SUFFIX_BACKWARDS: dict[str, int] = {"b": 8, "w": 16, "l": 32, "q": 64, "": 0}


def suffix_backwards_matches(text: str) -> bool:
    """syntax.sail:47"""
    return _SUFFIX_BACKWARDS_MATCHES.get(text, False)


_SUFFIX_BACKWARDS_MATCHES: dict[str, bool] = {"b": True, "w": True, "l": True, "q": True, "": True}


def stated_or(stated: int, otherwise: int) -> int:
    """syntax.sail:49"""
    return otherwise if stated == 0 else stated


def allows(stated: int, size: int) -> bool:
    """syntax.sail:51"""
    return stated == 0 or stated == size


def operand_text_forwards(size: int, operand: operand) -> str:
    """syntax.sail:53"""
    match operand:
        case Register_(value=r):
            return "%" + register_name_forwards(stated_or(size, 64), r)
        case Immediate(value=value):
            return "$" + number_forwards(value)
        case Memory(value=a):
            return address_text_forwards(a)
        case _:
            raise Failure("syntax.sail:54", "no pattern matches")


def operand_text_forwards_matches(number: int, operand: operand) -> bool:
    """syntax.sail:53"""
    return True


def operand_text_backwards(text: str) -> tuple[int, operand]:
    """syntax.sail:53"""
    if text.startswith("%") and register_name_backwards_matches(text[1:]):
        size, r = register_name_backwards(text[1:])
        return size, Register_(r)
    if text.startswith("$") and number_backwards_matches(text[1:]):
        value = number_backwards(text[1:])
        return 0, Immediate(value)
    if address_text_backwards_matches(text):
        a = address_text_backwards(text)
        return 0, Memory(a)
    raise Failure("syntax.sail:53", "no pattern matches")


def operand_text_backwards_matches(text: str) -> bool:
    """syntax.sail:53"""
    if text.startswith("%") and register_name_backwards_matches(text[1:]):
        register_name_backwards(text[1:])
        return True
    if text.startswith("$") and number_backwards_matches(text[1:]):
        number_backwards(text[1:])
        return True
    if address_text_backwards_matches(text):
        address_text_backwards(text)
        return True
    return False


def as_signed(size: int, value: Bits64) -> Bits64:
    """`$255` and `$-1` are the same byte.

    syntax.sail:63
    """
    return sign_extend(size, 64, value & mask(size)) if value >> abs(size) == 0 else value


def as_sized(size: int, x: operand) -> operand:
    """syntax.sail:66"""
    match x:
        case Immediate(value=value):
            return Immediate(as_signed(size, value))
        case _:
            return x


def one_operand_forwards(size: int, x: operand) -> str:
    """syntax.sail:71"""
    return suffix_forwards(size) + " " + operand_text_forwards(size, x)


def one_operand_forwards_matches(number: int, operand: operand) -> bool:
    """syntax.sail:71"""
    return True


def one_operand_backwards(text: str) -> tuple[int, operand]:
    """syntax.sail:71"""
    for end in range(len(text), -1, -1):
        if text.startswith(" ", end) and suffix_backwards_matches(text[:end]):
            a = suffix_backwards(text[:end])
            value = text[end + 1:]
            if operand_text_backwards_matches(value):
                b, x = operand_text_backwards(value)
                if allows(b, stated_or(a, stated_or(b, 32))):
                    return stated_or(a, stated_or(b, 32)), x
    raise Failure("syntax.sail:71", "no pattern matches")


def one_operand_backwards_matches(text: str) -> bool:
    """syntax.sail:71"""
    for end in range(len(text), -1, -1):
        if text.startswith(" ", end) and suffix_backwards_matches(text[:end]):
            a = suffix_backwards(text[:end])
            value = text[end + 1:]
            if operand_text_backwards_matches(value):
                b, _ = operand_text_backwards(value)
                if allows(b, stated_or(a, stated_or(b, 32))):
                    return True
    return False


def common_size(a: int, b: int, c: int) -> int:
    """syntax.sail:77"""
    return stated_or(a, stated_or(b, stated_or(c, 32)))


def two_operands_forwards(size: int, source: operand, destination: operand) -> str:
    """syntax.sail:80"""
    return (
        suffix_forwards(size)
        + " "
        + operand_text_forwards(size, source)
        + ", "
        + operand_text_forwards(size, destination)
    )


def two_operands_forwards_matches(number: int, operand: operand, operand_2: operand) -> bool:
    """syntax.sail:80"""
    return True


def two_operands_backwards(text: str) -> tuple[int, operand, operand]:
    """syntax.sail:80"""
    for end in range(len(text), -1, -1):
        if text.startswith(" ", end) and suffix_backwards_matches(text[:end]):
            a = suffix_backwards(text[:end])
            for end_2 in range(len(text), end, -1):
                if text.startswith(", ", end_2) and operand_text_backwards_matches(text[end + 1:end_2]):
                    b, source = operand_text_backwards(text[end + 1:end_2])
                    value = text[end_2 + 2:]
                    if operand_text_backwards_matches(value):
                        c, destination = operand_text_backwards(value)
                        if allows(b, common_size(a, b, c)) and allows(c, common_size(a, b, c)):
                            return common_size(a, b, c), as_sized(common_size(a, b, c), source), destination
    raise Failure("syntax.sail:80", "no pattern matches")


def two_operands_backwards_matches(text: str) -> bool:
    """syntax.sail:80"""
    for end in range(len(text), -1, -1):
        if text.startswith(" ", end) and suffix_backwards_matches(text[:end]):
            a = suffix_backwards(text[:end])
            for end_2 in range(len(text), end, -1):
                if text.startswith(", ", end_2) and operand_text_backwards_matches(text[end + 1:end_2]):
                    b, _ = operand_text_backwards(text[end + 1:end_2])
                    value = text[end_2 + 2:]
                    if operand_text_backwards_matches(value):
                        c, _ = operand_text_backwards(value)
                        if allows(b, common_size(a, b, c)) and allows(c, common_size(a, b, c)):
                            return True
    return False


def quad_operand_forwards(x: operand) -> str:
    """For an instruction that always works on 64 bits.

    syntax.sail:89
    """
    return operand_text_forwards(64, x)


def quad_operand_forwards_matches(operand: operand) -> bool:
    """syntax.sail:89"""
    return True


def quad_operand_backwards(text: str) -> operand:
    """For an instruction that always works on 64 bits.

    syntax.sail:89
    """
    if operand_text_backwards_matches(text):
        stated, x = operand_text_backwards(text)
        if allows(stated, 64):
            return x
    raise Failure("syntax.sail:89", "no pattern matches")


def quad_operand_backwards_matches(text: str) -> bool:
    """syntax.sail:89"""
    if operand_text_backwards_matches(text):
        stated, _ = operand_text_backwards(text)
        if allows(stated, 64):
            return True
    return False


def q_forwards() -> str:
    """syntax.sail:94"""
    return "q"


def q_forwards_matches() -> bool:
    """syntax.sail:94"""
    return True


def q_backwards(text: str) -> None:
    """syntax.sail:94"""
    match text:
        case "q":
            pass
        case "":
            pass
        case _:
            raise Failure("syntax.sail:94", "no pattern matches")


def q_backwards_matches(text: str) -> bool:
    """syntax.sail:94"""
    match text:
        case "q":
            return True
        case "":
            return True
        case _:
            return False


def lock_text_forwards(access_kind: access_kind) -> str:
    """syntax.sail:96"""
    match access_kind:
        case datatypes.Plain:
            return ""
        case datatypes.Locked:
            return "lock "
        case datatypes.Locked:
            return "lock; "
        case _:
            raise Failure("syntax.sail:96", "no pattern matches")


def lock_text_forwards_matches(access_kind: access_kind) -> bool:
    """syntax.sail:96"""
    return True


def lock_text_backwards(text: str) -> access_kind:
    """syntax.sail:96"""
    match text:
        case "":
            return Plain
        case "lock ":
            return Locked
        case "lock; ":
            return Locked
        case _:
            raise Failure("syntax.sail:96", "no pattern matches")


def lock_text_backwards_matches(text: str) -> bool:
    """syntax.sail:96"""
    match text:
        case "":
            return True
        case "lock ":
            return True
        case "lock; ":
            return True
        case _:
            return False


def repeat_text_forwards(flag: bool) -> str:
    """syntax.sail:98"""
    if not flag:
        return ""
    if flag:
        return "rep "
    if flag:
        return "repz "
    return "rep; "


def repeat_text_forwards_matches(flag: bool) -> bool:
    """syntax.sail:98"""
    return True


def repeat_text_backwards(text: str) -> bool:
    """syntax.sail:98"""
    match text:
        case "":
            return False
        case "rep ":
            return True
        case "repz ":
            return True
        case "rep; ":
            return True
        case _:
            raise Failure("syntax.sail:98", "no pattern matches")


def repeat_text_backwards_matches(text: str) -> bool:
    """syntax.sail:98"""
    match text:
        case "":
            return True
        case "rep ":
            return True
        case "repz ":
            return True
        case "rep; ":
            return True
        case _:
            return False
