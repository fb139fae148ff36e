"""Decode under stated register values, and turn on the unit of an instruction that is illegal under them."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

from sailrt.effects import Register
from sailrt.isa.mappings import Mappings
from sailrt.isa.units import Overlay, Settings, find_settings
from sailrt.manifest import Encoding
from sailrt.model import State


class Legality:
    def __init__(self, mappings: Mappings, *, turns_units_on: bool) -> None:
        self._mappings, self._turns_units_on = mappings, turns_units_on
        self._found: list[Settings] = []

    def settle(
        self, subject: Any, encoding: Encoding | None, given: Mapping[Register[Any], Any]
    ) -> tuple[Any, Settings]:
        """The instruction, and the further values that make it legal. An opcode comes with its encoding."""
        mappings = self._mappings

        def legal(state: State) -> Any:
            under = mappings.under(state)
            if encoding:
                return under.legal_instruction(encoding, subject)
            return None if under.code(subject) is None else subject

        stated = Overlay(mappings.state, given) if given else mappings.state
        for settings in [{}, *(each for each in self._found if given.keys().isdisjoint(each))]:
            if (instruction := legal(Overlay(stated, settings) if settings else stated)) is not None:
                return instruction, settings
        fixed = [register.name for register in given]
        if self._turns_units_on and (
            found := find_settings(mappings.model, stated, lambda state: legal(state) is not None, fixed)
        ):
            self._found = sorted([*self._found, found], key=lambda each: self._distance(each, stated))
            return legal(Overlay(stated, found)), found
        return mappings.under(stated).instruction(encoding, subject) if encoding else subject, {}

    @staticmethod
    def _distance(settings: Settings, state: State) -> int:
        changes = ((state.read(register), value) for register, value in settings.items())
        return sum((old ^ new).bit_count() if type(new) is int else 1 for old, new in changes)
