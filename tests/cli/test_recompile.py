"""A compile after an edit keeps what it can, and gives the bytes of a cold one."""

import shutil
from pathlib import Path

import pytest

from sailc.emit.package.modules import Subpackages
from tests.cli.test_compile import contents
from tests.support.command import sailc, sailc_process

FILES = {
    "base.sail": """
overload operator - = {sub_bits}
register R : bits(8)
struct pair = { low : bits(8), high : bits(8) }
enum mode = {Plain, Fancy}
let step : bits(8) = 0x01 + (config step : bits(8))
val late : int -> int
function peek() -> bits(8) = R
function twice(x : bits(8)) -> bits(8) = x + x + x - x
function early(n : int) -> int = late(n) + 1
scattered union instruction
val encoding : instruction <-> bits(8)
scattered mapping encoding
val execute : instruction -> unit
scattered function execute
""",
    "add.sail": """
union clause instruction = Add : (bits(2), bits(4))
mapping clause encoding = Add(d, k) <-> 0b00 @ d @ k
function clause execute Add(d, k) = { assert(d != 0b11); R = twice(R + step) + (k @ k) }
val same : forall ('a : Type). (bool, 'a, 'a) -> 'a
function same(c, x, y) = if c then x else y
""",
    "sub.sail": """
union clause instruction = Sub : (bits(2), bits(4))
mapping clause encoding = Sub(d, k) <-> 0b01 @ d @ k
function clause execute Sub(d, k) = R = twice(peek()) - (k @ k)
""",
    "late.sail": """
function late(n) = n * n + n
let first : int = late(3)
function low(p : pair) -> bits(8) = if p.low == step then p.high else p.low
function is_plain(m : mode) -> bool = match m { Plain => true, _ => false }
val other : forall ('A : Type). (bool, 'A, 'A) -> 'A
function other(c, x, y) = if c then y else x
function wide(x : bits(12)) -> bits(12) = x + x + 1
""",
    "c.json": '{"step": "0x02"}',
}
COMPILE = ("compile", "base.sail", "add.sail", "sub.sail", "late.sail", "--config", "c.json", "-q")
MUL = """union clause instruction = Mul : bits(6)
mapping clause encoding = Mul(k) <-> 0b10 @ k
function clause execute Mul(k) = R = R + (0b00 @ k)
union clause"""

EDITS = {
    "a body": ("sub.sail", "- (k @ k)", "+ (k @ k)"),
    "a line more": ("add.sail", "\nunion", "\n\nunion"),
    "an encoding": ("sub.sail", "0b01", "0b11"),
    "the name of a parameter": (
        "base.sail",
        "(x : bits(8)) -> bits(8) = x + x + x - x",
        "(y : bits(8)) -> bits(8) = y + y + y - y",
    ),
    "a signature": ("add.sail", "forall ('a : Type). (bool, 'a, 'a) -> 'a", "(bool, int, int) -> int"),
    "a callee that gains an effect": ("base.sail", "x + x - x", "x + x - R"),
    "a callee that may fail": ("base.sail", "x + x + x - x", "{ assert(x != 0x00); x + x }"),
    "a callee that is now inlined": ("base.sail", "x + x + x - x", "x"),
    "a call back that goes": ("base.sail", "late(n) + 1", "n + 1"),
    "a struct": ("base.sail", "high : bits(8)", "high : bits(8), low' : bool, low_prime : bool"),
    "an enum": ("base.sail", "{Plain, Fancy}", "{Plain, Fancy, Odd}"),
    "a register": (
        "base.sail",
        "register R : bits(8)",
        "register R : bits(8) = 0x07\nregister extract : int",
    ),
    "a constant": ("base.sail", "0x01 +", "R +"),
    "the configuration": ("c.json", "0x02", "0x03"),
    "an instruction more": ("sub.sail", "union clause", MUL),
    "an instruction less": ("sub.sail", FILES["sub.sail"], ""),
    "the names of a constructor's fields": ("add.sail", "Add(d, k) <-> 0b00 @ d", "Add(e, k) <-> 0b00 @ e"),
    "a type variable that gives up its name": ("add.sail", "'a", "'b"),
    "a function that takes the name of a width": (
        "add.sail",
        "val same",
        "function Bits12() -> int = 1\nval same",
    ),
    "a function that takes another's name": (
        "add.sail",
        "val same",
        "function execute_Sub() -> int = 1\nval same",
    ),
}


def edit(file, old, new):
    text = Path(file).read_text()
    assert old in text
    Path(file).write_text(text.replace(old, new))


def compile_to(folder, *options):
    assert sailc(*COMPILE, "-o", folder, *options) == (0, "", "")
    return contents(folder)


@pytest.fixture
def cold(write, monkeypatch):
    """Compiles into `out`. Gives a function for what a compile with nothing to keep would write."""
    for name, text in FILES.items():
        write(name, text)

    def compiled():
        with monkeypatch.context() as patch:
            patch.setattr("sailc.driver.stamps.remember", lambda *_: None)
            shutil.rmtree("cold", ignore_errors=True)
            return compile_to("cold")

    compile_to("out")
    return compiled


@pytest.fixture
def emitted(cold, monkeypatch):
    """The modules that are emitted from now on."""
    seen, write = [], Subpackages._write

    def watched(self, form, group, is_called_back):
        seen.append(f"{form.value}/{group.name}")
        return write(self, form, group, is_called_back)

    monkeypatch.setattr(Subpackages, "_write", watched)
    return seen


@pytest.mark.parametrize("change", EDITS)
def test_an_edit_gives_the_cold_bytes(cold, change):
    before = contents("out")
    edit(*EDITS[change])
    assert before != compile_to("out") == cold()


def test_an_edit_to_one_instruction_emits_only_its_modules(emitted):
    edit(*EDITS["a body"])
    compile_to("out")
    assert emitted == ["monadic/sub", "direct/sub"]


def test_a_module_that_was_changed_or_removed_is_not_kept(cold, emitted):
    edit(*EDITS["a body"])
    edit("out/pure/late.py", "n * n", "n * 2")
    Path("out/direct/add.py").unlink()
    after = compile_to("out")
    assert emitted == ["pure/late", "monadic/sub", "direct/add", "direct/sub"]
    assert after == cold()


def test_another_compiler_keeps_nothing(emitted, monkeypatch):
    monkeypatch.setattr("sailc.driver.stamps.compiler_digest", lambda: "another compiler")
    compile_to("out")
    assert "pure/late" in emitted


@pytest.mark.parametrize(
    "damage", [lambda entry: entry[: len(entry) // 2], lambda entry: entry.replace(b"a", b"b")]
)
def test_a_damaged_cache_keeps_nothing(cold, emitted, monkeypatch, damage):
    monkeypatch.setenv("SAILC_CACHE_DIR", "cache")
    compile_to("out")
    (stamp,) = Path("cache").glob("stamp-*")
    stamp.write_bytes(damage(stamp.read_bytes()))
    edit(*EDITS["a body"])
    emitted.clear()
    after = compile_to("out")
    assert "pure/late" in emitted
    assert after == cold()


def test_workers_write_the_same_bytes(cold):
    assert sailc_process(*COMPILE, "-o", "shared", "--jobs", "2").status == 0
    assert contents("shared") == contents("out")
