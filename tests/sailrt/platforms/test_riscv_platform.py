import io
import json
import pickle
import sys
from pathlib import Path
from types import SimpleNamespace

import pytest

from sailrt import Error, GuestError, Machine, load_isa
from sailrt.platforms import platform_host
from tests.support.command import sailc
from tests.support.elf_files import CODE, elf_file, machine_code

RESERVATION = {
    "reservation_set_size_exp": 4,
    "require_exact_reservation_addr": False,
    "invalidate_on_same_hart_store": True,
}
CONFIG = {"platform": {"max_time_to_wait": 10, "reservation": RESERVATION}}


@pytest.fixture(scope="module")
def isa(tmp_path_factory):
    model, folder = Path(__file__).parent / "models" / "self_stepping.sail", tmp_path_factory.mktemp("model")
    (config := folder / "config.json").write_text(json.dumps(CONFIG))
    result = sailc("compile", model, "--config", config, "--platform", "riscv", "-o", folder / "package")
    assert result.status == 0, result.stderr
    return load_isa(folder / "package")


def loaded(isa, source, **options):
    machine = Machine(isa, **options)
    machine.memory.write(CODE, machine_code(isa, source))
    machine.pc = CODE
    return machine


def test_each_step_shows_its_writes(isa):
    machine = loaded(isa, "add 41; inc; sw")
    machine.registers["t1"], machine.registers["t2"] = 0x100, 7
    first, second, third = (machine.step() for _ in range(3))
    assert (first.register_writes["x5"], second.register_writes["x5"]) == (41, 42)
    assert [(write.address, write.value) for write in third.memory_writes] == [(0x100, 7)]
    assert (second.opcode, isa.disassemble(second.instruction)) == (0x0285, "inc")
    assert (third.address, machine.pc, machine.registers["sp"]) == (CODE + 6, CODE + 10, 0x8000)


def test_the_clock_ticks_and_a_wait_times_out(isa):
    machine = loaded(isa, "inc; inc; inc; wfi")
    machine.run(4)
    assert (machine.registers["ticks"], machine.pc) == (12, CODE + 10)


def test_execute_follows_delegation_and_takes_traps(isa):
    machine = loaded(isa, "inc")
    machine.registers["mtvec"] = 0x400
    assert machine.execute("inc").register_writes == {"x5": 1}
    assert repr(machine.execute(0xFFFF_FFFF).exception) == "Illegal_Instruction()"
    assert (machine.pc, machine.registers["mepc"]) == (0x400, CODE + 2)


def test_a_trap_with_no_handler_ends_the_run(isa):
    machine = loaded(isa, "inc")
    machine.memory.store(CODE + 2, 4, 0xFFFF_FFFF)
    with pytest.raises(GuestError, match="0xffffffff at 0x10002 trapped"):
        machine.run()


def test_reservations_follow_the_configuration(isa):
    machine = Machine(isa)

    def status(instruction, address):
        machine.registers["t1"] = address
        machine.execute(instruction)
        return machine.registers["t0"]

    status("lr", 0x100)
    assert [status("sc", 0x10C), status("sc", 0x110)] == [0, 1]
    status("sw", 0x108)
    assert status("sc", 0x100) == 1


def test_another_harts_store_breaks_the_reservation_of_its_set(isa):
    first = Machine(isa)
    second = Machine(isa, memory=first.memory)
    first.registers["t1"] = 0x100
    for address, status in [(0x110, 0), (0x10C, 1)]:
        second.registers["t1"] = address
        first.execute("lr"), second.execute("sw"), first.execute("sc")
        assert first.registers["t0"] == status


def test_a_snapshot_holds_the_reservation_and_the_specs_own_values(isa):
    machine = Machine(isa)
    machine.execute("lr")
    saved = pickle.loads(pickle.dumps(machine.snapshot()))
    (other := Machine(load_isa(isa.folder))).restore(saved)
    assert other.execute("sc").register_writes == {"x5": 0}


def test_a_host_is_told_of_a_function_that_will_never_be_called(tmp_path):
    spec = Path(__file__).parent / "models" / "older_interface.sail"
    (extra := tmp_path / "more.sail").write_text(
        'val told = pure "tell" : unit -> unit\nfunction told() = ()'
    )
    assert sailc("compile", spec, extra, "--platform", "riscv", "-o", tmp_path / "package").status == 0
    with pytest.warns(UserWarning, match="`tell` is never called.*--host-extern told"):
        Machine(load_isa(tmp_path / "package"), host=SimpleNamespace(tell=print))


