"""Imports go one way, and a generated package runs without the compiler."""

import ast
import subprocess
import sys

import pytest

from tests.support.command import ROOT

COMPILER = {"sailc", "lark", "libcst", "z3"}
FORBIDDEN = {
    "runtime/sailrt": {*COMPILER, "sailmem", "sail_isa"},
    "runtime/sailmem": {*COMPILER, "sail_isa"},
    "generated/sail_isa": {*COMPILER, "sailmem"},
}


def imported_by(file):
    for node in ast.walk(ast.parse(file.read_text(encoding="utf-8"))):
        if isinstance(node, ast.Import):
            yield from (alias.name.partition(".")[0] for alias in node.names)
        elif isinstance(node, ast.ImportFrom) and not node.level:
            yield node.module.partition(".")[0]


def loaded_by(script):
    """The top-level modules that a fresh Python holds after a script."""
    command = [sys.executable, "-c", f"{script}\nimport sys; print(*sys.modules, file=sys.stderr)"]
    modules = subprocess.run(command, capture_output=True, text=True, check=True).stderr.split()
    return {name.partition(".")[0] for name in modules}


@pytest.mark.parametrize("package", FORBIDDEN)
def test_imports_go_one_way(package):
    files = list((ROOT / package).rglob("*.py"))
    assert files
    assert [(file, name) for file in files for name in imported_by(file) if name in FORBIDDEN[package]] == []


def test_using_a_generated_package_loads_no_compiler():
    loaded = loaded_by(
        "from sail_isa import riscv64; from sailrt import Machine; isa = riscv64.ISA\n"
        "instruction = isa.decode(isa.assemble('addi x5, x0, 1'))\n"
        "isa.disassemble(instruction); isa.start(instruction); isa.footprint(instruction)\n"
        "Machine(isa).execute(instruction)"
    )
    assert "sail_isa" in loaded
    assert not loaded & COMPILER


def test_the_overview_loads_no_command():
    loaded = loaded_by("from sailc.cli import main; main(['--help'])")
    assert "sailc" in loaded
    assert not loaded & {"lark", "libcst", "z3", "sailrt", "sailmem"}
