# Written by sailc from a Sail specification. Do not edit.
"""Constants, and the functions without effects, of form.sail."""

from __future__ import annotations

from collections.abc import Callable

from sailrt.errors import Failure
from sailrt.primitives import drop

from .. import datatypes
from ..datatypes import (
    M_,
    MI,
    OI,
    RM,
    RMI,
    Bits3,
    Bits8,
    Bits16,
    Byte,
    D,
    Default,
    DigitRm,
    I,
    Ib,
    InOpcode,
    Iv,
    Iz,
    Jb,
    Jz,
    Lock,
    Locked,
    NoFields,
    NoPrefix,
    NoTrailer,
    O,
    Plain,
    RegByteRm,
    Register_,
    RegRm,
    Wide,
    Word,
    access_kind,
    fields,
    operand,
    operands,
    prefix,
    trailer,
    width,
)
from .prelude import fits
from .registers import AX


def sized_forwards(number: int) -> width:
    """form.sail:30"""
    match number:
        case 8:
            return Byte
        case 16:
            return Word
        case 32:
            return Default
        case 64:
            return Wide
        case _:
            raise Failure("form.sail:30", "no pattern matches")


def sized_forwards_matches(number: int) -> bool:
    """form.sail:30"""
    return True


def sized_backwards(width: width) -> int:
    """form.sail:30"""
    match width:
        case datatypes.Byte:
            return 8
        case datatypes.Word:
            return 16
        case datatypes.Default:
            return 32
        case datatypes.Wide:
            return 64
        case _:
            raise Failure("form.sail:30", "no pattern matches")


def sized_backwards_matches(width: width) -> bool:
    """form.sail:30"""
    return True


def locking_forwards(access_kind: access_kind) -> prefix:
    """form.sail:32"""
    match access_kind:
        case datatypes.Plain:
            return NoPrefix
        case datatypes.Locked:
            return Lock
        case _:
            raise Failure("form.sail:32", "no pattern matches")


def locking_forwards_matches(access_kind: access_kind) -> bool:
    """form.sail:32"""
    return True


def locking_backwards(prefix: prefix) -> access_kind:
    """form.sail:32"""
    match prefix:
        case datatypes.NoPrefix:
            return Plain
        case datatypes.Lock:
            return Locked
        case _:
            raise Failure("form.sail:32", "no pattern matches")


def locking_backwards_matches(prefix: prefix) -> bool:
    """form.sail:32"""
    match prefix:
        case datatypes.NoPrefix:
            return True
        case datatypes.Lock:
            return True
        case _:
            return False


def has_byte_twin(opcode: Bits16) -> bool:
    """form.sail:34"""
    arm = _HAS_BYTE_TWIN.get(opcode & 0xFC0)
    return arm is not None and arm(opcode)


def _has_byte_twin_0x0(opcode: Bits16) -> bool:
    """form.sail:35"""
    if opcode & 0xFFC1 == 1:
        column = opcode >> 1 & 0x3
        return column != 0b11
    return False


_HAS_BYTE_TWIN_0X81_TO_0XAB: dict[Bits16, bool] = {
    0x81: True,
    0x85: True,
    0x87: True,
    0x89: True,
    0x8B: True,
    0xA5: True,
    0xA9: True,
    0xAB: True,
}

_HAS_BYTE_TWIN_0XC1_TO_0XFF: dict[Bits16, bool] = {
    0xC1: True,
    0xC7: True,
    0xD1: True,
    0xD3: True,
    0xF7: True,
    0xFF: True,
}


def _has_byte_twin_0xfb1(opcode: Bits16) -> bool:
    """form.sail:35"""
    match opcode:
        case 0xFB1:
            return True
        case _:
            return False


def _has_byte_twin_0xfc1(opcode: Bits16) -> bool:
    """form.sail:35"""
    match opcode:
        case 0xFC1:
            return True
        case _:
            return False


_HAS_BYTE_TWIN: dict[Bits16, Callable[[Bits16], bool]] = {
    0: _has_byte_twin_0x0,
    0x80: lambda opcode: _HAS_BYTE_TWIN_0X81_TO_0XAB.get(opcode, False),
    0xC0: lambda opcode: _HAS_BYTE_TWIN_0XC1_TO_0XFF.get(opcode, False),
    0xF80: _has_byte_twin_0xfb1,
    0xFC0: _has_byte_twin_0xfc1,
}


