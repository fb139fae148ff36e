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
    CREQV,
    CRNOR,
    CROR,
    CRXOR,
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
    NOR,
    OR,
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
    SUBF,
    SUBFC,
    SUBFIC,
    SYNC,
    TOUCH,
    TRAP,
    TRAP_IMMEDIATE,
    XORI,
    XORIS,
    B,
    InvalidForm,
    Signed,
    Unsigned,
    instruction,
)
from .operands import (
    base_backwards,
    base_backwards_matches,
    base_forwards_matches,
    bit_in_field_backwards,
    bit_in_field_backwards_matches,
    condition_bit_backwards,
    condition_bit_backwards_matches,
    condition_bit_forwards_matches,
    displaced_backwards,
    displaced_backwards_matches,
    displaced_forwards_matches,
    dot_backwards,
    dot_backwards_matches,
    field_backwards,
    field_backwards_matches,
    field_forwards_matches,
    flag_backwards,
    flag_backwards_matches,
    indexed_backwards,
    indexed_backwards_matches,
    indexed_forwards_matches,
    leading_field_backwards,
    leading_field_backwards_matches,
    leading_field_forwards_matches,
    o_backwards,
    o_backwards_matches,
    reg_backwards,
    reg_backwards_matches,
    reg_forwards_matches,
    reg_twice_backwards,
    reg_twice_backwards_matches,
    reg_twice_forwards_matches,
    simm16_backwards,
    simm16_backwards_matches,
    simm16_forwards_matches,
    three_regs_backwards,
    three_regs_backwards_matches,
    three_regs_forwards_matches,
    two_regs_backwards,
    two_regs_backwards_matches,
    two_regs_forwards_matches,
    uimm5_backwards,
    uimm5_backwards_matches,
    uimm5_forwards_matches,
    uimm6_backwards,
    uimm6_backwards_matches,
    uimm6_forwards_matches,
    uimm8_backwards,
    uimm8_backwards_matches,
    uimm8_forwards_matches,
    uimm10_backwards,
    uimm10_backwards_matches,
    uimm10_forwards_matches,
    uimm16_backwards,
    uimm16_backwards_matches,
    uimm16_forwards_matches,
    upper16_backwards,
    upper16_backwards_matches,
    upper16_forwards_matches,
)


def encoding_forwards(value: instruction) -> int:
    """instruction.sail:6"""
    return _ENCODING_FORWARDS[type(value)](value)


_ENCODING_FORWARDS: dict[type, Callable[[Any], int]] = {
    B: lambda value: pure.branch.encoding_forwards_B(value.LI, value.AA, value.LK),
    BC: lambda value: pure.branch.encoding_forwards_BC(value.BO, value.BI, value.BD, value.AA, value.LK),
    BCLR: lambda value: pure.branch.encoding_forwards_BCLR(value.BO, value.BI, value.BH, value.LK),
    BCCTR: lambda value: pure.branch.encoding_forwards_BCCTR(value.BO, value.BI, value.BH, value.LK),
    SC: lambda value: pure.branch.encoding_forwards_SC(),
    CR_LOGICAL: lambda value: pure.condition.encoding_forwards_CR_LOGICAL(
        value.op, value.BT, value.BA, value.BB
    ),
    MCRF: lambda value: pure.condition.encoding_forwards_MCRF(value.BF, value.BFA),
    LOAD: lambda value: pure.load.encoding_forwards_LOAD(value.op, value.U, value.RT, value.RA, value.D),
    LOAD_INDEXED: lambda value: pure.load.encoding_forwards_LOAD_INDEXED(
        value.op, value.U, value.RT, value.RA, value.RB
    ),
    STORE: lambda value: pure.store.encoding_forwards_STORE(value.n, value.U, value.RS, value.RA, value.D),
    STORE_INDEXED: lambda value: pure.store.encoding_forwards_STORE_INDEXED(
        value.n, value.U, value.RS, value.RA, value.RB
    ),
    LOAD_REVERSED: lambda value: pure.byte_reverse.encoding_forwards_LOAD_REVERSED(
        value.n, value.RT, value.RA, value.RB
    ),
    STORE_REVERSED: lambda value: pure.byte_reverse.encoding_forwards_STORE_REVERSED(
        value.n, value.RS, value.RA, value.RB
    ),
    LMW: lambda value: pure.multiple.encoding_forwards_LMW(value.RT, value.RA, value.D),
    STMW: lambda value: pure.multiple.encoding_forwards_STMW(value.RS, value.RA, value.D),
    LSWI: lambda value: pure.multiple.encoding_forwards_LSWI(value.RT, value.RA, value.NB),
    LSWX: lambda value: pure.multiple.encoding_forwards_LSWX(value.RT, value.RA, value.RB),
    STSWI: lambda value: pure.multiple.encoding_forwards_STSWI(value.RS, value.RA, value.NB),
    STSWX: lambda value: pure.multiple.encoding_forwards_STSWX(value.RS, value.RA, value.RB),
    ADDI: lambda value: pure.add.encoding_forwards_ADDI(value.RT, value.RA, value.SI),
    ADDIS: lambda value: pure.add.encoding_forwards_ADDIS(value.RT, value.RA, value.SI),
    ADDIC: lambda value: pure.add.encoding_forwards_ADDIC(value.RT, value.RA, value.SI, value.Rc),
    SUBFIC: lambda value: pure.add.encoding_forwards_SUBFIC(value.RT, value.RA, value.SI),
    ADD_BINARY: lambda value: pure.add.encoding_forwards_ADD_BINARY(
        value.op, value.RT, value.RA, value.RB, value.OE, value.Rc
    ),
    ADD_UNARY: lambda value: pure.add.encoding_forwards_ADD_UNARY(
        value.op, value.RT, value.RA, value.OE, value.Rc
    ),
    MULLI: lambda value: pure.multiply_divide.encoding_forwards_MULLI(value.RT, value.RA, value.SI),
    MULTIPLY_LOW: lambda value: pure.multiply_divide.encoding_forwards_MULTIPLY_LOW(
        value.L, value.RT, value.RA, value.RB, value.OE, value.Rc
    ),
    MULTIPLY_HIGH: lambda value: pure.multiply_divide.encoding_forwards_MULTIPLY_HIGH(
        value.sign, value.L, value.RT, value.RA, value.RB, value.Rc
    ),
    DIVIDE: lambda value: pure.multiply_divide.encoding_forwards_DIVIDE(
        value.sign, value.L, value.RT, value.RA, value.RB, value.OE, value.Rc
    ),
    DIVIDE_EXTENDED: lambda value: pure.multiply_divide.encoding_forwards_DIVIDE_EXTENDED(
        value.sign, value.L, value.RT, value.RA, value.RB, value.OE, value.Rc
    ),
    CMP: lambda value: pure.compare.encoding_forwards_CMP(value.sign, value.BF, value.L, value.RA, value.RB),
    CMPI: lambda value: pure.compare.encoding_forwards_CMPI(value.BF, value.L, value.RA, value.SI),
    CMPLI: lambda value: pure.compare.encoding_forwards_CMPLI(value.BF, value.L, value.RA, value.UI),
    TRAP: lambda value: pure.compare.encoding_forwards_TRAP(value.L, value.TO, value.RA, value.RB),
    TRAP_IMMEDIATE: lambda value: pure.compare.encoding_forwards_TRAP_IMMEDIATE(
        value.L, value.TO, value.RA, value.SI
    ),
    ISEL: lambda value: pure.compare.encoding_forwards_ISEL(value.RT, value.RA, value.RB, value.selector),
    LOGICAL_IMMEDIATE: lambda value: pure.logical.encoding_forwards_LOGICAL_IMMEDIATE(
        value.op, value.RA, value.RS, value.UI
    ),
    LOGICAL: lambda value: pure.logical.encoding_forwards_LOGICAL(
        value.op, value.RA, value.RS, value.RB, value.Rc
    ),
    LOGICAL_UNARY: lambda value: pure.logical.encoding_forwards_LOGICAL_UNARY(
        value.op, value.RA, value.RS, value.Rc
    ),
    COUNT: lambda value: pure.logical.encoding_forwards_COUNT(value.op, value.RA, value.RS),
    CMPB: lambda value: pure.logical.encoding_forwards_CMPB(value.RA, value.RS, value.RB),
    BPERMD: lambda value: pure.logical.encoding_forwards_BPERMD(value.RA, value.RS, value.RB),
    RLWINM: lambda value: pure.rotate_word.encoding_forwards_RLWINM(
        value.RA, value.RS, value.SH, value.MB, value.ME, value.Rc
    ),
    RLWNM: lambda value: pure.rotate_word.encoding_forwards_RLWNM(
        value.RA, value.RS, value.RB, value.MB, value.ME, value.Rc
    ),
    RLWIMI: lambda value: pure.rotate_word.encoding_forwards_RLWIMI(
        value.RA, value.RS, value.SH, value.MB, value.ME, value.Rc
    ),
    RLDICL: lambda value: pure.rotate_doubleword.encoding_forwards_RLDICL(
        value.RA, value.RS, value.SH, value.MB, value.Rc
    ),
    RLDICR: lambda value: pure.rotate_doubleword.encoding_forwards_RLDICR(
        value.RA, value.RS, value.SH, value.ME, value.Rc
    ),
    RLDIC: lambda value: pure.rotate_doubleword.encoding_forwards_RLDIC(
        value.RA, value.RS, value.SH, value.MB, value.Rc
    ),
    RLDIMI: lambda value: pure.rotate_doubleword.encoding_forwards_RLDIMI(
        value.RA, value.RS, value.SH, value.MB, value.Rc
    ),
    RLDCL: lambda value: pure.rotate_doubleword.encoding_forwards_RLDCL(
        value.RA, value.RS, value.RB, value.MB, value.Rc
    ),
    RLDCR: lambda value: pure.rotate_doubleword.encoding_forwards_RLDCR(
        value.RA, value.RS, value.RB, value.ME, value.Rc
    ),
    SHIFT: lambda value: pure.shift.encoding_forwards_SHIFT(value.op, value.RA, value.RS, value.RB, value.Rc),
    SRAWI: lambda value: pure.shift.encoding_forwards_SRAWI(value.RA, value.RS, value.SH, value.Rc),
    SRADI: lambda value: pure.shift.encoding_forwards_SRADI(value.RA, value.RS, value.SH, value.Rc),
    MTSPR: lambda value: pure.move.encoding_forwards_MTSPR(value.n, value.RS),
    MFSPR: lambda value: pure.move.encoding_forwards_MFSPR(value.n, value.RT),
    MTCRF: lambda value: pure.move.encoding_forwards_MTCRF(value.FXM, value.RS),
    MTOCRF: lambda value: pure.move.encoding_forwards_MTOCRF(value.FXM, value.RS),
    MFCR: lambda value: pure.move.encoding_forwards_MFCR(value.value),
    MFOCRF: lambda value: pure.move.encoding_forwards_MFOCRF(value.RT, value.FXM),
    BARRIER: lambda value: pure.synchronise.encoding_forwards_BARRIER(value.value),
    LOAD_RESERVE: lambda value: pure.synchronise.encoding_forwards_LOAD_RESERVE(
        value.n, value.RT, value.RA, value.RB, value.EH
    ),
    STORE_CONDITIONAL: lambda value: pure.synchronise.encoding_forwards_STORE_CONDITIONAL(
        value.n, value.RS, value.RA, value.RB
    ),
    TOUCH: lambda value: pure.synchronise.encoding_forwards_TOUCH(value.op, value.TH, value.RA, value.RB),
}


def encoding_forwards_matches(value: instruction) -> bool:
    """instruction.sail:6"""
    arm = _ENCODING_FORWARDS_MATCHES.get(type(value))
    if arm is not None:
        return arm(value)
    return False


def _encoding_forwards_matches_LOAD(value: LOAD) -> bool:
    """load.sail:34"""
    if value.op is LBZ:
        return True
    if value.op is LHZ:
        return True
    if value.op is LHA:
        return True
    if value.op is LWZ:
        return True
    if value.op is LWA and value.U == 0 and value.D & 0x3 == 0:
        return True
    return value.op is LD and value.D & 0x3 == 0


def _encoding_forwards_matches_LOAD_INDEXED(value: LOAD_INDEXED) -> bool:
    """load.sail:61"""
    if value.op is LBZ:
        return True
    if value.op is LHZ:
        return True
    if value.op is LHA:
        return True
    if value.op is LWZ:
        return True
    if value.op is LWA:
        return True
    return value.op is LD


def _encoding_forwards_matches_STORE(value: STORE) -> bool:
    """store.sail:18"""
    if value.n == 1:
        return True
    if value.n == 2:
        return True
    if value.n == 4:
        return True
    return value.n == 8 and value.D & 0x3 == 0


def _encoding_forwards_matches_STORE_INDEXED(value: STORE_INDEXED) -> bool:
    """store.sail:36"""
    if value.n == 1:
        return True
    if value.n == 2:
        return True
    if value.n == 4:
        return True
    return value.n == 8


def _encoding_forwards_matches_LOAD_REVERSED(value: LOAD_REVERSED) -> bool:
    """byte_reverse.sail:16"""
    if value.n == 2:
        return True
    if value.n == 4:
        return True
    return value.n == 8


def _encoding_forwards_matches_STORE_REVERSED(value: STORE_REVERSED) -> bool:
    """byte_reverse.sail:32"""
    if value.n == 2:
        return True
    if value.n == 4:
        return True
    return value.n == 8


def _encoding_forwards_matches_MULTIPLY_LOW(value: MULTIPLY_LOW) -> bool:
    """multiply_divide.sail:48"""
    if value.L == 0:
        return True
    return value.L == 1


def _encoding_forwards_matches_CMP(value: CMP) -> bool:
    """compare.sail:11"""
    if value.sign is Signed:
        return True
    return value.sign is Unsigned


def _encoding_forwards_matches_TRAP(value: TRAP) -> bool:
    """compare.sail:77"""
    if value.L == 0:
        return True
    return value.L == 1


def _encoding_forwards_matches_TRAP_IMMEDIATE(value: TRAP_IMMEDIATE) -> bool:
    """compare.sail:91"""
    if value.L == 0:
        return True
    return value.L == 1


def _encoding_forwards_matches_LOGICAL_IMMEDIATE(value: LOGICAL_IMMEDIATE) -> bool:
    """logical.sail:9"""
    if value.op is ANDI:
        return True
    if value.op is ANDIS:
        return True
    if value.op is ORI:
        return True
    if value.op is ORIS:
        return True
    if value.op is XORI:
        return True
    return value.op is XORIS


def _encoding_forwards_matches_BARRIER(value: BARRIER) -> bool:
    """synchronise.sail:9"""
    if value.value is SYNC:
        return True
    if value.value is LWSYNC:
        return True
    if value.value is EIEIO:
        return True
    return value.value is ISYNC


def _encoding_forwards_matches_LOAD_RESERVE(value: LOAD_RESERVE) -> bool:
    """synchronise.sail:34"""
    if value.n == 1:
        return True
    if value.n == 2:
        return True
    if value.n == 4:
        return True
    return value.n == 8


def _encoding_forwards_matches_STORE_CONDITIONAL(value: STORE_CONDITIONAL) -> bool:
    """synchronise.sail:51"""
    if value.n == 1:
        return True
    if value.n == 2:
        return True
    if value.n == 4:
        return True
    return value.n == 8


def _encoding_forwards_matches_TOUCH(value: TOUCH) -> bool:
    """synchronise.sail:74"""
    if value.op is DCBT:
        return True
    return value.op is DCBTST


_ENCODING_FORWARDS_MATCHES: dict[type, Callable[[Any], bool]] = {
    B: lambda value: True,
    BC: lambda value: True,
    BCLR: lambda value: True,
    BCCTR: lambda value: True,
    SC: lambda value: True,
    CR_LOGICAL: lambda value: True,
    MCRF: lambda value: True,
    LOAD: _encoding_forwards_matches_LOAD,
    LOAD_INDEXED: _encoding_forwards_matches_LOAD_INDEXED,
    STORE: _encoding_forwards_matches_STORE,
    STORE_INDEXED: _encoding_forwards_matches_STORE_INDEXED,
    LOAD_REVERSED: _encoding_forwards_matches_LOAD_REVERSED,
    STORE_REVERSED: _encoding_forwards_matches_STORE_REVERSED,
    LMW: lambda value: True,
    STMW: lambda value: True,
    LSWI: lambda value: True,
    LSWX: lambda value: True,
    STSWI: lambda value: True,
    STSWX: lambda value: True,
    ADDI: lambda value: True,
    ADDIS: lambda value: True,
    ADDIC: lambda value: True,
    SUBFIC: lambda value: True,
    ADD_BINARY: lambda value: True,
    ADD_UNARY: lambda value: True,
    MULLI: lambda value: True,
    MULTIPLY_LOW: _encoding_forwards_matches_MULTIPLY_LOW,
    MULTIPLY_HIGH: lambda value: True,
    DIVIDE: lambda value: True,
    DIVIDE_EXTENDED: lambda value: True,
    CMP: _encoding_forwards_matches_CMP,
    CMPI: lambda value: True,
    CMPLI: lambda value: True,
    TRAP: _encoding_forwards_matches_TRAP,
    TRAP_IMMEDIATE: _encoding_forwards_matches_TRAP_IMMEDIATE,
    ISEL: lambda value: True,
    LOGICAL_IMMEDIATE: _encoding_forwards_matches_LOGICAL_IMMEDIATE,
    LOGICAL: lambda value: True,
    LOGICAL_UNARY: lambda value: True,
    COUNT: lambda value: True,
    CMPB: lambda value: True,
    BPERMD: lambda value: True,
    RLWINM: lambda value: True,
    RLWNM: lambda value: True,
    RLWIMI: lambda value: True,
    RLDICL: lambda value: True,
    RLDICR: lambda value: True,
    RLDIC: lambda value: True,
    RLDIMI: lambda value: True,
    RLDCL: lambda value: True,
    RLDCR: lambda value: True,
    SHIFT: lambda value: True,
    SRAWI: lambda value: True,
    SRADI: lambda value: True,
    MTSPR: lambda value: True,
    MFSPR: lambda value: True,
    MTCRF: lambda value: True,
    MTOCRF: lambda value: True,
    MFCR: lambda value: True,
    MFOCRF: lambda value: True,
    BARRIER: _encoding_forwards_matches_BARRIER,
    LOAD_RESERVE: _encoding_forwards_matches_LOAD_RESERVE,
    STORE_CONDITIONAL: _encoding_forwards_matches_STORE_CONDITIONAL,
    TOUCH: _encoding_forwards_matches_TOUCH,
}


def encoding_backwards(bits: int) -> instruction:
    """instruction.sail:6"""
    arm = _ENCODING_BACKWARDS.get(bits & 0xFC000000)
    if arm is not None:
        return arm(bits)
    if bits & 0xF8000000 == 0x88000000:
        U = bits >> 26 & 1
        RT = bits >> 21 & 0x1F
        RA = bits >> 16 & 0x1F
        D = bits & 0xFFFF
        return LOAD(LBZ, U, RT, RA, D)
    if bits & 0xF8000000 == 0xA0000000:
        U = bits >> 26 & 1
        RT = bits >> 21 & 0x1F
        RA = bits >> 16 & 0x1F
        D = bits & 0xFFFF
        return LOAD(LHZ, U, RT, RA, D)
    if bits & 0xF8000000 == 0xA8000000:
        U = bits >> 26 & 1
        RT = bits >> 21 & 0x1F
        RA = bits >> 16 & 0x1F
        D = bits & 0xFFFF
        return LOAD(LHA, U, RT, RA, D)
    if bits & 0xF8000000 == 0x80000000:
        U = bits >> 26 & 1
        RT = bits >> 21 & 0x1F
        RA = bits >> 16 & 0x1F
        D = bits & 0xFFFF
        return LOAD(LWZ, U, RT, RA, D)
    if bits & 0xF8000000 == 0x98000000:
        U = bits >> 26 & 1
        RS = bits >> 21 & 0x1F
        RA = bits >> 16 & 0x1F
        D = bits & 0xFFFF
        return STORE(1, U, RS, RA, D)
    if bits & 0xF8000000 == 0xB0000000:
        U = bits >> 26 & 1
        RS = bits >> 21 & 0x1F
        RA = bits >> 16 & 0x1F
        D = bits & 0xFFFF
        return STORE(2, U, RS, RA, D)
    if bits & 0xF8000000 == 0x90000000:
        U = bits >> 26 & 1
        RS = bits >> 21 & 0x1F
        RA = bits >> 16 & 0x1F
        D = bits & 0xFFFF
        return STORE(4, U, RS, RA, D)
    if bits & 0xF8000000 == 0x30000000:
        Rc = bits >> 26 & 1
        RT = bits >> 21 & 0x1F
        RA = bits >> 16 & 0x1F
        SI = bits & 0xFFFF
        return ADDIC(RT, RA, SI, Rc)
    raise Failure("instruction.sail:6", "no pattern matches")


def _encoding_backwards_0x8000000(bits: int) -> instruction:
    """compare.sail:92"""
    if bits & 0xFC000000 == 0x8000000:
        TO = bits >> 21 & 0x1F
        RA = bits >> 16 & 0x1F
        SI = bits & 0xFFFF
        return TRAP_IMMEDIATE(1, TO, RA, SI)
    raise Failure("instruction.sail:6", "no pattern matches")


def _encoding_backwards_0xc000000(bits: int) -> instruction:
    """compare.sail:91"""
    if bits & 0xFC000000 == 0xC000000:
        TO = bits >> 21 & 0x1F
        RA = bits >> 16 & 0x1F
        SI = bits & 0xFFFF
        return TRAP_IMMEDIATE(0, TO, RA, SI)
    raise Failure("instruction.sail:6", "no pattern matches")


def _encoding_backwards_0x1c000000(bits: int) -> instruction:
    """multiply_divide.sail:38"""
    if bits & 0xFC000000 == 0x1C000000:
        RT = bits >> 21 & 0x1F
        RA = bits >> 16 & 0x1F
        SI = bits & 0xFFFF
        return MULLI(RT, RA, SI)
    raise Failure("instruction.sail:6", "no pattern matches")


def _encoding_backwards_0x20000000(bits: int) -> instruction:
    """add.sail:62"""
    if bits & 0xFC000000 == 0x20000000:
        RT = bits >> 21 & 0x1F
        RA = bits >> 16 & 0x1F
        SI = bits & 0xFFFF
        return SUBFIC(RT, RA, SI)
    raise Failure("instruction.sail:6", "no pattern matches")


def _encoding_backwards_0x28000000(bits: int) -> instruction:
    """compare.sail:39"""
    if bits & 0xFC400000 == 0x28000000:
        BF = bits >> 23 & 0x7
        L = bits >> 21 & 1
        RA = bits >> 16 & 0x1F
        UI = bits & 0xFFFF
        return CMPLI(BF, L, RA, UI)
    raise Failure("instruction.sail:6", "no pattern matches")


def _encoding_backwards_0x2c000000(bits: int) -> instruction:
    """compare.sail:26"""
    if bits & 0xFC400000 == 0x2C000000:
        BF = bits >> 23 & 0x7
        L = bits >> 21 & 1
        RA = bits >> 16 & 0x1F
        SI = bits & 0xFFFF
        return CMPI(BF, L, RA, SI)
    raise Failure("instruction.sail:6", "no pattern matches")


def _encoding_backwards_0x38000000(bits: int) -> instruction:
    """add.sail:24"""
    if bits & 0xFC000000 == 0x38000000:
        RT = bits >> 21 & 0x1F
        RA = bits >> 16 & 0x1F
        SI = bits & 0xFFFF
        return ADDI(RT, RA, SI)
    raise Failure("instruction.sail:6", "no pattern matches")


def _encoding_backwards_0x3c000000(bits: int) -> instruction:
    """add.sail:37"""
    if bits & 0xFC000000 == 0x3C000000:
        RT = bits >> 21 & 0x1F
        RA = bits >> 16 & 0x1F
        SI = bits & 0xFFFF
        return ADDIS(RT, RA, SI)
    raise Failure("instruction.sail:6", "no pattern matches")


def _encoding_backwards_0x40000000(bits: int) -> instruction:
    """branch.sail:81"""
    if bits & 0xFC000000 == 0x40000000:
        BO = bits >> 21 & 0x1F
        BI = bits >> 16 & 0x1F
        BD = bits >> 2 & 0x3FFF
        AA = bits >> 1 & 1
        LK = bits & 1
        return BC(BO, BI, BD, AA, LK)
    raise Failure("instruction.sail:6", "no pattern matches")


def _encoding_backwards_0x44000000(bits: int) -> instruction:
    """branch.sail:148"""
    if bits == 0x44000002:
        return SC()
    raise Failure("instruction.sail:6", "no pattern matches")


def _encoding_backwards_0x48000000(bits: int) -> instruction:
    """branch.sail:68"""
    if bits & 0xFC000000 == 0x48000000:
        LI = bits >> 2 & 0xFFFFFF
        AA = bits >> 1 & 1
        LK = bits & 1
        return B(LI, AA, LK)
    raise Failure("instruction.sail:6", "no pattern matches")


def _encoding_backwards_0x4c000000(bits: int) -> instruction:
    """branch.sail:103"""
    if bits & 0xFC00E7FE == 0x4C000020:
        BO = bits >> 21 & 0x1F
        BI = bits >> 16 & 0x1F
        BH = bits >> 11 & 0x3
        LK = bits & 1
        return BCLR(BO, BI, BH, LK)
    if bits & 0xFC00E7FE == 0x4C000420:
        BO = bits >> 21 & 0x1F
        BI = bits >> 16 & 0x1F
        BH = bits >> 11 & 0x3
        LK = bits & 1
        return BCCTR(BO, BI, BH, LK)
    if bits & 0xFC000001 == 0x4C000000 and pure.condition.cr_opcode_backwards_matches(bits >> 1 & 0x3FF):
        BT = bits >> 21 & 0x1F
        BA = bits >> 16 & 0x1F
        BB = bits >> 11 & 0x1F
        op = pure.condition.cr_opcode_backwards(bits >> 1 & 0x3FF)
        return CR_LOGICAL(op, BT, BA, BB)
    if bits & 0xFC63FFFF == 0x4C000000:
        BF = bits >> 23 & 0x7
        BFA = bits >> 18 & 0x7
        return MCRF(BF, BFA)
    if bits == 0x4C00012C:
        return BARRIER(ISYNC)
    raise Failure("instruction.sail:6", "no pattern matches")


def _encoding_backwards_0x50000000(bits: int) -> instruction:
    """rotate_word.sail:73"""
    if bits & 0xFC000000 == 0x50000000:
        RS = bits >> 21 & 0x1F
        RA = bits >> 16 & 0x1F
        SH = bits >> 11 & 0x1F
        MB = bits >> 6 & 0x1F
        ME = bits >> 1 & 0x1F
        Rc = bits & 1
        return RLWIMI(RA, RS, SH, MB, ME, Rc)
    raise Failure("instruction.sail:6", "no pattern matches")


def _encoding_backwards_0x54000000(bits: int) -> instruction:
    """rotate_word.sail:18"""
    if bits & 0xFC000000 == 0x54000000:
        RS = bits >> 21 & 0x1F
        RA = bits >> 16 & 0x1F
        SH = bits >> 11 & 0x1F
        MB = bits >> 6 & 0x1F
        ME = bits >> 1 & 0x1F
        Rc = bits & 1
        return RLWINM(RA, RS, SH, MB, ME, Rc)
    raise Failure("instruction.sail:6", "no pattern matches")


def _encoding_backwards_0x5c000000(bits: int) -> instruction:
    """rotate_word.sail:59"""
    if bits & 0xFC000000 == 0x5C000000:
        RS = bits >> 21 & 0x1F
        RA = bits >> 16 & 0x1F
        RB = bits >> 11 & 0x1F
        MB = bits >> 6 & 0x1F
        ME = bits >> 1 & 0x1F
        Rc = bits & 1
        return RLWNM(RA, RS, RB, MB, ME, Rc)
    raise Failure("instruction.sail:6", "no pattern matches")


def _encoding_backwards_0x60000000(bits: int) -> instruction:
    """logical.sail:11"""
    if bits & 0xFC000000 == 0x60000000:
        RS = bits >> 21 & 0x1F
        RA = bits >> 16 & 0x1F
        UI = bits & 0xFFFF
        return LOGICAL_IMMEDIATE(ORI, RA, RS, UI)
    raise Failure("instruction.sail:6", "no pattern matches")


def _encoding_backwards_0x64000000(bits: int) -> instruction:
    """logical.sail:12"""
    if bits & 0xFC000000 == 0x64000000:
        RS = bits >> 21 & 0x1F
        RA = bits >> 16 & 0x1F
        UI = bits & 0xFFFF
        return LOGICAL_IMMEDIATE(ORIS, RA, RS, UI)
    raise Failure("instruction.sail:6", "no pattern matches")


