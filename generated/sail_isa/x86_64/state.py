# Written by sailc from a Sail specification. Do not edit.
"""What the direct form acts on."""

from __future__ import annotations

from typing import Protocol

from sailrt import model

from .datatypes import Bits64


class Host(Protocol):
    """What the program needs from its host: a method for each extern."""


class State(model.State):
    """The registers of one machine, for the direct form."""

    __slots__ = (
        "fs_base",
        "gs_base",
        "next_rip",
        "r8",
        "r9",
        "r10",
        "r11",
        "r12",
        "r13",
        "r14",
        "r15",
        "rax",
        "rbp",
        "rbx",
        "rcx",
        "rdi",
        "rdx",
        "rflags",
        "rip",
        "rsi",
        "rsp",
    )
    rip: Bits64
    next_rip: Bits64
    fs_base: Bits64
    gs_base: Bits64
    rax: Bits64
    rcx: Bits64
    rdx: Bits64
    rbx: Bits64
    rsp: Bits64
    rbp: Bits64
    rsi: Bits64
    rdi: Bits64
    r8: Bits64
    r9: Bits64
    r10: Bits64
    r11: Bits64
    r12: Bits64
    r13: Bits64
    r14: Bits64
    r15: Bits64
    rflags: Bits64
    host: Host
