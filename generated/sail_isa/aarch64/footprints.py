# Written by sailc from a Sail specification. Do not edit.
"""The footprint of each instruction, derived from `execute`.

Those of a constructor that is not here are derived from program.json when they are asked for.
"""

from __future__ import annotations

from collections.abc import Callable

from sailrt.footprints import Footprint
from sailrt.footprints.draft import NOTHING, Draft, steers
from sailrt.primitives import extract, signed, wrap

from .datatypes import (
    ADD,
    AND,
    ANDS,
    BFM,
    BLR,
    CLREX,
    CSEL,
    CSINC,
    CSINV,
    ISB,
    LDADD,
    LDCLR,
    LDEOR,
    LDP,
    LDSET,
    LDSMAX,
    LDSMIN,
    LDUMAX,
    LDUMIN,
    LOAD,
    LOAD_SIGNED_X,
    MOVN,
    MOVZ,
    ORR,
    STORE,
    STP,
    SXTB,
    SXTH,
    SXTW,
    UXTB,
    UXTH,
    UXTW,
    UXTX,
    XOR,
    Absolute,
    Acquire,
    AcquirePC,
    Address,
    AddSubCarry,
    AddSubExtended,
    AddSubImmediate,
    AddSubShifted,
    AtomicMemory,
    BitfieldMove,
    Bits4,
    Bits5,
    Bits64,
    Branch,
    BranchConditional,
    BranchRegister,
    Break,
    Checksum,
    ClearExclusive,
    CompareAndBranch,
    CompareAndSwap,
    CompareAndSwapPair,
    ConditionalCompareImmediate,
    ConditionalCompareRegister,
    ConditionalSelect,
    CountLeading,
    DataMemoryBarrier,
    DataSynchronizationBarrier,
    Divide,
    ExclusivePair,
    ExclusivePairAcquire,
    ExclusivePairRelease,
    ExclusivePairWrite,
    Extract,
    Flags,
    Hint,
    InstructionSynchronizationBarrier,
    LoadAcquire,
    LoadAcquirePair,
    LoadAcquirePC,
    LoadExclusive,
    LoadExclusivePair,
    LoadLiteral,
    LoadStoreIndexed,
    LoadStoreOffset,
    LoadStoreOrdered,
    LoadStorePair,
    LoadStoreRegister,
    LoadStoreUnscaled,
    LogicalImmediate,
    LogicalShifted,
    MoveWide,
    MultiplyAdd,
    MultiplyAddLong,
    MultiplyHigh,
    Offset,
    PageAddress,
    Pair,
    PairAcquirePC,
    PairRelease,
    PairReleaseDownwards,
    Plain,
    PostIndex,
    PrefetchLiteral,
    PrefetchOffset,
    PrefetchRegister,
    PrefetchUnscaled,
    PreIndex,
    ReadSystem,
    Release,
    ReverseBits,
    ReverseBytes,
    ShiftVariable,
    StoreExclusive,
    StoreExclusivePair,
    StoreRelease,
    StoreReleasePair,
    Supervisor,
    TestAndBranch,
    WriteSystem,
    add_op,
    atomic_op,
    bitfield_op,
    count_op,
    extend_type,
    indexing,
    jump_op,
    logical_op,
    move_op,
    pair_op,
    select_op,
    shift_type,
    system_register,
    transfer_family,
    transfer_op,
)
from .pure.atomic import atomic_read, atomic_write
from .pure.barrier import memory_barrier_kind, synchronization_barrier_kind
from .pure.branch import tested_size
from .pure.exclusive import exclusive_read, exclusive_write, status_is_base
from .pure.memory import in_bytes, overwrites_base
from .pure.notation import to_bit
from .registers import (
    NZCV,
    SP,
    TPIDR_EL0,
    X0,
    X1,
    X2,
    X3,
    X4,
    X5,
    X6,
    X7,
    X8,
    X9,
    X10,
    X11,
    X12,
    X13,
    X14,
    X15,
    X16,
    X17,
    X18,
    X19,
    X20,
    X21,
    X22,
    X23,
    X24,
    X25,
    X26,
    X27,
    X28,
    X29,
    X30,
)

X0_TO_X30 = (
    X0,
    X1,
    X2,
    X3,
    X4,
    X5,
    X6,
    X7,
    X8,
    X9,
    X10,
    X11,
    X12,
    X13,
    X14,
    X15,
    X16,
    X17,
    X18,
    X19,
    X20,
    X21,
    X22,
    X23,
    X24,
    X25,
    X26,
    X27,
    X28,
    X29,
    X30,
)


def footprint_AddSubImmediate(
    draft: Draft,
    op: add_op,
    setflags: bool,
    datasize: int,
    d: Bits5,
    n: Bits5,
    value: int,
    shift: int,
) -> Footprint:
    a = draft.read(SP, 0, datasize) if n == 31 else NOTHING
    b = draft.read(X0_TO_X30[n], 0, datasize) if n != 31 else NOTHING
    if setflags:
        draft.write(NZCV, steers(a | b))
    if setflags and d != 31:
        draft.write(X0_TO_X30[d], a | b)
    if not setflags and d == 31:
        draft.write(SP, a | b)
    if not setflags and d != 31:
        draft.write(X0_TO_X30[d], a | b)
    return draft.finish()


def footprint_AddSubShifted(
    draft: Draft,
    op: add_op,
    setflags: bool,
    datasize: int,
    d: Bits5,
    n: Bits5,
    m: Bits5,
    shift: shift_type,
    amount: int,
) -> Footprint:
    a = draft.read(X0_TO_X30[n], 0, datasize) if n != 31 else NOTHING
    b = draft.read(X0_TO_X30[m], 0, datasize) if m != 31 else NOTHING
    if setflags:
        draft.write(NZCV, steers(a | b))
    if d != 31:
        draft.write(X0_TO_X30[d], a | b)
    return draft.finish()


