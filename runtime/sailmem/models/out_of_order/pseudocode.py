"""How far an instruction gets with the registers and the memory that it knows so far.

The thesis steps through the pseudocode, and relies on its being written in the most liberal order (6.3.4).
No order suits an atomic whose destination is also its source. So here the pseudocode runs to its end, with
zero for whatever is unknown, and the footprint tells which of the results do not rest on those zeros. This
folds in the eager transitions that read and write registers, initiate accesses and complete them.
"""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

from sailmem.core.program import Program
from sailmem.core.stepper import Stepper
from sailmem.models.out_of_order.fetcher import Fetched, Part
from sailmem.models.out_of_order.memory import AddressSpace, Span, Write
from sailrt import Barrier, Effect, Outcome, ReadMem, ReadReg, WriteEA, WriteMemValue, WriteReg
from sailrt.footprints import RegisterBits, Sources


@dataclass(eq=False, slots=True)
class Progress:
    """What is not known yet is `None`."""

    loaded: int | None
    outputs: tuple[int | None, ...] = ()
    read: Span | None = None
    write: Span | None = None
    writes: tuple[Write, ...] | None = None
    """With their values. A compare-and-swap that fails has none."""
    target: int | None = None
    paused: Outcome | None = None
    """At the first effect that has no answer yet."""
    fault: Effect | None = None
    """An exception or a host call that it comes to with the values that it has now."""


def advance(
    program: Program,
    space: AddressSpace,
    fetched: Fetched,
    inputs: tuple[Any, ...],
    loaded: int | None,
    written: bool,
) -> Progress:
    """`inputs` has a value or `None` for each of `fetched.inputs`."""
    footprint, half = fetched.footprint, fetched.half
    stepper, progress = Stepper(program, fetched.thread, fetched.pc), Progress(loaded)
    values = dict(zip(fetched.inputs, inputs, strict=True))
    unknown = {place for place, value in values.items() if value is None}
    for place in (*unknown, *(values.keys() - unknown)):  # Two may overlap, so the zeros go first.
        stepper.assume(place, 0 if place in unknown else values[place])

    def knows(sources: Sources) -> bool:
        is_loaded = loaded is not None or not sources.loaded
        return is_loaded and unknown.isdisjoint(sources.inputs) and unknown.isdisjoint(sources.selectors)

    def span(part: Part | None, effect: ReadMem | WriteEA | WriteMemValue) -> Span | None:
        if not part or not knows(part.access.address):
            return None
        if half:
            return space.span(effect.address + half.offset, half.size)
        return space.span(effect.address, effect.size, 2 if "pair" in part.properties else 1)

    outputs: dict[RegisterBits, int] = {}
    stored, has_guessed = None, False
    for outcome in stepper.rehearse((loaded or 0) << (half.shift if half else 0), bool(fetched.succeeds)):
        is_guess = waits = False
        match effect := outcome.effect:
            case ReadReg():
                is_guess = bool(unknown) and RegisterBits.of(effect) in unknown
            case WriteReg():
                outputs[RegisterBits.of(effect)] = effect.value
            case ReadMem():
                progress.read, is_guess = span(fetched.read, effect), loaded is None
            case WriteEA():
                progress.write = span(fetched.write, effect)
            case WriteMemValue(value=value):
                progress.write, waits = span(fetched.write, effect), not written
                stored = (value & half.ones) >> half.shift if half else value
            case Barrier():
                waits = True
        has_guessed |= is_guess
        progress.paused = progress.paused or (outcome if is_guess or waits else None)

    awaits_status = fetched.succeeds and not written and fetched.dependencies.facts.status_carries_dependency
    progress.outputs = tuple(
        outputs.get(output.target)
        if knows(output.sources) and not (awaits_status and output.sources.store_result)
        else None
        for output in footprint.outputs
    )
    if stepper.ending:
        progress.fault = None if has_guessed else effect
        return progress
    if knows(Sources(footprint.branch)):
        target = fetched.thread.landing(stepper.get(program.isa.next_pc))
        progress.target = fetched.pc if half and not half.is_last else target
    if (part := fetched.write) and knows(part.access.condition):
        if stored is None:
            progress.write, progress.writes = None, ()
        elif (where := progress.write) and knows(part.access.data):
            progress.writes = tuple(
                Write(fetched.thread.index, fetched.index, request, where.address, where.size, stored)
                for request in where.requests
            )
    return progress
