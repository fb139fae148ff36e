"""As much of Linux as a freestanding program needs. No call reaches a file of the host."""

from __future__ import annotations

import os
from collections.abc import Callable, Mapping, Sequence

from sailrt.errors import Exit
from sailrt.manifest import Linux
from sailrt.spec.console import Console
from sailrt.spec.memory import PAGE_SIZE, Memory
from sailrt.spec.registers import Registers

__all__ = ["ENOSYS", "Kernel", "write"]

_EBADF, _EINVAL, ENOSYS = 9, 22, 38
_LONGEST_WRITE = 0x7FFF_F000
_CHUNK = 1 << 16
_STACK_SIZE = 8 << 20
_AT_NULL, _AT_PAGESZ = 0, 6


def write(files: Mapping[int, Console], memory: Memory, descriptor: int, address: int, count: int) -> int:
    """The number of bytes written, or `-errno`."""
    if descriptor not in files:
        return -_EBADF
    if count > _LONGEST_WRITE:
        return -_EINVAL
    for done in range(0, count, _CHUNK):
        files[descriptor].write_bytes(memory.read(address + done, min(_CHUNK, count - done)))
    return count


class Kernel:
    def __init__(
        self, abi: Linux, registers: Registers, memory: Memory, files: Mapping[int, Console]
    ) -> None:
        self._abi, self._registers, self._memory, self._files = abi, registers, memory, files
        self._heap = self._break = 0
        self._calls: dict[int, Callable[..., int]] = {
            abi.calls.write: self._write,
            abi.calls.exit: self._exit,
            abi.calls.exit_group: self._exit,
            abi.calls.brk: self._brk,
        }

    def start_process(self, arguments: Sequence[str], image_end: int, word_size: int) -> None:
        """Puts the heap after the image, and `argc`, `argv`, `envp` and `auxv` on the stack."""
        self._heap = self._break = image_end + -image_end % PAGE_SIZE
        top, argv = self._abi.stack_top, []
        for argument in arguments:
            text = os.fsencode(argument) + b"\0"
            top -= len(text)
            self._memory.write(top, text)
            argv.append(top)
        words = [len(argv), *argv, 0, 0, _AT_PAGESZ, PAGE_SIZE, _AT_NULL, 0]
        # The gap is for ABIs in which a function saves registers in its caller's frame.
        top = (top - 256 - word_size * len(words)) & -16
        for index, word in enumerate(words):
            self._memory.store(top + word_size * index, word_size, word)
        self._registers[self._abi.stack_pointer] = top

    def serve(self) -> None:
        """Carries out the call that the registers describe."""
        abi, registers = self._abi, self._registers
        call = self._calls.get(registers[abi.number])
        result = call(*(registers[name] for name in abi.arguments)) if call else -ENOSYS
        if flag := abi.error_flag:
            registers[flag.register] = registers[flag.register] & ~(1 << flag.bit) | (result < 0) << flag.bit
            result = abs(result)
        registers[abi.result] = result

    def _write(self, descriptor: int, address: int, count: int, *_: int) -> int:
        return write(self._files, self._memory, descriptor & 0xFFFF_FFFF, address, count)

    def _exit(self, status: int, *_: int) -> int:
        raise Exit(status & 0xFF)

    def _brk(self, address: int, *_: int) -> int:
        if self._heap <= address <= self._abi.stack_top - _STACK_SIZE:
            if address < self._break:
                self._memory.clear(address, self._break - address)
            self._break = address
        return self._break
