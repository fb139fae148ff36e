"""Programs that are accepted, each with a twin that is refused."""

import pytest

from sailc.diagnostics import SailError
from tests.support.twins import check, check_twins

ZEROS = "function zeros forall 'n, 'n >= 0. (n : implicit('n)) -> bits('n) = sail_zeros(n)\n"

TWINS = {
    # Lengths
    "width of a result": ("function f() -> bits(8) = <<0xAB¦0xABC>>", "expected bits(8), found bits(12)"),
    "width of an operand": ("function f(a : bits(8)) -> bits(8) = a + <<0x01¦0x1>>", "found bits(4)"),
    "sum of widths": (
        "val f : forall 'n. bits('n) -> bits(<<2¦3>> * 'n)\nfunction f(a) = <<a @ a¦a @ a>>",
        "expected bits(3 * 'n)",
    ),
    "index": ("function f(a : bits(8), i : range(0, 8)) -> bit = a[<<emod_int(i, 8)¦i>>]", "needs"),
    "slice": ("function f(a : bits(8)) -> bits(4) = a[<<7 .. 4¦8 .. 5>>]", "needs"),
    "assigned slice": ("register r : bits(8)\nfunction f() -> unit = r[<<3 .. 0¦0 .. 3>>] = 0xF", "within"),
    "assigned element": (
        "register r : vector(4, int)\nfunction f(i : range(0, 4)) -> unit = r[<<3¦i>>] = 1",
        "does not lie within",
    ),
    "negative length": ("register r : bits(<<0¦-1>>)", "cannot be negative"),
    "huge length": ("type t = bits(2 ^ <<16¦40>>)", "beyond the limit"),
    "implicit from the other operand": (
        ZEROS + "function f(a : bits(8)) -> int = unsigned(zeros() & <<a¦zeros()>>)",
        "infer",
    ),
    "implicit from the rest of a concatenation": (
        ZEROS + "let a : bits(8) = 0b1 @ <<zeros()¦zeros(8)>>",
        "bits(9)",
    ),
    "power of two": (
        "val f : forall 'n, 'n >= 0. (bits('n), bits(2 ^ 'n)) -> bit\n"
        "function f(i, v) = v[unsigned(i) + <<0¦1>>]",
        "needs",
    ),
    "a choice in a field's width": (
        "struct s('v) = {a : bits(if 'v == 1 then 8 else 16)}\n"
        "val f : forall 'v 'w, 'w == 'v + 2. "
        "(int('v), int('w), bits(if 'w == <<3¦4>> then 8 else 16)) -> s('v)\n"
        "function f(_, _, a) = struct {a = <<a¦a>>}",
        "expected",
    ),
    "an item as an existential": (
        "val g : {'n, 'n in {8, 16}. bits('n)} -> unit\n"
        "function f(v : vector(2, bits(<<8¦9>>))) -> unit = g(v[0])",
        "bits(9)",
    ),
    "a result's width, proved by the body": (
        "val f : forall 'n. int('n) -> bits('n - 1)\n"
        "function f(n) = { <<assert(n > 0);¦>> sail_zeros(n - 1) }",
        "needs",
    ),
    "a result's width, proved by each caller": (
        "val f : forall 'n. int('n) -> bits('n)\nfunction f(n) = sail_zeros(n)\n"
        "function g(n : int) -> int = if n <<>=¦!=>> 0 then unsigned(f(n)) else 0",
        "`f` needs `'n >= 0`",
    ),
    "by a caller that comes before the body": (
        "val f : forall 'n. int('n) -> option(bits('n))\n"
        "function g(n : int) -> bool = n <<>=¦!=>> 0 & is_some(f(n))\nfunction f(n) = Some(sail_zeros(n))",
        "`f` needs `'n >= 0`",
    ),
    "by no caller, if the body sees to it": (
        "val f : forall 'n. int('n) -> bits('n)\nfunction f(n) = { <<assert(n >= 0);¦>> sail_zeros(n) }\n"
        "function g(n : int) -> int = unsigned(f(<<n¦n>>))",
        "`f` needs `'n >= 0`",
    ),
    "an argument's width": (
        "val f : forall 'n. <<bits('n)¦int('n)>> -> unit\nfunction f(_) = _prove(constraint('n >= <<0¦0>>))",
        "`_prove`",
    ),
    # Claims about the checker
    "_prove": ("function f(n : nat) -> unit = _prove(n >= <<0¦1>>)", "`_prove`"),
    "_not_prove": ("function f(n : nat) -> unit = _not_prove(n >= <<1¦0>>)", "holds"),
    "_check": ("function f() -> unit = _check(<<1¦true>> : int)", "expected int"),
    "_not_check": ("function f() -> unit = _not_check(<<true¦1>> : int)", "has type int"),
    "a length that a call makes": ("let a = sail_ones(2 ^ <<10¦40>>)", "beyond the limit"),
    # Inferred branches
    "a branch of unknown type": (
        "val f : forall ('t : Type). (bool, 't, int) -> int\n"
        "function f(c, any, n) = { let y = if c then 1 else <<n¦any>>; y }",
        "found 't",
    ),
    "the facts of an arm that may not be taken": (
        "val g : forall 'n. int('n) -> option(range(0, 'n))\n"
        "function f(n : int) -> nat = { let y = match g(n) { Some(i) => i, None() => 0 }; <<y¦n>> }",
        "expected nat",
    ),
    "a variable made of branches": (
        "val g : forall 'n, 'n > 0. int('n) -> range(1, 'n)\n"
        "function f(n : int) -> nat = { var y = if n > 0 then g(n) else <<0¦-1>>; y }",
        "expected nat",
    ),
    "the bounds of a long chain": (
        "function f(n : int) -> range(0, 40) = { let y = "
        + "".join(f"if n == {i} then {i} else " for i in range(40))
        + "<<40¦41>>; y }",
        "expected range(0, 40)",
    ),
    "two reads": (
        "register r : {'n, 'n > 0. bits('n)}\nfunction f() -> int = { let v = r; unsigned(v & <<v¦r>>) }",
        "cannot prove",
    ),
    "the overload that came closest": (
        "function f(a : bits(8)) -> bool = a == <<0x00¦0x0>>",
        "expected bits(8), found bits(4)",
    ),
    "a mapping's type, repeated": (
        "val m : bool <-> bit\nmapping m : bool <-> <<bit¦int>> = { true <-> bitone }",
        "already defined",
    ),
    # Flow
    "then": ("function f(n : int) -> nat = if n <<>¦!=>> 0 then n else 0", "expected nat"),
    "else": ("function f(n : int) -> nat = if n < <<0¦-1>> then 0 else n", "expected nat"),
    "assert": ("function f(n : int) -> nat = { assert(n <<>=¦<=>> 0); n }", "expected nat"),
    "early return": ("function f(n : int) -> nat = { if n < 0 then <<return 0¦()>>; n }", "expected nat"),
    "right of and": (
        "function f(v : bits(4), i : nat) -> bool = i < 4 <<&¦|>> v[i] == bitone",
        "needs",
    ),
    "named condition": (
        "function f(n : int) -> nat = { let ok = n >= <<0¦-1>>; if ok then n else 0 }",
        "nat",
    ),
    "mutable variables carry no facts": (
        "function f(m : int) -> nat = { <<let¦var>> n = m + unsigned(0b1);"
        "if n >= 0 then n - <<0¦1>> else 0 }",
        "nat",
    ),
    "literal arm": (
        "val f : forall 'n. int('n) -> option(bits('n))\n"
        "function f(n) = match n { <<8¦9>> => Some(0xFF), _ => None() }",
        "found bits(8)",
    ),
    "after a literal arm": ("function f(n : nat) -> nat = match n { <<0¦1>> => 0, _ => n - 1 }", "nat"),
    "loop variable": (
        "function f(v : bits(8)) -> unit = foreach (i from 0 to <<7¦8>>) { let _ = v[i]; }",
        "needs",
    ),
    "joined branches": (
        "function f(c : bool) -> range(1, 2) = { let n = if c then 1 else <<2¦3>>; n }",
        "range(1, 2)",
    ),
    "dead branch": (
        "type w : Int = 8\nlet a : bits(w) = if sizeof(w) == <<4¦8>> then 0xF else 0xFF",
        "bits(4)",
    ),
    "a skipped operand proves nothing": (
        "val pick : forall 'n, 'n > 0. int('n) -> range(0, 'n - 1)\n"
        "function f(n : int) -> nat = if n > 0 & pick(n) == 0 then n else <<0¦n>>",
        "nat",
    ),
    # Existentials
    "member of a set": ("let n : {8, 16} = <<16¦12>>", "found int(12)"),
    "hidden variable": ("let n : {'k, 0 <= 'k < 4. int(2 ^ 'k)} = <<8¦6>>", "found int(6)"),
    "dependent pair": ("let p : {'n, 'n > 0. (int('n), bits('n))} = (<<4¦5>>, 0xF)", "found bits(4)"),
    "opened twice": (
        "val g : unit -> {'n, 'n > 0. bits('n)}\nfunction f() -> bool = { let a = g(); a == <<a¦g()>> }",
        "expected bits",
    ),
    "type pattern": (
        "function f(m : nat) -> unit = { let <<'n¦n>> = m; let _ : bits('n) = sail_zeros(m); }",
        "'n",
    ),
    # Names and mutability
    "immutable": ("function f() -> int = { <<var¦let>> n : int = 0; n = 1; n }", "immutable"),
    "parameter": ("function f(n : int) -> unit = { <<m¦n>> = 1; () }", "immutable"),
    "loop counter": ("function f() -> unit = foreach (i from 0 to 1) { <<j¦i>> = 1; () }", "immutable"),
    "misspelt operand": ("function f(count : int) -> int = 1 + <<count¦cuont>> * 2", "did you mean `count`"),
    "misspelt function": ("let a = <<unsigned¦unsgined>>(0x1)", "did you mean `unsigned`"),
    "misspelt type": ("register r : <<string¦strnig>>", "did you mean `string`"),
    "used before defined": ("let a : int = <<1¦b>>\nlet b : int = 2", "unknown name `b`"),
    "out of its block": ("function f() -> int = { { let n = 1; () }; <<1¦n>> }", "unknown name `n`"),
    "bound twice": ("function f(p : (int, int)) -> int = { let (a, <<b¦a>>) = p; a }", "twice"),
    "register in a pattern": ("register r : int\nfunction f(<<s¦r>> : int) -> int = 0", "register"),
    "hidden function": (
        "function g() -> int = 1\nfunction f(<<h¦g>> : int) -> int = g()",
        "hides the function",
    ),
    "two bodies": ("function f() -> int = 1\nfunction <<g¦f>>() -> int = 2", "already"),
    "two registers": ("register r : int\nregister <<s¦r>> : int", "already defined"),
    "member of two enums": ("enum a = {X, Y}\nenum b = {<<Z¦Y>>}", "already defined"),
    "constructor of two unions": ("union a = {X : int}\nunion b = {<<Z¦X>> : int}", "already defined"),
    "the first of two vals": (
        "val f : int -> <<nat¦int>>\nval f : int -> nat\nfunction g() -> nat = <<f(1)¦f(1)>>",
        "expected nat",
    ),
    "overload of itself": (
        "overload a = {add_int}\noverload b = {a}\noverload a = {<<add_int¦b>>}",
        "itself",
    ),
    # Data
    "constructor arity": ("union u = {C : (int, int)}\nlet a = C(1<<, 2¦, 2, 3>>)", "takes 2 arguments"),
    "constructor pattern arity": (
        "union u = {C : (int, int)}\nfunction f(C(a<<, b¦, b, c>>) : u) -> int = a",
        "tuple of 3",
    ),
    "missing field": ("struct s = {a : int, b : int}\nlet v : s = struct {a = 1<<, b = 2¦>>}", "needs `b`"),
    "unknown field": ("struct s = {size : int}\nfunction f(v : s) -> int = v.<<size¦sise>>", "mean `size`"),
    "constraint of a struct": ("struct s('n), 'n > 0 = {a : bits('n)}\nregister r : s(<<1¦0>>)", "needs"),
    "undefined of a negative width": (
        "union u('n) = {A : bits('n - 2), B : unit}\nlet a : u(<<2¦1>>) = undefined",
        "cannot be negative",
    ),
    "kind Nat": (
        "struct s('n : Nat) = {a : bits('n)}\nval f : forall 'n. s(<<'n¦-1>>) -> unit",
        "needs",
    ),
    "recursive union": ("union u = {Leaf : unit, Node : list(<<int¦u>>)}", "recursive"),
    "bitfield range": ("bitfield b : bits(8) = {F : <<7¦8>> .. 0}", "within"),
    "bitfield width": (
        "bitfield b : bits(8) = {F : 7 .. 6 @ 1 .. 0}\nregister r : b\n"
        "function f() -> unit = r[F] = <<0xF¦0b11>>",
        "expected bits(4)",
    ),
    "references are invariant": ("register r : nat\nlet a : register(<<nat¦int>>) = ref r", "register(int)"),
    "kind": ("type t = bits(<<8¦int>>)", "expected an integer"),
    "statement with a value": ("function f() -> unit = { <<()¦1>>; () }", "expected unit"),
    "if without else": ("function f(c : bool) -> int = if c then 1<< else 2¦>>", "expected"),
    "exception type": ("union <<exception¦fault>> = {E : unit} function f() -> int = throw E()", "exception"),
    # Patterns and mappings
    "total width": (
        "val f : bits(4) -> unit\nfunction f(0b1 @ a : bits(<<3¦4>>)) = ()",
        "found a pattern of 5 bits",
    ),
    "nested width": (
        "function f(v : bits(4)) -> unit = match v { (0b1 @ <<0b0¦0b00>>) @ 0b11 => (), _ => () }",
        "5 bits",
    ),
    "two open parts": (
        "function f(v : bits(4)) -> unit = match v { a<< : bits(1)¦>> @ b => () }",
        "how wide",
    ),
    "gap between slices": (
        "function f(v : bits(4)) -> unit = match v { a[1 .. 0] @ a[<<3 .. 2¦4 .. 3>>] => () }",
        "`a[2]` is in none",
    ),
    "negated pattern": ("function f(n : int) -> int = match n { ~(<<3¦m>>) => 0, _ => 1 }", "cannot bind"),
    "one-sided variable": ("mapping m : bits(2) <-> bits(2) = { a <-> <<a¦b>> }", "only one side"),
    "sides disagree": ("mapping m : bits(2) <-> bits(3) = { a <-> a @ <<0b0¦0b00>> }", "bits"),
    "wildcard in a two-way clause": ("mapping m : bool <-> int = { <<true¦_>> <-> 1 }", "wildcard"),
    "clause after end": (
        "scattered enum e\nenum clause e = A\n<<enum clause e = B end e¦end e enum clause e = B>>",
        "ended",
    ),
}


