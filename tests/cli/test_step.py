import json

import pytest

from tests.support.command import sailc
from tests.support.isas import TOY


def step(*arguments):
    return sailc("step", "--isa", "riscv64", *arguments)


@pytest.mark.parametrize("instruction", ["lw t0,0(t1)", "0x00032283", "00032283"])
def test_text_or_hexadecimal(instruction):
    assert step(instruction, "--set", "t1=0x1000", "--set", "pc=16", "--memory", "0x1000=2a").stdout == (
        "0x10: 00032283  lw x5, 0(x6)\n"
        "  ReadReg         x6 -> 0x1000\n"
        "  ReadMem         4 bytes at 0x1000 -> 0x2a  (Plain)\n"
        "  WriteReg        x5 <- 0x2a\n"
        "next: 0x14\n"
    )


def test_json():
    result = json.loads(step("addi a0, a1, 43", "--set", "a1=-1", "--json").stdout)
    assert result["effects"] == [
        {"effect": "ReadReg", "register": "x11", "bits": [63, 0], "value": (1 << 64) - 1},
        {"effect": "WriteReg", "register": "x10", "bits": [63, 0], "value": 42},
    ]
    assert (result["registers"], result["next_pc"], result["exception"]) == ({"x10": 42}, 4, None)


def test_an_exception_is_a_result():
    status, stdout, _ = step("ecall")
    assert (status, "raises EnvironmentCall()" in stdout) == (0, True)


@pytest.mark.parametrize(
    ("arguments", "status", "message"),
    [
        (["0xffffffff"], 1, "0xffffffff is not an instruction of riscv64"),
        (["fadd"], 1, "unknown mnemonic `fadd`"),
        (["nop", "--set", "x32=1"], 1, "no register `x32`"),
        (["nop", "--set", "x1=one"], 1, "takes a number"),
        (["nop", "--set", f"x1={1 << 64}"], 1, "does not fit"),
        (["nop", "--set", "x1"], 2, "with `=` between"),
        (["nop", "--memory", "0=abc"], 2, "pairs of hexadecimal digits"),
    ],
)
def test_bad_input(arguments, status, message):
    result = step(*arguments)
    assert (result.status, result.stdout, message in result.stderr) == (status, "", True), result.stderr


def test_a_host_in_a_python_file(tmp_path):
    package, host = tmp_path / "toy", tmp_path / "host.py"
    assert sailc("compile", TOY, "-o", package).status == 0
    host.write_text("def read_sensor(number):\n    return 84 // number\n")
    assert "A <- 0x2a" in sailc("step", "--isa", package, "sense c", "--host", host).stdout
    assert "host.py:2: ZeroDivisionError" in sailc("step", "--isa", package, "sense a", "--host", host).stderr
    assert "no function `read_sensor : " in sailc("step", "--isa", package, "sense a").stderr
