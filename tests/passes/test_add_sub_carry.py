"""The thesis's `AddSubCarry` (Pulte 2018, figure 2.1) after each pass, and its walk-through in the docs."""

import random
import re
from pathlib import Path

import pytest

from sailc.emit import emit_package
from sailc.interpreter import interpret
from sailc.passes import PASSES, dump
from sailrt.effects import ReadReg
from tests.support.recording import checked, compiled, effects_of, plain, run, stages

ROOT = Path(__file__).parents[2]
SOURCE = (ROOT / "examples/add_sub_carry.sail").read_text()
WALK_THROUGH = (ROOT / "docs/passes.md").read_text()
NAMES = ["typecheck", *(stage.name for stage in PASSES)]


@pytest.fixture(scope="module")
def programs():
    return stages(checked(SOURCE))


@pytest.fixture(scope="module", params=[*NAMES, "compiled"])
def model(request, programs):
    return (
        compiled(programs[NAMES[-1]]) if request.param == "compiled" else interpret(programs[request.param])
    )


def execute(model, opcode, registers):
    def reply(effect):
        if isinstance(effect, ReadReg):
            value = registers[effect.register.name]
            return value if effect.bits is None else value % 2 ** (effect.bits[0] + 1) >> effect.bits[1]
        registers[effect.register.name] = effect.value

    _, decoded = effects_of(model.monadic["decode"](opcode), reply)
    [instruction] = [getattr(decoded, name) for name in decoded.__match_args__]
    return [plain(effect)[:2] for effect in effects_of(model.monadic["execute"](instruction), reply)[0]]


@pytest.mark.parametrize("form", ["monadic", "direct"])
def test_the_example_prints_what_it_should(model, form):
    assert run(model, form).output == (ROOT / "examples/add_sub_carry.expect").read_text()


def test_results_and_flags_against_plain_integers(model):
    chance = random.Random(0)
    for _ in range(40):
        wide, subtract, sets_flags, carry = (chance.getrandbits(1) for _ in range(4))
        a, b = (chance.choice([0, 2**31, 2**63, 2**64 - 1, chance.getrandbits(64)]) for _ in range(2))
        registers = {"X": (0, a, b, *[0] * 28), "NZCV": carry << 1}
        execute(model, 0x1A020020 | wide << 31 | subtract << 30 | sets_flags << 29, registers)

        size = 2 ** (64 if wide else 32)
        x, y = a % size, (~b if subtract else b) % size
        result = (x + y + carry) % size
        x_negative, y_negative, negative = (2 * value >= size for value in (x, y, result))
        flags = negative, result == 0, x + y + carry >= size, x_negative == y_negative != negative
        nzcv = sum(flag << 3 - at for at, flag in enumerate(flags)) if sets_flags else carry << 1
        assert (registers["X"][0], registers["NZCV"]) == (result, nzcv)


def test_the_order_of_effects(model):
    assert execute(model, 0xFA020020, {"X": (0,) * 31, "NZCV": 0}) == [
        ("ReadReg", "X"),
        ("ReadReg", "X"),
        ("ReadReg", "NZCV"),
        ("WriteReg", "NZCV"),
        ("ReadReg", "X"),
        ("WriteReg", "X"),
    ]


def test_the_walk_through_quotes_todays_output(programs):
    """Each listing follows a comment that names where it comes from."""
    files = emit_package(programs[NAMES[-1]], None)
    texts = {name: dump(program) for name, program in programs.items()}
    texts |= {"source": SOURCE, "python": "\n".join(files.values())}
    listings = re.findall(r"<!-- (\w+) -->\n```\w*\n(.*?)```", WALK_THROUGH, re.DOTALL)
    for origin, listing in listings:
        for part in listing.split("\n\n"):
            assert part.strip() in texts[origin], f"in the listing of {origin}"
    assert {origin for origin, _ in listings} >= {"source", "python", *NAMES[-3:]}


def test_the_docs_list_the_passes_in_order():
    introduction = WALK_THROUGH.partition("\n## ")[0]
    assert re.findall(r"^\| `(\w+)` \|", introduction, re.MULTILINE) == NAMES[1:]
