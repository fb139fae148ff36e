"""What is verified: an executable, where its threads start, and the model."""

from __future__ import annotations

import re
from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

from sailmem.cat import bundled_cats, load_cat
from sailmem.core.errors import OutsideModel
from sailmem.core.source_program import ASSEMBLY
from sailmem.inputs.elf.image import SETUP
from sailmem.inputs.elf.loader import Compiled, load_elf
from sailmem.inputs.machine.architecture import architecture_of
from sailmem.models import find_model
from sailmem.models.incremental.model import bundled_cat
from sailmem.models.incremental.order import Order, order_of
from sailmem.models.incremental.runs import Finished
from sailmem.verification.alone import Alone
from sailmem.verification.library import built_in_functions
from sailmem.verification.threads import Process
from sailrt import Error, Isa, load_isa
from sailrt.machine.guest.elf import ElfError, Executable

_OWN_MODEL = (None, "axiomatic", "incremental")


class Entries(NamedTuple):
    threads: tuple[str, ...] = ()
    """By default `thread0`, `thread1` and so on; or else `main`."""
    check: str | None = None
    """By default `check`, if there is one."""
    setup: str | None = None
    main: str | None = None
    """In place of `threads`. It creates the others, and fails unless it returns 0."""

    def found_in(self, executable: Executable, isa: Isa | str | None) -> Entries:
        symbols, threads, main = executable.symbols, self.threads, self.main
        functions = symbols.keys() - {name for _, name in executable.variables}
        if threads and main:
            raise Error("name the threads or a `main`, and not both")
        if not (threads or main):
            numbered = [name for name in functions if re.fullmatch(r"thread(0|[1-9][0-9]{0,3})", name)]
            main = "main" if _starts_at_main(executable, isa, has_others=bool(numbered)) else None
            threads = () if main else tuple(sorted(numbered, key=lambda name: int(name[len("thread") :])))
        if not (threads or main):
            advice = "define `thread0`, `thread1`..., or a `main` that calls `pthread_create`, or name others"
            raise ElfError(f"{executable.path} has no threads: {advice if symbols else 'it has no symbols'}")
        if len(threads) > SETUP:
            raise Error(f"{executable.path} has too many threads: there is room for {SETUP}")
        is_checked = not main and "check" in functions
        return Entries(threads, self.check or ("check" if is_checked else None), self.setup, main)


def _starts_at_main(executable: Executable, isa: Isa | str | None, *, has_others: bool) -> bool:
    """Only a run tells whether it calls `pthread_create`. If it goes wrong first, that is worth reporting."""
    if "main" not in executable.symbols:
        return False
    program = load_elf(executable, ["main"], _loaded(isa))
    run = Alone(Process(program, 0, built_in_functions(program)), SETUP, "main", program.memory.read)
    if "pthread_create" not in run.process.built_in.values():
        return False
    run.complete()
    return run.wants_threads or not (has_others or isinstance(run.ending, Finished))


def _loaded(isa: Isa | str | None) -> Isa | None:
    return load_isa(isa) if isinstance(isa, str) else isa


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
        return Subject(executable, entries.found_in(executable, isa), model, isa)

    def __getstate__(self) -> Mapping[str, object]:
        isa = self.isa
        if isinstance(isa, Isa):
            if isa.folder is None:
                raise Error(f"other processes cannot load the ISA {isa.name}, which is in no folder")
            isa = str(isa.folder)
        return {"executable": self.executable, "entries": self.entries, "model": self.model, "isa": isa}

    @cached_property
    def program(self) -> Compiled:
        isa, entries = _loaded(self.isa), self.entries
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
        languages = find_model(name).languages if name == self.model and name in bundled_cats() else None
        if languages is not None and ASSEMBLY not in languages:
            raise Error(
                f"`{name}` is a model of {' and '.join(languages)}, and a program is checked as machine code"
            )
        cat = bundled_cat(name) if name in bundled_cats() else load_cat(name)
        try:
            return order_of(cat, architecture_of(self.program.isa).isa, frozenset())
        except OutsideModel as outside:
            raise Error(f"`{name}` cannot verify a program of {self.program.isa.name}: {outside}") from None
