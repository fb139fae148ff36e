"""The Promising model. Each verdict is worked out from the architecture's axiomatic rules."""

from contextlib import suppress
from itertools import zip_longest
from pathlib import Path

import pytest

import sailmem
from sailmem import Bounds, Budget, Exhausted, LitmusError, Outside
from sailmem.models.axiomatic import Axiomatic
from sailmem.models.promising import Promising
from sailrt import load_isa
from tests.support.looping_tests import looping_test

LOCKS = Path(__file__).parents[3] / "examples" / "locks"


def program(architecture, threads, condition, unroll=2, declared=""):
    """Registers 20 to 23 point to x, y, z and w; 11 holds 1 and 12 holds 2. A `;` parts instructions."""
    prefix = {"AArch64": "X", "RISCV": "x", "PPC": "r"}[architecture]
    values = {20: "x", 21: "y", 22: "z", 23: "w", 11: 1, 12: 2}
    initial = [
        f"{index}:{prefix}{n}={value};" for index in range(len(threads)) for n, value in values.items()
    ]
    columns = [[f"P{index}", *thread.split(";")] for index, thread in enumerate(threads)]
    rows = [" | ".join(row) + " ;" for row in zip_longest(*columns, fillvalue="")]
    lines = [f"{architecture} test", "{", declared, *initial, "}", *rows, f"exists ({condition})"]
    return sailmem.load(sailmem.parse_test("\n".join(lines)), unroll=unroll)


def arm_mp(reader):
    """Message passing: the reader loads the flag y into W1, and then the data x into W2."""
    return "AArch64", ["STR W11,[X20]; STLR W11,[X21]", reader], r"1:X1=1 /\ 1:X2=0"


def arm_lb(middle):
    """Load buffering: the second thread loads y into W1, and then stores 1 to x."""
    return "AArch64", ["LDR W1,[X20]; STLR W11,[X21]", middle], r"0:X1=1 /\ 1:X1=1"


def arm_sb(first):
    """Store buffering: the first thread stores 1 to x, and then loads y into W2."""
    return "AArch64", [first, "STR W11,[X21]; DMB SY; LDR W2,[X20]"], r"0:X2=0 /\ 1:X2=0"


def riscv_mp(reader):
    return "RISCV", ["sw x11,0(x20); sw.rl x11,0(x21)", reader], r"1:x1=1 /\ 1:x2=0"


def riscv_sb(first):
    return "RISCV", [first, "sw x11,0(x21); fence rw,rw; lw x2,0(x20)"], r"0:x2=0 /\ 1:x2=0"


ARM_THEN_X = "EOR W4,W3,W3; LDR W2,[X20,W4,SXTW]"
ARM_PICK = "LDR W1,[X21]; CMP W1,#1; CSEL W3,WZR,W5,EQ"
IRIW_SEEN = r"1:X1=1 /\ 1:X2=0 /\ 3:X1=1 /\ 3:X2=0"

ALLOWED = {
    "MP+po": arm_mp("LDR W1,[X21]; LDR W2,[X20]"),
    "MP+ctrl": arm_mp("LDR W1,[X21]; CBNZ W1,L; L:; LDR W2,[X20]"),
    "MP+dmb.st": arm_mp("LDR W1,[X21]; DMB ST; LDR W2,[X20]"),
    "MP+overwritten": arm_mp(f"LDR W1,[X21]; MOV W3,W1; MOV W3,#0; {ARM_THEN_X}"),
    "PPOCA": arm_mp(f"LDR W1,[X21]; CBNZ W1,L; L:; STR W11,[X22]; LDR W3,[X22]; {ARM_THEN_X}"),
    "MP+pick-addr": arm_mp(f"{ARM_PICK}; {ARM_THEN_X}"),
    "MP+cas-addr": arm_mp(f"MOV W1,#1; CAS W1,W12,[X21]; MOV W3,W1; {ARM_THEN_X}"),
    "MP+stadd-dmb.ld": (*arm_mp("STADD W12,[X21]; DMB LD; LDR W2,[X20]")[:2], r"y=3 /\ 1:X2=0"),
    "LB+po": arm_lb("LDR W1,[X21]; STR W11,[X20]"),
    "LB+status-data": (
        "AArch64",
        ["LDR W1,[X20]; STLR W11,[X21]", "LDXR W1,[X21]; STXR W3,W12,[X21]; ADD W3,W3,#1; STR W3,[X20]"],
        r"0:X1=1 /\ 1:X1=1 /\ y=2",
    ),
    "LB+cas-fails-dmb.st": arm_lb("CAS W1,W12,[X21]; DMB ST; STR W11,[X20]"),
    "SB+rel-acqpc": arm_sb("STLR W11,[X20]; LDAPR W2,[X21]"),
    "SB+swp-rfi-addr": arm_sb("SWP W11,W1,[X20]; LDR W3,[X20]; EOR W4,W3,W3; LDR W2,[X21,W4,SXTW]"),
    "SB+swp-rfi-acq": arm_sb("SWP W11,W1,[X20]; LDAPR W3,[X20]; LDR W2,[X21]"),
    "SB+rl-aq": riscv_sb("sw.rl x11,0(x20); lw.aq x2,0(x21)"),
    "SB+fence.tso": riscv_sb("sw x11,0(x20); fence.tso; lw x2,0(x21)"),
    "MP+ctrl-fence.i": riscv_mp("lw x1,0(x21); bne x1,x0,L; L:; fence.i; lw x2,0(x20)"),
    "sc-fails-alone": ("RISCV", ["lr.w x1,0(x20); sc.w x2,x11,0(x20)"], "0:x2=1"),
    "sc-after-own-store": ("RISCV", ["lr.w x1,0(x20); sw x12,0(x20); sc.w x2,x11,0(x20)"], "x=1"),
}

