# Written by sailc from a Sail specification. Do not edit.
"""The footprint of each instruction, derived from `execute`.

Those of a constructor that is not here are derived from program.json when they are asked for.
"""

from __future__ import annotations

from collections.abc import Callable

from sailrt.footprints import Footprint
from sailrt.footprints.draft import NOTHING, Draft, steers
from sailrt.primitives import deposit, extract, wrap

from .datatypes import (
    AMOADD,
    AMOAND,
    AMOOR,
    AMOSWAP,
    AMOXOR,
    CSRRW,
    DIV,
    DIVU,
    FADD,
    FMUL,
    FSUB,
    LT,
    LTU,
    NE,
    SLT,
    SLTU,
    AddImmediateWord,
    AddUpperToPC,
    AddWord,
    AtomicOp,
    Bits2,
    Bits3,
    Bits4,
    Bits5,
    Bits6,
    Bits7,
    Bits8,
    Bits9,
    Bits10,
    Bits12,
    Bits13,
    Bits20,
    Bits21,
    Branch,
    C_AddImmediate,
    C_AddImmediateWord,
    C_AddWord,
    C_AdjustStack,
    C_AndImmediate,
    C_Branch,
    C_Ebreak,
    C_FloatLoad,
    C_FloatLoadStack,
    C_FloatStore,
    C_FloatStoreStack,
    C_Jump,
    C_JumpAndLinkRegister,
    C_JumpRegister,
    C_LoadDouble,
    C_LoadDoubleStack,
    C_LoadImmediate,
    C_LoadUpper,
    C_LoadWord,
    C_LoadWordStack,
    C_Move,
    C_Op,
    C_Shift,
    C_StackAddress,
    C_StoreDouble,
    C_StoreDoubleStack,
    C_StoreWord,
    C_StoreWordStack,
    C_SubtractWord,
    Csr,
    CsrImmediate,
    Divide,
    DivideWord,
    Ebreak,
    Ecall,
    Fence,
    Fence_i,
    Fence_r_r,
    Fence_r_rw,
    Fence_r_w,
    Fence_rw_r,
    Fence_rw_rw,
    Fence_rw_w,
    Fence_tso,
    Fence_w_r,
    Fence_w_rw,
    Fence_w_w,
    FenceInstructions,
    FenceTSO,
    FloatClassify,
    FloatCompare,
    FloatFromInteger,
    FloatInjectSign,
    FloatLoad,
    FloatMinMax,
    FloatMoveFromInteger,
    FloatMoveToInteger,
    FloatMultiplyAdd,
    FloatNarrow,
    FloatOp,
    FloatSquareRoot,
    FloatStore,
    FloatToInteger,
    FloatWiden,
    JumpAndLink,
    JumpAndLinkRegister,
    Load,
    LoadAcquire,
    LoadReserved,
    LoadUnsigned,
    LoadUpper,
    Long,
    MachineReturn,
    Multiply,
    MultiplyWord,
    Op,
    OpImmediate,
    Plain,
    ReservedFence,
    ReservedFenceInstructions,
    Shift,
    ShiftImmediate,
    ShiftImmediateWord,
    ShiftWord,
    Store,
    StoreConditional,
    StoreRelease,
    SubtractWord,
    UnsignedWord,
    WaitForInterrupt,
    Word,
    amo,
    condition,
    csr_operation,
    division,
    extreme,
    float_operation,
    fusion,
    injection,
    integer_format,
    multiplication,
    operation,
    relation,
    shift,
)
from .pure.atomic import of_load, of_store
from .pure.csr import reads_as_zero
from .pure.memory import atomic_kind, plain_kind, reserved_kind
from .pure.prelude import sign_extend
from .registers import (
    f0,
    f1,
    f2,
    f3,
    f4,
    f5,
    f6,
    f7,
    f8,
    f9,
    f10,
    f11,
    f12,
    f13,
    f14,
    f15,
    f16,
    f17,
    f18,
    f19,
    f20,
    f21,
    f22,
    f23,
    f24,
    f25,
    f26,
    f27,
    f28,
    f29,
    f30,
    f31,
    fcsr,
    mcause,
    mepc,
    mhartid,
    mie,
    mip,
    mscratch,
    mstatus,
    mtval,
    mtvec,
    privilege,
    x1,
    x2,
    x3,
    x4,
    x5,
    x6,
    x7,
    x8,
    x9,
    x10,
    x11,
    x12,
    x13,
    x14,
    x15,
    x16,
    x17,
    x18,
    x19,
    x20,
    x21,
    x22,
    x23,
    x24,
    x25,
    x26,
    x27,
    x28,
    x29,
    x30,
    x31,
)

X1_TO_X31 = (
    x1,
    x2,
    x3,
    x4,
    x5,
    x6,
    x7,
    x8,
    x9,
    x10,
    x11,
    x12,
    x13,
    x14,
    x15,
    x16,
    x17,
    x18,
    x19,
    x20,
    x21,
    x22,
    x23,
    x24,
    x25,
    x26,
    x27,
    x28,
    x29,
    x30,
    x31,
)
F0_TO_F31 = (
    f0,
    f1,
    f2,
    f3,
    f4,
    f5,
    f6,
    f7,
    f8,
    f9,
    f10,
    f11,
    f12,
    f13,
    f14,
    f15,
    f16,
    f17,
    f18,
    f19,
    f20,
    f21,
    f22,
    f23,
    f24,
    f25,
    f26,
    f27,
    f28,
    f29,
    f30,
    f31,
)


def footprint_OpImmediate(draft: Draft, op: operation, rd: Bits5, rs1: Bits5, imm: Bits12) -> Footprint:
    a = draft.read(X1_TO_X31[rs1 - 1]) if rs1 != 0 else NOTHING
    if rd != 0:
        draft.write(
            X1_TO_X31[rd - 1],
            (a if op is not SLT and op is not SLTU else NOTHING)
            | (steers(a) if op is SLT or op is SLTU else NOTHING),
        )
    return draft.finish()


def footprint_ShiftImmediate(draft: Draft, op: shift, rd: Bits5, rs1: Bits5, shamt: Bits6) -> Footprint:
    a = draft.read(X1_TO_X31[rs1 - 1]) if rs1 != 0 else NOTHING
    if rd != 0:
        draft.write(X1_TO_X31[rd - 1], a)
    return draft.finish()


def footprint_LoadUpper(draft: Draft, rd: Bits5, imm: Bits20) -> Footprint:
    if rd != 0:
        draft.write(X1_TO_X31[rd - 1], NOTHING)
    return draft.finish()


def footprint_AddUpperToPC(draft: Draft, rd: Bits5, imm: Bits20) -> Footprint:
    if rd != 0:
        draft.write(X1_TO_X31[rd - 1], NOTHING)
    return draft.finish()


def footprint_Op(draft: Draft, op: operation, rd: Bits5, rs1: Bits5, rs2: Bits5) -> Footprint:
    a = draft.read(X1_TO_X31[rs1 - 1]) if rs1 != 0 else NOTHING
    b = draft.read(X1_TO_X31[rs2 - 1]) if rs2 != 0 else NOTHING
    if rd != 0:
        draft.write(
            X1_TO_X31[rd - 1],
            (a | b if op is not SLT and op is not SLTU else NOTHING)
            | (steers(a | b) if op is SLT or op is SLTU else NOTHING),
        )
    return draft.finish()


def footprint_Shift(draft: Draft, op: shift, rd: Bits5, rs1: Bits5, rs2: Bits5) -> Footprint:
    a = draft.read(X1_TO_X31[rs1 - 1]) if rs1 != 0 else NOTHING
    b = draft.read(X1_TO_X31[rs2 - 1]) if rs2 != 0 else NOTHING
    if rd != 0:
        draft.write(X1_TO_X31[rd - 1], a | b)
    return draft.finish()


def footprint_AddImmediateWord(draft: Draft, rd: Bits5, rs1: Bits5, imm: Bits12) -> Footprint:
    a = draft.read(X1_TO_X31[rs1 - 1]) if rs1 != 0 else NOTHING
    if rd != 0:
        draft.write(X1_TO_X31[rd - 1], a)
    return draft.finish()


def footprint_ShiftImmediateWord(draft: Draft, op: shift, rd: Bits5, rs1: Bits5, shamt: Bits5) -> Footprint:
    a = draft.read(X1_TO_X31[rs1 - 1]) if rs1 != 0 else NOTHING
    if rd != 0:
        draft.write(X1_TO_X31[rd - 1], a)
    return draft.finish()