def _encoding_backwards_0x68000000(bits: int) -> instruction:
    """logical.sail:13"""
    if bits & 0xFC000000 == 0x68000000:
        RS = bits >> 21 & 0x1F
        RA = bits >> 16 & 0x1F
        UI = bits & 0xFFFF
        return LOGICAL_IMMEDIATE(XORI, RA, RS, UI)
    raise Failure("instruction.sail:6", "no pattern matches")


def _encoding_backwards_0x6c000000(bits: int) -> instruction:
    """logical.sail:14"""
    if bits & 0xFC000000 == 0x6C000000:
        RS = bits >> 21 & 0x1F
        RA = bits >> 16 & 0x1F
        UI = bits & 0xFFFF
        return LOGICAL_IMMEDIATE(XORIS, RA, RS, UI)
    raise Failure("instruction.sail:6", "no pattern matches")


def _encoding_backwards_0x70000000(bits: int) -> instruction:
    """logical.sail:9"""
    if bits & 0xFC000000 == 0x70000000:
        RS = bits >> 21 & 0x1F
        RA = bits >> 16 & 0x1F
        UI = bits & 0xFFFF
        return LOGICAL_IMMEDIATE(ANDI, RA, RS, UI)
    raise Failure("instruction.sail:6", "no pattern matches")


def _encoding_backwards_0x74000000(bits: int) -> instruction:
    """logical.sail:10"""
    if bits & 0xFC000000 == 0x74000000:
        RS = bits >> 21 & 0x1F
        RA = bits >> 16 & 0x1F
        UI = bits & 0xFFFF
        return LOGICAL_IMMEDIATE(ANDIS, RA, RS, UI)
    raise Failure("instruction.sail:6", "no pattern matches")


def _encoding_backwards_0x78000000(bits: int) -> instruction:
    """rotate_doubleword.sail:12"""
    if bits & 0xFC00001C == 0x78000000:
        RS = bits >> 21 & 0x1F
        RA = bits >> 16 & 0x1F
        Rc = bits & 1
        SH = (bits >> 1 & 1) << 5 | (bits >> 11 & 0x1F)
        MB = (bits >> 5 & 1) << 5 | (bits >> 6 & 0x1F)
        return RLDICL(RA, RS, SH, MB, Rc)
    if bits & 0xFC00001C == 0x78000004:
        RS = bits >> 21 & 0x1F
        RA = bits >> 16 & 0x1F
        Rc = bits & 1
        SH = (bits >> 1 & 1) << 5 | (bits >> 11 & 0x1F)
        ME = (bits >> 5 & 1) << 5 | (bits >> 6 & 0x1F)
        return RLDICR(RA, RS, SH, ME, Rc)
    if bits & 0xFC00001C == 0x78000008:
        RS = bits >> 21 & 0x1F
        RA = bits >> 16 & 0x1F
        Rc = bits & 1
        SH = (bits >> 1 & 1) << 5 | (bits >> 11 & 0x1F)
        MB = (bits >> 5 & 1) << 5 | (bits >> 6 & 0x1F)
        return RLDIC(RA, RS, SH, MB, Rc)
    if bits & 0xFC00001C == 0x7800000C:
        RS = bits >> 21 & 0x1F
        RA = bits >> 16 & 0x1F
        Rc = bits & 1
        SH = (bits >> 1 & 1) << 5 | (bits >> 11 & 0x1F)
        MB = (bits >> 5 & 1) << 5 | (bits >> 6 & 0x1F)
        return RLDIMI(RA, RS, SH, MB, Rc)
    if bits & 0xFC00001E == 0x78000010:
        RS = bits >> 21 & 0x1F
        RA = bits >> 16 & 0x1F
        RB = bits >> 11 & 0x1F
        Rc = bits & 1
        MB = (bits >> 5 & 1) << 5 | (bits >> 6 & 0x1F)
        return RLDCL(RA, RS, RB, MB, Rc)
    if bits & 0xFC00001E == 0x78000012:
        RS = bits >> 21 & 0x1F
        RA = bits >> 16 & 0x1F
        RB = bits >> 11 & 0x1F
        Rc = bits & 1
        ME = (bits >> 5 & 1) << 5 | (bits >> 6 & 0x1F)
        return RLDCR(RA, RS, RB, ME, Rc)
    raise Failure("instruction.sail:6", "no pattern matches")


def _encoding_backwards_0x7c000000(bits: int) -> instruction:
    """load.sail:61"""
    if bits & 0xFC0007BF == 0x7C0000AE:
        RT = bits >> 21 & 0x1F
        RA = bits >> 16 & 0x1F
        RB = bits >> 11 & 0x1F
        U = bits >> 6 & 1
        return LOAD_INDEXED(LBZ, U, RT, RA, RB)
    if bits & 0xFC0007BF == 0x7C00022E:
        RT = bits >> 21 & 0x1F
        RA = bits >> 16 & 0x1F
        RB = bits >> 11 & 0x1F
        U = bits >> 6 & 1
        return LOAD_INDEXED(LHZ, U, RT, RA, RB)
    if bits & 0xFC0007BF == 0x7C0002AE:
        RT = bits >> 21 & 0x1F
        RA = bits >> 16 & 0x1F
        RB = bits >> 11 & 0x1F
        U = bits >> 6 & 1
        return LOAD_INDEXED(LHA, U, RT, RA, RB)
    if bits & 0xFC0007BF == 0x7C00002E:
        RT = bits >> 21 & 0x1F
        RA = bits >> 16 & 0x1F
        RB = bits >> 11 & 0x1F
        U = bits >> 6 & 1
        return LOAD_INDEXED(LWZ, U, RT, RA, RB)
    if bits & 0xFC0007BF == 0x7C0002AA:
        RT = bits >> 21 & 0x1F
        RA = bits >> 16 & 0x1F
        RB = bits >> 11 & 0x1F
        U = bits >> 6 & 1
        return LOAD_INDEXED(LWA, U, RT, RA, RB)
    if bits & 0xFC0007BF == 0x7C00002A:
        RT = bits >> 21 & 0x1F
        RA = bits >> 16 & 0x1F
        RB = bits >> 11 & 0x1F
        U = bits >> 6 & 1
        return LOAD_INDEXED(LD, U, RT, RA, RB)
    if bits & 0xFC0007BF == 0x7C0001AE:
        RS = bits >> 21 & 0x1F
        RA = bits >> 16 & 0x1F
        RB = bits >> 11 & 0x1F
        U = bits >> 6 & 1
        return STORE_INDEXED(1, U, RS, RA, RB)
    if bits & 0xFC0007BF == 0x7C00032E:
        RS = bits >> 21 & 0x1F
        RA = bits >> 16 & 0x1F
        RB = bits >> 11 & 0x1F
        U = bits >> 6 & 1
        return STORE_INDEXED(2, U, RS, RA, RB)
    if bits & 0xFC0007BF == 0x7C00012E:
        RS = bits >> 21 & 0x1F
        RA = bits >> 16 & 0x1F
        RB = bits >> 11 & 0x1F
        U = bits >> 6 & 1
        return STORE_INDEXED(4, U, RS, RA, RB)
    if bits & 0xFC0007BF == 0x7C00012A:
        RS = bits >> 21 & 0x1F
        RA = bits >> 16 & 0x1F
        RB = bits >> 11 & 0x1F
        U = bits >> 6 & 1
        return STORE_INDEXED(8, U, RS, RA, RB)
    if bits & 0xFC0007FF == 0x7C00062C:
        RT = bits >> 21 & 0x1F
        RA = bits >> 16 & 0x1F
        RB = bits >> 11 & 0x1F
        return LOAD_REVERSED(2, RT, RA, RB)
    if bits & 0xFC0007FF == 0x7C00042C:
        RT = bits >> 21 & 0x1F
        RA = bits >> 16 & 0x1F
        RB = bits >> 11 & 0x1F
        return LOAD_REVERSED(4, RT, RA, RB)
    if bits & 0xFC0007FF == 0x7C000428:
        RT = bits >> 21 & 0x1F
        RA = bits >> 16 & 0x1F
        RB = bits >> 11 & 0x1F
        return LOAD_REVERSED(8, RT, RA, RB)
    if bits & 0xFC0007FF == 0x7C00072C:
        RS = bits >> 21 & 0x1F
        RA = bits >> 16 & 0x1F
        RB = bits >> 11 & 0x1F
        return STORE_REVERSED(2, RS, RA, RB)
    if bits & 0xFC0007FF == 0x7C00052C:
        RS = bits >> 21 & 0x1F
        RA = bits >> 16 & 0x1F
        RB = bits >> 11 & 0x1F
        return STORE_REVERSED(4, RS, RA, RB)
    if bits & 0xFC0007FF == 0x7C000528:
        RS = bits >> 21 & 0x1F
        RA = bits >> 16 & 0x1F
        RB = bits >> 11 & 0x1F
        return STORE_REVERSED(8, RS, RA, RB)
    if bits & 0xFC0007FF == 0x7C0004AA:
        RT = bits >> 21 & 0x1F
        RA = bits >> 16 & 0x1F
        NB = bits >> 11 & 0x1F
        return LSWI(RT, RA, NB)
    if bits & 0xFC0007FF == 0x7C00042A:
        RT = bits >> 21 & 0x1F
        RA = bits >> 16 & 0x1F
        RB = bits >> 11 & 0x1F
        return LSWX(RT, RA, RB)
    if bits & 0xFC0007FF == 0x7C0005AA:
        RS = bits >> 21 & 0x1F
        RA = bits >> 16 & 0x1F
        NB = bits >> 11 & 0x1F
        return STSWI(RS, RA, NB)
    if bits & 0xFC0007FF == 0x7C00052A:
        RS = bits >> 21 & 0x1F
        RA = bits >> 16 & 0x1F
        RB = bits >> 11 & 0x1F
        return STSWX(RS, RA, RB)
    if bits & 0xFC000000 == 0x7C000000 and pure.add.add_opcode_backwards_matches(bits >> 1 & 0x1FF):
        RT = bits >> 21 & 0x1F
        RA = bits >> 16 & 0x1F
        RB = bits >> 11 & 0x1F
        OE = bits >> 10 & 1
        Rc = bits & 1
        op = pure.add.add_opcode_backwards(bits >> 1 & 0x1FF)
        return ADD_BINARY(op, RT, RA, RB, OE, Rc)
    if bits & 0xFC00F800 == 0x7C000000 and pure.add.add_unary_opcode_backwards_matches(bits >> 1 & 0x1FF):
        RT = bits >> 21 & 0x1F
        RA = bits >> 16 & 0x1F
        OE = bits >> 10 & 1
        Rc = bits & 1
        op_ = pure.add.add_unary_opcode_backwards(bits >> 1 & 0x1FF)
        return ADD_UNARY(op_, RT, RA, OE, Rc)
    if bits & 0xFC0003FE == 0x7C0001D6:
        RT = bits >> 21 & 0x1F
        RA = bits >> 16 & 0x1F
        RB = bits >> 11 & 0x1F
        OE = bits >> 10 & 1
        Rc = bits & 1
        return MULTIPLY_LOW(0, RT, RA, RB, OE, Rc)
    if bits & 0xFC0003FE == 0x7C0001D2:
        RT = bits >> 21 & 0x1F
        RA = bits >> 16 & 0x1F
        RB = bits >> 11 & 0x1F
        OE = bits >> 10 & 1
        Rc = bits & 1
        return MULTIPLY_LOW(1, RT, RA, RB, OE, Rc)
    if (
        bits & 0xFC000400 == 0x7C000000
        and pure.multiply_divide.multiply_high_opcode_backwards_matches(bits >> 1 & 0x1FF)
    ):
        RT = bits >> 21 & 0x1F
        RA = bits >> 16 & 0x1F
        RB = bits >> 11 & 0x1F
        Rc = bits & 1
        sign, L = pure.multiply_divide.multiply_high_opcode_backwards(bits >> 1 & 0x1FF)
        return MULTIPLY_HIGH(sign, L, RT, RA, RB, Rc)
    if (
        bits & 0xFC000000 == 0x7C000000
        and pure.multiply_divide.divide_opcode_backwards_matches(bits >> 1 & 0x1FF)
    ):
        RT = bits >> 21 & 0x1F
        RA = bits >> 16 & 0x1F
        RB = bits >> 11 & 0x1F
        OE = bits >> 10 & 1
        Rc = bits & 1
        sign, L = pure.multiply_divide.divide_opcode_backwards(bits >> 1 & 0x1FF)
        return DIVIDE(sign, L, RT, RA, RB, OE, Rc)
    if (
        bits & 0xFC000000 == 0x7C000000
        and pure.multiply_divide.divide_extended_opcode_backwards_matches(bits >> 1 & 0x1FF)
    ):
        RT = bits >> 21 & 0x1F
        RA = bits >> 16 & 0x1F
        RB = bits >> 11 & 0x1F
        OE = bits >> 10 & 1
        Rc = bits & 1
        sign, L = pure.multiply_divide.divide_extended_opcode_backwards(bits >> 1 & 0x1FF)
        return DIVIDE_EXTENDED(sign, L, RT, RA, RB, OE, Rc)
    if bits & 0xFC4007FF == 0x7C000000:
        BF = bits >> 23 & 0x7
        L = bits >> 21 & 1
        RA = bits >> 16 & 0x1F
        RB = bits >> 11 & 0x1F
        return CMP(Signed, BF, L, RA, RB)
    if bits & 0xFC4007FF == 0x7C000040:
        BF = bits >> 23 & 0x7
        L = bits >> 21 & 1
        RA = bits >> 16 & 0x1F
        RB = bits >> 11 & 0x1F
        return CMP(Unsigned, BF, L, RA, RB)
    if bits & 0xFC0007FF == 0x7C000008:
        TO = bits >> 21 & 0x1F
        RA = bits >> 16 & 0x1F
        RB = bits >> 11 & 0x1F
        return TRAP(0, TO, RA, RB)
    if bits & 0xFC0007FF == 0x7C000088:
        TO = bits >> 21 & 0x1F
        RA = bits >> 16 & 0x1F
        RB = bits >> 11 & 0x1F
        return TRAP(1, TO, RA, RB)
    if bits & 0xFC00003F == 0x7C00001E:
        RT = bits >> 21 & 0x1F
        RA = bits >> 16 & 0x1F
        RB = bits >> 11 & 0x1F
        selector = bits >> 6 & 0x1F
        return ISEL(RT, RA, RB, selector)
    if bits & 0xFC000000 == 0x7C000000 and pure.logical.logical_opcode_backwards_matches(bits >> 1 & 0x3FF):
        RS = bits >> 21 & 0x1F
        RA = bits >> 16 & 0x1F
        RB = bits >> 11 & 0x1F
        Rc = bits & 1
        op_2 = pure.logical.logical_opcode_backwards(bits >> 1 & 0x3FF)
        return LOGICAL(op_2, RA, RS, RB, Rc)
    if bits & 0xFC00F800 == 0x7C000000 and pure.logical.unary_opcode_backwards_matches(bits >> 1 & 0x3FF):
        RS = bits >> 21 & 0x1F
        RA = bits >> 16 & 0x1F
        Rc = bits & 1
        op_3 = pure.logical.unary_opcode_backwards(bits >> 1 & 0x3FF)
        return LOGICAL_UNARY(op_3, RA, RS, Rc)
    if bits & 0xFC00F801 == 0x7C000000 and pure.logical.count_opcode_backwards_matches(bits >> 1 & 0x3FF):
        RS = bits >> 21 & 0x1F
        RA = bits >> 16 & 0x1F
        op_4 = pure.logical.count_opcode_backwards(bits >> 1 & 0x3FF)
        return COUNT(op_4, RA, RS)
    if bits & 0xFC0007FF == 0x7C0003F8:
        RS = bits >> 21 & 0x1F
        RA = bits >> 16 & 0x1F
        RB = bits >> 11 & 0x1F
        return CMPB(RA, RS, RB)
    if bits & 0xFC0007FF == 0x7C0001F8:
        RS = bits >> 21 & 0x1F
        RA = bits >> 16 & 0x1F
        RB = bits >> 11 & 0x1F
        return BPERMD(RA, RS, RB)
    if bits & 0xFC000000 == 0x7C000000 and pure.shift.shift_opcode_backwards_matches(bits >> 1 & 0x3FF):
        RS = bits >> 21 & 0x1F
        RA = bits >> 16 & 0x1F
        RB = bits >> 11 & 0x1F
        Rc = bits & 1
        op_5 = pure.shift.shift_opcode_backwards(bits >> 1 & 0x3FF)
        return SHIFT(op_5, RA, RS, RB, Rc)
    if bits & 0xFC0007FE == 0x7C000670:
        RS = bits >> 21 & 0x1F
        RA = bits >> 16 & 0x1F
        SH = bits >> 11 & 0x1F
        Rc = bits & 1
        return SRAWI(RA, RS, SH, Rc)
    if bits & 0xFC0007FC == 0x7C000674:
        RS = bits >> 21 & 0x1F
        RA = bits >> 16 & 0x1F
        Rc = bits & 1
        SH = (bits >> 1 & 1) << 5 | (bits >> 11 & 0x1F)
        return SRADI(RA, RS, SH, Rc)
    if bits & 0xFC0007FF == 0x7C0003A6 and pure.move.spr_field_backwards_matches(bits >> 11 & 0x3FF):
        RS = bits >> 21 & 0x1F
        n = pure.move.spr_field_backwards(bits >> 11 & 0x3FF)
        return MTSPR(n, RS)
    if bits & 0xFC0007FF == 0x7C0002A6 and pure.move.spr_field_backwards_matches(bits >> 11 & 0x3FF):
        RT = bits >> 21 & 0x1F
        n = pure.move.spr_field_backwards(bits >> 11 & 0x3FF)
        return MFSPR(n, RT)
    if bits & 0xFC100FFF == 0x7C000120:
        RS = bits >> 21 & 0x1F
        FXM = bits >> 12 & 0xFF
        return MTCRF(FXM, RS)
    if bits & 0xFC100FFF == 0x7C100120:
        RS = bits >> 21 & 0x1F
        FXM = bits >> 12 & 0xFF
        return MTOCRF(FXM, RS)
    if bits & 0xFC1FFFFF == 0x7C000026:
        RT = bits >> 21 & 0x1F
        return MFCR(RT)
    if bits & 0xFC100FFF == 0x7C100026:
        RT = bits >> 21 & 0x1F
        FXM = bits >> 12 & 0xFF
        return MFOCRF(RT, FXM)
    if bits == 0x7C0004AC:
        return BARRIER(SYNC)
    if bits == 0x7C2004AC:
        return BARRIER(LWSYNC)
    if bits == 0x7C0006AC:
        return BARRIER(EIEIO)
    if bits & 0xFC0007FE == 0x7C000068:
        RT = bits >> 21 & 0x1F
        RA = bits >> 16 & 0x1F
        RB = bits >> 11 & 0x1F
        EH = bits & 1
        return LOAD_RESERVE(1, RT, RA, RB, EH)
    if bits & 0xFC0007FE == 0x7C0000E8:
        RT = bits >> 21 & 0x1F
        RA = bits >> 16 & 0x1F
        RB = bits >> 11 & 0x1F
        EH = bits & 1
        return LOAD_RESERVE(2, RT, RA, RB, EH)
    if bits & 0xFC0007FE == 0x7C000028:
        RT = bits >> 21 & 0x1F
        RA = bits >> 16 & 0x1F
        RB = bits >> 11 & 0x1F
        EH = bits & 1
        return LOAD_RESERVE(4, RT, RA, RB, EH)
    if bits & 0xFC0007FE == 0x7C0000A8:
        RT = bits >> 21 & 0x1F
        RA = bits >> 16 & 0x1F
        RB = bits >> 11 & 0x1F
        EH = bits & 1
        return LOAD_RESERVE(8, RT, RA, RB, EH)
    if bits & 0xFC0007FF == 0x7C00056D:
        RS = bits >> 21 & 0x1F
        RA = bits >> 16 & 0x1F
        RB = bits >> 11 & 0x1F
        return STORE_CONDITIONAL(1, RS, RA, RB)
    if bits & 0xFC0007FF == 0x7C0005AD:
        RS = bits >> 21 & 0x1F
        RA = bits >> 16 & 0x1F
        RB = bits >> 11 & 0x1F
        return STORE_CONDITIONAL(2, RS, RA, RB)
    if bits & 0xFC0007FF == 0x7C00012D:
        RS = bits >> 21 & 0x1F
        RA = bits >> 16 & 0x1F
        RB = bits >> 11 & 0x1F
        return STORE_CONDITIONAL(4, RS, RA, RB)
    if bits & 0xFC0007FF == 0x7C0001AD:
        RS = bits >> 21 & 0x1F
        RA = bits >> 16 & 0x1F
        RB = bits >> 11 & 0x1F
        return STORE_CONDITIONAL(8, RS, RA, RB)
    if bits & 0xFC0007FF == 0x7C00022C:
        TH = bits >> 21 & 0x1F
        RA = bits >> 16 & 0x1F
        RB = bits >> 11 & 0x1F
        return TOUCH(DCBT, TH, RA, RB)
    if bits & 0xFC0007FF == 0x7C0001EC:
        TH = bits >> 21 & 0x1F
        RA = bits >> 16 & 0x1F
        RB = bits >> 11 & 0x1F
        return TOUCH(DCBTST, TH, RA, RB)
    raise Failure("instruction.sail:6", "no pattern matches")


def _encoding_backwards_0xb8000000(bits: int) -> instruction:
    """multiple.sail:36"""
    if bits & 0xFC000000 == 0xB8000000:
        RT = bits >> 21 & 0x1F
        RA = bits >> 16 & 0x1F
        D = bits & 0xFFFF
        return LMW(RT, RA, D)
    raise Failure("instruction.sail:6", "no pattern matches")


def _encoding_backwards_0xbc000000(bits: int) -> instruction:
    """multiple.sail:50"""
    if bits & 0xFC000000 == 0xBC000000:
        RS = bits >> 21 & 0x1F
        RA = bits >> 16 & 0x1F
        D = bits & 0xFFFF
        return STMW(RS, RA, D)
    raise Failure("instruction.sail:6", "no pattern matches")


def _encoding_backwards_0xe8000000(bits: int) -> instruction:
    """load.sail:38"""
    if bits & 0xFC000003 == 0xE8000002:
        RT = bits >> 21 & 0x1F
        RA = bits >> 16 & 0x1F
        DS = bits >> 2 & 0x3FFF
        return LOAD(LWA, 0, RT, RA, DS << 2)
    if bits & 0xFC000002 == 0xE8000000:
        RT = bits >> 21 & 0x1F
        RA = bits >> 16 & 0x1F
        DS = bits >> 2 & 0x3FFF
        U = bits & 1
        return LOAD(LD, U, RT, RA, DS << 2)
    raise Failure("instruction.sail:6", "no pattern matches")


def _encoding_backwards_0xf8000000(bits: int) -> instruction:
    """store.sail:21"""
    if bits & 0xFC000002 == 0xF8000000:
        RS = bits >> 21 & 0x1F
        RA = bits >> 16 & 0x1F
        DS = bits >> 2 & 0x3FFF
        U = bits & 1
        return STORE(8, U, RS, RA, DS << 2)
    raise Failure("instruction.sail:6", "no pattern matches")


_ENCODING_BACKWARDS: dict[int, Callable[[int], instruction]] = {
    0x8000000: _encoding_backwards_0x8000000,
    0xC000000: _encoding_backwards_0xc000000,
    0x1C000000: _encoding_backwards_0x1c000000,
    0x20000000: _encoding_backwards_0x20000000,
    0x28000000: _encoding_backwards_0x28000000,
    0x2C000000: _encoding_backwards_0x2c000000,
    0x38000000: _encoding_backwards_0x38000000,
    0x3C000000: _encoding_backwards_0x3c000000,
    0x40000000: _encoding_backwards_0x40000000,
    0x44000000: _encoding_backwards_0x44000000,
    0x48000000: _encoding_backwards_0x48000000,
    0x4C000000: _encoding_backwards_0x4c000000,
    0x50000000: _encoding_backwards_0x50000000,
    0x54000000: _encoding_backwards_0x54000000,
    0x5C000000: _encoding_backwards_0x5c000000,
    0x60000000: _encoding_backwards_0x60000000,
    0x64000000: _encoding_backwards_0x64000000,
    0x68000000: _encoding_backwards_0x68000000,
    0x6C000000: _encoding_backwards_0x6c000000,
    0x70000000: _encoding_backwards_0x70000000,
    0x74000000: _encoding_backwards_0x74000000,
    0x78000000: _encoding_backwards_0x78000000,
    0x7C000000: _encoding_backwards_0x7c000000,
    0xB8000000: _encoding_backwards_0xb8000000,
    0xBC000000: _encoding_backwards_0xbc000000,
    0xE8000000: _encoding_backwards_0xe8000000,
    0xF8000000: _encoding_backwards_0xf8000000,
}


def encoding_backwards_matches(bits: int) -> bool:
    """instruction.sail:6"""
    arm = _ENCODING_BACKWARDS_MATCHES.get(bits & 0xFC000000)
    if arm is not None:
        return arm(bits)
    if bits & 0xF8000000 == 0x88000000:
        return True
    if bits & 0xF8000000 == 0xA0000000:
        return True
    if bits & 0xF8000000 == 0xA8000000:
        return True
    if bits & 0xF8000000 == 0x80000000:
        return True
    if bits & 0xF8000000 == 0x98000000:
        return True
    if bits & 0xF8000000 == 0xB0000000:
        return True
    if bits & 0xF8000000 == 0x90000000:
        return True
    return bits & 0xF8000000 == 0x30000000


def _encoding_backwards_matches_0x4c000000(bits: int) -> bool:
    """branch.sail:103"""
    if bits & 0xFC00E7FE == 0x4C000020:
        return True
    if bits & 0xFC00E7FE == 0x4C000420:
        return True
    if bits & 0xFC000001 == 0x4C000000 and pure.condition.cr_opcode_backwards_matches(bits >> 1 & 0x3FF):
        pure.condition.cr_opcode_backwards(bits >> 1 & 0x3FF)
        return True
    if bits & 0xFC63FFFF == 0x4C000000:
        return True
    return bits == 0x4C00012C


def _encoding_backwards_matches_0x78000000(bits: int) -> bool:
    """rotate_doubleword.sail:12"""
    if bits & 0xFC00001C == 0x78000000:
        return True
    if bits & 0xFC00001C == 0x78000004:
        return True
    if bits & 0xFC00001C == 0x78000008:
        return True
    if bits & 0xFC00001C == 0x7800000C:
        return True
    if bits & 0xFC00001E == 0x78000010:
        return True
    return bits & 0xFC00001E == 0x78000012


