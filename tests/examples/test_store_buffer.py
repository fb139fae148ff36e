"""The tutorial's model is short, uses only public names, and is TSO."""

import ast

import pytest

import sailmem
import sailrt
from tests.support.command import ROOT

FILE = ROOT / "examples/store_buffer.py"
MODEL = sailmem.find_model(f"{FILE}:StoreBuffer")


def test_it_has_under_100_lines():
    assert len(FILE.read_text().splitlines()) < 100


def test_it_imports_only_public_names():
    public = {"sailmem": sailmem.__all__, "sailrt": sailrt.__all__}
    public |= {"collections.abc": ["Iterator"], "typing": ["NamedTuple"]}
    for node in ast.walk(ast.parse(FILE.read_text())):
        assert not isinstance(node, ast.Import)
        if isinstance(node, ast.ImportFrom):
            assert {each.name for each in node.names} <= {*public[node.module]}


@pytest.mark.parametrize("name", ["riscv64", "aarch64", "power"])
def test_it_equals_tso_on_random_tests(name):
    isa, covered = sailrt.load_isa(name), 0
    for seed in range(50):
        test = sailmem.parse_test(sailmem.random_test(isa, seed, threads=2, accesses=5))
        result = sailmem.run(test, MODEL)
        if not isinstance(result, sailmem.Outside):
            assert result.states == sailmem.run(test, "tso").states, seed
            covered += 1
    assert covered >= 5


def run(rows, condition, model=MODEL):
    start = "uint32_t x; 0:x6=x; 0:x8=y; 1:x6=y; 1:x8=x; 0:x5=1; 1:x5=1;"
    code = "".join(f"{row};\n" for row in ["P0 | P1", *rows])
    return sailmem.run(sailmem.parse_test(f"RISCV T\n{{ {start} }}\n{code}exists ({condition})"), model)


@pytest.mark.parametrize(("fence", "reachable"), [("w,r", 0), ("rw,rw", 0), ("w,w", 1), ("r,rw", 1)])
def test_only_a_fence_from_writes_to_reads_drains(fence, reachable):
    rows = [f"{each} | {each}" for each in ("sw x5,0(x6)", f"fence {fence}", "lw x7,0(x8)")]
    assert run(rows, r"0:x7=0 /\ 1:x7=0").satisfying == reachable


def test_a_load_takes_each_byte_from_the_newest_store():
    rows = ["li x9,0x302 |", "sw x9,0(x6) |", "sb x5,0(x6) |", "lw x7,0(x6) |"]
    result = run(rows, r"0:x7=0x301 /\ x=0x301")
    assert (len(result.states), result.satisfying) == (1, 1)


def test_a_loop_is_cut_as_in_tso():
    rows = ["sw x5,0(x6) | L:", "| lw x7,0(x8)", "| beq x7,x0,L"]
    result, expected = run(rows, "1:x7=1"), run(rows, "1:x7=1", "tso")
    assert (result.states, result.complete) == (expected.states, False)


def test_an_atomic_is_outside_it():
    assert isinstance(run(["amoadd.w x7,x5,(x6) |"], "x=1"), sailmem.Outside)