def footprint_AddWord(draft: Draft, rd: Bits5, rs1: Bits5, rs2: Bits5) -> Footprint:
    a = draft.read(X1_TO_X31[rs1 - 1]) if rs1 != 0 else NOTHING
    b = draft.read(X1_TO_X31[rs2 - 1]) if rs2 != 0 else NOTHING
    if rd != 0:
        draft.write(X1_TO_X31[rd - 1], a | b)
    return draft.finish()


def footprint_SubtractWord(draft: Draft, rd: Bits5, rs1: Bits5, rs2: Bits5) -> Footprint:
    a = draft.read(X1_TO_X31[rs1 - 1]) if rs1 != 0 else NOTHING
    b = draft.read(X1_TO_X31[rs2 - 1]) if rs2 != 0 else NOTHING
    if rd != 0:
        draft.write(X1_TO_X31[rd - 1], a | b)
    return draft.finish()


def footprint_ShiftWord(draft: Draft, op: shift, rd: Bits5, rs1: Bits5, rs2: Bits5) -> Footprint:
    a = draft.read(X1_TO_X31[rs1 - 1]) if rs1 != 0 else NOTHING
    b = draft.read(X1_TO_X31[rs2 - 1]) if rs2 != 0 else NOTHING
    if rd != 0:
        draft.write(X1_TO_X31[rd - 1], a | b)
    return draft.finish()


def footprint_JumpAndLink(draft: Draft, rd: Bits5, offset: Bits21) -> Footprint:
    if rd != 0:
        draft.write(X1_TO_X31[rd - 1], NOTHING)
    draft.successor("relative", sign_extend(21, 64, offset))
    return draft.finish()


def footprint_JumpAndLinkRegister(draft: Draft, rd: Bits5, rs1: Bits5, offset: Bits12) -> Footprint:
    a = draft.read(X1_TO_X31[rs1 - 1]) if rs1 != 0 else NOTHING
    if rd != 0:
        draft.write(X1_TO_X31[rd - 1], NOTHING)
    draft.branch(a)
    if rs1 == 0:
        draft.successor("absolute", deposit(wrap(64, 0 + sign_extend(12, 64, offset)), 0, 1, 0))
    if rs1 != 0:
        draft.successor("indirect")
    return draft.finish()


def footprint_Branch(draft: Draft, cond: condition, rs1: Bits5, rs2: Bits5, offset: Bits13) -> Footprint:
    a = draft.read(X1_TO_X31[rs1 - 1]) if rs1 != 0 else NOTHING
    b = draft.read(X1_TO_X31[rs2 - 1]) if rs2 != 0 else NOTHING
    draft.branch(steers(a | b))
    if rs1 != 0 or rs2 != 0 or (cond is not NE and cond is not LT and cond is not LTU):
        draft.successor("relative", sign_extend(13, 64, offset))
    if rs1 != 0 or rs2 != 0 or cond is NE or cond is LT or cond is LTU:
        draft.successor("next")
    return draft.finish()


def footprint_Load(draft: Draft, size: int, rd: Bits5, rs1: Bits5, offset: Bits12) -> Footprint:
    a = draft.read(X1_TO_X31[rs1 - 1]) if rs1 != 0 else NOTHING
    loaded = draft.load(Plain, size, a)
    if rd != 0:
        draft.write(X1_TO_X31[rd - 1], loaded)
    return draft.finish()


def footprint_LoadUnsigned(draft: Draft, size: int, rd: Bits5, rs1: Bits5, offset: Bits12) -> Footprint:
    a = draft.read(X1_TO_X31[rs1 - 1]) if rs1 != 0 else NOTHING
    loaded = draft.load(Plain, size, a)
    if rd != 0:
        draft.write(X1_TO_X31[rd - 1], loaded)
    return draft.finish()


def footprint_Store(draft: Draft, size: int, rs2: Bits5, rs1: Bits5, offset: Bits12) -> Footprint:
    a = draft.read(X1_TO_X31[rs1 - 1]) if rs1 != 0 else NOTHING
    b = draft.read(X1_TO_X31[rs2 - 1]) if rs2 != 0 else NOTHING
    draft.store(Plain, size, a, b)
    return draft.finish()


def footprint_LoadAcquire(draft: Draft, size: int, aq_rl: Bits2, rd: Bits5, rs1: Bits5) -> Footprint:
    a = draft.read(X1_TO_X31[rs1 - 1]) if rs1 != 0 else NOTHING
    if rs1 != 0 or 0 & extract(size - 1, 0, 64) != 0:
        draft.may_trap("MisalignedLoad")
    if rs1 == 0 and 0 & extract(size - 1, 0, 64) != 0:
        return draft.always_traps()
    loaded = draft.load(plain_kind(aq_rl), size, a)
    if rd != 0:
        draft.write(X1_TO_X31[rd - 1], loaded)
    return draft.finish()


def footprint_StoreRelease(draft: Draft, size: int, aq_rl: Bits2, rs2: Bits5, rs1: Bits5) -> Footprint:
    a = draft.read(X1_TO_X31[rs1 - 1]) if rs1 != 0 else NOTHING
    if rs1 != 0 or 0 & extract(size - 1, 0, 64) != 0:
        draft.may_trap("MisalignedStore")
    if rs1 == 0 and 0 & extract(size - 1, 0, 64) != 0:
        return draft.always_traps()
    b = draft.read(X1_TO_X31[rs2 - 1]) if rs2 != 0 else NOTHING
    draft.store(plain_kind(aq_rl), size, a, b)
    return draft.finish()


def footprint_Fence(draft: Draft, pred: Bits4, succ: Bits4) -> Footprint:
    if extract(pred, 0, 2) == 2 and extract(succ, 0, 2) == 2:
        draft.barrier(Fence_r_r)
    if extract(pred, 0, 2) == 2 and extract(succ, 0, 2) == 1:
        draft.barrier(Fence_r_w)
    if extract(pred, 0, 2) == 2 and extract(succ, 0, 2) == 3:
        draft.barrier(Fence_r_rw)
    if extract(succ, 0, 2) == 2 and extract(pred, 0, 2) == 1:
        draft.barrier(Fence_w_r)
    if extract(succ, 0, 2) == 1 and extract(pred, 0, 2) == 1:
        draft.barrier(Fence_w_w)
    if extract(succ, 0, 2) == 3 and extract(pred, 0, 2) == 1:
        draft.barrier(Fence_w_rw)
    if extract(succ, 0, 2) == 2 and extract(pred, 0, 2) == 3:
        draft.barrier(Fence_rw_r)
    if extract(succ, 0, 2) == 1 and extract(pred, 0, 2) == 3:
        draft.barrier(Fence_rw_w)
    if extract(succ, 0, 2) == 3 and extract(pred, 0, 2) == 3:
        draft.barrier(Fence_rw_rw)
    return draft.finish()


def footprint_FenceTSO(draft: Draft) -> Footprint:
    draft.barrier(Fence_tso)
    return draft.finish()


def footprint_FenceInstructions(draft: Draft) -> Footprint:
    draft.barrier(Fence_i)
    return draft.finish()


def footprint_ReservedFence(
    draft: Draft,
    rd: Bits5,
    rs1: Bits5,
    fm: Bits4,
    pred: Bits4,
    succ: Bits4,
) -> Footprint:
    if extract(pred, 0, 2) == 2 and extract(succ, 0, 2) == 2:
        draft.barrier(Fence_r_r)
    if extract(pred, 0, 2) == 2 and extract(succ, 0, 2) == 1:
        draft.barrier(Fence_r_w)
    if extract(pred, 0, 2) == 2 and extract(succ, 0, 2) == 3:
        draft.barrier(Fence_r_rw)
    if extract(succ, 0, 2) == 2 and extract(pred, 0, 2) == 1:
        draft.barrier(Fence_w_r)
    if extract(succ, 0, 2) == 1 and extract(pred, 0, 2) == 1:
        draft.barrier(Fence_w_w)
    if extract(succ, 0, 2) == 3 and extract(pred, 0, 2) == 1:
        draft.barrier(Fence_w_rw)
    if extract(succ, 0, 2) == 2 and extract(pred, 0, 2) == 3:
        draft.barrier(Fence_rw_r)
    if extract(succ, 0, 2) == 1 and extract(pred, 0, 2) == 3:
        draft.barrier(Fence_rw_w)
    if extract(succ, 0, 2) == 3 and extract(pred, 0, 2) == 3:
        draft.barrier(Fence_rw_rw)
    return draft.finish()


