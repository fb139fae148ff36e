# Written by sailc from a Sail specification. Do not edit.
"""The footprint of each instruction, derived from `execute`.

Those of a constructor that is not here are derived from program.json when they are asked for.
"""

from __future__ import annotations

from collections.abc import Callable

from sailrt.footprints import Footprint
from sailrt.footprints.draft import NOTHING, Draft, steers
from sailrt.primitives import concat, extract, wrap

from .datatypes import (
    ADD,
    ADD_BINARY,
    ADD_UNARY,
    ADDC,
    ADDE,
    ADDI,
    ADDIC,
    ADDIS,
    ADDME,
    ADDZE,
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
    DIVIDE,
    DIVIDE_EXTENDED,
    ISEL,
    LBZ,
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
    SLD,
    SLW,
    SPR_LR,
    SPR_XER,
    SRADI,
    SRAW,
    SRAWI,
    SRD,
    SRW,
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
    SUBFME,
    SUBFZE,
    TOUCH,
    TRAP,
    TRAP_IMMEDIATE,
    XORI,
    B,
    Bits1,
    Bits2,
    Bits3,
    Bits5,
    Bits6,
    Bits8,
    Bits14,
    Bits16,
    Bits24,
    Plain,
    Reserved,
    add_op,
    add_unary_op,
    barrier_kind,
    count_op,
    cr_op,
    immediate_op,
    load_op,
    logical_op,
    shift_op,
    signedness,
    spr,
    touch_op,
    unary_op,
)
from .pure.multiple import bytes_up_to_r31, immediate_length, is_loaded
from .pure.notation import EXTS, count_ones
from .registers import (
    CR,
    CTR,
    LR,
    XER,
    r0,
    r1,
    r2,
    r3,
    r4,
    r5,
    r6,
    r7,
    r8,
    r9,
    r10,
    r11,
    r12,
    r13,
    r14,
    r15,
    r16,
    r17,
    r18,
    r19,
    r20,
    r21,
    r22,
    r23,
    r24,
    r25,
    r26,
    r27,
    r28,
    r29,
    r30,
    r31,
)

R0_TO_R31 = (
    r0,
    r1,
    r2,
    r3,
    r4,
    r5,
    r6,
    r7,
    r8,
    r9,
    r10,
    r11,
    r12,
    r13,
    r14,
    r15,
    r16,
    r17,
    r18,
    r19,
    r20,
    r21,
    r22,
    r23,
    r24,
    r25,
    r26,
    r27,
    r28,
    r29,
    r30,
    r31,
)


def footprint_B(draft: Draft, LI: Bits24, AA: Bits1, LK: Bits1) -> Footprint:
    if LK == 1:
        draft.write(LR, NOTHING)
    if AA == 1:
        draft.successor("absolute", EXTS(26, concat(2, LI, 0)))
    if AA != 1:
        draft.successor("relative", EXTS(26, concat(2, LI, 0)))
    return draft.finish()


def footprint_BC(draft: Draft, BO: Bits5, BI: Bits5, BD: Bits14, AA: Bits1, LK: Bits1) -> Footprint:
    if LK == 1:
        draft.write(LR, NOTHING)
    a = draft.read(CTR) if extract(BO, 2, 1) != 1 else NOTHING
    if extract(BO, 2, 1) != 1:
        draft.write(CTR, a)
    b = draft.read(CR, 63 - (32 + BI), 1) if extract(BO, 4, 1) != 1 else NOTHING
    draft.branch(steers(a | b))
    if AA == 1:
        draft.successor("absolute", EXTS(16, concat(2, BD, 0)))
    if AA != 1:
        draft.successor("relative", EXTS(16, concat(2, BD, 0)))
    if extract(BO, 2, 1) != 1 or extract(BO, 4, 1) != 1:
        draft.successor("next")
    return draft.finish()


def footprint_BCLR(draft: Draft, BO: Bits5, BI: Bits5, BH: Bits2, LK: Bits1) -> Footprint:
    a = draft.read(LR, 2, 62)
    if LK == 1:
        draft.write(LR, NOTHING)
    b = draft.read(CTR) if extract(BO, 2, 1) != 1 else NOTHING
    if extract(BO, 2, 1) != 1:
        draft.write(CTR, b)
    c = draft.read(CR, 63 - (32 + BI), 1) if extract(BO, 4, 1) != 1 else NOTHING
    draft.branch(a | steers(b | c))
    draft.successor("indirect")
    if extract(BO, 2, 1) != 1 or extract(BO, 4, 1) != 1:
        draft.successor("next")
    return draft.finish()


def footprint_BCCTR(draft: Draft, BO: Bits5, BI: Bits5, BH: Bits2, LK: Bits1) -> Footprint:
    if extract(BO, 2, 1) == 0:
        draft.may_trap("InvalidForm")
        return draft.always_traps()
    if LK == 1:
        draft.write(LR, NOTHING)
    a = draft.read(CTR, 2, 62)
    b = draft.read(CTR) if extract(BO, 2, 1) != 1 else NOTHING
    if extract(BO, 2, 1) != 1:
        draft.write(CTR, b)
    c = draft.read(CR, 63 - (32 + BI), 1) if extract(BO, 4, 1) != 1 else NOTHING
    draft.branch(a | steers(b | c))
    draft.successor("indirect")
    if extract(BO, 2, 1) != 1 or extract(BO, 4, 1) != 1:
        draft.successor("next")
    return draft.finish()


def footprint_SC(draft: Draft) -> Footprint:
    draft.may_trap("SystemCall")
    return draft.always_traps()


def footprint_CR_LOGICAL(draft: Draft, op: cr_op, BT: Bits5, BA: Bits5, BB: Bits5) -> Footprint:
    a = draft.read(CR, 63 - (32 + BA), 1)
    b = draft.read(CR, 63 - (32 + BB), 1)
    draft.write(CR, a | b, 31 - BT, 1)
    return draft.finish()


def footprint_MCRF(draft: Draft, BF: Bits3, BFA: Bits3) -> Footprint:
    a = draft.read(CR, 63 - (32 + 4 * BFA + 3), 4)
    draft.write(CR, a, 28 - 4 * BF, 4)
    return draft.finish()


def footprint_LOAD(draft: Draft, op: load_op, U: Bits1, RT: Bits5, RA: Bits5, D: Bits16) -> Footprint:
    if U == 1 and (RA == 0 or RA == RT):
        draft.may_trap("InvalidForm")
        return draft.always_traps()
    a = draft.read(R0_TO_R31[RA]) if RA != 0 else NOTHING
    if U == 1:
        draft.write(R0_TO_R31[RA], a)
    loaded = draft.load(Plain, 1, a) if op is LBZ else NOTHING
    loaded_ = draft.load(Plain, 2, a) if op is LHZ else NOTHING
    loaded_2 = draft.load(Plain, 2, a) if op is LHA else NOTHING
    loaded_3 = draft.load(Plain, 4, a) if op is LWZ else NOTHING
    loaded_4 = draft.load(Plain, 4, a) if op is LWA else NOTHING
    loaded_5 = (
        draft.load(Plain, 8, a)
        if op is not LBZ and op is not LHZ and op is not LHA and op is not LWZ and op is not LWA
        else NOTHING
    )
    draft.write(R0_TO_R31[RT], loaded | loaded_ | loaded_2 | loaded_3 | loaded_4 | loaded_5)
    return draft.finish()


def footprint_LOAD_INDEXED(draft: Draft, op: load_op, U: Bits1, RT: Bits5, RA: Bits5, RB: Bits5) -> Footprint:
    if U == 1 and (RA == 0 or RA == RT):
        draft.may_trap("InvalidForm")
        return draft.always_traps()
    a = draft.read(R0_TO_R31[RA]) if RA != 0 else NOTHING
    b = draft.read(R0_TO_R31[RB])
    if U == 1:
        draft.write(R0_TO_R31[RA], a | b)
    loaded = draft.load(Plain, 1, a | b) if op is LBZ else NOTHING
    loaded_ = draft.load(Plain, 2, a | b) if op is LHZ else NOTHING
    loaded_2 = draft.load(Plain, 2, a | b) if op is LHA else NOTHING
    loaded_3 = draft.load(Plain, 4, a | b) if op is LWZ else NOTHING
    loaded_4 = draft.load(Plain, 4, a | b) if op is LWA else NOTHING
    loaded_5 = (
        draft.load(Plain, 8, a | b)
        if op is not LBZ and op is not LHZ and op is not LHA and op is not LWZ and op is not LWA
        else NOTHING
    )
    draft.write(R0_TO_R31[RT], loaded | loaded_ | loaded_2 | loaded_3 | loaded_4 | loaded_5)
    return draft.finish()


def footprint_STORE(draft: Draft, n: int, U: Bits1, RS: Bits5, RA: Bits5, D: Bits16) -> Footprint:
    if U == 1 and RA == 0:
        draft.may_trap("InvalidForm")
        return draft.always_traps()
    a = draft.read(R0_TO_R31[RA]) if RA != 0 else NOTHING
    if U == 1 and RA != RS:
        draft.write(R0_TO_R31[RA], a)
    b = draft.read(R0_TO_R31[RS])
    if U == 1 and RA == RS:
        draft.write(R0_TO_R31[RA], a)
    draft.store(Plain, n, a, b)
    return draft.finish()


def footprint_STORE_INDEXED(draft: Draft, n: int, U: Bits1, RS: Bits5, RA: Bits5, RB: Bits5) -> Footprint:
    if U == 1 and RA == 0:
        draft.may_trap("InvalidForm")
        return draft.always_traps()
    a = draft.read(R0_TO_R31[RA]) if RA != 0 else NOTHING
    b = draft.read(R0_TO_R31[RB])
    if U == 1 and RA != RS:
        draft.write(R0_TO_R31[RA], a | b)
    c = draft.read(R0_TO_R31[RS])
    if U == 1 and RA == RS:
        draft.write(R0_TO_R31[RA], a | b)
    draft.store(Plain, n, a | b, c)
    return draft.finish()


