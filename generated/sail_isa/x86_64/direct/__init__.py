# Written by sailc from a Sail specification. Do not edit.
# isort: skip_file
"""The functions with effects, acting on a `State`.

Each module comes after those that it imports names from.
"""

from collections.abc import Callable
from typing import Any

from . import registers
from . import flags
from . import operands
from . import move
from . import arithmetic
from . import multiply_divide
from . import shift
from . import bits
from . import control
from . import strings
from . import system
from . import atomic
from . import instructions
from . import initialise

__all__ = [
    "FUNCTIONS",
    "arithmetic",
    "atomic",
    "bits",
    "control",
    "flags",
    "initialise",
    "instructions",
    "move",
    "multiply_divide",
    "operands",
    "registers",
    "shift",
    "strings",
    "system",
]

FUNCTIONS: dict[str, Callable[..., Any]] = {
    "read_register": registers.read_register,
    "write_register": registers.write_register,
    "write_register_if": registers.write_register_if,
    "set_result_flags": flags.set_result_flags,
    "leave_lesser_flags_undefined": flags.leave_lesser_flags_undefined,
    "signed_result": flags.signed_result,
    "add": flags.add,
    "subtract": flags.subtract,
    "logical": flags.logical,
    "holds": flags.holds,
    "effective_address": operands.effective_address,
    "linear_address": operands.linear_address,
    "load": operands.load,
    "announce": operands.announce,
    "store": operands.store,
    "read": operands.read,
    "place_of": operands.place_of,
    "read_place": operands.read_place,
    "write_place": operands.write_place,
    "execute_Move": move.execute_Move,
    "execute_Extend": move.execute_Extend,
    "execute_ExtendAccumulator": move.execute_ExtendAccumulator,
    "execute_SpreadSign": move.execute_SpreadSign,
    "execute_LoadAddress": move.execute_LoadAddress,
    "execute_MoveIf": move.execute_MoveIf,
    "execute_SetIf": move.execute_SetIf,
    "execute_Binary": arithmetic.execute_Binary,
    "execute_Compare": arithmetic.execute_Compare,
    "execute_Test": arithmetic.execute_Test,
    "execute_Unary": arithmetic.execute_Unary,
    "execute_ChangeFlag": arithmetic.execute_ChangeFlag,
    "set_product_flags": multiply_divide.set_product_flags,
    "execute_MultiplyWide": multiply_divide.execute_MultiplyWide,
    "execute_Multiply": multiply_divide.execute_Multiply,
    "execute_Divide": multiply_divide.execute_Divide,
    "masked_count": shift.masked_count,
    "set_carry_and_overflow": shift.set_carry_and_overflow,
    "set_shift_flags": shift.set_shift_flags,
    "execute_Shift": shift.execute_Shift,
    "execute_ShiftDouble": shift.execute_ShiftDouble,
    "execute_TestBit": bits.execute_TestBit,
    "execute_ScanBits": bits.execute_ScanBits,
    "execute_CountZeros": bits.execute_CountZeros,
    "execute_CountOnes": bits.execute_CountOnes,
    "execute_SwapBytes": bits.execute_SwapBytes,
    "push": control.push,
    "pop_from": control.pop_from,
    "address_of": control.address_of,
    "execute_Push": control.execute_Push,
    "execute_Pop": control.execute_Pop,
    "execute_Leave": control.execute_Leave,
    "execute_JumpIf": control.execute_JumpIf,
    "execute_Jump": control.execute_Jump,
    "execute_Call": control.execute_Call,
    "execute_Return": control.execute_Return,
    "execute_StringOp": strings.execute_StringOp,
    "execute_Syscall": system.execute_Syscall,
    "execute_Exchange": atomic.execute_Exchange,
    "execute_ExchangeAdd": atomic.execute_ExchangeAdd,
    "execute_CompareExchange": atomic.execute_CompareExchange,
    "execute_CompareExchangePair": atomic.execute_CompareExchangePair,
    "execute_Fence": atomic.execute_Fence,
    "execute": instructions.execute,
    "<initialise>": initialise.initialise,
}
"""By their Sail names."""
