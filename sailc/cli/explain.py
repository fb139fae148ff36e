"""Say why a litmus test's outcome is allowed or forbidden.

An allowed outcome gets a witness: its execution graph, and a trace that `sailc explore` replays. A forbidden
one gets the shortest cycle, with the rule behind each edge. The status is 1 if a bound leaves it undecided.

  sailc explain MP.litmus
  sailc explain MP.litmus --model flat -o MP.svg -o MP.json
  sailc explain MP.litmus --outcome '1:x5=1; 1:x7=1'
"""

from __future__ import annotations

from argparse import ArgumentParser, ArgumentTypeError, Namespace
from collections.abc import Callable
from pathlib import Path

from sailc.cli._numbers import at_least
from sailc.cli.litmus import add_bounds, bounds_of
from sailmem import Explanation, explain
from sailrt import Error, load_isa


def _trace(explanation: Explanation) -> str:
    if explanation.trace is None:
        raise Error(f"there is no trace to write. {' '.join([explanation.summary, *explanation.remarks])}")
    return explanation.trace.dumps()


_FORMATS: dict[str, Callable[[Explanation], str]] = {
    ".svg": Explanation.svg,
    ".dot": Explanation.dot,
    ".html": Explanation.html,
    ".txt": Explanation.text,
    ".json": _trace,
}


def add_arguments(parser: ArgumentParser) -> None:
    parser.add_argument("test", metavar="TEST", help="a .litmus file")
    parser.add_argument(
        "--model", help="as for `sailc litmus` (default: an operational one, if any covers the test)"
    )
    parser.add_argument("--isa", help="a compiled package (default: the bundled ISA that the test names)")
    parser.add_argument("--outcome", metavar="CONDITION", help="explain this, and not the test's own")
    parser.add_argument(
        "-o",
        "--output",
        metavar="FILE",
        type=_output,
        action="append",
        default=[],
        help="write a .svg, .dot, .html or .txt file, or the trace as .json; may be repeated",
    )
    parser.add_argument(
        "--candidates",
        metavar="N",
        type=at_least(1),
        default=1,
        help="forbidden executions to show (default: 1)",
    )
    add_bounds(parser)


def _output(name: str) -> Path:
    if Path(name).suffix.lower() not in _FORMATS:
        raise ArgumentTypeError(f"the name must end in one of {', '.join(_FORMATS)}")
    return Path(name)


def run(args: Namespace) -> int:
    isa = load_isa(args.isa) if args.isa else None
    explanation = explain(
        args.test, args.model, outcome=args.outcome, bounds=bounds_of(args), isa=isa, most=args.candidates
    )
    for path, text in [(path, _FORMATS[path.suffix.lower()](explanation)) for path in args.output]:
        path.write_text(text, encoding="utf-8")
    print(explanation.summary + "\n" if args.output else explanation.text(), end="")
    return int(explanation.verdict == "undecided")
