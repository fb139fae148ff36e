# Written by sailc from a Sail specification. Do not edit.
"""The functions with effects, as generators of those effects, of traps.sail."""

from __future__ import annotations

from sailrt.effects import M, ReadReg, WriteReg
from sailrt.errors import Failure
from sailrt.primitives import signed

from ..datatypes import (
    Bits1,
    Bits2,
    Bits16,
    Bits64,
    Breakpoint,
    EnvironmentCall,
    IllegalInstruction,
    MisalignedLoad,
    MisalignedStore,
    exception,
)
from ..pure.traps import MachineMode
from ..registers import PC, mcause, mepc, mie, mip, mstatus, mtval, mtvec, nextPC, privilege


def cause_and_value(e: exception) -> M[tuple[int, Bits64]]:
    """What `mcause` and `mtval` say of an exception.

    traps.sail:51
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
            raise Failure("traps.sail:51", "no pattern matches")


def enter_handler(cause: Bits64, value: Bits64) -> M[None]:
    """traps.sail:60"""
    pc: Bits64 = yield ReadReg(PC)
    yield WriteReg(mepc, pc)
    yield WriteReg(mcause, cause)
    yield WriteReg(mtval, value)
    mstatus_value: Bits1 = yield ReadReg(mstatus, (3, 3))
    yield WriteReg(mstatus, mstatus_value, (7, 7))
    yield WriteReg(mstatus, 0, (3, 3))
    privilege_value: Bits2 = yield ReadReg(privilege)
    yield WriteReg(mstatus, privilege_value, (12, 11))
    yield WriteReg(privilege, MachineMode)
    mtvec_value: Bits64 = yield ReadReg(mtvec)
    yield WriteReg(nextPC, mtvec_value)


def take_trap(e: exception) -> M[bool]:
    """Gives false, and changes nothing, if there is no handler or the handler would trap for ever.

    traps.sail:72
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
    yield from enter_handler(cause & 0xFFFFFFFFFFFFFFFF, value)
    return True


def take_interrupt() -> M[bool]:
    """Takes the most urgent of those that are pending and enabled: external, then software, then timer.

    traps.sail:81
    """
    mip_value: Bits64 = yield ReadReg(mip)
    mie_value: Bits64 = yield ReadReg(mie)
    due = mip_value & mie_value
    if due == 0:
        holds = True
    else:
        privilege_value: Bits2 = yield ReadReg(privilege)
        if privilege_value == MachineMode:
            mstatus_value: Bits1 = yield ReadReg(mstatus, (3, 3))
            holds = mstatus_value == 0
        else:
            holds = False
    if holds:
        return False
    if due >> 11 & 1 == 1:
        cause = 0xB
    else:
        cause = 0x3 if due >> 3 & 1 == 1 else 0x7
    yield from enter_handler(1 << 63 | cause, 0)
    return True


def last_trap() -> M[tuple[bool, int, Bits64]]:
    """Whether it was an interrupt, its cause and its value.

    traps.sail:90
    """
    mcause_value: Bits64 = yield ReadReg(mcause)
    mcause_value_2: Bits16 = yield ReadReg(mcause, (15, 0))
    mtval_value: Bits64 = yield ReadReg(mtval)
    return signed(64, mcause_value) < 0, mcause_value_2, mtval_value
