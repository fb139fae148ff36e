"""What a user of commit 7dc1215 wrote or stored still works. It made `stored/`: never regenerate that."""

import re
from importlib import import_module
from pathlib import Path

import pytest

import sailmem
from sail_isa import aarch64
from sailc.interpreter import interpret
from sailrt import GuestError, Isa, Machine, load_isa
from tests.support.command import ROOT, sailc, sailc_process

STORED = Path(__file__).with_name("stored")
NAMES = re.findall(r"^([\w.]+):(.*(?:\n .*)*)", (STORED / "names.txt").read_text(), re.MULTILINE)

TRIANGLE = "set r0, 300; set r3, 65535; add r1, r0; add r0, r3; bnz r0, -4; halt"


def test_each_name_is_where_it_was():
    """Those of each `__all__`, and all that a compiled package can import."""
    assert {"sailrt", "sailrt.bus", "sailrt.primitives", "sailmem.axiomatic"} <= dict(NAMES).keys()
    wanted = ((module, name) for module, names in NAMES for name in names.split())
    assert [(module, name) for module, name in wanted if not hasattr(import_module(module), name)] == []


@pytest.mark.parametrize("form", ["direct", "monadic", "specialised", "interpreter"])
def test_a_package_runs(form):
    isa = load_isa(STORED / "wren")
    if form == "interpreter":
        isa, form = Isa(interpret(isa.program), isa.manifest, isa.program), "direct"
    machine = Machine(isa, form=form)
    machine.memory.write(0, b"".join(isa.to_bytes(isa.assemble(line)) for line in TRIANGLE.split(";")))
    with pytest.raises(GuestError, match="Halted"):
        machine.run(1000)
    assert machine.registers["r1"] == 300 * 301 // 2
    assert (machine.specialised_instructions > 0) == (form == "specialised")


def test_a_package_gives_footprints_and_runs_litmus_tests():
    isa = load_isa(STORED / "wren")
    load = isa.footprint(isa.assemble("ld r1, 0(r3)"))
    assert (load.kind, [bits.register for bits in load.writes]) == ("load", ["r1"])
    status, stdout, _ = sailc("litmus", ROOT / "examples/wren/SB.litmus", "--isa", STORED / "wren")
    assert (status, "Sometimes" in stdout) == (0, True)


@pytest.mark.parametrize(("barrier", "is_allowed"), [("NOP", True), ("DMB SY", False)])
def test_a_manifest_keeps_its_meaning(tmp_path, barrier, is_allowed):
    (test := tmp_path / "sb.litmus").write_text(f"""AArch64 SB
        {{ 0:X0=1; 0:X1=x; 0:X3=y; 1:X0=1; 1:X1=y; 1:X3=x; }}
         P0          | P1          ;
         STR W0,[X1] | STR W0,[X1] ;
         {barrier}   | {barrier}   ;
         LDR W2,[X3] | LDR W2,[X3] ;
        exists (0:X2=0 /\\ 1:X2=0)""")
    isa = Isa(aarch64.MODEL, STORED / "aarch64.toml", aarch64.ISA.program)
    assert len(sailmem.run(test, isa=isa).states) == 3 + is_allowed


@pytest.mark.parametrize("model", ["promising", "flat"])
def test_a_trace_replays(model):
    result = sailc_process(
        "explore", STORED / "mp.litmus", "--trace", STORED / f"{model}.json", input="quit\n"
    )
    assert (result.status, "1:x5=1; 1:x7=0" in result.stdout) == (0, True), result


def test_a_difftest_log_is_judged():
    status, stdout, _ = sailc(
        "difftest", "--isa", "riscv64", "--log", STORED / "riscv64.log", "--oracle", "qemu"
    )
    assert (status, "12 agreed" in stdout) == (0, True)
