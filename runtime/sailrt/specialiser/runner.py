"""Run derived code from one mode to the next, and derive more of it as that comes to be due.

Where a tier stops, one instruction may run *with care*: by its Python handler, with leave to change the mode,
to fill the TLB and to find new traces, all of which is undone if it is refused.
"""

from __future__ import annotations

from collections import Counter
from collections.abc import Generator, Mapping
from contextlib import closing
from typing import Literal, Protocol, TypeAlias

from sailrt.processor import Processor
from sailrt.specialiser.derive.deriver import derive
from sailrt.specialiser.derive.knowledge import Knowledge, Role
from sailrt.specialiser.derive.probe import find_fetch
from sailrt.specialiser.modes import Mode, Modes
from sailrt.specialiser.python.handlers import Handlers, Refused
from sailrt.specialiser.python.tier import PythonTier

__all__ = ["Runner", "Stop", "TierName", "prelude"]

TierName: TypeAlias = Literal["specialised", "eager", "native"]
Stop: TypeAlias = Literal["done", "unbound", "refused"]

WARM = 24
"""A derivation costs about as much as this many runs in the spec's own code; a quarter if that has a step."""
_UNBOUND: Stop = "unbound"
_MOST_STALLS = 256
_MOST_VARIANTS = 512
_FREE_FAILURES, _FAILURE_COST = 8, 256
"""A constructor earns a further failed derivation by so many runs in the spec's own code."""


class _Tier(Protocol):
    def run(self, mode: Mode, address: int, left: int) -> tuple[int, int]:
        """Until none are left, or an instruction needs care. Gives the address and how many are left then."""


def prelude(processor: Processor, tier: TierName) -> int:
    """A short run is over before the spec's definitions could be read, which takes long if it is large."""
    return 0 if tier == "eager" else 2 * len(processor.isa.model.registers)