def footprint_AddSubExtended(
    draft: Draft,
    op: add_op,
    setflags: bool,
    datasize: int,
    d: Bits5,
    n: Bits5,
    m: Bits5,
    extend: extend_type,
    amount: int,
) -> Footprint:
    a = draft.read(SP, 0, datasize) if n == 31 else NOTHING
    b = draft.read(X0_TO_X30[n], 0, datasize) if n != 31 else NOTHING
    c = draft.read(X0_TO_X30[m], 0, 8) if extend is UXTB and m != 31 else NOTHING
    e = draft.read(X0_TO_X30[m], 0, 16) if m != 31 and extend is UXTH else NOTHING
    f = draft.read(X0_TO_X30[m], 0, 32) if m != 31 and extend is UXTW else NOTHING
    g = draft.read(X0_TO_X30[m], 0, datasize) if m != 31 and extend is UXTX else NOTHING
    h = draft.read(X0_TO_X30[m], 0, 8) if m != 31 and extend is SXTB else NOTHING
    i = draft.read(X0_TO_X30[m], 0, 16) if m != 31 and extend is SXTH else NOTHING
    j = draft.read(X0_TO_X30[m], 0, 32) if m != 31 and extend is SXTW else NOTHING
    k = (
        draft.read(X0_TO_X30[m], 0, datasize)
        if extend is not UXTB
        and m != 31
        and extend is not UXTH
        and extend is not UXTW
        and extend is not UXTX
        and extend is not SXTB
        and extend is not SXTH
        and extend is not SXTW
        else NOTHING
    )
    if setflags:
        draft.write(NZCV, steers(a | b | c | e | f | g | h | i | j | k))
    if setflags and d != 31:
        draft.write(X0_TO_X30[d], a | b | c | e | f | g | h | i | j | k)
    if not setflags and d == 31:
        draft.write(SP, a | b | c | e | f | g | h | i | j | k)
    if not setflags and d != 31:
        draft.write(X0_TO_X30[d], a | b | c | e | f | g | h | i | j | k)
    return draft.finish()


def footprint_AddSubCarry(
    draft: Draft,
    op: add_op,
    setflags: bool,
    datasize: int,
    d: Bits5,
    n: Bits5,
    m: Bits5,
) -> Footprint:
    a = draft.read(X0_TO_X30[n], 0, datasize) if n != 31 else NOTHING
    b = draft.read(X0_TO_X30[m], 0, datasize) if op is ADD and m != 31 else NOTHING
    c = draft.read(X0_TO_X30[m], 0, datasize) if op is not ADD and m != 31 else NOTHING
    e = draft.read(NZCV, 1, 1)
    if setflags:
        draft.write(NZCV, steers(a | b | c | e))
    if d != 31:
        draft.write(X0_TO_X30[d], a | b | c | e)
    return draft.finish()


def footprint_MoveWide(
    draft: Draft,
    op: move_op,
    datasize: int,
    d: Bits5,
    value: int,
    position: int,
) -> Footprint:
    a = draft.read(X0_TO_X30[d], 0, datasize) if op is not MOVN and op is not MOVZ and d != 31 else NOTHING
    if d != 31:
        draft.write(X0_TO_X30[d], a)
    return draft.finish()


def footprint_Address(draft: Draft, d: Bits5, offset: int) -> Footprint:
    if d != 31:
        draft.write(X0_TO_X30[d], NOTHING)
    return draft.finish()


def footprint_PageAddress(draft: Draft, d: Bits5, offset: int) -> Footprint:
    if d != 31:
        draft.write(X0_TO_X30[d], NOTHING)
    return draft.finish()


def footprint_LogicalImmediate(
    draft: Draft,
    op: logical_op,
    datasize: int,
    d: Bits5,
    n: Bits5,
    mask_: Bits64,
) -> Footprint:
    a = draft.read(X0_TO_X30[n], 0, datasize) if n != 31 else NOTHING
    if op is not AND and op is not ORR and op is not XOR:
        draft.write(NZCV, steers(a))
    if op is ANDS and d != 31:
        draft.write(X0_TO_X30[d], a)
    if op is not ANDS and d == 31:
        draft.write(SP, a)
    if op is not ANDS and d != 31:
        draft.write(X0_TO_X30[d], a)
    return draft.finish()


def footprint_LogicalShifted(
    draft: Draft,
    op: logical_op,
    invert: bool,
    datasize: int,
    d: Bits5,
    n: Bits5,
    m: Bits5,
    shift: shift_type,
    amount: int,
) -> Footprint:
    a = draft.read(X0_TO_X30[n], 0, datasize) if n != 31 else NOTHING
    b = draft.read(X0_TO_X30[m], 0, datasize) if m != 31 else NOTHING
    if op is not AND and op is not ORR and op is not XOR:
        draft.write(NZCV, steers(a | b))
    if d != 31:
        draft.write(X0_TO_X30[d], a | b)
    return draft.finish()


def footprint_BitfieldMove(
    draft: Draft,
    op: bitfield_op,
    datasize: int,
    d: Bits5,
    n: Bits5,
    immr: int,
    imms: int,
) -> Footprint:
    a = draft.read(X0_TO_X30[n], 0, datasize) if n != 31 else NOTHING
    b = draft.read(X0_TO_X30[d], 0, datasize) if op is BFM and d != 31 else NOTHING
    if d != 31:
        draft.write(X0_TO_X30[d], a | b)
    return draft.finish()


def footprint_Extract(draft: Draft, datasize: int, d: Bits5, n: Bits5, m: Bits5, lsb: int) -> Footprint:
    a = draft.read(X0_TO_X30[n], 0, datasize) if n != 31 else NOTHING
    b = draft.read(X0_TO_X30[m], 0, datasize) if m != 31 else NOTHING
    if d != 31:
        draft.write(X0_TO_X30[d], a | b)
    return draft.finish()


def footprint_ShiftVariable(
    draft: Draft,
    shift: shift_type,
    datasize: int,
    d: Bits5,
    n: Bits5,
    m: Bits5,
) -> Footprint:
    a = draft.read(X0_TO_X30[m], 0, datasize) if m != 31 else NOTHING
    b = draft.read(X0_TO_X30[n], 0, datasize) if n != 31 else NOTHING
    if d != 31:
        draft.write(X0_TO_X30[d], a | b)
    return draft.finish()


def footprint_ReverseBits(draft: Draft, datasize: int, d: Bits5, n: Bits5) -> Footprint:
    a = draft.read(X0_TO_X30[n], 0, datasize) if n != 31 else NOTHING
    if 0 >= datasize and datasize - 1 >= 0:
        draft.may_trap("failure")
        return draft.always_traps()
    if d != 31:
        draft.write(X0_TO_X30[d], a if datasize - 1 >= 0 else NOTHING)
    return draft.finish()


def footprint_ReverseBytes(draft: Draft, container: int, datasize: int, d: Bits5, n: Bits5) -> Footprint:
    a = draft.read(X0_TO_X30[n], 0, datasize) if n != 31 else NOTHING
    if 0 >= container and datasize - 1 >= 0:
        draft.may_trap("failure")
        return draft.always_traps()
    if d != 31:
        draft.write(X0_TO_X30[d], a if datasize - 1 >= 0 and container - 1 >= 0 else NOTHING)
    return draft.finish()


def footprint_Absolute(draft: Draft, datasize: int, d: Bits5, n: Bits5) -> Footprint:
    a = draft.read(X0_TO_X30[n], 0, datasize) if n != 31 else NOTHING
    if d != 31:
        draft.write(X0_TO_X30[d], a)
    return draft.finish()


def footprint_CountLeading(draft: Draft, op: count_op, datasize: int, d: Bits5, n: Bits5) -> Footprint:
    a = draft.read(X0_TO_X30[n], 0, datasize) if n != 31 else NOTHING
    if d != 31:
        draft.write(X0_TO_X30[d], a)
    return draft.finish()


