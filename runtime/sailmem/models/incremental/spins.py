"""Tell whether a turn of a loop has changed anything.

    L:  LDAR X1,[X0]        X1 differs from turn to turn, but it is overwritten before it is used.
        CMP  X1,X2          So a turn that goes back to L leaves the thread as it was.
        B.NE L

An execution with such a turn is allowed only if it is allowed without it, and then ends in the same way.
"""

from __future__ import annotations

from collections.abc import Iterator

from sailmem.core.dependencies import Dependency
from sailmem.models.incremental.runs import RESERVATION, Run


def differences(earlier: Run, later: Run) -> int | None:
    """The places in which two runs at one read differ; `None` if they differ in more than places.

    A place also differs if it has lost a dependency, since the thread may then do more.
    """
    before, after, places = earlier.state.stepper, later.state.stepper, later.places
    if before.outcome != after.outcome or earlier.progress != later.progress:
        return None
    found = RESERVATION * (earlier.state.reservation != later.state.reservation)
    for register, value in after.written.items():
        if value != (old := before.get(register)):
            found |= places.of(
                register.name, value ^ old if isinstance(value, int) and register.width else -1
            )
    for name, mask, was, now in _register_dependencies(earlier, later):
        if _matters(later, was, now):
            found |= places.of(name, mask)
    for address, differs, was, now in later.local.changes(earlier.local):
        if differs or _matters(later, was, now):
            if address not in later.stack:
                return None
            found |= later.on_stack(address, 1)
    return found


def _register_dependencies(earlier: Run, later: Run) -> Iterator[tuple[str, int, Dependency, Dependency]]:
    """Those that the turn has written."""
    old, new = earlier.state.dependencies.registers, later.state.dependencies.registers
    for register in old.keys() | new.keys():
        if (parts := old.get(register, ())) is not new.get(register):
            mask = 0
            for each, _ in (*parts, *new.get(register, ())):
                mask |= each
            yield register, mask, earlier.dependency_of(register), later.dependency_of(register)


def _matters(run: Run, was: Dependency, now: Dependency) -> bool:
    """A later read of the same cell serves as well. A value that comes from an open read may be anything."""
    steps = run.state.steps
    if any(run.open >> step & 1 for step, _ in now):
        return True
    return not {steps[step].cell for step, _ in was} <= {steps[step].cell for step, _ in now}
