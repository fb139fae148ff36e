# Written by sailc from a Sail specification. Do not edit.
"""Constants, and the functions without effects, of branch.sail."""

from __future__ import annotations

from sailrt.errors import Failure, Thrown

from ..datatypes import (
    BC,
    BCCTR,
    BCLR,
    B,
    Bits1,
    Bits2,
    Bits3,
    Bits5,
    Bits14,
    Bits24,
    Bits32,
    SystemCall,
    instruction,
)
from .operands import (
    condition_bit_backwards,
    condition_bit_backwards_matches,
    condition_bit_forwards,
    condition_bit_forwards_matches,
    field_backwards,
    field_backwards_matches,
    field_forwards,
    field_forwards_matches,
    leading_field_backwards,
    leading_field_backwards_matches,
    leading_field_forwards,
    leading_field_forwards_matches,
    simm16_backwards,
    simm16_backwards_matches,
    simm16_forwards,
    simm16_forwards_matches,
    simm26_backwards,
    simm26_backwards_matches,
    simm26_forwards,
    simm26_forwards_matches,
    uimm2_backwards,
    uimm2_backwards_matches,
    uimm2_forwards,
    uimm2_forwards_matches,
    uimm5_backwards,
    uimm5_backwards_matches,
    uimm5_forwards,
    uimm5_forwards_matches,
)


def l_forwards(bits: Bits1) -> str:
    """branch.sail:21"""
    match bits:
        case 0:
            return ""
        case 1:
            return "l"
        case _:
            raise Failure("branch.sail:21", "no pattern matches")


def l_forwards_matches(bits: Bits1) -> bool:
    """branch.sail:21"""
    return True


def l_backwards(text: str) -> Bits1:
    """branch.sail:21"""
    match text:
        case "":
            return 0
        case "l":
            return 1
        case _:
            raise Failure("branch.sail:21", "no pattern matches")


def l_backwards_matches(text: str) -> bool:
    """branch.sail:21"""
    match text:
        case "":
            return True
        case "l":
            return True
        case _:
            return False


def absolute_forwards(bits: Bits1) -> str:
    """branch.sail:22"""
    match bits:
        case 0:
            return ""
        case 1:
            return "a"
        case _:
            raise Failure("branch.sail:22", "no pattern matches")


def absolute_forwards_matches(bits: Bits1) -> bool:
    """branch.sail:22"""
    return True


def absolute_backwards(text: str) -> Bits1:
    """branch.sail:22"""
    match text:
        case "":
            return 0
        case "a":
            return 1
        case _:
            raise Failure("branch.sail:22", "no pattern matches")


def absolute_backwards_matches(text: str) -> bool:
    """branch.sail:22"""
    match text:
        case "":
            return True
        case "a":
            return True
        case _:
            return False


def hint_forwards(bits: Bits2) -> str:
    """The `at` bits of BO.

    branch.sail:25
    """
    match bits:
        case 0b00:
            return ""
        case 0b10:
            return "-"
        case 0b11:
            return "+"
        case _:
            raise Failure("branch.sail:25", "no pattern matches")


def hint_forwards_matches(bits: Bits2) -> bool:
    """branch.sail:25"""
    match bits:
        case 0b00:
            return True
        case 0b10:
            return True
        case 0b11:
            return True
        case _:
            return False


def hint_backwards(text: str) -> Bits2:
    """The `at` bits of BO.

    branch.sail:25
    """
    match text:
        case "":
            return 0b00
        case "-":
            return 0b10
        case "+":
            return 0b11
        case _:
            raise Failure("branch.sail:25", "no pattern matches")


def hint_backwards_matches(text: str) -> bool:
    """branch.sail:25"""
    match text:
        case "":
            return True
        case "-":
            return True
        case "+":
            return True
        case _:
            return False


def relation_forwards(bits: Bits1, bits_2: Bits2) -> str:
    """The value to branch on, and the bit of the field that is to have it.

    branch.sail:28
    """
    match bits, bits_2:
        case 1, 0b00:
            return "lt"
        case 1, 0b01:
            return "gt"
        case 1, 0b10:
            return "eq"
        case 1, 0b11:
            return "so"
        case 0, 0b00:
            return "ge"
        case 0, 0b01:
            return "le"
        case 0, 0b10:
            return "ne"
        case 0, 0b11:
            return "ns"
        case 0, 0b00:
            return "nl"
        case 0, 0b01:
            return "ng"
        case 1, 0b11:
            return "un"
        case 0, 0b11:
            return "nu"
        case _:
            raise Failure("branch.sail:29", "no pattern matches")


def relation_forwards_matches(bits: Bits1, bits_2: Bits2) -> bool:
    """branch.sail:28"""
    return True


def relation_backwards(text: str) -> tuple[Bits1, Bits2]:
    """The value to branch on, and the bit of the field that is to have it.

    branch.sail:28
    """
    if text in _RELATION_BACKWARDS:
        return _RELATION_BACKWARDS[text]
    raise Failure("branch.sail:28", "no pattern matches")


