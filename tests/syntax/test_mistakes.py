"""What the user is told about text that does not parse."""

import pytest

from sailc.diagnostics import SailError, Severity
from sailc.limits import MAX_DIGITS, MAX_NESTING
from sailc.syntax import parse_text


def faults(text):
    with pytest.raises(SailError) as raised:
        parse_text(text)
    return raised.value.diagnostics


def test_an_error_shows_its_place_and_its_line():
    assert str(*faults("let x = {\n  f()\n  g()\n}")) == (
        "test.sail:3:3: error: expected `;` or `}`, found `g`\n"
        "    3 |   g()\n"
        "      |   ^\n"
        "  note: perhaps a `;` is missing at the end of line 2"
    )


@pytest.mark.parametrize(
    ("text", "place", "words"),
    [
        ("let x = (1 + )", "1:14", "expected an expression, found `)`"),
        ("let x = if a { b }", "1:14", "expected `then`"),
        ("let end = 1", "1:5", "expected a pattern, found the keyword `end`"),
        ("register r : ,", "1:14", "expected a type"),
        ("fucntion f() = ()", "1:1", "did you mean `function`?"),
        ("let x = {\n  (1)\n\nval f : int -> int", "4:1", "the `{` at line 1, column 9 is still open"),
        ("let x = f(1\n", "1:12", "found the end of the file"),
        ("let x = { if a then b; else c }", "1:24", "remove the `;` before `else`"),
        ("let x=-1", "1:6", "put a space after `=`"),
        ("let x = a && b", "1:11", "did you mean `&`?"),
        ("let x = a <+> b", "1:11", "has no fixity"),
        ("let x = a == b == c", "1:16", "do not associate"),
        ("let x = 0xZ", "1:9", "malformed number"),
        ("let x = \u201ca\u201d", "1:9", "LEFT DOUBLE QUOTATION MARK"),
        ('let x = "a\\q"', "1:11", "unknown escape"),
        ('let x = "a', "1:9", "never closed"),
        ('let x = """\n a\n  """', "2:1", "indented like the closing"),
        ("/* /* */", "1:1", "never closed"),
        ("let struct { _, _ } = s", "1:5", "only once"),
        ("function private f() = ()", "1:18", "write `private` before `function`"),
    ],
)
def test_a_mistake_is_explained(text, place, words):
    (fault,) = faults(text)
    assert str(fault).startswith(f"test.sail:{place}: error: ")
    assert words in str(fault)


def test_independent_mistakes_are_reported_together():
    found = faults("val f : int -> )\nval g : int -> int\nfunction g(x) = x +\nval h : int -> int\n")
    assert [fault.span.line for fault in found] == [1, 4]


@pytest.mark.parametrize(
    "text",
    [
        "register (bit[64]) PC",
        "(* A comment *)",
        "scattered typedef ast = const union",
        "val bit[32] -> option<ast> effect pure decode",
        "function clause execute (Add(d)) = {\n  (bit[64]) sum := 0;\n}",
    ],
)
def test_sail_1_is_named(text):
    (fault,) = faults(text)
    assert (fault.severity, fault.message) == (Severity.UNSUPPORTED, "this is the syntax of Sail 1")


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("(" * 6 * MAX_NESTING, "nested more than"),
        ("v" + "[0]" * (MAX_NESTING + 1), "nested more than"),
        ("1" + " + 1" * (MAX_NESTING + 1), "operators in a row"),
        ("1" * (MAX_DIGITS + 1), "longer than the limit"),
    ],
    ids=["brackets", "indices", "operators", "digits"],
)
def test_limits(text, words):
    assert words in faults(f"let x = {text}")[0].message
