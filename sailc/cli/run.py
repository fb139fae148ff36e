"""Run the `main` of a Sail program.

The exit status is 1 after a false assertion, a failed match or an uncaught exception.

  sailc run hello.sail
  sailc run hello.sail --form interpreter
"""

from argparse import ArgumentParser, Namespace

from sailc.cli import _spec
from sailc.cli._progress import progress_bar


def add_arguments(parser: ArgumentParser) -> None:
    _spec.add_form(parser)
    _spec.add_spec(parser)


def run(args: Namespace) -> int:
    from sailc.driver import pipeline

    with progress_bar(quiet=args.quiet) as progress:
        lowered = pipeline.lower(_spec.request_for(args, args.spec), progress)
        main = pipeline.load_main(lowered, args.form, progress)
    _spec.show_warnings(args, lowered.warnings)
    return main(None, None)