def footprint_ReservedFenceInstructions(draft: Draft, rd: Bits5, rs1: Bits5, imm: Bits12) -> Footprint:
    draft.barrier(Fence_i)
    return draft.finish()


def footprint_Multiply(draft: Draft, op: multiplication, rd: Bits5, rs1: Bits5, rs2: Bits5) -> Footprint:
    a = draft.read(X1_TO_X31[rs1 - 1]) if rs1 != 0 else NOTHING
    b = draft.read(X1_TO_X31[rs2 - 1]) if rs2 != 0 else NOTHING
    if rd != 0:
        draft.write(X1_TO_X31[rd - 1], a | b)
    return draft.finish()


def footprint_MultiplyWord(draft: Draft, rd: Bits5, rs1: Bits5, rs2: Bits5) -> Footprint:
    a = draft.read(X1_TO_X31[rs1 - 1]) if rs1 != 0 else NOTHING
    b = draft.read(X1_TO_X31[rs2 - 1]) if rs2 != 0 else NOTHING
    if rd != 0:
        draft.write(X1_TO_X31[rd - 1], a | b)
    return draft.finish()


def footprint_Divide(draft: Draft, op: division, rd: Bits5, rs1: Bits5, rs2: Bits5) -> Footprint:
    a = draft.read(X1_TO_X31[rs1 - 1]) if rs1 != 0 else NOTHING
    b = draft.read(X1_TO_X31[rs2 - 1]) if rs2 != 0 else NOTHING
    if rd != 0:
        draft.write(
            X1_TO_X31[rd - 1],
            (a if rs2 != 0 or (op is not DIV and op is not DIVU) else NOTHING) | b | steers(b),
        )
    return draft.finish()


def footprint_DivideWord(draft: Draft, op: division, rd: Bits5, rs1: Bits5, rs2: Bits5) -> Footprint:
    a = draft.read(X1_TO_X31[rs1 - 1]) if rs1 != 0 else NOTHING
    b = draft.read(X1_TO_X31[rs2 - 1]) if rs2 != 0 else NOTHING
    if rd != 0:
        draft.write(
            X1_TO_X31[rd - 1],
            (a if rs2 != 0 or (op is not DIV and op is not DIVU) else NOTHING) | b | steers(b),
        )
    return draft.finish()


def footprint_LoadReserved(draft: Draft, size: int, aq_rl: Bits2, rd: Bits5, rs1: Bits5) -> Footprint:
    a = draft.read(X1_TO_X31[rs1 - 1]) if rs1 != 0 else NOTHING
    if rs1 != 0 or 0 & extract(size - 1, 0, 64) != 0:
        draft.may_trap("MisalignedLoad")
    if rs1 == 0 and 0 & extract(size - 1, 0, 64) != 0:
        return draft.always_traps()
    loaded = draft.load(reserved_kind(of_load(aq_rl)), size, a)
    if rd != 0:
        draft.write(X1_TO_X31[rd - 1], loaded)
    return draft.finish()


def footprint_StoreConditional(
    draft: Draft,
    size: int,
    aq_rl: Bits2,
    rd: Bits5,
    rs2: Bits5,
    rs1: Bits5,
) -> Footprint:
    succeeds = draft.exclusive_result()
    a = draft.read(X1_TO_X31[rs1 - 1]) if rs1 != 0 else NOTHING
    if rs1 != 0 or 0 & extract(size - 1, 0, 64) != 0:
        draft.may_trap("MisalignedStore")
    b = (
        draft.read(X1_TO_X31[rs2 - 1])
        if (rs1 != 0 and rs2 != 0) or (rs2 != 0 and 0 & extract(size - 1, 0, 64) == 0)
        else NOTHING
    )
    stored = (
        draft.store(reserved_kind(of_store(aq_rl)), size, a, b, when=succeeds)
        if rs1 != 0 or 0 & extract(size - 1, 0, 64) == 0
        else NOTHING
    )
    if rd != 0:
        draft.write(
            X1_TO_X31[rd - 1],
            (steers(succeeds) if rs1 != 0 or 0 & extract(size - 1, 0, 64) == 0 else NOTHING) | steers(stored),
        )
    return draft.finish()


def footprint_AtomicOp(
    draft: Draft,
    op: amo,
    size: int,
    aq_rl: Bits2,
    rd: Bits5,
    rs2: Bits5,
    rs1: Bits5,
) -> Footprint:
    a = draft.read(X1_TO_X31[rs1 - 1]) if rs1 != 0 else NOTHING
    if rs1 != 0 or 0 & extract(size - 1, 0, 64) != 0:
        draft.may_trap("MisalignedStore")
    if rs1 == 0 and 0 & extract(size - 1, 0, 64) != 0:
        return draft.always_traps()
    b = draft.read(X1_TO_X31[rs2 - 1]) if rs2 != 0 else NOTHING
    loaded = draft.load(atomic_kind(aq_rl), size, a)
    draft.store(
        atomic_kind(aq_rl),
        size,
        a,
        b
        | (
            steers(b | loaded)
            if op is not AMOSWAP
            and op is not AMOADD
            and op is not AMOXOR
            and op is not AMOAND
            and op is not AMOOR
            else NOTHING
        )
        | (loaded if op is not AMOSWAP else NOTHING),
    )
    if rd != 0:
        draft.write(X1_TO_X31[rd - 1], loaded)
    return draft.finish()


def footprint_Ecall(draft: Draft) -> Footprint:
    draft.may_trap("EnvironmentCall")
    return draft.always_traps()


def footprint_Ebreak(draft: Draft) -> Footprint:
    draft.may_trap("Breakpoint")
    return draft.always_traps()


def footprint_MachineReturn(draft: Draft) -> Footprint:
    draft.read(privilege)
    draft.may_trap("IllegalInstruction")
    a = draft.read(mstatus, 11, 2)
    draft.write(privilege, a)
    b = draft.read(mstatus, 7, 1)
    draft.write(mstatus, b, 3, 1)
    draft.write(mstatus, NOTHING, 7, 1)
    draft.write(mstatus, NOTHING, 11, 2)
    c = draft.read(mstatus, 17, 1)
    draft.write(mstatus, steers(a) | c, 17, 1)
    d = draft.read(mepc)
    draft.branch(d)
    draft.successor("indirect")
    return draft.finish()


def footprint_WaitForInterrupt(draft: Draft) -> Footprint:
    draft.read(privilege)
    draft.read(mstatus, 21, 1)
    draft.may_trap("IllegalInstruction")
    return draft.finish()


