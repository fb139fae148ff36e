# Written by sailc from a Sail specification. Do not edit.
"""The functions with effects, acting on a `State`, of acquire_release.sail."""

from __future__ import annotations

from ..datatypes import Acquire, AcquirePC, Bits5, Release
from ..state import State
from .memory import aligned_address, announce, load, store
from .registers import read_X, write_X


def execute_LoadAcquire(state: State, size: int, t: Bits5, n: Bits5) -> None:
    """acquire_release.sail:10"""
    load_result = load(state, Acquire, aligned_address(state, n, size), size)
    write_X(state, size, t, load_result)


def execute_LoadAcquirePC(state: State, size: int, t: Bits5, n: Bits5) -> None:
    """acquire_release.sail:20"""
    load_result = load(state, AcquirePC, aligned_address(state, n, size), size)
    write_X(state, size, t, load_result)


def execute_StoreRelease(state: State, size: int, t: Bits5, n: Bits5) -> None:
    """acquire_release.sail:31"""
    address = aligned_address(state, n, size)
    announce(state, Release, address, size)
    store(state, size, Release, address, read_X(state, size, t))
