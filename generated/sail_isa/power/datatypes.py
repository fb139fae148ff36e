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
Bits8: TypeAlias = int
Bits9: TypeAlias = int
Bits10: TypeAlias = int
Bits14: TypeAlias = int
Bits16: TypeAlias = int
Bits24: TypeAlias = int
Bits26: TypeAlias = int
Bits32: TypeAlias = int
Bits62: TypeAlias = int
Bits64: TypeAlias = int
Bits1024: TypeAlias = int


class instruction(Variant):
    """instruction.sail:3"""

    __slots__ = ()


@record
class B(instruction):
    """branch.sail:66"""

    LI: Bits24
    AA: Bits1
    LK: Bits1


@record
class BC(instruction):
    """branch.sail:79"""

    BO: Bits5
    BI: Bits5
    BD: Bits14
    AA: Bits1
    LK: Bits1


@record
class BCLR(instruction):
    """branch.sail:101"""

    BO: Bits5
    BI: Bits5
    BH: Bits2
    LK: Bits1


@record
class BCCTR(instruction):
    """branch.sail:125"""

    BO: Bits5
    BI: Bits5
    BH: Bits2
    LK: Bits1


@record
class SC(instruction):
    """branch.sail:146"""


@record
class CR_LOGICAL(instruction):
    """condition.sail:7"""

    op: cr_op
    BT: Bits5
    BA: Bits5
    BB: Bits5


@record
class MCRF(instruction):
    """condition.sail:69"""

    BF: Bits3
    BFA: Bits3


@record
class LOAD(instruction):
    """load.sail:32"""

    op: load_op
    U: Bits1
    RT: Bits5
    RA: Bits5
    D: Bits16


@record
class LOAD_INDEXED(instruction):
    """load.sail:59"""

    op: load_op
    U: Bits1
    RT: Bits5
    RA: Bits5
    RB: Bits5


@record
class STORE(instruction):
    """store.sail:16"""

    n: int
    U: Bits1
    RS: Bits5
    RA: Bits5
    D: Bits16


@record
class STORE_INDEXED(instruction):
    """store.sail:34"""

    n: int
    U: Bits1
    RS: Bits5
    RA: Bits5
    RB: Bits5


@record
class LOAD_REVERSED(instruction):
    """byte_reverse.sail:14"""

    n: int
    RT: Bits5
    RA: Bits5
    RB: Bits5


@record
class STORE_REVERSED(instruction):
    """byte_reverse.sail:30"""

    n: int
    RS: Bits5
    RA: Bits5
    RB: Bits5


@record
class LMW(instruction):
    """multiple.sail:34"""

    RT: Bits5
    RA: Bits5
    D: Bits16


@record
class STMW(instruction):
    """multiple.sail:48"""

    RS: Bits5
    RA: Bits5
    D: Bits16


@record
class LSWI(instruction):
    """multiple.sail:58"""

    RT: Bits5
    RA: Bits5
    NB: Bits5


@record
class LSWX(instruction):
    """multiple.sail:72"""

    RT: Bits5
    RA: Bits5
    RB: Bits5


@record
class STSWI(instruction):
    """multiple.sail:90"""

    RS: Bits5
    RA: Bits5
    NB: Bits5


@record
class STSWX(instruction):
    """multiple.sail:100"""

    RS: Bits5
    RA: Bits5
    RB: Bits5


@record
class ADDI(instruction):
    """add.sail:22"""

    RT: Bits5
    RA: Bits5
    SI: Bits16


@record
class ADDIS(instruction):
    """add.sail:35"""

    RT: Bits5
    RA: Bits5
    SI: Bits16


@record
class ADDIC(instruction):
    """add.sail:47"""

    RT: Bits5
    RA: Bits5
    SI: Bits16
    Rc: Bits1


@record
class SUBFIC(instruction):
    """add.sail:60"""

    RT: Bits5
    RA: Bits5
    SI: Bits16


@record
class ADD_BINARY(instruction):
    """add.sail:72"""

    op: add_op
    RT: Bits5
    RA: Bits5
    RB: Bits5
    OE: Bits1
    Rc: Bits1


@record
class ADD_UNARY(instruction):
    """add.sail:118"""

    op: add_unary_op
    RT: Bits5
    RA: Bits5
    OE: Bits1
    Rc: Bits1


@record
class MULLI(instruction):
    """multiply_divide.sail:36"""

    RT: Bits5
    RA: Bits5
    SI: Bits16


