"""Run litmus tests in a memory model.

PATH is a test, a folder of them, or a list: a file whose name starts with @, with a path on each line.
The output is like herd7's log; with --herd or any of herd7's options, it is that exactly.
Without --model, the fastest model that covers each test is used, and named.
The status is 1 if a test could not be run, or if --compare or --compiled-by finds a difference.

  sailc litmus MP.litmus
  sailc litmus tests/ --model flat -j 4 --json
  sailc litmus tests/ --compare axiomatic,mine.cat
  sailc litmus big.litmus --model flat --random 1000 --seed 7
  sailc litmus c-tests/ --compiled-by 'riscv64-linux-gnu-gcc -O2'
  sailc litmus -I herd/libdir -model aarch64.cat @all
"""

from __future__ import annotations

import gc
import json
import sys
from argparse import ArgumentParser, ArgumentTypeError, Namespace
from collections import Counter

from sailc import parallel
from sailc.cli import UsageError, _herd
from sailc.cli._numbers import at_least, seconds
from sailc.cli._reports import refuse, summarise
from sailmem import Bounds, Failure, Result, Sampling
from sailmem.herd.log import Counted
from sailmem.searches.batch import Job, Report, Source, entries, find_tests, read
from sailmem.searches.comparison import Comparison
from sailmem.searches.results import NO_EXECUTION

SECONDS_TO_CLEAN_UP = 2


def add_arguments(parser: ArgumentParser) -> None:
    parser.add_argument("paths", metavar="PATH", nargs="*", help="a .litmus file, a folder, or an @ list")
    models = parser.add_mutually_exclusive_group()
    models.add_argument(
        "--model",
        metavar="MODEL",
        help="promising, flat, axiomatic, sc, rc11, ..., FILE.cat or file.py:Class",
    )
    models.add_argument("--compare", metavar="A,B", type=_two_models, help="list where two models differ")
    parser.add_argument(
        "--compiled-by",
        metavar="'CC FLAGS'",
        help="compile each C test, and list the outcomes that the ISA allows and --model forbids",
    )
    parser.add_argument("--isa", help="a compiled package (default: the bundled ISA that each test names)")
    parser.add_argument("--json", action="store_true", help="print one object a line")
    parser.add_argument(
        "-q", "--quiet", action="store_true", help="show no progress bar, warnings or summary"
    )
    add_bounds(parser)
    parser.add_argument("--random", metavar="N", type=at_least(1), help="sample N traces, and do not search")
    parser.add_argument("--seed", metavar="S", type=int, help="for --random (default: 0)")
    parallel.add_arguments(parser)
    _herd.add_arguments(parser)


def add_bounds(parser: ArgumentParser) -> None:
    """For `bounds_of`."""
    parser.add_argument(
        "--unroll",
        metavar="N",
        type=at_least(0),
        default=Bounds.unroll,
        help="how often a loop may go round again (default: %(default)s)",
    )
    parser.add_argument("--timeout", metavar="SECONDS", type=seconds, help="of CPU time, for each test")
    parser.add_argument("--max-states", metavar="N", type=at_least(1), help="for each test")
    parser.add_argument(
        "--values",
        metavar="A,B,...",
        type=_values,
        help="what a read may return, in models that enumerate it (default: what the test mentions, and 0)",
    )


def bounds_of(args: Namespace) -> Bounds:
    return Bounds(args.unroll, args.timeout, args.max_states, args.values)


def _values(text: str) -> tuple[int, ...]:
    try:
        return tuple(int(each, 0) for each in text.split(","))
    except ValueError:
        raise ArgumentTypeError(f"expected numbers, such as `0,1,42`, found `{text}`") from None


def _two_models(text: str) -> tuple[str, ...]:
    names = tuple(name.strip() for name in text.split(","))
    if len(names) != 2 or not all(names):
        raise ArgumentTypeError(f"expected two models, such as `promising,flat`, found `{text}`")
    return names


def run(args: Namespace) -> int:
    if args.seed is not None and args.random is None:
        raise UsageError("--seed goes with --random")
    sampling = Sampling(args.random, args.seed or 0) if args.random else None
    if herd := _herd.settings_of(args):
        job: Job = _herd.job_of(herd, args)
    else:
        job = Job(args.compare or (args.model,), bounds_of(args), sampling, args.isa)
    if not args.paths and (not herd or sys.stdin.isatty()):
        raise UsageError("the following arguments are required: PATH")
    gc.set_threshold(20_000, 10, 10)  # A test makes many objects, and most end with it.
    if args.compiled_by is not None:
        if herd or args.compare or sampling:
            raise UsageError("--compare, --random and herd7's options do not go with --compiled-by")
        from sailc.cli import _compiled

        return _compiled.run(args, job)
    job.prepare()
    files = list(find_tests(args.paths or entries(sys.stdin.read())))
    printer = _Printer(args, _herd.Logbook(herd) if herd else None)
    try:
        parallel.for_each(
            job,
            map(read, files),
            printer.deliver,
            jobs=min(args.jobs, max(len(files), 2)),
            scheduler=args.scheduler,
            total=None if args.quiet else len(files),
        )
    finally:
        printer.summarise(len(files))
    return 1 if printer.counts.keys() & {"failed", "outside", "differ"} else 0


class _Printer:
    def __init__(self, args: Namespace, logbook: _herd.Logbook | None) -> None:
        self._logbook = logbook
        self._as_json, self._quiet, self._comparing = args.json, args.quiet, bool(args.compare)
        self.counts = Counter[str]()
        self._doubts: set[str] = set()

    def deliver(self, source: Source | Failure, reports: tuple[Report, ...] | parallel.Lost) -> None:
        if isinstance(reports, parallel.Lost):
            reports = (Failure(source.file, None, reports.reason),)
        if self._logbook and isinstance(reports[0], Counted):
            if (entered := self._logbook.enter(reports[0])) is None:
                self.counts["repeated"] += 1
                return
            reports = (entered,)
        results = [report for report in reports if isinstance(report, Result)]
        refusal = next((report for report in reports if not isinstance(report, Result)), None)
        for doubt in (doubt for result in results for doubt in result.warnings if not self._quiet):
            if doubt not in self._doubts:
                self._doubts.add(doubt)
                print(doubt, file=sys.stderr)
        if refusal:
            refuse(refusal, self.counts, self._as_json, once=self._comparing)
        elif self._comparing:
            comparison = Comparison(*results)
            self.counts[comparison.verdict] += 1
            if comparison.verdict != "agree":
                self._write(comparison)
        else:
            self.counts["complete" if results[0].complete else "incomplete"] += 1
            self._write(results[0])
            self._warn(results[0])

    def _warn(self, result: Result) -> None:
        if self._quiet or self._as_json:
            return
        if not result.complete:
            print(f"{result.file}: warning: incomplete: {result.why_incomplete}", file=sys.stderr)
        if NO_EXECUTION in result.flags:
            print(f"{result.file}: warning: {result.model} lets no execution finish", file=sys.stderr)

    def _write(self, report: Result | Comparison) -> None:
        """Each goes out whole and at once, so that nothing finished is lost however the run ends."""
        sys.stdout.write(json.dumps(report.json()) + "\n" if self._as_json else report.log())
        sys.stdout.flush()

    def summarise(self, total: int) -> None:
        if (total > 1 or self._comparing) and not self._quiet:
            summarise(self.counts, total)