def footprint_Checksum(draft: Draft, castagnoli: bool, size: int, d: Bits5, n: Bits5, m: Bits5) -> Footprint:
    a = draft.read(X0_TO_X30[n], 0, 32) if n != 31 else NOTHING
    b = draft.read(X0_TO_X30[m], 0, size) if m != 31 else NOTHING
    if d != 31:
        draft.write(X0_TO_X30[d], a | b)
    return draft.finish()


def footprint_MultiplyAdd(
    draft: Draft,
    op: add_op,
    datasize: int,
    d: Bits5,
    n: Bits5,
    m: Bits5,
    a: Bits5,
) -> Footprint:
    b = draft.read(X0_TO_X30[n], 0, datasize) if n != 31 else NOTHING
    c = draft.read(X0_TO_X30[m], 0, datasize) if m != 31 else NOTHING
    e = draft.read(X0_TO_X30[a], 0, datasize) if a != 31 else NOTHING
    if d != 31:
        draft.write(X0_TO_X30[d], b | c | e)
    return draft.finish()


def footprint_MultiplyAddLong(
    draft: Draft,
    op: add_op,
    is_unsigned: bool,
    d: Bits5,
    n: Bits5,
    m: Bits5,
    a: Bits5,
) -> Footprint:
    b = draft.read(X0_TO_X30[n], 0, 32) if n != 31 else NOTHING
    c = draft.read(X0_TO_X30[m], 0, 32) if m != 31 else NOTHING
    e = draft.read(X0_TO_X30[a], 0, 64) if a != 31 else NOTHING
    if d != 31:
        draft.write(X0_TO_X30[d], b | c | e)
    return draft.finish()


def footprint_MultiplyHigh(draft: Draft, is_unsigned: bool, d: Bits5, n: Bits5, m: Bits5) -> Footprint:
    a = draft.read(X0_TO_X30[n], 0, 64) if n != 31 else NOTHING
    b = draft.read(X0_TO_X30[m], 0, 64) if m != 31 else NOTHING
    if d != 31:
        draft.write(X0_TO_X30[d], a | b)
    return draft.finish()


def footprint_Divide(
    draft: Draft,
    is_unsigned: bool,
    datasize: int,
    d: Bits5,
    n: Bits5,
    m: Bits5,
) -> Footprint:
    a = draft.read(X0_TO_X30[n], 0, datasize) if n != 31 else NOTHING
    b = draft.read(X0_TO_X30[m], 0, datasize) if m != 31 else NOTHING
    if d != 31:
        draft.write(
            X0_TO_X30[d],
            (a if m != 31 or (0 if is_unsigned else signed(datasize, 0)) != 0 else NOTHING) | b | steers(b),
        )
    return draft.finish()


def footprint_ConditionalSelect(
    draft: Draft,
    op: select_op,
    datasize: int,
    d: Bits5,
    n: Bits5,
    m: Bits5,
    cond: Bits4,
) -> Footprint:
    a = draft.read(NZCV, 2, 1) if extract(cond, 1, 3) == 0 else NOTHING
    b = draft.read(NZCV, 1, 1) if extract(cond, 1, 3) == 1 else NOTHING
    c = draft.read(NZCV, 3, 1) if extract(cond, 1, 3) == 2 else NOTHING
    e = draft.read(NZCV, 0, 1) if extract(cond, 1, 3) == 3 else NOTHING
    f = draft.read(NZCV, 1, 1) if extract(cond, 1, 3) == 4 else NOTHING
    g = draft.read(NZCV, 2, 1) if extract(cond, 1, 3) == 4 else NOTHING
    h = draft.read(NZCV, 3, 1) if extract(cond, 1, 3) == 5 else NOTHING
    i = draft.read(NZCV, 0, 1) if extract(cond, 1, 3) == 5 else NOTHING
    j = draft.read(NZCV, 3, 1) if extract(cond, 1, 3) == 6 else NOTHING
    k = draft.read(NZCV, 0, 1) if extract(cond, 1, 3) == 6 else NOTHING
    o = draft.read(NZCV, 2, 1) if extract(cond, 1, 3) == 6 else NOTHING
    p = draft.read(X0_TO_X30[n], 0, datasize) if n != 31 else NOTHING
    q = (
        draft.read(X0_TO_X30[m], 0, datasize)
        if (
            extract(cond, 1, 3) == 0
            or extract(cond, 1, 3) == 1
            or extract(cond, 1, 3) == 2
            or extract(cond, 1, 3) == 3
            or extract(cond, 1, 3) == 4
            or extract(cond, 1, 3) == 5
            or extract(cond, 1, 3) == 6
        )
        and op is CSEL
        and m != 31
        else NOTHING
    )
    r = (
        draft.read(X0_TO_X30[m], 0, datasize)
        if (
            extract(cond, 1, 3) == 0
            or extract(cond, 1, 3) == 1
            or extract(cond, 1, 3) == 2
            or extract(cond, 1, 3) == 3
            or extract(cond, 1, 3) == 4
            or extract(cond, 1, 3) == 5
            or extract(cond, 1, 3) == 6
        )
        and m != 31
        and op is CSINC
        else NOTHING
    )
    s = (
        draft.read(X0_TO_X30[m], 0, datasize)
        if (
            extract(cond, 1, 3) == 0
            or extract(cond, 1, 3) == 1
            or extract(cond, 1, 3) == 2
            or extract(cond, 1, 3) == 3
            or extract(cond, 1, 3) == 4
            or extract(cond, 1, 3) == 5
            or extract(cond, 1, 3) == 6
        )
        and m != 31
        and op is CSINV
        else NOTHING
    )
    t = (
        draft.read(X0_TO_X30[m], 0, datasize)
        if (
            extract(cond, 1, 3) == 0
            or extract(cond, 1, 3) == 1
            or extract(cond, 1, 3) == 2
            or extract(cond, 1, 3) == 3
            or extract(cond, 1, 3) == 4
            or extract(cond, 1, 3) == 5
            or extract(cond, 1, 3) == 6
        )
        and op is not CSEL
        and m != 31
        and op is not CSINC
        and op is not CSINV
        else NOTHING
    )
    if d != 31:
        draft.write(X0_TO_X30[d], steers(a | b | c | e | f | g | h | i | j | k | o) | p | q | r | s | t)
    return draft.finish()


