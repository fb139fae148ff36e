# Written by sailc from a Sail specification. Do not edit.
"""Constants, and the functions without effects, of bit_operations.sail."""

from __future__ import annotations

from sailrt.errors import Failure
from sailrt.primitives import shift_left

from .. import datatypes
from ..datatypes import (
    CLS,
    CLZ,
    Absolute,
    Bits,
    Bits1,
    Bits5,
    Bits32,
    Checksum,
    CountLeading,
    ReverseBits,
    ReverseBytes,
    count_op,
    instruction,
)
from .fields import (
    flag_backwards,
    flag_forwards,
    sf_backwards,
    sf_forwards,
    size_field_backwards,
    size_field_forwards,
)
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


def Reverse(n: int, value: Bits, container: int, element: int) -> Bits:
    """Reverses the order of the elements within each container.

    bit_operations.sail:5
    """
    result = 0
    new_value = n - 1
    if container <= 0 and 0 <= new_value:
        raise Failure("bit_operations.sail:7", "the step of a `foreach` is not positive")
    for start in range(0, new_value + 1, max(container, 1)):
        new_value = container - 1
        if element <= 0 and 0 <= new_value:
            raise Failure("bit_operations.sail:8", "the step of a `foreach` is not positive")
        for offset in range(0, new_value + 1, max(element, 1)):
            part = value >> abs(start + offset) & low_ones(n, element)
            result |= shift_left(n, part, abs(start + container - element - offset))
    return result


def encoding_forwards_ReverseBits(datasize: int, d: Bits5, n: Bits5) -> Bits32:
    """bit_operations.sail:20"""
    return ((((sf_forwards(datasize) << 10 | 0x2D6) << 5) << 6) << 5 | n) << 5 | d


def encoding_backwards_ReverseBits(bits: Bits32) -> instruction | None:
    """bit_operations.sail:20"""
    if bits & 0x7FFFFC00 == 0x5AC00000:
        n = bits >> 5 & 0x1F
        d = bits & 0x1F
        datasize = sf_backwards(bits >> 31 & 1)
        return ReverseBits(datasize, d, n)
    return None


def assembly_forwards_ReverseBits(datasize: int, d: Bits5, n: Bits5) -> str:
    """bit_operations.sail:24"""
    if two_regs_forwards_matches(datasize, d, n):
        return "rbit " + two_regs_forwards(datasize, d, n)
    raise Failure("instruction.sail:14", "no pattern matches")


def assembly_forwards_matches_ReverseBits(datasize: int, d: Bits5, n: Bits5) -> bool:
    """bit_operations.sail:24"""
    return two_regs_forwards_matches(datasize, d, n)


def assembly_backwards_ReverseBits(text: str) -> instruction | None:
    """bit_operations.sail:24"""
    if text.startswith("rbit ") and two_regs_backwards_matches(text[5:]):
        datasize, d, n = two_regs_backwards(text[5:])
        return ReverseBits(datasize, d, n)
    return None


def encoding_forwards_ReverseBytes(container: int, datasize: int, d: Bits5, n: Bits5) -> Bits32:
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


def encoding_forwards_matches_ReverseBytes(container: int, datasize: int, d: Bits5, n: Bits5) -> bool:
    """bit_operations.sail:30"""
    return 8 < container and container <= datasize


def encoding_backwards_ReverseBytes(bits: Bits32) -> instruction | None:
    """bit_operations.sail:30"""
    if bits & 0x7FFFF000 == 0x5AC00000:
        n = bits >> 5 & 0x1F
        d = bits & 0x1F
        datasize = sf_backwards(bits >> 31 & 1)
        container = size_field_backwards(bits >> 10 & 0x3)
        if 8 < container and container <= datasize:
            return ReverseBytes(container, datasize, d, n)
    return None


def assembly_forwards_ReverseBytes(field: int, datasize: int, d: Bits5, n: Bits5) -> str:
    """bit_operations.sail:37"""
    match field, datasize:
        case 16, _ if two_regs_forwards_matches(datasize, d, n):
            return "rev16 " + two_regs_forwards(datasize, d, n)
        case 32, 32 if two_regs_forwards_matches(32, d, n):
            return "rev " + two_regs_forwards(32, d, n)
        case 32, 64 if two_regs_forwards_matches(64, d, n):
            return "rev32 " + two_regs_forwards(64, d, n)
        case 64, 64 if two_regs_forwards_matches(64, d, n):
            return "rev " + two_regs_forwards(64, d, n)
        case 64, 64 if two_regs_forwards_matches(64, d, n):
            return "rev64 " + two_regs_forwards(64, d, n)
        case _:
            raise Failure("instruction.sail:14", "no pattern matches")


