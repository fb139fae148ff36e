# Written by sailc from a Sail specification. Do not edit.
"""The functions with effects, acting on a `State`, of byte_reverse.sail."""

from __future__ import annotations

from ..datatypes import Bits5, Plain
from ..pure.byte_reverse import reverse_bytes
from ..pure.storage import low_bytes
from ..state import State
from .registers import read_GPR, write_GPR
from .storage import indexed_address, write_plain


def execute_LOAD_REVERSED(state: State, n: int, RT: Bits5, RA: Bits5, RB: Bits5) -> None:
    """byte_reverse.sail:20"""
    read_mem = state.bus.read_mem(Plain, indexed_address(state, RA, RB), n)
    write_GPR(state, RT, reverse_bytes(n, read_mem))


def execute_STORE_REVERSED(state: State, n: int, RS: Bits5, RA: Bits5, RB: Bits5) -> None:
    """byte_reverse.sail:36"""
    EA = indexed_address(state, RA, RB)
    state.bus.write_ea(Plain, EA, n)
    write_plain(state, EA, n, low_bytes(n, reverse_bytes(n, read_GPR(state, RS))))
