# Written by sailc from a Sail specification. Do not edit.
# mypy: disable-error-code="attr-defined"
"""The footprint of each instruction, derived from `execute`.

Those of a constructor that is not here are derived from program.json when they are asked for.
"""

from __future__ import annotations

from collections.abc import Callable

from sailrt.footprints import Footprint
from sailrt.footprints.draft import NOTHING, Draft, steers
from sailrt.primitives import extract, signed, wrap

from .datatypes import (
    ADC,
    ADD,
    AND,
    BT,
    BTR,
    BTS,
    CLC,
    CLD,
    CMC,
    DEC,
    FS,
    INC,
    INT3,
    MOVS,
    NOT,
    OR,
    ROL,
    ROR,
    SBB,
    SHL,
    SHR,
    STC,
    SUB,
    UD2,
    Base,
    Binary,
    Bits2,
    Bits4,
    Bits5,
    Bits64,
    ByCL,
    Call,
    ChangeFlag,
    Compare,
    CompareExchange,
    CompareExchangePair,
    CountOnes,
    CountZeros,
    Divide,
    Exchange,
    ExchangeAdd,
    Extend,
    ExtendAccumulator,
    Fence,
    Flat,
    Hint,
    Jump,
    JumpIf,
    Leave,
    LoadAddress,
    Locked,
    LongNop,
    Memory,
    Move,
    MoveIf,
    Multiply,
    MultiplyWide,
    NoBase,
    NoIndex,
    Plain,
    Pop,
    Prefetch,
    Push,
    Register_,
    Relative,
    Return,
    ScanBits,
    SetIf,
    Shift,
    ShiftDouble,
    Some,
    SpreadSign,
    StringOp,
    SwapBytes,
    Syscall,
    Test,
    TestBit,
    Trap,
    Unary,
    Unsigned,
    access_kind,
    address,
    binary,
    bit_test,
    count,
    direction,
    fence,
    flag_change,
    hint,
    operand,
    option,
    scan,
    shift,
    signedness,
    string_op,
    target,
    trap,
    unary,
)
from .pure.multiply_divide import upper_register
from .pure.operands import bytes_in
from .pure.prelude import sign_extend
from .pure.registers import is_high_byte
from .registers import (
    fs_base,
    gs_base,
    r8,
    r9,
    r10,
    r11,
    r12,
    r13,
    r14,
    r15,
    rax,
    rbp,
    rbx,
    rcx,
    rdi,
    rdx,
    rflags,
    rsi,
    rsp,
)

RAX_TO_R15 = (rax, rcx, rdx, rbx, rsp, rbp, rsi, rdi, r8, r9, r10, r11, r12, r13, r14, r15)


def footprint_Move(draft: Draft, size: int, x: operand, source: operand) -> Footprint:
    a = draft.read(fs_base) if isinstance(x, Memory) and x.value.segment_ is FS else NOTHING
    b = (
        draft.read(gs_base)
        if isinstance(x, Memory) and x.value.segment_ is not Flat and x.value.segment_ is not FS
        else NOTHING
    )
    c = (
        draft.read(RAX_TO_R15[extract(x.value.base_.value, 0, 4)], 0, 64)
        if isinstance(x, Memory) and isinstance(x.value.base_, Base)
        else NOTHING
    )
    d = (
        draft.read(RAX_TO_R15[extract(x.value.index_.r, 0, 4)], 0, 64)
        if isinstance(x, Memory) and not isinstance(x.value.index_, NoIndex)
        else NOTHING
    )
    if not isinstance(x, Register_) and not isinstance(x, Memory):
        draft.may_trap("InvalidOpcode")
        return draft.always_traps()
    e = (
        draft.read(RAX_TO_R15[extract(source.value, 0, 4)], 8, 8)
        if isinstance(source, Register_) and size == 8 and is_high_byte(source.value)
        else NOTHING
    )
    f = (
        draft.read(RAX_TO_R15[extract(source.value, 0, 4)], 0, size)
        if isinstance(source, Register_) and (size != 8 or not is_high_byte(source.value))
        else NOTHING
    )
    g = draft.read(fs_base) if isinstance(source, Memory) and source.value.segment_ is FS else NOTHING
    h = (
        draft.read(gs_base)
        if isinstance(source, Memory)
        and source.value.segment_ is not Flat
        and source.value.segment_ is not FS
        else NOTHING
    )
    i = (
        draft.read(RAX_TO_R15[extract(source.value.base_.value, 0, 4)], 0, 64)
        if isinstance(source, Memory) and isinstance(source.value.base_, Base)
        else NOTHING
    )
    j = (
        draft.read(RAX_TO_R15[extract(source.value.index_.r, 0, 4)], 0, 64)
        if isinstance(source, Memory) and not isinstance(source.value.index_, NoIndex)
        else NOTHING
    )
    loaded = draft.load(Plain, bytes_in(size), g | h | i | j) if isinstance(source, Memory) else NOTHING
    if isinstance(x, Register_) and size >= 32:
        draft.write(RAX_TO_R15[extract(x.value, 0, 4)], e | f | loaded)
    if isinstance(x, Register_) and size == 8 and size < 32 and is_high_byte(x.value):
        draft.write(RAX_TO_R15[extract(x.value, 0, 4)], e | f | loaded, 8, 8)
    if isinstance(x, Register_) and ((size != 8 and size < 32) or (size < 32 and not is_high_byte(x.value))):
        draft.write(RAX_TO_R15[extract(x.value, 0, 4)], e | f | loaded, 0, size)
    if not isinstance(x, Register_):
        draft.store(Plain, bytes_in(size), a | b | c | d, e | f | loaded)
    return draft.finish()


def footprint_Extend(
    draft: Draft,
    sign: signedness,
    size: int,
    r: Bits5,
    narrow: int,
    source: operand,
) -> Footprint:
    a = (
        draft.read(RAX_TO_R15[extract(source.value, 0, 4)], 8, 8)
        if isinstance(source, Register_) and narrow == 8 and is_high_byte(source.value)
        else NOTHING
    )
    b = (
        draft.read(RAX_TO_R15[extract(source.value, 0, 4)], 0, narrow)
        if isinstance(source, Register_) and (narrow != 8 or not is_high_byte(source.value))
        else NOTHING
    )
    c = draft.read(fs_base) if isinstance(source, Memory) and source.value.segment_ is FS else NOTHING
    d = (
        draft.read(gs_base)
        if isinstance(source, Memory)
        and source.value.segment_ is not Flat
        and source.value.segment_ is not FS
        else NOTHING
    )
    e = (
        draft.read(RAX_TO_R15[extract(source.value.base_.value, 0, 4)], 0, 64)
        if isinstance(source, Memory) and isinstance(source.value.base_, Base)
        else NOTHING
    )
    f = (
        draft.read(RAX_TO_R15[extract(source.value.index_.r, 0, 4)], 0, 64)
        if isinstance(source, Memory) and not isinstance(source.value.index_, NoIndex)
        else NOTHING
    )
    loaded = draft.load(Plain, bytes_in(narrow), c | d | e | f) if isinstance(source, Memory) else NOTHING
    if size >= 32:
        draft.write(RAX_TO_R15[extract(r, 0, 4)], a | b | loaded)
    if size < 32 and size == 8 and is_high_byte(r):
        draft.write(RAX_TO_R15[extract(r, 0, 4)], a | b | loaded, 8, 8)
    if size < 32 and (size != 8 or not is_high_byte(r)):
        draft.write(RAX_TO_R15[extract(r, 0, 4)], a | b | loaded, 0, size)
    return draft.finish()


def footprint_ExtendAccumulator(draft: Draft, value: int) -> Footprint:
    a = draft.read(rax, 0, 8) if value == 16 else NOTHING
    if value == 16:
        draft.write(rax, a, 0, 16)
    b = draft.read(rax, 0, 16) if value == 32 else NOTHING
    if value == 32:
        draft.write(rax, b)
    c = draft.read(rax, 0, 32) if value != 16 and value != 32 else NOTHING
    if value != 16 and value != 32:
        draft.write(rax, c)
    return draft.finish()


def footprint_SpreadSign(draft: Draft, value: int) -> Footprint:
    a = draft.read(rax, 0, value)
    if value >= 32:
        draft.write(rdx, a)
    if value < 32:
        draft.write(rdx, a, 0, value)
    return draft.finish()


def footprint_LoadAddress(draft: Draft, size: int, r: Bits5, a: address) -> Footprint:
    b = draft.read(RAX_TO_R15[extract(a.base_.value, 0, 4)], 0, 64) if isinstance(a.base_, Base) else NOTHING
    c = (
        draft.read(RAX_TO_R15[extract(a.index_.r, 0, 4)], 0, 64)
        if not isinstance(a.index_, NoIndex)
        else NOTHING
    )
    if size >= 32:
        draft.write(RAX_TO_R15[extract(r, 0, 4)], b | c)
    if size < 32 and size == 8 and is_high_byte(r):
        draft.write(RAX_TO_R15[extract(r, 0, 4)], b | c, 8, 8)
    if size < 32 and (size != 8 or not is_high_byte(r)):
        draft.write(RAX_TO_R15[extract(r, 0, 4)], b | c, 0, size)
    return draft.finish()


def footprint_MoveIf(draft: Draft, cc: Bits4, size: int, r: Bits5, source: operand) -> Footprint:
    a = (
        draft.read(RAX_TO_R15[extract(source.value, 0, 4)], 8, 8)
        if isinstance(source, Register_) and size == 8 and is_high_byte(source.value)
        else NOTHING
    )
    b = (
        draft.read(RAX_TO_R15[extract(source.value, 0, 4)], 0, size)
        if isinstance(source, Register_) and (size != 8 or not is_high_byte(source.value))
        else NOTHING
    )
    c = draft.read(fs_base) if isinstance(source, Memory) and source.value.segment_ is FS else NOTHING
    d = (
        draft.read(gs_base)
        if isinstance(source, Memory)
        and source.value.segment_ is not Flat
        and source.value.segment_ is not FS
        else NOTHING
    )
    e = (
        draft.read(RAX_TO_R15[extract(source.value.base_.value, 0, 4)], 0, 64)
        if isinstance(source, Memory) and isinstance(source.value.base_, Base)
        else NOTHING
    )
    f = (
        draft.read(RAX_TO_R15[extract(source.value.index_.r, 0, 4)], 0, 64)
        if isinstance(source, Memory) and not isinstance(source.value.index_, NoIndex)
        else NOTHING
    )
    loaded = draft.load(Plain, bytes_in(size), c | d | e | f) if isinstance(source, Memory) else NOTHING
    g = draft.read(RAX_TO_R15[extract(r, 0, 4)], 8, 8) if size == 8 and is_high_byte(r) else NOTHING
    h = draft.read(RAX_TO_R15[extract(r, 0, 4)], 0, size) if size != 8 or not is_high_byte(r) else NOTHING
    i = draft.read(rflags, 11, 1) if extract(cc, 1, 3) == 0 else NOTHING
    j = draft.read(rflags, 0, 1) if extract(cc, 1, 3) == 1 else NOTHING
    k = draft.read(rflags, 6, 1) if extract(cc, 1, 3) == 2 else NOTHING
    m = draft.read(rflags, 0, 1) if extract(cc, 1, 3) == 3 else NOTHING
    n = draft.read(rflags, 6, 1) if extract(cc, 1, 3) == 3 else NOTHING
    o = draft.read(rflags, 7, 1) if extract(cc, 1, 3) == 4 else NOTHING
    p = draft.read(rflags, 2, 1) if extract(cc, 1, 3) == 5 else NOTHING
    q = draft.read(rflags, 7, 1) if extract(cc, 1, 3) == 6 else NOTHING
    s = draft.read(rflags, 11, 1) if extract(cc, 1, 3) == 6 else NOTHING
    t = (
        draft.read(rflags, 7, 1)
        if extract(cc, 1, 3) != 0
        and extract(cc, 1, 3) != 1
        and extract(cc, 1, 3) != 2
        and extract(cc, 1, 3) != 3
        and extract(cc, 1, 3) != 4
        and extract(cc, 1, 3) != 5
        and extract(cc, 1, 3) != 6
        else NOTHING
    )
    u = (
        draft.read(rflags, 11, 1)
        if extract(cc, 1, 3) != 0
        and extract(cc, 1, 3) != 1
        and extract(cc, 1, 3) != 2
        and extract(cc, 1, 3) != 3
        and extract(cc, 1, 3) != 4
        and extract(cc, 1, 3) != 5
        and extract(cc, 1, 3) != 6
        else NOTHING
    )
    v = (
        draft.read(rflags, 6, 1)
        if extract(cc, 1, 3) != 0
        and extract(cc, 1, 3) != 1
        and extract(cc, 1, 3) != 2
        and extract(cc, 1, 3) != 3
        and extract(cc, 1, 3) != 4
        and extract(cc, 1, 3) != 5
        and extract(cc, 1, 3) != 6
        else NOTHING
    )
    if size >= 32:
        draft.write(
            RAX_TO_R15[extract(r, 0, 4)],
            a | b | loaded | g | h | steers(i | j | k | m | n | o | p | q | s | t | u | v),
        )
    if size == 8 and is_high_byte(r) and size < 32:
        draft.write(
            RAX_TO_R15[extract(r, 0, 4)],
            a | b | loaded | g | steers(i | j | k | m | n | o | p | q | s | t | u | v),
            8,
            8,
        )
    if (size != 8 and size < 32) or (not is_high_byte(r) and size < 32):
        draft.write(
            RAX_TO_R15[extract(r, 0, 4)],
            a | b | loaded | h | steers(i | j | k | m | n | o | p | q | s | t | u | v),
            0,
            size,
        )
    return draft.finish()


