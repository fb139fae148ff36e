"""Programs in assembly, which need no compiler."""

import io
import json
import pickle

import pytest

from sailmem import verify
from sailmem.verification import verifier
from sailmem.verification.limits import Limits
from sailmem.verification.subject import Entries, Subject
from sailmem.verification.verifier import Verifier, Workers
from sailrt import Error, load_isa
from sailrt.machine.guest.elf import read_elf
from tests.support.command import sailc
from tests.support.elf_files import CODE, DATA, elf_file, machine_code

AT_DATA = "lui x5, 0x20"
ENTER = f"{AT_DATA}; addi x6, x0, 1; amoswap.d.aq x7, x6, (x5); bne x7, x0, -4"
ADD = "ld x6, 8(x5); sd x6, -8(x2); ld x7, -8(x2); addi x7, x7, 1; sd x7, 8(x5)"
RETURN = "jalr x0, 0(x1)"


@pytest.fixture
def program(tmp_path):
    def write(kind=2, **functions):
        """Each is followed by a return. Data starts at 0x20000."""
        code, symbols = b"", {}
        for name, source in functions.items():
            symbols[name] = CODE + len(code)
            code += machine_code(load_isa("riscv64"), f"{source}; {RETURN}")
        (tmp_path / "a.elf").write_bytes(elf_file({CODE: code, DATA: bytes(64)}, symbols=symbols, kind=kind))
        return str(tmp_path / "a.elf")

    return write


def locks(program, count, fence="fence rw, w"):
    threads = {f"thread{at}": f"{ENTER}; {ADD}; {fence}; sd x0, 0(x5)" for at in range(count)}
    return program(**threads, check=f"{AT_DATA}; ld x10, 8(x5); addi x10, x10, -{count}")


def test_a_spinlock_needs_no_bound(program):
    result = verify(locks(program, 4), unroll=0)
    assert (result.check_can_fail, result.waits_for_ever, result.complete) == (False, False, True)
    assert result.executions == 1


def test_a_failure_has_its_execution_and_replays(program, tmp_path, monkeypatch):
    file, trace, picture = locks(program, 2, fence=""), tmp_path / "t.json", tmp_path / "p.svg"
    status, stdout, _ = sailc("verify", file, "--json", "--trace", trace, "--picture", picture)
    failure = json.loads(stdout)["failure"]
    assert (status, failure["message"]) == (1, "`check` returns -1")
    named = {access["name"]: (access["action"], access["variable"]) for access in failure["accesses"]}
    assert [[named[each] for each in pair] for pair in failure["unordered"]] == [
        [("write", "0x20008"), ("write", "0x20000")]
    ]
    assert "unordered" in picture.read_text()
    monkeypatch.setattr("sys.stdin", io.StringIO())
    assert "Final state [failure]=1;" in sailc("explore", file, "--trace", trace).stdout
    assert not verify(file, "sc").check_can_fail
    assert verify(file, "promising", unroll=0).check_can_fail


def test_a_thread_that_waits_for_ever(program):
    result = verify(program(thread0=ENTER, thread1=ENTER))
    assert (result.check_can_fail, result.waits_for_ever, result.complete) == (False, True, True)
    assert "P1 waits for ever" in result.hang.message
    assert "loops for ever" in verify(program(thread0="jal x0, 0")).hang.message


def test_a_wait_that_counts_is_bounded(program):
    counts = f"{AT_DATA}; addi x7, x7, 1; ld x6, 0(x5); beq x6, x0, -8; sd x7, 8(x5)"
    file = program(a=counts, b=f"{AT_DATA}; sd x5, 0(x5)", last=f"{AT_DATA}; ld x10, 8(x5); srli x10, x10, 2")
    bounded = verify(file, threads=["a", "b"], check="last", unroll=2)
    assert (bounded.check_can_fail, bounded.cuts, bounded.executions) == (False, ("unroll",), 3)
    assert "goes round again at most 2 times" in bounded.text()
    assert verify(file, threads=["a", "b"], check="last").check_can_fail


def test_a_loop_that_counts_its_turns_is_not(program):
    adds = f"{AT_DATA}; addi x6, x0, 40; amoadd.d x0, x6, (x5); addi x6, x6, -1; bne x6, x0, -8"
    result = verify(program(thread0=adds, check=f"{AT_DATA}; ld x10, 0(x5); addi x10, x10, -820"), unroll=1)
    assert (result.check_can_fail, result.complete, result.executions) == (False, True, 1)


def racing(program, wrong):
    add = f"{AT_DATA}; ld x6, 0(x5); addi x6, x6, {{}}; sd x6, 0(x5)"
    threads = {f"thread{at}": add.format(1 << at) for at in range(3)}
    return program(**threads, check=f"{AT_DATA}; ld x10, 0(x5); addi x10, x10, -{wrong}; sltiu x10, x10, 1")


@pytest.mark.parametrize(("wrong", "can_fail"), [(0, False), (5, True)])
def test_parts_add_up_to_the_whole(program, monkeypatch, wrong, can_fail):
    def for_each(function, parts, deliver):
        for part in parts:
            deliver(pickle.loads(pickle.dumps(function(pickle.loads(pickle.dumps(part))))))

    monkeypatch.setattr(verifier, "_BEFORE_SPREADING", 1)
    file = racing(program, wrong)
    subject = Subject.of(read_elf(file), Entries(), None, None)
    parts = Verifier(subject, Limits(None, None, None), workers=Workers(3, for_each)).verify(None)
    assert (parts.check_can_fail, parts.complete) == (can_fail, True)
    assert can_fail or parts.executions == verify(file).executions == 36


@pytest.mark.parametrize(("bound", "cut"), [({"states": 20}, "states"), ({"megabytes": 1}, "memory")])
def test_a_bound_leaves_the_result_incomplete(program, bound, cut):
    result = verify(racing(program, 0), **bound)
    assert (result.complete, result.cuts) == (False, (cut,))
    assert "was not seen to fail" in result.text()


@pytest.mark.parametrize(
    ("source", "message"),
    [
        ("jalr x0, 64(x0)", "jumps to 0x40, where there is no code"),
        ("ld x5, 8(x0)", "through a null pointer"),
        ("jal x1, 0; ebreak", "loops for ever"),
        ("ebreak", "traps at `ebreak`"),
    ],
)
def test_a_thread_that_runs_wild(program, source, message):
    status, stdout, _ = sailc("verify", program(thread0=source))
    assert status == 1
    assert message in stdout


@pytest.mark.parametrize(
    ("functions", "options", "message"),
    [
        ({"f": ""}, {}, "has no threads"),
        ({"thread0": "", "kind": 3}, {}, "link it with -static"),
        ({"thread0": ""}, {"threads": ["thread9"]}, "no symbol `thread9`"),
        ({"thread0": "ecall"}, {}, "makes a system call"),
        ({"thread0": "", "check": "jal x0, 0"}, {}, "`check` does not return"),
        ({"thread0": ""}, {"cc": "no-such-compiler -O2"}, "cannot run `no-such-compiler`"),
    ],
)
def test_errors(program, functions, options, message):
    with pytest.raises(Error, match=message):
        verify(program(**functions), **options)
