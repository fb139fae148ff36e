"""PwT on the examples of The Leaky Semicolon and its appendix, and what it refuses and explains."""

import pytest

import sailmem
from sailmem.core.errors import LitmusError
from sailmem.models.pwt import paths, prover
from tests.sailmem.models.thin_air.programs import allows, parsed, run

COPY = "r9 = y; x = r9;"
MODELS = ("pwt", "pwt-mca1", "pwt-c11")

EXAMPLES = {
    "LB": ("r1 = x; y = 1; || r2 = y; x = 1;", "r1=1 r2=1", MODELS),
    "TC1": (f"r1 = x; if (r1 >= 0) y = 1; || {COPY}", "r1=1", MODELS),
    "TC2": (f"r1 = x; r2 = x; if (r1 == r2) y = 1; || {COPY}", "r1=1 r2=1", MODELS),
    "TC4": (f"r1 = x; y = r1; || {COPY}", "r1=42", ()),
    "TC6": (f"r1 = x; if (r1 == 0) y = 1; if (r1 == 1) y = 1; || {COPY}", "r1=1", MODELS),
    "TC8": (f"r1 = x; y = 1 + r1 * r1 - r1; || {COPY}", "r1=1", MODELS),
    "TC12": (f"r1 = x; if (r1) b = 1; else a = 1; r2 = a; y = !r2; || {COPY}", "r1=1", ()),
    "TC16": ("r1 = x; x = 1; || r2 = x; x = 2;", "r1=2 r2=1", ()),
    "value range": (f"r1 = x; if (r1 <= 1) {{ x = 2; y = 1; }} || {COPY}", "r1=1", MODELS),
    "redundant read": (f"r1 = x; if (r1 == 1) {{ r2 = x; y = r2; }} else y = 1; || {COPY}", "r1=1", MODELS),
    "RFUB": (f"r1 = x; r2 = r1; if (r2 != 1) {{ z = 1; r2 = 1; }} y = r2; || {COPY}", "r1=1", MODELS),
    "OOTA3": (f"r1 = x; if (r1) {{ y = r1; z = r1; }} else y = 2; || {COPY}", "r1=1", ()),
    "OOTA7": ("x = 2; r1 = x; if (r1 != 2) y = 1; || x = 1; r2 = x; r3 = y; if (r3) x = 3;", "r1=3 r2=2", ()),
    "swapped writes": (
        "r1 = x; r2 = y; if (r1 & r2) z = 1; || r3 = z; if (r3) { x = 1; y = 1; } else { y = 1; x = 1; }",
        "r3=1",
        MODELS,
    ),
    "write substitution": (f"r1 = x; z = r1; r2 = z; y = r2; || {COPY}", "r1=1", ()),
    "detour": (f"r1 = x; z = r1 - 1; r2 = z; y = r2; || z = 1; || {COPY}", "r1=1 r2=1", ()),
    "needs if-introduction": (
        "r1 = y; if (r1) x = 1; x = 1; if (!r1) x = 1; || r2 = x; if (r2) { x = 0; r3 = x; if (r3) y = 1; }",
        "r1=1",
        ["pwt-c11"],
    ),
    "writes merge across a write": (
        f"r1 = x; if (r1) y = 1; y = 2; if (!r1) y = 1; || {COPY}",
        "r1=1",
        ["pwt-c11"],
    ),
    "Co2": ("x = 1; x = 2; || r1 = x; r2 = x;", "r1=2 r2=1", ["pwt", "pwt-mca1"]),
    "Co3": (
        "x = 1; y.rel = 1; || x = 2; z.rel = 1; || r1 = z.acq; r2 = y.acq; r3 = x; r4 = x;",
        "r1=1 r2=1 r3=2 r4=1",
        (),
    ),
    "SRA": ("x = 2; y.rel = 1; r1 = y; || y = 2; x.rel = 1; r2 = x;", "r1=2 r2=2", ["pwt-c11"]),
    "IRIW": (
        "x = 1; || r1 = x.acq; r2 = y; || y = 1; || r3 = y.acq; r4 = x;",
        "r1=1 r2=0 r3=1 r4=0",
        ["pwt-c11"],
    ),
    "internal acquire": (
        "x = 2; r1 = x.acq; y = r1 - 1; || y = 2; x.rel = 1;",
        "r1=2 x=2 y=2",
        ["pwt", "pwt-c11"],
    ),
    "Internal2": (f"r1 = x; z.rel = 1; r2 = z; y = r2; || {COPY}", "r1=1", MODELS),
    "Pub2": ("x = 1; fence.rel; y = 1; || r1 = y; fence.acq; r2 = x;", "r1=1 r2=0", ()),
    "SC3": ("x = 1; || r1 = x; fence.sc; r2 = y; || y = 1; fence.sc; r3 = x;", "r1=1 r2=0 r3=0", ()),
    "SC1": ("r1 = y; x.sc = 1; r2 = x; || x.sc = 2; y = 1;", "r1=1 r2=2", MODELS),
    "SB with acq_rel fences": (
        "x = 1; fence.acq_rel; r1 = y; || y = 1; fence.acq_rel; r2 = x;",
        "r1=0 r2=0",
        MODELS,
    ),
    "MP with acq_rel fences": (
        "x = 1; fence.acq_rel; y = 1; || r1 = y; fence.acq_rel; r2 = x;",
        "r1=1 r2=0",
        (),
    ),
    "RMW0": ("r1 = add(x, 1); || r2 = add(x, 1);", "r1=0 r2=0", ()),
    "CDRF-RLX": (
        "r1 = add(x, 1); if (!r1) { r2 = y; if (r2) x = 0; } || r3 = add(x, 1); if (!r3) y = 1;",
        "r1=0 r3=0",
        (),
    ),
    "RMW-W": ("r1 = add(x, 1); y = 1; || r2 = y; r3 = add(x, r2);", "r1=1 r2=1", MODELS),
    "RP": (f"r1 = x; r2 = add(z, r1); y = r2 + 1; || {COPY}", "r1=1", MODELS),
    "a counted loop": (f"r1 = x; for (r2 = 0; r2 < 3; r2++) if (r2 == r1) y = 1; || {COPY}", "r1=1", MODELS),
}