def footprint_SetIf(draft: Draft, cc: Bits4, destination: operand) -> Footprint:
    a = (
        draft.read(fs_base)
        if isinstance(destination, Memory) and destination.value.segment_ is FS
        else NOTHING
    )
    b = (
        draft.read(gs_base)
        if isinstance(destination, Memory)
        and destination.value.segment_ is not Flat
        and destination.value.segment_ is not FS
        else NOTHING
    )
    c = (
        draft.read(RAX_TO_R15[extract(destination.value.base_.value, 0, 4)], 0, 64)
        if isinstance(destination, Memory) and isinstance(destination.value.base_, Base)
        else NOTHING
    )
    d = (
        draft.read(RAX_TO_R15[extract(destination.value.index_.r, 0, 4)], 0, 64)
        if isinstance(destination, Memory) and not isinstance(destination.value.index_, NoIndex)
        else NOTHING
    )
    if not isinstance(destination, Register_) and not isinstance(destination, Memory):
        draft.may_trap("InvalidOpcode")
        return draft.always_traps()
    e = draft.read(rflags, 11, 1) if extract(cc, 1, 3) == 0 else NOTHING
    f = draft.read(rflags, 0, 1) if extract(cc, 1, 3) == 1 else NOTHING
    g = draft.read(rflags, 6, 1) if extract(cc, 1, 3) == 2 else NOTHING
    h = draft.read(rflags, 0, 1) if extract(cc, 1, 3) == 3 else NOTHING
    i = draft.read(rflags, 6, 1) if extract(cc, 1, 3) == 3 else NOTHING
    j = draft.read(rflags, 7, 1) if extract(cc, 1, 3) == 4 else NOTHING
    k = draft.read(rflags, 2, 1) if extract(cc, 1, 3) == 5 else NOTHING
    m = draft.read(rflags, 7, 1) if extract(cc, 1, 3) == 6 else NOTHING
    n = draft.read(rflags, 11, 1) if extract(cc, 1, 3) == 6 else NOTHING
    o = (
        draft.read(rflags, 7, 1)
        if extract(cc, 1, 3) != 0
        and extract(cc, 1, 3) != 1
        and extract(cc, 1, 3) != 2
        and extract(cc, 1, 3) != 3
        and extract(cc, 1, 3) != 4
        and extract(cc, 1, 3) != 5
        and extract(cc, 1, 3) != 6
        else NOTHING
    )
    p = (
        draft.read(rflags, 11, 1)
        if extract(cc, 1, 3) != 0
        and extract(cc, 1, 3) != 1
        and extract(cc, 1, 3) != 2
        and extract(cc, 1, 3) != 3
        and extract(cc, 1, 3) != 4
        and extract(cc, 1, 3) != 5
        and extract(cc, 1, 3) != 6
        else NOTHING
    )
    q = (
        draft.read(rflags, 6, 1)
        if extract(cc, 1, 3) != 0
        and extract(cc, 1, 3) != 1
        and extract(cc, 1, 3) != 2
        and extract(cc, 1, 3) != 3
        and extract(cc, 1, 3) != 4
        and extract(cc, 1, 3) != 5
        and extract(cc, 1, 3) != 6
        else NOTHING
    )
    if isinstance(destination, Register_) and is_high_byte(destination.value):
        draft.write(
            RAX_TO_R15[extract(destination.value, 0, 4)],
            steers(e | f | g | h | i | j | k | m | n | o | p | q),
            8,
            8,
        )
    if isinstance(destination, Register_) and not is_high_byte(destination.value):
        draft.write(
            RAX_TO_R15[extract(destination.value, 0, 4)],
            steers(e | f | g | h | i | j | k | m | n | o | p | q),
            0,
            8,
        )
    if not isinstance(destination, Register_):
        draft.store(Plain, 1, a | b | c | d, steers(e | f | g | h | i | j | k | m | n | o | p | q))
    return draft.finish()


def footprint_Binary(
    draft: Draft,
    op: binary,
    kind: access_kind,
    size: int,
    destination: operand,
    source: operand,
) -> Footprint:
    if isinstance(destination, Memory) and isinstance(source, Memory):
        draft.may_trap("InvalidOpcode")
        return draft.always_traps()
    a = (
        draft.read(fs_base)
        if isinstance(destination, Memory) and destination.value.segment_ is FS
        else NOTHING
    )
    b = (
        draft.read(gs_base)
        if isinstance(destination, Memory)
        and destination.value.segment_ is not Flat
        and destination.value.segment_ is not FS
        else NOTHING
    )
    c = (
        draft.read(RAX_TO_R15[extract(destination.value.base_.value, 0, 4)], 0, 64)
        if isinstance(destination, Memory) and isinstance(destination.value.base_, Base)
        else NOTHING
    )
    d = (
        draft.read(RAX_TO_R15[extract(destination.value.index_.r, 0, 4)], 0, 64)
        if isinstance(destination, Memory) and not isinstance(destination.value.index_, NoIndex)
        else NOTHING
    )
    if not isinstance(destination, Memory) and not isinstance(destination, Register_):
        draft.may_trap("InvalidOpcode")
        return draft.always_traps()
    e = (
        draft.read(RAX_TO_R15[extract(source.value, 0, 4)], 8, 8)
        if isinstance(source, Register_) and size == 8 and is_high_byte(source.value)
        else NOTHING
    )
    f = (
        draft.read(RAX_TO_R15[extract(source.value, 0, 4)], 0, size)
        if isinstance(source, Register_) and (size != 8 or not is_high_byte(source.value))
        else NOTHING
    )
    g = draft.read(fs_base) if isinstance(source, Memory) and source.value.segment_ is FS else NOTHING
    h = (
        draft.read(gs_base)
        if isinstance(source, Memory)
        and source.value.segment_ is not Flat
        and source.value.segment_ is not FS
        else NOTHING
    )
    i = (
        draft.read(RAX_TO_R15[extract(source.value.base_.value, 0, 4)], 0, 64)
        if isinstance(source, Memory) and isinstance(source.value.base_, Base)
        else NOTHING
    )
    j = (
        draft.read(RAX_TO_R15[extract(source.value.index_.r, 0, 4)], 0, 64)
        if isinstance(source, Memory) and not isinstance(source.value.index_, NoIndex)
        else NOTHING
    )
    loaded = draft.load(Plain, bytes_in(size), g | h | i | j) if isinstance(source, Memory) else NOTHING
    k = (
        draft.read(RAX_TO_R15[extract(destination.value, 0, 4)], 8, 8)
        if not isinstance(destination, Memory) and size == 8 and is_high_byte(destination.value)
        else NOTHING
    )
    m = (
        draft.read(RAX_TO_R15[extract(destination.value, 0, 4)], 0, size)
        if not isinstance(destination, Memory) and (size != 8 or not is_high_byte(destination.value))
        else NOTHING
    )
    loaded_ = draft.load(kind, bytes_in(size), a | b | c | d) if isinstance(destination, Memory) else NOTHING
    if op is ADD:
        draft.write(rflags, steers(e | f | loaded | k | m | loaded_), 0, 1)
        draft.write(rflags, steers(e | f | loaded | k | m | loaded_), 11, 1)
        draft.write(rflags, e | f | loaded | k | m | loaded_, 4, 1)
        draft.write(rflags, e | f | loaded | k | m | loaded_, 7, 1)
        draft.write(rflags, steers(e | f | loaded | k | m | loaded_), 6, 1)
        draft.write(rflags, e | f | loaded | k | m | loaded_, 2, 1)
    n = draft.read(rflags, 0, 1) if op is ADC else NOTHING
    if op is ADC:
        draft.write(rflags, steers(e | f | loaded | k | m | loaded_ | n), 0, 1)
        draft.write(rflags, steers(e | f | loaded | k | m | loaded_ | n), 11, 1)
        draft.write(rflags, e | f | loaded | k | m | loaded_ | n, 4, 1)
        draft.write(rflags, e | f | loaded | k | m | loaded_ | n, 7, 1)
        draft.write(rflags, steers(e | f | loaded | k | m | loaded_ | n), 6, 1)
        draft.write(rflags, e | f | loaded | k | m | loaded_ | n, 2, 1)
    if op is SUB:
        draft.write(rflags, steers(e | f | loaded | k | m | loaded_), 0, 1)
        draft.write(rflags, steers(e | f | loaded | k | m | loaded_), 11, 1)
        draft.write(rflags, e | f | loaded | k | m | loaded_, 4, 1)
        draft.write(rflags, e | f | loaded | k | m | loaded_, 7, 1)
        draft.write(rflags, steers(e | f | loaded | k | m | loaded_), 6, 1)
        draft.write(rflags, e | f | loaded | k | m | loaded_, 2, 1)
    o = draft.read(rflags, 0, 1) if op is SBB else NOTHING
    if op is SBB:
        draft.write(rflags, steers(e | f | loaded | k | m | loaded_ | o), 0, 1)
        draft.write(rflags, steers(e | f | loaded | k | m | loaded_ | o), 11, 1)
        draft.write(rflags, e | f | loaded | k | m | loaded_ | o, 4, 1)
        draft.write(rflags, e | f | loaded | k | m | loaded_ | o, 7, 1)
        draft.write(rflags, steers(e | f | loaded | k | m | loaded_ | o), 6, 1)
        draft.write(rflags, e | f | loaded | k | m | loaded_ | o, 2, 1)
    if op is AND:
        draft.write(rflags, NOTHING, 0, 1)
        draft.write(rflags, NOTHING, 11, 1)
        draft.write(rflags, NOTHING, 4, 1)
        draft.write(rflags, e | f | loaded | k | m | loaded_, 7, 1)
        draft.write(rflags, steers(e | f | loaded | k | m | loaded_), 6, 1)
        draft.write(rflags, e | f | loaded | k | m | loaded_, 2, 1)
    if op is OR:
        draft.write(rflags, NOTHING, 0, 1)
        draft.write(rflags, NOTHING, 11, 1)
        draft.write(rflags, NOTHING, 4, 1)
        draft.write(rflags, e | f | loaded | k | m | loaded_, 7, 1)
        draft.write(rflags, steers(e | f | loaded | k | m | loaded_), 6, 1)
        draft.write(rflags, e | f | loaded | k | m | loaded_, 2, 1)
    if op is not ADD and op is not ADC and op is not SUB and op is not SBB and op is not AND and op is not OR:
        draft.write(rflags, NOTHING, 0, 1)
        draft.write(rflags, NOTHING, 11, 1)
        draft.write(rflags, NOTHING, 4, 1)
        draft.write(rflags, e | f | loaded | k | m | loaded_, 7, 1)
        draft.write(rflags, steers(e | f | loaded | k | m | loaded_), 6, 1)
        draft.write(rflags, e | f | loaded | k | m | loaded_, 2, 1)
    if not isinstance(destination, Memory) and size >= 32:
        draft.write(RAX_TO_R15[extract(destination.value, 0, 4)], e | f | loaded | k | m | n | o)
    if not isinstance(destination, Memory) and size == 8 and is_high_byte(destination.value) and size < 32:
        draft.write(RAX_TO_R15[extract(destination.value, 0, 4)], e | f | loaded | k | n | o, 8, 8)
    if (
        not isinstance(destination, Memory)
        and ((size != 8 and size < 32) or (not is_high_byte(destination.value) and size < 32))
    ):
        draft.write(RAX_TO_R15[extract(destination.value, 0, 4)], e | f | loaded | m | n | o, 0, size)
    if isinstance(destination, Memory):
        draft.store(kind, bytes_in(size), a | b | c | d, e | f | loaded_ | n | o)
    return draft.finish()


def footprint_Compare(draft: Draft, size: int, a: operand, b: operand) -> Footprint:
    if isinstance(a, Memory) and isinstance(b, Memory):
        draft.may_trap("InvalidOpcode")
        return draft.always_traps()
    c = (
        draft.read(RAX_TO_R15[extract(a.value, 0, 4)], 8, 8)
        if isinstance(a, Register_) and size == 8 and is_high_byte(a.value)
        else NOTHING
    )
    d = (
        draft.read(RAX_TO_R15[extract(a.value, 0, 4)], 0, size)
        if isinstance(a, Register_) and (size != 8 or not is_high_byte(a.value))
        else NOTHING
    )
    e = draft.read(fs_base) if isinstance(a, Memory) and a.value.segment_ is FS else NOTHING
    f = (
        draft.read(gs_base)
        if isinstance(a, Memory) and a.value.segment_ is not Flat and a.value.segment_ is not FS
        else NOTHING
    )
    g = (
        draft.read(RAX_TO_R15[extract(a.value.base_.value, 0, 4)], 0, 64)
        if isinstance(a, Memory) and isinstance(a.value.base_, Base)
        else NOTHING
    )
    h = (
        draft.read(RAX_TO_R15[extract(a.value.index_.r, 0, 4)], 0, 64)
        if isinstance(a, Memory) and not isinstance(a.value.index_, NoIndex)
        else NOTHING
    )
    loaded = draft.load(Plain, bytes_in(size), e | f | g | h) if isinstance(a, Memory) else NOTHING
    i = (
        draft.read(RAX_TO_R15[extract(b.value, 0, 4)], 8, 8)
        if size == 8 and isinstance(b, Register_) and is_high_byte(b.value)
        else NOTHING
    )
    j = (
        draft.read(RAX_TO_R15[extract(b.value, 0, 4)], 0, size)
        if (size != 8 and isinstance(b, Register_))
        or (isinstance(b, Register_) and not is_high_byte(b.value))
        else NOTHING
    )
    k = draft.read(fs_base) if isinstance(b, Memory) and b.value.segment_ is FS else NOTHING
    m = (
        draft.read(gs_base)
        if isinstance(b, Memory) and b.value.segment_ is not Flat and b.value.segment_ is not FS
        else NOTHING
    )
    n = (
        draft.read(RAX_TO_R15[extract(b.value.base_.value, 0, 4)], 0, 64)
        if isinstance(b, Memory) and isinstance(b.value.base_, Base)
        else NOTHING
    )
    o = (
        draft.read(RAX_TO_R15[extract(b.value.index_.r, 0, 4)], 0, 64)
        if isinstance(b, Memory) and not isinstance(b.value.index_, NoIndex)
        else NOTHING
    )
    loaded_ = draft.load(Plain, bytes_in(size), k | m | n | o) if isinstance(b, Memory) else NOTHING
    draft.write(rflags, steers(c | d | loaded | i | j | loaded_), 0, 1)
    draft.write(rflags, steers(c | d | loaded | i | j | loaded_), 11, 1)
    draft.write(rflags, c | d | loaded | i | j | loaded_, 4, 1)
    draft.write(rflags, c | d | loaded | i | j | loaded_, 7, 1)
    draft.write(rflags, steers(c | d | loaded | i | j | loaded_), 6, 1)
    draft.write(rflags, c | d | loaded | i | j | loaded_, 2, 1)
    return draft.finish()