def test_a_32_bit_guest_writes_tohost_in_halves(isa, tmp_path):
    (tmp_path / "a.elf").write_bytes(elf_file({CODE: b"\0"}, bits=32, symbols={"tohost": 0x100}))
    machine = Machine(isa, stdout=(stdout := io.StringIO()))
    machine.load(tmp_path / "a.elf")
    for address, value in [(0x100, 65), (0x104, 0x0101_0000), (0x100, 5), (0x104, 0)]:
        assert machine.exit_status is None
        machine.registers["t1"], machine.registers["t2"] = address, value
        machine.execute("sw")
    assert (stdout.getvalue(), machine.exit_status) == ("A", 2)


def test_the_users_host_comes_before_the_platforms(isa):
    stdout, typed = io.BytesIO(), []
    for host in (None, SimpleNamespace(plat_term_write=typed.append)):
        machine = loaded(isa, "put", host=host, stdout=stdout)
        machine.registers["t2"] = 0xE9
        machine.run(1)
    assert (stdout.getvalue(), typed) == (b"\xe9", [0xE9])


def test_decoding_sees_the_machines_registers(isa):
    pytest.importorskip("softfloatpy")
    machine = Machine(isa)
    for name, value in {"has_float": True, "t1": 0x3FC0_0000, "t2": 0x4000_0000}.items():
        machine.registers[name] = value
    assert machine.execute("fadd").register_writes == {"x5": 0x4060_0000}
    assert repr(isa.decode(0x0073_02D3)).startswith("Unknown")
    assert (isa.assemble("fadd"), isa.disassemble(0x0073_02D3)) == (0x0073_02D3, "fadd")


INEXACT, OVERFLOW, BY_ZERO, INVALID = 1, 4, 8, 16
NEAREST, TO_ZERO, DOWN, UP = range(4)
TO_ODD = 6
ONE, THREE, QUIET_NAN = 0x3F80_0000, 0x4040_0000, 0x7FC0_0000


@pytest.mark.parametrize(
    ("name", "arguments", "expected"),
    [
        ("f32div", (NEAREST, ONE, THREE), (INEXACT, 0x3EAA_AAAB)),
        ("f32div", (TO_ZERO, ONE, THREE), (INEXACT, 0x3EAA_AAAA)),
        ("f32div", (NEAREST, ONE, 0), (BY_ZERO, 0x7F80_0000)),
        ("f32div", (NEAREST, 0, 0), (INVALID, QUIET_NAN)),
        ("f32muladd", (NEAREST, THREE, THREE, ONE), (0, 0x4120_0000)),
        ("f32toi32", (DOWN, 0xBFC0_0000), (INEXACT, 0xFFFF_FFFE)),
        ("f32toi32", (NEAREST, QUIET_NAN), (INVALID, 0x7FFF_FFFF)),
        ("f32toui64", (NEAREST, 0xBF80_0000), (INVALID, 0)),
        ("i32tof64", (NEAREST, 0xFFFF_FFFF), (0, 0xBFF0 << 48)),
        ("ui32tof16", (UP, 0xFFFF_FFFF), (OVERFLOW | INEXACT, 0x7C00)),
        ("f32tobf16", (UP, ONE + 1), (INEXACT, 0x3F81)),
        ("f32tof16", (TO_ODD, ONE + 1), (INEXACT, 0x3C01)),
        ("f32tof16", (TO_ODD, 0x3F80_3FFF), (INEXACT, 0x3C01)),
        ("f32tof16", (TO_ODD, ONE), (0, 0x3C00)),
        ("f64tof32", (TO_ODD, 0x7FE0 << 48), (OVERFLOW | INEXACT, 0x7F7F_FFFF)),
        ("f32lt", (ONE, QUIET_NAN), (INVALID, False)),
        ("f32lt_quiet", (ONE, QUIET_NAN), (0, False)),
        ("f16roundToInt", (UP, 0x3E00, False), (0, 0x4000)),
    ],
)
def test_floating_point(name, arguments, expected):
    pytest.importorskip("softfloatpy")
    assert getattr(platform_host("riscv", None), f"softfloat_{name}")(*arguments) == expected


def test_floating_point_says_what_to_install(monkeypatch):
    monkeypatch.setitem(sys.modules, "softfloatpy", None)
    monkeypatch.delitem(sys.modules, "sailrt.platforms.riscv.floats", raising=False)
    with pytest.raises(Error, match="pip install"):
        platform_host("riscv", None).softfloat_f32add(0, 0, 0)
