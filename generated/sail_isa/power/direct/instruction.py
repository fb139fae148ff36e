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


def execute(state: State, value: instruction) -> None:
    """instruction.sail:9"""
    _EXECUTE[type(value)](state, value)


_EXECUTE: dict[type, Callable[[State, Any], None]] = {
    B: lambda state, value: direct.branch.execute_B(state, value.LI, value.AA, value.LK),
    BC: lambda state, value: direct.branch.execute_BC(
        state, value.BO, value.BI, value.BD, value.AA, value.LK
    ),
    BCLR: lambda state, value: direct.branch.execute_BCLR(state, value.BO, value.BI, value.BH, value.LK),
    BCCTR: lambda state, value: direct.branch.execute_BCCTR(state, value.BO, value.BI, value.BH, value.LK),
    SC: lambda state, value: execute_SC(),
    CR_LOGICAL: lambda state, value: direct.condition.execute_CR_LOGICAL(
        state, value.op, value.BT, value.BA, value.BB
    ),
    MCRF: lambda state, value: direct.condition.execute_MCRF(state, value.BF, value.BFA),
    LOAD: lambda state, value: direct.load.execute_LOAD(
        state, value.op, value.U, value.RT, value.RA, value.D
    ),
    LOAD_INDEXED: lambda state, value: direct.load.execute_LOAD_INDEXED(
        state, value.op, value.U, value.RT, value.RA, value.RB
    ),
    STORE: lambda state, value: direct.store.execute_STORE(
        state, value.n, value.U, value.RS, value.RA, value.D
    ),
    STORE_INDEXED: lambda state, value: direct.store.execute_STORE_INDEXED(
        state, value.n, value.U, value.RS, value.RA, value.RB
    ),
    LOAD_REVERSED: lambda state, value: direct.byte_reverse.execute_LOAD_REVERSED(
        state, value.n, value.RT, value.RA, value.RB
    ),
    STORE_REVERSED: lambda state, value: direct.byte_reverse.execute_STORE_REVERSED(
        state, value.n, value.RS, value.RA, value.RB
    ),
    LMW: lambda state, value: direct.multiple.execute_LMW(state, value.RT, value.RA, value.D),
    STMW: lambda state, value: direct.multiple.execute_STMW(state, value.RS, value.RA, value.D),
    LSWI: lambda state, value: direct.multiple.execute_LSWI(state, value.RT, value.RA, value.NB),
    LSWX: lambda state, value: direct.multiple.execute_LSWX(state, value.RT, value.RA, value.RB),
    STSWI: lambda state, value: direct.multiple.execute_STSWI(state, value.RS, value.RA, value.NB),
    STSWX: lambda state, value: direct.multiple.execute_STSWX(state, value.RS, value.RA, value.RB),
    ADDI: lambda state, value: direct.add.execute_ADDI(state, value.RT, value.RA, value.SI),
    ADDIS: lambda state, value: direct.add.execute_ADDIS(state, value.RT, value.RA, value.SI),
    ADDIC: lambda state, value: direct.add.execute_ADDIC(state, value.RT, value.RA, value.SI, value.Rc),
    SUBFIC: lambda state, value: direct.add.execute_SUBFIC(state, value.RT, value.RA, value.SI),
    ADD_BINARY: lambda state, value: direct.add.execute_ADD_BINARY(
        state, value.op, value.RT, value.RA, value.RB, value.OE, value.Rc
    ),
    ADD_UNARY: lambda state, value: direct.add.execute_ADD_UNARY(
        state, value.op, value.RT, value.RA, value.OE, value.Rc
    ),
    MULLI: lambda state, value: direct.multiply_divide.execute_MULLI(state, value.RT, value.RA, value.SI),
    MULTIPLY_LOW: lambda state, value: direct.multiply_divide.execute_MULTIPLY_LOW(
        state, value.L, value.RT, value.RA, value.RB, value.OE, value.Rc
    ),
    MULTIPLY_HIGH: lambda state, value: direct.multiply_divide.execute_MULTIPLY_HIGH(
        state, value.sign, value.L, value.RT, value.RA, value.RB, value.Rc
    ),
    DIVIDE: lambda state, value: direct.multiply_divide.execute_DIVIDE(
        state, value.sign, value.L, value.RT, value.RA, value.RB, value.OE, value.Rc
    ),
    DIVIDE_EXTENDED: lambda state, value: direct.multiply_divide.execute_DIVIDE_EXTENDED(
        state, value.sign, value.L, value.RT, value.RA, value.RB, value.OE, value.Rc
    ),
    CMP: lambda state, value: direct.compare.execute_CMP(
        state, value.sign, value.BF, value.L, value.RA, value.RB
    ),
    CMPI: lambda state, value: direct.compare.execute_CMPI(state, value.BF, value.L, value.RA, value.SI),
    CMPLI: lambda state, value: direct.compare.execute_CMPLI(state, value.BF, value.L, value.RA, value.UI),
    TRAP: lambda state, value: direct.compare.execute_TRAP(state, value.L, value.TO, value.RA, value.RB),
    TRAP_IMMEDIATE: lambda state, value: direct.compare.execute_TRAP_IMMEDIATE(
        state, value.L, value.TO, value.RA, value.SI
    ),
    ISEL: lambda state, value: direct.compare.execute_ISEL(
        state, value.RT, value.RA, value.RB, value.selector
    ),
    LOGICAL_IMMEDIATE: lambda state, value: direct.logical.execute_LOGICAL_IMMEDIATE(
        state, value.op, value.RA, value.RS, value.UI
    ),
    LOGICAL: lambda state, value: direct.logical.execute_LOGICAL(
        state, value.op, value.RA, value.RS, value.RB, value.Rc
    ),
    LOGICAL_UNARY: lambda state, value: direct.logical.execute_LOGICAL_UNARY(
        state, value.op, value.RA, value.RS, value.Rc
    ),
    COUNT: lambda state, value: direct.logical.execute_COUNT(state, value.op, value.RA, value.RS),
    CMPB: lambda state, value: direct.logical.execute_CMPB(state, value.RA, value.RS, value.RB),
    BPERMD: lambda state, value: direct.logical.execute_BPERMD(state, value.RA, value.RS, value.RB),
    RLWINM: lambda state, value: direct.rotate_word.execute_RLWINM(
        state, value.RA, value.RS, value.SH, value.MB, value.ME, value.Rc
    ),
    RLWNM: lambda state, value: direct.rotate_word.execute_RLWNM(
        state, value.RA, value.RS, value.RB, value.MB, value.ME, value.Rc
    ),
    RLWIMI: lambda state, value: direct.rotate_word.execute_RLWIMI(
        state, value.RA, value.RS, value.SH, value.MB, value.ME, value.Rc
    ),
    RLDICL: lambda state, value: direct.rotate_doubleword.execute_RLDICL(
        state, value.RA, value.RS, value.SH, value.MB, value.Rc
    ),
    RLDICR: lambda state, value: direct.rotate_doubleword.execute_RLDICR(
        state, value.RA, value.RS, value.SH, value.ME, value.Rc
    ),
    RLDIC: lambda state, value: direct.rotate_doubleword.execute_RLDIC(
        state, value.RA, value.RS, value.SH, value.MB, value.Rc
    ),
    RLDIMI: lambda state, value: direct.rotate_doubleword.execute_RLDIMI(
        state, value.RA, value.RS, value.SH, value.MB, value.Rc
    ),
    RLDCL: lambda state, value: direct.rotate_doubleword.execute_RLDCL(
        state, value.RA, value.RS, value.RB, value.MB, value.Rc
    ),
    RLDCR: lambda state, value: direct.rotate_doubleword.execute_RLDCR(
        state, value.RA, value.RS, value.RB, value.ME, value.Rc
    ),
    SHIFT: lambda state, value: direct.shift.execute_SHIFT(
        state, value.op, value.RA, value.RS, value.RB, value.Rc
    ),
    SRAWI: lambda state, value: direct.shift.execute_SRAWI(state, value.RA, value.RS, value.SH, value.Rc),
    SRADI: lambda state, value: direct.shift.execute_SRADI(state, value.RA, value.RS, value.SH, value.Rc),
    MTSPR: lambda state, value: direct.move.execute_MTSPR(state, value.n, value.RS),
    MFSPR: lambda state, value: direct.move.execute_MFSPR(state, value.n, value.RT),
    MTCRF: lambda state, value: direct.move.execute_MTCRF(state, value.FXM, value.RS),
    MTOCRF: lambda state, value: direct.move.execute_MTOCRF(state, value.FXM, value.RS),
    MFCR: lambda state, value: direct.move.execute_MFCR(state, value.value),
    MFOCRF: lambda state, value: direct.move.execute_MFOCRF(state, value.RT, value.FXM),
    BARRIER: lambda state, value: direct.synchronise.execute_BARRIER(state, value.value),
    LOAD_RESERVE: lambda state, value: direct.synchronise.execute_LOAD_RESERVE(
        state, value.n, value.RT, value.RA, value.RB, value.EH
    ),
    STORE_CONDITIONAL: lambda state, value: direct.synchronise.execute_STORE_CONDITIONAL(
        state, value.n, value.RS, value.RA, value.RB
    ),
    TOUCH: lambda state, value: execute_TOUCH(value.op, value.TH, value.RA, value.RB),
}