_RELATION_BACKWARDS: dict[str, tuple[Bits1, Bits2]] = {
    "lt": (1, 0b00),
    "gt": (1, 0b01),
    "eq": (1, 0b10),
    "so": (1, 0b11),
    "ge": (0, 0b00),
    "le": (0, 0b01),
    "ne": (0, 0b10),
    "ns": (0, 0b11),
    "nl": (0, 0b00),
    "ng": (0, 0b01),
    "un": (1, 0b11),
    "nu": (0, 0b11),
}


def relation_backwards_matches(text: str) -> bool:
    """branch.sail:28"""
    return _RELATION_BACKWARDS_MATCHES.get(text, False)


_RELATION_BACKWARDS_MATCHES: dict[str, bool] = {
    "lt": True,
    "gt": True,
    "eq": True,
    "so": True,
    "ge": True,
    "le": True,
    "ne": True,
    "ns": True,
    "nl": True,
    "ng": True,
    "un": True,
    "nu": True,
}


def counter_forwards(bits: Bits1) -> str:
    """branch.sail:43"""
    match bits:
        case 0:
            return "dnz"
        case 1:
            return "dz"
        case _:
            raise Failure("branch.sail:43", "no pattern matches")


def counter_forwards_matches(bits: Bits1) -> bool:
    """branch.sail:43"""
    return True


def counter_backwards(text: str) -> Bits1:
    """branch.sail:43"""
    match text:
        case "dnz":
            return 0
        case "dz":
            return 1
        case _:
            raise Failure("branch.sail:43", "no pattern matches")


def counter_backwards_matches(text: str) -> bool:
    """branch.sail:43"""
    match text:
        case "dnz":
            return True
        case "dz":
            return True
        case _:
            return False


def counter_and_bit_forwards(bits: Bits5) -> str:
    """The values of BO that test both CTR and a bit of CR.

    branch.sail:46
    """
    match bits:
        case 0b00000:
            return "dnzf"
        case 0b00010:
            return "dzf"
        case 0b01000:
            return "dnzt"
        case 0b01010:
            return "dzt"
        case _:
            raise Failure("branch.sail:46", "no pattern matches")


def counter_and_bit_forwards_matches(bits: Bits5) -> bool:
    """branch.sail:46"""
    match bits:
        case 0b00000:
            return True
        case 0b00010:
            return True
        case 0b01000:
            return True
        case 0b01010:
            return True
        case _:
            return False


def counter_and_bit_backwards(text: str) -> Bits5:
    """The values of BO that test both CTR and a bit of CR.

    branch.sail:46
    """
    match text:
        case "dnzf":
            return 0b00000
        case "dzf":
            return 0b00010
        case "dnzt":
            return 0b01000
        case "dzt":
            return 0b01010
        case _:
            raise Failure("branch.sail:46", "no pattern matches")


def counter_and_bit_backwards_matches(text: str) -> bool:
    """branch.sail:46"""
    match text:
        case "dnzf":
            return True
        case "dzf":
            return True
        case "dnzt":
            return True
        case "dzt":
            return True
        case _:
            return False


def truth_forwards(bits: Bits1) -> str:
    """branch.sail:53"""
    match bits:
        case 0:
            return "f"
        case 1:
            return "t"
        case _:
            raise Failure("branch.sail:53", "no pattern matches")


def truth_forwards_matches(bits: Bits1) -> bool:
    """branch.sail:53"""
    return True


def truth_backwards(text: str) -> Bits1:
    """branch.sail:53"""
    match text:
        case "f":
            return 0
        case "t":
            return 1
        case _:
            raise Failure("branch.sail:53", "no pattern matches")


def truth_backwards_matches(text: str) -> bool:
    """branch.sail:53"""
    match text:
        case "f":
            return True
        case "t":
            return True
        case _:
            return False


def near_forwards(bits: Bits14) -> str:
    """A target is written as its distance in bytes, or with AA = 1 as its address.

    branch.sail:56
    """
    if simm16_forwards_matches(bits << 2):
        return simm16_forwards(bits << 2)
    if simm16_forwards_matches(bits << 2):
        return "." + simm16_forwards(bits << 2)
    raise Failure("branch.sail:56", "no pattern matches")


def near_forwards_matches(bits: Bits14) -> bool:
    """branch.sail:56"""
    if simm16_forwards_matches(bits << 2):
        return True
    return simm16_forwards_matches(bits << 2)


def near_backwards(text: str) -> Bits14:
    """A target is written as its distance in bytes, or with AA = 1 as its address.

    branch.sail:56
    """
    if simm16_backwards_matches(text):
        bits = simm16_backwards(text)
        if bits & 0x3 == 0:
            BD = bits >> 2 & 0x3FFF
            return BD
    if text.startswith(".") and simm16_backwards_matches(text[1:]):
        bits = simm16_backwards(text[1:])
        if bits & 0x3 == 0:
            BD = bits >> 2 & 0x3FFF
            return BD
    raise Failure("branch.sail:56", "no pattern matches")


def near_backwards_matches(text: str) -> bool:
    """branch.sail:56"""
    if simm16_backwards_matches(text) and simm16_backwards(text) & 0x3 == 0:
        return True
    return (
        text.startswith(".") and simm16_backwards_matches(text[1:]) and simm16_backwards(text[1:]) & 0x3 == 0
    )


