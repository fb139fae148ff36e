"""A compiled program in the explorer."""

from __future__ import annotations

from collections.abc import Mapping
from contextlib import suppress
from typing import Any

from sailmem.core.bounds import Bounds
from sailmem.core.errors import TraceError
from sailmem.explanations.explorer import Explorer
from sailmem.inputs.elf.image import SETUP
from sailmem.models import Model
from sailmem.models.incremental.assumptions import Assumptions, Reductions, Revised
from sailmem.searches.traces import SavedTrace
from sailmem.verification.alone import MOST_JUMPS
from sailmem.verification.limits import Limits
from sailmem.verification.other_models import program_for_model
from sailmem.verification.parts import Part, search_part
from sailmem.verification.replay import ProgramWalk
from sailmem.verification.rounds import Round
from sailmem.verification.subject import Entries, Subject
from sailrt import Isa
from sailrt.machine.guest.elf import Executable

_SURVEY = Limits(None, 50_000, None)
_LONGEST_ACCESS = 64


def explorer_of(
    executable: Executable, model: str | None, isa: Isa | None, bounds: Bounds, trace: SavedTrace | None
) -> Explorer:
    """At the start. Without a trace, a short search first finds what the threads share."""
    try:
        entries, assumptions = _saved(trace.setting or {}) if trace else (Entries(), Assumptions())
    except (AttributeError, KeyError, TypeError, ValueError, OverflowError):
        raise TraceError("the trace is not one of a compiled program, or its `setting` is damaged") from None
    subject = Subject.of(executable, entries, model, isa)
    if not subject.is_cat:
        return Explorer(program_for_model(subject, bounds.unroll), model, bounds, subject.entries._asdict())
    if not trace:
        search_part(Part(subject, bounds.unroll, assumptions, Reductions(), _SURVEY))
    while True:
        with suppress(Revised):
            walk = ProgramWalk(Round(subject, bounds.unroll, assumptions))
            return Explorer(walk.program, Model(subject.model_name, lambda _: walk), bounds, walk.setting)  # noqa: B023


def _saved(setting: Mapping[str, Any]) -> tuple[Entries, Assumptions]:
    names = [setting[key] and str(setting[key]) for key in Entries._fields[1:]]
    assumptions = Assumptions(
        turns={int(pc): int(turns) for pc, turns in setting.get("turns", ())},
        children=[(int(parent), int(count)) for parent, count in setting.get("children", ())[: SETUP - 1]],
        patience=min(int(setting.get("patience", 0)), MOST_JUMPS),
    )
    shared = [(int(address), int(size)) for address, size in setting.get("shared", ())]
    with suppress(Revised):
        assumptions.share([access for access in shared if 0 < access[1] <= _LONGEST_ACCESS])
    return Entries(tuple(map(str, setting["threads"])), *names), assumptions
