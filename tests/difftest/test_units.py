"""Floating point, vectors and system registers; and one build of a spec as the oracle of another."""

import shutil
from functools import cache
from pathlib import Path

import pytest

from sailc.difftest import DifftestError, run
from sailc.difftest.campaign import Campaign, Plan
from sailc.difftest.generation.generator import Trial
from sailc.difftest.target.reference import Reference
from sailc.difftest.target.subject import open_isa
from sailc.difftest.verdicts.notation import read_case, write_case

LANES = Path(__file__).with_name("lanes")
FACTS = LANES / "difftest.toml"

CLEAR = """
union clause instruction = Clear : unit
mapping clause encoding = Clear() <-> 0x4000
mapping clause assembly = Clear() <-> "clear"
function clause execute Clear() = { a = 0x0000; Retired() }
"""


@cache
def lanes():
    return open_isa(str(LANES))


def edited(folder, *edits):
    text = (shutil.copytree(LANES, folder / "edited") / "lanes.sail").read_text()
    for old, new in edits:
        assert text.count(old) == 1
        text = text.replace(old, new)
    (folder / "edited/lanes.sail").write_text(text)
    return open_isa(str(folder / "edited"))


def trials(campaign, count=500):
    return [trial for _, trial in campaign.generator.batch(0, count) if isinstance(trial, Trial)]


def test_cases_hold_only_states_that_a_machine_can_have():
    campaign = Campaign(Plan(lanes(), facts=FACTS))
    made = trials(campaign)
    assert len(made) == 500
    assert {name for trial in made for name in trial.case.registers} == {
        *"abcd",
        *("v0", "v1", "v2", "v3", "signs", "count"),
    }
    assert {trial.case.registers["count"] for trial in made} == {0, 1, 2, 3, 4}
    assert not campaign.deck.barren  # Though `vmin` decodes only after `on`, and with `signs`.
    assert [read_case(campaign.subject, write_case(trial.case)) for trial in made] == [
        each.case for each in made
    ]
    with pytest.raises(DifftestError, match="no machine can hold these values of signs, count"):
        read_case(campaign.subject, "0xa810:0100 count=5")


@pytest.mark.parametrize("name", ["Stride", "Gather"])
def test_every_access_of_a_vector_is_steered(name):
    campaign = Campaign(Plan(lanes(), only=(name,), facts=FACTS))
    traces = [Reference(campaign.subject).trace(trial.case) for trial in trials(campaign, 150)]
    assert sum(trace.completed for trace in traces) > 140
    assert {len(set(trace.accesses)) for trace in traces} == {0, 1, 2, 3, 4}


def test_to_skip_what_an_oracle_lacks_leaves_the_other_cases_alone():
    generator = Campaign(Plan("riscv64")).generator
    whole, part = ([trial for _, trial in generator.batch(0, 120, lacks)] for lacks in ({}, {"F": "no F"}))
    assert 0 < part.count("no F") < 60
    assert all(other in (trial, "no F") for trial, other in zip(whole, part, strict=True))


def test_an_edit_is_reported_and_nothing_else(tmp_path):
    wrong_last = "let is_less = ", "let is_less = i == 3 | "
    other = edited(tmp_path, wrong_last, ("// More instructions go here.", CLEAR))
    report = run(other, lanes(), cases=1500, facts=FACTS)
    assert {failure.instruction for failure in report.failures} == {"Least", "Clear"}
    assert not report.count("lost")
    (least,) = (failure.case.registers for failure in report.shown if failure.instruction == "Least")
    assert (least["signs"], least["count"], least["a"]) == (1, 4, 0)
    assert "only the oracle has them; swap the two: Clear" in str(run(lanes(), other, cases=1, facts=FACTS))


def test_what_a_long_instruction_leaves_undefined_is_not_compared(tmp_path):
    report = run(lanes(), edited(tmp_path, ("undefined", "0xA5")), cases=200, only="Least", facts=FACTS)
    assert report.passed, str(report)


def test_floats_raise_every_flag_under_every_rounding_mode():
    pytest.importorskip("softfloatpy")
    campaign = Campaign(Plan("riscv64", only=("fdiv.s", "fdiv.d")))
    raised, modes, results = set(), set(), set()
    for case, _, expected in trials(campaign):
        flags = expected.registers["fcsr"] & ~case.registers["fcsr"]
        raised |= {(case.code[3] >> 1 & 1, bit) for bit in range(5) if flags >> bit & 1}
        if case.code[1] >> 4 & 7 == 7:
            modes.add((case.registers["fcsr"] >> 5, bool(expected.exception)))
        results |= {value for name, value in expected.registers.items() if value != case.registers[name]}
    assert len(raised) == 2 * 5
    assert {(mode, False) for mode in range(5)} <= modes
    box = 0xFFFF_FFFF << 32
    assert {0, 1 << 63, 0x7FF << 52, 0xFFF << 51, box, box | 0xFF << 23, box | 0x1FF << 22} <= results
