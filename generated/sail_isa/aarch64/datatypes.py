# Written by sailc from a Sail specification. Do not edit.
"""The enums, structs and unions."""

from __future__ import annotations

from typing import Generic, TypeAlias, TypeVar

from sailrt.values import SailEnum, Variant, record

Bits: TypeAlias = int
Bits1: TypeAlias = int
Bits2: TypeAlias = int
Bits3: TypeAlias = int
Bits4: TypeAlias = int
Bits5: TypeAlias = int
Bits6: TypeAlias = int
Bits7: TypeAlias = int
Bits8: TypeAlias = int
Bits9: TypeAlias = int
Bits10: TypeAlias = int
Bits12: TypeAlias = int
Bits13: TypeAlias = int
Bits14: TypeAlias = int
Bits15: TypeAlias = int
Bits16: TypeAlias = int
Bits19: TypeAlias = int
Bits21: TypeAlias = int
Bits26: TypeAlias = int
Bits28: TypeAlias = int
Bits32: TypeAlias = int
Bits33: TypeAlias = int
Bits52: TypeAlias = int
Bits64: TypeAlias = int
Bits65: TypeAlias = int

T = TypeVar("T")
T_co = TypeVar("T_co", covariant=True)


@record
class Some(Variant, Generic[T_co]):
    """option.sail:6"""

    value: T_co


@record
class None_(Variant):
    """option.sail:6"""

    __sail_name__ = "None"


option: TypeAlias = Some[T] | None_
"""option.sail:6"""


class instruction(Variant):
    """instruction.sail:4"""

    __slots__ = ()


@record
class AddSubImmediate(instruction):
    """add_subtract.sail:51"""

    op: add_op
    setflags: bool
    datasize: int
    d: Bits5
    n: Bits5
    value: int
    shift: int


@record
class AddSubShifted(instruction):
    """add_subtract.sail:85"""

    op: add_op
    setflags: bool
    datasize: int
    d: Bits5
    n: Bits5
    m: Bits5
    shift: shift_type
    amount: int


@record
class AddSubExtended(instruction):
    """add_subtract.sail:107"""

    op: add_op
    setflags: bool
    datasize: int
    d: Bits5
    n: Bits5
    m: Bits5
    extend: extend_type
    amount: int


@record
class AddSubCarry(instruction):
    """add_subtract.sail:146"""

    op: add_op
    setflags: bool
    datasize: int
    d: Bits5
    n: Bits5
    m: Bits5


@record
class MoveWide(instruction):
    """move.sail:7"""

    op: move_op
    datasize: int
    d: Bits5
    value: int
    position: int


@record
class Address(instruction):
    """move.sail:63"""

    d: Bits5
    offset: int


@record
class PageAddress(instruction):
    """move.sail:74"""

    d: Bits5
    offset: int


@record
class LogicalImmediate(instruction):
    """logical.sail:33"""

    op: logical_op
    datasize: int
    d: Bits5
    n: Bits5
    mask: Bits64


@record
class LogicalShifted(instruction):
    """logical.sail:64"""

    op: logical_op
    invert: bool
    datasize: int
    d: Bits5
    n: Bits5
    m: Bits5
    shift: shift_type
    amount: int


@record
class BitfieldMove(instruction):
    """bitfield.sail:7"""

    op: bitfield_op
    datasize: int
    d: Bits5
    n: Bits5
    immr: int
    imms: int


@record
class Extract(instruction):
    """bitfield.sail:84"""

    datasize: int
    d: Bits5
    n: Bits5
    m: Bits5
    lsb: int


@record
class ShiftVariable(instruction):
    """bitfield.sail:101"""

    shift: shift_type
    datasize: int
    d: Bits5
    n: Bits5
    m: Bits5


@record
class ReverseBits(instruction):
    """bit_operations.sail:18"""

    datasize: int
    d: Bits5
    n: Bits5


@record
class ReverseBytes(instruction):
    """bit_operations.sail:28"""

    container: int
    datasize: int
    d: Bits5
    n: Bits5


