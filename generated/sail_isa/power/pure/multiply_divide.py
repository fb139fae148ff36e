# Written by sailc from a Sail specification. Do not edit.
"""Constants, and the functions without effects, of multiply_divide.sail."""

from __future__ import annotations

from sailrt.errors import Failure

from .. import datatypes
from ..datatypes import (
    DIVIDE,
    DIVIDE_EXTENDED,
    MULLI,
    MULTIPLY_HIGH,
    MULTIPLY_LOW,
    Bits1,
    Bits5,
    Bits9,
    Bits16,
    Bits32,
    Bits64,
    Signed,
    Unsigned,
    instruction,
    signedness,
)
from .operands import (
    dot_backwards,
    dot_backwards_matches,
    dot_forwards,
    o_backwards,
    o_backwards_matches,
    o_forwards,
    simm16_backwards,
    simm16_backwards_matches,
    simm16_forwards,
    simm16_forwards_matches,
    three_regs_backwards,
    three_regs_backwards_matches,
    three_regs_forwards,
    three_regs_forwards_matches,
    two_regs_backwards,
    two_regs_backwards_matches,
    two_regs_forwards,
    two_regs_forwards_matches,
)


def w_or_d_forwards(bits: Bits1) -> str:
    """`L` is 1 where an instruction works on doublewords, and 0 where it works on low words.

    multiply_divide.sail:4
    """
    match bits:
        case 0:
            return "w"
        case 1:
            return "d"
        case _:
            raise Failure("multiply_divide.sail:4", "no pattern matches")


def w_or_d_forwards_matches(bits: Bits1) -> bool:
    """multiply_divide.sail:4"""
    return True


def w_or_d_backwards(text: str) -> Bits1:
    """`L` is 1 where an instruction works on doublewords, and 0 where it works on low words.

    multiply_divide.sail:4
    """
    match text:
        case "w":
            return 0
        case "d":
            return 1
        case _:
            raise Failure("multiply_divide.sail:4", "no pattern matches")


def w_or_d_backwards_matches(text: str) -> bool:
    """multiply_divide.sail:4"""
    match text:
        case "w":
            return True
        case "d":
            return True
        case _:
            return False


def signedness_letter_forwards(signedness: signedness) -> str:
    """multiply_divide.sail:8"""
    match signedness:
        case datatypes.Signed:
            return ""
        case datatypes.Unsigned:
            return "u"
        case _:
            raise Failure("multiply_divide.sail:8", "no pattern matches")


def signedness_letter_forwards_matches(signedness: signedness) -> bool:
    """multiply_divide.sail:8"""
    return True


def signedness_letter_backwards(text: str) -> signedness:
    """multiply_divide.sail:8"""
    match text:
        case "":
            return Signed
        case "u":
            return Unsigned
        case _:
            raise Failure("multiply_divide.sail:8", "no pattern matches")


def signedness_letter_backwards_matches(text: str) -> bool:
    """multiply_divide.sail:8"""
    match text:
        case "":
            return True
        case "u":
            return True
        case _:
            return False


def operand_width(L: Bits1) -> int:
    """multiply_divide.sail:10"""
    return 64 if L == 1 else 32


def operand(sign: signedness, L: Bits1, x: Bits64) -> int:
    """A register's doubleword or low word, as a number.

    multiply_divide.sail:13
    """
    match sign:
        case datatypes.Signed:
            return (
                (x ^ 0x8000000000000000) - 0x8000000000000000
                if L == 1
                else ((x & 0xFFFFFFFF) ^ 0x80000000) - 0x80000000
            )
        case datatypes.Unsigned:
            return x if L == 1 else x & 0xFFFFFFFF
        case _:
            raise Failure("multiply_divide.sail:13", "no pattern matches")


def fits(sign: signedness, L: Bits1, n: int) -> bool:
    """multiply_divide.sail:18"""
    return operand(sign, L, n & 0xFFFFFFFFFFFFFFFF) == n


