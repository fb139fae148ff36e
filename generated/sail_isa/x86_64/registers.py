# Written by sailc from a Sail specification. Do not edit.
"""The registers, as effects and `ref` name them."""

from __future__ import annotations

from typing import Any

from sailrt.effects import Register

from .datatypes import Bits64

rip: Register[Bits64] = Register("rip", "rip", 64)
"""The address of the running instruction."""
next_rip: Register[Bits64] = Register("next_rip", "next_rip", 64)
"""The address of the following instruction, until a jump changes it."""
fs_base: Register[Bits64] = Register("fs_base", "fs_base", 64)
gs_base: Register[Bits64] = Register("gs_base", "gs_base", 64)
rax: Register[Bits64] = Register("rax", "rax", 64)
rcx: Register[Bits64] = Register("rcx", "rcx", 64)
rdx: Register[Bits64] = Register("rdx", "rdx", 64)
rbx: Register[Bits64] = Register("rbx", "rbx", 64)
rsp: Register[Bits64] = Register("rsp", "rsp", 64)
rbp: Register[Bits64] = Register("rbp", "rbp", 64)
rsi: Register[Bits64] = Register("rsi", "rsi", 64)
rdi: Register[Bits64] = Register("rdi", "rdi", 64)
r8: Register[Bits64] = Register("r8", "r8", 64)
r9: Register[Bits64] = Register("r9", "r9", 64)
r10: Register[Bits64] = Register("r10", "r10", 64)
r11: Register[Bits64] = Register("r11", "r11", 64)
r12: Register[Bits64] = Register("r12", "r12", 64)
r13: Register[Bits64] = Register("r13", "r13", 64)
r14: Register[Bits64] = Register("r14", "r14", 64)
r15: Register[Bits64] = Register("r15", "r15", 64)
rflags: Register[Bits64] = Register("rflags", "rflags", 64)
"""Bit 1 is always set, and so is IF in a user program."""

REGISTERS: tuple[Register[Any], ...] = (
    rip,
    next_rip,
    fs_base,
    gs_base,
    rax,
    rcx,
    rdx,
    rbx,
    rsp,
    rbp,
    rsi,
    rdi,
    r8,
    r9,
    r10,
    r11,
    r12,
    r13,
    r14,
    r15,
    rflags,
)