@record
class MULTIPLY_LOW(instruction):
    """multiply_divide.sail:46"""

    L: Bits1
    RT: Bits5
    RA: Bits5
    RB: Bits5
    OE: Bits1
    Rc: Bits1


@record
class MULTIPLY_HIGH(instruction):
    """multiply_divide.sail:63"""

    sign: signedness
    L: Bits1
    RT: Bits5
    RA: Bits5
    RB: Bits5
    Rc: Bits1


@record
class DIVIDE(instruction):
    """multiply_divide.sail:95"""

    sign: signedness
    L: Bits1
    RT: Bits5
    RA: Bits5
    RB: Bits5
    OE: Bits1
    Rc: Bits1


@record
class DIVIDE_EXTENDED(instruction):
    """multiply_divide.sail:115"""

    sign: signedness
    L: Bits1
    RT: Bits5
    RA: Bits5
    RB: Bits5
    OE: Bits1
    Rc: Bits1


@record
class CMP(instruction):
    """compare.sail:9"""

    sign: signedness
    BF: Bits3
    L: Bits1
    RA: Bits5
    RB: Bits5


@record
class CMPI(instruction):
    """compare.sail:24"""

    BF: Bits3
    L: Bits1
    RA: Bits5
    SI: Bits16


@record
class CMPLI(instruction):
    """compare.sail:37"""

    BF: Bits3
    L: Bits1
    RA: Bits5
    UI: Bits16


@record
class TRAP(instruction):
    """compare.sail:75"""

    L: Bits1
    TO: Bits5
    RA: Bits5
    RB: Bits5


@record
class TRAP_IMMEDIATE(instruction):
    """compare.sail:89"""

    L: Bits1
    TO: Bits5
    RA: Bits5
    SI: Bits16


@record
class ISEL(instruction):
    """compare.sail:103"""

    RT: Bits5
    RA: Bits5
    RB: Bits5
    selector: Bits5


@record
class LOGICAL_IMMEDIATE(instruction):
    """logical.sail:7"""

    op: immediate_op
    RA: Bits5
    RS: Bits5
    UI: Bits16


@record
class LOGICAL(instruction):
    """logical.sail:46"""

    op: logical_op
    RA: Bits5
    RS: Bits5
    RB: Bits5
    Rc: Bits1


@record
class LOGICAL_UNARY(instruction):
    """logical.sail:99"""

    op: unary_op
    RA: Bits5
    RS: Bits5
    Rc: Bits1


@record
class COUNT(instruction):
    """logical.sail:138"""

    op: count_op
    RA: Bits5
    RS: Bits5


@record
class CMPB(instruction):
    """logical.sail:183"""

    RA: Bits5
    RS: Bits5
    RB: Bits5


@record
class BPERMD(instruction):
    """logical.sail:199"""

    RA: Bits5
    RS: Bits5
    RB: Bits5


@record
class RLWINM(instruction):
    """rotate_word.sail:16"""

    RA: Bits5
    RS: Bits5
    SH: Bits5
    MB: Bits5
    ME: Bits5
    Rc: Bits1


@record
class RLWNM(instruction):
    """rotate_word.sail:57"""

    RA: Bits5
    RS: Bits5
    RB: Bits5
    MB: Bits5
    ME: Bits5
    Rc: Bits1


@record
class RLWIMI(instruction):
    """rotate_word.sail:71"""

    RA: Bits5
    RS: Bits5
    SH: Bits5
    MB: Bits5
    ME: Bits5
    Rc: Bits1


@record
class RLDICL(instruction):
    """rotate_doubleword.sail:10"""

    RA: Bits5
    RS: Bits5
    SH: Bits6
    MB: Bits6
    Rc: Bits1


@record
class RLDICR(instruction):
    """rotate_doubleword.sail:35"""

    RA: Bits5
    RS: Bits5
    SH: Bits6
    ME: Bits6
    Rc: Bits1


@record
class RLDIC(instruction):
    """rotate_doubleword.sail:59"""

    RA: Bits5
    RS: Bits5
    SH: Bits6
    MB: Bits6
    Rc: Bits1


@record
class RLDIMI(instruction):
    """rotate_doubleword.sail:74"""

    RA: Bits5
    RS: Bits5
    SH: Bits6
    MB: Bits6
    Rc: Bits1


@record
class RLDCL(instruction):
    """rotate_doubleword.sail:91"""

    RA: Bits5
    RS: Bits5
    RB: Bits5
    MB: Bits6
    Rc: Bits1


