"""All that is shown of an explorer's state, as plain data."""

from __future__ import annotations

import re
from collections.abc import Iterable
from dataclasses import dataclass, field
from typing import NamedTuple

from sailc.explore.sail_lines import SailLine, sail_lines
from sailmem import Explorer, InstructionView, ModelError, Thread
from sailrt import Footprint, Isa, RegisterBits

_OWNER = re.compile(r"P(\d+)(?::(\d+))?:? ")


class Move(NamedTuple):
    """A transition, where it is shown."""

    label: str
    caption: str
    """The label, less what its place says."""
    is_eager: bool


@dataclass(frozen=True)
class Row:
    """One instance of an instruction."""

    text: str
    line: int
    status: str
    depth: int
    footprint: str
    sail: SailLine | None
    """`None` once it has finished."""
    name: str = ""
    """As labels name it, such as `P0:3`."""
    moves: list[Move] = field(default_factory=list)


@dataclass(frozen=True)
class Margins:
    """What a thread has besides its instances."""

    before: list[str]
    after: list[str]
    """The code that comes before the first instance, and after the last."""
    moves: list[Move] = field(default_factory=list)
    """Those of no instance, such as a fetch or a promise."""


class Outcome(NamedTuple):
    state: str
    satisfies: bool


@dataclass(frozen=True)
class View:
    test: str
    model: str
    threads: list[list[Row]]
    storage: list[str]
    transitions: list[tuple[str, bool]]
    """Each label, and whether the transition is eager."""
    steps: list[str]
    ending: str | None
    """Why there are no transitions."""
    margins: list[Margins]
    moves: list[Move]
    """Those of no thread."""


def view(explorer: Explorer) -> View:
    program, (instructions, storage) = explorer.program, explorer.describe()
    threads: list[list[Row]] = [[] for _ in program.threads]
    for each in instructions:
        threads[each.thread].append(_row(explorer, each))
    transitions = [(label, bool(transition.eager)) for label, transition in explorer.transitions().items()]
    ending = None if transitions else _ending(explorer)
    steps = list(explorer.trace().steps)
    margins = [
        _margins(thread, [each.address for each in instructions if each.thread == thread.index])
        for thread in program.threads
    ]
    shown = View(
        program.test.name, explorer.model.name, threads, storage, transitions, steps, ending, margins, []
    )
    for label, is_eager in transitions:
        _place(shown, label, is_eager)
    return shown


def outcomes(explorer: Explorer) -> tuple[list[Outcome], str]:
    """With a line that sums them up."""
    (found, cuts), condition = explorer.outcomes(), explorer.program.condition
    listed = [Outcome(text, condition.holds(state)) for text, state in found.items()]
    count, satisfying = len(listed), sum(each.satisfies for each in listed)
    summary = f"{count} outcome{'s' * (count != 1)} under {explorer.model.name}."
    summary += f" The test's proposition holds in {satisfying or 'none'}."
    return (
        listed,
        summary
        + f" There may be more: the search met its bound on {' and '.join(sorted(cuts))}." * bool(cuts),
    )


def _margins(thread: Thread, addresses: list[int]) -> Margins:
    own = {pc: each.text for pc, each in thread.code.items() if thread.owns(pc)}
    first, last = (addresses[0], addresses[-1]) if addresses else (thread.end, thread.end)
    return Margins(
        [text for pc, text in own.items() if pc < first], [text for pc, text in own.items() if pc > last]
    )


def _place(shown: View, label: str, is_eager: bool) -> None:
    """On the instance that the label names, by its number or else by its text; or on its thread."""
    owner = _OWNER.match(label)
    if not owner or int(owner[1]) >= len(shown.threads):
        shown.moves.append(Move(label, label, is_eager))
        return
    rows, rest = shown.threads[int(owner[1])], label[owner.end() :]
    named = [
        row
        for row in rows
        if (row.name == owner[0].rstrip(": ") if owner[2] else rest.startswith(f"{row.text}:"))
    ]
    if row := next((row for row in named if row.sail), named[0] if named else None):
        caption = rest.replace(f" `{row.text}`", "").removeprefix(f"{row.text}: ")
        row.moves.append(Move(label, caption, is_eager))
    else:
        shown.margins[int(owner[1])].moves.append(Move(label, label if owner[2] else rest, is_eager))


def _row(explorer: Explorer, instance: InstructionView) -> Row:
    isa, thread = explorer.program.isa, explorer.program.threads[instance.thread]
    if (instruction := thread.code.get(instance.address)) is None:
        raise ModelError(f"`instructions` of {explorer.model.name} gave an address outside P{thread.index}")
    sail = sail_lines(isa).at(instruction.opcode, instance.outcome) if instance.outcome else None
    footprint = _footprint(isa, instruction.footprint)
    return Row(
        instruction.text,
        thread.lines[instance.address],
        str(instance.status),
        instance.depth,
        footprint,
        sail,
        "" if instance.number is None else f"P{instance.thread}:{instance.number}",
    )


def _footprint(isa: Isa, footprint: Footprint) -> str:
    def names(registers: Iterable[RegisterBits]) -> str:
        whole = (
            each.register if each == RegisterBits.whole(isa.model.registers[each.register]) else str(each)
            for each in registers
        )
        return " ".join(sorted(whole))

    others = footprint.reads - footprint.address - footprint.data
    parts = {
        "address": footprint.address,
        "data": footprint.data,
        "reads": others,
        "writes": footprint.writes,
    }
    return ", ".join([footprint.kind, *(f"{name} {names(each)}" for name, each in parts.items() if each)])


def _ending(explorer: Explorer) -> str:
    condition = explorer.program.condition
    if explorer.is_cut:
        return "A loop has run past the bound on unrolling, so this execution has no outcome."
    if (final := explorer.final()) is None:
        return "A dead end: no transition is enabled, and the execution is not over."
    verdict = "satisfies" if condition.holds(final) else "does not satisfy"
    filtered = "" if condition.keeps(final) else " The test's filter drops it."
    return f"Final state {condition.show(final)} It {verdict} the test's proposition.{filtered}"