@record
class Absolute(instruction):
    """bit_operations.sail:45"""

    datasize: int
    d: Bits5
    n: Bits5


@record
class CountLeading(instruction):
    """bit_operations.sail:57"""

    op: count_op
    datasize: int
    d: Bits5
    n: Bits5


@record
class Checksum(instruction):
    """bit_operations.sail:79"""

    castagnoli: bool
    size: int
    d: Bits5
    n: Bits5
    m: Bits5


@record
class MultiplyAdd(instruction):
    """multiply_divide.sail:12"""

    op: add_op
    datasize: int
    d: Bits5
    n: Bits5
    m: Bits5
    a: Bits5


@record
class MultiplyAddLong(instruction):
    """multiply_divide.sail:29"""

    op: add_op
    is_unsigned: bool
    d: Bits5
    n: Bits5
    m: Bits5
    a: Bits5


@record
class MultiplyHigh(instruction):
    """multiply_divide.sail:46"""

    is_unsigned: bool
    d: Bits5
    n: Bits5
    m: Bits5


@record
class Divide(instruction):
    """multiply_divide.sail:61"""

    is_unsigned: bool
    datasize: int
    d: Bits5
    n: Bits5
    m: Bits5


@record
class ConditionalSelect(instruction):
    """conditional.sail:7"""

    op: select_op
    datasize: int
    d: Bits5
    n: Bits5
    m: Bits5
    cond: Bits4


@record
class ConditionalCompareImmediate(instruction):
    """conditional.sail:42"""

    op: add_op
    datasize: int
    n: Bits5
    value: int
    nzcv: int
    cond: Bits4


@record
class ConditionalCompareRegister(instruction):
    """conditional.sail:56"""

    op: add_op
    datasize: int
    n: Bits5
    m: Bits5
    nzcv: int
    cond: Bits4


@record
class Branch(instruction):
    """branch.sail:7"""

    link: bool
    offset: int


@record
class BranchConditional(instruction):
    """branch.sail:21"""

    cond: Bits4
    offset: int


@record
class CompareAndBranch(instruction):
    """branch.sail:33"""

    if_nonzero: bool
    datasize: int
    t: Bits5
    offset: int


@record
class TestAndBranch(instruction):
    """branch.sail:48"""

    if_nonzero: bool
    t: Bits5
    position: int
    offset: int


@record
class BranchRegister(instruction):
    """branch.sail:73"""

    op: jump_op
    n: Bits5


@record
class LoadStoreOffset(instruction):
    """load_store.sail:62"""

    op: transfer_op
    size: int
    t: Bits5
    n: Bits5
    offset: int


@record
class LoadStoreIndexed(instruction):
    """load_store.sail:85"""

    op: transfer_op
    size: int
    t: Bits5
    mode: indexing
    n: Bits5
    offset: int


@record
class LoadStoreUnscaled(instruction):
    """load_store.sail:101"""

    family: transfer_family
    op: transfer_op
    size: int
    t: Bits5
    n: Bits5
    offset: int


@record
class LoadStoreRegister(instruction):
    """load_store.sail:120"""

    op: transfer_op
    size: int
    t: Bits5
    n: Bits5
    m: Bits5
    extend: extend_type
    scaled: bool


@record
class LoadLiteral(instruction):
    """load_store.sail:141"""

    op: transfer_op
    size: int
    t: Bits5
    offset: int


@record
class LoadStorePair(instruction):
    """pair.sail:21"""

    op: pair_op
    nontemporal: bool
    size: int
    t: Bits5
    t2: Bits5
    mode: indexing
    n: Bits5
    offset: int


@record
class StoreReleasePair(instruction):
    """pair.sail:70"""

    size: int
    t: Bits5
    t2: Bits5
    pushes: bool
    n: Bits5


@record
class LoadAcquirePair(instruction):
    """pair.sail:71"""

    size: int
    t: Bits5
    t2: Bits5
    pops: bool
    n: Bits5