def assembly_forwards_matches_ReverseBytes(field: int, datasize: int, d: Bits5, n: Bits5) -> bool:
    """bit_operations.sail:37"""
    match field, datasize:
        case 16, _ if two_regs_forwards_matches(datasize, d, n):
            return True
        case 32, 32 if two_regs_forwards_matches(32, d, n):
            return True
        case 32, 64 if two_regs_forwards_matches(64, d, n):
            return True
        case 64, 64 if two_regs_forwards_matches(64, d, n):
            return True
        case 64, 64 if two_regs_forwards_matches(64, d, n):
            return True
        case _:
            return False


def assembly_backwards_ReverseBytes(text: str) -> instruction | None:
    """bit_operations.sail:37"""
    if text.startswith("rev16 ") and two_regs_backwards_matches(text[6:]):
        datasize, d, n = two_regs_backwards(text[6:])
        return ReverseBytes(16, datasize, d, n)
    return None


def assembly_backwards_ReverseBytes_2(text: str) -> instruction | None:
    """bit_operations.sail:38"""
    if text.startswith("rev ") and two_regs_backwards_matches(text[4:]):
        two_regs_result = two_regs_backwards(text[4:])
        if two_regs_result[0] == 32:
            d = two_regs_result[1]
            n = two_regs_result[2]
            return ReverseBytes(32, 32, d, n)
    return None


def assembly_backwards_ReverseBytes_3(text: str) -> instruction | None:
    """bit_operations.sail:39"""
    if text.startswith("rev32 ") and two_regs_backwards_matches(text[6:]):
        two_regs_result = two_regs_backwards(text[6:])
        if two_regs_result[0] == 64:
            d = two_regs_result[1]
            n = two_regs_result[2]
            return ReverseBytes(32, 64, d, n)
    return None


def assembly_backwards_ReverseBytes_4(text: str) -> instruction | None:
    """bit_operations.sail:40"""
    if text.startswith("rev ") and two_regs_backwards_matches(text[4:]):
        two_regs_result = two_regs_backwards(text[4:])
        if two_regs_result[0] == 64:
            d = two_regs_result[1]
            n = two_regs_result[2]
            return ReverseBytes(64, 64, d, n)
    return None


def assembly_backwards_ReverseBytes_5(text: str) -> instruction | None:
    """bit_operations.sail:41"""
    if text.startswith("rev64 ") and two_regs_backwards_matches(text[6:]):
        two_regs_result = two_regs_backwards(text[6:])
        if two_regs_result[0] == 64:
            d = two_regs_result[1]
            n = two_regs_result[2]
            return ReverseBytes(64, 64, d, n)
    return None


def encoding_forwards_Absolute(datasize: int, d: Bits5, n: Bits5) -> Bits32:
    """bit_operations.sail:47"""
    return ((((sf_forwards(datasize) << 10 | 0x2D6) << 5) << 6 | 0b001000) << 5 | n) << 5 | d


def encoding_backwards_Absolute(bits: Bits32) -> instruction | None:
    """bit_operations.sail:47"""
    if bits & 0x7FFFFC00 == 0x5AC02000:
        n = bits >> 5 & 0x1F
        d = bits & 0x1F
        datasize = sf_backwards(bits >> 31 & 1)
        return Absolute(datasize, d, n)
    return None


def assembly_forwards_Absolute(datasize: int, d: Bits5, n: Bits5) -> str:
    """bit_operations.sail:51"""
    if two_regs_forwards_matches(datasize, d, n):
        return "abs " + two_regs_forwards(datasize, d, n)
    raise Failure("instruction.sail:14", "no pattern matches")


def assembly_forwards_matches_Absolute(datasize: int, d: Bits5, n: Bits5) -> bool:
    """bit_operations.sail:51"""
    return two_regs_forwards_matches(datasize, d, n)


def assembly_backwards_Absolute(text: str) -> instruction | None:
    """bit_operations.sail:51"""
    if text.startswith("abs ") and two_regs_backwards_matches(text[4:]):
        datasize, d, n = two_regs_backwards(text[4:])
        return Absolute(datasize, d, n)
    return None


def count_op_field_forwards(count_op: count_op) -> Bits1:
    """bit_operations.sail:59"""
    match count_op:
        case datatypes.CLZ:
            return 0
        case datatypes.CLS:
            return 1
        case _:
            raise Failure("bit_operations.sail:59", "no pattern matches")


def count_op_field_forwards_matches(count_op: count_op) -> bool:
    """bit_operations.sail:59"""
    return True


def count_op_field_backwards(bits: Bits1) -> count_op:
    """bit_operations.sail:59"""
    match bits:
        case 0:
            return CLZ
        case 1:
            return CLS
        case _:
            raise Failure("bit_operations.sail:59", "no pattern matches")


