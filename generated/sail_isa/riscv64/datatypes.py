# Written by sailc from a Sail specification. Do not edit.
"""The enums, structs and unions."""

from __future__ import annotations

from typing import TypeAlias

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
Bits16: TypeAlias = int
Bits20: TypeAlias = int
Bits21: TypeAlias = int
Bits32: TypeAlias = int
Bits64: TypeAlias = int


class exception(Variant):
    """traps.sail:3"""

    __slots__ = ()


@record
class IllegalInstruction(exception):
    """traps.sail:4"""


@record
class Breakpoint(exception):
    """traps.sail:5"""


@record
class MisalignedLoad(exception):
    """traps.sail:6"""

    value: Bits64


@record
class MisalignedStore(exception):
    """traps.sail:7"""

    value: Bits64


@record
class EnvironmentCall(exception):
    """traps.sail:8"""


class access_kind(SailEnum):
    """`isa.toml` says what each kind means to a memory model.

    memory.sail:27
    """

    Plain = "Plain"
    Acquire = "Acquire"
    Release = "Release"
    AcquireRelease = "AcquireRelease"
    Reserved = "Reserved"
    ReservedAcquire = "ReservedAcquire"
    ReservedRelease = "ReservedRelease"
    ReservedAcquireRelease = "ReservedAcquireRelease"
    Atomic = "Atomic"
    AtomicAcquire = "AtomicAcquire"
    AtomicRelease = "AtomicRelease"
    AtomicAcquireRelease = "AtomicAcquireRelease"


Plain: access_kind = access_kind.Plain
Acquire: access_kind = access_kind.Acquire
Release: access_kind = access_kind.Release
AcquireRelease: access_kind = access_kind.AcquireRelease
Reserved: access_kind = access_kind.Reserved
ReservedAcquire: access_kind = access_kind.ReservedAcquire
ReservedRelease: access_kind = access_kind.ReservedRelease
ReservedAcquireRelease: access_kind = access_kind.ReservedAcquireRelease
Atomic: access_kind = access_kind.Atomic
AtomicAcquire: access_kind = access_kind.AtomicAcquire
AtomicRelease: access_kind = access_kind.AtomicRelease
AtomicAcquireRelease: access_kind = access_kind.AtomicAcquireRelease


class instruction(Variant):
    """instructions.sail:4"""

    __slots__ = ()


@record
class OpImmediate(instruction):
    """integer.sail:33"""

    op: operation
    rd: Bits5
    rs1: Bits5
    imm: Bits12


@record
class ShiftImmediate(instruction):
    """integer.sail:54"""

    op: shift
    rd: Bits5
    rs1: Bits5
    shamt: Bits6


@record
class LoadUpper(instruction):
    """integer.sail:67"""

    rd: Bits5
    imm: Bits20


@record
class AddUpperToPC(instruction):
    """integer.sail:80"""

    rd: Bits5
    imm: Bits20


@record
class Op(instruction):
    """integer.sail:90"""

    op: operation
    rd: Bits5
    rs1: Bits5
    rs2: Bits5


@record
class Shift(instruction):
    """integer.sail:112"""

    op: shift
    rd: Bits5
    rs1: Bits5
    rs2: Bits5


@record
class AddImmediateWord(instruction):
    """integer.sail:131"""

    rd: Bits5
    rs1: Bits5
    imm: Bits12


@record
class ShiftImmediateWord(instruction):
    """integer.sail:144"""

    op: shift
    rd: Bits5
    rs1: Bits5
    shamt: Bits5


@record
class AddWord(instruction):
    """integer.sail:157"""

    rd: Bits5
    rs1: Bits5
    rs2: Bits5


@record
class SubtractWord(instruction):
    """integer.sail:167"""

    rd: Bits5
    rs1: Bits5
    rs2: Bits5


@record
class ShiftWord(instruction):
    """integer.sail:179"""

    op: shift
    rd: Bits5
    rs1: Bits5
    rs2: Bits5


@record
class JumpAndLink(instruction):
    """control.sail:6"""

    rd: Bits5
    offset: Bits21


