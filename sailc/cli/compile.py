"""Compile a specification to a Python package.

DIR is replaced all at once, and only if the compile succeeds. It must be new, empty, or hold nothing
but an earlier output. A compile in which nothing has changed leaves it alone, and one after an edit keeps
the modules that the edit did not touch.

  sailc compile cpu.sail -o cpu
  sailc compile sail-riscv --platform riscv --preset rv64 -o rv64
  sailc compile cpu.sail --dump-after a_normalise
"""

from __future__ import annotations

from argparse import ArgumentParser, Namespace
from pathlib import Path

from sailc import parallel
from sailc.cli import UsageError, _spec
from sailc.cli._progress import progress_bar
from sailc.diagnostics import error
from sailc.driver import output, stamps
from sailc.driver.request import Request

_MOST_DIFFERENCES_SHOWN = 10


def add_arguments(parser: ArgumentParser) -> None:
    parser.add_argument("-o", "--output", metavar="DIR", type=Path, help="the package's folder")
    parser.add_argument("--check", action="store_true", help="write nothing, and fail if DIR is stale")
    parser.add_argument(
        "--dump-after",
        metavar="PASS",
        help="print the program as it is after `typecheck` or a pass, such as remove_vector_patterns, "
        "eliminate_local_effects or a_normalise; -o is then optional",
    )
    parallel.add_jobs(parser)
    _spec.add_spec(parser)
    _spec.add_manifest(parser)


def run(args: Namespace) -> int:
    if args.output is None and (args.check or not args.dump_after):
        raise UsageError("say where the package goes, with -o DIR")
    request = _spec.request_for(args, args.spec)
    if args.output and not args.check:
        output.require_replaceable(args.output)
    if args.dump_after:
        _dump(args, request)
    if args.output:
        _compile(args, request)
    return 0


def _dump(args: Namespace, request: Request) -> None:
    from sailc.driver import pipeline
    from sailc.passes import dump

    if args.dump_after not in pipeline.STAGES:
        raise UsageError(f"there is no pass `{args.dump_after}`; choose from {', '.join(pipeline.STAGES)}")
    with progress_bar(quiet=args.quiet) as progress:
        lowered = pipeline.lower(request, progress, until=args.dump_after)
    if not args.output:
        _spec.show_warnings(args, lowered.warnings)
    print(dump(lowered.program), end="")


def _compile(args: Namespace, request: Request) -> None:
    compiler = stamps.compiler_digest()
    if (warnings := stamps.recall(request, compiler, args.output)) is not None:
        _spec.show_warnings(args, warnings)
        return

    from sailc.driver import pipeline

    written = stamps.recall_modules(request, compiler, args.output)
    with progress_bar(quiet=args.quiet) as progress:
        lowered = pipeline.lower(request, progress)
        files = output.with_listing(pipeline.emit(lowered, progress, written=written, jobs=args.jobs))
    _spec.show_warnings(args, lowered.warnings)
    stamps.remember(
        request, compiler, lowered.sources, files, [str(each) for each in lowered.warnings], written
    )
    differences = output.differences(args.output, output.digests(files))
    if differences and args.check:
        notes = [*differences[:_MOST_DIFFERENCES_SHOWN], "compile it again without `--check`"]
        raise error(None, f"`{args.output}` is stale", *notes)
    if differences:
        output.replace(args.output, files)
