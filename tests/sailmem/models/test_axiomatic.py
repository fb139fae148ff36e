import shutil
from collections import Counter
from pathlib import Path

import pytest

import sailmem
from sailmem import Bounds, Budget
from sailmem.cat import Cat
from sailmem.models.axiomatic import Axiomatic
from sailrt import load_isa
from tests.support.isas import compiled
from tests.support.litmus import MESSAGE_PASSING, SPINNING, STORE_BUFFERING, program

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
    "a failed cas may write back": (
        "AArch64",
        ARM_SENDS + "CAS W4,W9,[X2]; LDR W6,[X2]; EOR W6,W6,W6; LDR W5,[X1,W6,SXTW]",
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


MIXED_SIZES = {
    "bytes of a word": ("RISCV", "sb t0,0(a1); sb t1,1(a1) | lh a4,0(a1)"),
    "a word seen in bytes": ("RISCV", "li a4,0x101; sh a4,0(a1) | lb a4,0(a1); fence r,r; lb a5,1(a1)"),
    "misaligned": ("RISCV", "li a4,0x101; sh a4,1(a1) | lh a4,1(a1)"),
    "an atomic": ("RISCV", "amoadd.w a4,t0,(a1) | sb t1,1(a1); lw a4,0(a1)"),
    "partly forwarded": ("AArch64", "STRB W8,[X1]; LDR W4,[X1] | STRB W9,[X1,#1]; LDRH W4,[X1]"),
    "a pair": ("AArch64", "STP W8,W9,[X1] | LDP W4,W5,[X1]"),
    "an ordered pair": ("AArch64", "STILP W8,W9,[X1] | LDR W4,[X1,#4]; DMB LD; LDR W5,[X1]"),
    "half a dependency": ("AArch64", ARM_SENDS + "LDP W4,W6,[X2]; EOR W6,W6,W6; LDR W5,[X1,W6,SXTW]"),
}


@pytest.mark.parametrize("name", MIXED_SIZES)
def test_mixed_sizes_and_pairs_are_as_in_flat(name):
    architecture, threads = MIXED_SIZES[name]
    shown = "0:a4; 1:a4; 1:a5" if architecture == "RISCV" else "0:X4; 1:X4; 1:X5"
    loaded = program(architecture, threads, f"locations [x; {shown}]")
    ours, flat = (sailmem.run(loaded, model).states for model in ("axiomatic", "flat"))
    assert ours == flat and len(ours) > 1


def test_power_does_not_tear_an_access():
    loaded = program(
        "PPC", "li r4,0x102; sth r4,0(r1) | lhz r4,0(r1); lbz r5,1(r1)", "locations [1:r4; 1:r5]"
    )
    assert sailmem.run(loaded).states == ("1:r4=0; 1:r5=0;", "1:r4=0; 1:r5=2;", "1:r4=258; 1:r5=2;")


def test_a_model_that_ignores_si_tears_as_in_herd7():
    loaded = program("RISCV", "li a4,0x101; sh a4,0(a1) | lh a4,0(a1); lb a5,0(a2)", "exists 1:a4=1")
    cats = [Cat("acyclic po-loc | rf | co | fr", variants=variants) for variants in ([], ["mixed"])]
    assert [len(set(Axiomatic(loaded, cat).final_states(Budget()))) for cat in cats] == [2, 4]


THROUGH_REGISTERS = """catdep
let flow = (iico_data | rf-reg)+
let address = [R]; flow; [Rreg \\ DATA]; iico_data; [M]
let stored = [R]; flow; [DATA]; iico_data; [W]
let control = [R]; flow; [BCC]; po; [M]
let selected = [R]; flow; [PRED]; iico_ctrl; flow; [W]
acyclic flow"""


def test_register_and_branch_events_follow_the_effects():
    threads = (
        "LDR W4,[X1]; EOR W5,W4,W4; LDR W6,[X2,W5,SXTW]; CMP W4,#0; CSEL W7,W8,W6,EQ; STR W7,[X3];"
        "CBNZ W6,on; on: STR W6,[X2]"
    )
    found = Axiomatic(program("AArch64", threads, "exists z=1"), Cat(THROUGH_REGISTERS)).candidates()
    candidate = next(each for each in found if each.execution.events[4].read == 0)
    first, second, picked, last = range(3, 7)
    assert len(candidate.execution.events) == 7
    assert candidate.relation("address") == {(first, second)}
    assert candidate.relation("selected") == {(first, picked)}
    assert candidate.relation("stored") == candidate.relation("control") == {(first, last), (second, last)}


def test_only_catdep_puts_registers_in_program_order():
    loaded, text = program("RISCV", "sw t0,0(a1); sw t0,0(a2)", ""), "acyclic rf-reg"
    assert not next(Axiomatic(loaded, Cat(text)).candidates()).events("Rreg")
    assert len(next(Axiomatic(loaded, Cat(f"catdep {text}")).candidates()).events("Rreg")) == 4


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


def test_a_compare_and_swap_succeeds_in_two_ways_and_fails_in_three():
    assert counts(program("AArch64", "CAS W4,W8,[X1]", "exists x=1")) == {"[x]=1;": 2}
    assert counts(program("AArch64", "CAS W8,W9,[X1]", "exists x=1")) == {"[x]=0;": 3}


CROWDED = (
    "RISCV",
    "sw t0,0(a1); sw t1,0(a1); fence w,w; sw t0,0(a2) | lw a4,0(a2); fence r,w; sw a1,0(a1); sw x0,0(a1)"
    " | amoadd.w a4,t1,(a1)",
    "locations [x; 1:a4; 2:a4]",
)


def test_the_orders_of_many_writes_are_searched_and_none_is_lost():
    loaded = program(*CROWDED)
    listed = Counter(each.state for each in Axiomatic(loaded).candidates(forbidden=True) if each.allowed)
    assert counts(loaded) == {loaded.condition.show(state): count for state, count in listed.items()}
    assert set(Axiomatic(loaded).final_states(Budget())) == set(listed)


def test_ten_writes_to_one_location_take_few_steps():
    threads = " | ".join(f"li a4,{value}; sw a4,0(a1)" for value in range(10))
    result = sailmem.run(program("RISCV", threads, "exists x=3"), "axiomatic", bounds=Bounds(states=20_000))
    assert (len(result.states), result.complete) == (10, True)


@pytest.mark.parametrize(("guard", "warns"), [("", True), ("beq a4,x0,over; ", False)])
def test_a_null_pointer_gets_a_warning(guard, warns):
    test = program("RISCV", f"sd a1,0(a2) | ld a4,0(a2); {guard}lw a5,0(a4); over:", "exists 1:a5=1")
    warnings = sailmem.run(test).warnings
    assert any("P1 can access address 0, which is no location" in each for each in warnings) == warns
