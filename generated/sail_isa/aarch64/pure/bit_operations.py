# Written by sailc from a Sail specification. Do not edit.
"""Constants, and the functions without effects, of bit_operations.sail."""

from __future__ import annotations

from sailrt.errors import Failure
from sailrt.primitives import shift_left

from ..datatypes import CLS, CLZ, count_op
from .fields import flag_forwards, sf_forwards, size_field_forwards
from .notation import low_ones
from .operands import (
    three_regs_backwards,
    three_regs_backwards_matches,
    three_regs_forwards,
    three_regs_forwards_matches,
    two_regs_backwards,
    two_regs_backwards_matches,
    two_regs_forwards,
    two_regs_forwards_matches,
    xreg_backwards,
    xreg_backwards_matches,
    xreg_forwards,
    xreg_forwards_matches,
)


def Reverse(n: int, value: int, container: int, element: int) -> int:
    """Reverses the order of the elements within each container.

    bit_operations.sail:5
    """
    result = 0
    value_ = n - 1
    if container <= 0 and 0 <= value_:
        raise Failure("bit_operations.sail:7", "the step of a `foreach` is not positive")
    for start in range(0, value_ + 1, max(container, 1)):
        value_ = container - 1
        if element <= 0 and 0 <= value_:
            raise Failure("bit_operations.sail:8", "the step of a `foreach` is not positive")
        for offset in range(0, value_ + 1, max(element, 1)):
            part = value >> abs(start + offset) & low_ones(n, element)
            result |= shift_left(n, part, abs(start + container - element - offset))
    return result


def encoding_forwards_ReverseBits(datasize: int, d: int, n: int) -> int:
    """bit_operations.sail:20"""
    return ((((sf_forwards(datasize) << 10 | 0x2D6) << 5) << 6) << 5 | n) << 5 | d


def assembly_forwards_ReverseBits(datasize: int, d: int, n: int) -> str:
    """bit_operations.sail:24"""
    if two_regs_forwards_matches(datasize, d, n):
        return "rbit " + two_regs_forwards(datasize, d, n)
    raise Failure("instruction.sail:14", "no pattern matches")


def encoding_forwards_ReverseBytes(container: int, datasize: int, d: int, n: int) -> int:
    """bit_operations.sail:30"""
    if 8 < container and container <= datasize:
        return (
            (
                ((((sf_forwards(datasize) << 10 | 0x2D6) << 5) << 4) << 2 | size_field_forwards(container))
                << 5
                | n
            )
            << 5
            | d
        )
    raise Failure("instruction.sail:7", "no pattern matches")


def assembly_forwards_ReverseBytes(field: int, datasize: int, d: int, n: int) -> str:
    """bit_operations.sail:37"""
    if field == 16 and two_regs_forwards_matches(datasize, d, n):
        return "rev16 " + two_regs_forwards(datasize, d, n)
    if field == 32 and datasize == 32 and two_regs_forwards_matches(32, d, n):
        return "rev " + two_regs_forwards(32, d, n)
    if field == 32 and datasize == 64 and two_regs_forwards_matches(64, d, n):
        return "rev32 " + two_regs_forwards(64, d, n)
    if field == 64 and datasize == 64 and two_regs_forwards_matches(64, d, n):
        return "rev " + two_regs_forwards(64, d, n)
    if field == 64 and datasize == 64 and two_regs_forwards_matches(64, d, n):
        return "rev64 " + two_regs_forwards(64, d, n)
    raise Failure("instruction.sail:14", "no pattern matches")


def count_op_field_forwards(value: count_op) -> int:
    """bit_operations.sail:49"""
    if value is CLZ:
        return 0
    return 1


def count_op_field_forwards_matches(value: count_op) -> bool:
    """bit_operations.sail:49"""
    return True


def count_op_field_backwards(bits: int) -> count_op:
    """bit_operations.sail:49"""
    if bits == 0:
        return CLZ
    return CLS


def count_op_field_backwards_matches(bits: int) -> bool:
    """bit_operations.sail:49"""
    return True


def encoding_forwards_CountLeading(op: count_op, datasize: int, d: int, n: int) -> int:
    """bit_operations.sail:51"""
    return (
        (
            ((((sf_forwards(datasize) << 10 | 0x2D6) << 5) << 5 | 0b00010) << 1 | count_op_field_forwards(op))
            << 5
            | n
        )
        << 5
        | d
    )


def count_name_forwards(value: count_op) -> str:
    """bit_operations.sail:63"""
    if value is CLZ:
        return "clz"
    return "cls"


def count_name_forwards_matches(value: count_op) -> bool:
    """bit_operations.sail:63"""
    return True


def count_name_backwards(text: str) -> count_op:
    """bit_operations.sail:63"""
    if text == "clz":
        return CLZ
    if text == "cls":
        return CLS
    raise Failure("bit_operations.sail:63", "no pattern matches")


def count_name_backwards_matches(text: str) -> bool:
    """bit_operations.sail:63"""
    if text == "clz":
        return True
    return text == "cls"


def assembly_forwards_CountLeading(op: count_op, datasize: int, d: int, n: int) -> str:
    """bit_operations.sail:65"""
    if two_regs_forwards_matches(datasize, d, n):
        return count_name_forwards(op) + " " + two_regs_forwards(datasize, d, n)
    raise Failure("instruction.sail:14", "no pattern matches")


