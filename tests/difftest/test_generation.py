"""What the generator finds in a spec, and what it makes of it."""

from functools import cache

import pytest

from sailc.difftest.campaign import Campaign, Plan
from sailc.difftest.case import Case
from sailc.difftest.generation.generator import Trial
from sailc.difftest.target.reference import Reference
from sailc.difftest.verdicts.notation import read_case, write_case


@cache
def campaign(isa, *only, seed=0):
    return Campaign(Plan(isa, seed=seed, only=only))


def trials(isa, *only, seed=0, count=500):
    dealt = campaign(isa, *only, seed=seed).generator.batch(0, count)
    return [trial for _, trial in dealt if isinstance(trial, Trial)]


def texts(isa, *only):
    return [campaign(isa).subject.text(trial.instruction) for trial in trials(isa, *only)]


def test_the_seed_alone_decides_the_cases():
    cases = [[trial.case for trial in trials("riscv64", seed=seed, count=100)] for seed in (0, 1, 0)]
    assert cases[0] == cases[2] != cases[1]


@pytest.mark.parametrize("isa", ["riscv64", "aarch64", "power"])
def test_every_constructor_has_forms_and_the_default_run_deals_them_all(isa):
    deck, types = campaign(isa).deck, campaign(isa).subject.isa.program.types
    assert {group.name for group in deck.groups} == {each.name for each in types["instruction"].variants}
    assert not deck.barren
    assert len({deck.card(number).form for number in range(10_000)}) == deck.forms


@pytest.mark.parametrize(
    ("isa", "constructor", "forms", "registers"),
    [
        ("aarch64", "AtomicMemory", 4 * 2 * 2 * 9, 3),
        ("aarch64", "ReadSystem", 2, 1),  # Two of 32,768 values.
        ("power", "ADD_BINARY", 6 * 2 * 2, 3),  # Six of 512.
        ("riscv64", "C_Jump", 1, 0),  # Its eight pieces are one immediate.
    ],
)
def test_modes_are_told_from_registers_and_immediates(isa, constructor, forms, registers):
    (group,) = (group for group in campaign(isa).deck.groups if group.name == constructor)
    assert (len(group.forms), len(group.registers)) == (forms, registers)


def test_small_fields_take_every_value_and_registers_coincide():
    operands = [text.partition(" ")[2].split(", ") for text in texts("riscv64", "srai")]
    assert {int(amount) for _, _, amount in operands} == set(range(64))
    assert sum(rd == rs for rd, rs, _ in operands) > 40
    assert {"x0", "x2"} <= {rd for rd, _, _ in operands[:150]}


def test_an_alias_can_be_asked_for():
    lines = texts("aarch64", "cset", "SXTB")
    assert {line.split()[0] for line in lines} == {"cset", "sxtb"}
    assert len(lines) == 500


def test_a_store_conditional_both_succeeds_and_fails():
    outcomes = {
        (len(trial.case.instructions), trial.expected.memory != trial.case.memory)
        for trial in trials("power", "stdcx.", count=100)
    }
    assert {(2, True), (1, False)} <= outcomes
    assert (1, True) not in outcomes


def test_a_case_leaves_no_reservation_to_the_next():
    subject = campaign("riscv64").subject
    reference, start = Reference(subject), subject.layout.data[0].start
    registers = dict.fromkeys(subject.masks, 0) | {"x6": start}
    for line in "lr.w x0, (x6)", "sc.w x5, x0, (x6)":
        case = Case(subject.layout.slot(0), (subject.assemble(line, ""),), registers, start, bytes(16))
        after = reference.expect(case).registers
    assert after["x5"] == 1


def test_a_case_survives_being_written_down():
    subject = campaign("aarch64").subject
    cases = [trial.case for trial in trials("aarch64", count=200)]
    assert any(case.memory for case in cases)
    assert [read_case(subject, write_case(case)) for case in cases] == cases
