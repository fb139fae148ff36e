from functools import partial

import pytest

from sailmem import (
    Bounds,
    Budget,
    Explorer,
    Model,
    OutsideModel,
    explain,
    load,
    parse_test,
    random_test,
    run,
    search,
)
from sailmem.cat import Cat
from sailmem.models.incremental import Incremental, trees
from sailmem.models.incremental.assumptions import Reductions
from sailrt import load_isa
from tests.support.looping_tests import looping_test

UNREDUCED = Reductions(*[False] * len(Reductions._fields))


def litmus(columns, observed, initial="", unroll=2):
    """Instructions are separated by semicolons. X20 to X22 point to x, y and z."""
    threads = [column.split(";") for column in columns]
    pointers = " ".join(f"{at}:X20=x; {at}:X21=y; {at}:X22=z;" for at in range(len(threads)))
    rows = [[f"P{at}" for at in range(len(threads))]]
    rows += [
        [each[row] if row < len(each) else "" for each in threads] for row in range(max(map(len, threads)))
    ]
    code = "".join(" | ".join(row) + " ;\n" for row in rows)
    return load(
        parse_test(f"AArch64 t\n{{ {initial} {pointers} }}\n{code}exists ({observed})"), unroll=unroll
    )


def outcomes(program, reductions=None, **bounds):
    model = Model("incremental", partial(Incremental, reductions=reductions))
    result = run(program, model, bounds=Bounds(**bounds))
    return result.states, result.cuts


@pytest.mark.parametrize("name", ["aarch64", "riscv64", "power"])
def test_it_agrees_with_axiomatic(name):
    isa = load_isa(name)
    for seed in range(8):
        for program in load(parse_test(random_test(isa, seed, accesses=6)), isa), looping_test(isa, seed):
            expected = run(program, "axiomatic")
            assert outcomes(program) == (expected.states, expected.cuts), program.test.source


def test_no_reduction_changes_a_result():
    isa, compared = load_isa("aarch64"), 0
    for seed in range(100, 124):
        program = looping_test(isa, seed)
        expected = outcomes(program, UNREDUCED, states=600)
        if "states" not in expected[1]:
            compared += 1
            for reductions in (
                Reductions(),
                *(UNREDUCED._replace(**{each: True}) for each in Reductions._fields),
            ):
                assert outcomes(program, reductions) == expected, (reductions, program.test.source)
    assert compared >= 12


LOCK = "MOV W1,#1;L:;SWPA W1,W2,[X20];CBNZ W2,L;LDR W3,[X21];ADD W3,W3,#1;STR W3,[X21];STLR WZR,[X20]"


@pytest.mark.parametrize("reduction", Reductions._fields)
def test_each_reduction_saves_states(reduction):
    program, spent = litmus([f"{LOCK};LDR W4,[X22]"] * 3, "y=3", unroll=1), []
    for reductions in Reductions(), Reductions(**{reduction: False}):
        budget = Budget()
        assert set(Incremental(program, None, reductions).final_states(budget)) == {(3,)}
        spent.append(budget.spent)
    assert spent[0] < spent[1]


@pytest.mark.parametrize(
    ("columns", "observed", "observation"),
    [
        # A write goes ahead of a read, also past another read and a branch on that.
        (
            ["LDR W1,[X20];LDR W2,[X22];CBNZ W2,L;MOV W3,#1;STR W3,[X21];L:", "LDR W1,[X21];STR W1,[X20]"],
            "0:X1=1",
            "Sometimes",
        ),
        # A dependency through local memory still orders.
        (
            ["LDR W1,[X20];STR W1,[X22];LDR W2,[X22];ADD W2,W2,#1;STR W2,[X21]", "LDR W1,[X21];STR W1,[X20]"],
            "0:X1=1",
            "Never",
        ),
        # So does a barrier after a local write, which only the judge sees.
        (
            ["LDR W1,[X20];STR W1,[X22];DMB ST;MOV W3,#1;STR W3,[X21]", "LDR W1,[X21];STR W1,[X20]"],
            "0:X1=1",
            "Never",
        ),
        # A compare-and-swap orders the last write only if it succeeds, as it does with the first value of y.
        (
            [
                "LDR W1,[X20];MOV W3,#1;STLR W3,[X21]",
                "LDR W1,[X21];MOV W2,W1;CASA W2,W1,[X20];MOV W3,#3;STR W3,[X20]",
            ],
            "0:X1=3 /\\ 1:X1=1",
            "Sometimes",
        ),
        # An exclusive pair is not torn.
        (["LDXP W1,W2,[X20]", "MOV X1,#-1;STR X1,[X20]"], "0:X1=0 /\\ ~0:X2=0", "Never"),
        # A turn that writes again is not idle if another thread may write in between.
        (
            [
                "MOV W1,#1;L:;STR W1,[X20];LDR W2,[X21];CBZ W2,L",
                "LDAR W1,[X20];STLR WZR,[X20];LDAR W2,[X20];STLR W1,[X21]",
            ],
            "1:X1=1 /\\ 1:X2=1",
            "Sometimes",
        ),
        # Nor is one that changes a register which is used later.
        (
            ["L:;MOV W3,W2;LDR W2,[X20];CMP W2,#2;B.NE L", "MOV W1,#1;STR W1,[X20];MOV W1,#2;STR W1,[X20]"],
            "0:X3=1",
            "Sometimes",
        ),
    ],
)
def test_corners(columns, observed, observation):
    assert run(litmus(columns, observed), "incremental").observation == observation


def test_its_transitions_reach_the_same_states():
    program = litmus(
        ["LDR W1,[X20];MOV W2,#1;STRH W2,[X21]", "LDR W1,[X21];STR W1,[X20]"], "0:X1=1 /\\ 1:X1=1"
    )
    assert {program.condition.show(each) for each in search(Incremental(program))} == set(
        outcomes(program)[0]
    )
    explorer = Explorer(program, "incremental")
    explorer.replay(explain(program, "incremental").trace)
    assert program.condition.holds(explorer.final())
    assert explorer.trace().steps[0] == "P0: strh w2, [x21]: #1 write y=1 after the initial write"


def test_a_model_with_thin_air_is_refused():
    cat = Cat("acyclic po-loc | rf | co | fr\nempty rmw & (fre; coe)")
    with pytest.raises(OutsideModel, match="thin air"):
        Incremental(litmus(["LDR W1,[X20]"], "x=0"), cat)


def test_a_number_stands_for_a_whole_array():
    program = litmus(["MOV W1,#7;STR W1,[X20]"], "x=7 /\\ ~y=7", "int x[3]; int y[2]={7,1};")
    assert run(program).states == ("x={7,0,0}; y={7,1};",)
    assert run(program).observation == "Always"


@pytest.mark.parametrize("model", ["promising", "incremental", "gam-com", "gam-i2e"])
def test_the_orders_of_many_writes_are_not_listed(model):
    program = litmus([f"MOV W1,#{value};STR W1,[X20]" for value in range(1, 8)], "x=1")
    result = run(program, model, bounds=Bounds(states=8000))
    assert (len(result.states), result.complete) == (7, True)


def test_trees_that_are_dropped_grow_again(monkeypatch):
    program = litmus([LOCK.replace("STLR", "STR")] * 2, "y=1")
    expected = outcomes(program)
    monkeypatch.setattr(trees, "_MOST_NODES", 40)
    assert outcomes(program) == expected == (("[y]=1;", "[y]=2;"), ("unroll",))
