"""Run a compiler that the user names, as in `aarch64-linux-gnu-gcc -O2`. No shell is involved."""

from __future__ import annotations

import os
import shlex
import subprocess
from collections.abc import Iterable, Sequence

from sailrt import Error

__all__ = ["FREESTANDING", "CompilerError", "run_compiler"]

FREESTANDING = ("-static", "-nostdlib", "-fno-pie", "-fno-stack-protector", "-Wl,-e,0")
"""What makes an executable that `load_elf` takes, from sources with no `_start`."""

_SECONDS, _MOST_LINES = 120, 40


class CompilerError(Error):
    """The compiler cannot be run, or it fails. The message holds its own."""


def run_compiler(
    command: str | Sequence[str], arguments: Iterable[str | os.PathLike[str]], defaults: Iterable[str] = ()
) -> str:
    """Gives its warnings. `defaults` go before the command's own options, which so override them."""
    try:
        words = shlex.split(command) if isinstance(command, str) else list(command)
    except ValueError as fault:
        raise CompilerError(f"the compiler's command is malformed: {str(fault).lower()}") from None
    if not words:
        raise CompilerError("the compiler's command is empty")
    name = next((at for at, word in enumerate(words) if at and word.startswith("-")), len(words))
    line = [*words[:name], *defaults, *words[name:], *map(os.fsdecode, arguments)]
    try:
        done = subprocess.run(
            line, stdin=subprocess.DEVNULL, capture_output=True, errors="replace", timeout=_SECONDS
        )
    except subprocess.TimeoutExpired:
        raise CompilerError(f"`{words[0]}` did not finish in {_SECONDS} seconds") from None
    except (OSError, ValueError) as fault:
        raise CompilerError(f"cannot run `{words[0]}`: {getattr(fault, 'strerror', fault)}") from None
    said = "\n".join((done.stderr + done.stdout).splitlines()[:_MOST_LINES])
    if done.returncode:
        raise CompilerError(f"`{shlex.join(words)}` failed with status {done.returncode}\n{said}".rstrip())
    return said