def footprint_LOAD_REVERSED(draft: Draft, n: int, RT: Bits5, RA: Bits5, RB: Bits5) -> Footprint:
    a = draft.read(R0_TO_R31[RA]) if RA != 0 else NOTHING
    b = draft.read(R0_TO_R31[RB])
    loaded = draft.load(Plain, n, a | b)
    draft.write(R0_TO_R31[RT], loaded if n - 1 >= 0 else NOTHING)
    return draft.finish()


def footprint_STORE_REVERSED(draft: Draft, n: int, RS: Bits5, RA: Bits5, RB: Bits5) -> Footprint:
    a = draft.read(R0_TO_R31[RA]) if RA != 0 else NOTHING
    b = draft.read(R0_TO_R31[RB])
    c = draft.read(R0_TO_R31[RS])
    draft.store(Plain, n, a | b, c if n - 1 >= 0 else NOTHING)
    return draft.finish()


def footprint_LMW(draft: Draft, RT: Bits5, RA: Bits5, D: Bits16) -> Footprint:
    if is_loaded(RA, RT, bytes_up_to_r31(RT)):
        draft.may_trap("InvalidForm")
        return draft.always_traps()
    a = draft.read(R0_TO_R31[RA]) if RA != 0 else NOTHING
    loaded = draft.load(Plain, bytes_up_to_r31(RT), a)
    if 0 < bytes_up_to_r31(RT):
        draft.write(R0_TO_R31[wrap(5, RT + 0)], loaded)
    if 4 < bytes_up_to_r31(RT):
        draft.write(R0_TO_R31[wrap(5, RT + 1)], loaded)
    if 8 < bytes_up_to_r31(RT):
        draft.write(R0_TO_R31[wrap(5, RT + 2)], loaded)
    if 12 < bytes_up_to_r31(RT):
        draft.write(R0_TO_R31[wrap(5, RT + 3)], loaded)
    if 16 < bytes_up_to_r31(RT):
        draft.write(R0_TO_R31[wrap(5, RT + 4)], loaded)
    if 20 < bytes_up_to_r31(RT):
        draft.write(R0_TO_R31[wrap(5, RT + 5)], loaded)
    if 24 < bytes_up_to_r31(RT):
        draft.write(R0_TO_R31[wrap(5, RT + 6)], loaded)
    if 28 < bytes_up_to_r31(RT):
        draft.write(R0_TO_R31[wrap(5, RT + 7)], loaded)
    if 32 < bytes_up_to_r31(RT):
        draft.write(R0_TO_R31[wrap(5, RT + 8)], loaded)
    if 36 < bytes_up_to_r31(RT):
        draft.write(R0_TO_R31[wrap(5, RT + 9)], loaded)
    if 40 < bytes_up_to_r31(RT):
        draft.write(R0_TO_R31[wrap(5, RT + 10)], loaded)
    if 44 < bytes_up_to_r31(RT):
        draft.write(R0_TO_R31[wrap(5, RT + 11)], loaded)
    if 48 < bytes_up_to_r31(RT):
        draft.write(R0_TO_R31[wrap(5, RT + 12)], loaded)
    if 52 < bytes_up_to_r31(RT):
        draft.write(R0_TO_R31[wrap(5, RT + 13)], loaded)
    if 56 < bytes_up_to_r31(RT):
        draft.write(R0_TO_R31[wrap(5, RT + 14)], loaded)
    if 60 < bytes_up_to_r31(RT):
        draft.write(R0_TO_R31[wrap(5, RT + 15)], loaded)
    if 64 < bytes_up_to_r31(RT):
        draft.write(R0_TO_R31[wrap(5, RT + 16)], loaded)
    if 68 < bytes_up_to_r31(RT):
        draft.write(R0_TO_R31[wrap(5, RT + 17)], loaded)
    if 72 < bytes_up_to_r31(RT):
        draft.write(R0_TO_R31[wrap(5, RT + 18)], loaded)
    if 76 < bytes_up_to_r31(RT):
        draft.write(R0_TO_R31[wrap(5, RT + 19)], loaded)
    if 80 < bytes_up_to_r31(RT):
        draft.write(R0_TO_R31[wrap(5, RT + 20)], loaded)
    if 84 < bytes_up_to_r31(RT):
        draft.write(R0_TO_R31[wrap(5, RT + 21)], loaded)
    if 88 < bytes_up_to_r31(RT):
        draft.write(R0_TO_R31[wrap(5, RT + 22)], loaded)
    if 92 < bytes_up_to_r31(RT):
        draft.write(R0_TO_R31[wrap(5, RT + 23)], loaded)
    if 96 < bytes_up_to_r31(RT):
        draft.write(R0_TO_R31[wrap(5, RT + 24)], loaded)
    if 100 < bytes_up_to_r31(RT):
        draft.write(R0_TO_R31[wrap(5, RT + 25)], loaded)
    if 104 < bytes_up_to_r31(RT):
        draft.write(R0_TO_R31[wrap(5, RT + 26)], loaded)
    if 108 < bytes_up_to_r31(RT):
        draft.write(R0_TO_R31[wrap(5, RT + 27)], loaded)
    if 112 < bytes_up_to_r31(RT):
        draft.write(R0_TO_R31[wrap(5, RT + 28)], loaded)
    if 116 < bytes_up_to_r31(RT):
        draft.write(R0_TO_R31[wrap(5, RT + 29)], loaded)
    if 120 < bytes_up_to_r31(RT):
        draft.write(R0_TO_R31[wrap(5, RT + 30)], loaded)
    if 124 < bytes_up_to_r31(RT):
        draft.write(R0_TO_R31[wrap(5, RT + 31)], loaded)
    return draft.finish()


def footprint_STMW(draft: Draft, RS: Bits5, RA: Bits5, D: Bits16) -> Footprint:
    a = draft.read(R0_TO_R31[RA]) if RA != 0 else NOTHING
    b = draft.read(R0_TO_R31[wrap(5, RS + 0)]) if 0 < bytes_up_to_r31(RS) else NOTHING
    c = draft.read(R0_TO_R31[wrap(5, RS + 1)]) if 4 < bytes_up_to_r31(RS) else NOTHING
    d = draft.read(R0_TO_R31[wrap(5, RS + 2)]) if 8 < bytes_up_to_r31(RS) else NOTHING
    e = draft.read(R0_TO_R31[wrap(5, RS + 3)]) if 12 < bytes_up_to_r31(RS) else NOTHING
    f = draft.read(R0_TO_R31[wrap(5, RS + 4)]) if 16 < bytes_up_to_r31(RS) else NOTHING
    g = draft.read(R0_TO_R31[wrap(5, RS + 5)]) if 20 < bytes_up_to_r31(RS) else NOTHING
    h = draft.read(R0_TO_R31[wrap(5, RS + 6)]) if 24 < bytes_up_to_r31(RS) else NOTHING
    i = draft.read(R0_TO_R31[wrap(5, RS + 7)]) if 28 < bytes_up_to_r31(RS) else NOTHING
    j = draft.read(R0_TO_R31[wrap(5, RS + 8)]) if 32 < bytes_up_to_r31(RS) else NOTHING
    k = draft.read(R0_TO_R31[wrap(5, RS + 9)]) if 36 < bytes_up_to_r31(RS) else NOTHING
    m = draft.read(R0_TO_R31[wrap(5, RS + 10)]) if 40 < bytes_up_to_r31(RS) else NOTHING
    n = draft.read(R0_TO_R31[wrap(5, RS + 11)]) if 44 < bytes_up_to_r31(RS) else NOTHING
    o = draft.read(R0_TO_R31[wrap(5, RS + 12)]) if 48 < bytes_up_to_r31(RS) else NOTHING
    p = draft.read(R0_TO_R31[wrap(5, RS + 13)]) if 52 < bytes_up_to_r31(RS) else NOTHING
    q = draft.read(R0_TO_R31[wrap(5, RS + 14)]) if 56 < bytes_up_to_r31(RS) else NOTHING
    r = draft.read(R0_TO_R31[wrap(5, RS + 15)]) if 60 < bytes_up_to_r31(RS) else NOTHING
    s = draft.read(R0_TO_R31[wrap(5, RS + 16)]) if 64 < bytes_up_to_r31(RS) else NOTHING
    t = draft.read(R0_TO_R31[wrap(5, RS + 17)]) if 68 < bytes_up_to_r31(RS) else NOTHING
    u = draft.read(R0_TO_R31[wrap(5, RS + 18)]) if 72 < bytes_up_to_r31(RS) else NOTHING
    v = draft.read(R0_TO_R31[wrap(5, RS + 19)]) if 76 < bytes_up_to_r31(RS) else NOTHING
    w = draft.read(R0_TO_R31[wrap(5, RS + 20)]) if 80 < bytes_up_to_r31(RS) else NOTHING
    x = draft.read(R0_TO_R31[wrap(5, RS + 21)]) if 84 < bytes_up_to_r31(RS) else NOTHING
    y = draft.read(R0_TO_R31[wrap(5, RS + 22)]) if 88 < bytes_up_to_r31(RS) else NOTHING
    z = draft.read(R0_TO_R31[wrap(5, RS + 23)]) if 92 < bytes_up_to_r31(RS) else NOTHING
    read = draft.read(R0_TO_R31[wrap(5, RS + 24)]) if 96 < bytes_up_to_r31(RS) else NOTHING
    read_ = draft.read(R0_TO_R31[wrap(5, RS + 25)]) if 100 < bytes_up_to_r31(RS) else NOTHING
    read_2 = draft.read(R0_TO_R31[wrap(5, RS + 26)]) if 104 < bytes_up_to_r31(RS) else NOTHING
    read_3 = draft.read(R0_TO_R31[wrap(5, RS + 27)]) if 108 < bytes_up_to_r31(RS) else NOTHING
    read_4 = draft.read(R0_TO_R31[wrap(5, RS + 28)]) if 112 < bytes_up_to_r31(RS) else NOTHING
    read_5 = draft.read(R0_TO_R31[wrap(5, RS + 29)]) if 116 < bytes_up_to_r31(RS) else NOTHING
    read_6 = draft.read(R0_TO_R31[wrap(5, RS + 30)]) if 120 < bytes_up_to_r31(RS) else NOTHING
    read_7 = draft.read(R0_TO_R31[wrap(5, RS + 31)]) if 124 < bytes_up_to_r31(RS) else NOTHING
    draft.store(
        Plain,
        bytes_up_to_r31(RS),
        a,
        b
        | c
        | d
        | e
        | f
        | g
        | h
        | i
        | j
        | k
        | m
        | n
        | o
        | p
        | q
        | r
        | s
        | t
        | u
        | v
        | w
        | x
        | y
        | z
        | read
        | read_
        | read_2
        | read_3
        | read_4
        | read_5
        | read_6
        | read_7,
    )
    return draft.finish()


