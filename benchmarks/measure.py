"""Measure a command's CPU time and peak memory, for the scripts beside this one."""

from __future__ import annotations

import os
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable, Mapping, Sequence
from statistics import median
from typing import NamedTuple

PYTHON = (sys.executable,)
SAILC = (*PYTHON, "-m", "sailc")

MAXRSS_PER_MEGABYTE = 1 << (20 if sys.platform == "darwin" else 10)


class Measurement(NamedTuple):
    cpu_seconds: float
    """User and system time, with that of child processes."""
    wall_seconds: float
    megabytes: float
    """The peak resident size of the largest process."""
    stdout: str
    stderr: str


def measure(
    command: Sequence[object],
    runs: int = 3,
    *,
    before: Callable[[], object] = lambda: None,
    environment: Mapping[str, str] | None = None,
    status: int = 0,
) -> Measurement:
    """The medians of some runs, and the last one's output. Stops the script at any other exit status."""
    samples = []
    for _ in range(runs):
        before()
        samples.append(_once([str(word) for word in command], {**os.environ, **(environment or {})}, status))
    return samples[-1]._replace(
        cpu_seconds=median(sample.cpu_seconds for sample in samples),
        wall_seconds=median(sample.wall_seconds for sample in samples),
        megabytes=median(sample.megabytes for sample in samples),
    )


def report(label: str, measured: Measurement, note: str = "") -> None:
    cpu, wall, megabytes, *_ = measured
    print(f"{label:36}{cpu:8.2f} s CPU{wall:8.2f} s wall{megabytes:7.0f} MB  {note}".rstrip(), flush=True)


def _once(command: list[str], environment: Mapping[str, str], expected: int) -> Measurement:
    with tempfile.TemporaryFile() as stdout, tempfile.TemporaryFile() as stderr:
        start = time.perf_counter()
        with subprocess.Popen(command, stdout=stdout, stderr=stderr, env=environment) as process:
            _, status, usage = os.wait4(process.pid, 0)
            process.returncode = os.waitstatus_to_exitcode(status)
        wall = time.perf_counter() - start
        stdout.seek(0)
        stderr.seek(0)
        printed, complaints = (file.read().decode(errors="replace") for file in (stdout, stderr))
    if process.returncode != expected:
        sys.exit(f"{' '.join(command)} exited with status {process.returncode}\n{complaints}")
    megabytes = usage.ru_maxrss / MAXRSS_PER_MEGABYTE
    return Measurement(usage.ru_utime + usage.ru_stime, wall, megabytes, printed, complaints)