@record
class PrefetchOffset(instruction):
    """prefetch.sail:15"""

    hint: Bits5
    n: Bits5
    offset: int


@record
class PrefetchUnscaled(instruction):
    """prefetch.sail:28"""

    hint: Bits5
    n: Bits5
    offset: int


@record
class PrefetchRegister(instruction):
    """prefetch.sail:41"""

    hint: Bits5
    n: Bits5
    m: Bits5
    extend: extend_type
    scaled: bool


@record
class PrefetchLiteral(instruction):
    """prefetch.sail:56"""

    hint: Bits5
    offset: int


@record
class LoadAcquire(instruction):
    """acquire_release.sail:5"""

    size: int
    t: Bits5
    n: Bits5


@record
class LoadAcquirePC(instruction):
    """acquire_release.sail:16"""

    size: int
    t: Bits5
    n: Bits5


@record
class StoreRelease(instruction):
    """acquire_release.sail:26"""

    size: int
    t: Bits5
    n: Bits5


@record
class LoadStoreOrdered(instruction):
    """acquire_release.sail:41"""

    op: transfer_op
    size: int
    t: Bits5
    n: Bits5
    offset: int


@record
class LoadExclusive(instruction):
    """exclusive.sail:18"""

    acquire: bool
    size: int
    t: Bits5
    n: Bits5


@record
class LoadExclusivePair(instruction):
    """exclusive.sail:31"""

    acquire: bool
    size: int
    t: Bits5
    t2: Bits5
    n: Bits5


@record
class StoreExclusive(instruction):
    """exclusive.sail:46"""

    release: bool
    size: int
    s: Bits5
    t: Bits5
    n: Bits5


@record
class StoreExclusivePair(instruction):
    """exclusive.sail:70"""

    release: bool
    size: int
    s: Bits5
    t: Bits5
    t2: Bits5
    n: Bits5


@record
class AtomicMemory(instruction):
    """atomic.sail:20"""

    op: atomic_op
    acquire: bool
    release: bool
    size: int
    s: Bits5
    t: Bits5
    n: Bits5


@record
class CompareAndSwap(instruction):
    """atomic.sail:77"""

    acquire: bool
    release: bool
    size: int
    s: Bits5
    t: Bits5
    n: Bits5


@record
class CompareAndSwapPair(instruction):
    """atomic.sail:97"""

    acquire: bool
    release: bool
    size: int
    s: Bits5
    t: Bits5
    n: Bits5


@record
class DataMemoryBarrier(instruction):
    """barrier.sail:30"""

    value: int


@record
class DataSynchronizationBarrier(instruction):
    """barrier.sail:55"""

    value: int


@record
class InstructionSynchronizationBarrier(instruction):
    """barrier.sail:83"""

    value: int


@record
class ClearExclusive(instruction):
    """barrier.sail:95"""

    value: int


@record
class Supervisor(instruction):
    """system.sail:5"""

    value: int


@record
class Break(instruction):
    """system.sail:15"""

    value: int


@record
class Hint(instruction):
    """system.sail:25"""

    value: int


@record
class ReadSystem(instruction):
    """system.sail:77"""

    source: system_register
    t: Bits5


@record
class WriteSystem(instruction):
    """system.sail:88"""

    target: system_register
    t: Bits5


class exception(Variant):
    """What hands control to the operating system.

    instruction.sail:17
    """

    __slots__ = ()


@record
class SupervisorCall(exception):
    """instruction.sail:18"""

    value: int


@record
class Breakpoint(exception):
    """instruction.sail:19"""

    value: int


@record
class AlignmentFault(exception):
    """instruction.sail:20"""

    value: Bits64


@record
class Unpredictable(exception):
    """instruction.sail:21"""


class shift_type(SailEnum):
    """shift_extend.sail:3"""

    Shift_LSL = "Shift_LSL"
    Shift_LSR = "Shift_LSR"
    Shift_ASR = "Shift_ASR"
    Shift_ROR = "Shift_ROR"


