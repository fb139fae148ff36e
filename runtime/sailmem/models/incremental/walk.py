"""Graphs as a transition system, for explorers. Each transition places one access."""

from __future__ import annotations

from collections.abc import Callable, Hashable, Iterator, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from sailmem.core.condition import FinalState
from sailmem.core.errors import OutsideModel
from sailmem.core.execution import Execution
from sailmem.core.protocol import CUT, InstructionView, Transition
from sailmem.models.incremental.assumptions import Revised
from sailmem.models.incremental.graphs import INITIAL, Graph, Move
from sailmem.models.incremental.judge import Judge, execution
from sailmem.models.incremental.runs import Finished
from sailmem.models.incremental.search import has_ended, taken
from sailmem.models.incremental.trees import Forest, Node


@dataclass(frozen=True)
class Position:
    key: Hashable
    graph: Graph = field(compare=False)

    @staticmethod
    def of(graph: Graph) -> Position:
        return Position(
            (*graph.fronts, frozenset(graph.histories.items()), frozenset(graph.ahead.items())), graph
        )


class Placed(NamedTuple):
    """The label of a move from a graph."""

    graph: Graph
    move: Move

    def __str__(self) -> str:
        graph, (node, answer, positions, *_) = self
        text, name = node.run.state.stepper.thread.code[node.pc].text, _name(graph, node.bit)
        head = f"P{node.thread}: {text}: {name[name.index('#') :]}"
        if node.kind == "choice":
            return f"{head} {'succeed' if answer else 'fail'}"
        writes = [graph.history(cell).writes[at] for cell, at in zip(node.cells, positions, strict=True)]
        others = " and ".join(_name(graph, write) for write in writes)
        return f"{head} {_action(node, answer)} {'from' if node.kind == 'read' else 'after'} {others}"


def _action(node: Node, answer: int) -> str:
    part, memory = node.run.parts[0], node.run.setting.program.memory
    if node.role:
        return f"{node.role} {memory.name(part.access[0])}"
    value = answer if part.value is None else part.value
    return f"{node.kind} {memory.name(part.access[0])}={memory.show(value)}"


def _name(graph: Graph, bit: int) -> str:
    number, thread = divmod(bit.bit_length() - 2, len(graph.fronts))
    return "the initial write" if bit == INITIAL else f"P{thread}#{number}"


class Walk:
    def __init__(self, forest: Forest, conclude: Callable[[Graph], FinalState | None]) -> None:
        """`conclude` gives the final state of a graph, if it has one."""
        self._start, self._conclude = Graph.start(forest), conclude
        self.judge = Judge(self._start.space)

    def initial_state(self) -> Position:
        return Position.of(self._start)

    def final_state(self, state: Position) -> FinalState | None:
        final = None if state.graph.ahead else self._conclude(state.graph)
        return final if final is not None and self.judge.allows(state.graph) else None

    def transitions(self, state: Position) -> list[Transition]:
        try:
            return list(self.steps(state.graph))
        except Revised:
            raise OutsideModel("from here a thread shares memory that was taken to be its own") from None

    def steps(self, graph: Graph) -> Iterator[Transition]:
        """As `transitions`, but it may raise `Revised`."""
        for front in graph.fronts:
            if front.ending == "cut" and not graph.ahead:
                yield Transition(f"P{front.thread}: loop past the bound", CUT)
            ahead = graph.beyond(front) if front.kind == "read" and front.early_writes else ()
            for node in (front, *ahead) if front.kind != "end" else ():
                for move in reversed(graph.options(node)):
                    is_awaited = node.role in ("start", "join") and not move.answer
                    if not is_awaited and (following := taken(graph, move, self.judge)):
                        yield Transition(Placed(graph, move), Position.of(following))

    def along(self, graph: Graph) -> list[Transition]:
        """The way to a graph that a search has built. It lists all transitions there, as an explorer will."""
        here, way = self._start, []
        for move in graph.trace():
            steps = {each.label.move.key: each for each in self.steps(here) if each.state is not CUT}
            way.append(steps[move.key])
            here = way[-1].state.graph
        list(self.steps(here))
        return way

    def instructions(self, state: Position) -> Iterator[InstructionView]:
        for front in state.graph.fronts:
            stepper = front.run.state.stepper
            if front.kind != "end" and not has_ended(state.graph, front):
                is_paused = front.kind == "read" and not front.role
                yield InstructionView(front.thread, front.pc, "next", stepper.outcome if is_paused else None)
            elif front.kind == "end" and not isinstance(front.ending, Finished):
                yield InstructionView(front.thread, front.pc, "stopped")

    def storage(self, state: Position) -> Iterator[str]:
        graph, memory = state.graph, state.graph.space.setting.program.memory
        for (address, size), (writes, values, _, _) in sorted(graph.histories.items()):
            if size <= 8:
                later = [
                    f"{memory.show(value)} by {_name(graph, bit)}"
                    for bit, value in zip(writes, values, strict=True)
                ]
                yield f"{memory.name(address)}: " + ", then ".join([memory.show(values[0]), *later[1:]])

    def execution(self, steps: Sequence[Transition]) -> Execution:
        return execution(steps[-1].state.graph if steps else self._start)[0]

    execution_so_far = execution
