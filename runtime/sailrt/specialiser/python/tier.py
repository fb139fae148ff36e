"""Run code in Python: each straight run of instructions by its handlers, and as a block once it is hot."""

from __future__ import annotations

from collections.abc import Callable
from functools import partial
from typing import TypeAlias

from sailrt.partial.logic import TooHard
from sailrt.spec.memory import PAGE_BITS, PAGE_SIZE
from sailrt.specialiser.modes import Mode, Modes
from sailrt.specialiser.python.handlers import Handler, Handlers, Refused
from sailrt.specialiser.python.instance import Instance
from sailrt.specialiser.python.joiner import MARGIN, Joiner, Surroundings
from sailrt.specialiser.python.printer import compile_block
from sailrt.specialiser.templates.template import Binding

Block: TypeAlias = Callable[[int], tuple[int, int]]
"""Takes how many instructions are left to run, and gives the next address and how many are left then.

The address is complemented if the block could not run the instruction there.
"""

HOT = 400
"""Making a block costs about as much as its handlers lose to it in this many runs."""
MOST_HANDLERS = 300_000
_LONGEST_RUN = 48


class PythonTier:
    def __init__(self, modes: Modes, handlers: Handlers, *, eager: bool) -> None:
        """If `eager`, all code runs in blocks."""
        self.modes, self.handlers, self.eager = modes, handlers, eager
        self.handler_count = 0
        self._codes: dict[Mode, dict[tuple[int, int], _Code]] = {}
        self._is_paged = modes.knowledge.processor.isa.manifest.entry.step is not None

    def run(self, mode: Mode, address: int, left: int) -> tuple[int, int]:
        """Until none are left, or an instruction needs care. Gives the address and how many are left then."""
        while left and (code := self._code(mode, address)):
            if left > MARGIN:
                find = code.blocks.get
                if (block := find(address) or code.enter(address)) is None:
                    break
                while block is not None:
                    address, left = block(left)
                    block = find(address) if left > MARGIN else None
            elif block := code.single(address):
                address, left = block(left)
            else:
                break
            if address < 0:
                return ~address, left
        return address, left

    def _code(self, mode: Mode, address: int) -> _Code | None:
        page = frame = 0
        if self._is_paged:
            page = address >> PAGE_BITS
            found = mode.pages.code.frames.get(page) or mode.pages.code_frame(page)
            if found is None:
                return None
            frame, self.modes.dependencies.running = found, (mode.pages.code, page)
        try:
            return self._codes[mode][page, frame]
        except KeyError:
            if mode not in self._codes:
                self._codes[mode] = {}
                mode.on_close.append(partial(self._forget, mode))
            within = (
                range(page * PAGE_SIZE, (page + 1) * PAGE_SIZE - mode.pages.longest + 1)
                if self._is_paged
                else None
            )
            return self._codes[mode].setdefault(
                (page, frame), _Code(self, mode, within, (frame - page) * PAGE_SIZE)
            )

    def _forget(self, mode: Mode) -> None:
        for code in self._codes.pop(mode).values():
            code.clear()

    def make_room(self) -> None:
        """Starts afresh when full. What is still hot soon comes back."""
        if self.handler_count > MOST_HANDLERS:
            for codes in self._codes.values():
                for code in codes.values():
                    code.clear()


class _Code:
    """One page's instructions, or all of them where addresses are physical. A write to one drops all."""

    def __init__(self, tier: PythonTier, mode: Mode, within: range | None, displacement: int) -> None:
        self._tier, self._mode, self._within, self._displacement = tier, mode, within, displacement
        self._knowledge = tier.modes.knowledge
        self._memory, self._isa = self._knowledge.processor.memory, self._knowledge.processor.isa
        self.blocks: dict[int, Block] = {}
        self._bound: dict[int, tuple[Binding, Handler]] = {}
        self._heat: dict[int, int] = {}
        """How often each run has begun."""
        self._loops: set[int] = set()

    def clear(self) -> None:
        self._tier.handler_count -= len(self._bound)
        if self._bound:
            self._memory.unwatch(self._written)
        for table in (self.blocks, self._bound, self._heat, self._loops):
            table.clear()

    def _written(self, address: int, size: int) -> None:
        start = address - self._displacement
        starts = range(start - self._mode.pages.longest + 1, start + size)
        if size > PAGE_SIZE or any(
            each in self._bound and start < each + self._bound[each][0].template.size for each in starts
        ):
            self.clear()

    def _straight(self, address: int, most: int) -> list[int]:
        """Binds the instructions from here to the first that may jump, and gives their addresses."""
        addresses: list[int] = []
        start, bound, mode, bind = address, self._bound, self._mode, self._tier.handlers.bind
        opcode_at, within = self._knowledge.processor.opcode_at, self._within
        if within and address % self._isa.parcel_size:
            return addresses
        while len(addresses) < most and (within is None or address in within):
            if (found := bound.get(address)) is None:
                binding = mode.bind(address, *opcode_at(address + self._displacement))
                if binding is None or (handler := bind(mode, binding, address)) is None:
                    break
                found = bound[address] = binding, handler
                self._tier.handler_count += 1
            addresses.append(address)
            address += found[0].template.size
            if not found[0].template.falls_through or address > self._knowledge.processor.address_mask:
                break
        self._memory.watch(start + self._displacement, address - start, self._written, is_cache=True)
        return addresses

    def enter(self, start: int) -> Block | None:
        self._tier.make_room()
        if not (addresses := self._straight(start, _LONGEST_RUN)):
            return None
        handlers, length, heat = [self._bound[each][1] for each in addresses], len(addresses), self._heat
        heat[start] = 0

        def run(left: int) -> tuple[int, int]:
            heat[start] = runs = heat[start] + 1
            if runs == HOT:
                self._promote(start)
            try:
                for handler in handlers:
                    address = handler()
            except Refused as refusal:
                return ~refusal.args[0], left - addresses.index(refusal.args[0])
            return address, left - length

        self.blocks[start] = run
        if self._tier.eager:
            self._promote(start)
        return self.blocks[start]

    def single(self, address: int) -> Block | None:
        if address not in self._bound and not self._straight(address, 1):
            return None
        if self._tier.eager:
            return self._block(address, alone=True)
        return partial(_run_one, self._bound[address][1], address)

    def _promote(self, start: int) -> None:
        self.blocks[start] = self._block(start, alone=False) or self.blocks[start]

    def _instance(self, address: int) -> Instance | None:
        """`None` if it is too cold to join, or cannot be specialised."""
        if self._tier.eager:
            self._straight(address, 1)
        elif self._heat.get(address, HOT) < HOT // 16:
            return None
        found = self._bound.get(address)
        return Instance(self._knowledge.slots, found[0], address) if found else None

    def _block(self, entry: int, *, alone: bool) -> Block | None:
        general = {self._isa.register(name) for name in self._isa.manifest.registers.general}
        joiner = Joiner(
            Surroundings(self._instance, self._heat, self._loops, general, self._knowledge.slots.booleans),
            entry,
            alone=alone,
        )
        try:
            block: Block = compile_block(joiner, entry, self._knowledge, self._mode.pages)
        except (TooHard, RecursionError):
            return None
        if joiner.goes_round:
            self._loops.add(entry)
        return block


def _run_one(handler: Handler, address: int, left: int) -> tuple[int, int]:
    try:
        return handler(), left - 1
    except Refused:
        return ~address, left
