"""Each dependency holds alike in every model that takes its test."""

from dataclasses import replace
from pathlib import Path

import pytest

import sailmem
from sailrt import Isa
from tests.support.isas import compiled
from tests.support.litmus import program

FLAGGED = Path(__file__).with_name("flagged")

RISCV_SENDS = "sw t0,0(a1); fence w,w; sw t0,0(a2) | lw a4,0(a2); "
ARM_SENDS = "STR W8,[X1]; DMB SY; STR W8,[X2] | "
ARM_WAITS = "LDR W4,[X1]; STLR W8,[X2] | "
SELECTED = "LDR W4,[X2]; CMP W4,#1; CSEL W6,W8,W9,EQ; "
COMPARED = "LDR W4,[X2]; EOR W6,W4,W4; CAS W6,W8,[X3]; LDR W7,[X3]; "
POWER_SENDS = "stw r8,0(r1); sync; stw r8,0(r2) | "
STALE = {"RISCV": "1:a4=1 /\\ 1:a5=0", "AArch64": "1:X4=1 /\\ 1:X5=0", "PPC": "1:r4=1 /\\ 1:r5=0"}

# The models, the ISA, the threads, the condition (by default, a stale read), and whether it can hold.
VERDICTS = {
    "a quotient by the zero register": (
        "axiomatic promising flat gam",
        "RISCV",
        RISCV_SENDS + "div a6,a4,x0; sub a6,a6,a6; add a6,a6,a1; lw a5,0(a6)",
        None,
        False,
    ),
    "a quotient by XZR": (
        "axiomatic promising flat gam",
        "AArch64",
        ARM_SENDS + "LDR W4,[X2]; UDIV X6,X4,XZR; LDR W5,[X1,X6]",
        None,
        False,
    ),
    "isel": (
        "axiomatic gam",
        "PPC",
        POWER_SENDS + "lwz r4,0(r2); cmpwi r4,0; isel r6,r1,r1,2; lwz r5,0(r6)",
        None,
        False,
    ),
    "a carry": (
        "axiomatic gam",
        "PPC",
        POWER_SENDS + "lwz r4,0(r2); addic r6,r4,0; addze r6,r1; lwz r5,0(r6)",
        None,
        False,
    ),
    "a selection alone orders no read": (
        "axiomatic promising",
        "AArch64",
        ARM_SENDS + SELECTED + "STR W6,[X3]; LDR W7,[X3]; EOR W7,W7,W7; LDR W5,[X1,X7]",
        None,
        True,
    ),
    "a selection through memory to an ISB": (
        "axiomatic promising",
        "AArch64",
        ARM_SENDS + SELECTED + "STR W6,[X3]; LDR W7,[X3]; CBNZ W7,on; on: ISB; LDR W5,[X1]",
        None,
        False,
    ),
    "a comparison through memory twice, to an address and an ISB": (
        "axiomatic promising",
        "AArch64",
        ARM_SENDS + COMPARED + "STR W7,[X3]; LDR W7,[X3]; EOR W7,W7,W7; LDR W6,[X3,X7]; ISB; LDR W5,[X1]",
        None,
        False,
    ),
    "two comparisons, with a reload between them, to a write": (
        "axiomatic promising",
        "AArch64",
        ARM_WAITS + COMPARED + "STR W7,[X3]; LDR W7,[X3]; CAS W7,W9,[X3]; LDR W7,[X3]; STR W7,[X1]",
        "0:X4=2 /\\ 1:X4=1",
        False,
    ),
    "a store-conditional's status follows its data": (
        "axiomatic",
        "PPC",
        POWER_SENDS + "lwarx r4,r0,r2; addi r6,r4,1; stwcx. r6,r0,r2; bne on; on: isync; lwz r5,0(r1)",
        None,
        False,
    ),
    "and not its reservation": (
        "axiomatic",
        "PPC",
        POWER_SENDS + "lwarx r4,r0,r2; stwcx. r9,r0,r2; bne on; on: isync; lwz r5,0(r1)",
        None,
        True,
    ),
}


@pytest.mark.parametrize(
    ("name", "model"), [(name, model) for name, (models, *_) in VERDICTS.items() for model in models.split()]
)
def test_verdict(name, model):
    _, architecture, threads, condition, is_allowed = VERDICTS[name]
    result = sailmem.run(program(architecture, threads, f"exists {condition or STALE[architecture]}"), model)
    assert result.observation == ("Sometimes" if is_allowed else "Never")


@pytest.mark.parametrize("model", ["axiomatic", "promising"])
@pytest.mark.parametrize(
    ("selectors", "only_selecting"), [(("Flags",), {"bit", "whole"}), ((), set()), (None, {"bit"})]
)
def test_the_manifest_says_which_reads_only_select(selectors, only_selecting, model):
    """A load may overtake one that only selected its address."""
    plain = compiled(FLAGGED)
    manifest = replace(plain.manifest, registers=replace(plain.manifest.registers, selectors=selectors))
    isa = Isa(plain.model, manifest, plain.program)
    overtaking = set()
    for selection in ("bit", "whole"):
        test = sailmem.parse_test(
            f"""flagged MP {{ 0:A=x; 0:B=y; 0:C=1; 1:A=y; 1:B=x; }}
            P0 | P1; put | get; wait | test; bit | {selection}; put | get;
            exists 1:D=1 /\\ 1:C=0"""
        )
        if sailmem.run(test, model, isa=isa).observation == "Sometimes":
            overtaking.add(selection)
    assert overtaking == only_selecting
