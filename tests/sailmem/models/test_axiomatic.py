import shutil
from collections import Counter
from pathlib import Path

import pytest

import sailmem
from sailmem import Bounds, Budget, Outside
from sailmem.models.axiomatic import Axiomatic
from sailrt import load_isa
from tests.support.isas import compiled
from tests.support.litmus import MESSAGE_PASSING, MIXED, SPINNING, STORE_BUFFERING, program

RISCV_SENDS = "sw t0,0(a1); fence w,w; sw t0,0(a2) | "
ARM_SENDS = "STR W8,[X1]; STLR W8,[X2] | "
ARM_WAITS = "LDR W4,[X1]; STLR W8,[X2] | "
POWER_READS = "lwz r4,0(r2); xor r6,r4,r4; lwzx r5,r6,r1"
STALE = {"RISCV": "1:a4=1 /\\ 1:a5=0", "AArch64": "1:X4=1 /\\ 1:X5=0", "PPC": "1:r4=1 /\\ 1:r5=0"}
ARM_EARLY = "0:X4=1 /\\ 1:X4=1"

# The architecture, the threads, the condition (by default, a stale read), and whether it can hold.
VERDICTS = {
    "reads overtake": ("RISCV", RISCV_SENDS + "lw a4,0(a2); lw a5,0(a1)", None, True),
    "address": ("RISCV", RISCV_SENDS + "lw a4,0(a2); xor a6,a4,a4; add a6,a6,a1; lw a5,0(a6)", None, False),
    "overwritten": ("RISCV", RISCV_SENDS + "lw a4,0(a2); mv a6,a4; mv a6,a1; lw a5,0(a6)", None, True),
    "zero register": ("RISCV", RISCV_SENDS + "lw a4,0(a2); mv x0,a4; add a6,x0,a1; lw a5,0(a6)", None, True),
    "fence.i": ("RISCV", RISCV_SENDS + "lw a4,0(a2); bne a4,x0,on; on: fence.i; lw a5,0(a1)", None, True),
    "rcpc": (
        "RISCV",
        "sw.rl t0,0(a1); lw.aq a4,0(a2) | sw.rl t0,0(a2); lw.aq a4,0(a1)",
        "0:a4=0 /\\ 1:a4=0",
        True,
    ),
    "an amo is a read too": (
        "RISCV",
        "amoswap.w x0,t0,(a1); fence r,r; lw a4,0(a2) | sw t0,0(a2); fence rw,rw; lw a4,0(a1)",
        "0:a4=0 /\\ 1:a4=0",
        False,
    ),
    "sc may fail": ("RISCV", "lr.w a4,(a1); sc.w a5,t0,(a1)", "0:a5=1", True),
    "sc elsewhere": ("RISCV", "lr.w a4,(a1); sc.w a5,t0,(a2)", "0:a5=0", False),
    "sc twice": ("RISCV", "lr.w a4,(a1); sc.w a5,t0,(a1); sc.w a6,t0,(a1)", "0:a6=0", False),
    "lost update": ("RISCV", "lr.w a4,(a1); sc.w a5,t0,(a1) | sw t1,0(a1)", "0:a4=0 /\\ x=1", False),
    "counter": ("RISCV", "|".join(3 * ["amoadd.w x0,t0,(a1); amoadd.w x0,t0,(a1)"]), "x!=6", False),
    "control": ("AArch64", ARM_SENDS + "LDR W4,[X2]; CMP W4,#0; B.EQ on; on: LDR W5,[X1]", None, True),
    "isb": ("AArch64", ARM_SENDS + "LDR W4,[X2]; CMP W4,#0; B.EQ on; on: ISB; LDR W5,[X1]", None, False),
    "rcsc": (
        "AArch64",
        "STLR W8,[X1]; LDAR W4,[X2] | STLR W8,[X2]; LDAR W4,[X1]",
        "0:X4=0 /\\ 1:X4=0",
        False,
    ),
    "ldapr": (
        "AArch64",
        "STLR W8,[X1]; LDAPR W4,[X2] | STLR W8,[X2]; LDAR W4,[X1]",
        "0:X4=0 /\\ 1:X4=0",
        True,
    ),
    "dsb": ("AArch64", ARM_SENDS + "LDR W4,[X2]; DSB LD; LDR W5,[X1]", None, False),
    "clrex": ("AArch64", "LDXR W4,[X1]; CLREX; STXR W5,W8,[X1]", "0:X5=0", False),
    "picked read": (
        "AArch64",
        ARM_SENDS + "LDR W4,[X2]; CMP W4,#0; CSEL X6,X1,X1,EQ; LDR W5,[X6]",
        None,
        True,
    ),
    "picked write": (
        "AArch64",
        ARM_WAITS + "LDR W4,[X2]; CMP W4,#0; CSEL W6,W8,W8,EQ; STR W6,[X1]",
        ARM_EARLY,
        False,
    ),
    "not selected": (
        "AArch64",
        ARM_WAITS + "LDR W4,[X2]; CMP W8,#1; CSEL W6,W8,W4,EQ; STR W6,[X1]",
        ARM_EARLY,
        True,
    ),
    "result kept": (
        "AArch64",
        ARM_SENDS + "STSET WZR,[X3]; LDADD W8,W4,[X2]; DMB LD; LDR W5,[X1]",
        None,
        False,
    ),
    "result dropped": ("AArch64", ARM_SENDS + "STADD W8,[X2]; DMB LD; LDR W5,[X1]", "y=2 /\\ 1:X5=0", True),
    "cas may guess": (
        "AArch64",
        ARM_SENDS + "MOV W4,#1; CAS W4,W9,[X2]; EOR W6,W4,W4; LDR W5,[X1,W6,SXTW]",
        None,
        True,
    ),
    "cas picks": ("AArch64", ARM_WAITS + "LDR W4,[X2]; EOR W6,W4,W4; CAS W6,W8,[X1]", ARM_EARLY, False),
    "lwsync": ("PPC", "stw r8,0(r1); lwsync; stw r8,0(r2) | " + POWER_READS, None, False),
    "eieio": ("PPC", "stw r8,0(r1); eieio; stw r8,0(r2) | " + POWER_READS, None, False),
    "lwsync is light": (
        "PPC",
        "stw r8,0(r1); lwsync; lwz r4,0(r2) | stw r8,0(r2); sync; lwz r4,0(r1)",
        "0:r4=0 /\\ 1:r4=0",
        True,
    ),
    "another field of CR": (
        "PPC",
        "stw r8,0(r1); sync; stw r8,0(r2) | lwz r4,0(r2); cmpw cr1,r4,r4; beq on; on: isync; lwz r5,0(r1)",
        None,
        True,
    ),
    "the same field": (
        "PPC",
        "stw r8,0(r1); sync; stw r8,0(r2) | "
        "lwz r4,0(r2); cmpw r4,r4; cmpw cr1,r8,r8; beq on; on: isync; lwz r5,0(r1)",
        None,
        False,
    ),
    "not multicopy atomic": (
        "PPC",
        "stw r8,0(r1) | " + POWER_READS + " | lwz r4,0(r1); xor r6,r4,r4; stwx r8,r6,r2",
        "1:r4=1 /\\ 1:r5=0 /\\ 2:r4=1",
        True,
    ),
}


