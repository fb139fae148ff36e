import re
import shlex

import pytest

import sailmem
from tests.support.command import ROOT, sailc

README = (ROOT / "README.md").read_text()
PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]


def blocks(language):
    return re.findall(rf"```{language}\n(.*?)```", README, re.DOTALL)


def test_the_sail_and_its_python_are_those_of_the_bundled_spec():
    assert blocks("sail")[0] in (ROOT / "isa_specs/riscv64/control.sail").read_text()
    assert blocks("python")[0] in (ROOT / "generated/sail_isa/riscv64/monadic/control.py").read_text()


def test_the_picture_is_what_explain_draws():
    drawn = sailmem.explain(ROOT / "sailc/explore/samples/message-passing.litmus").svg()
    assert (ROOT / "docs/message-passing.svg").read_text() == drawn


def test_the_python_example_runs():
    names = {}
    exec(blocks("python")[1], names)
    assert (names["here"].effect.address, names["there"].effect.address) == (0x1000, 0x2000)


def test_the_first_commands_run(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    for folder in ("isa_specs", "sailc"):
        (tmp_path / folder).symlink_to(ROOT / folder)
    commands = [shlex.split(line, comments=True) for line in blocks("sh")[0].splitlines()]
    assert [sailc(*words[1:]).status for words in commands if words[0] == "sailc"] == [0, 0, 0]


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_lead_somewhere(page):
    prose = re.sub(r"```.*?```|`[^`\n]*`", "", page.read_text(), flags=re.DOTALL)
    targets = re.findall(r"\]\((?!https?:)([^)#]+)", prose)
    assert [target for target in targets if not (page.parent / target).exists()] == []


def test_the_examples_of_verification_run():
    names = {}
    for block in re.findall(r"```python\n(.*?)```", (ROOT / "docs/verification.md").read_text(), re.DOTALL):
        exec(block, names)
    assert names["sent"] == b"*"
