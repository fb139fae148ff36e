import shutil
from pathlib import Path

import pytest

from sailrt import DecodeError, Machine
from sailrt.manifest import ManifestError, parse_manifest
from tests.support.command import sailc
from tests.support.isas import TIERS, compiled

COUNTED = Path(__file__).with_name("counted")
MANIFEST = (COUNTED / "isa.toml").read_text()


def test_an_opcode_keeps_its_leading_zeros_in_a_big_endian_isa():
    isa = compiled(COUNTED)
    assert isa.to_bytes(isa.from_bytes(b"\0\0\5")) == isa.first_in(b"\0\0\5\7") == b"\0\0\5"
    assert isa.to_bytes(isa.encode(isa.decode(b"\0\0\5"))) == b"\5"
    assert Machine(isa).execute(b"\0\0\5").opcode == 0x050000


def test_what_does_not_decode_to_itself_has_no_encoding():
    isa = compiled(COUNTED)
    with pytest.raises(DecodeError, match="no encoding"):
        isa.encode(isa.model.constructors["Add"](0xFF))
    with pytest.raises(DecodeError, match="has 1 bytes, and not 2"):
        isa.decode(b"\5\5")


@pytest.mark.parametrize("form", ["monadic", "direct", *TIERS])
def test_opcodes_that_differ_only_beyond_a_word_or_are_rewritten(form):
    machine = Machine(compiled(COUNTED), form=form)
    machine.memory.write(0, bytes(10) + b"\1" + bytes(10) + b"\x10" + b"\x40\xff")
    machine.run(4 * 500)
    assert machine.registers["A"] == 500 * 0x51
    machine.memory.write(0, b"\2")
    machine.run(5 * 500)
    assert (machine.registers["A"], machine.pc) == (500 * (0x51 + 0x53), 0)


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (MANIFEST.replace("12", "0"), "from 1 to 32"),
        (MANIFEST + '[[encodings]]\nmapping = "m"\nbits = 8', "neither `encodings`"),
    ],
)
def test_mistakes_in_the_table(text, message):
    with pytest.raises(ManifestError, match=message):
        parse_manifest(text)


def test_a_decoder_of_another_type_is_refused(tmp_path):
    shutil.copy(COUNTED / "counted.sail", tmp_path)
    (tmp_path / "isa.toml").write_text(MANIFEST.replace('decode = "decode"', 'decode = "encode"'))
    assert "must have the type `list(bits(8)) -> option" in sailc("check", tmp_path).stderr