def footprint_Test(draft: Draft, size: int, a: operand, b: operand) -> Footprint:
    if isinstance(a, Memory) and isinstance(b, Memory):
        draft.may_trap("InvalidOpcode")
        return draft.always_traps()
    c = (
        draft.read(RAX_TO_R15[extract(a.value, 0, 4)], 8, 8)
        if isinstance(a, Register_) and size == 8 and is_high_byte(a.value)
        else NOTHING
    )
    d = (
        draft.read(RAX_TO_R15[extract(a.value, 0, 4)], 0, size)
        if isinstance(a, Register_) and (size != 8 or not is_high_byte(a.value))
        else NOTHING
    )
    e = draft.read(fs_base) if isinstance(a, Memory) and a.value.segment_ is FS else NOTHING
    f = (
        draft.read(gs_base)
        if isinstance(a, Memory) and a.value.segment_ is not Flat and a.value.segment_ is not FS
        else NOTHING
    )
    g = (
        draft.read(RAX_TO_R15[extract(a.value.base_.value, 0, 4)], 0, 64)
        if isinstance(a, Memory) and isinstance(a.value.base_, Base)
        else NOTHING
    )
    h = (
        draft.read(RAX_TO_R15[extract(a.value.index_.r, 0, 4)], 0, 64)
        if isinstance(a, Memory) and not isinstance(a.value.index_, NoIndex)
        else NOTHING
    )
    loaded = draft.load(Plain, bytes_in(size), e | f | g | h) if isinstance(a, Memory) else NOTHING
    i = (
        draft.read(RAX_TO_R15[extract(b.value, 0, 4)], 8, 8)
        if size == 8 and isinstance(b, Register_) and is_high_byte(b.value)
        else NOTHING
    )
    j = (
        draft.read(RAX_TO_R15[extract(b.value, 0, 4)], 0, size)
        if (size != 8 and isinstance(b, Register_))
        or (isinstance(b, Register_) and not is_high_byte(b.value))
        else NOTHING
    )
    k = draft.read(fs_base) if isinstance(b, Memory) and b.value.segment_ is FS else NOTHING
    m = (
        draft.read(gs_base)
        if isinstance(b, Memory) and b.value.segment_ is not Flat and b.value.segment_ is not FS
        else NOTHING
    )
    n = (
        draft.read(RAX_TO_R15[extract(b.value.base_.value, 0, 4)], 0, 64)
        if isinstance(b, Memory) and isinstance(b.value.base_, Base)
        else NOTHING
    )
    o = (
        draft.read(RAX_TO_R15[extract(b.value.index_.r, 0, 4)], 0, 64)
        if isinstance(b, Memory) and not isinstance(b.value.index_, NoIndex)
        else NOTHING
    )
    loaded_ = draft.load(Plain, bytes_in(size), k | m | n | o) if isinstance(b, Memory) else NOTHING
    draft.write(rflags, NOTHING, 0, 1)
    draft.write(rflags, NOTHING, 11, 1)
    draft.write(rflags, NOTHING, 4, 1)
    draft.write(rflags, c | d | loaded | i | j | loaded_, 7, 1)
    draft.write(rflags, steers(c | d | loaded | i | j | loaded_), 6, 1)
    draft.write(rflags, c | d | loaded | i | j | loaded_, 2, 1)
    return draft.finish()


def footprint_Unary(draft: Draft, op: unary, kind: access_kind, size: int, destination: operand) -> Footprint:
    a = (
        draft.read(fs_base)
        if isinstance(destination, Memory) and destination.value.segment_ is FS
        else NOTHING
    )
    b = (
        draft.read(gs_base)
        if isinstance(destination, Memory)
        and destination.value.segment_ is not Flat
        and destination.value.segment_ is not FS
        else NOTHING
    )
    c = (
        draft.read(RAX_TO_R15[extract(destination.value.base_.value, 0, 4)], 0, 64)
        if isinstance(destination, Memory) and isinstance(destination.value.base_, Base)
        else NOTHING
    )
    d = (
        draft.read(RAX_TO_R15[extract(destination.value.index_.r, 0, 4)], 0, 64)
        if isinstance(destination, Memory) and not isinstance(destination.value.index_, NoIndex)
        else NOTHING
    )
    if not isinstance(destination, Register_) and not isinstance(destination, Memory):
        draft.may_trap("InvalidOpcode")
        return draft.always_traps()
    e = (
        draft.read(RAX_TO_R15[extract(destination.value, 0, 4)], 8, 8)
        if isinstance(destination, Register_) and size == 8 and is_high_byte(destination.value)
        else NOTHING
    )
    f = (
        draft.read(RAX_TO_R15[extract(destination.value, 0, 4)], 0, size)
        if isinstance(destination, Register_) and (size != 8 or not is_high_byte(destination.value))
        else NOTHING
    )
    loaded = (
        draft.load(kind, bytes_in(size), a | b | c | d) if not isinstance(destination, Register_) else NOTHING
    )
    if op is INC:
        draft.write(rflags, steers(e | f | loaded), 11, 1)
        draft.write(rflags, e | f | loaded, 4, 1)
        draft.write(rflags, e | f | loaded, 7, 1)
        draft.write(rflags, steers(e | f | loaded), 6, 1)
        draft.write(rflags, e | f | loaded, 2, 1)
    if op is DEC:
        draft.write(rflags, steers(e | f | loaded), 11, 1)
        draft.write(rflags, e | f | loaded, 4, 1)
        draft.write(rflags, e | f | loaded, 7, 1)
        draft.write(rflags, steers(e | f | loaded), 6, 1)
        draft.write(rflags, e | f | loaded, 2, 1)
    if op is not INC and op is not DEC and op is not NOT:
        draft.write(rflags, steers(e | f | loaded), 0, 1)
        draft.write(rflags, steers(e | f | loaded), 11, 1)
        draft.write(rflags, e | f | loaded, 4, 1)
        draft.write(rflags, e | f | loaded, 7, 1)
        draft.write(rflags, steers(e | f | loaded), 6, 1)
        draft.write(rflags, e | f | loaded, 2, 1)
    if isinstance(destination, Register_) and size >= 32:
        draft.write(RAX_TO_R15[extract(destination.value, 0, 4)], e | f)
    if isinstance(destination, Register_) and size == 8 and is_high_byte(destination.value) and size < 32:
        draft.write(RAX_TO_R15[extract(destination.value, 0, 4)], e, 8, 8)
    if (
        isinstance(destination, Register_)
        and ((size != 8 and size < 32) or (not is_high_byte(destination.value) and size < 32))
    ):
        draft.write(RAX_TO_R15[extract(destination.value, 0, 4)], f, 0, size)
    if not isinstance(destination, Register_):
        draft.store(kind, bytes_in(size), a | b | c | d, loaded)
    return draft.finish()


def footprint_ChangeFlag(draft: Draft, value: flag_change) -> Footprint:
    a = draft.read(rflags, 0, 1) if value is CMC else NOTHING
    if value is CMC:
        draft.write(rflags, a, 0, 1)
    if value is CLC:
        draft.write(rflags, NOTHING, 0, 1)
    if value is STC:
        draft.write(rflags, NOTHING, 0, 1)
    if value is CLD:
        draft.write(rflags, NOTHING, 10, 1)
    if value is not CMC and value is not CLC and value is not STC and value is not CLD:
        draft.write(rflags, NOTHING, 10, 1)
    return draft.finish()


def footprint_MultiplyWide(draft: Draft, sign: signedness, size: int, x: operand) -> Footprint:
    a = (
        draft.read(RAX_TO_R15[extract(x.value, 0, 4)], 8, 8)
        if isinstance(x, Register_) and size == 8 and is_high_byte(x.value)
        else NOTHING
    )
    b = (
        draft.read(RAX_TO_R15[extract(x.value, 0, 4)], 0, size)
        if isinstance(x, Register_) and (size != 8 or not is_high_byte(x.value))
        else NOTHING
    )
    c = draft.read(fs_base) if isinstance(x, Memory) and x.value.segment_ is FS else NOTHING
    d = (
        draft.read(gs_base)
        if isinstance(x, Memory) and x.value.segment_ is not Flat and x.value.segment_ is not FS
        else NOTHING
    )
    e = (
        draft.read(RAX_TO_R15[extract(x.value.base_.value, 0, 4)], 0, 64)
        if isinstance(x, Memory) and isinstance(x.value.base_, Base)
        else NOTHING
    )
    f = (
        draft.read(RAX_TO_R15[extract(x.value.index_.r, 0, 4)], 0, 64)
        if isinstance(x, Memory) and not isinstance(x.value.index_, NoIndex)
        else NOTHING
    )
    loaded = draft.load(Plain, bytes_in(size), c | d | e | f) if isinstance(x, Memory) else NOTHING
    g = draft.read(rax, 0, size)
    if size >= 32:
        draft.write(rax, a | b | loaded | g)
    if size < 32:
        draft.write(rax, a | b | loaded | g, 0, size)
    if size >= 32:
        draft.write(RAX_TO_R15[extract(upper_register(size), 0, 4)], a | b | loaded | g)
    if size == 8 and size < 32 and is_high_byte(upper_register(size)):
        draft.write(RAX_TO_R15[extract(upper_register(size), 0, 4)], a | b | loaded | g, 8, 8)
    if (size != 8 and size < 32) or (size < 32 and not is_high_byte(upper_register(size))):
        draft.write(RAX_TO_R15[extract(upper_register(size), 0, 4)], a | b | loaded | g, 0, size)
    draft.write(rflags, steers(a | b | loaded | g), 0, 1)
    draft.write(rflags, steers(a | b | loaded | g), 11, 1)
    draft.write(rflags, NOTHING, 7, 1)
    draft.write(rflags, NOTHING, 6, 1)
    draft.write(rflags, NOTHING, 4, 1)
    draft.write(rflags, NOTHING, 2, 1)
    return draft.finish()


def footprint_Multiply(
    draft: Draft,
    size: int,
    r: Bits5,
    source: operand,
    constant: option[Bits64],
) -> Footprint:
    a = (
        draft.read(RAX_TO_R15[extract(r, 0, 4)], 8, 8)
        if not isinstance(constant, Some) and size == 8 and is_high_byte(r)
        else NOTHING
    )
    b = (
        draft.read(RAX_TO_R15[extract(r, 0, 4)], 0, size)
        if not isinstance(constant, Some) and (size != 8 or not is_high_byte(r))
        else NOTHING
    )
    c = (
        draft.read(RAX_TO_R15[extract(source.value, 0, 4)], 8, 8)
        if size == 8 and isinstance(source, Register_) and is_high_byte(source.value)
        else NOTHING
    )
    d = (
        draft.read(RAX_TO_R15[extract(source.value, 0, 4)], 0, size)
        if (size != 8 and isinstance(source, Register_))
        or (isinstance(source, Register_) and not is_high_byte(source.value))
        else NOTHING
    )
    e = draft.read(fs_base) if isinstance(source, Memory) and source.value.segment_ is FS else NOTHING
    f = (
        draft.read(gs_base)
        if isinstance(source, Memory)
        and source.value.segment_ is not Flat
        and source.value.segment_ is not FS
        else NOTHING
    )
    g = (
        draft.read(RAX_TO_R15[extract(source.value.base_.value, 0, 4)], 0, 64)
        if isinstance(source, Memory) and isinstance(source.value.base_, Base)
        else NOTHING
    )
    h = (
        draft.read(RAX_TO_R15[extract(source.value.index_.r, 0, 4)], 0, 64)
        if isinstance(source, Memory) and not isinstance(source.value.index_, NoIndex)
        else NOTHING
    )
    loaded = draft.load(Plain, bytes_in(size), e | f | g | h) if isinstance(source, Memory) else NOTHING
    if size >= 32:
        draft.write(RAX_TO_R15[extract(r, 0, 4)], a | b | c | d | loaded)
    if size == 8 and is_high_byte(r) and size < 32:
        draft.write(RAX_TO_R15[extract(r, 0, 4)], a | c | d | loaded, 8, 8)
    if (size != 8 and size < 32) or (not is_high_byte(r) and size < 32):
        draft.write(RAX_TO_R15[extract(r, 0, 4)], b | c | d | loaded, 0, size)
    draft.write(rflags, steers(a | b | c | d | loaded), 0, 1)
    draft.write(rflags, steers(a | b | c | d | loaded), 11, 1)
    draft.write(rflags, NOTHING, 7, 1)
    draft.write(rflags, NOTHING, 6, 1)
    draft.write(rflags, NOTHING, 4, 1)
    draft.write(rflags, NOTHING, 2, 1)
    return draft.finish()