def footprint_Csr(draft: Draft, op: csr_operation, rd: Bits5, number: Bits12, rs1: Bits5) -> Footprint:
    a = draft.read(X1_TO_X31[rs1 - 1]) if rs1 != 0 else NOTHING
    draft.read(privilege)
    draft.may_trap("IllegalInstruction")
    if (rs1 != 0 and extract(number, 10, 2) == 3) or (op is CSRRW and extract(number, 10, 2) == 3):
        return draft.always_traps()
    b = draft.read(mstatus) if number == 768 else NOTHING
    c = draft.read(mie) if number == 772 else NOTHING
    d = draft.read(mtvec) if number == 773 else NOTHING
    e = draft.read(mscratch) if number == 832 else NOTHING
    f = draft.read(mepc) if number == 833 else NOTHING
    g = draft.read(mcause) if number == 834 else NOTHING
    h = draft.read(mtval) if number == 835 else NOTHING
    i = draft.read(mip) if number == 836 else NOTHING
    j = draft.read(mhartid) if number == 3860 else NOTHING
    if not reads_as_zero(number) and number == 1:
        draft.read(mstatus, 13, 2)
        draft.may_trap("IllegalInstruction")
    k = draft.read(fcsr, 0, 5) if not reads_as_zero(number) and number == 1 else NOTHING
    if not reads_as_zero(number) and number == 2:
        draft.read(mstatus, 13, 2)
        draft.may_trap("IllegalInstruction")
    m = draft.read(fcsr, 5, 3) if not reads_as_zero(number) and number == 2 else NOTHING
    if not reads_as_zero(number) and number == 3:
        draft.read(mstatus, 13, 2)
        draft.may_trap("IllegalInstruction")
    n = draft.read(fcsr, 0, 8) if not reads_as_zero(number) and number == 3 else NOTHING
    if (
        number != 768
        and number != 769
        and number != 772
        and number != 773
        and number != 832
        and number != 833
        and number != 834
        and number != 835
        and number != 836
        and number != 3860
        and not reads_as_zero(number)
        and number != 1
        and number != 2
        and number != 3
    ):
        draft.may_trap("IllegalInstruction")
    if (rs1 != 0 and number == 768) or (op is CSRRW and number == 768):
        draft.write(
            mstatus,
            a | steers(a) | (b if op is not CSRRW else NOTHING) | (steers(b) if op is not CSRRW else NOTHING),
        )
    if (rs1 != 0 and number == 772) or (op is CSRRW and number == 772):
        draft.write(mie, a | (c if op is not CSRRW else NOTHING))
    if (rs1 != 0 and number == 773) or (op is CSRRW and number == 773):
        draft.write(mtvec, a | (d if op is not CSRRW else NOTHING))
    if (rs1 != 0 and number == 832) or (op is CSRRW and number == 832):
        draft.write(mscratch, a | (e if op is not CSRRW else NOTHING))
    if (rs1 != 0 and number == 833) or (op is CSRRW and number == 833):
        draft.write(mepc, a | (f if op is not CSRRW else NOTHING))
    if (rs1 != 0 and number == 834) or (op is CSRRW and number == 834):
        draft.write(mcause, a | (g if op is not CSRRW else NOTHING))
    if (rs1 != 0 and number == 835) or (op is CSRRW and number == 835):
        draft.write(mtval, a | (h if op is not CSRRW else NOTHING))
    if (rs1 != 0 and number == 1) or (op is CSRRW and number == 1):
        draft.write(fcsr, a | (k if op is not CSRRW else NOTHING), 0, 5)
        draft.write(mstatus, NOTHING, 13, 2)
        draft.write(mstatus, NOTHING, 63, 1)
    if (rs1 != 0 and number == 2) or (op is CSRRW and number == 2):
        draft.write(fcsr, a | (m if op is not CSRRW else NOTHING), 5, 3)
        draft.write(mstatus, NOTHING, 13, 2)
        draft.write(mstatus, NOTHING, 63, 1)
    if (rs1 != 0 and number == 3) or (op is CSRRW and number == 3):
        draft.write(fcsr, a | (n if op is not CSRRW else NOTHING))
        draft.write(mstatus, NOTHING, 13, 2)
        draft.write(mstatus, NOTHING, 63, 1)
    if (
        (
            number == 768
            or number == 769
            or number == 772
            or number == 773
            or number == 832
            or number == 833
            or number == 834
            or number == 835
            or number == 836
            or number == 3860
            or reads_as_zero(number)
            or number == 1
            or number == 2
            or number == 3
        )
        and rd != 0
    ):
        draft.write(X1_TO_X31[rd - 1], b | c | d | e | f | g | h | i | j | k | m | n)
    if (
        number != 768
        and number != 769
        and number != 772
        and number != 773
        and number != 832
        and number != 833
        and number != 834
        and number != 835
        and number != 836
        and number != 3860
        and not reads_as_zero(number)
        and number != 1
        and number != 2
        and number != 3
    ):
        return draft.always_traps()
    return draft.finish()


def footprint_CsrImmediate(
    draft: Draft,
    op: csr_operation,
    rd: Bits5,
    number: Bits12,
    imm: Bits5,
) -> Footprint:
    draft.read(privilege)
    draft.may_trap("IllegalInstruction")
    if (op is CSRRW or imm != 0) and extract(number, 10, 2) == 3:
        return draft.always_traps()
    a = draft.read(mstatus) if number == 768 else NOTHING
    b = draft.read(mie) if number == 772 else NOTHING
    c = draft.read(mtvec) if number == 773 else NOTHING
    d = draft.read(mscratch) if number == 832 else NOTHING
    e = draft.read(mepc) if number == 833 else NOTHING
    f = draft.read(mcause) if number == 834 else NOTHING
    g = draft.read(mtval) if number == 835 else NOTHING
    h = draft.read(mip) if number == 836 else NOTHING
    i = draft.read(mhartid) if number == 3860 else NOTHING
    if not reads_as_zero(number) and number == 1:
        draft.read(mstatus, 13, 2)
        draft.may_trap("IllegalInstruction")
    j = draft.read(fcsr, 0, 5) if not reads_as_zero(number) and number == 1 else NOTHING
    if not reads_as_zero(number) and number == 2:
        draft.read(mstatus, 13, 2)
        draft.may_trap("IllegalInstruction")
    k = draft.read(fcsr, 5, 3) if not reads_as_zero(number) and number == 2 else NOTHING
    if not reads_as_zero(number) and number == 3:
        draft.read(mstatus, 13, 2)
        draft.may_trap("IllegalInstruction")
    m = draft.read(fcsr, 0, 8) if not reads_as_zero(number) and number == 3 else NOTHING
    if (
        number != 768
        and number != 769
        and number != 772
        and number != 773
        and number != 832
        and number != 833
        and number != 834
        and number != 835
        and number != 836
        and number != 3860
        and not reads_as_zero(number)
        and number != 1
        and number != 2
        and number != 3
    ):
        draft.may_trap("IllegalInstruction")
    if (op is CSRRW or imm != 0) and number == 768:
        draft.write(
            mstatus, (a if op is not CSRRW else NOTHING) | (steers(a) if op is not CSRRW else NOTHING)
        )
    if (op is CSRRW or imm != 0) and number == 772:
        draft.write(mie, b if op is not CSRRW else NOTHING)
    if (op is CSRRW or imm != 0) and number == 773:
        draft.write(mtvec, c if op is not CSRRW else NOTHING)
    if (op is CSRRW or imm != 0) and number == 832:
        draft.write(mscratch, d if op is not CSRRW else NOTHING)
    if (op is CSRRW or imm != 0) and number == 833:
        draft.write(mepc, e if op is not CSRRW else NOTHING)
    if (op is CSRRW or imm != 0) and number == 834:
        draft.write(mcause, f if op is not CSRRW else NOTHING)
    if (op is CSRRW or imm != 0) and number == 835:
        draft.write(mtval, g if op is not CSRRW else NOTHING)
    if (op is CSRRW or imm != 0) and number == 1:
        draft.write(fcsr, j if op is not CSRRW else NOTHING, 0, 5)
        draft.write(mstatus, NOTHING, 13, 2)
        draft.write(mstatus, NOTHING, 63, 1)
    if (op is CSRRW or imm != 0) and number == 2:
        draft.write(fcsr, k if op is not CSRRW else NOTHING, 5, 3)
        draft.write(mstatus, NOTHING, 13, 2)
        draft.write(mstatus, NOTHING, 63, 1)
    if (op is CSRRW or imm != 0) and number == 3:
        draft.write(fcsr, m if op is not CSRRW else NOTHING)
        draft.write(mstatus, NOTHING, 13, 2)
        draft.write(mstatus, NOTHING, 63, 1)
    if (
        (
            number == 768
            or number == 769
            or number == 772
            or number == 773
            or number == 832
            or number == 833
            or number == 834
            or number == 835
            or number == 836
            or number == 3860
            or reads_as_zero(number)
            or number == 1
            or number == 2
            or number == 3
        )
        and rd != 0
    ):
        draft.write(X1_TO_X31[rd - 1], a | b | c | d | e | f | g | h | i | j | k | m)
    if (
        number != 768
        and number != 769
        and number != 772
        and number != 773
        and number != 832
        and number != 833
        and number != 834
        and number != 835
        and number != 836
        and number != 3860
        and not reads_as_zero(number)
        and number != 1
        and number != 2
        and number != 3
    ):
        return draft.always_traps()
    return draft.finish()


def footprint_C_LoadWordStack(draft: Draft, rd: Bits5, offset: Bits8) -> Footprint:
    a = draft.read(x2)
    loaded = draft.load(Plain, 4, a)
    if rd != 0:
        draft.write(X1_TO_X31[rd - 1], loaded)
    return draft.finish()


