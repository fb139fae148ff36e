"""PicoRV32 beside the bundled RISC-V spec, under Icarus Verilog."""

import os
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

from tests.support.command import ROOT

pytest.importorskip("cocotb")
CORE = Path(pytest.importorskip("pythondata_cpu_picorv32").data_location, "picorv32.v")
if not (shutil.which("iverilog") and shutil.which("riscv64-linux-gnu-gcc")):
    pytest.skip("needs Icarus Verilog and a gcc for RISC-V", allow_module_level=True)


def lock_step(folder, *options):
    # Under pytest, cocotb's runner would judge the result by itself.
    environment = {name: value for name, value in os.environ.items() if not name.startswith("PYTEST")}
    command = [sys.executable, ROOT / "examples/lockstep/run.py", "--build", folder, *options]
    return subprocess.run(command, capture_output=True, text=True, timeout=200, env=environment)


def test_the_core_agrees_until_a_line_of_it_is_broken(tmp_path):
    good = lock_step(tmp_path)
    assert (good.returncode, good.stdout.split()[0]) == (0, "checksum"), good.stdout + good.stderr
    assert "they agree on all" in good.stdout
    (broken := tmp_path / "broken.v").write_text(
        CORE.read_text().replace("reg_op1 ^ reg_op2", "reg_op1 | reg_op2")
    )
    bad = lock_step(tmp_path, "--isa", tmp_path / "riscv32", "--core", broken)
    heading, difference, *_ = bad.stdout.splitlines()
    assert (bad.returncode, "xor" in heading) == (1, True)
    assert difference.startswith("  the result: the core has x")