class Runner:
    def __init__(self, processor: Processor, tier: TierName, learnt: Mapping[str, Role]) -> None:
        self._processor, self._isa = processor, processor.isa
        self.knowledge = Knowledge(processor, learnt, is_shared=tier == "native")
        self._tier: _Tier
        if tier == "native":
            from sailrt.specialiser.native.tier import NativeTier

            self._tier = native = NativeTier(self.knowledge)
            self.modes = Modes(self.knowledge, native.new_mirror)
            self.modes.dependencies.on_change = native.stamps.change
            self._handlers = Handlers(self.knowledge, self.modes.dependencies)
        else:
            self.modes = Modes(self.knowledge, lambda: None)
            self._handlers = Handlers(self.knowledge, self.modes.dependencies)
            self._tier = PythonTier(self.modes, self._handlers, eager=tier == "eager")
        self._dependencies = self.modes.dependencies
        self._warm = 1 if tier == "eager" else max(1, WARM // 4) if self._isa.manifest.entry.step else WARM
        self._sightings: Counter[object] = Counter()
        self._failures: Counter[object] = Counter()
        self._last_derived: Counter[object] = Counter()
        """At which of its sightings each constructor was."""
        self.address = self._left = 0
        self.stop: Stop = "done"

    def run(self, limit: int) -> None:
        """Until the limit, or an instruction that needs the spec's own code."""
        with closing(self._stints(limit)) as stints:
            for mode in stints:
                self.stop = self._run_in(mode)

    def _stints(self, limit: int) -> Generator[Mode, None, None]:
        """The caller runs code in each mode, counts `_left` down, and says in `stop` why it stopped."""
        processor, state, slots = self._processor, self._processor.state, self.knowledge.slots
        slots.load()
        self.modes.refresh()
        self.address, end, sets_next_pc = state.read(self._isa.pc), processor.count + limit, False
        try:
            while left := end - processor.count:
                mode = self.modes.present()
                self.stop = _UNBOUND
                if clock := mode.clock:
                    self._left = budget = min(left, clock.horizon())
                    if not self._may_go(mode, budget):
                        return
                    try:
                        yield mode
                    finally:
                        clock.advance(budget - self._left)
                        processor.count = end - left + budget - self._left
                        sets_next_pc = clock.sets_next_pc if budget > self._left else sets_next_pc
                if self.stop == "refused" or (self.stop == "unbound" and not self._learn(mode)):
                    return
        finally:
            slots.store()
            state.write(self._isa.pc, self.address)
            if sets_next_pc:
                state.write(self._isa.next_pc, self.address)

    def _may_go(self, mode: Mode, budget: int) -> bool:
        """A mode whose clock has stopped for good is made anew, with the clock as it is now."""
        mode.stalls = 0 if budget else mode.stalls + 1
        if mode.stalls > _MOST_STALLS:
            self.modes.discard(mode)
        return budget > 0

    def _run_in(self, mode: Mode) -> Stop:
        run = self._tier.run
        while True:
            self.address, self._left = run(mode, self.address, self._left)
            if stop := self._step_with_care(mode) if self._left else "done":
                return stop

    def _step_with_care(self, mode: Mode) -> Stop | None:
        dependencies = self._dependencies
        left, dependencies.undo = self._left, []
        try:
            return self._step(mode)
        finally:
            if self._left == left:
                dependencies.roll_back()
            dependencies.undo = None

    def _step(self, mode: Mode) -> Stop | None:
        """One instruction, by its Python handler. `None` if the mode is sure to be as it was."""
        address = self.address
        if (physical := mode.pages.fetch(address)) is None:
            return "refused"
        if (binding := mode.bind(address, *self._processor.opcode_at(physical))) is None:
            return "unbound"
        if (handler := self._handlers.bind(mode, binding, address)) is None:
            return "refused"
        try:
            self.address = handler()
        except Refused:
            return "refused"
        self._left -= 1
        return None if binding.template.keeps_mode is True else "done"

    def _learn(self, mode: Mode) -> bool:
        """Binds the next instruction, and undoes what finding it did to the TLB."""
        self._dependencies.undo = []
        try:
            return self._bind(mode)
        finally:
            self._dependencies.roll_back()
            self._dependencies.undo = None

    def _bind(self, mode: Mode) -> bool:
        """With a new template, if one is due."""
        knowledge, address = self.knowledge, self.address
        if self._isa.manifest.entry.step and knowledge.fetch is None:
            if not self._is_due("fetch", "fetch"):
                return False
            knowledge.fetch = find_fetch(knowledge, address)
            self._failures["fetch"] += 1
        if (physical := mode.pages.fetch(address)) is None:
            return False
        size, opcode = self._processor.opcode_at(physical)
        if mode.bind(address, size, opcode):
            return True
        instruction = mode.decode(size, opcode)
        if instruction is None and size in knowledge.decoders:
            return False
        if not self._is_due(type(instruction), opcode):
            return False
        template = derive(knowledge, mode, address, size, opcode)
        variants = self.modes.templates[type(mode.decode(size, opcode))]
        if template and len(variants) < _MOST_VARIANTS:
            variants.append(template)
            if mode.bind(address, size, opcode):
                return True
        self._failures.update({type(instruction), opcode})
        return False

    def _is_due(self, constructor: object, opcode: object) -> bool:
        """One that failed may have been unlucky in its path, so it is tried again, ever more rarely."""
        sightings, failures = self._sightings, self._failures
        if len(sightings) > 1 << 16:
            for counter in (sightings, failures, self._last_derived):
                counter.clear()
        sightings.update({constructor, opcode})
        count = sightings[constructor]
        if count < self._last_derived[constructor] + self._warm or sightings[opcode] < 8 ** failures[opcode]:
            return False
        if failures[constructor] >= _FREE_FAILURES + count // _FAILURE_COST and self._warm > 1:
            return False
        self._last_derived[constructor] = count
        return True