def far_forwards(bits: Bits24) -> str:
    """branch.sail:57"""
    if simm26_forwards_matches(bits << 2):
        return simm26_forwards(bits << 2)
    if simm26_forwards_matches(bits << 2):
        return "." + simm26_forwards(bits << 2)
    raise Failure("branch.sail:57", "no pattern matches")


def far_forwards_matches(bits: Bits24) -> bool:
    """branch.sail:57"""
    if simm26_forwards_matches(bits << 2):
        return True
    return simm26_forwards_matches(bits << 2)


def far_backwards(text: str) -> Bits24:
    """branch.sail:57"""
    if simm26_backwards_matches(text):
        bits = simm26_backwards(text)
        if bits & 0x3 == 0:
            LI = bits >> 2 & 0xFFFFFF
            return LI
    if text.startswith(".") and simm26_backwards_matches(text[1:]):
        bits = simm26_backwards(text[1:])
        if bits & 0x3 == 0:
            LI = bits >> 2 & 0xFFFFFF
            return LI
    raise Failure("branch.sail:57", "no pattern matches")


def far_backwards_matches(text: str) -> bool:
    """branch.sail:57"""
    if simm26_backwards_matches(text) and simm26_backwards(text) & 0x3 == 0:
        return True
    return (
        text.startswith(".") and simm26_backwards_matches(text[1:]) and simm26_backwards(text[1:]) & 0x3 == 0
    )


def sole_field_forwards(bits: Bits3) -> str:
    """The only operand, left out if it is CR0.

    branch.sail:60
    """
    match bits:
        case 0b000:
            return ""
        case _ if field_forwards_matches(bits):
            n = bits
            return " " + field_forwards(n)
        case _:
            raise Failure("branch.sail:60", "no pattern matches")


def sole_field_forwards_matches(bits: Bits3) -> bool:
    """branch.sail:60"""
    match bits:
        case 0b000:
            return True
        case _ if field_forwards_matches(bits):
            return True
        case _:
            return False


def sole_field_backwards(text: str) -> Bits3:
    """The only operand, left out if it is CR0.

    branch.sail:60
    """
    if text == "":
        return 0b000
    if text.startswith(" ") and field_backwards_matches(text[1:]):
        n = field_backwards(text[1:])
        return n
    raise Failure("branch.sail:60", "no pattern matches")


def sole_field_backwards_matches(text: str) -> bool:
    """branch.sail:60"""
    if text == "":
        return True
    if text.startswith(" ") and field_backwards_matches(text[1:]):
        field_backwards(text[1:])
        return True
    return False


def trailing_BH_forwards(bits: Bits2) -> str:
    """branch.sail:62"""
    match bits:
        case 0b00:
            return ""
        case _ if uimm2_forwards_matches(bits):
            BH = bits
            return ", " + uimm2_forwards(BH)
        case _:
            raise Failure("branch.sail:62", "no pattern matches")


def trailing_BH_forwards_matches(bits: Bits2) -> bool:
    """branch.sail:62"""
    match bits:
        case 0b00:
            return True
        case _ if uimm2_forwards_matches(bits):
            return True
        case _:
            return False


def trailing_BH_backwards(text: str) -> Bits2:
    """branch.sail:62"""
    if text == "":
        return 0b00
    if text.startswith(", ") and uimm2_backwards_matches(text[2:]):
        BH = uimm2_backwards(text[2:])
        return BH
    raise Failure("branch.sail:62", "no pattern matches")


def trailing_BH_backwards_matches(text: str) -> bool:
    """branch.sail:62"""
    if text == "":
        return True
    if text.startswith(", ") and uimm2_backwards_matches(text[2:]):
        uimm2_backwards(text[2:])
        return True
    return False


def encoding_forwards_B(LI: Bits24, AA: Bits1, LK: Bits1) -> Bits32:
    """branch.sail:68"""
    return ((0b010010 << 24 | LI) << 1 | AA) << 1 | LK


def encoding_backwards_B(bits: Bits32) -> instruction | None:
    """branch.sail:68"""
    if bits & 0xFC000000 == 0x48000000:
        LI = bits >> 2 & 0xFFFFFF
        AA = bits >> 1 & 1
        LK = bits & 1
        return B(LI, AA, LK)
    return None


def assembly_forwards_B(LI: Bits24, AA: Bits1, LK: Bits1) -> str:
    """branch.sail:75"""
    if far_forwards_matches(LI):
        return "b" + l_forwards(LK) + absolute_forwards(AA) + " " + far_forwards(LI)
    raise Failure("instruction.sail:13", "no pattern matches")


def assembly_forwards_matches_B(LI: Bits24, AA: Bits1, LK: Bits1) -> bool:
    """branch.sail:75"""
    return far_forwards_matches(LI)


def assembly_backwards_B(text: str) -> instruction | None:
    """branch.sail:75"""
    if text.startswith("b"):
        for end in range(len(text), 0, -1):
            if l_backwards_matches(text[1:end]):
                LK = l_backwards(text[1:end])
                for end_2 in range(len(text), end - 1, -1):
                    if text.startswith(" ", end_2) and absolute_backwards_matches(text[end:end_2]):
                        AA = absolute_backwards(text[end:end_2])
                        value = text[end_2 + 1:]
                        if far_backwards_matches(value):
                            LI = far_backwards(value)
                            return B(LI, AA, LK)
    return None


