"""One thread of a PTX test, run alone."""

from __future__ import annotations

from collections.abc import Mapping, Set
from functools import partial
from typing import Literal, NamedTuple

from sailmem.core.program import Unseen
from sailmem.core.stepper import Ending, Fault
from sailmem.inputs.c.tree import OPERATORS, Binary, Expression, Local, Undefined, evaluate, terms, wrapped
from sailmem.inputs.ptx.instructions import (
    ARITHMETIC,
    Atomic,
    Barrier,
    Compute,
    Fence,
    Jump,
    Load,
    Qualifiers,
    Store,
)
from sailmem.inputs.ptx.parser import Line
from sailmem.inputs.ptx.program import PtxProgram
from sailmem.models.axiomatic.shapes import Cell, Step
from sailmem.models.axiomatic.source import Aside, Fork, SourceNode, SourceTree, Trail

SETS = {
    **{
        "weak": "WEAK",
        "relaxed": "RLX",
        "acquire": "ACQ",
        "release": "REL",
        "acq_rel": "ACQ_REL",
        "sc": "SC",
    },
    **{"cta": "CTA", "gpu": "GPU", "sys": "SYS"},
    **{"generic": "GEN", "surface": "SUR", "texture": "TEX", "constant": "CON", "alias": "ALIAS"},
}
"""By qualifier."""
_HALVES: dict[str | None, tuple[str, str]] = {
    "relaxed": ("relaxed", "relaxed"),
    "acquire": ("acquire", "relaxed"),
    "release": ("relaxed", "release"),
    "acq_rel": ("acquire", "release"),
}
"""The orders of an atomic's read and write."""
_ACTION_SETS = {"read": "R", "write": "W", "barrier": "F"}
_NONE = frozenset[int]()


class _State(NamedTuple):
    pc: int
    values: Mapping[str, int]
    sources: Mapping[str, frozenset[int]]
    """The steps from which each register's value comes."""
    trail: Trail = Trail()
    branched: frozenset[int] = _NONE
    """Those on which any branch so far depends."""
    loops: tuple[int, ...] = ()
    """The target of each jump back."""

    def value(self, expression: Expression) -> int:
        value = evaluate(expression, self.values)
        assert isinstance(value, int)
        return value

    def reads_of(self, *expressions: Expression) -> frozenset[int]:
        names = (term.name for each in expressions for term in terms(each) if isinstance(term, Local))
        return _NONE.union(*[self.sources.get(name, _NONE) for name in names])

    def assigned(self, name: str, value: int, reads: frozenset[int]) -> _State:
        return self._replace(values={**self.values, name: value}, sources={**self.sources, name: reads})


