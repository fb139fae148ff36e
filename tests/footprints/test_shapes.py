"""Control flow that the bundled ISAs do not have, and the warnings about order."""

import re
from pathlib import Path

import pytest

from sailc.interpreter.exhaustive import BeyondExhaustion, Explorer
from sailrt import Error, RegisterBits
from sailrt.footprints import Successor
from tests.support.command import ROOT, sailc
from tests.support.isas import compiled, system_isa

ODD = Path(__file__).parent / "odd"


def names(items):
    return "".join(sorted({bits.register for bits in items}))


def instruction(name, *fields):
    return compiled(ODD).model.constructors[name](*fields)


def feeding(footprint, register):
    return names(footprint.sources(RegisterBits(register, (31, 0))).inputs)


@pytest.mark.parametrize(
    ("form", "sources"),
    [
        (("Indexed",), "CD"),
        (("Caught",), "BCD"),
        (("Early",), "BC"),
        (("Repeated", 0), "B"),
        (("Repeated", 1), "C"),
        (("Repeated", 2), ""),
    ],
)
def test_exact(form, sources):
    footprint = compiled(ODD).footprint(instruction(*form))
    assert footprint.exact and not footprint.traps.exceptions
    assert feeding(footprint, "A") == sources
    assert footprint == Explorer(compiled(ODD)).footprint(instruction(*form))


def test_a_read_of_its_own_write_passes_the_sources_on():
    assert feeding(compiled(ODD).footprint(instruction("Rewritten")), "C") == "AB"


def test_a_target_counted_from_the_next_instruction():
    assert compiled(ODD).footprint(instruction("Skip")).successors == {Successor("relative", 4)}


@pytest.mark.parametrize(
    ("form", "sources", "reason"),
    [
        ("Counted", "BC", "how often a loop runs"),
        ("Recursive", "BC", "all that its code mentions"),
        ("AnyFlag", "BF", "which bits of F"),
    ],
)
def test_an_approximation_says_so_and_leaves_nothing_out(form, sources, reason):
    footprint = compiled(ODD).footprint(instruction(form))
    assert not footprint.exact and reason in footprint.approximations[0]
    assert (feeding(footprint, "A"), names(footprint.writes)) == (sources, "A")


def test_the_exhaustive_mode_refuses_what_it_cannot_finish():
    with pytest.raises(BeyondExhaustion, match="loop"):
        Explorer(compiled(ODD)).footprint(instruction("Counted"))


def test_a_system_model_has_footprints_under_stated_values():
    isa = system_isa()
    store, user = isa.model.constructors["Store"](), isa.model.types["level"]("User")
    in_kernel, in_user = isa.footprint(store), isa.footprint(store, {"Level": user, "Base": 0x1000})
    assert (in_kernel.kind, names(in_kernel.address), names(in_kernel.data)) == ("store", "B", "A")
    assert (names(in_kernel.reads), in_kernel.traps.exceptions) == ("ABLevel", set())
    assert (names(in_user.reads), in_user.traps.exceptions) == ("ABBaseLevel", {"Fault"})
    assert {bits.register: value for bits, value in in_user.given} == {"Level": user, "Base": 0x1000}


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        ((None,), "expected an instruction"),
        (([1],), "expected an instruction"),
        ((0xFF,), "not an instruction"),
        ((1, {"Q": 1}), "no register `Q`"),
        ((1, {"F": 16}), "does not fit"),
    ],
)
def test_bad_arguments(arguments, message):
    with pytest.raises(Error, match=message):
        compiled(ODD).footprint(*arguments)


def test_the_compiler_warns_of_each_broken_rule_at_its_line(tmp_path):
    status, _, stderr = sailc("compile", ODD, "-o", tmp_path / "odd")
    lines = (ODD / "odd.sail").read_text().splitlines()
    found = {
        text: lines[int(line) - 1] for line, text in re.findall(r"odd\.sail:(\d+):\d+: warning: (.*)", stderr)
    }
    expected = {
        "`DataFirst` reads the data of a store before it announces the address": "let data = A",
        "`Unannounced` writes memory without announcing the address": "Unannounced",
        "`TwoLoads` reads memory more than once": "TwoLoads",
        "`Twice` writes a register's bits twice": "Twice",
        "`Sometimes` writes a register for some inputs only": "Sometimes",
        "`Jump` writes `IP`, which is overwritten": "Jump",
    }
    assert status == 0 and found.keys() == expected.keys()
    assert all(part in found[warning] for warning, part in expected.items())


@pytest.mark.parametrize("name", ["riscv64", "aarch64", "power"])
def test_a_bundled_package_has_a_function_for_every_form(name):
    text = (ROOT / "generated" / "sail_isa" / name / "footprints.py").read_text()
    datatypes = (ROOT / "generated" / "sail_isa" / name / "datatypes.py").read_text()
    assert text.count("\ndef footprint_") == datatypes.count("(instruction):") > 0
