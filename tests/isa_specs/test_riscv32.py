"""The RISC-V spec, compiled with XLEN 32."""

from functools import cache
from pathlib import Path

import pytest

from sailc.driver import pipeline
from sailc.driver.request import Request
from sailrt import DecodeError, Isa, Machine
from sailrt.manifest import load_manifest

MANIFEST = Path(__file__).parents[2] / "isa_specs" / "riscv64" / "rv32.toml"


@cache
def rv32():
    lowered = pipeline.lower(Request(paths=(MANIFEST,)))
    return Isa(pipeline.load(lowered, "direct"), load_manifest(MANIFEST), lowered.program)


def test_it_computes_in_32_bits():
    for text, a1, a2, result in [
        ("add a0, a1, a2", 0xFFFF_FFFF, 2, 1),
        ("sll a0, a1, a2", 1, 33, 2),
        ("srai a0, a1, 31", 0x8000_0000, 0, 0xFFFF_FFFF),
        ("mulhu a0, a1, a2", 0x8000_0000, 6, 3),
        ("div a0, a1, a2", 0x8000_0000, 0xFFFF_FFFF, 0x8000_0000),
        ("csrr a0, misa", 0, 0, 0x4010_1105),
    ]:
        machine = Machine(rv32(), form="direct")
        machine.registers["a1"], machine.registers["a2"] = a1, a2
        machine.execute(text)
        assert machine.registers["a0"] == result, text


def test_it_decodes_only_what_rv32_has():
    assert rv32().disassemble(rv32().decode(0x2021)) == "c.jal 8"
    ld, lwu, addw, slli_32, c_slli_32, amoadd_d = 0x3003, 0x6003, 0x3B, 0x0200_1013, 0x1082, 0x302F
    for opcode in (ld, lwu, addw, slli_32, c_slli_32, amoadd_d):
        with pytest.raises(DecodeError):
            rv32().decode(opcode)
