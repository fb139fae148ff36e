"""The verdicts that the thesis states for Flowing, POP, NOP, PLDI11 and mixed-size SC, and how they step."""

import pytest

import sailmem
from sailmem.searches.walks import replay, witness
from tests.support.litmus import program

ARM, POWER = "AArch64", "PPC"
SEND = "STR W8,[X1]; DMB SY; STR W8,[X2]"
STALE = "1:X4=1 /\\ 1:X5=0"


def then_read(pointer, source=4):
    return f"EOR W6,W{source},W{source}; LDR W5,[X{pointer},W6,SXTW]"


def iriw(first, second, store="STR W8,[X{}]", register="X"):
    condition = " /\\ ".join(f"{t}:{register}4=1 /\\ {t}:{register}5=0" for t in (1, 3))
    return f"{store.format(1)} | {first} | {store.format(2)} | {second}", condition


IRIW = iriw(f"LDR W4,[X1]; {then_read(2)}", f"LDR W4,[X2]; {then_read(1)}")
CO_MIXED = "2:X4=2 /\\ 2:X5=0x10002"
WIDE = "MOV W7,#0x10000; STR W7,[X1]"
TEARING = "MOV W7,#0x101; STRH W7,[X1] | MOV W7,#0x202; STRH W7,[X1] | LDRH W4,[X1]", "2:X4=0x102"

