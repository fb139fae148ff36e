"""The memory system of a processor that has reservations."""

from __future__ import annotations

from functools import lru_cache
from typing import Any

from sailrt.isa import Isa
from sailrt.manifest import constructor_name
from sailrt.spec.bus import SequentialBus
from sailrt.spec.memory import Memory

__all__ = ["ReservingBus"]


class ReservingBus(SequentialBus):
    """Also keeps the reservation of a load-reserve, which is no part of a spec's own state."""

    def __init__(self, memory: Memory, isa: Isa) -> None:
        super().__init__(memory)
        self._isa = isa
        self.is_exclusive = lru_cache(maxsize=256)(lambda kind: "exclusive" in isa.access(kind))
        self.reserved: int | None = None

    def read_mem(self, kind: Any, address: int, size: int, /) -> int:
        if self.is_exclusive(kind):
            self.reserved = address
        return self._load(address, size)

    def write_mem_value(self, kind: Any, address: int, size: int, value: int, /) -> bool:
        if self.is_exclusive(kind):
            reserved, self.reserved = self.reserved, None
            if reserved != address and "promised" not in self._isa.access(kind):
                return False
        self._store(address, size, value)
        return True

    def exclusive_result(self) -> bool:
        return self.reserved is not None

    def barrier(self, kind: Any, /) -> None:
        meaning = self._isa.manifest.barriers.get(constructor_name(kind))
        if meaning and meaning.clears_reservation:
            self.reserved = None
