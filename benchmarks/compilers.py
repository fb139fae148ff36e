"""What gcc and clang let through of a folder of C litmus tests, as the table in docs/compilers.md.

python benchmarks/compilers.py FOLDER
python benchmarks/compilers.py FOLDER --model mrd+rc11 --only riscv64
"""

from __future__ import annotations

import argparse
import json
import resource
import shutil
import subprocess
from collections import Counter
from pathlib import Path

from measure import SAILC

_TARGETS = ("riscv64", "aarch64", "powerpc64", "x86_64")
_COMPILERS = [
    command
    for target in _TARGETS
    for command in (f"{target}-linux-gnu-gcc", f"clang --target={target}-linux-gnu")
]
_VERDICTS = ("kept", "load-buffering", "fault", "undecided", "skipped", "error")


def main() -> None:
    parser = argparse.ArgumentParser(
        description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter
    )
    parser.add_argument("paths", metavar="FOLDER", nargs="+", type=Path)
    parser.add_argument("--model", default="rc11", help="of the source (default: %(default)s)")
    parser.add_argument("--flags", default="-O2", help="for each compiler (default: %(default)s)")
    parser.add_argument("--only", metavar="TEXT", default="", help="the compilers whose command has this")
    args = parser.parse_args()
    print("| Compiler |", " | ".join(f"`{verdict}`" for verdict in _VERDICTS), "| CPU s |")
    print("|---" * (len(_VERDICTS) + 2) + "|")
    remarks = []
    for compiler in (each for each in _COMPILERS if args.only in each):
        if not shutil.which(compiler.split()[0]):
            remarks.append(f"{compiler}: not installed")
            continue
        start = _cpu_seconds()
        command = [
            *SAILC,
            "litmus",
            "--json",
            "--model",
            args.model,
            "--compiled-by",
            f"{compiler} {args.flags}",
        ]
        done = subprocess.run([*command, *args.paths], capture_output=True, text=True)
        reports = [json.loads(line) for line in done.stdout.splitlines()]
        counts = Counter(report.get("verdict", "error") for report in reports)
        cells = " | ".join(str(counts[verdict]) for verdict in _VERDICTS)
        print(f"| `{compiler}` | {cells} | {_cpu_seconds() - start:.1f} |", flush=True)
        remarks += [f"{compiler}: {done.stderr.strip()}"] * (not reports)
        remarks += [
            f"{compiler}: {report['file']}: {report.get('verdict') or report['error']}"
            for report in reports
            if report.get("verdict") in ("fault", "undecided", None)
        ]
    print("", *remarks, sep="\n")


def _cpu_seconds() -> float:
    usage = resource.getrusage(resource.RUSAGE_CHILDREN)
    return usage.ru_utime + usage.ru_stime


if __name__ == "__main__":
    main()
