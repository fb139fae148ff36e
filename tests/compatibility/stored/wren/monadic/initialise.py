# Written by sailc from a Sail specification. Do not edit.
"""The first values of the registers."""

from __future__ import annotations

from sailrt.effects import M, WriteReg

from ..registers import PC, carry, nextPC, r0, r1, r2, r3


def initialise() -> M[None]:
    """Gives every register its first value."""
    yield WriteReg(PC, 0)
    yield WriteReg(nextPC, 0)
    yield WriteReg(carry, 0)
    yield WriteReg(r0, 0)
    yield WriteReg(r1, 0)
    yield WriteReg(r2, 0)
    yield WriteReg(r3, 0)
