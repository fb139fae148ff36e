"""What the instructions of a thread have achieved, as one bit for each stage of each.

Most conditions of the model say "all po-previous instructions of this kind are finished". Which those are
is known at fetch, so each such condition becomes one set of stages that must have been reached.
"""

from typing import TypeAlias

Stages: TypeAlias = int

SATISFIED, READ, COMMITTED, WRITTEN, FINISHED = (1 << bit for bit in range(5))
"""A read is entirely satisfied, then certain; a write commits, then is wholly propagated; all is over.

A barrier that goes to storage commits too, and counts as written once it is acknowledged.
"""

_WIDTH = 5


def of(index: int, stages: Stages) -> Stages:
    """The stages, as those of the instruction at this place in program order."""
    return stages << index * _WIDTH


def before(index: int) -> Stages:
    """Every stage of every earlier instruction."""
    return (1 << index * _WIDTH) - 1
