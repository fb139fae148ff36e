import re

import pytest

import sailmem
from benchmarks.java_causality import PAGE
from sailmem.models.second_order import acyclic, empty, exists, for_all, sentence, solver
from tests.sailmem.models.thin_air.programs import allows, parsed, run

BUFFERING = "r1 = x; y = 1; || r2 = y; x = 1;"


def model(allows):
    return sailmem.Model.of("mine", sentence()(allows))


@pytest.mark.parametrize(
    ("program", "outcome", "verdicts"),
    [
        ("x = 1; r1 = y; || y = 1; r2 = x;", "r1=0 r2=0", [False, True, True]),
        ("x = 1; y = 1; || r1 = y; r2 = x;", "r1=1 r2=0", [False, False, True]),
        ("x = 1; y = 2; || y = 1; x = 2;", "x=1 y=1", [False, True, True]),
        (BUFFERING, "r1=1 r2=1", [False, False, True]),
        ("r1 = x; y = r1; || r2 = y; x = r2;", "r1=1", [False, False, False]),
        ("r1 = x; x = 1;", "r1=1", [False, False, True]),
        ("x = 1; x = 2;", "x=1", [False, False, False]),
    ],
)
def test_the_three_sentences(program, outcome, verdicts):
    assert [allows(each, program, outcome) for each in ("so-sc", "so-ra", "j+r")] == verdicts


def test_quantifiers_over_sets_may_alternate():
    def every_read_has_a_source(s, execution):
        def has_sources(reads):
            return exists(execution & s.writes, lambda writes: reads <= writes @ s.justifies)

        return for_all(execution & s.reads, has_sources)

    assert run(model(every_read_has_a_source), "r1 = x; y = r1; || r2 = y; x = r2;", "r1=7").states == (
        "0:r1=0; 1:r2=0;",
        "0:r1=7; 1:r2=7;",
    )


def test_acyclicity_may_be_denied():
    cyclic = model(lambda s, execution: ~acyclic((s.next | s.justifies).among(execution)))
    assert run(cyclic, BUFFERING).states == ("0:r1=1; 1:r2=1;",)


def test_the_sentence_in_the_manual_runs(tmp_path):
    (tmp_path / "mine.py").write_text(
        re.search(r"```python\n(.*?)```", PAGE.read_text("utf-8"), re.DOTALL)[1]
    )
    mine = f"{tmp_path / 'mine.py'}:causal"
    assert not allows(mine, BUFFERING, "r1=1 r2=1")
    assert allows(mine, "x = 1; y = 1; || r1 = y; r2 = x;", "r1=1 r2=0")


@pytest.mark.parametrize(
    ("mistaken", "error"),
    [
        (lambda s, x: empty(x) or empty(s.reads), "use &, | and ~"),
        (lambda s, x: x <= s.order, "arity 1 meets one of arity 2"),
        (lambda s, x: True, "not a formula"),
        (lambda s, x: empty(s.reached(lambda a, b: a <= b, x)[0]), "starts from a known set"),
        (lambda s, x: empty(s.reached(lambda a, b: s.valid(b) & (b <= x), s.nothing)[0]), "no unknown but"),
    ],
    ids=range(5),
)
def test_a_mistake_in_a_sentence_is_named(mistaken, error):
    with pytest.raises(sailmem.ModelError, match=re.escape(error)):
        run(model(mistaken), "r1 = x;")


@pytest.mark.parametrize("name", ["j+r", "so-ra"])
def test_a_solver_that_gives_up_forbids_nothing(name, monkeypatch):
    monkeypatch.setattr(solver, "EFFORT", 1)
    result = run(name, BUFFERING, "r1=0")
    assert (result.states, result.cuts, result.flags) == ((), ("solver",), ())
    assert sailmem.explain(parsed(BUFFERING, "r1=0"), name).verdict == "undecided"


def test_explain_shows_how_far_the_steps_get():
    allowed = sailmem.explain(parsed(BUFFERING, "r1=1 r2=1"), "j+r")
    steps = " ".join(remark for remark in allowed.remarks if remark.startswith("Step"))
    assert set(re.findall(r"\d\.\d", steps)) == {"0.3", "0.4", "1.3", "1.4"}
    forbidden = sailmem.explain(parsed("z = 1; r1 = x; y = r1; || r2 = y; x = r2;", "r1=1 r2=1"), "j+r")
    assert forbidden.verdict == "forbidden"
    assert [node.text for node in forbidden.graph.nodes if not node.is_pending] == ["W.rlx z=1"]
    witness = sailmem.explain(parsed(BUFFERING, "r1=1"), "so-sc")
    assert "rf: init -> c, d -> a" in witness.text()
