"""All that is shown of an explorer's state, as plain data."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass

from sailc.explore.sail_lines import SailLine, sail_lines
from sailmem import Explorer, InstructionView, ModelError
from sailrt import Footprint, Isa, RegisterBits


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


def view(explorer: Explorer) -> View:
    program, (instructions, storage) = explorer.program, explorer.describe()
    threads: list[list[Row]] = [[] for _ in program.threads]
    for each in instructions:
        threads[each.thread].append(_row(explorer, each))
    transitions = [(label, bool(transition.eager)) for label, transition in explorer.transitions().items()]
    ending = None if transitions else _ending(explorer)
    steps = list(explorer.trace().steps)
    return View(program.test.name, explorer.model.name, threads, storage, transitions, steps, ending)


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
