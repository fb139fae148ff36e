"""Table 9.2 of Pulte 2018, beside its published times for Promising.

Each row is a whole run of `sailc litmus`, as each published time is one of rmem. The machines differ: those
times are from an Intel Core i7-7700 at 3.6 GHz. A row that had no result in four hours counts as four hours.
"""

from __future__ import annotations

import argparse
import json
import sys
from collections.abc import Iterator
from pathlib import Path
from statistics import geometric_mean

from measure import SAILC, measure

OUT_OF_TIME = 4 * 3600
UNROLL = 10
"""The tests' loops end by themselves, and none goes round this often."""

STACKS = "100-010-000 100-010-010 100-100-010 110-011-000 110-100-010 200-020-000 210-011-000"
DEQUES = "100-1-0 110-1-0 110-1-1 111-1-1 211-1-1 211-2-1"
QUEUES = "100-000-000 100-010-000 100-010-010 100-100-010 110-011-000 200-010-010 200-020-000"
THREE_THREADS = "1-1-1 2-2-2 3-3-3"
PUBLISHED = [
    ("SLA/fixed_spinlock_ur", "01 02 03 04 05new", [0.27, 0.30, 0.33, 0.39, 0.44]),
    ("SLA/fixed_spinlock_ur", "06new 07new 08new 09new 10new", [0.52, 0.61, 0.73, 0.86, 1.01]),
    ("SLC/spinlock-", THREE_THREADS, [3.21, 4.69, 6.58]),
    ("SLR/spinlock-", THREE_THREADS, [2.47, 3.50, 4.88]),
    ("PCS/spsc-", "1-1 2-2 3-3", [0.26, 0.40, 1.36]),
    ("PCM/spmc-", THREE_THREADS, [0.30, 1.70, 71.12]),
    ("TL/btlock-", THREE_THREADS, [10.16, 13.72, 18.08]),
    ("TL_opt/btlock-", THREE_THREADS, [10.28, 14.54, 20.13]),
    ("STC/stack-", STACKS, [0.36, 0.42, 8.70, 7.64, 21.84, 7.16, 615.41]),
    ("STC_opt/stack-", STACKS, [0.36, 0.42, 8.70, 8.13, 22.48, 7.12, 637.98]),
    ("STR/stack-", STACKS, [0.35, 0.39, 7.30, 6.55, 18.09, 5.80, 522.19]),
    ("DQ/deque-", DEQUES, [0.30, 0.44, 0.66, 1.76, 9.51, 28.55]),
    ("DQ_opt/deque-", DEQUES, [0.30, 0.44, 0.65, 2.44, 37.10, 111.54]),
    ("QU/queue-", f"{QUEUES} 110-100-010", [1.34, 2.55, 4.53, 712.57, 589.50, 531.41, 286.99, 2108.12]),
    ("QU_opt/queue-", QUEUES, [2.95, 5.66, 10.00, 4984.94, OUT_OF_TIME, OUT_OF_TIME, 10585.10]),
]


def rows() -> Iterator[tuple[str, float]]:
    for stem, variants, seconds in PUBLISHED:
        yield from zip([stem + each for each in variants.split()], seconds, strict=True)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument(
        "examples", type=Path, help="that folder of the paper's artefact, promising-arm-riscv"
    )
    parser.add_argument("--only", default="", help="the rows whose names hold this")
    parser.add_argument("--runs", type=int, default=3)
    args = parser.parse_args()

    print(f"{'':32}{'published':>10}{'whole run':>10}{'search':>8}{'ratio':>8}{'states':>8}")
    ratios: dict[str, list[float]] = {"whole runs": [], "the search alone": []}
    for name, published in (row for row in rows() if args.only in row[0]):
        command = [*SAILC, "litmus", "--json", "--unroll", UNROLL, args.examples / f"{name}.litmus"]
        measured = measure(command, args.runs)
        result = json.loads(measured.stdout)
        if not result["complete"]:
            sys.exit(f"{name} is incomplete")
        ratios["whole runs"].append(ratio := measured.cpu_seconds / published)
        ratios["the search alone"].append(result["seconds"] / published)
        times = f"{published:10.2f}{measured.cpu_seconds:10.2f}{result['seconds']:8.2f}"
        print(f"{name:32}{times}{ratio:8.3f}{len(result['states']):8}", flush=True)
    for what, each in ratios.items():
        slower = f"{sum(ratio > 1 for ratio in each)} of {len(each)} rows are slower"
        print(f"{what}: geometric mean {geometric_mean(each):.3f}, worst {max(each):.2f}; {slower}")


if __name__ == "__main__":
    main()