def encoding_forwards_MULLI(RT: Bits5, RA: Bits5, SI: Bits16) -> Bits32:
    """multiply_divide.sail:38"""
    return ((0b000111 << 5 | RT) << 5 | RA) << 16 | SI


def encoding_backwards_MULLI(bits: Bits32) -> instruction | None:
    """multiply_divide.sail:38"""
    if bits & 0xFC000000 == 0x1C000000:
        RT = bits >> 21 & 0x1F
        RA = bits >> 16 & 0x1F
        SI = bits & 0xFFFF
        return MULLI(RT, RA, SI)
    return None


def assembly_forwards_MULLI(RT: Bits5, RA: Bits5, SI: Bits16) -> str:
    """multiply_divide.sail:42"""
    if two_regs_forwards_matches(RT, RA) and simm16_forwards_matches(SI):
        return "mulli " + two_regs_forwards(RT, RA) + ", " + simm16_forwards(SI)
    raise Failure("instruction.sail:13", "no pattern matches")


def assembly_forwards_matches_MULLI(RT: Bits5, RA: Bits5, SI: Bits16) -> bool:
    """multiply_divide.sail:42"""
    return two_regs_forwards_matches(RT, RA) and simm16_forwards_matches(SI)


def assembly_backwards_MULLI(text: str) -> instruction | None:
    """multiply_divide.sail:42"""
    if text.startswith("mulli "):
        for end in range(len(text), 5, -1):
            if text.startswith(", ", end) and two_regs_backwards_matches(text[6:end]):
                RT, RA = two_regs_backwards(text[6:end])
                value = text[end + 2:]
                if simm16_backwards_matches(value):
                    SI = simm16_backwards(value)
                    return MULLI(RT, RA, SI)
    return None


def encoding_forwards_MULTIPLY_LOW(
    field: Bits1,
    RT: Bits5,
    RA: Bits5,
    RB: Bits5,
    OE: Bits1,
    Rc: Bits1,
) -> Bits32:
    """multiply_divide.sail:48"""
    match field:
        case 0:
            return (((((0b011111 << 5 | RT) << 5 | RA) << 5 | RB) << 1 | OE) << 9 | 0xEB) << 1 | Rc
        case 1:
            return (((((0b011111 << 5 | RT) << 5 | RA) << 5 | RB) << 1 | OE) << 9 | 0xE9) << 1 | Rc
        case _:
            raise Failure("instruction.sail:6", "no pattern matches")


def encoding_backwards_MULTIPLY_LOW(bits: Bits32) -> instruction | None:
    """multiply_divide.sail:48"""
    if bits & 0xFC0003FE == 0x7C0001D6:
        RT = bits >> 21 & 0x1F
        RA = bits >> 16 & 0x1F
        RB = bits >> 11 & 0x1F
        OE = bits >> 10 & 1
        Rc = bits & 1
        return MULTIPLY_LOW(0, RT, RA, RB, OE, Rc)
    return None


def encoding_backwards_MULTIPLY_LOW_2(bits: Bits32) -> instruction | None:
    """multiply_divide.sail:49"""
    if bits & 0xFC0003FE == 0x7C0001D2:
        RT = bits >> 21 & 0x1F
        RA = bits >> 16 & 0x1F
        RB = bits >> 11 & 0x1F
        OE = bits >> 10 & 1
        Rc = bits & 1
        return MULTIPLY_LOW(1, RT, RA, RB, OE, Rc)
    return None


def assembly_forwards_MULTIPLY_LOW(L: Bits1, RT: Bits5, RA: Bits5, RB: Bits5, OE: Bits1, Rc: Bits1) -> str:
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


def assembly_forwards_matches_MULTIPLY_LOW(
    L: Bits1,
    RT: Bits5,
    RA: Bits5,
    RB: Bits5,
    OE: Bits1,
    Rc: Bits1,
) -> bool:
    """multiply_divide.sail:58"""
    return three_regs_forwards_matches(RT, RA, RB)


