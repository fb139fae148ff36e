"""Read a test in whatever language its first word names. Any other word is an architecture."""

from __future__ import annotations

from importlib import import_module
from os import PathLike, fspath
from typing import Protocol, cast

from sailmem.core.bounds import Bounds
from sailmem.core.errors import LitmusError
from sailmem.core.litmus import Test
from sailmem.core.source_program import AnyProgram, SourceProgram
from sailmem.core.sources import read_source
from sailmem.inputs.litmus import parser
from sailmem.inputs.litmus.features import variants_in
from sailmem.inputs.machine import loader
from sailrt import Isa

__all__ = ["load_any", "load_any_text", "parse_test", "read_test"]

_READERS = {"C": "sailmem.inputs.c.program", **dict.fromkeys(("PTX", "ptx"), "sailmem.inputs.ptx.program")}
"""Each module is a `Reader`, and is imported with the first test of its language."""


class Reader(Protocol):
    def parse(self, text: str, file: str) -> Test: ...

    def load(self, test: Test, unroll: int, variants: frozenset[str]) -> SourceProgram: ...


def _reader(word: str) -> Reader | None:
    return cast("Reader", import_module(_READERS[word])) if word in _READERS else None


def read_test(path: str | PathLike[str]) -> Test:
    return parse_test(read_source(path, LitmusError), fspath(path))


def parse_test(text: str, file: str = "<litmus>") -> Test:
    reader = _reader(parser.first_word(text, file))
    return reader.parse(text, file) if reader else parser.parse_test(text, file)


def load_any(
    test: Test | str | PathLike[str],
    isa: Isa | None = None,
    unroll: int = Bounds.unroll,
    variants: frozenset[str] = frozenset(),
) -> AnyProgram:
    """As `load`, of a test in any language. `isa` is only for one in assembly."""
    if not isinstance(test, Test):
        return load_any_text(read_source(test, LitmusError), fspath(test), isa, unroll, variants)
    if reader := _reader(test.architecture):
        variants |= variants_in(test.header("Variant") or "")
        return reader.load(test, loader.unroll_of(test, unroll), variants)
    return loader.load(test, isa, unroll, variants)


def load_any_text(text: str, file: str, isa: Isa | None, unroll: int, variants: frozenset[str]) -> AnyProgram:
    if reader := _reader(parser.first_word(text, file)):
        return load_any(reader.parse(text, file), isa, unroll, variants)
    return loader.load_text(text, file, isa, unroll, variants)
