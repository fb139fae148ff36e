# Written by sailc from a Sail specification. Do not edit.
"""Constants, and the functions without effects, of decode.sail."""

from __future__ import annotations

from sailrt.errors import Failure, Thrown
from sailrt.primitives import drop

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
    Default,
    Flat,
    I,
    Index,
    InOpcode,
    InvalidOpcode,
    Jb,
    Jz,
    Lock,
    Memory,
    NextInstruction,
    NoBase,
    NoIndex,
    None_,
    NoPrefix,
    O,
    RegByteRm,
    Register_,
    Repeat,
    Some,
    Wide,
    Word,
    address,
    base,
    index,
    instruction,
    operand,
    operands,
    option,
    prefix,
    prefixes,
    width,
)
from .form import (
    byte_opcode_forwards,
    byte_opcode_forwards_matches,
    count_bytes,
    fields_of,
    shorter_backwards,
    shorter_backwards_matches,
    trailer_bytes,
    trailer_of,
)
from .instructions import encoding_backwards, encoding_backwards_matches
from .operands import is_memory
from .prelude import sign_extend
from .registers import AX


def take_byte(code: tuple[Bits8, ...]) -> tuple[Bits8, tuple[Bits8, ...]]:
    """decode.sail:7"""
    match code:
        case [byte, *_]:
            rest: tuple[Bits8, ...] = drop(code, 1)
            return byte, rest
        case []:
            raise Thrown(InvalidOpcode(), "decode.sail:8")
        case _:
            raise Failure("decode.sail:7", "no pattern matches")


def take_number(count: int, code: tuple[Bits8, ...]) -> tuple[Bits64, tuple[Bits8, ...]]:
    """A little-endian number, with its sign extended.

    decode.sail:12
    """
    if count == 0:
        return 0, code
    low, code = take_byte(code)
    if count == 1:
        return sign_extend(8, 64, low), code
    high, code = take_number(count - 1, code)
    return (high & 0xFFFFFFFFFFFFFF) << 8 | low, code


def take_prefixes(seen: prefixes, code: tuple[Bits8, ...]) -> tuple[prefixes, tuple[Bits8, ...]]:
    """One that is not listed, or that follows REX, is left to be refused as an opcode.

    decode.sail:26
    """
    match code:
        case [0xF0, *_] if seen.prefix_ is not Repeat:
            rest: tuple[Bits8, ...] = drop(code, 1)
            return take_prefixes(
                prefixes(prefix_=Lock, is_word=seen.is_word, segment_=seen.segment_, rex=seen.rex), rest
            )
        case [0xF3, *_] if seen.prefix_ is not Lock:
            rest = drop(code, 1)
            return take_prefixes(
                prefixes(prefix_=Repeat, is_word=seen.is_word, segment_=seen.segment_, rex=seen.rex), rest
            )
        case [0x66, *_]:
            rest = drop(code, 1)
            return take_prefixes(
                prefixes(prefix_=seen.prefix_, is_word=True, segment_=seen.segment_, rex=seen.rex), rest
            )
        case [0x64, *_]:
            rest = drop(code, 1)
            return take_prefixes(
                prefixes(prefix_=seen.prefix_, is_word=seen.is_word, segment_=FS, rex=seen.rex), rest
            )
        case [0x65, *_]:
            rest = drop(code, 1)
            return take_prefixes(
                prefixes(prefix_=seen.prefix_, is_word=seen.is_word, segment_=GS, rex=seen.rex), rest
            )
        case [bits, *_] if bits & 0xE7 == 0x26 and seen.segment_ is Flat:
            rest = drop(code, 1)
            return take_prefixes(seen, rest)
        case [bits, *_] if bits & 0xF0 == 0x40:
            rest = drop(code, 1)
            wrxb = bits & 0xF
            return (
                prefixes(
                    prefix_=seen.prefix_,
                    is_word=seen.is_word,
                    segment_=seen.segment_,
                    rex=0x4 << 4 | wrxb,
                ),
                rest,
            )
        case _:
            return seen, code


def take_opcode(seen: prefixes, code: tuple[Bits8, ...]) -> tuple[Bits16, width, tuple[Bits8, ...]]:
    """decode.sail:38"""
    match code:
        case [0xF, byte, *_]:
            rest: tuple[Bits8, ...] = drop(code, 2)
            opcode = 0xF << 8 | byte
            code_2: tuple[Bits8, ...] = rest
        case [byte, *_]:
            rest = drop(code, 1)
            opcode = byte
            code_2 = rest
        case []:
            raise Thrown(InvalidOpcode(), "decode.sail:42")
    if byte_opcode_forwards_matches(opcode):
        return byte_opcode_forwards(opcode), Byte, code_2
    return opcode, Wide if seen.rex >> 3 & 1 == 1 else Word if seen.is_word else Default, code_2


def register_in(field: Bits4, is_byte: bool, rex: Bits8) -> Bits5:
    """Without REX, the byte registers 4 to 7 are AH to BH.

    decode.sail:49
    """
    return 0b100 << 2 | (field & 0x3) if is_byte and rex >> 6 & 1 == 0 and field >> 2 & 1 == 1 else field


