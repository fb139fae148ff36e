"""The state that an extension adds: a file of registers, and the controls that go with it."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass

from sailc.difftest.target.facts import UnitFacts
from sailc.difftest.target.formulas import Formulas


@dataclass(frozen=True, eq=False)
class Unit:
    name: str
    """Its extension's."""
    facts: UnitFacts
    formulas: Formulas

    @property
    def file(self) -> tuple[str, ...]:
        return tuple(self.facts.file.replace("{}", str(number)) for number in range(self.facts.count))

    @property
    def registers(self) -> tuple[str, ...]:
        return *self.facts.controls, *self.file

    @property
    def examples(self) -> list[Mapping[str, int]]:
        """Settings of the controls, under one of which each of its instructions can run."""
        zeros = dict.fromkeys(self.facts.controls, 0)
        return list(filter(self.is_legal, ({**zeros, **each} for each in self.facts.examples)))

    def is_legal(self, registers: Mapping[str, int]) -> bool:
        return bool(self.formulas.value(self.facts.legal, registers))
