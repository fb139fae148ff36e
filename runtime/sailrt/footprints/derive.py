"""Derive the footprint of one instruction from the IR, at run time."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any, Protocol

from sailrt.footprints.coarse import coarse_footprint
from sailrt.footprints.draft import Draft
from sailrt.footprints.recipe import follow, recipe
from sailrt.footprints.trace import Trace
from sailrt.footprints.value import Footprint, RegisterBits
from sailrt.manifest import Manifest
from sailrt.partial.library import Library
from sailrt.partial.logic import TooHard


class _Isa(Protocol):
    manifest: Manifest

    def size(self, instruction: Any) -> int: ...


def derive(isa: _Isa, library: Library, instruction: Any, given: Mapping[RegisterBits, Any]) -> Footprint:
    manifest = isa.manifest
    trace = Trace(library, manifest, given)
    try:
        trace.follow(instruction, lambda: isa.size(instruction))
        return follow(recipe(trace, fields_known=True), Draft(trace.address_bits, manifest.registers, given))
    except TooHard as reason:
        return coarse_footprint(library, manifest, instruction, str(reason))
    except RecursionError:
        return coarse_footprint(library, manifest, instruction, "its values nest too deeply")
