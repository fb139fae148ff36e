"""Follow each tutorial as a reader would, in a copy of examples/.

A `console` block is run, and must print what it shows, where `...` stands for any text. A `diff` block is
applied to the file named just before it. Any other block must be an excerpt of the last example linked to.
"""

import io
import os
import re
import shlex
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

from tests.support.command import ROOT, sailc

STATUSES = {
    "isa": [0, 0, 1, 0, 0, 0, 0, 0, 0],
    "simulator": [1, 1, 0, 0],
    "lock": [0, 1, 0, 1, 0],
    "model": [0, 0, 1, 0, 0, 0],
}
"""With which each page's commands exit."""

BLOCK = re.compile(r"^```(\w*)\n(.*?)^```$", re.MULTILINE | re.DOTALL)
EXAMPLE = re.compile(r"(?:\(\.\./|`)(examples/[\w/]+\.\w+)[)`]")


def page(name):
    return (ROOT / f"docs/tutorial-{name}.md").read_text(encoding="utf-8")


def run(command, monkeypatch):
    words, typed = shlex.split(command), ""
    if words[0] == "echo":
        _, typed, _, *words = words
    if words[0] == "sailc":
        monkeypatch.setattr(sys, "stdin", io.StringIO(typed + "\n"))
        status, stdout, stderr = sailc(*words[1:])
        return status, stdout + stderr
    program = {"python": [sys.executable], "pytest": [sys.executable, "-m", "pytest"]}[words[0]]
    path = os.pathsep.join(str(ROOT / folder) for folder in (".", "runtime", "generated"))
    environment = os.environ | {"PYTHONPATH": path, "PYTEST_DISABLE_PLUGIN_AUTOLOAD": "1", "NO_COLOR": "1"}
    done = subprocess.run(
        [*program, *words[1:]], capture_output=True, text=True, env=environment, timeout=300
    )
    return done.returncode, done.stdout + done.stderr


def assert_shows(shown, printed):
    shown, printed = shown.rstrip(), printed.rstrip()
    if not re.fullmatch(".*".join(map(re.escape, shown.split("..."))), printed, re.DOTALL):
        assert printed == shown  # For pytest's diff.


def patch(file, diff):
    old, new = ("".join(re.findall(rf"^[ {sign}](.*\n)", diff, re.MULTILINE)) for sign in "-+")
    assert file.read_text().count(old) == 1
    file.write_text(file.read_text().replace(old, new))


@pytest.mark.parametrize("name", STATUSES)
def test_the_page_is_true(name, tmp_path, monkeypatch):
    if "aarch64-linux-gnu-gcc" in page(name) and not shutil.which("aarch64-linux-gnu-gcc"):
        pytest.skip("needs aarch64-linux-gnu-gcc")
    shutil.copytree(ROOT / "examples", tmp_path / "examples")
    monkeypatch.chdir(tmp_path)
    monkeypatch.setattr(sys, "path", [*sys.path])
    text, statuses = page(name), []
    for block in BLOCK.finditer(text):
        language, body = block.groups()
        if language == "console":
            for session in re.split(r"^\$ ", body, flags=re.MULTILINE)[1:]:
                command, _, shown = session.partition("\n")
                status, printed = run(command, monkeypatch)
                assert_shows(shown, printed)
                statuses.append(status)
            continue
        file = Path(EXAMPLE.findall(text, 0, block.start())[-1])
        if language == "diff":
            patch(file, body)
        else:
            assert body in file.read_text()
    assert statuses == STATUSES[name]


@pytest.mark.parametrize("name", STATUSES)
def test_links_lead_somewhere(name):
    for target, anchor in re.findall(r"\]\(([\w./-]+)(?:#([\w-]+))?\)", BLOCK.sub("", page(name))):
        path = ROOT / "docs" / target
        assert path.exists()
        if anchor:
            headings = re.findall(r"^#+ (.*)", path.read_text(encoding="utf-8"), re.MULTILINE)
            assert anchor in {re.sub(r"[^\w -]", "", each).lower().replace(" ", "-") for each in headings}