def footprint_ConditionalCompareImmediate(
    draft: Draft,
    op: add_op,
    datasize: int,
    n: Bits5,
    value: int,
    nzcv: int,
    cond: Bits4,
) -> Footprint:
    a = draft.read(NZCV, 2, 1) if extract(cond, 1, 3) == 0 else NOTHING
    b = draft.read(NZCV, 1, 1) if extract(cond, 1, 3) == 1 else NOTHING
    c = draft.read(NZCV, 3, 1) if extract(cond, 1, 3) == 2 else NOTHING
    d = draft.read(NZCV, 0, 1) if extract(cond, 1, 3) == 3 else NOTHING
    e = draft.read(NZCV, 1, 1) if extract(cond, 1, 3) == 4 else NOTHING
    f = draft.read(NZCV, 2, 1) if extract(cond, 1, 3) == 4 else NOTHING
    g = draft.read(NZCV, 3, 1) if extract(cond, 1, 3) == 5 else NOTHING
    h = draft.read(NZCV, 0, 1) if extract(cond, 1, 3) == 5 else NOTHING
    i = draft.read(NZCV, 3, 1) if extract(cond, 1, 3) == 6 else NOTHING
    j = draft.read(NZCV, 0, 1) if extract(cond, 1, 3) == 6 else NOTHING
    k = draft.read(NZCV, 2, 1) if extract(cond, 1, 3) == 6 else NOTHING
    m = draft.read(X0_TO_X30[n], 0, datasize) if n != 31 else NOTHING
    draft.write(NZCV, steers(a | b | c | d | e | f | g | h | i | j | k | m))
    return draft.finish()


def footprint_ConditionalCompareRegister(
    draft: Draft,
    op: add_op,
    datasize: int,
    n: Bits5,
    m: Bits5,
    nzcv: int,
    cond: Bits4,
) -> Footprint:
    a = draft.read(NZCV, 2, 1) if extract(cond, 1, 3) == 0 else NOTHING
    b = draft.read(NZCV, 1, 1) if extract(cond, 1, 3) == 1 else NOTHING
    c = draft.read(NZCV, 3, 1) if extract(cond, 1, 3) == 2 else NOTHING
    d = draft.read(NZCV, 0, 1) if extract(cond, 1, 3) == 3 else NOTHING
    e = draft.read(NZCV, 1, 1) if extract(cond, 1, 3) == 4 else NOTHING
    f = draft.read(NZCV, 2, 1) if extract(cond, 1, 3) == 4 else NOTHING
    g = draft.read(NZCV, 3, 1) if extract(cond, 1, 3) == 5 else NOTHING
    h = draft.read(NZCV, 0, 1) if extract(cond, 1, 3) == 5 else NOTHING
    i = draft.read(NZCV, 3, 1) if extract(cond, 1, 3) == 6 else NOTHING
    j = draft.read(NZCV, 0, 1) if extract(cond, 1, 3) == 6 else NOTHING
    k = draft.read(NZCV, 2, 1) if extract(cond, 1, 3) == 6 else NOTHING
    o = draft.read(X0_TO_X30[n], 0, datasize) if n != 31 else NOTHING
    p = draft.read(X0_TO_X30[m], 0, datasize) if m != 31 else NOTHING
    draft.write(NZCV, steers(a | b | c | d | e | f | g | h | i | j | k | o | p))
    return draft.finish()


def footprint_Branch(draft: Draft, link: bool, offset: int) -> Footprint:
    if link:
        draft.write(X30, NOTHING)
    draft.successor("relative", offset)
    return draft.finish()


def footprint_BranchConditional(draft: Draft, cond: Bits4, offset: int) -> Footprint:
    a = draft.read(NZCV, 2, 1) if extract(cond, 1, 3) == 0 else NOTHING
    b = draft.read(NZCV, 1, 1) if extract(cond, 1, 3) == 1 else NOTHING
    c = draft.read(NZCV, 3, 1) if extract(cond, 1, 3) == 2 else NOTHING
    d = draft.read(NZCV, 0, 1) if extract(cond, 1, 3) == 3 else NOTHING
    e = draft.read(NZCV, 1, 1) if extract(cond, 1, 3) == 4 else NOTHING
    f = draft.read(NZCV, 2, 1) if extract(cond, 1, 3) == 4 else NOTHING
    g = draft.read(NZCV, 3, 1) if extract(cond, 1, 3) == 5 else NOTHING
    h = draft.read(NZCV, 0, 1) if extract(cond, 1, 3) == 5 else NOTHING
    i = draft.read(NZCV, 3, 1) if extract(cond, 1, 3) == 6 else NOTHING
    j = draft.read(NZCV, 0, 1) if extract(cond, 1, 3) == 6 else NOTHING
    k = draft.read(NZCV, 2, 1) if extract(cond, 1, 3) == 6 else NOTHING
    draft.branch(steers(a | b | c | d | e | f | g | h | i | j | k))
    draft.successor("relative", offset)
    if (
        extract(cond, 1, 3) == 0
        or extract(cond, 1, 3) == 1
        or extract(cond, 1, 3) == 2
        or extract(cond, 1, 3) == 3
        or extract(cond, 1, 3) == 4
        or extract(cond, 1, 3) == 5
        or extract(cond, 1, 3) == 6
    ):
        draft.successor("next")
    return draft.finish()


def footprint_CompareAndBranch(
    draft: Draft,
    if_nonzero: bool,
    datasize: int,
    t: Bits5,
    offset: int,
) -> Footprint:
    a = draft.read(X0_TO_X30[t], 0, datasize) if t != 31 else NOTHING
    draft.branch(steers(a))
    if not if_nonzero or t != 31:
        draft.successor("relative", offset)
    if if_nonzero or t != 31:
        draft.successor("next")
    return draft.finish()


def footprint_TestAndBranch(
    draft: Draft,
    if_nonzero: bool,
    t: Bits5,
    position: int,
    offset: int,
) -> Footprint:
    a = draft.read(X0_TO_X30[t], 0, tested_size(position)) if t != 31 else NOTHING
    draft.branch(steers(a))
    if t != 31 or extract(0 >> abs(position), 0, 1) == to_bit(if_nonzero):
        draft.successor("relative", offset)
    if t != 31 or extract(0 >> abs(position), 0, 1) != to_bit(if_nonzero):
        draft.successor("next")
    return draft.finish()


def footprint_BranchRegister(draft: Draft, op: jump_op, n: Bits5) -> Footprint:
    if op is BLR and n != 30:
        draft.write(X30, NOTHING)
    a = draft.read(X0_TO_X30[n], 0, 64) if n != 31 else NOTHING
    if op is BLR and n == 30:
        draft.write(X30, NOTHING)
    draft.branch(a)
    if n == 31:
        draft.successor("absolute", 0)
    if n != 31:
        draft.successor("indirect")
    return draft.finish()


