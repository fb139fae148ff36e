import pytest

from sail_isa.riscv64 import ISA
from sailrt import AssemblyError, DecodeError, Error, RegisterError, load_isa
from tests.support.isas import TOY, toy_isa


@pytest.mark.parametrize("text", ["lw x5,0(x6)", " LW\tX5 ,  0 ( X6 ) ", "lw t0, (t1)", "lw t0, 0X0(t1)\r\n"])
def test_spacing_case_and_names_are_free(text):
    assert ISA.assemble(text) == 0x0003_2283


def test_a_big_endian_isa_of_two_lengths_in_upper_case():
    toy = toy_isa()
    assert toy.to_bytes(toy.assemble("set b,# 0x1234")) == b"\x81\x12\x34"
    assert toy.to_bytes(toy.assemble("put [ c ]")) == b"\x12"
    assert toy.disassemble(b"\x81\x12\x34") == toy.disassemble(0x811234) == "SET B, #4660"
    assert [toy.size(toy.decode(opcode)) for opcode in (0x811234, 0x12)] == [3, 1]


@pytest.mark.parametrize(
    ("text", "culprit", "reason"),
    [
        ("lwx x5, 0(x6)", "lwx", "unknown mnemonic `lwx`; did you mean `lw`?"),
        ("addi x1, x2, 2048", "2048", "from -2048 to 2047"),
        ("beq x1, x2, 3", "3", "a multiple of 2 from -4096 to 4094"),
        ("lw.aq x1, 4(x2)", "4", "it must be 0"),
        ("li x1, 123456", "123456", "cannot encode it"),
        ("lw x32, 0(x1)", "x32", "not a valid operand"),
        ("c.lw x8, 0(x1)", "x1", "not a valid operand"),
        ("sub x1, x2, 5", "5", "not a valid operand"),
        ("mv x1", "x1", "wrong operands for `mv`"),
        ("ret x1", "x1", "takes no operands"),
        ("  ", "", "expected an instruction"),
    ],
)
def test_an_error_points_at_the_fault(text, culprit, reason):
    with pytest.raises(AssemblyError) as caught:
        ISA.assemble(text)
    error = caught.value
    assert ISA.try_assemble(text) is None
    assert error.text[error.start : error.end] == culprit
    assert reason in error.reason


def test_errors_need_no_help_from_the_spec():
    with pytest.raises(AssemblyError, match=r"from 0 to 65535\n    set a, #65536\n {12}\^{5}$"):
        toy_isa().assemble("set a, #65536")
    with pytest.raises(AssemblyError, match="unknown mnemonic `sens`; did you mean `sense`"):
        toy_isa().assemble("sens a")


@pytest.mark.parametrize(
    ("opcode", "message"),
    [
        (0xFFFF_FFFF, "0xffffffff is not an instruction of riscv64"),
        (0, "0x0000 is not an instruction"),
        (0x1_0001, "wrong length"),
        (1 << 40 | 3, "wrong length"),
        (-1, "wrong length"),
        (b"\x83\x22", "has 4 bytes, and not 2"),
    ],
)
def test_undecodable_opcodes(opcode, message):
    with pytest.raises(DecodeError, match=message):
        ISA.decode(opcode)


def test_register_names():
    assert ISA.register("SP") is ISA.register("x2") is ISA.model.registers["x2"]
    assert ISA.register("zero") is None
    with pytest.raises(RegisterError, match="did you mean `mtvec`"):
        ISA.register("mtvek")


def test_loading_by_name_and_by_path(tmp_path):
    assert load_isa("riscv64") is ISA
    assert load_isa(ISA.folder).assemble("nop") == 0x13
    with pytest.raises(Error, match="did you mean `riscv64`"):
        load_isa("riscv")
    with pytest.raises(Error, match="not a package"):
        load_isa(tmp_path)
    with pytest.raises(Error, match="compile it first"):
        load_isa(TOY)
