# Written by sailc from a Sail specification. Do not edit.
"""The functions with effects, as generators of those effects, of system.sail."""

from __future__ import annotations

from sailrt.effects import M, ReadReg, WriteReg
from sailrt.errors import Thrown

from ..datatypes import IllegalInstruction
from ..pure.traps import MachineMode, UserMode
from ..registers import mepc, mstatus, nextPC, privilege


def execute_MachineReturn() -> M[None]:
    """system.sail:29"""
    privilege_value: int = yield ReadReg(privilege)
    if privilege_value != MachineMode:
        raise Thrown(IllegalInstruction(), "system.sail:30")
    previous: int = yield ReadReg(mstatus, (12, 11))
    yield WriteReg(privilege, previous)
    mstatus_value: int = yield ReadReg(mstatus, (7, 7))
    yield WriteReg(mstatus, mstatus_value, (3, 3))
    yield WriteReg(mstatus, 1, (7, 7))
    yield WriteReg(mstatus, UserMode, (12, 11))
    if previous == MachineMode:
        chosen: int = yield ReadReg(mstatus, (17, 17))
    else:
        chosen = 0
    yield WriteReg(mstatus, chosen, (17, 17))
    mepc_value: int = yield ReadReg(mepc)
    yield WriteReg(nextPC, mepc_value)


def execute_WaitForInterrupt() -> M[None]:
    """system.sail:48"""
    privilege_value: int = yield ReadReg(privilege)
    if privilege_value != MachineMode:
        mstatus_value: int = yield ReadReg(mstatus, (21, 21))
        chosen = mstatus_value == 1
    else:
        chosen = False
    if chosen:
        raise Thrown(IllegalInstruction(), "system.sail:49")