def footprint_LSWI(draft: Draft, RT: Bits5, RA: Bits5, NB: Bits5) -> Footprint:
    if is_loaded(RA, RT, immediate_length(NB)):
        draft.may_trap("InvalidForm")
        return draft.always_traps()
    a = draft.read(R0_TO_R31[RA]) if RA != 0 else NOTHING
    loaded = draft.load(Plain, immediate_length(NB), a)
    if 0 < immediate_length(NB):
        draft.write(R0_TO_R31[wrap(5, RT + 0)], loaded)
    if 4 < immediate_length(NB):
        draft.write(R0_TO_R31[wrap(5, RT + 1)], loaded)
    if 8 < immediate_length(NB):
        draft.write(R0_TO_R31[wrap(5, RT + 2)], loaded)
    if 12 < immediate_length(NB):
        draft.write(R0_TO_R31[wrap(5, RT + 3)], loaded)
    if 16 < immediate_length(NB):
        draft.write(R0_TO_R31[wrap(5, RT + 4)], loaded)
    if 20 < immediate_length(NB):
        draft.write(R0_TO_R31[wrap(5, RT + 5)], loaded)
    if 24 < immediate_length(NB):
        draft.write(R0_TO_R31[wrap(5, RT + 6)], loaded)
    if 28 < immediate_length(NB):
        draft.write(R0_TO_R31[wrap(5, RT + 7)], loaded)
    if 32 < immediate_length(NB):
        draft.write(R0_TO_R31[wrap(5, RT + 8)], loaded)
    if 36 < immediate_length(NB):
        draft.write(R0_TO_R31[wrap(5, RT + 9)], loaded)
    if 40 < immediate_length(NB):
        draft.write(R0_TO_R31[wrap(5, RT + 10)], loaded)
    if 44 < immediate_length(NB):
        draft.write(R0_TO_R31[wrap(5, RT + 11)], loaded)
    if 48 < immediate_length(NB):
        draft.write(R0_TO_R31[wrap(5, RT + 12)], loaded)
    if 52 < immediate_length(NB):
        draft.write(R0_TO_R31[wrap(5, RT + 13)], loaded)
    if 56 < immediate_length(NB):
        draft.write(R0_TO_R31[wrap(5, RT + 14)], loaded)
    if 60 < immediate_length(NB):
        draft.write(R0_TO_R31[wrap(5, RT + 15)], loaded)
    if 64 < immediate_length(NB):
        draft.write(R0_TO_R31[wrap(5, RT + 16)], loaded)
    if 68 < immediate_length(NB):
        draft.write(R0_TO_R31[wrap(5, RT + 17)], loaded)
    if 72 < immediate_length(NB):
        draft.write(R0_TO_R31[wrap(5, RT + 18)], loaded)
    if 76 < immediate_length(NB):
        draft.write(R0_TO_R31[wrap(5, RT + 19)], loaded)
    if 80 < immediate_length(NB):
        draft.write(R0_TO_R31[wrap(5, RT + 20)], loaded)
    if 84 < immediate_length(NB):
        draft.write(R0_TO_R31[wrap(5, RT + 21)], loaded)
    if 88 < immediate_length(NB):
        draft.write(R0_TO_R31[wrap(5, RT + 22)], loaded)
    if 92 < immediate_length(NB):
        draft.write(R0_TO_R31[wrap(5, RT + 23)], loaded)
    if 96 < immediate_length(NB):
        draft.write(R0_TO_R31[wrap(5, RT + 24)], loaded)
    if 100 < immediate_length(NB):
        draft.write(R0_TO_R31[wrap(5, RT + 25)], loaded)
    if 104 < immediate_length(NB):
        draft.write(R0_TO_R31[wrap(5, RT + 26)], loaded)
    if 108 < immediate_length(NB):
        draft.write(R0_TO_R31[wrap(5, RT + 27)], loaded)
    if 112 < immediate_length(NB):
        draft.write(R0_TO_R31[wrap(5, RT + 28)], loaded)
    if 116 < immediate_length(NB):
        draft.write(R0_TO_R31[wrap(5, RT + 29)], loaded)
    if 120 < immediate_length(NB):
        draft.write(R0_TO_R31[wrap(5, RT + 30)], loaded)
    if 124 < immediate_length(NB):
        draft.write(R0_TO_R31[wrap(5, RT + 31)], loaded)
    return draft.finish()


def footprint_LSWX(draft: Draft, RT: Bits5, RA: Bits5, RB: Bits5) -> Footprint:
    if RT == RA or RT == RB:
        draft.may_trap("InvalidForm")
        return draft.always_traps()
    a = draft.read(XER, 0, 7)
    draft.approximate("it is not settled until RecalculateFootprint")
    draft.recalculate()
    draft.write(R0_TO_R31[RT], NOTHING, when=a, always=False)
    draft.may_trap("InvalidForm")
    b = draft.read(R0_TO_R31[RA]) if RA != 0 else NOTHING
    c = draft.read(R0_TO_R31[RB])
    loaded = draft.load(Plain, None, a | b | c, when=a)
    draft.write(R0_TO_R31[wrap(5, RT + 0)], a | loaded, when=a, always=False)
    draft.write(R0_TO_R31[wrap(5, RT + 1)], a | loaded, when=a, always=False)
    draft.write(R0_TO_R31[wrap(5, RT + 2)], a | loaded, when=a, always=False)
    draft.write(R0_TO_R31[wrap(5, RT + 3)], a | loaded, when=a, always=False)
    draft.write(R0_TO_R31[wrap(5, RT + 4)], a | loaded, when=a, always=False)
    draft.write(R0_TO_R31[wrap(5, RT + 5)], a | loaded, when=a, always=False)
    draft.write(R0_TO_R31[wrap(5, RT + 6)], a | loaded, when=a, always=False)
    draft.write(R0_TO_R31[wrap(5, RT + 7)], a | loaded, when=a, always=False)
    draft.write(R0_TO_R31[wrap(5, RT + 8)], a | loaded, when=a, always=False)
    draft.write(R0_TO_R31[wrap(5, RT + 9)], a | loaded, when=a, always=False)
    draft.write(R0_TO_R31[wrap(5, RT + 10)], a | loaded, when=a, always=False)
    draft.write(R0_TO_R31[wrap(5, RT + 11)], a | loaded, when=a, always=False)
    draft.write(R0_TO_R31[wrap(5, RT + 12)], a | loaded, when=a, always=False)
    draft.write(R0_TO_R31[wrap(5, RT + 13)], a | loaded, when=a, always=False)
    draft.write(R0_TO_R31[wrap(5, RT + 14)], a | loaded, when=a, always=False)
    draft.write(R0_TO_R31[wrap(5, RT + 15)], a | loaded, when=a, always=False)
    draft.write(R0_TO_R31[wrap(5, RT + 16)], a | loaded, when=a, always=False)
    draft.write(R0_TO_R31[wrap(5, RT + 17)], a | loaded, when=a, always=False)
    draft.write(R0_TO_R31[wrap(5, RT + 18)], a | loaded, when=a, always=False)
    draft.write(R0_TO_R31[wrap(5, RT + 19)], a | loaded, when=a, always=False)
    draft.write(R0_TO_R31[wrap(5, RT + 20)], a | loaded, when=a, always=False)
    draft.write(R0_TO_R31[wrap(5, RT + 21)], a | loaded, when=a, always=False)
    draft.write(R0_TO_R31[wrap(5, RT + 22)], a | loaded, when=a, always=False)
    draft.write(R0_TO_R31[wrap(5, RT + 23)], a | loaded, when=a, always=False)
    draft.write(R0_TO_R31[wrap(5, RT + 24)], a | loaded, when=a, always=False)
    draft.write(R0_TO_R31[wrap(5, RT + 25)], a | loaded, when=a, always=False)
    draft.write(R0_TO_R31[wrap(5, RT + 26)], a | loaded, when=a, always=False)
    draft.write(R0_TO_R31[wrap(5, RT + 27)], a | loaded, when=a, always=False)
    draft.write(R0_TO_R31[wrap(5, RT + 28)], a | loaded, when=a, always=False)
    draft.write(R0_TO_R31[wrap(5, RT + 29)], a | loaded, when=a, always=False)
    draft.write(R0_TO_R31[wrap(5, RT + 30)], a | loaded, when=a, always=False)
    draft.write(R0_TO_R31[wrap(5, RT + 31)], a | loaded, when=a, always=False)
    return draft.finish()


