# Written by sailc from a Sail specification. Do not edit.
"""Constants, and the functions without effects, of bits.sail."""

from __future__ import annotations

from sailrt.errors import Failure

from .. import datatypes
from ..datatypes import (
    BT,
    BTC,
    BTR,
    BTS,
    MI,
    RM,
    Bits1,
    Bits2,
    Bits3,
    Bits5,
    Bits16,
    Bits64,
    CountOnes,
    CountZeros,
    Forward,
    Immediate,
    NoPrefix,
    O,
    Plain,
    Register_,
    Repeat,
    Reverse,
    ScanBits,
    SwapBytes,
    TestBit,
    access_kind,
    bit_test,
    instruction,
    operand,
    operands,
    prefix,
    scan,
    width,
)
from .form import (
    locking_backwards,
    locking_backwards_matches,
    locking_forwards,
    sized_backwards,
    sized_forwards,
)
from .syntax import (
    as_sized,
    lock_text_backwards,
    lock_text_backwards_matches,
    lock_text_forwards,
    one_operand_backwards,
    one_operand_backwards_matches,
    one_operand_forwards,
    two_operands_backwards,
    two_operands_backwards_matches,
    two_operands_forwards,
)


def bit_test_bits_forwards(bit_test: bit_test) -> Bits2:
    """bits.sail:9"""
    match bit_test:
        case datatypes.BT:
            return 0b00
        case datatypes.BTS:
            return 0b01
        case datatypes.BTR:
            return 0b10
        case datatypes.BTC:
            return 0b11
        case _:
            raise Failure("bits.sail:9", "no pattern matches")


def bit_test_bits_forwards_matches(bit_test: bit_test) -> bool:
    """bits.sail:9"""
    return True


def bit_test_bits_backwards(bits: Bits2) -> bit_test:
    """bits.sail:9"""
    match bits:
        case 0b00:
            return BT
        case 0b01:
            return BTS
        case 0b10:
            return BTR
        case 0b11:
            return BTC
        case _:
            raise Failure("bits.sail:9", "no pattern matches")


def bit_test_bits_backwards_matches(bits: Bits2) -> bool:
    """bits.sail:9"""
    return True


def encoding_forwards_TestBit(
    op: bit_test,
    kind: access_kind,
    size: int,
    x: operand,
    operand: operand,
) -> tuple[Bits16, prefix, width, operands]:
    """bits.sail:10"""
    match operand:
        case Register_(value=r) if op is not BT or kind is Plain:
            return (
                (0x7D << 2 | bit_test_bits_forwards(op)) << 3 | 0b011,
                locking_forwards(kind),
                sized_forwards(size),
                RM(r, x),
            )
        case Immediate(value=i) if op is not BT or kind is Plain:
            return (
                0xFBA,
                locking_forwards(kind),
                sized_forwards(size),
                MI(1 << 2 | bit_test_bits_forwards(op), x, i),
            )
        case _:
            raise Failure("instructions.sail:7", "no pattern matches")


def encoding_backwards_RM_2(
    bits: Bits16,
    prefix: prefix,
    width: width,
    r: Bits5,
    x: operand,
) -> instruction | None:
    """bits.sail:10"""
    if bits & 0xFFE7 == 0xFA3:
        op = bit_test_bits_backwards(bits >> 3 & 0x3)
        if locking_backwards_matches(prefix):
            kind = locking_backwards(prefix)
            size = sized_backwards(width)
            if op is not BT or kind is Plain:
                return TestBit(op, kind, size, x, Register_(r))
    return None


def encoding_backwards_TestBit(
    prefix: prefix,
    width: width,
    bits: Bits3,
    x: operand,
    i: Bits64,
) -> instruction | None:
    """bits.sail:13"""
    if bits & 0b100 == 0b100 and locking_backwards_matches(prefix):
        kind = locking_backwards(prefix)
        size = sized_backwards(width)
        op = bit_test_bits_backwards(bits & 0x3)
        if op is not BT or kind is Plain:
            return TestBit(op, kind, size, x, Immediate(i))
    return None


def bit_test_name_forwards(bit_test: bit_test) -> str:
    """bits.sail:41"""
    match bit_test:
        case datatypes.BT:
            return "bt"
        case datatypes.BTS:
            return "bts"
        case datatypes.BTR:
            return "btr"
        case datatypes.BTC:
            return "btc"
        case _:
            raise Failure("bits.sail:41", "no pattern matches")


def bit_test_name_forwards_matches(bit_test: bit_test) -> bool:
    """bits.sail:41"""
    return True


