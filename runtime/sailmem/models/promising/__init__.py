"""Promising-ARM/RISC-V (Pulte 2018, chapter 9). See docs/promising.md.

actions, points                 from an ISA's instructions to the statements of 9.1
state, rules                    the steps of figure 9.3
certification                   which promises a thread may make (9.2.5)
search, reduction               the promise-first search (9.5), and its partial-order reduction
model, history                  single transitions, for explorers
"""

from sailmem.models.promising.model import Promising

__all__ = ["Promising"]
