# Written by sailc from a Sail specification. Do not edit.
"""The enums, structs and unions."""

from __future__ import annotations

from typing import TypeAlias

from sailrt.values import SailEnum, Variant, record


class access_kind(SailEnum):
    """machine.sail:27"""

    Plain = "Plain"


Plain: access_kind = access_kind.Plain


class barrier_kind(SailEnum):
    """machine.sail:28"""

    Full = "Full"


Full: barrier_kind = barrier_kind.Full


@record
class Halted(Variant):
    """machine.sail:29"""


exception: TypeAlias = Halted
"""machine.sail:29"""


class instruction(Variant):
    """machine.sail:35"""

    __slots__ = ()


@record
class Set(instruction):
    """instructions.sail:3"""

    rd: int
    value: int


@record
class Add(instruction):
    """instructions.sail:14"""

    rd: int
    rs: int


@record
class AddCarry(instruction):
    """instructions.sail:19"""

    rd: int
    rs: int


@record
class Load(instruction):
    """instructions.sail:24"""

    rd: int
    base: int
    n: int


@record
class Store(instruction):
    """instructions.sail:29"""

    rs: int
    base: int
    n: int


@record
class BranchNonZero(instruction):
    """instructions.sail:38"""

    rs: int
    n: int


@record
class Fence(instruction):
    """instructions.sail:43"""


@record
class Halt(instruction):
    """instructions.sail:48"""
