"""The memory system of a processor that has reservations, and may share its memory and its devices."""

from __future__ import annotations

from functools import lru_cache
from typing import Any

from sailrt.isa import Isa
from sailrt.manifest import constructor_name
from sailrt.spec.bus import SequentialBus
from sailrt.spec.memory import Memory
from sailrt.spec.reservation import Reservation

__all__ = ["ReservingBus"]


class ReservingBus(SequentialBus):
    """Also keeps the reservation of a load-reserve, which is no part of a spec's own state."""

    def __init__(self, memory: Memory, isa: Isa) -> None:
        super().__init__(memory)
        self._isa = isa
        self.is_exclusive = lru_cache(maxsize=256)(lambda kind: "exclusive" in isa.access(kind))
        self.reservation = Reservation(self)
        memory.on_plug.append(self._share)
        memory.plug()

    def _share(self) -> None:
        """A processor that is alone with its memory pays nothing for what it lacks."""
        if self.memory.devices or self.memory.processors > 1:
            self._load, self._store = self._load_anywhere, self._store_anywhere

    def _load_anywhere(self, address: int, size: int) -> int:
        return (self.memory.device_at(address, size) or self.memory).load(address, size)

    def _store_anywhere(self, address: int, size: int, value: int) -> None:
        memory = self.memory
        if device := memory.device_at(address, size):
            return device.store(address, size, value)
        memory.storer = self
        try:
            return memory.store(address, size, value)
        finally:
            memory.storer = None

    def read_mem(self, kind: Any, address: int, size: int, /) -> int:
        if self.is_exclusive(kind):
            self.reservation.hold(address, address, size)
        return self._load(address, size)

    def write_mem_value(self, kind: Any, address: int, size: int, value: int, /) -> bool:
        if self.is_exclusive(kind):
            reserved = self.reservation.address
            self.reservation.release()
            if reserved != address and "promised" not in self._isa.access(kind):
                return False
        self._store(address, size, value)
        return True

    def exclusive_result(self) -> bool:
        return self.reservation.address is not None

    def barrier(self, kind: Any, /) -> None:
        meaning = self._isa.manifest.barriers.get(constructor_name(kind))
        if meaning and meaning.clears_reservation:
            self.reservation.release()
