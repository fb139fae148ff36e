"""Run one instruction at a time in derived code, and give the record of each.

Moving the registers into their slots and back costs more than ten instructions. So between two records they
stay there, and the state is *guarded*: it has a class that brings it up to date before anything touches it.
"""

from __future__ import annotations

import sys
from collections.abc import Generator
from contextlib import closing
from functools import partial
from typing import Any, NamedTuple

from sailrt.effects import Register
from sailrt.processor import Processor
from sailrt.processor.retirement import Retirement
from sailrt.spec.memory import OFFSET_MASK, PAGE_BITS
from sailrt.specialiser.derive.knowledge import Outdated, Role
from sailrt.specialiser.modes import Mode
from sailrt.specialiser.python.handlers import Handler, Refused
from sailrt.specialiser.python.recording import RecordingHandlers
from sailrt.specialiser.runner import Runner, Stop, TierName, prelude

__all__ = ["Retirer"]

_MOST_KNOWN = 1 << 18
_set_attribute = object.__setattr__


class Retirer:
    def __init__(self, processor: Processor, tier: TierName) -> None:
        self._processor, self._state, self._prelude = processor, processor.state, prelude(processor, tier)
        self._tier: TierName = "eager" if tier == "eager" else "specialised"
        self._runner: _RecordingRunner | None = None
        self._learnt: dict[str, Role] = {}
        self._records: Generator[Retirement, None, None] | None = None
        self._plain = processor.state_class
        self._guarded = self._guarding_class()
        self.specialised = 0
        """How many instructions have run in derived code."""
        processor.memory.on_plug.append(self._start_afresh)

    def retire(self) -> Retirement | None:
        """`None` if the instruction needs the spec's own code. The state is then up to date."""
        if (runner := self._runner) is None:
            if self._processor.count < self._prelude:
                return None
            runner = self._runner = _RecordingRunner(self._processor, self._tier, self._learnt)
        _set_attribute(self._state, "__class__", self._plain)
        records, self._records = self._records or runner.records(), None
        try:
            record = next(records, None)
        except Outdated:
            self._start_afresh()
            return None
        if record is None:
            return None
        self._records, self.specialised = records, self.specialised + 1
        if changed := runner.notes.changed:
            self.settle()
            record.registers |= self._processor.architecture.writes(changed)
            changed.clear()
        else:
            _set_attribute(self._state, "__class__", self._guarded)
        return record

    def settle(self) -> None:
        """Brings the state up to date."""
        if records := self._records:
            self._records = None
            records.close()

    def _start_afresh(self) -> None:
        self.settle()
        if runner := self._runner:
            runner.modes.close()
            self._runner, self._learnt = None, runner.knowledge.learnt

    def _guarding_class(self) -> type[Any]:
        def get(state: Any, name: str) -> Any:
            if name == "read":
                return self._read
            self.settle()
            return getattr(state, name)

        def put(state: Any, name: str, value: Any) -> None:
            self.settle()
            setattr(state, name, value)

        return type("Guarded", (self._plain,), {"__slots__": (), "__getattribute__": get, "__setattr__": put})

    def _read(self, register: Register[Any]) -> Any:
        """A test bench reads `pc` and the general registers all the time, and that costs no settling."""
        assert self._runner
        isa, knowledge = self._processor.isa, self._runner.knowledge
        if self._records and register is isa.pc:
            return self._runner.address
        is_current = register in knowledge.slots.index and knowledge.role(register) != "clock"
        if self._records and is_current and register is not isa.next_pc:
            return knowledge.slots.value(register)
        self.settle()
        return self._state.read(register)


class _Known(NamedTuple):
    """An instruction that has run at some address. It holds while the page's frame and these bytes do."""

    handler: Handler
    frame: int | None
    page: bytearray
    place: slice
    code: bytes
    opcode: int
    size: int
    text: str


class _RecordingRunner(Runner):
    def __init__(self, processor: Processor, tier: TierName, learnt: dict[str, Role]) -> None:
        super().__init__(processor, tier, learnt)
        self._handlers = self.notes = RecordingHandlers(self.knowledge, self.modes.dependencies)
        self._known: dict[Mode, dict[int, _Known]] = {}

    def records(self) -> Generator[Retirement, None, None]:
        """Until an instruction needs the spec's own code. The state is out of date until this is closed."""
        with closing(self._stints(sys.maxsize)) as stints:
            try:
                for mode in stints:
                    self.stop = yield from self._records_in(mode)
            finally:
                _set_attribute(self._processor.state, "__class__", self._processor.state_class)

    def _records_in(self, mode: Mode) -> Generator[Retirement, None, Stop]:
        processor, notes, slots = self._processor, self.notes, self.knowledge.slots
        if mode not in self._known:
            mode.on_close.append(partial(self._known.__delitem__, mode))
        known, frame_of = self._known.setdefault(mode, {}).get, mode.pages.code.frames.get
        register, values = processor.architecture.privilege, slots.values
        slot = slots.index.get(register) if register else None
        level = processor.architecture.level_of(slots.value(register)) if register else None
        while left := self._left:
            address, stop = self.address, None
            if slot is not None:
                level = values[slot]
            if found := known(address):
                handler, frame, page, place, code, opcode, size, text = found
                if frame_of(address >> PAGE_BITS) == frame and page[place] == code:
                    try:
                        self.address, self._left = handler(), left - 1
                    except Refused:
                        found = None
            if self._left == left:
                stop = self._step_with_care(mode)
                if self._left == left:
                    return stop or "refused"
                *_, opcode, size, text = self._remember(mode, address)
            processor.count = (order := processor.count) + 1
            registers, loads, stores = notes.last
            yield Retirement(
                order, address, self.address, opcode, size, text, level, registers, loads, stores
            )
            if stop:
                return stop
        return "done"

    def _remember(self, mode: Mode, address: int) -> _Known:
        """The instruction that has just run with care. It is kept if its fetch has no effect."""
        processor, known, (template, _, opcode, instruction) = (
            self._processor,
            self._known[mode],
            self.notes.binding,
        )
        if len(known) > _MOST_KNOWN:
            known.clear()
        frame, start, size = mode.pages.code_frame(address >> PAGE_BITS), address & OFFSET_MASK, template.size
        page, code = processor.memory.page(frame or 0), opcode.to_bytes(size, self._isa.opcode_order)
        text = processor.architecture.text_of(instruction)
        found = _Known(self.notes.handler, frame, page, slice(start, start + size), code, opcode, size, text)
        if frame is not None:
            known[address] = found
        return found
