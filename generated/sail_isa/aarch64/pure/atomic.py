# Written by sailc from a Sail specification. Do not edit.
"""Constants, and the functions without effects, of atomic.sail."""

from __future__ import annotations

from sailrt.errors import Failure

from ..datatypes import (
    LDADD,
    LDCLR,
    LDEOR,
    LDSET,
    LDSMAX,
    LDSMIN,
    LDUMAX,
    LDUMIN,
    SWP,
    Atomic,
    AtomicAcquire,
    AtomicNoReturn,
    AtomicRelease,
    access_kind,
    atomic_op,
)
from .fields import flag_forwards, sf_forwards, size_field_forwards
from .memory import (
    base_operand_forwards,
    base_operand_forwards_matches,
    release_letter_forwards,
    sized_reg_forwards,
    sized_reg_forwards_matches,
    two_sized_regs_forwards,
    two_sized_regs_forwards_matches,
)
from .operands import four_regs_backwards, four_regs_backwards_matches, four_regs_forwards
from .registers import ZR


def atomic_read(acquire: bool, destination: int) -> access_kind:
    """A read whose value goes to the zero register does not acquire, and DMB LD does not order it.

    atomic.sail:4
    """
    if destination == ZR:
        return AtomicNoReturn
    return AtomicAcquire if acquire else Atomic


def atomic_write(release: bool) -> access_kind:
    """atomic.sail:7"""
    return AtomicRelease if release else Atomic


def ordering_forwards(flag: bool, flag_: bool) -> str:
    """atomic.sail:9"""
    if not flag and not flag_:
        return ""
    if flag and not flag_:
        return "a"
    if not flag and flag_:
        return "l"
    return "al"


def ordering_forwards_matches(flag: bool, flag_: bool) -> bool:
    """atomic.sail:9"""
    return True


def ordering_backwards(text: str) -> tuple[bool, bool]:
    """atomic.sail:9"""
    match text:
        case "":
            return False, False
        case "a":
            return True, False
        case "l":
            return False, True
        case "al":
            return True, True
        case _:
            raise Failure("atomic.sail:9", "no pattern matches")


def ordering_backwards_matches(text: str) -> bool:
    """atomic.sail:9"""
    match text:
        case "":
            return True
        case "a":
            return True
        case "l":
            return True
        case "al":
            return True
        case _:
            return False


def atomic_op_field_forwards(value: atomic_op) -> int:
    """atomic.sail:22"""
    return _ATOMIC_OP_FIELD_FORWARDS[value]


_ATOMIC_OP_FIELD_FORWARDS: dict[atomic_op, int] = {
    LDADD: 0,
    LDCLR: 1,
    LDEOR: 0x2,
    LDSET: 0x3,
    LDSMAX: 0x4,
    LDSMIN: 0x5,
    LDUMAX: 0x6,
    LDUMIN: 0x7,
    SWP: 0x8,
}


def atomic_op_field_forwards_matches(value: atomic_op) -> bool:
    """atomic.sail:22"""
    return True


def atomic_op_field_backwards(bits: int) -> atomic_op:
    """atomic.sail:22"""
    if bits in _ATOMIC_OP_FIELD_BACKWARDS:
        return _ATOMIC_OP_FIELD_BACKWARDS[bits]
    raise Failure("atomic.sail:22", "no pattern matches")


_ATOMIC_OP_FIELD_BACKWARDS: dict[int, atomic_op] = {
    0: LDADD,
    1: LDCLR,
    0x2: LDEOR,
    0x3: LDSET,
    0x4: LDSMAX,
    0x5: LDSMIN,
    0x6: LDUMAX,
    0x7: LDUMIN,
    0x8: SWP,
}


def atomic_op_field_backwards_matches(bits: int) -> bool:
    """atomic.sail:22"""
    return _ATOMIC_OP_FIELD_BACKWARDS_MATCHES.get(bits, False)


