import io
import json
from hashlib import md5
from pathlib import Path

import pytest

from sailmem.herd.digest import digest
from tests.support.command import sailc
from tests.support.litmus import SPINNING, STORE_BUFFERING, litmus, program

TWICE = "RISCV", "sw t0,0(a1) | sw t0,0(a1) | lw a4,0(a1)", "~exists 2:a4=0x1"
STRONG = 'if "t01" acyclic po | rf | co | fr end\nacyclic po-loc | rf | co | fr\n'


@pytest.fixture(autouse=True)
def tests(write, monkeypatch):
    monkeypatch.delenv("HERDLIB", raising=False)
    write("sb.litmus", litmus(*STORE_BUFFERING).replace("test", "SB"))
    write("twice.litmus", litmus(*TWICE).replace("test", "Twice\nHash=abc"))
    write("lib/switch.cat", STRONG)
    write("lib/riscv.cat", "acyclic po | rf | co | fr\n")


def observations(*words):
    return [line for line in sailc("litmus", *words)[1].splitlines() if line.startswith("Observation")]


def test_the_log_counts_executions():
    lines = sailc("litmus", "--herd", "twice.litmus")[1].split("\n")
    assert lines.pop(9).startswith("Time Twice 0.")
    assert lines == [
        *("Test Twice Forbidden", "States 2", "2:x14=0;", "2:x14=1;", "No", "Witnesses"),
        *("Positive: 2 Negative: 4", "Condition ~exists (2:x14=1)", "Observation Twice Sometimes 4 2"),
        *("Hash=abc", "", ""),
    ]
    assert json.loads(sailc("litmus", "--herd", "--json", "twice.litmus")[1])["executions"] == [4, 2]


def test_the_hash_is_of_the_test_as_herd_prints_it():
    code = "out: li a4, 0x10; bne a4,zero,out | amoor.w.aq.rl a4,t0,0(a1)"
    loaded = program("RISCV", code, "locations [v[1]] exists y=0 /\\ 1:a4=0", "int v[2]; int *p=&y; x=0x2;")
    registers = "; ".join(f"{t}:{each}" for t in "01" for each in ("a1=x", "a2=y", "a3=z", "t0=1", "t1=2"))
    parts = [
        f"{registers}; int *p=y; int v[2]; x=0x2",
        " L00:           | amoor.w.aqrl x14,x5,(x11) ;\n"
        " ori x14,x0,16  |                           ;\n"
        " bne x14,x0,L00 |                           ;\n",
        "1:a4; y; v[1]",
    ]
    assert digest(loaded) == md5(b"".join(md5(part.encode()).digest() for part in parts)).hexdigest()


@pytest.mark.parametrize(
    ("one", "other"),
    [
        ("csinc w4,wzr,wzr,ne", "CSET W4,EQ"),
        ("LDR W4,[X1,0]", "LDR W4, [X1]"),
        ("NEG X4,X5", "SUB X4,XZR,X5"),
    ],
)
def test_spellings_of_one_instruction_have_one_hash(one, other):
    first, second, third = (digest(program("AArch64", code, "")) for code in (one, other, "NOP"))
    assert first == second != third


@pytest.mark.parametrize(
    ("words", "observation"),
    [
        ("-I lib -model switch.cat", "Sometimes 1 3"),
        ("-set-libdir lib -cat switch.cat -variant cos-opt,T01", "Never 0 3"),
        ("-set-libdir lib", "Never 0 3"),
        ("-model riscv.cat", "Sometimes 1 3"),
        ("-I lib -conf outer.cfg", "Never 0 3"),
        ("-I lib -conf outer.cfg -model rvwmo", "Sometimes 1 3"),
    ],
)
def test_where_the_model_comes_from(write, words, observation):
    write("lib/outer.cfg", "# ours\r\nconf inner.cfg\r\ngraph columns\r\nvariant = t01 \r\n")
    write("lib/inner.cfg", "model switch.cat")
    assert observations(*words.split(), "sb.litmus") == [f"Observation SB {observation}"]


def test_herdlib_and_a_tests_own_variant(write, monkeypatch):
    monkeypatch.setenv("HERDLIB", "lib")
    write("own.litmus", litmus(*STORE_BUFFERING).replace("test", "Own\nVariant=T01"))
    monkeypatch.setattr("sys.stdin", io.StringIO("own.litmus\n# a comment\nsb.litmus\n"))
    assert observations("-model", "switch.cat") == [
        "Observation Own Never 0 3",
        "Observation SB Sometimes 1 3",
    ]


def test_a_name_stands_once_in_a_log(write):
    write("other.litmus", litmus(*TWICE).replace("test", "SB"))
    status, stdout, stderr = sailc("litmus", "--herd", "sb.litmus", "sb.litmus", "other.litmus")
    assert (status, stdout.count("Test SB"), "different test is called SB" in stderr) == (1, 1, True)


def test_undefined_behaviour_is_the_verdict(write):
    write("racy.cat", "undefined_unless empty fre as race\n")
    assert "\nUndef\nWitnesses\n" in sailc("litmus", "-model", "racy.cat", "sb.litmus")[1]


def test_bounds(write):
    write("spin.litmus", litmus(*SPINNING))
    assert "States 4\n" in (log := sailc("litmus", "-unroll", "3", "spin.litmus")[1])
    assert "Loop Ok\n" in log
    _, stdout, stderr = sailc("litmus", "-unroll", "500", "-timeout", "0.001", "spin.litmus")
    assert (stdout, "time ran out" in stderr) == ("", True)


@pytest.mark.parametrize(("show", "count"), [("prop", 4), ("cond", 2), ("all", 6), ("none", 0)])
def test_pictures(show, count):
    sailc("litmus", "-show", show, "-o", "lib", "twice.litmus")
    assert Path("lib/twice.dot").read_text().count("digraph") == count


@pytest.mark.parametrize(
    ("words", "expected", "message"),
    [
        ("-hexa true", 2, "`-hexa` is an option of herd7 that sailc lacks"),
        ("-variant vmsa", 2, "page tables"),
        ("-show some", 2, "one of prop"),
        ("-o nowhere", 2, "no folder"),
        ("-conf missing.cfg", 2, "no configuration file"),
        ("-conf bad.cfg", 1, "bad.cfg:2: `bell` is a setting of herd7 that sailc lacks"),
        ("-conf loop.cfg", 1, "includes itself"),
        ("--herd --model flat", 1, "only a cat model"),
    ],
)
def test_what_is_refused(write, words, expected, message):
    write("bad.cfg", "unroll 3\nbell linux.bell\n")
    write("loop.cfg", "conf ./loop.cfg\n")
    status, stdout, stderr = sailc("litmus", *words.split(), "sb.litmus")
    assert (status, stdout) == (expected, "")
    assert message in stderr
