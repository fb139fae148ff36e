"""Memory as a call's arguments describe it: C's integers, strings and structures."""

from __future__ import annotations

import errno
import os
from dataclasses import dataclass

from sailrt.machine.guest.linux.failures import failure
from sailrt.spec.memory import Memory

LONGEST_PATH = 4096


def signed(value: int, bits: int = 32) -> int:
    """Without `bits`, an argument of C's type `int`."""
    half = 1 << bits - 1
    return (value + half) % (2 * half) - half


@dataclass(frozen=True)
class UserMemory:
    memory: Memory
    word_size: int
    """In bytes, of a pointer or a `long`."""

    def long(self, value: int) -> int:
        return signed(value, 8 * self.word_size)

    def path(self, address: int) -> str:
        text, end, _ = self.memory.read(address, LONGEST_PATH).partition(b"\0")
        if not end:
            raise failure(errno.ENAMETOOLONG)
        return os.fsdecode(text)

    def read_words(self, address: int, count: int) -> list[int]:
        return [self.memory.load(address + self.word_size * index, self.word_size) for index in range(count)]

    def write_words(self, address: int, *words: int) -> None:
        self.write(address, self.pack(*((word, self.word_size) for word in words)))

    def write(self, address: int, data: bytes) -> None:
        if data and not address:
            raise failure(errno.EFAULT)
        self.memory.write(address, data)

    def pack(self, *fields: tuple[int, int]) -> bytes:
        """Each field is a value and its size."""
        order = self.memory.byte_order
        return b"".join((value % (1 << 8 * size)).to_bytes(size, order) for value, size in fields)