def footprint_C_LoadDoubleStack(draft: Draft, rd: Bits5, offset: Bits9) -> Footprint:
    a = draft.read(x2)
    loaded = draft.load(Plain, 8, a)
    if rd != 0:
        draft.write(X1_TO_X31[rd - 1], loaded)
    return draft.finish()


def footprint_C_StoreWordStack(draft: Draft, rs2: Bits5, offset: Bits8) -> Footprint:
    a = draft.read(x2)
    b = draft.read(X1_TO_X31[rs2 - 1]) if rs2 != 0 else NOTHING
    draft.store(Plain, 4, a, b)
    return draft.finish()


def footprint_C_StoreDoubleStack(draft: Draft, rs2: Bits5, offset: Bits9) -> Footprint:
    a = draft.read(x2)
    b = draft.read(X1_TO_X31[rs2 - 1]) if rs2 != 0 else NOTHING
    draft.store(Plain, 8, a, b)
    return draft.finish()


def footprint_C_LoadWord(draft: Draft, rd: Bits5, rs1: Bits5, offset: Bits7) -> Footprint:
    a = draft.read(X1_TO_X31[rs1 - 1]) if rs1 != 0 else NOTHING
    loaded = draft.load(Plain, 4, a)
    if rd != 0:
        draft.write(X1_TO_X31[rd - 1], loaded)
    return draft.finish()


def footprint_C_LoadDouble(draft: Draft, rd: Bits5, rs1: Bits5, offset: Bits8) -> Footprint:
    a = draft.read(X1_TO_X31[rs1 - 1]) if rs1 != 0 else NOTHING
    loaded = draft.load(Plain, 8, a)
    if rd != 0:
        draft.write(X1_TO_X31[rd - 1], loaded)
    return draft.finish()


def footprint_C_StoreWord(draft: Draft, rs2: Bits5, rs1: Bits5, offset: Bits7) -> Footprint:
    a = draft.read(X1_TO_X31[rs1 - 1]) if rs1 != 0 else NOTHING
    b = draft.read(X1_TO_X31[rs2 - 1]) if rs2 != 0 else NOTHING
    draft.store(Plain, 4, a, b)
    return draft.finish()


def footprint_C_StoreDouble(draft: Draft, rs2: Bits5, rs1: Bits5, offset: Bits8) -> Footprint:
    a = draft.read(X1_TO_X31[rs1 - 1]) if rs1 != 0 else NOTHING
    b = draft.read(X1_TO_X31[rs2 - 1]) if rs2 != 0 else NOTHING
    draft.store(Plain, 8, a, b)
    return draft.finish()


def footprint_C_Jump(draft: Draft, value: Bits12) -> Footprint:
    draft.successor("relative", sign_extend(21, 64, sign_extend(12, 21, value)))
    return draft.finish()


def footprint_C_JumpRegister(draft: Draft, value: Bits5) -> Footprint:
    a = draft.read(X1_TO_X31[value - 1]) if value != 0 else NOTHING
    draft.branch(a)
    if value == 0:
        draft.successor("absolute", 0)
    if value != 0:
        draft.successor("indirect")
    return draft.finish()


def footprint_C_JumpAndLinkRegister(draft: Draft, value: Bits5) -> Footprint:
    a = draft.read(X1_TO_X31[value - 1]) if value != 0 else NOTHING
    draft.write(x1, NOTHING)
    draft.branch(a)
    if value == 0:
        draft.successor("absolute", 0)
    if value != 0:
        draft.successor("indirect")
    return draft.finish()


def footprint_C_Branch(draft: Draft, cond: condition, rs1: Bits5, offset: Bits9) -> Footprint:
    a = draft.read(X1_TO_X31[rs1 - 1]) if rs1 != 0 else NOTHING
    draft.branch(steers(a))
    if rs1 != 0 or (cond is not NE and cond is not LT and cond is not LTU):
        draft.successor("relative", sign_extend(13, 64, sign_extend(9, 13, offset)))
    if rs1 != 0 or cond is NE or cond is LT or cond is LTU:
        draft.successor("next")
    return draft.finish()


def footprint_C_Ebreak(draft: Draft) -> Footprint:
    draft.may_trap("Breakpoint")
    return draft.always_traps()


def footprint_C_LoadImmediate(draft: Draft, rd: Bits5, imm: Bits6) -> Footprint:
    if rd != 0:
        draft.write(X1_TO_X31[rd - 1], NOTHING)
    return draft.finish()


def footprint_C_LoadUpper(draft: Draft, rd: Bits5, imm: Bits6) -> Footprint:
    if rd != 0:
        draft.write(X1_TO_X31[rd - 1], NOTHING)
    return draft.finish()


def footprint_C_AddImmediate(draft: Draft, rd: Bits5, imm: Bits6) -> Footprint:
    a = draft.read(X1_TO_X31[rd - 1]) if rd != 0 else NOTHING
    if rd != 0:
        draft.write(X1_TO_X31[rd - 1], a)
    return draft.finish()


def footprint_C_AddImmediateWord(draft: Draft, rd: Bits5, imm: Bits6) -> Footprint:
    a = draft.read(X1_TO_X31[rd - 1]) if rd != 0 else NOTHING
    if rd != 0:
        draft.write(X1_TO_X31[rd - 1], a)
    return draft.finish()


def footprint_C_AdjustStack(draft: Draft, value: Bits10) -> Footprint:
    a = draft.read(x2)
    draft.write(x2, a)
    return draft.finish()


def footprint_C_StackAddress(draft: Draft, rd: Bits5, imm: Bits10) -> Footprint:
    a = draft.read(x2)
    if rd != 0:
        draft.write(X1_TO_X31[rd - 1], a)
    return draft.finish()


def footprint_C_Shift(draft: Draft, op: shift, rd: Bits5, shamt: Bits6) -> Footprint:
    a = draft.read(X1_TO_X31[rd - 1]) if rd != 0 else NOTHING
    if rd != 0:
        draft.write(X1_TO_X31[rd - 1], a)
    return draft.finish()


def footprint_C_AndImmediate(draft: Draft, rd: Bits5, imm: Bits6) -> Footprint:
    a = draft.read(X1_TO_X31[rd - 1]) if rd != 0 else NOTHING
    if rd != 0:
        draft.write(X1_TO_X31[rd - 1], a)
    return draft.finish()


def footprint_C_Move(draft: Draft, rd: Bits5, rs2: Bits5) -> Footprint:
    a = draft.read(X1_TO_X31[rs2 - 1]) if rs2 != 0 else NOTHING
    if rd != 0:
        draft.write(X1_TO_X31[rd - 1], a)
    return draft.finish()


def footprint_C_Op(draft: Draft, op: operation, rd: Bits5, rs2: Bits5) -> Footprint:
    a = draft.read(X1_TO_X31[rd - 1]) if rd != 0 else NOTHING
    b = draft.read(X1_TO_X31[rs2 - 1]) if rs2 != 0 else NOTHING
    if rd != 0:
        draft.write(
            X1_TO_X31[rd - 1],
            (a | b if op is not SLT and op is not SLTU else NOTHING)
            | (steers(a | b) if op is SLT or op is SLTU else NOTHING),
        )
    return draft.finish()


def footprint_C_AddWord(draft: Draft, rd: Bits5, rs2: Bits5) -> Footprint:
    a = draft.read(X1_TO_X31[rd - 1]) if rd != 0 else NOTHING
    b = draft.read(X1_TO_X31[rs2 - 1]) if rs2 != 0 else NOTHING
    if rd != 0:
        draft.write(X1_TO_X31[rd - 1], a | b)
    return draft.finish()


def footprint_C_SubtractWord(draft: Draft, rd: Bits5, rs2: Bits5) -> Footprint:
    a = draft.read(X1_TO_X31[rd - 1]) if rd != 0 else NOTHING
    b = draft.read(X1_TO_X31[rs2 - 1]) if rs2 != 0 else NOTHING
    if rd != 0:
        draft.write(X1_TO_X31[rd - 1], a | b)
    return draft.finish()


