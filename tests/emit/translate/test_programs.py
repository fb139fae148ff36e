"""Awkward programs run in both forms, at Python's default limits, and pass the linters."""

import shutil
import subprocess
import sys

import pytest

from sailc.emit import load_package
from tests.emit.specs import SPECS, package, write
from tests.support.command import ROOT
from tests.support.recording import run


@pytest.fixture
def default_recursion_limit():
    """Python's own compiler goes by it too."""
    limit = sys.getrecursionlimit()
    yield lambda: sys.setrecursionlimit(1000)
    sys.setrecursionlimit(limit)


@pytest.mark.parametrize("name", SPECS)
def test_output(name, default_recursion_limit):
    files = package(name)
    default_recursion_limit()
    model = load_package(files)
    for form in "direct", "monadic":
        result = run(model, form)
        assert (result.output, result.ending) == (SPECS[name]()[1], ("returned", None)), form


@pytest.mark.parametrize(
    "command",
    [["mypy", "--strict", "--cache-dir=cache"], ["ruff", "check", "--no-cache"]],
    ids=["mypy", "ruff"],
)
def test_linters_find_nothing(command, tmp_path):
    pytest.importorskip(command[0])
    for name in SPECS:
        write(package(name), tmp_path / "generated" / name)
    (tmp_path / "pyproject.toml").write_text((ROOT / "pyproject.toml").read_text())
    shutil.copytree(ROOT / "runtime/sailrt", tmp_path / "runtime/sailrt")
    done = subprocess.run(
        [sys.executable, "-m", *command, "generated"],
        cwd=tmp_path,
        capture_output=True,
        text=True,
        timeout=600,
    )
    assert done.returncode == 0, done.stdout + done.stderr
