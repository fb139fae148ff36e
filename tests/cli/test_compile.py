"""`sailc compile`: what it writes, when it need not, and what it never destroys."""

import errno
import os
from pathlib import Path

import pytest

from sailc.driver import output, pipeline, stamps
from sailrt import Session
from sailrt.package import import_package
from tests.support.command import sailc, sailc_process

SPEC = '$include "part.inc"\nfunction answer() -> int = base + (config extra : int)'
COMPILE = ("compile", "a.sail", "--config", "c.json", "-o", "out")


def contents(folder="out"):
    return {file.relative_to(folder): file.read_bytes() for file in Path(folder).rglob("*") if file.is_file()}


def answer():
    return Session(import_package("out").MODEL).call("answer")


@pytest.fixture
def compiled(write):
    """The contents of a fresh output."""
    write("a.sail", SPEC)
    write("part.inc", "$ifdef BIG\nlet base : int = 400\n$else\nlet base : int = 40\n$endif")
    write("c.json", '{"extra": 2}')
    assert sailc(*COMPILE) == (0, "", "")
    return contents()


def test_an_unchanged_compile_does_no_work(compiled, monkeypatch):
    assert answer() == 42  # Which leaves bytecode in the folder.
    monkeypatch.setattr(pipeline, "lower", None)
    assert sailc(*COMPILE) == sailc(*COMPILE, "--check") == (0, "", "")
    monkeypatch.setattr(stamps, "compiler_digest", lambda: "another compiler")
    assert "compiler bug" in sailc(*COMPILE).stderr


@pytest.mark.parametrize(
    ("file", "text", "options", "value"),
    [
        ("a.sail", SPEC + " + 1", [], 43),
        ("part.inc", "let base : int = 50", [], 52),
        ("c.json", '{"extra": 3}', [], 43),
        ("unrelated", "", ["-DBIG"], 402),
        ("out/model.py", "", [], 42),
    ],
)
def test_any_change_is_noticed(compiled, write, file, text, options, value):
    write(file, text)
    before = contents()
    status, _, stderr = sailc(*COMPILE, *options, "--check")
    assert (status, "`out` is stale" in stderr, contents()) == (1, True, before)
    assert sailc(*COMPILE, *options).status == 0
    assert answer() == value


def test_warnings_are_repeated_by_an_unchanged_compile(compiled, write):
    write("a.sail", "enum e = {A, B}\nfunction f(x : e) -> int = match x { A => 1 }")
    first = sailc(*COMPILE)
    assert "warning" in first.stderr
    assert sailc(*COMPILE) == first


@pytest.mark.parametrize("can_exchange", [True, False])
def test_nothing_of_the_old_output_remains(compiled, write, monkeypatch, can_exchange):
    if not can_exchange:
        monkeypatch.setattr(output.ctypes, "CDLL", lambda _: None)
    other = write("b.sail", "function other() -> int = 1")
    assert sailc("compile", other, "-o", "out").status == sailc("compile", other, "-o", "fresh").status == 0
    assert contents() == contents("fresh") != compiled
    assert not list(Path().glob(".*"))


def test_a_failed_compile_keeps_the_old_output(compiled, write):
    write("a.sail", "let x : int = true")
    assert (sailc(*COMPILE).status, contents()) == (1, compiled)


def test_a_full_disk_keeps_the_old_output(compiled, write, monkeypatch):
    write("c.json", '{"extra": 3}')
    write_bytes = Path.write_bytes

    def run_out(path, data):
        if path.name == "model.py":
            raise OSError(errno.ENOSPC, os.strerror(errno.ENOSPC))
        return write_bytes(path, data)

    monkeypatch.setattr(Path, "write_bytes", run_out)
    assert sailc(*COMPILE) == (1, "", f"sailc: error: cannot write `out`: {os.strerror(errno.ENOSPC)}\n")
    assert contents() == compiled
    assert not list(Path().glob(".*"))


@pytest.mark.parametrize("name", ["notes.txt", "pure/mine.py", "__pycache__/notes.txt"])
def test_a_folder_with_other_files_is_refused(compiled, write, name):
    write(f"out/{name}", "mine")
    before = contents()
    status, _, stderr = sailc(*COMPILE, "-DBIG")
    assert (status, name in stderr, contents()) == (1, True, before)


@pytest.mark.parametrize(
    ("target", "words"), [("a.sail", "is a file"), ("a.sail/x", "cannot write"), (".", "did not write")]
)
def test_other_places_are_refused(compiled, target, words):
    status, _, stderr = sailc(*COMPILE[:-1], target)
    assert (status, words in stderr) == (1, True)


def test_a_link_to_the_output_stays_a_link(compiled):
    Path("link").symlink_to("out")
    assert sailc(*COMPILE[:-1], "link", "-DBIG").status == 0
    assert (Path("link").is_symlink(), answer()) == (True, 402)


def test_the_output_depends_on_neither_place_nor_hash_seed(compiled):
    here = Path.cwd()
    arguments = ("compile", here / "a.sail", "--config", here / "c.json", "-o", here / "again")
    assert sailc_process(*arguments, cwd=here.parent, env={**os.environ, "PYTHONHASHSEED": "7"}).status == 0
    assert contents("again") == compiled


def test_dump_after_shows_each_stage(write):
    spec = write("a.sail", "function f(v : bits(4)) -> bits(2) = match v { 0b01 @ low => low, _ => 0b00 }")
    before, after = (sailc("compile", spec, "--dump-after", name) for name in ("typecheck", "a_normalise"))
    assert (before.status, after.status) == (0, 0)
    assert "@" in before.stdout.partition("function f")[2]
    assert "@" not in after.stdout.partition("function f")[2]
