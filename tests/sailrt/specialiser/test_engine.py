"""What must stay exact in derived code."""

import signal
import sys
from pathlib import Path
from types import SimpleNamespace

import pytest

from sail_isa.riscv64 import ISA
from sailrt import Error, Exit, GuestError, Machine
from sailrt.specialiser.python import tier
from tests.support.isas import compiled

START = 0x1000


@pytest.fixture(params=["specialised", "native"])
def form(request):
    return request.param


def machine_with(form, text, **registers):
    machine = Machine(ISA, form=form)
    machine.memory.write(START, b"".join(ISA.to_bytes(ISA.assemble(line)) for line in text.split(";")))
    for name, value in registers.items():
        machine.registers[name] = value
    machine.pc = START
    return machine


@pytest.mark.parametrize("limit", [0, 1, 96, 97, 1000, 1001, 1002, 30_001])
def test_the_limit_stops_between_any_two_instructions(form, limit):
    machine = machine_with(form, "addi x5, x5, 1; addi x6, x5, 7; jal x0, -8")
    assert machine.run(limit) is None
    assert (machine.instructions, machine.pc) == (limit, START + 4 * (limit % 3))
    assert machine.registers["x5"] == (limit + 2) // 3
    assert machine.registers["x6"] == ((limit + 1) // 3 + 7 if limit > 1 else 0)
    assert machine.specialised_instructions >= limit - 400


def test_a_loop_that_rewrites_its_next_instruction(form):
    """After 500 rounds, the store that had gone to data goes to the `addi` just after it."""
    machine = machine_with(
        form,
        "addi x5, x5, -1; sltiu x6, x5, 1; mul x6, x6, x7; sub x6, x8, x6; sw x9, 0(x6);"
        "addi x10, x10, 1; jal x0, -24",
        x5=500,
        x7=0x8000 - (START + 20),
        x8=0x8000,
        x9=ISA.assemble("addi x10, x10, 100"),
    )
    machine.run(7 * 1000)
    assert machine.registers["x10"] == 499 + 501 * 100
    assert machine.specialised_instructions > 5500


def test_a_write_from_outside_drops_the_blocks_over_it(form):
    machine = machine_with(form, "addi x5, x5, 1; addi x6, x6, 1; jal x0, -8")
    machine.run(3000)
    machine.memory.write(START + 4, ISA.to_bytes(ISA.assemble("addi x6, x6, 2")))
    machine.run(3000)
    assert (machine.registers["x5"], machine.registers["x6"]) == (2000, 3000)


def test_data_that_becomes_code_is_protected_from_then_on(form):
    machine = machine_with(
        form, "sw x9, 0(x8); addi x5, x5, -1; bne x5, x0, -8; jalr x0, 0(x8)", x5=300, x8=0x8000
    )
    machine.memory.write(0x8004, ISA.to_bytes(ISA.assemble("jalr x0, 0(x7)")))
    machine.registers["x7"] = START
    for step in (1, 50):
        machine.registers["x9"], machine.registers["x5"] = ISA.assemble(f"addi x10, x10, {step}"), 300
        machine.run(903)
    assert (machine.pc, machine.registers["x10"]) == (START, 51)


def test_a_trap_in_the_middle_of_a_block(form):
    text = (
        "addi x5, x5, 1; srli x6, x5, 9; add x6, x6, x8; amoadd.w x7, x5, (x6); addi x9, x9, 1; jal x0, -20"
    )
    machine = machine_with(form, text, x8=0x8000)
    with pytest.raises(GuestError, match="MisalignedStore") as raised:
        machine.run()
    assert raised.value.address == machine.pc == START + 12
    assert [machine.registers[name] for name in ("x5", "x6", "x9")] == [512, 0x8001, 511]
    assert (machine.instructions, machine.memory.load(0x8000, 4)) == (6 * 511 + 3, sum(range(512)))
    assert machine.specialised_instructions > 2500


def test_a_device_sees_exact_registers_and_may_end_the_run(form):
    machine = machine_with(
        form, "addi x5, x5, 8; addi x6, x6, 1; sd x6, 0(x5); addi x6, x6, 0; jal x0, -16", x5=0x8000
    )

    def device(address, _size):
        if address == 0x9000:
            raise Exit(machine.registers["x6"])

    machine.memory.watch(0x9000, 8, device)
    assert machine.run() == 512
    assert (machine.instructions, machine.pc) == (5 * 511 + 3, START + 12)


def test_misaligned_words_and_those_on_two_pages(form):
    text = "ld x6, 0(x5); addi x6, x6, 3; sd x6, 0(x5); lh x7, 6(x5); addi x5, x5, 5; jal x0, -20"
    fast, slow = (machine_with(each, text, x5=0x7A00) for each in (form, "direct"))
    fast.run(6000), slow.run(6000)
    assert dict(fast.registers) == dict(slow.registers)
    assert fast.memory.read(0x7000, 0x3000) == slow.memory.read(0x7000, 0x3000)
    assert fast.specialised_instructions > 5000


def test_the_handlers_are_bounded(monkeypatch):
    monkeypatch.setattr(tier, "MOST_HANDLERS", 10)
    form, loops = "specialised", 30
    machine = machine_with(
        form, ";".join(["addi x5, x0, 100; addi x6, x6, 1; addi x5, x5, -1; bne x5, x0, -8"] * loops)
    )
    machine.run(301 * loops)
    assert machine.registers["x6"] == 100 * loops
    assert 0 < machine._engine._runner._tier.handler_count < 20
    assert machine.specialised_instructions > 100 * loops


def test_registers_that_are_vectors_and_structs(form):
    fast, slow = (Machine(compiled(Path(__file__).parent / "banked"), form=f) for f in (form, "monadic"))
    for machine in (fast, slow):
        machine.memory.write(0, bytes([0x11, 0x30, 0x1E, 0x1B, 0x52, 0x23, 0x1C, 0x47]))
        machine.run(3003)
    assert dict(fast.registers) == dict(slow.registers)
    assert fast.specialised_instructions > 2400


@pytest.mark.parametrize("form", ["direct", "specialised", "native"])
def test_ctrl_c_waits_for_the_end_of_the_instruction(form):
    machine = machine_with(form, "addi x5, x5, 8; amoadd.d x6, x7, (x5); addi x8, x8, 1; jal x0, -12", x7=1)
    machine.registers["x5"] = 0x8000
    machine.memory.watch(0x9000, 8, lambda at, _size: at == 0x9000 and signal.raise_signal(signal.SIGINT))
    with pytest.raises(KeyboardInterrupt):
        machine.run()
    assert machine.pc == START + 4 * (machine.instructions % 4)
    assert signal.getsignal(signal.SIGINT) is signal.default_int_handler
    machine.run(4 * 1000 - machine.instructions)
    assert (machine.registers["x8"], machine.memory.read(0x8008, 8000)) == (1000, (b"\1" + bytes(7)) * 1000)


def test_a_spec_with_another_meaning_runs_differently(form, tmp_path):
    source = Path(__file__).parent / "system"
    (tmp_path / "isa.toml").write_text((source / "isa.toml").read_text())
    (tmp_path / "system.sail").write_text(
        (source / "system.sail").read_text().replace("A = A + sail", "A = A + A + sail")
    )
    machines = [Machine(compiled(folder), form=form) for folder in (source, tmp_path)]
    for machine in machines:
        machine.memory.write(0, bytes([0x01, 0x01, 0x05, 0x02]))
        machine.run(2000)
        assert machine.specialised_instructions > 1800
    assert [machine.registers["A"] for machine in machines] == [1000, 0xFFFF]


@pytest.mark.parametrize("module", [None, SimpleNamespace(__version__="0.43.0")])
def test_without_a_recent_llvm_the_default_is_python(monkeypatch, module):
    monkeypatch.setitem(sys.modules, "llvmlite", module)
    machine = machine_with(None, "addi x5, x5, 1; jal x0, -4")
    machine.run(2000)
    assert isinstance(machine._engine._runner._tier, tier.PythonTier) and machine.registers["x5"] == 1000
    with pytest.raises(Error, match="needs llvmlite"):
        Machine(ISA, form="native")