def byte_opcode_forwards(bits: Bits16) -> Bits16:
    """A form has the opcode on the right and the width `Byte`, where memory has the one on the left.

    form.sail:44
    """
    if bits & 0xFFF8 == 0xB0:
        r = bits & 0x7
        return 0x17 << 3 | r
    if bits & 0xFFF0 == 0xF90:
        cc = bits & 0xF
        return 0xF9 << 4 | cc
    if bits & 1 == 0 and has_byte_twin((bits >> 1 & 0x7FFF) << 1 | 1):
        row = bits >> 1 & 0x7FFF
        return row << 1 | 1
    raise Failure("form.sail:44", "no pattern matches")


def byte_opcode_forwards_matches(bits: Bits16) -> bool:
    """form.sail:44"""
    if bits & 0xFFF8 == 0xB0:
        return True
    if bits & 0xFFF0 == 0xF90:
        return True
    return bits & 1 == 0 and has_byte_twin((bits >> 1 & 0x7FFF) << 1 | 1)


def byte_opcode_backwards(bits: Bits16) -> Bits16:
    """A form has the opcode on the right and the width `Byte`, where memory has the one on the left.

    form.sail:44
    """
    if bits & 0xFFF8 == 0xB8:
        r = bits & 0x7
        return 0x16 << 3 | r
    if bits & 0xFFF0 == 0xF90:
        cc = bits & 0xF
        return 0xF9 << 4 | cc
    if bits & 1 == 1 and has_byte_twin((bits >> 1 & 0x7FFF) << 1 | 1):
        row = bits >> 1 & 0x7FFF
        return row << 1
    raise Failure("form.sail:44", "no pattern matches")


def byte_opcode_backwards_matches(bits: Bits16) -> bool:
    """form.sail:44"""
    if bits & 0xFFF8 == 0xB8:
        return True
    if bits & 0xFFF0 == 0xF90:
        return True
    return bits & 1 == 1 and has_byte_twin((bits >> 1 & 0x7FFF) << 1 | 1)


def fields_of(opcode: Bits16) -> fields:
    """form.sail:56"""
    if (arm := _FIELDS_OF.get(opcode & 0xFF0)) is not None:
        return arm(opcode)
    if opcode & 0xFFC4 == 0:
        return RegRm
    if opcode & 0xFF00 == 0:
        return NoFields
    return RegRm


def _fields_of_0x50(opcode: Bits16) -> fields:
    """form.sail:57"""
    if opcode & 0xFFF0 == 0x50:
        return InOpcode
    if opcode & 0xFF00 == 0:
        return NoFields
    return RegRm


def _fields_of_0x63_to_0x6b(opcode: Bits16) -> fields:
    """form.sail:57"""
    match opcode:
        case 0x63:
            return RegRm
        case 0x69:
            return RegRm
        case 0x6B:
            return RegRm
        case _ if opcode & 0xFF00 == 0:
            return NoFields
        case _:
            return RegRm


def _fields_of_0x81_to_0x8f(opcode: Bits16) -> fields:
    """form.sail:57"""
    match opcode:
        case 0x81:
            return DigitRm
        case 0x83:
            return DigitRm
        case 0x8F:
            return DigitRm
        case _ if opcode & 0xFFF0 == 0x80:
            return RegRm
        case _ if opcode & 0xFF00 == 0:
            return NoFields
        case _:
            return RegRm


def _fields_of_0x90(opcode: Bits16) -> fields:
    """form.sail:57"""
    if opcode & 0xFFF8 == 0x90:
        return InOpcode
    if opcode & 0xFF00 == 0:
        return NoFields
    return RegRm


def _fields_of_0xb0(opcode: Bits16) -> fields:
    """form.sail:57"""
    if opcode & 0xFFF0 == 0xB0:
        return InOpcode
    if opcode & 0xFF00 == 0:
        return NoFields
    return RegRm


def _fields_of_0xc1_or_0xc7(opcode: Bits16) -> fields:
    """form.sail:57"""
    match opcode:
        case 0xC1:
            return DigitRm
        case 0xC7:
            return DigitRm
        case _ if opcode & 0xFF00 == 0:
            return NoFields
        case _:
            return RegRm


def _fields_of_0xd1_or_0xd3(opcode: Bits16) -> fields:
    """form.sail:57"""
    match opcode:
        case 0xD1:
            return DigitRm
        case 0xD3:
            return DigitRm
        case _ if opcode & 0xFF00 == 0:
            return NoFields
        case _:
            return RegRm


