"""The formulas of difftest.toml, the files that it extends, and what it tells QEMU."""

import os
import shutil
from types import SimpleNamespace

import pytest

from sailc.difftest import DifftestError, Result, run
from sailc.difftest.target.facts import load_facts
from sailc.difftest.target.subject import Subject
from sailc.driver.inputs import bundled_specs
from sailrt.platforms import platform_folder

OFFICIAL = os.environ.get("SAILC_OFFICIAL_RISCV")
needs_qemu = pytest.mark.skipif(not shutil.which("qemu-riscv64"), reason="needs qemu-riscv64")


@pytest.fixture
def extending(tmp_path):
    """The facts of the bundled RISC-V, with more."""

    def write(text):
        base = (bundled_specs()["riscv64"] / "difftest.toml").as_posix()
        (tmp_path / "facts.toml").write_text(f"version = 1\nextends = '{base}'\n{text}")
        return tmp_path / "facts.toml"

    return write


@pytest.mark.parametrize(
    ("formula", "value"),
    [
        ("opcode[11:4] + opcode[3]", 0xBC + 1),
        ("xlen // word", 8),
        ("mstatus[14:13]", 1),  # As `prepare` left it.
        ("has('f0'), has('vr0'), width('fcsr')", (True, False, 32)),
        ("named('x', rd - 20) if major == 0x4D else 0", 99),
        ("misa[12]", 1),  # A constant of the spec.
    ],
)
def test_a_formula(formula, value):
    assert Subject("riscv64").formulas.value(formula, {"opcode": 0xABCD, "x3": 99}) == value


@pytest.mark.parametrize(
    ("text", "said"),
    [
        ("define.a = '1 +'", "the formula `1 +` is malformed"),
        ("define.a = 'xlen.real'", "a formula has no Attribute"),
        ("define.a = 'xlen[3:]'", "a range of bits is `[high:low]`"),
        ("extensions.F.when = 'xlem'", "nothing is called `xlem`; did you mean `xlen`?"),
        ("extensions.F.when = 'a'\ndefine.a = 'a'", "a definition uses itself"),
        ("extensions.F.when = 'width(1)'", "in `width(1)`"),
        ("extensions.F.unit.file = 'g{}'", "no bit-vector register `g0`"),
        ("extensions.F.unit.legal = 'False'", "never drew values that are `legal`"),
        ("extensions.F.unit.element = '7'", "not the width of an element"),
        ("extensions.F.unit.controls.fcsr = 'None'", "gave None, and not a number"),
        ("state.prepare = 'frob'", "`state.prepare`"),
        ("[[cannot_run]]\nextensions = ['Q']\nreason = ''", "`extensions` has no `Q`"),
        ("[[known_faults]]\nassembly = 'x'\nbits = [1]\nreason = ''", "`bits` is `[high, low]`"),
    ],
)
def test_bad_facts_are_explained(extending, text, said):
    with pytest.raises(DifftestError) as raised:
        run("riscv64", "direct", cases=1, only="FloatOp", facts=extending(text), timeout=None)
    assert said in str(raised.value)


@pytest.mark.parametrize(
    ("name", "said"), [("none.toml", "neither beside it"), ("facts.toml", "in a circle")]
)
def test_a_file_must_extend_one_that_exists(tmp_path, name, said):
    (tmp_path / "facts.toml").write_text(f"version = 1\nextends = '{name}'")
    with pytest.raises(DifftestError, match=said):
        load_facts(tmp_path / "facts.toml")


def test_the_platforms_facts_extend_each_other():
    shared, official, older = (
        load_facts(platform_folder("riscv") / name)
        for name in ("difftest-shared.toml", "difftest.toml", "v0_6/difftest.toml")
    )
    assert shared.harness == official.harness == older.harness
    assert official.cannot_run[-1] == shared.cannot_run[-1] != official.cannot_run[0]
    assert (official.state.completes, older.state.completes) == (("Enter_Wait",), ())


@needs_qemu
def test_qemu_is_told_the_extensions_and_one_that_it_lacks_is_skipped_by_name(extending):
    told = (
        "qemu.cpu = 'rv{xlen}'\n[extensions]\nD = { qemu = ['d'] }\nM = { assembly = '^(mul|div|rem)', %s }"
    )
    options = {"cases": 30, "only": ["Multiply", "FloatOp"], "syntax": False, "show": 0}
    assert (
        run("riscv64", "qemu", facts=extending(told % "qemu = ['old-name', 'm']"), **options).compared == 30
    )
    off = run("riscv64", "qemu", facts=extending(told % "qemu = ['m'], when = 'False'"), **options)
    assert {failure.instruction for failure in off.failures} == {"Multiply"}
    lacking = run("riscv64", "qemu", facts=extending(told % "qemu = ['unheard-of']"), **options)
    assert (lacking.passed, lacking.reasons("skipped")) == (True, {"this QEMU lacks M": off.mismatches})


@needs_qemu
def test_a_unit_that_the_handler_cannot_set_is_skipped_by_name(extending):
    facts = extending("harness.frame = ['PC', 'general']\nextensions.F.unit.save = 'sd zero, 32(s2)'")
    report = run("riscv64", "qemu", cases=30, only=["Multiply", "FloatOp"], syntax=False, facts=facts)
    assert report.passed, str(report)
    assert list(report.reasons("skipped")) == ["under this QEMU a signal handler cannot set the state of F"]


def test_a_known_fault_can_be_of_some_bits_and_of_some_operands(extending):
    def counts(entry):
        facts = extending(
            f"[[known_faults]]\nassembly = '^lui'\ndiffers = {registers}\nreason = 'x'\n{entry}"
        )
        report = run("riscv64", Idle, cases=40, only="LoadUpper", facts=facts, show=0, timeout=None)
        return report.count("known fault"), report.mismatches

    registers = [f"x{number}" for number in range(1, 32)]
    (excused, left), every = counts("when = 'rd < 16'"), counts("bits = [63, 0]")
    assert min(excused, left) > 0
    assert every == (excused + left, 0) == counts("bits = [62, 61]")[::-1]


def test_an_extension_can_be_left_out_with_its_registers():
    seen = []
    oracle = SimpleNamespace(run=lambda case: seen.append(case) or Idle().run(case))
    report = run("riscv64", oracle, cases=150, without="F", show=0, timeout=None)
    assert {name[0] for case in seen for name in case.registers} == {"x"}
    assert not any("Float" in failure.instruction for failure in report.failures)
    assert "left out: F" in str(report)
    with pytest.raises(DifftestError, match="no extension `Q` to leave out; it has F"):
        run("riscv64", oracle, without="Q")


class Idle:
    def run(self, case):
        return Result({}, case.address + len(case.code))


@needs_qemu
@pytest.mark.skipif(not OFFICIAL, reason="needs the official model")
def test_the_official_model_agrees_with_qemu():
    report = run(OFFICIAL, "qemu", cases=3000)
    assert report.passed, str(report)
    assert report.compared > 2000
