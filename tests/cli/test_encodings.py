import json
from functools import cache
from random import Random

import pytest

from sailrt import DecodeError, load_isa
from sailrt.values import sail_name
from tests.support.command import ROOT, sailc


@pytest.fixture(scope="module")
def foreign(tmp_path_factory):
    package = tmp_path_factory.mktemp("encodings") / "foreign"
    assert sailc("compile", ROOT / "tests/sailrt/isa/foreign", "-o", package).status == 0
    return package


@cache
def rows(isa):
    table = json.loads(sailc("encodings", "--isa", isa, "--json").stdout)
    assert table["version"] == 1
    return table["instructions"]


def place(field, value):
    return sum(
        (value >> each["shift"] & (1 << each["high"] - each["low"] + 1) - 1) << each["low"]
        for each in field["slices"]
    )


def test_the_table():
    lines = sailc("encodings", "--isa", "riscv64", "beq", "ecal?").stdout.splitlines()
    assert [" ".join(line.split()) for line in lines] == [
        "NAME SYNTAX MASK MATCH FIELDS",
        "beq beq <rs1>, <rs2>, <offset> 0x0000707f 0x00000063"
        " offset[12|10:5]=31:25 offset[4:1|11]=11:7 rs2=24:20 rs1=19:15",
        "ecall ecall 0xffffffff 0x00000073",
    ]


def test_units_that_are_off_are_listed_and_the_illegal_opcode_is_not(foreign):
    assert [(row["syntax"], row["mask"], row["match"]) for row in rows(foreign)] == [
        ("add <r>, <n>", 0xF060, 0x1000),
        ("jump <offset>", 0xFF00, 0x2000),
        ("order <earlier>, <later>", 0xFFF0, 0x3000),
        ("wide <r>", 0xFFFC, 0x4000),
        ("if: jump 0x0", 0xFFFF, 0x5000),
    ]
    assert "did you mean `jump`" in sailc("encodings", "--isa", foreign, "jmp").stderr


def test_step_says_what_to_turn_on(foreign):
    note = sailc("step", "--isa", foreign, "wide acc").stdout.splitlines()[-1]
    assert note.endswith("with --set control=0x10 --set shape=0x2")
    step = json.loads(sailc("step", "--isa", foreign, "wide acc", *note.split()[-4:], "--json").stdout)
    assert (step["registers"], step["turn_on"]) == ({"total": 1}, {})
    assert "note" not in sailc("step", "--isa", foreign, "illegal 0xffff").stdout


@pytest.mark.parametrize("name", ["riscv64", "aarch64", "power"])
def test_rows_cover_the_decoder_and_place_its_values(name):
    isa, rng, placed = load_isa(name), Random(0), 0
    for opcode in (rng.getrandbits(rng.choice([16, 32, 32])) for _ in range(1500)):
        try:
            instruction = isa.decode(opcode)
        except DecodeError:
            continue
        own = (row for row in rows(name) if row["constructor"] == sail_name(instruction))
        row = next(row for row in own if opcode & row["mask"] == row["match"])
        assert sum(place(field, -1) for field in row["fields"]) + row["mask"] == (1 << row["bits"]) - 1
        for field in row["fields"]:
            if field["literal"] and isinstance(value := getattr(instruction, field["name"], None), int):
                assert place(field, value) == opcode & place(field, -1)
                placed += 1
    assert placed > 200


def test_a_general_form_stands_for_its_aliases():
    names = {row["name"] for row in rows("aarch64")}
    assert {"subs", "orr", "csinc"} <= names
    assert not {"cmp", "mov", "cset"} & names


def test_lengths_that_vary():
    forms = [row for row in rows("x86_64") if row["name"] == "jmp"]
    assert [(row["bits"], row["mask"], row["match"]) for row in forms] == [(16, 0xFF, 0xEB), (40, 0xFF, 0xE9)]


def test_a_bit_that_a_wide_field_never_sets_is_fixed():
    masks = {row["match"]: row["mask"] for row in rows("aarch64") if row["name"] == "and"}
    assert (masks[0x1200_0000], masks[0x9200_0000]) == (0xFFC0_0000, 0xFF80_0000)  # N is 0 for W registers.
