"""The operational models that are not multicopy atomic (Pulte 2018, chapters 3 and 4). See docs/non-mca.md.

Each is a storage subsystem under the threads of `out_of_order`.

requests        what threads send to storage, and which requests may overtake which (3.4.8)
storage         what a storage subsystem offers
order           a partial order on requests
threads         the rules of the threads: those of Flowing, POP and NOP (3.4.6), and those of PLDI11
model           threads and storage together, as an operational model
search          all final states, and a trace to any of them
bounded         a search that looks only for what NOP allows
flowing         a tree of queues (3.3.2), with its topology and its shortcuts
pop             order constraints and propagation sets (3.4.8), with its shortcuts
nop             the same without propagation (4.2)
pldi11          coherence by fiat, and propagation lists (3.2.2), with its shortcuts
"""

from sailmem.models.non_mca.flowing_shortcuts import Flowing
from sailmem.models.non_mca.nop import Nop
from sailmem.models.non_mca.pldi11_shortcuts import Pldi11
from sailmem.models.non_mca.pop_shortcuts import Pop

__all__ = ["Flowing", "Nop", "Pldi11", "Pop"]