def footprint_STSWI(draft: Draft, RS: Bits5, RA: Bits5, NB: Bits5) -> Footprint:
    a = draft.read(R0_TO_R31[RA]) if RA != 0 else NOTHING
    b = draft.read(R0_TO_R31[wrap(5, RS + 0)]) if 0 < immediate_length(NB) else NOTHING
    c = draft.read(R0_TO_R31[wrap(5, RS + 1)]) if 4 < immediate_length(NB) else NOTHING
    d = draft.read(R0_TO_R31[wrap(5, RS + 2)]) if 8 < immediate_length(NB) else NOTHING
    e = draft.read(R0_TO_R31[wrap(5, RS + 3)]) if 12 < immediate_length(NB) else NOTHING
    f = draft.read(R0_TO_R31[wrap(5, RS + 4)]) if 16 < immediate_length(NB) else NOTHING
    g = draft.read(R0_TO_R31[wrap(5, RS + 5)]) if 20 < immediate_length(NB) else NOTHING
    h = draft.read(R0_TO_R31[wrap(5, RS + 6)]) if 24 < immediate_length(NB) else NOTHING
    i = draft.read(R0_TO_R31[wrap(5, RS + 7)]) if 28 < immediate_length(NB) else NOTHING
    j = draft.read(R0_TO_R31[wrap(5, RS + 8)]) if 32 < immediate_length(NB) else NOTHING
    k = draft.read(R0_TO_R31[wrap(5, RS + 9)]) if 36 < immediate_length(NB) else NOTHING
    m = draft.read(R0_TO_R31[wrap(5, RS + 10)]) if 40 < immediate_length(NB) else NOTHING
    n = draft.read(R0_TO_R31[wrap(5, RS + 11)]) if 44 < immediate_length(NB) else NOTHING
    o = draft.read(R0_TO_R31[wrap(5, RS + 12)]) if 48 < immediate_length(NB) else NOTHING
    p = draft.read(R0_TO_R31[wrap(5, RS + 13)]) if 52 < immediate_length(NB) else NOTHING
    q = draft.read(R0_TO_R31[wrap(5, RS + 14)]) if 56 < immediate_length(NB) else NOTHING
    r = draft.read(R0_TO_R31[wrap(5, RS + 15)]) if 60 < immediate_length(NB) else NOTHING
    s = draft.read(R0_TO_R31[wrap(5, RS + 16)]) if 64 < immediate_length(NB) else NOTHING
    t = draft.read(R0_TO_R31[wrap(5, RS + 17)]) if 68 < immediate_length(NB) else NOTHING
    u = draft.read(R0_TO_R31[wrap(5, RS + 18)]) if 72 < immediate_length(NB) else NOTHING
    v = draft.read(R0_TO_R31[wrap(5, RS + 19)]) if 76 < immediate_length(NB) else NOTHING
    w = draft.read(R0_TO_R31[wrap(5, RS + 20)]) if 80 < immediate_length(NB) else NOTHING
    x = draft.read(R0_TO_R31[wrap(5, RS + 21)]) if 84 < immediate_length(NB) else NOTHING
    y = draft.read(R0_TO_R31[wrap(5, RS + 22)]) if 88 < immediate_length(NB) else NOTHING
    z = draft.read(R0_TO_R31[wrap(5, RS + 23)]) if 92 < immediate_length(NB) else NOTHING
    read = draft.read(R0_TO_R31[wrap(5, RS + 24)]) if 96 < immediate_length(NB) else NOTHING
    read_ = draft.read(R0_TO_R31[wrap(5, RS + 25)]) if 100 < immediate_length(NB) else NOTHING
    read_2 = draft.read(R0_TO_R31[wrap(5, RS + 26)]) if 104 < immediate_length(NB) else NOTHING
    read_3 = draft.read(R0_TO_R31[wrap(5, RS + 27)]) if 108 < immediate_length(NB) else NOTHING
    read_4 = draft.read(R0_TO_R31[wrap(5, RS + 28)]) if 112 < immediate_length(NB) else NOTHING
    read_5 = draft.read(R0_TO_R31[wrap(5, RS + 29)]) if 116 < immediate_length(NB) else NOTHING
    read_6 = draft.read(R0_TO_R31[wrap(5, RS + 30)]) if 120 < immediate_length(NB) else NOTHING
    read_7 = draft.read(R0_TO_R31[wrap(5, RS + 31)]) if 124 < immediate_length(NB) else NOTHING
    draft.store(
        Plain,
        immediate_length(NB),
        a,
        b
        | c
        | d
        | e
        | f
        | g
        | h
        | i
        | j
        | k
        | m
        | n
        | o
        | p
        | q
        | r
        | s
        | t
        | u
        | v
        | w
        | x
        | y
        | z
        | read
        | read_
        | read_2
        | read_3
        | read_4
        | read_5
        | read_6
        | read_7,
    )
    return draft.finish()


def footprint_STSWX(draft: Draft, RS: Bits5, RA: Bits5, RB: Bits5) -> Footprint:
    a = draft.read(XER, 0, 7)
    draft.approximate("it is not settled until RecalculateFootprint")
    draft.recalculate()
    b = draft.read(R0_TO_R31[RA]) if RA != 0 else NOTHING
    c = draft.read(R0_TO_R31[RB])
    d = draft.read(R0_TO_R31[wrap(5, RS + 0)])
    e = draft.read(R0_TO_R31[wrap(5, RS + 1)])
    f = draft.read(R0_TO_R31[wrap(5, RS + 2)])
    g = draft.read(R0_TO_R31[wrap(5, RS + 3)])
    h = draft.read(R0_TO_R31[wrap(5, RS + 4)])
    i = draft.read(R0_TO_R31[wrap(5, RS + 5)])
    j = draft.read(R0_TO_R31[wrap(5, RS + 6)])
    k = draft.read(R0_TO_R31[wrap(5, RS + 7)])
    m = draft.read(R0_TO_R31[wrap(5, RS + 8)])
    n = draft.read(R0_TO_R31[wrap(5, RS + 9)])
    o = draft.read(R0_TO_R31[wrap(5, RS + 10)])
    p = draft.read(R0_TO_R31[wrap(5, RS + 11)])
    q = draft.read(R0_TO_R31[wrap(5, RS + 12)])
    r = draft.read(R0_TO_R31[wrap(5, RS + 13)])
    s = draft.read(R0_TO_R31[wrap(5, RS + 14)])
    t = draft.read(R0_TO_R31[wrap(5, RS + 15)])
    u = draft.read(R0_TO_R31[wrap(5, RS + 16)])
    v = draft.read(R0_TO_R31[wrap(5, RS + 17)])
    w = draft.read(R0_TO_R31[wrap(5, RS + 18)])
    x = draft.read(R0_TO_R31[wrap(5, RS + 19)])
    y = draft.read(R0_TO_R31[wrap(5, RS + 20)])
    z = draft.read(R0_TO_R31[wrap(5, RS + 21)])
    read = draft.read(R0_TO_R31[wrap(5, RS + 22)])
    read_ = draft.read(R0_TO_R31[wrap(5, RS + 23)])
    read_2 = draft.read(R0_TO_R31[wrap(5, RS + 24)])
    read_3 = draft.read(R0_TO_R31[wrap(5, RS + 25)])
    read_4 = draft.read(R0_TO_R31[wrap(5, RS + 26)])
    read_5 = draft.read(R0_TO_R31[wrap(5, RS + 27)])
    read_6 = draft.read(R0_TO_R31[wrap(5, RS + 28)])
    read_7 = draft.read(R0_TO_R31[wrap(5, RS + 29)])
    read_8 = draft.read(R0_TO_R31[wrap(5, RS + 30)])
    read_9 = draft.read(R0_TO_R31[wrap(5, RS + 31)])
    draft.store(
        Plain,
        None,
        a | b | c,
        a
        | d
        | e
        | f
        | g
        | h
        | i
        | j
        | k
        | m
        | n
        | o
        | p
        | q
        | r
        | s
        | t
        | u
        | v
        | w
        | x
        | y
        | z
        | read
        | read_
        | read_2
        | read_3
        | read_4
        | read_5
        | read_6
        | read_7
        | read_8
        | read_9
        | steers(a),
        when=a,
    )
    return draft.finish()


def footprint_ADDI(draft: Draft, RT: Bits5, RA: Bits5, SI: Bits16) -> Footprint:
    a = draft.read(R0_TO_R31[RA]) if RA != 0 else NOTHING
    draft.write(R0_TO_R31[RT], a)
    return draft.finish()


def footprint_ADDIS(draft: Draft, RT: Bits5, RA: Bits5, SI: Bits16) -> Footprint:
    a = draft.read(R0_TO_R31[RA]) if RA != 0 else NOTHING
    draft.write(R0_TO_R31[RT], a)
    return draft.finish()


def footprint_ADDIC(draft: Draft, RT: Bits5, RA: Bits5, SI: Bits16, Rc: Bits1) -> Footprint:
    a = draft.read(R0_TO_R31[RA])
    draft.write(XER, a, 29, 1)
    draft.write(R0_TO_R31[RT], a)
    b = draft.read(XER, 31, 1) if Rc == 1 else NOTHING
    if Rc == 1:
        draft.write(CR, steers(a) | b, 28, 4)
    return draft.finish()


def footprint_SUBFIC(draft: Draft, RT: Bits5, RA: Bits5, SI: Bits16) -> Footprint:
    a = draft.read(R0_TO_R31[RA])
    draft.write(XER, a, 29, 1)
    draft.write(R0_TO_R31[RT], a)
    return draft.finish()