def take_address(
    seen: prefixes,
    mode: Bits2,
    rm: Bits3,
    code: tuple[Bits8, ...],
) -> tuple[address, tuple[Bits8, ...]]:
    """decode.sail:52"""
    if rm != 0b100:
        field: Bits3 = rm
        index_: index = NoIndex()
        code_2: tuple[Bits8, ...] = code
    else:
        sib, code = take_byte(code)
        r = (seen.rex >> 1 & 1) << 3 | (sib >> 3 & 0x7)
        field = sib & 0x7
        index_ = NoIndex() if r == 0x4 else Index(r, sib >> 6 & 0x3)
        code_2 = code
    match mode:
        case 0b00 if field == 0b101:
            base_: base = NoBase() if rm == 0b100 else NextInstruction()
            count = 4
        case 0b00:
            base_ = Base((seen.rex & 1) << 3 | field)
            count = 0
        case 0b01:
            base_ = Base((seen.rex & 1) << 3 | field)
            count = 1
        case _:
            base_ = Base((seen.rex & 1) << 3 | field)
            count = 4
    offset, code = take_number(count, code_2)
    return (
        address(segment_=seen.segment_, base_=base_, index_=index_, displacement=offset & 0xFFFFFFFF), code
    )


def take_modrm(
    seen: prefixes,
    is_byte: bool,
    code: tuple[Bits8, ...],
) -> tuple[Bits3, operand, tuple[Bits8, ...]]:
    """ModRM's middle field, and the operand that the other two stand for.

    decode.sail:69
    """
    modrm, code = take_byte(code)
    mode = modrm >> 6 & 0x3
    reg = modrm >> 3 & 0x7
    rm = modrm & 0x7
    if mode == 0b11:
        return reg, Register_(register_in((seen.rex & 1) << 3 | rm, is_byte, seen.rex)), code
    address, code = take_address(seen, mode, rm, code)
    return reg, Memory(address), code


def take_form(whole: tuple[Bits8, ...]) -> tuple[tuple[Bits16, prefix, width, operands], tuple[Bits8, ...]]:
    """decode.sail:77"""
    none = prefixes(prefix_=NoPrefix, is_word=False, segment_=Flat, rex=0)
    seen, code = take_prefixes(none, whole)
    opcode, width, code = take_opcode(seen, code)
    fields = fields_of(opcode)
    match fields:
        case datatypes.NoFields:
            opcode_2: Bits16 = opcode
            reg = 0b000
            rm: operand = Register_(AX)
            code_2: tuple[Bits8, ...] = code
        case datatypes.InOpcode:
            opcode_2 = (opcode >> 3 & 0x1FFF) << 3
            reg = opcode & 0x7
            rm = Register_(AX)
            code_2 = code
        case _:
            reg_2, rm_2, code = take_modrm(seen, width is Byte or fields is RegByteRm, code)
            opcode_2 = opcode
            reg = reg_2
            rm = rm_2
            code_2 = code
    if not is_memory(rm) and (seen.prefix_ is Lock or seen.segment_ is not Flat):
        raise Thrown(InvalidOpcode(), "decode.sail:90")
    r = register_in(
        (seen.rex & 1 if fields is InOpcode else seen.rex >> 2 & 1) << 3 | reg, width is Byte, seen.rex
    )
    trailer = trailer_of(opcode_2, reg)
    i, code = take_number(trailer_bytes(trailer, width), code_2)
    match fields, trailer:
        case datatypes.NoFields, datatypes.NoTrailer:
            operands_: operands = ZO()
        case datatypes.NoFields, _ if trailer is Jb or trailer is Jz:
            operands_ = D((i + (count_bytes(whole) - count_bytes(code))) & 0xFFFFFFFFFFFFFFFF)
        case datatypes.NoFields, _:
            operands_ = I(i)
        case datatypes.InOpcode, datatypes.NoTrailer:
            operands_ = O(r)
        case datatypes.InOpcode, _:
            operands_ = OI(r, i)
        case datatypes.DigitRm, datatypes.NoTrailer:
            operands_ = M_(reg, rm)
        case datatypes.DigitRm, _:
            operands_ = MI(reg, rm, i)
        case _, datatypes.NoTrailer:
            operands_ = RM(r, rm)
        case _:
            operands_ = RMI(r, rm, i)
    return (opcode_2, seen.prefix_, width, operands_), code


def decode(code: tuple[Bits8, ...]) -> option[tuple[instruction, tuple[Bits8, ...]]]:
    """decode.sail:108"""
    try:
        found, rest = take_form(code)
        bits: Bits16
        prefix_: prefix
        width_: width
        operands_: operands
        bits, prefix_, width_, operands_ = found
        if shorter_backwards_matches(bits, prefix_, width_, operands_):
            bits, prefix_, width_, operands_ = found
            form = shorter_backwards(bits, prefix_, width_, operands_)
        else:
            form = found
        bits, prefix_, width_, operands_ = form
        if encoding_backwards_matches(bits, prefix_, width_, operands_):
            bits, prefix_, width_, operands_ = form
            return Some((encoding_backwards(bits, prefix_, width_, operands_), rest))
        return None_()
    except Thrown:
        return None_()
