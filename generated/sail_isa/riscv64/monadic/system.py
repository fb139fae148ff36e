# Written by sailc from a Sail specification. Do not edit.
"""The functions with effects, as generators of those effects, of system.sail."""

from __future__ import annotations

from sailrt.effects import M, ReadReg, WriteReg
from sailrt.errors import Thrown

from ..datatypes import Bits1, Bits2, Bits64, IllegalInstruction
from ..pure.traps import MachineMode, UserMode
from ..registers import mepc, mstatus, nextPC, privilege


def execute_MachineReturn() -> M[None]:
    """system.sail:29"""
    privilege_value: Bits2 = yield ReadReg(privilege)
    if privilege_value != MachineMode:
        raise Thrown(IllegalInstruction(), "system.sail:30")
    previous: Bits2 = yield ReadReg(mstatus, (12, 11))
    yield WriteReg(privilege, previous)
    mstatus_value: Bits1 = yield ReadReg(mstatus, (7, 7))
    yield WriteReg(mstatus, mstatus_value, (3, 3))
    yield WriteReg(mstatus, 1, (7, 7))
    yield WriteReg(mstatus, UserMode, (12, 11))
    if previous == MachineMode:
        new_mstatus: Bits1 = yield ReadReg(mstatus, (17, 17))
    else:
        new_mstatus = 0
    yield WriteReg(mstatus, new_mstatus, (17, 17))
    mepc_value: Bits64 = yield ReadReg(mepc)
    yield WriteReg(nextPC, mepc_value)


def execute_WaitForInterrupt() -> M[None]:
    """system.sail:48"""
    privilege_value: Bits2 = yield ReadReg(privilege)
    if privilege_value != MachineMode:
        mstatus_value: Bits1 = yield ReadReg(mstatus, (21, 21))
        holds = mstatus_value == 1
    else:
        holds = False
    if holds:
        raise Thrown(IllegalInstruction(), "system.sail:49")