@record
class RLDCR(instruction):
    """rotate_doubleword.sail:104"""

    RA: Bits5
    RS: Bits5
    RB: Bits5
    ME: Bits6
    Rc: Bits1


@record
class SHIFT(instruction):
    """shift.sail:15"""

    op: shift_op
    RA: Bits5
    RS: Bits5
    RB: Bits5
    Rc: Bits1


@record
class SRAWI(instruction):
    """shift.sail:55"""

    RA: Bits5
    RS: Bits5
    SH: Bits5
    Rc: Bits1


@record
class SRADI(instruction):
    """shift.sail:66"""

    RA: Bits5
    RS: Bits5
    SH: Bits6
    Rc: Bits1


@record
class MTSPR(instruction):
    """move.sail:18"""

    n: spr
    RS: Bits5


@record
class MFSPR(instruction):
    """move.sail:33"""

    n: spr
    RT: Bits5


@record
class MTCRF(instruction):
    """move.sail:48"""

    FXM: Bits8
    RS: Bits5


@record
class MTOCRF(instruction):
    """move.sail:63"""

    FXM: Bits8
    RS: Bits5


@record
class MFCR(instruction):
    """move.sail:74"""

    value: Bits5


@record
class MFOCRF(instruction):
    """move.sail:84"""

    RT: Bits5
    FXM: Bits8


@record
class BARRIER(instruction):
    """synchronise.sail:7"""

    value: barrier_kind


@record
class LOAD_RESERVE(instruction):
    """synchronise.sail:32"""

    n: int
    RT: Bits5
    RA: Bits5
    RB: Bits5
    EH: Bits1


@record
class STORE_CONDITIONAL(instruction):
    """synchronise.sail:49"""

    n: int
    RS: Bits5
    RA: Bits5
    RB: Bits5


@record
class TOUCH(instruction):
    """synchronise.sail:72"""

    op: touch_op
    TH: Bits5
    RA: Bits5
    RB: Bits5


class exception(Variant):
    """What hands control to the operating system.

    instruction.sail:16
    """

    __slots__ = ()


@record
class SystemCall(exception):
    """instruction.sail:17"""


@record
class Trap(exception):
    """instruction.sail:18"""


@record
class InvalidForm(exception):
    """instruction.sail:19"""


@record
class Alignment(exception):
    """instruction.sail:20"""

    value: Bits64


class access(SailEnum):
    """storage.sail:4"""

    Plain = "Plain"
    Reserved = "Reserved"


Plain: access = access.Plain
Reserved: access = access.Reserved


class cr_op(SailEnum):
    """condition.sail:5"""

    CRAND = "CRAND"
    CRNAND = "CRNAND"
    CROR = "CROR"
    CRXOR = "CRXOR"
    CRNOR = "CRNOR"
    CREQV = "CREQV"
    CRANDC = "CRANDC"
    CRORC = "CRORC"


CRAND: cr_op = cr_op.CRAND
CRNAND: cr_op = cr_op.CRNAND
CROR: cr_op = cr_op.CROR
CRXOR: cr_op = cr_op.CRXOR
CRNOR: cr_op = cr_op.CRNOR
CREQV: cr_op = cr_op.CREQV
CRANDC: cr_op = cr_op.CRANDC
CRORC: cr_op = cr_op.CRORC


class load_op(SailEnum):
    """load.sail:3"""

    LBZ = "LBZ"
    LHZ = "LHZ"
    LHA = "LHA"
    LWZ = "LWZ"
    LWA = "LWA"
    LD = "LD"


LBZ: load_op = load_op.LBZ
LHZ: load_op = load_op.LHZ
LHA: load_op = load_op.LHA
LWZ: load_op = load_op.LWZ
LWA: load_op = load_op.LWA
LD: load_op = load_op.LD


class add_op(SailEnum):
    """add.sail:70"""

    ADD = "ADD"
    SUBF = "SUBF"
    ADDC = "ADDC"
    SUBFC = "SUBFC"
    ADDE = "ADDE"
    SUBFE = "SUBFE"


ADD: add_op = add_op.ADD
SUBF: add_op = add_op.SUBF
ADDC: add_op = add_op.ADDC
SUBFC: add_op = add_op.SUBFC
ADDE: add_op = add_op.ADDE
SUBFE: add_op = add_op.SUBFE


class add_unary_op(SailEnum):
    """add.sail:116"""

    ADDME = "ADDME"
    SUBFME = "SUBFME"
    ADDZE = "ADDZE"
    SUBFZE = "SUBFZE"
    NEG = "NEG"


