"""A quick sample of each bundled spec against the real oracles. `.ci/run` does the whole runs."""

import json
import shutil
import subprocess
from copy import copy
from dataclasses import replace

import pytest

from sail_isa import riscv64
from sailc.difftest import Result, run
from sailc.difftest.campaign import Campaign, Plan
from sailc.difftest.case import Case, Lost
from sailc.difftest.oracles.qemu import Qemu
from sailc.difftest.target.subject import Subject
from sailrt import Isa, Thrown
from tests.support.command import sailc

QEMU = {"riscv64": "qemu-riscv64", "aarch64": "qemu-aarch64", "power": "qemu-ppc64"}


def need_qemu(isa):
    if not shutil.which(QEMU[isa]):
        pytest.skip(f"needs {QEMU[isa]}")


@pytest.mark.parametrize("isa", ["riscv64", "aarch64"])
def test_agrees_with_unicorn_and_capstone(isa):
    report = run(isa, "unicorn", cases=1500, seed=7)
    assert report.passed, str(report)
    assert report.compared > 1200
    assert report.syntax.agreed > 150


def test_power_agrees_with_capstone():
    report = run("power", "capstone", cases=500)
    assert report.passed, str(report)


@pytest.mark.parametrize("isa", QEMU)
def test_agrees_with_qemu(isa):
    need_qemu(isa)
    report = run(isa, "qemu", cases=500, seed=8, syntax=False)
    assert report.passed, str(report)
    assert report.compared > 450


@pytest.mark.parametrize("isa", QEMU)
def test_specialised_blocks_agree_with_the_monadic_form(isa):
    report = run(isa, "specialised", cases=150)
    assert report.passed, str(report)


class Altered(dict):
    """A form of a model, with some functions replaced."""

    def __init__(self, form, **functions):
        super().__init__(functions)
        self.form = form

    def __missing__(self, name):
        return self.form[name]

    def __contains__(self, name):
        return name in self.form


def riscv_with(**functions):
    isa = riscv64.ISA
    direct = Altered(isa.model.direct, **functions)
    return Isa(replace(isa.model, direct=direct), isa.manifest, isa.program)


def test_capstone_notices_a_wrong_mnemonic():
    printed = riscv64.ISA.model.direct["assembly_forwards"]
    isa = riscv_with(assembly_forwards=lambda *args: printed(*args).replace("xori", "ori"))
    found = run(isa, "capstone", cases=300).syntax.mismatches
    assert any("the spec gives `ori " in each for each in found)


def test_capstone_notices_a_decoder_that_is_too_strict():
    matches = riscv64.ISA.model.direct["encoding_backwards_matches"]
    isa = riscv_with(encoding_backwards_matches=lambda state, op: op & 0xFFF != 0xFB7 and matches(state, op))
    found = run(isa, "capstone", cases=200, only="LoadUpper").syntax.mismatches
    assert found
    assert all("does not decode it, and capstone gives `lui t6" in each for each in found)


def test_a_spec_that_traps_at_every_address_does_not_pass_for_a_fault_of_the_oracle():
    isa = riscv64.ISA

    def execute(instruction):
        raise Thrown(isa.model.constructors["MisalignedLoad"](0))
        yield

    trapping = copy(isa)
    trapping.footprint(isa.assemble("lr.d x1, (x2)"))  # So that it keeps the true footprints.
    trapping.model = replace(isa.model, monadic={"execute": execute})
    report = run(trapping, "unicorn", cases=40, only="LoadReserved", show=0, syntax=False)
    assert report.mismatches > 30


def test_qemu_loses_only_a_case_that_hangs_or_ends_it():
    need_qemu("riscv64")
    subject = Subject("riscv64")
    registers = dict.fromkeys(subject.masks, 0) | {"x17": 93, "x10": 5}
    lines = ["li x5, 1", "j 0", "li x5, 2", "ecall", "li x5, 3"]
    cases = [
        Case(subject.layout.slot(number), (subject.assemble(line, ""),), registers)
        for number, line in enumerate(lines)
    ]
    results = Qemu(subject, timeout=2).run(cases)
    assert [result.registers["x5"] for result in results[::2]] == [1, 2, 3]
    assert results[1::2] == [Lost("gave no answer in 2 s"), Lost("exited with status 5")]


def test_logs_of_emitted_programs_are_compared(tmp_path):
    need_qemu("riscv64")
    emitted = sailc("difftest", "--isa", "riscv64", "--seed", 3, "-n", 15, "--emit", tmp_path)
    (program,), log = emitted.stdout.split(), tmp_path / "board.log"
    whole = subprocess.check_output(["qemu-riscv64", program])

    def compared(data):
        log.write_bytes(data)
        status, printed, complaint = sailc("difftest", "--isa", "riscv64", "--log", tmp_path, "--show", 0)
        return status, (printed or complaint).splitlines()[-1]

    for data, status, said in [
        (whole, 0, "15 cases, 0 mismatches"),
        (whole[:-8] + bytes([whole[-8] ^ 1]) + whole[-7:], 1, "15 cases, 1 mismatch,"),
        (whole[:-900], 1, "0 mismatches, 2 lost"),
        (whole.replace(b'"seed": 3', b'"seed": 4'), 1, "its program had other cases"),
        (whole.replace(b"log 2", b"log 3"), 1, "logs of versions 1 and 2 only"),
        (b"Illegal instruction\n", 1, "not what a program from `--emit` prints"),
    ]:
        found = compared(data)
        assert found[0] == status
        assert said in found[1]


@pytest.mark.parametrize(
    ("isa", "digest"),
    [("riscv64", "6469337ba927bbfd"), ("aarch64", "49f3523cd4aa1acb"), ("power", "84cc8813ea94159e")],
)
def test_the_cases_of_a_log_of_version_1_are_made_again(tmp_path, isa, digest):
    """Commit 7dc1215 gave these digests. An instruction added since must be of an extension in the facts."""
    heading = {"isa": isa, "seed": 5, "only": [], "batch": 0, "size": 500, "digest": digest}
    (tmp_path / "empty.log").write_text(f"sailc-difftest-log 1 {json.dumps(heading)}\n")
    _, printed, complaint = sailc("difftest", "--isa", isa, "--log", tmp_path, "--show", 0)
    assert (complaint, "lost: left a log that ends here" in printed) == ("", True)


def test_a_stand_in_runs_for_what_an_oracle_lacks():
    campaign = Campaign(Plan("riscv64", "unicorn", cases=40, only=("LoadAcquire",)))
    report = campaign.run(syntax=False)
    assert report.passed, str(report)
    assert all("Zalasr" in reason for reason in report.reasons("agreed"))


def test_an_oracle_of_ones_own_gets_floating_point_only_on_request():
    pytest.importorskip("softfloatpy")
    seen = set()

    class Idle:
        def run(self, case):
            seen.update(case.registers)
            return Result({}, case.address + len(case.code))

    report = run("riscv64", Idle, cases=20, only="fence", timeout=None)
    assert ("f0" in seen, "left out: F; `--with F` adds it" in report.notes) == (False, True)
    run("riscv64", Idle, cases=20, only="fence", timeout=None, with_="F")
    assert "f0" in seen
