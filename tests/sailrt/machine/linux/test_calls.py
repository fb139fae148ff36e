import io
import pickle
import sys

import pytest

from sail_isa.riscv64 import ISA
from sailrt import Error, Machine
from tests.support.elf_files import CODE, DATA, elf_file, machine_code
from tests.support.process import APPEND, BUFFER, CREATE, HERE, UPDATE, WRITE, Process

pytestmark = pytest.mark.skipif(sys.platform != "linux", reason="it takes the host's errors for the guest's")

PAGE, ANONYMOUS, FIXED, MAY_MOVE = 4096, 0x22, 0x10, 1


def test_stdin_is_read_to_its_end():
    guest = Process(stdin=io.BytesIO(b"abcde"))
    assert [guest.text(0, 3) for _ in range(3)] == ["abc", "de", ""]
    assert (Process().text(0), guest.text(1), guest.lseek(0, 0, 0)) == ("", "EBADF", "ESPIPE")


def test_duplicates_share_an_offset(tmp_path):
    guest = Process(directory=tmp_path)
    assert (guest.open("f", CREATE | UPDATE), guest.dup3(3, 1), guest.write(1, "hello", 5)) == (3, 1, 5)
    assert (guest.lseek(3, -4, 1), guest.pwrite64(3, "E", 1, 1), guest.text(1)) == (1, 1, "Ello")
    assert (guest.open("f", WRITE | APPEND), guest.write(4, "!", 1), guest.text(4)) == (4, 1, "EBADF")
    assert (tmp_path / "f").read_text() == "hEllo!"
    assert (guest.fstat(3, BUFFER), guest.memory.load(BUFFER + 48, 8)) == (0, 6)
    assert (guest.statx(HERE, "f", 0, 0, BUFFER), guest.memory.load(BUFFER + 40, 8)) == (0, 6)


def test_a_folder_is_listed_in_order(tmp_path):
    for name in "cab":
        (tmp_path / name).touch()
    guest, names = Process(directory=tmp_path), []
    folder = guest.open(".")
    while guest.getdents64(folder, BUFFER, 30):
        names.append(guest.memory.read(BUFFER + 19, 5).rstrip(b"\0"))
    assert names == [b".", b"..", b"a", b"b", b"c"]


def test_mappings_are_fresh_and_apart():
    guest = Process()
    high, low = (guest.mmap(0, 2 * PAGE, 3, ANONYMOUS, -1) for _ in range(2))
    guest.memory.write(low + PAGE, b"x")
    assert (high - low, guest.mremap(low, 2 * PAGE, 3 * PAGE)) == (2 * PAGE, "ENOMEM")
    moved = guest.mremap(low, 2 * PAGE, 3 * PAGE, MAY_MOVE)
    assert (moved, guest.memory.read(moved + PAGE, 1)) == (low - 3 * PAGE, b"x")
    assert (guest.mmap(0, PAGE, 3, ANONYMOUS, -1), guest.memory.read(low + PAGE, 1)) == (low + PAGE, b"\0")
    assert (guest.munmap(moved + PAGE, PAGE), guest.mremap(moved, 2 * PAGE, PAGE)) == (0, "EFAULT")
    assert guest.mmap(0, 1 << 40, 3, ANONYMOUS, -1) == "ENOMEM"
    assert guest.mmap(BUFFER, PAGE, 3, ANONYMOUS | FIXED, -1) == BUFFER
    assert (guest.brk(BUFFER), guest.brk(BUFFER + 1)) == (BUFFER, BUFFER)


def test_time_and_chance_are_the_same_in_every_form(tmp_path):
    read_clock = f"li a0, 1; li a1, {DATA}; li a7, 113; ecall"
    draw = "addi a0, a1, 16; li a1, 8; li a7, 278; ecall"
    source = f"li t0, 999; addi t0, t0, -1; bnez t0, -4; {read_clock}; {draw}; li a7, 93; ecall"
    (tmp_path / "a.elf").write_bytes(elf_file({CODE: machine_code(ISA, source)}))
    seen = set()
    for form in ("direct", "monadic", "specialised"):
        machine = Machine(ISA, form=form)
        machine.load(tmp_path / "a.elf")
        assert machine.run() == 8
        seen.add(tuple(machine.memory.load(DATA + offset, 8) for offset in (0, 8, 16)))
    [(seconds, nanoseconds, random)] = seen
    assert (seconds, nanoseconds, random != 0) == (0, 2002, True)


def test_a_blocked_signal_waits():
    guest, terminate = Process(), 15
    guest.memory.store(BUFFER, 8, 1 << terminate - 1)
    assert (guest.rt_sigprocmask(0, BUFFER), guest.kill(guest.getpid(), terminate)) == (0, 0)
    assert guest.machine.exit_status is None
    guest.rt_sigprocmask(1, BUFFER)
    assert (guest.machine.exit_status, guest.machine.fatal_signal) == (143, "SIGTERM")


def test_a_signal_for_a_handler_is_an_error():
    guest = Process()
    guest.memory.store(BUFFER, 8, CODE)
    guest.rt_sigaction(2, BUFFER)
    with pytest.raises(Error, match="SIGINT, and sailc does not run signal handlers"):
        guest.kill(0, 2)


def test_a_saved_process_goes_on_in_another_machine(tmp_path):
    (tmp_path / "f").write_text("abcdef")
    first, second = (Process(directory=tmp_path, stdin=io.BytesIO(b"12345")) for _ in range(2))
    assert (first.dup(first.open("f")), first.text(3, 2), first.text(0, 2)) == (4, "ab", "12")
    assert first.renameat2(HERE, "f", HERE, "g") == 0
    mapped = first.mmap(0, PAGE, 3, ANONYMOUS, -1)
    saved = pickle.loads(pickle.dumps(first.machine._kernel.save()))
    assert (first.text(0), first.close(3)) == ("345", 0)
    for guest in (first, second):
        guest.machine._kernel.restore(saved)
        assert (guest.text(3, 1), guest.text(4), guest.text(0)) == ("c", "def", "345")
        assert guest.mmap(0, PAGE, 3, ANONYMOUS, -1) == mapped - PAGE


def test_a_process_that_cannot_be_restored_changes_nothing(tmp_path):
    guest = Process(directory=tmp_path)
    guest.open("f", CREATE | UPDATE)
    kernel = guest.machine._kernel
    saved = kernel.save()
    guest.unlinkat(HERE, "f")
    now = kernel.save()
    for bad, message in [
        (saved, "has `f` open, which cannot be opened"),
        (now, "that the guest had removed"),
        (saved | {"version": 2}, "of version 1, not 2"),
        (saved | {"space": None}, "damaged"),
    ]:
        with pytest.raises(Error, match=message):
            kernel.restore(bad)
        assert kernel.save() == now
