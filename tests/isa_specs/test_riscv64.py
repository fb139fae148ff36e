import random
import shutil
import subprocess
from contextlib import suppress

import pytest

from sail_isa.riscv64 import ISA
from sailrt import Barrier, DecodeError, GuestError, Machine, ReadMem, ReadReg, WriteReg

MASK = (1 << 64) - 1
LOWEST = -(1 << 63)


def machine_with(**registers):
    machine = Machine(ISA, system_calls=False)
    machine.pc = 0x1000
    for name, value in registers.items():
        machine.registers[name] = value
    return machine


def sample_opcodes(count):
    """Random bits seldom decode, so they are mixed with the fixed fields of real instructions."""
    rng = random.Random(0)
    for _ in range(count):
        funct7 = rng.choice([0, 1, 0x20, rng.getrandbits(7)])
        opcode = rng.choice([rng.getrandbits(16), funct7 << 25 | rng.getrandbits(25) | 3])
        with suppress(DecodeError):
            yield opcode, ISA.decode(opcode)


def test_round_trips():
    mnemonics = set()
    for opcode, instruction in sample_opcodes(4000):
        text = ISA.disassemble(instruction)
        mnemonics.add(text.split()[0])
        assert ISA.encode(instruction) == ISA.assemble(text) == opcode, text
    assert len(mnemonics) > 90


ALIASES = """nop; li a0, -5; li a0, 0x12000; mv a0, a1; not a0, a1; neg a0, a1; negw a0, a1; sext.w a0, a1
zext.b a0, a1; seqz a0, a1; snez a0, a1; sltz a0, a1; sgtz a0, a1; sgt a0, a1, a2; sgtu a0, a1, a2; ret
jr a0; jalr a0; jalr a0, a1, 4; fence; fence r, rw; fence.tso; fence.i; ecall; ebreak; mret; wfi; unimp
csrr a0, mhartid; csrw mtvec, a0; csrs mie, a0; csrci mstatus, 8; lw fp, (sp); lr.d.aq a0, 0(a1)
fmv.s fa0, ft11; fneg.d fs2, fs11; fabs.s ft0, fa7; fgt.d a0, f1, f2; fge.s a0, f1, f2; fmv.x.s a0, f1
fscsr a0; fsrm a0, a1; frflags a0; fsrmi 3; fsflagsi a0, 5; fcvt.d.w f1, a0; fcvt.d.l f1, a0; fcvt.d.s f1, f2
fadd.d f1, f2, f3, dyn; fcvt.wu.d a0, f1, rtz; fsqrt.s f1, f2; fclass.d a0, f1; csrr a0, frm; flw f1, (a0)
frcsr a0"""


@pytest.mark.skipif(not shutil.which("riscv64-linux-gnu-as"), reason="needs the GNU assembler for RISC-V")
def test_the_gnu_assembler_agrees(tmp_path):
    def gnu_accepts(text):
        # It lacks Zalasr and modes for exact conversions,
        # refuses the hints of C, and takes an address for a branch target.
        name, *operands = text.replace(",", "").split()
        is_new = "reserved" in name or (name[0] in "ls" and name[2:3] == "." and name[:2] not in ("lr", "sc"))
        is_hint = name.startswith(("c.", "fence")) and not {"x0", "0"}.isdisjoint(operands)
        is_new |= name in ("fcvt.d.s", "fcvt.d.w", "fcvt.d.wu") and len(operands) == 3
        return not (is_new or is_hint or name.removeprefix("c.").startswith("b") or name in ("jal", "c.j"))

    lines = [*filter(gnu_accepts, (ISA.disassemble(each) for _, each in sample_opcodes(2000)))]
    lines += ALIASES.replace("\n", ";").split(";")
    source = (f".option {'rvc' if line.startswith('c.') else 'norvc'}\n{line}\n" for line in lines)
    (tmp_path / "a.s").write_text("".join(source))
    for command in ("as -march=rv64gc a.s", "objcopy -O binary a.out a.bin"):
        subprocess.run(f"riscv64-linux-gnu-{command}".split(), cwd=tmp_path, check=True)
    ours = b"".join(ISA.to_bytes(ISA.assemble(line)) for line in lines)
    assert (tmp_path / "a.bin").read_bytes()[: len(ours)] == ours


