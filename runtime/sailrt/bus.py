"""The memory system of one sequential processor."""

from __future__ import annotations

from functools import lru_cache
from typing import TYPE_CHECKING, Any, TypeVar

from sailrt.manifest import constructor_name
from sailrt.memory import Memory

if TYPE_CHECKING:
    from sailrt.isa import Isa

__all__ = ["ReservingBus", "SequentialBus"]

_T = TypeVar("_T")


class SequentialBus:
    """Every access takes effect at once, whatever its kind, and `undefined` takes its default."""

    def __init__(self, memory: Memory) -> None:
        self.memory = memory
        self._load, self._store = memory.load, memory.store

    def read_mem(self, kind: Any, address: int, size: int, /) -> int:
        return self._load(address, size)

    def write_ea(self, kind: Any, address: int, size: int, /) -> None:
        pass

    def write_mem_value(self, kind: Any, address: int, size: int, value: int, /) -> bool:
        self._store(address, size, value)
        return True

    def exclusive_result(self) -> bool:
        return True

    def barrier(self, kind: Any, /) -> None:
        pass

    def recalculate_footprint(self) -> None:
        pass

    def choose(self, default: _T, width: int | None = None, /) -> _T:
        return default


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
