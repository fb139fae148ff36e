"""The Power spec. Encodings are GNU as's, and results are worked out from the manual."""

import io
import random
import shutil
import subprocess
from pathlib import Path

import pytest

from sail_isa import power
from sailrt import AssemblyError, DecodeError, Machine, Raised
from sailrt.effects import Choose, ReadMem, ReadReg, RecalculateFootprint, WriteEA, WriteMemValue, WriteReg

ISA = power.ISA
ONES = 2**64 - 1
TOP = 2**63
SO, OV, CA = 1 << 31, 1 << 30, 1 << 29
LT, GT, EQ = 8 << 28, 4 << 28, 2 << 28

PRINTED = {
    "b -16": 0x4BFFFFF0,
    "bla 4096": 0x48001003,
    "beq 16": 0x41820010,
    "bne+ cr7, -8": 0x40FEFFF8,
    "bdnz -32": 0x4200FFE0,
    "bdzf 4*cr1+gt, 8": 0x40450008,
    "bc 20, 4*cr7+so, 4": 0x429F0004,
    "blr": 0x4E800020,
    "bgelr cr2": 0x4C880020,
    "bctrl": 0x4E800421,
    "bnectr": 0x4C820420,
    "sc": 0x44000002,
    "crclr 4*cr1+eq": 0x4CC63182,
    "cror eq, lt, gt": 0x4C400B82,
    "mcrf cr1, cr7": 0x4C9C0000,
    "lbzu r3, -1(r4)": 0x8C64FFFF,
    "lha r3, 2(0)": 0xA8600002,
    "lwa r3, -4(r1)": 0xE861FFFE,
    "ldu r3, 8(r1)": 0xE8610009,
    "lwzx r3, 0, r4": 0x7C60202E,
    "lwaux r3, r4, r5": 0x7C642AEA,
    "stdu r1, -112(r1)": 0xF821FF91,
    "sthx r3, r4, r5": 0x7C642B2E,
    "ldbrx r3, r4, r5": 0x7C642C28,
    "stmw r29, -12(r1)": 0xBFA1FFF4,
    "lswi r5, r3, 32": 0x7CA304AA,
    "stswx r5, r3, r4": 0x7CA3252A,
    "li r3, -1": 0x3860FFFF,
    "lis r3, -4680": 0x3C60EDB8,
    "addic. r3, r4, 1": 0x34640001,
    "subfeo. r3, r4, r5": 0x7C642D11,
    "nego r3, r4": 0x7C6404D0,
    "mulhwu. r3, r4, r5": 0x7C642817,
    "divdeuo r3, r4, r5": 0x7C642F12,
    "cmpw r1, r2": 0x7C011000,
    "cmpldi cr7, r3, 65535": 0x2BA3FFFF,
    "trap": 0x7FE00008,
    "tdlgti r3, 5": 0x08230005,
    "iseleq r3, 0, r5": 0x7C60289E,
    "nop": 0x60000000,
    "andis. r3, r4, 32768": 0x74838000,
    "mr. r3, r4": 0x7C832379,
    "not r3, r4": 0x7C8320F8,
    "popcntw r3, r4": 0x7C8302F4,
    "slwi r3, r4, 2": 0x5483103A,
    "srwi r3, r4, 31": 0x54830FFE,
    "rlwimi r3, r4, 8, 16, 23": 0x5083442E,
    "sldi r3, r4, 40": 0x788345C6,
    "srdi r3, r4, 1": 0x7883F842,
    "clrldi r3, r4, 32": 0x78830020,
    "rldic r3, r4, 33, 2": 0x7883088A,
    "rotld r3, r4, r5": 0x78832810,
    "sradi. r3, r4, 63": 0x7C83FE77,
    "mflr r0": 0x7C0802A6,
    "mtxer r3": 0x7C6103A6,
    "mtocrf 8, r12": 0x7D908120,
    "mfcr r3": 0x7C600026,
    "sync": 0x7C0004AC,
    "lwsync": 0x7C2004AC,
    "eieio": 0x7C0006AC,
    "isync": 0x4C00012C,
    "ldarx r3, 0, r4, 1": 0x7C6020A9,
    "stwcx. r3, r4, r5": 0x7C64292D,
}
ONLY_READ = {
    "hwsync": 0x7C0004AC,
    "sync 1": 0x7C2004AC,
    "add 3,4,5": 0x7C642A14,
    "sub r3,r4,r5": 0x7C652050,
    "subi r3,r4,32768": 0x38648000,
    "la r3,8(sp)": 0x38610008,
    "lis r3,0xedb8": 0x3C60EDB8,
    "cmp 7,1,r3,r4": 0x7FA32000,
    "cmpwi cr0,r3,0": 0x2C030000,
    "bt 30,.+8": 0x419E0008,
    "bnl cr1,.-4": 0x4084FFFC,
    "bclr 12,2,1": 0x4D820820,
    "mtspr 9,r3": 0x7C6903A6,
    "extrdi r3,r4,8,16": 0x7883C620,
    "insrwi r3,r4,8,16": 0x5083442E,
    "clrlslwi r3,r4,16,2": 0x548313BA,
    "rotrwi r3,r4,8": 0x5483C03E,
}