@record
class JumpAndLinkRegister(instruction):
    """control.sail:23"""

    rd: Bits5
    rs1: Bits5
    offset: Bits12


@record
class Branch(instruction):
    """control.sail:49"""

    cond: condition
    rs1: Bits5
    rs2: Bits5
    offset: Bits13


@record
class Load(instruction):
    """load_store.sail:5"""

    size: int
    rd: Bits5
    rs1: Bits5
    offset: Bits12


@record
class LoadUnsigned(instruction):
    """load_store.sail:17"""

    size: int
    rd: Bits5
    rs1: Bits5
    offset: Bits12


@record
class Store(instruction):
    """load_store.sail:31"""

    size: int
    rs2: Bits5
    rs1: Bits5
    offset: Bits12


@record
class LoadAcquire(instruction):
    """load_store.sail:45"""

    size: int
    aq_rl: Bits2
    rd: Bits5
    rs1: Bits5


@record
class StoreRelease(instruction):
    """load_store.sail:61"""

    size: int
    aq_rl: Bits2
    rs2: Bits5
    rs1: Bits5


@record
class Fence(instruction):
    """fence.sail:23"""

    pred: Bits4
    succ: Bits4


@record
class FenceTSO(instruction):
    """fence.sail:48"""


@record
class FenceInstructions(instruction):
    """fence.sail:58"""


@record
class ReservedFence(instruction):
    """fence.sail:69"""

    rd: Bits5
    rs1: Bits5
    fm: Bits4
    pred: Bits4
    succ: Bits4


@record
class ReservedFenceInstructions(instruction):
    """fence.sail:80"""

    rd: Bits5
    rs1: Bits5
    imm: Bits12


@record
class Multiply(instruction):
    """multiply.sail:7"""

    op: multiplication
    rd: Bits5
    rs1: Bits5
    rs2: Bits5


@record
class MultiplyWord(instruction):
    """multiply.sail:38"""

    rd: Bits5
    rs1: Bits5
    rs2: Bits5


@record
class Divide(instruction):
    """multiply.sail:73"""

    op: division
    rd: Bits5
    rs1: Bits5
    rs2: Bits5


@record
class DivideWord(instruction):
    """multiply.sail:87"""

    op: division
    rd: Bits5
    rs1: Bits5
    rs2: Bits5


@record
class LoadReserved(instruction):
    """atomic.sail:20"""

    size: int
    aq_rl: Bits2
    rd: Bits5
    rs1: Bits5


@record
class StoreConditional(instruction):
    """atomic.sail:36"""

    size: int
    aq_rl: Bits2
    rd: Bits5
    rs2: Bits5
    rs1: Bits5


@record
class AtomicOp(instruction):
    """atomic.sail:58"""

    op: amo
    size: int
    aq_rl: Bits2
    rd: Bits5
    rs2: Bits5
    rs1: Bits5


@record
class Ecall(instruction):
    """system.sail:5"""


@record
class Ebreak(instruction):
    """system.sail:15"""


@record
class MachineReturn(instruction):
    """system.sail:25"""


@record
class WaitForInterrupt(instruction):
    """system.sail:44"""


@record
class Csr(instruction):
    """csr.sail:94"""

    op: csr_operation
    rd: Bits5
    number: Bits12
    rs1: Bits5


@record
class CsrImmediate(instruction):
    """csr.sail:112"""

    op: csr_operation
    rd: Bits5
    number: Bits12
    imm: Bits5


@record
class C_LoadWordStack(instruction):
    """compressed_memory.sail:10"""

    rd: Bits5
    offset: Bits8


@record
class C_LoadDoubleStack(instruction):
    """compressed_memory.sail:24"""

    rd: Bits5
    offset: Bits9


@record
class C_StoreWordStack(instruction):
    """compressed_memory.sail:38"""

    rs2: Bits5
    offset: Bits8


@record
class C_StoreDoubleStack(instruction):
    """compressed_memory.sail:51"""

    rs2: Bits5
    offset: Bits9


@record
class C_LoadWord(instruction):
    """compressed_memory.sail:64"""

    rd: Bits5
    rs1: Bits5
    offset: Bits7