@pytest.mark.parametrize("name", VERDICTS)
def test_verdicts(name):
    architecture, threads, condition, possible = VERDICTS[name]
    result = sailmem.run(
        program(architecture, threads, f"exists {condition or STALE[architecture]}"), "axiomatic"
    )
    assert result.states
    assert (result.ok, result.complete) == (possible, True)


@pytest.mark.parametrize(
    ("model", "observations"),
    [("sc", ["Never", "Never"]), ("tso", ["Sometimes", "Never"]), ("rvwmo", ["Sometimes", "Sometimes"])],
)
def test_bundled_models(model, observations):
    tests = STORE_BUFFERING, MESSAGE_PASSING
    assert [sailmem.run(program(*test), model).observation for test in tests] == observations


@pytest.mark.parametrize("unroll", [0, 2, 3])
def test_a_loop_is_cut_and_says_so(unroll):
    result = sailmem.run(program(*SPINNING, unroll=unroll), "axiomatic")
    assert result.states == tuple(f"1:x15={rounds + 1};" for rounds in range(unroll + 1))
    assert result.cuts == ("unroll",)
    assert f"Loop {'Ok' if unroll == 3 else 'No'}" in result.log()


def test_only_an_allowed_execution_counts_as_cut():
    threads = RISCV_SENDS + "lw.aq a4,0(a2); beq a4,x0,out; again: lw a5,0(a1); beq a5,x0,again; out:"
    assert sailmem.run(program("RISCV", threads, ""), "axiomatic").complete
    assert not sailmem.run(program("RISCV", threads.replace(".aq", ""), ""), "axiomatic").complete


