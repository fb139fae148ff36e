"""`sailc run` in the place of Sail's C run time."""

from pathlib import Path

import pytest

from tests.support.command import sailc
from tests.support.elf_files import elf_file

FORMS = ["direct", "monadic", "interpreter"]

ECHO = """
val entry = impure "elf_entry" : unit -> int
val peek = impure "read_ram" : forall 'n 'm, 'n >= 0. (int('m), int('n), bits('m), bits('m)) -> bits(8 * 'n)
val put = impure "sail_putchar" : int -> unit
val tick = impure "cycle_count" : unit -> unit
val quit = impure "sail_exit" : unit -> unit
val shift : int -> int

register skipped : int = 0
function __SetConfig(name : string, value : int) -> unit = { assert(name == "skip"); skipped = value }

function main() -> unit = {
  var at = entry() + skipped;
  while true do {
    let byte = unsigned(peek(64, 1, sail_zeros(64), get_slice_int(64, at, 0)));
    if byte == 0 then quit();
    put(shift(byte));
    at = at + 1;
    tick()
  }
}
"""


@pytest.fixture
def echo(write):
    """Prints the string at the entry point, through the host's `shift`."""
    Path("text.elf").write_bytes(elf_file({0x5000: b"..HAL"}, entry=0x5002, machine=62))
    write("host.py", "def shift(byte):\n    return byte + 1\n")
    return write("echo.sail", ECHO)


@pytest.mark.parametrize("form", FORMS)
def test_a_spec_and_its_package_run_an_executable(echo, form):
    assert sailc("compile", echo, "-o", "echo").status == 0
    for spec in echo, "echo":
        assert sailc("run", spec, "--elf", "text.elf", "--host", "host.py", "--form", form) == (0, "IBM", "")


@pytest.mark.parametrize(
    ("options", "stdout", "stderr"),
    [
        ("--entry 0x5001", "/IBM", ""),
        ("-C skip=2 -C skip=1", "BM", ""),
        ("--binary 0x5004,host.py --cycle-limit 4", "IBef", "stopped by the limit of 4 cycles\n"),
    ],
)
def test_options_of_the_run_time(echo, options, stdout, stderr):
    result = sailc("run", echo, "--elf", "text.elf", "--host", "host.py", *options.split())
    assert result == (0, stdout, stderr)


def test_a_host_reaches_the_session_and_sets_the_status(echo, write):
    host = """from sailrt import Exit
def __attach__(given):
    global session
    session = given
def shift(byte):
    raise Exit(session.memory.load(0x5000, 1) + session.registers["skipped"])
"""
    result = sailc("run", echo, "--elf", "text.elf", "--host", write("host.py", host), "-C", "skip=1")
    assert result.status == ord(".") + 1


def test_externs_of_files_and_verbosity(write):
    spec = """
val load = impure "load_raw" : (bits(64), string) -> unit
val peek = impure "read_ram" : (int(64), int(2), bits(64), bits(64)) -> bits(16)
val verbosity = impure "sail_get_verbosity" : unit -> bits(64)
function main() -> unit = {
  load(verbosity(), "data");
  print_bits("", peek(64, 2, sail_zeros(64), sail_zero_extend(0x108, 64)))
}"""
    write("data", "ABC")
    assert sailc("run", write("a.sail", spec), "--verbosity", "0x107") == (0, "0x4342\n", "")


@pytest.mark.parametrize(
    ("options", "status", "words"),
    [
        ("--elf text.elf", 1, "the host has no function `shift : int -> int`"),
        ("--elf host.py", 1, "host.py is not an ELF file"),
        ("--binary 0,none", 1, "cannot load `none`"),
        ("--binary none", 2, "expected ADDRESS,FILE"),
        ("-C skip", 2, "expected NAME=NUMBER"),
        ("--host none.py", 1, "none.py`: No such file"),
        ("--elf text.elf --host bad.py", 1, "bad.py:2: KeyError"),
    ],
)
def test_bad_input(echo, write, options, status, words):
    write("bad.py", "def shift(byte):\n    return {}[byte]\n")
    result = sailc("run", echo, *options.split())
    assert (result.status, words in result.stderr) == (status, True)


def test_a_package_needs_a_main_and_takes_no_compile_options(write):
    sailc("compile", write("a.sail", ""), "-o", "a")
    assert "no function `main`" in sailc("run", "a").stderr
    assert "compiled already" in sailc("run", "a", "-D", "X").stderr
