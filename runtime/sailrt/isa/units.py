"""Find the register bits that turn on an instruction's unit, for any spec.

A spec tests one condition after another, and stops at the first that fails. So a flipped bit after which
it reads more registers is a step in the right direction.
"""

from __future__ import annotations

from collections.abc import Callable, Collection, Iterator, Mapping
from enum import Enum
from typing import Any, TypeAlias

from sailrt.effects import Register
from sailrt.errors import Error
from sailrt.model import Model, State

__all__ = ["Overlay", "Settings", "find_settings"]

Settings: TypeAlias = Mapping[Register[Any], Any]

_MOST_FLIPS = 5
_MOST_TRIALS = 4000
_WIDEST_REGISTER = 64


class Overlay(State):
    """Reads as another state would with some settings, and keeps what is written to itself."""

    __slots__ = ("__dict__", "_base", "_settings", "reads")

    def __init__(self, base: State, settings: Settings) -> None:
        super().__init__(base.bus, base.host)
        self._base = base
        self._settings = {register.attribute: value for register, value in settings.items()}
        self.reads: list[str] = []

    def __getattr__(self, attribute: str) -> Any:
        self.reads.append(attribute)
        return self._settings[attribute] if attribute in self._settings else getattr(self._base, attribute)


def find_settings(
    model: Model, state: State, works: Callable[[Overlay], bool], fixed: Collection[str] = ()
) -> Settings | None:
    """New values, a few bits from those in `state`, under which `works` holds. `fixed` ones stay."""
    trials = 0

    def attempt(settings: Settings) -> list[str] | None:
        """`None` if it works, or else what was read."""
        nonlocal trials
        trials += 1
        overlay = Overlay(state, settings)
        try:
            return None if works(overlay) else overlay.reads
        except Error:
            return []

    def search(settings: Settings, reads: list[str], flips: int) -> Settings | None:
        leads = []
        for register in filter(None, map(registers.get, dict.fromkeys(reversed(reads)))):
            for value in _neighbours(register, settings.get(register, state.read(register))):
                changed = {**settings, register: value}
                if (further := attempt(changed)) is None:
                    return changed
                if len(further) > len(reads):
                    leads.append((changed, further))
        for changed, further in sorted(leads, key=lambda lead: -len(lead[1])) if flips > 1 else ():
            if trials < _MOST_TRIALS and (found := search(changed, further, flips - 1)):
                return found
        return None

    if not (first := attempt({})):
        return {} if first is None else None
    registers = {each.attribute: each for each in model.registers.values() if each.name not in fixed}
    return search({}, first, _MOST_FLIPS)


def _neighbours(register: Register[Any], value: Any) -> Iterator[Any]:
    if isinstance(value, bool):
        yield not value
    elif isinstance(value, Enum):
        yield from (member for member in type(value) if member is not value)
    elif isinstance(value, int) and (register.width or 0) <= _WIDEST_REGISTER:
        yield from (value ^ 1 << bit for bit in range(register.width or 0))
