import io
import platform
import shutil
import subprocess
from pathlib import Path
from random import Random

import pytest

from sail_isa.x86_64 import ISA
from sailc.difftest import Case, DifftestError, run
from sailc.difftest.generation.values import of_any_size
from sailc.difftest.target.specimens import Specimens
from sailc.difftest.target.subject import Subject
from sailc.interpreter.exhaustive import Explorer
from sailrt import DecodeError, GuestError, Machine
from tests.support.command import sailc

on_x86 = pytest.mark.skipif(
    (platform.system(), platform.machine()) != ("Linux", "x86_64"), reason="needs Linux on x86-64"
)


@pytest.mark.parametrize(
    ("text", "code"),
    [
        ("movq %rbx, %rax", "48 89 d8"),
        ("addb %al, (%rax)", "00 00"),
        ("movb %ah, %cl", "88 e1"),
        ("movb %spl, %cl", "40 88 e1"),
        ("movl (%rsp), %eax", "8b 04 24"),
        ("movl (%r13), %eax", "41 8b 45 00"),
        ("movl 4096, %eax", "8b 04 25 00 10 00 00"),
        ("movw $-2, 256(, %r12, 8)", "66 42 c7 04 e5 00 01 00 00 fe ff"),
        ("leaq -8(%rip), %r9", "4c 8d 0d f8 ff ff ff"),
        ("movq %fs:40, %rax", "64 48 8b 04 25 28 00 00 00"),
        ("movq $-1, %rcx", "48 c7 c1 ff ff ff ff"),
        ("movabsq $4294967296, %rcx", "48 b9 00 00 00 00 01 00 00 00"),
        ("subl $128, %eax", "2d 80 00 00 00"),
        ("movzbl %sil, %eax", "40 0f b6 c6"),
        ("lock cmpxchgq %rdx, (%rdi)", "f0 48 0f b1 17"),
        ("jne 129", "75 7f"),
        ("jne 130", "0f 85 7c 00 00 00"),
        ("callq *%r11", "41 ff d3"),
        ("mfence", "0f ae f0"),
    ],
)
def test_text_and_bytes(text, code):
    assert ISA.to_bytes(ISA.assemble(text)).hex(" ") == code
    assert ISA.disassemble(bytes.fromhex(code)) == text


@pytest.mark.parametrize(
    "text",
    [
        "movb %ah, %sil",
        "movl (%rax, %rsp), %eax",
        "movq (%rax), (%rbx)",
        "movl %rax, %ebx",
        "addq $2147483648, %rax",
        "lock addl $1, %eax",
        "lock movl %eax, (%rbx)",
    ],
)
def test_what_has_no_encoding(text):
    assert ISA.try_assemble(text) is None


@pytest.mark.parametrize("code", ["48 89", "f0 01 c0", "67 8b 00", "66 0f ef c0", "66 " * 15 + "90"])
def test_what_is_not_decoded(code):
    with pytest.raises(DecodeError):
        ISA.decode(bytes.fromhex(code))


def test_a_listing_gives_the_shortest_opcode():
    line = "  401004:\t66 2e 0f 1f 84 00 00 \tcs nopw 0x0(%rax,%rax,1)   # padding"
    assert ISA.to_bytes(ISA.assemble(line)).hex(" ") == "66 0f 1f 04 00"
    assert ISA.disassemble(ISA.assemble("  401004:\te9 f7 ff ff ff \tjmp    401000 <_start>")) == "jmp -4"


def test_step_takes_bytes_in_the_order_of_memory():
    printed = sailc("step", "--isa", "x86_64", "48 81 c0 01 00 00 00").stdout
    assert printed.startswith("0x0: 48 81 c0 01 00 00 00  addq $1, %rax")
    assert printed.endswith("next: 0x7\n")


def test_code_outside_the_spec_is_shown():
    machine = Machine(ISA)
    machine.memory.write(0, bytes.fromhex("90 66 0f ef c0"))
    with pytest.raises(GuestError, match=r"66 0f ef c0 .* at 0x1 is outside the spec"):
        machine.run(2)


def test_footprints_are_those_of_the_exhaustive_interpreter():
    rng, specimens, explorer = Random(0), Specimens(ISA), Explorer(ISA)
    for forms in specimens.forms().values():
        for form in rng.sample(forms, min(2, len(forms))):
            instruction = ISA.decode(specimens.with_other_operands(rng, form, of_any_size))
            ours, theirs = ISA.footprint(instruction), explorer.footprint(instruction)
            for part in "kind", "reads", "writes", "address", "data", "branch", "successors":
                assert getattr(ours, part) == getattr(theirs, part), (ISA.disassemble(instruction), part)


@pytest.mark.parametrize("oracle", ["unicorn", pytest.param("hardware", marks=on_x86)])
def test_agrees_with(oracle):
    report = run(ISA, oracle, cases=500, seed=3)
    assert report.passed, str(report)
    assert report.compared > 450


@pytest.mark.parametrize("code", ["0f 05", "66 2e 48 0f 05", "0f 34", "f3 cd 80"])
def test_no_oracle_is_given_a_system_call_whatever_the_spec_takes_it_for(code):
    subject, nop = Subject(ISA), ISA.decode(b"\x90")
    barred = subject.exemptions(subject.facts.cannot_run, "hardware")
    assert subject.excuse(barred, Case(0, (bytes.fromhex(code),), {}), nop, None)


def test_hardware_of_another_architecture_is_refused(monkeypatch):
    monkeypatch.setattr(platform, "machine", lambda: "aarch64")
    with pytest.raises(DifftestError, match="this machine cannot run x86_64"):
        run(ISA, "hardware", cases=1)


@on_x86
@pytest.mark.parametrize(
    ("compiler", "level", "form"),
    [("gcc", "-O0", "direct"), ("gcc", "-O2", "eager"), ("clang", "-O2", "native")],
)
def test_compiled_programs_print_what_the_processor_prints(compiler, level, form, tmp_path):
    if not shutil.which(compiler):
        pytest.skip(f"needs {compiler}")
    source, program = Path(__file__).with_name("programs") / "x86_64_integers.c", tmp_path / "program"
    flags = [
        level,
        "-ffreestanding",
        "-nostdlib",
        "-static",
        "-mgeneral-regs-only",
        "-fno-stack-protector",
        "-w",
    ]
    subprocess.run([compiler, *flags, source, "-o", program], check=True)
    expected = subprocess.check_output([program])
    assert expected.count(b"\n") == 7
    machine = Machine(ISA, form=form, stdout=(output := io.BytesIO()))
    machine.load(program)
    machine.run()
    assert output.getvalue() == expected
