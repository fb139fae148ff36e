# Written by sailc from a Sail specification. Do not edit.
# isort: skip_file
"""The functions with effects, acting on a `State`.

Each module comes after those that it imports names from.
"""

from collections.abc import Callable
from typing import Any

from . import registers
from . import traps
from . import memory
from . import integer
from . import control
from . import fence
from . import multiply
from . import atomic
from . import csr
from . import compressed_memory
from . import compressed_control
from . import compressed_integer
from . import float_registers
from . import float_status
from . import float_memory
from . import float_arithmetic
from . import float_compare
from . import float_convert
from . import load_store
from . import system
from . import instructions
from . import initialise

__all__ = [
    "FUNCTIONS",
    "atomic",
    "compressed_control",
    "compressed_integer",
    "compressed_memory",
    "control",
    "csr",
    "fence",
    "float_arithmetic",
    "float_compare",
    "float_convert",
    "float_memory",
    "float_registers",
    "float_status",
    "initialise",
    "instructions",
    "integer",
    "load_store",
    "memory",
    "multiply",
    "registers",
    "system",
    "traps",
]

FUNCTIONS: dict[str, Callable[..., Any]] = {
    "read_x": registers.read_x,
    "write_x": registers.write_x,
    "cause_and_value": traps.cause_and_value,
    "enter_handler": traps.enter_handler,
    "take_trap": traps.take_trap,
    "take_interrupt": traps.take_interrupt,
    "last_trap": traps.last_trap,
    "store_register": memory.store_register,
    "W": integer.W,
    "execute_OpImmediate": integer.execute_OpImmediate,
    "execute_ShiftImmediate": integer.execute_ShiftImmediate,
    "execute_LoadUpper": integer.execute_LoadUpper,
    "execute_AddUpperToPC": integer.execute_AddUpperToPC,
    "execute_Op": integer.execute_Op,
    "execute_Shift": integer.execute_Shift,
    "execute_AddImmediateWord": integer.execute_AddImmediateWord,
    "execute_ShiftImmediateWord": integer.execute_ShiftImmediateWord,
    "execute_AddWord": integer.execute_AddWord,
    "execute_SubtractWord": integer.execute_SubtractWord,
    "execute_ShiftWord": integer.execute_ShiftWord,
    "execute_JumpAndLink": control.execute_JumpAndLink,
    "execute_JumpAndLinkRegister": control.execute_JumpAndLinkRegister,
    "execute_Branch": control.execute_Branch,
    "execute_Fence": fence.execute_Fence,
    "execute_FenceTSO": fence.execute_FenceTSO,
    "execute_FenceInstructions": fence.execute_FenceInstructions,
    "execute_ReservedFence": fence.execute_ReservedFence,
    "execute_ReservedFenceInstructions": fence.execute_ReservedFenceInstructions,
    "execute_Multiply": multiply.execute_Multiply,
    "execute_MultiplyWord": multiply.execute_MultiplyWord,
    "execute_Divide": multiply.execute_Divide,
    "execute_DivideWord": multiply.execute_DivideWord,
    "execute_LoadReserved": atomic.execute_LoadReserved,
    "execute_StoreConditional": atomic.execute_StoreConditional,
    "execute_AtomicOp": atomic.execute_AtomicOp,
    "access_csr": csr.access_csr,
    "read_csr": csr.read_csr,
    "write_csr": csr.write_csr,
    "execute_Csr": csr.execute_Csr,
    "execute_CsrImmediate": csr.execute_CsrImmediate,
    "execute_C_LoadWordStack": compressed_memory.execute_C_LoadWordStack,
    "execute_C_LoadDoubleStack": compressed_memory.execute_C_LoadDoubleStack,
    "execute_C_StoreWordStack": compressed_memory.execute_C_StoreWordStack,
    "execute_C_StoreDoubleStack": compressed_memory.execute_C_StoreDoubleStack,
    "execute_C_LoadWord": compressed_memory.execute_C_LoadWord,
    "execute_C_LoadDouble": compressed_memory.execute_C_LoadDouble,
    "execute_C_StoreWord": compressed_memory.execute_C_StoreWord,
    "execute_C_StoreDouble": compressed_memory.execute_C_StoreDouble,
    "execute_C_Jump": compressed_control.execute_C_Jump,
    "execute_C_JumpRegister": compressed_control.execute_C_JumpRegister,
    "execute_C_JumpAndLinkRegister": compressed_control.execute_C_JumpAndLinkRegister,
    "execute_C_Branch": compressed_control.execute_C_Branch,
    "execute_C_Ebreak": compressed_control.execute_C_Ebreak,
    "execute_C_LoadImmediate": compressed_integer.execute_C_LoadImmediate,
    "execute_C_LoadUpper": compressed_integer.execute_C_LoadUpper,
    "execute_C_AddImmediate": compressed_integer.execute_C_AddImmediate,
    "execute_C_AddImmediateWord": compressed_integer.execute_C_AddImmediateWord,
    "execute_C_AdjustStack": compressed_integer.execute_C_AdjustStack,
    "execute_C_StackAddress": compressed_integer.execute_C_StackAddress,
    "execute_C_Shift": compressed_integer.execute_C_Shift,
    "execute_C_AndImmediate": compressed_integer.execute_C_AndImmediate,
    "execute_C_Move": compressed_integer.execute_C_Move,
    "execute_C_Op": compressed_integer.execute_C_Op,
    "execute_C_AddWord": compressed_integer.execute_C_AddWord,
    "execute_C_SubtractWord": compressed_integer.execute_C_SubtractWord,
    "raw_f": float_registers.raw_f,
    "read_f": float_registers.read_f,
    "write_f": float_registers.write_f,
    "require_float": float_status.require_float,
    "make_dirty": float_status.make_dirty,
    "accrue": float_status.accrue,
    "write_result": float_status.write_result,
    "require_rounding": float_status.require_rounding,
    "execute_FloatLoad": float_memory.execute_FloatLoad,
    "execute_FloatStore": float_memory.execute_FloatStore,
    "execute_C_FloatLoadStack": float_memory.execute_C_FloatLoadStack,
    "execute_C_FloatStoreStack": float_memory.execute_C_FloatStoreStack,
    "execute_C_FloatLoad": float_memory.execute_C_FloatLoad,
    "execute_C_FloatStore": float_memory.execute_C_FloatStore,
    "float_compute": float_arithmetic.float_compute,
    "square_root": float_arithmetic.square_root,
    "multiply_add": float_arithmetic.multiply_add,
    "execute_FloatOp": float_arithmetic.execute_FloatOp,
    "execute_FloatSquareRoot": float_arithmetic.execute_FloatSquareRoot,
    "execute_FloatMultiplyAdd": float_arithmetic.execute_FloatMultiplyAdd,
    "execute_FloatInjectSign": float_arithmetic.execute_FloatInjectSign,
    "execute_FloatCompare": float_compare.execute_FloatCompare,
    "execute_FloatMinMax": float_compare.execute_FloatMinMax,
    "execute_FloatClassify": float_compare.execute_FloatClassify,
    "to_integer": float_convert.to_integer,
    "from_integer": float_convert.from_integer,
    "execute_FloatToInteger": float_convert.execute_FloatToInteger,
    "execute_FloatFromInteger": float_convert.execute_FloatFromInteger,
    "execute_FloatNarrow": float_convert.execute_FloatNarrow,
    "execute_FloatWiden": float_convert.execute_FloatWiden,
    "execute_FloatMoveToInteger": float_convert.execute_FloatMoveToInteger,
    "execute_FloatMoveFromInteger": float_convert.execute_FloatMoveFromInteger,
    "execute_Load": load_store.execute_Load,
    "execute_LoadUnsigned": load_store.execute_LoadUnsigned,
    "execute_Store": load_store.execute_Store,
    "execute_LoadAcquire": load_store.execute_LoadAcquire,
    "execute_StoreRelease": load_store.execute_StoreRelease,
    "execute_MachineReturn": system.execute_MachineReturn,
    "execute_WaitForInterrupt": system.execute_WaitForInterrupt,
    "execute": instructions.execute,
    "<initialise>": initialise.initialise,
}
"""By their Sail names."""