def encoding_forwards_Checksum(castagnoli: bool, size: int, d: int, n: int, m: int) -> int:
    """bit_operations.sail:71"""
    if size != 64:
        return (
            (
                (
                    (((0xD6 << 5 | m) << 3 | 0b010) << 1 | flag_forwards(castagnoli)) << 2
                    | size_field_forwards(size)
                )
                << 5
                | n
            )
            << 5
            | d
        )
    if size == 64:
        return (
            (((((0x4D6 << 5 | m) << 3 | 0b010) << 1 | flag_forwards(castagnoli)) << 2 | 0b11) << 5 | n) << 5
            | d
        )
    raise Failure("instruction.sail:7", "no pattern matches")


def checksum_name_forwards(flag: bool) -> str:
    """bit_operations.sail:87"""
    if not flag:
        return "crc32"
    return "crc32c"


def checksum_name_forwards_matches(flag: bool) -> bool:
    """bit_operations.sail:87"""
    return True


def checksum_name_backwards(text: str) -> bool:
    """bit_operations.sail:87"""
    if text == "crc32":
        return False
    if text == "crc32c":
        return True
    raise Failure("bit_operations.sail:87", "no pattern matches")


def checksum_name_backwards_matches(text: str) -> bool:
    """bit_operations.sail:87"""
    if text == "crc32":
        return True
    return text == "crc32c"


def checksum_operands_forwards(number: int, d: int, n: int, m: int) -> str:
    """bit_operations.sail:89"""
    if number == 8 and three_regs_forwards_matches(32, d, n, m):
        return "b " + three_regs_forwards(32, d, n, m)
    if number == 16 and three_regs_forwards_matches(32, d, n, m):
        return "h " + three_regs_forwards(32, d, n, m)
    if number == 32 and three_regs_forwards_matches(32, d, n, m):
        return "w " + three_regs_forwards(32, d, n, m)
    if number == 64 and two_regs_forwards_matches(32, d, n) and xreg_forwards_matches(m):
        return "x " + two_regs_forwards(32, d, n) + ", " + xreg_forwards(m)
    raise Failure("bit_operations.sail:89", "no pattern matches")


def checksum_operands_forwards_matches(number: int, d: int, n: int, m: int) -> bool:
    """bit_operations.sail:89"""
    if number == 8 and three_regs_forwards_matches(32, d, n, m):
        return True
    if number == 16 and three_regs_forwards_matches(32, d, n, m):
        return True
    if number == 32 and three_regs_forwards_matches(32, d, n, m):
        return True
    return number == 64 and two_regs_forwards_matches(32, d, n) and xreg_forwards_matches(m)


def checksum_operands_backwards(text: str) -> tuple[int, int, int, int]:
    """bit_operations.sail:89"""
    if text.startswith("b ") and three_regs_backwards_matches(text[2:]):
        subject = three_regs_backwards(text[2:])
        if subject[0] == 32:
            d = subject[1]
            n = subject[2]
            m = subject[3]
            return 8, d, n, m
    if text.startswith("h ") and three_regs_backwards_matches(text[2:]):
        subject = three_regs_backwards(text[2:])
        if subject[0] == 32:
            d = subject[1]
            n = subject[2]
            m = subject[3]
            return 16, d, n, m
    if text.startswith("w ") and three_regs_backwards_matches(text[2:]):
        subject = three_regs_backwards(text[2:])
        if subject[0] == 32:
            d = subject[1]
            n = subject[2]
            m = subject[3]
            return 32, d, n, m
    if text.startswith("x "):
        for end in range(len(text), 1, -1):
            if text.startswith(", ", end) and two_regs_backwards_matches(text[2:end]):
                subject_ = two_regs_backwards(text[2:end])
                if subject_[0] == 32:
                    d = subject_[1]
                    n = subject_[2]
                    value = text[end + 2:]
                    if xreg_backwards_matches(value):
                        m = xreg_backwards(value)
                        return 64, d, n, m
    raise Failure("bit_operations.sail:89", "no pattern matches")


def checksum_operands_backwards_matches(text: str) -> bool:
    """bit_operations.sail:89"""
    if (
        text.startswith("b ")
        and three_regs_backwards_matches(text[2:])
        and three_regs_backwards(text[2:])[0] == 32
    ):
        return True
    if (
        text.startswith("h ")
        and three_regs_backwards_matches(text[2:])
        and three_regs_backwards(text[2:])[0] == 32
    ):
        return True
    if (
        text.startswith("w ")
        and three_regs_backwards_matches(text[2:])
        and three_regs_backwards(text[2:])[0] == 32
    ):
        return True
    if text.startswith("x "):
        for end in range(len(text), 1, -1):
            if (
                text.startswith(", ", end)
                and two_regs_backwards_matches(text[2:end])
                and two_regs_backwards(text[2:end])[0] == 32
            ):
                value = text[end + 2:]
                if xreg_backwards_matches(value):
                    xreg_backwards(value)
                    return True
    return False


def assembly_forwards_Checksum(castagnoli: bool, size: int, d: int, n: int, m: int) -> str:
    """bit_operations.sail:96"""
    if checksum_operands_forwards_matches(size, d, n, m):
        return checksum_name_forwards(castagnoli) + checksum_operands_forwards(size, d, n, m)
    raise Failure("instruction.sail:14", "no pattern matches")
