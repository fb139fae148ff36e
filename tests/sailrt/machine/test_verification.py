"""What a test bench uses: records, names of registers, snapshots, devices, interrupts and further harts."""

import pickle
import random
from types import SimpleNamespace

import pytest

from sail_isa.riscv64 import ISA
from sailrt import Access, Error, GuestError, Machine, Memory, RegisterError, SnapshotError, Trap, load_isa
from tests.support.elf_files import CODE, DATA, machine_code
from tests.support.isas import TIERS

HANDLER = 0x400


def loaded(source, isa=ISA, **options):
    machine = Machine(isa, **options)
    machine.memory.write(CODE, machine_code(isa, source))
    machine.pc = CODE
    return machine


@pytest.mark.parametrize("form", ["direct", "monadic", "eager"])
def test_a_record_has_the_writes_and_the_accesses(form):
    machine = loaded(
        "lui t0, 0x20; li t1, -2; sh t1, 2(t0); lbu t1, 3(t0); mv t1, t1; beqz x0, -8", form=form
    )
    first, _, stored, read, same, branch = (machine.retire() for _ in range(6))
    assert (first.order, first.pc, first.next_pc, first.opcode) == (0, CODE, CODE + 4, 0x0002_02B7)
    assert (first.text, first.privilege, first.registers, first.trap) == (
        "lui x5, 0x20",
        3,
        {"x5": DATA},
        None,
    )
    assert (stored.registers, stored.stores) == ({}, [Access(DATA + 2, 2, 0xFFFE, DATA + 2)])
    assert (read.registers, read.loads) == ({"x6": 0xFF}, [Access(DATA + 3, 1, 0xFF, DATA + 3)])
    assert (same.registers, branch.next_pc, machine.pc) == ({"x6": 0xFF}, CODE + 12, CODE + 12)
    assert pickle.loads(pickle.dumps(read)) == read


@pytest.mark.parametrize(
    ("name", "source"),
    [
        (
            "riscv64",
            "addi a0, a0, 3; sd a0, 64(x0); amoadd.w a1, a0, (a2); div a3, a0, a1; csrw mscratch, a0; j -20",
        ),
        ("aarch64", "adds x0, x0, #3; stp x0, x0, [x9]; ldr w1, [x9, #8]; csel x2, x0, x1, eq; b -16"),
        ("power", "addic. r3, r3, 3; std r3, 64(r9); lwz r4, 68(r9); cmpw r3, r4; b -16"),
    ],
)
def test_records_agree_with_steps(name, source):
    isa = load_isa(name)
    recorded, stepped = (loaded(source, isa, form=form) for form in ("eager", "monadic"))
    for _ in range(40):
        record, step = recorded.retire(), stepped.step()
        writes = {name: value for name, value in step.register_writes.items() if name != isa.next_pc.name}
        assert (record.opcode, record.next_pc, record.registers) == (step.opcode, stepped.pc, writes)
        assert [(each.address, each.size, each.value) for each in record.stores] == [
            (each.address, each.size, each.value) for each in step.memory_writes
        ]
    assert recorded.specialised_instructions > 15
    assert dict(recorded.registers) == dict(stepped.registers)


def test_registers_may_be_changed_between_records():
    machine, rng, total = loaded("add a0, a0, a1; j -4", form="eager"), random.Random(0), 0
    for _ in range(50):
        machine.registers["a1"] = addend = rng.randrange(100)
        assert machine.retire().registers == {"x10": (total := total + addend)}
        assert (machine.registers["a0"], machine.retire().next_pc) == (total, CODE)
    machine.memory.write(CODE, machine_code(ISA, "li a0, 7"))
    assert machine.retire().registers == {"x10": 7}


def test_a_trap_has_its_cause_and_its_value():
    machine = loaded("amoadd.w a0, a0, (a1)")
    machine.registers["a1"] = 0x102
    with pytest.raises(GuestError, match="nothing handles"):
        machine.retire()
    machine.registers["mtvec"] = HANDLER
    record = machine.retire()
    assert (record.trap, record.next_pc) == (Trap("misaligned store", 6, 0x102), HANDLER)
    assert (record.registers["mepc"], record.registers["mcause"], record.stores) == (CODE, 6, [])


def test_a_served_call_has_no_cause():
    record = loaded("ecall").retire()
    assert (record.trap, record.registers) == (Trap("EnvironmentCall"), {"x10": 2**64 - 38})


@pytest.mark.parametrize("form", ["direct", *TIERS])
def test_an_interrupt_waits_until_it_is_enabled_and_stays_until_it_is_cleared(form):
    machine = loaded("addi a0, a0, 1; j -4", form=form)
    machine.memory.write(HANDLER, machine_code(ISA, "mret"))
    machine.registers["mtvec"], machine.registers["mie"] = HANDLER, 1 << 11
    machine.raise_interrupt("machine_external")
    machine.run(2000)
    machine.registers["mstatus"] |= 8
    record = machine.retire()
    assert (record.opcode, record.pc, record.next_pc) == (None, CODE, HANDLER)
    assert record.trap == Trap("machine external interrupt", 11, 0, interrupt=True)
    machine.run(1)
    assert (machine.step().opcode, machine.registers["mcause"]) == (None, 1 << 63 | 11)
    machine.clear_interrupt(11)
    machine.run(2001)
    assert machine.registers["a0"] == 2000
    with pytest.raises(Error, match=r"no interrupt `5`: its manifest names machine_software \(3\)"):
        machine.raise_interrupt(5)


