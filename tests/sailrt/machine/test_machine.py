import io
import random
from contextlib import suppress
from types import SimpleNamespace

import pytest

from sail_isa.riscv64 import ISA
from sailrt import ElfError, Error, GuestError, Machine, MissingHostFunction, RegisterError
from tests.support.elf_files import CODE, DATA, elf_file, machine_code
from tests.support.isas import toy_isa

EXIT = "li a7, 93; ecall"
TOHOST = {"tohost": 0x30000, "fromhost": 0x30040}
MINUS = 1 << 64


@pytest.fixture
def boot(tmp_path):
    def boot(source, data=b"hello", isa=ISA, form="direct", **header):
        path = tmp_path / "guest.elf"
        path.write_bytes(elf_file({CODE: machine_code(isa, source), DATA: data}, **header))
        stdout, stderr = io.BytesIO(), io.StringIO()
        machine = Machine(isa, form=form, stdout=stdout, stderr=stderr)
        machine.load(path)
        return machine, stdout, stderr

    return boot


def write(descriptor, count=5):
    return f"li a0, {descriptor}; li a1, {DATA}; li a2, {count}; li a7, 64; ecall"


def test_execute_gives_the_effects_and_changes_the_state():
    machine, other = Machine(ISA), Machine(ISA)
    machine.registers["x6"] = 0x1000
    machine.memory.write(0x1000, b"\x2a\0\0\0")
    step = machine.execute(ISA.decode(ISA.assemble("lw x5, 0(x6)")))
    assert [type(effect).__name__ for effect in step] == ["ReadReg", "ReadMem", "WriteReg"]
    assert (step.answers, step.register_writes) == ([0x1000, 42, None], {"x5": 42})
    assert (machine.registers["t0"], machine.pc, machine.instructions) == (42, 4, 1)
    assert (other.registers["t0"], other.memory.load(0x1000, 4)) == (0, 0)


