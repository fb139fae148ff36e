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


def execute(instruction: instruction) -> M[None]:
    """instruction.sail:9"""
    yield from _EXECUTE[type(instruction)](instruction)


def _execute_SC(instruction: SC) -> M[None]:
    """instruction.sail:9"""
    yield from ()
    execute_SC()


def _execute_TOUCH(instruction: TOUCH) -> M[None]:
    """instruction.sail:9"""
    yield from ()
    execute_TOUCH(instruction.op, instruction.TH, instruction.RA, instruction.RB)


_EXECUTE: dict[type, Callable[[Any], M[None]]] = {
    B: lambda it: monadic.branch.execute_B(it.LI, it.AA, it.LK),
    BC: lambda it: monadic.branch.execute_BC(it.BO, it.BI, it.BD, it.AA, it.LK),
    BCLR: lambda it: monadic.branch.execute_BCLR(it.BO, it.BI, it.BH, it.LK),
    BCCTR: lambda it: monadic.branch.execute_BCCTR(it.BO, it.BI, it.BH, it.LK),
    SC: _execute_SC,
    CR_LOGICAL: lambda it: monadic.condition.execute_CR_LOGICAL(it.op, it.BT, it.BA, it.BB),
    MCRF: lambda it: monadic.condition.execute_MCRF(it.BF, it.BFA),
    LOAD: lambda it: monadic.load.execute_LOAD(it.op, it.U, it.RT, it.RA, it.D),
    LOAD_INDEXED: lambda it: monadic.load.execute_LOAD_INDEXED(it.op, it.U, it.RT, it.RA, it.RB),
    STORE: lambda it: monadic.store.execute_STORE(it.n, it.U, it.RS, it.RA, it.D),
    STORE_INDEXED: lambda it: monadic.store.execute_STORE_INDEXED(it.n, it.U, it.RS, it.RA, it.RB),
    LOAD_REVERSED: lambda it: monadic.byte_reverse.execute_LOAD_REVERSED(it.n, it.RT, it.RA, it.RB),
    STORE_REVERSED: lambda it: monadic.byte_reverse.execute_STORE_REVERSED(it.n, it.RS, it.RA, it.RB),
    LMW: lambda it: monadic.multiple.execute_LMW(it.RT, it.RA, it.D),
    STMW: lambda it: monadic.multiple.execute_STMW(it.RS, it.RA, it.D),
    LSWI: lambda it: monadic.multiple.execute_LSWI(it.RT, it.RA, it.NB),
    LSWX: lambda it: monadic.multiple.execute_LSWX(it.RT, it.RA, it.RB),
    STSWI: lambda it: monadic.multiple.execute_STSWI(it.RS, it.RA, it.NB),
    STSWX: lambda it: monadic.multiple.execute_STSWX(it.RS, it.RA, it.RB),
    ADDI: lambda it: monadic.add.execute_ADDI(it.RT, it.RA, it.SI),
    ADDIS: lambda it: monadic.add.execute_ADDIS(it.RT, it.RA, it.SI),
    ADDIC: lambda it: monadic.add.execute_ADDIC(it.RT, it.RA, it.SI, it.Rc),
    SUBFIC: lambda it: monadic.add.execute_SUBFIC(it.RT, it.RA, it.SI),
    ADD_BINARY: lambda it: monadic.add.execute_ADD_BINARY(it.op, it.RT, it.RA, it.RB, it.OE, it.Rc),
    ADD_UNARY: lambda it: monadic.add.execute_ADD_UNARY(it.op, it.RT, it.RA, it.OE, it.Rc),
    MULLI: lambda it: monadic.multiply_divide.execute_MULLI(it.RT, it.RA, it.SI),
    MULTIPLY_LOW: lambda it: monadic.multiply_divide.execute_MULTIPLY_LOW(
        it.L, it.RT, it.RA, it.RB, it.OE, it.Rc
    ),
    MULTIPLY_HIGH: lambda it: monadic.multiply_divide.execute_MULTIPLY_HIGH(
        it.sign, it.L, it.RT, it.RA, it.RB, it.Rc
    ),
    DIVIDE: lambda it: monadic.multiply_divide.execute_DIVIDE(
        it.sign, it.L, it.RT, it.RA, it.RB, it.OE, it.Rc
    ),
    DIVIDE_EXTENDED: lambda it: monadic.multiply_divide.execute_DIVIDE_EXTENDED(
        it.sign, it.L, it.RT, it.RA, it.RB, it.OE, it.Rc
    ),
    CMP: lambda it: monadic.compare.execute_CMP(it.sign, it.BF, it.L, it.RA, it.RB),
    CMPI: lambda it: monadic.compare.execute_CMPI(it.BF, it.L, it.RA, it.SI),
    CMPLI: lambda it: monadic.compare.execute_CMPLI(it.BF, it.L, it.RA, it.UI),
    TRAP: lambda it: monadic.compare.execute_TRAP(it.L, it.TO, it.RA, it.RB),
    TRAP_IMMEDIATE: lambda it: monadic.compare.execute_TRAP_IMMEDIATE(it.L, it.TO, it.RA, it.SI),
    ISEL: lambda it: monadic.compare.execute_ISEL(it.RT, it.RA, it.RB, it.selector),
    LOGICAL_IMMEDIATE: lambda it: monadic.logical.execute_LOGICAL_IMMEDIATE(it.op, it.RA, it.RS, it.UI),
    LOGICAL: lambda it: monadic.logical.execute_LOGICAL(it.op, it.RA, it.RS, it.RB, it.Rc),
    LOGICAL_UNARY: lambda it: monadic.logical.execute_LOGICAL_UNARY(it.op, it.RA, it.RS, it.Rc),
    COUNT: lambda it: monadic.logical.execute_COUNT(it.op, it.RA, it.RS),
    CMPB: lambda it: monadic.logical.execute_CMPB(it.RA, it.RS, it.RB),
    BPERMD: lambda it: monadic.logical.execute_BPERMD(it.RA, it.RS, it.RB),
    RLWINM: lambda it: monadic.rotate_word.execute_RLWINM(it.RA, it.RS, it.SH, it.MB, it.ME, it.Rc),
    RLWNM: lambda it: monadic.rotate_word.execute_RLWNM(it.RA, it.RS, it.RB, it.MB, it.ME, it.Rc),
    RLWIMI: lambda it: monadic.rotate_word.execute_RLWIMI(it.RA, it.RS, it.SH, it.MB, it.ME, it.Rc),
    RLDICL: lambda it: monadic.rotate_doubleword.execute_RLDICL(it.RA, it.RS, it.SH, it.MB, it.Rc),
    RLDICR: lambda it: monadic.rotate_doubleword.execute_RLDICR(it.RA, it.RS, it.SH, it.ME, it.Rc),
    RLDIC: lambda it: monadic.rotate_doubleword.execute_RLDIC(it.RA, it.RS, it.SH, it.MB, it.Rc),
    RLDIMI: lambda it: monadic.rotate_doubleword.execute_RLDIMI(it.RA, it.RS, it.SH, it.MB, it.Rc),
    RLDCL: lambda it: monadic.rotate_doubleword.execute_RLDCL(it.RA, it.RS, it.RB, it.MB, it.Rc),
    RLDCR: lambda it: monadic.rotate_doubleword.execute_RLDCR(it.RA, it.RS, it.RB, it.ME, it.Rc),
    SHIFT: lambda it: monadic.shift.execute_SHIFT(it.op, it.RA, it.RS, it.RB, it.Rc),
    SRAWI: lambda it: monadic.shift.execute_SRAWI(it.RA, it.RS, it.SH, it.Rc),
    SRADI: lambda it: monadic.shift.execute_SRADI(it.RA, it.RS, it.SH, it.Rc),
    MTSPR: lambda it: monadic.move.execute_MTSPR(it.n, it.RS),
    MFSPR: lambda it: monadic.move.execute_MFSPR(it.n, it.RT),
    MTCRF: lambda it: monadic.move.execute_MTCRF(it.FXM, it.RS),
    MTOCRF: lambda it: monadic.move.execute_MTOCRF(it.FXM, it.RS),
    MFCR: lambda it: monadic.move.execute_MFCR(it.value),
    MFOCRF: lambda it: monadic.move.execute_MFOCRF(it.RT, it.FXM),
    BARRIER: lambda it: monadic.synchronise.execute_BARRIER(it.value),
    LOAD_RESERVE: lambda it: monadic.synchronise.execute_LOAD_RESERVE(it.n, it.RT, it.RA, it.RB, it.EH),
    STORE_CONDITIONAL: lambda it: monadic.synchronise.execute_STORE_CONDITIONAL(it.n, it.RS, it.RA, it.RB),
    TOUCH: _execute_TOUCH,
}