def footprint_FloatLoad(draft: Draft, width: int, rd: Bits5, rs1: Bits5, offset: Bits12) -> Footprint:
    draft.read(mstatus, 13, 2)
    draft.may_trap("IllegalInstruction")
    a = draft.read(X1_TO_X31[rs1 - 1]) if rs1 != 0 else NOTHING
    loaded = draft.load(Plain, 4, a) if width == 32 else NOTHING
    if width == 32:
        draft.write(F0_TO_F31[rd], loaded)
    loaded_ = draft.load(Plain, 8, a) if width != 32 else NOTHING
    if width != 32:
        draft.write(F0_TO_F31[rd], loaded_)
    draft.write(mstatus, NOTHING, 13, 2)
    draft.write(mstatus, NOTHING, 63, 1)
    return draft.finish()


def footprint_FloatStore(draft: Draft, width: int, rs2: Bits5, rs1: Bits5, offset: Bits12) -> Footprint:
    draft.read(mstatus, 13, 2)
    draft.may_trap("IllegalInstruction")
    a = draft.read(X1_TO_X31[rs1 - 1]) if rs1 != 0 else NOTHING
    b = draft.read(F0_TO_F31[rs2])
    draft.store(Plain, 4 if width == 32 else 8, a, b)
    return draft.finish()


def footprint_C_FloatLoadStack(draft: Draft, rd: Bits5, offset: Bits9) -> Footprint:
    draft.read(mstatus, 13, 2)
    draft.may_trap("IllegalInstruction")
    a = draft.read(x2)
    loaded = draft.load(Plain, 8, a)
    draft.write(F0_TO_F31[rd], loaded)
    draft.write(mstatus, NOTHING, 13, 2)
    draft.write(mstatus, NOTHING, 63, 1)
    return draft.finish()


def footprint_C_FloatStoreStack(draft: Draft, rs2: Bits5, offset: Bits9) -> Footprint:
    draft.read(mstatus, 13, 2)
    draft.may_trap("IllegalInstruction")
    a = draft.read(x2)
    b = draft.read(F0_TO_F31[rs2])
    draft.store(Plain, 8, a, b)
    return draft.finish()


def footprint_C_FloatLoad(draft: Draft, rd: Bits5, rs1: Bits5, offset: Bits8) -> Footprint:
    draft.read(mstatus, 13, 2)
    draft.may_trap("IllegalInstruction")
    a = draft.read(X1_TO_X31[rs1 - 1]) if rs1 != 0 else NOTHING
    loaded = draft.load(Plain, 8, a)
    draft.write(F0_TO_F31[rd], loaded)
    draft.write(mstatus, NOTHING, 13, 2)
    draft.write(mstatus, NOTHING, 63, 1)
    return draft.finish()


def footprint_C_FloatStore(draft: Draft, rs2: Bits5, rs1: Bits5, offset: Bits8) -> Footprint:
    draft.read(mstatus, 13, 2)
    draft.may_trap("IllegalInstruction")
    a = draft.read(X1_TO_X31[rs1 - 1]) if rs1 != 0 else NOTHING
    b = draft.read(F0_TO_F31[rs2])
    draft.store(Plain, 8, a, b)
    return draft.finish()


def footprint_FloatOp(
    draft: Draft,
    op: float_operation,
    width: int,
    rd: Bits5,
    rs1: Bits5,
    rs2: Bits5,
    rm: Bits3,
) -> Footprint:
    draft.read(mstatus, 13, 2)
    draft.may_trap("IllegalInstruction")
    a = draft.read(fcsr, 5, 3) if rm == 7 else NOTHING
    if rm == 7 or 4 < rm:
        draft.may_trap("IllegalInstruction")
    b = draft.read(F0_TO_F31[rs1]) if rm == 7 or 4 >= rm else NOTHING
    c = draft.read(F0_TO_F31[rs2]) if rm == 7 or 4 >= rm else NOTHING
    if (rm == 7 or (op is FADD and width == 32 and 4 >= rm)) and op is FADD and width == 32:
        draft.approximate("the host function `f32_add` may give anything")
    if (rm == 7 or (op is FADD and width != 32 and 4 >= rm)) and op is FADD and width != 32:
        draft.approximate("the host function `f64_add` may give anything")
    if (rm == 7 or (width == 32 and op is FSUB and 4 >= rm)) and width == 32 and op is FSUB:
        draft.approximate("the host function `f32_sub` may give anything")
    if (rm == 7 or (width != 32 and op is FSUB and 4 >= rm)) and width != 32 and op is FSUB:
        draft.approximate("the host function `f64_sub` may give anything")
    if (rm == 7 or (width == 32 and op is FMUL and 4 >= rm)) and width == 32 and op is FMUL:
        draft.approximate("the host function `f32_mul` may give anything")
    if (rm == 7 or (width != 32 and op is FMUL and 4 >= rm)) and width != 32 and op is FMUL:
        draft.approximate("the host function `f64_mul` may give anything")
    if (
        (rm == 7 or (op is not FADD and width == 32 and op is not FSUB and op is not FMUL and 4 >= rm))
        and op is not FADD
        and width == 32
        and op is not FSUB
        and op is not FMUL
    ):
        draft.approximate("the host function `f32_div` may give anything")
    if (
        (rm == 7 or (op is not FADD and width != 32 and op is not FSUB and op is not FMUL and 4 >= rm))
        and op is not FADD
        and width != 32
        and op is not FSUB
        and op is not FMUL
    ):
        draft.approximate("the host function `f64_div` may give anything")
    if rm == 7 or 4 >= rm:
        draft.write(F0_TO_F31[rd], a | b | c | (steers(b | c) if width != 64 else NOTHING))
    d = draft.read(fcsr, 0, 5) if rm == 7 or 4 >= rm else NOTHING
    if rm == 7 or 4 >= rm:
        draft.write(fcsr, a | b | c | d | (steers(b | c) if width != 64 else NOTHING), 0, 5)
        draft.write(mstatus, NOTHING, 13, 2)
        draft.write(mstatus, NOTHING, 63, 1)
    if rm != 7 and 4 < rm:
        return draft.always_traps()
    return draft.finish()


def footprint_FloatSquareRoot(draft: Draft, width: int, rd: Bits5, rs1: Bits5, rm: Bits3) -> Footprint:
    draft.read(mstatus, 13, 2)
    draft.may_trap("IllegalInstruction")
    a = draft.read(fcsr, 5, 3) if rm == 7 else NOTHING
    if rm == 7 or 4 < rm:
        draft.may_trap("IllegalInstruction")
    b = draft.read(F0_TO_F31[rs1]) if rm == 7 or 4 >= rm else NOTHING
    if (rm == 7 or (width == 32 and 4 >= rm)) and width == 32:
        draft.approximate("the host function `f32_sqrt` may give anything")
    if (rm == 7 or (width != 32 and 4 >= rm)) and width != 32:
        draft.approximate("the host function `f64_sqrt` may give anything")
    if rm == 7 or 4 >= rm:
        draft.write(F0_TO_F31[rd], a | b | (steers(b) if width != 64 else NOTHING))
    c = draft.read(fcsr, 0, 5) if rm == 7 or 4 >= rm else NOTHING
    if rm == 7 or 4 >= rm:
        draft.write(fcsr, a | b | c | (steers(b) if width != 64 else NOTHING), 0, 5)
        draft.write(mstatus, NOTHING, 13, 2)
        draft.write(mstatus, NOTHING, 63, 1)
    if rm != 7 and 4 < rm:
        return draft.always_traps()
    return draft.finish()


def footprint_FloatMultiplyAdd(
    draft: Draft,
    op: fusion,
    width: int,
    rd: Bits5,
    rs1: Bits5,
    rs2: Bits5,
    rs3: Bits5,
    rm: Bits3,
) -> Footprint:
    draft.read(mstatus, 13, 2)
    draft.may_trap("IllegalInstruction")
    a = draft.read(fcsr, 5, 3) if rm == 7 else NOTHING
    if rm == 7 or 4 < rm:
        draft.may_trap("IllegalInstruction")
    b = draft.read(F0_TO_F31[rs1]) if rm == 7 or 4 >= rm else NOTHING
    c = draft.read(F0_TO_F31[rs2]) if rm == 7 or 4 >= rm else NOTHING
    d = draft.read(F0_TO_F31[rs3]) if rm == 7 or 4 >= rm else NOTHING
    if (rm == 7 or (width == 32 and 4 >= rm)) and width == 32:
        draft.approximate("the host function `f32_mul_add` may give anything")
    if (rm == 7 or (width != 32 and 4 >= rm)) and width != 32:
        draft.approximate("the host function `f64_mul_add` may give anything")
    if rm == 7 or 4 >= rm:
        draft.write(F0_TO_F31[rd], a | b | c | d | (steers(b | c | d) if width != 64 else NOTHING))
    e = draft.read(fcsr, 0, 5) if rm == 7 or 4 >= rm else NOTHING
    if rm == 7 or 4 >= rm:
        draft.write(fcsr, a | b | c | d | e | (steers(b | c | d) if width != 64 else NOTHING), 0, 5)
        draft.write(mstatus, NOTHING, 13, 2)
        draft.write(mstatus, NOTHING, 63, 1)
    if rm != 7 and 4 < rm:
        return draft.always_traps()
    return draft.finish()


