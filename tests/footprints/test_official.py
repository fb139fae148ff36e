"""The official RISC-V model, if SAILC_OFFICIAL_RISCV names a package that was compiled from it."""

import os

import pytest

from sailrt import load_isa
from tests.support.instructions import sample

PACKAGE = os.environ.get("SAILC_OFFICIAL_RISCV")
EACH = int(os.environ.get("EACH", "3"))
NOT_IN_RV64IMAC = {"Csr", "CsrImmediate", "MachineReturn", "WaitForInterrupt", "LoadAcquire", "StoreRelease"}


def integer_part(isa, footprint):
    general = set(isa.manifest.registers.general)
    lists = footprint.reads, footprint.writes, footprint.address, footprint.data, footprint.branch
    return (
        footprint.kind,
        footprint.successors,
        sorted((access.is_write, access.size) for access in footprint.accesses),
        {output.target: output.sources for output in footprint.outputs if output.target.register in general},
        *({b for b in each if b.register in general} for each in lists),
    )


@pytest.mark.skipif(not PACKAGE, reason="needs the official model")
def test_its_integer_footprints_are_those_of_the_bundled_model():
    ours, theirs, differences = load_isa("riscv64"), load_isa(PACKAGE), {}
    for instruction in sample("riscv64", EACH):
        if type(instruction).__name__ not in NOT_IN_RV64IMAC:
            opcode = ours.encode(instruction)
            found = [integer_part(isa, isa.footprint(opcode)) for isa in (ours, theirs)]
            if found[0] != found[1]:
                differences[ours.disassemble(opcode)] = [
                    pair for pair in zip(*found, strict=True) if pair[0] != pair[1]
                ]
    assert not differences, "\n".join(f"{text}: {pairs}" for text, pairs in differences.items())