_ATOMIC_OP_FIELD_BACKWARDS_MATCHES: dict[int, bool] = {
    0: True,
    1: True,
    0x2: True,
    0x3: True,
    0x4: True,
    0x5: True,
    0x6: True,
    0x7: True,
    0x8: True,
}


def encoding_forwards_AtomicMemory(
    op: atomic_op,
    acquire: bool,
    release: bool,
    size: int,
    s: int,
    t: int,
    n: int,
) -> int:
    """atomic.sail:34"""
    return (
        (
            (
                (
                    (
                        (
                            (
                                ((size_field_forwards(size) << 6 | 0b111000) << 1 | flag_forwards(acquire))
                                << 1
                                | flag_forwards(release)
                            )
                            << 1
                            | 1
                        )
                        << 5
                        | s
                    )
                    << 4
                    | atomic_op_field_forwards(op)
                )
                << 2
            )
            << 5
            | n
        )
        << 5
        | t
    )


def atomic_name_forwards(value: atomic_op) -> str:
    """atomic.sail:57"""
    if value in _ATOMIC_NAME_FORWARDS:
        return _ATOMIC_NAME_FORWARDS[value]
    raise Failure("atomic.sail:57", "no pattern matches")


_ATOMIC_NAME_FORWARDS: dict[atomic_op, str] = {
    LDADD: "add",
    LDCLR: "clr",
    LDEOR: "eor",
    LDSET: "set",
    LDSMAX: "smax",
    LDSMIN: "smin",
    LDUMAX: "umax",
    LDUMIN: "umin",
}


def atomic_name_forwards_matches(value: atomic_op) -> bool:
    """atomic.sail:57"""
    return _ATOMIC_NAME_FORWARDS_MATCHES.get(value, False)


_ATOMIC_NAME_FORWARDS_MATCHES: dict[atomic_op, bool] = {
    LDADD: True,
    LDCLR: True,
    LDEOR: True,
    LDSET: True,
    LDSMAX: True,
    LDSMIN: True,
    LDUMAX: True,
    LDUMIN: True,
}


def atomic_name_backwards(text: str) -> atomic_op:
    """atomic.sail:57"""
    if text in _ATOMIC_NAME_BACKWARDS:
        return _ATOMIC_NAME_BACKWARDS[text]
    raise Failure("atomic.sail:57", "no pattern matches")


_ATOMIC_NAME_BACKWARDS: dict[str, atomic_op] = {
    "add": LDADD,
    "clr": LDCLR,
    "eor": LDEOR,
    "set": LDSET,
    "smax": LDSMAX,
    "smin": LDSMIN,
    "umax": LDUMAX,
    "umin": LDUMIN,
}


def atomic_name_backwards_matches(text: str) -> bool:
    """atomic.sail:57"""
    return _ATOMIC_NAME_BACKWARDS_MATCHES.get(text, False)


_ATOMIC_NAME_BACKWARDS_MATCHES: dict[str, bool] = {
    "add": True,
    "clr": True,
    "eor": True,
    "set": True,
    "smax": True,
    "smin": True,
    "umax": True,
    "umin": True,
}


def assembly_forwards_AtomicMemory(
    op: atomic_op,
    acquire: bool,
    release: bool,
    size: int,
    s: int,
    t: int,
    n: int,
) -> str:
    """atomic.sail:68"""
    if (
        not acquire
        and t == 0b11111
        and atomic_name_forwards_matches(op)
        and sized_reg_forwards_matches(size, s)
        and base_operand_forwards_matches(n)
    ):
        return (
            "st"
            + atomic_name_forwards(op)
            + release_letter_forwards(release)
            + sized_reg_forwards(size, s)
            + ", "
            + base_operand_forwards(n)
        )
    if (
        atomic_name_forwards_matches(op)
        and two_sized_regs_forwards_matches(size, s, t)
        and base_operand_forwards_matches(n)
    ):
        return (
            "ld"
            + atomic_name_forwards(op)
            + ordering_forwards(acquire, release)
            + two_sized_regs_forwards(size, s, t)
            + ", "
            + base_operand_forwards(n)
        )
    if op is SWP and two_sized_regs_forwards_matches(size, s, t) and base_operand_forwards_matches(n):
        return (
            "swp"
            + ordering_forwards(acquire, release)
            + two_sized_regs_forwards(size, s, t)
            + ", "
            + base_operand_forwards(n)
        )
    raise Failure("instruction.sail:14", "no pattern matches")