def bit_test_name_backwards(text: str) -> bit_test:
    """bits.sail:41"""
    match text:
        case "bt":
            return BT
        case "bts":
            return BTS
        case "btr":
            return BTR
        case "btc":
            return BTC
        case _:
            raise Failure("bits.sail:41", "no pattern matches")


def bit_test_name_backwards_matches(text: str) -> bool:
    """bits.sail:41"""
    match text:
        case "bt":
            return True
        case "bts":
            return True
        case "btr":
            return True
        case "btc":
            return True
        case _:
            return False


def assembly_backwards_TestBit(text: str) -> instruction | None:
    """bits.sail:42"""
    for end in range(len(text), -1, -1):
        if lock_text_backwards_matches(text[:end]):
            kind = lock_text_backwards(text[:end])
            for end_2 in range(len(text), end - 1, -1):
                if bit_test_name_backwards_matches(text[end:end_2]):
                    op = bit_test_name_backwards(text[end:end_2])
                    if two_operands_backwards_matches(text[end_2:]):
                        size, offset, x = two_operands_backwards(text[end_2:])
                        return TestBit(op, kind, size, x, as_sized(8, offset))
    return None


def assembly_forwards_TestBit(op: bit_test, kind: access_kind, size: int, x: operand, offset: operand) -> str:
    """bits.sail:44"""
    return lock_text_forwards(kind) + bit_test_name_forwards(op) + two_operands_forwards(size, offset, x)


def scan_bit_forwards(scan: scan) -> Bits1:
    """bits.sail:54"""
    match scan:
        case datatypes.Forward:
            return 0
        case datatypes.Reverse:
            return 1
        case _:
            raise Failure("bits.sail:54", "no pattern matches")


def scan_bit_forwards_matches(scan: scan) -> bool:
    """bits.sail:54"""
    return True


def scan_bit_backwards(bits: Bits1) -> scan:
    """bits.sail:54"""
    match bits:
        case 0:
            return Forward
        case 1:
            return Reverse
        case _:
            raise Failure("bits.sail:54", "no pattern matches")


def scan_bit_backwards_matches(bits: Bits1) -> bool:
    """bits.sail:54"""
    return True


def encoding_forwards_ScanBits(
    way: scan,
    size: int,
    r: Bits5,
    x: operand,
) -> tuple[Bits16, prefix, width, operands]:
    """bits.sail:55"""
    return 0x7DE << 1 | scan_bit_forwards(way), NoPrefix, sized_forwards(size), RM(r, x)


def encoding_backwards_NoPrefix_RM_5(bits: Bits16, width: width, r: Bits5, x: operand) -> instruction | None:
    """bits.sail:55"""
    if bits & 0xFFFE == 0xFBC:
        way = scan_bit_backwards(bits & 1)
        size = sized_backwards(width)
        return ScanBits(way, size, r, x)
    return None


def scan_name_forwards(scan: scan) -> str:
    """bits.sail:69"""
    match scan:
        case datatypes.Forward:
            return "bsf"
        case datatypes.Reverse:
            return "bsr"
        case _:
            raise Failure("bits.sail:69", "no pattern matches")


def scan_name_forwards_matches(scan: scan) -> bool:
    """bits.sail:69"""
    return True


def scan_name_backwards(text: str) -> scan:
    """bits.sail:69"""
    match text:
        case "bsf":
            return Forward
        case "bsr":
            return Reverse
        case _:
            raise Failure("bits.sail:69", "no pattern matches")


def scan_name_backwards_matches(text: str) -> bool:
    """bits.sail:69"""
    match text:
        case "bsf":
            return True
        case "bsr":
            return True
        case _:
            return False


def assembly_forwards_ScanBits(way: scan, size: int, r: Bits5, x: operand) -> str:
    """bits.sail:70"""
    return scan_name_forwards(way) + two_operands_forwards(size, x, Register_(r))


def assembly_backwards_ScanBits(text: str) -> instruction | None:
    """bits.sail:70"""
    for end in range(len(text), -1, -1):
        if scan_name_backwards_matches(text[:end]):
            way = scan_name_backwards(text[:end])
            if two_operands_backwards_matches(text[end:]):
                two_operands_result = two_operands_backwards(text[end:])
                if isinstance(two_operands_result[2], Register_):
                    size = two_operands_result[0]
                    x: operand = two_operands_result[1]
                    r = two_operands_result[2].value
                    return ScanBits(way, size, r, x)
    return None


