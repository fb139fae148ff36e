"""The footprints of one ISA: from its package where that has them, or else from the IR."""

from __future__ import annotations

import gc
import importlib
from collections.abc import Callable, Hashable, Iterator, Mapping
from contextlib import contextmanager, suppress
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import TYPE_CHECKING, Any, Protocol, TypeAlias

from sailrt.effects import Register
from sailrt.errors import Error
from sailrt.footprints.draft import Draft
from sailrt.footprints.value import Footprint, RegisterBits
from sailrt.manifest import Manifest
from sailrt.model import Model, State
from sailrt.spec.registers import RegisterError
from sailrt.values import SailEnum, Variant, fields

if TYPE_CHECKING:
    from sailrt.footprints.files import Files
    from sailrt.partial.library import Library

MODULE = "footprints"
_MOST_KEPT = 1 << 16


_Values: TypeAlias = Mapping[Register[Any], Any]
_Settle: TypeAlias = Callable[[Any, _Values], tuple[Any, _Values]]
"""Decodes an opcode under given values, and says which others turn its unit on."""


class _Isa(Protocol):
    name: str
    manifest: Manifest
    model: Model
    pc: Register[int]

    @property
    def library(self) -> Library: ...
    def size(self, instruction: Any) -> int: ...
    def register(self, name: str) -> Register[Any] | None: ...


@dataclass
class _Setting:
    """Some stated values, and all that has been derived under them."""

    stated: Mapping[RegisterBits, Any]
    given: Mapping[RegisterBits, Any]
    """Those that were asked for, and not just assumed."""
    kept: dict[Any, Footprint] = field(default_factory=dict)
    summaries: dict[Hashable, Any] = field(default_factory=dict)


@contextmanager
def _collector_paused() -> Iterator[None]:
    """A trace's terms all die with it. Collections on the way would only move them among the old objects."""
    was_enabled = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if was_enabled:
            gc.enable()


class Footprints:
    def __init__(self, isa: _Isa, state: Callable[[], State], settle: _Settle) -> None:
        """`state` has the values of the registers that the manifest says to assume."""
        self._isa, self._state, self._settle = isa, state, settle
        self._assumed = isa.manifest.assumed_registers
        self._plain = _Setting({}, {})
        self._settings: dict[Hashable, _Setting] = {}
        self._count, self._is_primed = 0, False

    def get(self, instruction: Any, given: Mapping[Any, Any] | None = None) -> Footprint:
        try:
            setting = self._setting(given) if given or self._assumed else self._plain
            footprint = setting.kept.get(instruction)
        except TypeError:  # No value of a spec is unhashable.
            raise Error(
                f"expected an instruction and register values, not {instruction!r}, {given!r}"
            ) from None
        if footprint is None:
            if self._count >= _MOST_KEPT:
                self._settings.clear()
                self._plain.kept.clear()
                self._count = 0
            footprint = setting.kept[instruction] = self._make(instruction, setting)
            self._count += 1
        return footprint

    @cached_property
    def files(self) -> Files:
        """The elements of each register that holds a short vector."""
        from sailrt.footprints.files import register_files

        return register_files(self._isa.library, self._state())

    def _setting(self, given: Mapping[Any, Any] | None) -> _Setting:
        registers, own = self._isa.model.registers, self._stated(given or {})
        assumed = {
            RegisterBits.whole(registers[name]): self._state().read(registers[name]) for name in self._assumed
        }
        # The first that covers a read answers it.
        stated = own | {bits: value for bits, value in assumed.items() if bits not in own}
        return (
            self._settings.setdefault((len(own), *stated.items()), _Setting(stated, own))
            if stated
            else self._plain
        )

    def _make(self, instruction: Any, setting: _Setting) -> Footprint:
        if not isinstance(instruction, Variant | SailEnum | int | bytes):
            raise Error(f"expected an instruction of {self._isa.name} or an opcode, not {instruction!r}")
        registers = self._isa.model.registers
        whole = {
            registers[bits.register]: value
            for bits, value in setting.given.items()
            if bits.register in registers and bits == RegisterBits.whole(registers[bits.register])
        }
        instruction, units = self._settle(instruction, whole)
        if units:
            setting = self._setting(
                {**setting.given, **{register.name: value for register, value in units.items()}}
            )
        if not setting.stated and (footprint := self._from_package(instruction)):
            return footprint
        from sailrt.footprints.derive import derive
        from sailrt.footprints.premises import Premises

        if self._assumed and not self._is_primed:
            self._prime()
        premises = Premises(setting.stated, self._host_function, setting.summaries)
        with _collector_paused():
            footprint = derive(self._isa, instruction, premises, self.files)
        reads = footprint.reads | footprint.traps.reads
        used = [pair for pair in setting.stated.items() if any(map(pair[0].overlaps, reads))]
        return replace(footprint, given=tuple(used))

    def _prime(self) -> None:
        """Loads the IR and answers the common questions about the mode, so that no later footprint waits."""
        self._is_primed = True
        with _collector_paused():
            self._isa.library.reachable(self._isa.manifest.entry.execute)
            for opcode in self._isa.manifest.footprints.primers:
                with suppress(Error):  # This configuration may lack it.
                    self.get(opcode)
        if gc.isenabled():
            gc.collect()  # So many new objects make a full collection due.

    def _from_package(self, instruction: Variant | SailEnum) -> Footprint | None:
        """A package's functions take a vector of registers whole, which is not good enough."""
        if not isinstance(instruction, Variant) or not (emitted := self._emitted.get(type(instruction))):
            return None
        footprint = emitted(
            Draft(self._isa.pc.width or 64, self._isa.manifest.registers), *fields(instruction)
        )
        if self._vectors and not self._vectors.isdisjoint(footprint.reads | footprint.writes):
            return None
        return footprint

    @cached_property
    def _vectors(self) -> set[RegisterBits]:
        wide = [each for each in self._isa.model.registers.values() if each.width is None]
        return {RegisterBits.whole(each) for each in wide if isinstance(self._state().read(each), tuple)}

    def _host_function(self, name: str) -> Any:
        try:
            return getattr(self._state().host, name)
        except Error:
            return None

    def _register(self, name: str) -> Register[Any] | None:
        elements = (each for file in self.files.values() for each in file) if name.endswith("]") else ()
        return next((each for each in elements if each.name == name), None) or self._isa.register(name)

    def _stated(self, given: Mapping[Any, Any]) -> dict[RegisterBits, Any]:
        stated: dict[RegisterBits, Any] = {}
        for key, value in given.items():
            register = self._register(key if isinstance(key, str) else key.register)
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
            stated = {bits: value} | {other: kept for other, kept in stated.items() if other != bits}
        return stated

    @cached_property
    def _emitted(self) -> Mapping[type, Callable[..., Footprint]]:
        package = self._isa.model.package
        try:
            return importlib.import_module(f"{package}.{MODULE}").FOOTPRINTS if package else {}
        except ModuleNotFoundError:  # The package was compiled without a manifest.
            return {}
