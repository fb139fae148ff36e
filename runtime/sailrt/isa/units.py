"""Find the register bits that turn on an instruction's unit, for any spec.

A spec tests one condition after another, and stops at the first that fails. So a flipped bit after which
it reads more registers is a step in the right direction.
"""

from __future__ import annotations

from collections.abc import Callable, Collection, Iterator, Mapping
from enum import Enum
from functools import partial
from itertools import product
from operator import xor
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

    __slots__ = ("__dict__", "_base", "_given", "_settings", "reads")

    def __init__(self, base: State, settings: Settings) -> None:
        super().__init__(base.bus, base.host)
        self._base, self._given = base, settings
        self._settings = {register.attribute: value for register, value in settings.items()}
        self.reads: list[str] = []

    @property
    def writes(self) -> dict[str, Any]:
        return vars(self)

    def afresh(self) -> Overlay:
        return Overlay(self._base, self._given)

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
        leads, suspects = [], [*filter(None, map(registers.get, dict.fromkeys(reversed(reads))))]
        for choices, register in product((_neighbours, _lone_fields), suspects):
            for value in choices(register, settings.get(register, state.read(register))):
                changed = {**settings, register: value}
                if (further := attempt(changed)) is None:
                    return changed
                if len(further) > len(reads) and choices is _neighbours:
                    leads.append((changed, further))
        for changed, further in sorted(leads, key=lambda lead: -len(lead[1])) if flips > 1 else ():
            if trials < _MOST_TRIALS and (found := search(changed, further, flips - 1)):
                return found
        return None

    if not (first := attempt({})):
        return {} if first is None else None
    registers = {each.attribute: each for each in model.registers.values() if each.name not in fixed}
    if (found := search({}, first, _MOST_FLIPS)) is None:
        return None
    # A flip that looked like a step forward may have been needless.
    for register in list(found):
        for flip in _flips_back(state.read(register), found[register]):
            if attempt(fewer := {**found, register: flip(found[register])}) is None:
                found = fewer
    return {register: value for register, value in found.items() if value != state.read(register)}


def _neighbours(register: Register[Any], value: Any) -> Iterator[Any]:
    if isinstance(value, bool):
        yield not value
    elif isinstance(value, Enum):
        yield from (member for member in type(value) if member is not value)
    elif isinstance(value, int) and (register.width or 0) <= _WIDEST_REGISTER:
        yield from (value ^ 1 << bit for bit in range(register.width or 0))


def _lone_fields(register: Register[Any], value: Any) -> Iterator[int]:
    """One bit or two with all else clear, for a register of which several fields must agree."""
    if type(value) is int and (register.width or 0) <= _WIDEST_REGISTER:
        yield from (field << low for field in (1, 3) for low in range((register.width or 0) - 1))


def _flips_back(old: Any, new: Any) -> list[Callable[[Any], Any]]:
    if type(old) is not int:
        return [lambda _: old]
    return [partial(xor, 1 << bit) for bit in range(_WIDEST_REGISTER) if (old ^ new) >> bit & 1]
