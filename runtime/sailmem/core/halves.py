"""A load or store of a pair as two accesses, each with only its own dependencies.

A footprint has one access for a pair, and does not say which register goes with which half. A pair only moves
its data, so setting one part of that to all ones shows where the part goes.
"""

from __future__ import annotations

from dataclasses import replace
from typing import NamedTuple

from sailmem.core.bits import bit_mask, read_bits
from sailmem.core.program import Program, Thread
from sailmem.core.stepper import Stepper
from sailrt import Footprint, RegisterBits, WriteMemValue, WriteReg


class Half(NamedTuple):
    footprint: Footprint
    """The first half also has the outputs that are not loaded, such as a base that is written back."""
    offset: int
    size: int
    shift: int
    """Of its bits within the pair's value."""

    @property
    def ones(self) -> int:
        return (1 << 8 * self.size) - 1 << self.shift


def halves(program: Program, thread: Thread, pc: int) -> list[Half]:
    """In the order of their addresses. There are none unless it is a plain pair whose halves are separate."""
    whole = thread.code[pc].footprint
    if whole.kind not in ("load", "store") or len(whole.accesses) > 1 or len(whole.successors) > 1:
        return []
    access, properties = whole.accesses[0], program.isa.access(whole.accesses[0].kind)
    if "pair" not in properties or "exclusive" in properties or not access.size:
        return []

    def results(loaded: int = 0, filled: RegisterBits | None = None) -> dict[RegisterBits | None, int]:
        """What it writes to each register, and to memory, when all else that it reads is zero."""
        stepper = Stepper(program, thread, pc)
        for place in [*(whole.address | whole.data), *filter(None, [filled])]:
            value = read_bits(bit_mask(place.bits), place.bits) if place is filled else 0
            stepper.set(program.isa.model.registers[place.register], value, place.bits)
        return {
            RegisterBits.of(effect) if isinstance(effect, WriteReg) else None: effect.value
            for outcome in stepper.rehearse(loaded)
            if isinstance(effect := outcome.effect, WriteReg | WriteMemValue)
        }

    size, blank, found = access.size // 2, results(), []
    for offset in (0, size):
        half = Half(
            whole, offset, size, 8 * (offset if program.memory.byte_order == "little" else size - offset)
        )
        moved = results(half.ones)
        outputs = tuple(
            output
            for output in whole.outputs
            if (moved.get(output.target) != blank.get(output.target) if output.sources.loaded else not offset)
        )
        inputs = frozenset(
            each for each in access.data.inputs if results(filled=each).get(None, 0) & half.ones
        )
        own = replace(access, size=size, data=replace(access.data, inputs=inputs))
        writes = frozenset(output.target for output in outputs)
        found.append(half._replace(footprint=replace(whole, writes=writes, outputs=outputs, accesses=(own,))))
    first, second = (half.footprint for half in found)
    has_all_data = first.accesses[0].data.inputs | second.accesses[0].data.inputs == access.data.inputs
    return found if has_all_data and first.writes ^ second.writes == whole.writes else []
