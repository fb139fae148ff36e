import pytest

from sailc.config import Placeholder
from sailc.diagnostics import SailError
from sailc.interpreter import interpret
from sailc.syntax import parse_text
from sailc.typecheck import Options, typecheck
from sailrt import run_main

HEADER = "default Order dec\n$include <prelude.sail>\n"
TYPES = """
enum colour = {Red, Green}
struct point = {x : int, y : bits(4)}
union shape = {Dot : point, Nothing : unit}
bitfield flags : bits(8) = {High : 7 .. 4}
type width : Int = config width
"""


def check(text, config, **options):
    return typecheck(parse_text(HEADER + text), Options(config=config, **options))


@pytest.mark.parametrize(
    ("type_", "json", "same"),
    [
        ("range(0, 9)", 7, "v == 7"),
        ("bool", True, "v"),
        ("bits(12)", "0x1_F", "v == 0x01F"),
        ("bits(3)", [True, False, False], "v == 0b100"),
        ("bits(width)", {"len": "width", "value": "0x5"}, "v == 0x05"),
        ("bits(12)", {"len": 12, "value": "1_000"}, "v == 0x3E8"),
        ("bits(4)", {"len": 4, "value": "0xAB"}, "v == 0xB"),
        ("bit", True, "v == bitone"),
        ("colour", "Green", "match v { Green => true, _ => false }"),
        ("(int, bool)", [1, False], "match v { (1, false) => true, _ => false }"),
        ("list(int)", [1, 2], "match v { [|1, 2|] => true, _ => false }"),
        ("vector(2, int)", [1, 2], "v[1] == 1 & v[0] == 2"),
        ("shape", {"Dot": {"x": -1, "y": "0xA"}}, "match v { Dot(p) => p.y == 0xA & p.x == -1, _ => false }"),
        ("flags", "0xA5", "v[High] == 0xA"),
        ("{'n, 'n > 0. bits('n)}", "0x0FF", "length(v) == 12"),
    ],
)
def test_a_value_is_read_as_the_type_that_its_context_expects(type_, json, same, capsys):
    body = f'let v : {type_} = config a.v; print_endline(if {same} then "same" else "other")'
    checked = check(f"{TYPES}function main() -> unit = {{ {body} }}", {"width": 8, "a": {"v": json}})
    run_main(interpret(checked.program), "monadic")
    assert capsys.readouterr().out == "same\n"


@pytest.mark.parametrize(
    ("type_", "config", "message"),
    [
        ("int", {"a": {"vv": 1}}, "no key `a.v`"),
        ("int", {"a": 1}, "no key `a.v`"),
        ("int", {"a": {"v": "1"}}, 'key `a.v` should be int, and is "1"'),
        ("int", {"a": {"v": True}}, "key `a.v` should be int, and is true"),
        ("range(0, 9)", {"a": {"v": 10}}, "key `a.v` should be range(0, 9), and is 10"),
        ("bits(4)", {"a": {"v": "0x1F"}}, "key `a.v` should be a value of 4 bits"),
        ("colour", {"a": {"v": "Blue"}}, "one of Red, Green"),
        ("point", {"a": {"v": {"x": 1}}}, "no key `a.v.y`"),
        ("list(point)", {"a": {"v": [{"x": 1, "y": 2}]}}, "key `a.v[0].y` should be bits(4)"),
        ("int", {"a": {"v": Placeholder("SIZE")}}, "key `a.v` still holds the placeholder @SIZE@"),
    ],
)
def test_a_bad_value_is_named_by_its_path_and_by_the_line_that_reads_it(type_, config, message):
    with pytest.raises(SailError) as refusal:
        check(f"{TYPES}let v : {type_} = config a.v", {"width": 8, **config})
    (diagnostic,) = refusal.value.diagnostics
    assert message in diagnostic.message
    assert diagnostic.span.line == (HEADER + TYPES).count("\n") + 1


XLEN = "type xlen : Int = config xlen\nconstraint xlen in {32, 64}\nregister r : bits(xlen)\n"


def test_a_constraint_is_required_of_the_configured_value():
    check(XLEN, {"xlen": 32})
    with pytest.raises(SailError, match="`xlen` is 48, from configuration key `xlen`"):
        check(XLEN, {"xlen": 48})


def test_without_a_configuration_a_spec_must_check_for_every_value():
    check(XLEN + "function f() -> bits(32) = r[31 .. 0]", None, check_only=True)
    with pytest.raises(SailError, match="found bits\\(xlen\\)"):
        check(XLEN + "function f() -> bits(32) = r", None, check_only=True)
    with pytest.raises(SailError, match="--config"):
        check(XLEN, None)


def test_the_command_line_instantiates_a_type_before_the_configuration_does():
    text = XLEN + "function f() -> bits(32) = r"
    check(text, {"xlen": 64}, instantiated={"xlen": 32})
    with pytest.raises(SailError, match="no abstract type `xlne`"):
        check(text, {"xlen": 32}, instantiated={"xlne": 32})


def test_a_constant_may_share_its_name_with_an_abstract_type():
    assert check(XLEN + "let xlen = sizeof(xlen)", None, check_only=True).warnings == ()