# The architecture, the threads, the outcome, the models that allow it, and those that forbid it.
VERDICTS = {
    "MP (3.3.3, 3.4.1)": (
        *(ARM, "STR W8,[X1]; STR W8,[X2] | LDR W4,[X2]; LDR W5,[X1]", STALE),
        *("flowing pop nop pldi11 flat-axiomatic", "bsc bsc+sca"),
    ),
    "MP+dmb.sys (3.3.3)": (
        *(ARM, f"{SEND} | LDR W4,[X2]; DMB SY; LDR W5,[X1]", STALE),
        *("", "flowing pop nop pldi11 flat-axiomatic"),
    ),
    "IRIW+addrs (3.3.3, 3.3.4, 3.4.1, 4, 6.3.1)": (
        *(ARM, *IRIW),
        *("flowing:[[0,1],[2,3]] pop nop", "flowing:[[0,2],[1,3]] flowing:[0,1,2,3] flat flat-axiomatic"),
    ),
    "IRIW+addrs on Power (3.1)": (
        POWER,
        *iriw(
            *(f"lwz r4,0(r{a}); xor r6,r4,r4; lwzx r5,r{b},r6" for a, b in ("12", "21")), "stw r8,0(r{})", "r"
        ),
        *("pldi11", ""),
    ),
    "IRIW+dmbs (4)": (
        *(ARM, *iriw("LDR W4,[X1]; DMB SY; LDR W5,[X2]", "LDR W4,[X2]; DMB SY; LDR W5,[X1]")),
        *("", "pop nop pldi11"),
    ),
    "a wider read restarts (Figure 3.7)": (
        *(ARM, f"{SEND} | LDR W4,[X2]; EOR W6,W4,W4; LDRH W7,[X1,W6,SXTW]; LDR W5,[X1]", STALE),
        *("", "flowing pop"),
    ),
    "PPOCA (3.3.3, 3.4.1)": (
        *(ARM, f"{SEND} | LDR W4,[X2]; CBZ W4,out; STR W8,[X3]; LDR W7,[X3]; {then_read(1, 7)}; out:", STALE),
        *("flowing pop nop pldi11 flat-axiomatic", ""),
    ),
    "MP+dmb.sy+fri-rfi-ctrlisb (3.3.1)": (
        ARM,
        f"{SEND} | LDR W4,[X2]; STR W9,[X2]; LDR W7,[X2]; CBZ W7,on; on: ISB; LDR W5,[X1]",
        *(f"{STALE} /\\ 1:X7=2 /\\ y=2", "flowing pop nop flat flat-axiomatic", "pldi11"),
    ),
    "MP+sync+fri-rfi-ctrlisync (3.3.1)": (
        POWER,
        "stw r8,0(r1); sync; stw r8,0(r2) |"
        "lwz r4,0(r2); stw r9,0(r2); lwz r7,0(r2); cmpw r7,r7; beq on; on: isync; lwz r5,0(r1)",
        *("1:r4=1 /\\ 1:r5=0 /\\ 1:r7=2 /\\ y=2", "", "pldi11"),
    ),
    "two WRCs that need different topologies (3.3.5)": (
        ARM,
        f"STR W8,[X1]; LDR W4,[X3]; {then_read(2)} | LDR W4,[X1]; STR W4,[X2] |"
        f"LDR W4,[X2]; {then_read(1)}; STR W4,[X3]",
        *("0:X4=1 /\\ 0:X5=0 /\\ 2:X4=1 /\\ 2:X5=0", "pop nop", "flowing"),
    ),
    "CO-MIXED-2b (5.1, 5.2)": (
        *(ARM, f"{WIDE} | STRH W9,[X1] | LDR W4,[X1]; LDR W5,[X1]", CO_MIXED),
        *("flowing:[0,[1,2]] pop pldi11 bsc bsc+sca", "flowing:[[0,1],2] flat sc"),
    ),
    "CO-MIXED-2b with a barrier (5.1)": (
        *(ARM, f"{WIDE} | STRH W9,[X1] | LDR W4,[X1]; DMB SY; LDR W5,[X1]", CO_MIXED),
        *("flowing pop", "flat"),
    ),
    "CO-MIXED-2b-sync (5.1)": (
        POWER,
        "stw r8,0(r1) | sth r9,0(r1) | lwz r4,0(r1); sync; lwz r5,0(r1)",
        *("2:r4=0x20000 /\\ 2:r5=0x20001", "pldi11 bsc+sca", ""),
    ),
    "CO-MIXED-2b with a release and an acquire (5.3)": (
        *(ARM, f"{WIDE} | STLRH W9,[X1] | LDAR W4,[X1]; LDR W5,[X1]", CO_MIXED),
        *("", "flowing pop"),
    ),
    "SCA-1 (5.2)": (ARM, *TEARING, "bsc", "bsc+sca flowing pop pldi11"),
    "two reads disagree on the order of two halves (5.2)": (
        *(ARM, "MOV W7,#0x101; STRH W7,[X1] | MOV W7,#0x101; STRH W7,[X1,#2] | LDR W4,[X1] | LDR W4,[X1]"),
        *("2:X4=0x101 /\\ 3:X4=0x1010000", "pldi11 bsc+sca", "flat"),
    ),
    "LB+datas (6.2)": (
        *(ARM, "LDR W4,[X1]; EOR W6,W4,W4; ADD W6,W6,#1; STR W6,[X2] | LDR W4,[X2]; STR W4,[X1]"),
        *("0:X4=1 /\\ 1:X4=1", "", "flowing pop nop pldi11 flat-axiomatic"),
    ),
    "LB+data+data-wsi (6.2)": (
        *(ARM, "LDR W4,[X1]; STR W4,[X2] | LDR W4,[X2]; STR W4,[X1]; STR W9,[X1]", "0:X4=2 /\\ 1:X4=2"),
        *("", "flowing pop nop flat-axiomatic"),
    ),
    "SB with a store barrier and an ISB (6.3.2)": (
        *(
            ARM,
            "STR W8,[X1]; DMB ST; ISB; LDR W5,[X2] | STR W8,[X2]; DMB SY; LDR W5,[X1]",
            "0:X5=0 /\\ 1:X5=0",
        ),
        *("flowing:[0,1] pop flat flat-axiomatic", ""),
    ),
    "mixed-size RSW (8.1)": (
        ARM,
        "LDR W4,[X1]; STRH W4,[X2] |"
        "STRH W9,[X2,#2]; LDR W4,[X2]; LDRH W5,[X2,#2]; EOR W6,W5,W5; STR W8,[X1,W6,SXTW]",
        *("0:X4=1 /\\ 1:X4=0x20001", "flowing:[0,1]", ""),
    ),
    # The rest are model-labelled, from the rules.
    "a token keeps a release sequence in order": (
        ARM,
        "STR W8,[X1]; STLR W8,[X2] | LDXR W4,[X2]; STXR W5,W9,[X2] | LDAR W4,[X2]; LDR W5,[X1]",
        *("1:X4=1 /\\ 2:X4=2 /\\ 2:X5=0", "", "flowing pop"),
    ),
    "exclusives are atomic": (
        *(ARM, "LDXR W4,[X1]; STXR W5,W8,[X1] | LDXR W4,[X1]; STXR W5,W9,[X1]"),
        *("0:X4=0 /\\ 0:X5=0 /\\ 1:X4=0 /\\ 1:X5=0", "", "flowing pop pldi11 bsc bsc+sca flat-axiomatic"),
    ),
    "and both can succeed": (
        *(ARM, "LDXR W4,[X1]; STXR W5,W8,[X1] | LDXR W4,[X1]; STXR W5,W9,[X1]"),
        *("0:X5=0 /\\ 1:X4=1 /\\ 1:X5=0", "flowing pop pldi11 bsc bsc+sca flat-axiomatic", ""),
    ),
    "a misaligned read tears": (
        *(ARM, "STRB W8,[X1,#1]; DMB SY; STRB W8,[X1,#2] | LDRH W4,[X1,#1]", "1:X4=256"),
        *("flowing pop pldi11 bsc+sca", ""),
    ),
    "lwsync is cumulative": (
        POWER,
        "stw r8,0(r1) | lwz r4,0(r1); lwsync; stw r8,0(r2) | lwz r4,0(r2); xor r6,r4,r4; lwzx r5,r1,r6",
        *("1:r4=1 /\\ 2:r4=1 /\\ 2:r5=0", "", "pldi11 power"),
    ),
    "reservations are taken in order": (
        POWER,
        "stw r8,0(r1); sync; stw r8,0(r2) | lwarx r4,r0,r2; lwarx r5,r0,r1",
        *("1:r4=1 /\\ 1:r5=0", "power", "pldi11"),
    ),
    "the status of a store-conditional waits for its write": (
        POWER,
        "lwarx r4,r0,r1; stwcx. r9,r0,r1; bne out; stw r8,0(r2); out: | lwz r4,0(r2); stw r4,0(r1)",
        *("0:r4=1 /\\ 1:r4=1", "power", "pldi11"),
    ),
    "a store-conditional is at its coherence point at once": (
        POWER,
        "lwarx r4,r0,r1; stwcx. r9,r0,r1 | lwz r4,0(r1); stw r4,0(r2) |"
        "lwz r4,0(r2); lwsync; stw r8,0(r1) | li r7,3; stw r7,0(r1)",
        *("0:r4=3 /\\ 2:r4=2 /\\ x=2", "power", "pldi11"),
    ),
    "another thread's barrier may arrive early, and order nothing": (
        POWER,
        "lwsync; lwz r4,0(r3); stw r4,0(r2) | stw r9,0(r3); lwz r4,0(r2); stw r4,0(r1) |"
        "stw r8,0(r1); lwsync; stw r8,0(r3)",
        *("1:r4=2 /\\ x=1 /\\ z=2", "pldi11 power", ""),
    ),
}