def test_registers_refuse_what_does_not_fit():
    registers = Machine(ISA).registers
    registers["a0"], registers["zero"] = -1, 5
    assert (registers["x10"], registers["x0"], "x32" in registers) == (MINUS - 1, 0, False)
    for value in (MINUS, -MINUS // 2 - 1, "1"):
        with pytest.raises(RegisterError, match="does not fit the 64 bits of `a0`"):
            registers["a0"] = value


@pytest.mark.parametrize("form", ["direct", "monadic"])
def test_write_and_exit(boot, form):
    machine, stdout, stderr = boot(f"{write(1)}; {write(2, 2)}; addi a0, a0, 0x105; {EXIT}", form=form)
    assert (machine.run(), machine.instructions, machine.pc) == (7, 13, CODE + 13 * 4)
    assert (stdout.getvalue(), stderr.getvalue()) == (b"hello", "he")
    assert (machine.run(), machine.instructions) == (7, 13)
    with pytest.raises(Error, match="has exited"):
        machine.step()


@pytest.mark.parametrize(("call", "errno"), [(write(3), 9), (write(1, -1), 22), ("li a7, 56; ecall", 38)])
def test_no_call_reaches_the_host(boot, call, errno):
    machine, stdout, _ = boot(f"{call}; neg a0, a0; {EXIT}")
    assert (machine.run(), stdout.getvalue()) == (errno, b"")


def test_brk(boot):
    machine, _, _ = boot("nop", bss=0x1000)

    def brk(address):
        machine.registers["a7"], machine.registers["a0"] = 214, address
        machine.execute("ecall")
        return machine.registers["a0"]

    heap = DATA + 0x2000
    assert [brk(0), brk(heap + 100), brk(1 << 60)] == [heap, heap + 100, heap + 100]
    machine.memory.write(heap + 49, b"xy")
    assert (brk(heap + 50), machine.memory.read(heap + 49, 2)) == (heap + 50, b"x\0")


def test_a_snapshot_takes_a_process_or_a_mailbox_to_a_new_machine(boot):
    grow = "li a7, 214; ecall; addi a0, a0, 77; ecall"
    process, _, _ = boot(f"{grow}; li a0, 0; ecall; {EXIT}")
    bare, _, _ = boot("li t0, 0x30000; li t1, 9; sw t1, 0(t0); nop; sw x0, 4(t0)", symbols=TOHOST)
    for machine, status in [(process, 77), (bare, 4)]:
        machine.run(4)
        (other := Machine(ISA)).restore(machine.snapshot())
        assert (other.run(), other.symbols) == (status, machine.symbols)


def test_the_stack_holds_the_arguments(boot):
    machine, _, _ = boot("nop")
    sp, load = machine.registers["sp"], machine.memory.load
    assert (sp % 16, load(sp, 8), machine.memory.read(load(sp + 8, 8), 10)) == (0, 1, b"guest.elf\0")


def test_limits_are_exact(boot):
    machine, _, _ = boot(f"li t0, 300; addi t0, t0, -1; bnez t0, -4; {EXIT}")
    assert [machine.run(0), machine.run(401)] == [None, None]
    assert (machine.instructions, machine.registers["t0"]) == (401, 100)
    assert machine.step().address == CODE + 4
    assert [machine.run(200), machine.run(1), machine.instructions] == [None, 0, 603]


def test_a_program_may_rewrite_itself(boot):
    patch = ISA.assemble("addi a0, a0, 40").to_bytes(4, "little")
    loop = f"addi a0, a0, 2; bnez t2, 24; li t1, {DATA}; lw t2, 0(t1); li t1, {CODE}; sw t2, 0(t1); j -24"
    assert boot(f"{loop}; {EXIT}", patch)[0].run(100) == 42


def test_htif_prints_and_exits(boot):
    put = "li t1, 0x101; slli t1, t1, 48; ori t1, t1, 65; sd t1, 0(t0); ld t2, 0(t0)"
    machine, stdout, _ = boot(f"li t0, 0x30000; {put}; li t1, 7; sd t1, 0(t0); j 0", symbols=TOHOST)
    assert (machine.run(100), machine.instructions, stdout.getvalue()) == (3, 8, b"A")
    assert machine.registers["t2"] == 0


@pytest.mark.parametrize("halves", ["sw t1, 0(t0); sw t2, 4(t0)", "sw t2, 4(t0); sw t1, 0(t0)"])
def test_htif_takes_a_command_in_halves(boot, halves):
    source = f"li t0, 0x30000; li t1, 97; lui t2, 0x1010; {halves}; li t1, 5; li t2, 0; {halves}"
    machine, stdout, _ = boot(source, symbols=TOHOST)
    assert (machine.run(), machine.instructions, stdout.getvalue()) == (2, 9, b"a")


@pytest.mark.parametrize("afterwards", ["j -4", "j 0", "nop; j -4", "unimp"])
def test_htif_takes_an_exit_whose_high_half_never_comes(boot, afterwards):
    machine, _, _ = boot(f"li t0, 0x30000; li t1, 7; sw t1, 0(t0); {afterwards}", symbols=TOHOST)
    assert machine.run(6000) == 3


def test_without_tohost_a_program_that_lies_apart_from_where_it_runs_is_loaded_there(tmp_path):
    image = bytearray(elf_file({CODE: bytes(4), DATA: b"data"}))
    at = image.index(DATA.to_bytes(8, "little") * 2) + 8
    image[at : at + 8] = (0x5000).to_bytes(8, "little")
    (tmp_path / "a.elf").write_bytes(image)
    (machine := Machine(ISA)).load(tmp_path / "a.elf")
    assert (machine.memory.read(0x5000, 4), machine.memory.load(DATA, 4), machine.pc) == (b"data", 0, CODE)


def test_htif_passes_on_a_write(boot):
    block = b"".join(word.to_bytes(8, "little") for word in (64, 1, DATA + 32, 2)) + b"hi"
    machine, stdout, _ = boot(f"li t0, 0x30000; li t1, {DATA}; sd t1, 0(t0)", block, symbols=TOHOST)
    machine.run(3)
    assert (stdout.getvalue(), machine.memory.load(DATA, 8), machine.memory.load(0x30040, 8)) == (b"hi", 2, 1)


def test_bare_metal_has_no_system_calls(boot):
    machine, _, _ = boot(EXIT, symbols=TOHOST)
    (second := Machine(ISA, memory=machine.memory)).pc = machine.pc
    for hart in (machine, second):
        with pytest.raises(GuestError, match=r"\(`ecall`\) at 0x10004 raised EnvironmentCall"):
            hart.run()


def test_an_instruction_outside_the_spec(boot):
    machine, _, _ = boot(f"li t0, {DATA}; jr t0", bytes.fromhex("57700000"))
    with pytest.raises(GuestError, match="0x00007057 at 0x20000 is outside the spec of riscv64") as caught:
        machine.run()
    assert (caught.value.address, caught.value.opcode) == (DATA, 0x7057)
    assert (machine.pc, machine.instructions) == (DATA, 2)


TOY = {"machine": 0x7777, "bits": 32, "order": "big"}


def test_descriptors_byte_order_and_the_error_flag(boot):
    descriptor = CODE.to_bytes(4, "big") + (4).to_bytes(4, "big")
    source = "sys; set a, #0x4142; set b, #0x100; put [b]; set a, #1; set c, #4; sys; stop"
    machine, stdout, _ = boot(source, descriptor, toy_isa(), entry=DATA, flags=1, **TOY)
    assert (machine.pc, machine.registers["C"], machine.registers["D"]) == (CODE, DATA, 4)
    machine.run(1)
    assert (machine.registers["accumulator"], machine.registers["FLAGS"]) == (9, 0b0101)
    with pytest.raises(GuestError, match=r"raised Halt\(\)"):
        machine.run()
    assert (machine.registers["A"], machine.registers["FLAGS"], stdout.getvalue()) == (4, 0b0001, b"\0\0AB")


def test_a_host_supplies_externs():
    machine = Machine(toy_isa(), host=SimpleNamespace(read_sensor=lambda number: 100 + number))
    assert machine.execute("sense c").register_writes == {"A": 102}
    with pytest.raises(MissingHostFunction, match=r"read_sensor : .*bits\(2\).* -> bits\(32\)"):
        Machine(toy_isa()).execute("sense c")


@pytest.mark.parametrize(
    ("header", "message"),
    [
        ({"machine": 62}, "is for 64-bit little-endian x64, and not for riscv64"),
        ({"bits": 32}, "is for 32-bit"),
        ({"order": "big"}, "big-endian"),
        ({"kind": 1}, "not an executable"),
    ],
)
def test_foreign_files(boot, header, message):
    with pytest.raises(ElfError, match=message):
        boot("nop", **header)


def test_damaged_files(tmp_path):
    whole, path, machine = elf_file({CODE: bytes(8)}, symbols={"start": CODE}), tmp_path / "a", Machine(ISA)
    with pytest.raises(ElfError, match="No such file"):
        machine.load(path)
    for length in range(0, len(whole), 7):
        path.write_bytes(whole[:length])
        with pytest.raises(ElfError, match="is truncated" if length > 3 else "is not an ELF file"):
            machine.load(path)
    rng, loaded = random.Random(0), 0
    for _ in range(60):
        damaged = bytearray(whole)
        damaged[rng.randrange(len(whole))] = rng.randrange(256)
        path.write_bytes(damaged)
        with suppress(ElfError):
            machine.load(path)
            loaded += 1
    assert 0 < loaded < 60
