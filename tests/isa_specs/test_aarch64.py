"""The AArch64 spec. Its arithmetic is checked at large in tests/difftest."""

import io
import random
import shutil
import subprocess
from pathlib import Path

import pytest

from sail_isa import aarch64
from sailrt import AssemblyError, DecodeError, GuestError, Machine
from sailrt.effects import Barrier, ReadMem, ReadReg, WriteReg

ISA = aarch64.ISA
ONES = 2**64 - 1

# The opcodes are those that GNU as gives.
PRINTED = {
    "add x0, sp, #0xa, lsl #12": 0x91402BE0,
    "mov sp, x0": 0x9100001F,
    "cmp w1, #9": 0x7100243F,
    "add x0, sp, x1, lsl #2": 0x8B216BE0,
    "add x5, x4, w2, sxtw": 0x8B22C085,
    "neg x0, x1, asr #33": 0xCB8187E0,
    "ngcs w0, w1": 0x7A0103E0,
    "mov w0, #-1": 0x12800000,
    "mov x0, #-0xff00ff00ff0100": 0xB2089FE0,
    "movz x0, #0, lsl #16": 0xD2A00000,
    "movk x0, #0x32, lsl #48": 0xF2E00640,
    "adr x0, #-0x14": 0x10FFFF60,
    "tst w0, #0x1e": 0x721F0C1F,
    "and sp, x1, #0xfffffffffffffff0": 0x927CEC3F,
    "mvn x0, x1, ror #12": 0xAAE133E0,
    "lsl x0, x1, #0xc": 0xD374CC20,
    "asr w0, w1, #0": 0x13007C20,
    "sbfiz x0, x1, #3, #0xd": 0x937D3020,
    "bfc w0, #4, #2": 0x331C07E0,
    "bfxil x0, x1, #2, #0xd": 0xB3423820,
    "sxtb x0, w1": 0x93401C20,
    "ror x0, x1, #0xd": 0x93C13420,
    "lsr w0, w1, w2": 0x1AC22420,
    "rev32 x0, x1": 0xDAC00820,
    "cls w3, w4": 0x5AC01483,
    "crc32cx w0, w1, x2": 0x9AC25C20,
    "umnegl x0, w1, w2": 0x9BA2FC20,
    "msub x0, x1, x2, x3": 0x9B028C20,
    "smulh x0, x1, x2": 0x9B427C20,
    "sdiv w0, w1, w2": 0x1AC20C20,
    "csetm x0, lo": 0xDA9F23E0,
    "cinc x0, x1, eq": 0x9A811420,
    "ccmp x0, #0xc, #4, ne": 0xFA4C1804,
    "bl #-8": 0x97FFFFFE,
    "b.hs #0x28": 0x54000142,
    "tbnz x0, #0x21, #0x10": 0xB7080080,
    "cbz w1, #8": 0x34000041,
    "ret": 0xD65F03C0,
    "ldr x0, [x1, #0x10]": 0xF9400820,
    "ldrsh w0, [x1], #-2": 0x78DFE420,
    "strb w0, [sp, #1]!": 0x38001FE0,
    "ldur x0, [x1, #-9]": 0xF85F7020,
    "ldtrsw x0, [x1]": 0xB8800820,
    "ldr w4, [x1, w3, sxtw]": 0xB863C824,
    "ldrb w0, [x1, x2, lsl #0]": 0x38627820,
    "ldrsw x0, #0x10": 0x98000080,
    "stp x29, x30, [sp, #-0x10]!": 0xA9BF7BFD,
    "ldpsw x0, x1, [x2], #-4": 0x68FF8440,
    "prfm pstl2strm, [x0, #8]": 0xF9800413,
    "ldarb w0, [x2]": 0x08DFFC40,
    "ldapr x0, [x1]": 0xF8BFC020,
    "ldapursh x0, [x1, #-2]": 0x599FE020,
    "stlur x1, [x0, #8]": 0xD9008001,
    "ldiapp x0, x1, [x2], #16": 0xD9410840,
    "stilp w0, w1, [x2]": 0x99011840,
    "abs w0, w1": 0x5AC02020,
    "stlxr w5, x4, [x2]": 0xC805FC44,
    "ldaxp w0, w1, [x2]": 0x887F8440,
    "staddlb w0, [x1]": 0x3860003F,
    "ldumaxal x0, xzr, [x1]": 0xF8E0603F,
    "swpah w4, w0, [x1]": 0x78A48020,
    "casa wzr, w4, [x3]": 0x88FF7C64,
    "caspl x0, x1, x2, x3, [x4]": 0x4820FC82,
    "dmb ishld": 0xD50339BF,
    "dsb sy": 0xD5033F9F,
    "isb": 0xD5033FDF,
    "clrex": 0xD5033F5F,
    "nop": 0xD503201F,
    "svc #0": 0xD4000001,
    "mrs x0, nzcv": 0xD53B4200,
    "msr tpidr_el0, x1": 0xD51BD041,
}
ONLY_READ = {
    "LDR W4,[X5,W3,SXTW]": 0xB863C8A4,
    "B.CS .+8": 0x54000042,
    "bne -4": 0x54FFFFE1,
    "add x0, x1, #-4": 0xD1001020,
    "cmp w0, #-1": 0x3100041F,
    "sub sp, sp, 4096": 0xD14007FF,
    "ldr x0, [x1, #-8]": 0xF85F8020,
    "ldr w0, [x1, #2]": 0xB8402020,
    "ldr x0, [x1, x2, lsl #0]": 0xF8626820,
    "mov w0, #0xffffffff": 0x12800000,
    "mov x0, #0x5555555555555555": 0xB200F3E0,
    "bic w0, w1, #0xf": 0x121C6C20,
    "ubfm x0, x1, #4, #3": 0xD3440C20,
    "lslv w0, w1, w2": 0x1AC22020,
    "mov fp, lr": 0xAA1E03FD,
    "hint #34": 0xD503245F,
}