def encoding_forwards_CountZeros(
    way: scan,
    size: int,
    r: Bits5,
    x: operand,
) -> tuple[Bits16, prefix, width, operands]:
    """bits.sail:76"""
    return 0x7DE << 1 | scan_bit_forwards(way), Repeat, sized_forwards(size), RM(r, x)


def encoding_backwards_Repeat_RM(bits: Bits16, width: width, r: Bits5, x: operand) -> instruction | None:
    """bits.sail:76"""
    if bits & 0xFFFE == 0xFBC:
        way = scan_bit_backwards(bits & 1)
        size = sized_backwards(width)
        return CountZeros(way, size, r, x)
    return None


def count_name_forwards(scan: scan) -> str:
    """bits.sail:88"""
    match scan:
        case datatypes.Forward:
            return "tzcnt"
        case datatypes.Reverse:
            return "lzcnt"
        case datatypes.Forward:
            return "rep bsf"
        case _:
            raise Failure("bits.sail:88", "no pattern matches")


def count_name_forwards_matches(scan: scan) -> bool:
    """bits.sail:88"""
    return True


def count_name_backwards(text: str) -> scan:
    """bits.sail:88"""
    match text:
        case "tzcnt":
            return Forward
        case "lzcnt":
            return Reverse
        case "rep bsf":
            return Forward
        case _:
            raise Failure("bits.sail:88", "no pattern matches")


def count_name_backwards_matches(text: str) -> bool:
    """bits.sail:88"""
    match text:
        case "tzcnt":
            return True
        case "lzcnt":
            return True
        case "rep bsf":
            return True
        case _:
            return False


def assembly_forwards_CountZeros(way: scan, size: int, r: Bits5, x: operand) -> str:
    """bits.sail:89"""
    return count_name_forwards(way) + two_operands_forwards(size, x, Register_(r))


def assembly_backwards_CountZeros(text: str) -> instruction | None:
    """bits.sail:89"""
    for end in range(len(text), -1, -1):
        if count_name_backwards_matches(text[:end]):
            way = count_name_backwards(text[:end])
            if two_operands_backwards_matches(text[end:]):
                two_operands_result = two_operands_backwards(text[end:])
                if isinstance(two_operands_result[2], Register_):
                    size = two_operands_result[0]
                    x: operand = two_operands_result[1]
                    r = two_operands_result[2].value
                    return CountZeros(way, size, r, x)
    return None


def encoding_forwards_CountOnes(size: int, r: Bits5, x: operand) -> tuple[Bits16, prefix, width, operands]:
    """bits.sail:95"""
    return 0xFB8, Repeat, sized_forwards(size), RM(r, x)


def encoding_backwards_CountOnes(width: width, r: Bits5, x: operand) -> instruction:
    """bits.sail:95"""
    size = sized_backwards(width)
    return CountOnes(size, r, x)


def assembly_forwards_CountOnes(size: int, r: Bits5, x: operand) -> str:
    """bits.sail:110"""
    return "popcnt" + two_operands_forwards(size, x, Register_(r))


def assembly_backwards_CountOnes(text: str) -> instruction | None:
    """bits.sail:110"""
    if text.startswith("popcnt") and two_operands_backwards_matches(text[6:]):
        two_operands_result = two_operands_backwards(text[6:])
        if isinstance(two_operands_result[2], Register_):
            size = two_operands_result[0]
            x: operand = two_operands_result[1]
            r = two_operands_result[2].value
            return CountOnes(size, r, x)
    return None


def encoding_forwards_SwapBytes(size: int, r: Bits5) -> tuple[Bits16, prefix, width, operands]:
    """bits.sail:116"""
    if size >= 32:
        return 0xFC8, NoPrefix, sized_forwards(size), O(r)
    raise Failure("instructions.sail:7", "no pattern matches")


def encoding_backwards_SwapBytes(width: width, r: Bits5) -> instruction | None:
    """bits.sail:116"""
    size = sized_backwards(width)
    if size >= 32:
        return SwapBytes(size, r)
    return None


def assembly_forwards_SwapBytes(size: int, r: Bits5) -> str:
    """bits.sail:120"""
    return "bswap" + one_operand_forwards(size, Register_(r))


def assembly_backwards_SwapBytes(text: str) -> instruction | None:
    """bits.sail:120"""
    if text.startswith("bswap") and one_operand_backwards_matches(text[5:]):
        one_operand_result = one_operand_backwards(text[5:])
        if isinstance(one_operand_result[1], Register_):
            size = one_operand_result[0]
            r = one_operand_result[1].value
            return SwapBytes(size, r)
    return None
