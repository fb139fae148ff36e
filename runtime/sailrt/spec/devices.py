"""A range of physical addresses whose loads and stores go to Python functions."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass

from sailrt.errors import Error

__all__ = ["Device"]


@dataclass(frozen=True)
class Device:
    address: int
    size: int
    read: Callable[[int, int], int] | None
    write: Callable[[int, int, int], object] | None

    def __str__(self) -> str:
        return f"the device of {self.size} bytes at {self.address:#x}"

    def overlaps(self, address: int, size: int) -> bool:
        return address < self.address + self.size and self.address < address + size

    def load(self, address: int, size: int) -> int:
        offset = self._offset(address, size)
        value = self.read(offset, size) if self.read else 0
        if not isinstance(value, int):
            raise Error(f"{self} answered a load with {value!r}, and not with an integer")
        return value & (1 << 8 * size) - 1

    def store(self, address: int, size: int, value: int) -> None:
        offset = self._offset(address, size)
        if self.write:
            self.write(offset, size, value)

    def _offset(self, address: int, size: int) -> int:
        if not 0 <= (offset := address - self.address) <= self.size - size:
            raise Error(f"an access of {size} bytes at {address:#x} lies only partly within {self}")
        return offset
