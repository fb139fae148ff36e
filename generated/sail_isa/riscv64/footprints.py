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
    JumpAndLink,
    JumpAndLinkRegister,
    Load,
    LoadAcquire,
    LoadReserved,
    LoadUnsigned,
    LoadUpper,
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
    WaitForInterrupt,
    amo,
    condition,
    csr_operation,
    division,
    multiplication,
    operation,
    shift,
)
from .pure.memory import atomic_kind, plain_kind, reserved_kind
from .pure.prelude import sign_extend
from .registers import (
    mcause,
    mepc,
    mie,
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
    loaded = draft.load(reserved_kind(aq_rl), size, a)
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
        draft.store(reserved_kind(aq_rl), size, a, b, when=succeeds)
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
    if (
        number != 768
        and number != 769
        and number != 772
        and number != 773
        and number != 832
        and number != 833
        and number != 834
        and number != 835
        and number != 770
        and number != 771
        and number != 774
        and number != 836
        and number != 3857
        and number != 3858
        and number != 3859
        and number != 3860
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
            or number == 770
            or number == 771
            or number == 774
            or number == 836
            or number == 3857
            or number == 3858
            or number == 3859
            or number == 3860
        )
        and rd != 0
    ):
        draft.write(X1_TO_X31[rd - 1], b | c | d | e | f | g | h)
    if (
        number != 768
        and number != 769
        and number != 772
        and number != 773
        and number != 832
        and number != 833
        and number != 834
        and number != 835
        and number != 770
        and number != 771
        and number != 774
        and number != 836
        and number != 3857
        and number != 3858
        and number != 3859
        and number != 3860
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
    if (
        number != 768
        and number != 769
        and number != 772
        and number != 773
        and number != 832
        and number != 833
        and number != 834
        and number != 835
        and number != 770
        and number != 771
        and number != 774
        and number != 836
        and number != 3857
        and number != 3858
        and number != 3859
        and number != 3860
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
            or number == 770
            or number == 771
            or number == 774
            or number == 836
            or number == 3857
            or number == 3858
            or number == 3859
            or number == 3860
        )
        and rd != 0
    ):
        draft.write(X1_TO_X31[rd - 1], a | b | c | d | e | f | g)
    if (
        number != 768
        and number != 769
        and number != 772
        and number != 773
        and number != 832
        and number != 833
        and number != 834
        and number != 835
        and number != 770
        and number != 771
        and number != 774
        and number != 836
        and number != 3857
        and number != 3858
        and number != 3859
        and number != 3860
    ):
        return draft.always_traps()
    return draft.finish()


def footprint_C_LoadWordStack(draft: Draft, rd: Bits5, offset: Bits8) -> Footprint:
    a = draft.read(x2)
    loaded = draft.load(Plain, 4, a)
    if rd != 0:
        draft.write(X1_TO_X31[rd - 1], loaded)
    return draft.finish()


def footprint_C_StoreWordStack(draft: Draft, rs2: Bits5, offset: Bits8) -> Footprint:
    a = draft.read(x2)
    b = draft.read(X1_TO_X31[rs2 - 1]) if rs2 != 0 else NOTHING
    draft.store(Plain, 4, a, b)
    return draft.finish()


def footprint_C_LoadWord(draft: Draft, rd: Bits5, rs1: Bits5, offset: Bits7) -> Footprint:
    a = draft.read(X1_TO_X31[rs1 - 1]) if rs1 != 0 else NOTHING
    loaded = draft.load(Plain, 4, a)
    if rd != 0:
        draft.write(X1_TO_X31[rd - 1], loaded)
    return draft.finish()


def footprint_C_StoreWord(draft: Draft, rs2: Bits5, rs1: Bits5, offset: Bits7) -> Footprint:
    a = draft.read(X1_TO_X31[rs1 - 1]) if rs1 != 0 else NOTHING
    b = draft.read(X1_TO_X31[rs2 - 1]) if rs2 != 0 else NOTHING
    draft.store(Plain, 4, a, b)
    return draft.finish()


def footprint_C_LoadDoubleStack(draft: Draft, rd: Bits5, offset: Bits9) -> Footprint:
    a = draft.read(x2)
    loaded = draft.load(Plain, 8, a)
    if rd != 0:
        draft.write(X1_TO_X31[rd - 1], loaded)
    return draft.finish()


def footprint_C_StoreDoubleStack(draft: Draft, rs2: Bits5, offset: Bits9) -> Footprint:
    a = draft.read(x2)
    b = draft.read(X1_TO_X31[rs2 - 1]) if rs2 != 0 else NOTHING
    draft.store(Plain, 8, a, b)
    return draft.finish()


def footprint_C_LoadDouble(draft: Draft, rd: Bits5, rs1: Bits5, offset: Bits8) -> Footprint:
    a = draft.read(X1_TO_X31[rs1 - 1]) if rs1 != 0 else NOTHING
    loaded = draft.load(Plain, 8, a)
    if rd != 0:
        draft.write(X1_TO_X31[rd - 1], loaded)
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
    C_StoreWordStack: footprint_C_StoreWordStack,
    C_LoadWord: footprint_C_LoadWord,
    C_StoreWord: footprint_C_StoreWord,
    C_LoadDoubleStack: footprint_C_LoadDoubleStack,
    C_StoreDoubleStack: footprint_C_StoreDoubleStack,
    C_LoadDouble: footprint_C_LoadDouble,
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
}
