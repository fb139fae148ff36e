# Written by sailc from a Sail specification. Do not edit.
"""The enums, structs and unions."""

from __future__ import annotations

from typing import Generic, TypeAlias, TypeVar

from sailrt.values import SailEnum, Struct, Variant, record

Bits: TypeAlias = int
Bits1: TypeAlias = int
Bits2: TypeAlias = int
Bits3: TypeAlias = int
Bits4: TypeAlias = int
Bits5: TypeAlias = int
Bits8: TypeAlias = int
Bits15: TypeAlias = int
Bits16: TypeAlias = int
Bits32: TypeAlias = int
Bits64: TypeAlias = int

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


class exception(Variant):
    """prelude.sail:17"""

    __slots__ = ()


@record
class DivideError(exception):
    """prelude.sail:18"""


@record
class Breakpoint(exception):
    """prelude.sail:19"""


@record
class InvalidOpcode(exception):
    """prelude.sail:20"""


@record
class GeneralProtection(exception):
    """prelude.sail:21"""


@record
class SystemCall(exception):
    """prelude.sail:22"""


class segment(SailEnum):
    """In 64-bit mode the other four segments start at zero.

    operands.sail:4
    """

    Flat = "Flat"
    FS = "FS"
    GS = "GS"


Flat: segment = segment.Flat
FS: segment = segment.FS
GS: segment = segment.GS


class base(Variant):
    """operands.sail:6"""

    __slots__ = ()


@record
class NoBase(base):
    """operands.sail:6"""


@record
class Base(base):
    """operands.sail:6"""

    value: Bits4


@record
class NextInstruction(base):
    """operands.sail:6"""


class index(Variant):
    """A register, and the logarithm of its scale.

    operands.sail:9
    """

    __slots__ = ()


@record
class NoIndex(index):
    """operands.sail:9"""


@record
class Index(index):
    """operands.sail:9"""

    r: Bits4
    scale: Bits2


@record
class address(Struct):
    """operands.sail:11"""

    segment_: segment
    base_: base
    index_: index
    displacement: Bits32


class operand(Variant):
    """An immediate is kept with its sign extended.

    operands.sail:14
    """

    __slots__ = ()


@record
class Register_(operand):
    """operands.sail:14"""

    __sail_name__ = "Register"
    value: Bits5


@record
class Memory(operand):
    """operands.sail:14"""

    value: address


@record
class Immediate(operand):
    """operands.sail:14"""

    value: Bits64


class access_kind(SailEnum):
    """`isa.toml` says what each kind means to a memory model.

    operands.sail:35
    """

    Plain = "Plain"
    Locked = "Locked"


Plain: access_kind = access_kind.Plain
Locked: access_kind = access_kind.Locked


class place(Variant):
    """An operand that is about to be written, with its address worked out once.

    operands.sail:59
    """

    __slots__ = ()


@record
class InRegister(place):
    """operands.sail:59"""

    value: Bits5


@record
class InMemory(place):
    """operands.sail:59"""

    kind: access_kind
    at: Bits64


class prefix(SailEnum):
    """form.sail:10"""

    NoPrefix = "NoPrefix"
    Lock = "Lock"
    Repeat = "Repeat"


NoPrefix: prefix = prefix.NoPrefix
Lock: prefix = prefix.Lock
Repeat: prefix = prefix.Repeat


class width(SailEnum):
    """What picks the size: an opcode for bytes, the prefix 0x66, nothing, or REX.W.

    form.sail:13
    """

    Byte = "Byte"
    Word = "Word"
    Default = "Default"
    Wide = "Wide"


Byte: width = width.Byte
Word: width = width.Word
Default: width = width.Default
Wide: width = width.Wide


class operands(Variant):
    """Named as in the manual's Op/En column. `bits(3)` is the digit that extends an opcode.

    form.sail:16
    """

    __slots__ = ()


@record
class ZO(operands):
    """form.sail:17"""


@record
class I(operands):
    """form.sail:18"""

    value: Bits64


@record
class D(operands):
    """form.sail:19"""

    value: Bits64


@record
class O(operands):
    """form.sail:20"""

    value: Bits5


@record
class OI(operands):
    """form.sail:21"""

    r: Bits5
    i: Bits64


@record
class M_(operands):
    """form.sail:22"""

    __sail_name__ = "M"
    digit: Bits3
    x: operand


@record
class MI(operands):
    """form.sail:23"""

    digit: Bits3
    x: operand
    i: Bits64


@record
class RM(operands):
    """form.sail:24"""

    r: Bits5
    x: operand


@record
class RMI(operands):
    """form.sail:25"""

    r: Bits5
    x: operand
    i: Bits64