def count_op_field_backwards_matches(bits: Bits1) -> bool:
    """bit_operations.sail:59"""
    return True


def encoding_forwards_CountLeading(op: count_op, datasize: int, d: Bits5, n: Bits5) -> Bits32:
    """bit_operations.sail:61"""
    return (
        (
            ((((sf_forwards(datasize) << 10 | 0x2D6) << 5) << 5 | 0b00010) << 1 | count_op_field_forwards(op))
            << 5
            | n
        )
        << 5
        | d
    )


def encoding_backwards_CountLeading(bits: Bits32) -> instruction | None:
    """bit_operations.sail:61"""
    if bits & 0x7FFFF800 == 0x5AC01000:
        n = bits >> 5 & 0x1F
        d = bits & 0x1F
        datasize = sf_backwards(bits >> 31 & 1)
        op = count_op_field_backwards(bits >> 10 & 1)
        return CountLeading(op, datasize, d, n)
    return None


def count_name_forwards(count_op: count_op) -> str:
    """bit_operations.sail:73"""
    match count_op:
        case datatypes.CLZ:
            return "clz"
        case datatypes.CLS:
            return "cls"
        case _:
            raise Failure("bit_operations.sail:73", "no pattern matches")


def count_name_forwards_matches(count_op: count_op) -> bool:
    """bit_operations.sail:73"""
    return True


def count_name_backwards(text: str) -> count_op:
    """bit_operations.sail:73"""
    match text:
        case "clz":
            return CLZ
        case "cls":
            return CLS
        case _:
            raise Failure("bit_operations.sail:73", "no pattern matches")


def count_name_backwards_matches(text: str) -> bool:
    """bit_operations.sail:73"""
    match text:
        case "clz":
            return True
        case "cls":
            return True
        case _:
            return False


def assembly_forwards_CountLeading(op: count_op, datasize: int, d: Bits5, n: Bits5) -> str:
    """bit_operations.sail:75"""
    if two_regs_forwards_matches(datasize, d, n):
        return count_name_forwards(op) + " " + two_regs_forwards(datasize, d, n)
    raise Failure("instruction.sail:14", "no pattern matches")


def assembly_forwards_matches_CountLeading(op: count_op, datasize: int, d: Bits5, n: Bits5) -> bool:
    """bit_operations.sail:75"""
    return two_regs_forwards_matches(datasize, d, n)


def assembly_backwards_CountLeading(text: str) -> instruction | None:
    """bit_operations.sail:75"""
    for end in range(len(text), -1, -1):
        if text.startswith(" ", end) and count_name_backwards_matches(text[:end]):
            op = count_name_backwards(text[:end])
            value = text[end + 1:]
            if two_regs_backwards_matches(value):
                datasize, d, n = two_regs_backwards(value)
                return CountLeading(op, datasize, d, n)
    return None


def encoding_forwards_Checksum(castagnoli: bool, size: int, d: Bits5, n: Bits5, m: Bits5) -> Bits32:
    """bit_operations.sail:81"""
    match size:
        case _ if size != 64:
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
        case 64:
            return (
                (((((0x4D6 << 5 | m) << 3 | 0b010) << 1 | flag_forwards(castagnoli)) << 2 | 0b11) << 5 | n)
                << 5
                | d
            )
        case _:
            raise Failure("instruction.sail:7", "no pattern matches")


def encoding_forwards_matches_Checksum(castagnoli: bool, size: int, d: Bits5, n: Bits5, m: Bits5) -> bool:
    """bit_operations.sail:81"""
    match size:
        case _ if size != 64:
            return True
        case 64:
            return True
        case _:
            return False


def encoding_backwards_Checksum(bits: Bits32) -> instruction | None:
    """bit_operations.sail:81"""
    if bits & 0xFFE0E000 == 0x1AC04000:
        m = bits >> 16 & 0x1F
        n = bits >> 5 & 0x1F
        d = bits & 0x1F
        castagnoli = flag_backwards(bits >> 12 & 1)
        size = size_field_backwards(bits >> 10 & 0x3)
        if size != 64:
            return Checksum(castagnoli, size, d, n, m)
    return None


def encoding_backwards_Checksum_2(bits: Bits32) -> instruction | None:
    """bit_operations.sail:84"""
    if bits & 0xFFE0EC00 == 0x9AC04C00:
        m = bits >> 16 & 0x1F
        n = bits >> 5 & 0x1F
        d = bits & 0x1F
        castagnoli = flag_backwards(bits >> 12 & 1)
        return Checksum(castagnoli, 64, d, n, m)
    return None


def checksum_name_forwards(flag: bool) -> str:
    """bit_operations.sail:97"""
    if not flag:
        return "crc32"
    return "crc32c"


