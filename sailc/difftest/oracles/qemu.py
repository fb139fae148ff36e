"""QEMU's user mode as an oracle; and this machine's own processor, which runs the same programs."""

from __future__ import annotations

import platform
import re
import shutil
import subprocess
import tempfile
import time
from collections.abc import Sequence
from contextlib import suppress
from pathlib import Path

from sailc.difftest.case import Case, Lost, Result
from sailc.difftest.errors import DifftestError
from sailc.difftest.oracles.harness import Harness, hardware_lacks
from sailc.difftest.oracles.isolation import STARTUP_SECONDS, ending, give_up_if_dead, hang
from sailc.difftest.target.subject import Subject

_HEADING = b"started\n"


def qemu_command(subject: Subject) -> list[str]:
    if subject.facts.qemu is None:
        raise subject.lacks("qemu")
    name, *options = map(subject.formulas.fill, subject.facts.qemu.command)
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
        self._command, self._timeout = qemu_command(subject) if command is None else command, timeout
        self.lacks = {} if self._command else hardware_lacks(subject)
        """The reason for each extension of the subject that it cannot test."""
        if self._command and subject.facts.qemu and subject.facts.qemu.cpu:
            self._configure(subject, subject.formulas.fill(subject.facts.qemu.cpu))
        self._harness = Harness(subject, self.lacks)
        for unit in subject.units:
            if unit.facts.save and unit.name not in self.lacks and not self._hands_on(subject, unit.file):
                self.lacks[unit.name] = (
                    f"under this QEMU a signal handler cannot set the state of {unit.name}"
                )
                self._harness = Harness(subject, self.lacks)

    def _configure(self, subject: Subject, cpu: str) -> None:
        """Turns each extension on or off as the spec has it. QEMU names a property that it lacks."""
        program, command = Harness(subject, subject.extensions).program([], _HEADING), self._command
        extensions, supported = subject.facts.extensions, {*subject.extensions, *subject.left_out}
        untried = {
            name: list(filter(None, map(subject.formulas.fill, each.qemu)))
            for name, each in extensions.items()
        }
        while True:
            chosen = {names[0]: name for name, names in untried.items() if names}
            settings = (f"{key}={str(name in supported).lower()}" for key, name in chosen.items())
            self._command = [*command, "-cpu", ",".join([cpu, *settings])]
            unknown = re.search(r"Property '[^']*\.([^'.]+)' not found", self._run(program)[1])
            if not (unknown and unknown[1] in chosen):
                break
            del untried[chosen[unknown[1]]][0]
        self.lacks = {name: f"this QEMU lacks {name}" for name in subject.extensions if not untried[name]}

    def _hands_on(self, subject: Subject, file: Sequence[str]) -> bool:
        """Whether a case that does nothing ends with the registers that it was given."""
        given = {name: number + 1 for number, name in enumerate(file)}
        (result,) = self.run(
            [Case(subject.layout.slot(0), (bytes(4),), dict.fromkeys(subject.masks, 0) | given)]
        )
        return isinstance(result, Result) and given.items() <= result.registers.items()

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
