# Written by sailc from a Sail specification. Do not edit.
# isort: skip_file
"""The functions with effects, as generators of those effects.

Each module comes after those that it imports names from.
"""

from collections.abc import Callable
from typing import Any

from . import machine
from . import instructions
from . import initialise

__all__ = ["FUNCTIONS", "initialise", "instructions", "machine"]

FUNCTIONS: dict[str, Callable[..., Any]] = {
    "get_register": machine.get_register,
    "set_register": machine.set_register,
    "execute": machine.execute,
    "add_into": instructions.add_into,
    "execute_Set": instructions.execute_Set,
    "execute_Add": instructions.execute_Add,
    "execute_AddCarry": instructions.execute_AddCarry,
    "execute_Load": instructions.execute_Load,
    "execute_Store": instructions.execute_Store,
    "execute_BranchNonZero": instructions.execute_BranchNonZero,
    "execute_Fence": instructions.execute_Fence,
    "<initialise>": initialise.initialise,
}
"""By their Sail names."""