def checksum_name_forwards_matches(flag: bool) -> bool:
    """bit_operations.sail:97"""
    return True


def checksum_name_backwards(text: str) -> bool:
    """bit_operations.sail:97"""
    match text:
        case "crc32":
            return False
        case "crc32c":
            return True
        case _:
            raise Failure("bit_operations.sail:97", "no pattern matches")


def checksum_name_backwards_matches(text: str) -> bool:
    """bit_operations.sail:97"""
    match text:
        case "crc32":
            return True
        case "crc32c":
            return True
        case _:
            return False


def checksum_operands_forwards(number: int, d: Bits5, n: Bits5, m: Bits5) -> str:
    """bit_operations.sail:99"""
    match number:
        case 8 if three_regs_forwards_matches(32, d, n, m):
            return "b " + three_regs_forwards(32, d, n, m)
        case 16 if three_regs_forwards_matches(32, d, n, m):
            return "h " + three_regs_forwards(32, d, n, m)
        case 32 if three_regs_forwards_matches(32, d, n, m):
            return "w " + three_regs_forwards(32, d, n, m)
        case 64 if two_regs_forwards_matches(32, d, n) and xreg_forwards_matches(m):
            return "x " + two_regs_forwards(32, d, n) + ", " + xreg_forwards(m)
        case _:
            raise Failure("bit_operations.sail:99", "no pattern matches")


def checksum_operands_forwards_matches(number: int, d: Bits5, n: Bits5, m: Bits5) -> bool:
    """bit_operations.sail:99"""
    match number:
        case 8 if three_regs_forwards_matches(32, d, n, m):
            return True
        case 16 if three_regs_forwards_matches(32, d, n, m):
            return True
        case 32 if three_regs_forwards_matches(32, d, n, m):
            return True
        case 64 if two_regs_forwards_matches(32, d, n) and xreg_forwards_matches(m):
            return True
        case _:
            return False


def checksum_operands_backwards(text: str) -> tuple[int, Bits5, Bits5, Bits5]:
    """bit_operations.sail:99"""
    if text.startswith("b ") and three_regs_backwards_matches(text[2:]):
        three_regs_result = three_regs_backwards(text[2:])
        if three_regs_result[0] == 32:
            d = three_regs_result[1]
            n = three_regs_result[2]
            m = three_regs_result[3]
            return 8, d, n, m
    if text.startswith("h ") and three_regs_backwards_matches(text[2:]):
        three_regs_result = three_regs_backwards(text[2:])
        if three_regs_result[0] == 32:
            d = three_regs_result[1]
            n = three_regs_result[2]
            m = three_regs_result[3]
            return 16, d, n, m
    if text.startswith("w ") and three_regs_backwards_matches(text[2:]):
        three_regs_result = three_regs_backwards(text[2:])
        if three_regs_result[0] == 32:
            d = three_regs_result[1]
            n = three_regs_result[2]
            m = three_regs_result[3]
            return 32, d, n, m
    if text.startswith("x "):
        for end in range(len(text), 1, -1):
            if text.startswith(", ", end) and two_regs_backwards_matches(text[2:end]):
                two_regs_result = two_regs_backwards(text[2:end])
                if two_regs_result[0] == 32:
                    d = two_regs_result[1]
                    n = two_regs_result[2]
                    value = text[end + 2:]
                    if xreg_backwards_matches(value):
                        m = xreg_backwards(value)
                        return 64, d, n, m
    raise Failure("bit_operations.sail:99", "no pattern matches")


def checksum_operands_backwards_matches(text: str) -> bool:
    """bit_operations.sail:99"""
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


def assembly_forwards_Checksum(castagnoli: bool, size: int, d: Bits5, n: Bits5, m: Bits5) -> str:
    """bit_operations.sail:106"""
    if checksum_operands_forwards_matches(size, d, n, m):
        return checksum_name_forwards(castagnoli) + checksum_operands_forwards(size, d, n, m)
    raise Failure("instruction.sail:14", "no pattern matches")


def assembly_forwards_matches_Checksum(castagnoli: bool, size: int, d: Bits5, n: Bits5, m: Bits5) -> bool:
    """bit_operations.sail:106"""
    return checksum_operands_forwards_matches(size, d, n, m)


def assembly_backwards_Checksum(text: str) -> instruction | None:
    """bit_operations.sail:106"""
    for end in range(len(text), -1, -1):
        if checksum_name_backwards_matches(text[:end]):
            castagnoli = checksum_name_backwards(text[:end])
            if checksum_operands_backwards_matches(text[end:]):
                size, d, n, m = checksum_operands_backwards(text[end:])
                return Checksum(castagnoli, size, d, n, m)
    return None
