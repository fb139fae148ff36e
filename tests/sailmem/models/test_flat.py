import pytest

import sailmem
from sailmem.core.bounds import Budget
from sailmem.models.flat import Flat
from sailmem.searches.walks import enabled, replay, search, witness

ARM = "AArch64 test\n{{ {types} 0:X1=x; 0:X2=y; 0:X3=z; 0:X9=1; 1:X1=x; 1:X2=y; 1:X3=z; 1:X9=1; }}\n"
RISCV = "RISCV test\n{{ {types} 0:a1=x; 0:a2=y; 0:a3=z; 0:t0=1; 1:a1=x; 1:a2=y; 1:a3=z; 1:t0=1; }}\n"
SEND = "STR W9,[X1]; DMB SY; STR W9,[X2]"
RISCV_SEND = "sw t0,0(a1); fence w,w; sw t0,0(a2)"
STALE = "1:X4=1 /\\ 1:X5=0"
RISCV_STALE = "1:a4=1 /\\ 1:a5=0"

# Two threads, the condition, and whether it can hold.
TESTS = {
    "reads overtake": (ARM, SEND, "LDR W4,[X2]; LDR W5,[X1]", STALE, True),
    "address dependency": (ARM, SEND, "LDR W4,[X2]; EOR W6,W4,W4; LDR W5,[X1,W6,SXTW]", STALE, False),
    "speculation": (ARM, SEND, "LDR W4,[X2]; CBZ W4,out; LDR W5,[X1]; out:", STALE, True),
    "isb": (ARM, SEND, "LDR W4,[X2]; CBZ W4,out; ISB; LDR W5,[X1]; out:", STALE, False),
    "speculative forwarding": (
        ARM,
        SEND,
        "LDR W4,[X2]; CBZ W4,out; STR W9,[X3]; LDR W6,[X3]; EOR W6,W6,W6; LDR W5,[X1,W6,SXTW]; out:",
        STALE,
        True,
    ),
    "coherent reads": (ARM, "STR W9,[X1]", "LDR W4,[X1]; LDR W5,[X1]", STALE, False),
    "write-back is no dependency on the load": (
        ARM,
        SEND,
        "LDR W4,[X2],#0; SUB X6,X2,X2; LDR W5,[X1,X6]",
        STALE,
        True,
    ),
    "the read of a swap does not wait for its data": (
        ARM,
        SEND,
        "LDR W4,[X2]; SWP W4,W6,[X3]; EOR W6,W6,W6; LDR W5,[X1,W6,SXTW]",
        STALE,
        True,
    ),
    "an acquire takes an atomic write early": (
        ARM,
        "SWP W9,W4,[X1]; LDAR W5,[X1]; LDR W6,[X2]",
        "STR W9,[X2]; DMB SY; LDR W6,[X1]",
        "0:X6=0 /\\ 1:X6=0",
        True,
    ),
    "but only once the atomic has read": (
        ARM,
        SEND,
        "SWP W9,W4,[X2]; LDAR W6,[X2]; LDR W5,[X1]",
        STALE,
        False,
    ),
    "exclusives": (
        ARM,
        "LDXR W4,[X1]; STXR W5,W9,[X1]",
        "LDXR W4,[X1]; STXR W5,W9,[X1]",
        "0:X4=0 /\\ 0:X5=0 /\\ 1:X4=0 /\\ 1:X5=0",
        False,
    ),
    "a store of its own keeps a reservation": (
        ARM,
        "LDXR W4,[X1]; STR W9,[X1]; STXR W5,W9,[X1]",
        "STR W9,[X1]",
        "0:X4=0 /\\ 0:X5=0",
        True,
    ),
    "reading around a store": (
        ARM,
        "STRB W9,[X1]; DMB SY; STR W9,[X2]",
        "LDR W4,[X2]; STRB W4,[X1,#1]; LDRH W5,[X1]",
        "1:X4=1 /\\ 1:X5=256",
        True,
    ),
    "no reading around a store": (
        RISCV,
        "sb t0,0(a1); fence w,w; sw t0,0(a2)",
        "lw a4,0(a2); sb a4,1(a1); lh a5,0(a1)",
        "1:a4=1 /\\ 1:a5=256",
        False,
    ),
    "fence.i orders nothing": (
        RISCV,
        RISCV_SEND,
        "lw a4,0(a2); beq a4,zero,out; fence.i; lw a5,0(a1); out:",
        RISCV_STALE,
        True,
    ),
    "fence r,r": (RISCV, RISCV_SEND, "lw a4,0(a2); fence r,r; lw a5,0(a1)", RISCV_STALE, False),
    "an atomic is one step": (RISCV, "amoadd.w a4,t0,(a1)", "amoadd.w a4,t0,(a1)", "x=1", False),
    "a status is a dependency": (
        RISCV,
        "lr.w a4,0(a1); sc.w a6,t0,0(a1); add a2,a2,a6; sw t0,0(a2)",
        "lw a4,0(a2); fence r,r; lw a5,0(a1)",
        RISCV_STALE,
        False,
    ),
    "an aligned read does not tear": (
        RISCV,
        "sb t0,0(a1); fence w,w; sb t0,1(a1)",
        "lh a4,0(a1)",
        "1:a4=256",
        False,
    ),
    "a misaligned read tears": (
        RISCV,
        "sb t0,1(a1); fence w,w; sb t0,2(a1)",
        "lh a4,1(a1)",
        "1:a4=256",
        True,
    ),
    "a narrow read finishes before a wide one": (
        RISCV,
        "lw a4,0(a2); fence r,w; sb t0,0(a1)",
        "lh a4,0(a1); lb a5,1(a1); add a5,a5,t0; sw a5,0(a2)",
        "0:a4=1 /\\ 1:a4=1",
        True,
    ),
    "and the wide one agrees with it": (
        RISCV,
        "sb t0,1(a1)",
        "lh a4,0(a1); lb a5,1(a1)",
        "1:a4=256 /\\ 1:a5=0",
        False,
    ),
}


