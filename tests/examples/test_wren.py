"""The tools assume no bundled ISA: Wren has 16-bit addresses, four registers and no zero register."""

import shutil

import pytest

import sailmem
from sailc import difftest
from sailrt import load_isa
from tests.support.command import ROOT, sailc
from tests.support.elf_files import elf_file, machine_code

LINUX = """
[linux]
exception = "Halted"
number = "r0"
arguments = ["r1", "r2", "r3"]
result = "r0"
stack_pointer = "r3"
stack_top = 0xfff0
calls = { exit = 1, exit_group = 2, brk = 3, write = 4 }
"""


@pytest.fixture(scope="module")
def package(tmp_path_factory):
    """With `halt` as a system call."""
    folder = tmp_path_factory.mktemp("wren")
    manifest = shutil.copytree(ROOT / "examples/wren", folder / "spec") / "isa.toml"
    manifest.write_text(manifest.read_text() + LINUX)
    assert sailc("compile", manifest, "-o", folder / "package") == (0, "", "")
    return folder / "package"


@pytest.fixture(scope="module")
def isa(package):
    return load_isa(package)


@pytest.mark.parametrize("form", ["specialised", "direct", "monadic"])
def test_exec_runs_an_elf32_file(package, isa, tmp_path, form):
    write = "set r0, 4; set r1, 1; set r2, 0x200; set r3, 2; halt"
    add_up = "set r0, 1000; set r3, 65535; add r1, r0; add r0, r3; bnz r0, -4"
    code = machine_code(isa, f"ld r1, 0(r3); {add_up}; set r2, 0x300; st r1, 0(r2); {write}")
    code += machine_code(isa, "set r2, 0x300; ld r1, 0(r2); set r0, 1; halt")
    program = tmp_path / "sum.elf"
    program.write_bytes(elf_file({0x100: code, 0x200: b"hi"}, entry=0x100, bits=32, order="big"))
    argc = 1
    assert sailc("exec", program, "--isa", package, "--form", form) == ((argc + 500_500) % 256, "hi", "")


def test_the_specialiser_agrees_with_the_spec(isa):
    report = difftest.run(isa, "specialised", cases=200, timeout=None)
    assert report.passed, str(report)


@pytest.mark.parametrize("model", ["promising", "flat", "axiomatic", "gam", "gam-com"])
@pytest.mark.parametrize(
    ("between", "reachable"),
    [("add r1, r1", True), ("bnz r0, L", True), ("fence", False), ("add r3, r0", False)],
)
def test_message_passing(isa, model, between, reachable):
    """The flag is raised to 0, so that adding it to an address makes only a dependency."""
    text = f"""wren MP
        {{ flag=2; 0:r1=7; 0:r2=data; 0:r3=flag; 1:r2=flag; 1:r3=data; }}
        P0           | P1           ;
        st r1, 0(r2) | ld r0, 0(r2) ;
        fence        | {between}    ;
        st r0, 0(r3) | L:           ;
                     | ld r1, 0(r3) ;
        exists (1:r0=0 /\\ 1:r1=0 /\\ data=7)"""
    result = sailmem.run(sailmem.load(sailmem.parse_test(text), isa), model)
    assert bool(result.satisfying) == reachable