def footprint_ADD_BINARY(
    draft: Draft,
    op: add_op,
    RT: Bits5,
    RA: Bits5,
    RB: Bits5,
    OE: Bits1,
    Rc: Bits1,
) -> Footprint:
    a = draft.read(R0_TO_R31[RA])
    b = draft.read(R0_TO_R31[RB])
    if op is ADD:
        draft.write(R0_TO_R31[RT], a | b)
    if op is ADD and OE == 1:
        draft.write(XER, steers(a | b), 30, 1)
    c = draft.read(XER, 31, 1) if op is ADD and OE == 1 else NOTHING
    if op is ADD and OE == 1:
        draft.write(XER, steers(a | b) | c, 31, 1)
    if op is ADD and OE == 1 and Rc == 1:
        draft.write(CR, steers(a | b) | c, 28, 4)
    d = draft.read(XER, 31, 1) if op is ADD and OE != 1 and Rc == 1 else NOTHING
    if op is ADD and OE != 1 and Rc == 1:
        draft.write(CR, steers(a | b) | d, 28, 4)
    if op is SUBF:
        draft.write(R0_TO_R31[RT], a | b)
    if OE == 1 and op is SUBF:
        draft.write(XER, steers(a | b), 30, 1)
    e = draft.read(XER, 31, 1) if OE == 1 and op is SUBF else NOTHING
    if OE == 1 and op is SUBF:
        draft.write(XER, steers(a | b) | e, 31, 1)
    if OE == 1 and Rc == 1 and op is SUBF:
        draft.write(CR, steers(a | b) | e, 28, 4)
    f = draft.read(XER, 31, 1) if OE != 1 and Rc == 1 and op is SUBF else NOTHING
    if OE != 1 and Rc == 1 and op is SUBF:
        draft.write(CR, steers(a | b) | f, 28, 4)
    if op is ADDC:
        draft.write(XER, a | b, 29, 1)
        draft.write(R0_TO_R31[RT], a | b)
    if OE == 1 and op is ADDC:
        draft.write(XER, steers(a | b), 30, 1)
    g = draft.read(XER, 31, 1) if OE == 1 and op is ADDC else NOTHING
    if OE == 1 and op is ADDC:
        draft.write(XER, steers(a | b) | g, 31, 1)
    if OE == 1 and Rc == 1 and op is ADDC:
        draft.write(CR, steers(a | b) | g, 28, 4)
    h = draft.read(XER, 31, 1) if OE != 1 and Rc == 1 and op is ADDC else NOTHING
    if OE != 1 and Rc == 1 and op is ADDC:
        draft.write(CR, steers(a | b) | h, 28, 4)
    if op is SUBFC:
        draft.write(XER, a | b, 29, 1)
        draft.write(R0_TO_R31[RT], a | b)
    if OE == 1 and op is SUBFC:
        draft.write(XER, steers(a | b), 30, 1)
    i = draft.read(XER, 31, 1) if OE == 1 and op is SUBFC else NOTHING
    if OE == 1 and op is SUBFC:
        draft.write(XER, steers(a | b) | i, 31, 1)
    if OE == 1 and Rc == 1 and op is SUBFC:
        draft.write(CR, steers(a | b) | i, 28, 4)
    j = draft.read(XER, 31, 1) if OE != 1 and Rc == 1 and op is SUBFC else NOTHING
    if OE != 1 and Rc == 1 and op is SUBFC:
        draft.write(CR, steers(a | b) | j, 28, 4)
    k = draft.read(XER, 29, 1) if op is ADDE else NOTHING
    if op is ADDE:
        draft.write(XER, a | b | k, 29, 1)
        draft.write(R0_TO_R31[RT], a | b | k)
    if OE == 1 and op is ADDE:
        draft.write(XER, steers(a | b | k), 30, 1)
    m = draft.read(XER, 31, 1) if OE == 1 and op is ADDE else NOTHING
    if OE == 1 and op is ADDE:
        draft.write(XER, steers(a | b | k) | m, 31, 1)
    if OE == 1 and Rc == 1 and op is ADDE:
        draft.write(CR, steers(a | b | k) | m, 28, 4)
    n = draft.read(XER, 31, 1) if OE != 1 and Rc == 1 and op is ADDE else NOTHING
    if OE != 1 and Rc == 1 and op is ADDE:
        draft.write(CR, steers(a | b | k) | n, 28, 4)
    o = (
        draft.read(XER, 29, 1)
        if op is not ADD and op is not SUBF and op is not ADDC and op is not SUBFC and op is not ADDE
        else NOTHING
    )
    if op is not ADD and op is not SUBF and op is not ADDC and op is not SUBFC and op is not ADDE:
        draft.write(XER, a | b | o, 29, 1)
        draft.write(R0_TO_R31[RT], a | b | o)
    if op is not ADD and OE == 1 and op is not SUBF and op is not ADDC and op is not SUBFC and op is not ADDE:
        draft.write(XER, steers(a | b | o), 30, 1)
    p = (
        draft.read(XER, 31, 1)
        if op is not ADD
        and OE == 1
        and op is not SUBF
        and op is not ADDC
        and op is not SUBFC
        and op is not ADDE
        else NOTHING
    )
    if op is not ADD and OE == 1 and op is not SUBF and op is not ADDC and op is not SUBFC and op is not ADDE:
        draft.write(XER, steers(a | b | o) | p, 31, 1)
    if (
        op is not ADD
        and OE == 1
        and Rc == 1
        and op is not SUBF
        and op is not ADDC
        and op is not SUBFC
        and op is not ADDE
    ):
        draft.write(CR, steers(a | b | o) | p, 28, 4)
    q = (
        draft.read(XER, 31, 1)
        if op is not ADD
        and OE != 1
        and Rc == 1
        and op is not SUBF
        and op is not ADDC
        and op is not SUBFC
        and op is not ADDE
        else NOTHING
    )
    if (
        op is not ADD
        and OE != 1
        and Rc == 1
        and op is not SUBF
        and op is not ADDC
        and op is not SUBFC
        and op is not ADDE
    ):
        draft.write(CR, steers(a | b | o) | q, 28, 4)
    return draft.finish()


def footprint_ADD_UNARY(
    draft: Draft,
    op: add_unary_op,
    RT: Bits5,
    RA: Bits5,
    OE: Bits1,
    Rc: Bits1,
) -> Footprint:
    a = draft.read(R0_TO_R31[RA])
    b = draft.read(XER, 29, 1) if op is ADDME else NOTHING
    if op is ADDME:
        draft.write(XER, a | b, 29, 1)
        draft.write(R0_TO_R31[RT], a | b)
    if op is ADDME and OE == 1:
        draft.write(XER, steers(a | b), 30, 1)
    c = draft.read(XER, 31, 1) if op is ADDME and OE == 1 else NOTHING
    if op is ADDME and OE == 1:
        draft.write(XER, steers(a | b) | c, 31, 1)
    if op is ADDME and OE == 1 and Rc == 1:
        draft.write(CR, steers(a | b) | c, 28, 4)
    d = draft.read(XER, 31, 1) if op is ADDME and OE != 1 and Rc == 1 else NOTHING
    if op is ADDME and OE != 1 and Rc == 1:
        draft.write(CR, steers(a | b) | d, 28, 4)
    e = draft.read(XER, 29, 1) if op is SUBFME else NOTHING
    if op is SUBFME:
        draft.write(XER, a | e, 29, 1)
        draft.write(R0_TO_R31[RT], a | e)
    if OE == 1 and op is SUBFME:
        draft.write(XER, steers(a | e), 30, 1)
    f = draft.read(XER, 31, 1) if OE == 1 and op is SUBFME else NOTHING
    if OE == 1 and op is SUBFME:
        draft.write(XER, steers(a | e) | f, 31, 1)
    if OE == 1 and Rc == 1 and op is SUBFME:
        draft.write(CR, steers(a | e) | f, 28, 4)
    g = draft.read(XER, 31, 1) if OE != 1 and Rc == 1 and op is SUBFME else NOTHING
    if OE != 1 and Rc == 1 and op is SUBFME:
        draft.write(CR, steers(a | e) | g, 28, 4)
    h = draft.read(XER, 29, 1) if op is ADDZE else NOTHING
    if op is ADDZE:
        draft.write(XER, a | h, 29, 1)
        draft.write(R0_TO_R31[RT], a | h)
    if OE == 1 and op is ADDZE:
        draft.write(XER, steers(a | h), 30, 1)
    i = draft.read(XER, 31, 1) if OE == 1 and op is ADDZE else NOTHING
    if OE == 1 and op is ADDZE:
        draft.write(XER, steers(a | h) | i, 31, 1)
    if OE == 1 and Rc == 1 and op is ADDZE:
        draft.write(CR, steers(a | h) | i, 28, 4)
    j = draft.read(XER, 31, 1) if OE != 1 and Rc == 1 and op is ADDZE else NOTHING
    if OE != 1 and Rc == 1 and op is ADDZE:
        draft.write(CR, steers(a | h) | j, 28, 4)
    k = draft.read(XER, 29, 1) if op is SUBFZE else NOTHING
    if op is SUBFZE:
        draft.write(XER, a | k, 29, 1)
        draft.write(R0_TO_R31[RT], a | k)
    if OE == 1 and op is SUBFZE:
        draft.write(XER, steers(a | k), 30, 1)
    m = draft.read(XER, 31, 1) if OE == 1 and op is SUBFZE else NOTHING
    if OE == 1 and op is SUBFZE:
        draft.write(XER, steers(a | k) | m, 31, 1)
    if OE == 1 and Rc == 1 and op is SUBFZE:
        draft.write(CR, steers(a | k) | m, 28, 4)
    n = draft.read(XER, 31, 1) if OE != 1 and Rc == 1 and op is SUBFZE else NOTHING
    if OE != 1 and Rc == 1 and op is SUBFZE:
        draft.write(CR, steers(a | k) | n, 28, 4)
    if op is not ADDME and op is not SUBFME and op is not ADDZE and op is not SUBFZE:
        draft.write(R0_TO_R31[RT], a)
    if op is not ADDME and OE == 1 and op is not SUBFME and op is not ADDZE and op is not SUBFZE:
        draft.write(XER, steers(a), 30, 1)
    o = (
        draft.read(XER, 31, 1)
        if op is not ADDME and OE == 1 and op is not SUBFME and op is not ADDZE and op is not SUBFZE
        else NOTHING
    )
    if op is not ADDME and OE == 1 and op is not SUBFME and op is not ADDZE and op is not SUBFZE:
        draft.write(XER, steers(a) | o, 31, 1)
    if op is not ADDME and OE == 1 and Rc == 1 and op is not SUBFME and op is not ADDZE and op is not SUBFZE:
        draft.write(CR, steers(a) | o, 28, 4)
    p = (
        draft.read(XER, 31, 1)
        if op is not ADDME
        and OE != 1
        and Rc == 1
        and op is not SUBFME
        and op is not ADDZE
        and op is not SUBFZE
        else NOTHING
    )
    if op is not ADDME and OE != 1 and Rc == 1 and op is not SUBFME and op is not ADDZE and op is not SUBFZE:
        draft.write(CR, steers(a) | p, 28, 4)
    return draft.finish()