def _fields_of_0xf7_or_0xff(opcode: Bits16) -> fields:
    """form.sail:57"""
    match opcode:
        case 0xF7:
            return DigitRm
        case 0xFF:
            return DigitRm
        case _ if opcode & 0xFF00 == 0:
            return NoFields
        case _:
            return RegRm


def _fields_of_0xf00(opcode: Bits16) -> fields:
    """form.sail:57"""
    if opcode & 0xFFF0 == 0xF00:
        return NoFields
    return RegRm


def _fields_of_0xf10(opcode: Bits16) -> fields:
    """form.sail:57"""
    if opcode & 0xFFF0 == 0xF10:
        return DigitRm
    return RegRm


def _fields_of_0xf80(opcode: Bits16) -> fields:
    """form.sail:57"""
    if opcode & 0xFFF0 == 0xF80:
        return NoFields
    return RegRm


def _fields_of_0xf90(opcode: Bits16) -> fields:
    """form.sail:57"""
    if opcode & 0xFFF0 == 0xF90:
        return DigitRm
    return RegRm


def _fields_of_0xfae(opcode: Bits16) -> fields:
    """form.sail:57"""
    match opcode:
        case 0xFAE:
            return DigitRm
        case _:
            return RegRm


def _fields_of_0xfba_to_0xfbe(opcode: Bits16) -> fields:
    """form.sail:57"""
    match opcode:
        case 0xFBA:
            return DigitRm
        case 0xFB6:
            return RegByteRm
        case 0xFBE:
            return RegByteRm
        case _:
            return RegRm


def _fields_of_0xfc7(opcode: Bits16) -> fields:
    """form.sail:57"""
    match opcode:
        case 0xFC7:
            return DigitRm
        case _ if opcode & 0xFFF8 == 0xFC8:
            return InOpcode
        case _:
            return RegRm


_FIELDS_OF: dict[Bits16, Callable[[Bits16], fields]] = {
    0x50: _fields_of_0x50,
    0x60: _fields_of_0x63_to_0x6b,
    0x80: _fields_of_0x81_to_0x8f,
    0x90: _fields_of_0x90,
    0xB0: _fields_of_0xb0,
    0xC0: _fields_of_0xc1_or_0xc7,
    0xD0: _fields_of_0xd1_or_0xd3,
    0xF0: _fields_of_0xf7_or_0xff,
    0xF00: _fields_of_0xf00,
    0xF10: _fields_of_0xf10,
    0xF80: _fields_of_0xf80,
    0xF90: _fields_of_0xf90,
    0xFA0: _fields_of_0xfae,
    0xFB0: _fields_of_0xfba_to_0xfbe,
    0xFC0: _fields_of_0xfc7,
}


def trailer_of(opcode: Bits16, digit: Bits3) -> trailer:
    """form.sail:78"""
    if (arm := _TRAILER_OF.get(opcode & 0xFF7)) is not None:
        return arm(opcode, digit)
    if opcode & 0xFFC7 == 0x5:
        return Iz
    if opcode & 0xFFF0 == 0x70:
        return Jb
    if opcode & 0xFFF0 == 0xF80:
        return Jz
    return NoTrailer


def _trailer_of_0x68(opcode: Bits16, digit: Bits3) -> trailer:
    """form.sail:79"""
    match opcode:
        case 0x68:
            return Iz
        case _:
            return NoTrailer


def _trailer_of_0x69(opcode: Bits16, digit: Bits3) -> trailer:
    """form.sail:79"""
    match opcode:
        case 0x69:
            return Iz
        case _:
            return NoTrailer


def _trailer_of_0x6a(opcode: Bits16, digit: Bits3) -> trailer:
    """form.sail:79"""
    match opcode:
        case 0x6A:
            return Ib
        case _:
            return NoTrailer


def _trailer_of_0x6b(opcode: Bits16, digit: Bits3) -> trailer:
    """form.sail:79"""
    match opcode:
        case 0x6B:
            return Ib
        case _:
            return NoTrailer


def _trailer_of_0x81(opcode: Bits16, digit: Bits3) -> trailer:
    """form.sail:79"""
    match opcode:
        case 0x81:
            return Iz
        case _:
            return NoTrailer


def _trailer_of_0x83(opcode: Bits16, digit: Bits3) -> trailer:
    """form.sail:79"""
    match opcode:
        case 0x83:
            return Ib
        case _:
            return NoTrailer


def _trailer_of_0xa9(opcode: Bits16, digit: Bits3) -> trailer:
    """form.sail:79"""
    match opcode:
        case 0xA9:
            return Iz
        case _:
            return NoTrailer


