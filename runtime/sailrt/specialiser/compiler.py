"""From hot addresses to templates, and from those to Python functions."""

from __future__ import annotations

from functools import partial
from typing import Any

from sailrt.partial.logic import TooHard
from sailrt.processor import Processor
from sailrt.specialiser.cache import Block, Cache
from sailrt.specialiser.deriver import Deriver, Setting
from sailrt.specialiser.joiner import Joiner, Surroundings
from sailrt.specialiser.modes import Mode, Modes
from sailrt.specialiser.parts import replaced
from sailrt.specialiser.printer import block_source
from sailrt.specialiser.speculation import derive_step
from sailrt.specialiser.template import Template
from sailrt.specialiser.views import Views


class Compiler:
    def __init__(self, processor: Processor, modes: Modes | None, joinable: int) -> None:
        """`joinable` is how often an instruction must have run for a block to take it in."""
        self._processor, self._joinable, isa = processor, joinable, processor.isa
        self._modes, self._setting = modes, Setting(processor)
        self._views = Views(processor.memory)
        self._general = {isa.register(name) for name in isa.manifest.registers.general}
        self._globals: dict[str, Any] = {
            "state": processor.state,
            "replaced": replaced,
            **self._views.names(),
        }

    def prepare_step(self, mode: Mode, address: int) -> None:
        """Derives the template of the step that the processor is about to take."""
        template = derive_step(self._setting, mode, address)
        mode.cache.add_template(address, template, template.code if template else [(address, 1)])

    def _template(self, cache: Cache, address: int) -> Template | None:
        processor = self._processor
        is_due = address not in cache.templates and cache.heat.get(address, 0) >= self._joinable
        if is_due and not processor.isa.manifest.entry.step:
            template = Deriver(self._setting, None, address).derive()
            cache.add_template(address, template, [(address, processor.fetch(address).size)])
        return cache.templates.get(address)

    def block(self, cache: Cache, entry: int, *, alone: bool = False) -> Block | None:
        if self._template(cache, entry) is None:
            return None
        phases = self._modes.phases if self._modes else None
        around = Surroundings(partial(self._template, cache), cache.heat, cache.loops, self._general, phases)
        joiner, names = Joiner(around, entry, alone=alone), dict(self._globals)
        try:
            source = block_source(joiner, entry, self._views, names)
        except (TooHard, RecursionError):
            return None if alone else self.block(cache, entry, alone=True)
        exec(compile(source, f"<block at {entry:#x}>", "exec"), names)
        cache.note_use(entry, joiner.used)
        if joiner.goes_round:
            cache.loops.add(entry)
        block: Block = names["block"]
        return block
