"""The time and memory of `sailc litmus`, start-up included.

With no SUITE: random tests at two sizes, to show that time is linear and memory flat.
A SUITE is a folder of tests, or a tar archive of one:

  python benchmarks/litmus.py suites/riscv --model axiomatic --herd7 "$(which herd7)"
"""

from __future__ import annotations

import argparse
import json
import os
import subprocess
import tarfile
import tempfile
from collections.abc import Mapping
from pathlib import Path

from measure import SAILC, Measurement, measure, report
from sailmem import random_test
from sailrt import load_isa

_SCALE, _RANDOM_TESTS = 10, 200
_MODELS = ("promising", "axiomatic", "flat")

_HERD7_SECONDS = {"riscv": 384.0, "aarch64": 180.0, "power": 2.4}
"""herd7 7.58 on the suites of these names, on another machine. See docs/performance.md."""


def main() -> None:
    parser = argparse.ArgumentParser(
        description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter
    )
    parser.add_argument("suites", metavar="SUITE", nargs="*", type=Path)
    parser.add_argument("--model", action="append", help=f"may be repeated (default: {', '.join(_MODELS)})")
    parser.add_argument("--herd7", metavar="PATH", help="time it side by side")
    parser.add_argument("--isa", help="a package to run the suites on, in place of the bundled ISA")
    parser.add_argument("--runs", type=int, default=3)
    args = parser.parse_args()
    with tempfile.TemporaryDirectory() as name:
        scratch = Path(name)
        environment = {"PYTHONPYCACHEPREFIX": str(scratch / "bytecode"), "PYTHONDONTWRITEBYTECODE": ""}
        for suite in args.suites:
            benchmark(suite.name.partition(".")[0], _unpacked(suite, scratch), args, environment)
        if not args.suites:
            scaling(scratch, args, environment)


def benchmark(name: str, folder: Path, args: argparse.Namespace, environment: Mapping[str, str]) -> None:
    tests = sorted(folder.rglob("*.litmus"))
    print(f"{name}: {len(tests)} tests")
    peer, basis = _HERD7_SECONDS.get(name), "herd7's stated time, from another machine"
    if args.herd7:
        with tempfile.TemporaryDirectory() as scratch:
            listing = Path(scratch, "@all")
            listing.write_text("".join(f"{os.path.relpath(test, scratch)}\n" for test in tests))
            measured = measure([args.herd7, listing], args.runs)
        report("  herd7", measured)
        peer, basis = measured.cpu_seconds, "herd7's time"
    for model in args.model or _MODELS:
        if not _covers(model, tests[0], environment):
            print(f"  {model} does not cover these tests")
            continue
        measured = _measured(model, folder, args.runs, environment, args.isa)
        slowest = max(json.loads(line)["seconds"] for line in measured.stdout.splitlines())
        ratio = f"; {measured.cpu_seconds / peer:.2f} of {basis}" if peer else ""
        report(f"  {model}", measured, f"slowest test {slowest:.2f} s{ratio}")


def scaling(scratch: Path, args: argparse.Namespace, environment: Mapping[str, str]) -> None:
    isa = load_isa("riscv64")
    folders = {count: scratch / str(count) for count in (_RANDOM_TESTS, _SCALE * _RANDOM_TESTS)}
    for count, folder in folders.items():
        folder.mkdir()
        for seed in range(count):
            (folder / f"{seed}.litmus").write_text(random_test(isa, seed, threads=2, accesses=5))
    for model in args.model or _MODELS:
        _covers(model, folders[_RANDOM_TESTS] / "0.litmus", environment)
        for count, folder in folders.items():
            report(f"{model}, {count} random tests", _measured(model, folder, args.runs, environment))


def _covers(model: str, test: Path, environment: Mapping[str, str]) -> bool:
    """This also fills the bytecode cache."""
    command = [*SAILC, "litmus", "--quiet", "--model", model, str(test)]
    return subprocess.run(command, env={**os.environ, **environment}, capture_output=True).returncode == 0


def _measured(
    model: str, folder: Path, runs: int, environment: Mapping[str, str], isa: str | None = None
) -> Measurement:
    command = [*SAILC, "litmus", "--json", "--model", model, *(["--isa", isa] if isa else []), folder]
    return measure(command, runs, environment=environment)


def _unpacked(suite: Path, scratch: Path) -> Path:
    if suite.is_dir():
        return suite
    with tarfile.open(suite) as archive:
        archive.extractall(scratch / suite.name, filter="data")
    return scratch / suite.name


if __name__ == "__main__":
    main()