@record
class C_LoadDouble(instruction):
    """compressed_memory.sail:77"""

    rd: Bits5
    rs1: Bits5
    offset: Bits8


@record
class C_StoreWord(instruction):
    """compressed_memory.sail:90"""

    rs2: Bits5
    rs1: Bits5
    offset: Bits7


@record
class C_StoreDouble(instruction):
    """compressed_memory.sail:103"""

    rs2: Bits5
    rs1: Bits5
    offset: Bits8


@record
class C_Jump(instruction):
    """compressed_control.sail:5"""

    value: Bits12


@record
class C_JumpRegister(instruction):
    """compressed_control.sail:33"""

    value: Bits5


@record
class C_JumpAndLinkRegister(instruction):
    """compressed_control.sail:43"""

    value: Bits5


@record
class C_Branch(instruction):
    """compressed_control.sail:54"""

    cond: condition
    rs1: Bits5
    offset: Bits9


@record
class C_Ebreak(instruction):
    """compressed_control.sail:68"""


@record
class C_LoadImmediate(instruction):
    """compressed_integer.sail:5"""

    rd: Bits5
    imm: Bits6


@record
class C_LoadUpper(instruction):
    """compressed_integer.sail:15"""

    rd: Bits5
    imm: Bits6


@record
class C_AddImmediate(instruction):
    """compressed_integer.sail:31"""

    rd: Bits5
    imm: Bits6


@record
class C_AddImmediateWord(instruction):
    """compressed_integer.sail:46"""

    rd: Bits5
    imm: Bits6


@record
class C_AdjustStack(instruction):
    """compressed_integer.sail:59"""

    value: Bits10


@record
class C_StackAddress(instruction):
    """compressed_integer.sail:71"""

    rd: Bits5
    imm: Bits10


@record
class C_Shift(instruction):
    """compressed_integer.sail:84"""

    op: shift
    rd: Bits5
    shamt: Bits6


@record
class C_AndImmediate(instruction):
    """compressed_integer.sail:101"""

    rd: Bits5
    imm: Bits6


@record
class C_Move(instruction):
    """compressed_integer.sail:112"""

    rd: Bits5
    rs2: Bits5


@record
class C_Op(instruction):
    """compressed_integer.sail:122"""

    op: operation
    rd: Bits5
    rs2: Bits5


@record
class C_AddWord(instruction):
    """compressed_integer.sail:137"""

    rd: Bits5
    rs2: Bits5


@record
class C_SubtractWord(instruction):
    """compressed_integer.sail:147"""

    rd: Bits5
    rs2: Bits5


@record
class FloatLoad(instruction):
    """float_memory.sail:8"""

    width: int
    rd: Bits5
    rs1: Bits5
    offset: Bits12


@record
class FloatStore(instruction):
    """float_memory.sail:24"""

    width: int
    rs2: Bits5
    rs1: Bits5
    offset: Bits12


@record
class C_FloatLoadStack(instruction):
    """float_memory.sail:42"""

    rd: Bits5
    offset: Bits9


@record
class C_FloatStoreStack(instruction):
    """float_memory.sail:54"""

    rs2: Bits5
    offset: Bits9


@record
class C_FloatLoad(instruction):
    """float_memory.sail:66"""

    rd: Bits5
    rs1: Bits5
    offset: Bits8


@record
class C_FloatStore(instruction):
    """float_memory.sail:78"""

    rs2: Bits5
    rs1: Bits5
    offset: Bits8


@record
class FloatOp(instruction):
    """float_arithmetic.sail:7"""

    op: float_operation
    width: int
    rd: Bits5
    rs1: Bits5
    rs2: Bits5
    rm: Bits3


@record
class FloatSquareRoot(instruction):
    """float_arithmetic.sail:40"""

    width: int
    rd: Bits5
    rs1: Bits5
    rm: Bits3


@record
class FloatMultiplyAdd(instruction):
    """float_arithmetic.sail:61"""

    op: fusion
    width: int
    rd: Bits5
    rs1: Bits5
    rs2: Bits5
    rs3: Bits5
    rm: Bits3


