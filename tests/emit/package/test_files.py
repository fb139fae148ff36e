"""What a package holds, and how it reads."""

import ast
import dataclasses
import inspect
import json
import os
import re
import subprocess
import sys

import pytest

from sailc.emit import emit_package, load_package
from sailc.passes import lower
from sailrt import Error, Failure
from sailrt.effects import Extern, ReadReg, WriteReg
from sailrt.ir import codec
from sailrt.package import import_package
from sailrt.values import fields, sail_name
from tests.emit.specs import emitted, package, write
from tests.support.command import ROOT, sailc
from tests.support.recording import HEADER, checked, effects_of

SMALL = """
register R : bits(8)
val log = "log.line" : (string, int) -> bool
/*! Doubles. */
function double(n : int) -> int = if n < 0 then 0 else n + n
function bump() -> bool = { R[3 .. 0] = R[7 .. 4]; log("bumped", double(2)) }
function refuse() -> unit = assert(false, "never")
"""


def source_of(files, path, function):
    return re.search(rf"^def {function}\(.*?(?=\n\n\n|\n\Z)", files[path], re.M | re.S)[0]


def test_the_thesis_example_reads_as_a_person_would_write_it(tmp_path):
    assert sailc("compile", ROOT / "examples/add_sub_carry.sail", "-o", tmp_path / "cpu").status == 0
    text = (tmp_path / "cpu/monadic/add_sub_carry.py").read_text()
    function = source_of({"": text}, "", "execute_AddSubCarry")
    assert re.sub(r"sail:\d+", "sail:N", function) == inspect.cleandoc('''
        def execute_AddSubCarry(d: int, n: int, m: int, datasize: int, sub_op: bool, setflags: bool) -> M[None]:
            """Adds or subtracts two registers and the carry flag.

            add_sub_carry.sail:N
            """
            operand1 = yield from rX(datasize, n)
            operand2 = yield from rX(datasize, m)
            if sub_op:
                operand2 ^= mask(datasize)
            nzcv_value: Bits1 = yield ReadReg(NZCV, (1, 1))
            result, nzcv = AddWithCarry(datasize, operand1, operand2, nzcv_value)
            if setflags:
                yield WriteReg(NZCV, nzcv)
            yield from wX(d, result)
    ''')  # noqa: E501


def test_effects_of_the_monadic_form():
    model = load_package(emitted(SMALL))
    register = model.registers["R"]
    effects, result = effects_of(model.monadic["bump"](), lambda effect: 5)
    assert effects[0] == ReadReg(register, (7, 4))
    assert effects[1:] == [WriteReg(register, 5, (3, 0)), Extern("log_x2e_line", ("bumped", 4))]
    assert result == 5


def test_a_function_without_effects_is_written_once_and_serves_both_forms():
    files = emitted(SMALL)
    assert [path.split("/")[0] for path, text in files.items() if "def double(" in text] == ["pure"]
    model = load_package(files)
    assert model.direct["double"](None, 4) == 8
    assert effects_of(model.monadic["double"](4), None) == ([], 8)
    started = model.monadic["refuse"]()
    with pytest.raises(Failure, match="never"):
        next(started)


def test_the_host_is_a_typed_protocol():
    files = emitted(SMALL)
    assert "def log_x2e_line(self, arg0: str, arg1: int, /) -> bool:" in files["state.py"]
    assert load_package(files).externs == {"log_x2e_line": "(string, int) -> bool"}


def test_values_keep_their_sail_names_and_are_immutable():
    model = load_package(package("names"))
    member = model.types["class"]("_hidden_")
    value = model.constructors["State"](1, "a")
    assert (sail_name(member), sail_name(value), fields(value)) == ("_hidden_", "State", (1, "a"))
    assert len({value, model.constructors["State"](1, "a"), model.constructors["Thrown"](1)}) == 2
    with pytest.raises(dataclasses.FrozenInstanceError):
        model.constructors["Thrown"](1).value = 2


def test_the_program_is_stored():
    program = lower(checked(SMALL))
    assert list(codec.loads(emit_package(program)["program.json"]).functions) == list(program.functions)


def count_lines(function, *args):
    executed = []

    def trace(frame, event, _):
        executed.append(event)
        return trace

    function(None, *args)  # A constructor is finished at its first use.
    before = sys.gettrace()
    sys.settrace(trace)
    try:
        return function(None, *args), executed.count("line")
    finally:
        sys.settrace(before)