Shift_LSL: shift_type = shift_type.Shift_LSL
Shift_LSR: shift_type = shift_type.Shift_LSR
Shift_ASR: shift_type = shift_type.Shift_ASR
Shift_ROR: shift_type = shift_type.Shift_ROR


class extend_type(SailEnum):
    """shift_extend.sail:35"""

    UXTB = "UXTB"
    UXTH = "UXTH"
    UXTW = "UXTW"
    UXTX = "UXTX"
    SXTB = "SXTB"
    SXTH = "SXTH"
    SXTW = "SXTW"
    SXTX = "SXTX"


UXTB: extend_type = extend_type.UXTB
UXTH: extend_type = extend_type.UXTH
UXTW: extend_type = extend_type.UXTW
UXTX: extend_type = extend_type.UXTX
SXTB: extend_type = extend_type.SXTB
SXTH: extend_type = extend_type.SXTH
SXTW: extend_type = extend_type.SXTW
SXTX: extend_type = extend_type.SXTX


class add_op(SailEnum):
    """add_subtract.sail:3"""

    ADD = "ADD"
    SUB = "SUB"


ADD: add_op = add_op.ADD
SUB: add_op = add_op.SUB


class move_op(SailEnum):
    """move.sail:5"""

    MOVN = "MOVN"
    MOVZ = "MOVZ"
    MOVK = "MOVK"


MOVN: move_op = move_op.MOVN
MOVZ: move_op = move_op.MOVZ
MOVK: move_op = move_op.MOVK


class logical_op(SailEnum):
    """logical.sail:3"""

    AND = "AND"
    ORR = "ORR"
    XOR = "XOR"
    ANDS = "ANDS"


AND: logical_op = logical_op.AND
ORR: logical_op = logical_op.ORR
XOR: logical_op = logical_op.XOR
ANDS: logical_op = logical_op.ANDS


class bitfield_op(SailEnum):
    """bitfield.sail:5"""

    SBFM = "SBFM"
    BFM = "BFM"
    UBFM = "UBFM"


SBFM: bitfield_op = bitfield_op.SBFM
BFM: bitfield_op = bitfield_op.BFM
UBFM: bitfield_op = bitfield_op.UBFM


class count_op(SailEnum):
    """bit_operations.sail:55"""

    CLZ = "CLZ"
    CLS = "CLS"


CLZ: count_op = count_op.CLZ
CLS: count_op = count_op.CLS


class select_op(SailEnum):
    """conditional.sail:5"""

    CSEL = "CSEL"
    CSINC = "CSINC"
    CSINV = "CSINV"
    CSNEG = "CSNEG"


CSEL: select_op = select_op.CSEL
CSINC: select_op = select_op.CSINC
CSINV: select_op = select_op.CSINV
CSNEG: select_op = select_op.CSNEG


class jump_op(SailEnum):
    """branch.sail:71"""

    BR = "BR"
    BLR = "BLR"
    RET = "RET"


BR: jump_op = jump_op.BR
BLR: jump_op = jump_op.BLR
RET: jump_op = jump_op.RET


class access_kind(SailEnum):
    """`isa.toml` gives each its meaning.

    memory.sail:5
    """

    Plain = "Plain"
    Pair = "Pair"
    PairAcquirePC = "PairAcquirePC"
    PairRelease = "PairRelease"
    PairReleaseDownwards = "PairReleaseDownwards"
    Acquire = "Acquire"
    AcquirePC = "AcquirePC"
    Release = "Release"
    Exclusive = "Exclusive"
    ExclusiveAcquire = "ExclusiveAcquire"
    ExclusiveWrite = "ExclusiveWrite"
    ExclusiveRelease = "ExclusiveRelease"
    ExclusivePair = "ExclusivePair"
    ExclusivePairAcquire = "ExclusivePairAcquire"
    ExclusivePairWrite = "ExclusivePairWrite"
    ExclusivePairRelease = "ExclusivePairRelease"
    Atomic = "Atomic"
    AtomicAcquire = "AtomicAcquire"
    AtomicNoReturn = "AtomicNoReturn"
    AtomicRelease = "AtomicRelease"