def footprint_Divide(draft: Draft, sign: signedness, size: int, x: operand) -> Footprint:
    a = (
        draft.read(RAX_TO_R15[extract(x.value, 0, 4)], 8, 8)
        if isinstance(x, Register_) and size == 8 and is_high_byte(x.value)
        else NOTHING
    )
    b = (
        draft.read(RAX_TO_R15[extract(x.value, 0, 4)], 0, size)
        if isinstance(x, Register_) and (size != 8 or not is_high_byte(x.value))
        else NOTHING
    )
    c = draft.read(fs_base) if isinstance(x, Memory) and x.value.segment_ is FS else NOTHING
    d = (
        draft.read(gs_base)
        if isinstance(x, Memory) and x.value.segment_ is not Flat and x.value.segment_ is not FS
        else NOTHING
    )
    e = (
        draft.read(RAX_TO_R15[extract(x.value.base_.value, 0, 4)], 0, 64)
        if isinstance(x, Memory) and isinstance(x.value.base_, Base)
        else NOTHING
    )
    f = (
        draft.read(RAX_TO_R15[extract(x.value.index_.r, 0, 4)], 0, 64)
        if isinstance(x, Memory) and not isinstance(x.value.index_, NoIndex)
        else NOTHING
    )
    loaded = draft.load(Plain, bytes_in(size), c | d | e | f) if isinstance(x, Memory) else NOTHING
    g = (
        draft.read(RAX_TO_R15[extract(upper_register(size), 0, 4)], 8, 8)
        if size == 8 and is_high_byte(upper_register(size))
        else NOTHING
    )
    h = (
        draft.read(RAX_TO_R15[extract(upper_register(size), 0, 4)], 0, size)
        if size != 8 or not is_high_byte(upper_register(size))
        else NOTHING
    )
    i = draft.read(rax, 0, size)
    if (
        isinstance(x, Register_)
        or isinstance(x, Memory)
        or (wrap(size, x.value) if sign is Unsigned else signed(size, wrap(size, x.value))) == 0
    ):
        draft.may_trap("DivideError")
    if (
        not isinstance(x, Register_)
        and not isinstance(x, Memory)
        and (wrap(size, x.value) if sign is Unsigned else signed(size, wrap(size, x.value))) == 0
    ):
        return draft.always_traps()
    draft.may_trap("DivideError")
    if size >= 32:
        draft.write(rax, a | b | loaded | g | h | i)
    if size < 32:
        draft.write(rax, a | b | loaded | g | h | i, 0, size)
    if size >= 32:
        draft.write(RAX_TO_R15[extract(upper_register(size), 0, 4)], a | b | loaded | g | h | i)
    if size == 8 and is_high_byte(upper_register(size)) and size < 32:
        draft.write(RAX_TO_R15[extract(upper_register(size), 0, 4)], a | b | loaded | g | i, 8, 8)
    if (size != 8 and size < 32) or (not is_high_byte(upper_register(size)) and size < 32):
        draft.write(RAX_TO_R15[extract(upper_register(size), 0, 4)], a | b | loaded | h | i, 0, size)
    draft.write(rflags, NOTHING, 0, 1)
    draft.write(rflags, NOTHING, 6, 1)
    draft.write(rflags, NOTHING, 11, 1)
    draft.write(rflags, NOTHING, 7, 1)
    draft.write(rflags, NOTHING, 4, 1)
    draft.write(rflags, NOTHING, 2, 1)
    return draft.finish()


def footprint_Shift(draft: Draft, op: shift, size: int, destination: operand, count_: count) -> Footprint:
    a = (
        draft.read(fs_base)
        if isinstance(destination, Memory) and destination.value.segment_ is FS
        else NOTHING
    )
    b = (
        draft.read(gs_base)
        if isinstance(destination, Memory)
        and destination.value.segment_ is not Flat
        and destination.value.segment_ is not FS
        else NOTHING
    )
    c = (
        draft.read(RAX_TO_R15[extract(destination.value.base_.value, 0, 4)], 0, 64)
        if isinstance(destination, Memory) and isinstance(destination.value.base_, Base)
        else NOTHING
    )
    d = (
        draft.read(RAX_TO_R15[extract(destination.value.index_.r, 0, 4)], 0, 64)
        if isinstance(destination, Memory) and not isinstance(destination.value.index_, NoIndex)
        else NOTHING
    )
    if not isinstance(destination, Register_) and not isinstance(destination, Memory):
        draft.may_trap("InvalidOpcode")
        return draft.always_traps()
    e = draft.read(rcx, 0, 8) if isinstance(count_, ByCL) else NOTHING
    f = (
        draft.read(RAX_TO_R15[extract(destination.value, 0, 4)], 8, 8)
        if isinstance(destination, Register_) and size == 8 and is_high_byte(destination.value)
        else NOTHING
    )
    g = (
        draft.read(RAX_TO_R15[extract(destination.value, 0, 4)], 0, size)
        if isinstance(destination, Register_) and (size != 8 or not is_high_byte(destination.value))
        else NOTHING
    )
    loaded = (
        draft.load(Plain, bytes_in(size), a | b | c | d)
        if not isinstance(destination, Register_)
        else NOTHING
    )
    if isinstance(destination, Register_) and size >= 32:
        draft.write(RAX_TO_R15[extract(destination.value, 0, 4)], e | f | g)
    if isinstance(destination, Register_) and size == 8 and is_high_byte(destination.value) and size < 32:
        draft.write(RAX_TO_R15[extract(destination.value, 0, 4)], e | f, 8, 8)
    if (
        isinstance(destination, Register_)
        and ((size != 8 and size < 32) or (not is_high_byte(destination.value) and size < 32))
    ):
        draft.write(RAX_TO_R15[extract(destination.value, 0, 4)], e | g, 0, size)
    if not isinstance(destination, Register_):
        draft.store(Plain, bytes_in(size), a | b | c | d, e | loaded)
    h = (
        draft.read(rflags, 0, 1)
        if (
            isinstance(count_, ByCL)
            or (
                op is ROL
                and (extract(count_.value, 0, 6) if size == 64 else extract(count_.value, 0, 5)) == 0
            )
        )
        and op is ROL
        else NOTHING
    )
    if op is ROL:
        draft.write(
            rflags,
            e
            | h
            | steers(e)
            | (
                f | g | loaded
                if isinstance(count_, ByCL)
                or (extract(count_.value, 0, 6) if size == 64 else extract(count_.value, 0, 5)) != 0
                else NOTHING
            ),
            0,
            1,
        )
    i = (
        draft.read(rflags, 11, 1)
        if (
            isinstance(count_, ByCL)
            or (
                op is ROL
                and (extract(count_.value, 0, 6) if size == 64 else extract(count_.value, 0, 5)) == 0
            )
        )
        and op is ROL
        else NOTHING
    )
    if op is ROL:
        draft.write(
            rflags,
            e
            | i
            | steers(e)
            | (
                f | g | loaded
                if isinstance(count_, ByCL)
                or (extract(count_.value, 0, 6) if size == 64 else extract(count_.value, 0, 5)) == 1
                else NOTHING
            ),
            11,
            1,
        )
    j = (
        draft.read(rflags, 0, 1)
        if (
            isinstance(count_, ByCL)
            or (
                op is ROR
                and (extract(count_.value, 0, 6) if size == 64 else extract(count_.value, 0, 5)) == 0
            )
        )
        and op is ROR
        else NOTHING
    )
    if op is ROR:
        draft.write(
            rflags,
            e
            | j
            | steers(e)
            | (
                f | g | loaded
                if isinstance(count_, ByCL)
                or (extract(count_.value, 0, 6) if size == 64 else extract(count_.value, 0, 5)) != 0
                else NOTHING
            ),
            0,
            1,
        )
    k = (
        draft.read(rflags, 11, 1)
        if (
            isinstance(count_, ByCL)
            or (
                op is ROR
                and (extract(count_.value, 0, 6) if size == 64 else extract(count_.value, 0, 5)) == 0
            )
        )
        and op is ROR
        else NOTHING
    )
    if op is ROR:
        draft.write(
            rflags,
            e
            | k
            | steers(e)
            | (
                f | g | loaded
                if isinstance(count_, ByCL)
                or (extract(count_.value, 0, 6) if size == 64 else extract(count_.value, 0, 5)) == 1
                else NOTHING
            ),
            11,
            1,
        )
    m = (
        draft.read(rflags, 0, 1)
        if (
            isinstance(count_, ByCL)
            or (
                op is SHL
                and (extract(count_.value, 0, 6) if size == 64 else extract(count_.value, 0, 5)) == 0
            )
        )
        and op is SHL
        else NOTHING
    )
    if op is SHL:
        draft.write(
            rflags,
            e
            | m
            | steers(e)
            | (
                f | g | loaded
                if isinstance(count_, ByCL)
                or (
                    (extract(count_.value, 0, 6) if size == 64 else extract(count_.value, 0, 5)) != 0
                    and (extract(count_.value, 0, 6) if size == 64 else extract(count_.value, 0, 5)) < size
                )
                else NOTHING
            ),
            0,
            1,
        )
    n = (
        draft.read(rflags, 11, 1)
        if (
            isinstance(count_, ByCL)
            or (
                op is SHL
                and (extract(count_.value, 0, 6) if size == 64 else extract(count_.value, 0, 5)) == 0
            )
        )
        and op is SHL
        else NOTHING
    )
    if op is SHL:
        draft.write(
            rflags,
            e
            | n
            | steers(e)
            | (
                f | g | loaded
                if isinstance(count_, ByCL)
                or (extract(count_.value, 0, 6) if size == 64 else extract(count_.value, 0, 5)) == 1
                else NOTHING
            ),
            11,
            1,
        )
    o = (
        draft.read(rflags, 7, 1)
        if (
            isinstance(count_, ByCL)
            or (
                op is SHL
                and (extract(count_.value, 0, 6) if size == 64 else extract(count_.value, 0, 5)) == 0
            )
        )
        and op is SHL
        else NOTHING
    )
    if op is SHL:
        draft.write(
            rflags,
            e
            | o
            | steers(e)
            | (
                f | g | loaded
                if isinstance(count_, ByCL)
                or (extract(count_.value, 0, 6) if size == 64 else extract(count_.value, 0, 5)) != 0
                else NOTHING
            ),
            7,
            1,
        )
    p = (
        draft.read(rflags, 6, 1)
        if (
            isinstance(count_, ByCL)
            or (
                op is SHL
                and (extract(count_.value, 0, 6) if size == 64 else extract(count_.value, 0, 5)) == 0
            )
        )
        and op is SHL
        else NOTHING
    )
    if op is SHL:
        draft.write(
            rflags,
            steers(e)
            | (
                steers(f | g | loaded)
                if isinstance(count_, ByCL)
                or (extract(count_.value, 0, 6) if size == 64 else extract(count_.value, 0, 5)) != 0
                else NOTHING
            )
            | p,
            6,
            1,
        )
    q = (
        draft.read(rflags, 2, 1)
        if (
            isinstance(count_, ByCL)
            or (
                op is SHL
                and (extract(count_.value, 0, 6) if size == 64 else extract(count_.value, 0, 5)) == 0
            )
        )
        and op is SHL
        else NOTHING
    )
    if op is SHL:
        draft.write(
            rflags,
            e
            | q
            | steers(e)
            | (
                f | g | loaded
                if isinstance(count_, ByCL)
                or (extract(count_.value, 0, 6) if size == 64 else extract(count_.value, 0, 5)) != 0
                else NOTHING
            ),
            2,
            1,
        )
    r = (
        draft.read(rflags, 4, 1)
        if (
            isinstance(count_, ByCL)
            or (
                op is SHL
                and (extract(count_.value, 0, 6) if size == 64 else extract(count_.value, 0, 5)) == 0
            )
        )
        and op is SHL
        else NOTHING
    )
    if op is SHL:
        draft.write(rflags, steers(e) | r, 4, 1)
    s = (
        draft.read(rflags, 0, 1)
        if (
            isinstance(count_, ByCL)
            or (
                op is SHR
                and (extract(count_.value, 0, 6) if size == 64 else extract(count_.value, 0, 5)) == 0
            )
        )
        and op is SHR
        else NOTHING
    )
    if op is SHR:
        draft.write(
            rflags,
            e
            | s
            | steers(e)
            | (
                f | g | loaded
                if isinstance(count_, ByCL)
                or (
                    (extract(count_.value, 0, 6) if size == 64 else extract(count_.value, 0, 5)) != 0
                    and (extract(count_.value, 0, 6) if size == 64 else extract(count_.value, 0, 5)) < size
                )
                else NOTHING
            ),
            0,
            1,
        )
    t = (
        draft.read(rflags, 11, 1)
        if (
            isinstance(count_, ByCL)
            or (
                op is SHR
                and (extract(count_.value, 0, 6) if size == 64 else extract(count_.value, 0, 5)) == 0
            )
        )
        and op is SHR
        else NOTHING
    )
    if op is SHR:
        draft.write(
            rflags,
            e
            | t
            | steers(e)
            | (
                f | g | loaded
                if isinstance(count_, ByCL)
                or (extract(count_.value, 0, 6) if size == 64 else extract(count_.value, 0, 5)) == 1
                else NOTHING
            ),
            11,
            1,
        )
    u = (
        draft.read(rflags, 7, 1)
        if (
            isinstance(count_, ByCL)
            or (
                op is SHR
                and (extract(count_.value, 0, 6) if size == 64 else extract(count_.value, 0, 5)) == 0
            )
        )
        and op is SHR
        else NOTHING
    )
    if op is SHR:
        draft.write(
            rflags,
            e
            | u
            | steers(e)
            | (
                f | g | loaded
                if isinstance(count_, ByCL)
                or (extract(count_.value, 0, 6) if size == 64 else extract(count_.value, 0, 5)) != 0
                else NOTHING
            ),
            7,
            1,
        )
    v = (
        draft.read(rflags, 6, 1)
        if (
            isinstance(count_, ByCL)
            or (
                op is SHR
                and (extract(count_.value, 0, 6) if size == 64 else extract(count_.value, 0, 5)) == 0
            )
        )
        and op is SHR
        else NOTHING
    )
    if op is SHR:
        draft.write(
            rflags,
            steers(e)
            | (
                steers(f | g | loaded)
                if isinstance(count_, ByCL)
                or (extract(count_.value, 0, 6) if size == 64 else extract(count_.value, 0, 5)) != 0
                else NOTHING
            )
            | v,
            6,
            1,
        )
    w = (
        draft.read(rflags, 2, 1)
        if (
            isinstance(count_, ByCL)
            or (
                op is SHR
                and (extract(count_.value, 0, 6) if size == 64 else extract(count_.value, 0, 5)) == 0
            )
        )
        and op is SHR
        else NOTHING
    )
    if op is SHR:
        draft.write(
            rflags,
            e
            | w
            | steers(e)
            | (
                f | g | loaded
                if isinstance(count_, ByCL)
                or (extract(count_.value, 0, 6) if size == 64 else extract(count_.value, 0, 5)) != 0
                else NOTHING
            ),
            2,
            1,
        )
    x = (
        draft.read(rflags, 4, 1)
        if (
            isinstance(count_, ByCL)
            or (
                op is SHR
                and (extract(count_.value, 0, 6) if size == 64 else extract(count_.value, 0, 5)) == 0
            )
        )
        and op is SHR
        else NOTHING
    )
    if op is SHR:
        draft.write(rflags, steers(e) | x, 4, 1)
    y = (
        draft.read(rflags, 0, 1)
        if (
            isinstance(count_, ByCL)
            or (
                op is not ROL
                and op is not ROR
                and op is not SHL
                and op is not SHR
                and (extract(count_.value, 0, 6) if size == 64 else extract(count_.value, 0, 5)) == 0
            )
        )
        and op is not ROL
        and op is not ROR
        and op is not SHL
        and op is not SHR
        else NOTHING
    )
    if op is not ROL and op is not ROR and op is not SHL and op is not SHR:
        draft.write(
            rflags,
            e
            | y
            | steers(e)
            | (
                f | g | loaded
                if isinstance(count_, ByCL)
                or (extract(count_.value, 0, 6) if size == 64 else extract(count_.value, 0, 5)) != 0
                else NOTHING
            ),
            0,
            1,
        )
    z = (
        draft.read(rflags, 11, 1)
        if (
            isinstance(count_, ByCL)
            or (
                op is not ROL
                and op is not ROR
                and op is not SHL
                and op is not SHR
                and (extract(count_.value, 0, 6) if size == 64 else extract(count_.value, 0, 5)) == 0
            )
        )
        and op is not ROL
        and op is not ROR
        and op is not SHL
        and op is not SHR
        else NOTHING
    )
    if op is not ROL and op is not ROR and op is not SHL and op is not SHR:
        draft.write(
            rflags,
            e
            | z
            | steers(e)
            | (
                f | g | loaded
                if isinstance(count_, ByCL)
                or (extract(count_.value, 0, 6) if size == 64 else extract(count_.value, 0, 5)) == 1
                else NOTHING
            ),
            11,
            1,
        )
    read = (
        draft.read(rflags, 7, 1)
        if (
            isinstance(count_, ByCL)
            or (
                op is not ROL
                and op is not ROR
                and op is not SHL
                and op is not SHR
                and (extract(count_.value, 0, 6) if size == 64 else extract(count_.value, 0, 5)) == 0
            )
        )
        and op is not ROL
        and op is not ROR
        and op is not SHL
        and op is not SHR
        else NOTHING
    )
    if op is not ROL and op is not ROR and op is not SHL and op is not SHR:
        draft.write(
            rflags,
            e
            | read
            | steers(e)
            | (
                f | g | loaded
                if isinstance(count_, ByCL)
                or (extract(count_.value, 0, 6) if size == 64 else extract(count_.value, 0, 5)) != 0
                else NOTHING
            ),
            7,
            1,
        )
    read_ = (
        draft.read(rflags, 6, 1)
        if (
            isinstance(count_, ByCL)
            or (
                op is not ROL
                and op is not ROR
                and op is not SHL
                and op is not SHR
                and (extract(count_.value, 0, 6) if size == 64 else extract(count_.value, 0, 5)) == 0
            )
        )
        and op is not ROL
        and op is not ROR
        and op is not SHL
        and op is not SHR
        else NOTHING
    )
    if op is not ROL and op is not ROR and op is not SHL and op is not SHR:
        draft.write(
            rflags,
            steers(e)
            | (
                steers(f | g | loaded)
                if isinstance(count_, ByCL)
                or (extract(count_.value, 0, 6) if size == 64 else extract(count_.value, 0, 5)) != 0
                else NOTHING
            )
            | read_,
            6,
            1,
        )
    read_2 = (
        draft.read(rflags, 2, 1)
        if (
            isinstance(count_, ByCL)
            or (
                op is not ROL
                and op is not ROR
                and op is not SHL
                and op is not SHR
                and (extract(count_.value, 0, 6) if size == 64 else extract(count_.value, 0, 5)) == 0
            )
        )
        and op is not ROL
        and op is not ROR
        and op is not SHL
        and op is not SHR
        else NOTHING
    )
    if op is not ROL and op is not ROR and op is not SHL and op is not SHR:
        draft.write(
            rflags,
            e
            | read_2
            | steers(e)
            | (
                f | g | loaded
                if isinstance(count_, ByCL)
                or (extract(count_.value, 0, 6) if size == 64 else extract(count_.value, 0, 5)) != 0
                else NOTHING
            ),
            2,
            1,
        )
    read_3 = (
        draft.read(rflags, 4, 1)
        if (
            isinstance(count_, ByCL)
            or (
                op is not ROL
                and op is not ROR
                and op is not SHL
                and op is not SHR
                and (extract(count_.value, 0, 6) if size == 64 else extract(count_.value, 0, 5)) == 0
            )
        )
        and op is not ROL
        and op is not ROR
        and op is not SHL
        and op is not SHR
        else NOTHING
    )
    if op is not ROL and op is not ROR and op is not SHL and op is not SHR:
        draft.write(rflags, steers(e) | read_3, 4, 1)
    return draft.finish()