@pytest.mark.parametrize("name", EXAMPLES)
def test_examples(name):
    program, outcome, allowing = EXAMPLES[name]
    assert [model for model in MODELS if allows(model, program, outcome)] == list(allowing)


def test_the_authors_tool_forgets_a_write_that_has_no_event():
    """It frees Java's test 18, and also a write in a program without races."""
    eighteen = f"r1 = x; if (r1 == 0) x = 1; r2 = x; y = r2; || {COPY}"
    stale = "z = 1; r1 = x; if (r1 == 0) z = 0; r2 = z; if (r2) y = 1; || r3 = y; if (r3) x = 1;"
    for program in eighteen, stale:
        assert [allows(model, program, "r1=1") for model in ("pwt", "pwt-c11", "pwter")] == [
            False,
            False,
            True,
        ]


def test_reads_that_coalesce_across_a_write_share_their_value():
    """So the definition lets a program without races leave SC, and PwT-C11 take 42 from thin air."""
    program = (
        "r1 = x; if (r1 == 0) { x = 5; r2 = x; if (r2 == 0) y = 1; } else y = 1; || r3 = y; if (r3) x = 1;"
    )
    assert [allows(model, program, "r1=1") for model in ("sc", "pwt", "pwt-c11")] == [False, True, True]
    program = "r1 = x; x = 5; r2 = x; y = r2; || r3 = y; x = r3; x = r3;"
    assert [allows(model, program, "r2=42") for model in ("pwt", "pwt-c11")] == [False, True]


def test_a_read_that_nothing_needs_may_have_no_event():
    """With an event, it would carry the order from the first write to the fence."""
    program = "x = 1; x = 2; {} fence.acq; r1 = y; || y = 1; fence.sc; r2 = x;"
    assert not allows("pwt", program.format("r3 = x;"), "r1=0 r2=0")
    assert allows("pwt", program.format("x;"), "r1=0 r2=0")


def in_c(first, second, outcome, initial=""):
    threads = (
        f"P{at} (atomic_int* x, atomic_int* y, int* a, int* b) {{ {code} }}"
        for at, code in enumerate([first, second])
    )
    text = f"C test\n{{ {initial} }}\n" + "\n".join(threads) + f"\nexists ({outcome})"
    return sailmem.parse_test(
        text.replace("RLX", "memory_order_relaxed").replace("ACQ", "memory_order_acquire")
    )


SWAP = "int r1 = 0; atomic_compare_exchange_strong_explicit(x, &r1, 2, ACQ, RLX);"
PASS_ON = "int r2 = atomic_load_explicit(y, RLX); atomic_store_explicit(x, r2, RLX);"


@pytest.mark.parametrize("model", ["pwt", "pwt-c11"])
@pytest.mark.parametrize(
    ("first", "is_allowed"),
    [
        (f"{SWAP} atomic_store_explicit(y, 1, RLX);", True),  # It fails, and so does not acquire.
        (f"{SWAP} if (r1 < 10) atomic_store_explicit(y, 1, RLX);", False),
        ("int r1 = atomic_load_explicit(x, RLX); atomic_store_explicit(y + (r1 & 128), 1, RLX);", True),
        (
            "int r1 = atomic_load_explicit(x, RLX); int* p = r1 ? a : b; atomic_store_explicit(y, *p, RLX);",
            False,
        ),
    ],
)
def test_swaps_and_computed_addresses(model, first, is_allowed):
    result = sailmem.run(in_c(first, PASS_ON, "0:r1=1", "a = 1;"), model)
    assert (result.complete, result.satisfying > 0) == (True, is_allowed)


