"""HTIF, the mailbox through which a bare-metal program prints, reads keys and exits.

A command is the 64-bit word at the symbol `tohost`: a device, an operation and a 48-bit payload. As in the
official RISC-V model, it counts once both its halves are written, or one of them three times over.
"""

from __future__ import annotations

import os
from collections.abc import Mapping
from dataclasses import dataclass
from select import select
from typing import IO

from sailrt.errors import Exit
from sailrt.machine.guest import linux
from sailrt.machine.guest.elf import Executable
from sailrt.spec.console import Console
from sailrt.spec.memory import Memory

__all__ = ["Htif", "Mailbox"]

_WORD, _HALF = 8, 4
_PAYLOAD_BITS = 48
_BOTH, _MOST_REPEATS, _LONGEST_WAIT = 0b11, 2, 5000
_SYSTEM, _GET_CHARACTER, _PUT_CHARACTER = 0x0000, 0x0100, 0x0101
_PROXY_WRITE, _PROXY_EXIT = 64, 93


@dataclass
class Mailbox:
    """All that a snapshot keeps."""

    tohost: int
    fromhost: int | None
    is_guessed: bool = False
    """Whether the two may be the other way round."""
    wants_key: bool = False
    word: int = 0
    repeats: int = 0
    """How often in a row one half of a command has been written with one value."""
    halves: int = 0
    """A bit for each that has been written."""
    waited: int = 0
    last_pc: int | None = None

    @staticmethod
    def of(program: Executable) -> Mailbox:
        return Mailbox(program.symbols["tohost"], program.symbols.get("fromhost"), program.mailbox_is_guessed)


class Htif:
    def __init__(
        self, memory: Memory, box: Mailbox, files: Mapping[int, Console], keyboard: IO[bytes] | None
    ) -> None:
        self._memory, self.box, self._files, self._keyboard = memory, box, files, keyboard
        self._busy = False
        memory.watch(box.tohost, 2 * _WORD if box.is_guessed else _WORD, self._written)

    def close(self) -> None:
        self._memory.unwatch(self._written)

    def poll(self) -> None:
        """Answers a request for a key, if one has been typed and the guest has taken the last answer."""
        box = self.box
        if not (box.wants_key and self._keyboard and box.fromhost) or self._memory.load(box.fromhost, _WORD):
            return
        if (key := _typed(self._keyboard)) == b"":
            self._keyboard = None
        elif key:
            box.wants_key = False
            self._memory.store(box.fromhost, _WORD, _GET_CHARACTER << _PAYLOAD_BITS | 0x100 | key[0])

    def wait(self, pc: int | None) -> None:
        """After each instruction while only one half is written; with `None` if the guest cannot go on.

        The official model would wait for ever. But a guest that spins, or writes no more, has had its say.
        """
        box = self.box
        if pc is None or pc == box.last_pc or box.waited >= _LONGEST_WAIT:
            self._take()
        else:
            box.last_pc, box.waited = pc, box.waited + 1

    def _written(self, address: int, size: int) -> None:
        box = self.box
        # A guest writes nothing but zeros to `fromhost`.
        if box.is_guessed and box.fromhost and self._memory.load(box.fromhost, _WORD):
            box.tohost, box.fromhost, box.is_guessed = box.fromhost, box.tohost, False
        if self._busy or not box.tohost - size < address < box.tohost + _WORD:
            return
        old, box.word = box.word, self._memory.load(box.tohost, _WORD)
        box.halves |= (address < box.tohost + _HALF) | (address + size > box.tohost + _HALF) << 1
        box.repeats = 0 if box.word == 0 else box.repeats + 1 if box.word == old else 1
        box.waited, box.last_pc = 0, None
        if box.halves == _BOTH or box.repeats > _MOST_REPEATS:
            self._take()

    def _take(self) -> None:
        box = self.box
        command, box.word, box.repeats, box.halves = box.word, 0, 0, 0
        if command == 0:
            return
        box.is_guessed = False
        self._busy = True
        try:
            self._obey(*divmod(command, 1 << _PAYLOAD_BITS))
            self._memory.store(box.tohost, _WORD, 0)
        finally:
            self._busy = False

    def _obey(self, operation: int, payload: int) -> None:
        if operation == _PUT_CHARACTER:
            self._files[1].write_bytes(bytes([payload & 0xFF]))
        elif operation == _GET_CHARACTER:
            self.box.wants_key = True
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
        if self.box.fromhost is not None:
            self._memory.store(self.box.fromhost, _WORD, 1)


def _typed(keyboard: IO[bytes]) -> bytes | None:
    """One byte without waiting: `None` if there is none yet, and nothing at the end."""
    try:
        descriptor = keyboard.fileno()
    except OSError:
        return keyboard.read(1)
    return os.read(descriptor, 1) if select([descriptor], [], [], 0)[0] else None
