"""The compiler's time and memory.

With no SPEC: `--help`, the bundled RISC-V spec, and a generated spec at three sizes, to show how they grow.
A SPEC is given as to `sailc check`, with its options:

  python benchmarks/compile.py model/riscv.sail_project --config rv64.json
"""

from __future__ import annotations

import argparse
import shutil
import tempfile
from collections.abc import Iterator, Sequence
from pathlib import Path

from measure import PYTHON, SAILC, Measurement, measure, report

_SCALE = 10
_INSTRUCTIONS_PER_FILE = 20

_IMPORT = "import package; package.MODEL.direct['<initialise>']; package.MODEL.monadic['<initialise>']"

_OPENING = """default Order dec
$include <prelude.sail>
register X : vector(32, bits(64))
scattered union instruction
val encoding : instruction <-> bits(32)
scattered mapping encoding
val execute : instruction -> unit
scattered function execute
"""
_INSTRUCTION = """
union clause instruction = Op{n} : (bits(5), bits(5), bits(6))
mapping clause encoding = Op{n}(d, s, k) <-> 0x{n:04X} @ k @ s @ d
function clause execute Op{n}(d, s, k) = {{
  var value : bits(64) = X[unsigned(s)];
  if value[{bit}] == bitone then value = value + sail_sign_extend(k, 64);
  X[unsigned(d)] = value + {n}
}}
"""
_CLOSING = "end instruction\nend encoding\nend execute\n"


def generate(folder: Path, instructions: int) -> Iterator[str]:
    """Writes a spec with three scattered clauses for each instruction, and gives its files in order."""
    clauses = [_INSTRUCTION.format(n=n, bit=n % 64) for n in range(instructions)]
    groups = (
        clauses[at : at + _INSTRUCTIONS_PER_FILE] for at in range(0, instructions, _INSTRUCTIONS_PER_FILE)
    )
    for number, text in enumerate([_OPENING, *map("".join, groups), _CLOSING]):
        file = folder / f"part{number}.sail"
        file.write_text(text)
        yield str(file)


def benchmark(title: str, spec: Sequence[str], runs: int) -> Measurement:
    """Reports each step, and gives the figures of the full compile."""
    print(title)
    with tempfile.TemporaryDirectory() as scratch:
        cache, package = Path(scratch, "cache"), Path(scratch, "package")
        environment = {"SAILC_CACHE_DIR": str(cache), "PYTHONPATH": scratch, "PYTHONDONTWRITEBYTECODE": ""}

        def forget() -> None:
            for folder in cache, package:
                shutil.rmtree(folder, ignore_errors=True)

        command = [*SAILC, "compile", *spec, "-o", package]
        report(
            "  check, cold", measure([*SAILC, "check", *spec], runs, before=forget, environment=environment)
        )
        compiled = measure(command, runs, before=forget, environment=environment)
        lines = sum(file.read_bytes().count(b"\n") for file in package.rglob("*.py"))
        report("  compile, cold", compiled, f"{lines:,} lines of Python")
        report("  compile, nothing changed", measure(command, runs, environment=environment))
        report(
            "  import both forms, first time", measure([*PYTHON, "-c", _IMPORT], 1, environment=environment)
        )
        report(
            "  import both forms, cached", measure([*PYTHON, "-c", _IMPORT], runs, environment=environment)
        )
    return compiled


def growth(instructions: int, runs: int) -> None:
    figures = []
    for size in 1, instructions, instructions * _SCALE:
        with tempfile.TemporaryDirectory() as scratch:
            files = list(generate(Path(scratch), size))
            figures.append(benchmark(f"generated, {3 * size:,} scattered clauses", files, runs))
    # The smallest shows the time that starting takes, which would flatter the ratio.
    start, small, large = figures
    time = (large.cpu_seconds - start.cpu_seconds) / (small.cpu_seconds - start.cpu_seconds)
    memory = large.megabytes / small.megabytes
    print(f"{_SCALE} times the size: {time:.1f} times the CPU after starting, {memory:.1f} times the memory")


def main() -> None:
    parser = argparse.ArgumentParser(
        usage="%(prog)s [--runs N] [--instructions N] [SPEC ...]",
        description=__doc__,
        formatter_class=argparse.RawDescriptionHelpFormatter,
        allow_abbrev=False,
    )
    parser.add_argument("--runs", metavar="N", type=int, default=3, help="to take the median of (default: 3)")
    parser.add_argument(
        "--instructions",
        metavar="N",
        type=int,
        default=300,
        help="in the smaller generated spec (default: 300)",
    )
    args, spec = parser.parse_known_args()
    if spec:
        benchmark(" ".join(spec), spec, args.runs)
        return
    report("sailc --help", measure([*SAILC, "--help"], args.runs))
    benchmark("riscv64", ["riscv64"], args.runs)
    growth(args.instructions, args.runs)


if __name__ == "__main__":
    main()