FORBIDDEN = {
    "CoRR": ("AArch64", ["STR W11,[X20]", "LDR W1,[X20]; LDR W2,[X20]"], r"1:X1=1 /\ 1:X2=0"),
    "MP+addr": arm_mp(f"LDR W1,[X21]; MOV W3,W1; {ARM_THEN_X}"),
    "MP+ctrl-isb": arm_mp("LDR W1,[X21]; CBNZ W1,L; L:; ISB; LDR W2,[X20]"),
    "MP+dmb.ld": arm_mp("LDR W1,[X21]; DMB LD; LDR W2,[X20]"),
    "MP+acqpc": arm_mp("LDAPR W1,[X21]; LDR W2,[X20]"),
    "PPOAA": arm_mp(f"LDR W1,[X21]; EOR W5,W1,W1; STR W11,[X22,W5,SXTW]; LDR W3,[X22]; {ARM_THEN_X}"),
    "MP+stadd-dmb.sy": (*arm_mp("STADD W12,[X21]; DMB SY; LDR W2,[X20]")[:2], r"y=3 /\ 1:X2=0"),
    "LB+data": arm_lb("LDR W1,[X21]; STR W1,[X20]"),
    "LB+ctrl": arm_lb("LDR W1,[X21]; CBNZ W1,L; L:; STR W11,[X20]"),
    "LB+addr-po": arm_lb("LDR W1,[X21]; EOR W3,W1,W1; LDR W4,[X22,W3,SXTW]; STR W11,[X20]"),
    "LB+pick-data": arm_lb(f"{ARM_PICK}; ADD W3,W3,#1; STR W3,[X20]"),
    "LB+pick-rfi-acq": arm_lb(f"{ARM_PICK}; STR W3,[X22]; LDAR W4,[X22]; STR W11,[X20]"),
    "LB+cas-dmb.st": arm_lb("MOV W1,#1; CAS W1,W12,[X21]; DMB ST; STR W11,[X20]"),
    "SB+rel-acq": arm_sb("STLR W11,[X20]; LDAR W2,[X21]"),
    "SB+swpal": arm_sb("SWPAL W11,W1,[X20]; LDR W2,[X21]"),
    "MP+swp-rfi-acq": arm_mp("SWP W12,W1,[X21]; LDAPR W3,[X21]; LDR W2,[X20]"),
    "MP+stxr-rfi-acq": (
        *arm_mp("LDXR W1,[X21]; STXR W4,W12,[X21]; LDAR W3,[X21]; LDR W2,[X20]")[:2],
        r"1:X1=1 /\ 1:X2=0 /\ 1:X4=0",
    ),
    "IRIW+acqs": (
        "AArch64",
        ["STR W11,[X20]", "LDAR W1,[X20]; LDR W2,[X21]", "STR W11,[X21]", "LDAR W1,[X21]; LDR W2,[X20]"],
        IRIW_SEEN,
    ),
    "exclusives-both-win": (
        "AArch64",
        ["LDXR W1,[X20]; STXR W2,W11,[X20]"] * 2,
        r"0:X1=0 /\ 1:X1=0 /\ 0:X2=0 /\ 1:X2=0",
    ),
    "clrex": ("AArch64", ["LDXR W1,[X20]; CLREX; STXR W2,W11,[X20]"], "x=1"),
    "amoadds-lose-one": ("RISCV", ["amoadd.w x1,x11,(x20)"] * 3, "not (x=3)"),
    "SB+amo-addr": riscv_sb("amoswap.w x3,x11,(x20); add x4,x21,x3; lw x2,0(x4)"),
    "SB+amo-fence.r": riscv_sb("amoswap.w x0,x11,(x20); fence r,r; lw x2,0(x21)"),
    "SB+amo-rfi-addr": riscv_sb(
        "amoswap.w x0,x11,(x20); lw x3,0(x20); xor x3,x3,x3; add x4,x21,x3; lw x2,0(x4)"
    ),
    "SB+amo.rl-lr.aq": riscv_sb("amoswap.w.rl x0,x11,(x20); lr.w.aq x2,0(x21)"),
    "LB+status-data-riscv": (
        "RISCV",
        ["lw x1,0(x20); sw.rl x11,0(x21)", "lr.w x1,0(x21); sc.w x3,x12,0(x21); addi x3,x3,1; sw x3,0(x20)"],
        r"0:x1=1 /\ 1:x1=1 /\ y=2",
    ),
    "sc-elsewhere": ("RISCV", ["lr.w x1,0(x20); sc.w x2,x11,0(x21)"], "y=1"),
    "sc-twice": ("RISCV", ["lr.w x1,0(x20); sc.w x2,x11,0(x20); sc.w x3,x12,0(x20)"], "x=2"),
}