def _encoding_backwards_matches_0x7c000000(bits: int) -> bool:
    """load.sail:61"""
    if bits & 0xFC0007BF == 0x7C0000AE:
        return True
    if bits & 0xFC0007BF == 0x7C00022E:
        return True
    if bits & 0xFC0007BF == 0x7C0002AE:
        return True
    if bits & 0xFC0007BF == 0x7C00002E:
        return True
    if bits & 0xFC0007BF == 0x7C0002AA:
        return True
    if bits & 0xFC0007BF == 0x7C00002A:
        return True
    if bits & 0xFC0007BF == 0x7C0001AE:
        return True
    if bits & 0xFC0007BF == 0x7C00032E:
        return True
    if bits & 0xFC0007BF == 0x7C00012E:
        return True
    if bits & 0xFC0007BF == 0x7C00012A:
        return True
    if bits & 0xFC0007FF == 0x7C00062C:
        return True
    if bits & 0xFC0007FF == 0x7C00042C:
        return True
    if bits & 0xFC0007FF == 0x7C000428:
        return True
    if bits & 0xFC0007FF == 0x7C00072C:
        return True
    if bits & 0xFC0007FF == 0x7C00052C:
        return True
    if bits & 0xFC0007FF == 0x7C000528:
        return True
    if bits & 0xFC0007FF == 0x7C0004AA:
        return True
    if bits & 0xFC0007FF == 0x7C00042A:
        return True
    if bits & 0xFC0007FF == 0x7C0005AA:
        return True
    if bits & 0xFC0007FF == 0x7C00052A:
        return True
    if bits & 0xFC000000 == 0x7C000000 and pure.add.add_opcode_backwards_matches(bits >> 1 & 0x1FF):
        pure.add.add_opcode_backwards(bits >> 1 & 0x1FF)
        return True
    if bits & 0xFC00F800 == 0x7C000000 and pure.add.add_unary_opcode_backwards_matches(bits >> 1 & 0x1FF):
        pure.add.add_unary_opcode_backwards(bits >> 1 & 0x1FF)
        return True
    if bits & 0xFC0003FE == 0x7C0001D6:
        return True
    if bits & 0xFC0003FE == 0x7C0001D2:
        return True
    if (
        bits & 0xFC000400 == 0x7C000000
        and pure.multiply_divide.multiply_high_opcode_backwards_matches(bits >> 1 & 0x1FF)
    ):
        pure.multiply_divide.multiply_high_opcode_backwards(bits >> 1 & 0x1FF)
        return True
    if (
        bits & 0xFC000000 == 0x7C000000
        and pure.multiply_divide.divide_opcode_backwards_matches(bits >> 1 & 0x1FF)
    ):
        pure.multiply_divide.divide_opcode_backwards(bits >> 1 & 0x1FF)
        return True
    if (
        bits & 0xFC000000 == 0x7C000000
        and pure.multiply_divide.divide_extended_opcode_backwards_matches(bits >> 1 & 0x1FF)
    ):
        pure.multiply_divide.divide_extended_opcode_backwards(bits >> 1 & 0x1FF)
        return True
    if bits & 0xFC4007FF == 0x7C000000:
        return True
    if bits & 0xFC4007FF == 0x7C000040:
        return True
    if bits & 0xFC0007FF == 0x7C000008:
        return True
    if bits & 0xFC0007FF == 0x7C000088:
        return True
    if bits & 0xFC00003F == 0x7C00001E:
        return True
    if bits & 0xFC000000 == 0x7C000000 and pure.logical.logical_opcode_backwards_matches(bits >> 1 & 0x3FF):
        pure.logical.logical_opcode_backwards(bits >> 1 & 0x3FF)
        return True
    if bits & 0xFC00F800 == 0x7C000000 and pure.logical.unary_opcode_backwards_matches(bits >> 1 & 0x3FF):
        pure.logical.unary_opcode_backwards(bits >> 1 & 0x3FF)
        return True
    if bits & 0xFC00F801 == 0x7C000000 and pure.logical.count_opcode_backwards_matches(bits >> 1 & 0x3FF):
        pure.logical.count_opcode_backwards(bits >> 1 & 0x3FF)
        return True
    if bits & 0xFC0007FF == 0x7C0003F8:
        return True
    if bits & 0xFC0007FF == 0x7C0001F8:
        return True
    if bits & 0xFC000000 == 0x7C000000 and pure.shift.shift_opcode_backwards_matches(bits >> 1 & 0x3FF):
        pure.shift.shift_opcode_backwards(bits >> 1 & 0x3FF)
        return True
    if bits & 0xFC0007FE == 0x7C000670:
        return True
    if bits & 0xFC0007FC == 0x7C000674:
        return True
    if bits & 0xFC0007FF == 0x7C0003A6 and pure.move.spr_field_backwards_matches(bits >> 11 & 0x3FF):
        pure.move.spr_field_backwards(bits >> 11 & 0x3FF)
        return True
    if bits & 0xFC0007FF == 0x7C0002A6 and pure.move.spr_field_backwards_matches(bits >> 11 & 0x3FF):
        pure.move.spr_field_backwards(bits >> 11 & 0x3FF)
        return True
    if bits & 0xFC100FFF == 0x7C000120:
        return True
    if bits & 0xFC100FFF == 0x7C100120:
        return True
    if bits & 0xFC1FFFFF == 0x7C000026:
        return True
    if bits & 0xFC100FFF == 0x7C100026:
        return True
    if bits == 0x7C0004AC:
        return True
    if bits == 0x7C2004AC:
        return True
    if bits == 0x7C0006AC:
        return True
    if bits & 0xFC0007FE == 0x7C000068:
        return True
    if bits & 0xFC0007FE == 0x7C0000E8:
        return True
    if bits & 0xFC0007FE == 0x7C000028:
        return True
    if bits & 0xFC0007FE == 0x7C0000A8:
        return True
    if bits & 0xFC0007FF == 0x7C00056D:
        return True
    if bits & 0xFC0007FF == 0x7C0005AD:
        return True
    if bits & 0xFC0007FF == 0x7C00012D:
        return True
    if bits & 0xFC0007FF == 0x7C0001AD:
        return True
    if bits & 0xFC0007FF == 0x7C00022C:
        return True
    return bits & 0xFC0007FF == 0x7C0001EC


def _encoding_backwards_matches_0xe8000000(bits: int) -> bool:
    """load.sail:38"""
    if bits & 0xFC000003 == 0xE8000002:
        return True
    return bits & 0xFC000002 == 0xE8000000


_ENCODING_BACKWARDS_MATCHES: dict[int, Callable[[int], bool]] = {
    0x8000000: lambda bits: bits & 0xFC000000 == 0x8000000,
    0xC000000: lambda bits: bits & 0xFC000000 == 0xC000000,
    0x1C000000: lambda bits: bits & 0xFC000000 == 0x1C000000,
    0x20000000: lambda bits: bits & 0xFC000000 == 0x20000000,
    0x28000000: lambda bits: bits & 0xFC400000 == 0x28000000,
    0x2C000000: lambda bits: bits & 0xFC400000 == 0x2C000000,
    0x38000000: lambda bits: bits & 0xFC000000 == 0x38000000,
    0x3C000000: lambda bits: bits & 0xFC000000 == 0x3C000000,
    0x40000000: lambda bits: bits & 0xFC000000 == 0x40000000,
    0x44000000: lambda bits: bits == 0x44000002,
    0x48000000: lambda bits: bits & 0xFC000000 == 0x48000000,
    0x4C000000: _encoding_backwards_matches_0x4c000000,
    0x50000000: lambda bits: bits & 0xFC000000 == 0x50000000,
    0x54000000: lambda bits: bits & 0xFC000000 == 0x54000000,
    0x5C000000: lambda bits: bits & 0xFC000000 == 0x5C000000,
    0x60000000: lambda bits: bits & 0xFC000000 == 0x60000000,
    0x64000000: lambda bits: bits & 0xFC000000 == 0x64000000,
    0x68000000: lambda bits: bits & 0xFC000000 == 0x68000000,
    0x6C000000: lambda bits: bits & 0xFC000000 == 0x6C000000,
    0x70000000: lambda bits: bits & 0xFC000000 == 0x70000000,
    0x74000000: lambda bits: bits & 0xFC000000 == 0x74000000,
    0x78000000: _encoding_backwards_matches_0x78000000,
    0x7C000000: _encoding_backwards_matches_0x7c000000,
    0xB8000000: lambda bits: bits & 0xFC000000 == 0xB8000000,
    0xBC000000: lambda bits: bits & 0xFC000000 == 0xBC000000,
    0xE8000000: _encoding_backwards_matches_0xe8000000,
    0xF8000000: lambda bits: bits & 0xFC000002 == 0xF8000000,
}


def assembly_forwards(value: instruction) -> str:
    """Extended mnemonics (Book I, appendix E) come before the basic one, and so are printed if they fit.

    instruction.sail:13
    """
    return _ASSEMBLY_FORWARDS[type(value)](value)


_ASSEMBLY_FORWARDS: dict[type, Callable[[Any], str]] = {
    B: lambda value: pure.branch.assembly_forwards_B(value.LI, value.AA, value.LK),
    BC: lambda value: pure.branch.assembly_forwards_BC(value.BO, value.BI, value.BD, value.AA, value.LK),
    BCLR: lambda value: pure.branch.assembly_forwards_BCLR(value.BO, value.BI, value.BH, value.LK),
    BCCTR: lambda value: pure.branch.assembly_forwards_BCCTR(value.BO, value.BI, value.BH, value.LK),
    SC: lambda value: pure.branch.assembly_forwards_SC(),
    CR_LOGICAL: lambda value: pure.condition.assembly_forwards_CR_LOGICAL(
        value.op, value.BT, value.BA, value.BB
    ),
    MCRF: lambda value: pure.condition.assembly_forwards_MCRF(value.BF, value.BFA),
    LOAD: lambda value: pure.load.assembly_forwards_LOAD(value.op, value.U, value.RT, value.RA, value.D),
    LOAD_INDEXED: lambda value: pure.load.assembly_forwards_LOAD_INDEXED(
        value.op, value.U, value.RT, value.RA, value.RB
    ),
    STORE: lambda value: pure.store.assembly_forwards_STORE(value.n, value.U, value.RS, value.RA, value.D),
    STORE_INDEXED: lambda value: pure.store.assembly_forwards_STORE_INDEXED(
        value.n, value.U, value.RS, value.RA, value.RB
    ),
    LOAD_REVERSED: lambda value: pure.byte_reverse.assembly_forwards_LOAD_REVERSED(
        value.n, value.RT, value.RA, value.RB
    ),
    STORE_REVERSED: lambda value: pure.byte_reverse.assembly_forwards_STORE_REVERSED(
        value.n, value.RS, value.RA, value.RB
    ),
    LMW: lambda value: pure.multiple.assembly_forwards_LMW(value.RT, value.RA, value.D),
    STMW: lambda value: pure.multiple.assembly_forwards_STMW(value.RS, value.RA, value.D),
    LSWI: lambda value: pure.multiple.assembly_forwards_LSWI(value.RT, value.RA, value.NB),
    LSWX: lambda value: pure.multiple.assembly_forwards_LSWX(value.RT, value.RA, value.RB),
    STSWI: lambda value: pure.multiple.assembly_forwards_STSWI(value.RS, value.RA, value.NB),
    STSWX: lambda value: pure.multiple.assembly_forwards_STSWX(value.RS, value.RA, value.RB),
    ADDI: lambda value: pure.add.assembly_forwards_ADDI(value.RT, value.RA, value.SI),
    ADDIS: lambda value: pure.add.assembly_forwards_ADDIS(value.RT, value.RA, value.SI),
    ADDIC: lambda value: pure.add.assembly_forwards_ADDIC(value.RT, value.RA, value.SI, value.Rc),
    SUBFIC: lambda value: pure.add.assembly_forwards_SUBFIC(value.RT, value.RA, value.SI),
    ADD_BINARY: lambda value: pure.add.assembly_forwards_ADD_BINARY(
        value.op, value.RT, value.RA, value.RB, value.OE, value.Rc
    ),
    ADD_UNARY: lambda value: pure.add.assembly_forwards_ADD_UNARY(
        value.op, value.RT, value.RA, value.OE, value.Rc
    ),
    MULLI: lambda value: pure.multiply_divide.assembly_forwards_MULLI(value.RT, value.RA, value.SI),
    MULTIPLY_LOW: lambda value: pure.multiply_divide.assembly_forwards_MULTIPLY_LOW(
        value.L, value.RT, value.RA, value.RB, value.OE, value.Rc
    ),
    MULTIPLY_HIGH: lambda value: pure.multiply_divide.assembly_forwards_MULTIPLY_HIGH(
        value.sign, value.L, value.RT, value.RA, value.RB, value.Rc
    ),
    DIVIDE: lambda value: pure.multiply_divide.assembly_forwards_DIVIDE(
        value.sign, value.L, value.RT, value.RA, value.RB, value.OE, value.Rc
    ),
    DIVIDE_EXTENDED: lambda value: pure.multiply_divide.assembly_forwards_DIVIDE_EXTENDED(
        value.sign, value.L, value.RT, value.RA, value.RB, value.OE, value.Rc
    ),
    CMP: lambda value: pure.compare.assembly_forwards_CMP(value.sign, value.BF, value.L, value.RA, value.RB),
    CMPI: lambda value: pure.compare.assembly_forwards_CMPI(value.BF, value.L, value.RA, value.SI),
    CMPLI: lambda value: pure.compare.assembly_forwards_CMPLI(value.BF, value.L, value.RA, value.UI),
    TRAP: lambda value: pure.compare.assembly_forwards_TRAP(value.L, value.TO, value.RA, value.RB),
    TRAP_IMMEDIATE: lambda value: pure.compare.assembly_forwards_TRAP_IMMEDIATE(
        value.L, value.TO, value.RA, value.SI
    ),
    ISEL: lambda value: pure.compare.assembly_forwards_ISEL(value.RT, value.RA, value.RB, value.selector),
    LOGICAL_IMMEDIATE: lambda value: pure.logical.assembly_forwards_LOGICAL_IMMEDIATE(
        value.op, value.RA, value.RS, value.UI
    ),
    LOGICAL: lambda value: pure.logical.assembly_forwards_LOGICAL(
        value.op, value.RA, value.RS, value.RB, value.Rc
    ),
    LOGICAL_UNARY: lambda value: pure.logical.assembly_forwards_LOGICAL_UNARY(
        value.op, value.RA, value.RS, value.Rc
    ),
    COUNT: lambda value: pure.logical.assembly_forwards_COUNT(value.op, value.RA, value.RS),
    CMPB: lambda value: pure.logical.assembly_forwards_CMPB(value.RA, value.RS, value.RB),
    BPERMD: lambda value: pure.logical.assembly_forwards_BPERMD(value.RA, value.RS, value.RB),
    RLWINM: lambda value: pure.rotate_word.assembly_forwards_RLWINM(
        value.RA, value.RS, value.SH, value.MB, value.ME, value.Rc
    ),
    RLWNM: lambda value: pure.rotate_word.assembly_forwards_RLWNM(
        value.RA, value.RS, value.RB, value.MB, value.ME, value.Rc
    ),
    RLWIMI: lambda value: pure.rotate_word.assembly_forwards_RLWIMI(
        value.RA, value.RS, value.SH, value.MB, value.ME, value.Rc
    ),
    RLDICL: lambda value: pure.rotate_doubleword.assembly_forwards_RLDICL(
        value.RA, value.RS, value.SH, value.MB, value.Rc
    ),
    RLDICR: lambda value: pure.rotate_doubleword.assembly_forwards_RLDICR(
        value.RA, value.RS, value.SH, value.ME, value.Rc
    ),
    RLDIC: lambda value: pure.rotate_doubleword.assembly_forwards_RLDIC(
        value.RA, value.RS, value.SH, value.MB, value.Rc
    ),
    RLDIMI: lambda value: pure.rotate_doubleword.assembly_forwards_RLDIMI(
        value.RA, value.RS, value.SH, value.MB, value.Rc
    ),
    RLDCL: lambda value: pure.rotate_doubleword.assembly_forwards_RLDCL(
        value.RA, value.RS, value.RB, value.MB, value.Rc
    ),
    RLDCR: lambda value: pure.rotate_doubleword.assembly_forwards_RLDCR(
        value.RA, value.RS, value.RB, value.ME, value.Rc
    ),
    SHIFT: lambda value: pure.shift.assembly_forwards_SHIFT(value.op, value.RA, value.RS, value.RB, value.Rc),
    SRAWI: lambda value: pure.shift.assembly_forwards_SRAWI(value.RA, value.RS, value.SH, value.Rc),
    SRADI: lambda value: pure.shift.assembly_forwards_SRADI(value.RA, value.RS, value.SH, value.Rc),
    MTSPR: lambda value: pure.move.assembly_forwards_MTSPR(value.n, value.RS),
    MFSPR: lambda value: pure.move.assembly_forwards_MFSPR(value.n, value.RT),
    MTCRF: lambda value: pure.move.assembly_forwards_MTCRF(value.FXM, value.RS),
    MTOCRF: lambda value: pure.move.assembly_forwards_MTOCRF(value.FXM, value.RS),
    MFCR: lambda value: pure.move.assembly_forwards_MFCR(value.value),
    MFOCRF: lambda value: pure.move.assembly_forwards_MFOCRF(value.RT, value.FXM),
    BARRIER: lambda value: pure.synchronise.assembly_forwards_BARRIER(value.value),
    LOAD_RESERVE: lambda value: pure.synchronise.assembly_forwards_LOAD_RESERVE(
        value.n, value.RT, value.RA, value.RB, value.EH
    ),
    STORE_CONDITIONAL: lambda value: pure.synchronise.assembly_forwards_STORE_CONDITIONAL(
        value.n, value.RS, value.RA, value.RB
    ),
    TOUCH: lambda value: pure.synchronise.assembly_forwards_TOUCH(value.op, value.TH, value.RA, value.RB),
}


def assembly_forwards_matches(value: instruction) -> bool:
    """instruction.sail:13"""
    arm = _ASSEMBLY_FORWARDS_MATCHES.get(type(value))
    if arm is not None:
        return arm(value)
    return False


def _assembly_forwards_matches_BC(value: BC) -> bool:
    """branch.sail:88"""
    if (
        value.BO & 0b10100 == 0b00100
        and pure.branch.hint_forwards_matches(value.BO & 0x3)
        and leading_field_forwards_matches(value.BI >> 2 & 0x7)
        and pure.branch.near_forwards_matches(value.BD)
    ):
        return True
    if (
        value.BO & 0b10100 == 0b00100
        and pure.branch.hint_forwards_matches(value.BO & 0x3)
        and condition_bit_forwards_matches(value.BI)
        and pure.branch.near_forwards_matches(value.BD)
    ):
        return True
    if (
        value.BI == 0b00000
        and value.BO & 0b10100 == 0b10000
        and pure.branch.hint_forwards_matches((value.BO >> 3 & 1) << 1 | (value.BO & 1))
        and pure.branch.near_forwards_matches(value.BD)
    ):
        return True
    if (
        pure.branch.counter_and_bit_forwards_matches(value.BO)
        and condition_bit_forwards_matches(value.BI)
        and pure.branch.near_forwards_matches(value.BD)
    ):
        return True
    return (
        uimm5_forwards_matches(value.BO)
        and condition_bit_forwards_matches(value.BI)
        and pure.branch.near_forwards_matches(value.BD)
    )


def _assembly_forwards_matches_BCLR(value: BCLR) -> bool:
    """branch.sail:111"""
    if value.BO == 0b10100 and value.BI == 0b00000 and value.BH == 0b00:
        return True
    if (
        value.BH == 0b00
        and value.BO & 0b10100 == 0b00100
        and pure.branch.hint_forwards_matches(value.BO & 0x3)
        and pure.branch.sole_field_forwards_matches(value.BI >> 2 & 0x7)
    ):
        return True
    if (
        value.BH == 0b00
        and value.BO & 0b10100 == 0b00100
        and pure.branch.hint_forwards_matches(value.BO & 0x3)
        and condition_bit_forwards_matches(value.BI)
    ):
        return True
    if (
        value.BI == 0b00000
        and value.BH == 0b00
        and value.BO & 0b10100 == 0b10000
        and pure.branch.hint_forwards_matches((value.BO >> 3 & 1) << 1 | (value.BO & 1))
    ):
        return True
    if (
        value.BH == 0b00
        and pure.branch.counter_and_bit_forwards_matches(value.BO)
        and condition_bit_forwards_matches(value.BI)
    ):
        return True
    return (
        uimm5_forwards_matches(value.BO)
        and condition_bit_forwards_matches(value.BI)
        and pure.branch.trailing_BH_forwards_matches(value.BH)
    )


def _assembly_forwards_matches_BCCTR(value: BCCTR) -> bool:
    """branch.sail:136"""
    if value.BO == 0b10100 and value.BI == 0b00000 and value.BH == 0b00:
        return True
    if (
        value.BH == 0b00
        and value.BO & 0b10100 == 0b00100
        and pure.branch.hint_forwards_matches(value.BO & 0x3)
        and pure.branch.sole_field_forwards_matches(value.BI >> 2 & 0x7)
    ):
        return True
    if (
        value.BH == 0b00
        and value.BO & 0b10100 == 0b00100
        and pure.branch.hint_forwards_matches(value.BO & 0x3)
        and condition_bit_forwards_matches(value.BI)
    ):
        return True
    return (
        uimm5_forwards_matches(value.BO)
        and condition_bit_forwards_matches(value.BI)
        and pure.branch.trailing_BH_forwards_matches(value.BH)
    )


def _assembly_forwards_matches_CR_LOGICAL(value: CR_LOGICAL) -> bool:
    """condition.sail:58"""
    if value.op is CREQV and pure.condition.bit_thrice_forwards_matches(value.BT, value.BA, value.BB):
        return True
    if value.op is CRXOR and pure.condition.bit_thrice_forwards_matches(value.BT, value.BA, value.BB):
        return True
    if (
        value.op is CROR
        and condition_bit_forwards_matches(value.BT)
        and pure.condition.bit_twice_forwards_matches(value.BA, value.BB)
    ):
        return True
    if (
        value.op is CRNOR
        and condition_bit_forwards_matches(value.BT)
        and pure.condition.bit_twice_forwards_matches(value.BA, value.BB)
    ):
        return True
    return (
        condition_bit_forwards_matches(value.BT)
        and condition_bit_forwards_matches(value.BA)
        and condition_bit_forwards_matches(value.BB)
    )


def _assembly_forwards_matches_ADDI(value: ADDI) -> bool:
    """add.sail:28"""
    if value.RA == 0b00000 and reg_forwards_matches(value.RT) and simm16_forwards_matches(value.SI):
        return True
    if two_regs_forwards_matches(value.RT, value.RA) and simm16_forwards_matches(value.SI):
        return True
    return reg_forwards_matches(value.RT) and displaced_forwards_matches(value.SI, value.RA)


def _assembly_forwards_matches_ADDIS(value: ADDIS) -> bool:
    """add.sail:41"""
    if value.RA == 0b00000 and reg_forwards_matches(value.RT) and upper16_forwards_matches(value.SI):
        return True
    return two_regs_forwards_matches(value.RT, value.RA) and upper16_forwards_matches(value.SI)


def _assembly_forwards_matches_ADD_BINARY(value: ADD_BINARY) -> bool:
    """add.sail:107"""
    if three_regs_forwards_matches(value.RT, value.RA, value.RB):
        return True
    if value.op is SUBF and three_regs_forwards_matches(value.RT, value.RB, value.RA):
        return True
    return value.op is SUBFC and three_regs_forwards_matches(value.RT, value.RB, value.RA)


def _assembly_forwards_matches_CMP(value: CMP) -> bool:
    """compare.sail:17"""
    if leading_field_forwards_matches(value.BF) and two_regs_forwards_matches(value.RA, value.RB):
        return True
    return field_forwards_matches(value.BF) and two_regs_forwards_matches(value.RA, value.RB)


def _assembly_forwards_matches_CMPI(value: CMPI) -> bool:
    """compare.sail:30"""
    if (
        leading_field_forwards_matches(value.BF)
        and reg_forwards_matches(value.RA)
        and simm16_forwards_matches(value.SI)
    ):
        return True
    return (
        field_forwards_matches(value.BF)
        and reg_forwards_matches(value.RA)
        and simm16_forwards_matches(value.SI)
    )


def _assembly_forwards_matches_CMPLI(value: CMPLI) -> bool:
    """compare.sail:43"""
    if (
        leading_field_forwards_matches(value.BF)
        and reg_forwards_matches(value.RA)
        and uimm16_forwards_matches(value.UI)
    ):
        return True
    return (
        field_forwards_matches(value.BF)
        and reg_forwards_matches(value.RA)
        and uimm16_forwards_matches(value.UI)
    )


def _assembly_forwards_matches_TRAP(value: TRAP) -> bool:
    """compare.sail:82"""
    if value.L == 0 and value.TO == 0b11111 and value.RA == 0b00000 and value.RB == 0b00000:
        return True
    if (
        pure.compare.trap_condition_forwards_matches(value.TO)
        and two_regs_forwards_matches(value.RA, value.RB)
    ):
        return True
    return uimm5_forwards_matches(value.TO) and two_regs_forwards_matches(value.RA, value.RB)


def _assembly_forwards_matches_TRAP_IMMEDIATE(value: TRAP_IMMEDIATE) -> bool:
    """compare.sail:96"""
    if (
        pure.compare.trap_condition_forwards_matches(value.TO)
        and reg_forwards_matches(value.RA)
        and simm16_forwards_matches(value.SI)
    ):
        return True
    return (
        uimm5_forwards_matches(value.TO)
        and reg_forwards_matches(value.RA)
        and simm16_forwards_matches(value.SI)
    )


def _assembly_forwards_matches_ISEL(value: ISEL) -> bool:
    """compare.sail:113"""
    if (
        value.selector & 0b11100 == 0b00000
        and value.selector & 0x3 != 0b11
        and reg_forwards_matches(value.RT)
        and indexed_forwards_matches(value.RA, value.RB)
    ):
        return True
    return (
        reg_forwards_matches(value.RT)
        and indexed_forwards_matches(value.RA, value.RB)
        and condition_bit_forwards_matches(value.selector)
    )


def _assembly_forwards_matches_LOGICAL_IMMEDIATE(value: LOGICAL_IMMEDIATE) -> bool:
    """logical.sail:37"""
    if value.op is ORI and value.RA == 0b00000 and value.RS == 0b00000 and value.UI == 0:
        return True
    if value.op is XORI and value.RA == 0b00000 and value.RS == 0b00000 and value.UI == 0:
        return True
    return two_regs_forwards_matches(value.RA, value.RS) and uimm16_forwards_matches(value.UI)


def _assembly_forwards_matches_LOGICAL(value: LOGICAL) -> bool:
    """logical.sail:88"""
    if value.op is OR and reg_forwards_matches(value.RA) and reg_twice_forwards_matches(value.RS, value.RB):
        return True
    if value.op is NOR and reg_forwards_matches(value.RA) and reg_twice_forwards_matches(value.RS, value.RB):
        return True
    return three_regs_forwards_matches(value.RA, value.RS, value.RB)


def _assembly_forwards_matches_RLWINM(value: RLWINM) -> bool:
    """rotate_word.sail:23"""
    if (
        value.MB == 0b00000
        and value.ME == 0b11111
        and pure.rotate_word.rotated_forwards_matches(value.Rc, value.RA, value.RS)
        and uimm5_forwards_matches(value.SH)
    ):
        return True
    if (
        value.SH == 0b00000
        and value.ME == 0b11111
        and pure.rotate_word.rotated_forwards_matches(value.Rc, value.RA, value.RS)
        and uimm5_forwards_matches(value.MB)
    ):
        return True
    if value.SH == 0b00000 and value.MB == 0b00000:
        return True
    if value.MB == 0b00000 and value.ME == value.SH ^ 0b11111:
        return True
    if value.ME == 0b11111 and value.SH == (0b00000 - value.MB) & 0x1F:
        return True
    return (
        pure.rotate_word.rotated_forwards_matches(value.Rc, value.RA, value.RS)
        and uimm5_forwards_matches(value.SH)
        and uimm5_forwards_matches(value.MB)
        and uimm5_forwards_matches(value.ME)
    )


def _assembly_forwards_matches_RLWNM(value: RLWNM) -> bool:
    """rotate_word.sail:64"""
    if (
        value.MB == 0b00000
        and value.ME == 0b11111
        and three_regs_forwards_matches(value.RA, value.RS, value.RB)
    ):
        return True
    return (
        three_regs_forwards_matches(value.RA, value.RS, value.RB)
        and uimm5_forwards_matches(value.MB)
        and uimm5_forwards_matches(value.ME)
    )


def _assembly_forwards_matches_RLDICL(value: RLDICL) -> bool:
    """rotate_doubleword.sail:18"""
    if (
        value.MB == 0b000000
        and pure.rotate_word.rotated_forwards_matches(value.Rc, value.RA, value.RS)
        and uimm6_forwards_matches(value.SH)
    ):
        return True
    if (
        value.SH == 0b000000
        and pure.rotate_word.rotated_forwards_matches(value.Rc, value.RA, value.RS)
        and uimm6_forwards_matches(value.MB)
    ):
        return True
    if value.SH == (0b000000 - value.MB) & 0x3F:
        return True
    return (
        pure.rotate_word.rotated_forwards_matches(value.Rc, value.RA, value.RS)
        and uimm6_forwards_matches(value.SH)
        and uimm6_forwards_matches(value.MB)
    )


def _assembly_forwards_matches_RLDICR(value: RLDICR) -> bool:
    """rotate_doubleword.sail:43"""
    if value.SH == 0b000000:
        return True
    if value.ME == value.SH ^ 0b111111:
        return True
    return (
        pure.rotate_word.rotated_forwards_matches(value.Rc, value.RA, value.RS)
        and uimm6_forwards_matches(value.SH)
        and uimm6_forwards_matches(value.ME)
    )


def _assembly_forwards_matches_RLDCL(value: RLDCL) -> bool:
    """rotate_doubleword.sail:98"""
    if value.MB == 0b000000 and three_regs_forwards_matches(value.RA, value.RS, value.RB):
        return True
    return three_regs_forwards_matches(value.RA, value.RS, value.RB) and uimm6_forwards_matches(value.MB)


def _assembly_forwards_matches_MTSPR(value: MTSPR) -> bool:
    """move.sail:28"""
    if reg_forwards_matches(value.RS):
        return True
    return uimm10_forwards_matches(pure.move.spr_number_forwards(value.n)) and reg_forwards_matches(value.RS)


def _assembly_forwards_matches_MFSPR(value: MFSPR) -> bool:
    """move.sail:43"""
    if reg_forwards_matches(value.RT):
        return True
    return reg_forwards_matches(value.RT) and uimm10_forwards_matches(pure.move.spr_number_forwards(value.n))


def _assembly_forwards_matches_MTCRF(value: MTCRF) -> bool:
    """move.sail:58"""
    if value.FXM == 0xFF and reg_forwards_matches(value.RS):
        return True
    return uimm8_forwards_matches(value.FXM) and reg_forwards_matches(value.RS)