def footprint_ShiftDouble(
    draft: Draft,
    way: direction,
    size: int,
    destination: operand,
    r: Bits5,
    count_: count,
) -> Footprint:
    a = (
        draft.read(fs_base)
        if isinstance(destination, Memory) and destination.value.segment_ is FS
        else NOTHING
    )
    b = (
        draft.read(gs_base)
        if isinstance(destination, Memory)
        and destination.value.segment_ is not Flat
        and destination.value.segment_ is not FS
        else NOTHING
    )
    c = (
        draft.read(RAX_TO_R15[extract(destination.value.base_.value, 0, 4)], 0, 64)
        if isinstance(destination, Memory) and isinstance(destination.value.base_, Base)
        else NOTHING
    )
    d = (
        draft.read(RAX_TO_R15[extract(destination.value.index_.r, 0, 4)], 0, 64)
        if isinstance(destination, Memory) and not isinstance(destination.value.index_, NoIndex)
        else NOTHING
    )
    if not isinstance(destination, Register_) and not isinstance(destination, Memory):
        draft.may_trap("InvalidOpcode")
        return draft.always_traps()
    e = draft.read(rcx, 0, 8) if isinstance(count_, ByCL) else NOTHING
    f = draft.read(RAX_TO_R15[extract(r, 0, 4)], 8, 8) if size == 8 and is_high_byte(r) else NOTHING
    g = draft.read(RAX_TO_R15[extract(r, 0, 4)], 0, size) if size != 8 or not is_high_byte(r) else NOTHING
    h = (
        draft.read(RAX_TO_R15[extract(destination.value, 0, 4)], 8, 8)
        if isinstance(destination, Register_) and size == 8 and is_high_byte(destination.value)
        else NOTHING
    )
    i = (
        draft.read(RAX_TO_R15[extract(destination.value, 0, 4)], 0, size)
        if isinstance(destination, Register_) and (size != 8 or not is_high_byte(destination.value))
        else NOTHING
    )
    loaded = (
        draft.load(Plain, bytes_in(size), a | b | c | d)
        if not isinstance(destination, Register_)
        else NOTHING
    )
    if isinstance(destination, Register_) and size >= 32:
        draft.write(RAX_TO_R15[extract(destination.value, 0, 4)], e | f | g | h | i)
    if isinstance(destination, Register_) and size == 8 and is_high_byte(destination.value) and size < 32:
        draft.write(RAX_TO_R15[extract(destination.value, 0, 4)], e | f | g | h, 8, 8)
    if (
        isinstance(destination, Register_)
        and ((size != 8 and size < 32) or (not is_high_byte(destination.value) and size < 32))
    ):
        draft.write(RAX_TO_R15[extract(destination.value, 0, 4)], e | f | g | i, 0, size)
    if not isinstance(destination, Register_):
        draft.store(Plain, bytes_in(size), a | b | c | d, e | f | g | loaded)
    j = (
        draft.read(rflags, 0, 1)
        if isinstance(count_, ByCL)
        or (extract(count_.value, 0, 6) if size == 64 else extract(count_.value, 0, 5)) == 0
        else NOTHING
    )
    draft.write(
        rflags,
        e
        | j
        | steers(e)
        | (
            h | i | loaded
            if isinstance(count_, ByCL)
            or (extract(count_.value, 0, 6) if size == 64 else extract(count_.value, 0, 5)) != 0
            else NOTHING
        ),
        0,
        1,
    )
    k = (
        draft.read(rflags, 11, 1)
        if isinstance(count_, ByCL)
        or (extract(count_.value, 0, 6) if size == 64 else extract(count_.value, 0, 5)) == 0
        else NOTHING
    )
    draft.write(
        rflags,
        e
        | k
        | steers(e)
        | (
            f | g | h | i | loaded
            if isinstance(count_, ByCL)
            or (extract(count_.value, 0, 6) if size == 64 else extract(count_.value, 0, 5)) == 1
            else NOTHING
        ),
        11,
        1,
    )
    m = (
        draft.read(rflags, 7, 1)
        if isinstance(count_, ByCL)
        or (extract(count_.value, 0, 6) if size == 64 else extract(count_.value, 0, 5)) == 0
        else NOTHING
    )
    draft.write(
        rflags,
        e
        | m
        | steers(e)
        | (
            f | g | h | i | loaded
            if isinstance(count_, ByCL)
            or (extract(count_.value, 0, 6) if size == 64 else extract(count_.value, 0, 5)) != 0
            else NOTHING
        ),
        7,
        1,
    )
    n = (
        draft.read(rflags, 6, 1)
        if isinstance(count_, ByCL)
        or (extract(count_.value, 0, 6) if size == 64 else extract(count_.value, 0, 5)) == 0
        else NOTHING
    )
    draft.write(
        rflags,
        steers(e)
        | (
            steers(f | g | h | i | loaded)
            if isinstance(count_, ByCL)
            or (extract(count_.value, 0, 6) if size == 64 else extract(count_.value, 0, 5)) != 0
            else NOTHING
        )
        | n,
        6,
        1,
    )
    o = (
        draft.read(rflags, 2, 1)
        if isinstance(count_, ByCL)
        or (extract(count_.value, 0, 6) if size == 64 else extract(count_.value, 0, 5)) == 0
        else NOTHING
    )
    draft.write(
        rflags,
        e
        | o
        | steers(e)
        | (
            f | g | h | i | loaded
            if isinstance(count_, ByCL)
            or (extract(count_.value, 0, 6) if size == 64 else extract(count_.value, 0, 5)) != 0
            else NOTHING
        ),
        2,
        1,
    )
    p = (
        draft.read(rflags, 4, 1)
        if isinstance(count_, ByCL)
        or (extract(count_.value, 0, 6) if size == 64 else extract(count_.value, 0, 5)) == 0
        else NOTHING
    )
    draft.write(rflags, steers(e) | p, 4, 1)
    return draft.finish()


