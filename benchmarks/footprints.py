"""What a footprint costs, the first time that an instruction is asked about and after.

    python benchmarks/footprints.py [PACKAGE...]      # without one, the bundled ISAs

Instructions are drawn from random opcodes. One whose footprint rests on `footprints.assumed` is not scalar,
and is left out. Each time is the least of three, and each of those is from an `Isa` that starts cold.
"""

from __future__ import annotations

import gc
import random
import sys
from collections import Counter
from contextlib import suppress
from statistics import median
from time import process_time_ns

from sailrt import DecodeError, Isa, load_isa
from sailrt.isa import bundled_isas
from sailrt.manifest import FILE_NAME

_DRAWS = 40_000
_EACH = 6
"""Instructions of one mnemonic."""
_REPEATS = 20


def random_opcodes(isa: Isa) -> list[int]:
    """With a system model's units on."""
    rng, counts = random.Random(0), Counter[str]()
    found: dict[int, None] = {}
    for _ in range(_DRAWS):
        opcode = isa.from_bytes(isa.first_in(rng.randbytes(isa.manifest.instruction_sizes[-1])))
        with suppress(DecodeError):
            mnemonic = isa.disassemble(opcode).partition(" ")[0]
            counts[mnemonic] += 1
            if counts[mnemonic] <= _EACH:
                found[opcode] = None
    return list(found)


def first_times(isa: Isa, opcodes: list[int]) -> dict[int, float]:
    """In milliseconds."""
    times: dict[int, float] = {}
    not_scalar = set(isa.manifest.footprints.assumed)
    for opcode in opcodes:
        start = process_time_ns()
        footprint = isa.footprint(opcode)
        if not times or not_scalar.isdisjoint(bits.register for bits, _ in footprint.given):
            times[opcode] = (process_time_ns() - start) / 1e6
    return times


def measure(name: str) -> None:
    isa = load_isa(name)
    assert isa.folder
    opcodes = random_opcodes(isa)
    gc.disable()  # As timeit does.
    runs = [
        first_times(each, opcodes)
        for each in (isa, *(Isa(isa.model, isa.folder / FILE_NAME) for _ in range(2)))
    ]
    times = {opcode: min(run[opcode] for run in runs) for opcode in runs[0] if opcode != opcodes[0]}
    start = process_time_ns()
    for opcode in opcodes * _REPEATS:
        isa.footprint(opcode)
    again = (process_time_ns() - start) / 1e3 / _REPEATS / len(opcodes)
    gc.enable()
    loading = runs[0][opcodes[0]]
    rest, slowest = sorted(times.values()), max(times, key=times.__getitem__)
    print(
        f"{name:8} {len(rest)} instructions: median {median(rest):.3f} ms, "
        f"99% within {rest[len(rest) * 99 // 100]:.3f} ms, at most {rest[-1]:.3f} ms "
        f"({isa.disassemble(slowest)}); again {again:.2f} us; the very first {loading:.1f} ms"
    )


if __name__ == "__main__":
    for each in sys.argv[1:] or bundled_isas():
        measure(each)