def encoding_forwards_BC(BO: Bits5, BI: Bits5, BD: Bits14, AA: Bits1, LK: Bits1) -> Bits32:
    """branch.sail:81"""
    return ((((0b010000 << 5 | BO) << 5 | BI) << 14 | BD) << 1 | AA) << 1 | LK


def encoding_backwards_BC(bits: Bits32) -> instruction | None:
    """branch.sail:81"""
    if bits & 0xFC000000 == 0x40000000:
        BO = bits >> 21 & 0x1F
        BI = bits >> 16 & 0x1F
        BD = bits >> 2 & 0x3FFF
        AA = bits >> 1 & 1
        LK = bits & 1
        return BC(BO, BI, BD, AA, LK)
    return None


def assembly_forwards_BC(BO: Bits5, BI: Bits5, BD: Bits14, AA: Bits1, LK: Bits1) -> str:
    """branch.sail:88"""
    if (
        BO & 0b10100 == 0b00100
        and hint_forwards_matches(BO & 0x3)
        and leading_field_forwards_matches(BI >> 2 & 0x7)
        and near_forwards_matches(BD)
    ):
        on = BO >> 3 & 1
        at = BO & 0x3
        n = BI >> 2 & 0x7
        which = BI & 0x3
        return (
            "b"
            + relation_forwards(on, which)
            + l_forwards(LK)
            + absolute_forwards(AA)
            + hint_forwards(at)
            + " "
            + leading_field_forwards(n)
            + near_forwards(BD)
        )
    if (
        BO & 0b10100 == 0b00100
        and hint_forwards_matches(BO & 0x3)
        and condition_bit_forwards_matches(BI)
        and near_forwards_matches(BD)
    ):
        on = BO >> 3 & 1
        at = BO & 0x3
        return (
            "b"
            + truth_forwards(on)
            + l_forwards(LK)
            + absolute_forwards(AA)
            + hint_forwards(at)
            + " "
            + condition_bit_forwards(BI)
            + ", "
            + near_forwards(BD)
        )
    if BI == 0b00000 and BO & 0b10100 == 0b10000:
        a = BO >> 3 & 1
        zero = BO >> 1 & 1
        t = BO & 1
        value = a << 1 | t
        if hint_forwards_matches(value) and near_forwards_matches(BD):
            return (
                "b"
                + counter_forwards(zero)
                + l_forwards(LK)
                + absolute_forwards(AA)
                + hint_forwards(value)
                + " "
                + near_forwards(BD)
            )
    if (
        counter_and_bit_forwards_matches(BO)
        and condition_bit_forwards_matches(BI)
        and near_forwards_matches(BD)
    ):
        return (
            "b"
            + counter_and_bit_forwards(BO)
            + l_forwards(LK)
            + absolute_forwards(AA)
            + " "
            + condition_bit_forwards(BI)
            + ", "
            + near_forwards(BD)
        )
    if uimm5_forwards_matches(BO) and condition_bit_forwards_matches(BI) and near_forwards_matches(BD):
        return (
            "bc"
            + l_forwards(LK)
            + absolute_forwards(AA)
            + " "
            + uimm5_forwards(BO)
            + ", "
            + condition_bit_forwards(BI)
            + ", "
            + near_forwards(BD)
        )
    raise Failure("instruction.sail:13", "no pattern matches")


def assembly_forwards_matches_BC(BO: Bits5, BI: Bits5, BD: Bits14, AA: Bits1, LK: Bits1) -> bool:
    """branch.sail:88"""
    if (
        BO & 0b10100 == 0b00100
        and hint_forwards_matches(BO & 0x3)
        and leading_field_forwards_matches(BI >> 2 & 0x7)
        and near_forwards_matches(BD)
    ):
        return True
    if (
        BO & 0b10100 == 0b00100
        and hint_forwards_matches(BO & 0x3)
        and condition_bit_forwards_matches(BI)
        and near_forwards_matches(BD)
    ):
        return True
    if (
        BI == 0b00000
        and BO & 0b10100 == 0b10000
        and hint_forwards_matches((BO >> 3 & 1) << 1 | (BO & 1))
        and near_forwards_matches(BD)
    ):
        return True
    if (
        counter_and_bit_forwards_matches(BO)
        and condition_bit_forwards_matches(BI)
        and near_forwards_matches(BD)
    ):
        return True
    return uimm5_forwards_matches(BO) and condition_bit_forwards_matches(BI) and near_forwards_matches(BD)


def assembly_backwards_BC(text: str) -> instruction | None:
    """branch.sail:88"""
    if text.startswith("b"):
        for end in range(len(text), 0, -1):
            if relation_backwards_matches(text[1:end]):
                on, which = relation_backwards(text[1:end])
                for end_2 in range(len(text), end - 1, -1):
                    if l_backwards_matches(text[end:end_2]):
                        LK = l_backwards(text[end:end_2])
                        for end_3 in range(len(text), end_2 - 1, -1):
                            if absolute_backwards_matches(text[end_2:end_3]):
                                AA = absolute_backwards(text[end_2:end_3])
                                for end_4 in range(len(text), end_3 - 1, -1):
                                    if (
                                        text.startswith(" ", end_4)
                                        and hint_backwards_matches(text[end_3:end_4])
                                    ):
                                        at = hint_backwards(text[end_3:end_4])
                                        for end_5 in range(len(text), end_4, -1):
                                            if leading_field_backwards_matches(text[end_4 + 1:end_5]):
                                                n = leading_field_backwards(text[end_4 + 1:end_5])
                                                if near_backwards_matches(text[end_5:]):
                                                    BD = near_backwards(text[end_5:])
                                                    return BC(
                                                        (on << 1 | 1) << 2 | at, n << 2 | which, BD, AA, LK
                                                    )
    return None