def instruction(text):
    return ISA.decode(ISA.assemble(text))


def run(text, memory=b"", **registers):
    machine = Machine(ISA)
    machine.memory.write(0x1000, memory)
    for name, value in registers.items():
        machine.registers[name] = value
    for line in text.split("; "):
        machine.execute(instruction(line))
    return machine


def effects(text, **registers):
    """All that an instruction asks for, and how it ends. Memory and other registers hold zero."""
    outcome, seen = ISA.start(instruction(text)), []
    while not outcome.done:
        seen.append(effect := outcome.effect)
        match effect:
            case ReadReg(register, bits):
                high, low = bits or (63, 0)
                answer = registers.get(register.name, 0) >> low & (2 << high - low) - 1
            case _:
                answer = {ReadMem: 0, Choose: 0, WriteMemValue: True}.get(type(effect))
        outcome = outcome.resume(answer)
    return [*seen, outcome.effect]


def outline(text, **registers):
    words = {
        ReadMem: "load",
        WriteEA: "announce",
        WriteMemValue: "store",
        RecalculateFootprint: "recalculate",
    }
    steps = []
    for effect in effects(text, **registers):
        if isinstance(effect, ReadReg | WriteReg):
            bits = "[{}:{}]".format(*effect.bits) if effect.bits else ""
            steps.append(effect.register.name + bits + ("=" if isinstance(effect, WriteReg) else ""))
        elif type(effect) in words:
            steps.append(words[type(effect)])
    return " ".join(steps)


@pytest.mark.parametrize(("text", "opcode"), PRINTED.items())
def test_assembles_and_prints(text, opcode):
    assert ISA.assemble(text) == opcode
    assert ISA.disassemble(ISA.decode(opcode)) == text


@pytest.mark.parametrize(("text", "opcode"), [*ONLY_READ.items(), ("LWZ r1,4,r2", 0x80220004)])
def test_reads_other_spellings(text, opcode):
    assert ISA.assemble(text) == opcode


@pytest.mark.parametrize(
    "text",
    [
        "ld r3, 2(r4)",
        "lwau r3, 0(r4)",
        "li r32, 0",
        "li r3, 32768",
        "b 2",
        "slwi r3, r4, 32",
        "stwcx r3, 0, r4",
    ],
)
def test_refuses_what_has_no_encoding(text):
    with pytest.raises(AssemblyError):
        ISA.assemble(text)


def test_random_opcodes_survive_a_round_trip():
    rng, decoded = random.Random(0), 0
    for _ in range(3000):
        opcode = rng.choice([rng.randrange(64), 19, 30, 31]) << 26 | rng.getrandbits(26)
        try:
            text = ISA.disassemble(ISA.decode(opcode))
        except DecodeError:
            continue
        decoded += 1
        assert ISA.assemble(text) == opcode, text
    assert decoded > 800