def footprint_MULLI(draft: Draft, RT: Bits5, RA: Bits5, SI: Bits16) -> Footprint:
    a = draft.read(R0_TO_R31[RA])
    draft.write(R0_TO_R31[RT], a)
    return draft.finish()


def footprint_MULTIPLY_LOW(
    draft: Draft,
    L: Bits1,
    RT: Bits5,
    RA: Bits5,
    RB: Bits5,
    OE: Bits1,
    Rc: Bits1,
) -> Footprint:
    a = draft.read(R0_TO_R31[RA])
    b = draft.read(R0_TO_R31[RB])
    draft.write(R0_TO_R31[RT], a | b)
    if OE == 1:
        draft.write(XER, steers(a | b), 30, 1)
    c = draft.read(XER, 31, 1) if OE == 1 else NOTHING
    if OE == 1:
        draft.write(XER, steers(a | b) | c, 31, 1)
    if OE == 1 and Rc == 1:
        draft.write(CR, steers(a | b) | c, 28, 4)
    d = draft.read(XER, 31, 1) if OE != 1 and Rc == 1 else NOTHING
    if OE != 1 and Rc == 1:
        draft.write(CR, steers(a | b) | d, 28, 4)
    return draft.finish()


def footprint_MULTIPLY_HIGH(
    draft: Draft,
    sign: signedness,
    L: Bits1,
    RT: Bits5,
    RA: Bits5,
    RB: Bits5,
    Rc: Bits1,
) -> Footprint:
    a = draft.read(R0_TO_R31[RA])
    b = draft.read(R0_TO_R31[RB])
    if L == 1:
        draft.write(R0_TO_R31[RT], a | b)
    c = draft.read(XER, 31, 1) if L == 1 and Rc == 1 else NOTHING
    if L == 1 and Rc == 1:
        draft.write(CR, steers(a | b) | c, 28, 4)
    if L != 1:
        draft.write(R0_TO_R31[RT], a | b)
    d = draft.read(XER, 31, 1) if L != 1 and Rc == 1 else NOTHING
    if L != 1 and Rc == 1:
        draft.write(CR, d, 28, 4)
    return draft.finish()


def footprint_DIVIDE(
    draft: Draft,
    sign: signedness,
    L: Bits1,
    RT: Bits5,
    RA: Bits5,
    RB: Bits5,
    OE: Bits1,
    Rc: Bits1,
) -> Footprint:
    a = draft.read(R0_TO_R31[RA])
    b = draft.read(R0_TO_R31[RB])
    if L == 1:
        draft.write(R0_TO_R31[RT], a | b | steers(b), when=a | b | steers(b))
    if L == 1 and OE == 1:
        draft.write(XER, NOTHING, 30, 1, when=a | b | steers(b))
    c = draft.read(XER, 31, 1) if L == 1 and OE == 1 else NOTHING
    if L == 1 and OE == 1:
        draft.write(XER, c, 31, 1, when=a | b | steers(b))
    if L == 1 and OE == 1 and Rc == 1:
        draft.write(CR, steers(a | b) | c, 28, 4, when=a | b | steers(b))
    d = draft.read(XER, 31, 1) if L == 1 and OE != 1 and Rc == 1 else NOTHING
    if L == 1 and OE != 1 and Rc == 1:
        draft.write(CR, steers(a | b) | d, 28, 4, when=a | b | steers(b))
    if L != 1:
        draft.write(R0_TO_R31[RT], a | b | steers(b), when=a | b | steers(b))
    if L != 1 and OE == 1:
        draft.write(XER, NOTHING, 30, 1, when=a | b | steers(b))
    e = draft.read(XER, 31, 1) if L != 1 and OE == 1 else NOTHING
    if L != 1 and OE == 1:
        draft.write(XER, e, 31, 1, when=a | b | steers(b))
    if L != 1 and OE == 1 and Rc == 1:
        draft.write(CR, e, 28, 4, when=a | b | steers(b))
    f = draft.read(XER, 31, 1) if L != 1 and OE != 1 and Rc == 1 else NOTHING
    if L != 1 and OE != 1 and Rc == 1:
        draft.write(CR, f, 28, 4, when=a | b | steers(b))
    draft.write(R0_TO_R31[RT], NOTHING, when=a | b | steers(b))
    if OE == 1:
        draft.write(XER, NOTHING, 30, 1, when=a | b | steers(b))
    g = draft.read(XER, 31, 1) if OE == 1 else NOTHING
    if OE == 1:
        draft.write(XER, g, 31, 1, when=a | b | steers(b))
    if OE == 1 and Rc == 1:
        draft.write(CR, g, 28, 4, when=a | b | steers(b))
    h = draft.read(XER, 31, 1) if OE != 1 and Rc == 1 else NOTHING
    if OE != 1 and Rc == 1:
        draft.write(CR, h, 28, 4, when=a | b | steers(b))
    return draft.finish()


def footprint_DIVIDE_EXTENDED(
    draft: Draft,
    sign: signedness,
    L: Bits1,
    RT: Bits5,
    RA: Bits5,
    RB: Bits5,
    OE: Bits1,
    Rc: Bits1,
) -> Footprint:
    a = draft.read(R0_TO_R31[RA])
    b = draft.read(R0_TO_R31[RB])
    if L == 1:
        draft.write(R0_TO_R31[RT], a | b | steers(b), when=a | b | steers(b))
    if L == 1 and OE == 1:
        draft.write(XER, NOTHING, 30, 1, when=a | b | steers(b))
    c = draft.read(XER, 31, 1) if L == 1 and OE == 1 else NOTHING
    if L == 1 and OE == 1:
        draft.write(XER, c, 31, 1, when=a | b | steers(b))
    if L == 1 and OE == 1 and Rc == 1:
        draft.write(CR, steers(a | b) | c, 28, 4, when=a | b | steers(b))
    d = draft.read(XER, 31, 1) if L == 1 and OE != 1 and Rc == 1 else NOTHING
    if L == 1 and OE != 1 and Rc == 1:
        draft.write(CR, steers(a | b) | d, 28, 4, when=a | b | steers(b))
    if L != 1:
        draft.write(R0_TO_R31[RT], a | b | steers(b), when=a | b | steers(b))
    if L != 1 and OE == 1:
        draft.write(XER, NOTHING, 30, 1, when=a | b | steers(b))
    e = draft.read(XER, 31, 1) if L != 1 and OE == 1 else NOTHING
    if L != 1 and OE == 1:
        draft.write(XER, e, 31, 1, when=a | b | steers(b))
    if L != 1 and OE == 1 and Rc == 1:
        draft.write(CR, e, 28, 4, when=a | b | steers(b))
    f = draft.read(XER, 31, 1) if L != 1 and OE != 1 and Rc == 1 else NOTHING
    if L != 1 and OE != 1 and Rc == 1:
        draft.write(CR, f, 28, 4, when=a | b | steers(b))
    draft.write(R0_TO_R31[RT], NOTHING, when=a | b | steers(b))
    if OE == 1:
        draft.write(XER, NOTHING, 30, 1, when=a | b | steers(b))
    g = draft.read(XER, 31, 1) if OE == 1 else NOTHING
    if OE == 1:
        draft.write(XER, g, 31, 1, when=a | b | steers(b))
    if OE == 1 and Rc == 1:
        draft.write(CR, g, 28, 4, when=a | b | steers(b))
    h = draft.read(XER, 31, 1) if OE != 1 and Rc == 1 else NOTHING
    if OE != 1 and Rc == 1:
        draft.write(CR, h, 28, 4, when=a | b | steers(b))
    return draft.finish()


def footprint_CMP(draft: Draft, sign: signedness, BF: Bits3, L: Bits1, RA: Bits5, RB: Bits5) -> Footprint:
    a = draft.read(R0_TO_R31[RA])
    b = draft.read(R0_TO_R31[RB])
    c = draft.read(XER, 31, 1)
    draft.write(CR, steers(a | b) | c, 28 - 4 * BF, 4)
    return draft.finish()


def footprint_CMPI(draft: Draft, BF: Bits3, L: Bits1, RA: Bits5, SI: Bits16) -> Footprint:
    a = draft.read(R0_TO_R31[RA])
    b = draft.read(XER, 31, 1)
    draft.write(CR, steers(a) | b, 28 - 4 * BF, 4)
    return draft.finish()


def footprint_CMPLI(draft: Draft, BF: Bits3, L: Bits1, RA: Bits5, UI: Bits16) -> Footprint:
    a = draft.read(R0_TO_R31[RA])
    b = draft.read(XER, 31, 1)
    draft.write(CR, steers(a) | b, 28 - 4 * BF, 4)
    return draft.finish()


def footprint_TRAP(draft: Draft, L: Bits1, TO: Bits5, RA: Bits5, RB: Bits5) -> Footprint:
    draft.read(R0_TO_R31[RA])
    draft.read(R0_TO_R31[RB])
    draft.may_trap("Trap")
    return draft.finish()


def footprint_TRAP_IMMEDIATE(draft: Draft, L: Bits1, TO: Bits5, RA: Bits5, SI: Bits16) -> Footprint:
    draft.read(R0_TO_R31[RA])
    draft.may_trap("Trap")
    return draft.finish()


def footprint_ISEL(draft: Draft, RT: Bits5, RA: Bits5, RB: Bits5, selector: Bits5) -> Footprint:
    a = draft.read(R0_TO_R31[RA]) if RA != 0 else NOTHING
    b = draft.read(R0_TO_R31[RB])
    c = draft.read(CR, 63 - (32 + selector), 1)
    draft.write(R0_TO_R31[RT], a | b | steers(c))
    return draft.finish()