SHAPES = ALLOWED | FORBIDDEN


def states(test, budget=None, **options):
    return set(Promising(test, **options).final_states(budget or Budget()))


@pytest.mark.parametrize("name", SHAPES)
def test_verdict(name):
    result = sailmem.run(program(*SHAPES[name]), "promising")
    assert result.complete
    assert result.observation == ("Sometimes" if name in ALLOWED else "Never")
    assert result.states


@pytest.mark.parametrize("name", SHAPES)
def test_every_way_of_searching_finds_the_axiomatic_states(name):
    test = program(*SHAPES[name])
    expected = set(Axiomatic(test).final_states(Budget()))
    assert states(test, reduce_after=None) == expected
    assert states(test, reduce_after=0) == expected
    assert set(sailmem.search(Promising(test))) == expected


def test_reduction_skips_the_orders_of_unrelated_writes():
    writer = "sw x11,0(x20); sw x11,0(x21); sw x11,0(x22); sw x11,0(x23); sw x12,0(x20)"
    test = program("RISCV", [writer, "lw x1,0(x20); sw x1,0(x21)"], r"1:x1=2 /\ y=1")
    whole, reduced = Budget(), Budget()
    assert states(test, whole, reduce_after=None) == states(test, reduced, reduce_after=0)
    assert reduced.spent * 5 < whole.spent


def test_reduction_copes_with_the_endless_values_of_a_counter():
    thread = "amoadd.w x1,x11,(x20); sw x11,0(x21); sw x11,0(x22)"
    test = program("RISCV", [thread, thread], r"0:x1=1 /\ x=2")
    whole, reduced = Budget(), Budget()
    assert states(test, whole, reduce_after=None) == states(test, reduced, reduce_after=0) == {(0, 2), (1, 2)}
    assert reduced.spent * 3 < whole.spent


def test_reduction_follows_pointers():
    """That x must come before y shows only once the reader has seen the pointer."""
    writer = "sw x11,0(x21); sw x11,0(x20); sd x21,0(x22)"
    reader = "ld x3,0(x22); beq x3,x0,L; lw x1,0(x20); fence r,r; lw x2,0(x3); L:"
    test = program("RISCV", [writer, reader], r"1:x1=1 /\ 1:x2=0", declared="uint64_t z;")
    assert (1, 0) in states(test, reduce_after=0)


def labels(model, *trace):
    return list(sailmem.enabled(model, sailmem.replay(model, trace).state))


def test_only_certified_steps_are_offered():
    model = Promising(program("RISCV", ["lw x1,0(x20); sw x1,0(x21)", "sw x11,0(x20)"], "y=1"))
    assert labels(model) == ["P0: lw x1, 0(x20): read x=0 @0", "P0: promise y=0 @1", "P1: promise x=1 @1"]
    # Having promised y=1, the first thread may no longer read x=0.
    assert labels(model, "P1: promise x=1 @1", "P0: promise y=1 @2") == [
        "P0: lw x1, 0(x20): read x=1 @1",
        "P1: sw x11, 0(x20): fulfil x=1 @1",
    ]


