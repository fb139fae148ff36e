# Written by sailc from a Sail specification. Do not edit.
"""The functions with effects, as generators of those effects, of instruction.sail."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

from sailrt.effects import M

from .. import monadic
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


def execute(value: instruction) -> M[None]:
    """instruction.sail:9"""
    yield from _EXECUTE[type(value)](value)


def _execute_SC(value: SC) -> M[None]:
    """branch.sail:150"""
    yield from ()
    execute_SC()


def _execute_TOUCH(value: TOUCH) -> M[None]:
    """synchronise.sail:77"""
    yield from ()
    execute_TOUCH(value.op, value.TH, value.RA, value.RB)


_EXECUTE: dict[type, Callable[[Any], M[None]]] = {
    B: lambda value: monadic.branch.execute_B(value.LI, value.AA, value.LK),
    BC: lambda value: monadic.branch.execute_BC(value.BO, value.BI, value.BD, value.AA, value.LK),
    BCLR: lambda value: monadic.branch.execute_BCLR(value.BO, value.BI, value.BH, value.LK),
    BCCTR: lambda value: monadic.branch.execute_BCCTR(value.BO, value.BI, value.BH, value.LK),
    SC: _execute_SC,
    CR_LOGICAL: lambda value: monadic.condition.execute_CR_LOGICAL(value.op, value.BT, value.BA, value.BB),
    MCRF: lambda value: monadic.condition.execute_MCRF(value.BF, value.BFA),
    LOAD: lambda value: monadic.load.execute_LOAD(value.op, value.U, value.RT, value.RA, value.D),
    LOAD_INDEXED: lambda value: monadic.load.execute_LOAD_INDEXED(
        value.op, value.U, value.RT, value.RA, value.RB
    ),
    STORE: lambda value: monadic.store.execute_STORE(value.n, value.U, value.RS, value.RA, value.D),
    STORE_INDEXED: lambda value: monadic.store.execute_STORE_INDEXED(
        value.n, value.U, value.RS, value.RA, value.RB
    ),
    LOAD_REVERSED: lambda value: monadic.byte_reverse.execute_LOAD_REVERSED(
        value.n, value.RT, value.RA, value.RB
    ),
    STORE_REVERSED: lambda value: monadic.byte_reverse.execute_STORE_REVERSED(
        value.n, value.RS, value.RA, value.RB
    ),
    LMW: lambda value: monadic.multiple.execute_LMW(value.RT, value.RA, value.D),
    STMW: lambda value: monadic.multiple.execute_STMW(value.RS, value.RA, value.D),
    LSWI: lambda value: monadic.multiple.execute_LSWI(value.RT, value.RA, value.NB),
    LSWX: lambda value: monadic.multiple.execute_LSWX(value.RT, value.RA, value.RB),
    STSWI: lambda value: monadic.multiple.execute_STSWI(value.RS, value.RA, value.NB),
    STSWX: lambda value: monadic.multiple.execute_STSWX(value.RS, value.RA, value.RB),
    ADDI: lambda value: monadic.add.execute_ADDI(value.RT, value.RA, value.SI),
    ADDIS: lambda value: monadic.add.execute_ADDIS(value.RT, value.RA, value.SI),
    ADDIC: lambda value: monadic.add.execute_ADDIC(value.RT, value.RA, value.SI, value.Rc),
    SUBFIC: lambda value: monadic.add.execute_SUBFIC(value.RT, value.RA, value.SI),
    ADD_BINARY: lambda value: monadic.add.execute_ADD_BINARY(
        value.op, value.RT, value.RA, value.RB, value.OE, value.Rc
    ),
    ADD_UNARY: lambda value: monadic.add.execute_ADD_UNARY(value.op, value.RT, value.RA, value.OE, value.Rc),
    MULLI: lambda value: monadic.multiply_divide.execute_MULLI(value.RT, value.RA, value.SI),
    MULTIPLY_LOW: lambda value: monadic.multiply_divide.execute_MULTIPLY_LOW(
        value.L, value.RT, value.RA, value.RB, value.OE, value.Rc
    ),
    MULTIPLY_HIGH: lambda value: monadic.multiply_divide.execute_MULTIPLY_HIGH(
        value.sign, value.L, value.RT, value.RA, value.RB, value.Rc
    ),
    DIVIDE: lambda value: monadic.multiply_divide.execute_DIVIDE(
        value.sign, value.L, value.RT, value.RA, value.RB, value.OE, value.Rc
    ),
    DIVIDE_EXTENDED: lambda value: monadic.multiply_divide.execute_DIVIDE_EXTENDED(
        value.sign, value.L, value.RT, value.RA, value.RB, value.OE, value.Rc
    ),
    CMP: lambda value: monadic.compare.execute_CMP(value.sign, value.BF, value.L, value.RA, value.RB),
    CMPI: lambda value: monadic.compare.execute_CMPI(value.BF, value.L, value.RA, value.SI),
    CMPLI: lambda value: monadic.compare.execute_CMPLI(value.BF, value.L, value.RA, value.UI),
    TRAP: lambda value: monadic.compare.execute_TRAP(value.L, value.TO, value.RA, value.RB),
    TRAP_IMMEDIATE: lambda value: monadic.compare.execute_TRAP_IMMEDIATE(
        value.L, value.TO, value.RA, value.SI
    ),
    ISEL: lambda value: monadic.compare.execute_ISEL(value.RT, value.RA, value.RB, value.selector),
    LOGICAL_IMMEDIATE: lambda value: monadic.logical.execute_LOGICAL_IMMEDIATE(
        value.op, value.RA, value.RS, value.UI
    ),
    LOGICAL: lambda value: monadic.logical.execute_LOGICAL(value.op, value.RA, value.RS, value.RB, value.Rc),
    LOGICAL_UNARY: lambda value: monadic.logical.execute_LOGICAL_UNARY(
        value.op, value.RA, value.RS, value.Rc
    ),
    COUNT: lambda value: monadic.logical.execute_COUNT(value.op, value.RA, value.RS),
    CMPB: lambda value: monadic.logical.execute_CMPB(value.RA, value.RS, value.RB),
    BPERMD: lambda value: monadic.logical.execute_BPERMD(value.RA, value.RS, value.RB),
    RLWINM: lambda value: monadic.rotate_word.execute_RLWINM(
        value.RA, value.RS, value.SH, value.MB, value.ME, value.Rc
    ),
    RLWNM: lambda value: monadic.rotate_word.execute_RLWNM(
        value.RA, value.RS, value.RB, value.MB, value.ME, value.Rc
    ),
    RLWIMI: lambda value: monadic.rotate_word.execute_RLWIMI(
        value.RA, value.RS, value.SH, value.MB, value.ME, value.Rc
    ),
    RLDICL: lambda value: monadic.rotate_doubleword.execute_RLDICL(
        value.RA, value.RS, value.SH, value.MB, value.Rc
    ),
    RLDICR: lambda value: monadic.rotate_doubleword.execute_RLDICR(
        value.RA, value.RS, value.SH, value.ME, value.Rc
    ),
    RLDIC: lambda value: monadic.rotate_doubleword.execute_RLDIC(
        value.RA, value.RS, value.SH, value.MB, value.Rc
    ),
    RLDIMI: lambda value: monadic.rotate_doubleword.execute_RLDIMI(
        value.RA, value.RS, value.SH, value.MB, value.Rc
    ),
    RLDCL: lambda value: monadic.rotate_doubleword.execute_RLDCL(
        value.RA, value.RS, value.RB, value.MB, value.Rc
    ),
    RLDCR: lambda value: monadic.rotate_doubleword.execute_RLDCR(
        value.RA, value.RS, value.RB, value.ME, value.Rc
    ),
    SHIFT: lambda value: monadic.shift.execute_SHIFT(value.op, value.RA, value.RS, value.RB, value.Rc),
    SRAWI: lambda value: monadic.shift.execute_SRAWI(value.RA, value.RS, value.SH, value.Rc),
    SRADI: lambda value: monadic.shift.execute_SRADI(value.RA, value.RS, value.SH, value.Rc),
    MTSPR: lambda value: monadic.move.execute_MTSPR(value.n, value.RS),
    MFSPR: lambda value: monadic.move.execute_MFSPR(value.n, value.RT),
    MTCRF: lambda value: monadic.move.execute_MTCRF(value.FXM, value.RS),
    MTOCRF: lambda value: monadic.move.execute_MTOCRF(value.FXM, value.RS),
    MFCR: lambda value: monadic.move.execute_MFCR(value.value),
    MFOCRF: lambda value: monadic.move.execute_MFOCRF(value.RT, value.FXM),
    BARRIER: lambda value: monadic.synchronise.execute_BARRIER(value.value),
    LOAD_RESERVE: lambda value: monadic.synchronise.execute_LOAD_RESERVE(
        value.n, value.RT, value.RA, value.RB, value.EH
    ),
    STORE_CONDITIONAL: lambda value: monadic.synchronise.execute_STORE_CONDITIONAL(
        value.n, value.RS, value.RA, value.RB
    ),
    TOUCH: _execute_TOUCH,
}
