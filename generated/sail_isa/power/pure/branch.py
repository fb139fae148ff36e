# Written by sailc from a Sail specification. Do not edit.
"""Constants, and the functions without effects, of branch.sail."""

from __future__ import annotations

from sailrt.errors import Failure, Thrown

from ..datatypes import SystemCall
from .operands import (
    condition_bit_forwards,
    condition_bit_forwards_matches,
    field_backwards,
    field_backwards_matches,
    field_forwards,
    field_forwards_matches,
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
    uimm5_forwards,
    uimm5_forwards_matches,
)


def l_forwards(bits: int) -> str:
    """branch.sail:21"""
    if bits == 0:
        return ""
    return "l"


def l_forwards_matches(bits: int) -> bool:
    """branch.sail:21"""
    return True


def l_backwards(text: str) -> int:
    """branch.sail:21"""
    if text == "":
        return 0
    if text == "l":
        return 1
    raise Failure("branch.sail:21", "no pattern matches")


def l_backwards_matches(text: str) -> bool:
    """branch.sail:21"""
    if text == "":
        return True
    return text == "l"


def absolute_forwards(bits: int) -> str:
    """branch.sail:22"""
    if bits == 0:
        return ""
    return "a"


def absolute_forwards_matches(bits: int) -> bool:
    """branch.sail:22"""
    return True


def absolute_backwards(text: str) -> int:
    """branch.sail:22"""
    if text == "":
        return 0
    if text == "a":
        return 1
    raise Failure("branch.sail:22", "no pattern matches")


def absolute_backwards_matches(text: str) -> bool:
    """branch.sail:22"""
    if text == "":
        return True
    return text == "a"


def hint_forwards(bits: int) -> str:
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


def hint_forwards_matches(bits: int) -> bool:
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


def hint_backwards(text: str) -> int:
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


def relation_forwards(bits: int, bits_: int) -> str:
    """The value to branch on, and the bit of the field that is to have it.

    branch.sail:28
    """
    if bits == 1 and bits_ == 0b00:
        return "lt"
    if bits == 1 and bits_ == 0b01:
        return "gt"
    if bits == 1 and bits_ == 0b10:
        return "eq"
    if bits == 1 and bits_ == 0b11:
        return "so"
    if bits == 0 and bits_ == 0b00:
        return "ge"
    if bits == 0 and bits_ == 0b01:
        return "le"
    if bits == 0 and bits_ == 0b10:
        return "ne"
    if bits == 0 and bits_ == 0b11:
        return "ns"
    if bits == 0 and bits_ == 0b00:
        return "nl"
    if bits == 0 and bits_ == 0b01:
        return "ng"
    if bits == 1 and bits_ == 0b11:
        return "un"
    return "nu"


def relation_forwards_matches(bits: int, bits_: int) -> bool:
    """branch.sail:28"""
    return True


def relation_backwards(text: str) -> tuple[int, int]:
    """The value to branch on, and the bit of the field that is to have it.

    branch.sail:28
    """
    if text in _RELATION_BACKWARDS:
        return _RELATION_BACKWARDS[text]
    raise Failure("branch.sail:28", "no pattern matches")


