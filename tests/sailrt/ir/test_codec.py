"""The stored form of the IR."""

import pytest

from sailc.interpreter import interpret
from sailc.passes import dump, lower
from sailrt.ir.codec import FormatError, dumps, loads
from tests.support.random_sail import random_program
from tests.support.recording import checked, run

ODD_VALUES = """
$include <real.sail>
function main() -> (int, real, string, bits(8), int, bool) = (-LONG, 0.25, "\\"\\n", 0x01, 1, true)
""".replace("LONG", "1" + "0" * 5000)


@pytest.mark.parametrize("source", [random_program(1), ODD_VALUES], ids=["random", "odd values"])
def test_a_program_survives_storage(source):
    program = lower(checked(source))
    text = dumps(program)
    loaded = loads(text)
    assert (dump(loaded), dumps(loaded)) == (dump(program), text)
    assert run(interpret(loaded), "direct") == run(interpret(program), "direct")


@pytest.mark.parametrize(
    ("spoil", "message"),
    [
        (lambda text: text[: len(text) // 2], "damaged"),
        (lambda text: "[]", "damaged"),
        (lambda text: text.replace('"Literal"', '"Literally"'), "damaged"),
        (lambda text: text.replace('"version":1', '"version":99'), "version 99"),
        (lambda text: text.replace("sailc-ir", "other"), "expected a stored program"),
    ],
)
def test_a_spoilt_text_is_refused(spoil, message):
    with pytest.raises(FormatError, match=message):
        loads(spoil(dumps(checked("function f() -> int = 1"))))
