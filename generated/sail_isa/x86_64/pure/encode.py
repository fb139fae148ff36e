# Written by sailc from a Sail specification. Do not edit.
"""Constants, and the functions without effects, of encode.sail."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

from sailrt.errors import Failure
from sailrt.primitives import eq, join, ne

from .. import datatypes
from ..datatypes import (
    FS,
    GS,
    M_,
    MI,
    OI,
    RM,
    RMI,
    ZO,
    Base,
    Bits2,
    Bits3,
    Bits4,
    Bits5,
    Bits8,
    Bits16,
    Bits64,
    Byte,
    D,
    Flat,
    I,
    Immediate,
    Index,
    Lock,
    Memory,
    NoBase,
    NoIndex,
    O,
    RegByteRm,
    Register_,
    RegRm,
    Repeat,
    Wide,
    Word,
    address,
    instruction,
    operand,
    operands,
    prefix,
    width,
)
from .form import (
    byte_opcode_backwards,
    byte_opcode_backwards_matches,
    fields_of,
    shorter_forwards,
    shorter_forwards_matches,
    trailer_bytes,
    trailer_of,
)
from .instructions import encoding_forwards, encoding_forwards_matches
from .prelude import fits, sign_extend, to_bit
from .registers import AX, is_high_byte


def put_number(count: int, value: Bits64, rest: tuple[Bits8, ...]) -> tuple[Bits8, ...]:
    """encode.sail:5"""
    return rest if count == 0 else join((value & 0xFF,), put_number(count - 1, value >> 8, rest))


def put_if(condition: bool, byte: Bits8, rest: tuple[Bits8, ...]) -> tuple[Bits8, ...]:
    """encode.sail:8"""
    return join((byte,), rest) if condition else rest


def field_of(r: Bits5) -> Bits4:
    """encode.sail:10"""
    return 0b01 << 2 | (r & 0x3) if is_high_byte(r) else r & 0xF


def put_address(reg: Bits3, a: address, rest: tuple[Bits8, ...]) -> tuple[Bits2, tuple[Bits8, ...]]:
    """ModRM, SIB and the displacement; and the bits X and B of REX.

    encode.sail:13
    """
    offset = sign_extend(32, 64, a.displacement)
    match a.index_:
        case Index(r=r, scale=scale):
            index: Bits4 = r
        case NoIndex():
            index = 0x4
            scale = 0b00
    match a.base_:
        case Base(value=r) if offset == 0 and r & 0x7 != 0b101:
            base: Bits4 = r
            mode = 0b00
            count = 0
        case Base(value=r) if fits(8, offset):
            base = r
            mode = 0b01
            count = 1
        case Base(value=r):
            base = r
            mode = 0b10
            count = 4
        case _:
            base = 0x5
            mode = 0b00
            count = 4
    has_sib = ne(a.index_, NoIndex()) or eq(a.base_, NoBase()) or base & 0x7 == 0b100
    rest = put_if(has_sib, scale << 6 | (index & 0x7) << 3 | (base & 0x7), put_number(count, offset, rest))
    return (
        (index >> 3 & 1) << 1 | (base >> 3 & 1),
        join((mode << 6 | reg << 3 | (0b100 if has_sib else base & 0x7),), rest),
    )


def put_modrm(reg: Bits3, rm: operand, rest: tuple[Bits8, ...]) -> tuple[Bits2, tuple[Bits8, ...]]:
    """encode.sail:27"""
    match rm:
        case Memory(value=a):
            return put_address(reg, a, rest)
        case Register_(value=r):
            return field_of(r) >> 3 & 1, join((0b11 << 6 | reg << 3 | (field_of(r) & 0x7),), rest)
        case Immediate():
            return 0b00, rest
        case _:
            raise Failure("encode.sail:27", "no pattern matches")


def is_byte_of_rex(x: operand) -> bool:
    """SPL, BPL, SIL and DIL.

    encode.sail:35
    """
    match x:
        case Register_(value=bits) if bits & 0b11100 == 0b00100:
            return True
        case _:
            return False


def put_form(value: tuple[Bits16, prefix, width, operands]) -> tuple[Bits8, ...]:
    """encode.sail:37"""
    opcode: Bits16
    operands_: operands
    opcode, prefix_, width_, operands_ = value
    r, rm, i = _PUT_FORM[type(operands_)](operands_)
    fields = fields_of(opcode)
    count = trailer_bytes(trailer_of(opcode, r & 0x7), width_)
    is_escaped = opcode >> 8 & 0xFF == 0xF
    match operands_:
        case D():
            last = (i + -(count + (2 if is_escaped else 1))) & 0xFFFFFFFFFFFFFFFF
        case _:
            last = i
    rest = put_number(count, last, ())
    match fields, rm:
        case datatypes.NoFields, _:
            low = 0b000
            xb = 0b00
            rest_2: tuple[Bits8, ...] = rest
        case datatypes.InOpcode, Register_(value=n):
            low = field_of(n) & 0x7
            xb = field_of(n) >> 3 & 1
            rest_2 = rest
        case _:
            xb_2, rest = put_modrm(field_of(r) & 0x7, rm, rest)
            low = 0b000
            xb = xb_2
            rest_2 = rest
    opcode = (
        byte_opcode_backwards(opcode) if width_ is Byte and byte_opcode_backwards_matches(opcode) else opcode
    )
    rest = put_if(is_escaped, 0xF, join(((opcode & 0xFF) | low,), rest_2))
    wrxb = to_bit(width_ is Wide) << 3 | (field_of(r) >> 3 & 1) << 2 | xb
    has_rex_byte = (
        (width_ is Byte and fields is RegRm and is_byte_of_rex(Register_(r)))
        or ((width_ is Byte or fields is RegByteRm) and is_byte_of_rex(rm))
    )
    rest = put_if(wrxb != 0 or has_rex_byte, 0x4 << 4 | wrxb, rest)
    rest = put_if(width_ is Word, 0x66, put_if(prefix_ is Repeat, 0xF3, put_if(prefix_ is Lock, 0xF0, rest)))
    match rm:
        case Memory(value=a):
            segment = a.segment_
        case _:
            segment = Flat
    return put_if(segment is FS, 0x64, put_if(segment is GS, 0x65, rest))


def _put_form_I(operands: I) -> tuple[Bits5, operand, Bits64]:
    """encode.sail:38"""
    i = operands.value
    return AX, Register_(AX), i


def _put_form_D(operands: D) -> tuple[Bits5, operand, Bits64]:
    """encode.sail:38"""
    target = operands.value
    return AX, Register_(AX), target


def _put_form_O(operands: O) -> tuple[Bits5, operand, Bits64]:
    """encode.sail:38"""
    r = operands.value
    return AX, Register_(r), 0


def _put_form_OI(operands: OI) -> tuple[Bits5, operand, Bits64]:
    """encode.sail:38"""
    r = operands.r
    i = operands.i
    return AX, Register_(r), i


def _put_form_M(operands: M_) -> tuple[Bits5, operand, Bits64]:
    """encode.sail:38"""
    digit = operands.digit
    rm: operand = operands.x
    return digit, rm, 0


def _put_form_MI(operands: MI) -> tuple[Bits5, operand, Bits64]:
    """encode.sail:38"""
    digit = operands.digit
    rm: operand = operands.x
    i = operands.i
    return digit, rm, i


def _put_form_RM(operands: RM) -> tuple[Bits5, operand, Bits64]:
    """encode.sail:38"""
    r = operands.r
    rm: operand = operands.x
    return r, rm, 0


def _put_form_RMI(operands: RMI) -> tuple[Bits5, operand, Bits64]:
    """encode.sail:38"""
    r = operands.r
    rm: operand = operands.x
    i = operands.i
    return r, rm, i


_PUT_FORM: dict[type, Callable[[Any], tuple[Bits5, operand, Bits64]]] = {
    ZO: lambda it: (AX, Register_(AX), 0),
    I: _put_form_I,
    D: _put_form_D,
    O: _put_form_O,
    OI: _put_form_OI,
    M_: _put_form_M,
    MI: _put_form_MI,
    RM: _put_form_RM,
    RMI: _put_form_RMI,
}


def encode(instruction: instruction) -> tuple[Bits8, ...]:
    """encode.sail:74"""
    if encoding_forwards_matches(instruction):
        form = encoding_forwards(instruction)
        bits: Bits16
        prefix_: prefix
        width_: width
        operands_: operands
        bits, prefix_, width_, operands_ = form
        if shorter_forwards_matches(bits, prefix_, width_, operands_):
            bits, prefix_, width_, operands_ = form
            value = shorter_forwards(bits, prefix_, width_, operands_)
        else:
            value = form
        return put_form(value)
    return ()