def _trailer_of_0xb8(opcode: Bits16, digit: Bits3) -> trailer:
    """form.sail:79"""
    match opcode:
        case 0xB8:
            return Iv
        case _:
            return NoTrailer


def _trailer_of_0xc1(opcode: Bits16, digit: Bits3) -> trailer:
    """form.sail:79"""
    match opcode:
        case 0xC1:
            return Ib
        case _:
            return NoTrailer


def _trailer_of_0xc7(opcode: Bits16, digit: Bits3) -> trailer:
    """form.sail:79"""
    match opcode:
        case 0xC7:
            return Iz
        case _:
            return NoTrailer


def _trailer_of_0xe8(opcode: Bits16, digit: Bits3) -> trailer:
    """form.sail:79"""
    match opcode:
        case 0xE8:
            return Jz
        case _:
            return NoTrailer


def _trailer_of_0xe9(opcode: Bits16, digit: Bits3) -> trailer:
    """form.sail:79"""
    match opcode:
        case 0xE9:
            return Jz
        case _:
            return NoTrailer


def _trailer_of_0xeb(opcode: Bits16, digit: Bits3) -> trailer:
    """form.sail:79"""
    match opcode:
        case 0xEB:
            return Jb
        case _:
            return NoTrailer


def _trailer_of_0xf7(opcode: Bits16, digit: Bits3) -> trailer:
    """form.sail:79"""
    match opcode:
        case 0xF7 if digit == 0b000:
            return Iz
        case _:
            return NoTrailer


def _trailer_of_0xfa4_or_0xfac(opcode: Bits16, digit: Bits3) -> trailer:
    """form.sail:79"""
    match opcode:
        case 0xFA4:
            return Ib
        case 0xFAC:
            return Ib
        case _:
            return NoTrailer


def _trailer_of_0xfba(opcode: Bits16, digit: Bits3) -> trailer:
    """form.sail:79"""
    match opcode:
        case 0xFBA:
            return Ib
        case _:
            return NoTrailer


_TRAILER_OF: dict[Bits16, Callable[[Bits16, Bits3], trailer]] = {
    0x60: _trailer_of_0x68,
    0x61: _trailer_of_0x69,
    0x62: _trailer_of_0x6a,
    0x63: _trailer_of_0x6b,
    0x81: _trailer_of_0x81,
    0x83: _trailer_of_0x83,
    0xA1: _trailer_of_0xa9,
    0xB0: _trailer_of_0xb8,
    0xC1: _trailer_of_0xc1,
    0xC7: _trailer_of_0xc7,
    0xE0: _trailer_of_0xe8,
    0xE1: _trailer_of_0xe9,
    0xE3: _trailer_of_0xeb,
    0xF7: _trailer_of_0xf7,
    0xFA4: _trailer_of_0xfa4_or_0xfac,
    0xFB2: _trailer_of_0xfba,
}


def trailer_bytes(trailer: trailer, width: width) -> int:
    """form.sail:90"""
    match trailer:
        case datatypes.NoTrailer:
            return 0
        case datatypes.Ib:
            return 1
        case datatypes.Jb:
            return 1
        case datatypes.Jz:
            return 4
        case datatypes.Iv if width is Wide:
            return 8
        case _:
            match width:
                case datatypes.Byte:
                    return 1
                case datatypes.Word:
                    return 2
                case _:
                    return 4


def shorter_forwards(
    bits: Bits16,
    prefix: prefix,
    width: width,
    operands: operands,
) -> tuple[Bits16, prefix, width, operands]:
    """Some instructions have a second, shorter form. The assembler takes the first of these that applies.

    form.sail:101
    """
    if (arm := _SHORTER_FORWARDS.get(bits & 0xFF0)) is not None:
        return arm(bits, operands, width, prefix)
    raise Failure("form.sail:101", "no pattern matches")


def _shorter_forwards_0x69_RMI_or_0x68_I(
    bits: Bits16,
    operands: operands,
    width: width,
    prefix: prefix,
) -> tuple[Bits16, prefix, width, operands]:
    """form.sail:108"""
    match bits, width, operands:
        case 0x69, width, RMI(r=r, x=x, i=i) if fits(8, i):
            return 0x6B, prefix, width, RMI(r, x, i)
        case 0x68, width, I(value=i) if fits(8, i):
            return 0x6A, prefix, width, I(i)
        case _:
            raise Failure("form.sail:101", "no pattern matches")


