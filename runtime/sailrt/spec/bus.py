"""The memory system of one sequential processor."""

from __future__ import annotations

from typing import Any, TypeVar

from sailrt.spec.memory import Memory

__all__ = ["SequentialBus"]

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
