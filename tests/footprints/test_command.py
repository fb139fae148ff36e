"""`sailc footprint`, on instructions whose footprints the manuals settle."""

import json

import pytest

from tests.support.command import sailc

NEXT, INDIRECT = {"kind": "next"}, {"kind": "indirect"}


def footprint(isa, *arguments):
    status, stdout, stderr = sailc("footprint", "--isa", isa, *arguments, "--json")
    assert (status, stderr) == (0, "")
    return json.loads(stdout)


def short(items):
    return " ".join(
        i["register"] + ("" if i["bits"] == [63, 0] else "[{}:{}]".format(*i["bits"])) for i in items
    )


@pytest.mark.parametrize(
    ("isa", "text", "kind", "reads", "writes", "address", "data"),
    [
        ("riscv64", "sw x5, 8(x6)", "store", "x5 x6", "", "x6", "x5"),
        ("riscv64", "xor x7, x5, x5", "simple", "x5", "x7", "", ""),
        ("riscv64", "add x0, x0, x10", "simple", "x10", "", "", ""),
        ("riscv64", "auipc x1, 1", "simple", "", "x1", "", ""),
        ("riscv64", "0x00032283", "load", "x6", "x5", "x6", ""),
        ("riscv64", "amoadd.d x1, x2, (x3)", "rmw", "x2 x3", "x1", "x3", "x2"),
        ("riscv64", "fence rw, w", "barrier", "", "", "", ""),
        ("aarch64", "adc x0, x1, xzr", "simple", "NZCV[1:1] X1", "X0", "", ""),
        ("aarch64", "str x0, [x1, x2]", "store", "X0 X1 X2", "", "X1 X2", "X0"),
        ("aarch64", "ldp x0, x1, [sp], #16", "load", "SP", "SP X0 X1", "SP", ""),
        ("power", "cmpd cr7, r3, r4", "simple", "XER[31:31] r3 r4", "CR[3:0]", "", ""),
        ("power", "ld r3, 8(0)", "load", "", "r3", "", ""),
    ],
)
def test_lists(isa, text, kind, reads, writes, address, data):
    found = footprint(isa, text)
    assert (found["kind"], found["successors"], found["exact"]) == (kind, [NEXT], True)
    assert [short(found[key]) for key in ("reads", "writes", "address", "data")] == [
        reads,
        writes,
        address,
        data,
    ]


@pytest.mark.parametrize(
    ("isa", "text", "branch", "successors"),
    [
        ("riscv64", "bne x5, x5, 4", "x5", [NEXT, {"kind": "fixed", "offset": 4}]),
        ("riscv64", "jalr x1, 0(x5)", "x5", [INDIRECT]),
        ("aarch64", "b.eq -8", "NZCV[2:2]", [NEXT, {"kind": "fixed", "offset": -8}]),
        ("power", "ba 256", "", [{"kind": "fixed", "address": 256}]),
        ("power", "bdnz 8", "CTR", [NEXT, {"kind": "fixed", "offset": 8}]),
    ],
)
def test_branches(isa, text, branch, successors):
    found = footprint(isa, text)
    assert (found["kind"], short(found["branch"]), found["successors"]) == ("branch", branch, successors)


def test_each_output_has_its_own_sources():
    outputs = {each["register"]: each for each in footprint("aarch64", "ldr x0, [x1], #8")["outputs"]}
    assert (short(outputs["X1"]["inputs"]), outputs["X1"]["loaded"], outputs["X0"]["loaded"]) == (
        "X1",
        False,
        True,
    )
    (status,) = footprint("riscv64", "sc.w x1, x2, (x3)")["outputs"]
    assert (status["inputs"], status["store_result"]) == ([], True)


def test_a_dynamic_footprint_narrows():
    wide, narrow = (
        footprint("power", "lswx r5, r1, r2"),
        footprint("power", "lswx r5, r1, r2", "--set", "XER=6"),
    )
    assert (wide["dynamic"], wide["exact"], len(wide["writes"])) == (True, False, 32)
    assert (narrow["exact"], short(narrow["writes"])) == (True, "r5 r6")


@pytest.mark.parametrize("options", [[], ["--exhaustive"]])
def test_table(options):
    assert sailc("footprint", "--isa", "aarch64", "csel x0, x1, x2, eq", *options).stdout == (
        "csel x0, x1, x2, eq\n"
        "  kind         simple\n"
        "  reads        NZCV[2], X1, X2\n"
        "  writes       X0\n"
        "  outputs      X0 <- X1, X2; selected by NZCV[2]\n"
        "  successors   next\n"
    )


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (["0xffffffff"], "0xffffffff is not an instruction"),
        (["frob x1"], "frob"),
        (["addi x1, x2, 5000"], "5000"),
        (["nop", "--set", "q=1"], "no register `q`"),
    ],
)
def test_bad_input(arguments, message):
    status, stdout, stderr = sailc("footprint", "--isa", "riscv64", *arguments)
    assert (status, stdout) == (1, "") and message in stderr
