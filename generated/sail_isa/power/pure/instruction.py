# Written by sailc from a Sail specification. Do not edit.
"""Constants, and the functions without effects, of instruction.sail."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

from sailrt.errors import Failure, Thrown

from .. import pure
from ..datatypes import (
    ADD_BINARY,
    ADD_UNARY,
    ADDI,
    ADDIC,
    ADDIS,
    ANDI,
    ANDIS,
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
    DCBT,
    DCBTST,
    DIVIDE,
    DIVIDE_EXTENDED,
    EIEIO,
    ISEL,
    ISYNC,
    LBZ,
    LD,
    LHA,
    LHZ,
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
    LWA,
    LWSYNC,
    LWZ,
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
    ORI,
    ORIS,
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
    SYNC,
    TOUCH,
    TRAP,
    TRAP_IMMEDIATE,
    XORI,
    XORIS,
    B,
    Bits32,
    InvalidForm,
    Signed,
    Unsigned,
    instruction,
)


def encoding_forwards(instruction: instruction) -> Bits32:
    """instruction.sail:6"""
    return _ENCODING_FORWARDS[type(instruction)](instruction)


_ENCODING_FORWARDS: dict[type, Callable[[Any], Bits32]] = {
    B: lambda it: pure.branch.encoding_forwards_B(it.LI, it.AA, it.LK),
    BC: lambda it: pure.branch.encoding_forwards_BC(it.BO, it.BI, it.BD, it.AA, it.LK),
    BCLR: lambda it: pure.branch.encoding_forwards_BCLR(it.BO, it.BI, it.BH, it.LK),
    BCCTR: lambda it: pure.branch.encoding_forwards_BCCTR(it.BO, it.BI, it.BH, it.LK),
    SC: lambda it: pure.branch.encoding_forwards_SC(),
    CR_LOGICAL: lambda it: pure.condition.encoding_forwards_CR_LOGICAL(it.op, it.BT, it.BA, it.BB),
    MCRF: lambda it: pure.condition.encoding_forwards_MCRF(it.BF, it.BFA),
    LOAD: lambda it: pure.load.encoding_forwards_LOAD(it.op, it.U, it.RT, it.RA, it.D),
    LOAD_INDEXED: lambda it: pure.load.encoding_forwards_LOAD_INDEXED(it.op, it.U, it.RT, it.RA, it.RB),
    STORE: lambda it: pure.store.encoding_forwards_STORE(it.n, it.U, it.RS, it.RA, it.D),
    STORE_INDEXED: lambda it: pure.store.encoding_forwards_STORE_INDEXED(it.n, it.U, it.RS, it.RA, it.RB),
    LOAD_REVERSED: lambda it: pure.byte_reverse.encoding_forwards_LOAD_REVERSED(it.n, it.RT, it.RA, it.RB),
    STORE_REVERSED: lambda it: pure.byte_reverse.encoding_forwards_STORE_REVERSED(it.n, it.RS, it.RA, it.RB),
    LMW: lambda it: pure.multiple.encoding_forwards_LMW(it.RT, it.RA, it.D),
    STMW: lambda it: pure.multiple.encoding_forwards_STMW(it.RS, it.RA, it.D),
    LSWI: lambda it: pure.multiple.encoding_forwards_LSWI(it.RT, it.RA, it.NB),
    LSWX: lambda it: pure.multiple.encoding_forwards_LSWX(it.RT, it.RA, it.RB),
    STSWI: lambda it: pure.multiple.encoding_forwards_STSWI(it.RS, it.RA, it.NB),
    STSWX: lambda it: pure.multiple.encoding_forwards_STSWX(it.RS, it.RA, it.RB),
    ADDI: lambda it: pure.add.encoding_forwards_ADDI(it.RT, it.RA, it.SI),
    ADDIS: lambda it: pure.add.encoding_forwards_ADDIS(it.RT, it.RA, it.SI),
    ADDIC: lambda it: pure.add.encoding_forwards_ADDIC(it.RT, it.RA, it.SI, it.Rc),
    SUBFIC: lambda it: pure.add.encoding_forwards_SUBFIC(it.RT, it.RA, it.SI),
    ADD_BINARY: lambda it: pure.add.encoding_forwards_ADD_BINARY(it.op, it.RT, it.RA, it.RB, it.OE, it.Rc),
    ADD_UNARY: lambda it: pure.add.encoding_forwards_ADD_UNARY(it.op, it.RT, it.RA, it.OE, it.Rc),
    MULLI: lambda it: pure.multiply_divide.encoding_forwards_MULLI(it.RT, it.RA, it.SI),
    MULTIPLY_LOW: lambda it: pure.multiply_divide.encoding_forwards_MULTIPLY_LOW(
        it.L, it.RT, it.RA, it.RB, it.OE, it.Rc
    ),
    MULTIPLY_HIGH: lambda it: pure.multiply_divide.encoding_forwards_MULTIPLY_HIGH(
        it.sign, it.L, it.RT, it.RA, it.RB, it.Rc
    ),
    DIVIDE: lambda it: pure.multiply_divide.encoding_forwards_DIVIDE(
        it.sign, it.L, it.RT, it.RA, it.RB, it.OE, it.Rc
    ),
    DIVIDE_EXTENDED: lambda it: pure.multiply_divide.encoding_forwards_DIVIDE_EXTENDED(
        it.sign, it.L, it.RT, it.RA, it.RB, it.OE, it.Rc
    ),
    CMP: lambda it: pure.compare.encoding_forwards_CMP(it.sign, it.BF, it.L, it.RA, it.RB),
    CMPI: lambda it: pure.compare.encoding_forwards_CMPI(it.BF, it.L, it.RA, it.SI),
    CMPLI: lambda it: pure.compare.encoding_forwards_CMPLI(it.BF, it.L, it.RA, it.UI),
    TRAP: lambda it: pure.compare.encoding_forwards_TRAP(it.L, it.TO, it.RA, it.RB),
    TRAP_IMMEDIATE: lambda it: pure.compare.encoding_forwards_TRAP_IMMEDIATE(it.L, it.TO, it.RA, it.SI),
    ISEL: lambda it: pure.compare.encoding_forwards_ISEL(it.RT, it.RA, it.RB, it.selector),
    LOGICAL_IMMEDIATE: lambda it: pure.logical.encoding_forwards_LOGICAL_IMMEDIATE(
        it.op, it.RA, it.RS, it.UI
    ),
    LOGICAL: lambda it: pure.logical.encoding_forwards_LOGICAL(it.op, it.RA, it.RS, it.RB, it.Rc),
    LOGICAL_UNARY: lambda it: pure.logical.encoding_forwards_LOGICAL_UNARY(it.op, it.RA, it.RS, it.Rc),
    COUNT: lambda it: pure.logical.encoding_forwards_COUNT(it.op, it.RA, it.RS),
    CMPB: lambda it: pure.logical.encoding_forwards_CMPB(it.RA, it.RS, it.RB),
    BPERMD: lambda it: pure.logical.encoding_forwards_BPERMD(it.RA, it.RS, it.RB),
    RLWINM: lambda it: pure.rotate_word.encoding_forwards_RLWINM(it.RA, it.RS, it.SH, it.MB, it.ME, it.Rc),
    RLWNM: lambda it: pure.rotate_word.encoding_forwards_RLWNM(it.RA, it.RS, it.RB, it.MB, it.ME, it.Rc),
    RLWIMI: lambda it: pure.rotate_word.encoding_forwards_RLWIMI(it.RA, it.RS, it.SH, it.MB, it.ME, it.Rc),
    RLDICL: lambda it: pure.rotate_doubleword.encoding_forwards_RLDICL(it.RA, it.RS, it.SH, it.MB, it.Rc),
    RLDICR: lambda it: pure.rotate_doubleword.encoding_forwards_RLDICR(it.RA, it.RS, it.SH, it.ME, it.Rc),
    RLDIC: lambda it: pure.rotate_doubleword.encoding_forwards_RLDIC(it.RA, it.RS, it.SH, it.MB, it.Rc),
    RLDIMI: lambda it: pure.rotate_doubleword.encoding_forwards_RLDIMI(it.RA, it.RS, it.SH, it.MB, it.Rc),
    RLDCL: lambda it: pure.rotate_doubleword.encoding_forwards_RLDCL(it.RA, it.RS, it.RB, it.MB, it.Rc),
    RLDCR: lambda it: pure.rotate_doubleword.encoding_forwards_RLDCR(it.RA, it.RS, it.RB, it.ME, it.Rc),
    SHIFT: lambda it: pure.shift.encoding_forwards_SHIFT(it.op, it.RA, it.RS, it.RB, it.Rc),
    SRAWI: lambda it: pure.shift.encoding_forwards_SRAWI(it.RA, it.RS, it.SH, it.Rc),
    SRADI: lambda it: pure.shift.encoding_forwards_SRADI(it.RA, it.RS, it.SH, it.Rc),
    MTSPR: lambda it: pure.move.encoding_forwards_MTSPR(it.n, it.RS),
    MFSPR: lambda it: pure.move.encoding_forwards_MFSPR(it.n, it.RT),
    MTCRF: lambda it: pure.move.encoding_forwards_MTCRF(it.FXM, it.RS),
    MTOCRF: lambda it: pure.move.encoding_forwards_MTOCRF(it.FXM, it.RS),
    MFCR: lambda it: pure.move.encoding_forwards_MFCR(it.value),
    MFOCRF: lambda it: pure.move.encoding_forwards_MFOCRF(it.RT, it.FXM),
    BARRIER: lambda it: pure.synchronise.encoding_forwards_BARRIER(it.value),
    LOAD_RESERVE: lambda it: pure.synchronise.encoding_forwards_LOAD_RESERVE(
        it.n, it.RT, it.RA, it.RB, it.EH
    ),
    STORE_CONDITIONAL: lambda it: pure.synchronise.encoding_forwards_STORE_CONDITIONAL(
        it.n, it.RS, it.RA, it.RB
    ),
    TOUCH: lambda it: pure.synchronise.encoding_forwards_TOUCH(it.op, it.TH, it.RA, it.RB),
}


def encoding_forwards_matches(instruction: instruction) -> bool:
    """instruction.sail:6"""
    arm = _ENCODING_FORWARDS_MATCHES.get(type(instruction))
    return arm is not None and arm(instruction)


def _encoding_forwards_matches_LOAD(instruction: LOAD) -> bool:
    """instruction.sail:6"""
    if instruction.op is LBZ:
        return True
    if instruction.op is LHZ:
        return True
    if instruction.op is LHA:
        return True
    if instruction.op is LWZ:
        return True
    if instruction.op is LWA and instruction.U == 0 and instruction.D & 0x3 == 0:
        return True
    return instruction.op is LD and instruction.D & 0x3 == 0


def _encoding_forwards_matches_LOAD_INDEXED(instruction: LOAD_INDEXED) -> bool:
    """instruction.sail:6"""
    if instruction.op is LBZ:
        return True
    if instruction.op is LHZ:
        return True
    if instruction.op is LHA:
        return True
    if instruction.op is LWZ:
        return True
    if instruction.op is LWA:
        return True
    return instruction.op is LD


def _encoding_forwards_matches_STORE(instruction: STORE) -> bool:
    """instruction.sail:6"""
    if instruction.n == 1:
        return True
    if instruction.n == 2:
        return True
    if instruction.n == 4:
        return True
    return instruction.n == 8 and instruction.D & 0x3 == 0


def _encoding_forwards_matches_STORE_INDEXED(instruction: STORE_INDEXED) -> bool:
    """instruction.sail:6"""
    if instruction.n == 1:
        return True
    if instruction.n == 2:
        return True
    if instruction.n == 4:
        return True
    return instruction.n == 8


def _encoding_forwards_matches_LOAD_REVERSED(instruction: LOAD_REVERSED) -> bool:
    """instruction.sail:6"""
    if instruction.n == 2:
        return True
    if instruction.n == 4:
        return True
    return instruction.n == 8


def _encoding_forwards_matches_STORE_REVERSED(instruction: STORE_REVERSED) -> bool:
    """instruction.sail:6"""
    if instruction.n == 2:
        return True
    if instruction.n == 4:
        return True
    return instruction.n == 8


def _encoding_forwards_matches_MULTIPLY_LOW(instruction: MULTIPLY_LOW) -> bool:
    """instruction.sail:6"""
    if instruction.L == 0:
        return True
    return instruction.L == 1


def _encoding_forwards_matches_CMP(instruction: CMP) -> bool:
    """instruction.sail:6"""
    if instruction.sign is Signed:
        return True
    return instruction.sign is Unsigned


def _encoding_forwards_matches_TRAP(instruction: TRAP) -> bool:
    """instruction.sail:6"""
    if instruction.L == 0:
        return True
    return instruction.L == 1


def _encoding_forwards_matches_TRAP_IMMEDIATE(instruction: TRAP_IMMEDIATE) -> bool:
    """instruction.sail:6"""
    if instruction.L == 0:
        return True
    return instruction.L == 1


def _encoding_forwards_matches_LOGICAL_IMMEDIATE(instruction: LOGICAL_IMMEDIATE) -> bool:
    """instruction.sail:6"""
    if instruction.op is ANDI:
        return True
    if instruction.op is ANDIS:
        return True
    if instruction.op is ORI:
        return True
    if instruction.op is ORIS:
        return True
    if instruction.op is XORI:
        return True
    return instruction.op is XORIS


def _encoding_forwards_matches_BARRIER(instruction: BARRIER) -> bool:
    """instruction.sail:6"""
    if instruction.value is SYNC:
        return True
    if instruction.value is LWSYNC:
        return True
    if instruction.value is EIEIO:
        return True
    return instruction.value is ISYNC


def _encoding_forwards_matches_LOAD_RESERVE(instruction: LOAD_RESERVE) -> bool:
    """instruction.sail:6"""
    if instruction.n == 1:
        return True
    if instruction.n == 2:
        return True
    if instruction.n == 4:
        return True
    return instruction.n == 8


def _encoding_forwards_matches_STORE_CONDITIONAL(instruction: STORE_CONDITIONAL) -> bool:
    """instruction.sail:6"""
    if instruction.n == 1:
        return True
    if instruction.n == 2:
        return True
    if instruction.n == 4:
        return True
    return instruction.n == 8


def _encoding_forwards_matches_TOUCH(instruction: TOUCH) -> bool:
    """instruction.sail:6"""
    if instruction.op is DCBT:
        return True
    return instruction.op is DCBTST


_ENCODING_FORWARDS_MATCHES: dict[type, Callable[[Any], bool]] = {
    B: lambda it: True,
    BC: lambda it: True,
    BCLR: lambda it: True,
    BCCTR: lambda it: True,
    SC: lambda it: True,
    CR_LOGICAL: lambda it: True,
    MCRF: lambda it: True,
    LOAD: _encoding_forwards_matches_LOAD,
    LOAD_INDEXED: _encoding_forwards_matches_LOAD_INDEXED,
    STORE: _encoding_forwards_matches_STORE,
    STORE_INDEXED: _encoding_forwards_matches_STORE_INDEXED,
    LOAD_REVERSED: _encoding_forwards_matches_LOAD_REVERSED,
    STORE_REVERSED: _encoding_forwards_matches_STORE_REVERSED,
    LMW: lambda it: True,
    STMW: lambda it: True,
    LSWI: lambda it: True,
    LSWX: lambda it: True,
    STSWI: lambda it: True,
    STSWX: lambda it: True,
    ADDI: lambda it: True,
    ADDIS: lambda it: True,
    ADDIC: lambda it: True,
    SUBFIC: lambda it: True,
    ADD_BINARY: lambda it: True,
    ADD_UNARY: lambda it: True,
    MULLI: lambda it: True,
    MULTIPLY_LOW: _encoding_forwards_matches_MULTIPLY_LOW,
    MULTIPLY_HIGH: lambda it: True,
    DIVIDE: lambda it: True,
    DIVIDE_EXTENDED: lambda it: True,
    CMP: _encoding_forwards_matches_CMP,
    CMPI: lambda it: True,
    CMPLI: lambda it: True,
    TRAP: _encoding_forwards_matches_TRAP,
    TRAP_IMMEDIATE: _encoding_forwards_matches_TRAP_IMMEDIATE,
    ISEL: lambda it: True,
    LOGICAL_IMMEDIATE: _encoding_forwards_matches_LOGICAL_IMMEDIATE,
    LOGICAL: lambda it: True,
    LOGICAL_UNARY: lambda it: True,
    COUNT: lambda it: True,
    CMPB: lambda it: True,
    BPERMD: lambda it: True,
    RLWINM: lambda it: True,
    RLWNM: lambda it: True,
    RLWIMI: lambda it: True,
    RLDICL: lambda it: True,
    RLDICR: lambda it: True,
    RLDIC: lambda it: True,
    RLDIMI: lambda it: True,
    RLDCL: lambda it: True,
    RLDCR: lambda it: True,
    SHIFT: lambda it: True,
    SRAWI: lambda it: True,
    SRADI: lambda it: True,
    MTSPR: lambda it: True,
    MFSPR: lambda it: True,
    MTCRF: lambda it: True,
    MTOCRF: lambda it: True,
    MFCR: lambda it: True,
    MFOCRF: lambda it: True,
    BARRIER: _encoding_forwards_matches_BARRIER,
    LOAD_RESERVE: _encoding_forwards_matches_LOAD_RESERVE,
    STORE_CONDITIONAL: _encoding_forwards_matches_STORE_CONDITIONAL,
    TOUCH: _encoding_forwards_matches_TOUCH,
}


def encoding_backwards(bits: Bits32) -> instruction:
    """instruction.sail:6"""
    if found := try_encoding_backwards(bits):
        return found
    raise Failure("instruction.sail:6", "no pattern matches")


def encoding_backwards_matches(bits: Bits32) -> bool:
    """instruction.sail:6"""
    return try_encoding_backwards(bits) is not None


def try_encoding_backwards(bits: Bits32) -> instruction | None:
    """instruction.sail:6"""
    if (arm := _TRY_ENCODING_BACKWARDS.get(bits & 0xFC000000)) is not None:
        return arm(bits)
    return (
        pure.load.encoding_backwards_LOAD_LBZ(bits)
        or pure.load.encoding_backwards_LOAD_LHZ(bits)
        or pure.load.encoding_backwards_LOAD_LHA(bits)
        or pure.load.encoding_backwards_LOAD_LWZ(bits)
        or pure.store.encoding_backwards_STORE(bits)
        or pure.store.encoding_backwards_STORE_2(bits)
        or pure.store.encoding_backwards_STORE_3(bits)
        or pure.add.encoding_backwards_ADDIC(bits)
    )


def _try_encoding_backwards_SC(bits: Bits32) -> instruction | None:
    """instruction.sail:6"""
    if bits == 0x44000002:
        return SC()
    return None


def _try_encoding_backwards_BCLR_to_BARRIER_ISYNC(bits: Bits32) -> instruction | None:
    """instruction.sail:6"""
    if (
        found := pure.branch.encoding_backwards_BCLR(bits)
        or pure.branch.encoding_backwards_BCCTR(bits)
        or pure.condition.encoding_backwards_CR_LOGICAL(bits)
        or pure.condition.encoding_backwards_MCRF(bits)
    ):
        return found
    if bits == 0x4C00012C:
        return BARRIER(ISYNC)
    return None


def _try_encoding_backwards_RLDICL_to_RLDCR(bits: Bits32) -> instruction | None:
    """instruction.sail:6"""
    return (
        pure.rotate_doubleword.encoding_backwards_RLDICL(bits)
        or pure.rotate_doubleword.encoding_backwards_RLDICR(bits)
        or pure.rotate_doubleword.encoding_backwards_RLDIC(bits)
        or pure.rotate_doubleword.encoding_backwards_RLDIMI(bits)
        or pure.rotate_doubleword.encoding_backwards_RLDCL(bits)
        or pure.rotate_doubleword.encoding_backwards_RLDCR(bits)
    )


def _try_encoding_backwards_LOAD_INDEXED_LBZ_to_TOUCH_DCBTST(bits: Bits32) -> instruction | None:
    """instruction.sail:6"""
    if (
        found := pure.load.encoding_backwards_LOAD_INDEXED_LBZ(bits)
        or pure.load.encoding_backwards_LOAD_INDEXED_LHZ(bits)
        or pure.load.encoding_backwards_LOAD_INDEXED_LHA(bits)
        or pure.load.encoding_backwards_LOAD_INDEXED_LWZ(bits)
        or pure.load.encoding_backwards_LOAD_INDEXED_LWA(bits)
        or pure.load.encoding_backwards_LOAD_INDEXED_LD(bits)
        or pure.store.encoding_backwards_STORE_INDEXED(bits)
        or pure.store.encoding_backwards_STORE_INDEXED_2(bits)
        or pure.store.encoding_backwards_STORE_INDEXED_3(bits)
        or pure.store.encoding_backwards_STORE_INDEXED_4(bits)
        or pure.byte_reverse.encoding_backwards_LOAD_REVERSED(bits)
        or pure.byte_reverse.encoding_backwards_LOAD_REVERSED_2(bits)
        or pure.byte_reverse.encoding_backwards_LOAD_REVERSED_3(bits)
        or pure.byte_reverse.encoding_backwards_STORE_REVERSED(bits)
        or pure.byte_reverse.encoding_backwards_STORE_REVERSED_2(bits)
        or pure.byte_reverse.encoding_backwards_STORE_REVERSED_3(bits)
        or pure.multiple.encoding_backwards_LSWI(bits)
        or pure.multiple.encoding_backwards_LSWX(bits)
        or pure.multiple.encoding_backwards_STSWI(bits)
        or pure.multiple.encoding_backwards_STSWX(bits)
        or pure.add.encoding_backwards_ADD_BINARY(bits)
        or pure.add.encoding_backwards_ADD_UNARY(bits)
        or pure.multiply_divide.encoding_backwards_MULTIPLY_LOW(bits)
        or pure.multiply_divide.encoding_backwards_MULTIPLY_LOW_2(bits)
        or pure.multiply_divide.encoding_backwards_MULTIPLY_HIGH(bits)
        or pure.multiply_divide.encoding_backwards_DIVIDE(bits)
        or pure.multiply_divide.encoding_backwards_DIVIDE_EXTENDED(bits)
        or pure.compare.encoding_backwards_CMP_Signed(bits)
        or pure.compare.encoding_backwards_CMP_Unsigned(bits)
        or pure.compare.encoding_backwards_TRAP(bits)
        or pure.compare.encoding_backwards_TRAP_2(bits)
        or pure.compare.encoding_backwards_ISEL(bits)
        or pure.logical.encoding_backwards_LOGICAL(bits)
        or pure.logical.encoding_backwards_LOGICAL_UNARY(bits)
        or pure.logical.encoding_backwards_COUNT(bits)
        or pure.logical.encoding_backwards_CMPB(bits)
        or pure.logical.encoding_backwards_BPERMD(bits)
        or pure.shift.encoding_backwards_SHIFT(bits)
        or pure.shift.encoding_backwards_SRAWI(bits)
        or pure.shift.encoding_backwards_SRADI(bits)
        or pure.move.encoding_backwards_MTSPR(bits)
        or pure.move.encoding_backwards_MFSPR(bits)
        or pure.move.encoding_backwards_MTCRF(bits)
        or pure.move.encoding_backwards_MTOCRF(bits)
        or pure.move.encoding_backwards_MFCR(bits)
        or pure.move.encoding_backwards_MFOCRF(bits)
    ):
        return found
    if bits == 0x7C0004AC:
        return BARRIER(SYNC)
    if bits == 0x7C2004AC:
        return BARRIER(LWSYNC)
    if bits == 0x7C0006AC:
        return BARRIER(EIEIO)
    return (
        pure.synchronise.encoding_backwards_LOAD_RESERVE(bits)
        or pure.synchronise.encoding_backwards_LOAD_RESERVE_2(bits)
        or pure.synchronise.encoding_backwards_LOAD_RESERVE_3(bits)
        or pure.synchronise.encoding_backwards_LOAD_RESERVE_4(bits)
        or pure.synchronise.encoding_backwards_STORE_CONDITIONAL(bits)
        or pure.synchronise.encoding_backwards_STORE_CONDITIONAL_2(bits)
        or pure.synchronise.encoding_backwards_STORE_CONDITIONAL_3(bits)
        or pure.synchronise.encoding_backwards_STORE_CONDITIONAL_4(bits)
        or pure.synchronise.encoding_backwards_TOUCH_DCBT(bits)
        or pure.synchronise.encoding_backwards_TOUCH_DCBTST(bits)
    )


def _try_encoding_backwards_LOAD_LWA_or_LOAD_LD(bits: Bits32) -> instruction | None:
    """instruction.sail:6"""
    return pure.load.encoding_backwards_LOAD_LWA(bits) or pure.load.encoding_backwards_LOAD_LD(bits)


_TRY_ENCODING_BACKWARDS: dict[Bits32, Callable[[Bits32], instruction | None]] = {
    0x8000000: lambda bits: pure.compare.encoding_backwards_TRAP_IMMEDIATE_2(bits),
    0xC000000: lambda bits: pure.compare.encoding_backwards_TRAP_IMMEDIATE(bits),
    0x1C000000: lambda bits: pure.multiply_divide.encoding_backwards_MULLI(bits),
    0x20000000: lambda bits: pure.add.encoding_backwards_SUBFIC(bits),
    0x28000000: lambda bits: pure.compare.encoding_backwards_CMPLI(bits),
    0x2C000000: lambda bits: pure.compare.encoding_backwards_CMPI(bits),
    0x38000000: lambda bits: pure.add.encoding_backwards_ADDI(bits),
    0x3C000000: lambda bits: pure.add.encoding_backwards_ADDIS(bits),
    0x40000000: lambda bits: pure.branch.encoding_backwards_BC(bits),
    0x44000000: _try_encoding_backwards_SC,
    0x48000000: lambda bits: pure.branch.encoding_backwards_B(bits),
    0x4C000000: _try_encoding_backwards_BCLR_to_BARRIER_ISYNC,
    0x50000000: lambda bits: pure.rotate_word.encoding_backwards_RLWIMI(bits),
    0x54000000: lambda bits: pure.rotate_word.encoding_backwards_RLWINM(bits),
    0x5C000000: lambda bits: pure.rotate_word.encoding_backwards_RLWNM(bits),
    0x60000000: lambda bits: pure.logical.encoding_backwards_LOGICAL_IMMEDIATE_ORI(bits),
    0x64000000: lambda bits: pure.logical.encoding_backwards_LOGICAL_IMMEDIATE_ORIS(bits),
    0x68000000: lambda bits: pure.logical.encoding_backwards_LOGICAL_IMMEDIATE_XORI(bits),
    0x6C000000: lambda bits: pure.logical.encoding_backwards_LOGICAL_IMMEDIATE_XORIS(bits),
    0x70000000: lambda bits: pure.logical.encoding_backwards_LOGICAL_IMMEDIATE_ANDI(bits),
    0x74000000: lambda bits: pure.logical.encoding_backwards_LOGICAL_IMMEDIATE_ANDIS(bits),
    0x78000000: _try_encoding_backwards_RLDICL_to_RLDCR,
    0x7C000000: _try_encoding_backwards_LOAD_INDEXED_LBZ_to_TOUCH_DCBTST,
    0xB8000000: lambda bits: pure.multiple.encoding_backwards_LMW(bits),
    0xBC000000: lambda bits: pure.multiple.encoding_backwards_STMW(bits),
    0xE8000000: _try_encoding_backwards_LOAD_LWA_or_LOAD_LD,
    0xF8000000: lambda bits: pure.store.encoding_backwards_STORE_4(bits),
}


def assembly_forwards(instruction: instruction) -> str:
    """Extended mnemonics (Book I, appendix E) come before the basic one, and so are printed if they fit.

    instruction.sail:13
    """
    return _ASSEMBLY_FORWARDS[type(instruction)](instruction)


_ASSEMBLY_FORWARDS: dict[type, Callable[[Any], str]] = {
    B: lambda it: pure.branch.assembly_forwards_B(it.LI, it.AA, it.LK),
    BC: lambda it: pure.branch.assembly_forwards_BC(it.BO, it.BI, it.BD, it.AA, it.LK),
    BCLR: lambda it: pure.branch.assembly_forwards_BCLR(it.BO, it.BI, it.BH, it.LK),
    BCCTR: lambda it: pure.branch.assembly_forwards_BCCTR(it.BO, it.BI, it.BH, it.LK),
    SC: lambda it: pure.branch.assembly_forwards_SC(),
    CR_LOGICAL: lambda it: pure.condition.assembly_forwards_CR_LOGICAL(it.op, it.BT, it.BA, it.BB),
    MCRF: lambda it: pure.condition.assembly_forwards_MCRF(it.BF, it.BFA),
    LOAD: lambda it: pure.load.assembly_forwards_LOAD(it.op, it.U, it.RT, it.RA, it.D),
    LOAD_INDEXED: lambda it: pure.load.assembly_forwards_LOAD_INDEXED(it.op, it.U, it.RT, it.RA, it.RB),
    STORE: lambda it: pure.store.assembly_forwards_STORE(it.n, it.U, it.RS, it.RA, it.D),
    STORE_INDEXED: lambda it: pure.store.assembly_forwards_STORE_INDEXED(it.n, it.U, it.RS, it.RA, it.RB),
    LOAD_REVERSED: lambda it: pure.byte_reverse.assembly_forwards_LOAD_REVERSED(it.n, it.RT, it.RA, it.RB),
    STORE_REVERSED: lambda it: pure.byte_reverse.assembly_forwards_STORE_REVERSED(it.n, it.RS, it.RA, it.RB),
    LMW: lambda it: pure.multiple.assembly_forwards_LMW(it.RT, it.RA, it.D),
    STMW: lambda it: pure.multiple.assembly_forwards_STMW(it.RS, it.RA, it.D),
    LSWI: lambda it: pure.multiple.assembly_forwards_LSWI(it.RT, it.RA, it.NB),
    LSWX: lambda it: pure.multiple.assembly_forwards_LSWX(it.RT, it.RA, it.RB),
    STSWI: lambda it: pure.multiple.assembly_forwards_STSWI(it.RS, it.RA, it.NB),
    STSWX: lambda it: pure.multiple.assembly_forwards_STSWX(it.RS, it.RA, it.RB),
    ADDI: lambda it: pure.add.assembly_forwards_ADDI(it.RT, it.RA, it.SI),
    ADDIS: lambda it: pure.add.assembly_forwards_ADDIS(it.RT, it.RA, it.SI),
    ADDIC: lambda it: pure.add.assembly_forwards_ADDIC(it.RT, it.RA, it.SI, it.Rc),
    SUBFIC: lambda it: pure.add.assembly_forwards_SUBFIC(it.RT, it.RA, it.SI),
    ADD_BINARY: lambda it: pure.add.assembly_forwards_ADD_BINARY(it.op, it.RT, it.RA, it.RB, it.OE, it.Rc),
    ADD_UNARY: lambda it: pure.add.assembly_forwards_ADD_UNARY(it.op, it.RT, it.RA, it.OE, it.Rc),
    MULLI: lambda it: pure.multiply_divide.assembly_forwards_MULLI(it.RT, it.RA, it.SI),
    MULTIPLY_LOW: lambda it: pure.multiply_divide.assembly_forwards_MULTIPLY_LOW(
        it.L, it.RT, it.RA, it.RB, it.OE, it.Rc
    ),
    MULTIPLY_HIGH: lambda it: pure.multiply_divide.assembly_forwards_MULTIPLY_HIGH(
        it.sign, it.L, it.RT, it.RA, it.RB, it.Rc
    ),
    DIVIDE: lambda it: pure.multiply_divide.assembly_forwards_DIVIDE(
        it.sign, it.L, it.RT, it.RA, it.RB, it.OE, it.Rc
    ),
    DIVIDE_EXTENDED: lambda it: pure.multiply_divide.assembly_forwards_DIVIDE_EXTENDED(
        it.sign, it.L, it.RT, it.RA, it.RB, it.OE, it.Rc
    ),
    CMP: lambda it: pure.compare.assembly_forwards_CMP(it.sign, it.BF, it.L, it.RA, it.RB),
    CMPI: lambda it: pure.compare.assembly_forwards_CMPI(it.BF, it.L, it.RA, it.SI),
    CMPLI: lambda it: pure.compare.assembly_forwards_CMPLI(it.BF, it.L, it.RA, it.UI),
    TRAP: lambda it: pure.compare.assembly_forwards_TRAP(it.L, it.TO, it.RA, it.RB),
    TRAP_IMMEDIATE: lambda it: pure.compare.assembly_forwards_TRAP_IMMEDIATE(it.L, it.TO, it.RA, it.SI),
    ISEL: lambda it: pure.compare.assembly_forwards_ISEL(it.RT, it.RA, it.RB, it.selector),
    LOGICAL_IMMEDIATE: lambda it: pure.logical.assembly_forwards_LOGICAL_IMMEDIATE(
        it.op, it.RA, it.RS, it.UI
    ),
    LOGICAL: lambda it: pure.logical.assembly_forwards_LOGICAL(it.op, it.RA, it.RS, it.RB, it.Rc),
    LOGICAL_UNARY: lambda it: pure.logical.assembly_forwards_LOGICAL_UNARY(it.op, it.RA, it.RS, it.Rc),
    COUNT: lambda it: pure.logical.assembly_forwards_COUNT(it.op, it.RA, it.RS),
    CMPB: lambda it: pure.logical.assembly_forwards_CMPB(it.RA, it.RS, it.RB),
    BPERMD: lambda it: pure.logical.assembly_forwards_BPERMD(it.RA, it.RS, it.RB),
    RLWINM: lambda it: pure.rotate_word.assembly_forwards_RLWINM(it.RA, it.RS, it.SH, it.MB, it.ME, it.Rc),
    RLWNM: lambda it: pure.rotate_word.assembly_forwards_RLWNM(it.RA, it.RS, it.RB, it.MB, it.ME, it.Rc),
    RLWIMI: lambda it: pure.rotate_word.assembly_forwards_RLWIMI(it.RA, it.RS, it.SH, it.MB, it.ME, it.Rc),
    RLDICL: lambda it: pure.rotate_doubleword.assembly_forwards_RLDICL(it.RA, it.RS, it.SH, it.MB, it.Rc),
    RLDICR: lambda it: pure.rotate_doubleword.assembly_forwards_RLDICR(it.RA, it.RS, it.SH, it.ME, it.Rc),
    RLDIC: lambda it: pure.rotate_doubleword.assembly_forwards_RLDIC(it.RA, it.RS, it.SH, it.MB, it.Rc),
    RLDIMI: lambda it: pure.rotate_doubleword.assembly_forwards_RLDIMI(it.RA, it.RS, it.SH, it.MB, it.Rc),
    RLDCL: lambda it: pure.rotate_doubleword.assembly_forwards_RLDCL(it.RA, it.RS, it.RB, it.MB, it.Rc),
    RLDCR: lambda it: pure.rotate_doubleword.assembly_forwards_RLDCR(it.RA, it.RS, it.RB, it.ME, it.Rc),
    SHIFT: lambda it: pure.shift.assembly_forwards_SHIFT(it.op, it.RA, it.RS, it.RB, it.Rc),
    SRAWI: lambda it: pure.shift.assembly_forwards_SRAWI(it.RA, it.RS, it.SH, it.Rc),
    SRADI: lambda it: pure.shift.assembly_forwards_SRADI(it.RA, it.RS, it.SH, it.Rc),
    MTSPR: lambda it: pure.move.assembly_forwards_MTSPR(it.n, it.RS),
    MFSPR: lambda it: pure.move.assembly_forwards_MFSPR(it.n, it.RT),
    MTCRF: lambda it: pure.move.assembly_forwards_MTCRF(it.FXM, it.RS),
    MTOCRF: lambda it: pure.move.assembly_forwards_MTOCRF(it.FXM, it.RS),
    MFCR: lambda it: pure.move.assembly_forwards_MFCR(it.value),
    MFOCRF: lambda it: pure.move.assembly_forwards_MFOCRF(it.RT, it.FXM),
    BARRIER: lambda it: pure.synchronise.assembly_forwards_BARRIER(it.value),
    LOAD_RESERVE: lambda it: pure.synchronise.assembly_forwards_LOAD_RESERVE(
        it.n, it.RT, it.RA, it.RB, it.EH
    ),
    STORE_CONDITIONAL: lambda it: pure.synchronise.assembly_forwards_STORE_CONDITIONAL(
        it.n, it.RS, it.RA, it.RB
    ),
    TOUCH: lambda it: pure.synchronise.assembly_forwards_TOUCH(it.op, it.TH, it.RA, it.RB),
}


def assembly_forwards_matches(instruction: instruction) -> bool:
    """instruction.sail:13"""
    return _ASSEMBLY_FORWARDS_MATCHES[type(instruction)](instruction)


_ASSEMBLY_FORWARDS_MATCHES: dict[type, Callable[[Any], bool]] = {
    B: lambda it: pure.branch.assembly_forwards_matches_B(it.LI, it.AA, it.LK),
    BC: lambda it: pure.branch.assembly_forwards_matches_BC(it.BO, it.BI, it.BD, it.AA, it.LK),
    BCLR: lambda it: pure.branch.assembly_forwards_matches_BCLR(it.BO, it.BI, it.BH, it.LK),
    BCCTR: lambda it: pure.branch.assembly_forwards_matches_BCCTR(it.BO, it.BI, it.BH, it.LK),
    SC: lambda it: True,
    CR_LOGICAL: lambda it: pure.condition.assembly_forwards_matches_CR_LOGICAL(it.op, it.BT, it.BA, it.BB),
    MCRF: lambda it: pure.condition.assembly_forwards_matches_MCRF(it.BF, it.BFA),
    LOAD: lambda it: pure.load.assembly_forwards_matches_LOAD(it.op, it.U, it.RT, it.RA, it.D),
    LOAD_INDEXED: lambda it: pure.load.assembly_forwards_matches_LOAD_INDEXED(
        it.op, it.U, it.RT, it.RA, it.RB
    ),
    STORE: lambda it: pure.store.assembly_forwards_matches_STORE(it.n, it.U, it.RS, it.RA, it.D),
    STORE_INDEXED: lambda it: pure.store.assembly_forwards_matches_STORE_INDEXED(
        it.n, it.U, it.RS, it.RA, it.RB
    ),
    LOAD_REVERSED: lambda it: pure.byte_reverse.assembly_forwards_matches_LOAD_REVERSED(
        it.n, it.RT, it.RA, it.RB
    ),
    STORE_REVERSED: lambda it: pure.byte_reverse.assembly_forwards_matches_STORE_REVERSED(
        it.n, it.RS, it.RA, it.RB
    ),
    LMW: lambda it: pure.multiple.assembly_forwards_matches_LMW(it.RT, it.RA, it.D),
    STMW: lambda it: pure.multiple.assembly_forwards_matches_STMW(it.RS, it.RA, it.D),
    LSWI: lambda it: pure.multiple.assembly_forwards_matches_LSWI(it.RT, it.RA, it.NB),
    LSWX: lambda it: pure.multiple.assembly_forwards_matches_LSWX(it.RT, it.RA, it.RB),
    STSWI: lambda it: pure.multiple.assembly_forwards_matches_STSWI(it.RS, it.RA, it.NB),
    STSWX: lambda it: pure.multiple.assembly_forwards_matches_STSWX(it.RS, it.RA, it.RB),
    ADDI: lambda it: pure.add.assembly_forwards_matches_ADDI(it.RT, it.RA, it.SI),
    ADDIS: lambda it: pure.add.assembly_forwards_matches_ADDIS(it.RT, it.RA, it.SI),
    ADDIC: lambda it: pure.add.assembly_forwards_matches_ADDIC(it.RT, it.RA, it.SI, it.Rc),
    SUBFIC: lambda it: pure.add.assembly_forwards_matches_SUBFIC(it.RT, it.RA, it.SI),
    ADD_BINARY: lambda it: pure.add.assembly_forwards_matches_ADD_BINARY(
        it.op, it.RT, it.RA, it.RB, it.OE, it.Rc
    ),
    ADD_UNARY: lambda it: pure.add.assembly_forwards_matches_ADD_UNARY(it.op, it.RT, it.RA, it.OE, it.Rc),
    MULLI: lambda it: pure.multiply_divide.assembly_forwards_matches_MULLI(it.RT, it.RA, it.SI),
    MULTIPLY_LOW: lambda it: pure.multiply_divide.assembly_forwards_matches_MULTIPLY_LOW(
        it.L, it.RT, it.RA, it.RB, it.OE, it.Rc
    ),
    MULTIPLY_HIGH: lambda it: pure.multiply_divide.assembly_forwards_matches_MULTIPLY_HIGH(
        it.sign, it.L, it.RT, it.RA, it.RB, it.Rc
    ),
    DIVIDE: lambda it: pure.multiply_divide.assembly_forwards_matches_DIVIDE(
        it.sign, it.L, it.RT, it.RA, it.RB, it.OE, it.Rc
    ),
    DIVIDE_EXTENDED: lambda it: pure.multiply_divide.assembly_forwards_matches_DIVIDE_EXTENDED(
        it.sign, it.L, it.RT, it.RA, it.RB, it.OE, it.Rc
    ),
    CMP: lambda it: pure.compare.assembly_forwards_matches_CMP(it.sign, it.BF, it.L, it.RA, it.RB),
    CMPI: lambda it: pure.compare.assembly_forwards_matches_CMPI(it.BF, it.L, it.RA, it.SI),
    CMPLI: lambda it: pure.compare.assembly_forwards_matches_CMPLI(it.BF, it.L, it.RA, it.UI),
    TRAP: lambda it: pure.compare.assembly_forwards_matches_TRAP(it.L, it.TO, it.RA, it.RB),
    TRAP_IMMEDIATE: lambda it: pure.compare.assembly_forwards_matches_TRAP_IMMEDIATE(
        it.L, it.TO, it.RA, it.SI
    ),
    ISEL: lambda it: pure.compare.assembly_forwards_matches_ISEL(it.RT, it.RA, it.RB, it.selector),
    LOGICAL_IMMEDIATE: lambda it: pure.logical.assembly_forwards_matches_LOGICAL_IMMEDIATE(
        it.op, it.RA, it.RS, it.UI
    ),
    LOGICAL: lambda it: pure.logical.assembly_forwards_matches_LOGICAL(it.op, it.RA, it.RS, it.RB, it.Rc),
    LOGICAL_UNARY: lambda it: pure.logical.assembly_forwards_matches_LOGICAL_UNARY(
        it.op, it.RA, it.RS, it.Rc
    ),
    COUNT: lambda it: pure.logical.assembly_forwards_matches_COUNT(it.op, it.RA, it.RS),
    CMPB: lambda it: pure.logical.assembly_forwards_matches_CMPB(it.RA, it.RS, it.RB),
    BPERMD: lambda it: pure.logical.assembly_forwards_matches_BPERMD(it.RA, it.RS, it.RB),
    RLWINM: lambda it: pure.rotate_word.assembly_forwards_matches_RLWINM(
        it.RA, it.RS, it.SH, it.MB, it.ME, it.Rc
    ),
    RLWNM: lambda it: pure.rotate_word.assembly_forwards_matches_RLWNM(
        it.RA, it.RS, it.RB, it.MB, it.ME, it.Rc
    ),
    RLWIMI: lambda it: pure.rotate_word.assembly_forwards_matches_RLWIMI(
        it.RA, it.RS, it.SH, it.MB, it.ME, it.Rc
    ),
    RLDICL: lambda it: pure.rotate_doubleword.assembly_forwards_matches_RLDICL(
        it.RA, it.RS, it.SH, it.MB, it.Rc
    ),
    RLDICR: lambda it: pure.rotate_doubleword.assembly_forwards_matches_RLDICR(
        it.RA, it.RS, it.SH, it.ME, it.Rc
    ),
    RLDIC: lambda it: pure.rotate_doubleword.assembly_forwards_matches_RLDIC(
        it.RA, it.RS, it.SH, it.MB, it.Rc
    ),
    RLDIMI: lambda it: pure.rotate_doubleword.assembly_forwards_matches_RLDIMI(
        it.RA, it.RS, it.SH, it.MB, it.Rc
    ),
    RLDCL: lambda it: pure.rotate_doubleword.assembly_forwards_matches_RLDCL(
        it.RA, it.RS, it.RB, it.MB, it.Rc
    ),
    RLDCR: lambda it: pure.rotate_doubleword.assembly_forwards_matches_RLDCR(
        it.RA, it.RS, it.RB, it.ME, it.Rc
    ),
    SHIFT: lambda it: pure.shift.assembly_forwards_matches_SHIFT(it.op, it.RA, it.RS, it.RB, it.Rc),
    SRAWI: lambda it: pure.shift.assembly_forwards_matches_SRAWI(it.RA, it.RS, it.SH, it.Rc),
    SRADI: lambda it: pure.shift.assembly_forwards_matches_SRADI(it.RA, it.RS, it.SH, it.Rc),
    MTSPR: lambda it: pure.move.assembly_forwards_matches_MTSPR(it.n, it.RS),
    MFSPR: lambda it: pure.move.assembly_forwards_matches_MFSPR(it.n, it.RT),
    MTCRF: lambda it: pure.move.assembly_forwards_matches_MTCRF(it.FXM, it.RS),
    MTOCRF: lambda it: pure.move.assembly_forwards_matches_MTOCRF(it.FXM, it.RS),
    MFCR: lambda it: pure.move.assembly_forwards_matches_MFCR(it.value),
    MFOCRF: lambda it: pure.move.assembly_forwards_matches_MFOCRF(it.RT, it.FXM),
    BARRIER: lambda it: pure.synchronise.assembly_forwards_matches_BARRIER(it.value),
    LOAD_RESERVE: lambda it: pure.synchronise.assembly_forwards_matches_LOAD_RESERVE(
        it.n, it.RT, it.RA, it.RB, it.EH
    ),
    STORE_CONDITIONAL: lambda it: pure.synchronise.assembly_forwards_matches_STORE_CONDITIONAL(
        it.n, it.RS, it.RA, it.RB
    ),
    TOUCH: lambda it: pure.synchronise.assembly_forwards_matches_TOUCH(it.op, it.TH, it.RA, it.RB),
}


def assembly_backwards(text: str) -> instruction:
    """Extended mnemonics (Book I, appendix E) come before the basic one, and so are printed if they fit.

    instruction.sail:13
    """
    if found := try_assembly_backwards(text):
        return found
    raise Failure("instruction.sail:13", "no pattern matches")


def assembly_backwards_matches(text: str) -> bool:
    """instruction.sail:13"""
    return try_assembly_backwards(text) is not None


def try_assembly_backwards(text: str) -> instruction | None:
    """instruction.sail:13"""
    if (
        found := pure.branch.assembly_backwards_B(text)
        or pure.branch.assembly_backwards_BC(text)
        or pure.branch.assembly_backwards_BC_2(text)
        or pure.branch.assembly_backwards_BC_3(text)
        or pure.branch.assembly_backwards_BC_4(text)
        or pure.branch.assembly_backwards_BC_5(text)
        or pure.branch.assembly_backwards_BCLR(text)
        or pure.branch.assembly_backwards_BCLR_2(text)
        or pure.branch.assembly_backwards_BCLR_3(text)
        or pure.branch.assembly_backwards_BCLR_4(text)
        or pure.branch.assembly_backwards_BCLR_5(text)
        or pure.branch.assembly_backwards_BCLR_6(text)
        or pure.branch.assembly_backwards_BCCTR(text)
        or pure.branch.assembly_backwards_BCCTR_2(text)
        or pure.branch.assembly_backwards_BCCTR_3(text)
        or pure.branch.assembly_backwards_BCCTR_4(text)
    ):
        return found
    if text == "sc":
        return SC()
    if text == "sc 0":
        return SC()
    if (
        found := pure.condition.assembly_backwards_CR_LOGICAL_CREQV(text)
        or pure.condition.assembly_backwards_CR_LOGICAL_CRXOR(text)
        or pure.condition.assembly_backwards_CR_LOGICAL_CROR(text)
        or pure.condition.assembly_backwards_CR_LOGICAL_CRNOR(text)
        or pure.condition.assembly_backwards_CR_LOGICAL(text)
        or pure.condition.assembly_backwards_MCRF(text)
        or pure.load.assembly_backwards_LOAD(text)
        or pure.load.assembly_backwards_LOAD_INDEXED(text)
        or pure.store.assembly_backwards_STORE(text)
        or pure.store.assembly_backwards_STORE_INDEXED(text)
        or pure.byte_reverse.assembly_backwards_LOAD_REVERSED(text)
        or pure.byte_reverse.assembly_backwards_STORE_REVERSED(text)
        or pure.multiple.assembly_backwards_LMW(text)
        or pure.multiple.assembly_backwards_STMW(text)
        or pure.multiple.assembly_backwards_LSWI(text)
        or pure.multiple.assembly_backwards_LSWX(text)
        or pure.multiple.assembly_backwards_STSWI(text)
        or pure.multiple.assembly_backwards_STSWX(text)
        or pure.add.assembly_backwards_ADDI(text)
        or pure.add.assembly_backwards_ADDI_2(text)
        or pure.add.assembly_backwards_ADDI_3(text)
        or pure.add.assembly_backwards_ADDI_4(text)
        or pure.add.assembly_backwards_ADDIS(text)
        or pure.add.assembly_backwards_ADDIS_2(text)
        or pure.add.assembly_backwards_ADDIS_3(text)
        or pure.add.assembly_backwards_ADDIC(text)
        or pure.add.assembly_backwards_ADDIC_2(text)
        or pure.add.assembly_backwards_SUBFIC(text)
        or pure.add.assembly_backwards_ADD_BINARY(text)
        or pure.add.assembly_backwards_ADD_BINARY_SUBF(text)
        or pure.add.assembly_backwards_ADD_BINARY_SUBFC(text)
        or pure.add.assembly_backwards_ADD_UNARY(text)
        or pure.multiply_divide.assembly_backwards_MULLI(text)
        or pure.multiply_divide.assembly_backwards_MULTIPLY_LOW(text)
        or pure.multiply_divide.assembly_backwards_MULTIPLY_HIGH(text)
        or pure.multiply_divide.assembly_backwards_DIVIDE(text)
        or pure.multiply_divide.assembly_backwards_DIVIDE_EXTENDED(text)
        or pure.compare.assembly_backwards_CMP(text)
        or pure.compare.assembly_backwards_CMP_2(text)
        or pure.compare.assembly_backwards_CMPI(text)
        or pure.compare.assembly_backwards_CMPI_2(text)
        or pure.compare.assembly_backwards_CMPLI(text)
        or pure.compare.assembly_backwards_CMPLI_2(text)
    ):
        return found
    if text == "trap":
        return TRAP(0, 0b11111, 0b00000, 0b00000)
    if (
        found := pure.compare.assembly_backwards_TRAP(text)
        or pure.compare.assembly_backwards_TRAP_2(text)
        or pure.compare.assembly_backwards_TRAP_IMMEDIATE(text)
        or pure.compare.assembly_backwards_TRAP_IMMEDIATE_2(text)
        or pure.compare.assembly_backwards_ISEL(text)
        or pure.compare.assembly_backwards_ISEL_2(text)
    ):
        return found
    if text == "nop":
        return LOGICAL_IMMEDIATE(ORI, 0b00000, 0b00000, 0)
    if text == "xnop":
        return LOGICAL_IMMEDIATE(XORI, 0b00000, 0b00000, 0)
    if (
        found := pure.logical.assembly_backwards_LOGICAL_IMMEDIATE(text)
        or pure.logical.assembly_backwards_LOGICAL_OR(text)
        or pure.logical.assembly_backwards_LOGICAL_NOR(text)
        or pure.logical.assembly_backwards_LOGICAL(text)
        or pure.logical.assembly_backwards_LOGICAL_UNARY(text)
        or pure.logical.assembly_backwards_COUNT(text)
        or pure.logical.assembly_backwards_CMPB(text)
        or pure.logical.assembly_backwards_BPERMD(text)
        or pure.rotate_word.assembly_backwards_RLWINM(text)
        or pure.rotate_word.assembly_backwards_RLWINM_2(text)
        or pure.rotate_word.assembly_backwards_RLWINM_3(text)
        or pure.rotate_word.assembly_backwards_RLWINM_4(text)
        or pure.rotate_word.assembly_backwards_RLWINM_5(text)
        or pure.rotate_word.assembly_backwards_RLWINM_6(text)
        or pure.rotate_word.assembly_backwards_RLWINM_7(text)
        or pure.rotate_word.assembly_backwards_RLWINM_8(text)
        or pure.rotate_word.assembly_backwards_RLWINM_9(text)
        or pure.rotate_word.assembly_backwards_RLWINM_10(text)
        or pure.rotate_word.assembly_backwards_RLWNM(text)
        or pure.rotate_word.assembly_backwards_RLWNM_2(text)
        or pure.rotate_word.assembly_backwards_RLWIMI(text)
        or pure.rotate_word.assembly_backwards_RLWIMI_2(text)
        or pure.rotate_word.assembly_backwards_RLWIMI_3(text)
        or pure.rotate_doubleword.assembly_backwards_RLDICL(text)
        or pure.rotate_doubleword.assembly_backwards_RLDICL_2(text)
        or pure.rotate_doubleword.assembly_backwards_RLDICL_3(text)
        or pure.rotate_doubleword.assembly_backwards_RLDICL_4(text)
        or pure.rotate_doubleword.assembly_backwards_RLDICL_5(text)
        or pure.rotate_doubleword.assembly_backwards_RLDICL_6(text)
        or pure.rotate_doubleword.assembly_backwards_RLDICR(text)
        or pure.rotate_doubleword.assembly_backwards_RLDICR_2(text)
        or pure.rotate_doubleword.assembly_backwards_RLDICR_3(text)
        or pure.rotate_doubleword.assembly_backwards_RLDICR_4(text)
        or pure.rotate_doubleword.assembly_backwards_RLDIC(text)
        or pure.rotate_doubleword.assembly_backwards_RLDIC_2(text)
        or pure.rotate_doubleword.assembly_backwards_RLDIMI(text)
        or pure.rotate_doubleword.assembly_backwards_RLDIMI_2(text)
        or pure.rotate_doubleword.assembly_backwards_RLDCL(text)
        or pure.rotate_doubleword.assembly_backwards_RLDCL_2(text)
        or pure.rotate_doubleword.assembly_backwards_RLDCR(text)
        or pure.shift.assembly_backwards_SHIFT(text)
        or pure.shift.assembly_backwards_SRAWI(text)
        or pure.shift.assembly_backwards_SRADI(text)
        or pure.move.assembly_backwards_MTSPR(text)
        or pure.move.assembly_backwards_MTSPR_2(text)
        or pure.move.assembly_backwards_MFSPR(text)
        or pure.move.assembly_backwards_MFSPR_2(text)
        or pure.move.assembly_backwards_MTCRF(text)
        or pure.move.assembly_backwards_MTCRF_2(text)
        or pure.move.assembly_backwards_MTOCRF(text)
        or pure.move.assembly_backwards_MFCR(text)
    ):
        return found
    if found := pure.move.assembly_backwards_MFOCRF(text):
        return found
    if text == "sync":
        return BARRIER(SYNC)
    if text == "hwsync":
        return BARRIER(SYNC)
    if text == "sync 0":
        return BARRIER(SYNC)
    if text == "lwsync":
        return BARRIER(LWSYNC)
    if text == "sync 1":
        return BARRIER(LWSYNC)
    if text == "eieio":
        return BARRIER(EIEIO)
    if text == "isync":
        return BARRIER(ISYNC)
    return (
        pure.synchronise.assembly_backwards_LOAD_RESERVE(text)
        or pure.synchronise.assembly_backwards_STORE_CONDITIONAL(text)
        or pure.synchronise.assembly_backwards_TOUCH(text)
    )


def invalid_if(invalid: bool) -> None:
    """An invalid form (Book I, 1.8.2) may do almost anything. Here it traps before it changes any state.

    instruction.sail:24
    """
    if invalid:
        raise Thrown(InvalidForm(), "instruction.sail:24")