def _shorter_forwards_0x81_MI_to_0x8f_Default_M_0x0_Register(
    bits: Bits16,
    operands: operands,
    width: width,
    prefix: prefix,
) -> tuple[Bits16, prefix, width, operands]:
    """form.sail:102"""
    match bits, width, operands:
        case 0x81, width, MI(digit=digit, x=x, i=i) if width is not Byte and fits(8, i):
            return 0x83, prefix, width, MI(digit, x, i)
        case 0x81, width, MI(digit=digit, x=Register_(value=0b00000), i=i):
            return digit << 3 | 0b101, prefix, width, I(i)
        case 0x87, width, RM(r=0b00000, x=Register_(value=r)) if width is not Byte and r != AX:
            return 0x90, prefix, width, O(r)
        case 0x8F, datatypes.Default, M_(digit=0b000, x=Register_(value=r)):
            return 0x58, prefix, Default, O(r)
        case _:
            raise Failure("form.sail:101", "no pattern matches")


def _shorter_forwards_0xb8_Wide_OI(
    bits: Bits16,
    operands: operands,
    width: width,
    prefix: prefix,
) -> tuple[Bits16, prefix, width, operands]:
    """form.sail:110"""
    if bits == 0xB8 and width is Wide and isinstance(operands, OI) and fits(32, operands.i):
        r = operands.r
        i = operands.i
        return 0xC7, prefix, Wide, MI(0b000, Register_(r), i)
    raise Failure("form.sail:101", "no pattern matches")


def _shorter_forwards_0xc1_MI_0x1(
    bits: Bits16,
    operands: operands,
    width_: width,
    prefix: prefix,
) -> tuple[Bits16, prefix, width, operands]:
    """form.sail:107"""
    if bits == 0xC1 and isinstance(operands, MI) and operands.i == 1:
        digit = operands.digit
        x: operand = operands.x
        return 0xD1, prefix, width_, M_(digit, x)
    raise Failure("form.sail:101", "no pattern matches")


def _shorter_forwards_0xe9_D(
    bits: Bits16,
    operands: operands,
    width_: width,
    prefix: prefix,
) -> tuple[Bits16, prefix, width, operands]:
    """form.sail:114"""
    if bits == 0xE9 and isinstance(operands, D) and fits(8, (operands.value + -2) & 0xFFFFFFFFFFFFFFFF):
        target = operands.value
        return 0xEB, prefix, width_, D(target)
    raise Failure("form.sail:101", "no pattern matches")


def _shorter_forwards_0xf7_MI_0x0_Register_0x0_or_0xff_Default_M_0x6_Register(
    bits: Bits16,
    operands: operands,
    width: width,
    prefix: prefix,
) -> tuple[Bits16, prefix, width, operands]:
    """form.sail:106"""
    match bits, width, operands:
        case 0xF7, width, MI(digit=0b000, x=Register_(value=0b00000), i=i):
            return 0xA9, prefix, width, I(i)
        case 0xFF, datatypes.Default, M_(digit=0b110, x=Register_(value=r)):
            return 0x50, prefix, Default, O(r)
        case _:
            raise Failure("form.sail:101", "no pattern matches")


def _shorter_forwards_0xf80(
    bits: Bits16,
    operands: operands,
    width: width,
    prefix: prefix,
) -> tuple[Bits16, prefix, width, operands]:
    """form.sail:115"""
    if (
        bits & 0xFFF0 == 0xF80
        and isinstance(operands, D)
        and fits(8, (operands.value + -2) & 0xFFFFFFFFFFFFFFFF)
    ):
        cc = bits & 0xF
        target = operands.value
        return 0x7 << 4 | cc, prefix, width, D(target)
    raise Failure("form.sail:101", "no pattern matches")


_SHORTER_FORWARDS: dict[Bits16, Callable[[Bits16, operands, width, prefix], tuple[Bits16, prefix, width, operands]]] = {
    0x60: _shorter_forwards_0x69_RMI_or_0x68_I,
    0x80: _shorter_forwards_0x81_MI_to_0x8f_Default_M_0x0_Register,
    0xB0: _shorter_forwards_0xb8_Wide_OI,
    0xC0: _shorter_forwards_0xc1_MI_0x1,
    0xE0: _shorter_forwards_0xe9_D,
    0xF0: _shorter_forwards_0xf7_MI_0x0_Register_0x0_or_0xff_Default_M_0x6_Register,
    0xF80: _shorter_forwards_0xf80,
}


def shorter_forwards_matches(bits: Bits16, prefix: prefix, width: width, operands: operands) -> bool:
    """form.sail:101"""
    arm = _SHORTER_FORWARDS_MATCHES.get(bits & 0xFF0)
    return arm is not None and arm(bits, operands, width)