def test_the_last_constructor_and_the_last_encoding_cost_no_more_than_the_first():
    count = 100
    encodings = [f"decode(x : bits(8) @ 0x{n:02X}) = Op{n}(unsigned(x))" for n in range(count)]
    model = load_package(
        emitted(
            f"union op = {{ {', '.join(f'Op{n} : int' for n in range(count))} }}\n"
            + "val run : op -> int\nval decode : bits(16) -> op\n"
            + f"function {' and '.join(f'run(Op{n}(x)) = x + {n}' for n in range(count))}\n"
            + f"function {' and '.join(encodings)}"
        )
    )
    (first, decoding), (last, last_decoding) = (
        count_lines(model.direct["decode"], w) for w in (0x100, 0x163)
    )
    (one, running), (other, last_running) = (count_lines(model.direct["run"], op) for op in (first, last))
    assert (one, other) == (1, count)
    assert decoding == last_decoding < 12
    assert running == last_running < 12
    with pytest.raises(Failure, match="no pattern matches"):
        model.direct["decode"](None, 0xFF)


FILES = {
    "early.sail": HEADER
    + """
    register R : int = 0
    val later : int -> int
    val touch : int -> int
    let constant : int = later(1)
    function earlier(n : int) -> int = if n > 3 then n else later(n + 1)
    function start() -> int = touch(constant)
    """,
    'Late-"part".sail' if os.name == "posix" else "Late-part.sail": """
    let step : int = earlier(9)
    function later(n) = earlier(n) + 1
    function touch(n) = { R = R + 1; if R < 3 then start() else n + step }
    """,
    "import.sail": 'function main() -> unit = print_int("", start())',
}


@pytest.fixture
def spec(tmp_path):
    return [write(FILES, tmp_path / "spec") / name for name in FILES]


@pytest.mark.parametrize("form", ["direct", "monadic"])
def test_files_that_call_each_other(spec, form):
    assert sailc("run", *spec, "--form", form)[:2] == (0, "17\n")


EMIT = """
import json, pathlib, sys
from sailc import emit, passes, syntax, typecheck
spec = syntax.load_spec([pathlib.Path(path) for path in sys.argv[1:]])
print(json.dumps(emit.emit_package(passes.lower(typecheck.typecheck(spec).program))))
"""


def test_output_depends_on_neither_the_hash_seed_nor_the_place(spec, tmp_path):
    here, there = (
        subprocess.check_output(
            [sys.executable, "-c", EMIT, *paths],
            cwd=folder,
            env={**os.environ, "PYTHONHASHSEED": seed},
            text=True,
        )
        for seed, paths, folder in [("1", spec, tmp_path), ("2", FILES, tmp_path / "spec")]
    )
    assert here == there
    assert tmp_path.name not in here
    assert "direct/import_.py" in json.loads(here)


def test_no_text_of_the_spec_becomes_code():
    trees = [ast.parse(text) for path, text in package("names").items() if path.endswith(".py")]
    names = {node.id for tree in trees for node in ast.walk(tree) if isinstance(node, ast.Name)}
    assert not names & {"SystemExit", "__import__"}
    functions = [node for tree in trees for node in tree.body if isinstance(node, ast.FunctionDef)]
    assert any('"""; raise SystemExit(1) # \\N{' in ast.get_docstring(node) for node in functions)


@pytest.mark.parametrize(
    ("path", "text", "message"),
    [
        ("_format.py", "from sailrt.package import require_format\nrequire_format(999)", "has format 999"),
        ("registers.py", "def (", "is damaged"),
        ("registers.py", "", "is damaged"),
        ("direct/__init__.py", "from . import missing", "is damaged"),
        ("direct/__init__.py", "", "is damaged"),
    ],
)
def test_a_package_that_cannot_run_says_why(tmp_path, path, text, message):
    folder = write({**emitted(SMALL), path: text}, tmp_path)
    with pytest.raises(Error, match=message):
        import_package(folder).MODEL.direct["bump"]


def test_a_folder_that_is_no_package(tmp_path):
    with pytest.raises(Error, match="is not a package"):
        import_package(tmp_path)