def _assembly_forwards_matches_BARRIER(value: BARRIER) -> bool:
    """synchronise.sail:16"""
    if value.value is SYNC:
        return True
    if value.value is SYNC:
        return True
    if value.value is SYNC:
        return True
    if value.value is LWSYNC:
        return True
    if value.value is LWSYNC:
        return True
    if value.value is EIEIO:
        return True
    return value.value is ISYNC


_ASSEMBLY_FORWARDS_MATCHES: dict[type, Callable[[Any], bool]] = {
    B: lambda value: pure.branch.far_forwards_matches(value.LI),
    BC: _assembly_forwards_matches_BC,
    BCLR: _assembly_forwards_matches_BCLR,
    BCCTR: _assembly_forwards_matches_BCCTR,
    SC: lambda value: True,
    CR_LOGICAL: _assembly_forwards_matches_CR_LOGICAL,
    MCRF: lambda value: field_forwards_matches(value.BF) and field_forwards_matches(value.BFA),
    LOAD: lambda value: (
        pure.load.load_exists(value.op, value.U, value.D)
        and reg_forwards_matches(value.RT)
        and displaced_forwards_matches(value.D, value.RA)
    ),
    LOAD_INDEXED: lambda value: (
        reg_forwards_matches(value.RT) and indexed_forwards_matches(value.RA, value.RB)
    ),
    STORE: lambda value: (
        (value.n != 8 or value.D & 0x3 == 0b00)
        and reg_forwards_matches(value.RS)
        and displaced_forwards_matches(value.D, value.RA)
    ),
    STORE_INDEXED: lambda value: (
        reg_forwards_matches(value.RS) and indexed_forwards_matches(value.RA, value.RB)
    ),
    LOAD_REVERSED: lambda value: (
        reg_forwards_matches(value.RT) and indexed_forwards_matches(value.RA, value.RB)
    ),
    STORE_REVERSED: lambda value: (
        reg_forwards_matches(value.RS) and indexed_forwards_matches(value.RA, value.RB)
    ),
    LMW: lambda value: reg_forwards_matches(value.RT) and displaced_forwards_matches(value.D, value.RA),
    STMW: lambda value: reg_forwards_matches(value.RS) and displaced_forwards_matches(value.D, value.RA),
    LSWI: lambda value: (
        reg_forwards_matches(value.RT)
        and base_forwards_matches(value.RA)
        and pure.multiple.byte_count_forwards_matches(value.NB)
    ),
    LSWX: lambda value: reg_forwards_matches(value.RT) and indexed_forwards_matches(value.RA, value.RB),
    STSWI: lambda value: (
        reg_forwards_matches(value.RS)
        and base_forwards_matches(value.RA)
        and pure.multiple.byte_count_forwards_matches(value.NB)
    ),
    STSWX: lambda value: reg_forwards_matches(value.RS) and indexed_forwards_matches(value.RA, value.RB),
    ADDI: _assembly_forwards_matches_ADDI,
    ADDIS: _assembly_forwards_matches_ADDIS,
    ADDIC: lambda value: two_regs_forwards_matches(value.RT, value.RA) and simm16_forwards_matches(value.SI),
    SUBFIC: lambda value: two_regs_forwards_matches(value.RT, value.RA) and simm16_forwards_matches(value.SI),
    ADD_BINARY: _assembly_forwards_matches_ADD_BINARY,
    ADD_UNARY: lambda value: two_regs_forwards_matches(value.RT, value.RA),
    MULLI: lambda value: two_regs_forwards_matches(value.RT, value.RA) and simm16_forwards_matches(value.SI),
    MULTIPLY_LOW: lambda value: three_regs_forwards_matches(value.RT, value.RA, value.RB),
    MULTIPLY_HIGH: lambda value: three_regs_forwards_matches(value.RT, value.RA, value.RB),
    DIVIDE: lambda value: three_regs_forwards_matches(value.RT, value.RA, value.RB),
    DIVIDE_EXTENDED: lambda value: three_regs_forwards_matches(value.RT, value.RA, value.RB),
    CMP: _assembly_forwards_matches_CMP,
    CMPI: _assembly_forwards_matches_CMPI,
    CMPLI: _assembly_forwards_matches_CMPLI,
    TRAP: _assembly_forwards_matches_TRAP,
    TRAP_IMMEDIATE: _assembly_forwards_matches_TRAP_IMMEDIATE,
    ISEL: _assembly_forwards_matches_ISEL,
    LOGICAL_IMMEDIATE: _assembly_forwards_matches_LOGICAL_IMMEDIATE,
    LOGICAL: _assembly_forwards_matches_LOGICAL,
    LOGICAL_UNARY: lambda value: two_regs_forwards_matches(value.RA, value.RS),
    COUNT: lambda value: two_regs_forwards_matches(value.RA, value.RS),
    CMPB: lambda value: three_regs_forwards_matches(value.RA, value.RS, value.RB),
    BPERMD: lambda value: three_regs_forwards_matches(value.RA, value.RS, value.RB),
    RLWINM: _assembly_forwards_matches_RLWINM,
    RLWNM: _assembly_forwards_matches_RLWNM,
    RLWIMI: lambda value: (
        pure.rotate_word.rotated_forwards_matches(value.Rc, value.RA, value.RS)
        and uimm5_forwards_matches(value.SH)
        and uimm5_forwards_matches(value.MB)
        and uimm5_forwards_matches(value.ME)
    ),
    RLDICL: _assembly_forwards_matches_RLDICL,
    RLDICR: _assembly_forwards_matches_RLDICR,
    RLDIC: lambda value: (
        pure.rotate_word.rotated_forwards_matches(value.Rc, value.RA, value.RS)
        and uimm6_forwards_matches(value.SH)
        and uimm6_forwards_matches(value.MB)
    ),
    RLDIMI: lambda value: (
        pure.rotate_word.rotated_forwards_matches(value.Rc, value.RA, value.RS)
        and uimm6_forwards_matches(value.SH)
        and uimm6_forwards_matches(value.MB)
    ),
    RLDCL: _assembly_forwards_matches_RLDCL,
    RLDCR: lambda value: (
        three_regs_forwards_matches(value.RA, value.RS, value.RB) and uimm6_forwards_matches(value.ME)
    ),
    SHIFT: lambda value: three_regs_forwards_matches(value.RA, value.RS, value.RB),
    SRAWI: lambda value: two_regs_forwards_matches(value.RA, value.RS) and uimm5_forwards_matches(value.SH),
    SRADI: lambda value: two_regs_forwards_matches(value.RA, value.RS) and uimm6_forwards_matches(value.SH),
    MTSPR: _assembly_forwards_matches_MTSPR,
    MFSPR: _assembly_forwards_matches_MFSPR,
    MTCRF: _assembly_forwards_matches_MTCRF,
    MTOCRF: lambda value: uimm8_forwards_matches(value.FXM) and reg_forwards_matches(value.RS),
    MFCR: lambda value: reg_forwards_matches(value.value),
    MFOCRF: lambda value: reg_forwards_matches(value.RT) and uimm8_forwards_matches(value.FXM),
    BARRIER: _assembly_forwards_matches_BARRIER,
    LOAD_RESERVE: lambda value: (
        reg_forwards_matches(value.RT) and indexed_forwards_matches(value.RA, value.RB)
    ),
    STORE_CONDITIONAL: lambda value: (
        reg_forwards_matches(value.RS) and indexed_forwards_matches(value.RA, value.RB)
    ),
    TOUCH: lambda value: (
        indexed_forwards_matches(value.RA, value.RB)
        and pure.synchronise.trailing_TH_forwards_matches(value.TH)
    ),
}