def _shorter_forwards_matches_0x69_RMI_or_0x68_I(bits: Bits16, operands: operands, width: width) -> bool:
    """form.sail:108"""
    match bits, width, operands:
        case 0x69, _, RMI(i=i) if fits(8, i):
            return True
        case 0x68, _, I(value=i) if fits(8, i):
            return True
        case _:
            return False


def _shorter_forwards_matches_0x81_MI_to_0x8f_Default_M_0x0_Register(
    bits: Bits16,
    operands: operands,
    width_value: width,
) -> bool:
    """form.sail:102"""
    match bits, width_value, operands:
        case 0x81, width, MI(i=i) if width is not Byte and fits(8, i):
            return True
        case 0x81, _, MI(x=Register_(value=0b00000)):
            return True
        case 0x87, width, RM(r=0b00000, x=Register_(value=r)) if width is not Byte and r != AX:
            return True
        case 0x8F, datatypes.Default, M_(digit=0b000, x=Register_()):
            return True
        case _:
            return False


def _shorter_forwards_matches_0xb8_Wide_OI(bits: Bits16, operands: operands, width: width) -> bool:
    """form.sail:110"""
    match bits, width, operands:
        case 0xB8, datatypes.Wide, OI(i=i) if fits(32, i):
            return True
        case _:
            return False


def _shorter_forwards_matches_0xc1_MI_0x1(bits: Bits16, operands: operands, width: width) -> bool:
    """form.sail:107"""
    match bits, width, operands:
        case 0xC1, _, MI(i=1):
            return True
        case _:
            return False


def _shorter_forwards_matches_0xe9_D(bits: Bits16, operands: operands, width: width) -> bool:
    """form.sail:114"""
    match bits, width, operands:
        case 0xE9, _, D(value=target) if fits(8, (target + -2) & 0xFFFFFFFFFFFFFFFF):
            return True
        case _:
            return False


def _shorter_forwards_matches_0xf7_MI_0x0_Register_0x0_or_0xff_Default_M_0x6_Register(
    bits: Bits16,
    operands: operands,
    width: width,
) -> bool:
    """form.sail:106"""
    match bits, width, operands:
        case 0xF7, _, MI(digit=0b000, x=Register_(value=0b00000)):
            return True
        case 0xFF, datatypes.Default, M_(digit=0b110, x=Register_()):
            return True
        case _:
            return False


_SHORTER_FORWARDS_MATCHES: dict[Bits16, Callable[[Bits16, operands, width], bool]] = {
    0x60: _shorter_forwards_matches_0x69_RMI_or_0x68_I,
    0x80: _shorter_forwards_matches_0x81_MI_to_0x8f_Default_M_0x0_Register,
    0xB0: _shorter_forwards_matches_0xb8_Wide_OI,
    0xC0: _shorter_forwards_matches_0xc1_MI_0x1,
    0xE0: _shorter_forwards_matches_0xe9_D,
    0xF0: _shorter_forwards_matches_0xf7_MI_0x0_Register_0x0_or_0xff_Default_M_0x6_Register,
    0xF80: lambda bits, operands, width: (
        bits & 0xFFF0 == 0xF80
        and isinstance(operands, D)
        and fits(8, (operands.value + -2) & 0xFFFFFFFFFFFFFFFF)
    ),
}


def shorter_backwards(
    bits: Bits16,
    prefix: prefix,
    width: width,
    operands: operands,
) -> tuple[Bits16, prefix, width, operands]:
    """Some instructions have a second, shorter form. The assembler takes the first of these that applies.

    form.sail:101
    """
    if (arm := _SHORTER_BACKWARDS.get(bits & 0xF7)) is not None:
        return arm(bits, operands, width, prefix)
    if bits & 0xFFC7 == 0x5 and isinstance(operands, I):
        digit = bits >> 3 & 0x7
        i = operands.value
        return 0x81, prefix, width, MI(digit, Register_(0b00000), i)
    if bits & 0xFFF0 == 0x70 and isinstance(operands, D):
        cc = bits & 0xF
        target = operands.value
        return 0xF8 << 4 | cc, prefix, width, D(target)
    raise Failure("form.sail:101", "no pattern matches")


