"""Finish a function's variables: drop those that nothing reads, and name the others.

Sail lets a name be bound many times, at any types. Two variables here share a name if they have one type
and the first is dead before the second is set; otherwise the second gets a suffix.
"""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Sequence
from dataclasses import dataclass

from sailc.emit.naming.spelling import Namer
from sailc.emit.polish import declarations
from sailc.emit.python import nodes as py
from sailc.emit.python import walk


def prune(body: py.Block, parts: Sequence[py.Function]) -> Counter[py.Variable]:
    """Gives, for each variable that is left, how many places read or assign it."""
    while True:
        statements = walk.statements([*body, *parts])
        reads = [expr for each in statements for expr in walk.reads(each) if type(expr) is py.Variable]
        if not _prune(body, set(reads)):
            return Counter([*reads, *(target for each in statements for target in walk.targets(each))])


def _prune(block: py.Block, read: set[py.Variable]) -> bool:
    """Gives whether it dropped a value, which may have been the last to read something."""
    dropped = False
    kept: py.Block = []
    for statement in block:
        for inner in walk.blocks(statement):
            dropped |= _prune(inner, read)
        if type(statement) is py.For and statement.target is not py.BLANK and statement.target not in read:
            statement.target = py.BLANK
        elif type(statement) is py.Try and statement.caught not in read:
            statement.caught = None
        elif (
            type(statement) is py.Assign and statement.value and not read.issuperset(walk.targets(statement))
        ):
            statement.target = _without_unread(statement.target, read)
            if statement.target is py.BLANK and statement.pure:
                dropped = True
                continue
            statement = py.discard(statement.value) if statement.target is py.BLANK else statement
        kept.append(statement)
    block[:] = kept
    return dropped


def _without_unread(target: py.Expr, read: set[py.Variable]) -> py.Expr:
    if type(target) is py.Tuple:
        items = [_without_unread(item, read) for item in target.items]
        return py.BLANK if all(item is py.BLANK for item in items) else py.Tuple(items)
    return target if type(target) is py.Variable and target in read else py.BLANK


@dataclass(slots=True)
class _Life:
    """In the order of the text, widened to the whole of a loop that it does not lie within."""

    first: int
    last: int


class _Survey:
    def __init__(self, params: Sequence[py.Variable]) -> None:
        self.lives = {param: _Life(0, 0) for param in params}
        self.globals: set[str] = set()
        self._now = 0
        self._touched: list[_Life] = []
        self._born_within: dict[py.Variable, list[_Life]] = {param: [] for param in params}
        self._loops: list[_Life] = []

    def visit(self, block: py.Block) -> None:
        for statement in block:
            self._now += 1
            is_loop = type(statement) is py.For or type(statement) is py.While
            if type(statement) is py.While:
                self._loops.append(_Life(self._now, 0))
            mark = len(self._touched)
            for expr in walk.reads(statement):
                if type(expr) is py.Variable:
                    self._touch(expr)
                elif type(expr) is py.Name:
                    self.globals.add(expr.text)
            self._now += 1
            if type(statement) is py.For:
                self._loops.append(_Life(self._now, 0))
                mark = len(self._touched)
            for variable in () if type(statement) is py.Try else walk.targets(statement):
                self._touch(variable)
            for inner in walk.blocks(statement):
                if type(statement) is py.Try and inner is statement.handler and statement.caught:
                    self._touch(statement.caught)
                self.visit(inner)
            if is_loop:
                loop = self._loops.pop()
                loop.last = self._now = self._now + 1
                for life in self._touched[mark:]:
                    life.last = loop.last if life.first < loop.first else life.last

    def _touch(self, variable: py.Variable) -> None:
        if life := self.lives.get(variable):
            life.last = self._now
            for loop in self._born_within[variable]:
                if loop.last:  # It has ended.
                    life.first = min(life.first, loop.first)
        else:
            life = self.lives[variable] = _Life(self._now, self._now)
            self._born_within[variable] = self._loops.copy()
        self._touched.append(life)


def settle(params: Sequence[py.Variable], body: py.Block, parts: Sequence[py.Function]) -> py.Block:
    """Gives the body with its declarations, and with its inner functions in front."""
    survey = _Survey(params)
    survey.visit([*body, *parts])
    others = [variable for variable in survey.lives if variable not in params]
    annotated = others if parts else declarations.candidates(body)
    annotations = walk.subexpressions([variable.annotation for variable in annotated])
    namer = Namer(survey.globals, {expr.text for expr in annotations if type(expr) is py.Name})
    if parts:
        _mark_unread_indices([*body, *parts])
        for statement in walk.statements([*body, *parts]):
            declarations.cast_if_untyped(statement)
        for variable in survey.lives:
            variable.text = namer.fresh(variable.text)
        return [*(py.Assign(each, None, each.annotation) for each in others), *map(_nonlocal, parts), *body]
    declarations.declare(body, _share_names(survey.lives, namer), params)
    return body


def _mark_unread_indices(block: py.Block) -> None:
    """To a linter, a loop's variable that only an inner function reads is unused."""
    for loop in walk.statements(block):
        if type(loop) is py.For and loop.target is not py.BLANK:
            reads = [expr for each in walk.statements(loop.body) for expr in walk.reads(each)]
            loop.target.text = (
                loop.target.text if loop.target in reads else f"_{loop.target.text.lstrip('_')}"
            )


def _nonlocal(part: py.Function) -> py.Function:
    assigned = {variable.text for each in walk.statements(part.body) for variable in walk.targets(each)}
    part.body[:0] = [py.Nonlocal(sorted(assigned))] if assigned else []
    return part


def _share_names(lives: dict[py.Variable, _Life], namer: Namer) -> dict[py.Variable, py.Variable]:
    """Gives, for each variable, the first that has its name."""
    holders: dict[str, list[tuple[py.Variable, _Life]]] = defaultdict(list)
    firsts = {}
    for variable, life in lives.items():
        for first, so_far in holders[variable.text]:
            if so_far.last < life.first and first.annotation == variable.annotation:
                firsts[variable], so_far.last = first, life.last
                variable.text = first.text
                break
        else:
            holders[variable.text].append((variable, life))
            firsts[variable] = variable
            variable.text = namer.fresh(variable.text)
    return firsts
