import struct
import sys

import pytest

from sail_isa.riscv64 import ISA
from sailrt import DecodeError, Error, GuestError, Machine
from tests.support.isas import TIERS

INVALID, BY_ZERO, INEXACT = 0x10, 0x08, 0x01
BOX, MASK = 0xFFFF_FFFF << 32, (1 << 64) - 1
NAN, SIGNALLING = 0x7FF8 << 48, (0x7FF0 << 48) + 1
FS = 3 << 13


def double(number):
    return int.from_bytes(struct.pack(">d", number))


def single(number):
    return BOX | int.from_bytes(struct.pack(">f", number))


def after(*lines, **registers):
    machine = Machine(ISA, form="direct")
    for name, value in registers.items():
        machine.registers[name] = value
    for line in lines:
        machine.execute(line)
    return machine.registers


@pytest.mark.parametrize(
    ("text", "inputs", "result", "flags"),
    [
        ("fadd.d fa0, f1, f2", [double(0.1), double(0.2)], double(0.1 + 0.2), INEXACT),
        ("fsub.d fa0, f1, f2, rdn", [double(1), double(1)], double(-0.0), 0),
        ("fdiv.s fa0, f1, f2", [single(-1), single(0)], single(float("-inf")), BY_ZERO),
        ("fmul.s fa0, f1, f2", [single(2) - BOX, single(2)], BOX | 0x7FC0_0000, 0),
        ("fsqrt.d fa0, f1", [double(-1)], NAN, INVALID),
        ("fnmadd.d fa0, f1, f2, f3", [double(2), double(3), double(-6)], double(0), 0),
        ("fnmsub.s fa0, f1, f2, f3", [single(2), single(3), single(1)], single(-5), 0),
        ("fmin.d fa0, f1, f2", [double(0), double(-0.0)], double(-0.0), 0),
        ("fmax.d fa0, f1, f2", [SIGNALLING, double(-3)], double(-3), INVALID),
        ("fneg.d fa0, f1", [SIGNALLING], 1 << 63 | SIGNALLING, 0),
        ("fcvt.s.d fa0, f1, rup", [double(1 + 2**-30)], single(1 + 2**-23), INEXACT),
        ("feq.d a0, f1, f2", [NAN, NAN], 0, 0),
        ("fle.d a0, f1, f2", [NAN, NAN], 0, INVALID),
        ("fle.s a0, f1, f2", [single(0), single(-0.0)], 1, 0),
        ("fclass.d a0, f1", [1 << 63 | 1], 1 << 2, 0),
        ("fcvt.l.d a0, f1, rmm", [double(-2.5)], -3 & MASK, INEXACT),
        ("fcvt.wu.d a0, f1", [double(1e10)], MASK, INVALID),
        ("fmv.x.w a0, f1", [0x1234_5678_8000_0001], BOX | 0x8000_0001, 0),
    ],
)
def test_results_and_flags(text, inputs, result, flags):
    pytest.importorskip("softfloatpy")
    registers = after(text, **{f"f{number}": value for number, value in enumerate(inputs, 1)})
    assert (registers[text.split()[1].rstrip(",")], registers["fcsr"]) == (result, flags)


def test_the_dynamic_mode_is_that_of_frm():
    pytest.importorskip("softfloatpy")
    registers = after("fsflagsi 8", "fsrmi 3", "fcvt.w.d a0, f1", "frcsr a1", f1=double(2.25))
    assert (registers["a0"], registers["a1"]) == (3, 3 << 5 | BY_ZERO | INEXACT)
    with pytest.raises(GuestError, match="IllegalInstruction"):
        after("fsrmi 5", "fcvt.w.d a0, f1")
    with pytest.raises(DecodeError):
        ISA.decode(ISA.assemble("fadd.s f0, f0, f0, rne") | 5 << 12)


def test_mstatus_holds_the_state_of_the_unit():
    assert after("c.fsd f8, 8(a0)", "fmv.x.d a0, f1")["mstatus"] & FS == 1 << 13
    assert after("flw f1, 0(a0)", "csrr a0, mstatus")["a0"] & (1 << 63 | FS) == 1 << 63 | FS
    for text in ("fld f1, 0(a0)", "c.fsdsp f1, 0(sp)", "frrm a0", "fclass.s a0, f1"):
        with pytest.raises(GuestError, match="IllegalInstruction"):
            after("csrc mstatus, a1", text, a1=FS)


def test_only_what_rounds_needs_softfloat(monkeypatch):
    monkeypatch.setitem(sys.modules, "softfloatpy", None)
    monkeypatch.delitem(sys.modules, "sailrt.platforms.riscv.floats", raising=False)
    assert after("fsw f1, 0(a0)", "flw f2, 0(a0)", f1=7)["f2"] == BOX | 7
    with pytest.raises(Error, match="pip install"):
        after("fadd.d f1, f1, f1")


@pytest.mark.parametrize("tier", TIERS)
def test_floats_are_specialised(tier):
    pytest.importorskip("softfloatpy")
    pytest.importorskip("llvmlite")
    loop = """addi a0, a0, 1; fcvt.d.l f1, a0; fsqrt.d f1, f1; fmadd.d f2, f1, f1, f2; fcvt.s.d f3, f2
    fsw f3, 0(x0); flw f4, 0(x0); fneg.s f4, f4; fmin.s f5, f5, f4; flt.s a1, f5, f3; fclass.s a2, f5
    j -44"""
    code = b"".join(ISA.to_bytes(ISA.assemble(line)) for line in loop.replace("\n", ";").split(";"))
    machines = [Machine(ISA, form=form) for form in ("direct", tier)]
    for machine in machines:
        machine.pc = 0x1000
        machine.memory.write(0x1000, code)
        machine.run(2400)
    assert dict(machines[0].registers) == dict(machines[1].registers)
    assert machines[1].specialised_instructions > 1500
