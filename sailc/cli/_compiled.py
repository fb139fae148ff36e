"""`sailc litmus --compiled-by`."""

from __future__ import annotations

import json
import sys
from argparse import Namespace
from collections import Counter
from collections.abc import Sequence

from sailc import parallel
from sailc.cli._reports import refuse, summarise
from sailmem.compilers.check import CompilerJob, Report
from sailmem.compilers.reports import CompilerReport
from sailmem.searches.batch import Job, Source, find_tests, read
from sailmem.searches.results import Failure

_TESTS_TO_A_FILE = 128
"""To start a compiler takes as long as to check dozens of tests."""


def run(args: Namespace, source: Job) -> int:
    job, counts = CompilerJob(args.compiled_by, source), Counter[str]()
    job.prepare()
    files = list(find_tests(args.paths))
    size = min(_TESTS_TO_A_FILE, -(-len(files) // args.jobs)) or 1
    starts = range(0, len(files), size)

    def deliver(sources: Sequence[Source | Failure], reports: Sequence[Report] | parallel.Lost) -> None:
        if isinstance(reports, parallel.Lost):
            reports = [Failure(each.file, None, reports.reason) for each in sources]
        for report in reports:
            if isinstance(report, CompilerReport):
                counts[report.verdict] += 1
                sys.stdout.write(json.dumps(report.json()) + "\n" if args.json else report.log())
            else:
                refuse(report, counts, args.json)
        sys.stdout.flush()

    try:
        parallel.for_each(
            job,
            ([read(file) for file in files[start : start + size]] for start in starts),
            deliver,
            jobs=min(args.jobs, max(len(starts), 2)),
            scheduler=args.scheduler,
            total=None if args.quiet else len(starts),
        )
    finally:
        if len(files) > 1 and not args.quiet:
            summarise(counts, len(files))
    return int(bool(counts.keys() - {"kept", "skipped"}))
