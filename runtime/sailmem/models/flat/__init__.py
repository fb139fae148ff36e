"""The Flat model for Arm and RISC-V (Pulte 2018, 6.3 and appendix E). See docs/flat.md.

memory       the shared memory, and requests as sets of bytes
stages       what the instructions of a thread have achieved, as sets
state        the state of a thread, and the steps that it may take
fetcher      an instruction in its place in a thread: what it depends on, and what it waits for
pseudocode   how far an instruction gets with what it knows
guards       when each transition is enabled (6.3.8 and E.3.5)
actions      what each transition does
search       all final states, without the detours that end in a restart
model        single transitions, for explorers; history makes a graph of them
"""

from sailmem.models.flat.model import Flat

__all__ = ["Flat"]