def machine_with(**registers):
    machine = Machine(ISA)
    for name, value in registers.items():
        machine.registers[name] = value
    return machine


def outline(effects):
    def word(effect):
        if not isinstance(effect, ReadReg | WriteReg):
            return type(effect).__name__
        partly = effect.bits and effect.bits != (effect.register.width - 1, 0)
        part = f"[{effect.bits[0]}:{effect.bits[1]}]" if partly else ""
        return effect.register.name + part + "=" * isinstance(effect, WriteReg)

    return " ".join(map(word, effects))


@pytest.mark.parametrize(("text", "opcode"), PRINTED.items())
def test_assembles_and_prints(text, opcode):
    assert (ISA.assemble(text), ISA.disassemble(opcode)) == (opcode, text)


@pytest.mark.parametrize(("text", "opcode"), ONLY_READ.items())
def test_reads_other_spellings(text, opcode):
    assert ISA.assemble(text) == opcode


@pytest.mark.parametrize(
    ("text", "culprit"),
    [
        ("add x0, x1, #4097", "4097"),
        ("lsl w0, w1, #32", "32"),
        ("and x0, x1, #5", "5"),
        ("ldr x0, [x1, #257]", "257"),
        ("b #6", "6"),
        ("add x0, x31, x1", "x31"),
        ("add x0, x1, w2", "w2"),
        ("ldr x0, [xzr]", "xzr"),
        ("fadd d0, d1, d2", "fadd"),
    ],
)
def test_points_at_what_has_no_encoding(text, culprit):
    with pytest.raises(AssemblyError) as caught:
        ISA.assemble(text)
    assert caught.value.text[caught.value.start : caught.value.end] == culprit


def test_every_bit_mask_has_its_encoding():
    masks = {}
    for field in range(1 << 13):
        try:
            masks.setdefault(ISA.decode(0x92000000 | field << 10), field)
        except DecodeError:
            continue
    assert len(masks) == sum(size * (size - 1) for size in (2, 4, 8, 16, 32, 64))
    for instruction, field in random.Random(0).sample(list(masks.items()), 500):
        assert ISA.encode(instruction) == 0x92000000 | field << 10


@pytest.mark.parametrize(
    ("text", "before", "after"),
    [
        ("adds w0, w1, w2", {"X1": 0x7FFFFFFF, "X2": 1}, {"X0": 0x80000000, "NZCV": 0b1001}),
        ("cmp x1, x1", {"X1": 5}, {"NZCV": 0b0110}),
        ("sbc x0, x1, x2", {"X1": 5, "X2": 5}, {"X0": ONES}),
        ("add wsp, w1, #1", {"X1": ONES - 1}, {"SP": 0xFFFFFFFF}),
        ("sdiv x0, x1, x2", {"X1": 2**63, "X2": ONES}, {"X0": 2**63}),
        ("udiv w0, w1, wzr", {"X0": 9, "X1": 5}, {"X0": 0}),
        ("sbfx x0, x1, #4, #4", {"X1": 0x90}, {"X0": ONES - 6}),
        ("rev16 w0, w1", {"X1": 0x11223344}, {"X0": 0x22114433}),
        ("crc32b w0, w1, w2", {"X1": 0xFFFFFFFF, "X2": ord("a")}, {"X0": 0xE8B7BE43 ^ 0xFFFFFFFF}),
        ("ccmp x1, #1, #5, eq", {}, {"NZCV": 5}),
        ("blr x30", {"X30": 0x40}, {"X30": 4, "PC": 0x40}),
    ],
)
def test_results(text, before, after):
    machine = machine_with(**before)
    machine.execute(text)
    assert {name: machine.registers[name] for name in after} == after


