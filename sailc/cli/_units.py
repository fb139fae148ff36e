"""Say which registers to set so that an instruction is no longer illegal."""

from __future__ import annotations

from collections.abc import Mapping
from copy import copy
from io import StringIO
from typing import Any

from sailrt import Isa, Memory
from sailrt.errors import Thrown
from sailrt.isa.units import Overlay, Settings, find_settings
from sailrt.manifest import constructor_name
from sailrt.model import State
from sailrt.spec.bus import SequentialBus
from sailrt.spec.session import new_state


def to_turn_on(isa: Isa, registers: Mapping[str, Any], opcode: int) -> Settings:
    """Nothing if it is legal with these registers, or if no few bits make it so."""
    entry = isa.manifest.entry
    if not entry.step and not entry.undecodable:
        return {}
    state, encoding = copy(isa.mappings.state), isa.encoding_of(opcode)
    # Trials reach neither the machine's memory nor the terminal.
    state.bus = SequentialBus(Memory(isa.manifest.byte_order))
    state.host = new_state(isa.model, state.bus, *isa.hosts(StringIO(), StringIO())).host
    for name, value in registers.items():
        state.write(isa.model.registers[name], value)

    def decoded(under: State) -> Any:
        return (
            isa.mappings.under(under).legal_instruction(encoding, opcode)
            if entry.step
            else isa.decode(opcode)
        )

    def runs(under: Overlay) -> bool:
        return (instruction := decoded(under)) is not None and not _is_refused(isa, under, instruction)

    fixed = {isa.pc.name, isa.next_pc.name, *isa.manifest.registers.general}
    if (
        to_decode := find_settings(isa.model, state, lambda under: decoded(under) is not None, fixed)
    ) is None:
        return {}
    for register, value in to_decode.items():
        state.write(register, value)
    return {**to_decode, **(find_settings(isa.model, state, runs, fixed) or {})}


def options(settings: Settings) -> str:
    return " ".join(f"--set {register.name}={_spelt(value)}" for register, value in settings.items())


def as_json(settings: Settings) -> dict[str, str]:
    return {register.name: _spelt(value) for register, value in settings.items()}


def _spelt(value: Any) -> str:
    if isinstance(value, bool):
        return str(value).lower()
    return hex(value) if isinstance(value, int) else str(value)


def _is_refused(isa: Isa, state: Overlay, instruction: Any) -> bool:
    """Whether it does what an opcode that is no instruction does."""
    other, undecodable = state.afresh(), isa.manifest.entry.undecodable
    result = _result(isa, state, instruction)
    if undecodable:
        return constructor_name(result) == constructor_name(isa.model.direct[undecodable](other, 0))
    for encoding in isa.manifest.encodings:
        opcode = (1 << encoding.bits) - 1
        illegal = isa.mappings.instruction(encoding, opcode)
        if illegal is not None and isa.mappings.legal_instruction(encoding, opcode) is None:
            return result == _result(isa, other, illegal) and other.writes.items() <= state.writes.items()
    return False


def _result(isa: Isa, state: State, instruction: Any) -> Any:
    try:
        return isa.model.direct[isa.manifest.entry.execute](state, instruction)
    except Thrown as thrown:
        return thrown.value
