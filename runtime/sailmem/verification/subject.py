"""What is verified: an executable, where its threads start, and the model."""

from __future__ import annotations

import os
import re
import shutil
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import NamedTuple

from sailmem.cat import bundled_cats, load_cat
from sailmem.core.errors import OutsideModel
from sailmem.inputs.elf.compiler import FREESTANDING, run_compiler
from sailmem.inputs.elf.image import MOST_THREADS
from sailmem.inputs.elf.loader import Compiled, load_elf
from sailmem.inputs.machine.architecture import architecture_of
from sailmem.models.incremental.model import bundled_cat
from sailmem.models.incremental.order import Order, order_of
from sailrt import Error, Isa, load_isa
from sailrt.machine.guest.elf import ElfError, Executable, read_elf

INCLUDE = Path(__file__).with_name("include")
SETUP, CHECK = MOST_THREADS - 2, MOST_THREADS - 1
"""The areas in which those two functions run."""

_OWN_MODEL = (None, "axiomatic", "incremental")
_SOURCES = (".c", ".cc", ".cpp", ".s", ".S")


class Entries(NamedTuple):
    threads: tuple[str, ...] = ()
    """By default `thread0`, `thread1` and so on; or else `main`."""
    check: str | None = None
    """By default `check`, if there is one."""
    setup: str | None = None
    main: str | None = None
    """In place of `threads`. It creates the others, and fails unless it returns 0."""

    def found_in(self, executable: Executable) -> Entries:
        symbols, threads, main = executable.symbols, self.threads, self.main
        if threads and main:
            raise Error("name the threads or a `main`, and not both")
        if not (threads or main):
            functions = {name for _, name in executable.functions} or symbols
            numbered = [name for name in functions if re.fullmatch(r"thread(0|[1-9][0-9]{0,3})", name)]
            creates = "main" in symbols and self._creates_threads(executable, numbered)
            threads = () if creates else tuple(sorted(numbered, key=lambda name: int(name[6:])))
            main = "main" if creates else None
        if not (threads or main):
            advice = "define `thread0`, `thread1`..., or a `main` that calls `pthread_create`, or name others"
            raise ElfError(f"{executable.path} has no threads: {advice if symbols else 'it has no symbols'}")
        if len(threads) > SETUP:
            raise Error(f"{executable.path} has too many threads: there is room for {SETUP}")
        is_checked = not main and any(name == "check" for _, name in executable.functions)
        return Entries(threads, self.check or ("check" if is_checked else None), self.setup, main)

    @staticmethod
    def _creates_threads(executable: Executable, numbered: Sequence[str]) -> bool:
        """`thread1` may also be what a `main` passes to `pthread_create`."""
        return "pthread_create" in executable.symbols or (not numbered and "sailc_exit" in executable.symbols)


@dataclass(frozen=True, eq=False)
class Subject:
    """It pickles, for the workers of a long search."""

    executable: Executable
    entries: Entries
    model: str | None
    isa: Isa | str | None

    @staticmethod
    def of(executable: Executable, entries: Entries, model: str | None, isa: Isa | str | None) -> Subject:
        if executable.needs_linker:
            raise ElfError(f"{executable.path} needs a dynamic linker; link it with -static")
        return Subject(executable, entries.found_in(executable), model, isa)

    def __getstate__(self) -> Mapping[str, object]:
        isa = self.isa
        if isinstance(isa, Isa):
            if isa.folder is None:
                raise Error(f"other processes cannot load the ISA {isa.name}, which is in no folder")
            isa = str(isa.folder)
        return {"executable": self.executable, "entries": self.entries, "model": self.model, "isa": isa}

    @cached_property
    def program(self) -> Compiled:
        isa, entries = load_isa(self.isa) if isinstance(self.isa, str) else self.isa, self.entries
        program = load_elf(self.executable, [entries.main] if entries.main else entries.threads, isa)
        for name in filter(None, (entries.check, entries.setup)):
            program.function(name)
        return program

    @property
    def is_cat(self) -> bool:
        name = self.model
        return name in _OWN_MODEL or name in bundled_cats() or str(name).lower().endswith(".cat")

    @property
    def model_name(self) -> str:
        return self.program.facts.model if self.model is None or self.model in _OWN_MODEL else self.model

    @cached_property
    def order(self) -> Order:
        name = self.model_name
        cat = bundled_cat(name) if name in bundled_cats() else load_cat(name)
        try:
            return order_of(cat, architecture_of(self.program.isa).isa, frozenset())
        except OutsideModel as outside:
            raise Error(f"`{name}` cannot verify a program of {self.program.isa.name}: {outside}") from None


def executable_of(
    files: Sequence[str | os.PathLike[str]], cc: str | Sequence[str] | None, keep: str | None = None
) -> tuple[Executable, str]:
    """The one file, or what `cc` makes of them; and the compiler's warnings. `keep` names a copy to leave."""
    name = os.fspath(files[0])
    if cc is None:
        if name.endswith(_SOURCES):
            raise Error(f"{name} is a source file: name its compiler, as in --cc 'aarch64-linux-gnu-gcc -O2'")
        if len(files) > 1:
            raise Error("several files need --cc, which compiles and links them")
        return read_elf(name), ""
    with TemporaryDirectory() as folder:
        library, output = Path(folder, "sailc.c"), Path(folder, "program.elf")
        library.write_text('#include "sailc.h"\n', encoding="utf-8")
        paths = [os.path.join(".", each) if os.fspath(each).startswith("-") else each for each in files]
        defaults = ["-g", *FREESTANDING, "-I", str(INCLUDE), "-fno-tree-vectorize"]
        warnings = run_compiler(cc, [*paths, library, "-lgcc", "-o", output], defaults)
        if not output.exists():
            raise Error("the compiler has made no executable")
        if keep:
            shutil.copyfile(output, keep)
        return replace(read_elf(output), path=name), warnings