def footprint_TestBit(
    draft: Draft,
    op: bit_test,
    kind: access_kind,
    size: int,
    x: operand,
    offset: operand,
) -> Footprint:
    if isinstance(x, Memory) and isinstance(offset, Memory):
        draft.may_trap("InvalidOpcode")
        return draft.always_traps()
    a = (
        draft.read(RAX_TO_R15[extract(offset.value, 0, 4)], 8, 8)
        if isinstance(offset, Register_) and size == 8 and is_high_byte(offset.value)
        else NOTHING
    )
    b = (
        draft.read(RAX_TO_R15[extract(offset.value, 0, 4)], 0, size)
        if isinstance(offset, Register_) and (size != 8 or not is_high_byte(offset.value))
        else NOTHING
    )
    c = draft.read(fs_base) if isinstance(offset, Memory) and offset.value.segment_ is FS else NOTHING
    d = (
        draft.read(gs_base)
        if isinstance(offset, Memory)
        and offset.value.segment_ is not Flat
        and offset.value.segment_ is not FS
        else NOTHING
    )
    e = (
        draft.read(RAX_TO_R15[extract(offset.value.base_.value, 0, 4)], 0, 64)
        if isinstance(offset, Memory) and isinstance(offset.value.base_, Base)
        else NOTHING
    )
    f = (
        draft.read(RAX_TO_R15[extract(offset.value.index_.r, 0, 4)], 0, 64)
        if isinstance(offset, Memory) and not isinstance(offset.value.index_, NoIndex)
        else NOTHING
    )
    loaded = (
        draft.load(Plain, bytes_in(size), c | d | e | f if isinstance(x, Register_) else NOTHING)
        if isinstance(offset, Memory)
        else NOTHING
    )
    g = (
        draft.read(fs_base)
        if isinstance(x, Memory) and isinstance(offset, Register_) and x.value.segment_ is FS
        else NOTHING
    )
    h = (
        draft.read(gs_base)
        if isinstance(x, Memory)
        and isinstance(offset, Register_)
        and x.value.segment_ is not Flat
        and x.value.segment_ is not FS
        else NOTHING
    )
    i = (
        draft.read(RAX_TO_R15[extract(x.value.base_.value, 0, 4)], 0, 64)
        if isinstance(x, Memory) and isinstance(offset, Register_) and isinstance(x.value.base_, Base)
        else NOTHING
    )
    j = (
        draft.read(RAX_TO_R15[extract(x.value.index_.r, 0, 4)], 0, 64)
        if isinstance(x, Memory)
        and isinstance(offset, Register_)
        and not isinstance(x.value.index_, NoIndex)
        else NOTHING
    )
    k = (
        draft.read(fs_base)
        if isinstance(x, Memory) and not isinstance(offset, Register_) and x.value.segment_ is FS
        else NOTHING
    )
    m = (
        draft.read(gs_base)
        if isinstance(x, Memory)
        and not isinstance(offset, Register_)
        and x.value.segment_ is not Flat
        and x.value.segment_ is not FS
        else NOTHING
    )
    n = (
        draft.read(RAX_TO_R15[extract(x.value.base_.value, 0, 4)], 0, 64)
        if isinstance(x, Memory) and not isinstance(offset, Register_) and isinstance(x.value.base_, Base)
        else NOTHING
    )
    o = (
        draft.read(RAX_TO_R15[extract(x.value.index_.r, 0, 4)], 0, 64)
        if isinstance(x, Memory)
        and not isinstance(offset, Register_)
        and not isinstance(x.value.index_, NoIndex)
        else NOTHING
    )
    if not isinstance(x, Memory) and not isinstance(x, Register_):
        draft.may_trap("InvalidOpcode")
        return draft.always_traps()
    p = (
        draft.read(RAX_TO_R15[extract(x.value, 0, 4)], 8, 8)
        if not isinstance(x, Memory) and size == 8 and is_high_byte(x.value)
        else NOTHING
    )
    q = (
        draft.read(RAX_TO_R15[extract(x.value, 0, 4)], 0, size)
        if not isinstance(x, Memory) and (size != 8 or not is_high_byte(x.value))
        else NOTHING
    )
    loaded_ = (
        draft.load(kind, bytes_in(size), a | b | g | h | i | j | k | m | n | o)
        if isinstance(x, Memory)
        else NOTHING
    )
    if not isinstance(x, Memory) and op is BTS and size >= 32:
        draft.write(RAX_TO_R15[extract(x.value, 0, 4)], a | b | loaded | p | q)
    if not isinstance(x, Memory) and size == 8 and is_high_byte(x.value) and op is BTS and size < 32:
        draft.write(RAX_TO_R15[extract(x.value, 0, 4)], a | b | loaded | p, 8, 8)
    if (
        not isinstance(x, Memory)
        and (
            (size != 8 and op is BTS and size < 32) or (not is_high_byte(x.value) and op is BTS and size < 32)
        )
    ):
        draft.write(RAX_TO_R15[extract(x.value, 0, 4)], a | b | loaded | q, 0, size)
    if isinstance(x, Memory) and op is BTS:
        draft.store(kind, bytes_in(size), a | b | g | h | i | j | k | m | n | o, a | b | loaded_)
    if not isinstance(x, Memory) and size >= 32 and op is BTR:
        draft.write(RAX_TO_R15[extract(x.value, 0, 4)], a | b | loaded | p | q)
    if not isinstance(x, Memory) and size == 8 and is_high_byte(x.value) and size < 32 and op is BTR:
        draft.write(RAX_TO_R15[extract(x.value, 0, 4)], a | b | loaded | p, 8, 8)
    if (
        not isinstance(x, Memory)
        and (
            (size != 8 and size < 32 and op is BTR) or (not is_high_byte(x.value) and size < 32 and op is BTR)
        )
    ):
        draft.write(RAX_TO_R15[extract(x.value, 0, 4)], a | b | loaded | q, 0, size)
    if isinstance(x, Memory) and op is BTR:
        draft.store(kind, bytes_in(size), a | b | g | h | i | j | k | m | n | o, a | b | loaded_)
    if not isinstance(x, Memory) and op is not BT and op is not BTS and size >= 32 and op is not BTR:
        draft.write(RAX_TO_R15[extract(x.value, 0, 4)], a | b | loaded | p | q)
    if (
        not isinstance(x, Memory)
        and size == 8
        and op is not BT
        and is_high_byte(x.value)
        and op is not BTS
        and size < 32
        and op is not BTR
    ):
        draft.write(RAX_TO_R15[extract(x.value, 0, 4)], a | b | loaded | p, 8, 8)
    if (
        not isinstance(x, Memory)
        and (
            (size != 8 and op is not BT and op is not BTS and size < 32 and op is not BTR)
            or (op is not BT and not is_high_byte(x.value) and op is not BTS and size < 32 and op is not BTR)
        )
    ):
        draft.write(RAX_TO_R15[extract(x.value, 0, 4)], a | b | loaded | q, 0, size)
    if isinstance(x, Memory) and op is not BT and op is not BTS and op is not BTR:
        draft.store(kind, bytes_in(size), a | b | g | h | i | j | k | m | n | o, a | b | loaded_)
    draft.write(rflags, steers(a | b | loaded | p | q | loaded_), 0, 1)
    draft.write(rflags, NOTHING, 11, 1)
    draft.write(rflags, NOTHING, 7, 1)
    draft.write(rflags, NOTHING, 4, 1)
    draft.write(rflags, NOTHING, 2, 1)
    return draft.finish()


def footprint_ScanBits(draft: Draft, way: scan, size: int, r: Bits5, x: operand) -> Footprint:
    a = (
        draft.read(RAX_TO_R15[extract(x.value, 0, 4)], 8, 8)
        if isinstance(x, Register_) and size == 8 and is_high_byte(x.value)
        else NOTHING
    )
    b = (
        draft.read(RAX_TO_R15[extract(x.value, 0, 4)], 0, size)
        if isinstance(x, Register_) and (size != 8 or not is_high_byte(x.value))
        else NOTHING
    )
    c = draft.read(fs_base) if isinstance(x, Memory) and x.value.segment_ is FS else NOTHING
    d = (
        draft.read(gs_base)
        if isinstance(x, Memory) and x.value.segment_ is not Flat and x.value.segment_ is not FS
        else NOTHING
    )
    e = (
        draft.read(RAX_TO_R15[extract(x.value.base_.value, 0, 4)], 0, 64)
        if isinstance(x, Memory) and isinstance(x.value.base_, Base)
        else NOTHING
    )
    f = (
        draft.read(RAX_TO_R15[extract(x.value.index_.r, 0, 4)], 0, 64)
        if isinstance(x, Memory) and not isinstance(x.value.index_, NoIndex)
        else NOTHING
    )
    loaded = draft.load(Plain, bytes_in(size), c | d | e | f) if isinstance(x, Memory) else NOTHING
    g = (
        draft.read(RAX_TO_R15[extract(r, 0, 4)], 8, 8)
        if (
            isinstance(x, Register_)
            or (
                size == 8
                and (isinstance(x, Memory) or (is_high_byte(r) and wrap(size, x.value) == 0))
                and is_high_byte(r)
            )
        )
        and size == 8
        and is_high_byte(r)
        else NOTHING
    )
    h = (
        draft.read(RAX_TO_R15[extract(r, 0, 4)], 0, size)
        if (
            isinstance(x, Register_)
            or (size != 8 and (isinstance(x, Memory) or wrap(size, x.value) == 0))
            or (
                (isinstance(x, Memory) or (not is_high_byte(r) and wrap(size, x.value) == 0))
                and not is_high_byte(r)
            )
        )
        and (size != 8 or not is_high_byte(r))
        else NOTHING
    )
    if size == 32:
        draft.write(RAX_TO_R15[extract(r, 0, 4)], b | loaded | h | steers(b | loaded))
    if size != 32 and size >= 32:
        draft.write(RAX_TO_R15[extract(r, 0, 4)], a | b | loaded | g | h | steers(a | b | loaded))
    if size == 8 and is_high_byte(r) and size < 32:
        draft.write(RAX_TO_R15[extract(r, 0, 4)], a | b | loaded | g | steers(a | b | loaded), 8, 8)
    if (not is_high_byte(r) if size == 8 else size != 32) and size < 32:
        draft.write(RAX_TO_R15[extract(r, 0, 4)], a | b | loaded | h | steers(a | b | loaded), 0, size)
    draft.write(rflags, steers(a | b | loaded), 6, 1)
    draft.write(rflags, NOTHING, 0, 1)
    draft.write(rflags, NOTHING, 11, 1)
    draft.write(rflags, NOTHING, 7, 1)
    draft.write(rflags, NOTHING, 4, 1)
    draft.write(rflags, NOTHING, 2, 1)
    return draft.finish()


def footprint_CountZeros(draft: Draft, way: scan, size: int, r: Bits5, x: operand) -> Footprint:
    a = (
        draft.read(RAX_TO_R15[extract(x.value, 0, 4)], 8, 8)
        if isinstance(x, Register_) and size == 8 and is_high_byte(x.value)
        else NOTHING
    )
    b = (
        draft.read(RAX_TO_R15[extract(x.value, 0, 4)], 0, size)
        if isinstance(x, Register_) and (size != 8 or not is_high_byte(x.value))
        else NOTHING
    )
    c = draft.read(fs_base) if isinstance(x, Memory) and x.value.segment_ is FS else NOTHING
    d = (
        draft.read(gs_base)
        if isinstance(x, Memory) and x.value.segment_ is not Flat and x.value.segment_ is not FS
        else NOTHING
    )
    e = (
        draft.read(RAX_TO_R15[extract(x.value.base_.value, 0, 4)], 0, 64)
        if isinstance(x, Memory) and isinstance(x.value.base_, Base)
        else NOTHING
    )
    f = (
        draft.read(RAX_TO_R15[extract(x.value.index_.r, 0, 4)], 0, 64)
        if isinstance(x, Memory) and not isinstance(x.value.index_, NoIndex)
        else NOTHING
    )
    loaded = draft.load(Plain, bytes_in(size), c | d | e | f) if isinstance(x, Memory) else NOTHING
    if size >= 32:
        draft.write(RAX_TO_R15[extract(r, 0, 4)], a | b | loaded)
    if size == 8 and size < 32 and is_high_byte(r):
        draft.write(RAX_TO_R15[extract(r, 0, 4)], a | b | loaded, 8, 8)
    if (size != 8 and size < 32) or (size < 32 and not is_high_byte(r)):
        draft.write(RAX_TO_R15[extract(r, 0, 4)], a | b | loaded, 0, size)
    draft.write(rflags, steers(a | b | loaded), 0, 1)
    draft.write(rflags, steers(a | b | loaded), 6, 1)
    draft.write(rflags, NOTHING, 11, 1)
    draft.write(rflags, NOTHING, 7, 1)
    draft.write(rflags, NOTHING, 4, 1)
    draft.write(rflags, NOTHING, 2, 1)
    return draft.finish()


def footprint_CountOnes(draft: Draft, size: int, r: Bits5, x: operand) -> Footprint:
    a = (
        draft.read(RAX_TO_R15[extract(x.value, 0, 4)], 8, 8)
        if isinstance(x, Register_) and size == 8 and is_high_byte(x.value)
        else NOTHING
    )
    b = (
        draft.read(RAX_TO_R15[extract(x.value, 0, 4)], 0, size)
        if isinstance(x, Register_) and (size != 8 or not is_high_byte(x.value))
        else NOTHING
    )
    c = draft.read(fs_base) if isinstance(x, Memory) and x.value.segment_ is FS else NOTHING
    d = (
        draft.read(gs_base)
        if isinstance(x, Memory) and x.value.segment_ is not Flat and x.value.segment_ is not FS
        else NOTHING
    )
    e = (
        draft.read(RAX_TO_R15[extract(x.value.base_.value, 0, 4)], 0, 64)
        if isinstance(x, Memory) and isinstance(x.value.base_, Base)
        else NOTHING
    )
    f = (
        draft.read(RAX_TO_R15[extract(x.value.index_.r, 0, 4)], 0, 64)
        if isinstance(x, Memory) and not isinstance(x.value.index_, NoIndex)
        else NOTHING
    )
    loaded = draft.load(Plain, bytes_in(size), c | d | e | f) if isinstance(x, Memory) else NOTHING
    if size >= 32:
        draft.write(RAX_TO_R15[extract(r, 0, 4)], a | b | loaded)
    if size == 8 and size < 32 and is_high_byte(r):
        draft.write(RAX_TO_R15[extract(r, 0, 4)], a | b | loaded, 8, 8)
    if (size != 8 and size < 32) or (size < 32 and not is_high_byte(r)):
        draft.write(RAX_TO_R15[extract(r, 0, 4)], a | b | loaded, 0, size)
    draft.write(rflags, steers(a | b | loaded), 6, 1)
    draft.write(rflags, NOTHING, 0, 1)
    draft.write(rflags, NOTHING, 11, 1)
    draft.write(rflags, NOTHING, 7, 1)
    draft.write(rflags, NOTHING, 4, 1)
    draft.write(rflags, NOTHING, 2, 1)
    return draft.finish()


