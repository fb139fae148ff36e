# Written by sailc from a Sail specification. Do not edit.
"""The first values of the registers."""

from __future__ import annotations

from sailrt.effects import M, WriteReg

from ..registers import (
    fs_base,
    gs_base,
    next_rip,
    r8,
    r9,
    r10,
    r11,
    r12,
    r13,
    r14,
    r15,
    rax,
    rbp,
    rbx,
    rcx,
    rdi,
    rdx,
    rflags,
    rip,
    rsi,
    rsp,
)


def initialise() -> M[None]:
    """Gives every register its first value."""
    yield WriteReg(rip, 0)
    yield WriteReg(next_rip, 0)
    yield WriteReg(fs_base, 0)
    yield WriteReg(gs_base, 0)
    yield WriteReg(rax, 0)
    yield WriteReg(rcx, 0)
    yield WriteReg(rdx, 0)
    yield WriteReg(rbx, 0)
    yield WriteReg(rsp, 0)
    yield WriteReg(rbp, 0)
    yield WriteReg(rsi, 0)
    yield WriteReg(rdi, 0)
    yield WriteReg(r8, 0)
    yield WriteReg(r9, 0)
    yield WriteReg(r10, 0)
    yield WriteReg(r11, 0)
    yield WriteReg(r12, 0)
    yield WriteReg(r13, 0)
    yield WriteReg(r14, 0)
    yield WriteReg(r15, 0)
    yield WriteReg(rflags, 0x202)
