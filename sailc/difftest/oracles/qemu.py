"""QEMU's user mode as an oracle; and this machine's own processor, which runs the same programs."""

from __future__ import annotations

import platform
import shutil
import subprocess
import tempfile
import time
from collections.abc import Sequence
from contextlib import suppress
from pathlib import Path

from sailc.difftest.case import Case, Lost, Result
from sailc.difftest.errors import DifftestError
from sailc.difftest.oracles.harness import Harness
from sailc.difftest.oracles.isolation import STARTUP_SECONDS, ending, give_up_if_dead, hang
from sailc.difftest.target.subject import Subject

_HEADING = b"started\n"


def qemu_command(subject: Subject) -> list[str]:
    if subject.facts.qemu is None:
        raise subject.lacks("qemu")
    name, *options = subject.facts.qemu.command
    program = shutil.which(name) or shutil.which(f"{name}-static")
    if program is None:
        raise DifftestError(
            f"`{name}` is missing; on Debian or Ubuntu, install it with `apt install qemu-user`"
        )
    return [program, *options]


def require_own_hardware(subject: Subject) -> None:
    host, ours = (
        subject.facts.harness and subject.facts.harness.host,
        f"{platform.system()} {platform.machine()}",
    )
    if ours != f"Linux {host}":
        why = f"this is {ours}, and not Linux {host}" if host else "its facts have no `harness.host`"
        raise DifftestError(f"this machine cannot run {subject.isa.name}: {why}; see --emit and --log")


class Qemu:
    def __init__(self, subject: Subject, timeout: float, command: Sequence[str] | None = None) -> None:
        """With an empty `command`, the programs run by themselves."""
        self._command = qemu_command(subject) if command is None else command
        self._harness, self._timeout = Harness(subject), timeout

    def run(self, cases: Sequence[Case], /) -> list[Result | Lost]:
        results: list[Result | Lost] = []
        while len(results) < len(cases):
            rest = _in_different_slots(cases[len(results) :])
            log, fate = self._run(self._harness.program(rest, _HEADING))
            if not log.startswith(_HEADING):
                raise DifftestError(
                    f"before its first case, `{' '.join(self._command) or 'the harness'}` {fate}"
                )
            answered = self._harness.results(rest, log[len(_HEADING) :])
            results += answered if len(answered) == len(rest) else [*answered, Lost(fate)]
            give_up_if_dead(results, self._timeout)
        return results

    def close(self) -> None:
        pass

    def _run(self, program: bytes) -> tuple[bytes, str]:
        """What it printed, and how it ended. It is stopped once its log no longer grows."""
        with tempfile.TemporaryDirectory(prefix="sailc-difftest-") as folder:
            path, log, errors = (Path(folder, name) for name in ("cases", "log", "errors"))
            path.write_bytes(program)
            path.chmod(0o700)
            with log.open("wb") as stdout, errors.open("wb") as stderr:
                # A core file, should it crash, goes with the folder.
                process = subprocess.Popen(
                    [*self._command, path], stdin=subprocess.DEVNULL, stdout=stdout, stderr=stderr, cwd=folder
                )
            try:
                status = self._wait(process, log)
            finally:
                process.kill()
                process.wait()
            if status is None:
                return log.read_bytes(), hang(self._timeout)
            said = errors.read_text(errors="replace").strip().splitlines()[:1]
            return log.read_bytes(), ": ".join([ending(status), *said])

    def _wait(self, process: subprocess.Popen[bytes], log: Path) -> int | None:
        size, started = 0, time.monotonic()
        while True:
            with suppress(subprocess.TimeoutExpired):
                return process.wait(self._timeout)
            before, size = size, log.stat().st_size
            if size == before and (size or time.monotonic() - started > STARTUP_SECONDS):
                return None


def _in_different_slots(cases: Sequence[Case]) -> Sequence[Case]:
    """As many of the first cases as one program can hold."""
    taken = set()
    for count, case in enumerate(cases):
        if case.address in taken:
            return cases[:count]
        taken.add(case.address)
    return cases