@pytest.mark.parametrize("name", VERDICTS)
def test_verdict(name):
    architecture, threads, outcome, allowing, forbidding = VERDICTS[name]
    test = program(architecture, threads, f"exists {outcome}")
    results = {model: sailmem.run(test, model) for model in (*allowing.split(), *forbidding.split())}
    assert all(result.complete for result in results.values())
    assert [model for model, result in results.items() if result.satisfying] == allowing.split()


@pytest.mark.parametrize(
    ("model", "architecture", "thread", "reason"),
    [
        ("pop", ARM, "SWP W8,W4,[X1]", "an atomic"),
        ("flowing", ARM, "LDAPR W4,[X1]", "a weak acquire"),
        ("pop", ARM, "LDP W4,W5,[X1]", "a pair"),
        ("pop", POWER, "lwsync", "a barrier that orders rr, rw, ww"),
        ("nop", ARM, "LDXR W4,[X1]", "exclusive"),
        ("nop", ARM, "STRH W8,[X1]; LDR W4,[X1]", "another size"),
        ("pldi11", ARM, "STLR W8,[X1]", "a release"),
        ("flowing:(0 1)", ARM, "NOP", "the topology has 2"),
        ("flat-axiomatic", ARM, "STRH W8,[X1]; LDR W4,[X1]", "mixed sizes"),
    ],
)
def test_a_test_outside_a_model_gets_the_reason(model, architecture, thread, reason):
    assert reason in sailmem.run(program(architecture, thread, "exists x=0"), model).reason


@pytest.mark.parametrize("text", ["", "(0 1", "0 1)", "(0 0)", "(0 2)", "(0 () 1)", "(0 one)", "(0 100)"])
def test_a_bad_topology_is_an_error(text):
    with pytest.raises(sailmem.ModelError, match="no topology"):
        sailmem.find_model(f"flowing:{text}")


