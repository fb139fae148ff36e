# Written by sailc from a Sail specification. Do not edit.
"""The functions with effects, as generators of those effects, of acquire_release.sail."""

from __future__ import annotations

from sailrt.effects import M

from ..datatypes import Acquire, AcquirePC, Bits5, Release
from .memory import aligned_address, announce, load, store
from .registers import read_X, write_X


def execute_LoadAcquire(size: int, t: Bits5, n: Bits5) -> M[None]:
    """acquire_release.sail:10"""
    address = yield from aligned_address(n, size)
    load_result = yield from load(Acquire, address, size)
    yield from write_X(size, t, load_result)


def execute_LoadAcquirePC(size: int, t: Bits5, n: Bits5) -> M[None]:
    """acquire_release.sail:20"""
    address = yield from aligned_address(n, size)
    load_result = yield from load(AcquirePC, address, size)
    yield from write_X(size, t, load_result)


def execute_StoreRelease(size: int, t: Bits5, n: Bits5) -> M[None]:
    """acquire_release.sail:31"""
    address = yield from aligned_address(n, size)
    yield from announce(Release, address, size)
    x_t = yield from read_X(size, t)
    yield from store(size, Release, address, x_t)
