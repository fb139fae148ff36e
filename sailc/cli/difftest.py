"""Generate single-instruction tests from a spec, and run them against an oracle.

An oracle is one of:
  unicorn, qemu         an emulator; capstone then checks the decoder and the syntax too
  capstone              that check alone
  hardware              this machine's processor, if it is one of the ISA's
  direct, specialised, interpreter
                        the same spec, in another form than the monadic one
  PACKAGE               another compiled spec
  FILE.py:Class         a simulator of your own; or module:Class

  sailc difftest --isa aarch64
  sailc difftest --isa power --oracle qemu --only 'mul*' --html coverage.html
  sailc difftest --isa edited/ --oracle plain/     what did an edit of the spec change?
  sailc difftest --isa riscv64 --emit programs     then, on a board: for p in *.elf; do ./$p > $p.log; done
  sailc difftest --isa riscv64 --log programs
"""

from __future__ import annotations

import gc
import re
from argparse import ArgumentParser, ArgumentTypeError, Namespace
from pathlib import Path

from sailc import parallel
from sailc.cli import UsageError
from sailc.cli._numbers import at_least
from sailc.diagnostics import error
from sailc.difftest import hardware
from sailc.difftest.campaign import DEFAULT_CASES, DEFAULT_SHOWN, DEFAULT_TIMEOUT, Campaign, Plan
from sailc.difftest.coverage import formats
from sailc.difftest.oracles import CAPSTONE
from sailc.difftest.replay import replay
from sailc.difftest.verdicts.report import Report
from sailc.driver.request import Request

SECONDS_TO_CLEAN_UP = 2


def add_arguments(parser: ArgumentParser) -> None:
    add = parser.add_argument
    add(
        "--isa", required=True, help="a bundled ISA, a compiled package, or a folder of Sail with an isa.toml"
    )
    add("--oracle", help="see above (default: unicorn if it can run the ISA, or else qemu)")
    add("--seed", metavar="N", type=int, default=0, help="(default: 0)")
    add(
        "-n",
        "--cases",
        metavar="N",
        type=at_least(1),
        default=DEFAULT_CASES,
        help="to draw (default: %(default)s)",
    )
    add(
        "--only",
        metavar="NAME",
        action="extend",
        type=lambda names: names.split(","),
        default=[],
        help="a mnemonic or a constructor, in which * stands for anything; may be repeated",
    )
    add(
        "--with",
        dest="with_",
        metavar="EXTENSION",
        action="append",
        default=[],
        help="give an oracle of your own an extension that it gets only on request, as F on riscv64",
    )
    add(
        "--without",
        metavar="EXTENSION",
        action="extend",
        type=lambda names: names.split(","),
        default=[],
        help="leave out its instructions and its registers; may be repeated",
    )
    add(
        "--timeout",
        metavar="SECONDS",
        type=_seconds,
        default=DEFAULT_TIMEOUT,
        help="for a case (default: 10)",
    )
    add("--no-syntax", action="store_true", help="leave out the check against capstone")
    add("--facts", metavar="FILE", type=Path, help="the ISA's difftest.toml, if it is not beside the spec")
    add(
        "--spec",
        metavar="SPEC",
        action="append",
        type=Path,
        help="the Sail that the package was compiled from",
    )
    add("--config", metavar="FILE", action="append", type=Path, default=[], help="and its configuration")
    add("--preset", metavar="NAME", help="or the preset that gave it")
    parallel.add_arguments(parser)

    add = parser.add_argument_group("instead of a whole run").add_mutually_exclusive_group().add_argument
    add("--replay", metavar="CASE", help="run the one case that a report printed")
    add("--emit", metavar="DIR", type=Path, help="write programs to run on real hardware")
    add(
        "--log",
        metavar="PATH",
        nargs="+",
        type=Path,
        help="compare what they printed: files, or folders of *.log",
    )

    add = parser.add_argument_group("reports").add_argument
    add(
        "--show",
        metavar="N",
        type=at_least(0),
        default=DEFAULT_SHOWN,
        help="failures to shrink and show (default: 5)",
    )
    add("--coverage", action="store_true", help="show which lines and branches of the Sail ran")
    add("--lcov", metavar="FILE", type=Path, help="write that as an lcov tracefile")
    add("--html", metavar="FILE", type=Path, help="write that as a page, with the source coloured")
    add("--junit", metavar="FILE", type=Path, help="write the results as JUnit XML")
    add("-q", "--quiet", action="store_true", help="show no progress bar")


def _seconds(text: str) -> float:
    if not re.fullmatch(r"[0-9]{1,6}(\.[0-9]+)?|\.[0-9]+", text) or not float(text):
        raise ArgumentTypeError(f"expected a positive number of seconds, found `{text}`")
    return float(text)


def run(args: Namespace) -> int:
    gc.set_threshold(50_000, 20, 100)  # Cases make many objects, and no cycles.
    campaign = Campaign(_plan(args))
    if args.emit:
        print(*hardware.write_programs(campaign, args.emit), sep="\n")
        return 0
    if args.log:
        report = hardware.compare_logs(campaign, args.log, args.show)
    elif args.replay is not None:
        report = replay(campaign, args.replay)
    else:
        where = {"jobs": args.jobs, "scheduler": args.scheduler}
        report = campaign.run(syntax=not args.no_syntax, show=args.show, progress=not args.quiet, **where)
    print(report)
    if report.interrupted:
        raise KeyboardInterrupt
    _write_files(args, report)
    return 0 if report.passed else 1


def _plan(args: Namespace) -> Plan:
    coverage = bool(args.coverage or args.lcov or args.html)
    if args.emit and (coverage or args.junit):
        raise UsageError("--emit runs nothing, and so has nothing to report")
    if args.oracle == CAPSTONE and (coverage or args.no_syntax or args.replay):
        raise UsageError("capstone runs nothing: it only checks the syntax")
    if (args.config or args.preset) and not args.spec:
        raise UsageError(f"--{'config' if args.config else 'preset'} goes with --spec")
    # Now, and not when the run is over.
    for path in filter(None, (args.lcov, args.html, args.junit)):
        if path.is_dir():
            raise error(None, f"`{path}` is a folder; give the name of a file")
        path.parent.mkdir(parents=True, exist_ok=True)
    spec = args.spec and Request(tuple(args.spec), tuple(args.config), preset=args.preset)
    return Plan(
        args.isa,
        args.oracle,
        args.seed,
        args.cases,
        tuple(args.only),
        args.timeout,
        args.facts,
        spec,
        coverage,
        tuple(args.without),
        tuple(args.with_),
    )


def _write_files(args: Namespace, report: Report) -> None:
    if args.junit:
        args.junit.write_text(report.junit(), encoding="utf-8")
    if args.lcov and report.coverage:
        args.lcov.write_text(formats.lcov(report.coverage), encoding="utf-8")
    if args.html and report.coverage:
        title = f"Coverage of {report.isa}, against {report.oracle}"
        args.html.write_text(formats.html(report.coverage, title), encoding="utf-8")