class fields(SailEnum):
    """Where the registers and the address are. `RegByteRm` has a byte in r/m, whatever the width.

    form.sail:51
    """

    NoFields = "NoFields"
    InOpcode = "InOpcode"
    DigitRm = "DigitRm"
    RegRm = "RegRm"
    RegByteRm = "RegByteRm"


NoFields: fields = fields.NoFields
InOpcode: fields = fields.InOpcode
DigitRm: fields = fields.DigitRm
RegRm: fields = fields.RegRm
RegByteRm: fields = fields.RegByteRm


class trailer(SailEnum):
    """What comes last: a byte, the operand's size up to 32 bits, its full size, or a distance of 8 or 32 bits.

    form.sail:54
    """

    NoTrailer = "NoTrailer"
    Ib = "Ib"
    Iz = "Iz"
    Iv = "Iv"
    Jb = "Jb"
    Jz = "Jz"


NoTrailer: trailer = trailer.NoTrailer
Ib: trailer = trailer.Ib
Iz: trailer = trailer.Iz
Iv: trailer = trailer.Iv
Jb: trailer = trailer.Jb
Jz: trailer = trailer.Jz


class instruction(Variant):
    """instructions.sail:4"""

    __slots__ = ()


@record
class Move(instruction):
    """move.sail:5"""

    size: int
    x: operand
    source: operand


@record
class Extend(instruction):
    """move.sail:28"""

    sign: signedness
    size: int
    r: Bits5
    narrow: int
    source: operand


@record
class ExtendAccumulator(instruction):
    """move.sail:54"""

    value: int


@record
class SpreadSign(instruction):
    """move.sail:72"""

    value: int


@record
class LoadAddress(instruction):
    """move.sail:85"""

    size: int
    r: Bits5
    a: address


@record
class MoveIf(instruction):
    """move.sail:95"""

    cc: Bits4
    size: int
    r: Bits5
    source: operand


@record
class SetIf(instruction):
    """move.sail:110"""

    cc: Bits4
    destination: operand


@record
class Binary(instruction):
    """arithmetic.sail:7"""

    op: binary
    kind: access_kind
    size: int
    destination: operand
    source: operand


@record
class Compare(instruction):
    """arithmetic.sail:43"""

    size: int
    a: operand
    b: operand


@record
class Test(instruction):
    """arithmetic.sail:58"""

    size: int
    a: operand
    b: operand


@record
class Unary(instruction):
    """arithmetic.sail:75"""

    op: unary
    kind: access_kind
    size: int
    destination: operand


@record
class ChangeFlag(instruction):
    """arithmetic.sail:100"""

    value: flag_change


@record
class MultiplyWide(instruction):
    """multiply_divide.sail:21"""

    sign: signedness
    size: int
    x: operand


@record
class Multiply(instruction):
    """multiply_divide.sail:36"""

    size: int
    r: Bits5
    source: operand
    constant: option[Bits64]


@record
class Divide(instruction):
    """multiply_divide.sail:60"""

    sign: signedness
    size: int
    x: operand


@record
class Shift(instruction):
    """shift.sail:44"""

    op: shift
    size: int
    destination: operand
    count_: count


@record
class ShiftDouble(instruction):
    """shift.sail:86"""

    way: direction
    size: int
    destination: operand
    r: Bits5
    count_: count


@record
class TestBit(instruction):
    """bits.sail:7"""

    op: bit_test
    kind: access_kind
    size: int
    x: operand
    offset: operand


@record
class ScanBits(instruction):
    """bits.sail:52"""

    way: scan
    size: int
    r: Bits5
    x: operand


@record
class CountZeros(instruction):
    """bits.sail:74"""

    way: scan
    size: int
    r: Bits5
    x: operand


@record
class CountOnes(instruction):
    """bits.sail:93"""

    size: int
    r: Bits5
    x: operand


@record
class SwapBytes(instruction):
    """bits.sail:114"""

    size: int
    r: Bits5


@record
class Push(instruction):
    """control.sail:18"""

    value: operand


@record
class Pop(instruction):
    """control.sail:29"""

    value: operand


@record
class Leave(instruction):
    """control.sail:46"""


@record
class JumpIf(instruction):
    """control.sail:56"""

    cc: Bits4
    target: Bits64


@record
class Jump(instruction):
    """control.sail:80"""

    value: target


@record
class Call(instruction):
    """control.sail:89"""

    value: target


@record
class Return(instruction):
    """control.sail:104"""


@record
class StringOp(instruction):
    """strings.sail:5"""

    op: string_op
    repeats: bool
    size: int


@record
class Hint(instruction):
    """system.sail:7"""

    value: hint


@record
class LongNop(instruction):
    """system.sail:24"""

    size: int
    x: operand


@record
class Prefetch(instruction):
    """system.sail:35"""

    level: Bits2
    a: address


@record
class Syscall(instruction):
    """system.sail:46"""


@record
class Trap(instruction):
    """system.sail:62"""

    value: trap