@record
class FloatInjectSign(instruction):
    """float_arithmetic.sail:95"""

    op: injection
    width: int
    rd: Bits5
    rs1: Bits5
    rs2: Bits5


@record
class FloatCompare(instruction):
    """float_compare.sail:7"""

    op: relation
    width: int
    rd: Bits5
    rs1: Bits5
    rs2: Bits5


@record
class FloatMinMax(instruction):
    """float_compare.sail:36"""

    op: extreme
    width: int
    rd: Bits5
    rs1: Bits5
    rs2: Bits5


@record
class FloatClassify(instruction):
    """float_compare.sail:64"""

    width: int
    rd: Bits5
    rs1: Bits5


@record
class FloatToInteger(instruction):
    """float_convert.sail:15"""

    format: integer_format
    width: int
    rd: Bits5
    rs1: Bits5
    rm: Bits3


@record
class FloatFromInteger(instruction):
    """float_convert.sail:47"""

    width: int
    format: integer_format
    rd: Bits5
    rs1: Bits5
    rm: Bits3


@record
class FloatNarrow(instruction):
    """float_convert.sail:76"""

    rd: Bits5
    rs1: Bits5
    rm: Bits3


@record
class FloatWiden(instruction):
    """float_convert.sail:90"""

    rd: Bits5
    rs1: Bits5
    rm: Bits3


@record
class FloatMoveToInteger(instruction):
    """float_convert.sail:108"""

    width: int
    rd: Bits5
    rs1: Bits5


@record
class FloatMoveFromInteger(instruction):
    """float_convert.sail:123"""

    width: int
    rd: Bits5
    rs1: Bits5


class operation(SailEnum):
    """integer.sail:3"""

    ADD = "ADD"
    SUB = "SUB"
    SLT = "SLT"
    SLTU = "SLTU"
    XOR = "XOR"
    OR = "OR"
    AND = "AND"


ADD: operation = operation.ADD
SUB: operation = operation.SUB
SLT: operation = operation.SLT
SLTU: operation = operation.SLTU
XOR: operation = operation.XOR
OR: operation = operation.OR
AND: operation = operation.AND


class shift(SailEnum):
    """integer.sail:21"""

    SLL = "SLL"
    SRL = "SRL"
    SRA = "SRA"


SLL: shift = shift.SLL
SRL: shift = shift.SRL
SRA: shift = shift.SRA


class condition(SailEnum):
    """control.sail:47"""

    EQ = "EQ"
    NE = "NE"
    LT = "LT"
    GE = "GE"
    LTU = "LTU"
    GEU = "GEU"


EQ: condition = condition.EQ
NE: condition = condition.NE
LT: condition = condition.LT
GE: condition = condition.GE
LTU: condition = condition.LTU
GEU: condition = condition.GEU


class barrier_kind(SailEnum):
    """`isa.toml` says what each kind means to a memory model.

    fence.sail:4
    """

    Fence_r_r = "Fence_r_r"
    Fence_r_w = "Fence_r_w"
    Fence_r_rw = "Fence_r_rw"
    Fence_w_r = "Fence_w_r"
    Fence_w_w = "Fence_w_w"
    Fence_w_rw = "Fence_w_rw"
    Fence_rw_r = "Fence_rw_r"
    Fence_rw_w = "Fence_rw_w"
    Fence_rw_rw = "Fence_rw_rw"
    Fence_tso = "Fence_tso"
    Fence_i = "Fence_i"


Fence_r_r: barrier_kind = barrier_kind.Fence_r_r
Fence_r_w: barrier_kind = barrier_kind.Fence_r_w
Fence_r_rw: barrier_kind = barrier_kind.Fence_r_rw
Fence_w_r: barrier_kind = barrier_kind.Fence_w_r
Fence_w_w: barrier_kind = barrier_kind.Fence_w_w
Fence_w_rw: barrier_kind = barrier_kind.Fence_w_rw
Fence_rw_r: barrier_kind = barrier_kind.Fence_rw_r
Fence_rw_w: barrier_kind = barrier_kind.Fence_rw_w
Fence_rw_rw: barrier_kind = barrier_kind.Fence_rw_rw
Fence_tso: barrier_kind = barrier_kind.Fence_tso
Fence_i: barrier_kind = barrier_kind.Fence_i


