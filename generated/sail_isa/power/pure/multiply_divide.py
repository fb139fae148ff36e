# Written by sailc from a Sail specification. Do not edit.
"""Constants, and the functions without effects, of multiply_divide.sail."""

from __future__ import annotations

from sailrt.errors import Failure

from ..datatypes import Signed, Unsigned, signedness
from .operands import (
    dot_forwards,
    o_forwards,
    simm16_forwards,
    simm16_forwards_matches,
    three_regs_forwards,
    three_regs_forwards_matches,
    two_regs_forwards,
    two_regs_forwards_matches,
)


def w_or_d_forwards(bits: int) -> str:
    """`L` is 1 where an instruction works on doublewords, and 0 where it works on low words.

    multiply_divide.sail:4
    """
    if bits == 0:
        return "w"
    return "d"


def w_or_d_forwards_matches(bits: int) -> bool:
    """multiply_divide.sail:4"""
    return True


def w_or_d_backwards(text: str) -> int:
    """`L` is 1 where an instruction works on doublewords, and 0 where it works on low words.

    multiply_divide.sail:4
    """
    if text == "w":
        return 0
    if text == "d":
        return 1
    raise Failure("multiply_divide.sail:4", "no pattern matches")


def w_or_d_backwards_matches(text: str) -> bool:
    """multiply_divide.sail:4"""
    if text == "w":
        return True
    return text == "d"


def signedness_letter_forwards(value: signedness) -> str:
    """multiply_divide.sail:8"""
    if value is Signed:
        return ""
    return "u"


def signedness_letter_forwards_matches(value: signedness) -> bool:
    """multiply_divide.sail:8"""
    return True


def signedness_letter_backwards(text: str) -> signedness:
    """multiply_divide.sail:8"""
    if text == "":
        return Signed
    if text == "u":
        return Unsigned
    raise Failure("multiply_divide.sail:8", "no pattern matches")


def signedness_letter_backwards_matches(text: str) -> bool:
    """multiply_divide.sail:8"""
    if text == "":
        return True
    return text == "u"


def operand_width(L: int) -> int:
    """multiply_divide.sail:10"""
    return 64 if L == 1 else 32


def operand(sign: signedness, L: int, x: int) -> int:
    """A register's doubleword or low word, as a number.

    multiply_divide.sail:13
    """
    if sign is Signed:
        return (
            (x ^ 0x8000000000000000) - 0x8000000000000000
            if L == 1
            else ((x & 0xFFFFFFFF) ^ 0x80000000) - 0x80000000
        )
    return x if L == 1 else x & 0xFFFFFFFF


def fits(sign: signedness, L: int, n: int) -> bool:
    """multiply_divide.sail:18"""
    return operand(sign, L, n & 0xFFFFFFFFFFFFFFFF) == n


def encoding_forwards_MULLI(RT: int, RA: int, SI: int) -> int:
    """multiply_divide.sail:38"""
    return ((0b000111 << 5 | RT) << 5 | RA) << 16 | SI


def assembly_forwards_MULLI(RT: int, RA: int, SI: int) -> str:
    """multiply_divide.sail:42"""
    if two_regs_forwards_matches(RT, RA) and simm16_forwards_matches(SI):
        return "mulli " + two_regs_forwards(RT, RA) + ", " + simm16_forwards(SI)
    raise Failure("instruction.sail:13", "no pattern matches")


def encoding_forwards_MULTIPLY_LOW(field: int, RT: int, RA: int, RB: int, OE: int, Rc: int) -> int:
    """multiply_divide.sail:48"""
    if field == 0:
        return (((((0b011111 << 5 | RT) << 5 | RA) << 5 | RB) << 1 | OE) << 9 | 0xEB) << 1 | Rc
    if field == 1:
        return (((((0b011111 << 5 | RT) << 5 | RA) << 5 | RB) << 1 | OE) << 9 | 0xE9) << 1 | Rc
    raise Failure("instruction.sail:6", "no pattern matches")


def assembly_forwards_MULTIPLY_LOW(L: int, RT: int, RA: int, RB: int, OE: int, Rc: int) -> str:
    """multiply_divide.sail:58"""
    if three_regs_forwards_matches(RT, RA, RB):
        return (
            "mull"
            + w_or_d_forwards(L)
            + o_forwards(OE)
            + dot_forwards(Rc)
            + " "
            + three_regs_forwards(RT, RA, RB)
        )
    raise Failure("instruction.sail:13", "no pattern matches")


def multiply_high_opcode_forwards(value: signedness, bits: int) -> int:
    """multiply_divide.sail:65"""
    if value is Signed and bits == 0:
        return 0x4B
    if value is Unsigned and bits == 0:
        return 0xB
    if value is Signed and bits == 1:
        return 0x49
    return 0x9


def multiply_high_opcode_forwards_matches(value: signedness, bits: int) -> bool:
    """multiply_divide.sail:65"""
    return True


def multiply_high_opcode_backwards(bits: int) -> tuple[signedness, int]:
    """multiply_divide.sail:65"""
    match bits:
        case 0x4B:
            return Signed, 0
        case 0xB:
            return Unsigned, 0
        case 0x49:
            return Signed, 1
        case 0x9:
            return Unsigned, 1
        case _:
            raise Failure("multiply_divide.sail:65", "no pattern matches")


