"""Bring a spec to the state from which every case starts."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from contextlib import suppress
from typing import Any, TextIO

from sailrt import Isa, Memory, Session, Thrown
from sailrt.processor.bus import ReservingBus


def reset_session(isa: Isa, output: TextIO) -> Session:
    bus = ReservingBus(Memory(isa.manifest.byte_order), isa)
    session = Session(isa.model, *isa.hosts(output, output), bus=bus)
    if isa.manifest.entry.reset:
        session.call(isa.manifest.entry.reset)
    return session


def prepare(isa: Isa, call: Callable[[str, Any], object], instructions: Sequence[bytes]) -> None:
    """System registers are set only by the spec's own instructions, and so hold only what they can.

    One that traps is passed over, for a configuration may lack the register that it names.
    """
    for code in instructions:
        with suppress(Thrown):
            call(isa.manifest.entry.execute, isa.decode(code))
