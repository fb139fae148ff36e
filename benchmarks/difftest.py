"""Time the default `sailc difftest` of each bundled ISA against each oracle, and give its coverage.

The time is that of the whole command on one core: start-up, the oracle and the check against capstone.
"""

from __future__ import annotations

import re
from argparse import ArgumentParser

from measure import SAILC, measure
from sailc.difftest import DifftestError, run
from sailc.difftest.campaign import DEFAULT_CASES
from sailrt.isa import bundled_isas


def main() -> None:
    parser = ArgumentParser(description=__doc__)
    parser.add_argument("--seed", type=int, default=0)
    parser.add_argument("--cases", type=int, default=DEFAULT_CASES)
    parser.add_argument(
        "--official", metavar="PACKAGE", help="also compare riscv64 with this build of sail-riscv"
    )
    args = parser.parse_args()
    pairs = [(isa, oracle) for isa in bundled_isas() for oracle in ("unicorn", "qemu")]
    print(f"{'ISA':8} {'oracle':10} {'cases':>6} {'forms':>10} {'CPU s':>6} {'cases/s':>8} {'branches':>16}")
    for isa, oracle in pairs + [("riscv64", args.official)] * bool(args.official):
        try:
            run(isa, oracle, cases=1, syntax=False)
        except DifftestError as fault:
            print(f"{isa:8} {oracle:10} {fault}")
            continue
        command = [
            *SAILC,
            "difftest",
            "--isa",
            isa,
            "--oracle",
            oracle,
            "--seed",
            args.seed,
            "-n",
            args.cases,
        ]
        timed, covered = measure(command, runs=1), measure([*command, "--coverage", "--no-syntax"], runs=1)
        cases = int(_find(r"^(\d+) cases", timed.stdout))
        forms = _find(r"in (\d+ of \d+) forms", timed.stdout).replace(" of ", "/")
        branches = _find(r"^total +\S+ \S+ +(\S+ \S+)", covered.stdout)
        name = "official" if oracle == args.official else oracle
        seconds = timed.cpu_seconds
        print(
            f"{isa:8} {name:10} {cases:6} {forms:>10} {seconds:6.1f} {cases / seconds:8.0f} {branches:>16}",
            flush=True,
        )


def _find(pattern: str, text: str) -> str:
    (found,) = re.findall(pattern, text, re.MULTILINE)
    return str(found)


if __name__ == "__main__":
    main()
