"""What a load-reserve leaves behind, until another processor on the same memory stores to it."""

from __future__ import annotations

from sailrt.spec.bus import SequentialBus

__all__ = ["Reservation"]


class Reservation:
    def __init__(self, bus: SequentialBus) -> None:
        self._bus, self._memory = bus, bus.memory
        self.address: int | None = None
        self._start = self._size = 0
        self._is_watching = False
        self._memory.on_plug.append(self._watch)

    def hold(self, address: int, start: int, size: int) -> None:
        """A store to `size` bytes from `start` breaks it."""
        self.release()
        self.address, self._start, self._size = address, start, size
        self._watch()

    def release(self) -> None:
        self.address = None
        if self._is_watching:
            self._memory.unwatch(self._written, self._start, self._size)
            self._is_watching = False

    def save(self) -> tuple[int, int, int] | None:
        return None if self.address is None else (self.address, self._start, self._size)

    def restore(self, saved: tuple[int, int, int] | None) -> None:
        self.hold(*saved) if saved else self.release()

    def _watch(self) -> None:
        if self.address is not None and self._memory.processors > 1:
            self._memory.watch(self._start, self._size, self._written)
            self._is_watching = True

    def _written(self, address: int, size: int) -> None:
        if self._memory.storer is not self._bus and -size < address - self._start < self._size:
            self.release()
