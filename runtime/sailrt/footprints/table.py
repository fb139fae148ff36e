"""The footprints of one ISA: from its package where that has them, or else from the IR."""

from __future__ import annotations

import importlib
from collections.abc import Callable, Mapping
from dataclasses import replace
from functools import cached_property
from typing import TYPE_CHECKING, Any, Protocol

from sailrt.effects import Register
from sailrt.errors import Error
from sailrt.footprints.draft import Draft
from sailrt.footprints.value import Footprint, RegisterBits
from sailrt.manifest import Manifest
from sailrt.model import Model, State
from sailrt.spec.registers import RegisterError
from sailrt.values import SailEnum, Variant, fields

if TYPE_CHECKING:
    from sailrt.partial.library import Library

MODULE = "footprints"
_MOST_KEPT = 1 << 16


class _Isa(Protocol):
    name: str
    manifest: Manifest
    model: Model
    pc: Register[int]

    @property
    def library(self) -> Library: ...
    def decode(self, opcode: int | bytes) -> Any: ...
    def size(self, instruction: Any) -> int: ...
    def register(self, name: str) -> Register[Any] | None: ...


class Footprints:
    def __init__(self, isa: _Isa, state: Callable[[], State]) -> None:
        """`state` has the values of the registers that the manifest says to assume."""
        self._isa, self._state = isa, state
        self._assumed = isa.manifest.registers.assumed
        self._kept: dict[Any, Footprint] = {}

    def get(self, instruction: Any, given: Mapping[Any, Any] | None = None) -> Footprint:
        stated = self._stated(given or {}) if given or self._assumed else None
        key = (instruction, *stated.items()) if stated else instruction
        try:
            footprint = self._kept.get(key)
        except TypeError:  # No value of a spec is unhashable.
            raise Error(f"expected an instruction and register values, not {key!r}") from None
        if footprint is None:
            if len(self._kept) >= _MOST_KEPT:
                self._kept.clear()
            footprint = self._kept[key] = self._make(instruction, stated)
        return footprint

    def _make(self, instruction: Any, stated: Mapping[RegisterBits, Any] | None) -> Footprint:
        if isinstance(instruction, int | bytes):
            instruction = self._isa.decode(instruction)
        if not isinstance(instruction, Variant | SailEnum):
            raise Error(f"expected an instruction of {self._isa.name} or an opcode, not {instruction!r}")
        if (
            not stated
            and isinstance(instruction, Variant)
            and (emitted := self._emitted.get(type(instruction)))
        ):
            draft = Draft(self._isa.pc.width or 64, self._isa.manifest.registers)
            return emitted(draft, *fields(instruction))
        from sailrt.footprints.derive import derive

        footprint = derive(self._isa, self._isa.library, instruction, stated or {})
        reads = footprint.reads | footprint.traps.reads
        used = [pair for pair in (stated or {}).items() if any(map(pair[0].overlaps, reads))]
        return replace(footprint, given=tuple(used))

    def _stated(self, given: Mapping[Any, Any]) -> dict[RegisterBits, Any]:
        registers = self._isa.model.registers
        stated = {
            RegisterBits.whole(registers[name]): self._state().read(registers[name]) for name in self._assumed
        }
        for key, value in given.items():
            register = self._isa.register(key if isinstance(key, str) else key.register)
            if register is None:
                continue
            bits = (
                RegisterBits.whole(register)
                if isinstance(key, str)
                else RegisterBits(register.name, key.bits)
            )
            if bits.bits and not (
                isinstance(value, int) and 0 <= value < 1 << bits.bits[0] - bits.bits[1] + 1
            ):
                raise RegisterError(f"{value!r} does not fit {bits}")
            # The first that covers a read answers it.
            stated = {bits: value} | {other: kept for other, kept in stated.items() if other != bits}
        return stated

    @cached_property
    def _emitted(self) -> Mapping[type, Callable[..., Footprint]]:
        package = self._isa.model.package
        try:
            return importlib.import_module(f"{package}.{MODULE}").FOOTPRINTS if package else {}
        except ModuleNotFoundError:  # The package was compiled without a manifest.
            return {}
