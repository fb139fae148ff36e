# Written by sailc from a Sail specification. Do not edit.
# isort: skip_file
"""The functions with effects, as generators of those effects.

Each module comes after those that it imports names from.
"""

from collections.abc import Callable
from typing import Any

from . import registers
from . import instruction
from . import shift_extend
from . import condition
from . import add_subtract
from . import move
from . import logical
from . import bitfield
from . import bit_operations
from . import multiply_divide
from . import conditional
from . import branch
from . import memory
from . import load_store
from . import pair
from . import exclusive
from . import atomic
from . import barrier
from . import system
from . import acquire_release
from . import initialise

__all__ = [
    "FUNCTIONS",
    "acquire_release",
    "add_subtract",
    "atomic",
    "barrier",
    "bit_operations",
    "bitfield",
    "branch",
    "condition",
    "conditional",
    "exclusive",
    "initialise",
    "instruction",
    "load_store",
    "logical",
    "memory",
    "move",
    "multiply_divide",
    "pair",
    "registers",
    "shift_extend",
    "system",
]

FUNCTIONS: dict[str, Callable[..., Any]] = {
    "read_X": registers.read_X,
    "write_X": registers.write_X,
    "read_X_or_SP": registers.read_X_or_SP,
    "write_X_or_SP": registers.write_X_or_SP,
    "set_flags": registers.set_flags,
    "execute": instruction.execute,
    "ShiftReg": shift_extend.ShiftReg,
    "ExtendReg": shift_extend.ExtendReg,
    "ConditionHolds": condition.ConditionHolds,
    "add_or_subtract": add_subtract.add_or_subtract,
    "write_result": add_subtract.write_result,
    "execute_AddSubImmediate": add_subtract.execute_AddSubImmediate,
    "execute_AddSubShifted": add_subtract.execute_AddSubShifted,
    "execute_AddSubExtended": add_subtract.execute_AddSubExtended,
    "execute_AddSubCarry": add_subtract.execute_AddSubCarry,
    "execute_MoveWide": move.execute_MoveWide,
    "execute_Address": move.execute_Address,
    "execute_PageAddress": move.execute_PageAddress,
    "logical": logical.logical,
    "execute_LogicalImmediate": logical.execute_LogicalImmediate,
    "execute_LogicalShifted": logical.execute_LogicalShifted,
    "execute_BitfieldMove": bitfield.execute_BitfieldMove,
    "execute_Extract": bitfield.execute_Extract,
    "execute_ShiftVariable": bitfield.execute_ShiftVariable,
    "execute_ReverseBits": bit_operations.execute_ReverseBits,
    "execute_ReverseBytes": bit_operations.execute_ReverseBytes,
    "execute_Absolute": bit_operations.execute_Absolute,
    "execute_CountLeading": bit_operations.execute_CountLeading,
    "execute_Checksum": bit_operations.execute_Checksum,
    "execute_MultiplyAdd": multiply_divide.execute_MultiplyAdd,
    "execute_MultiplyAddLong": multiply_divide.execute_MultiplyAddLong,
    "execute_MultiplyHigh": multiply_divide.execute_MultiplyHigh,
    "execute_Divide": multiply_divide.execute_Divide,
    "execute_ConditionalSelect": conditional.execute_ConditionalSelect,
    "execute_ConditionalCompareImmediate": conditional.execute_ConditionalCompareImmediate,
    "execute_ConditionalCompareRegister": conditional.execute_ConditionalCompareRegister,
    "BranchTo": branch.BranchTo,
    "execute_Branch": branch.execute_Branch,
    "execute_BranchConditional": branch.execute_BranchConditional,
    "execute_CompareAndBranch": branch.execute_CompareAndBranch,
    "execute_TestAndBranch": branch.execute_TestAndBranch,
    "execute_BranchRegister": branch.execute_BranchRegister,
    "load": memory.load,
    "announce": memory.announce,
    "store": memory.store,
    "aligned_address": memory.aligned_address,
    "write_back": memory.write_back,
    "register_address": memory.register_address,
    "transfer": load_store.transfer,
    "transfer_indexed": load_store.transfer_indexed,
    "execute_LoadStoreOffset": load_store.execute_LoadStoreOffset,
    "execute_LoadStoreIndexed": load_store.execute_LoadStoreIndexed,
    "execute_LoadStoreUnscaled": load_store.execute_LoadStoreUnscaled,
    "execute_LoadStoreRegister": load_store.execute_LoadStoreRegister,
    "execute_LoadLiteral": load_store.execute_LoadLiteral,
    "load_pair": pair.load_pair,
    "pair_data": pair.pair_data,
    "execute_LoadStorePair": pair.execute_LoadStorePair,
    "execute_StoreReleasePair": pair.execute_StoreReleasePair,
    "execute_LoadAcquirePair": pair.execute_LoadAcquirePair,
    "exclusive_passes": exclusive.exclusive_passes,
    "execute_LoadExclusive": exclusive.execute_LoadExclusive,
    "execute_LoadExclusivePair": exclusive.execute_LoadExclusivePair,
    "execute_StoreExclusive": exclusive.execute_StoreExclusive,
    "execute_StoreExclusivePair": exclusive.execute_StoreExclusivePair,
    "execute_AtomicMemory": atomic.execute_AtomicMemory,
    "execute_CompareAndSwap": atomic.execute_CompareAndSwap,
    "execute_CompareAndSwapPair": atomic.execute_CompareAndSwapPair,
    "execute_DataMemoryBarrier": barrier.execute_DataMemoryBarrier,
    "execute_DataSynchronizationBarrier": barrier.execute_DataSynchronizationBarrier,
    "execute_InstructionSynchronizationBarrier": barrier.execute_InstructionSynchronizationBarrier,
    "execute_ClearExclusive": barrier.execute_ClearExclusive,
    "execute_ReadSystem": system.execute_ReadSystem,
    "execute_WriteSystem": system.execute_WriteSystem,
    "execute_LoadAcquire": acquire_release.execute_LoadAcquire,
    "execute_LoadAcquirePC": acquire_release.execute_LoadAcquirePC,
    "execute_StoreRelease": acquire_release.execute_StoreRelease,
    "execute_LoadStoreOrdered": acquire_release.execute_LoadStoreOrdered,
    "<initialise>": initialise.initialise,
}
"""By their Sail names."""
