"""The Flat model for Arm and RISC-V (Pulte 2018, 6.3 and appendix E). See docs/flat.md.

Its threads are those of `out_of_order`, and its storage is one memory.

rules    when each transition is enabled (6.3.8 and E.3.5)
model    single transitions
search   all final states
"""

from sailmem.models.flat.model import Flat

__all__ = ["Flat"]
