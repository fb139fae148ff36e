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
    AtomicMemory,
    AtomicNoReturn,
    AtomicRelease,
    Bits4,
    Bits5,
    Bits32,
    CompareAndSwap,
    CompareAndSwapPair,
    access_kind,
    atomic_op,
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
from .memory import (
    base_operand_backwards,
    base_operand_backwards_matches,
    base_operand_forwards,
    base_operand_forwards_matches,
    release_letter_backwards,
    release_letter_backwards_matches,
    release_letter_forwards,
    sized_reg_backwards,
    sized_reg_backwards_matches,
    sized_reg_forwards,
    sized_reg_forwards_matches,
    two_sized_regs_backwards,
    two_sized_regs_backwards_matches,
    two_sized_regs_forwards,
    two_sized_regs_forwards_matches,
)
from .operands import four_regs_backwards, four_regs_backwards_matches, four_regs_forwards
from .registers import ZR


def atomic_read(acquire: bool, destination: Bits5) -> access_kind:
    """A read whose value goes to the zero register does not acquire, and DMB LD does not order it.

    atomic.sail:4
    """
    if destination == ZR:
        return AtomicNoReturn
    return AtomicAcquire if acquire else Atomic


def atomic_write(release: bool) -> access_kind:
    """atomic.sail:7"""
    return AtomicRelease if release else Atomic


def ordering_forwards(flag: bool, flag_2: bool) -> str:
    """atomic.sail:9"""
    if not flag and not flag_2:
        return ""
    if flag and not flag_2:
        return "a"
    if not flag and flag_2:
        return "l"
    return "al"


def ordering_forwards_matches(flag: bool, flag_2: bool) -> bool:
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


def atomic_op_field_forwards(atomic_op: atomic_op) -> Bits4:
    """atomic.sail:22"""
    return _ATOMIC_OP_FIELD_FORWARDS[atomic_op]


