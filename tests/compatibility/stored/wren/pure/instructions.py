# Written by sailc from a Sail specification. Do not edit.
"""Constants, and the functions without effects, of instructions.sail."""

from __future__ import annotations

from sailrt.errors import Thrown

from ..datatypes import Halted


def execute_Halt() -> None:
    """instructions.sail:51"""
    raise Thrown(Halted())
