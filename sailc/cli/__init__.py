"""The `sailc` command.

Each module here whose name has no leading underscore is a command, imported only when it is run. Its
docstring is its help, with a first line for `sailc --help`, and it has the functions of `Command`.
A command reports a fault by raising it: `_faults` gives the message and the exit status. One that has
workers to stop or results to save after Ctrl-C sets `SECONDS_TO_CLEAN_UP`.
"""

from __future__ import annotations

import argparse
import atexit
import gc
import io
import os
import signal
import sys
import threading
from collections.abc import Sequence
from importlib import import_module
from pathlib import Path
from typing import Protocol, cast

from sailc.driver import stack

__all__ = ["Command", "UsageError", "main"]

_INTERRUPTED, _BROKEN_PIPE = 130, 141  # As a shell reports SIGINT and SIGPIPE.

_EPILOGUE = """`sailc COMMAND --help` tells more.
Exit status: 0 fine, 1 bad input or a failed check, 2 wrong usage."""


class Command(Protocol):
    def add_arguments(self, parser: argparse.ArgumentParser) -> None: ...

    def run(self, args: argparse.Namespace) -> int:
        """Gives the exit status."""


class UsageError(Exception):
    """Options that make no sense together. Reported with the usage, and status 2."""


def main(argv: Sequence[str] | None = None) -> int:
    """Runs a command line, and gives its exit status."""
    for stream in sys.stdout, sys.stderr:
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding="utf-8", errors="backslashreplace")
    interrupted = threading.Event()
    if argv is None:
        atexit.register(_leave_quickly, interrupted)  # First, so that it runs last.
        sys.unraisablehook = _report_unless_interrupt
    try:
        status = _dispatch(sys.argv[1:] if argv is None else argv)
        sys.stdout.flush()
    except KeyboardInterrupt:
        print("\nsailc: interrupted", file=sys.stderr)
        interrupted.set()
        return _INTERRUPTED
    except BrokenPipeError:
        _flush_or_discard()
        return _BROKEN_PIPE
    except Exception as fault:
        if os.environ.get("SAILC_TRACEBACK"):
            raise
        from sailc.cli._faults import describe

        _flush_or_discard()
        print(describe(fault), file=sys.stderr)
        return 1
    return status


def _report_unless_interrupt(lost: sys.UnraisableHookArgs) -> None:
    if lost.exc_type is not KeyboardInterrupt:
        sys.__unraisablehook__(lost)


def _leave_quickly(interrupted: threading.Event) -> None:
    """The status is settled, so Ctrl-C must not change it; and a compile's heap takes seconds to free."""
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    gc.freeze()
    if interrupted.is_set():  # The command's thread may even be running still, in the solver.
        _flush_or_discard()
        os._exit(_INTERRUPTED)


def _flush_or_discard() -> None:
    """Output that cannot be written must go, or Python complains of it again as it exits."""
    try:
        sys.stdout.flush()
    except OSError:
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())


def _dispatch(argv: Sequence[str]) -> int:
    summaries = _summaries()
    try:
        if not argv or argv[0] not in summaries:
            return _overview(argv, summaries)
        command = _imported(argv[0])
        parser = _parser(f"sailc {argv[0]}", command.__doc__)
        command.add_arguments(parser)
        respell = parser.get_default("respell") or list
        args = parser.parse_intermixed_args(respell(argv[1:]))
        clean_up = getattr(command, "SECONDS_TO_CLEAN_UP", stack.SECONDS_TO_CLEAN_UP)
        try:
            return stack.call_with_deep_stack(lambda: command.run(args), clean_up=clean_up)
        except UsageError as fault:
            parser.error(str(fault))
    except SystemExit as stop:  # How argparse ends, after the help or a mistake.
        return int(stop.code or 0)


def _imported(name: str) -> Command:
    """Importing makes many objects and no garbage, so the collector would only waste time."""
    was_enabled = gc.isenabled()
    gc.disable()
    try:
        return cast(Command, import_module(f"{__name__}.{name}"))
    finally:
        if was_enabled:
            gc.enable()


def _parser(name: str, description: str | None) -> argparse.ArgumentParser:
    return argparse.ArgumentParser(
        name, description=description, formatter_class=argparse.RawDescriptionHelpFormatter
    )


def _summaries() -> dict[str, str]:
    """The first line of each command's docstring, read without importing it."""
    return {
        file.stem: file.read_text(encoding="utf-8").partition("\n")[0].strip('"')
        for file in sorted(Path(__file__).parent.glob("[!_.]*.py"))
    }


def _overview(argv: Sequence[str], summaries: dict[str, str]) -> int:
    """Answers a command line that names no command."""
    listing = "\n".join(f"  {name:11}{summary}" for name, summary in summaries.items())
    parser = _parser(
        "sailc", f"Compile Sail specifications to typed Python, and run them.\n\ncommands:\n{listing}"
    )
    parser.usage = "sailc COMMAND [ARGUMENT ...]"
    parser.epilog = _EPILOGUE
    parser.add_argument("--version", action="store_true", help="show the version and exit")
    if argv and not argv[0].startswith("-"):
        from sailrt.errors import suggestions

        hints = suggestions(argv[0], summaries) or (f"the commands are {', '.join(summaries)}",)
        parser.error(f"unknown command `{argv[0]}`; {hints[0]}")
    if not parser.parse_args(argv).version:
        parser.print_help(sys.stderr)
        return 2
    from sailc import __version__

    print(f"sailc {__version__}")
    return 0