def footprint_LOGICAL_IMMEDIATE(
    draft: Draft,
    op: immediate_op,
    RA: Bits5,
    RS: Bits5,
    UI: Bits16,
) -> Footprint:
    a = draft.read(R0_TO_R31[RS])
    if op is ANDI:
        draft.write(R0_TO_R31[RA], a)
    b = draft.read(XER, 31, 1) if op is ANDI else NOTHING
    if op is ANDI:
        draft.write(CR, steers(a) | b, 28, 4)
    if op is ANDIS:
        draft.write(R0_TO_R31[RA], a)
    c = draft.read(XER, 31, 1) if op is ANDIS else NOTHING
    if op is ANDIS:
        draft.write(CR, steers(a) | c, 28, 4)
    if op is ORI:
        draft.write(R0_TO_R31[RA], a)
    if op is ORIS:
        draft.write(R0_TO_R31[RA], a)
    if op is XORI:
        draft.write(R0_TO_R31[RA], a)
    if op is not ANDI and op is not ANDIS and op is not ORI and op is not ORIS and op is not XORI:
        draft.write(R0_TO_R31[RA], a)
    return draft.finish()


def footprint_LOGICAL(draft: Draft, op: logical_op, RA: Bits5, RS: Bits5, RB: Bits5, Rc: Bits1) -> Footprint:
    a = draft.read(R0_TO_R31[RS])
    b = draft.read(R0_TO_R31[RB])
    draft.write(R0_TO_R31[RA], a | b)
    c = draft.read(XER, 31, 1) if Rc == 1 else NOTHING
    if Rc == 1:
        draft.write(CR, steers(a | b) | c, 28, 4)
    return draft.finish()


def footprint_LOGICAL_UNARY(draft: Draft, op: unary_op, RA: Bits5, RS: Bits5, Rc: Bits1) -> Footprint:
    a = draft.read(R0_TO_R31[RS])
    draft.write(R0_TO_R31[RA], a)
    b = draft.read(XER, 31, 1) if Rc == 1 else NOTHING
    if Rc == 1:
        draft.write(CR, steers(a) | b, 28, 4)
    return draft.finish()


def footprint_COUNT(draft: Draft, op: count_op, RA: Bits5, RS: Bits5) -> Footprint:
    a = draft.read(R0_TO_R31[RS])
    draft.write(R0_TO_R31[RA], a)
    return draft.finish()


def footprint_CMPB(draft: Draft, RA: Bits5, RS: Bits5, RB: Bits5) -> Footprint:
    a = draft.read(R0_TO_R31[RS])
    b = draft.read(R0_TO_R31[RB])
    draft.write(R0_TO_R31[RA], steers(a | b))
    return draft.finish()


def footprint_BPERMD(draft: Draft, RA: Bits5, RS: Bits5, RB: Bits5) -> Footprint:
    a = draft.read(R0_TO_R31[RS])
    b = draft.read(R0_TO_R31[RB])
    draft.write(R0_TO_R31[RA], steers(a) | b)
    return draft.finish()


def footprint_RLWINM(
    draft: Draft,
    RA: Bits5,
    RS: Bits5,
    SH: Bits5,
    MB: Bits5,
    ME: Bits5,
    Rc: Bits1,
) -> Footprint:
    a = draft.read(R0_TO_R31[RS])
    draft.write(R0_TO_R31[RA], a)
    b = draft.read(XER, 31, 1) if Rc == 1 else NOTHING
    if Rc == 1:
        draft.write(CR, steers(a) | b, 28, 4)
    return draft.finish()


def footprint_RLWNM(
    draft: Draft,
    RA: Bits5,
    RS: Bits5,
    RB: Bits5,
    MB: Bits5,
    ME: Bits5,
    Rc: Bits1,
) -> Footprint:
    a = draft.read(R0_TO_R31[RS])
    b = draft.read(R0_TO_R31[RB])
    draft.write(R0_TO_R31[RA], a | b)
    c = draft.read(XER, 31, 1) if Rc == 1 else NOTHING
    if Rc == 1:
        draft.write(CR, steers(a | b) | c, 28, 4)
    return draft.finish()


def footprint_RLWIMI(
    draft: Draft,
    RA: Bits5,
    RS: Bits5,
    SH: Bits5,
    MB: Bits5,
    ME: Bits5,
    Rc: Bits1,
) -> Footprint:
    a = draft.read(R0_TO_R31[RS])
    b = draft.read(R0_TO_R31[RA])
    draft.write(R0_TO_R31[RA], a | b)
    c = draft.read(XER, 31, 1) if Rc == 1 else NOTHING
    if Rc == 1:
        draft.write(CR, steers(a | b) | c, 28, 4)
    return draft.finish()


def footprint_RLDICL(draft: Draft, RA: Bits5, RS: Bits5, SH: Bits6, MB: Bits6, Rc: Bits1) -> Footprint:
    a = draft.read(R0_TO_R31[RS])
    draft.write(R0_TO_R31[RA], a)
    b = draft.read(XER, 31, 1) if Rc == 1 else NOTHING
    if Rc == 1:
        draft.write(CR, steers(a) | b, 28, 4)
    return draft.finish()


def footprint_RLDICR(draft: Draft, RA: Bits5, RS: Bits5, SH: Bits6, ME: Bits6, Rc: Bits1) -> Footprint:
    a = draft.read(R0_TO_R31[RS])
    draft.write(R0_TO_R31[RA], a)
    b = draft.read(XER, 31, 1) if Rc == 1 else NOTHING
    if Rc == 1:
        draft.write(CR, steers(a) | b, 28, 4)
    return draft.finish()


def footprint_RLDIC(draft: Draft, RA: Bits5, RS: Bits5, SH: Bits6, MB: Bits6, Rc: Bits1) -> Footprint:
    a = draft.read(R0_TO_R31[RS])
    draft.write(R0_TO_R31[RA], a)
    b = draft.read(XER, 31, 1) if Rc == 1 else NOTHING
    if Rc == 1:
        draft.write(CR, steers(a) | b, 28, 4)
    return draft.finish()


def footprint_RLDIMI(draft: Draft, RA: Bits5, RS: Bits5, SH: Bits6, MB: Bits6, Rc: Bits1) -> Footprint:
    a = draft.read(R0_TO_R31[RS])
    b = draft.read(R0_TO_R31[RA])
    draft.write(R0_TO_R31[RA], a | b)
    c = draft.read(XER, 31, 1) if Rc == 1 else NOTHING
    if Rc == 1:
        draft.write(CR, steers(a | b) | c, 28, 4)
    return draft.finish()


def footprint_RLDCL(draft: Draft, RA: Bits5, RS: Bits5, RB: Bits5, MB: Bits6, Rc: Bits1) -> Footprint:
    a = draft.read(R0_TO_R31[RS])
    b = draft.read(R0_TO_R31[RB])
    draft.write(R0_TO_R31[RA], a | b)
    c = draft.read(XER, 31, 1) if Rc == 1 else NOTHING
    if Rc == 1:
        draft.write(CR, steers(a | b) | c, 28, 4)
    return draft.finish()


def footprint_RLDCR(draft: Draft, RA: Bits5, RS: Bits5, RB: Bits5, ME: Bits6, Rc: Bits1) -> Footprint:
    a = draft.read(R0_TO_R31[RS])
    b = draft.read(R0_TO_R31[RB])
    draft.write(R0_TO_R31[RA], a | b)
    c = draft.read(XER, 31, 1) if Rc == 1 else NOTHING
    if Rc == 1:
        draft.write(CR, steers(a | b) | c, 28, 4)
    return draft.finish()


def footprint_SHIFT(draft: Draft, op: shift_op, RA: Bits5, RS: Bits5, RB: Bits5, Rc: Bits1) -> Footprint:
    a = draft.read(R0_TO_R31[RS])
    b = draft.read(R0_TO_R31[RB])
    if op is SLW:
        draft.write(R0_TO_R31[RA], a | b)
    c = draft.read(XER, 31, 1) if op is SLW and Rc == 1 else NOTHING
    if op is SLW and Rc == 1:
        draft.write(CR, steers(a | b) | c, 28, 4)
    if op is SRW:
        draft.write(R0_TO_R31[RA], a | b)
    d = draft.read(XER, 31, 1) if Rc == 1 and op is SRW else NOTHING
    if Rc == 1 and op is SRW:
        draft.write(CR, steers(a | b) | d, 28, 4)
    if op is SRAW:
        draft.write(XER, a | steers(a | b), 29, 1)
        draft.write(R0_TO_R31[RA], a | b)
    e = draft.read(XER, 31, 1) if Rc == 1 and op is SRAW else NOTHING
    if Rc == 1 and op is SRAW:
        draft.write(CR, steers(a | b) | e, 28, 4)
    if op is SLD:
        draft.write(R0_TO_R31[RA], a | b)
    f = draft.read(XER, 31, 1) if Rc == 1 and op is SLD else NOTHING
    if Rc == 1 and op is SLD:
        draft.write(CR, steers(a | b) | f, 28, 4)
    if op is SRD:
        draft.write(R0_TO_R31[RA], a | b)
    g = draft.read(XER, 31, 1) if Rc == 1 and op is SRD else NOTHING
    if Rc == 1 and op is SRD:
        draft.write(CR, steers(a | b) | g, 28, 4)
    if op is not SLW and op is not SRW and op is not SRAW and op is not SLD and op is not SRD:
        draft.write(XER, a | steers(a | b), 29, 1)
        draft.write(R0_TO_R31[RA], a | b)
    h = (
        draft.read(XER, 31, 1)
        if op is not SLW
        and Rc == 1
        and op is not SRW
        and op is not SRAW
        and op is not SLD
        and op is not SRD
        else NOTHING
    )
    if op is not SLW and Rc == 1 and op is not SRW and op is not SRAW and op is not SLD and op is not SRD:
        draft.write(CR, steers(a | b) | h, 28, 4)
    return draft.finish()


def footprint_SRAWI(draft: Draft, RA: Bits5, RS: Bits5, SH: Bits5, Rc: Bits1) -> Footprint:
    a = draft.read(R0_TO_R31[RS])
    draft.write(XER, a | steers(a), 29, 1)
    draft.write(R0_TO_R31[RA], a)
    b = draft.read(XER, 31, 1) if Rc == 1 else NOTHING
    if Rc == 1:
        draft.write(CR, steers(a) | b, 28, 4)
    return draft.finish()


