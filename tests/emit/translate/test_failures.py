"""A failure at run time names its line, in every form."""

from functools import cache

import pytest

from sailc.emit import load_package
from sailc.interpreter import interpret
from sailc.passes import lower
from sailrt import Failure, Thrown
from sailrt.spec.session import Session
from tests.emit.specs import emitted
from tests.support.command import sailc
from tests.support.recording import HEADER, checked

OPS = range(12)

# Each function fails, given 0, on the line that is marked with its name.
SPEC = f"""{HEADER}$include <real.sail>
register R : int = 0
union exception = {{Oops : int, Other : unit}}
union op = {{ {", ".join(f"Op{n} : int" for n in OPS)}, Last : unit }}
val power = pure "pow_int" : (int, int) -> int
val shift = pure "shl_int" : (int, int) -> int

function quotient(n : int) -> int =
  if n > 5 then tdiv_int(1, n)
  else 1 +
    tdiv_int(2, n) // quotient
function remainder(n : int) -> int = {{
  R = R + 1;
  tmod_int(R, n) // remainder
}}
function floored(n : int) -> int = fdiv_int(R, n) // floored
function by_literal(n : int) -> int = fdiv_int(n, 0) // by_literal
function ratio(n : int) -> real = div_real(1.5, to_real(n)) // ratio
function root(n : int) -> real = sqrt(to_real(n - 1)) // root
function exponent(n : int) -> int = power(3, n - 1) // exponent
function shifted(n : int) -> int = shift(3, n - 1) // shifted
function enormous(n : int) -> int = pow2(n + 1000000000000000000000000000000) // enormous
function stride(n : int) -> unit = foreach (i from 1 to 2 by n) R = i // stride
function thrown(n : int) -> int = try {{
  throw Oops(n) // thrown
}} catch {{ Other() => 1 }}
function unmatched(n : int) -> int = {{
  R = 1;
  match n {{ 1 => 2, 3 => R }} // unmatched
}}
function looked_up(n : int) -> int = {{
  R = 1;
  match n {{ {", ".join(f"{n} => {n * n}" for n in range(1, 30))} }} // looked_up
}}
function dispatched(n : int) -> int = {{
  R = 1;
  match n {{ {", ".join(f"{n} => R + {n}" for n in range(1, 30))} }} // dispatched
}}
function refuted(n : int) -> int = {{
  let items : list(int) = if n > 0 then [|n|] else [||];
  let first :: _ = items; // refuted
  first
}}
val run : op -> int
function {" and ".join(f"run(Op{n}(k) if k > 0) = R + {n}" for n in OPS)} // guarded missing
function guarded(n : int) -> int = run(Op7(n))
function missing(n : int) -> int = run(Last())
mapping name : int <-> string = {{ 1 <-> "one", 2 <-> "two" }} // forwards backwards
function forwards(n : int) -> string = name(n)
function backwards(n : int) -> int = name(dec_str(n))
"""
LINES = {
    name: number
    for number, line in enumerate(SPEC.splitlines(), 1)
    for name in line.partition("//")[2].split()
}


@cache
def session(form):
    if form == "interpreter":
        return Session(interpret(lower(checked(SPEC))), form="monadic")
    return Session(load_package(emitted(SPEC)), form=form)


@pytest.mark.parametrize("form", ["interpreter", "monadic", "direct"])
@pytest.mark.parametrize("function", LINES)
def test_the_line_is_named(function, form):
    with pytest.raises((Failure, Thrown), match=rf"^test\.sail:{LINES[function]}: "):
        session(form).call(function, 0)


def test_a_division_by_zero_is_still_pythons_own_error():
    with pytest.raises(ZeroDivisionError):
        session("direct").call("quotient", 0)


@pytest.mark.parametrize("form", ["interpreter", "monadic", "direct"])
def test_a_lack_of_room_names_the_function(tmp_path, form):
    (tmp_path / "a.sail").write_text(
        f"{HEADER}register R : nat = 1000000000000000000000000000000\n"
        "function grow() -> unit = R = unsigned(sail_ones(R))\nfunction main() -> unit = grow()"
    )
    status, _, stderr = sailc("run", tmp_path / "a.sail", "--form", form)
    assert (status, "in `grow` (a.sail:4)" in stderr) == (1, True)