def footprint_FloatInjectSign(
    draft: Draft,
    op: injection,
    width: int,
    rd: Bits5,
    rs1: Bits5,
    rs2: Bits5,
) -> Footprint:
    draft.read(mstatus, 13, 2)
    draft.may_trap("IllegalInstruction")
    a = draft.read(F0_TO_F31[rs1])
    b = draft.read(F0_TO_F31[rs2])
    draft.write(F0_TO_F31[rd], a | b | (steers(a | b) if width != 64 else NOTHING))
    draft.write(mstatus, NOTHING, 13, 2)
    draft.write(mstatus, NOTHING, 63, 1)
    return draft.finish()


def footprint_FloatCompare(
    draft: Draft,
    op: relation,
    width: int,
    rd: Bits5,
    rs1: Bits5,
    rs2: Bits5,
) -> Footprint:
    draft.read(mstatus, 13, 2)
    draft.may_trap("IllegalInstruction")
    a = draft.read(F0_TO_F31[rs1])
    b = draft.read(F0_TO_F31[rs2])
    if rd != 0:
        draft.write(X1_TO_X31[rd - 1], steers(a | b))
    c = draft.read(fcsr, 0, 5)
    draft.write(fcsr, steers(a | b) | c, 0, 5)
    draft.write(mstatus, NOTHING, 13, 2)
    draft.write(mstatus, NOTHING, 63, 1)
    return draft.finish()


def footprint_FloatMinMax(
    draft: Draft,
    op: extreme,
    width: int,
    rd: Bits5,
    rs1: Bits5,
    rs2: Bits5,
) -> Footprint:
    draft.read(mstatus, 13, 2)
    draft.may_trap("IllegalInstruction")
    a = draft.read(F0_TO_F31[rs1])
    b = draft.read(F0_TO_F31[rs2])
    draft.write(F0_TO_F31[rd], a | b | steers(a | b))
    c = draft.read(fcsr, 0, 5)
    draft.write(fcsr, steers(a | b) | c, 0, 5)
    draft.write(mstatus, NOTHING, 13, 2)
    draft.write(mstatus, NOTHING, 63, 1)
    return draft.finish()


def footprint_FloatClassify(draft: Draft, width: int, rd: Bits5, rs1: Bits5) -> Footprint:
    draft.read(mstatus, 13, 2)
    draft.may_trap("IllegalInstruction")
    a = draft.read(F0_TO_F31[rs1])
    if rd != 0:
        draft.write(X1_TO_X31[rd - 1], steers(a))
    return draft.finish()


def footprint_FloatToInteger(
    draft: Draft,
    format: integer_format,
    width: int,
    rd: Bits5,
    rs1: Bits5,
    rm: Bits3,
) -> Footprint:
    draft.read(mstatus, 13, 2)
    draft.may_trap("IllegalInstruction")
    a = draft.read(fcsr, 5, 3) if rm == 7 else NOTHING
    if rm == 7 or 4 < rm:
        draft.may_trap("IllegalInstruction")
    b = draft.read(F0_TO_F31[rs1]) if rm == 7 or 4 >= rm else NOTHING
    if (rm == 7 or (format is Word and width == 32 and 4 >= rm)) and format is Word and width == 32:
        draft.approximate("the host function `f32_to_i32` may give anything")
    if (rm == 7 or (format is Word and width != 32 and 4 >= rm)) and format is Word and width != 32:
        draft.approximate("the host function `f64_to_i32` may give anything")
    if (
        (rm == 7 or (width == 32 and format is UnsignedWord and 4 >= rm))
        and width == 32
        and format is UnsignedWord
    ):
        draft.approximate("the host function `f32_to_ui32` may give anything")
    if (
        (rm == 7 or (width != 32 and format is UnsignedWord and 4 >= rm))
        and width != 32
        and format is UnsignedWord
    ):
        draft.approximate("the host function `f64_to_ui32` may give anything")
    if (rm == 7 or (width == 32 and format is Long and 4 >= rm)) and width == 32 and format is Long:
        draft.approximate("the host function `f32_to_i64` may give anything")
    if (rm == 7 or (width != 32 and format is Long and 4 >= rm)) and width != 32 and format is Long:
        draft.approximate("the host function `f64_to_i64` may give anything")
    if (
        (
            rm == 7
            or (
                format is not Word
                and width == 32
                and format is not UnsignedWord
                and format is not Long
                and 4 >= rm
            )
        )
        and format is not Word
        and width == 32
        and format is not UnsignedWord
        and format is not Long
    ):
        draft.approximate("the host function `f32_to_ui64` may give anything")
    if (
        (
            rm == 7
            or (
                format is not Word
                and width != 32
                and format is not UnsignedWord
                and format is not Long
                and 4 >= rm
            )
        )
        and format is not Word
        and width != 32
        and format is not UnsignedWord
        and format is not Long
    ):
        draft.approximate("the host function `f64_to_ui64` may give anything")
    if (rm == 7 or (rd != 0 and 4 >= rm)) and rd != 0:
        draft.write(X1_TO_X31[rd - 1], a | b | (steers(b) if width != 64 else NOTHING))
    c = draft.read(fcsr, 0, 5) if rm == 7 or 4 >= rm else NOTHING
    if rm == 7 or 4 >= rm:
        draft.write(fcsr, a | b | c | (steers(b) if width != 64 else NOTHING), 0, 5)
        draft.write(mstatus, NOTHING, 13, 2)
        draft.write(mstatus, NOTHING, 63, 1)
    if rm != 7 and 4 < rm:
        return draft.always_traps()
    return draft.finish()


def footprint_FloatFromInteger(
    draft: Draft,
    width: int,
    format: integer_format,
    rd: Bits5,
    rs1: Bits5,
    rm: Bits3,
) -> Footprint:
    draft.read(mstatus, 13, 2)
    draft.may_trap("IllegalInstruction")
    a = draft.read(fcsr, 5, 3) if rm == 7 else NOTHING
    if rm == 7 or 4 < rm:
        draft.may_trap("IllegalInstruction")
    b = draft.read(X1_TO_X31[rs1 - 1]) if (rm == 7 or (rs1 != 0 and 4 >= rm)) and rs1 != 0 else NOTHING
    if (rm == 7 or (format is Word and width == 32 and 4 >= rm)) and format is Word and width == 32:
        draft.approximate("the host function `i32_to_f32` may give anything")
    if (rm == 7 or (format is Word and width != 32 and 4 >= rm)) and format is Word and width != 32:
        draft.approximate("the host function `i32_to_f64` may give anything")
    if (
        (rm == 7 or (width == 32 and format is UnsignedWord and 4 >= rm))
        and width == 32
        and format is UnsignedWord
    ):
        draft.approximate("the host function `ui32_to_f32` may give anything")
    if (
        (rm == 7 or (width != 32 and format is UnsignedWord and 4 >= rm))
        and width != 32
        and format is UnsignedWord
    ):
        draft.approximate("the host function `ui32_to_f64` may give anything")
    if (rm == 7 or (width == 32 and format is Long and 4 >= rm)) and width == 32 and format is Long:
        draft.approximate("the host function `i64_to_f32` may give anything")
    if (rm == 7 or (width != 32 and format is Long and 4 >= rm)) and width != 32 and format is Long:
        draft.approximate("the host function `i64_to_f64` may give anything")
    if (
        (
            rm == 7
            or (
                format is not Word
                and width == 32
                and format is not UnsignedWord
                and format is not Long
                and 4 >= rm
            )
        )
        and format is not Word
        and width == 32
        and format is not UnsignedWord
        and format is not Long
    ):
        draft.approximate("the host function `ui64_to_f32` may give anything")
    if (
        (
            rm == 7
            or (
                format is not Word
                and width != 32
                and format is not UnsignedWord
                and format is not Long
                and 4 >= rm
            )
        )
        and format is not Word
        and width != 32
        and format is not UnsignedWord
        and format is not Long
    ):
        draft.approximate("the host function `ui64_to_f64` may give anything")
    if rm == 7 or 4 >= rm:
        draft.write(F0_TO_F31[rd], a | b)
    c = draft.read(fcsr, 0, 5) if rm == 7 or 4 >= rm else NOTHING
    if rm == 7 or 4 >= rm:
        draft.write(fcsr, a | b | c, 0, 5)
        draft.write(mstatus, NOTHING, 13, 2)
        draft.write(mstatus, NOTHING, 63, 1)
    if rm != 7 and 4 < rm:
        return draft.always_traps()
    return draft.finish()