@pytest.mark.parametrize(
    ("text", "before", "after"),
    [
        ("addi r3, 0, -2", {"r0": 9}, {"r3": ONES - 1}),
        ("addo. r3, r4, r5", {"r4": TOP - 1, "r5": 1}, {"r3": TOP, "XER": SO | OV, "CR": LT | 1 << 28}),
        ("addo r3, r4, r5", {"XER": SO | OV}, {"XER": SO}),
        ("addc r3, r4, r4; addze r5, r5", {"r4": TOP}, {"r3": 0, "r5": 1, "XER": 0}),
        ("subfc r3, r4, r5", {"r4": 5, "r5": 5}, {"r3": 0, "XER": CA}),
        ("subfe r3, r3, r3", {}, {"r3": ONES}),
        ("nego r3, r4", {"r4": TOP}, {"r3": TOP, "XER": SO | OV}),
        ("mullwo r3, r4, r4", {"r4": 0xFFFF0000}, {"r3": 1 << 32, "XER": SO | OV}),
        ("mulhd r3, r4, r5; mulhdu r6, r4, r5", {"r4": ONES, "r5": 2}, {"r3": ONES, "r6": 1}),
        ("divd r3, r4, r5", {"r4": ONES - 6, "r5": 2}, {"r3": ONES - 2}),
        ("divdo r3, r4, r5", {"r4": TOP, "r5": ONES}, {"XER": SO | OV}),
        ("divdeu r3, r4, r5", {"r4": 1, "r5": 2}, {"r3": TOP}),
        ("cmpw r3, r4; cmpld cr1, r3, r4", {"r3": 0x80000000}, {"CR": LT | GT >> 4}),
        ("andi. r3, r4, 1", {"r4": 2}, {"CR": EQ}),
        ("rlwinm r3, r4, 4, 28, 3", {"r4": 0x12345678}, {"r3": 0x2345678120000001}),
        ("insrdi r3, r4, 8, 8", {"r3": ONES, "r4": 0x12}, {"r3": 0xFF12FFFFFFFFFFFF}),
        ("slw r3, r4, r5; sld r6, r4, r5", {"r4": 1, "r5": 32}, {"r3": 0, "r6": 1 << 32}),
        ("srawi r3, r4, 1", {"r4": 0xFFFFFFFD}, {"r3": ONES - 1, "XER": CA}),
        ("srad r3, r4, r5", {"r4": TOP, "r5": 64}, {"r3": ONES, "XER": CA}),
        ("popcntb r3, r4; prtyd r5, r3", {"r4": 0xFF0007}, {"r3": 0x080003, "r5": 1}),
        ("cmpb r3, r4, r5", {"r4": 0x1234, "r5": 0x1235}, {"r3": ONES - 0xFF}),
        ("bpermd r3, r4, r5", {"r4": 0x003F404040404001, "r5": TOP | 1}, {"r3": 0xC0}),
        ("mtcrf 0x81, r3; crnot gt, gt", {"r3": ONES}, {"CR": 0xB000000F}),
        ("bdnz 64", {"CIA": 0x100, "CTR": 2}, {"CIA": 0x140, "CTR": 1}),
        ("bdnz 64", {"CIA": 0x100, "CTR": 1}, {"CIA": 0x104, "CTR": 0}),
        ("blrl", {"CIA": 0x100, "LR": 0x203}, {"CIA": 0x200, "LR": 0x104}),
        ("lhau r3, 2(r4)", {"r4": 0x1000}, {"r3": ONES - 0x6655, "r4": 0x1002}),
        ("lwbrx r3, 0, r4", {"r4": 0x1000}, {"r3": 0xAA992211}),
        ("lmw r30, 0(r4)", {"r4": 0x1000}, {"r30": 0x112299AA, "r31": 0x33445566}),
        ("lswx r31, 0, r4", {"r4": 0x1000, "XER": 4}, {"r31": 0x112299AA}),
        ("lswi r31, r4, 5", {"r4": 0x1000, "r0": ONES}, {"r31": 0x112299AA, "r0": 0x33000000}),
        ("stswi r5, r4, 5; ld r3, 0(r4)", {"r4": 0x1000, "r5": 7, "r6": ONES}, {"r3": 0x7FF445566}),
        ("stdu r4, 8(r4); ld r3, 0(r4)", {"r4": 0x1000}, {"r3": 0x1000, "r4": 0x1008}),
        ("lwarx r3, 0, r4; stwcx. r5, 0, r4; lwz r3, 0(r4)", {"r4": 0x1000, "r5": 7}, {"r3": 7, "CR": EQ}),
        ("stwcx. r5, 0, r4; lwz r3, 0(r4)", {"r4": 0x1000, "CR": EQ}, {"r3": 0x112299AA, "CR": 0}),
    ],
)
def test_results(text, before, after):
    machine = run(text, bytes.fromhex("112299AA33445566"), **before)
    assert {name: machine.registers[name] for name in after} == after


