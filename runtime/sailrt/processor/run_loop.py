"""Run a program one instruction at a time, by calling the spec's own functions.

An engine runs exactly `limit` instructions and adds them to the processor's count. If `Exit` ends it sooner,
the instruction that raised it is counted and passed. After any other exception `pc` is at the instruction
at fault, which is not counted.
"""

from __future__ import annotations

from sailrt.errors import Exit, Thrown
from sailrt.processor.processor import Processor

__all__ = ["run"]


def run(processor: Processor, limit: int) -> None:
    step = processor.isa.manifest.entry.step
    if step is None:
        _fetch_and_execute(processor, limit)
    else:
        _call_step(processor, step, limit)


def _fetch_and_execute(processor: Processor, limit: int) -> None:
    state, isa, call = processor.state, processor.isa, processor.session.call
    execute = processor.session.function(isa.manifest.entry.execute)
    pc, next_pc, mask = isa.pc.attribute, isa.next_pc.attribute, processor.address_mask
    cached, result_matters = processor.fetched.get, isa.manifest.entry.retired is not None
    address, done, pending = getattr(state, pc), 0, processor.pending and processor.pending.attribute
    try:
        while done < limit:
            if pending and getattr(state, pending) and processor.take_interrupt(call):
                setattr(state, pc, address := getattr(state, next_pc))
                done += 1
                continue
            fetched = cached(address) or processor.fetch(address)
            instruction, size, _ = fetched
            setattr(state, next_pc, (address + size) & mask)
            if instruction is None or result_matters:
                processor.perform(fetched, call)
            else:
                try:
                    execute(instruction)
                except Thrown as thrown:
                    processor.count, limit, done = processor.count + done, limit - done, 0  # For the clock.
                    processor.take(thrown.value, fetched, call)
            address = getattr(state, next_pc)
            setattr(state, pc, address)
            done += 1
    except Exit:
        setattr(state, pc, getattr(state, next_pc))
        done += 1
        raise
    finally:
        processor.count += done


def _call_step(processor: Processor, name: str, limit: int) -> None:
    state, isa, step = processor.state, processor.isa, processor.session.function(name)
    for _ in range(limit):
        address = state.read(isa.pc)
        try:
            handled = step()
        except Exit:
            state.write(isa.pc, state.read(isa.next_pc))
            processor.count += 1
            raise
        processor.count += 1
        if handled is False:
            raise processor.unhandled_trap(address)
