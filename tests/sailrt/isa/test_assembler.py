from pathlib import Path

import pytest

from sailrt import AssemblyError, Machine, ManifestError, load_isa
from sailrt.manifest import parse_manifest
from tests.support.isas import compiled

FOREIGN = Path(__file__).with_name("foreign")


@pytest.mark.parametrize(
    ("isa", "line", "opcode"),
    [
        ("riscv64", "add sp,sp,-16", 0xFF01_0113),
        ("riscv64", "   10230:\t1141                \tadd\tsp,sp,-16", 0x1141),
        ("riscv64", "10230: 7179 add sp,sp,-48", 0x7179),
        ("riscv64", "10230: 41 11        \taddi\tsp, sp, -16", 0x1141),
        ("riscv64", "10230: 852e mv a0,a1", 0x852E),
        ("riscv64", "10230: 757d lui a0,0xfffff", 0x757D),
        ("riscv64", "10230: e406 sd ra,8(sp)", 0xE406),
        ("riscv64", "10234: c119 beqz a0,1023a <main+0x16>", 0xC119),
        ("riscv64", "10234:\tbnez\ta0,0x10230", 0xFE05_1EE3),
        ("riscv64", "=> 0x10234 <f+4>:\tbnez\ta0,0x10230 <f<int, int>() const>", 0xFE05_1EE3),
        ("riscv64", "again: bnez a0, .-4", 0xFE05_1EE3),
        ("riscv64", "8: edc60613 add a2,a2,-292 # 80053000 <heap>", 0xEDC6_0613),
        ("riscv64", "csrw pmpaddr17, 3", 0x3C11_D073),
        ("riscv64", "li a0, 0xffffffff80000000", 0x8000_0537),
        ("riscv64", "amoswap.w.aq.rl x5,x6,0(x7)", 0x0E63_A2AF),
        ("riscv64", ".4byte 0xc58533", 0x00C5_8533),
        ("aarch64", "  4002a0:\t90000590 \tadrp\tx16, 4b0000 <table+0x18>", 0x9000_0590),
        ("aarch64", "  4002a8:\t54ffffc1 \tb.ne\t4002a0 <f>  // b.any", 0x54FF_FFC1),
        ("aarch64", "uxtw x7, w28", 0x2A1C_03E7),
        ("power", "100001f8:\t40 82 ff cc \tbne     100001c4 <.main+0xc4>", 0x4082_FFCC),
        ("power", "100001f8:\tba      fc <vector>", 0x4800_00FE),
        ("power", "100001f8:\tadde    r3,r3,r4", 0x7C63_2114),
        ("power", "bgtlr- cr1,3", 0x4DC5_1820),
    ],
)
def test_what_people_paste(isa, line, opcode):
    assert load_isa(isa).assemble(line) == opcode


def test_the_bytes_tell_only_the_length():
    riscv = load_isa("riscv64")
    assert riscv.assemble("0: ffff ret") == riscv.assemble("ret", size=2) == 0x8082
    assert riscv.assemble("0: 00008082 ret") == 0x8067
    assert load_isa("x86_64").assemble("0: 48 81 c0 01 00 00 00 add $0x1,%rax") == 0x01C0_8348


def test_a_target_without_a_column_of_addresses():
    machine = Machine(load_isa("riscv64"))
    assert machine.isa.assemble("j 1008 <f>", address=0x1000) == 0x0080_006F
    machine.pc = 0x2000
    machine.execute("j 1008 <f>")
    assert machine.pc == 0x1008


@pytest.mark.parametrize(
    ("line", "reason"),
    [
        ("0: 1141 addi a0,a1,5", "no encoding of 2 bytes"),
        ("beq a0,a1,10234 <f>", "distance to 0x10234 from an instruction at 0x0"),
        ("call printf", "two instructions"),
        (".word 0x1141", "not an instruction"),
        ("0000000000010230 <main>:", "expected an instruction"),
        ("jr 8", "not a valid operand"),
    ],
)
def test_what_is_refused(line, reason):
    with pytest.raises(AssemblyError, match=reason):
        load_isa("riscv64").assemble(line)


@pytest.mark.parametrize(
    ("line", "opcode"),
    [
        ("add base, -128", 0x1090),
        ("dec r1 ; by two rules", 0x1E9F),
        ("sub link, 0b11", 0x1B9F),
        ("order r,w", 0x3009),
        ("order", 0x300F),
        ("10: 2002 jump 14 <f>", 0x2002),
        ("if: jump 0", 0x5000),
    ],
)
def test_a_spec_that_others_wrote(line, opcode):
    assert compiled(FOREIGN).assemble(line) == opcode


@pytest.mark.parametrize(
    ("line", "allowed"),
    [
        ("add acc, -200", "from -128 to 127"),
        ("add acc, 128", "from -128 to 127"),
        ("sub acc, 129", "from -127 to 128"),
        ("jump 3", "a multiple of 2 from -256 to 254"),
        ("jump -300", "a multiple of 2 from -256 to 254"),
    ],
)
def test_a_number_that_the_spec_would_cut_is_out_of_range(line, allowed):
    with pytest.raises(AssemblyError, match=f"out of range: it must be {allowed}"):
        compiled(FOREIGN).assemble(line)


def test_a_unit_that_is_off():
    machine = Machine(compiled(FOREIGN))
    assert (machine.isa.assemble("wide count"), machine.isa.disassemble(0x4002)) == (0x4002, "wide count")
    assert repr(machine.execute("wide count").exception) == "Refused"
    assert machine.registers["control"] == 0


@pytest.mark.parametrize(
    ("table", "message"),
    [
        ('aliases = { "a {x}" = "b {y}" }', "its pattern has no `y`"),
        ('aliases = { "a{x} r" = "b" }', "needs a list of choices"),
        ('aliases = { "a {x:kind}" = "b" }', "no table `kind`"),
        ('aliases = { "a {x}" = "b {x.y}" }', "only names, integers"),
        ('aliases = { "a {x" = "b" }', "the rule for `a {x`"),
        ('aliases = { "a" = 3 }', "assembly.aliases.a"),
        ("comment = '('", "no regular expression"),
        ('platform = "risc"', "did you mean `riscv`"),
    ],
)
def test_a_bad_dialect(table, message):
    start = (FOREIGN / "isa.toml").read_text().partition("[assembly]")[0]
    with pytest.raises(ManifestError, match=message):
        parse_manifest(f"{start}[assembly]\n{table}")
