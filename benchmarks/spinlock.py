"""How the `promising` model's time on a spinlock grows with the bound on its loops.

Table 9.2 of Pulte 2018 goes from 0.27 s at 1 unrolling to 1.01 s at 10, for Linux's Arm spinlock on two
threads. Those are times of a whole process on another machine, so only the growth is compared.
"""

from __future__ import annotations

import argparse
import json
import sys
from pathlib import Path

from measure import SAILC, measure, report

LOCKS = Path(__file__).resolve().parent.parent / "examples" / "locks"
THESIS_GROWTH = 1.01 / 0.27
UNROLLINGS = range(1, 11)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument(
        "test", nargs="?", type=Path, default=LOCKS / "spinlock.litmus", help="a correct lock"
    )
    parser.add_argument("--runs", type=int, default=3)
    args = parser.parse_args()

    seconds = []
    for unroll in UNROLLINGS:
        command = [*SAILC, "litmus", "--json", "--model", "promising", "--unroll", unroll, args.test]
        measured = measure(command, args.runs)
        result = json.loads(measured.stdout)
        if result["observation"] != "Never":
            sys.exit(f"{args.test}: the lock is broken with --unroll {unroll}")
        report(f"{args.test.stem}, --unroll {unroll}", measured, f"{result['seconds']:.2f} s in the search")
        seconds.append(measured.cpu_seconds)
    print(f"growth: {seconds[-1] / seconds[0]:.1f} times; the thesis's is {THESIS_GROWTH:.1f} times")


if __name__ == "__main__":
    main()
