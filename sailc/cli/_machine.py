"""What `run`, `exec` and `step` share: choosing an ISA, a host and a form."""

from __future__ import annotations

import runpy
import sys
import warnings
from argparse import ArgumentParser, ArgumentTypeError, Namespace
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from traceback import extract_tb
from types import SimpleNamespace
from typing import Any

from sailc.diagnostics import error
from sailrt import Isa, Machine


def add_host(parser: ArgumentParser) -> None:
    parser.add_argument(
        "--host", metavar="FILE.py", type=Path, help="a Python file whose functions supply the spec's externs"
    )


def natural(text: str) -> int:
    """An argument's type: decimal, or with Python's prefixes."""
    try:
        if (number := int(text, 0)) >= 0:
            return number
    except ValueError:
        pass
    raise ArgumentTypeError(f"expected a number that is not negative, found `{text}`")


def new_machine(args: Namespace, isa: Isa, **options: Any) -> Machine:
    form = vars(args).get("form", "direct")
    if form == "interpreter":
        from sailc.interpreter import interpret

        isa = Isa(interpret(isa.program), isa.manifest, isa.program)
        form = "direct"
    host = load_host(args.host)
    with warnings.catch_warnings(record=True) as caught:
        machine = Machine(isa, form=form, host=host, **options)
    for each in caught:
        print(f"sailc: warning: {each.message}", file=sys.stderr)
    return machine


def load_host(path: Path | None) -> object:
    if path is None:
        return None
    if path.is_dir():
        raise error(None, f"`{path}` is a folder, and a host is a Python file")
    try:
        return SimpleNamespace(**runpy.run_path(str(path)))
    except (SyntaxError, UnicodeError) as fault:
        raise error(None, f"`{path}` is not valid Python: {fault}") from None


@contextmanager
def blaming_host(path: Path | None) -> Iterator[None]:
    """An exception that comes out of the user's own Python is no bug of ours."""
    try:
        yield
    except Exception as fault:
        lines = [frame.lineno for frame in extract_tb(fault.__traceback__) if frame.filename == str(path)]
        if not lines:
            raise
        raise error(None, f"{path}:{lines[-1]}: {type(fault).__name__}: {fault}") from None