@pytest.mark.parametrize("model", ["flowing", "pop", "nop", "pldi11"])
def test_a_witness_replays_and_has_its_graph(model):
    threads = f"STR W8,[X1] | LDR W4,[X1]; STR W4,[X2] | LDR W4,[X2]; {then_read(1)}; STR W9,[X1]"
    test = program(ARM, threads, "exists 2:X4=1 /\\ 2:X5=0 /\\ x=1")
    found = witness(sailmem.find_model(model).operational(test), test.condition.holds)
    instance = sailmem.find_model(model).operational(test)
    trace = replay(instance, found.labels)
    assert test.condition.holds(trace.final)
    graph = instance.execution(trace.steps)
    owners = [event.thread for event in graph.events]
    assert {(owners[a], owners[b]) for a, b in graph.rf} == {(0, 1), (1, 2), (None, 2)}
    assert {(owners[a], owners[b]) for a, b in graph.co if owners[a] is not None} == {(2, 0)}


def test_the_explorer_steps_power_in_pldi11_and_finds_its_way_through_a_call():
    threads = "stw r8,0(r1); stw r8,0(r2) | lwz r4,0(r2); bl f; b out; f: lwz r5,0(r1); blr; out:"
    explorer = sailmem.Explorer(program(POWER, threads, "exists 1:r4=1 /\\ 1:r5=0"))
    explorer.take_eager()
    assert (explorer.model.name, explorer.reach("1:r4=1; 1:r5=0;")) == ("pldi11", True)
    explorer.replay(explorer.trace())
    assert explorer.program.condition.holds(explorer.final())


def explorer_after(model, threads, *beginnings):
    """Takes the transitions that start so, and those eager ones that do not involve storage."""
    explorer = sailmem.Explorer(program(ARM, threads, "exists x=0"), model)
    for beginning in (*beginnings, None):
        while routine := [
            label
            for label, each in explorer.transitions().items()
            if each.eager and label.split()[1] in ("fetch", "finish", "commit", "the")
        ]:
            explorer.take(routine[0])
        if beginning:
            (label,) = (label for label in explorer.transitions() if label.startswith(beginning))
            explorer.take(label)
    return explorer


@pytest.mark.parametrize(
    ("model", "lines"),
    [
        (
            "flowing",
            ["queue of P0, from the top: P0:1 dmb sy, P0:0 W x=1", "queue of P0+P1, from the top: nothing"],
        ),
        ("pop", ["order: P0:0 W x=1 -> P0:1 dmb sy", "propagated to P1: nothing"]),
        ("nop", ["order: P0:0 W x=1 -> P0:1 dmb sy", "propagated to P0: P0:0 W x=1, P0:1 dmb sy"]),
        ("pldi11", ["propagated to P0: P0:0 W x=1, P0:1 dmb sy", "unacknowledged: P0:1 dmb sy"]),
    ],
)
def test_storage_is_shown_in_its_own_terms(model, lines):
    _, storage = explorer_after(model, "STR W8,[X1]; DMB SY | LDR W4,[X1]", "P0:0 propagate").describe()
    assert set(lines) <= set(storage)


@pytest.mark.parametrize(
    "answers", [("P1:1 R x reads", "P1:0 R x reads"), ("P1:0 R x reads", "P1:1 R x reads")]
)
def test_a_load_that_was_issued_too_early_restarts(answers):
    explorer = explorer_after(
        "nop",
        "STR W8,[X1] | LDR W4,[X1]; LDR W5,[X1]",
        *("P1:1 issue", "P1:0 issue", "P0:0 propagate"),
        *(
            each + (" the initial" if each.startswith("P1:1") else " from P0:0 W x=1 in memory")
            for each in answers
        ),
    )
    assert [view.status for view in explorer.describe()[0] if view.thread == 1] == [
        "finished, read 1",
        "to read x",
    ]


def test_a_write_takes_a_stale_read_out_of_storage():
    explorer = explorer_after("pop", "STR W8,[X1]; LDR W4,[X1] | NOP", "P0:1 issue", "P0:0 propagate")
    assert "propagated to P0: P0:0 W x=1" in explorer.describe()[1]


@pytest.mark.parametrize("model", ["flowing", "pop", "pldi11"])
def test_a_loop_is_cut_and_says_so(model):
    threads = f"{SEND} | spin: LDR W4,[X2]; CBZ W4,spin; ISB; LDR W5,[X1]"
    result = sailmem.run(program(ARM, threads, f"exists {STALE}"), model)
    assert (result.states, result.cuts) == (("1:X4=1; 1:X5=1;",), ("unroll",))