def program(tmp_path, header, first, second, condition, unroll=2):
    columns = [[each.strip() for each in thread.split(";")] for thread in (first, second)]
    height = max(map(len, columns))
    rows = zip(*(column + [""] * (height - len(column)) for column in columns), strict=True)
    table = "".join(f"{left} | {right} ;\n" for left, right in [("P0", "P1"), *rows])
    path = tmp_path / "test.litmus"
    path.write_text(f"{header.format(types='')}{table}exists ({condition})\n")
    return sailmem.load(path, unroll=unroll)


@pytest.mark.parametrize("name", TESTS)
def test_outcome_in_the_fast_search_and_by_single_transitions(tmp_path, name):
    *text, is_allowed = TESTS[name]
    test = program(tmp_path, *text)
    states = set(Flat(test).final_states(Budget()))
    assert states == set(search(Flat(test)))
    assert any(map(test.condition.holds, states)) == is_allowed


def take(model, state, *beginnings):
    """The transitions that start so, each after all eager ones."""
    for beginning in (*beginnings, None):
        while eager := next((each for each in enabled(model, state).values() if each.eager), None):
            state = eager.state
        if beginning:
            (state,) = (t.state for label, t in enabled(model, state).items() if label.startswith(beginning))
    return state


def statuses(model, state):
    return [view.status for view in model.instructions(state) if view.thread == 1]


def test_a_stale_read_restarts_with_its_dependents(tmp_path):
    model = Flat(program(tmp_path, ARM, "STR W9,[X1]", "LDR W4,[X1]; LDR W5,[X1]; ADD W6,W5,W5", STALE))
    early = take(model, model.initial_state(), "P1:1 satisfy", "P0:0 propagate")
    assert statuses(model, early) == ["to read x", "satisfied, read 0", "fetched"]
    assert statuses(model, take(model, early, "P1:0 satisfy")) == [
        "finished, read 1",
        "to read x",
        "waiting for X5",
    ]


def test_a_wrong_guess_is_discarded(tmp_path):
    model = Flat(program(tmp_path, ARM, "NOP", "LDR W4,[X2]; CBZ W4,out; LDR W5,[X1]; out:", STALE))
    guessed = take(model, model.initial_state(), "P1:2 fetch `ldr", "P1:2 satisfy")
    assert statuses(model, guessed) == ["to read y", "waiting for X4", "satisfied, read 0"]
    assert statuses(model, take(model, guessed, "P1:0 satisfy")) == ["finished, read 0", "finished"]


def test_a_store_conditional_fails_late_once_it_has_lost_its_reservation(tmp_path):
    model = Flat(program(tmp_path, RISCV, "sw t0,0(a1)", "lr.w a4,0(a1); sc.w a5,t0,0(a1)", "1:a5=1"))
    succeed = "P1:1 fetch `sc.w x15, x5, (x11)` at +4, to succeed"
    lost = take(model, model.initial_state(), succeed, "P1:0 satisfy", "P0:0 propagate")
    assert [label.split()[1] for label in enabled(model, lost)] == ["fail"]
    assert model.final_state(take(model, lost, "P1:1 fail")) == (1,)


def test_a_witness_replays_and_gives_its_graph(tmp_path):
    test = program(tmp_path, *TESTS["speculation"][:-1])
    model = Flat(test)
    trace = witness(model, test.condition.holds)
    assert replay(Flat(test), trace.labels).final == trace.final
    graph = model.execution(trace.steps)
    names = [(each.thread, each.action, test.memory.name(each.address or 0)) for each in graph.events]

    def edges(relation):
        return {(names[a], names[b]) for a, b in relation}

    assert edges(graph.rf) == {
        ((0, "write", "y"), (1, "read", "y")),
        ((None, "write", "x"), (1, "read", "x")),
    }
    assert edges(graph.fr) == {((1, "read", "x"), (0, "write", "x"))}
    assert edges(graph.others["ctrl"]) == {((1, "read", "y"), (1, "read", "x"))}


def test_a_loop_is_cut_and_says_so(tmp_path):
    result = sailmem.run(
        program(tmp_path, ARM, SEND, "spin:; LDAR W4,[X2]; CBZ W4,spin; LDR W5,[X1]", STALE), "flat"
    )
    assert (result.states, result.cuts) == (("1:X4=1; 1:X5=1;",), ("unroll",))


def test_a_fault_counts_only_where_it_is_not_speculative(tmp_path):
    guarded = program(tmp_path, ARM, "NOP", "LDR W4,[X2]; CBZ W4,out; SVC #0; out:", "1:X4=0")
    assert sailmem.run(guarded, "flat").states == ("1:X4=0;",)
    with pytest.raises(sailmem.LitmusError, match="svc"):
        sailmem.run(program(tmp_path, ARM, SEND, "LDR W4,[X2]; CBZ W4,out; SVC #0; out:", "1:X4=0"), "flat")


def test_rules_newer_than_the_model_are_outside_it(tmp_path):
    test = program(tmp_path, ARM, SEND, "LDR W4,[X2]; CMP W4,#0; CSEL W5,W9,WZR,EQ", STALE)
    assert "selects" in sailmem.run(test, "flat").reason
