import pytest

import sailmem
import sailmem.models.gam
from sail_isa import riscv64

INSTANCES = ["gam", "gam-sc", "gam-tso", "gam-rmo", "gam-i2e", "gam-wmm"]
SEND = "sw t0,0(a1); fence w,w; sw t0,0(a2)"
THROUGH_Z = "lw a4,0(a2); xor t1,a4,a4; add t1,a3,t1; lw a6,0(t1); lw a7,0(a3); xor t2,a7,a7; add t2,a1,t2"
STALE = "1:a4=1 /\\ 1:a5=0"

# The threads, the condition, and the instances that allow it.
TESTS = {
    "SB": (
        ["sw t0,0(a1); lw a4,0(a2)", "sw t0,0(a2); lw a4,0(a1)"],
        "0:a4=0 /\\ 1:a4=0",
        "gam tso rmo i2e wmm",
    ),
    "SB+fences": (
        ["sw t0,0(a1); fence rw,rw; lw a4,0(a2)", "sw t0,0(a2); fence w,r; lw a4,0(a1)"],
        "0:a4=0 /\\ 1:a4=0",
        "",
    ),
    "LB": (["lw a4,0(a1); sw t0,0(a2)", "lw a4,0(a2); sw t0,0(a1)"], "0:a4=1 /\\ 1:a4=1", "gam rmo"),
    "MP+addr": ([SEND, "lw a4,0(a2); xor t1,a4,a4; add t1,a1,t1; lw a5,0(t1)"], STALE, "wmm"),
    "MP+ctrl": ([SEND, "lw a4,0(a2); beq a4,zero,out; lw a5,0(a1); out:"], STALE, "gam rmo i2e wmm"),
    "CoRR": (["sw t0,0(a1)", "lw a4,0(a1); lw a5,0(a1)"], STALE, "rmo"),
    "RSW": ([SEND, f"{THROUGH_Z}; lw a5,0(t2)"], STALE, "rmo wmm"),
    "RDW": ([SEND, f"{THROUGH_Z}; lw a5,0(t2)", "sw t0,0(a3)"], f"{STALE} /\\ 1:a6=0 /\\ 1:a7=1", "wmm"),
    "a late address kills each stale load": (
        ["sw t0,0(a2)", "lw a4,0(a2); xor t1,a4,a4; add t1,a1,t1; sw t0,0(t1); lw a6,0(a1); lw a5,0(a1)"],
        "1:a5=0",
        "",
    ),
}


def program(threads, condition):
    columns = [[f"P{n}", *thread.split(";")] for n, thread in enumerate(threads)]
    height = max(map(len, columns))
    rows = zip(*(column + [""] * (height - len(column)) for column in columns), strict=True)
    setup = "".join(f"{n}:a1=x; {n}:a2=y; {n}:a3=z; {n}:t0=1; " for n in range(len(threads)))
    table = "".join(" | ".join(row) + " ;\n" for row in rows)
    return sailmem.load(sailmem.parse_test(f"RISCV test\n{{ {setup} }}\n{table}exists ({condition})\n"))


@pytest.mark.parametrize("name", TESTS)
def test_the_three_definitions_of_each_instance_agree_on_the_outcome_in_the_paper(name):
    *text, allowing = TESTS[name]
    test = program(*text)
    for instance in INSTANCES:
        results = [sailmem.run(test, instance + suffix) for suffix in ("", "-axiomatic", "-com")]
        assert results[0].states == results[1].states == results[2].states, instance
        assert bool(results[0].satisfying) == (instance.removeprefix("gam-") in allowing.split()), instance


def test_only_reads_of_the_same_write_set_gam_apart_from_promising():
    assert sailmem.run(program(*TESTS["RSW"][:2]), "promising").satisfying
    assert not sailmem.run(program(*TESTS["RDW"][:2]), "promising").satisfying


def test_the_definitions_agree_on_random_tests():
    groups = [
        ("gam", "gam-axiomatic", "gam-com"),
        ("gam-i2e", "gam-i2e-axiomatic"),
        ("gam-sc", "sc"),
        ("gam-tso", "tso"),
    ]
    tests = (sailmem.load(sailmem.parse_test(sailmem.random_test(riscv64.ISA, seed))) for seed in range(70))
    inside = [test for test in tests if isinstance(sailmem.run(test, "gam-sc"), sailmem.Result)]
    assert len(inside) >= 3
    for test in inside:
        for group in groups:
            assert len({sailmem.run(test, model).states for model in group}) == 1, (test.test.name, group)


@pytest.mark.parametrize("name", ["gam", "gam-i2e"])
def test_a_witness_replays_and_gives_its_graph(name):
    test = program(*TESTS["MP+ctrl"][:2])
    model = sailmem.find_model(name).operational(test)
    trace = sailmem.witness(model, test.condition.holds)
    assert sailmem.replay(sailmem.find_model(name).operational(test), trace.labels).final == trace.final
    graph = model.execution(trace.steps)
    assert sorted(
        (graph.events[write].thread is None, graph.events[read].read) for write, read in graph.rf
    ) == [
        (False, 1),
        (True, 0),
    ]
    assert sorted(model.storage(trace.state))[0].startswith("x=1")
    assert [view.thread for view in model.instructions(trace.state)] == [0, 0, 0, 1, 1, 1]


@pytest.mark.parametrize("name", ["gam", "gam-i2e", "gam-axiomatic", "gam-com"])
def test_a_loop_is_cut_and_says_so(name):
    result = sailmem.run(
        program([SEND, "spin:; lw a4,0(a2); beq a4,zero,spin; fence r,r; lw a5,0(a1)"], STALE), name
    )
    assert (result.states, result.cuts) == (("1:x14=1; 1:x15=1;",), ("unroll",))


@pytest.mark.parametrize("code", ["amoswap.w a4,t0,(a1)", "lw.aq a4,0(a1)", "lb a4,1(a1)"])
def test_other_instructions_are_outside_it(code):
    assert isinstance(sailmem.run(program([SEND, code], STALE), "gam"), sailmem.Outside)
