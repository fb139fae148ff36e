"""Check a compiled concurrent program under weak memory.

It runs `thread0`, `thread1`... together in every way that the model allows, and then `check`, which gives 0
if memory is right. Or it runs `main`, which creates threads. A failed `assert` or a wild access fails too.
The status is 1 if the program can fail, or if a thread can wait for ever.

  sailc verify lock.elf
  sailc verify lock.c --cc 'aarch64-linux-gnu-gcc -O2' --picture bug.svg --trace bug.json
  sailc verify queue.elf --threads producer,consumer,consumer --model sc --json
"""

from __future__ import annotations

import gc
import json
import sys
from argparse import ArgumentParser, Namespace
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from pathlib import Path

from sailc import parallel
from sailc.cli import UsageError
from sailc.cli._numbers import at_least, seconds
from sailmem.verification.building import INCLUDE, executable_of
from sailmem.verification.limits import Limits
from sailmem.verification.parts import Findings, Part, Progress
from sailmem.verification.results import Counterexample
from sailmem.verification.subject import Entries, Subject
from sailmem.verification.verifier import MEGABYTES, Verifier, Workers
from sailrt import Error

SECONDS_TO_CLEAN_UP = 2
_PARTS_FOR_A_WORKER, _PARTS_FOR_A_CLUSTER = 4, 64


def add_arguments(parser: ArgumentParser) -> None:
    parser.add_argument("files", metavar="PROGRAM", nargs="*", help="a static ELF file, or C files with --cc")
    parser.add_argument("--cc", metavar="'CC FLAGS'", help="compile with this command first")
    parser.add_argument("-o", "--output", metavar="FILE", help="keep the executable that --cc makes")
    parser.add_argument("--header", action="store_true", help="print the folder of sailc.h, and exit")
    parser.add_argument("--model", help="sc, tso, FILE.cat, promising, flat, ... (default: the ISA's own)")
    parser.add_argument("--isa", help="a compiled package (default: the bundled ISA of the file's machine)")
    start = parser.add_mutually_exclusive_group()
    start.add_argument("--threads", metavar="F,G,...", help="the function of each thread")
    start.add_argument("--main", metavar="F", help="the one function that creates the threads")
    parser.add_argument("--setup", metavar="F", help="a function to run before the threads")
    parser.add_argument("--check", metavar="F", help="the function to run after them")
    parser.add_argument(
        "--unroll",
        metavar="N",
        type=at_least(0),
        help="how often a loop may go round again (default: 2 to 16)",
    )
    parser.add_argument("--timeout", metavar="SECONDS", type=seconds, help="of CPU time")
    parser.add_argument("--max-states", metavar="N", type=at_least(1))
    parser.add_argument(
        "--max-memory",
        metavar="MB",
        type=at_least(1),
        default=MEGABYTES,
        help="of a process (default: %(default)s)",
    )
    parser.add_argument("--json", action="store_true", help="print one object")
    parser.add_argument("--picture", metavar="FILE", help="draw a failure, as .svg or .dot")
    parser.add_argument(
        "--trace", metavar="FILE", help="save a failure, for `sailc explore PROGRAM --trace FILE`"
    )
    parser.add_argument("-q", "--quiet", action="store_true", help="show no progress bar or warnings")
    parallel.add_arguments(parser)


def run(args: Namespace) -> int:
    if args.header:
        print(INCLUDE)
        return 0
    if not args.files:
        raise UsageError("the following arguments are required: PROGRAM")
    if args.output and args.cc is None:
        raise UsageError("--output goes with --cc")
    if args.picture and not args.picture.endswith((".svg", ".dot")):
        raise UsageError("the name of a picture ends in .svg or .dot")
    gc.set_threshold(50_000, 20, 100)  # The search makes many objects, and few cycles of them.
    executable, warnings = executable_of(args.files, args.cc, args.output)
    if warnings and not args.quiet:
        print(warnings, file=sys.stderr)
    threads = tuple(name.strip() for name in args.threads.split(",")) if args.threads is not None else ()
    subject = Subject.of(
        executable, Entries(threads, args.check, args.setup, args.main), args.model, args.isa
    )
    limits = Limits(args.timeout, args.max_states, args.max_memory)
    with _progress(quiet=args.quiet) as progress:
        result = Verifier(subject, limits, progress=progress, workers=_workers(args)).verify(args.unroll)
    sys.stdout.write(json.dumps(result.json()) + "\n" if args.json else result.text())
    if (wrong := result.counterexample) is None:
        return 0
    if wrong.kind == "crash":
        print(f"{result.file}: error: {wrong.message}", file=sys.stderr)
    _save(wrong, args)
    return 1


def _save(wrong: Counterexample, args: Namespace) -> None:
    if (args.picture and not wrong.graph) or (args.trace and not wrong.trace):
        raise Error(f"the model {args.model} cannot show this execution; the default one can")
    if args.picture and wrong.graph:
        text = wrong.graph.dot() if args.picture.endswith(".dot") else wrong.graph.svg()
        Path(args.picture).write_text(text, encoding="utf-8")
    if args.trace and wrong.trace:
        wrong.trace.save(args.trace)


def _workers(args: Namespace) -> Workers | None:
    def for_each(
        function: Callable[[Part], Findings], parts: Iterable[Part], deliver: Callable[[Findings], None]
    ) -> None:
        def arrive(part: Part, found: Findings | parallel.Lost) -> None:
            deliver(
                Findings(part.assumptions, cuts={"memory"}) if isinstance(found, parallel.Lost) else found
            )

        parallel.for_each(function, parts, arrive, jobs=args.jobs, scheduler=args.scheduler)

    if args.scheduler is not None:
        return Workers(_PARTS_FOR_A_CLUSTER, for_each)
    return Workers(_PARTS_FOR_A_WORKER * args.jobs, for_each) if args.jobs > 1 else None


@contextmanager
def _progress(*, quiet: bool) -> Iterator[Progress | None]:
    """On a terminal, once the search has taken a second."""
    if quiet or not sys.stderr.isatty():
        yield None
        return
    from tqdm import tqdm

    with tqdm(
        total=1.0, delay=1, miniters=0, leave=False, bar_format="{percentage:3.0f}%|{bar}| {elapsed}, {desc}"
    ) as bar:

        def show(done: float, executions: int) -> None:
            bar.set_description_str(f"{executions:,} executions", refresh=False)
            bar.update(min(done, 1.0) - bar.n)

        yield show
