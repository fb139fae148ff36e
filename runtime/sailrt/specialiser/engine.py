"""Run a program in derived code wherever that can be done, and in the spec's own code elsewhere.

It counts and stops as `run_loop` does, and leaves to that all that is rare: traps, system calls, exclusives,
devices and writes to code.
"""

from __future__ import annotations

import re
from collections.abc import Mapping
from importlib import import_module

from sailrt.errors import Error
from sailrt.isa import Isa
from sailrt.processor import Processor, run_loop
from sailrt.specialiser.derive.knowledge import Outdated, Role
from sailrt.specialiser.runner import Runner, TierName, prelude

__all__ = ["Engine", "TierName", "fastest_tier"]

LONGEST_VARIABLE = 15
"""Bytes of an opcode that fit two words together with its size."""
_LONGEST_STINT = 1 << 18
_PATIENCE, _LONGEST_REST = 32, 1024
"""After so many tries in a row that run nothing, the spec's own code gets ever longer turns."""


def fastest_tier(isa: Isa) -> TierName:
    return "native" if _fits_words(isa) and _has_llvm() else "specialised"


def _has_llvm() -> bool:
    """An older one may be there for another package's sake."""
    try:
        version = import_module("llvmlite").__version__
    except ImportError:
        return False
    return tuple(map(int, re.findall(r"\d+", version)[:2])) >= (0, 45)


def _fits_words(isa: Isa) -> bool:
    longest = LONGEST_VARIABLE if isa.manifest.variable_length else 8
    return (isa.pc.width or 0) <= 64 and isa.manifest.instruction_sizes[-1] <= longest


class Engine:
    def __init__(self, processor: Processor, tier: TierName) -> None:
        if tier == "native" and not _fits_words(processor.isa):
            raise Error(
                "the native form takes no ISA whose addresses or instructions are over 64 bits"
                f" ({LONGEST_VARIABLE} bytes, with `variable_length`)"
            )
        if tier == "native" and not _has_llvm():
            raise Error("the native form needs llvmlite 0.45 or later: pip install --upgrade llvmlite")
        self._processor, self._tier = processor, tier
        self._runner: Runner | None = None
        self._learnt: Mapping[str, Role] = {}
        self._idle = 0
        self._prelude = prelude(processor, tier)
        self.specialised = 0
        """How many instructions have run in derived code."""
        processor.memory.on_plug.append(self._start_afresh)

    def _start_afresh(self) -> None:
        if runner := self._runner:
            runner.modes.close()
            self._runner, self._learnt = None, runner.knowledge.learnt

    def advance(self, limit: int) -> None:
        """Runs some instructions, for a short time. No more than the limit, and perhaps none."""
        processor, before, limit = self._processor, self._processor.count, min(limit, _LONGEST_STINT)
        if before >= self._prelude and not processor.is_interrupt_pending():
            self._runner = runner = self._runner or Runner(processor, self._tier, self._learnt)
            try:
                runner.run(limit)
            except Outdated:
                self._start_afresh()
                return
            finally:
                self.specialised += processor.count - before
        self._idle = 0 if processor.count > before else self._idle + 1
        if left := before + limit - processor.count:
            run_loop.run(processor, min(left, 1 + self._idle // _PATIENCE, _LONGEST_REST))
