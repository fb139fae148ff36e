"""Keep an oracle in a child process, so that a crash or a hang costs only the case that caused it."""

from __future__ import annotations

import faulthandler
import gc
import mmap
import os
import signal
import sys
from collections.abc import Callable, Sequence
from contextlib import suppress
from dataclasses import replace
from multiprocessing.connection import Connection, Pipe

from sailc.difftest.case import Case, Lost, Result
from sailc.difftest.errors import DifftestError
from sailc.difftest.oracles.answers import ask, where
from sailc.difftest.oracles.protocol import Oracle

STARTUP_SECONDS = 120
_MOST_HANGS_IN_A_ROW = 10


def ending(status: int) -> str:
    """Of a process, whose status is negative if a signal ended it."""
    if status < 0:
        return f"crashed: {signal.strsignal(-status) or f'signal {-status}'}"
    return f"exited with status {status}"


def hang(timeout: float) -> str:
    return f"gave no answer in {timeout:g} s"


def give_up_if_dead(results: Sequence[Result | Lost], timeout: float) -> None:
    """To wait for every case of an oracle that answers none would take hours."""
    if list(results) == [Lost(hang(timeout))] * _MOST_HANGS_IN_A_ROW:
        raise DifftestError(f"the oracle {hang(timeout)} to each of its first {len(results)} cases")


def _made(factory: Callable[[], Oracle]) -> Oracle | str:
    try:
        return factory()
    except (Exception, SystemExit) as fault:
        return str(fault) if isinstance(fault, DifftestError) else f"the oracle did not start: {where(fault)}"


class InProcess:
    """For debugging an oracle, and for systems without `fork`. It survives only exceptions."""

    def __init__(self, factory: Callable[[], Oracle]) -> None:
        oracle = _made(factory)
        if isinstance(oracle, str):
            raise DifftestError(oracle)
        self._oracle = oracle

    def run(self, cases: Sequence[Case], /) -> list[Result | Lost]:
        return [ask(self._oracle, replace(case, registers=dict(case.registers))) for case in cases]

    def close(self) -> None:
        pass


class Isolated:
    """The child is forked, so an oracle need not be picklable. It counts its cases in shared memory."""

    def __init__(self, factory: Callable[[], Oracle], timeout: float) -> None:
        self._factory, self._timeout = factory, timeout
        self._progress = memoryview(mmap.mmap(-1, 8)).cast("q")
        self._child: tuple[int, Connection] | None = None

    def run(self, cases: Sequence[Case], /) -> list[Result | Lost]:
        results: list[Result | Lost] = []
        while len(results) < len(cases):
            rest = cases[len(results) :]
            answer = self._ask(rest)
            if isinstance(answer, Lost):
                # The results before the culprit went down with the child.
                culprit = min(self._progress[0], len(rest) - 1)
                answer = [*self.run(rest[:culprit]), answer]
            results += answer
            give_up_if_dead(results, self._timeout)
        return results

    def close(self) -> None:
        self._stop()

    def _ask(self, cases: Sequence[Case]) -> list[Result | Lost] | Lost:
        connection = self._child[1] if self._child else self._start()
        self._progress[0] = seen = 0
        try:
            connection.send(cases)
            while not connection.poll(self._timeout):
                if self._progress[0] == seen:
                    self._stop()
                    return Lost(hang(self._timeout))
                seen = self._progress[0]
            results: list[Result | Lost] = connection.recv()
        except (EOFError, OSError):
            return Lost(ending(self._stop()))
        return results

    def _start(self) -> Connection:
        ours, theirs = Pipe()
        sys.stdout.flush()
        sys.stderr.flush()
        if (pid := os.fork()) == 0:
            try:
                ours.close()
                self._serve(theirs)
            finally:
                os._exit(0)
        theirs.close()
        self._child = pid, ours
        try:
            complaint = ours.recv() if ours.poll(STARTUP_SECONDS) else f"the oracle {hang(STARTUP_SECONDS)}"
        except EOFError:
            complaint = f"as it started, the oracle {ending(self._stop())}"
        if complaint:
            self._stop()
            raise DifftestError(complaint)
        return ours

    def _serve(self, connection: Connection) -> None:
        signal.signal(signal.SIGINT, signal.SIG_DFL)
        faulthandler.disable()
        gc.freeze()  # Or the collector would copy every page of the parent's.
        oracle = _made(self._factory)
        connection.send(oracle if isinstance(oracle, str) else None)
        while not isinstance(oracle, str):
            results = []
            for self._progress[0], case in enumerate(connection.recv()):
                results.append(ask(oracle, case))
            sys.stdout.flush()
            connection.send(results)

    def _stop(self) -> int:
        if self._child is None:
            return 0
        (pid, connection), self._child = self._child, None
        connection.close()
        with suppress(ProcessLookupError):
            os.kill(pid, signal.SIGKILL)
        return os.waitstatus_to_exitcode(os.waitpid(pid, 0)[1])
