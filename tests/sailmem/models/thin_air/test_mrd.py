import shutil

import pytest

import sailmem
from benchmarks.java_causality import CASES, PAGE, c_test, decide
from sailmem.compilers.check import CompilerJob
from sailmem.searches.batch import Job, Source
from tests.sailmem.models.thin_air.programs import allows, parsed, run

MODELS = ("mrd", "mrd+rc11", "mrd+imm")
COPY = " || r9 = y; x = r9;"


@pytest.mark.parametrize(
    ("thread", "is_allowed"),
    [
        ("r1 = x; y = 7;", True),
        ("r1 = x; y = r1;", False),
        ("r1 = x; y = r1 * 0 + 7;", True),
        ("r1 = x; if (r1 == 7) y = 7;", False),
        ("r1 = x; if (r1 == 7) y = r1; else y = 7;", True),
        ("r1 = x; r2 = z; if (r2 == 0) y = 7; else y = r1;", True),
        ("r1 = x; z = r1; r2 = z; y = r2;", False),
        ("r1 = x; z = 7; r2 = z; y = r2;", True),
        ("r1 = x; for (r2 = 0; r2 < 7; r2++) r3 += 1; y = r3;", True),
        ("r1 = x; r2 = swap(z, r1); y = r2 + 7;", True),
        ("r1 = x; r2 = swap(z, r1); r3 = z; y = r3;", False),
    ],
)
@pytest.mark.parametrize("model", MODELS)
def test_a_write_waits_only_for_reads_that_it_really_depends_on(model, thread, is_allowed):
    assert allows(model, thread + COPY, "r1=7", values=(0, 7)) == is_allowed


def test_the_verdict_depends_on_the_values():
    program = "r1 = x; if (r1 < 2) y = 1;" + COPY
    assert allows("mrd+rc11", program, "r1=1", values=(0, 1))
    assert not allows("mrd+rc11", program, "r1=1", values=(0, 1, 2))


def test_the_values_are_by_default_those_of_the_test():
    result = run("mrd", "r1 = x; y = -3;", "r1=8", "x = 5;")
    assert result.values == (-3, 0, 5, 8)
    assert result.json()["values"] == [-3, 0, 5, 8]
    assert "Values=-3,0,5,8\n" in result.log()
    assert result.states == ("0:r1=5;",)
    assert "values" not in run("rc11", "r1 = x;", values=(0, 1)).json()


@pytest.mark.parametrize("model", ["mrd+rc11", "so-sc"])
def test_a_value_that_is_left_out_is_never_passed_over_in_silence(model):
    two, three = "r1 = add(x, 1); || r2 = add(x, 1);", " || r3 = add(x, 1);"
    assert run(model, two).complete
    assert run(model, two + three).cuts == ("values",)
    given = run(model, two + three, values=(0, 1))
    assert given.warnings[-1].endswith("a read could also return 2")
    assert given.complete
    assert "other-values" in given.flags
    enough = run(model, two + three, values=(0, 1, 2))
    assert (len(enough.states), enough.flags, enough.cuts) == (6, (), ())


def test_a_value_may_be_missed_only_past_a_false_dependency():
    result = run("mrd+rc11", "r1 = x; y = r1 + 1 - r1; z = r1 * 3 + r1; || r2 = z;" + COPY)
    assert (result.values, result.cuts) == ((0, 1, 3), ("values",))


def test_the_base_model_has_no_coherence_order():
    crossed = "x = 1; r1 = x; || x = 2; r2 = x;"
    assert [allows(model, crossed, "r1=2 r2=1") for model in MODELS] == [True, False, False]
    assert not allows("mrd", "x = 1; r1 = x;", "r1=0")
    assert not allows("mrd", "r1 = x; x = 1;", "r1=1")
    assert not allows("mrd", "r1 = x; r2 = x; || x = 1;", "r1=1 r2=0")
    assert run("mrd", "x = 1; x = 2; || x = 3;", "x=1").states == ("[x]=2;", "[x]=3;")


def test_orders_and_fences_hold_back_load_buffering_only_in_imm():
    for program in ("r1 = x.acq; y = 1;", "r1 = x; y.rel = 1;", "r1 = x; fence.acq; y = 1;"):
        assert allows("mrd+rc11", program + COPY, "r1=1")
        assert not allows("mrd+imm", program + COPY, "r1=1")
    assert not allows("mrd+rc11", "r1 = x; y.rel = 1; || r2 = y.acq; x = 1;", "r1=1 r2=1")


