# Written by sailc from a Sail specification. Do not edit.
"""The functions with effects, acting on a `State`, of csr.sail."""

from __future__ import annotations

from sailrt.errors import Thrown

from ..datatypes import CSRRS, CSRRW, IllegalInstruction, csr_operation
from ..pure.csr import legal_status, misa
from ..state import State
from .registers import read_x, write_x


def read_csr(state: State, number: int) -> int:
    """No register changes when it is read, so CSRRW may read even if it discards the value.

    csr.sail:17
    """
    match number:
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
        case 0x302:
            return 0
        case 0x303:
            return 0
        case 0x306:
            return 0
        case 0x344:
            return 0
        case 0xF11:
            return 0
        case 0xF12:
            return 0
        case 0xF13:
            return 0
        case 0xF14:
            return 0
        case _:
            raise Thrown(IllegalInstruction(), "csr.sail:30")


def write_csr(state: State, number: int, value: int) -> None:
    """csr.sail:43"""
    match number:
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
        case _:
            pass


def access_csr(state: State, op: csr_operation, rd: int, number: int, source: int, operand: int) -> None:
    """`source` is the rs1 field. If it is zero, CSRRS and CSRRC do not write.

    csr.sail:58
    """
    writes = op is CSRRW or source != 0b00000
    is_read_only = number >> 10 & 0x3 == 0b11
    if state.privilege < number >> 8 & 0x3 or (writes and is_read_only):
        raise Thrown(IllegalInstruction(), "csr.sail:62")
    old = read_csr(state, number)
    if writes:
        if op is CSRRW:
            matched = operand
        elif op is CSRRS:
            matched = old | operand
        else:
            matched = old & (operand ^ 0xFFFFFFFFFFFFFFFF)
        write_csr(state, number, matched)
    write_x(state, rd, old)


def execute_Csr(state: State, op: csr_operation, rd: int, number: int, rs1: int) -> None:
    """csr.sail:77"""
    access_csr(state, op, rd, number, rs1, read_x(state, rs1))


def execute_CsrImmediate(state: State, op: csr_operation, rd: int, number: int, imm: int) -> None:
    """csr.sail:96"""
    access_csr(state, op, rd, number, imm, imm)
