"""The events of a C test, as herd7 makes them, for `rc11`, `imm` and any other cat model of C."""

from __future__ import annotations

from collections.abc import Mapping, Set
from functools import partial
from typing import Any, NamedTuple, TypeAlias

from sailmem.cat.rules import Rules, Vocabulary
from sailmem.cat.sources import LIBRARY, read_model
from sailmem.core.program import Unseen
from sailmem.core.stepper import Ending, Fault
from sailmem.inputs.c.program import CProgram
from sailmem.inputs.c.tree import (
    Assign,
    Block,
    CompareExchange,
    Cut,
    Expression,
    Fence,
    If,
    Load,
    Local,
    Order,
    Statement,
    Store,
    Undefined,
    Unsequenced,
    Update,
    Value,
    evaluate,
    statements,
    terms,
)
from sailmem.models.axiomatic.shapes import Cell, Step
from sailmem.models.axiomatic.source import Aside, Fork, SourceEvents, SourceNode, SourceTree, Trail

_ORDER_SETS = ("RLX", "CON", "ACQ", "REL", "ACQ_REL", "SC")
_OF_PAIRS = frozenset({"EX", "casdep"})
"""A model that asks for one of these gets each update as a read and a write, as with herd7's `normw`."""
_READ_HALF: dict[Order, Order] = {"rel": "rlx", "acq_rel": "acq"}
_WRITE_HALF: dict[Order, Order] = {"con": "rlx", "acq": "rlx", "acq_rel": "rel"}
_ACTION_SETS = {"read": ("R",), "write": ("W",), "update": ("R", "W"), "barrier": ("F",)}

Reads: TypeAlias = frozenset[int]
"""Steps, by their index."""
_NONE: Reads = frozenset()


class CEvents(SourceEvents):
    vocabulary = Vocabulary(
        (*_ORDER_SETS, "RMW", "EX"),
        ("addr", "data", "ctrl", "ctrl-onward", "casdep"),
        read_model(LIBRARY / "c.cat"),
    )

    def __init__(self, program: CProgram) -> None:
        self._program = program
        every = (statement for body in program.test.bodies for statement in statements(body))
        self.is_sequenced = not any(isinstance(statement, Unsequenced) for statement in every)

    def trees(self, rules: Rules) -> list[CThread]:
        as_pairs = "normw" in rules.variants or not rules.inputs.isdisjoint(_OF_PAIRS)
        return [CThread(self._program, index, as_pairs) for index in range(len(self._program.threads))]


class _Task(NamedTuple):
    """A statement that is still to run, and what stands around it."""

    statement: Statement
    guards: Reads = _NONE
    """Those on which the conditions around it depend."""
    operands: tuple[tuple[int, int], ...] = ()
    """For each `Unsequenced` around it: the first step of that, and which of its parts this is."""


class _State(NamedTuple):
    tasks: tuple[_Task, ...]
    values: Mapping[str, Value]
    sources: Mapping[str, Reads]
    """Those from which each local's value comes."""
    trail: Trail = Trail()
    branched: Reads = _NONE
    """Those on which any condition so far depends."""
    operands: tuple[tuple[tuple[int, int], ...], ...] = ()
    """Of the task of each step."""

    def reads_of(self, expression: Expression) -> Reads:
        names = (term.name for term in terms(expression) if isinstance(term, Local))
        return _NONE.union(*[self.sources.get(name, _NONE) for name in names])

    def assigned(self, name: str, value: Value, reads: Reads) -> _State:
        return self._replace(values={**self.values, name: value}, sources={**self.sources, name: reads})