@pytest.mark.parametrize("name", TWINS)
def test_twins(name):
    check_twins(*TWINS[name])


def test_independent_errors_are_all_reported_and_their_consequences_are_not():
    text = "register r : nosuch\nfunction f() -> int = r\nfunction g() -> int = true\nlet a : bool = 1"
    with pytest.raises(SailError) as refusal:
        check(text)
    assert [each.span.line for each in refusal.value.diagnostics] == [4, 6, 7]


def test_a_refused_overload_does_not_fail_again_at_each_use():
    with pytest.raises(SailError) as refusal:
        check('overload operator + = {misspelt}\nlet a : string = "a" + "b"')
    assert [each.message for each in refusal.value.diagnostics] == ["unknown function `misspelt`"]


def test_nested_overloads_that_cannot_be_inferred_are_not_exponential():
    chain = " + ".join(["zeros()"] * 60)
    assert "a" in check(f"{ZEROS}let a : bits(8) = {chain}").program.globals
    with pytest.raises(SailError, match="unknown name `oops`"):
        check(f"{ZEROS}let a : bits(8) = oops + {chain}")


def test_a_solver_that_gives_up_proves_nothing(monkeypatch):
    monkeypatch.setattr("sailc.typecheck.logic.smt.SOLVER_EFFORT", 20_000)
    cubes = "'a * 'a * 'a + 'b * 'b * 'b != 'c * 'c * 'c"
    text = f"""
        val need : forall 'a 'b 'c, {cubes}. (int('a), int('b), int('c)) -> unit
        function anything(a : int, b : int, c : int) -> unit = ()
        overload either = {{need, anything}}
        function f(a : nat, b : nat, c : nat) -> unit = if a > 0 & b > 0 then either(a, b, c)
    """
    with pytest.raises(SailError, match=r"solver reached its limit on `.*'c \* 'c \* 'c"):
        check(text)


@pytest.mark.parametrize(
    ("subject", "complete", "missing", "gap"),
    [
        ("bool", "true => ()", "false => ()", "false"),
        ("{8, 16}", "8 => ()", "16 => ()", "_"),
        ("bits(2)", "0b0 @ _ => (), 0b11 => ()", "0b10 => ()", "0b10"),
        ("option(bool)", "None() => (), Some(true) => ()", "Some(false) => ()", "Some(false)"),
        ("list(int)", "[||] => (), [|_|] => ()", "_ :: _ :: _ => ()", "_ :: _ :: _"),
        ("(bool, bit)", "(true, _) => (), (_, bitone) => ()", "(false, bitzero) => ()", "(false, 0b0)"),
        ("int", "n if n > 0 => ()", "_ => ()", "_"),
    ],
)
def test_incomplete_matches_get_a_warning(subject, complete, missing, gap):
    def warnings(arms):
        return [
            each.message
            for each in check(f"function f(v : {subject}) -> unit = match v {{ {arms} }}").warnings
        ]

    assert warnings(f"{complete}, {missing}") == []
    assert warnings(complete) == [f"this match is incomplete: no arm takes `{gap}`"]
