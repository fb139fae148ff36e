import json
import shlex
import shutil
import subprocess
import sys

import pytest

from tests.sailmem.c.texts import run, text
from tests.support.command import ROOT, sailc

SB = ["store(x, 1, RLX); fence(SC); r = load(y, RLX);", "store(y, 1, RLX); fence(SC); r = load(x, RLX);"]
LB = ["r = load(x, RLX); store(y, 1, RLX);", "r = load(y, RLX); store(x, 1, RLX);"]
BOTH = "locations [0:r; 1:r]"
ARM = "aarch64-linux-gnu-gcc"


def needs(compiler):
    return pytest.mark.skipif(not shutil.which(compiler), reason=f"{compiler} is not installed")


def check(folder, compiler, tests, *options):
    for index, test in enumerate(tests):
        (folder / f"{index}.litmus").write_text(test)
    status, printed, _ = sailc("litmus", folder, "--json", "--compiled-by", compiler, *options)
    return status, [json.loads(line) for line in printed.splitlines()]


@needs(ARM)
def test_compiled_code_has_the_states_of_its_source(tmp_path):
    counter = ["r = add(x, -3, RLX);", "r = 0; cas(x, &r, 4, ACQ, RLX);"]
    pointers = ["*y = 7; store(z, y, REL); r = 0;", "int *p = load(z, ACQ); r = *p;"]
    spin = ["*y = 1; store(x, 1, REL); r = 0;", "while (!load(x, ACQ)) {} r = *y;"]
    tests = [
        (SB, {"final": BOTH}),
        (counter, {"final": "locations [0:r; 1:r; x]"}),
        (pointers, {"final": "locations [1:r; 1:p]", "initial": "x = 3; z = &x;"}),
        (spin, {"final": BOTH}),
        (["r = swap(x, 2, SC);"] * 2, {"final": BOTH, "initial": "x = 9;", "parameters": "atomic_char* x"}),
    ]
    status, reports = check(tmp_path, f"{ARM} -O2", [text(*bodies, **parts) for bodies, parts in tests])
    assert [set(each["states"]) for each in reports] == [
        set(run(*bodies, **parts).states) for bodies, parts in tests
    ]
    assert [each["complete"] for each in reports] == [True, True, True, False, True]
    assert (status, {each["verdict"] for each in reports}) == (0, {"kept"})


@needs(ARM)
def test_load_buffering_is_told_from_a_fault(tmp_path):
    forgetful = f"{ARM} -O2 '-D__atomic_thread_fence(order)='"
    tests = [
        text(*LB, final=BOTH),
        text(*SB, final=BOTH),
        text("*x = 1;", "*x = 2;"),
        text("r = load(x, REL);"),
    ]
    status, (buffering, fault, racy, misused) = check(tmp_path, forgetful, tests)
    assert status == 1
    assert [
        (each["state"], each["kind"]) for report in (buffering, fault) for each in report["forbidden"]
    ] == [
        ("0:r=1; 1:r=1;", "load-buffering"),
        ("0:r=0; 1:r=0;", "fault"),
    ]
    assert "b: R y=0" in fault["forbidden"][0]["execution"]
    assert any("ldr" in line for line in fault["code"][0])
    assert (racy["verdict"], misused["verdict"]) == ("skipped", "skipped")
    assert "data race" in racy["reason"] and "memory_order_release" in misused["reason"]

    _, reports = check(tmp_path, forgetful, tests, "--model", "imm")
    assert [each["verdict"] for each in reports] == ["kept", "fault", "skipped", "skipped"]


@needs("riscv64-linux-gnu-gcc")
def test_gcc_12_forgets_the_release_of_a_compare_and_swap():
    version = subprocess.run(["riscv64-linux-gnu-gcc", "-dumpversion"], capture_output=True, text=True).stdout
    if version.strip() != "12":
        pytest.skip("the fault is that of gcc 12")
    test = ROOT / "examples/c/MP+release-cas.litmus"
    status, printed, _ = sailc("litmus", test, "--compiled-by", "riscv64-linux-gnu-gcc -O2")
    assert status == 1
    assert "1:ready=1; 1:seen=0; (fault): rvwmo allows it, and rc11 forbids it" in printed


@needs("powerpc64-linux-gnu-gcc")
def test_a_branch_on_a_store_conditional_acquires(tmp_path):
    bodies = "store(y, 1, RLX); store(x, 1, REL);", "r = swap(x, 2, ACQ); s = load(y, RLX);"
    _, (report,) = check(
        tmp_path, "powerpc64-linux-gnu-gcc -O2", [text(*bodies, final="locations [1:r; 1:s]")]
    )
    assert report["states"] == ["1:r=0; 1:s=0;", "1:r=0; 1:s=1;", "1:r=1; 1:s=1;"]


@pytest.mark.parametrize(
    ("compiler", "message"),
    [
        ("no-such-cc -O2", "cannot run `no-such-cc`"),
        ("cc 'open", "malformed"),
        (shlex.join([sys.executable, "-V"]), "failed with status"),
    ],
)
def test_a_compiler_that_does_not_work_is_named_once(compiler, message):
    status, printed, complaint = sailc("litmus", ROOT / "examples/c", "--compiled-by", compiler)
    assert (status, printed, complaint.count(message)) == (1, "", 1)


@needs(ARM)
def test_nothing_of_a_test_reaches_the_compiler(tmp_path):
    spy, log = tmp_path / "spy", tmp_path / "log"
    copy = f'for word; do case $word in *.c) cat "$word" >> {log};; esac; done'
    spy.write_text(f'#!/bin/sh\necho "$@" >> {log}\n{copy}\nexec {ARM} "$@"\n')
    spy.chmod(0o755)
    test = text("int secret = *secrets;", parameters="int* secrets", final="exists (0:secret=0)")
    (tmp_path / "secret.litmus").write_text(test.replace("C test", "C -secret"))
    assert sailc("litmus", tmp_path / "secret.litmus", "--compiled-by", spy).status == 0
    assert "thread0" in log.read_text() and "secret" not in log.read_text()


@needs(ARM)
def test_only_c_is_compiled():
    machine = ROOT / "examples/litmus/MP.litmus"
    assert "only a C test" in sailc("litmus", machine, "--compiled-by", ARM).stderr
    assert "must be of C" in sailc("litmus", machine, "--compiled-by", ARM, "--model", "flat").stderr