def footprint_LoadStoreOffset(
    draft: Draft,
    op: transfer_op,
    size: int,
    t: Bits5,
    n: Bits5,
    offset: int,
) -> Footprint:
    if overwrites_base(Offset, n, t):
        draft.may_trap("Unpredictable")
        return draft.always_traps()
    a = draft.read(SP, 0, 64) if n == 31 else NOTHING
    b = draft.read(X0_TO_X30[n], 0, 64) if n != 31 else NOTHING
    c = draft.read(X0_TO_X30[t], 0, size) if op is STORE and t != 31 else NOTHING
    if op is STORE:
        draft.store(Plain, in_bytes(size), a | b, c)
    loaded = draft.load(Plain, in_bytes(size), a | b) if op is LOAD else NOTHING
    if t != 31 and op is LOAD:
        draft.write(X0_TO_X30[t], loaded)
    loaded_ = draft.load(Plain, in_bytes(size), a | b) if op is LOAD_SIGNED_X else NOTHING
    if t != 31 and op is LOAD_SIGNED_X:
        draft.write(X0_TO_X30[t], loaded_)
    loaded_2 = (
        draft.load(Plain, in_bytes(size), a | b)
        if op is not STORE and op is not LOAD and op is not LOAD_SIGNED_X
        else NOTHING
    )
    if op is not STORE and t != 31 and op is not LOAD and op is not LOAD_SIGNED_X:
        draft.write(X0_TO_X30[t], loaded_2)
    return draft.finish()


def footprint_LoadStoreIndexed(
    draft: Draft,
    op: transfer_op,
    size: int,
    t: Bits5,
    mode: indexing,
    n: Bits5,
    offset: int,
) -> Footprint:
    if overwrites_base(mode, n, t):
        draft.may_trap("Unpredictable")
        return draft.always_traps()
    a = draft.read(SP, 0, 64) if n == 31 else NOTHING
    b = draft.read(X0_TO_X30[n], 0, 64) if n != 31 else NOTHING
    if n == 31 and mode is not Offset:
        draft.write(SP, a)
    if n != 31 and mode is not Offset:
        draft.write(X0_TO_X30[n], b)
    c = draft.read(X0_TO_X30[t], 0, size) if op is STORE and t != 31 else NOTHING
    if op is STORE:
        draft.store(Plain, in_bytes(size), a | b, c)
    loaded = draft.load(Plain, in_bytes(size), a | b) if op is LOAD else NOTHING
    if t != 31 and op is LOAD:
        draft.write(X0_TO_X30[t], loaded)
    loaded_ = draft.load(Plain, in_bytes(size), a | b) if op is LOAD_SIGNED_X else NOTHING
    if t != 31 and op is LOAD_SIGNED_X:
        draft.write(X0_TO_X30[t], loaded_)
    loaded_2 = (
        draft.load(Plain, in_bytes(size), a | b)
        if op is not STORE and op is not LOAD and op is not LOAD_SIGNED_X
        else NOTHING
    )
    if op is not STORE and t != 31 and op is not LOAD and op is not LOAD_SIGNED_X:
        draft.write(X0_TO_X30[t], loaded_2)
    return draft.finish()


def footprint_LoadStoreUnscaled(
    draft: Draft,
    family: transfer_family,
    op: transfer_op,
    size: int,
    t: Bits5,
    n: Bits5,
    offset: int,
) -> Footprint:
    if overwrites_base(Offset, n, t):
        draft.may_trap("Unpredictable")
        return draft.always_traps()
    a = draft.read(SP, 0, 64) if n == 31 else NOTHING
    b = draft.read(X0_TO_X30[n], 0, 64) if n != 31 else NOTHING
    c = draft.read(X0_TO_X30[t], 0, size) if op is STORE and t != 31 else NOTHING
    if op is STORE:
        draft.store(Plain, in_bytes(size), a | b, c)
    loaded = draft.load(Plain, in_bytes(size), a | b) if op is LOAD else NOTHING
    if t != 31 and op is LOAD:
        draft.write(X0_TO_X30[t], loaded)
    loaded_ = draft.load(Plain, in_bytes(size), a | b) if op is LOAD_SIGNED_X else NOTHING
    if t != 31 and op is LOAD_SIGNED_X:
        draft.write(X0_TO_X30[t], loaded_)
    loaded_2 = (
        draft.load(Plain, in_bytes(size), a | b)
        if op is not STORE and op is not LOAD and op is not LOAD_SIGNED_X
        else NOTHING
    )
    if op is not STORE and t != 31 and op is not LOAD and op is not LOAD_SIGNED_X:
        draft.write(X0_TO_X30[t], loaded_2)
    return draft.finish()


def footprint_LoadStoreRegister(
    draft: Draft,
    op: transfer_op,
    size: int,
    t: Bits5,
    n: Bits5,
    m: Bits5,
    extend: extend_type,
    scaled: bool,
) -> Footprint:
    a = draft.read(SP, 0, 64) if n == 31 else NOTHING
    b = draft.read(X0_TO_X30[n], 0, 64) if n != 31 else NOTHING
    c = draft.read(X0_TO_X30[m], 0, 8) if extend is UXTB and m != 31 else NOTHING
    d = draft.read(X0_TO_X30[m], 0, 16) if m != 31 and extend is UXTH else NOTHING
    e = draft.read(X0_TO_X30[m], 0, 32) if m != 31 and extend is UXTW else NOTHING
    f = draft.read(X0_TO_X30[m], 0, 64) if m != 31 and extend is UXTX else NOTHING
    g = draft.read(X0_TO_X30[m], 0, 8) if m != 31 and extend is SXTB else NOTHING
    h = draft.read(X0_TO_X30[m], 0, 16) if m != 31 and extend is SXTH else NOTHING
    i = draft.read(X0_TO_X30[m], 0, 32) if m != 31 and extend is SXTW else NOTHING
    j = (
        draft.read(X0_TO_X30[m], 0, 64)
        if extend is not UXTB
        and m != 31
        and extend is not UXTH
        and extend is not UXTW
        and extend is not UXTX
        and extend is not SXTB
        and extend is not SXTH
        and extend is not SXTW
        else NOTHING
    )
    k = draft.read(X0_TO_X30[t], 0, size) if op is STORE and t != 31 else NOTHING
    if op is STORE:
        draft.store(Plain, in_bytes(size), a | b | c | d | e | f | g | h | i | j, k)
    loaded = (
        draft.load(Plain, in_bytes(size), a | b | c | d | e | f | g | h | i | j) if op is LOAD else NOTHING
    )
    if t != 31 and op is LOAD:
        draft.write(X0_TO_X30[t], loaded)
    loaded_ = (
        draft.load(Plain, in_bytes(size), a | b | c | d | e | f | g | h | i | j)
        if op is LOAD_SIGNED_X
        else NOTHING
    )
    if t != 31 and op is LOAD_SIGNED_X:
        draft.write(X0_TO_X30[t], loaded_)
    loaded_2 = (
        draft.load(Plain, in_bytes(size), a | b | c | d | e | f | g | h | i | j)
        if op is not STORE and op is not LOAD and op is not LOAD_SIGNED_X
        else NOTHING
    )
    if op is not STORE and t != 31 and op is not LOAD and op is not LOAD_SIGNED_X:
        draft.write(X0_TO_X30[t], loaded_2)
    return draft.finish()