class multiplication(SailEnum):
    """multiply.sail:5"""

    MUL = "MUL"
    MULH = "MULH"
    MULHSU = "MULHSU"
    MULHU = "MULHU"


MUL: multiplication = multiplication.MUL
MULH: multiplication = multiplication.MULH
MULHSU: multiplication = multiplication.MULHSU
MULHU: multiplication = multiplication.MULHU


class division(SailEnum):
    """multiply.sail:51"""

    DIV = "DIV"
    DIVU = "DIVU"
    REM = "REM"
    REMU = "REMU"


DIV: division = division.DIV
DIVU: division = division.DIVU
REM: division = division.REM
REMU: division = division.REMU


class amo(SailEnum):
    """atomic.sail:56"""

    AMOSWAP = "AMOSWAP"
    AMOADD = "AMOADD"
    AMOXOR = "AMOXOR"
    AMOAND = "AMOAND"
    AMOOR = "AMOOR"
    AMOMIN = "AMOMIN"
    AMOMAX = "AMOMAX"
    AMOMINU = "AMOMINU"
    AMOMAXU = "AMOMAXU"


AMOSWAP: amo = amo.AMOSWAP
AMOADD: amo = amo.AMOADD
AMOXOR: amo = amo.AMOXOR
AMOAND: amo = amo.AMOAND
AMOOR: amo = amo.AMOOR
AMOMIN: amo = amo.AMOMIN
AMOMAX: amo = amo.AMOMAX
AMOMINU: amo = amo.AMOMINU
AMOMAXU: amo = amo.AMOMAXU


class csr_operation(SailEnum):
    """csr.sail:76"""

    CSRRW = "CSRRW"
    CSRRS = "CSRRS"
    CSRRC = "CSRRC"


CSRRW: csr_operation = csr_operation.CSRRW
CSRRS: csr_operation = csr_operation.CSRRS
CSRRC: csr_operation = csr_operation.CSRRC


class float_operation(SailEnum):
    """float_arithmetic.sail:5"""

    FADD = "FADD"
    FSUB = "FSUB"
    FMUL = "FMUL"
    FDIV = "FDIV"


FADD: float_operation = float_operation.FADD
FSUB: float_operation = float_operation.FSUB
FMUL: float_operation = float_operation.FMUL
FDIV: float_operation = float_operation.FDIV


class fusion(SailEnum):
    """float_arithmetic.sail:59"""

    FMADD = "FMADD"
    FMSUB = "FMSUB"
    FNMSUB = "FNMSUB"
    FNMADD = "FNMADD"


FMADD: fusion = fusion.FMADD
FMSUB: fusion = fusion.FMSUB
FNMSUB: fusion = fusion.FNMSUB
FNMADD: fusion = fusion.FNMADD


class injection(SailEnum):
    """float_arithmetic.sail:93"""

    FSGNJ = "FSGNJ"
    FSGNJN = "FSGNJN"
    FSGNJX = "FSGNJX"


FSGNJ: injection = injection.FSGNJ
FSGNJN: injection = injection.FSGNJN
FSGNJX: injection = injection.FSGNJX


class relation(SailEnum):
    """float_compare.sail:5"""

    FEQ = "FEQ"
    FLT = "FLT"
    FLE = "FLE"


FEQ: relation = relation.FEQ
FLT: relation = relation.FLT
FLE: relation = relation.FLE


class extreme(SailEnum):
    """float_compare.sail:34"""

    FMIN = "FMIN"
    FMAX = "FMAX"


FMIN: extreme = extreme.FMIN
FMAX: extreme = extreme.FMAX


class integer_format(SailEnum):
    """float_convert.sail:3"""

    Word = "Word"
    UnsignedWord = "UnsignedWord"
    Long = "Long"
    UnsignedLong = "UnsignedLong"


Word: integer_format = integer_format.Word
UnsignedWord: integer_format = integer_format.UnsignedWord
Long: integer_format = integer_format.Long
UnsignedLong: integer_format = integer_format.UnsignedLong