@pytest.mark.parametrize(
    ("text", "steps"),
    [
        ("stdx r3, r4, r5", "r4 r5 announce r3 store"),
        ("stdu r3, 8(r4)", "r4 announce r4= r3 store"),
        ("ldu r3, 8(r4)", "r4 r4= load r3="),
        ("cmpd cr7, r3, r4", "r3 r4 XER[31:31] CR[3:0]="),
        ("adde r3, r4, r5", "r4 r5 XER[29:29] XER[29:29]= r3="),
        ("crand lt, gt, eq", "CR[30:30] CR[29:29] CR[31:31]="),
        ("lswx r5, r3, r4", "XER[6:0] recalculate r3 r4 load r5= r6="),
        ("stswx r5, r3, r4", "XER[6:0] recalculate r3 r4 announce r5 r6 store"),
    ],
)
def test_order_and_extent_of_effects(text, steps):
    assert outline(text, XER=5) == steps


@pytest.mark.parametrize(
    ("text", "widths"),
    [
        ("divd r3, r4, r4", []),
        ("divd r3, r4, r5", [64]),
        ("mulhw r3, r4, r4", [32]),
        ("divw. r3, r4, r4", [32, 3]),
    ],
)
def test_open_results_are_undefined(text, widths):
    assert [effect.width for effect in effects(text, r4=1) if isinstance(effect, Choose)] == widths


@pytest.mark.parametrize(
    ("text", "exception"),
    [
        ("lwzu r3, 0(r3)", "InvalidForm"),
        ("stwux r3, 0, r4", "InvalidForm"),
        ("lmw r3, 0(r4)", "InvalidForm"),
        ("lswx r3, r4, r5", "InvalidForm"),
        ("bcctr 16, 0", "InvalidForm"),
        ("lwarx r3, 0, r4", "Alignment"),
        ("twlgti r4, 1", "Trap"),
    ],
)
def test_exceptions_come_before_any_change(text, exception):
    *before, end = effects(text, r4=2, XER=5)
    assert isinstance(end, Raised)
    assert type(end.exception).__name__ == exception
    assert not any(isinstance(effect, WriteReg | WriteMemValue) for effect in before)


COMPILERS = {
    "gcc": ["powerpc64-linux-gnu-gcc"],
    "clang": ["clang", "--target=powerpc64-linux-gnu", "-fuse-ld=lld", "-mabi=elfv2", "-mcpu=power8"],
}


@pytest.mark.parametrize(
    ("compiler", "level"), [("gcc", "-O0"), ("gcc", "-O2"), ("clang", "-O1"), ("clang", "-O3")]
)
def test_compiled_programs_print_what_qemu_prints(compiler, level, tmp_path):
    needed = [COMPILERS[compiler][0], "qemu-ppc64", *(["ld.lld"] if compiler == "clang" else [])]
    if not all(map(shutil.which, needed)):
        pytest.skip(f"needs {', '.join(needed)}")
    source, program = Path(__file__).with_name("programs") / "power_integers.c", tmp_path / "program"
    flags = [level, "-ffreestanding", "-nostdlib", "-static", "-mno-altivec", "-mno-vsx", "-msoft-float"]
    libraries = ["-lgcc"] if compiler == "gcc" else []
    subprocess.run([*COMPILERS[compiler], *flags, source, *libraries, "-o", program], check=True)
    expected = subprocess.check_output(["qemu-ppc64", program])
    assert expected.count(b"\n") == 10
    machine = Machine(ISA, stdout=(output := io.BytesIO()))
    machine.load(program)
    machine.run()
    assert output.getvalue() == expected
