"""Type-check a specification.

Prints nothing if all is well. Each error starts with file:line:column, and shows the source.
Without --config, the values and types that come from a configuration stay unknown.

  sailc check cpu.sail
  sailc check model/riscv.sail_project --config rv64.json
"""

from argparse import ArgumentParser, Namespace

from sailc.cli import _spec
from sailc.cli._progress import progress_bar


def add_arguments(parser: ArgumentParser) -> None:
    _spec.add_spec(parser)
    _spec.add_manifest(parser)


def run(args: Namespace) -> int:
    from sailc.driver.pipeline import check

    with progress_bar(quiet=args.quiet) as progress:
        checked = check(_spec.request_for(args, args.spec), progress)
    _spec.show_warnings(args, checked.warnings)
    return 0
