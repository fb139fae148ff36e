"""Run Sail programs, and compare what they print with what is expected.

X.sail passes if it compiles, runs to its end, and prints the text of X.expect where there is one.
A program named fail* must instead fail as it runs, with status 1.

A folder stands for the programs in it or, if it has none, for those in its subfolders. A file there with
neither a `main` nor an .expect is taken for one that the programs include.

  sailc test tests/programs
  sailc test shifts.sail --form monadic
"""

from __future__ import annotations

import io
import re
from argparse import ArgumentParser, ArgumentTypeError, Namespace
from difflib import unified_diff
from functools import partial
from itertools import islice
from pathlib import Path
from textwrap import indent

from sailc.cli import _spec
from sailc.cli._faults import describe, is_program_failure
from sailc.diagnostics import SailError, error
from sailc.driver import runnable
from sailc.driver.stack import call_with_deep_stack
from sailc.sources import decode, normalise, read_source
from sailrt.machine.emulator import Emulator

_MOST_LINES_SHOWN = 20


def add_arguments(parser: ArgumentParser) -> None:
    parser.add_argument(
        "paths", metavar="PATH", nargs="+", type=Path, help="a Sail program, or a folder of them"
    )
    _spec.add_form(parser)
    parser.add_argument(
        "--timeout", metavar="SECONDS", type=_seconds, default=300, help="for each program (default: 300)"
    )
    _spec.add_reading(parser)


def _seconds(text: str) -> float:
    if not re.fullmatch(r"[0-9]{0,8}\.?[0-9]", text) or not float(text):
        raise ArgumentTypeError(f"expected a positive number of seconds, found `{text}`")
    return float(text)


def run(args: Namespace) -> int:
    programs = list(dict.fromkeys(program for path in args.paths for program in _find(path)))
    failed = 0
    for program in programs:
        try:
            complaint = call_with_deep_stack(partial(_complaint, program, args), args.timeout, clean_up=2)
        except TimeoutError:
            complaint = f"still running after {args.timeout:g} s"
        except Exception as fault:
            complaint = describe(fault)
        failed += bool(complaint)
        print(f"FAIL {program}\n{indent(complaint, '    ')}" if complaint else f"ok   {program}", flush=True)
    print(f"{len(programs) - failed} passed, {failed} failed")
    return 1 if failed else 0


def _find(path: Path) -> list[Path]:
    if not path.exists():
        raise error(None, f"there is no file or folder `{path}`")
    if not path.is_dir():
        return [path]
    for pattern in "[!.]*.sail", "**/[!.]*.sail":
        if programs := sorted(filter(_is_program, path.glob(pattern))):
            return programs
    raise error(None, f"there is no Sail program in `{path}`")


def _is_program(file: Path) -> bool:
    try:
        return file.with_suffix(".expect").exists() or bool(re.search(r"\bmain\b", _read(file)))
    except SailError:
        return True  # So that it fails, and says why.


def _read(file: Path) -> str:
    return read_source(file, file.name).text


def _complaint(program: Path, args: Namespace) -> str | None:
    from sailc.driver import pipeline

    lowered = pipeline.lower(_spec.request_for(args, [program]))
    runnable.require_main(lowered.program.functions)
    model = pipeline.load(lowered, args.form)
    printed, wanted_status = io.StringIO(), int(program.name.startswith("fail"))
    try:
        status = Emulator(printed, io.StringIO()).run(model, runnable.session_form(args.form))
    except Exception as fault:
        if not (wanted_status and is_program_failure(fault)):
            raise
        status = 1
    if status != wanted_status:
        return f"exited with status {status}, and {wanted_status} was expected"
    expectation = program.with_suffix(".expect")
    return _difference(expectation, printed.getvalue()) if expectation.exists() else None


def _difference(expectation: Path, printed: str) -> str:
    # An editor may add or drop the last newline.
    wanted, found = (
        normalise(text).removesuffix("\n") for text in (decode(expectation.read_bytes()), printed)
    )
    lines = unified_diff(wanted.split("\n"), found.split("\n"), str(expectation), "printed", lineterm="", n=1)
    return "\n".join(islice(lines, _MOST_LINES_SHOWN))
