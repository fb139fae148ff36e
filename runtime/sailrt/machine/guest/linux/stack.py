"""The stack with which a process starts: its arguments, its environment and the auxiliary vector."""

from __future__ import annotations

import os
from collections.abc import Mapping, Sequence

from sailrt.machine.guest.elf import Executable
from sailrt.machine.guest.linux.process import TICKS_A_SECOND, USER
from sailrt.machine.guest.linux.user_memory import UserMemory
from sailrt.manifest import Linux
from sailrt.spec.memory import PAGE_SIZE

_AT_NULL, _AT_PHDR, _AT_PHENT, _AT_PHNUM, _AT_PAGESZ, _AT_ENTRY = 0, 3, 4, 5, 6, 9
_AT_UID, _AT_EUID, _AT_GID, _AT_EGID, _AT_HWCAP, _AT_CLKTCK = 11, 12, 13, 14, 16, 17
_AT_SECURE, _AT_RANDOM, _AT_EXECFN = 23, 25, 31

_GAP = 256
"""For ABIs in which a function saves registers in its caller's frame."""


def build_stack(
    abi: Linux,
    user: UserMemory,
    program: Executable,
    arguments: Sequence[str],
    environment: Mapping[str, str],
    seed: bytes,
) -> int:
    """Gives the stack pointer."""
    top = abi.stack_top

    def push(data: bytes) -> int:
        nonlocal top
        top -= len(data)
        user.write(top, data)
        return top

    argv = [push(os.fsencode(text) + b"\0") for text in (os.path.basename(program.path), *arguments)]
    envp = [push(os.fsencode(f"{name}={value}") + b"\0") for name, value in environment.items()]
    auxiliary = {
        _AT_PAGESZ: PAGE_SIZE,
        **dict(zip((_AT_PHDR, _AT_PHENT, _AT_PHNUM), program.segment_table, strict=False)),
        **dict.fromkeys((_AT_UID, _AT_EUID, _AT_GID, _AT_EGID), USER),
        _AT_ENTRY: program.entry,
        _AT_HWCAP: abi.hwcap,
        _AT_CLKTCK: TICKS_A_SECOND,
        _AT_SECURE: 0,
        _AT_RANDOM: push(seed),
        _AT_EXECFN: argv[0],
        _AT_NULL: 0,
    }
    words = [len(argv), *argv, 0, *envp, 0, *(word for entry in auxiliary.items() for word in entry)]
    top = (top - _GAP - user.word_size * len(words)) & -16
    user.write_words(top, *words)
    return top
