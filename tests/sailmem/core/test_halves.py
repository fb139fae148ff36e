"""A pair behaves as two accesses, each with its own dependencies."""

import pytest

import sailmem
from sailmem.core.halves import halves
from tests.support.litmus import program

SENDS = "STR W8,[X1]; STLR W8,[X2] | "
WAITS = "LDR W4,[X1]; STLR W8,[X2] | LDR W4,[X2]; "
STALE, EARLY = "exists 1:X4=1 /\\ 1:X5=0", "exists 0:X4=1 /\\ 1:X4=1"


def arm(threads, final):
    return program("AArch64", threads, final, initial="int x[2]; int y[2];")


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("LDP W4,W5,[X1]", ["X4", "X5"]),
        ("LDP XZR,X1,[X1]", ["", "X1"]),
        ("LDPSW X5,X4,[X1],#8", ["X1 X5", "X4"]),
        ("STP X5,X1,[X1]", ["X5", "X1"]),
        ("STP WZR,W4,[X1]", ["", "X4"]),
        ("STP W4,W4,[X1]", ["X4", "X4"]),
        ("LDXP W4,W5,[X1]", []),
        ("LDR X4,[X1]", []),
    ],
)
def test_each_half_has_its_registers(text, expected):
    test = arm(text, "")
    footprints = [half.footprint for half in halves(test, test.threads[0], test.threads[0].entry)]
    registers = [sorted(each.writes | each.accesses[0].data.inputs) for each in footprints]
    assert [" ".join(bits.register for bits in each) for each in registers] == expected


@pytest.mark.parametrize(
    ("threads", "final", "observation"),
    [
        (SENDS + "LDP W4,W6,[X2]; EOR W7,W4,W4; LDR W5,[X1,X7]", STALE, "Never"),
        (SENDS + "LDP W4,W6,[X2]; EOR W7,W6,W6; LDR W5,[X1,X7]", STALE, "Sometimes"),
        (SENDS + "LDP W4,W2,[X2]; DMB LD; LDR W5,[X1]", STALE, "Never"),
        (WAITS + "STP W4,W8,[X1]", EARLY, "Never"),
        (WAITS + "STP W8,W4,[X1]", EARLY, "Sometimes"),
    ],
)
def test_a_dependency_orders_only_its_own_half(threads, final, observation):
    test = arm(threads, final)
    assert sailmem.run(test, "flat").observation == observation
    model = sailmem.find_model("flat").operational(test)
    assert set(sailmem.search(model)) == set(model.final_states(sailmem.Budget()))


@pytest.mark.parametrize(
    ("threads", "observation"),
    [
        ("STILP W8,W8,[X1] | LDR W4,[X1,#4]; DMB LD; LDR W5,[X1]", "Never"),
        ("STILP W8,W8,[X1] | LDIAPP W4,W5,[X1]", "Sometimes"),
        ("ADD X1,X1,#8; STILP W8,W8,[X1,#-8]! | LDIAPP W4,W5,[X1],#8", "Never"),
        ("ADD X1,X1,#8; STILP W8,W8,[X1,#-8]! | LDP W4,W5,[X1]", "Sometimes"),
    ],
)
@pytest.mark.parametrize("model", ["flat", None])
def test_the_halves_of_an_ordered_pair_keep_their_order(model, threads, observation):
    assert sailmem.run(arm(threads, STALE), model).observation == observation


def test_a_pair_is_one_instruction_in_a_trace():
    trace = [
        "P0:0 fetch `stp w8, w9, [x1]` at +0",
        "P0:1 fetch the end at +4",
        "P0:0 commit `stp w8, w9, [x1]`",
        "P0:0 propagate `stp w8, w9, [x1]`: write x+4/4=2",
        "P0:0 propagate `stp w8, w9, [x1]`: write x=1",
    ]
    model = sailmem.find_model("flat").operational(arm("STP W8,W9,[X1]", "exists x[1]=2"))
    finish = "P0:0 finish `stp w8, w9, [x1]`"
    assert f"{finish}: second half" in sailmem.enabled(model, sailmem.replay(model, trace[:-1]).state)
    assert sailmem.replay(model, [*trace, finish]).final == (2,)
