# Written by sailc from a Sail specification. Do not edit.
"""The functions with effects, as generators of those effects, of float_status.sail."""

from __future__ import annotations

from typing import cast

from sailrt.effects import M, ReadReg, WriteReg
from sailrt.errors import Thrown

from ..datatypes import Bits, Bits2, Bits3, Bits5, Bits8, Bits64, IllegalInstruction
from ..pure.float_status import Dynamic
from ..pure.traps import Dirty, Off
from ..registers import fcsr, mstatus
from .float_registers import write_f


def require_float() -> M[None]:
    """float_status.sail:16"""
    mstatus_value: Bits2 = yield ReadReg(mstatus, (14, 13))
    if mstatus_value == Off:
        raise Thrown(IllegalInstruction(), "float_status.sail:16")


def make_dirty() -> M[None]:
    """The manual allows this of any instruction that may write a register of the unit, whether it does or not.

    float_status.sail:19
    """
    yield WriteReg(mstatus, Dirty, (14, 13))
    yield WriteReg(mstatus, 1, (63, 63))


def accrue(flags: Bits5) -> M[None]:
    """float_status.sail:24"""
    fcsr_value: Bits5 = yield ReadReg(fcsr, (4, 0))
    yield WriteReg(fcsr, fcsr_value | flags, (4, 0))
    yield from make_dirty()


def write_result(n: int, rd: Bits5, flags: Bits5, value: Bits) -> M[None]:
    """Ends an instruction that computes a floating-point value.

    float_status.sail:33
    """
    yield from write_f(n, rd, value)
    yield from accrue(flags)


def require_rounding(rm: Bits3) -> M[Bits3]:
    """Starts an instruction that has an rm field, and gives the mode in which it rounds.

    float_status.sail:48
    """
    yield from require_float()
    if rm == Dynamic:
        mode: Bits3 = yield ReadReg(fcsr, (7, 5))
    else:
        mode = rm
    if mode > 4:
        raise Thrown(IllegalInstruction(), "float_status.sail:51")
    return mode


def read_csr_0x1() -> M[Bits5]:
    """float_status.sail:71"""
    yield from require_float()
    return cast(Bits5, (yield ReadReg(fcsr, (4, 0))))


def read_csr_0x2() -> M[Bits3]:
    """float_status.sail:72"""
    yield from require_float()
    return cast(Bits3, (yield ReadReg(fcsr, (7, 5))))


def read_csr_0x3() -> M[Bits8]:
    """float_status.sail:73"""
    yield from require_float()
    return cast(Bits8, (yield ReadReg(fcsr, (7, 0))))


def write_csr_0x1(value: Bits64) -> M[None]:
    """float_status.sail:75"""
    yield WriteReg(fcsr, value & 0x1F, (4, 0))
    yield from make_dirty()


def write_csr_0x2(value: Bits64) -> M[None]:
    """float_status.sail:76"""
    yield WriteReg(fcsr, value & 0x7, (7, 5))
    yield from make_dirty()


def write_csr_0x3(value: Bits64) -> M[None]:
    """float_status.sail:77"""
    yield WriteReg(fcsr, value & 0xFF)
    yield from make_dirty()