def footprint_FloatNarrow(draft: Draft, rd: Bits5, rs1: Bits5, rm: Bits3) -> Footprint:
    draft.read(mstatus, 13, 2)
    draft.may_trap("IllegalInstruction")
    a = draft.read(fcsr, 5, 3) if rm == 7 else NOTHING
    if rm == 7 or 4 < rm:
        draft.may_trap("IllegalInstruction")
    b = draft.read(F0_TO_F31[rs1]) if rm == 7 or 4 >= rm else NOTHING
    if rm == 7 or 4 >= rm:
        draft.approximate("the host function `f64_to_f32` may give anything")
        draft.write(F0_TO_F31[rd], a | b)
    c = draft.read(fcsr, 0, 5) if rm == 7 or 4 >= rm else NOTHING
    if rm == 7 or 4 >= rm:
        draft.write(fcsr, a | b | c, 0, 5)
        draft.write(mstatus, NOTHING, 13, 2)
        draft.write(mstatus, NOTHING, 63, 1)
    if rm != 7 and 4 < rm:
        return draft.always_traps()
    return draft.finish()


def footprint_FloatWiden(draft: Draft, rd: Bits5, rs1: Bits5, rm: Bits3) -> Footprint:
    draft.read(mstatus, 13, 2)
    draft.may_trap("IllegalInstruction")
    a = draft.read(fcsr, 5, 3) if rm == 7 else NOTHING
    if rm == 7 or 4 < rm:
        draft.may_trap("IllegalInstruction")
    b = draft.read(F0_TO_F31[rs1]) if rm == 7 or 4 >= rm else NOTHING
    if rm == 7 or 4 >= rm:
        draft.approximate("the host function `f32_to_f64` may give anything")
        draft.write(F0_TO_F31[rd], a | b | steers(b))
    c = draft.read(fcsr, 0, 5) if rm == 7 or 4 >= rm else NOTHING
    if rm == 7 or 4 >= rm:
        draft.write(fcsr, a | b | c | steers(b), 0, 5)
        draft.write(mstatus, NOTHING, 13, 2)
        draft.write(mstatus, NOTHING, 63, 1)
    if rm != 7 and 4 < rm:
        return draft.always_traps()
    return draft.finish()


def footprint_FloatMoveToInteger(draft: Draft, width: int, rd: Bits5, rs1: Bits5) -> Footprint:
    draft.read(mstatus, 13, 2)
    draft.may_trap("IllegalInstruction")
    a = draft.read(F0_TO_F31[rs1])
    if rd != 0:
        draft.write(X1_TO_X31[rd - 1], a)
    return draft.finish()


def footprint_FloatMoveFromInteger(draft: Draft, width: int, rd: Bits5, rs1: Bits5) -> Footprint:
    draft.read(mstatus, 13, 2)
    draft.may_trap("IllegalInstruction")
    a = draft.read(X1_TO_X31[rs1 - 1]) if rs1 != 0 else NOTHING
    draft.write(F0_TO_F31[rd], a)
    draft.write(mstatus, NOTHING, 13, 2)
    draft.write(mstatus, NOTHING, 63, 1)
    return draft.finish()


FOOTPRINTS: dict[type, Callable[..., Footprint]] = {
    OpImmediate: footprint_OpImmediate,
    ShiftImmediate: footprint_ShiftImmediate,
    LoadUpper: footprint_LoadUpper,
    AddUpperToPC: footprint_AddUpperToPC,
    Op: footprint_Op,
    Shift: footprint_Shift,
    AddImmediateWord: footprint_AddImmediateWord,
    ShiftImmediateWord: footprint_ShiftImmediateWord,
    AddWord: footprint_AddWord,
    SubtractWord: footprint_SubtractWord,
    ShiftWord: footprint_ShiftWord,
    JumpAndLink: footprint_JumpAndLink,
    JumpAndLinkRegister: footprint_JumpAndLinkRegister,
    Branch: footprint_Branch,
    Load: footprint_Load,
    LoadUnsigned: footprint_LoadUnsigned,
    Store: footprint_Store,
    LoadAcquire: footprint_LoadAcquire,
    StoreRelease: footprint_StoreRelease,
    Fence: footprint_Fence,
    FenceTSO: footprint_FenceTSO,
    FenceInstructions: footprint_FenceInstructions,
    ReservedFence: footprint_ReservedFence,
    ReservedFenceInstructions: footprint_ReservedFenceInstructions,
    Multiply: footprint_Multiply,
    MultiplyWord: footprint_MultiplyWord,
    Divide: footprint_Divide,
    DivideWord: footprint_DivideWord,
    LoadReserved: footprint_LoadReserved,
    StoreConditional: footprint_StoreConditional,
    AtomicOp: footprint_AtomicOp,
    Ecall: footprint_Ecall,
    Ebreak: footprint_Ebreak,
    MachineReturn: footprint_MachineReturn,
    WaitForInterrupt: footprint_WaitForInterrupt,
    Csr: footprint_Csr,
    CsrImmediate: footprint_CsrImmediate,
    C_LoadWordStack: footprint_C_LoadWordStack,
    C_LoadDoubleStack: footprint_C_LoadDoubleStack,
    C_StoreWordStack: footprint_C_StoreWordStack,
    C_StoreDoubleStack: footprint_C_StoreDoubleStack,
    C_LoadWord: footprint_C_LoadWord,
    C_LoadDouble: footprint_C_LoadDouble,
    C_StoreWord: footprint_C_StoreWord,
    C_StoreDouble: footprint_C_StoreDouble,
    C_Jump: footprint_C_Jump,
    C_JumpRegister: footprint_C_JumpRegister,
    C_JumpAndLinkRegister: footprint_C_JumpAndLinkRegister,
    C_Branch: footprint_C_Branch,
    C_Ebreak: footprint_C_Ebreak,
    C_LoadImmediate: footprint_C_LoadImmediate,
    C_LoadUpper: footprint_C_LoadUpper,
    C_AddImmediate: footprint_C_AddImmediate,
    C_AddImmediateWord: footprint_C_AddImmediateWord,
    C_AdjustStack: footprint_C_AdjustStack,
    C_StackAddress: footprint_C_StackAddress,
    C_Shift: footprint_C_Shift,
    C_AndImmediate: footprint_C_AndImmediate,
    C_Move: footprint_C_Move,
    C_Op: footprint_C_Op,
    C_AddWord: footprint_C_AddWord,
    C_SubtractWord: footprint_C_SubtractWord,
    FloatLoad: footprint_FloatLoad,
    FloatStore: footprint_FloatStore,
    C_FloatLoadStack: footprint_C_FloatLoadStack,
    C_FloatStoreStack: footprint_C_FloatStoreStack,
    C_FloatLoad: footprint_C_FloatLoad,
    C_FloatStore: footprint_C_FloatStore,
    FloatOp: footprint_FloatOp,
    FloatSquareRoot: footprint_FloatSquareRoot,
    FloatMultiplyAdd: footprint_FloatMultiplyAdd,
    FloatInjectSign: footprint_FloatInjectSign,
    FloatCompare: footprint_FloatCompare,
    FloatMinMax: footprint_FloatMinMax,
    FloatClassify: footprint_FloatClassify,
    FloatToInteger: footprint_FloatToInteger,
    FloatFromInteger: footprint_FloatFromInteger,
    FloatNarrow: footprint_FloatNarrow,
    FloatWiden: footprint_FloatWiden,
    FloatMoveToInteger: footprint_FloatMoveToInteger,
    FloatMoveFromInteger: footprint_FloatMoveFromInteger,
}