class PtxThread(SourceTree):
    def __init__(self, program: PtxProgram, index: int) -> None:
        super().__init__()
        self._program, self._index, self._column = program, index, program.test.columns[index]
        self._taken: set[int] = set()

    def start(self) -> list[SourceNode]:
        return self._run(_State(0, self._column.registers, {}))

    def may_add(self, pc: int, reached: Set[int]) -> bool:
        return pc not in self._taken

    def _site(self, pc: int, side: bool = False) -> int:
        return self._index << 24 | pc << 1 | side

    def _run(self, state: _State, found: int | None = None) -> list[SourceNode]:
        """`found` is what the first instruction reads, if it has asked already."""
        nodes: list[SourceNode] = []
        lines = self._column.lines
        while state.pc < len(lines) and not self._is_cut(state):
            line = lines[state.pc]
            try:
                match line.instruction:
                    case Load(_, location) | Atomic(_, location) if found is None:
                        cell = self._cell(location)
                        return [*nodes, Fork(cell, state.trail.last_written(cell), partial(self._run, state))]
                    case Jump(condition, label):
                        holds, reads = state.value(condition) != 0, state.reads_of(condition)
                        state = state._replace(branched=state.branched | reads)
                        self._taken.add(self._site(state.pc, holds))
                        if reads:
                            other = self._jumped(state, label, not holds)
                            nodes.append(Aside(self._site(state.pc, not holds), partial(self._run, other)))
                        state = self._jumped(state, label, holds)
                    case _:
                        state, found = self._after(state, line, found or 0)._replace(pc=state.pc + 1), None
            except Undefined as error:
                if isinstance(atomic := line.instruction, Atomic):
                    state = self._event(
                        state, line, "read", atomic.qualifiers._replace(order="relaxed"), found
                    )
                return [*nodes, self._end(state, Fault(line.number, Unseen(str(error))))]
        return [*nodes, self._end(state, "cut" if self._is_cut(state) else "finished")]

    def _jumped(self, state: _State, label: str, is_taken: bool) -> _State:
        target = self._column.labels[label] if is_taken else state.pc + 1
        return state._replace(pc=target, loops=state.loops + (target,) * (target <= state.pc))

    def _is_cut(self, state: _State) -> bool:
        return state.loops.count(state.pc) > self._program.unroll

    def _end(self, state: _State, ending: Ending) -> SourceNode:
        names = self._program.observed[self._index]
        return self.path(state.trail, ending, tuple([_unsigned(state.values[name]) for name in names]))

    def _after(self, state: _State, line: Line, found: int) -> _State:
        own = frozenset([len(state.trail.steps)])
        match line.instruction:
            case Compute(target, Binary(symbol, left, right)):
                computed = _operate(symbol, state.value(left), state.value(right))
                return state.assigned(target, computed, state.reads_of(left, right))
            case Compute(target, value):
                return state.assigned(target, state.value(value), state.reads_of(value))
            case Load(target, _, qualifiers):
                return self._event(state, line, "read", qualifiers, found).assigned(
                    target, wrapped(found), own
                )
            case Store(_, qualifiers, value):
                return self._write(state, line, qualifiers, state.value(value), state.reads_of(value))
            case Atomic(result, _, qualifiers, operation, operands):
                written = _updated(operation, wrapped(found), *map(state.value, operands))
                data = state.reads_of(*operands) | (_NONE if operation == "exch" else own)
                reading, writing = (qualifiers._replace(order=order) for order in _HALVES[qualifiers.order])
                state = self._write(
                    self._event(state, line, "read", reading, found), line, writing, written, data, own
                )
                return state.assigned(result, wrapped(found), own) if result else state
            case Fence(qualifiers):
                return self._event(state, line, "barrier", qualifiers)
            case Barrier(waits, instance, resource, quorum):
                numbers = [None if each is None else state.value(each) for each in (resource, quorum)]
                return self._event(
                    state, line._replace(instruction=Barrier(waits, instance, *numbers)), "barrier"
                )
        raise AssertionError(line)

    def _write(
        self,
        state: _State,
        line: Line,
        qualifiers: Qualifiers,
        value: int,
        data: frozenset[int],
        rmw: frozenset[int] = _NONE,
    ) -> _State:
        state = self._event(state, line, "write", qualifiers, _unsigned(value), data=data, rmw=rmw)
        return state._replace(trail=state.trail.derived(self._site(state.pc), data))

    def _event(
        self,
        state: _State,
        line: Line,
        action: Literal["read", "write", "barrier"],
        qualifiers: Qualifiers | None = None,
        value: int | None = None,
        **relations: frozenset[int],
    ) -> _State:
        instruction = line.instruction
        cell = self._cell(instruction.location) if isinstance(instruction, Load | Store | Atomic) else None
        sets = [SETS[each] for each in qualifiers if each] if qualifiers else ["BAR"]
        relations["ctrl"] = state.branched
        edges = frozenset([(name, step) for name, steps in relations.items() for step in steps])
        index = len(state.trail.steps)
        step = Step(action, line, line.number, cell, frozenset([_ACTION_SETS[action], *sets]), edges, index)
        return state._replace(
            trail=state.trail.then(step, *((value, None) if action == "read" else (None, value)))
        )

    def _cell(self, name: str) -> Cell:
        location = self._program.memory.locations[name]
        return location.address, location.size


def _unsigned(value: int) -> int:
    return value % (1 << 32)


def _updated(operation: str, old: int, operand: int, replacement: int = 0) -> int:
    if operation == "exch":
        return operand
    if operation == "cas":
        return replacement if old == operand else old
    return _operate(ARITHMETIC[operation], old, operand)


def _operate(symbol: str, left: int, right: int) -> int:
    """The format gives registers no width, so a result that would show ours is refused."""
    if (value := OPERATORS[symbol](left, right)) != wrapped(value):
        raise Undefined(f"computes {value}, which is wider than a signed 32 bits")
    return value