def test_a_race_is_reported():
    assert run("mrd+rc11", "*x = 1; || r1 = *x;").flags == ("Dr",)
    assert run("mrd+rc11", "r1 = *x; if (r1) *y = 1; || r2 = *y; if (r2) *x = 1;").flags == ()


def test_a_cut_loop_leaves_the_result_incomplete():
    result = run("mrd+rc11", "do { r1 = x; } while (r1 == 0); y = 1;" + COPY, "r1=1")
    assert (result.satisfying, result.cuts) == (0, ("unroll",))


@pytest.mark.parametrize("model", ["mrd+rc11", "so-sc"])
def test_undefined_behaviour_counts_only_if_an_execution_has_it(model):
    assert run(model, "r1 = x; r2 = 1 / r1;", initial="x = 1;").states == ("0:r1=1; 0:r2=1;",)
    with pytest.raises(sailmem.LitmusError, match="P0 divides by zero"):
        run(model, "r1 = x; r2 = 1 / r1; || x = 0;", initial="x = 1;")


@pytest.mark.parametrize(
    ("model", "program", "initial", "reason"),
    [
        ("mrd", "fence.rel;", "", "it has fences"),
        ("mrd", "x.sc = 1;", "", "it has seq_cst accesses"),
        ("j+r", "r1 = add(x.acq, 1);", "", "read-modify-writes and acquire accesses"),
        ("so-ra", "fence.sc;", "", "it has fences"),
        ("mrd+imm", "r1 = *x + *y;", "", "unsequenced"),
        ("mrd+rc11", "r1 = *x; *y = 1;", "x = y;", "pointer in memory"),
        ("mrd+rc11", "r1 = x; " * 40 + "y = 1;", "", "over 2 values has more than 5,000 events"),
        ("j+r", "r1 = x; " * 40 + "y = 1;", "", "more than 500 events"),
    ],
    ids=range(8),
)
def test_what_a_model_does_not_define_is_refused_by_name(model, program, initial, reason):
    assert reason in run(model, program, initial=initial).reason


def test_the_base_model_says_what_it_gives_no_force():
    result = run("mrd", "r1 = add(x.acq, 1);")
    assert result.flags == ("ignores-acq", "ignores-rmw")
    assert any("read-modify-writes" in warning for warning in result.warnings)


def test_explain_shows_the_dependencies_that_remain():
    allowed = sailmem.explain(parsed("r1 = x; y = 1;" + COPY, "r1=1"), "mrd+rc11")
    assert allowed.verdict == "allowed"
    assert [each[:2] for each in allowed.graph.arrows if each.label == "sdep"] == [(4, 5)]
    lines = [" ".join(line.split()) for line in allowed.text().splitlines()]
    assert {"0.4 W.rlx y=1 independent", "1.4 W.rlx x=1 depends on 1.3"} <= set(lines)
    assert "<pre>The event structure over the values 0, 1." in allowed.html()

    test, bounds = parsed("r1 = x; y = r1 < 2;" + COPY, "r1=1"), sailmem.Bounds(values=(0, 1, 2))
    assert sailmem.explain(test, "mrd", bounds=sailmem.Bounds(values=(0, 1))).verdict == "allowed"
    forbidden = sailmem.explain(test, "mrd", bounds=bounds)
    assert sorted(each.label for each in forbidden.graph.cycle) == ["rfe", "rfe", "sdep", "sdep"]


@pytest.mark.skipif(not shutil.which("riscv64-linux-gnu-gcc"), reason="needs gcc for RISC-V")
def test_compiled_load_buffering_is_allowed():
    source = Source("lb.litmus", c_test("r1 = x; if (r1) y = 1; else y = 1;" + COPY))
    jobs = (CompilerJob("riscv64-linux-gnu-gcc -O2", Job((model,))) for model in ("rc11", "mrd+rc11"))
    assert [job([source])[0].verdict for job in jobs] == ["load-buffering", "kept"]


def test_the_table_of_java_tests_is_current():
    """For j+r, only the quick tests."""
    rows = [
        line.replace("*", "").replace("`", "").split(" | ") for line in PAGE.read_text("utf-8").splitlines()
    ]
    heading = next(row for row in rows if row[0] == "| Test")
    table = {row[0][2:]: dict(zip(heading, row, strict=True)) for row in rows if len(row) == len(heading)}
    for number, case in CASES.items():
        for model in MODELS + ("j+r",) * (number in (1, 2, 6, 7, 8, 13, 16, 17)):
            column = next(name for name in heading if name.strip(" |") == model)
            assert decide(case, model)[0] == table[str(number)][column].strip(" |"), (number, model)
