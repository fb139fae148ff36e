"""Imports go one way, and a generated package runs without the compiler."""

import ast
import subprocess
import sys
from collections import defaultdict
from graphlib import CycleError, TopologicalSorter
from itertools import count

import pytest

from tests.support.command import ROOT

COMPILER = {"sailc", "lark", "libcst", "z3"}
FORBIDDEN = {
    "runtime/sailrt": {*COMPILER, "sailmem", "sail_isa"},
    "runtime/sailmem": {"sailc", "libcst", "sail_isa"},
    "generated/sail_isa": {*COMPILER, "sailmem"},
}
RECURSIVE = {
    "sailc.typecheck",  # Expressions, patterns and calls contain each other, and each has its module.
    "sailc.typecheck.logic",  # A variable knows the facts under which it was made, which are of variables.
}
"""The folders whose own files may import each other."""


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


def test_a_machine_test_needs_no_parser_or_solver():
    assert not loaded_by("import sailmem") & COMPILER


def test_the_overview_loads_no_command():
    loaded = loaded_by("from sailc.cli import main; main(['--help'])")
    assert "sailc" in loaded
    assert not loaded & {"lark", "libcst", "z3", "sailrt", "sailmem"}


def _modules():
    """The file of each module of the three packages. A package's own is `package.__init__`."""
    folders = [ROOT / "sailc", ROOT / "runtime/sailrt", ROOT / "runtime/sailmem"]
    files = ((folder.parent, file) for folder in folders for file in folder.rglob("*.py"))
    return {file.relative_to(root).with_suffix("").parts: file for root, file in files}


def _uses(file, modules):
    """Wherever the import stands: in a function, or under `TYPE_CHECKING`."""
    for node in ast.walk(ast.parse(file.read_text(encoding="utf-8"))):
        if isinstance(node, ast.Import | ast.ImportFrom):
            assert not getattr(node, "level", 0), f"{file} has a relative import"
            for alias in node.names:
                path = tuple(".".join(filter(None, [getattr(node, "module", None), alias.name])).split("."))
                choices = path, (*path, "__init__"), path[:-1], (*path[:-1], "__init__")
                if found := next((each for each in choices if each in modules), None):
                    yield found
                else:
                    assert path[0] not in ("sailc", "sailrt", "sailmem"), (
                        f"{file} imports by an old path: {path}"
                    )


def circle_among(uses):
    """One among the files and subfolders of any folder. A circle of modules always makes such a one."""
    graph = defaultdict(set)
    for user, used in uses:
        depth = next(depth for depth in count(1) if user[:depth] != used[:depth])
        if len(user) == len(used) == depth and ".".join(user[:-1]) in RECURSIVE:
            continue
        graph[".".join(user[:depth])].add(".".join(used[:depth]))
    try:
        TopologicalSorter(graph).prepare()
    except CycleError as fault:
        return fault.args[1]
    return None


def test_no_modules_or_folders_import_each_other_in_a_circle():
    modules = _modules()
    uses = [(module, used) for module, file in modules.items() for used in _uses(file, modules)]
    assert (("sailrt", "isa", "isa"), ("sailrt", "isa", "near_misses")) in uses
    assert circle_among(uses) is None
    assert set(circle_among([*uses, (("sailrt", "spec", "bus"), ("sailrt", "isa", "assembly"))])) >= {
        "sailrt.spec"
    }
