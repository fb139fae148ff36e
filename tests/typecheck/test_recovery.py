"""What one run reports, and inputs whose types would grow without bound."""

import pytest

from sailc.diagnostics import SailError
from sailc.syntax import parse_text
from sailc.typecheck import typecheck

HEADER = "default Order dec\n$include <prelude.sail>\n$include <smt.sail>\n"


def check(text):
    return typecheck(parse_text(HEADER + text))


@pytest.mark.parametrize(
    "text",
    [
        """function f(a : bits(8)) -> unit = {
             print_int("", a);             // wrong
             let b : bits(4) = a;          // wrong
             print_bits("", b);
             var c = nosuch(a);            // wrong
             c = c + 1;
             if a == 0x0 then print("");   // wrong
             print_bits("", a + 0xF)       // wrong
           }""",
        """function f(n : int) -> nat = {
             let 'w = nosuch();            // wrong
             let v : bits('w) = undefined;
             assert(n >= zero);            // wrong
             n
           }""",
        """function f(n : int) -> int = match n {
             1 => "one",                   // wrong
             0x2 => 2,                     // wrong
             3 => three,                   // wrong
             _ => 4,
           }""",
        """val f : int -> int
           function f(0) = true            // wrong
           and f(_) = ()                   // wrong""",
        """mapping m : int <-> bits(2) = {
             0 <-> 0b0,                    // wrong
             1 <-> 0b01,
             "2" <-> 0b10,                 // wrong
           }""",
    ],
    ids=["statements", "lost facts", "arms", "clauses", "mapping"],
)
def test_each_mistake_in_a_definition_is_reported_and_nothing_else(text):
    with pytest.raises(SailError) as refusal:
        check(text)
    marked = {at for at, line in enumerate((HEADER + text).splitlines(), 1) if line.endswith("// wrong")}
    assert {each.span.line for each in refusal.value.diagnostics} == marked


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("enum e = {Read, Write}\nlet a : int = match Read { Raed => 1, Write => 2 }", "did you mean `Read`"),
        ("let a : int = match Some(1) { Some(n) => n, None => 0 }", "written `None(...)`"),
        ("val f : unit -> int\nlet a : int = f()\nfunction f() = a", "may depend on itself"),
    ],
)
def test_a_likely_slip_gets_a_warning(text, expected):
    (warning,) = check(text).warnings
    assert expected in str(warning)


@pytest.mark.parametrize("operand", ["{ 2 }", "if true then 2 else 3"])
def test_an_operand_that_needs_parentheses_is_told_so(operand):
    with pytest.raises(SailError, match="needs parentheses"):
        check(f"let a = 1 + {operand}")


def test_a_mistake_under_nested_overloads_and_branches_is_found_at_once():
    body = "a + (if c then " * 30 + "a + 0xF" + " else a)" * 30
    with pytest.raises(SailError, match=r"expected bits\(8\), found bits\(4\)"):
        check(f"function f(c : bool, a : bits(8)) -> bits(8) = {body}")


def test_repeated_squaring_keeps_its_types_small():
    steps = "let a = emod_int(a * a + 1, m);" * 60
    assert "f" in check(f"function f(a : int, m : range(1, 9)) -> int = {{ {steps} a }}").program.functions
