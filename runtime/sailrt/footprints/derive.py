"""Derive the footprint of one instruction from the IR, at run time."""

from __future__ import annotations

from typing import Any, Protocol

from sailrt.footprints.coarse import coarse_footprint
from sailrt.footprints.draft import Draft
from sailrt.footprints.files import Files, FileTrace, IndexedByInputs
from sailrt.footprints.premises import Premises
from sailrt.footprints.recipe import follow, recipe
from sailrt.footprints.value import Footprint
from sailrt.manifest import Manifest
from sailrt.partial.library import Library
from sailrt.partial.logic import TooHard


class _Isa(Protocol):
    manifest: Manifest

    @property
    def library(self) -> Library: ...
    def size(self, instruction: Any) -> int: ...


def derive(isa: _Isa, instruction: Any, premises: Premises, files: Files) -> Footprint:
    library, manifest, by_element = isa.library, isa.manifest, dict(files)
    while True:
        trace = FileTrace(library, manifest, premises, by_element)
        try:
            trace.follow(instruction, lambda: isa.size(instruction))
            trace.settle()
            draft = Draft(trace.address_bits, manifest.registers, premises.given)
            for register in files:
                if register not in by_element:
                    draft.approximate(f"which elements of {register} it uses depends on its inputs")
            return follow(recipe(trace, fields_known=True), draft)
        except IndexedByInputs as indexed:
            del by_element[indexed.register]
        except TooHard as reason:
            return coarse_footprint(library, manifest, instruction, str(reason))
        except RecursionError:
            return coarse_footprint(library, manifest, instruction, "its values nest too deeply")
