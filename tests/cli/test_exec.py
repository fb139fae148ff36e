import pytest

from sail_isa.riscv64 import ISA
from tests.support.command import ROOT, sailc
from tests.support.elf_files import CODE, DATA, elf_file, machine_code

HELLO = f"li a0, 1; li a1, {DATA}; li a2, 3; li a7, 64; ecall; li a7, 93; ecall"


@pytest.fixture
def program(tmp_path):
    def program(source, data=b"hi\n", **header):
        path = tmp_path / "guest.elf"
        path.write_bytes(elf_file({CODE: machine_code(ISA, source), DATA: data}, **header))
        return path

    return program


@pytest.mark.parametrize("form", ["native", "specialised", "direct", "monadic", "interpreter"])
def test_the_output_and_the_status_are_the_programs(program, form):
    assert sailc("exec", program(HELLO), "--form", form) == (3, "hi\n", "")


def test_trace_and_stats(program):
    status, stdout, stderr = sailc("exec", program(HELLO), "--isa", "riscv64", "--trace", "--stats")
    *trace, stats = stderr.splitlines()
    assert (status, stdout, len(trace)) == (3, "hi\n", 7)
    assert trace[0].split() == ["10000:", "00100513", "addi", "x10,", "x0,", "1", "x10=0x1"]
    assert stats.startswith("7 instructions")


def test_a_trace_names_a_trap_and_a_log_of_commits_leaves_it_out(program, tmp_path):
    start = f"auipc t0, 0; addi t0, t0, 16; csrw mtvec, t0; ebreak; lui t1, {DATA >> 12}"
    path = program(f"{start}; c.lw a0, 0(a0); fdiv.s f1, f0, f0; sh t1, 2(t1); li a7, 93; ecall")
    status, _, stderr = sailc("exec", path, "--trace", "--log-commits", log := tmp_path / "log")
    assert (status, "trap: breakpoint (cause 3, value 0x1000c)" in stderr) == (0, True)
    assert log.read_text().splitlines()[2:7] == [
        "core   0: 3 0x0000000000010008 (0x30529073) c773_mtvec 0x0000000000010010",
        "core   0: 3 0x0000000000010010 (0x00020337) x6  0x0000000000020000",
        "core   0: 3 0x0000000000010014 (0x4108) x10 0x0000000000000000 mem 0x0000000000000000",
        "core   0: 3 0x0000000000010016 (0x180070d3) f1  0xffffffff7fc00000 c768_mstatus 0x8000000200007800",
        "core   0: 3 0x000000000001001a (0x00631123) mem 0x0000000000020002 0x0000",
    ]


def test_a_signature(program, tmp_path):
    source, file = f"li t0, {DATA}; sb t0, 1(t0); li a7, 93; ecall", tmp_path / "signature"
    path = program(source, bytes(range(1, 13)), symbols={"begin_signature": DATA, "end_signature": DATA + 12})
    assert (sailc("exec", path, "--signature", file).status, file.read_text()) == (
        0,
        "04030001\n08070605\n0c0b0a09\n",
    )
    sailc("exec", path, "--signature", file, "--signature-granularity", 8)
    assert file.read_text() == "0807060504030001\n000000000c0b0a09\n"
    assert (sailc("exec", path, "--signature", file, "--limit", 1).status, file.read_text()) == (1, "")
    assert "no symbol `begin_signature`" in sailc("exec", program(source), "--signature", file).stderr


def test_on_bare_metal_a_call_is_a_trap(program):
    assert "raised EnvironmentCall" in sailc("exec", program(HELLO), "--bare-metal").stderr


@pytest.mark.parametrize("options", [[], ["--trace"]])
def test_the_limit(program, options):
    assert sailc("exec", program(HELLO), "--limit", 7, *options).status == 3
    status, _, stderr = sailc("exec", program(HELLO), "--limit", 6, *options)
    assert status == 1
    assert "stopped at 0x10018 by the limit of 6 instructions" in stderr


def test_a_failure_is_never_status_zero_and_names_what_was_undecodable(program):
    handler = f"auipc t0, 0; addi t0, t0, 20; csrw mtvec, t0; li t0, {DATA}; jr t0"
    path = program(f"{handler}; li t0, 513; sd t0, 256(x0)", b"\xff" * 4, symbols={"tohost": 256})
    status, _, stderr = sailc("exec", path)
    assert status == 1
    assert "failure 256\n  note: the instruction 0xffffffff at 0x20000 is outside the spec" in stderr


def test_booting(program, tmp_path):
    firmware, kernel = program("jal x0, 0x100", symbols={"tohost": 256}), tmp_path / "kernel"
    kernel.write_bytes(machine_code(ISA, "li t0, 85; sd t0, 256(x0)"))
    assert sailc("exec", firmware, "--kernel", kernel, "--kernel-address", CODE + 0x100).status == 42
    for options, message in [
        (["--dtb-address", 0], "`--dtb-address` needs `--dtb`"),
        (["quiet", "--kernel", kernel], "firmware takes no arguments"),
        (["--kernel", tmp_path / "absent"], "No such file"),
    ]:
        status, _, stderr = sailc("exec", firmware, *options)
        assert (status, message in stderr) == (1, True), stderr


def test_bad_input(program):
    for path, message in [
        (ROOT / "pyproject.toml", "is not an ELF file"),
        (ROOT / "absent.elf", "No such file"),
        (program("nop", machine=8), "is for 64-bit little-endian MIPS, and no bundled ISA is"),
    ]:
        status, _, stderr = sailc("exec", path)
        assert (status, message in stderr) == (1, True), stderr
    assert sailc("exec", program("nop"), "--limit", "-1").status == 2