def assembly_backwards(text: str) -> instruction:
    """Extended mnemonics (Book I, appendix E) come before the basic one, and so are printed if they fit.

    instruction.sail:13
    """
    if text.startswith("b"):
        for end in range(len(text), 0, -1):
            if pure.branch.l_backwards_matches(text[1:end]):
                LK = pure.branch.l_backwards(text[1:end])
                for end_ in range(len(text), end - 1, -1):
                    if text.startswith(" ", end_) and pure.branch.absolute_backwards_matches(text[end:end_]):
                        AA = pure.branch.absolute_backwards(text[end:end_])
                        value = text[end_ + 1:]
                        if pure.branch.far_backwards_matches(value):
                            LI = pure.branch.far_backwards(value)
                            return B(LI, AA, LK)
    if text.startswith("b"):
        for end in range(len(text), 0, -1):
            if pure.branch.relation_backwards_matches(text[1:end]):
                on, which = pure.branch.relation_backwards(text[1:end])
                for end_ in range(len(text), end - 1, -1):
                    if pure.branch.l_backwards_matches(text[end:end_]):
                        LK = pure.branch.l_backwards(text[end:end_])
                        for end_2 in range(len(text), end_ - 1, -1):
                            if pure.branch.absolute_backwards_matches(text[end_:end_2]):
                                AA = pure.branch.absolute_backwards(text[end_:end_2])
                                for end_3 in range(len(text), end_2 - 1, -1):
                                    if (
                                        text.startswith(" ", end_3)
                                        and pure.branch.hint_backwards_matches(text[end_2:end_3])
                                    ):
                                        at = pure.branch.hint_backwards(text[end_2:end_3])
                                        for end_4 in range(len(text), end_3, -1):
                                            if leading_field_backwards_matches(text[end_3 + 1:end_4]):
                                                n = leading_field_backwards(text[end_3 + 1:end_4])
                                                if pure.branch.near_backwards_matches(text[end_4:]):
                                                    BD = pure.branch.near_backwards(text[end_4:])
                                                    return BC(
                                                        (on << 1 | 1) << 2 | at, n << 2 | which, BD, AA, LK
                                                    )
    if text.startswith("b"):
        for end in range(len(text), 0, -1):
            if pure.branch.truth_backwards_matches(text[1:end]):
                on = pure.branch.truth_backwards(text[1:end])
                for end_ in range(len(text), end - 1, -1):
                    if pure.branch.l_backwards_matches(text[end:end_]):
                        LK = pure.branch.l_backwards(text[end:end_])
                        for end_2 in range(len(text), end_ - 1, -1):
                            if pure.branch.absolute_backwards_matches(text[end_:end_2]):
                                AA = pure.branch.absolute_backwards(text[end_:end_2])
                                for end_3 in range(len(text), end_2 - 1, -1):
                                    if (
                                        text.startswith(" ", end_3)
                                        and pure.branch.hint_backwards_matches(text[end_2:end_3])
                                    ):
                                        at = pure.branch.hint_backwards(text[end_2:end_3])
                                        for end_4 in range(len(text), end_3, -1):
                                            if (
                                                text.startswith(", ", end_4)
                                                and condition_bit_backwards_matches(text[end_3 + 1:end_4])
                                            ):
                                                BI = condition_bit_backwards(text[end_3 + 1:end_4])
                                                value = text[end_4 + 2:]
                                                if pure.branch.near_backwards_matches(value):
                                                    BD = pure.branch.near_backwards(value)
                                                    return BC((on << 1 | 1) << 2 | at, BI, BD, AA, LK)
    if text.startswith("b"):
        for end in range(len(text), 0, -1):
            if pure.branch.counter_backwards_matches(text[1:end]):
                zero = pure.branch.counter_backwards(text[1:end])
                for end_ in range(len(text), end - 1, -1):
                    if pure.branch.l_backwards_matches(text[end:end_]):
                        LK = pure.branch.l_backwards(text[end:end_])
                        for end_2 in range(len(text), end_ - 1, -1):
                            if pure.branch.absolute_backwards_matches(text[end_:end_2]):
                                AA = pure.branch.absolute_backwards(text[end_:end_2])
                                for end_3 in range(len(text), end_2 - 1, -1):
                                    if (
                                        text.startswith(" ", end_3)
                                        and pure.branch.hint_backwards_matches(text[end_2:end_3])
                                    ):
                                        bits = pure.branch.hint_backwards(text[end_2:end_3])
                                        a = bits >> 1 & 1
                                        t = bits & 1
                                        value = text[end_3 + 1:]
                                        if pure.branch.near_backwards_matches(value):
                                            BD = pure.branch.near_backwards(value)
                                            return BC(
                                                (((1 << 1 | a) << 1) << 1 | zero) << 1 | t,
                                                0b00000,
                                                BD,
                                                AA,
                                                LK,
                                            )
    if text.startswith("b"):
        for end in range(len(text), 0, -1):
            if pure.branch.counter_and_bit_backwards_matches(text[1:end]):
                BO = pure.branch.counter_and_bit_backwards(text[1:end])
                for end_ in range(len(text), end - 1, -1):
                    if pure.branch.l_backwards_matches(text[end:end_]):
                        LK = pure.branch.l_backwards(text[end:end_])
                        for end_2 in range(len(text), end_ - 1, -1):
                            if (
                                text.startswith(" ", end_2)
                                and pure.branch.absolute_backwards_matches(text[end_:end_2])
                            ):
                                AA = pure.branch.absolute_backwards(text[end_:end_2])
                                for end_3 in range(len(text), end_2, -1):
                                    if (
                                        text.startswith(", ", end_3)
                                        and condition_bit_backwards_matches(text[end_2 + 1:end_3])
                                    ):
                                        BI = condition_bit_backwards(text[end_2 + 1:end_3])
                                        value = text[end_3 + 2:]
                                        if pure.branch.near_backwards_matches(value):
                                            BD = pure.branch.near_backwards(value)
                                            return BC(BO, BI, BD, AA, LK)
    if text.startswith("bc"):
        for end in range(len(text), 1, -1):
            if pure.branch.l_backwards_matches(text[2:end]):
                LK = pure.branch.l_backwards(text[2:end])
                for end_ in range(len(text), end - 1, -1):
                    if text.startswith(" ", end_) and pure.branch.absolute_backwards_matches(text[end:end_]):
                        AA = pure.branch.absolute_backwards(text[end:end_])
                        for end_2 in range(len(text), end_, -1):
                            if text.startswith(", ", end_2) and uimm5_backwards_matches(text[end_ + 1:end_2]):
                                BO = uimm5_backwards(text[end_ + 1:end_2])
                                for end_3 in range(len(text), end_2 + 1, -1):
                                    if (
                                        text.startswith(", ", end_3)
                                        and condition_bit_backwards_matches(text[end_2 + 2:end_3])
                                    ):
                                        BI = condition_bit_backwards(text[end_2 + 2:end_3])
                                        value = text[end_3 + 2:]
                                        if pure.branch.near_backwards_matches(value):
                                            BD = pure.branch.near_backwards(value)
                                            return BC(BO, BI, BD, AA, LK)
    if text.startswith("blr") and pure.branch.l_backwards_matches(text[3:]):
        LK = pure.branch.l_backwards(text[3:])
        return BCLR(0b10100, 0b00000, 0b00, LK)
    if text.startswith("b"):
        for end in range(len(text), 0, -1):
            if text.startswith("lr", end) and pure.branch.relation_backwards_matches(text[1:end]):
                on, which = pure.branch.relation_backwards(text[1:end])
                for end_ in range(len(text), end + 1, -1):
                    if pure.branch.l_backwards_matches(text[end + 2:end_]):
                        LK = pure.branch.l_backwards(text[end + 2:end_])
                        for end_2 in range(len(text), end_ - 1, -1):
                            if pure.branch.hint_backwards_matches(text[end_:end_2]):
                                at = pure.branch.hint_backwards(text[end_:end_2])
                                if pure.branch.sole_field_backwards_matches(text[end_2:]):
                                    n = pure.branch.sole_field_backwards(text[end_2:])
                                    return BCLR((on << 1 | 1) << 2 | at, n << 2 | which, 0b00, LK)
    if text.startswith("b"):
        for end in range(len(text), 0, -1):
            if text.startswith("lr", end) and pure.branch.truth_backwards_matches(text[1:end]):
                on = pure.branch.truth_backwards(text[1:end])
                for end_ in range(len(text), end + 1, -1):
                    if pure.branch.l_backwards_matches(text[end + 2:end_]):
                        LK = pure.branch.l_backwards(text[end + 2:end_])
                        for end_2 in range(len(text), end_ - 1, -1):
                            if (
                                text.startswith(" ", end_2)
                                and pure.branch.hint_backwards_matches(text[end_:end_2])
                            ):
                                at = pure.branch.hint_backwards(text[end_:end_2])
                                value = text[end_2 + 1:]
                                if condition_bit_backwards_matches(value):
                                    BI = condition_bit_backwards(value)
                                    return BCLR((on << 1 | 1) << 2 | at, BI, 0b00, LK)
    if text.startswith("b"):
        for end in range(len(text), 0, -1):
            if text.startswith("lr", end) and pure.branch.counter_backwards_matches(text[1:end]):
                zero = pure.branch.counter_backwards(text[1:end])
                for end_ in range(len(text), end + 1, -1):
                    if pure.branch.l_backwards_matches(text[end + 2:end_]):
                        LK = pure.branch.l_backwards(text[end + 2:end_])
                        if pure.branch.hint_backwards_matches(text[end_:]):
                            bits = pure.branch.hint_backwards(text[end_:])
                            a = bits >> 1 & 1
                            t = bits & 1
                            return BCLR((((1 << 1 | a) << 1) << 1 | zero) << 1 | t, 0b00000, 0b00, LK)
    if text.startswith("b"):
        for end in range(len(text), 0, -1):
            if text.startswith("lr", end) and pure.branch.counter_and_bit_backwards_matches(text[1:end]):
                BO = pure.branch.counter_and_bit_backwards(text[1:end])
                for end_ in range(len(text), end + 1, -1):
                    if text.startswith(" ", end_) and pure.branch.l_backwards_matches(text[end + 2:end_]):
                        LK = pure.branch.l_backwards(text[end + 2:end_])
                        value = text[end_ + 1:]
                        if condition_bit_backwards_matches(value):
                            BI = condition_bit_backwards(value)
                            return BCLR(BO, BI, 0b00, LK)
    if text.startswith("bclr"):
        for end in range(len(text), 3, -1):
            if text.startswith(" ", end) and pure.branch.l_backwards_matches(text[4:end]):
                LK = pure.branch.l_backwards(text[4:end])
                for end_ in range(len(text), end, -1):
                    if text.startswith(", ", end_) and uimm5_backwards_matches(text[end + 1:end_]):
                        BO = uimm5_backwards(text[end + 1:end_])
                        for end_2 in range(len(text), end_ + 1, -1):
                            if condition_bit_backwards_matches(text[end_ + 2:end_2]):
                                BI = condition_bit_backwards(text[end_ + 2:end_2])
                                if pure.branch.trailing_BH_backwards_matches(text[end_2:]):
                                    BH = pure.branch.trailing_BH_backwards(text[end_2:])
                                    return BCLR(BO, BI, BH, LK)
    if text.startswith("bctr") and pure.branch.l_backwards_matches(text[4:]):
        LK = pure.branch.l_backwards(text[4:])
        return BCCTR(0b10100, 0b00000, 0b00, LK)
    if text.startswith("b"):
        for end in range(len(text), 0, -1):
            if text.startswith("ctr", end) and pure.branch.relation_backwards_matches(text[1:end]):
                on, which = pure.branch.relation_backwards(text[1:end])
                for end_ in range(len(text), end + 2, -1):
                    if pure.branch.l_backwards_matches(text[end + 3:end_]):
                        LK = pure.branch.l_backwards(text[end + 3:end_])
                        for end_2 in range(len(text), end_ - 1, -1):
                            if pure.branch.hint_backwards_matches(text[end_:end_2]):
                                at = pure.branch.hint_backwards(text[end_:end_2])
                                if pure.branch.sole_field_backwards_matches(text[end_2:]):
                                    n = pure.branch.sole_field_backwards(text[end_2:])
                                    return BCCTR((on << 1 | 1) << 2 | at, n << 2 | which, 0b00, LK)
    if text.startswith("b"):
        for end in range(len(text), 0, -1):
            if text.startswith("ctr", end) and pure.branch.truth_backwards_matches(text[1:end]):
                on = pure.branch.truth_backwards(text[1:end])
                for end_ in range(len(text), end + 2, -1):
                    if pure.branch.l_backwards_matches(text[end + 3:end_]):
                        LK = pure.branch.l_backwards(text[end + 3:end_])
                        for end_2 in range(len(text), end_ - 1, -1):
                            if (
                                text.startswith(" ", end_2)
                                and pure.branch.hint_backwards_matches(text[end_:end_2])
                            ):
                                at = pure.branch.hint_backwards(text[end_:end_2])
                                value = text[end_2 + 1:]
                                if condition_bit_backwards_matches(value):
                                    BI = condition_bit_backwards(value)
                                    return BCCTR((on << 1 | 1) << 2 | at, BI, 0b00, LK)
    if text.startswith("bcctr"):
        for end in range(len(text), 4, -1):
            if text.startswith(" ", end) and pure.branch.l_backwards_matches(text[5:end]):
                LK = pure.branch.l_backwards(text[5:end])
                for end_ in range(len(text), end, -1):
                    if text.startswith(", ", end_) and uimm5_backwards_matches(text[end + 1:end_]):
                        BO = uimm5_backwards(text[end + 1:end_])
                        for end_2 in range(len(text), end_ + 1, -1):
                            if condition_bit_backwards_matches(text[end_ + 2:end_2]):
                                BI = condition_bit_backwards(text[end_ + 2:end_2])
                                if pure.branch.trailing_BH_backwards_matches(text[end_2:]):
                                    BH = pure.branch.trailing_BH_backwards(text[end_2:])
                                    return BCCTR(BO, BI, BH, LK)
    if text == "sc":
        return SC()
    if text == "sc 0":
        return SC()
    if text.startswith("crset ") and pure.condition.bit_thrice_backwards_matches(text[6:]):
        BT, BA, BB = pure.condition.bit_thrice_backwards(text[6:])
        return CR_LOGICAL(CREQV, BT, BA, BB)
    if text.startswith("crclr ") and pure.condition.bit_thrice_backwards_matches(text[6:]):
        BT, BA, BB = pure.condition.bit_thrice_backwards(text[6:])
        return CR_LOGICAL(CRXOR, BT, BA, BB)
    if text.startswith("crmove "):
        for end in range(len(text), 6, -1):
            if text.startswith(", ", end) and condition_bit_backwards_matches(text[7:end]):
                BT = condition_bit_backwards(text[7:end])
                value = text[end + 2:]
                if pure.condition.bit_twice_backwards_matches(value):
                    BA, BB = pure.condition.bit_twice_backwards(value)
                    return CR_LOGICAL(CROR, BT, BA, BB)
    if text.startswith("crnot "):
        for end in range(len(text), 5, -1):
            if text.startswith(", ", end) and condition_bit_backwards_matches(text[6:end]):
                BT = condition_bit_backwards(text[6:end])
                value = text[end + 2:]
                if pure.condition.bit_twice_backwards_matches(value):
                    BA, BB = pure.condition.bit_twice_backwards(value)
                    return CR_LOGICAL(CRNOR, BT, BA, BB)
    for end in range(len(text), -1, -1):
        if text.startswith(" ", end) and pure.condition.cr_mnemonic_backwards_matches(text[:end]):
            op = pure.condition.cr_mnemonic_backwards(text[:end])
            for end_ in range(len(text), end, -1):
                if text.startswith(", ", end_) and condition_bit_backwards_matches(text[end + 1:end_]):
                    BT = condition_bit_backwards(text[end + 1:end_])
                    for end_2 in range(len(text), end_ + 1, -1):
                        if (
                            text.startswith(", ", end_2)
                            and condition_bit_backwards_matches(text[end_ + 2:end_2])
                        ):
                            BA = condition_bit_backwards(text[end_ + 2:end_2])
                            value = text[end_2 + 2:]
                            if condition_bit_backwards_matches(value):
                                BB = condition_bit_backwards(value)
                                return CR_LOGICAL(op, BT, BA, BB)
    if text.startswith("mcrf "):
        for end in range(len(text), 4, -1):
            if text.startswith(", ", end) and field_backwards_matches(text[5:end]):
                BF = field_backwards(text[5:end])
                value = text[end + 2:]
                if field_backwards_matches(value):
                    BFA = field_backwards(value)
                    return MCRF(BF, BFA)
    for end in range(len(text), -1, -1):
        if pure.load.load_mnemonic_backwards_matches(text[:end]):
            op_ = pure.load.load_mnemonic_backwards(text[:end])
            for end_ in range(len(text), end - 1, -1):
                if text.startswith(" ", end_) and pure.storage.u_backwards_matches(text[end:end_]):
                    U = pure.storage.u_backwards(text[end:end_])
                    for end_2 in range(len(text), end_, -1):
                        if text.startswith(", ", end_2) and reg_backwards_matches(text[end_ + 1:end_2]):
                            RT = reg_backwards(text[end_ + 1:end_2])
                            value = text[end_2 + 2:]
                            if displaced_backwards_matches(value):
                                D, RA = displaced_backwards(value)
                                if pure.load.load_exists(op_, U, D):
                                    return LOAD(op_, U, RT, RA, D)
    for end in range(len(text), -1, -1):
        if pure.load.load_mnemonic_backwards_matches(text[:end]):
            op_ = pure.load.load_mnemonic_backwards(text[:end])
            for end_ in range(len(text), end - 1, -1):
                if text.startswith("x ", end_) and pure.storage.u_backwards_matches(text[end:end_]):
                    U = pure.storage.u_backwards(text[end:end_])
                    for end_2 in range(len(text), end_ + 1, -1):
                        if text.startswith(", ", end_2) and reg_backwards_matches(text[end_ + 2:end_2]):
                            RT = reg_backwards(text[end_ + 2:end_2])
                            value = text[end_2 + 2:]
                            if indexed_backwards_matches(value):
                                RA, RB = indexed_backwards(value)
                                return LOAD_INDEXED(op_, U, RT, RA, RB)
    if text.startswith("st"):
        for end in range(len(text), 1, -1):
            if pure.storage.size_letter_backwards_matches(text[2:end]):
                n = pure.storage.size_letter_backwards(text[2:end])
                for end_ in range(len(text), end - 1, -1):
                    if text.startswith(" ", end_) and pure.storage.u_backwards_matches(text[end:end_]):
                        U = pure.storage.u_backwards(text[end:end_])
                        for end_2 in range(len(text), end_, -1):
                            if text.startswith(", ", end_2) and reg_backwards_matches(text[end_ + 1:end_2]):
                                RS = reg_backwards(text[end_ + 1:end_2])
                                value = text[end_2 + 2:]
                                if displaced_backwards_matches(value):
                                    D, RA = displaced_backwards(value)
                                    if n != 8 or D & 0x3 == 0b00:
                                        return STORE(n, U, RS, RA, D)
    if text.startswith("st"):
        for end in range(len(text), 1, -1):
            if pure.storage.size_letter_backwards_matches(text[2:end]):
                n = pure.storage.size_letter_backwards(text[2:end])
                for end_ in range(len(text), end - 1, -1):
                    if text.startswith("x ", end_) and pure.storage.u_backwards_matches(text[end:end_]):
                        U = pure.storage.u_backwards(text[end:end_])
                        for end_2 in range(len(text), end_ + 1, -1):
                            if text.startswith(", ", end_2) and reg_backwards_matches(text[end_ + 2:end_2]):
                                RS = reg_backwards(text[end_ + 2:end_2])
                                value = text[end_2 + 2:]
                                if indexed_backwards_matches(value):
                                    RA, RB = indexed_backwards(value)
                                    return STORE_INDEXED(n, U, RS, RA, RB)
    if text.startswith("l"):
        for end in range(len(text), 0, -1):
            if text.startswith(" ", end) and pure.byte_reverse.reversed_suffix_backwards_matches(text[1:end]):
                n = pure.byte_reverse.reversed_suffix_backwards(text[1:end])
                for end_ in range(len(text), end, -1):
                    if text.startswith(", ", end_) and reg_backwards_matches(text[end + 1:end_]):
                        RT = reg_backwards(text[end + 1:end_])
                        value = text[end_ + 2:]
                        if indexed_backwards_matches(value):
                            RA, RB = indexed_backwards(value)
                            return LOAD_REVERSED(n, RT, RA, RB)
    if text.startswith("st"):
        for end in range(len(text), 1, -1):
            if text.startswith(" ", end) and pure.byte_reverse.reversed_suffix_backwards_matches(text[2:end]):
                n = pure.byte_reverse.reversed_suffix_backwards(text[2:end])
                for end_ in range(len(text), end, -1):
                    if text.startswith(", ", end_) and reg_backwards_matches(text[end + 1:end_]):
                        RS = reg_backwards(text[end + 1:end_])
                        value = text[end_ + 2:]
                        if indexed_backwards_matches(value):
                            RA, RB = indexed_backwards(value)
                            return STORE_REVERSED(n, RS, RA, RB)
    if text.startswith("lmw "):
        for end in range(len(text), 3, -1):
            if text.startswith(", ", end) and reg_backwards_matches(text[4:end]):
                RT = reg_backwards(text[4:end])
                value = text[end + 2:]
                if displaced_backwards_matches(value):
                    D, RA = displaced_backwards(value)
                    return LMW(RT, RA, D)
    if text.startswith("stmw "):
        for end in range(len(text), 4, -1):
            if text.startswith(", ", end) and reg_backwards_matches(text[5:end]):
                RS = reg_backwards(text[5:end])
                value = text[end + 2:]
                if displaced_backwards_matches(value):
                    D, RA = displaced_backwards(value)
                    return STMW(RS, RA, D)
    if text.startswith("lswi "):
        for end in range(len(text), 4, -1):
            if text.startswith(", ", end) and reg_backwards_matches(text[5:end]):
                RT = reg_backwards(text[5:end])
                for end_ in range(len(text), end + 1, -1):
                    if text.startswith(", ", end_) and base_backwards_matches(text[end + 2:end_]):
                        RA = base_backwards(text[end + 2:end_])
                        value = text[end_ + 2:]
                        if pure.multiple.byte_count_backwards_matches(value):
                            NB = pure.multiple.byte_count_backwards(value)
                            return LSWI(RT, RA, NB)
    if text.startswith("lswx "):
        for end in range(len(text), 4, -1):
            if text.startswith(", ", end) and reg_backwards_matches(text[5:end]):
                RT = reg_backwards(text[5:end])
                value = text[end + 2:]
                if indexed_backwards_matches(value):
                    RA, RB = indexed_backwards(value)
                    return LSWX(RT, RA, RB)
    if text.startswith("stswi "):
        for end in range(len(text), 5, -1):
            if text.startswith(", ", end) and reg_backwards_matches(text[6:end]):
                RS = reg_backwards(text[6:end])
                for end_ in range(len(text), end + 1, -1):
                    if text.startswith(", ", end_) and base_backwards_matches(text[end + 2:end_]):
                        RA = base_backwards(text[end + 2:end_])
                        value = text[end_ + 2:]
                        if pure.multiple.byte_count_backwards_matches(value):
                            NB = pure.multiple.byte_count_backwards(value)
                            return STSWI(RS, RA, NB)
    if text.startswith("stswx "):
        for end in range(len(text), 5, -1):
            if text.startswith(", ", end) and reg_backwards_matches(text[6:end]):
                RS = reg_backwards(text[6:end])
                value = text[end + 2:]
                if indexed_backwards_matches(value):
                    RA, RB = indexed_backwards(value)
                    return STSWX(RS, RA, RB)
    if text.startswith("li "):
        for end in range(len(text), 2, -1):
            if text.startswith(", ", end) and reg_backwards_matches(text[3:end]):
                RT = reg_backwards(text[3:end])
                value = text[end + 2:]
                if simm16_backwards_matches(value):
                    SI = simm16_backwards(value)
                    return ADDI(RT, 0b00000, SI)
    if text.startswith("addi "):
        for end in range(len(text), 4, -1):
            if text.startswith(", ", end) and two_regs_backwards_matches(text[5:end]):
                RT, RA = two_regs_backwards(text[5:end])
                value = text[end + 2:]
                if simm16_backwards_matches(value):
                    SI = simm16_backwards(value)
                    return ADDI(RT, RA, SI)
    if text.startswith("subi "):
        for end in range(len(text), 4, -1):
            if text.startswith(", ", end) and two_regs_backwards_matches(text[5:end]):
                RT, RA = two_regs_backwards(text[5:end])
                value = text[end + 2:]
                if pure.add.negated16_backwards_matches(value):
                    SI = pure.add.negated16_backwards(value)
                    return ADDI(RT, RA, SI)
    if text.startswith("la "):
        for end in range(len(text), 2, -1):
            if text.startswith(", ", end) and reg_backwards_matches(text[3:end]):
                RT = reg_backwards(text[3:end])
                value = text[end + 2:]
                if displaced_backwards_matches(value):
                    SI, RA = displaced_backwards(value)
                    return ADDI(RT, RA, SI)
    if text.startswith("lis "):
        for end in range(len(text), 3, -1):
            if text.startswith(", ", end) and reg_backwards_matches(text[4:end]):
                RT = reg_backwards(text[4:end])
                value = text[end + 2:]
                if upper16_backwards_matches(value):
                    SI = upper16_backwards(value)
                    return ADDIS(RT, 0b00000, SI)
    if text.startswith("addis "):
        for end in range(len(text), 5, -1):
            if text.startswith(", ", end) and two_regs_backwards_matches(text[6:end]):
                RT, RA = two_regs_backwards(text[6:end])
                value = text[end + 2:]
                if upper16_backwards_matches(value):
                    SI = upper16_backwards(value)
                    return ADDIS(RT, RA, SI)
    if text.startswith("subis "):
        for end in range(len(text), 5, -1):
            if text.startswith(", ", end) and two_regs_backwards_matches(text[6:end]):
                RT, RA = two_regs_backwards(text[6:end])
                value = text[end + 2:]
                if pure.add.negated16_backwards_matches(value):
                    SI = pure.add.negated16_backwards(value)
                    return ADDIS(RT, RA, SI)
    if text.startswith("addic"):
        for end in range(len(text), 4, -1):
            if text.startswith(" ", end) and dot_backwards_matches(text[5:end]):
                Rc = dot_backwards(text[5:end])
                for end_ in range(len(text), end, -1):
                    if text.startswith(", ", end_) and two_regs_backwards_matches(text[end + 1:end_]):
                        RT, RA = two_regs_backwards(text[end + 1:end_])
                        value = text[end_ + 2:]
                        if simm16_backwards_matches(value):
                            SI = simm16_backwards(value)
                            return ADDIC(RT, RA, SI, Rc)
    if text.startswith("subic"):
        for end in range(len(text), 4, -1):
            if text.startswith(" ", end) and dot_backwards_matches(text[5:end]):
                Rc = dot_backwards(text[5:end])
                for end_ in range(len(text), end, -1):
                    if text.startswith(", ", end_) and two_regs_backwards_matches(text[end + 1:end_]):
                        RT, RA = two_regs_backwards(text[end + 1:end_])
                        value = text[end_ + 2:]
                        if pure.add.negated16_backwards_matches(value):
                            SI = pure.add.negated16_backwards(value)
                            return ADDIC(RT, RA, SI, Rc)
    if text.startswith("subfic "):
        for end in range(len(text), 6, -1):
            if text.startswith(", ", end) and two_regs_backwards_matches(text[7:end]):
                RT, RA = two_regs_backwards(text[7:end])
                value = text[end + 2:]
                if simm16_backwards_matches(value):
                    SI = simm16_backwards(value)
                    return SUBFIC(RT, RA, SI)
    for end in range(len(text), -1, -1):
        if pure.add.add_mnemonic_backwards_matches(text[:end]):
            op_2 = pure.add.add_mnemonic_backwards(text[:end])
            for end_ in range(len(text), end - 1, -1):
                if o_backwards_matches(text[end:end_]):
                    OE = o_backwards(text[end:end_])
                    for end_2 in range(len(text), end_ - 1, -1):
                        if text.startswith(" ", end_2) and dot_backwards_matches(text[end_:end_2]):
                            Rc = dot_backwards(text[end_:end_2])
                            value = text[end_2 + 1:]
                            if three_regs_backwards_matches(value):
                                RT, RA, RB = three_regs_backwards(value)
                                return ADD_BINARY(op_2, RT, RA, RB, OE, Rc)
    if text.startswith("sub"):
        for end in range(len(text), 2, -1):
            if o_backwards_matches(text[3:end]):
                OE = o_backwards(text[3:end])
                for end_ in range(len(text), end - 1, -1):
                    if text.startswith(" ", end_) and dot_backwards_matches(text[end:end_]):
                        Rc = dot_backwards(text[end:end_])
                        value = text[end_ + 1:]
                        if three_regs_backwards_matches(value):
                            RT, RB, RA = three_regs_backwards(value)
                            return ADD_BINARY(SUBF, RT, RA, RB, OE, Rc)
    if text.startswith("subc"):
        for end in range(len(text), 3, -1):
            if o_backwards_matches(text[4:end]):
                OE = o_backwards(text[4:end])
                for end_ in range(len(text), end - 1, -1):
                    if text.startswith(" ", end_) and dot_backwards_matches(text[end:end_]):
                        Rc = dot_backwards(text[end:end_])
                        value = text[end_ + 1:]
                        if three_regs_backwards_matches(value):
                            RT, RB, RA = three_regs_backwards(value)
                            return ADD_BINARY(SUBFC, RT, RA, RB, OE, Rc)
    for end in range(len(text), -1, -1):
        if pure.add.add_unary_mnemonic_backwards_matches(text[:end]):
            op_3 = pure.add.add_unary_mnemonic_backwards(text[:end])
            for end_ in range(len(text), end - 1, -1):
                if o_backwards_matches(text[end:end_]):
                    OE = o_backwards(text[end:end_])
                    for end_2 in range(len(text), end_ - 1, -1):
                        if text.startswith(" ", end_2) and dot_backwards_matches(text[end_:end_2]):
                            Rc = dot_backwards(text[end_:end_2])
                            value = text[end_2 + 1:]
                            if two_regs_backwards_matches(value):
                                RT, RA = two_regs_backwards(value)
                                return ADD_UNARY(op_3, RT, RA, OE, Rc)
    if text.startswith("mulli "):
        for end in range(len(text), 5, -1):
            if text.startswith(", ", end) and two_regs_backwards_matches(text[6:end]):
                RT, RA = two_regs_backwards(text[6:end])
                value = text[end + 2:]
                if simm16_backwards_matches(value):
                    SI = simm16_backwards(value)
                    return MULLI(RT, RA, SI)
    if text.startswith("mull"):
        for end in range(len(text), 3, -1):
            if pure.multiply_divide.w_or_d_backwards_matches(text[4:end]):
                L = pure.multiply_divide.w_or_d_backwards(text[4:end])
                for end_ in range(len(text), end - 1, -1):
                    if o_backwards_matches(text[end:end_]):
                        OE = o_backwards(text[end:end_])
                        for end_2 in range(len(text), end_ - 1, -1):
                            if text.startswith(" ", end_2) and dot_backwards_matches(text[end_:end_2]):
                                Rc = dot_backwards(text[end_:end_2])
                                value = text[end_2 + 1:]
                                if three_regs_backwards_matches(value):
                                    RT, RA, RB = three_regs_backwards(value)
                                    return MULTIPLY_LOW(L, RT, RA, RB, OE, Rc)
    if text.startswith("mulh"):
        for end in range(len(text), 3, -1):
            if pure.multiply_divide.w_or_d_backwards_matches(text[4:end]):
                L = pure.multiply_divide.w_or_d_backwards(text[4:end])
                for end_ in range(len(text), end - 1, -1):
                    if pure.multiply_divide.signedness_letter_backwards_matches(text[end:end_]):
                        sign = pure.multiply_divide.signedness_letter_backwards(text[end:end_])
                        for end_2 in range(len(text), end_ - 1, -1):
                            if text.startswith(" ", end_2) and dot_backwards_matches(text[end_:end_2]):
                                Rc = dot_backwards(text[end_:end_2])
                                value = text[end_2 + 1:]
                                if three_regs_backwards_matches(value):
                                    RT, RA, RB = three_regs_backwards(value)
                                    return MULTIPLY_HIGH(sign, L, RT, RA, RB, Rc)
    if text.startswith("div"):
        for end in range(len(text), 2, -1):
            if pure.multiply_divide.w_or_d_backwards_matches(text[3:end]):
                L = pure.multiply_divide.w_or_d_backwards(text[3:end])
                for end_ in range(len(text), end - 1, -1):
                    if pure.multiply_divide.signedness_letter_backwards_matches(text[end:end_]):
                        sign = pure.multiply_divide.signedness_letter_backwards(text[end:end_])
                        for end_2 in range(len(text), end_ - 1, -1):
                            if o_backwards_matches(text[end_:end_2]):
                                OE = o_backwards(text[end_:end_2])
                                for end_3 in range(len(text), end_2 - 1, -1):
                                    if (
                                        text.startswith(" ", end_3)
                                        and dot_backwards_matches(text[end_2:end_3])
                                    ):
                                        Rc = dot_backwards(text[end_2:end_3])
                                        value = text[end_3 + 1:]
                                        if three_regs_backwards_matches(value):
                                            RT, RA, RB = three_regs_backwards(value)
                                            return DIVIDE(sign, L, RT, RA, RB, OE, Rc)
    if text.startswith("div"):
        for end in range(len(text), 2, -1):
            if text.startswith("e", end) and pure.multiply_divide.w_or_d_backwards_matches(text[3:end]):
                L = pure.multiply_divide.w_or_d_backwards(text[3:end])
                for end_ in range(len(text), end, -1):
                    if pure.multiply_divide.signedness_letter_backwards_matches(text[end + 1:end_]):
                        sign = pure.multiply_divide.signedness_letter_backwards(text[end + 1:end_])
                        for end_2 in range(len(text), end_ - 1, -1):
                            if o_backwards_matches(text[end_:end_2]):
                                OE = o_backwards(text[end_:end_2])
                                for end_3 in range(len(text), end_2 - 1, -1):
                                    if (
                                        text.startswith(" ", end_3)
                                        and dot_backwards_matches(text[end_2:end_3])
                                    ):
                                        Rc = dot_backwards(text[end_2:end_3])
                                        value = text[end_3 + 1:]
                                        if three_regs_backwards_matches(value):
                                            RT, RA, RB = three_regs_backwards(value)
                                            return DIVIDE_EXTENDED(sign, L, RT, RA, RB, OE, Rc)
    for end in range(len(text), -1, -1):
        if pure.compare.compare_mnemonic_backwards_matches(text[:end]):
            sign = pure.compare.compare_mnemonic_backwards(text[:end])
            for end_ in range(len(text), end - 1, -1):
                if (
                    text.startswith(" ", end_)
                    and pure.multiply_divide.w_or_d_backwards_matches(text[end:end_])
                ):
                    L = pure.multiply_divide.w_or_d_backwards(text[end:end_])
                    for end_2 in range(len(text), end_, -1):
                        if leading_field_backwards_matches(text[end_ + 1:end_2]):
                            BF = leading_field_backwards(text[end_ + 1:end_2])
                            if two_regs_backwards_matches(text[end_2:]):
                                RA, RB = two_regs_backwards(text[end_2:])
                                return CMP(sign, BF, L, RA, RB)
    for end in range(len(text), -1, -1):
        if text.startswith(" ", end) and pure.compare.compare_mnemonic_backwards_matches(text[:end]):
            sign = pure.compare.compare_mnemonic_backwards(text[:end])
            for end_ in range(len(text), end, -1):
                if text.startswith(", ", end_) and field_backwards_matches(text[end + 1:end_]):
                    BF = field_backwards(text[end + 1:end_])
                    for end_2 in range(len(text), end_ + 1, -1):
                        if text.startswith(", ", end_2) and flag_backwards_matches(text[end_ + 2:end_2]):
                            L = flag_backwards(text[end_ + 2:end_2])
                            value = text[end_2 + 2:]
                            if two_regs_backwards_matches(value):
                                RA, RB = two_regs_backwards(value)
                                return CMP(sign, BF, L, RA, RB)
    if text.startswith("cmp"):
        for end in range(len(text), 2, -1):
            if text.startswith("i ", end) and pure.multiply_divide.w_or_d_backwards_matches(text[3:end]):
                L = pure.multiply_divide.w_or_d_backwards(text[3:end])
                for end_ in range(len(text), end + 1, -1):
                    if leading_field_backwards_matches(text[end + 2:end_]):
                        BF = leading_field_backwards(text[end + 2:end_])
                        for end_2 in range(len(text), end_ - 1, -1):
                            if text.startswith(", ", end_2) and reg_backwards_matches(text[end_:end_2]):
                                RA = reg_backwards(text[end_:end_2])
                                value = text[end_2 + 2:]
                                if simm16_backwards_matches(value):
                                    SI = simm16_backwards(value)
                                    return CMPI(BF, L, RA, SI)
    if text.startswith("cmpi "):
        for end in range(len(text), 4, -1):
            if text.startswith(", ", end) and field_backwards_matches(text[5:end]):
                BF = field_backwards(text[5:end])
                for end_ in range(len(text), end + 1, -1):
                    if text.startswith(", ", end_) and flag_backwards_matches(text[end + 2:end_]):
                        L = flag_backwards(text[end + 2:end_])
                        for end_2 in range(len(text), end_ + 1, -1):
                            if text.startswith(", ", end_2) and reg_backwards_matches(text[end_ + 2:end_2]):
                                RA = reg_backwards(text[end_ + 2:end_2])
                                value = text[end_2 + 2:]
                                if simm16_backwards_matches(value):
                                    SI = simm16_backwards(value)
                                    return CMPI(BF, L, RA, SI)
    if text.startswith("cmpl"):
        for end in range(len(text), 3, -1):
            if text.startswith("i ", end) and pure.multiply_divide.w_or_d_backwards_matches(text[4:end]):
                L = pure.multiply_divide.w_or_d_backwards(text[4:end])
                for end_ in range(len(text), end + 1, -1):
                    if leading_field_backwards_matches(text[end + 2:end_]):
                        BF = leading_field_backwards(text[end + 2:end_])
                        for end_2 in range(len(text), end_ - 1, -1):
                            if text.startswith(", ", end_2) and reg_backwards_matches(text[end_:end_2]):
                                RA = reg_backwards(text[end_:end_2])
                                value = text[end_2 + 2:]
                                if uimm16_backwards_matches(value):
                                    UI = uimm16_backwards(value)
                                    return CMPLI(BF, L, RA, UI)
    if text.startswith("cmpli "):
        for end in range(len(text), 5, -1):
            if text.startswith(", ", end) and field_backwards_matches(text[6:end]):
                BF = field_backwards(text[6:end])
                for end_ in range(len(text), end + 1, -1):
                    if text.startswith(", ", end_) and flag_backwards_matches(text[end + 2:end_]):
                        L = flag_backwards(text[end + 2:end_])
                        for end_2 in range(len(text), end_ + 1, -1):
                            if text.startswith(", ", end_2) and reg_backwards_matches(text[end_ + 2:end_2]):
                                RA = reg_backwards(text[end_ + 2:end_2])
                                value = text[end_2 + 2:]
                                if uimm16_backwards_matches(value):
                                    UI = uimm16_backwards(value)
                                    return CMPLI(BF, L, RA, UI)
    if text == "trap":
        return TRAP(0, 0b11111, 0b00000, 0b00000)
    if text.startswith("t"):
        for end in range(len(text), 0, -1):
            if pure.multiply_divide.w_or_d_backwards_matches(text[1:end]):
                L = pure.multiply_divide.w_or_d_backwards(text[1:end])
                for end_ in range(len(text), end - 1, -1):
                    if (
                        text.startswith(" ", end_)
                        and pure.compare.trap_condition_backwards_matches(text[end:end_])
                    ):
                        TO = pure.compare.trap_condition_backwards(text[end:end_])
                        value = text[end_ + 1:]
                        if two_regs_backwards_matches(value):
                            RA, RB = two_regs_backwards(value)
                            return TRAP(L, TO, RA, RB)
    if text.startswith("t"):
        for end in range(len(text), 0, -1):
            if text.startswith(" ", end) and pure.multiply_divide.w_or_d_backwards_matches(text[1:end]):
                L = pure.multiply_divide.w_or_d_backwards(text[1:end])
                for end_ in range(len(text), end, -1):
                    if text.startswith(", ", end_) and uimm5_backwards_matches(text[end + 1:end_]):
                        TO = uimm5_backwards(text[end + 1:end_])
                        value = text[end_ + 2:]
                        if two_regs_backwards_matches(value):
                            RA, RB = two_regs_backwards(value)
                            return TRAP(L, TO, RA, RB)
    if text.startswith("t"):
        for end in range(len(text), 0, -1):
            if pure.multiply_divide.w_or_d_backwards_matches(text[1:end]):
                L = pure.multiply_divide.w_or_d_backwards(text[1:end])
                for end_ in range(len(text), end - 1, -1):
                    if (
                        text.startswith("i ", end_)
                        and pure.compare.trap_condition_backwards_matches(text[end:end_])
                    ):
                        TO = pure.compare.trap_condition_backwards(text[end:end_])
                        for end_2 in range(len(text), end_ + 1, -1):
                            if text.startswith(", ", end_2) and reg_backwards_matches(text[end_ + 2:end_2]):
                                RA = reg_backwards(text[end_ + 2:end_2])
                                value = text[end_2 + 2:]
                                if simm16_backwards_matches(value):
                                    SI = simm16_backwards(value)
                                    return TRAP_IMMEDIATE(L, TO, RA, SI)
    if text.startswith("t"):
        for end in range(len(text), 0, -1):
            if text.startswith("i ", end) and pure.multiply_divide.w_or_d_backwards_matches(text[1:end]):
                L = pure.multiply_divide.w_or_d_backwards(text[1:end])
                for end_ in range(len(text), end + 1, -1):
                    if text.startswith(", ", end_) and uimm5_backwards_matches(text[end + 2:end_]):
                        TO = uimm5_backwards(text[end + 2:end_])
                        for end_2 in range(len(text), end_ + 1, -1):
                            if text.startswith(", ", end_2) and reg_backwards_matches(text[end_ + 2:end_2]):
                                RA = reg_backwards(text[end_ + 2:end_2])
                                value = text[end_2 + 2:]
                                if simm16_backwards_matches(value):
                                    SI = simm16_backwards(value)
                                    return TRAP_IMMEDIATE(L, TO, RA, SI)
    if text.startswith("isel"):
        for end in range(len(text), 3, -1):
            if text.startswith(" ", end) and bit_in_field_backwards_matches(text[4:end]):
                which = bit_in_field_backwards(text[4:end])
                for end_ in range(len(text), end, -1):
                    if text.startswith(", ", end_) and reg_backwards_matches(text[end + 1:end_]):
                        RT = reg_backwards(text[end + 1:end_])
                        value = text[end_ + 2:]
                        if indexed_backwards_matches(value):
                            RA, RB = indexed_backwards(value)
                            if which != 0b11:
                                return ISEL(RT, RA, RB, which)
    if text.startswith("isel "):
        for end in range(len(text), 4, -1):
            if text.startswith(", ", end) and reg_backwards_matches(text[5:end]):
                RT = reg_backwards(text[5:end])
                for end_ in range(len(text), end + 1, -1):
                    if text.startswith(", ", end_) and indexed_backwards_matches(text[end + 2:end_]):
                        RA, RB = indexed_backwards(text[end + 2:end_])
                        value = text[end_ + 2:]
                        if condition_bit_backwards_matches(value):
                            selector = condition_bit_backwards(value)
                            return ISEL(RT, RA, RB, selector)
    if text == "nop":
        return LOGICAL_IMMEDIATE(ORI, 0b00000, 0b00000, 0)
    if text == "xnop":
        return LOGICAL_IMMEDIATE(XORI, 0b00000, 0b00000, 0)
    for end in range(len(text), -1, -1):
        if text.startswith(" ", end) and pure.logical.immediate_mnemonic_backwards_matches(text[:end]):
            op_4 = pure.logical.immediate_mnemonic_backwards(text[:end])
            for end_ in range(len(text), end, -1):
                if text.startswith(", ", end_) and two_regs_backwards_matches(text[end + 1:end_]):
                    RA, RS = two_regs_backwards(text[end + 1:end_])
                    value = text[end_ + 2:]
                    if uimm16_backwards_matches(value):
                        UI = uimm16_backwards(value)
                        return LOGICAL_IMMEDIATE(op_4, RA, RS, UI)
    if text.startswith("mr"):
        for end in range(len(text), 1, -1):
            if text.startswith(" ", end) and dot_backwards_matches(text[2:end]):
                Rc = dot_backwards(text[2:end])
                for end_ in range(len(text), end, -1):
                    if text.startswith(", ", end_) and reg_backwards_matches(text[end + 1:end_]):
                        RA = reg_backwards(text[end + 1:end_])
                        value = text[end_ + 2:]
                        if reg_twice_backwards_matches(value):
                            RS, RB = reg_twice_backwards(value)
                            return LOGICAL(OR, RA, RS, RB, Rc)
    if text.startswith("not"):
        for end in range(len(text), 2, -1):
            if text.startswith(" ", end) and dot_backwards_matches(text[3:end]):
                Rc = dot_backwards(text[3:end])
                for end_ in range(len(text), end, -1):
                    if text.startswith(", ", end_) and reg_backwards_matches(text[end + 1:end_]):
                        RA = reg_backwards(text[end + 1:end_])
                        value = text[end_ + 2:]
                        if reg_twice_backwards_matches(value):
                            RS, RB = reg_twice_backwards(value)
                            return LOGICAL(NOR, RA, RS, RB, Rc)
    for end in range(len(text), -1, -1):
        if pure.logical.logical_mnemonic_backwards_matches(text[:end]):
            op_5 = pure.logical.logical_mnemonic_backwards(text[:end])
            for end_ in range(len(text), end - 1, -1):
                if text.startswith(" ", end_) and dot_backwards_matches(text[end:end_]):
                    Rc = dot_backwards(text[end:end_])
                    value = text[end_ + 1:]
                    if three_regs_backwards_matches(value):
                        RA, RS, RB = three_regs_backwards(value)
                        return LOGICAL(op_5, RA, RS, RB, Rc)
    for end in range(len(text), -1, -1):
        if pure.logical.unary_mnemonic_backwards_matches(text[:end]):
            op_6 = pure.logical.unary_mnemonic_backwards(text[:end])
            for end_ in range(len(text), end - 1, -1):
                if text.startswith(" ", end_) and dot_backwards_matches(text[end:end_]):
                    Rc = dot_backwards(text[end:end_])
                    value = text[end_ + 1:]
                    if two_regs_backwards_matches(value):
                        RA, RS = two_regs_backwards(value)
                        return LOGICAL_UNARY(op_6, RA, RS, Rc)
    for end in range(len(text), -1, -1):
        if text.startswith(" ", end) and pure.logical.count_mnemonic_backwards_matches(text[:end]):
            op_7 = pure.logical.count_mnemonic_backwards(text[:end])
            value = text[end + 1:]
            if two_regs_backwards_matches(value):
                RA, RS = two_regs_backwards(value)
                return COUNT(op_7, RA, RS)
    if text.startswith("cmpb ") and three_regs_backwards_matches(text[5:]):
        RA, RS, RB = three_regs_backwards(text[5:])
        return CMPB(RA, RS, RB)
    if text.startswith("bpermd ") and three_regs_backwards_matches(text[7:]):
        RA, RS, RB = three_regs_backwards(text[7:])
        return BPERMD(RA, RS, RB)
    if text.startswith("rotlwi"):
        for end in range(len(text), 5, -1):
            if pure.rotate_word.rotated_backwards_matches(text[6:end]):
                Rc, RA, RS = pure.rotate_word.rotated_backwards(text[6:end])
                if uimm5_backwards_matches(text[end:]):
                    n = uimm5_backwards(text[end:])
                    return RLWINM(RA, RS, n, 0b00000, 0b11111, Rc)
    if text.startswith("clrlwi"):
        for end in range(len(text), 5, -1):
            if pure.rotate_word.rotated_backwards_matches(text[6:end]):
                Rc, RA, RS = pure.rotate_word.rotated_backwards(text[6:end])
                if uimm5_backwards_matches(text[end:]):
                    n = uimm5_backwards(text[end:])
                    return RLWINM(RA, RS, 0b00000, n, 0b11111, Rc)
    if text.startswith("clrrwi"):
        for end in range(len(text), 5, -1):
            if pure.rotate_word.rotated_backwards_matches(text[6:end]):
                Rc, RA, RS = pure.rotate_word.rotated_backwards(text[6:end])
                if uimm5_backwards_matches(text[end:]):
                    n = uimm5_backwards(text[end:])
                    return RLWINM(RA, RS, 0b00000, 0b00000, n ^ 0b11111, Rc)
    if text.startswith("slwi"):
        for end in range(len(text), 3, -1):
            if pure.rotate_word.rotated_backwards_matches(text[4:end]):
                Rc, RA, RS = pure.rotate_word.rotated_backwards(text[4:end])
                if uimm5_backwards_matches(text[end:]):
                    n = uimm5_backwards(text[end:])
                    return RLWINM(RA, RS, n, 0b00000, n ^ 0b11111, Rc)
    if text.startswith("srwi"):
        for end in range(len(text), 3, -1):
            if pure.rotate_word.rotated_backwards_matches(text[4:end]):
                Rc, RA, RS = pure.rotate_word.rotated_backwards(text[4:end])
                if uimm5_backwards_matches(text[end:]):
                    n = uimm5_backwards(text[end:])
                    return RLWINM(RA, RS, (0b00000 - n) & 0x1F, n, 0b11111, Rc)
    if text.startswith("rotrwi"):
        for end in range(len(text), 5, -1):
            if pure.rotate_word.rotated_backwards_matches(text[6:end]):
                Rc, RA, RS = pure.rotate_word.rotated_backwards(text[6:end])
                if uimm5_backwards_matches(text[end:]):
                    n = uimm5_backwards(text[end:])
                    return RLWINM(RA, RS, (0b00000 - n) & 0x1F, 0b00000, 0b11111, Rc)
    if text.startswith("extlwi"):
        for end in range(len(text), 5, -1):
            if pure.rotate_word.rotated_backwards_matches(text[6:end]):
                Rc, RA, RS = pure.rotate_word.rotated_backwards(text[6:end])
                for end_ in range(len(text), end - 1, -1):
                    if (
                        text.startswith(", ", end_)
                        and pure.rotate_word.word_bits_backwards_matches(text[end:end_])
                    ):
                        n = pure.rotate_word.word_bits_backwards(text[end:end_])
                        value = text[end_ + 2:]
                        if uimm5_backwards_matches(value):
                            b = uimm5_backwards(value)
                            return RLWINM(RA, RS, b, 0b00000, (n - 0b00001) & 0x1F, Rc)
    if text.startswith("extrwi"):
        for end in range(len(text), 5, -1):
            if pure.rotate_word.rotated_backwards_matches(text[6:end]):
                Rc, RA, RS = pure.rotate_word.rotated_backwards(text[6:end])
                for end_ in range(len(text), end - 1, -1):
                    if (
                        text.startswith(", ", end_)
                        and pure.rotate_word.word_bits_backwards_matches(text[end:end_])
                    ):
                        n = pure.rotate_word.word_bits_backwards(text[end:end_])
                        value = text[end_ + 2:]
                        if uimm5_backwards_matches(value):
                            b = uimm5_backwards(value)
                            return RLWINM(RA, RS, (b + n) & 0x1F, (0b00000 - n) & 0x1F, 0b11111, Rc)
    if text.startswith("clrlslwi"):
        for end in range(len(text), 7, -1):
            if pure.rotate_word.rotated_backwards_matches(text[8:end]):
                Rc, RA, RS = pure.rotate_word.rotated_backwards(text[8:end])
                for end_ in range(len(text), end - 1, -1):
                    if text.startswith(", ", end_) and uimm5_backwards_matches(text[end:end_]):
                        b = uimm5_backwards(text[end:end_])
                        value = text[end_ + 2:]
                        if uimm5_backwards_matches(value):
                            n = uimm5_backwards(value)
                            return RLWINM(RA, RS, n, (b - n) & 0x1F, n ^ 0b11111, Rc)
    if text.startswith("rlwinm"):
        for end in range(len(text), 5, -1):
            if pure.rotate_word.rotated_backwards_matches(text[6:end]):
                Rc, RA, RS = pure.rotate_word.rotated_backwards(text[6:end])
                for end_ in range(len(text), end - 1, -1):
                    if text.startswith(", ", end_) and uimm5_backwards_matches(text[end:end_]):
                        SH = uimm5_backwards(text[end:end_])
                        for end_2 in range(len(text), end_ + 1, -1):
                            if text.startswith(", ", end_2) and uimm5_backwards_matches(text[end_ + 2:end_2]):
                                MB = uimm5_backwards(text[end_ + 2:end_2])
                                value = text[end_2 + 2:]
                                if uimm5_backwards_matches(value):
                                    ME = uimm5_backwards(value)
                                    return RLWINM(RA, RS, SH, MB, ME, Rc)
    if text.startswith("rotlw"):
        for end in range(len(text), 4, -1):
            if text.startswith(" ", end) and dot_backwards_matches(text[5:end]):
                Rc = dot_backwards(text[5:end])
                value = text[end + 1:]
                if three_regs_backwards_matches(value):
                    RA, RS, RB = three_regs_backwards(value)
                    return RLWNM(RA, RS, RB, 0b00000, 0b11111, Rc)
    if text.startswith("rlwnm"):
        for end in range(len(text), 4, -1):
            if text.startswith(" ", end) and dot_backwards_matches(text[5:end]):
                Rc = dot_backwards(text[5:end])
                for end_ in range(len(text), end, -1):
                    if text.startswith(", ", end_) and three_regs_backwards_matches(text[end + 1:end_]):
                        RA, RS, RB = three_regs_backwards(text[end + 1:end_])
                        for end_2 in range(len(text), end_ + 1, -1):
                            if text.startswith(", ", end_2) and uimm5_backwards_matches(text[end_ + 2:end_2]):
                                MB = uimm5_backwards(text[end_ + 2:end_2])
                                value = text[end_2 + 2:]
                                if uimm5_backwards_matches(value):
                                    ME = uimm5_backwards(value)
                                    return RLWNM(RA, RS, RB, MB, ME, Rc)
    if text.startswith("inslwi"):
        for end in range(len(text), 5, -1):
            if pure.rotate_word.rotated_backwards_matches(text[6:end]):
                Rc, RA, RS = pure.rotate_word.rotated_backwards(text[6:end])
                for end_ in range(len(text), end - 1, -1):
                    if (
                        text.startswith(", ", end_)
                        and pure.rotate_word.word_bits_backwards_matches(text[end:end_])
                    ):
                        n = pure.rotate_word.word_bits_backwards(text[end:end_])
                        value = text[end_ + 2:]
                        if uimm5_backwards_matches(value):
                            b = uimm5_backwards(value)
                            return RLWIMI(
                                RA, RS, (0b00000 - b) & 0x1F, b, (((b + n) & 0x1F) - 0b00001) & 0x1F, Rc
                            )
    if text.startswith("insrwi"):
        for end in range(len(text), 5, -1):
            if pure.rotate_word.rotated_backwards_matches(text[6:end]):
                Rc, RA, RS = pure.rotate_word.rotated_backwards(text[6:end])
                for end_ in range(len(text), end - 1, -1):
                    if (
                        text.startswith(", ", end_)
                        and pure.rotate_word.word_bits_backwards_matches(text[end:end_])
                    ):
                        n = pure.rotate_word.word_bits_backwards(text[end:end_])
                        value = text[end_ + 2:]
                        if uimm5_backwards_matches(value):
                            b = uimm5_backwards(value)
                            return RLWIMI(
                                RA,
                                RS,
                                (0b00000 - ((b + n) & 0x1F)) & 0x1F,
                                b,
                                (((b + n) & 0x1F) - 0b00001) & 0x1F,
                                Rc,
                            )
    if text.startswith("rlwimi"):
        for end in range(len(text), 5, -1):
            if pure.rotate_word.rotated_backwards_matches(text[6:end]):
                Rc, RA, RS = pure.rotate_word.rotated_backwards(text[6:end])
                for end_ in range(len(text), end - 1, -1):
                    if text.startswith(", ", end_) and uimm5_backwards_matches(text[end:end_]):
                        SH = uimm5_backwards(text[end:end_])
                        for end_2 in range(len(text), end_ + 1, -1):
                            if text.startswith(", ", end_2) and uimm5_backwards_matches(text[end_ + 2:end_2]):
                                MB = uimm5_backwards(text[end_ + 2:end_2])
                                value = text[end_2 + 2:]
                                if uimm5_backwards_matches(value):
                                    ME = uimm5_backwards(value)
                                    return RLWIMI(RA, RS, SH, MB, ME, Rc)
    if text.startswith("rotldi"):
        for end in range(len(text), 5, -1):
            if pure.rotate_word.rotated_backwards_matches(text[6:end]):
                Rc, RA, RS = pure.rotate_word.rotated_backwards(text[6:end])
                if uimm6_backwards_matches(text[end:]):
                    n = uimm6_backwards(text[end:])
                    return RLDICL(RA, RS, n, 0b000000, Rc)
    if text.startswith("clrldi"):
        for end in range(len(text), 5, -1):
            if pure.rotate_word.rotated_backwards_matches(text[6:end]):
                Rc, RA, RS = pure.rotate_word.rotated_backwards(text[6:end])
                if uimm6_backwards_matches(text[end:]):
                    n = uimm6_backwards(text[end:])
                    return RLDICL(RA, RS, 0b000000, n, Rc)
    if text.startswith("srdi"):
        for end in range(len(text), 3, -1):
            if pure.rotate_word.rotated_backwards_matches(text[4:end]):
                Rc, RA, RS = pure.rotate_word.rotated_backwards(text[4:end])
                if uimm6_backwards_matches(text[end:]):
                    n = uimm6_backwards(text[end:])
                    return RLDICL(RA, RS, (0b000000 - n) & 0x3F, n, Rc)
    if text.startswith("rotrdi"):
        for end in range(len(text), 5, -1):
            if pure.rotate_word.rotated_backwards_matches(text[6:end]):
                Rc, RA, RS = pure.rotate_word.rotated_backwards(text[6:end])
                if uimm6_backwards_matches(text[end:]):
                    n = uimm6_backwards(text[end:])
                    return RLDICL(RA, RS, (0b000000 - n) & 0x3F, 0b000000, Rc)
    if text.startswith("extrdi"):
        for end in range(len(text), 5, -1):
            if pure.rotate_word.rotated_backwards_matches(text[6:end]):
                Rc, RA, RS = pure.rotate_word.rotated_backwards(text[6:end])
                for end_ in range(len(text), end - 1, -1):
                    if (
                        text.startswith(", ", end_)
                        and pure.rotate_doubleword.doubleword_bits_backwards_matches(text[end:end_])
                    ):
                        n = pure.rotate_doubleword.doubleword_bits_backwards(text[end:end_])
                        value = text[end_ + 2:]
                        if uimm6_backwards_matches(value):
                            b = uimm6_backwards(value)
                            return RLDICL(RA, RS, (b + n) & 0x3F, (0b000000 - n) & 0x3F, Rc)
    if text.startswith("rldicl"):
        for end in range(len(text), 5, -1):
            if pure.rotate_word.rotated_backwards_matches(text[6:end]):
                Rc, RA, RS = pure.rotate_word.rotated_backwards(text[6:end])
                for end_ in range(len(text), end - 1, -1):
                    if text.startswith(", ", end_) and uimm6_backwards_matches(text[end:end_]):
                        SH = uimm6_backwards(text[end:end_])
                        value = text[end_ + 2:]
                        if uimm6_backwards_matches(value):
                            MB = uimm6_backwards(value)
                            return RLDICL(RA, RS, SH, MB, Rc)
    if text.startswith("clrrdi"):
        for end in range(len(text), 5, -1):
            if pure.rotate_word.rotated_backwards_matches(text[6:end]):
                Rc, RA, RS = pure.rotate_word.rotated_backwards(text[6:end])
                if uimm6_backwards_matches(text[end:]):
                    n = uimm6_backwards(text[end:])
                    return RLDICR(RA, RS, 0b000000, n ^ 0b111111, Rc)
    if text.startswith("sldi"):
        for end in range(len(text), 3, -1):
            if pure.rotate_word.rotated_backwards_matches(text[4:end]):
                Rc, RA, RS = pure.rotate_word.rotated_backwards(text[4:end])
                if uimm6_backwards_matches(text[end:]):
                    n = uimm6_backwards(text[end:])
                    return RLDICR(RA, RS, n, n ^ 0b111111, Rc)
    if text.startswith("extldi"):
        for end in range(len(text), 5, -1):
            if pure.rotate_word.rotated_backwards_matches(text[6:end]):
                Rc, RA, RS = pure.rotate_word.rotated_backwards(text[6:end])
                for end_ in range(len(text), end - 1, -1):
                    if (
                        text.startswith(", ", end_)
                        and pure.rotate_doubleword.doubleword_bits_backwards_matches(text[end:end_])
                    ):
                        n = pure.rotate_doubleword.doubleword_bits_backwards(text[end:end_])
                        value = text[end_ + 2:]
                        if uimm6_backwards_matches(value):
                            b = uimm6_backwards(value)
                            return RLDICR(RA, RS, b, (n - 0b000001) & 0x3F, Rc)
    if text.startswith("rldicr"):
        for end in range(len(text), 5, -1):
            if pure.rotate_word.rotated_backwards_matches(text[6:end]):
                Rc, RA, RS = pure.rotate_word.rotated_backwards(text[6:end])
                for end_ in range(len(text), end - 1, -1):
                    if text.startswith(", ", end_) and uimm6_backwards_matches(text[end:end_]):
                        SH = uimm6_backwards(text[end:end_])
                        value = text[end_ + 2:]
                        if uimm6_backwards_matches(value):
                            ME = uimm6_backwards(value)
                            return RLDICR(RA, RS, SH, ME, Rc)
    if text.startswith("clrlsldi"):
        for end in range(len(text), 7, -1):
            if pure.rotate_word.rotated_backwards_matches(text[8:end]):
                Rc, RA, RS = pure.rotate_word.rotated_backwards(text[8:end])
                for end_ in range(len(text), end - 1, -1):
                    if text.startswith(", ", end_) and uimm6_backwards_matches(text[end:end_]):
                        b = uimm6_backwards(text[end:end_])
                        value = text[end_ + 2:]
                        if uimm6_backwards_matches(value):
                            n = uimm6_backwards(value)
                            return RLDIC(RA, RS, n, (b - n) & 0x3F, Rc)
    if text.startswith("rldic"):
        for end in range(len(text), 4, -1):
            if pure.rotate_word.rotated_backwards_matches(text[5:end]):
                Rc, RA, RS = pure.rotate_word.rotated_backwards(text[5:end])
                for end_ in range(len(text), end - 1, -1):
                    if text.startswith(", ", end_) and uimm6_backwards_matches(text[end:end_]):
                        SH = uimm6_backwards(text[end:end_])
                        value = text[end_ + 2:]
                        if uimm6_backwards_matches(value):
                            MB = uimm6_backwards(value)
                            return RLDIC(RA, RS, SH, MB, Rc)
    if text.startswith("insrdi"):
        for end in range(len(text), 5, -1):
            if pure.rotate_word.rotated_backwards_matches(text[6:end]):
                Rc, RA, RS = pure.rotate_word.rotated_backwards(text[6:end])
                for end_ in range(len(text), end - 1, -1):
                    if (
                        text.startswith(", ", end_)
                        and pure.rotate_doubleword.doubleword_bits_backwards_matches(text[end:end_])
                    ):
                        n = pure.rotate_doubleword.doubleword_bits_backwards(text[end:end_])
                        value = text[end_ + 2:]
                        if uimm6_backwards_matches(value):
                            b = uimm6_backwards(value)
                            return RLDIMI(RA, RS, (0b000000 - ((b + n) & 0x3F)) & 0x3F, b, Rc)
    if text.startswith("rldimi"):
        for end in range(len(text), 5, -1):
            if pure.rotate_word.rotated_backwards_matches(text[6:end]):
                Rc, RA, RS = pure.rotate_word.rotated_backwards(text[6:end])
                for end_ in range(len(text), end - 1, -1):
                    if text.startswith(", ", end_) and uimm6_backwards_matches(text[end:end_]):
                        SH = uimm6_backwards(text[end:end_])
                        value = text[end_ + 2:]
                        if uimm6_backwards_matches(value):
                            MB = uimm6_backwards(value)
                            return RLDIMI(RA, RS, SH, MB, Rc)
    if text.startswith("rotld"):
        for end in range(len(text), 4, -1):
            if text.startswith(" ", end) and dot_backwards_matches(text[5:end]):
                Rc = dot_backwards(text[5:end])
                value = text[end + 1:]
                if three_regs_backwards_matches(value):
                    RA, RS, RB = three_regs_backwards(value)
                    return RLDCL(RA, RS, RB, 0b000000, Rc)
    if text.startswith("rldcl"):
        for end in range(len(text), 4, -1):
            if text.startswith(" ", end) and dot_backwards_matches(text[5:end]):
                Rc = dot_backwards(text[5:end])
                for end_ in range(len(text), end, -1):
                    if text.startswith(", ", end_) and three_regs_backwards_matches(text[end + 1:end_]):
                        RA, RS, RB = three_regs_backwards(text[end + 1:end_])
                        value = text[end_ + 2:]
                        if uimm6_backwards_matches(value):
                            MB = uimm6_backwards(value)
                            return RLDCL(RA, RS, RB, MB, Rc)
    if text.startswith("rldcr"):
        for end in range(len(text), 4, -1):
            if text.startswith(" ", end) and dot_backwards_matches(text[5:end]):
                Rc = dot_backwards(text[5:end])
                for end_ in range(len(text), end, -1):
                    if text.startswith(", ", end_) and three_regs_backwards_matches(text[end + 1:end_]):
                        RA, RS, RB = three_regs_backwards(text[end + 1:end_])
                        value = text[end_ + 2:]
                        if uimm6_backwards_matches(value):
                            ME = uimm6_backwards(value)
                            return RLDCR(RA, RS, RB, ME, Rc)
    for end in range(len(text), -1, -1):
        if pure.shift.shift_mnemonic_backwards_matches(text[:end]):
            op_8 = pure.shift.shift_mnemonic_backwards(text[:end])
            for end_ in range(len(text), end - 1, -1):
                if text.startswith(" ", end_) and dot_backwards_matches(text[end:end_]):
                    Rc = dot_backwards(text[end:end_])
                    value = text[end_ + 1:]
                    if three_regs_backwards_matches(value):
                        RA, RS, RB = three_regs_backwards(value)
                        return SHIFT(op_8, RA, RS, RB, Rc)
    if text.startswith("srawi"):
        for end in range(len(text), 4, -1):
            if text.startswith(" ", end) and dot_backwards_matches(text[5:end]):
                Rc = dot_backwards(text[5:end])
                for end_ in range(len(text), end, -1):
                    if text.startswith(", ", end_) and two_regs_backwards_matches(text[end + 1:end_]):
                        RA, RS = two_regs_backwards(text[end + 1:end_])
                        value = text[end_ + 2:]
                        if uimm5_backwards_matches(value):
                            SH = uimm5_backwards(value)
                            return SRAWI(RA, RS, SH, Rc)
    if text.startswith("sradi"):
        for end in range(len(text), 4, -1):
            if text.startswith(" ", end) and dot_backwards_matches(text[5:end]):
                Rc = dot_backwards(text[5:end])
                for end_ in range(len(text), end, -1):
                    if text.startswith(", ", end_) and two_regs_backwards_matches(text[end + 1:end_]):
                        RA, RS = two_regs_backwards(text[end + 1:end_])
                        value = text[end_ + 2:]
                        if uimm6_backwards_matches(value):
                            SH = uimm6_backwards(value)
                            return SRADI(RA, RS, SH, Rc)
    if text.startswith("mt"):
        for end in range(len(text), 1, -1):
            if text.startswith(" ", end) and pure.move.spr_name_backwards_matches(text[2:end]):
                n_ = pure.move.spr_name_backwards(text[2:end])
                value = text[end + 1:]
                if reg_backwards_matches(value):
                    RS = reg_backwards(value)
                    return MTSPR(n_, RS)
    if text.startswith("mtspr "):
        for end in range(len(text), 5, -1):
            if text.startswith(", ", end) and uimm10_backwards_matches(text[6:end]):
                value_ = uimm10_backwards(text[6:end])
                if pure.move.spr_number_backwards_matches(value_):
                    n_ = pure.move.spr_number_backwards(value_)
                    value = text[end + 2:]
                    if reg_backwards_matches(value):
                        RS = reg_backwards(value)
                        return MTSPR(n_, RS)
    if text.startswith("mf"):
        for end in range(len(text), 1, -1):
            if text.startswith(" ", end) and pure.move.spr_name_backwards_matches(text[2:end]):
                n_ = pure.move.spr_name_backwards(text[2:end])
                value = text[end + 1:]
                if reg_backwards_matches(value):
                    RT = reg_backwards(value)
                    return MFSPR(n_, RT)
    if text.startswith("mfspr "):
        for end in range(len(text), 5, -1):
            if text.startswith(", ", end) and reg_backwards_matches(text[6:end]):
                RT = reg_backwards(text[6:end])
                value = text[end + 2:]
                if uimm10_backwards_matches(value):
                    value_ = uimm10_backwards(value)
                    if pure.move.spr_number_backwards_matches(value_):
                        n_ = pure.move.spr_number_backwards(value_)
                        return MFSPR(n_, RT)
    if text.startswith("mtcr ") and reg_backwards_matches(text[5:]):
        RS = reg_backwards(text[5:])
        return MTCRF(0xFF, RS)
    if text.startswith("mtcrf "):
        for end in range(len(text), 5, -1):
            if text.startswith(", ", end) and uimm8_backwards_matches(text[6:end]):
                FXM = uimm8_backwards(text[6:end])
                value = text[end + 2:]
                if reg_backwards_matches(value):
                    RS = reg_backwards(value)
                    return MTCRF(FXM, RS)
    if text.startswith("mtocrf "):
        for end in range(len(text), 6, -1):
            if text.startswith(", ", end) and uimm8_backwards_matches(text[7:end]):
                FXM = uimm8_backwards(text[7:end])
                value = text[end + 2:]
                if reg_backwards_matches(value):
                    RS = reg_backwards(value)
                    return MTOCRF(FXM, RS)
    if text.startswith("mfcr ") and reg_backwards_matches(text[5:]):
        RT = reg_backwards(text[5:])
        return MFCR(RT)
    if text.startswith("mfocrf "):
        for end in range(len(text), 6, -1):
            if text.startswith(", ", end) and reg_backwards_matches(text[7:end]):
                RT = reg_backwards(text[7:end])
                value = text[end + 2:]
                if uimm8_backwards_matches(value):
                    FXM = uimm8_backwards(value)
                    return MFOCRF(RT, FXM)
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
    if text.startswith("l"):
        for end in range(len(text), 0, -1):
            if text.startswith("arx ", end) and pure.storage.size_letter_backwards_matches(text[1:end]):
                n = pure.storage.size_letter_backwards(text[1:end])
                for end_ in range(len(text), end + 3, -1):
                    if text.startswith(", ", end_) and reg_backwards_matches(text[end + 4:end_]):
                        RT = reg_backwards(text[end + 4:end_])
                        for end_2 in range(len(text), end_ + 1, -1):
                            if indexed_backwards_matches(text[end_ + 2:end_2]):
                                RA, RB = indexed_backwards(text[end_ + 2:end_2])
                                if pure.synchronise.trailing_EH_backwards_matches(text[end_2:]):
                                    EH = pure.synchronise.trailing_EH_backwards(text[end_2:])
                                    return LOAD_RESERVE(n, RT, RA, RB, EH)
    if text.startswith("st"):
        for end in range(len(text), 1, -1):
            if text.startswith("cx. ", end) and pure.storage.size_letter_backwards_matches(text[2:end]):
                n = pure.storage.size_letter_backwards(text[2:end])
                for end_ in range(len(text), end + 3, -1):
                    if text.startswith(", ", end_) and reg_backwards_matches(text[end + 4:end_]):
                        RS = reg_backwards(text[end + 4:end_])
                        value = text[end_ + 2:]
                        if indexed_backwards_matches(value):
                            RA, RB = indexed_backwards(value)
                            return STORE_CONDITIONAL(n, RS, RA, RB)
    for end in range(len(text), -1, -1):
        if text.startswith(" ", end) and pure.synchronise.touch_mnemonic_backwards_matches(text[:end]):
            op_9 = pure.synchronise.touch_mnemonic_backwards(text[:end])
            for end_ in range(len(text), end, -1):
                if indexed_backwards_matches(text[end + 1:end_]):
                    RA, RB = indexed_backwards(text[end + 1:end_])
                    if pure.synchronise.trailing_TH_backwards_matches(text[end_:]):
                        TH = pure.synchronise.trailing_TH_backwards(text[end_:])
                        return TOUCH(op_9, TH, RA, RB)
    raise Failure("instruction.sail:13", "no pattern matches")