@pytest.mark.parametrize(
    ("text", "opcode"),
    [
        ("beq x1, x2, -4", 0xFE20_8EE3),
        ("bgtu x2, x1, 2048", 0x0020_E0E3),
        ("bnez a0, 8", 0x0005_1463),
        ("blez a0, 8", 0x00A0_5463),
        ("j -2", 0xFFFF_F06F),
        ("jal 2048", 0x0010_00EF),
        ("c.j -2", 0xBFFD),
        ("c.beqz a0, -256", 0xD101),
        ("lw.aq x5, 0(x6)", 0x3403_22AF),
        ("sd.rl x5, 0(x6)", 0x3A53_302F),
        ("amoor.w.aq.rl x1, x2, (x3)", 0x4621_A0AF),
    ],
)
def test_encodings(text, opcode):
    assert ISA.assemble(text) == opcode


@pytest.mark.parametrize(
    ("mnemonic", "a", "b", "result"),
    [
        ("sub", 1, 2, -1),
        ("slt", -1, 1, 1),
        ("sltu", -1, 1, 0),
        ("sra", -16, 66, -4),
        ("srl", -16, 60, 15),
        ("addw", 0x7FFF_FFFF, 1, -(1 << 31)),
        ("sllw", 1, 63, -(1 << 31)),
        ("srlw", -1, 1, 0x7FFF_FFFF),
        ("sraw", 0x8000_0000, 4, -(1 << 27)),
        ("mulh", -1, -1, 0),
        ("mulhsu", -1, -1, -1),
        ("mulhu", -1, -1, -2),
        ("mulw", 0x10000, 0x18000, -(1 << 31)),
        ("div", -7, 2, -3),
        ("rem", -7, 2, -1),
        ("div", LOWEST, -1, LOWEST),
        ("rem", LOWEST, -1, 0),
        ("divu", 7, 0, -1),
        ("remuw", 0x8000_0000, 1 << 32, -(1 << 31)),
    ],
)
def test_arithmetic(mnemonic, a, b, result):
    assert machine_with(a1=a, a2=b).execute(f"{mnemonic} a0, a1, a2").register_writes == {
        "x10": result & MASK
    }


@pytest.mark.parametrize(
    ("text", "pc", "ra"),
    [
        ("jalr ra, 4(ra)", 0x2004, 0x1004),
        ("c.jalr ra", 0x2000, 0x1002),
        ("bgez ra, -16", 0xFF0, 0x2001),
        ("bltu ra, ra, 16", 0x1004, 0x2001),
    ],
)
def test_control_flow(text, pc, ra):
    machine = machine_with(ra=0x2001)
    machine.execute(text)
    assert (machine.pc, machine.registers["ra"]) == (pc, ra)


def order_of_effects(machine, text):
    def name(effect):
        if isinstance(effect, ReadReg | WriteReg):
            return effect.register.name + ("=" if isinstance(effect, WriteReg) else "")
        return type(effect).__name__

    return " ".join(map(name, machine.execute(text)))


def test_addresses_are_announced_before_data_is_read():
    machine = machine_with()
    for text, order in [
        ("sw x7, 0(x6)", "x6 WriteEA x7 WriteMemValue"),
        ("sd.rl x7, (x6)", "x6 WriteEA x7 WriteMemValue"),
        ("amoadd.w x5, x7, (x6)", "x6 WriteEA x7 ReadMem WriteMemValue x5="),
        ("sc.w x5, x7, (x6)", "ExclusiveResult x5="),
        ("lr.w x0, (x6)", "x6 ReadMem"),
        ("sc.w x5, x7, (x6)", "ExclusiveResult x6 WriteEA x7 WriteMemValue x5="),
        ("add x0, x0, x0", ""),
    ]:
        assert order_of_effects(machine, text) == order


