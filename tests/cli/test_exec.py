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
