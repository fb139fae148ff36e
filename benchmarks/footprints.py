"""What a footprint costs, the first time that an instruction is asked about and after.

    python benchmarks/footprints.py [PACKAGE...]      # without one, the bundled ISAs

It takes a few instructions of each form that `sailc encodings` lists, in a random order, in one cold run.
One whose footprint rests on `footprints.assumed` is not scalar, and is left out.
"""

from __future__ import annotations

import gc
import random
import sys
from contextlib import suppress
from statistics import median
from time import process_time_ns

from sailrt import DecodeError, Isa, load_isa
from sailrt.isa import bundled_isas
from sailrt.isa.encodings import all_forms
from sailrt.manifest import FILE_NAME

_DRAWS = 2
"""Random opcodes of a form, besides its example."""
_REPEATS = 20
_GOAL_MS, _SHOWN = 5, 12


def sampled(isa: Isa) -> dict[int, str]:
    """Opcodes with their texts, with a system model's units on."""
    rng, found = random.Random(0), dict[int, str]()
    for form in all_forms(isa.mappings):
        others = (form.match | rng.getrandbits(form.bits) & ~form.mask for _ in range(_DRAWS))
        for opcode in (form.example, *others):
            with suppress(DecodeError):
                found[opcode] = isa.disassemble(opcode)
    return dict(rng.sample(list(found.items()), len(found)))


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
    surveyed = load_isa(name)
    assert surveyed.folder
    texts, isa = sampled(surveyed), Isa(surveyed.model, surveyed.folder / FILE_NAME)
    gc.freeze()  # What the survey has left is no cost of footprints.
    times = first_times(isa, list(texts))
    start = process_time_ns()
    for opcode in [*times] * _REPEATS:
        isa.footprint(opcode)
    again = (process_time_ns() - start) / 1e3 / _REPEATS / len(times)
    loading = times.pop(next(iter(times)))
    rest = sorted(times.values())
    print(
        f"{name:8} {len(rest)} instructions: median {median(rest):.3f} ms, "
        f"99% within {rest[len(rest) * 99 // 100]:.3f} ms, at most {rest[-1]:.3f} ms; "
        f"again {again:.2f} us; the very first {loading:.1f} ms"
    )
    if slow := sorted(
        (each for each in times if times[each] > _GOAL_MS), key=times.__getitem__, reverse=True
    ):
        worst = "; ".join(f"{texts[each]} ({times[each]:.0f})" for each in slow[:_SHOWN])
        print(f"  {len(slow)} take over {_GOAL_MS} ms: {worst}")


if __name__ == "__main__":
    for each in sys.argv[1:] or bundled_isas():
        measure(each)
