# Written by sailc from a Sail specification. Do not edit.
"""The functions with effects, as generators of those effects, of traps.sail."""

from __future__ import annotations

from typing import cast

from sailrt.effects import M, ReadReg, WriteReg
from sailrt.errors import Failure

from ..datatypes import (
    Bits1,
    Bits2,
    Bits64,
    Breakpoint,
    EnvironmentCall,
    IllegalInstruction,
    MisalignedLoad,
    MisalignedStore,
    exception,
)
from ..pure.traps import MachineMode
from ..registers import PC, mcause, mepc, mstatus, mtval, mtvec, nextPC, privilege


def cause_and_value(e: exception) -> M[tuple[int, Bits64]]:
    """What `mcause` and `mtval` say of an exception.

    traps.sail:47
    """
    match e:
        case IllegalInstruction():
            return 2, 0
        case Breakpoint():
            pc: Bits64 = yield ReadReg(PC)
            return 3, pc
        case MisalignedLoad(address):
            return 4, address
        case MisalignedStore(address):
            return 6, address
        case EnvironmentCall():
            privilege_value: Bits2 = yield ReadReg(privilege)
            return 8 + privilege_value, 0
        case _:
            raise Failure("traps.sail:47", "no pattern matches")


def take_trap(e: exception) -> M[bool]:
    """Gives false, and changes nothing, if there is no handler or the handler would trap for ever.

    traps.sail:57
    """
    handler: Bits64 = yield ReadReg(mtvec)
    if handler == 0:
        holds = True
    else:
        pc: Bits64 = yield ReadReg(PC)
        if handler == pc:
            privilege_value: Bits2 = yield ReadReg(privilege)
            holds = privilege_value == MachineMode
        else:
            holds = False
    if holds:
        return False
    cause, value = yield from cause_and_value(e)
    pc = cast(Bits64, (yield ReadReg(PC)))
    yield WriteReg(mepc, pc)
    yield WriteReg(mcause, cause & 0xFFFFFFFFFFFFFFFF)
    yield WriteReg(mtval, value)
    mstatus_value: Bits1 = yield ReadReg(mstatus, (3, 3))
    yield WriteReg(mstatus, mstatus_value, (7, 7))
    yield WriteReg(mstatus, 0, (3, 3))
    privilege_value = cast(Bits2, (yield ReadReg(privilege)))
    yield WriteReg(mstatus, privilege_value, (12, 11))
    yield WriteReg(privilege, MachineMode)
    yield WriteReg(nextPC, handler)
    return True
