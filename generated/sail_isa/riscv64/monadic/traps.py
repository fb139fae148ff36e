# Written by sailc from a Sail specification. Do not edit.
"""The functions with effects, as generators of those effects, of traps.sail."""

from __future__ import annotations

from typing import cast

from sailrt.effects import M, ReadReg, WriteReg

from ..datatypes import Breakpoint, IllegalInstruction, MisalignedLoad, MisalignedStore, exception
from ..pure.traps import MachineMode
from ..registers import PC, mcause, mepc, mstatus, mtval, mtvec, nextPC, privilege


def cause_and_value(e: exception) -> M[tuple[int, int]]:
    """What `mcause` and `mtval` say of an exception.

    traps.sail:38
    """
    if isinstance(e, IllegalInstruction):
        return 2, 0
    if isinstance(e, Breakpoint):
        pc_value: int = yield ReadReg(PC)
        return 3, pc_value
    if isinstance(e, MisalignedLoad):
        address = e.value
        return 4, address
    if isinstance(e, MisalignedStore):
        address = e.value
        return 6, address
    privilege_value: int = yield ReadReg(privilege)
    return 8 + privilege_value, 0


def take_trap(e: exception) -> M[bool]:
    """Gives false, and changes nothing, if there is no handler or the handler would trap for ever.

    traps.sail:48
    """
    handler: int = yield ReadReg(mtvec)
    if handler == 0:
        chosen = True
    else:
        pc_value: int = yield ReadReg(PC)
        if handler == pc_value:
            privilege_value: int = yield ReadReg(privilege)
            chosen = privilege_value == MachineMode
        else:
            chosen = False
    if chosen:
        return False
    cause, value = yield from cause_and_value(e)
    pc_value = cast(int, (yield ReadReg(PC)))
    yield WriteReg(mepc, pc_value)
    yield WriteReg(mcause, cause & 0xFFFFFFFFFFFFFFFF)
    yield WriteReg(mtval, value)
    mstatus_value: int = yield ReadReg(mstatus, (3, 3))
    yield WriteReg(mstatus, mstatus_value, (7, 7))
    yield WriteReg(mstatus, 0, (3, 3))
    privilege_value = cast(int, (yield ReadReg(privilege)))
    yield WriteReg(mstatus, privilege_value, (12, 11))
    yield WriteReg(privilege, MachineMode)
    yield WriteReg(nextPC, handler)
    return True
