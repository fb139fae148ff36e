"""What each pass does, as source text beside the text that it leaves.

`cases/PASS.test` holds cases of the form `[case NAME]`, Sail, `[out]`, and the dump after that pass, less
its types and externs. Set `UPDATE_CASES=1` to write today's dumps there, and then read the difference.
"""

import os
import re
from dataclasses import replace
from pathlib import Path

import pytest

from sailc.passes import PASSES, dump, lower
from tests.support.recording import checked

FILES = {stage.name: Path(__file__).parent / "cases" / f"{stage.name}.test" for stage in PASSES}
CASE = re.compile(r"^\[case (.+?)\]\n(.*?)^\[out\]\n(.*?)(?=^\[case |\Z)", re.MULTILINE | re.DOTALL)
CASES = [(stage, *case) for stage, path in FILES.items() for case in CASE.findall(path.read_text())]


def code_after(stage, source):
    program = lower(checked(source), until=stage)
    text = dump(replace(program, types={}, externs={}))
    return text.replace("\n\n", "\n")


@pytest.mark.parametrize(
    ("stage", "name", "source", "expected"), CASES, ids=[f"{case[0]}: {case[1]}" for case in CASES]
)
def test_case(stage, name, source, expected):
    found = code_after(stage, source)
    if os.environ.get("UPDATE_CASES"):
        head = f"[case {name}]\n{source}[out]\n"
        text = FILES[stage].read_text().replace(head + expected, f"{head}{found}\n")
        FILES[stage].write_text(text.rstrip() + "\n")
    else:
        assert found.strip() == expected.strip()


def test_every_pass_has_cases():
    assert {case[0] for case in CASES} == set(FILES)