def assembly_backwards_BC_2(text: str) -> instruction | None:
    """branch.sail:90"""
    if text.startswith("b"):
        for end in range(len(text), 0, -1):
            if truth_backwards_matches(text[1:end]):
                on = truth_backwards(text[1:end])
                for end_2 in range(len(text), end - 1, -1):
                    if l_backwards_matches(text[end:end_2]):
                        LK = l_backwards(text[end:end_2])
                        for end_3 in range(len(text), end_2 - 1, -1):
                            if absolute_backwards_matches(text[end_2:end_3]):
                                AA = absolute_backwards(text[end_2:end_3])
                                for end_4 in range(len(text), end_3 - 1, -1):
                                    if (
                                        text.startswith(" ", end_4)
                                        and hint_backwards_matches(text[end_3:end_4])
                                    ):
                                        at = hint_backwards(text[end_3:end_4])
                                        for end_5 in range(len(text), end_4, -1):
                                            if (
                                                text.startswith(", ", end_5)
                                                and condition_bit_backwards_matches(text[end_4 + 1:end_5])
                                            ):
                                                BI = condition_bit_backwards(text[end_4 + 1:end_5])
                                                value = text[end_5 + 2:]
                                                if near_backwards_matches(value):
                                                    BD = near_backwards(value)
                                                    return BC((on << 1 | 1) << 2 | at, BI, BD, AA, LK)
    return None


def assembly_backwards_BC_3(text: str) -> instruction | None:
    """branch.sail:92"""
    if text.startswith("b"):
        for end in range(len(text), 0, -1):
            if counter_backwards_matches(text[1:end]):
                zero = counter_backwards(text[1:end])
                for end_2 in range(len(text), end - 1, -1):
                    if l_backwards_matches(text[end:end_2]):
                        LK = l_backwards(text[end:end_2])
                        for end_3 in range(len(text), end_2 - 1, -1):
                            if absolute_backwards_matches(text[end_2:end_3]):
                                AA = absolute_backwards(text[end_2:end_3])
                                for end_4 in range(len(text), end_3 - 1, -1):
                                    if (
                                        text.startswith(" ", end_4)
                                        and hint_backwards_matches(text[end_3:end_4])
                                    ):
                                        bits = hint_backwards(text[end_3:end_4])
                                        a = bits >> 1 & 1
                                        t = bits & 1
                                        value = text[end_4 + 1:]
                                        if near_backwards_matches(value):
                                            BD = near_backwards(value)
                                            return BC(
                                                (((1 << 1 | a) << 1) << 1 | zero) << 1 | t,
                                                0b00000,
                                                BD,
                                                AA,
                                                LK,
                                            )
    return None


def assembly_backwards_BC_4(text: str) -> instruction | None:
    """branch.sail:94"""
    if text.startswith("b"):
        for end in range(len(text), 0, -1):
            if counter_and_bit_backwards_matches(text[1:end]):
                BO = counter_and_bit_backwards(text[1:end])
                for end_2 in range(len(text), end - 1, -1):
                    if l_backwards_matches(text[end:end_2]):
                        LK = l_backwards(text[end:end_2])
                        for end_3 in range(len(text), end_2 - 1, -1):
                            if text.startswith(" ", end_3) and absolute_backwards_matches(text[end_2:end_3]):
                                AA = absolute_backwards(text[end_2:end_3])
                                for end_4 in range(len(text), end_3, -1):
                                    if (
                                        text.startswith(", ", end_4)
                                        and condition_bit_backwards_matches(text[end_3 + 1:end_4])
                                    ):
                                        BI = condition_bit_backwards(text[end_3 + 1:end_4])
                                        value = text[end_4 + 2:]
                                        if near_backwards_matches(value):
                                            BD = near_backwards(value)
                                            return BC(BO, BI, BD, AA, LK)
    return None


def assembly_backwards_BC_5(text: str) -> instruction | None:
    """branch.sail:96"""
    if text.startswith("bc"):
        for end in range(len(text), 1, -1):
            if l_backwards_matches(text[2:end]):
                LK = l_backwards(text[2:end])
                for end_2 in range(len(text), end - 1, -1):
                    if text.startswith(" ", end_2) and absolute_backwards_matches(text[end:end_2]):
                        AA = absolute_backwards(text[end:end_2])
                        for end_3 in range(len(text), end_2, -1):
                            if (
                                text.startswith(", ", end_3)
                                and uimm5_backwards_matches(text[end_2 + 1:end_3])
                            ):
                                BO = uimm5_backwards(text[end_2 + 1:end_3])
                                for end_4 in range(len(text), end_3 + 1, -1):
                                    if (
                                        text.startswith(", ", end_4)
                                        and condition_bit_backwards_matches(text[end_3 + 2:end_4])
                                    ):
                                        BI = condition_bit_backwards(text[end_3 + 2:end_4])
                                        value = text[end_4 + 2:]
                                        if near_backwards_matches(value):
                                            BD = near_backwards(value)
                                            return BC(BO, BI, BD, AA, LK)
    return None