def _shorter_backwards_0x50_Default_O_or_0x58_Default_O(
    bits: Bits16,
    operands: operands,
    width: width,
    prefix: prefix,
) -> tuple[Bits16, prefix, width, operands]:
    """form.sail:112"""
    match bits, width, operands:
        case 0x50, datatypes.Default, O(value=r):
            return 0xFF, prefix, Default, M_(0b110, Register_(r))
        case 0x58, datatypes.Default, O(value=r):
            return 0x8F, prefix, Default, M_(0b000, Register_(r))
        case _:
            raise Failure("form.sail:101", "no pattern matches")


def _shorter_backwards_0x6a_I(
    bits: Bits16,
    operands: operands,
    width_: width,
    prefix: prefix,
) -> tuple[Bits16, prefix, width, operands]:
    """form.sail:109"""
    if bits == 0x6A and isinstance(operands, I) and fits(8, operands.value):
        i = operands.value
        return 0x68, prefix, width_, I(i)
    raise Failure("form.sail:101", "no pattern matches")


def _shorter_backwards_0x6b_RMI(
    bits: Bits16,
    operands: operands,
    width_: width,
    prefix: prefix,
) -> tuple[Bits16, prefix, width, operands]:
    """form.sail:108"""
    if bits == 0x6B and isinstance(operands, RMI) and fits(8, operands.i):
        r = operands.r
        x: operand = operands.x
        i = operands.i
        return 0x69, prefix, width_, RMI(r, x, i)
    raise Failure("form.sail:101", "no pattern matches")


def _shorter_backwards_0x83_MI(
    bits: Bits16,
    operands: operands,
    width_: width,
    prefix: prefix,
) -> tuple[Bits16, prefix, width, operands]:
    """form.sail:102"""
    if bits == 0x83 and isinstance(operands, MI) and width_ is not Byte and fits(8, operands.i):
        digit = operands.digit
        x: operand = operands.x
        i = operands.i
        return 0x81, prefix, width_, MI(digit, x, i)
    raise Failure("form.sail:101", "no pattern matches")


def _shorter_backwards_0x90_O(
    bits: Bits16,
    operands: operands,
    width_: width,
    prefix: prefix,
) -> tuple[Bits16, prefix, width, operands]:
    """form.sail:111"""
    if bits == 0x90 and isinstance(operands, O) and width_ is not Byte and operands.value != AX:
        r = operands.value
        return 0x87, prefix, width_, RM(0b00000, Register_(r))
    raise Failure("form.sail:101", "no pattern matches")


def _shorter_backwards_0xa9_I(
    bits: Bits16,
    operands: operands,
    width_: width,
    prefix: prefix,
) -> tuple[Bits16, prefix, width, operands]:
    """form.sail:106"""
    if bits == 0xA9 and isinstance(operands, I):
        i = operands.value
        return 0xF7, prefix, width_, MI(0b000, Register_(0b00000), i)
    raise Failure("form.sail:101", "no pattern matches")


def _shorter_backwards_0xc7_Wide_MI_0x0_Register(
    bits: Bits16,
    operands: operands,
    width: width,
    prefix: prefix,
) -> tuple[Bits16, prefix, width, operands]:
    """form.sail:110"""
    if (
        bits == 0xC7
        and width is Wide
        and isinstance(operands, MI)
        and operands.digit == 0b000
        and isinstance(operands.x, Register_)
        and fits(32, operands.i)
    ):
        r = operands.x.value
        i = operands.i
        return 0xB8, prefix, Wide, OI(r, i)
    raise Failure("form.sail:101", "no pattern matches")


def _shorter_backwards_0xd1_M(
    bits: Bits16,
    operands: operands,
    width_: width,
    prefix: prefix,
) -> tuple[Bits16, prefix, width, operands]:
    """form.sail:107"""
    if bits == 0xD1 and isinstance(operands, M_):
        digit = operands.digit
        x: operand = operands.x
        return 0xC1, prefix, width_, MI(digit, x, 1)
    raise Failure("form.sail:101", "no pattern matches")


def _shorter_backwards_0xeb_D(
    bits: Bits16,
    operands: operands,
    width_: width,
    prefix: prefix,
) -> tuple[Bits16, prefix, width, operands]:
    """form.sail:114"""
    if bits == 0xEB and isinstance(operands, D):
        target = operands.value
        return 0xE9, prefix, width_, D(target)
    raise Failure("form.sail:101", "no pattern matches")


