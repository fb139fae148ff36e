"""Derive the footprint of one instruction from the IR, at run time."""

from __future__ import annotations

from collections.abc import Mapping
from typing import TYPE_CHECKING, Any

from sailrt.footprints.coarse import coarse_footprint
from sailrt.footprints.draft import Draft
from sailrt.footprints.recipe import follow, recipe
from sailrt.footprints.trace import Trace
from sailrt.footprints.value import Footprint, RegisterBits
from sailrt.partial.library import Library
from sailrt.partial.logic import TooHard

if TYPE_CHECKING:
    from sailrt.isa import Isa


def derive(isa: Isa, library: Library, instruction: Any, given: Mapping[RegisterBits, Any]) -> Footprint:
    trace = Trace(library, isa.manifest, given)
    try:
        trace.follow(instruction, lambda: isa.size(instruction))
        return follow(
            recipe(trace, fields_known=True), Draft(trace.address_bits, isa.manifest.registers, given)
        )
    except TooHard as reason:
        return coarse_footprint(library, isa.manifest, instruction, str(reason))
    except RecursionError:
        return coarse_footprint(library, isa.manifest, instruction, "its values nest too deeply")