def test_a_store_conditional_needs_its_own_reservation():
    machine = machine_with(a1=0x100, a2=0x108, a3=7)
    statuses = []
    for text in (
        "lr.d x0, (a1)",
        "sc.d a0, a3, (a2)",
        "sc.d a0, a3, (a1)",
        "lr.d x0, (a1)",
        "sc.d a0, a3, (a1)",
    ):
        statuses += machine.execute(text).register_writes.values()
    assert (statuses, machine.memory.load(0x100, 16)) == ([1, 1, 0], 7)


@pytest.mark.parametrize(("mnemonic", "stored"), [("amomin", 0xFFFF_FFFE), ("amominu", 5), ("amoadd", 3)])
def test_atomics(mnemonic, stored):
    machine = machine_with(a1=0x100, a2=5)
    machine.memory.store(0x100, 4, 0xFFFF_FFFE)
    machine.execute(f"{mnemonic}.w a0, a2, (a1)")
    assert (machine.registers["a0"], machine.memory.load(0x100, 8)) == (-2 & MASK, stored)


def test_the_manifest_gives_kinds_their_meaning():
    def kind(text, effect_type):
        return next(effect.kind for effect in machine_with().execute(text) if isinstance(effect, effect_type))

    assert ISA.access(kind("lw.aq x1, (x2)", ReadMem)) == {"acquire"}
    assert ISA.access(kind("lr.w.aq x1, (x2)", ReadMem)) == {"acquire", "exclusive", "rcsc"}
    assert ISA.access(kind("amoor.w x1, x3, (x2)", ReadMem)) == {"atomic"}
    assert ISA.barrier(kind("fence.tso", Barrier)).orders == {"rr", "rw", "ww"}
    for before in ("r", "w", "rw"):
        for after in ("r", "w", "rw"):
            meaning = ISA.barrier(kind(f"fence {before}, {after}", Barrier))
            assert meaning.orders == {a + b for a in before for b in after}


@pytest.mark.parametrize(
    ("text", "cause", "value"),
    [
        ("ecall", 8, 0),
        ("c.ebreak", 3, 0x3000),
        ("csrr a0, mstatus", 2, 0),
        ("mret", 2, 0),
        ("lr.w a0, (a1)", 4, 2),
        ("amoor.d a0, a0, (a1)", 6, 2),
    ],
)
def test_user_mode_traps_to_machine_mode(text, cause, value):
    machine = machine_with(mtvec=0x2000, mepc=0x3000, a1=2)
    machine.execute("mret")
    machine.execute(text)
    state = [machine.registers[name] for name in ("PC", "mepc", "mcause", "mtval", "privilege")]
    assert state == [0x2000, 0x3000, cause, value, 3]


def test_csrs():
    machine = machine_with(a1=-1)
    assert machine.execute("csrrw a0, mepc, a1").register_writes == {"mepc": MASK - 1, "x10": 0}
    assert machine.execute("csrrci a0, mepc, 6").register_writes == {"mepc": MASK - 7, "x10": MASK - 1}
    assert machine.execute("csrr a0, mhartid").register_writes == {"x10": 0}
    with pytest.raises(GuestError, match="IllegalInstruction"):
        machine.execute("csrs mhartid, a0")


def test_an_undecodable_opcode_goes_to_the_handler():
    machine = machine_with(mtvec=0x2000)
    machine.step()
    assert (machine.pc, machine.registers["mcause"], machine.last_undecodable.address) == (0x2000, 2, 0x1000)
    with pytest.raises(GuestError, match="at 0x2000 is outside the spec"):
        machine.run()