def footprint_LoadLiteral(draft: Draft, op: transfer_op, size: int, t: Bits5, offset: int) -> Footprint:
    a = draft.read(X0_TO_X30[t], 0, size) if op is STORE and t != 31 else NOTHING
    if op is STORE:
        draft.store(Plain, in_bytes(size), NOTHING, a)
    loaded = draft.load(Plain, in_bytes(size), NOTHING) if op is LOAD else NOTHING
    if t != 31 and op is LOAD:
        draft.write(X0_TO_X30[t], loaded)
    loaded_ = draft.load(Plain, in_bytes(size), NOTHING) if op is LOAD_SIGNED_X else NOTHING
    if t != 31 and op is LOAD_SIGNED_X:
        draft.write(X0_TO_X30[t], loaded_)
    loaded_2 = (
        draft.load(Plain, in_bytes(size), NOTHING)
        if op is not STORE and op is not LOAD and op is not LOAD_SIGNED_X
        else NOTHING
    )
    if op is not STORE and t != 31 and op is not LOAD and op is not LOAD_SIGNED_X:
        draft.write(X0_TO_X30[t], loaded_2)
    return draft.finish()


def footprint_LoadStorePair(
    draft: Draft,
    op: pair_op,
    nontemporal: bool,
    size: int,
    t: Bits5,
    t2: Bits5,
    mode: indexing,
    n: Bits5,
    offset: int,
) -> Footprint:
    if overwrites_base(mode, n, t) or overwrites_base(mode, n, t2) or (op is not STP and t == t2):
        draft.may_trap("Unpredictable")
        return draft.always_traps()
    a = draft.read(SP, 0, 64) if n == 31 else NOTHING
    b = draft.read(X0_TO_X30[n], 0, 64) if n != 31 else NOTHING
    if n == 31 and mode is not Offset:
        draft.write(SP, a)
    if n != 31 and mode is not Offset:
        draft.write(X0_TO_X30[n], b)
    c = draft.read(X0_TO_X30[t], 0, size) if op is STP and t != 31 else NOTHING
    d = draft.read(X0_TO_X30[t2], 0, size) if op is STP and t2 != 31 else NOTHING
    if op is STP:
        draft.store(Pair, in_bytes(2 * size), a | b, c | d)
    loaded = draft.load(Pair, in_bytes(2 * size), a | b) if op is LDP else NOTHING
    if t != 31 and op is LDP:
        draft.write(X0_TO_X30[t], loaded)
    if t2 != 31 and op is LDP:
        draft.write(X0_TO_X30[t2], loaded)
    loaded_ = draft.load(Pair, 8, a | b) if op is not STP and op is not LDP else NOTHING
    if op is not STP and t != 31 and op is not LDP:
        draft.write(X0_TO_X30[t], loaded_)
    if op is not STP and t2 != 31 and op is not LDP:
        draft.write(X0_TO_X30[t2], loaded_)
    return draft.finish()


def footprint_StoreReleasePair(
    draft: Draft,
    size: int,
    t: Bits5,
    t2: Bits5,
    pushes: bool,
    n: Bits5,
) -> Footprint:
    if (
        overwrites_base(PreIndex if pushes else Offset, n, t)
        or overwrites_base(PreIndex if pushes else Offset, n, t2)
    ):
        draft.may_trap("Unpredictable")
        return draft.always_traps()
    a = draft.read(SP, 0, 64) if n == 31 else NOTHING
    b = draft.read(X0_TO_X30[n], 0, 64) if n != 31 else NOTHING
    draft.may_trap("AlignmentFault")
    if pushes and n == 31:
        draft.write(SP, a)
    if pushes and n != 31:
        draft.write(X0_TO_X30[n], b)
    c = draft.read(X0_TO_X30[t], 0, size) if t != 31 else NOTHING
    d = draft.read(X0_TO_X30[t2], 0, size) if t2 != 31 else NOTHING
    draft.store(PairReleaseDownwards if pushes else PairRelease, in_bytes(2 * size), a | b, c | d)
    return draft.finish()


def footprint_LoadAcquirePair(
    draft: Draft,
    size: int,
    t: Bits5,
    t2: Bits5,
    pops: bool,
    n: Bits5,
) -> Footprint:
    if (
        overwrites_base(PostIndex if pops else Offset, n, t)
        or overwrites_base(PostIndex if pops else Offset, n, t2)
        or t == t2
    ):
        draft.may_trap("Unpredictable")
        return draft.always_traps()
    a = draft.read(SP, 0, 64) if n == 31 else NOTHING
    b = draft.read(X0_TO_X30[n], 0, 64) if n != 31 else NOTHING
    draft.may_trap("AlignmentFault")
    if pops and n == 31:
        draft.write(SP, a)
    if pops and n != 31:
        draft.write(X0_TO_X30[n], b)
    loaded = draft.load(PairAcquirePC, in_bytes(2 * size), a | b)
    if t != 31:
        draft.write(X0_TO_X30[t], loaded)
    if t2 != 31:
        draft.write(X0_TO_X30[t2], loaded)
    return draft.finish()


def footprint_PrefetchOffset(draft: Draft, hint: Bits5, n: Bits5, offset: int) -> Footprint:
    return draft.finish()


def footprint_PrefetchUnscaled(draft: Draft, hint: Bits5, n: Bits5, offset: int) -> Footprint:
    return draft.finish()


def footprint_PrefetchRegister(
    draft: Draft,
    hint: Bits5,
    n: Bits5,
    m: Bits5,
    extend: extend_type,
    scaled: bool,
) -> Footprint:
    return draft.finish()


def footprint_PrefetchLiteral(draft: Draft, hint: Bits5, offset: int) -> Footprint:
    return draft.finish()


def footprint_LoadAcquire(draft: Draft, size: int, t: Bits5, n: Bits5) -> Footprint:
    a = draft.read(SP, 0, 64) if n == 31 else NOTHING
    b = draft.read(X0_TO_X30[n], 0, 64) if n != 31 else NOTHING
    draft.may_trap("AlignmentFault")
    loaded = draft.load(Acquire, in_bytes(size), a | b)
    if t != 31:
        draft.write(X0_TO_X30[t], loaded)
    return draft.finish()


def footprint_LoadAcquirePC(draft: Draft, size: int, t: Bits5, n: Bits5) -> Footprint:
    a = draft.read(SP, 0, 64) if n == 31 else NOTHING
    b = draft.read(X0_TO_X30[n], 0, 64) if n != 31 else NOTHING
    draft.may_trap("AlignmentFault")
    loaded = draft.load(AcquirePC, in_bytes(size), a | b)
    if t != 31:
        draft.write(X0_TO_X30[t], loaded)
    return draft.finish()


