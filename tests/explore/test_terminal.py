import io
import json
from pathlib import Path

import pytest

import sailc.explore
from tests.support.command import sailc as command

SAMPLES = Path(sailc.explore.__file__).with_name("samples")
MP = SAMPLES / "message-passing.litmus"


@pytest.fixture
def explore(monkeypatch, tmp_path):
    monkeypatch.chdir(tmp_path)

    def run(script, *options, test=MP):
        monkeypatch.setattr("sys.stdin", io.StringIO(script.replace("; ", "\n") + "\n"))
        result = command("explore", test, *options)
        return result._replace(stdout=result.stdout.strip().split("\n\n"))

    return run


def test_a_state_shows_status_footprint_and_sail_line(explore):
    (screen,) = explore("", "--model", "flat", "--eager").stdout
    assert "P1:0  lw x6, 0(x11)  to read flag  [load, address x11, writes x6]" in screen
    line = screen.partition("writes x6]\n")[2].partition("\n")[0]
    assert line.split()[1].startswith("load_store.sail:")
    assert "read_memory" in line


def test_transitions_are_taken_by_number_or_by_text_and_undone(explore):
    first, by_number, undone, by_text = explore(
        "1; undo; take P0:0 propagate", "--model", "flat", "--eager"
    ).stdout
    assert first == undone != by_number == by_text
    assert "data=1, from P0:0" in by_text


def test_eager_takes_only_eager_transitions(explore):
    before, after = (screen.partition("eager)")[2] for screen in explore("eager", "--model", "flat").stdout)
    assert "*" in before
    assert "*" not in after
    assert "read flag=0" in after


@pytest.mark.parametrize("model", ["promising", "flat", "gam", "gam-i2e"])
def test_find_reaches_the_outcome_and_the_trace_replays(explore, model):
    found = explore("find; save t.json", "--model", model).stdout[-1]
    assert "It satisfies" in found
    assert explore("", "--trace", "t.json").stdout == [found]
    assert explore("replay t.json", "--model", model).stdout[-1] == found


def test_outcomes_are_listed_with_the_sought_one_starred(explore):
    listed = explore("outcomes", "--model", "promising").stdout[-1].splitlines()
    assert [line for line in listed if line.startswith("*")] == ["* 1:x6=1; 1:x7=0;"]
    assert listed[-1].startswith("4 outcomes")


def test_run_stops_before_a_breakpoint(explore):
    screen = explore("break read flag=1; run", "--model", "flat").stdout[-1]
    assert "Stopped at a breakpoint" in screen
    assert "read flag=1" in screen.partition("Transitions")[2]


def test_a_failed_command_keeps_the_state(explore):
    status, screens, stderr = explore("99; find; fnd; show", test=SAMPLES / "store-buffering.litmus")
    assert (status, screens[0]) == (1, screens[1])
    assert [line.split()[1] for line in stderr.splitlines()] == ["`99`", "the", "unknown"]
    assert "`find`" in stderr


@pytest.mark.parametrize(
    ("change", "message"),
    [
        ({"steps": ["P0: promise data=1 @1", "nonsense"]}, "step 2 of the trace, `nonsense`, is not enabled"),
        ({"test": "other", "steps": ["x"]}, "it is a trace of other"),
        ({"steps": [1]}, "step 1 of t.json is not a string"),
        ({"version": 2}, "has version 2"),
        ({"unroll": "2"}, "needs `unroll`"),
        ({"model": "evil.py:Model"}, "name that with --model"),
    ],
)
def test_a_trace_that_does_not_fit_is_refused(explore, change, message):
    explore("save t.json")
    Path("t.json").write_text(json.dumps(json.loads(Path("t.json").read_text()) | change))
    status, _, stderr = explore("", "--trace", "t.json")
    assert status == 1
    assert message in stderr


PLUG_IN = """
from sailmem import Transition
class Model:
    def __init__(self, program): pass
    def initial_state(self): return 0
    def final_state(self, state): return None
    def transitions(self, state): return [Transition("tick", state + 1, True)]
    def instructions(self, state): return []
    def storage(self, state): return [f"count {state}"]
"""


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("", "", "eager transitions of m.py:Model do not end"),
        ("return []", "return [3]", "`instructions` of m.py:Model gave 3"),
        ("[f", "1 / 0 or [f", "failed in `storage`"),
        ("def final_state", "def other", "lacks the method `final_state`"),
    ],
)
def test_a_plug_in_that_breaks_the_protocol_is_named(explore, old, new, message):
    Path("m.py").write_text(PLUG_IN.replace(old, new))
    status, _, stderr = explore("1; eager", "--model", "m.py:Model")
    assert status == 1
    assert message in stderr


def test_a_plug_in_may_describe_only_its_storage_and_as_one_text(explore):
    Path("m.py").write_text(
        PLUG_IN.replace("def instructions", "def other").replace('[f"count {state}"]', '"a b"')
    )
    assert "Storage\n  a b\n" in explore("", "--model", "m.py:Model").stdout[0]