@record
class Exchange(instruction):
    """atomic.sail:5"""

    size: int
    x: operand
    r: Bits5


@record
class ExchangeAdd(instruction):
    """atomic.sail:26"""

    kind: access_kind
    size: int
    x: operand
    r: Bits5


@record
class CompareExchange(instruction):
    """atomic.sail:43"""

    kind: access_kind
    size: int
    x: operand
    r: Bits5


@record
class CompareExchangePair(instruction):
    """atomic.sail:66"""

    kind: access_kind
    half: int
    a: address


@record
class Fence(instruction):
    """atomic.sail:92"""

    value: fence


class signedness(SailEnum):
    """move.sail:23"""

    Unsigned = "Unsigned"
    Signed = "Signed"


Unsigned: signedness = signedness.Unsigned
Signed: signedness = signedness.Signed


class binary(SailEnum):
    """arithmetic.sail:5"""

    ADD = "ADD"
    OR = "OR"
    ADC = "ADC"
    SBB = "SBB"
    AND = "AND"
    SUB = "SUB"
    XOR = "XOR"


ADD: binary = binary.ADD
OR: binary = binary.OR
ADC: binary = binary.ADC
SBB: binary = binary.SBB
AND: binary = binary.AND
SUB: binary = binary.SUB
XOR: binary = binary.XOR


class unary(SailEnum):
    """arithmetic.sail:73"""

    INC = "INC"
    DEC = "DEC"
    NOT = "NOT"
    NEG = "NEG"


INC: unary = unary.INC
DEC: unary = unary.DEC
NOT: unary = unary.NOT
NEG: unary = unary.NEG


class flag_change(SailEnum):
    """arithmetic.sail:98"""

    CMC = "CMC"
    CLC = "CLC"
    STC = "STC"
    CLD = "CLD"
    STD = "STD"


CMC: flag_change = flag_change.CMC
CLC: flag_change = flag_change.CLC
STC: flag_change = flag_change.STC
CLD: flag_change = flag_change.CLD
STD: flag_change = flag_change.STD


class count(Variant):
    """shift.sail:3"""

    __slots__ = ()


@record
class ByCL(count):
    """shift.sail:3"""


@record
class By(count):
    """shift.sail:3"""

    value: Bits8


class shift(SailEnum):
    """shift.sail:42"""

    ROL = "ROL"
    ROR = "ROR"
    SHL = "SHL"
    SHR = "SHR"
    SAR = "SAR"


ROL: shift = shift.ROL
ROR: shift = shift.ROR
SHL: shift = shift.SHL
SHR: shift = shift.SHR
SAR: shift = shift.SAR


class direction(SailEnum):
    """shift.sail:84"""

    Left = "Left"
    Right = "Right"


Left: direction = direction.Left
Right: direction = direction.Right


class bit_test(SailEnum):
    """bits.sail:5"""

    BT = "BT"
    BTS = "BTS"
    BTR = "BTR"
    BTC = "BTC"


BT: bit_test = bit_test.BT
BTS: bit_test = bit_test.BTS
BTR: bit_test = bit_test.BTR
BTC: bit_test = bit_test.BTC


class scan(SailEnum):
    """From the lowest bit, or from the highest.

    bits.sail:50
    """

    Forward = "Forward"
    Reverse = "Reverse"


Forward: scan = scan.Forward
Reverse: scan = scan.Reverse


class target(Variant):
    """control.sail:66"""

    __slots__ = ()


@record
class Relative(target):
    """control.sail:66"""

    value: Bits64


@record
class Indirect(target):
    """control.sail:66"""

    value: operand


class string_op(SailEnum):
    """strings.sail:3"""

    MOVS = "MOVS"
    STOS = "STOS"


MOVS: string_op = string_op.MOVS
STOS: string_op = string_op.STOS


class hint(SailEnum):
    """system.sail:5"""

    NOP = "NOP"
    PAUSE = "PAUSE"
    ENDBR64 = "ENDBR64"


NOP: hint = hint.NOP
PAUSE: hint = hint.PAUSE
ENDBR64: hint = hint.ENDBR64


class trap(SailEnum):
    """system.sail:60"""

    INT3 = "INT3"
    UD2 = "UD2"
    HLT = "HLT"


INT3: trap = trap.INT3
UD2: trap = trap.UD2
HLT: trap = trap.HLT


class fence(SailEnum):
    """atomic.sail:90"""

    LFENCE = "LFENCE"
    MFENCE = "MFENCE"
    SFENCE = "SFENCE"


LFENCE: fence = fence.LFENCE
MFENCE: fence = fence.MFENCE
SFENCE: fence = fence.SFENCE


@record
class prefixes(Struct):
    """decode.sail:22"""

    prefix_: prefix
    is_word: bool
    segment_: segment
    rex: Bits8
