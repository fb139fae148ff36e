"""`--platform riscv` on the interface of sail-riscv 0.6, and on models that it does not fit."""

from pathlib import Path

import pytest

from sailrt import GuestError, Machine, load_isa
from tests.support.command import sailc
from tests.support.elf_files import CODE, machine_code

MODELS = Path(__file__).parent / "models"


@pytest.fixture(scope="module")
def isa(tmp_path_factory):
    folder = tmp_path_factory.mktemp("older") / "package"
    result = sailc("compile", MODELS / "older_interface.sail", "--platform", "riscv", "-o", folder)
    assert result.status == 0, result.stderr
    return load_isa(folder)


def loaded(isa, source):
    machine = Machine(isa)
    machine.memory.write(CODE, machine_code(isa, source))
    machine.pc = CODE
    return machine


def test_the_host_has_the_settings_and_the_manifest_the_models_registers(isa):
    assert Machine(isa).registers["sp"] == 0x8000_0000
    assert isa.manifest.registers.general[-1] == "x15"


def test_a_step_decodes_as_the_extension_does_and_the_clock_ticks(isa):
    machine = loaded(isa, "inc2;" * 250)
    step = machine.step()
    assert (step.opcode, isa.disassemble(step.instruction)) == (0x0012_8293, "inc2")
    machine.run(249)
    assert (machine.registers["t0"], machine.registers["ticks"]) == (500, 2)


def test_a_trap_with_no_handler_ends_the_run(isa):
    machine = loaded(isa, "inc2")
    machine.memory.store(CODE + 4, 4, 0xFFFF_FFFF)
    with pytest.raises(GuestError, match="0xffffffff at 0x10004 trapped"):
        machine.run(5)


def test_a_reservation_is_of_one_address(isa):
    machine = loaded(isa, "lr; sc; sc")
    machine.run(2)
    assert machine.registers["t0"] == 0
    machine.registers["t1"] = 4
    machine.run(1)
    assert machine.registers["t0"] == 1


def test_floating_point_answers_in_registers(isa):
    pytest.importorskip("softfloatpy")
    machine = loaded(isa, "fdiv")
    machine.registers["t1"], machine.registers["t2"] = 0x3F80_0000, 0x4040_0000
    machine.run(1)
    assert (machine.registers["t0"], machine.registers["float_fflags"]) == (0x3EAA_AAAB, 1)


@pytest.mark.parametrize(
    ("old", "new", "reason"),
    [
        ("ext_decode(", "decode(", "defines neither `fetch_callback` nor `ext_decode`"),
        ("tick_clock", "tick", "`tick_clock`"),
        ("satp", "sptbr", "no register `satp`"),
    ],
)
def test_another_release_gets_one_message(tmp_path, old, new, reason):
    (spec := tmp_path / "a.sail").write_text((MODELS / "older_interface.sail").read_text().replace(old, new))
    status, _, stderr = sailc("check", spec, "--platform", "riscv")
    assert (status, stderr.count("error:")) == (1, 1)
    assert "it takes sail-riscv 0.12" in stderr
    assert reason in stderr


def test_a_mistake_in_the_model_is_reported_as_that(tmp_path):
    (spec := tmp_path / "a.sail").write_text(
        (MODELS / "older_interface.sail").read_text() + "let a : int = true"
    )
    assert sailc("check", spec, "--platform", "riscv").stderr.startswith(f"{spec}:")
