"""What `exec` gives a Linux process, and what it says of one that fails."""

from __future__ import annotations

import sys
from argparse import ArgumentParser, ArgumentTypeError
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from sailc.diagnostics import error
from sailrt import Error, Machine


def add_arguments(parser: ArgumentParser) -> None:
    group = parser.add_argument_group("a Linux process")
    group.add_argument("--dir", metavar="DIR", type=Path, help="the folder that is its whole file system")
    group.add_argument(
        "--env",
        metavar="NAME=VALUE",
        type=_variable,
        action="append",
        default=[],
        help="a variable of its environment, which is otherwise empty",
    )


def _variable(text: str) -> tuple[str, str]:
    name, equals, value = text.partition("=")
    if not (name and equals):
        raise ArgumentTypeError(f"expected NAME=VALUE, found `{text}`")
    return name, value


@contextmanager
def noting_refusals(machine: Machine) -> Iterator[None]:
    """A call that failed may be why the guest went astray."""
    try:
        yield
    except Error as fault:
        if not machine.refused_calls:
            raise
        raise error(None, str(fault), *machine.refused_calls) from None


def explain_ending(machine: Machine) -> None:
    """A status alone is the program's own affair."""
    signal, status = machine.fatal_signal, machine.exit_status
    if signal or (status and machine.refused_calls):
        ending = f"was ended by {signal}" if signal else f"exited with status {status}"
        print(f"sailc: the program {ending}", *machine.refused_calls, sep="\n  note: ", file=sys.stderr)
