# Written by sailc from a Sail specification. Do not edit.
"""The functions with effects, as generators of those effects, of system.sail."""

from __future__ import annotations

from sailrt.effects import M, ReadReg, WriteReg
from sailrt.errors import Thrown

from ..datatypes import Bits64, SystemCall
from ..registers import next_rip, r11, rcx, rflags


def execute_Syscall() -> M[None]:
    """system.sail:50"""
    next_rip_value: Bits64 = yield ReadReg(next_rip)
    yield WriteReg(rcx, next_rip_value)
    rflags_value: Bits64 = yield ReadReg(rflags)
    yield WriteReg(r11, rflags_value)
    raise Thrown(SystemCall(), "system.sail:53")
