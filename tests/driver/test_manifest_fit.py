"""A manifest that names the right things, and yet does not fit its spec."""

import shutil

import pytest

from tests.support.command import ROOT, sailc


@pytest.fixture
def compile_with(tmp_path):
    """Compiles the tutorial's ISA after one replacement in one of its files."""

    def compile_with(file, old, new):
        path = shutil.copytree(ROOT / "examples/wren", tmp_path / "wren") / file
        assert old in path.read_text()
        path.write_text(path.read_text().replace(old, new, 1))
        return sailc("compile", path.parent, "-o", tmp_path / "out")

    return compile_with


@pytest.mark.parametrize(
    ("old", "new", "key", "wanted"),
    [
        ("bits = 32", "bits = 24", "encodings[0]", "`instruction <-> bits(24)`"),
        ('"long_encoding"', '"reg"', "encodings[0]", "`instruction <-> bits(32)`"),
        ('"assembly"', '"short_encoding"', "entry.assembly", "`instruction <-> string`"),
        ('"execute"', '"add_into"', "entry.execute", "`instruction -> unit`"),
        ("[entry]", '[entry]\ntrap = "execute"', "entry.trap", "`exception -> bool`"),
        ("[entry]", '[entry]\nreset = "get_register"', "entry.reset", "`unit -> unit`"),
        ('"nextPC"', '"PC"', "registers.next_pc", "a second register"),
        ('"nextPC"', '"carry"', "registers.next_pc", "of the type of `PC`"),
    ],
)
def test_a_name_of_the_wrong_type_is_refused(compile_with, old, new, key, wanted):
    status, _, stderr = compile_with("isa.toml", old, new)
    assert status == 1
    assert f"isa.toml: `{key}`: " in stderr and wanted in stderr


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("model =", "modle =", "unknown key `litmus.modle`; did you mean `model`"),
        ("operational = {}", "operational = true", "`litmus.operational` must be a table"),
        ("operational = {}", "idioms = {}", "the key `litmus.idioms.registers` is missing"),
        ("operational = {}", "rewrites = { '(' = '' }", "`litmus.rewrites`: `(` and its replacement"),
        ("[litmus]", "[[litmus]]", "`litmus` must be a table"),
        (
            "[registers]",
            '[registers]\nselectors = ["cary"]',
            "`registers.selectors`: the spec has no register",
        ),
    ],
)
def test_a_mistake_in_the_facts_for_memory_models_is_refused(compile_with, old, new, message):
    status, _, stderr = compile_with("isa.toml", old, new)
    assert status == 1
    assert f"isa.toml: {message}" in stderr


@pytest.mark.parametrize(
    ("file", "old", "new", "warning", "clause"),
    [
        ("instructions.sail", "0x2 @ rd", "0x1 @ rd", "never decoded", "AddCarry(rd, rs) <->"),
        ("instructions.sail", "0x7000", "0x3001", "never decoded", "Halt() <->"),
        ("instructions.sail", "0x7000", "0xF000", "for 16 bits long", "Halt() <->"),
        ("isa.toml", "match = 0xF000", "match = 0xE000", "for 32 bits long", "Set(rd, value) <->"),
        ("isa.toml", '"big"', '"little"', "here the low bits", "Set(rd, value) <->"),
    ],
)
def test_a_clause_that_cannot_be_decoded_gets_a_warning(compile_with, file, old, new, warning, clause):
    status, _, stderr = compile_with(file, old, new)
    assert (status, stderr.count("warning:")) == (0, 1)
    assert warning in stderr and clause in stderr


def test_a_guarded_clause_leaves_opcodes_to_later_ones(compile_with):
    guarded = "0x2 @ rd @ rs @ 0x00 when rd == rs"
    assert compile_with("instructions.sail", "0x1 @ rd @ rs @ 0x00", guarded) == (0, "", "")
