"""The verifiers can fail, and a fault is laid at the door of the pass that made it."""

from dataclasses import replace

import pytest

from sailc.diagnostics import SailError, Severity
from sailc.passes import PASSES, lower, pipeline, verify
from sailrt import ir
from tests.support.recording import checked, stages

# Has something for each pass to remove.
UNTIDY = """
union ast = {Add : (int, int), Halt : unit}
register R : bits(8) = 0x00
let first : bits(8) = R
function same forall 'n. (a : bits('n), b : bits('n)) -> bool = if a == b then a == a else b != b
val execute : ast -> int
function execute(Add(a, b)) = { var sum : int = a; if true then sum = sum + b; print_int("", sum); sum }
and execute(Halt()) = match R[3 .. 0] { 0b1 @ rest : bits(3) if same(first, R) => unsigned(rest), _ => 0 }
function mask(n : int) -> bits(8) = if false then slice_mask(n, 1) else 0x00
"""

HERE = ir.Location("test.sail", 1)
ONE, TRUE = ir.Literal(ir.INT, 1), ir.Literal(ir.BOOL, True)
FIXED, VARIABLE = ir.Local(ir.INT, "x"), ir.Local(ir.INT, "v", mutable=True)


def let(local, result):
    return ir.Block(result.type, (ir.Let(ir.Bind(local), ONE),), result)


def then(first, second):
    return ir.Block(second.type, (ir.Let(ir.Wildcard(), first),), second)


def program_of(body):
    return ir.Program({}, {}, {"f": ir.Function("f", HERE, (), body.type, body)}, {})


@pytest.fixture(scope="module")
def before():
    return dict(zip(PASSES, stages(checked(UNTIDY)).values(), strict=False))


@pytest.mark.parametrize("stage", PASSES, ids=lambda stage: stage.name)
def test_a_pass_that_does_nothing_is_found_out(stage, before):
    with pytest.raises(SailError, match=f"compiler bug: `{stage.name}` left"):
        verify(before[stage], stage)


@pytest.mark.parametrize(
    ("body", "fault"),
    [
        (FIXED, "unbound variable `x`"),
        (then(ir.If(ir.INT, TRUE, let(FIXED, ONE), ONE), FIXED), "unbound variable `x`"),
        (let(FIXED, let(FIXED, ONE)), "second binding of `x`"),
        (let(VARIABLE, then(ir.If(ir.INT, TRUE, let(VARIABLE, ONE), ONE), VARIABLE)), "stale variable `v`"),
        (let(VARIABLE, ir.While(ir.UNIT, TRUE, let(VARIABLE, ONE))), "`v`, which is not in the state"),
        (let(FIXED, ir.Assign(ir.UNIT, FIXED, ONE)), "assignment to the immutable `x`"),
        (ir.Primitive(ir.INT, "sum", ()), "unknown primitive `sum`"),
        (ir.Call(ir.INT, "g", ()), "unknown function `g`"),
        (ir.Call(ir.INT, "f", (ONE,)), "wrong number of arguments"),
        (ir.Global(ir.INT, "c"), "unknown constant `c`"),
        (ir.RegisterRef(ir.RefType(ir.INT), "R"), "unknown register `R`"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_a_name_out_of_scope_is_a_compiler_bug(body, fault):
    with pytest.raises(SailError, match=f"{fault}.* in `f` \\(test.sail:1\\)") as raised:
        verify(program_of(body))
    assert raised.value.diagnostics[0].severity is Severity.BUG


def test_the_first_pass_to_go_wrong_is_named(monkeypatch):
    def lose_a_binding(_program):
        return program_of(FIXED)

    monkeypatch.setattr(pipeline, "PASSES", (PASSES[0], replace(PASSES[1], run=lose_a_binding), *PASSES[2:]))
    with pytest.raises(SailError, match="`lose_a_binding` left a use of the unbound variable `x`"):
        lower(program_of(ONE))


def test_an_unknown_pass_is_the_users_mistake():
    with pytest.raises(SailError, match=r"(?s)error: there is no pass called `anf`.*a_normalise"):
        lower(program_of(ONE), until="anf")