def assembly_backwards_MULTIPLY_LOW(text: str) -> instruction | None:
    """multiply_divide.sail:58"""
    if text.startswith("mull"):
        for end in range(len(text), 3, -1):
            if w_or_d_backwards_matches(text[4:end]):
                L = w_or_d_backwards(text[4:end])
                for end_2 in range(len(text), end - 1, -1):
                    if o_backwards_matches(text[end:end_2]):
                        OE = o_backwards(text[end:end_2])
                        for end_3 in range(len(text), end_2 - 1, -1):
                            if text.startswith(" ", end_3) and dot_backwards_matches(text[end_2:end_3]):
                                Rc = dot_backwards(text[end_2:end_3])
                                value = text[end_3 + 1:]
                                if three_regs_backwards_matches(value):
                                    RT, RA, RB = three_regs_backwards(value)
                                    return MULTIPLY_LOW(L, RT, RA, RB, OE, Rc)
    return None


def multiply_high_opcode_forwards(signedness: signedness, bits: Bits1) -> Bits9:
    """multiply_divide.sail:65"""
    match signedness, bits:
        case datatypes.Signed, 0:
            return 0x4B
        case datatypes.Unsigned, 0:
            return 0xB
        case datatypes.Signed, 1:
            return 0x49
        case datatypes.Unsigned, 1:
            return 0x9
        case _:
            raise Failure("multiply_divide.sail:66", "no pattern matches")


def multiply_high_opcode_forwards_matches(signedness: signedness, bits: Bits1) -> bool:
    """multiply_divide.sail:65"""
    return True


def multiply_high_opcode_backwards(bits: Bits9) -> tuple[signedness, Bits1]:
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


def multiply_high_opcode_backwards_matches(bits: Bits9) -> bool:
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


def encoding_forwards_MULTIPLY_HIGH(
    sign: signedness,
    L: Bits1,
    RT: Bits5,
    RA: Bits5,
    RB: Bits5,
    Rc: Bits1,
) -> Bits32:
    """multiply_divide.sail:72"""
    return (
        (((((0b011111 << 5 | RT) << 5 | RA) << 5 | RB) << 1) << 9 | multiply_high_opcode_forwards(sign, L))
        << 1
        | Rc
    )


def encoding_backwards_MULTIPLY_HIGH(bits: Bits32) -> instruction | None:
    """multiply_divide.sail:72"""
    if bits & 0xFC000400 == 0x7C000000 and multiply_high_opcode_backwards_matches(bits >> 1 & 0x1FF):
        RT = bits >> 21 & 0x1F
        RA = bits >> 16 & 0x1F
        RB = bits >> 11 & 0x1F
        Rc = bits & 1
        sign, L = multiply_high_opcode_backwards(bits >> 1 & 0x1FF)
        return MULTIPLY_HIGH(sign, L, RT, RA, RB, Rc)
    return None


def assembly_forwards_MULTIPLY_HIGH(
    sign: signedness,
    L: Bits1,
    RT: Bits5,
    RA: Bits5,
    RB: Bits5,
    Rc: Bits1,
) -> str:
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


def assembly_forwards_matches_MULTIPLY_HIGH(
    sign: signedness,
    L: Bits1,
    RT: Bits5,
    RA: Bits5,
    RB: Bits5,
    Rc: Bits1,
) -> bool:
    """multiply_divide.sail:80"""
    return three_regs_forwards_matches(RT, RA, RB)


def assembly_backwards_MULTIPLY_HIGH(text: str) -> instruction | None:
    """multiply_divide.sail:80"""
    if text.startswith("mulh"):
        for end in range(len(text), 3, -1):
            if w_or_d_backwards_matches(text[4:end]):
                L = w_or_d_backwards(text[4:end])
                for end_2 in range(len(text), end - 1, -1):
                    if signedness_letter_backwards_matches(text[end:end_2]):
                        sign = signedness_letter_backwards(text[end:end_2])
                        for end_3 in range(len(text), end_2 - 1, -1):
                            if text.startswith(" ", end_3) and dot_backwards_matches(text[end_2:end_3]):
                                Rc = dot_backwards(text[end_2:end_3])
                                value = text[end_3 + 1:]
                                if three_regs_backwards_matches(value):
                                    RT, RA, RB = three_regs_backwards(value)
                                    return MULTIPLY_HIGH(sign, L, RT, RA, RB, Rc)
    return None


