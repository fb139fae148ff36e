"""What the interpreter offers besides the meaning of programs, which tests/programs covers."""

import pytest

from sailc.interpreter import evaluate, interpret
from sailrt import values
from sailrt.effects import Extern, Internal, ReadReg, WriteReg
from sailrt.model import INITIALISE
from tests.support.recording import checked, effects_of, plain, run

COUNTER = """\
default Order dec
$include <prelude.sail>
register R : bits(8) = 0x07
function next() -> bits(8) = R + 1
function step() -> unit = {
  let value = next();
  R[3 .. 0] = value[3 .. 0]
}
"""

RECURSION = """
val sum : int -> int
function sum(n) = if n == 0 then 0 else n + sum(n - 1)
function main() -> int = sum(5000)
"""


def test_effects_are_answered_by_the_caller():
    model = interpret(checked(COUNTER))
    register = model.registers["R"]
    effects, _ = effects_of(model.monadic["step"](), lambda _: 0x2E)
    assert (effects, register.width) == ([ReadReg(register), WriteReg(register, 0xF, (3, 0))], 8)


def test_initialising_writes_each_register():
    effects, _ = effects_of(interpret(checked(COUNTER)).monadic[INITIALISE](), lambda _: None)
    assert plain(tuple(effects)) == (("WriteReg", "R", 7, None),)


def test_internal_steps_name_the_lines_and_change_nothing_else():
    program = checked(COUNTER)
    quiet, _ = effects_of(interpret(program).monadic["step"](), lambda _: 0)
    stepped, _ = effects_of(interpret(program, internal_steps=True).monadic["step"](), lambda _: 0)
    lines = [effect.line for effect in stepped if isinstance(effect, Internal)]
    assert list(dict.fromkeys(lines))[:3] == [5, 6, 4]
    assert plain(tuple(e for e in stepped if not isinstance(e, Internal))) == plain(tuple(quiet))


def test_an_extern_goes_by_its_name_on_the_host():
    model = interpret(checked('val ask = "lambda" : int -> bool\nfunction f() -> bool = ask(3)'))
    assert effects_of(model.monadic["f"](), lambda _: True) == ([Extern("lambda_", (3,))], True)
    assert list(model.externs) == ["lambda_"]


def test_recursion_takes_no_python_stack():
    assert run(interpret(checked(RECURSION)), "direct").ending == ("returned", 5000 * 5001 // 2)


def test_recursion_has_a_limit(monkeypatch):
    monkeypatch.setattr(evaluate, "MAX_CALL_DEPTH", 1000)
    with pytest.raises(RecursionError, match="more than 1,000 deep"):
        run(interpret(checked(RECURSION)), "direct")


def test_values_keep_sail_names_that_python_refuses():
    model = interpret(
        checked("""
            enum word = {None_, mro, value, _hidden}
            struct record = {class : word, self : word}
            union either = {Left : record, Right : record}
            function make(left : bool) -> either = {
              let r : record = struct {class = mro, self = _hidden};
              if left then Left(r) else Right(r)
            }
        """)
    )
    left, again, right = (effects_of(model.monadic["make"](side), None)[1] for side in (True, True, False))
    assert plain(left) == ("Left", ("record", "mro", "_hidden"))
    assert values.fields(left) == values.fields(right)
    assert len({left, again, right}) == 2