_ATOMIC_OP_FIELD_FORWARDS: dict[atomic_op, Bits4] = {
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


def atomic_op_field_forwards_matches(atomic_op: atomic_op) -> bool:
    """atomic.sail:22"""
    return True


def atomic_op_field_backwards(bits: Bits4) -> atomic_op:
    """atomic.sail:22"""
    if bits in _ATOMIC_OP_FIELD_BACKWARDS:
        return _ATOMIC_OP_FIELD_BACKWARDS[bits]
    raise Failure("atomic.sail:22", "no pattern matches")


_ATOMIC_OP_FIELD_BACKWARDS: dict[Bits4, atomic_op] = {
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


def atomic_op_field_backwards_matches(bits: Bits4) -> bool:
    """atomic.sail:22"""
    return _ATOMIC_OP_FIELD_BACKWARDS_MATCHES.get(bits, False)


_ATOMIC_OP_FIELD_BACKWARDS_MATCHES: dict[Bits4, bool] = {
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
    s: Bits5,
    t: Bits5,
    n: Bits5,
) -> Bits32:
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


def encoding_backwards_AtomicMemory(bits: Bits32) -> instruction | None:
    """atomic.sail:34"""
    if bits & 0x3F200C00 == 0x38200000:
        s = bits >> 16 & 0x1F
        n = bits >> 5 & 0x1F
        t = bits & 0x1F
        size = size_field_backwards(bits >> 30 & 0x3)
        acquire = flag_backwards(bits >> 23 & 1)
        release = flag_backwards(bits >> 22 & 1)
        if atomic_op_field_backwards_matches(bits >> 12 & 0xF):
            op = atomic_op_field_backwards(bits >> 12 & 0xF)
            return AtomicMemory(op, acquire, release, size, s, t, n)
    return None


def atomic_name_forwards(atomic_op: atomic_op) -> str:
    """atomic.sail:57"""
    if atomic_op in _ATOMIC_NAME_FORWARDS:
        return _ATOMIC_NAME_FORWARDS[atomic_op]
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


def atomic_name_forwards_matches(atomic_op: atomic_op) -> bool:
    """atomic.sail:57"""
    return _ATOMIC_NAME_FORWARDS_MATCHES.get(atomic_op, False)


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
    s: Bits5,
    t: Bits5,
    n: Bits5,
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


def assembly_forwards_matches_AtomicMemory(
    op: atomic_op,
    acquire: bool,
    release: bool,
    size: int,
    s: Bits5,
    t: Bits5,
    n: Bits5,
) -> bool:
    """atomic.sail:68"""
    if (
        not acquire
        and t == 0b11111
        and atomic_name_forwards_matches(op)
        and sized_reg_forwards_matches(size, s)
        and base_operand_forwards_matches(n)
    ):
        return True
    if (
        atomic_name_forwards_matches(op)
        and two_sized_regs_forwards_matches(size, s, t)
        and base_operand_forwards_matches(n)
    ):
        return True
    return op is SWP and two_sized_regs_forwards_matches(size, s, t) and base_operand_forwards_matches(n)


def assembly_backwards_AtomicMemory(text: str) -> instruction | None:
    """atomic.sail:68"""
    if text.startswith("st"):
        for end in range(len(text), 1, -1):
            if atomic_name_backwards_matches(text[2:end]):
                op = atomic_name_backwards(text[2:end])
                for end_2 in range(len(text), end - 1, -1):
                    if release_letter_backwards_matches(text[end:end_2]):
                        release = release_letter_backwards(text[end:end_2])
                        for end_3 in range(len(text), end_2 - 1, -1):
                            if (
                                text.startswith(", ", end_3)
                                and sized_reg_backwards_matches(text[end_2:end_3])
                            ):
                                size, s = sized_reg_backwards(text[end_2:end_3])
                                value = text[end_3 + 2:]
                                if base_operand_backwards_matches(value):
                                    n = base_operand_backwards(value)
                                    return AtomicMemory(op, False, release, size, s, 0b11111, n)
    return None


def assembly_backwards_AtomicMemory_2(text: str) -> instruction | None:
    """atomic.sail:70"""
    if text.startswith("ld"):
        for end in range(len(text), 1, -1):
            if atomic_name_backwards_matches(text[2:end]):
                op = atomic_name_backwards(text[2:end])
                for end_2 in range(len(text), end - 1, -1):
                    if ordering_backwards_matches(text[end:end_2]):
                        acquire, release = ordering_backwards(text[end:end_2])
                        for end_3 in range(len(text), end_2 - 1, -1):
                            if (
                                text.startswith(", ", end_3)
                                and two_sized_regs_backwards_matches(text[end_2:end_3])
                            ):
                                size, s, t = two_sized_regs_backwards(text[end_2:end_3])
                                value = text[end_3 + 2:]
                                if base_operand_backwards_matches(value):
                                    n = base_operand_backwards(value)
                                    return AtomicMemory(op, acquire, release, size, s, t, n)
    return None


def assembly_backwards_AtomicMemory_SWP(text: str) -> instruction | None:
    """atomic.sail:72"""
    if text.startswith("swp"):
        for end in range(len(text), 2, -1):
            if ordering_backwards_matches(text[3:end]):
                acquire, release = ordering_backwards(text[3:end])
                for end_2 in range(len(text), end - 1, -1):
                    if text.startswith(", ", end_2) and two_sized_regs_backwards_matches(text[end:end_2]):
                        size, s, t = two_sized_regs_backwards(text[end:end_2])
                        value = text[end_2 + 2:]
                        if base_operand_backwards_matches(value):
                            n = base_operand_backwards(value)
                            return AtomicMemory(SWP, acquire, release, size, s, t, n)
    return None


def encoding_forwards_CompareAndSwap(
    acquire: bool,
    release: bool,
    size: int,
    s: Bits5,
    t: Bits5,
    n: Bits5,
) -> Bits32:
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


def encoding_backwards_CompareAndSwap(bits: Bits32) -> instruction | None:
    """atomic.sail:79"""
    if bits & 0x3FA07C00 == 0x8A07C00:
        s = bits >> 16 & 0x1F
        n = bits >> 5 & 0x1F
        t = bits & 0x1F
        size = size_field_backwards(bits >> 30 & 0x3)
        acquire = flag_backwards(bits >> 22 & 1)
        release = flag_backwards(bits >> 15 & 1)
        return CompareAndSwap(acquire, release, size, s, t, n)
    return None


def assembly_forwards_CompareAndSwap(
    acquire: bool,
    release: bool,
    size: int,
    s: Bits5,
    t: Bits5,
    n: Bits5,
) -> str:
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


def assembly_forwards_matches_CompareAndSwap(
    acquire: bool,
    release: bool,
    size: int,
    s: Bits5,
    t: Bits5,
    n: Bits5,
) -> bool:
    """atomic.sail:92"""
    return two_sized_regs_forwards_matches(size, s, t) and base_operand_forwards_matches(n)


def assembly_backwards_CompareAndSwap(text: str) -> instruction | None:
    """atomic.sail:92"""
    if text.startswith("cas"):
        for end in range(len(text), 2, -1):
            if ordering_backwards_matches(text[3:end]):
                acquire, release = ordering_backwards(text[3:end])
                for end_2 in range(len(text), end - 1, -1):
                    if text.startswith(", ", end_2) and two_sized_regs_backwards_matches(text[end:end_2]):
                        size, s, t = two_sized_regs_backwards(text[end:end_2])
                        value = text[end_2 + 2:]
                        if base_operand_backwards_matches(value):
                            n = base_operand_backwards(value)
                            return CompareAndSwap(acquire, release, size, s, t, n)
    return None


def encoding_forwards_CompareAndSwapPair(
    acquire: bool,
    release: bool,
    size: int,
    s: Bits5,
    t: Bits5,
    n: Bits5,
) -> Bits32:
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


def encoding_forwards_matches_CompareAndSwapPair(
    acquire: bool,
    release: bool,
    size: int,
    s: Bits5,
    t: Bits5,
    n: Bits5,
) -> bool:
    """atomic.sail:99"""
    return s & 1 == 0 and t & 1 == 0


def encoding_backwards_CompareAndSwapPair(bits: Bits32) -> instruction | None:
    """atomic.sail:99"""
    if bits & 0xBFA07C00 == 0x8207C00:
        s = bits >> 16 & 0x1F
        n = bits >> 5 & 0x1F
        t = bits & 0x1F
        size = sf_backwards(bits >> 30 & 1)
        acquire = flag_backwards(bits >> 22 & 1)
        release = flag_backwards(bits >> 15 & 1)
        if s & 1 == 0 and t & 1 == 0:
            return CompareAndSwapPair(acquire, release, size, s, t, n)
    return None


def two_pairs_forwards(size: int, s: Bits5, t: Bits5) -> str:
    """atomic.sail:114"""
    return four_regs_forwards(size, s, (s + 1) & 0x1F, t, (t + 1) & 0x1F)


def two_pairs_forwards_matches(number: int, bits: Bits5, bits_2: Bits5) -> bool:
    """atomic.sail:114"""
    return True


def two_pairs_backwards(text: str) -> tuple[int, Bits5, Bits5]:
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
    s: Bits5,
    t: Bits5,
    n: Bits5,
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


def assembly_forwards_matches_CompareAndSwapPair(
    acquire: bool,
    release: bool,
    size: int,
    s: Bits5,
    t: Bits5,
    n: Bits5,
) -> bool:
    """atomic.sail:119"""
    return base_operand_forwards_matches(n)


def assembly_backwards_CompareAndSwapPair(text: str) -> instruction | None:
    """atomic.sail:119"""
    if text.startswith("casp"):
        for end in range(len(text), 3, -1):
            if text.startswith(" ", end) and ordering_backwards_matches(text[4:end]):
                acquire, release = ordering_backwards(text[4:end])
                for end_2 in range(len(text), end, -1):
                    if text.startswith(", ", end_2) and two_pairs_backwards_matches(text[end + 1:end_2]):
                        size, s, t = two_pairs_backwards(text[end + 1:end_2])
                        value = text[end_2 + 2:]
                        if base_operand_backwards_matches(value):
                            n = base_operand_backwards(value)
                            return CompareAndSwapPair(acquire, release, size, s, t, n)
    return None