def divide_opcode_forwards(signedness: signedness, bits: Bits1) -> Bits9:
    """multiply_divide.sail:97"""
    match signedness, bits:
        case datatypes.Signed, 0:
            return 0x1EB
        case datatypes.Unsigned, 0:
            return 0x1CB
        case datatypes.Signed, 1:
            return 0x1E9
        case datatypes.Unsigned, 1:
            return 0x1C9
        case _:
            raise Failure("multiply_divide.sail:98", "no pattern matches")


def divide_opcode_forwards_matches(signedness: signedness, bits: Bits1) -> bool:
    """multiply_divide.sail:97"""
    return True


def divide_opcode_backwards(bits: Bits9) -> tuple[signedness, Bits1]:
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


def divide_opcode_backwards_matches(bits: Bits9) -> bool:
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


def encoding_forwards_DIVIDE(
    sign: signedness,
    L: Bits1,
    RT: Bits5,
    RA: Bits5,
    RB: Bits5,
    OE: Bits1,
    Rc: Bits1,
) -> Bits32:
    """multiply_divide.sail:104"""
    return (
        (((((0b011111 << 5 | RT) << 5 | RA) << 5 | RB) << 1 | OE) << 9 | divide_opcode_forwards(sign, L)) << 1
        | Rc
    )


def encoding_backwards_DIVIDE(bits: Bits32) -> instruction | None:
    """multiply_divide.sail:104"""
    if bits & 0xFC000000 == 0x7C000000 and divide_opcode_backwards_matches(bits >> 1 & 0x1FF):
        RT = bits >> 21 & 0x1F
        RA = bits >> 16 & 0x1F
        RB = bits >> 11 & 0x1F
        OE = bits >> 10 & 1
        Rc = bits & 1
        sign, L = divide_opcode_backwards(bits >> 1 & 0x1FF)
        return DIVIDE(sign, L, RT, RA, RB, OE, Rc)
    return None


def assembly_forwards_DIVIDE(
    sign: signedness,
    L: Bits1,
    RT: Bits5,
    RA: Bits5,
    RB: Bits5,
    OE: Bits1,
    Rc: Bits1,
) -> str:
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


def assembly_forwards_matches_DIVIDE(
    sign: signedness,
    L: Bits1,
    RT: Bits5,
    RA: Bits5,
    RB: Bits5,
    OE: Bits1,
    Rc: Bits1,
) -> bool:
    """multiply_divide.sail:110"""
    return three_regs_forwards_matches(RT, RA, RB)


def assembly_backwards_DIVIDE(text: str) -> instruction | None:
    """multiply_divide.sail:110"""
    if text.startswith("div"):
        for end in range(len(text), 2, -1):
            if w_or_d_backwards_matches(text[3:end]):
                L = w_or_d_backwards(text[3:end])
                for end_2 in range(len(text), end - 1, -1):
                    if signedness_letter_backwards_matches(text[end:end_2]):
                        sign = signedness_letter_backwards(text[end:end_2])
                        for end_3 in range(len(text), end_2 - 1, -1):
                            if o_backwards_matches(text[end_2:end_3]):
                                OE = o_backwards(text[end_2:end_3])
                                for end_4 in range(len(text), end_3 - 1, -1):
                                    if (
                                        text.startswith(" ", end_4)
                                        and dot_backwards_matches(text[end_3:end_4])
                                    ):
                                        Rc = dot_backwards(text[end_3:end_4])
                                        value = text[end_4 + 1:]
                                        if three_regs_backwards_matches(value):
                                            RT, RA, RB = three_regs_backwards(value)
                                            return DIVIDE(sign, L, RT, RA, RB, OE, Rc)
    return None


