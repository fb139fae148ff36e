"""Annotate a variable where a type checker would infer another type for it, and nowhere else."""

from __future__ import annotations

from collections import Counter
from collections.abc import Mapping, Sequence

from sailc.emit.python import nodes as py
from sailc.emit.python import walk

_BOOL = py.Name("bool")


def candidates(body: py.Block) -> list[py.Variable]:
    """All that `declare` might annotate."""
    return [
        each for statement in walk.statements(body) for each in _unclear(statement) + _narrowed(statement)
    ]


def declare(body: py.Block, firsts: Mapping[py.Variable, py.Variable], params: Sequence[py.Variable]) -> None:
    """`firsts` has, for each variable, the first that has its name."""
    assignments: Counter[py.Variable] = Counter()
    for statement in walk.statements(body):
        assignments.update([firsts[variable] for variable in walk.targets(statement)])
    declared = set(params)

    def needs_annotation(variable: py.Variable, statement: py.Statement) -> bool:
        is_too_narrow = assignments[firsts[variable]] > 1 and variable in _narrowed(statement)
        return is_too_narrow or variable in _unclear(statement)

    def visit(block: py.Block) -> None:
        result: py.Block = []
        for statement in block:
            if _copies_itself(statement, firsts):
                continue
            new = []
            for variable in _assigned(statement):
                new += [] if firsts[variable] in declared else [variable]
                declared.add(firsts[variable])
            unclear = [variable for variable in new if needs_annotation(variable, statement)]
            if unclear and type(statement) is py.Assign and type(statement.target) is py.Variable:
                statement.annotation = statement.target.annotation
            else:
                result += [py.Assign(variable, None, variable.annotation) for variable in unclear]
                cast_if_untyped(statement)
            result.append(statement)
            for inner in walk.blocks(statement):
                visit(inner)
        block[:] = result

    visit(body)


def _copies_itself(statement: py.Statement, firsts: Mapping[py.Variable, py.Variable]) -> bool:
    match statement:
        case py.Assign(py.Variable() as target, py.Variable() as source, operator=""):
            return firsts[target] is firsts[source]
    return False


def cast_if_untyped(statement: py.Statement) -> None:
    """Anywhere but in its declaration, a variable that is given `Any` has that type from then on."""
    if type(statement) is py.Assign and statement.typed is False and statement.value:
        statement.value = py.cast(_annotation(statement.target), statement.value)


def _annotation(target: py.Expr) -> py.Expr:
    if type(target) is py.Tuple:
        return py.subscript(py.Name("tuple"), *map(_annotation, target.items))
    return target.annotation if type(target) is py.Variable else py.Name("object")


def _unclear(statement: py.Statement) -> list[py.Variable]:
    """The variables that it assigns, and for which a type checker would infer another type."""
    if type(statement) is not py.Assign or statement.typed:
        return []
    return [each for each in walk.targets(statement) if statement.typed is False or not each.inferred]


def _assigned(statement: py.Statement) -> list[py.Variable]:
    """What a case captures can only be declared before the whole match."""
    within = statement.cases if type(statement) is py.Match else [statement]
    return [variable for each in within for variable in walk.targets(each)]


def _narrowed(statement: py.Statement) -> list[py.Variable]:
    """Those that it may give a narrower type than their own, such as that of just `True`."""
    match statement:
        case py.Match():
            return [each for each in _assigned(statement) if not each.inferred or each.annotation == _BOOL]
        case py.Assign(value=py.Variable()):
            return walk.targets(statement)
        case py.Assign(value=py.Call() | py.Name() | None) | py.Assign(value=py.Prefixed("yield from ")):
            return []
        case py.Assign(value=py.Binary(operator=operator)) if operator not in ("and", "or"):
            return []
        case py.Assign():
            return [
                each for each in walk.targets(statement) if _BOOL in walk.subexpressions([each.annotation])
            ]
    return []
