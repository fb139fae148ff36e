"""Run a program's own `main`, as the emulator that Sail's C back end builds would."""

from __future__ import annotations

import os
from collections.abc import Iterable
from pathlib import Path
from typing import TextIO

from sailrt.errors import Error, Exit
from sailrt.machine.guest.elf import read_elf
from sailrt.model import Model
from sailrt.spec.bus import SequentialBus
from sailrt.spec.host import StandardHost
from sailrt.spec.memory import Memory
from sailrt.spec.session import FormName, Session

__all__ = ["Emulator", "EmulatorHost"]

_SET_CONFIG = "__SetConfig"


class EmulatorHost(StandardHost):
    """Adds the externs of Sail's C run time that a machine's guest may not have, such as reading a file."""

    def __init__(self, memory: Memory, stdout: TextIO | None, stderr: TextIO | None) -> None:
        super().__init__(stdout, stderr)
        self._memory, self._tracing = memory, False

    def load_raw(self, address: int, path: str | os.PathLike[str], /) -> None:
        try:
            self._memory.write(address, Path(path).read_bytes())
        except OSError as fault:
            raise Error(f"cannot load `{path}`: {fault.strerror}") from None

    def sail_exit(self) -> None:
        raise Exit(0)

    def enable_tracing(self) -> None:
        """Only a flag: no call is traced."""
        self._tracing = True

    def disable_tracing(self) -> None:
        self._tracing = False

    def is_tracing(self) -> bool:
        return self._tracing


class Emulator:
    def __init__(self, stdout: TextIO | None = None, stderr: TextIO | None = None) -> None:
        self.memory = Memory("little")
        self.host = EmulatorHost(self.memory, stdout, stderr)

    def load_elf(self, path: str | os.PathLike[str]) -> None:
        """For any machine, at its physical addresses. The program decides what to do with the entry point."""
        program = read_elf(path)
        for segment in program.segments:
            segment.load(self.memory, segment.physical_address)
        self.host.entry, self.host.tohost = program.entry, program.symbols.get("tohost", 0)

    def run(
        self, model: Model, form: FormName, host: object = None, settings: Iterable[tuple[str, int]] = ()
    ) -> int:
        """Initialises the registers, passes the settings to `__SetConfig`, and gives the status of `main`."""
        try:
            session = Session(model, host, self.host, form=form, bus=SequentialBus(self.memory))
            for name, value in settings:
                session.call(_SET_CONFIG, name, value)
            session.call("main")
        except Exit as ending:
            return ending.status
        return 0