_SHORTER_BACKWARDS: dict[Bits16, Callable[[Bits16, operands, width, prefix], tuple[Bits16, prefix, width, operands]]] = {
    0x50: _shorter_backwards_0x50_Default_O_or_0x58_Default_O,
    0x62: _shorter_backwards_0x6a_I,
    0x63: _shorter_backwards_0x6b_RMI,
    0x83: _shorter_backwards_0x83_MI,
    0x90: _shorter_backwards_0x90_O,
    0xA1: _shorter_backwards_0xa9_I,
    0xC7: _shorter_backwards_0xc7_Wide_MI_0x0_Register,
    0xD1: _shorter_backwards_0xd1_M,
    0xE3: _shorter_backwards_0xeb_D,
}


def shorter_backwards_matches(bits: Bits16, prefix: prefix, width: width, operands: operands) -> bool:
    """form.sail:101"""
    if (arm := _SHORTER_BACKWARDS_MATCHES.get(bits & 0xF7)) is not None:
        return arm(bits, operands, width)
    if bits & 0xFFC7 == 0x5 and isinstance(operands, I):
        return True
    return bits & 0xFFF0 == 0x70 and isinstance(operands, D)


def _shorter_backwards_matches_0x50_Default_O_or_0x58_Default_O(
    bits: Bits16,
    operands: operands,
    width: width,
) -> bool:
    """form.sail:112"""
    match bits, width, operands:
        case 0x50, datatypes.Default, O():
            return True
        case 0x58, datatypes.Default, O():
            return True
        case _:
            return False


def _shorter_backwards_matches_0x6a_I(bits: Bits16, operands: operands, width: width) -> bool:
    """form.sail:109"""
    match bits, width, operands:
        case 0x6A, _, I(value=i) if fits(8, i):
            return True
        case _:
            return False


def _shorter_backwards_matches_0x6b_RMI(bits: Bits16, operands: operands, width: width) -> bool:
    """form.sail:108"""
    match bits, width, operands:
        case 0x6B, _, RMI(i=i) if fits(8, i):
            return True
        case _:
            return False


def _shorter_backwards_matches_0x83_MI(bits: Bits16, operands: operands, width_value: width) -> bool:
    """form.sail:102"""
    match bits, width_value, operands:
        case 0x83, width, MI(i=i) if width is not Byte and fits(8, i):
            return True
        case _:
            return False


def _shorter_backwards_matches_0x90_O(bits: Bits16, operands: operands, width_value: width) -> bool:
    """form.sail:111"""
    match bits, width_value, operands:
        case 0x90, width, O(value=r) if width is not Byte and r != AX:
            return True
        case _:
            return False


def _shorter_backwards_matches_0xa9_I(bits: Bits16, operands: operands, width: width) -> bool:
    """form.sail:106"""
    match bits, width, operands:
        case 0xA9, _, I():
            return True
        case _:
            return False


def _shorter_backwards_matches_0xc7_Wide_MI_0x0_Register(
    bits: Bits16,
    operands: operands,
    width: width,
) -> bool:
    """form.sail:110"""
    match bits, width, operands:
        case 0xC7, datatypes.Wide, MI(digit=0b000, x=Register_(), i=i) if fits(32, i):
            return True
        case _:
            return False


def _shorter_backwards_matches_0xd1_M(bits: Bits16, operands: operands, width: width) -> bool:
    """form.sail:107"""
    match bits, width, operands:
        case 0xD1, _, M_():
            return True
        case _:
            return False


def _shorter_backwards_matches_0xeb_D(bits: Bits16, operands: operands, width: width) -> bool:
    """form.sail:114"""
    match bits, width, operands:
        case 0xEB, _, D():
            return True
        case _:
            return False


_SHORTER_BACKWARDS_MATCHES: dict[Bits16, Callable[[Bits16, operands, width], bool]] = {
    0x50: _shorter_backwards_matches_0x50_Default_O_or_0x58_Default_O,
    0x62: _shorter_backwards_matches_0x6a_I,
    0x63: _shorter_backwards_matches_0x6b_RMI,
    0x83: _shorter_backwards_matches_0x83_MI,
    0x90: _shorter_backwards_matches_0x90_O,
    0xA1: _shorter_backwards_matches_0xa9_I,
    0xC7: _shorter_backwards_matches_0xc7_Wide_MI_0x0_Register,
    0xD1: _shorter_backwards_matches_0xd1_M,
    0xE3: _shorter_backwards_matches_0xeb_D,
}


def count_bytes(code: tuple[Bits8, ...]) -> int:
    """form.sail:122"""
    match code:
        case []:
            return 0
        case [_, *_]:
            rest: tuple[Bits8, ...] = drop(code, 1)
            return 1 + count_bytes(rest)
        case _:
            raise Failure("form.sail:122", "no pattern matches")
