"""A cat model, searched by building each execution one access at a time. See docs/incremental.md.

assumptions        what the search takes to be so until a thread shows otherwise
local, runs        a thread from one shared access to the next
order              the part of the model that is quick to check
spins, trees       each thread's ways, without the turns of loops that change nothing
graphs, judge      an execution so far, and the whole model's verdict on it
search             all executions
model, walk        the same as a memory model, and as single transitions for explorers
"""

from sailmem.models.incremental.model import Incremental

__all__ = ["Incremental"]
