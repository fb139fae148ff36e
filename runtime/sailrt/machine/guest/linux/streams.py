"""The standard streams."""

from __future__ import annotations

import errno
from collections.abc import Mapping
from typing import IO

from sailrt.machine.guest.linux.failures import failure, number_of
from sailrt.spec.console import Console
from sailrt.spec.memory import Memory

LONGEST_TRANSFER = 0x7FFF_F000
CHUNK = 1 << 16


def write(files: Mapping[int, Console], memory: Memory, descriptor: int, address: int, count: int) -> int:
    """The number of bytes written, or `-errno`."""
    if descriptor not in files or count > LONGEST_TRANSFER:
        return -number_of(failure(errno.EINVAL if descriptor in files else errno.EBADF))
    for done in range(0, count, CHUNK):
        files[descriptor].write_bytes(memory.read(address + done, min(CHUNK, count - done)))
    return count


class Input:
    """Keeps all that it has read, so that a restored guest reads the same again."""

    def __init__(self, stream: IO[bytes] | None) -> None:
        self._stream, self._taken = stream, bytearray()
        self.position = 0

    def isatty(self) -> bool:
        return bool(getattr(self._stream, "isatty", bool)())

    def read(self, count: int) -> bytes:
        """Waits for one byte, and for no more."""
        if self.position > len(self._taken) and self.isatty():  # Nobody will type the earlier input again.
            self.position = len(self._taken)
        while count and self._stream and self.position >= len(self._taken):
            if not (more := getattr(self._stream, "read1", self._stream.read)(CHUNK)):
                break
            self._taken += more
        data = bytes(self._taken[self.position : self.position + count])
        self.position += len(data)
        return data