def test_registers_that_the_spec_computes():
    registers = Machine(ISA).registers
    registers["fflags"], registers["FRM"], registers["ft1"] = 0x25, 2, 7
    assert (registers["fcsr"], registers["fflags"], registers["f1"], registers["misa"] >> 62) == (
        0x45,
        5,
        7,
        2,
    )
    assert ("frm" in registers, "satp" in registers, "frm" in list(registers)) == (True, False, False)
    with pytest.raises(RegisterError, match="did you mean `fflags`"):
        registers["fflagz"]


@pytest.mark.parametrize("form", ["direct", *TIERS])
def test_a_device_is_read_and_written_once_for_each_access(form):
    machine, seen = loaded("lw a0, 4(t0); sb a0, 1(t0); ld x0, 0(t0); sw a0, 8(t0); j -16", form=form), []
    machine.registers["t0"] = DATA
    machine.run(5 * 200)

    def read(offset, size):
        seen.append((offset, size))
        return -len(seen)

    machine.map_device(DATA, 8, read=read, write=lambda *access: seen.append(access))
    machine.run(5 * 500)
    assert seen == [each for n in range(500) for each in [(4, 4), (1, 1, -(3 * n + 1) % 256), (0, 8)]]
    assert machine.memory.read(DATA, 12) == bytes(8) + (2**32 - 1498).to_bytes(4, "little")
    assert machine.retire().loads == [Access(DATA + 4, 4, 2**32 - 1501, DATA + 4)]


def test_mistakes_with_devices():
    machine = Machine(ISA)
    machine.map_device(0x100, 4, read=lambda offset, size: None)
    for action, message in [
        (lambda: machine.map_device(0x102, 4), "would overlap the device of 4 bytes at 0x100"),
        (lambda: machine.map_device(0x200, 0), "no device can have 0 bytes"),
        (lambda: machine.execute("ld a0, 0x100(x0)"), "lies only partly within"),
        (lambda: machine.execute("lw a0, 0x100(x0)"), "answered a load with None"),
        (lambda: [machine.execute("jr 0x100(x0)"), machine.run()], "no code can run from there"),
    ]:
        with pytest.raises(Error, match=message):
            action()


@pytest.mark.parametrize("form", ["direct", *TIERS])
def test_harts_that_share_a_counter_lose_no_update(form):
    source = "lr.w a0, (t0); addi a0, a0, 1; sc.w a1, a0, (t0); bnez a1, -12; addi a2, a2, 1; j -20"
    first = loaded(source, form=form)
    harts, rng = [first, loaded(source, form=form, memory=first.memory)], random.Random(0)
    for hart in harts:
        hart.registers["t0"] = DATA
    for _ in range(400):
        rng.choice(harts).run(rng.randrange(12))
    for hart in harts:
        while hart.pc != CODE:
            hart.run(1)
    assert first.memory.load(DATA, 4) == sum(hart.registers["a2"] for hart in harts) > 100
    assert [hart.registers["mhartid"] for hart in harts] == [0, 1]


@pytest.mark.parametrize("form", TIERS)
def test_a_store_in_derived_code_breaks_a_reservation_but_not_its_own(form):
    first = loaded("sw a0, 0(t0); j -4", form=form)
    second = Machine(ISA, memory=first.memory)
    first.registers["t0"] = second.registers["t0"] = DATA
    first.run(2000)
    for hart in (first, second):
        hart.execute("lr.w a1, (t0)")
    first.pc = CODE
    first.run(100)
    assert [hart.execute("sc.w a1, a0, (t0)").register_writes["x11"] for hart in (second, first)] == [1, 0]


def test_a_machine_keeps_its_memory():
    with pytest.raises(Error, match=r"Machine\(isa, memory=...\)"):
        Machine(ISA).memory = Memory()
    with pytest.raises(Error, match="little-endian"):
        Machine(ISA, memory=Memory("big"))


@pytest.mark.parametrize("form", ["direct", *TIERS])
def test_a_snapshot_restores_code_data_and_the_count(form):
    machine, told = loaded("addi a0, a0, 1; sd a0, 64(x0); j -8", form=form), []
    machine.run(1500)
    saved = pickle.loads(pickle.dumps(machine.snapshot()))
    machine.memory.write(CODE, machine_code(ISA, "addi a0, a0, 9"))
    machine.memory.write(DATA, b"later")
    machine.run(1500)
    machine.memory.watch(DATA, 1, lambda *write: told.append(write))
    machine.restore(saved)
    assert (machine.instructions, machine.memory.load(DATA, 8), told, saved.version) == (1500, 0, [], 1)
    machine.run(1500)
    assert machine.memory.load(64, 8) == 1000


def test_a_snapshot_that_does_not_fit_changes_nothing():
    machine = loaded("addi a0, a0, 1")
    old = machine.snapshot()
    machine.run(1)
    now = machine.snapshot()
    for snapshot, message in [
        *((old[:length], "truncated") for length in (0, 9, 30, 90, len(old) - 1)),
        (old[:-1] + bytes([old[-1] ^ 1]), "damaged"),
        (old.replace(b"snapshot 1", b"snapshot 2"), "has format 2"),
        (Machine(load_isa("aarch64")).snapshot(), "another package: of aarch64"),
        ({}, "not a dict"),
    ]:
        with pytest.raises(SnapshotError, match=message):
            machine.restore(snapshot)
    assert machine.snapshot() == now


def test_a_host_may_put_its_state_in_a_snapshot():
    restored = []
    host = SimpleNamespace(__save__=lambda: {"count": 3}, __restore__=restored.append)
    saved = Machine(ISA, host=host).snapshot()
    Machine(ISA, host=host).restore(saved)
    assert restored == [{"count": 3}]
    with pytest.raises(SnapshotError, match="has no `__restore__`"):
        Machine(ISA).restore(saved)
    with pytest.raises(SnapshotError, match="only plain data"):
        Machine(ISA, host=SimpleNamespace(__save__=object)).snapshot()
