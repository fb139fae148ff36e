"""Follow syntactic dependencies through registers, by the instructions' footprints."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from typing import NamedTuple, TypeAlias

from sailmem.core.in_order import bit_mask
from sailrt.footprints import RegisterBits, Sources

Taint: TypeAlias = frozenset[tuple[int, bool]]
"""The events that a value depends on, by index, each with whether it only picked the value."""

CLEAN: Taint = frozenset()

Taints: TypeAlias = Mapping[str, tuple[tuple[int, Taint], ...]]
"""For each register, masks of its bits with their taints."""


def picked(taint: Taint) -> Taint:
    return frozenset((event, True) for event, _ in taint) if taint else taint


def edges(relation: str, taint: Taint) -> Iterator[tuple[str, int]]:
    """Such as `addr`, or `pick-addr` from an event on which it depends in no stronger way."""
    for event, is_pick in taint:
        if not is_pick:
            yield relation, event
        elif (event, False) not in taint:
            yield f"pick-{relation}", event


def taint_of(taints: Taints, place: RegisterBits) -> Taint:
    parts = taints.get(place.register)
    return CLEAN.union(*(taint for bits, taint in parts if bits & bit_mask(place.bits))) if parts else CLEAN


def with_taint(taints: Taints, place: RegisterBits, taint: Taint) -> Taints:
    parts = taints.get(place.register, ())
    if not parts and not taint:
        return taints
    mask = bit_mask(place.bits)
    kept = tuple((bits & ~mask, old) for bits, old in parts if bits & ~mask)
    return {**taints, place.register: (*kept, (mask, taint)) if taint else kept}


class Inputs(NamedTuple):
    """What the running instruction has got so far. A footprint covers all its paths, and this only one."""

    registers: tuple[tuple[RegisterBits, Taint], ...] = ()
    loaded: Taint = CLEAN
    store_result: Taint = CLEAN

    def taint(self, sources: Sources) -> Taint:
        taint = self.loaded if sources.loaded else CLEAN
        if sources.store_result:
            taint |= self.store_result
        for place, register in self.registers:
            if place in sources.inputs:
                taint |= register
            elif place in sources.selectors:
                taint |= picked(register)
        return taint
