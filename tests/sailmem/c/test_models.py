import json
import re

import pytest

import sailmem
from tests.sailmem.c.texts import allows, run, text
from tests.sailmem.models.thin_air.programs import EVERYTHING, Programs, parsed
from tests.support.command import ROOT, sailc

PUBLISH = "store(y, 1, RLX); store(x, 1, REL);"
RECEIVE = "r = load(x, ACQ); s = load(y, RLX);"
STALE, BOTH_OLD, BOTH_NEW = "1:r=1 /\\ 1:s=0", "0:r=0 /\\ 1:r=0", "0:r=1 /\\ 1:r=1"
COPY_BACK = "r = load(y, RLX); store(x, r, RLX);"


def mirrored(body):
    return body, body.replace("(x", "(?").replace("(y", "(x").replace("(?", "(y")


CASES = {  # The outcome, the threads, and whether rc11 and imm allow it.
    "MP": (STALE, (PUBLISH, RECEIVE), False, False),
    "MP, relaxed": (STALE, (PUBLISH, RECEIVE.replace("ACQ", "RLX")), True, True),
    "MP, fences": (
        STALE,
        (
            "store(y, 1, RLX); fence(REL); store(x, 1, RLX);",
            "r = load(x, RLX); fence(ACQ); s = load(y, RLX);",
        ),
        False,
        False,
    ),
    "a release sequence": ("1:r=2 /\\ 1:s=0", (PUBLISH, RECEIVE, "add(x, 1, RLX);"), False, False),
    "a broken one": ("1:r=2 /\\ 1:s=0", (PUBLISH, RECEIVE, "store(x, load(x, RLX) + 1, RLX);"), True, True),
    "a failure's own order": (
        STALE,
        (PUBLISH, "r = 7; cas(x, &r, 2, ACQ, RLX); s = load(y, RLX);"),
        True,
        True,
    ),
    "unsequenced loads": ("1:r=2", (PUBLISH, "r = 2 * load(x, ACQ) + load(y, RLX);"), True, True),
    "the same of one location": ("1:r=2", (PUBLISH, "r = 2 * load(x, RLX) + load(x, RLX);"), True, True),
    "sequenced by &&": ("1:r=1", (PUBLISH, "r = load(x, ACQ) && !load(y, RLX);"), False, False),
    "SB, seq_cst": (BOTH_OLD, mirrored("store(x, 1, SC); r = load(y, SC);"), False, False),
    "SB, release": (BOTH_OLD, mirrored("store(x, 1, REL); r = load(y, ACQ);"), True, True),
    "SB, fences": (BOTH_OLD, mirrored("store(x, 1, RLX); fence(SC); r = load(y, RLX);"), False, False),
    "two increments": (BOTH_OLD, ["r = add(x, 1, RLX);"] * 2, False, False),
    "a strong swap fails": ("0:r=0", ["r = cas(x, y, 1, RLX, RLX);"], False, False),
    "a weak one": ("0:r=0", ["r = weak(x, y, 1, RLX, RLX);"], True, True),
    "LB": (BOTH_NEW, ("r = load(x, RLX); store(y, 1, RLX);", COPY_BACK), False, True),
    "LB, after a branch": (
        BOTH_NEW,
        ("r = load(x, RLX); if (r) {} store(y, 1, RLX);", COPY_BACK),
        False,
        False,
    ),
    "LB, by an address": (
        BOTH_NEW,
        ("r = load(x, RLX); store(y + (r & 2), 1, RLX);", COPY_BACK),
        False,
        False,
    ),
    "LB, past a releasing update": (
        BOTH_NEW,
        ("r = load(x, RLX); add(z, 1, REL); store(y, 1, RLX);", COPY_BACK),
        False,
        True,
    ),
}


@pytest.mark.parametrize("name", CASES)
def test_verdicts(name):
    outcome, bodies, *expected = CASES[name]
    assert [allows(model, outcome, *bodies) for model in ("rc11", "imm")] == expected


@pytest.mark.parametrize("seed", range(12))
def test_the_models_nest_and_an_update_may_be_two_events(seed):
    test = parsed(Programs(seed, **EVERYTHING).program())
    models = "sc", "rc11", sailmem.find_model("rc11", variants=["normw"]), "imm"
    sc, rc11, as_pairs, imm = (set(sailmem.run(test, model).states) for model in models)
    assert sc and sc <= rc11 == as_pairs <= imm


def test_a_model_that_ignores_branches_gets_their_writes(tmp_path):
    (tmp_path / "loose.cat").write_text("acyclic po-loc | rf | co | fr")
    bodies = mirrored("r = load(x, RLX); if (r) store(y, 1, RLX);")
    assert [allows(model, BOTH_NEW, *bodies) for model in ("imm", str(tmp_path / "loose.cat"))] == [
        False,
        True,
    ]


@pytest.mark.parametrize(("order", "flags"), [("ACQ", []), ("RLX", ["Dr"])])
def test_a_race_is_reported_as_herd7_does(tmp_path, order, flags):
    file = tmp_path / "t.litmus"
    file.write_text(
        text("*y = 1; store(x, 1, REL);", f"if (load(x, {order})) r = *y;", final="exists (1:r=1)")
    )
    assert json.loads(sailc("litmus", file, "--json").stdout)["flags"] == flags
    log = sailc("litmus", file, "-macros", "c11.def").stdout
    assert ("\nUndef\n" in log, "\nFlag *undef*\n" in log) == (bool(flags), bool(flags))
    told = sailc("explain", file).stdout
    assert ("data race" in told, "Dr: a -> d" in told, "sw: b -> c" in told) == (
        bool(flags),
        bool(flags),
        not flags,
    )


def test_explain_speaks_of_orders():
    test = sailmem.parse_test(text(PUBLISH, RECEIVE, final=f"exists ({STALE})"))
    graph = sailmem.explain(test).graph
    assert [node.text for node in graph.nodes] == ["W.rlx y=1", "W.rel x=1", "R.acq x=1", "R.rlx y=0"]
    assert [arrow.derivation for arrow in graph.cycle] == ["hb > po", "hb > sw", "hb > po", "eco > fr"]
    assert sailmem.explain(test, outcome="1:r=0; 1:s=1").verdict == "allowed"


def test_a_model_takes_only_its_languages():
    outside = run(PUBLISH, model="flat")
    assert (outside.reason, outside.alternative) == ("it is in C, and the model is of assembly", "rc11")
    assert "the model is of C" in sailmem.run(ROOT / "examples/litmus/MP.litmus", "imm").reason


def test_compare_lists_load_buffering(tmp_path):
    file = tmp_path / "t.litmus"
    file.write_text(text(*CASES["LB"][1], final=f"exists ({BOTH_NEW})"))
    status, printed, _ = sailc("litmus", file, "--compare", "rc11,imm")
    assert (status, printed.count("only here"), "only here: 0:r=1; 1:r=1;" in printed) == (1, 1, True)


def test_the_example_of_the_manual():
    test, told, _ = re.findall(r"```\w*\n(.*?)```", (ROOT / "docs/c.md").read_text(), re.DOTALL)
    assert sailmem.explain(sailmem.parse_test(test)).text() == told
