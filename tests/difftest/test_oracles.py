"""Mismatches are found, shrunk and shown; an oracle's own troubles cost only their cases."""

import shlex
import shutil
import sys
from types import SimpleNamespace

import pytest

from sailc.difftest import Case, DifftestError, Result, run
from sailc.difftest.generation.generator import UNPREDICTABLE
from sailc.difftest.oracles.answers import ask
from tests.difftest import simulators
from tests.difftest.conftest import TINY
from tests.support.command import sailc


def test_a_right_simulator_agrees_in_every_form(tiny):
    report = run(tiny, simulators.Simulator, cases=1000)
    assert report.passed, str(report)
    assert len(report.tally.forms) == report.forms
    assert report.compared + report.reasons("skipped")[UNPREDICTABLE] == 1000


@pytest.mark.parametrize(
    ("oracle", "instruction", "what"),
    [
        (simulators.EarlyCarry, "Add", "carry"),
        (simulators.NeverWraps, "Add", "carry"),
        (simulators.NeverTraps, "Divide", "trap"),
        (simulators.StoresBackwards, "Swap", "memory"),
        (simulators.StoresTwice, "Swap", "memory"),
        (simulators.AlignsTargets, "Jump", "pc"),
    ],
)
def test_each_kind_of_fault_is_found(tiny, oracle, instruction, what):
    report = run(tiny, oracle, cases=600, show=0)
    found = {(each.instruction, each.differences[0].what) for each in report.failures}
    assert (report.passed, found) == (False, {(instruction, what)})


def test_a_mismatch_is_shrunk_shown_and_repeated(tiny):
    report = run(tiny, simulators.SevenBits, cases=300, spec=TINY)
    (failure,) = report.shown
    assert [value for value in failure.case.registers.values() if value] == [0x80]
    assert [each.bits for each in failure.differences] == [0x80]  # Not the undefined byte above.
    text = str(report)
    assert "mismatch in `low " in text
    assert "= 0x0080" in text
    assert ", in bit 7" in text
    assert "tiny.sail:58  function clause execute Low(x, y)" in text
    _, *command = shlex.split(text.partition("repeat")[2].splitlines()[0])
    status, printed, _ = sailc(*command)
    assert status == 1
    assert printed.startswith(failure.description)


def test_without_its_sail_a_package_still_gives_line_numbers(tiny):
    assert "tiny.sail:58\n" in str(run(tiny, simulators.SevenBits, cases=100))


@pytest.mark.parametrize(
    ("oracle", "reason"),
    [
        (simulators.Crashes, "crashed: Killed"),
        (simulators.Exits, "exited with status 3"),
        (simulators.Raises, "raised KeyError"),
        (simulators.ForgetsToReturn, "gave NoneType"),
    ],
)
def test_an_oracle_that_goes_wrong_loses_only_those_cases(tiny, oracle, reason):
    trapping = run(tiny, simulators.NeverTraps, cases=400, show=0)
    report = run(tiny, oracle, cases=400, show=0)
    ((said, count),) = report.reasons("lost").items()
    assert said.startswith(reason)
    assert (count, report.count("agreed")) == (trapping.mismatches, trapping.count("agreed"))
    assert not report.passed


@pytest.mark.parametrize(
    ("result", "said"),
    [
        (Result([0, 0], 0), "list as `registers`"),
        (Result({"cary": 0}, 0), "did you mean `carry`?"),
        (Result({"a": -1}, 0), "`a` a value that is no unsigned int"),
        (Result({}, None), "`pc` a value"),
        (Result({}, 0, b""), "bytes as `memory`"),
        (Result({}, 0, {0: 7}), "from int to int"),
        (Result({}, 0, {0: bytes(65536)}), "65536 bytes of `memory`"),
    ],
)
def test_a_result_of_the_wrong_shape_is_explained(result, said):
    lost = ask(SimpleNamespace(run=lambda case: result), Case(0, (b"\0",), {"a": 0, "carry": 0}))
    assert said in lost.reason


def test_an_oracle_that_hangs_is_stopped(tiny):
    for cases in range(5, 500, 5):
        if (trapping := run(tiny, simulators.NeverTraps, cases=cases, show=0, only="div")).mismatches:
            break
    report = run(tiny, simulators.Hangs, cases=cases, show=0, only="div", timeout=1)
    assert report.reasons("lost") == {"gave no answer in 1 s": trapping.mismatches}
    assert report.count("agreed") == trapping.count("agreed")


def test_without_a_timeout_an_oracle_runs_in_this_process(tiny):
    seen = []

    class Watching(simulators.Simulator):
        def run(self, case):
            seen.append(case)
            return super().run(case)

    assert run(tiny, Watching(), cases=50, timeout=None).compared == len(seen) > 0


def test_a_failing_spec_is_reported_with_its_case(tiny, tmp_path):
    spec = shutil.copytree(TINY, tmp_path / "spec")
    (spec / "tiny.sail").write_text(
        (TINY / "tiny.sail").read_text().replace("divisor > 65535", "divisor > 65534")
    )
    report = run(spec, tiny, cases=500, only="div")
    assert "the spec fails: tiny.sail:54" in str(report)
    assert [value for value in report.shown[0].case.registers.values() if value] == [0xFFFF]


def test_known_faults_are_counted_and_excuse_nothing_else(tiny, tmp_path):
    facts = tmp_path / "facts.toml"
    entry = '[[known_faults]]\nassembly = "^{}"\ndiffers = ["carry"]\nreason = "early"\n'
    facts.write_text((TINY / "difftest.toml").read_text() + entry.format("ad[dc]"))
    report = run(tiny, simulators.EarlyCarry, cases=600, facts=facts)
    assert report.passed
    assert f"{report.reasons('known fault')['early']} known fault: early" in str(report)
    facts.write_text((TINY / "difftest.toml").read_text() + entry.format("add"))
    assert not run(tiny, simulators.EarlyCarry, cases=600, facts=facts, show=0).passed


@pytest.mark.parametrize(("listed", "passed"), [(r"^swap (.), \1", True), ("^swap a, a", False)])
def test_a_spec_may_call_unpredictable_only_what_is_listed(tiny, tmp_path, listed, passed):
    facts = tmp_path / "facts.toml"
    entry = f"[[unpredictable_cases]]\nassembly = '{listed}'\nreason = 'twice'\n"
    facts.write_text((TINY / "difftest.toml").read_text() + entry)
    report = run(tiny, simulators.Simulator, cases=200, only="Swap", facts=facts, show=0)
    assert report.passed == passed
    assert list(report.reasons("skipped")) == ["unpredictable: twice"]


def test_a_missing_oracle_says_how_to_install_it(monkeypatch):
    monkeypatch.setitem(sys.modules, "unicorn", None)
    monkeypatch.setenv("PATH", "")
    with pytest.raises(DifftestError, match="pip install unicorn"):
        run("riscv64", "unicorn")
    with pytest.raises(DifftestError, match="apt install qemu-user"):
        run("power")
