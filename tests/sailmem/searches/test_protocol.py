import sys
from pathlib import Path

import pytest

import sailmem
from sailmem import Bounds, ModelError, Sampling, TraceError
from tests.support.litmus import MESSAGE_PASSING, SPINNING, STORE_BUFFERING, program

PLUG_IN = Path(__file__).parents[1] / "interleaving.py"
NAME = f"{PLUG_IN}:Interleaving"
FENCED = (
    "PPC",
    "stw r8,0(r1); sync; stw r9,0(r1) | lwz r4,0(r1); cmpw r4,r8; beq out; stw r4,0(r2); out:",
    "exists y=2",
)


@pytest.mark.parametrize("test", [STORE_BUFFERING, MESSAGE_PASSING, SPINNING, FENCED])
def test_a_plug_in_gets_a_search(test):
    mine, bundled = (sailmem.run(program(*test), name) for name in (NAME, "sc"))
    assert (mine.states, mine.cuts) == (bundled.states, bundled.cuts)


def test_an_entry_point_names_a_plug_in(tmp_path, monkeypatch):
    record = tmp_path / "mine-1.dist-info"
    record.mkdir()
    (record / "METADATA").write_text("Name: mine\nVersion: 1\n")
    (record / "entry_points.txt").write_text(
        "[sailmem.models]\nmine = tests.sailmem.interleaving:Interleaving\n"
    )
    monkeypatch.syspath_prepend(tmp_path)
    assert "mine" in sailmem.model_names()
    assert len(sailmem.run(program(*STORE_BUFFERING), "mine").states) == 3


def test_a_witness_replays():
    loaded = program(*FENCED)
    model = sailmem.find_model(NAME).operational(loaded)
    trace = sailmem.witness(model, loaded.condition.holds)
    assert trace.labels == [
        "P0 writes x=1",
        "P0 passes a barrier",
        "P0 writes x=2",
        "P1 reads x=2",
        "P1 writes y=2",
    ]
    assert sailmem.replay(model, trace.labels) == trace
    assert sailmem.witness(model, lambda state: state == (1,)) is None
    with pytest.raises(TraceError, match=r"step 2 .* `P0 writes x=2`, is not enabled(.|\n)*P1 reads x=1"):
        sailmem.replay(model, trace.labels[::2])


def test_sampling_is_seeded_and_never_complete():
    def sampled(count, seed):
        return sailmem.run(program(*STORE_BUFFERING), NAME, sampling=Sampling(count, seed))

    assert sampled(1, 5).states == sampled(1, 5).states
    assert len({sampled(1, seed).states for seed in range(20)}) == 3
    assert (len(sampled(50, 0).states), sampled(50, 0).cuts) == (3, ("sampling",))
    with pytest.raises(ModelError, match="not operational"):
        sailmem.run(program(*STORE_BUFFERING), "sc", sampling=Sampling(1))


def test_a_bound_keeps_what_was_found():
    result = sailmem.run(program(*STORE_BUFFERING), NAME, bounds=Bounds(states=6))
    assert (len(result.states), result.cuts) == (1, ("states",))


def test_outside_a_plug_in():
    outside = sailmem.run(program("RISCV", "amoswap.w x0,t0,(a1)", ""), NAME)
    assert outside.error.endswith("it has atomics or exclusives; `axiomatic` can run it")


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("def transitions", "def transition", "lacks the method `transitions`"),
        (
            "threads), frozenset()",
            "threads), {}",
            r"`Interleaving.initial_state` gave a state that cannot be hashed",
        ),
        (
            "(moved, after)",
            "[moved, after]",
            r"`Interleaving.transitions` gave a state that cannot be hashed",
        ),
        ("class Inter", "Transition = lambda *parts, **_: parts\nclass Inter", "and not a `Transition`"),
        ('={effect.value}", True', '", None', r"broken.py:\d+: ValueError: `WriteMemValue` takes `True`"),
        ("answer = self.read(", "answer = ~self.read(", "takes an unsigned `int`, and not -1"),
        ("return None", "return False", "`final_state` of .* gave False"),
        ("dict(memory).get", "memory.get", r"failed in `transitions`, at .*broken.py:\d+: AttributeError"),
        ("self.program = program", "self.program = = program", "does not load: SyntaxError"),
        ("class Interleaving", "class Interleave", "no class `Interleaving`; did you mean `Interleave`"),
    ],
)
def test_a_broken_plug_in_is_told_where(tmp_path, old, new, message):
    (tmp_path / "broken.py").write_text(PLUG_IN.read_text().replace(old, new))
    with pytest.raises(ModelError, match=message):
        sailmem.run(program(*STORE_BUFFERING), f"{tmp_path / 'broken.py'}:Interleaving")


def test_labels_must_differ(tmp_path):
    (tmp_path / "alike.py").write_text(PLUG_IN.read_text().replace("P{index} {label}", "step"))
    model = sailmem.find_model(f"{tmp_path / 'alike.py'}:Interleaving").operational(program(*STORE_BUFFERING))
    with pytest.raises(ModelError, match="two transitions the label `step`"):
        sailmem.enabled(model, model.initial_state())


def test_a_plug_in_imports_its_neighbour_and_is_flagged_if_nothing_finishes(tmp_path, monkeypatch):
    monkeypatch.setattr("sys.path", list(sys.path))
    (tmp_path / "stuck_base.py").write_text(PLUG_IN.read_text().replace("if effect is None", "if True"))
    (tmp_path / "stuck.py").write_text("from stuck_base import Interleaving as Stuck")
    result = sailmem.run(program(*STORE_BUFFERING), f"{tmp_path / 'stuck.py'}:Stuck")
    assert (result.states, result.flags) == ((), ("no-execution",))
