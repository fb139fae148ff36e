"""Each program prints its `.expect` file in the interpreter, after each pass, and in both compiled forms."""

from pathlib import Path

import pytest

from sailc.driver.request import FORMS
from tests.support.command import sailc
from tests.support.recording import run_everywhere

PROGRAMS = sorted(Path(__file__).parent.glob("*.sail"))

EXCEPTIONS = "union exception = {Small : int, Large : int}\n"


@pytest.mark.parametrize("path", PROGRAMS, ids=lambda path: path.stem)
def test_output(path):
    result = run_everywhere(path.read_text())
    assert (result.output, result.ending) == (path.with_suffix(".expect").read_text(), ("returned", None))


@pytest.mark.parametrize(
    ("body", "ending"),
    [
        ("try throw Large(7) catch { Small(_) => () }", ("threw", ("Large", 7))),
        ("try throw Small(1) catch { Small(n) if n > 1 => () }", ("threw", ("Small", 1))),
        ("try throw Small(1) catch { Small(n) => throw Large(n + 1), _ => () }", ("threw", ("Large", 2))),
        ('try assert(false, "no") catch { _ => () }', ("failed", "assertion failed", "no")),
        ("try exit() catch { _ => () }", ("failed", "exit", None)),
        (
            "let s : int = 0 in foreach (i from 1 to 2 by s) ()",
            ("failed", "the step of a `foreach` is not positive", None),
        ),
        ("let n : int = 3 in match n { 1 => (), 2 => () }", ("failed", "no pattern matches", None)),
        ("let v = 0x7 in let 0b1 @ _ : bits(3) = v in ()", ("failed", "no pattern matches", None)),
    ],
)
def test_a_program_that_stops_early_prints_no_more(body, ending):
    main = f'function main() -> unit = {{ print("before"); ({body}) : unit; print("after") }}'
    result = run_everywhere(EXCEPTIONS + main)
    assert (result.output, result.ending) == ("before", ending)


@pytest.mark.parametrize(("argument", "status", "output"), [("false", 0, "8\n"), ("true", 1, "")])
def test_a_constant_fails_only_if_it_really_needs_itself(argument, status, output, tmp_path):
    program = tmp_path / "seed.sail"
    program.write_text(f"""
        $include <arith.sail>
        val grow : bool -> int
        let seed : int = grow({argument})
        function grow(again) = if again then seed + 1 else 7
        function main() -> unit = print_int("", grow(true))""")
    for form in FORMS:
        result = sailc("run", program, "--form", form)
        assert (result.status, result.stdout) == (status, output)
        assert "the value of `seed` may depend on itself" in result.stderr
        assert ("seed.sail:4: `seed` is read before it has a value" in result.stderr) == (status == 1)
