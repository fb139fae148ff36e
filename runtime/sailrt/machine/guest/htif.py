"""HTIF, the mailbox through which a bare-metal program prints and exits.

A command is the 64-bit word at the symbol `tohost`: a device, an operation and a 48-bit payload.
"""

from __future__ import annotations

from collections.abc import Mapping

from sailrt.errors import Exit
from sailrt.machine.guest import linux
from sailrt.spec.console import Console
from sailrt.spec.memory import Memory

__all__ = ["Htif"]

_WORD, _HALF = 8, 4
_PAYLOAD_BITS = 48
_SYSTEM, _PUT_CHARACTER = 0x0000, 0x0101
_PROXY_WRITE, _PROXY_EXIT = 64, 93


class Htif:
    def __init__(
        self, memory: Memory, symbols: Mapping[str, int], files: Mapping[int, Console], word_size: int
    ) -> None:
        self._memory, self._files = memory, files
        self._tohost, self._fromhost = symbols["tohost"], symbols.get("fromhost")
        self._writes_halves = word_size < _WORD
        self._half_written = self._busy = False
        memory.watch(self._tohost, _WORD, self._written)

    def _written(self, address: int, size: int) -> None:
        if self._busy or not self._tohost - size < address < self._tohost + _WORD:
            return
        # A 32-bit guest needs two stores for a command. One that only stores the low half does so in a loop.
        self._half_written = self._writes_halves and size <= _HALF and not self._half_written
        if self._half_written or not (command := self._memory.load(self._tohost, _WORD)):
            return
        self._busy = True
        try:
            self._obey(*divmod(command, 1 << _PAYLOAD_BITS))
            self._memory.store(self._tohost, _WORD, 0)
        finally:
            self._busy = False

    def _obey(self, operation: int, payload: int) -> None:
        if operation == _PUT_CHARACTER:
            self._files[1].write_bytes(bytes([payload & 0xFF]))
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
