"""Sail's own flags, in its spellings, on the command line and after `$option`."""

import pytest

from tests.support.command import sailc

HEADER = "default Order dec\n$include <prelude.sail>\nunion exception = {Reserved : unit}\n"
FLOW = """
function lane(size : bits(2)) -> bit = {
  if size == 0b11 then throw Reserved();
  if 0b10 == size then { print("wide"); throw Reserved() };
  let 'n = unsigned(size);
  0b10[n]
}
function main() -> unit = print_bits("", [lane(0b01)])
"""


@pytest.fixture
def spec(tmp_path):
    def write(text):
        (tmp_path / "spec.sail").write_text(HEADER + text)
        return tmp_path / "spec.sail"

    return write


@pytest.mark.parametrize("flag", ["-non_lexical_flow", "-non-lexical-flow", "--non-lexical-flow"])
def test_each_spelling(spec, flag):
    assert sailc("run", spec(FLOW)).status == 1
    assert sailc("run", flag, spec(FLOW)) == (0, "0b1\n", "")
    assert sailc("run", spec(f"$option -no_warn {flag}\n{FLOW}")) == (0, "0b1\n", "")


def test_a_fact_from_a_variable_that_has_since_changed_is_tested(spec):
    changed = FLOW.replace("let 'n", "size = 0b11; let 'n").replace("= {\n", "= {\n  var size = size;\n", 1)
    result = sailc("run", "-non_lexical_flow", spec(changed))
    assert (result.status, result.stdout) == (1, "")
    assert "spec.sail:9: assertion failed" in result.stderr


def test_flags_for_other_back_ends_get_one_note(spec):
    result = sailc("check", "-c", "-O", "-memo_z3", "-c_include", "a.h", spec(""), "--require-version=0.18")
    listing = "`-c`, `-O`, `-memo_z3`, `-c_include`, `-require_version`"
    assert result == (0, "", f"sailc: note: ignoring {listing}, which mean nothing to sailc\n")
    assert sailc("check", "-q", "-O", spec("")) == (0, "", "")


def test_an_option_that_is_misspelt_gets_a_suggestion(spec):
    result = sailc("check", spec("$option -non_lexical_flw"))
    assert result.status == 0
    assert "spec.sail:4:1: note: ignoring `-non_lexical_flw`" in result.stderr
    assert "did you mean `non_lexical_flow`?" in result.stderr


def test_flags_that_are_ours_too(spec):
    text = 'type n : Int\n$ifdef LOUD\nfunction main() -> unit = print_int("", sizeof(n))\n$endif\n'
    assert sailc("run", "-instantiate", "n=3", "-D", "LOUD", spec(text)) == (0, "3\n", "")
    assert sailc("run", spec(f"$option -D LOUD -instantiate n = 4\n{text}")) == (0, "4\n", "")


def test_no_warn(spec):
    incomplete = spec("function f(n : int) -> unit = match n { 1 => () }")
    assert "incomplete" in sailc("check", incomplete).stderr
    assert sailc("check", "-no_warn", incomplete) == (0, "", "")


@pytest.mark.parametrize(
    ("words", "message"),
    [(["-splice", "a.sail"], "`-splice` is not supported"), (["-c_include"], "needs a value")],
)
def test_refusals(spec, words, message):
    result = sailc("check", spec(""), *words)
    assert result.status == 2
    assert message in result.stderr


def test_a_splice_is_refused_as_an_option_too(spec):
    assert "unsupported: Sail's `-splice`" in sailc("check", spec("$option -splice a.sail")).stderr
