# Written by sailc from a Sail specification. Do not edit.
"""The functions with effects, as generators of those effects, of csr.sail."""

from __future__ import annotations

from typing import cast

from sailrt.effects import M, ReadReg, WriteReg
from sailrt.errors import Thrown

from .. import datatypes, monadic
from ..datatypes import Bits2, Bits5, Bits12, Bits64, IllegalInstruction, csr_operation
from ..pure.csr import legal_status, misa, reads_as_zero
from ..pure.end import read_csr_line_2
from ..registers import mcause, mepc, mhartid, mie, mip, mscratch, mstatus, mtval, mtvec, privilege
from .registers import read_x, write_x


def read_csr(bits: Bits12) -> M[Bits64]:
    """No register changes when it is read, so CSRRW may read even if it discards the value.

    csr.sail:12
    """
    match bits:
        case 0x300:
            return cast(Bits64, (yield ReadReg(mstatus)))
        case 0x301:
            return misa
        case 0x304:
            return cast(Bits64, (yield ReadReg(mie)))
        case 0x305:
            return cast(Bits64, (yield ReadReg(mtvec)))
        case 0x340:
            return cast(Bits64, (yield ReadReg(mscratch)))
        case 0x341:
            return cast(Bits64, (yield ReadReg(mepc)))
        case 0x342:
            return cast(Bits64, (yield ReadReg(mcause)))
        case 0x343:
            return cast(Bits64, (yield ReadReg(mtval)))
        case 0x344:
            return cast(Bits64, (yield ReadReg(mip)))
        case 0xF14:
            return cast(Bits64, (yield ReadReg(mhartid)))
        case _ if reads_as_zero(bits):
            return 0
        case 1:
            return (yield from monadic.float_status.read_csr_0x1())
        case 0x2:
            return (yield from monadic.float_status.read_csr_0x2())
        case 0x3:
            return (yield from monadic.float_status.read_csr_0x3())
        case _:
            return read_csr_line_2()


def write_csr(bits: Bits12, value: Bits64) -> M[None]:
    """csr.sail:15"""
    match bits:
        case 0x300:
            yield WriteReg(mstatus, legal_status(value))
        case 0x304:
            yield WriteReg(mie, value & 0x888)
        case 0x305:
            yield WriteReg(mtvec, value & ~0x3)
        case 0x340:
            yield WriteReg(mscratch, value)
        case 0x341:
            yield WriteReg(mepc, value & ~1)
        case 0x342:
            yield WriteReg(mcause, value)
        case 0x343:
            yield WriteReg(mtval, value)
        case 1:
            yield from monadic.float_status.write_csr_0x1(value)
        case 0x2:
            yield from monadic.float_status.write_csr_0x2(value)
        case 0x3:
            yield from monadic.float_status.write_csr_0x3(value)


def access_csr(op: csr_operation, rd: Bits5, number: Bits12, source: Bits5, operand: Bits64) -> M[None]:
    """`source` is the rs1 field. If it is zero, CSRRS and CSRRC do not write.

    csr.sail:79
    """
    match op:
        case datatypes.CSRRW:
            writes = True
        case _:
            writes = source != 0b00000
    is_read_only = number >> 10 & 0x3 == 0b11
    privilege_value: Bits2 = yield ReadReg(privilege)
    if privilege_value < number >> 8 & 0x3 or (writes and is_read_only):
        raise Thrown(IllegalInstruction(), "csr.sail:83")
    old = yield from read_csr(number)
    if writes:
        match op:
            case datatypes.CSRRW:
                value: Bits64 = operand
            case datatypes.CSRRS:
                value = old | operand
            case datatypes.CSRRC:
                value = old & (operand ^ 0xFFFFFFFFFFFFFFFF)
        yield from write_csr(number, value)
    yield from write_x(rd, old)


def execute_Csr(op: csr_operation, rd: Bits5, number: Bits12, rs1: Bits5) -> M[None]:
    """csr.sail:98"""
    x_rs1 = yield from read_x(rs1)
    yield from access_csr(op, rd, number, rs1, x_rs1)


def execute_CsrImmediate(op: csr_operation, rd: Bits5, number: Bits12, imm: Bits5) -> M[None]:
    """csr.sail:117"""
    yield from access_csr(op, rd, number, imm, imm)