def footprint_SRADI(draft: Draft, RA: Bits5, RS: Bits5, SH: Bits6, Rc: Bits1) -> Footprint:
    a = draft.read(R0_TO_R31[RS])
    draft.write(XER, a | steers(a), 29, 1)
    draft.write(R0_TO_R31[RA], a)
    b = draft.read(XER, 31, 1) if Rc == 1 else NOTHING
    if Rc == 1:
        draft.write(CR, steers(a) | b, 28, 4)
    return draft.finish()


def footprint_MTSPR(draft: Draft, n: spr, RS: Bits5) -> Footprint:
    a = draft.read(R0_TO_R31[RS]) if n is SPR_XER else NOTHING
    if n is SPR_XER:
        draft.write(XER, a)
    b = draft.read(R0_TO_R31[RS]) if n is SPR_LR else NOTHING
    if n is SPR_LR:
        draft.write(LR, b)
    c = draft.read(R0_TO_R31[RS]) if n is not SPR_XER and n is not SPR_LR else NOTHING
    if n is not SPR_XER and n is not SPR_LR:
        draft.write(CTR, c)
    return draft.finish()


def footprint_MFSPR(draft: Draft, n: spr, RT: Bits5) -> Footprint:
    a = draft.read(XER) if n is SPR_XER else NOTHING
    b = draft.read(LR) if n is SPR_LR else NOTHING
    c = draft.read(CTR) if n is not SPR_XER and n is not SPR_LR else NOTHING
    draft.write(R0_TO_R31[RT], a | b | c)
    return draft.finish()


def footprint_MTCRF(draft: Draft, FXM: Bits8, RS: Bits5) -> Footprint:
    a = draft.read(R0_TO_R31[RS])
    if extract(FXM, 7, 1) == 1:
        draft.write(CR, a, 28, 4)
    if extract(FXM, 6, 1) == 1:
        draft.write(CR, a, 24, 4)
    if extract(FXM, 5, 1) == 1:
        draft.write(CR, a, 20, 4)
    if extract(FXM, 4, 1) == 1:
        draft.write(CR, a, 16, 4)
    if extract(FXM, 3, 1) == 1:
        draft.write(CR, a, 12, 4)
    if extract(FXM, 2, 1) == 1:
        draft.write(CR, a, 8, 4)
    if extract(FXM, 1, 1) == 1:
        draft.write(CR, a, 4, 4)
    if extract(FXM, 0, 1) == 1:
        draft.write(CR, a, 0, 4)
    return draft.finish()


def footprint_MTOCRF(draft: Draft, FXM: Bits8, RS: Bits5) -> Footprint:
    a = draft.read(R0_TO_R31[RS]) if count_ones(8, FXM) == 1 else NOTHING
    if count_ones(8, FXM) == 1 and extract(FXM, 7, 1) == 1:
        draft.write(CR, a, 28, 4)
    if count_ones(8, FXM) == 1 and extract(FXM, 6, 1) == 1:
        draft.write(CR, a, 24, 4)
    if count_ones(8, FXM) == 1 and extract(FXM, 5, 1) == 1:
        draft.write(CR, a, 20, 4)
    if count_ones(8, FXM) == 1 and extract(FXM, 4, 1) == 1:
        draft.write(CR, a, 16, 4)
    if count_ones(8, FXM) == 1 and extract(FXM, 3, 1) == 1:
        draft.write(CR, a, 12, 4)
    if count_ones(8, FXM) == 1 and extract(FXM, 2, 1) == 1:
        draft.write(CR, a, 8, 4)
    if count_ones(8, FXM) == 1 and extract(FXM, 1, 1) == 1:
        draft.write(CR, a, 4, 4)
    if count_ones(8, FXM) == 1 and extract(FXM, 0, 1) == 1:
        draft.write(CR, a, 0, 4)
    if count_ones(8, FXM) != 1:
        draft.write(CR, NOTHING, 0, 32)
    return draft.finish()


def footprint_MFCR(draft: Draft, value: Bits5) -> Footprint:
    a = draft.read(CR, 0, 32)
    draft.write(R0_TO_R31[value], a)
    return draft.finish()


def footprint_MFOCRF(draft: Draft, RT: Bits5, FXM: Bits8) -> Footprint:
    a = draft.read(CR, 28, 4) if count_ones(8, FXM) == 1 and extract(FXM, 7, 1) == 1 else NOTHING
    b = draft.read(CR, 24, 4) if count_ones(8, FXM) == 1 and extract(FXM, 6, 1) == 1 else NOTHING
    c = draft.read(CR, 20, 4) if count_ones(8, FXM) == 1 and extract(FXM, 5, 1) == 1 else NOTHING
    d = draft.read(CR, 16, 4) if count_ones(8, FXM) == 1 and extract(FXM, 4, 1) == 1 else NOTHING
    e = draft.read(CR, 12, 4) if count_ones(8, FXM) == 1 and extract(FXM, 3, 1) == 1 else NOTHING
    f = draft.read(CR, 8, 4) if count_ones(8, FXM) == 1 and extract(FXM, 2, 1) == 1 else NOTHING
    g = draft.read(CR, 4, 4) if count_ones(8, FXM) == 1 and extract(FXM, 1, 1) == 1 else NOTHING
    h = draft.read(CR, 0, 4) if count_ones(8, FXM) == 1 and extract(FXM, 0, 1) == 1 else NOTHING
    draft.write(R0_TO_R31[RT], a | b | c | d | e | f | g | h)
    return draft.finish()


def footprint_BARRIER(draft: Draft, value: barrier_kind) -> Footprint:
    draft.barrier(value)
    return draft.finish()


def footprint_LOAD_RESERVE(draft: Draft, n: int, RT: Bits5, RA: Bits5, RB: Bits5, EH: Bits1) -> Footprint:
    a = draft.read(R0_TO_R31[RA]) if RA != 0 else NOTHING
    b = draft.read(R0_TO_R31[RB])
    draft.may_trap("Alignment")
    loaded = draft.load(Reserved, n, a | b)
    draft.write(R0_TO_R31[RT], loaded)
    return draft.finish()


def footprint_STORE_CONDITIONAL(draft: Draft, n: int, RS: Bits5, RA: Bits5, RB: Bits5) -> Footprint:
    a = draft.read(R0_TO_R31[RA]) if RA != 0 else NOTHING
    b = draft.read(R0_TO_R31[RB])
    draft.may_trap("Alignment")
    succeeds = draft.exclusive_result()
    c = draft.read(R0_TO_R31[RS])
    stored = draft.store(Reserved, n, a | b, c, when=succeeds)
    d = draft.read(XER, 31, 1)
    draft.write(CR, steers(succeeds | stored) | d, 28, 4)
    return draft.finish()


def footprint_TOUCH(draft: Draft, op: touch_op, TH: Bits5, RA: Bits5, RB: Bits5) -> Footprint:
    return draft.finish()


FOOTPRINTS: dict[type, Callable[..., Footprint]] = {
    B: footprint_B,
    BC: footprint_BC,
    BCLR: footprint_BCLR,
    BCCTR: footprint_BCCTR,
    SC: footprint_SC,
    CR_LOGICAL: footprint_CR_LOGICAL,
    MCRF: footprint_MCRF,
    LOAD: footprint_LOAD,
    LOAD_INDEXED: footprint_LOAD_INDEXED,
    STORE: footprint_STORE,
    STORE_INDEXED: footprint_STORE_INDEXED,
    LOAD_REVERSED: footprint_LOAD_REVERSED,
    STORE_REVERSED: footprint_STORE_REVERSED,
    LMW: footprint_LMW,
    STMW: footprint_STMW,
    LSWI: footprint_LSWI,
    LSWX: footprint_LSWX,
    STSWI: footprint_STSWI,
    STSWX: footprint_STSWX,
    ADDI: footprint_ADDI,
    ADDIS: footprint_ADDIS,
    ADDIC: footprint_ADDIC,
    SUBFIC: footprint_SUBFIC,
    ADD_BINARY: footprint_ADD_BINARY,
    ADD_UNARY: footprint_ADD_UNARY,
    MULLI: footprint_MULLI,
    MULTIPLY_LOW: footprint_MULTIPLY_LOW,
    MULTIPLY_HIGH: footprint_MULTIPLY_HIGH,
    DIVIDE: footprint_DIVIDE,
    DIVIDE_EXTENDED: footprint_DIVIDE_EXTENDED,
    CMP: footprint_CMP,
    CMPI: footprint_CMPI,
    CMPLI: footprint_CMPLI,
    TRAP: footprint_TRAP,
    TRAP_IMMEDIATE: footprint_TRAP_IMMEDIATE,
    ISEL: footprint_ISEL,
    LOGICAL_IMMEDIATE: footprint_LOGICAL_IMMEDIATE,
    LOGICAL: footprint_LOGICAL,
    LOGICAL_UNARY: footprint_LOGICAL_UNARY,
    COUNT: footprint_COUNT,
    CMPB: footprint_CMPB,
    BPERMD: footprint_BPERMD,
    RLWINM: footprint_RLWINM,
    RLWNM: footprint_RLWNM,
    RLWIMI: footprint_RLWIMI,
    RLDICL: footprint_RLDICL,
    RLDICR: footprint_RLDICR,
    RLDIC: footprint_RLDIC,
    RLDIMI: footprint_RLDIMI,
    RLDCL: footprint_RLDCL,
    RLDCR: footprint_RLDCR,
    SHIFT: footprint_SHIFT,
    SRAWI: footprint_SRAWI,
    SRADI: footprint_SRADI,
    MTSPR: footprint_MTSPR,
    MFSPR: footprint_MFSPR,
    MTCRF: footprint_MTCRF,
    MTOCRF: footprint_MTOCRF,
    MFCR: footprint_MFCR,
    MFOCRF: footprint_MFOCRF,
    BARRIER: footprint_BARRIER,
    LOAD_RESERVE: footprint_LOAD_RESERVE,
    STORE_CONDITIONAL: footprint_STORE_CONDITIONAL,
    TOUCH: footprint_TOUCH,
}
