# Written by sailc from a Sail specification. Do not edit.
"""Constants, and the functions without effects, of system.sail."""

from __future__ import annotations

from sailrt.errors import Thrown

from ..datatypes import Bits32, Breakpoint, EnvironmentCall


def encoding_forwards_Ecall() -> Bits32:
    """system.sail:7"""
    return 0x73


def execute_Ecall() -> None:
    """system.sail:9"""
    raise Thrown(EnvironmentCall(), "system.sail:9")


def assembly_forwards_Ecall() -> str:
    """system.sail:11"""
    return "ecall"


def encoding_forwards_Ebreak() -> Bits32:
    """system.sail:17"""
    return 0x100073


def execute_Ebreak() -> None:
    """system.sail:19"""
    raise Thrown(Breakpoint(), "system.sail:19")


def assembly_forwards_Ebreak() -> str:
    """system.sail:21"""
    return "ebreak"


def encoding_forwards_MachineReturn() -> Bits32:
    """system.sail:27"""
    return 0x30200073


def assembly_forwards_MachineReturn() -> str:
    """system.sail:40"""
    return "mret"


def encoding_forwards_WaitForInterrupt() -> Bits32:
    """system.sail:46"""
    return 0x10500073


def assembly_forwards_WaitForInterrupt() -> str:
    """system.sail:51"""
    return "wfi"
