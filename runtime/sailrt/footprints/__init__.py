"""Instruction footprints, derived from a spec's `execute`. See docs/footprints.md."""

from sailrt.footprints.value import Access, Footprint, Output, RegisterBits, Sources, Successor, Traps

__all__ = ["Access", "Footprint", "Output", "RegisterBits", "Sources", "Successor", "Traps"]
