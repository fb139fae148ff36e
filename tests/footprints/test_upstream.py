"""Footprints of a model with its registers in one vector, a device and a host's reservation."""

from dataclasses import replace
from pathlib import Path

import pytest

from sailc.interpreter.exhaustive import Explorer
from sailrt import RegisterBits, load_isa
from tests.support.command import sailc
from tests.support.isas import compiled

HERON = Path(__file__).parent / "upstream"


def footprint(text, **given):
    isa = compiled(HERON)
    return isa.footprint(isa.assemble(text), {f"R[{name[1]}]": value for name, value in given.items()})


def names(items):
    return " ".join(sorted({bits.register for bits in items} - {"Enabled", "MemoryStart"}))


@pytest.mark.parametrize(
    ("text", "reads", "sources"),
    [
        ("add r1, r2, r3", "R[2] R[3]", {"R[1]": "R[2] R[3]"}),
        ("add r0, r2, r0", "R[2]", {}),
        ("div r1, r2, r0", "R[2]", {"R[1]": "R[2]"}),
        ("max r1, r1, r2", "R[1] R[2]", {"R[1]": "R[1] R[2]"}),
        ("swap r2, r2, r3", "R[2] R[3]", {"R[2]": ""}),
        ("sc r1, r2, r3", "R[2] R[3]", {"R[1]": ""}),
    ],
)
def test_a_vector_of_registers_is_seen_element_by_element(text, reads, sources):
    found = footprint(text)
    assert found.exact and names(found.reads) == reads
    assert {each.target.register: names(each.sources.inputs) for each in found.outputs} == sources
    isa = compiled(HERON)
    given = {RegisterBits("Enabled", None): True, RegisterBits("MemoryStart", (31, 0)): 0x8000_0000}
    assert replace(found, given=()) == Explorer(isa).footprint(isa.decode(isa.assemble(text)), given)


def test_a_vector_that_an_input_indexes_is_taken_whole():
    found = footprint("stash r0, r1, r2")
    assert found.writes == {RegisterBits("Scratch", None)}
    assert found.approximations == ("which elements of Scratch it uses depends on its inputs",)


def test_only_a_stated_address_is_a_devices():
    unknown, memory, device = (
        footprint("ld r1, r2, r0", **each) for each in ({}, {"r2": 1 << 31}, {"r2": 0x100})
    )
    assert (unknown.ordinary_memory, memory.ordinary_memory, device.ordinary_memory) == (True, False, False)
    for found in (unknown, memory):
        assert (found.kind, names(found.reads), [each.size for each in found.accesses]) == (
            "load",
            "R[2]",
            [4],
        )
    assert (unknown.traps.exceptions, memory.traps.exceptions) == ({"Fault"}, set())
    assert (device.kind, names(device.reads)) == ("simple", "R[2] Timer")


def test_the_hosts_reservation_is_the_success_of_a_store():
    found = footprint("sc r1, r2, r3")
    assert found.outputs[0].sources.store_result and found.accesses[0].condition.store_result


def test_a_package_that_assumes_nothing_has_elements_too(tmp_path):
    (tmp_path / "heron.sail").write_text((HERON / "heron.sail").read_text())
    manifest = (HERON / "isa.toml").read_text().replace(', assumed = ["Enabled", "MemoryStart"]', "")
    (tmp_path / "isa.toml").write_text(manifest)
    assert sailc("compile", tmp_path, "-o", tmp_path / "plain").status == 0
    isa = load_isa(tmp_path / "plain")
    assert names(isa.footprint(isa.assemble("add r1, r2, r3")).reads) == "R[2] R[3]"
    shown = sailc("footprint", "--isa", tmp_path / "plain", "ld r1, r2, r0", "--set", "R[2]=0x100").stdout
    assert "R[1] <- Timer" in shown and "R[2] = 0x100" in shown


@pytest.mark.parametrize(
    ("entry", "message"),
    [
        ("is_timmer = false", "no function `is_timmer`"),
        ("X = false", "gives no `bool`"),
        ('is_timer = "X"', "take `unit`"),
    ],
)
def test_a_wrong_test_of_addresses_is_refused(tmp_path, entry, message):
    (tmp_path / "heron.sail").write_text((HERON / "heron.sail").read_text())
    (tmp_path / "isa.toml").write_text((HERON / "isa.toml").read_text().replace("is_timer = false", entry))
    assert message in sailc("check", tmp_path).stderr