def test_a_pointer_that_is_read_carries_a_dependency():
    """The paper's addr1: a read depends on nothing, but the write after it depends on both."""
    code = "int* p = atomic_load_explicit({}, RLX); int* q = *p; atomic_store_explicit({}, q, RLX);"
    test = in_c(code.format("x", "y"), code.format("y", "x"), "0:p=b", "x = a; y = a; a = a; b = b;")
    assert sailmem.run(test, "pwt").states == ("0:p=a;",)


def test_a_fault_counts_only_in_an_allowed_execution():
    program = "r1 = y{}; if (r1) {{ r2 = x; r3 = 1 / r2; }} || x = 1; y.rel = 1;"
    assert run("pwt", program.format(".acq")).complete
    with pytest.raises(LitmusError, match="divides by zero"):
        run("pwt", program.format(""))


def test_only_c11_has_races():
    assert [run(model, "*x = 1; || r1 = *x;").flags for model in ("pwt", "pwt-c11")] == [(), ("Dr",)]


def test_values():
    counter = "r1 = add(x, 3); || r2 = add(x, 3); || r3 = x;"
    assert run("pwt", counter).complete
    assert 6 in run("pwt", counter).values
    chosen = run("pwt", counter, "r3=6", values=(0, 3))
    assert (chosen.complete, chosen.observation, chosen.flags) == (True, "Never", ("other-values",))


def test_a_dependency_on_a_cut_loop_leaves_the_result_incomplete():
    """The loop is cut only for a value that no read of x returns."""
    program = "r1 = swap(x, 1); r2 = 0; while (r2 < (r1 & 3)) r2++; y = 1; || r9 = y; x = r9;"
    assert run("pwt-c11", program, "r1=1").cuts == ("unroll",)
    assert allows("pwt-c11", program, "r1=1", unroll=3)


def test_a_write_beyond_the_bound_may_be_what_leads_there():
    program = f"r1 = x; while (r2 < 3 * r1) r2++; y = 1; || {COPY}"
    assert run("pwt", program, "r1=1", values=(0, 1)).cuts == ("unroll",)
    assert allows("pwt", program, "r1=1", values=(0, 1), unroll=3)


def test_a_solver_that_gives_up_forbids_nothing(monkeypatch):
    monkeypatch.setattr(prover, "MOST_STEPS", 1)
    program, outcome, _ = EXAMPLES["TC8"]
    result = run("pwt", program, outcome)
    assert result.cuts == ("solver",)
    assert set(result.states) == set(run("rc11", program, outcome).states)
    assert sailmem.explain(parsed(program, outcome), "pwt").verdict == "undecided"


@pytest.mark.parametrize(
    ("test", "reason"),
    [
        (lambda: parsed("x = 1; " * 33), "33 accesses"),
        (lambda: parsed("r1 = x; " * 7 + "|| x = 1;"), "more than 100 paths"),
        (lambda: parsed("r1 = x; " + "y = r1; " * 9 + f"|| {COPY}", "r1=1"), "may coalesce in 362,880 ways"),
        (lambda: in_c(SWAP.replace("strong", "weak"), "", "x=0"), "weak compare-and-swap"),
        (lambda: in_c("atomic_load_explicit(x, memory_order_consume);", "", "x=0"), "consume"),
    ],
)
def test_refusals(test, reason, monkeypatch):
    monkeypatch.setattr(paths, "MOST_PATHS", 100)
    assert reason in sailmem.run(test(), "pwt").reason


def test_explain_shows_the_pomset():
    text = sailmem.explain(parsed(*EXAMPLES["TC2"][:2]), "pwt-c11").text()
    for part in "W.rlx y=1 needs no read", "W.rlx x=1 needs R.rlx y=1", "dep: d -> e", "coalesces: b -> a":
        assert part in text


@pytest.mark.parametrize(
    ("name", "rules"),
    [
        ("TC4", ["dep", "dep", "rf", "rf"]),
        ("MP with acq_rel fences", ["delay", "delay", "delay", "delay", "fr", "rf"]),
        ("RMW0", ["co", "fr"]),
    ],
)
def test_explain_shows_the_cycle(name, rules):
    explanation = sailmem.explain(parsed(*EXAMPLES[name][:2]), "pwt")
    assert sorted(arrow.rules[-1] for arrow in explanation.graph.cycle) == rules
    assert explanation.svg()