def footprint_SwapBytes(draft: Draft, size: int, r: Bits5) -> Footprint:
    a = draft.read(RAX_TO_R15[extract(r, 0, 4)], 8, 8) if size == 8 and is_high_byte(r) else NOTHING
    b = draft.read(RAX_TO_R15[extract(r, 0, 4)], 0, size) if size != 8 or not is_high_byte(r) else NOTHING
    if size >= 32:
        draft.write(RAX_TO_R15[extract(r, 0, 4)], a | b)
    if size == 8 and is_high_byte(r) and size < 32:
        draft.write(RAX_TO_R15[extract(r, 0, 4)], a, 8, 8)
    if (size != 8 and size < 32) or (not is_high_byte(r) and size < 32):
        draft.write(RAX_TO_R15[extract(r, 0, 4)], b, 0, size)
    return draft.finish()


def footprint_Push(draft: Draft, value: operand) -> Footprint:
    a = draft.read(rsp)
    b = draft.read(RAX_TO_R15[extract(value.value, 0, 4)], 0, 64) if isinstance(value, Register_) else NOTHING
    c = draft.read(fs_base) if isinstance(value, Memory) and value.value.segment_ is FS else NOTHING
    d = (
        draft.read(gs_base)
        if isinstance(value, Memory) and value.value.segment_ is not Flat and value.value.segment_ is not FS
        else NOTHING
    )
    e = (
        draft.read(RAX_TO_R15[extract(value.value.base_.value, 0, 4)], 0, 64)
        if isinstance(value, Memory) and isinstance(value.value.base_, Base)
        else NOTHING
    )
    f = (
        draft.read(RAX_TO_R15[extract(value.value.index_.r, 0, 4)], 0, 64)
        if isinstance(value, Memory) and not isinstance(value.value.index_, NoIndex)
        else NOTHING
    )
    loaded = draft.load(Plain, 8, c | d | e | f) if isinstance(value, Memory) else NOTHING
    draft.store(Plain, 8, a, b | loaded)
    draft.write(rsp, a)
    return draft.finish()


def footprint_Pop(draft: Draft, value: operand) -> Footprint:
    a = draft.read(rsp) if isinstance(value, Register_) and value.value == 4 else NOTHING
    loaded = draft.load(Plain, 8, a) if isinstance(value, Register_) and value.value == 4 else NOTHING
    if isinstance(value, Register_) and value.value == 4:
        draft.write(rsp, loaded)
    b = draft.read(rsp) if not isinstance(value, Register_) or value.value != 4 else NOTHING
    loaded_ = draft.load(Plain, 8, b) if not isinstance(value, Register_) or value.value != 4 else NOTHING
    if not isinstance(value, Register_) or value.value != 4:
        draft.write(rsp, b)
    c = draft.read(fs_base) if isinstance(value, Memory) and value.value.segment_ is FS else NOTHING
    d = (
        draft.read(gs_base)
        if isinstance(value, Memory) and value.value.segment_ is not Flat and value.value.segment_ is not FS
        else NOTHING
    )
    e = (
        draft.read(RAX_TO_R15[extract(value.value.base_.value, 0, 4)], 0, 64)
        if isinstance(value, Memory) and isinstance(value.value.base_, Base)
        else NOTHING
    )
    f = (
        draft.read(RAX_TO_R15[extract(value.value.index_.r, 0, 4)], 0, 64)
        if isinstance(value, Memory) and not isinstance(value.value.index_, NoIndex)
        else NOTHING
    )
    if not isinstance(value, Register_) and not isinstance(value, Memory):
        draft.may_trap("InvalidOpcode")
        return draft.always_traps()
    if isinstance(value, Register_) and value.value != 4:
        draft.write(RAX_TO_R15[extract(value.value, 0, 4)], loaded_)
    if not isinstance(value, Register_):
        draft.store(Plain, 8, c | d | e | f, loaded_)
    return draft.finish()


def footprint_Leave(draft: Draft) -> Footprint:
    a = draft.read(rbp)
    loaded = draft.load(Plain, 8, a)
    draft.write(rsp, a)
    draft.write(rbp, loaded)
    return draft.finish()


def footprint_JumpIf(draft: Draft, cc: Bits4, target_: Bits64) -> Footprint:
    a = draft.read(rflags, 11, 1) if extract(cc, 1, 3) == 0 else NOTHING
    b = draft.read(rflags, 0, 1) if extract(cc, 1, 3) == 1 else NOTHING
    c = draft.read(rflags, 6, 1) if extract(cc, 1, 3) == 2 else NOTHING
    d = draft.read(rflags, 0, 1) if extract(cc, 1, 3) == 3 else NOTHING
    e = draft.read(rflags, 6, 1) if extract(cc, 1, 3) == 3 else NOTHING
    f = draft.read(rflags, 7, 1) if extract(cc, 1, 3) == 4 else NOTHING
    g = draft.read(rflags, 2, 1) if extract(cc, 1, 3) == 5 else NOTHING
    h = draft.read(rflags, 7, 1) if extract(cc, 1, 3) == 6 else NOTHING
    i = draft.read(rflags, 11, 1) if extract(cc, 1, 3) == 6 else NOTHING
    j = (
        draft.read(rflags, 7, 1)
        if extract(cc, 1, 3) != 0
        and extract(cc, 1, 3) != 1
        and extract(cc, 1, 3) != 2
        and extract(cc, 1, 3) != 3
        and extract(cc, 1, 3) != 4
        and extract(cc, 1, 3) != 5
        and extract(cc, 1, 3) != 6
        else NOTHING
    )
    k = (
        draft.read(rflags, 11, 1)
        if extract(cc, 1, 3) != 0
        and extract(cc, 1, 3) != 1
        and extract(cc, 1, 3) != 2
        and extract(cc, 1, 3) != 3
        and extract(cc, 1, 3) != 4
        and extract(cc, 1, 3) != 5
        and extract(cc, 1, 3) != 6
        else NOTHING
    )
    m = (
        draft.read(rflags, 6, 1)
        if extract(cc, 1, 3) != 0
        and extract(cc, 1, 3) != 1
        and extract(cc, 1, 3) != 2
        and extract(cc, 1, 3) != 3
        and extract(cc, 1, 3) != 4
        and extract(cc, 1, 3) != 5
        and extract(cc, 1, 3) != 6
        else NOTHING
    )
    draft.branch(steers(a | b | c | d | e | f | g | h | i | j | k | m))
    draft.successor("relative", target_)
    draft.successor("next")
    return draft.finish()


def footprint_Jump(draft: Draft, value: target) -> Footprint:
    a = (
        draft.read(RAX_TO_R15[extract(value.value.value, 0, 4)], 0, 64)
        if not isinstance(value, Relative) and isinstance(value.value, Register_)
        else NOTHING
    )
    b = (
        draft.read(fs_base)
        if not isinstance(value, Relative)
        and isinstance(value.value, Memory)
        and value.value.value.segment_ is FS
        else NOTHING
    )
    c = (
        draft.read(gs_base)
        if not isinstance(value, Relative)
        and isinstance(value.value, Memory)
        and value.value.value.segment_ is not Flat
        and value.value.value.segment_ is not FS
        else NOTHING
    )
    d = (
        draft.read(RAX_TO_R15[extract(value.value.value.base_.value, 0, 4)], 0, 64)
        if not isinstance(value, Relative)
        and isinstance(value.value, Memory)
        and isinstance(value.value.value.base_, Base)
        else NOTHING
    )
    e = (
        draft.read(RAX_TO_R15[extract(value.value.value.index_.r, 0, 4)], 0, 64)
        if not isinstance(value, Relative)
        and isinstance(value.value, Memory)
        and not isinstance(value.value.value.index_, NoIndex)
        else NOTHING
    )
    loaded = (
        draft.load(Plain, 8, b | c | d | e)
        if not isinstance(value, Relative) and isinstance(value.value, Memory)
        else NOTHING
    )
    draft.branch(a | loaded)
    if isinstance(value, Relative):
        draft.successor("relative", value.value)
    if not isinstance(value, Relative) and isinstance(value.value, Register_):
        draft.successor("indirect")
    if not isinstance(value, Relative) and isinstance(value.value, Memory):
        draft.successor("indirect")
    if (
        not isinstance(value, Relative)
        and not isinstance(value.value, Register_)
        and not isinstance(value.value, Memory)
    ):
        draft.successor("absolute", wrap(64, value.value.value))
    return draft.finish()


def footprint_Call(draft: Draft, value: target) -> Footprint:
    a = (
        draft.read(RAX_TO_R15[extract(value.value.value, 0, 4)], 0, 64)
        if not isinstance(value, Relative) and isinstance(value.value, Register_)
        else NOTHING
    )
    b = (
        draft.read(fs_base)
        if not isinstance(value, Relative)
        and isinstance(value.value, Memory)
        and value.value.value.segment_ is FS
        else NOTHING
    )
    c = (
        draft.read(gs_base)
        if not isinstance(value, Relative)
        and isinstance(value.value, Memory)
        and value.value.value.segment_ is not Flat
        and value.value.value.segment_ is not FS
        else NOTHING
    )
    d = (
        draft.read(RAX_TO_R15[extract(value.value.value.base_.value, 0, 4)], 0, 64)
        if not isinstance(value, Relative)
        and isinstance(value.value, Memory)
        and isinstance(value.value.value.base_, Base)
        else NOTHING
    )
    e = (
        draft.read(RAX_TO_R15[extract(value.value.value.index_.r, 0, 4)], 0, 64)
        if not isinstance(value, Relative)
        and isinstance(value.value, Memory)
        and not isinstance(value.value.value.index_, NoIndex)
        else NOTHING
    )
    loaded = (
        draft.load(Plain, 8, b | c | d | e)
        if not isinstance(value, Relative) and isinstance(value.value, Memory)
        else NOTHING
    )
    f = draft.read(rsp)
    draft.store(Plain, 8, f, NOTHING)
    draft.write(rsp, f)
    draft.branch(a | loaded)
    if isinstance(value, Relative):
        draft.successor("relative", value.value)
    if not isinstance(value, Relative) and isinstance(value.value, Register_):
        draft.successor("indirect")
    if not isinstance(value, Relative) and isinstance(value.value, Memory):
        draft.successor("indirect")
    if (
        not isinstance(value, Relative)
        and not isinstance(value.value, Register_)
        and not isinstance(value.value, Memory)
    ):
        draft.successor("absolute", wrap(64, value.value.value))
    return draft.finish()


def footprint_Return(draft: Draft) -> Footprint:
    a = draft.read(rsp)
    loaded = draft.load(Plain, 8, a)
    draft.write(rsp, a)
    draft.branch(loaded)
    draft.successor("indirect")
    return draft.finish()


def footprint_StringOp(draft: Draft, op: string_op, repeats: bool, size: int) -> Footprint:
    a = draft.read(rcx) if repeats else NOTHING
    b = draft.read(rdi)
    c = draft.read(rsi) if op is MOVS else NOTHING
    loaded = draft.load(Plain, bytes_in(size), c, when=a) if op is MOVS else NOTHING
    d = draft.read(rax, 0, size) if op is not MOVS else NOTHING
    draft.store(Plain, bytes_in(size), b, loaded | d, when=a)
    e = draft.read(rflags, 10, 1)
    draft.write(rdi, steers(a | e) | b)
    f = draft.read(rsi) if op is MOVS else NOTHING
    if op is MOVS:
        draft.write(rsi, steers(a | e) | f)
    if repeats:
        draft.write(rcx, a | steers(a))
    draft.branch(steers(a))
    if repeats:
        draft.successor("relative", 0)
    draft.successor("next")
    return draft.finish()


def footprint_Hint(draft: Draft, value: hint) -> Footprint:
    return draft.finish()


def footprint_LongNop(draft: Draft, size: int, x: operand) -> Footprint:
    return draft.finish()


def footprint_Prefetch(draft: Draft, level: Bits2, a: address) -> Footprint:
    return draft.finish()


def footprint_Syscall(draft: Draft) -> Footprint:
    draft.write(rcx, NOTHING)
    a = draft.read(rflags)
    draft.write(r11, a)
    draft.may_trap("SystemCall")
    return draft.always_traps()


def footprint_Trap(draft: Draft, value: trap) -> Footprint:
    if value is INT3:
        draft.may_trap("Breakpoint")
        return draft.always_traps()
    if value is UD2:
        draft.may_trap("InvalidOpcode")
        return draft.always_traps()
    draft.may_trap("GeneralProtection")
    return draft.always_traps()


def footprint_Exchange(draft: Draft, size: int, x: operand, r: Bits5) -> Footprint:
    a = draft.read(fs_base) if isinstance(x, Memory) and x.value.segment_ is FS else NOTHING
    b = (
        draft.read(gs_base)
        if isinstance(x, Memory) and x.value.segment_ is not Flat and x.value.segment_ is not FS
        else NOTHING
    )
    c = (
        draft.read(RAX_TO_R15[extract(x.value.base_.value, 0, 4)], 0, 64)
        if isinstance(x, Memory) and isinstance(x.value.base_, Base)
        else NOTHING
    )
    d = (
        draft.read(RAX_TO_R15[extract(x.value.index_.r, 0, 4)], 0, 64)
        if isinstance(x, Memory) and not isinstance(x.value.index_, NoIndex)
        else NOTHING
    )
    if not isinstance(x, Register_) and not isinstance(x, Memory):
        draft.may_trap("InvalidOpcode")
        return draft.always_traps()
    e = draft.read(RAX_TO_R15[extract(r, 0, 4)], 8, 8) if size == 8 and is_high_byte(r) else NOTHING
    f = draft.read(RAX_TO_R15[extract(r, 0, 4)], 0, size) if size != 8 or not is_high_byte(r) else NOTHING
    g = (
        draft.read(RAX_TO_R15[extract(x.value, 0, 4)], 8, 8)
        if isinstance(x, Register_) and size == 8 and is_high_byte(x.value)
        else NOTHING
    )
    h = (
        draft.read(RAX_TO_R15[extract(x.value, 0, 4)], 0, size)
        if isinstance(x, Register_) and (size != 8 or not is_high_byte(x.value))
        else NOTHING
    )
    loaded = draft.load(Locked, bytes_in(size), a | b | c | d) if not isinstance(x, Register_) else NOTHING
    if isinstance(x, Register_) and size >= 32:
        draft.write(RAX_TO_R15[extract(x.value, 0, 4)], e | f)
    if isinstance(x, Register_) and size == 8 and is_high_byte(x.value) and size < 32:
        draft.write(RAX_TO_R15[extract(x.value, 0, 4)], e | f, 8, 8)
    if isinstance(x, Register_) and ((size != 8 and size < 32) or (not is_high_byte(x.value) and size < 32)):
        draft.write(RAX_TO_R15[extract(x.value, 0, 4)], e | f, 0, size)
    if not isinstance(x, Register_):
        draft.store(Locked, bytes_in(size), a | b | c | d, e | f)
    if size >= 32:
        draft.write(RAX_TO_R15[extract(r, 0, 4)], g | h | loaded)
    if size == 8 and is_high_byte(r) and size < 32:
        draft.write(RAX_TO_R15[extract(r, 0, 4)], g | h | loaded, 8, 8)
    if (size != 8 and size < 32) or (not is_high_byte(r) and size < 32):
        draft.write(RAX_TO_R15[extract(r, 0, 4)], g | h | loaded, 0, size)
    return draft.finish()


