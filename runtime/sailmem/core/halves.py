"""A load or store of a pair as two accesses, each with only its own dependencies.

A footprint has one access for a pair, and does not say which register goes with which half. A pair only moves
its data, so setting one part of that to all ones shows where the part goes.
"""

from __future__ import annotations

from collections.abc import Set
from dataclasses import replace
from typing import NamedTuple

from sailmem.core.bits import read_bits
from sailmem.core.program import Program, Thread
from sailmem.core.stepper import Stepper
from sailrt import Footprint, RegisterBits, WriteMemValue, WriteReg


class Half(NamedTuple):
    footprint: Footprint
    """The lower half also has the outputs that are not loaded, such as a base that is written back."""
    offset: int
    size: int
    shift: int
    """Of its bits within the pair's value."""
    is_last: bool = False
    follows: bool = False
    """Whether it comes after the other half, as if in program order. It does in a pair that is ordered."""

    @property
    def ones(self) -> int:
        return (1 << 8 * self.size) - 1 << self.shift


def is_separate_pair(properties: Set[str]) -> bool:
    return "pair" in properties and "exclusive" not in properties


def halves(program: Program, thread: Thread, pc: int, joined: bool = False) -> list[Half]:
    """The first, then the last. There are none unless it is a pair whose halves are separate, or `joined`."""
    whole = thread.code[pc].footprint
    if len(whole.accesses) != 1 or thread.code[pc].is_branch:
        return []
    (access,), start = whole.accesses, Stepper(program, thread, pc)
    properties = program.isa.access(access.kind)
    if not access.size or not ("joined_pair" in properties if joined else is_separate_pair(properties)):
        return []
    size = access.size // 2
    shifts = (0, 8 * size) if program.memory.byte_order == "little" else (8 * size, 0)
    first, second = (_narrowed(Half(whole, size * index, size, shifts[index]), start) for index in (0, 1))
    stored = first.footprint.data | second.footprint.data
    is_split = first.footprint.writes ^ second.footprint.writes == whole.writes and stored == whole.data
    if "downwards" in properties:
        first, second = second, first
    last = second._replace(is_last=True, follows=not joined and bool(properties & {"acquire", "release"}))
    return [first, last] if is_split else []


def _narrowed(half: Half, start: Stepper) -> Half:
    whole, (access,) = half.footprint, half.footprint.accesses
    blank, filled = _writes(start), _writes(start, loaded=half.ones)
    outputs = tuple(
        each
        for each in whole.outputs
        if (filled.get(each.target) != blank.get(each.target) if each.sources.loaded else not half.offset)
    )
    data = frozenset(each for each in whole.data if _writes(start, filled=each).get(None, 0) & half.ones)
    own = replace(access, size=half.size, data=replace(access.data, inputs=access.data.inputs & data))
    writes = frozenset(output.target for output in outputs)
    return half._replace(footprint=replace(whole, writes=writes, data=data, outputs=outputs, accesses=(own,)))


def _writes(
    start: Stepper, loaded: int = 0, filled: RegisterBits | None = None
) -> dict[RegisterBits | None, int]:
    """What it writes to each register, and to memory, if `filled` is all ones and the other inputs zero."""
    stepper, footprint = start.copy(), start.instruction.footprint
    for place in sorted(footprint.address | footprint.data, key=lambda place: place == filled):
        stepper.assume(place, read_bits(-1, place.bits) if place == filled else 0)
    return {
        RegisterBits.of(effect) if isinstance(effect, WriteReg) else None: effect.value
        for outcome in stepper.rehearse(loaded, succeeds=True)
        if isinstance(effect := outcome.effect, WriteReg | WriteMemValue)
    }
