# Written by sailc from a Sail specification. Do not edit.
# isort: skip_file
"""Constants, and the functions without effects.

Each module comes after those that it imports names from.
"""

from collections.abc import Callable
from typing import Any

from . import sailc_assembly
from . import machine
from . import instructions

__all__ = ["FUNCTIONS", "instructions", "machine", "sailc_assembly"]

FUNCTIONS: dict[str, Callable[..., Any]] = {
    "signed_number_forwards": sailc_assembly.signed_number_forwards,
    "signed_number_backwards_matches": sailc_assembly.signed_number_backwards_matches,
    "unsigned_number_forwards": sailc_assembly.unsigned_number_forwards,
    "unsigned_number_backwards_matches": sailc_assembly.unsigned_number_backwards_matches,
    "__is_integer_in": sailc_assembly._is_integer_in,
    "reg_forwards": machine.reg_forwards,
    "reg_forwards_matches": machine.reg_forwards_matches,
    "reg_backwards": machine.reg_backwards,
    "reg_backwards_matches": machine.reg_backwards_matches,
    "offset_forwards": machine.offset_forwards,
    "offset_forwards_matches": machine.offset_forwards_matches,
    "offset_backwards": machine.offset_backwards,
    "offset_backwards_matches": machine.offset_backwards_matches,
    "constant_forwards": machine.constant_forwards,
    "constant_forwards_matches": machine.constant_forwards_matches,
    "constant_backwards": machine.constant_backwards,
    "constant_backwards_matches": machine.constant_backwards_matches,
    "short_encoding_forwards": machine.short_encoding_forwards,
    "short_encoding_forwards_matches": machine.short_encoding_forwards_matches,
    "short_encoding_backwards": machine.short_encoding_backwards,
    "short_encoding_backwards_matches": machine.short_encoding_backwards_matches,
    "long_encoding_forwards": machine.long_encoding_forwards,
    "long_encoding_forwards_matches": machine.long_encoding_forwards_matches,
    "long_encoding_backwards": machine.long_encoding_backwards,
    "long_encoding_backwards_matches": machine.long_encoding_backwards_matches,
    "assembly_forwards": machine.assembly_forwards,
    "assembly_forwards_matches": machine.assembly_forwards_matches,
    "assembly_backwards": machine.assembly_backwards,
    "assembly_backwards_matches": machine.assembly_backwards_matches,
    "execute_Halt": instructions.execute_Halt,
}
"""By their Sail names."""
