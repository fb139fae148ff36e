"""Finish a function's variables: drop those that nothing reads, with idle code, and name the others.

Sail lets a name be bound many times, at any types. Two variables here share a name if they have one type
and the first is dead before the second is set; otherwise the second gets a suffix.
"""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Sequence
from dataclasses import dataclass, replace

from sailc.emit.naming.spelling import Namer
from sailc.emit.polish import declarations
from sailc.emit.python import nodes as py
from sailc.emit.python import walk

_IN_CASTS = frozenset({"cast", "object", "tuple"})
"""`declarations` writes these after the variables have their names."""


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
        elif type(statement) is py.Case:
            statement.pattern = _without_unread(statement.pattern, read)
        elif (test := _idle_test(statement)) is not None:
            dropped = True
            if walk.is_local(test):
                continue
            statement = py.discard(test)
        elif (
            type(statement) is py.Assign and statement.value and not read.issuperset(walk.targets(statement))
        ):
            statement.target = _without_unread(statement.target, read)
            if statement.target is py.BLANK and statement.pure:
                dropped = True
                continue
            statement = py.discard(statement.value) if statement.target is py.BLANK else statement
        kept.append(statement)
        if statement is not block[-1] and type(statement) is not py.Case and walk.leaves(kept):
            dropped = True
            break
    block[:] = kept
    return dropped


def _idle_test(statement: py.Statement) -> py.Expr | None:
    """All that is left of a choice between doing nothing and doing nothing."""
    if type(statement) is py.Match:
        cases = statement.cases
        while cases and type(last := cases[-1]) is py.Case and not last.body and walk.is_local(last.guard):
            cases.pop()
            statement.exhaustive = False
        return None if cases else statement.subject
    return statement.test if type(statement) is py.If and not statement.body + statement.orelse else None


def _without_unread(target: py.Expr, read: set[py.Variable]) -> py.Expr:
    """For the target of an assignment, or the pattern of a case."""
    match target:
        case py.Variable() if target not in read:
            return py.BLANK
        case py.Labelled(label, separator, inner):
            inner = _without_unread(inner, read)
            return inner if inner is py.BLANK else py.Labelled(label, separator, inner)
        case py.Tuple() | py.List() | py.Call():
            items = [_without_unread(item, read) for item in target.items]
            kept = [item for item in items if item is not py.BLANK]
            if type(target) is py.Call and (not kept or type(kept[0]) is py.Labelled):
                items = kept
            return py.BLANK if type(target) is py.Tuple and not kept else replace(target, items=items)
    return target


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
    namer = Namer(survey.globals, _IN_CASTS, {expr.text for expr in annotations if type(expr) is py.Name})
    spoken_for = (
        survey.globals | _IN_CASTS | {variable.text for variable in survey.lives if not variable.temporary}
    )
    for variable in survey.lives:
        if variable.temporary and variable.text in spoken_for:
            variable.text = "new_value" if variable.text == "value" else f"{variable.text}_value"
    if parts:
        _mark_unread_indices([*body, *parts])
        for statement in walk.statements([*body, *parts]):
            declarations.cast_if_untyped(statement)
        for variable in survey.lives:
            variable.text = namer.fresh(variable.text)
        return [*(py.Assign(each, None, each.annotation) for each in others), *map(_nonlocal, parts), *body]
    declarations.declare(body, _share_names(survey.lives, namer, {*params, *annotated}), params)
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


def _share_names(
    lives: dict[py.Variable, _Life], namer: Namer, annotated: set[py.Variable]
) -> dict[py.Variable, py.Variable]:
    """Gives, for each variable, the first that has its name."""

    def are_alike(first: py.Variable, second: py.Variable) -> bool:
        """Widths may differ, as long as no annotation would then show a wrong one."""
        are_ints = first.is_int and second.is_int and first not in annotated and second not in annotated
        return are_ints or first.annotation == second.annotation

    holders: dict[str, list[tuple[py.Variable, _Life]]] = defaultdict(list)
    firsts = {}
    for variable, life in lives.items():
        for first, so_far in holders[variable.text]:
            if so_far.last < life.first and are_alike(first, variable):
                firsts[variable], so_far.last = first, life.last
                variable.text = first.text
                break
        else:
            holders[variable.text].append((variable, life))
            firsts[variable] = variable
            variable.text = namer.numbered(variable.text)
    return firsts