def test_the_other_bounds():
    assert sailmem.run(program(*STORE_BUFFERING), "axiomatic", bounds=Bounds(states=9)).cuts == ("states",)
    endless = program("RISCV", "again: j again", "", unroll=10**9)
    assert sailmem.run(endless, "axiomatic", bounds=Bounds(seconds=0.01)).cuts == ("time",)


@pytest.mark.parametrize(
    ("test", "reason"),
    [(MIXED, "mixes access sizes at x"), (("AArch64", "STP W8,W9,[X1] | LDP W4,W5,[X1]", ""), "pair")],
)
def test_outside_names_a_model_that_can(test, reason):
    outside = sailmem.run(program(*test), "axiomatic")
    assert isinstance(outside, Outside)
    assert (reason in outside.reason, outside.alternative) == (True, "flat")
    assert sailmem.run(program(*test)).model == "flat"


def test_a_candidate_is_an_execution():
    loaded = program(*STORE_BUFFERING)
    (candidate,) = Axiomatic(loaded).candidates(loaded.condition.holds)
    execution = candidate.execution
    assert [(event.thread, event.read, event.written) for event in execution.events] == [
        *2 * [(None, None, 0)],
        *[(0, None, 1), (0, 0, None), (1, None, 1), (1, 0, None)],
    ]
    assert (execution.rf, execution.co, execution.po) == (
        {(1, 3), (0, 5)},
        {(0, 2), (1, 4)},
        {(2, 3), (4, 5)},
    )
    assert execution.fr == candidate.relation("fr") == {(3, 4), (5, 2)}
    assert candidate.events("R") == {3, 5}


def random_programs(isa, seeds, **size):
    return [
        sailmem.load(sailmem.parse_test(sailmem.random_test(load_isa(isa), seed, **size))) for seed in seeds
    ]


@pytest.mark.parametrize("isa", ["riscv64", "aarch64", "power"])
def test_pruning_loses_and_adds_no_execution(isa):
    for loaded in random_programs(isa, range(10), threads=2, accesses=5):
        everything = [each.execution for each in Axiomatic(loaded).candidates(forbidden=True) if each.allowed]
        pruned = [each.execution for each in Axiomatic(loaded).candidates()]
        assert (set(pruned), len(pruned)) == (set(everything), len(everything)), loaded.test.source


@pytest.mark.parametrize("isa", ["riscv64", "aarch64"])
def test_the_three_models_agree_on_random_tests(isa):
    relaxed = 0
    for loaded in random_programs(isa, range(25), accesses=5):
        sequential, *states = (
            sailmem.run(loaded, name).states for name in ("sc", "axiomatic", "promising", "flat")
        )
        assert states[0] == states[1] == states[2], loaded.test.source
        relaxed += set(sequential) < set(states[0])
    assert relaxed > 2


def test_a_seed_gives_one_test():
    isa = load_isa("power")
    assert sailmem.random_test(isa, 1) == sailmem.random_test(isa, 1) != sailmem.random_test(isa, 2)


def test_a_new_isa_gets_results_and_editing_its_spec_changes_them(tmp_path):
    original = Path(__file__).with_name("tiny")
    edited = shutil.copytree(original, tmp_path / "tiny")
    source = edited / "tiny.sail"
    source.write_text(source.read_text().replace("barrier(Drain)", "barrier(Idle)"))
    test = sailmem.parse_test(
        """TINY SB { 0:A=x; 0:B=y; 0:C=1; 1:A=y; 1:B=x; 1:C=1; }
        P0 | P1; put | put; wait | wait; get | get;
        exists 0:C=0 /\\ 1:C=0"""
    )
    results = [sailmem.run(test, isa=compiled(spec)) for spec in (original, edited)]
    assert [result.observation for result in results] == ["Never", "Sometimes"]


def test_memory_is_laid_out_to_fit_a_narrow_isa():
    test = sailmem.parse_test(
        "tiny T { int x=-5; y=7; 0:A=y; 0:B=x; } P0; get; put; locations [0:A] forall y=-5"
    )
    assert sailmem.run(test, isa=compiled(Path(__file__).with_name("tiny"))).states == ("0:A=y; [y]=-5;",)


def counts(loaded, cat=None):
    found = Counter()
    for state, number in Axiomatic(loaded, cat).count_executions(Budget()):
        found[loaded.condition.show(state)] += number
    return found


def test_executions_are_counted_for_each_state():
    loaded = program("RISCV", "sw t0,0(a1) | sw t0,0(a1) | lw a4,0(a1)", "exists 2:a4=1")
    assert counts(loaded) == {"2:x14=0;": 2, "2:x14=1;": 4}
