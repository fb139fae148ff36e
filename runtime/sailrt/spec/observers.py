"""The externs through which a compiled spec tells of calls to some of its own functions.

A manifest names those functions, so that a record can tell a page walk from a load, and see a trap.
"""

from __future__ import annotations

_PREFIX = "sailc_observe_"


def before(function: str) -> str:
    """Takes nothing."""
    return f"{_PREFIX}call_of_{function}"


def after(function: str) -> str:
    """Takes the function's arguments, and then its result."""
    return f"{_PREFIX}result_of_{function}"


def is_observer(extern: str) -> bool:
    return extern.startswith(_PREFIX)