def encoding_forwards_CompareAndSwap(acquire: bool, release: bool, size: int, s: int, t: int, n: int) -> int:
    """atomic.sail:79"""
    return (
        (
            (
                (
                    (
                        (
                            ((size_field_forwards(size) << 7 | 0b0010001) << 1 | flag_forwards(acquire)) << 1
                            | 1
                        )
                        << 5
                        | s
                    )
                    << 1
                    | flag_forwards(release)
                )
                << 5
                | 0b11111
            )
            << 5
            | n
        )
        << 5
        | t
    )


def assembly_forwards_CompareAndSwap(acquire: bool, release: bool, size: int, s: int, t: int, n: int) -> str:
    """atomic.sail:92"""
    if two_sized_regs_forwards_matches(size, s, t) and base_operand_forwards_matches(n):
        return (
            "cas"
            + ordering_forwards(acquire, release)
            + two_sized_regs_forwards(size, s, t)
            + ", "
            + base_operand_forwards(n)
        )
    raise Failure("instruction.sail:14", "no pattern matches")


def encoding_forwards_CompareAndSwapPair(
    acquire: bool,
    release: bool,
    size: int,
    s: int,
    t: int,
    n: int,
) -> int:
    """atomic.sail:99"""
    if s & 1 == 0 and t & 1 == 0:
        return (
            (
                (
                    (
                        (
                            (((sf_forwards(size) << 7 | 0b0010000) << 1 | flag_forwards(acquire)) << 1 | 1)
                            << 5
                            | s
                        )
                        << 1
                        | flag_forwards(release)
                    )
                    << 5
                    | 0b11111
                )
                << 5
                | n
            )
            << 5
            | t
        )
    raise Failure("instruction.sail:7", "no pattern matches")


def two_pairs_forwards(size: int, s: int, t: int) -> str:
    """atomic.sail:114"""
    return four_regs_forwards(size, s, (s + 1) & 0x1F, t, (t + 1) & 0x1F)


def two_pairs_forwards_matches(number: int, bits: int, bits_: int) -> bool:
    """atomic.sail:114"""
    return True


def two_pairs_backwards(text: str) -> tuple[int, int, int]:
    """atomic.sail:114"""
    if four_regs_backwards_matches(text):
        size, s, s2, t, t2 = four_regs_backwards(text)
        if s2 == (s + 1) & 0x1F and t2 == (t + 1) & 0x1F:
            return size, s, t
    raise Failure("atomic.sail:114", "no pattern matches")


def two_pairs_backwards_matches(text: str) -> bool:
    """atomic.sail:114"""
    if four_regs_backwards_matches(text):
        _, s, s2, t, t2 = four_regs_backwards(text)
        if s2 == (s + 1) & 0x1F and t2 == (t + 1) & 0x1F:
            return True
    return False


def assembly_forwards_CompareAndSwapPair(
    acquire: bool,
    release: bool,
    size: int,
    s: int,
    t: int,
    n: int,
) -> str:
    """atomic.sail:119"""
    if base_operand_forwards_matches(n):
        return (
            "casp"
            + ordering_forwards(acquire, release)
            + " "
            + two_pairs_forwards(size, s, t)
            + ", "
            + base_operand_forwards(n)
        )
    raise Failure("instruction.sail:14", "no pattern matches")