def multiply_high_opcode_backwards_matches(bits: int) -> bool:
    """multiply_divide.sail:65"""
    match bits:
        case 0x4B:
            return True
        case 0xB:
            return True
        case 0x49:
            return True
        case 0x9:
            return True
        case _:
            return False


def encoding_forwards_MULTIPLY_HIGH(sign: signedness, L: int, RT: int, RA: int, RB: int, Rc: int) -> int:
    """multiply_divide.sail:72"""
    return (
        (((((0b011111 << 5 | RT) << 5 | RA) << 5 | RB) << 1) << 9 | multiply_high_opcode_forwards(sign, L))
        << 1
        | Rc
    )


def assembly_forwards_MULTIPLY_HIGH(sign: signedness, L: int, RT: int, RA: int, RB: int, Rc: int) -> str:
    """multiply_divide.sail:80"""
    if three_regs_forwards_matches(RT, RA, RB):
        return (
            "mulh"
            + w_or_d_forwards(L)
            + signedness_letter_forwards(sign)
            + dot_forwards(Rc)
            + " "
            + three_regs_forwards(RT, RA, RB)
        )
    raise Failure("instruction.sail:13", "no pattern matches")


def divide_opcode_forwards(value: signedness, bits: int) -> int:
    """multiply_divide.sail:97"""
    if value is Signed and bits == 0:
        return 0x1EB
    if value is Unsigned and bits == 0:
        return 0x1CB
    if value is Signed and bits == 1:
        return 0x1E9
    return 0x1C9


def divide_opcode_forwards_matches(value: signedness, bits: int) -> bool:
    """multiply_divide.sail:97"""
    return True


def divide_opcode_backwards(bits: int) -> tuple[signedness, int]:
    """multiply_divide.sail:97"""
    match bits:
        case 0x1EB:
            return Signed, 0
        case 0x1CB:
            return Unsigned, 0
        case 0x1E9:
            return Signed, 1
        case 0x1C9:
            return Unsigned, 1
        case _:
            raise Failure("multiply_divide.sail:97", "no pattern matches")


def divide_opcode_backwards_matches(bits: int) -> bool:
    """multiply_divide.sail:97"""
    match bits:
        case 0x1EB:
            return True
        case 0x1CB:
            return True
        case 0x1E9:
            return True
        case 0x1C9:
            return True
        case _:
            return False


def encoding_forwards_DIVIDE(sign: signedness, L: int, RT: int, RA: int, RB: int, OE: int, Rc: int) -> int:
    """multiply_divide.sail:104"""
    return (
        (((((0b011111 << 5 | RT) << 5 | RA) << 5 | RB) << 1 | OE) << 9 | divide_opcode_forwards(sign, L)) << 1
        | Rc
    )


def assembly_forwards_DIVIDE(sign: signedness, L: int, RT: int, RA: int, RB: int, OE: int, Rc: int) -> str:
    """multiply_divide.sail:110"""
    if three_regs_forwards_matches(RT, RA, RB):
        return (
            "div"
            + w_or_d_forwards(L)
            + signedness_letter_forwards(sign)
            + o_forwards(OE)
            + dot_forwards(Rc)
            + " "
            + three_regs_forwards(RT, RA, RB)
        )
    raise Failure("instruction.sail:13", "no pattern matches")


def divide_extended_opcode_forwards(value: signedness, bits: int) -> int:
    """multiply_divide.sail:117"""
    if value is Signed and bits == 0:
        return 0x1AB
    if value is Unsigned and bits == 0:
        return 0x18B
    if value is Signed and bits == 1:
        return 0x1A9
    return 0x189


def divide_extended_opcode_forwards_matches(value: signedness, bits: int) -> bool:
    """multiply_divide.sail:117"""
    return True


def divide_extended_opcode_backwards(bits: int) -> tuple[signedness, int]:
    """multiply_divide.sail:117"""
    match bits:
        case 0x1AB:
            return Signed, 0
        case 0x18B:
            return Unsigned, 0
        case 0x1A9:
            return Signed, 1
        case 0x189:
            return Unsigned, 1
        case _:
            raise Failure("multiply_divide.sail:117", "no pattern matches")


def divide_extended_opcode_backwards_matches(bits: int) -> bool:
    """multiply_divide.sail:117"""
    match bits:
        case 0x1AB:
            return True
        case 0x18B:
            return True
        case 0x1A9:
            return True
        case 0x189:
            return True
        case _:
            return False


def encoding_forwards_DIVIDE_EXTENDED(
    sign: signedness,
    L: int,
    RT: int,
    RA: int,
    RB: int,
    OE: int,
    Rc: int,
) -> int:
    """multiply_divide.sail:124"""
    return (
        (
            ((((0b011111 << 5 | RT) << 5 | RA) << 5 | RB) << 1 | OE) << 9
            | divide_extended_opcode_forwards(sign, L)
        )
        << 1
        | Rc
    )


def assembly_forwards_DIVIDE_EXTENDED(
    sign: signedness,
    L: int,
    RT: int,
    RA: int,
    RB: int,
    OE: int,
    Rc: int,
) -> str:
    """multiply_divide.sail:132"""
    if three_regs_forwards_matches(RT, RA, RB):
        return (
            "div"
            + w_or_d_forwards(L)
            + "e"
            + signedness_letter_forwards(sign)
            + o_forwards(OE)
            + dot_forwards(Rc)
            + " "
            + three_regs_forwards(RT, RA, RB)
        )
    raise Failure("instruction.sail:13", "no pattern matches")
