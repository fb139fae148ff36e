"""The order of the passes, and the checks between them."""

from __future__ import annotations

import gc
import sys
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from typing import TypeAlias

from sailc import diagnostics
from sailc.passes import (
    a_normalise,
    drop_unreachable,
    drop_unused_lengths,
    eliminate_local_effects,
    narrow_register_reads,
    promote_constants,
    remove_vector_patterns,
    scoping,
    simplify,
    split_clauses,
)
from sailrt import ir

_YOUNG_OBJECTS, _NEVER = 20_000, 1 << 30

_Check: TypeAlias = Callable[[ir.Program], Iterable[tuple[ir.Definition, str]]]


@dataclass(frozen=True)
class Pass:
    run: Callable[[ir.Program], ir.Program]
    leftovers: _Check
    """Finds what the pass should have removed."""

    @property
    def name(self) -> str:
        return self.run.__name__


PASSES = (
    Pass(promote_constants.promote_constants, promote_constants.leftovers),
    Pass(simplify.simplify, simplify.leftovers),
    Pass(drop_unreachable.drop_unreachable, drop_unreachable.leftovers),
    Pass(split_clauses.split_clauses, split_clauses.leftovers),
    Pass(drop_unused_lengths.drop_unused_lengths, drop_unused_lengths.leftovers),
    Pass(narrow_register_reads.narrow_register_reads, narrow_register_reads.leftovers),
    Pass(remove_vector_patterns.remove_vector_patterns, remove_vector_patterns.leftovers),
    Pass(eliminate_local_effects.eliminate_local_effects, eliminate_local_effects.leftovers),
    Pass(a_normalise.a_normalise, a_normalise.leftovers),
)


def lower(program: ir.Program, until: str | None = None) -> ir.Program:
    """Runs the passes, or those up to and including the one named, and verifies the result."""
    names = [stage.name for stage in PASSES]
    if until is not None and until not in names:
        raise diagnostics.error(
            None, f"there is no pass called `{until}`", f"the passes are {', '.join(names)}"
        )
    stages = PASSES[: names.index(until) + 1] if until else PASSES
    with roomy():
        lowered = program
        for stage in stages:
            lowered = stage.run(lowered)
        try:
            verify(lowered, stages[-1])
        except diagnostics.SailError:
            _blame(program, stages)
            raise
    return lowered


def verify(program: ir.Program, after: Pass | None = None) -> None:
    """Raises a compiler bug if a name is out of scope, or if the pass has left what it removes."""
    for check in (scoping.faults, after.leftovers) if after else (scoping.faults,):
        for definition, fault in check(program):
            culprit = f"`{after.name}`" if after else "the type checker"
            raise diagnostics.bug(
                None, f"{culprit} left {fault} in `{definition.name}` ({definition.location})"
            )


def _blame(program: ir.Program, stages: Iterable[Pass]) -> None:
    """Verifies after each step, which takes too long to do unless something is wrong."""
    verify(program)
    for stage in stages:
        program = stage.run(program)
        verify(program, stage)


@contextmanager
def roomy() -> Iterator[None]:
    """The stages recurse as deep as the IR and its calls.

    Most of what they make stays alive, so the collector looks at each object once, and not again.
    """
    limit, thresholds = sys.getrecursionlimit(), gc.get_threshold()
    sys.setrecursionlimit(max(limit, 1_000_000))
    gc.set_threshold(_YOUNG_OBJECTS, _NEVER, _NEVER)
    try:
        yield
    finally:
        sys.setrecursionlimit(limit)
        # Into the oldest generation: to search it all now would take a second, deaf to Ctrl-C.
        gc.freeze()
        gc.unfreeze()
        gc.set_threshold(*thresholds)