def assembly_backwards_matches(text: str) -> bool:
    """instruction.sail:13"""
    if text.startswith("b"):
        for end in range(len(text), 0, -1):
            if pure.branch.l_backwards_matches(text[1:end]):
                pure.branch.l_backwards(text[1:end])
                for end_ in range(len(text), end - 1, -1):
                    if text.startswith(" ", end_) and pure.branch.absolute_backwards_matches(text[end:end_]):
                        pure.branch.absolute_backwards(text[end:end_])
                        value = text[end_ + 1:]
                        if pure.branch.far_backwards_matches(value):
                            pure.branch.far_backwards(value)
                            return True
    if text.startswith("b"):
        for end in range(len(text), 0, -1):
            if pure.branch.relation_backwards_matches(text[1:end]):
                pure.branch.relation_backwards(text[1:end])
                for end_ in range(len(text), end - 1, -1):
                    if pure.branch.l_backwards_matches(text[end:end_]):
                        pure.branch.l_backwards(text[end:end_])
                        for end_2 in range(len(text), end_ - 1, -1):
                            if pure.branch.absolute_backwards_matches(text[end_:end_2]):
                                pure.branch.absolute_backwards(text[end_:end_2])
                                for end_3 in range(len(text), end_2 - 1, -1):
                                    if (
                                        text.startswith(" ", end_3)
                                        and pure.branch.hint_backwards_matches(text[end_2:end_3])
                                    ):
                                        pure.branch.hint_backwards(text[end_2:end_3])
                                        for end_4 in range(len(text), end_3, -1):
                                            if leading_field_backwards_matches(text[end_3 + 1:end_4]):
                                                leading_field_backwards(text[end_3 + 1:end_4])
                                                if pure.branch.near_backwards_matches(text[end_4:]):
                                                    pure.branch.near_backwards(text[end_4:])
                                                    return True
    if text.startswith("b"):
        for end in range(len(text), 0, -1):
            if pure.branch.truth_backwards_matches(text[1:end]):
                pure.branch.truth_backwards(text[1:end])
                for end_ in range(len(text), end - 1, -1):
                    if pure.branch.l_backwards_matches(text[end:end_]):
                        pure.branch.l_backwards(text[end:end_])
                        for end_2 in range(len(text), end_ - 1, -1):
                            if pure.branch.absolute_backwards_matches(text[end_:end_2]):
                                pure.branch.absolute_backwards(text[end_:end_2])
                                for end_3 in range(len(text), end_2 - 1, -1):
                                    if (
                                        text.startswith(" ", end_3)
                                        and pure.branch.hint_backwards_matches(text[end_2:end_3])
                                    ):
                                        pure.branch.hint_backwards(text[end_2:end_3])
                                        for end_4 in range(len(text), end_3, -1):
                                            if (
                                                text.startswith(", ", end_4)
                                                and condition_bit_backwards_matches(text[end_3 + 1:end_4])
                                            ):
                                                condition_bit_backwards(text[end_3 + 1:end_4])
                                                value = text[end_4 + 2:]
                                                if pure.branch.near_backwards_matches(value):
                                                    pure.branch.near_backwards(value)
                                                    return True
    if text.startswith("b"):
        for end in range(len(text), 0, -1):
            if pure.branch.counter_backwards_matches(text[1:end]):
                pure.branch.counter_backwards(text[1:end])
                for end_ in range(len(text), end - 1, -1):
                    if pure.branch.l_backwards_matches(text[end:end_]):
                        pure.branch.l_backwards(text[end:end_])
                        for end_2 in range(len(text), end_ - 1, -1):
                            if pure.branch.absolute_backwards_matches(text[end_:end_2]):
                                pure.branch.absolute_backwards(text[end_:end_2])
                                for end_3 in range(len(text), end_2 - 1, -1):
                                    if (
                                        text.startswith(" ", end_3)
                                        and pure.branch.hint_backwards_matches(text[end_2:end_3])
                                    ):
                                        pure.branch.hint_backwards(text[end_2:end_3])
                                        value = text[end_3 + 1:]
                                        if pure.branch.near_backwards_matches(value):
                                            pure.branch.near_backwards(value)
                                            return True
    if text.startswith("b"):
        for end in range(len(text), 0, -1):
            if pure.branch.counter_and_bit_backwards_matches(text[1:end]):
                pure.branch.counter_and_bit_backwards(text[1:end])
                for end_ in range(len(text), end - 1, -1):
                    if pure.branch.l_backwards_matches(text[end:end_]):
                        pure.branch.l_backwards(text[end:end_])
                        for end_2 in range(len(text), end_ - 1, -1):
                            if (
                                text.startswith(" ", end_2)
                                and pure.branch.absolute_backwards_matches(text[end_:end_2])
                            ):
                                pure.branch.absolute_backwards(text[end_:end_2])
                                for end_3 in range(len(text), end_2, -1):
                                    if (
                                        text.startswith(", ", end_3)
                                        and condition_bit_backwards_matches(text[end_2 + 1:end_3])
                                    ):
                                        condition_bit_backwards(text[end_2 + 1:end_3])
                                        value = text[end_3 + 2:]
                                        if pure.branch.near_backwards_matches(value):
                                            pure.branch.near_backwards(value)
                                            return True
    if text.startswith("bc"):
        for end in range(len(text), 1, -1):
            if pure.branch.l_backwards_matches(text[2:end]):
                pure.branch.l_backwards(text[2:end])
                for end_ in range(len(text), end - 1, -1):
                    if text.startswith(" ", end_) and pure.branch.absolute_backwards_matches(text[end:end_]):
                        pure.branch.absolute_backwards(text[end:end_])
                        for end_2 in range(len(text), end_, -1):
                            if text.startswith(", ", end_2) and uimm5_backwards_matches(text[end_ + 1:end_2]):
                                uimm5_backwards(text[end_ + 1:end_2])
                                for end_3 in range(len(text), end_2 + 1, -1):
                                    if (
                                        text.startswith(", ", end_3)
                                        and condition_bit_backwards_matches(text[end_2 + 2:end_3])
                                    ):
                                        condition_bit_backwards(text[end_2 + 2:end_3])
                                        value = text[end_3 + 2:]
                                        if pure.branch.near_backwards_matches(value):
                                            pure.branch.near_backwards(value)
                                            return True
    if text.startswith("blr") and pure.branch.l_backwards_matches(text[3:]):
        pure.branch.l_backwards(text[3:])
        return True
    if text.startswith("b"):
        for end in range(len(text), 0, -1):
            if text.startswith("lr", end) and pure.branch.relation_backwards_matches(text[1:end]):
                pure.branch.relation_backwards(text[1:end])
                for end_ in range(len(text), end + 1, -1):
                    if pure.branch.l_backwards_matches(text[end + 2:end_]):
                        pure.branch.l_backwards(text[end + 2:end_])
                        for end_2 in range(len(text), end_ - 1, -1):
                            if pure.branch.hint_backwards_matches(text[end_:end_2]):
                                pure.branch.hint_backwards(text[end_:end_2])
                                if pure.branch.sole_field_backwards_matches(text[end_2:]):
                                    pure.branch.sole_field_backwards(text[end_2:])
                                    return True
    if text.startswith("b"):
        for end in range(len(text), 0, -1):
            if text.startswith("lr", end) and pure.branch.truth_backwards_matches(text[1:end]):
                pure.branch.truth_backwards(text[1:end])
                for end_ in range(len(text), end + 1, -1):
                    if pure.branch.l_backwards_matches(text[end + 2:end_]):
                        pure.branch.l_backwards(text[end + 2:end_])
                        for end_2 in range(len(text), end_ - 1, -1):
                            if (
                                text.startswith(" ", end_2)
                                and pure.branch.hint_backwards_matches(text[end_:end_2])
                            ):
                                pure.branch.hint_backwards(text[end_:end_2])
                                value = text[end_2 + 1:]
                                if condition_bit_backwards_matches(value):
                                    condition_bit_backwards(value)
                                    return True
    if text.startswith("b"):
        for end in range(len(text), 0, -1):
            if text.startswith("lr", end) and pure.branch.counter_backwards_matches(text[1:end]):
                pure.branch.counter_backwards(text[1:end])
                for end_ in range(len(text), end + 1, -1):
                    if pure.branch.l_backwards_matches(text[end + 2:end_]):
                        pure.branch.l_backwards(text[end + 2:end_])
                        if pure.branch.hint_backwards_matches(text[end_:]):
                            pure.branch.hint_backwards(text[end_:])
                            return True
    if text.startswith("b"):
        for end in range(len(text), 0, -1):
            if text.startswith("lr", end) and pure.branch.counter_and_bit_backwards_matches(text[1:end]):
                pure.branch.counter_and_bit_backwards(text[1:end])
                for end_ in range(len(text), end + 1, -1):
                    if text.startswith(" ", end_) and pure.branch.l_backwards_matches(text[end + 2:end_]):
                        pure.branch.l_backwards(text[end + 2:end_])
                        value = text[end_ + 1:]
                        if condition_bit_backwards_matches(value):
                            condition_bit_backwards(value)
                            return True
    if text.startswith("bclr"):
        for end in range(len(text), 3, -1):
            if text.startswith(" ", end) and pure.branch.l_backwards_matches(text[4:end]):
                pure.branch.l_backwards(text[4:end])
                for end_ in range(len(text), end, -1):
                    if text.startswith(", ", end_) and uimm5_backwards_matches(text[end + 1:end_]):
                        uimm5_backwards(text[end + 1:end_])
                        for end_2 in range(len(text), end_ + 1, -1):
                            if condition_bit_backwards_matches(text[end_ + 2:end_2]):
                                condition_bit_backwards(text[end_ + 2:end_2])
                                if pure.branch.trailing_BH_backwards_matches(text[end_2:]):
                                    pure.branch.trailing_BH_backwards(text[end_2:])
                                    return True
    if text.startswith("bctr") and pure.branch.l_backwards_matches(text[4:]):
        pure.branch.l_backwards(text[4:])
        return True
    if text.startswith("b"):
        for end in range(len(text), 0, -1):
            if text.startswith("ctr", end) and pure.branch.relation_backwards_matches(text[1:end]):
                pure.branch.relation_backwards(text[1:end])
                for end_ in range(len(text), end + 2, -1):
                    if pure.branch.l_backwards_matches(text[end + 3:end_]):
                        pure.branch.l_backwards(text[end + 3:end_])
                        for end_2 in range(len(text), end_ - 1, -1):
                            if pure.branch.hint_backwards_matches(text[end_:end_2]):
                                pure.branch.hint_backwards(text[end_:end_2])
                                if pure.branch.sole_field_backwards_matches(text[end_2:]):
                                    pure.branch.sole_field_backwards(text[end_2:])
                                    return True
    if text.startswith("b"):
        for end in range(len(text), 0, -1):
            if text.startswith("ctr", end) and pure.branch.truth_backwards_matches(text[1:end]):
                pure.branch.truth_backwards(text[1:end])
                for end_ in range(len(text), end + 2, -1):
                    if pure.branch.l_backwards_matches(text[end + 3:end_]):
                        pure.branch.l_backwards(text[end + 3:end_])
                        for end_2 in range(len(text), end_ - 1, -1):
                            if (
                                text.startswith(" ", end_2)
                                and pure.branch.hint_backwards_matches(text[end_:end_2])
                            ):
                                pure.branch.hint_backwards(text[end_:end_2])
                                value = text[end_2 + 1:]
                                if condition_bit_backwards_matches(value):
                                    condition_bit_backwards(value)
                                    return True
    if text.startswith("bcctr"):
        for end in range(len(text), 4, -1):
            if text.startswith(" ", end) and pure.branch.l_backwards_matches(text[5:end]):
                pure.branch.l_backwards(text[5:end])
                for end_ in range(len(text), end, -1):
                    if text.startswith(", ", end_) and uimm5_backwards_matches(text[end + 1:end_]):
                        uimm5_backwards(text[end + 1:end_])
                        for end_2 in range(len(text), end_ + 1, -1):
                            if condition_bit_backwards_matches(text[end_ + 2:end_2]):
                                condition_bit_backwards(text[end_ + 2:end_2])
                                if pure.branch.trailing_BH_backwards_matches(text[end_2:]):
                                    pure.branch.trailing_BH_backwards(text[end_2:])
                                    return True
    if text == "sc":
        return True
    if text == "sc 0":
        return True
    if text.startswith("crset ") and pure.condition.bit_thrice_backwards_matches(text[6:]):
        pure.condition.bit_thrice_backwards(text[6:])
        return True
    if text.startswith("crclr ") and pure.condition.bit_thrice_backwards_matches(text[6:]):
        pure.condition.bit_thrice_backwards(text[6:])
        return True
    if text.startswith("crmove "):
        for end in range(len(text), 6, -1):
            if text.startswith(", ", end) and condition_bit_backwards_matches(text[7:end]):
                condition_bit_backwards(text[7:end])
                value = text[end + 2:]
                if pure.condition.bit_twice_backwards_matches(value):
                    pure.condition.bit_twice_backwards(value)
                    return True
    if text.startswith("crnot "):
        for end in range(len(text), 5, -1):
            if text.startswith(", ", end) and condition_bit_backwards_matches(text[6:end]):
                condition_bit_backwards(text[6:end])
                value = text[end + 2:]
                if pure.condition.bit_twice_backwards_matches(value):
                    pure.condition.bit_twice_backwards(value)
                    return True
    for end in range(len(text), -1, -1):
        if text.startswith(" ", end) and pure.condition.cr_mnemonic_backwards_matches(text[:end]):
            pure.condition.cr_mnemonic_backwards(text[:end])
            for end_ in range(len(text), end, -1):
                if text.startswith(", ", end_) and condition_bit_backwards_matches(text[end + 1:end_]):
                    condition_bit_backwards(text[end + 1:end_])
                    for end_2 in range(len(text), end_ + 1, -1):
                        if (
                            text.startswith(", ", end_2)
                            and condition_bit_backwards_matches(text[end_ + 2:end_2])
                        ):
                            condition_bit_backwards(text[end_ + 2:end_2])
                            value = text[end_2 + 2:]
                            if condition_bit_backwards_matches(value):
                                condition_bit_backwards(value)
                                return True
    if text.startswith("mcrf "):
        for end in range(len(text), 4, -1):
            if text.startswith(", ", end) and field_backwards_matches(text[5:end]):
                field_backwards(text[5:end])
                value = text[end + 2:]
                if field_backwards_matches(value):
                    field_backwards(value)
                    return True
    for end in range(len(text), -1, -1):
        if pure.load.load_mnemonic_backwards_matches(text[:end]):
            op = pure.load.load_mnemonic_backwards(text[:end])
            for end_ in range(len(text), end - 1, -1):
                if text.startswith(" ", end_) and pure.storage.u_backwards_matches(text[end:end_]):
                    U = pure.storage.u_backwards(text[end:end_])
                    for end_2 in range(len(text), end_, -1):
                        if text.startswith(", ", end_2) and reg_backwards_matches(text[end_ + 1:end_2]):
                            reg_backwards(text[end_ + 1:end_2])
                            value = text[end_2 + 2:]
                            if displaced_backwards_matches(value):
                                D, _ = displaced_backwards(value)
                                if pure.load.load_exists(op, U, D):
                                    return True
    for end in range(len(text), -1, -1):
        if pure.load.load_mnemonic_backwards_matches(text[:end]):
            pure.load.load_mnemonic_backwards(text[:end])
            for end_ in range(len(text), end - 1, -1):
                if text.startswith("x ", end_) and pure.storage.u_backwards_matches(text[end:end_]):
                    pure.storage.u_backwards(text[end:end_])
                    for end_2 in range(len(text), end_ + 1, -1):
                        if text.startswith(", ", end_2) and reg_backwards_matches(text[end_ + 2:end_2]):
                            reg_backwards(text[end_ + 2:end_2])
                            value = text[end_2 + 2:]
                            if indexed_backwards_matches(value):
                                indexed_backwards(value)
                                return True
    if text.startswith("st"):
        for end in range(len(text), 1, -1):
            if pure.storage.size_letter_backwards_matches(text[2:end]):
                n = pure.storage.size_letter_backwards(text[2:end])
                for end_ in range(len(text), end - 1, -1):
                    if text.startswith(" ", end_) and pure.storage.u_backwards_matches(text[end:end_]):
                        pure.storage.u_backwards(text[end:end_])
                        for end_2 in range(len(text), end_, -1):
                            if text.startswith(", ", end_2) and reg_backwards_matches(text[end_ + 1:end_2]):
                                reg_backwards(text[end_ + 1:end_2])
                                value = text[end_2 + 2:]
                                if displaced_backwards_matches(value):
                                    D, _ = displaced_backwards(value)
                                    if n != 8 or D & 0x3 == 0b00:
                                        return True
    if text.startswith("st"):
        for end in range(len(text), 1, -1):
            if pure.storage.size_letter_backwards_matches(text[2:end]):
                pure.storage.size_letter_backwards(text[2:end])
                for end_ in range(len(text), end - 1, -1):
                    if text.startswith("x ", end_) and pure.storage.u_backwards_matches(text[end:end_]):
                        pure.storage.u_backwards(text[end:end_])
                        for end_2 in range(len(text), end_ + 1, -1):
                            if text.startswith(", ", end_2) and reg_backwards_matches(text[end_ + 2:end_2]):
                                reg_backwards(text[end_ + 2:end_2])
                                value = text[end_2 + 2:]
                                if indexed_backwards_matches(value):
                                    indexed_backwards(value)
                                    return True
    if text.startswith("l"):
        for end in range(len(text), 0, -1):
            if text.startswith(" ", end) and pure.byte_reverse.reversed_suffix_backwards_matches(text[1:end]):
                pure.byte_reverse.reversed_suffix_backwards(text[1:end])
                for end_ in range(len(text), end, -1):
                    if text.startswith(", ", end_) and reg_backwards_matches(text[end + 1:end_]):
                        reg_backwards(text[end + 1:end_])
                        value = text[end_ + 2:]
                        if indexed_backwards_matches(value):
                            indexed_backwards(value)
                            return True
    if text.startswith("st"):
        for end in range(len(text), 1, -1):
            if text.startswith(" ", end) and pure.byte_reverse.reversed_suffix_backwards_matches(text[2:end]):
                pure.byte_reverse.reversed_suffix_backwards(text[2:end])
                for end_ in range(len(text), end, -1):
                    if text.startswith(", ", end_) and reg_backwards_matches(text[end + 1:end_]):
                        reg_backwards(text[end + 1:end_])
                        value = text[end_ + 2:]
                        if indexed_backwards_matches(value):
                            indexed_backwards(value)
                            return True
    if text.startswith("lmw "):
        for end in range(len(text), 3, -1):
            if text.startswith(", ", end) and reg_backwards_matches(text[4:end]):
                reg_backwards(text[4:end])
                value = text[end + 2:]
                if displaced_backwards_matches(value):
                    displaced_backwards(value)
                    return True
    if text.startswith("stmw "):
        for end in range(len(text), 4, -1):
            if text.startswith(", ", end) and reg_backwards_matches(text[5:end]):
                reg_backwards(text[5:end])
                value = text[end + 2:]
                if displaced_backwards_matches(value):
                    displaced_backwards(value)
                    return True
    if text.startswith("lswi "):
        for end in range(len(text), 4, -1):
            if text.startswith(", ", end) and reg_backwards_matches(text[5:end]):
                reg_backwards(text[5:end])
                for end_ in range(len(text), end + 1, -1):
                    if text.startswith(", ", end_) and base_backwards_matches(text[end + 2:end_]):
                        base_backwards(text[end + 2:end_])
                        value = text[end_ + 2:]
                        if pure.multiple.byte_count_backwards_matches(value):
                            pure.multiple.byte_count_backwards(value)
                            return True
    if text.startswith("lswx "):
        for end in range(len(text), 4, -1):
            if text.startswith(", ", end) and reg_backwards_matches(text[5:end]):
                reg_backwards(text[5:end])
                value = text[end + 2:]
                if indexed_backwards_matches(value):
                    indexed_backwards(value)
                    return True
    if text.startswith("stswi "):
        for end in range(len(text), 5, -1):
            if text.startswith(", ", end) and reg_backwards_matches(text[6:end]):
                reg_backwards(text[6:end])
                for end_ in range(len(text), end + 1, -1):
                    if text.startswith(", ", end_) and base_backwards_matches(text[end + 2:end_]):
                        base_backwards(text[end + 2:end_])
                        value = text[end_ + 2:]
                        if pure.multiple.byte_count_backwards_matches(value):
                            pure.multiple.byte_count_backwards(value)
                            return True
    if text.startswith("stswx "):
        for end in range(len(text), 5, -1):
            if text.startswith(", ", end) and reg_backwards_matches(text[6:end]):
                reg_backwards(text[6:end])
                value = text[end + 2:]
                if indexed_backwards_matches(value):
                    indexed_backwards(value)
                    return True
    if text.startswith("li "):
        for end in range(len(text), 2, -1):
            if text.startswith(", ", end) and reg_backwards_matches(text[3:end]):
                reg_backwards(text[3:end])
                value = text[end + 2:]
                if simm16_backwards_matches(value):
                    simm16_backwards(value)
                    return True
    if text.startswith("addi "):
        for end in range(len(text), 4, -1):
            if text.startswith(", ", end) and two_regs_backwards_matches(text[5:end]):
                two_regs_backwards(text[5:end])
                value = text[end + 2:]
                if simm16_backwards_matches(value):
                    simm16_backwards(value)
                    return True
    if text.startswith("subi "):
        for end in range(len(text), 4, -1):
            if text.startswith(", ", end) and two_regs_backwards_matches(text[5:end]):
                two_regs_backwards(text[5:end])
                value = text[end + 2:]
                if pure.add.negated16_backwards_matches(value):
                    pure.add.negated16_backwards(value)
                    return True
    if text.startswith("la "):
        for end in range(len(text), 2, -1):
            if text.startswith(", ", end) and reg_backwards_matches(text[3:end]):
                reg_backwards(text[3:end])
                value = text[end + 2:]
                if displaced_backwards_matches(value):
                    displaced_backwards(value)
                    return True
    if text.startswith("lis "):
        for end in range(len(text), 3, -1):
            if text.startswith(", ", end) and reg_backwards_matches(text[4:end]):
                reg_backwards(text[4:end])
                value = text[end + 2:]
                if upper16_backwards_matches(value):
                    upper16_backwards(value)
                    return True
    if text.startswith("addis "):
        for end in range(len(text), 5, -1):
            if text.startswith(", ", end) and two_regs_backwards_matches(text[6:end]):
                two_regs_backwards(text[6:end])
                value = text[end + 2:]
                if upper16_backwards_matches(value):
                    upper16_backwards(value)
                    return True
    if text.startswith("subis "):
        for end in range(len(text), 5, -1):
            if text.startswith(", ", end) and two_regs_backwards_matches(text[6:end]):
                two_regs_backwards(text[6:end])
                value = text[end + 2:]
                if pure.add.negated16_backwards_matches(value):
                    pure.add.negated16_backwards(value)
                    return True
    if text.startswith("addic"):
        for end in range(len(text), 4, -1):
            if text.startswith(" ", end) and dot_backwards_matches(text[5:end]):
                dot_backwards(text[5:end])
                for end_ in range(len(text), end, -1):
                    if text.startswith(", ", end_) and two_regs_backwards_matches(text[end + 1:end_]):
                        two_regs_backwards(text[end + 1:end_])
                        value = text[end_ + 2:]
                        if simm16_backwards_matches(value):
                            simm16_backwards(value)
                            return True
    if text.startswith("subic"):
        for end in range(len(text), 4, -1):
            if text.startswith(" ", end) and dot_backwards_matches(text[5:end]):
                dot_backwards(text[5:end])
                for end_ in range(len(text), end, -1):
                    if text.startswith(", ", end_) and two_regs_backwards_matches(text[end + 1:end_]):
                        two_regs_backwards(text[end + 1:end_])
                        value = text[end_ + 2:]
                        if pure.add.negated16_backwards_matches(value):
                            pure.add.negated16_backwards(value)
                            return True
    if text.startswith("subfic "):
        for end in range(len(text), 6, -1):
            if text.startswith(", ", end) and two_regs_backwards_matches(text[7:end]):
                two_regs_backwards(text[7:end])
                value = text[end + 2:]
                if simm16_backwards_matches(value):
                    simm16_backwards(value)
                    return True
    for end in range(len(text), -1, -1):
        if pure.add.add_mnemonic_backwards_matches(text[:end]):
            pure.add.add_mnemonic_backwards(text[:end])
            for end_ in range(len(text), end - 1, -1):
                if o_backwards_matches(text[end:end_]):
                    o_backwards(text[end:end_])
                    for end_2 in range(len(text), end_ - 1, -1):
                        if text.startswith(" ", end_2) and dot_backwards_matches(text[end_:end_2]):
                            dot_backwards(text[end_:end_2])
                            value = text[end_2 + 1:]
                            if three_regs_backwards_matches(value):
                                three_regs_backwards(value)
                                return True
    if text.startswith("sub"):
        for end in range(len(text), 2, -1):
            if o_backwards_matches(text[3:end]):
                o_backwards(text[3:end])
                for end_ in range(len(text), end - 1, -1):
                    if text.startswith(" ", end_) and dot_backwards_matches(text[end:end_]):
                        dot_backwards(text[end:end_])
                        value = text[end_ + 1:]
                        if three_regs_backwards_matches(value):
                            three_regs_backwards(value)
                            return True
    if text.startswith("subc"):
        for end in range(len(text), 3, -1):
            if o_backwards_matches(text[4:end]):
                o_backwards(text[4:end])
                for end_ in range(len(text), end - 1, -1):
                    if text.startswith(" ", end_) and dot_backwards_matches(text[end:end_]):
                        dot_backwards(text[end:end_])
                        value = text[end_ + 1:]
                        if three_regs_backwards_matches(value):
                            three_regs_backwards(value)
                            return True
    for end in range(len(text), -1, -1):
        if pure.add.add_unary_mnemonic_backwards_matches(text[:end]):
            pure.add.add_unary_mnemonic_backwards(text[:end])
            for end_ in range(len(text), end - 1, -1):
                if o_backwards_matches(text[end:end_]):
                    o_backwards(text[end:end_])
                    for end_2 in range(len(text), end_ - 1, -1):
                        if text.startswith(" ", end_2) and dot_backwards_matches(text[end_:end_2]):
                            dot_backwards(text[end_:end_2])
                            value = text[end_2 + 1:]
                            if two_regs_backwards_matches(value):
                                two_regs_backwards(value)
                                return True
    if text.startswith("mulli "):
        for end in range(len(text), 5, -1):
            if text.startswith(", ", end) and two_regs_backwards_matches(text[6:end]):
                two_regs_backwards(text[6:end])
                value = text[end + 2:]
                if simm16_backwards_matches(value):
                    simm16_backwards(value)
                    return True
    if text.startswith("mull"):
        for end in range(len(text), 3, -1):
            if pure.multiply_divide.w_or_d_backwards_matches(text[4:end]):
                pure.multiply_divide.w_or_d_backwards(text[4:end])
                for end_ in range(len(text), end - 1, -1):
                    if o_backwards_matches(text[end:end_]):
                        o_backwards(text[end:end_])
                        for end_2 in range(len(text), end_ - 1, -1):
                            if text.startswith(" ", end_2) and dot_backwards_matches(text[end_:end_2]):
                                dot_backwards(text[end_:end_2])
                                value = text[end_2 + 1:]
                                if three_regs_backwards_matches(value):
                                    three_regs_backwards(value)
                                    return True
    if text.startswith("mulh"):
        for end in range(len(text), 3, -1):
            if pure.multiply_divide.w_or_d_backwards_matches(text[4:end]):
                pure.multiply_divide.w_or_d_backwards(text[4:end])
                for end_ in range(len(text), end - 1, -1):
                    if pure.multiply_divide.signedness_letter_backwards_matches(text[end:end_]):
                        pure.multiply_divide.signedness_letter_backwards(text[end:end_])
                        for end_2 in range(len(text), end_ - 1, -1):
                            if text.startswith(" ", end_2) and dot_backwards_matches(text[end_:end_2]):
                                dot_backwards(text[end_:end_2])
                                value = text[end_2 + 1:]
                                if three_regs_backwards_matches(value):
                                    three_regs_backwards(value)
                                    return True
    if text.startswith("div"):
        for end in range(len(text), 2, -1):
            if pure.multiply_divide.w_or_d_backwards_matches(text[3:end]):
                pure.multiply_divide.w_or_d_backwards(text[3:end])
                for end_ in range(len(text), end - 1, -1):
                    if pure.multiply_divide.signedness_letter_backwards_matches(text[end:end_]):
                        pure.multiply_divide.signedness_letter_backwards(text[end:end_])
                        for end_2 in range(len(text), end_ - 1, -1):
                            if o_backwards_matches(text[end_:end_2]):
                                o_backwards(text[end_:end_2])
                                for end_3 in range(len(text), end_2 - 1, -1):
                                    if (
                                        text.startswith(" ", end_3)
                                        and dot_backwards_matches(text[end_2:end_3])
                                    ):
                                        dot_backwards(text[end_2:end_3])
                                        value = text[end_3 + 1:]
                                        if three_regs_backwards_matches(value):
                                            three_regs_backwards(value)
                                            return True
    if text.startswith("div"):
        for end in range(len(text), 2, -1):
            if text.startswith("e", end) and pure.multiply_divide.w_or_d_backwards_matches(text[3:end]):
                pure.multiply_divide.w_or_d_backwards(text[3:end])
                for end_ in range(len(text), end, -1):
                    if pure.multiply_divide.signedness_letter_backwards_matches(text[end + 1:end_]):
                        pure.multiply_divide.signedness_letter_backwards(text[end + 1:end_])
                        for end_2 in range(len(text), end_ - 1, -1):
                            if o_backwards_matches(text[end_:end_2]):
                                o_backwards(text[end_:end_2])
                                for end_3 in range(len(text), end_2 - 1, -1):
                                    if (
                                        text.startswith(" ", end_3)
                                        and dot_backwards_matches(text[end_2:end_3])
                                    ):
                                        dot_backwards(text[end_2:end_3])
                                        value = text[end_3 + 1:]
                                        if three_regs_backwards_matches(value):
                                            three_regs_backwards(value)
                                            return True
    for end in range(len(text), -1, -1):
        if pure.compare.compare_mnemonic_backwards_matches(text[:end]):
            pure.compare.compare_mnemonic_backwards(text[:end])
            for end_ in range(len(text), end - 1, -1):
                if (
                    text.startswith(" ", end_)
                    and pure.multiply_divide.w_or_d_backwards_matches(text[end:end_])
                ):
                    pure.multiply_divide.w_or_d_backwards(text[end:end_])
                    for end_2 in range(len(text), end_, -1):
                        if leading_field_backwards_matches(text[end_ + 1:end_2]):
                            leading_field_backwards(text[end_ + 1:end_2])
                            if two_regs_backwards_matches(text[end_2:]):
                                two_regs_backwards(text[end_2:])
                                return True
    for end in range(len(text), -1, -1):
        if text.startswith(" ", end) and pure.compare.compare_mnemonic_backwards_matches(text[:end]):
            pure.compare.compare_mnemonic_backwards(text[:end])
            for end_ in range(len(text), end, -1):
                if text.startswith(", ", end_) and field_backwards_matches(text[end + 1:end_]):
                    field_backwards(text[end + 1:end_])
                    for end_2 in range(len(text), end_ + 1, -1):
                        if text.startswith(", ", end_2) and flag_backwards_matches(text[end_ + 2:end_2]):
                            flag_backwards(text[end_ + 2:end_2])
                            value = text[end_2 + 2:]
                            if two_regs_backwards_matches(value):
                                two_regs_backwards(value)
                                return True
    if text.startswith("cmp"):
        for end in range(len(text), 2, -1):
            if text.startswith("i ", end) and pure.multiply_divide.w_or_d_backwards_matches(text[3:end]):
                pure.multiply_divide.w_or_d_backwards(text[3:end])
                for end_ in range(len(text), end + 1, -1):
                    if leading_field_backwards_matches(text[end + 2:end_]):
                        leading_field_backwards(text[end + 2:end_])
                        for end_2 in range(len(text), end_ - 1, -1):
                            if text.startswith(", ", end_2) and reg_backwards_matches(text[end_:end_2]):
                                reg_backwards(text[end_:end_2])
                                value = text[end_2 + 2:]
                                if simm16_backwards_matches(value):
                                    simm16_backwards(value)
                                    return True
    if text.startswith("cmpi "):
        for end in range(len(text), 4, -1):
            if text.startswith(", ", end) and field_backwards_matches(text[5:end]):
                field_backwards(text[5:end])
                for end_ in range(len(text), end + 1, -1):
                    if text.startswith(", ", end_) and flag_backwards_matches(text[end + 2:end_]):
                        flag_backwards(text[end + 2:end_])
                        for end_2 in range(len(text), end_ + 1, -1):
                            if text.startswith(", ", end_2) and reg_backwards_matches(text[end_ + 2:end_2]):
                                reg_backwards(text[end_ + 2:end_2])
                                value = text[end_2 + 2:]
                                if simm16_backwards_matches(value):
                                    simm16_backwards(value)
                                    return True
    if text.startswith("cmpl"):
        for end in range(len(text), 3, -1):
            if text.startswith("i ", end) and pure.multiply_divide.w_or_d_backwards_matches(text[4:end]):
                pure.multiply_divide.w_or_d_backwards(text[4:end])
                for end_ in range(len(text), end + 1, -1):
                    if leading_field_backwards_matches(text[end + 2:end_]):
                        leading_field_backwards(text[end + 2:end_])
                        for end_2 in range(len(text), end_ - 1, -1):
                            if text.startswith(", ", end_2) and reg_backwards_matches(text[end_:end_2]):
                                reg_backwards(text[end_:end_2])
                                value = text[end_2 + 2:]
                                if uimm16_backwards_matches(value):
                                    uimm16_backwards(value)
                                    return True
    if text.startswith("cmpli "):
        for end in range(len(text), 5, -1):
            if text.startswith(", ", end) and field_backwards_matches(text[6:end]):
                field_backwards(text[6:end])
                for end_ in range(len(text), end + 1, -1):
                    if text.startswith(", ", end_) and flag_backwards_matches(text[end + 2:end_]):
                        flag_backwards(text[end + 2:end_])
                        for end_2 in range(len(text), end_ + 1, -1):
                            if text.startswith(", ", end_2) and reg_backwards_matches(text[end_ + 2:end_2]):
                                reg_backwards(text[end_ + 2:end_2])
                                value = text[end_2 + 2:]
                                if uimm16_backwards_matches(value):
                                    uimm16_backwards(value)
                                    return True
    if text == "trap":
        return True
    if text.startswith("t"):
        for end in range(len(text), 0, -1):
            if pure.multiply_divide.w_or_d_backwards_matches(text[1:end]):
                pure.multiply_divide.w_or_d_backwards(text[1:end])
                for end_ in range(len(text), end - 1, -1):
                    if (
                        text.startswith(" ", end_)
                        and pure.compare.trap_condition_backwards_matches(text[end:end_])
                    ):
                        pure.compare.trap_condition_backwards(text[end:end_])
                        value = text[end_ + 1:]
                        if two_regs_backwards_matches(value):
                            two_regs_backwards(value)
                            return True
    if text.startswith("t"):
        for end in range(len(text), 0, -1):
            if text.startswith(" ", end) and pure.multiply_divide.w_or_d_backwards_matches(text[1:end]):
                pure.multiply_divide.w_or_d_backwards(text[1:end])
                for end_ in range(len(text), end, -1):
                    if text.startswith(", ", end_) and uimm5_backwards_matches(text[end + 1:end_]):
                        uimm5_backwards(text[end + 1:end_])
                        value = text[end_ + 2:]
                        if two_regs_backwards_matches(value):
                            two_regs_backwards(value)
                            return True
    if text.startswith("t"):
        for end in range(len(text), 0, -1):
            if pure.multiply_divide.w_or_d_backwards_matches(text[1:end]):
                pure.multiply_divide.w_or_d_backwards(text[1:end])
                for end_ in range(len(text), end - 1, -1):
                    if (
                        text.startswith("i ", end_)
                        and pure.compare.trap_condition_backwards_matches(text[end:end_])
                    ):
                        pure.compare.trap_condition_backwards(text[end:end_])
                        for end_2 in range(len(text), end_ + 1, -1):
                            if text.startswith(", ", end_2) and reg_backwards_matches(text[end_ + 2:end_2]):
                                reg_backwards(text[end_ + 2:end_2])
                                value = text[end_2 + 2:]
                                if simm16_backwards_matches(value):
                                    simm16_backwards(value)
                                    return True
    if text.startswith("t"):
        for end in range(len(text), 0, -1):
            if text.startswith("i ", end) and pure.multiply_divide.w_or_d_backwards_matches(text[1:end]):
                pure.multiply_divide.w_or_d_backwards(text[1:end])
                for end_ in range(len(text), end + 1, -1):
                    if text.startswith(", ", end_) and uimm5_backwards_matches(text[end + 2:end_]):
                        uimm5_backwards(text[end + 2:end_])
                        for end_2 in range(len(text), end_ + 1, -1):
                            if text.startswith(", ", end_2) and reg_backwards_matches(text[end_ + 2:end_2]):
                                reg_backwards(text[end_ + 2:end_2])
                                value = text[end_2 + 2:]
                                if simm16_backwards_matches(value):
                                    simm16_backwards(value)
                                    return True
    if text.startswith("isel"):
        for end in range(len(text), 3, -1):
            if text.startswith(" ", end) and bit_in_field_backwards_matches(text[4:end]):
                which = bit_in_field_backwards(text[4:end])
                for end_ in range(len(text), end, -1):
                    if text.startswith(", ", end_) and reg_backwards_matches(text[end + 1:end_]):
                        reg_backwards(text[end + 1:end_])
                        value = text[end_ + 2:]
                        if indexed_backwards_matches(value):
                            indexed_backwards(value)
                            if which != 0b11:
                                return True
    if text.startswith("isel "):
        for end in range(len(text), 4, -1):
            if text.startswith(", ", end) and reg_backwards_matches(text[5:end]):
                reg_backwards(text[5:end])
                for end_ in range(len(text), end + 1, -1):
                    if text.startswith(", ", end_) and indexed_backwards_matches(text[end + 2:end_]):
                        indexed_backwards(text[end + 2:end_])
                        value = text[end_ + 2:]
                        if condition_bit_backwards_matches(value):
                            condition_bit_backwards(value)
                            return True
    if text == "nop":
        return True
    if text == "xnop":
        return True
    for end in range(len(text), -1, -1):
        if text.startswith(" ", end) and pure.logical.immediate_mnemonic_backwards_matches(text[:end]):
            pure.logical.immediate_mnemonic_backwards(text[:end])
            for end_ in range(len(text), end, -1):
                if text.startswith(", ", end_) and two_regs_backwards_matches(text[end + 1:end_]):
                    two_regs_backwards(text[end + 1:end_])
                    value = text[end_ + 2:]
                    if uimm16_backwards_matches(value):
                        uimm16_backwards(value)
                        return True
    if text.startswith("mr"):
        for end in range(len(text), 1, -1):
            if text.startswith(" ", end) and dot_backwards_matches(text[2:end]):
                dot_backwards(text[2:end])
                for end_ in range(len(text), end, -1):
                    if text.startswith(", ", end_) and reg_backwards_matches(text[end + 1:end_]):
                        reg_backwards(text[end + 1:end_])
                        value = text[end_ + 2:]
                        if reg_twice_backwards_matches(value):
                            reg_twice_backwards(value)
                            return True
    if text.startswith("not"):
        for end in range(len(text), 2, -1):
            if text.startswith(" ", end) and dot_backwards_matches(text[3:end]):
                dot_backwards(text[3:end])
                for end_ in range(len(text), end, -1):
                    if text.startswith(", ", end_) and reg_backwards_matches(text[end + 1:end_]):
                        reg_backwards(text[end + 1:end_])
                        value = text[end_ + 2:]
                        if reg_twice_backwards_matches(value):
                            reg_twice_backwards(value)
                            return True
    for end in range(len(text), -1, -1):
        if pure.logical.logical_mnemonic_backwards_matches(text[:end]):
            pure.logical.logical_mnemonic_backwards(text[:end])
            for end_ in range(len(text), end - 1, -1):
                if text.startswith(" ", end_) and dot_backwards_matches(text[end:end_]):
                    dot_backwards(text[end:end_])
                    value = text[end_ + 1:]
                    if three_regs_backwards_matches(value):
                        three_regs_backwards(value)
                        return True
    for end in range(len(text), -1, -1):
        if pure.logical.unary_mnemonic_backwards_matches(text[:end]):
            pure.logical.unary_mnemonic_backwards(text[:end])
            for end_ in range(len(text), end - 1, -1):
                if text.startswith(" ", end_) and dot_backwards_matches(text[end:end_]):
                    dot_backwards(text[end:end_])
                    value = text[end_ + 1:]
                    if two_regs_backwards_matches(value):
                        two_regs_backwards(value)
                        return True
    for end in range(len(text), -1, -1):
        if text.startswith(" ", end) and pure.logical.count_mnemonic_backwards_matches(text[:end]):
            pure.logical.count_mnemonic_backwards(text[:end])
            value = text[end + 1:]
            if two_regs_backwards_matches(value):
                two_regs_backwards(value)
                return True
    if text.startswith("cmpb ") and three_regs_backwards_matches(text[5:]):
        three_regs_backwards(text[5:])
        return True
    if text.startswith("bpermd ") and three_regs_backwards_matches(text[7:]):
        three_regs_backwards(text[7:])
        return True
    if text.startswith("rotlwi"):
        for end in range(len(text), 5, -1):
            if pure.rotate_word.rotated_backwards_matches(text[6:end]):
                pure.rotate_word.rotated_backwards(text[6:end])
                if uimm5_backwards_matches(text[end:]):
                    uimm5_backwards(text[end:])
                    return True
    if text.startswith("clrlwi"):
        for end in range(len(text), 5, -1):
            if pure.rotate_word.rotated_backwards_matches(text[6:end]):
                pure.rotate_word.rotated_backwards(text[6:end])
                if uimm5_backwards_matches(text[end:]):
                    uimm5_backwards(text[end:])
                    return True
    if text.startswith("clrrwi"):
        for end in range(len(text), 5, -1):
            if pure.rotate_word.rotated_backwards_matches(text[6:end]):
                pure.rotate_word.rotated_backwards(text[6:end])
                if uimm5_backwards_matches(text[end:]):
                    uimm5_backwards(text[end:])
                    return True
    if text.startswith("slwi"):
        for end in range(len(text), 3, -1):
            if pure.rotate_word.rotated_backwards_matches(text[4:end]):
                pure.rotate_word.rotated_backwards(text[4:end])
                if uimm5_backwards_matches(text[end:]):
                    uimm5_backwards(text[end:])
                    return True
    if text.startswith("srwi"):
        for end in range(len(text), 3, -1):
            if pure.rotate_word.rotated_backwards_matches(text[4:end]):
                pure.rotate_word.rotated_backwards(text[4:end])
                if uimm5_backwards_matches(text[end:]):
                    uimm5_backwards(text[end:])
                    return True
    if text.startswith("rotrwi"):
        for end in range(len(text), 5, -1):
            if pure.rotate_word.rotated_backwards_matches(text[6:end]):
                pure.rotate_word.rotated_backwards(text[6:end])
                if uimm5_backwards_matches(text[end:]):
                    uimm5_backwards(text[end:])
                    return True
    if text.startswith("extlwi"):
        for end in range(len(text), 5, -1):
            if pure.rotate_word.rotated_backwards_matches(text[6:end]):
                pure.rotate_word.rotated_backwards(text[6:end])
                for end_ in range(len(text), end - 1, -1):
                    if (
                        text.startswith(", ", end_)
                        and pure.rotate_word.word_bits_backwards_matches(text[end:end_])
                    ):
                        pure.rotate_word.word_bits_backwards(text[end:end_])
                        value = text[end_ + 2:]
                        if uimm5_backwards_matches(value):
                            uimm5_backwards(value)
                            return True
    if text.startswith("extrwi"):
        for end in range(len(text), 5, -1):
            if pure.rotate_word.rotated_backwards_matches(text[6:end]):
                pure.rotate_word.rotated_backwards(text[6:end])
                for end_ in range(len(text), end - 1, -1):
                    if (
                        text.startswith(", ", end_)
                        and pure.rotate_word.word_bits_backwards_matches(text[end:end_])
                    ):
                        pure.rotate_word.word_bits_backwards(text[end:end_])
                        value = text[end_ + 2:]
                        if uimm5_backwards_matches(value):
                            uimm5_backwards(value)
                            return True
    if text.startswith("clrlslwi"):
        for end in range(len(text), 7, -1):
            if pure.rotate_word.rotated_backwards_matches(text[8:end]):
                pure.rotate_word.rotated_backwards(text[8:end])
                for end_ in range(len(text), end - 1, -1):
                    if text.startswith(", ", end_) and uimm5_backwards_matches(text[end:end_]):
                        uimm5_backwards(text[end:end_])
                        value = text[end_ + 2:]
                        if uimm5_backwards_matches(value):
                            uimm5_backwards(value)
                            return True
    if text.startswith("rlwinm"):
        for end in range(len(text), 5, -1):
            if pure.rotate_word.rotated_backwards_matches(text[6:end]):
                pure.rotate_word.rotated_backwards(text[6:end])
                for end_ in range(len(text), end - 1, -1):
                    if text.startswith(", ", end_) and uimm5_backwards_matches(text[end:end_]):
                        uimm5_backwards(text[end:end_])
                        for end_2 in range(len(text), end_ + 1, -1):
                            if text.startswith(", ", end_2) and uimm5_backwards_matches(text[end_ + 2:end_2]):
                                uimm5_backwards(text[end_ + 2:end_2])
                                value = text[end_2 + 2:]
                                if uimm5_backwards_matches(value):
                                    uimm5_backwards(value)
                                    return True
    if text.startswith("rotlw"):
        for end in range(len(text), 4, -1):
            if text.startswith(" ", end) and dot_backwards_matches(text[5:end]):
                dot_backwards(text[5:end])
                value = text[end + 1:]
                if three_regs_backwards_matches(value):
                    three_regs_backwards(value)
                    return True
    if text.startswith("rlwnm"):
        for end in range(len(text), 4, -1):
            if text.startswith(" ", end) and dot_backwards_matches(text[5:end]):
                dot_backwards(text[5:end])
                for end_ in range(len(text), end, -1):
                    if text.startswith(", ", end_) and three_regs_backwards_matches(text[end + 1:end_]):
                        three_regs_backwards(text[end + 1:end_])
                        for end_2 in range(len(text), end_ + 1, -1):
                            if text.startswith(", ", end_2) and uimm5_backwards_matches(text[end_ + 2:end_2]):
                                uimm5_backwards(text[end_ + 2:end_2])
                                value = text[end_2 + 2:]
                                if uimm5_backwards_matches(value):
                                    uimm5_backwards(value)
                                    return True
    if text.startswith("inslwi"):
        for end in range(len(text), 5, -1):
            if pure.rotate_word.rotated_backwards_matches(text[6:end]):
                pure.rotate_word.rotated_backwards(text[6:end])
                for end_ in range(len(text), end - 1, -1):
                    if (
                        text.startswith(", ", end_)
                        and pure.rotate_word.word_bits_backwards_matches(text[end:end_])
                    ):
                        pure.rotate_word.word_bits_backwards(text[end:end_])
                        value = text[end_ + 2:]
                        if uimm5_backwards_matches(value):
                            uimm5_backwards(value)
                            return True
    if text.startswith("insrwi"):
        for end in range(len(text), 5, -1):
            if pure.rotate_word.rotated_backwards_matches(text[6:end]):
                pure.rotate_word.rotated_backwards(text[6:end])
                for end_ in range(len(text), end - 1, -1):
                    if (
                        text.startswith(", ", end_)
                        and pure.rotate_word.word_bits_backwards_matches(text[end:end_])
                    ):
                        pure.rotate_word.word_bits_backwards(text[end:end_])
                        value = text[end_ + 2:]
                        if uimm5_backwards_matches(value):
                            uimm5_backwards(value)
                            return True
    if text.startswith("rlwimi"):
        for end in range(len(text), 5, -1):
            if pure.rotate_word.rotated_backwards_matches(text[6:end]):
                pure.rotate_word.rotated_backwards(text[6:end])
                for end_ in range(len(text), end - 1, -1):
                    if text.startswith(", ", end_) and uimm5_backwards_matches(text[end:end_]):
                        uimm5_backwards(text[end:end_])
                        for end_2 in range(len(text), end_ + 1, -1):
                            if text.startswith(", ", end_2) and uimm5_backwards_matches(text[end_ + 2:end_2]):
                                uimm5_backwards(text[end_ + 2:end_2])
                                value = text[end_2 + 2:]
                                if uimm5_backwards_matches(value):
                                    uimm5_backwards(value)
                                    return True
    if text.startswith("rotldi"):
        for end in range(len(text), 5, -1):
            if pure.rotate_word.rotated_backwards_matches(text[6:end]):
                pure.rotate_word.rotated_backwards(text[6:end])
                if uimm6_backwards_matches(text[end:]):
                    uimm6_backwards(text[end:])
                    return True
    if text.startswith("clrldi"):
        for end in range(len(text), 5, -1):
            if pure.rotate_word.rotated_backwards_matches(text[6:end]):
                pure.rotate_word.rotated_backwards(text[6:end])
                if uimm6_backwards_matches(text[end:]):
                    uimm6_backwards(text[end:])
                    return True
    if text.startswith("srdi"):
        for end in range(len(text), 3, -1):
            if pure.rotate_word.rotated_backwards_matches(text[4:end]):
                pure.rotate_word.rotated_backwards(text[4:end])
                if uimm6_backwards_matches(text[end:]):
                    uimm6_backwards(text[end:])
                    return True
    if text.startswith("rotrdi"):
        for end in range(len(text), 5, -1):
            if pure.rotate_word.rotated_backwards_matches(text[6:end]):
                pure.rotate_word.rotated_backwards(text[6:end])
                if uimm6_backwards_matches(text[end:]):
                    uimm6_backwards(text[end:])
                    return True
    if text.startswith("extrdi"):
        for end in range(len(text), 5, -1):
            if pure.rotate_word.rotated_backwards_matches(text[6:end]):
                pure.rotate_word.rotated_backwards(text[6:end])
                for end_ in range(len(text), end - 1, -1):
                    if (
                        text.startswith(", ", end_)
                        and pure.rotate_doubleword.doubleword_bits_backwards_matches(text[end:end_])
                    ):
                        pure.rotate_doubleword.doubleword_bits_backwards(text[end:end_])
                        value = text[end_ + 2:]
                        if uimm6_backwards_matches(value):
                            uimm6_backwards(value)
                            return True
    if text.startswith("rldicl"):
        for end in range(len(text), 5, -1):
            if pure.rotate_word.rotated_backwards_matches(text[6:end]):
                pure.rotate_word.rotated_backwards(text[6:end])
                for end_ in range(len(text), end - 1, -1):
                    if text.startswith(", ", end_) and uimm6_backwards_matches(text[end:end_]):
                        uimm6_backwards(text[end:end_])
                        value = text[end_ + 2:]
                        if uimm6_backwards_matches(value):
                            uimm6_backwards(value)
                            return True
    if text.startswith("clrrdi"):
        for end in range(len(text), 5, -1):
            if pure.rotate_word.rotated_backwards_matches(text[6:end]):
                pure.rotate_word.rotated_backwards(text[6:end])
                if uimm6_backwards_matches(text[end:]):
                    uimm6_backwards(text[end:])
                    return True
    if text.startswith("sldi"):
        for end in range(len(text), 3, -1):
            if pure.rotate_word.rotated_backwards_matches(text[4:end]):
                pure.rotate_word.rotated_backwards(text[4:end])
                if uimm6_backwards_matches(text[end:]):
                    uimm6_backwards(text[end:])
                    return True
    if text.startswith("extldi"):
        for end in range(len(text), 5, -1):
            if pure.rotate_word.rotated_backwards_matches(text[6:end]):
                pure.rotate_word.rotated_backwards(text[6:end])
                for end_ in range(len(text), end - 1, -1):
                    if (
                        text.startswith(", ", end_)
                        and pure.rotate_doubleword.doubleword_bits_backwards_matches(text[end:end_])
                    ):
                        pure.rotate_doubleword.doubleword_bits_backwards(text[end:end_])
                        value = text[end_ + 2:]
                        if uimm6_backwards_matches(value):
                            uimm6_backwards(value)
                            return True
    if text.startswith("rldicr"):
        for end in range(len(text), 5, -1):
            if pure.rotate_word.rotated_backwards_matches(text[6:end]):
                pure.rotate_word.rotated_backwards(text[6:end])
                for end_ in range(len(text), end - 1, -1):
                    if text.startswith(", ", end_) and uimm6_backwards_matches(text[end:end_]):
                        uimm6_backwards(text[end:end_])
                        value = text[end_ + 2:]
                        if uimm6_backwards_matches(value):
                            uimm6_backwards(value)
                            return True
    if text.startswith("clrlsldi"):
        for end in range(len(text), 7, -1):
            if pure.rotate_word.rotated_backwards_matches(text[8:end]):
                pure.rotate_word.rotated_backwards(text[8:end])
                for end_ in range(len(text), end - 1, -1):
                    if text.startswith(", ", end_) and uimm6_backwards_matches(text[end:end_]):
                        uimm6_backwards(text[end:end_])
                        value = text[end_ + 2:]
                        if uimm6_backwards_matches(value):
                            uimm6_backwards(value)
                            return True
    if text.startswith("rldic"):
        for end in range(len(text), 4, -1):
            if pure.rotate_word.rotated_backwards_matches(text[5:end]):
                pure.rotate_word.rotated_backwards(text[5:end])
                for end_ in range(len(text), end - 1, -1):
                    if text.startswith(", ", end_) and uimm6_backwards_matches(text[end:end_]):
                        uimm6_backwards(text[end:end_])
                        value = text[end_ + 2:]
                        if uimm6_backwards_matches(value):
                            uimm6_backwards(value)
                            return True
    if text.startswith("insrdi"):
        for end in range(len(text), 5, -1):
            if pure.rotate_word.rotated_backwards_matches(text[6:end]):
                pure.rotate_word.rotated_backwards(text[6:end])
                for end_ in range(len(text), end - 1, -1):
                    if (
                        text.startswith(", ", end_)
                        and pure.rotate_doubleword.doubleword_bits_backwards_matches(text[end:end_])
                    ):
                        pure.rotate_doubleword.doubleword_bits_backwards(text[end:end_])
                        value = text[end_ + 2:]
                        if uimm6_backwards_matches(value):
                            uimm6_backwards(value)
                            return True
    if text.startswith("rldimi"):
        for end in range(len(text), 5, -1):
            if pure.rotate_word.rotated_backwards_matches(text[6:end]):
                pure.rotate_word.rotated_backwards(text[6:end])
                for end_ in range(len(text), end - 1, -1):
                    if text.startswith(", ", end_) and uimm6_backwards_matches(text[end:end_]):
                        uimm6_backwards(text[end:end_])
                        value = text[end_ + 2:]
                        if uimm6_backwards_matches(value):
                            uimm6_backwards(value)
                            return True
    if text.startswith("rotld"):
        for end in range(len(text), 4, -1):
            if text.startswith(" ", end) and dot_backwards_matches(text[5:end]):
                dot_backwards(text[5:end])
                value = text[end + 1:]
                if three_regs_backwards_matches(value):
                    three_regs_backwards(value)
                    return True
    if text.startswith("rldcl"):
        for end in range(len(text), 4, -1):
            if text.startswith(" ", end) and dot_backwards_matches(text[5:end]):
                dot_backwards(text[5:end])
                for end_ in range(len(text), end, -1):
                    if text.startswith(", ", end_) and three_regs_backwards_matches(text[end + 1:end_]):
                        three_regs_backwards(text[end + 1:end_])
                        value = text[end_ + 2:]
                        if uimm6_backwards_matches(value):
                            uimm6_backwards(value)
                            return True
    if text.startswith("rldcr"):
        for end in range(len(text), 4, -1):
            if text.startswith(" ", end) and dot_backwards_matches(text[5:end]):
                dot_backwards(text[5:end])
                for end_ in range(len(text), end, -1):
                    if text.startswith(", ", end_) and three_regs_backwards_matches(text[end + 1:end_]):
                        three_regs_backwards(text[end + 1:end_])
                        value = text[end_ + 2:]
                        if uimm6_backwards_matches(value):
                            uimm6_backwards(value)
                            return True
    for end in range(len(text), -1, -1):
        if pure.shift.shift_mnemonic_backwards_matches(text[:end]):
            pure.shift.shift_mnemonic_backwards(text[:end])
            for end_ in range(len(text), end - 1, -1):
                if text.startswith(" ", end_) and dot_backwards_matches(text[end:end_]):
                    dot_backwards(text[end:end_])
                    value = text[end_ + 1:]
                    if three_regs_backwards_matches(value):
                        three_regs_backwards(value)
                        return True
    if text.startswith("srawi"):
        for end in range(len(text), 4, -1):
            if text.startswith(" ", end) and dot_backwards_matches(text[5:end]):
                dot_backwards(text[5:end])
                for end_ in range(len(text), end, -1):
                    if text.startswith(", ", end_) and two_regs_backwards_matches(text[end + 1:end_]):
                        two_regs_backwards(text[end + 1:end_])
                        value = text[end_ + 2:]
                        if uimm5_backwards_matches(value):
                            uimm5_backwards(value)
                            return True
    if text.startswith("sradi"):
        for end in range(len(text), 4, -1):
            if text.startswith(" ", end) and dot_backwards_matches(text[5:end]):
                dot_backwards(text[5:end])
                for end_ in range(len(text), end, -1):
                    if text.startswith(", ", end_) and two_regs_backwards_matches(text[end + 1:end_]):
                        two_regs_backwards(text[end + 1:end_])
                        value = text[end_ + 2:]
                        if uimm6_backwards_matches(value):
                            uimm6_backwards(value)
                            return True
    if text.startswith("mt"):
        for end in range(len(text), 1, -1):
            if text.startswith(" ", end) and pure.move.spr_name_backwards_matches(text[2:end]):
                pure.move.spr_name_backwards(text[2:end])
                value = text[end + 1:]
                if reg_backwards_matches(value):
                    reg_backwards(value)
                    return True
    if text.startswith("mtspr "):
        for end in range(len(text), 5, -1):
            if text.startswith(", ", end) and uimm10_backwards_matches(text[6:end]):
                value_ = uimm10_backwards(text[6:end])
                if pure.move.spr_number_backwards_matches(value_):
                    pure.move.spr_number_backwards(value_)
                    value = text[end + 2:]
                    if reg_backwards_matches(value):
                        reg_backwards(value)
                        return True
    if text.startswith("mf"):
        for end in range(len(text), 1, -1):
            if text.startswith(" ", end) and pure.move.spr_name_backwards_matches(text[2:end]):
                pure.move.spr_name_backwards(text[2:end])
                value = text[end + 1:]
                if reg_backwards_matches(value):
                    reg_backwards(value)
                    return True
    if text.startswith("mfspr "):
        for end in range(len(text), 5, -1):
            if text.startswith(", ", end) and reg_backwards_matches(text[6:end]):
                reg_backwards(text[6:end])
                value = text[end + 2:]
                if uimm10_backwards_matches(value):
                    value_ = uimm10_backwards(value)
                    if pure.move.spr_number_backwards_matches(value_):
                        pure.move.spr_number_backwards(value_)
                        return True
    if text.startswith("mtcr ") and reg_backwards_matches(text[5:]):
        reg_backwards(text[5:])
        return True
    if text.startswith("mtcrf "):
        for end in range(len(text), 5, -1):
            if text.startswith(", ", end) and uimm8_backwards_matches(text[6:end]):
                uimm8_backwards(text[6:end])
                value = text[end + 2:]
                if reg_backwards_matches(value):
                    reg_backwards(value)
                    return True
    if text.startswith("mtocrf "):
        for end in range(len(text), 6, -1):
            if text.startswith(", ", end) and uimm8_backwards_matches(text[7:end]):
                uimm8_backwards(text[7:end])
                value = text[end + 2:]
                if reg_backwards_matches(value):
                    reg_backwards(value)
                    return True
    if text.startswith("mfcr ") and reg_backwards_matches(text[5:]):
        reg_backwards(text[5:])
        return True
    if text.startswith("mfocrf "):
        for end in range(len(text), 6, -1):
            if text.startswith(", ", end) and reg_backwards_matches(text[7:end]):
                reg_backwards(text[7:end])
                value = text[end + 2:]
                if uimm8_backwards_matches(value):
                    uimm8_backwards(value)
                    return True
    if text == "sync":
        return True
    if text == "hwsync":
        return True
    if text == "sync 0":
        return True
    if text == "lwsync":
        return True
    if text == "sync 1":
        return True
    if text == "eieio":
        return True
    if text == "isync":
        return True
    if text.startswith("l"):
        for end in range(len(text), 0, -1):
            if text.startswith("arx ", end) and pure.storage.size_letter_backwards_matches(text[1:end]):
                pure.storage.size_letter_backwards(text[1:end])
                for end_ in range(len(text), end + 3, -1):
                    if text.startswith(", ", end_) and reg_backwards_matches(text[end + 4:end_]):
                        reg_backwards(text[end + 4:end_])
                        for end_2 in range(len(text), end_ + 1, -1):
                            if indexed_backwards_matches(text[end_ + 2:end_2]):
                                indexed_backwards(text[end_ + 2:end_2])
                                if pure.synchronise.trailing_EH_backwards_matches(text[end_2:]):
                                    pure.synchronise.trailing_EH_backwards(text[end_2:])
                                    return True
    if text.startswith("st"):
        for end in range(len(text), 1, -1):
            if text.startswith("cx. ", end) and pure.storage.size_letter_backwards_matches(text[2:end]):
                pure.storage.size_letter_backwards(text[2:end])
                for end_ in range(len(text), end + 3, -1):
                    if text.startswith(", ", end_) and reg_backwards_matches(text[end + 4:end_]):
                        reg_backwards(text[end + 4:end_])
                        value = text[end_ + 2:]
                        if indexed_backwards_matches(value):
                            indexed_backwards(value)
                            return True
    for end in range(len(text), -1, -1):
        if text.startswith(" ", end) and pure.synchronise.touch_mnemonic_backwards_matches(text[:end]):
            pure.synchronise.touch_mnemonic_backwards(text[:end])
            for end_ in range(len(text), end, -1):
                if indexed_backwards_matches(text[end + 1:end_]):
                    indexed_backwards(text[end + 1:end_])
                    if pure.synchronise.trailing_TH_backwards_matches(text[end_:]):
                        pure.synchronise.trailing_TH_backwards(text[end_:])
                        return True
    return False


def invalid_if(invalid: bool) -> None:
    """An invalid form (Book I, 1.8.2) may do almost anything. Here it traps before it changes any state.

    instruction.sail:24
    """
    if invalid:
        raise Thrown(InvalidForm(), "instruction.sail:24")