_RELATION_BACKWARDS: dict[str, tuple[int, int]] = {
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


def counter_forwards(bits: int) -> str:
    """branch.sail:43"""
    if bits == 0:
        return "dnz"
    return "dz"


def counter_forwards_matches(bits: int) -> bool:
    """branch.sail:43"""
    return True


def counter_backwards(text: str) -> int:
    """branch.sail:43"""
    if text == "dnz":
        return 0
    if text == "dz":
        return 1
    raise Failure("branch.sail:43", "no pattern matches")


def counter_backwards_matches(text: str) -> bool:
    """branch.sail:43"""
    if text == "dnz":
        return True
    return text == "dz"


def counter_and_bit_forwards(bits: int) -> str:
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


def counter_and_bit_forwards_matches(bits: int) -> bool:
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


def counter_and_bit_backwards(text: str) -> int:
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


def truth_forwards(bits: int) -> str:
    """branch.sail:53"""
    if bits == 0:
        return "f"
    return "t"


def truth_forwards_matches(bits: int) -> bool:
    """branch.sail:53"""
    return True


def truth_backwards(text: str) -> int:
    """branch.sail:53"""
    if text == "f":
        return 0
    if text == "t":
        return 1
    raise Failure("branch.sail:53", "no pattern matches")


def truth_backwards_matches(text: str) -> bool:
    """branch.sail:53"""
    if text == "f":
        return True
    return text == "t"


def near_forwards(bits: int) -> str:
    """A target is written as its distance in bytes, or with AA = 1 as its address.

    branch.sail:56
    """
    if simm16_forwards_matches(bits << 2):
        return simm16_forwards(bits << 2)
    if simm16_forwards_matches(bits << 2):
        return "." + simm16_forwards(bits << 2)
    raise Failure("branch.sail:56", "no pattern matches")


def near_forwards_matches(bits: int) -> bool:
    """branch.sail:56"""
    if simm16_forwards_matches(bits << 2):
        return True
    return simm16_forwards_matches(bits << 2)


def near_backwards(text: str) -> int:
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


def far_forwards(bits: int) -> str:
    """branch.sail:57"""
    if simm26_forwards_matches(bits << 2):
        return simm26_forwards(bits << 2)
    if simm26_forwards_matches(bits << 2):
        return "." + simm26_forwards(bits << 2)
    raise Failure("branch.sail:57", "no pattern matches")


def far_forwards_matches(bits: int) -> bool:
    """branch.sail:57"""
    if simm26_forwards_matches(bits << 2):
        return True
    return simm26_forwards_matches(bits << 2)


def far_backwards(text: str) -> int:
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


def sole_field_forwards(bits: int) -> str:
    """The only operand, left out if it is CR0.

    branch.sail:60
    """
    if bits == 0b000:
        return ""
    if field_forwards_matches(bits):
        n = bits
        return " " + field_forwards(n)
    raise Failure("branch.sail:60", "no pattern matches")


def sole_field_forwards_matches(bits: int) -> bool:
    """branch.sail:60"""
    if bits == 0b000:
        return True
    return field_forwards_matches(bits)


def sole_field_backwards(text: str) -> int:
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


def trailing_BH_forwards(bits: int) -> str:
    """branch.sail:62"""
    if bits == 0b00:
        return ""
    if uimm2_forwards_matches(bits):
        BH = bits
        return ", " + uimm2_forwards(BH)
    raise Failure("branch.sail:62", "no pattern matches")


def trailing_BH_forwards_matches(bits: int) -> bool:
    """branch.sail:62"""
    if bits == 0b00:
        return True
    return uimm2_forwards_matches(bits)


def trailing_BH_backwards(text: str) -> int:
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


def encoding_forwards_B(LI: int, AA: int, LK: int) -> int:
    """branch.sail:68"""
    return ((0b010010 << 24 | LI) << 1 | AA) << 1 | LK


def assembly_forwards_B(LI: int, AA: int, LK: int) -> str:
    """branch.sail:75"""
    if far_forwards_matches(LI):
        return "b" + l_forwards(LK) + absolute_forwards(AA) + " " + far_forwards(LI)
    raise Failure("instruction.sail:13", "no pattern matches")


def encoding_forwards_BC(BO: int, BI: int, BD: int, AA: int, LK: int) -> int:
    """branch.sail:81"""
    return ((((0b010000 << 5 | BO) << 5 | BI) << 14 | BD) << 1 | AA) << 1 | LK


def assembly_forwards_BC(BO: int, BI: int, BD: int, AA: int, LK: int) -> str:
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


def encoding_forwards_BCLR(BO: int, BI: int, BH: int, LK: int) -> int:
    """branch.sail:103"""
    return (((((0b010011 << 5 | BO) << 5 | BI) << 3) << 2 | BH) << 10 | 0x10) << 1 | LK


def assembly_forwards_BCLR(BO: int, BI: int, BH: int, LK: int) -> str:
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


def encoding_forwards_BCCTR(BO: int, BI: int, BH: int, LK: int) -> int:
    """branch.sail:127"""
    return (((((0b010011 << 5 | BO) << 5 | BI) << 3) << 2 | BH) << 10 | 0x210) << 1 | LK


def assembly_forwards_BCCTR(BO: int, BI: int, BH: int, LK: int) -> str:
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


def encoding_forwards_SC() -> int:
    """branch.sail:148"""
    return 0x44000002


def execute_SC() -> None:
    """branch.sail:150"""
    raise Thrown(SystemCall(), "branch.sail:150")


def assembly_forwards_SC() -> str:
    """branch.sail:152"""
    return "sc"
