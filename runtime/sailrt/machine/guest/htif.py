"""HTIF, the mailbox through which a bare-metal program prints, reads keys and exits.

A command is the 64-bit word at the symbol `tohost`: a device, an operation and a 48-bit payload.
"""

from __future__ import annotations

import os
from collections.abc import Mapping
from select import select
from typing import IO

from sailrt.errors import Exit
from sailrt.machine.guest import linux
from sailrt.machine.guest.elf import Executable
from sailrt.spec.console import Console
from sailrt.spec.memory import Memory

__all__ = ["Htif"]

_WORD, _HALF = 8, 4
_PAYLOAD_BITS = 48
_SYSTEM, _GET_CHARACTER, _PUT_CHARACTER = 0x0000, 0x0100, 0x0101
_PROXY_WRITE, _PROXY_EXIT = 64, 93


class Htif:
    def __init__(
        self, memory: Memory, program: Executable, files: Mapping[int, Console], keyboard: IO[bytes] | None
    ) -> None:
        self._memory, self._files, self._keyboard = memory, files, keyboard
        self._tohost, self._fromhost = program.symbols["tohost"], program.symbols.get("fromhost")
        self._writes_halves = program.bits < 8 * _WORD
        self._half_written = self._busy = self._wants_key = False
        self._is_guessed = program.mailbox_is_guessed
        memory.watch(self._tohost, 2 * _WORD if self._is_guessed else _WORD, self._written)

    def poll(self) -> None:
        """Answers a request for a key, if one has been typed and the guest has taken the last answer."""
        if not (self._wants_key and self._keyboard and self._fromhost) or self._memory.load(
            self._fromhost, _WORD
        ):
            return
        if (key := _typed(self._keyboard)) == b"":
            self._keyboard = None
        elif key:
            self._wants_key = False
            self._memory.store(self._fromhost, _WORD, _GET_CHARACTER << _PAYLOAD_BITS | 0x100 | key[0])

    def _written(self, address: int, size: int) -> None:
        # A guest writes nothing but zeros to `fromhost`.
        if self._is_guessed and self._fromhost and self._memory.load(self._fromhost, _WORD):
            self._tohost, self._fromhost, self._is_guessed = self._fromhost, self._tohost, False
        if self._busy or not self._tohost - size < address < self._tohost + _WORD:
            return
        # A 32-bit guest needs two stores for a command. One that only stores the low half does so in a loop.
        self._half_written = self._writes_halves and size <= _HALF and not self._half_written
        if self._half_written or not (command := self._memory.load(self._tohost, _WORD)):
            return
        self._busy, self._is_guessed = True, False
        try:
            self._obey(*divmod(command, 1 << _PAYLOAD_BITS))
            self._memory.store(self._tohost, _WORD, 0)
        finally:
            self._busy = False

    def _obey(self, operation: int, payload: int) -> None:
        if operation == _PUT_CHARACTER:
            self._files[1].write_bytes(bytes([payload & 0xFF]))
        elif operation == _GET_CHARACTER:
            self._wants_key = True
            self.poll()
        elif operation == _SYSTEM and payload & 1:
            raise Exit(payload >> 1)
        elif operation == _SYSTEM:
            self._proxy(payload)

    def _proxy(self, block: int) -> None:
        """A system call whose number and arguments lie in memory. The result replaces the number."""
        number, *arguments = (self._memory.load(block + _WORD * index, _WORD) for index in range(4))
        if number == _PROXY_EXIT:
            raise Exit(arguments[0])
        result = (
            linux.write(self._files, self._memory, *arguments) if number == _PROXY_WRITE else -linux.ENOSYS
        )
        self._memory.store(block, _WORD, result % (1 << 8 * _WORD))
        if self._fromhost is not None:
            self._memory.store(self._fromhost, _WORD, 1)


def _typed(keyboard: IO[bytes]) -> bytes | None:
    """One byte without waiting: `None` if there is none yet, and nothing at the end."""
    try:
        descriptor = keyboard.fileno()
    except OSError:
        return keyboard.read(1)
    return os.read(descriptor, 1) if select([descriptor], [], [], 0)[0] else None
