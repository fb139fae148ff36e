"""From an execution to the few nodes and arrows that tell it: all the rest follows by transitivity."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import pairwise
from string import ascii_lowercase

from sailmem.cat import Edge
from sailmem.core.execution import Edges, Event, Execution
from sailmem.core.program import Program
from sailmem.core.source_program import AnyProgram
from sailmem.explanations.pictures.diagram import Arrow, Diagram, Node
from sailmem.explanations.pictures.dot import as_dot
from sailmem.explanations.pictures.svg import as_svg
from sailmem.explanations.pictures.text import as_text

_COMMUNICATION = ("rf", "co", "fr")
_LOCAL = ("rmw", "addr", "data", "ctrl")
_MARKS = {"exclusive": "ex", "acquire": "acq", "release": "rel"}


@dataclass(frozen=True)
class Graph(Diagram):
    """It displays in Jupyter."""

    def text(self) -> str:
        return as_text(self)

    def dot(self) -> str:
        return as_dot(self)

    def svg(self) -> str:
        return as_svg(self)

    def _repr_svg_(self) -> str:
        return self.svg()


def draw(
    program: AnyProgram, execution: Execution, cycle: Sequence[Edge] = (), title: str | None = None
) -> Graph:
    """Barriers label the arrows of program order, and initial writes are dots, unless the cycle has them."""
    # A machine's other relations only refine its dependencies.
    own = [] if isinstance(program, Program) else [name for name in execution.others if name not in _LOCAL]
    others = [Arrow(*pair, name, "other") for name in own for pair in sorted(execution.others[name])]
    in_cycle = {
        event for pair in [each[:2] for each in cycle] + [each[:2] for each in others] for event in pair
    }
    shown = [
        index
        for index, event in enumerate(execution.events)
        if index in in_cycle or (event.thread is not None and event.action != "barrier")
    ]
    from_initial = {read for write, read in execution.rf if write not in shown}
    nodes = tuple(
        _node(program, execution.events[index], index, _letters(number), index in from_initial)._replace(
            is_pending=index in execution.pending
        )
        for number, index in enumerate(shown)
    )
    arrows = [_cycle_arrow(program, execution, edge) for edge in cycle]
    drawn = {(arrow.source, arrow.target, arrow.relation) for arrow in arrows}
    for arrow in (*_local_arrows(program, execution, shown), *_communication_arrows(execution)):
        is_told = arrow.relation not in _COMMUNICATION and any(
            each[:2] == arrow[:2] and each[2] not in _COMMUNICATION for each in drawn
        )
        if (
            {arrow.source, arrow.target} <= set(shown)
            and not is_told
            and (*arrow[:2], arrow.relation) not in drawn
        ):
            arrows.append(arrow)
    labelled = {arrow[:3] for arrow in arrows}
    arrows += [arrow for arrow in others if arrow[:3] not in labelled]
    headings = () if isinstance(program, Program) else map(program.heading, range(len(program.test.threads)))
    return Graph(title or program.test.name, nodes, tuple(arrows), tuple(headings))


def _letters(number: int) -> str:
    return ascii_lowercase[number % 26] + (str(number // 26) if number >= 26 else "")


def _instruction(program: AnyProgram, event: Event) -> str:
    if not isinstance(program, Program):
        return program.label(event) if event.address is None else program.statement(event)
    return (
        "" if event.thread is None or event.pc is None else program.threads[event.thread].code[event.pc].text
    )


def _node(program: AnyProgram, event: Event, index: int, name: str, reads_initial: bool) -> Node:
    memory, instruction = program.memory, _instruction(program, event)
    if not isinstance(program, Program):
        return Node(index, name, event.thread, program.label(event), program.statement(event), reads_initial)
    if event.address is None:
        return Node(index, name, event.thread, instruction, instruction)
    place = memory.name(event.address)
    if place not in memory.locations or memory.locations[place].size != event.size:
        place += f"/{event.size}"
    properties = program.isa.access(event.kind) if event.kind is not None else frozenset()
    marks = "".join(f".{mark}" for each, mark in _MARKS.items() if each in properties)
    values = "→".join(memory.show(value) for value in (event.read, event.written) if value is not None)
    letter = {"read": "R", "write": "W", "update": "RMW"}[event.action]
    return Node(index, name, event.thread, f"{letter}{marks} {place}={values}", instruction, reads_initial)


def _barriers(program: AnyProgram, execution: Execution, source: int, target: int) -> list[str]:
    between = execution.events[source + 1 : target] if (source, target) in execution.po else ()
    return [_instruction(program, event) for event in between if event.action == "barrier"]


def _cycle_arrow(program: AnyProgram, execution: Execution, edge: Edge) -> Arrow:
    pair, rule = (edge.source, edge.target), edge.rules[-1] if edge.rules else "po"
    relations = {"rf": execution.rf, "co": execution.co, "fr": execution.fr, **execution.others}
    holding = [name for name in (*_COMMUNICATION, *_LOCAL) if pair in relations.get(name, ())]
    is_local = pair in execution.po
    fitting = [name for name in holding if rule.startswith(name)]
    fitting += [name for name in holding if name in _COMMUNICATION and not is_local]
    barriers = [] if fitting else _barriers(program, execution, *pair)
    fitting += ["barrier"] * bool(barriers)
    fitting += [name for name in holding if name in _LOCAL]
    label = f"{rule} ({'; '.join(barriers)})" if barriers else rule
    fitting += ["other"] * (not is_local and not isinstance(program, Program))
    return Arrow(*pair, label, next(iter(fitting), "po"), edge.rules or (rule,))


def _local_arrows(program: AnyProgram, execution: Execution, shown: Sequence[int]) -> Iterator[Arrow]:
    def first_targets(name: str) -> set[tuple[int, int]]:
        """A control dependency reaches every later event, so the first says it all."""
        edges = sorted(edge for edge in execution.others.get(name, ()) if edge[1] in shown)
        return set(edges if name != "ctrl" else dict(reversed(edges)).items())

    relations = {name: first_targets(name) for name in _LOCAL}
    neighbours = {pair for pair in pairwise(shown) if pair in execution.po}
    for pair in sorted(neighbours.union(*relations.values())):
        names = [name for name in _LOCAL if pair in relations[name]]
        barriers = _barriers(program, execution, *pair) if pair in neighbours else []
        relation = names[0] if names else "barrier" if barriers else "po"
        yield Arrow(*pair, "; ".join(names + barriers) or "po", relation)


def _communication_arrows(execution: Execution) -> Iterator[Arrow]:
    def immediate(edges: Edges) -> list[tuple[int, int]]:
        implied = {(a, c) for a, b in edges for middle, c in execution.co if b == middle}
        return sorted(edges - implied)

    updates = {index for index, event in enumerate(execution.events) if event.action == "update"}
    co = [pair for pair in immediate(execution.co) if pair not in execution.rf]
    fr = [pair for pair in immediate(execution.fr) if pair[0] not in updates]
    yield from (Arrow(*pair, "rf", "rf") for pair in sorted(execution.rf))
    for name, pairs in (("co", co), ("fr", fr)):
        yield from (Arrow(*pair, name, name) for pair in pairs if pair not in execution.po)