def divide_extended_opcode_forwards(signedness: signedness, bits: Bits1) -> Bits9:
    """multiply_divide.sail:117"""
    match signedness, bits:
        case datatypes.Signed, 0:
            return 0x1AB
        case datatypes.Unsigned, 0:
            return 0x18B
        case datatypes.Signed, 1:
            return 0x1A9
        case datatypes.Unsigned, 1:
            return 0x189
        case _:
            raise Failure("multiply_divide.sail:118", "no pattern matches")


def divide_extended_opcode_forwards_matches(signedness: signedness, bits: Bits1) -> bool:
    """multiply_divide.sail:117"""
    return True


def divide_extended_opcode_backwards(bits: Bits9) -> tuple[signedness, Bits1]:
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


def divide_extended_opcode_backwards_matches(bits: Bits9) -> bool:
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
    L: Bits1,
    RT: Bits5,
    RA: Bits5,
    RB: Bits5,
    OE: Bits1,
    Rc: Bits1,
) -> Bits32:
    """multiply_divide.sail:124"""
    return (
        (
            ((((0b011111 << 5 | RT) << 5 | RA) << 5 | RB) << 1 | OE) << 9
            | divide_extended_opcode_forwards(sign, L)
        )
        << 1
        | Rc
    )


def encoding_backwards_DIVIDE_EXTENDED(bits: Bits32) -> instruction | None:
    """multiply_divide.sail:124"""
    if bits & 0xFC000000 == 0x7C000000 and divide_extended_opcode_backwards_matches(bits >> 1 & 0x1FF):
        RT = bits >> 21 & 0x1F
        RA = bits >> 16 & 0x1F
        RB = bits >> 11 & 0x1F
        OE = bits >> 10 & 1
        Rc = bits & 1
        sign, L = divide_extended_opcode_backwards(bits >> 1 & 0x1FF)
        return DIVIDE_EXTENDED(sign, L, RT, RA, RB, OE, Rc)
    return None


def assembly_forwards_DIVIDE_EXTENDED(
    sign: signedness,
    L: Bits1,
    RT: Bits5,
    RA: Bits5,
    RB: Bits5,
    OE: Bits1,
    Rc: Bits1,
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


def assembly_forwards_matches_DIVIDE_EXTENDED(
    sign: signedness,
    L: Bits1,
    RT: Bits5,
    RA: Bits5,
    RB: Bits5,
    OE: Bits1,
    Rc: Bits1,
) -> bool:
    """multiply_divide.sail:132"""
    return three_regs_forwards_matches(RT, RA, RB)


def assembly_backwards_DIVIDE_EXTENDED(text: str) -> instruction | None:
    """multiply_divide.sail:132"""
    if text.startswith("div"):
        for end in range(len(text), 2, -1):
            if text.startswith("e", end) and w_or_d_backwards_matches(text[3:end]):
                L = w_or_d_backwards(text[3:end])
                for end_2 in range(len(text), end, -1):
                    if signedness_letter_backwards_matches(text[end + 1:end_2]):
                        sign = signedness_letter_backwards(text[end + 1:end_2])
                        for end_3 in range(len(text), end_2 - 1, -1):
                            if o_backwards_matches(text[end_2:end_3]):
                                OE = o_backwards(text[end_2:end_3])
                                for end_4 in range(len(text), end_3 - 1, -1):
                                    if (
                                        text.startswith(" ", end_4)
                                        and dot_backwards_matches(text[end_3:end_4])
                                    ):
                                        Rc = dot_backwards(text[end_3:end_4])
                                        value = text[end_4 + 1:]
                                        if three_regs_backwards_matches(value):
                                            RT, RA, RB = three_regs_backwards(value)
                                            return DIVIDE_EXTENDED(sign, L, RT, RA, RB, OE, Rc)
    return None