def footprint_ExchangeAdd(draft: Draft, kind: access_kind, size: int, x: operand, r: Bits5) -> Footprint:
    a = draft.read(fs_base) if isinstance(x, Memory) and x.value.segment_ is FS else NOTHING
    b = (
        draft.read(gs_base)
        if isinstance(x, Memory) and x.value.segment_ is not Flat and x.value.segment_ is not FS
        else NOTHING
    )
    c = (
        draft.read(RAX_TO_R15[extract(x.value.base_.value, 0, 4)], 0, 64)
        if isinstance(x, Memory) and isinstance(x.value.base_, Base)
        else NOTHING
    )
    d = (
        draft.read(RAX_TO_R15[extract(x.value.index_.r, 0, 4)], 0, 64)
        if isinstance(x, Memory) and not isinstance(x.value.index_, NoIndex)
        else NOTHING
    )
    if not isinstance(x, Register_) and not isinstance(x, Memory):
        draft.may_trap("InvalidOpcode")
        return draft.always_traps()
    e = draft.read(RAX_TO_R15[extract(r, 0, 4)], 8, 8) if size == 8 and is_high_byte(r) else NOTHING
    f = draft.read(RAX_TO_R15[extract(r, 0, 4)], 0, size) if size != 8 or not is_high_byte(r) else NOTHING
    g = (
        draft.read(RAX_TO_R15[extract(x.value, 0, 4)], 8, 8)
        if isinstance(x, Register_) and size == 8 and is_high_byte(x.value)
        else NOTHING
    )
    h = (
        draft.read(RAX_TO_R15[extract(x.value, 0, 4)], 0, size)
        if isinstance(x, Register_) and (size != 8 or not is_high_byte(x.value))
        else NOTHING
    )
    loaded = draft.load(kind, bytes_in(size), a | b | c | d) if not isinstance(x, Register_) else NOTHING
    if size >= 32:
        draft.write(RAX_TO_R15[extract(r, 0, 4)], g | h | loaded)
    if size == 8 and is_high_byte(r) and size < 32:
        draft.write(RAX_TO_R15[extract(r, 0, 4)], g | h | loaded, 8, 8)
    if (size != 8 and size < 32) or (not is_high_byte(r) and size < 32):
        draft.write(RAX_TO_R15[extract(r, 0, 4)], g | h | loaded, 0, size)
    draft.write(rflags, steers(e | f | g | h | loaded), 0, 1)
    draft.write(rflags, steers(e | f | g | h | loaded), 11, 1)
    draft.write(rflags, e | f | g | h | loaded, 4, 1)
    draft.write(rflags, e | f | g | h | loaded, 7, 1)
    draft.write(rflags, steers(e | f | g | h | loaded), 6, 1)
    draft.write(rflags, e | f | g | h | loaded, 2, 1)
    if isinstance(x, Register_) and size >= 32:
        draft.write(RAX_TO_R15[extract(x.value, 0, 4)], e | f | g | h)
    if isinstance(x, Register_) and size == 8 and is_high_byte(x.value) and size < 32:
        draft.write(RAX_TO_R15[extract(x.value, 0, 4)], e | f | g, 8, 8)
    if isinstance(x, Register_) and ((size != 8 and size < 32) or (not is_high_byte(x.value) and size < 32)):
        draft.write(RAX_TO_R15[extract(x.value, 0, 4)], e | f | h, 0, size)
    if not isinstance(x, Register_):
        draft.store(kind, bytes_in(size), a | b | c | d, e | f | loaded)
    return draft.finish()


def footprint_CompareExchange(draft: Draft, kind: access_kind, size: int, x: operand, r: Bits5) -> Footprint:
    a = draft.read(fs_base) if isinstance(x, Memory) and x.value.segment_ is FS else NOTHING
    b = (
        draft.read(gs_base)
        if isinstance(x, Memory) and x.value.segment_ is not Flat and x.value.segment_ is not FS
        else NOTHING
    )
    c = (
        draft.read(RAX_TO_R15[extract(x.value.base_.value, 0, 4)], 0, 64)
        if isinstance(x, Memory) and isinstance(x.value.base_, Base)
        else NOTHING
    )
    d = (
        draft.read(RAX_TO_R15[extract(x.value.index_.r, 0, 4)], 0, 64)
        if isinstance(x, Memory) and not isinstance(x.value.index_, NoIndex)
        else NOTHING
    )
    if not isinstance(x, Register_) and not isinstance(x, Memory):
        draft.may_trap("InvalidOpcode")
        return draft.always_traps()
    e = draft.read(rax, 0, size)
    f = draft.read(RAX_TO_R15[extract(r, 0, 4)], 8, 8) if size == 8 and is_high_byte(r) else NOTHING
    g = draft.read(RAX_TO_R15[extract(r, 0, 4)], 0, size) if size != 8 or not is_high_byte(r) else NOTHING
    h = (
        draft.read(RAX_TO_R15[extract(x.value, 0, 4)], 8, 8)
        if isinstance(x, Register_) and size == 8 and is_high_byte(x.value)
        else NOTHING
    )
    i = (
        draft.read(RAX_TO_R15[extract(x.value, 0, 4)], 0, size)
        if isinstance(x, Register_) and (size != 8 or not is_high_byte(x.value))
        else NOTHING
    )
    loaded = draft.load(kind, bytes_in(size), a | b | c | d) if not isinstance(x, Register_) else NOTHING
    draft.write(rflags, steers(e | h | i | loaded), 0, 1)
    draft.write(rflags, steers(e | h | i | loaded), 11, 1)
    draft.write(rflags, e | h | i | loaded, 4, 1)
    draft.write(rflags, e | h | i | loaded, 7, 1)
    draft.write(rflags, steers(e | h | i | loaded), 6, 1)
    draft.write(rflags, e | h | i | loaded, 2, 1)
    j = draft.read(rax, 0, 64) if size == 32 else NOTHING
    if size == 32:
        draft.write(rax, steers(e | i | loaded) | i | loaded | j)
    k = draft.read(rax, 0, size) if size != 32 else NOTHING
    if size != 32 and size >= 32:
        draft.write(rax, steers(e | h | i | loaded) | h | i | loaded | k)
    if size != 32 and size < 32:
        draft.write(rax, steers(e | h | i | loaded) | h | i | loaded | k, 0, size)
    m = (
        draft.read(RAX_TO_R15[extract(x.value, 0, 4)], 0, 64)
        if isinstance(x, Register_) and size == 32
        else NOTHING
    )
    if isinstance(x, Register_) and size == 32:
        draft.write(RAX_TO_R15[extract(x.value, 0, 4)], steers(e | i) | g | m)
    n = (
        draft.read(RAX_TO_R15[extract(x.value, 0, 4)], 8, 8)
        if isinstance(x, Register_) and size == 8 and is_high_byte(x.value)
        else NOTHING
    )
    o = (
        draft.read(RAX_TO_R15[extract(x.value, 0, 4)], 0, size)
        if isinstance(x, Register_) and (not is_high_byte(x.value) if size == 8 else size != 32)
        else NOTHING
    )
    if isinstance(x, Register_) and size != 32 and size >= 32:
        draft.write(RAX_TO_R15[extract(x.value, 0, 4)], steers(e | h | i) | f | g | n | o)
    if isinstance(x, Register_) and size == 8 and is_high_byte(x.value) and size < 32:
        draft.write(RAX_TO_R15[extract(x.value, 0, 4)], steers(e | h) | f | g | n, 8, 8)
    if isinstance(x, Register_) and (not is_high_byte(x.value) if size == 8 else size != 32) and size < 32:
        draft.write(RAX_TO_R15[extract(x.value, 0, 4)], steers(e | i) | f | g | o, 0, size)
    if not isinstance(x, Register_):
        draft.store(kind, bytes_in(size), a | b | c | d, steers(e | loaded) | f | g | loaded)
    return draft.finish()


def footprint_CompareExchangePair(draft: Draft, kind: access_kind, half: int, a: address) -> Footprint:
    b = draft.read(fs_base) if a.segment_ is FS else NOTHING
    c = draft.read(gs_base) if a.segment_ is not Flat and a.segment_ is not FS else NOTHING
    d = draft.read(RAX_TO_R15[extract(a.base_.value, 0, 4)], 0, 64) if isinstance(a.base_, Base) else NOTHING
    e = (
        draft.read(RAX_TO_R15[extract(a.index_.r, 0, 4)], 0, 64)
        if not isinstance(a.index_, NoIndex)
        else NOTHING
    )
    if (
        (a.segment_ is not Flat and half == 64)
        or (not isinstance(a.base_, NoBase) and half == 64)
        or (not isinstance(a.index_, NoIndex) and half == 64)
        or (
            half == 64 and extract(wrap(64, 0 + wrap(64, 0 + sign_extend(32, 64, a.displacement))), 0, 4) != 0
        )
    ):
        draft.may_trap("GeneralProtection")
    if (
        a.segment_ is Flat
        and isinstance(a.base_, NoBase)
        and isinstance(a.index_, NoIndex)
        and half == 64
        and extract(wrap(64, 0 + wrap(64, 0 + sign_extend(32, 64, a.displacement))), 0, 4) != 0
    ):
        return draft.always_traps()
    f = draft.read(rdx, 0, half)
    g = draft.read(rax, 0, half)
    h = draft.read(rcx, 0, half)
    i = draft.read(rbx, 0, half)
    loaded = draft.load(kind, bytes_in(2 * half), b | c | d | e)
    draft.store(kind, bytes_in(2 * half), b | c | d | e, steers(f | g | loaded) | h | i | loaded)
    j = draft.read(rax, 0, 64) if half == 32 else NOTHING
    if half == 32:
        draft.write(rax, steers(f | g | loaded) | loaded | j)
    k = draft.read(rax, 0, half) if half != 32 else NOTHING
    if half != 32 and half >= 32:
        draft.write(rax, steers(f | g | loaded) | loaded | k)
    if half != 32 and half < 32:
        draft.write(rax, steers(f | g | loaded) | loaded | k, 0, half)
    m = draft.read(rdx, 0, 64) if half == 32 else NOTHING
    if half == 32:
        draft.write(rdx, steers(f | g | loaded) | loaded | m)
    n = draft.read(rdx, 0, half) if half != 32 else NOTHING
    if half != 32 and half >= 32:
        draft.write(rdx, steers(f | g | loaded) | loaded | n)
    if half != 32 and half < 32:
        draft.write(rdx, steers(f | g | loaded) | loaded | n, 0, half)
    draft.write(rflags, steers(f | g | loaded), 6, 1)
    return draft.finish()


def footprint_Fence(draft: Draft, value: fence) -> Footprint:
    draft.barrier(value)
    return draft.finish()


FOOTPRINTS: dict[type, Callable[..., Footprint]] = {
    Move: footprint_Move,
    Extend: footprint_Extend,
    ExtendAccumulator: footprint_ExtendAccumulator,
    SpreadSign: footprint_SpreadSign,
    LoadAddress: footprint_LoadAddress,
    MoveIf: footprint_MoveIf,
    SetIf: footprint_SetIf,
    Binary: footprint_Binary,
    Compare: footprint_Compare,
    Test: footprint_Test,
    Unary: footprint_Unary,
    ChangeFlag: footprint_ChangeFlag,
    MultiplyWide: footprint_MultiplyWide,
    Multiply: footprint_Multiply,
    Divide: footprint_Divide,
    Shift: footprint_Shift,
    ShiftDouble: footprint_ShiftDouble,
    TestBit: footprint_TestBit,
    ScanBits: footprint_ScanBits,
    CountZeros: footprint_CountZeros,
    CountOnes: footprint_CountOnes,
    SwapBytes: footprint_SwapBytes,
    Push: footprint_Push,
    Pop: footprint_Pop,
    Leave: footprint_Leave,
    JumpIf: footprint_JumpIf,
    Jump: footprint_Jump,
    Call: footprint_Call,
    Return: footprint_Return,
    StringOp: footprint_StringOp,
    Hint: footprint_Hint,
    LongNop: footprint_LongNop,
    Prefetch: footprint_Prefetch,
    Syscall: footprint_Syscall,
    Trap: footprint_Trap,
    Exchange: footprint_Exchange,
    ExchangeAdd: footprint_ExchangeAdd,
    CompareExchange: footprint_CompareExchange,
    CompareExchangePair: footprint_CompareExchangePair,
    Fence: footprint_Fence,
}