def test_an_explorer_is_shown_memory_and_views():
    model = Promising(program("RISCV", ["lw.aq x1,0(x20); sw x1,0(x21)", "sw x11,0(x20)"], "y=1"))
    state = sailmem.replay(model, ["P1: promise x=1 @1", "P0: lw.aq x1, (x20): read x=1 @1"]).state
    assert list(model.storage(state))[:2] == [
        "@1 x=1, promised by P1",
        "P0: rOld=1 wOld=0 rNew=1 wNew=1 CAP=0 Rel=0",
    ]
    assert [(view.thread, view.outcome.effect.value) for view in model.instructions(state)] == [
        (0, 1),
        (1, 1),
    ]


@pytest.mark.parametrize("name", ALLOWED)
def test_a_witness_replays_and_is_a_coherent_execution(name):
    test = program(*ALLOWED[name])
    trace = sailmem.witness(model := Promising(test), test.condition.holds)
    assert sailmem.replay(Promising(test), trace.labels).final == trace.final
    execution = model.execution(trace.steps)
    events = execution.events
    assert sorted(read for _, read in execution.rf) == [
        i for i, each in enumerate(events) if each.read is not None
    ]
    assert all(events[write].written == events[read].read for write, read in execution.rf)
    assert not {(b, a) for a, b in execution.co | execution.rf | execution.fr} & execution.po


@pytest.mark.parametrize(
    ("architecture", "threads", "reason"),
    [
        (
            "RISCV",
            ["sw x11,0(x20)", "lb x1,1(x20)"],
            "mixes access sizes at x+1",
        ),
        ("RISCV", ["sh x11,1(x20)"], "misaligned access, at x+1"),
        ("AArch64", ["LDP W1,W2,[X20]"], "is an access with mixed-size parts"),
        ("PPC", ["stw r11,0(r20)"], "not multicopy atomic"),
    ],
)
def test_what_is_outside_the_model_is_named(architecture, threads, reason):
    result = sailmem.run(program(architecture, threads, "x=1"), "promising")
    assert isinstance(result, Outside)
    assert reason in result.reason


def test_separate_bytes_of_one_variable_are_separate_locations():
    test = program("RISCV", ["sb x11,0(x20)", "sb x12,1(x20)"], "x=513", declared="uint16_t x;")
    assert sailmem.run(test, "promising").states == ("[x]=513;",)


def test_a_trap_is_an_error_only_if_an_execution_reaches_it():
    trapping = "lw x1,0(x21); beq x1,x0,L; {}; lw x2,0(x20); bne x2,x0,L; ebreak; L:"
    assert sailmem.run(program(*riscv_mp(trapping.format("fence r,r"))), "promising").complete
    with pytest.raises(LitmusError, match="ebreak"):
        sailmem.run(program(*riscv_mp(trapping.format("nop"))), "promising")


@pytest.mark.parametrize(("unroll", "expected", "cuts"), [(2, {(3,)}, set()), (1, set(), {"unroll"})])
def test_a_loop_past_the_bound_is_no_outcome(unroll, expected, cuts):
    test = program("RISCV", ["L:; amoadd.w x1,x11,(x20); bne x1,x12,L"], "x=3", unroll)
    fast, stepped = Budget(), Budget()
    assert states(test, fast) == set(sailmem.search(Promising(test), stepped)) == expected
    assert fast.cuts == stepped.cuts == cuts


def test_the_bound_on_states_cuts_the_search():
    result = sailmem.run(program(*FORBIDDEN["IRIW+acqs"]), "promising", bounds=Bounds(states=5))
    assert result.cuts == ("states",)


@pytest.mark.parametrize("lock", ["spinlock", "ticket-lock"])
def test_locks_need_their_barriers(lock):
    assert sailmem.run(LOCKS / f"{lock}.litmus", "promising").states == ("[count]=2;",)
    assert sailmem.run(LOCKS / f"{lock}-broken.litmus", "promising").states == ("[count]=1;", "[count]=2;")


def test_the_turns_of_a_spin_loop_do_not_multiply():
    spent = []
    for unroll in (10, 20):
        states(sailmem.load(LOCKS / "spinlock.litmus", unroll=unroll), budget := Budget(), reduce_after=None)
        spent.append(budget.spent)
    assert spent[1] < 2.2 * spent[0]


@pytest.mark.parametrize("name", ["aarch64", "riscv64"])
def test_local_memory_changes_no_result(name):
    compared = 0
    for seed in range(12):
        test = looping_test(load_isa(name), seed)
        with suppress(Exhausted):
            plain = Promising(test, reduce_after=None, local_above=1000)
            expected = set(plain.final_states(Budget(Bounds(states=3000))))
            assert set(Promising(test, local_above=0).final_states(Budget())) == expected, test.test.source
            compared += 1
    assert compared >= 6
