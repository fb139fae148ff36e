"""The compiler's time and memory.

With no SPEC: `--help`, the bundled RISC-V spec, and a generated spec at three sizes, to show how they grow.
A SPEC is given as to `sailc check`, with its options:

  python benchmarks/compile.py model/riscv.sail_project --config rv64.json \\
      --edit extensions/I/base_insts.sail 'ADD  => X(rs1) + X(rs2)' 'ADD  => X(rs1) - X(rs2)'

`--edit` also times compiles after that change. It is made in a copy of the folder that SPEC lies in.
"""

from __future__ import annotations

import argparse
import os
import shutil
import sys
import tempfile
from collections.abc import Iterator, Sequence
from itertools import cycle
from pathlib import Path
from typing import NamedTuple

from measure import PYTHON, SAILC, Measurement, measure, report

_RISCV = Path(__file__).parents[1] / "isa_specs" / "riscv64"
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


class Edit(NamedTuple):
    """To one instruction."""

    file: Path
    old: str
    new: str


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


def benchmark(title: str, spec: Sequence[str], edit: Edit | None, runs: int) -> Measurement:
    """Reports each step, and gives the figures of the full compile."""
    print(title)
    with tempfile.TemporaryDirectory() as scratch:
        cache, package = Path(scratch, "cache"), Path(scratch, "package")
        path = os.pathsep.join([scratch, *os.environ.get("PYTHONPATH", "").split(os.pathsep)])
        environment = {"SAILC_CACHE_DIR": str(cache), "PYTHONPATH": path, "PYTHONDONTWRITEBYTECODE": ""}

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
        if edit:
            text = edit.file.read_text()
            for label, new in ("one instruction edited", edit.new), ("and a line added", f"\n{edit.new}"):
                # Each run is an edit: the change, and its undoing, in turn.
                writes = map(edit.file.write_text, cycle([text.replace(edit.old, new, 1), text]))
                edited = measure(command, runs, before=writes.__next__, environment=environment)
                report(
                    f"  compile, {label}", edited, f"{edited.cpu_seconds / compiled.cpu_seconds:.0%} of cold"
                )
        report(
            "  import both forms, first time", measure([*PYTHON, "-c", _IMPORT], 1, environment=environment)
        )
        report(
            "  import both forms, cached", measure([*PYTHON, "-c", _IMPORT], runs, environment=environment)
        )
    return compiled


def benchmark_copy(title: str, spec: Sequence[str], edit: Edit, runs: int) -> None:
    """The edit's file is relative to the folder of the first path."""
    first = Path(spec[0])
    folder = first if first.is_dir() else first.parent
    if not (folder / edit.file).is_file() or edit.old not in (folder / edit.file).read_text():
        sys.exit(f"`{edit.old}` is not in {folder / edit.file}")
    with tempfile.TemporaryDirectory() as scratch:
        copy = Path(shutil.copytree(folder, Path(scratch, "spec")))
        moved = [
            str(copy / Path(word).relative_to(folder)) if _lies_in(folder, word) else word for word in spec
        ]
        benchmark(title, moved, edit._replace(file=copy / edit.file), runs)


def _lies_in(folder: Path, word: str) -> bool:
    return Path(word).exists() and Path(word).is_relative_to(folder)


def growth(instructions: int, runs: int) -> None:
    figures = []
    for size in 1, instructions, instructions * _SCALE:
        with tempfile.TemporaryDirectory() as scratch:
            files = list(generate(Path(scratch), size))
            edit = Edit(Path(files[1]), "= value + 0", "= value + 1")
            figures.append(benchmark(f"generated, {3 * size:,} scattered clauses", files, edit, runs))
    # The smallest shows the time that starting takes, which would flatter the ratio.
    start, small, large = figures
    time = (large.cpu_seconds - start.cpu_seconds) / (small.cpu_seconds - start.cpu_seconds)
    memory = large.megabytes / small.megabytes
    print(f"{_SCALE} times the size: {time:.1f} times the CPU after starting, {memory:.1f} times the memory")


def main() -> None:
    parser = argparse.ArgumentParser(
        usage="%(prog)s [--runs N] [--instructions N] [--edit FILE OLD NEW] [SPEC ...]",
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
    parser.add_argument(
        "--edit", nargs=3, metavar=("FILE", "OLD", "NEW"), help="a change to one instruction of SPEC"
    )
    args, spec = parser.parse_known_args()
    if spec and args.edit:
        file, old, new = args.edit
        benchmark_copy(" ".join(spec), spec, Edit(Path(file), old, new), args.runs)
    elif spec:
        benchmark(" ".join(spec), spec, None, args.runs)
    else:
        report("sailc --help", measure([*SAILC, "--help"], args.runs))
        benchmark_copy("riscv64", [str(_RISCV)], Edit(Path("integer.sail"), " + ", " - "), args.runs)
        growth(args.instructions, args.runs)


if __name__ == "__main__":
    main()