ADDME: add_unary_op = add_unary_op.ADDME
SUBFME: add_unary_op = add_unary_op.SUBFME
ADDZE: add_unary_op = add_unary_op.ADDZE
SUBFZE: add_unary_op = add_unary_op.SUBFZE
NEG: add_unary_op = add_unary_op.NEG


class signedness(SailEnum):
    """multiply_divide.sail:6"""

    Signed = "Signed"
    Unsigned = "Unsigned"


Signed: signedness = signedness.Signed
Unsigned: signedness = signedness.Unsigned


class immediate_op(SailEnum):
    """logical.sail:5"""

    ANDI = "ANDI"
    ANDIS = "ANDIS"
    ORI = "ORI"
    ORIS = "ORIS"
    XORI = "XORI"
    XORIS = "XORIS"


ANDI: immediate_op = immediate_op.ANDI
ANDIS: immediate_op = immediate_op.ANDIS
ORI: immediate_op = immediate_op.ORI
ORIS: immediate_op = immediate_op.ORIS
XORI: immediate_op = immediate_op.XORI
XORIS: immediate_op = immediate_op.XORIS


class logical_op(SailEnum):
    """logical.sail:44"""

    AND = "AND"
    OR = "OR"
    XOR = "XOR"
    NAND = "NAND"
    NOR = "NOR"
    EQV = "EQV"
    ANDC = "ANDC"
    ORC = "ORC"


AND: logical_op = logical_op.AND
OR: logical_op = logical_op.OR
XOR: logical_op = logical_op.XOR
NAND: logical_op = logical_op.NAND
NOR: logical_op = logical_op.NOR
EQV: logical_op = logical_op.EQV
ANDC: logical_op = logical_op.ANDC
ORC: logical_op = logical_op.ORC


class unary_op(SailEnum):
    """logical.sail:97"""

    EXTSB = "EXTSB"
    EXTSH = "EXTSH"
    EXTSW = "EXTSW"
    CNTLZW = "CNTLZW"
    CNTLZD = "CNTLZD"


EXTSB: unary_op = unary_op.EXTSB
EXTSH: unary_op = unary_op.EXTSH
EXTSW: unary_op = unary_op.EXTSW
CNTLZW: unary_op = unary_op.CNTLZW
CNTLZD: unary_op = unary_op.CNTLZD


class count_op(SailEnum):
    """logical.sail:136"""

    POPCNTB = "POPCNTB"
    POPCNTW = "POPCNTW"
    POPCNTD = "POPCNTD"
    PRTYW = "PRTYW"
    PRTYD = "PRTYD"


POPCNTB: count_op = count_op.POPCNTB
POPCNTW: count_op = count_op.POPCNTW
POPCNTD: count_op = count_op.POPCNTD
PRTYW: count_op = count_op.PRTYW
PRTYD: count_op = count_op.PRTYD


class shift_op(SailEnum):
    """shift.sail:13"""

    SLW = "SLW"
    SRW = "SRW"
    SRAW = "SRAW"
    SLD = "SLD"
    SRD = "SRD"
    SRAD = "SRAD"


SLW: shift_op = shift_op.SLW
SRW: shift_op = shift_op.SRW
SRAW: shift_op = shift_op.SRAW
SLD: shift_op = shift_op.SLD
SRD: shift_op = shift_op.SRD
SRAD: shift_op = shift_op.SRAD


class spr(SailEnum):
    """move.sail:3"""

    SPR_XER = "SPR_XER"
    SPR_LR = "SPR_LR"
    SPR_CTR = "SPR_CTR"


SPR_XER: spr = spr.SPR_XER
SPR_LR: spr = spr.SPR_LR
SPR_CTR: spr = spr.SPR_CTR


class barrier_kind(SailEnum):
    """synchronise.sail:5"""

    SYNC = "SYNC"
    LWSYNC = "LWSYNC"
    EIEIO = "EIEIO"
    ISYNC = "ISYNC"


SYNC: barrier_kind = barrier_kind.SYNC
LWSYNC: barrier_kind = barrier_kind.LWSYNC
EIEIO: barrier_kind = barrier_kind.EIEIO
ISYNC: barrier_kind = barrier_kind.ISYNC


class touch_op(SailEnum):
    """synchronise.sail:70"""

    DCBT = "DCBT"
    DCBTST = "DCBTST"


DCBT: touch_op = touch_op.DCBT
DCBTST: touch_op = touch_op.DCBTST