def encoding_forwards_BCLR(BO: Bits5, BI: Bits5, BH: Bits2, LK: Bits1) -> Bits32:
    """branch.sail:103"""
    return (((((0b010011 << 5 | BO) << 5 | BI) << 3) << 2 | BH) << 10 | 0x10) << 1 | LK


def encoding_backwards_BCLR(bits: Bits32) -> instruction | None:
    """branch.sail:103"""
    if bits & 0xFC00E7FE == 0x4C000020:
        BO = bits >> 21 & 0x1F
        BI = bits >> 16 & 0x1F
        BH = bits >> 11 & 0x3
        LK = bits & 1
        return BCLR(BO, BI, BH, LK)
    return None


def assembly_forwards_BCLR(BO: Bits5, BI: Bits5, BH: Bits2, LK: Bits1) -> str:
    """branch.sail:111"""
    if BO == 0b10100 and BI == 0b00000 and BH == 0b00:
        return "blr" + l_forwards(LK)
    if (
        BH == 0b00
        and BO & 0b10100 == 0b00100
        and hint_forwards_matches(BO & 0x3)
        and sole_field_forwards_matches(BI >> 2 & 0x7)
    ):
        on = BO >> 3 & 1
        at = BO & 0x3
        n = BI >> 2 & 0x7
        which = BI & 0x3
        return (
            "b"
            + relation_forwards(on, which)
            + "lr"
            + l_forwards(LK)
            + hint_forwards(at)
            + sole_field_forwards(n)
        )
    if (
        BH == 0b00
        and BO & 0b10100 == 0b00100
        and hint_forwards_matches(BO & 0x3)
        and condition_bit_forwards_matches(BI)
    ):
        on = BO >> 3 & 1
        at = BO & 0x3
        return (
            "b"
            + truth_forwards(on)
            + "lr"
            + l_forwards(LK)
            + hint_forwards(at)
            + " "
            + condition_bit_forwards(BI)
        )
    if BI == 0b00000 and BH == 0b00 and BO & 0b10100 == 0b10000:
        a = BO >> 3 & 1
        zero = BO >> 1 & 1
        t = BO & 1
        value = a << 1 | t
        if hint_forwards_matches(value):
            return "b" + counter_forwards(zero) + "lr" + l_forwards(LK) + hint_forwards(value)
    if BH == 0b00 and counter_and_bit_forwards_matches(BO) and condition_bit_forwards_matches(BI):
        return "b" + counter_and_bit_forwards(BO) + "lr" + l_forwards(LK) + " " + condition_bit_forwards(BI)
    if uimm5_forwards_matches(BO) and condition_bit_forwards_matches(BI) and trailing_BH_forwards_matches(BH):
        return (
            "bclr"
            + l_forwards(LK)
            + " "
            + uimm5_forwards(BO)
            + ", "
            + condition_bit_forwards(BI)
            + trailing_BH_forwards(BH)
        )
    raise Failure("instruction.sail:13", "no pattern matches")


def assembly_forwards_matches_BCLR(BO: Bits5, BI: Bits5, BH: Bits2, LK: Bits1) -> bool:
    """branch.sail:111"""
    if BO == 0b10100 and BI == 0b00000 and BH == 0b00:
        return True
    if (
        BH == 0b00
        and BO & 0b10100 == 0b00100
        and hint_forwards_matches(BO & 0x3)
        and sole_field_forwards_matches(BI >> 2 & 0x7)
    ):
        return True
    if (
        BH == 0b00
        and BO & 0b10100 == 0b00100
        and hint_forwards_matches(BO & 0x3)
        and condition_bit_forwards_matches(BI)
    ):
        return True
    if (
        BI == 0b00000
        and BH == 0b00
        and BO & 0b10100 == 0b10000
        and hint_forwards_matches((BO >> 3 & 1) << 1 | (BO & 1))
    ):
        return True
    if BH == 0b00 and counter_and_bit_forwards_matches(BO) and condition_bit_forwards_matches(BI):
        return True
    return (
        uimm5_forwards_matches(BO) and condition_bit_forwards_matches(BI) and trailing_BH_forwards_matches(BH)
    )


def assembly_backwards_BCLR(text: str) -> instruction | None:
    """branch.sail:111"""
    if text.startswith("blr") and l_backwards_matches(text[3:]):
        LK = l_backwards(text[3:])
        return BCLR(0b10100, 0b00000, 0b00, LK)
    return None


