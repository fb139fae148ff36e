"""`sailc verify` on a spinlock and a ticket lock, for each cross compiler that is installed."""

from __future__ import annotations

import argparse
import json
import shutil
import sys
from itertools import product
from pathlib import Path

from measure import SAILC, measure, report

SOURCE = Path(__file__).with_name("programs") / "locks.c"
TARGETS = ("aarch64", "riscv64", "powerpc64", "x86_64")
LOCKS = {"spinlock": "", "ticket lock": "-DTICKET"}


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--threads", type=int, default=4)
    parser.add_argument("--turns", type=int, default=1, help="how often each thread takes the lock")
    parser.add_argument("--runs", type=int, default=3)
    args = parser.parse_args()

    for target, (lock, option) in product(TARGETS, LOCKS.items()):
        if shutil.which(compiler := f"{target}-linux-gnu-gcc"):
            cc = f"{compiler} -O2 -DTHREADS={args.threads} -DTURNS={args.turns} {option}"
            measured = measure([*SAILC, "verify", "--json", "--cc", cc, SOURCE], args.runs)
            result = json.loads(measured.stdout)
            if not result["complete"]:
                sys.exit(f"the {lock} on {target} is incomplete")
            report(f"{lock}, {target}", measured, f"{result['executions']:,} executions")


if __name__ == "__main__":
    main()
