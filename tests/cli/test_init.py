"""`sailc init`."""

import subprocess
import sys
import tomllib
from pathlib import Path

import pytest

from tests.support.command import ROOT, sailc

CPU = """
register PC : bits(16)
register next_pc : bits(16)
register a1 : bits(16)  register a2 : bits(16)  register a3 : bits(16)
enum Mode = {Quiet, Loud}
union op = { Sense : bits(4), Idle : unit }

val sense = impure "read.sensor" : (bits(4), Mode) -> bits(16)
val log : forall 'n. (bits('n), list(real), register(int)) -> (bool, string)
val one = impure "shared" : int -> unit
val other = impure "shared" : string -> unit
val put = impure "sail_putchar" : int -> unit
val entry : unit -> unit
register count : int

mapping code : op <-> bits(8) = { Sense(n) <-> 0x1 @ n, Idle() <-> 0x00 }
function perform(o : op) -> unit = match o { Sense(n) => a1 = sense(n, Loud), Idle() => () }
function main() -> unit = { put(65); entry(); let _ = log(PC, [||], ref count); one(1); other("") }
"""


def test_the_drafts_compile_and_run_once_the_stub_is_written(write):
    assert sailc("init", write("src/cpu.sail", CPU), "-o", "glue").stdout.endswith("host.py: 4 stubs\n")
    registers = tomllib.loads(Path("glue/isa.toml").read_text())["registers"]
    assert registers == {"pc": "PC", "next_pc": "next_pc", "zero": "a0", "general": ["a0", "a1", "a2", "a3"]}
    assert sailc("compile", "glue", "-o", "cpu").status == 0
    assert sailc("check", "src/cpu.sail", "--manifest", "glue/isa.toml").status == 0

    step = "step", "--isa", "cpu", "0x13", "--host", "glue/host.py"
    assert "`read_x2e_sensor` is still a stub" in sailc(*step).stderr
    host = Path("glue/host.py")
    host.write_text(host.read_text().replace("raise NotImplementedError", "return 14 * arg0 #", 1))
    assert "a1 <- 0x2a" in sailc(*step).stdout


def test_the_host_is_typed_and_leaves_out_the_standard_externs(write):
    sailc("init", write("cpu.sail", CPU))
    assert [line for line in Path("host.py").read_text().splitlines() if line.startswith("def ")] == [
        "def read_x2e_sensor(arg0: int, arg1: Any) -> int:",
        "def log(arg0: int, arg1: int, arg2: tuple[Fraction, ...], arg3: Register[int]) -> tuple[bool, str]:",
        "def shared(*args: Any) -> Any:",
        "def entry() -> None:",
    ]
    command = [sys.executable, "-m", "mypy", "--strict", "--follow-imports=silent", "host.py"]
    checked = subprocess.run(command, capture_output=True, text=True)
    assert checked.returncode == 0, checked.stdout
    assert "no function `entry : unit -> unit`" in sailc("run", "cpu.sail").stderr


def test_what_types_do_not_show_is_left_open(write):
    sailc("init", ROOT / "examples/wren")
    assert "# mask =  # TODO" in Path("isa.toml").read_text()
    assert "needs a `mask`" in sailc("check", ".").stderr


@pytest.mark.parametrize(
    ("more", "line"),
    [
        (
            "function show(o : op) -> unit = ()",
            "# execute =  # TODO: a function `op -> unit`: one of `perform`, `show`",
        ),
        (
            "function execute(o : op) -> unit = ()",
            'execute = "execute"  # GUESS, by its name; the type also fits `perform`',
        ),
    ],
)
def test_a_tie_is_marked(write, more, line):
    sailc("init", write("cpu.sail", CPU + more))
    assert line in Path("isa.toml").read_text().splitlines()


def test_a_spec_with_no_instructions_gets_a_manifest_of_todos(write):
    assert (
        sailc("init", write("a.sail", "enum Mode = {A}\nfunction mode(_ : bits(8)) -> Mode = A")).stdout
        == "wrote isa.toml: 1 GUESS, 5 TODO\nwrote host.py: 0 stubs\n"
    )
    assert "Mode" not in Path("isa.toml").read_text()


def test_no_file_is_overwritten(write):
    spec, host = write("cpu.sail", CPU), write("host.py", "mine")
    assert "kept host.py" in sailc("init", spec).stdout
    manifest = write("isa.toml", "mine too")
    assert sailc("init", spec).status == 1
    assert (host.read_text(), manifest.read_text()) == ("mine", "mine too")
