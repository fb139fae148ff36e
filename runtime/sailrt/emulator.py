"""Run a program's own `main`, as the emulator that Sail's C back end builds would."""

from __future__ import annotations

import os
from collections.abc import Iterable
from pathlib import Path
from typing import TextIO

from sailrt.bus import SequentialBus
from sailrt.elf import read_elf
from sailrt.errors import Error, Exit
from sailrt.host import StandardHost
from sailrt.memory import Memory
from sailrt.model import Model
from sailrt.session import FormName, Session

__all__ = ["Emulator", "run_main"]

_SET_CONFIG = "__SetConfig"


class Emulator(StandardHost):
    """A host with a memory, and the rest of the externs of Sail's C run time. These can read files."""

    def __init__(self, stdout: TextIO | None = None, stderr: TextIO | None = None) -> None:
        super().__init__(stdout, stderr)
        self.memory = Memory("little")
        self._tracing = False

    def load_elf(self, path: str | os.PathLike[str]) -> None:
        """For any machine, at its physical addresses. The program decides what to do with the entry point."""
        program = read_elf(path)
        for segment in program.segments:
            segment.load(self.memory, segment.physical_address)
        self.entry, self.tohost = program.entry, program.symbols.get("tohost", 0)

    def run(
        self, model: Model, form: FormName, host: object = None, settings: Iterable[tuple[str, int]] = ()
    ) -> int:
        """Initialises the registers, passes the settings to `__SetConfig`, and gives the status of `main`."""
        try:
            session = Session(model, host, self, form=form, bus=SequentialBus(self.memory))
            for name, value in settings:
                session.call(_SET_CONFIG, name, value)
            session.call("main")
        except Exit as ending:
            return ending.status
        return 0

    # Externs

    def load_raw(self, address: int, path: str | os.PathLike[str], /) -> None:
        try:
            self.memory.write(address, Path(path).read_bytes())
        except OSError as fault:
            raise Error(f"cannot load `{path}`: {fault.strerror}") from None

    def read_mem(self, address: int, /) -> int:
        return self.memory.load(address, 1)

    def write_mem(self, address: int, byte: int, /) -> None:
        self.memory.store(address, 1, byte & 0xFF)

    def fast_read_ram(self, size: int, address: int, /) -> int:
        return self.memory.load(address, size)

    def sail_exit(self) -> None:
        raise Exit(0)

    def enable_tracing(self) -> None:
        """Only a flag: no call is traced."""
        self._tracing = True

    def disable_tracing(self) -> None:
        self._tracing = False

    def is_tracing(self) -> bool:
        return self._tracing


def run_main(
    model: Model, form: FormName, stdout: TextIO | None = None, stderr: TextIO | None = None
) -> None:
    """Initialises the registers and runs `main`, on an empty little-endian memory."""
    emulator = Emulator(stdout, stderr)
    Session(model, emulator, form=form, bus=SequentialBus(emulator.memory)).call("main")
