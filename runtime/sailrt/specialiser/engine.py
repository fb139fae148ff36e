"""Run a program in blocks where it is hot, and with the spec's own code elsewhere.

It keeps the contract of `run_loop`, to which it leaves all that is rare: cold code, traps, system calls,
exclusives, writes to code or devices, and the last instructions before a limit.
"""

from __future__ import annotations

from functools import cached_property
from typing import TYPE_CHECKING

from sailrt.processor import Processor, run_loop
from sailrt.specialiser.cache import MARGIN, Block, Cache
from sailrt.specialiser.modes import Modes

if TYPE_CHECKING:
    from sailrt.specialiser.compiler import Compiler

__all__ = ["Engine"]

_LONGEST_STINT = 1 << 29
"""Python counts fastest with numbers of one digit."""
_FREE_STEPS, _STEP_COST, _SLOW_STEP_COST = 500, 64, 512
"""A further derivation is earned by so many instructions in blocks, or by so many in all."""


class Engine:
    def __init__(self, processor: Processor, *, eager: bool = False) -> None:
        """An `eager` engine specialises each instruction the first time, and right up to the limit."""
        self._processor, self._eager = processor, eager
        is_system = processor.isa.manifest.entry.step is not None
        self._modes = Modes(processor) if is_system else None
        self._cache = Cache(processor.memory)
        # Specialising an instruction costs about as much as running it this often in the spec's own code.
        self._warm, self._hot = (0, 0) if eager else (8, 24) if is_system else (6, 48)
        self._steps_derived = 0
        self.specialised = 0
        """How many instructions have run in blocks."""

    @cached_property
    def _compiler(self) -> Compiler:
        from sailrt.specialiser.compiler import Compiler  # A short run never needs it.

        return Compiler(self._processor, self._modes, self._warm)

    def run(self, limit: int) -> None:
        processor = self._processor
        end = processor.count + limit
        while (left := end - processor.count) > 0:
            if self._modes:
                self._cache = self._modes.present().cache
            if left <= MARGIN and not self._eager:
                run_loop.run(processor, left)
                continue
            address = processor.state.read(processor.isa.pc)
            blocks = self._cache.blocks if left > MARGIN else self._cache.singles
            block = blocks.get(address) or self._visit(address, blocks)
            if block is None or not self._run_blocks(block, min(left, _LONGEST_STINT)):
                run_loop.run(processor, 1)

    def _visit(self, address: int, blocks: dict[int, Block]) -> Block | None:
        """Counts a visit to an address that has no block, and makes one if it is time."""
        cache = self._cache
        heat = cache.heat[address] = cache.heat.get(address, 0) + 1
        if heat == 1:
            cache.trim()
        if heat < self._warm:
            return None
        if self._modes and not cache.templates.get(address):
            # One that failed may have been unlucky in its path, so it is tried again, ever more rarely.
            is_due = address not in cache.templates or heat.bit_count() == 1
            # Where the mode never settles, this work is soon thrown away, so its share is limited.
            earned = self.specialised // _STEP_COST + self._processor.count // _SLOW_STEP_COST
            if not (is_due and (self._eager or self._steps_derived < _FREE_STEPS + earned)):
                return None
            self._steps_derived += 1
            self._compiler.prepare_step(self._modes.present(), address)
        if heat < self._hot or cache.templates.get(address, True) is None:
            return None
        block = self._compiler.block(cache, address, alone=blocks is cache.singles)
        if block is None:
            cache.templates[address] = None
        else:
            blocks[address] = block
        return block

    def _run_blocks(self, first: Block, budget: int) -> bool:
        """Goes from block to block. Gives false if it stops at an instruction that a block refused."""
        processor, find = self._processor, self._cache.blocks.get
        address, left = processor.state.read(processor.isa.pc), budget
        block: Block | None = first
        try:
            while block is not None:
                address, left = block(left)
                block = find(address) if left > MARGIN else None
        finally:
            processor.count += budget - left
            self.specialised += budget - left
            processor.state.write(processor.isa.pc, pc := ~address if address < 0 else address)
            if not self._modes:
                processor.state.write(processor.isa.next_pc, pc)
        return address >= 0
