"""The GAM family (Zhang et al., *Weak Memory Models with Matching Axiomatic and Operational Definitions*).

See docs/gam.md.

tables          the instances: an `ordered` table each (4 and 6)
instructions    an ISA's instructions as GAM's five kinds
reorder_buffer  the operational definition (4.2)
program_order   a thread run in order, with its preserved program order (4.1.1)
axioms          the axiomatic definition (4.1.2), and COM (5)
instantaneous   the operational definition of GAM-I2E (7.2)
graph           a finished trace as an execution
"""

from collections.abc import Callable
from functools import partial

from sailmem.core.program import Program
from sailmem.models.gam.axioms import Com, MemoryOrder
from sailmem.models.gam.instantaneous import Instantaneous
from sailmem.models.gam.reorder_buffer import ReorderBuffer
from sailmem.models.gam.tables import GAM, I2E, RMO, SC, TSO, WMM, Table

__all__ = [
    "GAM",
    "I2E",
    "MODELS",
    "RMO",
    "SC",
    "TSO",
    "WMM",
    "Com",
    "Instantaneous",
    "MemoryOrder",
    "ReorderBuffer",
    "Table",
]

_INSTANCES = {
    "gam": (GAM, ReorderBuffer),
    "gam-sc": (SC, ReorderBuffer),
    "gam-tso": (TSO, ReorderBuffer),
    "gam-rmo": (RMO, ReorderBuffer),
    "gam-i2e": (I2E, Instantaneous),
    "gam-wmm": (WMM, Instantaneous),
}

MODELS: dict[str, Callable[[Program], object]] = {
    name + suffix: partial(definition, table=table)
    for name, (table, operational) in _INSTANCES.items()
    for suffix, definition in (("", operational), ("-axiomatic", MemoryOrder), ("-com", Com))
}
