import pytest

from sailc.diagnostics import SailError
from sailc.syntax import load_spec, parse_text
from sailc.typecheck import Options, typecheck

BASE = """
default Order dec
$include <prelude.sail>
private function hidden() -> int = 1
function shared() -> int = hidden()
"""


def check_project(tmp_path, user, requires):
    (tmp_path / "base.sail").write_text(BASE)
    (tmp_path / "user.sail").write_text(user)
    project = tmp_path / "spec.sail_project"
    project.write_text(f"Base {{ files base.sail }}\nUser {{ after Base\n{requires}\nfiles user.sail }}\n")
    return typecheck(load_spec([project]))


def test_a_module_uses_the_public_names_of_what_it_requires(tmp_path):
    assert (
        "f"
        in check_project(tmp_path, "function f() -> int = shared() + 1", "requires Base").program.functions
    )


def test_a_name_of_a_module_that_is_not_required_is_refused(tmp_path):
    with pytest.raises(SailError, match="add `requires Base` to module User"):
        check_project(tmp_path, "function f() -> int = shared()", "")


def test_a_private_name_is_refused(tmp_path):
    with pytest.raises(SailError, match="`hidden` is private to module Base"):
        check_project(tmp_path, "function f() -> int = hidden()", "requires Base")


OUTCOME = """
default Order dec
$include <prelude.sail>
outcome measure : 'thing -> int with 'thing : Type = {
  val size_of : 'thing -> nat
  impl python(thing) = size_of(thing) + 1
}
function unsigned_byte(byte : bits(8)) -> nat = unsigned(byte)
function signed_byte(byte : bits(8)) -> int = signed(byte)
"""


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("instantiation measure with 'thing = bits(8), size_of = signed_byte", "expected nat"),
        ("instantiation measure with size_of = unsigned_byte", "leaves `'thing` open"),
        ("instantiation measure with 'thing = bits(8)", "needs `size_of = <function>`"),
        ("let a : int = measure(0xFF)", "unknown function `measure`"),
    ],
)
def test_an_outcome_is_callable_only_once_it_is_properly_instantiated(text, message):
    good = "instantiation measure with 'thing = bits(8), size_of = unsigned_byte\nlet a : int = measure(0xFF)"
    assert "measure" in typecheck(parse_text(OUTCOME + good)).program.functions
    with pytest.raises(SailError, match=message):
        typecheck(parse_text(OUTCOME + text), Options(check_only=True))


def test_a_spec_may_take_the_name_of_a_library_function_for_itself():
    text = (
        "default Order dec\n$include <prelude.sail>\nval sail_ones : int -> int\nfunction sail_ones(n) = n\n"
    )
    assert "a" in typecheck(parse_text(text + "let a : int = sail_ones(3)")).program.globals
