"""Run the `main` of a Sail program, as Sail's C run time would.

SPEC may also be a package that `sailc compile` wrote. The exit status is 1 after a false assertion, a failed
match or an uncaught exception.

  sailc run hello.sail --form interpreter
  sailc run model.sail --elf program.elf --host host.py
  sailc run build/model --binary 0x80000000,boot.bin -C cores=1 --cycle-limit 1000
"""

from __future__ import annotations

from argparse import ArgumentParser, ArgumentTypeError, Namespace
from contextlib import suppress
from pathlib import Path

from sailc.cli import UsageError, _machine, _spec
from sailc.cli._progress import progress_bar
from sailc.driver import runnable
from sailc.driver.request import Request
from sailrt.machine.emulator import Emulator
from sailrt.model import Model
from sailrt.package import is_package


def add_arguments(parser: ArgumentParser) -> None:
    _spec.add_form(parser)
    _spec.add_spec(parser)
    _machine.add_host(parser)
    _spec.add_host_extern(parser)
    add = parser.add_argument_group("the run time").add_argument
    add("--elf", metavar="FILE", action="append", default=[], help="load an executable, and set `elf_entry`")
    add("--binary", metavar="ADDRESS,FILE", action="append", default=[], type=_placed, help="load raw bytes")
    add("--entry", metavar="ADDRESS", type=_machine.natural, help="what `elf_entry` gives")
    add(
        "-C",
        "--set",
        metavar="NAME=NUMBER",
        action="append",
        default=[],
        type=_setting,
        help="call the program's `__SetConfig` before `main`",
    )
    add("--cycle-limit", metavar="N", type=_machine.natural, default=0, help="stop after N cycles")
    add("--verbosity", metavar="N", type=_machine.natural, default=0, help="what `sail_get_verbosity` gives")


def _placed(text: str) -> tuple[int, Path]:
    address, _, file = text.partition(",")
    if not file:
        raise ArgumentTypeError(f"expected ADDRESS,FILE, found `{text}`")
    return _machine.natural(address), Path(file)


def _setting(text: str) -> tuple[str, int]:
    name, _, value = text.partition("=")
    with suppress(ValueError):
        return name, int(value, 0)
    raise ArgumentTypeError(f"expected NAME=NUMBER, found `{text}`")


def run(args: Namespace) -> int:
    if args.verbosity >> 64:
        raise UsageError("the verbosity must fit 64 bits")
    emulator = Emulator()
    emulator.host.cycle_limit, emulator.host.verbosity = args.cycle_limit, args.verbosity
    for program in args.elf:
        emulator.load_elf(program)
    for address, file in args.binary:
        emulator.host.load_raw(address, file)
    if args.entry is not None:
        emulator.host.entry = args.entry
    with _machine.blaming_host(args.host):
        host = _machine.load_host(args.host)  # Before the compile, which may take minutes.
        return emulator.run(_model(args), runnable.session_form(args.form), host, args.set)


def _model(args: Namespace) -> Model:
    request = _spec.request_for(args, args.spec)
    if package := next(filter(is_package, args.spec), None):
        if request != Request((package,)):
            raise UsageError(
                f"`{package}` is compiled already: give it no other files, and no compile options"
            )
        return runnable.from_package(package, args.form)

    from sailc.driver import pipeline

    with progress_bar(quiet=args.quiet) as progress:
        lowered = pipeline.lower(request, progress)
        runnable.require_main(lowered.program.functions)
        model = pipeline.load(lowered, args.form, progress)
    _spec.show_warnings(args, lowered.warnings)
    return model
