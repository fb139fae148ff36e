"""How many records `Machine.retire()` gives in a CPU second, from a program's first instruction on.

With no PROGRAM it builds programs/mixed.c with whichever cross compilers are installed.

  python benchmarks/retire.py work.elf --official rv64
"""

from __future__ import annotations

import argparse
import io
import tempfile
import time
from pathlib import Path

from execute import built, isa_name
from sailrt import Machine, load_isa
from sailrt.machine.guest.elf import read_elf


def benchmark(label: str, isa: str, program: Path, limit: int) -> None:
    machine = Machine(load_isa(isa), stdout=io.BytesIO())
    machine.load(program)
    start, rates = time.process_time(), []
    for mark in (limit // 20, limit // 5, limit):
        for _ in range(mark - machine.instructions):
            if machine.exit_status is not None:
                break
            machine.retire()
        rates.append(
            f"{machine.instructions / (time.process_time() - start):,.0f} over {machine.instructions:,}"
        )
    print(f"  {label:16}{'; '.join(dict.fromkeys(rates))}", flush=True)


def main() -> None:
    parser = argparse.ArgumentParser(
        description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter
    )
    parser.add_argument("programs", metavar="PROGRAM", nargs="*", type=Path)
    parser.add_argument(
        "--official", metavar="DIR", help="the official RISC-V model; it runs the HTIF programs"
    )
    parser.add_argument("--limit", type=int, default=5_000_000, help="the most instructions of one program")
    args = parser.parse_args()
    with tempfile.TemporaryDirectory() as scratch:
        for program in args.programs or built(Path(scratch)):
            print(program.name)
            if args.official and "tohost" in read_elf(program).symbols:
                benchmark("official model", args.official, program, args.limit)
            else:
                benchmark("bundled model", isa_name(program), program, args.limit)


if __name__ == "__main__":
    main()
