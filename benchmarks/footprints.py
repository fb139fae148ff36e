"""What a footprint costs on the bundled ISAs, the first time that an instruction is asked about and after."""

from __future__ import annotations

import random
from contextlib import suppress
from statistics import median
from time import process_time_ns
from typing import Any

from sailrt import DecodeError, Isa, load_isa
from sailrt.isa import bundled_isas

_INSTRUCTIONS = 5_000
_REPEATS = 20


def random_instructions(isa: Isa) -> list[Any]:
    rng = random.Random(0)
    found: dict[Any, None] = {}
    while len(found) < _INSTRUCTIONS:
        with suppress(DecodeError):
            found[isa.decode(rng.getrandbits(rng.choice(isa.manifest.encodings).bits))] = None
    return list(found)


def main() -> None:
    for name in bundled_isas():
        isa = load_isa(name)
        instructions, first = random_instructions(isa), []
        for instruction in instructions:
            start = process_time_ns()
            isa.footprint(instruction)
            first.append((process_time_ns() - start) / 1e6)
        loading, rest = first[0], sorted(first[1:])
        start = process_time_ns()
        for instruction in instructions * _REPEATS:
            isa.footprint(instruction)
        again = (process_time_ns() - start) / 1e3 / _REPEATS / len(instructions)
        print(
            f"{name:8} first {median(rest):.3f} ms (99% within {rest[len(rest) * 99 // 100]:.3f} ms), "
            f"again {again:.2f} us; the very first, which imports footprints.py, {loading:.1f} ms"
        )


if __name__ == "__main__":
    main()
