# Written by sailc from a Sail specification. Do not edit.
"""The functions with effects, acting on a `State`, of instruction.sail."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

from .. import direct
from ..datatypes import (
    ADD_BINARY,
    ADD_UNARY,
    ADDI,
    ADDIC,
    ADDIS,
    BARRIER,
    BC,
    BCCTR,
    BCLR,
    BPERMD,
    CMP,
    CMPB,
    CMPI,
    CMPLI,
    COUNT,
    CR_LOGICAL,
    DIVIDE,
    DIVIDE_EXTENDED,
    ISEL,
    LMW,
    LOAD,
    LOAD_INDEXED,
    LOAD_RESERVE,
    LOAD_REVERSED,
    LOGICAL,
    LOGICAL_IMMEDIATE,
    LOGICAL_UNARY,
    LSWI,
    LSWX,
    MCRF,
    MFCR,
    MFOCRF,
    MFSPR,
    MTCRF,
    MTOCRF,
    MTSPR,
    MULLI,
    MULTIPLY_HIGH,
    MULTIPLY_LOW,
    RLDCL,
    RLDCR,
    RLDIC,
    RLDICL,
    RLDICR,
    RLDIMI,
    RLWIMI,
    RLWINM,
    RLWNM,
    SC,
    SHIFT,
    SRADI,
    SRAWI,
    STMW,
    STORE,
    STORE_CONDITIONAL,
    STORE_INDEXED,
    STORE_REVERSED,
    STSWI,
    STSWX,
    SUBFIC,
    TOUCH,
    TRAP,
    TRAP_IMMEDIATE,
    B,
    instruction,
)
from ..pure.branch import execute_SC
from ..pure.synchronise import execute_TOUCH
from ..state import State


def execute(state: State, instruction: instruction) -> None:
    """instruction.sail:9"""
    _EXECUTE[type(instruction)](state, instruction)


_EXECUTE: dict[type, Callable[[State, Any], None]] = {
    B: lambda state, it: direct.branch.execute_B(state, it.LI, it.AA, it.LK),
    BC: lambda state, it: direct.branch.execute_BC(state, it.BO, it.BI, it.BD, it.AA, it.LK),
    BCLR: lambda state, it: direct.branch.execute_BCLR(state, it.BO, it.BI, it.BH, it.LK),
    BCCTR: lambda state, it: direct.branch.execute_BCCTR(state, it.BO, it.BI, it.BH, it.LK),
    SC: lambda state, it: execute_SC(),
    CR_LOGICAL: lambda state, it: direct.condition.execute_CR_LOGICAL(state, it.op, it.BT, it.BA, it.BB),
    MCRF: lambda state, it: direct.condition.execute_MCRF(state, it.BF, it.BFA),
    LOAD: lambda state, it: direct.load.execute_LOAD(state, it.op, it.U, it.RT, it.RA, it.D),
    LOAD_INDEXED: lambda state, it: direct.load.execute_LOAD_INDEXED(state, it.op, it.U, it.RT, it.RA, it.RB),
    STORE: lambda state, it: direct.store.execute_STORE(state, it.n, it.U, it.RS, it.RA, it.D),
    STORE_INDEXED: lambda state, it: direct.store.execute_STORE_INDEXED(
        state, it.n, it.U, it.RS, it.RA, it.RB
    ),
    LOAD_REVERSED: lambda state, it: direct.byte_reverse.execute_LOAD_REVERSED(
        state, it.n, it.RT, it.RA, it.RB
    ),
    STORE_REVERSED: lambda state, it: direct.byte_reverse.execute_STORE_REVERSED(
        state, it.n, it.RS, it.RA, it.RB
    ),
    LMW: lambda state, it: direct.multiple.execute_LMW(state, it.RT, it.RA, it.D),
    STMW: lambda state, it: direct.multiple.execute_STMW(state, it.RS, it.RA, it.D),
    LSWI: lambda state, it: direct.multiple.execute_LSWI(state, it.RT, it.RA, it.NB),
    LSWX: lambda state, it: direct.multiple.execute_LSWX(state, it.RT, it.RA, it.RB),
    STSWI: lambda state, it: direct.multiple.execute_STSWI(state, it.RS, it.RA, it.NB),
    STSWX: lambda state, it: direct.multiple.execute_STSWX(state, it.RS, it.RA, it.RB),
    ADDI: lambda state, it: direct.add.execute_ADDI(state, it.RT, it.RA, it.SI),
    ADDIS: lambda state, it: direct.add.execute_ADDIS(state, it.RT, it.RA, it.SI),
    ADDIC: lambda state, it: direct.add.execute_ADDIC(state, it.RT, it.RA, it.SI, it.Rc),
    SUBFIC: lambda state, it: direct.add.execute_SUBFIC(state, it.RT, it.RA, it.SI),
    ADD_BINARY: lambda state, it: direct.add.execute_ADD_BINARY(
        state, it.op, it.RT, it.RA, it.RB, it.OE, it.Rc
    ),
    ADD_UNARY: lambda state, it: direct.add.execute_ADD_UNARY(state, it.op, it.RT, it.RA, it.OE, it.Rc),
    MULLI: lambda state, it: direct.multiply_divide.execute_MULLI(state, it.RT, it.RA, it.SI),
    MULTIPLY_LOW: lambda state, it: direct.multiply_divide.execute_MULTIPLY_LOW(
        state, it.L, it.RT, it.RA, it.RB, it.OE, it.Rc
    ),
    MULTIPLY_HIGH: lambda state, it: direct.multiply_divide.execute_MULTIPLY_HIGH(
        state, it.sign, it.L, it.RT, it.RA, it.RB, it.Rc
    ),
    DIVIDE: lambda state, it: direct.multiply_divide.execute_DIVIDE(
        state, it.sign, it.L, it.RT, it.RA, it.RB, it.OE, it.Rc
    ),
    DIVIDE_EXTENDED: lambda state, it: direct.multiply_divide.execute_DIVIDE_EXTENDED(
        state, it.sign, it.L, it.RT, it.RA, it.RB, it.OE, it.Rc
    ),
    CMP: lambda state, it: direct.compare.execute_CMP(state, it.sign, it.BF, it.L, it.RA, it.RB),
    CMPI: lambda state, it: direct.compare.execute_CMPI(state, it.BF, it.L, it.RA, it.SI),
    CMPLI: lambda state, it: direct.compare.execute_CMPLI(state, it.BF, it.L, it.RA, it.UI),
    TRAP: lambda state, it: direct.compare.execute_TRAP(state, it.L, it.TO, it.RA, it.RB),
    TRAP_IMMEDIATE: lambda state, it: direct.compare.execute_TRAP_IMMEDIATE(state, it.L, it.TO, it.RA, it.SI),
    ISEL: lambda state, it: direct.compare.execute_ISEL(state, it.RT, it.RA, it.RB, it.selector),
    LOGICAL_IMMEDIATE: lambda state, it: direct.logical.execute_LOGICAL_IMMEDIATE(
        state, it.op, it.RA, it.RS, it.UI
    ),
    LOGICAL: lambda state, it: direct.logical.execute_LOGICAL(state, it.op, it.RA, it.RS, it.RB, it.Rc),
    LOGICAL_UNARY: lambda state, it: direct.logical.execute_LOGICAL_UNARY(state, it.op, it.RA, it.RS, it.Rc),
    COUNT: lambda state, it: direct.logical.execute_COUNT(state, it.op, it.RA, it.RS),
    CMPB: lambda state, it: direct.logical.execute_CMPB(state, it.RA, it.RS, it.RB),
    BPERMD: lambda state, it: direct.logical.execute_BPERMD(state, it.RA, it.RS, it.RB),
    RLWINM: lambda state, it: direct.rotate_word.execute_RLWINM(
        state, it.RA, it.RS, it.SH, it.MB, it.ME, it.Rc
    ),
    RLWNM: lambda state, it: direct.rotate_word.execute_RLWNM(
        state, it.RA, it.RS, it.RB, it.MB, it.ME, it.Rc
    ),
    RLWIMI: lambda state, it: direct.rotate_word.execute_RLWIMI(
        state, it.RA, it.RS, it.SH, it.MB, it.ME, it.Rc
    ),
    RLDICL: lambda state, it: direct.rotate_doubleword.execute_RLDICL(
        state, it.RA, it.RS, it.SH, it.MB, it.Rc
    ),
    RLDICR: lambda state, it: direct.rotate_doubleword.execute_RLDICR(
        state, it.RA, it.RS, it.SH, it.ME, it.Rc
    ),
    RLDIC: lambda state, it: direct.rotate_doubleword.execute_RLDIC(state, it.RA, it.RS, it.SH, it.MB, it.Rc),
    RLDIMI: lambda state, it: direct.rotate_doubleword.execute_RLDIMI(
        state, it.RA, it.RS, it.SH, it.MB, it.Rc
    ),
    RLDCL: lambda state, it: direct.rotate_doubleword.execute_RLDCL(state, it.RA, it.RS, it.RB, it.MB, it.Rc),
    RLDCR: lambda state, it: direct.rotate_doubleword.execute_RLDCR(state, it.RA, it.RS, it.RB, it.ME, it.Rc),
    SHIFT: lambda state, it: direct.shift.execute_SHIFT(state, it.op, it.RA, it.RS, it.RB, it.Rc),
    SRAWI: lambda state, it: direct.shift.execute_SRAWI(state, it.RA, it.RS, it.SH, it.Rc),
    SRADI: lambda state, it: direct.shift.execute_SRADI(state, it.RA, it.RS, it.SH, it.Rc),
    MTSPR: lambda state, it: direct.move.execute_MTSPR(state, it.n, it.RS),
    MFSPR: lambda state, it: direct.move.execute_MFSPR(state, it.n, it.RT),
    MTCRF: lambda state, it: direct.move.execute_MTCRF(state, it.FXM, it.RS),
    MTOCRF: lambda state, it: direct.move.execute_MTOCRF(state, it.FXM, it.RS),
    MFCR: lambda state, it: direct.move.execute_MFCR(state, it.value),
    MFOCRF: lambda state, it: direct.move.execute_MFOCRF(state, it.RT, it.FXM),
    BARRIER: lambda state, it: direct.synchronise.execute_BARRIER(state, it.value),
    LOAD_RESERVE: lambda state, it: direct.synchronise.execute_LOAD_RESERVE(
        state, it.n, it.RT, it.RA, it.RB, it.EH
    ),
    STORE_CONDITIONAL: lambda state, it: direct.synchronise.execute_STORE_CONDITIONAL(
        state, it.n, it.RS, it.RA, it.RB
    ),
    TOUCH: lambda state, it: execute_TOUCH(it.op, it.TH, it.RA, it.RB),
}