def footprint_StoreRelease(draft: Draft, size: int, t: Bits5, n: Bits5) -> Footprint:
    a = draft.read(SP, 0, 64) if n == 31 else NOTHING
    b = draft.read(X0_TO_X30[n], 0, 64) if n != 31 else NOTHING
    draft.may_trap("AlignmentFault")
    c = draft.read(X0_TO_X30[t], 0, size) if t != 31 else NOTHING
    draft.store(Release, in_bytes(size), a | b, c)
    return draft.finish()


def footprint_LoadStoreOrdered(
    draft: Draft,
    op: transfer_op,
    size: int,
    t: Bits5,
    n: Bits5,
    offset: int,
) -> Footprint:
    a = draft.read(SP, 0, 64) if n == 31 else NOTHING
    b = draft.read(X0_TO_X30[n], 0, 64) if n != 31 else NOTHING
    draft.may_trap("AlignmentFault")
    c = draft.read(X0_TO_X30[t], 0, size) if op is STORE and t != 31 else NOTHING
    if op is STORE:
        draft.store(Release, in_bytes(size), a | b, c)
    loaded = draft.load(AcquirePC, in_bytes(size), a | b) if op is LOAD else NOTHING
    if t != 31 and op is LOAD:
        draft.write(X0_TO_X30[t], loaded)
    loaded_ = draft.load(AcquirePC, in_bytes(size), a | b) if op is LOAD_SIGNED_X else NOTHING
    if t != 31 and op is LOAD_SIGNED_X:
        draft.write(X0_TO_X30[t], loaded_)
    loaded_2 = (
        draft.load(AcquirePC, in_bytes(size), a | b)
        if op is not STORE and op is not LOAD and op is not LOAD_SIGNED_X
        else NOTHING
    )
    if op is not STORE and t != 31 and op is not LOAD and op is not LOAD_SIGNED_X:
        draft.write(X0_TO_X30[t], loaded_2)
    return draft.finish()


def footprint_LoadExclusive(draft: Draft, acquire: bool, size: int, t: Bits5, n: Bits5) -> Footprint:
    a = draft.read(SP, 0, 64) if n == 31 else NOTHING
    b = draft.read(X0_TO_X30[n], 0, 64) if n != 31 else NOTHING
    draft.may_trap("AlignmentFault")
    loaded = draft.load(exclusive_read(acquire), in_bytes(size), a | b)
    if t != 31:
        draft.write(X0_TO_X30[t], loaded)
    return draft.finish()


def footprint_LoadExclusivePair(
    draft: Draft,
    acquire: bool,
    size: int,
    t: Bits5,
    t2: Bits5,
    n: Bits5,
) -> Footprint:
    if t == t2:
        draft.may_trap("Unpredictable")
        return draft.always_traps()
    a = draft.read(SP, 0, 64) if n == 31 else NOTHING
    b = draft.read(X0_TO_X30[n], 0, 64) if n != 31 else NOTHING
    draft.may_trap("AlignmentFault")
    loaded = draft.load(ExclusivePairAcquire if acquire else ExclusivePair, in_bytes(2 * size), a | b)
    if t != 31:
        draft.write(X0_TO_X30[t], loaded)
    if t2 != 31:
        draft.write(X0_TO_X30[t2], loaded)
    return draft.finish()


def footprint_StoreExclusive(
    draft: Draft,
    release: bool,
    size: int,
    s: Bits5,
    t: Bits5,
    n: Bits5,
) -> Footprint:
    if s == t or status_is_base(s, n):
        draft.may_trap("Unpredictable")
        return draft.always_traps()
    succeeds = draft.exclusive_result()
    if s != 31:
        draft.write(X0_TO_X30[s], steers(succeeds))
    a = draft.read(SP, 0, 64) if n == 31 else NOTHING
    b = draft.read(X0_TO_X30[n], 0, 64) if n != 31 else NOTHING
    draft.may_trap("AlignmentFault")
    c = draft.read(X0_TO_X30[t], 0, size) if t != 31 else NOTHING
    draft.store(exclusive_write(release), in_bytes(size), a | b, c, when=succeeds)
    return draft.finish()


def footprint_StoreExclusivePair(
    draft: Draft,
    release: bool,
    size: int,
    s: Bits5,
    t: Bits5,
    t2: Bits5,
    n: Bits5,
) -> Footprint:
    if s == t or s == t2 or status_is_base(s, n):
        draft.may_trap("Unpredictable")
        return draft.always_traps()
    succeeds = draft.exclusive_result()
    if s != 31:
        draft.write(X0_TO_X30[s], steers(succeeds))
    a = draft.read(SP, 0, 64) if n == 31 else NOTHING
    b = draft.read(X0_TO_X30[n], 0, 64) if n != 31 else NOTHING
    draft.may_trap("AlignmentFault")
    c = draft.read(X0_TO_X30[t], 0, size) if t != 31 else NOTHING
    d = draft.read(X0_TO_X30[t2], 0, size) if t2 != 31 else NOTHING
    draft.store(
        ExclusivePairRelease if release else ExclusivePairWrite,
        in_bytes(2 * size),
        a | b,
        c | d,
        when=succeeds,
    )
    return draft.finish()


def footprint_AtomicMemory(
    draft: Draft,
    op: atomic_op,
    acquire: bool,
    release: bool,
    size: int,
    s: Bits5,
    t: Bits5,
    n: Bits5,
) -> Footprint:
    a = draft.read(SP, 0, 64) if n == 31 else NOTHING
    b = draft.read(X0_TO_X30[n], 0, 64) if n != 31 else NOTHING
    draft.may_trap("AlignmentFault")
    c = draft.read(X0_TO_X30[s], 0, size) if s != 31 else NOTHING
    loaded = draft.load(atomic_read(acquire, t), in_bytes(size), a | b)
    draft.store(
        atomic_write(release),
        in_bytes(size),
        a | b,
        c
        | (steers(c | loaded) if op is LDSMAX or op is LDSMIN or op is LDUMAX or op is LDUMIN else NOTHING)
        | (
            loaded
            if op is LDADD
            or op is LDCLR
            or op is LDEOR
            or op is LDSET
            or op is LDSMAX
            or op is LDSMIN
            or op is LDUMAX
            or op is LDUMIN
            else NOTHING
        ),
    )
    if t != 31:
        draft.write(X0_TO_X30[t], loaded)
    return draft.finish()


def footprint_CompareAndSwap(
    draft: Draft,
    acquire: bool,
    release: bool,
    size: int,
    s: Bits5,
    t: Bits5,
    n: Bits5,
) -> Footprint:
    a = draft.read(SP, 0, 64) if n == 31 else NOTHING
    b = draft.read(X0_TO_X30[n], 0, 64) if n != 31 else NOTHING
    draft.may_trap("AlignmentFault")
    c = draft.read(X0_TO_X30[s], 0, size) if s != 31 else NOTHING
    d = draft.read(X0_TO_X30[t], 0, size) if t != 31 else NOTHING
    loaded = draft.load(atomic_read(acquire, s), in_bytes(size), a | b)
    draft.store(atomic_write(release), in_bytes(size), a | b, d, when=c | loaded)
    if s != 31:
        draft.write(X0_TO_X30[s], loaded)
    return draft.finish()