def assembly_backwards_BCLR_2(text: str) -> instruction | None:
    """branch.sail:112"""
    if text.startswith("b"):
        for end in range(len(text), 0, -1):
            if text.startswith("lr", end) and relation_backwards_matches(text[1:end]):
                on, which = relation_backwards(text[1:end])
                for end_2 in range(len(text), end + 1, -1):
                    if l_backwards_matches(text[end + 2:end_2]):
                        LK = l_backwards(text[end + 2:end_2])
                        for end_3 in range(len(text), end_2 - 1, -1):
                            if hint_backwards_matches(text[end_2:end_3]):
                                at = hint_backwards(text[end_2:end_3])
                                if sole_field_backwards_matches(text[end_3:]):
                                    n = sole_field_backwards(text[end_3:])
                                    return BCLR((on << 1 | 1) << 2 | at, n << 2 | which, 0b00, LK)
    return None


def assembly_backwards_BCLR_3(text: str) -> instruction | None:
    """branch.sail:114"""
    if text.startswith("b"):
        for end in range(len(text), 0, -1):
            if text.startswith("lr", end) and truth_backwards_matches(text[1:end]):
                on = truth_backwards(text[1:end])
                for end_2 in range(len(text), end + 1, -1):
                    if l_backwards_matches(text[end + 2:end_2]):
                        LK = l_backwards(text[end + 2:end_2])
                        for end_3 in range(len(text), end_2 - 1, -1):
                            if text.startswith(" ", end_3) and hint_backwards_matches(text[end_2:end_3]):
                                at = hint_backwards(text[end_2:end_3])
                                value = text[end_3 + 1:]
                                if condition_bit_backwards_matches(value):
                                    BI = condition_bit_backwards(value)
                                    return BCLR((on << 1 | 1) << 2 | at, BI, 0b00, LK)
    return None


def assembly_backwards_BCLR_4(text: str) -> instruction | None:
    """branch.sail:116"""
    if text.startswith("b"):
        for end in range(len(text), 0, -1):
            if text.startswith("lr", end) and counter_backwards_matches(text[1:end]):
                zero = counter_backwards(text[1:end])
                for end_2 in range(len(text), end + 1, -1):
                    if l_backwards_matches(text[end + 2:end_2]):
                        LK = l_backwards(text[end + 2:end_2])
                        if hint_backwards_matches(text[end_2:]):
                            bits = hint_backwards(text[end_2:])
                            a = bits >> 1 & 1
                            t = bits & 1
                            return BCLR((((1 << 1 | a) << 1) << 1 | zero) << 1 | t, 0b00000, 0b00, LK)
    return None


def assembly_backwards_BCLR_5(text: str) -> instruction | None:
    """branch.sail:118"""
    if text.startswith("b"):
        for end in range(len(text), 0, -1):
            if text.startswith("lr", end) and counter_and_bit_backwards_matches(text[1:end]):
                BO = counter_and_bit_backwards(text[1:end])
                for end_2 in range(len(text), end + 1, -1):
                    if text.startswith(" ", end_2) and l_backwards_matches(text[end + 2:end_2]):
                        LK = l_backwards(text[end + 2:end_2])
                        value = text[end_2 + 1:]
                        if condition_bit_backwards_matches(value):
                            BI = condition_bit_backwards(value)
                            return BCLR(BO, BI, 0b00, LK)
    return None


def assembly_backwards_BCLR_6(text: str) -> instruction | None:
    """branch.sail:120"""
    if text.startswith("bclr"):
        for end in range(len(text), 3, -1):
            if text.startswith(" ", end) and l_backwards_matches(text[4:end]):
                LK = l_backwards(text[4:end])
                for end_2 in range(len(text), end, -1):
                    if text.startswith(", ", end_2) and uimm5_backwards_matches(text[end + 1:end_2]):
                        BO = uimm5_backwards(text[end + 1:end_2])
                        for end_3 in range(len(text), end_2 + 1, -1):
                            if condition_bit_backwards_matches(text[end_2 + 2:end_3]):
                                BI = condition_bit_backwards(text[end_2 + 2:end_3])
                                if trailing_BH_backwards_matches(text[end_3:]):
                                    BH = trailing_BH_backwards(text[end_3:])
                                    return BCLR(BO, BI, BH, LK)
    return None


def encoding_forwards_BCCTR(BO: Bits5, BI: Bits5, BH: Bits2, LK: Bits1) -> Bits32:
    """branch.sail:127"""
    return (((((0b010011 << 5 | BO) << 5 | BI) << 3) << 2 | BH) << 10 | 0x210) << 1 | LK


def encoding_backwards_BCCTR(bits: Bits32) -> instruction | None:
    """branch.sail:127"""
    if bits & 0xFC00E7FE == 0x4C000420:
        BO = bits >> 21 & 0x1F
        BI = bits >> 16 & 0x1F
        BH = bits >> 11 & 0x3
        LK = bits & 1
        return BCCTR(BO, BI, BH, LK)
    return None


