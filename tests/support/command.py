"""Run the `sailc` command."""

import io
import subprocess
import sys
from contextlib import redirect_stderr, redirect_stdout
from pathlib import Path
from typing import NamedTuple

from sailc.cli import main

ROOT = Path(__file__).parents[2]
COMMAND = [sys.executable, "-m", "sailc"]


class Result(NamedTuple):
    status: int
    stdout: str
    stderr: str


def sailc(*arguments):
    """In this process, which is quick."""
    with redirect_stdout(io.StringIO()) as stdout, redirect_stderr(io.StringIO()) as stderr:
        status = main([str(argument) for argument in arguments])
    return Result(status, stdout.getvalue(), stderr.getvalue())


def sailc_process(*arguments, **options):
    """In a process of its own; the options are those of `subprocess.run`."""
    done = subprocess.run(
        [*COMMAND, *map(str, arguments)], capture_output=True, text=True, timeout=120, **options
    )
    return Result(done.returncode, done.stdout, done.stderr)