@pytest.mark.parametrize(
    ("text", "steps"),
    [
        ("str w0, [x1, x2]", "X1 X2 WriteEA X0[31:0] WriteMemValue"),
        ("strb w0, [x1], #1", "X1 WriteEA X1= X0[7:0] WriteMemValue"),
        ("ldp x0, x2, [sp], #16", "SP SP= ReadMem X0= X2="),
        ("ldadd x0, x2, [x1]", "X1 WriteEA X0 ReadMem WriteMemValue X2="),
        ("add xzr, xzr, xzr", ""),
        ("b.ne #8", "NZCV[2:2] PC nextPC="),
        ("csel x0, x1, x2, hi", "NZCV[1:1] NZCV[2:2] X2 X0="),
        ("blr x1", "PC X30= X1 nextPC="),
    ],
)
def test_order_and_extent_of_effects(text, steps):
    assert outline(machine_with().execute(text)) == steps


def test_a_store_exclusive_gives_its_status_first_and_needs_a_reservation():
    machine = machine_with(X1=0x100, X2=7)
    machine.execute("ldxr x0, [x1]")
    assert outline(machine.execute("stxr w3, x2, [x1]")) == "ExclusiveResult X3= X1 WriteEA X2 WriteMemValue"
    assert (machine.registers["X3"], machine.memory.load(0x100, 8)) == (0, 7)
    for lines in [], ["ldxr x0, [x1]", "clrex"]:
        for line in [*lines, "stxr w3, x1, [x1]"]:
            machine.execute(line)
        assert (machine.registers["X3"], machine.memory.load(0x100, 8)) == (1, 7)


def test_a_failed_compare_and_swap_writes_nothing():
    machine = machine_with(X0=1, X2=7)
    assert (machine.execute("cas x0, x2, [x1]").memory_writes, machine.registers["X0"]) == ([], 0)
    assert [write.value for write in machine.execute("cas x0, x2, [x1]").memory_writes] == [7]


@pytest.mark.parametrize(
    ("text", "properties"),
    [
        ("ldar w0, [x1]", {"acquire", "rcsc"}),
        ("ldapr w0, [x1]", {"acquire"}),
        ("ldapur w0, [x1]", {"acquire"}),
        ("swpa w0, w2, [x1]", {"atomic", "acquire", "rcsc"}),
        ("swpa w0, wzr, [x1]", {"atomic", "no_return"}),
        ("casa wzr, w0, [x1]", {"atomic", "no_return"}),
    ],
)
def test_kinds_of_read(text, properties):
    (read,) = (effect for effect in machine_with().execute(text) if isinstance(effect, ReadMem))
    assert ISA.access(read.kind) == properties


@pytest.mark.parametrize("mnemonic", ["dmb", "dsb"])
@pytest.mark.parametrize(
    "option", ["sy", "st", "ld", "ish", "ishst", "ishld", "osh", "oshst", "oshld", "nsh", "nshst", "nshld"]
)
def test_each_barrier_has_its_own_set(mnemonic, option):
    (effect,) = machine_with().execute(f"{mnemonic} {option}")
    assert isinstance(effect, Barrier)
    assert ISA.barrier(effect.kind).sets == (f"{mnemonic}.{option}".upper(),)


@pytest.mark.parametrize(
    ("text", "exception"),
    [
        ("ldr x1, [x1], #8", "Unpredictable()"),
        ("ldp x0, x0, [x1]", "Unpredictable()"),
        ("stxr w1, x0, [x1]", "Unpredictable()"),
        ("ldar x0, [x1]", "AlignmentFault(4)"),
        ("brk #3", "Breakpoint(3)"),
    ],
)
def test_exceptions_come_before_any_change(text, exception):
    with pytest.raises(GuestError) as caught:
        machine_with(X1=4).execute(text)
    assert (repr(caught.value.exception), caught.value.step.register_writes) == (exception, {})


COMPILERS = {
    "gcc": ["aarch64-linux-gnu-gcc"],
    "clang": ["clang", "--target=aarch64-linux-gnu", "-fuse-ld=lld"],
}


@pytest.mark.parametrize("compiler", COMPILERS)
@pytest.mark.parametrize(
    ("level", "architecture"),
    [("-O0", "armv8-a"), ("-O1", "armv8.3-a"), ("-O2", "armv8-a"), ("-O3", "armv8.3-a"), ("-Os", "armv8-a")],
)
def test_compiled_programs_print_what_qemu_prints(compiler, level, architecture, tmp_path):
    needed = [COMPILERS[compiler][0], "qemu-aarch64", *(["ld.lld"] if compiler == "clang" else [])]
    if not all(map(shutil.which, needed)):
        pytest.skip(f"needs {', '.join(needed)}")
    source, program = Path(__file__).with_name("programs") / "aarch64_integers.c", tmp_path / "program"
    flags = [level, f"-march={architecture}", "-mgeneral-regs-only", "-mno-outline-atomics"]
    command = [*COMPILERS[compiler], *flags, "-ffreestanding", "-nostdlib", "-static", source, "-o", program]
    subprocess.run([*command, *(["-lgcc"] if compiler == "gcc" else [])], check=True)
    expected, printed = subprocess.check_output(["qemu-aarch64", program]), io.BytesIO()
    machine = Machine(ISA, stdout=printed)
    machine.load(program)
    assert expected.count(b"\n") == 8
    assert (machine.run(), printed.getvalue()) == (0, expected)