def assembly_forwards_BCCTR(BO: Bits5, BI: Bits5, BH: Bits2, LK: Bits1) -> str:
    """branch.sail:136"""
    if BO == 0b10100 and BI == 0b00000 and BH == 0b00:
        return "bctr" + l_forwards(LK)
    if (
        BH == 0b00
        and BO & 0b10100 == 0b00100
        and hint_forwards_matches(BO & 0x3)
        and sole_field_forwards_matches(BI >> 2 & 0x7)
    ):
        on = BO >> 3 & 1
        at = BO & 0x3
        n = BI >> 2 & 0x7
        which = BI & 0x3
        return (
            "b"
            + relation_forwards(on, which)
            + "ctr"
            + l_forwards(LK)
            + hint_forwards(at)
            + sole_field_forwards(n)
        )
    if (
        BH == 0b00
        and BO & 0b10100 == 0b00100
        and hint_forwards_matches(BO & 0x3)
        and condition_bit_forwards_matches(BI)
    ):
        on = BO >> 3 & 1
        at = BO & 0x3
        return (
            "b"
            + truth_forwards(on)
            + "ctr"
            + l_forwards(LK)
            + hint_forwards(at)
            + " "
            + condition_bit_forwards(BI)
        )
    if uimm5_forwards_matches(BO) and condition_bit_forwards_matches(BI) and trailing_BH_forwards_matches(BH):
        return (
            "bcctr"
            + l_forwards(LK)
            + " "
            + uimm5_forwards(BO)
            + ", "
            + condition_bit_forwards(BI)
            + trailing_BH_forwards(BH)
        )
    raise Failure("instruction.sail:13", "no pattern matches")


def assembly_forwards_matches_BCCTR(BO: Bits5, BI: Bits5, BH: Bits2, LK: Bits1) -> bool:
    """branch.sail:136"""
    if BO == 0b10100 and BI == 0b00000 and BH == 0b00:
        return True
    if (
        BH == 0b00
        and BO & 0b10100 == 0b00100
        and hint_forwards_matches(BO & 0x3)
        and sole_field_forwards_matches(BI >> 2 & 0x7)
    ):
        return True
    if (
        BH == 0b00
        and BO & 0b10100 == 0b00100
        and hint_forwards_matches(BO & 0x3)
        and condition_bit_forwards_matches(BI)
    ):
        return True
    return (
        uimm5_forwards_matches(BO) and condition_bit_forwards_matches(BI) and trailing_BH_forwards_matches(BH)
    )


def assembly_backwards_BCCTR(text: str) -> instruction | None:
    """branch.sail:136"""
    if text.startswith("bctr") and l_backwards_matches(text[4:]):
        LK = l_backwards(text[4:])
        return BCCTR(0b10100, 0b00000, 0b00, LK)
    return None


def assembly_backwards_BCCTR_2(text: str) -> instruction | None:
    """branch.sail:137"""
    if text.startswith("b"):
        for end in range(len(text), 0, -1):
            if text.startswith("ctr", end) and relation_backwards_matches(text[1:end]):
                on, which = relation_backwards(text[1:end])
                for end_2 in range(len(text), end + 2, -1):
                    if l_backwards_matches(text[end + 3:end_2]):
                        LK = l_backwards(text[end + 3:end_2])
                        for end_3 in range(len(text), end_2 - 1, -1):
                            if hint_backwards_matches(text[end_2:end_3]):
                                at = hint_backwards(text[end_2:end_3])
                                if sole_field_backwards_matches(text[end_3:]):
                                    n = sole_field_backwards(text[end_3:])
                                    return BCCTR((on << 1 | 1) << 2 | at, n << 2 | which, 0b00, LK)
    return None


def assembly_backwards_BCCTR_3(text: str) -> instruction | None:
    """branch.sail:139"""
    if text.startswith("b"):
        for end in range(len(text), 0, -1):
            if text.startswith("ctr", end) and truth_backwards_matches(text[1:end]):
                on = truth_backwards(text[1:end])
                for end_2 in range(len(text), end + 2, -1):
                    if l_backwards_matches(text[end + 3:end_2]):
                        LK = l_backwards(text[end + 3:end_2])
                        for end_3 in range(len(text), end_2 - 1, -1):
                            if text.startswith(" ", end_3) and hint_backwards_matches(text[end_2:end_3]):
                                at = hint_backwards(text[end_2:end_3])
                                value = text[end_3 + 1:]
                                if condition_bit_backwards_matches(value):
                                    BI = condition_bit_backwards(value)
                                    return BCCTR((on << 1 | 1) << 2 | at, BI, 0b00, LK)
    return None


def assembly_backwards_BCCTR_4(text: str) -> instruction | None:
    """branch.sail:141"""
    if text.startswith("bcctr"):
        for end in range(len(text), 4, -1):
            if text.startswith(" ", end) and l_backwards_matches(text[5:end]):
                LK = l_backwards(text[5:end])
                for end_2 in range(len(text), end, -1):
                    if text.startswith(", ", end_2) and uimm5_backwards_matches(text[end + 1:end_2]):
                        BO = uimm5_backwards(text[end + 1:end_2])
                        for end_3 in range(len(text), end_2 + 1, -1):
                            if condition_bit_backwards_matches(text[end_2 + 2:end_3]):
                                BI = condition_bit_backwards(text[end_2 + 2:end_3])
                                if trailing_BH_backwards_matches(text[end_3:]):
                                    BH = trailing_BH_backwards(text[end_3:])
                                    return BCCTR(BO, BI, BH, LK)
    return None


def encoding_forwards_SC() -> Bits32:
    """branch.sail:148"""
    return 0x44000002


def execute_SC() -> None:
    """branch.sail:150"""
    raise Thrown(SystemCall(), "branch.sail:150")


def assembly_forwards_SC() -> str:
    """branch.sail:152"""
    return "sc"