class CThread(SourceTree):
    def __init__(self, program: CProgram, index: int, as_pairs: bool) -> None:
        super().__init__()
        self._program, self._index, self._as_pairs = program, index, as_pairs
        self._sites: dict[tuple[int, bool], int] = {}
        self._taken: set[int] = set()

    def start(self) -> list[SourceNode]:
        return self._run(_State(tuple(map(_Task, self._program.threads[self._index])), {}, {}))

    def may_add(self, pc: int, reached: Set[int]) -> bool:
        return pc not in self._taken

    def _site(self, statement: Statement, side: bool = True) -> int:
        return self._sites.setdefault((id(statement), side), self._index << 24 | len(self._sites))

    def _run(self, state: _State) -> list[SourceNode]:
        nodes: list[SourceNode] = []
        while state.tasks:
            task, state = state.tasks[0], state._replace(tasks=state.tasks[1:])
            try:
                match task.statement:
                    case Assign(target, value):
                        state = state.assigned(target, evaluate(value, state.values), state.reads_of(value))
                    case Store(_, value, order):
                        state = self._write(state, task, order, value)
                    case Fence(order):
                        state = self._event(state, task, "barrier", order)
                    case If():
                        state = self._branch(state, task, task.statement, nodes)
                    case Unsequenced(parts):
                        first = len(state.trail.steps)
                        for index, part in reversed(list(enumerate(parts))):
                            state = _entered(
                                state, part, task._replace(operands=(*task.operands, (first, index)))
                            )
                    case Cut():
                        return [*nodes, self._end(state, "cut")]
                    case Load(_, address) | Update(_, address) | CompareExchange(_, _, address):
                        cell = self._cell(state, address)
                        resume = partial(self._resume, state, task)
                        return [*nodes, Fork(cell, state.trail.last_written(cell), resume)]
            except Undefined as error:
                return [*nodes, self._fault(state, task, error)]
        return [*nodes, self._end(state, "finished")]

    def _end(self, state: _State, ending: Ending) -> SourceNode:
        names, number = self._program.observed[self._index], self._program.number
        return self.path(state.trail, ending, tuple([number(state.values.get(name, 0)) for name in names]))

    def _fault(self, state: _State, task: _Task, error: Undefined) -> SourceNode:
        return self._end(state, Fault(task.statement.line, Unseen(str(error))))

    def _branch(self, state: _State, task: _Task, branch: If, nodes: list[SourceNode]) -> _State:
        holds, reads = evaluate(branch.condition, state.values) != 0, state.reads_of(branch.condition)
        state, task = (
            state._replace(branched=state.branched | reads),
            task._replace(guards=task.guards | reads),
        )
        taken, other = (branch.then, branch.otherwise) if holds else (branch.otherwise, branch.then)
        self._taken.add(self._site(branch, holds))
        if reads:
            nodes.append(
                Aside(self._site(branch, not holds), partial(self._run, _entered(state, other, task)))
            )
        return _entered(state, taken, task)

    def _resume(self, state: _State, task: _Task, number: int) -> list[SourceNode]:
        """Runs a statement that reads, and what follows it."""
        statement, found = task.statement, self._program.value(number)
        assert isinstance(statement, Load | Update | CompareExchange)
        own = frozenset([len(state.trail.steps)])

        def loaded(order: Order, **more: Any) -> _State:
            return self._event(state, task, "read", order, number, **more).assigned(
                statement.target, found, own
            )

        try:
            match statement:
                case Load():
                    ways = [loaded(statement.order)]
                case Update():
                    ways = [self._update(state, task, statement, number, statement.value)]
                case CompareExchange(_, succeeded, _, expected, desired):
                    is_equal, compared = evaluate(expected, state.values) == found, state.reads_of(expected)
                    ways = []
                    if is_equal:
                        updated = self._update(state, task, statement, number, desired, compared)
                        ways.append(updated.assigned(succeeded, 1, own | compared))
                    if not is_equal or statement.is_weak:
                        failed = loaded(statement.failure_order, sets=("EX",), casdep=compared)
                        ways.append(failed.assigned(succeeded, 0, own | compared))
        except Undefined as error:
            return [self._fault(loaded(statement.order), task, error)]
        return [node for way in ways for node in self._run(way)]

    def _update(
        self,
        state: _State,
        task: _Task,
        update: Update | CompareExchange,
        number: int,
        value: Expression,
        compared: Reads = _NONE,
    ) -> _State:
        own, order, found = frozenset([len(state.trail.steps)]), update.order, self._program.value(number)
        if not self._as_pairs:
            return self._write(state.assigned(update.target, found, own), task, order, value, number)
        half = _READ_HALF.get(order, order)
        state = self._event(state, task, "read", half, number, sets=("RMW", "EX"), casdep=compared)
        state = state.assigned(update.target, found, own)
        return self._write(state, task, _WRITE_HALF.get(order, order), value, rmw=own)

    def _write(
        self,
        state: _State,
        task: _Task,
        order: Order,
        value: Expression,
        read: int | None = None,
        rmw: Reads = _NONE,
    ) -> _State:
        written, data = self._program.number(evaluate(value, state.values)), state.reads_of(value)
        sets = () if isinstance(task.statement, Store) else ("RMW",)
        action = "write" if read is None else "update"
        state = self._event(state, task, action, order, read, written, sets, data=data, rmw=rmw)
        return state._replace(trail=state.trail.derived(self._site(task.statement), data))

    def _cell(self, state: _State, address: Expression) -> Cell:
        pointer = evaluate(address, state.values)
        if isinstance(pointer, int):
            raise Undefined(f"accesses the address {pointer}, which is no location")
        location = self._program.memory.locations[pointer.name]
        return location.address, location.size

    def _event(
        self,
        state: _State,
        task: _Task,
        action: Any,
        order: Order,
        read: int | None = None,
        written: int | None = None,
        sets: tuple[str, ...] = (),
        **relations: Reads,
    ) -> _State:
        statement, index, cell = task.statement, len(state.trail.steps), None
        if isinstance(statement, Load | Store | Update | CompareExchange):
            cell, relations["addr"] = self._cell(state, statement.address), state.reads_of(statement.address)
        relations |= {"ctrl": task.guards, "ctrl-onward": state.branched}
        if task.operands:
            apart = (step for step, other in enumerate(state.operands) if _are_apart(other, task.operands))
            relations["unsequenced"] = frozenset(apart)
        edges = frozenset(
            [(name, step) for name, steps in relations.items() for step in steps if step != index]
        )
        names = frozenset((*_ACTION_SETS[action], order.upper(), *sets))
        step = Step(action, order, statement.line, cell, names, edges, index)
        return state._replace(
            trail=state.trail.then(step, read, written), operands=(*state.operands, task.operands)
        )


def _entered(state: _State, block: Block, around: _Task) -> _State:
    return state._replace(tasks=(*[around._replace(statement=each) for each in block], *state.tasks))


def _are_apart(some: tuple[tuple[int, int], ...], others: tuple[tuple[int, int], ...]) -> bool:
    """Whether two events are in different parts of one `Unsequenced`."""
    differing = next(((one, other) for one, other in zip(some, others, strict=False) if one != other), None)
    return differing is not None and differing[0][0] == differing[1][0]