def footprint_CompareAndSwapPair(
    draft: Draft,
    acquire: bool,
    release: bool,
    size: int,
    s: Bits5,
    t: Bits5,
    n: Bits5,
) -> Footprint:
    a = draft.read(SP, 0, 64) if n == 31 else NOTHING
    b = draft.read(X0_TO_X30[n], 0, 64) if n != 31 else NOTHING
    draft.may_trap("AlignmentFault")
    c = draft.read(X0_TO_X30[s], 0, size) if s != 31 else NOTHING
    d = draft.read(X0_TO_X30[wrap(5, s + 1)], 0, size) if wrap(5, s + 1) != 31 else NOTHING
    e = draft.read(X0_TO_X30[t], 0, size) if t != 31 else NOTHING
    f = draft.read(X0_TO_X30[wrap(5, t + 1)], 0, size) if wrap(5, t + 1) != 31 else NOTHING
    loaded = draft.load(atomic_read(acquire, s), in_bytes(2 * size), a | b)
    draft.store(atomic_write(release), in_bytes(2 * size), a | b, e | f, when=c | d | loaded)
    if s != 31:
        draft.write(X0_TO_X30[s], loaded)
    if wrap(5, s + 1) != 31:
        draft.write(X0_TO_X30[wrap(5, s + 1)], loaded)
    return draft.finish()


def footprint_DataMemoryBarrier(draft: Draft, value: int) -> Footprint:
    draft.barrier(memory_barrier_kind(value))
    return draft.finish()


def footprint_DataSynchronizationBarrier(draft: Draft, value: int) -> Footprint:
    if value != 0 and value != 4:
        draft.barrier(synchronization_barrier_kind(value))
    return draft.finish()


def footprint_InstructionSynchronizationBarrier(draft: Draft, value: int) -> Footprint:
    draft.barrier(ISB)
    return draft.finish()


def footprint_ClearExclusive(draft: Draft, value: int) -> Footprint:
    draft.barrier(CLREX)
    return draft.finish()


def footprint_Supervisor(draft: Draft, value: int) -> Footprint:
    draft.may_trap("SupervisorCall")
    return draft.always_traps()


def footprint_Break(draft: Draft, value: int) -> Footprint:
    draft.may_trap("Breakpoint")
    return draft.always_traps()


def footprint_Hint(draft: Draft, value: int) -> Footprint:
    return draft.finish()


def footprint_ReadSystem(draft: Draft, source: system_register, t: Bits5) -> Footprint:
    a = draft.read(NZCV) if source is Flags else NOTHING
    b = draft.read(TPIDR_EL0) if source is not Flags else NOTHING
    if t != 31:
        draft.write(X0_TO_X30[t], a | b)
    return draft.finish()


def footprint_WriteSystem(draft: Draft, target: system_register, t: Bits5) -> Footprint:
    a = draft.read(X0_TO_X30[t], 0, 32) if target is Flags and t != 31 else NOTHING
    if target is Flags:
        draft.write(NZCV, a)
    b = draft.read(X0_TO_X30[t], 0, 64) if target is not Flags and t != 31 else NOTHING
    if target is not Flags:
        draft.write(TPIDR_EL0, b)
    return draft.finish()


FOOTPRINTS: dict[type, Callable[..., Footprint]] = {
    AddSubImmediate: footprint_AddSubImmediate,
    AddSubShifted: footprint_AddSubShifted,
    AddSubExtended: footprint_AddSubExtended,
    AddSubCarry: footprint_AddSubCarry,
    MoveWide: footprint_MoveWide,
    Address: footprint_Address,
    PageAddress: footprint_PageAddress,
    LogicalImmediate: footprint_LogicalImmediate,
    LogicalShifted: footprint_LogicalShifted,
    BitfieldMove: footprint_BitfieldMove,
    Extract: footprint_Extract,
    ShiftVariable: footprint_ShiftVariable,
    ReverseBits: footprint_ReverseBits,
    ReverseBytes: footprint_ReverseBytes,
    Absolute: footprint_Absolute,
    CountLeading: footprint_CountLeading,
    Checksum: footprint_Checksum,
    MultiplyAdd: footprint_MultiplyAdd,
    MultiplyAddLong: footprint_MultiplyAddLong,
    MultiplyHigh: footprint_MultiplyHigh,
    Divide: footprint_Divide,
    ConditionalSelect: footprint_ConditionalSelect,
    ConditionalCompareImmediate: footprint_ConditionalCompareImmediate,
    ConditionalCompareRegister: footprint_ConditionalCompareRegister,
    Branch: footprint_Branch,
    BranchConditional: footprint_BranchConditional,
    CompareAndBranch: footprint_CompareAndBranch,
    TestAndBranch: footprint_TestAndBranch,
    BranchRegister: footprint_BranchRegister,
    LoadStoreOffset: footprint_LoadStoreOffset,
    LoadStoreIndexed: footprint_LoadStoreIndexed,
    LoadStoreUnscaled: footprint_LoadStoreUnscaled,
    LoadStoreRegister: footprint_LoadStoreRegister,
    LoadLiteral: footprint_LoadLiteral,
    LoadStorePair: footprint_LoadStorePair,
    StoreReleasePair: footprint_StoreReleasePair,
    LoadAcquirePair: footprint_LoadAcquirePair,
    PrefetchOffset: footprint_PrefetchOffset,
    PrefetchUnscaled: footprint_PrefetchUnscaled,
    PrefetchRegister: footprint_PrefetchRegister,
    PrefetchLiteral: footprint_PrefetchLiteral,
    LoadAcquire: footprint_LoadAcquire,
    LoadAcquirePC: footprint_LoadAcquirePC,
    StoreRelease: footprint_StoreRelease,
    LoadStoreOrdered: footprint_LoadStoreOrdered,
    LoadExclusive: footprint_LoadExclusive,
    LoadExclusivePair: footprint_LoadExclusivePair,
    StoreExclusive: footprint_StoreExclusive,
    StoreExclusivePair: footprint_StoreExclusivePair,
    AtomicMemory: footprint_AtomicMemory,
    CompareAndSwap: footprint_CompareAndSwap,
    CompareAndSwapPair: footprint_CompareAndSwapPair,
    DataMemoryBarrier: footprint_DataMemoryBarrier,
    DataSynchronizationBarrier: footprint_DataSynchronizationBarrier,
    InstructionSynchronizationBarrier: footprint_InstructionSynchronizationBarrier,
    ClearExclusive: footprint_ClearExclusive,
    Supervisor: footprint_Supervisor,
    Break: footprint_Break,
    Hint: footprint_Hint,
    ReadSystem: footprint_ReadSystem,
    WriteSystem: footprint_WriteSystem,
}
