# Written by sailc from a Sail specification. Do not edit.
"""The functions with effects, acting on a `State`, of csr.sail."""

from __future__ import annotations

from sailrt.errors import Thrown

from .. import datatypes, direct
from ..datatypes import Bits5, Bits12, Bits64, IllegalInstruction, csr_operation
from ..pure.csr import legal_status, misa, reads_as_zero
from ..pure.end import read_csr_line_2
from ..state import State
from .registers import read_x, write_x


def read_csr(state: State, bits: Bits12) -> Bits64:
    """No register changes when it is read, so CSRRW may read even if it discards the value.

    csr.sail:12
    """
    match bits:
        case 0x300:
            return state.mstatus
        case 0x301:
            return misa
        case 0x304:
            return state.mie
        case 0x305:
            return state.mtvec
        case 0x340:
            return state.mscratch
        case 0x341:
            return state.mepc
        case 0x342:
            return state.mcause
        case 0x343:
            return state.mtval
        case 0x344:
            return state.mip
        case 0xF14:
            return state.mhartid
        case _ if reads_as_zero(bits):
            return 0
        case 1:
            return direct.float_status.read_csr_0x1(state)
        case 0x2:
            return direct.float_status.read_csr_0x2(state)
        case 0x3:
            return direct.float_status.read_csr_0x3(state)
        case _:
            return read_csr_line_2()


def write_csr(state: State, bits: Bits12, value: Bits64) -> None:
    """csr.sail:15"""
    match bits:
        case 0x300:
            state.mstatus = legal_status(value)
        case 0x304:
            state.mie = value & 0x888
        case 0x305:
            state.mtvec = value & ~0x3
        case 0x340:
            state.mscratch = value
        case 0x341:
            state.mepc = value & ~1
        case 0x342:
            state.mcause = value
        case 0x343:
            state.mtval = value
        case 1:
            direct.float_status.write_csr_0x1(state, value)
        case 0x2:
            direct.float_status.write_csr_0x2(state, value)
        case 0x3:
            direct.float_status.write_csr_0x3(state, value)


def access_csr(
    state: State,
    op: csr_operation,
    rd: Bits5,
    number: Bits12,
    source: Bits5,
    operand: Bits64,
) -> None:
    """`source` is the rs1 field. If it is zero, CSRRS and CSRRC do not write.

    csr.sail:79
    """
    match op:
        case datatypes.CSRRW:
            writes = True
        case _:
            writes = source != 0b00000
    is_read_only = number >> 10 & 0x3 == 0b11
    if state.privilege < number >> 8 & 0x3 or (writes and is_read_only):
        raise Thrown(IllegalInstruction(), "csr.sail:83")
    old = read_csr(state, number)
    if writes:
        match op:
            case datatypes.CSRRW:
                value: Bits64 = operand
            case datatypes.CSRRS:
                value = old | operand
            case datatypes.CSRRC:
                value = old & (operand ^ 0xFFFFFFFFFFFFFFFF)
        write_csr(state, number, value)
    write_x(state, rd, old)


def execute_Csr(state: State, op: csr_operation, rd: Bits5, number: Bits12, rs1: Bits5) -> None:
    """csr.sail:98"""
    access_csr(state, op, rd, number, rs1, read_x(state, rs1))


def execute_CsrImmediate(state: State, op: csr_operation, rd: Bits5, number: Bits12, imm: Bits5) -> None:
    """csr.sail:117"""
    access_csr(state, op, rd, number, imm, imm)
