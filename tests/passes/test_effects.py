"""Effects come from what code does, through any chain of calls."""

import pytest

from sailc.passes.effects import infer_effects
from tests.support.recording import checked

SOURCE = """
union exception = {Stop : unit}
newtype index = Index : int
register R : int = 0
val host = pure "host" : unit -> int

function arithmetic(n : int) -> int = { var x : int = n; foreach (i from 0 to 3) x = x + i; x }
function unwraps(i : index) -> int = { let Index(n) = i; n }
function reads() -> int = R
function said_to_be_pure() -> int = host()
function chooses() -> bits(4) = undefined
function throws(n : int) -> int = if n > 0 then n else throw Stop()
function asserts(n : int) -> unit = assert(n > 0)
function partial(n : int) -> int = match n { 0 => 1 }

val odd : int -> bool
function even(n : int) -> bool = if n == 0 then true else odd(n - 1)
function odd(n) = if n == R then false else even(throws(n) - 1)
"""


@pytest.fixture(scope="module")
def effects():
    return infer_effects(checked(SOURCE))


@pytest.mark.parametrize(
    ("function", "yields", "raises"),
    [
        ("arithmetic", False, False),
        ("unwraps", False, False),
        ("reads", True, False),
        ("said_to_be_pure", True, False),
        ("chooses", True, False),
        ("throws", False, True),
        ("asserts", False, True),
        ("partial", False, True),
        ("even", True, True),
    ],
)
def test_inferred(effects, function, yields, raises):
    assert (effects.yields(function), effects.raises(function)) == (yields, raises)
