"""Run one instruction in the monadic form, and keep its effects.

Each function gives the step, and the program's status if it has exited.
"""

from __future__ import annotations

from contextlib import suppress
from functools import partial
from typing import Any

from sailrt.effects import Extern
from sailrt.errors import Exit
from sailrt.isa import DecodeError, Isa
from sailrt.processor.processor import Fetched, GuestError, Processor
from sailrt.processor.step import Step

__all__ = ["execute", "step"]


def step(processor: Processor) -> tuple[Step, int | None]:
    """The instruction at `pc`, or an interrupt."""
    state, isa = processor.state, processor.isa
    if isa.manifest.entry.step:
        return execute(processor, None)
    record = Step(state.read(isa.pc))
    if not processor.take_interrupt(partial(_call, processor, record)):
        return execute(processor, processor.fetch(record.address))
    state.write(isa.pc, state.read(isa.next_pc))
    processor.count += 1
    return record, None


def execute(processor: Processor, fetched: Fetched | None) -> tuple[Step, int | None]:
    """With nothing fetched, the spec does the whole step."""
    state, isa, status = processor.state, processor.isa, None
    record = Step(state.read(isa.pc))
    call = partial(_call, processor, record)
    try:
        if fetched is None:
            if call(isa.manifest.entry.step) is False:
                record.unhandled = processor.unhandled_trap(record.address)
        else:
            record.opcode, record.instruction = fetched.opcode, fetched.instruction
            state.write(isa.next_pc, (record.address + fetched.size) & processor.address_mask)
            record.exception = processor.perform(fetched, call)
    except Exit as ending:
        status = ending.status
    except GuestError as error:
        record.exception, error.step = error.exception, record
        raise
    if fetched is None:
        _identify(isa, record)
    if fetched is not None or status is not None:
        state.write(isa.pc, state.read(isa.next_pc))
    processor.count += 1
    return record, status


def _call(processor: Processor, record: Step, name: Any, *arguments: Any) -> Any:
    return record.record(processor.isa.model.monadic[name](*arguments), processor.state)


def _identify(isa: Isa, record: Step) -> None:
    """Finds the instruction of a step in which the spec did its own fetch."""
    name = isa.manifest.entry.fetched
    for effect in record:
        if isinstance(effect, Extern) and effect.name == name:
            record.opcode = effect.args[-1]
    record.opcode = record.register_writes.get(name, record.opcode) if name else None
    if record.opcode is not None:
        with suppress(DecodeError):
            record.instruction = isa.decode(record.opcode)
