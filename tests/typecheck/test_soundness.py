"""An index out of range never gives a value: the program is refused, or stops at that line."""

import pytest

from sailc.typecheck.logic import terms
from sailc.typecheck.logic.facts import Facts
from sailc.typecheck.logic.smt import Z3
from sailc.typecheck.logic.solver import Solver
from sailrt import ir
from sailrt.ir.traverse import bodies, walk
from tests.support.recording import run_everywhere
from tests.support.twins import check, check_twins

WIDEN = "val f : forall 'n. ({0}, int('n)) -> ({1}, <<int¦nat>>) function f(c, n) = let p = (c, n) in p"
CELL = "struct cell('t : Type) = {r : register('t)}\n"

REFUSED = {
    "an empty list": WIDEN.format("list(range(0, 'n))", "list(nat)"),
    "an empty vector": WIDEN.format("vector(0, range(0, 'n))", "vector(0, nat)"),
    "another constructor": WIDEN.format("option(range(0, 'n))", "option(nat)"),
    "a register in a struct": CELL + "function f(c : cell(nat)) -> cell(<<nat¦int>>) = c",
    "a register further in": CELL
    + "union box('u : Type) = {Box : list(cell(option('u)))}\n"
    + "function f(b : box(nat)) -> box(<<nat¦int>>) = b",
    "a register in a clause to come": "scattered union box('u : Type)\nunion clause box = Plain : 'u\n"
    + "function f(b : box(nat)) -> box(<<nat¦int>>) = b",
    "a value beside a register": "struct pair('a : Type, 'b : Type) = {r : register('a), v : 'b}\n"
    + "function f(p : pair(nat, nat)) -> pair(<<nat, int¦int, nat>>) = p",
    "a setting that is read": "function f(n : int) -> nat = "
    + "{ if n < 0 then { let _ : int = config a.b; <<exit()¦()>> }; n }",
}


@pytest.mark.parametrize("name", REFUSED)
def test_refused(name):
    check_twins(REFUSED[name], "expected")


STATE = """
register V : vector(4, int) = [3, 2, 1, 0]
register B : bits(8) = 0x80
function get(i : range(0, 3)) -> int = V[i]
"""
UNCHECKED = "$option -no_lexp_bounds_check\n"
LAX = """
val peek = "vector_access" : forall 'n. (vector('n, int), int) -> int
val widen = "zero_extend" : forall 'w 'n. (bits('w), int('n)) -> bits('n)
val minus = "sub_int" : (nat, nat) -> nat
val magnitude = "sint" : forall 'w. bits('w) -> nat
val any_bits : forall 'n. int('n) -> bits('n)
function any_bits(_) = undefined
"""
BEFORE_FIRST = "index -1 does not lie within a length of 4"
NEGATIVE = "a length cannot be negative, and this one is -1"


@pytest.mark.parametrize(
    ("head", "body", "good", "result", "bad", "fault"),
    [
        ("", "let i = tmod_int(n, 4) in if i < 4 then get(i) else 9", 6, 2, -1, BEFORE_FIRST),
        ("", "let i = tmod_int(n, 4) in { if i < 4 then V[i] = 7; V[3] }", 3, 7, -1, BEFORE_FIRST),
        (
            "",
            "let i = tmod_int(n, 4) in if i < 4 then unsigned(B[7 - i .. 4]) else 9",
            0,
            8,
            -1,
            "[8 .. 4] does not lie within a length of 8",
        ),
        (
            "",
            "let i = undefined_range(n, 3) in if n >= 0 then get(i) else 9",
            2,
            2,
            4,
            BEFORE_FIRST.replace("-1", "4"),
        ),
        (
            LAX,
            "if 0 <= n then let i = minus(n, 2) in (if i < 4 then V[i] else 9) else 9",
            3,
            1,
            1,
            BEFORE_FIRST,
        ),
        (
            LAX,
            "let i = magnitude(get_slice_int(2, n, 0)) in if i < 4 then V[i] else 9",
            1,
            1,
            3,
            BEFORE_FIRST,
        ),
        (LAX, "peek(V, n)", 3, 3, -1, BEFORE_FIRST),
        (LAX, "unsigned(widen(B, n))", 9, 128, 7, "a width of 8 cannot be extended to 7"),
        (LAX, "length(any_bits(n))", 5, 5, -1, NEGATIVE),
        ("", "length(get_slice_int(n, 5, 0))", 0, 0, -1, NEGATIVE),
        (UNCHECKED, "{ V[n] = 7; V[3] }", 3, 7, -1, BEFORE_FIRST),
        (UNCHECKED, "{ B[n] = bitone; unsigned(B) }", 0, 129, 8, "index 8 does not lie within a length of 8"),
        (
            UNCHECKED,
            "{ var b = B; b[n + 1 .. n] = 0b11; unsigned(b) }",
            1,
            134,
            7,
            "[8 .. 7] does not lie within a length of 8",
        ),
    ],
)
def test_stopped(head, body, good, result, bad, fault):
    main = f'function main() -> unit = {{ print_int("", f({good})); print_int("", f({bad})) }}'
    run = run_everywhere(f"{head}{STATE}function f(n : int) -> int = {body}\n{main}")
    assert (run.output, run.ending) == (f"{result}\n", ("failed", "out of range", fault))


def test_a_remainder_outside_its_type_is_still_a_value_and_takes_no_wrong_arm():
    run = run_everywhere("""
        function parity(n : int) -> string = {
          let r = tmod_int(n, 2); print_int("", r);
          if r < 2 then match r { 0 => "even", 1 => "odd" } else "?"
        }
        function main() -> unit = { print_endline(parity(3)); print_endline(parity(-3)) }""")
    assert (run.output, run.ending) == ("1\nodd\n-1\n", ("failed", "no pattern matches", None))


@pytest.mark.parametrize(("type_", "is_wary"), [("nat", False), ("int", True)])
def test_only_a_spec_that_draws_on_a_wrong_type_pays_for_checks(type_, is_wary):
    checked = check(f"{STATE}function f(n : {type_}) -> int = tmod_int(n, 4)")
    checks = [node for _, body in bodies(checked.program) for node in walk(body) if isinstance(node, ir.Fail)]
    assert [node.location.line for node in checks] == [7] * is_wary
    assert ["outside its type" in each.message for each in checked.warnings] == [True] * is_wary


def test_a_counterexample_to_some_facts_is_no_answer_if_z3_gives_up_on_all(monkeypatch):
    monkeypatch.setattr(Z3, "refutes", lambda _self, script: None if "v1" in script else False)
    a, b = terms.Var("'a"), terms.Var("'b")
    unrelated = Facts(Facts(), terms.lt(terms.mul(b, b), 0))
    assert Solver().prove(Facts(), terms.le(0, a), frozenset) is False
    assert Solver().prove(unrelated, terms.le(0, a), frozenset) is None
