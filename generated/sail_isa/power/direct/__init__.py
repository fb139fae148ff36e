# Written by sailc from a Sail specification. Do not edit.
# isort: skip_file
"""The functions with effects, acting on a `State`.

Each module comes after those that it imports names from.
"""

from collections.abc import Callable
from typing import Any

from . import registers
from . import instruction
from . import storage
from . import branch
from . import condition
from . import load
from . import store
from . import byte_reverse
from . import multiple
from . import add
from . import multiply_divide
from . import compare
from . import logical
from . import rotate_word
from . import rotate_doubleword
from . import shift
from . import move
from . import synchronise
from . import initialise

__all__ = [
    "FUNCTIONS",
    "add",
    "branch",
    "byte_reverse",
    "compare",
    "condition",
    "initialise",
    "instruction",
    "load",
    "logical",
    "move",
    "multiple",
    "multiply_divide",
    "registers",
    "rotate_doubleword",
    "rotate_word",
    "shift",
    "storage",
    "store",
    "synchronise",
]

FUNCTIONS: dict[str, Callable[..., Any]] = {
    "read_CR_bit": registers.read_CR_bit,
    "write_CR_bit": registers.write_CR_bit,
    "read_CR_field": registers.read_CR_field,
    "write_CR_field": registers.write_CR_field,
    "read_GPR": registers.read_GPR,
    "write_GPR": registers.write_GPR,
    "GPR_or_zero": registers.GPR_or_zero,
    "set_result": registers.set_result,
    "set_status": registers.set_status,
    "execute": instruction.execute,
    "indexed_address": storage.indexed_address,
    "write_plain": storage.write_plain,
    "link": branch.link,
    "target_address": branch.target_address,
    "branch_condition": branch.branch_condition,
    "execute_B": branch.execute_B,
    "execute_BC": branch.execute_BC,
    "execute_BCLR": branch.execute_BCLR,
    "execute_BCCTR": branch.execute_BCCTR,
    "execute_CR_LOGICAL": condition.execute_CR_LOGICAL,
    "execute_MCRF": condition.execute_MCRF,
    "load": load.load,
    "execute_LOAD": load.execute_LOAD,
    "execute_LOAD_INDEXED": load.execute_LOAD_INDEXED,
    "store": store.store,
    "execute_STORE": store.execute_STORE,
    "execute_STORE_INDEXED": store.execute_STORE_INDEXED,
    "execute_LOAD_REVERSED": byte_reverse.execute_LOAD_REVERSED,
    "execute_STORE_REVERSED": byte_reverse.execute_STORE_REVERSED,
    "load_string": multiple.load_string,
    "store_string": multiple.store_string,
    "execute_LMW": multiple.execute_LMW,
    "execute_STMW": multiple.execute_STMW,
    "execute_LSWI": multiple.execute_LSWI,
    "execute_LSWX": multiple.execute_LSWX,
    "execute_STSWI": multiple.execute_STSWI,
    "execute_STSWX": multiple.execute_STSWX,
    "add": add.add,
    "add_carrying": add.add_carrying,
    "execute_ADDI": add.execute_ADDI,
    "execute_ADDIS": add.execute_ADDIS,
    "execute_ADDIC": add.execute_ADDIC,
    "execute_SUBFIC": add.execute_SUBFIC,
    "execute_ADD_BINARY": add.execute_ADD_BINARY,
    "execute_ADD_UNARY": add.execute_ADD_UNARY,
    "undefined_comparison": multiply_divide.undefined_comparison,
    "set_sized_result": multiply_divide.set_sized_result,
    "divide": multiply_divide.divide,
    "execute_MULLI": multiply_divide.execute_MULLI,
    "execute_MULTIPLY_LOW": multiply_divide.execute_MULTIPLY_LOW,
    "execute_MULTIPLY_HIGH": multiply_divide.execute_MULTIPLY_HIGH,
    "execute_DIVIDE": multiply_divide.execute_DIVIDE,
    "execute_DIVIDE_EXTENDED": multiply_divide.execute_DIVIDE_EXTENDED,
    "set_comparison": compare.set_comparison,
    "execute_CMP": compare.execute_CMP,
    "execute_CMPI": compare.execute_CMPI,
    "execute_CMPLI": compare.execute_CMPLI,
    "execute_TRAP": compare.execute_TRAP,
    "execute_TRAP_IMMEDIATE": compare.execute_TRAP_IMMEDIATE,
    "execute_ISEL": compare.execute_ISEL,
    "execute_LOGICAL_IMMEDIATE": logical.execute_LOGICAL_IMMEDIATE,
    "execute_LOGICAL": logical.execute_LOGICAL,
    "execute_LOGICAL_UNARY": logical.execute_LOGICAL_UNARY,
    "execute_COUNT": logical.execute_COUNT,
    "execute_CMPB": logical.execute_CMPB,
    "execute_BPERMD": logical.execute_BPERMD,
    "execute_RLWINM": rotate_word.execute_RLWINM,
    "execute_RLWNM": rotate_word.execute_RLWNM,
    "execute_RLWIMI": rotate_word.execute_RLWIMI,
    "execute_RLDICL": rotate_doubleword.execute_RLDICL,
    "execute_RLDICR": rotate_doubleword.execute_RLDICR,
    "execute_RLDIC": rotate_doubleword.execute_RLDIC,
    "execute_RLDIMI": rotate_doubleword.execute_RLDIMI,
    "execute_RLDCL": rotate_doubleword.execute_RLDCL,
    "execute_RLDCR": rotate_doubleword.execute_RLDCR,
    "shift_algebraic": shift.shift_algebraic,
    "execute_SHIFT": shift.execute_SHIFT,
    "execute_SRAWI": shift.execute_SRAWI,
    "execute_SRADI": shift.execute_SRADI,
    "move_to_fields": move.move_to_fields,
    "execute_MTSPR": move.execute_MTSPR,
    "execute_MFSPR": move.execute_MFSPR,
    "execute_MTCRF": move.execute_MTCRF,
    "execute_MTOCRF": move.execute_MTOCRF,
    "execute_MFCR": move.execute_MFCR,
    "execute_MFOCRF": move.execute_MFOCRF,
    "aligned_address": synchronise.aligned_address,
    "execute_BARRIER": synchronise.execute_BARRIER,
    "execute_LOAD_RESERVE": synchronise.execute_LOAD_RESERVE,
    "execute_STORE_CONDITIONAL": synchronise.execute_STORE_CONDITIONAL,
    "<initialise>": initialise.initialise,
}
"""By their Sail names."""