Plain: access_kind = access_kind.Plain
Pair: access_kind = access_kind.Pair
PairAcquirePC: access_kind = access_kind.PairAcquirePC
PairRelease: access_kind = access_kind.PairRelease
PairReleaseDownwards: access_kind = access_kind.PairReleaseDownwards
Acquire: access_kind = access_kind.Acquire
AcquirePC: access_kind = access_kind.AcquirePC
Release: access_kind = access_kind.Release
Exclusive: access_kind = access_kind.Exclusive
ExclusiveAcquire: access_kind = access_kind.ExclusiveAcquire
ExclusiveWrite: access_kind = access_kind.ExclusiveWrite
ExclusiveRelease: access_kind = access_kind.ExclusiveRelease
ExclusivePair: access_kind = access_kind.ExclusivePair
ExclusivePairAcquire: access_kind = access_kind.ExclusivePairAcquire
ExclusivePairWrite: access_kind = access_kind.ExclusivePairWrite
ExclusivePairRelease: access_kind = access_kind.ExclusivePairRelease
Atomic: access_kind = access_kind.Atomic
AtomicAcquire: access_kind = access_kind.AtomicAcquire
AtomicNoReturn: access_kind = access_kind.AtomicNoReturn
AtomicRelease: access_kind = access_kind.AtomicRelease


class indexing(SailEnum):
    """memory.sail:66"""

    Offset = "Offset"
    PreIndex = "PreIndex"
    PostIndex = "PostIndex"


Offset: indexing = indexing.Offset
PreIndex: indexing = indexing.PreIndex
PostIndex: indexing = indexing.PostIndex


class transfer_op(SailEnum):
    """A signed load extends to an X or to a W register.

    load_store.sail:4
    """

    STORE = "STORE"
    LOAD = "LOAD"
    LOAD_SIGNED_X = "LOAD_SIGNED_X"
    LOAD_SIGNED_W = "LOAD_SIGNED_W"


STORE: transfer_op = transfer_op.STORE
LOAD: transfer_op = transfer_op.LOAD
LOAD_SIGNED_X: transfer_op = transfer_op.LOAD_SIGNED_X
LOAD_SIGNED_W: transfer_op = transfer_op.LOAD_SIGNED_W


class transfer_family(SailEnum):
    """Whether the mnemonic is like `ldr`, `ldur`, `ldtr`, `ldapur` or `stlur`.

    load_store.sail:39
    """

    Ordinary = "Ordinary"
    Unscaled = "Unscaled"
    Unprivileged = "Unprivileged"
    Acquiring = "Acquiring"
    Releasing = "Releasing"


Ordinary: transfer_family = transfer_family.Ordinary
Unscaled: transfer_family = transfer_family.Unscaled
Unprivileged: transfer_family = transfer_family.Unprivileged
Acquiring: transfer_family = transfer_family.Acquiring
Releasing: transfer_family = transfer_family.Releasing


class pair_op(SailEnum):
    """pair.sail:19"""

    STP = "STP"
    LDP = "LDP"
    LDPSW = "LDPSW"


STP: pair_op = pair_op.STP
LDP: pair_op = pair_op.LDP
LDPSW: pair_op = pair_op.LDPSW


class atomic_op(SailEnum):
    """atomic.sail:18"""

    LDADD = "LDADD"
    LDCLR = "LDCLR"
    LDEOR = "LDEOR"
    LDSET = "LDSET"
    LDSMAX = "LDSMAX"
    LDSMIN = "LDSMIN"
    LDUMAX = "LDUMAX"
    LDUMIN = "LDUMIN"
    SWP = "SWP"


LDADD: atomic_op = atomic_op.LDADD
LDCLR: atomic_op = atomic_op.LDCLR
LDEOR: atomic_op = atomic_op.LDEOR
LDSET: atomic_op = atomic_op.LDSET
LDSMAX: atomic_op = atomic_op.LDSMAX
LDSMIN: atomic_op = atomic_op.LDSMIN
LDUMAX: atomic_op = atomic_op.LDUMAX
LDUMIN: atomic_op = atomic_op.LDUMIN
SWP: atomic_op = atomic_op.SWP


class barrier_kind(SailEnum):
    """`isa.toml` gives each its meaning.

    barrier.sail:4
    """

    DMB_OSHLD = "DMB_OSHLD"
    DMB_OSHST = "DMB_OSHST"
    DMB_OSH = "DMB_OSH"
    DMB_NSHLD = "DMB_NSHLD"
    DMB_NSHST = "DMB_NSHST"
    DMB_NSH = "DMB_NSH"
    DMB_ISHLD = "DMB_ISHLD"
    DMB_ISHST = "DMB_ISHST"
    DMB_ISH = "DMB_ISH"
    DMB_LD = "DMB_LD"
    DMB_ST = "DMB_ST"
    DMB_SY = "DMB_SY"
    DSB_OSHLD = "DSB_OSHLD"
    DSB_OSHST = "DSB_OSHST"
    DSB_OSH = "DSB_OSH"
    DSB_NSHLD = "DSB_NSHLD"
    DSB_NSHST = "DSB_NSHST"
    DSB_NSH = "DSB_NSH"
    DSB_ISHLD = "DSB_ISHLD"
    DSB_ISHST = "DSB_ISHST"
    DSB_ISH = "DSB_ISH"
    DSB_LD = "DSB_LD"
    DSB_ST = "DSB_ST"
    DSB_SY = "DSB_SY"
    ISB = "ISB"
    CLREX = "CLREX"


DMB_OSHLD: barrier_kind = barrier_kind.DMB_OSHLD
DMB_OSHST: barrier_kind = barrier_kind.DMB_OSHST
DMB_OSH: barrier_kind = barrier_kind.DMB_OSH
DMB_NSHLD: barrier_kind = barrier_kind.DMB_NSHLD
DMB_NSHST: barrier_kind = barrier_kind.DMB_NSHST
DMB_NSH: barrier_kind = barrier_kind.DMB_NSH
DMB_ISHLD: barrier_kind = barrier_kind.DMB_ISHLD
DMB_ISHST: barrier_kind = barrier_kind.DMB_ISHST
DMB_ISH: barrier_kind = barrier_kind.DMB_ISH
DMB_LD: barrier_kind = barrier_kind.DMB_LD
DMB_ST: barrier_kind = barrier_kind.DMB_ST
DMB_SY: barrier_kind = barrier_kind.DMB_SY
DSB_OSHLD: barrier_kind = barrier_kind.DSB_OSHLD
DSB_OSHST: barrier_kind = barrier_kind.DSB_OSHST
DSB_OSH: barrier_kind = barrier_kind.DSB_OSH
DSB_NSHLD: barrier_kind = barrier_kind.DSB_NSHLD
DSB_NSHST: barrier_kind = barrier_kind.DSB_NSHST
DSB_NSH: barrier_kind = barrier_kind.DSB_NSH
DSB_ISHLD: barrier_kind = barrier_kind.DSB_ISHLD
DSB_ISHST: barrier_kind = barrier_kind.DSB_ISHST
DSB_ISH: barrier_kind = barrier_kind.DSB_ISH
DSB_LD: barrier_kind = barrier_kind.DSB_LD
DSB_ST: barrier_kind = barrier_kind.DSB_ST
DSB_SY: barrier_kind = barrier_kind.DSB_SY
ISB: barrier_kind = barrier_kind.ISB
CLREX: barrier_kind = barrier_kind.CLREX


class system_register(SailEnum):
    """system.sail:67"""

    Flags = "Flags"
    ThreadPointer = "ThreadPointer"


Flags: system_register = system_register.Flags
ThreadPointer: system_register = system_register.ThreadPointer
